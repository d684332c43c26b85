setting:
  name: East Asian Temple
  description: A Buddhist temple of timber halls and tiled roofs, with a pagoda and a garden.
  entrance: Temple Gate
  near: [tokyo-backstreets, night-market]
  keys: {bronze key: It is shaped like a comb and slides into its lock sideways., abbot's key: Tied to a wooden tag with one brushed character., red-corded key: The cord is worked into an endless knot.}
  doors: {lattice door: Paper is pasted over a grid of thin slats., red lacquered door: It has rows of brass bosses and a ring in a lion's mouth.}
  themes: [a Buddhist temple, a Zen temple in Kyoto, a Chinese temple, a Korean temple stay, a pagoda, a Japanese temple, Lunar New Year at the temple, a temple in Taipei, a Vietnamese pagoda in Hanoi, a Zen garden, a meditation retreat with monks, ringing the temple bell at midnight, a haunted temple in Japan, incense and fortune sticks, a Chinatown temple, the temple of Guanyin]
  loose: [a Shinto shrine, a Taoist temple, a Confucian ancestral hall, a Thai wat]
locations:
  - name: Temple Gate
    description: A tiled roof with upswept corners rests on pillars too thick to embrace. A guardian statue glares from a railed bay at the side, and the threshold is a beam as high as your shin.
    life: Visitors stop, bow and lift their feet over, and the traffic falls away behind them.
    background: One steps over the threshold and never on it.
    moods: {abandoned: Grass grows thick along the roof., festive: Red lanterns hang in rows and the queue reaches down the street.}
    scenery: {pillars: Each stands loose on a round stone., threshold: Hems have polished its top.}
    indoors: false
    look: town
    tags: [gate, sanmon, entrance, temple, buddhist]
    neighbors: [Incense Court, Side Street, Gift Shop]
    characters: [fortune teller, tourist]
    objects: [guardian statue, bamboo broom, paper lantern, leaflet]
  - name: Incense Court
    description: Flagstones surround a bronze incense burner as big as a bath. A stone basin stands to one side under an old ginkgo, whose lower branches are tied all over with written wishes.
    life: People scoop the blue smoke towards their heads with both hands.
    background: The ginkgo has outlived three sets of buildings.
    moods: {abandoned: Years of leaves have rotted to soil on the flags., snowbound: Snow caps the burner and lines every twig.}
    scenery: {ginkgo: Iron crutches hold up two of its limbs., wishes: Most concern examinations.}
    indoors: false
    look: garden
    tags: [courtyard, incense, offerings, wishes, fortune]
    neighbors: [Temple Gate, Buddha Hall, Bell Pavilion, Covered Walk, Toilets]
    characters: [fortune teller, novice monk, cat]
    objects: [incense burner, stone basin, incense sticks, fortune slip]
  - name: Buddha Hall
    description: A gilded Buddha sits on a lotus beneath rafters blackened by centuries of incense. The altar table stretches before it, hung with brocade, and an offering box stands where visitors come to kneel.
    life: A chant rolls along over the steady knock of wood.
    background: The statue is hollow, and holds scriptures and the names of those who paid for it.
    moods: {abandoned: Gold leaf lies in flakes in the Buddha's lap., night: Two flames pick out the lowered eyelids.}
    scenery: {rafters: A painted dragon can just be made out., brocade: Its clouds are stitched in metal thread.}
    indoors: true
    look: timber
    tags: [main hall, buddha, altar, shrine, chanting]
    neighbors: [Incense Court, Ancestor Hall, Covered Walk]
    characters: [abbess, novice monk]
    objects: [gilded Buddha, altar table, offering box, wooden fish]
  - name: Bell Pavilion
    description: Four leaning posts carry a heavy roof over a granite platform. The temple bell hangs in the middle with its lip at waist height, and a striking log is slung beside it on chains.
    life: The last stroke is still trembling in the air.
    background: At the turn of the year it is struck a hundred and eight times, once for each human craving.
    moods: {abandoned: One chain has parted and the log rests its nose on the ground., haunted: The bell drones although the log hangs still.}
    scenery: {platform: A pit under the bell deepens the note., chains: Rag is wound through them to stop the clink.}
    indoors: false
    look: garden
    tags: [bell, belfry, bell tower, new year, bronze]
    neighbors: [Incense Court, Pagoda]
    characters: [novice monk, sweeping monk]
    objects: [temple bell, striking log, rope, straw hat]
  - name: Pagoda
    description: The lowest of five storeys is a tight square room built round one enormous mast. Small painted Buddhas cover the walls in hundreds, and a relic casket occupies a niche at the foot.
    life: Wind chimes clink at the eaves, one roof above another.
    background: In an earthquake each storey sways against the next, and the whole stays up.
    moods: {abandoned: Bats hang all the way up the mast., burnt: The tower is a black chimney open to the sky.}
    scenery: {mast: It is a single cypress trunk., walls: No two of the little faces are alike.}
    indoors: true
    look: timber
    tags: [pagoda, tower, stupa, relic, treasure]
    neighbors: [Bell Pavilion, Rock Garden]
    characters: [abbess, tourist]
    objects: [relic casket, sutra scroll, candle, box of matches]
  - name: Meditation Hall
    description: A raised platform runs down either side of a bare room, with a place marked out every three feet. A sounding board hangs from the end beam, and the windows are papered to shut out the view.
    life: A row of shaved heads keeps so still that you hear a swallow.
    background: During the winter retreat each sitter eats and sleeps on the same mat.
    moods: {abandoned: Mice have spread the cushion stuffing across the floor., night: One stick of incense measures out the last sitting.}
    scenery: {platform: The front edge is kept for bowls., windows: Small holes are mended with paper blossoms.}
    indoors: true
    look: timber
    tags: [zendo, meditation, zen, retreat, monks]
    neighbors: [Covered Walk, Rock Garden, Kitchen]
    characters: [abbess, temple cook]
    objects: [sounding board, meditation cushion, grey robe, nested bowls]
  - name: Ancestor Hall
    description: Tiers of narrow lacquered tablets climb to the ceiling, each bearing a name in gold. Small photographs lean against the newer ones. Below them runs a ledge for whatever the dead were fond of.
    life: A family sets down fruit and tells a grandfather the news.
    background: Prayers are said every seventh day until the forty-ninth, and after that once a year.
    moods: {abandoned: The tablets have toppled against one another like dominoes., haunted: Every cup on the ledge has been drunk to the same level.}
    scenery: {tablets: The top row is too dark to read., photographs: Most were cut from wedding groups.}
    indoors: true
    look: timber
    tags: [ancestors, memorial, tablets, dead, shrine]
    neighbors: [Buddha Hall, Office]
    characters: [sweeping monk, pensioner]
    objects: [memorial register, mandarin orange, incense sticks, calligraphy brush]
  - name: Rock Garden
    description: Seven boulders stand in a bed of pale gravel, enclosed by an earthen wall. At one end a clipped pine leans out over a carp pond, with a stone lantern on the bank.
    life: The gravel lies in new furrows, and a fin turns in the water.
    background: The raker works backwards and leaves by a stepping stone.
    moods: {abandoned: Moss has joined the boulders into one green island., snowbound: The furrows show faintly through the snow.}
    scenery: {boulders: Two thirds of each is underground., pine: Its needles are thinned by hand.}
    indoors: false
    look: garden
    tags: [zen garden, garden, koi, pond, gravel]
    neighbors: [Pagoda, Meditation Hall, Covered Walk]
    characters: [temple cook, old carp]
    objects: [carp pond, stone lantern, wooden rake, bucket]
  - name: Covered Walk
    filler: true
    description: A narrow gallery of dark planks turns a corner under low eaves. One side is open, and a chain of copper cups hangs from the gutter to lead the rain down.
    life: Cloth shoes whisper past.
    background: Novices wipe its whole length at a run before breakfast.
    moods: {abandoned: Bamboo has come up through the floor.}
    scenery: {planks: They chirp underfoot., cups: Each is a lotus with a hole in it.}
    indoors: true
    look: timber
    tags: [walkway, cloister, veranda, corridor, gallery]
    neighbors: [Incense Court, Meditation Hall]
    characters: [novice monk]
    objects: [bamboo broom]
characters:
  - {name: abbess, article: the, description: "A tiny shaven-headed woman of eighty, with large spectacles and a much-patched robe.", persona: I came for a week when I was twenty-two. My knees have complained ever since. Have some tea before you ask anything., topics: {meditation: Count ten breaths. When you lose count begin again., relic: It is the size of a rice grain. I have looked once.}, emoji: 🙏, stays: [night], carrying: [sandalwood beads]}
  - {name: novice monk, description: "A lanky young man with a razor nick behind one ear and sleeves that get in his way.", persona: I get up at half past three. Last year I sold insurance. I dream mostly about noodles., topics: {bell: Wait until the sound is quite gone before you swing again., chanting: I move my mouth in the hard part.}, emoji: 🧘, stays: [night], wearing: [grey robe]}
  - {name: temple cook, description: "A broad woman in cloth oversleeves, her fingertips stained from pickling.", persona: I cook without meat or garlic. Peelings go in the stock. People climb up here for my tofu and say it was for the Buddha., topics: {food: Rice porridge and three pickles. Take only what you will finish., bowls: Wipe them with a slice of radish and eat the radish.}, emoji: 🥢, carrying: [steamed bun]}
  - {name: fortune teller, description: "An old man in a quilted waistcoat, who brings his own folding stool.", persona: Shake the cup until one stick falls. The verse is free. I charge for what it means., topics: {fortune: A bad one only tells you to wait., incense: Wave the flame out with your hand. Never blow.}, emoji: 🎋, carrying: [fortune slip]}
  - {name: old carp, speaks: false, description: "An orange and white fish as long as your arm, with a blunt whiskered head.", persona: It rises at any footstep. It opens a round mouth and waits. It sinks again without hurry., emoji: 🐟, stays: [night], carrying: []}
  - {name: sweeping monk, nature: spirit, comes: [haunted], description: "A thin grey outline in straw sandals, whose broom passes through the dust without moving it.", persona: My master told me to sweep until he came back. It is a large temple. I have nearly finished., topics: {master: He only went down to the village., leaves: There is always one more.}, emoji: 👻, carrying: [bamboo broom]}
objects:
  - {name: guardian statue, description: "A wooden giant with bulging eyes and veins like ropes, one fist raised.", affordances: [], size: huge, emoji: 👹}
  - {name: bamboo broom, description: "A fan of twigs wired to a cane and worn to a slant.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: paper lantern, description: "A ribbed red globe on a stick, with a donor's name down the side.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: incense burner, description: "A three-legged cauldron filled to the brim with ash as fine as flour.", affordances: [], size: large, emoji: 🏺, properties: {smell: Sandalwood has soaked into the metal.}}
  - {name: stone basin, description: "A hollowed boulder fed by a bamboo pipe, with a dipper laid across it.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: incense sticks, article: some, description: "A bundle as thin as dry noodles, in a yellow paper band.", affordances: [gettable], size: small, emoji: 🥢}
  - {name: fortune slip, description: "A strip of thin paper printed with a number and a verse.", affordances: [gettable], size: tiny, emoji: 🔖, text: Number 38. Middling luck. The traveller is delayed. The lost thing is in the house.}
  - {name: gilded Buddha, description: "Three times life size, with long earlobes and one hand touching the earth.", affordances: [], size: huge, emoji: 🪷}
  - {name: altar table, description: "Black lacquer, with scrolled ends and a pair of pewter vases.", affordances: [surface], size: large, emoji: 🕯️, contents: [mandarin orange, candle, sandalwood beads]}
  - {name: offering box, description: "An iron-bound chest with a slatted top that sends coins rattling inward.", affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [handful of coins, envelope]}
  - {name: wooden fish, description: "A round slit drum carved with scales, for keeping time in the chant.", affordances: [gettable], size: medium, emoji: 🥁, properties: {sound: A round hollow tok.}}
  - {name: temple bell, description: "Two tons of green bronze, cast with flying angels and without a clapper.", affordances: [], size: huge, emoji: 🔔, text: May all who hear this sound be freed from suffering.}
  - {name: striking log, description: "A peeled trunk, its end beaten out into a soft brush.", affordances: [], size: large, emoji: 🪵, properties: [lever]}
  - {name: straw hat, description: "Wide and deep enough to hide a monk's face on the alms round.", affordances: [gettable, wearable], size: medium, emoji: 👒}
  - {name: relic casket, description: "A silver house in miniature, with a hinged roof and a tiny hasp.", affordances: [container], size: medium, emoji: ⚱️, properties: [openable], contents: [jade Guanyin, sandalwood beads]}
  - {name: jade Guanyin, description: "The bodhisattva of compassion, a finger high, in stone the colour of celery.", affordances: [gettable], size: tiny, emoji: 💚}
  - {name: sutra scroll, description: "Gold characters on indigo paper, seventeen to the column, rolled on a wooden rod.", affordances: [gettable], size: small, emoji: 📜, text: "Form is emptiness, and emptiness is form."}
  - {name: sounding board, description: "A thick plank that the mallet has dug almost through at the centre.", affordances: [], size: medium, emoji: 🪧, text: Birth and death are the great matter. Time waits for no one.}
  - {name: meditation cushion, description: "Round, black and packed with kapok, much firmer than it looks.", affordances: [gettable], size: medium, emoji: ⚫, properties: [seat]}
  - {name: grey robe, description: "Stiff hemp, with sleeves deep enough to carry a book in.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: nested bowls, article: some, description: "Four lacquer bowls that fit inside each other, knotted in a cloth.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: memorial register, description: "A concertina of pages, with the dead arranged by day of the month.", affordances: [gettable], size: small, emoji: 📖, text: "The ninth. A boatman, a midwife, two brothers, a traveller of unknown name."}
  - {name: mandarin orange, description: "Picked for its perfect shape, with one leaf still on the stalk.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true}
  - {name: calligraphy brush, description: "Goat hair in a bamboo handle, dried to a fine point.", affordances: [gettable], size: small, emoji: 🖌️}
  - {name: carp pond, description: "A deep stone-edged pool with a shelf of rock for fish to hide beneath.", affordances: [], size: huge, emoji: 🪷, properties: [source]}
  - {name: stone lantern, description: "Chest high and scabbed with lichen, under a cap like a mushroom.", affordances: [], size: large, emoji: 🪨}
  - {name: wooden rake, description: "A heavy board cut into saw teeth and fixed to a pole.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: sandalwood beads, article: some, description: "A hundred and eight of them, darkened by a lifetime of thumbing.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: steamed bun, description: "Soft, white and pleated on top, with mushroom and cabbage inside.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
