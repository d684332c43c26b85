setting:
  name: Botanical Garden
  description: A scientific garden open to the public, with glasshouses, a herbarium and a seed bank.
  entrance: Garden Gates
  near: [city-park, university, museum]
  keys:
    glasshouse key: Green with verdigris, on a loop of tarred twine.
    skull-tagged key: Its fob is a black plant label with a white skull engraved on it.
    cabinet key: Tiny and bright, and smelling of mothballs.
    potting-shed key: Rusty, with a ring of clay from the flowerpot it lives under.
  doors:
    glazed iron door: Its white paint is lifting, and it carries a plea to keep it shut for the sake of the plants.
    green garden door: Planked and blistered, with a thumb latch and ivy across one hinge.
    screened door: Fine gauze on a steel frame, with a tray of disinfectant to step in.
  themes: [a botanical garden, a botanic garden, a Victorian glasshouse, a giant greenhouse full of tropical plants, a poison garden, the theft of a rare orchid, the night the corpse flower blooms, carnivorous plants that have got out of hand, a seed bank, an overgrown abandoned conservatory, a botanist's life's work, an arboretum in autumn, a butterfly house, a haunted palm house, murder among the gardeners, a hedge maze, a Japanese garden with koi, a secret garden behind a wall, an apprentice gardener, a winter lights trail, the last specimen of an extinct plant, a tropical garden in Singapore, a biodome, a herbarium, plants that whisper, a university physic garden, a flower show, a rose garden in June, greenhouses, a school nature trip to see the giant water lilies]
  loose: [a garden centre, a plant nursery, allotments, a stately home's gardens, a commercial tomato greenhouse, a tulip farm, a florist's shop, a community garden, a crop research station, a topiary park, a vertical farm, a bonsai nursery]
