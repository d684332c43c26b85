setting:
  name: Plantation
  description: A present-day hill estate in the tropics, growing tea on its heights and coffee and cocoa lower down.
  entrance: Weighing Yard
  near: [rainforest]
  keys:
    factory key: Iron, as long as a hand, with brown dust packed into the bow.
    store key: It hangs from a piece of coffee wood polished by pockets.
    bungalow key: Brass gone green, stamped with the initials of a company that was wound up.
    sluice handle: A cranked bar with a square socket, wrapped in inner tube.
  doors:
    screen door: Its mesh has been darned with fishing line.
    corrugated door: A roofing sheet on a timber frame, which announces everyone.
    hardwood door: Cut on the estate, and so swollen by the rains that it needs a hip.
  themes: [a tea plantation, a coffee farm, a cocoa plantation, plantation, a tea estate in Sri Lanka, a coffee finca in Colombia, Darjeeling tea gardens, a cacao farm in Ghana, a Kenyan highland coffee estate, harvest time on a Guatemalan volcano, inheriting a run-down tea estate, a murder at the planter's bungalow, tea pickers on strike, a leopard among the tea bushes, where chocolate comes from, a Brazilian fazenda, a fair trade cooperative, a haunted estate in the Cameron Highlands, monsoon in the Munnar hills, a blight threatens the coffee crop, the world's most expensive coffee is stolen, a tea factory, a romance in the misty tea hills, an Ethiopian washing station, a hacienda in the cloud forest, an overgrown estate in Java, a buyer searching for the perfect bean, a landslide cuts off a hill farm, Assam, a child's summer on grandmother's coffee farm]
  loose: [a banana plantation, a rubber estate, a sugar cane farm, a spice garden, a vanilla farm, rice terraces, a tobacco farm, a palm oil estate, a coconut plantation, a coca farm in the hills, a pineapple farm, a tropical crop research station]
