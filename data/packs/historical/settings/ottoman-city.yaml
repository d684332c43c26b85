setting:
  name: Ottoman City
  description: The sultan's capital of domes, bazaars and wooden houses, on a strait between two seas.
  entrance: Ferry Quay
  near: [silk-road]
  keys:
    tulip key: Its iron bow is forged as a flower with needle-pointed petals.
    silver-inlaid key: Inscribed with one of the names of God, the Opener.
    warden's key: A foot long, and carried over the shoulder at closing time.
    steel key: Small and blued, in a satin bag tied with a sealed thread.
  doors:
    mother-of-pearl door: Shell and tortoiseshell lock together in ten-pointed stars.
    iron-plated door: Sheets are riveted over it like fish scales, against fire.
    walnut door: It has two knockers, a deep one for men and a light one for women.
  themes:
    - the Ottoman Empire
    - Istanbul under Suleiman the Magnificent
    - Constantinople in 1600
    - the sultan's harem
    - Topkapi Palace
    - the Arabian Nights
    - a thief loose in the Grand Bazaar
    - a murder in a Turkish bath
    - the janissaries are about to revolt
    - a scheming grand vizier
    - whirling dervishes
    - old Baghdad of the caliphs
    - a coffee house full of spies and storytellers
    - a genie, a lamp and a sultan's daughter
    - the Tulip Era
    - a Venetian envoy at the Sublime Porte
    - a prince kept in a golden cage
    - Turkey in the seventeenth century
    - an architect raises a great mosque
    - a calligrapher's secret
    - Mamluk Cairo
    - minarets and ferries on the Bosphorus
    - Scheherazade
    - a medieval Middle Eastern city
    - the queen mother rules the empire
    - Ramadan nights in old Stamboul
    - Damascus or Aleppo three hundred years ago
    - something lives in the cistern under the city
    - a Turkish historical drama
    - a man who flew from a tower on home-made wings
  loose:
    - Byzantine Constantinople
    - the Alhambra in Moorish Granada
    - Cordoba under the caliphate
    - Jerusalem in the time of Saladin
    - a Balkan market town with a stone bridge
    - the Crimean khan's palace
    - a Seljuk capital
    - a Yemeni coffee port
    - the House of Wisdom
    - a pilgrim caravan to Mecca in 1700
    - a Persian city of poets and rose gardens
