setting:
  name: Café and Bakery
  description: A corner coffee shop with its own bakehouse behind and a tea room above.
  entrance: Pavement Terrace
  near: [high-street, downtown, city-park]
  keys:
    bakehouse key: Old dough has set in its teeth like mortar.
    spoon key: An ordinary key wired to a ladle, so that customers bring it back.
    hoist key: A square iron key, polished by a century of floury hands.
    spare shop key: Its fob is a varnished miniature croissant.
  doors:
    swing door: It has a porthole, and a steel plate where the hip goes.
    floury door: White handprints overlap all down its edge.
    glazed door: A bell on a curled spring hangs over it.
  themes: [a bakery, a coffee shop, a cosy café, a French patisserie, a tea room, a boulangerie in Paris, a Viennese coffee house, a cake shop, a barista's first shift, a coffee shop romance, the secret recipe has been stolen, a haunted bakery, baking bread at four in the morning, a hipster espresso bar in Melbourne, a doughnut shop, a cupcake contest, a bagel shop in Brooklyn, a cat café, afternoon tea, a wedding cake disaster, an artisan sourdough bakehouse, a coffee roastery, grandma's pastry shop, the gingerbread man escapes, a Lisbon pastelaria, a cosy mystery with scones, an abandoned cafe, mice in the bakery, writing a novel over one latte, croissants]
  loose: [a chocolate shop, an ice cream parlour, a sweet shop, a delicatessen, a sandwich bar, a bubble tea shop, a cookery school, a board game café, a flour mill, a juice bar, a creperie, a baking show tent]
