setting:
  name: Viking Settlement
  description: A Norse chieftain's hall, farm and ship landing at the head of a fjord.
  entrance: Fjord Shore
  near: []
  keys:
    housewife's key: Cast bronze, with a beast gripping its own legs in the handle. It is worn outside the dress, to be seen.
    iron slide key: A bent rod with three prongs, for lifting the spring in a lock.
    rune-cut peg: An oak pin with four runes on it, which spell "mine".
    walrus-ivory latch lifter: Yellow and curved, with a small bearded face at the end.
  doors:
    carved door: Serpents wind up both posts and bite the lintel.
    tarred plank door: It is so low that an enemy would have to come in neck first.
    ring-handled door: The iron ring is as wide as a plate, and has had oaths sworn on it.
  themes:
    - Vikings
    - a Viking village
    - a Norse longhouse
    - a jarl's mead hall
    - a settlement on a Norwegian fjord
    - Iceland in the age of the sagas
    - the Greenland colony
    - Vinland
    - getting the longship ready for a raid
    - a blood feud between two families
    - a Viking funeral
    - Norsemen
    - a shieldmaiden comes home
    - Yule in the chieftain's hall
    - Scandinavia, 870 AD
    - Beowulf
    - the Danelaw
    - Jorvik
    - an Irish thrall planning her escape
    - the first missionary comes to the pagan north
    - worshippers of Odin and Thor
    - a draugr walks from its burial mound
    - a lawsuit at the Althing
    - the trading town of Hedeby
    - raiders back from Lindisfarne
    - berserkers and runestones
    - a long dark winter in Orkney, tenth century
    - Erik the Red's farm
    - Viking life for children
    - Swedish Rus setting out for the eastern rivers
  loose:
    - an Anglo-Saxon village
    - a Slavic stronghold in Kievan Rus
    - a Sami winter market in the Middle Ages
    - the ship burial at Sutton Hoo
    - a Frisian mound village
