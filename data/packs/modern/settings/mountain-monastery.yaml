setting:
  name: Mountain Monastery
  description: A Buddhist monastery on a crag in the high Himalaya, with its school, kitchen and hermitage.
  entrance: Monastery Gate
  near: [mountain-expedition]
  keys:
    sacristan's key: A flat iron blade as long as a hand, on a plait of red wool.
    fretted key: Its pierced end slides sideways into a barrel lock.
    steward's key: Dark with butter, and hung on a thong with a tiny spoon.
    wrapped key: Knotted into a white scarf that has gone grey.
  doors:
    red door: A brass ring hangs from its boss, thick with plaited scarves.
    curtained door: A quilt hangs before it, with an endless knot sewn on in blue.
    low door: The sill is high and the lintel low, so that everyone enters bowing.
  themes: [a Tibetan monastery, a Himalayan Buddhist temple, a gompa in Ladakh, a cliffside monastery in Bhutan, Buddhist monks, a meditation retreat in the mountains, Shangri-La, a lamasery, searching for a reincarnated lama, a novice monk's first winter, prayer flags and butter lamps, a haunted mountain temple, a Buddhist nunnery in Nepal, seeking enlightenment, the stolen golden Buddha, a snowed-in monastery, a masked dance festival, a hermit's cave, a pilgrimage in Tibet, a ruined lamasery in Mustang, the wise man on the mountain, a sand mandala, a monastery with a yeti relic, a vow of silence at high altitude, a Mongolian Buddhist temple, the roof of the world, a lost sacred manuscript, Losar in Sikkim, a Sherpa village temple, monks and a snow leopard]
  loose: [a Zen temple, a Shaolin kung fu school, a yoga retreat, a Thai forest monastery, a Taoist mountain shrine, a Korean temple stay, a remote Himalayan village, a clifftop Orthodox monastery, a spiritual commune, a Bhutanese fortress, a silent retreat centre, a Burmese pagoda]
