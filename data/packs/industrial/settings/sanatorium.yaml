setting:
  name: Sanatorium
  description: A mountain hospital where consumptives take the air for months or years.
  entrance: Reception Hall
  near: [grand-hotel]
  keys: {room key: Its brass tag is tarnished by fumigation., dispensary key: It hangs on a nurse's tape., basement key: Plain iron with no label.}
  doors: {glazed door: It is wide enough to pass a bed., padded door: Green baize on both sides keeps in the coughing.}
  themes: [a tuberculosis sanatorium, a Swiss sanatorium in the Alps, The Magic Mountain, a TB hospital in the 1920s, a rest cure in the mountains, consumptives on a balcony, a haunted sanitarium, a clinic in Davos before the war, an Adirondack cure cottage, a convalescent home in the pines, a health resort that nobody leaves, a poet dying of consumption, a murder among the patients at an alpine clinic, an open-air hospital for children, a Victorian health spa, sanatorium]
  loose: [a hydropathic hotel, a leper hospital, a quarantine station, a polio ward]
locations:
  - name: Reception Hall
    description: The hall might be a hotel's, except that the floor is linoleum and every corner is rounded for the mop. A weighing chair stands beside the porter's desk, under the daily timetable.
    life: The post is being given out to a ring of people in slippers.
    background: Most arrive for three weeks. The smallest unit on the bill is the month.
    moods: {abandoned: The linoleum has curled up from the walls., snowbound: A slate announces that the funicular has stopped.}
    scenery: {linoleum: It is washed with carbolic twice daily., desk: It sells stamps and thermometers.}
    indoors: true
    level: 0
    look: tile
    tags: [reception, lobby, hall, admissions, clinic]
    neighbors: [Day Room, Consulting Room, Pine Walk, White Corridor, Office]
    characters: [ward sister, new patient]
    objects: [weighing chair, daily timetable, suitcase]
  - name: Cure Balcony
    description: A gallery runs the whole length of the building, divided by screens of frosted glass. Each bay has a cure chair facing the peaks and a small shelf at the elbow.
    life: A row of wrapped figures lies silent, with a thermometer in each mouth.
    background: Patients lie out for six hours daily, in any frost. Talking counts as exercise.
    moods: {abandoned: The cane has sagged out of the chairs., snowbound: Snow lies unmelted on the blankets.}
    scenery: {screens: There is just room to pass a note round., peaks: Every patient knows their names and is sick of them.}
    indoors: false
    level: 1
    look: mountain
    tags: [balcony, veranda, terrace, rest cure, solarium]
    neighbors: [Patient's Room, White Corridor]
    characters: [old hand, consumptive poet, discharged girl]
    objects: [cure chair, fur sack, stone hot-water bottle, thermometer]
  - name: Patient's Room
    description: The walls are white, and everything can be boiled or wiped. A fever chart hangs from an iron bed on castors, and a bedside locker holds all that is allowed from home.
    life: Through the wall comes a cough that you are beginning to know.
    background: A room can be sealed, fumigated and let again in two days.
    moods: {abandoned: Paper strips still seal the window frame., haunted: The line on the chart has been continued to today.}
    scenery: {castors: They have worn two tracks towards the open air., walls: They are enamelled like a bath.}
    indoors: true
    level: 1
    look: tile
    tags: [bedroom, ward, sickroom, patient, bed]
    neighbors: [Cure Balcony, White Corridor]
    characters: [consumptive poet, ward sister]
    objects: [iron bed, fever chart, bedside locker, blue flask]
  - name: Day Room
    description: Card tables and potted palms are spaced well apart across the parquet. A gramophone has the place of honour, and the bookshelves hold novels left behind in nine languages.
    life: The fourth meal of the day is being discussed, along with everyone's temperature.
    background: Rank here goes by gravity of case. The slightly ill are hardly spoken to.
    moods: {abandoned: A game of patience lies swollen on the baize., festive: Paper hats are out for carnival and every cheek is very pink.}
    scenery: {palms: Unwanted milk is poured into them., bookshelves: Returned books are baked.}
    indoors: true
    level: 0
    look: timber
    tags: [day room, lounge, salon, games, music]
    neighbors: [Reception Hall, Dining Room]
    characters: [old hand, new patient]
    objects: [gramophone, glass of milk, patients' magazine, pack of cards]
  - name: Consulting Room
    description: A stool stands in the middle of the carpet, where the doctor can walk round it. Printed outlines of the chest lie ready on a pad, and the pneumothorax apparatus waits on a trolley.
    life: Two fingers tap on a back, and the note changes.
    background: Sentences are handed down monthly, and are usually another six.
    moods: {abandoned: The rubber tubes have set hard., night: A green lamp shines on a pile of case notes.}
    scenery: {stool: It revolves., outlines: Bad places are shaded in with pencil.}
    indoors: true
    level: 0
    look: carpet
    tags: [consulting room, doctor, surgery, examination, treatment]
    neighbors: [Reception Hall, X-Ray Room, Laboratory]
    characters: [chief physician, new patient]
    objects: [pneumothorax apparatus, stethoscope, ampoule of gold salts]
  - name: X-Ray Room
    dark: true
    description: The walls are painted black and the window is boarded. Bare wires cross the ceiling to the fluoroscope, and glass negatives stand in racks by the hundred.
    life: The air smells of thunderstorms.
    background: Sweethearts exchange small copies of their plates.
    moods: {abandoned: Broken ribs of glass cover the floor., haunted: The screen shows a heart beating with no patient behind it.}
    scenery: {wires: They hang from porcelain knobs., negatives: The clouded ones are filed at the back.}
    indoors: true
    level: -1
    look: tile
    tags: [x-ray, radiology, darkroom, plates, screening]
    neighbors: [Consulting Room, Sledge Tunnel]
    characters: [chief physician]
    objects: [fluoroscope, chest plate, red goggles]
  - name: Laboratory
    description: Numbered cups are ranged along a slate bench stained crimson and blue. A microscope stands under a bell jar, next to the poisons cupboard.
    life: Guinea pigs whistle in a hutch beneath the sink.
    background: Three clear slides in a row mean a ticket home.
    moods: {abandoned: The stains have dried to a metallic crust., burnt: The bell jar has slumped over what it covered.}
    scenery: {cups: They are waxed card and go into the furnace., bench: A scale from nought to ten is scratched on its edge.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, dispensary, microscope, tests]
    neighbors: [Consulting Room]
    characters: [bacteriologist]
    objects: [microscope, poisons cupboard, box of slides]
  - name: Sledge Tunnel
    description: A concrete passage slopes away under the lawn, with steps on one side and a smooth ramp on the other. A long sledge is parked at the top among unclaimed trunks.
    life: Milk churns are coming up on a cable.
    background: Supplies come up by day. Those who have died go down during dinner.
    moods: {abandoned: Roots hang through the air vents., flooded: Meltwater pours down the ramp in a sheet.}
    scenery: {ramp: Runners have left two bright lines., trunks: Some are packed with summer clothes only.}
    indoors: true
    level: -1
    look: concrete
    tags: [tunnel, chute, basement, mortuary, deliveries]
    neighbors: [X-Ray Room, Boiler Room]
    characters: [discharged girl, caretaker]
    objects: [long sledge, lantern, trunk]
  - name: Pine Walk
    filler: true
    description: A very gently graded path winds through the pines, with a numbered post every fifty paces.
    life: Walkers go by at the pace of a procession.
    background: Each patient is prescribed a post and must turn round at it.
    moods: {abandoned: Cones lie thick on the gravel.}
    scenery: {post: The ground beyond it is less worn., pines: Their resin is charged for as an amenity.}
    indoors: false
    level: 0
    look: forest
    tags: [path, walk, pines, grounds, exercise]
    neighbors: [Reception Hall]
    characters: [old hand]
    objects: [bench, walking stick]
  - name: White Corridor
    filler: true
    description: Numbered doors face a line of windows that have been built without catches.
    life: Rubber wheels whisper past.
    background: The draught is part of the treatment.
    moods: {abandoned: Paint lies along the skirting like fallen petals.}
    scenery: {doors: One has an oxygen cylinder outside., windows: They cannot be quite shut.}
    indoors: true
    level: 1
    look: tile
    tags: [corridor, passage, landing, hallway, wing]
    neighbors: [Reception Hall, Patient's Room, Washroom]
    characters: [nurse]
    objects: [electric torch]
characters:
  - {name: chief physician, article: the, description: A tall jovial man with bluish cheeks and very large hands., persona: I came up here as a patient myself. I have never met a perfectly healthy person. Say ninety-nine., topics: {cure: Air and butter and boredom., leaving: Let us see how you look in the spring.}, emoji: 🩺, carrying: [stethoscope]}
  - {name: ward sister, description: A square woman who wears mittens and a cardigan under her starched apron., persona: Never stand if you can sit. Never sit if you can lie. I know every trick that can be played with a thermometer., topics: {rules: No singing and no stairs., empty room: That gentleman has left us. Drink your milk.}, emoji: 👩‍⚕️, stays: [night], carrying: [thermometer]}
  - {name: old hand, description: A plump and deeply tanned woman who can wrap herself in a blanket in three movements., persona: This is my seventh winter. I went home once and they all talked so fast. I have one lung and it whistles., topics: {gossip: Number twelve has been seen on the balcony of number nine., home: We call it the flatland.}, emoji: 🧣, wearing: [fur sack]}
  - {name: consumptive poet, description: A young man with brilliant eyes and a collar grown two sizes too big., persona: I do my best work at a hundred and one. They have rationed my ink. I feel remarkably well this evening., topics: {poems: Forty pages. I need until May., fever: It calls at five like a friend.}, emoji: ✒️, stays: [night], carrying: [blue flask, notebook]}
  - {name: new patient, description: A schoolmistress still in her travelling costume with the return ticket in her glove., persona: It is only a cold that has hung on. I have not unpacked. Everyone smiles when I say so., topics: {ticket: It is good for thirty days., doctor: He found a moist spot and seemed so pleased.}, emoji: 🧳, carrying: [suitcase]}
  - {name: bacteriologist, description: A short-sighted woman whose fingertips are dyed magenta., persona: I know the patients by number. I search each slide for twenty minutes. I like finding nothing., topics: {bacilli: Little red rods. Rather pretty., results: On Fridays and from the doctor.}, emoji: 🔬, carrying: [box of slides]}
  - {name: discharged girl, nature: spirit, comes: [haunted], description: A girl in a nightdress with two bright spots on her cheeks., persona: I can breathe right to the bottom now. I ran up all the stairs. Sister has not said a word about it., topics: {sledge: It went ever so fast., chair: They have given mine away.}, emoji: 👻, carrying: [chest plate]}
objects:
  - {name: weighing chair, description: An oak seat hung from a brass steelyard., affordances: [], size: large, emoji: ⚖️, properties: [seat]}
  - {name: daily timetable, description: Framed and printed in three languages., affordances: [], size: medium, emoji: 📋, text: "7, temperature. 8, breakfast. 9, rest. 11, milk. 12, rest. 2, strict rest."}
  - {name: cure chair, description: A long cane couch with a ratchet back., affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [blanket, novel]}
  - {name: fur sack, description: A sheepskin bag that buttons to the armpits., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: stone hot-water bottle, description: A glazed pig with a screw stopper in its back., affordances: [gettable], size: small, emoji: 🍶, properties: [vessel]}
  - {name: thermometer, description: It lives in a red leather case and takes seven minutes., affordances: [gettable], size: tiny, emoji: 🌡️}
  - {name: fever chart, description: Sheet has been pasted to sheet until it folds like a concertina., affordances: [gettable], size: small, emoji: 📈, text: "Morning 36.9, evening 37.8. Visitor on Sunday, 38.4."}
  - {name: bedside locker, description: White enamel with a glass top., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [letter from home, locket, packet of cigarettes]}
  - {name: letter from home, description: One side of one sheet. The early ones ran to six., affordances: [gettable], size: tiny, emoji: ✉️, text: We have let your room for the present. The baby is walking.}
  - {name: blue flask, description: A pocket spittoon of cobalt glass with a spring lid., affordances: [gettable], size: small, emoji: 🧴}
  - {name: glass of milk, description: The fifth of the day with an egg beaten into it., affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: patients' magazine, description: Eight pages in violet duplicator ink., affordances: [gettable], size: small, emoji: 📰, text: The chess final is awarded to Room 30 by default.}
  - {name: pneumothorax apparatus, description: Two bottles and a hollow needle for letting a lung down to rest., affordances: [], size: medium, emoji: ⚗️, properties: [device]}
  - {name: stethoscope, description: A plain ebony trumpet., affordances: [gettable], size: small, emoji: 🩺}
  - {name: ampoule of gold salts, description: The newest treatment and much the dearest., affordances: [gettable], size: tiny, emoji: 💉}
  - {name: fluoroscope, description: An upright screen on counterweights with a bulb like a goldfish bowl behind., affordances: [], size: huge, emoji: 🩻, properties: [device]}
  - {name: chest plate, description: A little glass negative of ribs with a smudge under one collarbone., affordances: [gettable], size: small, emoji: 🩻}
  - {name: red goggles, article: some, description: They are worn beforehand to ready the eyes for the dark., affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: microscope, description: Black and brass with a bead of cedar oil on the lens., affordances: [], size: medium, emoji: 🔬}
  - {name: poisons cupboard, description: A narrow case with a bell on its door., affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [cough linctus, bottle of brandy]}
  - {name: cough linctus, article: some, description: A brown syrup that is mostly opium., affordances: [gettable, drink], size: small, emoji: 🧪}
  - {name: box of slides, description: Fifty pink smears in numbered slots., affordances: [gettable], size: small, emoji: 🗃️}
  - {name: long sledge, description: Six feet of ash with three straps., affordances: [], size: large, emoji: 🛷, properties: [seat]}
