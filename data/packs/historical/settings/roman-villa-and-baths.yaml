setting:
  name: Roman Villa and Baths
  description: A rich Roman family's country house, with its farm and a full suite of baths.
  entrance: Villa Porch
  near: [roman-town, roman-fort, celtic-hillfort]
  keys:
    ring key: A bronze finger ring with a tiny set of wards standing out from it.
    slide key: Shaped like a bent comb. It is pushed up and then along.
    lion-headed key: The iron shank comes out of a bronze lion's mouth.
    steward's key: Sticky with grape must, and tagged with a strip of lead.
  doors:
    folding door: Three leaves of cypress wood, turning on pivots in the marble sill.
    bronze-studded door: A sliver of wolf's bone is nailed above the latch for luck.
    lattice door: Crossed slats make a pattern of stars, through which a slave can see if he is wanted.
  themes: [a Roman villa, Roman baths, a Roman bathhouse, a senator's country estate, a villa near Pompeii on the day of the eruption, murder at a Roman dinner party, a Romano-British villa, the thermae, a villa on the Bay of Naples, the Baths of Caracalla, a slave in a Roman household, Saturnalia at a rich man's house, an emperor's retreat on Capri, the hot springs of Aquae Sulis, a Roman banquet, a patrician family and a disputed will, mosaics and hypocausts, an ancient Roman vineyard and olive farm, a philosopher's library at Herculaneum, the last Romans in Britain, a plot hatched in the steam room, a Roman matron's household, a villa in Roman Gaul, an ancient spa, a freedman's vulgar feast, a Roman domus, a poet exiled to the country, Hadrian's villa, a Roman wedding, an olive estate in Roman Africa]
  loose: [an Etruscan noble's house, a Byzantine mansion, a Carthaginian estate, a Hellenistic palace, a Minoan palace, a healing sanctuary of Asclepius, the House of the Vestals, a Herodian desert palace, a Roman fish sauce works, a Roman posting station, an Ostrogothic king's residence, a philosophers' garden school]
locations:
  - name: Villa Porch
    description: An avenue of cypresses ends at two stuccoed columns and a pair of tall doors. A dog mosaic fills the threshold. Masonry benches run along the wall on either side, and a mounting block stands at the edge of the gravel.
    life: Tenants wait on the benches with hens and grievances on their laps.
    background: The estate began as twelve acres given to a veteran. Five generations have bought out the neighbours.
    moods: {abandoned: "One door has fallen outwards, and a fig tree stands in the gap.", festive: "The doorposts are bound with wool and laurel and rubbed with fat.", snowbound: "Snow has bent the cypresses open like brushes."}
    scenery: {cypresses: "Planted at a daughter's birth, to be felled for her dowry.", columns: "Brick, where a cart has knocked the marble finish off.", benches: "The end nearest the door is the most worn."}
    indoors: false
    look: garden
    tags: [porch, entrance, vestibule, villa, roman, estate]
    neighbors: [Atrium, Press Room, Exercise Yard, Track, Fields]
    characters: [steward, dog, mosaic maker]
    objects: [dog mosaic, litter, bronze lantern, walking staff, broom]
  - name: Atrium
    description: The roof slopes inwards to a square opening above a marble rain pool. Wax faces look out of little cupboards along the red walls. The household shrine has one corner, and an iron-plated money chest is bolted to a plinth in another.
    life: Reflections wobble on the ceiling, and bare feet hurry by behind the curtains.
    background: At a family funeral, actors wear the wax faces and ride ahead of the body. The door is left open all day, to show that there is nothing to hide.
    moods: {abandoned: "The pool is thick with leaves, and frogs have moved in.", haunted: "One of the little cupboards is empty, and its owner is standing by the pool.", burnt: "The ancestors have run down the wall."}
    scenery: {faces: "Six men with the same ears. Painted lines show who begat whom.", opening: "Clay wolves' heads spout from its corners.", walls: "Cinnabar, waxed and polished, and charged for separately."}
    indoors: true
    look: marble
    tags: [atrium, hall, reception, shrine, ancestors, domus]
    neighbors: [Villa Porch, Study, Peristyle Garden, Lady's Chamber, Weaving Room]
    characters: [senator, matron, steward, restless shade]
    objects: [rain pool, household shrine, money chest, toga, oil lamp]
  - name: Study
    description: Pigeonholes cover two walls, with a title tag dangling from each. A citrus wood table stands on one ivory leg, and a bronze philosopher frowns from a pillar. A sliding screen closes the room off without keeping anything out.
    life: A fly circles, and the water clock lets fall another drop.
    background: The Greek books are on one side and the Latin on the other. They were acquired with a province.
    moods: {abandoned: "Bookworms have left a little heap of dust in each hole.", burnt: "The scrolls lie in their places like sticks of charcoal.", night: "The master's lamp is already lit, hours before dawn."}
    scenery: {pigeonholes: "Rubbed with cedar oil against worm.", philosopher: "Sold as one Stoic, though the dealer had him down earlier as another.", screen: "There is a smudge on it at the height of an ear."}
    indoors: true
    look: marble
    tags: [study, tablinum, library, office, scrolls, books]
    neighbors: [Atrium, Peristyle Garden]
    characters: [senator, Greek tutor, daughter of the house]
    objects: [citrus wood table, scroll case, water clock, estate accounts, signet ring]
  - name: Peristyle Garden
    description: A colonnade surrounds beds of box and oleander, with marble discs hung between the columns. A faun fountain stands at the head of a narrow canal. The far wall is painted with more garden, including birds that could not live here.
    life: Water trickles, and the discs turn slowly on their chains.
    background: Ten circuits make a mile, and there is a notice to say so. The box is clipped to spell the gardener's name.
    moods: {abandoned: "Acanthus has swallowed the paths, and only the painted garden is still in order.", night: "Lamps float in the canal, and a nightingale is at work.", snowbound: "The faun has a beard of ice."}
    scenery: {discs: "A tragic mask on one side and a comic on the other.", canal: "The family calls it the Nile.", birds: "A real beak has chipped the painted cherries."}
    indoors: false
    look: garden
    tags: [peristyle, garden, courtyard, colonnade, fountain, statues]
    neighbors: [Atrium, Study, Dining Room, Covered Walk, Kitchen Garden]
    characters: [daughter of the house, Greek tutor, peacock]
    objects: [faun fountain, sundial, knucklebones, figs, lyre]
  - name: Dining Room
    description: Three sloping couches are set round a small table, in a room painted black so as not to show the soot. The floor is a mosaic of fish bones and nutshells. A bronze wine warmer stands beside the dining couch of honour.
    life: Cushions are being plumped, and a smell of fish sauce and roses comes in ahead of the food.
    background: Guests should be no fewer than the Graces and no more than the Muses. The wine gets worse from couch to couch.
    moods: {abandoned: "Real bones, left by owls, lie among the mosaic ones.", festive: "It is Saturnalia, and the slaves lie on the couches complaining about the service.", haunted: "Nine hollows sink into the cushions."}
    scenery: {mosaic: "Each scrap has its shadow, and there is a mouse in the corner.", couches: "One lies on the left elbow, with one's head at a neighbour's chest."}
    indoors: true
    look: marble
    tags: [dining room, triclinium, banquet, feast, dinner party, wine]
    neighbors: [Peristyle Garden, Cookhouse, Covered Walk]
    characters: [senator, poet, matron, cook]
    objects: [dining couch, wine warmer, stuffed dormice, flask of garum, silver cup, flower garland]
  - name: Lady's Chamber
    description: A small vaulted room is painted with cupids making perfume. The high bed needs a step to climb into. A toilet table stands by the one window, with a wicker chair drawn up to it and a jewel casket underneath.
    life: Curling irons tick in a pan of embers, and the air is thick with nard.
    background: The mistress owns the upper farm and the brickworks in her own right. Her husband rents them from her.
    moods: {abandoned: "Wasps have built over the cupids in long clay pipes.", night: "A maid lies asleep across the doorway.", burnt: "The heat has turned the yellow walls red, in the shape of the flames."}
    scenery: {cupids: "One is trying a sample on a customer's wrist.", bed: "Its legs are turned from bone, sold as ivory.", window: "Glazed with a slab of greenish glass that lets in light and no view."}
    indoors: true
    look: tile
    tags: [bedroom, cubiculum, chamber, mistress, dressing room, jewels]
    neighbors: [Atrium, Sleeping Room]
    characters: [matron, hairdresser, daughter of the house]
    objects: [toilet table, jewel casket, silk stola, birthday invitation, spindle]
  - name: Exercise Yard
    description: A square of raked sand lies inside a low portico. A practice post is planted at one end, and a triangle is marked out in white stones for ball games. Wrestlers have left a band of oil along the wall.
    life: A ball smacks from hand to hand, and a slave calls out the dropped catches.
    background: One works up a sweat here before bathing. A gong sounds when the water is hot.
    moods: {abandoned: "Thistles stand in the sand, chest high.", flooded: "The yard is a shallow tank, with a ball going round in one corner.", festive: "Trestles are out, and the whole estate has been given a free bath and a sausage."}
    scenery: {sand: "Shipped from Egypt, or so the invoice said.", triangle: "Three players, and the left hand counts double.", portico: "A board for a game of twelve lines is cut in the step."}
    indoors: false
    look: garden
    tags: [palaestra, exercise yard, gymnasium, wrestling, ball court, baths]
    neighbors: [Villa Porch, Changing Room, Latrine]
    characters: [masseur, daughter of the house, poet]
    objects: [practice post, leather ball, lead weights, wooden sword, bath gong]
  - name: Changing Room
    description: A row of arched niches runs above a stone bench, under a ceiling of moulded stucco. Each has a small picture over it, as an aid to memory. A clothes locker with a bronze hasp stands by the attendant's seat.
    life: Wooden soles clack on the tiles, and every voice comes with an echo.
    background: The neighbours and tenants may use the baths on market days. Women have the morning and men the afternoon.
    moods: {abandoned: "Swallows have a nest in every niche.", haunted: "One niche holds a folded tunic, of a cut not seen for a century, still warm.", flooded: "Bath clogs sail about like a little fleet."}
    scenery: {niches: "Deep enough for a toga, if it is rolled.", picture: "You would be under the octopus.", stucco: "Dolphins, softened by years of damp."}
    indoors: true
    look: tile
    tags: [changing room, apodyterium, baths, bathhouse, lockers, thermae]
    neighbors: [Exercise Yard, Cold Bath, Warm Room, Covered Walk]
    characters: [bath attendant, poet, thief]
    objects: [clothes locker, bath clogs, linen towel, curse tablet, plain tunic]
  - name: Cold Bath
    description: A round plunge pool fills nearly the whole floor, beneath a blue dome with a hole at the top. Steps go down all round it. A mosaic Neptune stares up from the bottom, with crab claws growing out of his hair.
    life: A splash is followed by a gasp, and the dome repeats both.
    background: The water comes straight from the hill spring. The fashion for it began when it cured an emperor, though it killed his nephew.
    moods: {abandoned: "The pool is dry, and a hedgehog is walking round and round Neptune.", snowbound: "A column of snowflakes falls through the dome on to a lid of ice.", night: "One star lies in the middle of the water."}
    scenery: {dome: "Gilt stars are stuck on it, in no known order.", Neptune: "The drain is in his mouth.", steps: "Most people get as far as the second."}
    indoors: true
    look: marble
    tags: [frigidarium, cold bath, plunge pool, pool, swimming, baths]
    neighbors: [Changing Room, Warm Room]
    characters: [bath attendant, physician, restless shade]
    objects: [plunge pool, linen towel, carved gem, sandals]
  - name: Warm Room
    description: Little clay giants hold up the cornice of a barrel-vaulted room with no pool in it. A massage slab takes the centre. Bronze benches with cows' feet are drawn round a brazier as long as a bed.
    life: Palms slap on oiled backs, and a yelp comes from the corner where armpits are plucked.
    background: Romans use no soap. They are oiled and then scraped, and more business is settled here than in the study.
    moods: {abandoned: "The oil has dried to a brown varnish, furred with dust.", festive: "Wine has been brought in, and the drinking is ahead of the washing.", burnt: "The oil store has caught, and the giants are black to the waist."}
    scenery: {giants: "Each has a slightly different expression of effort.", benches: "The donor's name meant cow.", brazier: "It dates from before the floor was heated."}
    indoors: true
    look: marble
    tags: [tepidarium, warm room, massage, oil, spa, baths]
    neighbors: [Changing Room, Cold Bath, Hot Bath]
    characters: [masseur, physician, hairdresser]
    objects: [massage slab, strigil, oil flask, tweezers, honey cake]
  - name: Hot Bath
    description: A marble hot tub for ten is sunk across one end, and a round basin on a pedestal fills the apse at the other. The vault is grooved to lead drips down the walls. Every surface rings hollow.
    life: Steam hides everything above the waist, and the floor is too hot for bare feet.
    background: Furnace smoke passes under the floor and up through pipes in the walls. From cold, it takes three days to heat.
    moods: {abandoned: "The floor has fallen in, showing rows of little brick pillars.", haunted: "The steam parts round a bather who is not there.", snowbound: "The whole household has moved in here with its bedding."}
    scenery: {basin: "For splashing the face. Its price is inlaid round the rim in bronze.", vault: "Ribbed like a scraper.", apse: "A good place to sing, in the opinion of those who do."}
    indoors: true
    look: marble
    tags: [caldarium, hot bath, steam room, sauna, thermae, baths]
    neighbors: [Warm Room, Furnace Room]
    characters: [senator, bath attendant, poet]
    objects: [hot tub, bronze dipper, bath clogs, sponge, strigil]
  - name: Furnace Room
    description: Steps lead down to a brick pit, where an arched furnace opens under the wall of the baths. A lead boiler is built in above it. Logs are stacked to the roof, and everything else is the colour of ash.
    life: The fire draws with a low roar, and sweat dries on you as it comes.
    background: The baths eat an acre of coppice every month. The bathers have never seen this room.
    moods: {abandoned: "A vixen has her earth in the stokehole.", flooded: "Ash and charcoal turn in a warm grey soup.", night: "The fire is banked, and every cat on the estate lies along the bricks."}
    scenery: {logs: "Ash and beech. Olive is forbidden, as it fouls the flues.", pit: "A stoker has scratched a donkey on the side, with the words Work as I have."}
    indoors: true
    level: -1
    look: brick
    tags: [furnace, stokehole, boiler room, praefurnium, slaves, fire]
    neighbors: [Hot Bath, Hypocaust, Press Room]
    characters: [stoker, rat]
    objects: [furnace, lead boiler, ash rake, bundle of firewood, savings pot]
  - name: Hypocaust
    description: Stacks of square tiles stand in rows, a yard high, with the floor of the baths resting on their heads. Soot hangs from everything in soft flags. A flue damper is set where the channels go up into the walls.
    life: Hot air leans on your face, and each word spoken above comes down quite clearly.
    background: Children are sent in once a year to scrape it. It is built on a slope, so that a ball put in will roll back to the furnace.
    moods: {abandoned: "Roots have come through from above and stand among the stacks.", flooded: "Black water leaves just room for a nose.", haunted: "Something small is crawling along the next row, keeping pace."}
    scenery: {tiles: "One has the print of a dog's paw, and the next that of a thrown stone.", soot: "A finger deep, and as fine as flour."}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [hypocaust, underfloor, crawlspace, tunnel, flues, hiding place]
    neighbors: [Furnace Room, Cellar]
    characters: [rat, restless shade]
    objects: [flue damper, denarii, potsherd, oil lamp]
  - name: Press Room
    description: The beam of the wine press is a whole oak, reaching the length of the barn. Next to it stands an olive mill with two stones like half buns. Jars big enough to drown in are buried to their necks in the floor.
    life: Wasps crawl over the purple stones, and the beam creaks down another inch.
    background: The house is for show, and this pays for it. The first pressing is sold, and the third is watered and given to the hands.
    moods: {abandoned: "The lids have rotted, leaving rows of round holes in the floor.", festive: "Treaders are linked arm in arm, red to the thigh, singing something filthy."}
    scenery: {beam: "It took sixteen oxen, and the barn was built round it.", jars: "Each is marked with its capacity, and mended with lead."}
    indoors: true
    look: earth
    tags: [press room, winery, olive press, farm, vineyard, barn]
    neighbors: [Villa Porch, Furnace Room, Granary]
    characters: [steward, farmer, mosaic maker]
    objects: [wine press, olive mill, amphora, vine knife, olives]
  - name: Covered Walk
    filler: true
    description: A half-sunken gallery runs along the terrace, lit by slots high in one side. The plaster is painted in stripes to look like marble, and the floor is brick laid in herringbone.
    life: It is ten degrees cooler in here, and smells of stored apples.
    background: It lets the family reach the baths in any weather.
    moods: {abandoned: "Earth has poured in through the slots in a row of cones."}
    scenery: {slots: "They show the ankles of whoever is in the garden.", plaster: "An alphabet is scratched on it, two feet from the ground."}
    indoors: true
    look: brick
    tags: [cryptoporticus, corridor, gallery, passage, villa]
    neighbors: [Peristyle Garden, Dining Room, Changing Room]
    characters: [servant]
    objects: [oil lamp, amphora]
  - name: Vine Pergola
    filler: true
    description: Chestnut poles on brick piers carry old vines over a path of crushed tile. A boundary god, all head and pillar, stands halfway along.
    life: Cicadas saw away overhead, and lizards flick off the path.
    background: The earth is kept soft on one side for walking barefoot.
    moods: {abandoned: "The vines have pulled down the poles and gone up the trees."}
    scenery: {vines: "Thick as a thigh, and tied with willow.", god: "His nose is shiny from being touched."}
    indoors: false
    look: garden
    tags: [pergola, path, vines, walk, vineyard]
    neighbors: [Peristyle Garden, Press Room, Exercise Yard]
    characters: [peacock]
    objects: [figs, vine knife]
characters:
  - {name: senator, description: "A bald, pouchy man with a broad purple stripe on his tunic, dictating even as he walks.", persona: "I have retired from public life, and write to Rome daily to say so. I am a simple farmer with four hundred hands. I revise my letters with a view to their being found.", topics: {rome: "It is healthier, at present, to be thought fond of the country.", will: "I alter it every autumn. It keeps the visits up.", baths: "Quite modest. Only the taps are silver."}, emoji: 🏛️, wearing: [toga, signet ring]}
  - {name: matron, description: "A composed woman under a cliff of curls, with the household keys at her belt.", persona: "My tombstone will say that I worked in wool. In fact I make bricks, two million a year. I have had three husbands and kept the same cook.", topics: {household: "Sixty indoors, and I know who is not speaking to whom.", daughter: "We have had an offer. He is forty, but has drains.", bricks: "My name is on every one. It will outlast his speeches."}, emoji: 👩, wearing: [silk stola, pearl earrings], carrying: [birthday invitation]}
  - {name: daughter of the house, description: "A girl of twelve with a gold crescent at her neck and a scab on each knee.", persona: "I do my brother's Greek for him, at a fig a line. When I marry I must give my doll to the gods. I have been all the way under the bath floor.", topics: {doll: "Her knees bend. I may give them a different one.", hypocaust: "You can hear everything Father says.", tutor: "He cries at the part about the dog."}, emoji: 👧, carrying: [ivory doll, knucklebones]}
  - {name: steward, description: "A thickset freedman with a felt cap and a sunburnt neck, who counts things as he passes them.", persona: "I was born in the room over the stable, and freed at thirty. I am first up and last to bed. The master reads books on farming, and I repair the damage.", topics: {harvest: "Good, which means that the price is bad.", freedom: "I have his name now, and I still come when he coughs.", accounts: "They balance. It takes me some time."}, emoji: 🗝️, carrying: [estate accounts, bronze lantern]}
  - {name: Greek tutor, description: "A bearded man in a threadbare cloak, with a permanent look of being in a draught.", persona: "I cost as much as a vineyard, and am shown to guests. I teach that the wise man is free in any condition. Some days I am more persuaded than others.", topics: {philosophy: "Some things are up to us. It is a short list.", library: "He has never unrolled the top row.", athens: "Smaller than you think, and everyone can spell."}, emoji: 📜, carrying: [scroll of poems, wax tablet]}
  - {name: hairdresser, description: "A young Gaulish slave with a bone pin between her lips and small burns on her fingers.", persona: "I sew her hair up every morning with a needle and wool. She tells me everything, as she would tell the mirror. I am promised my freedom in the will, and I wish her long life.", topics: {hair: "The front half came from Germany.", mistress: "Fair enough, except before a party.", home: "I remember a river, and a word for butter."}, emoji: 💇, carrying: [silver mirror, comb]}
  - {name: bath attendant, description: "A wrinkled, pink woman with her tunic kilted up and a stack of towels under her chin.", persona: "I mind the clothes, for a copper. With nothing on, I can't tell a magistrate from a muleteer, and nor can they. I've not been properly dry in twenty years.", topics: {order: "Warm, hot, scrape, cold. Then complain.", thieves: "They come in a bad cloak and leave in a good one.", drain: "The heat loosens ring stones. I go through it monthly."}, emoji: 🧖, carrying: [linen towel, carved gem], wearing: [bath clogs]}
  - {name: masseur, description: "An enormous Thracian with a flattened nose and very soft hands.", persona: "I had nineteen fights in the arena, and they gave me the wooden sword. I learned where everything joins. Breathe out, now.", topics: {arena: "Mostly barley and waiting.", backs: "I can feel a lawsuit in the shoulders.", oil: "Plain for the tenants, and saffron for the family."}, emoji: 💪, carrying: [oil flask, strigil], wielding: [wooden sword]}
  - {name: stoker, description: "A lean man in a loincloth, grey with ash, and without eyebrows.", persona: "One knock on the pipe means hotter, and so do two. I have never had a bath in it. In six more years I shall have my own price saved.", topics: {furnace: "Feed her little and often, or the marble cracks.", savings: "Tips, and I sell the ash to the fuller.", flues: "The third one is blocked. It has been since the jackdaws."}, emoji: 🔥, stays: [night], wielding: [ash rake]}
  - {name: physician, description: "A brisk woman from Ephesus with a bronze case of probes, who is already looking at your eyelids.", persona: "I came for a birth and was kept on for the gout. I prescribe baths, and for those who bathe, fewer. I advise against water from lead pipes, and am thought eccentric.", topics: {gout: "He asks for any cure but the obvious one.", poison: "It is nearly always the oysters.", eyes: "I have a salve, with my name stamped on the stick."}, emoji: ⚕️, stays: [night], carrying: [pot of salve, tweezers]}
  - {name: poet, description: "A hungry-looking guest in a borrowed dinner robe, with an unusually large napkin.", persona: "I came for three days in April. I praise the house, and the house feeds me. I recite in the hot bath, where people are slow to get away.", topics: {patron: "He has given me a cloak. I had been hinting at a farm.", dinner: "He has turbot and I have sprats, at the same table.", verses: "Some good, some middling, more bad. That is how a book is made."}, emoji: 🪶, stays: [night], carrying: [scroll of poems], wearing: [flower garland]}
  - {name: mosaic maker, description: "A dusty Carthaginian with leather pads tied to his knees and a bag of coloured stone.", persona: "I do a square yard of border in a day, or one eye. Clients choose from the book, and all choose the Four Seasons. I have never seen a tiger, and have had no complaints.", topics: {mosaic: "Red is brick and white is chalk. Blue is extra.", mistake: "There is one in every floor. I know where.", patterns: "My grandfather drew them, in Carthage."}, emoji: 🧩, carrying: [bag of tesserae, hammer]}
  - {name: peacock, description: "It drags six feet of tail through the dust, with the air of owning the freehold.", persona: "I am the finest thing here. I scream at dawn, and at other times. I have not been told about the recipe.", speaks: false, emoji: 🦚, stays: [abandoned], carrying: []}
  - {name: restless shade, nature: spirit, comes: [haunted], description: "A gaunt old man in a toga of antique cut, who beckons with one finger and then seems to forget why.", persona: "I built the first four rooms with my own hands. They used to throw me black beans every May. They have put a swimming bath on my turnips.", topics: {beans: "Nine times, over the shoulder, without looking. Is it so much?", grave: "Under the warm end. I do not care for it.", family: "Soft, every one. They wash daily."}, emoji: 👻, wearing: [toga]}
objects:
  - {name: dog mosaic, description: "A black dog on a red lead, crouched to spring, in cubes the size of a tooth.", affordances: [], size: large, emoji: 🐕, text: "CAVE CANEM. Beware of the dog."}
  - {name: litter, description: "A curtained couch on poles, with pads for eight shoulders.", affordances: [container], size: huge, emoji: 🛋️, contents: [cloak, wax tablet], properties: [seat]}
  - {name: bronze lantern, description: "A drum of scraped horn round a wick, hung from a handle by three chains.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: rain pool, description: "A shallow marble tray, draining to a cistern under the floor.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: household shrine, description: "A miniature temple front, with a fat painted snake approaching an egg.", affordances: [surface], size: large, emoji: 🏛️, contents: [household god, incense, honey cake]}
  - {name: household god, description: "A bronze youth on tiptoe, with a flaring skirt and a drinking horn held high.", affordances: [gettable], size: small, emoji: 🕺}
  - {name: money chest, description: "Oak sheathed in iron and studded with bosses, placed where every caller will see it.", affordances: [container], size: large, emoji: 🧰, contents: [denarii, sealed will, silver cup], properties: [openable]}
  - {name: denarii, article: some, description: "Silver coins of five emperors. The older ones are noticeably heavier.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: sealed will, description: "Three tablets bound with thread, under the seals of seven witnesses.", affordances: [gettable], size: small, emoji: 📜, text: "On the outside: To be opened in the presence of those who signed. This cancels the one made at the Saturnalia."}
  - {name: toga, description: "Six yards of white wool, cut on the curve. It cannot be put on alone or worn in a hurry.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: citrus wood table, description: "One slice of an African tree, grained like a tiger, which cost as much as a farm.", affordances: [surface], size: large, emoji: 🟤, contents: [wax tablet, stylus, oil lamp]}
  - {name: wax tablet, description: "Two hinged leaves of black wax, with older messages faintly scored in the wood beneath.", affordances: [gettable], size: small, emoji: 📝, text: "If you are well, it is well; I am well. You promised to dine and did not come. There were snails. You shall pay for each."}
  - {name: stylus, description: "An iron spike, flattened at the other end for second thoughts.", affordances: [gettable, weapon], size: tiny, emoji: 🖊️}
  - {name: scroll case, description: "A beechwood drum with a strap and a locking lid.", affordances: [container], size: medium, emoji: 🪣, contents: [scroll of poems, farming manual], properties: [openable]}
  - {name: scroll of poems, description: "Papyrus on a boxwood roller, with the edges smoothed and dyed.", affordances: [gettable], size: small, emoji: 📜, text: "You ask what I get from my place in the country, Linus. I get this, Linus: it is a long way from you."}
  - {name: farming manual, description: "A much-unrolled book, with no mud on it anywhere.", affordances: [gettable], size: small, emoji: 📜, text: "On wet days, mend the jars. The master's eye is the best manure. Of all vegetables, the cabbage is first."}
  - {name: water clock, description: "A glass cylinder with a cork float, and a different scale of hours for each month.", affordances: [], size: medium, emoji: ⏳}
  - {name: estate accounts, article: some, description: "Five wooden leaves laced together and written in ink.", affordances: [gettable], size: small, emoji: 📒, text: "Wine, 900 jars. Oil, 310. Born: four calves, two boys. Firewood for the baths: see next three leaves."}
  - {name: signet ring, description: "A carnelian cut with a sphinx, with wax lodged in the wings.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: faun fountain, description: "A tipsy bronze faun, with a lead pipe running up his leg to the wineskin.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: sundial, description: "A scooped block of marble, looted from Sicily and wrong for this latitude.", affordances: [], size: large, emoji: ☀️}
  - {name: knucklebones, article: some, description: "Four from a sheep and one copied in blue glass.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: figs, article: some, description: "Black and splitting, each with a bead of syrup at the eye.", affordances: [gettable, food], size: tiny, emoji: 🫐, fresh: true}
  - {name: lyre, description: "Seven gut strings on a tortoise shell, with the plectrum tied on by a ribbon.", affordances: [gettable], size: medium, emoji: 🎵}
  - {name: dining couch, description: "Wide enough for three, with a bronze mule's head on the armrest.", affordances: [surface], size: large, emoji: 🛋️, contents: [silver skeleton, jug of wine], properties: [seat]}
  - {name: silver skeleton, description: "A jointed toy, thrown on the table to remind the guests to enjoy themselves.", affordances: [gettable], size: tiny, emoji: 💀}
  - {name: wine warmer, description: "A bronze urn on lion's feet, with a tube for charcoal down the middle and a tap.", affordances: [], size: large, emoji: 🏺}
  - {name: stuffed dormice, article: some, description: "Three on a dish, filled with pork and pine nuts and rolled in honey and poppy seed.", affordances: [gettable, food], size: small, emoji: 🐭, fresh: true}
  - {name: flask of garum, description: "Clear amber fish sauce, which goes into everything, including the pears.", affordances: [gettable, food], size: small, emoji: 🏺, text: "Best flower of mackerel, two years old.", properties: {smell: "A harbour at low tide."}}
  - {name: silver cup, description: "Two-handled, with olive sprays beaten out so far that the fruit stands clear.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: toilet table, description: "Three goat's legs support a top ringed with chalk, soot and wine lees.", affordances: [surface], size: large, emoji: 🪞, contents: [silver mirror, perfume bottle, comb]}
  - {name: silver mirror, description: "A polished disc, on a handle in the form of a knotted club.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: perfume bottle, description: "A glass dove, opened by snapping off the tail.", affordances: [gettable], size: tiny, emoji: 🕊️}
  - {name: jewel casket, description: "Bone plaques on a wooden core, with a sliding lid and a very small lock.", affordances: [container], size: medium, emoji: 💎, contents: [pearl earrings, carved gem, amulet], properties: [openable]}
  - {name: pearl earrings, article: some, description: "Three to each ear, hung so as to click together when the head turns.", affordances: [gettable, wearable], size: tiny, emoji: 🦪}
  - {name: silk stola, description: "A long, sleeveless, sea-green gown, which only a married woman may wear.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: birthday invitation, description: "A wafer of alder wood, in a secretary's hand, with a last line in a shakier one.", affordances: [gettable], size: tiny, emoji: ✉️, text: "On the third before the Ides, sister, do come and make my day happier. I shall expect you, dearest soul."}
  - {name: ivory doll, description: "Jointed at hip and knee, with her hair carved in the style of the last empress.", affordances: [gettable], size: small, emoji: 🪆}
  - {name: practice post, description: "A man-high stake, hacked to a waist at the level of the ribs.", affordances: [], size: large, emoji: 🪵}
  - {name: leather ball, description: "Small and hard, stuffed with hair and sewn from green and red segments.", affordances: [gettable], size: small, emoji: ⚾}
  - {name: lead weights, article: some, description: "A pair with finger grips, for swinging while grunting.", affordances: [gettable, weapon], size: small, emoji: 🏋️}
  - {name: wooden sword, description: "Ash, and twice the weight of a real one, with a name burnt into the grip.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: bath gong, description: "A bronze disc with a clapper on a chain.", affordances: [], size: medium, emoji: 🔔, properties: {sound: "A flat clang that reaches the farthest field."}}
  - {name: clothes locker, description: "A cupboard swollen with damp, for those who do not trust the niches.", affordances: [container], size: large, emoji: 🗄️, contents: [toga, sandals, denarii], properties: [openable]}
  - {name: bath clogs, article: some, description: "Thick wooden soles with one strap, scorched brown underneath.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: linen towel, description: "Long enough to wrap twice, with a purple mark woven in one corner.", affordances: [gettable, wearable], size: small, emoji: 🧖}
  - {name: curse tablet, description: "A strip of lead, scratched with backward writing and folded round a nail.", affordances: [gettable], size: tiny, emoji: 🪧, text: "Whoever took my hooded cloak, man or woman, slave or free, let him not sleep until he brings it back."}
  - {name: plunge pool, description: "Chest deep and lined with white marble, fed from a spout shaped like a shell.", affordances: [], size: huge, emoji: 🏊, properties: [source]}
  - {name: carved gem, description: "A red jasper the size of a lentil, showing a mouse driving a chariot.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: massage slab, description: "Grey marble, darkened by oil in the outline of a body.", affordances: [surface], size: large, emoji: 🛏️, contents: [linen towel, sponge], properties: [seat]}
  - {name: strigil, description: "A curved bronze scraper, hollowed like a gutter.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: oil flask, description: "A glass globe with dolphin handles, on a chain for the wrist.", affordances: [gettable], size: tiny, emoji: 🧴, properties: [vessel]}
  - {name: tweezers, article: some, description: "They share a ring with an ear scoop and a nail cleaner.", affordances: [gettable], size: tiny, emoji: 🥢}
  - {name: honey cake, description: "Made with soft cheese, and baked on a bay leaf.", affordances: [gettable, food], size: tiny, emoji: 🍰, fresh: true}
  - {name: hot tub, description: "One side slopes for leaning on. A bronze half-drum at the end opens to the heat.", affordances: [], size: huge, emoji: 🛁, properties: [source, seat]}
  - {name: bronze dipper, description: "A shallow pan with a ram's head on the handle, for pouring over the shoulders.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: sponge, description: "A fine Greek one, with a bit of shell still in it.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: furnace, description: "A tunnel of tile, glazed green inside by years of heat.", affordances: [], size: huge, emoji: 🔥}
  - {name: lead boiler, description: "Three tanks, one above another, with a bronze valve as big as a head.", affordances: [], size: huge, emoji: ♨️, properties: [lever]}
  - {name: ash rake, description: "Eight feet of iron, drooping at the far end.", affordances: [gettable, weapon], size: medium, emoji: 🧹}
  - {name: savings pot, description: "A clay money box with Fortune on the front, about a third full of copper.", affordances: [gettable], size: small, emoji: 🏺}
  - {name: flue damper, description: "A tile that slides in a groove, on the end of an iron rod.", affordances: [], size: medium, emoji: 🧱, properties: [lever]}
  - {name: wine press, description: "A windlass hauls the beam down on to a stack of stained rush mats.", affordances: [], size: huge, emoji: 🍇, properties: [lever]}
  - {name: olive mill, description: "A lava basin, with the stones set to bruise the flesh and spare the pit.", affordances: [], size: huge, emoji: 🫒}
  - {name: amphora, description: "Tall and pointed, with a plaster stopper. It cannot stand up by itself.", affordances: [gettable, drink], size: medium, emoji: 🏺, text: "Red, from the upper slope. Racked in the year of the two consuls who were both executed."}
  - {name: vine knife, description: "A hooked blade with a little hatchet on its back.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: olives, article: some, description: "Cracked green ones, put down in brine with fennel.", affordances: [gettable, food], size: tiny, emoji: 🫒}
  - {name: bag of tesserae, description: "Stone cubes in six colours, with a few of blue glass wrapped separately.", affordances: [gettable], size: small, emoji: 🧩}
