setting:
  name: High Street
  description: The main street of a small town, with its pub, post office and independent shops.
  entrance: Market Place
  near: [bank, suburb, church-and-cemetery]
  keys:
    shop key: A long mortice key, tied with tape to a cotton reel.
    newly cut key: Bright brass, with a burr on it that still catches the thumb.
    clock key: An iron crank with a wooden grip, signed for each week at the town hall.
    flat key: Its paper tag says OVER BUTCHER'S, SIDE DOOR, LIFT AND PUSH.
  doors:
    shop door: Half glazed, with a bell on a spring and a card that turns from OPEN to CLOSED.
    side door: Narrow and many times painted, with three bell pushes and one name.
    etched glass door: Frosted with ferns, around the name of a business that has gone.
  themes:
    - a high street
    - main street in a small town
    - a row of little shops
    - a cosy mystery in a market town
    - a second-hand bookshop with a secret
    - an antique shop where everything is cursed
    - a British pub on quiz night
    - running errands in town on a Saturday
    - a deserted town centre with the shops boarded up
    - the post office has been robbed
    - gossip at the barber's
    - a bakery and its rival across the road
    - late-night Christmas shopping in a little town
    - a romance between a florist and a bookseller
    - a haunted launderette
    - small town America, with a hardware store and a barbershop
    - an Irish town with a pub and a butcher
    - the shopkeepers fight a developer
    - a strange shop that wasn't there yesterday
    - fish and chips on a rainy evening
    - a paper round
    - the river has burst its banks and flooded the shops
    - a pub crawl
    - something valuable turns up in a charity shop
    - market day
    - a sleepy provincial town where everyone knows everyone
    - spending my pocket money
    - a dog steals the butcher's sausages
    - a parade of shops in north London
    - the old town shopping street
  loose:
    - a hairdressing salon
    - a tattoo parlour
    - a betting shop
    - a farmers' market
    - a flea market
