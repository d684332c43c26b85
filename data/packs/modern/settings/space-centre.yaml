setting:
  name: Space Centre
  description: A present-day launch site, with its rocket, its astronauts' quarters and mission control.
  entrance: Rocket Garden
  near: [research-lab, observatory]
  keys:
    arming key: Flat and red, with a streamer that says to remove it before flight.
    pad badge: It is swapped for your own at the gate, so that they know who is out there.
    console key: A barrel key on a chain, signed for at the start of each shift.
    quarantine pass: A green card, valid for as long as your temperature stays normal.
  doors:
    blast door: A foot of steel and concrete, hung so truly that one hand moves it.
    airtight door: It opens against a steady push of filtered air.
    badge-reader door: The stickers of thirty missions have left only the handle clear.
  themes: [a space centre, mission control, a rocket launch, launch pad, Cape Canaveral, a cosmodrome in Kazakhstan, astronaut training, the night before the first Mars launch, sabotage on the launch pad, Houston during a moon landing, the space race, a billionaire's private rocket company, countdown, talking a crippled spacecraft home, space camp for kids, an abandoned Soviet launch site, a satellite launch in French Guiana, India's moon mission, an astronaut comes back changed, a spy among the rocket engineers, stowing away on a rocket, launching a mission to deflect an asteroid, a space agency, a lost probe starts transmitting again, the last shuttle flight, rocket scientists, a haunted launch complex, a capsule lands empty, the women who calculate the orbits, stealing a moon rock]
  loose: [a missile test range, a satellite ground station, an aircraft factory, a flight test base, a wind tunnel, an air traffic control centre, a jet engine test site, an amateur rocketry club, an air and space museum, a missile silo, a simulated Mars habitat, a high-altitude balloon base]
