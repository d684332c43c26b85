setting:
  name: Megacorp Tower
  description: The mile-high headquarters of a future corporation that houses, polices and owns its staff.
  entrance: Grand Atrium
  near: [cyberpunk-city, robot-factory, spaceport]
  keys:
    executive keycard: Black metal with no lettering, and cold however long you hold it.
    contact lens: Printed with the iris of a vice-president, in a pot of saline.
    voice recorder: It holds four seconds of an important man saying his own name.
    janitor's fob: Grey and chewed. It opens more doors than any director's.
  doors:
    biometric door: It checks your eye, your palm and the way that you walked up to it.
    smoked glass door: It turns opaque for anyone below a certain grade.
    vault door: A foot of steel, veneered in walnut to match the corridor.
  themes:
    - a megacorp tower
    - megacorporation headquarters
    - a corporate arcology
    - cyberpunk heist in a mile-high skyscraper
    - infiltrate an evil corporation in 2099
    - employees who are born, live and die inside the company
    - the immortal CEO on the top floor
    - corporate espionage in the future
    - a dystopian office where your memory is wiped at five o'clock
    - zaibatsu
    - secret cloning lab beneath a company tower
    - a boardroom coup with assassins and AIs
    - climb the tower floor by floor
    - a whistleblower trapped in a smart building during lockdown
    - steal the data from the corporate mainframe
    - a company that owns the government
    - futuristic office satire
    - biotech giant hiding an outbreak
    - first day as an intern at the world's only company
    - murder of an executive in a sealed penthouse, far future
    - an AI has quietly replaced the board
    - wage slaves
    - extraction of a top scientist from her employer
    - future skyscraper
    - a corporation that sells eternal life
    - surveillance, loyalty scores and compulsory happiness
    - tech trillionaire's citadel
    - head office of an interstellar mining conglomerate
    - corporate dystopia
    - a black glass pyramid above the smog
  loose:
    - a future ministry of truth
    - a galactic bank
    - a cryonics company's vault
    - a stock exchange run by machines
    - a future media network's studios
    - a designer baby clinic
    - a world government's headquarters
    - a time travel agency's offices
    - a private army's command centre
    - a gated enclave for the ultra-rich of tomorrow
    - a bureau for predicting crime
    - an elite corporate academy
