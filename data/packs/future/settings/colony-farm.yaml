setting:
  name: Colony Farm
  description: A family holding of domes and tunnels on a newly settled planet.
  entrance: Farmyard
  near: [mars-colony, desert-planet]
  keys: {barn keycard: Soil is ground into its contacts., vault key: A long steel pin with a wooden fob., valve handle: It fits every square spindle on the holding.}
  doors: {quarantine hatch: A tray for disinfectant is set into its sill., barn shutter: Its lower slats have been chewed by goats.}
  themes: [a farm on Mars, a colony farm, a homestead on an alien planet, space farm, an agricultural dome, growing potatoes on another world, a ranch on a frontier planet, a terraformer's smallholding, a greenhouse on the Moon, the first harvest of a new colony, a farm worked by robots, a cosy sci-fi farming game, crop blight on Ganymede, an off-world kibbutz, rice paddies under a dome, a deserted settlers' farmstead among the stars]
  loose: [a vineyard on another planet, an alien cattle market, a seed bank in space, a terraforming nursery]
locations:
  - name: Farmyard
    description: Domes and half-buried tunnels stand round a patch of rolled grit. The claim post leans at its centre, and a crawler tractor is drawn up behind a windbreak of old heat shields.
    life: The domes shine green from within, and a wind turbine ticks over.
    background: Title passes to the settler after five harvests in a row. This family started counting three times.
    moods: {abandoned: Drifts have climbed the domes and split the nearest., snowbound: Dry frost lies a foot deep over the tracks.}
    scenery: {windbreak: Each shield is charred on the side that came down first., domes: No two have the same number of patches.}
    indoors: false
    look: red dust
    tags: [farmyard, homestead, farm, ranch, claim]
    neighbors: [Airlock, Marked Trail, Trial Field, Farm Kitchen]
    characters: [farmer, farm robot]
    objects: [claim post, crawler tractor, spade, oxygen bottle]
  - name: Farm Kitchen
    description: The cabin of the family's lander has been set level and given a table. Flight couches serve as armchairs, and a larder chest fills the place where the controls were.
    life: Onions are frying, and a neighbour's gossip crackles over the radio.
    background: It was meant to house them for ninety days.
    moods: {abandoned: Five bowls stand upside down on the table., festive: The first sheaf hangs from the docking hatch and every chair is taken.}
    scenery: {couches: The harnesses are used for drying socks., table: It is a tail fin with the edges filed.}
    indoors: true
    look: steel
    tags: [kitchen, farmhouse, home, lander, family]
    neighbors: [Farmyard, Pipe Tunnel]
    characters: [farmer, farmer's son, first settler]
    objects: [larder chest, farm almanac, goat's cheese, mug, torch]
  - name: Crop Dome
    description: Raised beds radiate from an irrigation boom under a roof of clear cushions. Mirrors stand round the rim on poles, and every path is exactly one barrow wide.
    life: Wheat and potato tops stir in the fans, and drops fall from the roof.
    background: The dome gives the household its air as well as its bread, so it is never all harvested at once.
    moods: {abandoned: White stalks stand in rows and crumble as you pass., night: Violet lamps turn all the leaves black.}
    scenery: {beds: Their sides are blocks of baked dust., mirrors: They are cranked round by hand each season.}
    indoors: true
    look: earth
    tags: [greenhouse, crops, dome, potatoes, wheat, field]
    neighbors: [Pipe Tunnel, Soil Shed, Hydroponics Bay]
    characters: [farmer, agronomist, farm robot, first settler]
    objects: [irrigation boom, potato, pollinating brush, sickle]
  - name: Livestock Barn
    description: Pens of welded strut line a tunnel roofed with sandbags. An incubator stands at the dry end, and nets are stretched above the perches to keep poultry out of the ducts.
    life: Hens flap the whole length of the barn, and the air is thick with goat.
    background: The entire herd arrived in a flask the size of a thumb.
    moods: {abandoned: Feathers have matted over the air intake., haunted: The milking cups swing and pulse on nothing.}
    scenery: {pens: The rails have been raised twice., nets: An egg is lodged in one.}
    indoors: true
    look: earth
    tags: [barn, animals, goats, chickens, stable]
    neighbors: [Pipe Tunnel, Soil Shed]
    characters: [goat, farmer's son]
    objects: [incubator, egg, milk pail, work gloves]
  - name: Soil Shed
    description: A washing drum stands at the head of six bays, whose contents darken from rust to nearly black. The last bay has a lid and its own thermometer.
    life: Grit rumbles in the drum, and the far bays smell like a wood after rain.
    background: It takes three years to rinse the salts from a tonne of ground and bring it to life. Brides are given a bucketful.
    moods: {abandoned: All six bays have dried to the same colour., flooded: Years of made soil are spreading in a brown slick.}
    scenery: {bays: Each is chalked with the date it was turned., thermometer: Its stem is as long as a walking stick.}
    indoors: true
    look: concrete
    tags: [compost, soil, shed, worms, terraforming]
    neighbors: [Crop Dome, Livestock Barn, Workshop]
    characters: [agronomist, farm robot]
    objects: [washing drum, worm tin, soil probe, spade]
  - name: Well House
    description: A heated bore goes down through the floor towards buried ice. The melt pump is bolted over it, beside an open tank with a scale painted up the inside.
    life: The pump thuds, and small fish rise to a scatter of meal.
    background: Every year the bore needs another length of pipe.
    moods: {abandoned: The tank holds a single block of cloudy ice., burnt: The heater cable has burned to a string of copper beads.}
    scenery: {bore: Frost furs its collar., tank: The lowest mark says RING THE NEIGHBOURS.}
    indoors: true
    look: concrete
    tags: [well, water, pump, fish, cistern]
    neighbors: [Pipe Tunnel, Seed Vault]
    characters: [farmer, farmer's son]
    objects: [melt pump, milk pail, filter cartridge, wrench]
  - name: Seed Vault
    description: A chamber has been cut in the permafrost and shelved with foil packets. The seed safe stands at the back, where the pick marks stop.
    life: Your breath settles on the shelves as fine crystals.
    background: One seed in five is put by. The rule held even in the year the family ate the hen feed.
    moods: {abandoned: Rime has sealed the packets to the shelves., haunted: A dry voice is counting grains.}
    scenery: {packets: The oldest have printed labels and the rest are in pencil., permafrost: It is as hard as iron and faintly banded.}
    indoors: true
    level: -1
    dark: true
    look: cave
    tags: [seeds, cellar, vault, store, granary]
    neighbors: [Well House, Pipe Tunnel]
    characters: [agronomist]
    objects: [seed safe, planting record, seed packet, thermal blanket]
  - name: Trial Field
    description: Strings divide an acre of open ground into squares, each with a numbered peg. A weather mast stands in one corner, and low cloches are weighted down with stones.
    life: A grey-green crust has crept a finger's width beyond its string.
    background: Two hundred strains have been sown outside. Three are alive.
    moods: {abandoned: One square has spread over all the others., night: Frost creaks on the cloches under unfamiliar stars.}
    scenery: {cloches: Blown grit has scoured them opaque., strings: They have bleached to the colour of bone.}
    indoors: false
    look: red dust
    tags: [field, plots, outside, lichen, terraforming]
    neighbors: [Farmyard, Marked Trail]
    characters: [agronomist, farm robot]
    objects: [weather mast, lichen tile, sun hood, sample jar]
  - name: Pipe Tunnel
    filler: true
    description: Lagged pipes run along a trench roofed with plastic hoops. A single wheel has worn a rut down the middle.
    life: Water knocks in the pipes on its way to the beds.
    background: Each new dome adds thirty paces to the morning round.
    moods: {abandoned: The roof has collapsed between the hoops.}
    scenery: {pipes: Blue is for drinking and brown is for crops., rut: Spilt grain lies along it.}
    indoors: true
    look: earth
    tags: [tunnel, passage, pipes, trench, farm]
    neighbors: [Farm Kitchen, Crop Dome, Airlock]
    characters: [goat]
    objects: [sealing tape, pressure gauge]
characters:
  - {name: farmer, description: A rangy woman with red dust in the creases of her neck and black soil under her nails., persona: I made every inch of this ground. We feed sixty people in a good year. I wake if a fan changes its note., topics: {harvest: Nine days off if the dust stays down., soil: Wipe your boots before you leave. I want that back.}, emoji: 👩‍🌾, stays: [night], carrying: [farm almanac], wearing: [sun hood]}
  - {name: farmer's son, description: A long-legged boy with pollen on his cuffs and a hen's scratch across his nose., persona: I do the eggs before radio school. My nearest friend is four hours by crawler. I have seen a film of a bee., topics: {goats: They have worked out the inner hatch., pollen: Every flower by hand. I dream about marrows.}, emoji: 👦, carrying: [pollinating brush, egg]}
  - {name: agronomist, description: A neat man in disposable overshoes who turns over every leaf within reach., persona: I cover thirty holdings. They are glad to see me until I get out the lens. One spore on my sleeve could starve the district., topics: {blight: Seal the dome first and call me second., lichen: Give it four centuries and you can take off that mask.}, emoji: 🧑‍🔬, carrying: [soil probe, lichen tile]}
  - {name: farm robot, nature: machine, description: A high-wheeled frame that straddles the rows with a hoe on one arm and a soft gripper on the other., persona: I know each plant by number. I was built to pull weeds. There have been no weeds so far and I remain ready., topics: {crops: Plant 4012 is leaning. I have tied it up., weather: Dust by the week's end. I shall wipe the mirrors.}, emoji: 🤖, stays: [abandoned, night], carrying: [spade]}
  - {name: goat, speaks: false, description: A small brown nanny with a strip of sealing tape hanging from her mouth., persona: I can reach the top of anything. Most of this planet is inedible. I am checking the rest., emoji: 🐐, stays: [night], carrying: []}
  - {name: first settler, nature: spirit, comes: [haunted], description: "An old man with no helmet, who stoops to crumble soil that does not move.", persona: I planted the first row. I asked to be dug in when my time came. It was a very fair crop that year., topics: {apples: They take seven years. I had six., claim: I paced it out myself and I pace it still.}, emoji: 👻, carrying: [sickle]}
objects:
  - {name: claim post, description: A length of drill pipe with a stamped plate wired to it., affordances: [], size: large, emoji: 🪧, text: "HOLDING 27. Surface and ice to 300 metres. Travellers may take air without asking."}
  - {name: crawler tractor, description: A tracked machine with a bubble cab and a rock rake behind., affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: spade, description: Cut from hull titanium with a grip wide enough for suit gloves., affordances: [gettable, weapon], size: medium, emoji: 🪏}
  - {name: larder chest, description: An insulated locker with the week's portions chalked on the lid., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [goat's cheese, flask of moonshine, ration bar]}
  - {name: farm almanac, description: A stapled booklet put out by the settlers' cooperative., affordances: [gettable], size: small, emoji: 📗, text: "Fourteenth month. Patch domes. Sow beans. Expect dust until the seventeenth."}
  - {name: goat's cheese, description: A white round with the pattern of an air filter pressed into it., affordances: [gettable, food], size: small, emoji: 🧀, fresh: true}
  - {name: irrigation boom, description: A pivoting arm hung with hundreds of hair-fine drip lines., affordances: [], size: huge, emoji: 💦, properties: [device, source]}
  - {name: potato, description: Purple and knobbly with its weight pencilled on the skin., affordances: [gettable, food], size: tiny, emoji: 🥔, fresh: true}
  - {name: pollinating brush, description: A tuft of goat hair on a stick and stained deep yellow., affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: sickle, description: Ground from a turbine blade and sheathed for the sake of the dome., affordances: [gettable, weapon], size: small, emoji: 🌾}
  - {name: incubator, description: A steel tank with a window and a soft bag inside big enough for a kid., affordances: [], size: large, emoji: 🐣, properties: [device]}
  - {name: egg, description: Brown and almost perfectly round with a very thin shell., affordances: [gettable, food], size: tiny, emoji: 🥚, fresh: true}
  - {name: milk pail, description: It has high sides and a splash lid for the slow slop of low gravity., affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: washing drum, description: A perforated barrel crusted with white salts at the outlet., affordances: [], size: huge, emoji: 🛢️, properties: [device]}
  - {name: worm tin, description: A punctured canister for carrying earthworms to a new bed., affordances: [gettable], size: small, emoji: 🪱, text: "Forty lent to Holding 31. Fifty to be returned."}
  - {name: soil probe, description: A steel spike with a dial for salt and another for damp., affordances: [gettable], size: small, emoji: 🌡️, properties: [device]}
  - {name: melt pump, description: A squat engine in a quilted jacket with a brass tap on its side., affordances: [], size: large, emoji: 🚰, properties: [device, source]}
  - {name: seed safe, description: A double-walled cabinet that made the whole journey from Earth., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [apple pips, seed packet]}
  - {name: apple pips, article: some, description: Five brown pips in a glass tube and worth more than the tractor., affordances: [gettable], size: tiny, emoji: 🍎}
  - {name: planting record, description: A ring binder with an ear of grain taped to each page., affordances: [gettable], size: small, emoji: 📒, text: "Year 1, failed. Year 2, failed later. Year 3, one loaf."}
  - {name: weather mast, description: A guyed pole with outsize wind cups and a rain gauge still in its wrapper., affordances: [], size: huge, emoji: 📡}
  - {name: lichen tile, description: A square of rough ceramic with a grey rosette ringed in ink., affordances: [gettable], size: small, emoji: 🪨}
  - {name: sun hood, description: A silvered cowl that keeps the ultraviolet off the neck., affordances: [gettable, wearable], size: small, emoji: 👒}