locations:
  - name: Rocket Garden
    description: Retired boosters stand on concrete plinths, guyed with wire against the wind. A scorched capsule sits among them at ground level, and a slab of black granite carries a short list of names.
    life: School parties lie on their backs to get the tops into the picture.
    background: The thinnest rocket has walls like a drinks can and is kept inflated by a compressor behind the hedge.
    moods: {abandoned: One booster has folded at the waist and creeper is climbing the rest., festive: Folding chairs cover the grass and all face the same way., snowbound: Each nose cone wears a white cap.}
    scenery: {boosters: The oldest was designed to carry something else., granite: Room has been left at the bottom., plinths: They give the thrust in tonnes and in elephants.}
    indoors: false
    level: 0
    look: garden
    tags: [entrance, visitor centre, rockets, memorial, space]
    neighbors: [Press Site, Gallery Corridor, Gift Shop, Car Park, Security Office]
    characters: [press officer, tourist, security guard]
    objects: [scorched capsule, mission patch, freeze-dried ice cream, leaflet, bench]
  - name: Mission Control
    description: Four tiers of desks step down towards a wall screen as wide as a tennis court. Each position has its call sign on a plate. The flight console stands in the third row, and mission plaques climb the walls.
    life: A murmur goes round the room from desk to desk, each voice saying go.
    background: It takes charge when the rocket clears the tower. The doors are locked for launch and landing.
    moods: {abandoned: Headsets hang by their cords along every row., night: Five people watch over a sleeping crew and choose the wake-up song., haunted: A call sign retired decades ago asks for a radio check.}
    scenery: {plaques: Each is hung by whichever controller did best on that flight., plate: "The nearest say FLIGHT, CAPCOM and SURGEON.", desks: Ashtrays have been plated over in the older ones.}
    indoors: true
    level: 1
    look: carpet
    tags: [mission control, control room, flight control, consoles, telemetry, space]
    neighbors: [Gallery Corridor, Tracking Station, Server Room, Simulator Hall]
    characters: [flight director, capcom, flight surgeon, test pilot's ghost]
    objects: [wall screen, flight console, headset, flight rules, lucky peanuts, coffee mug]
  - name: Firing Room
    description: Slanted windows two inches thick face the pad across three miles of marsh, behind steel louvres that can snap shut. The launch console is on a dais. Everyone else's chair has its back to the view.
    life: Tank pressures are being read off in a flat voice, and the count stands at a planned hold.
    background: For the last half minute the rocket's own computers run the count. The humans can only stop it.
    moods: {abandoned: The louvres have rusted half closed., festive: Beans and cornbread are being ladled out and a newcomer's tie has been cut off., burnt: The windows have crazed white and held.}
    scenery: {louvres: They are tested monthly and make everyone jump., windows: The sound arrives fifteen seconds after the light., dais: It is one step high and much coveted.}
    indoors: true
    level: 1
    look: carpet
    tags: [launch control, blockhouse, countdown, control room, rocket]
    neighbors: [Assembly Building, Gallery Corridor, Press Site]
    characters: [launch director, weather officer, propulsion engineer]
    objects: [launch console, abort switch, countdown checklist, weather chart, binoculars]
  - name: Assembly Building
    description: The roof is forty storeys up, and work platforms slide out from the walls like drawers. A rocket stage lies on a cradle along the floor. The tool crib is a wire cage with a painted outline for every item.
    life: A crane hook is coming down so slowly that it seems to be standing still.
    background: Crane drivers qualify by lowering a load on to an egg. If one spanner is missing, nobody goes home.
    moods: {abandoned: Vultures roost along the crane and the floor is white beneath it., flooded: The whole height of the building is repeated downwards., night: The upper platforms are lost above the lamps.}
    scenery: {platforms: Each has a bite out of it the shape of the rocket., cradle: It is padded with white felt., roof: Mist gathers under it on humid days.}
    indoors: true
    level: 0
    look: steel
    tags: [hangar, assembly, high bay, rocket, factory, engineering]
    neighbors: [Firing Room, Clean Room, Crawlerway, Workshop]
    characters: [propulsion engineer, pad technician]
    objects: [rocket stage, tool crib, torque wrench, red streamer, hard hat]
  - name: Clean Room
    description: Beyond a sticky mat, one whole wall is made of filters. A satellite stands on a tilting mount with its wings folded, and a nitrogen cabinet has a pair of long rubber gloves let into its front.
    life: Figures in white hoods move about slowly, recognising one another by their walks.
    background: Pencils, make-up and ordinary paper are forbidden. A fingerprint would still be there in a million years.
    moods: {abandoned: A swallow has built on the antenna., burnt: The gold foil has shrivelled and the filters are black., haunted: The particle counter climbs as though another person had walked in.}
    scenery: {mat: It peels off in numbered layers., filters: They change the air every few seconds., mount: Its bolts are counted aloud by two people.}
    indoors: true
    level: 0
    look: tile
    tags: [clean room, payload, satellite, laboratory, probe]
    neighbors: [Assembly Building, Gallery Corridor]
    characters: [payload scientist, propulsion engineer]
    objects: [satellite, nitrogen cabinet, bunny suit, ultraviolet torch, laptop]
  - name: Simulator Hall
    description: A capsule simulator stands on six hydraulic legs, with a gangway to its hatch. Across the hall the centrifuge reaches out on a lattice arm. The instructors' booth has one-way glass.
    life: The simulator tips on its back, and three alarms go off inside it together.
    background: A crew flies the launch some two hundred times here. It goes smoothly only on the real day.
    moods: {abandoned: The legs have bled their oil and let the cabin down on one side., night: A lone trainee is docking over and over again., haunted: The centrifuge is going round at a walking pace with its straps done up.}
    scenery: {booth: A menu inside lists nine hundred things that can be made to fail., legs: They give a fair impression of an explosion., gangway: A mop is kept at the foot of it.}
    indoors: true
    level: 0
    look: concrete
    tags: [simulator, training, centrifuge, astronauts, practice]
    neighbors: [Mission Control, Training Pool, Crew Quarters]
    characters: [rookie astronaut, capcom, flight surgeon]
    objects: [capsule simulator, centrifuge, flight suit, clipboard, water bottle]
  - name: Training Pool
    description: The tank is twelve metres deep and would hold a church. A station mock-up lies on the bottom, full size and full of holes. On the edge a yellow hoist stands over a frame for lowering spacesuits.
    life: Bubbles break in four places, and a loudspeaker relays heavy breathing.
    background: Each hour of a spacewalk is rehearsed for seven down there, with divers adding lead until the suit neither sinks nor rises.
    moods: {abandoned: The water is green and frogs sit along the highest module., flooded: There is no longer any telling where the floor ends and the deep begins., night: The station glimmers blue far down.}
    scenery: {hoist: A suited astronaut weighs as much as a pony., tank: Its depth is painted on the side in very large figures.}
    indoors: true
    level: 0
    look: tile
    tags: [pool, neutral buoyancy, spacewalk, diving, training]
    neighbors: [Simulator Hall, Suit Room, Locker Room]
    characters: [rookie astronaut, suit technician]
    objects: [station mock-up, lead weight, safety tether, towel, first aid kit]
  - name: Crew Quarters
    description: It is furnished like a decent motel, with no windows and an air supply of its own. A glass partition divides the sitting room, with chairs on both sides. The bedroom doors are covered in signatures.
    life: Steak and eggs are frying, at what the crew have been told is breakfast time.
    background: Crews spend their last fortnight here so as to take no colds with them. Each signs a door on the way out.
    moods: {abandoned: Four places are still laid under the dust., festive: A cake iced with the mission badge waits uncut., snowbound: The launch has slipped again and the jigsaw is nearly done.}
    scenery: {partition: There are small handprints low on the far side., signatures: A few have been varnished over to preserve them.}
    indoors: true
    level: 0
    look: carpet
    tags: [quarantine, astronauts, quarters, lounge, bedrooms]
    neighbors: [Simulator Hall, Suit Room]
    characters: [mission commander, rookie astronaut, flight surgeon]
    objects: [crew locker, sofa, food pouch, pack of cards, letter home]
  - name: Suit Room
    description: Four brown reclining chairs face a test panel with a hose for each. The suit rack runs along the back, and gloves are shelved in pairs beside plaster casts of the hands they were made for.
    life: A suit is blown up hard for its leak check and lies with its arms out.
    background: The commander has to lose a hand of cards in this room before anyone may leave for the pad.
    moods: {abandoned: The rubber has perished and the suits have slid to their knees., haunted: A visor on the rack mists and clears., flooded: An inflated suit floats face down between the chairs.}
    scenery: {chairs: They came from a furniture shop and nobody dares replace them., casts: Even the wedding rings have left their mark., hose: It delivers air that smells of nothing at all.}
    indoors: true
    level: 0
    look: tile
    tags: [suit-up, spacesuits, dressing room, astronauts, helmets]
    neighbors: [Crew Quarters, Training Pool, Crawlerway]
    characters: [suit technician, mission commander]
    objects: [suit rack, spacesuit, space helmet, pressure gloves, pack of cards]
  - name: Launch Pad
    description: The rocket stands on a concrete hill, held down by four clamps, beside a tower of grey girders. Lightning masts ring the site. Off to one side is a white fuel sphere as big as a house.
    life: Vapour slides down the rocket's flank, and the metal groans as it chills.
    background: A million litres of water are dumped here at ignition, to keep the noise from shaking the rocket to pieces.
    moods: {abandoned: Salt has eaten the tower to lace and an osprey nests on top., night: Searchlights cross on the rocket and throw its shadow on the clouds., burnt: The girders have drooped and the concrete is glazed like a pot., snowbound: Icicles a yard long hang from every level of the tower.}
    scenery: {clamps: They keep hold until the engines have proved themselves., masts: Wires slope from them far out into the scrub., tower: Its lift has buttons marked in feet.}
    indoors: false
    level: 0
    look: yard
    tags: [launch pad, rocket, gantry, lift-off, tower, space]
    neighbors: [Crawlerway, White Room, Flame Trench]
    characters: [pad technician, launch director, test pilot's ghost]
    objects: [rocket, fuel sphere, hydrogen detector, red streamer, broom]
  - name: White Room
    description: At the end of the access arm, a cabin the size of a lift presses its padded mouth against the spacecraft. The capsule hatch is at knee height. A wall telephone hangs beside yellow arrows that lead to the escape basket.
    life: The whole room sways a little, and the rocket ticks and sighs.
    background: The closeout crew of six are the last to see the astronauts. They strap them in with a boot on the shoulder.
    moods: {abandoned: Wind whistles through where the padding was., night: Headlights are drawing away along the road far below., snowbound: Frost has furred the hatch seal.}
    scenery: {arrows: They are painted on the floor to be followed in smoke., arm: It swings clear with minutes to go.}
    indoors: true
    level: 1
    look: steel
    tags: [gantry, access arm, boarding, hatch, tower, rocket]
    neighbors: [Launch Pad, Crew Capsule]
    characters: [pad technician, suit technician, mission commander]
    objects: [capsule hatch, escape basket, telephone, marker pen, torque wrench]
  - name: Crew Capsule
    description: Four moulded couches lie on their backs in a cone no roomier than a small car. The control panel hangs over them, and every spare surface is patched with hook-and-loop tape. White bags are strapped into the corners.
    life: Fans whirr, and far below you a valve shuts like a cellar door.
    background: It is the only part of the whole rocket that is meant to come back with anyone in it.
    moods: {abandoned: Mould has mapped the inside of the windows., haunted: The toy on its string drifts up and hangs there slack., burnt: The tape has melted and run down the walls.}
    scenery: {couches: Each was cast from its owner in a bath of plaster., bags: Every one is weighed to the gram., tape: It will be the only way of putting anything down.}
    indoors: true
    level: 1
    look: steel
    tags: [capsule, spacecraft, cockpit, command module, astronauts]
    neighbors: [White Room, Launch Pad]
    characters: [mission commander, rookie astronaut, test pilot's ghost]
    objects: [control panel, toy dinosaur, food pouch, countdown checklist, torch]
  - name: Flame Trench
    description: A brick-lined canyon runs under the pad, split by a steel deflector like the ramp of a ski jump. The engine bells hang directly overhead. The walls have been melted smooth.
    life: Water drips from the deluge pipes, and every footstep comes back twice.
    background: Bricks from here have been picked up half a mile away, on the other side of a fence that they went through.
    moods: {abandoned: Reeds and a young palm have come up along the drain., flooded: The trench is a canal with something long lying in it., burnt: The walls tick as they cool.}
    scenery: {deflector: It loses a finger's depth at every launch., bells: You could stand up inside any of them., walls: They are as slick as a teapot.}
    indoors: false
    level: -1
    look: yard
    tags: [flame trench, exhaust, engines, under the pad, rocket]
    neighbors: [Launch Pad, Crawlerway]
    characters: [propulsion engineer, gopher tortoise]
    objects: [glazed firebrick, sheared bolt, hard hat, shovel]
  - name: Tracking Station
    description: A dish antenna thirty metres across stands on a concrete tower, with a hut at its foot. Cables as thick as drainpipes join the two. Signs along the fence warn against lingering in front.
    life: The dish creeps round with a low whine, following something under the horizon.
    background: It can hear a transmitter as weak as a fridge bulb from beyond the planets. The staff microwave is kept in a copper box.
    moods: {abandoned: The dish points straight up and has a pond in it., night: A red lamp on the rim moves slowly among the stars., snowbound: The bowl has been tipped on edge to drop its load.}
    scenery: {hut: It has no windows on the side facing the dish., signs: They show a man with waves going through him.}
    indoors: false
    level: 0
    look: grass
    tags: [antenna, dish, radar, tracking, communications, weather]
    neighbors: [Mission Control, Press Site]
    characters: [weather officer, payload scientist, gopher tortoise]
    objects: [dish antenna, weather balloon, walkie-talkie, toolbox]
  - name: Press Site
    description: A grandstand with a tin roof looks over a lagoon to the distant pad. The countdown clock stands on the bank, as long as a bus, and the turf is pitted with tripod holes.
    life: Reporters slap at mosquitoes and explain the delay in nine languages.
    background: This is as near as anyone may be. The distance was worked out from how far a valve could be thrown.
    moods: {abandoned: The clock has lost enough bulbs to show no number at all., festive: Flags are out and the whole stand is counting backwards., flooded: Mullet are jumping in front of the second row.}
    scenery: {grandstand: Its roof rattles for a full minute after lift-off., lagoon: The fish all leap at ignition.}
    indoors: false
    level: 0
    look: grass
    tags: [viewing stand, press, countdown, spectators, launch]
    neighbors: [Rocket Garden, Firing Room, Tracking Station]
    characters: [press officer, tourist]
    objects: [countdown clock, press kit, camera, baseball cap, can of cola]
  - name: Crawlerway
    filler: true
    description: Two lanes of river pebbles run dead straight across the marsh, each as wide as a main road. Tracks have pressed the stones to grit.
    life: Egrets stalk along the ditch.
    background: The rocket makes this journey upright, at one mile an hour.
    moods: {abandoned: Scrub has closed in from both sides.}
    scenery: {pebbles: They were chosen because they do not spark., tracks: Each tread mark is as long as a bed.}
    indoors: false
    level: 0
    look: swamp
    tags: [road, causeway, crawler, marsh, rollout]
    neighbors: [Assembly Building, Launch Pad, Suit Room]
    characters: [gopher tortoise]
    objects: [traffic cone, sheared bolt]
  - name: Gallery Corridor
    filler: true
    description: Crew portraits run the length of a government-green passage. The poses stay the same from end to end while the haircuts change.
    life: A shift goes by carrying binders and casserole dishes.
    background: Every crew also sits for a joke portrait, and those hang somewhere else.
    moods: {abandoned: The portraits have faded to blue.}
    scenery: {portraits: Each sitter has one hand on a helmet., haircuts: They date a flight to within two years.}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, hallway, portraits, passage, space]
    neighbors: [Rocket Garden, Mission Control, Firing Room, Clean Room, Canteen]
    characters: [press officer, cleaner]
    objects: [vending machine, noticeboard]
characters:
  - {name: flight director, article: the, description: "A still, square woman in an embroidered waistcoat, listening to six conversations through one earpiece.", persona: "While I'm in this chair nobody on earth can overrule me. If you don't know what to do, do nothing. I get a new waistcoat for every flight.", topics: {mission: Nominal. It's the most beautiful word I know., rules: We have the arguments beforehand and write down who won., crew: I know their children's names. I put that away when I plug in.}, emoji: 🎧, stays: [night], wearing: [headset], carrying: [flight rules]}
  - {name: launch director, description: "A slow-spoken man with a white moustache, wearing the tie he wore for the last success.", persona: "I have scrubbed more launches than I have flown. Anyone on my loop can say stop. I have never seen one go, because I am looking at the numbers.", topics: {countdown: It has holds built in like landings on a stair., scrub: Better down here wishing you were up there., window: Five minutes. Then the earth has turned too far.}, emoji: 🚀, carrying: [countdown checklist]}
  - {name: mission commander, description: "A compact woman of fifty with a test pilot's squint and a wedding ring on a cord.", persona: "This is my third and I've promised it is my last. I spent six years in meetings for each one. For weeks after landing I let go of cups in mid-air.", topics: {launch: Like being rear-ended for eight minutes., space: It smells of seared steak when you open the lock., fear: Mostly of pressing the wrong thing with everyone listening.}, emoji: 👩‍🚀, wearing: [flight suit], carrying: [letter home]}
  - {name: rookie astronaut, description: "A gangling geologist with bruised fingernails and a very new name patch.", persona: "I applied four times. I have died in the simulator twice since lunch. I'm terrified of catching a cold.", topics: {training: There's a whole course on the toilet., pool: Six hours with an itchy nose., dinosaur: My son chose it. When it floats we're there.}, emoji: 👨‍🚀, wearing: [flight suit], carrying: [toy dinosaur]}
  - {name: capcom, description: "An astronaut in an ordinary shirt, with a voice that would make a fire sound convenient.", persona: "I am the only one in the room who talks to the crew. Twenty people shout and I turn it into a sentence. I'd swap seats with them this second.", topics: {crew: If they say it's a bit sporty I start worrying., blackout: Six minutes of calling and no answer. You keep calling., flight: I'm next but one. I have been for three years.}, emoji: 🎙️, stays: [night], wearing: [headset]}
  - {name: flight surgeon, description: "A genial woman with cold hands, around whom astronauts stand up straighter.", persona: "My patients are the healthiest people alive and they all lie to me. The best they can do in my office is come out even. I watch their hearts on a screen.", topics: {quarantine: "Have you been near a child this week?", centrifuge: Breathe in sips and don't turn your head., orbit: They come back two inches taller and it doesn't last.}, emoji: 🩺, carrying: [clipboard]}
  - {name: propulsion engineer, description: "A sleepless young woman with a valve in her cardigan pocket and earplugs on a string.", persona: "I have given five years to one pump. It could empty a swimming pool in half a minute. Hydrogen gets out of anything, including its own paperwork.", topics: {engines: Ice on the outside and hotter than boiling iron an inch away., leak: There's always a leak. The question is how big., valve: This one stuck. I keep it near me.}, emoji: 🔧, carrying: [hydrogen detector]}
  - {name: pad technician, description: "A sunburnt man in numbered overalls, with his glasses and every tool tied to him.", persona: "I shut the hatch. Mine is the last face they see, so I shave. Then I drive three miles rather fast.", topics: {hatch: One hair on the seal and we start again., broom: Hydrogen burns invisible. The old hands walked with one held out in front., basket: I've ridden it once. It ends in a net.}, emoji: 👷, stays: [night], wearing: [overalls], carrying: [torque wrench]}
  - {name: suit technician, description: "A grandmotherly woman in cotton gloves, who looks at your shoulders and knows your size.", persona: "I came from a corset factory. There are thirty stitches to the inch and I've looked at every one. I call them all my children, even the colonel.", topics: {spacesuit: It's a balloon that has to bend., gloves: They lose their nails whatever I do., helmet: There's a bit of foam inside for scratching your nose.}, emoji: 🧵, carrying: [pressure gloves]}
  - {name: payload scientist, description: "A stooped man with a net over his beard and a red line where the mask goes.", persona: "I proposed this instrument before my daughter was born and she is now driving. It arrives in seven years. They are going to put it on top of a bomb.", topics: {satellite: Three hundred things must unfold in the right order., moon rock: On loan. I have to account for the dust., signal: The first will be one tone. I expect I'll cry.}, emoji: 🛰️, wearing: [bunny suit]}
  - {name: weather officer, description: "An air force captain with a sunburnt parting, who eats lunch alone on launch days.", persona: "I have ten rules about clouds. A rocket can make its own lightning out of a harmless one. I've been booed by half a million people.", topics: {weather: Sixty per cent go., balloon: One an hour. The wind at ten miles up is what breaks things., clouds: That pretty one is a violation.}, emoji: ⛈️, carrying: [weather chart]}
  - {name: press officer, description: "A bright, hoarse man with a lanyard so full of pins that it clanks.", persona: "I am the voice that says lift-off. I get eight words after it and I work on them for months. We do not have explosions, we have anomalies.", topics: {delay: An abundance of caution., tour: Stay behind the yellow line., capsule: That one went round the world ninety times. People put gum in it.}, emoji: 📣, carrying: [press kit, mission patch]}
  - {name: gopher tortoise, description: "A dusty tortoise with a number painted on its shell and legal right of way.", persona: "I dug here first. Now and then the sky roars. I am crossing this road.", speaks: false, emoji: 🐢, stays: [abandoned, night], carrying: []}
  - {name: test pilot's ghost, description: "A crew-cut man in a silver pressure suit, carrying his air conditioner like a suitcase.", persona: "I was next on the list. They told me it would be a short hold. I ride up in the lift with every crew and come down by myself.", topics: {hold: They're looking at a valve., rocket: Mine was a good deal smaller., names: They spelled mine right. I go and check.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [flown watch]}
objects:
  - {name: scorched capsule, description: "A cone the colour of burnt toast, streaked all one way, with a seat inside for visitors.", affordances: [], size: huge, emoji: 🛸, properties: [seat]}
  - {name: mission patch, description: "An embroidered disc with four surnames round it and a star for each child.", affordances: [gettable, wearable], size: tiny, emoji: 🌠}
  - {name: freeze-dried ice cream, article: some, description: "A striped block like sweet chalk. No crew has ever asked for it.", affordances: [gettable, food], size: small, emoji: 🍨}
  - {name: wall screen, description: "Three panels, the middle one shaped to take a map of the world with waves across it.", affordances: [], size: huge, emoji: 🗺️, properties: [device]}
  - {name: flight console, description: "Five monitors and a keypad of voice loops, with a lid for the binders.", affordances: [surface], size: large, emoji: 🖥️, properties: [device], contents: [shift log, headset]}
  - {name: shift log, description: "A green cloth book, timed in days and hours since lift-off.", affordances: [gettable], size: small, emoji: 📗, text: "03/14:22 Crew report a tapping. 03/14:40 Traced to a spoon."}
  - {name: headset, description: "One earpiece and a thin voice tube, with a push-to-talk switch on the lead.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: flight rules, article: the, description: "A binder four inches thick, holding every decision that can be made in advance.", affordances: [gettable], size: medium, emoji: 📘, text: "Rule 1-4. No action shall be taken on the word of a single sensor."}
  - {name: lucky peanuts, article: some, description: "A jar passed round before every critical burn, by people who are not superstitious.", affordances: [gettable, food], size: small, emoji: 🥜}
  - {name: launch console, description: "A blue steel desk with a keyhole and, to visitors' disappointment, a mouse.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: abort switch, description: "A toggle under a striped guard, which is tied down with one strand of copper wire.", affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: countdown checklist, description: "Volume five of five, tabbed by the minute and stamped at every step.", affordances: [gettable], size: small, emoji: 📋, text: "T-9:00 final poll. T-7:30 retract arm. T-2:00 close visors. T-0:31 go for auto sequence."}
  - {name: weather chart, description: "The coast with rings drawn round the pad at five and ten miles.", affordances: [gettable], size: small, emoji: 🌦️, text: "Probability of violation 40 per cent. Concerns: anvil cloud, recovery zone swell."}
  - {name: rocket stage, description: "A tank as long as a street, coated in orange foam that dents under a thumb.", affordances: [], size: huge, emoji: 🚀}
  - {name: tool crib, description: "Each hook has a number, and a brass tag hangs wherever something is out.", affordances: [container], size: huge, emoji: 🧰, properties: [openable], contents: [torque wrench, pliers, safety tether, torch]}
  - {name: torque wrench, description: "It has a wrist cord, a serial number and a calibration sticker.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: red streamer, description: "A strip of canvas with a steel pin on the end.", affordances: [gettable], size: small, emoji: 🚩, text: "REMOVE BEFORE FLIGHT. No. 212 of 340."}
  - {name: satellite, description: "A box the size of a van, wrapped in crinkled gold like an enormous toffee.", affordances: [], size: huge, emoji: 🛰️}
  - {name: nitrogen cabinet, description: "A steel and glass case for things that must never meet the air.", affordances: [container], size: large, emoji: 🧪, properties: [openable], contents: [moon rock, gold mirror]}
  - {name: moon rock, description: "A grey lump like a bit of kerb, pitted with tiny glassy craters and beyond price.", affordances: [gettable], size: tiny, emoji: 🌑}
  - {name: gold mirror, description: "A spare hexagon of plated beryllium, far lighter than it looks.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: bunny suit, description: "A white coverall with hood and bootees, woven with a grid of carbon thread.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: ultraviolet torch, description: "In its violet beam every speck of lint shows like a star.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: capsule simulator, description: "Exact to the last switch on the inside, and plywood on the outside.", affordances: [], size: huge, emoji: 🕹️, properties: [device, seat]}
  - {name: centrifuge, description: "A pod for one on an eight-metre arm, with a camera aimed at the face.", affordances: [], size: huge, emoji: 🌀, properties: [device, seat]}
  - {name: flight suit, description: "Royal blue, with eleven zips and a flag on the shoulder.", affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: station mock-up, description: "White plastic cylinders with yellow handrails, exactly where the real ones are.", affordances: [], size: huge, emoji: 🛰️}
  - {name: lead weight, description: "A rubber-coated slab that slips into a pocket at the ankle.", affordances: [gettable, weapon], size: small, emoji: 🧱}
  - {name: safety tether, description: "A reel of steel cord with a hook big enough to work in mittens.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: crew locker, description: "It holds what an astronaut leaves behind, and is sealed until landing.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [flown watch, car keys, wallet]}
  - {name: flown watch, description: "A wind-up chronograph on a strap long enough to go round a spacesuit.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: food pouch, description: "Dried prawn cocktail with a nozzle for the water and a coloured dot for the owner.", affordances: [gettable, food], size: small, emoji: 🍤}
  - {name: letter home, description: "One of those that every crew writes and hands to a friend to keep.", affordances: [gettable], size: tiny, emoji: ✉️, text: "The stopcock is behind the dryer. I was doing exactly what I wanted. Be nice to your brother."}
  - {name: suit rack, description: "A row of padded cradles, since a suit is too heavy for a hanger.", affordances: [surface], size: huge, emoji: 🧥, contents: [spacesuit, space helmet]}
  - {name: spacesuit, description: "Orange, with a steel neck ring and a mirror on the wrist for reading its own dials.", affordances: [gettable, wearable], size: medium, emoji: 🧑‍🚀}
  - {name: space helmet, description: "A white shell with two visors, kept in a quilted bag.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: pressure gloves, article: some, description: "They lock on at the wrist, red for right and blue for left.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: rocket, article: the, description: "Twenty storeys of white tank, with room for four people in the tip.", affordances: [], size: huge, emoji: 🚀}
  - {name: fuel sphere, description: "A vacuum flask for three million litres of liquid hydrogen, with a handwheel at its foot.", affordances: [], size: huge, emoji: ⚪, properties: [lever]}
  - {name: hydrogen detector, description: "A yellow box with a bendy snout for poking at flanges.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: capsule hatch, description: "A curved plug edged with latches, which opens outwards in five seconds.", affordances: [], size: large, emoji: 🚪, properties: [lever]}
  - {name: escape basket, description: "A mesh gondola on a wire that slopes away to a bunker. A paddle releases it.", affordances: [], size: huge, emoji: 🚡, properties: [seat, lever]}
  - {name: control panel, description: "Three screens and a row of real buttons, fenced so that a floating boot cannot press them.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: toy dinosaur, description: "Sequinned, on a length of string, and listed in the manifest as a gravity indicator.", affordances: [gettable], size: small, emoji: 🦕}
  - {name: glazed firebrick, description: "One face has melted to green glass with ripples in it.", affordances: [gettable, weapon], size: small, emoji: 🧱}
  - {name: sheared bolt, description: "Half of a bolt as thick as a wrist, broken on purpose by a charge inside.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: dish antenna, description: "A white bowl on a mounting borrowed from a battleship's gun.", affordances: [], size: huge, emoji: 📡, properties: [device]}
  - {name: weather balloon, description: "A floury heap of latex, tied to a polystyrene box.", affordances: [gettable], size: medium, emoji: 🎈, text: "Harmless weather instrument. If found, please post back."}
  - {name: countdown clock, description: "A black hoarding with a minus sign and six digits, each as tall as a child.", affordances: [], size: huge, emoji: ⏱️, properties: [device]}
  - {name: press kit, description: "A glossy folder with a sticker over the launch date, and another under that.", affordances: [gettable], size: small, emoji: 📁, text: "The vehicle burns the weight of a family car every second. The commander enjoys hiking."}
