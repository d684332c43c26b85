setting:
  name: Health Centre
  description: A neighbourhood practice with family doctors, a dentist and a pharmacy under one roof.
  entrance: Surgery Forecourt
  near: [high-street, suburb, retirement-home]
  keys:
    dispensary key: Worn on a coiled plastic spring, since it may never be put down.
    staff smartcard: The gold chip is scored from being pushed into keyboards.
    records key: A small flat key, with A TO M on its paper tag.
    shutter key: A stubby brass barrel that works the electric grille.
  doors:
    soundproofed door: It has rubber seals all round and a sliding sign that says ENGAGED.
    keypad door: Four of its steel buttons are brighter than the rest.
    lead-lined door: Far heavier than it looks, with a yellow trefoil at eye level.
  themes: [a health centre, a doctor's surgery, a GP practice, a dentist's office, a pharmacy, a walk-in clinic, a trip to the dentist, the chemist's shop, a small-town medical clinic, a drugstore after closing time, a country doctor in Ireland, a haunted dental surgery, flu jab day, an urgent care in Ohio, the pharmacist is missing, a child's first check-up, root canal, an orthodontist, a polyclinic in Warsaw, who forged the prescription, an abandoned clinic, a pediatrician's office, waiting for my blood test results, a physiotherapy clinic, the tooth fairy's day job, a vaccination centre, family medicine, a locum's first day, a mystery bug is going round the town, a hypochondriac's favourite place]
  loose: [an optician's, a blood donor centre, a chiropractor's, a fertility clinic, a cosmetic surgery clinic, a hearing aid shop, an acupuncture practice, a dialysis unit, a psychotherapist's practice, a dental laboratory, a travel clinic, a drug trial unit]
locations:
  - name: Surgery Forecourt
    description: A ramp doubles back on itself to climb two feet to a low building of buff brick. Beside the porch, a brass plate lists the partners above a yellow defibrillator cabinet. Buggies have worn a bay in the lavender.
    life: A queue stands along the handrail, several of them ringing the surgery as they wait.
    background: The practice began in a doctor's front room, and moved here when the patients started sitting on the stairs.
    moods: {abandoned: Buddleia has rooted in the gutter and hangs down over the porch., snowbound: One strip of the ramp has been gritted and is already filling in., night: A green cross blinks on and off over the empty paving.}
    scenery: {ramp: It rises one in twelve and has a landing for getting your breath., lavender: The patients' group planted it., porch: A bowl is chained here for dogs.}
    indoors: false
    level: 0
    look: street
    tags: [forecourt, entrance, clinic, surgery, doctors, medical centre]
    neighbors: [Patients' Waiting Room, Pharmacy, Car Park, Bus Stop]
    characters: [district nurse, sample courier, regular patient]
    objects: [brass plate, defibrillator cabinet, bicycle, litter bin, walking stick]
  - name: Patients' Waiting Room
    description: Wipe-clean seats face an appointments desk built chest high, with a line on the carpet to stand behind. A fish tank divides the adults from the toy corner. Posters overlap on every wall, each asking about a different symptom.
    life: A chime sounds, and twenty heads lift to read the name on the screen.
    background: Appointments are ten minutes long. The senior partner has not finished one in under fifteen since she qualified.
    moods: {abandoned: The posters have slid down the walls and lie curled behind the seats., festive: Paper chains cross the ceiling above a heap of chocolates from patients., haunted: The screen calls a patient whose date of birth is in 1891.}
    scenery: {posters: By the fourth you feel distinctly unwell., seats: They are bolted together in fives., carpet: The line is well within earshot.}
    indoors: true
    level: 0
    look: carpet
    tags: [waiting room, reception, appointments, patients, clinic, queue]
    neighbors: [Surgery Forecourt, Consulting Corridor, Records Room, Toilets, Pharmacy]
    characters: [medical receptionist, regular patient, nervous patient, goldfish]
    objects: [appointments desk, fish tank, bead maze, magazine, face mask, water cooler]
  - name: Consulting Room
    description: The patient's chair is set at the corner of the doctor's desk, so that nothing stands between the two. A curtain on a bent rail hides the examination couch. Children's drawings have spread across the wall as far as the eye chart.
    life: A printer draws in a sheet, and the room smells of hand gel.
    background: Trainees are taught to wait until the patient has a hand on the doorknob. That is when the real complaint comes out.
    moods: {abandoned: The curtain hangs by two hooks and mice have shredded the paper roll., haunted: Behind the curtain a throat is cleared and a voice says ninety-nine., night: A desk lamp shines on sixty letters still to be read.}
    scenery: {curtain: It is pleated blue paper with a date for changing it., drawings: The doctor has enormous hands in all of them.}
    indoors: true
    level: 0
    look: carpet
    tags: [doctor's office, consulting room, gp, examination, physician, check-up]
    neighbors: [Consulting Corridor, Treatment Room]
    characters: [doctor, regular patient, old physician]
    objects: [doctor's desk, examination couch, eye chart, doctor's bag, blood pressure cuff, computer, model skeleton]
  - name: Treatment Room
    description: The vinyl floor curves up the walls to leave no corner for dirt. Shallow drawers are labelled with every size of dressing, and a vaccine fridge stands under the worktop with its plug taped into the socket.
    life: Sterile packets are being torn open, and the air has a sting of alcohol.
    background: Mornings are for leg ulcers and afternoons for stitches. The plug was taped after a decorator needed it for his radio.
    moods: {abandoned: The packets have yellowed and come unsealed in their drawers., flooded: Dressings have swollen to the size of loaves and drift about your shins., snowbound: Blankets and spare oxygen are laid ready in case the ambulance cannot get through.}
    scenery: {drawers: They run from fingertip to whole thigh., plug: The tape says DO NOT in three people's writing.}
    indoors: true
    level: 0
    look: tile
    tags: [treatment room, nurse, injection, vaccination, stitches, dressings]
    neighbors: [Consulting Room, Consulting Corridor, Blood Test Room, Store Room]
    characters: [practice nurse, district nurse, doctor]
    objects: [vaccine fridge, dressing trolley, sharps bin, oxygen cylinder, crutch, sink]
  - name: Blood Test Room
    description: A phlebotomy chair with one broad, padded arm takes up most of a former cupboard. Racks of empty tubes are sorted by the colour of their caps. A picture of a waterfall is stuck where you would look if you were looking away.
    life: A label printer chatters out the same surname four times.
    background: The van to the laboratory calls at noon and four. A sample that misses both has to be taken again.
    moods: {abandoned: The waterfall has faded to blue and the chair's padding has split., haunted: Something tightens above your elbow and taps twice for a vein., burnt: The tubes have slumped together in one many-coloured lump.}
    scenery: {tubes: Purple is for a blood count and grey for sugar., waterfall: Few pictures have been studied so hard.}
    indoors: true
    level: 0
    look: tile
    tags: [phlebotomy, blood test, samples, needles, lab, specimens]
    neighbors: [Treatment Room, Consulting Corridor]
    characters: [practice nurse, sample courier, nervous patient]
    objects: [phlebotomy chair, tourniquet, sample box, syringe, packet of biscuits]
  - name: Baby Clinic
    description: Changing mats are lined up along a counter, beneath a frieze of ducks. The baby scales have a table to themselves. Low armchairs make a ring in the middle, and a giraffe painted up the wall is marked in centimetres.
    life: One baby starts to cry, and the news spreads.
    background: Some of the parents who come on Tuesdays were weighed in this room themselves.
    moods: {abandoned: Damp has lifted the ducks from the wall one at a time., festive: A tiny knitted hat has been laid out on every mat., flooded: The changing mats have floated off and bump gently together.}
    scenery: {giraffe: Its horns come to a metre and a half., mats: Each has raised sides against rolling., armchairs: They can be got out of with no hands.}
    indoors: true
    level: 0
    look: carpet
    tags: [baby clinic, paediatric, midwife, children, infants, antenatal]
    neighbors: [Consulting Corridor, Toilets]
    characters: [midwife, new father, practice nurse]
    objects: [baby scales, child health book, teddy bear, tape measure, bead maze]
  - name: Records Room
    description: Buff envelopes are packed so tightly on the rolling stacks that drawing one brings out its neighbours. Some are as thin as a postcard and others are taped together in threes. A scanner and a shredder share the only socket.
    life: Telephones ring through the partition without a break.
    background: The notes are being put on the computer in alphabetical order. Nine years have brought the work to H.
    moods: {abandoned: Silverfish have eaten their way through whole families., burnt: The envelopes were packed too tight to burn and are only black along the edges., haunted: One envelope keeps easing itself out of the row.}
    scenery: {envelopes: Old addresses are struck out down the front of each., scanner: It jams on anything that ever had a staple.}
    indoors: true
    level: 0
    look: carpet
    tags: [records, medical notes, files, archive, confidential, admin]
    neighbors: [Patients' Waiting Room, Office, Staff Room]
    characters: [medical receptionist, doctor, old physician]
    objects: [rolling stacks, shredder, patient's notes, filing cabinet, torch, coffee mug]
  - name: Pharmacy
    description: Shelves of remedies run from head to foot in order, beginning with nit combs and ending with corn plasters. The pharmacy counter crosses the far end. Above it stands a glass carboy, kept from the shop that was here before.
    life: A surname is called and a stapled paper bag changes hands.
    background: Half the district asks here first, to find out whether it is worth troubling the doctor.
    moods: {abandoned: The boxes have bleached on the shelves until all the cures look alike., festive: Bath sets have taken over every shelf except indigestion., night: The grille is down and prescriptions are passed through a hatch.}
    scenery: {remedies: Anything that really works is behind the counter., plasters: They come in felt rings like tiny lifebelts.}
    indoors: true
    level: 0
    look: tile
    tags: [pharmacy, chemist, drugstore, medicine, prescriptions, shop]
    neighbors: [Surgery Forecourt, Patients' Waiting Room, Dispensary]
    characters: [pharmacist, new father, shop assistant]
    objects: [pharmacy counter, glass carboy, till, cough mixture, hot-water bottle, painkillers, reading glasses]
  - name: Dispensary
    description: Sloping drawers rise to the ceiling, alphabetical by drug, with red stickers wherever two names look alike. Coloured baskets are stacked along a narrow bench. The controlled drugs cabinet is bolted through the wall, out of sight of any window.
    life: Foil strips crackle as a month's tablets are popped into trays.
    background: Every item is picked by one person and checked by another. Both initial the label.
    moods: {abandoned: The drawers hang open in steps like a staircase., flooded: Capsules have dissolved and left the water faintly pink., burnt: Blackened foil lies ankle deep and the air is bitter.}
    scenery: {baskets: Red means that the patient is standing there waiting., stickers: They say CHECK AGAIN., drawers: Each glides out for a full yard.}
    indoors: true
    level: 0
    look: tile
    tags: [dispensary, drugs, pills, pharmacist, medication, tablets]
    neighbors: [Pharmacy, Store Room]
    characters: [pharmacist, sample courier]
    objects: [controlled drugs cabinet, counting triangle, pill organiser, inhaler, prescription, stepladder]
  - name: Dental Surgery
    description: The dentist's chair lies back in the middle of the floor under a jointed lamp. Hoses hang in a row from its swinging tray, and a little china spittoon stands at its elbow. A crowded puzzle picture is fixed to the ceiling.
    life: A drill whines up to pitch, and there is a smell of cloves.
    background: The dentist rents the upper floor from the doctors. She knows most of the town by its molars.
    moods: {abandoned: The hoses have perished and dropped their handpieces on the floor., haunted: The chair sinks an inch and slowly reclines., night: The lamp's reflector catches the street light like a large eye.}
    scenery: {spittoon: A pink stain spirals to the plughole., picture: You are meant to find ten penguins. There are nine., hoses: One blows and one sucks.}
    indoors: true
    level: 1
    look: tile
    tags: [dentist, dental, teeth, fillings, orthodontist, toothache]
    neighbors: [Upper Landing, X-Ray Room, Sterilising Room]
    characters: [dentist, dental nurse, nervous patient]
    objects: [dentist's chair, instrument tray, dental drill, model teeth, cup of mouthwash, toothbrush]
  - name: X-Ray Room
    description: An X-ray machine stands on a pillar in a windowless booth, with a rest for the chin and two handles to grip. Footprints are painted on the floor. The exposure button hangs on a curly flex long enough to leave the room.
    life: The arm circles an empty chin rest, playing a little warning tune.
    background: The plaster has barium in it. The builder's men still talk about carrying the sacks upstairs.
    moods: {abandoned: The arm has stopped halfway round and cobwebs tie it to the wall., haunted: The monitor shows a jaw with a good many teeth too many., burnt: The casing has melted off and left the lead showing.}
    scenery: {footprints: They are further forward than feels safe., flex: It has been stretched almost straight.}
    indoors: true
    level: 1
    look: tile
    tags: [x-ray, radiography, scan, imaging, dental, jaw]
    neighbors: [Dental Surgery, Upper Landing]
    characters: [dental nurse, dentist]
    objects: [X-ray machine, lead apron, dental X-ray, plaster cast, computer]
  - name: Sterilising Room
    description: A steel worktop runs round three walls, with arrows taped along it from DIRTY to CLEAN. Two deep sinks come first and the autoclave last. Between them a magnifier is clamped to the edge for inspecting points and hinges.
    life: Steam sighs from a valve, and a tray ticks as it cools.
    background: Nothing may travel against the arrows, including the staff.
    moods: {abandoned: Rust has bled through the sealed pouches., flooded: Both sinks are brimming over and the arrows have come unstuck., snowbound: The pipes have frozen and bottled water is ranged along the worktop.}
    scenery: {arrows: The tape goes from red through yellow to green., magnifier: Your thumb is filthy.}
    indoors: true
    level: 1
    look: steel
    tags: [sterilising, decontamination, autoclave, instruments, hygiene, sluice]
    neighbors: [Dental Surgery, Upper Landing]
    characters: [dental nurse, cleaner]
    objects: [autoclave, extraction forceps, rubber gloves, set of dentures, gold crown, sharps bin]
  - name: Physiotherapy Room
    description: Parallel bars lead towards a full-length mirror, and three wooden steps go up to nothing and come down again. Lengths of coloured elastic are knotted to the wall bars. A large rubber ball has wedged itself under the plinth.
    life: A voice counts to ten and then asks for just two more.
    background: New hips come on Mondays and new knees on Thursdays. There is some rivalry.
    moods: {abandoned: The ball has sagged flat and the elastic snaps at a touch., festive: Tinsel is wound along the bars with a mince pie at the far end., snowbound: Exercise mats have been made up as beds for the staff.}
    scenery: {steps: The handrail is worn pale at the first one., elastic: Yellow is the gentlest and black is for rugby players., ball: It is the size of an armchair.}
    indoors: true
    level: 1
    look: timber
    tags: [physiotherapy, physical therapy, rehab, exercise, injury, physio]
    neighbors: [Upper Landing, Staff Room]
    characters: [physiotherapist, regular patient]
    objects: [parallel bars, mirror, crutch, exercise sheet, towel]
  - name: Consulting Corridor
    filler: true
    description: A handrail follows the wall past a row of sliding name slots. Halfway along is a single chair, for those who need it, and a steel hatch for leaving specimens.
    life: Murmurs come through the walls with the words taken out.
    background: It was made wide enough for two wheelchairs to pass.
    moods: {abandoned: Ceiling tiles lie along the floor like stepping stones.}
    scenery: {hatch: A notice begs you to write your name on the pot., slots: One holds a scrap of paper saying LOCUM.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, passage, clinic, doctors, hallway]
    neighbors: [Patients' Waiting Room, Consulting Room, Treatment Room, Baby Clinic, Upper Landing]
    characters: [midwife, cleaner]
    objects: [chair, fire extinguisher, leaflet]
  - name: Upper Landing
    filler: true
    description: The stairs end under a skylight, beside a cardboard molar with arms and legs. A display board shows the sugar in various drinks, weighed out in little bags.
    life: It smells of mint up here.
    background: More appointments are given up on this landing than are ever cancelled by telephone.
    moods: {abandoned: Ants have emptied the little bags.}
    scenery: {molar: It is brushing itself., board: The orange juice comes out badly.}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, stairs, upstairs, dentist, waiting]
    neighbors: [Consulting Corridor, Dental Surgery, Physiotherapy Room, X-Ray Room]
    characters: [nervous patient, physiotherapist]
    objects: [row of chairs, pot plant, magazine]
characters:
  - {name: doctor, description: "A grey-haired woman in flat shoes, who has noted your colour and the way you walk before you sit down.", persona: "I am running forty minutes late, and you shall have as long as you need. Most things get better by themselves. My job is to spot the one in a hundred that won't.", topics: {symptoms: "Tell me when you last felt perfectly well, and go on from there.", antibiotics: "It's a virus. Go to bed.", patients: "I have two thousand, and I can't buy a loaf without being shown a rash."}, emoji: 🩺, stays: [night], carrying: [pen torch], wearing: [stethoscope]}
  - {name: practice nurse, description: "A stocky man with a watch pinned upside down on his chest and strips of tape ready along one wrist.", persona: "I ask about your holidays, and by the time you answer it's done. It's the big lads who faint. I did twelve years in casualty and I like knowing when lunch is.", topics: {injections: "Let the arm go floppy. Floppier.", fridge: "Between two and eight degrees, and no yoghurt.", stitches: "Seven days, and don't let your brother take them out."}, emoji: 💉, carrying: [tourniquet, bandage], wearing: [blue tunic]}
  - {name: medical receptionist, description: "She has a headset over one ear and a finger raised to show that she has seen you.", persona: "I have thirty appointments and ninety people who want one. They call me a dragon. I can also hear chest pain down a telephone, and then you should see me move.", topics: {appointment: "Ring at eight. Not a minute past.", records: "Your own, in writing, with proof of who you are.", doctor: "She's had half a sandwich since seven, so be nice."}, emoji: ☎️, carrying: [ballpoint pen], wearing: [lanyard]}
  - {name: dentist, description: "A small woman with very strong wrists. Magnifying lenses stick out from her spectacles like a pair of thimbles.", persona: "I understand every word that is said with a mouth wide open. Raise your left hand and I really will stop. I work backwards in a mirror all day, and I park beautifully.", topics: {teeth: "Clean only the ones you want to keep.", toothache: "If cold hurts, come this week. If heat hurts, come now.", drill: "It's mostly the noise that people mind."}, emoji: 🦷, carrying: [dental mirror], wearing: [face mask]}
  - {name: dental nurse, description: "A lanky young man in a clear visor, holding out the next instrument a moment before it is wanted.", persona: "I have twenty seconds to mix a cement before it sets. I watch the patient's feet, which tell you everything. My hand has been squeezed by a professional wrestler.", topics: {x-ray: "It's a tiny dose. I only leave because I do thirty a day.", autoclave: "A hundred and thirty-four degrees for three minutes.", stickers: "There's no age limit."}, emoji: 😷, carrying: [roll of stickers], wearing: [blue tunic]}
  - {name: pharmacist, description: "A precise, bearded man who reads every label twice, once with his lips moving.", persona: "I studied five years and am mostly asked where the shampoo is. Twice a week I ring a doctor to ask if she really meant that. What else are you taking?", topics: {prescription: "Ten minutes. The sticking on of the label is the quick part.", tablets: "With food, and never with grapefruit.", cabinet: "Every tablet in there is counted, and then I am."}, emoji: 💊, stays: [night], carrying: [counting triangle], wearing: [white coat]}
  - {name: midwife, description: "A calm, freckled woman with short nails, rubbing her hands together to warm them.", persona: "I stopped counting at six hundred babies. None of them had read the book. I always ask how the mother is, and then I ask again.", topics: {babies: "Feed one end and wipe the other. The rest can wait.", scales: "Nappy off, and stand to one side.", sleep: "It comes back in about three years."}, emoji: 🤰, carrying: [tape measure]}
  - {name: district nurse, description: "A weathered woman with a boot's worth of dressings in her arms and dog hair on her trousers.", persona: "I do eighteen houses a day. I know which flowerpot every key is under. For some of them I'm the only knock all week.", topics: {rounds: "Diabetics first, so they can have their breakfast.", dogs: "He's never done that before, they say.", dressings: "I've put them on by the light of a television."}, emoji: 🚗, stays: [night], carrying: [car keys, bandage], wearing: [waterproof jacket]}
  - {name: physiotherapist, description: "A springy woman in a polo shirt, frowning at the way you are standing.", persona: "I can tell whether you've done your exercises from how you open the door. The pain's in your knee but the trouble's in your hip. This may be a little uncomfortable.", topics: {exercises: "Do them while the kettle boils.", crutches: "Good leg first going up, bad leg first going down.", backs: "Keep moving. The sofa is no friend of yours."}, emoji: 🦵, carrying: [exercise sheet], wearing: [trainers]}
  - {name: sample courier, description: "A man in shorts who walks fast and keeps whatever he is carrying perfectly level.", persona: "I call at fourteen surgeries twice a day. Bits of the whole county have been in my van. I can't watch it being taken, mind.", topics: {samples: "All bar codes to me.", laboratory: "I've only ever seen the hatch.", van: "It's chilled in the back and broken in the front."}, emoji: 🚐, carrying: [sample box], wearing: [hi-vis vest]}
  - {name: regular patient, description: "An old man in a tie, settled in with his symptoms listed on the back of an envelope.", persona: "I've seen off three doctors. I take eleven tablets and can name them by colour. Since my wife went, it makes a morning out.", topics: {symptoms: "I'll start with the feet.", doctor: "Very good, for a girl of fifty-eight.", tablets: "The pink one is for what the white one does."}, emoji: 👴, carrying: [pill organiser, walking stick]}
  - {name: nervous patient, description: "A very large scaffolder with a swollen cheek, holding a magazine that he has not opened.", persona: "I work two hundred feet up and never think about it. I've put this off for six years. Actually, it seems to have stopped hurting.", topics: {tooth: "Back left. It has its own pulse.", needles: "Please don't say that word.", dentist: "She's tiny. That makes it worse."}, emoji: 😰, carrying: [magazine, painkillers]}
  - {name: new father, description: "An unshaven man with a baby strapped to his chest. He sways from side to side even while reading.", persona: "She is nineteen days old. I have written down everything she has eaten. I found my keys in the fridge this morning.", topics: {baby: "She's put on six ounces. I did some of that.", sleep: "I had some on Sunday.", midwife: "She says it's all normal. Even the green."}, emoji: 👶, carrying: [child health book]}
  - {name: goldfish, description: "A stout orange fish with a trailing tail, in better health than anyone else in the room.", persona: "It patrols the glass from end to end. It picks up a piece of gravel and spits it out. It opens wide without being asked.", speaks: false, emoji: 🐠, stays: [night], carrying: []}
  - {name: old physician, description: "A stooped figure in a waistcoat, smelling of ether, through whom the wall can be read.", persona: "I delivered half this town and signed for the other half. I was called out one wet night and have not been told I may go home. Put out your tongue.", topics: {patients: "I know the chins. Those are my patients' chins.", medicine: "We had four things that worked, and a good manner.", notes: "Only I can read them, so I stay."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pocket watch]}
objects:
  - {name: brass plate, description: "A column of separate strips, so that a doctor can be unscrewed on retiring.", affordances: [], size: medium, emoji: 🪧, text: "Surgery 8 to 6.30. Dentist upstairs. In an emergency, do not wait here."}
  - {name: defibrillator cabinet, description: "A weatherproof steel box with a keypad, paid for by a sponsored walk.", affordances: [container], size: large, emoji: ⚡, properties: [openable], contents: [defibrillator, scissors]}
  - {name: defibrillator, description: "A plastic case with one big button, and pads that show where to stick them.", affordances: [gettable], size: medium, emoji: 💓, properties: [device]}
  - {name: appointments desk, description: "A high laminate rampart with a sliding pane and a pen on a chain.", affordances: [surface], size: large, emoji: 🛎️, contents: [appointment book, specimen pot]}
  - {name: appointment book, description: "Kept for when the computer fails, and ruled in ten-minute lines.", affordances: [gettable], size: small, emoji: 📖, text: "9.00 ear. 9.10 knee. 9.20 would rather not say. 9.30 same ear, other twin."}
  - {name: specimen pot, description: "A clear, empty pot with a screw lid and a discouragingly narrow neck.", affordances: [gettable], size: tiny, emoji: 🧪, properties: [vessel]}
  - {name: fish tank, description: "Four feet of glass round a plastic diver, printed with small hands at the bottom.", affordances: [], size: large, emoji: 🐟}
  - {name: bead maze, description: "Wooden beads on looping wires, from which no child has ever freed one.", affordances: [gettable], size: medium, emoji: 🧮}
  - {name: face mask, description: "Pleated blue paper with ear loops and a wire to pinch over the nose.", affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: doctor's desk, description: "A curved desk with a box of tissues placed at the patient's end.", affordances: [surface], size: large, emoji: 🗄️, contents: [prescription pad, reflex hammer, thermometer]}
  - {name: prescription pad, description: "Fifty pale green forms, each with a serial number that is logged elsewhere.", affordances: [gettable], size: small, emoji: 🗒️}
  - {name: reflex hammer, description: "A rubber-rimmed wheel on a long and whippy plastic stalk.", affordances: [gettable], size: small, emoji: 🔨}
  - {name: thermometer, description: "The kind that goes in the ear, with a stack of disposable cones.", affordances: [gettable], size: tiny, emoji: 🌡️, properties: [device]}
  - {name: eye chart, description: "Black capitals dwindle down a white card, from a fist's height to a grain's.", affordances: [], size: medium, emoji: 👁️, text: "A. O E. H L A. N T C O. The bottom line may be the printer's address."}
  - {name: doctor's bag, description: "Black leather gone brown at the corners, with a lock and a mouth that opens square.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [syringe, pen torch, bandage]}
  - {name: blood pressure cuff, description: "A grey sleeve with a rubber bulb and dial, its fastening clogged with wool.", affordances: [gettable, wearable], size: small, emoji: 🩸}
  - {name: model skeleton, description: "Life-size plastic on a wheeled stand. One hand has been wired on backwards.", affordances: [], size: large, emoji: 💀}
  - {name: stethoscope, description: "A graduation present, with initials engraved on the bell and the tubing twice replaced.", affordances: [gettable, wearable], size: small, emoji: 🩺, properties: {sound: "Your own heart, a little fast."}}
  - {name: pen torch, description: "A slim light for throats, with pupil sizes printed down the barrel.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: vaccine fridge, description: "A lockable white cabinet with a temperature chart initialled twice a day.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [vial of vaccine, syringe]}
  - {name: vial of vaccine, description: "A thimbleful of cloudy liquid under a rubber bung and a crimped collar.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: dressing trolley, description: "Two steel shelves on castors, always wiped from the back to the front.", affordances: [surface], size: large, emoji: 🛒, contents: [bandage, scissors, lollipop]}
  - {name: lollipop, description: "Red and flat, and kept well out of the dentist's sight.", affordances: [gettable, food], size: tiny, emoji: 🍭}
  - {name: sharps bin, description: "A yellow tub with a one-way lid and a line not to be filled above.", affordances: [], size: medium, emoji: ☣️}
  - {name: oxygen cylinder, description: "White-shouldered and as long as an arm, with a mask coiled round the valve.", affordances: [gettable], size: medium, emoji: 🫁}
  - {name: crutch, description: "Grey aluminium with a spring button for height. It was due back last spring.", affordances: [gettable, weapon], size: medium, emoji: 🩼}
  - {name: phlebotomy chair, description: "It tips right back at the pull of a handle, for those who go pale.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: tourniquet, description: "A stretchy strap printed with cartoon bats, with a quick-release buckle.", affordances: [gettable], size: tiny, emoji: 🎗️}
  - {name: sample box, description: "A padded red carrier with a diamond-shaped warning on the lid.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [specimen pot, test results]}
  - {name: test results, description: "A column of figures, with the normal range in brackets after each.", affordances: [gettable], size: small, emoji: 📄, text: "Iron a little low. Otherwise unremarkable. Repeat in three months."}
  - {name: syringe, description: "Five millilitres, still sealed between a strip of paper and a strip of film.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: baby scales, description: "A white scoop on a flat base, built to average out the kicking.", affordances: [], size: medium, emoji: ⚖️, properties: [device]}
  - {name: child health book, description: "A red plastic cover round pages of graphs, chewed at one corner.", affordances: [gettable], size: small, emoji: 📕, text: "Birth, 3.2 kilos. Day five, 3.0. Day twelve, 3.3. Alert. Good lungs."}
  - {name: rolling stacks, description: "Steel bays on rails, wound apart by a wheel. Shout before you turn it.", affordances: [], size: huge, emoji: 🗃️, properties: [lever]}
  - {name: shredder, description: "A waist-high machine that cuts both ways and leaves only confetti.", affordances: [], size: large, emoji: 🗑️, properties: [device]}
  - {name: patient's notes, description: "Seventy years of cards in five handwritings, held by a treasury tag.", affordances: [gettable], size: small, emoji: 📁, text: "Measles. Fell off wall. Tonsils out. Nothing for thirty-one years. Wife made him come."}
  - {name: pharmacy counter, description: "Glass-topped, with a screen at one end for questions asked in a low voice.", affordances: [surface], size: large, emoji: 🏪, contents: [throat lozenges, prescription]}
  - {name: throat lozenges, description: "Honey and lemon, in a foil strip with two gone.", article: some, affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: glass carboy, description: "A pear-shaped flask a yard high, full of violet water that never cured anything.", affordances: [], size: large, emoji: ⚗️}
  - {name: cough mixture, description: "A brown bottle with a cap that only children can open.", article: some, affordances: [gettable, drink], size: small, emoji: 🍶, properties: {smell: "Aniseed and tar."}}
  - {name: hot-water bottle, description: "Ribbed red rubber, with the stopper tied to its neck.", affordances: [gettable], size: small, emoji: ♨️, properties: [vessel]}
  - {name: controlled drugs cabinet, description: "Plain grey steel with hidden hinges, and no label to say what it is.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [drugs register, bottle of pills]}
  - {name: drugs register, description: "A bound book with numbered pages, in which nothing may be crossed out.", affordances: [gettable], size: small, emoji: 📓, text: "Received 56. Supplied 28. Balance 28, counted and witnessed."}
  - {name: bottle of pills, description: "Amber plastic with a typed label and a warning about operating machinery.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: counting triangle, description: "A three-cornered metal tray. Shake tablets into rows, and read the total off the side.", affordances: [gettable], size: small, emoji: 📐}
  - {name: pill organiser, description: "Twenty-eight little lids, with the days of the week thumbed off them.", affordances: [gettable], size: small, emoji: 💊}
  - {name: inhaler, description: "A blue plastic elbow with a canister that rattles when shaken.", affordances: [gettable], size: tiny, emoji: 🌬️}
  - {name: prescription, description: "A printed slip, signed with what looks like a length of dropped cotton.", affordances: [gettable], size: tiny, emoji: 📃, text: "One to be taken three times a day. Finish the course."}
  - {name: dentist's chair, description: "Mint-green and seamless, with a clear cover at the end where heels dig in.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: instrument tray, description: "A steel shelf on an arm, kept just below the patient's line of sight.", affordances: [surface], size: medium, emoji: 🍽️, contents: [dental mirror, extraction forceps, roll of stickers]}
  - {name: dental mirror, description: "A coin of looking-glass on an angled stem, good for seeing round corners.", affordances: [gettable], size: tiny, emoji: 🪞}
  - {name: dental drill, description: "An air turbine as slim as a pen, tipped with diamond grit.", affordances: [], size: small, emoji: 🦷, properties: [device]}
  - {name: model teeth, description: "A hinged set four times life size, for showing how to brush.", article: some, affordances: [gettable], size: small, emoji: 😁}
  - {name: cup of mouthwash, description: "A ribbed plastic beaker of pink water, with the tablet still fizzing.", affordances: [gettable], size: small, emoji: 🥤, fresh: true}
  - {name: roll of stickers, description: "Five hundred grinning crocodiles on a strip of waxed paper.", affordances: [gettable], size: tiny, emoji: 🐊, text: "I WAS BRAVE."}
  - {name: X-ray machine, description: "A cream-coloured yoke that travels round the head and unrolls the jaw into one long grin.", affordances: [], size: large, emoji: ☢️, properties: [device]}
  - {name: lead apron, description: "It drags on the shoulders like a wet overcoat and must never be folded.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: dental X-ray, description: "Grey roots on black film, with the fillings a solid white.", affordances: [gettable], size: small, emoji: 🩻}
  - {name: plaster cast, description: "An upper jaw in yellow stone, with a number pencilled on the base.", affordances: [gettable], size: small, emoji: 🦷}
  - {name: autoclave, description: "A bench-top pressure chamber with a round door like a small bank vault's.", affordances: [container], size: large, emoji: ♨️, properties: [openable], contents: [dental mirror, extraction forceps]}
  - {name: extraction forceps, description: "Cross-hatched handles and a beak shaped to fit one kind of tooth.", article: some, affordances: [gettable], size: small, emoji: 🗜️}
  - {name: set of dentures, description: "Back from repair in a sealed bag, with one tooth set crooked for realism.", affordances: [gettable], size: small, emoji: 😬}
  - {name: gold crown, description: "A hollow molar in a hinged box, surprisingly heavy for its size.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: parallel bars, description: "Four metres of ash rail at hip height, a long way for some.", article: some, affordances: [], size: huge, emoji: 🚶}
  - {name: exercise sheet, description: "A photocopy of stick figures lying down with one leg raised.", affordances: [gettable], size: small, emoji: 📄, text: "Ten times each side, three times a day. Remember to breathe."}
  - {name: blue tunic, description: "Short-sleeved and piped in white, with ink marks above the breast pocket.", affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: white coat, description: "Starched cotton with press studs, and spare labels stuck to the cuff.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: pocket watch, description: "Silver, with a long second hand for the taking of pulses.", affordances: [gettable], size: tiny, emoji: ⏱️}
