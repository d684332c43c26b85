setting:
  name: Submarine
  description: A nuclear submarine of the present day or the late Cold War, on a long patrol.
  entrance: Conning Tower
  near: []
  keys:
    firing key: A short steel barrel on a neck chain, worn in the shower and in bed.
    reactor key: Painted yellow, and too big to be put in a pocket and forgotten.
    dogging wrench: A stub of pipe that fits the clips of every hatch aboard.
    coxswain's key: Bound in tape, so that it makes no noise if dropped.
  doors:
    bulkhead hatch: Round and dished, to be gone through feet first. It can hold back the sea.
    watertight door: One long handle drives eight steel wedges home together.
    cipher-locked door: Thin grey aluminium, with five buttons under a metal hood.
  themes:
    - a submarine
    - nuclear sub
    - a ballistic missile submarine on patrol
    - a Soviet submarine whose captain wants to defect
    - trapped on the seabed with the air running out
    - a U-boat in the Atlantic
    - a sub under the Arctic ice
    - mutiny over an order to launch
    - a murder aboard a navy submarine
    - something is tapping on the outside of the hull
    - silent running
    - a haunted submarine
    - a reactor leak at four hundred metres
    - a derelict Russian sub rusting in a fjord
    - hunter-killer stalking an enemy boat
    - depth charges and sonar pings
    - the last submarine after a nuclear war
    - a saboteur among the crew, deep underwater
    - Christmas on a ninety-day patrol
    - up periscope
    - a Cold War cat-and-mouse game beneath the sea
    - a diesel-electric attack boat
    - the silent service
    - a submarine museum ship at night
    - sonar picks up something enormous
    - claustrophobic underwater military thriller
    - a stolen submarine
    - a new recruit earning her dolphins
    - a yellow submarine
    - torpedoes in the Barents Sea
  loose:
    - a deep-sea submersible
    - a submarine pen
    - a drug smugglers' semi-submersible
    - a saturation diving chamber
    - a sunken warship
    - a tunnelling machine with a crew
