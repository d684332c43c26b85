setting:
  name: Refugee Camp
  description: A camp for people driven from home, put up in a month and lived in for years.
  entrance: Registration Point
  near: []
  keys:
    house key: It fits a front door a long way off, and by chance a lock here too.
    warehouse key: On a blue agency lanyard, faded almost white.
    padlock key: Threaded on a strip of cloth to be worn round the neck.
  doors:
    tin door: Made of cooking-oil cans, beaten flat and lapped like scales.
    plywood door: Part of a shipping address runs up one edge.
  themes: [a refugee camp, refugees, a camp for displaced people, aid workers at a relief camp, a tent city across the border, a migrant camp on a Greek island, a refugee settlement in Kenya, a Syrian family in a camp in Jordan, a Rohingya camp in Bangladesh, a humanitarian mission, searching for family after fleeing a war, an asylum seekers' reception centre, earthquake survivors living in tents, a famine relief centre, growing up in a transit camp, waiting for resettlement]
  loose: [a hurricane evacuation shelter, a homeless encampment, a seasonal workers' camp, a food bank]
locations:
  - name: Registration Point
    description: Rope lanes fold back and forth under a roof of netting, and end at the hatch of a converted container. The tracing board takes up the whole of its side.
    life: Family names are called through a loudhailer, in two languages.
    background: It was planned for five thousand people and six months.
    moods: {abandoned: Numbered tickets have drifted against the posts., night: New arrivals sleep in line with their heads on their bundles.}
    scenery: {lanes: Stones and bottles are left in them to keep places., hatch: A white sheet hangs opposite for taking photographs.}
    indoors: false
    level: 0
    look: camp
    tags: [registration, gate, arrivals, queue, papers]
    neighbors: [Shelter Row, Distribution Centre, Office, Security Office]
    characters: [aid worker, interpreter, waiting woman]
    objects: [tracing board, ration card, loudhailer, bench]
  - name: Family Shelter
    description: Tarpaulin is stretched over poles and knee-high mud walls, and a curtain makes two rooms of it. A sleeping mat covers the floor, with a tin trunk at its head.
    life: Lentils simmer, and you can hear every word from next door.
    background: Seven live here. The youngest two have never lived anywhere else.
    moods: {abandoned: The roof has frayed into ribbons., snowbound: A broom props up the roof where the snow is heaviest.}
    scenery: {tarpaulin: Flowers have been embroidered round a mended tear., walls: A niche has been shaped in one to hold a comb.}
    indoors: true
    level: 0
    look: earth
    tags: [tent, shelter, home, family, hut]
    neighbors: [Shelter Row, Water Point]
    characters: [block leader, schoolboy, waiting woman]
    objects: [sleeping mat, tin trunk, solar lantern, cooking pot, blanket]
  - name: Water Point
    description: A tap stand rises from a concrete apron, fed by a rubber bladder the size of a room. Stepping stones lead up to it, and the overflow channel has been dug towards some vegetable plots.
    life: A line of yellow cans is nudged forward, one foot at a time.
    background: The allowance is twenty litres a head, for everything.
    moods: {abandoned: The bladder lies flat and split., flooded: The taps stand just clear of a brown lake.}
    scenery: {bladder: Thorn branches keep children from bouncing on it., plots: The seed was carried from home in a hem.}
    indoors: false
    level: 0
    look: camp
    tags: [water, taps, well, washing, queue]
    neighbors: [Family Shelter, Shelter Row, Toilets]
    characters: [block leader, schoolboy]
    objects: [tap stand, water can, bar of soap, washing line]
  - name: Distribution Centre
    description: A white hangar of a tent is divided by barriers into one long aisle. Pallets line it, and a hanging scale is fixed at the end where anyone may check a share.
    life: Scoops scrape, and flour hangs in the air.
    background: Each block has its day of the month. The food lasts about three weeks.
    moods: {abandoned: Spilt grain has sprouted along the aisle., burnt: Bare hoops stand over mounds of scorched rice.}
    scenery: {barriers: Hands have rubbed the paint off., pallets: The broken ones are promised as bed frames.}
    indoors: true
    level: 0
    look: earth
    tags: [food, rations, aid, warehouse, supplies]
    neighbors: [Registration Point, Market Lane, Store Room]
    characters: [aid worker, block leader]
    objects: [hanging scale, sack of rice, ration list, tarpaulin roll]
  - name: Clinic Tent
    description: Screens of green cloth separate six camp beds. A vaccine fridge stands on bricks in the corner, and a weighing sling hangs from the ridge pole.
    life: A baby objects loudly to being weighed.
    background: Most of the staff are refugees themselves, with diplomas that are not recognised here.
    moods: {abandoned: Record cards have swollen in their shoeboxes., night: A midwife's head torch moves behind the screens.}
    scenery: {screens: They are pinned together with clothes pegs., sling: It is a little pair of shorts with a long strap.}
    indoors: true
    level: 0
    look: earth
    tags: [clinic, hospital, doctor, medical, health]
    neighbors: [Shelter Row, Generator Room]
    characters: [doctor, interpreter]
    objects: [vaccine fridge, arm tape, peanut paste, first aid kit]
  - name: School Tent
    description: Rows of low benches face a blackboard propped on two oil drums. Drawings are strung along the canvas, and an alphabet has been cut from ration cartons.
    life: Eighty voices chant the seven times table.
    background: It runs three shifts a day. Parents still debate which country's history to teach.
    moods: {abandoned: The drawings have faded to blank sheets., haunted: A register is being called softly by village.}
    scenery: {drawings: Most are of houses with very solid roofs., alphabet: A second one in another script hangs below it.}
    indoors: true
    level: 0
    look: earth
    tags: [school, classroom, children, lessons, teacher]
    neighbors: [Shelter Row, Football Pitch]
    characters: [schoolboy, interpreter]
    objects: [blackboard, exercise book, wire car, ballpoint pen]
  - name: Market Lane
    description: Booths of tin and sacking lean together along a beaten path. A barber's sign hangs beside a charging stall, and the tailor's sewing machine is chained to a post.
    life: Bread is slapped from hand to hand, and tea glasses chink.
    background: The first stall opened on the third day. The lane is named after a street at home.
    moods: {abandoned: Loose sheets of tin bang in the wind., festive: A wedding comes through with drums and a much-borrowed dress.}
    scenery: {booths: Sugar is sold here by the spoonful., sign: It offers six painted haircuts.}
    indoors: false
    level: 0
    look: village
    tags: [market, shops, stalls, trade, barber]
    neighbors: [Distribution Centre, Shelter Row, Football Pitch]
    characters: [interpreter, shopkeeper]
    objects: [charging stall, sewing machine, flatbread, radio]
  - name: Football Pitch
    description: A stretch of bare ground has been picked clean of stones, which now mark its touchlines. The goals are made of tent poles, and a mound rises behind one of them, against the fence.
    life: Block C is playing Block F, about twenty a side.
    background: The mound is the one place with a signal from across the border.
    moods: {abandoned: Thistles have taken the midfield., night: Small lit screens are held up along the top of the mound.}
    scenery: {goals: The nets are knotted from sack thread., mound: Its top is worn perfectly smooth.}
    indoors: false
    level: 0
    look: camp
    tags: [football, pitch, playground, fence, games]
    neighbors: [School Tent, Market Lane]
    characters: [schoolboy, doctor]
    objects: [rag ball, kite, water bottle, mobile phone]
  - name: Shelter Row
    filler: true
    description: Identical shelters stand in a line beside a drainage ditch. Each has a stencilled number, and most have acquired a porch or a fence.
    life: Sandals lie in a heap outside every doorway.
    background: Old neighbours have swapped plots until they are neighbours again.
    moods: {abandoned: Only rectangles of flattened earth show where half of them stood.}
    scenery: {ditch: Crate lids bridge it., number: It gives the zone and block and plot.}
    indoors: false
    level: 0
    look: camp
    tags: [tents, row, block, path, shelters]
    neighbors: [Registration Point, Family Shelter, Water Point, Clinic Tent, School Tent]
    characters: [cat]
    objects: [washing line, water can]
characters:
  - {name: block leader, description: "An upright woman of sixty in a pressed headscarf, with a list folded into her sleeve.", persona: I ran a post office for thirty years. Now I speak for ninety households. I am polite and I come back every morning., topics: {rations: They cut the oil again. I have asked to see the letter., home: The apricots will be ripe about now.}, emoji: 🧕, carrying: [ration card]}
  - {name: aid worker, description: "A hoarse man in a many-pocketed waistcoat, who is stopped every few steps with a question.", persona: I move lorries about on paper. We have money until March. I've learned never to say soon., topics: {convoy: It's been at customs for nine days., resettlement: About one in a hundred gets a place.}, emoji: 📋, carrying: [ration list, walkie-talkie]}
  - {name: doctor, description: "A grey-cropped woman with cracked, much-washed hands and a pen stuck through her collar.", persona: I came in on the same lorry as my patients. I see a hundred a day. Clean water cures more of them than I do., topics: {clinic: We have three antibiotics and one good lamp., children: Red on the tape means they stay with me.}, emoji: 🩺, stays: [night], carrying: [arm tape]}
  - {name: interpreter, description: "A young man in a carefully kept jacket, who looks at the ground while he listens.", persona: I had one term of law left. I say I for other people all day. Some of it comes home with me., topics: {interview: Give the same dates every time. If you don't remember say so., family: My brother is in another camp. We found him on the board.}, emoji: 🗣️, stays: [night], carrying: [mobile phone]}
  - {name: schoolboy, description: "A boy of ten in a donated ski-club sweatshirt, with pliers sticking out of his pocket.", persona: I fetch the water before class. I make the best cars in our block. Mine really steer., topics: {school: I'm second in maths. My cousin is first., football: We'd have won but the ball came undone.}, emoji: 👦, carrying: [wire car]}
  - {name: waiting woman, nature: spirit, comes: [haunted], description: "An old woman seated on a bundle, through whose shawl the lines of the tents can be seen.", persona: "They said it would be a few weeks. I left the hens with a neighbour. Have they called my number?", topics: {number: It has worn off the ticket., road: I could walk it blind. It starts behind the mill.}, emoji: 👻, carrying: [photograph]}
objects:
  - {name: tracing board, description: "Hundreds of small portraits under plastic, each with a reference number.", affordances: [], size: large, emoji: 🖼️, text: I am looking for my mother. I am looking for my sons. I am here and well.}
  - {name: ration card, description: "A laminated card with a row of holes punched along one edge.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Household of seven. Block C, plot 41. Not transferable."}
  - {name: loudhailer, description: "A chipped white cone with its batteries held in by tape.", affordances: [gettable], size: small, emoji: 📢, properties: [device]}
  - {name: sleeping mat, description: "Woven from plastic straw in a pattern of red and green diamonds.", affordances: [gettable], size: medium, emoji: 🛏️, properties: [seat]}
  - {name: tin trunk, description: "Painted with roses, and dented by the roofs of several buses.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [title deed, gold bangle, photograph]}
  - {name: title deed, description: "A stamped sheet inside three plastic bags, soft along the folds.", affordances: [gettable], size: small, emoji: 📜, text: "One house of four rooms, with well and eleven trees, bounded by the stream."}
  - {name: gold bangle, description: "Thin and finely chased, the last of a set of six.", affordances: [gettable, wearable], size: tiny, emoji: 💛}
  - {name: solar lantern, description: "A yellow lamp with a panel on its back and a plot number scratched on it.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: cooking pot, description: "Standard-issue aluminium, black outside and scoured thin with sand within.", affordances: [gettable], size: medium, emoji: 🍲, properties: [vessel]}
  - {name: tap stand, description: "Six push taps on a steel frame, sprung so that none can be left running.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: water can, description: "A yellow twenty-litre can with a ribbon on the handle to tell it by.", affordances: [gettable], size: medium, emoji: 🛢️, properties: [vessel]}
  - {name: hanging scale, description: "A round dial above a hook, with a tested weight beside it for doubters.", affordances: [], size: medium, emoji: ⚖️}
  - {name: sack of rice, description: "White woven plastic, printed with the flag of a distant country.", affordances: [gettable, food], size: medium, emoji: 🍚}
  - {name: ration list, description: "A sheaf of names, with a purple thumbprint beside most of them.", affordances: [gettable], size: small, emoji: 📄, text: "Per person per month: grain 12 kg, pulses 2 kg, oil 1 litre, salt."}
  - {name: tarpaulin roll, description: "Four metres by six, and as good as money anywhere in the camp.", affordances: [gettable], size: medium, emoji: ⛺}
  - {name: vaccine fridge, description: "A blue chest with very thick walls and a temperature chart on the lid.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [measles vaccine, water bottle]}
  - {name: measles vaccine, article: some, description: "A ten-dose vial, with a spot on the label that darkens in the heat.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: arm tape, description: "A strip for measuring a child's upper arm, banded from green to red.", affordances: [gettable], size: tiny, emoji: 📏}
  - {name: peanut paste, article: some, description: "A foil sachet, to be kneaded and sucked from one corner.", affordances: [gettable, food], size: tiny, emoji: 🥜}
  - {name: blackboard, description: "A sheet of painted plywood, worn grey as high as a child can reach.", affordances: [], size: large, emoji: 🧮, text: I live. I lived. I will live.}
  - {name: exercise book, description: "Filled in pencil, rubbed out, and filled again by a younger sister.", affordances: [gettable], size: small, emoji: 📓}
  - {name: wire car, description: "It has bottle-top wheels and a steering column that reaches to your waist.", affordances: [gettable], size: small, emoji: 🚗}
  - {name: charging stall, description: "Forty sockets screwed to a plank and wired to a lorry battery.", affordances: [surface], size: large, emoji: 🔌, contents: [mobile phone, batteries]}
  - {name: sewing machine, description: "A black treadle model that crossed the border on its owner's back.", affordances: [], size: large, emoji: 🧵}
  - {name: flatbread, description: "A blistered round of ration flour, baked the way it was at home.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: rag ball, description: "Plastic bags wound tight and netted with string, with a surprisingly true bounce.", affordances: [gettable], size: small, emoji: ⚽}
  - {name: kite, description: "Two splinters of tent pole and a diamond of rice sack.", affordances: [gettable], size: small, emoji: 🪁}
