setting:
  name: Office Tower
  description: A present-day company headquarters in a glass skyscraper, from the post room to the executive floor.
  entrance: Atrium
  near: [downtown, bank, subway]
  keys:
    executive keycard: Matt black, with no printing on it at all.
    visitor pass: It says ESCORTED in red, and should have been handed back.
    pedestal key: A folding key from a set of desk drawers. There are only about ten patterns in the whole building.
    facilities key: On a green tag marked DO NOT COPY, and plainly a copy.
  doors:
    glass door: It has a row of frosted dots at eye level, added after an accident.
    card-reader door: A small light beside the handle shows red, and thinks for a moment before staying red.
    walnut door: Nine feet tall and without a nameplate. It shuts with the sound of an expensive car.
  themes:
    - an office
    - a skyscraper
    - corporate headquarters
    - a cubicle farm on a Monday morning
    - a Wall Street investment firm in 1987
    - first day as an intern
    - the office Christmas party
    - thieves seize a high-rise and you are in the air ducts
    - a whistleblower copying the files after hours
    - a tech startup about to run out of money
    - the CEO is found dead in the boardroom
    - workplace comedy at a paper company
    - a Tokyo salaryman who can't leave before his boss
    - a law firm on the fortieth floor
    - who stole my lunch from the office fridge
    - corporate espionage
    - an insurance company where nobody knows what the work is for
    - an advertising agency the night before the pitch
    - climbing the corporate ladder
    - a hostile takeover
    - redundancy day
    - a bank's glass tower in Canary Wharf
    - endless empty offices with humming lights
    - sneak out of work early without the manager seeing
    - nine to five
    - accountants uncover a fraud
    - a family media empire fights over the succession
    - hell is a bureaucracy with an HR department
    - working late and the lifts have stopped
    - a multinational's head office in Singapore
  loose:
    - a call centre
    - a tax office
    - a co-working space
    - a stock exchange
    - a government ministry
    - an architect's practice
    - a video game studio
    - a job centre
    - a business park
    - a conference centre
    - a publishing house
