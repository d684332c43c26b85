setting:
  name: Research Lab
  description: A present-day scientific institute, with laboratories for biology, chemistry and physics, and a sealed suite below.
  entrance: Atrium
  near: [university, hospital, army-base]
  keys:
    clearance card: White, with a red stripe that most people's cards do not have.
    poisons key: It must be signed for by two people, and is kept in an old cocoa tin.
    interlock key: Pulling it out of its panel shuts down whatever is behind the door.
    freezer key: Small and bent, on a tag made from a sample tube.
  doors:
    airtight door: A rubber seal swells round its edge when it shuts, and your ears feel it.
    laboratory door: Its wired window is nearly hidden by yellow triangles and a list of whom to ring at night.
    lead-lined door: It takes a good shove to start and a good deal more to stop.
  themes:
    - a research laboratory
    - a science lab
    - a secret underground lab
    - a virus has escaped containment
    - a mad scientist's experiment gone wrong
    - a biotech company with something to hide
    - I am a lab rat trying to escape
    - a particle physics institute near Geneva
    - waking up as a test subject
    - a genetics facility making clones
    - stealing a formula from a pharmaceutical company
    - a professor found dead at her bench
    - a PhD student working late
    - an abandoned government research facility
    - the machine has opened a portal
    - racing to make a vaccine
    - a chemistry lab
    - a containment facility for anomalies
    - a time travel experiment
    - scientific fraud and a whistleblower
    - activists breaking in to free the animals
    - a laboratory in lockdown
    - studying a meteorite that is alive
    - a quantum computer wakes up
    - a sleep study that never ends
    - a bioweapons institute in Siberia
    - shrunk by an invention and lost on the lab bench
    - where the zombie outbreak began
    - a chimpanzee who has learned too much
    - test tubes and microscopes
  loose:
    - a forensic laboratory
    - a cryonics company
    - a fertility clinic
    - a marine biology station
    - a drug trial unit
    - a microchip plant
    - a robotics start-up
    - a quarantine station
    - an inventor's workshop
