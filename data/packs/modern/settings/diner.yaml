setting:
  name: Diner
  description: A roadside diner with a counter, booths and a short-order grill.
  entrance: Diner Forecourt
  near: [roadside-motel, high-street]
  keys:
    restroom key: Wired to a soup spoon so that it comes back.
    jukebox key: A tiny flat key with a number stamped on it.
    greasy key: It usually hangs on a nail over the fryer.
  doors:
    swing door: Quilted steel with a porthole and a scuffed kick plate.
    screen door: A long spring brings it shut with a slap.
  themes: [a diner, an all-night diner, a roadside diner on Route 66, a greasy spoon, a truck stop cafe, a New Jersey diner at 3am, a retro burger joint, a transport caff, a pancake house, a small-town diner where everyone knows you, coffee and cherry pie, a luncheonette, a waitress on the graveyard shift, a diner stuck in a time loop, strangers snowed in at a highway diner, a milkshake bar with a jukebox]
  loose: [a fast food drive-through, a doughnut shop, a fish and chip shop, an ice cream parlour]
locations:
  - name: Diner Forecourt
    description: The diner is shaped like a railway carriage and clad in fluted steel. A neon sign twice its height stands on a pole by the road, and three steps go up to a glass porch.
    life: Parked engines tick, and the smell of onions carries to the verge.
    background: It arrived on a lorry in one piece, with the crockery inside.
    moods: {abandoned: Weeds stand in the parking bays and the tubes hang off the sign., night: Pink light lies in every puddle.}
    scenery: {steel: Bumpers have dented it at regular intervals., porch: It is papered with cards for firewood and guitar lessons.}
    indoors: false
    look: street
    tags: [entrance, outside, roadside, neon, diner]
    neighbors: [Lunch Counter, Car Park]
    characters: [trucker, hitchhiking girl]
    objects: [neon sign, car, newspaper, litter bin]
  - name: Lunch Counter
    description: Fourteen red stools are bolted along a counter edged in ribbed chrome. A pie case stands at one end, and the back wall is steel pressed into fan shapes, with a hatch cut through it.
    life: Cups are topped up unasked, and a bell pings at the hatch.
    background: The early regulars have their own stools and their own mugs.
    moods: {abandoned: Cups stand upside down on their saucers under a coat of dust., snowbound: Every stool is taken and the coffee has stopped being charged for.}
    scenery: {stools: The third one spins best., hatch: Orders are clipped to a wheel in it.}
    indoors: true
    look: tile
    tags: [counter, stools, coffee, pie, diner]
    neighbors: [Diner Forecourt, Window Booths, Grill, Soda Fountain]
    characters: [waitress, trucker, police officer]
    objects: [pie case, coffee pot, till, tip jar, order pad]
  - name: Window Booths
    description: High-backed vinyl seats face each other in pairs down the road side of the room. Each table has a chrome rack of sauces, and at the end is a horseshoe-shaped corner booth that will take seven.
    life: Forks scrape, and a family argues over a road map.
    background: Houses have been sold and marriages ended at these tables over one coffee.
    moods: {abandoned: Yellow foam bulges from the splits in the seats., haunted: One cushion is dented and slowly fills out as you pass.}
    scenery: {seats: The tears are patched with tape of nearly the same red., rack: It is sticky on all sides.}
    indoors: true
    look: tile
    tags: [booths, tables, dining room, seating, window]
    neighbors: [Lunch Counter, Jukebox Corner]
    characters: [waitress, crossword man]
    objects: [corner booth, menu, ketchup bottle, stack of pancakes]
  - name: Jukebox Corner
    description: A jukebox stands on a patch of chequered floor where a table has been taken out. The wall around it is hung with number plates and with photographs of teams the diner has sponsored.
    life: An arm picks out a record, and there is a crackle before the guitar.
    background: The man who changed the records retired, and the selection stopped there.
    moods: {abandoned: The records have warped in their rack., festive: The floor has been cleared and the cook has been made to dance.}
    scenery: {plates: The furthest has crossed an ocean., photographs: The same surnames come round every twenty years.}
    indoors: true
    look: tile
    tags: [jukebox, music, records, dancing, corner]
    neighbors: [Window Booths, Back Passage]
    characters: [hitchhiking girl, teenager]
    objects: [jukebox, gumball machine, handful of coins, signed record]
  - name: Soda Fountain
    description: Syrup pumps stand in a line behind a short marble bar, above the round lids of the ice cream wells. A green milkshake mixer has pride of place among shelves of fluted glasses.
    life: A steel cup rattles on the spindle and frosts over.
    background: Whatever won't fit in the glass is served beside it in the cup.
    moods: {abandoned: Ants have died in the syrup in their thousands., festive: A sparkler is fizzing in a sundae.}
    scenery: {pumps: The pineapple one is hardly worn., glasses: They hold less than they appear to.}
    indoors: true
    look: tile
    tags: [milkshakes, ice cream, soda, sundaes, desserts]
    neighbors: [Lunch Counter, Back Passage]
    characters: [teenager, diner owner]
    objects: [milkshake mixer, milkshake, ice cream scoop, paper hat]
  - name: Grill
    description: A griddle and a deep fryer stand under one long hood, in a galley where everything can be reached by turning round. Egg trays are stacked to shoulder height at the end of the board.
    life: Bacon spits beside a hill of frying potatoes.
    background: The plate is hottest at the back left, and each dish has its spot.
    moods: {abandoned: The fat has set hard with mouse tracks across it., burnt: The hood has buckled and white powder covers everything.}
    scenery: {hood: Amber drops hang along its lip., trays: Thirty dozen go on a Sunday.}
    indoors: true
    look: tile
    tags: [kitchen, grill, short order, cooking, fryer]
    neighbors: [Lunch Counter, Dish Pit, Cold Store]
    characters: [short-order cook, diner owner]
    objects: [griddle, deep fryer, spatula, cheeseburger, apron]
  - name: Dish Pit
    description: A spray hose nods on its spring over two deep sinks. Thick white plates fill the racks beside a dishwasher with a lift-up hood, and the rubber mat has holes like a sieve.
    life: Cutlery crashes into a tub over the noise of a radio.
    background: Everyone who ever ran the place began on this mat.
    moods: {abandoned: The last stack of plates has fused into a column., flooded: Saucers spin slowly on greasy water.}
    scenery: {hose: The trigger is held together with wire., plates: They generally bounce.}
    indoors: true
    look: tile
    tags: [scullery, washing up, dishes, sinks, back kitchen]
    neighbors: [Grill, Service Yard, Back Passage]
    characters: [short-order cook, cat]
    objects: [dishwasher, rubber gloves, radio, coffee mug]
  - name: Cold Store
    description: Wire shelves line an aluminium box behind a curtain of plastic strips. Pickle buckets take up the bottom row, and a chest freezer is wedged across the end.
    life: The fan drones and your breath shows.
    background: Staff come in here to shout, since it is soundproof.
    moods: {abandoned: The tubs have swollen and pushed off their lids., flooded: Lettuces bob against the lowest shelf.}
    scenery: {shelves: Every tub is dated on masking tape., curtain: It clings to the neck.}
    indoors: true
    look: steel
    tags: [walk-in, fridge, freezer, pantry, cooler]
    neighbors: [Grill, Store Room]
    characters: [diner owner, delivery driver]
    objects: [chest freezer, jar of pickles, carton of milk, torch]
  - name: Back Passage
    filler: true
    description: High chairs are stacked along a panelled passage, beneath the bracket of a vanished payphone.
    life: A tray goes by at head height.
    background: The passage joins the original diner to everything added since.
    moods: {abandoned: The panelling has bowed away from the wall.}
    scenery: {chairs: Cereal is lodged in the joints., bracket: Numbers are pencilled all round it.}
    indoors: true
    look: timber
    tags: [passage, hallway, corridor, back, restrooms]
    neighbors: [Jukebox Corner, Toilets, Dish Pit]
    characters: [crossword man]
    objects: [mop, wet floor sign]
