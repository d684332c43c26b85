setting:
  name: Garden Centre
  description: A plant nursery and garden shop on the edge of a town.
  entrance: Trolley Porch
  near: [suburb, farm]
  keys:
    tap key: A square-ended key that works every standpipe on the site.
    muddy key: Usually left under the third flowerpot.
    display key: A flimsy key with a plant label for a tag.
  doors:
    sliding glass door: It grinds along a track full of grit.
    ledged door: Orange with preservative and still bearing its price.
  themes: [a garden centre, plant nursery, a garden center in spring, a plant shop, a family-run nursery with greenhouses, garden gnomes come alive at night, a houseplant store, a Dutch tuincentrum, a Sunday trip to buy compost, a tree nursery, an overgrown abandoned garden centre, a strange plant for sale, a garden supply store, a Christmas tree lot, a cosy mystery among the bedding plants, a bonsai nursery]
  loose: [a florist's, a DIY store, a farm shop, allotments]
locations:
  - name: Trolley Porch
    description: Flat trolleys are nested under a timber pergola hung with baskets. Staging on both sides holds whatever is on offer, and a chalkboard lists the jobs for the month.
    life: A small tree goes by with a customer somewhere behind it.
    background: The business began as a table at the gate with a jar for the money.
    moods: {abandoned: A wisteria has lifted the pergola off its posts., festive: Fir trees are being pushed through a netting funnel.}
    scenery: {pergola: It is for sale like everything else., baskets: They drip down the collars of arrivals.}
    indoors: false
    look: garden
    tags: [entrance, trolleys, front, garden centre, offers]
    neighbors: [Garden Shop, Car Park, Gravel Path]
    characters: [keen gardener, yard hand]
    objects: [chalkboard, plant trolley, tray of pansies, watering can]
  - name: Garden Shop
    description: A seed rack runs the length of a barn-like shed, facing spades and forks hung by their handles. Weedkillers are shut in a chemical cabinet, and the counter has a brush for sweeping off soil.
    life: A leaf in a sandwich bag is being held up for diagnosis.
    background: Scented candles now take more money than seeds.
    moods: {abandoned: Mice have gnawed a corner off every packet., flooded: The grass seed has sprouted through its boxes.}
    scenery: {forks: Customers try them on the doormat., counter: Old compost boxes are piled beneath it.}
    indoors: true
    look: concrete
    tags: [shop, seeds, tools, checkout, till]
    neighbors: [Trolley Porch, Glasshouse, Café, Toilets]
    characters: [nursery owner, shop assistant]
    objects: [seed rack, chemical cabinet, secateurs, trowel, till, solar lantern]
  - name: Glasshouse
    description: Benches lined with felt stand in rows beneath a whitewashed glass roof. Palms and ferns are grouped at one end and cacti at the other, and a vent winder is fixed to the middle post.
    life: Mist hisses from a pipe, and a small bird is hunting under the benches.
    background: Tomatoes were grown here until the heating cost more than the crop.
    moods: {abandoned: A fig has rooted through the floor and put its head out of the roof., night: Leaves have folded and the panes tick as they cool.}
    scenery: {benches: Liverwort is spreading along the felt., cacti: The flowers on some are glued on.}
    indoors: true
    look: concrete
    tags: [greenhouse, houseplants, hothouse, cacti, orchids]
    neighbors: [Garden Shop, Plant Beds, Pond Section]
    characters: [nursery owner, cat, old nurseryman]
    objects: [vent winder, bonsai tree, orchid, watering can]
  - name: Plant Beds
    description: Potted shrubs stand in alphabetical order between railway sleepers, with young trees tied to a wire behind. A standpipe marks the centre, and the reduced shelf is tucked away after Z.
    life: Bees follow a trolley of lavender towards the tills.
    background: Whatever is in flower sells, so the beds are rearranged weekly.
    moods: {abandoned: The stock has burst its pots and become an alphabetical wood., snowbound: Each pot wears a white cap with a label sticking out.}
    scenery: {sleepers: Snails line their shady sides., trees: They all blow over together.}
    indoors: false
    look: garden
    tags: [plants, shrubs, roses, trees, outdoor sales]
    neighbors: [Glasshouse, Ornament Yard, Gravel Path]
    characters: [keen gardener, propagator]
    objects: [standpipe, reduced shelf, rose bush, plant label]
  - name: Ornament Yard
    description: Concrete nymphs and herons stand in ranks on pallets, among towers of glazed pots. A sundial has been set up in the shade of the fence, and a row of show sheds forms a little street.
    life: A pot is rapped with a knuckle and rings true.
    background: The statues are painted with yoghurt to make them age.
    moods: {abandoned: Ivy has decently clothed the nymphs., haunted: The statues have all been turned to face you.}
    scenery: {nymphs: They share one face and a seam down the side., sheds: One has curtains.}
    indoors: false
    look: yard
    tags: [statues, gnomes, pots, ornaments, sheds]
    neighbors: [Plant Beds, Compost Yard, Shed]
    characters: [yard hand, lost child]
    objects: [sundial, garden gnome, terracotta pot, bench]
  - name: Pond Section
    description: Black pond liners lean against the wall like giant ears. A raised koi pond takes up the middle under a net, surrounded by sample fountains plumbed into one sump.
    life: Nine kinds of trickle are going at once.
    background: The largest fish has a price on him but has never been allowed to go.
    moods: {abandoned: Duckweed has sealed the water over., flooded: The koi are touring the aisles.}
    scenery: {net: It is there because of a heron., fountains: One is a tap that seems to hang in the air.}
    indoors: true
    look: concrete
    tags: [aquatics, ponds, koi, fountains, fish]
    neighbors: [Glasshouse, Gravel Path]
    characters: [koi carp, keen gardener]
    objects: [koi pond, fish food, bucket, rubber boots]
  - name: Potting Tunnel
    description: Polythene is stretched over steel hoops above thousands of cuttings in trays. A potting bench with a high back stands just inside, by a chain and a sign saying that nothing here is for sale.
    life: Pots are filled and tapped and set down to the beat of a radio.
    background: A shrub spends three years here for its fortnight out at the front.
    moods: {abandoned: Rags of polythene stream from the hoops., haunted: A row of seedlings is being firmed in by invisible thumbs.}
    scenery: {hoops: They are padded where heads meet them., cuttings: A gentle tug tells which have taken.}
    indoors: true
    look: earth
    tags: [polytunnel, nursery, potting shed, seedlings, propagation]
    neighbors: [Gravel Path, Compost Yard]
    characters: [propagator, old nurseryman]
    objects: [potting bench, sowing diary, grafting knife, flask of tea]
  - name: Compost Yard
    description: Bags of compost and bark are stacked into walls higher than a head. Concrete bays hold sand and three colours of gravel, and a wheelbarrow is tipped up against the last of them.
    life: A forklift beeps, and a car sinks on its springs.
    background: The bags weigh half as much again after rain.
    moods: {abandoned: Nettles of enormous size have come out of the split bags., burnt: The bark heap is a cone of white ash.}
    scenery: {bays: The colours mix at the edges., walls: Toads live between the layers.}
    indoors: false
    look: yard
    tags: [compost, soil, gravel, loading, landscaping]
    neighbors: [Ornament Yard, Potting Tunnel, Car Park]
    characters: [yard hand]
    objects: [wheelbarrow, bag of compost, shovel, pallet]
  - name: Gravel Path
    filler: true
    description: Pea gravel runs between sample lengths of trellis, with a hose lying across it.
    life: Trolley wheels plough to a halt.
    background: The path is laid so as to pass everything.
    moods: {abandoned: Poppies have seeded all along it.}
    scenery: {trellis: No two panels match., hose: It has been mended in four places.}
    indoors: false
    look: garden
    tags: [path, walkway, gravel, trellis, aisle]
    neighbors: [Trolley Porch, Plant Beds, Potting Tunnel]
    characters: [cat]
    objects: [signpost, plant label]
characters:
  - {name: nursery owner, article: the, description: A weather-beaten woman in a quilted waistcoat who deadheads things while she talks., persona: I was born in the bungalow behind the tunnels. I'll refuse a sale if your soil is wrong. One wet spring weekend can lose me the year., topics: {houseplants: You overwatered it., frost: I have an alarm by the bed.}, emoji: 🌹, stays: [night], carrying: [secateurs]}
  - {name: propagator, description: A quiet man with black fingernails and a pencil tied to his buttonhole., persona: I do two thousand cuttings a day. I know them all in Latin and none in English. My own garden is paved., topics: {cuttings: Just below a leaf and early in the day., grafting: Every apple you ever ate was two trees.}, emoji: 🌱, carrying: [grafting knife, sowing diary]}
  - {name: yard hand, description: A strong girl in shorts and steel toecaps with a bag on each shoulder., persona: "Which car is it? I start watering at seven and when I finish it's time to start. I've stopped noticing the gnomes.", topics: {compost: Three bags for the price of two and a half., statues: Always lift by the base. The heads come off.}, emoji: 💪, wearing: [gardening gloves]}
  - {name: keen gardener, description: An old man in a straw hat with something green poking from his pocket., persona: I only came in for string. I have no room for another thing. That piece had fallen off already., topics: {slugs: I go out at midnight with a torch., bargains: Scratch the bark. If it's green it will live.}, emoji: 👒, wearing: [straw hat], carrying: [garden twine]}
  - {name: koi carp, description: A white and orange fish as long as an arm with a mouth like a napkin ring., persona: I know footsteps. A shadow means pellets. I will suck a finger if there is nothing else., speaks: false, emoji: 🐟, stays: [night], carrying: []}
  - {name: old nurseryman, description: A stooping shade in a sacking apron. Leaves stir a little after he has passed., persona: I came back to shut the vents. I bred a rose once and it was nearly blue. One more season should do it., topics: {rose: They've lost the label., vents: These young people leave them open to all hours.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [terracotta pot]}
objects:
  - {name: chalkboard, description: A sandwich board with a border of badly drawn tulips., affordances: [], size: medium, emoji: 🪧, text: Feed your roses. Net your cabbages. It is too early for tomatoes whatever you think.}
  - {name: plant trolley, description: A galvanised mesh deck that steers from the wrong end., affordances: [surface], size: large, emoji: 🛒, contents: [terracotta pot, garden twine]}
  - {name: tray of pansies, description: Six scowling purple faces in a polystyrene pack., affordances: [gettable], size: small, emoji: 🌸, fresh: true}
  - {name: watering can, description: Dented zinc with a brass rose that points upward., affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: seed rack, description: Hundreds of perfect vegetables overlap on wire hooks., affordances: [surface], size: large, emoji: 🥕, contents: [packet of seeds, tulip bulb]}
  - {name: packet of seeds, description: Runner beans that rattle like teeth., affordances: [gettable], size: tiny, emoji: 🫘, text: Sow two fingers deep after the last frost. Provide support.}
  - {name: tulip bulb, description: A glossy brown teardrop shedding its skin., affordances: [gettable], size: tiny, emoji: 🌷}
  - {name: chemical cabinet, description: A glass-fronted cupboard with a lock and a bell to ring for help., affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [weedkiller, rubber gloves]}
  - {name: weedkiller, article: some, description: A green bottle with a childproof cap and a wilting dandelion on it., affordances: [gettable], size: small, emoji: 🧴, text: Kills everything it touches. Do not spray in wind.}
  - {name: secateurs, article: some, description: Red-handled so as to be found again in the compost heap., affordances: [gettable], size: small, emoji: ✂️}
  - {name: trowel, description: An ash handle on a blade marked with planting depths., affordances: [gettable], size: small, emoji: 🪏}
  - {name: solar lantern, description: A crackled glass globe on a spike., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: vent winder, description: An iron wheel geared to a rod that opens the whole ridge., affordances: [], size: medium, emoji: ⚙️, properties: [lever]}
  - {name: bonsai tree, description: An eighty-year-old juniper in a dish with the price of a used car., affordances: [gettable], size: medium, emoji: 🌳}
  - {name: orchid, description: Seven white blooms clipped to a cane., affordances: [gettable], size: small, emoji: 🌺, fresh: true}
  - {name: standpipe, description: A brass tap on a post lagged with sacking., affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: reduced shelf, description: Pots of sticks with yellow stickers on them., affordances: [surface], size: large, emoji: 🥀, contents: [plant label, terracotta pot]}
  - {name: rose bush, description: Three thorny canes with a photograph tied on as a promise., affordances: [gettable], size: medium, emoji: 🌹}
  - {name: plant label, description: A pointed plastic tag that has come adrift from its plant., affordances: [gettable], size: tiny, emoji: 🏷️, text: Vigorous. Any soil. Eventual height twelve metres.}
  - {name: sundial, description: A brass plate on a pedestal of reconstituted stone., affordances: [], size: large, emoji: 🕰️, text: It is later than you think.}
  - {name: garden gnome, description: He has a chipped red hat and has lost his fishing rod., affordances: [gettable], size: medium, emoji: 🧙}
  - {name: terracotta pot, description: Hand thrown with a white bloom of salts around the rim., affordances: [gettable], size: small, emoji: 🪴}
  - {name: koi pond, description: A brick tank with a broad edge for leaning on., affordances: [], size: huge, emoji: 🪷, properties: [source]}
  - {name: fish food, article: some, description: A twist of paper holding one coin's worth of pellets., affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: potting bench, description: Its lidded bin and boards are polished silver by grit., affordances: [container], size: large, emoji: 🪵, properties: [openable], contents: [garden twine, trowel, gardening gloves]}
  - {name: sowing diary, description: A five-year diary with soil in the spine., affordances: [gettable], size: small, emoji: 📗, text: Pricked out 900 lobelia. Vine weevil in bay 3. First swallow.}
  - {name: grafting knife, description: A folding blade ground on one side only., affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: wheelbarrow, description: A builder's barrow with a soft tyre., affordances: [container], size: large, emoji: 🛞, contents: [bag of compost, shovel]}
  - {name: bag of compost, description: Fifty litres in slippery plastic with nowhere to grip., affordances: [gettable], size: medium, emoji: 🟫}
  - {name: gardening gloves, article: some, description: Leather gauntlets with thorn tips broken off in them., affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: straw hat, description: The brim has begun to unwind., affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: garden twine, article: some, description: A spool of green jute that smells of tar., affordances: [gettable], size: tiny, emoji: 🧵}