locations:
  - name: Atrium
    description: Glass balconies rise round a white hall, in which a model molecule hangs three storeys long. Soft chairs are grouped to encourage chance meetings. A medal case stands by the barriers, under the names of the donors in order of generosity.
    life: Cards bleep at the barriers, and a biscuit trolley is being followed towards a seminar.
    background: The architect meant physicists and biologists to collide here and have ideas. They use different staircases.
    moods:
      abandoned: One cable has let go, and the molecule has come down across the chairs in a scatter of coloured balls.
      festive: There has been a telephone call from Stockholm, and champagne is being drunk out of beakers.
      snowbound: The glass roof is dark with snow, and those who came in to feed their cells are still here.
    scenery: {balconies: "Equations have been written on them in felt pen.", chairs: "They are used mostly for sleeping.", names: "One has been chiselled off, following a documentary."}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, foyer, entrance, institute, research centre, facility]
    neighbors: [Lab Corridor, Director's Office, Security Office, Canteen, Car Park]
    characters: [security guard, institute director, trial volunteer]
    objects: [model molecule, medal case, seminar notice, reception desk, lanyard]
  - name: Main Laboratory
    description: Black benches run in bays, under shelves crammed with blue-capped bottles. Coloured tape marks the frontiers between one person's space and the next. A centrifuge squats at the end of the row, and a microscope has a table to itself.
    life: Timers go off in several pockets, and flasks swirl round and round on a shaking tray.
    background: Most of the work consists of moving tiny amounts of clear liquid from one tube to another. About one time in twenty it shows something.
    moods:
      abandoned: Every bottle has dried to a ring of crystals, or grown something.
      night: One bay is lit, where an experiment needs attention every ninety minutes until dawn.
      burnt: The plastic racks have slumped over the bench edges, and the floor crunches.
    scenery: {benches: "Their resin tops are proof against everything but one purple stain.", bottles: "Each has initials, a date, and often a threat.", tape: "One border has been moved an inch in the night."}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, wet lab, biology, benches, science, experiments]
    neighbors: [Lab Corridor, Chemistry Lab, Freezer Room, Write-Up Room, Wash-Up]
    characters: [postdoc, PhD student, lab technician]
    objects: [centrifuge, microscope, pipette, petri dish, lab notebook, lab coat, rack of test tubes]
  - name: Chemistry Lab
    description: A fume cupboard takes up each wall, with reactions drawn on its glass sash in marker. Glassware is clamped to scaffolds inside. The poisons cabinet is bolted under a bench, and a safety shower hangs over a patch of floor with no drain.
    life: Fans drag at your sleeves, flasks revolve in warm baths, and there is a whiff of pears and drains.
    background: A stain on the ceiling is named after the student who made it. He is now a professor elsewhere, and parts his hair differently.
    moods:
      abandoned: Whiskers of crystal have grown round the stoppers, and it would be unwise to turn one.
      burnt: One sash has been blown across the room, and the soot is streaked with green and violet.
      flooded: A cooling hose has come off in the night, and something on a low shelf is fizzing.
    scenery: {sash: "The hexagons end in a question mark and a drawing of a gravestone.", glassware: "Blown on the premises, and joined with ground necks and green clips.", scaffolds: "Rusted by things that do not usually cause rust."}
    indoors: true
    level: 0
    look: tile
    tags: [chemistry, chemicals, fume hood, synthesis, reagents, formula]
    neighbors: [Main Laboratory, Lab Corridor, Store Room]
    characters: [chemist, safety officer]
    objects: [fume cupboard, poisons cabinet, safety shower, conical flask, Bunsen burner, safety goggles]
  - name: Write-Up Room
    description: Nine desks have been fitted into an office meant for four, between drifts of printed papers. A whiteboard covers one wall. An espresso machine stands on the windowsill, and a row of champagne corks is taped above it, each with a name and a date.
    life: Everyone has headphones on, and one of them is quietly banging her forehead on the desk.
    background: No food is allowed in the laboratories, so all life takes place here. The dents in the ceiling are one to a doctorate.
    moods:
      abandoned: A half-written thesis lies where it was, with a mug ring on chapter four.
      festive: A new doctor is being crowned with a cardboard hat covered in pipette tips.
      snowbound: Lab coats have been heaped under the desks for bedding, and the emergency noodles are out.
    scenery: {desks: "The one by the window goes to whoever has been here longest, and is not envied.", papers: "Printing one out is felt to be much the same as reading it.", corks: "There is a gap, with a name under it but no date."}
    indoors: true
    level: 0
    look: carpet
    tags: [office, students, desks, study, coffee, researchers]
    neighbors: [Main Laboratory, Director's Office, Meeting Room]
    characters: [PhD student, postdoc, physicist]
    objects: [whiteboard, espresso machine, rejection letter, draft paper, laptop, packet of biscuits]
  - name: Director's Office
    description: Bound theses fill one wall and framed journal covers another. A clean white coat hangs behind the door for photographs. The desk is bare except for a brain in a jar, and a document safe is let into the panelling.
    life: A suitcase stands ready by the door, and a grant is being discussed on a speakerphone in two time zones.
    background: The director last did an experiment nineteen years ago. Her name has been on four hundred since.
    moods:
      abandoned: The frames are empty, and each has a small printed notice of retraction tucked in the corner.
      night: The shredder is warm, and the safe door is not quite shut.
      haunted: Small bubbles are rising in the jar, in bursts about the length of words.
    scenery: {theses: "Sixty-two, in black cloth. The spines crack when opened.", covers: "The same coloured blob appears on two of them, one upside down.", coat: "It still has the creases from the packet."}
    indoors: true
    level: 1
    look: carpet
    tags: [office, director, professor, chief scientist, study, boss]
    neighbors: [Atrium, Write-Up Room, Lift]
    characters: [institute director, man from the ministry]
    objects: [desk, brain in a jar, document safe, grant application, telephone]
  - name: Freezer Room
    description: White cabinets stand shoulder to shoulder, each with an alarm and a list of home telephone numbers. The oldest deep freezer has a padlock. A nitrogen dewar like a giant milk churn is chained in the corner, beneath an oxygen meter.
    life: Compressors roar, and make this the hottest room in the building.
    background: Thirty years of work are in here at minus eighty. In a fire, it is understood that several people would run the wrong way.
    moods:
      abandoned: The doors have sagged open, and a brown tide mark on the floor is all that is left of the collection.
      haunted: A hand has been wiped across the frost on one inner door, from the other side.
      snowbound: The power is failing, and boxes are being passed out of the window and buried in the drift.
    scenery: {cabinets: "They have been given names, and Gloria is on her way out.", numbers: "The first on every list belongs to a man who has died.", oxygen meter: "If it sounds, leave. You will feel perfectly well until you fall over."}
    indoors: true
    level: 0
    look: tile
    tags: [freezers, cold storage, samples, cryogenics, specimens, biobank]
    neighbors: [Main Laboratory, Gowning Airlock, Generator Room]
    characters: [lab technician, postdoc, late researcher]
    objects: [deep freezer, nitrogen dewar, cryo gloves, sample inventory, marker pen]
  - name: Animal House
    description: Clear plastic boxes are docked in a cage rack, each with its own air pipe and a card. A wooden maze covers the table. At the far end stands one much larger cage, with a tyre in it and a touch screen.
    life: Hundreds of small wheels are turning, and a radio plays softly so that voices will not startle anyone.
    background: The room appears on the plans as Biological Services. Day and night are reversed in here, so that the mice are awake in office hours.
    moods:
      abandoned: Every lid has been lifted, from one side or the other, and the bedding is all over the floor.
      night: The white lights have come on for the animals' day, and they are all asleep but one.
      flooded: The bottom row has been moved to the top, and a rat is swimming the maze with ease.
    scenery: {card: "It gives a strain, a date of birth and another date.", tyre: "A bent piece of wire has been hidden inside the rim.", touch screen: "It shows rows of symbols. The one for OUT is worn away."}
    indoors: true
    level: 0
    look: tile
    tags: [vivarium, animal lab, cages, mice, rats, test animals, monkeys]
    neighbors: [Lab Corridor, Wash-Up, Observation Room]
    characters: [animal technician, white rat, macaque]
    objects: [cage rack, wooden maze, bag of food pellets, banana, syringe, rubber gloves]
  - name: Observation Room
    description: A one-way mirror divides a bare white bedroom from a dim booth. On the white side is a test chair with a head rest, and on the other a chart recorder. The bedroom has no clock, and no handle on the inside.
    life: Pens scratch on moving paper, and a calm recorded voice asks for a number between one and seven.
    background: Volunteers are told that the study is about memory. What it is about is in an envelope, which is opened at the end.
    moods:
      abandoned: Tally marks cover the white wall up to the height of a raised arm.
      haunted: The pens are tracing the slow waves of deep sleep, and the electrodes are lying on the pillow.
      night: On the infrared screen the bed is a grey slab, and two white eyes are open in it.
    scenery: {bedroom: "Its corners are rounded, and the light comes from nowhere in particular.", booth: "There are two stools and a great many sweet wrappers.", head rest: "The padding has been bitten."}
    indoors: true
    level: 0
    look: tile
    tags: [test chamber, test subject, sleep lab, psychology, experiment, cell]
    neighbors: [Animal House, Lab Corridor, First Aid Room]
    characters: [trial volunteer, neuroscientist, man from the ministry]
    objects: [one-way mirror, test chair, chart recorder, electrode cap, consent form, bed]
  - name: Gowning Airlock
    description: A steel passage is shut off at both ends, with a bench across the middle that you must swing your legs over. Each hazmat suit hangs by its ankles from a rail. The ceiling is all nozzles, worked by a decontamination lever.
    life: Air whistles inward under the door, and a needle on the wall leans to the left of zero.
    background: Going in takes twenty minutes. Coming out takes a seven-minute chemical shower, which cannot be shortened for any reason.
    moods:
      abandoned: Both doors are standing open, which the mechanism is supposed to make impossible.
      haunted: One of the suits is plump with air, and its visor is misting and clearing.
      flooded: The shower has stuck on, and pink disinfectant is over the bench.
    scenery: {bench: "This side is clean. Nothing that has been on that side comes back.", nozzles: "They reach everywhere.", rail: "It has six hooks, six names and five suits."}
    indoors: true
    level: -1
    look: steel
    tags: [airlock, decontamination, suits, changing, shower, quarantine]
    neighbors: [Freezer Room, Containment Lab, Locker Room]
    characters: [virologist, safety officer]
    objects: [hazmat suit, decontamination lever, entry log, duct tape, towel]
  - name: Containment Lab
    description: Coiled air hoses dangle from the ceiling of a room with no sharp edges. A glove box runs down the middle, its black arms sticking out. The incubator stands against one wall, and a specimen tank of very thick glass against the other.
    life: The rush of air in the hoses shuts out all other sound, and everything is done at half speed.
    background: It is a sealed box inside a sealed box, and its drains are boiled. No one may work here alone, tired or recently bereaved.
    moods:
      abandoned: A grey velvet has spread from the incubator over the wall and part of the ceiling.
      burnt: The room has been sterilised by the method of last resort, and the steel is blued like a gun.
      night: Ultraviolet lamps have come on, and show a line of small splashes leading to the door.
    scenery: {hoses: "You unplug from one and have about five breaths to reach the next.", arms: "The suction holds them out, as though asking to be picked up.", glass: "There is a chip in it, on the inside."}
    indoors: true
    level: -1
    look: steel
    tags: [biohazard, hot zone, virus, quarantine, secret lab, specimen, biosafety]
    neighbors: [Gowning Airlock, Service Passage]
    characters: [virologist, late researcher]
    objects: [glove box, incubator, specimen tank, sealed vial, biohazard bin]
  - name: Laser Lab
    description: The walls are painted black and the windows are foiled over. An optical table floats on air legs, covered with a miniature city of mirrors and lenses. The laser itself is a plain long box at one corner.
    life: A pump ticks, and a mote of dust flashes green as it drifts through something invisible.
    background: Lining it all up took two years. Measurements are made at three in the morning, when the trams have stopped.
    moods:
      abandoned: Dust has blinded every mirror, and the table has sunk on to its stops.
      haunted: The beam is interrupted at one point after another, by something walking through the table.
      burnt: A neat scorched line runs along the wall at waist height, through a coat and a calendar.
    scenery: {mirrors: "There are two hundred, each with two tiny knobs. Touch none of them.", walls: "They are pitted with small burns.", lenses: "One is held in place with modelling clay, and is the crucial one."}
    indoors: true
    level: -1
    dark: true
    look: concrete
    tags: [lasers, optics, physics, quantum, dark room, beam]
    neighbors: [Accelerator Hall, Pipe Tunnel]
    characters: [physicist, PhD student]
    objects: [optical table, laser, laser goggles, prism, screwdriver]
  - name: Accelerator Hall
    description: Concrete blocks the size of cars are stacked into a crooked entrance. Beyond it the particle accelerator curves away through a file of blue magnets, much of it wrapped in kitchen foil. A control console faces the target chamber from behind a yellow line.
    life: Vacuum pumps chug, frost smokes on a pipe, and your keys tug gently towards the wall.
    background: Before each run one person must walk the whole ring, pressing buttons in order, to prove that it is empty. The count has once come out wrong.
    moods:
      abandoned: The clocks in here are eleven minutes behind those outside, and all agree.
      flooded: Groundwater has filled the ring to the axles of the magnets, and is very clear.
      festive: Forty people are cheering a small bump on a graph.
    scenery: {magnets: "A spanner is stuck to one, and has been left as a lesson.", foil: "It keeps the heat in when the pipe is baked, and comes from the supermarket.", blocks: "They zigzag, since radiation cannot turn corners."}
    indoors: true
    level: -1
    look: concrete
    tags: [particle accelerator, collider, physics, machine, reactor, portal, radiation]
    neighbors: [Laser Lab, Pipe Tunnel, Server Room, Workshop]
    characters: [physicist, safety officer, man from the ministry]
    objects: [particle accelerator, control console, Geiger counter, run log, dosimeter badge, torch]
  - name: Growth Room
    description: Trays of one small weed stand on wire shelves, thousands of them, each in a plastic sleeve. Lamps hang a foot above every tier. A sealed growth cabinet has been moved away from the rest, and the mat at the door is sticky.
    life: The light is a deep magenta, and the air is as warm and damp as breath.
    background: It is always the same day in June here. The plants are destroyed before they can seed, and the mat is checked.
    moods:
      abandoned: Something has got out of its tray and into the ventilation, and is flowering from the grilles.
      snowbound: It is the only warm room left, and people take turns to sit among the shelves.
      haunted: All the seedlings have turned away from the lamps, and lean towards you.
    scenery: {weed: "It grows on any railway line, and more is known about it than about any other living plant.", sleeve: "This is to stop them interfering with each other.", mat: "It takes the seeds off your soles, and sometimes the shoe."}
    indoors: true
    level: 1
    look: tile
    tags: [greenhouse, plants, botany, genetics, seedlings, hydroponics]
    neighbors: [Lab Corridor, Roof]
    characters: [plant geneticist, lab technician]
    objects: [growth cabinet, seedling tray, packet of seeds, tweezers, blue tomato]
  - name: Wash-Up
    description: Flasks drain upside down on a wall of pegs above two deep sinks. The autoclave is built into the end, with a door like a submarine's. Trolleys of dirty glass wait on one side, and on the other everything wears a cap of foil.
    life: Steam rolls along the ceiling, with a smell of hot broth and cooked plastic.
    background: Every experiment in the building begins and ends here. The woman who runs it has been thanked in one paper.
    moods:
      abandoned: The last load was never run, and the bags have swollen tight.
      flooded: The still has overflowed, and the floor is two inches deep in the purest water in the county.
      festive: A turkey is being done in the drying oven, as it is every year, with a probe in each leg.
    scenery: {pegs: "One holds a teapot.", sinks: "A notice lists what must not go down them, and the pipes below show what has.", trolleys: "They can be heard coming from two floors away."}
    indoors: true
    level: 0
    look: tile
    tags: [autoclave, sterilising, glassware, prep room, waste, washing]
    neighbors: [Main Laboratory, Animal House, Loading Bay]
    characters: [lab technician, animal technician, cleaner]
    objects: [autoclave, water still, beaker, biohazard bin, rubber gloves]
  - name: Lab Corridor
    filler: true
    description: Old conference posters paper a passage narrowed by spare fridges. Gas cylinders are strapped along one wall, and every door has a window at eye level.
    life: A student goes by with one glove on, carrying a bucket of ice like a chalice.
    background: The gloved hand is for the sample and the bare one for door handles. People forget which.
    moods:
      abandoned: The posters have let go at the top and bow down along both walls.
    scenery: {posters: "Each concludes that more work is needed.", fridges: "All are marked NO FOOD, and one has a yoghurt in it."}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, hallway, passage, laboratories, posters]
    neighbors: [Atrium, Main Laboratory, Growth Room, Pipe Tunnel, Toilets]
    characters: [PhD student, white rat]
    objects: [fire extinguisher, vending machine]
  - name: Pipe Tunnel
    filler: true
    description: Colour-coded pipes line a concrete tunnel that slopes gently down. Obsolete instruments have been left along it under dust covers, too expensive to throw away.
    life: A valve lets off a sigh, and a lamp turns slowly somewhere ahead.
    background: The lift has no button for this level. It stops here if you press two others together.
    moods:
      abandoned: The lagging has fallen from the pipes, and one of them is still cold.
    scenery: {pipes: "Nitrogen, vacuum, steam, and a violet one that is not in the key.", instruments: "Each cost a house, and needs a computer that no longer exists."}
    indoors: true
    level: -1
    look: concrete
    tags: [tunnel, basement, sublevel, underground, pipes]
    neighbors: [Lab Corridor, Laser Lab, Accelerator Hall, Lift]
    characters: [late researcher, caretaker]
    objects: [fuse box, cardboard box]
