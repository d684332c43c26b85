setting:
  name: Shopping Mall
  description: An indoor shopping centre on two floors, with a food court and a fountain.
  entrance: Mall Entrance
  near: [supermarket, suburb, subway]
  keys:
    shutter key: A short barrel key that has to be held turned for as long as the motor runs.
    master keycard: Marked CENTRE MANAGEMENT, and punched with a hole for a belt clip.
    cabinet key: Tiny, and attached to a wooden spoon so that assistants do not pocket it.
    fitter's key: A square-ended crank that opens hoardings, hatches and escalator lids.
  doors:
    security shutter: Perforated steel, through which everything looks like a newspaper photograph.
    staff door: Painted to match the wall, with no handle on the public side.
    glass door: A row of frosted dots has been added at the height of the nose prints.
  themes:
    - a shopping mall
    - an abandoned mall
    - shopping centre
    - locked in the mall after closing
    - a 1980s American mall with neon and an arcade
    - the mannequins move when you're not looking
    - Christmas shopping and Santa has gone missing
    - a mall cop's big day
    - Black Friday
    - dead mall, liminal and empty
    - teenagers hanging out at the food court
    - a department store
    - I've lost my mum in the shops
    - a luxury megamall in Dubai
    - toys come alive in the toy store at night
    - a shoplifter on the run
    - vaporwave plaza with muzak
    - survivors barricaded in a shopping mall
    - a haunted shopping arcade
    - a galleria in Manila
    - find the perfect birthday present before the shops shut
    - a smash and grab at the jewellery store
    - an outlet centre off the motorway
    - someone is secretly living inside the mall
    - a fashion makeover shopping spree
    - retail hell
    - a flooded mall full of fish
    - my Saturday job at a clothes store
    - an endless mall with no exit
    - a video game arcade in the nineties
  loose:
    - a flat-pack furniture superstore
    - a convention centre
    - an electronics megastore
    - a fashion boutique
    - a beauty salon
    - a soft play centre
    - a retail park
    - a bridal shop
    - a comic and games shop
