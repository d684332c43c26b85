setting:
  name: Medieval Abbey
  description: A walled house of monks in medieval Europe, with its church, cloister and books.
  entrance: Abbey Gatehouse
  near: [medieval-town, medieval-castle]
  keys:
    sacristy key: Its wards are cut in the shape of a cross, and clogged with candle wax.
    cellarer's key: A foot of black iron, rubbed bright where it has swung against a hip.
    library key: A slim key with a parchment tag, on which is written a curse against borrowers.
    postern key: Small and rusty, on a knotted length of girdle cord.
  doors:
    arched oak door: Its hinges branch across the planks in iron leaves.
    iron grille: The bars are set just wide enough to pass a loaf between.
    wicket door: So low that anyone who uses it comes through bowing.
  themes: [a medieval abbey, monastery, a medieval monastery, murder among the monks in 1327, a Benedictine priory, a Cistercian house in the Yorkshire dales, a scriptorium full of illuminated manuscripts, a medieval convent, a nunnery in the Middle Ages, a forbidden book in a monastic library, a novice's first week in the cloister, a herbalist monk who solves crimes, the dissolution of the monasteries, an Irish monastery waiting for the Vikings, the theft of a saint's relics, pilgrims at a miracle-working shrine, a haunted ruined abbey, monks brewing beer in Flanders, a Burgundian abbey in the twelfth century, the election of a new abbot, a vow of silence, an inquisitor visits a remote abbey, a friary during the Black Death, plainchant at two in the morning, a Gothic cathedral and its cloisters, a tidal island priory, claiming sanctuary, copying the gospels by candlelight, a snowbound alpine abbey in the 1200s, heresy in a German Kloster]
  loose: [a Templar preceptory, a leper hospital, a medieval college, a bishop's palace, a hermitage, a Byzantine monastery on a crag, a beguinage, a cathedral building site, an almshouse, a pilgrim hospice on a mountain pass, a papal conclave, a medieval parish church]
locations:
  - name: Abbey Gatehouse
    description: Two arches pierce the precinct wall, a tall one for wagons and a low one for walkers. A sanctuary knocker hangs at shoulder height, and beside the porter's squint is the hatch where alms are handed out.
    life: A line of the poor shuffles along the wall, each with a bowl.
    background: A fugitive who lays hold of the knocker is safe for forty days. After that he must stand trial or walk barefoot to the nearest port.
    moods: {abandoned: "An ash sapling has rooted in the wagon arch and split the threshold.", snowbound: "A single trench has been dug out to the road, and is filling again.", festive: "Booths for the saint's day fair lean against the wall on both sides."}
    scenery: {arches: "Wheel hubs have gouged the taller one on both sides.", squint: "A slit cut on the slant, so that the porter sees without being seen.", hatch: "Its sill is hollowed by the bottoms of bowls."}
    indoors: false
    look: village
    tags: [gatehouse, gate, abbey, monastery, almonry, sanctuary, medieval]
    neighbors: [Guest Hall, Abbey Church, Brewhouse, Track, Fields]
    characters: [porter, pilgrim, beggar]
    objects: [sanctuary knocker, alms bowl, horn lantern, cart, pilgrim badge]
  - name: Abbey Church
    description: Round piers march up the nave to a painted screen, and beyond it the choir stalls face each other across a floor of patterned tiles. The high altar stands on three steps. A bell rope drops through a hole in the vault.
    life: A psalm passes from one side of the choir to the other, verse by verse.
    background: All one hundred and fifty psalms are sung here every week. The tower is the second; the first came down one Lent, between services.
    moods: {abandoned: "The lead has been stripped from the roof, and grass runs the length of the nave.", haunted: "The seats of the stalls tip up one after another, in order of seniority.", festive: "Every pier is hung with silk, and the candles number in the hundreds."}
    scenery: {piers: "Each drum of stone bears its mason's mark.", screen: "Twelve apostles stand in a row, holding the tools that killed them.", tiles: "Yellow griffins on red, worn to plain clay down the middle."}
    indoors: true
    look: stone
    tags: [church, chapel, nave, choir, altar, cathedral, prayer]
    neighbors: [Cloister, Abbey Gatehouse, Crypt, Night Stair, Burial Ground]
    characters: [sacristan, anchoress, pilgrim, grey monk]
    objects: [high altar, choir stalls, bell rope, censer, psalter, beeswax candle]
  - name: Cloister
    description: Four vaulted walks enclose a square of turf, behind an arcade of paired columns. A long stone lavabo is let into one wall, with a recess for towels. Holes for a game of marbles have been bored in the novices' ledge.
    life: Soft shoes pass on the flags, and a whole conversation is conducted in finger signs.
    background: Speech is forbidden here for most of the day. The house has over a hundred signs, of which a good third concern food.
    moods: {abandoned: "Brambles fill the square to the height of the capitals.", snowbound: "Snow has blown through the arcade and printed each arch on the floor.", night: "The moon lays the shadows of the columns across the walk like rungs."}
    scenery: {columns: "One capital shows a fox in a cowl, preaching to geese.", turf: "It is there to rest the eyes after reading.", holes: "Nine of them, just where a spread habit would hide them."}
    indoors: false
    look: garden
    tags: [cloister, cloisters, garth, courtyard, arcade, monks, convent]
    neighbors: [Abbey Church, Chapter House, Refectory, Scriptorium, Slype]
    characters: [novice, prior, visiting abbess, grey monk]
    objects: [stone lavabo, wax tablet, paternoster beads, broom, psalter]
  - name: Chapter House
    description: A single pillar spreads into the ribs of an eight-sided vault. A stone seat runs round the walls, rising to a canopied place for the abbot, and a lectern stands among the grave slabs in the floor.
    life: The day's duties have just been given out, and the room still smells of damp wool.
    background: Each morning a chapter of the Rule is read, and faults are confessed. A brother who forgets his own will be reminded of them.
    moods: {abandoned: "Jackdaws have dropped a cartload of sticks through the broken window.", haunted: "A murmur goes round the empty seat, like a vote being taken.", burnt: "The heat has turned the stone pink, and the pillar is flaking."}
    scenery: {pillar: "A whisper aimed at it arrives at the far wall intact.", slabs: "Eleven abbots, each with a crozier and no name."}
    indoors: true
    look: stone
    tags: [chapter house, council, meeting, assembly, trial, rule]
    neighbors: [Cloister, Abbot's Lodging, Slype]
    characters: [prior, abbot, novice]
    objects: [lectern, crozier, mortuary roll, hair shirt, beeswax candle]
  - name: Scriptorium
    description: Each tall window has a sloping desk set sideways to it, with holes along the edge for inkhorns. Skins hang in a frame at the far end. The boards underfoot are spotted with black, vermilion and one small, regretted splash of blue.
    life: Quills scratch, and each copyist mutters his own line under his breath.
    background: A great Bible takes two hundred calves and four years. No flame is allowed in the room at any season.
    moods: {abandoned: "Mice have shredded a half-finished gospel for bedding, gold leaf and all.", snowbound: "The ink has frozen in the horns and stands up out of them in black knobs.", burnt: "Shrunken curls of parchment cover the floor, the writing on them tiny and perfect."}
    scenery: {inkhorns: "Cow for the black, and a smaller one of goat for the red.", skins: "Scraped so thin that the line of the backbone shows.", splash: "That was lapis, and cost more than the floor."}
    indoors: true
    level: 1
    look: timber
    tags: [scriptorium, writing room, manuscripts, scribes, illumination, books]
    neighbors: [Cloister, Library]
    characters: [illuminator, librarian, abbey cat]
    objects: [sloping desk, illuminated manuscript, gold leaf, pumice stone, oak galls]
  - name: Library
    description: Books lie flat on slanted shelves, each fastened by a chain to an iron rod. The rarest are shut in a book press with a lock as broad as a hand. Bunches of wormwood are nailed to the rafters against moth.
    life: A chain rattles along its rod, and a heavy cover thumps open.
    background: Every monk is issued one book at the start of Lent, and is questioned on it a year later.
    moods: {abandoned: "The chains hang in rows, each with a scrap of binding on the end.", haunted: "One chain stands straight out from its rod, at the height of a reader's hands.", burnt: "Clasps and bosses lie in the ash in the order in which they were shelved."}
    scenery: {chain: "It has a swivel, and reaches exactly as far as the bench.", shelves: "The Fathers have the dry side, and the pagans take their chance.", wormwood: "It crumbles at a touch into bitter dust."}
    indoors: true
    level: 1
    look: timber
    tags: [library, books, archive, chained library, manuscripts, study]
    neighbors: [Scriptorium, Abbot's Lodging]
    characters: [librarian, visiting abbess, abbey cat]
    objects: [book press, bestiary, library catalogue, rivet spectacles, stool]
  - name: Refectory
    description: Narrow tables line the walls, with seats on the outer side only, so that no diner faces another. A refectory table on a dais closes the end. Steps in the thickness of the wall climb to a reader's pulpit.
    life: Spoons scrape beneath a steady voice reading out a martyrdom.
    background: The Rule forbids the flesh of four-footed beasts. It has been decided that it says nothing against geese.
    moods: {abandoned: "Owls have the pulpit, and the dais is littered with their pellets.", festive: "There is pike in green sauce for all, and a second cup at every place.", flooded: "Wooden bowls drift down the hall, knocking at the table legs."}
    scenery: {pulpit: "Its rail is worn pale by the grip of hungry readers.", dais: "One step high, which is enough to see who is leaving his beans."}
    indoors: true
    look: stone
    tags: [refectory, frater, dining hall, meals, food, monks]
    neighbors: [Cloister, Cookhouse, Brewhouse, Store Room]
    characters: [cellarer, novice, cook]
    objects: [refectory table, bowl of pottage, mazer, loaf of bread, smoked eel]
  - name: Dormitory
    description: Thirty beds stand in two rows under a roof like an upturned hull, each with its own slit of window. Every straw pallet is the same, and so is every peg. A cresset stone with five cups sits on a bracket.
    life: The blankets lie squared, and the long room creaks to itself.
    background: The monks sleep clothed and belted, ready for the night office. The Rule reminds them to take off their knives first.
    moods: {abandoned: "The straw has rotted through the bed cords into thirty grey heaps.", night: "Snores rise and fall in the glimmer, with an hour to go before the bell.", snowbound: "A thin white line of snow lies across each bed from its window."}
    scenery: {beds: "The young are placed between the old, to discourage talk.", peg: "It holds all that a monk is allowed, with room to spare."}
    indoors: true
    level: 1
    look: timber
    tags: [dormitory, dorter, cells, beds, sleeping, monks]
    neighbors: [Night Stair, Latrine, Cloister]
    characters: [novice, prior]
    objects: [straw pallet, cresset stone, black habit, night shoes, blanket]
  - name: Infirmary
    description: Curtained bays open off an aisled hall, each placed so that its bed has a view of the little altar. A medicine cupboard stands by the wide chimney. One paving stone is hollowed to the length of a man.
    life: There is a smell of meat broth, and the old men are talking as much as they like.
    background: Every monk is bled four times a year and given three days here to recover. There is a waiting list.
    moods: {abandoned: "The curtains have dropped from their rings and lie mouldering across the beds.", haunted: "A board is being beaten with a mallet, the signal that a brother is dying.", night: "A cough starts in one bay and is taken up in the next."}
    scenery: {bays: "Those nearest the chimney go by age.", paving stone: "The dying are laid here on sackcloth and ashes.", chimney: "One of only three that the monks may sit beside."}
    indoors: true
    look: stone
    tags: [infirmary, hospital, sickroom, medicine, apothecary, healing]
    neighbors: [Slype, Herb Garden, Burial Ground]
    characters: [infirmarian, laundress]
    objects: [medicine cupboard, bleeding bowl, herbal, bandage, mortar and pestle]
  - name: Herb Garden
    description: Sixteen raised beds are edged with planks and divided by paths one barrow wide. A straw beehive sits in a niche of the wall. The corner bed has a wattle fence of its own, with a latch placed high.
    life: Bees work along the hyssop, and your hem brushes up a smell of sage.
    background: Most of the stock came as slips from other abbeys, carried in damp moss by whoever brought the news of a death.
    moods: {abandoned: "Mint and fennel have fought it out across the paths, and the mint has won.", flooded: "The beds stand out of the water like a fleet of rafts.", night: "White poppies show in the dark, with moths blundering among them."}
    scenery: {beds: "One plant to each, so that a novice can be sent for it safely.", fence: "It shuts in the henbane and the monkshood."}
    indoors: false
    look: garden
    tags: [herb garden, physic garden, herbs, bees, garden, poison]
    neighbors: [Infirmary, Kitchen Garden, Guest Hall]
    characters: [infirmarian, lay brother, laundress]
    objects: [straw beehive, pruning hook, bunch of herbs, mandrake root, honeycomb]
  - name: Crypt
    description: Squat columns carry a vault low enough to touch. In the middle is the saint's tomb, with round openings in its sides through which the sick may put a limb. Crutches hang along the wall, near an iron-bound relic chest.
    life: The air is thick with old wax, and the chant comes down through the stone as a tremor.
    background: This is all that remains of the first church. Another abbey claims to have the same saint, and the matter has been at Rome for sixty years.
    moods: {abandoned: "The lid of the tomb has been levered askew and left.", flooded: "Black water slides in and out through the openings in the tomb.", haunted: "A scent of violets comes out of the stone, very strong."}
    scenery: {columns: "No two match. They were taken from something Roman.", crutches: "Forty or so, including a very short pair.", openings: "Their rims are polished like glass."}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [crypt, shrine, tomb, relics, saint, undercroft, catacomb]
    neighbors: [Abbey Church, Cellar]
    characters: [sacristan, pilgrim, rat]
    objects: [saint's tomb, relic chest, wax leg, pilgrim badge, beeswax candle]
  - name: Abbot's Lodging
    description: This panelled chamber has glass in its windows and a hooded fireplace carved with a mitre. A counting table, ruled in squares, takes up the middle of the floor. A tapestry of a stag hunt covers the coldest wall.
    life: Applewood burns on the hearth, and a messenger's wet footprints are drying.
    background: The abbot is lord of nineteen manors and owes the king five knights. His predecessors slept with the rest of the monks.
    moods: {abandoned: "The panelling has been prised off in a search for plate.", burnt: "The window lead has run down the wall, with bits of glass set in it.", festive: "A boy in a small mitre has the best chair, being abbot until tomorrow."}
    scenery: {tapestry: "The stag has a cross between its antlers, which excuses the subject.", fireplace: "There is a ledge inside for keeping a cup of wine hot."}
    indoors: true
    level: 1
    look: timber
    tags: [abbot's lodging, abbot, study, parlour, chamber, abbess]
    neighbors: [Chapter House, Library, Guest Hall]
    characters: [abbot, visiting abbess, cellarer]
    objects: [counting table, abbey seal, foundation charter, jug of wine, amethyst ring]
  - name: Guest Hall
    description: A barn of a room, open to its blackened rafters, with sleeping benches down both sides. A foot basin is set into the floor by the threshold. Travellers have scratched crosses and little ships all over the plaster.
    life: Wet cloaks steam on a pole, and three languages are comparing blisters.
    background: Every guest is to be received as Christ, and may stay two nights. On the third he is handed a spade.
    moods: {abandoned: "Sheep have been using it, and have left wool on every corner.", snowbound: "Stranded travellers' bundles take up the whole floor, with lanes left between."}
    scenery: {ships: "Each is thanks for a crossing survived.", benches: "Wide enough for two strangers."}
    indoors: true
    look: timber
    tags: [guest hall, guesthouse, hospice, pilgrims, lodging, travellers]
    neighbors: [Abbey Gatehouse, Abbot's Lodging, Herb Garden]
    characters: [pilgrim, porter, laundress]
    objects: [foot basin, walking staff, scallop hat, cheese, cloak]
  - name: Brewhouse
    description: A mash tun ten feet across stands under louvres in the roof. Lead pipes bring water along the wall, and casks are ranked by the chalk crosses on their heads, from one for servants to three for feasts.
    life: Sweet steam rolls along the ceiling, and the floor sucks at your shoes.
    background: The allowance is a gallon a day for each monk. The water is piped from a spring two miles off.
    moods: {abandoned: "The hoops have rusted through, and the casks have opened like flowers.", flooded: "Empty casks jostle under the roof beams in a brown froth."}
    scenery: {louvres: "Sparrows come in by them for the spilt malt.", pipes: "Their course underground is recorded on one sheet of parchment.", casks: "The three-cross ones are at the back."}
    indoors: true
    look: stone
    tags: [brewhouse, brewery, ale, beer, casks, malt]
    neighbors: [Refectory, Abbey Gatehouse, Cellar]
    characters: [lay brother, cellarer, abbey cat]
    objects: [mash tun, mash oar, jug of beer, bag of grain, wooden bucket]
  - name: Slype
    filler: true
    description: A barrel-vaulted passage runs between two ranges, with a stone ledge along either side. Blind arches decorate the walls, and a draught has the place to itself in all seasons.
    life: Two low voices break off as you come in.
    background: Necessary talk is permitted here, standing up.
    moods: {abandoned: "Dead leaves have packed it to the knee."}
    scenery: {ledge: "Too narrow to sit on for long, by design.", arches: "The mason has botched the last one to make it fit."}
    indoors: true
    look: stone
    tags: [slype, passage, corridor, parlour, abbey]
    neighbors: [Cloister, Chapter House, Infirmary]
    characters: [abbey cat]
    objects: [broom, tallow candle]
  - name: Night Stair
    filler: true
    description: A broad flight descends along the wall with no rail on its open side. The treads are worn into two hollows apiece, and a dark band on the stone shows where hands feel the way.
    life: Cold air and a trace of incense come up the steps.
    background: It is used at two every morning by men who are largely asleep.
    moods: {abandoned: "Hart's-tongue ferns grow from the angle of every step."}
    scenery: {treads: "There are twenty-three, one for each verse of a convenient psalm.", band: "Smooth and slightly greasy."}
    indoors: true
    look: stone
    tags: [night stair, stairs, steps, staircase, abbey]
    neighbors: [Dormitory, Abbey Church]
    characters: [sacristan]
    objects: [horn lantern]
characters:
  - {name: abbot, article: the, description: "A heavy, watchful man in a habit of noticeably good cloth, with a rider's bowed legs.", persona: "I came here to leave the world, and they put me in charge of nineteen manors. I must answer at the Judgement for every soul in this house. I have four lawsuits in hand, and pray for the other parties.", topics: {lawsuits: "Two about mills, one about eels, and the bishop.", rule: "It tells me to listen to the youngest. I do try.", saint: "She has roofed the nave twice. We owe her everything."}, emoji: ✝️, wearing: [amethyst ring], carrying: [abbey seal]}
  - {name: prior, description: "Lean and soft-footed, with a tonsure so exact that it might have been drawn with compasses.", persona: "The abbot travels, and I stay and notice things. I go round the stalls at night with a lantern, looking for closed eyes. I am not liked, and I offer it up.", topics: {silence: "It is kept from Compline until morning. I hear it being broken.", faults: "A dropped spoon is a light one. Hiding the spoon is grave.", abbot: "He was elected by two votes. I do not dwell on it."}, emoji: 🕯️, stays: [night], carrying: [horn lantern], wearing: [night shoes]}
  - {name: novice, description: "A boy of sixteen with chilblains, whose newly shaved crown is paler than the rest of him.", persona: "I have sixty psalms by heart and ninety to go. Until Easter I can still ask for my own clothes back. I had not known that one could be so sleepy and live.", topics: {psalms: "The long one has a hundred and seventy-six verses.", signs: "Wag your hand like a tail for fish. I asked for fish all week, meaning a book.", home: "You can see our hill from the tower. I've only looked twice."}, emoji: 🙏, carrying: [wax tablet], wearing: [black habit]}
  - {name: librarian, description: "A stooped monk with red-rimmed eyes, who looks at your hands before he looks at your face.", persona: "We have three hundred and twelve books, and I know each by its smell. I lend only against a pledge of equal value. I once found a rind of cheese marking a place in Augustine.", topics: {books: "Straws are not bookmarks. They burst the spine.", press: "What is in there needs a steady mind and the abbot's leave.", catalogue: "It gives only the first work in each volume. The rest is in my head."}, emoji: 📚, carrying: [library catalogue], wearing: [rivet spectacles]}
  - {name: illuminator, description: "A small monk with a stripe of red on his lower lip from pointing his brush.", persona: "I have been inside the same letter B since Michaelmas. Gold must be laid on a damp morning, holding the breath. The margins are my own affair.", topics: {gold: "Breathe on the ground, lay the leaf, and polish with a dog's tooth.", margins: "This week, a hare hanging a huntsman.", ink: "Galls, copperas and gum. It goes on pale and blackens overnight."}, emoji: 🖌️, carrying: [quill, gold leaf]}
  - {name: infirmarian, description: "A broad old monk with earth under his nails and a sprig of rue tucked in his girdle.", persona: "I was a soldier first, so I have seen the inside of most things. Half my cures are sleep and mutton. The other half I measure very carefully.", topics: {herbs: "Comfrey for bones, horehound for the chest.", poison: "Monkshood is good rubbed on a joint. Wash before you eat.", bleeding: "Never at the new moon, or in harvest."}, emoji: 🌿, stays: [night], carrying: [poppy syrup, herbal]}
  - {name: cellarer, description: "A brisk, floury monk whose belt drags down on one side with tallies.", persona: "The others live on prayer, and I see that it comes with beans. Lent takes eleven thousand herring. I am excused most services and miss them less than I should.", topics: {stores: "Enough until harvest, if no bishop visits.", ale: "The third mashing is for people who ask what is in it.", rents: "One tenant pays in eels and one in a single rose."}, emoji: 🗝️, carrying: [tally stick, smoked eel]}
  - {name: sacristan, description: "A pale monk with wax down both sleeves, who keeps glancing up to judge the hour.", persona: "I sleep in the church, in a sort of cupboard. I tell the time by the stars over the dormitory roof. If I oversleep, so does everyone.", topics: {bell: "She is called Gabriel, and is a little flat.", relics: "The saint entire, but for a finger. Also some of the manger.", candles: "Beeswax for God and tallow for us."}, emoji: 🔔, stays: [night], carrying: [censer, beeswax candle]}
  - {name: porter, description: "An elderly monk with a stick, chosen for the post because he is past wandering off.", persona: "Whoever knocks, I say thanks be to God, and then I have a look at them. I hear all the news first and am forbidden to repeat it. I can tell a real limp at fifty yards.", topics: {alms: "Whatever is left from dinner, and shoes at Martinmas.", sanctuary: "They generally arrive at a run.", guests: "The ones with horses go to the abbot."}, emoji: 🚪, carrying: [alms bowl], wielding: [walking staff]}
  - {name: lay brother, description: "A bearded man in a brown smock, with forearms scalded pink to the elbow.", persona: "I have no Latin, so I say Our Fathers where I stand. I dug the drain they are all so proud of. The bees and I get on.", topics: {drain: "You could walk up it bent double, right under the wall.", bees: "Tell them when anyone dies, or they leave.", brewing: "The water's ready when you can just see your face in it."}, emoji: 🐝, wielding: [mash oar]}
  - {name: visiting abbess, description: "A straight-backed woman in a wimple, with road mud on her hem and a roll of accounts under her arm.", persona: "I govern forty nuns and a ferry. This house borrowed a book of ours in my aunt's time. I am prepared to stay until it is found.", topics: {nuns: "Half were called and half were sent. By forty you cannot tell which.", book: "A Boethius, in red boards. They have changed the boards.", bishop: "He has forbidden our lapdogs again."}, emoji: 📿, carrying: [paternoster beads]}
  - {name: anchoress, description: "A pair of calm eyes and a chapped hand, at the curtained window of a cell built against the wall.", persona: "They read the burial service over me twenty years ago, and I have been very well since. I have one window for the altar and one for the world. People tell a wall everything.", topics: {cell: "Twelve feet square. I have not come to the end of it.", visions: "One, when I was thirty. I am still thinking it over.", advice: "Mostly I tell them to eat something."}, emoji: 🪟, stays: [night], carrying: [psalter]}
  - {name: pilgrim, description: "A weathered widow whose hat clinks with the lead badges of a dozen shrines.", persona: "I buried my husband on a Monday and set out on the Thursday. I have been sick on two seas. This time I am asking about my knee.", topics: {shrines: "The further off, the worse the beds.", road: "Go in company, and sew your money in your hem.", saint: "They say she is good with legs."}, emoji: 🐚, wearing: [scallop hat, pilgrim badge]}
  - {name: laundress, description: "A red-armed woman from the village, with a bundle of linen balanced on her hip.", persona: "I'm not allowed past the cloister door, and I know them all by their shirts. Altar cloths are washed apart, and the water poured on holy ground. My mother had the work before me.", topics: {linen: "Wood ash, and then beat it.", monks: "Four baths a year, and some of those are refused.", village: "We grind at their mill, like it or not."}, emoji: 🧺, carrying: [length of cloth]}
  - {name: abbey cat, description: "A white cat with one inky paw, folded up in the driest place available.", persona: "I keep my own hours. The mice eat the books, and I eat the mice. I have walked across the Gospel of John.", speaks: false, emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: grey monk, nature: spirit, comes: [haunted], description: "A cowled figure who walks sunk to the shins, on the level of an older floor.", persona: "I was late for Matins once, and I am hurrying still. They have changed the tune. My name was left off the roll, so no one prays for me.", topics: {roll: "Between Odo and Walter. There is just room.", matins: "I can always hear it starting.", floor: "It is where it always was. You are walking in the air."}, emoji: 👻, carrying: [mortuary roll]}
objects:
  - {name: sanctuary knocker, description: "A bronze beast's head with hollow eyes and a thick ring in its jaws.", affordances: [], size: medium, emoji: 🦁, properties: {sound: "A boom that goes through the whole gatehouse."}}
  - {name: alms bowl, description: "Turned from ash wood, and branded underneath with the abbey's crossed keys.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: pilgrim badge, description: "A thin lead casting of a woman holding a church, with a pin behind.", affordances: [gettable, wearable], size: tiny, emoji: 📛}
  - {name: high altar, description: "One slab of grey marble, cut with five small crosses where the bishop put the oil.", affordances: [surface], size: huge, emoji: ⛪, contents: [silver chalice, beeswax candle]}
  - {name: choir stalls, description: "Oak seats that tip up to show a ledge for leaning on. Under one, a wife is beating her husband with a ladle.", affordances: [], size: huge, emoji: 🪑, properties: [seat]}
  - {name: bell rope, description: "Hemp as thick as three fingers, spliced in two places and black with handling.", affordances: [], size: large, emoji: 🔔, properties: [lever]}
  - {name: censer, description: "A pierced brass globe on chains, shaped like a tiny city.", affordances: [gettable], size: small, emoji: ⚱️, properties: {smell: "Frankincense and cold charcoal."}}
  - {name: psalter, description: "A thick little book in sheepskin, its corners rounded and brown with thumbing.", affordances: [gettable], size: small, emoji: 📕, text: "I am like a pelican of the wilderness. I watch, and am as a sparrow alone upon the housetop."}
  - {name: beeswax candle, description: "A yellow taper as long as a forearm, scored with rings to mark the hours.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: silver chalice, description: "A wide, shallow cup, gilded inside, with a knop of rock crystal.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: stone lavabo, description: "A lead-lined trough with eight brass taps in the form of cockerels.", affordances: [], size: huge, emoji: 🚰, properties: [source]}
  - {name: wax tablet, description: "Two boxwood leaves filled with green wax, and a bone stylus on a thong.", affordances: [gettable], size: small, emoji: 📝, text: "Mandatum, Saturday. Kitchen, Brother Hugh and me. Learn 68. Do not run."}
  - {name: paternoster beads, description: "Fifty beads of jet on a cord, with a larger one of amber at every tenth.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: lectern, description: "An oak desk on a turning post, with a ledge to stop the book sliding.", affordances: [surface], size: large, emoji: 📖, contents: [book of the Rule, beeswax candle]}
  - {name: book of the Rule, description: "Seventy-three short chapters in a plain binding that has been renewed three times.", affordances: [gettable], size: small, emoji: 📗, text: "Idleness is the enemy of the soul. Above all, let there be no grumbling."}
  - {name: crozier, description: "A pearwood staff whose ivory crook curls round a lamb.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: mortuary roll, description: "Yards of parchment, carried from abbey to abbey, with a new strip sewn on at each.", affordances: [gettable], size: small, emoji: 📜, text: "We have prayed for yours. Pray for ours: Odo, priest. Walter, deacon. Agnes, who gave the meadow."}
  - {name: hair shirt, description: "A sleeveless vest of goat hair, woven with the ends pointing inwards.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: sloping desk, description: "Steep as a roof, with lead weights on strings to hold the page flat.", affordances: [surface], size: large, emoji: ✍️, contents: [quill, penknife, sheet of vellum]}
  - {name: illuminated manuscript, description: "An unbound gathering whose first letter fills the page with gold vines and biting dogs.", affordances: [gettable], size: small, emoji: 📖, text: "In the beginning was the Word. Very small, at the foot: Thin ink, bad skin, and it is getting dark."}
  - {name: gold leaf, description: "Six squares beaten from one coin, kept between scraps of parchment.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: pumice stone, description: "A grey lump rubbed flat on one side, for taking the grease off a skin.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: oak galls, article: some, description: "Hard brown marbles, each with the pinhole where the wasp left.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: quill, description: "A goose feather stripped of its barbs and recut until it is barely a finger long.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: penknife, description: "A short, curved blade for trimming pens and scraping off mistakes.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: sheet of vellum, description: "Pricked and ruled for thirty lines, with a neat darn where a fly bit the calf.", affordances: [gettable], size: small, emoji: 📄}
  - {name: book press, description: "A tall cupboard lined with wood against the damp, its shelves lettered A to F.", affordances: [container], size: large, emoji: 🗄️, contents: [Greek codex, abbey chronicle], properties: [openable]}
  - {name: Greek codex, description: "A squat volume on foreign paper, with diagrams of circles inside circles.", affordances: [gettable], size: small, emoji: 📘, text: "On the flyleaf, in Latin: It is Greek. It cannot be read."}
  - {name: abbey chronicle, description: "A tall book kept by nine hands in turn, with blank leaves waiting at the back.", affordances: [gettable], size: medium, emoji: 📚, text: "This year a hairy star was seen, and the sheep died. This year, nothing. This year the tower fell."}
  - {name: bestiary, description: "A book of animals, painted by a man who had seen about six of them.", affordances: [gettable], size: medium, emoji: 🐉, text: "The hedgehog rolls upon fallen grapes and carries them home on its spines. So does the Devil with your good deeds."}
  - {name: library catalogue, description: "A long, narrow list, much scraped and written over.", affordances: [gettable], size: small, emoji: 📋, text: "Augustine, nineteen volumes. Bede, four. Ovid, one, not to be issued. Boethius, ours."}
  - {name: rivet spectacles, description: "Two greenish lenses in bone rims, hinged to pinch the nose.", affordances: [gettable, wearable], size: tiny, emoji: 👓}
  - {name: refectory table, description: "A single elm plank twenty feet long, scoured until the grain stands up.", affordances: [surface], size: huge, emoji: 🍽️, contents: [wooden spoon, cheese, clay cup]}
  - {name: bowl of pottage, description: "Beans and leeks, boiled until they agree, with a crust on top.", affordances: [gettable, food], size: small, emoji: 🍲, fresh: true}
  - {name: mazer, description: "A maple drinking bowl with a silver lip. It is held in both hands.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: smoked eel, description: "Stiff and bronze, with a hole through the gills from the stick it was paid on.", affordances: [gettable, food], size: small, emoji: 🐟}
  - {name: straw pallet, description: "A canvas sack of straw, changed once a year and searched rather more often.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, comb], properties: [seat]}
  - {name: cresset stone, description: "A block of sandstone with five sooty hollows for tallow and wicks.", affordances: [], size: medium, emoji: 🪔, properties: [light]}
  - {name: black habit, description: "A hooded gown of coarse wool, gone green at the seams, with sleeves that reach the knee.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: night shoes, article: some, description: "Felt boots lined with lambskin, which make no sound at all on stone.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: medicine cupboard, description: "A painted hutch with pierced doors, and a ring stain for every pot it ever held.", affordances: [container], size: large, emoji: 🗄️, contents: [poppy syrup, pot of salve, mandrake root], properties: [openable]}
  - {name: poppy syrup, article: some, description: "A thumb-sized flask of brown liquor, with a thread tied round the neck as a warning.", affordances: [gettable, drink], size: tiny, emoji: 🧪}
  - {name: bleeding bowl, description: "A pewter dish with one flat ear, and rings inside to mark the ounces.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: herbal, description: "A stained handbook with real leaves pressed beside the pictures, as a correction.", affordances: [gettable], size: small, emoji: 🌿, text: "Betony is good for a man's soul and his body, and shields him from frightful dreams. Gather it in August, without iron."}
  - {name: straw beehive, description: "A dome of coiled straw, stitched with bramble and daubed with dung.", affordances: [], size: large, emoji: 🐝}
  - {name: pruning hook, description: "A little crescent blade on an applewood handle, notched from cutting rosemary.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: mandrake root, description: "Forked and wrinkled, and helped with a knife to look more like a man.", affordances: [gettable], size: small, emoji: 🥕}
  - {name: saint's tomb, description: "A stone chest with a gabled lid. The carved face has been kissed away.", affordances: [], size: huge, emoji: ⚰️}
  - {name: relic chest, description: "More iron than oak, with three hasps meant for three different keyholders.", affordances: [container], size: large, emoji: 🧰, contents: [reliquary, silver chalice], properties: [openable]}
  - {name: reliquary, description: "A silver hand raised in blessing, with a crystal window that shows a brown knuckle.", affordances: [gettable], size: small, emoji: 🖐️}
  - {name: wax leg, description: "A model six inches long, with a loop for hanging and a cross on the bad place.", affordances: [gettable], size: small, emoji: 🦵}
  - {name: counting table, description: "Its top is chequered for reckoning, with columns for pence, shillings and pounds.", affordances: [surface], size: large, emoji: 🧮, contents: [tally stick, quill, beeswax candle]}
  - {name: abbey seal, description: "A pointed oval of brass, showing the church backwards and larger than it is.", affordances: [gettable], size: tiny, emoji: 🔏}
  - {name: foundation charter, description: "A strip of parchment with a broken knife tied to it as witness.", affordances: [gettable], size: small, emoji: 📜, text: "For my soul and my wife's, I give the valley, from the hoar thorn to the otter's pool, for ever. Who takes it away, let him lodge with Judas."}
  - {name: amethyst ring, description: "A heavy gold hoop, made wide enough to go over a glove.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: foot basin, description: "A shallow stone tank with a wooden bung, and a kneeling place worn beside it.", affordances: [], size: large, emoji: 🦶, properties: [source]}
  - {name: scallop hat, description: "Broad grey felt, with the brim pinned up in front by a shell.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: mash tun, description: "An oak vat bound with hazel hoops, with a bundle of twigs over the drain for a strainer.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Malt, soaked deep into the wood."}}
  - {name: mash oar, description: "A long paddle with a latticed blade. It is never washed, for the luck of the brew.", affordances: [gettable, weapon], size: medium, emoji: 🥄}