characters:
  - {name: waitress, description: "A woman of sixty in thick white shoes, with two pencils in her hair and four plates up one arm.", persona: Sit anywhere you like. I knew your order when you parked. These feet put two girls through college., topics: {pie: Cherry. The lemon is only there for looks., coffee: You pay for the first cup.}, emoji: ☕, stays: [night], carrying: [order pad, coffee pot]}
  - {name: short-order cook, description: A heavy man with a towel on his shoulder who cracks eggs two to a hand., persona: I keep eleven orders in my head. Talk to me and it's ten. I have cereal at home., topics: {eggs: Any way you want but poached., griddle: It has never seen soap.}, emoji: 🍳, stays: [night], carrying: [spatula], wearing: [apron]}
  - {name: diner owner, article: the, description: A brisk woman with glasses on a chain and a roll of coins in her fist., persona: My father bought this place with a cousin's money. We've closed twice and both were funerals. I make the pies at four., topics: {menu: Take one thing off and its customer turns up., bypass: They've been surveying it for thirty years.}, emoji: 🥧, carrying: [recipe card]}
  - {name: trucker, description: "A bearded man, tanned on one arm, with his logbook open beside his plate.", persona: I drive an extra hour to stop here. It's the first talking I've done since Monday. It's breakfast time by my clock., topics: {road: Ice on the bridge before anywhere else., food: Get the hash and ask for it burnt.}, emoji: 🚚, stays: [night], wearing: [baseball cap]}
  - {name: crossword man, description: A tidy widower in a tie who has made one slice of toast last two hours., persona: I come at six. If I didn't they'd send round to the house. I do it in ink., topics: {regulars: We know each other's pills and not each other's surnames., jukebox: B7 sticks. Stamp on the floor.}, emoji: 📰, carrying: [newspaper, ballpoint pen]}
  - {name: hitchhiking girl, description: A girl in a dance frock and a borrowed jacket. The chrome reflects everything around her., persona: I'm only waiting for a ride. It isn't far past the bend. They always play my song., topics: {ride: People are so kind. I never quite get there., jacket: I must give it back to him.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [varsity jacket]}
objects:
  - {name: neon sign, description: Glass tubing bent into a coffee cup and an arrow., affordances: [], size: huge, emoji: 🪧, properties: [device], text: EAT. Open all night.}
  - {name: pie case, description: A glass tower with three revolving shelves., affordances: [container], size: large, emoji: 🥧, properties: [openable], contents: [cherry pie, slice of cake]}
  - {name: cherry pie, description: "A lattice-topped wedge, leaking at the sides.", affordances: [gettable, food], size: small, emoji: 🍒, fresh: true}
  - {name: coffee pot, description: A glass globe with a black collar and a brown tidemark., affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: tip jar, description: A mayonnaise jar with a slot stabbed in the lid., affordances: [gettable, container], size: small, emoji: 🫙, properties: [openable], contents: [handful of coins, chewing gum]}
  - {name: order pad, description: "Green numbered slips, curved to the shape of a pocket.", affordances: [gettable], size: small, emoji: 🗒️, text: "2 over easy, rye, no pots. Short stack. Same as usual for the hat."}
  - {name: corner booth, description: Buttoned red vinyl with a deep crack behind the cushion., affordances: [surface], size: huge, emoji: 🛋️, properties: [seat], contents: [napkin dispenser, sugar pourer]}
  - {name: napkin dispenser, description: A sprung chrome box that gives either none or nine., affordances: [gettable], size: small, emoji: 🧻}
  - {name: sugar pourer, description: Ribbed glass with a flap in the lid and a cracker inside against the damp., affordances: [gettable], size: small, emoji: 🧂}
  - {name: menu, description: Eight laminated pages with the prices on layers of stickers., affordances: [gettable], size: small, emoji: 📖, text: Breakfast at all hours. Meat loaf Tuesdays. Ask about our soup.}
  - {name: ketchup bottle, description: It has been refilled so often that the label has worn away., affordances: [gettable], size: small, emoji: 🍅}
  - {name: stack of pancakes, description: "Three, wider than the plate, with a ball of butter sliding off.", affordances: [gettable, food], size: small, emoji: 🥞, fresh: true}
  - {name: jukebox, description: A hundred songs on typed slips under a curved glass windscreen., affordances: [], size: large, emoji: 🎶, properties: {device: true, sound: A steel guitar with a scratch through it.}}
  - {name: gumball machine, description: A globe on an iron stalk. The balls on the window side have faded., affordances: [], size: medium, emoji: 🔴, properties: [lever]}
  - {name: signed record, description: "A rare single in a frame, autographed across the label.", affordances: [gettable], size: small, emoji: 💿, text: Thanks for the eggs and the jump start.}
  - {name: milkshake mixer, description: Three spindles on an enamel body as heavy as an anvil., affordances: [], size: medium, emoji: 🥤, properties: [device]}
  - {name: milkshake, description: "Chocolate malt, too thick as yet for the straw.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: ice cream scoop, description: A thumb lever sweeps a blade around its bowl., affordances: [gettable], size: small, emoji: 🍨}
  - {name: griddle, description: A slab of black steel an inch thick with a gutter along the front., affordances: [], size: large, emoji: 🥓, properties: [device]}
  - {name: deep fryer, description: Twin wells with wire baskets hooked above them., affordances: [], size: large, emoji: 🍟, properties: [device]}
  - {name: spatula, description: Years of scraping have taken one corner off the blade., affordances: [gettable], size: small, emoji: 🍳}
  - {name: cheeseburger, description: Crisp at the edges and pinned together with a frilled toothpick., affordances: [gettable, food], size: small, emoji: 🍔, fresh: true}
  - {name: dishwasher, description: A steel cube that does a rack in ninety seconds., affordances: [container], size: large, emoji: 🍽️, properties: [openable, device], contents: [coffee mug, ice cream scoop]}
  - {name: chest freezer, description: The seal has gone and a sandbag keeps the lid down., affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [cash box, loaf of bread]}
  - {name: jar of pickles, description: A gallon of dill spears in cloudy brine., affordances: [gettable, food], size: medium, emoji: 🥒}
  - {name: recipe card, description: An index card made transparent by butter., affordances: [gettable], size: tiny, emoji: 📇, text: "Crust. Half lard, ice water, a spoon of vinegar. Stop before you think you should."}
  - {name: varsity jacket, description: Maroon wool with cracked leather sleeves and a felt letter., affordances: [gettable, wearable], size: medium, emoji: 🧥}
