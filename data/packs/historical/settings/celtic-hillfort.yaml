setting:
  name: Celtic Hillfort
  description: An Iron Age stronghold of roundhouses and ramparts, with its grove and holy pool below.
  entrance: Hillfort Gate
  near: [roman-fort, roman-villa-and-baths, stone-age-camp]
  keys:
    iron latch lifter: A curved rod as long as a forearm, which goes through a hole and feels for the bolt.
    antler key: A tine with two pegs in it, decorated with rings and dots.
    enamelled key: Gaulish work, with a spot of red glass in each curl of the handle.
    Roman key: It came with a wine merchant's box, and has been worn as a pendant.
  doors:
    wattle door: Hazel rods woven on a frame, with moss stuffed in the gaps.
    split oak door: It turns on a peg in a stone socket, and has a horse's jaw nailed over it.
    oxhide door: Stretched on ash poles with the red hair outwards, and barred behind.
  themes: [a Celtic hillfort, Iron Age Britain, druids, a Gaulish village holding out against Rome, Boudica's rebellion, the ancient Celts, a roundhouse village, ancient Ireland and the cattle raid, Samhain night, a warrior queen and her chariot, a sacred oak grove, the siege of Alesia, a bog body, Maiden Castle, a Pictish stronghold, a druid's apprentice, Beltane fires, the hall of the High King at Tara, Britons on the eve of the Roman invasion, a sword thrown in a lake, a Welsh tale from the Mabinogion, a bard at a chieftain's feast, woad and torcs, a white horse cut in the chalk, a wicker man, the last druids on Anglesey, a Dark Age British warlord's fort, a Celtiberian castro, a tribal hostage fostered by the enemy, a barbarian tribe in 100 BC]
  loose: [a Scottish broch, a crannog on a loch, a Germanic forest village, a Bronze Age settlement, an Anglo-Saxon royal hall, a Dacian mountain fortress, an early Slavic stockade, an Alpine salt mining village, an Irish ringfort, a Baltic pagan stronghold, a Thracian chief's seat, a Cornish tin traders' harbour]
