setting:
  name: Canal Boat
  description: A lived-in canal boat, moored at a lock with its keeper's cottage.
  entrance: Towpath
  near: [english-village, pub]
  keys:
    waterways key: It opens every tap and toilet on the canal.
    ignition key: Attached to a cork ball the size of an orange.
    cottage key: Black iron, with the number of the lock stamped in the bow.
  doors:
    painted door: A castle and a bunch of roses fill its two panels.
    low door: A pad has been tacked along the top, at forehead height.
  themes: [a canal boat, a narrowboat, living on a houseboat, a canal lock, a barge holiday, a narrowboat on the Grand Union, a péniche on the Canal du Midi, an Amsterdam houseboat, a lock-keeper's cottage, a cosy mystery on the canal, the towpath at dusk, a haunted canal tunnel, a Dutch barge, a boat on the Erie Canal, a floating home frozen in for the winter, locks and barges]
  loose: [an inland marina, a watermill, a rowing club boathouse, a camper van]
locations:
  - name: Towpath
    description: A cinder path runs between a hedge and the water. A long green boat is tied to a mooring ring, just short of a humped bridge with a canal notice on its pier.
    life: A bicycle bell rings, and moorhens scatter.
    background: It was made for horses, and changes sides wherever a landowner was difficult.
    moods: {abandoned: Reeds have closed in round the hull., snowbound: The canal is frozen and ducks are walking on it.}
    scenery: {bridge: Tow ropes have sawn grooves in its corner., boat: Her name is painted in shaded capitals.}
    indoors: false
    level: 0
    look: river
    tags: [towpath, canal, mooring, bank, bridge]
    neighbors: [Stern Deck, Lock, Tunnel, Footpath]
    characters: [coal seller, swan]
    objects: [mooring ring, canal notice, salvage magnet, bicycle]
  - name: Stern Deck
    description: There is room for two to stand beside the tiller, on boards that lift to show the engine. The roof stretches away ahead, loaded with logs and tubs, and a painted can sits by the chimney.
    life: The deck dips a little as you step aboard.
    background: She does four miles an hour, and is often overtaken by walkers.
    moods: {abandoned: The boards have rotted and the bilge is full of leaves., festive: Coloured bulbs run the whole length of the roof.}
    scenery: {engine: It has two cylinders and a great deal of brass., chimney: It lifts off for low bridges.}
    indoors: false
    level: 0
    look: river
    tags: [stern, deck, tiller, narrowboat, barge]
    neighbors: [Towpath, Galley]
    characters: [boat owner, dog]
    objects: [tiller, painted can, boat hook, windlass]
  - name: Galley
    description: Three steps lead down to a kitchen in which everything can be reached without moving your feet. A whistling kettle sits on the hob, and jars are screwed by their lids to the ceiling.
    life: Toast is browning, and the water pump gives a short growl.
    background: The tank lasts a fortnight, or three days with guests.
    moods: {abandoned: The jars are furred inside., flooded: Saucepans knock about at the foot of the steps.}
    scenery: {steps: Each has a lid and is full of tins., jars: They hold rice and spare split pins.}
    indoors: true
    level: 0
    look: timber
    tags: [galley, kitchen, boat, cooking, tea]
    neighbors: [Stern Deck, Saloon]
    characters: [boat owner, novice boater]
    objects: [whistling kettle, blackberry jam, loaf of bread, coffee mug]
  - name: Saloon
    description: Tongue-and-groove walls lean inwards over a room you can span with your arms. A coal stove stands on tiles in the corner, with lace-edged plates hung behind it and a box seat opposite.
    life: Ripples of light slide about on the ceiling.
    background: When anything new comes aboard, something else has to leave.
    moods: {abandoned: The floor slopes and the books have slid to one end., night: The stove ticks and the ropes creak as she settles.}
    scenery: {plates: They are souvenirs of seaside towns., walls: Every picture is screwed on at all four corners.}
    indoors: true
    level: 0
    look: timber
    tags: [saloon, cabin, living room, stove, houseboat]
    neighbors: [Galley, Sleeping Cabin]
    characters: [novice boater, cat]
    objects: [coal stove, box seat, canal guide, brass lamp]
  - name: Sleeping Cabin
    description: A cupboard bed lets down across the whole width of the boat. There is a porthole on each side, just above the waterline, and the woodwork is combed to look like oak.
    life: Ducks are nibbling weed off the hull, beside the pillow.
    background: In her working days a family of six lived in this much space.
    moods: {abandoned: The mattress has gone green underneath., haunted: The boat moves off smoothly as if taken in tow.}
    scenery: {porthole: It gives a view of passing ankles., woodwork: The knots were put in with a thumb.}
    indoors: true
    level: 0
    look: timber
    tags: [cabin, bedroom, berth, porthole, bed]
    neighbors: [Saloon]
    characters: [cat, old boatwoman]
    objects: [cupboard bed, boat log, melodeon, blanket]
  - name: Lock
    description: A deep brick chamber lies between two pairs of black gates. A balance beam reaches out over a quarter circle of ribbed paving, and the paddle gear stands beside it.
    life: Water spouts through the top gates, and onlookers offer advice.
    background: Each boat takes a swimming pool of water downhill with it.
    moods: {abandoned: Willows have rooted in the gates., flooded: The canal is pouring straight over the top.}
    scenery: {chamber: Small ferns and mussels live on its walls., gates: They are oak and are held shut by the water alone.}
    indoors: false
    level: 0
    look: river
    tags: [lock, gates, sluice, canal, paddles]
    neighbors: [Towpath, Lock Cottage, Coal Wharf, Weir Walk]
    characters: [lock keeper, novice boater]
    objects: [balance beam, paddle gear, windlass, rope]
  - name: Lock Cottage
    description: The front room has a bay window that looks both ways along the water. A toll desk is built into it, and flood heights are cut in the doorpost with their dates.
    life: Seedlings are coming on along the sill.
    background: No road has ever reached it. The piano came by boat.
    moods: {abandoned: Ivy has come in at the bay., haunted: A whip cracks three times outside to call for the lock.}
    scenery: {window: It has a small pane that opens for taking money., doorpost: The highest mark is above the light switch.}
    indoors: true
    level: 0
    look: brick
    tags: [cottage, lock keeper, toll house, home, office]
    neighbors: [Lock, Kitchen, Back Yard]
    characters: [lock keeper]
    objects: [toll desk, horse brass, waterproof jacket, torch]
  - name: Coal Wharf
    description: A hand crane stands on a cobbled quay, in front of a warehouse with a canopy over the water. Gas bottles are caged against the wall, next to the water tap.
    life: A hose is filling a tank, and news is being exchanged for as long as it takes.
    background: Lime and coal came in here, and cheese went out.
    moods: {abandoned: A sunken hull shows its ribs at the quay., festive: Boats are moored three deep with their brass polished.}
    scenery: {crane: A child could lift a ton with it very slowly., canopy: Swallows' nests are stuck along it.}
    indoors: false
    level: 0
    look: town
    tags: [wharf, boatyard, quay, coal, basin]
    neighbors: [Lock, Workshop]
    characters: [coal seller, boat owner]
    objects: [water tap, sack of coal, rope fender, tin of paint]
  - name: Tunnel
    description: A brick arch goes dead straight into the hill, with a ledge along one side. Orange mineral has run down the walls, and the far end is the size of a pinhead.
    life: An air shaft lets down a column of cold drips.
    background: Before engines, crews lay on their backs and walked the boats through.
    moods: {abandoned: A fall of bricks has dammed the channel., haunted: Boots are treading along the roof.}
    scenery: {ledge: Its handrail is missing in places., walls: Plates count off the distance.}
    indoors: true
    dark: true
    level: 0
    look: brick
    tags: [tunnel, dark, canal, underground, arch]
    neighbors: [Towpath]
    characters: [old boatwoman]
    objects: [legging board, horse brass, bucket, candle]
  - name: Weir Walk
    filler: true
    description: A plank bridge crosses the sill where spare water leaves the canal. An iron rack catches whatever floats down.
    life: The overflow keeps up a steady hush.
    background: It is raked every morning.
    moods: {abandoned: A mat of sticks has choked it.}
    scenery: {sill: It is slick with green weed., rack: It has collected several tennis balls.}
    indoors: false
    level: 0
    look: river
    tags: [weir, overflow, footbridge, path, water]
    neighbors: [Lock, Towpath]
    characters: [swan]
    objects: [football, plank]
characters:
  - {name: boat owner, description: "A brown-armed woman in dungarees, with a cranked iron handle stuck through the back of her belt.", persona: I sold a house to buy her. I move on every two weeks. My post is generally a county behind., topics: {boat: She's older than my mother and leaks less than you'd think., winter: Everyone asks if it's cold. I sit with the doors open.}, emoji: 🛶, stays: [night], carrying: [windlass]}
  - {name: lock keeper, description: "A white-bearded man in a slim lifejacket, who never seems to push anything very hard.", persona: I have seven locks and a weir. The water does the work if you wait for it. I've fished out two vicars., topics: {lock: Keep forward of the sill going down or you'll hang her up., tunnel: Sound your horn and wear a hat.}, emoji: 🧔, carrying: [boat hook]}
  - {name: novice boater, description: "A man in a new captain's cap, wet to the thigh on one side.", persona: I only came for the week. You push it left to go right. I've apologised to everyone since Saturday., topics: {steering: Nothing happens and then it all does., swan: We have been paying it in toast.}, emoji: 🧢, carrying: [canal guide]}
  - {name: coal seller, description: "A young woman, black to the elbows, who swings a sack ashore without looking where it lands.", persona: I do eighty miles of customers. I break ice to reach them if I must. I notice whose chimney isn't smoking., topics: {coal: Leave the money under the can., news: It travels faster on the towpath than the boats do.}, emoji: ⚫, carrying: [sack of coal]}
  - {name: swan, speaks: false, description: "A big cob with a muddy neck, who raps on hulls with his beak.", persona: This stretch is mine. There is a toll. I know which hatch is the kitchen., emoji: 🦢, stays: [abandoned, night], carrying: []}
  - {name: old boatwoman, nature: spirit, comes: [haunted], description: "A small woman in a quilted black bonnet, with one elbow resting on a tiller that is not there.", persona: I was born at one lock and wed at another. I never slept a night on the land. You've let my brasses go., topics: {horse: He went over the hill while we went under. I'm to meet him., cargo: Twenty-five ton of coal and late.}, emoji: 👻, carrying: [horse brass]}
objects:
  - {name: mooring ring, description: "An iron ring, worn thin on the side towards the lock.", affordances: [], size: small, emoji: ⭕}
  - {name: canal notice, description: "A cast-iron plate, with its raised letters picked out in white.", affordances: [], size: medium, emoji: 🪧, text: Mooring fourteen days. Pass moored craft slowly. Close all gates and paddles.}
  - {name: salvage magnet, description: "It hangs on a cord, and has recovered the same keys three times.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: tiller, description: "A swan-necked bar, striped like a barber's pole, with a brass pin.", affordances: [], size: large, emoji: ⚓, properties: [lever]}
  - {name: painted can, description: "A three-gallon water can, covered in roses of four strokes each.", affordances: [gettable], size: medium, emoji: 🌹, properties: [vessel]}
  - {name: boat hook, description: "An ash shaft, used mostly for getting plastic off the propeller.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: windlass, description: "An L-shaped iron handle with a square eye, for winding lock paddles.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: whistling kettle, description: "Red enamel, chipped on the day the boat met a bridge.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: blackberry jam, article: some, description: "Picked from the deck, on the side that walkers cannot reach.", affordances: [gettable, food], size: small, emoji: 🫙}
  - {name: coal stove, description: "A cast-iron box hardly larger than a hatbox, with a rail round the top.", affordances: [], size: large, emoji: 🔥}
  - {name: box seat, description: "A cushioned locker that is also the spare bed and the filing system.", affordances: [container], size: large, emoji: 🛋️, properties: [openable, seat], contents: [boat licence, brown teapot, bottle of wine]}
  - {name: boat licence, description: "A square of card meant for the window, with a number in heavy type.", affordances: [gettable], size: tiny, emoji: 🎫, text: Twelve months. No home mooring.}
  - {name: brown teapot, description: "A boat family's wedding piece, with a tiny teapot for a knob. Collectors pay well for them.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: canal guide, description: "A spiral-bound strip map, swollen from having been in the canal it describes.", affordances: [gettable], size: small, emoji: 🗺️, text: Shop at bridge 41. Last turning place before the tunnel. Allow a day for the flight.}
  - {name: brass lamp, description: "An oil lamp on a swivel bracket, with a smoke bell above the glass.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: cupboard bed, description: "By day it is a painted panel, with the bedding rolled up behind.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [hot-water bottle, paperback]}
  - {name: hot-water bottle, description: "It wears a cover crocheted from ends of many wools.", affordances: [gettable], size: small, emoji: 🧶, properties: [vessel]}
  - {name: boat log, description: "A desk diary with a kingfisher feather marking the place.", affordances: [gettable], size: small, emoji: 📒, text: "Six miles, nine locks. Rain. Duvet round the propeller."}
  - {name: melodeon, description: "A small squeezebox, with its bellows patched in sticking plaster.", affordances: [gettable], size: medium, emoji: 🪗}
  - {name: balance beam, description: "A squared oak trunk, white at the end and polished by trouser seats.", affordances: [], size: huge, emoji: 🪵, properties: [lever, seat]}
  - {name: paddle gear, description: "A greasy rack and pinion, with a catch that clinks over each tooth.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: toll desk, description: "A sloping desk with a brass slot, and a lid that locks.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [handful of coins, postcard]}
  - {name: horse brass, description: "A crescent moon, rubbed so often that its face has gone.", affordances: [gettable], size: tiny, emoji: 🌙}
  - {name: water tap, description: "A standpipe in an iron box, lagged with sacking and very slow.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: sack of coal, description: "Twenty-five kilos of smokeless ovals, enough for a cold week.", affordances: [gettable], size: medium, emoji: ⚫}
  - {name: rope fender, description: "A fat knotted cushion, made by hand round a piece of old tyre.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: legging board, description: "A short plank with an iron eye, hollowed by shoulder blades.", affordances: [gettable], size: medium, emoji: 🪵}