locations:
  - name: Atrium
    description: Five storeys of empty air are enclosed in glass, to show that the company can afford them. A row of turnstiles divides the granite floor. On the public side are a building directory and a steel sculpture, and two olive trees in tubs.
    life: Heels click towards the barriers from all sides, and each pass gets its beep.
    background: The tower has no thirteenth floor, and for overseas investors no fourth or fourteenth. It is three storeys shorter than it says.
    moods:
      abandoned: Fallen panes lie shattered across the granite, and starlings roost in the steelwork.
      festive: A thirty-foot tree has been decorated in the company colours, over a heap of empty gift boxes.
      flooded: The revolving door turns slowly in the current, letting in the street a quarter at a time.
    scenery: {glass: Cleaning it takes abseilers nine days., olive trees: They are rented and go away in turns to recover., floor: It is lethal when wet. The architect has refused to allow a mat.}
    indoors: true
    level: 0
    look: marble
    tags: [atrium, lobby, foyer, entrance, skyscraper, headquarters, reception]
    neighbors: [Lift Lobby, Security Office, Café, Post Room]
    characters: [receptionist, security guard, intern]
    objects: [turnstiles, building directory, steel sculpture, reception desk, annual report, umbrella]
  - name: Open-Plan Office
    description: Grey partitions divide an acre of carpet tile into squares, at a height that hides you sitting down. Each cubicle has the same desk and a different arrangement of photographs. A water cooler marks the crossroads, under a banner listing the company's values.
    life: Keyboards patter like light rain, and a head rises above a partition, looks about and goes down.
    background: Rank is measured in distance from the window. A promotion is usually worth about six feet.
    moods:
      abandoned: Jackets still hang on the backs of the chairs, to show that their owners have only stepped away.
      night: The lights come on above you as you walk, and go off behind, and another patch is lit at the far end.
      festive: The desks have been pushed back, and the accounts department is doing a conga.
    scenery: {partitions: They stop a drawing pin and nothing else., banner: "INTEGRITY, PASSION, AGILITY. A fourth has been covered with a patch.", photographs: Children and dogs and one boat.}
    indoors: true
    level: 1
    look: carpet
    tags: [open-plan office, cubicles, cubicle farm, bullpen, desks, office floor, workstations]
    neighbors: [Lift Lobby, Break Room, Copy Room, Meeting Room, Accounts Department]
    characters: [middle manager, office worker, intern, late worker]
    objects: [cubicle, water cooler, computer, office chair, memo, stress ball, leaving card]
  - name: Break Room
    description: An alcove of white units has been given a lime-green wall, to encourage ideas. The fridge and the microwave both carry notices, and the notices have replies. A table football game stands where it can be seen by job candidates.
    life: The coffee maker grinds and spits, and two people are telling each other about their weekends in the same words as last week.
    background: The free fruit was withdrawn in the same month as the bonuses. It is the fruit that people still bring up.
    moods:
      abandoned: Plastic tubs are stacked in the fridge, each with a name on it and something black inside.
      burnt: It began with a foil dish in the microwave, and the little footballers have melted on their rods.
      festive: A supermarket cake is being cut into twenty-six, by a person who has been told it is a surprise.
    scenery: {notices: "'Your mother does not work here.' Below it: 'She does, actually. Legal.'", units: Forty mugs and no forks., wall: It has one idea written on it. The idea is 'chairs'.}
    indoors: true
    level: 1
    look: tile
    tags: [break room, office kitchen, kitchenette, coffee, pantry, lunch, water cooler]
    neighbors: [Open-Plan Office, Toilets, Sales Floor]
    characters: [office worker, programmer, intern]
    objects: [fridge, microwave, table football, coffee machine, labelled yoghurt, box of doughnuts, coffee mug]
  - name: Copy Room
    description: A photocopier and a shredder face each other across a windowless cell, one making what the other destroys. Boxes of paper are stacked into a sort of seat. The stationery cupboard fills the end wall, with a form for requesting the form.
    life: The air is hot and smells of ozone, and a light slides to and fro under the lid.
    background: It is the only room on the floor with a solid door. It has seen two engagements and most of the resignations.
    moods:
      abandoned: A burst sack of shreddings has been made into nests all along the wall.
      haunted: The copier runs off sheet after sheet of a face, pressed sideways against the glass.
      night: The machine is warm, and the counter says that nine hundred copies were made since six.
    scenery: {boxes: The top one is dished from being sat on., form: It needs the signature of a person who left.}
    indoors: true
    level: 1
    look: carpet
    tags: [copy room, print room, photocopier, supply closet, stationery, shredder]
    neighbors: [Open-Plan Office, Human Resources]
    characters: [intern, personal assistant, auditor]
    objects: [photocopier, shredder, stationery cupboard, forgotten original, toner cartridge, stapler]
  - name: Accounts Department
    description: Lever-arch files wall in four desks, each with two screens and an adding machine. A calendar has the last day of every month ringed in red. The safe stands in the corner, beside a wire tray for claims, which has a sign saying NO RECEIPT, NO MONEY.
    life: It is very quiet, apart from one person going through a column under her breath.
    background: Staff here must take two weeks' holiday in one piece, since no fraud can be left alone for that long. One of them has always been excused.
    moods:
      abandoned: A whole shelf of files is missing, and an evidence label lies where it stood.
      burnt: The fire was remarkably selective, and took only the last three years.
      snowbound: The year end will not move for weather, and the staff are working in coats and fingerless gloves.
    scenery: {files: They are kept for seven years to the day., adding machine: Its paper tail reaches the floor., tray: The top claim is for one dinner for two and one taxi at four in the morning.}
    indoors: true
    level: 1
    look: carpet
    tags: [accounts department, accounting, finance, payroll, bookkeeping, expenses]
    neighbors: [Open-Plan Office, Human Resources, Server Room]
    characters: [accountant, auditor]
    objects: [safe, ledger, expense claim, calculator, filing cabinet, computer]
  - name: Human Resources
    description: Two soft chairs are set at a carefully unconfrontational angle, with a box of tissues between them. The personnel cabinet is behind the desk. A poster shows a crew of rowers, and flat cardboard cartons are stored out of sight behind the door.
    life: A white-noise machine hushes by the door, and outside people walk past rather quickly.
    background: The department has been Personnel, Human Resources, Talent and People. The cartons have stayed the same size.
    moods:
      abandoned: One carton has been made up and packed with the contents of this desk.
      haunted: A file has worked its way up out of the drawer, and its leaving date is blank.
      flooded: The sprinklers have let go, and the tissues have swollen out of their box like a cauliflower.
    scenery: {chairs: The visitor's is the one nearer the door., poster: TEAMWORK. Only the one who isn't rowing can see where they are going., cartons: The delivery note is for sixty.}
    indoors: true
    level: 1
    look: carpet
    tags: [human resources, HR, personnel, interview room, hiring, firing]
    neighbors: [Copy Room, Accounts Department, Lift Lobby]
    characters: [HR manager, middle manager]
    objects: [personnel cabinet, suggestion box, staff handbook, desk, pot plant, lanyard]
  - name: Sales Floor
    description: Desks run in long benches with no partitions, each place walled in by screens. A brass gong hangs at the end, under the leaderboard. Clocks give the time in four cities, and a strip of putting green has been laid down the aisle.
    life: Forty people are on the phone at once, all standing up and all somebody's best friend.
    background: Whoever is top at the end of the quarter gets the parking space. Whoever is bottom is taken for a coffee and doesn't come back for their coat.
    moods:
      abandoned: Receivers hang over the edges of the desks by their cords.
      night: Prices crawl across the screens from markets where it is already tomorrow.
      festive: The target has been hit, and there are cork marks in the ceiling tiles.
    scenery: {clocks: The company has an office in one of the four., putting green: It breaks to the left over a cable., screens: One has a family photograph taped to it with the mortgage payment written underneath.}
    indoors: true
    level: 1
    look: carpet
    tags: [sales floor, trading floor, call centre, brokers, marketing, phones, dealing room]
    neighbors: [Break Room, Lift Lobby, Meeting Room]
    characters: [saleswoman, middle manager, office worker]
    objects: [brass gong, leaderboard, headset, golf putter, business card, energy drink, telephone]
  - name: IT Department
    description: A half door with a ledge keeps callers out of a cave of dead monitors and labelled crates. The blinds have been cable-tied shut. A repair bench runs along one wall, with plastic figurines ranged above it and a ticket dispenser from a delicatessen at the end.
    life: Fans whirr, and a voice asks wearily whether the little light is on.
    background: The firm's whole business runs on one program, written by a man who has retired to a boat. He is sent a hamper every year.
    moods:
      abandoned: Every machine has had its disk taken out and a hole drilled through it.
      night: A progress bar has lit the room blue, and has said two minutes remaining since midnight.
      haunted: A help request pops up from a desk that was removed years ago, and asks to be let out.
    scenery: {half door: The ledge is at the right height for despairing on., figurines: They are not toys and they have been counted., crates: "MICE, MICE (DEAD) and MISC BEIGE."}
    indoors: true
    level: 0
    look: carpet
    tags: [IT department, help desk, tech support, developers, computers, engineering]
    neighbors: [Server Room, Lift Lobby, Post Room]
    characters: [programmer, IT technician]
    objects: [repair bench, laptop, backup drive, sticky note, screwdriver, can of cola]
  - name: Post Room
    description: A wall of pigeonholes reproduces the company in miniature, with the directors along the top. A franking machine stands on a steel table. The mail trolley has a bay of its own, marked out in tape by a person with time to do it well.
    life: A radio is tuned to the racing, and sacks are being dragged across the concrete.
    background: The founder is said to have started down here. He did, for a fortnight, while his father was chairman.
    moods:
      abandoned: The pigeonholes are packed tight, and the overflow has been left in sacks up to the ceiling.
      flooded: Envelopes cover the water like lily pads, all coming unstuck.
      snowbound: Nothing has come in for three days, and the elastic bands have been sorted by size.
    scenery: {table: Its edge is notched from the cutting of string., tape: It includes a turning circle.}
    indoors: true
    level: 0
    look: concrete
    tags: [post room, mail room, mailroom, deliveries, parcels, couriers]
    neighbors: [Atrium, IT Department, Archive, Underground Car Park]
    characters: [post clerk, delivery driver]
    objects: [pigeonholes, franking machine, mail trolley, letter opener, parcel, torch]
  - name: Archive
    description: Rolling stacks stand pressed together on rails, with a wheel on the end of each for winding open one aisle at a time. They hold brown boxes by the thousand. A portrait of the founder leans in the corner, among signs bearing earlier logos.
    life: A dehumidifier rattles, and the air tastes of cardboard.
    background: You are supposed to call out before turning a wheel. The stacks weigh four tons each and move at a touch.
    moods:
      abandoned: Silverfish pour off the first box that you lift.
      flooded: The boxes on the lowest shelves have burst, and a porridge of contracts fills the rails.
      haunted: At the far end a wheel begins to spin, and the aisles close one after another.
    scenery: {boxes: Each has a date for its destruction. Some say NEVER., wheel: It has three spokes and a locking knob that has been taped open., signs: The eagle gets simpler each decade until it is a tick.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [archive, records room, file room, basement, storage, documents]
    neighbors: [Post Room, Underground Car Park]
    characters: [auditor, late worker, rat]
    objects: [rolling stacks, portrait of the founder, archive box, share certificate, stepladder]
  - name: Underground Car Park
    description: Squat columns hold up the whole tower, each banded in yellow and scraped with car paint. The bays nearest the lifts have job titles on them. A black limousine takes up two, under a ceiling so low that its aerial is bent.
    life: Tyres squeal on another level, at walking pace.
    background: There are ninety spaces for three thousand staff. News of a sacking usually reaches the sign painter first.
    moods:
      abandoned: The few cars left are so thick with dust that they all look the same model.
      flooded: The ramp goes down into black water, with a row of headlamps glowing faintly beneath it.
      night: One tube flickers over the furthest bay, where a parked car has its window down an inch.
    scenery: {columns: Each is wide enough for a person to stand behind., titles: One has been painted out and can still be read., ceiling: A sprinkler head has a tennis ball stuck on it.}
    indoors: true
    level: -1
    look: concrete
    tags: [underground car park, parking garage, car park, basement parking, garage, cars]
    neighbors: [Post Room, Archive, Lift Lobby]
    characters: [security guard, saleswoman, accountant]
    objects: [limousine, car, traffic cone, briefcase, fire extinguisher]
  - name: Boardroom
    description: A boardroom table cut from a single tree seats twenty, in leather chairs of which one has a higher back. One wall is all window. A model of the tower stands in a case at the end, with a gap beside it for a second one.
    life: Pads and pencils have been squared at every place, and the building creaks very slightly in the wind.
    background: The table came up on top of the lift before the roof went on. Votes are always unanimous, and the order in which the hands rise is studied for weeks.
    moods:
      abandoned: The chairs are pushed back at all angles, and one has been thrown through the window.
      snowbound: Snow is going upwards past the glass, and the city has been rubbed out.
      burnt: The table has charred down its whole length, and the wind blows in through empty frames.
    scenery: {chairs: The tall one has its back to the light., window: Helicopters go by below it., case: Fingerprints cluster at the level of the top floor.}
    indoors: true
    level: 2
    look: timber
    tags: [boardroom, board room, conference room, directors, executive floor, meeting]
    neighbors: [Executive Corridor, Corner Office]
    characters: [chief executive, company lawyer, personal assistant]
    objects: [boardroom table, model of the tower, speakerphone, merger contract, laser pointer, annual report]
  - name: Corner Office
    description: Two walls of glass meet at a point, with an executive desk set across the angle and a long walk to reach it. A drinks cabinet is disguised as a globe. The one solid wall has an aquarium let into it, between photographs of handshakes.
    life: The carpet swallows every sound, and far below the traffic moves without any.
    background: There is a private bathroom behind the panelling, and a private stair behind that. Three occupants have left by it.
    moods:
      abandoned: The desk has been cleared of everything but a pass, cut neatly in half.
      night: The aquarium casts a wavering light, and the cleaners can be seen at work in the tower opposite.
      snowbound: Ice has formed on the outside of the glass, and slides off now and then in sheets the size of doors.
    scenery: {photographs: The same smile beside four different heads of government., glass: There is a smudge on it at the height of a forehead.}
    indoors: true
    level: 2
    look: carpet
    tags: [corner office, CEO's office, boss's office, executive suite, top floor, president's office]
    neighbors: [Executive Corridor, Boardroom, Roof]
    characters: [chief executive, personal assistant, window cleaner]
    objects: [executive desk, drinks cabinet, aquarium, safe, desk toy, golf putter, silk tie]
  - name: Lift Lobby
    filler: true
    description: Six pairs of steel doors face each other across a strip of polished stone. There are no buttons, only a screen that tells you which to stand by. A large numeral is all that distinguishes this floor from the others.
    life: A chime sounds behind you, and the doors have closed again by the time you turn.
    background: The lifts are run by a program that learns. It has learnt who the directors are.
    moods:
      abandoned: One pair of doors stands open on the shaft, and a warm wind comes up it.
    scenery: {doors: People check their teeth in them., screen: It has assigned you to lift G. They go up to F.}
    indoors: true
    level: 0
    look: marble
    tags: [lift lobby, elevator bank, elevators, lifts, landing]
    neighbors: [Atrium, Open-Plan Office, Lift, Sales Floor]
    characters: [post clerk]
    objects: [pot plant, fire alarm, business card]
  - name: Executive Corridor
    filler: true
    description: The carpet is twice as deep here, and the walls are panelled in pale wood. Pictures from the company's collection hang at long intervals, each under its own lamp. None of the doors has a name on it.
    life: A trolley of covered dishes is wheeled past without a rattle.
    background: Staff who are summoned up here are said to have gone to see the carpet.
    moods:
      abandoned: Wires stick out where the pictures hung, and moss has started in the pile.
    scenery: {carpet: It keeps your footprints for about a minute., pictures: Each has an asset number on the frame.}
    indoors: true
    level: 2
    look: carpet
    tags: [executive corridor, top floor, hallway, corridor, management]
    neighbors: [Boardroom, Corner Office, Open-Plan Office]
    characters: [company lawyer]
    objects: [pot plant, annual report]
characters:
  - name: chief executive
    article: the
    description: A lean, tanned woman in a plain grey jumper that cost more than a suit. She carries nothing at all.
    persona: I get up at four, and I'd like you to know that. I make about three decisions a year and the rest is being looked at. It's been a long time since anyone told me something I didn't want to hear, and it's starting to frighten me.
    topics: {merger: It's a marriage of equals. We are the more equal., staff: Our greatest asset. We're looking at disposing of some assets., board: Eleven dear friends. I never go to the bathroom during a meeting.}
    emoji: 👩‍💼
    wearing: [wristwatch]
  - name: personal assistant
    description: An immaculate man with two phones, placed so that there is no way to the inner door except through him.
    persona: She has four minutes in March. I do her signature better than she does, and the bank has queried hers. I know where everything is buried because I booked the venue.
    topics: {diary: Blue is real. Green is a meeting I've invented so that she can eat., boss: She's been having the same visitor on Wednesdays. He isn't in the book., safe: I couldn't possibly. It's her daughter's birthday and she has to ask me.}
    emoji: 🤵
    carrying: [mobile phone, fountain pen]
    wearing: [silk tie]
  - name: middle manager
    description: A damp, eager man in a short-sleeved shirt, who arrives at your desk mug first.
    persona: Have you got a quick five? I pass things down from above and up from below, and I'm told it adds value. I've seen the new organisation chart and I've looked at it for a long time without finding myself.
    topics: {meeting: It's just a pre-meeting. We'll take the rest offline., report: "Great stuff. Could it have the new cover sheet?", team: I think of them as mates. They had a thing on Friday that I must have missed the email for.}
    emoji: 👔
    carrying: [memo, coffee mug]
    wearing: [lanyard]
  - name: intern
    description: A young woman in an interview suit with the pockets still sewn up, carrying six coffees in a cardboard tray.
    persona: I have two degrees and I'm learning a lot about oat milk. They've been calling me by the last intern's name, and it seems late to say. People leave the most amazing things on the copier.
    topics: {pay: It's excellent exposure., coffee: I've been giving them all the same thing for a month., copier: I found a list in it with half the floor's names crossed out.}
    emoji: 🧑‍🎓
    carrying: [cup of coffee, forgotten original]
  - name: accountant
    description: A mild, grey man in a cardigan, with a rubber thimble on one finger and a very good pair of shoes.
    persona: I haven't had a day off in eleven years. Being out by a million is simple, but being out by ninepence means two large mistakes. People don't look at me much, and I've found that convenient.
    topics: {accounts: They give a true and fair view. It depends where you stand., expenses: A minibar is not a client., holiday: I wouldn't like to leave things for someone else to go through.}
    emoji: 🧮
    stays: [night]
    carrying: [ledger, calculator]
  - name: auditor
    description: A pleasant young woman with a wheeled case, who has been given the desk by the toilets and does not seem to mind.
    persona: Ignore me, I'm only ticking things. I ask stupid questions until one of them makes somebody go and shut the door. Real numbers begin with a one far more often than invented ones do.
    topics: {fraud: We say 'irregularity' until the police arrive., supplier: They've been paid every month for six years. I went to the address and it's a pond., archive: The box I want is always the one that's out.}
    emoji: 🔎
    stays: [night]
    carrying: [expense claim, laptop]
  - name: HR manager
    description: A warm-voiced woman with her head permanently on one side, who writes down what you say as you say it.
    persona: This is just an informal chat, and you're entitled to bring a witness. I came into this because I liked people. I know what everybody earns, and it has spoiled the canteen for me.
    topics: {redundancies: There are no plans at this time. This time ends on Friday., complaint: It's completely confidential. I'll just need to share it with him., party: I go for one drink and then clear my diary for January.}
    emoji: 🗂️
    carrying: [staff handbook, redundancy list]
  - name: saleswoman
    description: A hoarse, shining-eyed woman in trainers and a very sharp jacket, who has already used your name twice.
    persona: What would it take to get you to say yes today? I've been top for nine quarters, and it all goes back to nought on the first. I promise it and then some people downstairs find out whether it exists.
    topics: {deal: Say the price and shut up. Whoever speaks next loses., product: I've never seen it. I find that helps., gong: I've got one at home.}
    emoji: 📞
    carrying: [business card, energy drink]
    wearing: [headset]
  - name: programmer
    description: A bearded man in socks and a conference T-shirt, explaining something under his breath to a rubber duck.
    persona: It'll take two weeks, whatever it is. I went looking for the idiot who wrote this and the records say it was me. I could read everybody's email, but I tried it once and it was so sad.
    topics: {system: There's a line that says 'do not remove'. I removed it once and the lifts stopped., logs: Somebody signs in at three every morning with a dead man's password., duck: I tell it the problem and halfway through I see the answer.}
    emoji: 👨‍💻
    stays: [night]
    carrying: [rubber duck, backup drive]
    wearing: [headphones]
  - name: company lawyer
    description: A silver-haired man in a chalk stripe, who leaves a short pause before speaking, in which he is billing.
    persona: This conversation is privileged, and also isn't taking place. I never say that a thing is illegal, only that it would be novel. I should be grateful if people would stop writing things down.
    topics: {contract: The first ninety pages are to tire you. It's clause 41., shredder: We have a retention policy. It is being applied with some urgency., founder: He left voting shares to a person we have never been able to trace.}
    emoji: ⚖️
    carrying: [briefcase, merger contract]
  - name: post clerk
    description: A whistling, bandy-legged woman near retirement, who pushes her trolley into directors' offices without knocking.
    persona: I do every floor twice a day, and I'm the only one here who has met everybody. Thick envelope, you're hired, and thin one, you're not. I bought a few shares each Christmas, and I believe I could now call a meeting.
    topics: {post: It's mostly their shopping these days., rumours: Cartons for HR and champagne for the top floor. Same van., archive: Shout before you wind the shelves. We had a temp once.}
    emoji: 📬
    carrying: [letter opener, envelope]
  - name: window cleaner
    description: A wind-reddened man in a climbing harness, with a squeegee tied to his wrist and no interest in the drop.
    persona: It takes me three months to get round, and then it's time to start again. They carry on as if I were weather. I can't hear a word out there, so I've got very good at faces.
    topics: {height: After the fourth floor it's all the same result., windows: None of them opens. I've seen a few people try., boardroom: Last week they all stood up but one. Then they all sat down but him.}
    emoji: 🪟
    carrying: [squeegee, bucket]
    wearing: [safety harness]
  - name: late worker
    description: A grey man in a wide, dated tie, lit from below by a green screen that is not there.
    persona: I'll just finish this and then I'll be off. I had a bit of a pain in my arm earlier, but it's passed. They've moved my desk again, and I don't like to make a fuss.
    topics: {report: It's wanted first thing. I get to the last page and the total has changed., home: I rang to say I'd be late. A stranger answered., pension: Only eighteen months to go. It has been for some time.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: turnstiles, article: some, description: "Waist-high glass paddles, timed to close on a second person or a first person's bag.", affordances: [], size: huge, emoji: 🚧, properties: [device]}
  - {name: building directory, description: A slab of black glass with the floors listed from the top down., affordances: [], size: large, emoji: 🪧, text: "42, Office of the Chief Executive. 30 to 41, Group. 17 to 29, Operations. Against 16 there is only a strip of black tape."}
  - {name: steel sculpture, description: "A polished loop twenty feet high, entitled Momentum and known to the staff as the Paperclip.", affordances: [], size: huge, emoji: ➰}
  - {name: annual report, description: "Thick and silky, with a child and a wind turbine on the cover.", affordances: [gettable], size: small, emoji: 📘, text: "It has been a year of transition. The figures on page 3 should be read together with note 47, which is in grey on page 212."}
  - {name: cubicle, description: "Six feet square, with a name on a strip of card that slides out easily.", affordances: [surface], size: huge, emoji: 🗄️, contents: [stapler, stress ball, resignation letter, photograph, desk cactus]}
  - {name: desk cactus, description: "A thumb of prickles in a yoghurt pot, wearing a very small lanyard.", affordances: [gettable], size: small, emoji: 🌵}
  - {name: resignation letter, description: "Soft from being carried about. The date has been changed four times.", affordances: [gettable], size: small, emoji: ✉️, text: "It is with great regret, crossed out. It is with regret, crossed out. I am going to keep bees."}
  - {name: memo, description: "One paragraph, under a distribution list that takes up the rest of the page.", affordances: [gettable], size: small, emoji: 📄, text: "All staff are invited to a short, positive announcement on Friday at 4. Please bring your passes and any company equipment."}
  - {name: stress ball, description: "A foam globe with a supplier's name on it, and a bite out of the Pacific.", affordances: [gettable], size: tiny, emoji: 🌐}
  - {name: leaving card, description: "Enormous, and going round inside a folder with a list to tick.", affordances: [gettable], size: small, emoji: 💌, text: "All the best. All the best! Good luck, we never met. Take me with you. Happy birthday."}
  - {name: table football, description: "Red against blue, as good as new. To be seen playing it is the end of a career.", affordances: [], size: large, emoji: ⚽}
  - {name: labelled yoghurt, description: "Peach, with a name on the lid, the side and the bottom.", affordances: [gettable, food], size: tiny, emoji: 🥛, fresh: true, text: I HAVE COUNTED THESE.}
  - {name: box of doughnuts, description: "One is left, and it has been halved and then halved again by people being good.", affordances: [gettable, food], size: small, emoji: 🍩, fresh: true}
  - {name: shredder, description: "A waist-high bin with a steel slot, and a picture of a tie with a line through it.", affordances: [container], size: large, emoji: 🗑️, properties: [device, openable], contents: [shredded document]}
  - {name: shredded document, description: "A handful of paper ribbons. It was fed in sideways, so that each strip is a whole line.", affordances: [gettable], size: small, emoji: 📃, text: "...known since at least the spring, and on no account should the regulator..."}
  - {name: stationery cupboard, description: "A steel cupboard with a roller front, which empties every year in the week before the schools go back.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [paper clips, ballpoint pen, notebook, toner cartridge, scissors]}
  - {name: paper clips, article: some, description: "A boxful, linked into a single chain during a long phone call.", affordances: [gettable], size: tiny, emoji: 🖇️}
  - {name: toner cartridge, description: "A black plastic log that gives fifty more pages if rocked like a baby.", affordances: [gettable], size: medium, emoji: 🖨️}
  - {name: forgotten original, description: A single sheet that was left face down on the glass., affordances: [gettable], size: small, emoji: 📄, text: "STRICTLY PRIVATE. Salaries by name, page 2 of 9. Two people who sit side by side have been joined with an exclamation mark."}
  - {name: ledger, description: "A cloth-bound account book, kept by hand although everything is on the computer.", affordances: [gettable], size: small, emoji: 📒, text: "The same months as the official figures, with different totals. A narrow column on the right is headed 'Me'."}
  - {name: expense claim, description: "A form with eleven receipts stapled to it, all in one handwriting.", affordances: [gettable], size: small, emoji: 🧾, text: "Client entertaining, 2,140. Sundries, 890. Replacement of hotel swan, 400."}
  - {name: calculator, description: "A desk model with big keys, the plus worn to a hollow.", affordances: [gettable], size: small, emoji: 🧮, properties: [device]}
  - {name: personnel cabinet, description: "Fireproof, with a steel bar padlocked down the front of the drawers.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [personnel file, redundancy list, resignation letter]}
  - {name: personnel file, description: "A green wallet, with a first-day photograph clipped inside.", affordances: [gettable], size: small, emoji: 📁, text: "Meets expectations. Meets expectations. Asked a question at the annual meeting. Does not meet expectations."}
  - {name: redundancy list, description: "A spreadsheet printed very small, under the title Project Sunrise.", affordances: [gettable], size: small, emoji: 📋, text: "Sixty staff numbers, with a time against each at ten-minute intervals. The last is that of the person who typed it."}
  - {name: suggestion box, description: "Varnished plywood with a slot and a little lock. It has been painted to the wall.", affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [sticky note, chewing gum]}
  - {name: staff handbook, description: "A ring binder with a stock photograph of people laughing at a laptop.", affordances: [gettable], size: small, emoji: 📕, text: "We are a family. Section 9: Removal from the premises."}
  - {name: brass gong, description: "A yard across, struck for every sale, with a dent from the day of the big one.", affordances: [], size: large, emoji: 🔔, properties: {sound: It gives back a low shimmer when you breathe on it.}}
  - {name: leaderboard, description: "Names on magnetic racehorses, with a red line ruled above the last three.", affordances: [], size: large, emoji: 📊, text: "The leader is at 212 per cent of target. The last horse has been laid on its back."}
  - {name: headset, description: "One foam earpiece and a stalk, with a lead long enough for pacing.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: golf putter, description: "A prize from a client's golf day, which it was thought wiser not to have won.", affordances: [gettable, weapon], size: medium, emoji: 🏌️}
  - {name: business card, description: "Off-white and very thick, with raised lettering.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Senior Vice President, Client Success. On the back, in pencil: Level B2, column 9, come alone."}
  - {name: repair bench, description: "A grey rubber mat with an earthing strap, and a saucer of screws too small to pick up.", affordances: [surface], size: large, emoji: 🛠️, contents: [laptop, screwdriver, memory stick, backup drive]}
  - {name: backup drive, description: "A black brick that holds every email since the merger before last, including the deleted ones.", affordances: [gettable], size: small, emoji: 💽}
  - {name: pigeonholes, article: some, description: "Two hundred plywood slots, their labels built up in layers by reorganisations.", affordances: [container], size: huge, emoji: 📬, contents: [envelope, memo, internal envelope, magazine]}
  - {name: internal envelope, description: "Orange, with holes punched through it and a string that winds round a button.", affordances: [gettable], size: small, emoji: ✉️, text: "Twenty-three names, each crossed out. The same two alternate for the last fourteen."}
  - {name: franking machine, description: "It snatches envelopes at one end and fires them out of the other, stamped in red.", affordances: [], size: medium, emoji: 📮, properties: [device]}
  - {name: mail trolley, description: "Two wire baskets on wheels, with a bicycle bell and a cloth over the lower one.", affordances: [container], size: large, emoji: 🛒, contents: [parcel, internal envelope, packet of biscuits]}
  - {name: letter opener, description: "A steel blade with the old company crest, sharper than it has any need to be.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: rolling stacks, article: some, description: "Grey steel shelves twelve feet high, geared so that a child could close them.", affordances: [surface], size: huge, emoji: 🗄️, properties: [lever], contents: [archive box, ledger, personnel file]}
  - {name: portrait of the founder, description: "A whiskered man in oils, with his hand on a globe. It was taken down after a book came out.", affordances: [], size: large, emoji: 🖼️}
  - {name: archive box, description: "Brown card with hand holes, marked for destruction nine years ago.", affordances: [gettable, container], size: medium, emoji: 📦, properties: [openable], contents: [share certificate, folder, photograph]}
  - {name: share certificate, description: "Engraved like a banknote, with a red seal and a woman holding a cogwheel.", affordances: [gettable], size: small, emoji: 📜, text: "Five thousand Founder's Shares, with ten votes each, the property of the bearer."}
  - {name: limousine, description: "Long and black, with dark glass and a reading lamp. The driver's seat has a cushion and a book of puzzles.", affordances: [container], size: huge, emoji: 🚘, properties: [openable], contents: [overcoat, newspaper, passport, water bottle]}
  - {name: boardroom table, description: "Thirty feet of walnut, with brass hatches for cables and a long scratch from a ring.", affordances: [surface], size: huge, emoji: 🪑, contents: [merger contract, fountain pen, annual report, water bottle]}
  - {name: model of the tower, description: "Four feet of clear plastic, with tiny white people at the bottom who all look pleased.", affordances: [], size: large, emoji: 🏢}
  - {name: speakerphone, description: A grey three-legged thing like a starfish. It is never certain who is on it., affordances: [], size: small, emoji: ☎️, properties: {device: true, sound: "Faint breathing, and a dog in another time zone."}}
  - {name: merger contract, description: "Three hundred pages, fringed with yellow flags showing where to sign. One flag is still in place.", affordances: [gettable], size: small, emoji: 📑, text: "41(c). On completion the directors shall receive the sums in Schedule 6, and the pension fund shall be deemed never to have existed."}
  - {name: laser pointer, description: "A silver pen whose red dot shows the whole room how much your hand is shaking.", affordances: [gettable], size: tiny, emoji: 🔴, properties: [device]}
  - {name: fountain pen, description: "Black resin with a gold nib, used about twice a year in front of photographers.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: executive desk, description: "A slab of black wood with nothing on top, and one shallow drawer that locks.", affordances: [container], size: huge, emoji: 🗄️, properties: [openable], contents: [indigestion tablets, fountain pen, redundancy list, photograph]}
  - {name: indigestion tablets, article: some, description: "Chalky and mint-flavoured, in the size of tub that is sold to hospitals.", affordances: [gettable, food], size: small, emoji: 💊}
  - {name: drinks cabinet, description: "An antique globe that opens at the equator.", affordances: [container], size: large, emoji: 🌍, properties: [openable], contents: [decanter of whisky, bottle of wine]}
  - {name: decanter of whisky, description: "Cut crystal with a silver collar. The contents are older than most of the staff.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: aquarium, description: "Six feet of thick glass and white coral, looked after by a contractor who replaces the fish without mentioning it.", affordances: [], size: huge, emoji: 🐠, properties: [source]}
  - {name: desk toy, description: "Five steel balls on threads, two of which are tangled.", affordances: [gettable], size: small, emoji: 🎱, properties: {sound: "Clack, and after a moment, clack."}}
  - {name: silk tie, description: "Dark blue, with a tiny repeating pattern that turns out to be the company's logo.", affordances: [gettable, wearable], size: small, emoji: 👔}
  - {name: squeegee, description: "A brass channel with a rubber blade, on a lanyard strong enough to lift a man.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: safety harness, description: "Webbing loops and steel rings, with an inspection tag that is read very carefully every morning.", affordances: [gettable, wearable], size: medium, emoji: 🧗}
