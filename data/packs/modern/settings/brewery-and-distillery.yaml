setting:
  name: Brewery and Distillery
  description: An old works that brews beer on one side of its yard and distils spirits on the other.
  entrance: Brewery Yard
  near: [pub, warehouse]
  keys: {bond key: A heavy thing with a crown stamped on the bow., brewer's key: It shares its ring with a bottle opener., cork-fobbed key: Made to float if dropped in a vat.}
  doors: {barred warehouse door: It is painted black and has hasps for two padlocks., stave door: Built of old casks and still slightly curved.}
  themes: [a brewery, a distillery, a Scotch whisky distillery, a craft beer microbrewery, a bourbon distillery in Kentucky, a Bavarian brewery, a gin distillery, a whiskey tasting tour, a rare cask has gone missing, a beer factory, a rum distillery in Barbados, a Belgian family brewery, an abandoned brewery, a haunted distillery on Islay, brewing ale, a taproom among the tanks]
  loose: [a cider mill, a sake house, a vinegar works, a soft drinks bottling plant]
locations:
  - name: Brewery Yard
    description: Tall brick buildings close in a yard of sloping cobbles, their walls furred black by a mould that lives on alcohol. A keg stack stands beneath the hoist, and an iron lid covers the well.
    life: Empty kegs ring on the stones, and the whole place smells of porridge.
    background: The works was built here for the water, which has never been known to fail.
    moods: {abandoned: Barley has seeded itself between the cobbles., festive: Trestles fill the yard and a brass band is playing for beer.}
    scenery: {hoist: It juts from the top storey in a wooden hood., well: A dropped pebble takes three seconds.}
    indoors: false
    look: town
    tags: [yard, brewery, distillery, kegs, deliveries]
    neighbors: [Taproom, Brewhouse, Cooperage, Car Park]
    characters: [cooper, delivery driver]
    objects: [keg stack, van, pallet, work gloves]
  - name: Malt Loft
    description: Iron columns hold a low ceiling over boards polished by sliding grain. The malt mill stands at one end, boxed in red-painted wood, and sacks are ranged along the wall from palest to darkest.
    life: Husks rattle down a chute, and sweet dust hangs in the air.
    background: The mill was so well made that its makers went out of business for want of repairs.
    moods: {abandoned: The sacks have been gnawed hollow., haunted: Furrows draw themselves through the spilt barley.}
    scenery: {columns: Old tallies are chalked on them., sacks: The first tastes of biscuit and the last of coffee.}
    indoors: true
    level: 1
    look: timber
    tags: [malt, loft, barley, grain, mill, hops]
    neighbors: [Brewhouse, Pipe Gantry]
    characters: [brewery cat, old maltman]
    objects: [malt mill, malt shovel, handful of hops, broom]
  - name: Brewhouse
    description: A mash tun twelve feet across is sunk to its shoulders in a tiled floor. Next to it the brewing copper sends a flue up through the roof, amid a thicket of handwheels.
    life: Hops go in by the bucket, and a green, bitter steam rolls out.
    background: Everything runs downhill from here. The spent grain goes to a dairy herd.
    moods: {abandoned: The copper has turned green from rim to flue., night: A timer clicks and water begins heating for the first mash.}
    scenery: {flue: Its rivets are as big as buttons., handwheels: String is tied round the one that sticks.}
    indoors: true
    look: tile
    tags: [brewhouse, mash, brewing, beer, kettle]
    neighbors: [Brewery Yard, Malt Loft, Fermenting Room]
    characters: [head brewer, cellar hand]
    objects: [mash tun, brewing copper, mash paddle, brewing book]
  - name: Fermenting Room
    description: Slatted decking runs between the rims of six wooden vessels, each two storeys deep. The nearest fermenting vat has half its lid folded back. A gas alarm is fixed to the wall at knee height.
    life: Tan foam heaves and crackles, and one sniff over the edge makes your head jerk back.
    background: The same yeast has been skimmed from one brew and pitched into the next for ninety years.
    moods: {abandoned: The staves have shrunk and the hoops slid down., flooded: Brown water slops up through the slats.}
    scenery: {decking: You can see a long way down between your feet., gas alarm: The gas is heavy and fills a room from the bottom.}
    indoors: true
    look: timber
    tags: [fermentation, vats, yeast, washbacks, tanks]
    neighbors: [Brewhouse, Still House, Bottling Hall]
    characters: [head brewer, cellar hand]
    objects: [fermenting vat, hydrometer, jar of yeast, rubber boots]
  - name: Still House
    description: A pot still rises like a vast copper onion, its neck bending away through the wall. All its pipes lead to the spirit safe, which has a pedestal to itself and a stool in front.
    life: A clear thread of spirit runs behind glass, and the heat presses on your face.
    background: When a still wears out, the new one is given the same dents.
    moods: {abandoned: Scrap thieves have sawn through the neck., burnt: The roof has lifted off and the copper is every colour.}
    scenery: {pipes: Red is for wash and black for spirit., stool: Its legs have worn four pits in the floor.}
    indoors: true
    look: brick
    tags: [stills, distillery, whisky, gin, spirits]
    neighbors: [Fermenting Room, Barrel Warehouse, Pipe Gantry]
    characters: [distiller, tourist]
    objects: [pot still, spirit safe, bag of juniper, fire extinguisher]
  - name: Barrel Warehouse
    description: Casks lie three high on wooden rails over a floor of damp earth, their ends stencilled with years. The oldest cask is at the very back, next to a sample cage of rusty mesh.
    life: The cold air is so thick with vanilla and raisins that you could get tipsy on it.
    background: A fiftieth of the stock evaporates each year, and is called the angels' share.
    moods: {abandoned: Black mould hangs from the rafters in rags., haunted: A knuckle raps its way along the row towards you.}
    scenery: {rails: They slope just enough for one person to roll a cask., earth: It has never been concreted for fear of changing the taste.}
    indoors: true
    dark: true
    look: earth
    tags: [barrels, casks, cellar, rickhouse, bonded warehouse, ageing]
    neighbors: [Still House, Cooperage]
    characters: [distiller, old maltman, brewery cat]
    objects: [oldest cask, sample cage, copper valinch, stepladder]
  - name: Cooperage
    description: Loose staves lean in sheaves around a scorched ring on the floor. Hoops of every size hang from pegs, and the cooper's block stands among shavings that have been trodden into a kind of carpet.
    life: Hammer blows go round and round a barrel, and charred oak smokes sweetly.
    background: An apprentice who has served his time is rolled round the yard in a cask of his own making.
    moods: {abandoned: A half-raised cask has fallen open like a flower., burnt: Only the hoops are left in the ash.}
    scenery: {staves: Some are purple on the inside., hoops: Each is closed with two rivets.}
    indoors: true
    look: brick
    tags: [cooperage, barrels, workshop, oak, cooper]
    neighbors: [Brewery Yard, Barrel Warehouse]
    characters: [cooper, brewery cat]
    objects: [cooper's block, cooper's hammer, leather apron, torch]
  - name: Bottling Hall
    description: A narrow track with guide rails snakes through the room to a filling carousel. Crates are piled to the windows, and the wall behind the labeller is papered with labels that went on crooked.
    life: Thousands of bottles jostle along with a noise like sleigh bells.
    background: Before the machine came, twelve women did this with a hose and a paste pot.
    moods: {abandoned: The bottles still queue on the track under a fur of dust., night: A hose dribbles across the rinsed floor.}
    scenery: {track: It is lubricated with soap., crates: Several belong to firms that closed decades ago.}
    indoors: true
    look: concrete
    tags: [bottling, bottles, packaging, canning, labels]
    neighbors: [Fermenting Room, Taproom, Loading Bay]
    characters: [cellar hand, mechanic]
    objects: [filling carousel, bottle of stout, bottle of beer, clipboard]
  - name: Taproom
    description: A bar made from the side of an old vat curves across one corner, with eight beer taps along it. Barrels serve as tables, and framed medals climb the wall around a chalked tasting board.
    life: A tour party holds little glasses up to the light.
    background: Workers once queued here twice a day for their ration.
    moods: {abandoned: The glasses have dried to brown rings., festive: The first barrel of the winter ale is being broached with a mallet.}
    scenery: {barrels: There is nowhere to put your knees., medals: Most are from exhibitions before the wars.}
    indoors: true
    look: timber
    tags: [taproom, bar, tasting room, beer, visitors]
    neighbors: [Brewery Yard, Bottling Hall, Gift Shop, Toilets]
    characters: [head brewer, tourist]
    objects: [beer taps, tasting board, nosing glass, packet of crisps]
  - name: Pipe Gantry
    filler: true
    description: An iron footway crosses from one building to the next under a tin roof. A bundle of pipes keeps it company, wrapped in tarred canvas.
    life: Something gurgles past at your elbow.
    background: The revenue men inspect every joint yearly for pinholes.
    moods: {abandoned: Ferns sprout from the lagging.}
    scenery: {pipes: Each flange has a lead seal., footway: It rings at every step.}
    indoors: true
    level: 1
    look: steel
    tags: [gantry, walkway, pipes, bridge, catwalk]
    neighbors: [Malt Loft, Still House]
    characters: [pigeon]
    objects: [spanner]
characters:
  - {name: head brewer, article: the, description: "A strong-shouldered woman in wellingtons, with hop flakes caught in her plait.", persona: Nine tenths of brewing is cleaning. I taste at eight in the morning when my tongue is awake. The yeast does the real work., topics: {yeast: We keep a spare jar in another town in case of fire., hops: Early in the boil for bitterness and late for smell.}, emoji: 🍺, carrying: [hydrometer]}
  - {name: distiller, description: "A quiet man in a cardigan, who smells everything he is handed, including letters.", persona: I run the stills slowly. What I make tonight will be drunk after I retire. I gave up onions for this job., topics: {spirit: The first of the run is harsh and the last is oily. We keep the heart., casks: Two filled on the same day never turn out alike.}, emoji: 🥃, stays: [night], carrying: [nosing glass]}
  - {name: cooper, description: "A deafish man with one forearm visibly thicker than the other.", persona: Speak up. I use no glue and no nails. I can tell a cracked stave by the note., topics: {leaks: A strip of river reed in the joint cures most., charring: Forty seconds of flame. That is where your colour comes from.}, emoji: 🛢️, carrying: [cooper's hammer], wearing: [leather apron]}
  - {name: cellar hand, description: "A young woman soaked from the thighs down, with a coil of hose over her shoulder.", persona: I dig two tons of hot grain out before lunch. My socks have not been dry since spring. They are letting me brew a small batch of my own., topics: {vats: Never put your head in. There is no air down there., kegs: Tilt and roll. Lift one and you will remember it.}, emoji: 🪣, wearing: [rubber boots]}
  - {name: brewery cat, speaks: false, description: "A stout tortoiseshell with barley husks in her fur and a notch in one ear.", persona: She knows which pipes are warm. She watches a gap between two sacks. She has no time for visitors., emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: old maltman, nature: spirit, comes: [haunted], description: "A lopsided figure in canvas slippers, wavering like the air above a still.", persona: I turned the barley every four hours for forty years. They say it is angels that take the share. I let them say it., topics: {barley: It must be turned or it mats like a rug., share: A drop from each. It is never missed.}, emoji: 👻, carrying: [malt shovel]}
objects:
  - {name: keg stack, description: "Dented steel kegs, five high, each with two bands of the firm's green paint.", affordances: [], size: huge, emoji: 🛢️}
  - {name: malt mill, description: "Two pairs of rollers, with a magnet in the chute to catch stray nails.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: malt shovel, description: "Broad, flat and all of wood, so as not to bruise the grain.", affordances: [gettable], size: medium, emoji: 🪵}
  - {name: handful of hops, description: "Papery green cones that leave a sticky yellow powder on your palm.", affordances: [gettable], size: tiny, emoji: 🌿, properties: {smell: Grapefruit and pine resin.}}
  - {name: mash tun, description: "A round iron tub with a slotted floor and a set of toothed rakes.", affordances: [], size: huge, emoji: 🥣}
  - {name: brewing copper, description: "A riveted dome with a sliding hatch just wide enough for a thin cleaner.", affordances: [], size: huge, emoji: ♨️}
  - {name: mash paddle, description: "An ash oar with holes through the blade for breaking up lumps.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: brewing book, description: "A tall ledger, cockled by splashes, with one line to each brew.", affordances: [gettable], size: small, emoji: 📒, text: "Brew 4,118. Mashed at 66. Gravity 1042. Thunder about, yeast sulky."}
  - {name: fermenting vat, description: "Larch staves three inches thick, bound with iron rods and bleached by scrubbing.", affordances: [], size: huge, emoji: 🫧}
  - {name: hydrometer, description: "A glass float weighted with shot, which rides lower as the sugar is used up.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: jar of yeast, description: "Beige sludge under an inch of beer, with the lid left loose.", affordances: [gettable], size: small, emoji: 🫙, fresh: true}
  - {name: pot still, description: "Hammer marks dimple it all over, and a little window is set in the neck.", affordances: [], size: huge, emoji: ⚗️, properties: [device]}
  - {name: spirit safe, description: "A padlocked case of brass and glass, where spirit can be tested without being tasted.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [hydrometer, nosing glass]}
  - {name: bag of juniper, description: "Wrinkled blue-black berries in muslin, weighed out for one run of gin.", affordances: [gettable], size: small, emoji: 🫐, properties: {smell: A wet hillside.}}
  - {name: oldest cask, description: "A grey sherry butt with rusted hoops, now barely a third full.", affordances: [], size: large, emoji: 🛢️, text: No. 1. Not to be moved or sold.}
  - {name: sample cage, description: "A mesh cupboard with an official seal dangling from its hasp.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bottle of old whisky, cask ledger]}
  - {name: bottle of old whisky, description: "As dark as treacle, with a handwritten label. It would pay for a car.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: cask ledger, description: "Every cask has a line giving its row, its wood and its owner.", affordances: [gettable], size: small, emoji: 📕, text: "Cask 907, refill hogshead, row F. Weeping at the head. Dip again in spring."}
  - {name: copper valinch, description: "A yard of tube for drawing samples, worked by a thumb over the hole.", affordances: [gettable], size: medium, emoji: 🧪, properties: [vessel]}
  - {name: cooper's block, description: "A section of elm trunk, chopped into a saddle by years of axe work.", affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: cooper's hammer, description: "Four pounds of steel on a short handle, for driving hoops down.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: leather apron, description: "Stiff as a board and black with oak tannin across the thighs.", affordances: [gettable, wearable], size: medium, emoji: 🟫}
  - {name: filling carousel, description: "Twenty-four nozzles on a turntable, behind a screen scarred by burst bottles.", affordances: [], size: huge, emoji: 🍾, properties: [device]}
  - {name: bottle of stout, description: "Black and thick, with a dray horse on the label and sediment in the bottom.", affordances: [gettable, drink], size: small, emoji: 🍺}
  - {name: beer taps, article: some, description: "Each has a turned wooden handle, and the newest a label of masking tape.", affordances: [], size: large, emoji: 🍻, properties: [lever]}
  - {name: tasting board, description: "A slate in a frame, on which the prices have been rubbed out most often.", affordances: [], size: medium, emoji: 🪧, text: "Pale 3.8. Pilsner 4.6. Stout 6.0. Barley wine 10.5, small glasses only."}
  - {name: nosing glass, description: "Shaped like a tulip, with a glass disc to lay over the top.", affordances: [gettable], size: tiny, emoji: 🥂, properties: [vessel]}