characters:
  - name: institute director
    article: the
    description: A small, commanding woman with cropped white hair and an airline tag still on her handbag.
    persona: I had one very good idea at twenty-nine, and two hundred salaries now depend on my having another. I spend my life in aeroplanes asking for money. I tell my people what I expect them to find, and they are wonderfully good at finding it.
    topics: {funding: "It runs out in March. A gentleman has offered to take care of that, in return for the basement.", results: "I can't be expected to look at every little picture.", prize: "I never think about it. They ring at about a quarter to eleven."}
    emoji: 👩‍🔬
    carrying: [grant application, mobile phone]
    wearing: [lanyard]
  - name: postdoc
    description: A hollow-eyed man of thirty-six, with a timer clipped to his collar and a callus on his right thumb.
    persona: This is my fourth country in nine years, and my furniture's in the second. It worked once, in February, and I've been trying to do February again ever since. I wear the same socks on experiment days, and I'm a rationalist.
    topics: {experiment: "I've changed the water, the tubes and the phase of the moon.", figure: "Lanes two and five do look alike. I only tidied it.", contract: "Eleven weeks left. My daughter has just learned the language."}
    emoji: 👨‍🔬
    stays: [night]
    carrying: [pipette, draft paper]
    wearing: [lab coat]
  - name: PhD student
    description: A young woman in a lab coat over pyjama bottoms, with sample numbers written up the back of her hand.
    persona: I'm in the fifth year of three. My cells need feeding every day, so I've not been further than the ring road since I started. I left a dish out by mistake over the weekend, and I think it may be the most important thing that's ever happened here.
    topics: {thesis: "Please don't.", dish: "It's made a pattern. I cut it in half, and both halves finished the pattern.", supervisor: "I met her at a conference once. She asked where I worked."}
    emoji: 🧑‍🎓
    stays: [night]
    carrying: [lab notebook, petri dish, energy drink]
    wearing: [lab coat]
  - name: lab technician
    description: A broad, unhurried woman whose coat is the only one that fits. Her name is on everything in the building that works.
    persona: I've trained eleven professors, and I remember what each of them broke. They come and go with their theories, and I make up the solutions. When an experiment only works in my hands, it's because I read the instructions.
    topics: {freezer: "Box nine is not on the inventory. I defrost round it.", ordering: "Someone's getting through ten times the usual amount of nutrient broth.", centrifuge: "Balance it. The last one that wasn't went through that wall."}
    emoji: 🥼
    carrying: [marker pen, sample inventory]
    wearing: [lab coat, cryo gloves]
  - name: chemist
    description: A cheerful man with yellow fingertips and a jumper full of tiny holes.
    persona: I have made four hundred substances that never existed before, and most were brown tar. I wash my hands before going to the lavatory, which is how you can tell a chemist. Step nineteen of twenty went on the floor this morning, and I got it back with a mop.
    topics: {compound: "Eleven milligrams, three years' work. It's either a cure for something or a dye.", poisons: "The book says fifty grams and the jar says forty-two. It doesn't evaporate.", smell: "If you can smell almonds, do say, because I can't."}
    emoji: ⚗️
    carrying: [conical flask]
    wearing: [safety goggles]
  - name: virologist
    description: A composed woman with very short nails, wet hair and a red mark across her forehead.
    persona: I take six showers a day, and I have given up gardening in case of cuts. It's the most peaceful place I know, as nobody can come in to ask me anything. I admire the thing, rather, for it has only seven genes.
    topics: {virus: "It came from a bat in a mine. We've been asked to find out how it could be made worse, so as to be ready.", vial: "There should be twelve. I have counted eleven three times.", symptoms: "A headache, to begin with, and a feeling of great confidence."}
    emoji: 🦠
    carrying: [entry log, thermometer]
  - name: physicist
    description: A lanky woman in sandals, with chalk on her back from leaning on her own equations.
    persona: I've spent twenty years looking for something, and have established with great precision where it isn't. Anything surprising is a loose cable. We've now checked all the cables.
    topics: {accelerator: "It hits very small things together, and we look at the bits.", anomaly: "The detector fires four nanoseconds before we switch on. On Thursday it fired and we decided not to.", danger: "None at all. Well, we did the sum."}
    emoji: ⚛️
    stays: [night]
    carrying: [run log, prism]
    wearing: [dosimeter badge]
  - name: neuroscientist
    description: A pleasant, attentive man who notes the time whenever you blink.
    persona: There are no right answers, so just say whatever comes. I can see you decide something a third of a second before you know it. I've stopped playing cards with friends, or they have stopped asking.
    topics: {study: "It would spoil it if I told you. How does that make you feel, from one to seven?", volunteer: "He's free to leave at any time. It's interesting that he hasn't.", dreams: "Six subjects who have never met, and they've all drawn the same staircase."}
    emoji: 🧠
    carrying: [clipboard, electrode cap]
  - name: trial volunteer
    description: A young man in paper pyjamas, with a number on his wrist and dabs of glue in his hair.
    persona: It's two hundred a day and all the toast you want. I've done flu, and one where I had to stay tilted. I think I'm on the placebo, because I feel fine, and so does everyone else I can hear thinking.
    topics: {pills: "One white, one blue. The nurse has started handing them over with tongs.", date: "About the ninth, isn't it? Why, what have you got?", mirror: "There's two of them behind it today. One's worried about his car."}
    emoji: 🧑
    carrying: [consent form]
    wearing: [slipper socks]
  - name: animal technician
    description: A soft-voiced man in scrubs and a hairnet, with fine white scars on his fingers.
    persona: I tell people at parties that I'm in catering. I come in on Christmas Day, and I tickle the rats, which is in the protocol. If it has to be done, I'd sooner it was done by someone who minds.
    topics: {rat: "Number forty-one. She did the maze in nine seconds, and then went back and moved a wall.", monkey: "He watches me do the padlock. I've started shielding it with my hand.", protesters: "I agree with about half of their placard."}
    emoji: 🐁
    carrying: [bag of food pellets, banana]
    wearing: [rubber gloves]
  - name: plant geneticist
    description: A sunless-looking woman with a paintbrush behind her ear, for pollinating.
    persona: My grandmother lost three harvests running, and I mean to make a wheat that drinks sea water. Nobody thinks plants do anything, but that's only because we're in such a hurry. I have killed every houseplant I've ever owned.
    topics: {cabinet: "Line seventeen. It's a little vigorous, so we open that with two people.", tomato: "Perfectly safe. It's illegal to eat it, that's all.", seeds: "Check your turn-ups before you leave."}
    emoji: 🌱
    carrying: [tweezers, packet of seeds]
    wearing: [lab coat]
  - name: safety officer
    description: A worried man with a roll of yellow stickers, who looks first at your shoes.
    persona: I am responsible for three hundred very clever people, and not one will tie back their hair. I've found a sandwich in the isotope fridge. There is a red button that seals the whole building, and I think about it more than is healthy.
    topics: {lockdown: "Shutters in ninety seconds. It's opened from the outside, by someone who has to come from the capital.", badge: "One came back last month with a year's dose on it. It was a visitor's.", accident: "We don't say that. There was an unplanned event, and her family were very reasonable."}
    emoji: ☢️
    carrying: [Geiger counter, accident book]
    wearing: [safety goggles]
  - name: man from the ministry
    article: the
    description: A grey suit with a courteous person in it. His visitor's pass has no name, and opens everything.
    persona: I read classics, so you must explain it very simply. We take an interest in pure knowledge, and in how far it could be made to carry on a light wind. I am not here, and I'll be here until Friday.
    topics: {project: "It has a name, but the name is also secret.", funding: "It comes out of Fisheries.", sample: "It would be safer with us. I happen to have brought a flask."}
    emoji: 🕴️
    carrying: [briefcase, umbrella]
  - name: white rat
    description: A sleek white rat with ruby eyes and the number 41 on her tail in marker.
    speaks: false
    persona: She is found outside her cage most mornings, and goes back in when asked. She runs the maze slowly when she is being timed. She appears to be reading your badge.
    emoji: 🐀
    stays: [abandoned, night]
    carrying: []
  - name: macaque
    description: A grey-brown monkey with a shaved patch on his head and the eyes of an old solicitor.
    speaks: false
    persona: He knows two hundred symbols and works for grapes. He has noticed that the others get cucumber. He keeps something in his cheek that is not food.
    emoji: 🐒
    carrying: []
  - name: late researcher
    description: A woman in a lab coat of an old cut, with a burn through one cuff. She gives off a faint blue light.
    nature: spirit
    comes: [haunted]
    persona: I got the result at four in the morning, and I was so excited that I took my glove off. It was published the next spring, under three other names. I don't want revenge, I want a correction.
    topics: {notebook: "Volume six, dated and witnessed. It's in the director's safe, and she was the witness.", medal: "I'm told the speech thanked the whole team.", death: "Most interesting. I kept notes for as long as I could."}
    emoji: 👻
    carrying: [pipette]
