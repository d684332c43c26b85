setting:
  name: Roman Town
  description: A prosperous town of the Roman Empire, with its forum, baths, arena and one rich family's house.
  entrance: Forum
  near: [roman-fort]
  keys:
    ring key: A stubby bronze key made to be worn on the finger, since a toga has no pockets.
    slide key: An iron shank with four teeth, which is lifted into the bolt and then drawn sideways.
    lion-headed key: The handle is a bronze lion with a ram's head in its jaws.
    porter's latch lifter: A curved iron rod as long as a forearm, on a greasy cord.
  doors:
    bronze-studded door: Tall and narrow, turning on pivots let into the threshold.
    folding door: Four latticed leaves of cypress wood, hooked together from the far side.
    red panelled door: A spray of laurel has been nailed over it, and a customer's complaint scratched beside it.
  themes:
    - ancient Rome
    - a Roman town
    - Pompeii the day before the eruption
    - Herculaneum
    - gladiators
    - the Colosseum on a day of games
    - a Roman villa
    - murder at the Roman baths
    - the Roman Forum
    - a plot to assassinate Caesar
    - the Ides of March
    - Rome under Nero
    - Saturnalia in a senator's household
    - a slave trying to buy her freedom in imperial Rome
    - Londinium, AD 120
    - the Roman Republic
    - togas, senators and poisoned figs
    - a detective story in first-century Ostia
    - a gladiator school in Capua
    - sword and sandal epic
    - a school trip back in time to meet the Romans
    - an election campaign in a provincial Roman city
    - a city in the shadow of Vesuvius, 79 AD
    - the fall of the Roman Empire
    - a patrician's dinner party
    - SPQR
    - Leptis Magna in its prime
    - bread and circuses
    - a haunted Roman domus
    - the emperor is coming to visit and the aqueduct has run dry
  loose:
    - a chariot racing stable at the Circus Maximus
    - early Christian catacombs
    - ancient Carthage
    - an Etruscan hill town
    - Constantinople under Justinian
    - Jerusalem in the time of Herod
    - the caravan city of Palmyra
    - a Byzantine hippodrome
