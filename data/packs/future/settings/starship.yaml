setting:
  name: Starship
  description: A large faster-than-light vessel of a space fleet, with a uniformed crew, on a voyage of exploration or patrol.
  entrance: Shuttle Bay
  near: []
  keys:
    command keycard: White with a gold edge. It grows warm when held by anyone below the rank of commander.
    override chip: A red wafer in a snap-open case, to be signed for by two officers.
    code cylinder: A steel tube like a pen, notched at the tip and worn in a sleeve pocket.
    magnetic key: A flat paddle that draws back a door's bolts from outside when the power is off.
  doors:
    sliding door: Two grey leaves that meet without a handle, and buzz at those they don't know.
    blast door: Its halves close on a zigzag, and are as thick as your forearm is long.
    security hatch: An oval plate with a red lamp above it and a slot at shoulder height.
  themes:
    - a starship
    - spaceship
    - sci-fi
    - space opera
    - an exploration vessel on a five-year mission
    - the bridge of a star cruiser under attack
    - a derelict warship drifting in a nebula
    - flagship of the galactic fleet
    - first contact with an alien species aboard our ship
    - a mutiny in deep space
    - my first day as an ensign in the space navy
    - the warp drive has failed and we are a thousand light years from home
    - an interstellar battlecruiser
    - murder of an alien ambassador on the way to peace talks
    - a science vessel orbiting a black hole
    - the ship's AI has locked out the captain
    - rebel frigate on the run from the empire
    - a shapeshifter is hiding among the crew
    - 1960s TV style space adventure with ray guns and a teleporter
    - a spacecraft stuck in a time loop
    - military science fiction with space marines
    - a ghost ship that came back from hyperspace without its crew
    - kids' adventure on a rocket ship to the stars
    - a starfighter carrier on the eve of battle
    - boarding an imperial dreadnought
    - cadets on a training cruise in the year 3000
    - escape room on a space ship with the self-destruct counting down
    - a patrol corvette at the edge of known space
    - intergalactic voyage
    - a comedy about the worst ship in the fleet
  loose:
    - a luxury space liner
    - a hospital ship in an interstellar war
    - a space academy
    - a galactic emperor's private yacht
    - a time machine bigger than a house
    - a planet-destroying battle station
    - a fleet headquarters
    - a giant mecha carrier
    - a diplomatic courier between the stars
    - a starship museum
    - a galactic senate
    - a prototype hyperdrive test craft
