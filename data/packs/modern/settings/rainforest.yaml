setting:
  name: Rainforest
  description: A present-day tropical forest reached by river, with a field station, a village and an overgrown ruin.
  entrance: River Landing
  near: [cave-system]
  keys:
    rusty key: It was new in March.
    station key: Wired to a strip of pink flagging tape, so that it shows up among dead leaves.
    jade disc: A green stone ring with notches round the rim, made to fit something.
    outboard key: On a curly red cord meant for the wrist.
  doors:
    screen door: The mesh has been darned with dental floss.
    hardwood door: Sawn from one plank with a chainsaw, and too dense to take a nail.
    palm-slat door: It is lashed with vine and hung on hinges cut from a sandal.
  themes: [the Amazon rainforest, jungle, a jungle expedition, lost in the jungle after a plane crash, a search for a lost city, a biology field station in Costa Rica, a river journey into the heart of the forest, tracking a jaguar, a botanist hunts a plant that cures fever, illegal gold miners in Peru, an overgrown Mayan temple today, a treetop canopy walkway, a missing explorer's last camp, an eco-lodge in Ecuador, the jungles of Borneo, the Congo basin, monkeys and parrots and sloths, a tropical forest survival game, a village fights the loggers, a wildlife documentary crew goes missing, a cursed idol deep in the jungle, a giant anaconda, a fungus that takes over the research team, a cloud forest, Papua New Guinea birdwatching, a treasure hunter with a machete, wildlife traffickers in Brazil, a hidden waterfall in the tropics, a healer's apprentice on the Orinoco, dinosaurs survive on a jungle plateau]
  loose: [a mangrove forest, an orangutan sanctuary, a guerrilla camp, a logging camp, a tiger reserve, a bamboo forest, a remote mission post, a jungle warfare school]
