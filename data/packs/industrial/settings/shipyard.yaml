setting:
  name: Shipyard
  description: A riverside yard where steel ships are riveted together and launched.
  entrance: Yard Gate
  near: [ocean-liner, victorian-london]
  keys: {store key: A slice of ship's plate is wired to it., loft key: White with chalk., timekeeper's key: Polished by forty years of punctuality.}
  doors: {wicket door: It is cut in a far larger one., iron door: Apprentices have practised their riveting all over it.}
  themes: [a shipyard, building the Titanic in Belfast, a Clydeside shipyard in the 1930s, riveters and cranes, the launch of a great liner, a Victorian ironworks on the Thames, a dockyard building dreadnoughts, women welders building Liberty ships, a shipbuilders' strike, an unfinished hull in the Depression, a Hamburg or Danzig yard before the war, sabotage at a naval dockyard, a Tyneside apprentice, a dry dock in 1910, a worker sealed inside a hull, shipbuilding]
  loose: [a locomotive works, a steelworks, a great bridge under construction, a ship-breaker's yard]
locations:
  - name: Yard Gate
    description: Iron gates close the end of a street of small houses. The time office has a row of hatches beside them, and a steam hooter is mounted on its roof.
    life: Thousands of boots are running the last fifty yards.
    background: Foremen pick their squads here each morning, and the rest go home.
    moods: {abandoned: Grass grows along the tramlines., snowbound: The snow is black by the time it lands.}
    scenery: {gates: They shut on the second., hatches: Each serves five hundred numbers.}
    indoors: false
    level: 0
    look: town
    tags: [gate, entrance, time office, works, dockyard]
    neighbors: [Plate Racks, Drawing Office, Street Corner, Office]
    characters: [foreman, rivet boy]
    objects: [hooter, time board, union handbill]
  - name: Drawing Office
    description: Long flat tables stand under a barrel roof that is mostly glass. A builder's model occupies a case at one end, and a plan chest runs beneath the windows.
    life: Pens tick against the necks of ink bottles.
    background: Every plate is drawn here and ordered by number before a keel is laid.
    moods: {abandoned: Blueprints have faded to blank on the tables., night: One lamp is pulled down low over a tender due tomorrow.}
    scenery: {tables: Lead weights shaped like whales lie along them., roof: It is washed weekly and needs it daily.}
    indoors: true
    level: 0
    look: timber
    tags: [drawing office, plans, design, draughtsmen, blueprints]
    neighbors: [Yard Gate, Mould Loft]
    characters: [naval architect, tracer]
    objects: [builder's model, plan chest, slide rule]
  - name: Mould Loft
    description: A blackened floor the size of a football pitch lies under bare trusses. The ship's curves are cut into it at full size, and thin wooden templates hang in the rafters.
    life: Men in felt slippers crawl about with chalk.
    background: The floor is planed after each ship and has lost an inch.
    moods: {abandoned: Pigeons have whitened the lines., haunted: The curves of a ship that sank are showing through again.}
    scenery: {curves: They nest inside one another like an onion., templates: Every rivet hole is marked.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, templates, lines, loftsmen, patterns]
    neighbors: [Drawing Office, Platers' Shed]
    characters: [naval architect, tracer]
    objects: [pine batten, felt slippers, stick of chalk]
  - name: Platers' Shed
    description: An open-sided shed covers a floor of perforated iron slabs, where frames are bent. A punching machine stands among chain hoists, ankle-deep in steel discs.
    life: A bar forty feet long is dragged out orange and beaten round the pegs.
    background: A squad has about four minutes before the steel is too cold.
    moods: {abandoned: Chains hang rusted into rods., burnt: The roof sheets have fallen across the machines.}
    scenery: {slabs: Iron pegs drop into the holes to make any curve., discs: Children use them as money.}
    indoors: true
    level: 0
    look: steel
    tags: [plating shop, forge, furnace, machines, steel]
    neighbors: [Plate Racks, Mould Loft, Workshop]
    characters: [foreman, welder]
    objects: [punching machine, tool kist, tea can, leather gloves]
  - name: Slipway
    description: The hull goes up like a cliff inside a forest of poles and staging. It rests on oak blocks, sloping to the river, with heaps of drag chain on either hand. A rivet forge stands on the lowest planks.
    life: Two hundred hammers make a noise that you feel in your teeth.
    background: Until the day she moves she has only a number.
    moods: {abandoned: Birds nest in the bare ribs., festive: Bunting covers a platform at the bow and the ways are thick with tallow.}
    scenery: {hull: Each tested rivet has a dab of paint., staging: It is two planks wide with no rail., blocks: The last are knocked out by men lying underneath.}
    indoors: false
    level: 0
    look: yard
    tags: [slipway, hull, launch, berth, stocks]
    neighbors: [Plate Racks, Double Bottom, Crane Cab, Fitting-Out Quay]
    characters: [riveter, rivet boy, lost holder-on]
    objects: [rivet forge, riveting hammer, rivet, launch ticket]
  - name: Double Bottom
    dark: true
    description: Steel cells waist high lead one into another through oval holes. Candle grease marks the ledges, and chalked numbers are the only guide to the way back.
    life: Each blow outside arrives from all directions.
    background: The smallest boys are sent in first.
    moods: {abandoned: Rust comes away in sheets at a touch., haunted: Slow tapping comes from a cell that has no opening.}
    scenery: {holes: You go through one arm first., numbers: They count the frames from the stern.}
    indoors: true
    level: -1
    look: steel
    tags: [bilge, inside hull, tanks, keel, crawlspace]
    neighbors: [Slipway]
    characters: [lost holder-on, welder]
    objects: [holding-up dolly, candle, bread and dripping]
  - name: Crane Cab
    description: A wooden hut hangs under the jib of the great crane, with a window in its floor. The hoist lever stands before a kitchen chair, and the whole river lies below.
    life: The cab leans a little as the load comes on.
    background: It can lift a locomotive and set it on a watch without breaking the glass, or so visitors are told.
    moods: {abandoned: The jib swings with the wind., night: Furnace mouths show for miles along both banks.}
    scenery: {jib: It has its own footpath., river: Thirty other yards can be counted.}
    indoors: true
    level: 1
    look: steel
    tags: [crane, gantry, cab, hoist, height]
    neighbors: [Slipway]
    characters: [crow, rivet boy]
    objects: [hoist lever, signal card, tea can]
  - name: Fitting-Out Quay
    description: A launched ship lies high and empty against the wall, blotched with red lead. A bronze propeller waits on the stones among crates of baths and panelling.
    life: Joiners and plumbers pass on the gangway like ants.
    background: Many a local parlour has a first-class carpet.
    moods: {abandoned: She has settled on the mud with no funnels., flooded: A spring tide has floated the crates.}
    scenery: {crates: They are stencilled with deck and cabin., ship: You can see in at one porthole and out at another.}
    indoors: false
    level: 0
    look: yard
    tags: [quay, basin, dock, outfitting, wharf]
    neighbors: [Slipway, Store Room]
    characters: [naval architect, night watchman]
    objects: [propeller, builder's plate, packing crate, lantern]
  - name: Plate Racks
    filler: true
    description: Steel plates stand on edge like books, along both sides of a railway line.
    life: A little steam crane trundles by, ringing its bell.
    background: They are left out on purpose, to rust off the mill scale.
    moods: {abandoned: Willowherb fills the gaps.}
    scenery: {plates: Each has its place in the ship painted on it., line: It is sunk level with the cinders.}
    indoors: false
    level: 0
    look: yard
    tags: [stockyard, plates, racks, railway, steel]
    neighbors: [Yard Gate, Platers' Shed, Slipway]
    characters: [cat]
    objects: [crowbar]
characters:
  - {name: foreman, description: A short wide man in a bowler hat lined with tin against dropped rivets., persona: I can hear a slack rivet from the gate. I have built forty ships and been on none. You have seven minutes for the lavatory., topics: {work: Be here at six and I may look at you., hat: That dent was no accident.}, emoji: 🎩, carrying: [pocket watch]}
  - {name: riveter, description: A lopsided man in moleskins who watches your lips., persona: I strike left and my brother strikes right. We are paid by the hundred. You will have to speak up., topics: {rivets: Three million in her and every one by hand., launch: We cheer and then we get our cards.}, emoji: 🔨, wielding: [riveting hammer]}
  - {name: rivet boy, description: A child of fourteen whose jersey is full of small scorched holes., persona: I heat five at a time. I can throw one three decks up. When it sparkles it is spoiled., topics: {forge: It does a kipper very nicely., staging: Never step back to admire anything.}, emoji: 👦, carrying: [rivet]}
  - {name: naval architect, description: A tall man in a blue suit with rust on both knees and pockets full of notes., persona: I know her weight to within a cartload. For one minute of the launch she is neither ashore nor afloat. I do not breakfast that day., topics: {ship: The owners want another knot and a larger staircase., chains: The river is narrower than she is long.}, emoji: 📐, stays: [night], carrying: [slide rule]}
  - {name: tracer, description: A young woman in sleeve protectors with a very steady hand., persona: I copy the whole ship on to linen. One blot costs a week. I find their mistakes and ask about them innocently., topics: {plans: There is a cabin on C deck with no door., linen: Boil the spoiled ones and you have pillowcases.}, emoji: ✒️, carrying: [pen]}
  - {name: welder, description: A woman in a leather jacket with her hair tied up in a scarf., persona: I was taken on for the duration. It is much like icing a cake. The riveters will not sit with me., topics: {welding: Look at the arc and you will have sand in your eyes all night., pay: Two thirds of the man I trained.}, emoji: 👩‍🏭, wearing: [leather gloves]}
  - {name: lost holder-on, nature: spirit, comes: [haunted], description: A cramped figure red with rust from cap to boots., persona: I was on the inside when they closed the last plate. I knocked. It was a noisy day., topics: {hull: It is good tight work. I will say that., hooter: I have not heard it go yet.}, emoji: 👻, carrying: [time board]}
objects:
  - {name: hooter, description: A brass whistle as big as a milk churn with a chain to pull., affordances: [], size: large, emoji: 📯, properties: [lever]}
  - {name: time board, description: A slip of hardwood that is thrown in at the hatch each night., affordances: [gettable], size: tiny, emoji: 🏷️, text: No. 4417}
  - {name: union handbill, description: Smudged print with a boot mark across it., affordances: [gettable], size: tiny, emoji: 📄, text: "Who drills the holes? Joiners and shipwrights to meet Sunday."}
  - {name: builder's model, description: Twelve feet long with every winch plated in gold., affordances: [], size: large, emoji: 🚢}
  - {name: plan chest, description: Mahogany drawers labelled by yard number., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [blueprint, bottle of ink]}
  - {name: blueprint, description: It unrolls to the length of a room., affordances: [gettable], size: medium, emoji: 📘, text: "No. 534, midship section. Not to leave the yard."}
  - {name: slide rule, description: Boxwood faced with yellowed celluloid., affordances: [gettable], size: small, emoji: 📏}
  - {name: pine batten, description: A knotless strip that bends to a fair curve., affordances: [gettable], size: medium, emoji: 🪵}
  - {name: felt slippers, article: some, description: Cut from old hats., affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: punching machine, description: An iron jaw that goes through an inch of steel as through cheese., affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: tool kist, description: A black chest with three men's initials burnt into it in turn., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [centre punch, pay tin, spanner]}
  - {name: centre punch, description: Its head has spread like a mushroom., affordances: [gettable], size: tiny, emoji: 📍}
  - {name: pay tin, description: It holds a whole squad's week to be shared out in the pub., affordances: [gettable], size: small, emoji: 🪙}
  - {name: tea can, description: A syrup tin with a wire handle., affordances: [gettable], size: small, emoji: 🥫, properties: [vessel]}
  - {name: rivet forge, description: A pan of coke on three legs with a foot bellows., affordances: [], size: large, emoji: 🔥}
  - {name: riveting hammer, description: The head is long and narrow and the shaft has been thinned with glass., affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: rivet, description: A blue-black stud as thick as a thumb., affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: launch ticket, description: Gilt-edged with a perforated stub., affordances: [gettable], size: tiny, emoji: 🎫, text: Admit one to Stand B. The tide will not wait.}
  - {name: holding-up dolly, description: Sixteen pounds of iron to be braced behind the rivet with the knees., affordances: [gettable, weapon], size: medium, emoji: 🏋️}
  - {name: bread and dripping, article: some, description: Wrapped in the racing page., affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: hoist lever, description: A brass handle that moves through six notches., affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: signal card, description: Little men are drawn on it with their arms in various positions., affordances: [gettable], size: tiny, emoji: 🪧, text: Obey one man only. Obey STOP from anyone.}
  - {name: propeller, description: Each blade is taller than a door and finished by hand., affordances: [], size: huge, emoji: ⚓}
  - {name: builder's plate, description: A heavy brass oval with the year left blank., affordances: [gettable], size: medium, emoji: 🥇}
