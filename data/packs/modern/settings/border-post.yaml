setting:
  name: Border Post
  description: A road crossing between two countries, with its customs house.
  entrance: Checkpoint
  near: [roadside-motel, army-base, refugee-camp]
  keys:
    barrier key: It hangs from a block of wood painted in stripes.
    customs key: A lead seal is crimped to its ring.
    stamp key: Handed from shift to shift against a signature.
  doors:
    one-way door: It has a handle on this side only.
    barred gate: Painted a different colour on each face.
  themes: [a border post, a border crossing, a customs checkpoint, passport control on a mountain pass, a port of entry on the Mexican border, a remote frontier post, smugglers and customs officers, checking papers in a grim republic, stuck between two countries, a Balkan border with a queue of lorries, a crossing in the Andes, the night the border closes, a prisoner exchange on a bridge, border guards, a dusty frontier in Central Asia, an immigration checkpoint]
  loose: [a motorway toll plaza, a ferry terminal, a ceasefire line, a quarantine station]
locations:
  - name: Checkpoint
    description: The road splits into lanes under a wide canopy. A striped barrier closes each one, and a customs notice is fixed to the flagpole at the height of a car window.
    life: Engines start, move one length, and stop.
    background: The post has stayed where it is through three changes of flag.
    moods: {abandoned: The poles are up and weeds mark out the lanes., snowbound: A line of white humps stretches back round the bend.}
    scenery: {canopy: Cameras are clustered under it., flagpole: Its rope taps against it.}
    indoors: false
    level: 0
    look: street
    tags: [checkpoint, barrier, border, crossing, gate]
    neighbors: [Passport Control, Inspection Shed, Lorry Park, Frontier Bridge, Fence Path]
    characters: [border guard, sniffer dog]
    objects: [striped barrier, customs notice, inspection mirror, traffic cone]
  - name: Passport Control
    description: A yellow line crosses the floor two paces short of a glass booth. The passport desk inside is raised, so that you cannot see what is on it.
    life: Pages turn, there is a long pause, and a stamp comes down.
    background: The average traveller takes forty seconds.
    moods: {abandoned: Blank forms have blown into the corners., haunted: A stamp thuds steadily in the empty booth.}
    scenery: {line: It is scuffed by toes., booth: A tilted mirror lets it see the back of your head.}
    indoors: true
    level: 0
    look: tile
    tags: [passports, immigration, visa, booth, papers]
    neighbors: [Checkpoint, Interview Room, Waiting Room, Office]
    characters: [passport officer, stateless man]
    objects: [passport desk, entry form, ultraviolet torch, passport]
  - name: Inspection Shed
    description: A pit runs down the middle of a shed tall enough for a lorry. The baggage scanner stands to one side, beside steel tables and a wall of tools for taking cars apart.
    life: A family's whole holiday is laid out in rows.
    background: Officers may dismantle a vehicle. The rules are vaguer about putting it back.
    moods: {abandoned: A van still stands with its panels off., night: A lamp moves slowly along the underside of a coach.}
    scenery: {pit: It is tiled like a bath., tables: Zips have scratched them dull.}
    indoors: true
    level: 0
    look: concrete
    tags: [customs, search, inspection, scanner, smuggling]
    neighbors: [Checkpoint, Seizure Store, Lorry Park]
    characters: [customs officer, sniffer dog]
    objects: [baggage scanner, probe, false-bottomed case, screwdriver]
  - name: Interview Room
    description: A table and three chairs are bolted to the floor. A language card is taped to the wall, and a fingerprint reader is chained beneath a window of wired glass.
    life: An interpreter's voice comes small and patient from a speakerphone.
    background: In law, whoever sits here has not yet arrived.
    moods: {abandoned: Paint has flaked over the table., night: A coat has been folded into a pillow.}
    scenery: {chairs: Two are padded., window: It shows a strip of the country beyond.}
    indoors: true
    level: 0
    look: concrete
    tags: [interview, detention, questioning, holding, asylum]
    neighbors: [Passport Control]
    characters: [passport officer, stateless man]
    objects: [language card, fingerprint reader, blanket, water bottle]
  - name: Seizure Store
    description: Tagged sacks fill the racks up to the ceiling. A contraband cage takes up one end, and a stuffed crocodile lies along the top shelf.
    life: It smells of tobacco and foreign sausage.
    background: Goods are held for ninety days, and then sold or burned.
    moods: {abandoned: Mice have nested in the cigarettes., flooded: Cartons bob about with their tags trailing.}
    scenery: {sacks: Each is closed with a numbered tie., racks: One bay is all cheese.}
    indoors: true
    level: 0
    look: concrete
    tags: [contraband, confiscated, store, evidence, goods]
    neighbors: [Inspection Shed]
    characters: [customs officer]
    objects: [contraband cage, stuffed crocodile, cigarettes, bottle of wine]
  - name: Lorry Park
    description: An acre of rutted gravel is edged with kiosks selling insurance. An exchange board leans against one, and benches have been built from pallets.
    life: Drivers are cooking on the lids of their side lockers.
    background: The record wait is nine days.
    moods: {abandoned: One trailer has sunk to its axles., festive: Horns sound for midnight and again an hour later from the other side.}
    scenery: {kiosks: All of them offer photocopies., gravel: It is black with drips.}
    indoors: false
    level: 0
    look: yard
    tags: [lorries, trucks, queue, freight, exchange]
    neighbors: [Checkpoint, Inspection Shed, Toilets, Café]
    characters: [lorry driver]
    objects: [exchange board, cargo manifest, jerrycan, flask of tea]
  - name: Frontier Bridge
    description: Iron railings change colour exactly halfway across the river. A boundary stone stands at the join, where a white stripe crosses the road.
    life: Women with enormous checked bags are walking over in both directions.
    background: The line follows the deepest channel, which has since moved.
    moods: {abandoned: Concrete blocks have been dropped across the middle., night: Two sets of floodlights leave a dark gap between them.}
    scenery: {railings: Each side paints its own half., stripe: The asphalt is better on one side of it.}
    indoors: false
    level: 0
    look: river
    tags: [bridge, frontier, no man's land, line, river]
    neighbors: [Checkpoint]
    characters: [border guard, stateless man]
    objects: [boundary stone, checked bag, street lamp, handful of coins]
  - name: Watchtower
    description: A glazed cabin stands on four legs above the fence. A searchlight is mounted at the rail, and a sketch of the view is pinned over the window with every bush numbered.
    life: In the tower opposite, a pair of lenses turns towards you.
    background: The two towers have never spoken, but each knows when the other has a cold.
    moods: {abandoned: Storks have built on the roof., snowbound: Every fox track shows for a mile.}
    scenery: {sketch: Bush nine has been crossed out., rail: Days are tallied on it in scratches.}
    indoors: true
    level: 1
    look: steel
    tags: [tower, lookout, guard, searchlight, watch]
    neighbors: [Fence Path]
    characters: [border guard]
    objects: [searchlight, peaked cap, binoculars, walkie-talkie]
  - name: Fence Path
    filler: true
    description: A track follows a high fence over the rise. A strip of raked sand lies between them.
    life: The wire sings in the wind.
    background: It cuts through what was one farm.
    moods: {abandoned: Deer have opened a gap.}
    scenery: {fence: Tufts of wool hang on it., sand: It is there to take footprints.}
    indoors: false
    level: 0
    look: moor
    tags: [fence, patrol, wire, path, border]
    neighbors: [Checkpoint, Watchtower]
    characters: [sniffer dog]
    objects: [signpost, torch]
characters:
  - {name: passport officer, description: "A still-faced woman with ink on the side of her hand, who looks first at your ears.", persona: I see nine hundred faces a shift. I ask easy questions and listen to how long they take. I've never been across myself., topics: {visa: It has to be valid on the day you leave as well., forgeries: They are usually too neat.}, emoji: 🛂, stays: [night], carrying: [ultraviolet torch]}
  - {name: customs officer, description: "A genial man in overalls and a tie, who raps on things as he talks.", persona: I know how thick a car door ought to be. Honest people are the nervous ones. I look for new screws., topics: {smuggling: It's whatever is cheaper over there. This year it's butter., store: The crocodile was wearing a seat belt.}, emoji: 🛃, carrying: [probe]}
  - {name: border guard, description: "A very young man whose greatcoat was issued to a larger one.", persona: I lift the pole and I lower it. I have ninety days to go. My grandmother lives just over there., topics: {bridge: Walk at an even pace and don't stop on the line., tower: Mostly I report cows.}, emoji: 💂, stays: [night], wearing: [peaked cap]}
  - {name: lorry driver, description: "A broad woman in flip-flops, with a fat wallet of documents under her arm.", persona: I've been here since Tuesday. I'm one stamp short. My peaches are not getting any younger., topics: {queue: It moves just after you fall asleep., papers: They want the blue copy. The other lot kept it.}, emoji: 🚚, stays: [night], carrying: [cargo manifest]}
  - {name: sniffer dog, speaks: false, description: "A liver-and-white spaniel in an official harness, wagging from the shoulders back.", persona: Every bag might be the one. When it is I sit down. Then I get the ball., emoji: 🐕, carrying: []}
  - {name: stateless man, nature: spirit, comes: [haunted], description: "A faint gentleman in a travelling coat, holding his papers ready.", persona: I was stamped out of one country. It was abolished while I was on the bridge. They are making enquiries., topics: {passport: It is perfectly in order., waiting: One gets to know the river.}, emoji: 👻, carrying: [suitcase]}
objects:
  - {name: striped barrier, description: "A red and white pole, so well balanced that one finger lifts it.", affordances: [], size: large, emoji: 🚧, properties: [lever]}
  - {name: customs notice, description: "An enamel sign in three languages, one of them painted over.", affordances: [], size: medium, emoji: 🪧, text: "Stop engine. Have documents ready. Declare all meat, plants and currency."}
  - {name: inspection mirror, description: "A convex glass on castors, with a long handle for reaching under cars.", affordances: [gettable], size: medium, emoji: 🪞}
  - {name: passport desk, description: "Its top is dented in one spot, and its drawer has a good lock.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [entry stamp, watch list]}
  - {name: entry stamp, description: "A sprung steel stamp, with a tiny deliberate flaw in its border.", affordances: [gettable], size: small, emoji: 🛂}
  - {name: watch list, description: "A thick printout of names, each in several spellings.", affordances: [gettable], size: small, emoji: 📄, text: Do not alert the traveller. Retain the document and telephone.}
  - {name: entry form, description: "A slip of thin paper with boxes too small for any address.", affordances: [gettable], size: tiny, emoji: 📝, text: "Purpose of visit. Length of stay. Have you ever been refused entry?"}
  - {name: ultraviolet torch, description: "In its violet beam, plain pages break out in eagles and stars.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: baggage scanner, description: "A short tunnel with a fringe of heavy rubber at each end.", affordances: [], size: huge, emoji: 🩻, properties: [device]}
  - {name: probe, description: "A thin steel rod for pushing into grain and upholstery.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: false-bottomed case, description: "Kept for training, and two fingers shallower inside than out.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [forged passport]}
  - {name: forged passport, description: "A beautiful piece of work, with one accent leaning the wrong way.", affordances: [gettable], size: small, emoji: 📕}
  - {name: language card, description: "The same sentence in forty scripts, some worn pale by fingertips.", affordances: [], size: small, emoji: 🗣️, text: Point to your language. An interpreter will be called.}
  - {name: fingerprint reader, description: "A square of green glass, with a packet of wipes beside it.", affordances: [], size: small, emoji: 🫆, properties: [device]}
  - {name: contraband cage, description: "Welded mesh with two padlocks, whose keys are held by different officers.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [gold bar, bundle of banknotes]}
  - {name: gold bar, description: "Cast in a curve, to fit inside a spare wheel.", affordances: [gettable], size: small, emoji: 🟨}
  - {name: stuffed crocodile, description: "Five feet long and varnished, with a tag through its nostril.", affordances: [], size: large, emoji: 🐊}
  - {name: cigarettes, article: some, description: "A carton with no tax stamp, smelling of the onions it travelled under.", affordances: [gettable], size: small, emoji: 🚬}
  - {name: exchange board, description: "Two columns of figures, chalked over the ghosts of many others.", affordances: [], size: medium, emoji: 💱, text: We buy. We sell. No coins and no torn notes.}
  - {name: cargo manifest, description: "Four carbon copies, stamped until the goods can hardly be read.", affordances: [gettable], size: small, emoji: 📋, text: "Peaches, 22 pallets. Seal 004817 intact."}
  - {name: boundary stone, description: "A granite post with a different initial on each side.", affordances: [], size: large, emoji: 🪨, text: No. 114}
  - {name: checked bag, description: "Woven plastic, packed with exactly the duty-free allowance.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [chocolate bar, bar of soap]}
  - {name: searchlight, description: "A drum on a swivel, with two handles like a bicycle's.", affordances: [], size: large, emoji: 🔦, properties: [light]}
  - {name: peaked cap, description: "Its badge is newer than the cloth, which shows the outline of another.", affordances: [gettable, wearable], size: small, emoji: 🧢}