locations:
  - name: Fjord Shore
    description: Cliffs drop sheer into the water on both sides, and leave one crescent of shingle at the end. A plank jetty runs out on cribs of stone. Rollers are laid up the beach, past a rack of stockfish and a whale's rib set on end.
    life: Gulls are screaming over the gutting, and a boy on the rocks is watching for sails.
    background: The first settler threw his seat pillars overboard and built where they washed up. Driftwood and dead whales belong to the owner of the beach.
    moods:
      abandoned: Seals lie along the jetty, and the rollers have floated off.
      snowbound: The head of the fjord has frozen, and the tide has stacked the ice in plates.
      night: Green lights are swaying over the cliffs, and again in the water.
    scenery: {cliffs: "Waterfalls hang down them like threads.", jetty: "Its planks are old ships' strakes, full of rivet holes.", rollers: "They are slippery with fish liver.", rib: "It marks the limit of a claim that cost four lives."}
    indoors: false
    level: 0
    look: shore
    tags: [fjord, shore, beach, jetty, harbour, viking, norse]
    neighbors: [Longship, Boat Shed, Plank Walk, Trading Booths]
    characters: [shieldmaiden, fisherman, thrall, raven]
    objects: [rack of stockfish, rowing boat, stockfish, fishing net, signal horn]
  - name: Longship
    description: She is twenty-five paces long and would float in water up to your waist. Sea chests serve as benches between the oar holes, and the sail lies furled along the yard. The dragon head is pegged to the stem, and a steering oar hangs on the right.
    life: The hull flexes under you like something breathing, and the bilge slops from side to side.
    background: The sail took the women four years, and cost more than the ship. The head must be taken off in sight of home, so as not to frighten the land spirits.
    moods:
      abandoned: She has settled at her moorings, and weed streams from the oar holes.
      burnt: She was sent off blazing with her owner aboard, and has drifted back.
      haunted: The oars dip all together, with a sound of tired men.
    scenery: {sail: "Wool, smeared with horse fat and ochre.", holes: "Each has a slit for the blade, and a little round shutter.", stem: "It is carved from one piece, with false planks to match the real ones."}
    indoors: false
    level: 0
    look: deck
    tags: [longship, ship, dragon ship, drakkar, boat, raid, sailing]
    neighbors: [Fjord Shore, Boat Shed]
    characters: [shieldmaiden, berserker, shipwright]
    objects: [dragon head, steering oar, sea chest, round shield, sunstone, bailer]
  - name: Boat Shed
    description: Two curved walls of stone and turf carry a roof like an upturned hull. A half-built boat stands on the stocks, its planks held with wooden clamps. The tar kettle is by the door, and the floor is all chips.
    life: An axe is taking off shavings as thin as a leaf, and a boy holds an iron against each rivet.
    background: No saw is used. The logs are split like a cheese, so that every plank follows the grain and will bend.
    moods:
      abandoned: The roof has come down on the boat, and the two have rotted into one.
      flooded: A spring tide has come in and lifted the unfinished hull off the stocks.
      burnt: The tar caught, and there are only rows of rivets on the ground in the shape of a boat.
    scenery: {clamps: "Each is a pair of wooden jaws, tightened with a wedge.", planks: "A cord of tarred cow hair is laid in every overlap.", chips: "Oak, and sour-smelling."}
    indoors: true
    level: 0
    look: timber
    tags: [boathouse, shipyard, naust, shipbuilding, workshop, carpenter]
    neighbors: [Fjord Shore, Longship, Smithy]
    characters: [shipwright, thrall]
    objects: [half-built boat, tar kettle, broad axe, rivets, coil of rope]
  - name: Mead Hall
    description: Two rows of posts hold up a roof lost in soot. The long hearth runs down the middle, with a wide bench along each wall for sitting and sleeping. The high seat stands half way along, under a narrow hanging embroidered with ships.
    life: Smoke lies in layers, and forty people are mending, carving and contradicting each other.
    background: Your place on the bench is your exact worth, and men have been killed for moving up one. Whatever is vowed over the cup must be done, even when sober.
    moods:
      abandoned: The turf has fallen through, and sheep shelter between the posts.
      burnt: The doors were barred from outside. The women and children were let out first.
      festive: It is Yule, and men are laying their hands on a boar and promising rash things.
    scenery: {posts: "Each has an axe cut or two at the height of a neck.", hanging: "It is a hand wide, and goes right round the hall.", bench: "It is packed with earth and spread with sheepskins."}
    indoors: true
    level: 0
    look: timber
    tags: [mead hall, longhouse, great hall, feast, jarl, chieftain]
    neighbors: [Plank Walk, Bed Closet, Byre, Cookhouse, Store Room]
    characters: [jarl, lady of the hall, skald, berserker]
    objects: [long hearth, high seat, drinking horn, mead, hnefatafl board, lyre, fish-oil lamp]
  - name: Bed Closet
    description: The only private room in the place is a panelled cupboard at the end of the hall, with a bolt inside. The box bed is too short to lie flat in. An iron-bound chest takes up the rest, beneath two pegs for a sword.
    life: The noise of the hall comes through the boards, with every word distinct.
    background: The master and mistress sleep sitting up, with a weapon in reach. More feuds have been started in here than at any feast.
    moods:
      abandoned: Eiderdown has burst from the quilt and lies over everything like mould.
      night: One low voice is going on and on about honour, and the other is pretending to be asleep.
      haunted: Something heavy is sitting astride the roof, drumming its heels.
    scenery: {bolt: "It is worn bright.", pegs: "The sword that belongs on them has a name and a bad history.", cupboard: "One panel at the back is only wedged, and there is a tunnel behind it."}
    indoors: true
    level: 0
    look: timber
    tags: [bedroom, bed closet, chamber, treasure, private, jarl]
    neighbors: [Mead Hall, Weaving Room]
    characters: [lady of the hall, jarl, thrall]
    objects: [box bed, iron-bound chest, pattern-welded sword, oval brooches, bloodstained cloak, comb]
  - name: Byre
    description: Upright slabs divide the stalls, on either side of a paved gutter. A hay crib runs along the wall. At the dry end a skyr vat is sunk in the floor, next to the heap of straw where the thralls sleep.
    life: Small shaggy cows are steaming in the gloom, and milk rings in a pail.
    background: Each autumn the hay is measured and the herd is cut to fit. By spring the cows are so weak that they have to be carried out to the grass.
    moods:
      abandoned: The last cow was eaten down to the hooves, and so was the dog.
      snowbound: The whole household has moved in with the cattle, and is feeding them seaweed.
    scenery: {slabs: "One is the shoulder blade of a whale.", gutter: "It leaves by a hole in the wall, which is stuffed with a rag.", straw: "A cross made of two twigs is hidden in it."}
    indoors: true
    level: 0
    look: earth
    tags: [byre, barn, cowshed, dairy, farm, cattle, stable]
    neighbors: [Mead Hall, Plank Walk, Sheep Path]
    characters: [thrall, goat, horse]
    objects: [hay crib, skyr vat, bowl of skyr, wooden bucket, scythe, bone skates]
  - name: Smithy
    description: A turf hut stands well away from the rest, with a forge at waist height and a pair of bellows behind a stone shield. The anvil is set close beside it. Rusty lumps of bog ore are piled outside the door.
    life: The bellows pant in turn, and sparks skitter over the floor.
    background: The iron is raked out of the marsh, and grows again in a generation. Good sword blades come from the Franks, who forbid their export.
    moods:
      abandoned: A mound of slag is the only thing the grass has not covered.
      night: The doorway pulses red, and small silver things are being cast that the priest is not to see.
    scenery: {bellows: "Two goatskins, worked alternately.", shield: "A face is scratched on it, with the lips sewn shut.", ore: "It looks like something a cow has left."}
    indoors: true
    level: 0
    look: earth
    tags: [smithy, forge, blacksmith, weapons, iron, axes]
    neighbors: [Boat Shed, Plank Walk]
    characters: [blacksmith, shieldmaiden, berserker]
    objects: [forge, anvil, bearded axe, spectacle helmet, mail shirt, soapstone mould]
  - name: Bathhouse
    description: A log hut is half buried in the bank of a stream. A stone oven without a chimney fills one corner, and a shelf-like bench is fixed up under the roof. The logs are black and silky with old smoke.
    life: Water cracks on the stones, and the heat comes down like a lid.
    background: Everyone washes on Saturday, which is named for it. The English complain that this gives Norsemen an unfair advantage with women.
    moods:
      abandoned: Toadstools have come up between the floorboards.
      snowbound: A row of body-shaped holes in the drift shows where the bathers cooled off.
      flooded: The stream has come in under the door and put out the oven.
    scenery: {logs: "They are chinked with moss.", bench: "The top is for those with something to prove.", roof: "It has one small hatch, through which two berserkers were once scalded."}
    indoors: true
    level: 0
    look: timber
    tags: [bathhouse, sauna, steam, washing, bath]
    neighbors: [Plank Walk, Spring]
    characters: [skald, thrall, lawspeaker]
    objects: [stone oven, birch whisk, wooden bucket, ear spoon, comb, shaggy cloak]
  - name: Trading Booths
    description: Low turf walls stand in a row above the tide mark, to be roofed with sailcloth by whoever comes. A trestle is set up in the largest. Soapstone bowls and whetstones are stacked where they were unloaded as ballast.
    life: Furs are being blown on to show their depth, and prices agreed by slapping hands.
    background: The same crews trade or raid, depending on how well a place is defended. Coins are valued by weight, and cut up for change.
    moods:
      abandoned: The booths are green oblongs, with a blue bead here and there in the molehills.
      festive: The summer ships are in, and two stallions are being matched on the sand.
    scenery: {walls: "Each crew has cut its mark on a doorpost stone.", bowls: "They hold heat well, and can be mended with a staple.", whetstones: "Purple and grey, in bundles of twenty."}
    indoors: false
    level: 0
    look: village
    tags: [market, booths, traders, fair, silver, merchants]
    neighbors: [Fjord Shore, Plank Walk, Thing Field]
    characters: [fur trader, missionary, lady of the hall]
    objects: [trestle, folding scales, hacksilver, walrus tusk, stolen book, rune stick]
  - name: Thing Field
    description: A level meadow lies under a wall of rock that throws back the voice. The law rock juts from the slope. Below it, hazel rods and a rope mark out the court, and a runestone stands by the way in.
    life: A man is naming witnesses, in a set form of words, with his cousins ranged behind him.
    background: The court gives judgement and leaves the winner to enforce it. Killing is a matter for compensation, so long as it is announced at the next house.
    moods:
      abandoned: The rods have taken root and become a ring of trees.
      festive: Every farm in the district has come, to sue, to wrestle and to look over each other's daughters.
      flooded: The river has taken the court, and the case goes on from the slope.
    scenery: {rods: "No weapon may be brought inside them.", meadow: "A square the size of a cloak is pegged out at one end, for those who prefer to settle it that way."}
    indoors: false
    level: 0
    look: grass
    tags: [thing, althing, assembly, law, court, duel, runestone]
    neighbors: [Trading Booths, God House, Sheep Path, Ford]
    characters: [lawspeaker, jarl, missionary, farmer]
    objects: [law rock, runestone, round shield, hacksilver, spear]
  - name: God House
    description: Tarred staves rise to a steep shingled roof, with a beast's head on each gable. Inside, the idol of Thor sits between Odin and Frey. An oath ring lies on a low altar, and the walls are freckled brown.
    life: Horse meat is seething in a cauldron outside, and tiny gold foils wink on the posts.
    background: A man chooses one god for his friend, and drops him if he gives bad service. The gods themselves are going to lose in the end, and know it.
    moods:
      abandoned: The idols have been rolled out and tipped over the waterfall, leaving three clean patches.
      haunted: The one-eyed figure had the other eye shut when you came in.
      burnt: The staves are charcoal, and a new wooden cross has been planted among them.
    scenery: {staves: "They stand on a sill, and are tarred every third summer.", walls: "They are sprinkled with a twig, as are the worshippers.", altar: "It is topped with iron, for a fire."}
    indoors: true
    level: 0
    look: timber
    tags: [temple, hof, shrine, odin, thor, gods, sacrifice]
    neighbors: [Thing Field, Sacred Grove]
    characters: [seeress, jarl, missionary]
    objects: [idol of Thor, oath ring, blood bowl, hammer pendant, fish-oil lamp]
  - name: Sacred Grove
    description: Old trees stand round a black bog pool, and no axe has ever been used on them. A great ash is hung with the skulls of horses. Facing the water is a seeing platform on four tall legs.
    life: The leaves are still, and something on a rope turns slowly one way and then the other.
    background: Weapons taken in war are bent double and given to the pool. Every ninth year it is given more.
    moods:
      abandoned: The ropes have rotted, and moss has made green cushions of what they held.
      night: Women stand in a ring, singing the song that fetches the spirits.
      haunted: An old man in a broad hat is standing among the trunks, and then is a trunk.
    scenery: {pool: "Sword hilts show under the surface, brown with peat.", skulls: "They all face inward.", trees: "Even their fallen twigs are left alone."}
    indoors: false
    level: 0
    look: forest
    tags: [grove, forest, sacred, bog, yggdrasil, seeress, runes]
    neighbors: [God House, Burial Mound, Sheep Path]
    characters: [seeress, raven, draugr]
    objects: [great ash, seeing platform, rune lots, bent sword, iron staff]
  - name: Burial Mound
    description: A robbers' trench leads into the heart of the barrow, where a whole ship lies in blue clay. A tent of logs is built behind the mast. In it the dead man's chair faces the prow, with a grave chest at its side.
    life: The air is cold and smells of old iron, and the timbers creak with the weight above.
    background: The jarl's grandfather asked to be put where he could see the ships go by. He was given twelve horses, six dogs and a peacock.
    moods:
      abandoned: The roof has sagged to the gunwales, and roots have laced the bones together.
      haunted: A blue flame stands over the silver, and the chair is empty.
      flooded: Water has filled the trench, and the ship is very nearly afloat.
    scenery: {ship: "She is moored to a boulder, in case.", clay: "It has kept even a bucket of wild apples.", trench: "Wooden spades lie in it, dropped by men leaving quickly."}
    indoors: true
    dark: true
    level: -1
    look: earth
    tags: [barrow, burial mound, ship burial, tomb, grave, howe, draugr]
    neighbors: [Sacred Grove, Sheep Path]
    characters: [draugr]
    objects: [dead man's chair, grave chest, pattern-welded sword, silver arm ring, spectacle helmet, drinking horn]
  - name: Plank Walk
    filler: true
    description: Split logs are laid across the mud between wattle fences. The houses on either side are so thickly turfed that they look like banks with doors.
    life: A goat is grazing on a roof, with smoke coming up round its legs.
    background: When the walk sinks, another is laid on top. This is the fifth.
    moods: {abandoned: "The logs have gone under, and squelch somewhere below the rushes."}
    scenery: {fences: "Stockings are hung on them.", houses: "The turves are laid in a herringbone, a full pace thick."}
    indoors: false
    level: 0
    look: village
    tags: [path, boardwalk, village, street, turf houses]
    neighbors: [Fjord Shore, Mead Hall, Smithy, Bathhouse, Midden]
    characters: [child, dog]
    objects: [rune stick, bundle of firewood]
  - name: Sheep Path
    filler: true
    description: A thread of bare earth climbs through scree and crowberry, high over the water. It bends respectfully round one large boulder.
    life: A plover pipes, and bells clank somewhere above.
    background: It leads to the summer pastures. Outlaws use it too, and a cheese is sometimes left out.
    moods: {abandoned: "A rockslide has taken the middle of it."}
    scenery: {boulder: "The hidden people live in it, and children may not shout here.", scree: "Tufts of wool are caught all over it, and are worth collecting."}
    indoors: false
    level: 0
    look: moor
    tags: [path, hillside, fell, pasture, mountain]
    neighbors: [Byre, Thing Field, Burial Mound, Lookout]
    characters: [raven, goat]
    objects: [cairn, walking staff]
characters:
  - name: jarl
    article: the
    description: A big, well-combed man going grey, with silver up both arms and a limp that he got in Ireland.
    persona: Men follow me as long as I keep giving them things, so every summer I have to go and get more. I'd be happier seeing to my hay. There is a king in the south now who wants us all to be his friends.
    topics: {raid: "Arrive on a feast day, when they are all in one building with the silver.", feud: "It stands at four of theirs to three of ours. I have offered to pay for the odd one.", king: "I can bow, fight or go to Iceland."}
    emoji: 🧔
    wearing: [silver arm ring, shaggy cloak]
    wielding: [pattern-welded sword]
  - name: lady of the hall
    article: the
    description: A tall woman in a pleated shift, with beads slung between two great brooches and a bunch of keys that announces her.
    persona: Everything inside the threshold is mine, and from spring to harvest so is the rest. I can divorce him by saying so at the bedside and the door. I have kept the cloak my brother died in, and I bring it out when the men seem too comfortable.
    topics: {keys: "Meal, malt, silver and the good cheese.", brother: "They paid for him. I don't carry my brother in a purse.", winter: "Sixty mouths and two hundred days. I have done the sum, and we want no more guests."}
    emoji: 🗝️
    carrying: [bloodstained cloak]
    wearing: [oval brooches]
  - name: shieldmaiden
    description: A rawboned woman in trousers, with her plait tucked down inside her mail and two fingers missing.
    persona: My father left no son to take up his quarrel, so it came to me with the farm. I have pulled an oar to Frankland and back. It is mostly being wet, and then a very short time of being frightened.
    topics: {battle: "Keep your shield overlapping and watch for the spear that comes underneath.", ship: "Third oar on the steering side. I have carved my foot on the deck there.", marriage: "I've said I will have the man who beats me at the board game."}
    emoji: 🛡️
    carrying: [round shield]
    wearing: [mail shirt]
    wielding: [bearded axe]
  - name: berserker
    description: A huge, slack, sad-looking man in a bear's pelt. There are tooth marks in the rim of his shield.
    persona: It starts with a chill and my teeth chattering, and afterwards they tell me what I did. Then I'm as weak as a kitten for three days. In peacetime I am asked to sit near the door.
    topics: {rage: "It came on once while I was helping with the lambs.", odin: "He picks the best of us to die. It's a poor sort of favour.", scars: "Iron doesn't bite on me. These are from other things."}
    emoji: 🐻
    stays: [night]
    carrying: [round shield]
    wielding: [broad axe]
  - name: skald
    description: An ugly, black-browed Icelander with a fine cloak that was plainly made for someone else.
    persona: I never say ship when I can say horse of the gull's field. For a gold ring I'll make you remembered for a thousand years, and for a mean gift I will do it too. I once saved my head with twenty verses, made overnight.
    topics: {poetry: "Odin stole it as an eagle. What he dropped from behind is the share of bad poets.", saga: "It starts with his great-grandfather. They all do, be patient.", jarl: "Feeder of ravens, hater of gold. I'm hoping he takes the second hint."}
    emoji: 🎶
    stays: [night]
    carrying: [lyre, drinking horn]
  - name: seeress
    description: An old woman in a blue mantle and catskin gloves, with a pouch of seeds at her belt.
    persona: I go from farm to farm in winter, and am given the best cushion. I was one of nine sisters, and I'm the last. I must sleep a night in a place before I can tell it what is coming.
    topics: {fate: "The day is fixed. How you behave on it is left to you.", runes: "Don't cut them if you can't read them. A girl was made ill by a spelling mistake.", ragnarok: "Three winters with no summer between. This is only the one, so far."}
    emoji: 🔮
    stays: [night]
    carrying: [iron staff, rune lots]
  - name: lawspeaker
    description: A beardless, mild old man who looks at the ground for some time before every answer.
    persona: I recite a third of the law each summer, and whatever I leave out stops being law. When a case is hard I lie under my cloak for a day. With law the land is built, and my neighbours keep forgetting it.
    topics: {law: "A wound that shows when the hair is combed costs more than one that doesn't.", outlawry: "Three years abroad, or else for life, and then none may feed him or ferry him.", killing: "By day and owned to, it's manslaughter. This last one was by night."}
    emoji: ⚖️
    carrying: [walking staff, rune stick]
  - name: shipwright
    description: A bent man with tar in his beard, who shuts one eye to look along everything, including you.
    persona: I use no drawings, only a string and what my uncle told me. I walk the woods all winter looking for a tree that has the right bend. A stiff ship breaks, so mine wriggle.
    topics: {longship: "Her planks are a thumb thick, and she has been to Spain.", timber: "Oak for the keel, and it's getting hard to find.", damage: "Three rivets were drawn below the waterline, and the holes filled with tallow."}
    emoji: 🪓
    carrying: [rivets]
    wielding: [broad axe]
  - name: thrall
    description: A crop-headed young woman in undyed wool, with chapped hands and a very straight back.
    persona: I was taken off a beach in Ireland while gathering limpets. For two years I let them think I was dumb, and I learned a lot. My father is a king, though there are a good many of those at home.
    topics: {home: "Five days with a fair wind. I've listened to the steersman.", freedom: "Twelve ounces of silver, and I must brew the ale for the party.", work: "Dung, peat and the quern."}
    emoji: ⛓️
    carrying: [wooden bucket, bowl of skyr]
  - name: fur trader
    description: A weathered woman in baggy silk-trimmed trousers, with a string of green beads for every voyage.
    persona: I took over the boat when my husband went down the fourth rapid without it. I go east with marten and come back with silver. I have let myself be signed with the cross six times, as they give you a shirt.
    topics: {silver: "I nick every piece. Some of it is lead with good manners.", east: "Rivers, then dragging, then rivers, and then a city with more people than there are.", walrus: "In the south I don't correct them if they say elephant."}
    emoji: 🦊
    carrying: [folding scales, hacksilver]
  - name: missionary
    description: A thin Saxon with a sunburnt tonsure and a permanent cold, holding a small bell by the clapper.
    persona: I have been here three years and baptised eleven, nine of them twice. They are glad to add my God to the others. I have seen our own abbey's gospel book on a stall, and I'm saving up.
    topics: {gods: "They ask if Christ would fight Thor. I have said that he would prefer not to.", book: "They kept the cover for a brooch, and can't think what the rest is for.", hell: "I described the fire, and they asked how one got there."}
    emoji: ✝️
    carrying: [tallow candle]
    wearing: [cloak]
  - name: raven
    description: A glossy bird as big as a cat, with a beard of feathers and a sidelong walk.
    persona: I follow men who carry axes. I have a friend, and we compare what we've seen. You look well, which is a pity.
    speaks: false
    emoji: 🐦‍⬛
    stays: [abandoned]
    carrying: []
  - name: draugr
    description: A dead man, blue-black and swollen to the size of an ox, with earth in his beard and his rings sunk in his fingers.
    persona: I gathered this silver and I am going to sit on it. I was a bad neighbour alive and I've had leisure to improve on it. My grandson has sold the north meadow, and I mean to have a word.
    topics: {treasure: "One cup is missing. I count it nightly.", sword: "Wrestle me for it.", rest: "Cut off my head and lay it by my thigh. Others have set out to."}
    emoji: 🧟
    nature: spirit
    comes: [haunted]
    wearing: [silver arm ring]
    wielding: [bent sword]
objects:
  - {name: rack of stockfish, description: "Headless cod, tied in pairs by the tail, hang over poles and knock together like wood.", affordances: [surface], size: huge, emoji: 🐟, contents: [stockfish, iron knife]}
  - {name: stockfish, description: "It will keep for ten years. Beat it with the back of an axe and eat it with butter.", affordances: [gettable, food, weapon], size: small, emoji: 🐟}
  - {name: rowing boat, description: "Four oars and three planks a side, pointed at both ends.", affordances: [container], size: huge, emoji: 🚣, contents: [bailer, fishing net], properties: [seat]}
  - {name: signal horn, description: "A yard of split birch, hollowed out and bound up again with bark.", affordances: [gettable], size: medium, emoji: 📯, properties: {sound: "One long note, which the cliffs repeat four times."}}
  - {name: dragon head, description: "A gaping, curl-snouted beast with traces of red on its tongue.", affordances: [], size: large, emoji: 🐉}
  - {name: steering oar, description: "An oak blade taller than a man, held to the hull by a twisted root. One finger will move the tiller.", affordances: [], size: large, emoji: 🛶, properties: [lever]}
  - {name: sea chest, description: "Wider at the bottom than the top, with a lid worn to the shape of its owner.", affordances: [container], size: large, emoji: 🧰, contents: [stockfish, stolen book, hacksilver, shaggy cloak], properties: [openable, seat]}
  - {name: round shield, description: "Thin limewood, painted in black and yellow quarters. It is expected to last one fight.", affordances: [gettable, wearable], size: medium, emoji: 🛡️}
  - {name: sunstone, description: "A clear, slanting crystal that shows everything double, and is said to find the sun through cloud.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: bailer, description: "A wooden scoop, and the hardest-worked thing aboard.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: half-built boat, description: "Keel, stems and five strakes, with no ribs yet. The shape is adjusted by putting rocks in it.", affordances: [container], size: huge, emoji: 🛶, contents: [rivets, hammer]}
  - {name: tar kettle, description: "Riveted iron, with a mop of wool stuck fast in it.", affordances: [], size: large, emoji: 🫕, properties: {smell: "Pine roots and smoke."}}
  - {name: broad axe, description: "T-shaped, with an edge as long as a forearm, for smoothing planks.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: rivets, description: "A handful of iron nails, each with its little square washer. A ship takes seven thousand.", affordances: [gettable], size: tiny, emoji: 🔩, article: some}
  - {name: long hearth, description: "A stone-kerbed trough five paces long, with a cauldron chain coming down to it out of the dark.", affordances: [surface], size: huge, emoji: 🔥, contents: [cooking pot, flatbread, bundle of firewood]}
  - {name: high seat, description: "Room for two, between pillars carved with Thor and studded with holy nails.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: drinking horn, description: "From an aurochs, rimmed with silver. It can't be put down until it is empty.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: mead, description: "A small stave tub of it, with a ladle shaped like a duck. Ordinary days get ale.", affordances: [gettable, drink], size: small, emoji: 🍯, article: some}
  - {name: hnefatafl board, description: "A whalebone king stands in the middle with his guard, and twice their number wait round the edges.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: lyre, description: "A flat maple board with six horsehair strings and a bridge of amber.", affordances: [gettable], size: medium, emoji: 🎼, properties: {sound: "A soft, quick strumming, made for talking over."}}
  - {name: fish-oil lamp, description: "A soapstone dish with a wick of cotton grass. It gives more smell than light.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: box bed, description: "Horse heads are carved on its posts, and the quilt is stuffed with eiderdown.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, shaggy cloak], properties: [seat]}
  - {name: iron-bound chest, description: "Oak, with tinned nails and three hasps in the shape of animals' heads.", affordances: [container], size: large, emoji: 🧰, contents: [hacksilver, silver arm ring, bloodstained cloak, walrus tusk], properties: [openable]}
  - {name: pattern-welded sword, description: "Breathe on the blade and a snake seems to run down it. The hilt is tied into the sheath with peace strings.", affordances: [gettable, weapon], size: medium, emoji: ⚔️, text: "Runes on the guard say LEG-BITER."}
  - {name: oval brooches, description: "A pair of gilt bronze shells, crawling with little animals, that hold up a dress.", affordances: [gettable, wearable], size: small, emoji: 🐢, article: some}
  - {name: bloodstained cloak, description: "Good blue cloth, folded with care round a hole. It has never been washed.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hay crib, description: "A rack of birch poles, with notches on the end post for the weeks of winter.", affordances: [container], size: large, emoji: 🌾, contents: [scythe, bone skates]}
  - {name: skyr vat, description: "A barrel as wide as a bed. A man once hid in the whey from his enemies, and was prodded with spears.", affordances: [container], size: huge, emoji: 🛢️, contents: [bowl of skyr, cheese], properties: [openable]}
  - {name: bowl of skyr, description: "Thick, white and sour enough to make the ears move.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: scythe, description: "A short blade, tied to a long straight handle with a thong.", affordances: [gettable, weapon], size: medium, emoji: 🌾}
  - {name: bone skates, description: "Two shin bones of a horse, ground flat. One pushes along with a spiked pole.", affordances: [gettable, wearable], size: small, emoji: ⛸️, article: some}
  - {name: forge, description: "A box of stones and clay, with a glassy clinker stuck in the air hole.", affordances: [surface], size: large, emoji: 🔥, contents: [tongs, soapstone mould]}
  - {name: bearded axe, description: "The blade hangs down in a hook, for pulling a shield away.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: spectacle helmet, description: "A round iron cap with guards for the eyes and nose. It has no horns.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: mail shirt, description: "Twenty thousand rings, every other one riveted, and worth about twelve cows.", affordances: [gettable, wearable], size: medium, emoji: ⛓️}
  - {name: soapstone mould, description: "It casts two crosses and a Thor's hammer at one pouring.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: stone oven, description: "A heap of sooty boulders, with a hollow underneath for the fire.", affordances: [], size: large, emoji: ♨️}
  - {name: birch whisk, description: "A bunch of twigs, cut at midsummer and dried with the leaves on.", affordances: [gettable], size: small, emoji: 🌿}
  - {name: ear spoon, description: "A tiny silver scoop, on a ring with tweezers and a nail pick.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: shaggy cloak, description: "Locks of fleece are woven into it in rows, so that rain runs off as from a sheep.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: trestle, description: "A ship's deck boards, laid across two barrels.", affordances: [surface], size: large, emoji: 🪵, contents: [folding scales, walrus tusk, hammer pendant, bead necklace]}
  - {name: folding scales, description: "The arms hinge up, and the whole thing packs into its own two pans.", affordances: [gettable], size: small, emoji: ⚖️, article: some}
  - {name: hacksilver, description: "Halves of Arab coins, an inch of bracelet and the foot of a saint.", affordances: [gettable], size: tiny, emoji: 🪙, article: some}
  - {name: walrus tusk, description: "As long as an arm, with a core like porridge and its hunter's mark on the root.", affordances: [gettable], size: medium, emoji: 🦷}
  - {name: stolen book, description: "Painted calfskin pages, with the stubs of rivets where the jewelled cover was.", affordances: [gettable], size: small, emoji: 📖, text: "Latin, in a round Irish hand. In one margin: The wind is rough tonight, so I need not fear the Northmen."}
  - {name: rune stick, description: "A sliver of pine, whittled flat and cut with a knife point.", affordances: [gettable], size: tiny, emoji: 🪵, text: "Gyda says that you are to go home. On the other side is a reply, too drunk to read."}
  - {name: law rock, description: "A flat-topped outcrop with one step, and a hollow where the speaker rests his staff.", affordances: [], size: huge, emoji: 🪨}
  - {name: runestone, description: "A red serpent loops round a granite slab, with the words running along its body.", affordances: [], size: huge, emoji: 🪨, text: "Tola raised this for her sons. They went far for gold, and in the east fed the eagle. She also made the bridge, and owns the whole valley."}
  - {name: idol of Thor, description: "A red-bearded log with a hammer on its knees. It is given four loaves a day, and the mice are very fat.", affordances: [], size: large, emoji: 🔨}
  - {name: oath ring, description: "Twenty ounces of silver with no join, reddened before each swearing.", affordances: [gettable, wearable], size: small, emoji: 💍, text: "So help me Frey and Njord and the almighty god."}
  - {name: blood bowl, description: "Copper, with a bundle of twigs standing in it.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: hammer pendant, description: "A stubby silver hammer on a thong. Worn the other way up, it will pass for a cross.", affordances: [gettable, wearable], size: tiny, emoji: 🔨}
  - {name: great ash, description: "Three roots go down, one of them into the pool. Iron rings have grown into the boughs.", affordances: [], size: huge, emoji: 🌳}
  - {name: seeing platform, description: "A railed perch with a ladder, and a cushion that has to be stuffed with hen's feathers.", affordances: [], size: huge, emoji: 🪜, properties: [seat]}
  - {name: rune lots, description: "Slips of apple wood, each with one sign stained red, to be thrown on a white cloth.", affordances: [gettable], size: tiny, emoji: 🎲, article: some, text: "The three on top are Hail, Need and Ice."}
  - {name: bent sword, description: "It has been heated and folded in three, so that it is dead too.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: iron staff, description: "Shaped like a distaff, with a cage at the top and small rings that chink.", affordances: [gettable, weapon], size: medium, emoji: 🪄}
  - {name: dead man's chair, description: "Cut from a single trunk. The arms are scored, as if by fingernails.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: grave chest, description: "Its lock has been wrenched half off, and then left.", affordances: [container], size: large, emoji: ⚰️, contents: [silver arm ring, hacksilver, hnefatafl board], properties: [openable]}
  - {name: silver arm ring, description: "Thick rods twisted together, with a nick wherever it has changed hands.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
