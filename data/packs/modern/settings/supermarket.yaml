setting:
  name: Supermarket
  description: A big supermarket, with its aisles, counters and the stockrooms behind them.
  entrance: Trolley Park
  near: [suburb, shopping-mall, warehouse]
  keys:
    supervisor's key: Worn on a wrist coil, and needed every time that anyone changes their mind.
    trolley key: A brass tongue on a ring, which frees any trolley without a coin.
    cage key: Cable-tied to a price label reading NOT FOR RESALE.
    freezer key: It has a fat rubber head, so that it can be turned in mittens.
  doors:
    flap door: Two sheets of scuffed black rubber, made to be opened by ramming.
    sliding door: A thick white slab on a rail, with a handle like a pump's.
    colleague door: It has a keypad on one side, and on the other a mirror and the word SMILE.
  themes:
    - a supermarket
    - grocery store
    - night shift stacking shelves
    - trapped in a supermarket with something in the mist outside
    - the groceries come alive after closing
    - an abandoned supermarket
    - a trolley dash
    - do the weekly shop with a toddler
    - panic buying before the storm
    - a haunted 24-hour superstore
    - a French hypermarket
    - a body in the frozen food aisle
    - unexpected item in the bagging area
    - a big box store in Ohio
    - scavenging for tinned food
    - a mouse loose in the cheese section
    - my first day on the checkout
    - someone is tampering with the baby food
    - a discount food store
    - an aisle that isn't on the plan
    - shopping for the ingredients of a birthday cake
    - a spider arrives in the bananas
    - a workplace comedy in a megastore
    - groceries
    - a Korean mart
    - the last turkey on Christmas Eve
    - an organic whole food market
    - snowed in at the grocery
    - a mystery shopper
    - a runaway vegetable superhero
  loose:
    - a convenience store
    - a DIY superstore
    - a cash and carry
    - a food bank
    - a pound shop
    - a liquor store
    - a drugstore
    - a farm shop
    - a cold storage depot
