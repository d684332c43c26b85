setting:
  name: Police Station
  description: A present-day city police station, with its detectives, its cells and its yard.
  entrance: Front Desk
  near: [courthouse-and-city-hall, downtown, high-street]
  keys:
    cell key: Five inches long and worn bright, on a chain as thick as a dog's lead.
    evidence key: Sealed in a numbered pouch, which has to be cut open and accounted for.
    detective's pass: A swipe card with its photograph thumbed nearly blank.
    armoury key: Double-bitted, with a red collar and a warning not to copy it.
  doors:
    cell door: Blue steel, with a drop hatch, a spyhole and a small whiteboard for the name.
    keypad door: Four of its buttons are much cleaner than the rest.
    barred gate: It shuts with a crash that can be heard on every floor.
  themes:
    - a police station
    - police precinct
    - cops
    - a homicide squad hunting a serial killer
    - a police procedural
    - I have been arrested and don't know why
    - a precinct under siege on its last night
    - a small-town sheriff's office
    - an interrogation
    - a rookie's first night shift
    - a police station overrun by zombies
    - corrupt detectives and missing evidence
    - Scotland Yard today
    - a Nordic noir murder investigation
    - an NYPD squad room comedy
    - a haunted police station
    - cold case unit in the basement
    - break into the evidence locker
    - a Paris commissariat
    - a thana in Mumbai
    - CSI forensics team
    - internal affairs
    - a night in the drunk tank
    - an abandoned police headquarters
    - a buddy cop story
    - the hunt for a missing girl, hour by hour
    - a 911 dispatcher takes a strange call
    - be a police officer for a day, for kids
    - a Hong Kong police thriller with a mole in the force
    - detective mystery with suspects, witnesses and a line-up
  loose:
    - a private detective agency
    - a customs post
    - a coroner's office
    - a police academy
    - a bail bondsman's office
    - a security firm's headquarters
    - a probation office
    - a taped-off crime scene
    - a car pound
