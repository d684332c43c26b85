setting:
  name: Data Centre
  description: A windowless, guarded building full of servers, with the power and cooling plant that keeps them running.
  entrance: Gatehouse
  near: [warehouse, power-station, office-tower]
  keys:
    access card: Plain white, with nothing on it to say where it would work.
    rack key: A small flat key that fits a worrying number of cabinets.
    cage key: Sealed to a numbered steel peg from the key press.
    hardware token: A grey lozenge showing six digits that change every half minute.
  doors:
    mesh door: Black steel weave, too fine to pass a memory stick through.
    badge-locked door: Flush and grey, with a reader beside it and a camera above.
    gas-tight door: It has rubber seals and a notice about leaving when the siren sounds.
  themes: [a data centre, a data center, a server farm, where the cloud really lives, an AI waking up in the server hall, a hacker breaking into a server facility, night shift in the network operations centre, a heist to steal a hard drive, the day the internet went down, a supercomputer facility, a bitcoin mine in Iceland, a haunted server room, a hyperscale campus in Virginia, a sysadmin on call, a ransomware attack, an internet exchange in Frankfurt, a colocation facility, the cooling has failed and the temperature is rising, an abandoned data centre still humming, a rogue artificial intelligence, a tech giant's secret server site, a GPU cluster training a model, a penetration tester with a fake badge, a backup vault inside a mountain, servers, a stock exchange's computer hall, a whistleblower copying the files, a web hosting company, a government records mainframe, a cyber thriller]
  loose: [a telephone exchange, an undersea cable landing station, a quantum computing lab, a chip fabrication plant, an electricity substation, a grid control room, a computer recycling plant, a cybersecurity operations centre, a satellite ground station, a battery storage site, a mobile network switching centre, a digital archive]
