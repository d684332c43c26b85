setting:
  name: Recycling Centre and Landfill
  description: Where a city's rubbish is sorted, baled or buried.
  entrance: Drop-off Yard
  near: [garage-and-scrapyard, factory]
  keys:
    salvaged key: One of hundreds picked off the belt, and the only one that fits anything.
    compactor key: Tied to a doll's arm so that it will be noticed.
    triangular key: The sort that opens every bin in the city.
  doors:
    roller shutter: Dented along the bottom by a loading shovel.
    reclaimed door: It still has a house number and a letter box.
  themes: [a recycling centre, a landfill, the rubbish tip, a garbage dump, the town dump, a waste sorting plant, waste pickers on a city dumpsite, a trash mountain, searching a landfill for a lost hard drive, a recycling plant at night, bin men and their depot, an e-waste yard, a waste transfer station, toys thrown away at the dump, a materials recovery facility, the council tip on a Sunday]
  loose: [a waste incinerator, a sewage treatment works, a paper pulping mill, a salvage and reclamation yard]
locations:
  - name: Drop-off Yard
    description: A raised roadway curves past a dozen numbered bays, each with a container sunk below it. The bottle bank stands at the end, and rescued garden ornaments line the wall under a sorting sign.
    life: A wardrobe goes over the edge and lands with a crack.
    background: It is busiest after holidays and house moves.
    moods: {abandoned: Mattresses have been heaped against the locked gate., festive: The green waste bay is solid with fir trees and dead garlands.}
    scenery: {bays: Wood is four and rubble is nine., ornaments: They are ranged in order of height.}
    indoors: false
    level: 0
    look: yard
    tags: [tip, skips, bins, recycling, entrance]
    neighbors: [Reuse Shop, Tipping Hall, Litter Fence, Office]
    characters: [site attendant, pensioner]
    objects: [bottle bank, sorting sign, skip, broom]
  - name: Reuse Shop
    description: A shed is furnished several times over with other people's things. Crockery is stacked along planks, exercise bikes stand in a herd, and a glass cabinet holds whatever might be worth something.
    life: Six clocks are ticking, to prove that they can.
    background: Some items have been through three times.
    moods: {abandoned: It has turned back into rubbish., haunted: A musical box starts up at the bottom of a crate.}
    scenery: {crockery: There are five of everything., bikes: None shows more than forty miles.}
    indoors: true
    level: 0
    look: timber
    tags: [shop, junk, second-hand, salvage, bargains]
    neighbors: [Drop-off Yard, Electrical Shed]
    characters: [repairer, searching man]
    objects: [glass cabinet, photo album, fur coat, teddy bear]
  - name: Tipping Hall
    description: Concrete walls, scraped to the steel, enclose a floor the size of a football pitch. A bin lorry is backed up to the heap, beneath a row of nozzles in the roof.
    life: A load slides out in one block and slowly falls apart.
    background: Each round is tipped in a known spot, so a lost thing can be looked for until noon.
    moods: {abandoned: The heap has settled into a grey felt., burnt: The roof sheets have peeled back over a hill of black tins.}
    scenery: {heap: It is mostly packaging., nozzles: They are for spraying a scent meant to be cherry.}
    indoors: true
    level: 0
    look: concrete
    tags: [tipping, garbage, lorries, transfer, hall]
    neighbors: [Drop-off Yard, Sorting Line, Workshop]
    characters: [compactor driver, rat]
    objects: [bin lorry, bin bag, shovel, fire extinguisher]
  - name: Sorting Line
    description: The conveyor belt runs the length of a raised cabin, between pairs of steel chutes. A magnet hangs over the far end, bearded with wire and bottle tops.
    life: Hands flick out left and right, faster than you can follow.
    background: A sorter makes forty picks a minute. Newcomers get seasick.
    moods: {abandoned: The belt has stopped with brands on it that are no longer sold., night: Videotape stirs in long streamers from the rollers.}
    scenery: {chutes: Each has a sample of what it wants wired above it., magnet: It tugs at your keys.}
    indoors: true
    level: 1
    look: steel
    tags: [sorting, conveyor, picking, plastic, plant]
    neighbors: [Tipping Hall, Bale Store, Staff Room]
    characters: [sorter]
    objects: [conveyor belt, needleproof gloves, message in a bottle, radio]
  - name: Bale Store
    description: Cubes of crushed cans and cardboard are stacked four high, with alleys between them. The baler lies along one wall, fed by spools of wire.
    life: Squashed bottles tick and creak as they try to recover.
    background: The cans pay for everything else. Mixed plastic can hardly be given away.
    moods: {abandoned: Wires have snapped and the stacks have avalanched., flooded: The cardboard has swollen into porridge.}
    scenery: {cubes: You can still read the labels., spools: Five wires go round every bale.}
    indoors: true
    level: 0
    look: concrete
    tags: [bales, baler, crusher, cans, cardboard]
    neighbors: [Sorting Line, Loading Bay]
    characters: [sorter, rat]
    objects: [baler, copper wire, bolt cutters, pallet]
  - name: Electrical Shed
    description: Dead fridges form a wall, and televisions lie face down in cages. A chemical locker stands apart on a drip tray, next to a drum of sand for batteries.
    life: A toy at the bottom of a cage keeps asking to play.
    background: A tonne of phones has more gold in it than a tonne of ore.
    moods: {abandoned: Paint tins have rusted through and run together., haunted: Every unplugged screen shows a different sitting room.}
    scenery: {fridges: One still has a child's drawing on it., drum: It is scorched round the rim.}
    indoors: true
    level: 0
    look: concrete
    tags: [e-waste, electrical, hazardous, computers, batteries]
    neighbors: [Reuse Shop, Litter Fence]
    characters: [repairer, site attendant]
    objects: [chemical locker, hard drive, wind-up torch, screwdriver]
  - name: Landfill Face
    description: A slope of torn bags and splintered furniture falls away to a black plastic liner. The compactor stands on top of it, on spiked steel wheels, and the ground gives underfoot like a mattress.
    life: Thousands of gulls go up together and come down again.
    background: Each day's rubbish is covered with soil. Newspapers dug up after forty years can still be read.
    moods: {abandoned: Tomato plants and pumpkins have run wild over it., burnt: The surface has caved in over pits of white ash.}
    scenery: {liner: Its seams are welded and signed., bags: Most were tied with a neat bow.}
    indoors: false
    level: 0
    look: wasteland
    tags: [landfill, dump, rubbish, trash, gulls]
    neighbors: [Litter Fence, Capped Hill]
    characters: [waste picker, compactor driver, searching man]
    objects: [compactor, picking hook, old newspaper, bin bag]
  - name: Capped Hill
    description: A suspiciously regular hill is dotted with black wellheads. Pipes run down from them to a gas flare, which stands beside a lined pond the colour of stewed tea.
    life: Larks are singing, and the air wobbles over the stack.
    background: Thirty years of the city lie under it. It sinks by a hand's breadth annually.
    moods: {abandoned: Bubbles rise steadily in every puddle., snowbound: Snow has melted in patches where the ground is warm.}
    scenery: {wellheads: Each hisses if you put your ear to it., pond: It is what drains out of the bottom.}
    indoors: false
    level: 0
    look: grass
    tags: [hill, methane, gas, leachate, mound]
    neighbors: [Landfill Face]
    characters: [waste picker, crow]
    objects: [gas flare, methane meter, rubber boots, sandwich]
  - name: Litter Fence
    filler: true
    description: A road of crushed brick follows a net as high as a house. Carrier bags are plastered all over the mesh.
    life: The bags rattle like applause.
    background: It is picked clean by hand after every gale.
    moods: {abandoned: The weight of plastic has pulled the poles over.}
    scenery: {road: Bits of bathroom tile show in it., net: A birthday balloon is caught near the top.}
    indoors: false
    level: 0
    look: wasteland
    tags: [fence, road, litter, net, perimeter]
    neighbors: [Drop-off Yard, Electrical Shed, Landfill Face]
    characters: [crow]
    objects: [traffic cone, odd sock]
characters:
  - {name: site attendant, description: "A broad man in orange, who can tell what is in a car boot from how the car sits.", persona: I say the same six things all day. I can spot a house clearance a long way off. I let those people take their time., topics: {bays: If it's two things stuck together it's number twelve., finds: We've had a coffin. Unused.}, emoji: 🦺, wearing: [hi-vis vest]}
  - {name: sorter, description: "A quick-eyed woman in a hairnet and arm guards, whose gaze keeps drifting to the left.", persona: I do clear plastic. I know what this whole town had for dinner. I wish they'd rinse it., topics: {belt: When it stops the room seems to go backwards., batteries: We get a fire a week from them.}, emoji: 🧤, wearing: [needleproof gloves]}
  - {name: waste picker, description: "A wiry woman in three layers of skirt and a man's boots, with a sack over her shoulder.", persona: I was recycling before they had a word for it. I know which lorry does the hotels. This hook put two children through school., topics: {copper: That pays best. Then cans and then white paper., compactor: Always stay where he can see your hat.}, emoji: ♻️, stays: [night], carrying: [picking hook, copper wire]}
  - {name: compactor driver, description: "A placid man in a spotless shirt, who leaves his boots on the step of the cab.", persona: I go over everything four times. What we sell here is space. I stopped smelling it in my first month., topics: {landfill: Tell me the date and I'll tell you where it's lying., gulls: They know the bank holidays.}, emoji: 🚜, carrying: [flask of tea]}
  - {name: repairer, description: "A young woman with a screwdriver through her bun and a pocket full of fuses.", persona: Half of this only needs a plug. I furnished my flat from bay six. I can't walk past a toaster., topics: {computers: People leave their whole lives on them., shop: Make me an offer and carry it yourself.}, emoji: 🔌, carrying: [spare fuse]}
  - {name: searching man, nature: spirit, comes: [haunted], description: "A grey figure in a dressing gown, turning things over without moving them.", persona: It went out with the Tuesday bins. It was in a biscuit tin. I've nearly got down to the right year., topics: {tin: It has a castle on the lid., hill: There's a whole street of us under there.}, emoji: 👻, carrying: [receipt]}
objects:
  - {name: bottle bank, description: "A green fibreglass bell with a rubber-fringed hole in its shoulder.", affordances: [], size: huge, emoji: 🍾, properties: {smell: Stale beer and vinegar.}}
  - {name: sorting sign, description: "A board of coloured symbols, amended several times with stickers.", affordances: [], size: large, emoji: 🪧, text: "No asbestos, gas bottles or trade waste. Do not climb in after anything."}
  - {name: glass cabinet, description: "A bow-fronted display case, with a brick in place of one foot.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [war medal, silver teapot]}
  - {name: war medal, description: "It was found in the toe of a shoe, and is kept in case of enquiries.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: silver teapot, description: "So black that it was thrown in with the scrap iron.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: photo album, description: "Fifty years of one family's holidays, priced for the sake of the cover.", affordances: [gettable], size: small, emoji: 📔, text: All of us at the lake. Dad's new car. The last summer at number nine.}
  - {name: fur coat, description: "Bald at the elbows, with a theatre ticket in the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: bin lorry, description: "Its tailgate is raised, and a plush rabbit is wired to the grille.", affordances: [], size: huge, emoji: 🚛, properties: [device]}
  - {name: bin bag, description: "Black and knotted, with something square pressing against the side.", affordances: [gettable, container], size: medium, emoji: 🗑️, contents: [shredded letter, odd sock]}
  - {name: shredded letter, description: "A handful of strips that have stayed more or less in order.", affordances: [gettable], size: tiny, emoji: 📄, text: "... regret that ... your letter of the ... no further ..."}
  - {name: conveyor belt, description: "Sticky black rubber a metre wide, with a stop cord above it.", affordances: [surface], size: huge, emoji: ⚙️, properties: [device], contents: [tin can, false teeth]}
  - {name: tin can, description: "Rinsed and peeled of its label by some conscientious household.", affordances: [gettable], size: small, emoji: 🥫, properties: [vessel]}
  - {name: false teeth, article: some, description: "An upper set, the third to come through this month.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: needleproof gloves, article: some, description: "Stiff grey gauntlets, with the right forefinger nearly worn through.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: message in a bottle, description: "A lemonade bottle with a crayoned page rolled up inside.", affordances: [gettable], size: small, emoji: 🍾, text: Dear recycling people. Please make this into a rocket.}
  - {name: baler, description: "A steel tunnel with a ram at one end that pushes with a hundred tonnes.", affordances: [], size: huge, emoji: 🗜️, properties: [device]}
  - {name: copper wire, article: some, description: "A hank stripped from many flexes and wound as tight as knitting wool.", affordances: [gettable], size: small, emoji: ➰}
  - {name: chemical locker, description: "A vented yellow cupboard for what is found at the back of sheds.", affordances: [container], size: large, emoji: ☣️, properties: [openable], contents: [weedkiller, tin of paint, bottle of bleach]}
  - {name: weedkiller, article: some, description: "A ribbed brown bottle of a kind that was banned decades ago.", affordances: [gettable], size: small, emoji: ☠️}
  - {name: hard drive, description: "A silver slab from the tray of those waiting to be drilled.", affordances: [gettable], size: small, emoji: 💽}
  - {name: wind-up torch, description: "Shaped like a penguin, and thrown out in perfect working order.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: compactor, description: "Fifty tonnes of machine, with bedsprings wound round its axles.", affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: picking hook, description: "A length of reinforcing rod, bent at the tip and bound with rag.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: old newspaper, description: "Brought up by a drill from twenty metres down, and barely yellowed.", affordances: [gettable], size: small, emoji: 📰, text: "NEW TIP WILL LAST A CENTURY, SAYS MAYOR"}
  - {name: gas flare, description: "A steel chimney, tempered to blue and straw colour near the top.", affordances: [], size: huge, emoji: 🏭, properties: [device]}
  - {name: methane meter, description: "A yellow box with a rubber tube for pushing on to a wellhead.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