locations:
  - name: River Landing
    description: Steps are cut in a red clay bank above a river the colour of milky tea. A dugout canoe is tied to a raft of balsa logs that serves as a jetty. The far shore is an unbroken wall of leaves.
    life: Yellow butterflies lift off the mud and settle again behind you.
    background: The nearest road is two days downstream, or five days back.
    moods: {abandoned: The bank has slumped and taken most of the steps with it., flooded: "The river has risen ten metres, and whole trees go by with birds on them.", night: Pairs of red eyes lie along the waterline.}
    scenery: {steps: They are cut afresh after every flood., raft: Laundry has scrubbed one log white., river: Your hand vanishes at the wrist.}
    indoors: false
    level: 0
    climate: hot
    look: river
    tags: [river, jetty, dock, amazon, boat, riverbank, jungle]
    neighbors: [Field Station, Stilt Village, Jungle Trail, Shed]
    characters: [boatman, forest guide, tourist]
    objects: [dugout canoe, paddle, jerrycan, bunch of plantains, dry bag]
  - name: Field Station
    description: A tin roof on posts shelters a platform walled with insect mesh. The legs of the long table stand in tins of oil. A radio set has its own shelf, and a sightings board hangs over a rack of upturned boots.
    life: Rice and beans are on, and shirts that will never dry hang from every rail.
    background: Counting began here thirty years ago. One hectare has so far yielded more kinds of tree than all of Europe.
    moods: {abandoned: Termite tunnels run up every post and across the table., night: Moths as wide as saucers cover the mesh round the one bulb., festive: "A thesis has been accepted, and there is cane spirit in the measuring beakers."}
    scenery: {mesh: Something has pushed a dent in it from outside., tins: The ants have bridged one with their dead., boots: They are kept upside down because of what gets in.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [research station, base camp, lodge, camp, biologists, jungle]
    neighbors: [River Landing, Specimen Hut, Hammock Shelter, Kitchen, Generator Room]
    characters: [field biologist, expedition doctor, cook, scarlet macaw]
    objects: [radio set, sightings board, table, head torch, insect repellent, rubber boots]
  - name: Specimen Hut
    description: Jars fill the shelves of a plank hut, each with a pencilled label floating inside. A microscope sits under a shower cap. The drying cabinet is the one tight-fitting thing for a hundred miles, and everything precious lives in it.
    life: It smells of alcohol and mothballs, and a cloth bag on a nail is wriggling.
    background: About one jar in ten holds something without a name. The queue for describing them is twenty years long.
    moods: {abandoned: The jars have dried out and the labels have been eaten., burnt: "The spirit went up all at once, and the floor is a sheet of melted glass.", haunted: Everything in the jars has turned to face the door.}
    scenery: {jars: One holds a frog whose heart can be seen through its skin., shelves: They hang on greased wires.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [laboratory, lab, specimens, herbarium, science, insects]
    neighbors: [Field Station, Store Room]
    characters: [botanist, field biologist, expedition doctor]
    objects: [microscope, drying cabinet, plant press, butterfly net, pinned beetle, field notebook]
  - name: Hammock Shelter
    description: Palm thatch is tied over a frame of peeled poles, with no walls. A hammock hangs in each bay inside its own box of netting. A tin trunk is raised on stones, and a trench runs round the edge.
    life: Rain is coming through the forest with a noise like a train.
    background: A good roof takes four hundred leaves and lasts five years.
    moods: {abandoned: The thatch has fallen in and sprouted., night: "Something heavy walks once round the trench, and stops by each net.", flooded: Small fish pass beneath the hammocks.}
    scenery: {thatch: A tarantula lives in it and keeps down the cockroaches., netting: Each smear on it is a small revenge., trench: It has paw prints in the bottom.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [camp, campsite, hammocks, sleeping, expedition, bivouac]
    neighbors: [Field Station, Jungle Trail, Stream]
    characters: [forest guide, archaeologist, expedition doctor]
    objects: [hammock, tin trunk, mosquito net, rain poncho, camping lantern, machete]
  - name: Giant Kapok Tree
    description: Buttress roots taller than a doorway divide the ground into rooms. The trunk goes up bare for forty metres, hung with lianas. A camera trap is strapped to a sapling, and a rope ladder dangles against the bark.
    life: A file of leafcutter ants goes by under green sails.
    background: Loggers have twice been paid to fell it, and have twice reported that they could not find it.
    moods: {abandoned: A strangler fig has let down its first roots round the trunk., haunted: "Three blows boom out of a buttress, and are answered from far away.", burnt: "It stands alone in a mile of ash, scorched to half its height."}
    scenery: {roots: Struck with a stick they can be heard for a mile., lianas: One kind holds drinking water and looks very like another., bark: Claw marks reach higher than you can.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [giant tree, ceiba, forest floor, jungle, roots, vines]
    neighbors: [Canopy Walkway, Jungle Trail, Clay Lick, Clearing]
    characters: [botanist, jaguar, healer, lost explorer]
    objects: [camera trap, rope ladder, brazil nut pod, blue feather, machete]
  - name: Canopy Walkway
    description: Aluminium ladders laid flat and slung in netting run from crown to crown. Every bough carries a garden of ferns and bromeliads. From the observation platform the forest goes to the horizon like a field of broccoli.
    life: There is a breeze up here, and toucans are yelping in the next tree.
    background: Most of what lives in the forest never touches the ground. The cables are clamped on with rubber, and no tree has had a nail.
    moods: {abandoned: One span hangs straight down., night: White flowers have opened all along the boughs and bats are queuing at them., burnt: Smoke stands along half the horizon and ash has greyed the leaves.}
    scenery: {bromeliads: One holds a cupful of water with a tadpole in it., ladders: A sign allows one person to each span., horizon: There is a straight brown line in it that is not on the map.}
    indoors: false
    level: 1
    climate: hot
    look: jungle
    tags: [canopy, treetops, rope bridge, treehouse, birds, monkeys]
    neighbors: [Giant Kapok Tree, Viewpoint]
    characters: [howler monkey, field biologist, botanist, scarlet macaw]
    objects: [observation platform, orchid, climbing harness, binoculars, rope]
  - name: Clay Lick
    description: A bare orange cliff stands over a creek, scooped all across with hollows the size of a beak. Hoofprints have churned its foot. A palm-leaf hide faces it from the other bank, with a slot at eye level.
    life: Hundreds of parrots come off the cliff together, shrieking.
    background: The animals come for salt. Everything that eats them knows the hours.
    moods: {abandoned: The hide has sunk into a brown heap., night: "A tapir stands in the creek, chewing mud."}
    scenery: {cliff: It tastes faintly of salt., hoofprints: A round pad mark lies on top of the newest., hollows: Nylon nooses have been pegged in some.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [salt lick, hide, parrots, macaws, wildlife, creek]
    neighbors: [Giant Kapok Tree, Oxbow Lake, Stream]
    characters: [scarlet macaw, forest ranger, jaguar]
    objects: [palm-leaf hide, wire cage, blue feather, camera, insect repellent]
  - name: Oxbow Lake
    description: Black water lies in a bend that the river has abandoned. Lily pads as wide as tables cover one end, and spiny palms stand up to their knees along the shore. A fish trap is staked in the shallows.
    life: Giant otters rise in a row to snort at you.
    background: People fish here until noon and no later. The lake has an owner, who is said to be eleven metres long.
    moods: {abandoned: Floating grass has closed over the water and looks like a lawn., flooded: The lake has spread in among the trees and fish are taking fruit from the branches., haunted: "A long swell crosses the lake, lifting the lilies one after another."}
    scenery: {pads: Their undersides are purple and armed like a mace., palms: Do not put out a hand to steady yourself., water: In a glass it looks like weak tea.}
    indoors: false
    level: 0
    climate: hot
    look: swamp
    tags: [lagoon, lake, swamp, piranha, caiman, anaconda]
    neighbors: [Clay Lick, Stilt Village, Log Bridge]
    characters: [boatman, forest guide]
    objects: [fish trap, dugout canoe, piranha jaw, fishing spear, paddle]
  - name: Stilt Village
    description: A dozen houses stand on stilts round a football pitch. The school has a tin roof and a solar panel. Under an open shelter is a clay griddle two metres across, with a woven press hanging beside it.
    life: Women rake toasting cassava with paddles, while a match is argued over on the radio.
    background: The community won title to its land after nineteen years, using maps that it surveyed itself.
    moods: {abandoned: Trees ten metres tall stand in both goalmouths., festive: "Three villages have come by boat, and the cassava beer is in a canoe of its own.", flooded: Children paddle to school and tie up at the window.}
    scenery: {stilts: Each flood has left a ring., press: It squeezes the poison out of grated cassava., pitch: A ball in the river is a throw-in.}
    indoors: false
    level: 0
    climate: hot
    look: village
    tags: [village, community, huts, settlement, indigenous, river]
    neighbors: [River Landing, Healer's House, Oxbow Lake]
    characters: [village chief, boatman, healer, dog]
    objects: [clay griddle, cassava bread, bunch of plantains, football, blowpipe, carrying basket]
  - name: Healer's House
    description: The split-palm floor gives under every step. Bundles of bark and leaves hang from rafters black with smoke, above a shelf of reused pop bottles. A low stool carved as a tortoise faces the patient's mat.
    life: A pot simmers on three logs, and the steam is bitter.
    background: Training takes seven years, much of it alone and without salt. The health post sends over the cases it can do nothing for, and gets some back.
    moods: {abandoned: The medicine garden has come in through the floor., night: "A thin song goes on in the dark, to the swish of a leaf fan.", haunted: The hanging bundles all rustle in turn as if being counted.}
    scenery: {bundles: Each is tied with a different knot., bottles: The contents run from amber to tar., mat: A vaccination card has been left on it.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [healer, shaman, hut, medicine, herbs, remedies]
    neighbors: [Stilt Village, Jungle Trail]
    characters: [healer, village chief, botanist]
    objects: [tortoise stool, fever bark, gourd bowl, seed necklace, hammock]
  - name: Waterfall
    description: A stream drops thirty metres off a sandstone lip into a plunge pool. Moss and filmy ferns quilt the walls. Spirals have been pecked into a boulder at the edge, and a ledge leads in behind the water.
    life: The spray is the first cool thing you have felt in days.
    background: The fish above the fall are different from those below, and have been for a million years.
    moods: {abandoned: A fallen trunk is jammed upright in the fall., flooded: "The fall has turned red and trebled, and the ground shakes.", night: Tiny frogs are chiming from every wet leaf.}
    scenery: {spirals: They show best when wet., ledge: Its handholds are too regular to be natural., ferns: They are one cell thick and you can read through them.}
    indoors: false
    level: 0
    climate: hot
    look: river
    tags: [falls, cascade, pool, swimming, rapids, jungle]
    neighbors: [Log Bridge, Overgrown Temple, Stream]
    characters: [forest guide, tourist, howler monkey]
    objects: [plunge pool, orchid, gold pan, water bottle, dry bag]
  - name: Overgrown Temple
    description: What looked like a steep hill has corners. Roots have prised apart a stairway of limestone blocks and now hold it together. A carved stela leans at the bottom, beside a trench dug straight into the side.
    life: Cicadas wind up to a scream and cut off together.
    background: A laser survey from the air found six thousand house mounds round it. All this forest was once fields.
    moods: {abandoned: Survey strings have rotted on their pegs., haunted: "Resin smoke drifts down the stairway, and every insect has stopped."}
    scenery: {stairway: The treads are too narrow to climb except sideways and bowed., trench: Looters made it and left their sardine tins., blocks: Red paint survives in the joints.}
    indoors: false
    level: 0
    climate: hot
    look: ruin
    tags: [temple, ruins, pyramid, lost city, mayan, archaeology]
    neighbors: [Waterfall, Burial Chamber, Clearing]
    characters: [archaeologist, jaguar, howler monkey]
    objects: [carved stela, trowel, potsherd, shovel, head torch]
  - name: Burial Chamber
    description: The walls step inwards to a roof one slab wide. A painted procession goes round them under a skin of lime, and hair roots hang through the joints. A stone sarcophagus leaves barely room to edge by.
    life: Bats brush past your ears, and the air is like wet wool.
    background: The lid is wider than the passage. The whole temple was built round it afterwards.
    moods: {abandoned: A work lamp lies buried in bat droppings., haunted: The last figure in the procession is wearing your boots., flooded: Clear water stands level with the lid.}
    scenery: {procession: They carry cloth and cacao towards a seated woman., roots: They have come through nine metres of masonry.}
    indoors: true
    level: -1
    dark: true
    climate: hot
    look: stone
    tags: [tomb, crypt, chamber, treasure, idol, ruins]
    neighbors: [Overgrown Temple, Waterfall]
    characters: [archaeologist, lost explorer]
    objects: [stone sarcophagus, potsherd, explorer's journal, obsidian blade, crowbar]
  - name: Miners' Camp
    description: The forest stops at a waste of white sand and green pits. A sluice box lined with carpet slopes down from a lorry engine. Mahogany planks are stacked under blue tarpaulins, ready for floating out.
    life: A pump hammers, and men stand to their chests in slurry.
    background: It has been blown up by the authorities three times. A new engine costs nine days' gold.
    moods: {abandoned: Nothing has grown back., burnt: The engine has been dynamited and the shelters are squares of ash., festive: Speakers as tall as a man are celebrating a good wash-up.}
    scenery: {pits: Mosquito larvae are all that lives in them., planks: The stamp on them is from a legal forest a long way off., carpet: It is burnt at the end of the month for what it holds.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [gold mine, logging camp, loggers, miners, illegal, deforestation]
    neighbors: [Log Bridge, Track, Plane Wreck]
    characters: [gold miner, forest ranger]
    objects: [sluice box, chainsaw, gold pan, phial of gold dust, jerrycan, generator]
  - name: Plane Wreck
    description: A light aircraft hangs nose down in the vines, with one wing folded over its back. Moss has softened the registration. The canopy closed above it within a year, and a cargo locker is just within reach.
    life: Wasps come and go through the windscreen.
    background: The search was called off after ten days. It had passed overhead twice.
    moods: {abandoned: A tree has grown through the cabin and is lifting it., haunted: "The propeller turns over, and a voice asks anyone for a bearing."}
    scenery: {registration: It has been altered with tape., wing: An arrow is scratched on it., vines: Some have been cut and have grown on from the cuts.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [crash site, wreck, aeroplane, plane crash, survival, jungle]
    neighbors: [Miners' Camp, Jungle Trail]
    characters: [forest ranger, howler monkey]
    objects: [light aircraft, cargo locker, compass, suitcase, folded map]
  - name: Jungle Trail
    filler: true
    description: A slot the width of one person winds over roots and dead leaves. The stems on either side have been sliced off at a slant.
    life: A bird gives a piercing wolf whistle and is never seen.
    background: Uncut, it would close in six weeks.
    moods: {abandoned: Only old scars on the stems show that this was a way.}
    scenery: {leaves: One of them hops., stems: They are as sharp as pencils.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [trail, path, jungle, undergrowth, forest]
    neighbors: [River Landing, Giant Kapok Tree, Log Bridge, Plane Wreck]
    characters: [forest guide]
    objects: [fallen tree, brazil nut pod]
  - name: Log Bridge
    filler: true
    description: A single trunk lies across a gully, notched for the feet. A vine has been strung beside it at hand height.
    life: A blue butterfly flashes on and off down the gully.
    background: Every animal in the district crosses here too.
    moods: {abandoned: Orange fungus has turned the trunk to sponge.}
    scenery: {vine: It is there for morale., gully: There is a hat at the bottom.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [bridge, crossing, ravine, creek, jungle]
    neighbors: [Jungle Trail, Waterfall, Oxbow Lake, Miners' Camp]
    characters: [jaguar]
    objects: [walking stick]
characters:
  - name: forest guide
    description: A compact man in a football shirt and rubber boots, perfectly dry while you drip.
    persona: My father taught me four hundred birds and the university taught me their Latin. I walk in front for the snakes, though it is the second person they bite. Look before you put your hand on anything.
    topics: {jaguar: She has seen you every day this week., lost: Stop and sit down. I'll be along., snakes: The one to fear looks like leaves. So look at the leaves.}
    emoji: 🧭
    stays: [night]
    wearing: [rubber boots]
    wielding: [machete]
  - name: field biologist
    description: A thin woman with bites up both arms and her trousers tucked into her socks.
    persona: I came for one season to count frogs, and that was nine years ago. I have a fly larva in my shoulder and I'm letting it finish. The stream I started on has gone quiet.
    topics: {frogs: If it's bright and doesn't run away leave it alone., camera: Something walked past number six on two legs., stream: Eleven species when I came. Now I hear two.}
    emoji: 🐸
    stays: [night]
    carrying: [field notebook]
    wearing: [head torch]
  - name: botanist
    description: A grey-haired woman with a permanent crick in her neck, crushing a leaf under her nose.
    persona: Everything I want is forty metres up. I learned to climb at fifty because I was tired of waiting for things to fall. I have seen one tree flower once, and I've been back every year.
    topics: {orchid: It is pollinated by one bee. I've not met the bee., bark: The healer knew first and her name goes on the paper., kapok: Four hundred years at a guess. They don't keep rings here.}
    emoji: 🌿
    carrying: [plant press]
    wearing: [climbing harness]
  - name: boatman
    description: A heavy, sleepy-looking man with a spare shear pin in the corner of his mouth.
    persona: The river moves every year and I learn it again. I carry the teacher, the vaccines and the beer. I take anyone up, and I notice who doesn't need taking back.
    topics: {river: A wrinkle is a log. A smooth patch is a bigger log., piranhas: Good fried. It's the stingray that makes men cry., fuel: Enough to get there. Coming home is downhill.}
    emoji: 🛶
    carrying: [paddle, spanner]
  - name: village chief
    article: the
    description: A short woman with a red line painted across her cheekbones and a folder of legal papers under one arm.
    persona: I was elected because I can shout in three languages. I have been to the capital eleven times and it smells. Researchers ask my permission now, and leave a copy.
    topics: {miners: We fly the drone on Mondays and send the pictures to the prosecutor., land: My grandmother planted those trees that you call wild., fish: The doctor tested our hair. We no longer give the big ones to children.}
    emoji: 👩
    carrying: [land title, mobile phone]
    wearing: [seed necklace]
  - name: healer
    description: A very old woman in a cotton frock, with green-stained thumbs and a steady stare.
    persona: I know two hundred plants and am on good terms with most. For a broken leg, go to the nurse. Foreigners come wanting visions, and mostly they need to ring their mothers.
    topics: {fever: Boil the bark until it's the colour of the river. Three days., lake: Go in the morning and take only what you'll eat., apprentice: My granddaughter is doing pharmacy. Then she'll start properly.}
    emoji: 🍃
    carrying: [fever bark, gourd bowl]
  - name: expedition doctor
    description: A brisk young man who looks at your feet before he looks at your face.
    persona: Everyone asks about snakes and then gets athlete's foot. I have six doses of antivenom and an unreliable fridge. If you feel cold in this heat, wake me.
    topics: {antivenom: Tell me what bit you. Please don't bring it., malaria: Sleeves down at five o'clock., evacuation: Nine hours if the boat starts.}
    emoji: 🩺
    carrying: [antivenom, first aid kit]
  - name: archaeologist
    description: A mud-coloured woman with a kneeling pad tied to her belt and a tick on her collar.
    persona: It was never lost, since the village has always hunted here. I get six weeks a year and the looters get the rest. I would swap all the jade for one good rubbish heap.
    topics: {stela: It gives her name and her wars. The last date is unfinished., looters: They missed the chamber by the length of a spade., mask: It stays in this country. I have slept on it to make sure.}
    emoji: 🏺
    carrying: [trowel, potsherd]
  - name: gold miner
    description: A gaunt man with yellowish eyes, wrinkled feet and a tremor in both hands.
    persona: I laid bricks until there were none to lay. I owe the camp shop more than when I came. One good month and I'm going home, as I tell my daughter every year.
    topics: {gold: A tank of diesel costs ten grams. So does a week of fever., mercury: You burn it off in a pan. You try to stand upwind., plane: We don't go near it. The boss has been twice.}
    emoji: ⛏️
    carrying: [phial of gold dust, gold pan]
  - name: forest ranger
    description: A wary man in a faded green shirt from which the name tape has been unpicked.
    persona: There are four of us for an area the size of a small country. I can hear a chainsaw at five kilometres. My family lives in another town, under my wife's name.
    topics: {loggers: They take one mahogany and flatten thirty trees getting it out., cage: Ten chicks go in for each that gets to a shop., patrol: I never say which day.}
    emoji: 🌳
    carrying: [walkie-talkie, compass]
    wearing: [rain poncho]
  - name: jaguar
    description: A low, thick-necked cat whose rosettes break up among the leaves as you look at them.
    persona: I use your trail because it is convenient. I was here when you passed before. I have eaten.
    speaks: false
    emoji: 🐆
    stays: [abandoned, night]
    carrying: []
  - name: howler monkey
    description: A rust-red monkey with a beard and a swollen throat, hanging by his tail.
    persona: These are our figs. I said so at dawn and I shall say so again. Stand just there, underneath.
    speaks: false
    emoji: 🐒
    stays: [abandoned, night]
    carrying: []
  - name: scarlet macaw
    description: Nearly a yard of red, yellow and blue, turning a nut over in one grey foot.
    persona: I have been married for thirty years. I can open anything. That button is coming off.
    speaks: false
    emoji: 🦜
    stays: [abandoned, night]
    carrying: []
  - name: lost explorer
    description: A bearded man in rotted puttees. Leafcutter ants pass through his boots without breaking step.
    persona: The city is two days further on. My porters advised against it and then went home, very sensibly. I keep finding the tracks of a man in my size.
    topics: {city: I must have camped on top of it a dozen times., porters: They told me where it was. I corrected them., journal: See that my wife gets it. Leave out the last page.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [compass]
objects:
  - {name: dugout canoe, description: "One cedar log, patched with flattened tins, with a long-shafted motor on the stern.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: paddle, description: "Cut from a buttress root, with a blade shaped like a pointed leaf.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: bunch of plantains, description: "A whole green stem, leaking sap that stains for ever.", affordances: [gettable, food], size: medium, emoji: 🍌, fresh: true}
  - {name: dry bag, description: A yellow rubber sack that rolls shut and keeps the damp in., affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [passport, satellite phone, malaria tablets]}
  - {name: satellite phone, description: "It has a fat folding aerial and needs a clear view of the sky, which is scarce.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: malaria tablets, article: some, description: A foil strip marked with the days. It stops at a Thursday., affordances: [gettable], size: tiny, emoji: 💊}
  - {name: radio set, description: A high-frequency transceiver wired to a car battery. Ants nest behind the dial., affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: "Crashes of distant lightning, and a list of groceries being read."}}
  - {name: sightings board, description: A sheet of plywood painted black and ruled into days., affordances: [], size: large, emoji: 📋, text: "Mon, tapir, trail 4. Tue, bushmaster, LATRINE. Wed, whistling beyond marker 900, not a bird. Sign out if you go."}
  - {name: head torch, description: The strap has gone slack with sweat. Its beam picks out spiders' eyes by the hundred., affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: insect repellent, article: some, description: Strong enough to have dissolved the print on its own bottle., affordances: [gettable], size: tiny, emoji: 🧴}
  - {name: microscope, description: Fungus has etched a fine map across one of the eyepieces., affordances: [], size: medium, emoji: 🔬}
  - {name: drying cabinet, description: A dead refrigerator with a light bulb fitted in the bottom., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [laptop, camera, packet of seeds, antivenom]}
  - {name: packet of seeds, description: Five red and black seeds in a fold of newspaper., affordances: [gettable], size: tiny, emoji: 🌱, text: "No. 4417. Only tree seen. Locality withheld."}
  - {name: antivenom, article: some, description: A glass phial of white powder taped to a syringe., affordances: [gettable], size: tiny, emoji: 💉}
  - {name: plant press, description: Two wooden lattices strapped round a thick sandwich of leaves and newsprint., affordances: [gettable], size: medium, emoji: 🌿}
  - {name: butterfly net, description: "A deep gauze bag on a cane, which smells of the rotten banana used as bait.", affordances: [gettable], size: medium, emoji: 🦋}
  - {name: pinned beetle, description: "As long as your hand, and half of that is horn.", affordances: [gettable], size: small, emoji: 🪲}
  - {name: field notebook, description: "Yellow and waterproof, written in pencil with mosquitoes pressed between the pages.", affordances: [gettable], size: small, emoji: 📒, text: "2140, glass frog, male, guarding eggs. 2215, all calling stopped. 2250, still stopped. Going to look."}
  - {name: hammock, description: "Knotted from palm fibre, and wide enough to lie across on the slant.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: tin trunk, description: "Soldered at the seams against termites, with several expeditions' names painted out.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [tin of sardines, box of matches, folded map, malaria tablets]}
  - {name: tin of sardines, description: The label has slid off in the damp and the key is rusting., affordances: [gettable, food], size: tiny, emoji: 🥫}
  - {name: mosquito net, description: "Grey gauze, with each hole tied off in a little topknot.", affordances: [gettable], size: small, emoji: 🕸️}
  - {name: rain poncho, description: A green sheet with a hood. It is about as wet inside as out., affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: machete, description: "Black along the blade and bright at the edge, with inner tube round the grip.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: camera trap, description: A camouflaged box at knee height with two tooth holes in the lid., affordances: [container], size: small, emoji: 📷, properties: [openable, device], contents: [memory card, batteries]}
  - {name: memory card, description: It is labelled with a six and a question mark., affordances: [gettable], size: tiny, emoji: 💾}
  - {name: rope ladder, description: Green with algae. It dwindles overhead to the thickness of a thread., affordances: [], size: huge, emoji: 🪜}
  - {name: brazil nut pod, description: A woody cannonball that rattles. It fell from fifty metres., affordances: [gettable, weapon], size: small, emoji: 🥥}
  - {name: blue feather, description: "A tail plume as long as your arm, gold on the underside.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: observation platform, description: A railed wooden collar round the trunk. It moves with the tree., affordances: [], size: huge, emoji: 🌳, properties: [seat]}
  - {name: orchid, description: "A waxy, spotted flower with a little bucket for a lip.", affordances: [gettable], size: small, emoji: 🌺, fresh: true, properties: {smell: Cloves and cough mixture.}}
  - {name: climbing harness, description: "Padded loops hung with rope clamps, nibbled for the salt.", affordances: [gettable, wearable], size: small, emoji: 🧗}
  - {name: palm-leaf hide, description: A thatched box with a plank to sit on and a tally scratched beside it., affordances: [], size: huge, emoji: 🛖, properties: [seat]}
  - {name: wire cage, description: "Home-made and very small, with red down caught in the twists.", affordances: [gettable], size: medium, emoji: 🪤}
  - {name: fish trap, description: A cone of split cane as long as a man. One side has been burst outwards., affordances: [], size: large, emoji: 🧺}
  - {name: piranha jaw, description: The teeth interlock like pinking shears. It is used for sharpening darts., affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: fishing spear, description: A long cane tipped with three prongs filed from nails., affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: clay griddle, description: "It rests on a ring of mud wall, polished black by years of raking.", affordances: [], size: large, emoji: 🍳}
  - {name: cassava bread, article: some, description: A stiff white disc dried on a roof. It keeps for months., affordances: [gettable, food], size: small, emoji: 🫓}
  - {name: blowpipe, description: "Two grooved lengths of palm wood bound with vine, and dead straight for three metres.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: carrying basket, description: "Open-woven, with a bark strap that goes across the forehead.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [cassava bread, cacao pod]}
  - {name: cacao pod, description: Yellow and ribbed. The white pulp round the beans tastes of sherbet., affordances: [gettable, food], size: small, emoji: 🍫, fresh: true}
  - {name: tortoise stool, description: "Cut from one block, with eyes of river shell.", affordances: [], size: medium, emoji: 🐢, properties: [seat]}
  - {name: fever bark, article: some, description: Reddish curls so bitter that you taste them through your fingers., affordances: [gettable], size: tiny, emoji: 🪵}
  - {name: gourd bowl, description: Lacquered black inside and scratched with a pattern of snake scales., affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: seed necklace, description: Scarlet seeds strung with green beetle wings that clink like foil., affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: land title, description: "Laminated, with a government seal and forty thumbprints along the bottom.", affordances: [gettable], size: small, emoji: 📜, text: "From the mouth of the black creek to the falls, in common and for ever. Subsoil rights are reserved to the State."}
  - {name: plunge pool, description: "Clear to the bottom, where round stones have drilled themselves into sockets.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: gold pan, description: A shallow steel cone with a streak of black sand in the point., affordances: [gettable], size: medium, emoji: 🥘, properties: [vessel]}
  - {name: carved stela, description: "A slab twice your height, showing a queen standing on a captive.", affordances: [], size: huge, emoji: 🗿, text: "A tag wired to it gives a reading: She entered the road. The door was shut. Let it be shut."}
  - {name: trowel, description: A bricklayer's pointing trowel worn down to the size of a leaf., affordances: [gettable], size: small, emoji: 🛠️}
  - {name: potsherd, description: A piece of orange rim painted with part of a monkey., affordances: [gettable], size: tiny, emoji: 🏺}
  - {name: stone sarcophagus, description: The lid is carved with a tree growing out of a sleeper's chest., affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [jade mask, golden idol]}
  - {name: jade mask, description: "Two hundred green tiles, with staring eyes of shell and obsidian.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: golden idol, description: "A squatting frog, cast hollow, and traded from a long way south.", affordances: [gettable], size: small, emoji: 🐸}
  - {name: obsidian blade, description: A sliver of black glass that has never needed sharpening., affordances: [gettable, weapon], size: tiny, emoji: 🗡️}
  - {name: explorer's journal, description: Wrapped in oilcloth. Silverfish have made lace of the margins., affordances: [gettable], size: small, emoji: 📔, text: "Day 71. Leg no better. Have crawled into a sort of cave out of the rain. No sign of any city."}
  - {name: sluice box, description: A stepped wooden chute. Beads of mercury sit in its corners., affordances: [], size: huge, emoji: 🪵}
  - {name: chainsaw, description: The bar is a metre long and the safety catch is tied down., affordances: [gettable, weapon], size: medium, emoji: 🪚, properties: [device]}
  - {name: phial of gold dust, description: "An eye-drop bottle, a third full and startlingly heavy.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: light aircraft, description: A six-seater with five of the seats taken out. The pilot's belt is undone., affordances: [], size: huge, emoji: 🛩️}
  - {name: cargo locker, description: A hatch in the fuselage whose rubber seal has held., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [flare pistol, bundle of banknotes, first aid kit]}
  - {name: flare pistol, description: "Orange plastic, with one cartridge left of a clip of six.", affordances: [gettable, weapon], size: small, emoji: 🔫}
