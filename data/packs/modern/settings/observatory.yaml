setting:
  name: Observatory
  description: A mountaintop astronomical observatory, with telescope domes, a radio dish and a planetarium.
  entrance: Summit Road
  near: [national-park, research-lab]
  keys:
    dome key: Wrapped in luminous tape that has nearly given up.
    brass key: Long and fine, made by the same firm as the old telescope.
    interlock key: One of a set that cannot be drawn out until the machinery is safe.
    lodge key: Its fob is a lump of black glass left over from a mirror.
  doors:
    light-tight door: Matt black, with a felt flap all round the edge.
    insulated door: It was built for a cold store, and here it keeps the warmth out.
    copper-lined door: A fringe of springy metal fingers round it stops radio waves.
  themes: [an observatory, a mountaintop telescope, an astronomer's night shift, a radio telescope picks up a signal, first contact from a distant star, a planetarium, an observatory in the Atacama, discovering a comet, an asteroid heading for Earth, a haunted observatory, the stars are going out one by one, a search for extraterrestrial intelligence, a Victorian telescope still in use, stargazing, a total solar eclipse, snowed in at the observatory, a school trip to the planetarium, an abandoned observatory, murder among astronomers, a telescope on a Hawaiian volcano, a giant dish in a sheep paddock, cosmic horror seen through a lens, a meteor shower party, astronomy, a PhD student's first observing run, a star that is not on the old plates, a solar observatory, hunting for exoplanets, a dark sky reserve, a lonely scientist on a Canary Island peak]
  loose: [a mountain weather station, a volcano monitoring post, a deep space tracking station, a radar station, a gravitational wave detector, a cosmic ray laboratory, a science discovery centre, a seismic station, a hilltop transmitter, an atomic clock laboratory, a fire lookout tower, a UFO watchers' camp]
locations:
  - name: Summit Road
    description: The last hairpin ends on a levelled ridge of cinders, where white domes stand in a row. Striped poles mark the edge of the tarmac. There is a warning sign and a weather mast, and not a single street lamp.
    life: The wind is thin and steady, and a floor of cloud stretches away below.
    background: The site was chosen after two years of camping on five mountains. It has three hundred clear nights a year.
    moods: {abandoned: Rockfalls have narrowed the road to a path and one dome gapes open., snowbound: Only the tops of the poles show and rime grows sideways from the mast., night: There are so many stars that you cannot find the constellations.}
    scenery: {domes: Their paint is whiter than ordinary white and stays cold to the touch., poles: They are ten feet tall for good reason., cinders: They squeak underfoot.}
    indoors: false
    level: 0
    look: mountain
    tags: [summit, mountain top, road, domes, ridge, observatory]
    neighbors: [Main Dome, Planetarium, Astronomers' Lodge, Ridge Path, Car Park]
    characters: [amateur astronomer, tourist, mountain fox]
    objects: [warning sign, weather mast, van, amateur telescope, oxygen bottle]
  - name: Main Dome
    description: Steel ribs curve up ten storeys to a pair of shutters. Beneath them the great telescope hangs in a yellow fork, an open frame of tubes with a mirror like a pond at the bottom. The shutter control is fixed to the wall.
    life: Chillers sigh, keeping the air at the temperature expected for midnight.
    background: The telescope weighs three hundred tons and floats on a film of oil. With the brakes off, one person can push it round.
    moods: {abandoned: The shutters have jammed half open and swifts nest in the frame., night: A strip of stars slides overhead as the whole building rumbles round., snowbound: Fine snow has sifted through the seals and a tarpaulin is lashed over the mirror., haunted: The telescope swings slowly down until it is pointing at you.}
    scenery: {ribs: A ladder follows one of them all the way over., mirror: Your reflection is upside down and very far off., fork: It stands on a pier that does not touch the building.}
    indoors: true
    level: 1
    look: steel
    tags: [dome, telescope, main telescope, mirror, observing, astronomy]
    neighbors: [Summit Road, Control Room, Dome Catwalk, Coating Room, Pier Stairs]
    characters: [telescope operator, optical engineer, graduate student]
    objects: [great telescope, shutter control, hard hat, red torch, down parka]
  - name: Control Room
    description: A horseshoe of monitors fills a low room with blackout blinds. The telescope console has a joystick and a large stop button. Past observers have signed the ceiling tiles, and a shelf of mascots is ranged above the weather display.
    life: A cuckoo noise announces the end of each exposure.
    background: A night here is applied for a year ahead, and five in six are refused. If it is cloudy, you apply again.
    moods: {abandoned: The blinds have dropped and the sun has bleached the screens., night: Three faces lean towards a grey smudge that has just come up., festive: Paper cups of something fizzy are being raised to a graph., snowbound: The humidity reads a hundred and a game of cards is in its ninth hour.}
    scenery: {tiles: Several signatures are followed by the word Clouded., mascots: The rubber chicken is believed to prevent fog., blinds: They are taped at the edges.}
    indoors: true
    level: 0
    look: carpet
    tags: [control room, warm room, monitors, observing, data, computers]
    neighbors: [Main Dome, Pier Stairs, Instrument Lab, Server Room]
    characters: [astronomer, telescope operator, graduate student]
    objects: [telescope console, observing log, finding chart, night lunch, whiteboard, coffee mug]
  - name: Dome Catwalk
    description: A ring of steel grating runs round the outside of the dome, eighty feet above the rock. An all-sky camera is clamped to the rail under a glass bubble. From here the mountain falls away on every side.
    life: Ravens ride up the wind and hang level with your face.
    background: Observers come out at sunset to judge the sky. The instruments do it better, but nobody has stopped.
    moods: {abandoned: A section of grating hangs by one bolt., night: An orange laser stands up from the dome like a pole., snowbound: Slabs of ice slide off the dome and burst on the rail., burnt: The slopes are black on three sides right up to the wall.}
    scenery: {grating: It is better not to look through it., rail: Mittens have rubbed the paint off in the place with the best view., bubble: A bird's foot appears in many of its pictures.}
    indoors: false
    level: 2
    look: mountain
    tags: [catwalk, balcony, gallery, view, sky, stars]
    neighbors: [Main Dome, Pier Stairs]
    characters: [astronomer, aircraft spotter, crow]
    objects: [all-sky camera, binoculars, planisphere, flask of tea, woolly hat]
  - name: Coating Room
    description: A vacuum chamber like a flying saucer sits on rails beneath a hatch in the ceiling. Beside it is a washing stand ringed with gutters. The crane hook overhead is wrapped in quilting, as is everything else that could fall.
    life: A pump chugs, and all tools are tied to their owners.
    background: Every two years the mirror is stripped and given a new face. It takes about as much aluminium as a drinks can.
    moods: {abandoned: The chamber lid is propped open and its silver lining has peeled., flooded: Water has filled the rail pit and the hook is reflected in it.}
    scenery: {hatch: It is four inches wider than the mirror., gutters: The old coat goes down them as green liquid., hook: It moves at the pace of a minute hand.}
    indoors: true
    level: 0
    look: concrete
    tags: [coating room, mirror, aluminising, vacuum, maintenance, crane]
    neighbors: [Main Dome, Instrument Lab, Workshop]
    characters: [optical engineer, mechanic]
    objects: [vacuum chamber, spare mirror segment, lens tissue, rubber gloves, spanner]
  - name: Instrument Lab
    description: A steel table drilled with a grid of holes stands behind strips of clear curtain. The spectrograph lies on it with its covers off. A nitrogen flask on castors is parked by the optics cabinet.
    life: White vapour spills from a hose and creeps along the floor.
    background: The detector has to be filled with liquid nitrogen every twelve hours. It has not been warm for six years.
    moods: {abandoned: Dust lies on surfaces that never had a speck., burnt: The curtains have dripped away and the lenses have cracked in their mounts., night: A small rainbow lies along a card in the dark.}
    scenery: {table: It floats on air and sways if you lean., curtain: A bin of paper overshoes stands beside it., covers: They are lined with black velvet.}
    indoors: true
    level: 0
    look: tile
    tags: [instrument lab, laboratory, optics, spectrograph, clean room, detector]
    neighbors: [Control Room, Coating Room]
    characters: [optical engineer, graduate student]
    objects: [spectrograph, nitrogen flask, optics cabinet, cold gloves, screwdriver]
  - name: Old Dome
    description: A brass refractor twenty feet long is poised on an iron column, under a dome of varnished ribs and canvas. The observing chair runs up and down a curved ladder. A clockwork drive sits in a glass case at the column's foot.
    life: The drive's governor spins with a soft whirr, and it smells of oil and cold wood.
    background: The lens came up by mule, packed in a feather bed. The founder is buried under the column at his own request.
    moods: {abandoned: The canvas hangs in strips and the brass has gone brown., haunted: The chair creaks up a notch and a pencil starts to scratch., night: A coin of moonlight falls from the eyepiece onto the floor., festive: A queue winds round the wall for ten seconds each of Saturn.}
    scenery: {column: A small plate at the bottom gives a name and two dates., ribs: They were made by a boatbuilder., ladder: Its rungs are hollowed on the left.}
    indoors: true
    level: 0
    look: timber
    tags: [old dome, refractor, brass telescope, historic, victorian, eyepiece]
    neighbors: [Ridge Path, Plate Vault, Director's Study]
    characters: [planetarium presenter, amateur astronomer, first observer]
    objects: [brass refractor, observing chair, clockwork drive, eyepiece, red torch]
  - name: Plate Vault
    description: Steel cupboards hold two hundred thousand glass photographs of the sky, each in a paper jacket. A blink comparator stands on a table beside a sloping light box. The floor has been jacked up twice because of the weight.
    life: Glass clinks softly as a jacket is slid out.
    background: The plates were measured by women paid by the hour. It is the only record of what the sky was doing on those nights.
    moods: {abandoned: A cupboard has toppled and the floor is ankle deep in broken stars., flooded: The emulsion is lifting from the lowest plates in grey veils., haunted: The comparator is clicking from one plate to the other.}
    scenery: {cupboards: They are arranged by position in the sky., jacket: It gives the date and the exposure and says Wind., box: Its opal glass is cracked across one corner.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [plate vault, archive, photographs, glass plates, records, cellar]
    neighbors: [Old Dome, Director's Study]
    characters: [plate archivist, first observer]
    objects: [blink comparator, plate cabinet, glass plate, magnifying glass, torch]
  - name: Director's Study
    description: Bound journals climb to the ceiling round a desk and a blackboard. An orrery stands in the window. On the one wall free of books is a pendulum clock that keeps star time, and gains four minutes a day.
    life: The clock beats, and a budget lies open under a meteorite.
    background: There have been nine directors. Each has a crater named after them, all on the far side.
    moods: {abandoned: The journals have swollen until they cannot be got off the shelves., burnt: Charred pages of figures lie in drifts against the desk., snowbound: The window is a blank white and the stove has been lit.}
    scenery: {journals: A year took one volume at first and now takes a shelf., window: It looks down on the lights of a town that gets nearer each year.}
    indoors: true
    level: 0
    look: timber
    tags: [study, director's office, library, books, orrery, office]
    neighbors: [Old Dome, Plate Vault, Astronomers' Lodge]
    characters: [observatory director, plate archivist]
    objects: [orrery, blackboard, pendulum clock, desk, star atlas, meteorite]
  - name: Radio Dish
    description: A radio telescope as wide as a football pitch stands on a circular railway in a hollow of the ridge. Its white girders are as tangled as a nest. A stow lever and a phone box for surrendered mobiles stand by the fence.
    life: Motors groan, and the rim moves against the sky at the pace of a snail.
    background: All the energy it has ever collected would not lift a feather. It could hear a mobile phone on Saturn.
    moods: {abandoned: Panels have dropped from the bowl and the wind plays on the holes., snowbound: The bowl has been tipped on edge to let the snow slide out., night: The dish is a huge piece missing from the stars., flooded: The bogies stand in a ring of water.}
    scenery: {girders: Falcons are encouraged to live in them because of the pigeons., railway: It is level to the thickness of a coin., fence: Sheep have left wool all along it.}
    indoors: false
    level: 0
    look: mountain
    tags: [radio telescope, dish, antenna, array, signal, seti]
    neighbors: [Receiver Hut, Ridge Path, Track]
    characters: [radio astronomer, mechanic, mountain fox]
    objects: [radio telescope, stow lever, phone box, hard hat, bicycle]
  - name: Receiver Hut
    description: Copper mesh lines the walls and even the window of a prefabricated hut. The signal receiver fills three racks, and an old chart recorder has been kept on the bench. The microwave oven lives in a steel cage.
    life: A loudspeaker gives out a hiss with a steady thump in it.
    background: A mysterious burst was studied here for seventeen years. It occurred at lunchtime, and hence the cage.
    moods: {abandoned: Chart paper has run off the bench and piled up in folds., haunted: The hiss draws in as if it were about to speak., night: A green trace crawls across a screen and jumps.}
    scenery: {mesh: It keeps the hut's own noise from getting out., cage: Its door will not open until the oven stops., racks: A hydrogen clock sits at the bottom of one.}
    indoors: true
    level: 0
    look: steel
    tags: [receiver, radio room, signal, listening, pulsar, hut]
    neighbors: [Radio Dish, Generator Room]
    characters: [radio astronomer, graduate student]
    objects: [signal receiver, chart recorder, signal printout, microwave, headphones, packet of biscuits]
  - name: Planetarium
    description: Rings of seats lean back under a smooth white dome, with a cut-out skyline round its rim. The star projector rises from a well in the middle, like a giant ant. There is a presenter's desk with a dial for every planet.
    life: The lights sink, and sixty children say oh.
    background: It was built so that visitors who came up by day, or in cloud, should not go away with nothing.
    moods: {abandoned: Panels have fallen from the sky and show the pipes behind., haunted: The stars are on and they are not any that you know., festive: The planets are whirling to music and glow sticks wave in the rows., flooded: The projector stands in a round pool with seats going down into it.}
    scenery: {seats: At least one adult sleeps through every show., skyline: It includes a gasworks since demolished., dome: It is pierced with millions of tiny holes.}
    indoors: true
    level: 0
    look: carpet
    tags: [planetarium, star show, projector, theatre, visitor centre, constellations]
    neighbors: [Summit Road, Gift Shop, Toilets]
    characters: [planetarium presenter, lost child, tourist]
    objects: [star projector, laser pointer, planisphere, astronaut ice cream, leaflet]
  - name: Astronomers' Lodge
    description: A low timber building has a dining table at one end and shuttered cubicles down the other. The floor is laid with three thicknesses of carpet. A quiet notice hangs over a row of pigeonholes for napkins.
    life: One person is having breakfast and another a nightcap, and both are whispering.
    background: Seating at dinner goes by size of telescope. Nobody sleeps well on the first night, for want of air.
    moods: {abandoned: The napkins are still in their rings and mice have had the carpet., snowbound: The road has been shut for four days and the cook is being inventive., festive: It is full moon and with no work possible the whole staff is at table.}
    scenery: {cubicles: Each has a humidifier and no window to speak of., pigeonholes: Some names have been there for forty years., carpet: It swallows every step.}
    indoors: true
    level: 0
    look: timber
    tags: [lodge, residence, dormitory, dining room, beds, living quarters]
    neighbors: [Summit Road, Director's Study, Kitchen]
    characters: [lodge cook, astronomer, observatory director]
    objects: [quiet notice, table, bed, night lunch, oxygen bottle, down parka]
  - name: Pier Stairs
    description: An iron stair winds round a concrete pillar as thick as a house. A finger's gap separates the two all the way up.
    life: Dim red lamps show every fourth step, and you are out of breath by the second.
    background: The pillar goes down to bedrock, so that a slammed door does not shake the stars.
    moods: {abandoned: Flakes of rust patter down ahead of you.}
    scenery: {pillar: The grain of the shuttering boards is printed in it., gap: A great many pencils have gone down it.}
    indoors: true
    level: 1
    look: concrete
    filler: true
    tags: [stairs, pier, spiral, staircase, dome]
    neighbors: [Main Dome, Control Room, Dome Catwalk]
    characters: [telescope operator]
    objects: [oxygen bottle, fire extinguisher]
  - name: Ridge Path
    description: A gravel path follows the crest between white-painted stones, with a rope on posts for finding the way by feel. A sundial stands at the halfway point.
    life: Small brown birds run ahead of you and will not fly.
    background: The planets are set out along it to scale. The first four come in the first ten paces.
    moods: {abandoned: The rope has rotted from the posts.}
    scenery: {stones: They can just be seen by starlight., rope: A knot means a step down.}
    indoors: false
    level: 0
    look: mountain
    filler: true
    tags: [path, ridge, trail, sundial, mountain]
    neighbors: [Summit Road, Old Dome, Radio Dish, Viewpoint]
    characters: [mountain fox, hiker]
    objects: [sundial, signpost]
characters:
  - {name: astronomer, description: "A woman of fifty in two jumpers, jet-lagged and alert, with her watch set to universal time.", persona: "I have three nights, and I've flown nine thousand miles for them. The light I want set out before there was an Earth, and a cloud can stop it in the last mile. I couldn't show you a single constellation.", topics: {galaxy: It's those four pixels. I've given it eleven years., weather: Don't say it looks clear. Just don't., telescope: Nobody looks through it. There is nowhere to put your eye.}, emoji: 👩‍🔬, stays: [night], carrying: [finding chart, laptop]}
  - {name: telescope operator, description: "An unhurried man from the village below, in felt slippers, who has not had a tan in twenty years.", persona: "They say where and I drive. If I say we close, we close, whatever prize you've won. I can smell fog ten minutes before the sensor.", topics: {dome: It's the building that turns. People come out and can't find the stairs., wind: Over forty and I shut., astronomers: At four in the morning they all tell me about their marriages.}, emoji: 🧑‍💻, stays: [night], carrying: [observing log, red torch]}
  - {name: graduate student, description: "A hollow-eyed young man in a borrowed parka, with a biscuit in one hand and a column of numbers up the other.", persona: "This is my whole thesis, and it has rained on it twice. There's a blip in my data that is either a planet or a loose cable. I can't do sums up here, nobody can.", topics: {blip: Every nineteen days. I haven't told my supervisor., altitude: I cut a cable three times and it was still too short., nitrogen: I fill it at six and six. I dream about it.}, emoji: 🧑‍🎓, stays: [night], carrying: [notebook, packet of biscuits], wearing: [down parka]}
  - {name: observatory director, article: the, description: "A small, formidable woman with a white plait, who switches off lights as she leaves other people's rooms.", persona: "I found a comet at twenty-four and have been in meetings since. Half my time goes on the town's street lamps. We are guests on this mountain, and it was holy long before it was useful.", topics: {comet: It comes back in nine hundred years. I've left a note., funding: They ask what it's for. I ask them what they are for., discovery: Check it three times and then ring someone who dislikes you.}, emoji: 👵, carrying: [star atlas, bunch of keys]}
  - {name: radio astronomer, description: "A cheerful, untidy man with bicycle clips, who rides round with an aerial looking for faulty electric blankets.", persona: "I work in daylight and in rain, so the others don't think it's real astronomy. That thump is a dead star the size of a city. It's never aliens, but I do always check.", topics: {signal: First you point away. If it's still there then it's us., aliens: There's a procedure. It's two pages and mostly says whom to telephone., phones: In the box please. You're the brightest thing in the sky.}, emoji: 📡, carrying: [signal printout], wearing: [headphones]}
  - {name: optical engineer, description: "A deliberate woman in a hairnet, with her glasses tied on and her pockets taped shut.", persona: "If that mirror were as wide as an ocean, the biggest bump would come to your ankle. I clean it with carbon dioxide snow. They break things all night and I mend them all day.", topics: {mirror: It took a year to cool and four to polish., dust: Leave it. A smear is worse., spectrograph: It can tell if a star is coming towards you at a walk.}, emoji: 👩‍🔧, carrying: [lens tissue], wearing: [cold gloves]}
  - {name: plate archivist, description: "An old woman in cotton gloves, with a lens on a ribbon and a stoop from the light box.", persona: "The stars are black and the sky is white, and you soon prefer it. Whenever something explodes, they ring to ask what it used to be. I have scanned a third, and I am seventy-four.", topics: {plates: By the edges. The dull side is the sky., comparator: Two nights in turn. Anything that jumps is worth a look., women: I know them by their sevens. One found two hundred variable stars and was thanked in a footnote.}, emoji: 🔍, carrying: [glass plate, magnifying glass]}
  - {name: planetarium presenter, description: "A round young man in a waistcoat embroidered with planets, with a voice made for the dark.", persona: "Lean back, and I'll get rid of the sun. I can do any night for ten thousand years either way. Every show, a six-year-old asks me something nobody knows.", topics: {projector: Nine thousand stars and each one a hole drilled by hand., black holes: You'd be stretched. They always want to hear it again., Saturn: People check the end of the telescope for a sticker.}, emoji: 🪐, carrying: [laser pointer, planisphere]}
  - {name: amateur astronomer, description: "A retired plumber in a skiing suit, wearing an eyepatch to save his good eye for later.", persona: "They let me set up by the wall if I park with my lights off. I ground that mirror myself, walking round an oil drum. I've found two supernovae, and the professionals were very nice about it.", topics: {seeing: Look a little to one side of it. The edge of your eye is better., torch: Red only. You've just cost me twenty minutes., telescope: The tube is a drainpipe.}, emoji: 🔭, stays: [night], carrying: [eyepiece, flask of tea], wearing: [woolly hat]}
  - {name: aircraft spotter, description: "A student wrapped in a sleeping bag to the armpits, holding a switch on a long lead.", persona: "If I see an aeroplane near the laser, I press this. I've pressed it twice since spring. I'm the only person on the mountain who is paid to look at the sky.", topics: {laser: It makes a false star sixty miles up for them to focus on., meteors: About ten an hour. I've run out of wishes., cold: We do an hour on and an hour in the toilets by the hand dryer.}, emoji: 🧣, carrying: [binoculars, sleeping bag]}
  - {name: lodge cook, description: "A wide, soft-footed woman who has learnt to wash saucepans in silence.", persona: "Water boils lukewarm up here, so beans take two days. I serve breakfast at three in the afternoon. I can tell what the sky did from how much comes back in the lunch boxes.", topics: {cakes: Less baking powder or they hit the roof of the oven., night lunch: Tick your form by two or you get cheese., fox: I don't feed him. I just put things down.}, emoji: 👩‍🍳, carrying: [night lunch], wearing: [apron]}
  - {name: mountain fox, description: "A small grey fox with a black-tipped brush, sitting just outside throwing distance.", speaks: false, persona: "He makes a round of the domes at the time of night lunch. He has startled several eminent people in the dark. Warm bonnets are his by right.", emoji: 🦊, stays: [abandoned, night], carrying: []}
  - {name: first observer, article: the, description: "A bearded man in a fur cap, with frost on his eyelashes. Faint stars show through his coat.", nature: spirit, comes: [haunted], persona: "No lamp, if you please, I am in the middle of an exposure. I saw it once, just below the Swan, and they said it was a flaw in the plate. It is due back.", topics: {star: Ninth magnitude and rather red. It moved., column: It is a good steady place to lie., cold: One's eyelid freezes to the brass. One waits.}, emoji: 👻, carrying: [glass plate]}
objects:
  - {name: warning sign, description: "Sandblasted by the wind until the letters stand proud.", affordances: [], size: large, emoji: 🪧, text: "SIDELIGHTS ONLY BEYOND THIS POINT. High altitude. If you feel confused, go down."}
  - {name: weather mast, description: "A guyed pole with a set of wind cups and a stack of white saucers.", affordances: [], size: huge, emoji: 🌬️}
  - {name: amateur telescope, description: "A fat blue tube in a plywood cradle, with a baked-bean tin for a dew cap.", affordances: [gettable], size: medium, emoji: 🔭}
  - {name: oxygen bottle, description: "A green flask with a clear mask. Two breaths, and the stars get noticeably brighter.", affordances: [gettable], size: small, emoji: 🫁}
  - {name: great telescope, description: "Eight metres across the mirror, with instruments as big as vans bolted on behind.", affordances: [], size: huge, emoji: 🔭, properties: [device]}
  - {name: shutter control, description: "A yellow box with a stiff handle and two positions.", affordances: [], size: small, emoji: 🎚️, properties: [lever], text: Check for ice before opening. NEVER open towards the sun.}
  - {name: red torch, description: "Its glass has been given three coats of nail varnish.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: down parka, description: "Observatory issue, patched with tape, with a number on the back and a stranger's sweets in the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: telescope console, description: "Six screens of coordinates, and a hand paddle with four buttons worn hollow.", affordances: [surface], size: large, emoji: 🖥️, properties: [device], contents: [observing log, finding chart, coffee mug]}
  - {name: observing log, description: "A cloth-bound book, with the handwriting sloping further as each night goes on.", affordances: [gettable], size: small, emoji: 📒, text: "2140 opened, seeing 0.6. 0115 moth. 0302 satellite through best frame. 0430 cirrus. 0431 despair."}
  - {name: finding chart, description: "A printed square of black specks, with two pen strokes pointing at a gap.", affordances: [gettable], size: small, emoji: 🌌, text: Start from the little triangle. It is NOT the bright one.}
  - {name: night lunch, description: "A paper bag with a name on it, holding two rolls, an egg and a square of cake.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: all-sky camera, description: "A fish-eye lens looking straight up, ringed by spikes against perching.", affordances: [], size: small, emoji: 📷, properties: [device]}
  - {name: planisphere, description: "Two card discs on a rivet. Set the date against the hour, and the oval shows what is up.", affordances: [gettable], size: small, emoji: 🌠}
  - {name: vacuum chamber, description: "Two steel dishes clamped rim to rim, with a porthole that has been silvered from the inside.", affordances: [], size: huge, emoji: 🛸, properties: [device]}
  - {name: spare mirror segment, description: "A hexagon of honey-coloured glass in a padded frame, worth more than the lodge.", affordances: [], size: large, emoji: 🪞}
  - {name: lens tissue, article: some, description: "A booklet of leaves, each to be used for one stroke.", affordances: [gettable], size: tiny, emoji: 🧻}
  - {name: spectrograph, description: "A maze of black baffles and small mirrors, ending at a gold can with the detector in it.", affordances: [], size: large, emoji: 🌈, properties: [device]}
  - {name: nitrogen flask, description: "A dented steel vessel as tall as a child, with a loose cap and a braided hose.", affordances: [], size: large, emoji: 🧊}
  - {name: optics cabinet, description: "Glass-fronted and sealed with rubber, with a dish of drying crystals on each shelf.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [glass prism, solar filter, eyepiece]}
  - {name: glass prism, description: "A heavy wedge that puts a coloured fringe on everything.", affordances: [gettable], size: small, emoji: 🔺}
  - {name: solar filter, description: "It looks like a plain mirror. Nothing but the sun can be seen through it.", affordances: [gettable], size: small, emoji: 🌞}
  - {name: cold gloves, article: some, description: "Blue, padded and loose, so that they can be flung off.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: brass refractor, description: "A riveted, tapering tube with a cluster of wheels and rods at the eye end. The cross hairs are spider's silk.", affordances: [], size: huge, emoji: 🔭}
  - {name: observing chair, description: "Buttoned leather on a ratchet, with a back that lets down nearly flat.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: clockwork drive, description: "Two brass balls and a train of gears, worked by a weight that falls down the column. It needs winding every two hours.", affordances: [], size: medium, emoji: ⚙️, properties: [device]}
  - {name: eyepiece, description: "A knurled brass barrel with a lens the size of a lentil.", affordances: [gettable], size: tiny, emoji: 🔎}
  - {name: blink comparator, description: "An iron frame for two plates, with one eyepiece and a flap that flicks between them.", affordances: [], size: large, emoji: 🔬, properties: [device]}
  - {name: plate cabinet, description: "A fireproof chest for the plates on which something was first seen.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [glass plate, measurer's notebook, gold medal]}
  - {name: glass plate, description: "A pane peppered with black dots, and one small whirl like a thumbprint.", affordances: [gettable], size: small, emoji: 🌌, text: "Inked on the back beside one dot: N, crossed out, and then VAR?"}
  - {name: measurer's notebook, description: "Marbled covers, and ninety pages of faultless figures.", affordances: [gettable], size: small, emoji: 📓, text: "No. 1471 is brighter again. Have mentioned this to the Director twice."}
  - {name: gold medal, description: "An academy's award, with a muse on one side and a comet on the other.", affordances: [gettable], size: tiny, emoji: 🏅}
  - {name: magnifying glass, description: "A lens on three short legs, for standing on a plate.", affordances: [gettable], size: small, emoji: 🔍}
  - {name: orrery, description: "Ivory planets on brass arms, turned by a crank. It stops at Uranus.", affordances: [], size: medium, emoji: 🪐, properties: [lever]}
  - {name: blackboard, description: "Real slate, grey with old workings.", affordances: [], size: large, emoji: 🧮, text: "An equation runs downhill to a ringed answer and the words: out by a factor of a billion, otherwise fine."}
  - {name: pendulum clock, description: "It has a twenty-four-hour dial and a jar of mercury for a bob.", affordances: [], size: large, emoji: 🕰️}
  - {name: star atlas, description: "A folio in which bears and heroes are engraved over the stars, all seen from behind.", affordances: [gettable], size: medium, emoji: 📘}
  - {name: meteorite, description: "A fist of black iron, dented as if by thumbs. It is older than the ground it fell on.", affordances: [gettable, weapon], size: small, emoji: ☄️}
  - {name: radio telescope, description: "Three thousand tons of bowl, with a cabin on four legs held out at the focus.", affordances: [], size: huge, emoji: 📡, properties: [device]}
  - {name: stow lever, description: "A red handle that brings the bowl face upward and drives home the locking pins, for gales.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: phone box, description: "An ammunition tin on a post, lined with copper foil.", affordances: [container], size: medium, emoji: 📵, properties: [openable], contents: [mobile phone, car keys], text: "RADIO QUIET ZONE. All phones, watches and car keys in here."}
  - {name: signal receiver, description: "Grey modules joined by stiff copper pipes, listening to a billion channels at once.", affordances: [], size: large, emoji: 📻, properties: [device]}
  - {name: chart recorder, description: "A red pen on a wire, resting against a roll of squared paper.", affordances: [], size: medium, emoji: 📈, properties: [device]}
  - {name: signal printout, description: "A yard of paper with a line like grass on it, and one tall spike.", affordances: [gettable], size: small, emoji: 📉, text: "Beside the spike, in pencil: Taxi? Check same time tomorrow."}
  - {name: star projector, description: "Two black globes studded with lenses, at either end of a lattice.", affordances: [], size: huge, emoji: ✨, properties: [device]}
  - {name: laser pointer, description: "A black pen whose green beam seems to go all the way.", affordances: [gettable], size: tiny, emoji: 🟢, properties: [device]}
  - {name: astronaut ice cream, article: some, description: "A foil packet containing a block like pink chalk.", affordances: [gettable, food], size: small, emoji: 🍨}
  - {name: quiet notice, description: "Pokerwork on a slice of pine, in three languages.", affordances: [], size: small, emoji: 🤫, text: DAY SLEEPERS. Silence until 3 pm. This includes whistling and the piano.}
  - {name: sundial, description: "A slate dial with a table of corrections longer than its motto.", affordances: [], size: large, emoji: ☀️, text: I count only the hours that are no use to us.}