locations:
  - name: Weighing Yard
    description: The estate road ends at a square of beaten red earth with an open shed along one side. A hanging scale is hooked to the main beam. The muster gong, a length of old rail, dangles from a jacaranda.
    life: Pickers ease the straps off their foreheads and watch the needle closely.
    background: The crop is weighed three times a day. Two kilos are taken off for rain, whether it has rained or not.
    moods: {abandoned: Seedlings have come up thickly wherever the sacks were emptied., festive: Banana stems are tied to the posts and drummers are warming their skins at a fire., flooded: Red water sheets across the yard and down the road.}
    scenery: {jacaranda: It has grown round the wire., beam: Record weights are cut into it with the pickers' names., road: It has thirty-one numbered bends.}
    indoors: false
    level: 0
    look: village
    tags: [yard, muster, weighing, entrance, estate, plantation]
    neighbors: [Estate Office, Estate Road, Workers' Lines, Withering Loft, Track]
    characters: [field supervisor, tea picker, pack mule]
    objects: [hanging scale, muster gong, picking basket, estate jeep, jute sack]
  - name: Tea Terraces
    description: Bushes clipped level at waist height follow every fold of the hill, with paths between them a hip wide. Silver oaks stand about for shade. A field stone gives the number of the slope and the year of planting.
    life: Mist slides over the ridge, and a line of pickers works upward with a sound like cattle grazing.
    background: Each bush is plucked every week, two leaves and a bud. Some have been kept this height for a hundred and twenty years.
    moods: {abandoned: The tea has grown into a thin dark wood ten metres high., night: Fireflies hang over the rows and something coughs like a saw., haunted: The top leaves are snapping off along an empty row.}
    scenery: {bushes: They are stiff enough to lie on., oaks: They are lopped like feather dusters., paths: Leeches stand up along them and wave.}
    indoors: false
    level: 1
    look: garden
    tags: [tea, fields, terraces, hillside, picking, plantation]
    neighbors: [Estate Road, Field Shrine, Pickers' Steps, Viewpoint]
    characters: [tea picker, field supervisor, leopard, old picker's ghost]
    objects: [field stone, picking basket, levelling stick, plastic cape, leech salt]
  - name: Coffee Grove
    description: Glossy shrubs climb a slope steep enough to need a handhold, under bananas and tall shade trees. The oldest coffee bush has a trunk like a thigh. Red bottles hang from the branches to trap beetles.
    life: Cherries patter into buckets, and a song is passed along from row to row.
    background: The whole hill flowers on the same morning, nine days after the first rain. The fruit ripens one berry at a time.
    moods: {abandoned: Orange rust has stripped the branches and vines have roped them together., burnt: Black sticks stand in ash and the hill smells of breakfast., festive: The last basket of the harvest is being carried down with ribbons on it.}
    scenery: {bottles: They are baited with spirits and have to be labelled as poison., bananas: They are for shade and for lunch., shrubs: Each gives about one bag of coffee a year.}
    indoors: false
    level: 0
    look: jungle
    tags: [coffee, grove, finca, harvest, cherries, plantation]
    neighbors: [Estate Road, Pulping House, Cocoa Walk, Nursery]
    characters: [coffee picker, agronomist, civet]
    objects: [coffee bush, coffee cherries, machete, straw hat, hand of bananas]
  - name: Cocoa Walk
    description: At the bottom of the valley, low trees meet overhead and the ground is deep in leathery leaves. Each cocoa tree bears straight from its trunk. Split husks are heaped beside a log used for breaking them.
    life: The air is thick and full of midges. A pod drops with a hollow knock.
    background: The flowers are pollinated by midges that breed in the rotting husks, so a tidy grove bears nothing.
    moods: {abandoned: Pods hang black and hollow where the squirrels have been., flooded: Husks sail between the trunks like toy boats., night: Frogs are going at it from every side.}
    scenery: {husks: They are burnt to make soap., log: It is notched from end to end., leaves: Stamp before you step.}
    indoors: false
    level: 0
    look: jungle
    tags: [cocoa, cacao, chocolate, orchard, valley, plantation]
    neighbors: [Coffee Grove, Fermenting Shed, Stream]
    characters: [cocoa farmer, civet]
    objects: [cocoa tree, cocoa pod, harvesting hook, rubber boots]
  - name: Nursery
    description: Black netting on bamboo poles roofs twenty thousand seedlings, each in a plastic sleeve of earth. A potting bench stands by a heap of sieved soil, and a standpipe leans at the end of the beds.
    life: Water drips through the net. Coffee sprouts stand in rows with the bean still on their heads.
    background: Tea is grown from a single leaf and an inch of stem. Whole hillsides are one plant.
    moods: {abandoned: The seedlings have rooted through their sleeves and lifted the net., flooded: The sleeves have toppled and rolled to the low end., burnt: The net has dripped over everything in black beads.}
    scenery: {seedlings: They will give their first crop in four years., netting: It is rolled back a little more each month., beds: They are labelled with cut-up oil tins.}
    indoors: false
    level: 0
    look: garden
    tags: [nursery, seedlings, shade house, cuttings, plants]
    neighbors: [Coffee Grove, Pickers' Steps, Shed]
    characters: [agronomist, estate child]
    objects: [potting bench, standpipe, pruning knife, knapsack sprayer, bucket]
  - name: Pulping House
    description: A cast-iron pulper stands at the head of a flight of tiled tanks, under a roof with no walls. A concrete channel winds away downhill, closed by a sluice gate and smoothed by wooden paddles.
    life: Skins spit out one side and slippery beans the other. It smells of cider.
    background: The fruit must be pulped the day it is picked. The beans are ready when they squeak in the hand like pebbles.
    moods: {abandoned: Tadpoles have the tanks., flooded: The channel has overtopped and the wheel is racing., night: The day's picking is still going through under one bulb.}
    scenery: {tanks: A stick stood in the beans leaves a hole when they are done., channel: Good beans sink and bad ones travel., roof: Bats hang along the ridge.}
    indoors: true
    level: 0
    look: concrete
    tags: [wet mill, pulper, washing station, coffee, tanks]
    neighbors: [Coffee Grove, Drying Patio, Stream]
    characters: [mill mechanic, coffee picker]
    objects: [pulper, sluice gate, wooden paddle, coffee cherries, spanner]
  - name: Fermenting Shed
    description: Hardwood sweat boxes descend in three steps, so that each can be shovelled into the next. Banana leaves are stacked for covering them. The acid has eaten every nail, and the place is held together with pegs.
    life: The vinegar makes your eyes run, and the heaps are hot to the elbow.
    background: Six days here turn a bitter purple seed into something that might become chocolate.
    moods: {abandoned: Termites have left only the outsides of the planks., night: Warmth comes off the boxes and a dog is asleep against one., haunted: The heap has been turned already and the shovel is still rocking.}
    scenery: {pegs: They have been pickled black., leaves: The yeast lives on their undersides.}
    indoors: true
    level: 0
    look: timber
    tags: [fermentary, cocoa, sweat boxes, shed, chocolate]
    neighbors: [Cocoa Walk, Drying Patio]
    characters: [cocoa farmer, dog]
    objects: [sweat boxes, wooden paddle, cocoa stick, cocoa pod]
  - name: Drying Patio
    description: A concrete floor as big as a football pitch slopes gently to a drain. Along one side, wire drying beds stand on trestles. A tin roof mounted on railway wheels waits at the end of its track.
    life: Rakes draw long furrows in the beans, and everyone keeps an eye on one cloud.
    background: At the first drop the cook, the clerk and the owner all run to push the roof.
    moods: {abandoned: Grass has ruled the floor into squares., festive: It has been swept for dancing and a loudspeaker roped to the roof., night: The beans are heaped under tarpaulins and the concrete gives back its heat.}
    scenery: {roof: Six can move it and four can stop it., trestles: They stand in tins of oil against ants., drain: It has a sieve that is emptied into the second grade.}
    indoors: false
    level: 0
    look: yard
    tags: [drying yard, patio, beans, coffee, cocoa, beds]
    neighbors: [Pulping House, Fermenting Shed, Sack Store]
    characters: [coffee picker, estate child, cocoa farmer]
    objects: [drying beds, wooden rake, moisture meter, straw hat]
  - name: Withering Loft
    description: The top of the factory is one long room of small windows, floored in pine. A withering trough runs down each side with a fan at its end, and canvas chutes drop through the boards.
    life: Air roars up through a foot of green leaf, and the loft smells of apples.
    background: The leaf lies here overnight and loses half its weight. It is ready when a handful stays in a ball.
    moods: {abandoned: Swifts fly in at one end and out at the other., burnt: Only the steel frame is left with the fans hanging in it., haunted: A long hollow shows in the leaf as though someone had just got up.}
    scenery: {chutes: Boys have gone down them and been dismissed., windows: There are four hundred panes and one man to clean them., boards: They are polished by bare feet.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, withering, tea factory, leaf, troughs]
    neighbors: [Weighing Yard, Tea Factory]
    characters: [tea maker, old picker's ghost]
    objects: [withering trough, jute sack, broom, hurricane lamp]
  - name: Tea Factory
    description: Belts from one overhead shaft drive a brass rolling table and a row of sieves. The wood-fired drier takes up the end wall. Brown dust has stained everything to the colour of a violin.
    life: The rollers swing round like slow dancers, and the smell changes from grass to toast as you walk.
    background: The machines came up by ox cart in pieces. Their makers have closed and the estate casts its own spares.
    moods: {abandoned: The belts have rotted and dropped in loops., night: The rolling starts at two while the air is cool., burnt: The fire has run along the dust on every beam.}
    scenery: {sieves: They sort whole leaf from broken and broken from dust., belts: They are laced with wire., shaft: It turned by water until the stream was diverted.}
    indoors: true
    level: 0
    look: concrete
    tags: [factory, tea, rolling, drier, machinery, mill]
    neighbors: [Withering Loft, Tasting Room, Sack Store, Workshop, Generator Room]
    characters: [tea maker, mill mechanic]
    objects: [rolling table, wood-fired drier, tea chest, apron, shovel]
  - name: Tasting Room
    description: A white-tiled tasting bench runs beneath a window hooded to keep off glare. Lidded cups stand along it in dozens. There is a sample roaster at one end and a waist-high spittoon on wheels.
    life: A timer rings, and the slurping begins, as loud as tearing cloth.
    background: Soap and hair oil are forbidden here. One spoonful can move the price of a week's work by half.
    moods: {abandoned: Each cup has a brown ring and a dead moth., festive: A telephone bid has broken the estate record and sweets are going round.}
    scenery: {cups: They have teeth in the rim to hold back the leaf., window: It is cleaned with plain water only.}
    indoors: true
    level: 0
    look: tile
    tags: [tasting, cupping, samples, tea, coffee, laboratory]
    neighbors: [Tea Factory, Estate Office]
    characters: [buyer, tea maker]
    objects: [tasting bench, sample roaster, spittoon, tasting notes, cup of tea, kettle]
  - name: Sack Store
    description: Sacks rise to the rafters on slatted platforms, with a gap left all round for air. There are no windows. Tin stencils hang on a nail above the lock-up cage where the best lots go.
    life: It smells of hay and jute, and something small runs along the top.
    background: In a year of high prices the watchman sleeps on the stack.
    moods: {abandoned: The sacks have burst and weevils have been through the lot., flooded: The bottom layer has sprouted., haunted: The count comes out one sack more each time.}
    scenery: {stencils: They spell out ports that nobody here has seen., rafters: A rat snake is encouraged to live in them.}
    indoors: true
    dark: true
    level: 0
    look: timber
    tags: [warehouse, store, godown, sacks, export]
    neighbors: [Drying Patio, Tea Factory]
    characters: [estate clerk, night watchman, civet]
    objects: [lock-up cage, sack of coffee, sampling spike, tea chest, torch]
  - name: Estate Office
    description: A barred pay window opens on the veranda of a two-room building. Inside, ledgers climb to the ceiling round an iron safe, and the estate map has turned the colour of its product.
    life: A calculator is being checked against mental arithmetic.
    background: Every birth on the estate is entered in the same books as the crop. Some families have no other papers.
    moods: {abandoned: White ants have tunnelled through sixty years of wages., burnt: The debt books seem to have caught first., flooded: The rainfall figures are floating out of the door.}
    scenery: {ledgers: The older ones are signed with thumbs., window: Its sill is hollowed by elbows.}
    indoors: true
    level: 0
    look: timber
    tags: [office, accounts, pay, ledgers, manager]
    neighbors: [Weighing Yard, Tasting Room, Bungalow Veranda, First Aid Room]
    characters: [estate clerk, estate owner, field supervisor]
    objects: [iron safe, estate map, check roll, rainfall book, radio]
  - name: Bungalow Veranda
    description: The owner's house sits on a knoll under a red tin roof, with a veranda deep enough to dine on. A planter's chair faces three ranges of hills. Orchids hang in baskets along the eaves.
    life: A tray is set down, and a sunbird works its way along the flowers.
    background: The house was sited so that the factory could be heard. Owners wake if it stops.
    moods: {abandoned: Bougainvillea has pulled down one end of the roof., night: Moths as big as hands batter the lamp., haunted: The long chair creaks and its arms swing out.}
    scenery: {orchids: They were rescued from felled trees., roof: Rain on it ends all conversation., hills: The farthest belongs to another country.}
    indoors: true
    level: 1
    look: timber
    tags: [bungalow, veranda, house, hacienda, planter, porch]
    neighbors: [Estate Office, Living Room, Kitchen, Bedroom]
    characters: [estate owner, buyer, dog]
    objects: [planter's chair, silver teapot, old shotgun, hurricane lamp, cup of coffee]
  - name: Workers' Lines
    description: Two long houses face each other, divided into a room for each family and painted a different colour at every door. Satellite dishes are wired to the roofs. Bean rows and firewood fill every gap round the shared tap.
    life: Smoke leaks through the tiles, and school uniforms are drying on the hedge.
    background: A room goes with the job, so one of each family stays in the fields. The rest are in the city or abroad.
    moods: {abandoned: Pumpkins have climbed in at the doors., festive: Every step has a row of little lamps and a pattern in rice flour., night: The same serial is on behind twelve doors.}
    scenery: {dishes: One is also used for drying chillies., firewood: It is all prunings., door: Examination certificates are framed just inside.}
    indoors: false
    level: 0
    look: village
    tags: [housing, village, workers, quarters, homes]
    neighbors: [Weighing Yard, Pickers' Steps, Corner Shop]
    characters: [tea picker, estate child, coffee picker]
    objects: [shared tap, lunch tin, union notice, washing line, football]
  - name: Field Shrine
    description: Where the crop meets the forest, one huge fig tree has been left standing. A whitewashed niche sits among its roots, and strips of cloth are knotted to everything within reach. A spring comes out underneath.
    life: A wick burns in a saucer, beside the first shoots of the morning.
    background: The first workers set it up on the day they arrived. Pruning knives are laid here before the season.
    moods: {abandoned: The roots have closed round the niche and the wick is still trimmed., festive: A pot of sweet rice is being allowed to boil over., haunted: Every rag lifts together in still air.}
    scenery: {cloth: Each strip is a request., niche: The figure inside has been painted too often to identify., spring: It has never failed.}
    indoors: false
    level: 1
    look: forest
    tags: [shrine, sacred tree, spring, forest edge, offerings]
    neighbors: [Tea Terraces, Pickers' Steps]
    characters: [leopard, old picker's ghost, tea picker]
    objects: [fig tree, candle, handful of coins, pruning knife]
  - name: Estate Road
    filler: true
    description: Two strips of stone with grass between them double back across the hillside. Ferns hang from the cut bank.
    life: A horn sounds several bends away.
    background: It is remade by hand after every rainy season.
    moods: {abandoned: A slip has taken half its width.}
    scenery: {bank: The red clay shows every spade mark., ferns: They drip at all hours.}
    indoors: false
    level: 0
    look: jungle
    tags: [road, track, hairpin, hillside, plantation]
    neighbors: [Weighing Yard, Tea Terraces, Coffee Grove]
    characters: [pack mule]
    objects: [signpost, jute sack]
  - name: Pickers' Steps
    filler: true
    description: Rough stones go straight up the hill, cutting off the bends. Halfway there is a ledge at the height of a loaded back.
    life: Talk comes down from somewhere above.
    background: There are six hundred steps, and they are not paid time.
    moods: {abandoned: Moss has made them a green slide.}
    scenery: {ledge: A basket can be rested here without taking it off., stones: They are spaced for short legs.}
    indoors: false
    level: 0
    look: mountain
    tags: [steps, path, shortcut, hillside, plantation]
    neighbors: [Tea Terraces, Workers' Lines, Nursery]
    characters: [estate child]
    objects: [walking stick]
characters:
  - {name: estate owner, description: "A brisk woman in a man's hat and rubber boots, who came back from a bank in the capital.", persona: "My grandfather bought it from the company when they left. The price is set by people who have never seen a bush. I meant to sell within the year, and that was nine years ago.", topics: {prices: I look once a day and then go for a walk., rain: It used to come on the fifteenth., workers: Their children are all going to be nurses. I can't say I blame them.}, emoji: 👒, carrying: [rainfall book], wearing: [rubber boots]}
  - {name: tea picker, description: "A small, straight-backed woman with stained forefingers and a groove in her hair from the basket strap.", persona: "I pick with both hands and think about other things. Eighteen kilos makes the day's wage. My daughter is at college and has never been allowed to touch a bush.", topics: {picking: Two leaves and a bud. The third is cheating., scale: I know my weight before it does., leeches: Salt. Or wait and they drop off.}, emoji: 🍃, carrying: [picking basket, leech salt]}
  - {name: coffee picker, description: "A wiry man with taped fingers and a small radio tied to his belt.", persona: "I follow the harvest uphill from farm to farm. Take the red and leave the stalk, or there's none next year. At home I drink instant.", topics: {cherries: Suck one. It's like watermelon., pay: By the tin. See they don't heap it., snakes: The green ones sit in the bush at the height of your face.}, emoji: 🧺, carrying: [radio], wearing: [straw hat]}
  - {name: cocoa farmer, description: "An old man with a slow walk, who raps each pod with a knuckle as he passes.", persona: "I work the low ground for a share. I can open a pod with one blow and never nick a bean. I was fifty before I tasted chocolate, and found it very sweet.", topics: {pods: It sounds hollow when it's ready., ferment: Put your arm in. You should want to take it out., midges: Bless them and scratch.}, emoji: 🍫, wielding: [machete]}
  - {name: field supervisor, description: "A man in shorts and long socks, with a furled umbrella and a pocket book in a plastic bag.", persona: "My mother picked in this field, and her friends remind me. I'm shouted at from above and below. I walk twenty kilometres a day, none of it level.", topics: {muster: Six o'clock by the gong., leopard: We start at the other end and make a noise., fields: Number seven gives the flavour and number two the weight.}, emoji: 📋, carrying: [umbrella, check roll]}
  - {name: tea maker, description: "A grave, sleepless man in a brown coat, who puts his nose into every handful he meets.", persona: "Tea is made in the field and I can only avoid spoiling it. There are five minutes when it is right. I have not had an onion in thirty years.", topics: {withering: It should feel like a silk handkerchief., grades: The letters are size. They say nothing about goodness., drier: She eats a lorry of wood a week.}, emoji: 🍵, stays: [night], carrying: [tasting spoon]}
  - {name: agronomist, description: "A young woman from the research institute, muddy to the knee, who turns over leaves while talking.", persona: "I cover ninety farms on one motorbike. The rust climbs a little higher every year. The old people tell me things and I go away and prove them.", topics: {rust: Orange powder underneath. Wash your boots., shade: Less crop and more years., seedlings: These are resistant. Now we find out how they taste.}, emoji: 🌱, carrying: [moisture meter]}
  - {name: mill mechanic, description: "A cheerful man with nine fingers and a pocket full of bolts that he made himself.", persona: "Nothing here is younger than my father. I mend it with bus parts. In harvest I sleep beside the pulper and wake if it changes its note.", topics: {pulper: Too tight and it bites the beans., jeep: Park it facing downhill., finger: The rolling table. It was a very good batch.}, emoji: 🔧, stays: [night], carrying: [spanner]}
  - {name: estate clerk, description: "A neat woman with a rubber thimble and a cardigan over her shoulders.", persona: "I pay three hundred people on the tenth. I also write their letters and know their blood groups. The computer is kept in a box with a light bulb against the damp.", topics: {wages: Less rice and less the funeral fund., ledgers: I can find your great-grandmother and what she picked., safe: It is full for one night a month.}, emoji: 🧮, carrying: [ballpoint pen]}
  - {name: buyer, description: "A jet-lagged woman in new boots, with her own spoon in a leather sheath.", persona: "I taste three hundred cups a day and swallow none. I've come for one small lot I had two years ago. I try not to let my face put the price up.", topics: {tasting: Suck hard. Manners are no use., lot: Jasmine and apricot. They say it was an accident., road: I was sick at bend nineteen.}, emoji: 🥄, carrying: [tasting notes]}
  - {name: estate child, description: "A boy in a white school shirt, carrying his shoes to keep them clean.", persona: "It's an hour down to school and two back. I take my mother her lunch. I'm going to drive the lorry.", topics: {shortcut: Behind the nursery and don't touch the hairy plant., leopard: It ate our dog and the one before., school: I am third in maths.}, emoji: 👦, carrying: [lunch tin]}
  - {name: pack mule, description: "A mouse-coloured mule with white patches where the saddle rubs, standing across the way.", persona: "Two sacks is the arrangement. I can count. I walk on the outside edge because I prefer it.", speaks: false, emoji: 🐴, carrying: []}
  - {name: civet, description: "A long grey animal with a black mask, smelling faintly of boiled rice.", persona: "I take only the ripest. People follow me about collecting what I leave. I have no explanation.", speaks: false, emoji: 🦝, stays: [abandoned, night], carrying: []}
  - {name: leopard, description: "A pattern among the bushes that turns out to have a tail.", persona: "I have lain within a yard of all of you. The rows are just my height. I am chiefly interested in dogs.", speaks: false, emoji: 🐆, stays: [abandoned, night], carrying: []}
  - {name: old picker's ghost, description: "A barefoot woman in a wet blanket, whose basket never gets any fuller.", persona: "We walked up from the coast and planted all this. I owe only a little more on the advance. They buried me in number four, and it does very well.", topics: {advance: It was for the journey and the blanket., fields: That was all forest. We heard it fall., scale: It was wrong then too.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [brass token]}
objects:
  - {name: hanging scale, description: "A spring balance with a face like a station clock, resting a little below zero.", affordances: [], size: medium, emoji: ⚖️}
  - {name: muster gong, description: "A yard of railway line, with a bolt on a string for hitting it.", affordances: [], size: medium, emoji: 🔔}
  - {name: picking basket, description: "A deep cone of split bamboo, carried by a strap across the forehead.", affordances: [gettable, wearable, container], size: medium, emoji: 🧺, contents: [tea leaves, plastic cape]}
  - {name: tea leaves, article: some, description: "Soft bright shoots, each with a furled bud covered in silver down.", affordances: [gettable], size: tiny, emoji: 🍃, fresh: true}
  - {name: estate jeep, description: "Sixty years old, with a stone carried on the seat to serve as the handbrake.", affordances: [container], size: huge, emoji: 🚙, properties: [seat], contents: [rope, jerrycan]}
  - {name: jute sack, description: "Hairy, with three green stripes, and useful as an apron, a hood or a bed.", affordances: [gettable], size: small, emoji: 🛍️}
  - {name: field stone, description: "A whitewashed boulder lettered in tar.", affordances: [], size: large, emoji: 🪨, text: "FIELD No. 7. 11 HECTARES. PLANTED 1904. PRUNE EVERY FIFTH YEAR."}
  - {name: levelling stick, description: "A long cane laid across the bushes. Whatever stands above it is picked.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: plastic cape, description: "A fertiliser bag slit down one side, with the corner for a hood.", affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: leech salt, article: some, description: "Salt and tobacco tied in a rag on the end of a twig, for dabbing.", affordances: [gettable], size: tiny, emoji: 🧂}
  - {name: coffee bush, description: "The mother of the whole grove, bearded with lichen and propped on a forked pole.", affordances: [], size: huge, emoji: 🌳}
  - {name: coffee cherries, article: some, description: "Dark red and sticky, with a thin sweet flesh round two pale seeds.", affordances: [gettable, food], size: tiny, emoji: 🍒, fresh: true}
  - {name: machete, description: "Filed so often that it is half its first width, with a handle bound in tyre.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: straw hat, description: "Broad, sweat-lined and mended at the crown with sack twine.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: hand of bananas, description: "A dozen, each as short as a thumb and tasting of apple.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: cocoa tree, description: "Blotched and knobbly, with flowers like grains of rice growing out of the bark.", affordances: [], size: huge, emoji: 🌳}
  - {name: cocoa pod, description: "Ribbed and yellow, holding forty beans in a white pulp like sherbet.", affordances: [gettable, food], size: small, emoji: 🍈, fresh: true}
  - {name: harvesting hook, description: "A mitten-shaped blade on a pole, which cuts on the push and on the pull.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: potting bench, description: "Split bamboo on stakes, with a funnel cut from a bottle for filling sleeves.", affordances: [surface], size: large, emoji: 🪴, contents: [pruning knife, work gloves]}
  - {name: standpipe, description: "A black hose from the spring, tied to a post and stopped with a maize cob.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: pruning knife, description: "Curved like a parrot's beak, and meant to go through a branch in one pull.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: knapsack sprayer, description: "A hand-pumped tank, crusted turquoise with copper.", affordances: [gettable, wearable], size: medium, emoji: 🧴, properties: [vessel]}
  - {name: pulper, description: "A drum like a giant nutmeg grater, under a hopper, with a flywheel painted red.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: sluice gate, description: "A board in iron grooves, raised by a screw.", affordances: [], size: medium, emoji: 🚧, properties: [lever, source]}
  - {name: wooden paddle, description: "As tall as a man, and worn lopsided by pushing beans against the current.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: sweat boxes, article: some, description: "Each holds half a tonne, and has holes below for the juice to run out.", affordances: [], size: huge, emoji: 📦, properties: {smell: Vinegar with chocolate a long way behind it.}}
  - {name: cocoa stick, description: "Roasted beans pounded and rolled like a cigar, for grating into hot water with a bay leaf.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: drying beds, article: some, description: "Mesh tables at waist height, each tagged with a field and a date.", affordances: [surface], size: huge, emoji: 🫘, contents: [wooden rake, jute sack]}
  - {name: wooden rake, description: "Blunt-toothed, so as not to crack the parchment on the beans.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: moisture meter, description: "A cup with a dial, used to confirm what the foreman has found by biting.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: withering trough, description: "Thirty metres of wire mesh over a wind tunnel made of planks.", affordances: [container], size: huge, emoji: 🍃, properties: [device], contents: [tea leaves, jute sack]}
  - {name: hurricane lamp, description: "A tin paraffin lantern with a drift of wings inside the glass.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: rolling table, description: "A ribbed brass plate with a drum that circles over it, imitating a pair of palms.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: wood-fired drier, description: "An iron cabinet the size of a bus, with moving trays and a thermometer as long as an arm.", affordances: [], size: huge, emoji: 🔥, properties: [device]}
  - {name: tea chest, description: "Plywood, edged with tin and lined with foil.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [packet of tea, tin of silver tips], text: "BROKEN ORANGE PEKOE. NETT 48 KG. STOW AWAY FROM SOAP."}
  - {name: packet of tea, description: "The workers' monthly allowance, of the finest dust, twisted up in newspaper.", affordances: [gettable], size: small, emoji: 🍵}
  - {name: tin of silver tips, description: "Unopened buds, cut with scissors and dried on black cloth. It is worth a picker's year.", affordances: [gettable], size: small, emoji: 🥫}
  - {name: tasting bench, description: "On it is a hand balance that uses an old coin for its weight.", affordances: [surface], size: large, emoji: ☕, contents: [tasting spoon, packet of tea]}
  - {name: tasting spoon, description: "Round, deep and silver, so that it tastes of nothing.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: sample roaster, description: "Two little brass barrels over gas jets, each taking a handful.", affordances: [], size: medium, emoji: ♨️, properties: [device]}
  - {name: spittoon, description: "A copper funnel that an experienced taster can hit from two metres.", affordances: [], size: large, emoji: 🏺}
  - {name: tasting notes, article: some, description: "A ruled card, freckled with brown.", affordances: [gettable], size: small, emoji: 📝, text: "Lot 12, brisk, coppery. Lot 13, stewed. Lot 14, sacky. Lot 15, ask how much there is. Casually."}
  - {name: cup of tea, description: "Clear orange, with a gold ring where it meets the china.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: lock-up cage, description: "Weldmesh from floor to roof, with a hasp made from a lorry spring.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [sack of coffee, tin of silver tips]}
  - {name: sack of coffee, description: "Grey-green beans, sewn in with red twine and two ears left for lifting.", affordances: [gettable], size: large, emoji: 🫘}
  - {name: sampling spike, description: "A hollow steel point that draws a spoonful from a sack and lets the weave close behind it.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: iron safe, description: "It stands on bricks, with a dish of quicklime inside to keep the notes dry.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bundle of banknotes, title deed, brass token]}
  - {name: title deed, description: "Linen-backed and nibbled, with a plan coloured pink.", affordances: [gettable], size: small, emoji: 📜, text: "All that forest from the great rock to the second stream, saving the fig tree and a path to it."}
  - {name: brass token, description: "Old estate money, good for one day's work and spendable at one shop.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: estate map, description: "The fields fit together like a tortoise's shell, each with its number.", affordances: [], size: large, emoji: 🗺️, text: "Tea above the road. Coffee below. Cocoa by the river. Field 13 is marked Slipped."}
  - {name: check roll, description: "A tall book with a line for every worker and three weights for every day.", affordances: [gettable], size: small, emoji: 📒, text: "No. 114: 8, 7, 6. No. 115: 9, 9, 8. No. 116: absent, wasps."}
  - {name: rainfall book, description: "A reading for every day since the estate was opened.", affordances: [gettable], size: small, emoji: 📘, text: "Nil. Nil. Nil. 4 mm, blossom. Nil. 212 mm, bridge gone."}
  - {name: planter's chair, description: "Cane and teak, with arms that swing out to put your legs on.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: silver teapot, description: "A prize for the top price at auction, with a dent on the side away from guests.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: old shotgun, description: "Kept for firing over the heads of wild pigs. A wasp has built in the left barrel.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: shared tap, description: "Brass, on a concrete post, with a row of pots keeping their owners' places.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: lunch tin, description: "Three tiers, of rice, beans and something fiery, knotted in a cloth.", affordances: [gettable, food], size: small, emoji: 🍱, fresh: true}
  - {name: union notice, description: "Printed in red and stuck up with cooked rice.", affordances: [gettable], size: small, emoji: 📢, text: "Meeting Sunday after the market. 1. The daily rate. 2. Roofs. 3. Who tests the scale?"}
  - {name: fig tree, description: "A strangler, hollow up the middle where its host once stood.", affordances: [], size: huge, emoji: 🌳}