locations:
  - name: Front Desk
    description: A high counter with a glass screen faces a row of steel seats bolted to the floor. The appeals board takes up the side wall. Through the fanlight can be seen the back of a blue lamp, and there is a desk bell on a short chain.
    life: A man is spelling his name for the third time, while a woman waits behind him with a found tortoise.
    background: The door has not been locked since the station opened. People on bail sign here daily, and some bring the staff biscuits.
    moods:
      abandoned: The screen is starred from side to side, and the faces on the board have faded to blue.
      night: The shutter is half down, and a girl with no shoes is asleep across three seats.
      flooded: Sandbags lie across the step, with the water standing equally deep on both sides.
    scenery: {screen: "A ring of small holes is drilled in it for speaking through.", seats: "Perforated, and cold through any coat.", lamp: "One pane has been replaced in a slightly different blue."}
    indoors: true
    level: 0
    look: tile
    tags: [reception, front office, lobby, enquiry desk, police, precinct]
    neighbors: [Station Corridor, Interview Room, Side Street, Waiting Room]
    characters: [desk sergeant, witness, pensioner]
    objects: [appeals board, desk bell, lost property box, missing person poster, crime report, telephone]
  - name: Detectives' Office
    description: Desks are pushed together in pairs, with box files stacked under and between them. Ties hang ready on a coat stand, for court. The detective's desk by the radiator has the only chair with both arms, and a tea fund tin is screwed to the sill.
    life: Three people are on hold, and a fourth is watching the same nine seconds of shop video again.
    background: Each detective carries about twenty cases. Anyone whose picture gets into the paper has to buy cakes.
    moods:
      abandoned: Ceiling tiles have dropped on the desks, and a jacket is still over the back of one chair.
      festive: A tree has been decorated with crime scene tape, and a bottle has come out of a drawer marked Pending.
      night: One lamp is on, over a carton of noodles and a statement with a line marked in yellow.
    scenery: {box files: "Each has an operation's name on it, chosen from a list of garden birds.", ties: "All dark, and all already knotted.", radiator: "Wet shoes have left marks along the top."}
    indoors: true
    level: 1
    look: carpet
    tags: [squad room, bullpen, cid, homicide, detectives, office]
    neighbors: [Incident Room, Chief's Office, Back Stairs, Staff Room]
    characters: [detective, police chief, crime scene examiner]
    objects: [detective's desk, tea fund tin, case file, computer, detective's raincoat, doughnut, coffee mug]
  - name: Incident Room
    description: The murder board covers the end wall, and a street map stuck with flags covers another. The blinds are fixed shut. Telephones are set out along a trestle, each with a pad of message forms, beside wire trays for actions raised and actions done.
    life: The morning briefing has just broken up, and people are leaving in twos with addresses.
    background: Everything that comes in is numbered and read by one person. In most solved cases the name turns out to have been in the trays since the first week.
    moods:
      abandoned: The photographs have dropped off, leaving arrows that point from one blank to another.
      haunted: The victim's picture has been moved again, and now hangs beside one of the staff's.
      burnt: The board has been burnt where it hung, and a petrol can lies under the trestle.
    scenery: {street map: "The flags make a rough ring, with the canal running through it.", trays: "The first is a good deal fuller than the second.", blinds: "They were screwed down after a photographer hired the flat opposite."}
    indoors: true
    level: 1
    look: carpet
    tags: [murder room, briefing room, task force, investigation, case board, war room]
    neighbors: [Detectives' Office, Control Room, Back Stairs]
    characters: [detective, police chief, rookie constable]
    objects: [murder board, crime scene photograph, witness statement, telephone, marker pen, cup of coffee]
  - name: Chief's Office
    description: A carpet of a better grade begins at the threshold. Framed commendations and class photographs hang behind a broad desk, with a flag in the corner. A dress uniform is kept on the back of the door, and a small safe under the window.
    life: The month's figures are on the screen, with one column in red.
    background: Officers who are asked to sit down are being promoted or told of a death. Everything else is done standing.
    moods:
      abandoned: Pale oblongs show where the frames were, and the flag has rotted on its pole.
      night: The shredder is running, and the corridor light has been switched off.
    scenery: {commendations: "The earliest is for going into a river. The later ones are for partnership working.", photographs: "In the training school group, one face has been covered by the frame.", flag: "It is stiffened with wire, to hang well behind a press statement."}
    indoors: true
    level: 1
    look: carpet
    tags: [captain's office, superintendent, commissioner, sheriff's office, boss, inspector]
    neighbors: [Detectives' Office, Back Stairs, Meeting Room]
    characters: [police chief, detective]
    objects: [dress uniform, safe, desk, informant ledger, bravery medal, resignation letter]
  - name: Control Room
    description: Curved desks face a wall of screens in a room with no windows. Each dispatch console has a foot pedal and a pole with a lamp on top. A card of the phonetic alphabet is taped to one, and a box of tissues to the next.
    life: Several level voices are asking, at different stages, whether the person is breathing.
    background: Calls are to be answered in ten seconds. A caller who can't speak is asked to cough or tap the phone.
    moods:
      abandoned: Headsets hang over the chair backs, their foam gone to crumbs.
      snowbound: Every car on the map is stationary, and the list of calls waiting runs off the screen.
      haunted: A call is coming in from a house that was pulled down years ago, as it does on this date.
    scenery: {screens: "They are labelled for the square, the bus station and both ends of the bridge.", lamp: "It is for summoning the supervisor without breaking off.", pedal: "Worn through to the metal."}
    indoors: true
    level: 1
    look: carpet
    tags: [dispatch, radio room, emergency calls, communications, cctv, command]
    neighbors: [Incident Room, Back Stairs, Server Room]
    characters: [dispatcher, police officer]
    objects: [dispatch console, CCTV monitor, call log, police radio, headphones, energy drink]
  - name: Interview Room
    description: A table and four chairs are fixed to the floor of a small room lined with grey acoustic tile. The interview recorder is set against the wall. A two-way mirror fills one side, and a rubber alarm strip runs all round at elbow height.
    life: The air is used up, and smells of machine coffee and unwashed coat.
    background: Most interviews consist of two words, repeated for an hour. The useful remarks tend to be made on the way back to the cell.
    moods:
      abandoned: The mirror has been broken, and the two rooms look into each other.
      haunted: The recorder starts by itself, gives its long tone, and waits.
      night: It is the fifth hour, and the table is covered in torn-up cups.
    scenery: {table: "A ring is welded under the edge on one side.", tile: "The holes have been counted by many people, with differing results.", alarm strip: "A notice asks solicitors not to lean on it."}
    indoors: true
    level: 0
    look: concrete
    tags: [interrogation room, questioning, suspect, confession, statement, interview]
    neighbors: [Custody Suite, Line-Up Room, Front Desk]
    characters: [suspect, detective, duty solicitor]
    objects: [interview recorder, two-way mirror, unsigned confession, chair, cup of coffee]
  - name: Line-Up Room
    description: A shallow platform runs along a white wall ruled with heights, with numbers painted on the floor. A sheet of one-way glass divides it from a narrow black booth. In the booth are an intercom and a stool, and a box of props is pushed underneath.
    life: Seven men of much the same build are being paid and told that they can go.
    background: Volunteers are fetched from the street for a small fee. If the suspect has a scar, everyone wears a plaster in the same place.
    moods:
      abandoned: Damp has blurred the lines, and the glass is furred on both sides.
      haunted: There are eight numbers on the floor and nine shadows on the wall.
    scenery: {heights: "There is a greasy band between five foot seven and six foot.", numbers: "Suspects may choose where to stand, and seldom pick an end.", glass: "It works only so long as the booth is the darker side."}
    indoors: true
    level: 0
    look: concrete
    tags: [identity parade, lineup, identification, observation room, witness, suspects]
    neighbors: [Interview Room, Custody Suite]
    characters: [witness, suspect, duty solicitor]
    objects: [intercom, box of props, mugshot album, e-fit picture, clipboard]
  - name: Custody Suite
    description: The charge desk is raised on a platform, so that whoever stands on the painted footprints has to look up. A fingerprint scanner and a breath tester share an alcove with a camera and a grey backcloth. Every corner is rounded.
    life: Pockets are being emptied onto the counter, while a door is kicked steadily somewhere behind.
    background: A clock starts when a prisoner is booked in. After twenty-four hours there must be a charge or an open door.
    moods:
      abandoned: Sealed bags of belts and keys still hang on their hooks, each with a cell number.
      festive: It is the busiest night of the year, and three Father Christmases are waiting on the bench.
      burnt: Smoke has blackened everything above the desk, and the cell keys lie in a heap on the floor.
    scenery: {footprints: "Yellow, and repainted every year.", backcloth: "A particular shade of grey, laid down by regulation.", camera: "It slides up and down on a pole."}
    indoors: true
    level: 0
    look: concrete
    tags: [booking, charge room, processing, fingerprints, mugshot, arrest]
    neighbors: [Holding Cells, Interview Room, Station Yard, Station Corridor]
    characters: [custody officer, rookie constable, duty solicitor, regular drunk]
    objects: [charge desk, fingerprint scanner, breath tester, custody record, handcuffs, bench]
  - name: Holding Cells
    description: Eight tiled cells open off a passage with a drain down the middle. Each has a concrete shelf with a blue mattress, a steel toilet and a window of glass bricks. An arrow on the ceiling points to Mecca, next to a stencilled helpline number.
    life: A pair of shoes stands outside each occupied door, and one occupant is singing.
    background: Drunks are woken every half hour and made to answer a question. Cell six is filled last.
    moods:
      abandoned: The doors are hooked back, and ferns are growing from the drain.
      flooded: The mattresses have floated off their shelves and jammed in the doorways.
      haunted: The buzzer from six is sounding, and a pair of wet boots stands outside it.
    scenery: {glass bricks: "They show whether it is day, and nothing else.", shelf: "Names and postcodes have been scratched into it with zips.", drain: "The whole place is designed to be hosed."}
    indoors: true
    level: 0
    look: tile
    tags: [cells, jail, lock-up, drunk tank, holding cell, custody]
    neighbors: [Custody Suite, Station Corridor]
    characters: [regular drunk, suspect, custody officer, old inspector]
    objects: [blue mattress, steel toilet, microwave breakfast, paper suit, blanket]
  - name: Evidence Room
    description: Behind a wire partition, racks of brown paper sacks and clear bags go back a long way. Bicycles hang from the roof. The drugs safe stands by the hatch, where the evidence register is tied to the counter, and long things are kept in a dustbin.
    life: An extractor fan is losing its struggle with the smell of cannabis.
    background: There are forty thousand items, each with a label signed by everyone who has ever held it. One missing signature can end a trial.
    moods:
      abandoned: The sacks have rotted and let their contents down on one another.
      flooded: Labels have soaked off, and are drifting about separately from what they proved.
      burnt: The fire was hottest at bay nineteen, where there was nothing that could have started it.
    scenery: {sacks: "Paper is used for clothing, since blood goes mouldy in plastic.", dustbin: "Golf clubs, swords, a crutch and half an oar.", partition: "A corner of the wire has been bent up and bent back."}
    indoors: true
    level: -1
    look: concrete
    tags: [evidence locker, property store, exhibits, lock-up, seized goods, basement]
    neighbors: [Back Stairs, Cold Case Archive, Forensics Lab]
    characters: [evidence clerk, detective]
    objects: [drugs safe, evidence register, bagged knife, seized phone, steel shelving, crowbar]
  - name: Forensics Lab
    description: White benches are covered with lengths of brown paper from a roll. A fuming cabinet stands at one end, and a comparison microscope at the other. There is a sticky mat at the threshold, and a cupboard for drying clothes.
    life: The lights are off, and a blue lamp is being passed slowly over a car seat cover.
    background: Victim's and suspect's things are never examined in the same room on the same day. All the staff have given samples, so as to be ruled out.
    moods:
      abandoned: Black powder has got out of its jars, and shows every mouse that has crossed the bench.
      night: A machine is working through a rack of tubes by itself, with one click every minute.
    scenery: {mat: "A pad of sheets, to be peeled off when grey.", cupboard: "It has filtered vents, and a tray to catch what falls.", paper: "It is folded up afterwards and kept, with whatever dropped on it."}
    indoors: true
    level: -1
    look: tile
    tags: [crime lab, forensics, csi, laboratory, fingerprints, ballistics]
    neighbors: [Evidence Room, Back Stairs]
    characters: [crime scene examiner, evidence clerk]
    objects: [fuming cabinet, comparison microscope, fingerprint kit, ultraviolet lamp, footprint cast, lab report, paper suit]
  - name: Cold Case Archive
    description: Cartons are stacked to the pipes in what used to be the coal store, each marked with a name and a year. A card carousel survives from before the computers. One cold case box has been left out on a school desk.
    life: The timer switch has run out, and the boiler can be heard through the wall.
    background: A murder is never closed. Each is taken down every two years, read through and initialled.
    moods:
      abandoned: The bottom row has collapsed, and the years have slid into one another.
      haunted: There is cigarette smoke in the air, and cards are being flicked over one at a time.
      flooded: The water has reached the nineteen-eighties.
    scenery: {cartons: "One name takes up sixty of them. Another has an envelope.", pipes: "A coat hanger has been hooked over one, for someone who came often."}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [records room, archive, files, unsolved, basement, cold cases]
    neighbors: [Evidence Room, Armoury, Boiler Room]
    characters: [old inspector, evidence clerk]
    objects: [card carousel, cold case box, mugshot album, stepladder, cardboard box]
  - name: Armoury
    description: A steel gun cabinet lines one side of a strongroom, with a numbered place for every weapon. Riot shields are nested along the other. Just inside stands a drum of sand with a slanted mouth, for pointing into while unloading.
    life: Rounds are being counted into a wooden block with fifty holes.
    background: Every cartridge is signed out and signed back. There are two holes in the sand drum, and both officers are still reminded of it.
    moods:
      abandoned: The racks are bare, and the chain that ran through them has been cut.
      burnt: The ammunition has cooked off, and the cabinet is pimpled from within.
    scenery: {drum: "Red, with PROVE IT HERE stencilled round the mouth.", strongroom: "Its walls are the only ones in the building without a notice on them."}
    indoors: true
    level: -1
    look: steel
    tags: [armory, weapons, gun room, riot gear, equipment, firearms]
    neighbors: [Back Stairs, Cold Case Archive, Locker Room]
    characters: [police officer, rookie constable]
    objects: [gun cabinet, riot shield, stab vest, baton, battering ram, torch]
  - name: Station Yard
    description: A high wall and a sliding gate enclose the back of the station. A patrol car is parked nose out, beside a cage that the prisoner van backs into. There are two kennels, a fuel pump, and a crashed saloon under a tarpaulin.
    life: The gate grinds open, and a car goes out with its siren starting up at the kerb.
    background: The cars run day and night and are worn out in three years. The back seat is searched after every passenger.
    moods:
      abandoned: The cars have settled on their rims, with the stripes peeling off them.
      snowbound: Chains are being fitted to the one van that will start.
      burnt: A row of shells stands on melted tyres, and the ground glitters with bottle glass.
    scenery: {cage: "Roofed with mesh, since the day one went over the top.", kennels: "One steel bowl has been bitten through.", tarpaulin: "Labelled DO NOT TOUCH, FATAL.", gate: "It takes eleven seconds, which can feel very long."}
    indoors: false
    level: 0
    look: yard
    tags: [yard, motor pool, garage, police cars, sally port, kennels]
    neighbors: [Custody Suite, Station Corridor, Car Park]
    characters: [dog handler, police dog, rookie constable]
    objects: [patrol car, police tape, traffic cone, police cap, jerrycan]
  - name: Station Corridor
    filler: true
    description: Dark blue paint goes halfway up the walls, scraped at hip level by equipment belts. A roll of honour hangs between two noticeboards.
    life: A radio speaks from a passing shoulder, and its owner breaks into a run.
    background: The shift parades here at seven, three and eleven, to be told who is wanted.
    moods:
      abandoned: Bulletins have come off their pins and lie in a damp layer.
    scenery: {roll of honour: "Nine names, with room left below.", noticeboards: "Burglars of the month, and a caravan for sale."}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, hallway, passage, police station, parade]
    neighbors: [Front Desk, Custody Suite, Back Stairs, Locker Room, Toilets]
    characters: [police officer]
    objects: [wanted poster, vending machine]
  - name: Back Stairs
    filler: true
    description: Concrete flights go up round a well strung with safety netting. The window on the half landing has been painted shut, and has a saucer on its sill.
    life: Two low voices on the flight above stop until you have passed.
    background: It is the one part of the building that has no camera.
    moods:
      abandoned: Plaster has collected in the netting, which sags almost to the floor below.
    scenery: {netting: "It has caught a number of pens and one hat.", saucer: "Full of cigarette ends, under a sign forbidding them."}
    indoors: true
    level: 0
    look: concrete
    tags: [stairs, stairwell, landing, staircase, steps]
    neighbors: [Station Corridor, Detectives' Office, Evidence Room, Armoury]
    characters: [detective]
    objects: [fire extinguisher]
characters:
  - name: desk sergeant
    article: the
    description: A heavy, grey-moustached man who finishes the line he is writing before he looks up.
    persona: Twenty-eight years, and the last nine behind this glass on account of my knee. I can tell from how they open the door whether it's a lost purse or a body. The ones who have really done something ask for directions first.
    topics: {report: "Start with when you last saw it, and leave out what you think of the neighbours.", missing person: "You don't have to wait a day. I wish the television would stop saying so.", chief: "We joined together. She used to be good company."}
    emoji: 👮
    stays: [night]
    carrying: [crime report, ballpoint pen]
  - name: detective
    description: A woman in her forties in yesterday's blouse, who looks at your hands and shoes before your face.
    persona: Assume nothing, believe nobody and check everything. It is nearly always the person who found the body or the one who married it. I keep asking the same dull question until the answer changes.
    topics: {case: "He left the pub at eleven and was in the canal by one. It's a six-minute walk.", suspect: "He's lying, but I think it is about something else.", evidence: "There was a second phone. I bagged it myself, and it isn't in the book."}
    emoji: 🕵️
    stays: [night]
    carrying: [case file, police badge]
    wearing: [detective's raincoat]
  - name: police chief
    article: the
    description: A straight-backed woman with silver on her shoulders and two mobile phones, one of which she never answers in company.
    persona: I have a hundred and forty officers on paper and nineteen on the street. The mayor rings at eight and the press at nine. I was a good thief-taker once, and I try not to interfere with those who still are.
    topics: {case: "We are following several lines of enquiry. You have until Friday.", informants: "They are known by numbers, and only I have the list.", archive: "That was looked into thoroughly at the time. I was there."}
    emoji: 👮‍♀️
    carrying: [mobile phone]
    wearing: [dress uniform]
  - name: rookie constable
    description: A young man whose boots still creak, with so much on his belt that his arms hang away from his sides.
    persona: This is my fifth week, and I have mostly stood beside tape. Yesterday I had to knock on a door and tell someone. When people shout for the police, I still look round.
    topics: {patrol: "You walk slower than you'd think possible. Then you start to see things.", notebook: "No gaps and no rubbing out. I was asked to copy one page again, with a different time.", scene: "I was first there. There was a wet footprint going away, and it had dried before anyone came."}
    emoji: 🧑‍✈️
    carrying: [pocket notebook, police radio]
    wearing: [stab vest, police cap]
  - name: custody officer
    description: A stocky woman with a key chain to her knee and the manner of a seaside landlady.
    persona: I don't care what you did, so long as you're alive at the end of my shift. No detective gets a prisoner out of here without my signature. I have been called everything, and I write it all down with the time.
    topics: {rights: "A lawyer, a phone call and a look at the rule book. Nobody has ever wanted the book.", cells: "Four in, and one of those is only sleeping it off.", clock: "They have three hours left on him. After that I give him his laces back."}
    emoji: 🗝️
    stays: [night]
    carrying: [custody record, handcuffs]
  - name: dispatcher
    description: A thin man with a headset dent in his hair, whose voice gets slower as things get worse.
    persona: I get the address first, because the line can go at any time. I've delivered four babies and never seen one. I hear the first three minutes of everything and hardly ever find out the end.
    topics: {calls: "It's the quiet ones I send two cars to.", radio: "Car four was off the air for twenty minutes on the night. They said it was the underpass.", map: "I know every alley in this town, and I get lost walking to the shops."}
    emoji: 🎧
    stays: [night]
    carrying: [call log]
    wearing: [headphones]
  - name: crime scene examiner
    description: A small woman with the mark of a mask across her nose and silver powder in the creases of her knuckles.
    persona: Everyone brings something into a room and takes something away. They wipe the handle and forget the underside of the lavatory seat. I say what is there, and leave why to the people upstairs.
    topics: {fingerprints: "Glass is good and brick is hopeless. I got a lovely one off a tomato once.", knife: "It has been washed, but blood gets under the handle.", footprint: "A size nine, worn on the outer heel. It's the same sole that we issue."}
    emoji: 🔬
    carrying: [fingerprint kit, camera]
    wearing: [paper suit]
  - name: evidence clerk
    description: A stooped civilian in a brown warehouse coat, who reads the whole of a label before letting go of anything.
    persona: If it isn't signed for, it didn't happen. I have looked after a million in cash and a stuffed bear. Nothing has gone missing in my time, except during my fortnight in June.
    topics: {register: "Numbered pages. You'll find that 212 is followed by 215.", drugs: "Weighed in and weighed out. They do dry a little, though not by half.", old cases: "A woman rings every March to ask if we still have her daughter's coat. I go and look before I say yes."}
    emoji: 📦
    carrying: [evidence register]
    wearing: [reading glasses]
  - name: duty solicitor
    description: A crumpled man with a pyjama collar showing under his jumper, carrying a pad and a bag of mints.
    persona: I'm free, and I'm what there is at this hour. The innocent are the worst, because they will try to help. I have never asked a client whether he did it.
    topics: {advice: "Say no comment. Say it to the easy ones as well.", confession: "Those aren't his words. He has never said proceeded in his life.", detective: "Straight, which makes her much harder to deal with."}
    emoji: 💼
    carrying: [briefcase, notebook]
  - name: suspect
    description: A man of thirty in a grey custody tracksuit, with a graze on his cheekbone and one knee going.
    persona: I've told them where I was, and then I told them again, and now they say it's different. Yes, we had words, but everybody had words with him. I can't say who I was with.
    topics: {alibi: "She's married. To one of them, if you must know.", victim: "He had money all of a sudden. He said that he was on a retainer.", graze: "I'm told I fell on the step of the van."}
    emoji: 😰
    wearing: [paper suit]
  - name: witness
    description: An elderly woman in a rain hat, sitting very straight with her handbag on her knees.
    persona: I don't sleep, and my chair is by the window. I have been here since nine and been given four cups of tea. They keep asking whether I'm sure, in a way that makes me less so.
    topics: {man: "Tall, and he walked with his thumbs in his armpits, as if he was used to a waistcoat.", car: "Dark, with no lights. It had two aerials.", picture: "The young lady did her best, but it looks like nobody."}
    emoji: 👵
    carrying: [e-fit picture, umbrella]
  - name: regular drunk
    description: A red-faced former jockey with beautiful manners, who knows the booking questions by heart.
    persona: This is my two hundredth visit, and I did think there might be a cake. I generally ask for number three, which is over the boiler. People say anything in front of me.
    topics: {cells: "Never take six. You don't get it to yourself.", breakfast: "It keeps for a year and tastes the same throughout.", canal: "I was under the bridge that night. No one has asked."}
    emoji: 🥴
    carrying: [handful of coins]
    wearing: [overcoat]
  - name: dog handler
    description: A weather-beaten woman in muddy boots, with a chewed ball on a rope hanging from her pocket.
    persona: He does the work, and I drive. I shout two warnings, and most people come out on the first. He retires in spring, to my sofa.
    topics: {dog: "Don't put your hand out. He'll let you know.", track: "He took it from the towpath straight back to this yard. I thought he'd just had enough."}
    emoji: 🦮
    carrying: [torch, rope]
    wearing: [waterproof jacket]
  - name: police dog
    description: A black and tan shepherd with a grey muzzle, who watches whoever is moving fastest.
    persona: Everyone leaves a line on the ground behind them. I follow it to the end and shout. Then there is the ball.
    speaks: false
    emoji: 🐕‍🦺
    carrying: []
  - name: old inspector
    description: A man in a wide-lapelled suit, grey all through like cigarette smoke, with a file under his arm.
    persona: I got a confession in nine hours, and they gave me a dinner. He held on to his story for a while, and then he died in number six. I have been going through the cards again, and it wasn't him.
    topics: {confession: "I wrote it, and he signed it. That was how it was done.", cards: "It's filed under the van, and it should have been under the name. One card.", girl: "Her coat is still downstairs. They can do things now with a coat."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [index card]
objects:
  - {name: appeals board, description: "Cork behind a locked pane, crowded with blurred faces from shop cameras.", affordances: [], size: large, emoji: 📌, text: "MURDER. Were you near the canal on the night of the 14th? You need not give your name."}
  - {name: desk bell, description: "A chrome dome, muffled with a strip of tape on the inside.", affordances: [], size: tiny, emoji: 🛎️}
  - {name: missing person poster, description: "A school photograph, next to a computer's guess at the same face thirty years on.", affordances: [gettable], size: small, emoji: 🪧, text: "Last seen at the bus station, wearing a green coat. Her mother still lives at the same address."}
  - {name: wanted poster, description: "Full face and profile, with a height scale behind.", affordances: [gettable], size: small, emoji: 📃, text: "Wanted for armed robbery. Swallow tattooed on left hand. Do not approach. Known to visit his mother on Sundays."}
  - {name: crime report, description: "A form in triplicate, with a long reference number for the insurers.", affordances: [gettable], size: small, emoji: 📄, text: "Shed entered overnight. Taken, one tarpaulin, thirty feet of rope and two concrete blocks. No further action."}
  - {name: detective's desk, description: "Steel, with a deep bottom drawer that has been forced at least once.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [police badge, lock picks, painkillers]}
  - {name: tea fund tin, description: "A cash tin with a slot. It has been robbed twice, and neither case was solved.", affordances: [container], size: small, emoji: 🪙, properties: [openable], contents: [handful of coins, sticky note]}
  - {name: police badge, description: "An enamelled crest in a leather flap, curved from being sat on.", affordances: [gettable], size: tiny, emoji: 🛡️}
  - {name: lock picks, description: "A roll of thin steel hooks, taken from a burglar and never entered in the book.", affordances: [gettable], size: tiny, emoji: 🪛, article: some}
  - {name: case file, description: "Four inches thick, held shut with two rubber bands.", affordances: [gettable], size: small, emoji: 📁, text: "Male, 41, recovered from the lock. No water in the lungs. Wallet present. Wore a belt clip for a phone, and no phone found."}
  - {name: detective's raincoat, description: "Fawn and creased, with a pair of latex gloves in each pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: doughnut, description: "The last in the box, with a half cut off it by someone on a diet.", affordances: [gettable, food], size: tiny, emoji: 🍩, fresh: true}
  - {name: murder board, description: "Photographs joined by lines of red marker, round one face enlarged from a wedding picture.", affordances: [], size: huge, emoji: 🧷, text: "23.04, leaves pub. 23.11, cash machine. 23.20 to 00.50, a long bracket and a question mark. WHO IS J?"}
  - {name: crime scene photograph, description: "A towpath by flashlight, with yellow numbered markers and a ruler laid beside one shoe.", affordances: [gettable], size: small, emoji: 📷}
  - {name: witness statement, description: "Three handwritten pages, signed at the foot of each.", affordances: [gettable], size: small, emoji: 📝, text: "I heard a car door and then a second one. I did not hear any shouting. I thought at the time that they must know each other."}
  - {name: dress uniform, description: "Black serge with silver buttons, and white gloves tucked through the shoulder strap for funerals.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: informant ledger, description: "A small black account book, with no names in it.", affordances: [gettable], size: small, emoji: 📓, text: "Source 31 has been paid monthly for six years. The last payment is dated the 16th, and signed for as usual."}
  - {name: bravery medal, description: "Silver, on a blue and white ribbon, in a case whose hinge has hardly been used.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: resignation letter, description: "Two lines, folded round a collar number.", affordances: [gettable], size: tiny, emoji: ✉️, text: "I reported what I saw through the proper channel. I now understand where the channel goes."}
  - {name: dispatch console, description: "Three screens, a gooseneck microphone and a map on which each car is a numbered dot.", affordances: [], size: large, emoji: 🖥️, properties: [device]}
  - {name: call log, description: "A printout of one night, timed to the second.", affordances: [gettable], size: small, emoji: 🧾, text: "23.38, mobile, no speech. Water heard. Male voice in background says, You know who I am. Cleared 23.39. Closed as misdial."}
  - {name: police radio, description: "A chunky handset with a shoulder clip, and an orange button on top that brings everybody.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "A pip, a call sign, and a number plate spelled out."}}
  - {name: interview recorder, description: "A black box that makes two copies at once, one to be sealed in the suspect's presence.", affordances: [], size: medium, emoji: 📼, properties: [device]}
  - {name: two-way mirror, description: "Slightly brown, with a smear where people have cupped their hands to it.", affordances: [], size: large, emoji: 🪞}
  - {name: unsigned confession, description: "One typed page, with a pencil cross to show where.", affordances: [gettable], size: small, emoji: 📄, text: "I then proceeded along the towpath, where an altercation took place. I make this statement of my own free will."}
  - {name: intercom, description: "A button and a grille, for asking number four to step forward and say the words.", affordances: [], size: small, emoji: 🔈, properties: [device]}
  - {name: box of props, description: "A carton of things for making eight people look alike.", affordances: [container], size: medium, emoji: 📦, contents: [woolly hat, sunglasses, false moustache]}
  - {name: false moustache, description: "Brown, one of a set of eight, with old gum on the back.", affordances: [gettable, wearable], size: tiny, emoji: 🥸}
  - {name: mugshot album, description: "Twelve faces to a page, in plastic pockets, sorted by age and build.", affordances: [gettable], size: medium, emoji: 📒}
  - {name: e-fit picture, description: "A face assembled from parts, with the eyes a little too far apart for anyone living.", affordances: [gettable], size: small, emoji: 🧑}
  - {name: charge desk, description: "Chest high and too wide to lunge across, with a pen on a very short string.", affordances: [surface], size: huge, emoji: 🗃️, contents: [property bag, custody record]}
  - {name: property bag, description: "Clear plastic with a numbered seal, holding the contents of one person's pockets.", affordances: [gettable, container], size: medium, emoji: 🛍️, properties: [openable], contents: [wristwatch, car keys, lighter, receipt]}
  - {name: fingerprint scanner, description: "A cabinet with a small glass plate, across which each finger is rolled from nail to nail.", affordances: [], size: large, emoji: 🖐️, properties: [device]}
  - {name: breath tester, description: "A beige machine with a heated hose and a jar of wrapped mouthpieces.", affordances: [], size: medium, emoji: 🌬️, properties: [device]}
  - {name: custody record, description: "A running account of one prisoner, down to each cup of tea.", affordances: [gettable], size: small, emoji: 📋, text: "02.15, booked in, no visible injuries. 03.05, out to interview. 03.50, returned. 03.55, nurse called."}
  - {name: handcuffs, description: "The rigid kind, with a black grip between the bracelets and a number scratched on it.", affordances: [gettable], size: small, emoji: ⛓️, article: some}
  - {name: blue mattress, description: "Two inches of foam in a plastic skin, which sticks to the cheek.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: steel toilet, description: "Pressed in one piece, with no seat. It can be flushed only from the passage.", affordances: [], size: large, emoji: 🚽}
  - {name: microwave breakfast, description: "Beans, potato and something like sausage, in a sealed tray with a cardboard spoon.", affordances: [gettable, food], size: small, emoji: 🍛}
  - {name: paper suit, description: "White, hooded and rustling. It is worn both by those who collect evidence and those whose clothes have become it.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: drugs safe, description: "As tall as a wardrobe, with a set of kitchen scales on top.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [taped package, seized cash]}
  - {name: taped package, description: "A brick in brown tape, labelled as one kilo. A little has leaked, and smells of baking powder.", affordances: [gettable], size: small, emoji: 📦}
  - {name: seized cash, description: "Used twenties in a heat-sealed bag, stained pink along one edge.", affordances: [gettable], size: small, emoji: 💷, article: some}
  - {name: evidence register, description: "A wide ledger with columns for in, out, who and why.", affordances: [gettable], size: medium, emoji: 📚, text: "Item 14, knife. Item 15, clothing. Item 17, sample of canal water. A leaf has been cut out close to the binding."}
  - {name: bagged knife, description: "A boning knife, wired inside a clear tube, with five signatures on the label.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: seized phone, description: "A cheap handset in a silver pouch that blocks its signal. The label has been torn off.", affordances: [gettable], size: tiny, emoji: 📱, properties: [device], text: "It has only ever rung one number, which is an extension in this building."}
  - {name: fuming cabinet, description: "A glass case in which glue vapour settles on fingerprints and turns them white.", affordances: [container], size: large, emoji: 🧫, properties: {openable: true, smell: "Sharp enough to make the eyes run."}, contents: [spent cartridge, bottle of beer]}
  - {name: spent cartridge, description: "A brass case with a dent in the cap, a little off centre.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: comparison microscope, description: "Two microscopes joined by a bridge, so that two bullets can be turned until their scratches meet.", affordances: [], size: large, emoji: 🔬, properties: [device]}
  - {name: fingerprint kit, description: "A squirrel-hair brush, a pot of aluminium dust and a roll of lifting tape.", affordances: [gettable], size: small, emoji: 🖌️}
  - {name: ultraviolet lamp, description: "A stubby black torch with orange goggles tied to it. No room looks clean by it.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: footprint cast, description: "A slab of dental plaster with grass stuck in its edge, showing a ribbed sole.", affordances: [gettable], size: small, emoji: 👣}
  - {name: lab report, description: "Two pages, of which one is disclaimers.", affordances: [gettable], size: small, emoji: 📑, text: "The second profile matches an entry on the staff elimination list, and has therefore been disregarded."}
  - {name: card carousel, description: "A wheel five feet across, holding twenty thousand index cards, soft with handling.", affordances: [], size: large, emoji: 🎡}
  - {name: index card, description: "Typed, with one corner turned down.", affordances: [gettable], size: tiny, emoji: 📇, text: "VAN, cream, seen at bus station 9.40. Driver spoken to, is a special constable. Eliminated."}
  - {name: cold case box, description: "Its lid carries a column of review dates and initials, going back thirty years.", affordances: [gettable, container], size: medium, emoji: 🗃️, properties: [openable], contents: [green coat, cassette tape, photograph]}
  - {name: green coat, description: "A girl's, folded in brown paper, with one button missing and a bus ticket in the pocket.", affordances: [gettable], size: small, emoji: 🧥}
  - {name: cassette tape, description: "Labelled Interview 3 of 4. There is no sign of the other three.", affordances: [gettable], size: tiny, emoji: 📼}
  - {name: gun cabinet, description: "Olive steel with a mesh front, and a brass tag on each hook.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [service pistol, stun gun, pepper spray]}
  - {name: service pistol, description: "A black automatic, shiny at the corners from its holster.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: stun gun, description: "Bright yellow, so that it can't be mistaken for the other thing.", affordances: [gettable, weapon], size: small, emoji: ⚡}
  - {name: pepper spray, description: "A small canister with a flip top. Some of it always reaches the user.", affordances: [gettable, weapon], size: tiny, emoji: 🌶️, article: some}
  - {name: riot shield, description: "Five feet of clear plastic, scored by bricks and browned along the bottom.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: stab vest, description: "Black, stiff and hung with clips, moulded by sweat to its last wearer.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: baton, description: "Three steel tubes that shoot out with a flick, and have to be banged shut on the pavement.", affordances: [gettable, weapon], size: small, emoji: 🦯}
  - {name: battering ram, description: "A red steel cylinder with two handles, flecked with the paint of many front doors.", affordances: [gettable, weapon], size: medium, emoji: 🚪}
  - {name: patrol car, description: "A striped estate with a light bar, and no handles on the inside of the back doors.", affordances: [container], size: huge, emoji: 🚓, properties: [openable, seat], contents: [police tape, first aid kit, teddy bear]}
  - {name: police tape, description: "Five hundred yards on a cardboard reel.", affordances: [gettable], size: small, emoji: 🚧, article: some, text: "POLICE LINE DO NOT CROSS"}
  - {name: police cap, description: "It has a chequered band, and a child's photograph tucked inside the crown.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: pocket notebook, description: "Black, with numbered pages and an elastic strap.", affordances: [gettable], size: tiny, emoji: 🗒️, text: "Arrived at lock 01.10. Car four already present. The time has been changed to 01.30, and the second sentence struck out."}
