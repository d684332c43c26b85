setting:
  name: Artist's Workshop
  description: A master's premises in early modern Europe, where pictures, prints and glass are made.
  entrance: Workshop Front
  near: [renaissance-italy]
  keys:
    cabinet key: There is blue in the cuts of its ward.
    studio key: A heavy one, thumbed with several colours.
    journeyman's key: A home-made copy, cast in type metal.
  doors:
    paint-smeared door: Brushes have been wiped on it for thirty years.
    tall door: A slot is cut above it to let big panels through.
  themes: [a Renaissance artist's workshop, a painter's studio in Florence, a Dutch master's studio, a bottega, a painter's apprentice, a Murano glassblower's workshop, an early printing shop, a printing press in Mainz, an engraver's shop in Nuremberg, a sculptor's workshop in Rome, an old master's unfinished portrait, a stained glass workshop, forging a masterpiece in 1650, a secret press printing banned pamphlets, an atelier in old Antwerp, a Renaissance inventor's studio]
  loose: [a goldsmith's workshop, a violin maker's shop, a mapmaker's house, a tapestry works]
locations:
  - name: Workshop Front
    description: A wide arch opens on the street, with a counter let down on chains. Painted trays and small saints are ranged along it, and prints are pegged on a cord beneath the guild licence.
    life: Passers-by stop to recognise their neighbours in a Last Judgement.
    background: Shop signs and wedding chests pay for the altarpieces.
    moods: {abandoned: The prints have bleached to blank paper., festive: A procession banner hangs outside with the paint barely dry.}
    scenery: {saints: The same face serves for all of them., counter: It shuts up to close the shop.}
    indoors: true
    look: brick
    tags: [shop, showroom, gallery, bottega, front]
    neighbors: [Painting Studio, Print Shop, Lane]
    characters: [apprentice, trader]
    objects: [guild licence, woodcut, horn lantern, bench]
  - name: Painting Studio
    description: One high window is covered with oiled paper and the rest are shuttered. An easel faces a low platform, and a sheet is slung under the rafters to catch dust. An unfinished portrait leans against the wall.
    life: The room smells of linseed, and a sitter is asked again to keep still.
    background: The master does faces and hands. Others do the sleeves and sky.
    moods: {abandoned: Cobwebs join the easel to the ceiling., haunted: There is wet paint on a panel untouched for years.}
    scenery: {platform: Chalk marks show where the feet go., sheet: It sags with fallen plaster.}
    indoors: true
    look: timber
    tags: [studio, painter, easel, portrait, atelier]
    neighbors: [Workshop Front, Colour Room, Drawing Loft, "Master's Study"]
    characters: [master painter, painter's daughter, old gilder]
    objects: [easel, unfinished portrait, palette, paintbrush]
  - name: Colour Room
    description: A porphyry slab is set into a bench stained every colour. Earths and ores stand in jars above it, and the costly ones are kept in a pigment cabinet. Eggshells fill a tub.
    life: Stone circles on stone with a wet whisper.
    background: A boy grinds for two years before he is given a brush.
    moods: {abandoned: The oil has dried to amber in its flasks., flooded: Red and yellow clouds unfurl in the water.}
    scenery: {slab: Ground to a shallow dish., eggshells: Town hens give paler yolks for young faces.}
    indoors: true
    look: tile
    tags: [pigments, paint, grinding, colours, gilding]
    neighbors: [Painting Studio, Store Room]
    characters: [apprentice, old gilder]
    objects: [pigment cabinet, muller, mortar and pestle, leather apron]
  - name: Drawing Loft
    description: Plaster hands and feet hang from the beams over a floor big enough to lay out a chapel wall. A lay figure sits in the corner, and a flying model dangles above the apprentices' bedrolls.
    life: Charcoal squeaks, and the bread for rubbing out is being eaten.
    background: Full-size drawings are pricked here and dusted through on to plaster.
    moods: {abandoned: Great curls of paper have slid down the walls., haunted: The wooden figure has crossed its legs.}
    scenery: {hands: Cast from life with a few hairs still in them., bedrolls: Grey with charcoal.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, drawing, sketches, models, attic]
    neighbors: [Painting Studio]
    characters: [apprentice, painter's daughter]
    objects: [lay figure, flying model, red chalk, loaf of bread]
  - name: Master's Study
    description: Shells, a convex mirror and a broken antique head crowd the shelves of a panelled closet. The design chest takes the place of a desk, with a worn patch on its lid.
    life: The noise of the shop comes faintly through the panelling.
    background: The stock of drawings is the family fortune, and is left by will.
    moods: {abandoned: The mirror has clouded like an old eye., night: A candle stub is stuck to the brim of a hat for working late.}
    scenery: {mirror: It holds the whole room in a saucer., head: Dug up in a vineyard or possibly buried there first.}
    indoors: true
    look: timber
    tags: [study, office, designs, curiosities, contracts]
    neighbors: [Painting Studio, Sleeping Room]
    characters: [master painter, painter's daughter]
    objects: [design chest, contract, jug of wine, tallow candle]
  - name: Print Shop
    description: The printing press is braced to the ceiling with beams to stop it walking. A type case slopes under the window, capitals above and small letters below, and drying lines cross overhead.
    life: The press groans and knocks four times a minute.
    background: Two workers can pull over a thousand sheets a day.
    moods: {abandoned: Spilt type crunches underfoot., burnt: The alphabet has run into one grey puddle.}
    scenery: {beams: Wedged tight with spoiled woodblocks., lines: Horsehair leaves no mark on damp paper.}
    indoors: true
    look: timber
    tags: [printing, press, printer, type, engraving]
    neighbors: [Workshop Front, Timber Passage]
    characters: [printer, apprentice]
    objects: [printing press, type case, proof sheet, ink ball]
  - name: Glasshouse
    description: A glass furnace shaped like a beehive stands in the middle of a high shed, with working holes all round it. Each has a chair with long flat arms. Broken cullet is heaped by colour.
    life: An orange gather swells at the end of a pipe.
    background: The fire is fed for ten months together.
    moods: {abandoned: Green glass has set solid in the cracked pots., night: The furnace mouths throw red circles on the roof.}
    scenery: {chair: The pipe is rolled along its arms., cullet: Every failure goes back in the pot.}
    indoors: true
    look: brick
    tags: [glass, glassblowing, furnace, stained glass, hot shop]
    neighbors: [Sculpture Yard, Timber Passage]
    characters: [glassblower, apprentice]
    objects: [glass furnace, blowpipe, glass goblet, tongs]
  - name: Sculpture Yard
    description: Blocks of marble stand on rollers, daubed with the quarry's mark. A half-carved statue leans out of the largest, under a tripod hoist. Chips lie ankle deep as far as the casting pit.
    life: White dust hangs over the clink of chisels.
    background: A sound block rings when struck and a flawed one thuds.
    moods: {abandoned: Ivy has clothed the statue., snowbound: Snow has finished the carving in its own way.}
    scenery: {hoist: Its ropes are as thick as a wrist., pit: Beads of bronze lie in the sand.}
    indoors: false
    look: town
    tags: [sculpture, marble, yard, statue, bronze]
    neighbors: [Timber Passage, Glasshouse, Well]
    characters: [master painter, dog]
    objects: [half-carved statue, chisel, hammer, lump of clay]
  - name: Timber Passage
    filler: true
    description: Poplar planks and empty frames are stacked along both walls, leaving room to go sideways.
    life: It smells of rabbit-skin glue.
    background: Panels season here for years.
    moods: {abandoned: Worm dust lies in little cones.}
    scenery: {planks: Each is chalked with a year., frames: Some cost more than their pictures will.}
    indoors: true
    look: timber
    tags: [passage, corridor, frames, panels, timber]
    neighbors: [Print Shop, Sculpture Yard]
    characters: [rat]
    objects: [broom]
characters:
  - {name: master painter, description: "A stooping man in a fur-lined gown ruined at the cuffs, who studies your ear.", persona: "Turn to the window. I am four years late with an altarpiece. Nothing is finished, only fetched.", topics: {portrait: "She wants the likeness without the chin.", patrons: "They count the angels and pay by the head."}, emoji: 🎨, article: the, carrying: [palette]}
  - {name: "painter's daughter", description: "A composed young woman with her sleeves pinned back and a brush through her hair.", persona: "I keep the accounts. I also did those hands. His eyes are not what they were.", topics: {signature: "Look in the reflection on the jug.", guild: "They will admit me as someone's widow."}, emoji: 🖌️, carrying: [paintbrush]}
  - {name: apprentice, description: "A boy of twelve with one arm stronger than the other and green in his hair.", persona: "I grind and I sweep. I have posed for five angels. Next year I may do a cloud.", topics: {pigments: "Never lick the yellow.", master: "He throws things, but he aims wide."}, emoji: 🧒, stays: [night], carrying: [red chalk]}
  - {name: printer, description: "A black-fingered widow in spectacles, who reads fastest upside down and backwards.", persona: "The press was my husband's. The profits began with me. Mind the wet sheets.", topics: {type: "We are always short of the letter e.", pamphlets: "Those carry another town's name at the foot."}, emoji: 📰, carrying: [proof sheet]}
  - {name: glassblower, description: "A barrel-chested man with slack cheeks and no hair left on his forearms.", persona: "Keep it turning. Hot glass looks just like cold. I am forbidden to leave the city.", topics: {recipe: "River pebbles, ash, and something else.", furnace: "I wake if its note changes."}, emoji: 🔥, stays: [night], carrying: [blowpipe]}
  - {name: old gilder, description: "A faint old man with flecks of gold drifting about him, holding his breath.", persona: "Shut the door gently. Skies used to be gold. Now they all want weather.", topics: {gold: "A hundred leaves from one coin.", halo: "I left one half done."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [gold leaf]}
objects:
  - {name: guild licence, description: "A framed parchment with the ox of Saint Luke on its seal.", affordances: [], size: small, emoji: 📜, text: "Admitted master, and may keep three apprentices. He shall not pass off tin as silver."}
  - {name: woodcut, description: "An armoured rhinoceros, cut by a man who had had one described.", affordances: [gettable], size: small, emoji: 🦏}
  - {name: easel, description: "Three oak legs and a pegged ledge, barnacled with old paint.", affordances: [], size: large, emoji: 🖼️}
  - {name: unfinished portrait, description: "A woman's face looks out, complete, from a body of brown scribble.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: palette, description: "A thin pearwood board, its colours set in order from white to black.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: paintbrush, description: "Hairs from a squirrel's tail, tied into a quill on a stick.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: pigment cabinet, description: "Twenty small drawers behind one door, each with a dab on its knob.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [ultramarine, gold leaf]}
  - {name: ultramarine, description: "An ounce of powdered lapis in a leather twist, dearer than gold.", affordances: [gettable], size: tiny, emoji: 🔵, article: some}
  - {name: gold leaf, description: "Squares so thin that they show green against the light.", affordances: [gettable], size: tiny, emoji: ✨, article: some}
  - {name: muller, description: "A stone like half a large egg, made to fit two hands.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: leather apron, description: "So stiff with glue and colour that it keeps its owner's shape.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: lay figure, description: "A jointed wooden body at life size, draped in plaster-dipped linen.", affordances: [], size: large, emoji: 🧍}
  - {name: flying model, description: "Cane and starched silk in the form of a bat, mended at the nose.", affordances: [gettable], size: medium, emoji: 🦇}
  - {name: red chalk, description: "A sawn sliver, sharpened and wedged in a split reed.", affordances: [gettable], size: tiny, emoji: 🖍️, article: some}
  - {name: design chest, description: "Wide, shallow and made of cypress, to keep the silverfish out.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [sketchbook, leather pouch]}
  - {name: sketchbook, description: "Horses, whirlpools and old men's noses share its pages with shopping.", affordances: [gettable], size: small, emoji: 📓, text: "Why is distance blue? Buy eels."}
  - {name: contract, description: "A notary's sheet, soft from being brought out and pointed at.", affordances: [gettable], size: small, emoji: 📃, text: "All faces to be by the master's own hand, and the whole delivered by Easter."}
  - {name: printing press, description: "An oak frame with a great screw, and a bar polished by pulling.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: type case, description: "A tray of many compartments, the biggest lying nearest the hand.", affordances: [container], size: large, emoji: 🔠, contents: [composing stick, tallow candle]}
  - {name: composing stick, description: "A little brass shelf holding half a sentence in mirror writing.", affordances: [gettable], size: small, emoji: 🔤}
  - {name: proof sheet, description: "Eight pages on one side, their margins thick with correction.", affordances: [gettable], size: small, emoji: 📄, text: "For the bishop's immoral soul, read immortal."}
  - {name: ink ball, description: "A leather pad on a handle, stuffed with wool and black with varnish.", affordances: [gettable], size: small, emoji: ⚫}
  - {name: glass furnace, description: "Three storeys of clay, for the fire, the pots and the slow cooling.", affordances: [], size: huge, emoji: 🧱}
  - {name: blowpipe, description: "Four feet of iron tube, with a scab of glass at the end.", affordances: [gettable, weapon], size: medium, emoji: 🪈}
  - {name: glass goblet, description: "It weighs no more than an eggshell, and has white threads twisted up its stem.", affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: half-carved statue, description: "A knee and a shoulder are polished. The rest is still quarry.", affordances: [], size: huge, emoji: 🗿}
  - {name: chisel, description: "A toothed iron that leaves a track like a comb's.", affordances: [gettable], size: small, emoji: ⛏️}
