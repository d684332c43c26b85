setting:
  name: Psychiatric Hospital
  description: A present-day mental hospital, with locked wards built on to what is left of an older institution.
  entrance: Admissions
  near: [hospital, church-and-cemetery, retirement-home]
  keys:
    ward key: On a leather strap made to be clipped to a belt and never let go.
    medicine key: Tagged in red. It is handed from nurse to nurse at each change of shift, and signed for.
    staff fob: A grey disc on a cord that snaps apart if it is pulled.
    asylum key: Long and iron, with a number stamped on it from before the renaming.
  doors:
    ward door: Held by a magnet, with a narrow pane of plastic scratched almost white.
    anti-barricade door: It has a sloping top, and a hidden catch that lets staff swing it outwards.
    old cell door: Four inches of pitch pine under cream paint, with a brass peephole.
  themes:
    - a psychiatric hospital
    - mental hospital
    - psych ward
    - a modern insane asylum
    - I wake up on a locked ward and nobody believes me
    - an abandoned mental institution
    - a hospital for the criminally insane
    - a detective investigates a patient's disappearance from a secure unit
    - a haunted psychiatric ward
    - a journalist gets herself committed
    - patients rebel against a tyrannical nurse
    - group therapy
    - a gentle story about recovering from a breakdown
    - a mental health unit on the night shift
    - urban explorers in a closed state hospital
    - a psychiatrist who may be one of the patients
    - a padded cell
    - secret drug trials on inmates of a clinic
    - escape from the madhouse
    - a psychological thriller about lost memory
    - a forensic hospital cut off by a storm
    - sectioned
    - an adolescent inpatient unit
    - a student nurse's first placement in mental health
    - interviewing a killer in a high-security hospital
    - a behavioural health centre in Ohio
    - found-footage horror in a sanatorium
    - everyone on the ward has the same dream
    - visiting my mother in the institution
    - a 1970s mental ward
  loose:
    - a rehab clinic
    - a sleep clinic
    - a halfway house
    - a hospice
    - a quarantine facility
    - a sinister wellness retreat
    - an eating disorder clinic
    - a cult's re-education centre
    - a secure children's unit
    - a homeless shelter
    - a convalescent home for veterans