locations:
  - name: Forum
    description: Two storeys of columns enclose a long square of white limestone, with upright slabs at the ends to keep out carts. The speaker's platform faces an equestrian statue, and every pier is painted with election notices in red.
    life: Men in togas stroll in knots, each trailed by dependants, while a crier tries to be heard above the sausage sellers.
    background: The paving was the gift of a fish sauce merchant, whose name runs across it in bronze letters a foot high.
    moods:
      abandoned: The bronze letters have been prised out of the paving, and grass spells the name.
      burnt: Grey ash lies in drifts against the plinths, and the upper columns have come down in rows.
      festive: It is Saturnalia, and masters and slaves in the same felt caps are dicing on the steps.
    scenery: {columns: "Brick underneath, with fluted stucco on top.", notices: "The muleteers support one candidate. All the late drinkers, it says, support the other.", slabs: "Their corners are scarred by the hubs of carts that tried."}
    indoors: false
    level: 0
    look: town
    tags: [forum, square, market, rome, roman, politics, plaza]
    neighbors: [Basilica, Temple of Jupiter, Paved Street, Colonnade, Public Baths]
    characters: [senator, magistrate, greek tutor, beggar]
    objects: [speaker's platform, equestrian statue, sundial, market stall, denarius, basket of figs]
  - name: Basilica
    description: The law court is a hall as high as five men, with an aisle down either side. At the far end a tribunal carries the magistrate's ivory chair. Gaming boards have been scratched all over the steps by people waiting to be heard.
    life: An advocate is in his second hour, and a row of hired listeners applauds on a signal.
    background: The town council meets here too. Its hundred members pay for their seats, and then for everything else.
    moods:
      abandoned: Pigeons line the cornice, and a lime burner has been breaking up the statues.
      night: Whispers carry the full length of the empty hall, from two figures behind a pillar.
      flooded: Wax tablets float among the pillars, their cases adjourned.
    scenery: {tribunal: "It is six feet high and has no stair in front, in case of disappointed parties.", aisle: "Money changers have chained their tables to the wall.", steps: "One board is labelled HUNT, BATHE, PLAY, LAUGH."}
    indoors: true
    level: 0
    look: marble
    tags: [basilica, court, senate, curia, law, council, trial]
    neighbors: [Forum, Colonnade]
    characters: [magistrate, senator, greek tutor]
    objects: [ivory chair, water clock, scroll case, fasces, wax tablet, stylus]
  - name: Temple of Jupiter
    description: Behind a deep porch lies a windowless room, built for one occupant. The statue of Jupiter sits with his head among the roof beams, and a bronze tripod stands between his feet. Captured shields hang along the walls.
    life: Incense drifts in from the steps, where a piper is playing to drown any unlucky word.
    background: If one syllable of a sacrifice goes wrong it is begun again, with another ox. Citizens leave their wills here for safety.
    moods:
      abandoned: The gold has been stripped from the god, leaving a timber frame with a marble face.
      haunted: Blood beads on the shields, and they begin to tap against the wall.
      festive: A white ox with gilded horns is being coaxed towards the steps.
    scenery: {porch: "Its columns are hung with thank-you notices.", shields: "They were taken from a people who now supply the town's best lawyers.", beams: "Cedar, with spikes along them to keep birds off the god."}
    indoors: true
    level: 0
    look: marble
    tags: [temple, jupiter, gods, altar, sacrifice, capitol, religion]
    neighbors: [Forum, Colonnade]
    characters: [priestess, senator, magistrate]
    objects: [statue of Jupiter, bronze tripod, libation dish, sealed will, incense, laurel wreath]
  - name: Public Baths
    description: A ribbed vault curves over the plunge pool, grooved so that drips run down to the sides. Black dolphins chase each other across the mosaic floor. Along one wall is a row of niches for clothes, above a massage table.
    life: Through the steam come slaps, splashes and the yelps of a man having his armpits plucked.
    background: Women have the morning and men the afternoon, for the smallest coin there is. More business is settled here than in the forum.
    moods:
      abandoned: Frogs have the pool, and the mosaic is coming up in handfuls.
      flooded: The drain has backed up, and wooden clogs sail from room to room.
      haunted: Wet footprints leave the pool and go from niche to niche, searching.
    scenery: {dolphins: "The artist had evidently had one described to him.", niches: "Each has a little picture over it, to help you remember which was yours.", vault: "Stucco cupids, furred with damp."}
    indoors: true
    level: 0
    look: tile
    tags: [baths, bathhouse, thermae, caldarium, pool, spa, steam]
    neighbors: [Forum, Hypocaust, Paved Street, Aqueduct]
    characters: [bath attendant, senator, gladiator, pale bather]
    objects: [plunge pool, massage table, strigil, oil flask, bath clogs, sponge on a stick]
  - name: Hypocaust
    description: Hundreds of little pillars of stacked tile hold up the floor of the baths, leaving room to crawl. Soot lies on everything like fur. At one side is the arch of the furnace, with a lead boiler seated over it.
    life: Hot air leans on your face, and heels thud just overhead.
    background: It eats a cartload of wood a day. The flues are swept by children, in the one week of the year when it is let go cold.
    moods:
      abandoned: Foxes have denned among the pillars, and part of the floor above has come in.
      flooded: Black water has put out the fire, and stands within a hand of the roof.
      haunted: Something is crawling parallel with you, two rows of pillars away.
    scenery: {pillars: "One tile has a dog's pawprint in it, made while it was drying.", soot: "A trail has been dragged through it, towards the far corner.", boiler: "Its outside is stamped with scallop shells that were never going to be seen."}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [hypocaust, furnace, underfloor, boiler room, crawlspace, tunnel]
    neighbors: [Public Baths, Cellar]
    characters: [stoker, pale bather, rat]
    objects: [furnace, curse tablet, ash rake, bundle of firewood, signet ring, oil lamp]
  - name: Amphitheatre
    description: An oval of sand lies at the bottom of thirty tiers of seats, ringed by a wall too smooth to climb. A beast cage is set into the wall opposite the sponsor's box. Masts for the awning stand round the rim.
    life: Attendants are raking the arena, and early comers are putting down cushions.
    background: The games were once banned here for ten years, after a riot with visitors from the next town. Most fights end with both men alive, as they are expensive.
    moods:
      abandoned: Wild figs have split the tiers, and sheep have left paths along them.
      festive: Twenty thousand people are on their feet, and scented water is falling on them in a mist.
      night: Moonlight fills the bowl, and a low cough comes from behind the bars.
    scenery: {sand: "It is white on top, and brown a few inches down.", seats: "Lines cut in the stone allow each person sixteen inches.", box: "It has a marble rail, with a worn place where thumbs are shown.", masts: "They are worked by retired sailors."}
    indoors: false
    level: 0
    look: desert
    tags: [amphitheatre, arena, colosseum, games, gladiators, circus, fight]
    neighbors: [Gladiator School, Paved Street, Colonnade]
    characters: [gladiator, lion, magistrate]
    objects: [beast cage, trident, weighted net, games notice, palm branch]
  - name: Gladiator School
    description: Cells with no windows open on a gravelled yard. A practice post stands in the middle, hacked to a waist, and an armour chest is bolted down under the portico. The plaster is scratched with small fighting figures and their scores.
    life: Wood clacks on wood, to a count that never varies.
    background: The men are fed on barley and beans, to put a layer of fat over what matters. They subscribe to a club that pays for their tombstones.
    moods:
      abandoned: The cell doors hang open, and leg irons have rusted into the gravel.
      night: Tomorrow's fighters have been given a banquet, and few of them are eating it.
      burnt: The gallery has fallen into the yard, and the doors have been broken from the inside.
    scenery: {cells: "Each holds two men, who may be drawn against each other.", figures: "Under one is written FOUGHT 13, WON 12, with nothing after it.", portico: "Its columns are red to shoulder height, so as not to show marks."}
    indoors: false
    level: 0
    look: camp
    tags: [ludus, gladiators, barracks, training, school, slaves]
    neighbors: [Amphitheatre, Paved Street]
    characters: [gladiator, gladiator trainer, healer]
    objects: [practice post, armour chest, wooden sword, gladiator's helmet, bandage, bowl of stew]
  - name: Tavern
    description: The whole front is open to the street, apart from an L-shaped counter faced with scraps of coloured marble. Amphorae lean in the corner on their points. A price list is painted on the wall between a hen and two dead ducks.
    life: Carters are eating on their feet, and dice rattle in the back, where they are illegal.
    background: Hardly anyone in the upstairs flats has a stove, so this is the street's kitchen.
    moods:
      abandoned: The shutters are still in their groove, and snails have colonised the counter.
      night: One lamp hangs over the last four drinkers, who have reached the stage of singing.
      burnt: The jars have cracked in the counter, and the day's takings have fused into a lump.
    scenery: {amphorae: "Each has its shipper and year on the neck. One has been relabelled.", hen: "She is painted life size, and looks as if she knows.", ducks: "They hang head down, ready for plucking."}
    indoors: true
    level: 0
    look: brick
    tags: [tavern, thermopolium, popina, wine shop, inn, bar, food]
    neighbors: [Paved Street, Bakery, Store Room]
    characters: [tavern keeper, gladiator trainer, stoker]
    objects: [counter, price list, jug of wine, fish sauce, dice, stool, oil lamp]
  - name: Bakery
    description: A donkey mill of grey lava stands like a great hourglass in a circle of worn paving. Beyond it the bread oven fills the end wall. Flour has got into the brickwork and made it pale.
    life: Stone grumbles on stone, and loaves are being slid out eight at a time.
    background: Households send their own dough to be baked, stamped with a name. The mill animals get a day off in June, with garlands.
    moods:
      abandoned: Eighty loaves are still in the oven, as black and light as charcoal.
      night: This is the busiest hour, and the only lit doorway in the street.
    scenery: {paving: "Hooves have polished a perfect ring.", brickwork: "A plaque over the oven says HERE LIVES HAPPINESS."}
    indoors: true
    level: 0
    look: brick
    tags: [bakery, baker, bread, mill, oven, shop]
    neighbors: [Paved Street, Tavern, Store Room]
    characters: [baker, servant, child]
    objects: [donkey mill, bread oven, round loaf, bread stamp, bag of grain]
  - name: Atrium
    description: The roof slopes inward to a square opening, above a shallow marble basin. Wax masks of ancestors look out of cupboards along the red walls. The household shrine has one corner, and an iron-bound strongbox stands where callers cannot miss it.
    life: Clients in their one good toga wait in order of rank to say good morning.
    background: The street door stands open all day, so that passers-by can see how many are waiting. At funerals, actors wear the masks and walk ahead of the body.
    moods:
      abandoned: Roof tiles fill the basin, and the masks have sagged in the summers.
      haunted: The cupboards are all open, and the eyeholes of the masks are not empty.
      festive: A bride is being lifted over the threshold, in a hail of walnuts.
    scenery: {masks: "The same ears recur for two hundred years.", basin: "It drains to a cistern under the floor.", walls: "The red is cinnabar, and the painter was watched while he used it."}
    indoors: true
    level: 0
    look: marble
    tags: [atrium, villa, domus, house, hall, mansion, patrician]
    neighbors: [Paved Street, Triclinium, Peristyle Garden, Sleeping Room]
    characters: [matron, senator, servant, dog]
    objects: [household shrine, strongbox, dog mosaic, toga, wax tablet, oil lamp]
  - name: Triclinium
    description: Three dining couches are set round a citrus-wood table, leaving the fourth side free for service. The frescoes pretend that the walls are a view of the sea. The floor is a mosaic of fishbones and nutshells, as though never swept.
    life: Slaves are plumping cushions and arguing in whispers about who is to lie where.
    background: Nine is the proper number for dinner. The wine gets worse from the top couch to the bottom, and the guests know it.
    moods:
      abandoned: Damp has lifted the painted sea, and it is coming off in flakes.
      festive: A roast boar has just been cut open, and thrushes are flying round the ceiling.
      night: The lamps are guttering over spilled wine, and one guest has not been collected.
    scenery: {frescoes: "Villas line the shore, each slightly smaller than the host's.", floor: "In one corner a mosaic mouse is approaching a mosaic walnut."}
    indoors: true
    level: 0
    look: tile
    tags: [dining room, triclinium, banquet, feast, villa, dinner]
    neighbors: [Atrium, Peristyle Garden, Cookhouse]
    characters: [matron, senator, servant]
    objects: [dining couches, citrus-wood table, stuffed dormice, silver goblet, fish sauce, poison phial]
  - name: Peristyle Garden
    description: A roofed walk goes round four beds edged with box. In the centre a bronze faun tips a wineskin over a fish pond, and marble discs hang between the columns, carved with a different face on each side.
    life: Water tinkles, doves shuffle on the tiles, and a child is reciting verbs.
    background: The fountain is on the public supply, by a pipe somewhat wider than the one that is paid for.
    moods:
      abandoned: Roses have pulled down the gutter, and the faun stands chest deep in acanthus.
      night: A nightingale is singing, and a note is being pushed under a flowerpot.
      burnt: Pumice and cinders have filled the beds level with the walk.
    scenery: {box: "It was planted to form the owner's initials.", discs: "Comedy turns slowly into tragedy, and back.", columns: "Heights of children are scratched on one, with the consuls for each year."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, peristyle, courtyard, villa, fountain, roses]
    neighbors: [Atrium, Triclinium, Cookhouse]
    characters: [matron, greek tutor, child]
    objects: [bronze faun, fish pond, book of poems, stola, basket of figs, hairpin]
  - name: Aqueduct
    description: The last of two hundred arches brings the channel to a round settling tank, high above the rooftops. A sluice gate divides the flow among three lead mains. Lime has dribbled from the joints and set like candle wax.
    life: The water arrives with a smooth, heavy rush that can be felt through the feet.
    background: It falls one foot in every three thousand. In a drought the private houses are cut off first, then the baths, and the street fountains last.
    moods:
      abandoned: The channel is dry, and a shepherd's path runs along the bottom.
      flooded: The tank is brimming over, and a waterfall hangs from the arches.
    scenery: {arches: "Stones stick out where the scaffolding rested.", mains: "One has a small, neat, unofficial branch.", lime: "It has a layer for every year, like a tree."}
    indoors: false
    level: 1
    look: town
    tags: [aqueduct, water, arches, reservoir, engineering, cistern]
    neighbors: [Public Baths, Paved Street, Gate]
    characters: [water engineer, water carrier, wild bird]
    objects: [sluice gate, bronze nozzle, plumb line, wooden bucket, coil of rope]
  - name: Paved Street
    filler: true
    description: Two ruts run through blocks of black basalt, between kerbs as high as a knee. At the corner, three raised stones let walkers cross dry beside a street fountain.
    life: A litter sways past at shoulder height, with its curtains drawn.
    background: Carts are forbidden until dusk, and so the town gets no sleep.
    moods: {abandoned: "Balconies have dropped into the roadway, and poppies follow the ruts."}
    scenery: {ruts: "They pass exactly between the crossing stones.", kerbs: "Holes are bored through the edge for tying up mules."}
    indoors: false
    level: 0
    look: town
    tags: [street, road, via, shops, insula]
    neighbors: [Forum, Tavern, Atrium, Gate, Burial Ground]
    characters: [water carrier, dog]
    objects: [street fountain, graffiti]
  - name: Colonnade
    filler: true
    description: A long portico shelters a row of lock-up shops, each one room deep. Grooves in the thresholds take the shutters.
    life: A school is being held behind a curtain, in competition with a coppersmith.
    background: It was put up by a priestess out of her own money, as every tenth column mentions.
    moods: {abandoned: "The columns have fallen all one way, and lie in slices."}
    scenery: {shops: "The signs show a goat, a boot and a set of teeth.", thresholds: "One says WELCOME, PROFIT in white pebbles."}
    indoors: false
    level: 0
    look: town
    tags: [colonnade, portico, arcade, shops, columns]
    neighbors: [Forum, Basilica, Amphitheatre]
    characters: [trader, greek tutor]
    objects: [games notice, denarius]
characters:
  - name: senator
    description: A heavy, close-shaven man whose left arm is permanently occupied in holding up his toga.
    persona: I have come down from Rome for my health, which would have suffered had I stayed. I have outlived three emperors by having no opinion until the afternoon. Walk with me, and look as if we were discussing oysters.
    topics: {emperor: "A god among men. Who is that behind the pillar?", senate: "We are consulted on everything, shortly after it has happened.", will: "I have left half to the emperor, in the hope that my wife may keep the rest."}
    emoji: 🏛️
    carrying: [scroll of names]
    wearing: [toga, signet ring]
  - name: magistrate
    description: A brisk, anxious man in a purple-bordered toga, hoarse from greeting voters by name.
    persona: I answer for the drains, the weights and the public peace. My year of office has cost me two farms so far. They won't remember the drains, but they will remember if the lion is a poor one.
    topics: {election: "I have the bakers and the fullers. The goldsmiths are being coy.", games: "Twenty pairs, a hunt and awnings. I lie awake adding it up.", law: "You must bring the accused here yourself. We don't fetch."}
    emoji: ⚖️
    carrying: [wax tablet, stylus]
  - name: matron
    description: A composed woman of forty beneath a cliff of pinned curls, which took two slaves the whole of the first hour.
    persona: I have borne three children, so the law lets me sign for myself. I own the brickworks and my husband owns the ancestors. My tombstone will say that I worked in wool.
    topics: {husband: "He has been receiving letters, and burning them.", dinner: "Eight have accepted, and two of those are suing each other.", slaves: "I free one each birthday. It keeps the others attentive."}
    emoji: 👩
    carrying: [hairpin]
    wearing: [stola, gold earring]
  - name: gladiator
    description: A thickset Thracian, well padded with fat, whose right arm is scarred everywhere that the guard doesn't reach.
    persona: I have had nineteen fights, and been let off in three. Girls write my name on walls, and I may not be buried near decent people. Two more years and they hand me the wooden sword for good.
    topics: {arena: "You can't see much in the helmet. I go by his feet.", freedom: "I'll keep bees. I have told everyone, so I shall have to.", opponent: "He has the bed over mine. He's been very quiet this week."}
    emoji: ⚔️
    wearing: [gladiator's helmet]
    wielding: [curved sword]
  - name: gladiator trainer
    description: A one-eyed freedman with a long cane, who looks at your shoulders and names a price under his breath.
    persona: I hire them out by the day, and charge fifty times that if they aren't returned. It takes three years to teach a man to bleed without harm. The gentry won't dine with me, but they all come round the back to look.
    topics: {training: "Double-weight weapons, and the post until dark.", betting: "I never bet. My sister is very lucky, however.", lion: "Bought as a man-eater, and frightened of trumpets."}
    emoji: 🦯
    carrying: [denarius]
    wielding: [wooden sword]
  - name: priestess
    description: A tall woman with bands of red and white wool round her hair, and her mantle drawn up over them.
    persona: The gods don't ask to be loved, only paid on the right day. I have the calendar by heart, including the mornings on which nothing may be begun. This month the signs have been consistently poor.
    topics: {omens: "The wells are low, the dogs have left, and the last liver had no lobe.", sacrifice: "The god has the smoke and the bones. The rest is sold at the side door.", jupiter: "Best and Greatest, or by whatever name he prefers. We always add that."}
    emoji: 🕊️
    carrying: [libation dish, incense]
  - name: tavern keeper
    description: A Syrian woman with a ladle through her belt and her sleeves tied behind her neck.
    persona: I mix it three of water to one of wine, and four after dark. I bought myself, then this counter, then my mother. Fight if you must, but do it in the road.
    topics: {wine: "One coin for wine, two for better, four for Falernian. It's a very adaptable jar.", dice: "Those are for counting the olives.", customers: "The senator's doorman has started paying in silver."}
    emoji: 🍷
    stays: [night]
    carrying: [jug of wine, dice]
  - name: baker
    description: A floury woman with a cough, her hair bound up in a cloth and a burn across each wrist.
    persona: I start when the town goes to bed. My loaves are weighed by the magistrate, and they are heavy when he comes. If the grain ships are late, mine is the first door that gets kicked in.
    topics: {bread: "White for the atrium, brown for the street, and bran for dogs and philosophers.", mill: "We blindfold the donkey. He believes he has been to Gaul.", grain: "African, and up again this week."}
    emoji: 🥖
    stays: [night]
    carrying: [round loaf, bread stamp]
  - name: bath attendant
    description: A pink, puckered woman on wooden clogs, with a towel over each shoulder.
    persona: It goes oil, warm room, hot room, scrape and cold plunge. For a copper I watch your clothes, and without one I watch them go. I have seen the whole council naked and I don't know why we obey them.
    topics: {baths: "Come early. We change the water at night.", thieves: "They arrive in a bad cloak and leave in a good one.", clothes: "One niche has had the same tunic in it since the Ides."}
    emoji: 🧖
    carrying: [strigil, oil flask]
    wearing: [bath clogs]
  - name: stoker
    description: A wiry British slave, black with soot except where the sweat has run.
    persona: I have heated these baths for eleven years and never been in them. The flues bring down every word that's said in the hot room. Where I come from it rains, and I dream about it.
    topics: {furnace: "Ash wood for heat. Olive smokes, and they complain.", voices: "Two men, every day at the ninth hour. They talk about a date in March.", drain: "Rings come down it. The heat loosens the glue, and the stones drop out."}
    emoji: 🔥
    stays: [night]
    carrying: [ash rake]
  - name: greek tutor
    description: A bearded man in a threadbare mantle, with ink on his lip and a look of long endurance.
    persona: I studied eight years at Athens, and cost slightly less than the cook. I teach Homer to a boy who wishes to be a charioteer. I also write the master's poems, and am required to admire them.
    topics: {romans: "Excellent plumbers.", poems: "The third one contains a message, if you take the first letters.", pupil: "He knows the pedigree of every horse in the Greens, so it isn't his memory."}
    emoji: 📜
    carrying: [book of poems, stylus]
  - name: water engineer
    description: A weathered ex-soldier with wet knees and the blue gum line of a man who works with lead.
    persona: I have walked every mile of the channel, inside, bent double. More goes in at the hills than comes out at the town, and I mean to know where. You can keep your pyramids, which do nothing.
    topics: {aqueduct: "Thirty-one miles, and it gets here in a day and a night.", pipes: "Every nozzle is stamped with its size. Then they go at it with a file.", smell: "Sulphur, since the last tremor. I don't care for it."}
    emoji: 📐
    carrying: [plumb line, bronze nozzle]
  - name: lion
    description: A rangy African lion with a rubbed mane, lying with his chin on a chain.
    persona: I was a long time in a box on the sea. I have not been fed for two days. I would like the noise to stop.
    speaks: false
    emoji: 🦁
    carrying: []
  - name: pale bather
    description: A stout, colourless man in a towel, dripping steadily on to a floor that stays dry.
    persona: I dozed off in the hot room, and the door was wedged. I can't go home until I find my clothes. My nephew was most attentive that day, and held my ring for me.
    topics: {nephew: "He has my house now. He has painted it.", ring: "He dropped it down the drain in his hurry. It would prove everything.", funeral: "There was none. They gave out that I had gone to Sicily."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [strigil]
objects:
  - {name: speaker's platform, description: "A stone stage at head height, its front pocked by things thrown at it.", affordances: [], size: huge, emoji: 🏛️}
  - {name: equestrian statue, description: "An emperor in bronze, with one arm out. The head is newer than the body, and a size too small.", affordances: [], size: huge, emoji: 🐎, text: "TO THE FATHER OF HIS COUNTRY, BY DECREE OF THE COUNCIL. The name has been chiselled out and recut."}
  - {name: sundial, description: "A scooped marble block, looted from Sicily and therefore wrong here.", affordances: [], size: large, emoji: 🕰️}
  - {name: denarius, description: "A silver coin with a thick-necked profile on it. It is a labourer's pay for a day.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: basket of figs, description: "Purple figs on their own leaves, splitting at the base.", affordances: [gettable, food], size: small, emoji: 🧺, fresh: true}
  - {name: ivory chair, description: "A folding stool with curved legs and no back, so that justice shall not dawdle.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: water clock, description: "A bronze pot with a pinhole, for timing speeches. There are traces of wax in the hole.", affordances: [gettable], size: medium, emoji: ⏳, properties: [vessel]}
  - {name: scroll case, description: "A leather drum with a lid and a lock, in which rolls stand on end with their labels up.", affordances: [gettable, container], size: medium, emoji: 🗄️, contents: [scroll of names, sealed will, book of poems], properties: [openable]}
  - {name: fasces, description: "Birch rods strapped in a bundle with red leather, to be carried before a magistrate as a hint.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: wax tablet, description: "Two hinged boards, hollowed and filled with black wax.", affordances: [gettable], size: small, emoji: 📔, text: "Received, 1,450 sesterces, on the security of two boys and a mule. If not repaid by the Kalends, the mule to be sold first."}
  - {name: stylus, description: "A bronze spike, flattened at the other end for second thoughts.", affordances: [gettable, weapon], size: tiny, emoji: 🖊️}
  - {name: scroll of names, description: "A short roll of papyrus with no label and no signature.", affordances: [gettable], size: small, emoji: 📜, text: "Eleven names, of good family. Seven have a dot beside them, and one has been sponged out."}
  - {name: statue of Jupiter, description: "Three times life size, with a gilt thunderbolt in his fist and vermilion on his face.", affordances: [], size: huge, emoji: ⚡}
  - {name: bronze tripod, description: "A fire pan on three goat's legs, crusted with burnt wine and meal.", affordances: [surface], size: large, emoji: 🔥, contents: [incense, libation dish]}
  - {name: libation dish, description: "A shallow silver saucer, with a dimple underneath for the middle finger.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: sealed will, description: "Three tablets threaded together, with the seals of seven witnesses down the cord.", affordances: [gettable], size: small, emoji: 📜, text: "Let my daughter be heir. Let my cook be free. To my nephew I leave four sesterces, to buy a rope."}
  - {name: laurel wreath, description: "Gilded leaves wired to a hoop, sized to cover a receding hairline.", affordances: [gettable, wearable], size: small, emoji: 🌿}
  - {name: plunge pool, description: "Marble steps go down on all sides, under a spout shaped like a lion's mouth.", affordances: [], size: huge, emoji: 🛁, properties: [source]}
  - {name: massage table, description: "A stone slab that has drunk so much oil that it looks like cheese.", affordances: [surface], size: large, emoji: 🛏️, contents: [strigil, oil flask], properties: [seat]}
  - {name: strigil, description: "A hooked bronze scraper, channelled to carry off oil, sweat and dirt together.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: oil flask, description: "A ball of green glass on a wrist chain, with two handles like tiny dolphins.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {vessel: true, smell: "Olive oil and marjoram."}}
  - {name: bath clogs, description: "Thick wooden soles, scorched underneath by the floor of the hot room.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: sponge on a stick, description: "It belongs in the public latrine, and is for the use of all. Mind which end you take.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: furnace, description: "A brick tunnel long enough to take whole trunks, its sides run to green glass.", affordances: [], size: huge, emoji: 🔥}
  - {name: curse tablet, description: "A scrap of sheet lead, written backwards, rolled up and pierced with a nail.", affordances: [gettable], size: tiny, emoji: 🪧, text: "Whoever took my hooded cloak, man or woman, slave or free, let him not sleep nor make water until he brings it to the temple."}
  - {name: ash rake, description: "An iron hoe on a pole that has been burnt shorter year by year.", affordances: [gettable, weapon], size: medium, emoji: 🧹}
  - {name: signet ring, description: "Heavy gold, set with a carnelian on which a sphinx is cut in reverse.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: beast cage, description: "Oak and iron, with a door that is hauled up from a safe place above.", affordances: [container], size: huge, emoji: ⛓️, contents: [dried meat, sandals], properties: {openable: true, smell: "Cat, on an enormous scale."}}
  - {name: trident, description: "A tuna fisherman's fork, with the barbs filed off so that it comes out again.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: weighted net, description: "Tarred mesh with lead round the hem, and a cord to the wrist for a second try.", affordances: [gettable, weapon], size: medium, emoji: 🕸️}
  - {name: games notice, description: "A whitened board, lettered in tall red capitals by a professional.", affordances: [], size: large, emoji: 🪧, text: "TWENTY PAIRS will fight on the fourth day before the Ides, weather permitting. A BEAST HUNT. AWNINGS. Painted by Celer, alone, by moonlight."}
  - {name: palm branch, description: "A dry frond tied with ribbon, for the winner to run round with.", affordances: [gettable], size: medium, emoji: 🌴}
  - {name: practice post, description: "Six feet of oak, with a head, ribs and knees marked on it in paint.", affordances: [], size: large, emoji: 🪵}
  - {name: armour chest, description: "It has two locks, and is opened only on the morning of a show.", affordances: [container], size: large, emoji: 🧰, contents: [gladiator's helmet, curved sword, weighted net], properties: [openable]}
  - {name: wooden sword, description: "Blunt ash, cored with lead. A finer one is given to a man on the day he is freed.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: gladiator's helmet, description: "Broad-brimmed bronze with a griffin on the crest, and a grating in place of a face.", affordances: [gettable, wearable], size: medium, emoji: ⛑️}
  - {name: curved sword, description: "A short blade with a bend in it, for reaching round a shield.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: counter, description: "Four big jars are sunk to their lips in the top, for lentils, stew and whatever is left of both.", affordances: [surface], size: large, emoji: 🍲, contents: [clay cup, round loaf, denarius]}
  - {name: price list, description: "Black brushwork, with a little picture of each jug for those who can't read.", affordances: [], size: large, emoji: 🪧, text: "Wine, 1 as. Better wine, 2. Falernian, 4. Bread, 1. Hay for the mule, 2. No credit to gladiators."}
  - {name: fish sauce, description: "A slim jar of garum, drawn off from mackerel guts after three months in the sun.", affordances: [gettable, food], size: small, emoji: 🐟, article: some, properties: {smell: "Low tide, with a savoury finish."}}
  - {name: donkey mill, description: "One hollow stone turns on a solid cone, pushed round by a beam with a collar on it.", affordances: [], size: huge, emoji: 🫏}
  - {name: bread oven, description: "A brick dome with an iron door, and a bowl let into the ledge for wetting the crusts.", affordances: [container], size: huge, emoji: 🧱, contents: [round loaf, bread stamp], properties: [openable]}
  - {name: round loaf, description: "Scored into eight wedges, with a string baked round its waist to carry it by.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: bread stamp, description: "A bronze plate in the shape of a foot, with a ring on the back.", affordances: [gettable], size: tiny, emoji: 🔖, text: "In mirror writing: MADE BY FELICULA. PUT IT DOWN."}
  - {name: household shrine, description: "A toy temple, in which two bronze youths dance above a painted snake.", affordances: [surface], size: large, emoji: 🐍, contents: [incense, oil lamp]}
  - {name: strongbox, description: "Oak plated with iron, and fixed to the floor by a rod through the bottom.", affordances: [container], size: large, emoji: 🧰, contents: [denarius, silver goblet, signet ring, sealed will], properties: [openable]}
  - {name: dog mosaic, description: "A black hound in a red collar, crouching at the end of its chain just inside the door.", affordances: [], size: large, emoji: 🐕, text: "CAVE CANEM. Beware of the dog."}
  - {name: toga, description: "Eighteen feet of chalked white wool. It takes a helper to put on, and stays up by deportment alone.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: stola, description: "A married woman's long gown, sea green, hung from the shoulders on plaited straps.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: dining couches, description: "Each slopes up towards the table and takes three people, lying on their left elbows.", affordances: [], size: huge, emoji: 🛋️, article: some, properties: [seat]}
  - {name: citrus-wood table, description: "One round slice of African timber, grained like a peacock's tail. It cost as much as a farm.", affordances: [surface], size: large, emoji: 🍽️, contents: [silver goblet, stuffed dormice, basket of figs]}
  - {name: stuffed dormice, description: "Fattened in a jar, filled with pork, and rolled in honey and poppy seed.", affordances: [gettable, food], size: small, emoji: 🍢, article: some, fresh: true}
  - {name: silver goblet, description: "Skeletons of famous philosophers dance round the outside, in high relief.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel], text: "Enjoy it while you can. Tomorrow is uncertain."}
  - {name: poison phial, description: "A blue glass teardrop that would pass for scent. It is two-thirds full.", affordances: [gettable], size: tiny, emoji: 🧪, properties: {smell: "Mice and parsnips."}}
  - {name: bronze faun, description: "He is drunk, green and three feet high, with a lead pipe running up one leg.", affordances: [], size: large, emoji: ⛲}
  - {name: fish pond, description: "Painted blue inside, with jars let into the walls for eels to lie in.", affordances: [], size: huge, emoji: 🐟, properties: [source]}
  - {name: book of poems, description: "A slim papyrus roll on an ivory rod, its ends smoothed with pumice.", affordances: [gettable], size: small, emoji: 📜, text: "You ask why I never send you my verses, Pontilius. It is for fear that you would send me yours."}
  - {name: hairpin, description: "Six inches of ivory, topped with a tiny hand holding a pomegranate.", affordances: [gettable, wearable], size: tiny, emoji: 📍}
  - {name: sluice gate, description: "An oak board in bronze runners, raised by leaning on a long bar.", affordances: [], size: large, emoji: 🚰, properties: [lever, source]}
  - {name: bronze nozzle, description: "An official fitting, stamped with its bore. The inside has been filed bright.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: plumb line, description: "A bronze acorn on a waxed cord, wound round a bone.", affordances: [gettable], size: tiny, emoji: 📐}
  - {name: street fountain, description: "Four slabs clamped with iron. Drinkers leaning on the rim have worn a hollow for the hand.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: graffiti, description: "Scratched with nails and charcoal, in many hands, as high as an arm can reach.", affordances: [], size: large, emoji: ✍️, article: some, text: "Successus loves Iris, and she doesn't care. On the nineteenth I made bread. I wonder, wall, that you stand up under so much rubbish."}
