setting:
  name: Bowling Alley and Arcade
  description: A ten-pin bowling centre with an amusement arcade, laser tag and party rooms under the same roof.
  entrance: Bowling Alley Entrance
  near: [shopping-mall, theatre-and-cinema, leisure-centre]
  keys:
    barrel key: A stubby tube with a notch in it, of the kind that opens coin doors.
    skittle key: Its fob is a wooden pin the length of a finger.
    mechanic's key: Black with grease, on a loop of old drive belt.
    shutter key: Long and flat, and bent a little from being turned by foot.
  doors:
    roller shutter: A bowler in mid-stride has been airbrushed across the slats.
    porthole door: Padded in red vinyl, with a round window at the height of an adult's face.
    star-painted door: Black, with fluorescent planets, and scuffed bare along the bottom.
  themes: [a bowling alley, a video arcade, ten-pin bowling on league night, an amusement arcade, a 1980s arcade full of cabinets, a haunted bowling alley, a family entertainment centre, a pizza parlour with animatronic animals, night shift guarding the animatronics, a laser tag arena, a ninth birthday party gone wrong, a cursed arcade machine, a pinball hall, a game centre in Osaka, a run-down bowl in Ohio, murder at the bowling tournament, chasing the high score, bowling, arcade, a retro arcade bar, a pool hall, an abandoned fun centre, locked in the arcade overnight, a kids' soft play centre, winning enough tickets for the big prize, cosmic bowling on a Saturday night, a first job handing out rental shoes, the claw machine toys come alive, one strike away from a perfect game, a teenage hangout in the nineties]
  loose: [a roller rink, an indoor crazy golf course, a trampoline park, a snooker club, a bingo hall, an escape room, an indoor go-kart track, a pachinko parlour, an esports gaming cafe, a paintball centre, a karaoke bar, a board game cafe]
locations:
  - name: Bowling Alley Entrance
    description: A giant bowling pin, two storeys tall, is guyed to the front of a windowless shed. Beneath a zigzag canopy hangs a letter board, and the paving is inlaid with arrows like those on a lane.
    life: Each swing of the doors lets out a rumble and a smell of frying onions.
    background: The building went up as a carpet warehouse. It was chosen for having forty metres of floor without a pillar.
    moods: {abandoned: Buddleia grows from the canopy and the gutter has come down across the steps., snowbound: The great pin wears a cap of snow and stands in a drift up to its belly., night: Pink neon knocks down the same three pins over and over.}
    scenery: {canopy: Its underside has sockets for three hundred bulbs., arrows: "There are seven, in a shallow V.", paving: Old gum dots it most thickly where the queue forms.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, forecourt, bowl, neon, sign, outside]
    neighbors: [Shoe Counter, Car Park, Bus Stop]
    characters: [teenager, birthday girl, pigeon]
    objects: [giant bowling pin, letter board, litter bin, free game voucher, bicycle]
  - name: Shoe Counter
    description: A curved counter stands high enough to hide a child. Behind it the shoe rack climbs to the ceiling in numbered pigeonholes, with the sizes running from infants' at the bottom to a single pair of fifteens.
    life: An aerosol hisses twice, once for each shoe.
    background: The shoes are made ugly on purpose. About thirty pairs a year still walk out of the building.
    moods: {abandoned: Mice have nested in the smaller sizes., flooded: Red and blue shoes drift past the counter like a regatta., haunted: A pair of size nines is back on the counter with the laces still tied and the insoles warm.}
    scenery: {counter: A foot gauge is printed on the top for people who have forgotten., pigeonholes: Street shoes are held here as hostages.}
    indoors: true
    level: 0
    look: carpet
    tags: [front desk, shoe hire, rental, reception, bowling, shoes]
    neighbors: [Bowling Alley Entrance, Concourse, Bowling Lanes, Office, Pro Shop]
    characters: [shoe attendant, manager, lost child]
    objects: [shoe rack, bowling shoes, shoe spray, till, lost property box, free game voucher]
  - name: Bowling Lanes
    description: Twenty-four lanes of maple and pine run side by side to a long mural of comets. Each pair shares a ball return and a horseshoe of moulded seats, with a scoring console bolted between them.
    life: Balls rumble away one after another, and the crash comes back a moment late.
    background: It is sixty feet from the foul line to the head pin. The first forty are oiled in a pattern that the league players study like a tide table.
    moods: {abandoned: Ceiling tiles litter the lanes and the boards have sprung up in ridges., haunted: "A ball rolls slowly down the farthest lane, and the pins fall before it arrives.", festive: "Ultraviolet lamps are on, and every sock and tooth in the place glows violet."}
    scenery: {lanes: Each is thirty-nine boards wide and dimpled where the ball lands., mural: The comets have finger holes., seats: They are orange and joined at the hip.}
    indoors: true
    level: 0
    look: timber
    tags: [lanes, bowling alley, tenpin, strike, league, pins]
    neighbors: [Shoe Counter, Concourse, Snack Bar, Side Walkway]
    characters: [league captain, veteran bowler, birthday girl]
    objects: [ball return, scoring console, bowling ball, bowling bag, ball ramp, score sheet, bowling pin]
  - name: Pinsetter Room
    description: Behind the lanes runs a plank catwalk hardly wider than a pair of boots. Each pinsetter is a ton of belts and cams with a wheel for lifting the pins, and has its number daubed on the guard.
    life: The crashing is continuous, and you feel it in your fillings.
    background: The machines are older than anyone who works on them. Spares come from alleys that have closed.
    moods: {abandoned: The belts have perished and every deck hangs with ten pins in its grip., burnt: The pins have melted out of their coats and left charred maple cores., night: One machine cycles by itself as the air cools and then is still.}
    scenery: {catwalk: A stripe marks where to keep your elbows., belts: Several have been spliced with wire., guard: A sticker shows a hand with too few fingers.}
    indoors: true
    level: 0
    look: concrete
    tags: [pinsetters, machine room, behind the lanes, pinspotter, machinery, maintenance]
    neighbors: [Side Walkway, Workshop, Machine Store]
    characters: [pinsetter mechanic, alley cat]
    objects: [pinsetter, bowling pin, pin hook, ear defenders, stop log, toolbox, torch]
  - name: Pro Shop
    description: Balls swirled like boiled sweets rest on rings along three walls of a glass-fronted booth. A ball drill takes up the back, its jig surrounded by curls of coloured resin, and a trophy cabinet fills the remaining corner.
    life: It smells of hot plastic and of the polish that goes on afterwards.
    background: Balls come from the factory without holes. Every customer's span is kept on a card, including those of the dead.
    moods: {abandoned: Several balls have cracked right round on their rings., burnt: The stock has run together down the walls in marbled stripes.}
    scenery: {rings: Each has a price and a name like that of a hurricane., jig: It tilts by sixteenths of an inch., resin: The shavings are purple and smell faintly of grape.}
    indoors: true
    level: 0
    look: carpet
    tags: [pro shop, shop, ball drilling, trophies, equipment, bowling]
    neighbors: [Shoe Counter, Concourse]
    characters: [ball driller, veteran bowler, league captain]
    objects: [ball drill, trophy cabinet, bowling ball, wrist brace, bowling shirt, rosin bag]
  - name: Snack Bar
    description: Red booths line a strip of chequered floor, all within sight of the scores. A slush machine and a hot dog roller share the counter, under photographs of the food that have turned blue with age.
    life: Cheese sauce plops from a pump, and an order number is called for the third time.
    background: Regulars eat with the hand they don't bowl with. Grease in a thumb hole has decided championships.
    moods: {abandoned: The syrup has leaked and set with a generation of ants in it., burnt: The fryer hood has fallen in and the booths are down to their springs., flooded: Paper cups and sauce sachets turn in an eddy between the booths.}
    scenery: {booths: The splits are patched with tape of nearly the same red., photographs: The burger appears to be the size of a hat.}
    indoors: true
    level: 0
    look: tile
    tags: [snack bar, diner, food, pizza, concession, grill]
    neighbors: [Bowling Lanes, Party Room, Pool Room, Concourse]
    characters: [cook, teenager, party host]
    objects: [slush machine, hot dog roller, hot dog, slice of pizza, blue slush, can of cola, tray]
  - name: Arcade
    description: Cabinets stand back to back in crooked avenues, on a carpet printed with planets and squiggles. An arcade machine with a worn joystick has the best corner, opposite the dance machine and the claw machine.
    life: Forty tunes are playing at once, over a clatter of buttons.
    background: The machines are moved every few months so that customers will think they are new. The takings are weighed to save counting.
    moods: {abandoned: The screens are grey with dust and every coin door hangs open., haunted: Every screen is showing the same three initials., night: The games play their demonstrations to one another in the dark.}
    scenery: {cabinets: Their side art promises far more than their screens., carpet: It was designed so that nothing spilt on it would show.}
    indoors: true
    level: 0
    look: carpet
    tags: [arcade, video games, amusements, games room, retro, high score]
    neighbors: [Concourse, Prize Counter, Pinball Gallery, Laser Tag Arena]
    characters: [arcade champion, arcade technician, teenager, phantom bowler]
    objects: [arcade machine, dance machine, claw machine, change machine, air hockey table, game token]
  - name: Pinball Gallery
    description: A dozen tables stand flank to flank up three steps, their painted backglasses full of pirates and spacewomen. One pinball machine has beer mats under its front legs. At the end, in a booth, sits a mechanical fortune teller.
    life: Chimes and knockers go off in flurries, and a hip thumps a cabinet.
    background: The tables belong to a collector who has run out of house. She takes half the coins and all the decisions.
    moods: {abandoned: The rubbers have crumbled and paint lies in flakes behind the glass., haunted: A pair of flippers is keeping a ball in play with no hands on the buttons.}
    scenery: {backglasses: One artist did most of them and gave everybody the same chin., mats: They take the slope off by a useful half degree.}
    indoors: true
    level: 0
    look: timber
    tags: [pinball, flippers, penny arcade, vintage, machines, games]
    neighbors: [Arcade, Pool Room, Machine Store]
    characters: [arcade champion, arcade technician]
    objects: [pinball machine, mechanical fortune teller, fortune card, steel pinball, game token]
  - name: Prize Counter
    description: A pegboard wall rises from rubber spiders at knee height to a row of boxed treasures just under the ceiling. The prize case is divided into dozens of little bins, and a ticket eater is set into a pillar alongside.
    life: A small customer with ninety tickets is taking all the time in the world.
    background: A ticket is worth about a third of a penny. The top shelf is dusted twice a year.
    moods: {abandoned: The plush animals have faded on their hooks and are leaking beads., festive: Tinsel frames a notice announcing double tickets., flooded: The soft toys on the lower hooks have swollen to twice their size.}
    scenery: {pegboard: The prices gain a nought with every second row., spiders: They cost fifteen tickets and have six legs.}
    indoors: true
    level: 0
    look: carpet
    tags: [prizes, redemption, tickets, toys, counter, arcade]
    neighbors: [Arcade, Party Room, Store Room]
    characters: [prize clerk, birthday girl, lost child]
    objects: [prize case, ticket eater, strip of tickets, giant plush panda, games console, glow stick]
  - name: Party Room
    description: A long low table runs up to a curtained stage about the size of a double bed. Bolt holes and air hoses show where the band stands. The birthday throne faces it, under a ceiling pricked all over with old drawing pins.
    life: Fourteen children are singing at fourteen speeds.
    background: Parties last ninety minutes, with ten between for wiping. The show has had the same five songs since it was installed.
    moods: {abandoned: The places are still laid and the balloons hang down like dried figs., festive: Streamers cover everything and the candles are just being carried in., night: Air leaks from a valve behind the curtain in a long sigh.}
    scenery: {stage: A notice on the front asks children not to hug the performers., hoses: "Each is labelled: jaw, eyelids, left arm.", ceiling: A foil balloon is wedged in the corner.}
    indoors: true
    level: 0
    look: tile
    tags: [party room, birthday, animatronics, stage, pizza, children]
    neighbors: [Snack Bar, Prize Counter, Soft Play, Toilets]
    characters: [party host, animatronic walrus, birthday girl]
    objects: [birthday throne, table, party bag, slice of cake, paper hat, mascot head]
  - name: Soft Play
    description: Three decks of padded scaffolding are wrapped in netting and joined by tunnels too tight for a parent. A tube slide corkscrews from the top into the ball pit. Every edge is upholstered in red or yellow vinyl.
    life: Shrieks come from deep inside the structure, and socks thud overhead.
    background: The balls are emptied out and washed each quarter. Whatever is found at the bottom is kept for a month.
    moods: {abandoned: The netting sags and foam bulges from every seam., flooded: Twenty thousand plastic balls have risen and spread from wall to wall., haunted: A ripple crosses the ball pit from one side to the other.}
    scenery: {netting: It is held on with thousands of cable ties., tunnels: One has a clear dome smeared with nose prints.}
    indoors: true
    level: 0
    look: carpet
    tags: [soft play, ball pit, play area, slide, toddlers, jungle gym]
    neighbors: [Party Room, Concourse]
    characters: [lost child, party host]
    objects: [tube slide, ball pit, odd sock, teddy bear, bench]
  - name: Laser Tag Arena
    description: Plywood walls painted as a wrecked spaceship divide a black hall into ramps and blind corners. Oil drums give cover round the home base, and a vest rack runs along one side with a charging lead for every peg.
    life: Red beams cross in the fog, and a recorded voice tells everyone to stop running.
    background: This was lanes twenty-five to thirty-two. The gutters are still there under the floor.
    moods: {abandoned: Partitions have toppled against each other like cards., burnt: The maze has burnt to knee height and looks very small., night: Thirty vests blink slowly on their pegs.}
    scenery: {walls: The control panels are egg boxes and bottle tops., drums: They boom if you back into them., ramps: They are covered in sandpaper tread.}
    indoors: true
    level: 0
    look: concrete
    tags: [laser tag, arena, maze, lasers, shooting, game]
    neighbors: [Arcade, Side Walkway]
    characters: [laser tag marshal, teenager]
    objects: [home base, vest rack, laser gun, sensor vest, glow stick, fire extinguisher]
  - name: Pool Room
    description: A long fringed shade hangs low over each pool table, leaving the walls to the league plaques. There is a short bar with a brass rail, and a jukebox stands where it spoils one corner shot.
    life: Balls click and drop, and coins are lined up on a cushion for the next game.
    background: The Tuesday league has held its annual meeting here for fifty years. The minutes are mostly about handicaps.
    moods: {abandoned: Moths have eaten the cloth through to the slate., festive: The tables are boarded over and laid with a prize-night buffet., haunted: Cigarette smoke gathers under a shade in the empty room.}
    scenery: {plaques: The Gutter Queens have won eleven times., bar: Its edge is blue with chalk., shade: Cues have knocked out most of the fringe.}
    indoors: true
    level: 0
    look: carpet
    tags: [pool hall, bar, billiards, snooker, lounge, jukebox]
    neighbors: [Snack Bar, Pinball Gallery, Toilets]
    characters: [league captain, ball driller, phantom bowler]
    objects: [pool table, jukebox, pool cue, league table, bottle of beer, packet of crisps]
  - name: Machine Store
    description: Dead cabinets are parked here under dust sheets, most of them robbed of a screen or a joystick. Circuit boards stand on edge in a bread crate, beside the spare head of something with whiskers.
    life: The noise of the arcade comes through the wall as a dull warble.
    background: Nothing is thrown away, since none of it is made any more.
    moods: {abandoned: Damp has swollen the chipboard until the cabinets lean together.}
    scenery: {sheets: They are old party tablecloths., head: Without its fur it is mostly eyeball.}
    indoors: true
    level: 0
    look: concrete
    filler: true
    tags: [storage, back room, spares, broken machines, junk]
    neighbors: [Pinsetter Room, Pinball Gallery]
    characters: [alley cat, arcade technician]
    objects: [circuit board, cardboard box, screwdriver]
  - name: Concourse
    description: A broad carpeted gangway runs the width of the building, a step above the lanes. Racks of house balls line its rail, graded by colour, between banks of lockers with bowling-bag-shaped dents.
    life: People pass with the flat, sliding walk of borrowed shoes.
    background: The carpet is the third with this pattern. A spare roll is kept against the day the mill stops weaving it.
    moods: {abandoned: A rack has collapsed and the balls have all found the same low corner.}
    scenery: {rail: It has a ledge just too narrow for a drink., racks: The pink ones weigh six pounds and the black sixteen.}
    indoors: true
    level: 0
    look: carpet
    filler: true
    tags: [concourse, walkway, gangway, lockers, ball racks]
    neighbors: [Shoe Counter, Bowling Lanes, Arcade, Toilets]
    characters: [cleaner, veteran bowler]
    objects: [locker, bowling ball, vending machine]
  - name: Side Walkway
    description: A strip of rubber matting follows the wall beside the last lane, from the seats all the way to the pins. The lane oiler is parked on end in an alcove, next to drums of conditioner and a stack of gutter bumpers.
    life: Balls overtake you on the other side of a low kerb.
    background: Staff walk this way some fifty times a shift, usually to fetch a ball that has stopped halfway.
    moods: {abandoned: A drum has split and the matting has curled up in the spill., snowbound: Snow has sifted through a roof vent and lies in a stripe across the matting.}
    scenery: {matting: It is there because one step on the oil would put you on your back., drums: The labels give the viscosity., bumpers: They are scarred along their whole length.}
    indoors: true
    level: 0
    look: concrete
    tags: [walkway, lane side, staff only, oiler, maintenance]
    neighbors: [Bowling Lanes, Pinsetter Room, Laser Tag Arena]
    characters: [pinsetter mechanic, shoe attendant]
    objects: [lane oiler, mop, pin hook, wet floor sign, walkie-talkie]
characters:
  - {name: shoe attendant, description: "A long, stooping youth with a can of disinfectant holstered in his apron. He looks at your feet before your face.", persona: "You're an eight, whatever you were going to say. I handle six hundred shoes on a Saturday. I eat my lunch with a fork, even sandwiches.", topics: {shoes: The soles are leather so that you slide. Keep them out of the toilets., lanes: Ask for eleven. Twelve leans., lost property: We have a wedding dress. It's been here since before me.}, emoji: 👟, carrying: [shoe spray], wearing: [apron, name badge]}
  - {name: pinsetter mechanic, description: "A compact, grey-plaited woman with forearms nicked all over. She speaks loudly and watches your lips.", persona: "I can hear a jam coming two frames off. There are four thousand parts in each machine and I've had most of them in my pocket. I haven't bowled since school.", topics: {pinsetter: Pull the plug before you put a hand in. The switch is only an opinion., pins: They get a month's rest in rotation. It brings the bounce back., cat: She's deaf. It's why she stays.}, emoji: 🔧, stays: [night], carrying: [stop log], wearing: [ear defenders, overalls], wielding: [pin hook]}
  - {name: league captain, description: "A bus driver with a lacquered beehive and her nickname chain-stitched over her pocket. Her right arm is visibly the bigger.", persona: "We bowl on Tuesdays, and I have moved a christening for it. Strikes please the crowd, but it's spares that win. Wait for the next lane to finish before you step up.", topics: {league: Sixteen teams and thirty-two weeks. We're second by nine pins., oil: It's thick in the middle and dry at the edges. It moves as the night goes on., trophy: It has been in my front room so often there's a ring on the shelf.}, emoji: 🎳, carrying: [score sheet], wearing: [bowling shirt, wrist brace]}
  - {name: veteran bowler, description: "A small man of eighty-four in pressed slacks. He rolls the ball so slowly that the pins seem to lie down out of politeness.", persona: "I set pins by hand when I was twelve. I have bowled two hundred and ninety-nine twice. Mornings are cheapest, and it's warmer than my flat.", topics: {perfect game: Twelve strikes. It was the ten pin that stood both times., advice: Look at the arrows. The pins aren't going anywhere., old days: You sat above the pit with your legs up and hoped they were sober.}, emoji: 👴, carrying: [bowling bag, rosin bag], wearing: [bowling shoes]}
  - {name: ball driller, description: "A heavy, soft-spoken man with resin dust in his moustache. He turns a handshake over to study the thumb.", persona: "A ball should come off your hand without being asked. Thumbs swell in summer and after salt. I toured for three seasons and slept in the car for two.", topics: {balls: There's a lopsided weight inside. That's what makes it hook., thumb: Yours would take a fifteen-sixteenths., ring: You get one for a perfect game. Mine's in the cabinet because it won't go on now.}, emoji: 🛠️, carrying: [tape measure], wearing: [reading glasses]}
  - {name: arcade champion, description: "A girl of sixteen in an enormous hooded top, with a callus on the inside of one finger and very steady eyes.", persona: "One token lasts me about two hours. The aliens come in the same order every time, so it's really just remembering. Please don't stand where I can see you in the glass.", topics: {high score: The top nine are mine. The tenth was there when I started and I'm leaving it., claw machine: It only grips properly one go in eighteen. Count other people's., last level: The numbers run out and half the screen turns to letters.}, emoji: 🕹️, carrying: [game token, energy drink], wearing: [trainers]}
  - {name: arcade technician, description: "A bald man with a magnifier pushed up on his forehead and so many keys on his belt that he lists.", persona: "Nine faults in ten are something sticky in the coin slot. Those old tubes hold a charge for weeks, and I've been across this room backwards. I do the collections after closing.", topics: {coin slot: "Buttons, foreign money and once a slice of salami.", walrus: His eyelids stick. I'm waiting on a valve., pinball: You may nudge. Two warnings and then it tilts.}, emoji: 🔌, stays: [night], carrying: [circuit board, bunch of keys, torch]}
  - {name: prize clerk, description: "A patient woman in a striped waistcoat who leans on the glass with her chin in her hand.", persona: "You can have the spider and two chews, or the ring and no chews. I round up for anyone under seven. I was a bank teller, and these customers think harder.", topics: {tickets: Feed them in flat. It can tell if you've torn them lengthways., panda: Twelve thousand. A pair of brothers are about halfway., prizes: The dinosaurs go first. We can't shift the pencils.}, emoji: 🎟️, carrying: [strip of tickets, rubber spider]}
  - {name: party host, description: "A hoarse drama student with glitter in his eyebrows, dressed as a bowling pin from the neck down.", persona: "Who's ready to have fun? This is my fifth party since ten o'clock. I count them in and I count them out, and it generally matches.", topics: {costume: Twenty minutes is the limit with the head on. You see out of the stripe., cake: We cut it out of sight. It saves arguments., ball pit: I go in with my mouth shut and feel about.}, emoji: 🥳, carrying: [party bag, mascot head]}
  - {name: birthday girl, description: "She wears a badge the size of a saucer with a nine on it. Her tongue is bright blue.", persona: "It's my party, so I go first. I got a strike and the bumpers hardly helped. I had to invite my cousin.", topics: {birthday: It's really on Wednesday. I get two., walrus: He said my name wrong but he looked right at me., slide: Go down on your jumper. It's much faster.}, emoji: 👧, carrying: [blue slush, strip of tickets], wearing: [paper hat]}
  - {name: laser tag marshal, description: "A brisk young woman in black combat trousers, with a dab of fluorescent paint on each cheek.", persona: "No running, no lying down, and both hands on the gun. I can cross that maze with my eyes shut. It's always the fathers I have to send off.", topics: {tactics: Take the high ramp and keep your shoulders moving., fog: It's glycerine and water. Everything I own smells of it., vest: When it buzzes you're out for five seconds. Use them to leave.}, emoji: 🔫, carrying: [laser gun, walkie-talkie], wearing: [sensor vest]}
  - {name: animatronic walrus, description: "Seven feet of matted brown plush in a straw boater, with a banjo fixed to his flippers. One eyelid lags behind the other.", nature: machine, persona: "Well, howdy there, boys and girls! I hear it's a very special day for, INSERT NAME. Remember, pals, walk, don't waddle!", topics: {song: Here's one my mother taught me back on the ice!, pizza: Make mine a herring and pineapple!, band: The fellas are just taking a little rest out back!}, emoji: 🦭, stays: [abandoned, night], carrying: [game token]}
  - {name: alley cat, description: "A white cat with one blue eye and oil on her tail, who sleeps through the loudest noises.", speaks: false, persona: "She knows which motors stay warm longest. She lifts her tail clear of a moving belt without looking. Rolling things are beneath her notice.", emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: phantom bowler, description: "A man with oiled hair and a two-tone shirt, through which the scores can be read. He keeps drying a hand that casts no shadow.", nature: spirit, comes: [haunted], persona: "I had eleven in a row when the power failed. I only need the one more ball. Tell me when lane nine is free.", topics: {game: The sheet's still open. It isn't over until it's signed., team: They said they'd wait in the bar., lane: They've changed the oil. I can feel it from here.}, emoji: 👻, carrying: [score sheet]}
objects:
  - {name: giant bowling pin, description: "Fibreglass over a steel frame, with two red neck stripes and an inspection hatch in its base.", affordances: [], size: huge, emoji: 🎳}
  - {name: letter board, description: "Black plastic capitals slide in rails on a white panel. A three is standing in for an E.", affordances: [], size: large, emoji: 🪧, text: "24 LANES. ARCADE. PARTIES. LEAGU3 NIGHT TUESDAY."}
  - {name: free game voucher, description: "A yellow slip with a cartoon of a frightened pin, soft from being kept in a pocket.", affordances: [gettable], size: tiny, emoji: 🎫, text: "One free game. Not valid evenings, weekends or holidays. Shoes extra."}
  - {name: shoe rack, description: "Two hundred square holes, each with a pair of numbered heels facing outward.", affordances: [surface], size: huge, emoji: 🗄️, contents: [bowling shoes, trainers, odd sock]}
  - {name: bowling shoes, article: some, description: "Half red and half blue, with slick leather soles and the size stamped on the back for all to see.", affordances: [gettable, wearable], size: small, emoji: 👞}
  - {name: shoe spray, description: "A tall aerosol with a nozzle worn to the shape of a fingertip.", affordances: [gettable], size: small, emoji: 🧴, properties: {smell: "Pine, with something underneath that the pine has failed to beat."}}
  - {name: ball return, description: "A humped plastic hood opening on a pair of rails, with a little grille for drying the hand.", affordances: [surface], size: large, emoji: 🎳, contents: [bowling ball, rosin bag, towel]}
  - {name: scoring console, description: "A keypad on a stalk, with room for six names of eight letters each.", affordances: [], size: medium, emoji: 🖥️, properties: [device], text: "MUM 112. DAD 96. BUMFACE 71. GRAN 164."}
  - {name: bowling ball, description: "Twelve pounds of marbled green, with a chip beside the thumb hole and a ring of fine scratches.", affordances: [gettable, weapon], size: medium, emoji: 🎳}
  - {name: bowling pin, description: "Maple in a white plastic coat, scuffed grey round the belly. It is much heavier than it looks from the other end.", affordances: [gettable, weapon], size: medium, emoji: 🎳}
  - {name: bowling bag, description: "A domed case in cream and oxblood vinyl, with initials beside the zip.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [wrist brace, rosin bag, towel]}
  - {name: ball ramp, description: "A plastic slope moulded as a dragon, down whose back the smallest customers launch the ball.", affordances: [gettable], size: medium, emoji: 🐉}
  - {name: score sheet, description: "A grid of ten frames filled in with soft pencil, ringed by the foot of a glass.", affordances: [gettable], size: small, emoji: 📝, text: "X, X, 9/, X, 7 2, X, 8/, X. The ninth frame is marked BEER."}
  - {name: pinsetter, description: "A steel frame taller than a man, with a triangular table of ten cups and a sweep bar like a cowcatcher.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: pin hook, description: "A broom handle with a steel crook taped to it, for clearing jams from a respectful distance.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: ear defenders, article: some, description: "Yellow cups on a wire band, their cushions cracked and blackened by oily thumbs.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: stop log, description: "A hardback book with a page for every lane and fingerprints on all of them.", affordances: [gettable], size: small, emoji: 📒, text: "Lane 7, pin in sideways. Lane 12, ball stuck. Lane 3, shoe. Lane 7 again."}
  - {name: lane oiler, description: "A low steel box on wheels, exactly one lane wide, with a very long flex.", affordances: [], size: large, emoji: 🛢️, properties: [device]}
  - {name: ball drill, description: "A pillar drill over a padded cradle, with sixty bits ranked beside it by size.", affordances: [], size: large, emoji: 🔩, properties: [device]}
  - {name: trophy cabinet, description: "Sliding glass with a ratchet lock, and a mirror at the back to double the honours.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [league trophy, perfect game ring, photograph]}
  - {name: league trophy, description: "A gilt bowler on three tiers of fluted column. Her arm has been glued back on.", affordances: [gettable], size: medium, emoji: 🏆}
  - {name: perfect game ring, description: "Heavy gold, with the number 300 picked out in very small diamonds.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: wrist brace, description: "A hinged steel plate with three straps, which makes the hand look partly mechanical.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: bowling shirt, description: "Turquoise rayon with a black yoke, and a plumber's advertisement embroidered across the shoulders.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: rosin bag, description: "A grubby cloth pouch that gives off a puff of white when squeezed.", affordances: [gettable], size: tiny, emoji: 👝}
  - {name: slush machine, description: "Twin clear tanks with a plastic screw in each. The flavours are labelled Red and Blue.", affordances: [], size: medium, emoji: 🥤, properties: [device]}
  - {name: hot dog roller, description: "Eleven steel rods under a sneeze guard, browned in bands a sausage long.", affordances: [], size: medium, emoji: 🌭, properties: [device]}
  - {name: hot dog, description: "A wrinkled frankfurter in a cardboard boat, under a zigzag of mustard.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: slice of pizza, description: "Each round of pepperoni has curled into a cup and filled with orange oil.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: blue slush, description: "Crushed ice the colour of screenwash, with a straw that ends in a spoon.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: arcade machine, description: "An upright cabinet with a red ball-top stick. Ranks of aliens are burnt faintly into the screen.", affordances: [], size: large, emoji: 👾, properties: [device], text: "1 TOKEN 1 PLAY. SHOOT THE MOTHER SHIP FOR MYSTERY BONUS."}
  - {name: dance machine, description: "Two steel platforms set with arrows, and a rail behind from which the paint has been gripped away.", affordances: [], size: huge, emoji: 🕺, properties: [device]}
  - {name: claw machine, description: "A glass box with a padlocked front, in which three limp chrome fingers dangle over the prizes.", affordances: [container], size: large, emoji: 🧸, properties: [openable, device], contents: [teddy bear, rubber duck, wristwatch]}
  - {name: change machine, description: "An armoured cupboard with a slot for notes. One corner is polished from having them smoothed on it.", affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [game token, bundle of banknotes]}
  - {name: air hockey table, description: "A white rink pierced with thousands of pinholes, with a dented goal at each end.", affordances: [], size: large, emoji: 🏒, properties: [device]}
  - {name: game token, description: "A brass disc with a star on one side, slightly too large for any parking meter.", affordances: [gettable], size: tiny, emoji: 🪙, text: NO CASH VALUE.}
  - {name: pinball machine, description: "A sunken galleon in paint and wire, with three bumpers and a plunger worn to bare brass.", affordances: [], size: large, emoji: 🎰, properties: [device]}
  - {name: mechanical fortune teller, description: "A wax grandmother in a shawl, cut off at the waist, with one jointed hand over a fan of cards.", affordances: [], size: large, emoji: 🔮, properties: [device]}
  - {name: fortune card, description: "Stiff buff card with a border of moons, about the size of a bus ticket.", affordances: [gettable], size: tiny, emoji: 🃏, text: "A journey is nearer than you think. Insert another coin and I will tell you more."}
  - {name: steel pinball, description: "A little over an inch across, with the whole room curved in its surface.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: prize case, description: "A glass-topped counter, scratched cloudy by years of pointing, that unlocks from behind.", affordances: [container], size: large, emoji: 🎁, properties: [openable], contents: [rubber spider, glow stick, chewing gum, snow globe]}
  - {name: ticket eater, description: "A painted monster with a slot for a mouth. It counts what it shreds and prints a receipt.", affordances: [], size: large, emoji: 👹, properties: [device]}
  - {name: strip of tickets, description: "Several yards of orange card, folded zigzag into a wad.", affordances: [gettable], size: small, emoji: 🎟️}
  - {name: giant plush panda, description: "As big as a ten-year-old, with a crease in its neck from hanging on a hook.", affordances: [gettable], size: medium, emoji: 🐼}
  - {name: games console, description: "Still sealed in its box, and priced at ninety thousand tickets.", affordances: [gettable], size: medium, emoji: 🎮}
  - {name: rubber spider, description: "Black and faintly sticky, on a length of elastic.", affordances: [gettable], size: tiny, emoji: 🕷️}
  - {name: glow stick, description: "A plastic tube with a glass phial inside, to be bent until it cracks.", affordances: [gettable], size: small, emoji: 🪄, properties: [light]}
  - {name: birthday throne, description: "Gold-sprayed plywood with a wipe-clean cushion and a step for short legs.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: party bag, description: "Thin plastic printed with balloons, with a space for a name left blank.", affordances: [gettable, container], size: small, emoji: 🛍️, contents: [rubber spider, chocolate bar, game token]}
  - {name: mascot head, description: "The top third of a foam bowling pin, with a fixed grin and a bicycle helmet inside.", affordances: [gettable, wearable], size: medium, emoji: 🎭}
  - {name: tube slide, description: "Yellow plastic sections bolted in a spiral. It raises the hair of everyone who uses it.", affordances: [], size: huge, emoji: 🛝}
  - {name: ball pit, description: "A padded tank, waist deep in hollow plastic balls, many of them bitten.", affordances: [container], size: huge, emoji: 🔴, contents: [odd sock, car keys, game token]}
  - {name: home base, description: "A pylon of drainpipe and mesh, with a target on top worth a thousand points.", affordances: [], size: large, emoji: 🎯, properties: [device]}
  - {name: vest rack, description: "Thirty steel pegs, half red and half green, each labelled with a call sign.", affordances: [surface], size: large, emoji: 🦺, contents: [sensor vest, laser gun]}
  - {name: laser gun, description: "A chunky plastic carbine with a rubber nose, for the protection of other players' teeth.", affordances: [gettable], size: small, emoji: 🔫, properties: [device, light]}
  - {name: sensor vest, description: "A black tabard with clear domes on the chest and shoulders. This one is called Viper.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: pool table, description: "Green cloth worn white on the break spot, with a window in the side where the balls queue.", affordances: [surface], size: huge, emoji: 🎱, contents: [pool cue, handful of coins]}
  - {name: pool cue, description: "Ash, with a flattened tip. Rolled on the table, it wobbles.", affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: jukebox, description: "A chrome-ribbed cabinet of typed title strips, most of them about heartbreak or lorries.", affordances: [], size: large, emoji: 🎵, properties: [device]}
  - {name: league table, description: "A printout in a plastic sleeve, with one total queried in red.", affordances: [gettable], size: small, emoji: 📋, text: "1, Split Ends. 2, Gutter Queens. 3, Sorting Office B. Subscriptions are OVERDUE."}
  - {name: circuit board, description: "A green slab with forty chips in rows. The masking tape on it says NO SOUND, SHIP UPSIDE DOWN.", affordances: [gettable], size: small, emoji: 💾}
