setting:
  name: Orchard and Apiary
  description: A fruit farm with its own beehives, press and honey room.
  entrance: Orchard Stall
  near: [farm, english-village, vineyard]
  keys:
    sticky key: Brown with bee glue, which nothing removes.
    loft key: Tied to a peg of pear wood.
    press key: Blackened by juice.
  doors:
    slatted door: It lets air through, and the smell of fruit.
    bee-tight door: Every gap has been stopped with felt.
  themes: [an orchard, an apiary, an apple orchard at harvest, a beekeeper's garden, a cider farm, a honey farm, a cherry orchard in blossom, beehives, fruit pickers for the summer, a Normandy orchard, an apple farm in Kashmir, the bees have vanished, an overgrown orchard, pick-your-own in New England, a pear and plum farm, a mystery among beekeepers]
  loose: [an olive grove, an orange grove, a tree nursery, a lavender farm]
locations:
  - name: Orchard Stall
    description: A roofed table stands at the gate, with sloping shelves for trays. The honesty box is screwed to one post, under a price board.
    life: Wasps are inspecting the plums.
    background: The takings are usually slightly over.
    moods: {abandoned: A seedling has come up through the shelves., festive: Forty varieties are set out on paper plates.}
    scenery: {shelves: They are stained in rings., gate: It is tied back with an old graft binding.}
    indoors: false
    level: 0
    look: garden
    tags: [stall, gate, farm shop, fruit, honey]
    neighbors: [Grass Ride, Press House, Track, Car Park]
    characters: [fruit grower, goose]
    objects: [honesty box, price board, jar of honey, apple]
  - name: Apple Rows
    description: Low trees are trained along wires in dead straight lines. A fruit bin stands at the end of each, and a picking ladder is propped on its single back leg.
    life: Fruit rumbles softly out of a bag somewhere down the row.
    background: Every tenth tree is a crab, planted for its pollen.
    moods: {abandoned: Unpruned shoots have met overhead., night: Frost candles burn in lines under the blossom.}
    scenery: {trees: Each has a knuckle where it was grafted., wires: Moth traps hang from them.}
    indoors: false
    level: 0
    look: garden
    tags: [orchard, apples, trees, picking, harvest]
    neighbors: [Grass Ride, Old Orchard]
    characters: [picker, fruit grower]
    objects: [fruit bin, picking ladder, picking bag, secateurs]
  - name: Old Orchard
    description: Tall, hollow trees lean about in long grass, hung with mistletoe. An ancient pear rests its limbs on crutches, and lead labels are nailed to some of the trunks.
    life: A woodpecker laughs and goes off low.
    background: Two of these varieties are known from nowhere else.
    moods: {abandoned: Years of windfalls have made the ground soft., haunted: One tree is in flower and fruit together.}
    scenery: {mistletoe: It grows in balls as big as armchairs., labels: The bark has swallowed half of each name.}
    indoors: false
    level: 0
    look: grass
    tags: [orchard, pear, old trees, meadow, blossom]
    neighbors: [Apple Rows, Bee Yard]
    characters: [goose, old beekeeper]
    objects: [ancient pear, pruning saw, straw skep, bench]
  - name: Bee Yard
    description: A dozen hives stand on rails in the lee of a hedge, each with a brick on its roof. The nearest beehive faces a shallow trough full of corks.
    life: Bees come in heavily, with orange pollen on their legs.
    background: The way each brick lies records how the queen is doing.
    moods: {abandoned: The boxes have toppled and wild comb hangs in the hedge., snowbound: A small patch has melted on every roof.}
    scenery: {hedge: It makes them fly above head height., corks: They give drinkers somewhere to stand.}
    indoors: false
    level: 0
    look: garden
    tags: [apiary, bees, hives, beekeeping, swarm]
    neighbors: [Old Orchard, Honey Room, Grass Ride]
    characters: [beekeeper, old beekeeper]
    objects: [beehive, smoker, hive tool, bee veil]
  - name: Honey Room
    description: A honey extractor is bolted to the middle of a tiled floor. Empty jars are stacked by the settling tank, and the window has a one-way escape for strays.
    life: A gold ribbon folds over on itself into the strainer.
    background: A jar is the life's work of about a thousand bees.
    moods: {abandoned: Wax moths have webbed the frames together., burnt: Wax has run out across the tiles and set.}
    scenery: {jars: They are sorted by which flower will go in them., tank: Its tap cuts off like scissors.}
    indoors: true
    level: 0
    look: tile
    tags: [honey, extracting, wax, jars, workroom]
    neighbors: [Bee Yard, Kitchen]
    characters: [beekeeper]
    objects: [honey extractor, hive records, beeswax candle, jar of honey]
  - name: Press House
    description: A cider press stands on a stone bed with a lip cut in it. Cloths hang from the beams, and barrels are racked along the back.
    life: Brown juice runs before the screw has even been turned.
    background: Neighbours bring their own fruit and leave a tenth.
    moods: {abandoned: The barrels have fallen into staves., festive: A fiddler has been stood on the press.}
    scenery: {cloths: They are tanned like leather., barrels: Each is chalked with a year.}
    indoors: true
    level: 0
    look: stone
    tags: [cider, press, barn, juice, barrels]
    neighbors: [Orchard Stall, Fruit Loft]
    characters: [cider maker]
    objects: [cider press, flagon of cider, bucket, apron]
  - name: Fruit Loft
    description: Slatted racks slide out in tiers under the rafters. A seed chest stands between them, and the shutters are lined with gauze.
    life: The smell of apples is strong enough to taste.
    background: Laid so as not to touch, the best keepers last until the next blossom.
    moods: {abandoned: Each fruit has shrunk to a walnut in its place., haunted: An apple rolls the length of the floor to your foot.}
    scenery: {racks: The names are pencilled on their ends., shutters: They are opened on cold nights.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, store, apples, racks, attic]
    neighbors: [Press House]
    characters: [cider maker, cat]
    objects: [seed chest, orchard plan, apple, torch]
  - name: Pickers' Hut
    description: Bunks and a long table share a boarded hut. A tally sheet hangs by the stove, and the ceiling is signed in several alphabets.
    life: Wet cuffs are drying along the stovepipe.
    background: It is full for nine weeks of the year.
    moods: {abandoned: Hornets have built over the top bunk., night: Low voices are telephoning home.}
    scenery: {bunks: The same people claim the same ones each year., ceiling: One name has nineteen dates after it.}
    indoors: true
    level: 0
    look: timber
    tags: [hut, pickers, bunkhouse, workers, seasonal]
    neighbors: [Grass Ride]
    characters: [picker]
    objects: [tally sheet, apple pie, rubber boots, pack of cards]
  - name: Grass Ride
    filler: true
    description: A mown strip runs beside a windbreak of poplars. Ruts show where the trailer turns.
    life: Bees pass overhead on a fixed route.
    background: The clover is left for them.
    moods: {abandoned: Plum suckers have closed it to a path.}
    scenery: {poplars: They all lean the same way., ruts: A squashed pear lies in one.}
    indoors: false
    level: 0
    look: grass
    tags: [path, ride, grass, windbreak, orchard]
    neighbors: [Orchard Stall, Apple Rows, Bee Yard, Pickers' Hut, Shed]
    characters: [goose]
    objects: [bucket, rope]
characters:
  - {name: fruit grower, description: "A weathered woman with a scarred left thumb, who looks at every tree as if about to cut it.", persona: I prune for three years ahead. One cold hour in spring can take the lot. I sleep badly in blossom time., topics: {apples: A pip never comes true. You have to graft., frost: It runs downhill like water.}, emoji: 🍎, stays: [night], carrying: [secateurs]}
  - {name: beekeeper, description: "A slow-handed man smelling of smoke, with his trousers tucked into his socks.", persona: I can hear when a hive has no queen. I gave up gloves years ago. Please don't stand in their road., topics: {swarm: They're never gentler. They've nothing to defend., stings: Scrape it out and walk away.}, emoji: 🐝, wearing: [bee veil], carrying: [smoker]}
  - {name: picker, description: "A quick young woman with strap marks on her shoulders and very short nails.", persona: I follow the fruit from cherries to pears. I fill six bins a day. It's putting a roof on my house., topics: {picking: Roll it upwards. Never pull., pay: By the bin and less for bruises.}, emoji: 🧺, wearing: [picking bag]}
  - {name: cider maker, description: "A round man whose hands are stained black to the wrist.", persona: I want the ones too bitter to eat. I add nothing but time. Every barrel has its own ideas., topics: {cider: It's ready when the blossom is out again., pear: That tree gave a ton the year I was born.}, emoji: 🍺, stays: [night], carrying: [flagon of cider]}
  - {name: goose, speaks: false, description: "A grey goose with a low undercarriage and apple pulp on her bill.", persona: The windfalls are mine. I announce all visitors. I do not step aside., emoji: 🪿, stays: [night], carrying: []}
  - {name: old beekeeper, nature: spirit, comes: [haunted], description: "A woman in a long black veil, behind which there is only a humming.", persona: Bees must be told of a death. They were never told of mine. So I go on seeing to them., topics: {bees: Knock three times with the house key and say it plainly., trees: I planted that one from a twig in a potato.}, emoji: 👻, carrying: [straw skep]}
objects:
  - {name: honesty box, description: "A padlocked tin with a slot, and a slate over it against rain.", affordances: [container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins]}
  - {name: price board, description: "A blackboard cut in the shape of a pear.", affordances: [], size: medium, emoji: 🪧, text: Eaters. Cookers. Honey. Windfalls free. Please bring back jars.}
  - {name: jar of honey, description: "Set pale and hard, with frosting on the shoulder of the glass.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: fruit bin, description: "A slatted wooden crate that holds a third of a tonne.", affordances: [container], size: large, emoji: 📦, contents: [apple, sizing ring]}
  - {name: sizing ring, description: "A wire hoop. Whatever drops through it goes for juice.", affordances: [gettable], size: tiny, emoji: ⭕}
  - {name: picking ladder, description: "Wide at the foot and pointed at the top, to slip between branches.", affordances: [], size: large, emoji: 🪜}
  - {name: picking bag, description: "A canvas pouch whose bottom unhooks to let the fruit out gently.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: secateurs, article: some, description: "The red has worn off the handles, and the blade is black with sap.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: ancient pear, description: "Three centuries old, and hollow enough for a child to stand in.", affordances: [], size: huge, emoji: 🌳}
  - {name: pruning saw, description: "A curved blade that cuts on the pull and folds into its handle.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: straw skep, description: "A coiled dome stitched with bramble, still used for taking swarms.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: beehive, description: "A stack of cedar boxes, with a slot and a landing board.", affordances: [container], size: large, emoji: 🐝, properties: [openable], contents: [honeycomb, queen cage]}
  - {name: honeycomb, article: some, description: "A frame capped with white wax, far heavier than it looks.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: queen cage, description: "A mesh box the length of a finger, plugged with sugar.", affordances: [gettable], size: tiny, emoji: 👑}
  - {name: smoker, description: "A tin with a snout and leather bellows, stuffed with old sacking.", affordances: [gettable], size: small, emoji: 💨}
  - {name: hive tool, description: "A flat steel lever, painted yellow for finding in grass.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: bee veil, description: "A brimmed hat with black mesh, and one worrying hole.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: honey extractor, description: "A steel drum with a crank, which flings the combs empty.", affordances: [], size: large, emoji: 🛢️, properties: [lever]}
  - {name: hive records, article: some, description: "Index cards, stuck together at the corners.", affordances: [gettable], size: small, emoji: 🗂️, text: "No. 7. Queen seen, marked blue. Six frames of brood. Temper poor."}
  - {name: beeswax candle, description: "Rolled from a sheet that is stamped all over with hexagons.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: cider press, description: "An iron screw in an oak frame, turned with a long bar.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: flagon of cider, description: "A stoneware jar with a finger loop and a wired cork.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: seed chest, description: "A tin-lined box, where anything precious is kept from the mice.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [show cup, penknife]}
  - {name: show cup, description: "A small silver trophy, won outright after three years running.", affordances: [gettable], size: small, emoji: 🏆, text: Best Dish of Five Dessert Apples}
  - {name: orchard plan, description: "A linen sheet of little circles, amended in four handwritings.", affordances: [gettable], size: small, emoji: 🗺️, text: "Row 2: russet, russet, blown down, Grandmother's seedling."}
  - {name: tally sheet, description: "Names down the side, and bins counted off in fives.", affordances: [], size: small, emoji: 📋, text: Start when the dew is off. Stalks on please.}
  - {name: apple pie, description: "Baked in an enamel dish, with a pastry leaf on top.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