locations:
  - name: Shuttle Bay
    description: A hangar as broad as a football pitch ends in a pair of clamshell doors. A shuttle stands on the turntable, and a starfighter hangs above it in a cradle. The deck is scored with long skids, all leading inwards.
    life: Deck crew in coloured vests are dragging a fuel line, while a loudspeaker counts down to something.
    background: The ship left dock with six shuttles. The captain's reports on the other five are used in teaching.
    moods:
      abandoned: The doors have jammed a hand's breadth apart, and an emergency field fizzes across the gap.
      burnt: The deck has buckled round a black crater, where something came home too fast.
      festive: The crew are drawn up in dress uniform, and a band is attempting another species' anthem.
    scenery: {doors: Each weighs as much as a church and opens in eight seconds., turntable: It saves pilots from having to reverse., skids: The longest has been signed.}
    indoors: true
    level: 0
    look: steel
    tags: [shuttle bay, hangar, flight deck, docking bay, fighters, shuttlecraft]
    neighbors: [Deck Corridor, Cargo Bay, Armoury, Escape Pods]
    characters: [fighter pilot, space marine, maintenance robot]
    objects: [shuttle, starfighter, flight helmet, toolbox, torch, fire extinguisher]
  - name: Bridge
    description: Duty stations step down in two horseshoes towards the viewscreen. The captain's chair has the middle of the upper tier, from which the back of every head can be seen. Lowest and furthest forward is the helm.
    life: Reports are passed in low voices, over a slow chirp from the sensors.
    background: The bridge is buried in the very centre of the hull. The dome on top, at which enemies aim, holds the laundry.
    moods:
      abandoned: Every harness hangs unbuckled, and the screen still shows a course being faithfully kept.
      burnt: The panels have blown out one after another round the horseshoe, and the carpet crunches.
      haunted: The empty seats swivel a little, together, as if an order had been given.
    scenery: {stations: "Each has a harness, a grab bar and a cup holder added later.", tier: The step has tripped two admirals.}
    indoors: true
    level: 1
    look: carpet
    tags: [bridge, command deck, helm, cockpit, captain, starship]
    neighbors: [Captain's Ready Room, Lift, Star Chart Room, Computer Core]
    characters: [captain, first officer, helm officer, communications officer]
    objects: [viewscreen, captain's chair, helm, dedication plaque, communicator, headset]
  - name: Captain's Ready Room
    description: A narrow office holds a desk, two chairs of unequal comfort and a couch too short to sleep on. A model ship stands in a niche over the fish tank. The captain's safe is set in the bulkhead.
    life: A pot of tea is going cold beside a stack of things to be signed.
    background: The door is soundproof. The crew judge how an interview went by the colour of the ears that come out.
    moods:
      abandoned: A letter to the crew's families lies on the desk, with a gap left for the date.
      night: A blanket has been thrown back on the couch, and one boot lies beside it.
      flooded: The fish tank has been overtaken by the room, and its occupant is exploring.
    scenery: {chairs: The visitor's is two centimetres lower., couch: One arm has been worn bald by heels., bulkhead: A child's drawing of the ship is stuck to it. The ship is smiling.}
    indoors: true
    level: 1
    look: carpet
    tags: [ready room, captain's quarters, cabin, office, captain, study]
    neighbors: [Bridge, Briefing Room]
    characters: [captain, first officer, lost navigator]
    objects: [captain's safe, model ship, desk, captain's log, brass sextant, pot of tea]
  - name: Briefing Room
    description: Twelve chairs surround a conference table shaped like a long shield. The flags of the allied worlds are ranged down one side, including one that is simply a smell in a jar. Two of the seats adjust for other anatomies.
    life: A planet revolves above the table, with a red dot on it that the last meeting did not resolve.
    background: Three wars have been ended in this room. A fourth was begun, over the seating.
    moods:
      abandoned: The chairs are all pushed back at the same angle, and one has fallen over.
      festive: The table is laid for a state dinner, with each dish labelled by whom it would poison.
      haunted: There are thirteen chairs.
    scenery: {flags: One looks blank unless you can see ultraviolet., seats: One unfolds into a sort of trough., jar: Rain on hot slate. It is saluted like the others.}
    indoors: true
    level: 1
    look: carpet
    tags: [briefing room, conference room, wardroom, war room, diplomacy, meeting]
    neighbors: [Captain's Ready Room, Lift, Observation Lounge]
    characters: [alien ambassador, first officer, science officer]
    objects: [conference table, peace treaty, translator, singing crystal, datapad]
  - name: Star Chart Room
    description: A railed catwalk runs out to the centre of a hollow black sphere and stops. At its tip is the star map, worked by a pair of brass handwheels. The walls are so dull that the eye can't tell how far off they are.
    life: Ten thousand points of light hang all round you, and a thin gold thread shows the way the ship has come.
    background: Every star is shown where it is now, which is never where it looks. Keeping up the difference employs four people.
    moods:
      abandoned: The projectors have failed by sectors, leaving great bites out of the galaxy.
      haunted: The gold thread runs on ahead of the ship, and ends.
      night: The display has been set to the sky over one small town, and left there.
    scenery: {catwalk: People tend to walk down the exact middle., handwheels: One is for distance and one for time., walls: A dropped stylus takes a surprising while to reach them.}
    indoors: true
    level: 1
    look: steel
    tags: [navigation, stellar cartography, astrometrics, star map, charts, galaxy]
    neighbors: [Bridge, Lift, Computer Core]
    characters: [science officer, helm officer, lost navigator]
    objects: [star map, jump tables, survey probe, data chip, hand scanner]
  - name: Engine Room
    description: The warp core rises through three decks, a glass column clasped in iron-grey rings. Galleries surround it at each level, joined by a fireman's pole. On the lowest is the ejection lever, under a cover with a dent in it.
    life: Blue light climbs the column in pulses, and you feel each one in your fillings.
    background: The makers rate the drive at six hundred times the speed of light. The chief engineer has had seven hundred out of it and told the bridge five.
    moods:
      abandoned: The column is dark and furred with frost, and ticks as it shrinks.
      flooded: Green coolant has covered the bottom gallery, and smells of pear drops.
      burnt: One ring has split, and the shadow of the handrail is scorched on the wall.
    scenery: {rings: Each is tuned with a mallet before a long jump., galleries: The gratings let you see who is sitting down., pole: It isn't on the plans.}
    indoors: true
    level: -1
    look: steel
    tags: [engineering, engine room, warp core, hyperdrive, drive, reactor, ftl]
    neighbors: [Lift, Torpedo Room, Brig]
    characters: [chief engineer, ensign, maintenance robot]
    objects: [warp core, ejection lever, drive crystal, tuning mallet, engineer's notebook, plasma spanner, safety goggles]
  - name: Teleporter Room
    description: Six discs are set in the floor of the teleporter pad, with six more exactly above them. The operator's lectern stands behind a thick glass screen. A yellow line on the step is marked KEEP ALL LIMBS INSIDE.
    life: The coils are warming with a rising whine, and the air tastes of coins.
    background: Fleet doctrine holds that the person who arrives is the person who left. Chaplains are available.
    moods:
      abandoned: A tag on the lectern says ONE STILL IN TRANSIT, DO NOT SWITCH OFF.
      haunted: A column of sparkles gathers on the fourth disc, gets as far as a face, and fades.
      snowbound: The last party brought a blizzard up with them, and it lies in six neat heaps.
    scenery: {discs: One is newer than the others., lectern: It has three sliders and a well-rubbed holy medal., screen: The side towards the pad is pitted.}
    indoors: true
    level: 0
    look: tile
    tags: [teleporter, transporter, beam, away team, matter transmitter, landing party]
    neighbors: [Deck Corridor, Medical Bay, Armoury]
    characters: [ensign, security chief, ship's surgeon]
    objects: [teleporter pad, landing party kit, recall bracelet, alien seed pod, communicator]
  - name: Armoury
    description: A counter with a steel grille divides the room. Behind it stand the weapons locker and a suit of power armour, open at the back like a beetle. A sand-filled drum is provided for proving that a gun is empty.
    life: Rows of chargers blink, and there is a smell of ozone and boot polish.
    background: Every sidearm reports to the captain when it is fired. It also reports when it is twirled.
    moods:
      abandoned: The racks are bare, and the issue book has not been signed for any of it.
      burnt: The power packs went off in their rack, and have punched a tidy row of holes in the ceiling.
      night: The grille is down, with a card on it saying In Case Of Boarders Ring Bell.
    scenery: {grille: The gap beneath it is just the height of a rifle., drum: The sand has been turned to glass in five places., counter: Its edge is notched by belt buckles.}
    indoors: true
    level: 0
    look: steel
    tags: [armoury, armory, weapons, arsenal, security, marines]
    neighbors: [Brig, Shuttle Bay, Teleporter Room, Deck Corridor]
    characters: [security chief, space marine]
    objects: [weapons locker, power armour, plasma rifle, stun grenade, laser pistol, armoured vest]
  - name: Brig
    description: Three cells open on a guard post, with no bars to them, only a frame of emitters round each doorway. Every cell has a shelf bed and a drain. The force field switch is on the far wall, well beyond the reach of any known species.
    life: The fields buzz like a wasp in a jar, and dust sparks as it touches them.
    background: Since a power cut once released everybody, a length of ordinary chain has been kept under the guard's stool.
    moods:
      abandoned: Two fields have failed. The third is still up, round nothing that you can see.
      flooded: The water stands a metre deep, and stops in a flat green wall at each cell.
      haunted: A handprint of sparks appears on the middle field, pressed from within.
    scenery: {cells: The end one can be filled with methane for a guest who prefers it., emitters: A spoon is welded to one of them., drain: It is fitted with a very fine mesh since the shapeshifter.}
    indoors: true
    level: -1
    look: steel
    tags: [brig, cells, jail, prison, detention, prisoner]
    neighbors: [Armoury, Engine Room, Lift]
    characters: [captured raider, security chief, security drone]
    objects: [force field switch, shelf bed, restraints, charge sheet, ration bar]
  - name: Torpedo Room
    description: A torpedo lies on the loading rail with its nose to one of four round breeches. Chain hoists hang overhead, for when the automatic gear is shot away. The firing console is wedged in a corner, with a strap to hold the gunner in front of it.
    life: The gun crew are drilling against a stopwatch, and swearing in rhythm.
    background: The same casings are used for probes and for funerals. A coloured band round the nose says which.
    moods:
      abandoned: One breech is open, with a flag folded on the rail in front of it.
      burnt: A flashback has stripped the paint from the whole compartment, as far as the chalked line where it was expected to stop.
      snowbound: An outer door has stuck, and the breeches wear collars of white frost.
    scenery: {breeches: They are named after the gunner's aunts., hoists: Six crew can load by hand in four minutes. A battle lasts about two., strap: It has been let out and taken in many times.}
    indoors: true
    level: -1
    look: steel
    tags: [torpedo bay, weapons bay, gunnery, missiles, tactical, battle stations]
    neighbors: [Engine Room, Cargo Bay, Armoury]
    characters: [space marine, ensign]
    objects: [torpedo, firing console, arming pin, fleet flag, survey probe, work gloves]
  - name: Observation Lounge
    description: The whole forward wall is a single curved window, with low armchairs turned towards it. A small bar occupies the back of the room, and a telescope is mounted on the sill. A bowl by the door is for leaving badges of rank in.
    life: Off-duty crew talk quietly, their faces striped by the passing stars.
    background: At full speed there is really nothing to see. The streaks are added to the glass, since the real view made people unwell.
    moods:
      abandoned: Glasses stand on the tables with a brown ring in each, before an unmoving sky.
      festive: Those who have never been so far out before are being ducked in a tub, by a stoker dressed as the King of the Void.
      night: The lamps are out, and a nebula lays a faint rose colour over the chairs.
    scenery: {window: It is a metre thick and has nose prints on it., armchairs: They are hard to get out of and few try., bowl: One admiral's star has never been claimed.}
    indoors: true
    level: 1
    look: carpet
    tags: [observation deck, lounge, bar, mess, viewing gallery, stars]
    neighbors: [Lift, Briefing Room, Galley, Simulation Deck]
    characters: [communications officer, alien ambassador, fighter pilot, ship's mascot]
    objects: [bar, telescope, blue brandy, three-tier chess set, alien fruit, sofa]
  - name: Simulation Deck
    description: An empty cube, ten metres each way, is lined with small grey studs. The floor is made of rollers, so that one can walk all day and stay in the middle. A programme selector stands just inside the door.
    life: A corner of the last user's beach has been left on, with one wave arriving over and over.
    background: It was installed for combat training. The log shows that it is mostly used for sitting in kitchens that are a long way off.
    moods:
      abandoned: Scraps of different places flicker on the walls, a hedge, a staircase, half a horse.
      haunted: The power is off at the main, and a child in a straw hat is still standing in the corner.
      snowbound: The winter programme won't shut down, and has drifted as high as the door.
    scenery: {studs: Each can push with about the strength of a finger., rollers: A real sock is caught between two of them.}
    indoors: true
    level: 0
    look: tile
    tags: [simulator, holodeck, hologram room, virtual reality, training, recreation]
    neighbors: [Deck Corridor, Observation Lounge, Crew Quarters]
    characters: [helm officer, space marine, computer avatar]
    objects: [programme selector, fencing foil, detective's hat, towel, water pouch]
  - name: Science Lab
    description: Benches radiate from a containment tank that reaches the ceiling. Drawers cover the walls, each labelled with a star and a number. Over the door is a handle that will drop the entire room out of the ship.
    life: Something in the tank is copying the movements of a junior researcher, slightly before she makes them.
    background: The ship has found four thousand new forms of life. Eleven were at first filed as rocks, and one as a lieutenant.
    moods:
      abandoned: The tank has a round hole in it, with the glass lying on the outside.
      flooded: The specimens have been floated out of their drawers, and some have revived.
      night: In the dimness, about a third of the drawers turn out to shine.
    scenery: {drawers: One has been taped shut and marked Do Not Answer., handle: It is reachable from both sides of the door., benches: They have raised edges to stop the samples wandering.}
    indoors: true
    level: 0
    look: tile
    tags: [science lab, laboratory, xenobiology, specimens, research, alien]
    neighbors: [Deck Corridor, Medical Bay, Lift]
    characters: [science officer, ship's surgeon, ship's mascot]
    objects: [containment tank, microscope, alien seed pod, alien artefact, first contact manual, sample jar]
  - name: Deck Corridor
    filler: true
    description: A carpeted passage follows the curve of the hull, so that its ends are always out of sight. A deck plan is mounted between two identical doors, under an alert lamp.
    life: Crew go by in twos, walking briskly and discussing something technical.
    background: There are nineteen kilometres of it, all the same colour. New ensigns are allowed to be late for a month.
    moods:
      abandoned: The alert lamp is still turning, though its siren has worn out.
    scenery: {doors: Their numbers differ by one digit in nine., lamp: It has yellow and red and a blue that is not in the manual.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, deck, passageway, hallway, gangway]
    neighbors: [Shuttle Bay, Lift, Crew Quarters, Medical Bay, Science Lab]
    characters: [ensign, cleaning robot]
    objects: [deck plan, emergency locker, intercom]
  - name: Lift
    filler: true
    description: A drum-shaped car with a handrail travels sideways as readily as up and down. It has a speaking grille in place of buttons, and a hatch in the roof.
    life: Bars of light slide past a slot in the wall, and change direction.
    background: The journey always lasts as long as the conversation. The computer denies arranging this.
    moods:
      abandoned: The car has stopped a little below its deck, and the roof hatch is open.
    scenery: {grille: It has trouble with some accents and takes them to the laundry., hatch: There is a bootmark on the wall beneath it.}
    indoors: true
    level: 0
    look: steel
    tags: [lift, elevator, turbolift, shaft, decks]
    neighbors: [Bridge, Deck Corridor, Engine Room, Observation Lounge]
    characters: [ensign, android]
    objects: [intercom, rank pin]
characters:
  - name: captain
    article: the
    description: A spare, grey-cropped woman who tugs her tunic straight before giving bad news. She stands with her feet apart, even in dock.
    persona: The nearest person who can give me an order is four months away. I ask everyone's opinion, beginning with the most junior, and then I do as I think best. I have written thirty-one letters to parents, and I kept copies.
    topics: {mission: "Go and look, be civil, and come back if possible.", orders: There is a sealed set in my safe. I have held them up to the light., crew: Four hundred and six. I learn ten names every night before bed.}
    emoji: 👩‍✈️
    carrying: [captain's log]
    wearing: [fleet uniform, rank pin]
  - name: first officer
    article: the
    description: A tall man with a close black beard and a list. He enters a room looking at its corners.
    persona: The captain has the ship and I have the people in it. It's my duty to tell her when she is wrong, once, in private. I have turned down two commands, and my mother mentions it in every letter.
    topics: {captain: She hasn't slept since the last system. Don't tell her I noticed., drills: Ninety seconds to battle stations. They did it in eighty when I put out cake., mutiny: There's a proper procedure for relieving a captain. I have never looked it up. Page ninety.}
    emoji: 🧔
    carrying: [duty roster]
    wearing: [fleet uniform]
    wielding: [laser pistol]
  - name: chief engineer
    article: the
    description: A stout woman with singed cuffs and no eyebrows to speak of. Her head is always tilted towards the engines.
    persona: If I say four hours it's because I want to be left alone for two. They sit up there asking for more power as though I kept it in a drawer. As it happens I do keep a little in a drawer.
    topics: {warp core: She's a quarter-tone flat since that last jump., crystal: One in the core and one spare. After that we get out and push., shields: You can have shields or hot water.}
    emoji: 👩‍🔧
    stays: [night]
    carrying: [engineer's notebook, tuning mallet]
    wearing: [utility belt]
  - name: science officer
    description: A slender being with slate-blue skin and a second pair of eyelids, which close when a colleague is being inexact.
    persona: I have served with humans for nine years and can now tell when you are joking, about a day afterwards. The word anomaly means only that I have not finished. On my world I am thought rather wild.
    topics: {anomaly: It is either very small and near or very large and coming., specimens: Do not name them. It makes the next stage harder., home: It has one season and we are satisfied with it.}
    emoji: 👽
    carrying: [hand scanner, first contact manual]
    wearing: [fleet uniform]
  - name: ship's surgeon
    description: A rumpled, pouchy man with beautiful hands. He wears his uniform as if it had been thrown at him.
    persona: I am qualified in fourteen species and have been bitten by twelve. Every time they find a new planet, some fool takes his helmet off and sniffs a flower. I go by shuttle, thank you, having seen the teleporter's error log.
    topics: {teleporter: "It's right to one part in a billion. Have you any idea how many parts you've got?", aliens: Find out which end is complaining and start there., brandy: It's on the books as an antiseptic.}
    emoji: 👨‍⚕️
    carrying: [medical scanner, blue brandy]
  - name: helm officer
    description: A slight young man who steers with his fingertips and leans into turns, though the ship weighs a million tonnes.
    persona: You don't point her where you want to go, you point her where it will be. I took her through a ring system once with eleven metres to spare. I failed my ground-car test twice.
    topics: {course: Laid in. It has been laid in for an hour while they discuss it., jump: Breathe out just before. You'll see why if you don't., fencing: Tuesdays on the simulation deck. I'm short of people to beat.}
    emoji: 🧑‍🚀
    stays: [night]
    carrying: [jump tables]
    wielding: [fencing foil]
  - name: communications officer
    description: A poised woman with a silver bud in one ear, whose lips move slightly in languages that need more lips.
    persona: The translator gives you the words, and I tell you whether it was a threat. I speak nineteen languages and can apologise in sixty. Most of space sounds like frying, but I have never once been bored.
    topics: {signal: It repeats every nineteen minutes. Yesterday it had our name in it., translator: It renders anything it doesn't know as friend. I've asked for that to be changed., hailing: Speak slowly and don't show your teeth.}
    emoji: 🎧
    stays: [night]
    carrying: [translator]
    wearing: [headset]
  - name: security chief
    description: A square-built woman with a pale burn across her jaw. She has already decided how she would get you to the floor.
    persona: I go down first and come up last. I recommend raising the shields about twice a week, and I've been right four times. When a landing party comes home I count it, and I am as worried by too many as too few.
    topics: {weapons: Set to stun. Check it again. That's the other way., prisoner: Too comfortable. He's waiting for something., intruder: Ask everyone what they had for breakfast. Impostors always make it sound nice.}
    emoji: 🛡️
    carrying: [restraints]
    wearing: [armoured vest]
    wielding: [laser pistol]
  - name: ensign
    description: A very young officer in a red tunic that still has its packing creases. He salutes doors, in case.
    persona: I came top of my year in stellar physics, and so far I've been asked to carry things. They have put me down for the next landing party. Everyone has been so kind about it.
    topics: {landing party: I'm to go ahead and look behind the rocks., academy: There was a test you couldn't win. I thought that was all of them., captain: She said my name yesterday. It was very nearly right.}
    emoji: 🫡
    carrying: [landing party kit]
    wearing: [fleet uniform, recall bracelet]
  - name: space marine
    description: A shaven-headed sergeant with sockets at her wrists and neck. Out of armour she moves carefully, as if expecting to weigh half a tonne.
    persona: I've been to forty planets and seen about a hundred metres of each. We sleep, we polish, and now and then we are fired at something. My lot get fed before I do.
    topics: {armour: It can lift a shuttle. It can't reach an itch., boarders: Let them get through one door. They bunch up at the second., war: I was told we won. I was in a hole at the time.}
    emoji: 🪖
    carrying: [stun grenade]
    wielding: [plasma rifle]
  - name: fighter pilot
    description: A bow-legged man with burst veins in his eyes from hard turning, who can't tell a story without using both hands as spacecraft.
    persona: It's an engine with a chair on it, and I love it more than is healthy. There's no noise out there, so they pipe in bangs to help us tell where things are. They call me Biscuit, and you don't get to choose.
    topics: {starfighter: Nine minutes of fuel at full burn. You'd be amazed how long that is., landing: Aim at the back wall and trust the net., squadron: Twelve when we sailed. We still lay twelve places.}
    emoji: 🚀
    carrying: [pack of cards]
    wearing: [flight helmet, flight jacket]
  - name: alien ambassador
    article: the
    description: A tall, fronded person in a robe of linked shells. Colours pass over her crest a moment before her collar speaks.
    persona: I bring the greetings of nine billion, of whom some four billion mean it. Among us it is rude to come to the point before the third day. I have been practising your handshake on a glove.
    topics: {treaty: All is agreed except the word for we., humans: You keep the same colour whatever you are saying. It must be so convenient., crystal: It is a gift. It is also my uncle.}
    emoji: 🪸
    carrying: [peace treaty, singing crystal]
    wearing: [shell robe]
  - name: captured raider
    description: A lounging, grey-scaled man with a broken tusk and the marks where a great deal of jewellery has been taken off him.
    persona: Your people drew a line on a map and my people were living on it. I have been in better cells, but never with such soft towels. My sister commands three ships and is very fond of me.
    topics: {raid: We took medicine and a piano. The piano was a mistake., sister: "What is the date? Ah. Soon.", escape: "I wouldn't dream of it. Who brings the lunch on Thursdays?"}
    emoji: 🦎
    wearing: [restraints]
  - name: ship's mascot
    speaks: false
    description: A six-legged animal like a mauve dormouse, picked up on a survey. It wears a very small rank stripe.
    persona: It hums when it is content, on the same note as the engines. It hides a full minute before every alert. It is looking at your pockets.
    emoji: 🐹
    stays: [abandoned, night]
    carrying: []
  - name: lost navigator
    nature: spirit
    comes: [haunted]
    description: A woman in the uniform of the ship's first commission, drawn out slightly sideways, with stars showing through her.
    persona: I was outside the field by one step when we jumped. The ship arrived, and I am still on the way. I can see where you're heading from here, and I wish you would check the figures.
    topics: {jump: It takes no time at all. I have been in that no time for thirty years., course: There's a seven that should be a one. It was my seven., hyperspace: It isn't empty. They have been quite attentive.}
    emoji: 👻
    carrying: [brass sextant]
objects:
  - {name: shuttle, description: "A blunt, eight-seated boat with a ramp at the back. Its belly is toasted brown by other people's atmospheres.", affordances: [container], size: huge, emoji: 🚀, properties: [openable], contents: [first aid kit, distress beacon, pressure suit]}
  - {name: starfighter, description: "A needle with four thrusters on outriggers. Five small ships and a teapot are painted under the canopy.", affordances: [], size: huge, emoji: 🛩️, properties: [device, seat]}
  - {name: flight helmet, description: "A chequered shell with a gold visor, through which the wearer can see out of the bottom of the cockpit.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: viewscreen, description: "Six metres of curved black glass. By old agreement, all ships appear on it the same way up.", affordances: [], size: huge, emoji: 📺, properties: [device]}
  - {name: captain's chair, description: "Square, grey and none too soft, with five buttons in the right arm and fingernail marks in the left.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: helm, description: "A wraparound desk with a ball for each palm, and a throttle that has a gate before the last notch.", affordances: [], size: large, emoji: 🕹️, properties: [device, lever]}
  - {name: dedication plaque, description: "A bronze plate, rubbed bright at one corner by every watch coming on duty.", affordances: [], size: small, emoji: 🪧, text: "Heavy cruiser, fourth of her name. Laid down in orbit by eleven thousand hands. LET US GO AND SEE."}
  - {name: captain's safe, description: "A small round door that wants a palm, an eye and a line of poetry.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [sealed orders, medal, self-destruct codes]}
  - {name: sealed orders, article: some, description: "A stiff black envelope with the admiralty's wafer across the flap.", affordances: [gettable], size: small, emoji: ✉️, text: "You will find the survey ship that went before you. You will not answer its hails, whoever appears to be speaking."}
  - {name: self-destruct codes, article: some, description: "A plastic biscuit, made to be snapped in half to get at the slip inside.", affordances: [gettable], size: tiny, emoji: 💣, text: "To begin: AMBER, AMBER, NINE, LULLABY. To cancel: see other card."}
  - {name: medal, description: "A platinum comet on a black ribbon. It has never been taken off its card.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: model ship, description: "This vessel at a thousandth of her size. Each piece of battle damage has been added with a hot pin.", affordances: [], size: medium, emoji: 🛸}
  - {name: captain's log, description: "A palm-sized recorder with a strip of screen, on which the words appear as they are spoken.", affordances: [gettable], size: small, emoji: 📓, text: "Day 611. Third system running with the lights on and no one at home. Have told the crew it is a coincidence. Delete that. Have told the crew."}
  - {name: brass sextant, description: "A sea officer's instrument, six centuries old and worth more than a shuttle. It still gives a fair position.", affordances: [gettable], size: small, emoji: 📐}
  - {name: pot of tea, description: "A brown china pot, the only breakable thing aboard, full of something hot and smoky.", affordances: [gettable, drink], size: small, emoji: 🫖, fresh: true}
  - {name: conference table, description: "Polished black wood from a tree that walked about. A projector is sunk in the middle.", affordances: [surface], size: huge, emoji: 🪑, contents: [peace treaty, datapad]}
  - {name: peace treaty, description: "Forty leaves in two columns, one of print and one of raised coloured dots.", affordances: [gettable], size: small, emoji: 📜, text: "Article 1. Both parties regret the moon. Article 2. Neither party will bring it up again."}
  - {name: translator, description: "A mesh disc on a neck cord. It speaks for everyone in the same pleasant voice.", affordances: [gettable, wearable], size: tiny, emoji: 🗣️, properties: [device]}
  - {name: singing crystal, description: "A branching, honey-coloured growth that is always a little heavier than it looks.", affordances: [gettable], size: small, emoji: 💎, properties: {sound: "A thin chord, which shifts when you think of something else."}}
  - {name: shell robe, description: "Thousands of tiny shells sewn edge to edge, with openings for more arms than you have.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: star map, description: "A knobbed globe of lenses on a pedestal, able to fill the room with any part of the galaxy.", affordances: [], size: large, emoji: 🌌, properties: [device]}
  - {name: jump tables, article: some, description: "A fat book of figures on fireproof paper, carried in case the computer should be dead or lying.", affordances: [gettable], size: small, emoji: 📘, text: "Never jump within ten diameters of a star. If you arrive before you left, keep radio silence until you have gone."}
  - {name: survey probe, description: "A gold-foiled ball with its aerials folded, and a greeting engraved on it in pictures.", affordances: [gettable], size: medium, emoji: 🛰️, properties: [device]}
  - {name: warp core, description: "Behind the glass, the far side of the room appears to be a good deal nearer than the middle.", affordances: [], size: huge, emoji: 🌀}
  - {name: ejection lever, description: "A two-handed stirrup that throws the core out of the ship, and with it all hope of getting home.", affordances: [], size: medium, emoji: 🛑, properties: [lever]}
  - {name: drive crystal, description: "A violet prism in a padded clamp. Light that goes in at one end comes out a second later.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: tuning mallet, description: "A rawhide mallet, which appears in the accounts as a field harmonics adjuster.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: plasma spanner, description: "A forked tool that grips a pipe without touching it. The handle is bound with string.", affordances: [gettable], size: small, emoji: 🔧, properties: [device]}
  - {name: engineer's notebook, description: "An oily pocket book listing every way in which the ship differs from her manual.", affordances: [gettable], size: small, emoji: 📒, text: "Valve 12 is labelled 21. Gauge 3 reads high on purpose. If all else fails, cross the blue and the other blue."}
  - {name: teleporter pad, description: "A low round stage of frosted glass, with a mat beside it for wiping off other planets.", affordances: [], size: huge, emoji: ✨, properties: [device]}
  - {name: landing party kit, description: "A hard grey satchel, packed for three days on any world where three days is possible.", affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [torch, hand scanner, ration bar]}
  - {name: recall bracelet, description: "A broad cuff by which the teleporter finds its wearer. The clasp has a double lock.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: alien seed pod, description: "A leathery thing like a closed fist, tagged as dormant with a question mark.", affordances: [gettable], size: small, emoji: 🫛}
  - {name: weapons locker, description: "A slab-sided cabinet that announces the name of whoever opens it.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [plasma rifle, stun pistol, stun grenade]}
  - {name: power armour, article: some, description: "Two and a half metres of chipped green plate, with a sprig of plastic heather wired to the chest.", affordances: [], size: large, emoji: 🦾, properties: [device]}
  - {name: plasma rifle, description: "A short, heavy weapon with a ceramic muzzle. A sticker on the stock says NOT TOWARDS THE HULL.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: stun grenade, description: "A rubber egg with a twist top. Everyone within five metres wakes up in an hour with a headache.", affordances: [gettable, weapon], size: tiny, emoji: 💥}
  - {name: force field switch, description: "A big plain knife switch, chosen so that the prisoners can see which way it is.", affordances: [], size: small, emoji: ⚡, properties: [lever]}
  - {name: shelf bed, description: "A ledge moulded into the wall. Days have been tallied on it in three different number systems.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: restraints, article: some, description: "A chain of four cuffs, of which most prisoners need only two.", affordances: [gettable, wearable], size: small, emoji: ⛓️}
  - {name: charge sheet, description: "A form on a clipboard, continued overleaf.", affordances: [gettable], size: small, emoji: 📋, text: "Piracy. Running without lights. Impersonating a distress call. Eating the evidence."}
  - {name: torpedo, description: "A glossy black casing, about the length of a tall person, with a rude message chalked on it.", affordances: [], size: large, emoji: 🚀}
  - {name: firing console, description: "A hooded scope and four guarded buttons. Its clock shows how old the picture of the target is.", affordances: [], size: large, emoji: 🎯, properties: [device]}
  - {name: arming pin, description: "A steel pin with a long red streamer. It ought to be in something.", affordances: [gettable], size: tiny, emoji: 📍, text: REMOVE ONLY ON CAPTAIN'S ORDER.}
  - {name: fleet flag, description: "Midnight blue with a ring of stars, and a rod along the top to hold it out where there is no wind.", affordances: [gettable], size: medium, emoji: 🏴}
  - {name: bar, description: "A crescent of frosted glass, with the bottles behind it held in spring clips against sudden manoeuvres.", affordances: [surface], size: large, emoji: 🍸, contents: [blue brandy, alien fruit, mug]}
  - {name: telescope, description: "A long white tube on gimbals. A card gives the bearing of home, and is changed every week.", affordances: [], size: large, emoji: 🔭}
  - {name: blue brandy, article: some, description: "A corkscrew-shaped bottle from the wrong side of the border. It is illegal, and served at all official dinners.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: three-tier chess set, description: "Three glass boards on a stem. A game is in progress, in which a bishop is about to be dropped on.", affordances: [gettable], size: medium, emoji: ♟️}
  - {name: alien fruit, description: "A spiral, orange, faintly ticking fruit, passed by the surgeon as safe. It tastes of buttered toast.", affordances: [gettable, food], size: small, emoji: 🍊, fresh: true}
  - {name: programme selector, description: "A pillar with a scrolling list, and a large mushroom button for making everything stop.", affordances: [], size: medium, emoji: 🎛️, properties: [device], text: "Boarding Drill. Alpine Meadow. Foggy City With Murder. Mum's (private). Safety limits: ON, probably."}
  - {name: fencing foil, description: "A real steel blade with a button tip, brought along because the simulated ones have no weight.", affordances: [gettable, weapon], size: medium, emoji: 🤺}
  - {name: detective's hat, description: "A grey felt hat from the costume locker, with a fleet stores number in the band.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: containment tank, description: "A cylinder of armoured glass with a feeding drawer, and dials for any climate from lava to liquid nitrogen.", affordances: [container], size: huge, emoji: 🧫, properties: [openable], contents: [alien seed pod, alien artefact]}
  - {name: alien artefact, description: "A dull metal solid with five faces. Each time you count them you are sure, and it is never the same number.", affordances: [gettable], size: small, emoji: 🔷}
  - {name: first contact manual, description: "A slim handbook in its ninetieth edition, each one shorter than the last.", affordances: [gettable], size: small, emoji: 📗, text: "Stand still. Begin with prime numbers. Do not assume that the large one is in charge. Do not eat anything until you are sure it is not the delegation."}
  - {name: deck plan, description: "The ship in cross-section, twenty-two decks deep, like a slice of a very complicated cake.", affordances: [], size: medium, emoji: 🗺️, text: "YOU ARE HERE. In the event of hull breach, you may be somewhere else."}
  - {name: fleet uniform, description: "A high-collared tunic in the colour of its department. It has no pockets, and is much complained of.", affordances: [gettable, wearable], size: medium, emoji: 👔}
  - {name: rank pin, description: "A little bar of gold with a clutch back, bent from being taken off and slapped on a desk.", affordances: [gettable, wearable], size: tiny, emoji: 🏅}
