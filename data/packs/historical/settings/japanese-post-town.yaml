setting:
  name: Japanese Post Town
  description: A stage on a mountain highway in Edo-period Japan, with its inn, hot spring and temple.
  entrance: Barrier Gate
  near: [edo-japan]
  keys:
    storehouse key: An iron crank as long as a forearm, on a wooden handle.
    shrimp-lock key: A flat brass slide that squeezes the springs of a padlock.
    temple key: Tied to a cedar tag, on which the ink has weathered into relief.
    chest key: Small and black, with a bell on its cord so that it cannot be borrowed quietly.
  doors:
    sliding cedar door: A crane is painted across it, and a hidden peg drops into the sill.
    lattice door: Fine upright bars, stained with soot and red ochre, that are easier to see out of than in.
    plastered door: A foot thick, with stepped edges that fit the frame like a lid.
  themes: [a Japanese post town, an Edo-period inn, a ryokan in old Japan, a hot spring village in the mountains, an onsen with snow monkeys, a Zen temple in feudal Japan, a journey along the Tokaido, the Nakasendo road, a ronin drifts into a small town, a wandering haiku poet, a Japanese ghost story at a lonely inn, a fox spirit at a mountain shrine, travellers stranded by rain in 1750, a blind swordsman and a gambling den, a daimyo's procession stops for the night, slipping past a shogunate checkpoint, a pilgrimage to Ise, a Shinto shrine in a cedar forest, a samurai village, a bathhouse for yokai, a ninja disguised as a pedlar, the snow woman, a roadside teahouse with a view of Fuji, rural Tokugawa Japan, a Buddhist mountain temple with warrior monks, a woodblock print landscape, a sake brewer's family, the Bon festival in the Kiso valley, a hundred tales told by candlelight, a swordsman training under a waterfall]
  loose: [a Joseon Korean village, a hidden ninja village, a Heian mountain retreat, a Japanese fishing village of pearl divers, a Chinese mountain inn, a swordsmith's hamlet, a Ryukyu island town, a silk-farming village, a Taoist hermitage, a Japanese silver mining town, a Vietnamese pagoda village, a Kamakura nunnery]
locations:
  - name: Barrier Gate
    description: A black timber gate and a palisade close the road from cliff to cliff. The inspection hall stands open to a yard of white gravel, with a weapon rack displayed in front. A roofed notice board is raised on a stone base.
    life: Travellers kneel in a row with their hats off, holding out their papers.
    background: The barrier watches for guns going towards the capital and women coming away. It shuts at dusk, whoever is outside.
    moods: {abandoned: "Kudzu has pulled the palisade flat, and a path goes round the locked gate.", snowbound: "The pass is closed, and the drift against the gate is unmarked.", night: "Two tall lanterns light the bars, and a latecomer sits down to wait for morning."}
    scenery: {palisade: "It runs on up the mountain for a mile.", gravel: "Sharp, and chosen for kneeling on.", hall: "Its floor is high enough for a seated man to look down on a standing one."}
    indoors: false
    look: mountain
    tags: [barrier, checkpoint, gate, sekisho, highway, pass, edo]
    neighbors: [Relay Station, Teahouse, Cedar Road, Ford]
    characters: [barrier officer, ronin, pilgrim girl]
    objects: [notice board, weapon rack, travel permit, sedge hat, paper lantern]
  - name: Relay Station
    description: The street widens before an office with a floor at saddle height. A steelyard hangs from the eave, and a palanquin is parked beneath it. On either hand, latticed houses with stones on their roofs step away up the hill.
    life: Loads are being shifted from one string of horses to the next, with a good deal of tattooed shouting.
    background: The town must keep fifty men and fifty horses ready for official use. Nothing may be carried through without changing here.
    moods: {abandoned: "The roof stones have dropped through into the rooms.", festive: "The whole street is dancing in a slow ring round a drum tower.", burnt: "Only the plastered storehouses stand, in two rows, like teeth."}
    scenery: {houses: "Taxed by frontage, and so as long and thin as eels.", stones: "They hold the shingles down, nails being dear.", street: "It has two right-angled bends, to slow an army."}
    indoors: false
    look: village
    tags: [main street, relay station, post town, porters, horses, village]
    neighbors: [Barrier Gate, Inn Hearth, Sake Brewery, Porters' Den, Well]
    characters: [courier, medicine pedlar, horse]
    objects: [steelyard, palanquin, straw sandals, string of coppers, letter box]
  - name: Teahouse
    description: A thatched shelter is built out over the drop, at the one place where the peak can be seen. A tea bench stands under a reed awning. Straw sandals hang for sale in bunches from the corner post.
    life: Soy glaze is scorching over charcoal, and a voice calls to every passer-by to rest.
    background: Each stage on the road has its famous thing to eat. The dumplings here are in two guidebooks.
    moods: {abandoned: "The awning has collapsed over the bench, and a gourd vine covers both.", festive: "The cherry tree is out, and there is not a hand's breadth of ground without a mat on it.", snowbound: "Icicles bar the view from eave to rail."}
    scenery: {peak: "Less steep than in the prints.", awning: "Poems on paper strips are tucked all through it.", post: "Pasted with the name slips of pilgrim clubs."}
    indoors: false
    look: mountain
    tags: [teahouse, tea stall, chaya, rest stop, dumplings, view]
    neighbors: [Barrier Gate, Cedar Road, Fields]
    characters: [teahouse granny, haiku poet, pilgrim girl]
    objects: [tea bench, rice dumplings, straw sandals, road guide, woodblock print]
  - name: Inn Hearth
    description: An earth floor gives on to a platform of black, hand-polished boards. The sunken hearth is in the middle, below a pot hook carved as a carp. The accounts are kept behind a low lattice, next to a staircase chest full of drawers.
    life: A maid is washing a new arrival's feet on the step, and trays go by in stacks of six.
    background: Two hundred coppers buys supper, a bath and breakfast. Staying a second night needs a reason.
    moods: {abandoned: "Bamboo has come up through the boards and out at the smoke hole.", snowbound: "Straw capes drip round the fire, and every guest has told his story twice.", night: "The embers are buried in ash, and fire clappers go by in the street."}
    scenery: {boards: "Wiped every day for a century with the bath water.", carp: "A water creature, to keep the fire in its place.", lattice: "Knee high, and never stepped over by anyone but the mistress."}
    indoors: true
    look: timber
    tags: [inn, ryokan, hatago, hearth, irori, lobby, lodging]
    neighbors: [Relay Station, Guest Room, Lord's Suite, Cookhouse, Veranda]
    characters: [innkeeper, inn maid, medicine pedlar]
    objects: [sunken hearth, staircase chest, guest register, abacus, straw rain cape]
  - name: Guest Room
    description: Eight mats are enclosed by paper screens, with an alcove for a hanging scroll. The bedding is folded behind a sliding panel, and a china brazier is the only furniture. Cherry blossoms cut from paper patch the finger holes.
    life: A shamisen and a snore come through from either side.
    background: When the road is busy, strangers share. Guests sleep with their money under the small of the back.
    moods: {abandoned: "The paper hangs in tatters, and the mats are soft as moss.", haunted: "There is an eye in every square of the screen.", night: "The shadow of a woman combing her hair is thrown on the paper from next door."}
    scenery: {mats: "Their cloth borders are not to be trodden on.", screens: "By agreement, nothing is heard through them.", alcove: "The guest who sits with his back to it pays the tip."}
    indoors: true
    level: 1
    look: timber
    tags: [guest room, tatami, bedroom, futon, inn, ryokan]
    neighbors: [Inn Hearth, Veranda]
    characters: [haiku poet, blind musician, inn maid, snow woman]
    objects: [hanging scroll, china brazier, futon, cotton kimono, supper tray]
  - name: Lord's Suite
    description: The floor rises by a hand's breadth to an inner room with silk-edged mats. A gold screen stands behind the place of honour, and a sword stand beside it. The ceiling is high, and the boards beneath are double, against spears.
    life: Maids are going over the woodwork with bran bags, for a procession is expected.
    background: Lords book a year ahead and bring their own cook, bath and pickles. They leave a gratuity that seldom covers the breakages.
    moods: {abandoned: "A tanuki has made its bed on the raised floor.", burnt: "Flecks of gold leaf cling to the charred frames.", haunted: "The boards chirp, one after another, towards the dais."}
    scenery: {ceiling: "One panel lifts, and there is a way out over the roofs.", mats: "Turned over between lords.", boards: "They are laid to squeak."}
    indoors: true
    look: timber
    tags: [honjin, lord's suite, daimyo, samurai, state room, audience]
    neighbors: [Inn Hearth, Veranda, Store Room]
    characters: [innkeeper, barrier officer, inn maid]
    objects: [gold screen, sword stand, lacquer trunk, tea bowl, folding fan]
  - name: Hot Spring
    description: Boulders ring a rock pool beside the river, half covered by a bark roof. A bamboo spout is propped over one end, crusted yellow and white. Baskets for clothes stand on a shelf, under a little stone Buddha of healing.
    life: Heads float in the steam, each with a folded towel on top, and the air smells of eggs.
    background: A hunter found it by following a wounded heron. A cure takes three weeks, and rank is left in the basket.
    moods: {abandoned: "Monkeys sit in it up to their chins, with their eyes shut.", snowbound: "Flakes vanish a foot above the water, and the rocks wear tall white caps.", flooded: "The river has come over the boulders, with one warm streak in it."}
    scenery: {boulders: "Worn to fit the back of the neck.", baskets: "Silver left in them turns black.", Buddha: "He has been rubbed away at the knees and the lower back."}
    indoors: false
    look: river
    tags: [hot spring, onsen, bath, bathhouse, spa, steam]
    neighbors: [Veranda, Waterfall, River Path]
    characters: [snow monkey, ronin, blind musician]
    objects: [rock pool, bamboo spout, cypress pail, cotton towel, spring egg, cotton kimono]
  - name: Sake Brewery
    description: A ball of cedar twigs hangs at the eave of a thick-walled, windowless hall. Inside, each cedar vat is twice the height of a man and hooped with plaited bamboo. Planks run from rim to rim, under a god shelf.
    life: Men are stirring in time to a song, and the vats tick and whisper.
    background: The brewers are farmers from the snow country, who come for a hundred days. The songs are how they time the work.
    moods: {abandoned: "Black mould has furred every beam, and the hoops have sprung.", festive: "The lid of the first cask has been smashed in with mallets.", flooded: "The empty vats have floated and jammed against the rafters."}
    scenery: {twigs: "Hung up green with the new brew. When they are brown, it is ready.", planks: "A man who faints in the fumes is not heard to fall.", shelf: "It has its own tiny cup."}
    indoors: true
    look: timber
    tags: [sake brewery, brewery, sake, rice wine, storehouse, kura]
    neighbors: [Relay Station, Granary]
    characters: [master brewer, ronin]
    objects: [cedar vat, flask of sake, stirring pole, rice ball, wooden bucket]
  - name: Porters' Den
    description: A back room of bare boards is papered with old waybills against the draught. One gaming mat, covered in white cloth, lies down the middle. The rear shutter is hung on a single peg, for leaving quickly.
    life: A cup slams down, and a ring of bare backs leans in on the call of odd or even.
    background: Gambling is forbidden. The man who runs the game also holds the magistrate's commission to suppress it.
    moods: {abandoned: "Mushrooms grow in a neat oblong where the mat lay.", night: "Candles stand at the four corners, and a man is staking his loincloth."}
    scenery: {waybills: "Tea, silk and one live hawk.", shutter: "The nettles outside it are well trodden.", boards: "There is a gap under the mat, just wide enough for a needle."}
    indoors: true
    look: timber
    tags: [gambling den, dice, yakuza, porters, back room, bunkhouse]
    neighbors: [Relay Station, Back Alley]
    characters: [dice dealer, ronin, courier]
    objects: [gaming mat, dice cup, tobacco pipe, string of coppers, flask of sake]
  - name: Fox Shrine
    description: Vermilion gates stand so close together that they make a tunnel up the slope. At the top is a shrine no bigger than a cupboard, with an offering box before it and a stone fox on either side. A straw rope girdles the nearest tree.
    life: Two claps sound among the trunks, and then the rattle of a bell.
    background: The god sees to rice and, by extension, to business. Each gate is a prayer that was answered.
    moods: {abandoned: "The gates have faded to pink and lean on one another.", haunted: "A line of small lights goes up the hill in pairs, like a wedding.", festive: "The portable shrine is out, lurching wherever the god pushes its bearers."}
    scenery: {gates: "The donors' names are on the back, to be read coming down.", rope: "Thick as a body, with paper lightning tucked in it.", tree: "There is a burrow between the roots."}
    indoors: false
    look: forest
    tags: [shrine, shinto, inari, torii, fox, kitsune, forest]
    neighbors: [Cedar Road, Temple Gate]
    characters: [fox, teahouse granny, pilgrim girl]
    objects: [offering box, stone fox, fox mask, fortune slip, fried tofu]
  - name: Temple Gate
    description: Three hundred mossy steps end at a two-storeyed gate, where wooden giants glare from behind wire. The temple bell hangs in its own pavilion, with a log slung beside it. Six stone Jizo in bibs line the wall.
    life: A twig broom scratches somewhere, and cloud drifts through the gateway.
    background: One who asks to be a monk is left on the step for three days, and thrown out at intervals.
    moods: {abandoned: "The upper storey is full of flying squirrels.", snowbound: "All six statues have been given straw hats but the last, who has a towel.", festive: "The old year is being rung out, in a hundred and eight strokes."}
    scenery: {giants: "One has his mouth open and one shut. Both are stuck with chewed paper prayers.", steps: "Each is a different height, to keep the mind on them.", Jizo: "Pebbles are piled at their feet, on behalf of dead children."}
    indoors: false
    look: mountain
    tags: [temple gate, temple, bell, steps, buddhist, mountain]
    neighbors: [Fox Shrine, Meditation Hall, Waterfall, Burial Ground]
    characters: [young monk, haiku poet, snow woman]
    objects: [temple bell, pilgrim's staff, broom, stamp book, sedge hat]
  - name: Meditation Hall
    description: Raised platforms face each other across a floor of dark tiles, with one mat for each monk's whole life. A wooden Buddha sits at the end beside a sutra chest. One side slides open on raked gravel and five rocks.
    life: A stick of incense burns down, and a stomach rumbles.
    background: The temple keeps the register of every household in the valley. It also lets rooms to wives who are running away.
    moods: {abandoned: "Maple seedlings stand in the gravel, still roughly in rows.", haunted: "The wooden fish begins to beat, slowly, with the mallet lying beside it.", night: "A row of shapes sits so still that you count them twice."}
    scenery: {rocks: "From wherever you sit, one is hidden.", platforms: "The wooden edge is the dining table, and must not be sat on.", gravel: "The raker leaves backwards."}
    indoors: true
    look: timber
    tags: [meditation hall, zen, temple, zendo, rock garden, monks, buddha]
    neighbors: [Temple Gate, Kitchen Garden]
    characters: [Zen abbot, young monk]
    objects: [wooden Buddha, sutra chest, wooden fish, waking stick, incense, tea bowl]
  - name: Waterfall
    description: The stream drops forty feet from a notch in the rock on to a flat standing stone. An iron chain is fixed up the cliff beside it. In a niche, a fanged god with a sword and a rope is green with spray.
    life: The noise fills your head, and a chant comes and goes inside it.
    background: Mountain ascetics stand under it in the coldest month. Long-nosed goblins are said to teach fencing at the top.
    moods: {abandoned: "A fallen cedar stands on its head in the pool.", snowbound: "It has frozen into a blue pillar, with water ticking inside.", flooded: "It comes over brown, with stones in it."}
    scenery: {chain: "Each link is as long as your hand, and bears a donor's name.", god: "He is angry on your behalf.", niche: "Coins have been hammered into its cracks."}
    indoors: false
    look: river
    tags: [waterfall, falls, gorge, ascetic, training, tengu]
    neighbors: [Temple Gate, Hot Spring]
    characters: [young monk, snow monkey, ronin]
    objects: [standing stone, conch trumpet, wooden sword, water gourd]
  - name: Cedar Road
    filler: true
    description: Rounded paving stones climb between cedars planted a pace apart. A grassy mound with a single tree marks the league, and worn-out sandals lie in a heap beside it.
    life: Pack bells come up from below, a long time before the horse.
    background: No wheels are allowed on the highway, so it never ruts.
    moods: {abandoned: "Brown needles have buried the paving."}
    scenery: {cedars: "Given by a lord too poor to give lanterns.", mound: "Porters' fares are reckoned by these."}
    indoors: false
    look: forest
    tags: [highway, road, tokaido, nakasendo, cedars]
    neighbors: [Barrier Gate, Teahouse, Fox Shrine]
    characters: [courier]
    objects: [straw sandals, walking staff]
  - name: Veranda
    filler: true
    description: A narrow deck runs round a garden the size of four mats, with a stone lantern and a clump of bamboo. Rain shutters are stacked in a box at the corner.
    life: A wind bell gives one note.
    background: The shutters are run out each night with a noise like thunder.
    moods: {abandoned: "The boards have cupped, and hold little pools."}
    scenery: {lantern: "The moss on it is encouraged with rice water.", shutters: "They go back in only in the right order."}
    indoors: false
    look: garden
    tags: [veranda, engawa, corridor, garden, inn]
    neighbors: [Inn Hearth, Lord's Suite, Hot Spring]
    characters: [inn maid]
    objects: [wooden clogs, paper lantern]
characters:
  - {name: innkeeper, description: "A small, exact woman with blackened teeth and shaved brows, who prices your luggage as she bows.", persona: "I am the seventh mistress of this house; we adopt the husbands. I can tell a guest's province from how he takes off his sandals. I pray for rain, since it shuts the ford.", topics: {rooms: "You will not mind sharing with a very quiet gentleman.", register: "The magistrate's man reads it nightly.", lords: "Two at once, last spring. I aged ten years."}, emoji: 🏮, carrying: [guest register, abacus]}
  - {name: inn maid, description: "A strong girl with her sleeves tied back by a red cord and chapped, floury cheeks.", persona: "At dusk I stand in the road and pull travellers in by their bundles. My father had five years' wages in advance. I can carry nine trays and shut a door with my foot.", topics: {guests: "The one upstairs has not opened his luggage.", bath: "Wash first. People from the capital need telling.", home: "Two valleys over. I see their charcoal smoke."}, emoji: 👘, stays: [night], carrying: [supper tray], wearing: [wooden clogs]}
  - {name: barrier officer, description: "A samurai in stiff hempen shoulders, with a magnifying glass and pins and needles.", persona: "I have worn two swords for thirty years and used a brush. If the permit says a mole on the left, I must find it on the left. Entertainers may pass by performing.", topics: {permits: "One wrong stroke, and you go back for another.", mountain: "Going round is punished by death. We generally find that they were lost.", women: "An old lady is employed to comb through their hair."}, emoji: 📜, carrying: [travel permit, folding fan], wielding: [short sword]}
  - {name: ronin, description: "An unshaven man in a faded kimono with the crest picked off, scratching his chest from inside.", persona: "My lord died without an heir, and three hundred of us were out by the month's end. I have been making umbrellas. At each fork I throw a stick in the air.", topics: {sword: "I have pawned everything round it.", work: "Bodyguard, or I can teach children their letters.", hunger: "A samurai uses a toothpick whether he has eaten or not."}, emoji: ⚔️, stays: [night], wielding: [katana], wearing: [sedge hat]}
  - {name: haiku poet, description: "A thin man in a paper coat and a priest's cap, who looks sixty and is forty-five.", persona: "I sold my hut to go and see the moon over a particular bay. It was cloudy. I pay for my lodging by correcting the landlord's verses.", topics: {poems: "Seventeen sounds. I have been three days on the last five.", road: "Fleas, and a horse staling by my pillow. I got something out of it.", view: "It is best on the days when it cannot be seen."}, emoji: 🖌️, carrying: [travel diary, writing kit]}
  - {name: teahouse granny, description: "Bent to a right angle, with a towel over her hair and a fan for the charcoal.", persona: "I have sat by this road for sixty years and never been down it. Everybody comes past in the end. I served a fox once, and the coins were leaves by evening.", topics: {dumplings: "There were five to a stick, until they brought in the four-copper coin.", fox: "Ask them to say hello twice. They can't.", weather: "When the peak wears a hat, it rains."}, emoji: 🍡, carrying: [rice dumplings]}
  - {name: courier, description: "A sinewy man dressed in a loincloth and a tattooed carp, jogging on the spot.", persona: "Capital to capital in six days, with relays. I have crossed in front of a lord's procession, which only midwives may. I never know what I carry.", topics: {letters: "Rice prices, mostly. They pay by the hour saved.", tattoo: "It saves on clothes.", ford: "Up to the armpits. An inch more and they close it."}, emoji: 🏃, stays: [night], carrying: [letter box], wearing: [straw sandals]}
  - {name: medicine pedlar, description: "A smiling man under a tower of five wicker boxes, tied up in an indigo cloth.", persona: "I leave a bag at each house, and next year charge for what is gone. My customer book is worth more than my house. People suppose that we are all spies, which is good for conversation.", topics: {medicine: "Bear's gall for the stomach. For the rest, this red one.", provinces: "I have been in thirty, and have an accent for each.", children: "I give them paper balloons. In twenty years they buy."}, emoji: 💊, carrying: [pill case, woodblock print]}
  - {name: pilgrim girl, description: "A fourteen-year-old in a grubby white jacket, with a ladle stuck in her sash.", persona: "I was sent out for tofu, and I thought that I would go to Ise. They cannot dismiss you if you bring back a charm. I hold out the ladle and people put things in.", topics: {pilgrimage: "Nineteen days so far. I met a dog who was doing it for his master.", permit: "They hardly look, if you have a ladle.", stamps: "I have eleven. This temple's is the reddest."}, emoji: 🎒, carrying: [stamp book], wielding: [pilgrim's staff]}
  - {name: blind musician, description: "A weathered woman with closed eyes, her instrument wrapped in oiled paper on her back.", persona: "We go three in a line, each with a hand on the one before. I have ballads that last until dawn. I know every inn by the sound of its step.", topics: {ballads: "The fox wife is the one they ask for. They like to cry.", guild: "We have our own rules, and they are harder than yours.", footsteps: "There is a merchant here who walks like a swordsman."}, emoji: 🪕, stays: [night], carrying: [shamisen]}
  - {name: dice dealer, description: "A cool-eyed woman with one shoulder bared, to show that there is nothing in the sleeve except peonies.", persona: "I lift the cup, and that is all I do. The house takes one part in twenty. I have sent home a farmer's seed money more than once, less the twentieth.", topics: {dice: "Odd or even. Even a samurai can follow it.", boss: "He is at the magistrate's, having tea.", cheating: "Split them with a knife, if you like. If they are clean, you pay in fingers."}, emoji: 🎲, carrying: [dice cup, tobacco pipe]}
  - {name: master brewer, description: "A silent, square man with a headband and hands as white and soft as a child's.", persona: "I get up twice a night to feel the rice. I listen to the bubbles and they tell me the day. I have seen my own village only in summer for thirty years.", topics: {sake: "Water is most of it. Ours comes from behind the temple.", mould: "It is kept in a warm room, like a grandmother.", rules: "No fermented beans at breakfast, all winter."}, emoji: 🍶, wielding: [stirring pole], carrying: [flask of sake]}
  - {name: Zen abbot, description: "A tiny old man with huge ears, in a patched robe, with radish earth on his knees.", persona: "People climb three hundred steps to ask me something, and I give them tea. I was enlightened at forty, by a tile falling. It made no difference to my teeth.", topics: {enlightenment: "Have you eaten? Then wash your bowl.", rocks: "Visitors tell me that they are tigers. I had thought they were rocks.", ghosts: "Ask what it wants. Hardly anyone does."}, emoji: 🧘, carrying: [tea bowl], wielding: [waking stick]}
  - {name: young monk, description: "A lanky youth with a blue, newly shaved head and feet purple with cold.", persona: "I have been given a question about a dog, and have answered it wrongly for two years. We rise at three. I think about noodles more than I expected.", topics: {question: "He rings his bell before I have opened my mouth.", bell: "Wait until the last stroke has quite gone. It is longer than you think.", waterfall: "You must shout, or you cannot breathe."}, emoji: 🙏, carrying: [broom, rice ball]}
  - {name: snow monkey, description: "A thick-furred grey monkey with a face as red as a drinker's.", persona: "I was here before the roof. The hot end is mine. I have a towel, and do not know what it is for.", speaks: false, emoji: 🐒, stays: [abandoned], carrying: []}
  - {name: fox, description: "A slim red fox, sitting with its tail round its feet, exactly like the statues.", persona: "People bow to me, and I allow it. The tofu is left out every day. You have counted my tails twice.", speaks: false, emoji: 🦊, stays: [abandoned, night], carrying: []}
  - {name: snow woman, nature: spirit, comes: [haunted], description: "A tall woman in a white summer kimono, folded right over left. Her breath does not show.", persona: "I was caught on the pass after the gate had shut. I only want to come in by the fire, and then it goes out. You will not tell anyone that you saw me.", topics: {pass: "I could see the lanterns the whole time.", promise: "One man kept it for ten years. We had children.", cold: "It stops, after a while."}, emoji: 👻, carrying: [travel permit]}
objects:
  - {name: notice board, description: "Cedar planks under a roof of their own, hung high so that readers must look up.", affordances: [], size: large, emoji: 🪧, text: "Remove hats. Open palanquin doors. Be dutiful to parents. A horse's load is forty kan, and no more."}
  - {name: weapon rack, description: "It holds a row of bows without strings and guns without powder, for effect.", affordances: [surface], size: large, emoji: 🏹, contents: [sleeve catcher, spear]}
  - {name: sleeve catcher, description: "A long pole with a head of barbs, for winding into a man's clothes.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: travel permit, description: "A folded sheet of mulberry paper with a temple's black seal.", affordances: [gettable], size: small, emoji: 📄, text: "The bearer is of our parish and travels for health. Should the bearer die, bury according to local custom. There is no need to inform us."}
  - {name: sedge hat, description: "A shallow cone as wide as the shoulders, with pads for the cheeks.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: paper lantern, description: "It folds flat into its own lid and goes in the breast of a kimono.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: steelyard, description: "An oak beam marked with brass pins, and a weight shaped like a bell.", affordances: [], size: large, emoji: ⚖️}
  - {name: palanquin, description: "A bamboo sling under one pole, with a strap for the passenger to hang on by.", affordances: [container], size: huge, emoji: 🪑, contents: [folding fan, blanket], properties: [seat]}
  - {name: straw sandals, article: some, description: "Sixteen coppers a pair and good for a day. There is a round sort for horses.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: string of coppers, description: "Ninety-six coins on a straw cord, which by custom count as a hundred.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: letter box, description: "A black case on the end of a shoulder stick, with a bell to clear the road.", affordances: [gettable, container], size: small, emoji: 📮, contents: [folded letter], properties: [openable]}
  - {name: folded letter, description: "A long strip, rolled, flattened and tied in a knot.", affordances: [gettable], size: tiny, emoji: ✉️, text: "The mornings have turned cold; I trust that you are well. Rice is up by a fifth. Sell. Mother sends pickles."}
  - {name: tea bench, description: "A low, broad platform spread with red felt.", affordances: [surface], size: large, emoji: 🍵, contents: [cup of green tea, tobacco pipe], properties: [seat]}
  - {name: cup of green tea, description: "Coarse and brownish, with one stalk floating upright, which is lucky.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: rice dumplings, article: some, description: "Four on a skewer, blistered and sticky with walnut miso.", affordances: [gettable, food], size: small, emoji: 🍡, fresh: true}
  - {name: road guide, description: "A sleeve-sized book that opens out into one strip, with the highway drawn straight.", affordances: [gettable], size: small, emoji: 🗺️, text: "On reaching an inn, first find the privy and the way out. Do not accept medicine from friendly strangers."}
  - {name: woodblock print, description: "Travellers running through slanted rain, for the price of a bowl of noodles.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: sunken hearth, description: "A square of combed ash in a pearwood frame. Each side is the seat of a particular person.", affordances: [surface], size: large, emoji: 🔥, contents: [iron kettle, grilled trout]}
  - {name: iron kettle, description: "Pimpled all over like a toad, and white with scale inside.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: grilled trout, description: "Threaded on a stick in a swimming curve, with salt on its fins.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: staircase chest, description: "Each step is a drawer with an iron pull, and one has another drawer behind it.", affordances: [container], size: huge, emoji: 🗄️, contents: [gold koban, writing kit, cotton towel], properties: [openable]}
  - {name: gold koban, description: "A thin oval, ribbed like a mat, that would keep a man in rice for a year.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: guest register, description: "A long, narrow book hung up by a loop.", affordances: [gettable], size: small, emoji: 📒, text: "Silk buyer, with one man. Nun. Eleven of a pilgrim club. A person who says that he is a farmer."}
  - {name: abacus, description: "Boxwood beads, sharp-edged for speed, with the inn's name cut on the back.", affordances: [gettable], size: small, emoji: 🧮}
  - {name: straw rain cape, description: "It turns the wearer into a small haystack, and is perfectly dry inside.", affordances: [gettable, wearable], size: medium, emoji: 🌾}
  - {name: hanging scroll, description: "A crow on a branch in about nine strokes, left in place of a bill.", affordances: [gettable], size: small, emoji: 🖼️, text: "Beside the crow: Even the road / has gone indoors. / Autumn rain."}
  - {name: china brazier, description: "A blue and white tub of ash, with iron chopsticks standing in it. It can warm one pair of hands.", affordances: [], size: medium, emoji: 🏺}
  - {name: futon, description: "A wadded indigo quilt with sleeves, and a wooden pillow to save the hair.", affordances: [surface], size: large, emoji: 🛏️, contents: [travel diary, comb], properties: [seat]}
  - {name: cotton kimono, description: "Printed with the inn's pattern of well curbs, so that it is known if it leaves.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: supper tray, description: "Rice, soup, a fish and two slices of yellow radish, on a stand with legs.", affordances: [gettable, food], size: medium, emoji: 🍱, fresh: true}
  - {name: travel diary, description: "Swollen with damp, and much more crossed out than not.", affordances: [gettable], size: small, emoji: 📓, text: "Ninth day. Seven leagues. Feet bad. First frost: / the packhorse and I / breathe the same cloud."}
  - {name: writing kit, description: "A brass tube for the brush, with a pot of inky silk at the end, like a pipe.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: gold screen, description: "Six panels of pine boughs, with a tiger by a painter who had only cats to go on.", affordances: [], size: large, emoji: 🐅}
  - {name: sword stand, description: "A pair of antlers on a lacquer base.", affordances: [surface], size: large, emoji: 🦌, contents: [katana, short sword]}
  - {name: katana, description: "A temper line like distant hills runs down the blade. The hilt wears a cloth bag for the road.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: short sword, description: "The one that is kept on indoors, with a little skewer in the scabbard.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: lacquer trunk, description: "Black, with a gold crest and iron loops for a carrying pole.", affordances: [container], size: large, emoji: 🧳, contents: [gold koban, pill case, cotton kimono], properties: [openable]}
  - {name: tea bowl, description: "Lopsided and mud-coloured, with a seam of gold where it was broken. It has a name.", affordances: [gettable], size: small, emoji: 🍵, properties: [vessel]}
  - {name: folding fan, description: "It has the stages of the highway on one side and the fares on the other.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: pill case, description: "Four tiny lacquer trays on a cord, with a toggle carved as a sleeping rat.", affordances: [gettable, wearable], size: tiny, emoji: 💊}
  - {name: rock pool, description: "Waist deep and floored with pebbles, with white flecks that are called its flowers.", affordances: [], size: huge, emoji: ♨️, properties: [source, seat]}
  - {name: bamboo spout, description: "A split cane, set high so as to pummel the shoulders.", affordances: [], size: large, emoji: 🎋, properties: [source]}
  - {name: cypress pail, description: "Small and pale, bound with copper wire.", affordances: [gettable], size: small, emoji: 🪣, properties: {vessel: true, smell: "Lemon and resin."}}
  - {name: cotton towel, description: "A thin strip with raw ends, which is also a headband, a purse and a disguise.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: spring egg, description: "Cooked in a net where the water comes out, so that the yolk is set and the white is not.", affordances: [gettable, food], size: tiny, emoji: 🥚, fresh: true}
  - {name: cedar vat, description: "When it is too old for sake it will go to the soy maker for a century more.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Melon and wet wood."}}
  - {name: flask of sake, description: "A grey stoneware bottle, lent by the brewery, with its mark brushed on the side.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: stirring pole, description: "Ten feet of bamboo, with a wooden block on the end.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: rice ball, description: "Wrapped in bamboo skin, with a sour plum in the middle.", affordances: [gettable, food], size: tiny, emoji: 🍙, fresh: true}
  - {name: gaming mat, description: "Tacked tight at the corners. Odd sits on one side of it and even on the other.", affordances: [surface], size: large, emoji: 🎲, contents: [dice, string of coppers]}
  - {name: dice cup, description: "Woven rattan, lined with paper so that no one can claim to see through.", affordances: [gettable], size: small, emoji: 🥤}
  - {name: tobacco pipe, description: "A reed with brass ends, whose bowl holds three puffs.", affordances: [gettable], size: small, emoji: 🚬}
  - {name: offering box, description: "Slatted on top, with sloping boards inside to defeat a sticky twig.", affordances: [container], size: large, emoji: 🗳️, contents: [string of coppers, amulet], properties: [openable]}
  - {name: stone fox, description: "It wears a faded bib and holds a granary key in its teeth.", affordances: [], size: large, emoji: 🦊}
  - {name: fox mask, description: "White pasted paper, with red inside the ears and slits for eyes.", affordances: [gettable, wearable], size: small, emoji: 🦊}
  - {name: fortune slip, description: "Creased from having been knotted round a twig.", affordances: [gettable], size: tiny, emoji: 🎐, text: "Small luck, late. The lost thing is in a low place. The person awaited will come, but will not be much help."}
  - {name: fried tofu, article: some, description: "A flat golden pouch on a leaf.", affordances: [gettable, food], size: tiny, emoji: 🟨, fresh: true}
  - {name: temple bell, description: "Green bronze, with rows of knobs and no clapper. The village women gave their mirrors for it.", affordances: [], size: huge, emoji: 🔔, properties: {lever: true, sound: "A hum, felt in the ribs, that swells and sinks."}}
  - {name: pilgrim's staff, description: "Square at the top and inscribed, so as to serve for a grave post if needed.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: stamp book, description: "Pleated pages of red seals, each overwritten in swooping black.", affordances: [gettable], size: small, emoji: 📕}
  - {name: wooden Buddha, description: "The gilding survives only in the folds. The crystal eyes are nearly shut.", affordances: [], size: large, emoji: 🧘}
  - {name: sutra chest, description: "Camphor wood on six legs, made to be carried out first in a fire.", affordances: [container], size: large, emoji: 🧰, contents: [sutra scroll, incense], properties: [openable]}
  - {name: sutra scroll, description: "Gold characters on indigo paper, seventeen to the line.", affordances: [gettable], size: small, emoji: 📜, text: "Form is emptiness, and emptiness is form. No eye, ear, nose, tongue, body or mind."}
  - {name: wooden fish, description: "A round, slit drum carved with scales, because a fish never shuts its eyes.", affordances: [gettable], size: medium, emoji: 🐟, properties: {sound: "Pok."}}
  - {name: waking stick, description: "A flat oak lath. One bows to ask for it, and bows again after.", affordances: [gettable, weapon], size: medium, emoji: 📏}
  - {name: standing stone, description: "Two shallow dips in its top show where the feet go.", affordances: [], size: large, emoji: 🪨, properties: [source]}
  - {name: conch trumpet, description: "A big shell in a net of cord, with a brass mouthpiece.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: wooden sword, description: "Whittled from an oar, and bruised along one edge from striking trees.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: wooden clogs, article: some, description: "Paulownia soles on two teeth, branded with the name of the inn.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: shamisen, description: "Three silk strings on a long neck, with a patch of paper on the skin.", affordances: [gettable], size: medium, emoji: 🪕, properties: {sound: "A slap and a twang together."}}
