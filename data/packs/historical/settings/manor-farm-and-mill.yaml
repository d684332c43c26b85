setting:
  name: Manor Farm and Mill
  description: A lord's home farm in the old European countryside, with its barn and watermill.
  entrance: Farmyard
  near: [medieval-castle, medieval-abbey]
  keys:
    barn key: A foot long, with chaff in its pipe.
    miller's key: Floured into every crevice.
    dairy key: Tied to a cow's horn so as not to be pocketed.
  doors:
    half door: The top has been chewed by horses.
    plank door: A hole is cut at the bottom for the cat.
  themes: [a medieval farm, a watermill, a manor farm, an old flour mill, a peasant's life, serfs at harvest time, the miller's daughter, a tithe barn, a feudal estate in Normandy, a Tudor farmstead, a haunted mill, a German mill in the 1600s, a monastery grange, the eve of a peasants' revolt, a dairymaid in the eighteenth century, a medieval manor]
  loose: [a windmill, a shepherd's croft, a cider farm, a fulling mill]
locations:
  - name: Farmyard
    description: Thatched buildings stand round a dunghill as high as their eaves. A plough is drawn up by the horse pond, and a round dovecote rises in one corner.
    life: Geese advance on you in line.
    background: Each tenant owes three days' work a week here before touching his own land.
    moods: {abandoned: Nettles stand head high from wall to wall., snowbound: Only the dunghill shows dark and steaming.}
    scenery: {dunghill: It is listed among the lord's valuables., dovecote: Six hundred birds fed on other people's corn.}
    indoors: false
    look: village
    tags: [farmyard, farm, manor, yard, barton]
    neighbors: [Farmhouse Hall, Great Barn, Ox House, Orchard Path, Track, Fields]
    characters: [reeve, ploughman, dog]
    objects: [plough, pitchfork, cart, wooden bucket]
  - name: Farmhouse Hall
    description: The room is open to blackened rafters, where flitches hang out of the dogs' reach. One long table serves for meals and for the manor court. The rent chest stands behind it.
    life: Pottage plops, and a tenant is explaining about a pig.
    background: The lord has eleven manors and sleeps here twice a year.
    moods: {abandoned: Thatch has slumped in across the table., festive: The last sheaf presides over the harvest supper.}
    scenery: {flitches: As hard as planks., table: Hollows in it serve the boys as bowls.}
    indoors: true
    look: timber
    tags: [farmhouse, hall, manor house, kitchen, court]
    neighbors: [Farmyard, Dairy, Kitchen Garden]
    characters: [reeve, dairymaid, cook]
    objects: [rent chest, corn dolly, bowl of stew, horn lantern]
  - name: Great Barn
    description: Oak posts divide a space like a church into seven bays. Between two pairs of wagon doors lies the threshing floor, placed to catch the draught. A hole high in the gable is left for owls.
    life: Flails fall in turn, and chaff streams out at the door.
    background: Every tenth sheaf goes to the priest.
    moods: {abandoned: A few grey sheaves have sprouted and died again., burnt: The posts stand in a drift of parched grain.}
    scenery: {posts: Overlapping circles are scratched on them for luck., hole: Streaked with white.}
    indoors: true
    look: timber
    tags: [barn, tithe barn, threshing, hay, harvest]
    neighbors: [Farmyard, Granary]
    characters: [reeve, farmer, rat]
    objects: [flail, scythe, winnowing fan, bag of grain]
  - name: Ox House
    description: Four double stalls face a manger licked to a shine. An ox yoke hangs at the end of each, and a plank bed is slung above, where the warmth collects.
    life: There is a slow sound of chewing.
    background: Oxen are paired as calves and will only work on their own side.
    moods: {abandoned: Swallows' nests line the beam., night: Big bodies let themselves down with a groan.}
    scenery: {manger: A holed stone hangs over it against witches., bed: Reached by pegs.}
    indoors: true
    look: earth
    tags: [byre, stable, oxen, cowshed, cattle]
    neighbors: [Farmyard]
    characters: [ploughman, ox]
    objects: [ox yoke, smock, stool, blanket]
  - name: Dairy
    description: Two steps lead down to a limewashed room on the shady side. Shallow pans line a stone ledge, and a butter churn stands beside the cheese press.
    life: Whey drips steadily into a tub.
    background: Most of the milk is from ewes.
    moods: {abandoned: Blue mould has spread from the shelves to the walls., haunted: All the cream has turned at once.}
    scenery: {pans: Scalded daily and never soaped., ledge: Cold enough to make your wrist ache.}
    indoors: true
    look: stone
    tags: [dairy, milk, butter, cheese, buttery]
    neighbors: [Farmhouse Hall]
    characters: [dairymaid, child]
    objects: [butter churn, cheese press, cheese, lump of salt]
  - name: Millpond
    description: A clay bank holds back an acre of water, fringed with pollard willows. At its narrow end a sluice gate commands the race, and the water wheel stands against the mill's mossy flank.
    life: The wheel slaps round under a small rainbow.
    background: Part of the mill's rent is paid in eels.
    moods: {abandoned: Reeds have closed over all but a channel., flooded: Brown water pours over the whole length of the bank.}
    scenery: {willows: Cut for baskets every third year., race: Narrow and much deeper than it looks.}
    indoors: false
    look: river
    tags: [millpond, waterwheel, sluice, weir, stream]
    neighbors: [Orchard Path, Mill]
    characters: ["miller's daughter", drowned mill boy]
    objects: [sluice gate, water wheel, eel trap, fish hook]
  - name: Mill
    description: A great cogged wheel rises out of a pit and fills one end of the room. A wooden spout comes down through the ceiling to the meal ark. Even the cobwebs are thick with flour.
    life: The whole building trembles, and meal runs warm from the spout.
    background: Tenants must grind here. Hand mills are seized and used to pave the floor.
    moods: {abandoned: The cogs have dropped out like teeth., haunted: The gears are turning with the sluice shut.}
    scenery: {wheel: Its cogs are applewood and meant to break first., spout: Worn by the miller's thumb.}
    indoors: true
    look: timber
    tags: [mill, watermill, flour, gears, miller]
    neighbors: [Millpond, Stone Loft]
    characters: [miller, "miller's daughter"]
    objects: [meal ark, toll dish, mill notice, loaf of bread]
  - name: Stone Loft
    description: The millstones lie in a round wooden case beneath a hopper. A little bell is rigged to ring when the grain runs low, and a hoist rope hangs through a pair of flaps in the floor.
    life: The feed shoe chatters without pause.
    background: Stones that run empty strike sparks, so the miller sleeps lightly.
    moods: {abandoned: The upper stone has gone halfway through the floor., night: The mill works on in the dark while the water lasts.}
    scenery: {hopper: Polished inside like a chestnut., bell: Held quiet by the weight of the corn.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, millstones, grinding, sacks, hoist]
    neighbors: [Mill]
    characters: [miller, drowned mill boy, rat]
    objects: [millstones, mill pick, bag of grain, coil of rope]
  - name: Orchard Path
    filler: true
    description: A trodden way goes under leaning apple trees, past a wall with niches for hives.
    life: Pigs are busy among the windfalls.
    background: It is exactly as wide as a donkey with two sacks.
    moods: {abandoned: Mistletoe has smothered the trees.}
    scenery: {trees: Grafted on crab stocks., niches: Each has a slate roof.}
    indoors: false
    look: garden
    tags: [orchard, path, apples, bees, trees]
    neighbors: [Farmyard, Millpond]
    characters: [goat]
    objects: [ripe fruit]
characters:
  - {name: reeve, description: "A thin, worried man hung about with notched sticks, counting something over your shoulder.", persona: "They elected me, out of spite. I cannot read. Any shortfall comes from my own purse.", topics: {harvest: "Four grains back for each one sown.", lord: "I have seen his horse."}, emoji: 🌾, article: the, carrying: [tally stick]}
  - {name: miller, description: "A big white-dusted man with one flattened thumb and blue specks in his knuckles.", persona: "I take a sixteenth. They all say it is more. You will have to speak up.", topics: {stones: "A sheet of parchment apart, and never touching.", water: "The abbey upstream has been at it again."}, emoji: ⚙️, stays: [night], article: the, carrying: [toll dish]}
  - {name: "miller's daughter", description: "A strong, barefoot girl, wet to the knees, who lifts sacks without comment.", persona: "Father tells people I can do anything. I wish he would stop. I do work the sluice.", topics: {eels: "They run on the first dark night of autumn.", wheel: "Never clear it from the front."}, emoji: 💧, carrying: [eel trap]}
  - {name: dairymaid, description: "A smooth-skinned woman with mighty forearms and a flat place in her cap from leaning on cows.", persona: "I am up before the cock. The hens are mine too. Do not whistle near the cream.", topics: {butter: "It will not come in thunder.", cheese: "The hard one is for labourers, and for wedging doors."}, emoji: 🥛, carrying: [cheese]}
  - {name: ploughman, description: "A slow man who walks with one foot lower than the other, even indoors.", persona: "An acre a day is eleven miles. I sing to keep them going. They know when I miss a verse.", topics: {oxen: "Cheaper than a horse, and you can eat them after.", freedom: "A year and a day in a town, they say."}, emoji: 🧑‍🌾, stays: [night], wearing: [smock]}
  - {name: ox, description: "A red ox with brass knobs on his horns and a bald patch from the yoke.", persona: "He considers you at length. He breathes out. He goes on chewing.", speaks: false, nature: animal, emoji: 🐂, carrying: []}
  - {name: drowned mill boy, description: "A lad with duckweed in his hair, leaving prints of wet flour.", persona: "There was a branch in the wheel. I have nearly got it. Do not open the sluice yet.", topics: {pond: "It is quiet at the bottom.", bell: "I still come when it rings."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [fish hook]}
objects:
  - {name: plough, description: "A ten-foot beam on two wheels, with an iron share worth all the rest.", affordances: [], size: large, emoji: 🌱}
  - {name: pitchfork, description: "Grown in one piece in a hedge, and peeled when ready.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: rent chest, description: "Dug out of a single log, with a slot in the lid.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [court roll, silver pennies, farming treatise]}
  - {name: court roll, description: "Sheepskins stitched end to end, recording sixty years of small offences.", affordances: [gettable], size: small, emoji: 📜, text: "Agnes, for weak ale, twopence. John, for moving a boundary stone by night, sixpence."}
  - {name: silver pennies, description: "A quarter's rents in a stocking, many of them cut in half.", affordances: [gettable], size: tiny, emoji: 🪙, article: some}
  - {name: farming treatise, description: "A small book of advice, sent by the lord and still very clean.", affordances: [gettable], size: small, emoji: 📗, text: "Change your seed every year. Visit often, for servants idle."}
  - {name: corn dolly, description: "The last straws of the harvest, plaited into a hollow spiral.", affordances: [gettable], size: small, emoji: 🌾}
  - {name: flail, description: "A staff of ash and a club of holly, hinged with eelskin.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: scythe, description: "Its blade has been whetted as narrow as a willow leaf.", affordances: [gettable, weapon], size: medium, emoji: 🌙}
  - {name: winnowing fan, description: "A basket shaped like a scallop, with a handle on each side.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: ox yoke, description: "A shaped beam with two bent bows, each fitted to one neck.", affordances: [], size: large, emoji: 🐂, text: "Burnt into the wood: Lark and Linnet."}
  - {name: smock, description: "Coarse linen, oiled against rain and the same back and front.", affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: butter churn, description: "A tall, tapering tub with a plunger through its lid.", affordances: [container], size: large, emoji: 🧈, contents: [pat of butter]}
  - {name: pat of butter, description: "Heavily salted, stamped with a wheatsheaf and laid on a dock leaf.", affordances: [gettable, food], size: tiny, emoji: 🧈, fresh: true}
  - {name: cheese press, description: "A long pole with a boulder hung from the far end.", affordances: [], size: large, emoji: 🧀}
  - {name: sluice gate, description: "Elm boards in a slot, raised a hole at a time with a bar.", affordances: [], size: large, emoji: 🚧, properties: [lever]}
  - {name: water wheel, description: "Twelve feet across, with several paddles newer than the others.", affordances: [], size: huge, emoji: 🎡}
  - {name: eel trap, description: "A long wicker bottle, easy to enter from the wide end.", affordances: [gettable], size: medium, emoji: 🐍}
  - {name: meal ark, description: "A boarded bin with a roof-shaped lid and a padlock.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [sack of flour, wooden spoon]}
  - {name: sack of flour, description: "Wheat and rye together, with a little millstone in it.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: toll dish, description: "The miller's lawful measure, which looks deeper inside than out.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: mill notice, description: "A painted board, with pictures for those who have no letters.", affordances: [], size: medium, emoji: 🪧, text: "First come, first ground, saving the lord's corn."}
  - {name: millstones, description: "Two discs of gritstone, furrowed on their faces like a harp.", affordances: [], size: huge, emoji: 🪨, article: some}
  - {name: mill pick, description: "A steel wedge in a wooden handle, for recutting the furrows.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
