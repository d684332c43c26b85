setting:
  name: Car Ferry
  description: A roll-on, roll-off ferry that carries passengers and vehicles across a strait.
  entrance: Car Deck
  near: []
  keys:
    cabin card: A strip of punched card with an anchor printed on it.
    purser's key: Small and brass, on a braided white cord.
    square key: A steel T with a socket end, for hatches and panels.
  doors:
    weather door: Heavy enough to need a shoulder, with a brass-edged sill.
    sliding steel door: It is worked by a green button and painted with a deck number.
  themes: [a car ferry, ferry, an overnight ferry across the Baltic, a Channel crossing, a ferry to the Greek islands, a ro-ro ferry in a storm, the last boat to the Hebrides, a passenger ferry, an inter-island ferry in the Philippines, a murder on the night ferry, a ferry adrift in fog, a commuter ferry across the sound, lorry drivers on the Irish Sea, the Cook Strait crossing, a ferryboat with no one aboard, taking the car over to the island]
  loose: [a hovercraft, a harbour water bus, a ferry terminal, a coastal mail boat]
locations:
  - name: Car Deck
    description: Yellow lanes run the length of a steel cavern, ending at the raised bow ramp. Lashing points stud the floor, and a camper van is chocked in tight against the ribs of the hull.
    life: Chains creak, and a car alarm starts up with every swell.
    background: The mate loads by weight, so the first aboard is seldom the first off.
    moods: {abandoned: Rows of cars have settled on flat tyres., flooded: A sheet of seawater crosses the lanes with each roll.}
    scenery: {lanes: They allow a door to open about a hand's width., ribs: Each is streaked with paint from wing mirrors.}
    indoors: true
    level: -1
    look: steel
    tags: [vehicle deck, cars, lorries, ramp, hold]
    neighbors: [Purser's Desk, Engine Room, Companionway]
    characters: [deckhand, lorry driver, missing passenger]
    objects: [bow ramp, camper van, wheel chock, lashing chain, car]
  - name: Purser's Desk
    description: A curved counter faces a small square of patterned carpet where all the ship's routes meet. A deck plan is framed on the bulkhead, and two clocks show the time at either port.
    life: A chime sounds, and the same announcement is made in two languages.
    background: The desk changes money, lets cabins and holds forgotten children.
    moods: {abandoned: Cabin cards lie fanned across the carpet., night: The shutter is half down and a bell has been left out.}
    scenery: {counter: It has a raised lip to stop pens rolling off., clocks: Both are screwed down at four points.}
    indoors: true
    look: carpet
    tags: [information desk, reception, purser, lobby, tickets]
    neighbors: [Car Deck, Passenger Lounge, Companionway, Gift Shop, Toilets]
    characters: [purser, tourist]
    objects: [deck plan, safe, passenger list, ferry ticket]
  - name: Passenger Lounge
    description: Reclining seats face a row of salt-scarred windows. The tables are chained to the floor, a shuttered bar takes up one corner, and a lifejacket locker doubles as a bench.
    life: Families have staked out the sofas with coats, and the bottles chink together.
    background: Those who know the boat sit low down and in the middle.
    moods: {abandoned: Gulls have got in and whitened the headrests., night: Sleepers lie between the rows with their shoes for pillows.}
    scenery: {windows: The horizon is seldom level in them., tables: Each has a rim and a sticky rubber mat.}
    indoors: true
    look: carpet
    tags: [lounge, saloon, bar, seats, passengers]
    neighbors: [Purser's Desk, Open Deck, Canteen]
    characters: [lorry driver, island vet, pensioner]
    objects: [lifejacket locker, sick bag, pack of cards, cup of coffee]
  - name: Open Deck
    description: Green non-slip paint stretches from the funnel to the stern rail. Slatted benches are bolted down in whatever shelter there is, and a lifebuoy hangs in a bracket beside the flagstaff.
    life: Gulls hang level with the rail, and the wake runs straight back to the land.
    background: Dogs travel up here, and their owners with them.
    moods: {abandoned: Rust has lifted the paint in plates., haunted: One place at the rail stays dry in the spray.}
    scenery: {funnel: An earlier owner's badge shows under the paint., rail: It leaves salt on your sleeves.}
    indoors: false
    level: 1
    look: deck
    tags: [sun deck, promenade, stern, outside, sea]
    neighbors: [Passenger Lounge, Lifeboat Station, Bridge]
    characters: [island vet, dog, missing passenger]
    objects: [lifebuoy, bench, binoculars, woolly hat]
  - name: Lifeboat Station
    description: An orange lifeboat hangs from its davits over a narrow strip of deck. White raft canisters lie in sloping cradles along the side, under a large stencilled letter B.
    life: Wind whistles through the falls.
    background: The crew swing the boat out every week, against a stopwatch.
    moods: {abandoned: The boat dangles by one end., snowbound: Frozen spray has glazed the winch solid.}
    scenery: {davits: The wires are thick with grease., canisters: They release themselves at four metres down.}
    indoors: false
    level: 1
    look: deck
    tags: [muster station, lifeboat, rafts, boat deck, emergency]
    neighbors: [Open Deck, Companionway]
    characters: [deckhand]
    objects: [lifeboat, lifejacket, rope, fire axe]
  - name: Bridge
    description: Forward-leaning windows span the full width of the ship and overhang it on both sides. A radar and the thruster controls are set in a long console, and each wing has a glass panel in the floor.
    life: The coastguard's forecast mutters from a speaker.
    background: The same pencil line has been rubbed out and redrawn until the chart is furry.
    moods: {abandoned: Wires hang out of square holes in the console., night: Dim red dials show under a lighthouse's passing beam.}
    scenery: {console: A mug holder has been added in plywood., panel: It looks straight down the ship's side.}
    indoors: true
    level: 1
    look: carpet
    tags: [wheelhouse, bridge, helm, captain, navigation]
    neighbors: [Open Deck, Companionway]
    characters: [ferry captain]
    objects: [radar, thruster controls, ship's log, binoculars, coffee mug]
  - name: Passenger Cabin
    description: A folding bunk lets down from each wall, leaving room for one person to stand. The shower is a moulded cupboard, and a pair of curtains hangs over a picture of the sea.
    life: The coat hangers tick against the wall in time with the engines.
    background: Cabins are stripped and remade in four minutes each while the cars unload.
    moods: {abandoned: Mildew has speckled the tightly made beds., flooded: A shoe sails out from under the bunk and back again.}
    scenery: {curtains: A real window costs extra., shower: It wets everything including the toilet roll.}
    indoors: true
    look: carpet
    tags: [cabin, berth, bunks, sleeping, overnight]
    neighbors: [Companionway, Purser's Desk]
    characters: [cleaner, island vet]
    objects: [folding bunk, suitcase, seasickness tablets, duty-free perfume]
  - name: Engine Room
    description: Chequered floor plates surround a main engine as long as a bus, with its twin beyond. Spare pistons are bolted to the bulkhead, and every pipe is banded in the colour of what it carries.
    life: The din is solid, and the handrails are hot.
    background: Repairs are planned to fit the fifty minutes in port.
    moods: {abandoned: Black bilge water has come level with the plates., burnt: Soot and dried foam coat the cylinder heads.}
    scenery: {plates: One rocks underfoot., pistons: Each is the size of a dustbin.}
    indoors: true
    level: -2
    look: steel
    tags: [engines, machinery, diesel, engineer, below]
    neighbors: [Car Deck]
    characters: [ship's engineer]
    objects: [main engine, ear defenders, spanner, torch]
  - name: Companionway
    filler: true
    description: Steep stairs with brass nosings climb between laminate walls. Each landing has a different sea creature on it, to help drivers find their cars.
    life: The steps grow heavy and then light under your feet.
    background: The lower doors lock as soon as the ship sails.
    moods: {abandoned: Ceiling panels have slid down to the landing.}
    scenery: {stairs: The treads are shallower than a shoe., creature: This one is a lobster.}
    indoors: true
    look: steel
    tags: [stairs, passage, stairway, corridor, landing]
    neighbors: [Car Deck, Passenger Cabin, First Aid Room]
    characters: [purser]
    objects: [fire extinguisher, sick bag]
characters:
  - {name: ferry captain, article: the, description: "A grey-haired woman in a navy jumper with four stripes, standing with her feet well apart.", persona: I berth more often in a week than a tanker does in a year. The crossing is the easy part. I sleep at home most nights., topics: {weather: It's the wind at the pier that cancels us., crossing: Same water every day and never the same tide.}, emoji: 🧑‍✈️, stays: [night], carrying: [ship's log]}
  - {name: purser, description: A neat man in a white shirt who leans with the ship without noticing., persona: I know how many souls are aboard. I can apologise in five languages. There are no more outside cabins., topics: {arrival: You'll be called to your car in good time., seasickness: Go outside and look at the horizon. Pick the downwind side.}, emoji: 🛎️, carrying: [passenger list]}
  - {name: deckhand, description: A young man in orange oilskins who talks mostly with his forearms., persona: Keep coming. You've got another foot yet. Watch me and leave the mirror alone., topics: {cars: In gear with the handbrake on., ramp: Shut and pinned before we let go a single rope.}, emoji: 🦺, stays: [night], carrying: [wheel chock, walkie-talkie]}
  - {name: lorry driver, description: A large man in slippers with a washbag under his arm., persona: This counts as my legal rest. I've crossed twice a week for years and hardly seen the sea. The cook knows my order., topics: {load: Yoghurt out and shellfish back., cabins: Never take one over the bow thruster.}, emoji: 🚛, carrying: [ferry ticket]}
  - {name: island vet, description: A wind-reddened woman with a season ticket and straw on her cuffs., persona: I do my paperwork on this boat. Half the lounge owes me money. I always pack for an extra night., topics: {island: You'll smell it before you see it., dolphins: Watch where the birds are diving.}, emoji: 🐑, wearing: [waterproof jacket], carrying: [seasickness tablets]}
  - {name: ship's engineer, description: A wiry woman in a boiler suit who watches your lips when you speak., persona: I've been with these engines since the shipyard. Port is the sulky one. I wake up if the note changes., topics: {engine: We never let her go cold., stabilisers: They're out. This is with them out.}, emoji: 🔧, stays: [night], wearing: [ear defenders]}
  - {name: missing passenger, description: "A dim man in a wet car coat, holding out a set of keys.", persona: They have called the drivers down. I have tried every staircase. I'm sure I left it near the front., topics: {car: A brown estate. My wife is waiting in it., port: It never seems to get any nearer.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [car keys]}
objects:
  - {name: bow ramp, description: A ribbed slab of roadway stood on end and held by hydraulic pins., affordances: [], size: huge, emoji: 🚧}
  - {name: camper van, description: "High-roofed and cream, with two bicycles on the back and the gas turned off.", affordances: [container], size: huge, emoji: 🚐, properties: [openable], contents: [sleeping bag, folded map, tin of beans]}
  - {name: wheel chock, description: A wedge of black rubber with a rope handle., affordances: [gettable], size: small, emoji: 🔺}
  - {name: lashing chain, description: Greasy links with a hook at one end and a tensioner at the other., affordances: [gettable, weapon], size: medium, emoji: ⛓️}
  - {name: deck plan, description: "The ship in slices, with one spot rubbed blank by fingers.", affordances: [], size: medium, emoji: 🗺️, text: On hearing seven short blasts and one long go to your muster station.}
  - {name: passenger list, description: A stapled printout with the total ringed on the front., affordances: [gettable], size: small, emoji: 📄, text: "Adults 388, children 52, infants 4, crew 41. One horse."}
  - {name: ferry ticket, description: A card cut to hang from a driving mirror., affordances: [gettable], size: small, emoji: 🎫, text: Lane 6. One vehicle and driver. Open return.}
  - {name: lifejacket locker, description: A long chest with a cushioned lid and a green sign., affordances: [container], size: large, emoji: 🛟, properties: [openable, seat], contents: [lifejacket, blanket]}
  - {name: lifejacket, description: Orange foam blocks with a whistle and a small lamp., affordances: [gettable, wearable], size: medium, emoji: 🦺, properties: [light]}
  - {name: sick bag, description: "Waxed white paper, with the score of a card game down one side.", affordances: [gettable], size: small, emoji: 🤢}
  - {name: lifebuoy, description: A hard orange ring with thirty metres of floating line., affordances: [gettable], size: medium, emoji: 🛟}
  - {name: lifeboat, description: "A covered fibreglass hull, with a black dot painted for each person to sit on.", affordances: [container], size: huge, emoji: 🚤, properties: [openable], contents: [distress flare, ration biscuits]}
  - {name: distress flare, description: A red tube with its instructions given in pictures., affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: ration biscuits, description: "A foil brick of pale, dense squares that taste of coconut.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: radar, description: A hooded screen with a trackball worn smooth beside it., affordances: [], size: large, emoji: 📡, properties: [device]}
  - {name: thruster controls, description: Two stubby levers that can move the whole ship sideways., affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: ship's log, description: A tall blue book in which every page looks much the same., affordances: [gettable], size: small, emoji: 📘, text: 0712 bow doors secured. 0715 let go. 0731 cleared breakwater. Sea moderate.}
  - {name: folding bunk, description: A narrow mattress on hinges with a board to stop you rolling out., affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, towel]}
  - {name: seasickness tablets, article: some, description: A foil strip with three of its blisters pressed out., affordances: [gettable], size: tiny, emoji: 💊, text: Take two hours before sailing.}
  - {name: duty-free perfume, description: A heavy and expensive bottle still sealed in its cellophane., affordances: [gettable], size: small, emoji: 🧴}
  - {name: main engine, description: Nine cylinders in a row under pale green covers., affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: Diesel and old paint.}}
  - {name: ear defenders, article: some, description: Red cups on a steel band with oily thumbprints on them., affordances: [gettable, wearable], size: small, emoji: 🎧}
