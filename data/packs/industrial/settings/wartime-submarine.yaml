setting:
  name: Wartime Submarine
  description: A diesel submarine of the world wars, of any navy, provisioned for a long patrol.
  entrance: Deck Casing
  near: []
  keys:
    magazine key: Stamped with a shell, and signed for every time it leaves its hook.
    captain's key: It hangs on a bootlace stiff with salt.
    square valve key: A steel tee with a socket at the foot, painted red to show up in the bilge.
    pantry key: Wired to a tin opener, since one is no use without the other.
  doors:
    watertight door: A dished oval of steel, to be taken feet first at a run.
    bulkhead hatch: Round as a manhole, with a handwheel and a rubber seal rubbed with chalk.
    sliding plywood door: The varnish has bubbled, and a wedge of cardboard stops it rattling.
  themes: [a WWII submarine, a U-boat in the Atlantic, a German U-boat in 1942, a Royal Navy submarine out of Malta, an American fleet boat in the Pacific, a First World War submarine, a Japanese submarine in 1944, a Soviet sub in the Baltic, u-boat, a diesel submarine, silent running under depth charges, a wolfpack stalking a convoy, trapped on the seabed with the air running out in 1941, a haunted U-boat, a saboteur aboard a wartime sub, stealing the code machine from a submarine, the Battle of the Atlantic from below, a submarine carrying gold to Argentina in 1945, mutiny on a war patrol, landing a spy by submarine, the silent service, a derelict World War 2 sub found adrift, an Italian submarine slipping past Gibraltar, Christmas on patrol beneath the North Sea, up periscope, a 1950s diesel boat, torpedo attack at dawn, a dieselpunk submarine, a Polish submarine escaping internment, murder among forty men in a steel tube]
  loose: [a Second World War destroyer, a convoy corvette, a dreadnought battleship, a motor torpedo boat, a minesweeper, a concrete submarine pen, a midget submarine, a Victorian submersible, a Civil War ironclad, a 1930s bathysphere expedition, a wartime aircraft carrier, a sunken warship]
