setting:
  name: River Boat
  description: A three-decked passenger boat on a great tropical river, and the landings where it calls.
  entrance: River Port
  near: [rainforest, plantation]
  keys:
    cabin key: It is tied to an empty plastic bottle, so that it will float.
    hatch key: Rusty and tarred, on a loop of fishing net.
    purser's key: A small bright one, usually worn next to a holy medal.
    padlock key: One of a bunch threaded on an old spark plug lead.
  doors:
    louvred door: Its slats are thick with blue gloss and let through every mosquito.
    sliding door: It runs on a groove waxed with candle ends, and opens itself on bends.
    plank door: Cut with a chainsaw, and hinged on two squares of tyre.
  themes: [a river boat on the Amazon, a Congo river ferry, a slow boat down the Mekong, riverboat, five days in a hammock from Manaus, a journey upriver into the jungle, a murder on a river ferry, a jungle cruise, searching upriver for a missing brother, a passenger launch in Bangladesh, the mail boat to Iquitos, smugglers on a tropical river, a ferry stuck on a sandbank, river pirates, a boat up the Irrawaddy, a ghost boat on the Orinoco, fever breaks out aboard a river ferry, pink dolphins and river legends, a Borneo express boat, backpackers on a cargo boat, a floating market, a stilt village in the flood season, a giant snake stalks a river boat, love on the Magdalena, heart of darkness today, a girl travels downriver to school, gold miners going home by boat, the Niger ferry to Timbuktu, a river trader's last voyage, an expedition boat on the Sepik]
  loose: [a Nile cruise boat, a Kerala houseboat, an African lake ferry, a floating clinic, a canal barge, an inter-island ferry, a river gold dredge, a logging camp on a river, a floating village, a mangrove fishing settlement, a riverside mission, a tug pushing barges]
locations:
  - name: River Port
    description: A steel pontoon lies at the foot of a high mud bank, reached by a ramp that floats up and down with the year. The gangplank is a single board. A destination banner is lashed to the rail above it.
    life: Porters trot down under fridges and sacks of onions, hissing for room.
    background: The river rises twelve metres between seasons. The boat leaves at six, or when it is full.
    moods: {abandoned: The pontoon sits tilted on the mud with a tree growing through it., flooded: The ramp now runs uphill from the town to the boat., festive: Rockets go up from the bank and every hooter on the river answers.}
    scenery: {bank: Each year's high water is painted on a wall at the top., pontoon: It booms underfoot., ramp: Battens are nailed across it for grip.}
    indoors: false
    level: 0
    look: river
    tags: [port, dock, pontoon, quay, landing, river]
    neighbors: [Cargo Deck, Floating Market, Side Street, Waiting Room]
    characters: [purser, deckhand, river trader]
    objects: [gangplank, destination banner, boat ticket, hammock, rope]
  - name: Cargo Deck
    description: The lowest deck is open at the sides and barely a hand above the river. Freight is stacked to the beams in the order it will come off, with a motorbike and a chest freezer roped on the outside.
    life: Chickens complain from under a tarpaulin, and brown water slides past your ankles.
    background: Beer, cement and televisions go upstream. Fish and bananas come down.
    moods: {abandoned: The cement has set in its sacks., flooded: The river runs straight across the deck and crates are lifting., burnt: The bottles have melted together in their crates.}
    scenery: {freight: Each piece is marked with a first name and a creek., beams: They are padded where tall passengers have found them.}
    indoors: false
    level: 0
    look: deck
    tags: [main deck, cargo, freight, boat, ferry, river]
    neighbors: [River Port, Engine Room, Hold, Companionway, Bow]
    characters: [deckhand, river trader, gold miner]
    objects: [motorbike, chest freezer, stem of plantains, gas bottle, cargo list]
  - name: Hammock Deck
    description: Rows of hooks run the length of a low ceiling, numbered in paint and ignored. Orange life jackets are stuffed between the rafters. Luggage goes on pallets down the middle, and a blue tarpaulin is rolled along each rail.
    life: Two hundred hammocks swing together, three deep, with a foot in every face.
    background: The best places are far from the engine and the lamps. People come aboard a day early to get them.
    moods: {abandoned: One rotted hammock still hangs with ferns in it., night: The whole deck breathes and creaks like a roost., haunted: An empty hammock sags and swings against the rhythm of the rest.}
    scenery: {hooks: Each has worn a bright notch., tarpaulin: It is let down when the rain comes sideways., rafters: Toothbrushes are tucked along them.}
    indoors: true
    level: 1
    look: timber
    tags: [hammocks, passenger deck, sleeping, boat, ferry]
    neighbors: [Companionway, Galley, Washroom, Cabin, Side Gallery]
    characters: [grandmother, river nurse, backpacker, gold miner]
    objects: [hammock, life jacket, tin trunk, mosquito net, flip-flops, torch]
  - name: Wheelhouse
    description: The wheel is taller than the windowsills and joined to the rudder by chains. A searchlight is worked by a handle through the roof. Plastic flowers and a saint share the shelf with an echo sounder.
    life: The helmsman steers with one foot, close in under the bank where the current is slack.
    background: There is a chart, but the channel moves every year. Pilots keep their own in school exercise books.
    moods: {abandoned: Wasps have built on every spoke., night: The beam stabs out for a second and finds a drifting tree., haunted: A boat blazing with lights comes round the bend and leaves no wash.}
    scenery: {chains: They run aft along the deck and nip toes., saint: He is glued down., flowers: They have bleached white on the window side.}
    indoors: true
    level: 1
    look: timber
    tags: [wheelhouse, bridge, helm, pilot, captain, boat]
    neighbors: [Side Gallery, Purser's Office, Top Deck]
    characters: [captain, river pilot, man in white]
    objects: [wheel, searchlight, pilot's notebook, two-way radio, flask of coffee]
  - name: Purser's Office
    description: A cupboard with a grille serves as ticket office, bank and post office for six hundred miles of river. The strongbox is under the stool. Parcels hang from nails, and a fare table is painted on the shutter.
    life: A fare is being negotiated partly in cash and partly in hens.
    background: The boat is licensed for a hundred and eighty. The list never shows more.
    moods: {abandoned: The parcels have been gnawed open where they hang., flooded: Banknotes are pegged on a string to dry., burnt: The grille is all that is left of the front.}
    scenery: {grille: It is bent where a cake was passed through., parcels: One is plainly a propeller., shutter: The prices have been overpainted until they stand out.}
    indoors: true
    level: 1
    look: timber
    tags: [purser, tickets, office, mail, money, boat]
    neighbors: [Wheelhouse, Side Gallery]
    characters: [purser, gold miner]
    objects: [strongbox, fare table, passenger list, envelope, ballpoint pen]
  - name: Cabin
    description: One of four steel boxes sold as suites, it has a bunk bed and just enough floor to open the door. An air conditioner is wedged in the only window with folded cardboard.
    life: Condensation drips into a cut-down bottle. It is colder and lonelier than outside.
    background: Cabins cost three times the hammock fare. Most are taken by people with something to lock up.
    moods: {abandoned: Black mould has papered the walls., night: A gecko ticks behind the mirror., haunted: The lower mattress is soaked through with river water again.}
    scenery: {cardboard: It came from a case of sardines., window: The view is of the back of the machine.}
    indoors: true
    level: 1
    look: steel
    tags: [cabin, berth, suite, bedroom, boat]
    neighbors: [Hammock Deck, Side Gallery]
    characters: [river nurse, backpacker]
    objects: [bunk bed, air conditioner, vaccine box, suitcase, mosquito coil]
  - name: Galley
    description: A two-ring stove and a rice pot as wide as a tyre take up the stern. One table with a raised edge seats twelve at a time, and scraps leave by a hole in the wall.
    life: A spoon is beaten on a pipe, and the queue forms with its own bowls.
    background: Meals are included in the fare. They are chicken on the first day and whatever has been bought from canoes after that.
    moods: {abandoned: A line of ants is removing the last of the rice., burnt: The gas bottle has gone out through the roof., festive: A fish as long as the table is being carved.}
    scenery: {hole: Catfish follow it from port to port., table: Its oilcloth is nailed down., stove: It is chained to the wall.}
    indoors: true
    level: 1
    look: timber
    tags: [galley, kitchen, dining, cook, meals, boat]
    neighbors: [Hammock Deck, Washroom, Store Room]
    characters: [boat's cook, grandmother, parrot]
    objects: [rice pot, fried fish, pepper sauce, kitchen knife, flask of coffee]
  - name: Washroom
    description: Four tin stalls each combine a toilet with a shower pipe directly above it. Outside them a row of basins faces the wake, under a strip of mirror spotted with rust.
    life: Everyone aboard bathes three times a day, and the air is sweet with talcum.
    background: The water is pumped from the river just ahead of where it goes back.
    moods: {abandoned: Tree frogs live in the pipes., night: Beetles the size of matchboxes lie kicking under the lamp., flooded: Small fish have come up the drains.}
    scenery: {basins: The water in them is the colour of milky tea., stalls: The bolts have been replaced by string., mirror: It vibrates too much for shaving.}
    indoors: true
    level: 1
    look: steel
    tags: [washroom, showers, toilets, bathroom, boat]
    neighbors: [Hammock Deck, Galley]
    characters: [backpacker, grandmother]
    objects: [shower pipe, bar of soap, towel, bucket, flip-flops]
  - name: Top Deck
    description: The roof of the boat is a sheet of green-painted steel with a snack bar at the back. Plastic chairs are stacked by a loudspeaker as tall as a man. On both sides the forest is a low line.
    life: The same twelve love songs go round, and dominoes are slammed down in time.
    background: The satellite dish must be turned by hand at every bend. During football matches a boy is paid to do it.
    moods: {abandoned: Vultures stand along the rail with their wings open., festive: Couples are dancing hard enough to be felt in the wheelhouse., night: Lightning flickers all round the horizon without a sound.}
    scenery: {chairs: Several have been stitched with wire., forest: It has looked the same since Tuesday., steel: It is dished and holds puddles.}
    indoors: false
    level: 2
    look: deck
    tags: [sun deck, bar, roof, view, music, boat]
    neighbors: [Wheelhouse, Hammock Deck]
    characters: [backpacker, gold miner, man in white]
    objects: [snack bar, loudspeaker, dominoes, bottle of beer, binoculars]
  - name: Engine Room
    description: A six-cylinder diesel out of an earthmover sits in a pit between the frames. A bell on a wire brings orders from the wheelhouse. The bilge pump has a stool beside it, worn to a polish.
    life: The noise is solid, and every loose thing is slowly travelling across the floor.
    background: One ring means ahead and two astern. A great many rings means hold on.
    moods: {abandoned: The engine is a block of rust with a vine through its rockers., flooded: Oily water has reached the air intake., burnt: The planks are charred in the shape of a spray.}
    scenery: {bell: It came from a school., frames: They were chosen in the forest for their curve., stool: Whoever sits there can reach everything.}
    indoors: true
    level: -1
    look: steel
    tags: [engine room, diesel, machinery, bilge, boat]
    neighbors: [Cargo Deck, Hold, Generator Room]
    characters: [engineer, deckhand]
    objects: [diesel engine, bilge pump, spare propeller, toolbox, jerrycan]
  - name: Hold
    description: Under the hatch boards the hull curves away, too low to stand in. An ice box insulated with sawdust fills the forward end. The seams are stuffed with cotton and tar, and a tin patch is nailed over one.
    life: The river chuckles along the planks beside your ear.
    background: The police search it at every frontier post with a long steel rod.
    moods: {abandoned: Bats pour out past your face., flooded: Balls of rubber bob against the hatch., haunted: Knuckles rap along the outside of the hull from bow to stern.}
    scenery: {seams: They weep a little as they should., patch: It still advertises cooking oil., boards: They are numbered and fit only one way.}
    indoors: true
    dark: true
    level: -1
    look: timber
    tags: [hold, cargo, below deck, bilge, stowaway, boat]
    neighbors: [Cargo Deck, Engine Room]
    characters: [deckhand, river trader]
    objects: [ice box, sack of cassava meal, caulking iron, salt fish, cardboard box]
  - name: Bow
    description: The deck sweeps up to a stout post, hung round with lorry tyres. A sounding pole lies along the rail. The boat's skiff is tied alongside, for running passengers to places too small to stop at.
    life: It is the only quiet spot aboard. Islands of weed part round the stem.
    background: The boat moors by driving gently into the bank and leaving the engine running.
    moods: {abandoned: Floating grass has closed in and taken root., night: Pairs of red eyes show along the bank., festive: Palm fronds and balloons are tied to the post for the river procession.}
    scenery: {tyres: They have more miles on them afloat than ashore., post: Rope has given it a waist.}
    indoors: false
    level: 0
    look: deck
    tags: [bow, prow, foredeck, lookout, skiff, boat]
    neighbors: [Cargo Deck, Stilt Village, Sandbank, Fuel Barge]
    characters: [river pilot, river dolphin, canoe girl]
    objects: [sounding pole, skiff, hand line, rope]
  - name: Floating Market
    description: Stalls stand on a raft of giant logs, with canoes nosed in all round like piglets. A fish slab runs down the middle under a thatch. One booth is hung entirely with roots and small bottles.
    life: Knives score fish at great speed, and change is passed across on a paddle.
    background: The logs last thirty years. When trade is poor the whole market is towed somewhere else.
    moods: {abandoned: One end has sunk and herons fish from the counters., flooded: The market has risen with the river and is level with the church., night: Each stall is a small flame doubled in the water.}
    scenery: {logs: Each is thicker than you are tall., bottles: They are for luck in love and lawsuits., thatch: Egrets wait on it for offcuts.}
    indoors: false
    level: 0
    look: river
    tags: [market, floating, stalls, fish, canoes, river]
    neighbors: [River Port, Plank Walk]
    characters: [river trader, boat's cook, canoe girl]
    objects: [fish slab, herbal tonic, bag of palm fruit, machete, mosquito coil]
  - name: Stilt Village
    description: A dozen plank houses stand on legs along the bank, with a notched log for a landing stair. Herbs grow in an old canoe raised on posts. A signal flag on a cane tells the boat to call.
    life: The whole village has come down to watch one sack being unloaded.
    background: The football pitch is under water for five months, and is then the best place to fish.
    moods: {abandoned: The bank has fallen away and taken the front row of houses., flooded: The floors have been raised again and the hens live on a raft., festive: A greased pole is up and three villages have paddled over.}
    scenery: {houses: Their pans are hung outside and scoured like mirrors., log: It is as slippery as soap., herbs: They are out of reach of ants and floods.}
    indoors: false
    level: 0
    look: village
    tags: [village, landing, stilts, riverbank, houses]
    neighbors: [Bow, Plank Walk, Trading Post, Footpath, Clearing]
    characters: [canoe girl, river nurse, grandmother, dog]
    objects: [signal flag, dugout canoe, paddle, cast net, paraffin lamp]
  - name: Trading Post
    description: One counter divides a tin-roofed room, with goods behind it and a platform scale in front. Fishhooks, cartridges and sugar are shelved together. The wall is pencilled with messages for boats yet to pass.
    life: A radio is reading out family news for the upper river.
    background: Very little money changes hands. Most accounts were opened by the customer's grandfather.
    moods: {abandoned: The tins have rusted to the shelves., flooded: Business continues from a canoe inside the shop., burnt: The roof lies on the floor with the scale sticking through.}
    scenery: {messages: Tell my brother the boy has come and bring nails., counter: A metre is marked on it in tacks., cartridges: They are sold singly.}
    indoors: true
    level: 0
    look: timber
    tags: [shop, store, trading post, supplies, river]
    neighbors: [Stilt Village, Plank Walk, Shed]
    characters: [river trader, shopkeeper, parrot]
    objects: [platform scale, credit book, salt fish, batteries, paraffin lamp]
  - name: Fuel Barge
    description: A filling station floats in midstream, complete with canopy and price board. One diesel pump has a hose long enough to cross three boats. The river police keep a hut at the far end.
    life: Papers are being looked at slowly while the meter turns.
    background: It is the last fuel for four days. The price rises with every bend from the sea.
    moods: {abandoned: It has dragged its anchor and lodged among the trees., burnt: The hull is burnt to the water and the trees on both banks are brown., night: Its strip lights wear a blizzard of insects.}
    scenery: {canopy: Swallows nest in it and commute to the shore., hut: Confiscated chainsaws are piled behind it., hose: It is bandaged in several places.}
    indoors: false
    level: 0
    look: river
    tags: [fuel, barge, checkpoint, police, pontoon, river]
    neighbors: [Bow, Cargo Deck]
    characters: [engineer, police officer, captain]
    objects: [diesel pump, jerrycan, fire extinguisher, can of cola]
  - name: Sandbank
    description: A mile of rippled white sand lies where last year's channel was. Drift trunks are stranded along it, and the ribs of an earlier boat stand up at the tip.
    life: Skimmers fly along the edge, and yellow butterflies cover a damp patch.
    background: A boat that grounds on a falling river may stay until the rains. One crew grew a crop of beans.
    moods: {abandoned: Willows have started along the crest., night: Turtles are hauling out in hundreds., flooded: Only a line of ripples and the tops of the ribs show.}
    scenery: {ribs: They still have a little blue paint., trunks: They have come from mountains a month away., sand: Shuffle at the edge because of stingrays.}
    indoors: false
    level: 0
    look: shore
    tags: [sandbank, beach, island, aground, wreck, river]
    neighbors: [Bow, Stream]
    characters: [river dolphin, river pilot, man in white]
    objects: [old name board, shovel, paddle, plank]
  - name: Companionway
    filler: true
    description: A steep stair with brass-edged treads joins the decks. The boat's licence is framed on the wall, next to a psalm.
    life: Children have made it their playground.
    background: It is where the breeze is, and so always blocked.
    moods: {abandoned: Every other tread has gone.}
    scenery: {licence: The expiry date is behind the frame., psalm: It is the one about deep waters.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, companionway, ladder, passage, boat]
    neighbors: [Cargo Deck, Hammock Deck]
    characters: [deckhand]
    objects: [life jacket]
  - name: Side Gallery
    filler: true
    description: A strip of deck runs outside the cabins, behind a rail of turned wooden spindles. Clothes pegs are clipped all along a wire.
    life: People lean here for hours with their chins on their arms.
    background: When everyone comes to one side to look at something, the captain sounds the horn.
    moods: {abandoned: The rail has dropped into the river in lengths.}
    scenery: {spindles: They are painted red and white by turns., pegs: Washing dries in twenty minutes or never.}
    indoors: false
    level: 1
    look: deck
    tags: [gallery, rail, walkway, deck, boat]
    neighbors: [Hammock Deck, Wheelhouse, Purser's Office, Cabin]
    characters: [backpacker]
    objects: [towel, chair]
  - name: Plank Walk
    filler: true
    description: Boards two abreast cross the mud on crossed poles. They bend well before you reach the middle.
    life: Two people meet and revolve round each other with care.
    background: It is taken up and relaid each week as the water moves.
    moods: {abandoned: Only the poles are left.}
    scenery: {boards: Some were recently a boat., mud: It has kept a number of sandals.}
    indoors: false
    level: 0
    look: swamp
    tags: [boardwalk, planks, path, bank, river]
    neighbors: [Floating Market, Stilt Village, Trading Post]
    characters: [canoe girl]
    objects: [flip-flops]
characters:
  - {name: captain, article: the, description: "A stout woman in a pressed white shirt and sandals, whose own name is on the bow.", persona: "My father built her on the bank without a drawing. I was born in cabin two. I have never left anyone behind, though some have had to paddle hard.", topics: {arrival: "Thursday, God willing. Friday otherwise.", pirates: They come at night for the diesel. We keep to the middle there., boat: Ironwood below and cedar above.}, emoji: 👩‍✈️, carrying: [two-way radio]}
  - {name: river pilot, description: "A dry old man with creased eyes, who talks to you without looking away from the water.", persona: "I have the whole river in my head, up and down, which are different rivers. A smooth patch is sand and a wrinkle is a tree. I steer better without the lamp.", topics: {channel: It was over there last year where those cows are., river: Dropping a hand a day., dolphins: Be polite to them and keep your daughters in.}, emoji: 🧭, stays: [night], carrying: [pilot's notebook]}
  - {name: purser, description: "A thin man with banknotes folded lengthwise between his fingers and a pen behind his ear.", persona: "I know who has paid by how they pretend to sleep. I carry pensions for eleven villages. Nobody has ever been put off, but I describe it to them.", topics: {ticket: Keep it dry. I'll ask again., mail: First name and creek is enough., passengers: A hundred and eighty. Children don't count and nor do cousins.}, emoji: 🎫, carrying: [passenger list]}
  - {name: boat's cook, description: "A tall woman in a hairnet, with gold in her teeth and a ladle that she points with.", persona: "I start the coffee at four. Six hundred plates a day come off two rings. I have seen three proposals and a birth from this hatch.", topics: {dinner: Rice and beans and spaghetti and we'll see., fish: Thirty kinds and each has its bones somewhere else., pepper: One drop. I said one.}, emoji: 🍲, wearing: [apron], carrying: [pepper sauce]}
  - {name: engineer, description: "A shirtless man with cotton wool in his ears, who has to be touched on the shoulder.", persona: "I sling my hammock over the gearbox. Silence wakes me like a slap. I have changed a propeller under water by feel, with things nibbling.", topics: {engine: She used to build roads., propeller: We hit a log about once a trip., leak: A wooden boat that doesn't drink is dead.}, emoji: 🔧, stays: [night], carrying: [spanner]}
  - {name: deckhand, description: "A barefoot lad in a football shirt, with a pad of sacking on one shoulder.", persona: "I'm first ashore with the rope. I can take four crates down that plank. I have a girlfriend at two of the landings, on opposite banks.", topics: {cargo: Last on is first off unless it's a cow., gangplank: Go with the bounce., swimming: Not here.}, emoji: 💪, stays: [night], carrying: [rope]}
  - {name: grandmother, description: "A tiny woman sitting crosswise in her hammock, from which she governs that part of the deck.", persona: "I go down every three months to prove I'm alive for the pension. It costs most of the pension. Lie slantwise, child, or you'll wake up like a banana.", topics: {hammock: "Who tied that? Come here.", luggage: Sleep with a foot on it., dolphins: My cousin's youngest was by one.}, emoji: 👵, carrying: [bag of palm fruit]}
  - {name: river nurse, description: "A sturdy young woman in a ministry T-shirt, who checks a thermometer every hour.", persona: "I have forty villages and a box that stays cold for five days. Children see me and take to the trees. I've stitched a foot on this deck by phone light.", topics: {vaccines: They ride in the freezer with the captain's fish., fever: "Every third day? Give me your finger.", villages: Some have moved since the map.}, emoji: 💉, carrying: [vaccine box]}
  - {name: river trader, description: "A sleek man with a money belt and a calculator, sitting on his own stock.", persona: "I take up batteries and bring down nuts. I'm owed something at every landing, so I am always welcome. I sold that freezer to a place with no electricity.", topics: {prices: Add a tenth for each day from the city., credit: I write it down and they remember it differently., police: I bring them a little something for the hut.}, emoji: 🧮, carrying: [credit book]}
  - {name: gold miner, description: "A yellowish, quiet man in a new shirt with the shop creases in it.", persona: "I was two years on a dredge. I have had malaria nine times. I'm going home with nothing, as I tell everybody.", topics: {gold: Some people find it., dredge: You're on the bottom with a hose and you can't see your hand., home: The baby will be talking.}, emoji: ⛏️, carrying: [bottle of gold dust]}
  - {name: backpacker, description: "A bitten young woman with a badly tied hammock and one book, which she has finished.", persona: "I thought there would be more animals. I've been adopted by the family on my left. I have stopped asking when we get there.", topics: {wildlife: One parrot and it's a passenger., hammock: It came down in the night on to a pastor., river: Sometimes you can't see the other side and then that turns out to be an island.}, emoji: 🎒, carrying: [paperback, camera]}
  - {name: canoe girl, description: "A girl of eleven who has just hooked her canoe on to a moving boat and climbed the tyres.", persona: "You paddle at the bow and throw the hook at the third tyre. I sell shrimp as far as the point and drift home. I could paddle before I could walk far.", topics: {canoe: My brother's bailing it., school: The school boat comes at six., village: Ours is the green house with the dish.}, emoji: 🛶, carrying: [paddle]}
  - {name: parrot, description: "A green parrot with a clipped wing, who does the engine bell well enough to cause accidents.", persona: "I have no ticket. I walk everywhere. That is my spoon.", speaks: false, emoji: 🦜, carrying: []}
  - {name: river dolphin, description: "A pink, humped back and a long beak, surfacing with a sigh where you were not looking.", persona: "I can turn my head to watch you. I swim among the treetops half the year. I have had your fish.", speaks: false, emoji: 🐬, stays: [abandoned, night], carrying: []}
  - {name: man in white, article: the, description: "A handsome passenger in a damp white suit, who never takes off his hat.", persona: "I come aboard between landings. I am told I dance very well. I must be getting back before it is light.", topics: {hat: It stays on., home: Just below here. We have streets and lamps like you., ticket: The purser and I have an understanding.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [white hat]}
objects:
  - {name: gangplank, description: "One springy board, with a rope that can be held by two people to suggest a handrail.", affordances: [], size: large, emoji: 🪵}
  - {name: destination banner, description: "Hand-lettered plastic, with the day on a separate piece.", affordances: [], size: large, emoji: 🪧, text: "LEAVING TODAY WITHOUT FAIL. All landings to the frontier. Meals included. Family atmosphere."}
  - {name: boat ticket, description: "A carbon slip with a drawing of a much larger vessel.", affordances: [gettable], size: tiny, emoji: 🎫, text: "One hammock space. The company is not responsible for delays caused by the river."}
  - {name: hammock, description: "Striped cotton with a crocheted fringe, and two short ropes for hanging it.", affordances: [gettable], size: medium, emoji: 🛏️, properties: [seat]}
  - {name: motorbike, description: "Still in its plastic, and bound for a town with two kilometres of road.", affordances: [], size: large, emoji: 🏍️, properties: [seat]}
  - {name: chest freezer, description: "Rusty round the lid, with a padlock and the names of three part-owners.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [bottle of beer, can of cola]}
  - {name: stem of plantains, description: "Green and as heavy as a child, with its owner's initial cut in the stalk.", affordances: [gettable, food], size: medium, emoji: 🍌, fresh: true}
  - {name: gas bottle, description: "Dented blue steel. Empty ones are thrown ashore and full ones floated.", affordances: [gettable], size: medium, emoji: 🛢️}
  - {name: cargo list, description: "A torn carton lid written on in marker.", affordances: [gettable], size: small, emoji: 📋, text: "200 beer. 40 cement. 1 dentist's chair. 500 chicks. 1 coffin (empty, do not stack beer on)."}
  - {name: life jacket, description: "Orange blocks in a canvas bib, flattened by use as a pillow.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: tin trunk, description: "Painted with roses and chained to a stanchion.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [party dress, photograph, packet of biscuits]}
  - {name: party dress, description: "Yellow satin in a dry-cleaner's bag, to be put on an hour before arriving.", affordances: [gettable, wearable], size: small, emoji: 👗}
  - {name: mosquito net, description: "A gauze sleeve with a cuff at each end for the hammock ropes.", affordances: [gettable], size: small, emoji: 🕸️}
  - {name: flip-flops, article: some, description: "One strap is held in by a nail through the plug.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: wheel, description: "Eight spokes of red hardwood, needing eleven turns from one side to the other.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: searchlight, description: "A lamp from an aeroplane, used a second at a time so as not to draw the insects.", affordances: [], size: medium, emoji: 🔦, properties: [device]}
  - {name: pilot's notebook, description: "Every bend drawn in ballpoint, with corrections pasted on in layers.", affordances: [gettable], size: small, emoji: 📓, text: "From the dead kapok aim at the widow's roof until the creek opens. Then cross quickly."}
  - {name: two-way radio, description: "A handset on which the boats exchange depths and gossip.", affordances: [gettable], size: small, emoji: 📻, properties: [device]}
  - {name: flask of coffee, description: "Black and so sweet that it pours slowly, with a thimble of a cup.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: strongbox, description: "Steel, with a long line and a buoy attached in case the boat should sink.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [bundle of banknotes, bottle of gold dust, passport]}
  - {name: bottle of gold dust, description: "An eye-drop bottle, half full and astonishingly heavy.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: fare table, description: "Twenty landings down the side, with two prices for each.", affordances: [], size: medium, emoji: 🪧, text: "Upstream costs half as much again. Pigs half fare. Clergy by arrangement."}
  - {name: passenger list, description: "A school exercise book, ruled into name, age and where to be woken.", affordances: [gettable], size: small, emoji: 📒, text: "Lady with the fan, Third Creek. Two brothers, the sawmill. Foreigner, the end."}
  - {name: bunk bed, description: "Two plywood shelves with mattresses still in the maker's plastic.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [towel, mosquito net]}
  - {name: air conditioner, description: "It has one setting, and a matchstick where the knob was.", affordances: [], size: medium, emoji: ❄️, properties: [device]}
  - {name: vaccine box, description: "Thick white plastic on a shoulder strap, with a temperature card in the lid.", affordances: [gettable], size: medium, emoji: 💉}
  - {name: mosquito coil, description: "A brittle green spiral, stuck on the neck of a bottle.", affordances: [gettable], size: tiny, emoji: 🌀}
  - {name: rice pot, description: "Cast aluminium, scoured with river sand, and lifted by two people with a pole.", affordances: [container], size: large, emoji: 🍚, contents: [enamel bowl, tin opener]}
  - {name: enamel bowl, description: "Chipped, with a dab of nail varnish underneath to show whose.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: fried fish, description: "Scored every few millimetres, so that the small bones can be eaten too.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: pepper sauce, article: some, description: "Tiny yellow chillies in cassava juice, in a bottle with a hole in the cap.", affordances: [gettable, food], size: small, emoji: 🌶️}
  - {name: shower pipe, description: "A bare half-inch pipe with a lever tap and no rose.", affordances: [], size: medium, emoji: 🚿, properties: [source]}
  - {name: snack bar, description: "A hatch with a sandwich toaster, and a grille that comes down at midnight.", affordances: [surface], size: huge, emoji: 🍺, contents: [packet of crisps, bottle of beer, dominoes]}
  - {name: loudspeaker, description: "Covered in carpet and audible at the next landing half an hour ahead.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: dominoes, article: some, description: "A worn set in a margarine tub. Regulars know the double six from the back.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: diesel engine, description: "Yellow under the oil, with a saucepan lid wired over the air intake.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: bilge pump, description: "A length of drainpipe with a plunger made from a boot.", affordances: [], size: medium, emoji: 🪠, properties: [lever]}
  - {name: spare propeller, description: "Bronze, with one blade that has been hammered straight more than once.", affordances: [gettable], size: medium, emoji: 🌀}
  - {name: ice box, description: "A zinc-lined chest as big as a bed, with fish scales stuck all over the lid.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [salt fish, water bottle]}
  - {name: sack of cassava meal, description: "Yellow grit, as hard as gravel, which goes on top of everything eaten here.", affordances: [gettable, food], size: medium, emoji: 🌾}
  - {name: caulking iron, description: "A blunt fan of steel for driving cotton into a seam.", affordances: [gettable], size: small, emoji: 🔨}
  - {name: salt fish, article: some, description: "A slab from one enormous fish, rolled up like a doormat.", affordances: [gettable, food], size: medium, emoji: 🐟}
  - {name: sounding pole, description: "Four metres of cane in red and white bands. The boat needs three of them.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: skiff, description: "Dented aluminium, with an outboard on a long shaft for getting through weed.", affordances: [container], size: huge, emoji: 🚤, properties: [seat], contents: [paddle, jerrycan]}
  - {name: hand line, description: "Nylon wound on a sandal sole, with wire next to the hook because of the teeth.", affordances: [gettable], size: small, emoji: 🎣}
  - {name: fish slab, description: "A single plank a metre wide, hollowed by scraping.", affordances: [surface], size: huge, emoji: 🐟, contents: [salt fish, kitchen knife]}
  - {name: herbal tonic, description: "Bark and seeds steeping in cane spirit, with a typed label.", affordances: [gettable, drink], size: small, emoji: 🧪, text: "For liver, kidneys, envy and tiredness in men."}
  - {name: bag of palm fruit, description: "Boiled, orange and floury, to be peeled with the teeth.", affordances: [gettable, food], size: small, emoji: 🥭, fresh: true}
  - {name: machete, description: "Black but for the edge. It opens nuts, paths and tins.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: signal flag, description: "A white shirt, with its sleeves tied round a cane.", affordances: [gettable], size: medium, emoji: 🏳️}
  - {name: dugout canoe, description: "One trunk, opened out over a fire, with two fingers of freeboard and half a gourd for bailing.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [paddle, cast net]}
  - {name: paddle, description: "Its blade is as round as a lily pad and painted with a star.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: cast net, description: "A skirt of fine mesh hemmed with lead. One edge is held in the teeth for throwing.", affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: paraffin lamp, description: "Soldered together from a milk tin, with a rag for a wick.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: platform scale, description: "Cast iron, with a sliding weight on the side that faces the shopkeeper.", affordances: [], size: large, emoji: ⚖️}
  - {name: credit book, description: "Swollen with damp, with a page for every household on the reach.", affordances: [gettable], size: small, emoji: 📕, text: "Took sugar, hooks, two batteries. Brought nuts, six tins. Still owing, the same."}
  - {name: diesel pump, description: "An ordinary forecourt pump, with a lifebelt hung on it.", affordances: [], size: large, emoji: ⛽, properties: [device]}
  - {name: old name board, description: "A curved plank with shaded lettering, scoured by sand.", affordances: [gettable], size: medium, emoji: 🪧, text: FAITH IN GOD III}
  - {name: white hat, description: "Fine straw, wet through, with a faint smell of fish.", affordances: [gettable, wearable], size: small, emoji: 👒}
