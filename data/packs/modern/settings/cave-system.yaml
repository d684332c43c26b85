setting:
  name: Cave System
  description: A present-day limestone cave, with a show cave at the front and miles of wild passage behind.
  entrance: Cave Mouth
  near: [national-park, rainforest, farm]
  keys:
    gate key: Issued against a deposit, and tied to a float in case of pools.
    hexagon key: A length of steel bar bent at one end, with clay in the angle.
    brass key: Drilled to hang on a bootlace inside a wetsuit.
    calcited key: Furred with white stone after years under a drip.
  doors:
    barred gate: The bars run sideways, spaced to let bats through.
    steel hatch: The lock is on the inside, reached through a hole the size of an arm.
    airtight door: The draught leans on it, and whistles round the seal.
  themes: [a cave, caving, spelunking gone wrong, trapped underground by rising water, a cave rescue, a limestone cavern full of stalactites, cave diving in a flooded tunnel, something lives in the deep caves, prehistoric cave paintings in France, a show cave tour when the lights fail, potholing in Yorkshire, a crystal cavern, an underground lake, a journey to the centre of the earth, a bat cave, Kentucky's endless caverns, a claustrophobic horror crawl, a glow-worm grotto in New Zealand, a cenote in Yucatan, children find a secret cave, a missing caver's last survey, the deepest cave in the world, a labyrinth of twisty little passages, a geologist's underground expedition, a sinkhole opens in a field, bandit treasure hidden in a cavern, a Slovenian karst river, an isolation experiment without daylight, a giant cave in Vietnam, bones of a cave bear]
  loose: [a disused mine, a lava tube, a glacier cave, a slate quarry, catacombs, a sea cave, a salt mine tour, an underground city in Turkey, a cheese-ripening cave, a narrow slot canyon, a hermit's grotto, an old railway tunnel]
locations:
  - name: Cave Mouth
    description: A black arch twenty metres wide opens at the foot of a limestone cliff. Hart's-tongue ferns grow as far in as they can and stop in a line. A ticket kiosk stands to one side, by a rack of helmets.
    life: Cold air flows out round your ankles, and a tour is being counted.
    background: A farmer found the way on in 1902, by following his dog. Sixty kilometres have been mapped since, and the draught says that there is more.
    moods: {abandoned: Fallen rock has flattened the queue rails., snowbound: "The cave is breathing out steam, and has melted a half circle in the snow.", night: Bats pour from the top of the arch like smoke.}
    scenery: {ferns: The innermost all face the same way., cliff: It is made of sea lilies and shells., helmets: Every one is scraped in the same spot.}
    indoors: false
    level: 0
    look: mountain
    tags: [entrance, cave, cavern, cliff, show cave, grotto]
    neighbors: [Show Cavern, Cavers' Hut, Gift Shop, Car Park, Footpath]
    characters: [cave guide, rescue controller, tourist]
    objects: [ticket kiosk, flood warning, hard hat, leaflet, torch]
  - name: Cavers' Hut
    description: A stone barn has been fitted with bunks and a long table. Ropes hang in hanks from a beam, and everything is tinged brown. The call-out board is by the door, above a tackle locker. A survey of the cave covers one wall.
    life: Wetsuits drip over the stove, and an enormous breakfast is frying.
    background: Each party chalks up where it is going and when to start worrying. Forgetting to rub it out costs a barrel of beer.
    moods: {abandoned: One party is still chalked up., night: "It is an hour past a call-out time, and people are quietly putting their boots on.", festive: A grown man is being passed through a wire coat hanger for a bet., snowbound: Oversuits have frozen upright in the porch.}
    scenery: {survey: It looks like dropped spaghetti. Eleven ends have question marks., ropes: Length and year are marked on each end., bunks: They sleep twelve in two shelves.}
    indoors: true
    level: 0
    look: stone
    tags: [hut, clubhouse, base camp, bunkhouse, rescue post, gear]
    neighbors: [Cave Mouth, Kitchen, Store Room, Track]
    characters: [rescue controller, old digger, novice caver]
    objects: [call-out board, tackle locker, table, caving helmet, oversuit, flask of tea]
  - name: Show Cavern
    description: A concrete path with a handrail winds through a hall as high as a cathedral. Stalactites hang in thousands, and a great column joins floor to roof. The lighting panel is hidden behind a fibreglass rock.
    life: Floodlights come on ahead of a tour and go off behind it.
    background: Every formation has been named after something that it slightly resembles. At this point the guide always turns out the lights.
    moods: {abandoned: The lamps have been sealed under a skin of new stone., festive: "A brass band is playing carols, each of which lasts eleven seconds longer than usual.", haunted: The tour that went by had one more at the back than it has tickets for.}
    scenery: {stalactites: Those within reach were snapped off by Edwardians., handrail: It is always wet., path: It was carried in by the bucket.}
    indoors: true
    level: 0
    look: cave
    tags: [cavern, stalactites, stalagmites, chamber, tour, cathedral]
    neighbors: [Cave Mouth, Bat Roost, Underground Lake, Winding Passage]
    characters: [cave guide, geologist, tourist, lost child]
    objects: [great column, lighting panel, broken stalactite, handful of coins, torch]
  - name: Bat Roost
    description: The roof rises into a dome stained brown by generations of small feet. Beneath it, a guano heap slopes up higher than your head. A crack at the top leads to the surface, and a counting beam is bolted across it.
    life: The ceiling is furred and chittering, and the ammonia makes your eyes run.
    background: The heap has been cored. The bottom of it was dropped four thousand years ago.
    moods: {abandoned: The colony has spread to the light fittings., night: The mothers have gone hunting and left a pink patch of young., snowbound: "The bats hang wrapped and beaded with dew, breathing once in an hour."}
    scenery: {dome: Their breath has dissolved it into bell shapes., crack: A tree root has come down it.}
    indoors: true
    level: 0
    look: cave
    tags: [bats, bat cave, roost, colony, guano, dome]
    neighbors: [Show Cavern, Bone Chamber]
    characters: [cave biologist, horseshoe bat]
    objects: [guano heap, counting beam, bat detector, dust mask, notebook]
  - name: Bone Chamber
    description: Round beds have been scooped in the clay floor, each two metres across. Claw marks score the walls. A bear skeleton lies half sunk in flowstone, and tapes on pegs show where you may put your feet.
    life: A small brush is going somewhere, very patiently.
    background: Cave bears wintered here for thirty thousand years. Those that had not eaten enough are still here.
    moods: {abandoned: The tapes have been cemented to the floor., haunted: One of the beds is warm.}
    scenery: {beds: The print of fur shows in one., marks: The highest are three and a half metres up., tapes: A single boot print outside them has been labelled with the culprit's name.}
    indoors: true
    level: 0
    look: cave
    tags: [bones, fossils, bear den, excavation, skeleton, ice age]
    neighbors: [Bat Roost, Painted Gallery, Winding Passage]
    characters: [archaeologist, geologist]
    objects: [bear skeleton, finds box, bear tooth, trowel, camping lantern]
  - name: Painted Gallery
    description: A frieze of horses runs along a pale wall, using its bulges for their shoulders. Red hand stencils cluster low down at one end. A metal walkway keeps you at arm's length, and a hearth lies where it was left.
    life: A humidity recorder scratches at its drum.
    background: Five people a week are let in, for twenty minutes. Breath does more harm than the last ice age did.
    moods: {abandoned: White mould has reached the first horse's feet., haunted: One of the hands is wet., flooded: Water stands a finger's width below the hooves.}
    scenery: {walkway: It rests on rubber feet and touches nothing else., hearth: The charcoal looks like last week's., wall: It was scraped clean before the work began.}
    indoors: true
    level: 0
    look: cave
    tags: [cave paintings, rock art, prehistoric, gallery, stone age, handprints]
    neighbors: [Bone Chamber, Winding Passage]
    characters: [archaeologist, cave guide]
    objects: [frieze of horses, hand stencils, stone lamp, lump of ochre, dust mask]
  - name: Underground Lake
    description: Water fills a long vault from wall to wall, so clear that its edge is hard to find. A flat-bottomed boat is clipped to a wire that runs overhead. Sticky threads hang from the roof in curtains.
    life: Glow-worms cover the vault like a blue night sky, and again in the water.
    background: Green dye tipped in here came out nine days later, in the town's water supply.
    moods: {abandoned: The boat lies on the bottom and looks near enough to touch., flooded: The lake has risen to the wire and turned the colour of cocoa., haunted: A lamp is moving along slowly under the water.}
    scenery: {threads: Each is a grub's fishing line., wire: The boat is pulled along it by hand., vault: Its reflection makes a perfect tube.}
    indoors: true
    level: -1
    look: cave
    tags: [lake, pool, boat, glow-worms, cenote, grotto]
    neighbors: [Show Cavern, Streamway]
    characters: [cave guide, cave biologist, olm]
    objects: [flat-bottomed boat, rimstone pool, sample jar, handful of coins, rope]
  - name: Deep Shaft
    description: The floor ends at a fluted pit as wide as a church tower. Two bolts in the wall hold a fixed rope, which hangs clear of the lip. A wire ladder from an earlier age is rolled up on a ledge.
    life: From a long way down comes a shout that the rope is free.
    background: It is ninety metres deep. A stone takes four seconds, and dropping one gets you thrown out of the club.
    moods: {abandoned: The aluminium clips have swollen into white jelly., flooded: A waterfall fills the whole shaft and the wind of it pulls at you., haunted: The rope is taut and twitching as if being climbed.}
    scenery: {bolts: Beside them are the stumps of six older ones., lip: Hemp ropes have sawn grooves in it., pit: Your light gives out before the walls do.}
    indoors: true
    level: -1
    look: cave
    tags: [shaft, pit, pitch, abyss, chasm, pothole, abseil]
    neighbors: [Winding Passage, Streamway, Underground Camp]
    characters: [expedition leader, novice caver, lost caver]
    objects: [fixed rope, wire ladder, caving harness, karabiner, tackle bag, spanner]
  - name: Squeeze
    description: The roof comes down to twenty centimetres above a floor of wet gravel. The rock at the tightest part is polished like a doorknob. A drag tray on a cord lies at the near end, among torn scraps of cloth.
    life: Your own pulse is loud, and the draught blows grit in your eyes.
    background: It is taken with the helmet off, one arm forward, breathing out. Nobody injured beyond it could be brought back through.
    moods: {abandoned: Gravel has washed in and left a slot for a hand., flooded: There is an inch of air along the roof., haunted: A hand takes hold of your boot and gives it a helpful push.}
    scenery: {gravel: It can be ploughed aside with the chin., cloth: Most of it is from the seats of trousers., roof: You can study it with one eye at a time.}
    indoors: true
    level: -1
    dark: true
    look: cave
    tags: [crawl, crawlway, tight, tunnel, claustrophobic, narrow]
    neighbors: [Winding Passage, Crystal Grotto, Boulder Choke]
    characters: [novice caver, old digger]
    objects: [drag tray, knee pads, glow stick, chocolate bar, odd sock]
  - name: Crystal Grotto
    description: Every surface is crusted with white spar. Hollow straws hang down two metres, and helictites twist out sideways like roots. A rimstone pool holds a nest of loose stone pearls, and a line of tape marks the only way to walk.
    life: Drips fall on several different notes.
    background: Visitors leave their boots and oversuits outside. It is left off the published survey.
    moods: {abandoned: The one muddy handprint has been glazed over., burnt: Soot from a fire far above has drawn a black line down every straw., haunted: The straws chime one after another at shoulder height.}
    scenery: {straws: A shout could bring them down., helictites: They grow in whichever direction they like., spar: A patch the size of a plate has been chiselled out.}
    indoors: true
    level: -1
    look: cave
    tags: [crystals, grotto, geode, formations, calcite, gems]
    neighbors: [Squeeze, Sandy Crawl]
    characters: [geologist, cave photographer]
    objects: [rimstone pool, cave pearl, calcite crystal, geological hammer, flashgun]
  - name: Streamway
    description: A river has cut a canyon two metres wide and thirty high in black rock. Scallops dimple the walls, and potholes lurk in the bed. Grass is stuck to the roof. A depth gauge is bolted at a bend.
    life: The water is thigh deep and too loud to talk over.
    background: Rain on the hill gets here in forty minutes. The first sign is a wind, and then a sound like a lorry.
    moods: {abandoned: The traverse lines hang in frayed tails., flooded: Boulders are knocking together under a brown roar., snowbound: With the hill frozen the river has shrunk to a trickle.}
    scenery: {grass: It is still green., scallops: The steep side of each faces downstream., potholes: Short people find them first.}
    indoors: true
    level: -1
    look: cave
    tags: [underground river, stream, canyon, waterfall, flood, passage]
    neighbors: [Underground Lake, Deep Shaft, Sump]
    characters: [expedition leader, cave diver, cave photographer]
    objects: [depth gauge, bottle of dye, tackle bag, rubber boots, rope]
  - name: Sump
    description: The roof slopes down and meets a green pool, and the passage goes on without air. A dive line is tied to a spike of rock and slants into the water. Lead weights are piled on a mud bank.
    life: Foam turns slowly, and the pool gulps now and then.
    background: It has been followed for six hundred metres. The last diver reported that it was getting bigger.
    moods: {abandoned: Silt has buried the kit on the bank., flooded: The pool is climbing the passage towards you at a walking pace., haunted: Bubbles break the surface at the rate of slow breathing.}
    scenery: {pool: One careless boot clouds it for a day., weights: Nobody has ever volunteered to carry them out., bank: It has the print of someone sitting and waiting.}
    indoors: true
    level: -2
    look: cave
    tags: [flooded passage, cave diving, siphon, underwater, pool, dive]
    neighbors: [Streamway, Sandy Crawl]
    characters: [cave diver, olm, lost caver]
    objects: [dive line, air cylinder, diving mask, diver's slate, wetsuit]
  - name: Underground Camp
    description: A tent of parachute silk is pegged on a dry sandbank, well above the flood marks. Flat stones have been built into a kitchen. A supply drum stands by the cave telephone, whose wire goes off along the wall.
    life: A stove hisses, and four people steam gently round it.
    background: It is nine hours from daylight. Left without watches, people here settle to a day of about thirty hours.
    moods: {abandoned: White fur a foot long has grown from a dropped noodle., night: The lamps are off and your eyes invent colours., festive: A candle has been stuck in a malt loaf for a kilometre of new passage., burnt: The stove has flared and left the tent a ring of beads.}
    scenery: {sandbank: Hips have left hollows in it., wire: It has been knotted together in forty places., kitchen: There is one spoon.}
    indoors: true
    level: -2
    look: cave
    tags: [camp, bivouac, expedition, tent, base, supplies]
    neighbors: [Deep Shaft, Boulder Choke, Sandy Crawl]
    characters: [expedition leader, cave photographer, cave diver]
    objects: [supply drum, cave telephone, camping stove, sleeping bag, survey book, camping lantern]
  - name: Boulder Choke
    description: Blocks the size of cars fill the passage to the roof. A way has been worked up between them and shored with scaffold poles. A keystone hangs over it, with a cairn to show which gap you came in by.
    life: A cold wind blows out of the cracks, from somewhere large.
    background: It has been dug on Tuesday evenings for twenty-six years, for a gain of forty metres.
    moods: {abandoned: The poles have bowed like bananas., haunted: Tapping comes from the far side in groups of three.}
    scenery: {poles: One is holding up nothing and one is holding up everything., cairn: There is another just like it a little way off., blocks: Some have been given rude names.}
    indoors: true
    level: -2
    dark: true
    look: cave
    tags: [rockfall, cave-in, collapse, boulders, dig, maze]
    neighbors: [Squeeze, Underground Camp]
    characters: [old digger, expedition leader]
    objects: [keystone, ammunition box, crowbar, carbide lamp, bucket]
  - name: Winding Passage
    filler: true
    description: An oval tube bends left and right through the rock, with a slot in its floor. Sooty arrows on the wall point both ways.
    life: Your footsteps come back from ahead.
    background: Passages look quite different in the other direction. The wise turn round at every junction.
    moods: {abandoned: The mud has lost its boot prints.}
    scenery: {arrows: They were made with a candle., slot: It is just the width of an ankle.}
    indoors: true
    level: 0
    look: cave
    tags: [passage, tunnel, cave, maze, junction]
    neighbors: [Show Cavern, Bone Chamber, Deep Shaft, Squeeze]
    characters: [horseshoe bat]
    objects: [glow stick, broken stalactite]
  - name: Sandy Crawl
    filler: true
    description: A low arch runs on over dry sand, at a height for hands and knees. Needles of gypsum sprout from the walls.
    life: There is no sound at all once you stop.
    background: The river left this level half a million years ago.
    moods: {abandoned: Two grooves made by knees look an hour old.}
    scenery: {sand: It still has ripples in it., needles: They are finer than hair.}
    indoors: true
    level: -2
    look: cave
    tags: [crawl, passage, tunnel, dry, sand]
    neighbors: [Underground Camp, Sump, Crystal Grotto]
    characters: [novice caver]
    objects: [batteries]
characters:
  - name: cave guide
    description: A pale young woman who wears a fleece all summer and walks backwards without ever ducking late.
    persona: I do six tours a day, with the same four jokes. It is ten degrees in here whatever it's doing outside. I count you in and I count you out, and it nearly always matches.
    topics: {stalactites: A centimetre in a century. Please put that down., dark: Wave your hand. You think you can see it but you can't., count: Twice I have come out with one extra.}
    emoji: 🔦
    carrying: [torch, leaflet]
  - name: expedition leader
    description: A small, wide-shouldered woman with clay in her ears and a scar through one eyebrow.
    persona: Every mountain has been photographed from space, but nobody has seen round the next corner here. I carry three lights and I turn back when I'm down to two. The bottom is only halfway.
    topics: {draught: If it blows it goes., rope: Check it yourself. I shan't be offended., rain: The forecast said Thursday. I have lost track of whether this is Thursday.}
    emoji: 🧗
    stays: [night]
    carrying: [survey book]
    wearing: [caving helmet, caving harness, oversuit]
  - name: cave diver
    description: A quiet, balding man who has two of everything, and touches each in turn.
    persona: I use a third of my air going in and a third coming out, and the rest isn't mine. Mostly I see brown. I don't care for excitement, and those who did are dead.
    topics: {line: Keep a finger and thumb round it. It is the only way out there is., sump: I surfaced somewhere. There was a boot print., air: Panic uses four times as much.}
    emoji: 🤿
    carrying: [diver's slate, air cylinder]
    wearing: [wetsuit, diving mask]
  - name: geologist
    description: A rangy woman with a hand lens on a bootlace, lying on her back to look at the roof.
    persona: All this was a warm sea, and then it was rain for a very long time. A stalagmite keeps a diary of the weather. I can show you the summer that ruined the Romans.
    topics: {limestone: It fizzes. Try some vinegar., crystals: They are worth a few pounds on a stall and a million years here., roof: Anything that was going to fall has probably fallen.}
    emoji: 🪨
    carrying: [geological hammer, bottle of dye]
    wearing: [hard hat]
  - name: cave biologist
    description: A soft-spoken man with a red filter on his lamp and a paintbrush for picking things up.
    persona: Everything I study is white, blind and three millimetres long. It all lives on what washes in. Drop a crumb and you have founded a city.
    topics: {olm: That one has not moved for seven years. It's fine., bats: Wake one in winter and it loses a month's fat., food: Something further in is eating my bait. Tin and all.}
    emoji: 🔬
    stays: [night]
    carrying: [bat detector, sample jar]
  - name: archaeologist
    description: A silver-haired woman in paper overshoes, who keeps her hands clasped behind her.
    persona: I have spent thirty years with these painters and I know one by her crooked finger. They came half a mile in with a spoonful of burning fat. By a flame, the horses move.
    topics: {horses: One line from ear to tail and no corrections., hands: The smallest was a baby. It was held up., bears: A skull was put on that rock. Bears don't do that.}
    emoji: 🖐️
    carrying: [trowel, lump of ochre]
  - name: rescue controller
    description: A grey, unhurried man with a clipboard, who writes down the time whenever anyone speaks.
    persona: An hour's walk in is ten hours' carry out. I have sixty volunteers, and all of them have left a dinner on the table. We have fetched up nineteen people this year, and eleven sheep.
    topics: {flood: Get high and get dry and wait. It's those who run for it that we lose., cold: When they stop complaining I start hurrying., missing: There is one file that I haven't closed.}
    emoji: ⛑️
    stays: [night]
    carrying: [clipboard, walkie-talkie, foil blanket]
  - name: old digger
    description: A bent man of eighty in a boiler suit held together by clay, with nine fingernails.
    persona: I have moved four hundred tons in a cut-down jerrycan. We're about a fortnight from breaking through, and have been since 1999. My wife thinks it's another woman and wishes it were.
    topics: {dig: I blew pipe smoke in and it went like a train., keystone: Don't touch it. Don't look at it much., friend: I came out for more carbide. He said he'd wait.}
    emoji: ⛏️
    carrying: [carbide lamp, crowbar]
  - name: novice caver
    description: A lanky student in borrowed kit, with his helmet over one eye and his boots full.
    persona: I only stopped at their stall because they had biscuits. I've been told it's mostly walking from here, three times. It is the worst day of my life and I've put my name down for next week.
    topics: {squeeze: I left my trousers in it., light: "Is it meant to be going orange?", others: They said to follow the obvious way.}
    emoji: 😬
    carrying: [chocolate bar]
    wearing: [caving helmet, knee pads]
  - name: cave photographer
    description: A brisk woman who keeps one hand spotlessly clean, inside a sandwich bag.
    persona: There is no picture here until I bring the light. One frame takes five helpers and two hours, mostly standing in water. I see these places for a thousandth of a second, like everybody else.
    topics: {flash: Shut your eyes on three., helpers: I lose a few friends on each trip., picture: I had four people holding lamps and there are five lights in it.}
    emoji: 📸
    carrying: [camera, flashgun]
  - name: horseshoe bat
    description: It hangs by its toes, wrapped in its wings, the size and shape of a plum.
    persona: I can hear the shape of you. I have used this same knob of rock for twenty years. Take the light away.
    speaks: false
    emoji: 🦇
    stays: [abandoned, night]
    carrying: []
  - name: olm
    description: A blind pink salamander as long as a ruler, with red gills and three fingers on each hand.
    persona: I ate a few years ago. I can feel your heart through the water. There is no hurry.
    speaks: false
    emoji: 🦎
    stays: [abandoned, night]
    carrying: []
  - name: lost caver
    description: A young man in a wool jersey and a miner's cardboard helmet. Its small flame lights nothing.
    persona: My friend has just gone back for more carbide. I thought I'd have a quick look round the corner. It goes, you know, it goes for miles.
    topics: {friend: He is being rather a long time., passage: Left of the hanging block and then down. I'll show you., way out: I had been meaning to ask you that.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [carbide lamp]
objects:
  - {name: ticket kiosk, description: A wooden booth with moss on its roof and a shutter over the hatch., affordances: [container], size: huge, emoji: 🎟️, properties: [openable], contents: [cash box, postcard, leaflet]}
  - {name: flood warning, description: An enamel sign with a line painted well above your head., affordances: [], size: medium, emoji: ⚠️, text: "THIS CAVE FLOODS TO THE ROOF. Sunshine here does not mean that it is dry on the hill."}
  - {name: call-out board, description: "A blackboard ruled for names, route, time in and time of alarm.", affordances: [], size: large, emoji: 📋, text: "Three to the sump, out by 2200. Under it, smudged: One, solo, just a quick look."}
  - {name: tackle locker, description: A steel cupboard with a signing-out book on a string., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [rope, caving harness, karabiner, club logbook]}
  - {name: club logbook, description: Fifty years of trips in muddy ballpoint., affordances: [gettable], size: small, emoji: 📓, text: "Pushed the left-hand rift. Too tight, but we could hear a river. Also what sounded like singing. Pub."}
  - {name: caving helmet, description: "Scored all over, with a main lamp in front and a spare taped to the side.", affordances: [gettable, wearable], size: small, emoji: ⛑️, properties: [light]}
  - {name: oversuit, description: "Heavy nylon, red under the mud, and patched at the seat with lorry tarpaulin.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: great column, description: "Eighteen metres of ribbed, honey-coloured stone, with a waist where the two halves met.", affordances: [], size: huge, emoji: 🗼}
  - {name: lighting panel, description: "The switches are labelled Organ, Witch, Bacon and ALL OFF.", affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: broken stalactite, description: "Like a stone carrot, with rings in the snapped end and a hole down the middle.", affordances: [gettable, weapon], size: small, emoji: 🥕}
  - {name: guano heap, description: "Dry, brown and glittering with the wing cases of beetles.", affordances: [], size: huge, emoji: ⛰️, properties: {smell: Ammonia and mice.}}
  - {name: counting beam, description: Two sensors and a counter that ticks for anything that passes between them., affordances: [], size: medium, emoji: 🔢, properties: [device], text: "OUT 11,406. IN 11,407."}
  - {name: bat detector, description: A black box with a dial marked in kilohertz., affordances: [gettable], size: small, emoji: 📟, properties: {device: true, sound: "Wet slaps and warbles, ending in a raspberry."}}
  - {name: dust mask, description: A moulded paper cup with an elastic that has lost heart., affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: bear skeleton, description: "Curled on its side under a glaze of calcite, with a skull as long as your arm.", affordances: [], size: huge, emoji: 🦴}
  - {name: finds box, description: A lidded crate with nests cut in its foam., affordances: [container], size: medium, emoji: 📦, properties: [openable], contents: [ivory horse, flint blade, bear tooth]}
  - {name: ivory horse, description: "Five centimetres of mammoth tusk, worn smooth by handling, and beyond any price.", affordances: [gettable], size: tiny, emoji: 🐴}
  - {name: flint blade, description: "Honey-coloured, from a source two hundred kilometres away.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: bear tooth, description: A canine like a small banana. A hole has been bored through the root., affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: trowel, description: Its blade is wrapped in tape so as not to scratch bone., affordances: [gettable], size: small, emoji: 🛠️}
  - {name: frieze of horses, description: "Nine heads in charcoal, overlapping, with brush manes. The nearest has its mouth open.", affordances: [], size: huge, emoji: 🐎}
  - {name: hand stencils, article: some, description: Paint was blown round them from the mouth. One has a crooked little finger., affordances: [], size: large, emoji: 🖐️}
  - {name: stone lamp, description: "A hollowed piece of sandstone, black at the lip where the juniper wick lay.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: lump of ochre, description: Rubbed to a point like a crayon. It still marks., affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: flat-bottomed boat, description: "An aluminium punt for twelve, with no oars and a bailer on a string.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: rimstone pool, description: A basin that has built its own frilled dam. The water makes your teeth ache., affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: sample jar, description: It appears to be empty until one of the specks swims., affordances: [gettable], size: tiny, emoji: 🫙, properties: [vessel]}
  - {name: fixed rope, description: "As thick as a finger and stiff with grit, tied off in a knot with two ears.", affordances: [], size: large, emoji: 🪢}
  - {name: wire ladder, description: Rungs like pencils on two thin cables. It rolls up to the size of a cake., affordances: [gettable], size: medium, emoji: 🪜}
  - {name: caving harness, description: "Webbing loops hung with two toothed clamps and a descender, grooved by muddy rope.", affordances: [gettable, wearable], size: small, emoji: 🧗}
  - {name: karabiner, description: "A steel link with a screw gate, marked with two bands of green tape.", affordances: [gettable], size: tiny, emoji: 🔗}
  - {name: tackle bag, description: A yellow tube that catches on everything and has been called many things., affordances: [gettable, container], size: medium, emoji: 🎒, contents: [foil blanket, glow stick, batteries]}
  - {name: foil blanket, description: Folded to the size of a wallet. It will never be so again., affordances: [gettable, wearable], size: tiny, emoji: ✨}
  - {name: drag tray, description: Half a plastic drum with a cord at each end., affordances: [gettable], size: medium, emoji: 🛷}
  - {name: knee pads, article: some, description: "Made for carpet fitters, and worn through to the foam.", affordances: [gettable, wearable], size: small, emoji: 🦵}
  - {name: glow stick, description: "Bend it until it cracks, for eight hours of green.", affordances: [gettable], size: tiny, emoji: 🟢, properties: [light]}
  - {name: cave pearl, description: "A polished white marble, grown round a grain of sand and kept turning by drips.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: calcite crystal, description: A clear point like a dog's tooth. Print seen through it is doubled., affordances: [gettable], size: small, emoji: 💎}
  - {name: geological hammer, description: Square at one end and a pick at the other., affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: flashgun, description: "Sealed in a lunch box, with a button through the lid.", affordances: [gettable], size: small, emoji: 📸, properties: [device]}
  - {name: depth gauge, description: A white plastic rule with advice added in marker pen., affordances: [], size: medium, emoji: 📏, text: "30, sporting. 50, go home. 80, climb. 120, you should have gone home."}
  - {name: bottle of dye, description: An orange powder that would turn a mile of river bright green., affordances: [gettable], size: small, emoji: 🧪}
  - {name: dive line, description: "Thin white cord, tagged every ten metres on the side nearer home.", affordances: [], size: large, emoji: 🧵}
  - {name: air cylinder, description: A scuffed steel bottle with a cage over its valve. The gauge reads a third., affordances: [gettable], size: medium, emoji: 🧯}
  - {name: diving mask, description: "Black rubber, smelling of the toothpaste used to clear it.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: diver's slate, description: A square of white plastic with a pencil on a rubber tube., affordances: [gettable], size: small, emoji: 📝, text: "410 m, depth 18, vis nil. 520 m, own line ends. 540 m, another line."}
  - {name: wetsuit, description: "Mostly glue and patches, and never known to have been dry.", affordances: [gettable, wearable], size: medium, emoji: 🩱}
  - {name: supply drum, description: A white keg with a red screw lid that takes two people., affordances: [container], size: medium, emoji: 🛢️, properties: [openable], contents: [malt loaf, instant noodles, candle, batteries]}
  - {name: malt loaf, description: It has been through the squeeze and is none the worse., affordances: [gettable, food], size: small, emoji: 🍞}
  - {name: instant noodles, article: some, description: Crushed to gravel beforehand to save room., affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: cave telephone, description: A handset in a length of drainpipe. It needs one wire and your hand on the rock., affordances: [], size: small, emoji: 📞, properties: {device: true, sound: "Clicks, which are lightning on the surface."}}
  - {name: camping stove, description: "A burner on a gas cartridge, with a windshield that it does not need here.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: survey book, description: Waterproof pages of bearings and distances., affordances: [gettable], size: small, emoji: 📒, text: "The loop fails to close by ninety metres. Measured it again. Now a hundred and ten."}
  - {name: keystone, description: "About two tons, resting on a pebble. NO is written on it in mud.", affordances: [], size: huge, emoji: 🪨}
  - {name: ammunition box, description: "Army surplus, with a rubber seal and a lid that shuts like a gunshot.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [cold chisel, candle, packet of biscuits]}
  - {name: cold chisel, description: Its head has spread like a mushroom., affordances: [gettable], size: small, emoji: 🔧}
  - {name: carbide lamp, description: A little brass lamp that drips water on grey stones and burns the gas., affordances: [gettable], size: small, emoji: 🪔, properties: {light: true, smell: Garlic and wet ash.}}
