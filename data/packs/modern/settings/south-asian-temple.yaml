setting:
  name: Hindu Temple
  description: A great riverside temple in South Asia, with its bazaar and its ghats.
  entrance: Temple Gate
  near: [indian-railway, night-market]
  keys:
    sanctum key: As long as a forearm, and carried to the temple on the shoulder.
    treasury key: One of three, with a red thread and a trustee's seal on the bow.
    almirah key: Small and flat, usually knotted into the end of a sari.
    shutter key: It has a dab of vermilion from being blessed each new year.
  doors:
    bell-studded door: Teak, divided into squares, with a small bell hung in each.
    silver door: Beaten sheet over wood, with the figures rubbed soft by fingertips.
    collapsible gate: A steel lattice that shrieks, tied all over with threads.
  themes: [a Hindu temple, an Indian temple town, the ghats of Varanasi, a temple in Tamil Nadu, a pilgrimage to the Ganges, Diwali at the temple, a stolen bronze idol, a sealed vault beneath a Kerala temple, a temple in Kathmandu, an Indian bazaar, a child lost at the Kumbh Mela, scattering a father's ashes in the holy river, a temple elephant, a chariot festival, mandir, an ashram in Rishikesh, a fake guru, monkeys steal something precious, a wedding at the temple, a classical dancer's first performance, Holi in Mathura, a monsoon flood on the ghats, a murder in a holy city, tracing ancestors in the pilgrim registers, a god walks among the pilgrims, sadhus by the river, a kovil in Jaffna, Durga Puja, a boatman on the Ganga, a ruined temple with a cobra]
  loose: [a Sikh gurdwara, a Sufi shrine, a Jain temple, a Balinese temple, a Thai wat, a yoga retreat, an Indian village, a spice market in Old Delhi, a stepwell, a Buddhist stupa and its pilgrims, a maharaja's palace today, an Indian wedding hall]
locations:
  - name: Temple Gate
    description: The gate tower climbs in nine storeys, each packed with painted gods. The passage through it is striped red and white. A shoe stall is built against one side, and a stone trough for breaking coconuts against the other.
    life: Horns and bells mingle, and barefoot families hop across the hot paving.
    background: The figures are repainted every twelve years. One on the fourth tier has a wristwatch.
    moods: {abandoned: A peepal has rooted in the fifth storey and the gods have faded to chalk., festive: Strings of bulbs outline a goddess sixty feet high., flooded: Sandals are floating away down the street in pairs.}
    scenery: {gods: There are over a thousand and a pigeon for each., passage: Its threshold is stepped over and never on., trough: Children wait by it for the pieces.}
    indoors: false
    level: 0
    look: town
    tags: [gate, gopuram, entrance, tower, temple, india]
    neighbors: [Temple Courtyard, Bazaar, Chariot Shed, Bus Stop]
    characters: [shoe keeper, pilgrim, tourist, cow]
    objects: [shoe stall, shoe token, coconut, temple notice, sandals]
  - name: Temple Courtyard
    description: Granite flags stretch between high walls, with a white path painted on them for bare feet. A gilded flagstaff stands in line with the shrine, behind a stone bull. The temple bell hangs from a frame of its own.
    life: Worshippers circle clockwise at every speed, and some have sat down to a picnic.
    background: The walls are inscribed from end to end with gifts, mostly of sheep to supply butter for lamps.
    moods: {abandoned: Thorn has lifted the flags and peacocks run along the wall., festive: Drummers walk backwards ahead of a swaying palanquin., night: The stone is still warm and pilgrims lie asleep on it in rows.}
    scenery: {flagstaff: Its banner goes up for ten days a year., walls: A king's victories take a line and the sheep take forty., path: It is a good deal cooler than the rest.}
    indoors: false
    level: 0
    look: town
    tags: [courtyard, temple, bell, nandi, mandir]
    neighbors: [Temple Gate, Pillared Hall, Temple Tank, Banyan Tree, Cloister]
    characters: [pilgrim, temple elephant, mahout, temple monkey]
    objects: [stone bull, temple bell, rice flour, broom, banana]
  - name: Pillared Hall
    description: Hundreds of columns run off in every direction, each cut from one stone into a rearing horse or lion. Steel railings fold a queue among them. The offering box stands at the end, taller than a child.
    life: A reed pipe and drum echo under the roof, and two weddings are going on at once.
    background: One cluster of slender shafts gives the notes of the scale when tapped.
    moods: {abandoned: Bats hang in thousands and the floor is soft., haunted: Ankle bells cross the hall one aisle away., festive: Dancers are performing all night to a floor packed with families.}
    scenery: {columns: One lion has a loose stone ball in its mouth., railings: A shorter lane costs fifty rupees.}
    indoors: true
    level: 0
    look: stone
    tags: [hall, mandapa, pillars, carvings, dance, temple]
    neighbors: [Temple Courtyard, Inner Sanctum, Cloister]
    characters: [dance student, pilgrim, temple trustee, old dancer's ghost]
    objects: [offering box, temple drum, ankle bells, oil lamp]
  - name: Inner Sanctum
    description: The ceilings get lower and the stone blacker, until there is only a cell. The image of the goddess stands within, between two hanging lamps, under a silver arch. Centuries of oil have made every surface soft to the eye.
    life: A flame is circled before the face, the diamond in the nose flashes, and everyone cranes and calls out.
    background: She is woken, bathed, dressed and fed each day, and put to bed with a lullaby. One comes to see her and to be seen.
    moods: {abandoned: A single fresh hibiscus lies on the dusty step., night: The curtain is drawn and a cup of milk has been left., flooded: The water has come as far as her feet and stopped.}
    scenery: {arch: It was given by a lorry owner after an accident., lamps: Their chains are furred with soot., cell: It is the oldest part and quite plain.}
    indoors: true
    level: 0
    look: stone
    tags: [sanctum, shrine, deity, idol, puja, temple]
    neighbors: [Pillared Hall, Temple Treasury]
    characters: [head priest, pilgrim]
    objects: [image of the goddess, camphor lamp, conch, kumkum, jasmine garland]
  - name: Temple Treasury
    description: Five steps go down to a granite chamber with no opening but the door. The festival bronzes stand along a ledge, wrapped in cloth. An iron jewel chest is sealed with wax, and a cobra is carved on the lintel.
    life: The air is close and smells of camphor and old coins.
    background: It opens only when the priest, the trustee and a government officer each bring a key.
    moods: {abandoned: A real snakeskin hangs under the carved one., flooded: The bronzes stand waist deep like bathers., haunted: The wrapped figures have all turned a little towards the door.}
    scenery: {cobra: It has five heads and a spot of turmeric on each., ledge: The places are numbered in white paint., wax: It bears three different seals.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [treasury, vault, jewels, bronzes, strongroom, temple]
    neighbors: [Inner Sanctum, Cloister]
    characters: [temple trustee, head priest, old dancer's ghost]
    objects: [jewel chest, dancing bronze, jewel register, palm-leaf manuscript, torch]
  - name: Temple Kitchen
    description: A row of brick hearths runs under a roof black as a griddle. Each takes a bronze cauldron big enough to bathe in. There is a well in the corner and a wall of stacked banana leaves.
    life: Rice is being turned with oars, and mustard seed crackles like rain.
    background: Five thousand eat free every noon. Nothing may be tasted until the goddess has had hers.
    moods: {abandoned: The cauldrons have gone green., burnt: The ghee store caught and the granite has flaked like pastry., festive: Sweets are being rolled by forty hands and stacked in pyramids.}
    scenery: {hearths: They are fed with tamarind wood., well: Its rope has cut grooves in the rim., leaves: They are the plates and afterwards the cows' dinner.}
    indoors: true
    level: 0
    look: brick
    tags: [kitchen, prasad, cooking, free meals, temple]
    neighbors: [Cloister, Store Room, Pilgrims' Rest House]
    characters: [temple cook, temple monkey]
    objects: [bronze cauldron, long ladle, laddu, tin of ghee, coconut]
  - name: Temple Tank
    description: Steps descend on all four sides to a square of green water. A small pavilion stands in the middle with no bridge to it. Along the top runs a colonnade painted with the goddess's deeds.
    life: Fat fish boil up for puffed rice, and the tower wobbles upside down.
    background: Poems were once judged by being thrown in. The good ones floated.
    moods: {abandoned: It has dried to a cricket pitch., festive: A raft of lamps is being towed round the pavilion., night: Frogs and a distant loudspeaker have it between them.}
    scenery: {pavilion: Cormorants use it for drying., colonnade: The demons have been given moustaches like a former official's., water: It is sprinkled on the head rather than drunk.}
    indoors: false
    level: 0
    look: river
    tags: [tank, pond, pool, steps, bathing, temple]
    neighbors: [Temple Courtyard, Banyan Tree]
    characters: [dance student, temple elephant, mahout]
    objects: [tank steps, puffed rice, brass water pot, towel]
  - name: Banyan Tree
    description: One tree has let down so many roots that it makes a room. Snake stones are ranged on a platform round the trunk, and tiny wooden cradles hang from the lower branches among red threads.
    life: Women walk round it paying out cotton, and parakeets drop figs on them.
    background: A cradle asks for a child and a pile of three stones for a house. Lately there have been toy aeroplanes, for visas.
    moods: {abandoned: The roots have walked through the wall., night: Fruit bats squabble overhead., haunted: All the little cradles are rocking.}
    scenery: {cradles: Those who are answered bring a second., roots: Children swing on the ones that have not yet landed., threads: The oldest are inside the bark.}
    indoors: false
    level: 0
    look: garden
    tags: [banyan, sacred tree, shrine, wishes, shade]
    neighbors: [Temple Courtyard, Temple Tank, Narrow Lane]
    characters: [sadhu, astrologer, temple monkey]
    objects: [snake stones, iron trident, almanac, prayer beads, incense sticks]
  - name: Chariot Shed
    description: A corrugated shed as tall as a church houses the temple chariot. A masonry stair beside it leads up to nothing, for boarding. The hauling ropes lie coiled along the wall, each as thick as a man's waist.
    life: A carpenter is tapping his way round a wheel, listening.
    background: It goes out once a year, pulled by the whole town. There is no steering but wedges thrown under the wheels.
    moods: {abandoned: Termite galleries run up the axles., festive: It is dressed in red cloth to three times its height and thousands have hold of the ropes., burnt: The iron tyres lie in four rings of ash.}
    scenery: {ropes: A few strands are taken home for luck each year., stair: Goats sleep on it.}
    indoors: true
    level: 0
    look: earth
    tags: [chariot, rath, festival car, procession, shed]
    neighbors: [Temple Gate, Bazaar]
    characters: [mahout, cow, temple trustee]
    objects: [temple chariot, wooden wedge, festival parasol, hammer]
  - name: Bazaar
    description: Shops no wider than their shutters line the street to the temple, under a thicket of wires. A flower stall has the best corner. Brass pots, glass bangles and framed gods are stacked up to the awnings.
    life: Scooters nose through the crowd, past cones of red and yellow powder.
    background: The shops belong to the goddess. Some rents have not been raised since they were paid in oil.
    moods: {abandoned: The shutters are down and monkeys patrol the wires., festive: Coloured powder hangs in the air and no shirt has been spared., flooded: The shopkeepers sit on their counters with the stock on their laps.}
    scenery: {wires: A dead kite hangs from every span., awnings: They are old election banners., gods: Some have a socket for flashing lights.}
    indoors: false
    level: 0
    look: street
    tags: [bazaar, market, shops, street, flowers, india]
    neighbors: [Temple Gate, Tea Stall, Narrow Lane, Alley, Corner Shop]
    characters: [garland seller, cow, astrologer, shopkeeper]
    objects: [flower stall, glass bangles, silk sari, incense sticks, offering basket]
  - name: Tea Stall
    description: A plank bench and a clay stove occupy a recess at the head of the river steps. A glass sweet case takes up the counter. Behind it, a calendar goddess has been kept long past her year.
    life: Tea is poured from arm's length, and the government is being put right.
    background: The cups are used once and thrown down. The lane has risen a foot on them.
    moods: {abandoned: A dog has had puppies in the stove., night: It is the one light in the lane and has been all night., burnt: The awning has gone and business continues beneath the frame.}
    scenery: {stove: It is replastered every morning., calendar: It is from a cement dealer., counter: Credit is chalked along its edge.}
    indoors: false
    level: 0
    look: town
    tags: [chai, tea stall, sweets, snacks, shop]
    neighbors: [Bazaar, Bathing Ghat, Narrow Lane]
    characters: [tea seller, boatman, dog]
    objects: [sweet case, cup of chai, samosa, newspaper, bench]
  - name: Pilgrims' Rest House
    description: Bare rooms open off two tiers of green-painted gallery. Donors' names are let into the floor in marble. In an alcove, a steel almirah holds the family registers, wrapped in red cloth.
    life: Wet saris hang from the top rail to the ground, and a coach party is singing.
    background: Every family has its own priest here, who can show what its forebears wrote when they came.
    moods: {abandoned: The bundles have been eaten to lace., night: Mats cover every yard of floor., haunted: The newest page has your name on it in your grandfather's hand.}
    scenery: {names: They asked to be walked on by pilgrims., gallery: It is netted against monkeys., rooms: Each has a nail and a shelf.}
    indoors: true
    level: 0
    look: tile
    tags: [dharamshala, hostel, ashram, lodging, pilgrims, records]
    neighbors: [Narrow Lane, Temple Kitchen, Toilets, Roof]
    characters: [register keeper, pilgrim]
    objects: [steel almirah, family register, sleeping mat, cotton shawl, brass water pot]
  - name: Bathing Ghat
    description: Sandstone steps as wide as a street go down into the river and carry on beneath it. A palm-leaf umbrella shades each wooden platform. Chains are fixed for holding on to, and a small shrine leans half sunk at the end.
    life: Bathers duck three times with their noses held, between a man praying and a man soaping.
    background: In the rains the river climbs all sixty steps. Afterwards they are dug out with hoses.
    moods: {abandoned: Silt has made the steps a smooth grey slope., flooded: Only the shrine's flag shows., night: Tiered lamps swing to the bells and little flames go off downstream.}
    scenery: {chains: The current is stronger than it looks., shrine: It has been leaning for two hundred years., platform: Each has been in one family for generations.}
    indoors: false
    level: -1
    look: river
    tags: [ghat, river, steps, bathing, ganges, aarti]
    neighbors: [Tea Stall, Boat Landing, Burning Ghat, Narrow Lane]
    characters: [register keeper, sadhu, pilgrim, garland seller]
    objects: [palm-leaf umbrella, leaf lamp, can of river water, bar of soap, box of matches]
  - name: Boat Landing
    description: Boats are tied three deep to bamboo poles beneath the wall of an old palace. One rowing boat is hauled out for tarring. Flood heights are painted up a turret, and the far bank is empty sand.
    life: Every boatman in sight has noticed you, and gulls wheel after thrown noodles.
    background: Each family rows from its own few yards of step. They also do the rescuing.
    moods: {abandoned: The boats have sunk at their poles., flooded: The boats are moored to the palace balconies., festive: Baskets of light hang from tall canes all along the bank.}
    scenery: {turret: The highest mark is above a window., palace: A prince built it to die in and recovered., poles: Kingfishers have the use of them.}
    indoors: false
    level: -1
    look: river
    tags: [boats, landing, river, ferry, ghat]
    neighbors: [Bathing Ghat, Burning Ghat]
    characters: [boatman, tourist]
    objects: [rowing boat, bamboo oar, magnet on a line, rope]
  - name: Burning Ghat
    description: Logs are stacked as high as the houses, above terraces of grey earth by the water. The wood scales hang from a beam. A soot-blackened porch shelters the hearth from which every pyre is lit.
    life: Bearers come down chanting with a bundle in gold cloth, and families sit talking quietly in the smoke.
    background: It takes three hundred kilos of wood and three hours. To end here is held to be great good fortune.
    moods: {abandoned: Grass has come up on the terraces for the first time., night: Five fires are reflected in the river., haunted: A voice whispers one word into your right ear.}
    scenery: {logs: Mango is usual and sandalwood is sold by the sliver., hearth: The family who keep it count their time in centuries., terraces: The upper ones are for the flood months.}
    indoors: false
    level: -1
    look: shore
    tags: [cremation, pyre, burning ghat, funeral, river]
    neighbors: [Bathing Ghat, Boat Landing]
    characters: [fire keeper, sadhu, dog]
    objects: [wood scales, sandalwood, clay pot, bamboo oar]
  - name: Cloister
    filler: true
    description: A stone gallery follows the inside of the wall, with lotuses painted on its ceiling. Sixty small saints stand in a row behind bars.
    life: An old man goes along greeting each by name.
    background: Once round is a quarter of a mile, and some have vowed a hundred and eight.
    moods: {abandoned: Squirrels run along the saints' heads.}
    scenery: {saints: Each has a clean loincloth., lotuses: No two are alike.}
    indoors: true
    level: 0
    look: stone
    tags: [corridor, cloister, gallery, passage, temple]
    neighbors: [Temple Courtyard, Pillared Hall, Temple Kitchen, Office]
    characters: [pilgrim]
    objects: [oil lamp]
  - name: Narrow Lane
    filler: true
    description: The houses lean so close that you can touch both sides. An orange-daubed stone is set in one wall, and painted arrows point to the river.
    life: Everyone flattens into doorways for a motorbike.
    background: Any lane that goes downhill comes out at a ghat.
    moods: {abandoned: A fallen balcony half blocks it.}
    scenery: {stone: It has silver eyes., arrows: They also advertise music lessons.}
    indoors: false
    level: 0
    look: town
    tags: [lane, gali, alley, old city, india]
    neighbors: [Bazaar, Pilgrims' Rest House, Bathing Ghat]
    characters: [cow]
    objects: [bicycle]
characters:
  - {name: head priest, article: the, description: "A bare-chested man with three lines of ash on his forehead and a phone tucked in his waistcloth.", persona: "We have served her for twenty-six generations. I know her face better than my wife's. My son is in software, but he does the evening worship when he's home.", topics: {goddess: She looks a little tired after festivals., offering: Give me your name and your birth star., treasury: I have one key. I've never wanted the other two.}, emoji: 🙏, stays: [night], carrying: [camphor lamp, kumkum]}
  - {name: temple trustee, description: "A retired bank manager in a starched cotton sari, with a file under her arm.", persona: "In law the goddess is a minor and I am her guardian. She owns four hundred acres and is in eleven lawsuits. We count the box on Tuesdays, without pockets.", topics: {jewels: Weighed every year in front of a camera., festival: Two hundred thousand people and ninety taps., box: Last month we had a milk tooth and a resignation letter.}, emoji: 📒, carrying: [jewel register]}
  - {name: pilgrim, description: "A farmer's wife with a newly shaved head, cool with sandal paste, and a bundle on her hip.", persona: "I promised my hair if the boy got well. We were two nights in the bus. I saw her for as long as a sneeze, and she looked straight at me.", topics: {vow: He's over there eating., queue: Five hours. We made friends., river: I'm taking a can home for the whole street.}, emoji: 🙏, carrying: [can of river water, offering basket]}
  - {name: garland seller, description: "A broad woman sitting cross-legged, whose fingers go on knotting while she looks elsewhere.", persona: "I'm at the wholesale market by three. I sell by the length of my forearm, and God gave me a short one. Don't smell them, they are for her.", topics: {jasmine: Bought as buds and open by evening., price: It doubles in the wedding month., monkeys: I keep a catapult. I only have to show it.}, emoji: 🌼, carrying: [jasmine garland], wearing: [glass bangles]}
  - {name: shoe keeper, description: "A thin old man on a stool, who has not looked above an ankle in years.", persona: "I give a token but I don't need it. Ministers and beggars all go in the same way. I can tell what you've come to ask from your heels.", topics: {shoes: Three thousand pairs a day and never a mistake., token: Keep it in your hand., temple: I went in once. It was very fine.}, emoji: 🩴, carrying: [shoe token]}
  - {name: temple cook, description: "A huge, glistening man with a cloth tied over his mouth and no hair on his forearms.", persona: "I salt for five thousand by the sound of the handful. We use no onion and no tomato, since she is older than tomatoes. It has never once run out.", topics: {laddu: People try it at home. It's the well water., meal: Sit in the line and fold your leaf towards you after., ghee: Forty tins a day.}, emoji: 🍛, carrying: [long ladle]}
  - {name: sadhu, description: "A man grey with ash, with his hair coiled up like a basket and very clear eyes.", persona: "I performed my own funeral thirty years ago. Before that I was with the railways. I stay three nights anywhere, and have been here since spring.", topics: {ash: It is warm and it keeps off mosquitoes. It is also what you are., river: She takes everything and goes on., photograph: Twenty rupees.}, emoji: 🧘, stays: [night], wearing: [prayer beads], wielding: [iron trident]}
  - {name: astrologer, description: "A sharp-eyed woman with a magnifying glass, a tin trunk and a laminated newspaper cutting.", persona: "I need the minute of your birth, and mothers are so vague. Most people come about a marriage or an examination. If the couple are fond I can generally find a way.", topics: {future: Better after March., saturn: Seven and a half years. Everybody gets a turn., almanac: Start nothing between half past one and three.}, emoji: 🔮, carrying: [almanac]}
  - {name: register keeper, description: "A priest in a waistcoat and thick glasses, who asks your village before your name.", persona: "Give me your district and your grandfather and I need ten minutes. We have your people back to a thumbprint. Courts accept my books.", topics: {register: Who came and who had died and who'd been born since., family: You had a great-uncle nobody mentions., fee: Whatever you like. Your father liked five hundred.}, emoji: 📜, carrying: [family register]}
  - {name: boatman, description: "A sinewy man with a checked cloth round his head and teeth red from betel.", persona: "Upstream I row and downstream I talk. She's my mother, and I drink from her daily. I have pulled out nineteen people.", topics: {boat: Sunrise is best. For you a local price., far bank: Nobody builds there. Die on that side and you come back a donkey., flood: We row down the bazaar.}, emoji: 🚣, carrying: [bamboo oar]}
  - {name: tea seller, description: "A quick young woman who has taken over her father's pan and added a payment code.", persona: "Six hundred cups before noon. I hear everything twice, once going down to the river and once coming up. The pan has never been quite empty.", topics: {chai: Ginger in winter and cardamom if I like you., news: Sit for ten minutes and it will come., cup: Just throw it. It was mud last week.}, emoji: ☕, stays: [night], carrying: [cup of chai]}
  - {name: dance student, description: "A girl of sixteen in a practice sari, copying the pose of a carving with a frown.", persona: "I have trained for ten years and my debut is next month. All the positions are on these pillars. I also have physics on Monday.", topics: {dance: This hand is a deer and this is a bee., carvings: That one's impossible. The sculptor never tried it., teacher: She said not bad once. I wrote down the date.}, emoji: 💃, wearing: [ankle bells]}
  - {name: mahout, description: "A small man in a folded-up lungi, leaning on a foreleg as if on a wall.", persona: "She and I are both forty-four. I scrub her for three hours a day with a coconut husk. She knows thirty words and ignores ten.", topics: {elephant: If the ears stop moving step back., blessing: Coin in the trunk and bow your head., bath: She lies down when she's ready.}, emoji: 🧑, carrying: [banana]}
  - {name: fire keeper, description: "A red-eyed, unhurried man with a scorched bamboo pole and a good wristwatch.", persona: "Kings have to ask us for a light. In the town some still won't take a cup from my hand. My daughter is studying law.", topics: {fire: It has not been out in anyone's memory., wood: I can tell the weight needed at a glance., mourning: No crying here. It holds them back.}, emoji: 🔥, stays: [night], wearing: [wristwatch]}
  - {name: temple elephant, description: "A freckled cow elephant with a painted forehead and a bell, shifting from foot to foot.", persona: "Coins go to him and bananas to me. I rest my trunk on each head. I remember yours.", speaks: false, emoji: 🐘, carrying: []}
  - {name: temple monkey, description: "A pink-faced macaque with full cheeks, examining a pair of spectacles.", persona: "These can be returned for fruit. One fruit is an insult. Do not show me your teeth.", speaks: false, emoji: 🐒, stays: [abandoned, night], carrying: []}
  - {name: cow, description: "A white humped cow with blue horns, lying where the way is narrowest.", persona: "I have a round of twelve doorsteps. That garland looks edible. You may go by some other street.", speaks: false, emoji: 🐄, stays: [night], carrying: []}
  - {name: old dancer's ghost, description: "A straight-backed woman in antique silk, whose reddened feet make no mark.", persona: "I danced the goddess to sleep each night for fifty years. Then a law was passed. She has never settled properly since, so I come.", topics: {dance: They do it facing the audience now., goddess: She likes the slow one about the parrot., wall: My grandmother's name is cut there with her wages.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [ankle bells]}
objects:
  - {name: shoe stall, description: "Numbered pigeonholes made from crates, with a stick for reaching the top row.", affordances: [container], size: huge, emoji: 👞, contents: [sandals, trainers]}
  - {name: shoe token, description: "A square of tin with a hole in it and a painted number.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "108"}
  - {name: sandals, article: some, description: "Rubber, worn to a wafer at the heel, and safe to leave anywhere.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: coconut, description: "Shaved but for a topknot. A clean break is a good sign.", affordances: [gettable, food, weapon], size: small, emoji: 🥥, fresh: true}
  - {name: temple notice, description: "Yellow on blue, in three scripts.", affordances: [], size: large, emoji: 🪧, text: "Open 5 to 12.30 and 4 to 9.30. No footwear or cameras. Vehicles blessed at side gate. Beware of monkeys."}
  - {name: stone bull, description: "It kneels with its tongue up one nostril. Requests are whispered into the left ear.", affordances: [], size: huge, emoji: 🐂}
  - {name: temple bell, description: "Bronze, with a clapper just in reach of a child on a father's shoulders.", affordances: [], size: large, emoji: 🔔}
  - {name: rice flour, article: some, description: "Half a coconut shell of it, for drawing patterns on the ground that also feed the ants.", affordances: [gettable], size: small, emoji: 🍚}
  - {name: banana, description: "Short and red-skinned, with a hole where an incense stick stood.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: offering box, description: "A steel drum with a cloth throat and three padlocks sewn up in sealed bags.", affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [handful of coins, bundle of banknotes, petition]}
  - {name: petition, description: "A page from an exercise book, folded very small round a coin.", affordances: [gettable], size: tiny, emoji: 📝, text: "Mother, my roll number is 40417. Chemistry especially."}
  - {name: temple drum, description: "A jackwood barrel, played with a stick at one end and plaster thimbles at the other.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: ankle bells, article: some, description: "Fifty brass bells sewn in rows on a leather pad.", affordances: [gettable, wearable], size: small, emoji: 🔔}
  - {name: oil lamp, description: "A clay saucer with a pinched lip and a twist of cotton.", affordances: [gettable], size: tiny, emoji: 🪔, properties: [light]}
  - {name: image of the goddess, article: the, description: "Black stone, the height of a girl, in green silk. The eyes are silver and wide open.", affordances: [], size: large, emoji: 🛕}
  - {name: camphor lamp, description: "A brass dish on a long handle. Palms are passed over it and then touched to the eyes.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: conch, description: "White and heavy, with a silver mouthpiece and a note that carries over the river.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: kumkum, article: some, description: "Red powder in a fold of paper, to be put on with the ring finger.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: jasmine garland, description: "Tight white buds knotted on banana fibre, with a rose at the bottom.", affordances: [gettable, wearable], size: small, emoji: 🌼, fresh: true}
  - {name: jewel chest, description: "Riveted iron with three keyholes, too wide to have come through the present door.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [ruby crown, coin necklace]}
  - {name: ruby crown, description: "A tall gold cone set with uncut stones, worn on one night of the year.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: coin necklace, description: "Overlapping gold pieces, among them a Roman emperor and a Venetian doge.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: dancing bronze, description: "A god with one foot raised in a ring of flames, with holes in the base for carrying poles.", affordances: [gettable], size: medium, emoji: 🕉️}
  - {name: jewel register, description: "A government ledger with a photograph pasted beside each entry.", affordances: [gettable], size: small, emoji: 📒, text: "Item 61. Parrot, gold, 212 grams. Emeralds 40, of which one missing since 1934."}
  - {name: palm-leaf manuscript, description: "Long brown strips strung between boards, scratched with a stylus and rubbed with soot.", affordances: [gettable], size: small, emoji: 📜, text: "A cowherd saw his cow give her milk to an anthill. The king was told, and dug."}
  - {name: bronze cauldron, description: "It has rings for a carrying pole and a donor's name round the rim.", affordances: [container], size: large, emoji: 🍲, contents: [long ladle, brass water pot]}
  - {name: long ladle, description: "An iron bowl on five feet of handle, holding ten helpings.", affordances: [gettable, weapon], size: medium, emoji: 🥄}
  - {name: laddu, description: "A golden ball of gram flour and sugar, with a clove in it and a hint of camphor.", affordances: [gettable, food], size: tiny, emoji: 🟠, fresh: true}
  - {name: tin of ghee, description: "Fifteen kilos, square, with two holes punched in the top.", affordances: [gettable, food], size: medium, emoji: 🧈}
  - {name: tank steps, article: the, description: "Striped red and white above the waterline, and slick with green below.", affordances: [], size: huge, emoji: 🪜, properties: [seat, source]}
  - {name: puffed rice, article: some, description: "A newspaper cone of it, sold for the fish and mostly eaten on the way.", affordances: [gettable, food], size: small, emoji: 🍿}
  - {name: brass water pot, description: "Round-bellied and scoured with tamarind, with a name pricked on the neck.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: snake stones, article: some, description: "Dozens of slabs carved with twined cobras, yellow with turmeric.", affordances: [], size: large, emoji: 🐍}
  - {name: iron trident, description: "Head high, with a little drum and a red rag tied under the prongs.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: almanac, description: "Cheap yellow paper, dense with tables, with a loop for hanging up.", affordances: [gettable], size: small, emoji: 📙, text: "Thursday. Good for buying cattle and piercing ears. A lizard falling on the right shoulder means success."}
  - {name: prayer beads, article: some, description: "A hundred and eight wrinkled brown seeds, and one more to turn back at.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: incense sticks, article: some, description: "A six-sided packet with a rose on it.", affordances: [gettable], size: small, emoji: 🥢, properties: {smell: Sandalwood and sweet dust.}}
  - {name: temple chariot, description: "A hill of carved black wood on wheels twice your height.", affordances: [], size: huge, emoji: 🛕}
  - {name: wooden wedge, description: "A block with a long handle, crushed on one face. It is the chariot's only brake.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: festival parasol, description: "White silk with a deep fringe, wide enough to shade a god and two priests.", affordances: [gettable], size: large, emoji: ⛱️}
  - {name: flower stall, description: "A tilted board covered in wet sacking, with a row of nails above.", affordances: [surface], size: large, emoji: 🌺, contents: [jasmine garland, offering basket]}
  - {name: glass bangles, article: some, description: "Two dozen, green and gold, sized by having your hand squeezed.", affordances: [gettable, wearable], size: tiny, emoji: ⭕}
  - {name: silk sari, description: "Six yards of peacock blue, worn once by the goddess and then auctioned.", affordances: [gettable, wearable], size: small, emoji: 🥻}
  - {name: offering basket, description: "Bamboo, made up ready with everything needed. The basket has to come back.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [coconut, banana, kumkum, incense sticks]}
  - {name: sweet case, description: "Glass on three sides, with its feet in saucers of water.", affordances: [container], size: large, emoji: 🍬, properties: [openable], contents: [laddu, samosa]}
  - {name: cup of chai, description: "Three mouthfuls, very sweet, tasting faintly of the unglazed clay.", affordances: [gettable, drink], size: tiny, emoji: ☕, fresh: true}
  - {name: samosa, description: "Blistered and peppery, on a dish of stitched leaves.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: steel almirah, description: "A grey cupboard with a mirror on the door and neem leaves on every shelf.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [family register, cash box, cotton shawl]}
  - {name: family register, description: "A yard long, and folded double in its red cover.", affordances: [gettable], size: medium, emoji: 📕, text: "Came with the ashes of my father, and my wife, and a neighbour. Rains poor. Two sons living. Gave a blanket."}
  - {name: sleeping mat, description: "Split reed with a cloth edge, rolled up and tied with its own fringe.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: cotton shawl, description: "Saffron, printed all over with one holy name.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: palm-leaf umbrella, description: "As wide as a room and permanently tilted, with patches of cement sack.", affordances: [], size: huge, emoji: ⛱️}
  - {name: leaf lamp, description: "A cup of dried leaves with a buttered wick, made to float.", affordances: [gettable], size: tiny, emoji: 🪔, properties: [light]}
  - {name: can of river water, description: "A small copper pot, soldered shut, to be kept at home for the last sip.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: rowing boat, description: "Broad and tarred, with a bank's advertisement painted down the side.", affordances: [container], size: huge, emoji: 🚣, properties: [seat], contents: [bamboo oar, leaf lamp]}
  - {name: bamboo oar, description: "A pole with a plank nailed to it and a loop of rope for a rowlock.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: magnet on a line, description: "Out of a loudspeaker, and used by boys to fish for pilgrims' coins.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: wood scales, article: the, description: "Two iron pans on chains, each big enough to sit in.", affordances: [], size: huge, emoji: ⚖️}
  - {name: sandalwood, article: some, description: "A pale billet no longer than a hand, with its weight and price pencilled on it.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: clay pot, description: "The chief mourner throws it over his shoulder, and walks away without looking round.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