locations:
  - name: Ferry Quay
    description: Wooden stages stick out from the foot of the old sea walls. A slim caique lies alongside, and a porter's saddle has been left on a bollard made from a cannon. Behind, domes climb the hill one above another.
    life: Boatmen shout the names of villages, and gulls fight over the mackerel heads.
    background: Fifteen thousand boats work the strait. The number of oars that a person may use is fixed by rank.
    moods:
      abandoned: The stages have collapsed, and cormorants dry their wings on the piles.
      snowbound: Ice has come down from the northern sea, and people are walking to the other continent.
      night: Fishermen's fires slide along the water, and one muffled boat puts out from the palace.
    scenery: {walls: "Bits of older palaces are built into them, sideways.", domes: "All lead, and the colour of pigeons.", bollard: "A Venetian lion can be made out on it."}
    indoors: false
    level: 0
    look: shore
    tags: [harbour, quay, bosphorus, golden horn, docks, waterfront]
    neighbors: [Spice Market, Coffee House, Steep Street, Gate]
    characters: [ferryman, janissary, street cat, fisherman]
    objects: [caique, porter's saddle, sesame ring, folding lantern, fishing net]
  - name: Spice Market
    description: Sacks with their necks rolled down line an L-shaped hall. Each shop hangs out a sign in place of a name, such as an ostrich egg or a model ship. A sweet counter has the corner, by the public scales.
    life: Pepper hangs in the air, and every newcomer sneezes and is blessed.
    background: The rents pay for the mosque next door. A grocer caught giving short weight is nailed to his shutter by one ear.
    moods:
      abandoned: The sacks have slumped, and the floor is one brown, fragrant drift.
      burnt: It smouldered for a week, and the whole city smelt of cinnamon.
      festive: Pink sugar is stacked in towers for the holiday, and children are kissing hands for coins.
    scenery: {sacks: "Henna, sumac, mastic, and a root for husbands.", ship: "Its rigging is furred with yellow dust.", hall: "A small wooden balcony is for leading the traders in prayer."}
    indoors: true
    level: 0
    look: stone
    tags: [spices, market, souk, sweets, egyptian bazaar, grocers]
    neighbors: [Ferry Quay, Grand Bazaar, Store Room]
    characters: [confectioner, pedlar, street cat]
    objects: [sweet counter, public scales, saffron, coffee beans, glass of sherbet]
  - name: Grand Bazaar
    description: Sixty vaulted streets cross and recross, with one trade to each. The shops are cupboards with a bench in front. A carpet pile marks the way to the old iron-gated core, where a deposit chest is built into the wall.
    life: Criers walk about holding goods over their heads and calling the latest bid.
    background: People leave their savings here when they go to war. What is never claimed stays, and some has waited two centuries.
    moods:
      abandoned: Shafts of light fall through the broken vaults on to streets of shut cupboards.
      night: The gates are barred, and a watchman's staff rings somewhere in the maze.
      burnt: The jewellers' street is being sieved.
    scenery: {streets: "Slipper makers, quilt makers, makers of turban stands.", cupboards: "A net hung across one means that the owner is at prayer.", core: "An eagle from the previous empire is carved over its arch."}
    indoors: true
    level: 0
    look: stone
    tags: [bazaar, covered market, carpets, shops, bedesten, merchants]
    neighbors: [Spice Market, Mosque, Calligrapher's Shop, Coffee House, Steep Street]
    characters: [carpet dealer, pedlar, trader]
    objects: [carpet pile, deposit chest, old brass lamp, blue glass eye, silk kaftan, curled slippers]
  - name: Coffee House
    description: A bench runs round three walls of a bay-windowed room, about a small marble basin. The coffee hearth has a hood like a candle snuffer. In one corner a shadow screen is stretched on a frame.
    life: Dice rattle, pipes bubble, and the government is being put right.
    background: It has been closed by decree three times. On each occasion it reopened as a barber's.
    moods:
      abandoned: The grounds have dried in the cups, with the fortunes still in them.
      festive: The fast is broken, and two puppets are beating each other before a roaring house.
      snowbound: Everyone has his legs under one quilt, with a pan of charcoal in the middle.
    scenery: {bench: "The raised end is for those who can read aloud.", basin: "Its trickle is just loud enough to cover a remark.", hood: "Long pipes are racked on either side."}
    indoors: true
    level: 0
    look: timber
    tags: [cafe, coffee, kahve, tavern, storytellers, backgammon]
    neighbors: [Ferry Quay, Grand Bazaar, Steep Street]
    characters: [coffee maker, janissary, ferryman, street cat]
    objects: [coffee hearth, shadow screen, backgammon board, water pipe, shadow puppet]
  - name: Mosque
    description: Half domes carry the eye up to a whole one, ringed with windows. Blue tiles cover the walls, and carpet the floor. A lamp wheel hangs low on chains before the mihrab, which is flanked by candles as thick as trees.
    life: The call comes down from the minarets, and rows of men form without a word.
    background: The draughts are led so that all the lamp soot settles in one small room. It is collected to make ink.
    moods:
      abandoned: Pigeons fly round the dome, and moths have left only the warp of the carpet.
      festive: Lamps are strung between the minarets outside, spelling a blessing across the sky.
      night: The ring of flames makes a low golden ceiling, with darkness above it.
    scenery: {tiles: "The red stands up like sealing wax. The secret of it lasted forty years.", carpet: "Woven in rows of arches, one to a worshipper.", candles: "They are lit from a ladder."}
    indoors: true
    level: 0
    look: carpet
    tags: [mosque, cami, dome, prayer, minaret, hagia sophia]
    neighbors: [Grand Bazaar, Hammam, Dervish Lodge, Cypress Walk, Well]
    characters: [architect, calligrapher, beggar, street cat]
    objects: [lamp wheel, mihrab, charity stone, prayer rug, prayer beads]
  - name: Hammam
    description: The dome is pierced with stars, each stopped by a bubble of glass. Under it lies the navel stone, a marble platform wide enough for a dozen. A washing basin stands in each alcove, beneath two brass taps.
    life: Bowls clang, clogs clatter, and gossip booms round in the steam.
    background: Mornings are for men and afternoons for women. A husband who withholds the bath money can be divorced.
    moods:
      abandoned: Ferns hang from the stars, and the marble is as cold as a tomb.
      haunted: The other bathers are very quiet, and their feet are on backwards.
      festive: A bride is being led round the stone with candles and tambourines.
    scenery: {stars: "One has lost its glass, and drips.", taps: "Running water only. To sit in it is thought filthy.", alcove: "The furthest is for the private use of a razor."}
    indoors: true
    level: 0
    look: marble
    tags: [turkish bath, baths, bathhouse, steam, massage, spa]
    neighbors: [Mosque, Steep Street, Cistern]
    characters: [bath attendant, pedlar, water carrier]
    objects: [navel stone, washing basin, bath clogs, scrubbing mitt, copper bowl, striped towel]
  - name: Calligrapher's Shop
    description: Practice sheets, black with the same letter, are pinned over every wall of a booth two paces wide. A marbling tray takes up half the floor. The rest belongs to a cushion and a pen box.
    life: A reed shrieks slowly across polished paper.
    background: A master saves the shavings of his pens all his life. They are burnt to heat the water that washes his body.
    moods:
      abandoned: The tray has dried, with a last tulip stranded on the bottom.
      flooded: Colour has floated out of the tray and marbled the walls to knee height.
    scenery: {sheets: "Red dots beside each stroke show where it is too long.", cushion: "There is no desk. One writes on the knee."}
    indoors: true
    level: 0
    look: timber
    tags: [calligraphy, scribe, bookshop, marbling, miniatures, letters]
    neighbors: [Grand Bazaar, Cypress Walk]
    characters: [calligrapher, dervish]
    objects: [marbling tray, pen box, petition, sea atlas, folding lantern]
  - name: Dervish Lodge
    description: An eight-sided floor of pale boards is enclosed by a low rail, with a musicians' gallery above. A red sheepskin lies at the far edge. To one side is a practice board, with a brass nail standing up from it.
    life: A flute breathes, and white skirts open one after another and begin to turn.
    background: A novice serves a thousand and one days in the kitchen. If he finds his shoes pointing outwards, he is to leave.
    moods:
      abandoned: Dust lies evenly on the floor, and the tall hats are grey with it.
      haunted: The dust is rising in nine slow spirals.
      night: One old man is turning alone, with no music but the squeak of his foot.
    scenery: {boards: "Worn in circles.", rail: "Visitors of any faith may stand behind it.", gallery: "A pair of small drums is kept there under a cloth."}
    indoors: true
    level: 0
    look: timber
    tags: [tekke, sufi, dervishes, monastery, whirling, music]
    neighbors: [Mosque, Cypress Walk, Cookhouse]
    characters: [dervish, street cat]
    objects: [red sheepskin, practice board, ney, felt hat, book of couplets]
  - name: Janissary Barracks
    description: Wooden galleries surround a parade ground with a huge plane tree in it. Each company has its badge over its door. The regimental cauldron stands in the place where other armies would keep a flag.
    life: The band is practising, and the cymbals carry across the strait.
    background: The officers are called Soup Maker and Head Scullion. When the men overturn the cauldron, a vizier usually dies.
    moods:
      abandoned: The cauldron lies on its side, full of leaves.
      burnt: Cannon have been used on the gates, and the galleries are a ring of charcoal.
      festive: It is pay day, and trays of baklava are being marched in, slung from poles.
    scenery: {tree: "Ministers have been hanged from it, and it is known for its fruit.", badge: "A key, a fish, a crane. The men have them tattooed as well.", galleries: "Goods for sale are stacked along them, against regulations."}
    indoors: false
    level: 0
    look: town
    tags: [barracks, janissaries, soldiers, army, guards, parade ground]
    neighbors: [Steep Street, Divan, Granary, Sleeping Room]
    characters: [janissary, horse, cook]
    objects: [regimental cauldron, yataghan, horn bow, horsetail standard, baklava]
  - name: Divan
    description: A low, cushioned bench lines a chamber under wide, gilded eaves. High in the wall is a golden grille, with a curtain behind it. A jewelled throne is set beneath a canopy for the days when ambassadors come.
    life: Pashas confer in murmurs, and hundreds wait in the court outside without a cough.
    background: The sultan may be behind the grille, or he may not. A tap on it ends the meeting.
    moods:
      abandoned: The stuffing is out of the cushions, and the curtain hangs by one ring.
      night: Three large, silent gardeners are waiting by the door.
      haunted: The curtain stirs, and there comes a tap from a room that has been bricked up.
    scenery: {grille: "The bars are set too close to show a face.", bench: "Its middle place has had eleven occupants in nine years.", canopy: "Emeralds hang from it on strings, like onions."}
    indoors: true
    level: 0
    look: carpet
    tags: [throne room, council chamber, palace, sultan, vizier, court]
    neighbors: [Janissary Barracks, Tulip Garden, Treasury, Harem]
    characters: [sultan, grand vizier, chief eunuch]
    objects: [golden grille, jewelled throne, firman, great turban, silk bowstring]
  - name: Harem
    description: Tiled rooms open out of one another, small and high, with lattices in every window. A wall fountain is built beside the sofa to defeat listeners. There is a copper brazier in the middle, and a dowry chest in a recess.
    life: Girls are at their lessons in music and accounts, and a tray goes by at a run.
    background: It is run like a strict school, with ranks and daily pay. Most leave after nine years, with a pension and a pasha.
    moods:
      abandoned: Tiles have dropped from the walls, and a caged finch is a pinch of feathers.
      night: A woman sits up by a lamp at every tenth bed.
      haunted: Children are running along the corridor overhead, nineteen of them.
    scenery: {lattices: "They cut the sea into small diamonds.", sofa: "Its corner seat commands both doors.", recess: "The mirror at the back of it is on hinges."}
    indoors: true
    level: 0
    look: tile
    tags: [seraglio, women's quarters, apartments, valide, palace, concubines]
    neighbors: [Divan, Tulip Garden, Prince's Cage, Passage]
    characters: [queen mother, chief eunuch, favourite, pedlar, strangled prince]
    objects: [wall fountain, copper brazier, dowry chest, oud, Turkish delight, embroidered handkerchief]
  - name: Prince's Cage
    description: These two upstairs rooms are the most beautiful in the palace, with stained glass and a gilded fireplace. There are no windows at eye level. A goldsmith's bench stands against the wall, and the carpet has a track worn round it.
    life: Every footstep on the stair is listened to until it has gone by.
    background: A new sultan's brothers used to be strangled. Now they are kept here, in case one is needed.
    moods:
      abandoned: Furniture is still piled against the inside of the door.
      night: A man is sitting bolt upright on the bed, fully dressed.
    scenery: {glass: "It shows a garden.", track: "Eleven paces by seven.", fireplace: "The chimney has bars in it."}
    indoors: true
    level: 1
    look: carpet
    tags: [kafes, prison, prince, tower, apartment, heir]
    neighbors: [Harem, Stairway]
    characters: [caged prince, strangled prince, chief eunuch]
    objects: [goldsmith's bench, talismanic shirt, sea atlas, prayer beads]
  - name: Tulip Garden
    description: Terraces step down towards the point where the two waters meet. A marble kiosk stands on the lowest, beside a square pool. The beds are edged with tile, and a bulb stand displays the rarities one to a vase.
    life: Nightingales compete from cages in the trees, and a gazelle is eating something priceless.
    background: The perfect tulip is shaped like an almond, with petals like daggers. The gardeners are also the executioners.
    moods:
      abandoned: The tulips have gone back to plain red and spread down to the sea.
      night: Tortoises wander among the beds with candles on their backs.
      snowbound: The kiosk is shuttered, and each bed has been tucked in under felt.
    scenery: {kiosk: "Built to mark the taking of a city, and used for breakfast.", beds: "Each bulb has a silver label.", pool: "A very small boat is moored in it."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, palace garden, tulips, kiosk, terrace, pavilion]
    neighbors: [Divan, Harem, Kitchen Garden]
    characters: [sultan, favourite, tortoise]
    objects: [bulb stand, tulip, glass of sherbet, embroidered handkerchief, hoe]
  - name: Treasury
    description: Four domed rooms are crammed with the presents of three centuries, many still in their wrappings. Green porcelain is stacked to the vault. An iron trunk stands under a shelf of dead sultans' robes, each in a labelled bundle.
    life: Thirty officials watch one of their number move a cup.
    background: The door is sealed with the ring of the sultan who filled it. He said that whoever filled it fuller might use his own.
    moods:
      abandoned: The seal is whole, but there is a hole in the dome and a rope.
      haunted: The bundled robes have shaken themselves out and are standing in order of reign.
    scenery: {porcelain: "It is believed to change colour at poison.", robes: "One is small, and cut about the collar.", presents: "Eleven clocks from the same queen."}
    indoors: true
    level: 0
    look: stone
    tags: [treasury, vault, jewels, treasure, strongroom, relics]
    neighbors: [Divan, Cistern]
    characters: [grand vizier, queen mother]
    objects: [iron trunk, musical clock, scimitar, purse of aspers]
  - name: Cistern
    description: Hundreds of columns stand in black water, under brick vaults that go back out of sight. No two capitals match. A skiff is tied at the foot of the steps, and far in, one column rests on a stone head.
    life: Drips fall at every distance, and a bucket comes down on a rope from some kitchen.
    background: It was forgotten for a century after the conquest. A visitor found it by asking why people were catching fish through their floors.
    moods:
      abandoned: Silt has risen to the surface, and the columns stand in a plain of mud.
      flooded: The water is up to the capitals, and one must lie flat in the boat.
      haunted: The stone head is the right way up.
    scenery: {columns: "Taken from the temples of gods who had no more use for them.", water: "Pale carp hang in it.", vaults: "Small round holes show where the houses are."}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [cistern, underground, reservoir, byzantine, columns, tunnel]
    neighbors: [Hammam, Treasury, Cellar]
    characters: [architect, rat]
    objects: [skiff, stone head, old brass lamp, wooden bucket]
  - name: Steep Street
    filler: true
    description: Wooden houses lean out on brackets over a stair of cobbles. There is a street fountain in the wall, with a cup on a chain.
    life: A basket comes down from a lattice for the yoghurt seller.
    background: The quarter burns about every twenty years and is rebuilt in a month, exactly as it was.
    moods:
      abandoned: The boards have weathered silver, and a vine holds two houses together.
    scenery: {houses: "A yellow flower in a window asks passers-by to be quiet for the sick.", fountain: "The verse on it adds up to the date."}
    indoors: false
    level: 0
    look: town
    tags: [street, lane, hill, houses, quarter]
    neighbors: [Ferry Quay, Hammam, Coffee House, Janissary Barracks]
    characters: [street cat]
    objects: [sesame ring, lidded basket]
  - name: Cypress Walk
    filler: true
    description: A path winds among black cypresses and leaning headstones. The men's are topped with stone turbans, and the women's are carved with a rose for each child.
    life: A family is picnicking on a grandfather.
    background: The dead are buried beside the road so that they can keep up with things.
    moods:
      abandoned: The turbans have fallen off and lie about like cabbages.
    scenery: {headstones: "A sea captain's is carved with a broken mast.", cypresses: "Their resin sweetens the air."}
    indoors: false
    level: 0
    look: graveyard
    tags: [cemetery, graves, path, cypresses, tombs]
    neighbors: [Mosque, Dervish Lodge, Calligrapher's Shop]
    characters: [tortoise]
    objects: [prayer beads, walking staff]
characters:
  - name: sultan
    article: the
    description: A pale, heavy-lidded man who sits perfectly still, and makes his wishes known with two fingers.
    persona: I am the Shadow of God on Earth, and by trade a maker of spoons. It is beneath me to speak, so this is a holiday. Some nights I go about the town dressed as a porter, and hear what I am like.
    topics: {brother: "I send him sweets every week. He gives them to the cat first.", janissaries: "My slaves. I have to pay them to let me reign.", vizier: "I love him dearly. I loved the last one."}
    emoji: 👳
    stays: [night]
    wearing: [great turban, silk kaftan]
    wielding: [emerald dagger]
  - name: queen mother
    article: the
    description: A small, stout, sharp-eyed woman in sables. She still counts in the language of a Greek island.
    persona: I was a priest's daughter, and was carried off with the goats. I have since built two mosques and a hospital, and I correspond with two foreign queens. My son decides everything, once it has been explained to him.
    topics: {sultan: "My lion. He is not to be worried with news.", favourite: "A clever girl. I was just the same, so I am having her watched.", charity: "I go to the debtors' prison each year, veiled, and pay the lot."}
    emoji: 👑
    carrying: [purse of aspers, embroidered handkerchief]
  - name: grand vizier
    article: the
    description: A tall, dry Bosnian with a grey beard. He keeps his will in his sash, brought up to date each Friday.
    persona: I was herding sheep when the levy came, and now I move fleets. Everything that I own is lent, including my neck. When the sherbet is brought, I always look to see what colour it is.
    topics: {sherbet: "White, and one goes home. Red, and one does not.", seal: "If he sends for it back, I have about an hour.", fleet: "They have singed our beard. It will grow again by spring."}
    emoji: 📜
    carrying: [imperial seal, firman]
  - name: chief eunuch
    description: A very tall Abyssinian in a sugarloaf hat, with a light voice and a scholar's stoop.
    persona: I am the only person who may go through every door. I also manage the revenues of the holy cities and have a library of three thousand books. I remember a river and my mother's hair, and nothing else of before.
    topics: {harem: "Foreigners imagine such things. It is mostly laundry and precedence.", keys: "Four doors, and I lock each one myself.", retirement: "Cairo. I have bought the house."}
    emoji: 🗝️
    stays: [night]
    carrying: [folding lantern]
  - name: favourite
    description: A red-haired young woman with a gap in her teeth, who looks as though she has just thought of something.
    persona: They gave me a new name, meaning Cheerful, and I have had to live up to it. There are three hundred here more beautiful, but I can stop a story in the right place. I have a son of four, and so I cannot afford to lose.
    topics: {story: "There is a fisherman, and he has just got the lid off. More tomorrow.", son: "I cook his food myself, on that brazier.", handkerchief: "A clove means I have waited long. A bit of coal means something else."}
    emoji: 🌷
    carrying: [oud]
    wearing: [ruby earrings]
  - name: caged prince
    description: A soft, white, prematurely grey man, who backs away as you come in and looks at your hands.
    persona: I came in at seven, and I believe that I am thirty-four. One day that door will open, and it will be either the throne or the cord. If they say that my brother is dead, I shall want to see the body.
    topics: {outside: "Are there still horses?", rings: "I make one a month, and then melt it.", brother: "He taught me to whistle."}
    emoji: 🤴
    stays: [night]
    wearing: [talismanic shirt]
  - name: janissary
    description: Enormous moustaches, a shaved chin, and a white felt cap that hangs down his back like a sleeve. A spoon is stuck in the front.
    persona: I eat the sultan's soup, and as long as it is good he has nothing to fear. I also have a small greengrocery. We were last paid in coins so thin that they float.
    topics: {cauldron: "It is the right way up at present.", fires: "We put them out. The price is agreed first.", village: "There was a church, and a plum tree. I send money."}
    emoji: 💂
    wielding: [yataghan]
    carrying: [wooden spoon]
  - name: architect
    description: A man of ninety with a measuring rod for a stick, who looks at the ceiling of any room that he enters.
    persona: I began with bridges for the army, where one learns quickly. I was once reported for sitting under my dome with a water pipe, but I was listening to the bubbles. I have spent my life trying to beat a church built a thousand years ago.
    topics: {dome: "There are sixty-four empty jars in it, mouths downward.", earthquake: "Two little columns by the niche should spin. If they stick, send for me.", cistern: "One can row from the baths to under the palace. I have left it off the plans."}
    emoji: 📐
    carrying: [measuring rod]
  - name: calligrapher
    description: A serene woman who carries her right hand tucked in her jacket, so that it shall never lift anything heavy.
    persona: I spent my first year on one letter, which is a straight line. When I earned my licence, the examiners sent to see me do it. If I miss a day, I can tell, and if I miss two, so can you.
    topics: {ink: "Mosque soot, tied to a pilgrim's camel to be shaken all the way to Mecca.", firman: "That monogram has one loop too few. I should not present it.", printing: "I have seen some. It is like a row of dead flies."}
    emoji: ✒️
    carrying: [reed pen]
  - name: dervish
    description: A mild man in a black cloak and a tall brown hat, with his head a little on one side.
    persona: The hat is my tombstone and the skirt is my shroud, and I have never felt better. One palm is up to receive and the other down to give, so nothing sticks. Everything turns, and I merely join in.
    topics: {whirling: "Look at your left thumb. The giddiness goes after a month.", flute: "It was cut from the reed bed, and that is all it ever talks about.", kitchen: "I was raw, and I was cooked."}
    emoji: 🌀
    carrying: [ney]
    wearing: [felt hat]
  - name: bath attendant
    description: A massive woman in a wet towel, with a voice trained under a dome.
    persona: Lie down, and do not tell me that you are clean. Look at that, it comes off you like noodles. Mothers pay me for my opinion of the girls, and the girls pay me more.
    topics: {brides: "I check the teeth, the hair and the temper.", jinn: "Say 'by your leave' before you throw hot water. They lie about on the floor.", gossip: "The vizier's wife has sent her jewels to her sister's."}
    emoji: 🧖
    carrying: [scrubbing mitt, copper bowl]
    wearing: [bath clogs]
  - name: pedlar
    description: A quick Jewish widow with a great bundle, who speaks the Spanish of her great-grandmother.
    persona: I sell ribbons to ladies who cannot go out. Sometimes there is a note in the ribbon, and sometimes it is from an ambassador. We still have the key of the house in Toledo.
    topics: {harem: "In by the carriage gate, on Tuesdays. They never search the bottom layer.", letters: "I cannot read. I have taken great care to be known for it.", jewels: "The same ruby has been through my hands five times."}
    emoji: 🧺
    carrying: [blue glass eye, ruby earrings]
  - name: carpet dealer
    description: A sleepy Armenian who sits on his heels and appears to have no wish to sell anything.
    persona: Sit, drink something, we need not speak of carpets. I have made a sale today, so you should really go to my neighbour. That one is not for sale, as it will not lie flat.
    topics: {carpet: "The girl who wove it was in love as far as here. Then see how the colour changes.", price: "For you, I am ashamed to say it.", lamp: "It came with a house clearance. I have been meaning to give it a rub."}
    emoji: 🧶
    carrying: [prayer rug]
  - name: coffee maker
    description: A thin Syrian with a cloth on his shoulder, who can carry nine cups and an argument.
    persona: Three times it rises, and three times I take it off. The preachers say that it is charcoal and therefore forbidden, and they say so in here. One cup commits you to forty years of friendship.
    topics: {coffee: "Wait for it to settle. Stop when you reach the mud.", fortune: "A road, a fish, and a man with a hat. It is always those.", spies: "That porter with the clean hands. We all stand up when he has gone."}
    emoji: ☕
    carrying: [coffee pot, cup of coffee]
  - name: confectioner
    description: A dimpled woman dusted with starch, with old sugar burns up both wrists.
    persona: Forty leaves of pastry, and you should be able to read through each. Drop a coin on my baklava, and it must go through to the tray. Eat sweet and talk sweet, as my mother said, who did neither.
    topics: {delight: "Two hours of stirring, always the same way.", sherbet: "Violet, tamarind or sour cherry. The snow is extra.", palace: "They have ordered funeral halva for Thursday. No one has died."}
    emoji: 🍬
    carrying: [Turkish delight]
  - name: ferryman
    description: A Greek with a red cap and a shirt of crinkled gauze, whose shoulders are twice as wide as his hips.
    persona: Step in the middle and sit on the floor. There is one current on top going down and another beneath going up. I change continents thirty times a day, and they are much alike.
    topics: {strait: "Lower a basket of stones deep enough and it will tow you upstream.", sacks: "Off the palace point, some nights. I row wide.", wings: "He jumped from the tower and landed on the other side. They gave him gold and exiled him."}
    emoji: 🚣
    carrying: [sesame ring]
  - name: street cat
    description: A plump white cat with one blue eye and one amber. A dead pasha's will provides her with liver daily.
    persona: She is asleep on the thing that you wanted to look at.
    speaks: false
    emoji: 🐈
    stays: [abandoned, night]
    carrying: []
  - name: tortoise
    description: An elderly tortoise with a blob of candle wax on its shell.
    persona: It has served four sultans at the same pace.
    speaks: false
    emoji: 🐢
    stays: [abandoned, night]
    carrying: []
  - name: strangled prince
    description: A boy of nine in a stiff new kaftan, with a collar that he keeps pulling up.
    persona: They said that we were to go in and kiss our brother's hand, one at a time. I asked if I could finish my chestnuts first. There were nineteen of us, and the coffins went by in order of size.
    topics: {chestnuts: "I have still got three.", brother: "He tore his beard. He said that it was the law.", gardeners: "They could not hear or speak. One of them was crying."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [silk bowstring]
objects:
  - {name: caique, description: "Limewood, varnished and as narrow as a pea pod. The oars swell at the grip to balance them.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: porter's saddle, description: "A wedge of stuffed leather, on which one man can carry a wardrobe uphill.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: sesame ring, description: "A hoop of bread, dipped in grape syrup and baked dark.", affordances: [gettable, food], size: small, emoji: 🥯, fresh: true}
  - {name: folding lantern, description: "Waxed linen pleated between two copper lids. To be out at night without one is an offence.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: sweet counter, description: "A slab of marble with brass-lidded jars along the back.", affordances: [surface], size: large, emoji: 🍬, contents: [Turkish delight, baklava]}
  - {name: Turkish delight, description: "Soft pink cubes in a round wooden box. They spring back when pressed.", affordances: [gettable, food], size: tiny, emoji: 🍬, article: some}
  - {name: baklava, description: "A diamond of pastry and pistachio, which crackles under the teeth.", affordances: [gettable, food], size: tiny, emoji: 🥮, fresh: true, article: some}
  - {name: public scales, description: "A steelyard as long as a man, with the inspector's price list hung on it.", affordances: [], size: large, emoji: ⚖️, article: some, text: "Pepper, 24 aspers. Soap, 9. Tripe to be sold clean, and with vinegar. Donkeys are to have Fridays off."}
  - {name: saffron, description: "A pinch of red threads in a twist of paper.", affordances: [gettable], size: tiny, emoji: 🌼, article: some, properties: {smell: "Hay and honey."}}
  - {name: coffee beans, description: "Small and greenish, in a bag of Yemeni matting.", affordances: [gettable], size: small, emoji: 🫘, article: some}
  - {name: glass of sherbet, description: "Sour cherry, poured over mountain snow.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: carpet pile, description: "Chest high, with the best at the bottom so that the customer must see them all.", affordances: [surface], size: large, emoji: 🧶, properties: [seat], contents: [prayer rug, restless carpet]}
  - {name: prayer rug, description: "Madder red, with a lamp woven in the arch and one mistake made on purpose.", affordances: [gettable], size: medium, emoji: 🟥}
  - {name: restless carpet, description: "Threadbare, with a border of birds. Its corners lift when there is no draught.", affordances: [gettable], size: medium, emoji: 🧞}
  - {name: deposit chest, description: "One of a row, with a tag naming a cavalryman who went to Vienna.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [purse of aspers, ruby earrings]}
  - {name: purse of aspers, description: "Silver coins the size of fish scales, the newer ones showing pink.", affordances: [gettable], size: tiny, emoji: 👛}
  - {name: ruby earrings, description: "Crescents, each with three red drops.", affordances: [gettable, wearable], size: tiny, emoji: ♦️, article: some}
  - {name: old brass lamp, description: "Dented, long in the spout, and badly in need of a polish.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: blue glass eye, description: "A bead ringed in white and black. If it cracks, it has done its job.", affordances: [gettable, wearable], size: tiny, emoji: 🧿}
  - {name: silk kaftan, description: "Patterned with three balls and a pair of wavy lines. The spare sleeves hang to the floor, for kissing.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: curled slippers, description: "Yellow morocco, turned up at the toe.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
  - {name: coffee hearth, description: "A waist-high bed of ash, with a rack of cups above.", affordances: [surface], size: large, emoji: ♨️, contents: [coffee pot, cup of coffee]}
  - {name: coffee pot, description: "Tinned copper, with a narrow neck and a long handle. It holds two mouthfuls.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: cup of coffee, description: "Thick and black under a brown foam, in a filigree holder like an egg cup.", affordances: [gettable, drink], size: tiny, emoji: ☕, fresh: true}
  - {name: shadow screen, description: "A yard of fine cotton, with a scorch at the bottom from the lamp.", affordances: [], size: large, emoji: 🎭}
  - {name: shadow puppet, description: "A bearded rascal in dyed camel hide, with one jointed arm for hitting.", affordances: [gettable], size: small, emoji: 🕴️}
  - {name: backgammon board, description: "Inlaid, and built to be slammed. The throws are called in Persian.", affordances: [gettable], size: medium, emoji: 🎲}
  - {name: water pipe, description: "A glass bottle with a cherry in it, to bob about, and an amber mouthpiece.", affordances: [gettable], size: medium, emoji: 💨}
  - {name: lamp wheel, description: "An iron ring of glass cups, with ostrich eggs hung between them to keep off spiders.", affordances: [], size: huge, emoji: 💡, properties: [light]}
  - {name: mihrab, description: "A marble niche with a honeycomb hood, and a small column on each side that turns at a touch.", affordances: [], size: huge, emoji: 🕌}
  - {name: charity stone, description: "A pillar with a hollow in the top. No one can tell whether a hand is giving or taking.", affordances: [container], size: large, emoji: 🪨, contents: [purse of aspers, prayer beads]}
  - {name: prayer beads, description: "Thirty-three of amber, gone dark with handling.", affordances: [gettable], size: tiny, emoji: 📿, article: some}
  - {name: navel stone, description: "Grey-veined and eight-sided, and built directly over the flue.", affordances: [], size: huge, emoji: ⬜, properties: [seat]}
  - {name: washing basin, description: "Hollowed from an antique capital. It has no plughole, and simply overflows.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: bath clogs, description: "Walnut stilts a hand high, set with pearl shell.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: scrubbing mitt, description: "Black goat hair, as rough as a cat's tongue.", affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: copper bowl, description: "It has a jointed fish in the bottom, which seems to swim when it is filled.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: striped towel, description: "Thin red and yellow cotton, with a knotted fringe.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: marbling tray, description: "A shallow bath of gum, with a comb and a horsehair brush laid across it.", affordances: [], size: large, emoji: 🎨}
  - {name: pen box, description: "Lacquered, with a sliding tray and a tiny lock.", affordances: [gettable, container], size: small, emoji: 🖋️, properties: [openable], contents: [reed pen, penknife]}
  - {name: reed pen, description: "It was buried in a dunghill for four years to get that rich brown.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: penknife, description: "A willow-leaf blade on a long coral handle.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: petition, description: "The writing begins halfway down, out of respect.", affordances: [gettable], size: small, emoji: 📄, text: "May my fortunate sultan be well. The judge of our town has taken my mill, and now charges me to grind at it."}
  - {name: sea atlas, description: "Gazelle-skin charts by an old corsair, with parrots drawn on the newest islands.", affordances: [gettable], size: medium, emoji: 🗺️, text: "These coasts are taken from the map of a Genoese, which my uncle had from a prisoner."}
  - {name: red sheepskin, description: "The sheikh's place, dyed the colour of the sunset at which the founder died.", affordances: [], size: medium, emoji: 🟥, properties: [seat]}
  - {name: practice board, description: "A learner grips the nail between two toes and turns round it. Salt is provided for the blisters.", affordances: [], size: large, emoji: 📍}
  - {name: ney, description: "Nine joints of yellow reed, with a horn mouthpiece.", affordances: [gettable], size: small, emoji: 🪈, properties: {sound: "More breath than note."}}
  - {name: felt hat, description: "Camel-coloured, brimless and as tall as a forearm.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: book of couplets, description: "Its flap is worn soft, and it falls open by itself.", affordances: [gettable], size: small, emoji: 📗, text: "You have knocked all night at this door, my friend. Has it not struck you that you are inside?"}
  - {name: regimental cauldron, description: "Bronze, and carried on a pole by two men. A criminal who reaches it is safe.", affordances: [], size: large, emoji: 🍲}
  - {name: yataghan, description: "A forward-curving blade with no guard, and a hilt that spreads into two ears.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: horn bow, description: "Unstrung, it curls the wrong way until the tips meet.", affordances: [gettable, weapon], size: medium, emoji: 🏹}
  - {name: horsetail standard, description: "A pole with a gilt ball and three dyed tails. Planted outside the palace, it means war.", affordances: [gettable], size: medium, emoji: 🚩}
  - {name: golden grille, description: "About the size of a tray. Everyone in the room sits so as to seem not to face it.", affordances: [], size: medium, emoji: 🪟}
  - {name: jewelled throne, description: "A broad, low sofa plated in gold and studded with green stones. It comes apart for campaigns.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: firman, description: "The sultan's monogram sweeps across the top in blue and gold, and each line curls up at the end.", affordances: [gettable], size: small, emoji: 📜, text: "When this noble sign arrives, let it be known that the bearer is to be given horses, and is not to be asked why."}
  - {name: great turban, description: "Twenty yards of muslin round a frame, with a black heron's plume. It would serve as the wearer's shroud.", affordances: [gettable, wearable], size: medium, emoji: 👳}
  - {name: silk bowstring, description: "Greased, and kept in a velvet bag. Royal blood may not be spilt.", affordances: [gettable], size: tiny, emoji: 🧵}
  - {name: imperial seal, description: "A small gold oval, on a cord that goes round the neck.", affordances: [gettable], size: tiny, emoji: 💍}
  - {name: wall fountain, description: "Marble cups are set one below another, so that each drop falls seven times.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: copper brazier, description: "It stands on a tray, under a pierced lid with a bird on top.", affordances: [], size: large, emoji: 🔥}
  - {name: dowry chest, description: "Cypress wood. A bell rings inside when the key is turned.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [silk kaftan, ruby earrings, embroidered handkerchief]}
  - {name: oud, description: "Pear-bellied and fretless, with an eagle's quill woven through the strings.", affordances: [gettable], size: medium, emoji: 🪕}
  - {name: embroidered handkerchief, description: "Knotted round a clove, a pearl and a bit of coal, which together make a sentence.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: goldsmith's bench, description: "All its tools have been blunted by order.", affordances: [surface], size: large, emoji: 🔨, contents: [archer's ring, prince's diary]}
  - {name: archer's ring, description: "Jade and gold, beautifully made by a man who has never seen a target.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: prince's diary, description: "A very thick book with very short entries.", affordances: [gettable], size: small, emoji: 📓, text: "Steps on the stair. Dinner. Steps on the stair. A bee came in."}
  - {name: talismanic shirt, description: "Stiff linen, written all over with verses and magic squares. It took three years and cannot be washed.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: bulb stand, description: "Stepped shelves of long-necked vases, with a mirror behind.", affordances: [surface], size: large, emoji: 🌷, contents: [tulip bulb, tulip]}
  - {name: tulip bulb, description: "It looks like an onion and cost a thousand in gold.", affordances: [gettable], size: tiny, emoji: 🧅, text: "The label says Increaser of Joy."}
  - {name: tulip, description: "Crimson, with petals drawn out as fine as needles.", affordances: [gettable], size: small, emoji: 🌷, fresh: true}
  - {name: iron trunk, description: "Its hasp is buried in a lump of red wax.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [emerald dagger, pear-shaped diamond]}
  - {name: emerald dagger, description: "Three stones like green eggs make the hilt, and a fourth lifts to show a watch.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: pear-shaped diamond, description: "It was found on a rubbish heap, and first changed hands for three spoons.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: musical clock, description: "A bush of silver blackbirds on top shake their wings at the hour. Only the man who brought it could mend it.", affordances: [], size: large, emoji: 🕰️, properties: [device]}
  - {name: scimitar, description: "Deeply curved, with a flared tip and a verse in gold along the back.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: skiff, description: "Flat-bottomed, with a fish spear and a candle end in it.", affordances: [], size: large, emoji: 🚣, properties: [seat]}
  - {name: stone head, description: "A woman with snakes for hair, green with slime and set upside down.", affordances: [], size: large, emoji: 🗿}
  - {name: measuring rod, description: "Boxwood, divided into twenty-four fingers.", affordances: [gettable], size: medium, emoji: 📏}
