setting:
  name: Hospital
  description: A present-day general hospital, from the ambulance bay to the wards, theatres and morgue.
  entrance: Ambulance Bay
  near: [downtown, university, psychiatric-hospital]
  keys:
    drug keys: A small bunch on a red ribbon, which is meant to be pinned to the nurse in charge at all times.
    swipe card: It belongs to a locum who left last spring, and still opens everything.
    porter's key: A square-ended rod that overrides the lifts and unlocks a bathroom from outside.
    tagged key: Its label is a patient's wristband, with the name of a ward that has closed.
  doors:
    lead-lined door: It takes a shoulder to start it moving, and has a warning lamp above.
    ward door: Wide enough for a bed, with a steel band at the height where beds hit it.
    isolation door: It has a rubber seal, a small window and a chart of what to put on first.
  themes:
    - a hospital
    - the emergency room
    - a night shift in A&E
    - a medical drama
    - waking from a coma on an empty ward
    - an abandoned hospital
    - a junior doctor's first day
    - patients keep dying on the fourth floor
    - a big city trauma centre in Chicago
    - an NHS hospital in winter
    - locked in the morgue
    - a mystery illness that no one can diagnose
    - a children's hospital
    - quarantine during an outbreak
    - surgeons in love
    - infirmary
    - a baby swapped on the maternity ward
    - visiting Grandad after his operation
    - escape from the ward in a backless gown
    - a black market in transplant organs
    - a small rural hospital during a hurricane
    - nurses
    - a teaching hospital in Lagos
    - survival horror with gurneys and flickering lights
    - a witness under guard in intensive care
    - a private clinic with a sinister surgeon
    - open-heart surgery in a power cut
    - doctors and patients
    - paramedics bring in a man with no name
    - a medical centre in the 1990s
  loose:
    - a hospice
    - a cosmetic surgery clinic
    - a coroner's office
