setting:
  name: Campsite and Trailer Park
  description: A park of tents, touring caravans and mobile homes, where some stay a night and some for life.
  entrance: Park Barrier
  near: [seaside-town, national-park]
  keys: {caravan key: Thin enough to bend between finger and thumb., shower key: Wired to a wooden spoon so that it comes back., meter key: A stubby thing with a triangular socket.}
  doors: {screen door: The mesh is darned with fishing line., aluminium door: Its top half opens separately.}
  themes: [a campsite, a trailer park, a caravan park, an RV park in Arizona, a campground, a mobile home park, a rainy caravan holiday in Wales, a family camping trip in France, living in a trailer, a holiday park out of season, a Dutch camping, a camper van stop, an Australian caravan park, strange lights over the trailer park, tents and motorhomes, a deserted campground]
  loose: [a glamping site, a travellers' halting site, a tiny house village, a chalet colony]
locations:
  - name: Park Barrier
    description: A striped pole crosses the drive beside a hut with a sliding window. The site rules take up most of its wall, above a rack of mailboxes for those who live here all year.
    life: A car and caravan are being reversed, with a good deal of advice.
    background: A farmer let one tent into his field, and never got the cows back in.
    moods: {abandoned: The pole has snapped and the drive is two ruts in the grass., night: A bulb over the late arrivals bell is thick with moths.}
    scenery: {pole: A can of concrete is its counterweight., hut: Pitch numbers hang inside on cup hooks.}
    indoors: false
    look: street
    tags: [entrance, gate, campsite, trailer park, check-in]
    neighbors: [Gravel Loop, Touring Pitches, Office, Corner Shop]
    characters: [site warden, delivery driver]
    objects: [site rules, mailboxes, gas bottle, bicycle]
  - name: Tent Field
    description: The grass slopes gently to a hedge, patched with pale oblongs where groundsheets have lain. A tent is pegged on the only level spot, within reach of a standpipe.
    life: Zips whine, mallets knock, and bacon is frying behind a windbreak.
    background: Regulars avoid the bottom corner, and do not say why until it rains.
    moods: {abandoned: Bare poles stand in waist-high thistles., flooded: Airbeds are afloat along the hedge.}
    scenery: {hedge: It holds several shuttlecocks., oblongs: The yellowest stayed a fortnight.}
    indoors: false
    look: camp
    tags: [tents, camping, campground, field, pitch]
    neighbors: [Gravel Loop, Shower Block, Barbecue Area, Footpath]
    characters: [cycle tourist, park kid]
    objects: [tent, standpipe, rubber mallet, camping stove, camping lantern]
  - name: Touring Pitches
    description: Gravel bays lie in a herringbone, each with a number and a hook-up post. A motorhome fills the longest, its front wheels up on yellow ramps and its awning strapped to the ground.
    life: Couples in folding chairs watch each new arrival without appearing to.
    background: Some of these bays have been booked for the same week for thirty years.
    moods: {abandoned: Green slime streaks the one van left., festive: Fairy lights run from awning to awning.}
    scenery: {ramps: They were adjusted until an egg stayed put on the table., awning: It has its own carpet.}
    indoors: false
    look: camp
    tags: [rv, caravans, motorhome, camper van, pitches]
    neighbors: [Park Barrier, Touring Caravan, Shower Block]
    characters: [retired caravanner, site warden]
    objects: [hook-up post, motorhome, folding chair, spirit level]
  - name: Touring Caravan
    description: Two buttoned benches face each other across a table that drops to make the bed. Everything has a catch on it, from the overhead locker to the lid of the doll-sized sink.
    life: The kettle whistles, and the whole room dips when you move.
    background: It sleeps four, according to the brochure.
    moods: {abandoned: The ceiling has come down in a damp sag., haunted: The floor tilts as though a second person had stepped in.}
    scenery: {benches: The bedding lives underneath., sink: It takes one plate at a time.}
    indoors: true
    look: carpet
    tags: [caravan, camper, travel trailer, berth, holiday]
    neighbors: [Touring Pitches, Gravel Loop]
    characters: [retired caravanner, lingering camper]
    objects: [overhead locker, touring log, kettle, pack of cards]
  - name: Trailer Row
    description: Long metal homes stand end-on to the lane, their wheels hidden behind lattice. Each has grown a porch or a lean-to. A plastic flamingo leans in one tiny garden, near a pickup on blocks.
    life: The same quiz show comes out of three windows, and a dog runs the length of its chain.
    background: The residents own their homes and rent the ground. None has moved since the day it came.
    moods: {abandoned: Siding has peeled away and pink insulation blows about., burnt: One plot holds only a chassis and the porch steps.}
    scenery: {lattice: Cats have made a gap in it., porch: It is better built than the home.}
    indoors: false
    look: street
    tags: [trailers, trailer park, mobile homes, static caravans, residents]
    neighbors: [Gravel Loop, Mobile Home, Disposal Point]
    characters: [long-term resident, park kid, dog]
    objects: [plastic flamingo, pickup on blocks, washing line, toolbox]
  - name: Mobile Home
    description: Wood-effect panelling lines a room twelve feet wide, with a kitchen at one end. A recliner faces the television, and school photographs cover the wall in order of age.
    life: A fan turns its head from side to side, and the roof ticks.
    background: Three children were raised here, and did their homework in shifts.
    moods: {abandoned: The floor has gone as soft as cake., snowbound: The taps are frozen and a blanket is nailed over the window.}
    scenery: {panelling: The same knot comes round every sixteen inches., photographs: The front teeth go and come back.}
    indoors: true
    look: carpet
    tags: [trailer, mobile home, static caravan, single-wide, home]
    neighbors: [Trailer Row, Gravel Loop]
    characters: [long-term resident, cat]
    objects: [recliner, television, rent book, savings jar]
  - name: Shower Block
    description: Cubicles line a breeze-block shed with a gap under the eaves. Each has a token meter and one hook, placed where the spray will reach it. A trough for washing dishes runs along the end.
    life: Campers in coats and pyjamas queue with their sponge bags.
    background: A token lasts four minutes, and gives no warning.
    moods: {abandoned: Swallows have nested on the cisterns., night: Crane flies dance on the walls under the strip light.}
    scenery: {cubicles: Grass clippings collect in the corners., trough: A noodle lies in the plughole.}
    indoors: true
    look: tile
    tags: [showers, washrooms, toilets, bathhouse, amenities]
    neighbors: [Tent Field, Touring Pitches, Laundry Room]
    characters: [cycle tourist, cleaner]
    objects: [token meter, shower token, sponge bag, mop]
  - name: Barbecue Area
    description: Split logs are set round a fire pit made from a lorry wheel. An oil-drum barbecue stands under a tin canopy, and a tyre hangs from the one big tree over a scoop of bare earth.
    life: Smoke follows people round the circle, and a guitar is being tuned.
    background: This is the only place where the tents and the trailers mix.
    moods: {abandoned: Nettles fill the fire ring., festive: Every household has brought a salad and its own chair.}
    scenery: {logs: Sparks have pitted them all over., tyre: There is always water in the bottom.}
    indoors: false
    look: camp
    tags: [barbecue, campfire, bbq, picnic, swing]
    neighbors: [Tent Field, Gravel Loop]
    characters: [park kid, lingering camper]
    objects: [fire pit, oil-drum barbecue, cool box, toasting fork]
  - name: Disposal Point
    description: A panel fence screens a concrete pad with a lidded drain in the middle. A rinsing hose is coiled on a post, and things too good for the skip have been left in a row beside it.
    life: A man trundles up with a plastic tank and avoids your eye.
    background: Half the park has been furnished from this corner.
    moods: {abandoned: Brambles have pulled the fence flat., night: Something with bright eyes looks up from the bins.}
    scenery: {drain: The lid is worked with a foot., fence: A honeysuckle has been trained along it hopefully.}
    indoors: false
    look: yard
    tags: [dump station, bins, waste, rubbish, recycling]
    neighbors: [Trailer Row, Gravel Loop]
    characters: [site warden, crow]
    objects: [rinsing hose, skip, broken gazebo, rubber gloves]
  - name: Gravel Loop
    filler: true
    description: A one-way lane circles the park between whitewashed stones. Humps cross it every twenty yards, each scored on top by towbars.
    life: Children go round on bicycles for the fortieth time.
    background: The speed limit is walking pace, and the warden walks slowly.
    moods: {abandoned: Dandelions have closed over the gravel.}
    scenery: {stones: The one on the corner is often knocked over., humps: They were poured by hand and no two match.}
    indoors: false
    look: camp
    tags: [lane, track, drive, loop, campsite]
    neighbors: [Park Barrier, Trailer Row]
    characters: [dog]
    objects: [tent peg]
characters:
  - {name: site warden, description: "A weathered woman in shorts and a fleece, with mown grass stuck to her shins.", persona: I can tell from the gate who will be trouble. Quiet hours start at ten. I have put up more tents in the dark than I can count., topics: {pitches: Take twelve. It drains., rules: Each one is named after a family in my mind.}, emoji: 🏕️, stays: [night], carrying: [torch, shower token]}
  - {name: long-term resident, description: "A lean woman of sixty in a supermarket tunic and slippers.", persona: I took this place for six months in between things. The tree I planted is over the roof now. I have a key to every home in the row., topics: {rent: It goes up whenever the park is sold., storms: We all go and sit in the shower block. It has foundations.}, emoji: 🏠, carrying: [rent book]}
  - {name: retired caravanner, description: "A neat man in a many-pocketed waistcoat, who glances at your wheels before your face.", persona: We sold the house and kept the towbar. I can be level and connected in nine minutes. My wife does the signals., topics: {reversing: Hold the bottom of the wheel and go slowly., travels: Four hundred and six sites. I mark the showers out of ten.}, emoji: 🚐, carrying: [spirit level]}
  - {name: cycle tourist, description: "A young man with sharply edged tan lines, walking as if the ground were new to him.", persona: "I have been riding since March. Everything I own weighs nineteen kilos. Are you going to finish that?", topics: {tent: I can sit up in it if I bend my neck., route: I go whichever way the wind is not coming from.}, emoji: 🚴, carrying: [camping stove]}
  - {name: park kid, description: "A barefoot girl of nine with a scab on each knee and a proprietorial air.", persona: I live here all the time. I get new best friends every Saturday. I know where the hole in the fence is., topics: {showers: The end one works without a token., campers: They leave pegs. I sell them back.}, emoji: 👧, carrying: [tent peg]}
  - {name: lingering camper, nature: spirit, comes: [haunted], description: "A faint woman in an orange cagoule, on whom it is always lightly raining.", persona: We said we would stay until it cleared up. It looks brighter over there. I cannot find our pitch., topics: {pitch: It was by a very small tree., weather: It is only a shower.}, emoji: 👻, carrying: [flask of tea]}
objects:
  - {name: site rules, article: the, description: "A painted board, extended downwards twice with extra planks.", affordances: [], size: large, emoji: 🪧, text: Barrier locked at 11. Dogs on leads. No generators. No washing of engines in the showers.}
  - {name: mailboxes, article: some, description: "Thirty tin boxes, with new names taped over old.", affordances: [container], size: large, emoji: 📬, properties: [openable], contents: [envelope, postcard]}
  - {name: gas bottle, description: "A squat orange cylinder that has left a ring of rust wherever it stood.", affordances: [gettable], size: medium, emoji: 🧯}
  - {name: standpipe, description: "A push tap on a stake, with a paving slab sunk in the mud beneath.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: rubber mallet, description: "Its head flies off at about every tenth blow.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: camping stove, description: "A single burner with three folding arms, crusted with boiled-over soup.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: hook-up post, description: "A knee-high pillar with capped sockets and a trip switch under a flap.", affordances: [], size: medium, emoji: 🔌, properties: [device], text: Kettle OR heater.}
  - {name: motorhome, description: "A white slab with a bed over the cab and stickers from nineteen countries.", affordances: [], size: huge, emoji: 🚐}
  - {name: folding chair, description: "Striped canvas on a frame that bites, with a mesh pocket for a can.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: spirit level, description: "A little plastic T with two bubbles, for getting a caravan to lie flat.", affordances: [gettable], size: tiny, emoji: 📏}
  - {name: overhead locker, description: "Its curved door is at exactly the height of a forehead.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [melamine plate, tin of beans, passport]}
  - {name: melamine plate, description: "Brown and orange daisies show through forty years of knife marks.", affordances: [gettable], size: small, emoji: 🍽️}
  - {name: touring log, description: "A hardback notebook with mileages down the margin and a pencil in the spine.", affordances: [gettable], size: small, emoji: 📓, text: "Pitch 22, slight slope to nearside. Showers 6. Cockerel."}
  - {name: plastic flamingo, description: "Bleached nearly white along the back, on two legs of rusty wire.", affordances: [gettable], size: medium, emoji: 🦩}
  - {name: pickup on blocks, description: "It needs only wheels and a gearbox. Tomato canes stand in the back.", affordances: [], size: huge, emoji: 🛻}
  - {name: recliner, description: "Brown corduroy, with a crocheted square over the worn place on each arm.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: rent book, description: "A narrow booklet, initialled on the first of every month.", affordances: [gettable], size: small, emoji: 📘, text: "Lot 17. Ground rent, water, one dog. Paid."}
  - {name: savings jar, description: "A catering pickle jar with a slot stabbed in the lid and ROOF on the side.", affordances: [gettable, container], size: medium, emoji: 🫙, contents: [handful of coins, bundle of banknotes]}
  - {name: token meter, description: "A grey box with a clockwork dial, mounted just out of reach of the shower.", affordances: [], size: medium, emoji: ⏲️, properties: [device]}
  - {name: shower token, description: "A grooved brass disc of no value anywhere else on earth.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: sponge bag, description: "A tartan drawstring pouch that has never been entirely dry.", affordances: [gettable, container], size: medium, emoji: 👝, contents: [toothbrush, bar of soap]}
  - {name: oil-drum barbecue, description: "Cut lengthways and hinged, with an oven shelf for a grill.", affordances: [], size: large, emoji: 🍖}
  - {name: cool box, description: "Blue with a white lid, which is dished from being sat on.", affordances: [gettable, container], size: medium, emoji: 🧊, properties: [openable], contents: [bag of marshmallows, bottle of beer]}
  - {name: bag of marshmallows, description: "Pink and white, and stuck together in one corner of the packet.", affordances: [gettable, food], size: small, emoji: 🍡}
  - {name: toasting fork, description: "A straightened coat hanger with a cork for a handle.", affordances: [gettable], size: small, emoji: 🍴}
  - {name: rinsing hose, description: "Six feet of green pipe, on which NOT DRINKING WATER is written three times.", affordances: [], size: medium, emoji: 🐍}
  - {name: broken gazebo, description: "A sheaf of bent poles wrapped in its own roof.", affordances: [gettable], size: medium, emoji: ⛺}
  - {name: tent peg, description: "A steel skewer that has met a stone and turned aside.", affordances: [gettable], size: tiny, emoji: 📌}
