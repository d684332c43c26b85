setting:
  name: Imperial China
  description: The walled palace of a Chinese emperor, and the streets of the capital outside its gate.
  entrance: Market Street
  near: [silk-road]
  keys:
    fish key: It fits a padlock shaped like a carp, which never shuts its eyes.
    bronze key: A long, thin slide with a fork at the end and a yellow label.
    gilt key: One of a bunch that is signed for every dusk and every dawn.
    puzzle key: Bent in three places. It has to be put in sideways and coaxed round a corner.
  doors:
    vermilion door: It has nine rows of nine gilt studs, and a sill as high as a knee.
    moon door: Two half circles of black lacquer, closing a perfectly round opening.
    latticed door: The fretwork imitates cracked ice, and is backed with mulberry paper.
  themes:
    - imperial China
    - the Forbidden City
    - ancient China
    - intrigue among concubines in the emperor's harem
    - the Ming dynasty
    - Chang'an under the Tang
    - a Chinese palace drama
    - the emperor's jade seal has been stolen
    - a poor scholar sits the imperial examination
    - wuxia
    - a magistrate solves a poisoning in old China
    - the Dragon Throne
    - Peking in 1750
    - a girl disguised as a man joins the emperor's army
    - Song dynasty Kaifeng
    - the Qing court
    - an empress dowager rules from behind a screen
    - the first emperor seeks the elixir of immortality
    - lantern festival in a Chinese city long ago
    - Three Kingdoms
    - kung fu heroes meet in a teahouse
    - a eunuch's conspiracy
    - Marco Polo at the court of Kublai Khan
    - Han dynasty
    - a Chinese ghost story in a scholar's garden
    - silk, tea and porcelain
    - the boy emperor is lonely
    - the Mandate of Heaven is lost
    - Confucian officials and court astronomers
    - Chinese New Year in the Middle Kingdom
  loose:
    - a Joseon Korean palace
    - the imperial citadel of Hue
    - a garrison on the Great Wall
    - the Shaolin temple
    - the tomb of the terracotta army being built
    - a porcelain kiln town
    - a Chinese canal town in the 1500s
    - a Taoist mountain sect
    - a tea plantation in old Fujian
    - a county magistrate's yamen
    - the Dalai Lama's palace in the 1600s
