setting:
  name: Mosque
  description: A neighbourhood mosque, with its courtyard, classroom and minaret.
  entrance: Mosque Courtyard
  near: [medina, high-street]
  keys: {minaret key: Long and black with handling., tasselled key: It hangs from a knot of green silk., treasurer's key: One of a pair that are kept in different houses.}
  doors: {carved cedar door: Twelve-pointed stars interlock all the way down., green door: A sticker on it asks you to silence your phone.}
  themes: [a mosque, masjid, an Islamic centre, a mosque in Istanbul, Friday prayers in Cairo, a mosque during Ramadan, Eid morning at the mosque, a madrasa, a village mosque in Java, iftar at a Bradford mosque, climbing the minaret, the imam's lost keys, a Muslim place of worship, an old mosque in Sarajevo, Quran class after school, the grand mosque before the dawn prayer]
  loose: [a Sufi lodge, a saint's shrine in Iran, a jamatkhana, an airport prayer room]
locations:
  - name: Mosque Courtyard
    description: An arcade of pointed arches runs round a square of worn paving. The fountain has the middle, under a little tiled roof, and the dome rises over the far side with a crescent at its tip.
    life: Families linger in knots, while children race each other round the pillars.
    background: On the two Eids the rows of worshippers fill the whole square and carry on into the street.
    moods: {abandoned: A fig has rooted between the slabs and tipped them up., festive: "It is Eid, and everyone is embracing in new clothes."}
    scenery: {paving: Faint painted lines cross it at a slant to mark the rows., dome: Its ribs have been patched with newer metal.}
    indoors: false
    look: town
    tags: [courtyard, sahn, mosque, masjid, fountain]
    neighbors: [Shoe Porch, Ablution Room, Iftar Hall, Side Street]
    characters: [mosque volunteer, Quran pupil, cat]
    objects: [fountain, bench, broom, prayer timetable]
  - name: Shoe Porch
    description: Stone gives way to carpet at a low wooden sill. A shoe rack covers one wall from floor to lintel, and the donation box is bolted to the other, beneath a row of six clock faces.
    life: Latecomers hop on one foot, tugging at their laces.
    background: Anything unclaimed after a year is given to the poor, if it makes a pair.
    moods: {abandoned: Wasps have built in the top pigeonholes., flooded: Sandals sail slowly out over the sill.}
    scenery: {sill: No shoe goes past it., clock faces: Five are for the daily prayers and the sixth is for Friday.}
    indoors: true
    look: stone
    tags: [porch, entrance, vestibule, shoes, donations]
    neighbors: [Mosque Courtyard, Prayer Hall, Mosque Stair, Office]
    characters: [mosque volunteer, tourist]
    objects: [shoe rack, donation box, headscarf, umbrella]
  - name: Prayer Hall
    description: One carpet runs from wall to wall, woven in rows of little arches that all point the same way. The mihrab is hollowed into the front wall beneath a band of calligraphy, with the minbar at its right.
    life: A long line of backs bows together with a rustle of cloth.
    background: The hall sits askew to the street, because it was laid out to face Mecca.
    moods: {abandoned: The carpet has been rolled to one side and swallows fly under the dome., haunted: "The last row is empty, but the pile sinks under pair after pair of knees."}
    scenery: {carpet: The front row is worn the palest., calligraphy: The Throne Verse runs in gold on blue.}
    indoors: true
    look: carpet
    tags: [prayer hall, musalla, salah, worship, islam, muslim]
    neighbors: [Shoe Porch, Imam's Study, Mosque Stair]
    characters: [imam, muezzin, old worshipper]
    objects: [mihrab, minbar, Quran, prayer mat, prayer beads]
  - name: Ablution Room
    description: Squat stools face a tiled gutter, each with its own place at the row of taps. Hooks for jackets line the wall behind, and a narrow ledge takes watches and spectacles well above the splashes.
    life: Water patters from wrists and elbows, and sleeves are rolled down again.
    background: Hands come first and feet last. Children are taught to do it all with very little water.
    moods: {abandoned: Lime has sealed every spout., night: One tap drips into the long gutter.}
    scenery: {stools: They are cemented to the floor., ledge: Wet watch straps have marked it with rings.}
    indoors: true
    look: tile
    tags: [wudu, ablutions, washroom, taps, washing]
    neighbors: [Mosque Courtyard, Toilets]
    characters: [Quran pupil, caretaker]
    objects: [row of taps, plastic slippers, miswak, towel]
  - name: Women's Gallery
    description: A deep carpeted balcony hangs level with the chandelier, edged by a lattice of turned wood. Chairs stand along the back for those who cannot kneel, next to a cedar chest of spare prayer clothes.
    life: A study circle murmurs in one corner while a baby crawls between the handbags.
    background: The women raised the money for it themselves, and have run it ever since.
    moods: {abandoned: Dust has filled the lattice like grey felt., festive: Hennaed hands pass a box of sweets along the rows.}
    scenery: {lattice: It is pegged together without a nail., chandelier: Its iron ring was made to hold oil lamps.}
    indoors: true
    level: 1
    look: carpet
    tags: [gallery, balcony, women, sisters, prayer]
    neighbors: [Mosque Stair, Madrasa Classroom]
    characters: [Quran teacher, mosque volunteer]
    objects: [cedar chest, prayer mat, chair, teddy bear]
  - name: Madrasa Classroom
    description: Benches a foot high are set in a horseshoe on the matting. An alphabet chart hangs at the open end, beside a whiteboard that bears the shadows of many years of Arabic, written right to left.
    life: Twenty children recite twenty different verses at once.
    background: A pupil who finishes the whole Quran brings sweets for the class.
    moods: {abandoned: Gold stars have dropped from the wall and lie on the matting., haunted: "You stumble over a letter, and are softly corrected."}
    scenery: {benches: Pencil sums are hidden on the undersides., matting: It prints a pattern on the ankles.}
    indoors: true
    level: 1
    look: timber
    tags: [madrasa, classroom, maktab, school, arabic]
    neighbors: [Women's Gallery, Mosque Stair, Minaret Balcony]
    characters: [Quran teacher, Quran pupil]
    objects: [alphabet chart, whiteboard, folding bookstand, reed pen]
  - name: Imam's Study
    description: Commentaries in matching bindings fill the shelves, each title running in gilt across a dozen spines. Two armchairs are drawn up to the desk, with a box of tissues placed between them.
    life: The telephone rings with a question about an inheritance.
    background: Marriages are contracted here, and a good many are mended.
    moods: {abandoned: Silverfish have worked through the lower shelves., night: A lamp shines on a page of crossings-out.}
    scenery: {commentaries: Paper slips sprout from every volume., armchairs: They are angled so that two people need not look at each other.}
    indoors: true
    look: carpet
    tags: [study, imam, library, books, counsel]
    neighbors: [Prayer Hall, Office]
    characters: [imam, old worshipper]
    objects: [desk, sermon notes, illuminated manuscript, bottle of attar]
  - name: Minaret Balcony
    description: A ledge barely two feet wide circles the shaft of the minaret behind a pierced parapet. A horn loudspeaker is clamped to the stone, and the roofs of the whole neighbourhood lie spread out below.
    life: The call to prayer goes out, and pigeons wheel off the dome.
    background: The call was given from here by voice alone until the wiring went in.
    moods: {abandoned: A stork's nest blocks half the way round., night: A ring of green lamps shines under the parapet.}
    scenery: {parapet: It comes only to your hip., roofs: You can count the water tanks for half a mile.}
    indoors: false
    level: 2
    look: town
    tags: [minaret, tower, adhan, balcony, view]
    neighbors: [Madrasa Classroom]
    characters: [muezzin, pigeon]
    objects: [horn loudspeaker, binoculars, torch, screwdriver]
  - name: Mosque Stair
    filler: true
    description: Narrow steps wind up inside the thickness of the wall. A rope serves for a handrail, and at each turn there is a small window cut in the shape of a star.
    life: Stockinged feet thud softly overhead.
    background: The masons built it first and carried the rest of the mosque up it.
    moods: {abandoned: Feathers lie deep on every tread.}
    scenery: {steps: Each has a hollow in the middle., window: It has eight points and no glass.}
    indoors: true
    look: stone
    tags: [stairs, steps, spiral, passage, mosque]
    neighbors: [Shoe Porch, Women's Gallery]
    characters: [cat]
    objects: [odd sock]
  - name: Iftar Hall
    description: Long strips of oilcloth are laid down the floor of a plain whitewashed room. A rice cauldron stands on an iron ring at one end, among stacks of steel plates as high as a child.
    life: Helpers set out cups in rows, and the air smells of fried onion.
    background: Each night of Ramadan a different family pays for the meal. Anyone may sit down.
    moods: {abandoned: The oilcloth has cracked and curled., festive: Three hundred people wait for sunset with a date in their fingers.}
    scenery: {oilcloth: Its roses have been wiped almost away., plates: The mosque's initials are punched in every rim.}
    indoors: true
    look: tile
    tags: [iftar, ramadan, dining, community hall, meal]
    neighbors: [Mosque Courtyard, Kitchen]
    characters: [mosque volunteer, cook]
    objects: [rice cauldron, box of dates, flask of tea, tray]
characters:
  - {name: imam, article: the, description: "A slight man in a pressed robe, with grey coming into his beard and a phone buzzing in his pocket.", persona: "Peace be upon you. Leading the prayers takes an hour of my day. The rest is hospitals, weddings and the roof.", topics: {prayers: "Dawn, noon, afternoon, sunset and night. You are welcome to sit and watch.", sermon: This week it is on the rights of neighbours. I shall mention parking.}, emoji: 🕌, carrying: [sermon notes], wearing: [prayer cap]}
  - {name: muezzin, description: "A barrel-chested retired driver who keeps a scarf round his throat in all weathers.", persona: I am the first one awake in this street. My uncle taught me the call. I take honey for it and never ice., topics: {call: At dawn I add that prayer is better than sleep., minaret: Ninety-one steps. I go up when the speaker crackles.}, emoji: 📣, stays: [night], carrying: [torch]}
  - {name: Quran teacher, description: "An upright woman in a navy hijab, whose lips move slightly whenever another person recites.", persona: I had the whole book by heart at fifteen. I go over a thirtieth of it daily. By day I am a pharmacist., topics: {recitation: Every letter has its own place in the mouth., pupils: The fidgety ones often remember best.}, emoji: 🧕, carrying: [reed pen]}
  - {name: mosque volunteer, description: "A brisk young woman with her sleeves pinned back and a list written on her hand.", persona: "Have you eaten? I do the food parcels and the school visits. I only came to stack chairs.", topics: {ramadan: We cook for three hundred and it always goes round., shoes: Any shelf will do. Remember the number.}, emoji: 🍲, carrying: [box of dates]}
  - {name: Quran pupil, description: "A boy of eight with damp cuffs, wearing his football shirt under his long tunic.", persona: I know eleven surahs. They are the short ones. This year I fasted until lunch., topics: {eid: You get money from every uncle., cat: She is allowed in. She sleeps on the minbar.}, emoji: 👦, wearing: [prayer cap]}
  - {name: old worshipper, nature: spirit, comes: [haunted], description: "A stooped figure in white, through whose shoulder the pattern of the carpet shows.", persona: "I kept the place by the pillar for sixty years. They still leave a little gap. Is it nearly dawn?", topics: {pillar: It is good for the back., mosque: I carried bricks for it as a boy.}, emoji: 👻, carrying: [prayer beads]}
objects:
  - {name: fountain, description: "An eight-sided marble basin with a brass spout on each face.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: prayer timetable, description: "A month of close-printed columns, sponsored by a local butcher.", affordances: [gettable], size: small, emoji: 📄, text: "Fajr 5.12, Dhuhr 12.20, Asr 3.41, Maghrib 6.08, Isha 7.30."}
  - {name: shoe rack, description: "Two hundred numbered pigeonholes, the ones at waist height most scuffed.", affordances: [surface], size: large, emoji: 👞, contents: [trainers, plastic slippers]}
  - {name: donation box, description: "A green steel chest with a slot worn bright at the edges.", affordances: [container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins, bundle of banknotes], text: Sadaqah. For the upkeep of the mosque and those in need.}
  - {name: headscarf, description: "A length of soft grey cotton, kept for lending to visitors.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: mihrab, description: "A niche of turquoise tile that marks the direction of Mecca and throws a voice back down the hall.", affordances: [], size: huge, emoji: 🕌}
  - {name: minbar, description: "A pulpit like a short steep staircase, its walnut sides inlaid with bone.", affordances: [], size: large, emoji: 🪜}
  - {name: Quran, description: "Bound in green and gold, and wrapped in a cloth to be kept on the highest shelf.", affordances: [gettable], size: small, emoji: 📗, text: "In the name of God, the Most Gracious, the Most Merciful."}
  - {name: prayer mat, description: "Red velvet, rubbed thin where the forehead and knees come down.", affordances: [gettable], size: medium, emoji: 🟥}
  - {name: prayer beads, description: "Thirty-three olive-wood beads on a cord that has been reknotted twice.", affordances: [gettable], size: tiny, emoji: 📿}
  - {name: prayer cap, description: "A white crocheted skullcap that folds small enough for a shirt pocket.", affordances: [gettable, wearable], size: small, emoji: ⚪}
  - {name: row of taps, description: "Twelve long-necked taps, set low enough to get a foot under.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: plastic slippers, description: "Brown, communal and a size too large for almost everyone.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: miswak, description: "A peppery twig, chewed to a brush at one end for cleaning the teeth.", affordances: [gettable], size: tiny, emoji: 🪥}
  - {name: cedar chest, description: "Brass studs make a pattern of diamonds across its heavy lid.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [headscarf, prayer beads]}
  - {name: alphabet chart, description: "Twenty-eight letters in coloured squares, the lowest row smudged by fingers.", affordances: [], size: medium, emoji: 🔤, text: "Alif, ba, ta, tha, jim."}
  - {name: folding bookstand, description: "Two interlocking leaves, cut from a single plank, that open into a cross.", affordances: [gettable], size: medium, emoji: 📖}
  - {name: reed pen, description: "Its nib is cut on the slant and stained with soot ink.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: sermon notes, description: "Three index cards in two languages, held by a rubber band.", affordances: [gettable], size: tiny, emoji: 🗒️, text: "He is no believer who eats his fill while his neighbour goes hungry. Keep to fifteen minutes."}
  - {name: illuminated manuscript, description: "A treatise on the stars, three centuries old, with margins of lapis and gold.", affordances: [gettable], size: small, emoji: 📜}
  - {name: bottle of attar, description: "A thumb of cut glass with a dipping rod in the stopper.", affordances: [gettable], size: tiny, emoji: 🌹, properties: {smell: Rose and dark oud.}}
  - {name: horn loudspeaker, description: "A grey metal trumpet with wire mesh over its mouth to keep out sparrows.", affordances: [], size: medium, emoji: 📢, properties: [device]}
  - {name: rice cauldron, description: "Dented aluminium, with four handles because it takes four to lift.", affordances: [], size: large, emoji: 🍲, properties: [vessel]}
  - {name: box of dates, description: "Dark, wrinkled and sticky, packed in rows along a plastic stem.", affordances: [gettable, food], size: small, emoji: 🌴}