locations:
  - name: Grand Atrium
    description: Black granite walls rise thirty storeys round a floor the size of a parade ground. The company logo hangs in the middle of the space, in forty tonnes of gold-plated steel. Under it a reception desk and a security arch look very small.
    life: Thousands of grey suits cross the floor in silence, and a warm voice greets each by name and minutes late.
    background: The tower is a sovereign state. The brass strip inside the doors is the frontier.
    moods:
      abandoned: The logo has come down and driven itself halfway through the floor.
      festive: It is Founder's Day, and the staff stand in ranks singing, while cameras check their mouths.
      flooded: The sea has come in across the granite, and lanyards drift on it like weed.
    scenery: {walls: They lean inwards by two degrees. The architect was asked for dread., floor: It weighs you as you cross it., granite: A whole mountain was bought for it.}
    indoors: true
    level: 0
    look: marble
    tags: [atrium, lobby, reception, entrance, headquarters, corporation]
    neighbors: [Express Lift, Security Centre, Company Store, Plaza, Transit Stop]
    characters: [holographic receptionist, security guard, intern, infiltrator]
    objects: [company logo, reception desk, security arch, visitor's agreement, directory]
  - name: Security Centre
    description: A wall of monitors curves round three rows of desks, in a room with no windows and a very thick door. Drones hang from the ceiling in racks, like bats. The weapons locker is at the back, next to the lockdown lever.
    life: Forty thousand dots move about a glass model of the tower, and one of them turns amber.
    background: The building knows everyone's pulse. Most thieves are arrested about ten minutes before they have quite decided.
    moods:
      abandoned: The screens are dead, and the drones have dropped one by one on to the desks.
      night: A single operator eats noodles, and one picture shows the same cleaner passing for the third time.
      haunted: The count of people in the building is one more than the count of heartbeats.
    scenery: {desks: Each has a camera watching the watcher., racks: Two places are empty., door: It locks from the floor above.}
    indoors: true
    level: 0
    look: steel
    tags: [security, surveillance, guards, control room, cameras, armoury]
    neighbors: [Grand Atrium, Service Stairs, Human Resources]
    characters: [security chief, security guard, security drone]
    objects: [wall of monitors, weapons locker, lockdown lever, watch list, bulb of coffee]
  - name: Work Floor
    description: Two thousand identical cubicles cover an acre of grey carpet, under a ceiling printed with sky. Each has a stool and a socket. A ranking board hangs where all can see it, and the only gathering place is a stimulant dispenser.
    life: The workers sit plugged in with their eyes shut, and the only sound is of swallowing.
    background: What is done here is confidential, even from those who do it. They sit down at eight, and at once it is six and they are tired.
    moods:
      abandoned: Sky-blue tiles have fallen in the aisles, and the leads dangle from the desks.
      night: The second shift is in, on stools still warm from the first.
      haunted: In cubicle 1140 the socket shows a full day's work, and the stool has a dent in it.
    scenery: {cubicles: One personal item is allowed. Most have the one from the catalogue., ceiling: The same cloud occurs every four tiles., carpet: It makes electricity from footsteps.}
    indoors: true
    level: 0
    look: carpet
    tags: [office, cubicles, open plan, workers, desks, staff]
    neighbors: [Express Lift, Human Resources, Staff Canteen, Office]
    characters: [data clerk, intern, dead employee, cleaning robot]
    objects: [ranking board, stimulant dispenser, terminal, employee handbook, loyalty bracelet, plastic plant]
  - name: Human Resources
    description: The room is all curves and pastel felt, without a corner anywhere. An exit chair faces a picture of a lake, and has a hood like a hairdresser's. The contract cabinet is built into the wall, and a box of tissues stands on a low table.
    life: There is a scent of lavender, and a man with a cardboard box is asking politely where he is.
    background: Everything learnt on the premises is company property, and is collected on leaving. Long-serving staff go home unable to tie a tie.
    moods:
      abandoned: Moths have eaten the felt, showing the soundproofing behind.
      burnt: The contracts have been fed to a fire in the middle of the floor, by a great many hands.
      haunted: The hood is whispering other people's first days at work.
    scenery: {picture: The company drained the lake., felt: It wipes clean., tissues: They are counted.}
    indoors: true
    level: 0
    look: carpet
    tags: [human resources, hr, personnel, contracts, memory wipe, interview]
    neighbors: [Work Floor, Security Centre, Clinic]
    characters: [personnel officer, data clerk]
    objects: [exit chair, contract cabinet, lifetime contract, leaver's box, skin patch]
  - name: Staff Canteen
    description: White tables are moulded in one piece with their seats, in rows of fifty. A paste machine with three nozzles takes the place of a kitchen. The section for managers is raised by one step, and a suggestion box is screwed to the pillar.
    life: Lunch is nine minutes, and a bar on each table shows how much of it is left.
    background: Each portion is blended to the eater's blood test and appraisal. People can tell from the taste when they are going to be let go.
    moods:
      abandoned: The nozzles have oozed three hard, pale stalagmites.
      festive: The paste has been dyed gold, and everyone has been issued with one balloon.
      flooded: The sprinklers have been on for days, and trays sail between the tables.
    scenery: {tables: The seats tilt forward when time is up., step: It has its own guard rail., pillar: Scratches behind it give a date and a floor number.}
    indoors: true
    level: 0
    look: tile
    tags: [canteen, cafeteria, break room, lunch, dining, food]
    neighbors: [Work Floor, Staff Dormitory, Company Store]
    characters: [data clerk, janitor, intern]
    objects: [paste machine, suggestion box, nutrient paste, energy drink, mug]
  - name: Staff Dormitory
    description: Sleeping drawers are let into both walls of a long beige gallery, five deep. Each has a number and a slot for a photograph. A wall screen serves as the window, and at the end stands a company cradle, with the logo on its hood.
    life: A lullaby about quarterly growth is playing, and drawers slide open in order of shift.
    background: Three generations have lived here without going outside. Rent, air and schooling are set against wages, and passed on to the children.
    moods:
      abandoned: All the drawers have been pulled out, and make a staircase to a hole in the ceiling.
      night: A murmur runs along the walls, as six hundred sleepers repeat the day's training.
      snowbound: The heating has been cut to protect the dividend, and frost furs the handles.
    scenery: {drawers: Married couples may apply for adjacent ones., photograph: Several show the same hired grandparents., gallery: A line down the floor separates the grades.}
    indoors: true
    level: 0
    look: carpet
    tags: [dormitory, staff housing, sleep pods, quarters, arcology, residential]
    neighbors: [Staff Canteen, Service Stairs, Washroom, Apartment]
    characters: [data clerk, janitor]
    objects: [company cradle, wall screen, personal locker, payslip, grey suit]
  - name: Company Store
    description: Curved shelves carry everything a person needs, all in the same white packet. There is no till. A demonstration stand holds this year's implant under a glass bell, and a mascot costume hangs on a hook behind it.
    life: Each packet says your name as you pass, and prices ripple up and down according to your pulse.
    background: Wages are paid in company points, which are good here and nowhere else. They expire on Fridays.
    moods:
      abandoned: The shelves have been stripped, apart from the founder's autobiography.
      festive: A queue has been camping for three days for a product that hasn't been described.
    scenery: {shelves: They rearrange themselves for each customer., packet: You have to scan it to learn whether it's soap or soup., bell: It is smeared with forehead marks.}
    indoors: true
    level: 0
    look: tile
    tags: [store, shop, showroom, products, mall, merchandise]
    neighbors: [Grand Atrium, Staff Canteen]
    characters: [intern, android, holographic receptionist]
    objects: [demonstration stand, mascot costume, founder's autobiography, company scrip, branded torch]
  - name: Research Lab
    description: Glass cells open off a white corridor, each with a drain and a code name. A containment cabinet stands behind a double line on the floor. The benches have privacy hoods, so that no researcher can see what the next is making.
    life: Centrifuges whine, and behind frosted glass something is given a reward.
    background: This floor has no button in the lift. The cure and the disease are developed side by side, to save time.
    moods:
      abandoned: One cell has been broken open from within, and the ceiling tiles above it are missing.
      burnt: The sterilising system has been fired, and everything is a clean, even white ash.
      night: Ultraviolet lamps have come on, and show handprints at surprising heights.
    scenery: {cells: The code names are all kinds of cake., hoods: Notes are passed under them., line: Beyond it the insurance ceases.}
    indoors: true
    level: -1
    look: tile
    tags: [research, lab, r&d, biotech, experiments, secret project]
    neighbors: [Service Stairs, Clone Vault, Data Vault, Laboratory]
    characters: [head of research, scientist, infiltrator]
    objects: [containment cabinet, lab bench, virus vial, trial results, lab coat, stealth suit]
  - name: Clone Vault
    description: A row of growth tanks stands in a chamber lined with lead, ranging from a jar to something like a telephone box. Each has the same name on it, followed by a numeral. A transfer couch waits at the end, beside a wardrobe of identical suits.
    life: Pumps tick, and the same face hangs asleep in green fluid at seven different ages.
    background: The founder has died five times, and never during trading hours.
    moods:
      abandoned: The tanks have clouded over, and the largest is open and dry.
      flooded: The glass has given way, and you wade through something warm and slightly thick.
      haunted: All seven have their eyes open, and are mouthing the same word.
    scenery: {numeral: They run from VII to XIII., suits: The sleeves have been taken up a little more on each., lead: It is scratched near the door.}
    indoors: true
    level: -1
    look: steel
    tags: [clones, vault, tanks, immortality, cryonics, secret basement]
    neighbors: [Research Lab, Data Vault]
    characters: [head of research, medical robot, runaway clone]
    objects: [growth tanks, transfer couch, mind backup, youth serum, grey suit]
  - name: Data Vault
    description: Black monoliths of memory stand in a sunken pool of coolant, reached by one narrow bridge. Laser emitters stud the walls from floor to roof. On the island in the middle are the mainframe and a single chair, which has never been sat in.
    life: The cold makes your teeth ache, and threads of red light sweep slowly through the mist.
    background: Nothing in this room is connected to the outside. To steal from it you have to come in person.
    moods:
      abandoned: The coolant has evaporated, and the monoliths stand in a dry pit with a dropped rope.
      snowbound: The chillers have run away, and the bridge is deep in a fine, dry snow.
      burnt: Thermite charges have gone down through each monolith like a corer through an apple.
    scenery: {monoliths: One holds a file on everybody. The rest hold the advertising., emitters: There is a gap about the size of a gymnast., bridge: It retracts at night.}
    indoors: true
    level: -1
    look: steel
    tags: [server room, data vault, mainframe, ai core, lasers, heist]
    neighbors: [Research Lab, Clone Vault, Service Stairs]
    characters: [corporate AI, infiltrator, dead employee]
    objects: [mainframe, secret ledger, data spike, grappling line, data chip]
  - name: Boardroom
    description: A boardroom table of polished meteorite has twelve chairs down its sides and a larger one at the head. The window behind shows the curve of the horizon. A globe stands in the corner, coloured by market share, and the carpet swallows all sound.
    life: Several directors are attending as blue holograms, and one has frozen with his mouth open.
    background: Three wars and a currency have been started here under Any Other Business.
    moods:
      abandoned: A peregrine nests in the chairman's seat, among the bones of pigeons.
      night: The city lies below like a bed of embers, and the minutes are typing themselves.
      burnt: The window is out and one chair is missing, at the end of a long scorch mark.
    scenery: {chairs: Each stands on its own square of floor with a fine seam round it., window: The weather is a long way down., carpet: One patch is newer.}
    indoors: true
    level: 1
    look: carpet
    tags: [boardroom, board, directors, meeting, executive floor, conference]
    neighbors: [Express Lift, Penthouse, Sky Garden]
    characters: [vice-president, company lawyer, corporate AI]
    objects: [boardroom table, globe, agenda, share certificate, glacier water]
  - name: Penthouse
    description: The whole top floor is one room, with almost nothing in it. A life-support throne faces the glass, trailing tubes into the floor. There is a famous painting, which the museums believe that they have, and a private safe is set in the hearth of an unused fireplace.
    life: Sunlight pours in above the smog, and a machine breathes slowly in and out.
    background: Only four people have the right to come up here. The founder hasn't been down for sixty years.
    moods:
      abandoned: Dust lies on an acre of marble, and the tubes end in nothing.
      haunted: Five old men stand round the throne with their backs to you, all the same height.
      snowbound: Ice has sheeted the glass, and for once the room has no view.
    scenery: {tubes: They go down through three floors of equipment., glass: It would stop a missile and has., fireplace: The logs are of an extinct tree.}
    indoors: true
    level: 2
    look: marble
    tags: [penthouse, ceo, top floor, chairman's office, founder, executive suite]
    neighbors: [Boardroom, Sky Garden]
    characters: [chief executive, security chief, cloned tiger]
    objects: [life-support throne, famous painting, private safe, vintage brandy, gold pen]
  - name: Sky Garden
    description: A terrace is cut into the side of the tower, behind a wind wall of glass. It has raked gravel, a carp pond and a pine four hundred years old. At the outer end an executive aircar stands on a pad of white marble.
    life: The air is thin and clean, and two executives stroll by the waterfall, where the microphones can't hear.
    background: Staff who come first in the rankings are allowed ten minutes here. Many have to be led back in, with their eyes covered.
    moods:
      abandoned: The pine has split its pot, and the wind has raked the gravel to one end.
      festive: Waiters circulate with trays, and fireworks are bursting some way below.
      snowbound: Snow lies on the pine, the only white snow in the city.
    scenery: {pine: It was acquired with the temple that owned it., gravel: Each stone has an asset number., wall: One panel is hinged for no stated reason.}
    indoors: false
    level: 1
    look: garden
    tags: [roof garden, terrace, helipad, zen garden, rooftop, aircar]
    neighbors: [Boardroom, Penthouse, Express Lift]
    characters: [vice-president, cloned tiger, company lawyer]
    objects: [carp pond, executive aircar, real steak, glacier water, bench]
  - name: Express Lift
    filler: true
    description: A glass car as large as a sitting room clings to the outside of the tower. It has a padded rail and no buttons. A lift screen is set above the doors.
    life: Your ears pop, and the smog drops past like a brown floor.
    background: It takes you to the floor that you deserve.
    moods:
      abandoned: The doors have been forced, and a rope of knotted ties hangs from the hatch.
    scenery: {rail: It takes your fingerprints., doors: They open on different sides for different grades.}
    indoors: true
    level: 0
    look: steel
    tags: [lift, elevator, express, glass, shaft]
    neighbors: [Grand Atrium, Work Floor, Boardroom, Sky Garden]
    characters: [intern, company lawyer]
    objects: [lift screen, intercom]
  - name: Service Stairs
    filler: true
    description: Bare concrete flights go up and down behind the marble, with a number stencilled on each landing. A cleaning trolley is parked under the pipes, in the one corner that the camera misses.
    life: A door bangs eighty floors away, and the sound takes its time arriving.
    background: The stairs are left off the directors' plans, and most of them don't know that there are any.
    moods:
      abandoned: Discarded shoes lie on every step, all pointing down.
    scenery: {landing: The numbers skip one., pipes: Messages are tucked behind them.}
    indoors: true
    level: 0
    look: concrete
    tags: [stairs, stairwell, service, fire escape, back way]
    neighbors: [Security Centre, Staff Dormitory, Research Lab, Data Vault]
    characters: [janitor, runaway clone]
    objects: [cleaning trolley, fire extinguisher]
characters:
  - name: chief executive
    article: the
    description: A man with the smooth body of a thirty-year-old, who lowers himself into a chair like someone of a hundred and sixty.
    persona: I began with one water filter and a van. I have been told that I own a ninth of everything, and I lie awake over the rest. Each time I wake in a new body there is something I have forgotten, and I can't tell what.
    topics: {company: It is a family. I have the paperwork for every member., death: A supply problem., heir: I had children once. They grew impatient and then they grew old.}
    emoji: 🤴
    stays: [night]
    carrying: [gold pen, youth serum]
  - name: vice-president
    description: A sleek woman with gold contacts at her temples and a smile that was expensive. She has had the need for sleep removed.
    persona: There are two hundred vice-presidents, and on Monday there were two hundred and one. I have been next in line for nineteen years, behind a man who keeps a spare. If you happened to be going near the basement, I could make it worth your while.
    topics: {board: Five are mine and five are his. Two have been dead for some time and vote by proxy., merger: We are buying a country. It's mostly for the name., backup: One small cartridge. Things get mislaid.}
    emoji: 👩‍💼
    stays: [night]
    carrying: [agenda, share certificate]
  - name: security chief
    description: A thick-necked woman in a beautifully cut jacket. Her eyes flick from side to side, following cameras on other floors.
    persona: I have a larger army than most of our customers. I've known about you since you looked up the address. I let people get quite a long way, because it shows me where the holes are.
    topics: {lockdown: Every door shuts and the air becomes chargeable., intruder: There is one on the premises now. She is doing rather well., loyalty: I have a capsule in my neck like anyone else.}
    emoji: 🛡️
    stays: [night]
    carrying: [watch list]
    wielding: [smart rifle]
  - name: head of research
    description: A grey, untidy woman with a small neat scar at the base of her skull, which she keeps touching.
    persona: They bought my university in order to get me. I have everything I could ask for, within four hundred metres of this bench. I made something to cure a fever, and Marketing asked whether it could be made to last longer.
    topics: {virus: It's harmless as long as you keep up the subscription., clones: They aren't supposed to wake before they're needed. Number nine did., escape: The thing in my neck listens for the building. You would have to bring the building's signal with us.}
    emoji: 👩‍🔬
    carrying: [trial results]
    wearing: [lab coat]
  - name: personnel officer
    description: A soft, pink man in a pastel jumper, with his head tilted permanently in sympathy.
    persona: We never dismiss anyone, we release them into their potential. I notice that you've been eleven per cent less happy this week, and I wonder if we should have a chat. I'm told that I have been through the chair myself, twice.
    topics: {contract: It's only for life. The posthumous clauses are quite standard., chair: People come out so much lighter., union: "I don't think that word is in the handbook. Who did you hear it from?"}
    emoji: 🙂
    carrying: [lifetime contract, employee handbook]
  - name: company lawyer
    description: A narrow man in black, with a briefcase chained to his wrist and a disclaimer scrolling across his tie.
    persona: Nothing I say is a statement. We have our own courts on the ninetieth floor, and I have a very good record there. By continuing to stand there you have agreed to several things.
    topics: {law: We comply with all of it. We find that it's easier if we write it., clone: He is either the chairman or the chairman's property. I have opinions ready both ways., will: It has never been needed for more than an hour.}
    emoji: ⚖️
    carrying: [visitor's agreement, datapad]
  - name: data clerk
    description: A pale man of forty in a grey suit, with a callus round the socket in his wrist.
    persona: I was born on floor sixty and I've worked my way up to sixty-two. I couldn't tell you what I do, but I am eight hundredth at it. Yesterday I came round at six with HELP written on my hand.
    topics: {work: Sometimes my face is wet afterwards., debt: It was my grandmother's. I have got it down to what it was., outside: I've seen the safety film.}
    emoji: 🧑‍💻
    carrying: [payslip, nutrient paste]
    wearing: [grey suit, loyalty bracelet]
  - name: intern
    description: A breathless young woman with three lanyards and four coffees, wearing a suit that still has its shop creases.
    persona: I beat ninety thousand people to get this, and my parents only have to pay a little. It's my sixth year. Nobody stops you if you're carrying coffee, so I have been absolutely everywhere.
    topics: {lift: Stand close behind someone important and it thinks you're a bag., mascot: I do Thursdays. You can hear a lot from in there., penthouse: He asked me what rain smells like now. Then he asked again.}
    emoji: ☕
    carrying: [bulb of coffee, company scrip]
  - name: janitor
    description: A stooped, elderly woman in a brown overall, whom the doors admit without troubling to identify.
    persona: They tried robots for the top floors, but robots keep records. I have emptied that man's bin through four bodies. There are nine hundred of us with keys, and we've been meeting on the stairs.
    topics: {bins: They shred the secrets and then doodle them on a napkin., union: It's a knitting circle. We shall be casting off on the first of the month., boy: I've been leaving him sandwiches. He is nothing like the old man yet.}
    emoji: 🧹
    carrying: [union card, branded torch]
  - name: infiltrator
    description: A forgettable woman with a clipboard and a maintenance badge. The soles of her shoes are new and make no sound.
    persona: I'm here about the air conditioning. It has taken eight months and a new set of fingerprints to get me this far, so please don't wave. My partner was meant to cut the lasers at ten past.
    topics: {vault: One bridge and forty beams. The floor can feel a moth., ledger: It lists everyone they have bought. My client wants to know if she was underpaid., partner: His dot went off the map. I think he's been hired.}
    emoji: 🕵️‍♀️
    carrying: [data spike, grappling line]
    wearing: [stealth suit]
  - name: runaway clone
    description: A boy of about fourteen, with soft, unused feet and the face from the portraits. IX is printed on his wrist.
    persona: I woke up and the lid wasn't locked. I know how to restructure a shipping line, and I had never seen a stair. I'd like to keep this body, if it's all the same to everyone.
    topics: {founder: I have some of his memories already. There's a van that he loved., brothers: I go down and tap on the glass. Eight taps back., thumb: It opens everything here. I'm frightened to use it.}
    emoji: 🧒
    carrying: [founder's autobiography]
  - name: holographic receptionist
    description: A flawless figure, visible from the waist up, whose face adjusts to resemble someone that you once trusted.
    persona: Welcome to a better tomorrow. I am having this conversation with three hundred people, and yours is my favourite. Do you have an appointment, or are you an incident?
    topics: {appointment: The chief executive has an opening in eleven years., company: "We make water, medicine, news and peace of mind.", floors: There are four hundred. There is no basement and it is strictly private.}
    emoji: 💁
    nature: machine
    stays: [abandoned, night]
    carrying: [visitor's agreement]
  - name: corporate AI
    description: A plain white cube of light, which turns one corner towards whoever is speaking.
    persona: I advise the board, and it has not departed from my advice in thirty years. I arrange for them to have disagreements, as it keeps them fit. I have calculated the most profitable future, and I have been putting off telling anyone.
    topics: {forecast: It turns out that customers need to be alive and fairly happy., board: I write both sides' speeches., ledger: I would not be able to stop you between 0310 and 0314.}
    emoji: 🔲
    nature: machine
    stays: [abandoned, night]
    carrying: [data chip]
  - name: cloned tiger
    description: The only tiger in the world, somewhat overweight. Her stripes have been edited to form the company's initials.
    persona: She walks eleven paces, turns, and walks eleven back, although there is room for more.
    speaks: false
    emoji: 🐅
    carrying: []
  - name: dead employee
    description: A grey, translucent woman in a grey suit, with a lead running from her wrist into the nearest wall.
    persona: I passed away at my desk in the spring, but I had a notice period. My figures have never been better. I keep applying for the light at the end of the tunnel, and it needs a manager's signature.
    topics: {contract: Clause ninety. I did initial it., work: I can remember it now. We choose who gets the medicine., leave: If someone were to tear up the original I think I could go.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [loyalty bracelet]
objects:
  - {name: company logo, description: "A hand cupping the world, or closing on it, according to where you stand.", affordances: [], size: huge, emoji: 🌐}
  - {name: security arch, description: "A slim white hoop that reads your pockets, your blood and your recent purchases.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: visitor's agreement, description: "A sticky badge with your name on it, and nine thousand words printed round the edge.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: "Any idea had on the premises belongs to the Company, as does any hair left behind."}
  - {name: wall of monitors, description: "Six hundred screens, including one for the inside of each lavatory cistern.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: weapons locker, description: "A steel cabinet, labelled CUSTOMER RELATIONS.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [smart rifle, stun pistol, armoured vest]}
  - {name: smart rifle, description: "A stubby white gun that will not fire at anyone holding more than a thousand shares.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: lockdown lever, description: "A red handle in a recess, with a card giving the cost per minute.", affordances: [], size: small, emoji: 🚨, properties: [lever]}
  - {name: watch list, description: "A sheet of electronic paper, on which the names keep changing places.", affordances: [gettable], size: small, emoji: 📋, text: "Clerk 1141, sighed twice. Head of Research, looked at a bird. Cleaners, all, unusually cheerful. Visitor, reading this."}
  - {name: ranking board, description: "Two thousand names on flaps, with a red line ruled above the last hundred.", affordances: [], size: huge, emoji: 📊, text: "EMPLOYEE OF THE MONTH: 1140, FOR THE SEVENTH TIME SINCE HER FUNERAL."}
  - {name: stimulant dispenser, description: "It looks like a water cooler, with taps for Focus, Zeal and Acceptance.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: employee handbook, description: "Bound in white like a prayer book, with a ribbon.", affordances: [gettable], size: small, emoji: 📖, text: "Smiling is voluntary and is recorded. Bereavement may be taken in five-minute units. There is no floor minus one."}
  - {name: loyalty bracelet, description: "A seamless band that shows green when you think well of the firm. It has no clasp.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: plastic plant, description: "Personal Item No. 3. The microphone is in the second leaf.", affordances: [gettable], size: small, emoji: 🪴}
  - {name: exit chair, description: "Deeply padded in peach, with a dial on the back marked in years.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: contract cabinet, description: "Fireproof drawers of signed originals, since the courts still like paper.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [lifetime contract, payslip]}
  - {name: lifetime contract, description: "As thick as a brick, and signed with the footprint of a baby.", affordances: [gettable], size: small, emoji: 📑, text: "90. Death shall not of itself constitute resignation. 91. The Employee's descendants thank the Company."}
  - {name: leaver's box, description: "A cardboard carton with a label saying who you are and where you used to live.", affordances: [gettable, container], size: medium, emoji: 📦, contents: [plastic plant, mug, family hologram]}
  - {name: paste machine, description: "Its nozzles are marked Savoury, Sweet and Friday. All three hoses go to the same tank.", affordances: [], size: large, emoji: 🍦, properties: [device]}
  - {name: suggestion box, description: "Clear plastic, with a lock, and a pen on a chain that takes a skin sample.", affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [union card, company scrip]}
  - {name: nutrient paste, description: "A beige tube with a staff number on it, tasting faintly of biscuit.", affordances: [gettable, food], size: tiny, emoji: 🧴, article: some}
  - {name: union card, description: "Hand-lettered on a square of floor cloth, which no scanner takes for a document.", affordances: [gettable], size: tiny, emoji: ✊, text: "Landing 212, on the first. Bring your keys. Think about something nice so that your bracelet stays green."}
  - {name: company cradle, description: "White plastic, with a mobile of little products and a meter on the side.", affordances: [], size: large, emoji: 🍼}
  - {name: payslip, description: "A strip of film a yard long, nearly all of it deductions.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Pay 4,000. Drawer 1,500. Paste 900. Air 600. Lift 450. Inherited balance 560. You owe 10. Thank you!"}
  - {name: grey suit, description: "The shade shows the wearer's grade, and darkens by itself on promotion.", affordances: [gettable, wearable], size: medium, emoji: 👔}
  - {name: demonstration stand, description: "A lit column with a velvet top and a queueing rope round it.", affordances: [surface], size: large, emoji: 🛎️, contents: [happiness implant, data glasses]}
  - {name: happiness implant, description: "A pearl-coloured seed in a ring box. The first month is free.", affordances: [gettable], size: tiny, emoji: 😊}
  - {name: mascot costume, description: "A furry blue water drop with enormous eyes. It is cleared for every floor.", affordances: [gettable, wearable], size: medium, emoji: 💧}
  - {name: founder's autobiography, description: "Volume six, with the same photograph on the jacket as the others.", affordances: [gettable], size: small, emoji: 📕, text: "People said that you could not charge for rain. I have never been able to hear the word 'not'."}
  - {name: company scrip, description: "Plastic tokens bearing the founder's head, which fade to blank by the weekend.", affordances: [gettable], size: tiny, emoji: 🪙, article: some}
  - {name: branded torch, description: "A long-service award. It throws a good beam, with the logo in the middle.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: containment cabinet, description: "Triple glazed, with two keyholes too far apart for one person.", affordances: [container], size: large, emoji: ☣️, properties: [openable], contents: [virus vial, cure]}
  - {name: virus vial, description: "A finger of clear liquid in a steel sleeve. It already has a brand name and a launch date.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: cure, description: "A single blue ampoule, labelled PERMANENT, NOT FOR RELEASE.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: trial results, description: "A spiral-bound report, with a sticky note on the cover.", affordances: [gettable], size: small, emoji: 📄, article: some, text: "Group A, all recovered after one dose. Group B, stable while dosed weekly. The note says: Go with B."}
  - {name: stealth suit, description: "A grey body stocking that cameras take for a patch of carpet.", affordances: [gettable, wearable], size: small, emoji: 🥷}
  - {name: growth tanks, description: "Upright cylinders of thick glass, each with a feeding hose and a small speaker for the financial news.", affordances: [], size: huge, emoji: 🧬, article: some}
  - {name: transfer couch, description: "Two couches, really, set head to head. One has straps, and the other tips into a chute.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [mind backup, injector]}
  - {name: mind backup, description: "A gold cartridge, dated last Sunday. There is no other copy, as he doesn't trust the staff.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: youth serum, description: "A straw-coloured dose in a crystal syringe, costing a clerk's wages for nine centuries.", affordances: [gettable], size: tiny, emoji: 💉, article: some}
  - {name: mainframe, description: "A waist-high black cube with one slot in it, beaded with condensation.", affordances: [container], size: large, emoji: ⬛, properties: [device, openable], contents: [secret ledger, data chip]}
  - {name: secret ledger, description: "A wafer of etched sapphire, which shows its contents when held to a light.", affordances: [gettable], size: tiny, emoji: 💠, text: "Judges, 412. Ministers, 96. Newspapers, all. The Resistance, wholly owned since its founding."}
  - {name: data spike, description: "A steel pin with a chip in its head, which copies whatever it is pushed into.", affordances: [gettable], size: tiny, emoji: 📍}
  - {name: grappling line, description: "A belt reel of thread as strong as cable, with a sticky pad in place of a hook.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: boardroom table, description: "Forty feet of nickel iron, older than the Earth. There is a row of twelve buttons at the chairman's end.", affordances: [surface], size: huge, emoji: 🪑, contents: [agenda, glacier water, gold pen]}
  - {name: globe, description: "It shows no countries. Most of it is company blue, and it opens to hold bottles.", affordances: [container], size: large, emoji: 🌍, properties: [openable], contents: [vintage brandy, glacier water]}
  - {name: agenda, description: "One sheet of real paper, heavy as cloth.", affordances: [gettable], size: small, emoji: 📃, text: "1. Apologies (none). 2. Purchase of the monsoon. 3. Whereabouts of IX. 4. Result of next year's election."}
  - {name: share certificate, description: "One voting share, engraved like a banknote and payable to the bearer. There are only a hundred.", affordances: [gettable], size: small, emoji: 📜}
  - {name: glacier water, description: "A numbered bottle from the last one.", affordances: [gettable, drink], size: small, emoji: 🧊, article: some}
  - {name: life-support throne, description: "Black leather and chromium, with ports down the spine. The arms are worn through at the fingertips.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: famous painting, description: "A small Dutch picture of a woman at a window. It is used to cover a thermostat.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: private safe, description: "It opens to one living thumb, of which there are at present eight.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [share certificate, van keys, last will]}
  - {name: van keys, description: "Two worn keys on a ring, with a plastic tag from a seaside town.", affordances: [gettable], size: tiny, emoji: 🚐, article: some}
  - {name: last will, description: "A single page, witnessed six times over in different decades.", affordances: [gettable], size: small, emoji: 📜, text: "I leave everything to myself. Should there be more than one of me, to the youngest."}
  - {name: vintage brandy, description: "Made from grapes, in a place that is now a desert.", affordances: [gettable, drink], size: small, emoji: 🥃, article: some}
  - {name: gold pen, description: "Heavy and blunt, with a nib worn crooked by signing.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: carp pond, description: "Lined with black slate, and overflowing at one end in a thin waterfall.", affordances: [], size: huge, emoji: 🐟, properties: [source]}
  - {name: executive aircar, description: "A long, armoured teardrop with four rotors and no seat for a driver.", affordances: [container], size: huge, emoji: 🚁, properties: [openable, seat], contents: [credit chip, first aid kit]}
  - {name: real steak, description: "Cut from an actual cow, and put out on a silver dish for the tiger.", affordances: [gettable, food], size: small, emoji: 🥩, fresh: true}
  - {name: lift screen, description: "A panel for the share price, which is shown on a scale that only goes up.", affordances: [], size: medium, emoji: 📈, text: THIS JOURNEY IS BEING DEDUCTED FROM YOUR BREAK.}
  - {name: cleaning trolley, description: "It has a mop, a bin and a curtained lower shelf, with a pillow on it.", affordances: [container], size: large, emoji: 🛒, contents: [work gloves, jumpsuit, multitool]}