locations:
  - name: Trolley Park
    description: A plastic-roofed shelter stands before a long brick front with a false clock tower. Each shopping trolley is chained to the next by the neck. Sacks of compost and charcoal are stacked by the doors, next to a ring for tying up dogs.
    life: A snake of forty trolleys comes round the corner, with one small figure steering from behind.
    background: The tower was a condition of the planning permission. The wheels lock at a buried wire, yet a dozen a year reach the canal.
    moods:
      abandoned: The compost has burst and grown a hedge across the doors.
      snowbound: The sledges and the salt sold out by nine, and a trolley stands axle-deep where it was given up.
      night: One trolley rolls slowly across the empty tarmac under the lamps.
    scenery: {tower: Its hands are painted on at ten to two., shelter: It has gone yellow and crazed., ring: A chewed end of lead is still knotted to it.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, cart corral, trolleys, shopping carts, storefront, supermarket]
    neighbors: [Car Park, Fruit and Veg, Checkouts, Bus Stop]
    characters: [trolley collector, bargain hunter, dog]
    objects: [shopping trolley, shopping list, bottle bank, bag for life, litter bin]
  - name: Fruit and Veg
    description: Green crates are tilted towards you on stands dressed up as market barrows, with mirrors above to double them. The produce scales hang at the end of a row. Photographs of farmers, much larger than life, lean on gates along the wall.
    life: A fine mist hisses over the lettuces, and people are furtively squeezing avocados.
    background: It is put first so that customers will feel virtuous enough for the biscuits. The apples were picked last year and have been asleep in nitrogen.
    moods:
      abandoned: The potatoes have sent white shoots across the floor towards the doors.
      flooded: The apples and peppers float, and the potatoes do not.
      festive: Sprouts are heaped shoulder high, and are being sold for next to nothing.
    scenery: {crates: They have false bottoms to make a few look like plenty., farmers: The same man grows both the leeks and the pineapples., mirrors: They are tinted slightly pink.}
    indoors: true
    level: 0
    look: tile
    tags: [produce section, greengrocery, fruit, vegetables, fresh food, flowers]
    neighbors: [Trolley Park, Bakery, Grocery Aisle, Dairy Aisle]
    characters: [shelf stacker, harassed father, banana spider, mystery shopper]
    objects: [produce scales, shopping basket, bunch of bananas, pineapple, bunch of flowers, apple]
  - name: Bakery
    description: Wicker shelves slope in front of a steel oven tall enough to walk into. A bread slicer stands at one side with its guard down. There are tongs on a chain, and a book of birthday cakes with wipe-clean pages.
    life: A buzzer goes unanswered, and the smell of hot bread rolls over you.
    background: The dough arrives frozen from a factory two hundred miles away. The oven's vent is ducted to come out over the front door.
    moods:
      abandoned: The baguettes have become as light and hard as coral.
      burnt: Trays of small black loaves stand in their rack, perfect in every detail.
      snowbound: The shelves are stripped to the crumbs, under a note saying one loaf each.
    scenery: {shelves: The wicker is moulded plastic., tongs: The chain is too short to reach the doughnuts., book: The caterpillar page is nearly worn through.}
    indoors: true
    level: 0
    look: tile
    tags: [bread, in-store bakery, cakes, pastries, doughnuts, baking]
    neighbors: [Fruit and Veg, Deli Counter, Centre Aisle]
    characters: [baker, harassed father, mouse]
    objects: [oven, bread slicer, baguette, birthday cake, jam doughnut, loaf of bread]
  - name: Deli Counter
    description: A long curved glass case is divided by strips of plastic parsley into meat, cheese and fish. Behind it are a bacon slicer and a wall of white tiles. A red dispenser on a post puts out a tongue of numbered paper.
    life: Chickens revolve behind glass, and number sixty-one is called for the second time.
    background: Nearly everything here can be had cheaper in a packet, ten feet away. For some of the customers it is the day's conversation.
    moods:
      abandoned: Only the parsley is still green.
      haunted: The number on the wall clicks on, and on, and the slicer starts up to serve it.
      night: The trays are out and the case is hosed, and a heap of ice is melting in the gully.
    scenery: {parsley: It is washed and put back each night., tiles: One in every twelve has a pig on it., dispenser: It gives two tickets or none.}
    indoors: true
    level: 0
    look: tile
    tags: [delicatessen, butcher, meat counter, fish counter, cheese, rotisserie]
    neighbors: [Bakery, Dairy Aisle, Cold Store]
    characters: [butcher, sample lady, bargain hunter]
    objects: [bacon slicer, queue ticket, roast chicken, wheel of cheese, cleaver, hairnet]
  - name: Dairy Aisle
    description: Open chillers line both sides, with roll-down blinds along their tops. The milk stands in wheeled racks that are filled from behind. At the far end is the reduced shelf, its edge thick with old yellow stickers.
    life: The cold raises gooseflesh, and a hand appears from the dark behind the milk and withdraws.
    background: Milk is kept as far from the door as the building allows. The final reductions are made at seven, and those who know begin circling at half past six.
    moods:
      abandoned: The cartons blew up like footballs and burst, so long ago that it hardly smells.
      flooded: The water is white, and yoghurts nudge your shins.
      haunted: A face looks out between the shelves from the milk's side, where there is only a wall.
    scenery: {chillers: The newest dates are always at the back., blinds: They are drawn at night as if for parrots., stickers: Some are three deep.}
    indoors: true
    level: 0
    look: tile
    tags: [chilled aisle, milk, fridges, eggs, yoghurt, reductions]
    neighbors: [Fruit and Veg, Deli Counter, Freezer Aisle]
    characters: [bargain hunter, shelf stacker, last customer]
    objects: [reduced shelf, box of eggs, carton of milk, price gun, wet floor sign]
  - name: Grocery Aisle
    description: Shelves run away to a vanishing point, with tins on one hand and cereals on the other. A pyramid of cans has been built at the near end. The cartoon animals on the lower boxes all look slightly downward, at a child's eyes.
    life: Two trolleys have stopped side by side for a chat, and a tailback is forming.
    background: A drawing from head office dictates the place of every packet. It is changed twice a year, as soon as people have learned where things are.
    moods:
      abandoned: The shelves have been swept bare by an arm, apart from the tinned prunes.
      burnt: The tins have gone off like shells, and there are beans on the ceiling.
      night: The floor is deep in torn cardboard, and the night crew's music is playing much too loud.
    scenery: {shelves: The cheapest version of everything is down by your feet., tins: Each has been turned to face the front., animals: They are all very excited.}
    indoors: true
    level: 0
    look: tile
    tags: [canned goods, cereal aisle, tins, dry goods, snacks, aisle]
    neighbors: [Fruit and Veg, Centre Aisle, Household Aisle, Stockroom]
    characters: [shelf stacker, harassed father, sample lady, mouse]
    objects: [pyramid of cans, box of cereal, jar of pickles, bag of flour, tin of beans, kick stool, chocolate bar]
  - name: Freezer Aisle
    description: Glass doors stand in two long ranks, with a chest freezer like a barge moored between them. Every box shows its dinner at a flattering angle. A grey sausage of absorbent cloth lies along the foot of one cabinet.
    life: Compressors drone, and each cabinet lights up as you approach and goes dark behind you.
    background: If the power fails there are four hours in which to sell, move or eat everything. It has happened once, and is remembered fondly.
    moods:
      abandoned: Black mould has curtained every door from the inside.
      haunted: The cabinets light up one after another at walking pace, coming towards you.
      festive: Turkeys are piled like cannonballs, with only the enormous ones left.
    scenery: {doors: Once opened they fog over and hide what you wanted., cloth: It has been there longer than the manager., box: The words SERVING SUGGESTION cover the plate.}
    indoors: true
    level: 0
    look: tile
    tags: [frozen food, freezers, ice cream, frozen aisle, cold]
    neighbors: [Dairy Aisle, Drinks Aisle, Centre Aisle, Cold Store]
    characters: [mystery shopper, last customer, cleaner]
    objects: [chest freezer, frozen turkey, tub of ice cream, frozen peas, mop]
  - name: Household Aisle
    description: Bottles in warning colours fill one side, and bales of toilet paper the other. Further along come light bulbs, saucepans and pet food. It ends at the pharmacy counter, which has its own shutter and a line on the floor for discretion.
    life: The smell of washing powder makes the back of your nose itch.
    background: Head office can tell from this aisle that a cold is going round, two days before the doctors can.
    moods:
      abandoned: The pharmacy shutter has been levered up at one corner, and the rest left untouched.
      flooded: The detergent has got out, and foam stands higher than the shelves.
      snowbound: The candles and batteries have gone, and so has all the toilet paper.
    scenery: {bottles: They promise meadows and oceans., bales: They have a puppy on them., line: Everything can be heard from behind it.}
    indoors: true
    level: 0
    look: tile
    tags: [cleaning products, pharmacy, toiletries, hardware, pet food, medicine]
    neighbors: [Grocery Aisle, Centre Aisle, Drinks Aisle]
    characters: [pharmacist, harassed father, mystery shopper]
    objects: [pharmacy counter, washing powder, mousetrap, toilet roll, bottle of bleach, torch, batteries]
  - name: Drinks Aisle
    description: The floor changes to imitation oak where the wine begins. Bottles are ranged by country, with little cards to say what they go with. Beer is stacked in slabs, and the spirits cabinet has a camera all to itself.
    life: A man is reading the back of a bottle with great attention, having already chosen by the price.
    background: More is stolen from these ten yards than from the rest of the shop together, with the exception of cheese.
    moods:
      abandoned: This was emptied first, and a sofa has been dragged in.
      burnt: The bottles have melted into one long green wave.
      festive: A wall of sparkling wine is going down as fast as two lads can build it.
    scenery: {cards: Everything goes with chicken., oak: The same knot recurs every yard., camera: It has a screen to show you what a thief looks like.}
    indoors: true
    level: 0
    look: timber
    tags: [wine aisle, beer, liquor, alcohol, soft drinks, spirits]
    neighbors: [Freezer Aisle, Household Aisle, Checkouts]
    characters: [security guard, teenager, sample lady]
    objects: [spirits cabinet, bottle of wine, bottle of beer, can of cola, water bottle]
  - name: Checkouts
    description: Twenty numbered lanes stand in a row, each with a conveyor belt and a gauntlet of sweets. Six have been torn out to make a pen for the self-checkout. A clear pipe runs from every till up into the ceiling.
    life: Bleeps come from all sides, slightly out of tune, and three of the twenty lanes are open.
    background: Cashiers are timed at eighteen items a minute. Notes go up the pipe in a pod, and a hamster is said to have made the trip.
    moods:
      abandoned: Full trolleys stand in line, just as they were left.
      haunted: The belt at lane thirteen starts, and things that are not there go bleep.
      night: One lane is lit, and its cashier is doing a crossword.
    scenery: {lanes: Whichever you choose is the slow one., sweets: They begin at the height of a trolley seat., pipe: A pod is stuck at the bend.}
    indoors: true
    level: 0
    look: tile
    tags: [tills, checkout, cash registers, self-service, queue, cashier]
    neighbors: [Trolley Park, Customer Service Desk, Drinks Aisle, Centre Aisle]
    characters: [cashier, store manager, last customer, harassed father]
    objects: [conveyor belt, self-checkout, till, loyalty card, long receipt, chewing gum]
  - name: Customer Service Desk
    description: A counter with a dip worn in its edge stands before a shuttered wall of cigarettes. The scratchcard dispenser is at one end and the intercom at the other. Customers' postcards are slotted into a rack, offering cots and guitar lessons.
    life: A woman is returning most of a chicken.
    background: The desk may give away a small sum without asking anyone. The record for a refund is a Christmas tree, in January, because it had died.
    moods:
      abandoned: Every scratchcard has been scratched, and the silver dust lies in a drift.
      snowbound: A list is being made of who is here and who should be told.
      festive: A hamper as big as a cot is being raffled, and the staff are in antlers.
    scenery: {postcards: One asks if anyone saw a lady in a blue raincoat on the ninth., cigarettes: They must be asked for by name like library books., counter: The dip is where people lean to complain.}
    indoors: true
    level: 0
    look: tile
    tags: [help desk, kiosk, returns, lottery, information, complaints]
    neighbors: [Checkouts, Cash Office, Café, Toilets]
    characters: [store manager, cashier, lost child]
    objects: [scratchcard dispenser, intercom, recall notice, charity box, newspaper, lost property box]
  - name: Cash Office
    description: Two doors, one after the other, lead to a cell with a counting shelf. The pipes from the tills come down into a padded bin. A floor safe takes up the corner, below a chart of the week's takings against last year's.
    life: A pod arrives with a thump and a sigh.
    background: The safe opens ten minutes after it is asked to, as a notice explains to robbers in four languages.
    moods:
      abandoned: The pods lie about in halves, like the remains of a nut harvest.
      burnt: The pipes carried the smoke here from all over the shop, and have dripped down the wall.
      night: The day's figures are being gone through again, with a ruler.
    scenery: {pipes: They breathe in when you lift the flap., chart: Hot weekends stand up from it like spires., bin: It is lined with a dog's bed.}
    indoors: true
    level: 0
    look: carpet
    tags: [manager's office, back office, safe, takings, money, counting room]
    neighbors: [Customer Service Desk, Staff Room]
    characters: [store manager, cashier]
    objects: [floor safe, cash pod, mystery shopper's report, CCTV monitor, coffee mug]
  - name: Stockroom
    description: The ceiling doubles in height and the paint stops. Racking climbs into the roof, and each roll cage below it is wrapped in film like a spider's dinner. The cardboard baler stands by the wall with a list of those allowed to touch it.
    life: Cages rumble over the concrete, and a colleague who has gone to look in the back is standing here counting to thirty.
    background: There is far less here than customers believe. The shop holds three days' food, and the rest is on the motorway.
    moods:
      abandoned: One pallet was too high for the looters, and is still up there in its wrapping.
      flooded: The bottom boxes have turned to porridge, and the stacks are kneeling down one by one.
      night: The big delivery is in, and sixty cages stand nose to tail.
    scenery: {racking: A den has been made on the second level behind the crisps., list: Two of the names are crossed out., roof: A sparrow's nest is tucked into one of the girders.}
    indoors: true
    level: 0
    look: concrete
    tags: [the back, warehouse, storeroom, backroom, deliveries, stock]
    neighbors: [Grocery Aisle, Cold Store, Loading Bay, Staff Room, Back Corridor]
    characters: [night manager, shelf stacker, banana spider, delivery driver]
    objects: [roll cage, cardboard baler, box cutter, stock scanner, staff fleece, pallet]
  - name: Cold Store
    description: A curtain of stiff plastic strips hangs across a windowless steel room at twenty below. Boxes are stacked to the fans, and ice has grown down from the ceiling in knobs. The door release is a green plunger with a luminous label.
    life: The hairs in your nose freeze at the first breath.
    background: No one may stay more than twenty minutes. The light is on a timer that allows fifteen.
    moods:
      abandoned: It has been warm for years, and the door was better left shut.
      haunted: A second plume of breath rises beside your own.
      snowbound: It is several degrees milder in here than in the car park.
    scenery: {strips: They slap you on the back of the neck., ice: A mitten is embedded in it., boxes: The ones at the back bear a logo that the company dropped years ago.}
    indoors: true
    dark: true
    level: 0
    look: steel
    tags: [walk-in freezer, deep freeze, meat locker, cold room, chiller]
    neighbors: [Stockroom, Deli Counter, Freezer Aisle]
    characters: [butcher, night manager]
    objects: [door release, freezer coat, leg of lamb, frozen turkey, cardboard box]
  - name: Centre Aisle
    filler: true
    description: A wide gangway crosses the ends of all the others, under hanging numbers. Wire bins stand along it, holding whatever the buyers got cheaply, and every corner is built out with an offer.
    life: Trolleys nose out from the side turnings and apologise to each other.
    background: Makers pay to be on the corners. A thing sells five times as fast there, even at a higher price.
    moods:
      abandoned: The numbers hang by one chain each, turning.
    scenery: {bins: "Wetsuits, chisels and a trumpet.", numbers: They go from twelve to fourteen.}
    indoors: true
    level: 0
    look: tile
    tags: [main aisle, middle aisle, special offers, bargains, gangway]
    neighbors: [Grocery Aisle, Bakery, Checkouts]
    characters: [sample lady]
    objects: [shopping basket, rubber boots]
  - name: Back Corridor
    filler: true
    description: Steel bumpers run along both walls of a breeze-block passage. A clocking machine hangs beside a gallery of Colleagues of the Month, and broken trolleys are lined up to wait for the man.
    life: The shop's music reaches here as a faint pulse.
    background: Staff leaving must press a button, which picks one in ten to be searched.
    moods:
      abandoned: Green fleeces hang on the pegs, grey across the shoulders.
    scenery: {gallery: The same woman has won it nine times with the same photograph., bumpers: They are polished by collisions.}
    indoors: true
    level: 0
    look: concrete
    tags: [staff corridor, back of house, passage, clocking in, staff only]
    neighbors: [Stockroom, Staff Room, Cleaner's Cupboard]
    characters: [night manager]
    objects: [noticeboard, name badge]
characters:
  - name: store manager
    article: the
    description: A man in short sleeves and a company tie, who pulls packets to the front of the shelf as he passes.
    persona: I started on trolleys, and I still can't walk by one. Head office knows what I've sold before I do, and rings to ask why. Give me two degrees more on Saturday and I'll shift a tonne of sausages.
    topics: {head office: They're coming Thursday. We're painting the route., recall: "Purely a precaution. Did you eat any?", aisle thirteen: There isn't one. I don't know why it keeps ordering stock.}
    emoji: 👨‍💼
    carrying: [stock scanner, bunch of keys]
    wearing: [name badge]
  - name: cashier
    description: A comfortable woman with a wrist support and a cardigan over her uniform.
    persona: I know who's expecting, who's drinking and who's been left, and I just say do you need a bag. Twenty-two years on lane four. Some of them queue for me when the others are empty.
    topics: {customers: When a man starts buying half loaves I go a bit slower for him., self-checkout: I trained it. It never says thank you., loyalty card: It knows more than I do and it's not as discreet.}
    emoji: 💁‍♀️
    carrying: [loyalty card]
    wearing: [staff fleece]
  - name: shelf stacker
    description: A tall student with one earphone in and cardboard cuts across his knuckles.
    persona: Aisle nine, halfway down, on the left. Old to the front and new to the back, that's the whole of it. I dream in rows.
    topics: {eggs: Next to the sugar. I don't make the rules., the back: I can go and look if it would make you feel better., spider: It came out of the bananas and I put a bucket on it. Then the bucket moved.}
    emoji: 📦
    stays: [night]
    carrying: [box cutter, price gun]
  - name: night manager
    description: A pallid, hoarse woman in a woolly hat, eating her dinner at what other people call dawn.
    persona: Days sell it and nights put it back. I have nine people, sixty cages and until six. You get nurses, taxi drivers and people in pyjamas who just want somewhere lit.
    topics: {delivery: Forty cases of pickled eggs and no bread. The computer has its reasons., cold store: Wedge the door. The plunger sticks., lady: Blue raincoat. About three o'clock. We leave lane thirteen on for her.}
    emoji: 🌙
    stays: [night]
    carrying: [torch, energy drink]
    wearing: [woolly hat]
  - name: trolley collector
    description: A weather-beaten man in shorts and a fluorescent coat, with a strap over his shoulder.
    persona: We have four hundred and twelve, and I've got four hundred and nine. They've offered me indoors, but I wouldn't like it. I know where the other three are, and I'm biding my time.
    topics: {trolleys: The one that pulls left was hit by a bus. It does its best., car park: That blue hatchback hasn't moved since the ninth., lists: People leave them in the bottom. I've kept the best ones.}
    emoji: 🛒
    carrying: [shopping list]
    wearing: [hi-vis vest]
  - name: butcher
    description: A big pink man in a mesh trilby, with one chain-mail glove.
    persona: I had my own shop until this place opened. I can take a pig apart in twenty minutes, and they have me opening bags. Ask me for something difficult, go on.
    topics: {meat: It's the lights. Carry it over to the bread and look again., old shop: It's a nail bar. They've kept my hooks., ticket: I know there's no one else here. I still need the ticket.}
    emoji: 🥩
    wearing: [apron, hairnet]
    wielding: [cleaver]
  - name: baker
    description: A small, quick woman with scorch marks on her sleeves and icing in her eyebrow.
    persona: I've been up since three, so don't be funny. I write whatever's on the form, exactly as it's spelled. I once iced Happy Birthday In Blue Please.
    topics: {bread: Baked here. I never said made., cake: Somebody's ordered one that just says I KNOW. Collecting Friday., doughnuts: Two squirts of jam. Three if I like you.}
    emoji: 🥖
    carrying: [jam doughnut]
    wearing: [hairnet]
  - name: pharmacist
    description: A composed woman in a white coat and a headscarf, who lowers her voice as you come near.
    persona: Are they for yourself? I studied for five years, and I'm chiefly asked where the foil is. People show me things over this counter that they wouldn't show their husbands.
    topics: {medicine: The plain box is the same as the shiny one. Compare the little number., spider bite: Bring me the spider if you can. In something with a lid., foil: Aisle eleven.}
    emoji: 💊
    carrying: [cough mixture, painkillers]
  - name: sample lady
    description: A beaming woman in a sash, behind a tray of very small things on sticks.
    persona: Go on, it's new. Last week I was passionate about oat milk. That gentleman has been past four times, once without his hat.
    topics: {samples: It's cheese with a flavour in it. I'd not have it in the house., voucher: Once they've swallowed they feel they owe me., shoppers: They all go round anticlockwise. I've watched for years.}
    emoji: 🧀
    carrying: [cheese sample, tray]
  - name: bargain hunter
    description: A sharp-elbowed pensioner with an empty basket, keeping a member of staff just in view.
    persona: I haven't paid full price since my husband's funeral, and I queried that. I eat what the stickers tell me. Last night it was eighteen prawns and a christening cake.
    topics: {reductions: Seven o'clock. Stand behind me., coupons: Used in the right order they owe me money., dates: Use by is advice. Best before is gossip.}
    emoji: 👵
    carrying: [book of coupons, bag for life]
  - name: harassed father
    description: A man with a baby on his chest, a banana skin in his pocket and one small wellington in his hand.
    persona: I came in for one thing, and it's the only thing I haven't got. Have you seen a girl about this high, dressed as a dinosaur? We're paying for an empty packet of grapes.
    topics: {list: My wife wrote it. I think that word is either limes or liners., daughter: She'll be in the cereal. She's usually in the cereal., cake: It's tomorrow. It has to be the caterpillar.}
    emoji: 👨‍🍼
    carrying: [shopping list, box of cereal]
  - name: mystery shopper
    description: An unmemorable woman who keeps glancing at name badges and then at her watch.
    persona: I am an ordinary member of the public, looking for capers. I was greeted after forty-one seconds, not that I noticed. I have been in six supermarkets today and there's nothing to eat at home.
    topics: {capers: One should be taken to them. Pointing is two marks off., report: I can't think what you mean., freezer: There's a smell by the third cabinet that isn't on my form.}
    emoji: 🕵️‍♀️
    carrying: [mystery shopper's report, shopping basket]
  - name: banana spider
    description: Brown and hairy, with the span of a saucer. It lifts its front legs when you look at it.
    persona: I went to sleep in a tree. It has been cold for three weeks and now there is music. I would like everyone to stand further off.
    speaks: false
    emoji: 🕷️
    stays: [night]
    carrying: []
  - name: mouse
    description: A glossy, nearly spherical mouse with flour on its whiskers.
    persona: I live under the bottom shelf, where the mop does not reach. I have tried everything once. I go back to the expensive muesli.
    speaks: false
    emoji: 🐁
    stays: [abandoned, night]
    carrying: []
  - name: last customer
    article: the
    description: An elderly woman in a blue raincoat, with a wire basket. The shelves can be read through her.
    persona: They've moved everything again. I only sat down for a moment by the peas. There's one more thing on my list, and then I can go home.
    topics: {list: Custard powder. It always used to be just here., home: The cat will be wondering., checkout: I put my things on the belt and the girl looks straight past me.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [shopping basket]
objects:
  - {name: shopping trolley, description: "A deep wire one with a fold-out seat, and one wheel that flutters.", affordances: [container], size: large, emoji: 🛒, contents: [shopping list, bag for life]}
  - {name: shopping list, description: "The back of an envelope, with a tyre mark across it.", affordances: [gettable], size: tiny, emoji: 📝, text: "Milk. Eggs. Peas. Cat food. Something for Sunday. Everything is ticked except the last item, custard powder."}
  - {name: bottle bank, description: "Three iron bells with rubber-fringed mouths, for green, brown and clear. One lorry empties them all together.", affordances: [], size: huge, emoji: ♻️, properties: {smell: "Stale beer and wasps."}}
  - {name: bag for life, description: "Woven plastic with a picture of a lemon. Its owner has thirty more at home.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [receipt, book of coupons]}
  - {name: produce scales, description: "A steel pan under a panel of pictures. Everything is cheapest as onions.", affordances: [surface], size: large, emoji: ⚖️, contents: [bunch of bananas, apple]}
  - {name: shopping basket, description: "Wire, with two handles that pinch the skin of your palm between them.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [tin of cat food, packet of biscuits]}
  - {name: bunch of bananas, description: "Green at the tips, with a small white cocoon tucked between two of them.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: pineapple, description: "It has come five thousand miles, and wears a label explaining how to get into it.", affordances: [gettable, food], size: small, emoji: 🍍, fresh: true}
  - {name: bunch of flowers, description: "Carnations in cellophane, dripping from the stalks, with a price that will not peel off.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: oven, description: "A whole rack is wheeled in and turned on a hook. Its buttons have pictures of loaves.", affordances: [container], size: huge, emoji: ♨️, properties: [openable, device], contents: [baguette, tray]}
  - {name: bread slicer, description: "Two dozen fine blades in a frame, with a lever for thick or medium.", affordances: [], size: large, emoji: 🍞, properties: [device]}
  - {name: baguette, description: "A yard long, in a bag half that length, with a pattern of dots on its underside.", affordances: [gettable, food, weapon], size: medium, emoji: 🥖, fresh: true}
  - {name: birthday cake, description: "A chocolate caterpillar with a white face and six sugar boots. Serves ten.", affordances: [gettable, food], size: medium, emoji: 🎂, fresh: true}
  - {name: jam doughnut, description: "Gritty with sugar, and loaded to fire from the side you are not watching.", affordances: [gettable, food], size: small, emoji: 🍩, fresh: true}
  - {name: bacon slicer, description: "A sloping carriage and a wheel of a blade, with a dial that goes down to transparent.", affordances: [], size: large, emoji: 🥓, properties: [device]}
  - {name: queue ticket, description: "A pink paper arrowhead, curling at the point.", affordances: [gettable], size: tiny, emoji: 🎫, text: "YOUR TURN IS 94."}
  - {name: roast chicken, description: "Mahogany brown and trussed with elastic, in a bag with a misted window.", affordances: [gettable, food], size: small, emoji: 🍗, fresh: true}
  - {name: wheel of cheese, description: "Hard as a kerbstone, with its name pricked round the rind and a security tag screwed into it.", affordances: [gettable, food], size: medium, emoji: 🧀}
  - {name: cheese sample, description: "A cube the size of a dice, with bits of apricot in it, on a stick.", affordances: [gettable, food], size: tiny, emoji: 🧀, fresh: true}
  - {name: cleaver, description: "Older than the shop, with a wooden handle that is against regulations.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: hairnet, description: "Blue, so that it will show if it gets into the coleslaw.", affordances: [gettable, wearable], size: tiny, emoji: 🧢}
  - {name: reduced shelf, description: "A yard of dented and orphaned things, sticky underneath.", affordances: [surface], size: large, emoji: 🏷️, contents: [pot of yoghurt, sandwich, custard powder]}
  - {name: pot of yoghurt, description: "Rhubarb, marked down three times, with a lid that has begun to dome.", affordances: [gettable, food], size: tiny, emoji: 🥛, fresh: true}
  - {name: custard powder, description: "A dented drum in red and yellow, of a line that has been discontinued.", affordances: [gettable, food], size: small, emoji: 🍮}
  - {name: box of eggs, description: "Six brown ones in grey pulp. One has a feather stuck to it, and one is stuck to the box.", affordances: [gettable, food], size: small, emoji: 🥚, fresh: true}
  - {name: price gun, description: "It spits a yellow sticker at each squeeze. Whoever holds it is followed.", affordances: [gettable], size: small, emoji: 🏷️}
  - {name: pyramid of cans, description: "Six hundred tins of soup, with a dented one in the bottom row.", affordances: [surface], size: huge, emoji: 🥫, contents: [tin of soup, tin of beans]}
  - {name: tin of soup, description: "Cream of tomato, with a ring pull, good until a year that sounds like science fiction.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: tin of cat food, description: "Salmon in jelly, described more lovingly than anything sold for people.", affordances: [gettable], size: tiny, emoji: 🐟}
  - {name: box of cereal, description: "A large box, two-thirds full, with a walrus on the front.", affordances: [gettable, food], size: small, emoji: 🥣, text: "Help the walrus find his way through the maze! Part of a balanced breakfast, if the rest of it is very good."}
  - {name: jar of pickles, description: "Gherkins in green vinegar, under a lid that has defeated several people.", affordances: [gettable, food], size: small, emoji: 🥒}
  - {name: bag of flour, description: "It leaks at the folds, and leaves a print on whatever it touches.", affordances: [gettable], size: small, emoji: 🌾}
  - {name: kick stool, description: "A round rubber-topped step that rolls until you stand on it.", affordances: [gettable], size: medium, emoji: 🪜, properties: [seat]}
  - {name: chest freezer, description: "It has sliding glass lids, and is deep enough for a short customer to fall into.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [frozen peas, frozen pizza, tub of ice cream]}
  - {name: frozen turkey, description: "Nine kilos in a net with a handle, and as hard as a curling stone.", affordances: [gettable, weapon], size: medium, emoji: 🦃, fresh: true}
  - {name: tub of ice cream, description: "Three stripes, of which the pink will be left.", affordances: [gettable, food], size: small, emoji: 🍨, fresh: true}
  - {name: frozen peas, description: "A floppy bag that moulds itself well to a sprained ankle.", affordances: [gettable, food], size: small, emoji: 🫛, fresh: true}
  - {name: frozen pizza, description: "All its pepperoni has slid to one side.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: pharmacy counter, description: "White, with a green cross, and shallow drawers behind it that lock all at once.", affordances: [container], size: large, emoji: ⚕️, properties: [openable], contents: [cough mixture, painkillers, bandage]}
  - {name: cough mixture, description: "Brown and sticky, with a cap that only children can open.", affordances: [gettable, drink], size: small, emoji: 🧴}
  - {name: washing powder, description: "A family carton with a plastic handle and a scoop buried somewhere inside.", affordances: [gettable], size: medium, emoji: 🫧, properties: {smell: "It is meant to be an alpine morning."}}
  - {name: mousetrap, description: "Wood and wire. The card it came on has been nibbled.", affordances: [gettable], size: tiny, emoji: 🪤}
  - {name: spirits cabinet, description: "Locked glass, with a bell to ring for assistance and a long wait after it.", affordances: [container], size: large, emoji: 🥃, properties: [openable], contents: [malt whisky, bottle of wine]}
  - {name: malt whisky, description: "Twenty-five years old, three of them spent here. It costs a week of a cashier's pay.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: conveyor belt, description: "Black rubber with a seam that comes round every four seconds, and a magic eye at the end.", affordances: [surface], size: large, emoji: ➡️, properties: [device], contents: [checkout divider, tin of cat food]}
  - {name: checkout divider, description: "A plastic bar of triangular section, which keeps the peace.", affordances: [gettable], size: small, emoji: 📏, text: "NEXT CUSTOMER PLEASE."}
  - {name: self-checkout, description: "A screen, a scanner and a suspicious little shelf, with a lamp on a pole for summoning help.", affordances: [], size: large, emoji: 🖥️, properties: [device], text: "Unexpected item in the bagging area. Please wait. Someone is coming."}
  - {name: loyalty card, description: "Its corners are rounded from scraping windscreens. Eleven years' points would buy a toaster.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: long receipt, description: "It reaches from your hand to the floor, and has a pink stripe where the roll was ending.", affordances: [gettable], size: tiny, emoji: 🧾, text: "03.12. BIN BAGS HVY DUTY x4. BLEACH x6. RUBBER GLOVES. SPADE. SYMPATHY CARD. You saved 2.40 today!"}
  - {name: book of coupons, description: "A photograph album, refilled with vouchers in order of expiry.", affordances: [gettable], size: small, emoji: 🎟️}
  - {name: scratchcard dispenser, description: "A clear tower of numbered rolls, with a lock at the back.", affordances: [container], size: medium, emoji: 🎰, properties: [openable], contents: [scratchcard, handful of coins]}
  - {name: scratchcard, description: "Two gold bars have been uncovered, and the last panel is still silver.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: intercom, description: "A gooseneck microphone that makes every voice sound like the same tired woman.", affordances: [], size: medium, emoji: 📢, properties: [device]}
  - {name: recall notice, description: "A red-bordered sheet with a photograph of a jar.", affordances: [gettable], size: small, emoji: ⚠️, text: "Customers who bought our Pickled Gherkins, batch 0913, should not open them, shake them or keep them in a bedroom. No receipt is required."}
  - {name: charity box, description: "A plastic guide dog with a slot in its head, chained by one leg.", affordances: [container], size: medium, emoji: 🦮, contents: [handful of coins, queue ticket]}
  - {name: floor safe, description: "A grey cube with a letter box for posting money in, and a timer where the handle should be.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [bundle of banknotes, cash pod, cash box]}
  - {name: cash pod, description: "A clear capsule with a felt ring at each end, scuffed by miles of pipe.", affordances: [gettable], size: small, emoji: 💊, text: "A slip inside reads: Lane 13, 03.00, 4.15 in old coins. Again."}
  - {name: mystery shopper's report, description: "Six pages of tick boxes, folded to fit behind a shopping list.", affordances: [gettable], size: small, emoji: 📋, text: "Greeting, 3/5. Queue, 2/5. Was the colleague's smile (a) warm, (b) present? Other remarks: something ran over my foot."}
  - {name: roll cage, description: "A six-foot mesh trolley, loaded at the depot with the bleach on top of the crisps.", affordances: [container], size: large, emoji: 🛒, contents: [cardboard box, washing powder, packet of crisps]}
  - {name: cardboard baler, description: "A green press with a gate across its mouth. It takes a day's boxes and returns a block tied with wire.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: box cutter, description: "The safety kind, whose blade springs back. It has been taped so that it doesn't.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: stock scanner, description: "A rubber-cornered gun that knows how many of everything there ought to be.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: staff fleece, description: "Green and bobbled. Put it on, and you will be asked where the eggs are.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: door release, description: "A rod through the thickness of the door, with a knob meant to be hit by a numb hand.", affordances: [], size: small, emoji: 🟢, properties: [lever], text: "YOU ARE NOT LOCKED IN. PUSH HARD. Scratched below: HARDER."}
  - {name: freezer coat, description: "Quilted to the knee and shared by everyone, with other people's tissues in the pockets.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: leg of lamb, description: "Frozen solid in its muslin, with the shank making a natural handle.", affordances: [gettable, weapon], size: medium, emoji: 🍖, fresh: true}
