setting:
  name: Exclusion Zone
  description: The fenced and evacuated land around a ruined reactor.
  entrance: Zone Gate
  near: [ruined-city, fallout-shelter]
  keys: {numbered key: Its tag is sealed in a plastic bag., cottage key: Long and black from years under a stone., interlock key: A heavy steel peg painted red.}
  doors: {lead-lined door: It is slow to start moving and slower to stop., sealed door: A paper strip with two stamps is pasted across the lock.}
  themes: [a radioactive exclusion zone, Chernobyl, Pripyat, stalkers in the Zone, an evacuated town after a meltdown, the Fukushima no-go area, anomalies and artefacts behind the cordon, a forbidden contaminated area, a ruined nuclear reactor, wolves in an irradiated forest, liquidators after a nuclear accident, an illegal trip into the dead zone, old women who went back to a poisoned village, a rusting Ferris wheel and a Geiger counter, a quarantined region where physics has gone wrong, radiation zone]
  loose: [an old nuclear test site, a town emptied by a chemical spill, an anthrax island, a cordoned meteor crater]
locations:
  - name: Zone Gate
    description: Barbed wire runs out of sight on both sides of a guard hut. A portal monitor stands beside the road, with steel plates for the hands and feet, under a warning sign in three languages.
    life: A van is being hosed down, wheel by wheel.
    background: The boundary was drawn with compasses in one night. The dust did not keep to it.
    moods: {abandoned: Bindweed has pulled the wire flat., night: One floodlight shines inward.}
    scenery: {wire: Tufts of boar hair are caught along the bottom., hut: Confiscated mushrooms have left a stain on the step.}
    indoors: false
    level: 0
    look: street
    tags: [gate, cordon, checkpoint, perimeter, fence]
    neighbors: [Marked Track, Field Laboratory, Old Checkpoint, Broken Road]
    characters: [cordon guard, stalker]
    objects: [portal monitor, warning sign, zone permit, gas mask]
  - name: Field Laboratory
    description: A former post office has been lined with plastic sheeting. Lead bricks make a small castle on the counter, and a sample cabinet stands where the parcels went.
    life: A counter ticks away at a dish of moss.
    background: The same forty spots have been sampled every month since the accident.
    moods: {abandoned: The sheeting hangs in yellow tatters., burnt: The lead has run off the counter and set on the floor.}
    scenery: {bricks: They interlock so that no crack runs straight., sheeting: It is taped at every seam.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, science, dosimetry, research]
    neighbors: [Zone Gate]
    characters: [radioecologist]
    objects: [sample cabinet, Geiger counter, contamination map, iodine tablets, paper overalls]
  - name: Empty Square
    description: Poplars have split the paving between blocks of windowless flats. A Ferris wheel stands at one side, and a mosaic of the peaceful atom covers the end of the community hall.
    life: A loose cabin creaks, high up.
    background: The residents were told to pack for three days.
    moods: {abandoned: Moss has joined the paving into a single green sheet., haunted: A loudspeaker calmly asks you to turn off the gas and close your windows.}
    scenery: {mosaic: The doves have lost most of their tiles., flats: A birch grows from a ninth-floor balcony.}
    indoors: false
    level: 0
    look: ruin
    tags: [square, ghost town, funfair, flats, evacuated]
    neighbors: [Marked Track, Nursery School, Reactor Shell, Looted Shop]
    characters: [stalker, liquidator]
    objects: [Ferris wheel, bag of bolts, evacuation notice, wind-up torch]
  - name: Nursery School
    description: Small iron cots stand in rows on a floor of fallen paint. Each peg along the wall has a picture in place of a name, and a toy cupboard leans out from the corner.
    life: Swallows fly in at one window and out at another.
    background: The children played outside all that first day, as the weather was fine.
    moods: {abandoned: The floorboards have gone soft as cake., snowbound: Each cot has a neat white cover of snow.}
    scenery: {cots: They are barely a metre long., peg: This one belonged to the hedgehog.}
    indoors: true
    level: 0
    look: timber
    tags: [nursery, kindergarten, school, toys, children]
    neighbors: [Empty Square]
    characters: [stalker, stray dog]
    objects: [toy cupboard, class register, rubber doll, candle stub]
  - name: Red Forest
    description: Dead pines stand the colour of rust among young ones that branch like bushes. Long mounds run between them, each marked with a yellow triangle. A camera trap is strapped to a trunk.
    life: A woodpecker is at work, a long way off.
    background: The worst trees were bulldozed into trenches, where the new roots have found them.
    moods: {abandoned: Years of needles lie unrotted on the ground., burnt: Fine ash lifts at every step and clings to your clothes.}
    scenery: {pines: The needles grow in different lengths., mounds: Animal tracks go straight over them.}
    indoors: false
    level: 0
    look: forest
    tags: [forest, woods, hot spot, anomaly, radiation]
    neighbors: [Marked Track, Returnee's Cottage]
    characters: [wolf, radioecologist]
    objects: [camera trap, shed antler, glassy lump, hunting knife]
  - name: Returnee's Cottage
    description: One house in a collapsed village has kept its roof. A clay stove fills a third of the room, and embroidered cloths hang over the family pictures.
    life: Hens mutter under the bed, and dill is drying on a string.
    background: Its owner was removed twice, and walked back through the marsh both times.
    moods: {abandoned: A plum branch has come in at the window., festive: The table is laid for all the former villagers who visit the graves once a year.}
    scenery: {cloths: They are worked with red cockerels., pictures: The newer ones were all taken in cities.}
    indoors: true
    level: 0
    look: timber
    tags: [cottage, village, house, self-settler, farm]
    neighbors: [Red Forest, Graves]
    characters: [returnee]
    objects: [clay stove, pickled cucumbers, bottle of moonshine, oil lamp]
  - name: Vehicle Graveyard
    description: Fire engines and buses are parked in exact rows across a field. A cargo helicopter lies at the end with its blades drooping to the grass. Every bonnet is up.
    life: Grasshoppers rasp among the axles.
    background: They were too contaminated to leave. Most of their engines have left all the same.
    moods: {abandoned: The rows have sunk to their wheel arches., flooded: Lines of roofs stand out of an oily lake.}
    scenery: {buses: Their windows are plated with lead., blades: Lichen grows along the edges.}
    indoors: false
    level: 0
    look: wasteland
    tags: [vehicles, scrapyard, helicopters, dump, wrecks]
    neighbors: [Marked Track]
    characters: [scavenger, cordon guard, wolf]
    objects: [cargo helicopter, lead apron, service medal, hacksaw]
  - name: Reactor Shell
    description: A cliff of grey concrete and steel plate has been thrown up round the broken reactor. Buttresses step down to a gravel apron, where a clean-up robot stands with one track off.
    life: Jackdaws pass in and out through a gap near the top.
    background: It was built by crane from behind shields, and its roof is held on by its own weight.
    moods: {abandoned: Rust has streaked it from top to bottom., haunted: A thin blue column stands in the air above the roof.}
    scenery: {buttresses: They were poured over whatever lay there., gravel: It is the third layer to have been put down.}
    indoors: false
    level: 0
    look: yard
    tags: [reactor, sarcophagus, power plant, nuclear, meltdown]
    neighbors: [Empty Square]
    characters: [liquidator, radioecologist]
    objects: [clean-up robot, graphite block, shovel, work gloves]
  - name: Marked Track
    filler: true
    description: A strip of cracked asphalt leads through the scrub between stakes tied with rag.
    life: Something large moves off through the willows.
    background: Rain washes the road. The verges keep what they are given.
    moods: {abandoned: Most of the stakes have fallen.}
    scenery: {stakes: Each has a reading pencilled on it., asphalt: The moss in its cracks is best left alone.}
    indoors: false
    level: 0
    look: wasteland
    tags: [track, road, path, trail, zone]
    neighbors: [Zone Gate, Empty Square, Red Forest, Vehicle Graveyard]
    characters: [wolf]
    objects: [bag of bolts]
characters:
  - {name: stalker, description: A shaven-headed man in a faded smock who looks at the ground before every step., persona: Walk where I walk. I never leave by the way I came. Outside the wire I sleep badly., topics: {bolts: Throw one ahead and watch how it lands., zone: It changes between visits. Last year's safe path is only a rumour.}, emoji: 🥾, stays: [night], carrying: [bag of bolts]}
  - {name: radioecologist, description: A freckled woman with her trousers taped to her boots and a vole trap in each pocket., persona: I came for one season twelve years ago. I eat my lunch standing on tarmac. The animals find us worse than the caesium., topics: {radiation: It lies in patches. One pace can make a hundredfold difference., animals: Lynx and elk. Last spring a bear.}, emoji: 🔬, carrying: [Geiger counter], wearing: [paper overalls]}
  - {name: returnee, description: A tiny woman of eighty in a headscarf and a dead husband's rubber boots., persona: Those who went to the city died of the city. I have my own potatoes. Sit down and eat something., topics: {village: Ninety chimneys once. I still say good morning at each gate., well: Young people come and measure it. Then they have tea.}, emoji: 👵, carrying: [pickled cucumbers]}
  - {name: cordon guard, description: A bored conscript with a film badge on his lapel and sunflower husks down his front., persona: I do fifteen days on and fifteen off. What goes in hardly matters. I am here for what comes out., topics: {permit: It must have today's stamp., monitor: If it rings you wash your boots. If it rings again I keep them.}, emoji: 💂, stays: [night], carrying: [zone permit]}
  - {name: wolf, speaks: false, nature: animal, description: A big grey female in a thick coat who uses the middle of the road., persona: I have never been shot at. I raised my cubs in a bus shelter. You are the strange thing here., emoji: 🐺, stays: [abandoned, night], carrying: []}
  - {name: liquidator, nature: spirit, comes: [haunted], description: "A reservist in hand-cut lead sheeting, with a deep tan that stops at his mask.", persona: They said ninety seconds on the roof. One shovelful and run. I am waiting for them to bang the pipe., topics: {roof: It tastes of metal up there., dose: They wrote down the same figure for all of us.}, emoji: 👻, wearing: [lead apron]}
objects:
  - {name: portal monitor, description: A steel frame with one green lamp and one red., affordances: [], size: huge, emoji: 🚧, properties: [device]}
  - {name: warning sign, description: A black trefoil on blistered yellow enamel., affordances: [], size: medium, emoji: ☢️, text: Do not eat or smoke in the open. Do not sit on the ground. Take nothing out.}
  - {name: zone permit, description: A folded card with a violet stamp across the photograph., affordances: [gettable], size: tiny, emoji: 🪪, text: The bearer enters at own risk and will leave by dusk.}
  - {name: sample cabinet, description: Shallow steel drawers labelled by grid square., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [soil core, iodine tablets]}
  - {name: soil core, description: A tube of sand with one dark stripe a finger below the top., affordances: [gettable], size: small, emoji: 🧪}
  - {name: Geiger counter, description: A yellow box with its probe wrapped in a sandwich bag., affordances: [gettable], size: small, emoji: 📟, properties: {device: true, sound: Uneven clicks that sometimes run together.}}
  - {name: contamination map, description: Two long red tongues reach out from a dot., affordances: [gettable], size: small, emoji: 🗺️, text: "Orange, do not linger. Red, do not stop. White, not surveyed."}
  - {name: iodine tablets, article: some, description: A foil strip with two pressed out., affordances: [gettable], size: tiny, emoji: 💊}
  - {name: paper overalls, article: some, description: White and hooded with elastic at the wrists., affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: Ferris wheel, description: Twenty yellow cabins hang from a frame seized with rust., affordances: [], size: huge, emoji: 🎡}
  - {name: bag of bolts, description: Each has a tail of bandage so that it can be found again., affordances: [gettable], size: small, emoji: 🔩}
  - {name: toy cupboard, description: A low cabinet with ducks stencilled on the doors., affordances: [container], size: large, emoji: 🧸, properties: [openable], contents: [rubber doll, teddy bear]}
  - {name: rubber doll, description: Bleached grey with one eyelid stuck shut., affordances: [gettable], size: small, emoji: 🪆}
  - {name: class register, description: A swollen book whose ticks stop in the spring term., affordances: [gettable], size: small, emoji: 📒, text: Present 22. Windows to be kept shut. Floors washed twice.}
  - {name: camera trap, description: A camouflaged box with tooth marks on one corner., affordances: [], size: small, emoji: 📷, properties: [device]}
  - {name: shed antler, description: A broad elk palm nibbled by mice., affordances: [gettable, weapon], size: medium, emoji: 🦌}
  - {name: glassy lump, description: Black and blue-veined and far too heavy. Collectors pay well for such things., affordances: [gettable], size: tiny, emoji: 🔮}
  - {name: clay stove, description: Whitewashed every spring with a sleeping shelf on top., affordances: [], size: huge, emoji: 🔥, properties: [seat]}
  - {name: pickled cucumbers, article: some, description: Packed in cloudy brine with an oak leaf., affordances: [gettable, food], size: small, emoji: 🥒}
  - {name: cargo helicopter, description: Its belly is sheathed in lead and its hold is gritty with sand., affordances: [], size: huge, emoji: 🚁}
  - {name: lead apron, description: Roofing sheet cut with shears and laced with wire., affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: service medal, description: Three rays cross a drop of red enamel., affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: clean-up robot, description: A small bulldozer whose circuits lasted a quarter of an hour., affordances: [], size: large, emoji: 🤖}
  - {name: graphite block, description: Dull black with a round channel bored through it. A ring of paint warns you off., affordances: [], size: medium, emoji: ⬛}