locations:
  - name: Ambulance Bay
    description: A concrete canopy covers three red-hatched spaces and a ramp up to sliding doors. An ambulance is backed into the nearest. Against the wall, a wheelchair has been left under the sign that forbids smoking, in a drift of cigarette ends.
    life: A siren cuts off at the gate, and blue light goes round and round the underside of the roof.
    background: The doors have no lock. This was discovered during a strike, when it was first proposed to shut them.
    moods:
      abandoned: The doors have stuck half open, and a stretcher stands between them with leaves on it.
      snowbound: A farmer's tractor is parked in the second space, with a drip hanging from its mirror.
      flooded: The ramp has become a slipway, and an inflatable boat is tied to the handrail.
    scenery: {canopy: Its edge is scarred by a make of ambulance three inches taller than the last., ramp: It has a drain at the bottom and a hose beside it., sign: Patients wheel their drips out to stand under it.}
    indoors: false
    level: 0
    look: street
    tags: [ambulance bay, hospital entrance, ambulance, emergency entrance, forecourt, hospital]
    neighbors: [Emergency Room, Car Park, Reception]
    characters: [paramedic, porter, wandering patient]
    objects: [ambulance, wheelchair, oxygen cylinder, blanket, lighter]
  - name: Emergency Room
    description: Curtained cubicles surround a raised island of desks, from which every pair of feet can be seen. The biggest bay has a red line on the floor and a crash trolley inside it. A patient board hangs where the public can't quite read it.
    life: Three different alarms are chiming, and a drunk behind a curtain is singing to one of them.
    background: It is forbidden to remark that things are quiet. The last person to do so was followed by a coach crash.
    moods:
      abandoned: The curtains have been dragged off their rails, and trolleys are jammed across the entrance.
      festive: Tinsel is taped round the desk, and the queue is all carving injuries and falls from ladders.
      burnt: Sprinkler water drips from the curtains, and sooty wheel tracks all lead one way.
    scenery: {cubicles: The curtains are treated by everybody as soundproof., red line: Anyone without a job to do stands behind it., desks: A red telephone has a clear space all round it.}
    indoors: true
    level: 0
    look: tile
    tags: [emergency room, ER, A&E, casualty, accident and emergency, trauma, triage]
    neighbors: [Ambulance Bay, Waiting Room, X-Ray Room, Hospital Corridor]
    characters: [doctor, paramedic, nurse, police officer]
    objects: [crash trolley, patient board, gurney, stethoscope, crutches, pen torch, bandage]
  - name: X-Ray Room
    description: An X-ray machine hangs from rails in the ceiling, over a hard table marked with a cross. The controls are behind a screen with a yellowish window. Heavy aprons hang on a reinforced rack, next to a light box left over from the days of film.
    life: A voice says to breathe in and hold it, and there is a short buzz.
    background: The department keeps a private collection of pictures of things that people say they sat on.
    moods:
      abandoned: Old films have slid from their envelopes, and the floor is covered in ribs.
      haunted: The warning lamp comes on, and the picture that appears shows two people on the table.
      night: The room is lit by one monitor, on which a skull has been left grinning.
    scenery: {table: It floats in any direction at the touch of a pedal., screen: The glass has lead in it and is as thick as a sandwich., light box: It is now used for the holiday rota.}
    indoors: true
    level: 0
    look: tile
    tags: [x-ray room, radiology, imaging, scanner, MRI, scan]
    neighbors: [Emergency Room, Hospital Corridor]
    characters: [radiographer, porter, young patient]
    objects: [X-ray machine, lead apron, X-ray film, computer, hospital gown]
  - name: Ward
    description: Six bays of curtain track divide a long room, each with a hospital bed, a bedside locker and a high-backed chair. Sockets for oxygen and suction run along the wall. Over every pillow is a small board for a name, made to wipe clean.
    life: The tea trolley is working its way down, and visitors are eating the grapes they brought.
    background: The sickest are put nearest the door. Patients follow their own progress towards the window very closely.
    moods:
      abandoned: The mattresses are doubled over on their frames, and one set of curtains is still drawn.
      night: Blue lamps glimmer at floor level, and a voice keeps asking quietly for a bus.
      haunted: The blankets on an empty bed are being drawn up and tucked in with hospital corners.
    scenery: {curtain track: It makes a noise that everyone here knows the meaning of., board: "Under the present name you can make out two others, and NIL BY MOUTH.", sockets: White for oxygen and yellow for suction.}
    indoors: true
    level: 1
    look: tile
    tags: [ward, patient room, hospital room, beds, recovery, inpatients]
    neighbors: [Nurses' Station, Hospital Corridor, Toilets]
    characters: [wandering patient, nurse, anxious relative, night sister]
    objects: [hospital bed, bedside locker, drip stand, medical chart, bunch of grapes, bedpan, get-well card]
  - name: Nurses' Station
    description: A counter stands where two passages meet, with a panel of call lights above it and a notes trolley chained to one end. Thank-you cards are pinned up three deep. The drugs cupboard is on the wall behind, inside another cupboard.
    life: The phone is ringing, and has been for so long that it has become a kind of silence.
    background: At seven, morning and evening, thirty lives are handed over in twenty minutes from a folded sheet of paper.
    moods:
      abandoned: The cards have dropped behind the counter, and the drugs cupboard has been levered off its hinges.
      night: One lamp is bent low over the counter, with a pillowcase pegged round it.
      festive: There are nine open tins of chocolates, with only the toffees left in eight.
    scenery: {call lights: Number six has a worn look., cards: Most say 'angels'. The staff would prefer parking., counter: Its pens are tied down with bandage.}
    indoors: true
    level: 1
    look: tile
    tags: [nurses' station, nursing station, ward desk, nurses, charts, handover]
    neighbors: [Ward, Intensive Care, Maternity Ward, Staff Room]
    characters: [nurse, doctor, cleaner, night sister]
    objects: [notes trolley, drugs cupboard, telephone, tin of chocolates, handover sheet, thermometer]
  - name: Intensive Care
    description: Each bed stands out from the wall in its own glass room, so that it can be reached from all sides. A ventilator and a heart monitor flank the nearest, with a tower of syringe pumps. Family snapshots are taped where the patient would see them.
    life: Machines breathe in and out at slightly different speeds, and the staff talk gently to people who don't reply.
    background: A diary is kept at each bedside, so that those who wake can find out where the weeks went.
    moods:
      abandoned: Tubes lie across the pillow, still arranged for a face.
      snowbound: The same shift has been on for thirty hours, and the spare oxygen is lined up and counted.
      haunted: A monitor with its leads coiled on top is showing a slow, regular pulse.
    scenery: {syringe pumps: Eight of them. Each has a coloured label and is the most important., snapshots: They show a sunburnt person holding a fish., glass: Sums have been done on it in marker.}
    indoors: true
    level: 1
    look: tile
    tags: [intensive care, ICU, critical care, life support, coma, isolation]
    neighbors: [Nurses' Station, Operating Theatre]
    characters: [anaesthetist, anxious relative, chaplain]
    objects: [ventilator, heart monitor, hospital bed, bedside diary, syringe, surgical mask]
  - name: Operating Theatre
    description: An operating table stands on a single pillar, under two lamps like great jointed sunflowers. The anaesthetic machine is at its head and an instrument trolley at its side. The walls curve into the floor, leaving no corner for dirt.
    life: Cold air pours steadily down from the ceiling, and swabs are being counted aloud by two people.
    background: Nothing is closed until the count is right. A whole team once stayed three hours for a needle that was in a clog.
    moods:
      abandoned: The lamps have sunk on their arms until they almost rest on the table.
      flooded: The water is ankle deep, and rubber clogs are drifting about in it.
      burnt: The oxygen line has burnt like a blowlamp, and cut a slot up one wall.
    scenery: {lamps: They are made so that a head in the way casts no shadow., walls: A board on one is ruled for swabs and blades and needles., pillar: It tilts the table any way that gravity is wanted.}
    indoors: true
    level: 1
    look: steel
    tags: [operating theatre, operating room, surgery, OR, theatre, operation]
    neighbors: [Intensive Care, Hospital Corridor, Locker Room]
    characters: [surgeon, anaesthetist]
    objects: [operating table, anaesthetic machine, instrument trolley, scrubs, surgical mask, organ box, sink]
  - name: Maternity Ward
    description: The walls here are peach, and the equipment is hidden behind wooden panels. Clear plastic cots on wheels stand in a row, with an incubator at the end. The baby scales have a shelf to themselves, below a wall of birth announcements.
    life: One thin cry starts up, and is taken up all along the row.
    background: Every baby wears two name bands and a tag that locks the doors. The second band was introduced after an event that is not discussed.
    moods:
      abandoned: The cots are nested in a corner, each with a blank card in its slot.
      festive: The first baby of the holiday has been put in a red hat for the local paper.
      night: It is the busiest place in the building, and smells of toast.
    scenery: {cots: They tilt a little and look like things for keeping salad in., announcements: One name was given to nine boys in the same cup-winning month., panels: They slide back very quickly when needed.}
    indoors: true
    level: 1
    look: tile
    tags: [maternity ward, labour ward, delivery room, nursery, babies, birth]
    neighbors: [Nurses' Station, Children's Ward]
    characters: [midwife, anxious relative]
    objects: [incubator, baby scales, name band, knitted bonnet, bunch of flowers, hospital bed]
  - name: Children's Ward
    description: A jungle has been painted round the walls, with the oxygen outlets worked in as flowers. The beds are short and have high sides. A play table stands in the middle, and by the door hangs a brass bell for ringing when treatment is over.
    life: A pedal car comes round the corner, with a parent running behind it holding the drip.
    background: Nothing that hurts is ever done in bed or at the play table. There is a separate room for that, with bubbles.
    moods:
      abandoned: The paint has peeled from the animals, and the pedal car is parked tidily in its bay.
      festive: Some embarrassed footballers are going from bed to bed with a sack.
      haunted: The bell gives one small note, as if reached on tiptoe.
    scenery: {jungle: The tiger has a plaster on its paw., beds: A folding one for a parent is pushed under each., bell: Its rope has been lengthened with ribbon.}
    indoors: true
    level: 1
    look: carpet
    tags: [children's ward, paediatrics, pediatric ward, playroom, kids, toys]
    neighbors: [Maternity Ward, Hospital Corridor]
    characters: [young patient, therapy dog, nurse]
    objects: [play table, teddy bear, bravery sticker, pot of jelly, drip stand, wheelchair]
  - name: Pharmacy
    description: Sloping drawers rise to the ceiling behind a hatch with a steel shutter, in an alphabet that runs twice round the room. A medicine fridge stands by the checking bench. Canisters arrive from the wards by a pneumatic tube and drop into a padded basket.
    life: A label printer stutters, and the tube delivers with a thump and a sigh.
    background: Everything is checked by two people. Names that look alike are shelved apart and spelled with capitals in the middle.
    moods:
      abandoned: The shutter has been peeled up, and certain letters of the alphabet are completely empty.
      flooded: Thousands of small white boxes have floated out of the lower drawers.
      burnt: Blister packs have shrivelled in heaps, and the air has a bitter taste that numbs the lips.
    scenery: {drawers: Take the front box and the next slides down., hatch: A notice gives the waiting time as twenty minutes. It is screwed on., basket: It has also received sandwiches and one proposal.}
    indoors: true
    level: 0
    look: tile
    tags: [pharmacy, dispensary, medicine, drugs, prescriptions, chemist]
    neighbors: [Hospital Corridor, Pathology Lab, Waiting Room]
    characters: [pharmacist, doctor]
    objects: [medicine fridge, pneumatic tube, prescription pad, bottle of pills, painkillers, white coat]
  - name: Pathology Lab
    description: Analysers the size of chest freezers are linked by a miniature railway for test tubes. A microscope keeps its place on a side bench, among stacks of culture dishes. The blood fridge has a glass door and its own alarm.
    life: Tubes with coloured caps rattle along the track, and a centrifuge winds up to a whine.
    background: The staff here never meet the patients, but follow some of them for years by their numbers, and are sorry when they stop.
    moods:
      abandoned: Whatever was in the dishes has lifted the lids, spread across the bench and dried.
      night: The machines carry on in the half dark, and one result is flashing red.
      flooded: Sample tubes bob upright in the water, like fishing floats.
    scenery: {analysers: Each has been given a name and a pair of stick-on eyes., railway: It has points and a siding for urgent cases., culture dishes: Red jelly streaked with grey. One has been taped shut twice.}
    indoors: true
    level: -1
    look: tile
    tags: [pathology lab, laboratory, lab, blood bank, tests, samples, microbiology]
    neighbors: [Pharmacy, Morgue, Basement Tunnel]
    characters: [pathologist, porter]
    objects: [microscope, blood fridge, blood sample, test results, white coat, rubber gloves]
  - name: Morgue
    description: Square steel doors are stacked three high along one wall, each with a slot for a card. An autopsy table with a raised rim drains towards its foot, under a hanging scale. One body drawer has a handle worn brighter than the rest.
    life: Compressors drone behind the wall, and water trickles continuously down the table.
    background: It is on none of the signs. Porters call it Rose Cottage, so that it can be mentioned in a lift.
    moods:
      abandoned: The cooling failed years ago, and the doors have been sealed round with tape.
      haunted: From the middle tier comes a small, polite cough.
      flooded: The bottom row of doors is under water, and a string of bubbles rises from one.
    scenery: {doors: They all open on to the same cold room. From inside you could see your neighbours., scale: It is the same model that greengrocers use., card: Two people with the same surname are marked with an orange star.}
    indoors: true
    level: -1
    look: steel
    tags: [morgue, mortuary, autopsy room, post-mortem, bodies, cold room]
    neighbors: [Pathology Lab, Basement Tunnel]
    characters: [pathologist, porter, chaplain]
    objects: [autopsy table, body drawer, toe tag, autopsy report, bone saw, property bag, rubber boots]
  - name: Chapel
    description: A dozen chairs face a plain table in a room with one panel of coloured glass. A cupboard holds the fittings for five religions, and an arrow on the ceiling shows the direction of Mecca. The prayer book lies open on a stand.
    life: The door shuts out the building so completely that your ears ring.
    background: More staff use it than patients. The back corner cannot be seen from the door, and is known to be good for ten minutes.
    moods:
      abandoned: Plaster has sifted over the chairs, and a box of tissues still waits on the front one.
      night: A single electric candle flickers in its fixed pattern.
      snowbound: Staff who can't get home are asleep between the chairs, under the prayer mats.
    scenery: {glass: A blue shape that could be a dove or a wave. There is a strip light behind it., chairs: Each has a packet of tissues tucked down the side., arrow: It was moved four degrees after a patient brought a compass.}
    indoors: true
    level: 0
    look: carpet
    tags: [chapel, prayer room, quiet room, multi-faith room, sanctuary, relatives' room]
    neighbors: [Hospital Corridor, Reception]
    characters: [chaplain, anxious relative, surgeon]
    objects: [prayer book, chair, candle, bunch of flowers]
  - name: Hospital Corridor
    filler: true
    description: Coloured lines run along the floor and peel off one by one towards different departments. A buffer rail guards each wall. The way is wide enough for two beds to pass, and so long that the far end is a dot.
    life: A bed goes by at a trot, with a face on the pillow watching the lights pass.
    background: The building has been added to eleven times. Level 3 of the old part is Level 1 of the new.
    moods:
      abandoned: Ceiling panels lie along the floor, and a wheelchair faces the wall at the far end.
    scenery: {lines: The brown one goes into a wall., rail: It has a smear of every colour of trolley on it.}
    indoors: true
    level: 0
    look: tile
    tags: [hospital corridor, corridor, hallway, passage, main street]
    neighbors: [Emergency Room, Ward, Pharmacy, Chapel, Basement Tunnel]
    characters: [porter, wandering patient]
    objects: [gurney, hand gel, vending machine]
  - name: Basement Tunnel
    filler: true
    description: A low tunnel slopes away under lagged pipes, tiled in the cream and green of a much older hospital. Broken beds are parked nose to tail along one side. There is a round mirror at the bend.
    life: An electric tug whines past, towing a train of laundry cages.
    background: It once led to the fever block, which was kept at a distance. The block has gone and the tunnel still goes there.
    moods:
      abandoned: The lagging has fallen in soft heaps, and water drips somewhere beyond the bend.
    scenery: {beds: Each has a note taped to it saying what it does instead., pipes: Crickets live along them all year., mirror: It shows the next stretch very small.}
    indoors: true
    level: -1
    look: brick
    tags: [basement tunnel, tunnel, basement, service corridor, underground]
    neighbors: [Morgue, Pathology Lab, Hospital Corridor]
    characters: [porter]
    objects: [gurney, oxygen cylinder, torch]
characters:
  - name: doctor
    description: A young woman with yesterday's mascara and a list written on the back of her hand, eating a cracker as she walks.
    persona: I've been on since eight, though I couldn't tell you which eight. People keep asking when the doctor is coming. The ones who shout are usually all right, so I go to the quiet ones first.
    topics: {diagnosis: It's nearly always the common thing. I lie awake about the nearly., pager: I hear it in the shower. I hear it in birdsong., patient: The man in four has no name and no injuries and a temperature of thirty-one.}
    emoji: 👩‍⚕️
    stays: [night]
    carrying: [pager, pen torch]
    wearing: [stethoscope]
  - name: nurse
    description: A broad, calm man with a watch pinned upside down on his chest, who is looking at the veins in your arm.
    persona: Whatever it is, I've seen it, and I've seen it in a worse place. I can tell that someone's going downhill an hour before the machines do. I've been on my way to the toilet since eleven.
    topics: {doctors: They come new every August. We suggest things until they think of them., patients: The farmers are the worry. If a farmer says it hurts a bit then run., drugs: Two of us count them every night. Last night we counted three times.}
    emoji: 👨‍⚕️
    stays: [night]
    carrying: [thermometer, handover sheet]
    wearing: [fob watch]
  - name: surgeon
    description: A tall woman in a patterned cap and white clogs, who holds her hands up in front of her from habit and opens doors with her back.
    persona: I'm told I have no bedside manner, but they're asleep for the part I'm good at. It takes ten years to learn how to operate and twenty to learn when not to. I remember every one I lost, in order.
    topics: {operation: Four hours if it's what the scan says. It is never quite what the scan says., transplant: There's a kidney on the motorway. Everything waits for that., hands: I don't slice bread. My husband does it.}
    emoji: 😷
    wearing: [scrubs, surgical mask]
    wielding: [scalpel]
  - name: anaesthetist
    description: A comfortable, grey-bearded man with a folded crossword, who breaks off whenever a beep changes pitch.
    persona: Any fool can put you to sleep, and I'm paid for the other half. I could guess your weight to the kilo. People tell me remarkable things at about the count of seven.
    topics: {anaesthetic: We don't altogether know how it works. I mention that afterwards., coma: I talk to them. One woke up and corrected a clue., surgeon: The best I've seen. I'd never tell her.}
    emoji: 💉
    carrying: [syringe, newspaper]
    wearing: [scrubs]
  - name: paramedic
    description: A stocky woman in green, with shears in her thigh pocket and carpet burns on her boots.
    persona: They're always upstairs and they're always behind the door. I see how people really live, because nobody tidies for us. I hand them over here and never hear how the story ends.
    topics: {ambulance: Half a million miles and it corners like a wardrobe., calls: A stabbing and then a man who couldn't reach his remote., accident: Leave them where they are and keep them talking. That's most of it.}
    emoji: 🚑
    stays: [night]
    carrying: [first aid kit, scissors]
  - name: porter
    description: A wiry older man with a rolling walk, who can steer a bed round a corner with one finger.
    persona: I bring them in and I take them out, one door or the other. They tell me what they're frightened of, because I'm behind them and it's only for five minutes. I talk to the dead ones too, and warn them about the bump.
    topics: {short cuts: Through the tunnel and up by the kitchens. Don't follow the lines., morgue: We say Rose Cottage. There's a trolley with a false top., wheelchairs: Ninety were bought and I know where four are.}
    emoji: 🧑‍🦽
    stays: [night]
    carrying: [walkie-talkie, blood sample]
  - name: midwife
    description: A short, unshakeable woman with powerful forearms and a row of fingernail marks in the back of one hand.
    persona: I stopped counting at two thousand, and I've started delivering their daughters. I can tell how far along you are from the noise on the phone. Fathers go in the chair, where there's less distance to fall.
    topics: {babies: They all look like the same furious old man., name bands: I check them till the mothers laugh at me. I have my reasons., full moon: There's no evidence for it. We put on extra staff.}
    emoji: 🤱
    carrying: [name band, knitted bonnet]
  - name: radiographer
    description: A neat young man in a maroon-trimmed tunic, with a badge on his hip that measures what he has absorbed.
    persona: Any jewellery, piercings or shrapnel? I'm not allowed to tell you what I can see, so I've had to work on my face. Everybody is rather beautiful from the inside.
    topics: {x-ray: You would get a bigger dose from a long flight., scanner: The magnet is never off. We lost a floor polisher to it., results: "The doctor will go through them with you. Have you got someone with you today?"}
    emoji: 🩻
    carrying: [X-ray film]
    wearing: [lead apron]
  - name: pharmacist
    description: A precise woman in a headscarf, with a green pen that doctors have learnt to dread.
    persona: I save about two lives a week by ringing up to ask if that's really a nought. Everything on these shelves is a poison with good manners. I can read any handwriting on earth.
    topics: {prescription: This one is signed by a doctor who's on leave., pills: Finish the course. And nothing with grapefruit., stock: We're nine ampoules out. It's always the same weekend on the rota.}
    emoji: 💊
    carrying: [prescription pad]
    wearing: [white coat]
  - name: pathologist
    description: A rosy, contented man in white wellingtons, with half-moon glasses on a cord.
    persona: I always get the diagnosis right, a day late. My patients are the only ones in the building who never leave anything out. I wish them good morning and I use their names.
    topics: {body: He's supposed to have fallen. He seems to have done it twice., cause of death: The heart stopped. It always has. The interest is in why., samples: I've something growing that isn't in the book. I have sent for a newer book.}
    emoji: 🔬
    carrying: [autopsy report]
    wearing: [rubber boots]
  - name: chaplain
    description: A grey-cropped woman in a cardigan and quiet shoes, who is good at standing near people.
    persona: Don't be alarmed, I visit the ones who are getting better too. Most of my work is finding out where the tea is. I've done four weddings here, and one of them lasted an afternoon and was the best I ever took.
    topics: {prayer: I'll do any kind. Or we can just sit., dying: They seldom ask about heaven. They ask who'll have the dog., night sister: Several people have thanked me for sending her. I didn't.}
    emoji: 🕊️
    carrying: [flask of tea]
  - name: wandering patient
    description: An old man in a gown and one slipper, holding the back shut with his free hand and making for the exit.
    persona: I came in with my toe and they keep finding things. I've been here so long that I show the students round. If anyone asks, I've gone for an X-ray.
    topics: {food: You get what the last man in your bed ordered. Mine was on purée., ward: The fellow opposite was fine at lights out. In the morning the bed was made., escape: They've got my trousers. It's the only thing holding me.}
    emoji: 🤕
    carrying: [pot of jelly]
    wearing: [hospital gown]
  - name: young patient
    description: A girl of ten in dinosaur pyjamas, with a much-signed cast on one leg, who drives her wheelchair on two wheels.
    persona: I can spell what I've got. When they say a sharp scratch they mean it's going to hurt. I know the code for every door, because nobody hides their fingers from a kid.
    topics: {cast: There's a ruler down it and half a biscuit., bell: You ring it when you're finished for good. I've been practising in my head., doctors: If they sit down on the bed it's bad news.}
    emoji: 👧
    carrying: [bravery sticker, marker pen]
  - name: anxious relative
    description: A man with his jumper on inside out, holding a woman's handbag and a cup of coffee that went cold hours ago.
    persona: They said someone would come and talk to me. We were only having breakfast. I keep thinking that I ought to put more money in the car park.
    topics: {wife: She'd know what to ask. She always does the asking., waiting: I've read that poster about handwashing forty times., doctor: "She said 'comfortable'. Is that a good one?"}
    emoji: 😟
    carrying: [cup of coffee, get-well card]
  - name: therapy dog
    description: An elderly greyhound in a yellow jacket, with a photo pass of his own.
    persona: My head is exactly the height of a bed. I put it down and leave it there until things improve. I knew about that man's chest before they did.
    emoji: 🐕
    speaks: false
    carrying: []
  - name: night sister
    article: the
    description: A nurse in a starched cap and a grey cape, visible only from the shins up, since the floor was lower in her day.
    persona: You should be in bed. I made one mistake with a dose, and I have done the round ever since to be sure of the rest. I sit with those who are going, as the girls are so busy now.
    topics: {round: Two o'clock and four. I turn the pillows to the cool side., mistake: The lamp was low and the bottles were alike. He thanked me for it., patients: If you can see me clearly then I should ring your bell.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: ambulance, description: "A square yellow box on a van's nose, with a tail lift and its name written backwards on the bonnet.", affordances: [container], size: huge, emoji: 🚑, properties: [openable], contents: [defibrillator, oxygen cylinder, first aid kit, blanket]}
  - {name: wheelchair, description: "A heavy hospital pattern that steers only when pulled backwards. Another ward's name is painted on it.", affordances: [], size: large, emoji: 🦽, properties: [seat]}
  - {name: oxygen cylinder, description: "Black with a white shoulder, as long as an arm, with the needle just into the green.", affordances: [gettable], size: medium, emoji: 🫧}
  - {name: crash trolley, description: "Five red drawers on wheels, closed with a plastic seal that snaps at a tug.", affordances: [container], size: large, emoji: 🚨, properties: [openable], contents: [defibrillator, syringe, adrenaline, scissors]}
  - {name: defibrillator, description: "A yellow case with a handle and two sticky pads, each printed with a picture of where it goes.", affordances: [gettable], size: medium, emoji: ⚡, properties: [device], text: "1. Switch on. 2. Attach pads. 3. Stand clear."}
  - {name: adrenaline, article: some, description: "A ready-filled syringe in a purple carton, made to be opened by shaking hands.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: syringe, description: "Ten millilitres, in a peel-apart wrapper, with a green-collared needle.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: patient board, description: "A grid of cubicle numbers, with the waiting times turning from black to red.", affordances: [], size: large, emoji: 📋, text: "1, chest pain. 2, fall. 3, bead in nose. 4, unknown male, found on beach. 5, bead in nose (brother)."}
  - {name: gurney, description: "A narrow trolley with cot sides and a black mattress two inches thick.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, medical chart]}
  - {name: stethoscope, description: "Burgundy tubing, with a name tape round it and a chestpiece that is always cold.", affordances: [gettable, wearable], size: small, emoji: 🩺, properties: {sound: "Your own heart, going rather faster than you expected."}}
  - {name: crutches, article: some, description: "Grey aluminium, adjusted to two different heights. They click at every step.", affordances: [gettable, weapon], size: medium, emoji: 🩼}
  - {name: pen torch, description: "A slim white torch, with a row of black dots down the side for sizing pupils.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: pager, description: "A black plastic lump held together with surgical tape. It has survived being thrown.", affordances: [gettable], size: tiny, emoji: 📟, properties: [device], text: "2222 WARD 6. 2222 WARD 6."}
  - {name: X-ray machine, description: "A beige head with two handles, on a telescopic column. It throws a square of light with a cross in it.", affordances: [], size: huge, emoji: 🩻, properties: [device]}
  - {name: lead apron, description: "Printed with cheerful fish, and as heavy as a sleeping child.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: X-ray film, description: "A ghostly spine and pelvis. In the middle, brilliant white, is the outline of a small key.", affordances: [gettable], size: small, emoji: 🩻}
  - {name: hospital gown, description: "Thin cotton with a pattern of small diamonds. It has three tapes at the back, on the same side.", affordances: [gettable, wearable], size: small, emoji: 👘}
  - {name: hospital bed, description: "It bends in three places at the touch of a handset, and the mattress crackles.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat, device], contents: [blanket, medical chart, hospital gown]}
  - {name: bedside locker, description: "A cupboard on castors, always parked just behind the reach of the person in the bed.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [false teeth, wallet, reading glasses, paperback]}
  - {name: false teeth, article: some, description: "A full set in a lidded pot, labelled with a bed number that has been changed.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: drip stand, description: "A chrome pole with two hooks and five castors, one of which wants to go elsewhere.", affordances: [gettable], size: medium, emoji: 💧}
  - {name: medical chart, description: "A clipboard with a hook on it, and rows of dots joined up like a mountain range.", affordances: [gettable], size: small, emoji: 📈, text: "Pulse and pressure steady all night. At 03.00, in fountain pen, by no one on the rota: Comfortable. Pillow turned."}
  - {name: bunch of grapes, description: "Green and seedless, in a paper bag, and about half stalk by now.", affordances: [gettable, food], size: small, emoji: 🍇, fresh: true}
  - {name: bedpan, description: "Stainless steel, from the back of the sluice. It rings like a gong when dropped.", affordances: [gettable, weapon], size: medium, emoji: 🥘, properties: [vessel]}
  - {name: get-well card, description: A bear with a thermometer in its mouth., affordances: [gettable], size: small, emoji: 💌, text: "From all of us at work. Don't hurry back, but where did you put the key to the cabinet?"}
  - {name: notes trolley, description: "A steel bin of hanging files with a lid that locks. Some patients run to three volumes.", affordances: [container], size: large, emoji: 🗂️, properties: [openable], contents: [medical chart, test results, X-ray film]}
  - {name: drugs cupboard, description: "Thick steel, bolted into the brick, with a red lamp on top that shows when it is open.", affordances: [container], size: medium, emoji: 💊, properties: [openable], contents: [morphine, bottle of pills, syringe]}
  - {name: morphine, article: some, description: "A box made for ten glass ampoules. The register says that there are seven, and there are five.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: tin of chocolates, description: "A family-sized tin from a grateful family. It has been the night shift's dinner.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: handover sheet, description: "Folded in eight, and annotated in four colours.", affordances: [gettable], size: tiny, emoji: 📄, text: "Bed 2, home today. Bed 3, wanders, hide trousers. Bed 5, no visitors, especially the one who says he is her brother."}
  - {name: thermometer, description: "The kind that goes in the ear, with a box of little plastic hats.", affordances: [gettable], size: small, emoji: 🌡️, properties: [device]}
  - {name: fob watch, description: "Silver, and made to hang upside down. It was a qualifying present from a grandmother.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: ventilator, description: "A screen on a wheeled column, with two ribbed hoses held out on a jointed arm.", affordances: [], size: large, emoji: 🫁, properties: [device]}
  - {name: heart monitor, description: "A black screen with a skein of coloured leads. The button for silencing it has worn through.", affordances: [], size: medium, emoji: 💓, properties: [device]}
  - {name: bedside diary, description: "A school exercise book, written in by many hands and addressed throughout to 'you'.", affordances: [gettable], size: small, emoji: 📓, text: "Day 19. It rained. We washed your hair. You squeezed my hand when I mentioned the car, so I mentioned it again."}
  - {name: surgical mask, description: "Pleated blue paper, with a wire to pinch over the nose.", affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: operating table, description: "Black pads on a steel frame, with boards that swing out for the arms. It is surprisingly narrow.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: anaesthetic machine, description: "A cabinet of dials and glass flow tubes, with bellows in a jar and a green rubber bag.", affordances: [], size: large, emoji: 😴, properties: {device: true, smell: "Something sweetish, like a new shower curtain."}}
  - {name: instrument trolley, description: "Two steel shelves under a blue drape, laid out in the order that things will be asked for.", affordances: [surface], size: large, emoji: 🛒, contents: [scalpel, forceps, suture kit]}
  - {name: scalpel, description: "A flat steel handle, with a blade no longer than a fingernail clipped to it.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: forceps, article: some, description: "Like long scissors with ridged jaws, and a ratchet that locks with three clicks.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: suture kit, description: "A curved needle with its thread already attached, wound on a card in a foil packet.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: scrubs, article: some, description: "A blue top and drawstring trousers. Only the very large and very small are ever left on the shelf.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: organ box, description: "A white insulated carrier much like a picnic cooler, sealed with numbered ties.", affordances: [gettable], size: medium, emoji: 🧊, text: HUMAN TISSUE FOR TRANSPLANT. Keep upright. Do not delay. The space for the destination is blank.}
  - {name: incubator, description: "A clear box with two portholes in each side, and a quilt to go over the top.", affordances: [], size: large, emoji: 👶, properties: [device]}
  - {name: baby scales, article: some, description: "A curved white tray, with a chart for turning grams into what grandmothers understand.", affordances: [], size: medium, emoji: ⚖️}
  - {name: name band, description: "A loop of soft plastic that would just go round your thumb. It has been cut through.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "Girl, 04.17, 3,240 g. Baby of: the rest is smudged."}
  - {name: knitted bonnet, description: "Lemon yellow and the size of half an orange, from a volunteer who sends forty a month.", affordances: [gettable], size: tiny, emoji: 🧶}
  - {name: bunch of flowers, description: "Carnations from a petrol station, with the price half picked off.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: play table, description: "Knee high and shaped like a ladybird, with wires and beads looping over it.", affordances: [surface], size: large, emoji: 🐞, contents: [teddy bear, bravery sticker, pack of cards]}
  - {name: bravery sticker, description: "A gold lion, still on its backing paper.", affordances: [gettable, wearable], size: tiny, emoji: 🦁, text: I WAS BRAVE TODAY.}
  - {name: pot of jelly, description: "Red, under a foil lid too strong for anyone who is ill.", affordances: [gettable, food], size: tiny, emoji: 🍮}
  - {name: medicine fridge, description: "It has a lock, a temperature log and a notice about milk.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [vial of antidote, adrenaline, carton of milk]}
  - {name: vial of antidote, description: "A thimbleful of white powder under a crimped cap. It costs as much as a car, and is the only one in the region.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: pneumatic tube, description: "A grey pipe with a keypad and a sliding door, which serves thirty stations and favours the wrong one.", affordances: [], size: large, emoji: 📮, properties: {device: true, sound: Far off in the walls something is rattling round a bend.}}
  - {name: prescription pad, description: "Numbered green forms, with the dents of the last one showing on the next.", affordances: [gettable], size: small, emoji: 🗒️, text: "A wavy line, a shorter wavy line, and 'three times daily'."}
  - {name: bottle of pills, description: "Brown plastic, with a cap that has to be pushed and turned.", affordances: [gettable], size: tiny, emoji: 💊, text: One to be taken at night. May cause drowsiness. Do not stop taking except on advice.}
  - {name: white coat, description: "Starched, with its pockets dragged out of shape by handbooks. It will get you through most doors.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: microscope, description: "It has a second pair of eyepieces on a long arm, so that two people can disagree about one slide.", affordances: [], size: medium, emoji: 🔬}
  - {name: blood fridge, description: "Wire drawers sorted by group. The one for O negative is at the front and needs no signature.", affordances: [container], size: large, emoji: 🩸, properties: [openable], contents: [bag of blood, blood sample]}
  - {name: bag of blood, description: "A plump, cold pouch, nearly black, with three bar codes.", affordances: [gettable], size: small, emoji: 🩸, fresh: true}
  - {name: blood sample, description: "A purple-topped tube, labelled by hand round a curve.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: test results, article: some, description: "A column of figures, with stars against the ones that are out of range.", affordances: [gettable], size: small, emoji: 📄, text: "Every line is starred. At the foot: Values not compatible with life. Please check patient and repeat."}
  - {name: autopsy table, description: "Perforated steel over a shallow trough, with a rubber block for the neck and a shower hose.", affordances: [surface], size: huge, emoji: 🛏️, contents: [bone saw, scalpel, toe tag]}
  - {name: body drawer, description: "A seven-foot tray behind a latched door. It rolls out at the pull of a finger.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [toe tag, property bag]}
  - {name: toe tag, description: A buff luggage label on a loop of string., affordances: [gettable], size: tiny, emoji: 🏷️, text: "Unknown male, about 50. Do not release."}
  - {name: autopsy report, description: "Three typed pages, and an outline of a body with small crosses on it.", affordances: [gettable], size: small, emoji: 📑, text: "A well-nourished adult. The injuries are consistent with a fall. The water in the lungs is not."}
  - {name: bone saw, description: "A stubby electric tool with a half-moon blade, which shivers from side to side and will not cut anything soft.", affordances: [gettable, weapon], size: small, emoji: 🪚, properties: [device]}
  - {name: property bag, description: "Clear plastic, with a list in which gold is called 'yellow metal'.", affordances: [gettable, container], size: small, emoji: 🛍️, properties: [openable], contents: [gold ring, wristwatch, car keys, receipt]}
  - {name: prayer book, description: "A blank book in which anyone may write, with a pen on a ribbon.", affordances: [], size: small, emoji: 📖, text: "For Mum, on Ward 6. For my exams. Thank you. Please let it be the other thing. Thank you anyway."}
  - {name: hand gel, article: some, description: "A pump bottle that finds every paper cut you have.", affordances: [gettable], size: small, emoji: 🧴}
