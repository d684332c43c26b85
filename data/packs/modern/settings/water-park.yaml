setting:
  name: Water Park
  description: A park of flumes, wave pools and fibreglass rocks.
  entrance: Splash Plaza
  near: [amusement-park, seaside-town]
  keys: {wristband key: It folds into a rubber strap with a number on it., lifeguard's key: It hangs on a red coil of plastic., corroded key: Chlorine has turned it green.}
  doors: {rock-effect door: A boulder with a handle and a keyhole., louvred door: The bottom slats have swollen with damp.}
  themes: [a water park, waterpark, an aqua park in Spain, water slides, an abandoned water park, a wave pool, floating round the lazy river, a summer job as a lifeguard, a Florida water park, a splash park, a birthday party at the flumes, the tallest water slide in the world, a water park after closing time, a Dubai aquapark, a pirate-themed water world, a haunted flume]
  loose: [a lido, a hot springs resort, a surf lagoon, a hotel beach club]
locations:
  - name: Splash Plaza
    description: A fibreglass dolphin leaps over a row of turnstiles, and coloured tubes knot themselves together in the air beyond. The park map stands where wet and dry paths divide, beside a bank of beach lockers.
    life: Children are undressing as they run, and screams come down the tubes.
    background: The park opened with one slide and a hosepipe.
    moods: {abandoned: The dolphin has faded white and lost a flipper., festive: A foam cannon is burying the arrivals to the waist.}
    scenery: {dolphin: It wears sunglasses., turnstiles: They read a chip in your wristband.}
    indoors: false
    look: street
    tags: [entrance, water park, turnstiles, aqua park, lockers]
    neighbors: [Wave Pool, Wet Walkway, Locker Room, Car Park]
    characters: [soaked father, lost child]
    objects: [park map, beach lockers, flip-flops, towel]
  - name: Wave Pool
    description: A beach of painted concrete fans out and slopes down to a cliff with gratings along its foot. The lifeguard chair stands on one wall, and sun loungers are drawn up in ranks behind the shoreline.
    life: A hooter sounds, a cheer goes up, and three hundred heads rise on the first swell.
    background: The waves run for ten minutes in each half hour, so that the guards can count everyone.
    moods: {abandoned: Bulrushes stand in a green puddle at the deep end., haunted: One wave comes in across the flat water and stops at your feet.}
    scenery: {gratings: Black chambers go back a long way behind them., beach: It has the texture of a cat's tongue.}
    indoors: false
    look: shore
    tags: [wave pool, swimming, beach, waves, pool]
    neighbors: [Splash Plaza, Lazy River, Pump Room, First Aid Room]
    characters: [lifeguard, soaked father]
    objects: [lifeguard chair, rescue tube, swimming goggles, sun cream]
  - name: Slide Tower
    description: Ninety open steps end at a platform where three tubes gape side by side. Each has a traffic light above it. The drop capsule stands apart, upright like a telephone box, next to the height gauge.
    life: The queue drips and shivers, and grows quieter towards the front.
    background: About one rider in twelve goes back down by the stairs.
    moods: {abandoned: The wind blows a different note across each tube., night: The lights go on changing from red to green.}
    scenery: {tubes: The black one has no windows at all., steps: Each drips on the one below.}
    indoors: false
    level: 1
    look: yard
    tags: [water slide, tower, flumes, slides, queue]
    neighbors: [Wet Walkway, Black Flume]
    characters: [slide attendant, daredevil girl]
    objects: [drop capsule, height gauge, foam mat, walkie-talkie]
  - name: Black Flume
    description: The inside of the tube is too low to stand in and banks steeply at each bend. Seams ring it every six feet, and an inspection hatch is bolted into the roof.
    life: Water sluices round your ankles, and a shriek is coming from a long way up.
    background: Every joint is felt over by hand before opening time.
    moods: {abandoned: Dry leaves have packed the lowest bend., haunted: The squeak of skin on plastic rushes through you and on down.}
    scenery: {seams: You would count them with your spine., roof: The high-water mark goes right across it.}
    indoors: true
    dark: true
    look: steel
    tags: [flume, tube, water slide, tunnel, chute]
    neighbors: [Slide Tower, Splashdown Pool]
    characters: [daredevil girl, last rider]
    objects: [inspection hatch, gold ring, swimming goggles, foam mat]
  - name: Splashdown Pool
    description: The slides all end here, jutting from a wall of false rock over a waist-deep basin. A ride camera is trained on their mouths, and a speed display hangs where spectators can see it.
    life: A body shoots out sideways, surfaces and checks its swimwear.
    background: The drain here yields more jewellery than the rest of the park together.
    moods: {abandoned: A shopping trolley lies on the dry blue floor., flooded: Brown water has risen into the mouths of the slides.}
    scenery: {rock: It booms when slapped., basin: Arrows on the bottom point to the steps.}
    indoors: false
    look: shore
    tags: [splashdown, plunge pool, landing, slides, pool]
    neighbors: [Black Flume, Wet Walkway]
    characters: [lifeguard, daredevil girl]
    objects: [ride camera, speed display, pool net, nose clip]
  - name: Lazy River
    description: A blue channel winds between planted banks, ducks through a grotto and comes back to where it began. Steps go down into it beside a ring rack, under a footbridge with rope rails.
    life: Sleepers revolve slowly past with their heels trailing.
    background: A lap takes eleven minutes. There is no rule about how many.
    moods: {abandoned: Frogs have the whole circuit., night: Empty rings nudge each other round the bend.}
    scenery: {grotto: A perforated pipe in its roof supplies the waterfall., footbridge: It is the best place to drip on people from.}
    indoors: false
    look: river
    tags: [lazy river, rapids, tubing, float, grotto]
    neighbors: [Wave Pool, Pirate Lagoon, Snack Shack]
    characters: [soaked father, wild duck]
    objects: [ring rack, inflatable crocodile, sunglasses, sun cream]
  - name: Pirate Lagoon
    description: A stubby galleon sits in a basin only shin deep, with little slides coming out of its gunports. A tipping bucket is pivoted at the masthead, and a water cannon is mounted on the bow.
    life: A bell clangs faster and faster, and the toddlers gather underneath with their eyes shut.
    background: The floor is rubber, two inches thick.
    moods: {abandoned: A birch sapling grows out of the crow's nest., snowbound: The galleon is locked in ice with icicles in its rigging.}
    scenery: {galleon: Its planks are moulded in one piece., gunports: An adult would stick at the hips.}
    indoors: false
    look: shore
    tags: [splash pad, paddling pool, children, pirate ship, playground]
    neighbors: [Lazy River, Snack Shack]
    characters: [lifeguard, lost child]
    objects: [tipping bucket, water cannon, armbands, rubber duck]
  - name: Snack Shack
    description: Plastic thatch overhangs a counter faced with split bamboo. A slush machine has the place of honour, and the stools are drilled with holes to let swimsuits drain.
    life: Blue-lipped children point at pictures, and wasps work the bin.
    background: The till has a rack for drying banknotes.
    moods: {abandoned: The pictures on the menu have all faded to blue., festive: A birthday party in towels is singing round a melting cake.}
    scenery: {thatch: It comes on a roll., stools: Each has its own puddle.}
    indoors: false
    look: garden
    tags: [snack bar, kiosk, food, ice cream, tiki]
    neighbors: [Lazy River, Pirate Lagoon, Toilets]
    characters: [slide attendant, wild duck]
    objects: [slush machine, ice lolly, till, can of cola]
  - name: Pump Room
    description: Behind the false cliff, pipes as fat as barrels run to a row of sand filters. The wave machine fills the end wall, and a chemical locker stands in a kerbed bay of its own.
    life: The motors are too loud to talk over, and chlorine catches in your throat.
    background: All the water in the park passes through here every three hours.
    moods: {abandoned: White crystals have grown over every flange., flooded: The motors sit drowned in the park's own water.}
    scenery: {pipes: Each has the name of its slide in marker pen., filters: They are the size of small submarines.}
    indoors: true
    level: -1
    look: concrete
    tags: [pumps, plant room, filters, chlorine, machinery]
    neighbors: [Wave Pool, Wet Walkway]
    characters: [pool technician, last rider]
    objects: [wave machine, chemical locker, water log, torch]
  - name: Wet Walkway
    filler: true
    description: A path of ribbed matting threads between the steel legs of the slides. Signs at every bend show a running figure with a line through it.
    life: Shadows whip through the tubes overhead.
    background: The matting was laid after a summer of scorched soles.
    moods: {abandoned: Bindweed has climbed the legs to the top.}
    scenery: {matting: It squelches., signs: The figure looks to be enjoying itself.}
    indoors: false
    look: garden
    tags: [path, walkway, poolside, matting, slides]
    neighbors: [Splash Plaza, Slide Tower]
    characters: [teenager]
    objects: [wet floor sign]
characters:
  - {name: lifeguard, description: "A freckled woman in red shorts who talks without ever turning her head from the water.", persona: I sweep my patch every ten seconds. The noisy ones are fine. Walk please!, topics: {rescues: Four so far this week. Mostly grown men who thought they could stand., waves: Keep off the wall at the deep end.}, emoji: 🛟, carrying: [rescue tube], wearing: [whistle]}
  - {name: slide attendant, description: "A student with a peeling nose and feet wrinkled from standing in an inch of water.", persona: Cross your ankles and wait for green. I say that two thousand times a day. I say it in my sleep., topics: {capsule: It counts down from three and drops you on two., speed: Heels and shoulder blades only. Arch your back.}, emoji: 🚦, carrying: [walkie-talkie]}
  - {name: pool technician, description: "A pale man in bleach-spotted trousers, the only fully dressed person in the park.", persona: I look after two million litres. I test them every two hours. I do not swim myself., topics: {chlorine: If you can smell it then people have not been showering., waves: It is all done with air. Big fans and flaps.}, emoji: 🧪, stays: [night], carrying: [test kit, torch]}
  - {name: daredevil girl, description: "A ten-year-old with goggle marks round her eyes and her hair tied in a very high bun.", persona: I am exactly tall enough. I have done the black one fourteen times. You can go first if you are scared., topics: {flume: It goes left twice and then your stomach goes., record: A postman has it. It is only because he is heavy.}, emoji: 👧, wearing: [swimming goggles]}
  - {name: soaked father, description: "A sunburnt man with five locker bands up one arm and an inflatable under the other.", persona: I came with three children. We agreed to meet at the dolphin. That was at eleven., topics: {children: All in orange so that I could spot them. So is everyone else., river: I may look for them there again.}, emoji: 🩳, carrying: [inflatable crocodile]}
  - {name: wild duck, speaks: false, description: "A mallard with a very clean front, who has found a river with chips.", persona: It rides the current without paddling. It inspects your hands. It ignores the whistle., emoji: 🦆, stays: [abandoned, night], carrying: []}
  - {name: last rider, nature: spirit, comes: [haunted], description: "A dripping boy in trunks of an old-fashioned cut, rippling like something seen on the bottom.", persona: They said one more go. It is a very long slide. I think the end is just round this bend., topics: {slide: It used to be yellow., closing: I never heard the whistle.}, emoji: 👻, carrying: [foam mat]}
objects:
  - {name: park map, description: "A cartoon island on a board, with every slide rated in sharks.", affordances: [], size: large, emoji: 🗺️, text: "Pirate Lagoon, no sharks. Wave Pool, two sharks. Black Flume, five sharks."}
  - {name: beach lockers, article: some, description: "Orange plastic cubes with sloping floors, so that wet things drain to the front.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [wallet, mobile phone, towel]}
  - {name: flip-flops, article: some, description: "Lime green, with the owner's toes pressed permanently into the foam.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: lifeguard chair, description: "A white seat up a ladder, with a red stop button on the arm.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: rescue tube, description: "A long red float on a shoulder strap, dented by fingernails.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: whistle, description: "The kind without a pea, which works when it is full of water.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: swimming goggles, article: some, description: "Mirrored lenses on a strap that has been shortened with a knot.", affordances: [gettable, wearable], size: tiny, emoji: 🥽}
  - {name: sun cream, article: some, description: "Factor fifty, in a bottle too greasy to get the cap off.", affordances: [gettable], size: small, emoji: 🧴, properties: {smell: Coconut.}}
  - {name: drop capsule, description: "A clear booth with a floor that is hinged along one edge.", affordances: [], size: huge, emoji: 🕳️, properties: [device]}
  - {name: height gauge, description: "A plywood octopus holding out one arm, grubby on the underside from hair.", affordances: [], size: large, emoji: 🐙, text: You must be 120 cm to ride. No tiptoes.}
  - {name: foam mat, description: "Slick underneath and curled up at the front, with two handles and a bite mark.", affordances: [gettable], size: medium, emoji: 🛷}
  - {name: inspection hatch, description: "An oval panel, sanded so flush that you find it only by its outline.", affordances: [], size: medium, emoji: 🔩, text: Section 14. Stop flow before opening.}
  - {name: ride camera, description: "A weatherproof box that is tripped by a beam just as the mouth opens widest.", affordances: [], size: medium, emoji: 📸, properties: [device]}
  - {name: speed display, description: "Figures a foot high, with the park record painted underneath.", affordances: [], size: large, emoji: ⏱️, text: "Fastest ever: 58 km/h."}
  - {name: pool net, description: "A flat mesh on a telescopic pole, with a plaster stuck in one corner.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: nose clip, description: "A pink wire spring with two rubber pads, bent a little too wide.", affordances: [gettable, wearable], size: tiny, emoji: 👃}
  - {name: ring rack, description: "A row of tall posts for threading inflatables on, like a giant's hoopla.", affordances: [surface], size: large, emoji: ⭕, contents: [rubber ring, armbands]}
  - {name: rubber ring, description: "Yellow and much patched, with a seam that catches the back of the arm.", affordances: [gettable, wearable], size: medium, emoji: 🍩}
  - {name: inflatable crocodile, description: "Six feet long and smiling, with a slow puncture in the tail.", affordances: [gettable], size: medium, emoji: 🐊}
  - {name: tipping bucket, description: "It holds a thousand litres and is hung just off its balance.", affordances: [], size: huge, emoji: 🪣}
  - {name: water cannon, description: "It swivels just far enough to reach the parents' bench.", affordances: [], size: large, emoji: 🔫, properties: [lever, source]}
  - {name: armbands, article: some, description: "A small orange pair, with a surname on each in laundry pen.", affordances: [gettable, wearable], size: small, emoji: 🟠}
  - {name: slush machine, description: "Twin clear tanks with a screw in each. The flavours are Red and Blue.", affordances: [], size: large, emoji: 🥤, properties: [device]}
  - {name: ice lolly, description: "A rocket in three colours, already sliding on its stick.", affordances: [gettable, food], size: small, emoji: 🍧, fresh: true}
  - {name: wave machine, description: "Four blowers, each as tall as a door, ducted into the back of the pool.", affordances: [], size: huge, emoji: 🌊, properties: [device]}
  - {name: chemical locker, description: "Made entirely of plastic, since the last one rusted away in two years.", affordances: [container], size: large, emoji: ☣️, properties: [openable], contents: [test kit, rubber gloves, bottle of bleach]}
  - {name: test kit, description: "Two little tubes, some tablets and a card showing shades of pink.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: water log, description: "Columns of readings in pencil, on paper that has been wet many times.", affordances: [gettable], size: small, emoji: 📓, text: "14.00, pH 7.4. In the strainer: nine hair bands, one denture."}
