setting:
  name: Radio Telescope
  description: A giant steerable dish and its control building, in a valley kept free of radio noise.
  entrance: Quiet Zone Gate
  near: [observatory, desert-outback]
  keys:
    drive key: While it is in your pocket, the dish cannot be moved.
    copper key: Tagged with a luggage label and a frequency.
    archive key: Hung on the write ring from an old tape reel.
  doors:
    shielded door: Rows of copper fingers round its edge scrape as it shuts.
    mesh door: Two layers of fine bronze gauze on a wooden frame.
  themes: [a radio telescope, a radio observatory, a SETI listening station, a signal from deep space, a giant dish in a sheep paddock, first contact by radio, an array of dishes in New Mexico, a deep space tracking station, astronomers hunting pulsars, a huge dish in the hills of Puerto Rico, alone on the night shift listening to the stars, a derelict Soviet antenna, the search for alien signals, radio astronomy, a telescope array in the Karoo, a town where mobile phones are banned]
  loose: [a satellite ground station, an early warning radar, a gravitational wave detector, a longwave transmitter site]
locations:
  - name: Quiet Zone Gate
    description: A pole barrier crosses the road where the dish first shows above the trees. A warning board stands beside it, with a phone locker lined in copper.
    life: An elderly diesel car is waved through.
    background: Petrol engines are kept out. Their spark plugs are louder than galaxies.
    moods: {abandoned: The barrier has rusted in the raised position., night: Red lamps outline a great circle against the stars.}
    scenery: {barrier: It is worked by a rope and a weight., trees: Pines were planted because their needles soak up signals.}
    indoors: false
    level: 0
    look: grass
    tags: [gate, entrance, quiet zone, barrier, radio]
    neighbors: [Control Room, Cable Walk, Car Park]
    characters: [interference hunter]
    objects: [warning board, phone locker, bicycle, leaflet]
  - name: Control Room
    description: A wide window with wire mesh in the glass is filled by the telescope. The control console faces it, under a sidereal clock, and a loudspeaker is screwed to the wall.
    life: Two rows of figures creep towards each other and lock.
    background: There has been an operator in the chair every hour since it opened.
    moods: {abandoned: The dish in the window has tipped to the horizon., night: A green trace crawls across the one lit screen.}
    scenery: {mesh: It keeps the room's own noise in., window: Old coordinates are written on it in wax pencil.}
    indoors: true
    level: 0
    look: carpet
    tags: [control, console, signal, observing, seti]
    neighbors: [Quiet Zone Gate, Correlator Room, Tape Archive, Receiver Lab, Staff Room]
    characters: [telescope operator, radio astronomer]
    objects: [control console, sidereal clock, loudspeaker, observing log]
  - name: Receiver Lab
    description: Benches are strewn with gold-plated plumbing. A feed horn as tall as a child stands on the floor, and a cryostat lies open under a magnifier.
    life: A helium pump chirps once a second.
    background: The amplifiers work at fifteen degrees above absolute zero, so as not to hear themselves.
    moods: {abandoned: Everything has tarnished except the gold., burnt: Solder has run off the benches in bright drops.}
    scenery: {plumbing: It is square pipe for carrying radio waves., magnifier: Under it are wires finer than hair.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, receivers, electronics, cryogenics, lab]
    neighbors: [Control Room, Workshop]
    characters: [receiver engineer, interference hunter]
    objects: [feed horn, cryostat, soldering iron, direction finder]
  - name: Correlator Room
    description: Walls, floor and ceiling are sheathed in soldered copper. Racks stand in two rows, laced with yellow fibre, and the atomic clock has a corner to itself behind a rope.
    life: Cold air roars up through the floor.
    background: It throws away nearly everything it hears within a second.
    moods: {abandoned: The copper has turned green along the seams., haunted: Every lamp on the racks is blinking in the same slow rhythm.}
    scenery: {copper: Handprints have darkened on it., fibre: Each strand is cut to the same length exactly.}
    indoors: true
    level: 0
    look: steel
    tags: [computers, correlator, servers, data, faraday cage]
    neighbors: [Control Room, Generator Room]
    characters: [research student, receiver engineer]
    objects: [atomic clock, server rack, data disk, fire extinguisher]
  - name: Tape Archive
    description: Reels hang in rows above shoeboxes of rolled paper. A chart recorder has been retired to a table at the end, next to a plan chest.
    life: There is a faint smell of vinegar.
    background: Several discoveries have turned out to be here already, unnoticed.
    moods: {abandoned: Tape has unwound into drifts., haunted: The pen is scratching away with no paper under it.}
    scenery: {reels: The last machine that can read them is kept for the purpose., shoeboxes: Each holds one strip of sky.}
    indoors: true
    level: -1
    look: concrete
    tags: [archive, tapes, records, printouts, basement]
    neighbors: [Control Room]
    characters: [research student, first director]
    objects: [chart recorder, plan chest, printout, torch]
  - name: Azimuth Track
    description: A circular railway runs under a tower of white girders. Each bogie is the size of a van, and an emergency stop is mounted on a post beside the rail.
    life: The wheels are turning about as fast as a minute hand.
    background: Three thousand tonnes ride on it, and it is level to the thickness of a coin.
    moods: {abandoned: Saplings have grown up through the girders., snowbound: The dish has been tipped to empty it and a hill of snow lies below.}
    scenery: {girders: The painters finish and begin again., bogie: A brush goes ahead of it to move snails.}
    indoors: false
    level: 0
    look: yard
    tags: [track, base, wheels, antenna, structure]
    neighbors: [Cable Walk, Dish]
    characters: [rigger, pigeon]
    objects: [emergency stop, safety harness, hard hat, tin of paint]
  - name: Dish
    description: You come up through a hatch into a white bowl that hides everything but the sky. Thousands of panels curve away on all sides, and four legs meet high overhead.
    life: Your own breathing comes back to you, oddly close.
    background: All the energy it has ever gathered would hardly melt a snowflake.
    moods: {abandoned: A pond with bulrushes has formed in the middle., night: The rim cuts a perfect circle out of the stars.}
    scenery: {panels: You are meant to tread only on the rivets., legs: One has a ladder up it.}
    indoors: false
    level: 1
    look: yard
    tags: [dish, bowl, reflector, telescope, antenna]
    neighbors: [Azimuth Track, Focus Cabin]
    characters: [rigger, first director]
    objects: [loose panel, soft overshoes, broom, rope]
  - name: Focus Cabin
    description: A metal box hangs where the legs meet, with a hole in its floor. The receiver turret is poised over the hole, and hoses are strapped to every wall.
    life: The whole cabin sways by an inch or so.
    background: Everything the dish collects arrives at a spot the size of a saucer.
    moods: {abandoned: Nests have been built in the horns., haunted: A whisper rises from the bowl and gathers at your ear.}
    scenery: {hole: It is a long way down to the white., hoses: They are braided steel and carry helium.}
    indoors: true
    level: 2
    look: steel
    tags: [focus, cabin, feed, receiver, high]
    neighbors: [Dish]
    characters: [receiver engineer, pigeon]
    objects: [receiver turret, intercom, spanner, duct tape]
  - name: Cable Walk
    filler: true
    description: A path of concrete lids covers the cable trench across a field. Smaller aerials stand about in the grass like washing lines.
    life: One lid clonks underfoot.
    background: The first survey was made with those aerials, by students with sledgehammers.
    moods: {abandoned: Brambles have climbed the wires.}
    scenery: {lids: They are numbered from the building outwards., aerials: They are copper wire on wooden posts.}
    indoors: false
    level: 0
    look: grass
    tags: [path, cables, field, aerials, array]
    neighbors: [Quiet Zone Gate, Azimuth Track]
    characters: [interference hunter]
    objects: [bicycle, signpost]
characters:
  - {name: radio astronomer, description: "A rumpled woman with a grey fringe, who taps out rhythms on whatever is nearest.", persona: I have timed one dead star for twenty years. It keeps better hours than I do. I couldn't point to it in the sky., topics: {pulsar: It's the size of a city and turns eleven times a second., aliens: Move the dish away. If it's still there it's us.}, emoji: 📡, stays: [night], carrying: [printout]}
  - {name: telescope operator, description: "A large, calm man in slippers, with one eye always on the wind gauge.", persona: The astronomers ask and I decide. In a gale she points straight up whoever is observing. I've read a great many novels., topics: {wind: It's two acres of sail., signal: I log it first and get excited later.}, emoji: 🎛️, stays: [night], carrying: [observing log]}
  - {name: receiver engineer, description: "A precise woman with an earthing strap on her wrist and a frost burn on one thumb.", persona: I build the quietest things on earth. You are glowing horribly at my frequencies. Please stand further off., topics: {cryostat: It takes two days to cool and a second to ruin., clock: Don't lean on it.}, emoji: 🔬, carrying: [soldering iron]}
  - {name: interference hunter, description: "A mild man in headphones, who turns slowly on the spot in the middle of conversations.", persona: I track down stray signals. Last month it was a dog's heated bed. I bought the dog another., topics: {phone: On the moon it would still be the brightest thing we see., microwave: That one fooled us for years.}, emoji: 🎧, carrying: [direction finder], wearing: [headphones]}
  - {name: research student, description: "A hollow-eyed young man wrapped in a blanket, with a laptop open along his forearm.", persona: I have two million candidates to look through. So far they are all aircraft. I'm afraid to skip one., topics: {data: It comes in faster than I can delete it., archive: There's a bump in an old chart that I keep going back to.}, emoji: 🧑‍🎓, carrying: [data disk]}
  - {name: rigger, description: "A wind-reddened woman, freckled with white paint, who has every tool tied to her belt.", persona: I've had my hands on each bolt up there. I eat my lunch on the rim. It sings before a storm., topics: {dish: Wear dark glasses or you'll be snow-blind., pigeons: We drove them fifty miles and they beat us home.}, emoji: 🧗, wearing: [safety harness]}
  - {name: first director, nature: spirit, comes: [haunted], description: "A man in a duffel coat, grainy at the edges like a badly tuned picture.", persona: I built it out of war surplus and debt. I heard something once for a minute. I am waiting for it to repeat., topics: {signal: It was in the second week of August., static: Some of that is the beginning of the world.}, emoji: 👻, carrying: [slide rule]}
objects:
  - {name: warning board, description: "A yellow sign with a row of crossed-out gadgets along the bottom.", affordances: [], size: large, emoji: 🪧, text: Radio quiet zone. Switch off all phones and transmitters. We are listening to something very faint.}
  - {name: phone locker, description: "Twenty small metal doors, behind which nothing can ring.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [mobile phone, car keys]}
  - {name: control console, description: "A curved grey desk with two big dials, for height and for bearing.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [coffee mug, chocolate bar]}
  - {name: sidereal clock, description: "It keeps star time, and gains four minutes a day on purpose.", affordances: [], size: medium, emoji: 🕰️}
  - {name: loudspeaker, description: "A cloth-fronted box, wired to the receiver for the benefit of visitors.", affordances: [], size: medium, emoji: 🔊, properties: {device: true, sound: A hiss with a quick and perfectly even knocking in it.}}
  - {name: observing log, description: "Volume two hundred and six, in the same green cloth as the first.", affordances: [gettable], size: small, emoji: 📗, text: "02:10 on source. 03:42 narrow spike at 1420 MHz. 03:55 not seen again."}
  - {name: feed horn, description: "An aluminium trumpet, finely ribbed all the way down its throat.", affordances: [], size: large, emoji: 📯}
  - {name: cryostat, description: "A steel drum with a ring of bolts and a nest of foil inside.", affordances: [container], size: medium, emoji: 🧊, properties: [openable], contents: [amplifier]}
  - {name: amplifier, description: "A gold block the size of a matchbox, which cost as much as a car.", affordances: [gettable], size: tiny, emoji: 🟨}
  - {name: soldering iron, description: "Its tip is as fine as a needle, and its owner's name is on the flex.", affordances: [gettable], size: small, emoji: 🖊️, properties: [device]}
  - {name: direction finder, description: "A hand-held aerial like a small rake, with a meter on the grip.", affordances: [gettable], size: medium, emoji: 📶, properties: [device]}
  - {name: atomic clock, description: "A plain cabinet that would lose a second in thirty million years.", affordances: [], size: large, emoji: ⏱️}
  - {name: data disk, description: "One night of sky, in a padded case with a date on it.", affordances: [gettable], size: small, emoji: 💽}
  - {name: chart recorder, description: "A roll of squared paper under a glass pen, stained with red ink.", affordances: [], size: medium, emoji: 📈, properties: [device]}
  - {name: plan chest, description: "Ten shallow drawers, with a steel bar that locks down the front.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [sky map, slide rule, unopened champagne]}
  - {name: sky map, description: "The Milky Way drawn by hand in contour lines, like a range of hills.", affordances: [gettable], size: small, emoji: 🌌, text: Survey at 408 MHz. Blank area is below our horizon.}
  - {name: slide rule, description: "Bamboo faced with white, and yellowed except under the cursor.", affordances: [gettable], size: small, emoji: 📏}
  - {name: unopened champagne, article: some, description: "A dusty bottle, with a label tied to its neck.", affordances: [gettable, drink], size: small, emoji: 🍾, text: Not until confirmed by a second telescope.}
  - {name: printout, description: "Fanfold paper covered in ones and twos, with a short run of higher numbers ringed.", affordances: [gettable], size: small, emoji: 📄, text: "1 1 2 1 4 9 17 26 18 8 3 1 1"}
  - {name: emergency stop, description: "A red mushroom button under a little tin rain hat.", affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: safety harness, description: "It has two hooks, so that one is always on something.", affordances: [gettable, wearable], size: medium, emoji: 🧗}
  - {name: loose panel, description: "A sheet of perforated aluminium, with a curve too slight to see.", affordances: [gettable], size: medium, emoji: ⬜}
  - {name: soft overshoes, article: some, description: "Felt-soled slippers that go on over boots, to spare the surface.", affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: receiver turret, description: "A carousel of horns in six sizes, from an egg cup to a dustbin.", affordances: [], size: large, emoji: 📡, properties: [lever]}
  - {name: intercom, description: "A wired handset with a crank, since no radio is allowed here.", affordances: [], size: small, emoji: ☎️, properties: [device]}
