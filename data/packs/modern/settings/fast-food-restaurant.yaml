setting:
  name: Fast Food Restaurant
  description: A branch of a burger and chicken chain, with a drive-through and a play area.
  entrance: Order Counter
  near: [roadside-motel, shopping-mall]
  keys: {manager's key: It lives on a stretchy wrist coil., dispenser key: A flat plastic one shaped like a fork., freezer key: Its tag is cracked from the cold.}
  doors: {crew door: A mirror on it asks whether you are smiling., swinging kitchen door: Trolleys have worn a silver band across it.}
  themes: [a fast food restaurant, a burger joint, a drive-thru, a fried chicken shop, night shift at a burger chain, a first job flipping burgers, a takeaway, a 24-hour burger bar by the highway, a children's party in the ball pit, a creepy restaurant mascot, the milkshake machine is broken, a taco chain in California, a chicken chain in Manila, an abandoned burger franchise, the secret sauce, burgers and fries]
  loose: [a pizza delivery shop, a kebab shop, a doughnut shop, a food court]
locations:
  - name: Order Counter
    description: A steel counter runs beneath a menu board on which everything is larger than life. An ordering kiosk stands out on the brown tiles, and a chute for wrapped burgers slopes through the wall behind the tills.
    life: Numbers are called, and a ring of people stand holding receipts.
    background: There are nine hundred branches, and you could find the straws blindfold in any of them.
    moods: {abandoned: The pictures have slipped down inside their frames., night: A taxi driver and two people in fancy dress wait in silence.}
    scenery: {chute: Little clock cards say when each row must be thrown away., tills: The keys have pictures on them.}
    indoors: true
    look: tile
    tags: [counter, tills, menu, fast food, takeaway]
    neighbors: [Booth Seating, Grill Line, Car Park]
    characters: [shift manager, delivery rider]
    objects: [menu board, ordering kiosk, till, order slip]
  - name: Booth Seating
    description: Moulded benches and tables are bolted to the floor in one piece. A soda fountain stands against a mural of lettuces, and the bins have swinging flaps that say THANK YOU.
    life: Schoolchildren are making one portion of fries last between six.
    background: The seats were designed to be comfortable for twenty minutes.
    moods: {abandoned: A burger on one table looks exactly as it did., flooded: Cups and lids circle between the booths.}
    scenery: {mural: Every leaf has a drop of water on it., benches: A gherkin is stuck under one.}
    indoors: true
    look: tile
    tags: [dining area, booths, seating, tables, restaurant]
    neighbors: [Order Counter, Play Area, Toilets]
    characters: [coffee regular, teenager]
    objects: [soda fountain, tray, ketchup sachet, cardboard crown]
  - name: Play Area
    description: Crawling tubes in red and yellow wind up to the ceiling inside a cage of netting. They empty into a ball pit, beside which a mascot statue sits on a bench with one arm along the back.
    life: Static crackles, and a parent is calling up a tube that it is time to go.
    background: The smallest member of staff is sent in to clean it.
    moods: {abandoned: The balls have faded and gone brittle as eggs., haunted: Something heavy is crawling along the top tube.}
    scenery: {tubes: There is a scratched bubble window at each bend., netting: Socks are caught in it out of reach.}
    indoors: true
    look: carpet
    tags: [play area, ball pit, children, party, mascot]
    neighbors: [Booth Seating, Crew Room]
    characters: [lost child, retired mascot]
    objects: [ball pit, mascot statue, paper hat, odd sock]
  - name: Grill Line
    description: A clamshell grill faces a long dressing table, with a gap between them just wide enough for two backs. A build chart hangs at eye level above tubs sunk in a row.
    life: Four different timers are beeping, and buns drop from the toaster.
    background: A burger takes thirty-eight seconds to cook and twenty to assemble.
    moods: {abandoned: The grease has set like candle wax over everything., night: Half the line is in pieces in the sink.}
    scenery: {tubs: They are in the same order as the burger., gap: The tiles along it have lost their tread.}
    indoors: true
    look: steel
    tags: [kitchen, grill, burgers, cooking, prep]
    neighbors: [Order Counter, Fry Station, Stock Passage]
    characters: [grill cook, shift manager]
    objects: [clamshell grill, build chart, sauce gun, cheeseburger, spatula]
  - name: Fry Station
    description: The deep fryer has four wells under a steel hood, with red nozzles pointing down at them. Next to it are a breading tray and a perforated bin, where salt has worked into every seam.
    life: A basket goes down with a roar.
    background: Fries may be sold for seven minutes. The old oil is collected and runs a bus.
    moods: {abandoned: The oil has turned to brown rubber., burnt: The hood is buckled and dried foam covers the floor.}
    scenery: {nozzles: They go off by themselves if a link melts., hood: Its filters drip into a little cup.}
    indoors: true
    look: steel
    tags: [fryer, fries, chips, fried chicken, kitchen]
    neighbors: [Grill Line, Drive-Through Window]
    characters: [grill cook, new starter]
    objects: [deep fryer, carton of fries, bucket of chicken, wet floor sign]
  - name: Drive-Through Window
    description: A booth the size of a shower sticks out from the side of the building, with a folding pane. The milkshake machine crowds one elbow, and a timer overhead shows how long each car has waited.
    life: One order is being taken while another is paid for and a third handed out.
    background: Head office can see the timer from four hundred miles away.
    moods: {abandoned: A wasps' nest has sealed the pane., snowbound: Snow blows in over the cup lids.}
    scenery: {pane: It has pinched every finger on the staff., timer: It turns red at ninety seconds.}
    indoors: true
    look: tile
    tags: [drive-thru, window, hatch, milkshakes, headset]
    neighbors: [Fry Station, Drive-Through Lane]
    characters: [new starter, shift manager]
    objects: [milkshake machine, crew headset, strawberry milkshake, handful of coins]
  - name: Drive-Through Lane
    description: A kerbed lane hooks tightly round the building, passing under a height bar. The speaker post stands in a bed of bark chippings, and the company's sign towers on a pole above it all.
    life: Cars inch forward while their back seats change their minds.
    background: The microphone is live from the moment you pull up.
    moods: {abandoned: The sign has lost its face and shows its tubes., haunted: The speaker crackles and reads back what you were about to ask for.}
    scenery: {height bar: It has been hit by several roof boxes., sign: It can be seen from two junctions away.}
    indoors: false
    look: street
    tags: [drive-thru, lane, cars, speaker, outside]
    neighbors: [Drive-Through Window, Car Park, Service Yard]
    characters: [delivery rider, crow]
    objects: [speaker post, car, litter bin, insulated backpack]
  - name: Walk-In Freezer
    description: Brown cartons are stacked to the ceiling of a steel room, each with a coloured day sticker. Frost beards the fan, and a release knob is fitted on the inside of the door.
    life: The fan roars, and the hairs in your nose stiffen.
    background: Staff come in here to cool down or to scream, since it is soundproof.
    moods: {abandoned: The cartons have thawed and collapsed into each other., haunted: A big four-fingered handprint is melting into the frost.}
    scenery: {cartons: The contents are given as code numbers., fan: Ice makes it tick.}
    indoors: true
    dark: true
    look: steel
    tags: [freezer, cold room, stock, storage, frozen]
    neighbors: [Stock Passage, Crew Room]
    characters: [grill cook, retired mascot]
    objects: [release knob, frozen patties, freezer coat, torch]
  - name: Crew Room
    description: A table for two is wedged between the crew lockers and a sack of clean uniforms. The star board covers one wall, and a large furry head is kept on top of the cupboard.
    life: A training video plays to a boy asleep on his arms.
    background: Breaks are thirty minutes, and the free meal may not include bacon.
    moods: {abandoned: The last rota has curled into a tube., festive: A leaving party is eating pizza from across the road.}
    scenery: {uniforms: The trousers have no pockets., table: Homework has been pressed into its surface.}
    indoors: true
    look: tile
    tags: [crew room, break room, staff, lockers, rota]
    neighbors: [Stock Passage, Play Area, Office]
    characters: [new starter, cleaner]
    objects: [crew lockers, star board, mascot head, operations manual, safe]
  - name: Stock Passage
    filler: true
    description: Towers of bun trays narrow a passage of red quarry tiles. Syrup boxes are racked along one wall, each with a tube leading up into the ceiling.
    life: A pump hiccups whenever a drink is poured.
    background: You learn to slide along here instead of walking.
    moods: {abandoned: Ants have found the orange.}
    scenery: {trays: They belong to the bakery and say so., tube: The cola one is twice as thick.}
    indoors: true
    look: tile
    tags: [passage, back of house, stock, corridor, buns]
    neighbors: [Grill Line, Crew Room]
    characters: [cleaner]
    objects: [mop]
characters:
  - {name: shift manager, description: "A woman of twenty-three in a clip-on tie, watching three screens over your shoulder.", persona: "Who is next please? I started on fries at sixteen and now I have thirty staff. Two of them have turned up.", topics: {milkshake: It is not broken. It is cleaning itself and that takes four hours., rush: When a coach pulls in I just shout bus.}, emoji: 👔, stays: [night], carrying: [operations manual]}
  - {name: grill cook, description: "A calm, grey-moustached man with a ladder of little burns up each wrist.", persona: I can lay eight patties in one movement. I was a surveyor in my own country. I hear those beeps in the bath., topics: {sauce: It is mostly mayonnaise and pickle. You did not hear it from me., burgers: Ask for no onion and you get a fresh one.}, emoji: 🍔, stays: [night], carrying: [spatula]}
  - {name: new starter, description: "A lanky boy whose shirt still has the creases from the packet.", persona: "Would you like to make that large? Sorry it is my third day. I am saving for driving lessons.", topics: {headset: I keep answering it when people in the room speak., mascot: The newest has to wear it. You see out of the mouth.}, emoji: 🍟, wearing: [crew headset, crew visor]}
  - {name: delivery rider, description: "A woman in a wet helmet, holding up her phone with the order number showing.", persona: They said it was ready. I am not paid for standing here. One milkshake is going four miles uphill., topics: {orders: I once took a single sachet to the ninth floor., bag: The drinks go in the corners with a sock round them.}, emoji: 🛵, stays: [night], carrying: [insulated backpack]}
  - {name: coffee regular, description: "An old man in a pressed jacket, with a newspaper and the smallest size of coffee.", persona: This is my table from seven until ten. It is warm and they know my name. I have never tried the food., topics: {staff: They telephoned once when I did not come in., building: This was an orchard. I am sitting about where the pears were.}, emoji: ☕, carrying: [cup of coffee]}
  - {name: retired mascot, nature: spirit, comes: [haunted], description: "A seven-foot chicken in a style the company dropped long ago. There is nothing behind the mesh.", persona: "Whose birthday is it? They said I did not test well. I still know the song.", topics: {song: It has actions. You have to do the actions., birthday: I remember you. You were six.}, emoji: 🐔, carrying: [cardboard crown]}
objects:
  - {name: menu board, description: "Five panels of towering burgers, with the cheap items in small type at one end.", affordances: [], size: large, emoji: 🍔, text: Double Stack. Triple Stack. Chicken Bucket. Kids' Box with toy. Go large for a little more.}
  - {name: ordering kiosk, description: "A smeared screen as tall as a door, which asks three times about dessert.", affordances: [], size: large, emoji: 📱, properties: [device]}
  - {name: order slip, description: "A long receipt, most of which is an invitation to take a survey.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Order 086. One cheeseburger, no cheese."}
  - {name: soda fountain, description: "Eight nozzles over a sticky grating, and a chute that gives no ice and then all of it.", affordances: [], size: large, emoji: 🥤, properties: [source]}
  - {name: ketchup sachet, description: "It says to tear here, and shows the marks of teeth.", affordances: [gettable, food], size: tiny, emoji: 🍅}
  - {name: cardboard crown, description: "Gold on one side, with a tab and a choice of three slots.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: ball pit, description: "Four thousand plastic balls, thigh deep, with a layer of lost things at the bottom.", affordances: [container], size: huge, emoji: 🔴, contents: [meal toy, wristwatch, odd sock]}
  - {name: meal toy, description: "A wind-up chicken on a skateboard, the rare one of a set of six.", affordances: [gettable], size: tiny, emoji: 🐤}
  - {name: mascot statue, description: "A fibreglass rooster in dungarees, his knee worn white by sitting children.", affordances: [], size: large, emoji: 🐓, properties: [seat]}
  - {name: clamshell grill, description: "Its lid comes down to cook both sides at once, and lifts by itself.", affordances: [], size: large, emoji: ♨️, properties: [device]}
  - {name: build chart, description: "Every burger is drawn in mid-air with its layers apart.", affordances: [], size: medium, emoji: 📊, text: "Crown, sauce, onion, two pickles not touching, cheese, patty, heel."}
  - {name: sauce gun, description: "Built like a sealant gun, it delivers exactly one portion to a click.", affordances: [gettable], size: small, emoji: 🔫}
  - {name: cheeseburger, description: "Warm, soft and rather flat, in yellow paper folded underneath.", affordances: [gettable, food], size: small, emoji: 🍔, fresh: true}
  - {name: spatula, description: "A broad steel blade, sharpened each day for scraping the grill.", affordances: [gettable, weapon], size: small, emoji: 🍳}
  - {name: deep fryer, description: "Wire baskets hang in a row above it, each with its own countdown button.", affordances: [], size: large, emoji: 🍟, properties: [device]}
  - {name: carton of fries, description: "Shaped so that it looks to be overflowing however few go in.", affordances: [gettable, food], size: small, emoji: 🍟, fresh: true}
  - {name: bucket of chicken, description: "Eight craggy pieces in a tub that is turning transparent at the bottom.", affordances: [gettable, food], size: medium, emoji: 🍗, fresh: true}
  - {name: milkshake machine, description: "A steel cabinet with three spouts and a notice that has been laminated for reuse.", affordances: [], size: large, emoji: 🥛, properties: [device], text: "Sorry, temporarily unavailable."}
  - {name: crew headset, description: "One foam earpiece and a microphone, with a button for talking only to the kitchen.", affordances: [gettable, wearable], size: small, emoji: 🎧, properties: [device]}
  - {name: strawberry milkshake, description: "Bright pink, and so thick that the straw collapses.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: speaker post, description: "A perforated panel at the wrong height for every kind of vehicle.", affordances: [], size: large, emoji: 🔈, properties: {sound: A fizz with a question mark at the end.}}
  - {name: insulated backpack, description: "A foil-lined cube that smells of every cuisine in town.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: release knob, description: "A luminous green mushroom that works even when the outside is padlocked.", affordances: [], size: small, emoji: 🟢, properties: [lever], text: YOU ARE NOT LOCKED IN. PUSH.}
  - {name: frozen patties, article: some, description: "A sleeve of pink discs that clack together like roof tiles.", affordances: [gettable], size: small, emoji: 🥩, fresh: true}
  - {name: freezer coat, description: "One enormous padded jacket, shared by the whole staff.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: crew lockers, article: some, description: "Twelve doors the size of cereal boxes, for thirty people.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [crew visor, mobile phone, name badge]}
  - {name: crew visor, description: "Red polyester, from which no washing will get the smell of fries.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: star board, description: "Twelve frames for the employee of the month, nine holding the same face.", affordances: [], size: medium, emoji: ⭐}
  - {name: mascot head, description: "Yellow fur with a felt comb, and a small broken fan inside.", affordances: [gettable, wearable], size: medium, emoji: 🐔}
  - {name: operations manual, description: "Six hundred wipe-clean pages that leave nothing whatever to chance.", affordances: [gettable], size: small, emoji: 📕, text: Section 31. Mopping. Move backwards in a figure of eight.}