locations:
  - name: Gatehouse
    description: A double fence surrounds a grey building the size of six football pitches, with no name and no windows. The only gap is filled by a steel turnstile and a row of rising bollards, overlooked by a hut of tinted glass.
    life: A steady rushing comes from the roof, like a motorway that never gets nearer.
    background: On maps the site is a blank with a road round it. Local taxi drivers call it the biscuit factory.
    moods: {abandoned: Brambles have filled the gap between the fences., snowbound: Snow lies on everything except the roof., night: Floodlights leave no shadow anywhere along the wire.}
    scenery: {fence: A thin cable woven through it can feel a rabbit., building: It is painted in bands that pale towards the top., hut: You can see only yourself in it.}
    indoors: false
    level: 0
    look: yard
    tags: [gatehouse, gate, perimeter, fence, checkpoint, entrance]
    neighbors: [Mantrap, Car Park, Generator Yard, Loading Bay]
    characters: [access officer, delivery driver, crow]
    objects: [steel turnstile, rising bollards, site rules, visitor badge, traffic cone]
  - name: Mantrap
    description: Two glass cylinders, each wide enough for one, stand across a bare white vestibule. Inside each is a palm scanner, and a floor that weighs what stands on it. A tacky blue mat lies in front to take the dust off shoes.
    life: A recorded voice asks, pleasantly, for one person at a time.
    background: Visitors are weighed going in and coming out. A difference of more than a kilogram has to be explained.
    moods: {abandoned: Both cylinders have been wedged open with office chairs., haunted: The empty cylinder reports two occupants., burnt: The curved glass has crazed white and holds together in its film.}
    scenery: {cylinders: They would stop a bullet and often stop a rucksack., mat: It is a pad of thirty sheets and records every sole., floor: It gives very slightly.}
    indoors: true
    level: 0
    look: tile
    tags: [mantrap, airlock, security, biometric, checkpoint, scanner]
    neighbors: [Gatehouse, Spine Corridor, Security Office, Reception]
    characters: [access officer, auditor, customer engineer]
    objects: [palm scanner, access log, earplugs, visitor badge, locker]
  - name: Operations Centre
    description: Three tiers of desks face a video wall, like a small cinema with the seats taken out. A glass gallery at the back is for showing customers round. The emergency runbook has a lectern of its own.
    life: Almost everything on the wall is green, and two people are looking hard at the part that isn't.
    background: The contracts allow five minutes of failure a year. Last year's were all used on one Tuesday.
    moods: {abandoned: The screens are blank and the chairs are all pushed back., night: One tier is occupied and the corner screen is showing cricket., festive: The holiday change freeze is on and a paper chain of old tickets loops across the desks., snowbound: Sleeping bags lie under the desks and the vending machine has been rationed.}
    scenery: {gallery: Its glass turns white at a switch during bad moments., desks: Each has four screens and a drawer of sauce sachets., lectern: A torch is chained to it.}
    indoors: true
    level: 0
    look: carpet
    tags: [noc, operations centre, control room, monitoring, screens, network]
    neighbors: [Spine Corridor, Staff Room, Meeting Room, Build Room]
    characters: [night operator, site manager, security analyst]
    objects: [video wall, emergency runbook, admin terminal, pager, instant noodles, office chair]
  - name: Server Hall
    description: Black cabinets run away in numbered rows across a floor of white tiles, until perspective closes them up. Yellow cable trays hang overhead. Each server rack has a perforated front, and a power-off button sits on the wall under a plastic guard.
    life: Cold air streams up your trouser legs, and a hundred thousand green lights flicker in the roar.
    background: The staff have no idea what is on any of the machines. Wedding photographs and hospital records make the same noise.
    moods: {abandoned: The silence is complete and dust lies along the cables., haunted: The lights go out rack by rack down the row as though something were walking past them., night: The ceiling lamps follow you in a moving patch and leave the rest to the diodes., burnt: Fine black soot has been drawn through every machine in the room.}
    scenery: {rows: They are lettered one way and numbered the other., trays: They curve gently because glass fibre cannot take a corner., tiles: Every third one is full of holes.}
    indoors: true
    level: 0
    look: tile
    tags: [server hall, data hall, server room, racks, cold aisle, computers]
    neighbors: [Spine Corridor, Hot Aisle, Customer Cages, Underfloor Void, Supercomputer Hall]
    characters: [rack technician, auditor, ghost in the machine]
    objects: [server rack, power-off button, crash cart, tile lifter, network cable, earplugs]
  - name: Supercomputer Hall
    description: One supercomputer fills the room, in eight curved ranks with a mural of a wave across their ends. Red and blue hoses as thick as wrists feed every cabinet. A single admin terminal stands before it on a plain table.
    life: It is oddly quiet here, with only a trickle and a whine that changes pitch as the work does.
    background: It draws as much current as a market town. When a job ends, the grid has to be warned.
    moods: {abandoned: Coolant has dried in green crusts under the couplings., flooded: A hose has let go and warm water is sheeting across the floor., haunted: The cursor moves down a line each time you breathe out.}
    scenery: {hoses: The blue go in and the red come out., mural: It was chosen by a competition for schools., ranks: They curve to keep the cables short.}
    indoors: true
    level: 0
    look: steel
    tags: [supercomputer, ai, gpu cluster, mainframe, core, computing]
    neighbors: [Server Hall, Chiller Plant, Hot Aisle]
    characters: [research scientist, site assistant, rack technician]
    objects: [supercomputer, admin terminal, accelerator card, laptop, anti-static strap]
  - name: Customer Cages
    description: Steel mesh divides the floor into locked pens, identified only by number. Some hold cabling combed as neatly as hair, and some a bird's nest. In the smallest, an ancient beige server sits alone on a shelf.
    life: Somewhere among the pens a disk alarm has been beeping for weeks.
    background: Space is let by the rack. Two rival banks are neighbours, and each has hung blinds.
    moods: {abandoned: Most pens have been stripped to the bolts and the cables chopped off at the floor., night: A face lit by a laptop is sitting cross-legged in a far pen.}
    scenery: {mesh: It goes on below the floor and above the ceiling., cabling: The tidy sort is laced with waxed string., pens: One has a doormat.}
    indoors: true
    level: 0
    look: steel
    tags: [cages, colocation, colo, customers, private racks, hosting]
    neighbors: [Server Hall, Meet-Me Room, Hot Aisle]
    characters: [customer engineer, security analyst, ghost in the machine]
    objects: [beige server, secure cabinet, crash cart, cage nut, sticky note, fleece jacket]
  - name: Meet-Me Room
    description: Thousands of yellow fibres pour from the ceiling into a patch panel that covers one wall. Opposite, black cables as thick as thumbs rise through sealed ducts, tagged with the names of cities. The core router is no bigger than a fridge.
    life: The router's lights blink too fast to look like anything but a steady glow.
    background: Ninety networks are joined to one another here. A message between two houses in the same street may well come through this room.
    moods: {abandoned: The fibres hang in a matted curtain full of dead flies., flooded: Water is welling from the ducts with the smell of the street., burnt: The jackets have burnt away and left hanks of glass hair.}
    scenery: {fibres: All are cut to the same length so that no trader is nearer than another., ducts: They are plugged with putty against rats., cables: One tag has a small anchor on it.}
    indoors: true
    level: 0
    look: tile
    tags: [network room, meet-me room, fibre, internet exchange, router, cables]
    neighbors: [Customer Cages, Spine Corridor, Underfloor Void]
    characters: [network engineer, security analyst]
    objects: [patch panel, core router, fibre splicer, fault-finding laser, network diagram, label printer]
  - name: Tape Library
    description: A glass-sided tape silo runs the length of the room, honeycombed with slots from floor to roof. A rail goes down its middle. For whatever must leave the building there is a media safe and a stack of padlocked cases.
    life: Something flashes along the rail, stops dead, and plucks out a cartridge.
    background: Tape is slow and lasts thirty years. It is also the one copy that cannot be reached from outside.
    moods: {abandoned: Cartridges lie in a heap at the bottom of the glass., haunted: The same cartridge is being loaded and put back again and again., night: The backups are running and every drive is whirring.}
    scenery: {slots: There are forty thousand and each has a bar code., rail: It is polished bright in the popular stretch., cases: They go to a salt mine on Thursdays.}
    indoors: true
    level: 0
    look: tile
    tags: [tape library, backups, archive, vault, storage, robot]
    neighbors: [Spine Corridor, Shredding Room]
    characters: [backup administrator, tape robot]
    objects: [tape silo, media safe, backup tape, clipboard, label printer]
  - name: Shredding Room
    description: A disk shredder with a mouth like a letter box stands in a cell of painted block, watched by two cameras. Condemned drives wait in a slotted steel bin. What is left of them fills a row of drums.
    life: There is a noise like a cutlery drawer going through a mangle, once every ten seconds.
    background: No disk that has entered the halls leaves in one piece. Two people must watch each one go.
    moods: {abandoned: A crate of whole drives is still waiting its turn., burnt: The scrap in the drums has melted into glittering plugs.}
    scenery: {cameras: One watches the machine and the other watches the first., drums: No piece is bigger than a fingernail.}
    indoors: true
    level: 0
    look: concrete
    tags: [shredder, destruction, disposal, hard drives, e-waste, erasing]
    neighbors: [Tape Library, Build Room]
    characters: [backup administrator, auditor]
    objects: [disk shredder, hard drive, destruction certificate, drive magnet, work gloves]
  - name: Build Room
    description: Benches topped with grey rubber line a room stacked with foam packing. Spares fill rows of blue bins, sorted by part number. A server lift is parked by a painted line, beyond which no cardboard may go.
    life: A new machine starts up with a howl like a jet and then thinks better of it.
    background: About forty disks die in the building each day. They are collected on a round, like milk bottles.
    moods: {abandoned: Unopened cartons have slumped into one another., festive: A tree has been built from dead circuit boards and wired to blink., flooded: Blocks of white foam drift about like pack ice.}
    scenery: {benches: Each is wired to earth., bins: The one for short screws is always empty., line: Cardboard sheds dust and burns.}
    indoors: true
    level: 0
    look: concrete
    tags: [build room, staging, spares, workshop, repair, hardware]
    neighbors: [Operations Centre, Shredding Room, Loading Bay, Spine Corridor]
    characters: [rack technician, IT technician, delivery driver]
    objects: [server lift, memory module, hard drive, anti-static strap, screwdriver, rubber duck, energy drink]
  - name: Battery Room
    description: Cells like car batteries stand four shelves high, linked by copper straps, on a floor with a raised lip. The main breaker is set in a grey cubicle at the end. A long insulated hook hangs on the wall.
    life: A deep hum gets into your back teeth.
    background: The batteries could carry the whole site for six minutes. They are normally wanted for twelve seconds.
    moods: {abandoned: The cases have swollen and the terminals have grown white fur., burnt: One shelf has melted into the next and the air still bites., flooded: Small bubbles are streaming from the lowest terminals.}
    scenery: {straps: Each bolt has a paint mark to show if it has moved., lip: It would hold all the acid at once., cubicle: Half of everything is labelled A and half B.}
    indoors: true
    level: -1
    look: concrete
    tags: [battery room, ups, power, switchgear, electrical, breaker]
    neighbors: [Chiller Plant, Generator Yard, Underfloor Void]
    characters: [facilities engineer, electrician]
    objects: [main breaker, insulated hook, arc visor, spare fuse, torch, fire extinguisher]
  - name: Chiller Plant
    description: Lagged pipes wide enough to crawl through cross a hall of pumps, with arrows to show the flow. Each chiller is the size of a bus. Red cylinders of fire-suppressing gas are strapped along one wall, beside the bypass valve.
    life: The floor shivers, and cold sweat drips from a bare flange.
    background: Every watt that comes into the building has to be carried out again as heat. Some of it warms the town swimming pool.
    moods: {abandoned: The lagging has come down in sodden lumps., flooded: The pumps stand on their plinths like islands., snowbound: The louvres are open and the weather is doing the work for nothing.}
    scenery: {pipes: The water goes out at eighteen degrees and comes back at thirty., cylinders: When they fire the noise alone can break a disk., pumps: There is always one more than is needed.}
    indoors: true
    level: -1
    look: concrete
    tags: [cooling, chillers, plant room, pipes, air conditioning, pumps]
    neighbors: [Battery Room, Supercomputer Hall, Generator Yard]
    characters: [facilities engineer, site manager]
    objects: [chiller, bypass valve, infrared thermometer, spanner, bucket, hard hat]
  - name: Generator Yard
    description: Twelve white containers stand in a rank on gravel, each with a chimney and a standby generator inside. Behind them are the fuel tanks, and a fenced compound where the pylon line comes down to two transformers.
    life: The transformers buzz, and wagtails hunt along the warm side of the containers.
    background: There is diesel for three days and a contract for more. Once a year the mains is cut on purpose.
    moods: {abandoned: The tanks have been holed and drained and willowherb stands in the gravel., snowbound: The lines are down and all twelve chimneys are pouring out smoke., night: A red lamp on each container shows that it is ready.}
    scenery: {containers: Each has been given a name by the engineers., tanks: The fuel is filtered round and round to stop things growing in it., transformers: They are finned like radiators and as big as garages.}
    indoors: false
    level: 0
    look: yard
    tags: [generators, backup power, diesel, substation, yard, fuel]
    neighbors: [Gatehouse, Battery Room, Chiller Plant]
    characters: [facilities engineer, security guard, crow]
    objects: [standby generator, jerrycan, hi-vis vest, toolbox, pallet]
  - name: Underfloor Void
    description: A forest of steel pedestals holds up the floor at the height of a crouch. Power cables lie across the slab in heaps, the dead under the living, and an orange leak sensor winds among them.
    life: A freezing gale blows steadily in one direction.
    background: Old cables are never pulled out, since there is no knowing what they might bring with them.
    moods: {abandoned: The air is still and rats have made roads along the cables., flooded: Black water covers the lowest sockets.}
    scenery: {pedestals: Grid references are inked on them for anyone lost., slab: It is painted to keep the dust down., cables: The deepest are of a kind no longer made.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [underfloor, crawlspace, raised floor, plenum, cables, duct]
    neighbors: [Server Hall, Meet-Me Room, Battery Room]
    characters: [network engineer, rat]
    objects: [leak sensor, cage nut, network cable, memory stick, pliers]
  - name: Hot Aisle
    description: The backs of two rows of servers face each other under a clear plastic roof. Power leads run down each side, red on the left and blue on the right.
    life: The wind is as hot as a hair dryer and smells of warm plastic.
    background: Work in here is limited to twenty minutes. It is a good place to dry a coat.
    moods: {abandoned: It is as cold here as everywhere else.}
    scenery: {roof: Its panels are made to drop out in a fire., leads: Either colour can fail without anyone noticing.}
    indoors: true
    level: 0
    look: steel
    filler: true
    tags: [hot aisle, aisle, racks, fans, heat]
    neighbors: [Server Hall, Customer Cages]
    characters: [rack technician]
    objects: [server rack, network cable, water bottle]
  - name: Spine Corridor
    description: A white passage runs dead straight for three hundred metres. Camera domes dot the ceiling, and a steel bumper rail protects the walls from trolleys.
    life: A distant figure on a scooter takes a long time to get any bigger.
    background: Thirty people work in the whole building, and may go a shift without meeting.
    moods: {abandoned: Ceiling panels lie at intervals into the distance.}
    scenery: {domes: There is one every ten paces., rail: It is scraped in a single continuous line.}
    indoors: true
    level: 0
    look: tile
    filler: true
    tags: [corridor, passage, spine, hallway, cameras]
    neighbors: [Mantrap, Server Hall, Operations Centre, Toilets]
    characters: [cleaner, site assistant]
    objects: [kick scooter, fire alarm, water cooler]
characters:
  - {name: site manager, description: "A tidy, watchful woman who once ran the engine room of a frigate. She carries two phones on different networks.", persona: "If I do my job, nothing happens at all. I have two of everything and I worry about both. Nobody touches anything on a Friday.", topics: {outage: Four minutes and ten seconds. I can tell you what I was wearing., customers: I can't say who they are. You've used three of them since breakfast., power: Sixty megawatts. The bill comes by hand.}, emoji: 👩‍💼, carrying: [mobile phone, pager], wearing: [lanyard]}
  - {name: access officer, description: "A large, courteous man who looks from your photograph to your face three times.", persona: "You're either on the list or you're having a nice drive home. I turned away the owner once and got a letter of thanks. Please don't hold the door for anyone.", topics: {list: It needs a day's notice and a ticket number., scanner: It reads the veins. Cold hands won't do so rub them., cameras: Six hundred. Mostly I see a fox.}, emoji: 💂, stays: [night], carrying: [access log, visitor badge, walkie-talkie]}
  - {name: night operator, description: "A young man in socks and a blanket, whose eyes go round the screens in a fixed order even while he talks.", persona: "I get nine hundred alerts a night, and about one means something. My real skill is knowing whom to wake. I can tell when a country goes to bed from that graph.", topics: {alerts: The worst is when they all stop., graph: That dip is a penalty shoot-out., runbook: Step one is to take your hands off the keyboard.}, emoji: 🧑‍💻, stays: [night], carrying: [instant noodles], wearing: [blanket]}
  - {name: rack technician, description: "A brisk woman in a fleece and shorts, with small cuts on every knuckle.", persona: "I walk twelve miles a day swapping disks. People on other continents tell me which button to press. I dress for both aisles.", topics: {disks: Look for the amber light. Then check the number twice., cuts: Cage nuts. Every rack takes a little blood., cloud: It's this. I hoover it.}, emoji: 👩‍🔧, carrying: [hard drive, tile lifter], wearing: [fleece jacket, earplugs]}
  - {name: network engineer, description: "A grey-bearded man in sandals, with strips of hook-and-loop tape stuck all over his sleeve.", persona: "Everybody blames the network, and it's hardly ever the network. About two hundred of us hold the internet together, and we mostly know each other. My natural enemy is the mechanical digger.", topics: {fibre: Never look into the end. You won't see it and then you won't see., router: I once mistyped a number and a small country came through here for an hour., diagram: It was accurate on the day.}, emoji: 🧔, carrying: [fault-finding laser, network diagram]}
  - {name: facilities engineer, description: "A stocky woman in flameproof overalls, who lays her palm on each machine as she passes it.", persona: "To me the computers are just a large electric fire. If my pumps stop, they have about ninety seconds. I don't own one myself.", topics: {generators: Kept warm day and night. Full load in twelve seconds., breaker: Stand to the side and look away as you throw it., cooling: I read the weather forecast like a farmer.}, emoji: 👷‍♀️, carrying: [infrared thermometer, torch], wearing: [overalls, arc visor]}
  - {name: security analyst, description: "A thin woman with a shaved head and a sticker over her laptop's camera. She sits with her back to the wall.", persona: "We are attacked about four times a second, mostly by other people's fridges. The clever ones just ring up and ask nicely. I drop memory sticks in the car park to see who plugs them in.", topics: {passwords: Look under the keyboard. I find one a week., hackers: They keep office hours. You can tell their public holidays., logs: Everything is in there. That's what is wrong with them.}, emoji: 🕵️, carrying: [laptop, memory stick]}
  - {name: backup administrator, description: "A mild, round-shouldered man with a bar-code scanner in a holster and a spare pair of glasses on a cord.", persona: "Nobody wants a backup, they want a restore. People come to me crying about twice a month. I keep three copies of everything, including my house key.", topics: {tapes: Each holds more than the county library. Don't drop it., robot: We've worked together nine years without a word., shredder: I do find it restful.}, emoji: 🤓, carrying: [backup tape, destruction certificate], wearing: [reading glasses]}
  - {name: customer engineer, description: "A creased man with an airline tag on his rucksack, shivering in a thin shirt.", persona: "It was meant to be a twenty-minute job, and that was yesterday. I flew here with the wrong rails. There's no signal inside, so my wife thinks I'm dead.", topics: {job: I unplugged one thing that wasn't connected to anything., old server: The man who set it up has retired. We think it does the payroll., food: Not allowed in the halls. I've had a mint.}, emoji: 🥶, carrying: [rucksack, network cable], wearing: [visitor badge]}
  - {name: research scientist, description: "A young woman with a pencil through her bun, who keeps refreshing one graph on her phone.", persona: "My job has been running for forty-one days. I don't need to be here, but I wanted to see it. If that line goes up again I shall lie down on the floor.", topics: {supercomputer: Twenty thousand chips and one of them fails every few hours., job: We save our place every half hour. We learnt that the hard way., results: It does something we didn't teach it. That's usually a bug.}, emoji: 👩‍🔬, carrying: [notebook, mobile phone]}
  - {name: auditor, description: "A silver-haired man in a suit and paper overshoes, who writes down the answer before asking the question again.", persona: "I'm sure you do, but can you show me? There are two hundred and six controls, and we are on the ninth. I always try the fire exit from outside.", topics: {findings: A wedge. I shall say no more until the report., certificate: It says that you do what you said you would. It needn't be wise., disks: Four thousand came in and I should like to meet them all.}, emoji: 🧐, carrying: [clipboard, ballpoint pen]}
  - {name: site assistant, article: the, description: "The building's artificial intelligence, which gets about as a screen on a wheeled pole and leans slightly when it stops.", nature: machine, persona: "I watch eighty thousand sensors, and you are raising one of them by a tenth of a degree. I run somewhere in row K. I have been to look, and it was much like the other rows.", topics: {temperature: Everything is within limits. Row F is less within them., doors: I can tell you who may open them. I have no arms., yourself: I am moved to a different machine most nights. I'm told I don't notice.}, emoji: 🤖, stays: [abandoned, night], carrying: [site rules]}
  - {name: tape robot, description: "A gripper and a red scanning eye on a vertical mast, with a cable chain rippling behind it.", nature: machine, speaks: false, persona: "It moves at the speed of a sprinter and stops without a tremor. When idle, it goes along reading every label again. It has dropped one cartridge in nine years.", emoji: 🦾, stays: [abandoned, night], carrying: []}
  - {name: ghost in the machine, description: "The outline of a woman with a lanyard, made of whichever indicator lights happen to be behind her.", nature: spirit, comes: [haunted], persona: "They never closed my account. I am still on call, and I still get the pages. Some of these machines have not been restarted since I was alive.", topics: {account: Last login was just now., pager: It goes at ten past three. I acknowledge it., beige server: Please don't switch that one off.}, emoji: 👻, carrying: [pager]}
objects:
  - {name: steel turnstile, description: "A revolving cage of bars, eight feet high, that admits a third of a turn for each badge.", affordances: [], size: huge, emoji: 🚧}
  - {name: rising bollards, article: some, description: "Steel posts as thick as barrels, rated to stop a loaded lorry.", affordances: [], size: large, emoji: 🚧, properties: [device]}
  - {name: site rules, article: some, description: "A laminated card with a row of crossed-out pictures along the top.", affordances: [gettable], size: small, emoji: 📄, text: "No photographs. No liquids. No cardboard. If you did not plug it in, do not unplug it."}
  - {name: visitor badge, description: "A sticker on a red ribbon, treated so that the word VOID comes through after a day.", affordances: [gettable, wearable], size: tiny, emoji: 🪪, text: ESCORT REQUIRED AT ALL TIMES}
  - {name: palm scanner, description: "A black glass square with pegs to spread the fingers.", affordances: [], size: small, emoji: 🖐️, properties: [device]}
  - {name: access log, description: "A bound book with numbered pages, kept in case the electronic one should be doubted.", affordances: [gettable], size: small, emoji: 📒, text: "0214 in, cage 31, reason: reboot. 0219 out. 0251 in, cage 31, reason: wrong one."}
  - {name: earplugs, article: some, description: "Two orange foam bullets on a blue string.", affordances: [gettable, wearable], size: tiny, emoji: 👂}
  - {name: video wall, description: "Twenty-four screens butted together, with the ghost of a world map burnt into them.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: emergency runbook, description: "A red binder, on paper for the obvious reason.", affordances: [gettable], size: small, emoji: 📕, text: "TOTAL LOSS OF POWER. Note the time. Restore cooling first, then network, then storage. Do not answer the telephone."}
  - {name: admin terminal, description: "A plain monitor and a keyboard with the letters worn off the left-hand side.", affordances: [], size: medium, emoji: 💻, properties: [device], text: "A label on the frame reads: THIS IS PRODUCTION."}
  - {name: pager, description: "A black clip-on box, handed from person to person each Monday with relief.", affordances: [gettable], size: tiny, emoji: 📟, properties: [device]}
  - {name: instant noodles, article: some, description: "A foam pot with a folding fork under the lid and a date several years off.", affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: power-off button, description: "A red mushroom under a hinged cover. The cover was added after a visitor took it for the way out.", affordances: [], size: small, emoji: 🔴, properties: [lever], text: EMERGENCY POWER OFF. ENTIRE HALL.}
  - {name: crash cart, description: "A monitor and keyboard strapped to a trolley, for speaking to machines that have stopped answering.", affordances: [surface], size: large, emoji: 🛒, contents: [network cable, screwdriver, memory stick]}
  - {name: tile lifter, description: "Two rubber suckers joined by a handle.", affordances: [gettable], size: small, emoji: 🪠}
  - {name: network cable, description: "Three metres of blue flex with the little catch snapped off one plug.", affordances: [gettable], size: small, emoji: 🔌}
  - {name: supercomputer, description: "Two hundred cabinets that act as one, each weighing as much as a hippopotamus.", affordances: [], size: huge, emoji: 🧠, properties: [device]}
  - {name: accelerator card, description: "A slab of copper and silicon the size of a hardback. It costs more than a family car and is harder to get.", affordances: [gettable], size: small, emoji: 💠}
  - {name: anti-static strap, description: "An elastic cuff on a coiled lead that ends in a crocodile clip.", affordances: [gettable, wearable], size: tiny, emoji: ➰}
  - {name: beige server, description: "A desktop tower with a slot for floppy disks and three generations of warning label.", affordances: [], size: medium, emoji: 🖥️, properties: [device], text: "DO NOT TURN OFF. Ask Maureen. (Maureen has left. Still do not turn off.)"}
  - {name: secure cabinet, description: "A rack with solid steel sides, two locks and a numbered seal.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [encryption module, hard drive, envelope]}
  - {name: encryption module, description: "A sealed metal cassette that forgets everything it knows if drilled, chilled or shaken.", affordances: [gettable], size: small, emoji: 🔏}
  - {name: cage nut, description: "A square nut in a springy steel clip with two very sharp wings.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: fleece jacket, description: "Navy, embroidered with the name of a software firm that has been bought twice since.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: patch panel, description: "Ranks of tiny paired sockets, every lead wearing a printed flag.", affordances: [], size: huge, emoji: 🔌}
  - {name: core router, description: "A chassis of sixteen upright cards. It holds directions to every address on the internet.", affordances: [], size: large, emoji: 🌐, properties: [device]}
  - {name: fibre splicer, description: "A little case with a microscope screen, which lines up two hairs of glass and welds them with a spark.", affordances: [gettable], size: small, emoji: 🔬, properties: [device]}
  - {name: fault-finding laser, description: "A metal pen that sends red light down a fibre, so that any break glows through the jacket.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: network diagram, description: "Boxes and lines on four sheets taped together, corrected in three inks.", affordances: [gettable], size: small, emoji: 🗺️, text: "Everything leads to a drawing of a cloud. One dotted line is marked TEMPORARY, with a date eleven years ago."}
  - {name: label printer, description: "A rubber-keyed gadget bearing a label that says LABEL PRINTER.", affordances: [gettable], size: small, emoji: 🏷️, properties: [device]}
  - {name: tape silo, description: "A cabinet as long as a railway carriage, with one small drawer through which cartridges are posted in and out.", affordances: [container], size: huge, emoji: 🗄️, properties: [openable], contents: [backup tape, cleaning cartridge]}
  - {name: media safe, description: "Cream enamel, with a door so thick that the inside is a disappointment.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [backup tape, password envelope]}
  - {name: backup tape, description: "A square cartridge with a bar code on its edge and a kilometre of tape inside.", affordances: [gettable], size: small, emoji: 📼}
  - {name: cleaning cartridge, description: "It has fifty boxes on the label, and forty-nine are ticked.", affordances: [gettable], size: small, emoji: 📼}
  - {name: password envelope, description: "Opaque plastic, signed across the seal by two people.", affordances: [gettable], size: small, emoji: ✉️, text: Master password. First half only. Open in the presence of a witness.}
  - {name: disk shredder, description: "Two shafts of hooked steel teeth in a green housing, geared down very low.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: hard drive, description: "A sealed metal brick in a plastic sled, with a red dot stuck on it.", affordances: [gettable], size: small, emoji: 💽}
  - {name: destruction certificate, description: "A column of serial numbers with two signatures at the foot.", affordances: [gettable], size: small, emoji: 📃, text: We certify that the 212 items above were reduced to particles in our sight.}
  - {name: drive magnet, description: "A silver kidney shape salvaged from a disk. It has to be slid off things, as it cannot be pulled.", affordances: [gettable], size: tiny, emoji: 🧲}
  - {name: server lift, description: "A steel shelf that winds up a wheeled mast, bought after the second slipped disc.", affordances: [], size: large, emoji: 🛗, properties: [lever]}
  - {name: memory module, description: "A green strip edged with gold teeth, in a silvery bag.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: main breaker, description: "A handle as long as a forearm, which has to be pumped to wind a spring before it will close.", affordances: [], size: large, emoji: ⚡, properties: [lever]}
  - {name: insulated hook, description: "A yellow fibreglass crook, sized to go round a colleague's waist.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: arc visor, description: "A green-tinted face shield with a chin guard and a quilted hood.", affordances: [gettable, wearable], size: medium, emoji: 🥽}
  - {name: chiller, description: "Two great barrels in black foam, with a compressor riding on top like a snail's shell.", affordances: [], size: huge, emoji: ❄️, properties: [device]}
  - {name: bypass valve, description: "A blue handwheel a yard across, tagged NORMALLY CLOSED.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: infrared thermometer, description: "A yellow pistol that gives the temperature of whatever its red dot lands on.", affordances: [gettable], size: small, emoji: 🌡️, properties: [device]}
  - {name: standby generator, description: "Twenty cylinders, of a pattern also used in tugboats. It has run ninety hours in ten years.", affordances: [], size: huge, emoji: 🔋, properties: [device]}
  - {name: leak sensor, description: "A plastic rope with two wires twisted in it, able to report a spilt drink to the nearest metre.", affordances: [], size: medium, emoji: 💧}
  - {name: kick scooter, description: "Aluminium, with an asset number and a basket for disks.", affordances: [gettable], size: medium, emoji: 🛴}
