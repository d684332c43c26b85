setting:
  name: Ancient Library
  description: A great library of scrolls in the ancient world, with its copyists and its school.
  entrance: Library Steps
  near: [greek-city, roman-town]
  keys:
    librarian's key: A long bronze crank with an owl on the end.
    cupboard key: Its ivory tag bears a single letter.
    archive seal: A carnelian stamp, cut with a rolled book.
  doors:
    cedar door: The wood was chosen because worms dislike it.
    lattice door: Bronze strips let the air through and nothing else.
  themes: [an ancient library, the Library of Alexandria, a hall of scrolls, the library of Pergamon, the House of Wisdom, a school of philosophers, Plato's Academy, saving the scrolls from the fire, a lost book of antiquity, a scribes' school, a Roman library at Ephesus, a villa full of papyri, an ancient university, a woman astronomer and her pupils, the imperial library of Constantinople, all the knowledge of the ancient world]
  loose: [a royal record office, an early observatory, a madrasa library, a Buddhist college]
locations:
  - name: Library Steps
    description: Nine marble steps rise to a front of paired columns. Statues of Wisdom and Memory occupy the niches, and the founder's inscription runs above a basin for washing the hands.
    life: Pupils sit in the shade, hearing each other's lessons.
    background: Books found on arriving ships are copied here. The owners get the copies.
    moods: {abandoned: Capers trail from the cracked pediment., burnt: Flakes of black papyrus blow down the steps with the writing still legible.}
    scenery: {columns: The outer ones are shorter to make the front look wider., statues: Memory has lost her head.}
    indoors: false
    look: town
    tags: [steps, entrance, library, portico, academy]
    neighbors: [Reading Room, Colonnade, Lane]
    characters: [pupil, gatekeeper]
    objects: ["founder's inscription", water jar, sandals, ripe fruit]
  - name: Reading Room
    description: A lofty hall ends in an apse, with windows set high above a patterned floor. There are chairs and no tables, since a roll takes both hands. The catalogue fills a stand in the centre.
    life: Everyone reads aloud, softly, and the room hums like a hive.
    background: It faces the dawn, for the light and against the mould.
    moods: {abandoned: Swallows have built along the cornice., haunted: The murmur of readers goes on over the empty chairs.}
    scenery: {apse: A goddess of learning is painted in it., chairs: Each has a footstool to raise the knees.}
    indoors: true
    look: marble
    tags: [reading room, library, hall, scholars, catalogue]
    neighbors: [Library Steps, Scroll Stacks, Copying Room, Map Room]
    characters: [head librarian, philosopher, last reader]
    objects: [catalogue, epic scroll, scroll bucket, stool]
  - name: Scroll Stacks
    description: Pigeonholes climb out of reach on both sides of a narrow aisle. A tag dangles from the end of every roll, so that the walls look feathered. A ladder leans on the scroll shelves.
    life: The tags stir together in the draught, smelling of cedar oil.
    background: The walls are double, with a gap to keep out the damp.
    moods: {abandoned: The rolls crumble at a breath., burnt: Each hole holds a neat stick of charcoal.}
    scenery: {pigeonholes: Ordered by subject and then by first letter., tag: It gives the author and his father and town.}
    indoors: true
    look: stone
    tags: [stacks, scrolls, shelves, books, papyrus]
    neighbors: [Reading Room, Sealed Archive]
    characters: [head librarian, last reader, rat]
    objects: [scroll shelves, ladder, oil lamp, scroll bucket]
  - name: Copying Room
    description: Low stools face a reader's desk, each in its own spatter of ink. At the back is a mending bench with a paste pot, where worn rolls are patched with strips of old accounts.
    life: One voice dictates and twenty pens follow.
    background: Copyists are paid by the hundred lines and fined by the mistake.
    moods: {abandoned: The ink has dried to black buttons., flooded: Words lift off the floating sheets in grey threads.}
    scenery: {desk: It has a cup for the reader's throat., paste: Flour and water with a little vinegar.}
    indoors: true
    look: stone
    tags: [scriptorium, scribes, copying, ink, translation]
    neighbors: [Reading Room, Store Room]
    characters: [copyist, head librarian]
    objects: [mending bench, reed pen, inkpot, flatbread]
  - name: Sealed Archive
    description: A vault without windows holds tall jars and tablets in scripts no longer taught. The book chest stands on stone feet in the middle, clear of all four walls.
    life: The air is cool and perfectly still.
    background: Authors' own copies are kept here, to settle disputes.
    moods: {abandoned: Silverfish pour away from your feet., haunted: A roll is being slowly wound in the dark.}
    scenery: {jars: Their lids are sealed with pitch., tablets: Covered in marks like birds' feet.}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [archive, vault, forbidden, rare books, secret]
    neighbors: [Scroll Stacks]
    characters: [head librarian, last reader]
    objects: [book chest, clay tablet, storage jar, incense]
  - name: Lecture Hall
    description: Three tiers of stone seats bend in a horseshoe round the teacher's chair. On the floor between them lies a sand tray for diagrams. A water clock stands where the speaker cannot see it.
    life: An objection is being raised from the back.
    background: Anyone may listen. Fees begin when you ask a question.
    moods: {abandoned: Lizards have the upper tier., festive: Garlanded rivals are reciting for the founder's prize.}
    scenery: {seats: A gaming board is scratched in the top row., chair: Reached by six steps.}
    indoors: true
    look: marble
    tags: [lecture, philosophy, debate, academy, geometry]
    neighbors: [Colonnade, Schoolroom]
    characters: [philosopher, astronomer, pupil]
    objects: [sand tray, water clock, "scholar's mantle", jug of wine]
  - name: Schoolroom
    description: A curtain closes off a room with benches at two heights. The alphabet is painted on the plaster forwards and backwards, and a basket of potsherds serves for scrap paper.
    life: Small voices chant syllables in order.
    background: Lessons start before dawn, and pupils bring their own lamps.
    moods: {abandoned: Wasps have taken the wax from the tablets., night: Tomorrow's line waits at the top of every tablet.}
    scenery: {alphabet: The low letters are fingered away., curtain: Meant to keep eyes off the street.}
    indoors: true
    look: tile
    tags: [school, classroom, pupils, lessons, writing]
    neighbors: [Lecture Hall, Colonnade]
    characters: [pupil, copyist]
    objects: [wax tablet, abacus, potsherd, bench]
  - name: Map Room
    description: The known world is painted across one wall, fading to bare plaster at the edges. An armillary sphere stands under a slot in the roof, and an instrument case beside a brass line in the floor.
    life: A ship's captain is being questioned about a headland.
    background: The earth was measured from here, using a shadow and a hired walker.
    moods: {abandoned: Damp has added new continents., night: Stars cross the slot one at a time.}
    scenery: {world: It is shaped like a spread cloak., line: Noon falls exactly along it.}
    indoors: true
    level: 1
    look: marble
    tags: [maps, astronomy, observatory, instruments, geography]
    neighbors: [Reading Room]
    characters: [astronomer, philosopher]
    objects: [armillary sphere, instrument case, star chart, oil lamp]
  - name: Colonnade
    filler: true
    description: A covered walk runs beside clipped laurels, with a bust at every tenth pace.
    life: Two old men go by, disagreeing.
    background: Its length is reckoned to suit one argument.
    moods: {abandoned: The laurels have closed over the paving.}
    scenery: {laurels: Picked bare after prize days., bust: Bald and bearded like the others.}
    indoors: false
    look: garden
    tags: [colonnade, stoa, garden, walk, cloister]
    neighbors: [Library Steps, Lecture Hall, Courtyard, Shrine]
    characters: [philosopher]
    objects: [bench]
characters:
  - {name: head librarian, description: "A dry, stooped man whose eyes go to your hands to see if they are clean.", persona: "We aim to have everything. We have some of it eleven times. Rewind it when you finish.", topics: {scrolls: "Each must be copied afresh within a century.", fire: "We do not use that word here."}, emoji: 📜, article: the, carrying: [epic scroll]}
  - {name: astronomer, description: "A grey-eyed woman in a plain cloak, with a crick in her neck.", persona: "My father taught me, and I corrected his tables. I sleep in the afternoons. Mars is being difficult.", topics: {stars: "One thousand and twenty-two, so far.", earth: "Round, and larger than sailors would like."}, emoji: 🌌, stays: [night], carrying: [star chart]}
  - {name: philosopher, description: "A barefoot man with crumbs in his beard, delighted to see a new opponent.", persona: "What do you mean by hello? I own nothing. The king provides lunch.", topics: {truth: "We are close. Come back tomorrow.", books: "Ask one a question and it says the same thing again."}, emoji: 🧔, wearing: ["scholar's mantle"]}
  - {name: copyist, description: "A young woman trained in fine writing, with a black patch on her knee.", persona: "I write three languages. I am too busy to read them. Sometimes I improve a line.", topics: {ink: "Soot and gum. A sponge undoes it.", mistakes: "I copy the old ones faithfully."}, emoji: ✍️, stays: [night], carrying: [reed pen]}
  - {name: pupil, description: "A yawning child with wax under the fingernails and knucklebones in a fold of tunic.", persona: "I know the first book by heart. There are twenty-three more. Are you anybody's teacher?", topics: {lessons: "Mostly lists of ships.", hiding: "You can get between the two walls."}, emoji: 🧒, carrying: [wax tablet]}
  - {name: last reader, description: "A figure the colour of ash, winding an invisible roll from hand to hand.", persona: "I had reached the final column. They called that we must leave. I asked for one moment.", topics: {book: "There was only the one copy.", ending: "I hoped you might know."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [oil lamp]}
objects:
  - {name: "founder's inscription", description: "Bronze letters a span high, with smaller ones added beneath.", affordances: [], size: huge, emoji: 🏛️, text: "A healing place for the soul. No book shall be taken out. Open from the first hour to the sixth."}
  - {name: catalogue, description: "A hundred and twenty rolls, which merely list the other rolls.", affordances: [], size: large, emoji: 🗂️, text: "Writers on cheesecakes, four. Writers on the soul, see next six volumes."}
  - {name: epic scroll, description: "Twenty feet of verse without a single space between the words.", affordances: [gettable], size: small, emoji: 📜, text: "In the margin: This line is unworthy of the poet."}
  - {name: scroll bucket, description: "A round leather box with a strap, holding one long work.", affordances: [gettable, container], size: medium, emoji: 🪣}
  - {name: scroll shelves, description: "Cedar boards crossed in diamonds, so that the rolls settle by themselves.", affordances: [surface], size: huge, emoji: 📚, contents: [medical treatise, geometry scroll]}
  - {name: medical treatise, description: "A stained roll with drawings of bandages and of plants with legs.", affordances: [gettable], size: small, emoji: 📜, text: "First ask the patient what he thinks it is."}
  - {name: geometry scroll, description: "Thumbed black as far as the fifth proposition, and clean thereafter.", affordances: [gettable], size: small, emoji: 📐, text: "A point is that which has no part."}
  - {name: mending bench, description: "A long smooth plank with a lead weight at either end.", affordances: [surface], size: large, emoji: 🪑, contents: [blank papyrus, pumice]}
  - {name: blank papyrus, description: "Twenty sheets of the best grade, pasted edge to edge.", affordances: [gettable], size: small, emoji: 📃, article: some}
  - {name: pumice, description: "A grey lump for smoothing the frayed ends of rolls.", affordances: [gettable], size: tiny, emoji: 🪨, article: some}
  - {name: reed pen, description: "Split at the nib, and recut until it is barely long enough.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: inkpot, description: "Two bronze cylinders joined together, for the black and the red.", affordances: [gettable], size: tiny, emoji: 🖋️, properties: [vessel]}
  - {name: book chest, description: "Citron wood with gold corners, taken from a defeated king's baggage.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [lost tragedy, book of prophecies]}
  - {name: lost tragedy, description: "The poet's own copy, on ivory rollers. There is no other.", affordances: [gettable], size: small, emoji: 🎭, text: "Chorus: Count nothing kept until it has been given away."}
  - {name: book of prophecies, description: "Palm leaves threaded on a cord, in no particular order.", affordances: [gettable], size: small, emoji: 🍂, text: "A great city will regret it."}
  - {name: clay tablet, description: "A little baked cushion, pricked all over with tiny wedges.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: sand tray, description: "Fine green dust in a frame, with part of a circle in it.", affordances: [], size: large, emoji: ⭕}
  - {name: water clock, description: "One pot set to drain into another, its hole lined with bronze.", affordances: [], size: medium, emoji: ⏳}
  - {name: "scholar's mantle", description: "Rough grey wool, worn threadbare as a matter of principle.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: wax tablet, description: "A teacher's line at the top, and four wobbling copies below.", affordances: [gettable], size: small, emoji: 📝, text: "Work hard, or be beaten."}
  - {name: abacus, description: "A grooved board with pebbles, one replaced by an olive stone.", affordances: [gettable], size: small, emoji: 🧮}
  - {name: armillary sphere, description: "Seven bronze rings turn about an earth the size of a walnut.", affordances: [], size: large, emoji: 🌐}
  - {name: instrument case, description: "A boxwood cabinet lined with felt, with a lock under the handle.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [astrolabe, reed pen]}
  - {name: astrolabe, description: "The whole sky flattened on to a brass plate, with a thorn for each star.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: star chart, description: "Parchment pricked with holes, to be held up in front of a lamp.", affordances: [gettable], size: small, emoji: ✨}
