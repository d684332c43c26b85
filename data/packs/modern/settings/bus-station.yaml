setting:
  name: Bus Station
  description: A terminus for town buses and long-distance coaches, with its depot behind.
  entrance: Bus Concourse
  near: [downtown, railway-station]
  keys: {square-ended key: It opens every panel on every bus., locker key: It has a stubby orange head., inspector's key: It shares a chain with a whistle.}
  doors: {wired-glass door: The kick plate has been well used., drivers' door: Four buttons of its keypad are worn blank.}
  themes: [a bus station, a coach station, a bus terminal, a bus depot at 3 am, waiting for the last bus, a long-distance bus terminal in Lima, an otogar in Turkey, a runaway with a one-way ticket, stranded at the bus station by snow, a night coach, a bus garage, a rodoviaria in Brazil, a small-town bus depot in Texas, a bus driver's first day, a ghost bus, a bag left at the coach terminal]
  loose: [a tram depot, a ferry terminal, a taxi rank and cab office, a motorway services]
locations:
  - name: Bus Concourse
    description: A ribbed concrete roof spans a floor of speckled tiles. The departure board hangs at the centre, over rows of steel seats divided by armrests so that they cannot be slept on.
    life: An announcement booms out, of which only the word delayed is clear.
    background: It won a prize for architecture and has twice been voted the ugliest building in town.
    moods: {abandoned: Small stalactites hang from the ribs., snowbound: Every service shows CANCELLED and families have camped along the walls.}
    scenery: {seats: The holes in them print dots on the legs., tiles: The pattern was chosen to hide chewing gum.}
    indoors: true
    look: tile
    tags: [concourse, terminal, bus station, waiting, departures]
    neighbors: [Ticket Windows, Boarding Bays, Left Luggage, Toilets, Café]
    characters: [travelling grandmother, pigeon]
    objects: [departure board, vending machine, checked laundry bag, newspaper]
  - name: Ticket Windows
    description: Six windows face a maze of railings, and five have their blinds down. A route map covers the end wall. Money passes under the glass by way of a steel dish.
    life: A man is spelling the name of a village for the third time.
    background: From here you can book to four hundred places, with changes.
    moods: {abandoned: The fares on display would hardly buy a coffee now., night: A card at the last window says BACK IN 10 MINS.}
    scenery: {railings: They make you walk forty yards to go five., dish: Coins have scoured it bright.}
    indoors: true
    look: tile
    tags: [tickets, booking office, counter, fares, information]
    neighbors: [Bus Concourse, Dispatch Office]
    characters: [booking clerk, tourist]
    objects: [route map, ticket machine, one-way ticket, pocket timetable]
  - name: Boarding Bays
    description: The kerb is cut in a sawtooth, with a numbered pole at each notch and a canopy over all. A town bus is nosed in at the first, above a black patch of old oil.
    life: Air brakes sneeze, reversing alarms bleat, and people wave at tinted glass.
    background: Bay 13 was left out of the numbering, and passengers still look for it.
    moods: {abandoned: Grass marks out the joints in the concrete., haunted: A queue of shadows shuffles forward at an empty bay.}
    scenery: {kerb: It is black with tyre rubber., canopy: It stops just short of where the queue stands.}
    indoors: false
    look: street
    tags: [bays, stands, platforms, buses, boarding]
    neighbors: [Bus Concourse, Night Coach, Marked Crossing]
    characters: [bus driver, dispatcher, old conductress]
    objects: [town bus, timetable, litter bin, suitcase]
  - name: Night Coach
    description: Fifty tall seats in swirling plush line an aisle one hip wide. Pleated curtains hang at the windows, an overhead rack runs down each side, and a cupboard at the back claims to be a toilet.
    life: The engine trembles, and everyone aboard has put a bag on the next seat.
    background: It has covered the distance to the moon and back, all on the same road.
    moods: {abandoned: Moss grows on the plush beneath a broken skylight., night: Blue floor lights show a row of sleeping feet.}
    scenery: {curtains: They do not quite meet., plush: A slap raises dust from three countries.}
    indoors: true
    look: carpet
    tags: [coach, bus, aboard, long-distance, seats]
    neighbors: [Boarding Bays, Marked Crossing]
    characters: [bus driver, travelling grandmother]
    objects: [overhead rack, neck pillow, emergency hammer, boiled eggs]
  - name: Left Luggage
    description: A wall of coin lockers faces a counter topped with scuffed aluminium. Behind it, racks hold unaccompanied parcels and everything found on the buses, sorted by the month it was lost.
    life: A tyre and a box of chicks are being booked on the noon service.
    background: For many villages the bus is still the only parcel post.
    moods: {abandoned: Every locker has been levered open but one., flooded: Umbrellas have opened under the water.}
    scenery: {racks: One whole shelf is single gloves., counter: It is set low for heaving things on to.}
    indoors: true
    look: concrete
    tags: [luggage, lockers, lost property, parcels, baggage]
    neighbors: [Bus Concourse, Marked Crossing]
    characters: [booking clerk, security guard]
    objects: [coin lockers, lost property box, unclaimed accordion, parcel]
  - name: Dispatch Office
    description: Sloping windows look down over the bays from a room like a ship's bridge. A magnetic board has a counter for every bus, and the station microphone stands on the sill.
    life: The radio reports a breakdown, a diversion and a swan on the ring road.
    background: The timetable has been met in full on one recorded day.
    moods: {abandoned: The counters lie in a heap below the board., night: A single dot crawls across the screen.}
    scenery: {windows: From here every bus is a number on a roof., sill: Mugs have ringed it from end to end.}
    indoors: true
    level: 1
    look: carpet
    tags: [dispatch, control room, inspector, radio, office]
    neighbors: [Ticket Windows, Drivers' Mess]
    characters: [dispatcher, manager]
    objects: [magnetic board, station microphone, binoculars, torch]
  - name: Drivers' Mess
    description: Vinyl chairs are pushed back round a pool table with a bald patch. A paying-in safe is set in the wall next to the duty sheets, and every clock in the room is exactly right.
    life: Four drivers are eating fast and discussing a roundabout.
    background: The best routes go by seniority, and the school run goes to the newest.
    moods: {abandoned: A frame of pool has been left unfinished., festive: A retiring driver is being given a model of his own bus.}
    scenery: {chairs: Drivers prefer to stand., pool table: Games are left and resumed between trips.}
    indoors: true
    level: 1
    look: tile
    tags: [drivers, mess room, break room, crew, rota]
    neighbors: [Dispatch Office, Bus Garage, Locker Room]
    characters: [bus driver, old conductress]
    objects: [paying-in safe, duty card, driver's cap, kettle]
  - name: Bus Garage
    description: Steel trusses cover a shed big enough for sixty buses parked mirror to mirror. An inspection pit is let into the floor, and a vintage bus stands at the back under dust sheets.
    life: A wheel gun hammers, and an engine is revved and listened to.
    background: They are parked at night in the order they must leave. One flat battery traps nine.
    moods: {abandoned: The fleet has settled on flat tyres., burnt: Rows of bare ribs stand on their wheel rims.}
    scenery: {trusses: They still carry the brackets for tram wires., sheets: Cream and green paint shows at the hem.}
    indoors: true
    look: concrete
    tags: [garage, depot, workshop, mechanics, buses]
    neighbors: [Marked Crossing, Bus Wash, Store Room]
    characters: [depot fitter, cat]
    objects: [inspection pit, vintage bus, destination blind, wheel brace]
  - name: Bus Wash
    description: Two wash brushes as tall as a house stand either side of a concrete lane. The diesel pump comes just before them, on an island heaped with the sweepings of the day's journeys.
    life: A bus creeps through the spray with its wipers going.
    background: Each gets four minutes for fuel, sweeping and washing.
    moods: {abandoned: Sparrows nest in the bristles., snowbound: The brushes have frozen into blue pillars.}
    scenery: {lane: Guide rails nudge the wheels straight., sweepings: Mostly tickets and sunflower husks.}
    indoors: false
    look: yard
    tags: [bus wash, fuel, yard, cleaning, diesel]
    neighbors: [Bus Garage, Marked Crossing]
    characters: [cleaner, depot fitter]
    objects: [wash brushes, diesel pump, broom, handful of coins]
  - name: Marked Crossing
    filler: true
    description: Yellow stripes lead across the apron between bent bollards. A convex mirror on a post shows what is coming round the corner.
    life: A hot gust of exhaust flaps your clothes.
    background: Every bollard has been replaced at least once.
    moods: {abandoned: The stripes have flaked to a dotted line.}
    scenery: {bollards: They carry paint from each company that uses the station., mirror: It makes a coach look like a loaf.}
    indoors: false
    look: street
    tags: [crossing, apron, forecourt, walkway, tarmac]
    neighbors: [Boarding Bays, Bus Garage]
    characters: [pigeon]
    objects: [traffic cone]
characters:
  - {name: bus driver, description: "A solid woman with one arm browner than the other and her own cushion.", persona: Move right down inside. I have driven the same road for sixteen years and never seen the town at the end. I do wait if I see you running., topics: {route: Six hours with one stop. Be back on time., passengers: I know them by their stops. I worry when one is missing.}, emoji: 🚌, stays: [night], carrying: [duty card], wearing: [driver's cap]}
  - {name: dispatcher, description: "A thin man with a radio at his ear, who looks at his watch in the middle of his own sentences.", persona: I have forty buses and thirty-seven drivers. Late can be forgiven. Early never., topics: {delays: The first picks up everybody and the next two catch it up., last bus: I hold it two minutes. Do not spread that about.}, emoji: ⏱️, stays: [night], carrying: [walkie-talkie]}
  - {name: booking clerk, description: "A young woman in a company scarf, whose voice reaches you through a crackling disc.", persona: "Single or return? I can get you anywhere in three changes. Some people just ask how far this much will take them.", topics: {tickets: A return is hardly dearer. I always mention it., lost property: We had a leg once. He came back for it.}, emoji: 🎫, carrying: [pocket timetable]}
  - {name: travelling grandmother, description: "A small woman in two coats, seated in the middle of seven pieces of luggage.", persona: My bus is at four so I came at nine. I am going to see the new baby. You look as if you need an egg., topics: {luggage: It is mostly jam., seat: Sit in the middle on the shady side.}, emoji: 👵, carrying: [boiled eggs]}
  - {name: depot fitter, description: "A bald man with a head torch and a permanent stoop from working underneath things.", persona: The drivers write down makes a noise and I take it from there. I know them all from below. Number 212 is a liar., topics: {vintage bus: I do her on Sundays. She only needs a clutch., wheels: If the yellow pointers do not line up then a nut is moving.}, emoji: 🔧, stays: [night], carrying: [wheel brace]}
  - {name: old conductress, nature: spirit, comes: [haunted], description: "A faded woman in serge, swaying to the motion of a bus that is not there.", persona: "Any more fares? They took off our route but never told me. Hold very tight please.", topics: {route: It went out past the cemetery and did not always turn round., fare: Two coins. It has never gone up.}, emoji: 👻, carrying: [ticket punch]}
objects:
  - {name: departure board, description: "Rows of orange dots, with a dead patch that takes a letter out of every town.", affordances: [], size: huge, emoji: 🪧, text: "Airport, bay 2. Coast, bay 7, delayed. Capital, overnight, wait in hall."}
  - {name: checked laundry bag, description: "Woven plastic, as big as a calf, with rope helping the zip.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [jar of plum jam, woolly hat]}
  - {name: jar of plum jam, description: "Home-made, and wrapped in a sock for the journey.", affordances: [gettable, food], size: small, emoji: 🫙}
  - {name: route map, description: "Coloured lines spread out from a spot that fingers have rubbed quite away.", affordances: [], size: large, emoji: 🗺️, text: Dotted lines run on market days only.}
  - {name: one-way ticket, description: "A curl of shiny paper on which the print is already fading.", affordances: [gettable], size: tiny, emoji: 🎫, text: Adult single. Seat 31. Valid on this service only.}
  - {name: pocket timetable, description: "It unfolds to the size of a tablecloth and will not go back.", affordances: [gettable], size: tiny, emoji: 📄, text: "Note C: schooldays only. Note F: sets down on request. Note X: does not run."}
  - {name: town bus, description: "Twelve metres of scratched windows, with a lawyer's face on the back.", affordances: [], size: huge, emoji: 🚌, text: SORRY NOT IN SERVICE.}
  - {name: overhead rack, description: "A shelf fronted with elastic cord, slightly too shallow for any bag.", affordances: [surface], size: large, emoji: 🧳, contents: [blanket, paperback]}
  - {name: neck pillow, description: "A grey velvet horseshoe that leaks tiny beads at the seam.", affordances: [gettable, wearable], size: small, emoji: 💤}
  - {name: emergency hammer, description: "Red plastic with a steel point, for use on the corner of a window.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: boiled eggs, article: some, description: "Three in a napkin, with salt in a twist of foil.", affordances: [gettable, food], size: small, emoji: 🥚, fresh: true}
  - {name: coin lockers, article: some, description: "Forty battered doors in three sizes, emptied by the staff every third day.", affordances: [container], size: huge, emoji: 🔐, properties: [openable], contents: [rucksack, briefcase]}
  - {name: unclaimed accordion, description: "Red pearl with silver reeds, and far too good to have been forgotten.", affordances: [gettable], size: medium, emoji: 🪗, text: "The label says: Route 9, back seat."}
  - {name: magnetic board, description: "Ruled in columns headed OUT, IN, SPARE and DEAD.", affordances: [], size: large, emoji: 🧲}
  - {name: station microphone, description: "A gooseneck with one button, which plays a chime before you can stop it.", affordances: [], size: small, emoji: 🎤, properties: [device]}
  - {name: paying-in safe, description: "A drum in its front swallows the takings with one turn of a handle.", affordances: [container], size: large, emoji: 💰, properties: [openable], contents: [bag of fares, ticket punch]}
  - {name: bag of fares, description: "A numbered canvas pouch, heavy with a whole shift's small change.", affordances: [gettable], size: small, emoji: 💰}
  - {name: duty card, description: "One driver's day, laminated, down to the minutes allowed for walking.", affordances: [gettable], size: small, emoji: 🗒️, text: Sign on 04.52. Depart 05.07. Meal 09.41 to 10.19. Low bridge on diversion.}
  - {name: driver's cap, description: "Peaked, with a winged wheel and a badge for ten years without a scrape.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: inspection pit, description: "A tiled trench with steps at one end and niches for tools.", affordances: [container], size: huge, emoji: 🕳️, contents: [spanner, work gloves]}
  - {name: vintage bus, description: "Round-shouldered, with a chrome grille and a bell cord. It is hired out for weddings.", affordances: [], size: huge, emoji: 🚍}
  - {name: destination blind, description: "A roll of black linen printed with white names, several of them now demolished.", affordances: [gettable], size: medium, emoji: 📜, text: GASWORKS. INFIRMARY. FOOTBALL SPECIAL. DEPOT ONLY.}
  - {name: wheel brace, description: "A yard of steel bar, meant to be stood on.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: wash brushes, article: some, description: "Shaggy blue columns that have pulled off a good many wing mirrors.", affordances: [], size: huge, emoji: 🧽, properties: [device]}
  - {name: diesel pump, description: "It shows litres but no price, and has a hose as thick as your wrist.", affordances: [], size: large, emoji: ⛽}
  - {name: ticket punch, description: "Nickel pliers that bite out a tiny star, different for each conductor.", affordances: [gettable], size: tiny, emoji: ⭐}
