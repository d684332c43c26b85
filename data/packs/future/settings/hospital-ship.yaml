setting:
  name: Hospital Ship
  description: An unarmed spacecraft that takes in the sick and wounded of any world.
  entrance: Ambulance Bay
  near: [space-station, starship]
  keys: {surgeon's wristband: It opens doors without the use of hands., pharmacy key: It is signed for at every change of watch., quarantine pass: A yellow tab that turns black after one day.}
  doors: {sterile hatch: It has an elbow plate and a frame of violet lamps., ward door: Stretchers have worn a groove across it.}
  themes: [a hospital ship in space, a space hospital, a medical frigate, an orbital hospital, a hospital for aliens, a plague ship under quarantine, a field hospital in an interstellar war, a starship sickbay, a medical drama among the stars, waking in a healing tank, a mercy ship visiting the outer colonies, robot surgeons, a futuristic emergency room, a nurse's night shift in orbit, a space ambulance service, a drifting medical vessel with no crew]
  loose: [a sanatorium on the Moon, a vet for alien animals, a refugee ship, a quarantine station]
locations:
  - name: Ambulance Bay
    description: Six docking collars open on to a white deck with drains in it. Coloured lanes lead away from each, past a line of stretcher pods and a bin for weapons.
    life: A collar thumps, and a team is running before it has opened.
    background: The ship broadcasts her position at all times and has no armour.
    moods: {abandoned: One ambulance is still docked with its doors wide., burnt: Soot has blotted out the lanes round the third collar.}
    scenery: {collars: They will fit any navy's hatch., lanes: The red one is the shortest.}
    indoors: true
    look: steel
    tags: [ambulance, dock, admissions, hangar, hospital]
    neighbors: [Airlock, Triage, White Corridor]
    characters: [rescue medic, pilot]
    objects: [stretcher pod, neutrality plaque, suit shears, torch]
  - name: Triage
    description: Curtained bays surround a scanning arch. Hoists hang from the ceiling for lifting off armour, and a crash trolley is clamped where all can reach it.
    life: Numbers are called across the room in level voices.
    background: Uniforms go down a chute, so that the wards never learn who was on which side.
    moods: {abandoned: Empty suits lie opened like mussels., night: One bay is lit and the rest are made up ready.}
    scenery: {arch: It knows ninety species and guesses at others., hoists: Each is rated for half a tonne.}
    indoors: true
    look: tile
    tags: [triage, emergency, casualty, sickbay, scanner]
    neighbors: [Ambulance Bay, Operating Theatre, White Corridor]
    characters: [rescue medic, ward sister, medical robot]
    objects: [crash trolley, triage tag, medical scanner, wound foam]
  - name: Operating Theatre
    description: The whole room is hung on gimbals, to stay level whatever the ship does. A surgical robot is folded above the table, and an organ printer stands within its reach.
    life: A kidney is building up line by line to quiet music.
    background: The bridge must ask the surgeon's leave to change course.
    moods: {abandoned: The arms have drooped until their tips rest on the table., haunted: A monitor is tracing a steady pulse from the bare table.}
    scenery: {gimbals: A gap at the threshold shows them., table: It has extensions for extra limbs.}
    indoors: true
    look: tile
    tags: [surgery, theatre, operating room, surgeon, transplant]
    neighbors: [Triage, Tank Room, White Corridor]
    characters: [chief surgeon, medical robot, night nurse]
    objects: [surgical robot, organ printer, laser scalpel, scrubs]
  - name: Tank Room
    description: Upright glass cylinders stand in two ranks on a slatted floor. Each healing tank has a harness inside it and a visitor's stool in front.
    life: Sleepers turn slowly in amber gel, growing small pink hands.
    background: An arm takes eleven weeks. It then has to be taught everything.
    moods: {abandoned: The gel has shrunk to a brown plug in every tank., flooded: Amber gel lies ankle deep and closes over your footprints.}
    scenery: {cylinders: Drawings are taped to them facing in., stool: A half-read book is tucked under the seat.}
    indoors: true
    look: steel
    tags: [tanks, regeneration, intensive care, healing, stasis]
    neighbors: [Operating Theatre, Recovery Ward, Life Support]
    characters: [chief surgeon, convalescent]
    objects: [healing tank, patient's chart, breathing mask, towel]
  - name: Recovery Ward
    description: Thirty beds follow the curve of the hull, each with a bedside locker and its own gravity dial. Parallel bars run down the middle towards a window.
    life: Draughts is being played between beds, by people who were lately shooting at each other.
    background: Patients start at a tenth of their weight and earn the rest.
    moods: {abandoned: The mattresses are rolled and strapped., festive: Inflated gloves bob from every drip stand.}
    scenery: {beds: Each has a hood that seals if the air goes., window: The beds nearest it go by seniority.}
    indoors: true
    look: tile
    tags: [ward, beds, patients, recovery, nurses]
    neighbors: [Tank Room, White Corridor, Galley]
    characters: [ward sister, convalescent, night nurse]
    objects: [bedside locker, loan arm, fruit jelly, thermal blanket]
  - name: Alien Ward
    description: No two compartments are alike along this gallery. One is a tank, one an oven and one a tangle of ropes, and an atmosphere mixer is piped to them all.
    life: Something large is coughing in a green mist.
    background: Staff learn first what each patient looks like when well.
    moods: {abandoned: A shed skin lies in the end compartment., night: The patient in the tank is shining softly in its sleep.}
    scenery: {compartments: Each has a diagram showing which end to talk to., ropes: They count as a bed.}
    indoors: true
    look: steel
    tags: [aliens, xenomedicine, ward, species, patients]
    neighbors: [White Corridor, Isolation Unit, Dispensary]
    characters: [alien physician, medical robot]
    objects: [atmosphere mixer, anatomy atlas, hand scanner, oxygen bottle]
  - name: Isolation Unit
    description: A glass cell is reached through three showers in a row. Long gloves are set into its wall, and the jettison lever outside is under a wired cover.
    life: The air tugs steadily inward past your ankles.
    background: The unit has its own engine and a month's food. It has been cast off twice and fetched back once.
    moods: {abandoned: The gloves have swollen and reach into the corridor., haunted: Breath mists the inside of the empty cell.}
    scenery: {gloves: One pair is kept for holding hands., showers: The second one stings.}
    indoors: true
    look: tile
    tags: [quarantine, isolation, plague, infection, containment]
    neighbors: [Alien Ward, White Corridor, Laboratory]
    characters: [alien physician, ward sister]
    objects: [jettison lever, isolation suit, sample jar, intercom]
  - name: Dispensary
    description: Drawers line a narrow room from deck to deckhead. The drug safe stands next to a cold cabinet with racks for blood of four colours.
    life: Capsules rattle away up a tube to the wards.
    background: Most medicines are made to order. Those that cannot be are counted twice a day.
    moods: {abandoned: Tablets crunch underfoot., night: A single lamp shines on the register.}
    scenery: {drawers: They are labelled by shape as well as by name., racks: The blue is always running short.}
    indoors: true
    look: tile
    tags: [pharmacy, dispensary, drugs, medicine, blood bank]
    neighbors: [White Corridor, Alien Ward]
    characters: [ward sister, chief surgeon]
    objects: [drug safe, synthetic blood, painkillers, first aid kit]
  - name: White Corridor
    filler: true
    description: The passage is two stretchers wide with rounded corners. Its signs are on the ceiling, for those lying down.
    life: A chime calls a doctor to another deck.
    background: It is scrubbed end to end every watch.
    moods: {abandoned: A wheelchair has rolled to the lowest point.}
    scenery: {signs: One says NEARLY THERE., corners: Mirrors show what is coming.}
    indoors: true
    look: tile
    tags: [corridor, passage, hospital, hallway, deck]
    neighbors: [Ambulance Bay, Recovery Ward, Dispensary]
    characters: [cleaning robot]
    objects: [water dispenser, evacuation notice]
characters:
  - {name: chief surgeon, description: A small grey woman with magnifiers pushed up on her cap and clogs on the wrong feet., persona: The robot cuts and I decide. I have been awake since the last system. I remember people by their insides., topics: {surgery: Cold and airless is not the same as dead. Bring them anyway., war: I am told there are sides.}, emoji: 👩‍⚕️, carrying: [laser scalpel], wearing: [scrubs]}
  - {name: ward sister, description: A tall woman with three watches pinned to her tunic and a very quiet tread., persona: "Admirals are in bed by nine on my ward. I can hear a drip run out. Have you washed your hands?", topics: {visiting: Two to a bed. Colony organisms count as one., patients: When they complain about the food I start the paperwork.}, emoji: 🩺, stays: [night], carrying: [patient's chart, injector]}
  - {name: rescue medic, description: A thickset man in a scorched white suit with a lamp on each shoulder., persona: I go into wrecks and put my helmet to the wall. You listen for tapping. I always stay one minute longer., topics: {wrecks: Look in the cold store. It holds its air., ambulance: All engine and one shelf.}, emoji: 🚑, stays: [night], carrying: [suit shears, wound foam]}
  - {name: alien physician, description: A slender being like a folded umbrella with dozens of fine cool fingers., persona: I specialised in humans. You have only one of several important things. I find it very brave., topics: {aliens: Never assume that the leak is a symptom., quarantine: Few germs cross between us. We worry about the few.}, emoji: 👽, carrying: [anatomy atlas]}
  - {name: convalescent, description: A young gunner in a dressing gown with one leg paler and smoother than the other., persona: This one is six weeks old. It's terribly ticklish. I miss the tattoo., topics: {tank: You dream about swimming in soup., home: I am walking badly on purpose until we pass it.}, emoji: 🤕, carrying: [fruit jelly]}
  - {name: night nurse, nature: spirit, comes: [haunted], description: A man in a tunic withdrawn fifty years ago who casts no reflection in the monitors., persona: I was told to go to the pods. There were four who could not be moved. I have not been relieved., topics: {rounds: Two o'clock and four. Go back to sleep., patients: They always say the other nurse brought water.}, emoji: 👻, carrying: [triage tag]}
objects:
  - {name: stretcher pod, description: A clear-lidded capsule that chills its passenger almost to a stop., affordances: [container], size: large, emoji: 🛌, properties: [openable], contents: [thermal blanket, triage tag]}
  - {name: neutrality plaque, description: White enamel bearing the seals of eleven governments., affordances: [], size: medium, emoji: 🕊️, text: "This vessel carries no arms and asks no names. The worst hurt go first."}
  - {name: suit shears, article: some, description: Powered blades with a blunt toe that will go through a neck ring., affordances: [gettable], size: small, emoji: ✂️}
  - {name: crash trolley, description: A red cart with magnetic wheels and a fixed place for everything., affordances: [surface], size: large, emoji: 🛒, contents: [heart starter, bone knitter, injector]}
  - {name: heart starter, description: Two pads and a dial for the number of hearts., affordances: [gettable], size: small, emoji: 💓, properties: [device]}
  - {name: bone knitter, description: A hinged cuff that mends a wrist in an hour and itches abominably., affordances: [gettable], size: small, emoji: 🦴, properties: [device]}
  - {name: triage tag, description: A card with coloured strips to tear off., affordances: [gettable], size: tiny, emoji: 🏷️, text: "Breathes: oxygen. Time in vacuum: 40 sec. Limbs on arrival: 4. Usual number: 4."}
  - {name: wound foam, article: some, description: A squat can with a nozzle that can be worked in gauntlets., affordances: [gettable], size: small, emoji: 🧴}
  - {name: surgical robot, description: Nine arms taper to points too fine to see., affordances: [], size: huge, emoji: 🦾, properties: [device]}
  - {name: organ printer, description: A glass case with a turntable and a row of cell cartridges., affordances: [], size: large, emoji: 🫀, properties: [device]}
  - {name: laser scalpel, description: A steel pen with a depth wheel marked in tenths of a millimetre., affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: scrubs, article: some, description: Pale green and gathered at the cuffs in case the gravity fails., affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: healing tank, description: Eight feet of thick glass with a ladder up the back., affordances: [], size: huge, emoji: 🧪, properties: [device]}
  - {name: patient's chart, description: A wipe-clean slate with a hook at the top., affordances: [gettable], size: small, emoji: 📋, text: "Day 30. Elbow complete. Fingers budding, five. Likes being read to."}
  - {name: bedside locker, description: A small steel cupboard with a rail round the top., affordances: [container], size: medium, emoji: 🗄️, properties: [openable], contents: [get-well card, hull splinter, family hologram]}
  - {name: get-well card, description: It is made from a ration carton and signed all over., affordances: [gettable], size: tiny, emoji: 💌, text: "Hurry back. We have not touched your bunk. We have touched your biscuits."}
  - {name: hull splinter, description: A curl of grey metal returned to the patient in a pill bottle., affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: loan arm, description: A scuffed adjustable limb stamped PROPERTY OF WARD 2., affordances: [gettable, wearable], size: medium, emoji: 🦾}
  - {name: fruit jelly, description: A sealed red cup that is safe for every known species., affordances: [gettable, food], size: tiny, emoji: 🍮}
  - {name: atmosphere mixer, description: A bank of valves with no two couplings the same shape., affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: anatomy atlas, description: Volume nine of forty with transparent overlays., affordances: [gettable], size: medium, emoji: 📘, text: "If the patient divides, open a second chart."}
  - {name: jettison lever, description: A striped handle with holes for two officers' seals., affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: isolation suit, description: A yellow balloon of a garment with a name written large on the chest., affordances: [gettable, wearable], size: medium, emoji: ☣️}
  - {name: drug safe, description: A white cabinet that weighs its own contents., affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [nanite ampoule, painkillers]}
  - {name: nanite ampoule, description: A thimble of grey liquid that costs as much as an ambulance., affordances: [gettable], size: tiny, emoji: 💉}
  - {name: synthetic blood, article: some, description: A milk-white bag that keeps for twenty years., affordances: [gettable], size: small, emoji: 🩸}
