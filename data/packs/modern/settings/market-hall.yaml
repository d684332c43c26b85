setting:
  name: Market Hall
  description: A covered market of food stalls and small traders under one iron roof.
  entrance: Market Arch
  near: [high-street, old-shops]
  keys: {shutter key: Bent from being turned at ankle level., inspector's key: Its brass tag bears the town arms., greasy key: It hangs on a loop of butcher's string.}
  doors: {roller shutter: It comes down with a noise like a load of gravel., folding iron gate: Its diamonds close up on unwary fingers.}
  themes: [a market hall, an indoor market, a covered market, a mercado in Valencia, a fish market, les halles of a French town, a food hall, a Victorian market in Leeds today, a farmers' market under one roof, the central market in Budapest, a wet market, butchers and greengrocers at dawn, stallholders fight to save their market, a public market, a shuttered market at night, shopping for cheese and vegetables]
  loose: [a flea market, a wholesale flower market, a delicatessen, an antiques arcade]
locations:
  - name: Market Arch
    description: Stone sheaves and a bull's head are carved over an arch built to admit a loaded cart. The market bell hangs just inside, and a flower stand rises in tiers against one pier.
    life: Shoppers go in light and come out lopsided.
    background: Nothing may be sold before the bell is rung.
    moods: {abandoned: A chain holds the gates and fly-posters cover the piers., festive: Fir trees in nets are stacked to the top of the arch.}
    scenery: {bull's head: It has spikes on it against pigeons., pier: Wheel hubs have gouged a groove in it.}
    indoors: false
    look: town
    tags: [entrance, market, arch, flowers, florist]
    neighbors: [Produce Aisle, Cross Aisle, Side Street]
    characters: [market inspector, pensioner]
    objects: [market bell, flower stand, bunch of tulips, string bag]
  - name: Produce Aisle
    description: Iron columns branch into a glass roof sixty feet up. Beneath it the stalls slope towards you, covered in imitation grass, and hanging scales dangle over the largest among bunches of paper bags.
    life: Prices are bawled across pyramids of oranges.
    background: Pitches pass from parent to child. The corner one has had the same surname for a century.
    moods: {abandoned: A tomato plant has come up in the gutter under a broken pane., snowbound: Snow on the glass has turned the whole hall dim and blue.}
    scenery: {roof: A lost balloon is lodged in the ironwork., stalls: They are hollow behind and full of empty boxes.}
    indoors: true
    look: stone
    tags: [fruit, vegetables, greengrocer, stalls, market]
    neighbors: [Market Arch, Fish Slabs, Cheese Stall, Lunch Counter]
    characters: [greengrocer, market porter]
    objects: [hanging scales, fruit crate, price card, apron]
  - name: Fish Slabs
    description: Marble counters tilt towards a gutter, in a bay tiled with pictures of boats. An ice chute comes through the wall at one end, and a lobster tank stands at the other.
    life: Mackerel shine in rows on the ice, and a hose is sent round your feet.
    background: The fish were given the shaded end, and the only floor that drains.
    moods: {abandoned: Dry scales glitter in the cracks of the marble., flooded: Eels have escaped and are exploring the aisle.}
    scenery: {counters: Brine has eaten them as rough as sugar., boats: One tile is in upside down.}
    indoors: true
    look: tile
    tags: [fish, fishmonger, seafood, ice, fish market]
    neighbors: [Produce Aisle, Butchers' Row, Cold Vaults]
    characters: [fishmonger, cat]
    objects: [lobster tank, filleting knife, oyster, rubber boots]
  - name: Butchers' Row
    description: Narrow booths face each other beneath steel rails hung with hooks. In the first a butcher's block stands on legs like a piano's, behind a curved glass front edged with plastic parsley.
    life: Cleavers thud, and a parcel is tied without being looked at.
    background: There were thirty butchers here once. Five remain, and each thinks there is room for four.
    moods: {abandoned: The hooks have rusted to the rails., haunted: The hooks swing one after another down the row.}
    scenery: {rails: They have points and sidings like a railway., parsley: It goes through the dishwasher weekly.}
    indoors: true
    look: tile
    tags: [butcher, meat, sausages, poultry, stalls]
    neighbors: [Fish Slabs, Cross Aisle, Loading Bay]
    characters: [butcher, egg woman]
    objects: [butcher's block, cleaver, dried sausage, cash box]
  - name: Cheese Stall
    description: The stall is built so high with shelves that only a hatch is left to serve through. A cheese wire is screwed to the counter, and olive tubs with wooden ladles are ranged along the front.
    life: A sliver is held out to you on the flat of a knife.
    background: Its neighbours have twice petitioned to have it moved nearer the door.
    moods: {abandoned: Hollow rinds sit on the shelves like hats., festive: A wheel the size of a drum is being split before an audience.}
    scenery: {shelves: Each plank is printed with dark circles., tubs: The ladles have holes for the brine.}
    indoors: true
    look: timber
    tags: [cheese, deli, olives, dairy, spices]
    neighbors: [Produce Aisle, Cross Aisle]
    characters: [egg woman, tourist]
    objects: [cheese wire, wedge of cheese, tin of saffron, loaf of bread]
  - name: Lunch Counter
    description: Nine stools are bolted round a zinc bar, with a kitchen the size of a wardrobe behind it. The griddle takes up half of that. A traders' slate hangs from a nail by the cups.
    life: Porters are having their dinner next to clerks having breakfast.
    background: It has no larder. The cook shouts across the aisle for what is needed.
    moods: {abandoned: The stools have split and shed their foam., night: At four in the morning this is the only light in the hall.}
    scenery: {stools: The end one is understood to be taken., cups: Each regular has a particular chip.}
    indoors: true
    look: tile
    tags: [food stall, counter, cafe, lunch, food hall]
    neighbors: [Produce Aisle, Haberdashery Balcony, Toilets]
    characters: [cook, market porter]
    objects: [griddle, traders' slate, bowl of soup, cup of coffee]
  - name: Haberdashery Balcony
    description: Lock-up booths line an iron gallery that runs round the hall. Bolts of cloth stand on end along the railing, and a button cabinet shares one booth with a machine for cutting keys.
    life: Shears crunch along a table, above the general roar from below.
    background: Rents are halved up here, because of the stairs.
    moods: {abandoned: Every bolt has faded down one side., burnt: Rolls of black ash keep their shape until touched.}
    scenery: {railing: A yard is marked off on it in notches., cloth: The sequined kind is kept at the front.}
    indoors: true
    level: 1
    look: timber
    tags: [balcony, fabric, haberdashery, buttons, bric-a-brac]
    neighbors: [Lunch Counter, Weigh Office]
    characters: [pensioner, shopkeeper]
    objects: [button cabinet, scissors, tape measure, woolly hat]
  - name: Weigh Office
    description: A glazed cabin juts from the wall, with a view down every aisle. The public balance stands on a mahogany table, beneath a plan of the pitches and a framed copy of the by-laws.
    life: A complaint about an encroaching box of leeks is being written down.
    background: Any customer may bring a purchase here to have its weight checked for nothing.
    moods: {abandoned: One pan of the balance has sunk under fallen plaster., haunted: The pans dip and come level with nothing in them.}
    scenery: {plan: The names are in pencil but seldom change., by-laws: Number nine forbids the sale of live bears.}
    indoors: true
    level: 1
    look: timber
    tags: [office, inspector, weights, scales, rents]
    neighbors: [Haberdashery Balcony, Cross Aisle]
    characters: [market inspector, greengrocer]
    objects: [public balance, brass weight, rent ledger, safe]
  - name: Cold Vaults
    description: Brick tunnels run under the whole hall, divided into stores by wooden slats. A trader's cage closes off each bay, and the ramp has two ruts worn in it by barrow wheels.
    life: Compressors shudder, and meltwater drips from the floor above.
    background: Lake ice was packed here in straw and lasted until autumn.
    moods: {abandoned: Forgotten potatoes have sent white shoots up the walls., flooded: Onions bob down the tunnel in procession.}
    scenery: {tunnels: Old stall numbers are tarred on the arches., ramp: It is steep enough to run away with you.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [cellar, cold store, vaults, storage, underground]
    neighbors: [Fish Slabs, Loading Bay]
    characters: [market porter, rat]
    objects: [trader's cage, sack barrow, fruit crate, torch]
  - name: Cross Aisle
    filler: true
    description: A flagged passage cuts between the backs of the stalls. Flattened boxes are wedged along both sides, under a clock with four faces.
    life: A voice behind you says to mind your back.
    background: It must be kept as wide as two baskets.
    moods: {abandoned: Pigeons walk down the middle.}
    scenery: {boxes: They have come from every warm country., clock: No two faces quite agree.}
    indoors: true
    look: stone
    tags: [aisle, passage, stalls, clock, market]
    neighbors: [Market Arch, Butchers' Row]
    characters: [pigeon]
    objects: [broom]
characters:
  - {name: greengrocer, description: "A hoarse woman in fingerless gloves, who closes a paper bag by swinging it over by the corners.", persona: Do not squeeze them. I have been up since three choosing those. Tell me what day you want to eat it and I will pick you one., topics: {prices: Come back at closing and it is all by the bowl., stall: I slept under it in a banana box.}, emoji: 🍊, wearing: [money apron]}
  - {name: fishmonger, description: "A cheerful man with crimson hands and a scale stuck to one eyebrow.", persona: Look it in the eye before you buy. I can do a plaice in twenty seconds. I have not felt my fingers since I left school., topics: {fish: Red gills and no smell. That is all there is to know., cat: Not mine. Eleven years and still not mine.}, emoji: 🐟, carrying: [filleting knife]}
  - {name: butcher, description: "A calm, tidy woman with a pencil behind her ear and a steel at her belt.", persona: "How many are you feeding? I can cut to within ten grams. The cheap end is better if you have three hours.", topics: {sausage: Pork and pepper and a cold attic., block: Salt and a wire brush every night.}, emoji: 🥩, wielding: [cleaver]}
  - {name: market inspector, article: the, description: "A slow-walking man in a council blazer, one pocket dragged down by something heavy.", persona: I collect the rents and test the scales. I may not accept so much as a grape. People hush as I come down the aisle., topics: {scales: The usual trouble is a thumb., pitches: The waiting list is six years for a corner.}, emoji: ⚖️, carrying: [brass weight]}
  - {name: market porter, description: "A short, wide man with a folded sack on one shoulder.", persona: Mind your backs! I shift four tons before you are awake. I know what is in every cage downstairs., topics: {vaults: Keep left or you come out under the bank., traders: They would lend each other anything except a customer.}, emoji: 📦, stays: [night], carrying: [sack barrow]}
  - {name: egg woman, nature: spirit, comes: [haunted], description: "A shawled countrywoman as pale as shell, with a basket that shoppers walk through.", persona: I walked in from the hills before it was light. I cannot go home until they are sold. There are only six left., topics: {eggs: Laid this morning., hall: I sat on this spot before they put the roof on.}, emoji: 👻, carrying: [string bag]}
objects:
  - {name: market bell, description: "Green bronze on an iron bracket, its chain looped up out of children's reach.", affordances: [], size: medium, emoji: 🔔, properties: {sound: A flat clang that reaches the farthest stall.}}
  - {name: flower stand, description: "Five steps of green planking, with holes cut to take zinc buckets.", affordances: [surface], size: large, emoji: 💐, contents: [bunch of tulips, scissors]}
  - {name: bunch of tulips, description: "Ten tight red buds, squeaking together in a cone of brown paper.", affordances: [gettable], size: small, emoji: 🌷, fresh: true}
  - {name: string bag, description: "It fits in a pocket and will stretch round a pumpkin.", affordances: [gettable], size: small, emoji: 🛍️}
  - {name: hanging scales, article: some, description: "A dented scoop beneath a dial, with a lead seal on the adjusting screw.", affordances: [], size: medium, emoji: ⚖️}
  - {name: fruit crate, description: "Thin stapled poplar, with a smiling lemon on the label.", affordances: [gettable, container], size: medium, emoji: 📦, contents: [ripe peach, apple]}
  - {name: ripe peach, description: "It sits in its own paper cup and would not last until tomorrow.", affordances: [gettable, food], size: tiny, emoji: 🍑, fresh: true}
  - {name: price card, description: "A fluorescent star on a wire spike, lettered with a fat pen.", affordances: [gettable], size: small, emoji: 🏷️, text: SWEET AS HONEY. 3 FOR 2. PLEASE DO NOT HANDLE.}
  - {name: money apron, description: "Navy drill, with a zip for notes and a sagging pouch for change.", affordances: [gettable, wearable], size: small, emoji: 👛}
  - {name: lobster tank, description: "Thick scratched glass, with a scatter of rubber bands on the bottom.", affordances: [], size: large, emoji: 🦞}
  - {name: filleting knife, description: "Sharpened so often that the blade is no wider than a pencil.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: oyster, description: "Opened and loosened, and trembling in a spoonful of sea.", affordances: [gettable, food], size: tiny, emoji: 🦪, fresh: true}
  - {name: butcher's block, description: "End-grain maple, scrubbed down into hills and valleys over three generations.", affordances: [], size: large, emoji: 🪵}
  - {name: cleaver, description: "A square blade with a hole in the corner for hanging it up.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: dried sausage, description: "Hard as a truncheon and dusted white, on a loop of red string.", affordances: [gettable, food], size: small, emoji: 🌭}
  - {name: cheese wire, description: "A slate board with a groove, and two feet of wire on a toggle.", affordances: [], size: medium, emoji: 🧀}
  - {name: wedge of cheese, description: "Ewe's milk, two years old, with the weave of a basket on its rind.", affordances: [gettable, food], size: small, emoji: 🧀, fresh: true, properties: {smell: Hazelnuts and wet wool.}}
  - {name: tin of saffron, description: "Kept under the counter, since it is worth more than the day's takings.", affordances: [gettable], size: tiny, emoji: 🌸}
  - {name: griddle, description: "A black iron plate that has been scraped daily and never washed.", affordances: [], size: large, emoji: 🍳, properties: [device]}
  - {name: traders' slate, description: "Debts are chalked on it by trade and settled on Saturdays.", affordances: [gettable], size: small, emoji: 🪧, text: "Fish, 11 coffees. Flowers, 2 soups. Cheese, paid in cheese."}
  - {name: button cabinet, description: "Sixty shallow drawers, each with a specimen wired to the front.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [card of pearl buttons, tape measure]}
  - {name: card of pearl buttons, description: "Real shell, still stitched to a card priced in a former currency.", affordances: [gettable], size: tiny, emoji: 🔘}
  - {name: public balance, description: "A brass beam on an agate edge, which will turn for a postage stamp.", affordances: [], size: large, emoji: ⚖️, text: Just weight and full measure.}
  - {name: brass weight, description: "One kilogram exactly, stamped underneath for every year it has been tested.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: rent ledger, description: "A long green book with a page for each pitch.", affordances: [gettable], size: small, emoji: 📗, text: Stall 41. Two weeks behind. Spoken to again about the gangway.}
  - {name: trader's cage, description: "Slats and chicken wire, with a padlock worth more than the door.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [fruit crate, dried sausage]}
  - {name: sack barrow, description: "Ash handles and iron wheels, with a dead porter's initials burnt into the frame.", affordances: [gettable], size: medium, emoji: 🛒}
