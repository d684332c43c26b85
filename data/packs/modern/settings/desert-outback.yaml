setting:
  name: Desert Outback
  description: Red desert country with a roadhouse, an opal field and a sheep station, hours from anywhere.
  entrance: Dirt Highway
  near: [roadside-motel, cave-system]
  keys:
    ute key: It has been out of the ignition so seldom that one half is a different colour.
    gate key: Wired to a yellow ear tag with BORE PADDOCK on it.
    fuel key: Chained to a piston, and black with diesel and dust.
    dugout key: A chip of worthless opal is glued to the bow.
  doors:
    flyscreen door: Its spring brings it shut with a twang and a slap.
    corrugated iron door: It is hinged with fencing wire and strips of tyre.
    coolroom door: Taken from a butcher's, and fitted here to keep out the heat.
  themes: [the Australian outback, a desert, a sheep station, a cattle station in Queensland, broken down in the middle of nowhere, an opal mining town, an outback roadhouse, the Red Centre, shearing season, the flying doctor, a backpacker goes missing in the bush, a road train across the Nullarbor, kangaroos and dingoes, a ten-year drought, a haunted homestead in the desert, lost in the dunes with no water, Coober Pedy, a jillaroo's first muster, a billabong, an abandoned outback station, a dust storm, Aboriginal rangers on country, a camel trek, the Simpson Desert, a Karoo sheep farm, crossing a salt lake, strange lights over the plain, outback noir, the Mojave Desert, a desert survival story]
  loose: [a Sahara oasis, a Bedouin camp, a Texas ranch, a Patagonian estancia, a desert ghost town, an Atacama salt works, a desert rally bivouac, a dinosaur dig in the badlands, a Namibian diamond field, an old rocket range, a Gobi desert camp, an ostrich farm]
locations:
  - name: Dirt Highway
    description: A red road, ribbed like a washboard, runs dead straight to both horizons. A cattle grid crosses it where a fence does. The station's mailbox is an old refrigerator on a post, next to a warning sign full of holes.
    life: A plume of dust has been approaching for twenty minutes.
    background: The grader comes twice a year, and people time their trips to town by it.
    moods: {abandoned: Sand has drifted across in long tongues., flooded: The road goes into brown water and comes out a mile on., haunted: A single fuzzy light keeps pace with you along the fence.}
    scenery: {road: Shreds of tyre lie along it like dead crows., fence: It goes on for ninety kilometres without a corner., grid: It is made of railway line.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [road, highway, outback, desert, track, nowhere]
    neighbors: [Roadhouse, Fence Line, Gibber Plain, Track]
    characters: [road train driver, backpacker, kangaroo]
    objects: [mailbox, warning sign, road train, jerrycan, water bottle]
  - name: Roadhouse
    description: One tin room is shop, pub and post office, with two fuel pumps caged outside. Hats left by customers are nailed all over the ceiling. A pie warmer stands on the counter, below fan belts for every vehicle ever made.
    life: The flies ride in on your back and get off.
    background: It is marked on maps of the world, there being nothing else to put.
    moods: {abandoned: The price on the pumps is a third of what it is now., festive: It is race weekend and four hundred people have come from nowhere., night: The generator thuds and beetles rain on the lamp.}
    scenery: {hats: Each is signed and dated., pumps: You pay first and complain after., belts: The one you need is on order.}
    indoors: true
    level: 0
    look: timber
    climate: hot
    tags: [roadhouse, pub, petrol station, store, truck stop, bar]
    neighbors: [Dirt Highway, Opal Field, Generator Room, Toilets, Campsite]
    characters: [roadhouse owner, road train driver, backpacker, opal miner]
    objects: [pie warmer, road report, fly net, bottle of beer, till, postcard]
  - name: Homestead Veranda
    description: A veranda twelve feet deep goes right round a low stone house. Iron beds stand along it behind flywire, with a squatter's chair at the corner. The rain gauge is on the gatepost, where it can be seen from every one of them.
    life: A sprinkler ticks over the only green square in a thousand miles.
    background: The station is the size of a small country and carries one sheep to twenty acres.
    moods: {abandoned: Sand has come up level with the boards., flooded: The house is an island and frogs are roaring all round it., night: The roof cracks as it cools under a huge weight of stars.}
    scenery: {beds: Their feet stand in tins against ants., flywire: It is patched with fishing line., house: The walls are two feet thick.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [homestead, veranda, sheep station, ranch, farmhouse, porch]
    neighbors: [Fence Line, Station Office, Kitchen, Shearers' Quarters, Airstrip]
    characters: [station owner, station kid, kelpie]
    objects: [squatter's chair, rain gauge, elastic-sided boots, felt hat, water tank]
  - name: Station Office
    description: A paddock map covers one wall of a closed-in end of veranda. The two-way radio shares a desk with a child's school things. Under the window is the medical chest, with everything in it numbered so that a doctor can prescribe from afar.
    life: A class of eight, spread over half a state, is singing out of step.
    background: Rainfall has been written down here every day since 1889. It is mostly noughts.
    moods: {abandoned: Termites have eaten the ledgers and left the spines., haunted: The radio gives the call sign of a station that was given up years ago., night: The neighbours are chatting on the open channel with the whole district listening.}
    scenery: {desk: Half is sticky with glue., window: Red dust lies along the inside of the sill.}
    indoors: true
    level: 0
    look: timber
    climate: hot
    tags: [office, radio, school of the air, schoolroom, homestead]
    neighbors: [Homestead Veranda, Store Room]
    characters: [station owner, station kid]
    objects: [paddock map, two-way radio, medical chest, rainfall book, laptop, torch]
  - name: Shearing Shed
    description: Six stands line a board of narrow planks, dark and satiny with wool grease. An iron shaft runs overhead. The slatted wool table and a tall wool press stand beyond, and shearers' names are stencilled all over the tin.
    life: Handpieces snarl, and a fleece is flung out flat like a tablecloth.
    background: It is used three weeks a year. The day is four runs of two hours, to the second.
    moods: {abandoned: Loose iron bangs and the pens are deep in old dung., festive: The board has been cleared for a dance with bales for seats., haunted: Hand shears are clicking at the end stand.}
    scenery: {names: The best tally is three hundred and four., board: Each man has worn his own hollow., shaft: It was once turned by steam.}
    indoors: true
    level: 0
    look: timber
    climate: hot
    tags: [shearing shed, woolshed, sheep, wool, shearers, barn]
    neighbors: [Sheep Yards, Shearers' Quarters]
    characters: [shearer, wool classer, merino ram, swagman]
    objects: [wool table, wool press, handpiece, tally book, blue singlet, broom]
  - name: Shearers' Quarters
    description: A row of tin cubicles ends in a mess room with one long table. Each has two wire stretchers and a nail. A length of rail hangs outside for a dinner gong, next to a gauze meat safe.
    life: Chops are frying, as they were at breakfast.
    background: A team will put up with snakes and bad water, but it will walk out over a cook.
    moods: {abandoned: A goanna has the end room., night: Snores come through the tin in a row., burnt: The bed frames stand in line among curled sheets of iron.}
    scenery: {stretchers: They sag nearly to the floor., nail: It is the wardrobe., rail: It is hit with a bolt.}
    indoors: true
    level: 0
    look: timber
    climate: hot
    tags: [quarters, bunkhouse, mess, cookhouse, huts]
    neighbors: [Shearing Shed, Homestead Veranda, Workshop]
    characters: [shearer, cook, jillaroo, wool classer]
    objects: [meat safe, swag, camping lantern, pack of cards, table]
  - name: Sheep Yards
    description: Pens of grey mulga rails funnel into a drafting race one sheep wide. The ground is pounded as fine as flour. A loading ramp climbs to the height of a truck's top deck, and a motorbike leans against it.
    life: Dust, bleating and bad language rise in a column.
    background: The yards are curved, since sheep will go anywhere if they think it leads back.
    moods: {abandoned: Paddy melons have run all over the pens., flooded: The yards are a red soup with rails in it., burnt: The posts have burnt down into their holes.}
    scenery: {rails: They are tied with wire and polished by wool., ramp: Going up it is the dog's idea., ground: It gets into sealed tins.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [yards, pens, sheep, muster, corral, stockyard]
    neighbors: [Shearing Shed, Fence Line, Windmill Bore]
    characters: [jillaroo, kelpie, merino ram, station owner]
    objects: [drafting race, motorbike, stockwhip, work gloves, bucket]
  - name: Windmill Bore
    description: A steel windmill stands over a round tank and a long trough. Hoof tracks come in from all sides like the spokes of a wheel. Nothing grows for half a mile, and the pipe is crusted with white.
    life: The rod clanks, and a flock of pink galahs lines the trough.
    background: The water fell as rain a million years ago. It comes up warm and smelling of eggs.
    moods: {abandoned: The wheel lies face down by a dry tank., night: Kangaroos come in to drink with hardly a sound., haunted: The mill is turning in a dead calm.}
    scenery: {tank: A plank is left in it for birds to climb out., tracks: If lost you follow them the way they join., pipe: It goes down nine hundred feet.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [windmill, bore, water, well, trough, tank]
    neighbors: [Sheep Yards, Fence Line, Waterhole]
    characters: [jillaroo, kangaroo, emu]
    objects: [steel windmill, long trough, ute, spanner, canvas water bag]
  - name: Airstrip
    description: A kilometre of claypan has been dragged smooth and edged with half tyres painted white. A windsock hangs by an open-sided hangar. The mustering plane is tied down to two engine blocks.
    life: A vehicle is driving the length of the strip to shift the emus.
    background: The station's name is painted on the roof, for pilots who are not sure.
    moods: {abandoned: Anthills have come up along the centre line., night: Tins of burning diesel mark out the strip., flooded: Pelicans have landed on it.}
    scenery: {tyres: Snakes like them., hangar: It is mostly shade., claypan: Five millimetres of rain closes it.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [airstrip, runway, flying doctor, plane, hangar]
    neighbors: [Homestead Veranda, Gibber Plain]
    characters: [flying doctor, emu, station kid]
    objects: [mustering plane, windsock, jerrycan, first aid kit, parcel]
  - name: Waterhole
    description: River red gums lean over a bend in a sandy creek bed, where water the colour of milky tea lasts all year. Flood rubbish is lodged in forks far overhead. A ring of stones with a billy marks the camping place.
    life: Budgerigars come down in a green cloud and drink on the wing.
    background: The creek runs about one year in four, with rain that fell a month before and somewhere else.
    moods: {abandoned: Only camels have been here and they have fouled it., flooded: The creek is three miles wide and going by quietly., haunted: A voice is humming a waltz from under the water.}
    scenery: {gums: They drop limbs without warning., rubbish: It includes a gate., bed: Dig an arm's length and it is damp.}
    indoors: false
    level: 0
    look: river
    climate: hot
    tags: [waterhole, billabong, creek, oasis, gum trees, camp]
    neighbors: [Windmill Bore, Red Gorge, Campsite]
    characters: [ranger, swagman, dingo, kangaroo]
    objects: [billy, damper, yabby net, fire pit, swag]
  - name: Red Gorge
    description: Walls of rust-coloured rock close in until a ghost gum can span them. Under an overhang are rock paintings of circles and animal tracks, with hands stencilled among them. Grinding hollows are worn in the ledge below.
    life: A wallaby goes up the cliff in four bounds.
    background: The families who belong to this place come each winter. Some of its story is for visitors and some is not.
    moods: {abandoned: Mud wasps have built along the overhang., night: The rock gives back the day's heat like an oven door., flooded: Waterfalls are pouring down every black stain.}
    scenery: {hands: Some are very small and were lifted up., hollows: Grass seed was made into flour here., gum: Its white comes off on your palm.}
    indoors: false
    level: 0
    look: mountain
    climate: hot
    tags: [gorge, canyon, rock art, aboriginal, cliffs, ranges]
    neighbors: [Waterhole, Sand Dunes, Viewpoint]
    characters: [ranger, dingo]
    objects: [rock paintings, custodians' sign, digging stick, bush tomatoes, binoculars]
  - name: Sand Dunes
    description: Long red ridges run side by side, bare on top and studded below with rings of spinifex. From each crest you see the next. A bogged four-wheel drive has been there long enough to lose its paint on one side.
    life: The sand is stitched all over with last night's tracks.
    background: There are eleven hundred ridges, and all must be crossed the steep way going home.
    moods: {abandoned: The wheel ruts have gone without trace., night: It is bitterly cold and the stars come down to the ground., burnt: Each clump has left a black ring on the red.}
    scenery: {spinifex: The points break off in your shins., crest: It smokes in the least wind., ridges: The red is a coat of rust on every grain.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [dunes, sand, desert, spinifex, wilderness, lost]
    neighbors: [Red Gorge, Salt Lake, Gibber Plain]
    characters: [wild camel, dingo, backpacker]
    objects: [bogged four-wheel drive, shovel, bleached skull, compass, sunglasses]
  - name: Salt Lake
    description: A white crust stretches away until it lifts off the horizon. It is cracked into plates with raised rims, and black mud lies an inch beneath. An explorer's cairn stands on the shore, near a line of fence posts that walks out and sinks.
    life: Islands float above the far side, upside down.
    background: The explorer had brought a boat. The lake filled eleven years after he left.
    moods: {abandoned: A dead locust lies on the crust as perfect as when it fell., flooded: The lake is pink and loud with ten thousand birds., night: The salt shines so that you could read by it.}
    scenery: {crust: It bears a person and tempts a vehicle., posts: They are furred with crystals., mud: It never washes out.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [salt lake, salt flat, mirage, pan, desert]
    neighbors: [Sand Dunes, Gibber Plain]
    characters: [wild camel, emu]
    objects: [explorer's cairn, lump of salt, bleached skull, folded map]
  - name: Opal Field
    description: Cones of white spoil cover the plain, each beside an unfenced hole. A blower, made from a lorry and a drum, leans over one of them. A hand windlass straddles another, with an iron ladder hooked to its lip.
    life: Dust streams from the drum, and a stooped figure picks over a heap.
    background: No company may hold a claim here, and no miner has ever admitted finding anything.
    moods: {abandoned: The claim pegs have fallen and the holes remain., night: Violet lamps creep over the heaps., flooded: Water is pouring down the shafts with a noise like drains.}
    scenery: {spoil: Anyone may pick through it., hole: A stone takes two seconds., ladder: It hangs in sections from itself.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [opal, mine, diggings, prospecting, shafts, claim]
    neighbors: [Roadhouse, Dugout, Gibber Plain]
    characters: [opal miner, backpacker]
    objects: [blower, hand windlass, miner's pick, piece of potch, hard hat]
  - name: Dugout
    description: A home has been tunnelled into a ridge, its walls rose and cream and ridged by the machine. Shelves and a bed are left standing in the rock. An air shaft goes up from the kitchen corner, above a cutting wheel and a strongbox.
    life: It is twenty-three degrees and perfectly silent.
    background: Mining is forbidden in town, so people extend their houses. One has twenty-one bedrooms.
    moods: {abandoned: A cone of sand has grown beneath the shaft., haunted: A pick is tapping on the other side of the wall., night: It is exactly the same as by day.}
    scenery: {shaft: An umbrella hangs under it upside down to catch the dust., walls: A fossil mussel shows by the light switch., shelves: Another can be dug in ten minutes.}
    indoors: true
    dark: true
    level: -1
    look: cave
    climate: hot
    tags: [dugout, underground, cave house, opal, home]
    neighbors: [Opal Field, Store Room]
    characters: [opal miner, cat]
    objects: [cutting wheel, strongbox, bed, tin of beans, torch]
  - name: Fence Line
    filler: true
    description: Two wheel ruts follow six wires through grey saltbush. There is a gate of the kind that falls in a heap when opened.
    life: An eagle is sitting on a post, and stays there.
    background: The passenger does the gates, and leaves each as it was found.
    moods: {abandoned: A second fence has been built on top of the buried first.}
    scenery: {wires: Tufts of wool hang along the lowest., saltbush: It tastes as promised.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [fence, paddock, track, saltbush, boundary]
    neighbors: [Dirt Highway, Homestead Veranda, Sheep Yards, Windmill Bore]
    characters: [emu, merino ram]
    objects: [pliers, coil of wire]
  - name: Gibber Plain
    filler: true
    description: Purple stones are fitted together like a pavement as far as you can see. There is one tree, a long way off.
    life: A whirlwind wanders by with a piece of bush in it.
    background: The wind took everything that it could lift, and polished the rest.
    moods: {abandoned: One set of tyre marks has lasted fifty years.}
    scenery: {stones: They are pale underneath., tree: It is on the map.}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [plain, stony desert, flat, empty, horizon]
    neighbors: [Dirt Highway, Sand Dunes, Salt Lake, Opal Field]
    characters: [kangaroo, wild camel]
    objects: [small meteorite, bleached skull]
characters:
  - {name: station owner, description: "A lean woman with a white forehead and a brown face, who glances at the sky between sentences.", persona: "I'm the fourth generation to be ruined by this place. My youngest was five before he saw rain, and he screamed. I wouldn't live anywhere else.", topics: {rain: "We're a day closer to it.", sheep: "Nine thousand, last time we could find them.", neighbours: "Lovely people. Two hours, if you don't stop."}, emoji: 🤠, carrying: [rainfall book], wearing: [felt hat, elastic-sided boots]}
  - {name: shearer, description: "A long-armed man in sacking moccasins, who straightens up by stages.", persona: "I do two hundred a day and I'm paid by the sheep. You hold her with your knees and she thinks it's her idea. Softest hands in the district, feel that.", topics: {shearing: "Belly first, then up the neck, then the long blow.", back: "I'll give it one more season. I said that at thirty.", cook: "Who called the cook a cook?"}, emoji: 🐑, carrying: [handpiece], wearing: [blue singlet]}
  - {name: wool classer, description: "A neat grey woman who flicks a lock of wool beside her ear and listens.", persona: "I can tell eighteen microns from nineteen by feel. The whole year's weather is in a staple. See that weak place? That was March.", topics: {wool: "This will be a suit in Milan, and never know.", bales: "My number goes on every one.", dust: "I'm selling about a fifth of the property with it."}, emoji: 🧶, carrying: [tally book]}
  - {name: jillaroo, description: "A dusty girl of nineteen with a radio strapped to her chest and a burn from an exhaust on her calf.", persona: "I came from the city for a gap year, two years ago. I check twenty bores every second day. I can fix most things with wire and the rest with more wire.", topics: {mustering: "The plane finds them, I follow them, the dog does it.", bores: "If one stops in summer, you've got a day.", snakes: "Stand still. They've got somewhere to be."}, emoji: 🏍️, carrying: [pliers, canvas water bag], wearing: [felt hat]}
  - {name: station kid, description: "A barefoot boy of eight, who drives with a cushion behind him.", persona: "I've met my teacher twice. My best friend lives six hundred kilometres away and he's got a pool. Want to see a dead camel?", topics: {school: "If you hold the cable a certain way it drops out.", lamb: "I bottle-fed him. Now he knocks people over.", town: "It's got stairs that move."}, emoji: 👦, carrying: [yabby net]}
  - {name: roadhouse owner, description: "A large, unimpressed woman with a fly swat, which she also uses for pointing.", persona: "Yes, that's the price, and you're welcome to try next door. I'm the postmistress, the weather bureau and the fire brigade. Tell me where you're going and ring when you get there.", topics: {road: "Good to the grid, and then it's character-building.", water: "Ten litres a head a day. That little bottle's a joke, is it?", breakdown: "Stay with the car. We always find the car."}, emoji: ⛽, stays: [night], carrying: [road report]}
  - {name: road train driver, description: "A bearded man in tiny shorts, going along his sixty-two tyres with an iron bar.", persona: "It takes me a kilometre to stop, so don't wave unless you mean it. I've listened to all the Russian novels. There's a bend on Thursday I'm looking forward to.", topics: {truck: "Three trailers. I've not seen the last one since Monday.", lights: "Followed me an hour once. I don't discuss it.", kangaroos: "Dusk and dawn, and always the second one."}, emoji: 🚛, stays: [night], carrying: [meat pie], wearing: [blue singlet]}
  - {name: ranger, description: "An Aboriginal woman in a khaki shirt, reading the ground as she walks and logging it on a tablet.", persona: "This is my grandmother's country, and I get paid to do what she did. We burn in patches, in the cool time. People call it empty, and I don't know where they're looking.", topics: {tracks: "Goanna, this morning. Cat, last night. You, going in a circle.", water: "Watch the finches. They're never far from it.", paintings: "That circle's this waterhole. The rest I'll leave."}, emoji: 🪶, carrying: [digging stick, bush tomatoes]}
  - {name: opal miner, description: "An old man, white with dust, whose accent set out from the Balkans fifty years ago.", persona: "I came for three months. The colour is always one more foot in. Me, I have found nothing, and the new truck was a present.", topics: {opal: "You hear it first. Like the pick touched a bottle.", shafts: "Never step back to take a photograph.", dugout: "I dug a wardrobe and it paid for the house."}, emoji: ⛏️, stays: [night], carrying: [miner's pick, piece of potch]}
  - {name: flying doctor, description: "A brisk woman in a creased shirt, with a headset dent in her hair.", persona: "My practice is bigger than France. When they say it's a bit of a scratch, I bring blood. I hold clinic under the wing.", topics: {snakebite: "Bandage it tight, lie still, and don't bring me the snake.", chest: "Take one of number sixty-two. Not two of thirty-one.", heat: "If you've stopped sweating, ring me."}, emoji: 🛩️, carrying: [first aid kit], wearing: [sunglasses]}
  - {name: backpacker, description: "A peeling young German, waving a hand in front of his face without noticing.", persona: "On the map it was only this far. My van is waiting for a part since nine days. I am now apparently the barman.", topics: {van: "It has a dolphin on it and no gearbox.", flies: "I have eaten four.", stars: "I did not know that it was really like that."}, emoji: 🎒, carrying: [folded map], wearing: [fly net]}
  - {name: kelpie, description: "A lean red dog with yellow eyes and tan spots for eyebrows.", persona: "She crosses a full pen on the sheep's backs. Off duty she works the hens. She would like you to stand with the others.", speaks: false, emoji: 🐕, carrying: []}
  - {name: merino ram, description: "A grey, wrinkled bolster with two full turns to each horn.", persona: "He cost more than the car. He can hardly see out. He takes three steps back, thoughtfully.", speaks: false, emoji: 🐏, carrying: []}
  - {name: kangaroo, description: "A big red male, propped on one elbow like a man on a beach.", persona: "He licks his forearms to keep cool. His ears turn separately. Standing, he is taller than you.", speaks: false, emoji: 🦘, stays: [abandoned, night], carrying: []}
  - {name: emu, description: "A haystack on legs, with a blue neck and orange eyes.", persona: "It must see what you are holding. A drumming comes from its chest. It runs away in the direction you are going.", speaks: false, emoji: 🐦, carrying: []}
  - {name: dingo, description: "Ginger and white-footed, with every rib in its proper place.", persona: "It does not bark. It keeps exactly the same distance. It has already been through your camp.", speaks: false, emoji: 🐕, stays: [abandoned, night], carrying: []}
  - {name: wild camel, description: "A moulting dromedary, whose ancestors carried the telegraph and were then let go.", persona: "It looks down its nose at the horizon. It eats thorns with care. It goes through fences without noticing.", speaks: false, emoji: 🐪, stays: [abandoned], carrying: []}
  - {name: swagman, description: "A bearded shimmer with a bedroll on its back, like heat over a road.", persona: "They told me there was work at the next place. It's only forty mile. I'd be obliged for a pinch of tea.", topics: {work: "I always aim to arrive at sundown, when it's too late to chop wood.", water: "I can see it just ahead. I've seen it a good while.", sheep: "I never touched it."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [billy]}
objects:
  - {name: mailbox, description: "A kerosene refrigerator with a bolt on the door, visited on Wednesdays.", affordances: [container], size: large, emoji: 📬, properties: [openable], contents: [parcel, newspaper, envelope]}
  - {name: warning sign, description: "Sandblasted on one face, and used for target practice on both.", affordances: [], size: large, emoji: ⚠️, text: "NEXT FUEL 510 KM. CARRY WATER. IF IN TROUBLE DO NOT LEAVE YOUR VEHICLE."}
  - {name: road train, description: "Fifty metres of trailers behind a bull bar like a farm gate.", affordances: [], size: huge, emoji: 🚛}
  - {name: pie warmer, description: "A glass cabinet whose back row is known to the locals and avoided.", affordances: [container], size: large, emoji: 🥧, properties: [openable], contents: [meat pie, sandwich]}
  - {name: meat pie, description: "Square, scalding and capped with tomato sauce.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: road report, description: "A piece of beer carton, amended in several pens.", affordances: [gettable], size: small, emoji: 📋, text: "Creek crossing, soft. Bulldust after the second grid. Dead cow at 80 km, keep left."}
  - {name: fly net, description: "A green bag for the head, laughed at on the first day and bought on the second.", affordances: [gettable, wearable], size: tiny, emoji: 🪰}
  - {name: squatter's chair, description: "Slung canvas, with planks that swing out from the arms to take the legs.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: rain gauge, description: "A copper funnel over a graduated tube. A spider lives in it.", affordances: [], size: small, emoji: 🌧️}
  - {name: elastic-sided boots, description: "Resoled three times, and always knocked out before they are put on.", article: some, affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: felt hat, description: "Rabbit fur, sweated black, with a hole at the pinch. The dog drinks from it.", affordances: [gettable, wearable], size: small, emoji: 🤠}
  - {name: paddock map, description: "Linen-backed and ruled into blocks, with a blue pin for each water.", affordances: [], size: large, emoji: 🗺️, text: "Horse Paddock. Ten Mile. Twenty Mile. Disappointment. Big Disappointment."}
  - {name: two-way radio, description: "A dusty set with a fist microphone, on a channel the whole district listens to.", affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: medical chest, description: "Green steel with a lock, and a diagram of a body divided into lettered parts.", affordances: [container], size: large, emoji: ⛑️, properties: [openable], contents: [snake bandage, painkillers]}
  - {name: snake bandage, description: "Broad elastic, printed with oblongs that turn square when it is tight enough.", affordances: [gettable], size: small, emoji: 🩹}
  - {name: rainfall book, description: "A tall ledger in four generations of handwriting.", affordances: [gettable], size: small, emoji: 📒, text: "Jan, nil. Feb, nil. March, cloud. April, 212 mm, lost the truck."}
  - {name: wool table, description: "Spaced rollers let the short bits fall through while the edges are torn off.", affordances: [surface], size: huge, emoji: 🧶, contents: [fleece, blade shears, bale stencil]}
  - {name: fleece, description: "Grey outside and cream within, crimped as finely as a fingerprint.", affordances: [gettable], size: medium, emoji: 🐑, properties: {smell: "Lanolin and dust."}}
  - {name: blade shears, description: "Two knives on a spring bow, kept for the stud rams.", article: some, affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: bale stencil, description: "A sheet of zinc, thick with black ink.", affordances: [gettable], size: small, emoji: 🔠, text: "AAA MERINO FLEECE"}
  - {name: wool press, description: "Two tall boxes and a ratchet, which get two hundred kilos into one bag.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: handpiece, description: "A steel comb and cutter on a grip wrapped in felt against the heat.", affordances: [gettable], size: small, emoji: 🪒}
  - {name: tally book, description: "Greasy enough to be waterproof, and checked by every man at every break.", affordances: [gettable], size: small, emoji: 📓, text: "Stand one, 52, 49, 50, 47. Stand six, learner, 11 and a thumb."}
  - {name: blue singlet, description: "Cut long at the back for bending. Its outline is sunburnt on to the owner.", affordances: [gettable, wearable], size: small, emoji: 🎽}
  - {name: meat safe, description: "A wire cupboard with hessian sides, to be wetted and stood in the breeze.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [damper, tin of golden syrup]}
  - {name: tin of golden syrup, description: "Its lid is stuck, and ringed with ants that died happy.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: swag, description: "A mattress and blankets in green canvas, rolled with two straps.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: drafting race, description: "A narrow lane with a swinging gate, by which one hand sorts sheep three ways.", affordances: [], size: huge, emoji: 🚧, properties: [lever]}
  - {name: motorbike, description: "A farm bike with no mudguards and a square of carpet on the tank for the dog.", affordances: [], size: large, emoji: 🏍️, properties: [seat]}
  - {name: stockwhip, description: "Seven feet of plaited kangaroo hide, ending in a wisp of baling twine.", affordances: [gettable, weapon], size: small, emoji: ➰}
  - {name: steel windmill, description: "A twenty-foot wheel on a lattice tower, with a crow's nest of wire in the platform.", affordances: [], size: huge, emoji: 🌬️}
  - {name: long trough, description: "Concrete, with a ball valve under a cage to keep off the cockatoos.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: ute, description: "A white pickup gone pink with dust, with two spare wheels and one door handle.", affordances: [container], size: huge, emoji: 🛻, properties: [seat], contents: [coil of wire, toolbox, jerrycan]}
  - {name: canvas water bag, description: "It hangs on the bumper and keeps cool by leaking slightly.", affordances: [gettable], size: small, emoji: 💧, properties: [vessel]}
  - {name: mustering plane, description: "A high-winged two-seater with tape on its wingtips and a siren underneath.", affordances: [], size: huge, emoji: 🛩️, properties: [seat]}
  - {name: windsock, description: "Once orange, and shortened by a third by the wind.", affordances: [], size: large, emoji: 🎏}
  - {name: billy, description: "A black tin with a wire handle, swung in a circle to settle the leaves.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: damper, description: "A round of flour and water baked in the coals, with some of them attached.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: yabby net, description: "A mesh hoop for crayfish, baited with a piece of soap.", affordances: [gettable], size: medium, emoji: 🦞}
  - {name: rock paintings, description: "Red, yellow and white ochre, laid over older work and older again.", article: some, affordances: [], size: huge, emoji: 🖐️}
  - {name: custodians' sign, description: "A low steel panel in two languages, set where it spoils no view.", affordances: [], size: medium, emoji: 🪧, text: "You are welcome on our country. Look, and do not touch. Please do not swim, as everything drinks here."}
  - {name: digging stick, description: "Mulga wood, as heavy as iron, with a chisel end hardened in the fire.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: bush tomatoes, description: "Dried on the plant to brown raisins, tasting of caramel and then pepper.", article: some, affordances: [gettable, food], size: tiny, emoji: 🟤}
  - {name: bogged four-wheel drive, description: "Down to its axles, with the floor mats still wedged under the wheels.", affordances: [container], size: huge, emoji: 🚙, properties: [openable], contents: [distress beacon, tin of beans, rope]}
  - {name: distress beacon, description: "A yellow handful with a fold-out aerial and a button under a seal.", affordances: [gettable], size: small, emoji: 🆘, properties: [device]}
  - {name: bleached skull, description: "A bullock's, as light and white as plaster, with the horns peeling.", affordances: [gettable], size: medium, emoji: 💀}
  - {name: explorer's cairn, description: "A chest-high heap, with a plate added by a motoring club.", affordances: [], size: large, emoji: 🪨, text: "Near here the expedition turned back. They had passed within a mile of water, and been told so."}
  - {name: lump of salt, description: "Pinkish cubes, grown together round a twig.", affordances: [gettable], size: small, emoji: 🧂}
  - {name: blower, description: "A giant vacuum cleaner, which sucks up rubble from sixty feet down.", affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: hand windlass, description: "A log on two forks, with a crank made from an axle.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: miner's pick, description: "Short and needle-pointed, for use lying on one side.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: piece of potch, description: "Opal in every respect but colour, like a bit of grey saucer.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: cutting wheel, description: "A grindstone on a washing-machine motor, with a drip fed from a bottle.", affordances: [], size: medium, emoji: ⚙️, properties: [device]}
  - {name: strongbox, description: "An ammunition tin with two padlocks, cemented into the floor.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [opal, bundle of banknotes]}
  - {name: opal, description: "The size of a thumb joint. Red and green roll across it as it turns.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: coil of wire, description: "Number eight gauge, from which most of the district is made.", affordances: [gettable], size: medium, emoji: ➿}
  - {name: small meteorite, description: "Black, thumb-printed and twice as heavy as it should be.", affordances: [gettable], size: tiny, emoji: ☄️}