locations:
  - name: Market Street
    description: Signboards as tall as the shops hang out over a roadway of rutted slabs. A painted archway straddles it, put up in honour of a faithful widow. Under the arch is a dumpling stall.
    life: Every pedlar has his own gong or rattle, and sedan bearers bellow for room.
    background: When the emperor goes out, the street is spread with yellow earth and screened off. No one here has ever seen him.
    moods:
      abandoned: Yellow dust has banked against the shutters, and the signboards knock together.
      festive: A cloth dragon plunges through the smoke of firecrackers, under lanterns hung with riddles.
      flooded: Shopkeepers are poling along on their own doors.
    scenery: {signboards: "One says Honest to Old and Young Alike. It is the pawnshop's.", archway: "She was nineteen when he died, and lived to be ninety.", slabs: "Wheelbarrows have worn a single groove down the middle."}
    indoors: false
    level: 0
    look: town
    tags: [street, market, shops, city, chinese, bazaar]
    neighbors: [Palace Gate, Teahouse, Apothecary, Examination Hall, Hutong]
    characters: [swordswoman, scholar, trader, beggar]
    objects: [dumpling stall, firecrackers, string of cash, kite, bolt of silk, red lantern]
  - name: Teahouse
    description: Square black tables fill a hall with a gallery round it and hooks in the beams for birdcages. A storyteller's desk stands on a low stage. Pasted to every pillar is the same warning notice.
    life: Waiters pour from a yard away, and the floor crackles with melon seed shells.
    background: Disputes are tried here before the other customers. The loser pays for everybody's tea.
    moods:
      abandoned: The stools are upside down on the tables, and the cages hang open.
      burnt: The gallery has come down across the tables, in a litter of cracked cups.
      snowbound: A quilt is hung over the doorway, and no one has given up a seat since yesterday.
    scenery: {tables: "A cup lid left tilted asks for more water.", gallery: "Its rail has been mended in several places, after fights.", birdcages: "Each has porcelain seed pots finer than the customers' cups."}
    indoors: true
    level: 0
    look: timber
    tags: [tea house, inn, tavern, restaurant, storyteller, wuxia]
    neighbors: [Market Street, Hutong, Cookhouse]
    characters: [storyteller, swordswoman, scholar]
    objects: [storyteller's desk, warning notice, clay teapot, cup of tea, chess set, jar of rice wine]
  - name: Apothecary
    description: A medicine cabinet of two hundred drawers rises behind the counter. Antlers and dried geckos hang from the ceiling. In the corner stands a bronze man, life size, pricked all over with labelled holes.
    life: A pestle clangs in a brass mortar, and something bitter is simmering at the back.
    background: Every dose for the palace is made up twice. The doctor drinks one of them.
    moods:
      abandoned: Beetles have reduced the contents of every drawer to the same brown powder.
      burnt: The ashes smell powerfully of liquorice and camphor.
    scenery: {counter: "A small cushion lies on it, for the patient's wrist.", geckos: "Spread on sticks like kites, and sold in pairs.", antlers: "Still in their velvet."}
    indoors: true
    level: 0
    look: timber
    tags: [pharmacy, medicine, herbalist, doctor, acupuncture, alchemy]
    neighbors: [Market Street, Hutong]
    characters: [physician, palace maid]
    objects: [medicine cabinet, bronze man, acupuncture needles, prescription, mortar and pestle]
  - name: Examination Hall
    description: Thousands of brick cells stand in numbered lanes, each open in front and too short to lie down in. Two planks serve for seat and desk. A watchtower overlooks them all, and the pass list is posted on its base.
    life: There is no sound but coughing and the grinding of ink.
    background: Candidates are sealed in for three days at a time. The gate opens for nothing, and the dead are passed out over the wall.
    moods:
      abandoned: Nettles fill the lanes, and foxes have had cubs in the cells.
      haunted: In one cell after another, the candle is being pinched out.
      flooded: Candidates crouch on their desks, holding their essays above their heads.
    scenery: {cells: "The ones by the latrine are known as the stinking numbers.", planks: "A poem of despair has been cut underneath one.", watchtower: "Black flags are flown from it to invite ghosts with a grievance."}
    indoors: false
    level: 0
    look: town
    tags: [examinations, academy, scholars, civil service, school, confucian]
    neighbors: [Market Street, Imperial Library, Latrine]
    characters: [scholar, grand secretary]
    objects: [pass list, crib shirt, writing brush, inkstone, steamed bun, tallow candle]
  - name: Palace Gate
    description: Red walls ten times a man's height reach forward on both sides like arms. Five tunnels pierce them, under roofs of yellow tile. A bronze lion sits at either hand, and a petition drum hangs in a frame.
    life: Officials are getting out of their chairs and being ticked off on a list.
    background: The middle tunnel is the emperor's. An empress uses it once, on her wedding day, and so do the three best scholars of the year.
    moods:
      abandoned: Small trees grow among the yellow tiles, and the red has weathered to pink.
      night: It is three hours before dawn, and the ministers are already queueing by lantern light.
      snowbound: The lions wear white wigs, and a disgraced official kneels in the drift.
    scenery: {tunnels: "Long enough to be cold in the middle.", walls: "The mortar was mixed with sticky rice.", roofs: "A file of little glazed beasts rides down each corner."}
    indoors: false
    level: 0
    look: town
    tags: [gate, forbidden city, meridian gate, walls, guards, entrance]
    neighbors: [Market Street, Throne Hall, Red Alley, Observatory]
    characters: [guard captain, chief eunuch, horse]
    objects: [bronze lion, petition drum, sedan chair, halberd, ivory pass]
  - name: Throne Hall
    description: Columns wound with gilded dragons rise from a floor of black brick. The Dragon Throne stands up seven steps, with a gauze screen behind it and a bronze crane on either side. A silver ball hangs from the ceiling above.
    life: A whip cracks three times outside, and a thousand foreheads touch the ground.
    background: The ball is supposed to fall on any usurper. The throne has been moved back a little.
    moods:
      abandoned: Pigeons walk about on the steps, and the gilt has been scraped off as high as a knife can reach.
      burnt: Lightning has done its work, and the columns stand in rows with nothing on them.
      festive: Envoys are filing past with birthday gifts, and a giraffe is waiting in the courtyard.
    scenery: {columns: "Each is one trunk, and was four years on the road.", floor: "Certain bricks are hollow and make a kowtow sound more sincere. They can be reserved.", screen: "There is a second chair behind it, more worn than the first."}
    indoors: true
    level: 0
    look: marble
    tags: [throne room, audience hall, emperor, court, dragon, palace]
    neighbors: [Palace Gate, Emperor's Study, Ancestral Temple, Red Alley]
    characters: [emperor, empress dowager, grand secretary, guard captain]
    objects: [Dragon Throne, bronze crane, imperial edict, jade sceptre, gong]
  - name: Emperor's Study
    description: The room is surprisingly small, and half of it is a brick couch with flues beneath. A rosewood desk is heaped with folded reports. The seal casket has a stand to itself, under a map of the rivers.
    life: Several foreign clocks are ticking, and a fresh box of papers is being carried in.
    background: Only the emperor may write in red. He gets through a hundred reports a day, and on most he puts Noted.
    moods:
      abandoned: The reports have never been opened, and each is marked most urgent.
      night: One candle is still alight, and a voice outside calls that it is time to rest.
    scenery: {couch: "Yellow cushions, with an ink stain on one.", reports: "Grain prices, rainfall, and what the governors say about each other.", map: "The great river has been pasted over and redrawn twice."}
    indoors: true
    level: 0
    look: carpet
    tags: [study, office, private chambers, emperor, seal, bedroom]
    neighbors: [Throne Hall, Imperial Library, Inner Palace]
    characters: [emperor, chief eunuch, grand secretary]
    objects: [rosewood desk, seal casket, dragon robe, cricket cage, porcelain vase]
  - name: Inner Palace
    description: Apartments with paper windows face a court just large enough for two crab apple trees. The plaster is mixed with pepper, for fertility. In the chief room are a canopy bed and a camphor chest.
    life: A zither is being practised, and talk stops at each window as you pass.
    background: There are eight ranks of consort, each with its allowance of pork, candles and silk. No grown man but one may stay after dark.
    moods:
      abandoned: The paper hangs in ribbons, and a small embroidered shoe lies on the step.
      night: A lantern is taken down from one doorway, and behind all the others the lights go out.
      haunted: A white scarf hangs from the beam, swinging though the air is still.
    scenery: {windows: "Each has a peephole, made with a wet finger.", plaster: "It still tickles the nose.", trees: "Their fallen fruit is counted."}
    indoors: true
    level: 0
    look: carpet
    tags: [harem, empress, concubines, bedchamber, women's quarters, apartments]
    neighbors: [Emperor's Study, Imperial Garden, Silkworm House, Red Alley]
    characters: [empress dowager, concubine, palace maid, lion dog, forgotten consort]
    objects: [canopy bed, camphor chest, zither, bronze mirror, round fan, mooncake]
  - name: Imperial Garden
    description: A zigzag bridge crosses a lotus pond to a pavilion with upswept eaves. Behind it, rocks full of holes are piled into a small mountain. A winding channel is cut in the pavilion floor, for floating wine cups.
    life: Goldfish mouth at the surface, and pigeons wheel overhead with whistles tied to their tails.
    background: Whoever the cup stops beside must make a poem or drink. The rocks were left in a lake for a lifetime to improve.
    moods:
      abandoned: The pond is solid with dead stalks, and the pavilion leans towards it.
      snowbound: One plum branch is flowering, and ladies are being pushed over the ice on sledges.
      festive: Tables are set out for viewing the moon, and paper boats carry candles across the water.
    scenery: {bridge: "Evil spirits cannot manage corners.", pavilion: "Its name board reads Listening to Rain.", rocks: "Thin, wrinkled and leaky, as the best should be."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, pavilion, lotus, pond, rockery, peonies]
    neighbors: [Inner Palace, Imperial Library, Silkworm House, Well]
    characters: [concubine, lion dog, emperor, forgotten consort]
    objects: [lotus pond, winding channel, poem on a leaf, peony, kite]
  - name: Imperial Library
    description: This is the only roof in the palace tiled in black, the colour of water. Inside, books lie flat in camphor cases with labels hanging from their ends. A reading table is long enough to unroll a whole river on.
    life: Copyists work in felt slippers, and no flame is allowed within a hundred paces.
    background: Every book in the empire was called in to be copied. Not all were given back.
    moods:
      abandoned: Bookworms have drilled clean through the histories, dynasty by dynasty.
      burnt: Scraps of the classics are coming down all over the city.
      flooded: The lowest cases have swollen and burst their pegs.
    scenery: {cases: "Green for classics, red for history, blue for philosophy and grey for verse.", labels: "One hangs from an empty place.", roof: "It is hoped that fire will take the hint."}
    indoors: true
    level: 0
    look: timber
    tags: [library, archive, scrolls, books, records, hanlin]
    neighbors: [Emperor's Study, Imperial Garden, Examination Hall]
    characters: [grand secretary, scholar, court astronomer]
    objects: [reading table, court diary, printing block, writing brush, inkstone]
  - name: Ancestral Temple
    description: Unpainted pillars of fragrant wood stand in deep shadow. Each dead emperor has a chair, and on each chair a spirit tablet. Before them are a three-legged cauldron and a rack of bronze bells.
    life: Threads of incense go straight up, and a whole ox is being carried in.
    background: Every war, wedding and eclipse is reported here. There are places for only two more chairs.
    moods:
      abandoned: The tablets have fallen on their faces in the dust.
      haunted: The cushions are dented, and all the tablets have turned to face you.
      festive: Dancers with pheasant plumes move in eight rows of eight, one step to each stroke of a bell.
    scenery: {pillars: "The grain has gold threads in it.", chair: "A quilt and pillow are kept behind it."}
    indoors: true
    level: 0
    look: timber
    tags: [temple, shrine, ancestors, altar, rites, pagoda]
    neighbors: [Throne Hall, Red Alley]
    characters: [emperor, chief eunuch]
    objects: [spirit tablet, three-legged cauldron, bronze bells, oracle bone, incense, spirit money]
  - name: Observatory
    description: A brick terrace stands on top of the city wall. Four dragons hold up an armillary sphere, and a water clock descends beside it in copper steps. Apart from these sits an earthquake jar, ringed by open-mouthed toads.
    life: Five watchers stand back to back, one for each direction and one for straight up.
    background: The sky is a state secret. A missed eclipse has cost astronomers their heads.
    moods:
      abandoned: The rings have seized, pointing at a star that has moved on.
      night: A broom star hangs over the palace, and no one wants to be the one to write it down.
      snowbound: Charcoal is being fanned under the water clock to keep time from stopping.
    scenery: {terrace: "A groove round it is filled with water, to prove it level.", dragons: "They are chained to the pavement.", toads: "There are eight, and one has a dent in its lip."}
    indoors: false
    level: 1
    look: town
    tags: [observatory, astronomy, tower, stars, calendar, city wall]
    neighbors: [Palace Gate, Stairway]
    characters: [court astronomer, guard captain]
    objects: [armillary sphere, water clock, earthquake jar, almanac, compass, fire arrow]
  - name: Silkworm House
    description: Round bamboo trays are racked from floor to roof in a room with every crack papered over. Straw cones stand ready for the spinning. A reeling frame is set over a basin by the window.
    life: Ten thousand small jaws make a noise like steady rain.
    background: The empress picks the first mulberry leaves each spring with a golden hook. The worms must be spared loud noises, strong smells and mourners.
    moods:
      abandoned: The moths have hatched and died, and lie along the sill like petals.
      haunted: Something the size of a person has been spun into the corner of the ceiling.
    scenery: {trays: "Flecked with droppings, which are saved for stuffing pillows.", cones: "Wisps of floss cling to them.", basin: "Chopsticks lie across it, for finding the end of the thread."}
    indoors: true
    level: 0
    look: timber
    tags: [silk, workshop, silkworms, mulberry, weaving, cocoons]
    neighbors: [Inner Palace, Imperial Garden, Weaving Room]
    characters: [silk mistress, palace maid]
    objects: [reeling frame, cocoon, bolt of silk, mulberry leaves, lidded basket]
  - name: Red Alley
    filler: true
    description: Two blank red walls run side by side to a vanishing point. A bronze vat stands against one, in case of fire.
    life: A file of servants hurries by with covered dishes, keeping to the edge.
    background: The paving is fifteen layers deep, laid crosswise against tunnellers.
    moods:
      abandoned: Wormwood has come up between the bricks, as high as your chest.
    scenery: {walls: "A tally has been scratched low down with a hairpin.", vat: "In winter it is given a quilt."}
    indoors: false
    level: 0
    look: town
    tags: [alley, passage, corridor, palace, walls]
    neighbors: [Palace Gate, Inner Palace, Store Room]
    characters: [palace maid]
    objects: [red lantern, broom]
  - name: Hutong
    filler: true
    description: Grey brick walls hem in a crooked lane. Each gateway has a pair of paper door gods, and a screen just inside to block the view.
    life: A knife grinder's clappers come and go.
    background: The lane is named after a well that was filled in two dynasties ago.
    moods:
      abandoned: The door gods have faded to two pale oblongs.
    scenery: {gods: "One has a red face and one a black. They must be pasted up facing each other.", screen: "The word for luck is on it, upside down."}
    indoors: false
    level: 0
    look: village
    tags: [lane, alley, backstreet, houses, neighbourhood]
    neighbors: [Market Street, Teahouse, Courtyard]
    characters: [child]
    objects: [straw hat, steamed bun]
characters:
  - name: emperor
    article: the
    description: A tired young man in yellow, with a smear of red ink on his cuff that nobody has dared to mention.
    persona: If it does not rain, I have to apologise in writing. I am served a hundred dishes and may not take three bites of any, in case my liking becomes known. I am told that an egg costs ten ounces of silver, and I have begun to wonder.
    topics: {heaven: "It lends the empire. It has always asked for it back.", mother: "I ask after her health each morning, and she tells me what I have decided.", cricket: "He is the only one here who does not stop when I come in."}
    emoji: 🐉
    stays: [night]
    carrying: [vermilion brush]
    wearing: [dragon robe]
  - name: empress dowager
    article: the
    description: A small, upright woman with a smooth face, whose last two fingers end in golden sheaths.
    persona: I came here at fifteen, in the sixth rank, with one box. I have no power at all, and merely sit where I can hear. You may get up when I have finished looking at you.
    topics: {emperor: "A dear boy. He will be ready to govern very soon.", screen: "One sees a good deal through gauze.", well: "It is dangerous, and I have had it covered."}
    emoji: 👑
    carrying: [jade sceptre]
    wearing: [nail guards, phoenix crown]
  - name: concubine
    description: A watchful girl with painted moth eyebrows and kingfisher feathers in her hair.
    persona: I have been here three years and have seen his back twice. My whole family has been promoted on the strength of it. I eat nothing that is sent to me as a present.
    topics: {rivals: "We call each other Elder Sister.", poem: "I put them in the stream that goes under the wall. Last week one came back answered.", tablets: "He turns one over after supper. It costs a bracelet to be near the middle of the tray."}
    emoji: 🪷
    carrying: [round fan, silver needle]
    wearing: [jade bangle]
  - name: chief eunuch
    description: Tall, stooping and finely wrinkled, he walks with short, silent steps and carries a horsetail whisk.
    persona: This slave is of no importance. He only decides which paper is on top. My parents were starving, and now my nephews own a county.
    topics: {audience: "There might be an opening next spring. What a handsome ring.", seal: "It has never left its box. I should know.", storerooms: "Whenever an inventory is ordered, there is a fire."}
    emoji: 🗝️
    stays: [night]
    carrying: [ivory pass, silver ingot]
  - name: grand secretary
    description: A white-bearded mandarin with a crane embroidered on his chest and pads sewn into the knees of his robe.
    persona: I have been banished twice for being right. When I have something frank to say, I order my coffin first. The empire is governed by twenty thousand men who are good at essays.
    topics: {river: "The money for the dykes was voted. I should like to know where it went.", eunuchs: "The founder put up an iron tablet forbidding them to meddle. It has been mislaid.", examination: "Every paper is recopied, so that we cannot know the hand. We know the style."}
    emoji: 📜
    carrying: [secret memorial]
    wearing: [winged hat]
  - name: scholar
    description: A threadbare man of forty in a student's blue gown, muttering and beating time with one finger.
    persona: I know four hundred thousand characters by heart, in order. This is my seventh attempt, and the village has sold its buffalo. Last time I was failed for a blot.
    topics: {examination: "They slit open your dumplings at the gate, looking for notes.", essay: "It has eight legs and no opinions.", wife: "She weaves. She has stopped coming to the door when I get home."}
    emoji: 🎓
    carrying: [writing brush, inkstone]
  - name: guard captain
    description: A bow-legged northerner in a coat studded with gilt nails, with a jade ring on his drawing thumb.
    persona: I spent nine years on the Wall, looking at grass. Here I look at passes. If the emperor himself came to this gate after dark without one, I should hope to be promoted for refusing him.
    topics: {wall: "It does not keep them out. It stops them getting the cattle home.", tally: "I have half a tiger. I march when I am shown the other half.", drum: "Anyone may beat it for justice. Thirty strokes of the bamboo come first."}
    emoji: 🛡️
    stays: [night]
    carrying: [tiger tally]
    wielding: [halberd]
  - name: swordswoman
    description: A dusty traveller in a veiled hat, who has chosen the place with a wall behind it.
    persona: A nun took me up a mountain when I was six, and I came down last month. I owe one person a kindness and another a death. Finish your tea, because that table may shortly be needed.
    topics: {sword: "It is called Autumn Water. It hums in damp weather.", father: "He was an honest inspector of dykes. They said that he drowned.", roofs: "Tread where the tiles overlap."}
    emoji: 🗡️
    stays: [night]
    wielding: [straight sword]
  - name: physician
    description: An elderly woman with very warm hands, the fifth of her family in the trade. She is already looking at your tongue.
    persona: There are twenty-eight pulses, and yours is the one like a knife scraping bamboo. The men must examine the palace ladies through a curtain, so the ladies send for me. A good doctor is paid while you are well.
    topics: {elixir: "Cinnabar and lead. Five emperors have become immortal by it, quite suddenly.", needles: "The ache means that it has arrived.", poison: "Silver shows up only the cheap kinds."}
    emoji: 🌿
    carrying: [acupuncture needles, ginseng root]
  - name: court astronomer
    description: A thin man with a crick in his neck and a permanent cold.
    persona: Heaven comments on the government, and I take the minutes. There is a new star by the Celestial Gate, so bright that it shows at noon. I am looking for a way to call it a compliment.
    topics: {eclipse: "If I predict one and it fails to come, we congratulate the emperor on his virtue.", earthquake: "The ball dropped and nobody felt a thing. The rider came four days later.", calendar: "I am adding a second fourth month."}
    emoji: 🔭
    stays: [night]
    carrying: [almanac, compass]
  - name: palace maid
    description: A girl in plain green with one long plait, who smiles without showing her teeth, as taught.
    persona: We must sleep on our sides and never eat fish, in case we smell. I am not allowed to read, so people leave things lying about. At twenty-five they let us go home, and I have two thousand days left.
    topics: {mistress: "If she taps the cup, it is too hot. If she says nothing, run.", letters: "I taught myself from the medicine packets.", ghost: "We go to that well in pairs."}
    emoji: 🏮
    carrying: [red lantern]
  - name: storyteller
    description: A blind woman with a cracked, carrying voice, whose fan becomes a sword, a letter or a horse as required.
    persona: I have been telling the same war since spring, and we have nearly reached the battle. My wicked ministers all lived in a former dynasty, whatever you may think. If you want to know what happened next, come tomorrow.
    topics: {story: "I left the general in mid-air. The bowl is by your elbow.", monkey: "The children ask for him. So do the magistrates.", spies: "There is one by the stairs. He cries at the sad parts."}
    emoji: 🪭
    carrying: [round fan, string of cash]
  - name: silk mistress
    description: A broad, whispering woman with fingers boiled white. She carries a paper of eggs inside her jacket to keep them warm.
    persona: We call them the precious ones, and feed them every two hours, day and night. They sleep four times, and then they turn clear and lift their heads. Have you been eating garlic?
    topics: {silk: "One thread from each, a thousand paces long.", robe: "The emperor's takes three years. He wears it once.", secret: "A princess took some eggs over the border in her hair. We do not speak of her."}
    emoji: 🐛
    carrying: [cocoon, mulberry leaves]
  - name: lion dog
    description: A flat-faced golden dog, small enough to go in a sleeve, with bells on its collar.
    persona: It holds the fourth rank and has its own servant, and it snores.
    speaks: false
    emoji: 🐕
    carrying: []
  - name: forgotten consort
    description: A lady in the fashions of another dynasty, with a length of white silk round her throat. She casts no shadow on the paper.
    persona: I would not bribe the portrait painter, so he gave me a mole. I was never sent for until the emperor died, and then I was chosen to go with him. Is my name on the tray tonight?
    topics: {portrait: "It is still in the library. Would you scrape off the mole?", silk: "It was brought on a dish, with his compliments.", emperor: "I have looked for him here, but I do not know his face."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [poem on a leaf]
objects:
  - {name: dumpling stall, description: "A barrow with a clay stove let into it and a tower of bamboo steamers.", affordances: [surface], size: large, emoji: 🥟, contents: [dumplings, steamed bun]}
  - {name: dumplings, description: "Pork and chives, each closed with eighteen pleats.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true, article: some}
  - {name: steamed bun, description: "White and pillowy, with a red dot on top.", affordances: [gettable, food], size: tiny, emoji: 🍞, fresh: true}
  - {name: firecrackers, description: "A hundred red paper tubes plaited on to one fuse.", affordances: [gettable], size: small, emoji: 🧨, article: some}
  - {name: string of cash, description: "Brass coins threaded through their square holes, some of them three dynasties old.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: kite, description: "A fat silk swallow, with a bamboo bow on its back to make it hum.", affordances: [gettable], size: medium, emoji: 🪁}
  - {name: bolt of silk, description: "Peach-coloured damask, with bats and clouds that show only when it moves.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: red lantern, description: "A globe of gauze on a short stick, with a tassel below.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: storyteller's desk, description: "A narrow table with a dent where a block of wood is slapped down to wake the audience.", affordances: [surface], size: large, emoji: 🪑, contents: [clay teapot, string of cash]}
  - {name: warning notice, description: "Four large characters on a strip of red paper.", affordances: [], size: small, emoji: 🪧, text: "Do not discuss state affairs."}
  - {name: clay teapot, description: "Purple-brown and the size of a fist. It has never been washed, and can make tea from plain water.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: cup of tea, description: "Flat green leaves stand upright in a lidded bowl. They were picked before the spring rains.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: chess set, description: "Wooden discs marked cannon, elephant and chariot, in a cloth board with a river across it.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: jar of rice wine, description: "Sealed with lotus leaf and mud. It was buried when a daughter was born.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: medicine cabinet, description: "The drawers are labelled on three sides of the handle. The poisons are at the top.", affordances: [container], size: huge, emoji: 🗄️, properties: [openable], contents: [ginseng root, elixir pill, oracle bone]}
  - {name: bronze man, description: "For examinations he is coated in wax and filled with water. A correct needle makes him leak.", affordances: [], size: large, emoji: 🧍}
  - {name: acupuncture needles, description: "Nine kinds, in a roll of blue cloth.", affordances: [gettable], size: tiny, emoji: 🪡, article: some}
  - {name: prescription, description: "A doctor's running scrawl, legible to two people in the city.", affordances: [gettable], size: tiny, emoji: 📝, text: "Angelica, peony root and liquorice, boiled down to one bowl. A fourth item has been added in different ink."}
  - {name: ginseng root, description: "It has two legs and a wrinkled neck, and is tied with red thread to stop it running away.", affordances: [gettable, food], size: tiny, emoji: 🫚}
  - {name: elixir pill, description: "Scarlet, wrapped in gold leaf and suspiciously heavy.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: oracle bone, description: "A piece of tortoise shell, cracked by heat and scratched with very old writing.", affordances: [gettable], size: small, emoji: 🦴, text: "The king has toothache. Is it because of his late father?"}
  - {name: pass list, description: "A yellow sheet with a tiger at one end and a dragon at the other.", affordances: [], size: large, emoji: 📜, text: "Ninety names, out of nine thousand. Under the last is a large red tick, to stop anyone adding his own."}
  - {name: crib shirt, description: "An undershirt that seems to be grey, until you look closely.", affordances: [gettable, wearable], size: small, emoji: 👕, text: "Seven hundred model essays, in characters the size of a flea."}
  - {name: writing brush, description: "A core of hare's fur in a coat of goat.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: inkstone, description: "Purple slate, with a natural green spot carved into a moon.", affordances: [gettable], size: small, emoji: ⬛}
  - {name: bronze lion, description: "It has tight curls and a bell on its chest, and keeps the world under one paw.", affordances: [], size: huge, emoji: 🦁}
  - {name: petition drum, description: "Taller than a man. A spider has joined the stick to its hook.", affordances: [], size: large, emoji: 🥁}
  - {name: sedan chair, description: "Green felt, with gauze windows, a shelf for books and poles for eight bearers.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: halberd, description: "A crescent blade on a red shaft, with a leopard's tail hung below it.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: ivory pass, description: "A tablet for the belt, with a cloud carved at the top.", affordances: [gettable], size: tiny, emoji: 🪪, text: "To be worn at court. He who lends it and he who borrows it will be punished alike."}
  - {name: tiger tally, description: "The left half of a bronze tiger, with gold writing along the split.", affordances: [gettable], size: tiny, emoji: 🐅}
  - {name: Dragon Throne, description: "Gold lacquer, writhing with dragons, and too wide for anyone to reach the arms.", affordances: [], size: large, emoji: 🐉, properties: [seat], article: the}
  - {name: bronze crane, description: "Hollow, with a lid in its back, so that incense can come out at the beak.", affordances: [], size: large, emoji: 🦢}
  - {name: imperial edict, description: "Brocade in five colours, on rollers of jade. It must be received kneeling.", affordances: [gettable], size: small, emoji: 📜, text: "We, being of slight virtue, remit the taxes of the drowned provinces. Tremble and obey."}
  - {name: jade sceptre, description: "A curved wand with a head like a fungus. It is descended from a back scratcher.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: gong, description: "A hammered disc as wide as a door, black except for a bright spot in the middle.", affordances: [], size: large, emoji: 🔔, properties: {sound: "It murmurs in answer to your own breath."}}
  - {name: rosewood desk, description: "Fitted together without nail or glue, with ends that turn up to stop scrolls rolling off.", affordances: [surface], size: large, emoji: 🪵, contents: [vermilion brush, secret memorial, inkstone]}
  - {name: vermilion brush, description: "A jade stem, and a tip stiff with red. One tick from it ends a life.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: secret memorial, description: "A paper folded like a screen, in very small and respectful writing.", affordances: [gettable], size: small, emoji: 📄, text: "Your servant has inspected the new dyke. It is made of straw, with a little earth on the side facing the road."}
  - {name: seal casket, description: "A sandalwood box inside a cover of yellow satin, with a gilt padlock.", affordances: [container], size: medium, emoji: 🎁, properties: [openable], contents: [imperial seal, tiger tally]}
  - {name: imperial seal, description: "A block of white jade with dragons for a handle. One corner has been repaired with gold.", affordances: [gettable], size: small, emoji: 🀄, text: "In reverse: Having received the Mandate from Heaven, may his years be many and his line endure."}
  - {name: dragon robe, description: "Yellow satin with nine five-clawed dragons, one of them hidden under the flap.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: cricket cage, description: "A gourd grown inside a mould, with a pierced ivory lid.", affordances: [gettable], size: tiny, emoji: 🦗}
  - {name: porcelain vase, description: "Blue on white, and flawless. Ninety-nine others were smashed at the kiln.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: canopy bed, description: "A small carved room in itself, with a porch, and a pillow made of porcelain.", affordances: [], size: huge, emoji: 🛏️, properties: [seat]}
  - {name: camphor chest, description: "Red, with a brass lock plate like a full moon.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [phoenix crown, jade bangle, silver ingot]}
  - {name: phoenix crown, description: "Blue with kingfisher feather and dripping with pearls. The neck has to be trained for it.", affordances: [gettable, wearable], size: medium, emoji: 👑}
  - {name: jade bangle, description: "Cloudy white with a streak of spinach green, and cold against the lip.", affordances: [gettable, wearable], size: tiny, emoji: 💚}
  - {name: silver ingot, description: "Shaped like a little boat, with a shaving taken off one end.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: nail guards, description: "Two curved claws of gold filigree, as long as the fingers themselves.", affordances: [gettable, wearable], size: tiny, emoji: 💅, article: some}
  - {name: silver needle, description: "For dipping in food. The tip has gone black.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: zither, description: "Seven silk strings over black lacquer, crazed with age like a snake's belly.", affordances: [gettable], size: medium, emoji: 🎼, properties: {sound: "So quiet that the slide of a finger is half the music."}}
  - {name: bronze mirror, description: "Its back is cast with lions and grapes, round a knob for a cord.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: round fan, description: "White silk on a hoop, with a butterfly embroidered so that it has no wrong side.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: mooncake, description: "Dense and brown, and stamped with a hare.", affordances: [gettable, food], size: tiny, emoji: 🥮, fresh: true}
  - {name: lotus pond, description: "Edged with white marble, and fed through a grating under the wall.", affordances: [], size: huge, emoji: 🪷, properties: [source]}
  - {name: winding channel, description: "A hand wide. From one side it makes a dragon's face, and from the other a tiger's.", affordances: [], size: large, emoji: 〰️}
  - {name: poem on a leaf, description: "A red maple leaf with four tiny columns of writing.", affordances: [gettable], size: tiny, emoji: 🍁, text: "Water, why such a hurry? In here the days are long. Go, leaf, and see the world for me."}
  - {name: peony, description: "Crimson, and as big as a face.", affordances: [gettable], size: small, emoji: 🌺, fresh: true}
  - {name: reading table, description: "A single plank of elm, covered in felt.", affordances: [surface], size: large, emoji: 📚, contents: [landscape scroll, book of sayings]}
  - {name: landscape scroll, description: "Mountains come and go in mist for twenty feet. Past owners have stamped their seals all over the sky.", affordances: [gettable], size: small, emoji: 🏞️}
  - {name: book of sayings, description: "Soft blue covers, with far more commentary than text.", affordances: [gettable], size: small, emoji: 📘, text: "The Master said: To make a mistake and not correct it, that is a mistake."}
  - {name: court diary, description: "A record of everything the emperor says and does, which he is not permitted to see.", affordances: [gettable], size: small, emoji: 📖, text: "His Majesty fell off his horse. His Majesty said that this was not to be written down."}
  - {name: printing block, description: "A pearwood slab with two pages standing out on it backwards.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: winged hat, description: "Stiff black gauze, with side pieces long enough to prevent whispering.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: spirit tablet, description: "Gilded chestnut wood. The last dot of the name was added in blood.", affordances: [], size: medium, emoji: 🪦, text: "Seat of the Heaven-Following, Reverent, Frugal, Martial and Greatly Filial Emperor. He reigned for twenty-nine days."}
  - {name: three-legged cauldron, description: "Green with two thousand years, and covered in staring masks. It is unwise to ask what it weighs.", affordances: [container], size: large, emoji: ⚱️, contents: [incense, spirit money]}
  - {name: bronze bells, description: "Sixteen, all one size and each a different thickness.", affordances: [], size: huge, emoji: 🔔, article: some}
  - {name: spirit money, description: "A wad of coarse paper dabbed with tinfoil, which becomes silver when burnt.", affordances: [gettable], size: tiny, emoji: 💴, article: some}
  - {name: armillary sphere, description: "Bronze rings within rings, with a sighting tube through the middle.", affordances: [], size: huge, emoji: 🌐, properties: [lever]}
  - {name: water clock, description: "Four tanks, one above another. In the lowest, a small figure holds a floating ruler.", affordances: [], size: large, emoji: ⏳, properties: [source]}
  - {name: earthquake jar, description: "Eight dragons' heads look out from it, and seven have a ball in their teeth.", affordances: [], size: large, emoji: 🏺}
  - {name: almanac, description: "Issued under the great seal. It is death to print another.", affordances: [gettable], size: small, emoji: 📅, text: "Good for bathing, mending walls and meeting friends. Bad for opening tombs."}
  - {name: compass, description: "A lodestone spoon on a bronze plate. The handle swings round to the south.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: fire arrow, description: "A paper tube of gunpowder is tied behind the head. It goes a long way, in some direction.", affordances: [gettable, weapon], size: small, emoji: 🚀}
  - {name: straight sword, description: "Slim, two-edged and springy, with a faded red tassel.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: reeling frame, description: "A treadle turns a wooden cage, drawing eight threads through the hole in a coin.", affordances: [], size: large, emoji: 🧵, properties: [lever]}
  - {name: cocoon, description: "A white, waisted capsule that weighs almost nothing.", affordances: [gettable], size: tiny, emoji: 🥚, properties: {sound: "Something dry rattles inside."}}
  - {name: mulberry leaves, description: "Wiped dry one at a time and shredded as fine as hair.", affordances: [gettable], size: small, emoji: 🍃, fresh: true, article: some}
