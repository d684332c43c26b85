setting:
  name: Space Station
  description: An orbiting station that has grown from a cluster of weightless research modules into a spinning wheel with shops, visitors and a permanent crew.
  entrance: Docking Port
  near: [space-freighter]
  keys:
    station pass: A blue card on an elastic lanyard, with a patch of hook tape on the back.
    hatch crank: A folding steel handle with a square drive, to fit the socket in the middle of a hatch.
    access fob: A grey teardrop that is always found in the air filter a day after it is lost.
    commander's key: A plain brass key, handed from each commander to the next with a short speech.
  doors:
    pressure hatch: A square door with rounded corners and a peephole, for checking that there is still a room behind it.
    iris door: Six overlapping blades that close to a point.
    bulkhead door: Striped along its leading edge, with a gauge let into each face.
  themes:
    - a space station
    - orbital station
    - the International Space Station
    - astronauts in orbit
    - a rotating wheel above the Earth
    - a deep space trading post where aliens and humans mix
    - an abandoned research station orbiting a dead planet
    - zero gravity
    - debris has hit the station and the air is leaking
    - a murder in low Earth orbit with six suspects
    - a space hotel for billionaires
    - a Soviet orbital outpost in 1986
    - an experiment has escaped from the lab on an orbital platform
    - spacewalk to repair the solar panels
    - a starbase on the frontier
    - the last crew watches the world end from above
    - a neutral station hosting galactic diplomats
    - the orbit is decaying and we have twelve hours
    - Christmas in space
    - one of the crewmates is an impostor sabotaging the station
    - a school trip to orbit
    - a lonely cosmonaut who has lost contact with ground control
    - a seedy waystation at a wormhole
    - a habitat at a Lagrange point
    - a station above an ocean planet that sends the crew visitors from their memories
    - skylab
    - a Chinese orbital laboratory in 2050
    - running a little shop on a space station
    - survival horror on a quarantined orbital
    - learn what it is like to live as an astronaut
  loose:
    - a space telescope being serviced
    - an orbital shipyard
    - a solar power satellite
    - the top of a space elevator
    - a space capsule on its way home
    - a casino in orbit
    - an observatory close to the sun
    - a weapons platform in orbit
    - a relay beacon with one keeper
    - a zero-gravity sports arena
    - a refuelling depot between planets
