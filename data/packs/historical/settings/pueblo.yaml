setting:
  name: Pueblo
  description: A farming town of stone and adobe among the mesas and canyons of the American Southwest.
  entrance: Mesa Trail
  near: []
  keys:
    juniper latch hook: A crooked stick, just the shape to reach through a hole and lift a bar.
    antler wedge: Its tip is polished from easing slabs out of their frames.
    oak door pin: It fits the willow loops on either side of a doorway, and has a clan mark burnt on the end.
    bone prising tool: An elk's rib, ground to a chisel for cutting through a mud seal.
  doors:
    sandstone slab door: Chipped to fit its opening, with finger marks in the mud round the edge.
    willow mat door: Peeled rods, sewn side by side with yucca and held by a crossbar.
    T-shaped door: Wide at the shoulders and narrow at the knees, closed with a hide on a frame.
  themes: [a pueblo, Ancestral Puebloans, a cliff dwelling, Mesa Verde, Chaco Canyon in 1100, an Anasazi village, a Hopi mesa, an adobe village in the desert, the American Southwest before Columbus, a Native American town, the Pueblo Revolt of 1680, a great drought and a dying cornfield, a kiva at the winter solstice, a turquoise trader from the south, Zuni and the Seven Cities of Cibola, Acoma the sky city, a potter's daughter in ancient New Mexico, the people who left the canyon, Coyote and Spider Grandmother, a sun watcher sees a new star, petroglyphs and red rock, a runner carrying a knotted cord, Taos long ago, praying for rain, a haunted cliff ruin, ancient Arizona, corn beans and squash, a Mogollon village, the first Spaniards are seen from the mesa, an Indigenous desert farming community]
  loose: [a Hohokam canal town, a Navajo sheep camp, a Mississippian mound town, an Iroquois longhouse village, a Spanish mission in New Mexico, a Mandan earth lodge village, an Apache mountain camp, a Neolithic Anatolian town entered by the roofs, a Dogon cliff village, an Atacama oasis village, a Californian acorn gatherers' village, a Nazca settlement]
locations:
  - name: Mesa Trail
    description: The way up goes through a crack in the sandstone, by steps and then by toeholds. A stone heap stands at the last turn, where travellers drop their tiredness. Above it, walls rise straight from the rim, the same colour as the rock.
    life: A line of women is climbing with jars on their heads, using no hands.
    background: The holds are cut so that you must start with the right foot. A stranger who starts with the left finds out halfway.
    moods: {abandoned: "Sand has filled the toeholds, and a cactus grows in one.", snowbound: "Each step holds a cup of ice.", festive: "Visitors from six villages are coming up, with bundles of food on their backs."}
    scenery: {toeholds: "Pecked with a hammerstone and finished by feet.", walls: "They have no doors on this side.", sandstone: "Ripples from some old water run through it."}
    indoors: false
    look: mountain
    tags: [trail, mesa, cliff, stairway, canyon, pueblo, southwest]
    neighbors: [Plaza, Cornfields, Rock Cistern, Petroglyph Wall, Midden]
    characters: [runner, water carrier, shell trader]
    objects: [stone heap, yucca sandals, burden basket, canteen, juniper torch]
  - name: Plaza
    description: Houses rise in terraces on three sides of a floor of packed clay, with ladder poles sticking up against the sky. A small stone shrine is sunk at the centre. Beam ends jut from the walls in rows.
    life: Children and turkeys are chasing one another, and a crier is giving out tomorrow's work from a roof.
    background: This is the middle place, which the clans were told to look for. Each was let in when it showed what it could do for the rain.
    moods: {abandoned: "The upper storeys have slumped into the lower, and saltbush covers the dance ground.", festive: "Two hundred dancers in evergreen collars bring their feet down as one.", flooded: "Red water pours from every roof spout, and people's jars stand under them all."}
    scenery: {terraces: "Each family's roof is the next one's yard.", shrine: "A slab over a hollow, dusted with cornmeal.", walls: "The plaster is all handprints, small ones, since women do it."}
    indoors: false
    look: village
    tags: [plaza, square, village, dance, adobe, pueblo]
    neighbors: [Mesa Trail, Great Kiva, Rooftops, Grinding Room, Turkey Pen]
    characters: [village chief, clown, shell trader, child]
    objects: [ladder, cottonwood drum, gourd rattle, kick ball, piki bread]
  - name: Rooftops
    description: Flat clay roofs step up one behind another, each with a hatch and a low parapet. A drying frame stands on the highest. Bottomless pots are stacked over the smoke holes, and the view runs for three days' walk.
    life: Corn of six colours is spread to dry, and talk goes from roof to roof without anyone getting up.
    background: In summer everyone sleeps up here. Pulling up the ladder is as good as a lock.
    moods: {abandoned: "The clay has washed through, leaving grids of grey poles.", night: "Blanketed shapes lie in rows, and a flute is being practised some way off.", snowbound: "Every household is out with boards, pushing off the snow before it melts in."}
    scenery: {hatch: "Smoke and visitors use the same one.", parapet: "Just the height for sitting with the feet over.", view: "Four mountains mark the edges of the world."}
    indoors: false
    level: 1
    look: village
    tags: [rooftops, roof, terrace, ladders, view, drying]
    neighbors: [Plaza, Clan House, Sun Tower, Macaw Room]
    characters: [clan mother, storyteller, raven]
    objects: [drying frame, blue corn, rabbit fur blanket, reed flute, ladder]
  - name: Clan House
    description: A low room is washed with white clay above and red below. A pole for blankets hangs from the beams, and a cradleboard beside it. In the corner, a polished baking stone is set over a firebox, next to a wall niche.
    life: Piñon smoke hangs under the roof, and beans are murmuring in a pot.
    background: The house belongs to the women and goes to their daughters. A husband who finds his things outside goes back to his mother.
    moods: {abandoned: "A pack rat has filled one corner with cactus joints and beads.", haunted: "A wet handprint appears on the plaster, smoothing it.", snowbound: "Three generations are under one blanket, and it is the season for stories."}
    scenery: {beams: "Carried from the mountains without once touching the ground.", clay: "Where it has chipped, you can count thirty coats.", pole: "It is called the pole of the soft stuff."}
    indoors: true
    look: earth
    tags: [house, home, dwelling, family, hearth, adobe]
    neighbors: [Rooftops, Grinding Room, Corn Store, Sleeping Room]
    characters: [clan mother, storyteller, grinding girl]
    objects: [baking stone, wall niche, cradleboard, piki bread, cottonwood doll, cooking pot]
  - name: Grinding Room
    description: Three mealing bins of upright slabs are built side by side, with just room behind to kneel and brace the feet. The stones in them go from rough lava to fine sandstone. A hole in the wall is at the height of a face.
    life: Three stones go back and forth in time, under a high, thin song.
    background: A family needs three hours' grinding a day. Young men court through the hole, and the stone stops if they are welcome.
    moods: {abandoned: "The handstones have been left tidily on edge, for coming back to.", haunted: "The rasp of grinding goes on, and fine meal sifts out of nothing.", festive: "Trays of meal are heaped in cones to the roof, for a wedding."}
    scenery: {hole: "Its outer edge is rubbed smooth by elbows.", wall: "Toes have worn a row of dents along the bottom."}
    indoors: true
    look: earth
    tags: [grinding room, mealing room, corn, metate, mill, women]
    neighbors: [Plaza, Clan House, Pottery Terrace]
    characters: [grinding girl, clan mother]
    objects: [mealing bins, handstone, pouch of cornmeal, grass brush, coiled tray]
  - name: Corn Store
    description: Deep in the house block is a room with no window, where ears of corn are stacked like masonry, colour by colour. A sealed bin is built across the end. The doorway is a square that has to be crawled through.
    life: It is cool and dry, and smells faintly sweet.
    background: A careful household keeps two harvests in hand. The ears are spoken to, and never left lying crooked.
    moods: {abandoned: "Mice have left a wall of bare cobs.", burnt: "The whole store has fused into a black block, with every kernel distinct.", flooded: "The bottom rows have sprouted, white and blind."}
    scenery: {ears: "Yellow, blue, red, white, black and speckled, one for each direction with up and down.", doorway: "The sill is greasy from stomachs."}
    indoors: true
    dark: true
    look: earth
    tags: [storeroom, corn, granary, seed, harvest, stores]
    neighbors: [Clan House, Passage]
    characters: [clan mother, rat]
    objects: [sealed bin, blue corn, piñon nuts, storage jar, juniper torch]
  - name: Great Kiva
    description: A round chamber is sunk in the ground and entered through the roof. A bench circles the wall, below a band of painted clouds. Between the fire pit and the far side is a hole no wider than a cup, and a foot drum spans a trench.
    life: Smoke leans up the ladder in a shaft of light, and men are spinning and talking low.
    background: The small hole recalls the place where people climbed up from the world before. Some of what is done here is told only to those who do it.
    moods: {abandoned: "The roof has been taken off on purpose, and the small hole plugged.", night: "A song is being learned line by line, with the stars timed through the hatch.", burnt: "The great beams lie across the floor like spokes."}
    scenery: {clouds: "Stepped like terraces, with straight lines of rain. They are plastered over after each use.", hole: "One steps round it.", bench: "Everyone knows his own place on it."}
    indoors: true
    level: -1
    look: stone
    tags: [kiva, ceremony, council, sacred, underground, temple]
    neighbors: [Plaza, Weaving Room]
    characters: [village chief, sun watcher, clown, cloud grandmother]
    objects: [foot drum, feather box, prayer stick, cotton kilt, stone pipe, ladder]
  - name: Sun Tower
    description: A round tower of fitted stone stands on a boulder at the mesa's tip. Small ports pierce it at odd angles, and opposite one a spiral is cut in the plaster. A watcher's seat faces a skyline full of notches.
    life: A spot of light lies on the wall, a finger's width from where it was yesterday.
    background: Each notch on the horizon is a date. There is one for early beans, and one where the sun rests four days in his winter house.
    moods: {abandoned: "The light still crosses the spiral on the proper day.", night: "A spark shows on a mesa thirty miles off, and is covered twice.", snowbound: "The sun has reached his house, and all the village is keeping quiet."}
    scenery: {ports: "Each is aimed at something.", spiral: "Nineteen turns, for the long swing of the moon.", skyline: "The deepest notch is called Where the Frost Stops."}
    indoors: true
    level: 1
    look: stone
    tags: [tower, observatory, solstice, calendar, watchtower, sun]
    neighbors: [Rooftops, Lookout]
    characters: [sun watcher, runner, raven]
    objects: [watcher's seat, calendar stick, knotted cord, selenite mirror]
  - name: Macaw Room
    description: An adobe shelf and a row of perches run across an inner room with a smoke-blackened ceiling. A trader's pack leans in the corner. The floor glitters with blue grit around a grooved slab for rounding beads.
    life: A pump drill whirrs, and a harsh voice says something in a foreign language.
    background: The birds are carried from the far south as chicks, seven weeks on foot. Turquoise goes back the other way.
    moods: {abandoned: "Ants have brought up tiny blue beads and arranged them round their hill.", haunted: "A red feather drifts down from an empty perch.", snowbound: "Hot stones are being carried in by relays, to keep the birds alive."}
    scenery: {perches: "Chewed nearly through.", grit: "It is swept up and saved for offerings.", slab: "A whole string is rolled in the groove at once."}
    indoors: true
    look: earth
    tags: [macaws, turquoise, workshop, trade, beads, treasure]
    neighbors: [Rooftops, Passage]
    characters: [bead maker, shell trader, scarlet macaw]
    objects: [trader's pack, pump drill, turquoise necklace, macaw feather, jet frog]
  - name: Pottery Terrace
    description: A brush shade covers a ledge in the lee of the houses, with a pit for soaking clay. The firing trench is lined with reddened slabs. Broken pieces lie in drifts, painted with black steps and hatching.
    life: A pebble squeaks on a drying jar, and no one near the trench speaks above a whisper.
    background: The clay is asked before it is dug. Old sherds are ground into it, so that each pot has its grandmothers inside.
    moods: {abandoned: "A row of unfired jars has melted back into the ledge.", flooded: "White slip runs over the edge and down the cliff.", burnt: "The shade has gone up, and fired everything under it."}
    scenery: {pieces: "The line round each rim has a small gap left in it.", shade: "Juniper boughs, gone orange.", pit: "Covered with a wet mat."}
    indoors: false
    look: village
    tags: [pottery, potter, kiln, clay, jars, craft]
    neighbors: [Grinding Room, Turkey Pen, Slickrock Path]
    characters: [jar painter, child]
    objects: [firing trench, painted jar, black-on-white mug, polishing pebble, yucca brush, lump of clay]
  - name: Turkey Pen
    description: A fence of woven sticks closes off the back of an overhang. The floor is a deep, springy mat of old droppings. A roost pole runs across it, and bundles of yucca cord hang out of reach.
    life: One bird gobbles, and then all of them.
    background: They are kept for their feathers, which are taken a few at a time. A blanket needs twelve thousand.
    moods: {abandoned: "The fence is down, but a few half-wild birds still come back to roost.", night: "A row of headless lumps shifts along the pole."}
    scenery: {fence: "Patched at the bottom, where a coyote has been studying it.", cord: "Two hundred yards, rolled on the thigh."}
    indoors: false
    look: village
    tags: [turkey pen, turkeys, feathers, pen, yard]
    neighbors: [Plaza, Pottery Terrace]
    characters: [turkey, grinding girl, coyote]
    objects: [roost pole, turkey feather blanket, bone awl, clay bowl]
  - name: Rock Cistern
    description: Grooves cut across an acre of bare stone all lead to one deep pothole, dammed on its low side. Steps go down inside. Little sticks tied with down are wedged in the cracks above the highest watermark.
    life: A gourd knocks and gurgles, and a blue dragonfly patrols the rim.
    background: In winter the children roll snowballs into it. When it fails, the nearest spring is six hundred feet below.
    moods: {abandoned: "The dam has burst, and the bottom is curled plates of mud.", flooded: "It brims and spills off the mesa in a long red ribbon.", night: "Toads that have been buried all year are shouting."}
    scenery: {grooves: "They are swept whenever a cloud is seen.", watermark: "The top line was made before anyone now alive was born.", sticks: "The down is for breath."}
    indoors: false
    look: mountain
    tags: [cistern, water, reservoir, pool, rain, drought]
    neighbors: [Mesa Trail, Slickrock Path, Spring]
    characters: [water carrier, jar painter, cloud grandmother]
    objects: [pothole, gourd dipper, painted jar, prayer stick]
  - name: Cornfields
    description: Planting hills are set three paces apart in what looks like pure sand, at the mouth of a dry wash. Lines of brush and stones break the wind. A field shelter on four posts overlooks some small plots walled like a honeycomb.
    life: A man is walking from clump to clump, singing to each.
    background: Seed goes in a forearm deep, to where last winter's snow still is. A dozen kernels are sown, some being for the mouse and the crow.
    moods: {abandoned: "The wash has cut a gully through the middle, deeper than a house.", flooded: "A sheet of brown water is spreading along the brush lines, just as intended.", festive: "Sweet corn is coming out of the steaming pit by the armful."}
    scenery: {sand: "Damp, a hand's length down.", plots: "Each square is watered with a dipper.", brush: "Rabbitbrush, weighted with rocks."}
    indoors: false
    look: desert
    tags: [cornfields, fields, maize, farm, squash, desert]
    neighbors: [Mesa Trail, Dry Wash]
    characters: [corn farmer, raven, coyote]
    objects: [field shelter, digging stick, rabbit stick, squash, seed jar]
  - name: Petroglyph Wall
    description: A cliff face varnished nearly black is pecked all over with pale figures. Bighorn sheep file past a humpbacked flute player, among spirals and rows of clan signs. Under an overhang are a red hand, a crescent and a large star.
    life: A canyon wren drops its song down the rock, note by note.
    background: Each man who goes for salt adds his sign beside the last. The spirals show how many times a clan went round before it settled.
    moods: {abandoned: "The last row of signs stops well short of the end.", haunted: "The sheep are all facing the other way.", night: "By a low moon the figures stand out as if wet."}
    scenery: {sheep: "The last one has an arrow in it and seems not to mind.", flute player: "The hump is a bag of seed.", star: "It came one summer, and could be seen by day for three weeks."}
    indoors: false
    look: desert
    tags: [petroglyphs, rock art, canyon, carvings, cliff, symbols]
    neighbors: [Mesa Trail, Cliff Dwelling, Dry Wash]
    characters: [storyteller, deer hunter, coyote]
    objects: [clan signs, hammerstone, obsidian point, lump of salt]
  - name: Cliff Dwelling
    description: Forty rooms and a square tower are fitted into a long alcove, halfway up the canyon wall. Soot streaks the roof. Rain has never reached the doorways, and a corrugated jar still stands by one of them, near a seep at the back.
    life: Swifts rip past the opening, and your own breathing comes back from the rock.
    background: The grandmothers' grandmothers lived here, and moved on when it was time. It is not thought of as empty.
    moods: {abandoned: "Small corncobs lie in the dust, looking like last year's.", haunted: "Thin smoke stands above every roof, and there is a smell of supper.", snowbound: "Low sun fills the alcove, dry and warm behind a curtain of flakes."}
    scenery: {tower: "Its top storey uses the cliff for a ceiling.", seep: "Cups are cut in the stone to catch it, under maidenhair fern.", doorways: "Shaped like a T, with a worn place on each side for the hands."}
    indoors: true
    look: cave
    tags: [cliff dwelling, cliff palace, ruin, alcove, ancestors, cave]
    neighbors: [Petroglyph Wall, Granary]
    characters: [deer hunter, cloud grandmother, raven]
    objects: [corrugated jar, stone axe, black-on-white mug, yucca sandals, ladder]
  - name: Dry Wash
    filler: true
    description: A bed of rippled sand winds between cut banks, past one old cottonwood. Driftwood is lodged in its fork, well above your head.
    life: A lizard does press-ups on a stone.
    background: It runs four or five times a year, often under a clear sky.
    moods: {abandoned: "Tumbled banks have let out a scatter of old potsherds."}
    scenery: {cottonwood: "Its roots go looking for water, which is why dolls are carved from them.", sand: "Stitched across by beetles."}
    indoors: false
    look: desert
    tags: [wash, arroyo, canyon, gully, desert]
    neighbors: [Cornfields, Petroglyph Wall]
    characters: [coyote]
    objects: [potsherd, prickly pear]
  - name: Slickrock Path
    filler: true
    description: A trough worn ankle deep by sandals crosses domes of bare stone. Junipers grow out of the cracks, twisted like wrung cloth.
    life: Jays are quarrelling over pine nuts.
    background: It can be followed in the dark by feel.
    moods: {abandoned: "Lichen has begun to close over the path."}
    scenery: {junipers: "The bark has been stripped for tinder and for babies.", trough: "One foot wide."}
    indoors: false
    look: mountain
    tags: [path, slickrock, mesa top, juniper, trail]
    neighbors: [Pottery Terrace, Rock Cistern]
    characters: [raven]
    objects: [piñon nuts]
characters:
  - {name: village chief, description: "A mild old man in the plainest blanket in town, with his hair tied in a knot behind.", persona: "I am called the father and mother of the people. I may not quarrel, or kill so much as a beetle. I did my best to avoid being chosen.", topics: {rain: "It comes when hearts are good. So I go about listening.", council: "We talk until no one objects. It can take a winter.", leaving: "Our people have done it many times. It is not a defeat."}, emoji: 🧓, carrying: [stone pipe, pouch of cornmeal]}
  - {name: clan mother, description: "A short, wide woman in a black dress fastened on one shoulder, with plaster drying on her forearms.", persona: "The house is mine, and the fields, and the corn once it is through the door. My brother sees to the ceremonies and my husband to the weeds. I know to the ear how long we can last.", topics: {corn: "Two years in store. It was three.", clan: "You are what your mother is. Who is yours?", guests: "Sit and eat. Asking comes after."}, emoji: 👩, carrying: [piki bread], wearing: [black manta]}
  - {name: sun watcher, description: "A spare man with deep creases round his eyes, one of which has begun to cloud.", persona: "I have seen every sunrise for thirty-one years from the same stone. If I am two days out, the beans freeze. Everyone checks me privately and tells me so.", topics: {sun: "He slows as he nears his house, like anyone.", planting: "Four more mornings.", moon: "She is harder. My uncle saw her go round only twice."}, emoji: 🌄, stays: [night], carrying: [calendar stick]}
  - {name: grinding girl, description: "A girl of fifteen with her hair wound in two great whorls and meal on her eyelashes.", persona: "I ground for four days in the dark to earn this hair. I can turn out piki without burning my fingers, now that I have no feeling in them. There is a boy who keeps happening to pass.", topics: {hair: "It takes my mother an hour, over a hoop.", piki: "You wipe the batter on with your bare hand. Quickly.", boy: "His uncles would have to weave my robes. They are slow weavers."}, emoji: 🌽, carrying: [handstone, grass brush]}
  - {name: jar painter, description: "A middle-aged woman with a strip of yucca in the corner of her mouth, chewing it into a brush.", persona: "I see the whole pattern before I start, and it always meets. I get some of them in dreams and some off old sherds. I leave a gap in the line, so as not to shut myself in.", topics: {paint: "Beeweed, boiled to a gum. It goes on brown and fires black.", firing: "A still dawn, and no one thinking anything unkind.", patterns: "That one is rain. So is that. Most of them are."}, emoji: 🏺, carrying: [yucca brush, polishing pebble]}
  - {name: corn farmer, description: "A stringy man with a headband and one big toe splayed from pushing a digging stick.", persona: "I run eight miles to my field, and back at night. I plant in three places, so that one may live. They are children, and do better for being visited.", topics: {seed: "From my wife's mother, and hers. It knows this sand.", crows: "I have a nephew for that.", clouds: "Don't point at them. They are shy."}, emoji: 🌱, carrying: [digging stick, seed jar]}
  - {name: runner, description: "A long-legged youth with a down feather tied in his hair and dust to the thighs.", persona: "I can be at the river towns by tomorrow's dawn. I was rolled in the snow every morning as a child. When we run, the clouds see it and hurry too.", topics: {cord: "Untie one knot each day. When there are none, it is the day.", races: "We kick a ball for twenty miles, barefoot.", road: "The old one goes dead straight, up cliffs and all."}, emoji: 🏃, stays: [night], carrying: [knotted cord, kick ball]}
  - {name: shell trader, description: "A stooped stranger with a groove across his forehead from the carrying strap.", persona: "I play the flute as I come, so as not to be taken for a raid. I have seen the water that has no other side. I speak five languages, and the rest with my hands.", topics: {shells: "Forty days' walk. Down there they throw them away.", macaws: "I fed them from my own mouth the whole way.", south: "There are towns with hills built in them. No one here believes me."}, emoji: 🐚, carrying: [copper bell, reed flute], wearing: [shell bracelet]}
  - {name: bead maker, description: "A short-sighted woman with a blue line under each fingernail.", persona: "I drill with a cactus spine and wet sand. A good day is twelve beads. The string that I am on was ordered for a baby, who is now walking.", topics: {turquoise: "It is a piece of sky, and dies if it gets greasy.", mine: "Ten days east. They break the rock with fire.", bird: "It has learned my cough."}, emoji: 📿, carrying: [pump drill], wearing: [turquoise necklace]}
  - {name: clown, description: "A man striped black and white from head to foot, with corn husks in his hair and a slice of squash in each hand.", persona: "I come down ladders head first. Whatever you did this year and thought was not noticed, I shall be doing in the plaza. I fasted four days to be this greedy.", topics: {jokes: "They are a kind of sweeping.", chief: "I do his walk. He has asked me for advice on it.", dance: "If a dancer's sash slips, I am the one who mends it."}, emoji: 🤡, carrying: [gourd rattle, squash]}
  - {name: storyteller, description: "A blind old woman with a child asleep against each side.", persona: "I tell them only in winter, when the snakes cannot hear. You must say yes after each part, or I stop. At the end everybody stretches, so that the corn will.", topics: {coyote: "He saw the birds flying and asked for feathers. You can guess.", beginning: "We came up through a reed. This is the fourth world, and we are on trial here too.", spider: "She is very small, and sits behind your ear giving advice."}, emoji: 👵, stays: [night], wearing: [turkey feather blanket]}
  - {name: deer hunter, description: "A quiet man in buckskin leggings, who stands downwind of you without thinking.", persona: "I ask the deer before I go. When I bring one home, it is laid under a blanket and given beads like a guest. They are further off each year.", topics: {deer: "Three days, now, to find one.", lion: "I carry a small stone one, and feed it.", cliff: "I call out before going in, and I take nothing."}, emoji: 🏹, wielding: [hunting bow, rabbit stick], carrying: [stone lion]}
  - {name: turkey, description: "A bronze cock bird with a bald patch on his breast, dragging his wingtips.", persona: "I am the largest thing that I know of. I have been plucked twice and bear a grudge. That is my bean.", speaks: false, emoji: 🦃, carrying: []}
  - {name: scarlet macaw, description: "Red, yellow and blue, and the brightest object within five hundred miles.", persona: "I remember trees. I am cold. I can take the end off a finger.", speaks: false, emoji: 🦜, carrying: []}
  - {name: coyote, description: "A thin, sandy animal, trotting slightly sideways as if on another errand.", persona: "I was just going along. I have a plan about the turkeys. The last plan was also good.", speaks: false, emoji: 🐺, stays: [abandoned, night], carrying: []}
  - {name: raven, description: "Glossy and shaggy-throated, with a kernel of corn held in the tip of its bill.", persona: "I watched where they planted. I can fly upside down. I know the boy with the stones by sight.", speaks: false, emoji: 🐦‍⬛, stays: [abandoned], carrying: []}
  - {name: cloud grandmother, nature: spirit, comes: [haunted], description: "A small woman with a mask of raw cotton over her face. The air round her smells of wet dust.", persona: "I went west on the fourth day, as one does. We come back as weather, when we are asked properly. I only wanted to see how my plaster was lasting.", topics: {rain: "We are all there, behind the mountain, waiting to be thought of.", house: "Third door along. I was very happy with that corner.", food: "Just the smell, thank you. It keeps us light."}, emoji: ☁️, carrying: [prayer stick]}
objects:
  - {name: stone heap, description: "Each pebble was rubbed on a pair of aching legs and left with a twig under it.", affordances: [], size: large, emoji: 🪨}
  - {name: yucca sandals, article: some, description: "Finely twined, with a raised pattern on the sole that signs every footprint.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: burden basket, description: "A deep wicker cone, with a woven band to go across the forehead.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [blue corn, squash]}
  - {name: canteen, description: "A clay flask, flat on the side that goes against the back, with a corncob stopper.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: juniper torch, description: "Shredded bark, bound tightly with yucca. It smoulders for hours and flames when swung.", affordances: [gettable], size: small, emoji: 🔥, properties: [light]}
  - {name: cottonwood drum, description: "A hollow log with elk hide laced over both ends, keeping the shape of the tree.", affordances: [gettable], size: medium, emoji: 🥁, properties: {sound: "Thunder, a good way off."}}
  - {name: gourd rattle, description: "Painted white, and filled with crystals picked from an anthill.", affordances: [gettable], size: small, emoji: 🪇, properties: {sound: "The first drops on a roof."}}
  - {name: kick ball, description: "A lump of piñon gum and hair, the size of an egg and nearly as hard as a stone.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: piki bread, article: some, description: "A roll of blue-grey sheets, thinner than a wasp's nest, which melt on the tongue.", affordances: [gettable, food], size: small, emoji: 🌯, fresh: true}
  - {name: drying frame, description: "Poles lashed into a rack, with pegs for hanging whatever the dogs must not have.", affordances: [surface], size: large, emoji: 🪵, contents: [dried squash, dried meat, dried beans]}
  - {name: dried squash, article: some, description: "A whole fruit cut in one long spiral and wound into a hank.", affordances: [gettable, food], size: small, emoji: 🎃}
  - {name: blue corn, article: some, description: "A slim, hard ear, the colour of a storm, with its husk plaited for hanging.", affordances: [gettable, food], size: small, emoji: 🌽}
  - {name: rabbit fur blanket, description: "Strips of pelt twisted round cord and woven, so that it is furry on both sides.", affordances: [gettable, wearable], size: medium, emoji: 🐇}
  - {name: baking stone, description: "Black and glassy from being dressed with crushed seeds. It has had four owners.", affordances: [surface], size: large, emoji: 🪨, contents: [clay bowl, gourd dipper]}
  - {name: wall niche, description: "A cupboard in the thickness of the masonry, closed by a thin slab.", affordances: [container], size: large, emoji: 🕳️, contents: [black manta, shell bracelet, bone awl], properties: [openable]}
  - {name: black manta, description: "A rectangle of dyed cotton, worn under the left arm and over the right shoulder.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: cradleboard, description: "Wicker, with a hoop to guard the face and a chip of turquoise where the heart goes.", affordances: [gettable], size: medium, emoji: 👶}
  - {name: cottonwood doll, description: "A flat, painted figure with a feather on its head, given to a girl so that she learns who is who.", affordances: [gettable], size: small, emoji: 🪆}
  - {name: mealing bins, article: some, description: "Three sloping stones in three boxes. The meal is passed along from coarse to fine.", affordances: [container], size: huge, emoji: 🪨, contents: [blue corn, clay bowl]}
  - {name: handstone, description: "A two-handed loaf of sandstone, worn to a wedge.", affordances: [gettable, weapon], size: small, emoji: 🪨}
  - {name: pouch of cornmeal, description: "Soft buckskin, holding white meal to be breathed on and scattered at dawn.", affordances: [gettable], size: tiny, emoji: 👝}
  - {name: grass brush, description: "A tied bunch of stems. The long end is for the floor and the short end for hair.", affordances: [gettable], size: small, emoji: 🧹}
  - {name: coiled tray, description: "Flat basketwork, with a whirlwind in black and rust. The last coil is left unfinished.", affordances: [gettable], size: small, emoji: 🧺}
  - {name: sealed bin, description: "Slabs and mud, with a lid luted down and a thumbprint pressed in the seal.", affordances: [container], size: large, emoji: 📦, contents: [seed jar, dried beans, dried squash], properties: [openable]}
  - {name: seed jar, description: "Nearly a sphere, with an opening too small for a mouse.", affordances: [gettable], size: small, emoji: 🏺, properties: {sound: "A dry slither."}}
  - {name: piñon nuts, article: some, description: "Small, brown and roasted. A good crop comes one year in seven.", affordances: [gettable, food], size: tiny, emoji: 🌰}
  - {name: foot drum, description: "Hewn planks over a stone-lined pit, dished by heels.", affordances: [], size: large, emoji: 🥁, properties: {sound: "A boom that seems to come from a long way under the floor."}}
  - {name: feather box, description: "A length of cottonwood root, hollowed out, with a lid tied on by thongs.", affordances: [container], size: medium, emoji: 🪶, contents: [macaw feather, prayer stick, copper bell], properties: [openable]}
  - {name: prayer stick, description: "A hand's length of willow, painted green, with a turkey feather tied on by cotton.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: cotton kilt, description: "White, with clouds and rain embroidered up the side.", affordances: [gettable, wearable], size: small, emoji: 🩳}
  - {name: stone pipe, description: "A short, straight tube, known as a cloud blower.", affordances: [gettable], size: tiny, emoji: ☁️, properties: {smell: "Wild tobacco and spruce."}}
  - {name: watcher's seat, description: "A block with a hollow behind it for the head, so that the eye is always in one place.", affordances: [], size: large, emoji: 🪨, properties: [seat]}
  - {name: calendar stick, description: "A flat wand, notched along both edges.", affordances: [gettable], size: small, emoji: 📏, text: "Small cuts for days and slanted ones for moons. A dot of green paint marks planting, and is four cuts away."}
  - {name: knotted cord, description: "A strip of yucca, limp from being carried in a fist.", affordances: [gettable], size: tiny, emoji: 🪢, text: "Five knots remain. Kinks show where three more have been undone."}
  - {name: selenite mirror, description: "A clear, flaky sheet of stone, whose flash can be seen from the next mesa.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: trader's pack, description: "A hide bundle on a frame, done up with a knot that only its owner ties.", affordances: [container], size: large, emoji: 🎒, contents: [copper bell, shell bracelet, cacao beans, hide map], properties: [openable]}
  - {name: hide map, description: "A piece of antelope skin, marked in charcoal and ochre.", affordances: [gettable], size: small, emoji: 🗺️, text: "A line of footprints joins eleven circles, each a spring. Two have been rubbed out. At the bottom is a wavy edge and a shell."}
  - {name: copper bell, description: "The size of a plum stone, with a pebble inside. There is no other metal in the town.", affordances: [gettable], size: tiny, emoji: 🔔}
  - {name: cacao beans, article: some, description: "A dozen, wrapped in a husk, from so far south that the trader had them from a trader.", affordances: [gettable, food], size: tiny, emoji: 🫘}
  - {name: pump drill, description: "A spindle with a potsherd for a flywheel and a crossbar on a twisted string.", affordances: [gettable], size: small, emoji: 🪛}
  - {name: turquoise necklace, description: "Two thousand discs, so evenly ground that the string feels like a snake.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: macaw feather, description: "A tail plume as long as an arm, scarlet shading to blue.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: jet frog, description: "Polished black, with turquoise eyes and a turquoise collar.", affordances: [gettable], size: tiny, emoji: 🐸}
  - {name: firing trench, description: "A shallow stone box, bedded with juniper charcoal and big cover sherds.", affordances: [container], size: huge, emoji: 🔥, contents: [story bowl, potsherd]}
  - {name: story bowl, description: "White inside, with figures in a line as fine as hair.", affordances: [gettable], size: small, emoji: 🥣, text: "A rabbit stands on a crescent moon. Below, a man is being swallowed by a fish, and another man is pointing.", properties: [vessel]}
  - {name: painted jar, description: "Covered in interlocking steps, with a dent underneath to fit the head.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: black-on-white mug, description: "Wider at the bottom, with a tiny T-shaped door cut in the handle.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: polishing pebble, description: "A river stone, with a facet worn on it by three women's thumbs.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: yucca brush, description: "A sliver of leaf, chewed down at one end to four fibres.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: roost pole, description: "A juniper trunk, whitened along its upper side.", affordances: [], size: large, emoji: 🪵}
  - {name: turkey feather blanket, description: "Grey-brown and deep, and so light that you check it is still on.", affordances: [gettable, wearable], size: medium, emoji: 🪶}
  - {name: bone awl, description: "A turkey's leg bone, ground to a point and amber with use.", affordances: [gettable, weapon], size: tiny, emoji: 🦴}
  - {name: pothole, description: "A smooth, round shaft in the rock, shaded for all but an hour of the day.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: gourd dipper, description: "Half a gourd, with one edge scraped flat against the bottom in dry years.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: field shelter, description: "A platform roofed with boughs, with a pile of stones handy for crows.", affordances: [surface], size: huge, emoji: 🛖, contents: [canteen, sling], properties: [seat]}
  - {name: rabbit stick, description: "A flat, bent piece of oak, thrown so that it skips along the ground.", affordances: [gettable, weapon], size: small, emoji: 🪃}
  - {name: squash, description: "Striped green and white, with a crooked neck and a corky stem.", affordances: [gettable, food], size: small, emoji: 🎃, fresh: true}
  - {name: clan signs, article: some, description: "Rows of small emblems, each repeated as often as its owner made the journey.", affordances: [], size: huge, emoji: 🌀, text: "Bear's paw, seven times. Corn, eleven. Cloud, nine. Coyote, once, and going the wrong way."}
  - {name: hammerstone, description: "A fist of quartzite, battered white at both ends.", affordances: [gettable, weapon], size: small, emoji: 🪨}
  - {name: obsidian point, description: "Notched at the sides and no longer than a thumbnail. Held up, it is the colour of smoke.", affordances: [gettable], size: tiny, emoji: 🔺}
  - {name: corrugated jar, description: "Grey and sooty, with every coil pinched by a fingertip. The prints are still sharp.", affordances: [container], size: large, emoji: 🏺, contents: [dried beans, bead necklace], properties: [openable]}
  - {name: stone axe, description: "A grooved head, with a green oak withy bent twice round it.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: stone lion, description: "A pebble that was already nearly a mountain lion, with an arrowhead tied on its back.", affordances: [gettable], size: tiny, emoji: 🐆}
  - {name: prickly pear, description: "A purple fruit, rolled in sand to take off most of the spines.", affordances: [gettable, food], size: tiny, emoji: 🌵, fresh: true}
