setting:
  name: Mughal Palace
  description: A fortress palace of red sandstone and white marble beside a river in the India of the emperors.
  entrance: Elephant Gate
  near: [silk-road]
  keys:
    scorpion key: It screws into a padlock shaped like a scorpion, and turns the wrong way.
    silver key: Worn at the waist on a hook hung with little bells.
    steel key: Watered like a sword blade, with a verse in gold along the shank.
    enamelled key: A green parrot forms the bow, and holds a ruby chip in its beak.
  doors:
    sandalwood door: Carved in small stars. It gives off its scent when the weather is damp.
    spiked door: Teak, with iron points set at the height of an elephant's forehead.
    ivory-inlaid door: Cypress trees and wine flasks cover it, and it fastens at the top with a chain.
  themes:
    - a Mughal palace
    - the court of Akbar
    - India in the seventeenth century
    - the building of the Taj Mahal
    - a maharaja's palace
    - the Peacock Throne
    - the Red Fort at Delhi in its glory
    - a great diamond is stolen from the emperor of Hindustan
    - four princes fight for their dying father's throne
    - a Rajput fort in Rajasthan
    - secrets of the zenana
    - an Indian princess and a forbidden love
    - war elephants
    - a clever courtier's riddles, like Birbal
    - Agra, 1650
    - a miniature painter hides a clue in a picture
    - ancient India
    - a dancing girl walled up alive
    - Holi at the royal court
    - the first English ambassador meets the Great Mogul
    - a Bollywood historical epic
    - Shalimar gardens and fountains
    - Lahore under Jahangir
    - the nawab of Lucknow's poets and courtesans
    - a monsoon night in a palace of mirrors
    - Fatehpur Sikri
    - the Delhi Sultanate
    - an empress who hunts tigers and runs the empire
    - a sultan of the Deccan
    - Diwali in an old Indian kingdom
  loose:
    - a Safavid palace in Isfahan
    - the Mauryan court of Ashoka
    - a Maratha hill fort
    - Persepolis
    - a merchant's haveli in Gujarat
    - the ghats of Benares in 1700
    - an imperial hunting camp of silk tents