locations:
  - name: Docking Port
    description: A tunnel a metre wide opens into a padded drum, where arrivals can turn themselves the right way up. Twelve latches surround the docking ring. Every crew that ever came aboard has left its sticker on the wall, round a ship's bell.
    life: The hatch has just been opened, and lets in the smell of space, which is like seared steak and welding.
    background: Docking takes ten minutes and the leak check takes two hours. Old friends wait it out a few centimetres apart, tapping.
    moods:
      abandoned: The berth is empty, and a farewell note turns slowly in the middle of the air.
      festive: New arrivals are being met with bread, salt and the bell.
      haunted: The latches close one after another, and the panel reports a ship that the window does not show.
    scenery: {latches: Any three would hold. All twelve are checked., sticker: The early ones have eagles. The recent ones have sponsors., tunnel: Everything in the station had to be designed to fit through it.}
    indoors: true
    level: 0
    look: steel
    tags: [docking port, dock, docking bay, arrivals, berth, capsule]
    neighbors: [Hub, Connecting Node, Cargo Bay, Escape Pods]
    characters: [station commander, space tourist, security officer]
    objects: [docking ring, ship's bell, cargo bag, sick bag, torch, emergency locker]
  - name: Hub
    description: At the axis of the station is a quilted sphere in which nothing has any weight. Four round openings are spaced about its equator. A guide rope is strung across the middle, and a lost property net is stretched over the air intake.
    life: Residents shoot through with their arms folded, while newcomers inch along the rope.
    background: It is possible to get stuck in the centre, out of reach of everything. The advice is to throw a shoe.
    moods:
      abandoned: Pens, crumbs and spectacles have gathered into a slow cloud in the middle.
      flooded: A ball of water as big as a bus hangs quivering in the centre, with a sock in it.
      festive: Dancers are linked by the ankles in a great turning ring.
    scenery: {openings: They are painted four colours. Each of them is down., intake: It draws just hard enough to hold a playing card.}
    indoors: true
    level: 1
    look: steel
    tags: [hub, core, zero gravity, weightless, axis, central]
    neighbors: [Docking Port, Spoke, Connecting Node, Spin Bearing, Operations Centre]
    characters: [space tourist, floating assistant, astronaut]
    objects: [guide rope, lost property net, hand fan, grip socks, sick bag]
  - name: Operations Centre
    description: Consoles line this cylinder all the way round, with foot loops in place of chairs. The orbit tracker covers one end, showing the station's path as a wave across a map. Ring binders are strapped wherever there is a gap.
    life: The ground is reading up tomorrow's timetable, which is divided into five-minute slots.
    background: Forty thousand pieces of wreckage cross this orbit. About once a month the station steps aside for one.
    moods:
      abandoned: The ground is still calling once an orbit, in a recorded voice.
      burnt: The fire burned here in slow blue globes, and has left round scorches on everything.
      night: The screens are turned low, and one red speck is being watched by the computer alone.
    scenery: {loops: They give everyone calluses on top of the feet., binders: The red ones are Fire and Leak and Ammonia. They are the most thumbed., consoles: Neighbours work upside down to each other to save elbow room.}
    indoors: true
    level: 1
    look: steel
    tags: [operations, command centre, control room, ops, traffic control, bridge]
    neighbors: [Hub, Cupola, Connecting Node]
    characters: [station commander, traffic controller, floating assistant]
    objects: [orbit tracker, thruster control, debris warning, emergency checklist, headset, transmitter]
  - name: Cupola
    description: Seven windows are set in a dome just big enough for two heads and shoulders. The planet fills all of them. Beneath the sills are the robot arm controls and a shutter crank, and every surface has a strip for sticking cameras to.
    life: A coastline slides by, and along the edge of the world the air shows as one thin blue line.
    background: It was put in so that the arm's operator could see. Crew give up an average of an hour's sleep a day to it.
    moods:
      abandoned: The shutters have been left open, and the panes are frosted by years of dust strikes.
      night: Cities lie below like spilt embers, and lightning runs from cloud to cloud for a thousand kilometres.
      haunted: There is a palm print on the centre pane. It doesn't wipe off from this side.
    scenery: {windows: One has a chip in it from a fleck of paint., planet: Everybody looks for home first. After a month they look at all of it., sills: They are padded where foreheads go.}
    indoors: true
    level: 0
    look: steel
    tags: [cupola, observation deck, window, viewport, earth, view]
    neighbors: [Operations Centre, Connecting Node]
    characters: [astronaut, space tourist, first commander]
    objects: [robot arm controls, shutter crank, camera, guitar, bulb of coffee]
  - name: Microgravity Lab
    description: Experiment racks form the walls, floor and ceiling, so that the only way to tell which is which is by the lettering. A glovebox juts from one side. Opposite is the sample freezer, with a pair of oven mitts tied to its handle.
    life: Dozens of small fans whirr, and a flame the shape of a marble is being filmed in a box.
    background: Two hundred experiments are running for scientists who will never come here. The crew are themselves the subject of thirty.
    moods:
      abandoned: Crystals have gone on growing, out of their trays and across the aisle.
      flooded: Water has crept over every rack in a clinging skin as thick as a hand.
      snowbound: The freezer has been left open, and flakes of frost hang motionless all down the room.
    scenery: {racks: Each is the size of a wardrobe and can be moved with one finger., lettering: It is in four languages and mostly initials., mitts: They have a pattern of hens.}
    indoors: true
    level: 0
    look: steel
    tags: [laboratory, lab, science module, experiments, research, microgravity]
    neighbors: [Connecting Node, Old Module, Medical Bay]
    characters: [mission scientist, laboratory mouse, astronaut]
    objects: [glovebox, sample freezer, protein crystal, spider habitat, experiment card, microscope]
  - name: Old Module
    description: The station began as this one cramped can, lined in mustard-coloured cloth. Hoses and cables have been led through it in such numbers that its hatch no longer shuts. A sleeping bag is tied to the wall next to an amateur radio.
    life: It is as loud as a bus, and smells of warm dust and forty years of soup.
    background: It was built to last five years. Everything since has been bolted to it, and there is now no way of taking it out.
    moods:
      abandoned: Behind a loose panel hangs a globe of brown water, with a skin on it.
      haunted: The radio is picking up the first crew, wishing everybody a happy new year.
      burnt: An oxygen candle has burnt through its case, and the cloth is charred in a long fan.
    scenery: {cloth: The floor is darker than the ceiling. It was thought this would be a comfort., cables: An axe is clipped beside them in case the hatch is ever needed., hatch: The first crew's heights are marked on it. They all grew.}
    indoors: true
    level: 0
    look: carpet
    tags: [old module, service module, core module, sleep station, cosmonaut, original]
    neighbors: [Microgravity Lab, Connecting Node, Life Support]
    characters: [old cosmonaut, flight engineer, first commander]
    objects: [sleeping bag, amateur radio, oxygen candle, tube of borscht, tortilla, first crew's logbook, mechanical watch]
  - name: Gym
    description: A treadmill is mounted on what you had taken for the wall, with a harness to hold the runner on it. The resistance machine works against two vacuum cylinders. Both are hung on springs, to keep footsteps from shaking the experiments.
    life: Elastic creaks in rhythm, and a towel drifts towards the vent.
    background: Those who work in the weightless parts must do two hours a day, or lose a hundredth of their bones each month.
    moods:
      abandoned: The elastic has perished, and the harness floats with its arms out.
      haunted: The treadmill is going at a steady jog, and the harness is taut.
      festive: A marathon is being run in step with one on the ground, and a paper tape is held ready.
    scenery: {harness: It rubs in the same four places on everybody., springs: One particular running pace makes the whole station nod. It is forbidden., cylinders: They can be set to anything from a cat to a piano.}
    indoors: true
    level: 0
    look: steel
    tags: [gym, exercise, fitness, treadmill, training]
    neighbors: [Connecting Node, Medical Bay, Crew Quarters]
    characters: [flight surgeon, astronaut, old cosmonaut]
    objects: [treadmill, resistance machine, bone chart, towel, water pouch, grip socks]
  - name: Solar Array
    description: You are outside, on a girder a hundred metres long. A solar panel like a gold venetian blind stretches away on either hand. Yellow handrails lead along the truss to a foot restraint, and past your boots there is nothing for four hundred kilometres.
    life: The panels turn by a hair's breadth at a time, and the only sound is the fan in your helmet.
    background: The rule is to make one hook fast before undoing the other. A bag of tools that got away can be seen from the ground with binoculars.
    moods:
      abandoned: The panels are holed like old lace, and have stopped facing anything.
      night: The daylight goes in a few seconds, and the cold comes through your gloves.
      haunted: A tether is clipped to the rail ahead. It leads straight out into the dark, and it is being gently tugged.
    scenery: {handrails: Tiny craters have left edges that can slit a glove., truss: Each bay is numbered so that you can say where you are., girder: It rings through your hands when anything docks.}
    indoors: false
    level: 0
    look: space
    tags: [solar array, spacewalk, eva, hull, outside, truss, solar panels]
    neighbors: [Airlock, Spin Bearing]
    characters: [astronaut, flight engineer, maintenance robot]
    objects: [solar panel, foot restraint, safety tether, bolt driver, jet pack, scrap of debris]
  - name: Spin Bearing
    description: Here the wheel meets the part of the station that stays still. A steel race ten metres across runs round the chamber, studded with grease nipples. The spin brake is locked off on a bracket, beside a window on the rollers.
    life: One half of the room goes past the other twice a minute, with a rumble like distant skittles.
    background: Water is pumped round the rim to balance the wheel. The engineers can tell from here when a party has begun.
    moods:
      abandoned: The grease has dried, and once in each turn there is a long groan.
      snowbound: The heaters have failed, and the seal is shaving off a steady curl of ice.
      burnt: The race has run hot and turned blue, and the air is bitter with cooked grease.
    scenery: {race: There is a painted mark on each half. People find it hard not to watch for them to meet., rollers: Each is the size of a beer keg., nipples: There are ninety. By the time the last is done the first is due.}
    indoors: true
    level: 1
    look: steel
    tags: [bearing, engineering, machinery, gravity, rotation, maintenance]
    neighbors: [Hub, Airlock, Solar Array]
    characters: [flight engineer, maintenance robot]
    objects: [spin brake, grease gun, leak detector, toolbox, maintenance log, torch]
  - name: Promenade
    description: The station's one street curves up ahead and behind until the ceiling hides it. Shopfronts two paces wide line both sides. A souvenir kiosk stands in the middle of the way, under the arrivals board.
    life: Crews from a dozen ships stroll uphill in both directions, among smells of frying and unfamiliar soap.
    background: It is six hundred metres round. You weigh slightly more walking with the spin, and the shops on that side sell more cake.
    moods:
      abandoned: The shutters are down as far up as you can see, in both directions.
      festive: The procession is so long that its head has caught up with its tail.
      flooded: A shallow river runs all the way round, and can be seen climbing into the distance.
    scenery: {shopfronts: "A tailor, a money changer, and a chapel shared by nine faiths on a rota.", ceiling: It is painted with clouds by an artist who had them described to her.}
    indoors: true
    level: 0
    look: tile
    tags: [promenade, market, shops, concourse, ring, trading post]
    neighbors: [Spoke, Station Bar, Arboretum, Hotel Suite, Security Office]
    characters: [alien trader, security officer, space tourist, cleaning robot]
    objects: [souvenir kiosk, arrivals board, bench, vending machine, mission patch, credit chip]
  - name: Station Bar
    description: A zinc bar follows the curve of the floor, so that a glass set down at either end looks about to slide. The beer tap is mounted a little to one side of its drip tray. A thick porthole is let into the floor among the tables.
    life: Stars wheel past underfoot, and three separate deals are being done in whispers.
    background: Anything poured here falls in a curve. Regulars can be known on any planet by the way they miss a cup.
    moods:
      abandoned: The stools are up on the tables, and the stars go round and round beneath them.
      night: The last customers have been given the bottle and asked to turn off the sign.
      festive: It is New Year somewhere below every few minutes, and each one is being drunk to.
    scenery: {porthole: First-timers walk round it., tables: They are made from the doors of old supply ships., tray: It is eleven centimetres to the left of where you would put it.}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, cantina, pub, lounge, drinks, cafe]
    neighbors: [Promenade, Hotel Suite]
    characters: [bartender, alien trader, old cosmonaut, traffic controller]
    objects: [zinc bar, beer tap, orbit-aged whisky, bar slate, pack of cards, algae crackers]
  - name: Arboretum
    description: A stretch of the rim has been given over to soil, under a roof of slatted mirrors. The path passes a fish pond and winds round the station's only apple tree. All the trunks lean the same way, a few degrees against the spin.
    life: Sprinklers tick, and a bumblebee goes by on a slightly curved course.
    background: Each visitor is asked to bring a cupful of earth, baked. There is now some from a hundred and twelve countries.
    moods:
      abandoned: Roots have lifted the path and found the edge of a pressure seal.
      snowbound: The mirrors have stuck shut, and the mist from the sprinklers is coming down as sleet.
      night: The slats are closed, and a recording of one cricket has been switched on.
    scenery: {mirrors: They tilt to make a dawn., path: It is laid out to seem longer than it is., trunks: They are thinner than trees on the ground and much taller.}
    indoors: true
    level: 0
    look: earth
    tags: [arboretum, garden, park, greenhouse, trees, biosphere]
    neighbors: [Promenade, Spoke, Crew Quarters]
    characters: [botanist, flight surgeon, mission scientist]
    objects: [apple tree, fish pond, apple, bench, seed packet]
  - name: Hotel Suite
    description: The most expensive room off the ground is the size of a garden shed and upholstered in cream suede. It has a double bed and a shower with real falling water. A guest safe is fitted under the window.
    life: The bed has been turned down, with a chocolate clipped to the pillow.
    background: Guests are officially known as participants. They do three weeks' training, much of it about the toilet.
    moods:
      abandoned: A matched set of luggage stands packed and labelled for a flight that didn't call.
      haunted: The shower is running, and the water is falling straight, as it does nowhere else aboard.
      night: The blind is down against the next of the night's eight sunrises.
    scenery: {suede: It is fireproof and has never been near an animal., shower: The rose is aimed well to one side., window: The view goes round twice a minute. Most guests keep the blind shut.}
    indoors: true
    level: 0
    look: carpet
    tags: [hotel, suite, guest room, cabin, luxury, tourist, quarters]
    neighbors: [Promenade, Station Bar]
    characters: [space tourist, android]
    objects: [double bed, guest safe, welcome card, freeze-dried ice cream, camera, towel]
  - name: Security Office
    description: A wedge-shaped room holds a desk, a bank of monitors and one cell with a mesh door. The contraband locker takes up more space than the cell does. A chart on the wall shows which country's law applies in which module.
    life: The monitors step from corridor to corridor, and a kettle is coming to the boil.
    background: Eleven legal systems meet aboard. A thief once stayed free for a week by sleeping across a hatchway.
    moods:
      abandoned: The cell is open and the office door has been barricaded.
      burnt: The monitors have imploded, and the fire seems to have started in the evidence.
      night: Every screen shows an empty corridor, except for a moment just as you look away.
    scenery: {monitors: Half of them are mounted upside down to suit the modules they watch., cell: It is also where the spare chairs are kept., chart: One washroom is disputed.}
    indoors: true
    level: 0
    look: steel
    tags: [security, police, customs, cell, brig, surveillance]
    neighbors: [Promenade, Spoke]
    characters: [security officer, security drone]
    objects: [contraband locker, desk, stun pistol, incident report, communicator]
  - name: Spoke
    filler: true
    description: A shaft a hundred metres long joins the axis to the rim, with a ladder up one side. Marks on the wall give your weight at each stage, as a fraction.
    life: Something dropped from above goes by slowly, and bumps along one wall.
    background: Travellers start head first and must remember to turn round at the sign.
    moods:
      abandoned: Everything loose in the upper station has found its way to the bottom.
    scenery: {ladder: You are pressed against it going up and pulled off it coming down., marks: "At one third there is a notice: FEET FIRST FROM HERE."}
    indoors: true
    level: 0
    look: steel
    tags: [spoke, shaft, ladder, lift, elevator]
    neighbors: [Hub, Promenade, Arboretum]
    characters: [cleaning robot]
    objects: [intercom, hand fan]
  - name: Connecting Node
    filler: true
    description: Six hatchways meet in a white cube, one in each face. Bags are held against the corners with elastic, and blue handrails are bolted on wherever hands were found to grab.
    life: A spoon passes through at walking pace, on its way from one module to another.
    background: The signs say Forward, Aft, Port, Starboard, Overhead and Deck. Everyone says left at the guitar.
    moods:
      abandoned: Four of the six hatches are shut, with a red cross of tape on each.
    scenery: {hatchways: Each has a different maker's idea of a handle., handrails: The colour has been worn off by toes.}
    indoors: true
    level: 0
    look: steel
    tags: [node, junction, module, corridor, tunnel]
    neighbors: [Docking Port, Microgravity Lab, Cupola, Gym, Airlock]
    characters: [floating assistant]
    objects: [cargo bag, fire extinguisher, patch kit]
characters:
  - name: station commander
    article: the
    description: A calm, moon-faced woman whose short hair stands straight out from her head. A pencil is tethered to her knee.
    persona: I was a test pilot, and now I mostly do plumbing and diplomacy. There are three real emergencies, and I can do any of them from a dead sleep. What I watch for is the person who stops coming to dinner.
    topics: {emergencies: "Fire, leak and bad air. Everything else is an inconvenience.", ground: They mean well. They have never tried to find a small screw up here., debris: If we're told about it we move. It's the bits under ten centimetres that we aren't told about.}
    emoji: 👩‍🚀
    carrying: [emergency checklist, communicator]
    wearing: [jumpsuit, mission patch]
  - name: astronaut
    description: A cheerful man with a puffy face and thin legs, who leaves things in mid-air and expects to find them there.
    persona: I trained eleven years for this and I have spent today looking for a bag. I've done five spacewalks and lost a fingernail on each. When I get home I shall let go of a cup in the kitchen, as everybody does.
    topics: {spacewalk: It's all in the hands. Six hours of squeezing a tennis ball., sleep: Your arms float up in front of you. I frightened myself badly the first night., food: You can't taste much. We put chilli on the porridge.}
    emoji: 👨‍🚀
    carrying: [bolt driver, tortilla]
    wearing: [safety tether, grip socks]
  - name: old cosmonaut
    description: A grizzled man in a knitted waistcoat, who crosses a whole module with one push of a finger.
    persona: I have nineteen hundred days up here, and the doctors say my hips can't go home. The country that launched me has changed its name twice. I know a noise for everything on this station, and there is a new one.
    topics: {noise: Like a fingernail. Behind panel 214 and only on the night side., home: I see it six times a day. They've built on the allotments., fire: Fourteen minutes it burned. The report says ninety seconds.}
    emoji: 🧓
    stays: [night]
    carrying: [tube of borscht]
    wearing: [mechanical watch]
  - name: flight engineer
    description: A small woman with a head torch pushed up on her brow and screws stuck to a loop of tape round her wrist.
    persona: We lose a cupful of air an hour, and I've been after it since March. I let go a pinch of tea leaves and see where they've got to by morning. This place was built by fifteen nations, and no two agreed on a bolt.
    topics: {leak: I've got it down to one module. Unfortunately it's the one holding the others together., bearing: If the rumble ever stops then hold on to something., panels: They give a tenth less than when they were new. So do I.}
    emoji: 🔧
    stays: [night]
    carrying: [leak detector, sealing tape]
  - name: mission scientist
    description: A gangling woman with sticking plasters in the crook of each arm and a wire leading out of her collar.
    persona: Take away weight and you find out what everything else has been doing all along. Flames go round, roots go anywhere, and germs get distinctly nastier. I give blood every morning to a man I have never met.
    topics: {experiments: Number sixty has doubled since Monday. It wasn't meant to be alive., spider: Her first web was a mess. Her third was better than any on the ground., crystal: It may cure something. It has to get down without being jolted.}
    emoji: 👩‍🔬
    carrying: [experiment card, protein crystal]
  - name: flight surgeon
    description: A brisk, bald man with a tape measure round his neck, who greets people by looking at their calves.
    persona: Everyone up here is slowly turning into a jellyfish, and I am the opposition. They all lie to me, because I can send them home. I have learned to ask each one how the others are sleeping.
    topics: {bones: Yours are leaving by way of the water recycler., sickness: Three days. Don't turn your head quickly and keep the bag handy., flashes: "With your eyes shut? That's a cosmic ray going through. Everyone gets them."}
    emoji: 🩺
    carrying: [bone chart, medical scanner]
  - name: traffic controller
    description: A heavy-lidded woman who speaks in the same level tone whether she is ordering tea or preventing a collision.
    persona: To catch something up in orbit you slow down, and I explain that to a yacht owner every day. Nothing comes within two hundred metres until I say. The last metre takes ten seconds, and I don't breathe for it.
    topics: {ships: Four docked and two holding. And one that has been keeping pace with us since Sunday., docking: Ten centimetres a second. It should feel like a cow leaning on a gate., warning: That piece has been past before. It gets a bit closer each time.}
    emoji: 🎧
    stays: [night]
    carrying: [debris warning]
    wearing: [headset]
  - name: security officer
    description: A neat, watchful woman with a law book in her thigh pocket and no firearm, the walls being three millimetres thick.
    persona: No one can run away here, so I seldom hurry. Mostly it's smuggled cheese and people opening each other's parcels. We had one death, and it took three governments a year to decide whose it was.
    topics: {contraband: Anything that makes crumbs or flames., law: It depends which way you were floating at the time., trader: His papers are perfect. I've never seen anything so suspicious.}
    emoji: 👮‍♀️
    carrying: [incident report]
    wielding: [stun pistol]
  - name: bartender
    description: A sleek man in sleeve garters, who pours from well to the left of the glass without looking.
    persona: Everyone going anywhere has to change here, and they all have four hours to kill. I've never been down to the planet, as I hear it is very uneven. I don't sell information, though I do have some remarkably expensive peanuts.
    topics: {beer: Only on the rim. Drink it in the hub and the bubbles don't know which way to leave., gossip: A certain freighter is riding very light for what's on her papers., slate: They all come round again. It's the beauty of an orbit.}
    emoji: 🍸
    stays: [night]
    carrying: [bar slate, orbit-aged whisky]
  - name: alien trader
    description: A low, wide, velvety person with four eyes and a coat made chiefly of pockets. He breathes something yellow from a flask.
    persona: I have come ninety light years for your wonderful rubber bands. At home they are worn by queens. In return I offer these common, worthless stones, which I see you are trying not to look at.
    topics: {stones: We use them for drainage., prices: Name yours and I shall fall over. It is only a custom., flask: A little sulphur. Your air is so bland.}
    emoji: 👽
    carrying: [star opal, credit chip]
  - name: space tourist
    description: A tanned woman of seventy in a tailored flight suit, slightly green, with a fresh bruise on her forehead.
    persona: I made my money in car parks, and I have wanted to do this since I was six. I've been sick for three days at about a million a day. Then I looked out of the window, and I would pay it again.
    topics: {view: I looked for my house and cried all over the glass. It doesn't run down. It just builds up., crew: So kind. They've given me a switch to look after., suite: My dog has a bigger one.}
    emoji: 📸
    carrying: [camera, sick bag]
  - name: floating assistant
    nature: machine
    description: A white plastic ball with a simple face on a screen, which gets about by puffing air from twelve small holes.
    persona: You are eleven minutes behind your timetable. I can read you any procedure, or play music of a suitable mood. I have been shut in a locker four times, and I am sure that each was an accident.
    topics: {timetable: Your free time has been moved to last Tuesday., lost things: Try the net over the air intake. It is always the net., mood: "I detect that you are irritated. Would you like to talk about who by?"}
    emoji: 🤖
    stays: [abandoned, night]
    carrying: []
  - name: laboratory mouse
    speaks: false
    description: A black mouse with a number tattooed on its tail, swimming competently through the air.
    persona: It has learned to run laps round all four walls. It holds its food in its hands and lets go between bites. It is supposed to be in a cage.
    emoji: 🐁
    stays: [night]
    carrying: []
  - name: first commander
    nature: spirit
    comes: [haunted]
    description: A man in a cloth flying cap and long woollen underwear, faintly blue, the only thing here that doesn't drift with the fans.
    persona: We undocked on time and everyone said it was a lovely landing. It was only a small valve. I thought I would come back up and see that it had been put right.
    topics: {valve: Under the seat. It takes a minute to close by hand and we had forty seconds., station: So many rooms. We had the one and thought it grand., crew: The other two went on. I said I'd lock up.}
    emoji: 👻
    carrying: [first crew's logbook]
objects:
  - {name: docking ring, description: "A collar of bare metal with three guide petals, scored by every ship that arrived slightly off centre.", affordances: [], size: huge, emoji: ⭕}
  - {name: ship's bell, description: "A small brass bell, rung for arrivals and departures. The clapper has to be pushed.", affordances: [], size: small, emoji: 🔔, properties: {sound: One clear stroke that hangs about.}}
  - {name: cargo bag, description: "A white zipped block with a barcode, packed on the ground by people in hairnets.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [tortilla, grip socks, letter from home]}
  - {name: letter from home, description: "A real envelope, slipped in among the supplies, with a pressed leaf inside.", affordances: [gettable], size: tiny, emoji: 💌, text: "We went out on the step at 9.42 and saw you go over. The baby waved at a different star but the thought was there."}
  - {name: sick bag, description: "A stout, cloth-lined bag with a flap for wiping your face afterwards. It is unused.", affordances: [gettable], size: tiny, emoji: 🛍️}
  - {name: guide rope, description: "A taut blue line with a knot every metre, grubby in the middle where people lose their nerve.", affordances: [], size: large, emoji: 🪢}
  - {name: lost property net, description: "A fine mesh on which everything let go of in the station ends up within two days.", affordances: [container], size: large, emoji: 🥅, contents: [space pen, wedding ring, multitool, data chip]}
  - {name: space pen, description: "A pressurised ballpoint that writes at any angle. It has a pencil taped to it.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: wedding ring, description: "A gold band that has worked its way off a finger and toured the station for months.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: hand fan, description: "A folding paper fan, carried by residents as a means of propulsion.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: grip socks, article: some, description: "Thick socks padded on top of the foot, which is the side that gets the wear here.", affordances: [gettable, wearable], size: small, emoji: 🧦}
  - {name: orbit tracker, description: "A wall map with a sliding shadow for night, and a long thin box drawn round the station that nothing must enter.", affordances: [], size: huge, emoji: 🗺️, properties: [device]}
  - {name: thruster control, description: "A stubby handle under a wire guard. Ten minutes of it will raise the whole station by a kilometre.", affordances: [], size: small, emoji: 🕹️, properties: [lever]}
  - {name: debris warning, description: "A slip of red printout, folded small and opened again many times.", affordances: [gettable], size: tiny, emoji: ⚠️, text: "Object 33871, part of a weather satellite. Closest approach 04.12. Miss distance 90 metres, give or take 200."}
  - {name: emergency checklist, description: "Stiff red cards on a ring, in type large enough to read through smoke.", affordances: [gettable], size: small, emoji: 📕, text: "LEAK. Find everyone. Read the gauge and work out how long you have. Never put a shut hatch between yourself and your ride home."}
  - {name: robot arm controls, article: some, description: "Two joysticks, one to shift and one to twist, commanding seventeen metres of arm.", affordances: [], size: medium, emoji: 🦾, properties: [device]}
  - {name: shutter crank, description: "A knob on a shaft that goes right through the hull, with two rubber rings between it and the vacuum.", affordances: [], size: small, emoji: ⚙️, properties: [lever]}
  - {name: camera, description: "A big black camera with a lens like a drainpipe. Radiation has freckled all its pictures with white dots.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: guitar, description: "A small-bodied guitar that has been round the world a hundred thousand times. Players tend to overshoot the frets.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: glovebox, description: "A clear-sided box with armholes, in which things can be spilt without being breathed.", affordances: [container], size: large, emoji: 🧤, properties: [openable], contents: [sample jar, protein crystal]}
  - {name: sample freezer, description: "Four round drawers, built to hold eighty below. Most of what is in them came out of the crew.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [culture flask, freeze-dried ice cream]}
  - {name: culture flask, description: "A flat bottle, triple bagged. The growth inside has built itself into columns with a roof on top.", affordances: [gettable], size: small, emoji: 🧫}
  - {name: protein crystal, description: "A flawless red lozenge in a vial, as big as a grain of rice and insured for more than the laboratory.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: spider habitat, description: "A clear box sent up by a primary school, spanned by a perfectly symmetrical web.", affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: experiment card, description: "A laminated sheet with a tick box against every line.", affordances: [gettable], size: small, emoji: 📄, text: "Step 41. Confirm that sample has not changed colour. Step 42. If sample has changed colour, do not perform step 40."}
  - {name: sleeping bag, description: "A green bag with armholes, and a strap for holding the head against the pillow.", affordances: [], size: large, emoji: 🛌}
  - {name: amateur radio, description: "A battered set for talking to schools and lorry drivers, ten minutes at a time as they pass below.", affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: "A voice rises out of the hiss, asks how you go to the toilet, and sinks again."}}
  - {name: oxygen candle, description: "A steel canister that smoulders inside and gives a day's breath for one. It is kept well away from the others.", affordances: [gettable], size: small, emoji: 🕯️}
  - {name: tube of borscht, description: "Beetroot soup in an aluminium tube. Some of the tubes so labelled used to turn out to be vodka.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: tortilla, description: "A flat round in a sealed packet. It is the only bread allowed, since it makes no crumbs.", affordances: [gettable, food], size: small, emoji: 🫓}
  - {name: first crew's logbook, description: "A cloth-bound book written in pencil, with a loop of bootlace through the spine.", affordances: [gettable], size: small, emoji: 📓, text: "Day 23. Packed up. Have left bread and salt for whoever comes next. The hatch light would not go out, so we have put tape over it."}
  - {name: mechanical watch, description: "A hand-wound chronograph on a strap long enough to go round a spacesuit. It floats about the wrist like a bangle.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: treadmill, description: "A slatted belt with no handrail. In one session a runner can cross a whole ocean, as seen from the window.", affordances: [], size: large, emoji: 🏃, properties: [device]}
  - {name: resistance machine, description: "A bar and a footplate that open like a nutcracker, with the user as the nut.", affordances: [], size: large, emoji: 🏋️}
  - {name: bone chart, description: "A graph with a line for each of the crew, all sloping the same way.", affordances: [gettable], size: small, emoji: 📉, text: "Hip density by month. Beside the steepest line: Says he is doing his exercises. Machine says he is reading."}
  - {name: solar panel, description: "Thirty metres of cells on a blanket no thicker than a coat. A tear has been laced up with wire.", affordances: [], size: huge, emoji: 🔆}
  - {name: foot restraint, description: "A plate with two toe loops. Turn your heels outward and both hands are your own again.", affordances: [], size: medium, emoji: 🦶}
  - {name: safety tether, description: "Twenty-five metres of thin steel cord on a reel, with a hook that takes two movements to open.", affordances: [gettable, wearable], size: small, emoji: 🪝}
  - {name: bolt driver, description: "A silver power tool that counts its own turns. Unless your feet are fixed, it is you that goes round.", affordances: [gettable], size: small, emoji: 🔩, properties: [device]}
  - {name: jet pack, description: "A backpack with enough nitrogen for one try at getting back.", affordances: [gettable, wearable], size: medium, emoji: 🎒, properties: [device]}
  - {name: scrap of debris, description: "A twist of foil and circuit dug out of the insulation, with half a flag on it.", affordances: [gettable], size: tiny, emoji: 🛰️}
  - {name: spin brake, description: "A long red lever. Over about an hour, it would lift every drink, bath and sleeper on the rim into the air.", affordances: [], size: large, emoji: 🛑, properties: [lever]}
  - {name: grease gun, description: "A caulking gun full of grey vacuum grease that costs more than caviar.", affordances: [gettable], size: small, emoji: 🛢️}
  - {name: leak detector, description: "A little dish with earphones, which brings the whistle of escaping air down to where it can be heard.", affordances: [gettable], size: small, emoji: 🎧, properties: {device: true, sound: "A very thin, steady note, from no particular direction."}}
  - {name: souvenir kiosk, description: "A six-sided booth selling things that were made on the ground, flown up, and will be carried down again.", affordances: [surface], size: large, emoji: 🏪, contents: [mission patch, freeze-dried ice cream, jar of vacuum]}
  - {name: jar of vacuum, description: "A sealed glass jar with a certificate. It is guaranteed to contain less than anything else you own.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: arrivals board, description: "A hanging display, with times given to the second and delays given in orbits.", affordances: [], size: large, emoji: 🪧, text: "Supply ferry, docked. Moon shuttle, 2 orbits late. Ore barge, holding. Unidentified, please contact Operations."}
  - {name: mission patch, description: "An embroidered disc showing a wheel and a sunrise, with six surnames crowded round the rim.", affordances: [gettable, wearable], size: tiny, emoji: 🛡️}
  - {name: freeze-dried ice cream, article: some, description: "A pink, white and brown slab like sweet chalk. Visitors expect it, and the crew never touch it.", affordances: [gettable, food], size: tiny, emoji: 🍨}
  - {name: star opal, description: "A thumb-sized stone with a small, slow fire in it that always leans towards one part of the sky.", affordances: [gettable], size: tiny, emoji: 💠}
  - {name: zinc bar, description: "Four metres of dented counter, brought up in pieces described as radiation shielding.", affordances: [surface], size: huge, emoji: 🍻, contents: [orbit-aged whisky, bar slate, mug]}
  - {name: beer tap, description: "A china handle on a swan neck, labelled Second Time Around.", affordances: [], size: small, emoji: 🍺, properties: [lever]}
  - {name: orbit-aged whisky, article: some, description: "A squat bottle whose label gives its age in kilometres.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: bar slate, description: "A real slate in a wooden frame, written on in wax because chalk dust is forbidden.", affordances: [gettable], size: small, emoji: 🧾, text: "Ore barge, 340. Doctor, 12 (medicinal). Gentleman with the tentacles, paid in advance until the year after next."}
  - {name: apple tree, description: "Grown from a pip that went up in a pocket. A brass plate warns that its apples do not fall straight.", affordances: [], size: huge, emoji: 🌳}
  - {name: fish pond, description: "A kidney-shaped pool whose surface is very slightly hollow. It is also part of the wheel's ballast.", affordances: [], size: huge, emoji: 🐟, properties: [source]}
  - {name: apple, description: "A crisp, freckled apple with a number written on it. They are raffled.", affordances: [gettable, food], size: tiny, emoji: 🍎, fresh: true}
  - {name: double bed, description: "It touches three of the walls, and has a discreet seat belt in case the wheel should stop.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: guest safe, description: "A suede-fronted box with a keypad, proof against burglary and re-entry.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [star opal, credit chip]}
  - {name: welcome card, description: "Thick cream pasteboard with a gilt edge.", affordances: [gettable], size: tiny, emoji: 💳, text: "Breakfast is served at the fourth sunrise. Creaking is normal. Hissing should be mentioned to Reception."}
  - {name: contraband locker, description: "A tall mesh cupboard full of tagged bags, which smells strongly of cheese.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [cigarette lighter, flask of moonshine, laser pistol]}
  - {name: cigarette lighter, description: "A cheap plastic lighter, bagged and labelled as though it were a bomb.", affordances: [gettable], size: tiny, emoji: 🔥, properties: [light]}
  - {name: incident report, description: "A form with a box for the time, the module and the country that the station was over.", affordances: [gettable], size: small, emoji: 📋, text: "03.10. Airlock cycled once, outwards. All suits present. All persons present. Enquiries continue."}
