setting:
  name: Repair Dock
  description: An orbital yard where spaceships are mended or broken up.
  entrance: Yard Gate
  near: [space-station, spaceport]
  keys: {lockout key: A red key with a fitter's photograph on its tag., crane card: Its corners are burnt from being kept in a welder's pocket., salvage cipher: A black stick that most dead ships still obey.}
  doors: {blast shutter: Beads of weld spatter are stuck all over it., reclaimed hatch: It has a price chalked on it and is in use until sold.}
  themes: [a spaceship repair dock, an orbital shipyard, a starship dry dock, a ship-breaking yard in space, a spaceship graveyard, a space junkyard, salvagers cutting up a warship, a starship mechanic's garage, stranded while the hyperdrive is fixed, a naval refit yard above Mars, building a starship, a chop shop for stolen shuttles, zero-gravity welders on strike, a scrapyard in orbit, a used spaceship dealer, a derelict dockyard full of hulks]
  loose: [a mech repair hangar, a refuelling depot in space, a satellite recovery service, a space station under construction]
locations:
  - name: Yard Gate
    description: A docking collar opens into a steel lobby striped yellow and black. The berth board hangs over a rack of tags, and ships' nameplates are riveted up every wall.
    life: A hooter sounds, and a shift comes in smelling of seared metal.
    background: The yard mends on one side and breaks on the other. The surveyor decides which way a ship turns.
    moods: {abandoned: Three tags still hang on the side marked OUT., festive: A bottle on a long cord is ready for a relaunch.}
    scenery: {tags: No engine may be fired until every one is back., nameplates: There are eleven called Endeavour.}
    indoors: true
    look: steel
    tags: [gate, entrance, shipyard, dock, reception]
    neighbors: [Airlock, Suit Locker, Gantry, Yard Office]
    characters: [yardmaster, stranded skipper]
    objects: [berth board, vending machine, magnetic boots, torch]
  - name: Dry Dock
    description: A freighter lies clamped in a cage of girders half a mile long, with her plating off amidships. A dock crane runs on a rail above her exposed ribs.
    life: Welding arcs flicker in silence, and hammer blows arrive through your boots.
    background: The dock is turned every hour so that the hull expands evenly.
    moods: {abandoned: The new plates hang on their tethers a yard from their places., night: The planet's shadow falls and the whole frame ticks as it cools.}
    scenery: {girders: Every joint has a number and a place to clip on., ribs: Old repairs show in three different metals.}
    indoors: false
    look: space
    tags: [dry dock, berth, hull, refit, shipyard]
    neighbors: [Gantry, Airlock, Breaking Berth]
    characters: [hull welder, cutter robot, lost rigger]
    objects: [dock crane, beam welder, sounding hammer, safety tether]
  - name: Breaking Berth
    description: Half a liner hangs inside a vast net, sliced across so that her decks show like shelves. A furnace mouth gapes at one end, and a scrap skip is moored at the other.
    life: A slab of hull turns slowly end over end towards the furnace.
    background: Fuel comes out first, then the reactor, then the copper. A big ship takes five months.
    moods: {abandoned: Loose scrap has gathered in one corner of the net., haunted: Cabin lamps are lit in the half that is not there.}
    scenery: {net: It is fine enough to stop a rivet., decks: One cabin still has a picture on its wall.}
    indoors: false
    look: space
    tags: [ship-breaking, scrap, salvage, wreck, junkyard]
    neighbors: [Dry Dock, Hulk Moorings, Gantry]
    characters: [shipbreaker, cutter robot]
    objects: [scrap skip, cutting torch, builder's plate, pry bar]
  - name: Hulk Moorings
    description: Dead ships are cabled nose to tail in a line that dwindles to a point. Lot numbers are sprayed across their bridge windows, and a yard scooter is tied to the nearest bollard.
    life: The line flexes gently as a tug adds another.
    background: Some have waited forty years for a court to say who owns them.
    moods: {abandoned: The cable has parted and the hulks are fanning out., haunted: A ship with no reactor is asking for permission to leave.}
    scenery: {ships: All are bleached on the same side., bollard: It is a gun barrel set on end.}
    indoors: false
    look: space
    tags: [graveyard, hulks, derelicts, boneyard, used ships]
    neighbors: [Breaking Berth, Airlock]
    characters: [shipbreaker, lost rigger]
    objects: [yard scooter, flight recorder, safety tether, flare]
  - name: Engine Shop
    description: A stripped drive rests on trestles, with a nozzle wide enough to hold a dance in. Its parts are laid out on the floor in the order they came off, as far as the tool chest.
    life: A pump is being spun up by hand while three fitters listen.
    background: Apprentices are sent up the fuel line with a rag until they grow too big.
    moods: {abandoned: Each part has its own outline in the dust., burnt: A test firing has glazed the far wall.}
    scenery: {nozzle: Heat has coloured it like a peacock., trestles: They are rated for ninety tonnes.}
    indoors: true
    look: steel
    tags: [engines, garage, mechanic, hangar, drive]
    neighbors: [Gantry, Parts Store, Workshop]
    characters: [engine fitter, stranded skipper]
    objects: [tool chest, injector plate, job card, wrench]
  - name: Parts Store
    description: Salvaged fittings are wired to racks five decks high. One aisle is all hatches and another all pilots' seats, and the small valuables are kept in a parts cage.
    life: A picker rattles overhead with a lavatory in its claw.
    background: There are spares here for makers that closed a century ago.
    moods: {abandoned: The labels have dropped off and lie in heaps., night: Old ships' computers mutter to one another on their shelf.}
    scenery: {racks: They are ordered by a system that one person understands., seats: Each keeps the shape of its pilot.}
    indoors: true
    look: steel
    tags: [spares, parts, store, salvage, warehouse]
    neighbors: [Engine Shop, Gantry, Cargo Bay]
    characters: [engine fitter, shipbreaker]
    objects: [parts cage, builder's plate, circuit board, power cell]
  - name: Yard Office
    description: A glazed cabin juts out between the two berths. Half-models of hulls cover its back wall, and the estimate desk has a padded chair on the customer's side.
    life: A figure is named and a long silence follows.
    background: A ship whose bill goes unpaid for a year is moved across to the net.
    moods: {abandoned: Final demands have curled on their spike., night: Sparks from the late shift drift past the glass.}
    scenery: {half-models: They come apart to show where the money goes., chair: Its arms have been gripped bare.}
    indoors: true
    level: 1
    look: carpet
    tags: [office, estimates, foreman, control, bills]
    neighbors: [Yard Gate, Gantry]
    characters: [yardmaster, stranded skipper]
    objects: [estimate desk, repair bill, datapad, bulb of coffee]
  - name: Riggers' Mess
    description: The dining room of a scrapped yacht has been welded on to the yard whole. Gilt cherubs look down on steel benches, and a union banner covers the cut.
    life: People eat with their suits peeled to the waist.
    background: Suit air is paid for by the company, following a strike of eleven weeks.
    moods: {abandoned: Mugs hang on their hooks above a dry urn., festive: An apprentice is being passed out and painted with primer.}
    scenery: {cherubs: One has been given a welding mask., benches: They are wide enough for air tanks.}
    indoors: true
    look: timber
    tags: [mess, canteen, break room, union, workers]
    neighbors: [Gantry, Yard Gate]
    characters: [hull welder, engine fitter, shipbreaker]
    objects: [union banner, rigger's pasty, spatter cape, mug]
  - name: Gantry
    filler: true
    description: A pressurised tube runs along the spine of the yard. Hoses as thick as a thigh are bundled beneath its grating.
    life: The tube shivers as a clamp lets go.
    background: It is lengthened whenever a bigger class of ship comes out.
    moods: {abandoned: The hoses have perished and hang in loops.}
    scenery: {hoses: They are ribbed differently so as to be told apart in gloves., grating: Washers are trapped all along it.}
    indoors: true
    look: steel
    tags: [gantry, catwalk, tube, passage, dock]
    neighbors: [Yard Gate, Engine Shop, Airlock]
    characters: [maintenance robot]
    objects: [patch kit, fire extinguisher]
characters:
  - {name: yardmaster, article: the, description: A heavy woman with paint markers in her sleeve who sucks her teeth at every hull she sees., persona: I can price a ship as she docks. I have told grown captains that it's over. I keep a bottle for that., topics: {repairs: Three weeks if we have the part., scrap: Tick the green box and we pay you.}, emoji: 👷‍♀️, carrying: [sounding hammer, repair bill]}
  - {name: hull welder, description: A quiet man with a peeling neck and hands that stay wherever he leaves them., persona: I sign every seam. People sleep six inches from my work. I travel only on ships I've done., topics: {welding: Clean metal sticks by itself out there. The trick is to stop it., tether: Clip on before you unclip.}, emoji: 🧑‍🏭, carrying: [beam welder], wearing: [spatter cape]}
  - {name: shipbreaker, description: A wiry woman in a suit made from five other suits., persona: I am paid by the tonne. Every ship has one line that wasn't drained. I knock before I cut a cabin., topics: {finds: Mostly socks. Once a piano., hulks: They groan when the light comes round.}, emoji: 🧑‍🚀, stays: [night], carrying: [cutting torch], wearing: [safety tether]}
  - {name: engine fitter, description: A four-armed alien with a different rag in each back pocket., persona: "Who fitted this for you? No need to tell me as I can see. Make the noise it was making.", topics: {drive: It has been run dry and then lied about., parts: New in a year or second-hand by lunch.}, emoji: 🔧, carrying: [job card, wrench]}
  - {name: stranded skipper, description: An unshaven man in slippers who knows every button on the vending machine., persona: I came in for a valve. That was in March. My cargo has begun to sprout., topics: {ship: They have found something else., bill: I read a page a day.}, emoji: 😩, carrying: [cargo manifest]}
  - {name: cutter robot, nature: machine, description: A crab-shaped machine with magnetic feet and a soot-black snout., persona: I follow the painted line. I have divided two hundred ships. Please do not lean on wet paint., topics: {line: Orange is cut. Blue is keep., furnace: I am scheduled for it in nine years.}, emoji: 🦀, stays: [abandoned, night], carrying: [builder's plate]}
  - {name: lost rigger, nature: spirit, comes: [haunted], description: A figure in an obsolete suit with a yard of frayed line floating from its belt., persona: I only reached for a spanner. I come past every ninety minutes. I check your clips as I go by., topics: {tag: "Would you move it to IN?", yard: It looks very pretty from a distance.}, emoji: 👻, carrying: [wrench]}
objects:
  - {name: berth board, description: A slotted panel with a strip for each ship in hand., affordances: [], size: large, emoji: 📋, text: "1, new keel. 2, meteor damage. 3, smell, cause unknown. 4, BREAK."}
  - {name: dock crane, description: A seven-jointed arm with a cab at the wrist., affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: beam welder, description: A pistol-gripped electron gun that works only in vacuum., affordances: [gettable, weapon], size: medium, emoji: 🔫, properties: [device]}
  - {name: sounding hammer, description: A wire runs from its handle to the helmet so that cracks can be heard., affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: safety tether, description: Fifty metres of braided line on a spring reel., affordances: [gettable, wearable], size: small, emoji: 🪢}
  - {name: scrap skip, description: A mesh box with a sprung lid to stop things wandering out., affordances: [container], size: huge, emoji: 🗑️, properties: [openable], contents: [coil of cable, porthole glass, toy robot]}
  - {name: porthole glass, description: A thick disc with a grain of meteor lodged halfway through., affordances: [gettable], size: medium, emoji: 🪟}
  - {name: builder's plate, description: Cast bronze and by custom the last thing taken off., affordances: [gettable], size: small, emoji: 🪧, text: "Hull No. 88. Warranted for one hundred years or ten billion miles."}
  - {name: yard scooter, description: A saddle and two gas bottles on a length of pipe., affordances: [], size: large, emoji: 🛵, properties: [seat, device]}
  - {name: flight recorder, description: An orange sphere with its inspection seal unbroken., affordances: [gettable], size: medium, emoji: 🟠, properties: [device]}
  - {name: tool chest, description: Twelve drawers of foam with a shaped hole for everything., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [reactionless drill, crack dye, multitool]}
  - {name: reactionless drill, description: Two motors turn opposite ways so that the user does not., affordances: [gettable], size: small, emoji: 🪛, properties: [device]}
  - {name: crack dye, article: some, description: A can of thin red spray that creeps into flaws and under fingernails., affordances: [gettable], size: small, emoji: 🥫}
  - {name: injector plate, description: A copper disc drilled with six hundred holes that must each be cleaned by hand., affordances: [gettable], size: medium, emoji: ⚙️}
  - {name: job card, description: An oily ticket on a twist of wire., affordances: [gettable], size: tiny, emoji: 🏷️, text: "Pilot reports knocking at full thrust. Found mug. Removed mug."}
  - {name: parts cage, description: A welded mesh cupboard with a signing-out sheet on the door., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [drive coil, ship's gyro]}
  - {name: drive coil, description: A silver doughnut of superconductor worth more than most hulls., affordances: [gettable], size: medium, emoji: 🌀}
  - {name: ship's gyro, description: A quartz ball in a case that resists being turned., affordances: [gettable], size: small, emoji: 🧭}
  - {name: estimate desk, description: A sloping screen with a box of tissues taped to one corner., affordances: [surface], size: large, emoji: 🖥️, contents: [repair bill, paint marker]}
  - {name: paint marker, description: A fat orange stick that writes on frozen steel., affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: repair bill, description: A concertina of thin plastic a good deal taller than you., affordances: [gettable], size: small, emoji: 🧾, text: "To finding leak, 9,000. To mending same, 4. Berthing, see over."}
  - {name: union banner, description: Clasped gauntlets are embroidered on a square of solar sail., affordances: [], size: large, emoji: 🚩, text: "RIGGERS AND BREAKERS, BRANCH 9. ALL OUT, ALL BACK."}
  - {name: rigger's pasty, description: A crumbless tube of pastry shaped to pass through a helmet port., affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: spatter cape, description: Woven basalt worn over the suit and freckled with burns., affordances: [gettable, wearable], size: medium, emoji: 🧥}