locations:
  - name: Hillfort Gate
    description: The track doubles back between banks of chalk, so that you approach with your unshielded side to the wall. Oak gates hang under a timber bridge. A skull niche is cut in each post, and a guard hollow in the bank.
    life: Cattle are being driven in for the night, and a voice overhead asks whose child you are.
    background: It is two hundred paces from the outer bank to the gate, and forty in a straight line.
    moods: {abandoned: "The posts have rotted to two holes, and harebells grow on the banks.", burnt: "The bridge has fallen across the gateway, and the chalk is scorched pink.", snowbound: "The winding way has filled level, and looks invitingly straight."}
    scenery: {banks: "Scoured white, to be seen from the next tribe's hill.", bridge: "Its planks are spaced for dropping things through.", track: "Two ruts, a chariot's width apart."}
    indoors: false
    look: grass
    tags: [gate, hillfort, entrance, earthworks, celtic, iron age]
    neighbors: [Ramparts, Chieftain's Hall, Chariot Shed, Hollow Way, Fields]
    characters: [champion, gatekeeper, wine trader]
    objects: [skull niche, gate bar, spear, torch, cart]
  - name: Ramparts
    description: A walk of rammed rubble runs behind a breastwork of split trunks. Below, three ditches follow the hill round like ripples. A sling pit is sunk every twenty paces, and five other forts can be counted on the skyline.
    life: The wind leans on you, and children are slinging at a thistle.
    background: The circuit is a mile, dug with antlers and baskets. Each family keeps up its own length.
    moods: {abandoned: "Sheep have worn terraces along the slopes.", night: "A fire shows on a far hill, and you wait to see if there will be a second.", haunted: "The breastwork is lined with backs, all watching something below."}
    scenery: {ditches: "The outermost is just at the end of a good cast.", breastwork: "One family's stretch is noticeably lower.", forts: "Two are cousins, and three are cousins who are not spoken to."}
    indoors: false
    level: 1
    look: grass
    tags: [ramparts, walls, palisade, ditch, defences, lookout]
    neighbors: [Hillfort Gate, Grain Pits, Lookout]
    characters: [slinger girl, champion, raven]
    objects: [sling pit, war trumpet, sling, beacon, checked cloak]
  - name: Chieftain's Hall
    description: A ring of posts carries a cone of thatch fifty feet across, lost at the top in soot. The great cauldron hangs by a chain over iron firedogs with bulls' heads. Skins are spread in a circle, with a shield above each place.
    life: Smoke lies in a flat sheet overhead, and an argument about a leg of pork is warming up.
    background: Seats go by valour, and are open to challenge. A stranger is fed before he is asked his business.
    moods: {abandoned: "The roof has settled to the ground like a dropped skirt.", festive: "The cup is going round sunwise, and the boasting has reached last summer.", burnt: "A circle of black stumps surrounds the cauldron."}
    scenery: {firedogs: "Three years' work for the smith. The horns have knobs on.", posts: "Carved with curls that turn into faces when you stop looking.", skins: "Wolf nearest the chief, and calf by the door."}
    indoors: true
    look: timber
    tags: [hall, chieftain, feast, great roundhouse, throne, mead]
    neighbors: [Hillfort Gate, Roundhouse, Bard's Hut, Souterrain, Cookhouse]
    characters: [warrior queen, champion, bard, wolfhound]
    objects: [great cauldron, drinking horn, roast boar, painted shield, board game]
  - name: Roundhouse
    description: Wattle walls, daubed and painted with red spirals, stand shoulder high under the thatch. The door faces the midwinter dawn. A rotary quern and a clay oven are on the working side, and a box bed on the other.
    life: Barley is swelling in the pot, and a hen walks through.
    background: The day goes round the house with the light, from grinding to sleeping. There is no smoke hole, as the draught would set fire to the roof.
    moods: {abandoned: "A ring of nettles marks the drip of the eaves.", snowbound: "The cow has been brought in, and is the warmest member of the family.", night: "The fire is smoored with ash, and breathing comes from all round the wall."}
    scenery: {spirals: "Done with a finger, in ochre and milk.", thatch: "Black and glossy inside. Nothing lives in it.", door: "A lamb is buried under the sill."}
    indoors: true
    look: earth
    tags: [roundhouse, hut, home, family, hearth, village]
    neighbors: [Chieftain's Hall, Dye Yard, Grain Pits, Weaving Room, Midden]
    characters: [foster son, elder, woad dyer]
    objects: [rotary quern, box bed, barley bannock, fat lamp, checked cloak]
  - name: Bard's Hut
    description: A beehive of turf has no window and a door that plugs like a bung. Inside is a plank bed with a large, smooth stone on it. A peg holds the lyre bag clear of the damp.
    life: A mutter goes over one line, again and again, changing a word.
    background: Poems are made lying in the dark, with the stone on the chest to keep the poet awake. The training takes twelve years.
    moods: {abandoned: "A badger has moved in and enlarged it.", haunted: "A voice supplies the rhyme that you were thinking of.", night: "It is no different, which is the purpose."}
    scenery: {stone: "About the weight of a two-year-old child.", turf: "Three feet thick. You can hear your own blood.", peg: "A swan's leg bone."}
    indoors: true
    dark: true
    look: earth
    tags: [bard, poet, hut, songs, music, cell]
    neighbors: [Chieftain's Hall, Druid's House]
    characters: [bard, foster son]
    objects: [lyre, bell branch, ogham stick, blanket]
  - name: Druid's House
    description: The only square building on the hill stands inside its own little ditch. A bronze calendar is nailed to the back wall, drilled with rows of peg holes. Under the rafters hang a bull's hide and a lidded yew tub.
    life: Pupils are chanting a law in threes, and one is a beat behind.
    background: Druids pay no tribute and can stop a battle by walking into it. They know Greek letters, and use them only for things that do not matter.
    moods: {abandoned: "The peg has been left in a day forty years gone.", burnt: "The calendar lies in buckled pieces.", haunted: "The hide has rolled itself round a sleeper."}
    scenery: {ditch: "A hand deep. No weapon has ever crossed it.", hide: "One sleeps in it to dream who should be king.", rafters: "Hung with vervain, picked left-handed."}
    indoors: true
    look: timber
    tags: [druid, temple, shrine, calendar, law, school]
    neighbors: [Bard's Hut, Oak Grove, Healer's House]
    characters: [druid, seeress, foster son]
    objects: [bronze calendar, yew tub, divining spoons, white robe, bunch of herbs]
  - name: Smithy
    description: The smith's hut is set apart on the downwind side, with its eaves pulled low to keep it dim. A clay furnace stands outside like a chimney without a house. Within are an anvil and a quenching trough made from a log.
    life: Two bag bellows breathe in turn, and sparks skitter over the floor.
    background: The ore is dug from the bog, where it grows again in a generation. The smith sits next to the druid at feasts.
    moods: {abandoned: "Slag lies about like black dung, and nothing has grown on it.", night: "A smelt is on, and a blue flame stands on top of the furnace.", flooded: "Rusty water has filled the hearth and floated off the charcoal."}
    scenery: {eaves: "The colour of hot iron cannot be judged in the light.", hut: "Mothers bring sickly babies to be passed over the anvil."}
    indoors: true
    look: earth
    tags: [smithy, forge, iron, swords, blacksmith, furnace]
    neighbors: [Chariot Shed, Dye Yard]
    characters: [swordsmith, charioteer]
    objects: [clay furnace, anvil, quenching trough, long sword, currency bar]
  - name: Chariot Shed
    description: An open-sided shed shelters a war chariot, tipped forward on its pole. Spare wheels hang from the tie beam. Harness is pegged along the back, every ring of it set with red enamel, above a manger for two.
    life: A pair of ponies are having their tails plaited, and resent it.
    background: The warrior is driven to the fight, gets down, and is fetched when he has had enough. Its owner will be buried in it.
    moods: {abandoned: "Two iron tyres lean together in the grass.", festive: "It has been wreathed in hawthorn for the races.", burnt: "Beads of red glass have run out of the harness."}
    scenery: {wheels: "Each rim is a single ash pole, bent round.", enamel: "It used to be coral, in better days.", manger: "Low. The ponies come up to your ribs."}
    indoors: true
    look: timber
    tags: [chariot, stable, ponies, harness, shed, war]
    neighbors: [Hillfort Gate, Smithy, Cattle Pen]
    characters: [charioteer, warrior queen, horse]
    objects: [war chariot, bridle bit, horned helmet, coil of rope]
  - name: Dye Yard
    description: Hurdles screen a corner where the ground is stained in patches of blue and yellow. A woad vat stands under a lid of planks. Poles for drying yarn cross overhead, and balls of pounded leaf are ranged on a rack.
    life: Wet hanks drip in three colours, and passers-by breathe through their mouths.
    background: A farmer may wear two colours and a queen six. Men are kept out on dyeing days, as they turn the vat.
    moods: {abandoned: "Woad has seeded everywhere, and its flowers are yellow.", flooded: "The puddles are running together into green."}
    scenery: {hurdles: "A pot is left outside them for contributions.", balls: "Black, hard and the size of a fist.", poles: "Ringed with every colour for years back."}
    indoors: false
    look: village
    tags: [dye yard, woad, wool, tartan, cloth, craft]
    neighbors: [Roundhouse, Smithy, Potter's Yard]
    characters: [woad dyer, weaver]
    objects: [woad vat, pot of woad, checked trousers, weaving comb, spindle]
  - name: Grain Pits
    description: The chalk is pocked with round lids of clay, each sealing a shaft deeper than a man. One open pit shows its bell shape. Between them stand little thatched stores on four legs, with notched logs for steps.
    life: Chaff blows from a winnowing basket, and sparrows follow it.
    background: The outer grain sprouts and uses up the air, and the rest sleeps until spring. An emptied pit is given something in thanks.
    moods: {abandoned: "The lids have fallen in, and the long grass hides the holes.", snowbound: "Round patches have thawed, showing where each pit lies.", flooded: "A smell of beer is rising from the whole harvest."}
    scenery: {lids: "Each is stamped with its owner's heel.", stores: "The legs are greased against mice.", chalk: "Pick marks show as sharp as the day they were made."}
    indoors: false
    look: village
    tags: [grain pits, granary, stores, harvest, barley, pits]
    neighbors: [Roundhouse, Ramparts, Souterrain]
    characters: [farmer, slinger girl, rat]
    objects: [open pit, antler pick, reaping hook, bag of grain, measuring basket]
  - name: Souterrain
    description: A passage walled and roofed with slabs curves away under the houses. Halfway along is a creep that must be taken on the stomach. Beyond it, a stone cist is set in the floor, by a row of foreign wine jars.
    life: It is as cold as a well, and smells of cheese.
    background: It is for butter in good times and for children in bad. Anyone coming through the creep arrives head first.
    moods: {abandoned: "Roots hang through the roof in a white fringe.", flooded: "The creep is full to the top.", haunted: "There is music further in, where the passage ought to end."}
    scenery: {slabs: "One is covered with cup marks, and was something else before.", creep: "There is a ledge above it, for a person with a club.", jars: "Each cost a slave."}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [souterrain, fogou, tunnel, cellar, hiding place, hoard]
    neighbors: [Chieftain's Hall, Grain Pits]
    characters: [wine trader, rat]
    objects: [stone cist, keg of butter, jug of wine, cheese, fat lamp]
  - name: Cattle Pen
    description: The space between two banks is closed at each end with thorn. A rubbing stone stands in the middle of the trampled ground, with a hollowed trunk for water. Rowan twigs are tied to the bars with red wool.
    life: Small black cows stand steaming, and a woman sings to the one she is milking.
    background: Everything is priced in cows, including people. Taking them from the neighbours is how a young man shows that he is grown.
    moods: {abandoned: "Docks stand shoulder high on the rich ground.", festive: "The herd is being run between two bonfires, to start the summer.", snowbound: "Holly and ivy have been thrown down for fodder."}
    scenery: {thorn: "A gap has been mended more than once, from the outside.", twigs: "They keep the milk from being drawn off by hares.", trunk: "Green and slippery."}
    indoors: false
    look: grass
    tags: [cattle pen, cows, herd, byre, paddock, raid]
    neighbors: [Chariot Shed, Hollow Way, Spring]
    characters: [cowherd, wolfhound, goat]
    objects: [rubbing stone, wooden bucket, hazel goad, lump of salt]
  - name: Oak Grove
    description: Old oaks stand round a clearing that no axe has been near. Mistletoe hangs in the largest. A wooden god, hardly more than a trunk with eyes, faces a turf altar, and bent swords are nailed to the trees.
    life: The leaves stir at the top, though the air down here is still.
    background: Gold lies about in the open and is never touched. Mistletoe is rare on oak, and is cut on the sixth night of the moon.
    moods: {abandoned: "The bark has grown over the swords to the hilts.", night: "White shapes stand between the trunks, holding out a cloth.", festive: "A giant of wicker has been built, and is being stuffed with sheaves."}
    scenery: {oaks: "Each has a name, and a fine for harming it.", swords: "They were killed, so that they could be sent.", altar: "Recut every spring."}
    indoors: false
    look: forest
    tags: [grove, nemeton, oaks, druids, sacred, mistletoe, sacrifice]
    neighbors: [Druid's House, Offering Pool, Chalk Horse]
    characters: [druid, seeress, raven]
    objects: [wooden god, mistletoe, golden sickle, offering stone]
  - name: Offering Pool
    description: A causeway of split logs goes out across the bog and stops at the edge of a black pool. A plank figure stands at its end. Under the water, rims and hilts lie one on another, as far down as you can see.
    life: Cotton grass nods, and a string of bubbles comes up.
    background: It is neither land nor water, and so is a way through. Nothing that goes in ever rots.
    moods: {abandoned: "Moss has drawn in until the pool is the size of a shield.", haunted: "Your reflection has a cord round its neck.", flooded: "The causeway is afloat, and dips at each step."}
    scenery: {causeway: "It is relaid in the years when the moon is eclipsed at midwinter.", water: "The colour of strong ale. It turns a hand to gold.", hilts: "The best work of ten generations."}
    indoors: false
    look: swamp
    tags: [pool, bog, lake, offerings, marsh, otherworld]
    neighbors: [Oak Grove, Hollow Way, Ford]
    characters: [seeress, bog king]
    objects: [plank figure, bronze shield, coracle, bronze brooch]
  - name: Chalk Horse
    description: Trenches packed with white chalk curve across the steep turf, too large to make sense of. You are standing by the eye. A long barrow lies along the ridge above, with a standing stone at its mouth.
    life: Larks are up, and cloud shadows slide down into the valley.
    background: It was here before the tribe, and is weeded every seventh year. It can be seen properly only from the sky.
    moods: {abandoned: "Grass has narrowed the lines to threads.", festive: "Everyone is out with hammers, pounding in new chalk, and a cheese is being rolled down the hill.", night: "It shines faintly, and seems to have moved up the slope."}
    scenery: {eye: "Turn round on it three times and wish.", barrow: "Its people are left a bowl of milk, and not discussed.", trenches: "That one is a leg, or else the tail."}
    indoors: false
    look: moor
    tags: [white horse, hill figure, barrow, downs, standing stone]
    neighbors: [Oak Grove, Ridgeway, Burial Ground]
    characters: [cowherd, bard, bog king]
    objects: [standing stone, antler pick, clay bowl]
  - name: Hollow Way
    filler: true
    description: Hooves have worn the lane down until the roots of the hazels are over your head. Flints stick out of the sides like knuckles.
    life: A wren scolds along ahead of you.
    background: A whole herd can be moved along it without showing.
    moods: {abandoned: "Fallen boughs have roofed it over."}
    scenery: {hazels: "Cut every seven years for hurdles.", flints: "One is a stone sea urchin, which is lucky."}
    indoors: false
    look: forest
    tags: [lane, hollow way, path, drove, track]
    neighbors: [Hillfort Gate, Cattle Pen, Offering Pool]
    characters: [wild bird]
    objects: [hazelnuts]
  - name: Ridgeway
    filler: true
    description: A broad green road keeps to the crest of the downs, with small square fields on either hand. A lone thorn tree marks the boundary.
    life: A string of pack ponies is going by with salt.
    background: Travellers on it are under truce as long as they keep walking.
    moods: {abandoned: "Juniper is creeping in from both sides."}
    scenery: {fields: "Each is one day's ploughing.", thorn tree: "Rags are tied to it on both tribes' sides."}
    indoors: false
    look: moor
    tags: [ridgeway, road, downs, trackway, boundary]
    neighbors: [Chalk Horse, Hillfort Gate]
    characters: [trader]
    objects: [boundary stone]
characters:
  - {name: warrior queen, description: "A very tall woman with tawny hair to her hips and a voice made for the open air.", persona: "I hold this hill as long as the cows calve and I give away more than I keep. I brought more cattle to my marriage than he did, and we have counted. I have been offered the friendship of Rome, and have seen what it did for others.", topics: {rome: "They lend you money, and later it turns out to have been your country.", feast: "It costs me forty pigs a winter to be obeyed.", neighbours: "I have their son and they have mine."}, emoji: 👑, wearing: [gold torc, checked cloak], wielding: [spear]}
  - {name: druid, description: "A spare, clean man, shaved from ear to ear across the front of his head.", persona: "I studied for twenty years, and none of it is written down. Most of my work is boundaries and dowries. Death is the middle of a long life, and I will lend money repayable there.", topics: {law: "I can bar a man from the sacrifices. After that no one will pass him the salt.", calendar: "Night comes before day, and winter before summer.", mistletoe: "It must not touch the ground. It never has."}, emoji: 🌿, stays: [night], wearing: [white robe], carrying: [golden sickle]}
  - {name: seeress, description: "A young woman with three plaits and very pale eyes, who keeps a hare inside her cloak.", persona: "I let the hare go and watch which way it runs. I see things red, mostly. People ask me the same question three times, hoping.", topics: {omens: "A raven on the left, calling twice. It may only be a raven.", pool: "Give what you will miss. It knows.", samhain: "The mounds stand open. Do not answer if you are called from behind."}, emoji: 🔮, stays: [night], carrying: [divining spoons]}
  - {name: bard, description: "A plump man in a speckled cloak, with long nails on one hand.", persona: "I have three hundred and fifty tales, and your pedigree if you have one. I can make a name last a thousand years. I was once given a small helping, and that man's face is still in blisters.", topics: {tales: "Cattle raids, wooings, voyages or violent deaths?", satire: "I seldom need to. I just tune up.", fee: "A cow for a praise poem, and two to leave something out."}, emoji: 🎶, carrying: [lyre, bell branch]}
  - {name: champion, description: "A huge man with his hair limed into white spikes and a moustache that strains his drink.", persona: "The thigh of the boar is mine, unless you would like to discuss it. I have not slept without an enemy's head under my knee since I took arms. I am forbidden to eat dog or to refuse a meal, and it preys on me.", topics: {fighting: "First I recite my ancestors. Often that is enough.", taboo: "Every great man has a few. It is how they get you in the end.", hair: "Lime and water. You could spike an apple on it."}, emoji: ⚔️, wielding: [long sword], wearing: [checked trousers], carrying: [painted shield]}
  - {name: charioteer, description: "A small, wiry woman with a yellow band round her brow and rein scars on her fingers.", persona: "I can run out along the pole at a gallop and be back before it matters. It is my job to insult him until he is angry enough to fight. Nobody aims at the driver, by custom.", topics: {ponies: "The grey thinks and the black pulls.", chariot: "The floor is slung on straps. Keep your knees loose.", champion: "He is sick before every battle. I hold the helmet."}, emoji: 🐎, carrying: [hazel goad, bridle bit]}
  - {name: swordsmith, description: "A lame, broad man with one eyebrow burnt away and a leather apron to his shins.", persona: "I take mud and make it into an edge, so people are careful with me. I draw my curves with compasses and then spoil them a little. My best piece went straight into the bog.", topics: {iron: "Ten baskets of charcoal for a lump like a fist.", swords: "A bad one bends, and you straighten it with your foot.", patterns: "It is a bird, if you like. Turn it round and it is your uncle."}, emoji: ⚒️, wielding: [hammer], carrying: [currency bar]}
  - {name: woad dyer, description: "A cheerful woman with blue hands, who is used to having plenty of room on the bench.", persona: "My mother was blue, and so was hers. I paint the warriors too, and hear how frightened they are. I can tell a person's valley by the check.", topics: {woad: "Stale water, you know the kind, and nine days somewhere warm.", paint: "It helps a cut to heal, and it looks dreadful in the dusk.", colours: "Weld for yellow, madder for red, and lichen if you are poor."}, emoji: 🔵, carrying: [pot of woad, weaving comb]}
  - {name: slinger girl, description: "A scabby twelve-year-old with a sling tied round her head and a bulging apron.", persona: "I keep the crows off, and I can hit whichever one you say. When I was little my bread was put on a post until I knocked it down. I saw the last raid first.", topics: {sling: "Once round is enough. More is showing off.", pebbles: "They come from the sea, two days off. River ones swerve.", raid: "They got eleven cows, and I got one of them on the ear."}, emoji: 🎯, wielding: [sling], carrying: [sling stones]}
  - {name: foster son, description: "A boy of ten with a different tribe's pattern on his cloak, which is getting short.", persona: "I was sent here at seven, to keep the peace. I am learning swimming, riding and board games. If my father breaks his word it will be awkward, as everyone has got fond of me.", topics: {father: "I think that he has a red beard.", lessons: "Three things that are always ready in a good house: beer, a bath and a fire.", tunnel: "I am not supposed to know where it comes out."}, emoji: 🧒, carrying: [hurling stick, hazelnuts]}
  - {name: cowherd, description: "A weather-beaten old woman in a calfskin cape, with a smear of dung on her forehead for luck.", persona: "I know all ninety by their mothers. Some of them have been stolen back and forth so often that they go by themselves. I have seen a white one with red ears come out of the mound.", topics: {cows: "Each has her own song, and holds back her milk for the wrong one.", raids: "On a bright night after harvest. You could set the calendar by it.", mound: "Good neighbours. I always say so, loudly."}, emoji: 🐄, stays: [night], carrying: [hazel goad, barley bannock]}
  - {name: wine trader, description: "A shivering Greek from the south of Gaul, who has given in and put on trousers.", persona: "They drink it unwatered, and pay whatever I ask. I take home tin, dogs and corn. An officer at the coast always likes to hear how deep the ditches are.", topics: {wine: "At home we would use it for cleaning.", ditches: "I take an interest in architecture.", weather: "I am told that there was a summer, the year before I came."}, emoji: 🏺, carrying: [jug of wine, trader's tablet]}
  - {name: wolfhound, description: "A rough grey dog whose head is level with your ribs.", persona: "I am worth three cows. I am gentle indoors. I know each person on this hill, and you are new.", speaks: false, emoji: 🐕, stays: [night], carrying: []}
  - {name: raven, description: "A big, ragged bird that walks like a man with his hands behind him.", persona: "Everything I do is taken to mean something. I follow the chariots when they go out. I may be a goddess.", speaks: false, emoji: 🐦‍⬛, stays: [abandoned], carrying: []}
  - {name: bog king, nature: spirit, comes: [haunted], description: "A flattened man the colour of a saddle, with red hair and beautifully kept nails.", persona: "There were three wet harvests, and it was my turn to go and explain. They gave me gruel and a burnt piece of bannock. I have not yet been seen by anyone in authority.", topics: {harvest: "Did it improve? No one has said.", bog: "Quiet. Swords come down now and then.", kingship: "You marry the land. She keeps you."}, emoji: 👻, wearing: [gold torc]}
objects:
  - {name: skull niche, description: "Its tenant has been rubbed with cedar oil, and is introduced to visitors by name.", affordances: [], size: medium, emoji: 💀}
  - {name: sling pit, description: "A hole lined with wicker, holding some thousands of beach pebbles.", affordances: [container], size: large, emoji: 🕳️, contents: [sling stones, potsherd]}
  - {name: sling stones, article: some, description: "Five grey pebbles, matched like eggs.", affordances: [gettable, weapon], size: tiny, emoji: 🪨}
  - {name: war trumpet, description: "A bronze tube as tall as a man, ending in a boar's head with a wagging wooden tongue.", affordances: [gettable], size: medium, emoji: 📯, properties: {sound: "A bray with a rattle in it."}}
  - {name: checked cloak, description: "Thick wool in small squares of blue and rust, with the grease left in.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: great cauldron, description: "Riveted bronze, patched on the patches, and big enough to bath a calf.", affordances: [container], size: large, emoji: 🍲, contents: [flesh hook, bowl of stew]}
  - {name: flesh hook, description: "A three-pronged fork with little swans along the shaft. Each guest gets one stab.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: drinking horn, description: "From a wild ox, with a gold rim. It cannot be put down until it is empty.", affordances: [gettable], size: small, emoji: 🍺, properties: {vessel: true, smell: "Mead and meadowsweet."}}
  - {name: roast boar, article: some, description: "The right hind leg, crusted with salt and honey, which is the champion's portion.", affordances: [gettable, food], size: medium, emoji: 🍖, fresh: true}
  - {name: painted shield, description: "A long oval of lime planks, with a thin-legged boar on it.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: board game, description: "A maple board with bronze corners, and glass men in blue and white.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: rotary quern, description: "Two stones like a beehive, with a peg to turn. It is a new invention and saves hours.", affordances: [], size: large, emoji: 🪨, properties: [lever]}
  - {name: box bed, description: "Planks on edge, filled with heather standing flowers upward.", affordances: [surface], size: large, emoji: 🛏️, contents: [bronze mirror, blanket, glass beads], properties: [seat]}
  - {name: bronze mirror, description: "The back is engraved with basketwork curls, in which an owl comes and goes.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: glass beads, article: some, description: "Dark blue, with white spirals like eyes.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: barley bannock, description: "Flat, grey and gritty, and scorched on one edge.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: fat lamp, description: "A hollowed lump of chalk, with a wick of rush pith.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: lyre, description: "Seven horsehair strings on a willow frame, in a bag of otter skin.", affordances: [gettable], size: medium, emoji: 🎵, properties: {sound: "Soft and buzzing, like a bee in a foxglove."}}
  - {name: bell branch, description: "A bronze twig hung with little bells, shaken for silence.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: ogham stick, description: "A squared rod of yew, with notches in groups along one edge.", affordances: [gettable], size: small, emoji: 🪵, text: "Three things that cannot be called back: a cast stone, a spoken word, a lent cow."}
  - {name: bronze calendar, description: "Five years of moons, in columns, with a peg for the present day.", affordances: [], size: large, emoji: 🌙, text: "Seed-fall, thirty nights, good. Darkest Depths, twenty-nine nights, not good. Stay-at-home, not good."}
  - {name: yew tub, description: "Staves bound in bronze, with two glum faces for handle mounts and a pinned lid.", affordances: [container], size: medium, emoji: 🪣, contents: [serpent's egg, bronze crown], properties: [openable]}
  - {name: serpent's egg, description: "A pitted stone ball like a small apple, said to win lawsuits.", affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: bronze crown, description: "A plain band with another over the top, and a few hairs caught in the rivets.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: divining spoons, article: some, description: "A pair. One has a hole to drip through, and the other is quartered by a cross.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: white robe, description: "Bleached wool, with green stains at the knees from climbing trees.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: clay furnace, description: "A waist-high shaft, broken open at the foot and patched after every smelt.", affordances: [], size: large, emoji: 🔥}
  - {name: quenching trough, description: "The water in it is black, and is in demand for warts.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: long sword, description: "A yard of iron for slashing, with a hilt in the shape of a little man.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: currency bar, description: "A strip of iron like an unfinished sword, with one end pinched to show that it will not crack.", affordances: [gettable], size: medium, emoji: 📏}
  - {name: war chariot, description: "Ash and wicker, open at both ends, and light enough for one man to carry.", affordances: [container], size: huge, emoji: 🛞, contents: [spear, painted shield], properties: [seat]}
  - {name: bridle bit, description: "Three bronze links, with one ring more ornamented, for the side that shows.", affordances: [gettable], size: small, emoji: 🔗}
  - {name: horned helmet, description: "Thin bronze, with two straight cones. It is for being seen in.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: woad vat, description: "A tub bedded in dung for the warmth, with a coppery skin on the liquor.", affordances: [], size: large, emoji: 🛢️, properties: {smell: "Bad cabbage and worse."}}
  - {name: pot of woad, description: "Blue paste, mixed with beef fat, with a little bronze grinder.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: checked trousers, article: some, description: "Green and yellow, and tied at the ankle. Romans find them very funny.", affordances: [gettable, wearable], size: small, emoji: 👖}
  - {name: weaving comb, description: "Antler, with a long handle and eight short teeth.", affordances: [gettable], size: tiny, emoji: 🪮}
  - {name: open pit, description: "Narrow at the neck and wide below, with a black crust of old sprouts on the walls.", affordances: [container], size: huge, emoji: 🕳️, contents: [potsherd, cooking pot]}
  - {name: antler pick, description: "A red deer's, with one tine left on and chalky fingermarks on the grip.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: reaping hook, description: "A small iron crescent, for taking the ears and leaving the straw for thatch.", affordances: [gettable, weapon], size: small, emoji: 🌾}
  - {name: stone cist, description: "Four slabs and a lid, with an iron bar across it through two staples.", affordances: [container], size: large, emoji: 🧰, contents: [gold torc, gold stater, bronze brooch], properties: [openable]}
  - {name: gold torc, description: "Sixty-four wires twisted into a rope, with a ring at each end. It has to be wrenched open to put on.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: gold stater, description: "A dished coin, copied from copies until the horse has come apart into dots.", affordances: [gettable], size: tiny, emoji: 🪙, text: "Three letters of a king's name, and an ear of barley."}
  - {name: bronze brooch, description: "Sprung like a safety pin, with a foot that turns back into a duck's head.", affordances: [gettable, wearable], size: tiny, emoji: 🧷}
  - {name: keg of butter, description: "White and waxy, flavoured with wild garlic, and some years old.", affordances: [gettable, food], size: medium, emoji: 🧈}
  - {name: rubbing stone, description: "Polished like a tooth to the height of a cow.", affordances: [], size: large, emoji: 🪨}
  - {name: hazel goad, description: "A peeled rod with a bone tip.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: wooden god, description: "Grey and split, with quartz pebbles for eyes and sockets where antlers are fitted in season.", affordances: [], size: large, emoji: 🦌}
  - {name: mistletoe, article: some, description: "A forked, yellowish sprig with three pearly berries.", affordances: [gettable], size: small, emoji: 🌿, fresh: true}
  - {name: golden sickle, description: "Bronze under the gilding, since gold would not cut.", affordances: [gettable, weapon], size: small, emoji: 🌙}
  - {name: plank figure, description: "A board notched into a head and hips, leaning a little further each year.", affordances: [], size: large, emoji: 🪵}
  - {name: bronze shield, description: "Three roundels of swirls and red glass, on metal too thin to stop anything.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: coracle, description: "One cowhide on a willow basket, with the tail left on.", affordances: [container], size: large, emoji: 🛶, contents: [paddle, fish hook], properties: [seat]}
  - {name: standing stone, description: "A grey slab, twice your height and scabbed with lichen.", affordances: [], size: huge, emoji: 🪨, text: "Strokes along its edge give a name, son of a name, of a tribe that no one has heard of."}
  - {name: hazelnuts, article: some, description: "Nine, still in their frills. They are said to contain wisdom.", affordances: [gettable, food], size: tiny, emoji: 🌰}
  - {name: hurling stick, description: "Ash, cut where the trunk turns into the root, and bound with a bronze band.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: trader's tablet, description: "Two waxed leaves, written in small Greek.", affordances: [gettable], size: small, emoji: 📝, text: "Twelve jars, for six hounds and a load of tin. Gates, two. Wells, none. Do not mention trousers."}
