setting:
  name: Alien Market
  description: A covered bazaar where the traders of many species meet.
  entrance: Market Gate
  near: [spaceport, space-station]
  keys: {scent key: A porous bead that locks recognise by its smell., trader's tally: Half of a snapped shell rod., tuning key: A three-pronged fork that sounds below your hearing.}
  doors: {membrane door: It puckers shut like a drawstring bag., stall shutter: It has handles at five different heights.}
  themes: [an alien market, an alien bazaar, an intergalactic marketplace, a black market on a space station, a trading post at the edge of the galaxy, a flea market on another planet, a souk full of extraterrestrials, haggling with aliens, an interstellar night market, a galactic auction house, an alien pet shop, street food from a thousand worlds, the only human at a space fair, a merchants' asteroid, a space junk market, a deserted xeno trade hub]
  loose: [a shopping mall in space, an alien pawnshop, a galactic trade expo, a caravan of star nomads]
locations:
  - name: Market Gate
    description: Three arches of very different sizes pierce a wall of fused hull plate. The rules pillar stands before them, and a trough of disinfectant runs across all three thresholds.
    life: Shoppers wade, roll and are carried through the trough.
    background: The market began when two ships broke down in the same place with different parts missing.
    moods: {abandoned: The trough has dried and kept the last footprints., festive: Ribbons and strings of scent bladders hang from the arches.}
    scenery: {arches: The smallest comes up to your shin and has the most wear., trough: It has dyed the paving mauve.}
    indoors: false
    look: town
    tags: [gate, entrance, market, bazaar, alien]
    neighbors: [Landing Pad, Transit Stop, Awning Lane, Changers' Hall]
    characters: [market warden, human guide]
    objects: [rules pillar, translator bead, breathing mask, glow stick]
  - name: Changers' Hall
    description: Barred booths surround a great balance under a ribbed vault. Standard weights are chained to the floor, each beside its equivalent in six other systems.
    life: Rates are being sung, flashed and sprayed from booth to booth.
    background: All prices come down in the end to clean water.
    moods: {abandoned: Small change from dead empires lies in the cracks., haunted: One pan of the balance sinks under nothing.}
    scenery: {booths: One is filled to the top with brine., weights: The middle one is a tooth.}
    indoors: true
    look: stone
    tags: [money changer, bank, exchange, currency, scales]
    neighbors: [Market Gate, Auction Pit, Awning Lane]
    characters: [money changer, market warden, old pedlar]
    objects: [great balance, strongbox, ring money, credit chip]
  - name: Food Court
    description: Counters are grouped by chemistry, with broad coloured stripes on the floor between them. A tasting machine stands where the stripes meet, among stools, perches and shallow baths.
    life: Something is being fried, and your eyes water from thirty paces.
    background: Humans can eat at the green counters and survive the yellow.
    moods: {abandoned: The leftovers have taken root and reached the roof., night: The nocturnal species are having breakfast.}
    scenery: {stripes: The red one has eaten into the floor., perches: They are scored by generations of claws.}
    indoors: true
    look: tile
    tags: [food, street food, spices, stalls, eating]
    neighbors: [Awning Lane, Food Stall, Beast Pens]
    characters: [spice seller, human guide, pocket thief]
    objects: [tasting machine, spiral fruit, blue spice, bowl of noodles]
  - name: Beast Pens
    description: Cages and pressure tanks are stacked into a crooked street. A hatching tray stands at the front, and some enclosures have bars only on the floor.
    life: Hoots and clicks follow you along, and one cage repeats your cough.
    background: Every animal is asked three times whether it objects. Twice this has led to diplomatic relations.
    moods: {abandoned: Every cage is open and most were opened from inside., flooded: The things from the lower tanks are exploring.}
    scenery: {cages: The stoutest is the size of a teacup., tanks: Sucker marks ring the glass.}
    indoors: true
    look: earth
    tags: [pets, animals, creatures, livestock, menagerie]
    neighbors: [Food Court, Awning Lane]
    characters: [pocket thief, market warden]
    objects: [hatching tray, leathery egg, six-sleeved coat, work gloves]
  - name: Relic Row
    description: Machinery of unknown purpose is heaped on mats beneath the ribs of a scrapped ship. A curio cabinet holds the smaller pieces, behind a blast screen for customers who wish to try them.
    life: A dealer presses a stud, and all the neighbours duck.
    background: Goods are priced by weight until their use is discovered.
    moods: {abandoned: Only the things too heavy to steal remain on the mats., burnt: A perfectly round piece of the row is missing.}
    scenery: {mats: Each is woven with its owner's lineage., screen: It is dented from both sides.}
    indoors: true
    look: steel
    tags: [junk, relics, antiques, technology, salvage]
    neighbors: [Awning Lane, Under Market, Auction Pit]
    characters: [relic dealer, old pedlar]
    objects: [curio cabinet, star chart, earth spoon, power cell]
  - name: Methane Arcade
    description: A glass tunnel runs through a hall built for other lungs. The shops are on the far side of the panes, and goods pass through a trading drawer rimmed with frost.
    life: Tall shapes lean out of an orange fog and hold things up for you to see.
    background: Each side regards the other's air as an explosive.
    moods: {abandoned: The fog has drained away and left tar on the shelves., night: Slow lights pulse to each other beyond the glass.}
    scenery: {panes: Prices are scratched on them backwards., shops: Their counters are carved from water ice.}
    indoors: true
    look: steel
    tags: [arcade, shops, methane, jewellery, atmosphere]
    neighbors: [Awning Lane, Changers' Hall]
    characters: [human guide, money changer]
    objects: [trading drawer, singing crystal, phrase book, oxygen bottle]
  - name: Auction Pit
    description: Ledges descend in a funnel to a turntable of black stone. The auction gong hangs over it, with a lamp and a scent spray for bidders who cannot hear.
    life: A small moon is going cheaply to a buyer in a jar.
    background: Newcomers are advised to sit on their limbs.
    moods: {abandoned: A lot number lies alone on the turntable., festive: The year's unsold goods are being flung to the crowd.}
    scenery: {ledges: Some are heated and some have drains., turntable: It has borne an entire shuttle.}
    indoors: true
    look: stone
    tags: [auction, bidding, sale, pit, traders]
    neighbors: [Changers' Hall, Relic Row, Storeroom]
    characters: [relic dealer, money changer, spice seller]
    objects: [auction gong, bidding fan, cargo manifest, sealed parcel]
  - name: Under Market
    description: Curtained alcoves are squeezed between the piers that hold up the bazaar. Each has a folding stall, built to become a plain box in a moment.
    life: Offers are whispered from behind the curtains in your own mother's accent.
    background: The wardens raid it every ninth day, as advertised.
    moods: {abandoned: The curtains have rotted off their wires., haunted: Something plucks your sleeve and names a price.}
    scenery: {alcoves: All have a second way out., piers: Drips from the food counters have grown stalactites on them.}
    indoors: true
    level: -1
    look: concrete
    tags: [black market, smugglers, contraband, fence, weapons]
    neighbors: [Relic Row, Service Alley]
    characters: [relic dealer, pocket thief]
    objects: [folding stall, bottled memory, laser pistol, identity badge]
  - name: Awning Lane
    filler: true
    description: Awnings of solar sail and shed skin overlap above a winding lane. Signs jut out at every height.
    life: You are jostled by something soft and apologetic.
    background: Pitches are inherited, in some cases by budding.
    moods: {abandoned: The awnings hang in strips.}
    scenery: {awnings: One still has its scales., signs: Several are meant to be licked.}
    indoors: false
    look: town
    tags: [lane, stalls, aisle, bazaar, alley]
    neighbors: [Market Gate, Food Court, Relic Row]
    characters: [spice seller]
    objects: [lantern grub, recycling bin]
characters:
  - {name: market warden, description: A plated being as broad as a door with a badge riveted directly to her shell., persona: I check the weights. I settle quarrels by sitting down between the parties. Few last long., topics: {rules: A bargain is struck when both sides complain., thieves: Hold your bag with all of your arms.}, emoji: 🦀, stays: [night], carrying: [stun pistol]}
  - {name: human guide, description: A quick young woman in a cut-down coat with the spare sleeves tied round her waist., persona: I was born behind the noodle counter. I speak nine languages and smell a tenth. Stay close and don't show your teeth., topics: {haggling: Walk away twice. Three times is a proposal., food: Green stripe only. I mean it.}, emoji: 👩, carrying: [phrase book], wearing: [six-sleeved coat]}
  - {name: money changer, description: A column of small grey creatures standing on one another inside a single robe., persona: We are a family firm. Those at the bottom do the arithmetic. Our commission is very small when divided., topics: {rates: Your credits are down against the ring., gold: We take it for roofing.}, emoji: 🐭, carrying: [ring money]}
  - {name: spice seller, description: A feathery being on three stilt legs whose fronds are stained with the stock., persona: I can taste you from here. You have been eating out of packets. Let me help., topics: {spice: One grain for flavour. Two and you will hear colours until supper., home: It has two suns and everything dries beautifully.}, emoji: 🪶, carrying: [blue spice, spiral fruit]}
  - {name: relic dealer, description: A stout amphibian with a jeweller's lens over three of his eyes and one hand newer than the other., persona: Everything here belonged to an extinct race. That is why there is no guarantee. Please don't press that., topics: {spoon: Human and ceremonial. Very rare., hand: I found out what something did.}, emoji: 🐸, stays: [night], carrying: [earth spoon, star chart]}
  - {name: pocket thief, speaks: false, description: A six-legged ball of fur whose cheek pouches clink., persona: I like what shines. I fit up most sleeves. I was for sale once., emoji: 🐾, stays: [abandoned, night], carrying: []}
  - {name: old pedlar, nature: spirit, comes: [haunted], description: A many-jointed shimmer bent under a tray of wares that cast no shadow., persona: My star went out while I was here on business. I still take its money. I need only one more sale., topics: {wares: Maps of the coast. It was a lovely coast., price: Say the name of my world aloud.}, emoji: 👻, carrying: [bottled memory]}
objects:
  - {name: rules pillar, description: One text is cut into it in two hundred scripts with yours near the bottom., affordances: [], size: huge, emoji: 🗿, text: "No selling what can object. No eating the customers. Declare all spores."}
  - {name: translator bead, description: A soft grey pellet that settles into the ear by itself., affordances: [gettable, wearable], size: tiny, emoji: 🦻, properties: [device]}
  - {name: great balance, description: Its pans are as wide as ponds and will tip for an eyelash., affordances: [], size: huge, emoji: ⚖️}
  - {name: strongbox, description: A giant bivalve shell fitted with a hasp., affordances: [container], size: large, emoji: 🦪, properties: [openable], contents: [ring money, singing crystal]}
  - {name: ring money, article: some, description: Loops of iridium made to be carried on a tentacle., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: tasting machine, description: It has one funnel for the food and a needle for the customer., affordances: [], size: large, emoji: 🧪, properties: [device], text: "One chime, nourishing. Two chimes, decorative. Three chimes, name your next of kin."}
  - {name: spiral fruit, description: An orange coil that tightens when touched and tastes of smoked pear., affordances: [gettable, food], size: small, emoji: 🍊, fresh: true}
  - {name: blue spice, article: some, description: A twist of foil holding a thimbleful of glittering powder., affordances: [gettable, food], size: tiny, emoji: 🧂, properties: {smell: Cloves and thunderstorms.}}
  - {name: hatching tray, description: A bed of black sand with hollows of assorted shapes., affordances: [surface], size: large, emoji: 🪺, contents: [leathery egg, lantern grub]}
  - {name: leathery egg, description: Mottled and heavy with a row of small air holes., affordances: [gettable], size: small, emoji: 🥚, text: "Keep dry. Do not be the first thing it sees."}
  - {name: lantern grub, description: It can sleep for decades in its wicker ball and shines when shaken awake., affordances: [gettable], size: small, emoji: 🐛, properties: [light]}
  - {name: six-sleeved coat, description: Quilted in copper thread and sold as fitting all., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: curio cabinet, description: A lead-lined case of five-sided drawers., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [heavy cube, star chart, data chip]}
  - {name: heavy cube, description: A seamless die that falls slightly to the left of down., affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: star chart, description: A net of knotted wires with a pearl for each sun., affordances: [gettable], size: small, emoji: 🕸️}
  - {name: earth spoon, description: An ordinary teaspoon mounted upside down on a plinth., affordances: [gettable], size: small, emoji: 🥄}
  - {name: trading drawer, description: A sliding steel box with a seal at either end and tongs on a chain., affordances: [container], size: medium, emoji: 📥, properties: [openable], contents: [singing crystal, credit chip]}
  - {name: singing crystal, description: A smoky prism grown over a century in the cold., affordances: [gettable], size: tiny, emoji: 💎, properties: {sound: A thin chord that rises as your hand warms it.}}
  - {name: phrase book, description: A fat little volume with scratch panels for the scented languages., affordances: [gettable], size: small, emoji: 📕, text: "Too dear. I am only looking. That is my hand and it is not included."}
  - {name: auction gong, description: A disc of meteoric iron beaten thin in the middle., affordances: [], size: large, emoji: 🔔}
  - {name: bidding fan, description: It opens in steps and each coloured rib doubles the offer., affordances: [gettable], size: small, emoji: 🪭}
  - {name: folding stall, description: A hinged counter on castors with a quick-release pin., affordances: [surface], size: large, emoji: 🛒, contents: [bottled memory, injector]}
  - {name: bottled memory, description: A waxed phial of cloudy syrup labelled with a drawing of three moons., affordances: [gettable, drink], size: tiny, emoji: 🧴}
