setting:
  name: Hill Station
  description: A tea estate and the small summer town above it, in the hills of colonial-era South Asia.
  entrance: Hill Railway Halt
  near: [grand-hotel, boarding-school, sleeper-train]
  keys:
    storeroom key: One of a bunch that is tied in the corner of a sari.
    factory key: Heavy iron, stained brown as a teapot.
    almirah key: A slim brass key for a wardrobe, with a twist of red thread on it.
    club key: It has an ivory label, on which MEMBERS is almost worn away.
  doors:
    teak door: It sticks all through the rains and rattles for the rest of the year.
    wire gauze door: A spring closes it against moths, and a hook against monkeys.
    blue plank door: Mango leaves are strung over it, and a chain fastens it at the top.
  themes: [a tea plantation in Darjeeling, a hill station in British India, a Ceylon tea estate in the 1920s, Simla in the summer season, the British Raj, a planter's bungalow, an Assam tea garden in 1900, a man-eating leopard in the hills, a haunted dak bungalow, murder at the club in Ooty, the last summer before Independence in 1947, tea pickers on strike, a toy train into the Himalayas, a young bride arrives on a tea estate, a mongoose and a cobra in a bungalow garden, spies of the Great Game, a monsoon landslide cuts off the town, a maharaja's summer residence, colonial India, a Bengali detective on holiday in the hills, a freedom fighter hiding in the labour lines, an ayah's ghost story, a stolen temple sapphire in 1890, a plant hunter in Sikkim, Mussoorie in the 1930s, a childhood in the Nilgiris, a Tamil family on an up-country estate, a Burmese hill town in 1925, Diwali on a tea garden, nuns and planters in the high hills]
  loose: [a coffee farm in colonial Kenya, a Malayan rubber estate, an Indian army cantonment in 1857, a Dutch plantation in Java, a Bengal zamindar's mansion, a princely hunting lodge, a French hill resort in Indochina, a teak camp with elephants, a Himalayan mission, a North-West Frontier fort, a Kashmir houseboat in 1930, an Indian village in the 1920s]
locations:
  - name: Hill Railway Halt
    description: Rails two feet apart come round a precipice and stop at a tin-roofed platform. A small blue engine stands under the water column. The name board gives the height above sea level more prominently than the name.
    life: Cloud drifts through the booking office, and porters are arguing over a piano.
    background: It takes seven hours to climb from the plains, with four loops and six reverses. Boys get off at one bend and on again at the next.
    moods:
      abandoned: A landslip has left the rails hanging in the air, with the sleepers still on.
      flooded: The monsoon has put a waterfall across the platform.
      snowbound: The first snow in nine years has stopped the train, and the staff are photographing it.
    scenery: {rails: They cross the cart road a hundred and thirty times., platform: Tea chests are stacked at one end and trunks at the other., precipice: The plains lie at the bottom like a brown sea.}
    indoors: false
    level: 0
    look: mountain
    tags: [station, railway, toy train, platform, halt, hills]
    neighbors: [Bazaar, Cart Road, Waiting Room, Mall]
    characters: [stationmaster, plant hunter, monkey]
    objects: [blue engine, name board, tiffin carrier, bedding roll, cup of chai]
  - name: Bazaar
    description: Wooden shops are stacked up the hillside so that each one's doorstep is another's roof. Steps serve for streets. A tea stall is wedged under a cedar, between a silversmith's and a seller of umbrellas.
    life: It is pay day, and six languages are bargaining in a smoke of frying.
    background: It was meant to house the servants of the town above. It now has ten times the people, and lends the town money.
    moods:
      abandoned: The roofs have slid down on to one another like a dropped pack of cards.
      festive: Clay lamps line every step and sill, and the dogs have been garlanded.
      burnt: Fire has climbed the hill shop by shop, leaving the steps.
    scenery: {steps: There are four hundred and a short cut with more., cedar: Notices and charms are nailed all round it., shops: The shutters let down to make the counters.}
    indoors: false
    level: 0
    look: village
    tags: [bazaar, market, shops, town, stalls]
    neighbors: [Hill Railway Halt, Mall, Cart Road, Hill Shrine]
    characters: [trader, schoolteacher, tea plucker, monkey]
    objects: [tea stall, silver anklets, umbrella, kukri, pashmina shawl, swaraj pamphlet]
  - name: Mall
    description: The only level quarter mile in the district runs along the ridge, past a mock Tudor post office and a yellow church. There is an iron bandstand. At the railing a brass peak finder points to a wall of snows, ninety miles away.
    life: Everyone is walking up and down, meeting the people they met at lunch.
    background: For seven months the province is governed from here, by telegraph. Porters with loads must use the lower road.
    moods:
      abandoned: Langurs sit along the railing, and ferns sprout from the church tower.
      snowbound: The villas are shuttered, and one line of bare footprints crosses the snow.
      haunted: A rickshaw goes by with four runners, and makes no sound on the gravel.
    scenery: {snows: They are much higher up the sky than you first look., church: The front pews are allotted by salary., railing: It has been moved in twice as the edge gave way.}
    indoors: false
    level: 1
    look: town
    tags: [mall, promenade, ridge, viewpoint, church, himalayas]
    neighbors: [Planters' Club, Bazaar, Hill Railway Halt, Cemetery]
    characters: [rani, memsahib, schoolteacher]
    objects: [bandstand, peak finder, sola topi, bench, telegram]
  - name: Planters' Club
    description: Horned heads look down from panelled walls on cane chairs and month-old newspapers. The billiard table came up from the plains on the backs of forty men. A complaints book is chained beside the bar.
    life: Balls click, and the price of tea is being deplored.
    background: Men ride twenty miles on Wednesdays to hear their own language. The committee has been discussing the admission of Indian members since before the war.
    moods:
      abandoned: The heads have shed their hair, and the cloth is green with real moss.
      festive: It is the fancy dress ball, and there are five Pierrots and a tea chest.
      night: One member is asleep under a newspaper, and a servant waits to put out the lamp.
    scenery: {heads: Each has a plate naming the man and none naming the tracker., newspapers: They are put out one a day in order to keep up the suspense., bar: Nobody pays. Everybody signs.}
    indoors: true
    level: 1
    look: timber
    tags: [club, bar, billiards, planters, colonial, ballroom]
    neighbors: [Mall, Dining Room, Cloakroom]
    characters: [planter, memsahib, plant hunter]
    objects: [billiard table, complaints book, whisky peg, polo cup, newspaper, armchair]
  - name: Veranda
    description: A deep wooden veranda runs round a bungalow with a red iron roof. Orchids hang from the eaves in moss. A planter's chair faces the valley, and a wire cage is fixed by the steps for the dog to sleep in.
    life: A broom is whisking somewhere, and a barbet repeats its one remark.
    background: The house is placed so that every slope of the estate can be seen from it. It can also be seen from every slope.
    moods:
      abandoned: Morning glory has pulled down the gutter and come in across the boards.
      flooded: Rain falls from the eaves in a solid sheet, and the noise on the roof stops all talk.
      night: Moths as big as hands bump at the lamp, and something coughs in the tea.
    scenery: {orchids: They were picked up off the road after a storm., cage: It is there on account of leopards., valley: The river at the bottom is a day's walk and looks like a dropped thread.}
    indoors: false
    level: 0
    look: garden
    tags: [veranda, bungalow, porch, planter, house, view]
    neighbors: [Drawing Room, Garden, Tea Slopes, Cart Road]
    characters: [planter, ayah, bearer, mongoose]
    objects: ["planter's chair", tea tray, leech socks, hurricane lamp, walking stick]
  - name: Drawing Room
    description: Chintz and watercolours of Sussex have been arranged to look as much like home as possible. A cloth ceiling sags overhead. A tiger skin lies before the fireplace, and a rosewood almirah stands with its feet in tins of water.
    life: Rhododendron logs hiss in the grate, and something runs across the ceiling cloth.
    background: The furniture belongs to the company and has served six managers' wives. Each has moved the piano.
    moods:
      abandoned: White ants have left the paint of the furniture standing with nothing in it.
      haunted: There is a smell of coconut oil, and the cushions are being plumped one by one.
      burnt: The chimney stands alone, with the fender in front of it.
    scenery: {watercolours: Mildew has added clouds., ceiling: The small quick bulges are rats and the slow one is what eats them., chintz: The bazaar tailor copied it exactly including a patch.}
    indoors: true
    level: 0
    look: carpet
    tags: [drawing room, sitting room, bungalow, parlour, fireplace]
    neighbors: [Veranda, Bedroom, Dining Room, Cookhouse]
    characters: [memsahib, bearer, ayah, rani]
    objects: [tiger skin, fireplace, rosewood almirah, school letter, piano, gramophone]
  - name: Cookhouse
    description: A smoke-blackened hut stands twenty paces behind the house, at the end of a covered way. A mud range has four holes in it. The grinding stone is set in the floor, and the oven is a kerosene tin.
    life: Mustard seeds are popping, for the staff's dinner, while the mutton boils for the house.
    background: Six courses come out of here every night. The lady of the house inspects at ten, and coughs first.
    moods:
      abandoned: A pumpkin vine has come in at the smoke hole.
      festive: Sweets are being fried in coils, and stacked on every flat thing.
      flooded: A stream is running in at the back and out at the front, and cooking goes on from a stool.
    scenery: {oven: It has turned out a wedding cake., holes: Each is a different heat., hut: The rafters are hung with chillies and a bicycle tyre.}
    indoors: true
    level: 0
    look: earth
    tags: [kitchen, cookhouse, servants, cook, spices]
    neighbors: [Drawing Room, Garden, Store Room]
    characters: [khansama, bearer, mongoose]
    objects: [mud range, grinding stone, spice box, caramel custard, book of references, kitchen knife]
  - name: Tea Slopes
    description: Waist-high bushes, clipped as flat as a table, follow every fold of the hill. Thin shade trees stand among them. The paths are a foot wide, and a weighing post is planted where they meet.
    life: A line of women is moving up through the green, both hands going, tossing leaf over their shoulders.
    background: Each bush is visited every seven days for two leaves and a bud. Left alone, it would be a tree thirty feet high.
    moods:
      abandoned: The tea has grown into a dark wood, full of white flowers.
      night: Fireflies pulse all down the hill, and two larger lights do not.
      flooded: An acre has slipped into the valley, leaving a long red wound.
    scenery: {bushes: The oldest came from China as seed., trees: Pepper vines have been trained up some., paths: Leeches stand up along the edges and wave.}
    indoors: false
    level: 0
    look: garden
    tags: [tea garden, plantation, estate, fields, terraces, picking]
    neighbors: [Veranda, Tea Factory, Labour Lines, Forest Edge, Pony Track]
    characters: [tea plucker, overseer, planter]
    objects: [weighing post, plucking basket, pruning knife, tea shoot, blanket]
  - name: Withering Loft
    description: Shelves of stretched hessian fill the top of the factory from floor to roof, a hand's breadth apart. Windows run all the way round. A withering fan as tall as a man is set in the end wall, by a canvas chute.
    life: The leaf lies thinly on every shelf, smelling of apples.
    background: It is left for eighteen hours, until it feels like a kid glove. The moment may come at three in the morning.
    moods:
      abandoned: The hessian hangs in loops, with bats behind it.
      burnt: The iron frame stands bare, and the whole valley smells of tea.
      haunted: A hand is being drawn along the underside of a shelf, lifting the leaf in a wave.
    scenery: {hessian: There are eleven acres of it., chute: Children are forbidden to slide down it and all have., windows: They are opened and shut according to the mist.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, withering, drying, factory, attic, leaf]
    neighbors: [Tea Factory]
    characters: [tea maker, tea plucker]
    objects: [withering fan, wet-bulb thermometer, sack, broom]
  - name: Tea Factory
    description: Belts come down from a shaft in the roof of a tall iron shed. The rolling machine stands on a brass table, and beyond it are tiled beds and a firing oven. A tea chest waits under its stencil at the far end.
    life: The rollers go round with a slow swaying motion, and the air is hot, brown and delicious.
    background: A stream drives it all. Leaf that was on the bush on Monday is nailed down by Wednesday.
    moods:
      abandoned: The belts have snapped, and a tree fern stands in the roller.
      night: In the rush season it runs until dawn, lit up like a ship on the hillside.
      flooded: The stream has left its pipe and is taking the direct route.
    scenery: {belts: They are laced with buffalo hide., beds: The rolled leaf lies here until it is the colour of a new penny., shaft: It is garlanded once a year with the other machines.}
    indoors: true
    level: 0
    look: concrete
    tags: [factory, tea, machinery, mill, packing, processing]
    neighbors: [Tea Slopes, Withering Loft, Tasting Room, Estate Office, Workshop]
    characters: [tea maker, overseer, planter]
    objects: [rolling machine, firing oven, tea chest, estate stencil, oil can]
  - name: Tasting Room
    description: A long white counter runs under a hooded window. Lidded tasting cups are ranged along it, each with its bowl. Sample tins cover the other walls, and a copper spittoon stands on castors.
    life: There is a loud, expert slurp, and a pause.
    background: The weight of a small coin is brewed for five minutes. Nobody may come in who has eaten onions.
    moods:
      abandoned: Every bowl has a brown ring, each a slightly different shade.
      haunted: The lids are lifted and put back, one after another, down the row.
      night: The white cups seem to give off a little light of their own.
    scenery: {counter: It is scrubbed without soap., tins: They go back thirty seasons., window: It is boxed in so that the light shall always be the same.}
    indoors: true
    level: 0
    look: tile
    tags: [tasting, tea, samples, cupping, quality]
    neighbors: [Tea Factory, Estate Office]
    characters: [tea maker, planter, trader]
    objects: [tasting cups, caddy of silver tips, sand glass, "broker's report", kettle]
  - name: Estate Office
    description: Ledgers wrapped in red cloth are stacked round a room with a barred pay window. The estate safe is cemented into the wall. A map shows each field by number, and a muster gong hangs under the eave.
    life: A pen scratches, and a queue is squatting patiently outside.
    background: The owners are in London and have never seen it. They are sent eleven forms a month.
    moods:
      abandoned: Silverfish have cancelled all the debts.
      burnt: Only the account books have been burnt, and very thoroughly.
      flooded: Ink is running out of the bottom ledgers in blue threads.
    scenery: {ledgers: Some advances have come down from a grandfather., window: The ledge is purple with thumbprints., map: The workers have other names for all the fields.}
    indoors: true
    level: 0
    look: timber
    tags: [office, accounts, pay, clerk, records, manager]
    neighbors: [Tea Factory, Tasting Room, Labour Lines]
    characters: [head clerk, overseer, planter]
    objects: [estate safe, muster gong, check roll, typewriter, desk]
  - name: Labour Lines
    description: Long, low barracks are cut into the slope, with one room and one door to a family. Each threshold has been smoothed with clay and edged with marigold tins. A standpipe serves the row, and a cloth cradle hangs from a rafter.
    life: Smoke leaks through the roofs, and a goat is being got out of somebody's beans.
    background: The first families walked here, on a promise that money grew under the bushes. The room goes with the job, so one child must always stay.
    moods:
      abandoned: The marigolds have seeded all down the hill.
      festive: Patterns in rice flour lie before every door, and the drums have been going since dusk.
      night: Doors are barred early, and a long story is being sung behind one of them.
    scenery: {barracks: The roof is held down with stones., threshold: It is done afresh before the gong each day., tins: They once held the factory's grease.}
    indoors: false
    level: 0
    look: village
    tags: [lines, village, workers, quarters, homes, pickers]
    neighbors: [Tea Slopes, Estate Office, Hill Shrine, Pony Track]
    characters: [tea plucker, schoolteacher, overseer]
    objects: [standpipe, cloth cradle, brass water pot, rice and dal, hand drum, tin trunk]
  - name: Hill Shrine
    description: A black stone daubed with vermilion stands among the roots of a tree that the planters did not dare to fell. Iron tridents are stuck in the ground before it. Temple bells hang from a beam, and faded flags from every branch.
    life: Each passer-by gives one bell a push, without breaking step.
    background: It was here before the tea. Hindus and Buddhists both look after it, and the manager sends a goat each year, unofficially.
    moods:
      abandoned: The roots have closed round the stone, but the vermilion is new.
      festive: The stone has been bathed in milk and buried to the top in flowers.
      snowbound: Every bell wears a white cap, and the flags have frozen straight out.
    scenery: {stone: It has been given a pair of silver eyes., tridents: Each has a lime on its middle point., flags: The wind has read most of the print off them.}
    indoors: false
    level: 1
    look: forest
    tags: [shrine, temple, sacred tree, prayer flags, bells, hilltop]
    neighbors: [Labour Lines, Bazaar, Forest Edge]
    characters: [ayah, trader, monkey]
    objects: [temple bells, clay lamp, marigold garland, handful of coins]
  - name: Forest Edge
    description: The last row of tea stops at a wall of oak, bamboo and tree fern, all bearded with moss. A stream comes out over boulders. A shooting platform has been lashed in a fork, twenty feet up.
    life: Cicadas scream like a sawmill, and a deer barks once.
    background: The whole hill was like this sixty years ago. It takes back a yard whenever it is not watched.
    moods:
      abandoned: It is no longer possible to say where the edge was.
      night: Every small noise has stopped, all at once.
      haunted: A voice calls your name from among the trees, twice. It is safe to answer only the third time.
    scenery: {moss: It holds water like a sponge and lets go down your neck., stream: A round pug mark is printed in the sand beside it., boulders: One has a hollow where grain was pounded long ago.}
    indoors: false
    level: 0
    look: jungle
    tags: [jungle, forest, leopard, hunting, stream, wild]
    neighbors: [Tea Slopes, Hill Shrine, Dak Bungalow]
    characters: [leopard, plant hunter, monkey]
    objects: [shooting platform, sporting rifle, plant press, kukri, fallen tree]
  - name: Dak Bungalow
    description: The government rest house has two bare rooms, a day's march from the next. Each is furnished with a string bed and a tin bath. The visitors' book lies on a table, under a list of the crockery.
    life: A chicken is being chased round the back, which means that dinner has been ordered.
    background: Any traveller may stay twenty-four hours for a rupee. There is generally a grave in the compound.
    moods:
      abandoned: The thatch has fallen in, and the bath is full of frogs.
      haunted: A game of billiards is going on in the next room, which is ten feet square and empty.
      night: The lamp makes a small room inside the large one.
    scenery: {list: "It reads: Plates 4, cracked 3.", bath: It is emptied through a hole in the wall by which snakes come in.}
    indoors: true
    level: 0
    look: timber
    tags: [rest house, dak bungalow, inn, lodge, travellers]
    neighbors: [Forest Edge, Cart Road]
    characters: [khansama, plant hunter, mail runner]
    objects: [string bed, "visitors' book", mosquito net, bottle of quinine, hurricane lamp]
  - name: Cart Road
    filler: true
    description: A shelf of broken stone winds along the hillside, with a low parapet on the side of the drop. Ferns hang from the cutting.
    life: Bullock bells are coming up, several bends below.
    background: Part of it goes down the hill every monsoon and is fetched back.
    moods: {abandoned: It has narrowed to a goat track between slips.}
    scenery: {parapet: There is a gap in it the width of a cart., ferns: Pressed on the skin they leave a silver print.}
    indoors: false
    level: 0
    look: mountain
    tags: [road, hairpin, hillside, track, ghat]
    neighbors: [Hill Railway Halt, Veranda, Dak Bungalow, Bazaar]
    characters: [mail runner, trader]
    objects: [handcart, horseshoe]
  - name: Pony Track
    filler: true
    description: Stone zigzags climb between hedges of lantana. At each turn is a ledge, built at the right height for resting a load.
    life: Mist comes up the path ahead of you and goes on.
    background: Distances here are given in hours, and differ by direction.
    moods: {abandoned: The lantana has met overhead.}
    scenery: {ledge: It was put up in memory of someone's mother., hedges: They began as one pot plant.}
    indoors: false
    level: 0
    look: mountain
    tags: [path, bridle path, zigzag, steps, trail]
    neighbors: [Tea Slopes, Labour Lines, Stable]
    characters: [horse]
    objects: [walking stick, plucking basket]
characters:
  - {name: tea plucker, description: "A small, straight woman with a gold stud in her nose and a groove across her hair from the basket strap.", persona: "I was born in field seven, more or less. I pick sixty pounds on a good day, and the scale says fifty-two. I have never tasted the kind we send away.", topics: {scale: We have weighed a stone on it and on the grocer's., leeches: Tobacco and lime on the ankles., daughter: She can write her name. She is not going to do this.}, emoji: 🧺, wearing: [silver anklets], carrying: [plucking basket]}
  - {name: overseer, description: "A moustached man in a tweed jacket and a waistcloth, who carries a furled umbrella as a sign of rank.", persona: "I brought forty families here from my own district. I am shouted at from above and cursed from below. When they marry or die, it is me they borrow from.", topics: {plucking: Two and a bud. Three is cheating., advances: It is all written down somewhere., strike: I have heard nothing. I am careful where I walk.}, emoji: ☂️, carrying: [umbrella, pruning knife]}
  - {name: tea maker, description: "A grey, silent man in a spotless shirt, with a forearm he uses as a thermometer.", persona: "I have trained five managers. I know by the smell on the stairs when the leaf is ready. The prize in London was given to the estate, but the brokers know whose nose it was.", topics: {flavour: It comes with cold nights and a little greenfly., firing: One minute too long and it is toast., sleep: In December.}, emoji: 🍵, stays: [night], carrying: [sand glass, wet-bulb thermometer]}
  - {name: planter, description: "A raw-boned Scot in shorts and stockings, yellowed by old fevers.", persona: "I came out at nineteen, and am magistrate, engineer and vet to two thousand people. Nobody asked them, or me. I go home every five years and find that I am a foreigner there too.", topics: {prices: Down a penny and London wants to know why., leopard: It has had three dogs off that veranda., future: I give us ten years. The bushes will not notice.}, emoji: 🥾, wearing: [sola topi, leech socks], carrying: ["broker's report"]}
  - {name: memsahib, description: "A faded, humorous woman in a cardigan, with garden earth under her nails.", persona: "I have eleven servants and nothing to do. The children went home at seven, and I get a letter on Sundays. I have been trying for twelve years to grow a decent sweet pea.", topics: {children: I am told that the elder is tall., rains: One's shoes grow fur overnight., club: The same nine people and one must not quarrel.}, emoji: 👒, carrying: [school letter, scissors]}
  - {name: ayah, description: "An elderly woman in a white sari and a man's pullover, with betel-red lips.", persona: "I have brought up nine English children, and each spoke my language first. I have been to London four times and did not think much of it. My own son was raised by my sister.", topics: {children: They cry at the ship and then they forget., spirits: Do not go under that tree with your hair loose., son: He is a railway guard. He calls me aunt by mistake.}, emoji: 👵, stays: [night], wearing: [pashmina shawl], carrying: [rag doll]}
  - {name: bearer, description: "A tall, bearded man in a white coat and a crested turban band, who arrives just before he is called.", persona: "I have managed the sahib for twenty-two years. I hold his keys, his studs and his money. In my own village I have an orchard, and a man who brings me tea.", topics: {sahib: He is best not spoken to before the second cup., boots: Always shake them first., village: Four days off. I go every other winter.}, emoji: 🫖, stays: [night], carrying: [hurricane lamp, box of matches]}
  - {name: khansama, description: "An old cook with a hennaed beard, whose grandfather served a nawab.", persona: "I know forty ways with rice, and they ask for rissoles. Give me an hour and a hen, and there will be five courses. What I cook for myself, you may taste if you tell nobody.", topics: {dinner: Soup and side dish and custard. It is always custard., accounts: Eggs have gone up again. It is very sad., references: I have some excellent ones and a few are mine.}, emoji: 👨‍🍳, carrying: [spice box, book of references]}
  - {name: head clerk, description: "A Bengali graduate in a muffler and spectacles, who has never got used to the cold.", persona: "I took honours in English literature, and I use it to order manure. I correct the manager's spelling without troubling him. In the evenings I am writing a novel in which he appears.", topics: {accounts: They are exact. Whether they are just is another subject., calcutta: There one can get fish and conversation., independence: I have the new letterhead drafted.}, emoji: 🖋️, wearing: [spectacles, woollen scarf], carrying: [check roll]}
  - {name: schoolteacher, description: "A young woman in a homespun sari, with a bundle of slates and a policeman some way behind her.", persona: "I hold a class in the lines after dark. The estate says that it is trespass, and I say that it is arithmetic. I have been to prison once, and met the best people.", topics: {school: We began with how to read a scale., freedom: It is coming up the hill slowly like the train., policeman: I let him carry the slates on the steep part.}, emoji: 👩‍🏫, carrying: [swaraj pamphlet, stick of chalk]}
  - {name: stationmaster, description: "A dapper Anglo-Indian with a silver whistle, third of his family on the line.", persona: "We have two trains a day, and I am proud of both. My people have run this railway since it was laid. They talk of Home at the institute, but I have looked it up and prefer it here.", topics: {train: Two men sit on the front and sprinkle sand., delays: Landslip or elephant., passengers: I see who comes up with whom and who goes down alone.}, emoji: 🚂, carrying: [whistle, pocket watch]}
  - {name: trader, description: "A Tibetan woman in a striped apron, with turquoise in her plaits and a very quick way with sums.", persona: "I bring wool over the pass and take back needles and umbrellas. I own sixty mules and the building you are leaning on. Your tea is very nice, but it wants butter and salt.", topics: {pass: Eleven days and shut by November., strangers: Some pilgrims count their steps. I charge them more., price: For you I shall lose money. Sit down.}, emoji: 📿, carrying: [turquoise necklace, purse]}
  - {name: rani, description: "A ruler's widow in white chiffon and tennis shoes, who drives her own car where cars are forbidden.", persona: "I govern a state the size of Kent until my son is of age. I come up here because this is where the decisions are made, at picnics. I own the ground that the club stands on, and may not have lunch in it.", topics: {club: The lease falls in next year. I am thinking it over., state: Eleven guns and a new hospital., jewels: They are so heavy that I send them to parties without me.}, emoji: 👑, wearing: [pashmina shawl], carrying: [sealed letter]}
  - {name: plant hunter, description: "A Lepcha collector with a striped cloak, whose finds are named after other people.", persona: "I have a name for three thousand plants, and Kew has Latin for about half. I mark a flower in June and walk back for the seed in October. There is a blue poppy that I have not told them about.", topics: {orchids: They took so many from that valley that I no longer show it., leopard: She is old and has a bad foot. Go in pairs., mountain: We were made from its snow. One does not climb it.}, emoji: 🌺, carrying: [plant press], wielding: [kukri]}
  - {name: monkey, description: "A stout, pink-faced macaque with full cheeks.", persona: "It takes spectacles and gives them back for fruit.", speaks: false, emoji: 🐒, stays: [abandoned], carrying: []}
  - {name: mongoose, description: "A grizzled, restless creature with a tail like a bottle brush.", persona: "It has to look into everything, and has been in the ink.", speaks: false, emoji: 🦦, stays: [abandoned], carrying: []}
  - {name: leopard, description: "A patch of light and shade that turns out to have been looking at you.", persona: "She knows the hour at which every dog on the estate is let out.", speaks: false, emoji: 🐆, stays: [abandoned, night], carrying: []}
  - {name: mail runner, nature: spirit, comes: [haunted], description: "A lean man at a steady trot, with a bag on his back and a spear hung with little bells.", persona: "My stage is eight miles, and I have never been late. The bells are to warn off tigers, and on the whole they did. The next man should be waiting here.", topics: {mail: It must not touch the ground., railway: I have heard something go by., tiger: It was at the sixth milestone. I do not remember the seventh.}, emoji: 👻, carrying: [bundle of letters]}
objects:
  - {name: blue engine, description: "A saddle tank no taller than a man on a pony, which needs a crew of six.", affordances: [], size: huge, emoji: 🚂, properties: [device]}
  - {name: name board, description: "Black on yellow, in three scripts.", affordances: [], size: large, emoji: 🪧, text: "6,812 FEET. Passengers are advised to put on warm clothing, and not to feed or trust the monkeys."}
  - {name: tiffin carrier, description: "Four brass tins in a frame, locked with a spoon.", affordances: [container, gettable], size: medium, emoji: 🍱, properties: [openable], contents: [chapatis, lime pickle]}
  - {name: chapatis, article: some, description: "A soft stack, folded in a cloth.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: lime pickle, article: some, description: "Three years old and only now coming to its best.", affordances: [gettable, food], size: tiny, emoji: 🫙}
  - {name: bedding roll, description: "Green canvas and two straps, without which nobody goes anywhere.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: cup of chai, description: "Boiled with milk and ginger, in a clay cup that is thrown away afterwards.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: tea stall, description: "A plank, a brazier and a row of thick glasses. It uses the factory's sweepings.", affordances: [surface], size: large, emoji: 🫖, contents: [kettle, jalebi, cup of chai]}
  - {name: jalebi, description: "An orange coil of batter, full of syrup.", affordances: [gettable, food], size: tiny, emoji: 🥨, fresh: true}
  - {name: silver anklets, article: some, description: "Thick and hollow. They are a family's savings, kept where they can be watched.", affordances: [gettable, wearable], size: small, emoji: 💍}
  - {name: kukri, description: "A heavy, forward-bent knife, used for firewood, vegetables and pencils.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: pashmina shawl, description: "Undyed, with a narrow border, and warmer than a coat.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: swaraj pamphlet, description: "Rough paper, inside the cover of a seed catalogue.", affordances: [gettable], size: tiny, emoji: 📄, text: "A pound of tea sells in London for what you earn in six days. Who has the other five? Meeting at the shrine, after the gong."}
  - {name: turquoise necklace, description: "Lumps of blue stone and coral, with a silver charm box in the middle.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: bandstand, description: "Cast in Glasgow and carried up in pieces, one of which is upside down.", affordances: [], size: huge, emoji: 🎺, properties: [seat]}
  - {name: peak finder, description: "An engraved dial with a pointer.", affordances: [], size: medium, emoji: 🏔️, text: "Eleven summits, with their heights. Scratched below: Came six times. Saw cloud."}
  - {name: sola topi, description: "A helmet of pith, as light as a bun, which goes to pulp in the rain.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: billiard table, description: "Since the earthquake it has had a slope, which members know and visitors do not.", affordances: [surface], size: huge, emoji: 🎱, contents: [billiard cue, stick of chalk]}
  - {name: billiard cue, description: "Warped by eleven monsoons into a gentle bow.", affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: complaints book, description: "Half calf, with the secretary's replies in red.", affordances: [], size: medium, emoji: 📕, text: "There is a bear in the squash court. Reply: The court is booked until five."}
  - {name: whisky peg, description: "Two fingers, drowned in soda from a bottle with a marble in its neck.", affordances: [gettable, drink], size: small, emoji: 🥃, fresh: true}
  - {name: polo cup, description: "Silver, with elephants for handles, played for on a ground with a precipice on three sides.", affordances: [gettable], size: medium, emoji: 🏆}
  - {name: "planter's chair", description: "Long and low, with arms that swing out to take the legs.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tea tray, description: "Benares brass on a folding stand, with a beaded net for the milk.", affordances: [surface], size: large, emoji: 🫖, contents: [teapot, cup of tea, slice of cake]}
  - {name: leech socks, article: some, description: "Canvas bags tied below the knee and rubbed with snuff.", affordances: [gettable, wearable], size: small, emoji: 🧦}
  - {name: hurricane lamp, description: "Carried low after dark, so as to show what is lying on the path.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: tiger skin, description: "It has glass eyes and a plaster tongue, and everyone trips over the head.", affordances: [], size: large, emoji: 🐅}
  - {name: rosewood almirah, description: "A tall locking cupboard, with neem leaves on the shelves against insects.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [star sapphire, silk sari, photograph]}
  - {name: star sapphire, description: "A grey-blue dome, in which six rays slide about as it is tilted.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: silk sari, description: "Six yards of peacock green with a gold border, wrapped in muslin.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: school letter, description: "One sheet in a round hand, three weeks old on arrival.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear Mother and Father, I hope you are well. We had a match. It is cold. Please tell Ayah I can still count to twenty."}
  - {name: mud range, description: "Remade with fresh clay each week, and fed with charcoal.", affordances: [surface], size: large, emoji: 🔥, contents: [kettle, frying pan]}
  - {name: grinding stone, description: "A pitted slab and roller, stained yellow for good.", affordances: [], size: medium, emoji: 🪨, properties: {smell: "Turmeric, ginger and garlic."}}
  - {name: spice box, description: "A round tin with seven cups inside and one tiny spoon.", affordances: [gettable], size: small, emoji: 🌶️}
  - {name: caramel custard, description: "It tastes faintly of wood smoke, and is known as Three Six Five from its frequency.", affordances: [gettable, food], size: small, emoji: 🍮, fresh: true}
  - {name: book of references, description: "Letters from past employers, pasted on cloth.", affordances: [gettable], size: small, emoji: 📒, text: "He has been with me nine years, and once served dinner for twelve during a flood. I do not know how and did not ask."}
  - {name: weighing post, description: "A spring balance hung from a tripod, with its face towards the clerk.", affordances: [], size: large, emoji: ⚖️}
  - {name: plucking basket, description: "A deep cone of split bamboo, carried from the forehead.", affordances: [gettable, wearable], size: medium, emoji: 🧺}
  - {name: pruning knife, description: "A hooked blade that takes off a branch as thick as a thumb in one pull.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: tea shoot, description: "Two soft leaves and a furled bud, with silver down on it.", affordances: [gettable], size: tiny, emoji: 🌱, fresh: true}
  - {name: withering fan, description: "Six iron blades behind a guard of chicken wire.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: wet-bulb thermometer, description: "Two tubes on a board, one of them wearing a little sock.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: rolling machine, description: "A brass box that circles over a ribbed table, imitating a pair of palms.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: firing oven, description: "An iron cabinet as big as a room, through which trays travel on chains.", affordances: [], size: huge, emoji: ♨️, properties: {device: true, smell: Toast and muscatel.}}
  - {name: tea chest, description: "Plywood edged with tin and lined with lead foil.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [packet of tea, hammer]}
  - {name: packet of tea, description: "Half a pound of black, wiry leaf, in silver paper.", affordances: [gettable], size: small, emoji: 🍵}
  - {name: estate stencil, description: "A sheet of zinc, thick with lampblack.", affordances: [gettable], size: small, emoji: 🔤, text: "F.T.G.F.O.P. 100 LB NETT. STOW AWAY FROM ONIONS AND BOILERS."}
  - {name: tasting cups, article: some, description: "White china, each with a few teeth cut in the rim for straining.", affordances: [gettable], size: small, emoji: 🍵, properties: [vessel]}
  - {name: caddy of silver tips, description: "Four ounces of buds alone, which took one woman a week and are worth her year.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: sand glass, description: "It runs for five minutes, or six in the rains.", affordances: [gettable], size: tiny, emoji: ⏳}
  - {name: "broker's report", description: "A flimsy from the auctions, in the private language of the trade.", affordances: [gettable], size: tiny, emoji: 📃, text: "Invoice 41: brisk, bright, pointy. Invoice 42: a trifle stewy. Invoice 43: has something died in your loft?"}
  - {name: estate safe, description: "It is filled once a month, from a mule with an armed escort.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bag of rupees, title deed, revolver]}
  - {name: bag of rupees, description: "Silver, with three different sovereigns' heads, each coin rung on the counter.", affordances: [gettable], size: small, emoji: 💰}
  - {name: muster gong, description: "A yard of old rail on a wire. Estate time is half an hour ahead of the sun.", affordances: [], size: medium, emoji: 🔔}
  - {name: check roll, description: "A long book with a line for each worker and a square for each day.", affordances: [gettable], size: medium, emoji: 📒, text: "Days 24. Less rice, less blanket, less advance, less fine for coarse leaf. To pay: 2 rupees 3 annas."}
  - {name: standpipe, description: "A bent pipe from the spring, and the place where everything is found out.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: cloth cradle, description: "An old sari, knotted into a sling, with a string for rocking it by the toe.", affordances: [], size: medium, emoji: 👶}
  - {name: brass water pot, description: "Scoured with ash, and dented to fit a hip.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: rice and dal, article: some, description: "Heaped on a brass plate, with nettle greens and one fierce round chilli.", affordances: [gettable, food], size: small, emoji: 🍛, fresh: true}
  - {name: hand drum, description: "Two-headed, with a black spot of paste on each skin.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: tin trunk, description: "Painted with roses and padlocked. It holds all that the family does not owe.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [blanket, comb, handful of coins]}
  - {name: temple bells, article: some, description: "Dozens, of all sizes, each given for a prayer that was answered.", affordances: [], size: large, emoji: 🔔, properties: {sound: The smallest are never quite still.}}
  - {name: clay lamp, description: "A pinched saucer with a cotton wick, for mustard oil.", affordances: [gettable], size: tiny, emoji: 🪔, properties: [light]}
  - {name: marigold garland, description: "Orange heads threaded tight, cool and surprisingly heavy.", affordances: [gettable, wearable], size: small, emoji: 🌼, fresh: true}
  - {name: shooting platform, description: "A string cot tied among the branches, with a screen of dead leaves.", affordances: [], size: large, emoji: 🌳, properties: [seat]}
  - {name: sporting rifle, description: "Double-barrelled, with a scrap of white card on the foresight for night work.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: plant press, description: "Two lattices and a strap, fat with paper that must be dried over the fire each night.", affordances: [gettable], size: medium, emoji: 🌿}
  - {name: string bed, description: "A frame of four legs and woven cord, which has other occupants.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [bedding roll, novel]}
  - {name: "visitors' book", description: "It goes back forty years, with a column for remarks.", affordances: [gettable], size: medium, emoji: 📖, text: "Chicken. Roof leaks. Chicken. Saw the snows at dawn and forgive everything. Who is the man who runs past at two?"}
  - {name: mosquito net, description: "Its holes have been tied up with thread into little tufts.", affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: bottle of quinine, description: "Five-grain tablets, sold at every post office. They make the ears sing.", affordances: [gettable], size: tiny, emoji: 💊}