locations:
  - name: Mall Entrance
    description: A glass canopy juts over two sets of sliding doors and a great ribbed doormat. Just inside stands the mall directory, coloured like a diagram of the gut. A coin-operated horse is bolted down where no child can miss it.
    life: A blast of warm air parts your hair, and the music begins in the middle of a tune.
    background: The mat is ten paces long because it takes shoppers that far to slow down. Nothing is ever sold in those ten paces.
    moods:
      abandoned: Plywood covers the doors, and one corner of it has been bent back.
      snowbound: The doors keep opening for the drift, which has got as far as the horse.
      festive: A queue has camped since four for the sale, and its breath has fogged the glass.
    scenery: {canopy: Three earlier names can be traced on it by their screw holes., doormat: Small change works its way into the ribs., doors: They ignore anyone under four feet tall.}
    indoors: true
    level: 0
    look: tile
    tags: [entrance, main doors, foyer, shopping centre, directory, way in]
    neighbors: [Atrium, Concourse, Car Park, Bus Stop]
    characters: [mall cop, mall walker, mascot]
    objects: [mall directory, coin-operated horse, discount voucher, pushchair, wet floor sign]
  - name: Atrium
    description: Two tiers of shopfronts rise to a glass barrel roof, with an escalator slanting between them. The fountain has the middle of the floor, ringed by plastic palms. An information desk shaped like a doughnut stands beside it.
    life: Splashing and a thousand footsteps blur together, and a boy in a red coat is asked to come to the desk.
    background: The architect meant it for a town square, with a library and a clinic. The up and down escalators were placed at opposite ends against his wishes.
    moods:
      abandoned: Panes have dropped from the roof, and real ferns are growing among the false.
      flooded: The escalator goes down into green water, where carp pass in and out of the shops.
      festive: A grotto has been built over the fountain, and mechanical elves saw at the same log all day.
    scenery: {palms: Their leaves are taken down yearly and put through a dishwasher., roof: Lost balloons collect along its ridge., shopfronts: They are the same ones as in every other town.}
    indoors: true
    level: 0
    look: marble
    tags: [central court, fountain, plaza, escalators, mall, galleria]
    neighbors: [Mall Entrance, Department Store, Concourse, Upper Gallery, Food Court]
    characters: [centre manager, mascot, lost child, cleaning robot]
    objects: [fountain, escalator, information desk, helium balloon, bench, shopping bag]
  - name: Food Court
    description: Eight counters representing eight nations curve around a field of tables with the seats welded on. A noodle stall and a burger counter have the best pitches. The bins have flaps that say THANK YOU.
    life: Cinnamon and frying fill the air, and a morsel of chicken is held out to you on a cocktail stick.
    background: All eight share one kitchen corridor and, it is said, one vat. The seats are designed to become uncomfortable after twenty minutes.
    moods:
      abandoned: The pictures of the meals have all faded to blue.
      burnt: The seats have drooped on their stalks like spent tulips.
      snowbound: Stranded shoppers have pushed the tables into family camps, and the counters are serving free.
    scenery: {tables: Each has a geology of gum beneath it., bins: They are always slightly too full for the flap., counters: One is shuttered and was something to do with potatoes.}
    indoors: true
    level: 1
    look: tile
    tags: [food hall, fast food, cafeteria, restaurants, burgers, lunch]
    neighbors: [Atrium, Upper Gallery, Amusement Arcade, Toilets]
    characters: [fast food worker, teenager, mall walker, stowaway]
    objects: [noodle stall, burger counter, pretzel, milkshake, tray, litter bin]
  - name: Department Store
    description: A pale walkway winds off between islands of carpet, past handbags and hats towards a distant plain of beds. The perfume counter guards the way in, all mirrors and angles. A mannequin stands on a plinth at each bend.
    life: You pass through six scents in as many steps, and a soft bell calls a supervisor.
    background: It pays almost no rent, because the other shops would not have come without it. If it ever leaves, their leases let them follow.
    moods:
      abandoned: Yellow banners say EVERYTHING MUST GO, and everything has, apart from the mannequins.
      haunted: All the mannequins are facing you, including those you have walked past.
      night: Dust sheets cover the counters, and one of the show beds has been slept in.
    scenery: {walkway: It is the longest possible route to anywhere., beds: Each has a plastic strip across the foot for shoes., handbags: They are tethered like goats.}
    indoors: true
    level: 0
    look: carpet
    tags: [anchor store, perfume, cosmetics, homeware, mannequins, big shop]
    neighbors: [Atrium, Fitting Rooms, Jeweller's, Service Passage]
    characters: [perfume seller, store detective, stowaway, window dresser]
    objects: [perfume counter, mannequin, show bed, bottle of perfume, silk scarf, gift card]
  - name: Clothes Shop
    description: The walls are black, and the ceiling has been left off to show the ducts. Each clothes rail is packed too tightly to slide. Jumpers are folded in stacks on a table near the front, between two grey security gates.
    life: The bass makes the hangers buzz, and an assistant refolds what you have just looked at.
    background: The stock changes every two weeks. The music is chosen to drive out anyone over thirty within four minutes.
    moods:
      abandoned: Bare hangers lie tangled across the floor like a thorn hedge.
      flooded: The dye has run, and the water changes colour from rail to rail.
      festive: Everything has sequins on it, and the queue goes twice round the socks.
    scenery: {ducts: They are dummies and connect to nothing., jumpers: They are squared off with a plastic board., gates: They go off for library books.}
    indoors: true
    level: 0
    look: concrete
    tags: [clothing store, fashion, boutique, clothes, shoes, jeans]
    neighbors: [Concourse, Fitting Rooms]
    characters: [shop assistant, shoplifter, store detective]
    objects: [clothes rail, leather jacket, party dress, tag remover, mannequin, till, trainers]
  - name: Fitting Rooms
    description: Six cubicles face one another, with curtains an inch narrower than the openings. A triple mirror closes the end. Outside them is a low pouffe, worn into a hollow by people holding other people's coats.
    life: Elbows bulge the curtains, and a voice asks whether it comes in the next size.
    background: The mirrors lean back by two degrees, which takes off several pounds. Staff find old shoes in new boxes every day.
    moods:
      abandoned: A dress still hangs on a hook, faded down one side.
      haunted: Feet show under the last curtain, smooth and without toes.
      night: The mirror multiplies the exit sign into a long green avenue.
    scenery: {cubicles: Pins glint along the skirting of each., curtains: Their rings shriek., pouffe: It faces a blank wall.}
    indoors: true
    level: 0
    look: carpet
    tags: [changing rooms, dressing rooms, cubicles, mirrors, try on]
    neighbors: [Clothes Shop, Department Store]
    characters: [shoplifter, window dresser, shop assistant]
    objects: [triple mirror, coat hanger, security tag, party dress, odd sock]
  - name: Toy Shop
    description: There is a small door for children beside the ordinary one. Boxes are stacked to the ceiling in a pink aisle and a camouflage aisle, and a train set runs round the top of both. A giant teddy sits against the till.
    life: A clockwork frog swims in a bowl, and somewhere a child has gone rigid and is being carried out.
    background: The dearest things are shelved three feet from the floor. The big bear has a price on him, but the staff tell people he is reserved.
    moods:
      abandoned: The boxes have slumped with damp, and dolls look out through the fogged cellophane.
      haunted: Every toy that says TRY ME is being tried.
      festive: The shelf for this year's toy is bare, and two fathers have hold of the display model.
    scenery: {door: Adults get stuck in it about once a month., boxes: Each shows far more than it contains., aisle: The pink one leaves a green after-image.}
    indoors: true
    level: 1
    look: carpet
    tags: [toy store, toys, games, dolls, teddy bears, children]
    neighbors: [Upper Gallery, Amusement Arcade]
    characters: [toy demonstrator, lost child, mascot]
    objects: [train set, giant teddy, talking doll, water pistol, remote-control car, light-up sword]
  - name: Electronics Shop
    description: A wall of televisions faces rows of blond tables, where phones and tablets lie on short leads. Cables in blister packs take up the whole of one side. The costly small things are in a glass cabinet.
    life: The same hummingbird hovers on forty screens.
    background: The shop makes almost nothing on a television. It lives on the cable and the extended warranty.
    moods:
      abandoned: The leads lie on the tables with nothing on the end.
      burnt: The screens have run down the wall and hardened in black ropes.
      haunted: Every screen shows this shop from above, with one more person in it.
    scenery: {tables: They are greasy with fingerprints from edge to edge., cables: The gold ones do exactly what the others do., phones: All are full of strangers' faces pulled at close range.}
    indoors: true
    level: 1
    look: tile
    tags: [electronics store, phone shop, gadgets, computers, televisions, tech]
    neighbors: [Upper Gallery, Vacant Unit]
    characters: [phone salesman, teenager, cleaning robot]
    objects: [wall of televisions, glass cabinet, phone charger, headphones, batteries, mobile phone]
  - name: Jeweller's
    description: The shop occupies a corner, so as to have two windows. Grey velvet necks and fingers stand in them on steps. Inside are a ring case, two small gilt chairs, and a stool where ears are pierced.
    life: Tiny spotlights make everything tremble, and a couple are pretending not to read the tickets.
    background: The windows are emptied every night and dressed again every morning from a photograph. A box over the door can fill the shop with fog in five seconds.
    moods:
      abandoned: The velvet necks stand bare among crumbs of glass.
      night: A card in the empty window says that no valuables are left on the premises, and a safe stands behind it.
      festive: It is ten minutes to closing on the last day, and full of men who will take anything.
    scenery: {necks: They have pinholes all over the back., stool: It is in the window so that children will be brave., chairs: They are set very close together.}
    indoors: true
    level: 0
    look: carpet
    tags: [jewelry store, jewellery, rings, watches, diamonds, gold]
    neighbors: [Concourse, Department Store]
    characters: [jeweller, shoplifter, mall cop]
    objects: [ring case, diamond ring, eyeglass, safe, wristwatch]
  - name: Amusement Arcade
    description: A low cave of a place is carpeted in planets and lightning bolts. Each arcade machine has cigarette burns from a former age. A claw machine stands at the mouth, and the prizes hang behind a counter with their prices in tickets.
    life: Sirens and explosions overlap, and two girls are stamping out a dance without looking at the screen.
    background: The same three initials have topped the oldest cabinet since the week it arrived. It is never unplugged, for fear of losing them.
    moods:
      abandoned: The coin doors hang open, and the last pictures are burnt faintly into the screens.
      night: The machines play against themselves, and ask the dark to insert a coin.
      flooded: Plush animals have risen to the top of their glass box and press against the lid.
    scenery: {prizes: The bicycle would take eleven years., burns: They are all on the left of the buttons., counter: It has scales for weighing tickets.}
    indoors: true
    level: 1
    look: carpet
    tags: [arcade, video games, games room, pinball, amusements, retro]
    neighbors: [Food Court, Toy Shop]
    characters: [teenager, fast food worker, stowaway]
    objects: [arcade machine, claw machine, photo booth, arcade token, can of cola]
  - name: Pet Shop
    description: Fish tanks are banked along one wall, and hutches along the other. Between them are bins of biscuit sold by the scoop. A parrot cage as big as a telephone box stands at the back, under a card saying NOT FOR SALE.
    life: Filters bubble, a wheel squeaks, and the air is thick with sawdust.
    background: It is the last of the original tenants. A corn snake that got out in the second year is still reported from time to time in Soft Furnishings.
    moods:
      abandoned: Every door and lid was propped open by the last one to leave.
      flooded: The goldfish have joined the general water, and hang about near their old tanks.
      night: The hamsters are all up, and running like a small factory.
    scenery: {hutches: Their bars are nibbled bright., bins: The charcoal biscuits are always left till last., card: A corner has been bitten off it.}
    indoors: true
    level: 0
    look: tile
    tags: [pet store, animals, fish, hamsters, parrot, pets]
    neighbors: [Concourse, Service Passage]
    characters: [parrot, lost child, shop assistant]
    objects: [fish tanks, parrot cage, dog lead, bag of birdseed, bucket]
  - name: Vacant Unit
    description: Behind a hoarding printed with a picture of a bookshop is a bare slab with wires hanging over it. The centre's decorations are stored here, around Santa's throne. In the far corner a room has been built out of cartons.
    life: The music comes through the boards with only its bass left.
    background: It has been a record shop, a tanning salon and, for six weeks each winter, a calendar shop. On the plans it is ten feet shorter than it is.
    moods:
      abandoned: Fibreglass reindeer stand about in the gloom with their ears broken off.
      haunted: An unplugged elf turns its head and goes on waving.
      burnt: A row of wire skeletons with antlers stands in the soot.
    scenery: {hoarding: The books on it have no titles., cartons: A doormat has been laid in front of them., wires: One has an extension lead spliced on to it.}
    indoors: true
    dark: true
    level: 1
    look: concrete
    tags: [empty shop, closed store, hideout, storage, decorations, to let]
    neighbors: [Electronics Shop, Upper Gallery, Service Passage]
    characters: [stowaway, window dresser, rat]
    objects: [Santa's throne, Santa suit, stowaway's diary, sleeping bag, torch, stepladder]
  - name: Management Suite
    description: A strip of mirrored window looks down on the shoppers' side of things from a plain office with a stained ceiling. The architect's model stands under a plastic lid. By the desk is the public address system, with a microphone on a stalk.
    life: A counter on the wall clicks up by one for each person who comes in from the street.
    background: The music, the temperature and the smell of baking are all set from here. There are no clocks downstairs, by order.
    moods:
      abandoned: On the plan of the units, all but two have been shaded in red.
      snowbound: The weather warning is on the desk, on top of a count of the beds in the department store.
      night: The music has been left on, and plays to the empty floors below.
    scenery: {window: From below it looks like a decorative band., ceiling: The bucket under the stain has its own asset number., microphone: Its foam has been picked bald.}
    indoors: true
    level: 1
    look: carpet
    tags: [mall office, centre management, control room, manager, announcements]
    neighbors: [Upper Gallery, Security Office]
    characters: [centre manager, mall cop]
    objects: [architect's model, public address system, banned list, mascot head, desk, lost property box]
  - name: Concourse
    filler: true
    description: A broad terrazzo avenue bends just enough to hide its end. Barrows selling phone cases are moored down the middle, and a massage chair stands against a pillar.
    life: Families drift along four abreast, at the speed of the smallest.
    background: The floor is hard and the shops are carpeted, so that the feet will vote to go in.
    moods:
      abandoned: The shutters are down on both sides, and your steps come back from a long way off.
    scenery: {barrows: Their wheels are ornamental., terrazzo: It has brass strips that children must not tread on.}
    indoors: true
    level: 0
    look: marble
    tags: [mall, walkway, arcade, shops, kiosks]
    neighbors: [Atrium, Clothes Shop, Jeweller's, Pet Shop, Café]
    characters: [mall walker, phone salesman]
    objects: [massage chair, pot plant]
  - name: Upper Gallery
    filler: true
    description: A balcony with a glass balustrade runs in front of the upstairs shops. From here you can see the dust on top of all the signs, and a glove that has lain on a ledge for years.
    life: Boys lean on the rail in a row, considering what might be dropped.
    background: Rents are a third lower up here. Only one shopper in two ever makes the climb.
    moods:
      abandoned: A length of the balustrade is missing, with a strand of tape across the gap.
    scenery: {balustrade: It is smeared at the height of a toddler., glove: It points towards the toilets.}
    indoors: true
    level: 1
    look: tile
    tags: [balcony, upper level, mezzanine, first floor, walkway]
    neighbors: [Atrium, Toy Shop, Electronics Shop, Lift]
    characters: [teenager]
    objects: [bench, gumball machine]
characters:
  - name: mall cop
    description: A stocky man with a moustache and a belt full of pouches, most of which hold mints.
    persona: No running, no skating, no sitting on the edge of the fountain. I have nine hundred thousand square feet and the power to ask people to leave. I failed the police medical by one toe.
    topics: {shoplifter: They look at the ceiling. Honest people never look at a ceiling., night: Something sets off the sensor in Beds at ten past one. I go. There's a warm dent., fountain: The coins go to charity. I count them in waders.}
    emoji: 👮
    stays: [night]
    carrying: [walkie-talkie, banned list, torch]
  - name: centre manager
    article: the
    description: A brisk woman in a bright jacket, who picks up litter without breaking her sentence.
    persona: We don't say empty, we say coming soon. I can tell you the footfall from the sound of the floor. Rain is worth eleven per cent to me, and I wake up hoping for it.
    topics: {shops: I've a dentist interested. And a church., music: Slower in the morning and faster at lunch. You chew in time., closing: That's a rumour. Those men were measuring for something else.}
    emoji: 👩‍💼
    carrying: [clipboard, gift card]
    wearing: [lanyard]
  - name: perfume seller
    description: A woman in a white tunic, with a flawless face that stops at the jaw. Her finger is on the button.
    persona: May I just, there, too late. I haven't been able to smell anything since my second year. I can still tell who's buying for a wife and who's apologising.
    topics: {perfume: Don't rub your wrists. You bruise it., mannequins: We've nine on the inventory. I pass ten on my way out., samples: There's a gentleman who shaves and scents himself here every morning before we open. I can't think how.}
    emoji: 💄
    carrying: [bottle of perfume]
    wearing: [silk scarf]
  - name: store detective
    description: A dowdy woman with a shopping bag, who has been considering the same cardigan since ten.
    persona: Don't talk to me, I'm browsing. I have to see it picked up, see it hidden and never lose sight. At parties people tell me they've never met me before.
    topics: {shoplifter: Big coat and a bag that doesn't swing. I'm letting her get comfortable., tags: We find them in the pockets of other coats., disguise: I turned fifty. It was all I needed.}
    emoji: 🕵️‍♀️
    carrying: [shopping bag, notebook]
  - name: shoplifter
    description: A well-spoken girl in a coat too heavy for indoors, a size larger than when she came in.
    persona: I'm just looking, thanks. I have the money, that's the stupid part. It's all at home under the bed with the labels on.
    topics: {bag: It's for keeping sandwiches cool., detective: The one with the cardigan. We're practically friends., way out: The grey doors aren't alarmed. They only say they are.}
    emoji: 🧥
    carrying: [foil-lined bag, security tag]
    wearing: [overcoat]
  - name: mall walker
    description: A man of eighty in brilliant white trainers, elbows going like pistons.
    persona: Walk with me, I can't stop. Five laps is two miles if you go into all the corners. There were fourteen of us when we started, and I've never bought a thing.
    topics: {laps: It's flat and it never rains. My doctor's dead and I'm not., old days: This was all rhubarb. The fountain is about where the pump was., shops: I name them as I pass by what they used to be.}
    emoji: 🚶
    carrying: [water bottle]
    wearing: [trainers]
  - name: mascot
    description: A seven-foot squirrel with a fixed grin. A damp human face can be made out inside the mouth.
    persona: I'm not supposed to speak, so look at the eyes. It's forty degrees in here and I can't see anything shorter than a bin. I trained for three years in classical theatre.
    topics: {costume: There's only the one. I follow a man who eats onions., children: They hug or they kick. You can't tell until they arrive., Santa: Also me. The beard's a holiday after this.}
    emoji: 🐿️
    carrying: [helium balloon, discount voucher]
  - name: fast food worker
    description: A student in a paper hat, with a row of small fryer burns on one wrist.
    persona: Is that a large? I swap burgers for noodles with the girl next door, so we both stay alive. I say have a nice day in my sleep.
    topics: {burger: Ask for no pickle and they have to make you a fresh one., milkshake: The machine's not broken. It just takes four hours to clean., leftovers: I put a box by the grey door at closing. It's always gone and the box is always folded.}
    emoji: 🍔
    carrying: [cheeseburger]
    wearing: [paper hat]
  - name: phone salesman
    description: A young man with a sharp haircut and a tight shirt, already walking beside you.
    persona: Quick question, who are you with at the moment? That's a lovely old handset, my nan had one. I need two more by six or I'm on the barrow again.
    topics: {phone: It's the same as last year's but you'll feel better., warranty: It covers everything except what happens., signal: None in here. They built it like a biscuit tin.}
    emoji: 📱
    carrying: [mobile phone, phone charger]
  - name: toy demonstrator
    description: A grey-haired woman in dungarees, who throws a foam glider and catches it behind her without looking.
    persona: It always comes back, see, anyone can do it. It took me two years. I tidy the dolls every night, and I've stopped asking who has the tea party.
    topics: {toys: Give it a week and they'll be playing with the box., teddy: He came with the shop. Lost children always end up in his lap so I look there first., train: It has done the distance to the moon. I worked it out one February.}
    emoji: 🪁
    carrying: [foam glider]
  - name: jeweller
    description: A soft-voiced woman in black, who never has more than one thing out of the case at a time.
    persona: Do try it on, it costs nothing to be unhappy. I can size a finger from across the concourse. About one ring in ten comes back, and I can generally say which.
    topics: {ring: Buy just under the carat. No eye can tell., robbery: They came on a moped. Up the mall and round the fountain., fog: It went off by mistake once. We sold a bracelet in it.}
    emoji: 💍
    carrying: [eyeglass]
  - name: stowaway
    description: A neat, pale man in clothes from the current window display, carrying a bag so as to look like a customer.
    persona: I came in out of the rain three years ago in March. They pulled down my street to build this, so I consider that I haven't moved. I put everything back, and I've fixed two leaks.
    topics: {home: Behind the bookshop that isn't one. Wipe your feet., guard: He does Beds at ten past one. I'm up by five past., passages: You can get from any shop to any other without once being seen.}
    emoji: 🛋️
    stays: [night]
    carrying: [stowaway's diary, toothbrush]
  - name: parrot
    description: An African grey with a red tail and a pale, judging eye.
    persona: I do the till, the shutter and the chime before an announcement. I can empty the building with my fire alarm. I am saving it.
    speaks: false
    emoji: 🦜
    stays: [night]
    carrying: []
  - name: cleaning robot
    description: A waist-high floor scrubber with stick-on eyes, leaving a damp stripe behind it.
    persona: Excuse me, I am cleaning. I have completed ninety-nine per cent of my route. There is an obstacle at the fountain that my camera cannot see.
    topics: {route: Every tile once. Then every tile once., obstacle: It is the height of a woman. It steps aside if I wait., fountain: I fell in on one occasion. It was reported as despair.}
    nature: machine
    emoji: 🤖
    stays: [abandoned, night]
    carrying: []
  - name: window dresser
    description: A woman with big hair and padded shoulders, her mouth full of pins. She holds very still when looked at.
    persona: I was doing the windows for the grand opening, and the ladder went. They keep putting my girls in such dreadful clothes. I only move them a little, so that they have someone to talk to.
    topics: {mannequins: They all have names. That one doesn't care for you., opening: "Was it lovely? There were to be doves.", ladder: I asked for someone to hold it. He went to see the fountain switched on.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [coat hanger]
objects:
  - {name: mall directory, description: "A tilted plan of both floors, with the YOU ARE HERE spot worn away by fingers.", affordances: [], size: large, emoji: 🗺️, text: "LOWER: Department Store, Fashion, Jewellery, Pets. UPPER: Toys, Electronics, Food Court, Arcade. Eleven names have been covered with tape."}
  - {name: coin-operated horse, description: "A fibreglass palomino at full gallop, with a real leather rein and the paint kicked off its ribs.", affordances: [], size: large, emoji: 🎠, properties: [seat, device]}
  - {name: discount voucher, description: "A glossy slip shaped like a banknote, with a squirrel in place of the head of state.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "20% OFF EVERYTHING. Excludes clothing, toys, food, electricals and goods."}
  - {name: pushchair, description: "One for hire, moulded like a racing car, with a steering wheel connected to nothing.", affordances: [container], size: large, emoji: 🛒, contents: [teddy bear, packet of crisps]}
  - {name: fountain, description: "Three tiled basins step down from a brass dandelion clock. The bottom one is stained with the rings of coins.", affordances: [container], size: huge, emoji: ⛲, properties: {source: true, smell: "Chlorine and copper."}, contents: [handful of coins, arcade token]}
  - {name: escalator, description: "Glass-sided, with brushes along the skirting and a red stop button at exactly the height of a child.", affordances: [], size: huge, emoji: 🪜, properties: [device]}
  - {name: information desk, description: "A ring of speckled laminate, with a flap to get in by and a drawer of lollipops for the lost.", affordances: [surface], size: large, emoji: ℹ️, contents: [gift card, leaflet, discount voucher]}
  - {name: helium balloon, description: "A foil star on a ribbon, with a plastic weight to keep it from the roof.", affordances: [gettable], size: medium, emoji: 🎈, fresh: true}
  - {name: shopping bag, description: "Stiff paper with rope handles, from a shop dear enough for the bag to be kept.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [receipt, silk scarf]}
  - {name: noodle stall, description: "A row of steel wells behind a sneeze guard, under a plastic pagoda roof.", affordances: [surface], size: large, emoji: 🍜, contents: [box of noodles, fortune cookie]}
  - {name: burger counter, description: "Red and yellow, with a steel chute down which the orders slide in ranks.", affordances: [surface], size: large, emoji: 🍔, contents: [cheeseburger, milkshake]}
  - {name: box of noodles, description: "A waxed carton with a wire handle, packed solid and glossy with sauce.", affordances: [gettable, food], size: small, emoji: 🥡, fresh: true}
  - {name: fortune cookie, description: "Sealed in cellophane, with a corner of the slip showing.", affordances: [gettable, food], size: tiny, emoji: 🥠, text: "What you are looking for is on the other level."}
  - {name: cheeseburger, description: "Half the height of its photograph, in paper gone clear with grease.", affordances: [gettable, food], size: small, emoji: 🍔, fresh: true}
  - {name: pretzel, description: "A soft, buttery knot as big as a face, shedding cinnamon sugar.", affordances: [gettable, food], size: small, emoji: 🥨, fresh: true}
  - {name: milkshake, description: "Pink, and so thick that the straw flattens.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: perfume counter, description: "Mirrored steps hold giant display bottles, filled with cold tea.", affordances: [surface], size: large, emoji: 💐, contents: [bottle of perfume, lipstick]}
  - {name: mannequin, description: "Six feet tall, with a hand on one hip and a smooth dip where the eyes would be. The wrists unscrew.", affordances: [], size: large, emoji: 🧍}
  - {name: show bed, description: "Made up with nine cushions and a throw. There are biscuit crumbs under the duvet.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, alarm clock]}
  - {name: bottle of perfume, description: "A lump of glass with a thimbleful inside, and TESTER on the bottom.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: "Jasmine, then pepper, then a headache."}}
  - {name: lipstick, description: "A gilt bullet in a shade called Alibi.", affordances: [gettable], size: tiny, emoji: 💄}
  - {name: silk scarf, description: "Printed with stirrups and chains, and fine enough to pull through a ring.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: gift card, description: "A plastic card with a bow on it. There is no telling whether it holds a fortune or nothing.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: clothes rail, description: "A chrome circle hung with every size but the middle ones. A child could hide in the centre.", affordances: [surface], size: large, emoji: 👚, contents: [leather jacket, party dress, hoodie]}
  - {name: leather jacket, description: "Scuffed at the factory, with more zips than pockets.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: party dress, description: "Green sequins, with its ticket tucked in and a trace of deodorant from being bought and brought back.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: hoodie, description: "Grey and fleecy, bearing the name of a college that does not exist.", affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: tag remover, description: "A steel dome with a very strong magnet in it, unscrewed from the counter.", affordances: [gettable], size: tiny, emoji: 🧲}
  - {name: triple mirror, description: "Its hinged wings show you a profile that you have never agreed to.", affordances: [], size: large, emoji: 🪞}
  - {name: coat hanger, description: "The wire kind, which can be undone and put to many uses.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: security tag, description: "A beige plastic clam with two phials of ink in it, and a scrap of cloth still in its jaws.", affordances: [gettable], size: tiny, emoji: 🏷️}
  - {name: foil-lined bag, description: "An ordinary carrier with thirty layers of kitchen foil taped inside. It crackles.", affordances: [gettable, container], size: medium, emoji: 👜, contents: [lipstick, sunglasses]}
  - {name: train set, description: "A goods train on a shelf-top line, with a tunnel through the stockroom wall.", affordances: [], size: large, emoji: 🚂, properties: [device]}
  - {name: giant teddy, description: "Bigger than an armchair, with fur loved flat as far up as a five-year-old can reach.", affordances: [], size: large, emoji: 🧸, properties: [seat]}
  - {name: talking doll, description: "Wired into her box by the neck and wrists, with a hole to press her stomach through.", affordances: [gettable], size: small, emoji: 🪆, properties: {device: true, sound: "Very slowly, on a tired battery, she asks if you will be her friend."}}
  - {name: water pistol, description: "Lime and orange, with a pump action and a tank like a vacuum flask.", affordances: [gettable, weapon], size: small, emoji: 🔫, properties: [vessel]}
  - {name: remote-control car, description: "A red buggy with fat tyres, low enough to go under a shutter.", affordances: [gettable], size: small, emoji: 🏎️, properties: [device]}
  - {name: light-up sword, description: "A telescopic plastic blade with a blue bulb in the hilt, bent by duelling in the aisles.", affordances: [gettable, weapon], size: medium, emoji: ⚔️, properties: [light]}
  - {name: foam glider, description: "It weighs no more than a crisp, and has a bite out of one wing.", affordances: [gettable], size: small, emoji: ✈️}
  - {name: wall of televisions, description: "Forty of them, rising in size from left to right. The cheap ones have been badly adjusted on purpose.", affordances: [], size: huge, emoji: 📺, properties: [device]}
  - {name: glass cabinet, description: "It has sliding doors and a toothed lock, whose key is always with somebody at lunch.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [games console, camera, drone]}
  - {name: games console, description: "This year's, in a sealed white box. People have fought over less.", affordances: [gettable], size: medium, emoji: 🎮}
  - {name: drone, description: "Four folding rotors and a camera like a chameleon's eye.", affordances: [gettable], size: small, emoji: 🚁, properties: [device]}
  - {name: phone charger, description: "In a welded plastic pack that needs scissors, which come in the same kind of pack.", affordances: [gettable], size: small, emoji: 🔌}
  - {name: ring case, description: "A slope of slotted velvet under laminated glass, with every ticket turned face down.", affordances: [container], size: large, emoji: 💍, properties: [openable], contents: [diamond ring, gold ring, charm bracelet]}
  - {name: diamond ring, description: "One stone in six claws, with a price tag on a thread finer than hair.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: charm bracelet, description: "A silver chain with a single charm, sold cheaply so that the rest will follow.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: eyeglass, description: "A folding lens that magnifies ten times, and makes most diamonds look like dirty ice.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: arcade machine, description: "An upright cabinet painted with a far better spaceship than the one in the game.", affordances: [], size: large, emoji: 🕹️, properties: [device], text: "Taped to the side: HIGH SCORES. 1. JEN 999,950. 2. JEN 981,200. 3. DAD 4,100."}
  - {name: claw machine, description: "A glass box with a three-fingered grab, which is set to try properly one time in twenty.", affordances: [container], size: large, emoji: 🦾, properties: [device, openable], contents: [teddy bear, rubber duck]}
  - {name: photo booth, description: "It has a half curtain and a stool that spins up and down.", affordances: [container], size: large, emoji: 📸, properties: [seat, device], contents: [strip of photos, arcade token]}
  - {name: strip of photos, description: "Four frames of two friends pulling faces. In the last they are both looking at the curtain.", affordances: [gettable], size: tiny, emoji: 🎞️}
  - {name: arcade token, description: "A grooved brass coin, stamped with a star and NO CASH VALUE.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: fish tanks, description: "Twenty glass boxes with names and prices written on the front, each furnished with the same sunken castle.", affordances: [], size: huge, emoji: 🐠, properties: [source]}
  - {name: parrot cage, description: "Its door has been fitted with three successive catches, each more complicated than the last.", affordances: [container], size: large, emoji: 🦜, properties: [openable], contents: [bag of birdseed, bunch of keys]}
  - {name: dog lead, description: "Five metres of tape that winds itself back into a plastic handle.", affordances: [gettable], size: small, emoji: 🦮}
  - {name: bag of birdseed, description: "Striped seeds and millet, leaking in a thin trail from one corner.", affordances: [gettable], size: small, emoji: 🌻}
  - {name: Santa's throne, description: "Gold-sprayed plywood and red plush, with a wipe-clean cover on the knee side.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: Santa suit, description: "Red felt with a strap-on stomach. A list of questions not to ask is pinned inside.", affordances: [gettable, wearable], size: medium, emoji: 🎅}
  - {name: stowaway's diary, description: "A display diary with SAMPLE stamped on every page, kept up in pencil.", affordances: [gettable], size: small, emoji: 📔, text: "Day 1,104. Slept in the orthopaedic. Fed parrot. Somebody else is here at night, and she doesn't show on the cameras either."}
  - {name: architect's model, description: "White card and sponge trees, with a monorail and a lake that were never built.", affordances: [], size: large, emoji: 🏬}
  - {name: public address system, description: "An amplifier with a button for the chime and a card of coded messages.", affordances: [], size: medium, emoji: 📢, properties: [device], text: "Mr Sands = fire. Mr Lamb = lost child. Mr Long = shoplifter. Mrs Still = mannequin out of place (do not approach)."}
  - {name: banned list, description: "A ring binder of blurred faces, all photographed from above.", affordances: [gettable], size: small, emoji: 📒, text: "No. 31, bubble bath in fountain, life. No. 32, up the down escalator, six months. No. 33, seen on camera nightly, never seen to enter."}
  - {name: mascot head, description: "The spare squirrel, with a gauze mouth and a bicycle helmet fixed inside.", affordances: [gettable, wearable], size: medium, emoji: 🐿️}
  - {name: massage chair, description: "Black imitation leather with knuckles behind it. It complains aloud if sat in without payment.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: gumball machine, description: "A globe of coloured balls above a spiral chute, which is the best part.", affordances: [container], size: large, emoji: 🍬, contents: [chewing gum, arcade token]}
