setting:
  name: Mead Hall
  description: A northern lord's timber longhouse, seen from its porch to its rafters.
  entrance: Hall Porch
  near: [viking-settlement]
  keys:
    lady's key: Cast bronze, made to be seen hanging from a belt.
    hoard key: A bent iron prong that squeezes a hidden spring.
    latch lifter: A long hook with a bird's head for a handle.
  doors:
    carved door: Two serpents bite each other all the way round it.
    iron-bound door: Split oak, clenched with ship's rivets.
  themes: [a mead hall, inside a Viking longhouse, Heorot, Beowulf waiting for Grendel, an Anglo-Saxon king's hall, a jarl's feast, a Yule feast in Norway, a Norse chieftain's hall, an Icelandic saga of blood feud, a skald's contest, snowed in at the longhouse, a Danish royal hall, a feasting hall of warriors, oaths and boasts over the mead horn, a Dark Age warlord's hearth, a Viking funeral ale]
  loose: [a Frankish king's hall, a Rus prince's lodge, a Gothic chieftain's house, a clan gathering hall]
locations:
  - name: Hall Porch
    description: Crossed gable boards end in beasts' heads high above a plank porch. Antlers are nailed over the lintel, and a spear rack stands by the doorpost, where every guest must leave what he carries.
    life: Smoke leaks through the shingles, along with a roar of talk.
    background: A stranger may stay three nights.
    moods: {abandoned: One carved head lies in the nettles., snowbound: A trench has been dug to the door through drifts as high as the eaves.}
    scenery: {antlers: Fourteen points and green with age., doorpost: Old axe cuts have been tarred over.}
    indoors: false
    look: village
    tags: [porch, entrance, longhouse, viking, saxon]
    neighbors: [Feasting Hall, Track, Latrine]
    characters: [door warden, dog]
    objects: [spear rack, torch, bundle of firewood, cloak]
  - name: Feasting Hall
    description: Two rows of posts carry a roof like an upturned ship. The long hearth runs between them, with trestles down either side, and painted shields overlap along the walls.
    life: Horns pass across the fire, and a boast is being enlarged.
    background: A man's worth is known to the inch by where he sits.
    moods: {abandoned: Birch seedlings grow in the hearth under a hole in the roof., festive: The Yule boar is led round for men to swear on.}
    scenery: {posts: Black above and rubbed golden at shoulder height., trestles: They are hung up at bedtime.}
    indoors: true
    look: timber
    tags: [hall, feast, mead hall, hearth, benches]
    neighbors: [Hall Porch, High Seat, Sleeping Benches, Brewhouse, Cross Passage]
    characters: [skald, shieldmaiden, barrow king]
    objects: [long hearth, drinking horn, roast boar, round shield]
  - name: High Seat
    description: A step raises this part of the floor above the rest. The carved throne stands between two pillars studded with nails, and a tapestry, narrow and very long, runs behind it.
    life: A quarrel about a stranded whale is being heard.
    background: The pillars came from an older hall, over the sea.
    moods: {abandoned: The hanging has rotted from its pegs., haunted: Frost forms on the seat in the shape of a large man.}
    scenery: {pillars: A one-eyed face is cut in each., step: The poet's place is on it.}
    indoors: true
    look: timber
    tags: [throne, dais, jarl, king, chieftain]
    neighbors: [Feasting Hall, Lord's Chamber]
    characters: [jarl, lady of the hall, skald]
    objects: [carved throne, tapestry, lyre, oath ring]
  - name: Sleeping Benches
    description: Wide earth-filled platforms line the aisle, faced with planks and spread with fleeces. Each place has a peg above it and a sea chest below. Runes have been idly cut along the edge.
    life: A man is combing his beard while another darns a sock.
    background: The household warriors sleep with their helmets at their heads.
    moods: {abandoned: The fleeces have felted into one grey mat., night: Forty sleepers breathe in the red dark.}
    scenery: {fleeces: Well inhabited., runes: "They say: Ulf snores."}
    indoors: true
    look: timber
    tags: [beds, benches, sleeping, warriors, aisle]
    neighbors: [Feasting Hall, Loft]
    characters: [shieldmaiden, door warden]
    objects: [sea chest, tafl board, bearded axe, blanket]
  - name: Lord's Chamber
    description: A partition shuts off the only private room in the house. The box bed has doors that bolt from within, and a hoard chest is sunk in the floor at its foot.
    life: The feast comes through the planks as a steady mumble.
    background: Marriages and killings are settled here, and announced outside.
    moods: {abandoned: Eider down has drifted into the corners., burnt: The bed's iron bolt lies in the ash still shot.}
    scenery: {partition: One knot has been pushed out., bed: Short enough to make one sleep half sitting.}
    indoors: true
    look: timber
    tags: [bedchamber, bower, treasure, hoard, private]
    neighbors: [High Seat, Weaving Room]
    characters: [jarl, lady of the hall, barrow king]
    objects: [hoard chest, bearskin, comb, oil lamp]
  - name: Brewhouse
    description: A mead vat stands chest high on a floor of sticky flags. Straw skeps are stacked behind it, and fire-cracked stones for heating the mash lie in a heap.
    life: The vat mutters under its cloth, and wasps walk round the rim.
    background: It takes a whole summer's honey to get through midwinter.
    moods: {abandoned: Wild bees have built in the dry staves., festive: Buckets go out full as fast as they come back.}
    scenery: {skeps: Each smells of wax and smoke., stones: They last about three brewings.}
    indoors: true
    look: earth
    tags: [brewhouse, mead, ale, honey, brewing]
    neighbors: [Feasting Hall, Cookhouse]
    characters: [brewer, servant]
    objects: [mead vat, jug of mead, brewing stick, honeycomb]
  - name: Byre
    description: The low end of the house is divided into stalls by upright slabs. A paved gutter runs down the middle, and a hay rack of hazel rods is lashed along the wall.
    life: Cattle shift and steam, warming the whole building.
    background: By spring the cows are so weak that they are carried out to grass.
    moods: {abandoned: Tethers lie in loops in the empty stalls., snowbound: Half the household has moved in among the cows.}
    scenery: {slabs: Polished by flanks., gutter: It leaves by a hole in the gable.}
    indoors: true
    look: earth
    tags: [byre, cattle, stalls, stable, cowshed]
    neighbors: [Cross Passage]
    characters: [brewer, goat]
    objects: [hay rack, wooden bucket, stool, cheese]
  - name: Loft
    description: Loose boards are laid over the tie beams, close under the smoke hole. Everything is glazed with soot. A ship's sail is stored here, and a gap gives a view straight down on the tables.
    life: The smoke stings, and every word from below is plain.
    background: Children sent to bed learn the family's secrets here.
    moods: {abandoned: Ravens come in by the smoke hole., haunted: Something heavy sits astride the roof and drums its heels.}
    scenery: {beams: Adzed from whole pines., gap: Wide enough to drop a bone through.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, rafters, roof, smoke, hiding place]
    neighbors: [Sleeping Benches]
    characters: [child, skald]
    objects: ["ship's sail", rune stick, dried fish, dried meat]
  - name: Cross Passage
    filler: true
    description: A flagged strip crosses the house between wattle screens, with a whetstone hanging on a thong.
    life: The draught brings dung from one side and dinner from the other.
    background: Beggars may come this far unasked.
    moods: {abandoned: Leaves blow straight through.}
    scenery: {screens: Stuffed with moss., whetstone: Worn to a waist.}
    indoors: true
    look: earth
    tags: [passage, entry, screens, corridor, longhouse]
    neighbors: [Feasting Hall, Byre]
    characters: [dog]
    objects: [broom]
characters:
  - {name: jarl, description: "A heavy, grizzled man, with pale bands on his arms where rings have been given away.", persona: "Eat first and name yourself after. I keep forty men by being open-handed. It has been a thin year.", topics: {feud: "We are one cousin ahead.", gifts: "Every gift looks for a return."}, emoji: 👑, article: the, wearing: [oath ring]}
  - {name: lady of the hall, description: "A tall woman with amber strung between her brooches, who misses nothing on either bench.", persona: "I was married to end a war. I carry the cup round. The order I go in keeps the peace.", topics: {mead: "What is sworn over it, I remember in the morning.", stores: "Enough until lambing, if no more heroes come."}, emoji: 👸, article: the, carrying: [drinking horn]}
  - {name: skald, description: "A sharp-faced traveller in a better cloak than boots, muttering words that begin alike.", persona: "I have thirty names for the sea. Praise costs a ring. Mockery is free and lasts longer.", topics: {saga: "It takes three nights, if nobody corrects me.", monster: "They say it dislikes the singing."}, emoji: 🎶, carrying: [lyre]}
  - {name: shieldmaiden, description: "A broken-nosed woman with her plait tucked down inside her collar, facing the door.", persona: "I took my brother's oar. Nobody has asked for it back. That is my place you are in.", topics: {boast: "I said I would swim the sound. I am told I did say it.", axe: "It is mostly used on firewood."}, emoji: 🛡️, stays: [night], wielding: [bearded axe]}
  - {name: door warden, description: "An old fighter with a white beard and three fingers, planted squarely in the way.", persona: "Whose child are you? Iron stays with me. I will tell him you look well born.", topics: {weapons: "You will get the same one back.", night: "I bar it at dark and open to no knock."}, emoji: 🧔, stays: [night], wielding: [spear]}
  - {name: brewer, description: "A red-armed bondwoman from over the sea, swollen about one eye from a bee.", persona: "One of honey to four of water. I milk as well. Two more summers will buy me free.", topics: {bees: "I tell them the news in my own tongue.", brewing: "The life is in the stick. Never wash it."}, emoji: 🍯, carrying: [brewing stick]}
  - {name: barrow king, description: "A huge blue-black man in rotted mail, with earth in the folds of his cloak.", persona: "I raised this roof. It is cold in the mound. Move along the bench.", topics: {hall: "It was louder in my day.", hoard: "They kept back one cup. I counted."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [amulet]}
objects:
  - {name: spear rack, description: "A notched rail under the eaves, with room for a whole crew's arms.", affordances: [surface], size: large, emoji: 🪵, contents: [spear, hunting bow]}
  - {name: long hearth, description: "A stone-kerbed trench six paces long, with a pot chain hanging from the dark.", affordances: [surface], size: huge, emoji: 🔥, contents: [cooking pot, tongs]}
  - {name: drinking horn, description: "From a wild ox, rimmed with silver. It cannot be put down until empty.", affordances: [gettable], size: small, emoji: 📯, properties: [vessel]}
  - {name: roast boar, description: "A haunch on a wooden trough, with the champion's cut already gone.", affordances: [gettable, food], size: medium, emoji: 🍖, fresh: true, article: some}
  - {name: round shield, description: "Limewood boards in red and yellow, with a dented iron boss.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: carved throne, description: "Wide enough for two, with gripping beasts swarming up the arms.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tapestry, description: "Wagons and riders go in woollen procession towards a great tree.", affordances: [], size: large, emoji: 🧵}
  - {name: lyre, description: "Six gut strings on a hollow maple board, in a beaver-skin bag.", affordances: [gettable], size: medium, emoji: 🎵}
  - {name: oath ring, description: "Twenty ounces of twisted silver, with room for two hands to grip.", affordances: [gettable, wearable], size: small, emoji: 💍, text: "Hold me and hold your word."}
  - {name: sea chest, description: "Slope-sided oak, made the right height for sitting on to row.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [mail shirt, boar helmet]}
  - {name: mail shirt, description: "Twenty thousand riveted rings, rolled up in a greasy sheepskin.", affordances: [gettable, wearable], size: medium, emoji: ⛓️}
  - {name: boar helmet, description: "Iron, with a guard round the eyes and a small bronze pig on top.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: tafl board, description: "A whalebone king and his few men, surrounded on all four sides.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: bearded axe, description: "The blade hangs down in a hook, for pulling shields aside.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: hoard chest, description: "More iron than wood, with three hasps on a single lock.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [ancestral sword, hacksilver, gold cup]}
  - {name: ancestral sword, description: "A pattern like a snake's back runs down the middle of the blade.", affordances: [gettable, weapon], size: medium, emoji: 🗡️, text: "Leg-biter is my name."}
  - {name: hacksilver, description: "Chopped brooches and halves of eastern coins, all nicked to test them.", affordances: [gettable], size: tiny, emoji: 🪙, article: some}
  - {name: gold cup, description: "Small, heavy and foreign, with a saint on it who has been given a beard.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel], text: "Scratched underneath: Thora owns me now."}
  - {name: bearskin, description: "A whole brown pelt with the claws on and one spear hole.", affordances: [gettable, wearable], size: medium, emoji: 🐻}
  - {name: mead vat, description: "Yew staves bound with willow. A king is said to have drowned in a smaller one.", affordances: [], size: huge, emoji: 🛢️}
  - {name: jug of mead, description: "Cloudy gold under a wax stopper, and flavoured with meadowsweet.", affordances: [gettable, drink], size: small, emoji: 🍯}
  - {name: brewing stick, description: "A juniper branch crusted with the yeast of three generations.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: hay rack, description: "Its rods are licked smooth, with wisps of dried seaweed caught between.", affordances: [], size: large, emoji: 🌾}
  - {name: "ship's sail", description: "A great roll of striped wool, dressed with horse fat and ochre.", affordances: [], size: huge, emoji: ⛵}
  - {name: rune stick, description: "A sliver of pine, whittled flat and cut with a message.", affordances: [gettable], size: tiny, emoji: 🪄, text: "Gyda says you are to come home."}
