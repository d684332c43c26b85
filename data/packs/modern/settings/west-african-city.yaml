setting:
  name: West African City
  description: A present-day quarter of markets, workshops and family compounds beside a lagoon.
  entrance: Motor Park
  near: [downtown, fishing-harbour, night-market]
  keys:
    stall key: Knotted into the corner of a headscarf.
    compound key: Copied so often that it needs a jiggle.
    kiosk key: It hangs from a drilled bottle top.
    brass key: Tied to a cowrie with fishing line.
  doors:
    burglar-proof gate: Iron rods, welded into a sunrise.
    louvred door: Red dust lies along every slat.
    carved door: A slab of iroko, cut with rows of mudfish.
  themes: [a West African city, Lagos, Accra, Dakar, Abidjan, a Nigerian market, a Ghanaian neighbourhood, an African street market, Freetown in the rains, a Nollywood family drama, a Yoruba wedding, Kumasi, Cotonou, a danfo ride across town, a jollof cooking contest, a blackout in Lagos, an Afrobeats singer's first gig, a detective story in Accra, Nigeria, Ghana, Senegal, a haunted family compound, the market queen's missing gold, a fantasy coffin workshop, Monrovia in 2015, visiting grandma in Ibadan, highlife, a tailor's apprentice in Lomé, Mami Wata comes ashore, a modern African megacity]
  loose: [a Kinshasa neighbourhood, a Nairobi matatu stage, a South African township, a Kampala taxi park, a Niger Delta creek town, a Sahel border post, a Luanda fish market, a Cameroonian hill town, a Haitian street market, an African mining town, a Gambian ferry terminal]
locations:
  - name: Motor Park
    description: Ruts cross an acre of red earth studded with bottle tops. A yellow minibus stands at the head of the rank, beside a union booth lettered with the names of distant towns.
    life: Conductors sing out destinations over the horns.
    background: Buses leave when full, and the union decides what full means.
    moods: {abandoned: Elephant grass has closed over the rank., flooded: Slippers float between the wheels., night: Early passengers sleep on their bundles.}
    scenery: {ruts: Broken blocks fill the deepest., booth: The fares have been painted over four times.}
    indoors: false
    level: 0
    look: yard
    tags: [lorry park, bus station, danfo, tro-tro, transport]
    neighbors: [Open Market, Chop Bar, Gutter Lane, Bus Stop]
    characters: [bus conductor, hawker, police officer]
    objects: [yellow minibus, checked bag, water sachet, spanner, jerrycan]
  - name: Open Market
    description: Iron roofs and patched parasols overlap above aisles one person wide. Each trade keeps to its own line, and the corner pitch belongs to a pepper stall with its legs standing in tins.
    life: Bargaining goes on in five languages, in a haze of smoked fish.
    background: Pitches pass from mother to daughter.
    moods: {abandoned: Pawpaw trees have pushed through the tables., burnt: Roofing sheets lie curled over the ash., festive: Every trader wears the association's new cloth.}
    scenery: {parasols: They advertise rival phone networks., tins: A little kerosene in each defeats the ants.}
    indoors: false
    level: 0
    look: village
    tags: [market, stalls, traders, shopping, yams]
    neighbors: [Motor Park, Cloth Shop, Phone Kiosk, Mosque Courtyard, Store Room]
    characters: [market queen, hawker, goat]
    objects: [pepper stall, yam, enamel basin, dues book, palm oil, kola nut]
  - name: Cloth Shop
    description: Folded cottons climb the walls in six-yard lengths, printed with swallows and electric fans. A brass rule is screwed along the counter, and behind it a camphor chest holds the handwoven stock.
    life: Three sisters are choosing cloth for two hundred wedding guests.
    background: Each pattern has a name, and some are worn to annoy a rival.
    moods: {abandoned: The folds have faded into stripes., flooded: Indigo spreads through the water., burnt: The stacks are charred outside and bright within.}
    scenery: {cottons: The swallows mean that money flies., rule: Thumbs have worn away the inches.}
    indoors: true
    level: 0
    look: tile
    tags: [fabric, textiles, ankara, kente, shop]
    neighbors: [Open Market, Tailor's Shop]
    characters: [market queen, tailor]
    objects: [camphor chest, wax print, head tie, cash box, scissors]
  - name: Tailor's Shop
    description: A shipping container has been fitted with a window and a plywood ceiling. The treadle machine faces a poster of forty numbered necklines, and offcuts lie ankle deep around its iron feet.
    life: Apprentices hem in a row, humming with the radio.
    background: The treadle has outlasted two electric motors.
    moods: {abandoned: Wasps have built in the unclaimed sleeves., festive: Customers wait in towels for their outfits., night: Sewing goes on by the light of a phone.}
    scenery: {poster: Number twelve is grey with fingerprints., offcuts: Last month's weddings lie on top.}
    indoors: true
    level: 0
    look: steel
    tags: [tailor, seamstress, sewing, fashion, clothes]
    neighbors: [Cloth Shop, Gutter Lane]
    characters: [tailor, schoolgirl]
    objects: [treadle machine, charcoal iron, agbada, order book, tape measure]
  - name: Chop Bar
    description: Blue boards and fly netting enclose four tables spread with oilcloth. At the back, a fufu mortar is bedded in the floor beside a soup pot wide enough to bathe a child in.
    life: The pestle thuds, and a wet hand darts in between the strokes.
    background: It began as one pot under a tree.
    moods: {abandoned: Termites have hollowed the benches., burnt: The oilcloth has melted on to the tables., haunted: The floor shakes to a slow pounding.}
    scenery: {netting: It is darned with hair thread., oilcloth: Its pattern is of strawberries.}
    indoors: true
    level: 0
    look: timber
    tags: [buka, maquis, restaurant, food, jollof]
    neighbors: [Motor Park, Drinking Spot]
    characters: [chop bar owner, bus conductor, cat]
    objects: [fufu mortar, soup pot, pestle, jollof rice, fried plantain]
  - name: Phone Kiosk
    description: Wire mesh guards a plywood cabin painted in a network's colours. Sixty sockets are screwed to a charging board, above a ledge crowded with dead handsets sorted by what can be taken from them.
    life: A queue is sending money home to the villages.
    background: Trade doubles in a power cut.
    moods: {abandoned: Swollen batteries have split their cases., haunted: A gutted phone begins to ring., burnt: The sockets have run like wax.}
    scenery: {mesh: The gap just admits a hand., handsets: Most have been dropped in soup or gutters.}
    indoors: true
    level: 0
    look: timber
    tags: [phones, mobile money, repair, airtime, kiosk]
    neighbors: [Open Market, Generator Room]
    characters: [phone repairer, teenager]
    objects: [charging board, airtime card, soldering iron, mobile phone, torch]
  - name: Family Compound
    description: Rooms with curtained doorways surround a cement yard. A mango tree has lifted one corner of the paving, and the concrete well beneath it bears the handprints of the children who saw it dug.
    life: Buckets clank, and greetings pass from door to door.
    background: The builder's will forbids selling it, so thirty cousins own it together.
    moods: {abandoned: Seedlings stand in every doorway., festive: Hired canopies cover the yard for a naming., haunted: The yard has been swept again by an unseen broom.}
    scenery: {handprints: The smallest belongs to a judge., paving: Hopscotch squares are scratched into it.}
    indoors: false
    level: 0
    look: village
    tags: [compound, courtyard, home, family, house]
    neighbors: [Gutter Lane, Parlour, Kitchen, Bedroom]
    characters: [grandmother, schoolgirl, goat, ancestor]
    objects: [mango tree, concrete well, palm broom, oware board, cutlass, bucket]
  - name: Parlour
    description: Velvet armchairs line the walls under graduation portraits, hung so high that they lean forward. A glass cabinet displays the best plates, and lace covers everything flat, including the top of the television.
    life: The fan slows and stops, and the whole street groans.
    background: Every family marriage has been negotiated here.
    moods: {abandoned: Mould has blurred the graduates., haunted: The head of the family's cushion sinks., flooded: The chairs stand on cement blocks.}
    scenery: {portraits: The same hired gown appears in three., lace: It is stiff with cassava starch.}
    indoors: true
    level: 0
    look: carpet
    tags: [sitting room, parlour, family, visitors, home]
    neighbors: [Family Compound, Bedroom]
    characters: [grandmother, pastor, ancestor]
    objects: [glass cabinet, funeral programme, kerosene lantern, television, kola nut]
  - name: Church Hall
    description: Plastic chairs fill a hall of unplastered blocks, with rods left sticking up for a future gallery. A perspex pulpit stands on the platform between loudspeakers as tall as wardrobes.
    life: The choir is rehearsing at full strength.
    background: Each harvest collection adds a course of blocks.
    moods: {abandoned: Fruit bats hang over the platform., night: The vigil has reached its fourth hour., festive: Families dance their offerings up the aisle.}
    scenery: {chairs: Each has its donor's initials., loudspeakers: They are aimed partly at the street.}
    indoors: true
    level: 0
    look: concrete
    tags: [church, pentecostal, worship, choir, prayer]
    neighbors: [Gutter Lane, Coffin Workshop]
    characters: [pastor, grandmother]
    objects: [perspex pulpit, shekere, hymn book, offering bag, funeral programme]
  - name: Mosque Courtyard
    description: A low green wall encloses a tiled court below a stubby minaret. The washing trough runs down one side, and pegs under the arcade hold the belongings of the Quran school.
    life: Children chant their verses, each at a different place.
    background: Kola traders built it where they used to unload.
    moods: {abandoned: Harmattan dust has buried the tiles., festive: New Eid sandals are heaped along the wall., night: A few old men linger over their beads.}
    scenery: {minaret: Four tin horns are wired to the top., pegs: The lowest are at knee height.}
    indoors: false
    level: 0
    look: town
    tags: [mosque, prayer, islam, zongo, courtyard]
    neighbors: [Open Market, Gutter Lane]
    characters: [imam, phone repairer]
    objects: [washing trough, plastic kettle, writing board, prayer mat, kola nut]
  - name: Coffin Workshop
    description: A tin roof on poles shelters trestles and drifts of pale shavings. A fish coffin has the front of the display, with a cocoa pod and an airliner behind it in undercoat.
    life: Planes hiss along soft white timber.
    background: People are buried in the shape of their trade.
    moods: {abandoned: Doves nest in the airliner., haunted: A lid lowers itself gently., burnt: Rows of hinges lie in the cinders.}
    scenery: {airliner: Its wings fold to fit the grave., shavings: They are wawa wood and weigh almost nothing.}
    indoors: true
    level: 0
    look: timber
    tags: [carpenter, coffins, carving, funeral, workshop]
    neighbors: [Church Hall, Sandy Path]
    characters: [coffin maker, pastor]
    objects: [fish coffin, adze, carved stool, tin of paint, hammer]
  - name: Drinking Spot
    description: A striped fence screens a dance floor of bare cement. Crates are stacked into a bar at one end, and an oil-drum grill stands at the other under a string of painted bulbs.
    life: Highlife guitars compete with a football argument.
    background: Three famous bands began here, and all still owe for drinks.
    moods: {abandoned: Creepers have bound the crates together., night: Dancers spill out through the pepper smoke., festive: Banknotes are being pressed to the singer's forehead.}
    scenery: {fence: The slats hide faces and show shoes., bulbs: They were dipped in house paint.}
    indoors: false
    level: 0
    look: yard
    tags: [bar, music, highlife, afrobeats, suya]
    neighbors: [Chop Bar, Sandy Path, Toilets]
    characters: [drummer, coffin maker, bus conductor]
    objects: [oil-drum grill, suya, palm wine, talking drum, bottle of beer]
  - name: Lagoon Jetty
    description: Planks on crooked piles reach out through water hyacinth. A painted canoe is tied at the end, and far across the lagoon the towers of the banks stand above a long, low bridge.
    life: Women are buying the catch before it touches the planks.
    background: Fishing is forbidden on Tuesdays, when the lagoon rests.
    moods: {abandoned: Only the piles are still sound., flooded: Poles mark where the walkway lies., haunted: A comb floats by against the tide.}
    scenery: {hyacinth: It looks firm enough to walk on., piles: Oysters crust them to the tide line.}
    indoors: false
    level: 0
    look: shore
    tags: [lagoon, jetty, waterfront, canoes, fishing]
    neighbors: [Sandy Path, Gutter Lane]
    characters: [hawker, chop bar owner, agama lizard]
    objects: [painted canoe, paddle, cast net, smoked fish, rope]
  - name: Gutter Lane
    filler: true
    description: An open drain runs between walls topped with broken glass, bridged at intervals by single planks. Obituary posters overlap on the plaster, beneath a painted warning that this house is not for sale.
    life: A motorbike taxi squeezes past, carrying a mattress.
    background: Directions here are given by trees and churches.
    moods: {abandoned: The drain has silted level.}
    scenery: {posters: One announces a glorious exit at 103., drain: It is deeper than it looks.}
    indoors: false
    level: 0
    look: street
    tags: [lane, street, alley, gutter, neighbourhood]
    neighbors: [Motor Park, Family Compound, Church Hall, Sandy Path]
    characters: [goat, schoolgirl]
    objects: [water sachet, rubber slippers]
  - name: Sandy Path
    filler: true
    description: Grey sand winds between coconut palms and the footings of unfinished houses. Crushed periwinkle shells have been tipped into the soft places, and a sagging cable follows along overhead on bamboo poles.
    life: Weaver birds squabble in the fronds.
    background: The houses rise as money arrives from abroad.
    moods: {abandoned: Crab holes riddle the way.}
    scenery: {palms: Footholds are notched up each trunk., shells: They are left over from years of soup.}
    indoors: false
    level: 0
    look: shore
    tags: [path, sand, palms, shortcut, outskirts]
    neighbors: [Lagoon Jetty, Drinking Spot, Gutter Lane]
    characters: [agama lizard]
    objects: [coconut, football]
characters:
  - {name: market queen, article: the, description: "A stately woman in starched lace, who does sums faster than the calculator she ignores.", persona: The traders elected me. I settle quarrels before noon. Pepper has put four children through university., topics: {pepper: The lorry is late and the price knows it., dues: They pay for the watchman and our funerals., cloth: Look at the back. Good wax shows both sides.}, emoji: 👑, carrying: [dues book], wearing: [head tie]}
  - {name: bus conductor, description: "A hoarse young man in a football shirt, with banknotes folded lengthwise between his fingers.", persona: One more passenger and we go. I ride mostly outside the bus. Next year I will be driving., topics: {fare: Enter with your change., bus: It starts well on a slope., traffic: Yesterday I bought lunch and supper on the same bridge.}, emoji: 🚐, stays: [night], carrying: [handful of coins]}
  - {name: hawker, description: "A straight-backed woman who can run beside a moving bus with a full load on her head.", persona: Pure water here! I pray for slow traffic. My savings are going towards a freezer., topics: {water: It was ice at six., savings: The susu collector marks my card daily., market: Greet the queen first.}, emoji: 💧, carrying: [enamel basin]}
  - {name: tailor, description: "A thin woman with chalk on her cheek, who has measured you before you finish greeting her.", persona: It is almost ready. People bring me a film star's picture and two yards. I do what can be done., topics: {wedding: Sixty outfits by Saturday., machine: My feet never have a power cut., apprentices: They sew cement paper for the first year.}, emoji: 🧵, stays: [night], carrying: [tape measure]}
  - {name: chop bar owner, description: "A woman with a wrestler's forearms and a towel over her shoulder, keeping count of every piece of meat.", persona: "Have you eaten? I light my fire at four. Bankers and drivers share one bench here.", topics: {jollof: It needs firewood and a burnt bottom., fufu: Swallow it without chewing., credit: Come tomorrow.}, emoji: 🍲, wearing: [apron]}
  - {name: phone repairer, description: "A quiet young man with one long thumbnail, which he keeps for opening the backs of phones.", persona: I studied engineering. Three dead phones make one living one. I never read the messages., topics: {phone: Tell me truthfully whether it got wet., power: We had six hours on Monday., money: Check the name before you send.}, emoji: 📱, carrying: [screwdriver]}
  - {name: grandmother, description: "A small retired midwife in a faded wrapper, with a chewing stick in the corner of her mouth.", persona: "Whose child are you? I delivered half this street. My son wants me in Canada and I have seen the pictures.", topics: {family: Sit down. It takes an hour., tree: My husband planted it., oware: I count the seeds by ear.}, emoji: 👵🏿, carrying: [kola nut]}
  - {name: schoolgirl, description: "A girl of ten in a checked uniform, with cropped hair and the errand money in her sock.", persona: I came second in class. Everybody sends me to buy things. That is how I hear the news., topics: {school: We sweep it before assembly., news: The tailor has not even cut the cloth., goat: It ate my fractions.}, emoji: 👧🏿, carrying: [ballpoint pen]}
  - {name: pastor, description: "A beaming man in a cream suit and pointed shoes, mopping his neck with a flannel.", persona: You are welcome! I used to sell insurance. We began with seven people in a classroom., topics: {church: The gallery will come., vigil: We close briefly at dawn., imam: He borrows our chairs and returns them washed.}, emoji: ⛪, stays: [night], carrying: [hymn book]}
  - {name: imam, description: "An elderly man in a pale blue gown, with spectacles on a cord and ink on his cuffs.", persona: Peace be upon you. I have taught three generations their letters. Most disputes shrink after tea., topics: {school: We wash the board when the verse is learnt., kola: Who brings kola brings life., prayer: I wake before the cockerel.}, emoji: 🕌, carrying: [writing board]}
  - {name: coffin maker, description: "A grizzled carpenter with a pencil behind each ear and flecks of silver enamel in his eyebrows.", persona: I work without drawings. My best pieces are seen for one day. My own will be a handsaw., topics: {coffins: A teacher gets a pen., wood: Soft for burial and hard for museums., fish: The customer recovered.}, emoji: 🪚, carrying: [adze]}
  - {name: drummer, description: "A lean man in an embroidered cap, whose left elbow squeezes a drum even when he has none.", persona: My family has always drummed. I can praise your grandfather without opening my mouth. Tip badly and I can do the opposite., topics: {drum: It follows the tones of speech., highlife: The old people rise first., funerals: They pay better than weddings.}, emoji: 🥁, stays: [night], carrying: [talking drum]}
  - {name: goat, description: "A knee-high, barrel-shaped nanny goat with a rag of red cloth tied round her neck for identification.", speaks: false, persona: I know my way home. Posters taste of paste. The traffic can wait., emoji: 🐐, carrying: []}
  - {name: agama lizard, description: "A blue-bodied lizard with an orange head, doing press-ups on the highest stone he can find.", speaks: false, persona: This stone is mine. I nod at my own achievements. Come no closer., emoji: 🦎, stays: [abandoned, night], carrying: []}
  - {name: ancestor, description: "An old man in a cloth of a pattern no longer woven, whose sandals leave the dust undisturbed.", nature: spirit, comes: [haunted], persona: I built this house. They used to pour me the first drop. Now I hear talk of selling., topics: {house: Every block came here on my head., libation: Call my name when you pour., will: Look behind the best plates.}, emoji: 👻, carrying: [carved stool]}
objects:
  - {name: yellow minibus, description: "Built for twelve and benched for twenty, with its door held on by rope.", affordances: [], size: huge, emoji: 🚐, text: NO CONDITION IS PERMANENT}
  - {name: checked bag, description: "A huge zipped bag of woven plastic, veteran of several borders.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [wax print, rubber slippers]}
  - {name: water sachet, description: "A plump square of drinking water, opened by biting one corner.", affordances: [gettable, drink], size: small, emoji: 💧}
  - {name: pepper stall, description: A sloping table stained red where the little pyramids are built., affordances: [surface], size: large, emoji: 🌶️, contents: [scotch bonnets, palm oil]}
  - {name: scotch bonnets, article: some, description: "Wrinkled little peppers, sold by the heap with one extra for friendship.", affordances: [gettable, food], size: tiny, emoji: 🌶️, fresh: true}
  - {name: yam, description: "As long as a forearm, with its owner's mark daubed on the bark.", affordances: [gettable], size: medium, emoji: 🍠, fresh: true}
  - {name: enamel basin, description: "Stencilled with roses, and chipped where it is lifted to the head.", affordances: [gettable], size: medium, emoji: 🥣, properties: [vessel]}
  - {name: dues book, description: An exercise book with a column of ticks for every trader., affordances: [gettable], size: small, emoji: 📒, text: "Onion line, paid. Fish line, paid. Stall 40, travelled again."}
  - {name: palm oil, article: some, description: "Thick and brick red, in a bottle that once held schnapps.", affordances: [gettable], size: small, emoji: 🍾}
  - {name: kola nut, description: "Pink and bitter, with lobes that part neatly for sharing with guests.", affordances: [gettable, food], size: tiny, emoji: 🌰, fresh: true}
  - {name: camphor chest, description: "A brass-cornered chest, opened only for customers who have been offered a seat.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [kente cloth, coral beads]}
  - {name: kente cloth, description: "Narrow strips of gold and green silk, four months on the loom.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: coral beads, article: some, description: "A heavy bridal string, worth about as much as a taxi.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: wax print, description: Six yards of crackled blue cotton with the label still on., affordances: [gettable, wearable], size: small, emoji: 👗}
  - {name: head tie, description: "Stiff magenta brocade, pleated into a shape that needs a wide doorway.", affordances: [gettable, wearable], size: small, emoji: 🎀}
  - {name: treadle machine, description: "Black and gilt, with a drive belt plaited from strips of cloth.", affordances: [], size: large, emoji: 🧵, properties: [device]}
  - {name: charcoal iron, description: A hinged iron with a brass cockerel for a latch., affordances: [gettable, weapon], size: small, emoji: 🐓}
  - {name: agbada, description: "A vast embroidered gown, whose sleeves must be hitched on to the shoulders.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: order book, description: A snippet of fabric is stapled beside each set of measurements., affordances: [gettable], size: small, emoji: 📓, text: Madam Chairman. Waist 36. Tell her 32.}
  - {name: fufu mortar, description: "A hollowed section of tree trunk, worn silky on the inside.", affordances: [], size: large, emoji: 🪵}
  - {name: soup pot, description: "Cast from melted engine parts, and black up to the handles.", affordances: [], size: large, emoji: 🍲, properties: [vessel]}
  - {name: pestle, description: "A pole taller than its user, frayed at the foot like a mushroom.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: jollof rice, article: some, description: "Smoky orange rice, with one piece of goat placed on top.", affordances: [gettable, food], size: small, emoji: 🍛, fresh: true}
  - {name: fried plantain, article: some, description: "Sticky slices with ginger on them, dark at the edges.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: charging board, description: "Every socket has a number, and all depend on one thin wire.", affordances: [], size: large, emoji: 🔌, properties: [device]}
  - {name: airtime card, description: A slip of card with its silver strip half scratched away., affordances: [gettable], size: tiny, emoji: 💳, text: "4471 0928 33, and in biro, CALL YOUR MOTHER."}
  - {name: soldering iron, description: Its tip has been filed as fine as a sewing needle., affordances: [gettable], size: small, emoji: 🔧}
  - {name: mango tree, description: Its lower bark is notched all over from the taking of medicine., affordances: [], size: huge, emoji: 🌳}
  - {name: concrete well, description: "A waist-high ring, with a bailer sewn from an inner tube.", affordances: [], size: large, emoji: 🪣, properties: [source]}
  - {name: palm broom, description: "A bundle of frond ribs, used stooping with one hand behind the back.", affordances: [gettable], size: small, emoji: 🧹}
  - {name: oware board, description: Twelve hollows in a hinged block hold forty-seven seeds and a button., affordances: [gettable], size: small, emoji: 🎲}
  - {name: cutlass, description: "A broad blade for weeds and coconuts, sharpened on the doorstep.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: glass cabinet, description: "The plates inside were a wedding present, and still await a sufficient guest.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [photograph, gold ring, passport]}
  - {name: funeral programme, description: "Forty glossy pages, with tributes from each branch of the family.", affordances: [gettable], size: small, emoji: 📖, text: A Life Well Spent. Survived by nine children and 41 grandchildren.}
  - {name: kerosene lantern, description: It is kept where a hand can find it in a power cut., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: perspex pulpit, description: "A dove is etched on the front, above a crack from thumping.", affordances: [], size: large, emoji: 🕊️}
  - {name: shekere, description: A dried gourd in a loose net of blue glass beads., affordances: [gettable], size: small, emoji: 🪇}
  - {name: hymn book, description: "Printed in two languages, and covered with an old calendar page.", affordances: [gettable], size: small, emoji: 📕}
  - {name: offering bag, description: A purple velvet pouch on a handle long enough to reach everybody., affordances: [gettable], size: small, emoji: 👛}
  - {name: washing trough, description: "A tiled channel with eight taps, and a low block to sit on at each.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: plastic kettle, description: "Marbled green and yellow, and meant for washing before prayers.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: writing board, description: "A round-shouldered wooden tablet, grey with the traces of washed-off lessons.", affordances: [gettable], size: small, emoji: 📜}
  - {name: prayer mat, description: "Woven from plastic straw, and worn pale in the place for the knees.", affordances: [gettable], size: medium, emoji: 🕌}
  - {name: fish coffin, description: "An eight-foot red snapper, lined with satin and hinged along the fin.", affordances: [container], size: large, emoji: 🐟, properties: [openable], contents: [receipt, blanket]}
  - {name: adze, description: A piece of lorry spring bound to an elbow of hardwood., affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: carved stool, description: "A crescent seat on five pillars, all cut from one block.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: oil-drum grill, description: "Half a barrel on welded legs, crusted with years of spice.", affordances: [], size: large, emoji: 🛢️}
  - {name: suya, article: some, description: "Thin beef in groundnut and pepper, wrapped in newspaper with raw onion.", affordances: [gettable, food], size: small, emoji: 🍢, fresh: true}
  - {name: palm wine, article: some, description: "Cloudy and sweet in its calabash, and stronger by the hour.", affordances: [gettable, drink], size: small, emoji: 🥥, fresh: true}
  - {name: talking drum, description: An hourglass of wood laced from end to end with leather cords., affordances: [gettable], size: medium, emoji: 🥁}
  - {name: painted canoe, description: "A single hollowed trunk, with stars and a motto along the side.", affordances: [], size: huge, emoji: 🛶, text: SEA NEVER DRY}
  - {name: paddle, description: "Leaf-shaped, and pointed enough to stand upright in the mud.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: cast net, description: A circle of green nylon hemmed with pinches of lead., affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: smoked fish, description: A black catfish curled into a ring with its tail in its mouth., affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: rubber slippers, article: some, description: "Worn thin at the heel, with one strap mended by a nail.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: coconut, description: "Still in its husk, and sloshing a little when it is shaken.", affordances: [gettable, food], size: small, emoji: 🥥}
