setting:
  name: Convenience Store
  description: A small neighbourhood shop that is open at all hours and sells a little of everything.
  entrance: Storefront
  near: [apartment-block, high-street]
  keys:
    till key: A thin key with positions marked X and Z.
    shutter key: Bent from being turned at ankle level.
    spare key: Taped inside the lid of an empty sweet jar.
  doors:
    stockroom door: It has a one-way mirror the size of a postcard.
    barred door: Three bolts have been added at different dates.
  themes: [a convenience store, corner shop, a Japanese konbini at night, a New York bodega, a 24-hour mini-mart, a newsagent's, an off-licence, a Berlin Spati, a Korean convenience store, a Montreal depanneur, a liquor store, graveyard shift at the mini market, a family-run corner store, a late-night shop whose customers are ghosts, a milk bar in Melbourne, buying snacks at 2am]
  loose: [a tobacconist's kiosk, a pound shop, a delicatessen, a phone repair shop]
locations:
  - name: Storefront
    description: A striped fascia runs over a window so full of offers that it can hardly be seen through. Tiered crates flank the mat, with an ice cream freezer chained to the wall beside them.
    life: The door plays two notes for everyone who passes too close.
    background: Directions in the neighbourhood are all given from here.
    moods: {abandoned: The shutter is down and sprayed with names., night: White light spills over the pavement of a sleeping street.}
    scenery: {window: Handwritten cards offer rooms and a lost parrot., crates: They are lined with plastic grass.}
    indoors: false
    look: street
    tags: [entrance, shopfront, corner, pavement, store]
    neighbors: [Checkout, Side Street]
    characters: [schoolboy, taxi driver]
    objects: [ice cream freezer, bicycle, litter bin, umbrella]
  - name: Checkout
    description: Racks of gum and lighters have narrowed the counter to a gap the width of a tray. The cigarette cabinet and a lottery terminal are behind it, under a round mirror that takes in the whole shop.
    life: The scanner beeps, and a coin scrapes at a scratch card.
    background: Half the street leaves its parcels and spare keys here.
    moods: {abandoned: The cash drawer lies upside down on the mat., haunted: The mirror shows a customer in an aisle that is empty.}
    scenery: {counter: Foreign coins are taped along its edge., mirror: It makes everyone look furtive.}
    indoors: true
    look: tile
    tags: [counter, till, register, cashier, lottery]
    neighbors: [Storefront, Snack Aisle, Hot Counter, Magazine Corner]
    characters: [store owner, night clerk]
    objects: [cigarette cabinet, lottery terminal, till, credit book, scratch card]
  - name: Snack Aisle
    description: Bright packets rise on both sides to above head height, with more hung on strips from the uprights. The sweet rack is at the level of a child's eyes, and the lino is worn black in front of it.
    life: Small change is being added up in a whisper.
    background: A new flavour gets three weeks to prove itself.
    moods: {abandoned: Empty wrappers rustle with beetles., flooded: Bags of crisps float high and dry.}
    scenery: {packets: All have been pulled to the front edge., lino: The pattern survives under the shelves.}
    indoors: true
    look: tile
    tags: [snacks, sweets, candy, crisps, aisle]
    neighbors: [Checkout, Grocery Aisle, Drinks Wall]
    characters: [schoolboy, shop cat]
    objects: [sweet rack, packet of crisps, instant noodles, shopping basket]
  - name: Grocery Aisle
    description: Two of everything stand on shallow shelves, from rice and nappies to fuse wire and birthday candles. A grabber hangs on a nail for reaching the top, where the toilet rolls touch the ceiling.
    life: A man in slippers is reading labels down the phone.
    background: Whatever is asked for twice gets stocked.
    moods: {abandoned: Only the tinned prunes were left behind., snowbound: There is a long gap where the bread was.}
    scenery: {shelves: One jar carries three price labels on top of each other., nappies: They can be bought singly.}
    indoors: true
    look: tile
    tags: [groceries, household, tins, shelves, essentials]
    neighbors: [Snack Aisle, Crate Passage]
    characters: [store owner, last customer]
    objects: [grabber, tin of beans, phone charger, torch, batteries]
  - name: Drinks Wall
    description: A drinks fridge with five glass doors forms the back of the shop. The racks are filled from behind, and a rolled towel lies permanently along the foot of the end one.
    life: The compressors shudder, and a hand appears behind the milk.
    background: Milk is kept furthest from the door on purpose.
    moods: {abandoned: The cartons have blown up round., night: The bottles shine like a church window.}
    scenery: {racks: The beer section has its own padlock., towel: It stands in for a repair.}
    indoors: true
    look: tile
    tags: [fridges, drinks, cooler, beer, milk]
    neighbors: [Snack Aisle, Hot Counter, Crate Passage]
    characters: [night clerk, last customer]
    objects: [drinks fridge, bottle of beer, wet floor sign, sandwich]
  - name: Hot Counter
    description: A food warmer and a slush machine share a steel shelf with a microwave. Three stools face a ledge along the window, where there is a tap for filling noodle pots.
    life: Something pings, and a lid is peeled back.
    background: Reduced stickers go on at ten, and some people know it.
    moods: {abandoned: The slush has dried to a blue crust., burnt: The microwave door hangs by a thread of melted plastic.}
    scenery: {stools: They are chosen to be comfortable for ten minutes., ledge: It is ringed with soup.}
    indoors: true
    look: tile
    tags: [hot food, deli, coffee, microwave, eat-in]
    neighbors: [Checkout, Drinks Wall]
    characters: [taxi driver, night clerk]
    objects: [food warmer, slush machine, microwave, cup of coffee]
  - name: Magazine Corner
    description: A sloping rack of titles is squeezed in beside a cash machine and a photocopier. Parcels waiting for collection have built up in the remaining space, each with a surname in marker.
    life: A reader is well into a comic that he isn't going to buy.
    background: Unsold papers go back at dawn, tied in the string they came in.
    moods: {abandoned: Every front page carries the same old news., festive: Boxes of fireworks and last-minute cards have taken over.}
    scenery: {titles: There are four about fishing., parcels: The bottom one has been there since spring.}
    indoors: true
    look: tile
    tags: [magazines, newspapers, ATM, comics, parcels]
    neighbors: [Checkout, Grocery Aisle]
    characters: [schoolboy, pensioner]
    objects: [cash machine, photocopier, comic, newspaper]
  - name: Stockroom
    description: Shrink-wrapped trays are piled to the ceiling around a nest containing one chair and a monitor. A child's homework timetable is pinned to a carton, above the safe.
    life: A meal is being eaten in instalments between customers.
    background: Two children have gone from this chair to university.
    moods: {abandoned: The stacks have toppled into each other., night: Four grey views of the shop flicker on the screen.}
    scenery: {trays: Each has a hole torn in one end., carton: It has become part of the furniture.}
    indoors: true
    look: concrete
    tags: [back room, stock, storeroom, staff, office]
    neighbors: [Crate Passage, Alley, Toilets, Basement]
    characters: [store owner, shop cat]
    objects: [safe, CCTV monitor, price gun, box cutter, shift notes, store jacket]
  - name: Crate Passage
    filler: true
    description: Milk crates and flattened cardboard leave a way through for one person going sideways.
    life: A sack barrow bumps over the sill.
    background: Deliveries come three times a day because there is nowhere to put a big one.
    moods: {abandoned: The cardboard has slid into a damp ramp.}
    scenery: {crates: They belong to four different dairies., cardboard: It is tied up with its own tape.}
    indoors: true
    look: concrete
    tags: [passage, deliveries, crates, back, corridor]
    neighbors: [Grocery Aisle, Stockroom]
    characters: [delivery driver]
    objects: [mop, cardboard box]
characters:
  - {name: store owner, article: the, description: A watchful woman in a body warmer who reaches for your usual as you come in., persona: I'm at the wholesaler's by five. I was a pharmacist in my own country. Pay me on Friday., topics: {credit: Everyone in that book is good for it in the end., supermarket: Let them try it at midnight for one egg.}, emoji: 🏪, carrying: [credit book]}
  - {name: night clerk, description: A pale young man with one earphone in and another person's name on his badge., persona: "Do you need a bag? I said that to my mother yesterday. I have private names for all the regulars.", topics: {nights: Drunks until two and bakers from four., lottery: We sold a big one once and never saw him again.}, emoji: 🌃, stays: [night], wearing: [store jacket], carrying: [price gun]}
  - {name: schoolboy, description: A boy with an enormous satchel and a few coins gone hot in his fist., persona: "Only two of us are allowed in at a time. I've worked out what gives most sweets for the money. How much is this one?", topics: {sweets: The sour ones last longest., cards: I only need the goalkeeper.}, emoji: 🎒, carrying: [trading cards]}
  - {name: taxi driver, description: A yawning woman who stands where she can see her cab., persona: This is my kitchen. I stop at one and again at five. I know every clean toilet in the city., topics: {fares: Quiet. One airport and a man with a harp., food: Take from the back of the warmer.}, emoji: 🚕, stays: [night], carrying: [car keys, scratch card]}
  - {name: shop cat, description: A heavy tabby who lies on whatever you were about to buy., persona: I am not here when the inspector calls. There have been no mice since I came. This box is taken., speaks: false, emoji: 🐈, stays: [night, abandoned], carrying: []}
  - {name: last customer, description: A blurred man with a coat over his pyjamas. The door doesn't chime for him., persona: I only popped out for one thing. It will come to me in a moment. I left the television on., topics: {shopping: It may have been milk., money: These coins were all right last time.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [shopping basket]}
objects:
  - {name: ice cream freezer, description: Sliding glass lids under a picture menu with half the choices crossed out., affordances: [container], size: large, emoji: 🍦, properties: [openable], contents: [ice lolly, water bottle]}
  - {name: ice lolly, description: A three-coloured rocket furred with frost., affordances: [gettable, food], size: tiny, emoji: 🍭, fresh: true}
  - {name: cigarette cabinet, description: Grey sliding doors hide everything that gets stolen most., affordances: [container], size: large, emoji: 🚬, properties: [openable], contents: [packet of cigarettes, bottle of whisky, lighter]}
  - {name: packet of cigarettes, description: A drab box that is mostly health warning., affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: bottle of whisky, description: The one costly thing in the shop. Its box has faded on one side., affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: lottery terminal, description: A touch screen with a lucky charm stuck on top., affordances: [], size: medium, emoji: 🎰, properties: [device]}
  - {name: credit book, description: A school notebook in which the debtors go by description., affordances: [gettable], size: small, emoji: 📓, text: "Tall nurse, bread and milk. Man with greyhound, paid. Number 14, leave it this month."}
  - {name: scratch card, description: Two of its three silver panels have been rubbed off., affordances: [gettable], size: tiny, emoji: 🎟️, text: Match three to win. Horseshoe. Horseshoe.}
  - {name: sweet rack, description: Open tubs in tiers with a pair of tongs on a string., affordances: [surface], size: large, emoji: 🍬, contents: [sour sweets, chocolate bar, chewing gum]}
  - {name: sour sweets, article: some, description: A paper bag of sugared worms twisted shut at the corners., affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: instant noodles, article: some, description: A foam pot with three chillies on the lid and a folding fork., affordances: [gettable, food], size: small, emoji: 🍜, text: Fill to the line. Wait three minutes.}
  - {name: shopping basket, description: Red plastic with an onion skin in the bottom., affordances: [gettable, container], size: medium, emoji: 🧺, contents: [receipt, toilet roll]}
  - {name: grabber, description: A pole with a trigger and two rubber fingers., affordances: [gettable], size: medium, emoji: 🦾}
  - {name: phone charger, description: A pink lead of no known make that works at one angle., affordances: [gettable], size: tiny, emoji: 🔌}
  - {name: drinks fridge, description: Its doors suck shut and refuse to reopen for a moment., affordances: [container], size: huge, emoji: 🥤, properties: [openable, device], contents: [can of cola, carton of milk, energy drink]}
  - {name: food warmer, description: A glass box with wire shelves and an amber bulb., affordances: [container], size: medium, emoji: 🔥, properties: [openable, device], contents: [steamed bun, fried chicken]}
  - {name: steamed bun, description: Soft and white with a square of paper stuck underneath., affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: fried chicken, article: some, description: A peppery slab in a bag that is going transparent., affordances: [gettable, food], size: small, emoji: 🍗, fresh: true}
  - {name: slush machine, description: Twin tanks with a screw in each. The flavours are red and blue., affordances: [], size: medium, emoji: 🧊, properties: [device]}
  - {name: cash machine, description: A narrow cabinet bolted down with the five worn off its keypad., affordances: [], size: large, emoji: 🏧, properties: [device], text: This machine will charge you for this withdrawal.}
  - {name: comic, description: A thick weekly on rough paper that has been read by many and bought by none., affordances: [gettable], size: small, emoji: 💥}
  - {name: trading cards, article: some, description: A wad of duplicate footballers in a hair band., affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: price gun, description: Each squeeze puts out an orange label like a tongue., affordances: [gettable], size: small, emoji: 🏷️}
  - {name: box cutter, description: A snap-off blade gummed with brown tape., affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: shift notes, article: some, description: They are written down a length of till roll., affordances: [gettable], size: tiny, emoji: 🧾, text: Old milk to the front. Kick fridge 5. The boy with the moustache is fifteen.}
  - {name: store jacket, description: Striped polyester with a zip and one size for all shifts., affordances: [gettable, wearable], size: medium, emoji: 🧥}