locations:
  - name: Admissions
    description: Two sets of glass doors enclose a lobby, wired so that one pair can't open until the other has shut. There is a search table with a lip round it, and a bank of property lockers. The chairs are filled with sand, to make them too heavy to lift.
    life: A bag is being unpacked item by item, and each thing is named aloud and written down.
    background: Most people arrive at night, after many hours of waiting elsewhere. The first thing that they are offered is toast.
    moods:
      abandoned: Both sets of doors are wedged open with bricks, and leaves have blown right through.
      night: An ambulance is ticking outside, and a figure in a blanket is being asked what day it is.
      snowbound: The day staff have not got through, and the night staff are starting their third shift.
    scenery: {doors: "A small light above each shows red or green.", chairs: "Moulded in one piece, in lime and plum.", lobby: "A poster lists the patient's rights, starting with the right to appeal."}
    indoors: true
    level: 0
    look: tile
    tags: [reception, intake, entrance, airlock, front desk, mental hospital]
    neighbors: [Nurses' Station, Visiting Room, Waiting Room, Car Park]
    characters: [ward orderly, new patient, visitor]
    objects: [search table, property lockers, detention papers, patient wristband, visitors' book]
  - name: Nurses' Station
    description: An office walled in unbreakable glass juts into the ward, with a view down each arm of it. The patient board has shutters to close over the names. Under the counter is the sharps drawer, and a row of phone chargers hangs from numbered hooks.
    life: There is a tap on the glass, and a nurse holds up one finger without turning from the screen.
    background: Everyone on the ward is looked at and ticked off at least once an hour. Some are seen every fifteen minutes, and a few are never out of arm's reach.
    moods:
      abandoned: The names are still on the board, and the marker has become permanent.
      haunted: The call light for room nine comes on. The rooms go from eight to ten.
      night: A desk lamp has been turned to the wall, and notes are being typed very softly.
    scenery: {glass: "Marked by knuckles, all at about the same spot.", chargers: "Their leads have been cut down to four inches.", counter: "A red button is fixed under its edge."}
    indoors: true
    level: 0
    look: tile
    tags: [ward office, nursing station, staff, observation, ward, desk]
    neighbors: [Admissions, Day Room, Medication Room, Ward Corridor, Staff Room]
    characters: [charge nurse, night nurse, ward orderly]
    objects: [patient board, sharps drawer, observation sheet, personal alarm, torch, telephone]
  - name: Day Room
    description: Wipe-clean armchairs are ranged round a television in a locked plastic case. The windows open four inches, behind steel gauze. A jigsaw table has the best corner, and there is a ping-pong table with no posts to its net.
    life: A quiz show is on, and one woman is getting every answer right without looking up.
    background: Patients meet here each morning to raise complaints. The toaster has been on the agenda since spring.
    moods:
      abandoned: The armchairs still face the case, and moss has grown on the ones nearest the windows.
      festive: Decorations have been stuck flat to the walls, and a doctor in a paper hat is losing at table tennis.
      burnt: The chairs have only scorched, as they were designed to, but the ceiling is black from wall to wall.
    scenery: {armchairs: "Each has its regular, and the cushions have learned them.", gauze: "Fine enough to stop a cigarette being passed through.", windows: "They face a lawn and an old water tower."}
    indoors: true
    level: 0
    look: carpet
    tags: [common room, lounge, recreation room, tv room, ward, patients]
    neighbors: [Nurses' Station, Dining Room, Walled Garden, Ward Corridor]
    characters: [long-stay patient, sleepless patient, watchful patient, therapy dog]
    objects: [jigsaw table, ping-pong table, television, chess set, ward timetable, magazine]
  - name: Patient's Room
    description: The bed is a solid box fixed to the floor, and the shelves slope so that nothing can be tied to them. The curtains hang by magnets. A steel mirror is set above the basin, and a slatted viewing panel can be worked from outside.
    life: The slats turn, an eye appears for a second, and they turn back.
    background: Every fitting has been chosen to give way under a few pounds' weight. People manage to make it look like theirs within a week.
    moods:
      abandoned: Get-well cards have slid off the shelves and lie fused to the floor.
      night: A torch beam crosses the blanket, waits for it to rise and fall, and withdraws.
      haunted: Under the new paint, rows of pencilled writing are slowly coming through.
    scenery: {shelves: "A photograph has been made to stay on one with toothpaste.", curtains: "They come down at a touch, and are put back several times a day.", basin: "It has a button in place of taps, and no plug."}
    indoors: true
    level: 0
    look: tile
    tags: [bedroom, patient room, ward, cell, dormitory, side room]
    neighbors: [Ward Corridor, Bathroom]
    characters: [new patient, watchful patient, night nurse]
    objects: [steel mirror, bed, mood diary, grip socks, dressing gown, hoarded tablets]
  - name: Medication Room
    description: A stable door with a ledge opens into a narrow room of white cupboards. The drugs trolley is chained to the wall. Inside one cupboard is a second, the controlled drugs cabinet, and a tower of tiny paper cups stands by the sink.
    life: A queue has formed at the ledge, and each in turn swallows, drinks and says ah.
    background: Rounds are at eight, one, six and ten. The strongest drugs are counted by two nurses every night.
    moods:
      abandoned: The cupboards have been jemmied, and empty blister packs cover the floor.
      flooded: Paper cups are floating out over the sill in a long flotilla.
    scenery: {ledge: "Ringed by years of water beakers.", cups: "Pleated, and about the size of a thimble.", cupboards: "Arranged alphabetically, with a thermometer taped to one."}
    indoors: true
    level: 0
    look: tile
    tags: [dispensary, pharmacy, clinic room, meds, pills, drugs]
    neighbors: [Nurses' Station, Treatment Room]
    characters: [charge nurse, night nurse]
    objects: [drugs trolley, controlled drugs cabinet, drug chart, cup of pills, sink, rubber gloves]
  - name: Group Therapy Room
    description: Ten identical chairs make a circle on an oatmeal carpet, with a box of tissues on the floor at its centre. A flip chart stands outside the ring. One wall has a long, dark mirror that does not quite match the others.
    life: A silence has been going on for some minutes, and one person is on the point of ending it.
    background: Students used to watch from behind the mirror. The room on that side is supposed to be used only for storing chairs.
    moods:
      abandoned: The circle is still in place, round a dark stain where the roof lets in the rain.
      haunted: There are eleven chairs, and the cushion of the extra one is pressed down.
      festive: A leaving cake has been cut with a plastic spoon, and everyone is saying one good thing.
    scenery: {mirror: "With a face pressed close to it, the outline of a stool can be made out beyond.", chairs: "The therapist's is the one that faces the clock.", carpet: "Scuffed in ten places by jiggling heels."}
    indoors: true
    level: 0
    look: carpet
    tags: [therapy room, group room, counselling, circle, session, psychology]
    neighbors: [Ward Corridor, Art Therapy Room, Psychiatrist's Office]
    characters: [psychologist, sleepless patient, new patient]
    objects: [flip chart, box of tissues, stress ball, wall clock, water cooler]
  - name: Psychiatrist's Office
    description: Two easy chairs are set at an angle, the doctor's being nearer the door. The desk has been cleared of anything heavy. A case file cabinet stands under a print of a harbour, and a china phrenology head looks down from the top of it.
    life: A machine outside the door makes a noise like steady rain, so that nothing can be overheard.
    background: Each patient is seen once a week, for about fifteen minutes. Leave is granted here, starting with a half hour in the grounds.
    moods:
      abandoned: Damp has lifted the diplomas in their frames, and a spider plant has died in all directions.
      burnt: One drawer was pulled out before the fire, and its files are the only ones destroyed.
      night: The blind is down, and a recorded voice is being played, stopped and played again.
    scenery: {print: "Screwed to the wall. Many people know the number of boats in it.", chairs: "The arm of one has been picked down to the foam."}
    indoors: true
    level: 0
    look: carpet
    tags: [doctor's office, consulting room, director's office, interview room, psychiatrist, assessment]
    neighbors: [Group Therapy Room, Ward Corridor, Records Room]
    characters: [psychiatrist, psychologist, visitor]
    objects: [case file cabinet, phrenology head, desk, voice recorder, inkblot cards, leave form]
  - name: Art Therapy Room
    description: Paintings are taped edge to edge up to the ceiling, above a big table crusted with colour. A potter's wheel stands on a square of sacking. The tool board has a painted outline behind each hook, so that any gap can be seen at once.
    life: A radio is playing low, and people who haven't spoken all day are asking each other for the blue.
    background: No one leaves until the tools are counted. Work is kept for three years in case its maker comes back for it.
    moods:
      abandoned: Unfired pots have slumped back into lumps along the shelf.
      flooded: The colours have run down the walls and are spreading over the water in slow coils.
      haunted: The same tall window appears in all the paintings, by people who were never here together.
    scenery: {paintings: "Seas, houses, a very good horse, and one sheet covered entirely in black.", table: "The layers at its edge could be counted like tree rings.", outline: "The one for the small wire cutter has nothing in front of it."}
    indoors: true
    level: 0
    look: tile
    tags: [art room, occupational therapy, craft room, studio, painting, pottery]
    neighbors: [Group Therapy Room, Walled Garden, Ward Corridor]
    characters: [occupational therapist, long-stay patient]
    objects: [potter's wheel, tool board, patient's painting, clay bird, paintbrush, apron]
  - name: Dining Room
    description: Round tables are bolted down, each with four seats growing out of its stem. A shutter closes off the servery. The cutlery tray has a numbered slot for every piece, and the tea urn is set never to come quite to the boil.
    life: Trays are being scraped, and nobody may go until the forks have been counted.
    background: Meals are cooked forty miles away and reheated. They are ordered two days ahead, so that a newcomer eats what the last occupant of the bed chose.
    moods:
      abandoned: Plastic beakers stand upside down in rows, each with a dead fly under it.
      snowbound: The meals van hasn't come, and staff and patients are making toast together.
      festive: The tables have paper cloths, and there are crackers with the snaps taken out.
    scenery: {shutter: "The week's menu is taped to it, with one dish ringed.", tables: "Their edges are rounded and slightly soft."}
    indoors: true
    level: 0
    look: tile
    tags: [cafeteria, canteen, dining hall, meals, servery, ward kitchen]
    neighbors: [Day Room, Visiting Room, Kitchen]
    characters: [ward orderly, long-stay patient, cook]
    objects: [cutlery tray, tea urn, buttered toast, pot of jelly, tray]
  - name: Visiting Room
    description: A mural of a beech wood covers the long wall, with a light switch in one of the trunks. Two sofas face each other over a low table. There is a toy box for children, and a patients' payphone with a very short cord.
    life: A family is talking about the traffic, with their coats on.
    background: Visiting is from two until four. Bags are searched, and flowers come in without the vase.
    moods:
      abandoned: The wood has peeled from the top, and hangs over the sofas in strips.
      festive: Presents have been unwrapped at the door, checked and wrapped up again.
    scenery: {mural: "A path leads into it and bends out of sight.", sofas: "Set just too far apart for holding hands."}
    indoors: true
    level: 0
    look: carpet
    tags: [family room, visitors, visiting hours, meeting room, phone]
    neighbors: [Admissions, Dining Room, Toilets]
    characters: [visitor, sleepless patient, therapy dog]
    objects: [toy box, payphone, get-well card, bunch of grapes, leaflet]
  - name: Seclusion Room
    description: Pale green padding covers the walls and floor of a high, bare cube. A foam mattress is the only furniture. There is a convex mirror in one top corner, and a clock is mounted outside the hatch where it can be seen from within.
    life: It smells of disinfectant, and sounds stop dead as soon as they are made.
    background: A doctor must review its use every four hours, and a nurse sits outside throughout. The ward has a chart of the days since it was last needed.
    moods:
      abandoned: The padding has been picked open at one seam, and birds have been taking the stuffing.
      haunted: A dent the size of a shoulder appears in the wall, fills out, and appears again.
      burnt: The foam has melted off in long drips, showing old horsehair padding beneath.
    scenery: {padding: "Firmer than it looks, like a gym mat.", mirror: "It leaves no part of the floor unseen.", clock: "It gives the day and date as well, in large letters.", hatch: "Just big enough for a paper plate."}
    indoors: true
    level: 0
    look: concrete
    tags: [padded cell, isolation room, quiet room, solitary, restraint, secure]
    neighbors: [Ward Corridor, Treatment Room]
    characters: [ward orderly, forgotten patient]
    objects: [foam mattress, strong blanket, seclusion log, paper cup, grip socks]
  - name: Treatment Room
    description: A trolley bed with cot sides stands under a ceiling picture of clouds. At its head is the ECT machine, no bigger than a radio, on a cart with an oxygen cylinder. Curtained bays for recovery take up the rest.
    life: A monitor is beeping steadily, and a nurse is telling someone that it's all over and they did well.
    background: Treatment is given on Tuesdays and Fridays, under anaesthetic, and takes less than a minute. Some owe their lives to it, and some have lost whole summers.
    moods:
      abandoned: The rubber has perished on everything, and the curtains have dropped from their hooks.
      haunted: The lights dip for four seconds, and there is a taste of pennies.
      flooded: The cart has rolled into the deepest corner, trailing its leads.
    scenery: {clouds: "Printed on a lighting panel, with a dead moth behind them.", bays: "Each has a card on the wall saying where you are."}
    indoors: true
    level: 0
    look: tile
    tags: [ect suite, electroshock, shock therapy, clinic, procedure room, recovery]
    neighbors: [Medication Room, Seclusion Room, Old Wing]
    characters: [psychiatrist, charge nurse]
    objects: [ECT machine, trolley bed, mouth guard, syringe, white coat, first aid kit]
  - name: Walled Garden
    description: A path makes a figure of eight between raised beds, inside a brick wall with a smooth plastic roll along the top. There is a timber shelter with a wall lighter fixed to its post. The trees have had their lower branches removed.
    life: Two people are walking the loop at different speeds, and nod each time that they cross.
    background: It was the women's airing court, and the ground outside was dug away so that they could see the view. A hundred and ten laps make a mile.
    moods:
      abandoned: Lavender has gone to wood across the path, and a fallen bough leans on the wall like a ladder.
      snowbound: The figure of eight has already been trodden out, exactly.
      night: A floodlight clicks on for a fox, and off again.
    scenery: {wall: "Initials and dates are scratched low down, going back to the 1880s.", beds: "Mint, lavender and tomatoes, tied up with nothing.", shelter: "The best conversations in the hospital take place in it."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, courtyard, grounds, exercise yard, smoking area, fresh air]
    neighbors: [Day Room, Art Therapy Room, Old Wing]
    characters: [long-stay patient, occupational therapist, watchful patient, crow]
    objects: [wall lighter, bench, numbered grave marker, sprig of lavender, football]
  - name: Records Room
    description: Rolling stacks fill a brick vault, with a wheel at the end of each. Buff folders give way at the back to leather casebooks. On top of the last stack are rows of luggage, and one unclaimed suitcase has been lifted down.
    life: A dehumidifier drones, and the pipes overhead carry the sound of the ward television.
    background: Patients' belongings were put in store on admission, to be returned when they left. Four hundred cases are still here.
    moods:
      abandoned: The stacks have rusted on their rails, and mould has joined the folders into blocks.
      flooded: Admission photographs have floated free and lie face up on the water.
      burnt: The shelves from one decade are ash, and those on either side are hardly marked.
    scenery: {stacks: "A notice says to call out before turning the wheel.", folders: "The thickest are tied with tape, and run to six volumes.", luggage: "Each piece has a brown label, all in the same handwriting."}
    indoors: true
    level: -1
    look: brick
    tags: [archive, files, medical records, basement, case notes, storage]
    neighbors: [Psychiatrist's Office, Old Wing, Boiler Room]
    characters: [records clerk, forgotten patient]
    objects: [unclaimed suitcase, old casebook, patient file, stepladder, torch]
  - name: Old Wing
    description: A gallery eighty yards long has been shut off, with its tall windows boarded. Green tiles reach to shoulder height, and paint hangs above them in curls. A canvas-covered bath has been dragged out among the iron bedsteads, next to a cane wheelchair.
    life: Water drips into a bucket, and a draught stirs the paint along the whole length of the wall.
    background: The hospital once held two thousand, and had its own farm and railway siding. This part is listed, and can be neither used nor pulled down.
    moods:
      abandoned: The floor above has come through at the far end, bringing its beds with it.
      haunted: Slippers are shuffling along the gallery in a long file, keeping close to the wall.
      snowbound: Snow has sifted through the slates and made up each bed in white.
    scenery: {tiles: "A band of them is worn dull, at the height of a trailing hand.", bedsteads: "They stood so close that patients climbed in over the foot.", windows: "The panes are too small for a head to pass."}
    indoors: true
    dark: true
    level: 0
    look: brick
    tags: [closed ward, abandoned wing, asylum, disused, hydrotherapy, victorian]
    neighbors: [Treatment Room, Walled Garden, Records Room, Service Passage]
    characters: [forgotten patient, caretaker, rat]
    objects: [canvas-covered bath, cane wheelchair, straitjacket, embroidered sampler, bucket]
  - name: Ward Corridor
    filler: true
    description: The passage is wide and gently curved, with no recess anywhere along it. A handrail is moulded into the wall, and mirrored domes are set in the ceiling.
    life: A man in socks walks to the end, touches the wall and starts back.
    background: The colour was chosen by a committee to be calming. It is called Quiet Peach.
    moods:
      abandoned: Every door stands open at the same angle, and the floor has bubbled.
    scenery: {handrail: "It is filled in behind, so that nothing can be passed round it.", domes: "Each shows the whole corridor, very small."}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, hallway, ward, passage, hospital]
    neighbors: [Nurses' Station, Patient's Room, Seclusion Room, Day Room]
    characters: [sleepless patient, cleaner]
    objects: [ward timetable, wet floor sign]
  - name: Covered Way
    filler: true
    description: A glass-roofed walk on iron posts links one block with another across a strip of grass. Mesh has been added along both sides.
    life: A linen cage rattles past, with a nurse and a patient strolling behind it.
    background: There were once three miles of these, so that no one need ever go out of doors.
    moods:
      abandoned: Most of the panes are down, and brambles have come through the mesh.
    scenery: {posts: "Cast with a pattern of ivy.", mesh: "A paper flower has been twisted into it."}
    indoors: false
    level: 0
    look: garden
    tags: [walkway, link, path, grounds, passage]
    neighbors: [Admissions, Walled Garden, Old Wing]
    characters: [ward orderly]
    objects: [bench, paper cup]
characters:
  - name: psychiatrist
    description: A grey-bearded man with no tie, who leaves a pause after everything you say in case there is more.
    persona: I have twenty beds and thirty people who need them. Each day I decide who is safe to go home, and I remember every time that I was wrong. We know less about how the tablets work than I should like.
    topics: {discharge: "When you are eating and sleeping, and have somewhere to go. The last is usually the difficulty.", diagnosis: "It is a name for what I've seen so far. I write it in pencil.", old wing: "I have never had cause to go in. Who has been talking to you about it?"}
    emoji: 🧑‍⚕️
    carrying: [voice recorder, leave form]
    wearing: [lanyard]
  - name: charge nurse
    description: A broad, level-voiced woman who always stands a little sideways, with her hands open and in view.
    persona: I can feel from the car park what sort of day the ward is having. In twenty-five years I have been hit twice and thanked in supermarkets more often than I can count. The rules are the same for everyone, and I don't bargain.
    topics: {medication: "You can refuse it. I'll write that down, and ask you again in an hour.", rules: "No laces, no glass, no going in each other's rooms. Each of those has a name behind it.", keys: "I check for them in my sleep. My husband has seen me do it."}
    emoji: 👩‍⚕️
    carrying: [drug chart, bunch of keys]
    wearing: [personal alarm]
  - name: night nurse
    description: A tall, soft-footed man in a fleece, who holds his torch with two fingers across the lens.
    persona: I look in on twenty people every hour and wait to see each one breathe. Four in the morning is when they tell you the real thing. I don't write until they have finished.
    topics: {checks: "I tick what I see. Last week I had twenty-one ticks, and I remember all of the faces.", sleep: "Don't lie there fighting it. Come and sit by the office, and I'll make toast.", noises: "It's the heating, mostly. It runs through from the old part."}
    emoji: 🔦
    stays: [night]
    carrying: [observation sheet, torch]
  - name: ward orderly
    description: A very large, unhurried man in a grey tunic, with a pack of cards in the breast pocket.
    persona: They send for me when there's shouting, and I sit down on the floor. It's hard to fight a man who is lower than you. I spend more hours with the patients than all the doctors together, and nobody asks what I think.
    topics: {seclusion: "Forty days since we used it. I'd like to get to a hundred.", search: "Belts, razors and anything with a flex. You get a receipt.", patients: "The one with the notebook isn't wrong about everything."}
    emoji: 🧑
    stays: [night]
    carrying: [pack of cards]
    wearing: [personal alarm]
  - name: psychologist
    description: A young woman in a mustard cardigan, who sits with both feet flat and her head slightly on one side.
    persona: I am less interested in what's wrong with you than in what happened to you. I can sit through a longer silence than anyone in the county. Most of what people do made sense once, somewhere.
    topics: {group: "You needn't speak. Coming in and sitting down counts.", memory: "It is rebuilt every time that you use it. Being certain tells us very little.", inkblots: "They were my predecessor's. I use them to prop the window."}
    emoji: 🗒️
    carrying: [notebook, stress ball]
  - name: occupational therapist
    description: A cheerful woman with clay in her eyebrows and compost on her knees.
    persona: I get people to boil an egg and catch a bus, which is harder than it sounds. Hands often get better before heads do. I never ask what a picture is of.
    topics: {clay: "You can hit it as hard as you like, and it's still good clay.", tools: "Thirty-two out and thirty-one back. I've had the bins emptied twice.", garden: "We dug up an iron marker in the bean row. Then we found that it was a row."}
    emoji: 🎨
    carrying: [paintbrush]
    wearing: [apron]
  - name: long-stay patient
    description: A courteous old man in a suit jacket and slippers, with a tremor in one hand that he keeps in his pocket.
    persona: I came in when the farm was still going, and looked after the pigs. I hear two voices, and we have all mellowed. They keep finding me a flat, and I keep being poorly that week.
    topics: {voices: "One reads the news and one finds fault. I give them from six until half past.", old wing: "Sixty to a ward and one toothbrush. There's a way through behind the shelter.", jigsaw: "The missing piece is in my pocket. If it was finished, they'd put it away."}
    emoji: 👴
    carrying: [jigsaw piece, clay bird]
  - name: new patient
    description: A young woman in borrowed jogging trousers, holding her unlaced shoes on with her toes.
    persona: I was at work on Monday, and I was doing a presentation. I've lost some days, and everyone else seems to know what was in them. The more I say that I'm fine, the more they write.
    topics: {monday: "I remember the lift, and then a policewoman's sleeve.", papers: "Twenty-eight days, it says. They've spelt my name wrong, so is it even me?", home: "My cat has been on her own since then. Could you tell someone?"}
    emoji: 😶
    carrying: [detention papers]
    wearing: [patient wristband, grip socks]
  - name: sleepless patient
    description: A bright-eyed music teacher wearing three scarves, who talks quickly and has ink up both arms.
    persona: I've had four hours' sleep since Sunday and I have never seen things so clearly. I bought two pianos last week, which I'm told is a sign. I know it has to come down, and I wish you could see the view first.
    topics: {opera: "It's nearly done. It is on the backs of the menus, so don't let them clear.", tablets: "They work. It's like having the lid put back on.", night: "I'm up, so I see it all. A trolley goes through to the old part at three."}
    emoji: 🎼
    stays: [night]
    carrying: [ballpoint pen]
    wearing: [dressing gown]
  - name: watchful patient
    description: A neat, tired man who sits with his back to the wall and notes the time whenever a door opens.
    persona: I was an auditor, and I noticed a pattern. I accept that some of it was illness. The trouble is that once you've been wrong about the television, no one will listen about anything else.
    topics: {notebook: "Times, names and number plates. I've put a cross by the ones that I now doubt.", tablets: "Mine were white until the ninth, and now they're blue. The chart hasn't changed.", mirror: "Put your fingernail against it. If there's no gap, there is a room behind."}
    emoji: 👀
    carrying: [notebook, mood diary]
  - name: visitor
    description: A woman of sixty in her good coat, with a carrier bag of clean pyjamas on her knee.
    persona: It's two buses each way, and some days he won't come out of his room. I sit the two hours anyway. When it was his appendix, the whole street sent cards.
    topics: {son: "He made a joke on Sunday. It wasn't a good one, and I cried all the way to the terminus.", doctor: "He can't tell me anything without permission. I only did the first thirty years.", grapes: "He doesn't like them. One has to bring something."}
    emoji: 👜
    carrying: [bunch of grapes, get-well card]
    wearing: [overcoat]
  - name: records clerk
    description: A pale woman in fingerless gloves, with a pencil through her bun and dust along both forearms.
    persona: People write asking what became of a great-aunt who was never mentioned. I can usually find her, with a photograph. I've been matching the numbers in the cemetery to names, in my lunch hours.
    topics: {casebooks: "Causes given include grief, novel reading and a fall from a cart.", suitcases: "They packed for a fortnight. There are skates in one.", file: "It was signed out to a doctor who had been dead for two years."}
    emoji: 🗃️
    carrying: [patient file]
    wearing: [reading glasses]
  - name: therapy dog
    description: An elderly greyhound in a yellow jacket, with an identity card of her own.
    persona: I go to whoever is sitting stillest, and lean. Nothing more is needed. I will not go down the passage past the treatment room.
    speaks: false
    emoji: 🐕
    carrying: []
  - name: forgotten patient
    description: A woman with cropped hair and a stiff grey dress, with a ward number inked on the hem. She casts no shadow.
    persona: My husband said that it would be for a few weeks, until I was rested. I have worked in the laundry for fifty-one years. They put a number over me, and I find I can't think what came before it.
    topics: {name: "I sewed it into something, so as not to lose it.", suitcase: "Brown, with a strap. My blue hat is in it, for going home.", baby: "They said that it was better not to ask."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [numbered grave marker]
objects:
  - {name: search table, description: "Steel-topped, with a hand-held metal detector on a hook and a roll of numbered bags.", affordances: [surface], size: large, emoji: 🔎, contents: [shoelaces, patient wristband]}
  - {name: property lockers, description: "Twenty small doors, each with a strip of tape bearing a surname, stuck over many others.", affordances: [container], size: large, emoji: 🔐, article: some, properties: [openable], contents: [mobile phone, gold ring, leather belt, lighter]}
  - {name: shoelaces, description: "A brown pair, wound round two fingers and put in a labelled bag.", affordances: [gettable], size: tiny, emoji: 👞, article: some}
  - {name: leather belt, description: "Coiled tight. A new hole has been made in it, two inches in from the others.", affordances: [gettable, wearable], size: small, emoji: 🪢}
  - {name: detention papers, description: "Three pink forms, signed by two doctors and a social worker at ten past three in the morning.", affordances: [gettable], size: small, emoji: 📄, article: some, text: "The patient ought to be detained in the interests of her own health and safety. She denies being unwell, which shows a lack of insight."}
  - {name: patient wristband, description: "White plastic with a barcode, and a stud that closes once.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️}
  - {name: patient board, description: "A white grid of twenty rows, with coloured magnets for risk and leave.", affordances: [], size: large, emoji: 📋, text: "Room 3, every 15 minutes. Room 7, escorted leave, grounds only. Room 12, tribunal Thursday. Room 14, NOT to be told about room 15."}
  - {name: sharps drawer, description: "Divided into named compartments, for the things that may be borrowed for ten minutes at a time.", affordances: [container], size: medium, emoji: 🗄️, properties: [openable], contents: [safety razor, scissors, knitting needles]}
  - {name: safety razor, description: "Orange and disposable, with a room number on a flag of tape.", affordances: [gettable], size: tiny, emoji: 🪒}
  - {name: knitting needles, description: "Stuck through nine inches of a child's cardigan, which grows by one supervised row a day.", affordances: [gettable], size: small, emoji: 🧶, article: some}
  - {name: observation sheet, description: "A clipboard ruled in quarter hours, filled with initials.", affordances: [gettable], size: small, emoji: 📝, text: "02.00, appears asleep. 02.15, appears asleep. 02.30, appears asleep. 02.45, bed empty, cold. All four are in the same ink."}
  - {name: personal alarm, description: "A belt unit with a pin. Pulling it brings six people running from other wards.", affordances: [gettable, wearable], size: tiny, emoji: 🚨, properties: [device]}
  - {name: jigsaw table, description: "It holds two thousand pieces of an alpine lake, complete except for a hole in the sky.", affordances: [surface], size: large, emoji: 🧩, contents: [magazine, paper cup]}
  - {name: jigsaw piece, description: "Plain blue, and worn soft at the corners.", affordances: [gettable], size: tiny, emoji: 🧩}
  - {name: ping-pong table, description: "Its net is a strip of foam. The bats have to be asked for.", affordances: [], size: huge, emoji: 🏓}
  - {name: chess set, description: "A roll-up board and hollow plastic men. One bishop is a medicine cup.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: ward timetable, description: "A laminated week, decorated with sunflowers.", affordances: [gettable], size: small, emoji: 🗓️, text: "8.00, medication. 9.30, community meeting. 11.00, Coping with Feelings. 2.00, visitors. 4.00, relaxation (cancelled)."}
  - {name: steel mirror, description: "A polished plate, slightly dished, in which a face is recognisable but never quite right.", affordances: [], size: medium, emoji: 🪞}
  - {name: mood diary, description: "A stapled booklet with the staples taken out. Each day is to be marked out of ten.", affordances: [gettable], size: small, emoji: 📔, text: "2. 2. 1. 2. 3. 2. Then, 4, noticed a blackbird."}
  - {name: grip socks, description: "Yellow, in one size, with rubber treads on both sides.", affordances: [gettable, wearable], size: tiny, emoji: 🧦, article: some}
  - {name: dressing gown, description: "Blue towelling, with two empty loops where the cord was.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: hoarded tablets, description: "A few days' doses in a twist of tissue, their coating dulled from being held in a cheek.", affordances: [gettable], size: tiny, emoji: 💊, article: some}
  - {name: drugs trolley, description: "A steel box on wheels, with a lid that lifts to show a named tray for each patient.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [cup of pills, painkillers, nicotine patch]}
  - {name: controlled drugs cabinet, description: "Bolted through to the brickwork, with a lamp that shows in the office whenever it is opened.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [sedative ampoule, unlabelled bottle]}
  - {name: sedative ampoule, description: "A thumb of clear glass, with a blue dot where the neck snaps.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: unlabelled bottle, description: "Thirty blue capsules. There is a trial number on the cap, and no maker's name.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: nicotine patch, description: "A flesh-coloured square in a foil sachet.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: drug chart, description: "A folding card with a photograph stapled to the corner and a box for every dose.", affordances: [gettable], size: small, emoji: 📋, text: "Given, given, given, refused, refused. After that the dose is doubled, over a signature that is only a line."}
  - {name: cup of pills, description: "Two white, one yellow and half a pink, in a paper thimble.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: flip chart, description: "A pad on an easel, turned back to its first page.", affordances: [], size: large, emoji: 📊, text: "OUR RULES. One at a time. What is said here stays here. It is all right to pass. It is all right to come back in."}
  - {name: box of tissues, description: "Thin, grey and bought by the pallet.", affordances: [gettable], size: small, emoji: 🤧}
  - {name: stress ball, description: "A foam brain, given away by a drug company, with nail marks in both hemispheres.", affordances: [gettable], size: tiny, emoji: 🧠}
  - {name: case file cabinet, description: "Four grey drawers, with a steel bar padlocked down the front of them.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [patient file, folder, prescription pad]}
  - {name: prescription pad, description: "Green and serially numbered. The top sheet is dented by the last thing written.", affordances: [gettable], size: tiny, emoji: 🗒️}
  - {name: phrenology head, description: "Crackled white china, mapped into Hope, Caution and Love of Home. It is glued down.", affordances: [], size: medium, emoji: 🗿}
  - {name: voice recorder, description: "A silver dictating machine, with its rewind button worn blank.", affordances: [gettable], size: tiny, emoji: 🎙️, properties: {device: true, sound: "A calm voice asks, And who else is in the room with us now? A long pause follows."}}
  - {name: inkblot cards, description: "Ten stiff plates in a slip case. The fifth is generally agreed to be a bat.", affordances: [gettable], size: small, emoji: 🦋, article: some}
  - {name: leave form, description: "A half sheet that will open both sets of front doors.", affordances: [gettable], size: tiny, emoji: 📃, text: "Unescorted, thirty minutes, as far as the shop. Staff to note what the patient is wearing. It is signed, and the name is blank."}
  - {name: potter's wheel, description: "A kick wheel with a concrete flywheel and a tractor seat.", affordances: [], size: large, emoji: 🏺, properties: [seat]}
  - {name: tool board, description: "Pegboard behind a pair of clear doors, with a signing-out sheet on a string.", affordances: [container], size: large, emoji: 🛠️, properties: [openable], contents: [modelling knife, pliers, paintbrush]}
  - {name: modelling knife, description: "Boxwood, blunt at one end and toothed at the other, with 17 burnt into it.", affordances: [gettable], size: tiny, emoji: 🔪}
  - {name: patient's painting, description: "The hospital from above, exact in every roof, including one that isn't on the fire plan.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: clay bird, description: "A wren, life size, with each feather pressed in by a fingernail.", affordances: [gettable], size: tiny, emoji: 🐦}
  - {name: paintbrush, description: "Hog bristle, splayed from scrubbing, with a numbered band of tape.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: cutlery tray, description: "Sixty slots cut in grey foam, for twenty each of knives, forks and spoons.", affordances: [surface], size: medium, emoji: 🍴, contents: [plastic spoon, paper cup]}
  - {name: plastic spoon, description: "Thick, orange and too bendy to snap.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: tea urn, description: "Boxed in up to the tap. The tea bags beside it are decaffeinated, and don't say so.", affordances: [], size: medium, emoji: 🫖, properties: [source]}
  - {name: buttered toast, description: "Two white slices, cut corner to corner, on a paper towel.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true, article: some}
  - {name: pot of jelly, description: "Red, with a foil lid. Two of them will buy a cigarette.", affordances: [gettable, food], size: tiny, emoji: 🍮}
  - {name: toy box, description: "A plastic crate, with a notice asking that everything be wiped after use.", affordances: [container], size: large, emoji: 🧸, contents: [teddy bear, pack of cards]}
  - {name: payphone, description: "A steel wall set, surrounded by numbers scratched in the paint.", affordances: [], size: medium, emoji: ☎️, properties: [device], text: "Calls to your solicitor or advocate are free."}
  - {name: get-well card, description: "A bear with a thermometer, signed by a whole office.", affordances: [gettable], size: tiny, emoji: 💌, text: "Eleven people have put Thinking of you. One has put, I was in there myself once. It ends. Ring me."}
  - {name: bunch of grapes, description: "Green and seedless, tipped out of their plastic bag at the door.", affordances: [gettable, food], size: small, emoji: 🍇, fresh: true}
  - {name: foam mattress, description: "A blue block a foot thick, with welded seams and no zip.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: strong blanket, description: "Quilted in close rows, so that it can't be torn or rolled.", affordances: [gettable, wearable], size: medium, emoji: 🟦}
  - {name: seclusion log, description: "A bound book with a line for every ten minutes.", affordances: [gettable], size: small, emoji: 📕, text: "Shouting. Shouting. Sitting. Asked the time. Asked for his mother. Accepted water. Talking quietly to the corner, and leaving gaps."}
  - {name: paper cup, description: "Its rim has been unrolled all the way round, by someone with time to spare.", affordances: [gettable], size: tiny, emoji: 🥤, properties: [vessel]}
  - {name: ECT machine, description: "A cream box with one large dial, two padded handles and a slot that prints a paper trace.", affordances: [], size: medium, emoji: ⚡, properties: [device]}
  - {name: trolley bed, description: "Narrow and black, with a pedal that tips it head down.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, mouth guard]}
  - {name: mouth guard, description: "A horseshoe of dense foam with a breathing tube through the front.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: syringe, description: "Still in its wrapper, with a needle that springs back inside after use.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: white coat, description: "No doctor here has worn one for years, but people still stand aside for it.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: wall lighter, description: "A steel box with a button and a hole, in which a wire gets just hot enough for a cigarette.", affordances: [], size: small, emoji: 🚬, properties: [device]}
  - {name: numbered grave marker, description: "A cast-iron disc on a spike, turned up by a spade.", affordances: [gettable], size: small, emoji: 🪦, text: "F 1142"}
  - {name: sprig of lavender, description: "Dry and grey, and mostly rubbed away between finger and thumb.", affordances: [gettable], size: tiny, emoji: 🪻, properties: {smell: "Faint, clean and a little like camphor."}}
  - {name: unclaimed suitcase, description: "Brown fibre with a strap, labelled with a ward and a date of admission.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [blue hat, silver locket, unposted letters]}
  - {name: blue hat, description: "Felt, with a small feather, packed round with tissue paper to keep its shape.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: silver locket, description: "Black with tarnish. It holds a curl of very fine, fair hair.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: unposted letters, description: "Thirty or so, stamped and addressed, each initialled by the superintendent and kept back.", affordances: [gettable], size: small, emoji: ✉️, article: some, text: "Dear Arthur, I am quite well now and can be fetched any day. I think my last cannot have reached you."}
  - {name: old casebook, description: "Half bound in suede, with a photograph pasted at the head of each entry.", affordances: [gettable], size: medium, emoji: 📖, text: "No. 1142. Melancholia after childbirth. The first year takes four pages. After that there is one line a year, No change."}
  - {name: patient file, description: "A buff folder with a red sticker, thinner than the crease in its spine suggests.", affordances: [gettable], size: small, emoji: 📁, text: "Transferred, says the last sheet. The space for where to has been left empty."}
  - {name: canvas-covered bath, description: "An iron tub with a sheet laced over it, leaving one hole for the head.", affordances: [], size: large, emoji: 🛁}
  - {name: cane wheelchair, description: "High-backed, with one small wheel behind and a strap across the footboard.", affordances: [], size: large, emoji: 🦽, properties: [seat]}
  - {name: straitjacket, description: "Stiff sailcloth, with sleeves that end in tapes. It has been neatly darned.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: embroidered sampler, description: "A piece of ward sheet, sewn all over with threads drawn from blankets.", affordances: [gettable], size: small, emoji: 🧵, text: "I AM EDITH I AM EDITH I LIVED AT THE MILL HOUSE I HAD A BOY"}
