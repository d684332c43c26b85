setting:
  name: Railway Terminus
  description: A great city station of the steam age, under an arch of iron and glass.
  entrance: Cab Rank
  near: [sleeper-train, grand-hotel]
  keys: {carriage key: A tapering square of steel with a T handle., porter's key: Its brass tally is stamped with the company's initials., signalman's key: It is wrapped in a twist of cotton waste.}
  doors: {company door: "Chocolate and cream, with Private on its frosted pane.", barrier gate: An iron lattice that runs in a groove full of ticket clippings.}
  themes: [a Victorian railway terminus, a steam age train station, Grand Central in the 1940s, a Paris gare in 1930, farewells on a wartime platform, Paddington in the age of steam, a Hauptbahnhof in 1912, a boy who winds the station clocks, a brief encounter in the refreshment room, a trunk unclaimed at left luggage, a union station in the twenties, waiting for the boat train, porters and steam locomotives, Victoria Terminus in old Bombay, evacuees at a big railway station, an old railroad depot]
  loose: [a country halt on a branch line, a steam locomotive works, a tram depot in 1920, a Victorian general post office]
locations:
  - name: Cab Rank
    description: A glazed canopy shelters a sweep of granite setts before a front like a town hall. Stone figures of the continents sit along the parapet, and a luggage barrow is tipped against the kerb.
    life: Cabs unload in a tangle, and every passenger looks up at the time.
    background: Four thousand people were turned out of their homes to clear the site.
    moods: {abandoned: Grass has outlined every sett., snowbound: Trunks stand in a row under white lids.}
    scenery: {figures: Soot has made them all alike., canopy: Its edge is fretted like a paper doily.}
    indoors: false
    look: town
    tags: [forecourt, station, cabs, entrance, railway]
    neighbors: [Booking Hall, Street Corner]
    characters: [porter, policeman]
    objects: [luggage barrow, street lamp, suitcase, umbrella]
  - name: Booking Hall
    description: Arched windows no bigger than oven doors pierce a teak screen, one for each class. The ticket rack can be seen behind the bars, and a map of the line is set into the wall in tiles.
    life: The date press thumps, and the queue moves up one suitcase.
    background: Every ticket is numbered, and must be accounted for by night.
    moods: {abandoned: Pasteboard tickets have drifted into the corners., flooded: The tiled coast now meets real water.}
    scenery: {screen: Coins have worn a dish in each sill., tiles: Rival lines are shown as faint threads.}
    indoors: true
    look: tile
    tags: [tickets, booking office, ticket hall, queue, fares]
    neighbors: [Cab Rank, Concourse, Office]
    characters: [clerk, stationmaster]
    objects: [ticket rack, timetable, handful of coins, bench]
  - name: Concourse
    description: Iron ribs spring from the pavement and meet a hundred feet up. The station clock hangs from them on a stalk, above the departure board and a shuttered bookstall.
    life: Hundreds of feet cross in all directions under an echo of whistles.
    background: Towns down the line gave up their own time to agree with this clock.
    moods: {abandoned: Fallen panes crunch underfoot., festive: A fir tree stands among hampers and geese with labels on their necks.}
    scenery: {ribs: Painting them takes seven years., bookstall: Its novels are graded by length of journey.}
    indoors: true
    look: stone
    tags: [concourse, clock, departures, hall, meeting place]
    neighbors: [Booking Hall, Departure Platform, Refreshment Room, Left Luggage Office, Waiting Room]
    characters: [flower seller, stationmaster, waiting bride]
    objects: [station clock, departure board, newspaper, bench]
  - name: Departure Platform
    description: A quarter of a mile of flagstones curves away beside the rails. An express locomotive stands at the head of its carriages, and mailbags are heaped round a chocolate machine.
    life: Doors slam in a volley, and steam rolls along at knee height.
    background: A red carpet is kept for this platform, cut to fit the curve.
    moods: {abandoned: Willowherb grows between the sleepers., haunted: The rails ring and the wind of a train goes by.}
    scenery: {carriages: Each carries its destination on a long board., mailbags: Their necks are sealed with lead.}
    indoors: false
    look: town
    tags: [platform, train, steam, locomotive, express]
    neighbors: [Concourse, Footbridge, Engine Shed]
    characters: [engine driver, porter, waiting bride]
    objects: [express locomotive, chocolate machine, green flag, luggage barrow]
  - name: Refreshment Room
    description: A marble counter runs beneath engraved mirrors, with a plated urn at one end. Small iron tables are screwed to the floor, and the clock is set three minutes fast.
    life: Tea is gulped standing, and two people in the corner let theirs go cold.
    background: The cups are made thick enough to be dropped from a train.
    moods: {abandoned: One bun has survived under its glass dome., night: Chairs are up on all the tables but one.}
    scenery: {mirrors: They advertise a meat extract., tables: Each has a rail to hook an umbrella on.}
    indoors: true
    look: tile
    tags: [buffet, tea room, refreshments, cafe, bar]
    neighbors: [Concourse, Washroom]
    characters: [buffet manageress, flower seller]
    objects: [plated urn, rock cake, cup of tea, bottle of brandy]
  - name: Left Luggage Office
    description: Slatted racks go back into a brick arch behind a counter shod with zinc. Umbrellas are bundled by month, and a cabin trunk too big for any shelf stands by the scales.
    life: A paste brush slaps, and a basket of pigeons mutters.
    background: After a year and a day, everything goes to auction unopened.
    moods: {abandoned: Straps have perished and the cases gape., haunted: A slow knocking moves from one bag to the next.}
    scenery: {racks: An artificial leg has been here since spring., umbrellas: November fills a whole bay.}
    indoors: true
    look: brick
    tags: [left luggage, lost property, baggage, trunks, parcels]
    neighbors: [Concourse, Store Room]
    characters: [porter, cat]
    objects: [cabin trunk, scales, cloakroom ticket, umbrella]
  - name: Signal Box
    description: A long glazed cabin straddles the tracks on a gantry. The lever frame fills it from end to end, under a shelf of bells and a diagram of every line in the station.
    life: Bells ring in coded beats, and a lever goes over with a crash.
    background: Bars beneath the floor make it impossible to signal two trains into each other.
    moods: {abandoned: The wires hang slack and every arm stands at danger., night: Red and green lamps hang in the smoke like a second town.}
    scenery: {bells: Each has a different voice., diagram: It looks like a frayed rope.}
    indoors: true
    level: 1
    look: timber
    tags: [signal box, signals, levers, points, tower]
    neighbors: [Footbridge, Engine Shed]
    characters: [signalman]
    objects: [lever frame, train register, hand lamp, iron stove]
  - name: Engine Shed
    description: Tracks radiate from a turntable into blackened stalls, each with a pit between its rails. Smoke hoods hang from the roof, and a driver's locker stands by the sand bin.
    life: Cleaners swarm over a boiler with tallow and rags.
    background: A cold engine must be lit six hours before she is wanted.
    moods: {abandoned: Birches have seeded in the ash pits., burnt: The roof lies across the stalls in charred spokes.}
    scenery: {hoods: Tar hangs from them in drips., pit: It is half full of clinker.}
    indoors: true
    look: brick
    tags: [engine shed, roundhouse, turntable, depot, locomotives]
    neighbors: [Departure Platform, Signal Box]
    characters: [engine driver, handyman]
    objects: [turntable, driver's locker, wheeltapper's hammer, shovel]
  - name: Footbridge
    filler: true
    description: A lattice girder carries a plank walk across all the platforms.
    life: Smoke bursts up through the boards, to the joy of small boys.
    background: It is a public right of way, and needs no ticket.
    moods: {abandoned: Every third plank has gone.}
    scenery: {girder: It blackens any sleeve that touches it., platforms: From here they look like piano keys.}
    indoors: false
    level: 1
    look: yard
    tags: [footbridge, bridge, tracks, crossing, stairs]
    neighbors: [Departure Platform, Signal Box]
    characters: [errand boy]
    objects: [cloth cap]
characters:
  - {name: stationmaster, description: "A portly man in a frock coat, who keeps a silk hat for the principal trains.", persona: "I have nine hundred staff and fourteen platforms. I have bowed to three kings. None was allowed to delay the ten o'clock.", topics: {clock: "It is checked by telegraph from the observatory each day.", fog: "Then we put detonators on the rails and work by ear."}, emoji: 🎩, carrying: [pocket watch, green flag]}
  - {name: porter, description: "A wiry man in a sleeved waistcoat, with one shoulder lower than the other.", persona: "I read labels the way some read novels. The smaller the bag, the bigger the tip. I have never been further than the junction.", topics: {luggage: "Books are the worst, and clergy have the most.", platform: "Stand by the third pillar and the door stops in front of you."}, emoji: 🧳, stays: [night], carrying: [cloakroom ticket]}
  - {name: engine driver, description: "A grey-moustached man with coal dust tattooed into the creases of his neck.", persona: "Twenty-two years I fired before they gave me the handle. I know the road by its sound. Passengers thank the guard.", topics: {locomotive: "She's shy of steam until she's had ten miles.", breakfast: "Bacon on the shovel. Shut the regulator first or it goes up the chimney."}, emoji: 🚂, carrying: [oil can]}
  - {name: signalman, description: "A quiet man in carpet slippers, with a duster over his shoulder.", persona: "Wipe your feet. I pass six hundred trains a day. I look for the tail lamp on every one.", topics: {levers: "Red for signals, black for points. Never with a bare hand.", bells: "Four beats is an express. Six, and you stop everything."}, emoji: 🚦, stays: [night], carrying: [hand lamp]}
  - {name: buffet manageress, description: "A high-bosomed woman with a cameo brooch and a voice that carries over engines.", persona: "I can serve forty teas in four minutes. I see all the goodbyes. I polish something until they are over.", topics: {cakes: "Made this morning. I don't say where.", travellers: "Some come every week and never take a train."}, emoji: ☕, carrying: [teapot]}
  - {name: flower seller, description: "An old woman in a man's boots, her fingers green from wiring stems.", persona: "I have had the pitch under the clock for thirty years. Arrivals buy roses. Departures buy violets.", topics: {clock: "They give a girl twenty minutes, mostly. Then I get the bunch back.", smoke: "I can't stock anything white."}, emoji: 💐, carrying: [bunch of flowers]}
  - {name: waiting bride, description: "A young woman in a going-away dress, who thins and thickens with the steam.", persona: "He has only gone to see about the bags. We are on the 4.10. They seem to have taken it off the board.", topics: {train: "It went from a platform that I can't find now.", husband: "You would know him by the rice on his hat."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [railway ticket]}
objects:
  - {name: luggage barrow, description: "Ash shafts and two iron wheels, balanced to lift with a finger.", affordances: [surface], size: large, emoji: 🛒, contents: [travelling rug, parcel]}
  - {name: travelling rug, description: "Fringed tartan, rolled in a pair of straps with a handle.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: ticket rack, description: "Hundreds of narrow slots behind a roller shutter, one for each destination.", affordances: [container], size: large, emoji: 🎫, properties: [openable], contents: [railway ticket, ticket punch]}
  - {name: railway ticket, description: "A stiff oblong of green pasteboard, dated across one end.", affordances: [gettable], size: tiny, emoji: 🎫, text: Third class single to the coast. Not transferable.}
  - {name: ticket punch, description: "Nickel pliers that bite out a notch in the shape of a bell.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: timetable, description: "A fat yellow book of very small figures and smaller footnotes.", affordances: [gettable], size: small, emoji: 📒, text: "b: Saturdays only. d: Stops to set down. k: Does not convey horses."}
  - {name: station clock, description: "Four opal faces, each taller than a man, with a hatch for the winder.", affordances: [], size: huge, emoji: 🕰️}
  - {name: departure board, description: "A mahogany cliff of painted slats, changed with a hooked pole.", affordances: [], size: huge, emoji: 🪧, text: "Boat Express, 1. Night Mail, 4. All stations to the junction, 9."}
  - {name: express locomotive, description: "Lined green and copper-capped, with driving wheels higher than your head.", affordances: [], size: huge, emoji: 🚂}
  - {name: chocolate machine, description: "A red iron pillar with a brass drawer, dented at boot height.", affordances: [container], size: large, emoji: 🍫, properties: [openable], contents: [penny chocolate, handful of coins]}
  - {name: penny chocolate, description: "A very thin bar in a great deal of wrapper.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: green flag, description: "A square of sooty bunting, tacked to a short stick.", affordances: [gettable], size: small, emoji: 🟩}
  - {name: plated urn, description: "A domed monument with three taps and an eagle on top.", affordances: [], size: large, emoji: 🫖}
  - {name: rock cake, description: "A craggy bun with four currants, all on the outside.", affordances: [gettable, food], size: tiny, emoji: 🍪, fresh: true}
  - {name: cabin trunk, description: "Hooped canvas, scaled all over with the labels of hotels.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [overcoat, dressing case, bundle of letters]}
  - {name: dressing case, description: "Crocodile skin, fitted with a dozen silver-topped bottles in loops.", affordances: [gettable], size: medium, emoji: 💼}
  - {name: cloakroom ticket, description: "A pink slip, torn from its twin along a row of holes.", affordances: [gettable], size: tiny, emoji: 🎟️, text: No. 718. One article. The Company is not liable for the contents.}
  - {name: lever frame, description: "Ninety steel handles in a rank, each with a catch and a brass number.", affordances: [], size: huge, emoji: 🎚️, properties: [lever]}
  - {name: train register, description: "A long ruled book, in which nothing may be rubbed out.", affordances: [gettable], size: medium, emoji: 📖, text: "Up mail offered 5.02, accepted 5.02, in 5.09. Swan on line."}
  - {name: hand lamp, description: "A black oil lamp whose handle twists to show red, green or white.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: turntable, description: "A girder bridge on a pivot, which two men can push round loaded.", affordances: [], size: huge, emoji: 🔄}
  - {name: driver's locker, description: "A narrow iron cupboard with a leek show certificate pasted on the door.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [tin mug, cloth cap, spanner]}
  - {name: wheeltapper's hammer, description: "A small head on a yard of hickory. A sound wheel rings to it.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
