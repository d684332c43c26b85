setting:
  name: Latin American Barrio
  description: A self-built neighbourhood of brick and bright paint, climbing a hill above a Latin American city.
  entrance: Plaza
  near: [downtown, stadium, rainforest]
  keys:
    grille key: Cut at the market, and it works if you lift as you turn.
    medal key: It shares a loop of red thread with a tin Virgin.
    committee key: Tagged with tape, and signed out in a school exercise book.
    rooftop key: Tied in a sock, for throwing down to visitors.
  doors:
    sheet-metal door: It booms when knocked on with a coin.
    wrought-iron door: The welder has worked in a sunburst and his telephone number.
    turquoise door: Stickers from three censuses are stuck above the lock.
  themes: [a Latin American barrio, a favela in Rio, a Mexico City neighbourhood, a hillside comuna in Medellín, Day of the Dead, a quinceañera, street football in Brazil, a Havana backstreet, a Mexican town plaza, lucha libre, a salsa block party, abuela's house, a telenovela, a shanty town in Lima, magical realism in Colombia, a taco stand at midnight, La Llorona, carnival rehearsal, a cable car over the slums, the painted hills of Valparaíso, a barrio in Caracas, a Guatemalan market, a neighbourhood caught between gangs and police, a curandera's apprentice, murals and graffiti in Bogotá, a deserted colonia, growing up in San Juan, El Alto in Bolivia, a South American city, a boy who wants to be a mariachi]
  loose: [a Mexican border town, an Andean market town, a Caribbean town, a Manila barangay, a hacienda, a tango hall, a Latino district of Los Angeles, a samba school, a squatted tower block, a colonial old town, a Central American bus terminal, a boxing gym]