objects:
  - {name: model molecule, description: "A spiral of coloured balls on steel rods. Visiting experts like to point out that it twists the wrong way.", affordances: [], size: huge, emoji: 🧬}
  - {name: medal case, description: "An alarmed glass box on a pillar, with room left for a second one.", affordances: [container], size: large, emoji: 🏅, properties: [openable], contents: [gold medal, photograph]}
  - {name: gold medal, description: "It shows Science lifting the veil from Nature, who looks put out.", affordances: [gettable], size: tiny, emoji: 🥇}
  - {name: seminar notice, description: "A sheet in a perspex stand, changed every week.", affordances: [gettable], size: small, emoji: 📄, text: "Friday at 4. Unexpected Persistence in Non-Living Tissue, Some Preliminary Observations. Across it, POSTPONED. Tea as usual."}
  - {name: centrifuge, description: "Like a top-loading washing machine, with a lid that locks and a rotor that costs more than a car.", affordances: [container], size: large, emoji: 🌀, properties: [device, openable], contents: [blood sample, rack of test tubes]}
  - {name: microscope, description: "Two eyepieces and a turret of lenses, with traces of mascara on the rubber cups.", affordances: [surface], size: medium, emoji: 🔬, properties: [device], contents: [glass slide, blood sample]}
  - {name: glass slide, description: "A pink smear under a cover slip, labelled in pencil with an exclamation mark.", affordances: [gettable], size: tiny, emoji: 🔬}
  - {name: blood sample, description: "A purple-topped tube with a barcode. It has separated into three layers, where two are usual.", affordances: [gettable], size: tiny, emoji: 🩸}
  - {name: pipette, description: "A plastic plunger with a dial, for measuring out a drop too small to see. It is marked HANDS OFF.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: petri dish, description: "Taped shut. What is growing on the jelly has very straight edges.", affordances: [gettable], size: tiny, emoji: 🧫}
  - {name: lab notebook, description: "Numbered pages, with printouts glued in until it will not shut.", affordances: [gettable], size: small, emoji: 📓, text: "Tues, didn't work. Wed, didn't work. Thurs, control didn't work. Mon, left dish out by mistake. Mon 11 p.m., oh."}
  - {name: lab coat, description: "White, with press studs so that it can be torn off quickly, and a pocket full of other people's pens.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: rack of test tubes, description: "Twelve, shading from clear to deep blue. The seventh is orange.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: fume cupboard, description: "A glass-fronted alcove with its own chimney. A strip of tissue is taped to the sash to show the draught.", affordances: [container], size: huge, emoji: ⚗️, properties: [device, openable], contents: [conical flask, bottle of acid]}
  - {name: poisons cabinet, description: "Red steel, with a register hanging from it on a string.", affordances: [container], size: medium, emoji: ☠️, properties: [openable], contents: [jar of cyanide, bottle of acid, platinum crucible]}
  - {name: jar of cyanide, description: "White lumps like mothballs, with the weight written on the lid after each use.", affordances: [gettable], size: small, emoji: ☠️}
  - {name: bottle of acid, description: "Ribbed brown glass. A drip has run down it and removed the middle of the label.", affordances: [gettable], size: small, emoji: 🧴}
  - {name: platinum crucible, description: "A dull grey thimble, slightly dented, worth more than everything else in the room.", affordances: [gettable], size: tiny, emoji: 🥣, properties: [vessel]}
  - {name: safety shower, description: "A rose as wide as a dustbin lid, with a triangle to pull. It delivers a bathful in a minute, cold.", affordances: [], size: large, emoji: 🚿, properties: [source, lever]}
  - {name: conical flask, description: "Half a litre, with a star-shaped crack in the base that its owner is keeping an eye on.", affordances: [gettable], size: small, emoji: ⚗️, properties: [vessel]}
  - {name: Bunsen burner, description: "A brass chimney on an iron foot, fitted to a small gas cartridge. It is mostly used for birthdays.", affordances: [gettable], size: small, emoji: 🔥, properties: [light]}
  - {name: safety goggles, description: "Scratched nearly opaque, with one splash mark that makes the case for them.", affordances: [gettable, wearable], size: small, emoji: 🥽, article: some}
  - {name: espresso machine, description: "Bought on a grant as a pressurised extraction apparatus, and better maintained than any other.", affordances: [], size: medium, emoji: ☕, properties: [device]}
  - {name: rejection letter, description: "It has been pinned up, and has dart holes in it.", affordances: [gettable], size: small, emoji: ✉️, text: "Reviewer 1 finds the result impossible. Reviewer 2 finds it obvious, and notes that the authors have failed to cite Reviewer 2."}
  - {name: draft paper, description: "Version 23, final, revised, with comments in four colours.", affordances: [gettable], size: small, emoji: 📑, text: "A typical result is shown in Figure 3. In the margin, Is this the only time it happened? Below that, Yes."}
  - {name: brain in a jar, description: "The institute's founder, by his own wish. It is slightly smaller than average.", affordances: [gettable], size: medium, emoji: 🧠}
  - {name: document safe, description: "Fireproof, with a dial. The combination is a constant of nature, to six figures.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [classified file, old notebook, memory stick]}
  - {name: classified file, description: "Buff card with a red diagonal, and more black bars than words.", affordances: [gettable], size: small, emoji: 📁, text: "The material was recovered from (blank) at a depth of (blank). It should not be allowed to (blank), or to hear itself discussed."}
  - {name: old notebook, description: "Marbled boards, marked Vol. 6, and double-bagged in polythene.", affordances: [gettable], size: small, emoji: 📔, text: "4.10 a.m. IT WORKS. The whole method follows, in a hand that is not the director's, dated a year before her famous paper."}
  - {name: grant application, description: "Ninety pages, asking for money to discover what was quietly discovered last year.", affordances: [gettable], size: small, emoji: 📄, text: "List any unexpected breakthroughs that you will make, with dates."}
  - {name: deep freezer, description: "It shuts with such suction that it cannot be opened again for a minute. An ice scraper hangs on the handle.", affordances: [container], size: large, emoji: 🧊, properties: [openable, device], contents: [sample box, blood sample]}
  - {name: sample box, description: "Waxed card, with eighty-one little tubes in a grid. The lid says 9, and nothing else.", affordances: [gettable], size: small, emoji: 📦}
  - {name: nitrogen dewar, description: "A steel flask as high as your chest, with a foam plug and six wire handles hooked over its neck.", affordances: [container], size: large, emoji: 🌫️, properties: [openable], contents: [frozen embryo, sample box]}
  - {name: frozen embryo, description: "It is somewhere inside a plastic straw. The space on the label for the species has been left empty.", affordances: [gettable], size: tiny, emoji: 🧬, fresh: true}
  - {name: cryo gloves, description: "Blue, padded and elbow length. It is impossible to pick up a tube in them.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: sample inventory, description: "A binder with frost-warped pages, mapping every shelf.", affordances: [gettable], size: small, emoji: 📒, text: "Box 7, mouse livers. Box 8, Henrik's (left 11 years ago, DO NOT DISCARD). Box 10, more livers."}
  - {name: cage rack, description: "Seventy boxes on a wheeled frame, each with a water bottle and a small red plastic house.", affordances: [], size: huge, emoji: 🐁}
  - {name: wooden maze, description: "Grey-painted, with sliding partitions. A hole has been gnawed from the start directly to the finish.", affordances: [surface], size: large, emoji: 🧩, contents: [bag of food pellets, stopwatch]}
  - {name: stopwatch, description: "Digital, with small tooth marks round the stop button.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
  - {name: bag of food pellets, description: "A complete diet in beige cylinders. Every student has tried one.", affordances: [gettable, food], size: small, emoji: 🥜}
  - {name: banana, description: "It has a use-by date and a protocol number written on the skin.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: syringe, description: "Capped, and filled to the first mark with something faintly green.", affordances: [gettable, weapon], size: tiny, emoji: 💉}
  - {name: one-way mirror, description: "It works only while the booth is darker than the room. A forehead has left a mark on each side.", affordances: [], size: huge, emoji: 🪞}
  - {name: test chair, description: "Adapted from a dentist's, with two buttons on the arm and straps that are said to be for comfort.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: chart recorder, description: "Sixteen pens over a band of paper, which folds itself into a box on the floor.", affordances: [], size: large, emoji: 📈, properties: [device]}
  - {name: electrode cap, description: "A bathing cap studded with sockets, trailing a rainbow ponytail of wires.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: consent form, description: "Fourteen pages, initialled at the foot of each with decreasing care.", affordances: [gettable], size: small, emoji: 📝, text: "You may experience dry mouth, vivid dreams or a sense of having already signed this form. You may experience dry mouth."}
  - {name: slipper socks, description: "Yellow, with rubber treads on both sides.", affordances: [gettable, wearable], size: small, emoji: 🧦, article: some}
  - {name: hazmat suit, description: "Blue vinyl, with a clear hood and boots attached. There is a patch of tape on one finger.", affordances: [gettable, wearable], size: medium, emoji: ☣️}
  - {name: decontamination lever, description: "A steel handle big enough for clumsy gloves. Once it is down, both doors stay locked for seven minutes.", affordances: [], size: medium, emoji: 🚿, properties: [lever]}
  - {name: entry log, description: "A waterproof pad, with columns for name, time and body temperature.", affordances: [gettable], size: small, emoji: 📋, text: "In 21.05, two persons. Out 23.40, two persons. Out 23.55, one person."}
  - {name: thermometer, description: "The digital kind, for under the tongue. Its memory shows that it has been used nine times since lunch.", affordances: [gettable], size: tiny, emoji: 🌡️, properties: [device]}
  - {name: glove box, description: "A long steel cabinet with a sloping window, reached into through rubber sleeves.", affordances: [container], size: huge, emoji: 🧤, properties: [openable], contents: [sealed vial, meteorite fragment, tweezers]}
  - {name: meteorite fragment, description: "Black and thumb-printed. It is weighed daily, and the figures have been going up.", affordances: [gettable], size: tiny, emoji: ☄️}
  - {name: incubator, description: "A copper-lined cupboard with an inner door of glass, made to hold the warmth of a human body.", affordances: [container], size: large, emoji: 🌡️, properties: [openable, device], contents: [petri dish, trial vaccine]}
  - {name: trial vaccine, description: "One dose, in a bottle with a crimped cap. It has worked in four ferrets out of five.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: specimen tank, description: "A floor-to-ceiling cylinder of cloudy fluid. What is in it stays at the back, whichever side you stand.", affordances: [], size: huge, emoji: 🫙}
  - {name: sealed vial, description: "A thimbleful of pinkish liquid, inside a tube, inside a can, inside a bag.", affordances: [gettable], size: tiny, emoji: 🧪, text: "No. 12 of 12. If found, do not bring it to anyone. Stay where you are and telephone."}
  - {name: biohazard bin, description: "Yellow, with a lid that snaps on once and for all.", affordances: [container], size: medium, emoji: ☣️, contents: [syringe, petri dish]}
  - {name: optical table, description: "A ton of steel honeycomb, drilled with holes an inch apart. It sways if you breathe on it.", affordances: [surface], size: huge, emoji: 🔭, contents: [prism, laser pointer]}
  - {name: laser, description: "A grey case with a key switch, a shutter and a starburst on a yellow label.", affordances: [], size: large, emoji: 🔆, properties: [device], text: "CLASS 4. Underneath, on tape, Do not look into beam with remaining eye."}
  - {name: laser goggles, description: "Deep orange. They make the beam quite invisible, which is why people lift them.", affordances: [gettable, wearable], size: small, emoji: 🥽, article: some}
  - {name: laser pointer, description: "Improved by a student, and now able to light a match.", affordances: [gettable], size: tiny, emoji: 🖊️, properties: [light]}
  - {name: prism, description: "A flawless wedge of quartz, wrapped in lens tissue.", affordances: [gettable], size: tiny, emoji: 🔺}
  - {name: particle accelerator, description: "A steel pipe no thicker than your arm, with forty million pounds' worth of attachments.", affordances: [], size: huge, emoji: ⚛️, properties: [device]}
  - {name: control console, description: "Knobs from four decades, with a toy troll on top that must not be moved during a run.", affordances: [], size: large, emoji: 🎛️, properties: [device, lever]}
  - {name: Geiger counter, description: "A yellow box with a needle, and a probe on a curly lead.", affordances: [gettable], size: small, emoji: ☢️, properties: {device: true, sound: "A click, a long pause, and two clicks."}}
  - {name: run log, description: "A fat book in many handwritings, which get worse towards four in the morning.", affordances: [gettable], size: small, emoji: 📘, text: "02.14 beam on. 02.15 apple placed in chamber. 02.09 apple found in corridor. 02.20 going to lie down."}
  - {name: dosimeter badge, description: "A clip-on square that is sent away monthly, and tells you afterwards.", affordances: [gettable, wearable], size: tiny, emoji: 📛}
  - {name: growth cabinet, description: "Like a wardrobe with its own weather. Leaves are pressed flat against the whole of the window.", affordances: [container], size: large, emoji: 🌿, properties: [openable, device], contents: [seedling tray, blue tomato]}
  - {name: seedling tray, description: "Forty rosettes the size of coins, each with a numbered flag.", affordances: [gettable], size: medium, emoji: 🌱, fresh: true}
  - {name: packet of seeds, description: "A twist of waxed paper, holding ten thousand specks like pepper.", affordances: [gettable], size: tiny, emoji: 🌾, text: "Line 17. Do not sow near buildings."}
  - {name: tweezers, description: "Watchmaker's, with the points protected by a scrap of rubber tube.", affordances: [gettable], size: tiny, emoji: 🥢, article: some}
  - {name: blue tomato, description: "The colour of ink all the way through. It was picked a year ago, and is still firm.", affordances: [gettable, food], size: tiny, emoji: 🍅}
  - {name: autoclave, description: "A pressure cooker that you could crawl into, closed with a spoked wheel.", affordances: [container], size: huge, emoji: ♨️, properties: [openable, device], contents: [beaker, conical flask]}
  - {name: water still, description: "A glass coil above a carboy, with a tap. What comes out tastes of nothing whatever.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: beaker, description: "Graduated up the side, and marked TEA ONLY.", affordances: [gettable], size: small, emoji: 🥛, properties: [vessel]}
