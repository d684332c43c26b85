setting:
  name: Archaeological Dig
  description: A present-day excavation of an ancient settlement and its burials.
  entrance: Site Gate
  near: [farm, construction-site]
  keys:
    finds key: It is labelled in Indian ink, very small and neat.
    director's key: On a ring with a plumb bob.
    bronze key: Green and crusted, with three teeth bent at right angles.
  doors:
    site door: Shuttering ply, with a hasp and a muddy kick mark.
    iron grille: Fitted by the antiquities service, and newer than anything round it.
  themes: [an archaeological dig, archaeology, an excavation site, archaeologists uncover a Roman villa, a student field school, a dig on a tell in Turkey, excavating a burial mound, a rescue dig ahead of the motorway, the dig finds something that should have stayed buried, a Bronze Age site in Greece, a modern excavation in Peru, murder among archaeologists, trenches and trowels, unearthing a lost city today, a Viking grave is opened, a television history dig]
  loose: [a dinosaur fossil dig, a metal detecting rally, a forensic excavation, a geology field camp]
locations:
  - name: Site Gate
    description: Panels of wire fence stand in concrete feet across the corner of a field. An information board is tied to one, and wheelbarrows are tipped up in a row behind it.
    life: From here you can see only backs, and hear a steady scraping.
    background: A plough turned up the first carved stone. It spent twenty years as a doorstep.
    moods: {abandoned: The fence has blown flat and grass has grown through it., festive: It is open day and children queue to try on a helmet.}
    scenery: {fence: It is meant to keep out people with metal detectors., wheelbarrows: The one that doesn't squeak is hidden at the back.}
    indoors: false
    level: 0
    look: grass
    tags: [gate, entrance, site, dig, visitors]
    neighbors: [Barrow Run, Site Hut, Car Park, Campsite]
    characters: [site director, tourist]
    objects: [information board, mattock, hard hat, bucket]
  - name: Main Trench
    description: A rectangle with dead straight sides has been sunk through bands of brown and black. Wall footings cross the bottom under a grid of string, and a dumpy level stands on the edge.
    life: A line of diggers works backwards on its knees.
    background: Each hand's depth is about a century. It can only be dug once.
    moods: {abandoned: The sides have slumped and poppies have come up., flooded: Labels float on a neat oblong pond.}
    scenery: {bands: The black one is the day the place burned down., footings: One stone is hollowed by the pivot of a door.}
    indoors: false
    level: 0
    look: ruin
    tags: [trench, excavation, pit, layers, ruins]
    neighbors: [Barrow Run, Mosaic Shelter, Grave Cut]
    characters: [student digger, site director]
    objects: [dumpy level, trowel, kneeling mat, potsherd]
  - name: Spoil Heap
    description: Everything taken out of the ground has been tipped in one long hill. A sieve hangs from a tripod at its foot, over a cone of earth as fine as flour.
    life: Small birds drop on each barrowload for the worms.
    background: It is always found to have been put on top of the most interesting part.
    moods: {abandoned: Rabbits are excavating it a second time., night: A faint electronic whine moves about on the far side.}
    scenery: {hill: The top gives the best view of the site., tripod: It is three scaffold poles and a chain.}
    indoors: false
    level: 0
    look: ruin
    tags: [spoil, heap, sieving, earth, dump]
    neighbors: [Barrow Run, Shed]
    characters: [foreman, student digger]
    objects: [sieve, metal detector, glass bead, shovel]
  - name: Finds Tent
    description: Trestles carry seed trays lined with newspaper, each holding the scraps from one layer. A mended jar stands in a box of sand, and the finds chest is chained to the tent pole.
    life: Toothbrushes scrub away in bowls of brown water.
    background: There have been forty thousand pieces of pot so far, and each is given a number.
    moods: {abandoned: Mice have eaten the labels., haunted: The pieces in one tray have crept together overnight.}
    scenery: {trays: Oyster shell and sheep's teeth predominate., sand: It holds a join steady while the glue sets.}
    indoors: true
    level: 0
    look: earth
    tags: [finds, artefacts, pottery, tent, conservation]
    neighbors: [Barrow Run, Site Hut]
    characters: [finds specialist]
    objects: [mended jar, finds chest, hand lens, toothbrush]
  - name: Site Hut
    description: A steel cabin has a drawing board at one end and a tea urn at the other. The site plan covers the wall between them, above a shelf of ring binders.
    life: Mugs are being counted for the eleven o'clock break.
    background: When the trench is filled in, these binders will be the site.
    moods: {abandoned: The masking tape has let go and the drawings lie curled on the floor., night: One lamp burns over a grant application.}
    scenery: {binders: Every layer has a sheet of its own., urn: It has been on more digs than the director.}
    indoors: true
    level: 0
    look: steel
    tags: [office, hut, cabin, records, plans]
    neighbors: [Site Gate, Finds Tent, Toilets]
    characters: [site director, foreman]
    objects: [site plan, context sheet, laptop, packet of biscuits, torch]
  - name: Mosaic Shelter
    description: A roof of plastic sheet on scaffolding covers the floor of one vanished room. The mosaic sags in the middle like a mattress, and sandbags hold its broken edges.
    life: A wet sponge passes over it, and the colours jump out.
    background: Later occupants lit a cooking fire on the best part.
    moods: {abandoned: Moss has outlined every little cube., snowbound: Straw and old quilts have been heaped on against the frost.}
    scenery: {scaffolding: A ladder is lashed to it for photographs., sandbags: Shoes are left beside them.}
    indoors: true
    level: 0
    look: stone
    tags: [mosaic, floor, villa, shelter, ancient]
    neighbors: [Main Trench]
    characters: [finds specialist, student digger]
    objects: [mosaic, scale rod, soft brush, camera]
  - name: Grave Cut
    description: Canvas screens surround a shallow oval in the subsoil. A skeleton lies in it with its knees drawn up, each bone left on a little plinth of earth, and a capstone has been levered to one side.
    life: Talk drops here without anyone asking.
    background: The licence requires that the dead be screened from view, and buried again afterwards.
    moods: {abandoned: Leaves have covered the bones decently., haunted: The skull faces the other way from the one in the drawing.}
    scenery: {screens: They are pegged down hard., capstone: Its underside is pecked with small cups.}
    indoors: false
    level: 0
    look: graveyard
    tags: [grave, burial, skeleton, bones, cemetery]
    neighbors: [Main Trench, Burial Chamber]
    characters: [bone specialist, buried woman]
    objects: [skeleton, dental pick, soft brush, cardboard box]
  - name: Burial Chamber
    description: Steel props take the weight of a roof of overlapping slabs. A stone coffin fills most of the floor, and an inscription runs along the lintel behind it.
    life: A trickle of soil falls, and stops.
    background: It was robbed within a generation of being sealed, by people in a hurry.
    moods: {abandoned: Roots have wound down the props., haunted: There is a strong smell of fresh garlands.}
    scenery: {props: A glass slide is glued beside each to show any movement., slabs: They are laid without mortar and have never let in rain.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [tomb, chamber, crypt, underground, treasure]
    neighbors: [Grave Cut]
    characters: [buried woman, bone specialist]
    objects: [stone coffin, inscription, clay lamp, scale rod]
  - name: Barrow Run
    filler: true
    description: Scaffold boards are laid end to end along a strip of undug ground. Steel pins and tape mark the drop on either side.
    life: A full barrow wobbles towards you and has right of way.
    background: It will be dug last, on the final afternoon.
    moods: {abandoned: The boards have warped up at the ends.}
    scenery: {boards: One wheel has polished a line down them., pins: Each is capped with half a tennis ball.}
    indoors: false
    level: 0
    look: ruin
    tags: [path, planks, baulk, walkway, dig]
    neighbors: [Site Gate, Main Trench, Spoil Heap, Finds Tent]
    characters: [foreman]
    objects: [plank, bucket]
characters:
  - {name: site director, article: the, description: "A weathered woman in a collapsed straw hat, who stands and stares at the ground for minutes together.", persona: This is my twelfth season here. I have changed my mind about it in every one. Please come away from that edge., topics: {site: There are three towns here. Each robbed the one below., treasure: I'd swap it all for a good rubbish pit.}, emoji: 👒, stays: [night], carrying: [context sheet]}
  - {name: student digger, description: "A youth with brown knees and a strip of sunburn where his shirt rides up.", persona: I've spent nine days on one stain. It may be a post hole. I dream about scraping., topics: {trench: If it changes colour stop and shout., trowel: You never lend it.}, emoji: 🧑‍🎓, carrying: [trowel]}
  - {name: finds specialist, description: "A tidy man with two pairs of spectacles on and glue on his cuffs.", persona: Give me a rim and I'll give you the pot. I can date most things to fifty years. It's the thumbprints that get me., topics: {pottery: Touch it to your tongue. Pot sticks and stone doesn't., brooch: It came up at five to five on a Friday.}, emoji: 🏺, carrying: [hand lens]}
  - {name: bone specialist, description: "A soft-spoken woman in her socks, with the print of a plank across her shirt.", persona: I say good morning to them. Teeth tell me where a person grew up. Knees tell me what they did all day., topics: {skeleton: A woman of forty. She broke an arm once and it was well set., chamber: Five people at least. I have five left heels.}, emoji: 🦴, carrying: [dental pick]}
  - {name: foreman, description: "An elderly local man in a waistcoat, who can shave a wall face clean with a pick.", persona: I have dug for four professors. I feel a floor before I see it. My uncle grew onions on all this., topics: {walls: They go on under the road. I told her the first year., looters: I sleep by the gate with one ear up.}, emoji: ⛏️, stays: [night], carrying: [mattock]}
  - {name: buried woman, nature: spirit, comes: [haunted], description: "A small figure the colour of the subsoil, feeling at her shoulder for something that is gone.", persona: You have taken the roof off my house. That was never a temple. We kept the goats in it., topics: {brooch: It was my mother's and my cloak won't stay on., fire: It began at the baker's.}, emoji: 👻, carrying: [glass bead]}
objects:
  - {name: information board, description: "A laminated painting of the place in its prime, with smoke rising from every roof.", affordances: [], size: large, emoji: 🪧, text: Tours at three. Keep behind the tape. We have not found any dinosaurs.}
  - {name: mattock, description: "A broad-bladed pick, with a handle polished by many seasons of blisters.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: dumpy level, description: "A stubby telescope on yellow legs, which must on no account be kicked.", affordances: [], size: large, emoji: 🔭}
  - {name: trowel, description: "Forged in one piece, and worn down to the size of a bay leaf.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: kneeling mat, description: "A slab of green foam with two permanent dents in it.", affordances: [gettable], size: small, emoji: 🟩}
  - {name: potsherd, description: "A curved red fragment, with soot still on the outside.", affordances: [gettable], size: tiny, emoji: 🏺}
  - {name: sieve, description: "A wooden frame with mesh fine enough to stop a fish bone.", affordances: [container], size: large, emoji: 🕸️, contents: [potsherd, ancient coin]}
  - {name: ancient coin, description: "A green disc on which a nose and chin can just be made out.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: metal detector, description: "A coil on a stick, most often excited by the diggers' own nails.", affordances: [gettable], size: medium, emoji: 📡, properties: [device]}
  - {name: glass bead, description: "Deep blue with a white spiral, and made a thousand miles away.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: mended jar, description: "Sixty pieces held with tape, round a gap the shape of a boot.", affordances: [gettable], size: medium, emoji: 🏺}
  - {name: finds chest, description: "A steel trunk of sandwich boxes, each padded with tissue paper.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [gold brooch, bronze dagger]}
  - {name: gold brooch, description: "A coiled animal with garnet eyes, as bright as the day it was buried.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: bronze dagger, description: "The weave of its wrapping is preserved in the corrosion.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: hand lens, description: "A folding magnifier with grit in the hinge, hung on a shoelace.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: site plan, description: "Every stone is drawn in hard pencil, at one to twenty.", affordances: [], size: large, emoji: 🗺️, text: "Building A. Hearth. Ditch, earlier than wall. Limit of excavation."}
  - {name: context sheet, description: "A printed form, with a muddy thumbprint that serves as a sample.", affordances: [gettable], size: small, emoji: 📄, text: "Layer 214. Mid greyish-brown silty clay, occasional charcoal. Possibly ritual."}
  - {name: mosaic, description: "Fish and vine leaves inside a plaited border, in five colours of stone.", affordances: [], size: huge, emoji: 🐟}
  - {name: scale rod, description: "A red and white pole that appears in every photograph.", affordances: [gettable], size: medium, emoji: 📏}
  - {name: soft brush, description: "A decorator's brush, with the bristles worn away on a slant.", affordances: [gettable], size: small, emoji: 🖌️}
  - {name: skeleton, description: "Tea-coloured bones, with the hands together under the cheek.", affordances: [], size: large, emoji: 💀}
  - {name: dental pick, description: "A fine steel hook, begged from a dentist who was retiring.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: stone coffin, description: "Hollowed from one block, with a corner of the lid broken away.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [glass bead, ancient coin]}
  - {name: inscription, description: "One line of worn letters, with a pencilled translation taped beneath.", affordances: [], size: large, emoji: 🪨, text: "... made this for herself and her household. You who pass, [four letters lost]."}
  - {name: clay lamp, description: "It sits in the palm, and its nozzle is still black.", affordances: [gettable], size: tiny, emoji: 🪔, properties: [light]}