locations:
  - name: Elephant Gate
    description: A ramp bends up between bastions of red sandstone to an arch with a stone elephant on each side. A pair of kettledrums fills the gallery above. Down the wall hangs the chain of justice.
    life: Drums and oboes announce the hour, and nobles are climbing down from their mounts.
    background: Only princes may ride beyond this point. The ramp is ribbed for elephants and angled to deny them a run at the doors.
    moods:
      abandoned: Wild bees have hung their black combs inside the arch.
      festive: Rows of clay lamps outline every battlement, and silver is being flung from a howdah.
      burnt: The doors have burnt off their pivots, and the spikes lie in the ash.
    scenery: {ramp: "Anything dropped at the top rolls all the way to the moat.", bastions: "The stone comes off pink on your hand.", gallery: "Those who work there are all deaf."}
    indoors: false
    level: 0
    look: town
    tags: [gate, fort, red fort, gatehouse, entrance, ramparts]
    neighbors: [Covered Bazaar, Elephant Stables, Hall of Audience, Lookout]
    characters: [Rajput general, gatekeeper, monkey]
    objects: [kettledrums, chain of justice, palanquin, round shield, brass lantern]
  - name: Covered Bazaar
    description: Two storeys of arched booths line a vaulted street, with an eight-sided opening to the sky halfway along. The shopkeepers' platforms are padded with white mattresses. A perfumer's stall and a betel tray face each other at the crossing.
    life: Gold beaters tap, and a shawl is being pulled through a ring for a doubtful customer.
    background: At New Year the men are turned out and the court ladies keep the stalls. The emperor haggles, and is abused like anyone else.
    moods:
      abandoned: Bats pour along the vault, and the booths are ankle deep in their droppings.
      festive: Princesses are selling sugar candy as diamonds, and getting the price.
      flooded: Rain falls through the opening in a solid column, and slippers float down the street.
    scenery: {booths: "The upper ones are reached by a rope.", mattresses: "No price is mentioned until the customer has sat down.", opening: "Kites look in at it, hoping for meat."}
    indoors: true
    level: 0
    look: stone
    tags: [bazaar, market, shops, spices, silk, meena bazaar]
    neighbors: [Elephant Gate, Painting Studio, Arcade, Cookhouse]
    characters: [jeweller, trader, monkey]
    objects: [perfumer's stall, betel tray, Kashmir shawl, spice box, glass bangles, mango]
  - name: Elephant Stables
    description: Eleven domed stalls stand in a row, each as high as a house. Iron rings are sunk in the floors, and the corners are rubbed smooth far above your head. A silver howdah hangs from a beam beside the mounting platform.
    life: Sugar cane cracks, and a rumble passes along the row that is felt through the feet.
    background: Every elephant has a rank, a salary and servants. If one loses weight, its keepers are fined.
    moods:
      abandoned: A peepul tree has split the middle dome, and the chains have rusted into heaps.
      night: Huge shapes sway in the stalls, and a keeper sings to one that cannot sleep.
      burnt: The fodder has gone up, and one ring has been torn out with its block.
    scenery: {stalls: "A name is painted over each. This one is Mountain-Breaker.", rings: "As thick as a wrist.", corners: "Polished by generations of itches."}
    indoors: true
    level: 0
    look: stone
    tags: [stables, elephants, mahout, howdah, animals, yard]
    neighbors: [Elephant Gate, River Steps, Granary]
    characters: [mahout, elephant, Rajput general]
    objects: [silver howdah, mounting platform, elephant goad, sugar cane, polo stick]
  - name: Hall of Audience
    description: Scalloped arches stand on forty pillars, open on three sides. Railings of wood, silver and gold divide the floor by rank. At the back, in a marble balcony, is the Peacock Throne, and below it hangs a giant balance.
    life: Hundreds of nobles stand with crossed arms, so still that the fly whisks can be heard.
    background: The emperor must show himself daily. If he misses a week, the provinces assume that he is dead and his sons begin to march.
    moods:
      abandoned: Squirrels chase along the railings, and the great awning hangs in strings.
      festive: It is the royal birthday, and sacks of silver are being heaped on the balance for the poor.
      burnt: The ceiling has been fired to get its silver, which has run between the flagstones.
    scenery: {pillars: "Coated in shell plaster and polished until it passes for marble.", railings: "Men have fought whole campaigns to move up one.", balcony: "A lion and a lamb are inlaid at the back of it."}
    indoors: true
    level: 0
    look: marble
    tags: [throne room, durbar, diwan, court, emperor, hall]
    neighbors: [Elephant Gate, Water Garden, Treasury, Arcade]
    characters: [emperor, vizier, Rajput general]
    objects: [Peacock Throne, giant balance, royal decree, robe of honour, yak-tail whisk]
  - name: Water Garden
    description: Four channels quarter the garden, meeting at a lotus fountain. The walks are raised, so that the beds lie below the feet like a carpet. Cypresses alternate with orange trees, and one court is paved as a pachisi board.
    life: Water shivers down a carved chute, and green parakeets shriek from tree to tree.
    background: The channels are the four rivers of Paradise. They are kept flowing by bullocks, out of sight behind the wall.
    moods:
      abandoned: The channels are full of dry leaves, and a cobra has left its skin in the fountain.
      festive: The air is pink with thrown powder, and the channels run saffron.
      night: Lamps flicker in niches behind the falling water, and the jasmine is overpowering.
    scenery: {channels: "Their beds are cut in zigzags, to make a little water look like more.", cypresses: "They stand for death, and the fruit trees for life.", beds: "Laid out for poppies, iris and narcissus."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, charbagh, fountains, shalimar, courtyard, peacocks]
    neighbors: [Hall of Audience, Zenana, Hall of Mirrors, Marble Tomb, Stepwell]
    characters: [princess, peacock, court musician]
    objects: [lotus fountain, pachisi board, jasmine garland, bag of coloured powder, mango]
  - name: Zenana
    description: The women's apartments look out through marble screens pierced as finely as lace. Carpets and bolsters are all the furniture, apart from a swing on silver chains. A jewel casket is set in one of many small niches.
    life: Anklets chink, a secretary is reading out shipping accounts, and a mynah repeats the totals.
    background: Several thousand women live here, with their own treasurer, guards and police. No decree is valid until it has come in to be sealed.
    moods:
      abandoned: Wasps have stopped up the screens with mud, hole by hole.
      night: Storytellers murmur beside the beds, and moonlight lies on the floor in small stars.
      flooded: The monsoon has blown in, and the carpets are bleeding red across the marble.
    scenery: {screens: "Each is cut from one slab. The holes slant down towards the audience hall.", bolsters: "One crackles, as if it had paper in it.", niches: "Deep, with mouths too narrow for a man's hand."}
    indoors: true
    level: 0
    look: carpet
    tags: [harem, women's quarters, queen, princess, bedchamber, purdah]
    neighbors: [Water Garden, Hall of Mirrors, Royal Baths, Jasmine Tower]
    characters: [empress, princess, zenana guard, servant]
    objects: [swing, jewel casket, muslin veil, book of verses, cup of sherbet, hookah]
  - name: Hall of Mirrors
    description: Thousands of scraps of curved mirror are set in the plaster of the walls and vault. There are no windows. A dancing floor of white stone occupies the middle, and a sitar leans by the musicians' rug.
    life: A single flame has been brought in, and has become a sky full of stars.
    background: It was made for a queen who wished to sleep under the night sky and was not allowed outdoors.
    moods:
      abandoned: The mirrors have clouded, and fallen ones crunch underfoot.
      haunted: A figure is spinning in every scrap of glass, and the floor is empty.
      festive: Drums race against a dancer's feet, and the guests cry out at each dead stop.
    scenery: {vault: "You are up there several thousand times, very small.", plaster: "One arch has been filled in, and the work there is rougher.", rug: "Dusted with the drummer's chalk."}
    indoors: true
    level: 0
    look: marble
    tags: [sheesh mahal, mirror palace, dancing, music, ballroom, kathak]
    neighbors: [Water Garden, Zenana, Arcade]
    characters: [court dancer, court musician, walled-up dancer]
    objects: [dancing floor, sitar, tabla, ankle bells, jade wine cup, brass lantern]
  - name: Royal Baths
    description: Three low rooms lie under domes set with green glass. The floor is inlaid with flowers in carnelian and jasper. A marble pool is sunk in the middle one, with a jet at each corner for rose water.
    life: Wet heat rolls out, with a murmur of voices discussing the army.
    background: The most secret councils meet here, because the walls are thick and nobody can be wearing a dagger.
    moods:
      abandoned: The flowers have been picked out of the floor with knives.
      flooded: The pool has brimmed over, and the inlaid garden wavers under a foot of water.
    scenery: {domes: "A whisper in one corner arrives in the opposite one.", flowers: "There are sixty pieces in a single poppy.", jet: "Its silver nozzle is shaped like a bud."}
    indoors: true
    level: 0
    look: marble
    tags: [hammam, bath, pool, bathhouse, steam, council]
    neighbors: [Zenana, Arcade, Store Room]
    characters: [vizier, water carrier, zenana guard]
    objects: [marble pool, rose water sprinkler, attar of roses, spy's report, comb]
  - name: Jasmine Tower
    description: An eight-sided pavilion stands out from the ramparts under a copper dome. A low couch faces the bend of the river, where a white tomb can be seen. Pigeon lofts are built along the parapet, and a brass astrolabe hangs from the eaves.
    life: A flock of pigeons tumbles and turns to a waved flag, and paper kites duel above the town.
    background: An emperor spent his last eight years here, as the guest of his son.
    moods:
      abandoned: The dome has been stripped, and vultures sit round the rim.
      night: The tomb seems to float clear of the ground, and jackals call from the sandbanks.
      haunted: The couch creaks, and a patch of breath appears on the marble beside it.
    scenery: {dome: "It was gilded once, and still is in the seams.", lofts: "Every hole has a perch and a name.", parapet: "Two hollows in it fit a pair of elbows."}
    indoors: false
    level: 1
    look: town
    tags: [tower, terrace, rooftop, balcony, observatory, pavilion]
    neighbors: [Zenana, Stairway]
    characters: [astrologer, emperor, princess]
    objects: [low couch, brass astrolabe, horoscope, fighting kite, hunting musket]
  - name: Painting Studio
    description: A long verandah room has a row of floor cushions, each with its sloping board. Mussel shells crusted with colour lie round them. Finished pages are kept in an album chest, and a burnishing slab is set by the wall.
    life: Boys are grinding lapis, and a turkey from overseas is being held still for its portrait.
    background: One artist draws, another colours, and a third does only faces. The emperor claims that he can tell who painted an eyebrow.
    moods:
      abandoned: White ants have eaten the pictures, leaving the green parts.
      burnt: Specks of gold wink in a heap of black leaves.
    scenery: {shells: "The yellow comes from cows fed on mango leaves, and smells like it.", cushions: "The best light goes to the oldest eyes.", board: "A pricked deerskin tracing is pinned to it."}
    indoors: true
    level: 0
    look: stone
    tags: [atelier, library, miniatures, artists, workshop, books]
    neighbors: [Covered Bazaar, Arcade]
    characters: [miniature painter, princess]
    objects: [album chest, burnishing slab, squirrel-hair brush, lump of lapis, book of verses]
  - name: Treasury
    description: Low vaults run beneath the hall, with a separate bay for each kind of stone. Bags of coin are stacked like sandbags. An iron coffer is chained to the central pier, next to a table for sorting.
    life: Clerks in pocketless gowns are ringing coins on a stone, one after another.
    background: When a noble dies, everything he owned comes here. His family is given what the emperor thinks suitable.
    moods:
      abandoned: The bags have rotted, and a white cobra lies on what came out of them.
      haunted: A red gleam moves from bay to bay, at the height of a turban.
    scenery: {bags: "A thousand rupees in each, under the treasurer's seal.", bay: "Rubies are divided into twelve classes, and pearls into sixteen.", table: "Covered in black cloth, with a raised edge."}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [treasury, vault, jewels, diamond, gold, strongroom]
    neighbors: [Hall of Audience, Stepwell, Cellar]
    characters: [jeweller, vizier]
    objects: [iron coffer, gold mohur, jade dagger, treasury register, turban jewel]
  - name: Stepwell
    description: Flights of steps criss-cross down four walls to a square of green water. Pillared galleries open off each level, cooler as they descend. A water wheel with a chain of clay pots stands over one side.
    life: Pots knock and spill, and the echo of pigeons fills the shaft.
    background: The court spends the worst afternoons of summer on the lowest landing. A passage is supposed to lead from there to the river.
    moods:
      abandoned: The water has sunk out of sight, and the last steps end in air.
      flooded: Only the top flight is dry, and the others go down and down under the surface.
      haunted: Wet footprints climb the steps, with a small sound of bells.
    scenery: {steps: "It is said that no one can go up by the same ones that they came down.", galleries: "A tide line marks each year's rains.", water: "Coins and bangles glint on a ledge beneath it."}
    indoors: false
    level: -1
    look: ruin
    tags: [baoli, well, cistern, tank, steps, secret passage]
    neighbors: [Water Garden, Treasury, River Steps]
    characters: [water carrier, monkey, walled-up dancer]
    objects: [water wheel, brass pot, glass bangles, coil of rope]
  - name: Marble Tomb
    description: A white dome rises over an eight-sided chamber, with verses in black stone running round the arches. The cenotaph lies within a pierced screen. Bamboo scaffolding still clings to one wall, where the inlay is unfinished.
    life: Chisels tick outside, and one sung note hangs under the dome for a slow count of twenty.
    background: She died bearing her fourteenth child. The real grave is in a plain room underneath.
    moods:
      abandoned: Swifts nest in the dome, and the marble has yellowed like a tooth.
      night: Moonlight soaks through the stone, and an old man's slippers stand at the threshold.
      haunted: One drop of water falls on the cenotaph, from a perfectly dry ceiling.
    scenery: {verses: "The letters grow as they go up, so that from below they look all one size.", dome: "There is another above it, with a dark space between as large as this room.", scaffolding: "Lashed with grass rope."}
    indoors: true
    level: 0
    look: marble
    tags: [mausoleum, taj mahal, tomb, dome, monument, mosque]
    neighbors: [Water Garden, River Steps]
    characters: [inlay worker, emperor]
    objects: [cenotaph, architect's plan, bow saw, carnelian petal, jasmine garland]
  - name: Arcade
    filler: true
    description: Red pillars carry a deep stone eave along the side of a court. Mats of scented grass root are rolled up between them, on iron rings.
    life: A boy flings water on the mats, and the hot wind comes through cool.
    background: The brackets were carved by men used to timber, who put in the pegs as well.
    moods:
      abandoned: A length of the eave has fallen and lies in the court.
    scenery: {mats: "They smell of the first rain.", pillars: "A game board has been scratched at the foot of one."}
    indoors: true
    level: 0
    look: stone
    tags: [colonnade, corridor, cloister, verandah, passage]
    neighbors: [Hall of Audience, Royal Baths, Painting Studio, Courtyard]
    characters: [servant]
    objects: [brass lantern, broom]
  - name: River Steps
    filler: true
    description: Broad stairs go down from the foot of the wall into the river. A small kiosk stands at one end, with a mooring ring shaped like a lion's head.
    life: Washermen are beating turbans on the stones and laying them out in long stripes.
    background: Each dawn a crowd gathers here to see the emperor at his window. Some will not eat until they have.
    moods:
      abandoned: Silt has buried the stairs, and turtles lie out on it.
    scenery: {kiosk: "A holy man has left a smear of vermilion inside.", ring: "The lion has been rubbed nearly faceless."}
    indoors: false
    level: 0
    look: river
    tags: [ghat, river, steps, landing, riverbank]
    neighbors: [Elephant Stables, Marble Tomb, Stepwell]
    characters: [fisherman]
    objects: [brass pot, small boat]
characters:
  - name: emperor
    article: the
    description: A grey-whiskered man in muslin so fine that his ropes of pearls show through it. He is smelling a rose.
    persona: I am called Seizer of the World, and I should like to be left to study cranes. I rebelled against my father, as he did against his. I have four loving sons, and I keep them in four distant provinces.
    topics: {sons: "We have a saying. The throne or the bier.", tomb: "My beard went white in a week. It is twelve years since, and they are still on the dome.", mangoes: "My ancestor wept for the melons of home. He had not given these a fair trial."}
    emoji: 👑
    stays: [night]
    carrying: [jade wine cup]
    wearing: [turban jewel, rope of pearls]
  - name: empress
    article: the
    description: A handsome Persian woman of fifty, with a powder burn on one cheek and a seal on a cord at her wrist.
    persona: I was born by a roadside, and now my name is on the coins. I own four ships and the tolls of a river, without having been seen by anyone I deal with. I once took four tigers with six shots, from behind a curtain.
    topics: {seal: "He writes what he likes. I stamp what I like.", ships: "Indigo out, pilgrims and silver back. The Portuguese are being tiresome.", emperor: "I have got him down to five cups."}
    emoji: 👸
    carrying: [royal decree]
    wielding: [hunting musket]
  - name: princess
    description: A quick, dark-eyed young woman with henna on her palms and ink over the henna.
    persona: No man is high enough to marry me, so I have time to read. I publish under the name of the Hidden One. Each of my brothers believes that I am on his side.
    topics: {poetry: "I sent out half a couplet, and only one man in the city could finish it. He is a clerk.", brothers: "Watch the pious one, who sews caps.", pigeons: "They go wherever they like, and take very small letters."}
    emoji: 🌹
    carrying: [book of verses]
    wearing: [muslin veil]
  - name: vizier
    description: A round, mild Hindu gentleman with a sandalwood mark on his brow and a pen case in his sash.
    persona: I have had every field in the empire measured with a bamboo, because ropes can be stretched. His Majesty likes to set me impossible questions after dinner. So far I have been amusing.
    topics: {taxes: "A third of the crop, averaged over ten years.", riddle: "He asked how many crows there are in the city. I told him, and said that any extra were visiting.", spies: "Each province has two, and each is chiefly a check on the other."}
    emoji: 📜
    carrying: [spy's report, treasury register]
  - name: Rajput general
    description: His moustaches are brushed up to his ears, and his saffron turban is wound tightly enough to turn a blade.
    persona: My family descends from the sun, and has served these newcomers for three reigns. My aunt is the emperor's mother. I am paid for five thousand horse, and on inspection days I have them.
    topics: {honour: "I have eaten his salt. There is no more to be said.", fort: "It has never been stormed. It has been bought twice.", elephants: "They win the battle, for one side or the other."}
    emoji: ⚔️
    wearing: [robe of honour]
    wielding: [talwar]
    carrying: [round shield]
  - name: zenana guard
    description: A huge Tartar woman with a quiver at her hip, who fills the doorway without trying.
    persona: I can put an arrow through a bangle at sixty paces. I look inside every basket, and under the veil of every aunt. Last month one of the aunts had a beard.
    topics: {visitors: "Doctors go in with a shawl over their heads, led by the hand.", night: "The gates are locked at sunset, and I count everyone twice.", bells: "I hear them by the stepwell. I do not go and look."}
    emoji: 🏹
    stays: [night]
    wielding: [punch dagger]
    carrying: [brass lantern]
  - name: court dancer
    description: A straight-backed woman in a flaring skirt, who can lift one eyebrow in time to music.
    persona: I wear a hundred bells on each ankle and can sound just one. Nobles send me their sons to be taught manners. I pay more tax than anyone in my street.
    topics: {dance: "Fix your eyes on one spot, and let the room go round.", prince: "Never smile at one in a room with mirrors. A girl did, once.", drummer: "We are at war, and it is the best part of the evening."}
    emoji: 💃
    stays: [night]
    wearing: [ankle bells, glass bangles]
  - name: court musician
    description: An old man with deep black grooves in two fingertips, which he dips now and then in a box of oil.
    persona: Every raga has its hour, and I will not play the dawn at midnight for any king. My teacher sang the one that lights lamps, and had to be put in the river. I have nearly finished tuning.
    topics: {raga: "There is one for rain. I am only asked for it when there are clouds.", sitar: "The gourd was grown for it, in a sling.", teacher: "I filled his pipe for twelve years before he showed me the second note."}
    emoji: 🎶
    carrying: [sitar]
  - name: miniature painter
    description: A stooped man with spectacles tied on by a thread, holding his breath out of habit.
    persona: My finest brush has one hair. I am asked to show His Majesty embracing kings that he has never met, and somewhat larger. I paint what I see in the margins, where nobody looks.
    topics: {portrait: "Always in profile. Only demons and foreigners face the front.", margins: "Try the hunting scene, behind the third rock.", brush: "From a squirrel's tail. We let him go afterwards."}
    emoji: 🎨
    carrying: [squirrel-hair brush]
  - name: mahout
    description: A small, bandy man in a loincloth, with calluses behind his toes from steering.
    persona: She was my father's, and she rocked my cradle. I have forty words that she obeys, and she has a few that I do. She counts her loaves, so I could not cheat her if I wished.
    topics: {elephant: "Come up on her right, and say something.", goad: "I carry it for the look of the thing.", fights: "When the bulls are matched, our wives take off their bangles beforehand."}
    emoji: 🐘
    carrying: [elephant goad, sugar cane]
  - name: jeweller
    description: A Jain merchant in spotless white, who brushes the ground before he sits. His whole stock is in his sash.
    persona: I lend to all four princes, in fairness. Foreigners grind half a diamond away to make it twinkle, but we leave a stone its weight. I enamel the backs of my pieces, for the pleasure of the skin.
    topics: {diamond: "It would feed the whole world for two days and a half. No owner has died in bed.", pearls: "They sicken if they are not worn.", throne: "It cost twice as much as the tomb. I supplied the tails."}
    emoji: 💎
    carrying: [gold mohur, carved emerald]
  - name: astrologer
    description: A shawled Brahmin with a roll of paper under each arm and a habit of glancing at shadows.
    persona: The army cannot march or the emperor change his coat until I give the moment. There is a Persian who does the same by another system. We meet privately beforehand.
    topics: {horoscope: "The third son's is remarkable. I have told everyone that it is dull.", monsoon: "Nine days. The ants are moving their eggs.", eclipse: "Give away something heavy, and stand in the river."}
    emoji: 🔮
    stays: [night]
    carrying: [horoscope]
  - name: inlay worker
    description: A woman white with marble dust, whose left forefinger has been ground flat at the tip.
    persona: My husband cuts the hollows and I shape the petals. We came for one season, and our daughter was married here last year. Run your nail across that, and tell me if you find the join.
    topics: {stones: "Carnelian from the coast, and lapis from beyond the snows.", hands: "They say that he will cut them off when we finish. He has already booked us for a mosque.", glue: "Beeswax, lime and something of my mother-in-law's."}
    emoji: 🌸
    carrying: [bow saw, carnelian petal]
  - name: elephant
    description: A tall old cow elephant with freckled ears and lotuses chalked on her forehead.
    persona: The tip of her trunk goes through your clothes like a customs officer.
    speaks: false
    emoji: 🐘
    carrying: []
  - name: peacock
    description: He trails two yards of green and bronze behind him, somewhat frayed by the steps.
    persona: He looks at the clouds and screams.
    speaks: false
    emoji: 🦚
    stays: [abandoned, night]
    carrying: []
  - name: monkey
    description: A pink-faced matron with bulging cheeks and a baby slung underneath.
    persona: She has learned that stolen slippers can be exchanged for fruit.
    speaks: false
    emoji: 🐒
    stays: [abandoned, night]
    carrying: []
  - name: walled-up dancer
    description: A girl in pomegranate red, with mortar in her hair and under her broken nails.
    persona: I smiled at the prince, and his father saw it in the glass. The masons were kind, and worked as slowly as they dared. I keep time with one foot, since that is all the room there is.
    topics: {prince: "He became emperor. He has had twenty wives, and writes that he is sad.", wall: "The last brick is level with my eyes. It is a little loose.", dance: "I had not finished."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [ankle bells]
objects:
  - {name: kettledrums, description: "Riveted iron bowls, chest high, headed with buffalo hide.", affordances: [], size: huge, emoji: 🥁, article: some}
  - {name: chain of justice, description: "Gilded links with sixty bells, for anyone wronged to pull. A guard is posted to see who does.", affordances: [], size: huge, emoji: ⛓️, properties: [lever]}
  - {name: palanquin, description: "A curtained bed under an arched bamboo, which was trained to that shape as it grew.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: round shield, description: "Rhinoceros hide, scraped until the light comes through, with four gilt bosses.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: brass lantern, description: "A pierced globe with the lamp on gimbals, so that it can be rolled along the floor.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: perfumer's stall, description: "Rows of camel-skin flasks, and twists of cotton for tucking in the ear.", affordances: [surface], size: large, emoji: 🧴, contents: [attar of roses, rose water sprinkler]}
  - {name: attar of roses, description: "A few drops in a crystal phial, skimmed from a cartload of petals.", affordances: [gettable], size: tiny, emoji: 🌹, article: some, properties: {smell: "A whole garden at dawn."}}
  - {name: rose water sprinkler, description: "A silver bulb with a long neck, shaken over guests.", affordances: [gettable], size: small, emoji: 🫗, properties: [vessel]}
  - {name: betel tray, description: "Brass, with pots of lime and a nut cutter shaped like a horse.", affordances: [surface], size: medium, emoji: 🍃, contents: [paan, spice box]}
  - {name: paan, description: "A leaf folded in a triangle and pinned with a clove. To be handed one is to be told that you may go.", affordances: [gettable, food], size: tiny, emoji: 🍃, fresh: true}
  - {name: Kashmir shawl, description: "Goat's down, bordered with nodding flowers. Two men wove it in eighteen months.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: spice box, description: "Seven wells under a swivelling lid, stained yellow round the turmeric.", affordances: [gettable], size: small, emoji: 🌶️, properties: {smell: "Cardamom, mostly."}}
  - {name: glass bangles, description: "A dozen in green, so narrow that the hand has to be soaped.", affordances: [gettable, wearable], size: tiny, emoji: 🟢, article: some}
  - {name: mango, description: "Golden and slightly soft, with a bead of resin at the stalk.", affordances: [gettable, food], size: small, emoji: 🥭, fresh: true}
  - {name: silver howdah, description: "A domed seat with tigers beaten on its sides and a small place behind for the servant.", affordances: [], size: huge, emoji: 🐘, properties: [seat]}
  - {name: mounting platform, description: "Twelve stone steps that lead up to nothing.", affordances: [surface], size: huge, emoji: 🪜, contents: [elephant goad, sugar cane]}
  - {name: elephant goad, description: "A steel spike and hook, chiselled all over with tiny beasts.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: sugar cane, description: "A purple length, as tall as you are.", affordances: [gettable, food], size: medium, emoji: 🎋, fresh: true, article: some}
  - {name: polo stick, description: "Curved at the end and scorched, from night games played with a burning ball.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: Peacock Throne, description: "A golden bed under a canopy on twelve emerald pillars. Two jewelled birds spread their sapphire tails on top.", affordances: [], size: huge, emoji: 🦚, properties: [seat], article: the}
  - {name: giant balance, description: "One pan has a cushion in it. The poor like to hear that the emperor is putting on weight.", affordances: [], size: huge, emoji: ⚖️, properties: [seat]}
  - {name: royal decree, description: "Gold-flecked paper, with the print of a whole hand in saffron.", affordances: [gettable], size: small, emoji: 📜, text: "Our beloved son is appointed to govern Bengal, and will set out tonight. He need not come to take leave."}
  - {name: robe of honour, description: "Cloth of gold, tied under the arm. It has been laid for a moment on the emperor's shoulders.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: yak-tail whisk, description: "A white plume in a handle of rock crystal.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: lotus fountain, description: "A shallow basin of marble petals, thin enough at the tips to pass light.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: pachisi board, description: "A cross of red and white flagstones. The pieces are maids, in four colours.", affordances: [], size: huge, emoji: 🎲}
  - {name: jasmine garland, description: "Buds threaded tightly at noon, so as to open after dark.", affordances: [gettable, wearable], size: small, emoji: 🤍, fresh: true}
  - {name: bag of coloured powder, description: "Shocking pink, with mica in it. It has already got on your sleeve.", affordances: [gettable], size: tiny, emoji: 🩷}
  - {name: swing, description: "A broad rosewood seat. The links of its chains are peacocks and little women.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: jewel casket, description: "Mother-of-pearl scales pinned over teak, with a sloping lid.", affordances: [gettable, container], size: medium, emoji: 🎁, properties: [openable], contents: [rope of pearls, mirror ring, carved emerald]}
  - {name: rope of pearls, description: "It reaches to the waist, with a red spinel after every tenth.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: mirror ring, description: "Worn on the thumb, for seeing who is behind you.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: carved emerald, description: "As broad as a biscuit, and cut with a spray of poppies.", affordances: [gettable], size: tiny, emoji: 💚}
  - {name: muslin veil, description: "The weave is called running water. Spread on wet grass, it disappears.", affordances: [gettable, wearable], size: small, emoji: 🧕}
  - {name: book of verses, description: "Persian couplets, slanting across pages of marbled paper.", affordances: [gettable], size: small, emoji: 📖, text: "I am hidden in my words like the scent in the rose. Whoever wants to see me must look there."}
  - {name: cup of sherbet, description: "Lime and sugar, chilled with ice that left the mountains by runner a week ago.", affordances: [gettable, drink], size: small, emoji: 🍧, fresh: true}
  - {name: hookah, description: "A black bell inlaid with silver, and three yards of hose bound in silk.", affordances: [gettable], size: medium, emoji: 💨, properties: {smell: "Tobacco, treacle and apples."}}
  - {name: dancing floor, description: "Slightly dished in the centre, where the heels come down.", affordances: [], size: huge, emoji: ⬜}
  - {name: sitar, description: "A gourd with a long teak neck, its arched frets tied on with gut.", affordances: [gettable], size: medium, emoji: 🪕, properties: {sound: "The strings whisper back whatever is said near them."}}
  - {name: tabla, description: "Two small drums, each with a black eye of rice paste and iron filings.", affordances: [gettable], size: medium, emoji: 🪘}
  - {name: ankle bells, description: "Brass, knotted close along a cord. It is impossible to steal them quietly.", affordances: [gettable, wearable], size: small, emoji: 🔔, article: some}
  - {name: jade wine cup, description: "White, and shaped like half a gourd, with a goat's head for a handle. It is said to crack at poison.", affordances: [gettable], size: tiny, emoji: 🍷, properties: [vessel]}
  - {name: marble pool, description: "Waist deep, with a ledge for lamps under the rim.", affordances: [], size: huge, emoji: 🛁, properties: [source]}
  - {name: spy's report, description: "A slip rolled to fit in a bamboo, and limp with damp.", affordances: [gettable], size: tiny, emoji: 📝, text: "The prince says that he wishes only to retire and pray. He has ordered forty cannon."}
  - {name: low couch, description: "Lacquered legs and a webbing of cotton tape. It has been dragged to the very edge.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: brass astrolabe, description: "As wide as a tray, with a leaf pointing to each star.", affordances: [], size: medium, emoji: 🧭}
  - {name: horoscope, description: "A scroll of red and yellow diamonds, far longer than the child was.", affordances: [gettable], size: small, emoji: 📜, text: "He will have three brothers, and then none."}
  - {name: fighting kite, description: "A square of tissue, on a line coated with ground glass.", affordances: [gettable], size: small, emoji: 🪁}
  - {name: hunting musket, description: "A slender matchlock with an ivory stock, and a row of small tigers inlaid in it.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: album chest, description: "Painted with flowers inside and out, and strewn with neem leaves against insects.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [miniature painting, emperor's memoirs]}
  - {name: miniature painting, description: "A lion hunt the size of a hand. Behind one rock, a man is aiming in the wrong direction.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: emperor's memoirs, description: "A lacquered volume in a frank, untidy hand.", affordances: [gettable], size: small, emoji: 📕, text: "Thursday. The cranes have laid a second egg. Put down a rebellion. The cherries here are excellent."}
  - {name: burnishing slab, description: "Pages are laid on it face down and rubbed with an agate until they shine.", affordances: [surface], size: large, emoji: 🪨, contents: [squirrel-hair brush, lump of lapis]}
  - {name: squirrel-hair brush, description: "A curved wisp, set in a pigeon's quill.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: lump of lapis, description: "Midnight blue, with flecks of false gold.", affordances: [gettable], size: tiny, emoji: 🔷}
  - {name: iron coffer, description: "It has five keyholes, of which four are for show.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [great diamond, gold mohur, turban jewel]}
  - {name: great diamond, description: "Like half a hen's egg, and as clear as a drop of well water. It has one small flaw.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: gold mohur, description: "A thick coin with a ram on one side and a rhyme on the other.", affordances: [gettable], size: tiny, emoji: 🪙, text: "Gold gained a hundred beauties when it took the name of the queen."}
  - {name: turban jewel, description: "A spray of rubies that bends at the tip, with a socket for a heron's plume.", affordances: [gettable, wearable], size: tiny, emoji: ✨}
  - {name: jade dagger, description: "The hilt is a horse's head, with a bridle of gold wire.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: treasury register, description: "A long book in red cloth, folded double and tied with string.", affordances: [gettable], size: small, emoji: 📕, text: "Diamond, one, weighed on Monday at 320 seeds. Weighed again on Friday at 240."}
  - {name: water wheel, description: "Wooden cogs and a loop of rope, with a circular track for the bullocks.", affordances: [], size: huge, emoji: ☸️, properties: [source, lever]}
  - {name: brass pot, description: "Round-bellied and lipped, and scoured thin with ashes.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: cenotaph, description: "A block of white marble, strewn with flowers that are all stone.", affordances: [], size: large, emoji: 🪦, text: "The world is a bridge. Pass over it, and build no house there."}
  - {name: architect's plan, description: "Drawn on squared cloth, and the same on both sides of every line.", affordances: [gettable], size: small, emoji: 📐, text: "The minarets are to lean outwards a little, so that in an earthquake they will fall away from her."}
  - {name: bow saw, description: "A bent cane strung with copper wire. Wet sand does the cutting.", affordances: [gettable], size: small, emoji: 🪚}
  - {name: carnelian petal, description: "A sliver that shades from orange to blood red.", affordances: [gettable], size: tiny, emoji: 🔸}
  - {name: talwar, description: "A curved sword with a disc pommel, its steel patterned like running sand.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: punch dagger, description: "Gripped by a crossbar, so that the blade stands out from the knuckles.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
