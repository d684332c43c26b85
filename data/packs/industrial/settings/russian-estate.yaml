setting:
  name: Russian Estate
  description: A landowner's wooden manor in the Russian provinces under the last tsars.
  entrance: Veranda
  near: []
  keys: {pantry key: The largest on the housekeeper's ring., bureau key: Tiny and tied with a faded ribbon., barn key: A smith's work as long as a hand.}
  doors: {felted door: It is padded with oilcloth and brass nails against the frost., white double door: One leaf has been bolted for a generation.}
  themes: [a Russian country estate, a Chekhov play, a cherry orchard about to be sold, a dacha in Tsarist Russia, a Tolstoy novel, a manor house on the eve of the revolution, a count's estate in 1812, serfs and landowners, a samovar on the veranda, a snowed-in house on the steppe, a duel among Russian gentry, Turgenev's provinces, a Polish or Baltic manor in 1880, imperial Russia, an impoverished princess and her guests, a name-day party in the birch woods]
  loose: [a Siberian exile's village, a Cossack settlement, a St Petersburg palace, a Hungarian country manor]
locations:
  - name: Veranda
    description: Six columns of plastered pine hold up the front of a long, low house. Wicker chairs are drawn round a table with the samovar on it, facing an avenue of limes.
    life: Wasps walk round the jam, and harness bells sound far off on the road.
    background: Tea begins at four and has been known to meet supper.
    moods: {abandoned: Lilac has pushed up through the boards., snowbound: Sleigh tracks end at a drift as high as the rail.}
    scenery: {columns: Laths show where the marble has chipped., limes: They were planted by serfs for a wedding.}
    indoors: false
    level: 0
    look: garden
    tags: [veranda, porch, terrace, manor, dacha]
    neighbors: [Drawing Room, Lime Avenue, Country Lane]
    characters: [countess, student tutor]
    objects: [samovar, glass of tea, cherry preserve, lantern]
  - name: Drawing Room
    description: A tiled stove rises to the ceiling in one corner. The birchwood furniture was copied from a French engraving by the estate carpenter, and a piano stands beneath portraits of officers.
    life: Lotto numbers are being called in a yawn.
    background: French is spoken here whenever a servant comes in.
    moods: {abandoned: The chandelier hangs in a bag above bare parquet., festive: The chairs are pushed back for a name-day mazurka.}
    scenery: {portraits: The same serf painted them all and gave them the same hands., furniture: Its swans look very like geese.}
    indoors: true
    level: 0
    look: timber
    tags: [drawing room, salon, parlour, ballroom, stove]
    neighbors: [Veranda, Master's Study, Icon Room, Dining Room]
    characters: [countess, hussar, old footman]
    objects: [tiled stove, piano, seven-string guitar, sable muff]
  - name: Master's Study
    description: A leather divan takes up one wall, under a Caucasian rug hung with pipes. The bureau is heaped with farming journals, their pages uncut.
    life: A fly drones between the double windows.
    background: Three generations were born on the divan, and have mostly stayed there.
    moods: {abandoned: Pale squares show where the maps hung., haunted: The divan creaks and takes a long dent.}
    scenery: {divan: Horsehair escapes at one corner., journals: They recommend English drainage.}
    indoors: true
    level: 0
    look: carpet
    tags: [study, library, cabinet, den, books]
    neighbors: [Drawing Room]
    characters: [student tutor, hussar]
    objects: [bureau, duelling pistol, carafe of vodka]
  - name: Icon Room
    description: Dark icons in silver covers fill one corner from shelf to ceiling. An icon lamp hangs before them on three chains, and a dower chest with a quilt on it serves as a bed.
    life: It smells of wax and dried apples.
    background: Pilgrims are put up here without the family being told.
    moods: {abandoned: Only the nails remain in the corner., night: A bead of red light moves over the silver.}
    scenery: {icons: Only the faces and hands show through., quilt: It is pieced from the children's frocks.}
    indoors: true
    level: 0
    look: timber
    tags: [icons, chapel, prayer, nursery, orthodox]
    neighbors: [Drawing Room, Kitchen]
    characters: [old nanny, old footman]
    objects: [icon lamp, dower chest, prayer book]
  - name: Estate Office
    description: A log room is divided by a rail, with a bench on the peasants' side. An abacus lies on the table, under a plan of the fields coloured in narrow strips.
    life: Petitioners wait with their caps held to their chests.
    background: The meadow has been in dispute since the Emancipation.
    moods: {abandoned: The account books have been torn up for cigarette papers., burnt: The fire began in the cupboard where the debts were kept.}
    scenery: {rail: It is dark with being gripped., plan: The woods have been crossed out one by one.}
    indoors: true
    level: 0
    look: timber
    tags: [office, steward, accounts, peasants, rents]
    neighbors: [Lime Avenue, Coach House]
    characters: [steward]
    objects: [abacus, auction notice, cash box, rye loaf]
  - name: Cherry Orchard
    description: Old trees run in rows down to the river, their trunks whitewashed and their branches propped on forks. A rope swing hangs near the watchman's straw shelter.
    life: Starlings go up in a body and settle two rows on.
    background: The fruit once went to the city by the cartload, dried by a method now forgotten.
    moods: {abandoned: Half the rows are stumps., snowbound: Hares have ringed the bark at the level of the drifts.}
    scenery: {trees: Amber gum oozes from the forks., shelter: It is just long enough to sleep in.}
    indoors: false
    level: 0
    look: garden
    tags: [orchard, cherries, garden, trees, blossom]
    neighbors: [Lime Avenue, Bathhouse]
    characters: [student tutor, countess]
    objects: [rope swing, book of verse, axe]
  - name: Bathhouse
    description: A low cabin, black inside, has three shelves rising beside a heap of river stones. Birch whisks hang from the rafters, and the window is the size of a prayer book.
    life: A ladle of water goes on the stones with a bang.
    background: The last steam is left for the spirit of the place, with a bit of soap.
    moods: {abandoned: Nettles stand in the doorway., haunted: Something behind the stones is slapping itself with leaves.}
    scenery: {shelves: The top one is for the boastful., stones: They have split with years of dousing.}
    indoors: true
    level: 0
    look: timber
    tags: [banya, bathhouse, sauna, steam, cabin]
    neighbors: [Cherry Orchard]
    characters: [old nanny]
    objects: [birch whisks, jug of kvass, fortune mirror, candle]
  - name: Coach House
    description: A troika sleigh and a mud-caked carriage stand side by side, each waiting for its half of the year. Painted shaft bows hang along the wall.
    life: Tar is being worked into a wheel, to a slow song.
    background: For six weeks each spring neither vehicle is any use, and guests stay on.
    moods: {abandoned: Hens have been roosting in the carriage., festive: Ribbons are plaited through the harness for Shrovetide.}
    scenery: {carriage: It rests on long poles in place of springs., bows: They are painted with roses.}
    indoors: true
    level: 0
    look: earth
    tags: [coach house, troika, sleigh, carriage, harness]
    neighbors: [Estate Office, Stable]
    characters: [hussar, steward, horse]
    objects: [troika sleigh, harness bell, felt boots]
  - name: Lime Avenue
    filler: true
    description: The trees meet overhead along a sandy drive, with a green bench halfway.
    life: Rooks are quarrelling in the tops.
    background: Every proposal in the family has been made here.
    moods: {abandoned: The drive has narrowed to a footpath.}
    scenery: {trees: Most are hollow., drive: The ruts are filled with broken brick.}
    indoors: false
    level: 0
    look: forest
    tags: [avenue, drive, path, limes, park]
    neighbors: [Veranda, Estate Office, Cherry Orchard]
    characters: [dog]
    objects: [bench]
characters:
  - {name: countess, article: the, description: A handsome woman in a Paris dress four seasons old., persona: I wept when I saw the nursery again. They keep trying to show me figures. We shall have musicians on Thursday., topics: {estate: My aunt is sure to send something., Paris: I was wretched there. I think of it constantly.}, emoji: 👒, wearing: [sable muff]}
  - {name: steward, description: A thickset man in tall boots with a watch chain across his peasant shirt., persona: My grandfather was swapped for two hounds. I am up at five. I could buy this place and I still use the back door., topics: {harvest: The rye is standing and the mowers are at a wedding., debts: The interest is paid by borrowing it.}, emoji: 🧮, carrying: [abacus]}
  - {name: old nanny, description: A tiny woman in a dark kerchief who knits as she walks., persona: I nursed the mistress and her mother. They dine at seven now like heathens. Drink some lime tea and it will pass., topics: {icons: That one walked home by itself after the fire., bathhouse: Never after midnight. That is his turn.}, emoji: 👵, stays: [night], carrying: [prayer book]}
  - {name: student tutor, description: A thin young man in a faded university tunic., persona: I have been sent down twice. In two hundred years life will be beautiful. We must all work and I mean to start soon., topics: {peasants: I read them a pamphlet. They fetched the constable., pupil: He is hiding in the raspberries.}, emoji: 🎓, stays: [night], carrying: [book of verse]}
  - {name: hussar, description: A lieutenant with scented moustaches and a frogged jacket slung from one shoulder., persona: I called for an hour last Easter. I have lost my horse at cards and won a better. The regiment moves in autumn., topics: {duel: We both fired at a birch and went to lunch., regiment: We are quartered on a town with one billiard table.}, emoji: 🎖️, carrying: [seven-string guitar]}
  - {name: old footman, nature: spirit, comes: [haunted], description: An ancient in livery and white gloves who mutters as he goes., persona: They locked up and drove to the station. I thought I would lie down a little. The master has gone without his thick coat., topics: {freedom: I did not take it., family: I listen for the bells.}, emoji: 👻, carrying: [candle]}
objects:
  - {name: samovar, description: A brass urn stamped with prize medals. An old boot serves as its bellows., affordances: [], size: medium, emoji: 🫖, properties: [source]}
  - {name: glass of tea, description: It stands in a silver holder with a slice of lemon., affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: cherry preserve, article: some, description: Whole fruit in syrup to be eaten from a saucer., affordances: [gettable, food], size: small, emoji: 🍒}
  - {name: tiled stove, description: Each white tile has a blue urn on it., affordances: [], size: huge, emoji: 🔥}
  - {name: seven-string guitar, description: A limp bow is tied to its neck., affordances: [gettable], size: medium, emoji: 🎸}
  - {name: sable muff, description: It has been to the pawnshop and back three times., affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: bureau, description: Curly birch with a flap that rests on two brass slides., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [mortgage deed, hundred-rouble note, bundle of letters]}
  - {name: mortgage deed, description: Stiff paper under a two-headed eagle., affordances: [gettable], size: small, emoji: 📜, text: "Pledged to the Nobles' Land Bank: the house, the mill and the river meadows."}
  - {name: hundred-rouble note, description: Rainbow-tinted and nearly as large as a napkin., affordances: [gettable], size: tiny, emoji: 💵}
  - {name: duelling pistol, description: One of a pair. It is chiefly used on bottles., affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: carafe of vodka, description: Blackcurrant buds have turned it faintly green., affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: icon lamp, description: A cup of red glass with a floating wick., affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: dower chest, description: Bound in tin with a lock that rings as it turns., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [enamel egg, shawl]}
  - {name: enamel egg, description: Sky blue on a gold loop., affordances: [gettable], size: tiny, emoji: 🥚, text: Christ is risen.}
  - {name: abacus, description: Ten beads to a wire with the middle pair black., affordances: [gettable], size: small, emoji: 🧮}
  - {name: auction notice, description: Cut from the provincial gazette., affordances: [gettable], size: tiny, emoji: 📰, text: Estates to be sold in August unless arrears are paid. The list continues overleaf.}
  - {name: rye loaf, description: Black and sour with a cabbage leaf printed on its base., affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: rope swing, description: A plank wide enough for two who are on good terms., affordances: [], size: large, emoji: 🌳, properties: [seat]}
  - {name: book of verse, description: A thumbnail has scored the margins., affordances: [gettable], size: small, emoji: 📕, text: "On the flyleaf: Page 41, lines 3 and 4."}
  - {name: birch whisks, article: some, description: Leafy bundles cut at midsummer., affordances: [gettable], size: small, emoji: 🌿}
  - {name: jug of kvass, description: A raisin rises and sinks in it., affordances: [gettable, drink], size: medium, emoji: 🍺, fresh: true}
  - {name: fortune mirror, description: Girls bring it here at Yuletide to look for their husbands., affordances: [gettable], size: small, emoji: 🪞}
  - {name: troika sleigh, description: Low and wide with a carpet nailed over its back., affordances: [surface], size: huge, emoji: 🛷, properties: [seat], contents: [sheepskin coat]}
  - {name: sheepskin coat, description: Worn wool inward with a collar higher than the head., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: harness bell, description: Bronze with lettering round the lip., affordances: [gettable], size: small, emoji: 🔔, text: Buy me and drive merrily.}
  - {name: felt boots, article: some, description: Grey and seamless and the same for either foot., affordances: [gettable, wearable], size: medium, emoji: 🥾}