locations:
  - name: Deck Casing
    description: A narrow walk of slats runs the length of the hull, with the sea on either hand and one wire to hold. The deck gun stands on its pedestal, caked in grease to the muzzle.
    life: A swell slides over the saddle tanks and drains away with a long gargle.
    background: The casing is only a shell, and floods when she dives. The real hull is a yard beneath your boots.
    moods:
      abandoned: Half the slats have gone, and gulls have whitened the rest.
      snowbound: Frozen spray has thickened the wire to the girth of a man's thigh.
      night: The wake burns green with plankton, a good deal too brightly for comfort.
    scenery: {slats: They are stained black so as not to show from the air., wire: It is meant to lift nets and mine cables clear of the tower.}
    indoors: false
    level: 1
    look: deck
    tags: [deck, casing, topside, deck gun, submarine, sea]
    neighbors: [Bridge, Torpedo Room, Conning Tower]
    characters: [lookout, coxswain, storm petrel]
    objects: [deck gun, shell case, life jacket, coil of rope, bucket]
  - name: Bridge
    description: Chest-high plating encloses a perch with standing room for five. The periscope standards rise at the back, and a brass voice pipe comes up beside the compass. An emblem has been painted on the outside by an amateur.
    life: Spray comes over in slaps, and the whole horizon tilts and recovers.
    background: From the alarm to the shutting of the lid is fifteen seconds. The last man down lands on the others.
    moods:
      abandoned: Rust has run down through the emblem, and a nest is wedged between the standards.
      snowbound: Snow drives level across the rail, and the bow is lost in it.
      haunted: Wet handprints come over the rim of the plating from the seaward side.
    scenery: {plating: It would stop a wave but hardly a bullet., emblem: The artist maintains that it is a swordfish., standards: Rungs are welded up one side for a lookout with a strong stomach.}
    indoors: false
    level: 2
    look: deck
    tags: [bridge, lookout, tower, sail, watch, surface]
    neighbors: [Conning Tower, Deck Casing]
    characters: [lookout, first lieutenant, navigator]
    objects: [voice pipe, binoculars, signal lamp, oilskin coat, flare pistol]
  - name: Conning Tower
    description: The attack periscope passes through the middle of an upright steel drum, leaving just room to shuffle round it. A torpedo calculator is bolted to the curve of the wall, behind a rubber apron that keeps off the drips.
    life: Small motors tick inside the calculator, following every change of course.
    background: A good captain shows the periscope for six seconds at a time, and carries the rest in his head.
    moods:
      abandoned: The eyepiece has clouded like a boiled fish's eye.
      flooded: The sea comes down through the upper lid in a solid, twisting rope.
      night: One red bulb is allowed, so that eyes will be ready for the dark above.
    scenery: {drum: A tally of ships is scratched in the paint., apron: It was cut from a condemned pair of waders.}
    indoors: true
    level: 1
    look: steel
    tags: [conning tower, periscope, attack, kiosk, hatch, target]
    neighbors: [Bridge, Control Room, Deck Casing]
    characters: [captain, first lieutenant]
    objects: [attack periscope, torpedo calculator, recognition manual, stopwatch, electric torch]
  - name: Control Room
    description: Handwheels grow over the walls and ceiling as thick as mussels, some red and some green. Two stools face the depth gauge, with the main vent lever in easy reach, and a chart table fills the only flat corner.
    life: Orders are given quietly and repeated back word for word.
    background: A man walking from bow to stern upsets the trim. At periscope depth he has to ask first.
    moods:
      abandoned: Every needle lies on its pin, and the wheels have seized under a bloom of verdigris.
      flooded: Charts and cork chips swill from side to side at the height of your knees.
      haunted: The depth gauge creeps round to the red, though the deck is perfectly level.
    scenery: {handwheels: Each has a different pattern on its rim so that it can be known in the dark., stools: The planesmen have worn the canvas through to the horsehair.}
    indoors: true
    level: 0
    look: steel
    tags: [control room, helm, diving, ballast, command, navigation, u-boat]
    neighbors: [Conning Tower, Radio Room, Sound Room, Wardroom, Galley]
    characters: [captain, navigator, coxswain, chief engineer]
    objects: [depth gauge, main vent lever, chart table, diving klaxon, sextant, electric torch]
  - name: Radio Room
    description: The operator's chair is chained to the deck of a cubicle the size of a wardrobe. A radio transmitter takes up one whole side, and the cipher safe is let in beneath the shelf where his knees should go.
    life: Morse trickles out of the earphones, all of it meant for other boats.
    background: Base repeats each signal for two days and expects no answer. A boat that talks can be found.
    moods:
      abandoned: The valves have gone milky, and the signal pads have swollen into bricks.
      burnt: The front of the set has blistered, and solder hangs from it in beads.
      night: Between routines the dial is eased over to an enemy dance band.
    scenery: {chair: It has one arm. The other was sawn off to get it in., shelf: A wrist has polished one spot beside the key.}
    indoors: true
    level: 0
    look: steel
    tags: [radio, wireless office, morse, codes, cipher, signals]
    neighbors: [Control Room, Sound Room, Captain's Cabin]
    characters: [radio operator, first lieutenant]
    objects: [radio transmitter, cipher safe, cipher machine, signal form, headphones, pencil]
  - name: Sound Room
    description: Felt has been glued over every surface of this booth. The hydrophone set has a wheel like a small car's and a dial marked round in degrees, and above it a card lists propeller beats to the minute.
    life: A faint frying noise comes from the set, which is shrimps.
    background: On a quiet day a convoy can be heard well before its smoke is seen.
    moods:
      abandoned: The felt hangs down in mouldy tongues.
      haunted: Slow, regular hammering comes in on a bearing where the chart shows only a wreck.
      flooded: Water ticks into the booth from a cable gland, a cupful to the minute.
    scenery: {felt: It began as the wardroom's card table., card: "Tramp, 60. Tanker, 80. Destroyer, do not stop to count."}
    indoors: true
    level: 0
    look: steel
    tags: [sonar, hydrophone, asdic, listening, sound, depth charges]
    neighbors: [Control Room, Radio Room]
    characters: [hydrophone operator, drowned stoker]
    objects: [hydrophone set, headphones, stopwatch, felt slippers, notebook]
  - name: Captain's Cabin
    description: A green curtain on brass rings makes the only private place aboard. Behind it are a bunk five and a half feet long and a folding desk, with a repeater dial fixed where it can be read from the pillow.
    life: The curtain sways out and back with the roll, and all who pass it lower their voices.
    background: The standing order is to wake him for anything at all. He has not had his boots off since harbour.
    moods:
      abandoned: The curtain has rotted off its rings and lies across the bunk.
      night: A shaded bulb lights a patch of blanket and a pencil rolling to and fro.
      burnt: The veneer has curled from the steel behind it in black scrolls.
    scenery: {curtain: By custom it is soundproof., bunk: The mattress is dented by a man who sleeps with his knees up., dial: It shows the ship's head.}
    indoors: true
    level: 0
    look: timber
    tags: [captain, cabin, commander, quarters, orders, log]
    neighbors: [Radio Room, Wardroom]
    characters: [captain, ship's cat]
    objects: [folding desk, sealed orders, photograph, revolver, gallantry medal]
  - name: Wardroom
    description: Leatherette settees, which are also beds, face each other across the wardroom table. The gangway runs through one side, so that whoever dines there must stand up for every passing stoker. A spirit locker is set into the panelling.
    life: Cutlery slides to the edge of the table, thinks better of it and slides back.
    background: The table is also where the wounded are laid. The medical book is kept under the end cushion.
    moods:
      abandoned: The settees have split, and damp has lifted the spots from the dice.
      festive: A tree made of wire and green bunting is lashed to the table leg.
      night: Snores come from both settees, slightly out of step.
    scenery: {settees: The backs swing up on chains to make two more berths., panelling: The builders put it in as a present.}
    indoors: true
    level: 0
    look: timber
    tags: [wardroom, officers, mess, dining, cards, drinks]
    neighbors: [Control Room, Captain's Cabin, Crew's Quarters, Gangway]
    characters: [first lieutenant, chief engineer, agent, navigator]
    objects: [wardroom table, spirit locker, gramophone, pack of cards, mug of cocoa, doctor's bag]
  - name: Crew's Quarters
    description: Pipe cots are stacked three high, so close that a sleeper must get out to turn over. Nets for bread and onions are slung between them. Each man owns one kit locker, a foot square.
    life: The fug is made of diesel, wet wool and cheap cologne.
    background: There are two bunks to every three men. The blankets do not get cold until the boat is home.
    moods:
      abandoned: The cots have dropped on their chains, and the pin-ups have slid down after them.
      festive: Chains of tin labels cross the mess, and a comb and paper is leading the singing.
      haunted: One top cot sags with a weight, and drips.
    scenery: {cots: Names and dates are pencilled on the underside of each., nets: Green crumbs are caught in the knots.}
    indoors: true
    level: 0
    look: steel
    tags: [bunks, mess deck, crew, berths, sailors, sleeping]
    neighbors: [Wardroom, Torpedo Room, Battery Compartment, Washroom]
    characters: [torpedoman, stoker, lookout, ship's cat]
    objects: [kit locker, submarine sweater, mouth organ, flushing instructions, blanket, tin mug]
  - name: Torpedo Room
    description: The hull narrows to a wall of round bronze doors, each closing a torpedo tube. A spare torpedo lies in the racks under a chain hoist, with a plank laid along it to serve as a table.
    life: The bow lifts, hangs and comes down with a boom that you feel in your teeth.
    background: Every torpedo is drawn and serviced once in four days. The men who sleep here long for a target, for the sake of the space.
    moods:
      abandoned: The grease has hardened to toffee, and a rust stain spreads from under number three.
      flooded: A flat fan of seawater is spraying from the rim of one door.
      night: Hammocks swing together above the warheads.
    scenery: {doors: Each has a girl's name and a tag reading LOADED., hoist: Its chain is wrapped in rag to keep it quiet., plank: A draughts board is burnt into one end.}
    indoors: true
    level: 0
    look: steel
    tags: [torpedoes, fore-ends, bow, tubes, weapons, armoury]
    neighbors: [Crew's Quarters, Deck Casing, Escape Trunk]
    characters: [torpedoman, agent, coxswain]
    objects: [torpedo tube, spare torpedo, grease gun, escape set, spanner, stick of chalk]
  - name: Galley
    description: Fifty men are fed from a recess in which the cook can touch everything without moving his feet. The electric range has three plates and a rail round the top. Even the floor is tins, with boards over them.
    life: A pot of pea soup leans one way and then the other.
    background: Stores are loaded in the order they will be eaten. As the patrol goes on, the headroom improves.
    moods:
      abandoned: The tins have blown, and stand at all angles under the boards.
      burnt: A fat fire has blacked the recess and melted the ladle to its hook.
      festive: A cake has been achieved with powdered egg, and is under guard.
    scenery: {tins: The labels have floated off and the cook goes by the rattle., rail: It has been bent outward by a runaway stockpot.}
    indoors: true
    level: 0
    look: steel
    tags: [galley, kitchen, cook, food, rations, stores]
    neighbors: [Control Room, Engine Room, Store Room, Gangway]
    characters: [ship's cook, ship's cat, stoker]
    objects: [electric range, tin of peaches, smoked sausage, mug of cocoa, lemon, kitchen knife]
  - name: Engine Room
    description: A catwalk of chequered plate runs between the port diesel and its twin, within an inch of your elbows. Beyond the rows of rockers stands the motor switchboard, with copper blades as long as a forearm.
    life: The din is total, and a cold gale pours past you into the intakes.
    background: The diesels must stop the instant she dives, or they would swallow all the air in the boat in a few breaths.
    moods:
      abandoned: Oil has crept out of every joint and set in a brown skin.
      burnt: The lagging is charred to string, and the gauge glasses have all burst.
      flooded: Black water lifts the plates and lets them drop, clank by clank.
    scenery: {catwalk: A lost spoon is visible through the gap., rockers: Socks are dried on the guard above them., blades: Arcing has pitted the tips.}
    indoors: true
    level: 0
    look: steel
    tags: [engine room, diesel, motor room, machinery, stokers, stern]
    neighbors: [Galley, Workshop, Bilge, Escape Trunk]
    characters: [chief engineer, stoker, electrician, drowned stoker]
    objects: [port diesel, motor switchboard, wheel spanner, engine register, leak plugs, oil can]
  - name: Battery Compartment
    description: Under the deck there is a gap two feet high, travelled face down on a little trolley. The battery cells stand below it in ranks, each as tall as a child, joined by straps of lead.
    life: The cells fizz softly on charge, and the air pricks your nose.
    background: If seawater reaches the acid it makes chlorine. A pail of limewash is kept mixed against cracked cells.
    moods:
      abandoned: White crystals have grown over the terminals like cauliflower.
      flooded: A greenish haze lies on the water, and your eyes begin to stream.
      burnt: A flash has split the cell tops from one end to the other.
    scenery: {trolley: You pull it along by a cord overhead., straps: A dropped spanner is welded across two of them.}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [batteries, battery well, acid, crawlspace, electrical, power]
    neighbors: [Crew's Quarters, Bilge]
    characters: [electrician, rat]
    objects: [battery cells, hydrometer, rubber gauntlets, battle lantern, pliers]
  - name: Escape Trunk
    description: A steel chimney, wide enough for two men who know each other well, rises to a hatch in the hull. The flood valve is at waist height, and a canvas skirt is rolled up round the rim.
    life: Condensation gathers on the hatch and lets go, one drop at a time.
    background: The whole crew has practised once, in a heated tank ashore. Most of the ocean is far too deep for it.
    moods:
      abandoned: The canvas has come unrolled and hangs in strips.
      haunted: Three polite knocks come on the outside of the hatch.
      snowbound: Hoar frost furs the hatch, and the clips are frozen fast.
    scenery: {hatch: It will not lift until the pressure inside matches the sea., skirt: It is let down to trap a bubble of air.}
    indoors: true
    level: 0
    look: steel
    tags: [escape hatch, airlock, escape, rescue, emergency, chamber]
    neighbors: [Torpedo Room, Engine Room]
    characters: [coxswain, agent]
    objects: [flood valve, escape set, life jacket, battle lantern, hammer]
  - name: Gangway
    filler: true
    description: The way through is one man wide and roofed with pipes. Cork has been mixed into the paint to soak up the sweat of the hull.
    life: A sailor turns sideways and slides past without breaking step.
    background: New hands can be told by the scabs on their foreheads.
    moods: {abandoned: The paint has fallen in flakes that crunch underfoot.}
    scenery: {pipes: Coloured bands tell air from oil., paint: It feels like cold porridge.}
    indoors: true
    level: 0
    look: steel
    tags: [passage, corridor, gangway, pipes, hull]
    neighbors: [Wardroom, Galley, Washroom, Store Room]
    characters: [electrician]
    objects: [battle lantern, lemon]
  - name: Bilge
    filler: true
    description: The ribs of the boat curve down to a gutter of oily water. Pigs of iron ballast are wedged along the keel.
    life: A pump sucks, coughs and sucks again.
    background: It is pumped out only after dark, since it leaves a stain on the sea.
    moods: {abandoned: The sludge has dried and cracked into plates.}
    scenery: {ribs: They are numbered from the stern in a shipyard hand., ballast: Each pig has a hole for a hook.}
    indoors: true
    level: -1
    look: steel
    tags: [bilge, keel, ballast, pump, below]
    neighbors: [Engine Room, Battery Compartment]
    characters: [rat]
    objects: [leak plugs, bucket]
characters:
  - {name: captain, article: the, description: "A man of twenty-seven with a grey streak in his patrol beard and a red ring round one eye from the periscope.", persona: "They call me the Old Man. When things are bad I sit where I can be seen and read a book. I have been on the same page since spring.", topics: {patrol: We stay until the fuel or the torpedoes give out., periscope: I am the only one who sees what we do. The rest just hear it., depth charges: Count them. It gives the mind a job.}, emoji: 🧑‍✈️, stays: [night], wearing: [captain's cap], carrying: [novel]}
  - {name: first lieutenant, description: "The only man aboard who still shaves, with a slide rule in the top of his sea boot.", persona: "I know the weight of everything in this boat. Each potato you eat, I must replace with seawater. Next year I hope for a command of my own.", topics: {trim: Get it right and she hangs still like a pike., captain: He knows things a second before they happen., water: A pint a day. I shave in my tea.}, emoji: 🫡, carrying: [stopwatch, notebook]}
  - {name: chief engineer, description: "A stooping man with cotton waste in every pocket, who breaks off in mid-sentence to listen to the hull.", persona: "I watched her built, rivet by rivet. The yard guarantees her to three hundred feet. I have a private figure, and I keep it private.", topics: {fuel: I always have four tons more than I report., engines: Starboard is a lady. Port needs talking to., hull: Creaking is healthy. Tell me if it stops.}, emoji: 🔧, wielding: [wheel spanner], carrying: [engine register]}
  - {name: navigator, description: "A former merchant officer with a towel round his neck, who shields his charts from drips with his whole body.", persona: "I have not had a star for five days. That cross on the chart is an opinion. Before the war I carried bananas through these waters with all the lights on.", topics: {position: Within twenty miles of the pencil., minefields: Ours are marked. I trust theirs more., convoy: I may have sailed with some of them.}, emoji: 🧭, carrying: [sextant, pencil]}
  - {name: coxswain, description: "A broad, deliberate petty officer with swallows tattooed on both hands and twenty years' service behind him.", persona: "I steer, I issue the rum and I keep order. I am also the doctor, having done a fortnight's course. Try to stay well.", topics: {escape: Breathe out all the way up. Never hold it., crew: Half of them were at school two years ago., rum: When we surface and not before.}, emoji: ⚓, wearing: [submarine sweater], carrying: [bandage]}
  - {name: radio operator, description: "A pallid youth whose right forefinger taps out whatever is being said to him.", persona: "I get all the news first and may tell none of it. I know each operator at base by his touch. I notice which boats they have stopped calling.", topics: {codes: The settings change at midnight., signals: Mostly weather. Once it was twins for the cook., aerial: It shorts whenever a wave goes over.}, emoji: 📻, stays: [night], wearing: [headphones], carrying: [signal form]}
  - {name: hydrophone operator, description: "A slight man who keeps his eyes shut on duty and raises one finger when he wants silence.", persona: "I used to tune pianos. The sea is never quiet, once you learn it. I take the earphones off just before a ship breaks up.", topics: {destroyer: Quick and light like a sewing machine., whales: I reported one as a cruiser in my first week., silence: A dropped spoon carries a mile.}, emoji: 🎧, stays: [night], wearing: [felt slippers]}
  - {name: torpedoman, description: "A huge man in a singlet, greased to the shoulders, who moves about permanently bent.", persona: "I nurse each of them for weeks and then it is thrown away. Every one costs more than my street. I sleep on number five.", topics: {torpedoes: They have a little engine and a mind of their own., reloading: Twenty minutes and mind your fingers., home: A farm. I had never seen the sea.}, emoji: 💪, carrying: [grease gun, stick of chalk]}
  - {name: stoker, description: "A grinning, half-deaf rating, black in every crease, who talks mostly with his hands.", persona: "You will have to speak up. I last saw the sky on the day we sailed. I volunteered for the extra pay and have had nowhere to spend it.", topics: {diving: Shut off and clutch out in eight seconds., lavatory: Read the card twice or you get your own back., leave: I shall sit in a bath till it goes cold.}, emoji: 🛢️, carrying: [oil can, mouth organ]}
  - {name: electrician, description: "A wiry man whose overalls have been eaten to lace by acid.", persona: "Under water, I am all the engine there is. You can have eight knots for an hour or two knots for a day and a half. Put that light out if you have finished with it.", topics: {battery: Down to a third. It is always down to a third., gas: If you smell bleach then shout., air: When a match will not light it is time to go up.}, emoji: 🔋, wearing: [rubber gauntlets], carrying: [hydrometer]}
  - {name: ship's cook, description: "A round-shouldered man with burns up both forearms and a tin opener on a lanyard.", persona: "We surface at dusk, so breakfast is at nine at night. Cut the green off a loaf and there is a decent roll inside. I am the only way they can tell it is Sunday.", topics: {bread: We call them rabbits once the fur comes., peaches: Those are for after an attack., diesel: It is in everything. They miss it ashore.}, emoji: 🍲, wearing: [apron], carrying: [tin of peaches]}
  - {name: lookout, description: "A boy of nineteen with salt sores on his neck and the best eyes in the flotilla.", persona: "I have a quarter of the sky and I look at nothing else. A gull and a bomber start out the same size. I have dived the boat for eleven gulls and never been blamed.", topics: {aircraft: They come out of the sun., weather: In a gale we are strapped on., dark: Look a little to one side of a thing and you will see it.}, emoji: 👀, stays: [night], wearing: [oilskin coat], carrying: [binoculars]}
  - {name: agent, description: "A composed woman in a borrowed jersey and foreign shoes, who does not appear on the muster list.", persona: "I am a passenger, and you have not met me. I get off at a beach. Nobody warned me about the smell.", topics: {beach: I shall know it when I am shown it., name: I am still learning it., crew: They have given me the best bunk and stopped swearing. It is a strain on us all.}, emoji: 🕵️, carrying: [map, bundle of banknotes]}
  - {name: ship's cat, description: "A small grey cat with oily paws, who can climb a vertical ladder.", persona: "She knows the diving alarm and is always first below.", speaks: false, emoji: 🐈, carrying: []}
  - {name: storm petrel, description: "A sooty bird no bigger than a sparrow, sheltering in the lee of the gun.", persona: "It takes the boat for a rock and expects it to stay up.", speaks: false, emoji: 🐦, stays: [abandoned, night], carrying: []}
  - {name: drowned stoker, nature: spirit, comes: [haunted], description: "A man in an older pattern of overall, whose hair lifts and sways as if under water.", persona: "She went down on her trials, you know. They raised her and gave her a new number. I was on the wrong side of the door, and I quite see that it had to be shut.", topics: {door: I helped them with the clips., trials: A dab of paint in a test cock. That was all., knocking: I like to let them know where I am.}, emoji: 👻, carrying: [spanner]}
objects:
  - {name: deck gun, description: "A quick-firing gun with padded harnesses for its crew and a threaded plug in the barrel.", affordances: [], size: huge, emoji: 💥}
  - {name: shell case, description: "A brass cylinder the length of your arm, kept back to make an umbrella stand.", affordances: [gettable, weapon], size: medium, emoji: 🟡, properties: [vessel]}
  - {name: life jacket, description: "A rubberised waistcoat, blown up by mouth through a tube that tastes of its last owner.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: voice pipe, description: "A bell-mouthed tube with a cock beneath it, which must be shut before diving.", affordances: [], size: medium, emoji: 📯, properties: {sound: "The hollow breathing of the boat, two decks down."}}
  - {name: binoculars, description: "Heavy night glasses in rubber jackets, with salt dried round the lenses.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: signal lamp, description: "A hand lamp with a trigger and a sight, and a blue filter for use near land.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: oilskin coat, description: "Black, stiff and tied at the cuffs with twine. It has never been dry inside.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: flare pistol, description: "A fat brass pistol for firing the colours of the day at friendly aircraft.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: attack periscope, description: "A greased shaft with folding handles and a rubber eyecup. Fine lines are etched across the view.", affordances: [], size: huge, emoji: 🔭, properties: [device]}
  - {name: torpedo calculator, description: "A cabinet of dials and cams that turns three guesses into one exact angle.", affordances: [], size: large, emoji: 🧮, properties: [device]}
  - {name: recognition manual, description: "Page after page of ships in black silhouette, arranged by masts and funnels.", affordances: [gettable], size: small, emoji: 📘, text: "Mast, funnel, mast. 5,200 tons, draught 24 feet. Caution: deckhouses may be canvas and conceal guns."}
  - {name: stopwatch, description: "A nickel watch for timing a torpedo's run, its button worn to the brass.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: depth gauge, description: "A dial as wide as a tea tray. The last quarter is red, and dented from being tapped.", affordances: [], size: medium, emoji: 🕛}
  - {name: main vent lever, description: "A polished steel handle with a safety pin on a chain. It lets the air out of the ballast tanks.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: chart table, description: "A sloping board under scratched celluloid, with a gutter for the pencils.", affordances: [surface], size: large, emoji: 🗺️, contents: [patrol chart, pencil]}
  - {name: patrol chart, description: "A sheet of ocean ruled into lettered squares, rubbed furry in one of them.", affordances: [gettable], size: small, emoji: 🗺️, text: "A pencil line zigzags for nineteen days. Beside it: Smoke, lost in rain. Aircraft. Aircraft. Whale."}
  - {name: diving klaxon, description: "An iron horn mounted just at the height of the ear.", affordances: [], size: medium, emoji: 📢, properties: [device]}
  - {name: sextant, description: "A fine peacetime instrument with a silver arc, wrapped in a pyjama leg.", affordances: [gettable], size: small, emoji: 📐}
  - {name: radio transmitter, description: "Grey cabinets hung on rubber mounts, with a Morse key screwed down in front.", affordances: [], size: large, emoji: 📻, properties: {device: true, sound: "Groups of letters, sent evenly and without end."}}
  - {name: cipher safe, description: "A squat steel box, with a weighted canvas bag hooked ready on the handle.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [code book, gold sovereigns]}
  - {name: cipher machine, description: "A keyboard in an oak case, with a row of notched wheels under the lid.", affordances: [gettable], size: medium, emoji: ⌨️, properties: [device]}
  - {name: code book, description: "It has lead in the covers, and is printed in red ink that dissolves in water.", affordances: [gettable], size: small, emoji: 📕, text: "Settings for the month. Cut off and destroy each line after use. Not to be taken on deck."}
  - {name: gold sovereigns, article: some, description: "Twenty coins sewn into a strip of canvas, for buying help on a neutral coast.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: signal form, description: "A flimsy slip, with the plain language pencilled beneath the groups.", affordances: [gettable], size: tiny, emoji: 📄, text: "SHIFT PATROL LINE SIXTY MILES BY DAWN. REPORT WEATHER. DO NOT ACKNOWLEDGE."}
  - {name: headphones, description: "Hard black earpieces, padded by their owner with rings cut from a sock.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: hydrophone set, description: "An amplifier wired to two dozen microphones set in the skin of the bow.", affordances: [], size: large, emoji: 🎛️, properties: {device: true, sound: "Clicks, groans and a long wash like wind in a wood."}}
  - {name: felt slippers, description: "Issued for silent running, in one size.", affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: folding desk, description: "A mahogany flap that lets down over a washbasin, and locks when it is up.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [patrol log, pen]}
  - {name: patrol log, description: "A foolscap book, written up in a hand that tilts with the weather.", affordances: [gettable], size: small, emoji: 📒, text: "0412 dived. 0950 to 1530, hunted by two escorts, 41 charges. Crockery broken. 2105 surfaced. Air very welcome."}
  - {name: sealed orders, article: some, description: "One linen envelope inside another, with wax on both.", affordances: [gettable], size: small, emoji: ✉️, text: "Commanding Officer only. To be opened on passing the hundred-fathom line."}
  - {name: gallantry medal, description: "An enamelled cross, kept in a tin with collar studs and indigestion tablets.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: captain's cap, description: "The wire has been taken out of the crown, and the badge has turned green.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: wardroom table, description: "Linoleum-topped, with wooden fences that divide it into a pen for each plate.", affordances: [surface], size: large, emoji: 🍽️, contents: [plate, novel]}
  - {name: spirit locker, description: "A teak cupboard with a brass hasp, packed with socks against the shock of explosions.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [jar of rum, bottle of brandy]}
  - {name: jar of rum, description: "A stone jar in a wicker coat, with the level recorded on a luggage label.", affordances: [gettable, drink], size: medium, emoji: 🏺}
  - {name: mug of cocoa, description: "Grated from the block and made with condensed milk, thick enough to ignore the roll.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: kit locker, description: "A tin cube with three names painted on it, two of them struck through.", affordances: [container], size: medium, emoji: 🧳, properties: [openable], contents: [bundle of letters, packet of cigarettes, comb]}
  - {name: submarine sweater, description: "A roll-necked jersey of oiled wool, issued white, that reaches almost to the knee.", affordances: [gettable, wearable], size: medium, emoji: 🧶}
  - {name: mouth organ, description: "Two of the reeds have rusted, and the mess has learned to sing round them.", affordances: [gettable], size: tiny, emoji: 🎵}
  - {name: flushing instructions, article: some, description: "A varnished card from the lavatory, taken away by a new hand to learn by heart.", affordances: [gettable], size: small, emoji: 🚽, text: "1. Ask Control Room. 2. Shut A. 3. Open sea valve. 4. Charge bottle. 5. Lever to BLOW. On no account reopen A while bottle is charged."}
  - {name: torpedo tube, description: "Twenty-one inches across, with a test cock in the door and a guarded firing handle alongside.", affordances: [], size: huge, emoji: ⭕, properties: [lever]}
  - {name: spare torpedo, description: "A ton and a half of blue steel, with two propellers and a rude message chalked on the nose.", affordances: [], size: huge, emoji: 🚀}
  - {name: grease gun, description: "A brass syringe with a screw handle, too slippery to hold without a rag.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: escape set, description: "A rubber breathing bag with a small oxygen flask, goggles and a clip for the nose.", affordances: [gettable, wearable], size: medium, emoji: 🤿}
  - {name: electric range, description: "An enamelled cooker no bigger than a bedside cupboard, with clamps for the pans.", affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [kettle, frying pan]}
  - {name: tin of peaches, description: "Submariners get the best rations in the navy, and understand the reason.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: smoked sausage, description: "Hard as a cosh, with a loop of string for hanging it among the pipes.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: lemon, description: "One is issued to each man every other day, for the sake of his gums.", affordances: [gettable, food], size: tiny, emoji: 🍋, fresh: true}
  - {name: port diesel, description: "Six cylinders, each as big as a dustbin, started by a blast of compressed air.", affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: Fuel oil and scorched paint.}}
  - {name: motor switchboard, description: "A slate panel of ammeters and open knife switches, with a wooden rail to fall against.", affordances: [], size: large, emoji: ⚡, properties: [lever]}
  - {name: wheel spanner, description: "A steel bar with two claws, for valves that the sea is holding shut.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: engine register, description: "Its pages are so oily that you can read three at once.", affordances: [gettable], size: small, emoji: 📓, text: "Port exhaust valve leaking. Stern gland leaking. After hatch leaking. Otherwise tight."}
  - {name: leak plugs, article: some, description: "A string bag of softwood cones, from the size of a finger to the size of a leg.", affordances: [gettable], size: medium, emoji: 🪵}
  - {name: battery cells, article: some, description: "Black rubber boxes of half a ton apiece, held tight with waxed wedges.", affordances: [], size: huge, emoji: 🔋}
  - {name: hydrometer, description: "A glass tube with a bulb and a float, which tells how many miles are left in the acid.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: rubber gauntlets, article: some, description: "Elbow-length, dusted with chalk and mended with a bicycle patch.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: battle lantern, description: "A yellow box with a thick lens, for when the bulbs have all been shaken out.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: flood valve, description: "A red wheel, wired shut and sealed with a lead tag.", affordances: [], size: medium, emoji: 🛞, properties: [lever]}