locations:
  - name: Pavement Terrace
    description: Four iron tables stand under a striped awning, each with a folded napkin beneath one foot. A gilt wheatsheaf hangs from a bracket on the corner. The pavement chalkboard is chained to the drainpipe, beside a low vent from the ovens.
    life: The smell of bread reaches the kerb, and people slow down as they pass through it.
    background: The licence allows tables to a line of brass studs. They creep over it each summer.
    moods: {abandoned: The awning hangs in ribbons over a knot of rusted chairs., snowbound: The snow has melted in a neat half circle by the vent., night: The shop is dark but a line of yellow shows from the back.}
    scenery: {awning: It tips its rainwater on table four., wheatsheaf: A gilt mouse is climbing the stalks., vent: The bricks round it are toasted brown.}
    indoors: false
    level: 0
    look: town
    tags: [terrace, pavement cafe, shopfront, sidewalk, bakery, outdoor tables]
    neighbors: [Bakery Shop, Coffee Bar, Side Street, Bus Stop]
    characters: [old regular, sparrow, dog]
    objects: [pavement chalkboard, table, chair, bicycle, newspaper]
  - name: Bakery Shop
    description: Slatted bread racks slope from the ceiling behind a curved glass cake counter. The wall tiles show reapers in a field, crazed all over with age. A ball of string hangs overhead in a wire cage, for tying boxes.
    life: The queue shuffles forward to a rustle of paper bags.
    background: Whatever is unsold at five goes to the night shelter, whose residents have views on the rye.
    moods: {abandoned: Price tickets stand in rows before nothing., festive: A gingerbread street fills the counter from end to end., haunted: The string unwinds by itself and ties a bow in the air.}
    scenery: {tiles: One reaper has been replaced with a plain white square., string: The knack is to snap it round a finger.}
    indoors: true
    level: 0
    look: tile
    tags: [bakery, bread, cakes, shop, boulangerie, counter]
    neighbors: [Pavement Terrace, Coffee Bar, Tray Passage]
    characters: [counter assistant, café owner, old regular]
    objects: [bread racks, cake counter, till, cake tongs, bread knife, order book]
  - name: Coffee Bar
    description: A three-group espresso machine occupies most of a zinc counter, with cups stacked along its top. The grinder stands at its elbow. Below them a rubber bar for knocking out grounds has been beaten nearly through.
    life: Milk screams in a jug and then settles to a purr.
    background: The machine cost more than the van, and is serviced more often.
    moods: {abandoned: Green crust has sealed the steam wands., burnt: The zinc has sagged and run down the front of the counter., festive: Everything smells of cinnamon and comes with a star on it.}
    scenery: {counter: Rings overlap on it like chain mail., cups: They are thick enough to bounce.}
    indoors: true
    level: 0
    look: timber
    tags: [coffee shop, espresso, barista, cafe, latte, counter]
    neighbors: [Pavement Terrace, Bakery Shop, Seating Area, Wash-Up]
    characters: [barista, café owner, novelist]
    objects: [espresso machine, grinder, tamper, milk jug, tip jar, cappuccino, loyalty card]
  - name: Seating Area
    description: No two chairs match, and one table was a sewing machine. A leather sofa has sunk almost to the boards beside the swap shelf. Paintings by local artists hang on the bare brick with hopeful prices under them.
    life: Spoons clink under a dozen conversations.
    background: There is one electric socket. Its table is taken within a minute of opening.
    moods: {abandoned: The chairs are still upside down on the tables., haunted: A cup at an empty table is being slowly stirred., snowbound: The windows stream and wet gloves cover the radiator.}
    scenery: {paintings: Most are of the same bridge., chairs: One came from a chapel and has a slot for a hymn book., brick: It sheds a little into the sugar.}
    indoors: true
    level: 0
    look: timber
    tags: [cafe, seating, tables, lounge, cosy, coffee house]
    neighbors: [Coffee Bar, Toilets, Crooked Stairs, Courtyard Garden]
    characters: [novelist, old regular, waiter, bakery cat]
    objects: [sofa, swap shelf, menu, sugar bowl, noticeboard, umbrella]
  - name: Tea Room
    description: A bow window bulges over the street from a room papered with roses. A dresser holds forty teapots, all different. The floor slopes enough to show in a full cup, and the cake trolley has to be parked across it.
    life: Voices are lower up here, and the gossip is better.
    background: This was the first baker's parlour, warmed for nothing by the flue in the wall.
    moods: {abandoned: The roses are peeling off the wall in long strips., festive: The tables are pushed together under a cloth for a ninetieth birthday., haunted: The trolley rolls gently uphill.}
    scenery: {teapots: The one shaped like a cottage pours worst., window: It commands both ends of the street., roses: They are upside down on one strip.}
    indoors: true
    level: 1
    look: carpet
    tags: [tea room, afternoon tea, scones, salon, teashop, parlour]
    neighbors: [Crooked Stairs, Office]
    characters: [waiter, café owner]
    objects: [dresser, cake trolley, silver teapot, menu, wall clock]
  - name: Bakehouse
    description: A deck oven fills the end wall with four long, low mouths. The peel lies on hooks across the ceiling, since there is nowhere else it will fit. Linen cloths hang stiff over a rail, and flour has rounded off every corner.
    life: Loaves just drawn are crackling on the racks.
    background: The oven is let go cold once a year and takes two days to forgive it.
    moods: {abandoned: Swallows have built in the top mouth of the oven., night: This is the height of the working day with the radio on and every deck full., burnt: The oven stands unharmed in the middle of the wreck.}
    scenery: {cloths: They are brushed and never washed., mouths: The top one bakes fiercest at the back left., hooks: The ceiling is dented all round them.}
    indoors: true
    level: 0
    look: brick
    tags: [bakehouse, oven, bread, baking, kitchen, baker]
    neighbors: [Tray Passage, Dough Room, Delivery Yard, Old Oven Cellar]
    characters: [baker, apprentice baker, floury ghost]
    objects: [deck oven, peel, oven mitts, scoring blade, sourdough loaf, radio]
  - name: Dough Room
    description: A spiral mixer with a bowl like a kettledrum is bolted to the floor. The maple shaping bench runs the length of the room, scraped hollow in two places. Cane baskets are stacked beneath it by the hundred.
    life: Dough slaps on wood in a steady rhythm, and the air is faintly sour.
    background: Water is weighed and its temperature taken. The sums for each day since the shop opened are pencilled on the wall.
    moods: {abandoned: A last batch has climbed out of the bowl and turned to stone., flooded: Baskets float on something like thin paste., night: Tubs of dough are lifting their own lids.}
    scenery: {baskets: They print a spiral on the loaf., bowl: It takes two sacks at a time.}
    indoors: true
    level: 0
    look: tile
    tags: [dough, mixing, kneading, proving, sourdough, yeast]
    neighbors: [Bakehouse, Cold Room, Flour Loft, Pastry Kitchen]
    characters: [baker, apprentice baker]
    objects: [spiral mixer, shaping bench, sourdough starter, baker's scales, baker's cap, sink]
  - name: Pastry Kitchen
    description: A marble slab is set against the wall furthest from any oven. The dough sheeter spreads its two canvas wings beside it. Tart rings and fluted moulds hang on nails in diminishing rows, above one copper bowl.
    life: Butter is being beaten flat with a rolling pin.
    background: A croissant takes three days and has twenty-seven layers of butter. It is eaten in about a minute.
    moods: {abandoned: The copper has gone green and moths have been at the canvas., festive: Chocolate logs lie in rows waiting for their holly., burnt: Sugar has run across the slab and set like black glass.}
    scenery: {moulds: The smallest make shells., rings: They are wiped and never wetted., bowl: It is for egg whites and nothing else.}
    indoors: true
    level: 0
    look: steel
    tags: [patisserie, pastry, croissants, tarts, kitchen, desserts]
    neighbors: [Dough Room, Decorating Room, Cold Room, Tray Passage]
    characters: [pastry chef, apprentice baker]
    objects: [marble slab, dough sheeter, recipe tin, kitchen blowtorch, croissant, apron]
  - name: Decorating Room
    description: Shelves of food colouring go through the spectrum above a bench with a turntable. A dummy wedding cake stands under a dust cover. Sugar roses hang head down from a wire, and there is a drawer just for brides and grooms.
    life: Icing sugar hangs in the light and you can taste it when you breathe.
    background: Inscriptions are taken in writing only, since the cake that said Happy Birthday In Blue.
    moods: {abandoned: Ants have carried off the roses and left the wires., festive: Boxed cakes are stacked to the ceiling in order of collection., haunted: Your name has been piped on the bench in a beautiful hand.}
    scenery: {roses: Each has nineteen petals., drawer: They are sold singly and can be paired as required., colouring: The black stains teeth for a day.}
    indoors: true
    level: 0
    look: tile
    tags: [cake decorating, icing, wedding cake, birthday, frosting, cupcakes]
    neighbors: [Pastry Kitchen, Tray Passage]
    characters: [cake decorator, pastry chef]
    objects: [turntable, dummy wedding cake, piping bag, book of gold leaf, birthday cake, candle]
  - name: Cold Room
    description: Insulated panels enclose a space just wide enough for a wheeled rack and a thin person. Butter is stacked in flat slabs like paving. A green release knob on the inside is painted to show in the dark.
    life: The fan rattles, and your breath smokes over tomorrow's buns.
    background: Slowing the dough overnight was meant to let the baker sleep until three. It also improved the bread.
    moods: {abandoned: Black mould has furred the panels from top to bottom., flooded: Eggs bob against your knees., snowbound: It is a little warmer in here than in the street.}
    scenery: {panels: Dates are scribbled on them in marker., knob: Everybody tests it on their first day.}
    indoors: true
    level: 0
    look: steel
    tags: [cold room, walk-in fridge, butter, larder, chiller, eggs]
    neighbors: [Dough Room, Pastry Kitchen]
    characters: [pastry chef, apprentice baker]
    objects: [wheeled rack, slab of butter, tray of eggs, carton of milk, block of chocolate]
  - name: Flour Loft
    description: Paper sacks are laid in courses on the stoutest joists, a hand's breadth clear of the wall. A sack hoist leans out through the gable. The boards are so polished with flour that it is safest to shuffle.
    life: White dust turns in the light from the shutter.
    background: Each harvest drinks a different amount of water, and the first week of new flour is a tense one.
    moods: {abandoned: Webs hang from the rafters as thick as flannel., haunted: Bare footprints are forming in the flour one after another., burnt: The gable has been blown clean out and the rafters are charcoal.}
    scenery: {sacks: They are stamped with the day of milling., boards: Every visitor leaves a record., joists: They came out of a ship.}
    indoors: true
    level: 1
    look: timber
    tags: [flour, loft, store, sacks, pantry, ingredients]
    neighbors: [Dough Room, Crooked Stairs]
    characters: [bakery cat, miller, mouse]
    objects: [sack hoist, bag of flour, sieve, mousetrap, vanilla pods]
  - name: Roastery
    description: A cast-iron coffee roaster stands in a former stable, its flue going out through the hayrack. Jute sacks stencilled with the names of farms are piled in the stalls. Small white bowls ring a round cupping table.
    life: Beans pop in the drum and then pour out with a hiss.
    background: The neighbours complained of the smell until they were given a bag a month.
    moods: {abandoned: The sacks have rotted and spilt grey beans across the floor., burnt: A chaff fire has left the flue blue and buckled., night: The drum ticks as it cools.}
    scenery: {sacks: Green coffee smells of peas., flue: It is swept monthly., bowls: They are numbered underneath.}
    indoors: true
    level: 0
    look: brick
    tags: [roastery, coffee beans, roasting, tasting, coffee, stable]
    neighbors: [Delivery Yard, Courtyard Garden]
    characters: [roaster, barista]
    objects: [coffee roaster, cupping table, bag of coffee beans, roast log, broom]
  - name: Old Oven Cellar
    description: Under a brick vault, the iron door of the original wood oven is set in the wall at waist height. A dough trough as long as a rowing boat stands opposite. The ceiling is so low that it has been polished by caps.
    life: It is warm from the ovens overhead, and a cricket is chirping.
    background: On Sundays the street brought its dinners here to be baked, each dish marked with a tin tally.
    moods: {abandoned: Soot has slid from the flue and fanned across the floor., flooded: The trough is afloat and knocks against the vault., haunted: A red glow outlines the oven door.}
    scenery: {vault: Names are scratched in it with dates a century apart., door: The founder's name is cast in it.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [cellar, old oven, basement, vault, wood-fired, history]
    neighbors: [Bakehouse, Basement]
    characters: [floury ghost, mouse]
    objects: [wood oven, dough trough, gingerbread mould, camping lantern, box of matches]
  - name: Wash-Up
    description: A hood dishwasher and a double sink leave standing room for one. Baking sheets black with years of use lean in a slotted rack. The spray tap nods on its spring above a shelf of things found on saucers.
    life: Steam rolls out, followed by ninety hot cups.
    background: The café loses a teaspoon a day and has never found where.
    moods: {abandoned: The last stack of plates has fused into a column., flooded: Saucers lie on the bottom like oysters., night: Cloths are soaking in a bucket for the morning.}
    scenery: {sheets: The blacker they are the better they bake., shelf: It has an earring and a hearing aid battery on it.}
    indoors: true
    level: 0
    look: tile
    tags: [scullery, dishwasher, washing up, sink, dishes]
    neighbors: [Coffee Bar, Tray Passage, Staff Room]
    characters: [waiter, counter assistant]
    objects: [dishwasher, sink, rubber gloves, tray, mop]
  - name: Delivery Yard
    description: Plastic bread crates are stacked higher than the wall, in the colours of several other bakeries. The cobbles are grouted white. An upturned bucket by the step has been sat on until it cracked.
    life: Warm loaves are going into a van by the dozen.
    background: People on their way home from clubs know to knock here at four with coins in hand.
    moods: {abandoned: Wheat has sprouted between the cobbles., night: Light from the bakehouse lies across the yard and moths turn in it., snowbound: A sledge has been loaded with the morning's round.}
    scenery: {crates: None of them was bought., cobbles: Rain turns the joints to glue.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, deliveries, back door, van, crates]
    neighbors: [Bakehouse, Roastery, Alley]
    characters: [miller, delivery driver, sparrow]
    objects: [van, wheelie bin, bucket, baguette, torch]
  - name: Tray Passage
    filler: true
    description: The passage is two inches wider than a baking tray, and both walls are grooved at the same height. A mirror at the bend shows who is coming.
    life: There is a shout of hot behind.
    background: Whoever is carrying has right of way.
    moods: {abandoned: Fallen plaster crunches underfoot like sugar.}
    scenery: {walls: Knuckles have contributed., bend: A three-tier cake was lost here.}
    indoors: true
    level: 0
    look: tile
    tags: [passage, corridor, back of house, bakery, staff]
    neighbors: [Bakery Shop, Bakehouse, Pastry Kitchen, Wash-Up, Decorating Room]
    characters: [counter assistant, cake decorator]
    objects: [mirror, fire extinguisher]
  - name: Crooked Stairs
    filler: true
    description: Thirteen treads wind round a post, each a different height. Framed certificates for prize loaves climb the wall beside them.
    life: Crockery rattles somewhere above.
    background: New staff go up and down with a tray of water for their first afternoon.
    moods: {abandoned: The frames have dropped from their nails and slid to the bottom.}
    scenery: {certificates: The gold was for a tin loaf., treads: The ninth is the one.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, staircase, landing, cafe, upstairs]
    neighbors: [Seating Area, Tea Room, Flour Loft]
    characters: [waiter, bakery cat]
    objects: [photograph, pot plant]
  - name: Courtyard Garden
    description: Whitewashed walls enclose a fig tree and room for three tables. Herbs are planted in catering tins along a ledge. Spent coffee grounds have raised the one flower bed by a foot.
    life: A wasp is working its way round the rim of a jam dish.
    background: The fig grew from a bun.
    moods: {abandoned: The fig has filled the yard from wall to wall., festive: Jam jars with candles in them hang from every branch., snowbound: Each table wears a tall white cake.}
    scenery: {tree: Its roots have tilted the paving., tins: They held apricots., grounds: The worms here are very lively.}
    indoors: false
    level: 0
    look: garden
    tags: [courtyard, garden, patio, tea garden, fig]
    neighbors: [Seating Area, Roastery]
    characters: [novelist, sparrow, roaster]
    objects: [table, bench, cinnamon bun, blanket, sugar bowl]
characters:
  - {name: baker, description: "A wide, quiet man with no hair on his forearms and a ladder of old burns up each.", persona: "I get up at two and go to bed with the toddlers. Flour, water and salt, and in thirty years I've not had the same dough twice. Knock on the bottom and it'll tell you if it's done.", topics: {bread: "Let it cool before you cut it. It's still cooking.", starter: "Older than my daughter, and it's been on more holidays.", oven: "Steam for the first ten minutes. That's your crust."}, emoji: 🥖, stays: [night], carrying: [scoring blade], wearing: [baker's cap, apron]}
  - {name: apprentice baker, description: "A girl of eighteen with white eyelashes and dough drying round her wrists.", persona: "I can shape with both hands now, a roll in each. I left the salt out once, of two hundred loaves. My friends are going to bed as I get up.", topics: {dough: "Poke it. If the dent comes back slowly, it's ready.", baker: "Last week he said hm. I rang my mum.", mixer: "Guard down, always. It wouldn't even slow."}, emoji: 🧑‍🍳, stays: [night], carrying: [dough scraper], wearing: [apron]}
  - {name: pastry chef, description: "A narrow, upright woman with famously cold hands and a steel ruler in her sleeve pocket.", persona: "Bread is a feeling, and pastry is arithmetic. I weigh the eggs. Please shut that door, the butter can tell.", topics: {croissants: "You should be wearing some of it afterwards.", recipes: "They're in the tin, each with one thing left out.", butter: "Eighty-four per cent fat. It must bend without breaking."}, emoji: 🥐, carrying: [rolling pin, kitchen blowtorch]}
  - {name: cake decorator, description: "A big tattooed man with blue fingertips, holding his breath over something very small.", persona: "I used to paint lorries. I hear about every engagement before the mothers do. Three days' work, and then they take a knife to it.", topics: {wedding: "I deliver at nine miles an hour with the hazards on.", icing: "Squeeze from the top and let the line fall.", orders: "Dinosaurs, chiefly. One was for a man of sixty."}, emoji: 🎂, carrying: [piping bag]}
  - {name: café owner, description: "A quick woman with a pencil through her bun, who straightens a chair as she passes without looking at it.", persona: "My grandmother had this shop, and I swore I never would. The bread makes the name and the coffee pays the rent. I know four hundred people by their order.", topics: {shop: "I put in the tables. Gran would have called it encouraging them.", cellar: "The old oven's too big to get out. The house stands on it.", customers: "If a regular misses two days, I send round."}, emoji: ☕, carrying: [order book, bunch of keys]}
  - {name: barista, description: "A young man with rolled sleeves and brown creases in his palm, listening to a jug.", persona: "Eighteen grams in and thirty-six out. I change the grind when it rains. I can pour a swan, though most people put a lid on it.", topics: {coffee: "Try it before you sugar it. Then do as you like.", milk: "When the jug's too hot to hold, you've gone too far.", machine: "Left-hand group runs slow. We have an understanding."}, emoji: ☕, carrying: [tamper, milk jug]}
  - {name: counter assistant, description: "A rosy woman of sixty who can twirl a paper bag shut and count change in one movement.", persona: "Who's next, my love? I can see what you want before you've finished pretending to choose. I go home and eat pickles.", topics: {cakes: "The custard tarts are gone by ten.", queue: "I keep it in my head. You're after the hat.", leftovers: "Come at five to five and look thin."}, emoji: 🧁, carrying: [cake tongs], wearing: [apron]}
  - {name: waiter, description: "A drama student with plates up one arm and a cloth through his belt.", persona: "I climb those stairs ninety times a day. People say anything in front of a man with a teapot. I am using it all.", topics: {scones: "Jam or cream first is between you and your conscience.", tea: "Four minutes. I'll bring more hot water.", tips: "Shared on Fridays, foreign coins and all."}, emoji: 🫖, carrying: [tray, menu]}
  - {name: roaster, description: "A lean woman with chaff in her hair and a spoon in her top pocket.", persona: "I listen for the first crack, and after that it's all seconds. I slurp for a living and can't be taken to restaurants. I've stood on the hill this sack came from.", topics: {beans: "They're the stones of a cherry, really.", tasting: "Blackcurrant, this one. No, there's none in it.", roaster: "Older than I am. You can still get the belts."}, emoji: 🫘, carrying: [cupping spoon, roast log]}
  - {name: miller, description: "A short man with one shoulder lower than the other, who brings the flour himself.", persona: "I can tell by my thumb if the stones are too close. Forty sacks every Tuesday, and I'm paid partly in buns. It was a wet harvest, so go easy on the water.", topics: {flour: "It wants three weeks' rest after grinding.", hoist: "Stand from under.", rye: "Sticky stuff. Gums the stones."}, emoji: 🌾, carrying: [bag of flour], wearing: [overalls]}
  - {name: old regular, description: "A widow in a good coat, who has had the same seat since before the present owner was born.", persona: "A small coffee and a plain bun, at ten. I begin with the deaths and go on to the crossword. I was proposed to at that table, by two different people.", topics: {buns: "They were bigger. So was I.", crossword: "Seven letters, raised by a baker. I'm ashamed to be stuck.", street: "That was an ironmonger's, and that was a field."}, emoji: 👵, carrying: [newspaper], wearing: [overcoat]}
  - {name: novelist, description: "A rumpled man curled round a laptop, guarding the last cold inch of a coffee.", persona: "I can't work at home, it's too peaceful. I have been on chapter three since the spring. They'll be in the acknowledgements, in lieu of my buying lunch.", topics: {novel: "It's about a man in a café. It wasn't originally.", socket: "I was here first.", coffee: "I can make one last three hours."}, emoji: 💻, carrying: [laptop, loyalty card]}
  - {name: bakery cat, description: "A black cat, at present grey, who officially lives next door.", persona: "It knows where the flue runs under the floor. It kneads a sack with a professional air. It vanishes whenever the inspector calls.", speaks: false, emoji: 🐈‍⬛, stays: [night], carrying: []}
  - {name: sparrow, description: "A stout cock sparrow with a flake of pastry stuck to his bib.", persona: "He lands on a chair back and looks at your plate. He hops one hop nearer. He has no use for crusts.", speaks: false, emoji: 🐦, stays: [abandoned], carrying: []}
  - {name: mouse, description: "Small, sleek and dusted white to the whiskers.", persona: "It keeps to the foot of the wall. It sits up to turn a grain in its hands. It knows all about the trap.", speaks: false, emoji: 🐁, stays: [abandoned, night], carrying: []}
  - {name: floury ghost, description: "A man in a singlet and paper cap, made entirely of hanging white dust.", persona: "I lay down on the trough lid while the sponge rose. It generally tips me off when it's ready. It is taking its time tonight.", topics: {oven: "Throw in a pinch of flour and count ten. Brown is right.", dough: "Twenty stone of it, by hand, and my own sweat for salt.", morning: "I never saw much of it."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [gingerbread mould]}
objects:
  - {name: pavement chalkboard, description: "A hinged board on which older soups show faintly through.", affordances: [], size: large, emoji: 🪧, text: "Bread from seven. Buns from eight. Sold out when sold out."}
  - {name: bread racks, description: "Beech slats, tilted so that air gets under the crust and crumbs fall through.", article: some, affordances: [surface], size: huge, emoji: 🍞, contents: [sourdough loaf, baguette, bagel]}
  - {name: cake counter, description: "Three glass shelves behind a sliding back, smudged at the height of a child's nose.", affordances: [container], size: large, emoji: 🍰, properties: [openable], contents: [custard tart, chocolate éclair, jam doughnut, gingerbread man, croissant]}
  - {name: sourdough loaf, description: "Dark and blistered, with a ridge of crust sharp enough to cut a lip.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: baguette, description: "Five slashes long, with a twist of paper round its middle.", affordances: [gettable, food], size: medium, emoji: 🥖, fresh: true}
  - {name: bagel, description: "Boiled before baking, glossy and shedding poppy seeds.", affordances: [gettable, food], size: small, emoji: 🥯, fresh: true}
  - {name: custard tart, description: "Scorched in spots on top, in a case that shatters.", affordances: [gettable, food], size: tiny, emoji: 🥧, fresh: true}
  - {name: chocolate éclair, description: "Filled through three small holes underneath, and glazed like a piano.", affordances: [gettable, food], size: small, emoji: 🍫, fresh: true}
  - {name: jam doughnut, description: "Rolled in sugar, with a red spot showing which way it will go off.", affordances: [gettable, food], size: small, emoji: 🍩, fresh: true}
  - {name: gingerbread man, description: "He has three currant buttons and one leg slightly raised.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: croissant, description: "Deep gold and nearly weightless, with every layer showing at the shoulder.", affordances: [gettable, food], size: small, emoji: 🥐, fresh: true}
  - {name: cinnamon bun, description: "A sticky knot scattered with pearl sugar, from the soft middle of the tray.", affordances: [gettable, food], size: small, emoji: 🥮, fresh: true}
  - {name: cake tongs, description: "Flat-bladed steel, able to lift a meringue without marking it.", article: some, affordances: [gettable], size: small, emoji: 🥢}
  - {name: bread knife, description: "A foot of scalloped blade in a handle bound with tape.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: order book, description: "A page to a day, translucent in places with butter.", affordances: [gettable], size: small, emoji: 📒, text: "Sat. 60 rolls, rowing club. 1 cake, shape of a tractor. Mrs A's usual, well fired."}
  - {name: espresso machine, description: "Chrome and red enamel, with two gauges and a steam wand at either end.", affordances: [], size: large, emoji: ☕, properties: [device]}
  - {name: grinder, description: "A clear hopper on a black tower. Tape on the dial says LEAVE IT.", affordances: [], size: medium, emoji: ⚙️, properties: [device]}
  - {name: tamper, description: "A steel disc with a walnut knob, as heavy as a doorknob and much the same shape.", affordances: [gettable], size: tiny, emoji: 🔘}
  - {name: milk jug, description: "A steel pitcher whose spout has been pinched finer with pliers.", affordances: [gettable], size: small, emoji: 🥛, properties: [vessel]}
  - {name: tip jar, description: "A jam jar, primed each morning with a few coins as a hint.", affordances: [gettable, container], size: small, emoji: 🫙, contents: [handful of coins, loyalty card]}
  - {name: cappuccino, description: "Domed just above the rim, with a fern drawn in the foam.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: loyalty card, description: "Soft from a wallet, with nine little cups stamped on it.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Your tenth is on us."}
  - {name: swap shelf, description: "Take one and leave one is the rule, and the quality has fallen steadily.", affordances: [surface], size: large, emoji: 📚, contents: [paperback, magazine, pack of cards]}
  - {name: menu, description: "One card on a small clipboard, with new prices stuck over the old.", affordances: [gettable], size: small, emoji: 📋, text: "Toast and jam. Eggs until noon. Soup with the end of the loaf. For cakes, go and look."}
  - {name: sugar bowl, description: "Pressed glass, holding rough brown lumps and a damp spoon's worth of crust.", affordances: [gettable], size: small, emoji: 🍚}
  - {name: dresser, description: "Black oak, with a locking cupboard below for the things that match.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [silver teapot, tea caddy, jar of jam]}
  - {name: cake trolley, description: "Two gilt tiers on small wheels, lined with paper doilies.", affordances: [surface], size: large, emoji: 🛒, contents: [scone, slice of cake, jar of jam]}
  - {name: scone, description: "Risen lopsided, with a crack round the waist to pull it apart by.", affordances: [gettable, food], size: tiny, emoji: 🧁, fresh: true}
  - {name: jar of jam, description: "Damson, sealed with wax. The label warns of stones.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: tea caddy, description: "Black tin with gold cranes, and a scallop shell inside for a spoon.", affordances: [gettable], size: small, emoji: 🍵, properties: {smell: "Smoke and bergamot."}}
  - {name: silver teapot, description: "Hallmarked and fluted, and brought out for golden weddings.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: deck oven, description: "Stone-floored and two metres deep, with a steam button for each level.", affordances: [container], size: huge, emoji: 🔥, properties: [openable, device], contents: [loaf tin, sourdough loaf]}
  - {name: loaf tin, description: "Folded steel, baked black, with the shop's initial embossed in the side.", affordances: [gettable], size: small, emoji: 🍞}
  - {name: peel, description: "A thin wooden blade on eight feet of ash, charred along the lip.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: oven mitts, description: "Squares of sacking with a wrist loop, burnt through at the right thumb.", article: some, affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: scoring blade, description: "A razor blade bent on to a coffee stirrer, for signing loaves.", affordances: [gettable], size: tiny, emoji: 🪒}
  - {name: spiral mixer, description: "A steel corkscrew as thick as a wrist, under a wire guard.", affordances: [], size: large, emoji: 🌀, properties: [device]}
  - {name: shaping bench, description: "Four inches of maple that has never known soap.", affordances: [surface], size: huge, emoji: 🪵, contents: [dough scraper, loaf tin, bag of flour]}
  - {name: dough scraper, description: "A steel rectangle with a rolled grip, used for dividing, lifting and pointing.", affordances: [gettable], size: small, emoji: 🔲}
  - {name: sourdough starter, description: "A crock of grey bubbles, with a rubber band to mark where it was this morning.", affordances: [gettable], size: medium, emoji: 🫙, fresh: true, properties: {smell: "Yoghurt and cider."}}
  - {name: baker's scales, description: "An iron beam and brass weights, still quicker than anything with a battery.", article: some, affordances: [], size: medium, emoji: ⚖️}
  - {name: baker's cap, description: "Flat white cotton with a mesh crown and a tidemark.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: marble slab, description: "Grey-veined and always cold. It began life as a washstand.", affordances: [surface], size: large, emoji: ⬜, contents: [rolling pin, whisk]}
  - {name: rolling pin, description: "A plain boxwood cylinder without handles, half a metre long.", affordances: [gettable, weapon], size: small, emoji: 🥖}
  - {name: whisk, description: "A balloon of twelve wires, one of them sprung.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: dough sheeter, description: "Two belts pass pastry to and fro between rollers, thinner at each notch of the handle.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: recipe tin, description: "A deed box with a little brass lock, kept on the highest shelf.", affordances: [gettable, container], size: medium, emoji: 🗃️, properties: [openable], contents: [recipe card, photograph]}
  - {name: recipe card, description: "Brown with handling, in a sloping hand from three generations back.", affordances: [gettable], size: tiny, emoji: 📜, text: "House buns. Flour, the blue bowl twice. Butter, enough. Spice as Mother did. Bake until done."}
  - {name: kitchen blowtorch, description: "A plumber's model, since the ones sold to cooks are too slow.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: turntable, description: "A cast-iron pedestal whose top spins for a full minute at a touch.", affordances: [], size: medium, emoji: 💿}
  - {name: dummy wedding cake, description: "Five tiers of real icing over polystyrene. There is a bite mark at the back.", affordances: [], size: large, emoji: 🎂}
  - {name: piping bag, description: "A cloth cone with a star nozzle, twisted shut at the top.", affordances: [gettable], size: small, emoji: 🍦}
  - {name: book of gold leaf, description: "Twenty-five squares between tissues, so thin that a sigh would cost a day's wage.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: birthday cake, description: "Chocolate, with a shell border and a space left for the name.", affordances: [gettable, food], size: medium, emoji: 🎂, fresh: true, text: "Many Happy Returns"}
  - {name: wheeled rack, description: "Twenty runners in a frame as tall as a door, with one castor that steers.", affordances: [surface], size: large, emoji: 🛒, contents: [tray, custard tart, cinnamon bun]}
  - {name: slab of butter, description: "Two kilos, pressed flat as a book for folding into pastry.", affordances: [gettable, food], size: small, emoji: 🧈, fresh: true}
  - {name: tray of eggs, description: "Thirty brown ones in grey pulp, with a feather stuck to the corner.", affordances: [gettable, food], size: medium, emoji: 🥚, fresh: true}
  - {name: block of chocolate, description: "Dark, and thick enough to need a chisel. One corner keeps getting smaller.", affordances: [gettable, food], size: small, emoji: 🍫}
  - {name: sack hoist, description: "A chain, a wooden drum and a long handle that works the brake.", affordances: [], size: huge, emoji: ⛓️, properties: [lever]}
  - {name: bag of flour, description: "Stoneground, in stitched paper that puffs when you put it down.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: sieve, description: "A bent beech hoop as wide as a drum, with fine brass mesh.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: mousetrap, description: "Still set, with the raisin neatly gone from it.", affordances: [gettable], size: tiny, emoji: 🪤}
  - {name: vanilla pods, description: "A black, oily bundle in a glass tube, dearer by weight than silver.", article: some, affordances: [gettable], size: tiny, emoji: 🌿, properties: {smell: "Rum, leather and ice cream."}}
  - {name: coffee roaster, description: "A drum like a small locomotive's boiler, with a round cooling tray in front.", affordances: [], size: huge, emoji: 🚂, properties: [device]}
  - {name: cupping table, description: "It revolves, so that the taster can stay by the spittoon.", affordances: [surface], size: large, emoji: 🍵, contents: [cupping spoon, bag of coffee beans]}
  - {name: cupping spoon, description: "Round, deep and silver-plated, so as to taste of nothing.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: bag of coffee beans, description: "Brown paper with a valve in the front and a date stamped crooked.", affordances: [gettable], size: small, emoji: 🫘, properties: {smell: "Toast and dark fruit."}}
  - {name: roast log, description: "Pages of rising curves, plotted by hand every thirty seconds.", affordances: [gettable], size: small, emoji: 📈, text: "Batch 4. First crack 9.10, dropped 11.05. Batch 5. Phone rang. Compost."}
  - {name: wood oven, description: "A brick cave twelve feet deep and two high, floored with tiles.", affordances: [container], size: huge, emoji: 🧱, properties: [openable], contents: [loaf tin, gingerbread mould]}
  - {name: dough trough, description: "Elm planks, sloping inward, with a lid that bakers used to sleep on.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: gingerbread mould, description: "A pearwood block carved in reverse with a rider on a cockerel.", affordances: [gettable], size: small, emoji: 🐓}
  - {name: dishwasher, description: "A steel hood that is hauled down over the rack for two minutes at a time.", affordances: [], size: large, emoji: 🍽️, properties: [device]}