locations:
  - name: Garden Gates
    description: Iron gates wrought with ferns hang between piers topped by stone pineapples. Inside are a ticket kiosk and a garden map under a little roof. A ginkgo tree leans over the wall, with a black label nailed to it like everything else.
    life: The traffic fades behind you, and a sprinkler is ticking somewhere ahead.
    background: The garden was founded to teach medical students which plants would kill the patient. It now grows sixteen thousand kinds.
    moods: {abandoned: Wisteria has wrenched one gate off its hinge and holds it in the air., festive: A tunnel of small white lights leads away among the trees., snowbound: Every label wears a strip of snow and the paths are roped off.}
    scenery: {gates: Each fern can be identified to species., pineapples: One is a concrete replacement., kiosk: A bell hangs on it for closing time.}
    indoors: false
    level: 0
    look: garden
    tags: [gates, entrance, botanic garden, tickets, map, kiosk]
    neighbors: [Broad Walk, Rose Garden, Gift Shop, Café, Car Park]
    characters: [volunteer guide, tourist, peacock]
    objects: [garden map, ginkgo tree, closing bell, bench, leaflet]
  - name: Palm House
    description: Curved glass on white iron ribs rises like an upturned ship. A spiral stair leads to a gallery among the crowns, where a giant palm has reached the roof. An ancient cycad leans on crutches over the floor gratings.
    life: Your glasses fog, and warm drops fall on your neck from a great height.
    background: Palms cannot be pruned. When one touches the glass it has to be felled, and the staff eat the heart.
    moods: {abandoned: The palms have burst through and stand with panes hanging in their fronds., snowbound: Snow slides down the outside of the glass a hand's breadth from the bananas., night: Tree frogs that are on no list have started up., burnt: The ribs have twisted and glass has run down the black trunks.}
    scenery: {ribs: They are the same section as a ship's deck beams., gratings: Hot pipes and lost coins lie under them., stair: A vanilla vine is using the handrail.}
    indoors: true
    level: 0
    look: tile
    tags: [palm house, glasshouse, greenhouse, conservatory, tropical, hothouse]
    neighbors: [Broad Walk, Waterlily House, Orchid House, Boiler Room, Cactus House]
    characters: [glasshouse keeper, volunteer guide, plant hunter's ghost]
    objects: [giant palm, ancient cycad, corpse flower, vent wheel, hand of bananas, pruning saw]
  - name: Waterlily House
    description: A round tank fills a square glasshouse almost to the walls. The pads of the giant waterlily lie on it like tea trays six feet across. Papyrus stands in the corners, and gourds are trained along wires overhead.
    life: It is the hottest room in the garden, and small fish dimple the water.
    background: The lily is raised each year from a seed like a pea. The water is dyed black to starve the algae and flatter the reflections.
    moods: {abandoned: The tank has drained to cracked mud and reeds., flooded: The pads have floated over the kerb and are exploring the path., night: One white flower has opened and the house smells of pineapple.}
    scenery: {tank: It is only thigh deep., papyrus: Its stems are three-sided., gourds: The longest hang in slings made of tights.}
    indoors: true
    level: 0
    look: tile
    tags: [waterlily house, lily pond, lotus, aquatic, pool, glasshouse]
    neighbors: [Palm House, Carnivorous House]
    characters: [glasshouse keeper, botanical artist]
    objects: [giant waterlily, waders, lotus pod, pond net, bucket]
  - name: Orchid House
    description: Slabs of cork hang from mesh on every side, with grey roots trailing from them into the air. The rarest plants are kept in an orchid case with an alarm wire. A hatching cabinet for butterflies is let into the wall.
    life: Mist hisses from the roof, and a blue butterfly as big as a hand flops past.
    background: Several of these were seized by customs and are technically evidence. One has not been seen in the wild for sixty years.
    moods: {abandoned: The cork hangs bare and ferns have taken the benches., haunted: Every flower has turned on its stalk to face you., festive: Arches of pink and yellow blooms have been built for the festival.}
    scenery: {roots: They turn green within a minute of being wetted., cork: Each plant is tied on with a strip of stocking., mesh: A small camera is fixed to it.}
    indoors: true
    level: 0
    look: tile
    tags: [orchid house, orchids, butterflies, rare plants, flowers, greenhouse]
    neighbors: [Palm House, Carnivorous House, Potting Shed]
    characters: [orchid grower, botanical artist, plant hunter's ghost]
    objects: [orchid case, hatching cabinet, brass mister, pollinating brush, plant label]
  - name: Carnivorous House
    description: A waist-high bog of peat and moss runs down a narrow lean-to. A pitcher plant hangs from the rafters with its jugs at face level. The Venus flytrap is kept behind chicken wire, for its own protection.
    life: A bluebottle is buzzing, with a hollow sound, from inside something.
    background: They take to meat because the bog gives them nothing else. Tap water would kill them in a month.
    moods: {abandoned: Rain through the roof has suited them and they have spread across the floor., haunted: The traps close one after another along the bench as you pass., flooded: The bog has risen and is quaking gently.}
    scenery: {bog: Sundews the size of coins are dotted over it., jugs: The biggest holds two pints and once held a mouse., wire: Fingers have stretched some of the holes.}
    indoors: true
    level: 0
    look: brick
    tags: [carnivorous plants, flytrap, pitcher plants, bog, man-eating, greenhouse]
    neighbors: [Waterlily House, Orchid House]
    characters: [apprentice gardener, lost child]
    objects: [pitcher plant, Venus flytrap, rain butt, tweezers, watering can]
  - name: Cactus House
    description: Red boulders and gravel are banked against a painted desert. A barrel cactus as big as a pouffe sits by the path, and a century plant spreads its grey blades beneath a pane that has been taken out to let it flower.
    life: The air is dry and still and smells of hot stone.
    background: Watering is done once a fortnight, and in winter not at all. The gardeners move the big ones with rolled carpet.
    moods: {abandoned: It looks almost exactly as it should., snowbound: Snow has come in at the missing pane and the tall cacti wear paper cups., night: A flower like a white plate has opened on a thing like a dead stick.}
    scenery: {boulders: They sound hollow., gravel: Some of the pebbles are plants., desert: It was done by a scene painter and includes a very small cowboy.}
    indoors: true
    level: 0
    look: stone
    tags: [cactus house, desert, succulents, arid, cacti, glasshouse]
    neighbors: [Palm House, Broad Walk]
    characters: [apprentice gardener, volunteer guide]
    objects: [barrel cactus, century plant, tweezers, leather gauntlets, plant label]
  - name: Poison Garden
    description: High walls enclose a dozen beds edged with box, each roped off at arm's length. Deadly nightshade has one to itself, and monkshood another. The mandrake is grown in an iron cage, under a slate notice.
    life: Bees work the beds without ill effect.
    background: This is the original physic garden. Most of what grows here is also in a medicine, and in ordinary front gardens.
    moods: {abandoned: Hemlock stands eight feet high from wall to wall., night: White trumpets have opened and the scent makes your head swim., burnt: The beds are ash and the smoke has left the walls sticky., haunted: A thin crying comes from under the soil.}
    scenery: {beds: They are arranged by the organ affected., walls: Laburnum is trained flat against one., box: It is poisonous too.}
    indoors: false
    level: 0
    look: garden
    tags: [poison garden, physic garden, herbs, medicinal, nightshade, walled garden]
    neighbors: [Rose Garden, Herbarium, Yew Walk]
    characters: [botanist, head gardener, robin]
    objects: [deadly nightshade, monkshood, mandrake, slate notice, leather gauntlets]
  - name: Rose Garden
    description: Beds radiate from a stone fountain like slices of cake, with the oldest kinds at the centre. Ropes are slung between pillars for the climbers. The memorial bench is one of thirty, set almost arm to arm.
    life: People go from bush to bush, bowing to each with their eyes shut.
    background: One rose here was found on a cottage wall and matches nothing in the books. It is labelled with the name of the lane.
    moods: {abandoned: The climbers have met overhead and made one great bramble., festive: A string quartet is playing and heels are sinking into the turf., snowbound: A few red hips are the only colour.}
    scenery: {beds: They are mulched by arrangement with the police stables., ropes: They came from a ship., pillars: Each has a tin of ties hidden behind it.}
    indoors: false
    level: 0
    look: garden
    tags: [rose garden, roses, flower beds, fountain, formal garden, flowers]
    neighbors: [Garden Gates, Poison Garden, Hedge Maze, Broad Walk]
    characters: [head gardener, pensioner, peacock]
    objects: [stone fountain, memorial bench, cut rose, secateurs, wheelbarrow]
  - name: Japanese Garden
    description: Stepping stones lead through moss to a pond with a humped bridge. A stone lantern stands at the water's edge under a pine trained on bamboo poles. Beneath the eaves of a small tea house is a bonsai on a stand.
    life: A bamboo pipe fills, tips and knocks on a stone.
    background: It was a gift from a twin city, whose gardeners return every few years and are tactful.
    moods: {abandoned: The pine has grown out of its shape and the pond is solid with leaves., snowbound: Cones of straw rope hold up the branches under the snow., flooded: The carp are swimming over the stepping stones., night: A candle in the lantern lays a track across the pond.}
    scenery: {moss: It is weeded with tweezers., bridge: With its reflection it makes a circle., stones: They are uneven so that you must look down and then up.}
    indoors: false
    level: 0
    look: garden
    tags: [japanese garden, koi pond, zen, bonsai, tea house, bridge]
    neighbors: [Broad Walk, Arboretum, Yew Walk]
    characters: [koi carp, botanical artist, apprentice gardener]
    objects: [stone lantern, bonsai, bamboo rake, pond net, handful of coins]
  - name: Arboretum
    description: Trees from five continents stand well apart in long grass, grouped with their relations. A giant redwood overtops them all. One young conifer is enclosed in railings, and a sliced trunk has been set on edge with dates pinned to its rings.
    life: Each tree makes a different sound in the same wind.
    background: The people who planned these views knew that they would not see them. A third came down in one night's gale.
    moods: {abandoned: Seedlings from every continent are fighting it out in the grass., burnt: The redwood is scorched and alive among black poles., snowbound: Gardeners' poles lie under the cedars where they have been knocking off the snow.}
    scenery: {conifer: It was known only as a fossil until a walker found some in a gorge., railings: They have been moved outward twice., grass: It is cut once a year for hay.}
    indoors: false
    level: 0
    look: forest
    tags: [arboretum, trees, woodland, redwood, pinetum, grove]
    neighbors: [Japanese Garden, Hedge Maze, Yew Walk, Stream]
    characters: [tree surgeon, robin, peacock]
    objects: [giant redwood, sliced trunk, giant pine cone, pruning saw, rope]
  - name: Hedge Maze
    description: Walls of clipped hornbeam, eight feet high, turn and turn again on a path of beaten earth. At the centre is a mound with a statue of Flora on it. A child-sized gap has been worn through one corner.
    life: Voices quite close by are saying that they have been here before.
    background: There is half a mile of path in a third of an acre. It was designed so that keeping one hand on the hedge does not work.
    moods: {abandoned: The paths have closed to cracks., haunted: The turning you have just come through is solid hedge., night: The walls are black and the statue seems to be on a different side each time.}
    scenery: {hornbeam: There is wire netting inside it., mound: From the top the way looks obvious., gap: It leads to another dead end.}
    indoors: false
    level: 0
    look: garden
    tags: [maze, hedge maze, labyrinth, topiary, hedges, statue]
    neighbors: [Rose Garden, Arboretum]
    characters: [lost child, tourist, apprentice gardener]
    objects: [statue of Flora, hedge shears, stepladder, woolly hat, bench]
  - name: Herbarium
    description: Three galleries of white cupboards rise round a well, linked by iron stairs. They hold a million dried plants on sheets of card. A plant press and a microscope stand on the long table, beside the type cabinet.
    life: Paper whispers, and there is a smell of tea and mothballs.
    background: Whatever comes in is frozen for a week to kill beetles. New species are found more often in these cupboards than in jungles.
    moods: {abandoned: Beetles have reduced the folders to brown snuff., burnt: Flakes of ash with the veins still showing lie over everything., flooded: A human chain has evidently got the bottom shelves as far as the stairs., haunted: A pressed flower on the table has turned green and is lifting off its card.}
    scenery: {cupboards: They are in an order of families that has since been disproved., sheets: They are always carried flat and never turned like pages., stairs: A basket on a pulley hangs beside them.}
    indoors: true
    level: 0
    look: timber
    tags: [herbarium, library, specimens, botany, pressed flowers, laboratory]
    neighbors: [Poison Garden, Seed Bank, Office]
    characters: [botanist, botanical artist, plant hunter's ghost]
    objects: [plant press, microscope, type cabinet, herbarium sheet, hand lens, expedition journal]
  - name: Seed Bank
    description: Behind a drying room stacked with cloth bags, a concrete vault is lined with rolling shelves of preserving jars. The seed freezer has a temperature dial and an alarm. Sieves of every mesh hang in order above a sorting bench.
    life: Fans hum, and the dry air makes your lips tight.
    background: Dried and frozen, most seeds will wait for centuries. Fifty of each are woken every ten years to make sure.
    moods: {abandoned: The vault has thawed and something pale has sprouted along the drain., flooded: Sealed jars bob against the ceiling of the lower bay., snowbound: The power is off and the vents have been opened to let the winter in.}
    scenery: {jars: They are the ordinary kind with a rubber ring., bags: Their labels have been through a good deal of weather., sieves: The finest will hold water.}
    indoors: true
    level: -1
    look: concrete
    tags: [seed bank, vault, seeds, freezer, conservation, cold store]
    neighbors: [Herbarium, Potting Shed]
    characters: [seed curator, botanist]
    objects: [seed freezer, seed packet, double coconut, overcoat, torch]
  - name: Potting Shed
    description: Clay pots are nested in bays along a brick wall, from thimbles to tubs. The potting bench has a hollow worn in it. Tools hang on nails over their own painted shadows, and the chemical store is a locked steel bin.
    life: Compost is being riddled, to a radio with soil in it.
    background: Every plant in the garden began on this bench and was given a number. Deaths are recorded in red.
    moods: {abandoned: Seedlings have rooted through their trays into the bench., snowbound: The whole staff is indoors washing pots and rewriting labels., night: A propagator glows violet in the corner.}
    scenery: {pots: They are sized by how many could be made from one lump of clay., tools: The spades are worn to half their length., nails: One holds a century of odd bits of string.}
    indoors: true
    level: 0
    look: brick
    tags: [potting shed, nursery, propagation, tools, seedlings, gardeners]
    neighbors: [Orchid House, Seed Bank, Yew Walk, Service Yard]
    characters: [head gardener, apprentice gardener, robin]
    objects: [potting bench, chemical store, accession book, watering can, garden fork, flask of tea]
  - name: Broad Walk
    description: A gravel walk wide enough for two carriages runs between deep borders. Stone urns are set along it at intervals, and hoops of iron keep feet off the edges.
    life: Pushchairs crunch along, and a hose is being dragged round a corner.
    background: The borders run from cool colours to hot. The plan is redrawn every winter and ignored by the poppies.
    moods: {abandoned: The borders have met in the middle.}
    scenery: {urns: Their handles are swans., borders: A plank path is hidden at the back of each.}
    indoors: false
    level: 0
    look: garden
    filler: true
    tags: [path, avenue, borders, promenade, walk]
    neighbors: [Garden Gates, Palm House, Japanese Garden, Toilets]
    characters: [peacock, pensioner]
    objects: [signpost, wheelbarrow, plant label]
  - name: Yew Walk
    description: Old yews have grown together over a narrow path, their trunks fluted and red. Nothing grows beneath them, and the ground is soft with needles.
    life: A wren is scolding somewhere inside.
    background: The clippings are collected each year by a drug company.
    moods: {abandoned: A split bough has come down across the path.}
    scenery: {trunks: Several are hollow enough to stand in., needles: They silence a wheelbarrow.}
    indoors: false
    level: 0
    look: forest
    filler: true
    tags: [yew walk, path, tunnel, hedge, shade]
    neighbors: [Poison Garden, Arboretum, Potting Shed]
    characters: [robin]
    objects: [bench, bamboo rake]
characters:
  - {name: head gardener, description: "A rangy woman with cracked thumbs and twine trailing from a pocket. She weeds while being introduced.", persona: "I have killed more plants than you have ever seen, and that's how it's learnt. You should have been here last week. I'm planting for whoever has this job in eighty years.", topics: {visitors: They take cuttings. It's always the ones with umbrellas., roses: Be rude to them in February., soil: Three hundred years of muck. You could post your arm into it.}, emoji: 👩‍🌾, carrying: [secateurs, ball of twine], wearing: [rubber boots]}
  - {name: botanist, description: "A stooping man with a lens on a bootlace and a leech scar on one ankle, easily halted by a crack in the paving.", persona: "I work on one genus of small brown sedges. I have named forty species, and two were already extinct when I opened the parcel. Flowers are all very well, but show me the hairs.", topics: {names: You may not call one after yourself. You arrange it with a friend., poisons: It's only a matter of dose. The potato is a near thing., expedition: Six weeks of rain and drying paper over a stove.}, emoji: 🧑‍🔬, carrying: [hand lens, herbarium sheet]}
  - {name: glasshouse keeper, description: "A glistening woman in shorts, whatever the season, with a thermometer in her sock.", persona: "I water for four hours every morning and no two get the same. On frosty nights I sleep by the boiler alarm. With no bats or beetles here, I have to be all the pollinators.", topics: {corpse flower: Seven years of nothing and then two nights of dead rat. They queue round the block., cycad: He's the last of his kind and he's male., lily: It will bear a child. Underneath it's all spikes.}, emoji: 🌴, stays: [night], carrying: [pollinating brush, watering can]}
  - {name: orchid grower, description: "A pale, guarded man who stands between you and the bench without seeming to.", persona: "Please don't breathe on that one. The seed is like smoke, and I raise it in flasks of jelly. The label on the best plant is deliberately wrong.", topics: {orchids: Most are frauds. That one pretends to be a female wasp., thieves: We lost one to a man with a hollow walking stick., watering: If in doubt then do it tomorrow.}, emoji: 🌸, carrying: [brass mister, tweezers], wearing: [apron]}
  - {name: apprentice gardener, description: "A muddy lad with Latin written up the inside of his wrist and a plaster on each hand.", persona: "We're tested on thirty plants every Friday, from a twig. In my first week I weeded out something collected in the Himalayas. I'm sent into the maze at closing to fetch people.", topics: {maze: Left then left then the one that looks wrong., flytrap: Each trap only shuts about five times. So don't., cactus: Sticky tape gets the small ones out.}, emoji: 🧑‍🌾, carrying: [trowel, plant label], wearing: [work gloves]}
  - {name: botanical artist, description: "A very still woman on a folding stool, with a brush of about four hairs.", persona: "One leaf takes me a day, and by then it has moved. A photograph shows a plant, whereas I show the species. I've been waiting three years for the fruit to finish this sheet.", topics: {painting: I measure everything with dividers. Then I try to make it look as if I hadn't., green: I never buy it. I mix about sixty., lily: I had to sit up two nights. It changes sex on the second.}, emoji: 👩‍🎨, carrying: [flower painting], wearing: [reading glasses]}
  - {name: seed curator, description: "A brisk woman in a polar coat and sandals, with chaff in her hair.", persona: "I have two billion in my care and they're all asleep. That jar is the whole of a hillside that is now a reservoir. Some need smoke to wake them, and some need to think they've been through a bird.", topics: {vault: Minus twenty. Ten minutes and then someone comes for you., oldest: Out of a sea captain's wallet. Three came up., acorns: They die if you dry them. Oaks have to be kept as oaks.}, emoji: 🌱, carrying: [seed packet, clipboard], wearing: [overcoat]}
  - {name: tree surgeon, description: "A compact woman jingling with clips, with sawdust in her collar and lichen down one side.", persona: "I've been to the top of everything here. You can tell a lot by hitting a trunk with a mallet. I eat my lunch ninety feet up, and people never look.", topics: {redwood: It's only a baby. It has been struck twice., gale: I heard them going all night. In the morning we could see the town., roots: They go out sideways like a plate. You're on them now.}, emoji: 🧗‍♀️, carrying: [rope], wearing: [hard hat], wielding: [pruning saw]}
  - {name: volunteer guide, description: "A retired headmaster in a green sash, holding a furled umbrella aloft though no one is following.", persona: "The tour lasts an hour, or two if there are questions. Do rub this leaf, and on no account that one. I have only a window box myself.", topics: {labels: Name in the middle and home at the bottom. The number is the year it came., ginkgo: Ours is female. You'll know in autumn by the smell., bench: That one's my wife's. I end the tour there.}, emoji: 👴, carrying: [umbrella, leaflet], wearing: [name badge]}
  - {name: peacock, description: "He trails five feet of tail through the beds, and has never been on the garden's books.", speaks: false, persona: "He displays chiefly to the litter bins. He eats the rarest seedlings first. At dusk he screams from the top of the cedar.", emoji: 🦚, stays: [abandoned, night], carrying: []}
  - {name: robin, description: "A round bird on the handle of a fork, with its head on one side.", speaks: false, persona: "It regards gardeners as a slow kind of pig. It has learnt to work the automatic door. It nests in a watering can that is now out of use.", emoji: 🐦, stays: [abandoned], carrying: []}
  - {name: koi carp, description: "A yard of white and orange fish, older than most of the staff.", speaks: false, persona: "She rises to any shadow on the bridge. Her mouth opens like a purse. She has outlived four herons.", emoji: 🐟, stays: [night], carrying: []}
  - {name: plant hunter's ghost, description: "A yellow-faced woman in a riding skirt, with a tin case on a strap. Mountain rain runs off her hat and never reaches the floor.", nature: spirit, comes: [haunted], persona: "I sent home nine hundred packets and did not follow them. I had never seen this one in flower. They have spelt me wrongly on the label.", topics: {poppy: Blue. They would not believe it., journal: The last page has the valley. I was too ill to be exact., label: There are two Ls.}, emoji: 👻, carrying: [expedition journal]}
objects:
  - {name: garden map, description: "An enamel panel in greens, rubbed through to the metal at You Are Here.", affordances: [], size: large, emoji: 🗺️, text: "Please do not pick, climb, paddle or collect seed. The glasshouses close half an hour before the gates."}
  - {name: ginkgo tree, description: "Grey and gaunt, with knobbly spurs along its branches. It was the first thing planted.", affordances: [], size: huge, emoji: 🌳}
  - {name: closing bell, description: "A brass handbell, carried round the garden by bicycle at the end of each day.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: giant palm, description: "A trunk like an elephant's leg goes up sixty feet. It was raised here from a seed.", affordances: [], size: huge, emoji: 🌴}
  - {name: ancient cycad, description: "A scaly trunk with a tuft of stiff fronds. It has grown an inch a year since it came by sailing ship.", affordances: [], size: large, emoji: 🌿}
  - {name: corpse flower, description: "A pot as big as a bath, holding a tuber that weighs as much as a man. A measuring pole stands beside it.", affordances: [], size: large, emoji: 🥀, properties: {smell: "A memory of drains and old fish clings to the pot."}}
  - {name: vent wheel, description: "An iron handwheel whose rods and worm gears open a hundred panes at once.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: hand of bananas, description: "Stubby and pink-skinned, and full of seeds like shot.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: pruning saw, description: "A curved blade that cuts on the pull, gummed with resin.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: giant waterlily, description: "Each leaf has an upturned rim with two notches to let out rain, and red ribs beneath like a vaulted roof.", affordances: [], size: huge, emoji: 🪷}
  - {name: waders, article: some, description: "Chest-high green rubber, patched all over on account of the lily.", affordances: [gettable, wearable], size: medium, emoji: 👖}
  - {name: lotus pod, description: "Like the rose of a watering can, with a seed rattling in each hole.", affordances: [gettable], size: tiny, emoji: 🪷}
  - {name: pond net, description: "A long cane with a flat mesh, used mostly for sunglasses.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: orchid case, description: "A cabinet of thick glass with its own fan and two locks.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [rare orchid, seedling flask]}
  - {name: rare orchid, description: "Three mottled leaves in a small pot. Collectors would give the price of a house for it.", affordances: [gettable], size: small, emoji: 🌸}
  - {name: seedling flask, description: "A sealed bottle lying on its side, with green specks on a bed of black jelly.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: hatching cabinet, description: "Rows of chrysalises are glued to canes behind the glass, some like dead leaves and some like gold earrings.", affordances: [], size: large, emoji: 🦋}
  - {name: brass mister, description: "A pump sprayer with a thumb ring and a dented belly.", affordances: [gettable], size: small, emoji: 💦, properties: [vessel]}
  - {name: pollinating brush, description: "A tuft of rabbit fur on a split cane, yellow at the tip.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: plant label, description: "Black plastic engraved in white, on a spike. It has come adrift from its plant.", affordances: [gettable], size: small, emoji: 🏷️, text: "Mimosa pudica. Sensitive plant. Tropical America. Please do not keep testing it."}
  - {name: pitcher plant, description: "Each leaf ends in a tendril, and each tendril in a speckled jug with a slippery lip and a lid.", affordances: [], size: large, emoji: 🪴}
  - {name: Venus flytrap, description: "It is much smaller than people hope. Each red jaw has three trigger hairs, and can count to two.", affordances: [gettable], size: small, emoji: 🪴}
  - {name: rain butt, description: "A slate cistern fed from the gutter, with a dipper on a chain.", affordances: [], size: large, emoji: 🛢️, properties: [source]}
  - {name: tweezers, article: some, description: "A foot long, for weeding where a hand would regret it.", affordances: [gettable], size: small, emoji: 🥢}
  - {name: watering can, description: "Galvanised, with a long spout and a brass rose that points upward.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: barrel cactus, description: "A ribbed green globe with golden spines. A ball and a small mitten are lodged on it.", affordances: [], size: large, emoji: 🌵}
  - {name: century plant, description: "Toothed leaves as long as a man, each tipped with a cork. It flowers once and dies.", affordances: [], size: huge, emoji: 🌵}
  - {name: leather gauntlets, article: some, description: "They reach the elbow, and have spines broken off in both palms.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: deadly nightshade, article: some, description: "A dull, branching plant that nobody would look at twice without the rope.", affordances: [], size: medium, emoji: 🫐, text: "Atropa belladonna. All parts. The berries are sweet, which is the trouble."}
  - {name: monkshood, article: some, description: "A clump of tall stems, with a root that has been mistaken for horseradish.", affordances: [], size: medium, emoji: 🪻}
  - {name: mandrake, description: "A flat rosette like a neglected lettuce. The forked shoulder of the root just shows.", affordances: [], size: medium, emoji: 🥬}
  - {name: slate notice, description: "Deeply cut, with the letters picked out in white.", affordances: [], size: medium, emoji: ☠️, text: "Do not touch, smell or taste anything in this garden. Hold children by the hand."}
  - {name: stone fountain, description: "A scalloped basin held up by three mossy dolphins.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: memorial bench, description: "Silvered teak, with a brass plate on the top rail.", affordances: [], size: large, emoji: 🪑, properties: [seat], text: "For Edith, who came every day and took only a few cuttings."}
  - {name: cut rose, description: "Crimson and quartered, and too heavy for its neck.", affordances: [gettable], size: small, emoji: 🌹, fresh: true, properties: {smell: "Turkish delight, with a little pepper."}}
  - {name: secateurs, article: some, description: "The red has worn off the handles, and initials are filed into the blade.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: wheelbarrow, description: "Green and dented, with a soft tyre.", affordances: [container], size: large, emoji: 🛒, contents: [trowel, work gloves, ball of twine]}
  - {name: stone lantern, description: "Granite, with a broad hat for catching snow and one foot in the water.", affordances: [], size: large, emoji: 🏮, properties: [light]}
  - {name: bonsai, description: "A juniper two feet high and two hundred years old, half of it bleached dead wood.", affordances: [gettable], size: medium, emoji: 🌲}
  - {name: bamboo rake, description: "A fan of split cane, light enough to use on moss.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: giant redwood, description: "Six people can just join hands round it. The bark is soft enough to punch.", affordances: [], size: huge, emoji: 🌲}
  - {name: sliced trunk, description: "A wheel of oak taller than you are, sanded and oiled.", affordances: [], size: large, emoji: 🪵, text: "Pins mark: Acorn. Garden founded. The great frost. The dry summer. Blown down."}
  - {name: giant pine cone, description: "As big as a pineapple and armed with hooks. The tree it came from is roped off.", affordances: [gettable], size: small, emoji: 🌰}
  - {name: statue of Flora, description: "A lead goddess with a lapful of flowers, pointing helpfully in the wrong direction.", affordances: [], size: large, emoji: 🗿}
  - {name: hedge shears, article: some, description: "Ash-handled, with a notch near the pivot for thick twigs.", affordances: [gettable, weapon], size: medium, emoji: ✂️}
  - {name: plant press, description: "Two wooden lattices strapped round a wad of foreign newspapers.", affordances: [gettable], size: medium, emoji: 📚}
  - {name: microscope, description: "A twin-eyed instrument on a long arm, made to swing out over a sheet.", affordances: [], size: medium, emoji: 🔬, properties: [device]}
  - {name: type cabinet, description: "A sealed steel cupboard of red-edged folders. Each holds the very plant from which a species was named.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [herbarium sheet, flower painting]}
  - {name: herbarium sheet, description: "A brown sprig stitched to card, with its fallen bits in a paper packet.", affordances: [gettable], size: small, emoji: 🍂, text: "No. 4412. On wet rocks, 13,000 ft. Flowers sky blue. Only three seen. Eaten by mule, two."}
  - {name: hand lens, description: "It folds into a steel teardrop, and magnifies ten times.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: expedition journal, description: "Warped by damp, with a gnat pressed between most of the pages.", affordances: [gettable], size: small, emoji: 📔, text: "Bridge gone. Marked the lily with a rag and must come back for seed in October."}
  - {name: flower painting, description: "Watercolour on vellum, with the parts laid out along the bottom like cutlery.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: seed freezer, description: "A walk-in steel cabinet, with a knob on the inside painted luminous green.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [jar of seeds, seed packet]}
  - {name: jar of seeds, description: "Thousands of specks like ground pepper, with a sachet that turns green if damp gets in.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: seed packet, description: "Heat-sealed foil with a bar code.", affordances: [gettable], size: tiny, emoji: 🌱, text: Extinct in the wild. 31 seeds. Do not open without the curator.}
  - {name: double coconut, description: "The largest seed in the world, and shaped so that school parties have to be moved along.", affordances: [gettable], size: medium, emoji: 🥥}
  - {name: potting bench, description: "Elm planks with raised sides, and a heap of compost at the back.", affordances: [surface], size: large, emoji: 🪴, contents: [trowel, ball of twine, plant label]}
  - {name: chemical store, description: "A vented yellow bin. It is mostly empty now that pests are fought with smaller pests.", affordances: [container], size: large, emoji: ⚠️, properties: [openable], contents: [tube of ladybirds, rubber gloves]}
  - {name: tube of ladybirds, description: "A card tube with a gauze end, sent by post.", affordances: [gettable], size: small, emoji: 🐞, fresh: true}
  - {name: accession book, description: "A tall ledger with compost in the gutter.", affordances: [gettable], size: small, emoji: 📗, text: "0417, fern, gift of a lady. 0418, bulb, found in a boot. 0419, unknown, came up by itself."}
  - {name: garden fork, description: "Its tines are worn to needles and its handle has been replaced twice.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: trowel, description: "The handle is wound with orange tape, after a winter in the compost heap.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: ball of twine, description: "Soft green jute, drawn from the middle.", affordances: [gettable], size: small, emoji: 🧶}