locations:
  - name: Plaza
    description: Clipped laurels with white-painted trunks surround an iron kiosk. A bust of the Liberator faces a shoeshine chair across the paving. Above the roofs, the hill goes up in a wall of orange brick, house upon house.
    life: Three loudspeakers compete, and the gas lorry is playing its tune.
    background: The first families marked out this square with string on the night they took the hill, before they marked their own plots.
    moods: {abandoned: The laurels have lost their corners and split the paving., festive: Cut-paper flags flutter over a tower of fireworks., night: Couples circle slowly under the lamps eating corn from cups.}
    scenery: {laurels: They are cut into cubes., kiosk: The band's chairs are locked underneath., hill: The newest houses are at the top and made of planks.}
    indoors: false
    level: 0
    look: town
    tags: [plaza, square, zocalo, barrio, neighbourhood, praça]
    neighbors: [Parish Church, Market Hall, Taco Stand, Long Stairs, Bus Stop]
    characters: [community leader, mototaxi driver, street musician, caramel dog]
    objects: [bust of the Liberator, shoeshine chair, mototaxi, bench, newspaper]
  - name: Parish Church
    description: A tin roof on steel trusses shelters rows of plank pews. The Virgin stands in a glass case, in a gown sewn by the street whose turn it was. A candle rack below her is tucked all round with passport photographs.
    life: Guitars are being tuned, and a woman is going up the aisle on her knees.
    background: It was built on Sundays. Each family brought one brick to Mass.
    moods: {abandoned: Rain has come through and rusted the trusses red., festive: Trumpets are serenading the Virgin from a bank of roses., flooded: Families from the ravine are camped along the pews.}
    scenery: {photographs: Most are of people who have gone north., gown: It has four thousand sequins., roof: In a downpour the sermon stops.}
    indoors: true
    level: 0
    look: brick
    tags: [church, iglesia, chapel, virgin, mass, shrine]
    neighbors: [Plaza, Community Hall, Hillside Cemetery]
    characters: [padre, abuela, weeping woman]
    objects: [Virgin, candle rack, alms box, rosary, broom]
  - name: Market Hall
    description: Tiled stalls are packed under a concrete vault, with aisles one basket wide. Piñatas hang in flocks from the girders. A fruit stall rises in steps nearly to meet them, beside a counter with six blenders.
    life: Everyone you pass calls you queen or young man and asks what you will take.
    background: The stalls go from mother to daughter. Several of the present holders slept in a crate under theirs.
    moods: {abandoned: The piñatas have faded and dropped their points., burnt: The shutters hang buckled and it smells of scorched chilli., festive: Marigolds are heaped higher than your head.}
    scenery: {girders: Sparrows live their whole lives up there., blenders: Each is kept for one colour., aisles: They slope to a gutter.}
    indoors: true
    level: 0
    look: tile
    tags: [market, mercado, stalls, fruit, vendors, shopping]
    neighbors: [Plaza, Herb Stall, Tortillería, Loading Bay]
    characters: [market woman, abuela, schoolgirl striker]
    objects: [fruit stall, piñata, machete, string of chillies, shopping bag, marigolds]
  - name: Herb Stall
    description: Dried bunches hang so thickly that the booth seems thatched on the inside. A remedy shelf holds soaps and sprays for luck, love and lawsuits. Behind a shower curtain there is a stool for consultations.
    life: Resin smoke curls out, and a customer is being briskly swept with leaves.
    background: The clinic sends people here for fright, and is sent people from here for diabetes.
    moods: {abandoned: The bunches crumble at the draught of your passing., haunted: An egg rolls along the shelf and stands on end., night: Coloured glasses flicker behind the tarpaulin.}
    scenery: {bunches: The rue can be smelt from the street., soaps: One is called Come Back To Me., curtain: It has dolphins on it.}
    indoors: true
    level: 0
    look: concrete
    tags: [botanica, herbs, healer, curandera, remedies, charms]
    neighbors: [Market Hall, Alley]
    characters: [curandera, market woman]
    objects: [remedy shelf, bunch of rue, saint's candle, red bracelet, chair]
  - name: Tortillería
    description: A tortilla machine fills the shop from front to back, all chains and wire belts. The counter opens straight on to the street and has room only for scales and a salt shaker. Tubs for soaking maize line the wall.
    life: The machine squeaks, and the queue stands with its cloths ready.
    background: When the price goes up by a coin, it is on the national news.
    moods: {abandoned: Maize has sprouted from the drain., night: The mill starts at four and is the street's alarm clock., flooded: Swollen kernels float out under the shutter.}
    scenery: {shaker: It is for the one you eat on the way home., tubs: They are white with lime., belts: The tortillas ride down them and sigh flat.}
    indoors: true
    level: 0
    look: tile
    tags: [tortilleria, tortillas, bakery, maize, arepas, shop]
    neighbors: [Market Hall, Mural Street]
    characters: [abuela, schoolgirl striker, caramel dog]
    objects: [tortilla machine, stack of tortillas, embroidered cloth, cash box, bucket]
  - name: Taco Stand
    description: A white steel booth is bolted to the pavement under a red tarpaulin. Its griddle is domed like a hat, and the chopping block is a slice of tree worn into a bowl. Plastic stools stand round in the gutter.
    life: A cleaver patters, and people eat leaning well forward.
    background: You say afterwards how many you had, and are believed.
    moods: {abandoned: The tarpaulin hangs in strings., night: One bare bulb has drawn nurses and policemen and a whole band., flooded: The customers have moved their feet up a rung.}
    scenery: {tarpaulin: It turns everything under it the colour of meat., stools: They are doubled up for heavier customers., booth: A pig in a chef's hat is painted on it.}
    indoors: false
    level: 0
    look: street
    tags: [tacos, street food, taqueria, stall, empanadas]
    neighbors: [Plaza, Cantina, Mural Street]
    characters: [taco seller, mototaxi driver, caramel dog]
    objects: [griddle, bowl of salsa, cleaver, bottle of soda, apron]
  - name: Cantina
    description: Swing doors screen a green room with tin tables, each with a shelf at the corner to keep glasses clear of the dominoes. A jukebox stands in a cage. Team photographs and a stuffed bull's head look down on a patch of floor left for dancing.
    life: A heartbroken song is playing, and a table of bricklayers agrees with it.
    background: Food is free as long as you drink, and improves with each round.
    moods: {abandoned: The bull has been eaten bald., night: The tables are pushed back and the grandparents are the best dancers., haunted: The jukebox selects a bolero that is not on it.}
    scenery: {head: It wears a scarf on match days., tables: A draughtboard is printed on each., photographs: The same moustache recurs for fifty years.}
    indoors: true
    level: 0
    look: tile
    tags: [cantina, bar, salsa, dancing, dominoes, boteco]
    neighbors: [Taco Stand, Mural Street, Toilets]
    characters: [street musician, wrestler, mototaxi driver]
    objects: [jukebox, box of dominoes, bottle of cane spirit, guitar, bottle of beer]
  - name: Shared Patio
    description: Twelve doors open on a long pink yard with one concrete washtub at the end. Plants in paint tins climb the iron stair. Birdcages and gas cylinders stand wherever they will not be tripped over, and in some places where they will.
    life: The same soap opera is coming out of every door.
    background: A quarrel here can last ten years without interrupting the lending of sugar.
    moods: {abandoned: The cages are open and a creeper has gone in., festive: A girl in an enormous lilac dress is rehearsing her waltz., haunted: Wet clothes are being slapped on the tub in the dark.}
    scenery: {plants: All began as stolen cuttings., birdcages: They are covered at dusk with old skirts., stair: It rings with a different note for each tenant.}
    indoors: false
    level: 0
    look: village
    tags: [patio, vecindad, courtyard, tenement, neighbours, solar]
    neighbors: [Long Stairs, Abuela's Room, Rooftop, Mural Street]
    characters: [abuela, community leader, parrot]
    objects: [concrete washtub, gas cylinder, washing line, hammock, bicycle]
  - name: Abuela's Room
    description: A sofa still in its plastic faces a glass cabinet of ornaments from other people's weddings. The family altar has the best corner. Diplomas cover the wall above a treadle sewing machine, which paid for them.
    life: Beans are on, and a pot of coffee with cinnamon in it.
    background: The room was cardboard, then planks, then brick. It was rebuilt round the furniture without anyone moving out.
    moods: {abandoned: Dust lies on the plastic and the sofa beneath is like new., festive: The altar is laid with bread and marigolds and each dead person's drink., haunted: The level in the little glass on the altar is going down.}
    scenery: {diplomas: The kindergarten ones are framed as grandly as the dentist's., ornaments: Most are swans.}
    indoors: true
    level: 0
    look: tile
    tags: [house, home, abuela, living room, altar, ofrenda]
    neighbors: [Shared Patio, Kitchen, Bedroom]
    characters: [abuela, schoolgirl striker, parrot]
    objects: [glass cabinet, family altar, sewing machine, sofa, biscuit tin, television]
  - name: Rooftop
    description: A bare concrete slab has steel rods sprouting from its corners and a pile of bricks waiting beside them. The water tank stands on a plinth. Below, the whole city fills its valley like gravel in a pan.
    life: Small kites are fighting overhead, and dogs bark from roof to roof.
    background: The slab was poured in a day by forty neighbours, in return for stew.
    moods: {abandoned: Grass has grown on the sand heap., night: The lights go up the hills so far that they pass for stars., festive: Rockets are going off at eye level.}
    scenery: {rods: They are the next generation's bedroom., bricks: They are bought ten at a time., city: The glass towers are an hour and two buses away.}
    indoors: false
    level: 1
    look: yard
    tags: [roof, azotea, laje, view, kites, terrace]
    neighbors: [Shared Patio, Long Stairs]
    characters: [muralist, schoolgirl striker, caramel dog]
    objects: [water tank, paper kite, washing line, radio, shovel]
  - name: Football Court
    description: A concrete pitch is cut into the slope and caged in wire, since a lost ball would go half a mile. Each steel goal has a basketball hoop on top. The retaining wall is stepped to make a grandstand.
    life: Shirts are playing skins, and the score is nineteen to seventeen.
    background: It is the only flat plot on the hill that was never built on. Two governments have tried.
    moods: {abandoned: The wire has sagged under a weight of morning glory., night: Floodlights hooked to the street supply shine on the mothers' league., festive: A wall of loudspeakers fills one goal.}
    scenery: {wire: It bulges behind each goal., grandstand: The shady end is for the old men., hoop: It has no net and few admirers.}
    indoors: false
    level: 0
    look: yard
    tags: [football, cancha, soccer, pitch, futsal]
    neighbors: [Long Stairs, Wrestling Gym, Community Hall]
    characters: [schoolgirl striker, padre, teenager]
    objects: [steel goal, football, football shirt, bottle of soda, trainers]
  - name: Wrestling Gym
    description: A wrestling ring takes up all but a yard of a former garage. Its ropes are cable in garden hose. Weights cast from concrete in paint tins lie under a wall of fight posters printed in pink and green.
    life: A body hits the boards, and its owner is told to do it again properly.
    background: Lessons are free to any child who brings a school report.
    moods: {abandoned: The canvas has rotted through to the tyres beneath., haunted: The ropes stretch and spring back., burnt: Only the four posts and the cables are left.}
    scenery: {ropes: They leave a stripe across the back., posters: Mask against hair is the top of the bill., weights: No two are equal.}
    indoors: true
    level: 0
    look: concrete
    tags: [gym, lucha libre, wrestling, boxing, ring, masks]
    neighbors: [Football Court, Mural Street]
    characters: [wrestler, teenager]
    objects: [wrestling ring, championship belt, fight poster, locker, towel]
  - name: Community Hall
    description: One block-built room serves as soup kitchen, library and radio station, the last in a corner lined with egg boxes. A street plan drawn by hand covers a wall. Carnival drums are stacked on top of the bookcase.
    life: A meeting about drains is entering its third hour.
    background: The water, the steps and the bus were each won by sitting down in the main road.
    moods: {abandoned: The minutes have swollen on their shelf., flooded: Muddy shovels are stacked by a list of who is accounted for., festive: Feathers and glue guns cover every table.}
    scenery: {boxes: They keep out everything but the cockerels., drums: The skins are patched with X-ray film.}
    indoors: true
    level: 0
    look: concrete
    tags: [community centre, hall, radio, meeting, carnival, soup kitchen]
    neighbors: [Football Court, Parish Church, Office]
    characters: [community leader, muralist, padre]
    objects: [street plan, bookcase, carnival drum, megaphone, minute book, torch]
  - name: Cable Car Station
    description: A hall of steel and glass stands on legs among the tin roofs. The bull wheel lies flat overhead, and a cabin hangs at the platform with its doors apart. The cable goes down over a thousand back yards.
    life: Cabins swing in, slow to a walk and swing out full of cleaners and students.
    background: The journey to work was two hours and is now seventeen minutes. People have painted their roofs for it.
    moods: {abandoned: The cabins hang where they stopped all down the hill., night: Lit cabins rise out of the dark one by one., haunted: The same empty cabin keeps arriving with its windows misted.}
    scenery: {cable: Kite tails are wound round it., roofs: They are held down with tyres., platform: Litter is never dropped here.}
    indoors: true
    level: 1
    look: steel
    tags: [cable car, teleferico, station, gondola, transport]
    neighbors: [Long Stairs, Hillside Cemetery, Viewpoint]
    characters: [street musician, security guard, tourist]
    objects: [bull wheel, cabin, ticket machine, travel card, litter bin]
  - name: Hillside Cemetery
    description: Niches are stacked six high in blocks with lanes between, like the barrio in small. The tombs are painted mint, violet and yellow. A founder's tomb has been given a tiled porch, and a ladder leans ready for visiting the upper rows.
    life: A family is having lunch with its grandfather.
    background: A niche is rented for seven years, so even here there is a landlord.
    moods: {abandoned: The colours have weathered to chalk., festive: Every grave is orange with petals and the candles are past counting., night: A trumpet is playing a request somewhere among the blocks.}
    scenery: {niches: One has a toy lorry behind the glass., ladder: A boy hires it out., lanes: They have names and numbers.}
    indoors: false
    level: 1
    look: graveyard
    tags: [cemetery, panteon, graves, day of the dead, tombs]
    neighbors: [Parish Church, Cable Car Station]
    characters: [weeping woman, curandera, street musician]
    objects: [founder's tomb, sugar skull, marigolds, saint's candle, bucket]
  - name: Mural Street
    filler: true
    description: A painted jaguar runs across six house fronts, taking in their doors and meters. Overhead, hundreds of wires meet at one leaning pole.
    life: A pickup crawls by, offering to buy old mattresses.
    background: Each householder was asked first, and one held out for a hummingbird.
    moods: {abandoned: The jaguar has flaked away to its eyes.}
    scenery: {jaguar: Its spots are children's handprints., wires: About nine are billed for.}
    indoors: false
    level: 0
    look: street
    tags: [street, calle, mural, graffiti, barrio]
    neighbors: [Taco Stand, Shared Patio, Wrestling Gym, Corner Shop]
    characters: [muralist, caramel dog]
    objects: [spray can, street lamp]
  - name: Long Stairs
    filler: true
    description: Concrete steps go straight up between the houses, with a water pipe for a handrail. Each flight is a different colour and a different steepness.
    life: A refrigerator is going up on a man's back.
    background: There are three hundred and twelve, and addresses are given by them.
    moods: {abandoned: Rain has dug a gully down one side.}
    scenery: {pipe: It is bandaged with inner tube., steps: The builders wrote their names in the hundredth.}
    indoors: false
    level: 0
    look: street
    tags: [stairs, steps, escalera, favela, hillside]
    neighbors: [Plaza, Shared Patio, Football Court, Cable Car Station]
    characters: [community leader, caramel dog]
    objects: [gas cylinder, shopping bag]
characters:
  - {name: abuela, description: "A tiny woman with a grey plait and a checked pinafore, who keeps her purse where no thief would dare.", persona: "I came up this hill with four poles and a baby. I've raised six of my own and whoever else was at the table. Put on a sweater, I'm cold.", topics: {family: "A dentist, two teachers and one we pray for.", altar: "Your grandfather gets his drink once a year now, and it suits him.", barrio: "We carried water from the bottom. Look at my neck."}, emoji: 👵, carrying: [rosary, shopping bag]}
  - {name: community leader, description: "A stout woman in a sun visor, with a folder of stamped petitions under her arm.", persona: "I have outlasted seven mayors. They come before elections with roofing sheets, and I take the sheets. Sunday at eight, neighbour, and bring a shovel.", topics: {water: "Tuesdays and Saturdays, at three in the morning.", deeds: "Half of us have them. I'll die when it's all.", trouble: "I knew those boys in nappies, and I remind them."}, emoji: 📣, carrying: [megaphone, minute book]}
  - {name: padre, description: "A thin priest in jeans and sandals, with a referee's whistle beside his cross.", persona: "The bishop sent me here as a punishment and I've never told him. I can cross any street on this hill. On Saturdays I baptise by the dozen.", topics: {virgin: "They're polite to me, but it's her they come to see.", football: "It's the only time they argue with me.", church: "We'll have a tower when we've had a clinic."}, emoji: ⛪, carrying: [football]}
  - {name: taco seller, description: "A broad man in a paper cap, who flicks a slice of pineapple over his shoulder and catches it in the taco.", persona: "With everything? I hold fourteen orders in my head and can't remember my anniversary. I've not seen a morning since I was fifteen.", topics: {salsa: "The green doesn't sting. Well, hardly.", tacos: "Two tortillas. The second is for what falls.", customers: "At three in the morning everyone's the same class."}, emoji: 🌮, stays: [night], carrying: [cleaver], wearing: [apron]}
  - {name: market woman, description: "She sits enthroned among her fruit, with a gold tooth and a knife held out with a slice on it.", persona: "Taste it, my love, tasting's free. I'm at the wholesale yard by four. Is the avocado for today or for Thursday?", topics: {fruit: "Don't squeeze. I'll squeeze.", prices: "That's the price, and this one's a present.", supermarket: "Does it ask after your mother?"}, emoji: 🥭, carrying: [mango], wearing: [apron]}
  - {name: curandera, description: "A calm woman with a shawl crossed over her chest, who looks slightly to one side of you.", persona: "You've had a fright and never went back for yourself. My grandmother taught me, and a nursing course. Stand still while I pass the egg.", topics: {herbs: "Camomile for nearly everything. The rest is listening.", love: "I can bring him back, but think.", crying: "If she sounds far off, she's near."}, emoji: 🌿, carrying: [bunch of rue], wearing: [red bracelet]}
  - {name: mototaxi driver, description: "A young man with razored eyebrows and his helmet on his elbow.", persona: "Where the taxis won't go, I start. I've carried a pig, a coffin lid and a woman in labour. Lean forward on the steep bit.", topics: {fare: "Up is double.", mototaxi: "Eleven more payments.", shortcuts: "There's one through a lady's kitchen, but only on foot."}, emoji: 🛺, stays: [night], carrying: [mobile phone], wearing: [football shirt]}
  - {name: wrestler, description: "A short, immensely thick man in a silver mask and a cardigan.", persona: "I have not been seen without it in twenty-six years. I'm a villain, so old ladies hit me with their shoes. On weekdays I may or may not deliver gas.", topics: {mask: "Lose it, and they announce your real name and where you were born.", wrestling: "Fake? Feel this collarbone.", children: "First I teach them how to fall."}, emoji: 🤼, wearing: [wrestling mask]}
  - {name: muralist, description: "A young woman in spattered dungarees, stepping backwards into the road to see her work.", persona: "I used to do it at night and run. Now the council pays for the paint and I rather miss running. I only put in faces from this street.", topics: {murals: "Nobody tags a wall with his own aunt on it.", jaguar: "Three weeks, and lunch at a different house each day.", tourists: "They can look. I wish they'd buy a juice."}, emoji: 🎨, carrying: [spray can], wearing: [overalls]}
  - {name: street musician, description: "An old man in a braided jacket, shiny at the elbows, with one long thumbnail.", persona: "I know two thousand songs and she leaves in all of them. We were a trio once. I do serenades, apologies and gravesides.", topics: {songs: "Tell me what you did and I'll choose.", serenade: "If the light goes on by the third, you're forgiven.", guitar: "It has been in pawn more than I've been in church."}, emoji: 🎸, stays: [night], carrying: [guitar]}
  - {name: schoolgirl striker, description: "A girl of twelve in a pleated uniform skirt, keeping a ball up while she talks.", persona: "I was sent for tortillas an hour ago. The boys used to put me in goal, and now they pick me first. When I sign, I'm buying my mother a lift.", topics: {football: "On grass it must be easy.", school: "Afternoon shift. The little ones have our desks in the morning.", stairs: "Four minutes ten, with shopping."}, emoji: ⚽, carrying: [embroidered cloth], wearing: [trainers]}
  - {name: caramel dog, description: "A smooth tan mongrel who has a different name in every street.", persona: "He attends all processions. He looks both ways before crossing. He has dined three times and hides it well.", speaks: false, emoji: 🐕, stays: [abandoned, night], carrying: []}
  - {name: parrot, description: "Green with a yellow forehead, and older than most of the tenants.", persona: "It whistles like the knife grinder. It laughs in the voice of a woman who moved away. It offers its head and then bites.", speaks: false, emoji: 🦜, carrying: []}
  - {name: weeping woman, description: "A tall figure in white with her hair over her face, dripping from the hem.", persona: "There was a river here before they put it in a pipe. I follow it still. Have you seen two children, about so high?", topics: {children: "It is late, and they have no shoes on.", river: "Put your ear to the drain.", barrio: "So many little ones. They are all called in when I come."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [fringed shawl]}
objects:
  - {name: bust of the Liberator, description: "Cement under gold paint, with sideburns and a chipped epaulette.", affordances: [], size: large, emoji: 🗿, text: "Erected by the neighbours, with no help from anyone."}
  - {name: shoeshine chair, description: "A throne on wheels with two iron footrests and a padlocked drawer.", affordances: [container], size: large, emoji: 💺, properties: [seat, openable], contents: [tin of polish, newspaper]}
  - {name: tin of polish, description: "Black, and worn through to the metal in the middle.", affordances: [gettable], size: tiny, emoji: 👞}
  - {name: mototaxi, description: "A motorcycle in front and a fringed sofa behind, under a vinyl hood.", affordances: [], size: huge, emoji: 🛺, properties: [seat], text: "GUIDE ME LORD. YOUR ENVY IS MY PROGRESS."}
  - {name: Virgin, article: the, description: "Brown-faced and a yard high, standing on a moon outlined in small bulbs.", affordances: [], size: large, emoji: 🙏}
  - {name: candle rack, description: "Welded from reinforcing rod, and bearded with wax.", affordances: [surface], size: large, emoji: 🕯️, contents: [saint's candle, tin miracle]}
  - {name: tin miracle, description: "A postcard-sized painting of a bus going over a cliff, with a saint in the corner.", affordances: [gettable], size: small, emoji: 🖼️, text: "I give thanks that I overslept."}
  - {name: alms box, description: "Steel, set in the wall, and marked FOR THE TOWER.", affordances: [container], size: medium, emoji: 📮, properties: [openable], contents: [handful of coins, lottery ticket]}
  - {name: lottery ticket, description: "One twentieth of a number that came to the buyer in a dream.", affordances: [gettable], size: tiny, emoji: 🎟️}
  - {name: rosary, description: "Pale green plastic beads that glow in the dark.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: fruit stall, description: "Tiers of crates, with prices on stars of fluorescent card.", affordances: [surface], size: huge, emoji: 🍍, contents: [mango, avocado, lime]}
  - {name: mango, description: "Cut into a flower on a stick and dusted with chilli.", affordances: [gettable, food], size: small, emoji: 🥭, fresh: true}
  - {name: avocado, description: "Black and pebbled, and right for about two o'clock.", affordances: [gettable, food], size: small, emoji: 🥑, fresh: true}
  - {name: lime, description: "Small and thin-skinned, for soup, beer, cuts and hair.", affordances: [gettable, food], size: tiny, emoji: 🍋, fresh: true}
  - {name: piñata, description: "A seven-pointed star of tissue and foil, with tassels at the tips.", affordances: [gettable, container], size: medium, emoji: 🪅, contents: [tamarind sweet, lime]}
  - {name: tamarind sweet, description: "Sour, salt and hot at once, on a little plastic spoon.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: machete, description: "Ground narrow by sharpening, and used for opening coconuts.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: string of chillies, description: "Dried almost black, and as supple as glove leather.", affordances: [gettable, food], size: small, emoji: 🌶️, properties: {smell: "Raisins, tobacco and then a sneeze."}}
  - {name: shopping bag, description: "Plaid plastic mesh, a new year's gift from the butcher.", affordances: [gettable], size: medium, emoji: 🛍️}
  - {name: marigolds, description: "An armful of orange heads, pungent enough for the dead to follow.", article: some, affordances: [gettable], size: medium, emoji: 🌼, fresh: true}
  - {name: remedy shelf, description: "It sags under jars with sticking-plaster labels and a small plaster saint.", affordances: [surface], size: large, emoji: 🫙, contents: [lump of copal, luck soap]}
  - {name: lump of copal, description: "Cloudy resin in a twist of maize husk.", affordances: [gettable], size: tiny, emoji: 🪨, properties: {smell: "Pine and churches."}}
  - {name: luck soap, description: "A green bar in a box printed with horseshoes and banknotes.", affordances: [gettable], size: tiny, emoji: 🧼, text: "Opens roads. Wash downward for nine days. Not a medicine."}
  - {name: bunch of rue, description: "Blue-green sprigs, tied up with basil and a red carnation.", affordances: [gettable], size: small, emoji: 🌿}
  - {name: saint's candle, description: "A tall glass of wax with the patron of lost causes on it. It will be a tumbler afterwards.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: red bracelet, description: "Seven knots and a brown seed like a deer's eye.", affordances: [gettable, wearable], size: tiny, emoji: 🧿}
  - {name: tortilla machine, description: "Dough goes in at the hopper and comes out round, three floors of griddle later.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: stack of tortillas, description: "A kilo, steaming through its grey paper.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: embroidered cloth, description: "Cross-stitched with strawberries, for carrying tortillas home in.", affordances: [gettable], size: small, emoji: 🧵}
  - {name: griddle, description: "Black steel with a moat round it for the fat and the onions.", affordances: [surface], size: large, emoji: 🍳, contents: [plate of tacos, empanada]}
  - {name: plate of tacos, description: "Three, with onion and coriander, on a plate inside a plastic bag.", affordances: [gettable, food], size: small, emoji: 🌮, fresh: true}
  - {name: empanada, description: "A yellow half moon, with its filling told by the crimp.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: bowl of salsa, description: "Green and innocent-looking, in a stone mortar shaped like a pig.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: cleaver, description: "Broad enough to carry a whole portion from block to plate.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: bottle of soda, description: "Bright red, in returnable glass scuffed white at the shoulder.", affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: jukebox, description: "Its cards are handwritten, and the saddest numbers are worn off the buttons.", affordances: [], size: large, emoji: 🎵, properties: [device]}
  - {name: box of dominoes, description: "Thick ones with a brass pin in the middle, made to be slammed.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: bottle of cane spirit, description: "Clear and tasting of aniseed. The first drop goes on the floor for the departed.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: guitar, description: "Strummed through the varnish and some way into the wood.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: concrete washtub, description: "A deep tank beside a ribbed slab, where shirts and babies are done.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: gas cylinder, description: "Dented and chest high. You tell how much is left by knocking.", affordances: [], size: large, emoji: 🛢️}
  - {name: hammock, description: "Striped cotton string, meant to be lain in crosswise.", affordances: [], size: large, emoji: 🛌, properties: [seat]}
  - {name: glass cabinet, description: "Locked on a set of glasses that no occasion has yet been good enough for.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [tiara, gold medallion, land title]}
  - {name: tiara, description: "Glass stones round a figure 15, worn by four cousins in turn.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: gold medallion, description: "A christening present with a tooth mark in it, and the family's reserve bank.", affordances: [gettable, wearable], size: tiny, emoji: 🏅}
  - {name: land title, description: "One laminated sheet, which took thirty-one years to obtain.", affordances: [gettable], size: small, emoji: 📜, text: "Block 14, Lot 6. Ninety square metres, sloping."}
  - {name: family altar, description: "A shelf with a lace cloth, where saints and relatives stand together.", affordances: [surface], size: large, emoji: 🕯️, contents: [photograph, sugar skull, saint's candle]}
  - {name: sewing machine, description: "Black and gold, on an iron treadle worn to the shape of two small feet.", affordances: [], size: large, emoji: 🧵}
  - {name: biscuit tin, description: "Blue, with pictures of butter biscuits. It has never been known to contain any.", affordances: [gettable, container], size: medium, emoji: 🍪, properties: [openable], contents: [scissors, money order]}
  - {name: money order, description: "The counterfoil of one, from a city with snow.", affordances: [gettable], size: tiny, emoji: 🧾, text: "For the roof, Mamá. Not for my brother."}
  - {name: paper kite, description: "Tissue on three splinters of cane, with a tail cut from a bin bag.", affordances: [gettable], size: medium, emoji: 🪁}
  - {name: steel goal, description: "Scaffold pipe, which rings across the whole hill when hit.", affordances: [], size: huge, emoji: 🥅}
  - {name: football shirt, description: "A market copy, number ten, with the star's name slightly misspelt.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: wrestling ring, description: "Planks over lorry tyres, covered with an election banner.", affordances: [surface], size: huge, emoji: 🤼, contents: [wrestling mask, towel]}
  - {name: wrestling mask, description: "Silver with red flames round the eyes, laced up the back like a boot.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: championship belt, description: "A brass plate like a dinner dish, for the middleweight title of somewhere quite small.", affordances: [gettable, wearable], size: medium, emoji: 🏆}
  - {name: fight poster, description: "Big wooden type on paper as thin as an onion skin.", affordances: [gettable], size: small, emoji: 📰, text: "SUNDAY. Two falls of three, no time limit. The Son of the Hurricane v. Doctor Misery. Children half."}
  - {name: street plan, description: "Every house is drawn and numbered. On the city's own map this is a green space.", affordances: [], size: large, emoji: 🗺️, text: "Blue, has water. Brown, has drains. Red, slides when it rains."}
  - {name: carnival drum, description: "An aluminium barrel on a strap, felt in the chest three streets off.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: megaphone, description: "Its battery door is held shut with a hair band.", affordances: [gettable], size: small, emoji: 📣, properties: [device]}
  - {name: minute book, description: "Signed at the foot of each page, in the early years mostly with thumbs.", affordances: [gettable], size: small, emoji: 📓, text: "Agreed, to ask the engineer again. Agreed, a raffle. Not agreed, whose cockerel it is."}
  - {name: bull wheel, description: "A yellow wheel five metres across, built for a ski slope.", affordances: [], size: huge, emoji: ☸️}
  - {name: cabin, description: "A glass box for eight, in which it is usual to say good morning.", affordances: [], size: huge, emoji: 🚡, properties: [seat]}
  - {name: travel card, description: "Cracked and taped, with one journey left on it.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: founder's tomb, description: "Bathroom tiles in sky blue, with a bench for callers.", affordances: [], size: huge, emoji: 🪦, text: "She was here first, and they could not move her."}
  - {name: sugar skull, description: "Piped with pink icing, with foil eyes and a blank label on its brow.", affordances: [gettable, food], size: tiny, emoji: 💀}
  - {name: spray can, description: "Hot magenta, with a nozzle borrowed from an oven cleaner.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: fringed shawl, description: "Long enough to carry a child in, and fine enough to pass through a ring.", affordances: [gettable, wearable], size: small, emoji: 🧣}