locations:
  - name: Monastery Gate
    description: Whitewashed walls lean inward above a gateway banded in dark red. A row of prayer wheels is let into the stonework at the height of a right hand. In the porch the four guardian kings are painted, one with a lute and one with a mongoose.
    life: The wheels are still rumbling from the last person through.
    background: The founder stopped here because a raven flew off with his offering cake and set it down on this rock.
    moods: {abandoned: Rain has washed the red down the white in long streaks., snowbound: A trench one monk wide has been dug to the porch., festive: Lucky signs are drawn on the ground in chalk and juniper smokes on either side.}
    scenery: {kings: The mongoose is spitting jewels., walls: The whitewash is thrown on from buckets., porch: Walking sticks are left here.}
    indoors: false
    level: 0
    look: mountain
    tags: [gate, gompa, monastery, entrance, prayer wheels, himalaya, tibetan]
    neighbors: [Courtyard, Pilgrim Path, Track, Stream]
    characters: [pilgrim, yak herder, mastiff]
    objects: [row of prayer wheels, visitors' notice, white scarf, walking stick, rucksack]
  - name: Courtyard
    description: Two storeys of painted wooden galleries surround a square of uneven flags. A prayer pole rises from the middle, tufted with yak hair. By the steps stands an incense hearth shaped like a vase, blackened at the mouth.
    life: Monks are debating in pairs, driving each point home with a stamp and a clap.
    background: The dancers follow the same circle every year, and it shows in the stones.
    moods: {abandoned: One gallery has folded down into the yard., festive: Masked dancers wheel slowly to cymbals before a packed crowd., snowbound: Snow shovelled from the roofs is heaped as high as the gallery.}
    scenery: {galleries: Each family in the valley has its own place at the rail., flags: A goal is chalked on them., steps: Shoes are left on the third.}
    indoors: false
    level: 0
    look: town
    tags: [courtyard, debate, cham dance, monks, monastery, square]
    neighbors: [Monastery Gate, Prayer Hall, Monastery Kitchen, Schoolroom, Ladder Stair]
    characters: [disciplinarian, novice, mastiff, pilgrim]
    objects: [prayer pole, incense hearth, bundle of juniper, football, broom]
  - name: Prayer Hall
    description: Red pillars hung with brocade divide rows of low padded benches. At the far end a gilded Buddha sits behind the altar, his head in a lantern of the roof. A great drum hangs in a frame at the end of the front row.
    life: The chant is so deep that it comes up through the floor.
    background: The statue is filled with rolled prayers round a juniper trunk. Until that was done it was only copper.
    moods: {abandoned: Cloaks still sit upright along the benches in the shape of their owners., haunted: One voice more is chanting than there are places filled., night: A single lamp finds the gold of the statue's knee.}
    scenery: {pillars: Each is a whole tree carried up from three days away., brocade: It is sewn in points like a row of neckties., benches: The draughtiest are for the youngest.}
    indoors: true
    level: 0
    look: timber
    tags: [temple, assembly hall, shrine, buddha, chanting, meditation, dukhang]
    neighbors: [Courtyard, Protectors' Chapel, Lamp House, Scripture Library]
    characters: [chant master, disciplinarian, abbot, old lama]
    objects: [gilded Buddha, altar, great drum, pair of cymbals, yellow hat, meditation cushion]
  - name: Protectors' Chapel
    description: The walls are black, with fierce figures drawn on them in a fine gold line. A veiled statue fills the back of the little room. Old swords and matchlocks, given up by their owners, are tied to the pillars above the mask chest.
    life: A drum is beaten here at a steady walking pace, somewhere behind a screen.
    background: The protector was the spirit of this mountain before he was bound by oath. He is reminded of it every evening.
    moods: {abandoned: The veil has rotted as far as the teeth., haunted: The veil sucks in and blows out., burnt: The gold lines still show on the charred plaster.}
    scenery: {figures: Their anger is directed at ignorance., matchlocks: They have forked rests of antelope horn., walls: They smell of old butter and barley spirit.}
    indoors: true
    dark: true
    level: 0
    look: stone
    tags: [chapel, gonkhang, wrathful deities, masks, shrine, guardian]
    neighbors: [Prayer Hall, Ladder Stair]
    characters: [sacristan, old lama]
    objects: [veiled statue, mask chest, ritual dagger, offering cake, butter lamp]
  - name: Lamp House
    description: A glazed hut stands apart from the timber buildings, with a tin chimney. Brass cups by the hundred cover a stepped lamp stand. The ceiling has a coat of soot as deep as velvet.
    life: The small flames all lean together as you come in, and the heat is like a wall.
    background: The lamps were moved out here after the second time the hall burnt down.
    moods: {abandoned: Mice have licked every cup clean., night: The hut glows like a lantern and can be seen from the pass., burnt: The panes have burst and the cups are welded in rows.}
    scenery: {cups: They are scoured with ash and moss., soot: The painter comes for it to make his black., chimney: It is cut from cooking oil tins.}
    indoors: true
    level: 0
    look: stone
    tags: [butter lamps, offerings, candles, shrine, prayers]
    neighbors: [Prayer Hall, Stupa]
    characters: [sacristan, nun, pilgrim]
    objects: [lamp stand, offering box, cotton wicks, box of matches, list of names]
  - name: Scripture Library
    description: A wall of pigeonholes holds long books wrapped in orange cloth, each with a brocade tab hanging from its end. The shelves are raised so that visitors may crawl beneath for a blessing. A reading desk stands a foot high under the window.
    life: A loose leaf is turned over and laid on the pile.
    background: Once a year all one hundred and eight volumes are carried round the barley fields on the villagers' backs.
    moods: {abandoned: Loose leaves have drifted against the wall like snow., burnt: Flakes of black paper lie about with the gold letters still legible., haunted: A cloth unwinds itself and the leaves begin to turn.}
    scenery: {books: The paper is made from a poisonous root and no insect will touch it., shelves: The underside is polished by backs., tab: Lift it and the volume's letter is beneath.}
    indoors: true
    level: 0
    look: timber
    tags: [library, scriptures, manuscripts, sutras, books, scrolls]
    neighbors: [Prayer Hall, Printing Room, Office]
    characters: [librarian, nun, old lama]
    objects: [reading desk, golden manuscript, monastery chronicle, reading glasses, laptop]
  - name: Printing Room
    description: Carved wooden blocks are racked to the roof with their handles outward. Two seats face each other across a sloping printing board. The floor is black for a yard all round it, and cords cross overhead for drying.
    life: Two printers rock to and fro, inking and peeling, a sheet every few seconds.
    background: The carvers were paid as much gold dust as their letters would hold, so they cut deep.
    moods: {abandoned: The blocks have split along the grain in the dry air., flooded: Meltwater has come through the roof and runs out black., festive: New flags in five colours hang from every cord.}
    scenery: {blocks: They are birch that was soaked in butter., cords: They are spun from yak hair., seats: One is higher than the other.}
    indoors: true
    level: 0
    look: timber
    tags: [printing, woodblocks, prayer flags, ink, workshop]
    neighbors: [Scripture Library, Painting Room, Store Room]
    characters: [librarian, novice]
    objects: [printing board, wind horse block, string of prayer flags, pot of ink, apron]
  - name: Painting Room
    description: A half-finished thangka is laced into a frame like a drumskin, its figure ruled over with a grid. Saucers of ground stone line the sill. A mandala table stands in the middle, with a design scribed on its blue top.
    life: A metal funnel is being rasped, and coloured sand runs from it in a thread.
    background: A mandala takes four people nine days. It is then swept up and poured in the stream.
    moods: {abandoned: The wind has blurred the sand into one grey ring., festive: The mandala is complete and a queue files round it holding its breath., haunted: The eyes have been painted in since you last looked.}
    scenery: {saucers: The green is malachite and the red is cinnabar., grid: Every proportion is laid down in scripture., sill: Brushes have been licked and tried along it.}
    indoors: true
    level: 0
    look: timber
    tags: [thangka, mandala, painting, studio, art, sand]
    neighbors: [Printing Room, Ladder Stair]
    characters: [thangka painter, novice]
    objects: [half-finished thangka, mandala table, fine brush, lump of turquoise, meditation cushion]
  - name: Monastery Kitchen
    description: A clay stove as big as a cart carries three sunken cauldrons. Ladles hang along a beam, and lucky signs are dabbed in flour on the sooty wall. The tea churn stands by a stack of dried dung that reaches the ceiling.
    life: A shaft of sun stands in the smoke, and the churn sucks and thumps.
    background: At this height water boils before it is properly hot. The pressure cooker is treated with great respect.
    moods: {abandoned: Snow has come down the smoke hole and filled a cauldron., snowbound: The whole community has found reasons to be in here., festive: Fried pastries are stacked up like firewood.}
    scenery: {cauldrons: The biggest is cleaned from inside., ladles: Each is engraved with its donor's name., dung: It burns with a clean blue flame.}
    indoors: true
    level: 0
    look: earth
    tags: [kitchen, butter tea, tsampa, stove, cooking, momos]
    neighbors: [Courtyard, Store Room, Guest Room, Monks' Quarters]
    characters: [monastery cook, novice, yak herder]
    objects: [clay stove, tea churn, bowl of butter tea, bag of tsampa, plate of momos, brick of tea]
  - name: Schoolroom
    description: Strips of carpet run across the floor in front of a blackboard. The thirty letters of the alphabet go round the wall, followed by a map of the world and the times tables. Small boots have kicked the plaster off all along the bottom.
    life: Twenty boys are shouting twenty different pages by heart.
    background: Mornings are for scripture, and afternoons for English and arithmetic. Boys may leave at eighteen, and about half do.
    moods: {abandoned: The last lesson has faded into the board., snowbound: The ink has frozen and the class is reciting under one quilt., night: A torch is moving under a cloak where a page is not yet learnt.}
    scenery: {letters: They hang from their top line like washing., map: The valley has been added in pen., carpet: Marbles are kept under it.}
    indoors: true
    level: 0
    look: timber
    tags: [school, classroom, novices, lessons, boys]
    neighbors: [Courtyard, Monks' Quarters]
    characters: [novice, disciplinarian, nun]
    objects: [blackboard, writing board, exercise book, dried cheese, woolly hat]
  - name: Monks' Quarters
    description: Cells open off a mud-floored gallery, each with a geranium tin on its sill. In the nearest are a box bed, a shelf of seven small bowls and a tin trunk. A telephone charger hangs from the one wire.
    life: Maroon washing flaps along the rail, and a low mutter comes from each door.
    background: A cell belongs to a village family, which keeps up the roof and sends a son to live under it.
    moods: {abandoned: The mud roofs have melted into the rooms., night: Beads click behind one door long after the rest are quiet., haunted: The bowls in an empty cell have been filled.}
    scenery: {bowls: They are set a barley grain apart., wire: It goes to a solar panel., tin: It held powdered milk.}
    indoors: true
    level: 0
    look: earth
    tags: [cells, dormitory, monks, bedroom, quarters]
    neighbors: [Monastery Kitchen, Schoolroom, Ladder Stair]
    characters: [chant master, thangka painter, cat]
    objects: [box bed, tin trunk, maroon robe, wooden bowl, radio, torch]
  - name: Guest Room
    description: Carpeted couches line three walls behind carved tables the height of a shin. A medicine cupboard takes up the fourth, since the doctor sees patients here. The windows are crowded with the stickers of trekking companies.
    life: Your cup is refilled each time you take a sip.
    background: Anyone who reaches the gate may stay three nights. In a bad winter that has been stretched to five months.
    moods: {abandoned: The carpets have been rolled and the moth has gone through the rolls., snowbound: Stranded walkers lie head to foot along the couches., night: You can hear your own heart working at the thin air.}
    scenery: {couches: They are beds after dark., stickers: They keep out some of the draught., tables: Dragons chase each other round the edge.}
    indoors: true
    level: 0
    look: carpet
    tags: [guest house, lodging, travellers, clinic, medicine, pilgrims]
    neighbors: [Monastery Kitchen, Courtyard]
    characters: [amchi, hiker, pilgrim]
    objects: [medicine cupboard, flask of tea, blanket, visitors' book, sheepskin coat]
  - name: Abbot's Room
    description: The highest room has windows on two sides and yellow cloth across its ceiling. A teaching seat is built up of cushions beneath photographs of the abbot's own teachers. The relic cabinet is draped with so many scarves that it has lost its corners.
    life: Sun lies across the floor, and a wind-up clock ticks.
    background: The present abbot is the ninth. He was recognised at three, when he picked out the eighth's spectacles.
    moods: {abandoned: A folded robe and a photograph have been set on the seat., festive: A line of villagers stoops through with scarves held out., night: A straight-backed shape is sitting against the stars.}
    scenery: {photographs: The oldest is said to be the same man., scarves: Each was given and given back and given again., windows: They look down on flying birds.}
    indoors: true
    level: 1
    look: carpet
    tags: [abbot, lama, rinpoche, audience, master, relics]
    neighbors: [Ladder Stair, Temple Roof]
    characters: [abbot, amchi]
    objects: [teaching seat, relic cabinet, bell and vajra, singing bowl, white scarf, alarm clock]
  - name: Temple Roof
    description: The roof is of beaten earth, behind a parapet of bundled twigs stained red. Two golden deer kneel on either side of a wheel. A pair of long horns rests on a trestle, pointing down the valley at rank behind rank of peaks.
    life: Choughs tumble in the wind, which never stops.
    background: The roof was stamped down by forty women, singing, over twelve days.
    moods: {abandoned: One deer has toppled and lies looking at the sky., snowbound: Every hand is up here shovelling before it can melt through., night: The snow peaks stand out by starlight alone.}
    scenery: {deer: They were the first to hear the teaching., parapet: It is tamarisk trimmed as flat as a brush., peaks: The one like a tent has never been climbed and may not be.}
    indoors: false
    level: 1
    look: mountain
    tags: [roof, terrace, horns, view, peaks, dawn]
    neighbors: [Abbot's Room, Ladder Stair]
    characters: [chant master, novice]
    objects: [pair of long horns, conch trumpet, solar panel, string of prayer flags, shovel]
  - name: Stupa
    description: A white dome on a stepped base carries thirteen gilded rings and a sun and moon. Lines of flags run from the spire to the rocks all round. A mani wall leads up to it, made of thousands of carved stones.
    life: Old people circle it clockwise, talking about the price of barley.
    background: It holds the founder's ashes, with grain, medicine and a sword buried point down.
    moods: {abandoned: The flags have worn away to bare strings., snowbound: A ring has been trodden in the snow all the same., festive: Arcs of saffron water have been flung over the dome like petals.}
    scenery: {dome: Its shape has softened under three hundred coats., rings: Each is a stage on the path., flags: The wind reads them.}
    indoors: false
    level: 0
    look: mountain
    tags: [stupa, chorten, prayer flags, mani stones, pilgrimage, shrine]
    neighbors: [Pilgrim Path, Lamp House, Viewpoint]
    characters: [pilgrim, nun, yak]
    objects: [mani wall, hand prayer wheel, clay votive, string of prayer flags, bundle of juniper]
  - name: Hermit's Cave
    description: A wall with one small hatch closes off an overhang in the cliff. Inside is a meditation box, too short to lie down in. The rock above is glazed with old smoke, except for a hollow shaped like a hand.
    life: It is so quiet that you hear the blood in your ears.
    background: A retreat lasts three years, three months and three days. Food is left at the hatch by a person who does not speak.
    moods: {abandoned: Blue sheep have been sheltering here., haunted: The box is empty and the cushion is warm., snowbound: Broad round paw marks lead up to the hatch and away.}
    scenery: {hatch: It is built with a bend so that no face can be seen., hollow: Your hand fits it and so does everyone's., rock: Water beads along one crack.}
    indoors: true
    level: 1
    look: cave
    tags: [cave, hermitage, retreat, meditation, hermit, solitude]
    neighbors: [Pilgrim Path, Viewpoint]
    characters: [hermit, snow leopard]
    objects: [meditation box, prayer beads, wooden bowl, bag of tsampa, butter lamp]
  - name: Pilgrim Path
    filler: true
    description: A ledge of trodden stones goes round the crag with a long drop on the left. Small cairns stand wherever there is room for one.
    life: A bell clanks somewhere below.
    background: The circuit takes twenty minutes on foot, or two days by prostrations.
    moods: {abandoned: A slide of scree has cut the ledge to a foothold.}
    scenery: {cairns: Everyone adds a pebble., drop: The river is a green thread.}
    indoors: false
    level: 0
    look: mountain
    tags: [path, kora, trail, cliff, circuit]
    neighbors: [Monastery Gate, Stupa, Hermit's Cave, Footpath]
    characters: [yak, yak herder, snow leopard]
    objects: [carved stone, walking stick]
  - name: Ladder Stair
    filler: true
    description: Steps as steep as a ladder climb through a square hole, their edges bound in tin. The handrail is a pole, slick with generations of buttery hands.
    life: Sandals slap overhead.
    background: The old monks go down it forwards, carrying teapots.
    moods: {abandoned: Pigeon droppings have rounded off the steps.}
    scenery: {handrail: It shines like horn., hole: A pad of sacking is nailed where heads hit.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, ladder, passage, monastery, steps]
    neighbors: [Courtyard, Abbot's Room, Temple Roof, Monks' Quarters]
    characters: [novice, sacristan]
    objects: [bucket, butter lamp]
characters:
  - {name: abbot, article: the, description: "A round-shouldered old man with one arm bare and large spectacles, who seems about to laugh.", persona: "They tell me I built this place, eight lives ago. I wish I had put in fewer stairs. People climb all this way with a question, and mostly they need tea.", topics: {meditation: "Sit. When the mind runs off, fetch it back kindly. That is the first forty years.", rebirth: "Light one lamp from another. Is it the same flame?", roof: "Impermanent. I am raising funds."}, emoji: 🙏, carrying: [prayer beads], wearing: [maroon robe]}
  - {name: novice, description: "A boy of nine with a shaved head and chapped cheeks, hitching up a robe bought for growing into.", persona: "I know forty pages by heart and what six of them mean. I carry the tea at morning prayers, running. A robe is very good for goalkeeping.", topics: {lessons: "If I say it fast I don't forget.", home: "Two days that way. My mother sends cheese.", chapel: "I'm not scared of it. I just go past quickly."}, emoji: 🧒, carrying: [dried cheese, writing board]}
  - {name: chant master, description: "A slight monk whose speaking voice makes the tea tremble in the cups.", persona: "I begin each prayer, and sixty men must find my note. I lost my voice for a year getting it. There are rituals that last nine days, and I use no book.", topics: {chanting: "Loosen the throat, as if you were a yak.", horns: "Breathe in at the nose while blowing. Practise with a straw.", cymbals: "They tell the others where we are."}, emoji: 📿, carrying: [pair of cymbals], wearing: [yellow hat]}
  - {name: disciplinarian, description: "A tall monk with padded shoulders to his cloak, pacing slowly with a square staff.", persona: "I was the worst boy they ever had, so I know all the places. I hold this office for two years. Afterwards I hope to have friends again.", topics: {rules: "Two hundred and fifty-three. None mentions telephones, unfortunately.", debate: "The clap is to wake wisdom. Also the opponent.", novices: "I cough before I turn a corner."}, emoji: 🧑‍🦲, stays: [night], carrying: [square staff], wearing: [maroon robe]}
  - {name: sacristan, description: "A bent monk who shuffles about on two squares of sheepskin, polishing the floor as he goes.", persona: "I fill a hundred and eight bowls at dawn and empty them at dusk. I sleep across the temple door. No lamp has gone out on me in thirty years.", topics: {lamps: "Don't blow. Fan it with your hand.", protector: "His face is shown one day a year, and that is plenty.", masks: "They must be put away facing the wall."}, emoji: 🪔, stays: [night], carrying: [bunch of keys, cotton wicks]}
  - {name: monastery cook, description: "A stout lay woman in a striped apron, with a coral bead at her throat and floury arms.", persona: "I make two hundred bowls of tea before it is light. They have renounced the world but they notice the salt. Eat, you are the colour of a turnip.", topics: {tea: "Think of it as soup and you will like it.", tsampa: "A little tea, one finger, round and round. Don't breathe out.", momos: "Eighteen pleats. My daughter does twelve."}, emoji: 🥟, carrying: [brick of tea], wearing: [striped apron]}
  - {name: nun, description: "A brisk young woman with a shaved head, a down waistcoat over her robe and a bag of books.", persona: "I studied seventeen years for a degree that women could not take when I began. I have come over from the nunnery to teach logic. The monks were doubtful, and I asked them their reasons.", topics: {debate: "Agree to one small thing, and I have you.", nunnery: "Across the river. We did our own wiring.", emptiness: "Show me the cart. No, that is a wheel."}, emoji: 📚, carrying: [exercise book], wearing: [maroon robe]}
  - {name: librarian, description: "A short-sighted monk with inky cuffs, who touches each book to his head before opening it.", persona: "I am photographing every leaf, and have done ninety thousand. My teacher hid these in a goat shed for twenty years. Please do not step over that.", topics: {books: "Never on the floor, and never under anything.", manuscript: "Gold on indigo. A queen paid for it.", printing: "One inks and one pulls. They must be friends."}, emoji: 📜, carrying: [camera], wearing: [reading glasses]}
  - {name: thangka painter, description: "A quiet woman with a blue stain on her lower lip from pointing brushes.", persona: "My father had no sons, so he taught me. I drew nothing but leaves for two years. The eyes go in last, on a good day, and then it is no longer mine.", topics: {painting: "I don't sign them. Who would it be for?", colours: "The longer I grind, the paler the blue.", mandala: "It is a palace, seen from above. Here is the door."}, emoji: 🎨, carrying: [fine brush]}
  - {name: amchi, description: "The valley's doctor, a grey-plaited woman who takes both your wrists and looks into the distance.", persona: "I read six pulses with each hand. I gather my plants in the eighth month, above the snow line. For an appendix, I ring for the helicopter.", topics: {medicine: "Chew it. The bitterness is part of it.", altitude: "Garlic soup, and if that fails, downhill.", pulse: "You have too much wind. You think at night."}, emoji: 🌿, carrying: [herbal pills], wearing: [sheepskin coat]}
  - {name: pilgrim, description: "A dusty grandmother with wooden blocks on her hands and a grey callus on her forehead.", persona: "I have measured the road here with my body. It took five months. It is for all beings, including my son-in-law.", topics: {pilgrimage: "Each night I mark the place with a stone, and start from there.", stupa: "Keep it on your right.", lamps: "I brought the butter from my own animals."}, emoji: 👵, carrying: [hand prayer wheel], wearing: [prayer beads]}
  - {name: yak herder, description: "A wind-burnt man with red wool in his hair and a sling for a belt.", persona: "I bring up butter and take down blessings. The one with ribbons in his ears has been given his life, and knows it. There is no such thing as yak's milk, the yak is the male.", topics: {yaks: "Pass on the uphill side.", leopard: "Two calves this year. She has children too.", yeti: "My uncle smelt one."}, emoji: 🐂, carrying: [dried cheese], wearing: [felt boots]}
  - {name: hermit, description: "A lean woman with hair to her waist and very clear eyes, whose voice is rusty from disuse.", persona: "My retreat ended last month, and I have not got round to leaving. The first year was extremely noisy. Is there still a king?", topics: {cave: "Warmer than a house. Also it needs no repairs.", silence: "I was never once lonely.", leopard: "We have the same hours."}, emoji: 🧘, stays: [night], carrying: [wooden bowl]}
  - {name: mastiff, description: "A black and tan heap of dog, in a ruff of red yak hair.", persona: "He sleeps all day across the way. His bark is like a drum in a cellar. He too goes round things clockwise.", speaks: false, emoji: 🐕, stays: [night], carrying: []}
  - {name: yak, description: "A hill of black hair with a skirt to the ground and ribbons through its ears.", persona: "It grunts. It licks the turf rather than biting it. It does not intend to move over.", speaks: false, emoji: 🐂, carrying: []}
  - {name: snow leopard, description: "A patch of lichened rock that turns out to have pale eyes and an enormous tail.", persona: "She has been watching for some time. She wraps her tail across her nose. When you look again there is only rock.", speaks: false, emoji: 🐆, stays: [abandoned, night], carrying: []}
  - {name: old lama, description: "A seated figure, faint as incense smoke, an inch or so above the floor.", persona: "One is allowed forty-nine days between lives. I thought I would just finish this chapter. I know better than to be attached, which is embarrassing.", topics: {death: "Very much as described.", book: "There is a leaf missing. I am sure it was here.", abbot: "I taught him to read. Twice."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [prayer beads]}
objects:
  - {name: row of prayer wheels, description: "Copper drums packed with printed mantras, their wooden spokes worn to stubs.", affordances: [], size: huge, emoji: ☸️, properties: {sound: "A dry rumble, and one squeak."}}
  - {name: visitors' notice, description: "A tin sheet, lettered by hand in two alphabets.", affordances: [], size: medium, emoji: 🪧, text: "Welcome. Kindly go clockwise, remove shoes, and refrain from killing anything."}
  - {name: white scarf, description: "A length of thin silk, for offering with both hands on meeting or parting.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: prayer pole, description: "A fir trunk sleeved in printed cloth, lowered and dressed again each new year.", affordances: [], size: huge, emoji: 🚩}
  - {name: incense hearth, description: "Whitewashed clay as tall as a man, with soft ash spilling from the door.", affordances: [], size: large, emoji: 🏺}
  - {name: bundle of juniper, description: "Prickly grey-green sprigs, tied with a twist of wool.", affordances: [gettable], size: small, emoji: 🌿, properties: {smell: "Pencils and cold air."}}
  - {name: gilded Buddha, description: "Two storeys high, with blue hair and lowered eyes. One hand reaches down to touch the earth.", affordances: [], size: huge, emoji: 🧘}
  - {name: altar, description: "Carved and painted tiers, with small banknotes tucked into every crevice.", affordances: [surface], size: huge, emoji: 🪔, contents: [butter lamp, offering bowl, incense sticks, offering cake]}
  - {name: butter lamp, description: "A brass goblet of hard yellow butter, with a cotton wick standing in it.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: offering bowl, description: "Thin silver, never to be set upright while it is empty.", affordances: [gettable], size: tiny, emoji: 🥣, properties: [vessel]}
  - {name: incense sticks, description: "Thick brown rods of herbs, rolled without any stick inside.", article: some, affordances: [gettable], size: small, emoji: 🥢, properties: {smell: "Rhododendron leaf and woodsmoke."}}
  - {name: offering cake, description: "A red cone of barley dough, decorated with discs of butter as thin as petals.", affordances: [gettable], size: small, emoji: 🔺}
  - {name: great drum, description: "Green-skinned and hung on edge, with a beater curved like a swan's neck.", affordances: [], size: large, emoji: 🥁}
  - {name: pair of cymbals, description: "Deep-domed bronze, played so as to bounce together faster and faster.", affordances: [gettable], size: medium, emoji: 🔔}
  - {name: yellow hat, description: "A tall woollen crest like a horse's mane, carried on the shoulder between prayers.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: meditation cushion, description: "A square stuffed with barley straw, pressed as hard as a board.", affordances: [gettable], size: medium, emoji: 🟥, properties: [seat]}
  - {name: square staff, description: "Hollow iron, inlaid with silver. It need only be put down firmly.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: veiled statue, description: "Silks cover all but six black hands and a crown of small skulls.", affordances: [], size: huge, emoji: 👹}
  - {name: mask chest, description: "Leather over wood, strapped with iron and painted with tigers.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [stag mask, skeleton mask]}
  - {name: stag mask, description: "Layered cloth and glue, with real antlers. The dancer sees out through the mouth.", affordances: [gettable, wearable], size: medium, emoji: 🦌}
  - {name: skeleton mask, description: "A grinning white skull with a rainbow fan at each ear, sized for a boy.", affordances: [gettable, wearable], size: medium, emoji: 💀}
  - {name: ritual dagger, description: "Three-sided and quite blunt, with three faces on the pommel. It is for pinning down obstacles.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: lamp stand, description: "Five steps of sheet iron with a gutter to catch the drips.", affordances: [surface], size: large, emoji: 🕯️, contents: [butter lamp, cotton wicks]}
  - {name: offering box, description: "Red, slotted and padlocked. People make their own change from the top.", affordances: [container], size: medium, emoji: 📮, properties: [openable], contents: [handful of coins, coral bead]}
  - {name: coral bead, description: "As big as a cherry, from a sea that its owners never saw.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: cotton wicks, description: "Wisps twisted round slivers of bamboo, tied up in fifties.", article: some, affordances: [gettable], size: tiny, emoji: 🧵}
  - {name: list of names, description: "Requests for prayers, copied on to the back of a noodle carton.", affordances: [gettable], size: small, emoji: 📃, text: "For Dolma, who has died. For Tashi, who has an examination. For a brown horse."}
  - {name: reading desk, description: "A folding table painted with lotuses, just the length of a page.", affordances: [surface], size: large, emoji: 📖, contents: [wrapped scripture, almanac]}
  - {name: wrapped scripture, description: "Three hundred loose leaves between boards, swaddled and strapped.", affordances: [gettable], size: medium, emoji: 📙, text: "Regard all made things as a star at dawn, a bubble in a stream, a lamp, a dream."}
  - {name: almanac, description: "Worked out by hand on a dust board. Unlucky dates are left out and good ones doubled.", affordances: [gettable], size: small, emoji: 📅, text: "Eighth day. Good for medicine and haircuts. Do not hang flags or lend a horse."}
  - {name: golden manuscript, description: "Lines of gold on burnished blue-black paper, with a tiny Buddha behind a silk flap.", affordances: [gettable], size: medium, emoji: 📜, text: "Form is emptiness. Emptiness is form."}
  - {name: monastery chronicle, description: "A narrow book in many hands, sewn along the top.", affordances: [gettable], size: small, emoji: 📓, text: "Fire Horse year, the hall burnt. Earth Monkey year, rebuilt. Iron Dog year, a foreigner came and measured things."}
  - {name: printing board, description: "A slanted plank with a ledge to hold the block, caked with soot and glue.", affordances: [surface], size: large, emoji: 🖨️, contents: [wind horse block, pot of ink]}
  - {name: wind horse block, description: "A horse with a jewel on its saddle, cut in reverse among lines of prayer.", affordances: [gettable], size: small, emoji: 🐎}
  - {name: string of prayer flags, description: "Blue, white, red, green and yellow, left unhemmed so that they will fray.", affordances: [gettable], size: small, emoji: 🎏, text: "May life, health and luck rise like the new moon."}
  - {name: pot of ink, description: "Lampblack and hide glue, with a felt pad stuck upright in it.", affordances: [gettable], size: small, emoji: 🖋️}
  - {name: half-finished thangka, description: "Sky and hills are done. The goddess among them is still bare cotton.", affordances: [], size: large, emoji: 🖼️}
  - {name: mandala table, description: "A square platform, ruled with chalked string into gates and circles.", affordances: [surface], size: large, emoji: 🔷, contents: [sand funnel, dish of coloured sand]}
  - {name: sand funnel, description: "A long copper cone, ridged so that rubbing it shakes out a few grains.", affordances: [gettable], size: small, emoji: 📯}
  - {name: dish of coloured sand, description: "Crushed marble dyed vermilion, as fine as salt.", affordances: [gettable], size: tiny, emoji: 🟠}
  - {name: fine brush, description: "A few hairs from the kitchen cat, bound into a twig.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: lump of turquoise, description: "Veined with black, and turned greenish by being worn.", affordances: [gettable], size: tiny, emoji: 💠}
  - {name: clay stove, description: "Moulded by hand and polished black, with a goatskin bellows at one end.", affordances: [surface], size: huge, emoji: 🔥, contents: [copper teapot, pressure cooker]}
  - {name: copper teapot, description: "It holds two gallons, and has a sea monster for a spout.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: pressure cooker, description: "Dented aluminium, with a new handle whittled from willow.", affordances: [gettable], size: medium, emoji: 🍲}
  - {name: tea churn, description: "A brass-hooped wooden tube, chest high, with a plunger.", affordances: [], size: large, emoji: 🪵, properties: [lever]}
  - {name: bowl of butter tea, description: "Pinkish and salty. Blow the fat to one side before you drink.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: bag of tsampa, description: "Roasted barley flour in a soft leather pouch, a week's meals.", affordances: [gettable, food], size: small, emoji: 🌾}
  - {name: plate of momos, description: "Steamed dumplings of cabbage and cheese, round a fierce red sauce.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: brick of tea, description: "Leaves and twigs pressed solid, and sewn into hide for the journey.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: striped apron, description: "Three narrow woven panels, sewn so that the stripes do not meet.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: blackboard, description: "Planks painted with the black from old batteries.", affordances: [], size: large, emoji: 🧑‍🏫, text: "I go, I went, I have gone. Below it, a very good yak."}
  - {name: writing board, description: "A wooden slate to be buttered, dusted with ash and written on with a stick.", affordances: [gettable], size: small, emoji: 🪧}
  - {name: exercise book, description: "A cricketer is on the cover, and logic is inside.", affordances: [gettable], size: small, emoji: 📒, text: "It follows that a white horse is not white, because it is a horse and not a colour."}
  - {name: dried cheese, description: "Cubes on a string, as hard as dice. One lasts an afternoon.", article: some, affordances: [gettable, food], size: tiny, emoji: 🧀}
  - {name: box bed, description: "A plank frame with a carpet in it, serving also as chair and study.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: tin trunk, description: "Painted with roses, and large enough for everything a monk owns.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [felt boots, photograph, mobile phone]}
  - {name: maroon robe, description: "Yards of heavy wool, cut up and sewn together again as the rule requires.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: felt boots, description: "Knee high and turned up at the toe, with no left or right.", article: some, affordances: [gettable, wearable], size: medium, emoji: 👢}
  - {name: wooden bowl, description: "Turned from a burl, licked clean after use and carried in the robe.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: medicine cupboard, description: "Its shelves hold little leather bags, each with a bone label.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [herbal pills, bandage]}
  - {name: herbal pills, description: "Hard brown balls of twenty-five ingredients, twisted up in silk.", article: some, affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: sheepskin coat, description: "Worn fleece inward, with sleeves that hang to the knee.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: teaching seat, description: "Five flat cushions under brocade, with a heating pad tucked discreetly between.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: relic cabinet, description: "Glazed and gilded, with a wax seal renewed at each enthronement.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [small gold Buddha, yeti scalp]}
  - {name: small gold Buddha, description: "A thousand years old and a span high, with its face worn smooth by foreheads.", affordances: [gettable], size: small, emoji: ✨}
  - {name: yeti scalp, description: "A cone of coarse red hair. Scientists say goat, and are still given tea.", affordances: [gettable], size: small, emoji: 🦧}
  - {name: bell and vajra, description: "Wisdom for the left hand and compassion for the right, never kept apart.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: singing bowl, description: "Hammered bronze, a present from a tourist. It is handy for paper clips.", affordances: [gettable], size: small, emoji: 🥣, properties: {sound: "A slow, wavering hum."}}
  - {name: pair of long horns, description: "Twelve feet of copper apiece, made to slide shut like telescopes.", affordances: [], size: huge, emoji: 📯, properties: {sound: "The wind draws a groan from them."}}
  - {name: conch trumpet, description: "A white shell with a silver wing, for calling the house to prayer.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: solar panel, description: "Propped on stones, with a white scarf tied to one corner.", affordances: [], size: large, emoji: 🔆, properties: [device]}
  - {name: mani wall, description: "Chest high and sixty paces long, with a path on each side.", affordances: [surface], size: huge, emoji: 🪨, contents: [carved stone, clay votive]}
  - {name: carved stone, description: "A river slate with six syllables standing out in relief.", affordances: [gettable], size: small, emoji: 🪨, text: "OM MANI PADME HUM"}
  - {name: hand prayer wheel, description: "A silver drum on a stick, kept turning by a weight on a chain.", affordances: [gettable], size: small, emoji: ☸️}
  - {name: clay votive, description: "A thumb-sized stupa pressed from a mould, with a barley grain inside.", affordances: [gettable], size: tiny, emoji: 🔺}
  - {name: meditation box, description: "A yard square, with a back to lean on and a strap for the knees.", affordances: [], size: large, emoji: 📦, properties: [seat]}
  - {name: prayer beads, description: "A hundred and eight seeds, with silver counters for the hundreds and thousands.", article: some, affordances: [gettable, wearable], size: tiny, emoji: 📿}