locations:
  - name: Market Place
    description: The street widens into a cobbled triangle around a clock tower. Iron sockets in the ground show where the stalls go, and one market stall is never taken down. The war memorial has a chain around it and a step worn by sitting.
    life: Bowls of fruit are being cried at a pound each, and a bus is inching round a parked van.
    background: The market has been held on the same weekday for seven hundred years, under a charter that forbids any other within six and two-thirds miles.
    moods:
      abandoned: Grass has outlined every cobble, and the clock has lost its minute hand.
      flooded: A rescue boat is tied to the memorial chain, and sandbags lie uselessly in every doorway.
      festive: Lights zigzag from gutter to gutter, and a silver band is playing in fingerless gloves.
    scenery: {sockets: Each has a little hinged lid., chain: Its links alternate with spiked balls., step: It faces the bus stop and gets the sun.}
    indoors: false
    level: 0
    look: town
    tags: [town square, high street, main street, market, town centre, clock tower]
    neighbors: [Pavement, Pub, Post Office, Bakery, Bus Stop]
    characters: [traffic warden, busker, postwoman, pigeon]
    objects: [clock tower, market stall, war memorial, planning notice, bench, apple]
  - name: Pub
    description: Black beams sag over a patterned carpet and a bar with five hand pumps. The dartboard hangs in a halo of small holes. Tankards are hooked above the counter, and a high-backed settle shuts off the corner by the hearth.
    life: Talk dips as the door opens, and picks up again once you have been placed.
    background: It was a coaching inn, and the arch is still scored by wheel hubs. The cellar runs further under the street than the deeds admit.
    moods:
      abandoned: Towels still hang over the pumps, and the carpet has grown a crop of small pale toadstools.
      night: The curtains are drawn and the door bolted, and nobody inside has gone home.
      snowbound: Coats steam round the fire, and a sledge is parked among the stools.
    scenery: {beams: The lowest is padded with red leather., tankards: Each belongs to a regular. Three are turned to the wall., settle: Whatever is said behind it carries up the chimney.}
    indoors: true
    level: 0
    look: carpet
    tags: [public house, bar, inn, tavern, local, beer]
    neighbors: [Market Place, Pub Cellar, Toilets, Back Lane]
    characters: [landlady, butcher, antique dealer, terrier]
    objects: [hand pumps, dartboard, set of darts, pint of bitter, quiz sheet, packet of crisps]
  - name: Pub Cellar
    description: Steel casks lie tilted on a stone shelf under a whitewashed vault. Plastic pipes climb from them through the ceiling. The barrel drop slopes up to a pair of flaps in the pavement, with a fat rope cushion at its foot.
    life: A pump clicks each time a pint is pulled overhead.
    background: A bricked-up arch at the end is said to have led to the church, the lock-up or a widow's, according to who is telling it.
    moods:
      abandoned: The whitewash has come down in flakes, and the casks ring empty.
      flooded: The casks have floated off their shelf and are knocking on the ceiling.
      haunted: The gas taps turn themselves off, one after another, with a small squeak.
    scenery: {casks: Each has a wooden peg in the top and a date in chalk., pipes: They are labelled with beers no longer brewed., cushion: It has been flattened by a century of Tuesdays.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [beer cellar, cellar, barrels, kegs, vault, underground]
    neighbors: [Pub, Back Lane]
    characters: [landlady, old draper, rat]
    objects: [barrel drop, mallet, bottle of beer, torch, bucket]
  - name: Post Office
    description: Racks of birthday cards and brown envelopes leave a narrow way to a glazed counter at the back. The parcel scales sit before the hatch. A red post box is built into the wall, with a slot to the street and a door to the shop.
    life: The queue has reached the wrapping paper, and is discussing an operation.
    background: Since the last bank shut, all the town's cash comes and goes through this hatch.
    moods:
      abandoned: Snails have got into the box and eaten the addresses off the last collection.
      festive: Sacks are piled to the ceiling, and the last posting dates are up in red.
      burnt: Flakes of other people's letters lift and settle as you move.
    scenery: {cards: There is one for every age up to a hundred., hatch: It lifts only when the one behind it is down., envelopes: They are arranged like organ pipes.}
    indoors: true
    level: 0
    look: timber
    tags: [post, mail, stamps, newsagent, parcels, letters]
    neighbors: [Market Place, Pavement, Back Lane]
    characters: [postwoman, pensioner, shopkeeper]
    objects: [parcel scales, post box, book of stamps, unsigned letter, parcel, jar of humbugs, newspaper]
  - name: Bakery
    description: A bow window holds tiers of glass shelves lined with paper doilies. Slatted racks climb the wall behind the cake counter. Further back, the iron door of a bread oven is set in white glazed brick, with its maker's name cast on the arch.
    life: Paper bags are being swung shut by their corners, and the window has steamed up to the second shelf.
    background: The oven takes three days to cool and has seldom been let. Families without a big enough cooker once brought their Christmas dinners here.
    moods:
      abandoned: The plaster wedding cake in the window has yellowed, and dead wasps lie around it.
      night: A light is on at the back, and dough is being thumped on a table.
      snowbound: It is the only shop open, and the only roof with no snow on it.
    scenery: {doilies: Each has a ring of grease to show what belongs there., racks: Seeds have lodged in all their joints., window: There is a row of small nose marks along the outside.}
    indoors: true
    level: 0
    look: tile
    tags: [baker's, cake shop, bread, buns, pastries, bakehouse]
    neighbors: [Market Place, Pavement, Back Lane]
    characters: [baker, traffic warden, pensioner]
    objects: [cake counter, bread oven, iced bun, sausage roll, baker's peel, loaf of bread]
  - name: Butcher's Shop
    description: Picture tiles of cattle in a meadow run round the walls beneath a steel rail. The butcher's block stands in full view, scraped into hills and valleys. There is a wooden booth for paying at, so that money and meat never meet.
    life: A saw rasps through bone, and a customer is being told how long to give it.
    background: The sausage recipe has been handed down four times, by word of mouth. The rosettes it has won go twice round the booth.
    moods:
      abandoned: The hooks hang empty, and the plaster pig by the door has lost its snout.
      festive: Geese hang the length of the rail, each with a surname on a label.
      haunted: The hooks slide along the rail and bunch together at one end.
    scenery: {tiles: The painter has put himself in as the cowman., rail: It curves away into the back like a tramline., booth: It has a brass dish worn thin by change.}
    indoors: true
    level: 0
    look: tile
    tags: [butcher, meat, sausages, pies, family butcher]
    neighbors: [Pavement, Upstairs Flat, Back Lane]
    characters: [butcher, terrier, landlady]
    objects: [butcher's block, string of sausages, pork pie, boning knife, straw boater, apron]
  - name: Bookshop
    description: Shelves go up to the ceiling and over the doors, in three small rooms that were once a house. More books are stacked on the floor in front. A locked bookcase holds the good ones, and a burst armchair occupies the only clear corner.
    life: A page turns somewhere out of sight, and a paraffin heater ticks.
    background: Stock comes in by the houseful, after funerals. Everything found between the pages is kept in a shoebox.
    moods:
      abandoned: Damp has swollen the books so tightly that none can be pulled out.
      flooded: The bottom two shelves have been carried upstairs, and Travel was left to its fate.
      haunted: A book slides out an inch, waits, and is pushed back.
    scenery: {shelves: "The labels run Poetry, Railways, Occult, Bees.", books: All are priced in soft pencil inside the cover., doors: One is painted with book spines and is easily missed.}
    indoors: true
    level: 0
    look: timber
    tags: [bookstore, second-hand books, books, bookseller, reading, rare books]
    neighbors: [Pavement, Antique Shop, Café]
    characters: [bookseller, florist, cat]
    objects: [locked bookcase, armchair, town history, paperback, postcard, stepladder]
  - name: Antique Shop
    description: Chairs hang from the ceiling over a gorge of dark furniture. A grandfather clock stands at the narrowest point. Small things are crowded into a curio cabinet, and a stuffed pike in a bow-fronted case looks down on it all.
    life: Several clocks disagree, and you are aware of being watched in a mirror.
    background: The prices are in a code of ten letters, so that they can be suited to the customer.
    moods:
      abandoned: Woodworm has left a little cone of dust beneath every leg.
      haunted: The rocking chair overhead is rocking, upside down.
      night: The street lamp picks out glass eyes at several heights.
    scenery: {chairs: No two are from the same set., furniture: It smells of wax and other people's houses., pike: A gilt inscription gives its weight and the vicar who caught it.}
    indoors: true
    level: 0
    look: timber
    tags: [antiques, junk shop, curiosity shop, bric-a-brac, curios, vintage]
    neighbors: [Bookshop, Pavement, Charity Shop]
    characters: [antique dealer, bookseller, old draper]
    objects: [grandfather clock, curio cabinet, cavalry sabre, oil lamp, music box, trunk]
  - name: Hardware Shop
    description: A wall of wooden drawers rises behind the counter, each with a sample screwed to its front. Brooms and kettles hang in bunches. The key-cutting machine has a corner to itself, with the blanks on a revolving stand.
    life: It smells of creosote and firelighters, and four screws are being counted into a bag.
    background: Customers come in holding a broken thing and say that they need one of these. The shop has been beaten twice.
    moods:
      abandoned: The drawers have swollen shut, and the galvanised buckets are as good as ever.
      snowbound: Shovels and plastic sledges have been brought up from the cellar, at last year's price.
      burnt: The drawers have gone, leaving their contents in heaps in perfect order.
    scenery: {counter: A brass yard measure is let into its edge., kettles: They have whistles., blanks: They chime when a lorry passes.}
    indoors: true
    level: 0
    look: timber
    tags: [ironmonger's, hardware store, tools, diy, keys, locksmith]
    neighbors: [Pavement, Store Room, Back Lane]
    characters: [ironmonger, barber]
    objects: [wooden drawers, key-cutting machine, ball of string, hammer, torch, broom, tin of paint]
  - name: Barber's Shop
    description: Two mirrors face each other across a chequered floor. The barber's chair is bolted between them, with a plank to lay across its arms for small boys. Photographs of haircuts have faded above the bench, and a striped pole is bracketed outside the window.
    life: Scissors go on snipping in the air between cuts, and the council is being put right.
    background: There are no appointments. Each man knows who was there before him, and that is the whole system.
    moods:
      abandoned: The blue has dried out of the comb jar, and mice have made use of the sweepings.
      haunted: The chair is empty, but far down the tunnel of reflections it is not.
      festive: Every head in town wants doing at once, and there is a bottle behind the towels.
    scenery: {mirrors: You go off in both directions in a slight green curve., photographs: No customer has ever asked for any of them., pole: Its motor turns it the wrong way.}
    indoors: true
    level: 0
    look: tile
    tags: [barber, barbershop, hairdresser, salon, haircut, shave]
    neighbors: [Pavement, Launderette]
    characters: [barber, ironmonger, teenager]
    objects: [barber's chair, cut-throat razor, hair tonic, scissors, towel, magazine]
  - name: Charity Shop
    description: Clothes are ranged by colour round what was the town's best draper's, and the old mahogany fittings are still in place. A bric-a-brac shelf holds the china. Behind a curtain, black sacks are heaped around the sorting table.
    life: A steamer gurgles in the back, and two volunteers differ over the price of a vase.
    background: Local things are sent to the branch in the next town, so that widows will not meet their husbands' coats.
    moods:
      abandoned: Sacks have gone on being left in the doorway, and now block it.
      haunted: The jumble has been folded overnight, in tissue, with pins.
      flooded: Jigsaw pieces from forty boxes have mingled on the surface.
    scenery: {fittings: The drawers are still labelled Gloves and Hose., sacks: They are opened at arm's length., china: Much of it commemorates marriages since dissolved.}
    indoors: true
    level: 0
    look: carpet
    tags: [thrift store, second-hand, op shop, jumble, used clothes, donations]
    neighbors: [Pavement, Antique Shop, Florist's]
    characters: [charity volunteer, antique dealer, old draper]
    objects: [bric-a-brac shelf, sorting table, tweed jacket, ugly vase, jigsaw, teddy bear]
  - name: Florist's
    description: Zinc buckets stand on steps around a stone-floored shop with no heating. Ribbons hang from a rod over the wrapping table. Wire frames for wreaths are stacked at the back, with foam letters enough to spell most relations.
    life: The air is cold and green, and the floor is slippery with stalks.
    background: The lorry comes from the coast at four in the morning, and the driver has his own key.
    moods:
      abandoned: Brown stems stand in dry buckets, and one ivy has taken the whole ceiling.
      festive: Holly and mistletoe have spilled out over the pavement, and every finger has a plaster on it.
      night: The lilies have opened, and can be smelt through the letter box.
    scenery: {buckets: Each has a tidemark and a price on a stick., ribbons: The white and the purple run out fastest., letters: There is a great reserve of the letter N.}
    indoors: true
    level: 0
    look: stone
    tags: [flower shop, florist, flowers, bouquets, plants, wreaths]
    neighbors: [Pavement, Charity Shop]
    characters: [florist, postwoman]
    objects: [wrapping table, bunch of roses, florist's card, secateurs, watering can]
  - name: Launderette
    description: Yellow machines stand in a row on a concrete plinth, facing a slatted bench. A tumble dryer as big as a wardrobe is built into the end wall. The notices are all hand-painted, and all begin with the word Please.
    life: Sheets flop round and round, and a zip ticks against the glass.
    background: The machines were put in fifty years ago and take a coin that was withdrawn. It can be bought from the attendant.
    moods:
      abandoned: One drum still holds a load, dried into a single grey ring.
      night: It is the only lit window in the street, and one figure sits in it with his hood up.
      flooded: For once there is more water outside the machines than in.
    scenery: {notices: "They forbid horse blankets, dyeing and sleeping.", plinth: Spilt powder has hardened along it., machines: Number five is spoken of as the good one.}
    indoors: true
    level: 0
    look: tile
    tags: [laundromat, laundry, washing, dry cleaner, washeteria]
    neighbors: [Barber's Shop, Chip Shop, Pavement]
    characters: [busker, charity volunteer, neighbour]
    objects: [tumble dryer, washing machine, laundry bag, odd sock, handful of coins]
  - name: Chip Shop
    description: A steel frying range fills the width of the shop, with a sunburst on its back panel and a glass cabinet along the top. The counter is chin high to a child. A chart of the fishes of the sea hangs by the price list.
    life: A basket of chips goes in with a roar, and vinegar catches at your throat.
    background: It fries in beef dripping and shuts on Mondays, since no boats went out on a Sunday.
    moods:
      abandoned: The fat has set in the pans like candle wax, with a scoop standing in it.
      burnt: The fire began in the flue, and the plastic letters of the price list have run down the wall.
      night: The pub has turned out, and the queue is singing.
    scenery: {chart: Only two of its sixty fishes are obtainable., cabinet: A sign warns against leaning on it., counter: Salt has got into every seam.}
    indoors: true
    level: 0
    look: tile
    tags: [fish and chips, chippy, takeaway, fish bar, fast food]
    neighbors: [Launderette, Pavement, Back Lane]
    characters: [fish fryer, busker, teenager]
    objects: [frying range, fish and chips, jar of pickled eggs, vinegar bottle, can of cola]
  - name: Upstairs Flat
    description: Over the shop is a room with a fine plaster cornice and a floor that runs downhill. Old stock and a tailor's dummy have been pushed to one side. The window seat commands the street from end to end.
    life: The shop bell comes up through the boards, followed by every word.
    background: Shopkeepers all lived over their shops once. Most of these rooms have not been slept in for fifty years, and some have lost their stairs.
    moods:
      abandoned: Pigeons have come in by a broken pane and whitened the mantelpiece.
      haunted: Seen from the street there is always a figure at this window, and the dummy is nowhere near it.
      night: The clock face shines straight in, as good as a moon.
    scenery: {cornice: It carries on through a partition into next door., floor: A marble would finish under the window., stock: It is mostly paper bags with an old telephone number.}
    indoors: true
    level: 1
    look: timber
    tags: [flat, apartment, over the shop, bedsit, lodgings, upstairs]
    neighbors: [Butcher's Shop, Attic]
    characters: [old draper, cat]
    objects: [window seat, tailor's dummy, watcher's notebook, binoculars, cardboard box]
  - name: Pavement
    filler: true
    description: Flagstones run past shopfronts of every age, narrowing where an old house juts out. Above the modern signboards are gables and painted advertisements for things no longer made. Boards stand out on the kerb side.
    life: People stop to talk in the narrowest place, and pushchairs go round by the road.
    background: The plots are all the same width, having been pegged out by an abbot.
    moods:
      abandoned: Every window is whitewashed, and the same circus poster is pasted on each.
    scenery: {flagstones: One rocks and squirts the ankle after rain., advertisements: You can just make out a cure for the liver., gables: No two are the same height.}
    indoors: false
    level: 0
    look: street
    tags: [high street, sidewalk, main street, shopfronts, parade]
    neighbors: [Market Place, Bookshop, Hardware Shop, Corner Shop]
    characters: [traffic warden, terrier]
    objects: [street lamp, bicycle]
  - name: Back Lane
    filler: true
    description: The shops show their backs here, in bare brick hung with drainpipes and fire escapes. Each has a plank gate with its number daubed on. A gutter of blue setts runs down the middle.
    life: Vents breathe out bread, soap and frying in turn.
    background: It was made for the night-soil cart, and is exactly that wide.
    moods:
      abandoned: Elder bushes have met across it.
    scenery: {drainpipes: They are coated with paint that never dries., setts: Iron wheels have worn two grooves in them.}
    indoors: false
    level: 0
    look: town
    tags: [alley, back street, lane, rear, deliveries]
    neighbors: [Pub, Bakery, Car Park]
    characters: [cat]
    objects: [wheelie bin, pallet]
characters:
  - name: landlady
    article: the
    description: A handsome woman with reading glasses in her hair and a right arm noticeably stronger than her left.
    persona: I've wetted the heads of half this town and seen off the other half. I hear everything and repeat about a third. I have never had to raise my voice to bar anyone.
    topics: {letters: Four of my regulars have had one. They've each told me it's about somebody else., cellar: The dog won't go down. I take the radio., quiz: The bookshop always wins. We let her so that she'll come out.}
    emoji: 🍺
    stays: [night]
    carrying: [quiz sheet, bunch of keys]
  - name: postwoman
    description: A wiry woman in shorts, with elastic bands up her wrist and dog biscuits in her pocket.
    persona: I do eleven miles and six hundred letter boxes. I could deliver to "the tall man with the bad leg", and have. If the curtains are still shut at ten, I knock.
    topics: {letters: Blue envelopes. All posted here in town and always on a Thursday., dogs: It's the quiet ones that wait under the flap., flat: "Nobody's lived over the butcher's for years. So who's taking in the catalogues?"}
    emoji: 📮
    carrying: [parcel, unsigned letter]
  - name: baker
    description: A heavy-lidded man with flour in the creases of his neck, for whom it is always late evening.
    persona: I start at two, so I see a different town from you. The oven has a cool corner and a spiteful one, and I know them like my own feet. What's left at four goes to the hostel.
    topics: {bread: It takes a night. Anything quicker is just wind., night: Foxes mainly. And a light upstairs over the road., oven: My grandfather relaid the floor of it lying on wet sacks.}
    emoji: 🥖
    stays: [night]
    carrying: [iced bun]
    wearing: [apron]
  - name: butcher
    description: A red-cheeked man in a striped apron, with a pencil behind his ear and nine and a half fingers.
    persona: I can point to the field that came from. It's a shade over, shall I leave it on? There were five butchers in this street when I was a boy.
    topics: {sausages: Pork and pepper and mind your own business., developer: He's offered for the whole row. Two have signed and won't say which., upstairs: I never go up. I lent the key to someone and forget who.}
    emoji: 🥩
    carrying: [boning knife]
    wearing: [straw boater, apron]
  - name: bookseller
    description: A stooping woman in two cardigans, keeping her place in a book with one finger.
    persona: It's blue and you don't know the title, yes, wait there. I am always a little sorry to make a sale. You can read a whole life off the shelves when you clear a house.
    topics: {books: The old Bibles are worth nothing. It's the thin thing they used as a bookmark., history: Chapter nine was cut out of nearly every copy. Mine has it., florist: She comes in for gardening. She must have a great deal of it by now.}
    emoji: 📚
    carrying: [town history]
    wearing: [reading glasses]
  - name: antique dealer
    description: A languid man in a mustard waistcoat, who turns over any plate put in front of him.
    persona: Everything here is older than it was when I bought it. I look at the backs of things, since the fronts are all lies. I've had one great find in my life, and sold it for twelve pounds.
    topics: {music box: I've sold it three times. The executors bring it back., vase: "In the charity shop? Hideous. Did you happen to see what they're asking?", clock: It strikes thirteen now and then. It's a worn tooth.}
    emoji: 🏺
    carrying: [snuffbox, wallet]
  - name: ironmonger
    description: A deliberate woman in a brown overall, with a folding rule in the breast pocket.
    persona: What's it for? Tell me the job and I'll tell you what you really want. I have forty thousand lines, and I'll sell you one washer.
    topics: {keys: I remember every one I cut. I did a second for the flat last month., drawers: Father numbered them. Then he moved them all., flood: The mark's on the door frame. We sold out of mops.}
    emoji: 🔩
    carrying: [tape measure, ball of string]
  - name: barber
    description: A dapper, entirely bald man with a comb in his top pocket.
    persona: I came from Cyprus for one summer, forty years ago. Men will say anything to a mirror. You tell me how you want it, and then I do it properly.
    topics: {haircut: "Sit. Chin down. Who did this?", gossip: A certain councillor has started having his eyebrows done. I say no more., razor: I learned on a balloon.}
    emoji: 💈
    carrying: [cut-throat razor, scissors]
  - name: charity volunteer
    description: A retired headmistress with a pricing gun and excellent posture.
    persona: I do Tuesdays and Thursdays, and put right what was done on Wednesdays. Always go through the pockets. I taught most of this street, and I know their handwriting.
    topics: {pockets: Teeth and tickets. Once a medal for gallantry., handwriting: Whoever writes those letters was taught to loop a g by me., draper: This was his shop. I find the scarves rearranged and I must say improved.}
    emoji: 👵
    carrying: [jigsaw, marker pen]
  - name: florist
    description: A young woman in a body warmer, with chapped hands and a leaf in her hair.
    persona: I do them all, from the christening to the coffin. The bigger the bunch, the worse the thing he's done. Nobody ever thinks to buy me any.
    topics: {roses: Cut them on the slant and keep them away from the fruit bowl., card: I take down what they dictate. I've learned to keep my face still., bookshop: I've nowhere left to put the books. I haven't even got a garden.}
    emoji: 💐
    carrying: [secateurs, florist's card]
  - name: fish fryer
    description: A broad woman in a white coat, with a shine on her face and her hair in a net.
    persona: Open or wrapped? I can hear when a fish is done. I've put it in the window that we're not selling, and I'll put it in batter if he likes.
    topics: {chips: It's the potato. They change in spring and everyone blames me., scraps: Free to children and anyone who looks as if they need them., developer: He had a small cod and asked for a receipt.}
    emoji: 🍟
    stays: [night]
    carrying: [vinegar bottle]
  - name: traffic warden
    description: A slow-pacing man in a peaked cap, at whose approach people run out of shops.
    persona: I give everyone five minutes, and nobody has ever thanked me. I note the position of your tyre valves. It means that I know where every car in town was, and when.
    topics: {parking: Hazard lights do not make you invisible., notebook: The police have borrowed it twice., clock: Three minutes fast. I go by my own.}
    emoji: 🚫
    carrying: [parking ticket, notebook]
  - name: busker
    description: A young man in a long coat, with a capo on his lapel and the ends cut off his gloves.
    persona: I know two hundred songs and get paid for four. The spot under the clock has the best echo. People forget that I have ears as well.
    topics: {songs: Slow ones when it's wet., money: Children and old ladies. Never suits., launderette: It's warm till ten and nobody asks.}
    emoji: 🎸
    carrying: [guitar, handful of coins]
  - name: terrier
    description: A rough white dog with one brown ear, going along the street as if he had appointments.
    persona: I call at the baker's at nine and the butcher's at ten. I am believed to belong to the pub. Each of them thinks I am fed nowhere else.
    speaks: false
    emoji: 🐕
    carrying: []
  - name: old draper
    description: A bowing, colourless man in a morning coat, with a tape measure round his neck.
    persona: Is madam being attended to? We have been a little quiet since the decimal coinage. I cannot think who has ordered all this stock, for it has been worn.
    topics: {shop: Eleven assistants and a wire for the change., street: I walk it at closing time and try the doors. Somebody should., stock: I do what I can with it overnight.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [tape measure]
objects:
  - {name: clock tower, description: "Sixty feet of red and yellow brick, with a dry drinking fountain and a very small door at the foot.", affordances: [], size: huge, emoji: 🕰️}
  - {name: market stall, description: "An iron frame with a striped tilt, and a counter covered in greengrocer's grass.", affordances: [surface], size: large, emoji: 🎪, contents: [apple, cash box]}
  - {name: war memorial, description: "A bronze soldier leans on his rifle above four panels of names.", affordances: [], size: huge, emoji: 🪦, text: "Sixty-one names. Most of the surnames can also be read over the shops."}
  - {name: planning notice, description: "A yellow sheet in a plastic sleeve, with string at the corners.", affordances: [gettable], size: small, emoji: 📄, text: "Demolition of Nos. 12 to 30 and erection of 64 apartments, to be known as The Old Shops. Objections by Friday."}
  - {name: hand pumps, description: "Five tall ebony handles, each with a badge clipped to it. One badge is turned round.", affordances: [], size: large, emoji: 🍺, properties: [lever]}
  - {name: dartboard, description: "Bristle, bulging at the treble twenty, inside a tyre.", affordances: [surface], size: medium, emoji: 🎯, contents: [set of darts, quiz sheet]}
  - {name: set of darts, description: "Three brass ones with odd flights, kept for visitors.", affordances: [gettable, weapon], size: tiny, emoji: 🎯}
  - {name: pint of bitter, description: "The colour of a conker, in a dimpled mug.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: quiz sheet, description: "Ten answers in pencil, under a ring of beer.", affordances: [gettable], size: tiny, emoji: 📝, text: "6. Lima. 7. A badger. 8. Don't look now but he's just come in. 9. 1815."}
  - {name: barrel drop, description: "Two oak skids, polished by casks, with a bolt on the underside of the flaps above.", affordances: [], size: large, emoji: 🛢️}
  - {name: mallet, description: "Rubber-headed, for driving in a tap with one confident blow.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: parcel scales, description: "A steel plate, beside a board with slots for deciding what counts as a letter.", affordances: [surface], size: large, emoji: ⚖️, contents: [parcel, book of stamps]}
  - {name: post box, description: "Cast iron, with the initials of a dead king and a wire basket inside.", affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [unsigned letter, postcard, envelope]}
  - {name: book of stamps, description: "A fold of card that held twelve. Five are left.", affordances: [gettable], size: tiny, emoji: ✉️}
  - {name: unsigned letter, description: "One sheet of blue notepaper, in a round hand with looped tails.", affordances: [gettable], size: tiny, emoji: 💌, text: "I saw who you let in by the back lane on the 14th, and what he gave you to sign. A WELL-WISHER."}
  - {name: jar of humbugs, description: "Striped black and white, and sold by the quarter. They have to be loosened with a knock.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: cake counter, description: "Sloping glass on an oak base, with a ledge for baskets.", affordances: [container], size: large, emoji: 🧁, contents: [iced bun, sausage roll, slice of cake]}
  - {name: bread oven, description: "A brick cave twelve feet deep and a foot high, with a counterweighted door.", affordances: [container], size: huge, emoji: 🔥, properties: [openable], contents: [loaf of bread, tray]}
  - {name: iced bun, description: "A soft finger with a stripe of pink, torn from its neighbours along both sides.", affordances: [gettable, food], size: small, emoji: 🥐, fresh: true}
  - {name: sausage roll, description: "Slashed three times across the top. It sheds flakes down whoever eats it.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: baker's peel, description: "A flat beech blade on a long pole, charred round the edge.", affordances: [gettable], size: medium, emoji: 🏏}
  - {name: butcher's block, description: "End-grain maple, bound with iron, and salted every night for ninety years.", affordances: [surface], size: large, emoji: 🪵, contents: [boning knife, string of sausages]}
  - {name: string of sausages, description: "Eight of them, flecked with sage and linked by hand.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: pork pie, description: "Raised without a tin, so that it bulges, with a pastry leaf on the lid.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: boning knife, description: "Narrow and stiff, and held point downward like a dagger.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: straw boater, description: "Varnished hard, with a navy band and a thumb mark on the brim.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: locked bookcase, description: "Glazed in small diamonds, with a blind to keep the light off the spines.", affordances: [container], size: large, emoji: 📚, properties: [openable], contents: [first edition, diary]}
  - {name: first edition, description: "A children's book about a mole, in its paper jacket. The misprint on page nine is worth a small car.", affordances: [gettable], size: small, emoji: 📗}
  - {name: armchair, description: "Its springs touch the floor, and one leg is a dictionary.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: town history, description: "Privately printed by a curate, with a folding map.", affordances: [gettable], size: small, emoji: 📘, text: "Ch. IX. The ground on this side of the street was given to the poor of the parish for ever, and cannot lawfully be sold. The deed was last seen in a clock."}
  - {name: grandfather clock, description: "Oak, with a painted moon. There is room in the case for more than the pendulum.", affordances: [container], size: large, emoji: 🕰️, properties: [openable], contents: [parchment deed, candle]}
  - {name: parchment deed, description: "Folded as stiff as a biscuit, with a brown seal on a tag.", affordances: [gettable], size: small, emoji: 📜, text: "All those nine shops with their yards, to the use of the poor of this town, so long as the river shall run."}
  - {name: curio cabinet, description: "Lined with faded plush. Every object in it has a tiny ticket on a thread.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [snuffbox, music box, gold ring]}
  - {name: snuffbox, description: "Silver, with a foxhunt on the lid and a second lid inside the first.", affordances: [gettable], size: tiny, emoji: 🎁}
  - {name: cavalry sabre, description: "Blunt and freckled with rust. It has been used more recently on a wedding cake.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: oil lamp, description: "Brass, with a cranberry glass bowl and a good inch of wick.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: music box, description: "Rosewood, with three old price labels on the bottom, one over another.", affordances: [gettable], size: small, emoji: 🎶, properties: {device: true, sound: "A waltz with one note missing."}}
  - {name: wooden drawers, description: "Three hundred of them, holding hooks, hinges and things that have no name but a size.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [spare fuse, screwdriver, ball of string, batteries]}
  - {name: key-cutting machine, description: "Two little vices that move as one, in a drift of brass dust.", affordances: [], size: medium, emoji: 🔑, properties: [device]}
  - {name: ball of string, description: "Hairy brown sisal, to be pulled from the middle.", affordances: [gettable], size: small, emoji: 🧶}
  - {name: barber's chair, description: "Red leather and nickel, with a foot pump and an ashtray in the arm.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: cut-throat razor, description: "Hollow-ground, and folded into a handle of yellow bone.", affordances: [gettable, weapon], size: tiny, emoji: 🪒}
  - {name: hair tonic, description: "A ribbed bottle with a sprinkler top, half full of something green.", affordances: [gettable], size: small, emoji: 🧴, properties: {smell: "Lemons and surgical spirit."}}
  - {name: bric-a-brac shelf, description: "Glass on brackets, crowded with presents from seaside places.", affordances: [surface], size: large, emoji: 🫖, contents: [ugly vase, snow globe, jigsaw]}
  - {name: sorting table, description: "It has three boxes under it, marked SHOP, RAG and ASK.", affordances: [surface], size: large, emoji: 🧺, contents: [tweed jacket, woolly hat, photograph]}
  - {name: tweed jacket, description: "Made to measure for a tall man. Something flat has slipped down inside the lining.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: ugly vase, description: "Liver-coloured, and priced at two pounds. There are six blue characters under the foot.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: jigsaw, description: "A thousand pieces, mostly sky, in a box held shut with an elastic band.", affordances: [gettable], size: small, emoji: 🧩, text: "On the lid, in ballpoint: 1 missing (the dog's face)."}
  - {name: wrapping table, description: "Zinc-topped, with a roll of brown paper at one end and a spike of orders at the other.", affordances: [surface], size: large, emoji: 🎀, contents: [florist's card, secateurs]}
  - {name: bunch of roses, description: "A dozen dark red ones, stripped of their thorns and tied with raffia.", affordances: [gettable], size: small, emoji: 🌹, fresh: true}
  - {name: florist's card, description: "The size of a matchbox, in an envelope with a pin through it.", affordances: [gettable], size: tiny, emoji: 💌, text: "With deepest sympathy. The order is dated two days before the death."}
  - {name: secateurs, description: "Red-handled, with a catch that closes by itself at the wrong moment.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: watering can, description: "Galvanised, with a long spout and a brass rose.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: tumble dryer, description: "Its porthole is a yard across, and hairpins have lodged in the holes of the drum.", affordances: [container], size: large, emoji: 🌀, properties: [openable, device], contents: [odd sock, towel]}
  - {name: laundry bag, description: "Checked plastic with a broken zip. A raffle ticket is pinned to the handle.", affordances: [gettable, container], size: medium, emoji: 👜, contents: [odd sock, bar of soap]}
  - {name: frying range, description: "Three deep pans under sliding lids, with a compartment at the end for the scraps.", affordances: [surface], size: huge, emoji: 🍟, properties: [device], contents: [fish and chips, vinegar bottle]}
  - {name: fish and chips, description: "A haddock overhangs the paper at both ends, with a wooden fork stuck in it.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: jar of pickled eggs, description: "They hang in the vinegar like specimens. The level has not been seen to fall.", affordances: [gettable, food], size: medium, emoji: 🥚}
  - {name: vinegar bottle, description: "Soft plastic, with a nozzle that has been enlarged with a skewer.", affordances: [gettable], size: small, emoji: 🧴}
  - {name: window seat, description: "Its lid lifts. The cushion is dented, and is the only thing here without dust on it.", affordances: [container], size: large, emoji: 🪟, properties: [seat, openable], contents: [watcher's notebook, flask of tea]}
  - {name: tailor's dummy, description: "A canvas torso on a turned stand, with a waist that no one has now.", affordances: [], size: large, emoji: 🧍}
  - {name: watcher's notebook, description: "A pad of blue paper, half used, ruled into columns.", affordances: [gettable], size: small, emoji: 📓, text: "14th, 9.40 pm. Grey car again. Ironmonger's back gate, 25 mins. 15th. Florist to bookshop, third time. Nothing bought."}
  - {name: parking ticket, description: "A yellow plastic envelope with a very sticky back.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Grey saloon, Back Lane, 21.52. Observed for five minutes."}
  - {name: guitar, description: "Worn through the varnish below the sound hole, with the string ends left uncut.", affordances: [gettable], size: medium, emoji: 🎸}