locations:
  - name: Conning Tower
    description: A ladder climbs thirty feet up a steel tube, with a hatch at the bottom and another at the top. Masts stand housed in their greased wells around it. Foul-weather gear hangs at the foot, by the diving klaxon.
    life: Cold drips come down the tube, bringing the only smell of outdoors in the boat.
    background: The last one down shuts the upper lid and calls out that both clips are on. It may be ten weeks before it is opened.
    moods:
      abandoned: The upper lid has rusted ajar, and gulls have dropped mussel shells all the way down.
      flooded: A hard, flat sheet of water is coming in round the rim of the lid.
      snowbound: The boat has come up through the ice, and blue slabs of it lie across the opening.
    scenery: {ladder: "Its rungs are bright in the middle and green at the ends.", masts: "Radar, radio and snorkel, painted in blotches to match a choppy sea.", hatch: "The rubber seal is wiped and inspected before every dive."}
    indoors: true
    level: 1
    look: steel
    tags: [sail, fin, bridge, main hatch, tower, submarine, access trunk]
    neighbors: [Control Room, Main Passageway]
    characters: [executive officer, trainee]
    objects: [diving klaxon, foul-weather jacket, signal lamp, binoculars, rope]
  - name: Control Room
    description: The periscope rises through a round platform in the middle of a space no larger than a kitchen. Two seats with lap belts face the diving controls and a row of depth gauges. Pipes and cables cover every inch overhead, down to the plotting table.
    life: Twenty people are working within arm's reach of one another, and none speaks above a murmur.
    background: A string is tied taut from wall to wall before each deep dive. At full depth it hangs in a curve.
    moods:
      abandoned: The gauges all stand at nothing, and hydraulic oil has filled the periscope well.
      night: The room is rigged for red, and every face is the same colour as the charts.
      flooded: Spray is fanning from a flange overhead, and the deck slopes more than it did.
    scenery: {gauges: "The last quarter of each dial is covered by a flap when there are visitors.", platform: "A ring has been walked into its rubber.", pipes: "Each is stencilled with what it carries and an arrow."}
    indoors: true
    level: 0
    look: steel
    tags: [conn, bridge, command centre, periscope, helm, operations room, attack centre]
    neighbors: [Conning Tower, Sonar Room, Radio Room, Captain's Cabin, Main Passageway]
    characters: [captain, executive officer, navigator, coxswain]
    objects: [periscope, diving controls, plotting table, emergency blow handle, patrol log, battle lantern]
  - name: Sonar Room
    description: Four chairs are bolted in a line in a padded slot behind a curtain. Each faces a sonar console with two screens, one above the other. Recognition books are wedged along a shelf, beside a loudspeaker with a cloth over it.
    life: Green grains trickle down the screens, and the sea crackles faintly with shrimp.
    background: The boat has no windows and almost never pings. Everything known about the outside is overheard in here.
    moods:
      abandoned: The foam has crumbled off the walls, and faint vertical lines are burnt into the dead screens.
      haunted: Slow propellers are passing overhead, of a kind that hasn't been built for eighty years.
      snowbound: The pack ice comes through the speaker, squealing and grinding like a goods yard.
    scenery: {books: "Ships are listed by number of shafts and blades.", loudspeaker: "It is uncovered for whales, as a treat.", curtain: "A card pinned to it says QUIET, PLEASE, WE ARE LISTENING."}
    indoors: true
    level: 0
    look: steel
    tags: [sonar, sound room, sonar shack, hydrophones, listening, acoustics]
    neighbors: [Control Room, Radio Room]
    characters: [sonar operator, executive officer]
    objects: [sonar console, sonar headset, contact recording, grease pencil, coffee mug]
  - name: Radio Room
    description: Receivers are racked on rubber mounts on both sides of a gap one person wide. A teleprinter has a shelf at the end, above the code safe. Canvas bags with lead in the bottom hang ready on a hook.
    life: A signal is coming in from the trailing wire, at about the speed of a child writing.
    background: On patrol the boat listens and never answers. Each of the crew gets forty words a week from home, with any bad news taken out.
    moods:
      abandoned: The racks have been gutted, and what was left has been gone over with a hammer.
      burnt: The sets have melted down their own fronts, and flakes of burnt code pages stick to the walls.
      haunted: The teleprinter is typing out a list of the crew, with a date after each name.
    scenery: {receivers: "One is kept tuned to a breakfast programme at home, as evidence that home exists.", bags: "Perforated, so that they sink quickly."}
    indoors: true
    level: 0
    look: steel
    tags: [wireless office, communications, radio shack, comms, codes, signals]
    neighbors: [Control Room, Sonar Room]
    characters: [radio operator, weapons officer]
    objects: [teleprinter, code safe, familygram, flash signal, headphones]
  - name: Captain's Cabin
    description: The only private room aboard is six feet by seven, lined in imitation wood. A bed folds down over the desk, and a basin folds out of the wall. Repeaters for depth and heading are set by the pillow, above the captain's safe.
    life: An open microphone relays every word spoken in the control room, very low.
    background: Inside the safe is another, and inside that a letter from the head of government. It is burnt unread when the government changes.
    moods:
      abandoned: Both doors of the safe stand open, and the mattress is folded in half.
      night: The blanket is thrown back and still warm, and a pair of shoes has gone from the mat.
    scenery: {repeaters: "They can be read with one eye, without lifting the head.", basin: "It empties by being shut.", bed: "Three inches shorter than the present captain."}
    indoors: true
    level: 0
    look: carpet
    tags: [captain's quarters, stateroom, commanding officer, cabin, safe]
    neighbors: [Control Room, Wardroom]
    characters: [captain, coxswain]
    objects: [captain's safe, withheld message, stopwatch, white jersey, photograph]
  - name: Wardroom
    description: A blue leatherette bench runs round three sides of the wardroom table. There is a painting of the boat at her launch, and a glass-fronted cabinet of gifts from ports. The lamps overhead are a good deal larger than dinner requires.
    life: Two officers are correcting papers at one end while a third eats breakfast at the other.
    background: The table is also the operating theatre. It has been used twice, with the instructions propped on the toast rack.
    moods:
      abandoned: The painting has been unscrewed, and napkin rings lie in their numbered pigeonholes.
      festive: Paper chains made from old charts are looped over the pipes, and the officers have gone to wait on the crew.
    scenery: {painting: "The only view of the outside of the boat that most of them get.", cabinet: "Plaques, a walrus tooth and a jar of water from the Pole.", lamps: "Surgical, on jointed arms."}
    indoors: true
    level: 0
    look: carpet
    tags: [officers' mess, dining room, officers, lounge, briefing room]
    neighbors: [Captain's Cabin, Galley, Main Passageway]
    characters: [navigator, weapons officer, medic]
    objects: [wardroom table, cribbage board, silver tankard, Jolly Roger, cup of coffee]
  - name: Crew's Mess
    description: Five tables with raised edges seat a quarter of the crew at a time. Every bench is a locker, and the deck is paved with tins under sheets of hardboard. A damage control locker stands beside the urn, under a poster of a meadow.
    life: One watch is having curry and another cornflakes, in front of the same film.
    background: The boat sails with so much food that the crew walk on it. Headroom improves as the patrol goes on.
    moods:
      abandoned: The tins have blown, and the hardboard floor has heaved up over them.
      festive: It is halfway night, and parcels from home that were hidden aboard weeks ago are being handed out.
      burnt: Air masks dangle from every socket in the roof, over tables furred with soot.
    scenery: {tins: "Stowed in order of the menu, so that week nine is at the bottom.", poster: "One cow has been touched so often that it has worn white.", urn: "Strapped to the wall with a steel band."}
    indoors: true
    level: 0
    look: steel
    tags: [mess, mess deck, mess hall, canteen, dining hall, recreation]
    neighbors: [Galley, Bunk Room, Main Passageway, Sick Bay]
    characters: [coxswain, trainee, sonar operator, ship's cook]
    objects: [damage control locker, television, qualification card, pack of cards, breathing mask, mug of cocoa]
  - name: Galley
    description: A cook standing in the middle can touch all four walls. Two ovens, a griddle and a dough mixer are fitted together like a puzzle. In the corner is the rubbish ejector, a small vertical torpedo tube with a very long list of instructions.
    life: Bread is baking, and the smell is being carried to every compartment by the fans.
    background: It turns out four meals a day for a hundred and thirty. During silent running the mixer is forbidden, and the spoons are wooden.
    moods:
      abandoned: Fat has set in the griddle tray, with the print of a spatula in it.
      burnt: The fryer is a black crater under a crust of dried foam.
      night: The night baker has the place to himself, with rolls proving on every flat surface.
    scenery: {ovens: "Cakes come out wedge-shaped if the boat changes depth.", griddle: "Scraped to a shine in the middle.", instructions: "Twenty-two steps. The fourteenth is underlined, and concerns the sea."}
    indoors: true
    level: 0
    look: steel
    tags: [kitchen, cook, food, pantry, bakery]
    neighbors: [Crew's Mess, Wardroom, Store Room]
    characters: [ship's cook, trainee]
    objects: [dough mixer, rubbish ejector, sticky bun, last orange, kitchen knife, sink, tin of beans]
  - name: Bunk Room
    description: Bunks are stacked three high along an aisle too narrow for passing. Each has a blue curtain, an air nozzle and eighteen inches of headroom. The mattress lifts to show a bunk pan, which holds all that its owner has aboard.
    life: It is always dark and always hushed, and half the curtains are shut.
    background: The most junior share two bunks among three, and get into one still warm. Turning over means getting out first.
    moods:
      abandoned: The curtains hang open on bare steel trays, and a few pictures are still taped to the undersides.
      haunted: One curtain bulges with a shoulder, in a bunk that no one will take.
      flooded: The bottom tier is under, and pillows bump along the aisle.
    scenery: {curtain: "By long custom it is as good as a locked door.", nozzle: "Set to blow on the face, as proof that the fans are running.", aisle: "Shoes are lined along it, toes out."}
    indoors: true
    level: -1
    look: steel
    tags: [berthing, crew quarters, bunks, racks, sleeping quarters, dormitory]
    neighbors: [Crew's Mess, Torpedo Room, Toilets, Laundry Room]
    characters: [trainee, radio operator, drowned stoker]
    objects: [bunk pan, sleeping bag, paperback, soft shoes, familygram, torch]
  - name: Sick Bay
    description: One cot and a stool fill a cupboard lined with labelled drawers. An atmosphere monitor is plumbed into the wall by a sheaf of thin copper tubes. A stretcher made of slats and straps is rolled overhead, for hauling people through hatches.
    life: A pump ticks as it sips air from each compartment in turn.
    background: The patrol is not broken off for illness. Wisdom teeth are taken out beforehand, on suspicion.
    moods:
      abandoned: The drawers have slid out with the list of the boat, and ampoules crunch underfoot.
      haunted: The monitor shows that the air in the sealed compartment is being breathed.
    scenery: {drawers: "They run from ABDOMEN to WRIST.", stretcher: "The patient ends up like a sausage roll, with a ring at the head for a rope.", cot: "It is used for storing potatoes for the first fortnight."}
    indoors: true
    level: 0
    look: steel
    tags: [medical bay, infirmary, doctor, first aid, medic, radiation]
    neighbors: [Crew's Mess, Missile Compartment]
    characters: [medic, reactor engineer]
    objects: [atmosphere monitor, medicine cabinet, dosimeter, oxygen candle, first aid kit]
  - name: Torpedo Room
    description: The bow ends in four bronze doors, each closing a torpedo tube. Reloads lie on hydraulic racks with a plank walk between them. The nearest torpedo has a mattress laid alongside it, for want of bunks.
    life: It is the coolest place aboard, and the water can be heard rustling past the bow.
    background: An interlock stops both ends of a tube from being open at once. The little test cock on each door is there because of a boat that did not come back.
    moods:
      abandoned: The racks are empty, and one tube stands open with a crust of salt on its lip.
      flooded: A jet as thick as a wrist is coming from number three, and the racks are awash.
      burnt: The paint has blistered along the weapons to within a hand's breadth of the warheads.
    scenery: {doors: "A brass tag hung on two of them says WARSHOT LOADED.", racks: "They move sideways an inch at a time, and would not notice a foot.", mattress: "Much sought after, since there is room to sit up."}
    indoors: true
    level: -1
    look: steel
    tags: [torpedoes, weapons compartment, tubes, bomb shop, bow, fore ends]
    neighbors: [Bunk Room, Escape Trunk, Main Passageway]
    characters: [torpedoman, weapons officer]
    objects: [torpedo tube, torpedo, rubber mallet, battle lantern, toolbox]
  - name: Missile Compartment
    description: Sixteen orange tubes, each as thick as an old oak, pass up through the deck in two rows. A walkway goes all the way round them. The launch console stands at one end, behind a red line, and a rowing machine is wedged between two trunks.
    life: A jogger in socks goes by, counting laps under her breath.
    background: Nineteen laps make a mile. No one may be in here alone, and no one aboard is told where the missiles are aimed.
    moods:
      abandoned: The tubes are empty and boom when touched, and inspectors' seals hang from their hatches.
      festive: Tinsel has been wound round each tube, and a race for wooden horses is being run between them.
      night: The lights are at half, and two sentries go round in opposite directions.
    scenery: {tubes: "Each has a padlocked inspection hatch and a girl's or boy's name in chalk.", red line: "The notice beside it mentions deadly force.", walkway: "Matted, to deaden footsteps."}
    indoors: true
    level: 0
    look: steel
    tags: [missile room, missiles, nuclear weapons, launch tubes, silo, warheads]
    neighbors: [Sick Bay, Reactor Compartment, Main Passageway]
    characters: [weapons officer, torpedoman]
    objects: [launch console, missile tube, rowing machine, firing trigger, clipboard]
  - name: Reactor Compartment
    description: A lead-lined tunnel crosses the top of the reactor, with a thick yellow window in its floor. Through it can be seen the domed lid and the pipes leading off. The scram switch is at the far end, next to a radiation meter.
    life: There is no sound from below at all, only a steady warmth through the soles.
    background: The fuel would fit under a table and lasts for twenty-five years. The crew get less radiation than their families, who have the sun.
    moods:
      abandoned: The window has been plated over, and the weld is signed and dated.
      burnt: The cable runs are charred, and an emergency pipe has been cobbled in with very hurried welds.
      haunted: A figure in overalls is working down there, where no one could last a minute, and looks up.
    scenery: {window: "A foot of leaded glass, with a mirror on a stick for seeing round corners.", lid: "Held down by nuts the size of buckets.", tunnel: "NO LOITERING is painted along it at intervals."}
    indoors: true
    level: 0
    look: steel
    tags: [reactor, reactor room, nuclear, radiation, core, tunnel]
    neighbors: [Missile Compartment, Engine Room]
    characters: [reactor engineer, medic]
    objects: [scram switch, radiation meter, radiation suit, dosimeter]
  - name: Engine Room
    description: Turbines and gearing sit on a raft that touches the hull only through rubber. The throttle wheel is mounted on a panel of dials, and a distilling plant is squeezed in behind it. The hull tapers to the gland where the shaft goes out.
    life: It is hot and bright, and a high, smooth whine comes from everywhere at once.
    background: A spanner dropped here can be heard twenty miles off. Tools are tied to their users.
    moods:
      abandoned: The lagging has sagged off the cold pipes, and the bilge is level with the plates.
      flooded: The gland has let go, and the sea is coming in round the shaft like a wheel.
      burnt: An oil mist has flashed through, leaving everything black on one side.
    scenery: {raft: "It weighs hundreds of tons, and can be felt to sway.", gland: "It is meant to drip. The drips are counted.", turbines: "Quilted in white, with a pie-shaped stain on the hottest part."}
    indoors: true
    level: 0
    look: steel
    tags: [engines, engineering, manoeuvring room, turbines, propulsion, stern]
    neighbors: [Reactor Compartment, Battery Well, Workshop, Generator Room]
    characters: [reactor engineer, mechanic, drowned stoker]
    objects: [throttle wheel, distilling plant, listening rod, spanner, overalls, duct tape]
  - name: Escape Trunk
    description: A steel cylinder just big enough for two stands under a hatch in the hull. Inside are a flood valve and a socket for air. Lockers of orange suits surround its base, and the underwater telephone is bracketed beside a plate of instructions.
    life: The metal runs with condensation, and a crate of cabbages has been put inside to keep cool.
    background: It works down to six hundred feet. The boat spends nearly all her time over water twenty times as deep.
    moods:
      abandoned: The suit lockers are all open, and all empty but one.
      snowbound: Frost has furred the inside of the hatch, and the ice lies ten feet thick on top of it.
    scenery: {instructions: "In luminous paint. The last line is NEVER HOLD YOUR BREATH.", hatch: "It opens only when the pressure inside equals that of the sea.", lockers: "There is a suit for everyone, and ten over."}
    indoors: true
    level: 0
    look: steel
    tags: [escape hatch, airlock, escape tower, lockout chamber, rescue, divers]
    neighbors: [Torpedo Room, Main Passageway]
    characters: [torpedoman, coxswain]
    objects: [flood valve, underwater telephone, escape suit, oxygen candle, hammer]
  - name: Main Passageway
    filler: true
    description: The passage is as wide as one pair of shoulders, and lined with valves. Patches of rough tape on the deck mark where an air mask can be plugged in.
    life: People pass sideways, chest to chest, without breaking off their conversations.
    background: Everyone aboard has to be able to travel its length blindfold, holding their breath between sockets.
    moods:
      abandoned: Red tags hang from all the valves, and the paint is coming off in sheets.
    scenery: {valves: "The handles are different shapes, to be told apart in smoke.", tape: "It can be felt through a sock."}
    indoors: true
    level: 0
    look: steel
    tags: [corridor, passage, gangway, hallway, submarine]
    neighbors: [Control Room, Crew's Mess, Missile Compartment, Toilets]
    characters: [trainee]
    objects: [breathing mask, fire extinguisher]
  - name: Battery Well
    filler: true
    description: A crawlway of boards lies over the tops of a hundred black cells, each as tall as a man. Copper bars link them a few inches below the roof.
    life: The cells fizz quietly, and the air pricks the nose.
    background: Rings and watches are left at the hatch. Seawater in here would make chlorine.
    moods:
      abandoned: White crystals have grown over the terminals and joined them together.
    scenery: {cells: "Each is numbered and has a little float to show its level.", bars: "One has a bite out of it, the shape of a spanner."}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [battery compartment, bilge, crawlspace, batteries, keel]
    neighbors: [Engine Room, Bunk Room]
    characters: [electrician]
    objects: [rubber gloves, spare fuse]
characters:
  - name: captain
    article: the
    description: A spare, quiet man with a red ring round his right eye from the periscope. He notices any change of angle before the gauges do.
    persona: My orders are to go nowhere in particular at four knots and be found by no one. I have not slept for more than two hours together since we dived. If I ever do the thing that I am here for, I shall have failed.
    topics: {mission: "Four people aboard know where we are, and you aren't going to be the fifth.", letter: "I have not read it. I have thought of about six things that it might say.", contact: "It may be a trawler. I have never known a trawler to wait for us."}
    emoji: 🧑‍✈️
    carrying: [stopwatch, withheld message]
    wearing: [white jersey]
  - name: executive officer
    description: A brisk woman with cropped hair and a notebook of other people's shortcomings, which she keeps up to date.
    persona: The captain fights the boat, and I see that there is a boat to fight. I start a fire drill whenever people look happy. Nothing is launched unless I agree, and I have made sure he knows that I might not.
    topics: {drills: "Thirty seconds to get a hose on it. After that, the compartment is an oven.", captain: "The best I've served with. He is tired.", noise: "Whoever slammed that lavatory lid has told half the ocean."}
    emoji: 🫡
    carrying: [patrol log, torch]
    wearing: [dolphins badge]
  - name: navigator
    description: A young lieutenant with graphite on her cuff, who covers her chart with an arm like a girl in an exam.
    persona: I steer eighteen thousand tons through mountains by arithmetic. Where we are is a circle, and it gets bigger every hour. Some of these soundings were taken from a sailing ship with a piece of string.
    topics: {position: "Somewhere under my thumb.", chart: "The white parts haven't been surveyed. We're in a white part.", ice: "It hangs down in keels, some of them two hundred feet. I try not to picture it."}
    emoji: 🧭
    carrying: [grease pencil, dividers]
  - name: coxswain
    article: the
    description: The senior rating, a barrel of a man with a grey beard, who goes through hatches without touching the sides.
    persona: I've spent eleven years of my life under water, if you add it up. I am the police, the magistrate and everyone's mother. Week six is when they start to fight about the way a man chews.
    topics: {crew: "A hundred and thirty, and I can tell you which one is crying in the laundry.", dolphins: "You get them at the bottom of a glass of rum, and catch them in your teeth.", leaks: "If you can see it, it's a leak. If it finds you, it's a flood."}
    emoji: 🧔
    carrying: [bunch of keys]
    wearing: [dolphins badge, soft shoes]
  - name: sonar operator
    description: A thin, still rating who listens with her eyes closed and one finger slightly raised.
    persona: I can tell you a ship's engine, her speed and whether she has a chipped blade. Rain on the surface is the nicest, like frying a long way off. I can't go to parties any more, because I hear all of it.
    topics: {contact: "Bearing one-seven-zero, very faint. It has no propeller, and it's doing thirty knots.", whales: "One has been following us for a week. I think he's in love.", recording: "Play it at ten times the speed, and then tell me that's geology."}
    emoji: 🎧
    stays: [night]
    carrying: [contact recording]
    wearing: [sonar headset]
  - name: radio operator
    description: A freckled petty officer with a guarded expression, who eats alone on the days that the family messages come.
    persona: I have been in communications for nine years and hardly sent a word. I see everybody's news before the captain cuts it. Then I have to sit across from them at dinner.
    topics: {signal: "It broke off in the middle of a group. There has been nothing since, on any band.", familygram: "Forty words. Some wives number the jokes to save space.", codes: "Two of us, two combinations. I don't even like to watch his elbow."}
    emoji: 📻
    stays: [night]
    carrying: [flash signal, familygram]
  - name: weapons officer
    description: A mild, balding man in spectacles, who looks as if he had come to see about the drains.
    persona: I practise the end of the world every Thursday, and we've got it down to fourteen minutes. The trigger is the handle off a pistol, with a flex like a kettle's. At home I keep bees.
    topics: {missiles: "They like it warm and dry. They have far better air than we do.", trigger: "The black one is for practice. I have held the red one once, to check the serial number.", bees: "My neighbour has them while I'm away. I do worry about swarming."}
    emoji: 🚀
    carrying: [clipboard]
    wearing: [reading glasses]
  - name: reactor engineer
    description: A sweating lieutenant commander with her sleeves rolled, who answers every question by first repeating it exactly.
    persona: It is a kettle, and I have a degree in not letting it boil over. I do nothing that isn't in the book, with a second person reading the book aloud. The people at the front think that we're there to push.
    topics: {reactor: "It settles itself if you leave it be. Most of my training was in leaving it be.", scram: "The rods drop in a second. Then we have the battery, and about as long as a film.", dosimeter: "Mine reads a little high this week. I've asked for another one."}
    emoji: ☢️
    stays: [night]
    carrying: [listening rod]
    wearing: [dosimeter, overalls]
  - name: torpedoman
    description: A huge, gentle leading hand with a shaved head, scarred on top by a career of low doorways.
    persona: I sleep with my arm over two tons of explosive and have never had a bad night. Each one trails a wire, so that we can talk to it on the way. I've been up inside all four tubes with a rag.
    topics: {torpedoes: "If you smell almonds, tell me, and then hold your breath.", tubes: "Twenty-one inches. You go in with your arms ahead of you and a rope on your ankle.", escape: "You shout all the way up, to let the air out. It comes naturally."}
    emoji: 💪
    wielding: [rubber mallet]
  - name: ship's cook
    description: A floury, sharp-tongued woman who works with one foot hooked under the oven.
    persona: The reactor's good for twenty-five years, so the patrol ends when I say we're out of food. Fish is Friday and steak is Saturday, or they'd lose count. I have one orange left, and there have been offers.
    topics: {orange: "It is going to whoever has the worst week.", stores: "They loaded me for a hundred and twenty days. They told the families sixty.", rubbish: "Canned, weighted and fired at the seabed. One floating yoghurt pot would give us away."}
    emoji: 🧑‍🍳
    carrying: [sticky bun, last orange]
    wearing: [apron]
  - name: medic
    description: A chief petty officer with cold hands and a textbook under his arm, bristling with markers.
    persona: Everyone has the same cold for two weeks, and after that there are no germs left to catch. Cuts won't heal in this air. When we get home I tell them not to drive, since they've seen nothing farther off than twenty feet.
    topics: {air: "We make it out of seawater. I keep the oxygen low against fire, so everyone is a bit cross.", appendix: "I have watched the film twice.", crew: "Three have come to me separately about the same dream."}
    emoji: 🩺
    carrying: [painkillers, first aid kit]
  - name: trainee
    description: A boy of nineteen with a bruise on his forehead and a diagram of the trim system drawn on his forearm.
    persona: Until I qualify I'm officially a waste of oxygen. I have to find every valve aboard and get it signed for. I'm not allowed to watch the film, but I've heard it eleven times.
    topics: {valves: "There's one behind the captain's bed. I'm working up to it.", bunk: "I share with two others. I've only met one of them, and the coxswain says there is only one.", card: "Sixty signatures to go. The cook's costs a week of pans."}
    emoji: 🧑
    stays: [night]
    carrying: [qualification card]
  - name: drowned stoker
    description: A young man in sodden overalls, with both palms marked by the wheel of a hatch.
    persona: The order was to shut the door, and I was nearest. There wasn't time to think which side of it to be. I go round at night and try the clips.
    topics: {door: "It held. I'd like someone to tell me that it held.", tapping: "That's me. Three and a pause, as we were taught.", crew: "They all got home. Some of them must be grandfathers."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [spanner]
objects:
  - {name: diving klaxon, description: "A grey horn with a green handle. It is sounded twice, and never in fun.", affordances: [], size: small, emoji: 📢, properties: [lever]}
  - {name: foul-weather jacket, description: "Heavy, hooded and never quite dry, with a harness sewn in for clipping to the tower.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: signal lamp, description: "A pistol-gripped lamp with a sight on top and a trigger for Morse.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: periscope, description: "A greased steel column with folding handles and a rubber eyepiece, shaped by many foreheads.", affordances: [], size: huge, emoji: 🔭, properties: [device]}
  - {name: diving controls, description: "Two yokes like an airliner's, facing a wall. Pushing forward takes the boat down.", affordances: [], size: large, emoji: 🕹️, properties: [lever]}
  - {name: plotting table, description: "Glass-topped, with tracing paper on rollers and a hinged cover to hide the position.", affordances: [surface], size: large, emoji: 🗺️, contents: [patrol chart, dividers, grease pencil]}
  - {name: patrol chart, description: "A sheet of deep ocean with its margins cut off, so that it shows no latitudes.", affordances: [gettable], size: small, emoji: 🗺️, text: "A pencil track wanders about inside a box. Just ahead of it is printed, Shoal reported 1911, existence doubtful."}
  - {name: dividers, description: "Brass, with steel points, made to be opened with one hand.", affordances: [gettable], size: tiny, emoji: 📐}
  - {name: emergency blow handle, description: "A steel lever, high up, that empties every ballast tank at once and sends the boat up like a cork.", affordances: [], size: small, emoji: 🚨, properties: [lever]}
  - {name: patrol log, description: "A green book with SECRET on the edges of the pages as well as the cover.", affordances: [gettable], size: small, emoji: 📗, text: "Day 47. 0310, transient, close aboard. 0312, ultra quiet. 0340, scraping along port side, fore to aft. Depth of water 4,000 metres."}
  - {name: battle lantern, description: "A yellow box lamp that comes out of its bracket with a quarter turn.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: sonar console, description: "Bearing runs across its screens and time runs down them. A small wheel steers the listener's ear.", affordances: [], size: large, emoji: 🖥️, properties: {device: true, sound: "A wide, soft roar, with clicks in it."}}
  - {name: sonar headset, description: "Deep leather cups, with the owner's name on the band and a threat underneath.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: contact recording, description: "A data cartridge in a red sleeve.", affordances: [gettable], size: tiny, emoji: 📼, text: "Contact 41. Classified as merchant, then as biological, then as unknown."}
  - {name: grease pencil, description: "Yellow, sharpened by pulling a string, for writing on glass.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: teleprinter, description: "It sits in a padded box to keep its chatter out of the water.", affordances: [], size: medium, emoji: 🖨️, properties: [device]}
  - {name: code safe, description: "It has two dials, set too far apart for one person to reach both.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [code book, sealed authenticator]}
  - {name: code book, description: "Lead-covered, and printed in an ink that runs as soon as it is wet.", affordances: [gettable], size: small, emoji: 📕, text: "Columns of five-letter groups. Each day's page has been torn out up to yesterday, and so has tomorrow's."}
  - {name: sealed authenticator, description: "A stiff plastic wafer, to be snapped in half to get at the card inside.", affordances: [gettable], size: tiny, emoji: 🎴}
  - {name: familygram, description: "A strip of printer paper, worn furry along the folds.", affordances: [gettable], size: tiny, emoji: 💌, text: "ALL WELL. BOILER FIXED. TOOTH CAME OUT, SHE IS SAVING IT FOR YOU. YOUR MOTHER STAYED NINE DAYS. BEANS ARE UP. LOVE YOU. SIXTEEN WORDS SPARE, LOVE YOU."}
  - {name: flash signal, description: "A pink form, torn off the machine crookedly.", affordances: [gettable], size: tiny, emoji: 📄, text: "FLASH FLASH FLASH. ON RECEIPT OF THIS MESSAGE YOU ARE ON NO ACCOUNT TO"}
  - {name: captain's safe, description: "A grey door the size of a tea tray, with a second door directly behind it.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [sealed orders, service pistol, gold sovereign]}
  - {name: sealed orders, description: "A cream envelope, addressed by hand, with wax over both flaps.", affordances: [gettable], size: small, emoji: ✉️, article: some, text: "To the Commanding Officer. To be opened only when you are satisfied that there is no one left to ask."}
  - {name: service pistol, description: "An automatic that has been oiled and signed for every month and never fired.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: gold sovereign, description: "Laid under the keel for luck by the builders, and handed down from captain to captain.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: withheld message, description: "A signal folded in four and marked for delivery on the last day of patrol.", affordances: [gettable], size: tiny, emoji: 📨, text: "Regret to inform Leading Cook's father died on the 9th. Funeral has taken place. Inform at your discretion."}
  - {name: stopwatch, description: "On a bootlace. It is for timing how long the periscope has been up.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: white jersey, description: "A roll-neck of oiled wool, reaching to the thighs, of a pattern issued for a century.", affordances: [gettable, wearable], size: medium, emoji: 🧶}
  - {name: wardroom table, description: "Seven feet long, under green baize, with sockets at the corners for straps.", affordances: [surface], size: large, emoji: 🍽️, contents: [cribbage board, coffee mug]}
  - {name: cribbage board, description: "Passed on from the oldest boat in the fleet, with matchsticks for pegs.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: silver tankard, description: "Given by the lady who launched the boat, and dented in her first steep dive.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: Jolly Roger, description: "A home-made black flag, flown on coming home from action. It has one white bar and a dagger.", affordances: [gettable], size: small, emoji: 🏴‍☠️}
  - {name: damage control locker, description: "Red, with its contents painted in outline on the inside of the door.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [softwood wedge, rubber mallet, battle lantern]}
  - {name: softwood wedge, description: "Plain unpainted pine, for hammering into a split pipe, where it swells.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: qualification card, description: "A booklet of boxes for signatures, curved to the shape of a back pocket.", affordances: [gettable], size: tiny, emoji: 📇, text: "Question 88. You are a drop of seawater. Explain how you light the lamp over your bunk."}
  - {name: breathing mask, description: "A rubber face with eight feet of hose, which plugs into the air main.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: mug of cocoa, description: "Grated from a block and made with tinned milk, thick enough to hold the spoon a moment.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: dough mixer, description: "It was put in before the hull was closed, and can never be taken out.", affordances: [], size: large, emoji: 🥣, properties: [device]}
  - {name: rubbish ejector, description: "A ten-inch bronze breech in the deck, with a stack of iron weights beside it.", affordances: [], size: large, emoji: 🗑️, properties: [lever]}
  - {name: sticky bun, description: "Coiled with cinnamon and glazed, from the batch made for the midnight watch.", affordances: [gettable, food], size: tiny, emoji: 🥐, fresh: true}
  - {name: last orange, description: "A little shrunken, with PROPERTY OF THE COOK written round it in marker.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true, article: the, properties: {smell: "Land."}}
  - {name: bunk pan, description: "A steel tray four inches deep, with a prop to hold up the bed and a hasp for a padlock.", affordances: [container], size: large, emoji: 🛏️, properties: [openable], contents: [diary, chocolate bar, photograph]}
  - {name: soft shoes, description: "Rubber-soled canvas slip-ons, in which a big man can run without a sound.", affordances: [gettable, wearable], size: small, emoji: 👟, article: some}
  - {name: atmosphere monitor, description: "A cabinet with a knob for choosing the compartment and a needle for each of five gases.", affordances: [], size: large, emoji: 🌡️, properties: [device]}
  - {name: dosimeter, description: "A black capsule worn on the belt, with a number but no dial. Only the medic can read it.", affordances: [gettable, wearable], size: tiny, emoji: ☢️}
  - {name: oxygen candle, description: "A tin the size of a paint can. Once struck, it gives a hundred people an hour's breath.", affordances: [gettable], size: medium, emoji: 🥫, text: "KEEP AWAY FROM OIL. DO NOT USE IF DENTED."}
  - {name: torpedo tube, description: "A breech door with a locking ring, a pressure gauge and a tiny tap to show whether it is full.", affordances: [container], size: huge, emoji: 🕳️, properties: [openable], contents: [bottle of rum, towel]}
  - {name: bottle of rum, description: "Dark, overproof and not on any list. It has been keeping nicely cool.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: torpedo, description: "Nineteen feet of dark green, with a quilted cap over its nose.", affordances: [], size: huge, emoji: 💣, properties: [seat]}
  - {name: rubber mallet, description: "For hitting things quietly. It has a loop for the wrist.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: launch console, description: "Sixteen columns of square lamps, and a keyhole under a hinged guard.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: missile tube, description: "Seven feet across and four decks tall, with a thermometer on its side.", affordances: [], size: huge, emoji: 🚀}
  - {name: rowing machine, description: "The crew are rowing it home in relays, and have a chart of their progress.", affordances: [], size: large, emoji: 🚣, properties: [seat]}
  - {name: firing trigger, description: "A black pistol grip on a coiled lead, labelled TRAINING.", affordances: [gettable], size: small, emoji: 🕹️}
  - {name: scram switch, description: "A red handle inside a guard, placed where no elbow can find it.", affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: radiation meter, description: "A grey case with a wand on a cable and a range switch whose top setting is unworn.", affordances: [gettable], size: small, emoji: 📟, properties: {device: true, sound: "A tick, and after some time another."}}
  - {name: radiation suit, description: "Canary yellow, with a hood, overshoes and tape for the wrists.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: throttle wheel, description: "Chrome, and two feet across. Opened too fast, it makes bubbles that can be heard for miles.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: distilling plant, description: "A lagged drum that boils the sea. The reactor drinks first, and showers get what is left.", affordances: [], size: huge, emoji: 🚰, properties: [source]}
  - {name: listening rod, description: "A steel rod with a wooden knob, held between a bearing and the bone behind the ear.", affordances: [gettable], size: small, emoji: 🦯}
  - {name: flood valve, description: "A red lever that lets in the sea, wired shut with a lead seal.", affordances: [], size: small, emoji: 🌊, properties: [lever]}
  - {name: underwater telephone, description: "It sends a voice straight out through the water, to anyone within a few miles.", affordances: [], size: medium, emoji: ☎️, properties: {device: true, sound: "A long gargling echo, like a swimming bath."}}
  - {name: escape suit, description: "Orange, with a clear hood that zips over the face and a one-man raft packed on the leg.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: dolphins badge, description: "Two gilt fish facing an anchor, with a tooth mark in one of them.", affordances: [gettable, wearable], size: tiny, emoji: 🐬}
