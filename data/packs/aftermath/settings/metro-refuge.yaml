setting:
  name: Metro Refuge
  description: An underground railway station where survivors have lived since the surface was lost.
  entrance: Ticket Hall
  near: [ruined-city, fallout-shelter]
  keys: {carriage key: A square-ended steel tee that every driver once carried., signalman's key: Brass and stamped with a cabin number., padlock key: It hangs from a season ticket holder.}
  doors: {blast door: A slab of steel on rollers with a perished rubber seal., lattice gate: It folds sideways and nips the fingers.}
  themes: [survivors living in the metro, a post-apocalyptic subway, the Moscow metro after a nuclear war, a settlement in the London Underground, mutants in the subway tunnels, an underground station turned into a town, tunnel dwellers, life in the U-Bahn after the bombs, the last station on the line after doomsday, a subway shelter in ruined New York, children who have never seen the sky, mushroom farmers under a dead city, warring station states, a handcar journey through irradiated tunnels, metro apocalypse, hiding from the plague in the Tube]
  loose: [a colony in a road tunnel, survivors in the sewers, a refuge in an underground car park, a catacomb settlement after the war]
locations:
  - name: Ticket Hall
    description: Sandbags fill the gaps between the ticket barriers, leaving one lane open. A network map covers the wall behind, much corrected in paint, and a hose hangs over a drain for washing boots.
    life: Returning foragers stand with their arms out to be brushed down.
    background: The shutters came down eleven minutes after the sirens. Whoever was inside became a citizen.
    moods: {abandoned: Leaves have blown down from the street and drifted to the top of the sandbags., snowbound: A tongue of grey snow reaches in as far as the barriers.}
    scenery: {barriers: One still has a ticket in its mouth., hose: It was cut from a fire reel.}
    indoors: true
    level: 0
    look: tile
    tags: [ticket hall, entrance, turnstiles, concourse, metro]
    neighbors: [Escalators, Control Room, Barricade]
    characters: [guard, surface runner]
    objects: [network map, gas mask, wind-up torch, dosimeter]
  - name: Control Room
    description: A curved desk faces a bank of monitors, with the names of families chalked on their screens. The tunnel telephone is bolted at one end, and the fare safe stands underneath.
    life: Two households are disputing a yard of platform.
    background: The duty manager took charge for one night. The post is now elected.
    moods: {abandoned: Damp has run the chalked names together., haunted: One monitor shows the platform at rush hour.}
    scenery: {desk: The emergency button is taped over., monitors: Each stands for one carriage and its tenants.}
    indoors: true
    level: 0
    look: concrete
    tags: [control room, office, council, headquarters, station]
    neighbors: [Ticket Hall, Storeroom]
    characters: [stationmaster]
    objects: [tunnel telephone, fare safe, station register, ration book]
  - name: Escalators
    description: Three stopped escalators descend a sloping tube lined with advertisements. The middle one has been planked over as a slide for goods, with a hand winch at its head.
    life: Porters climb in file, resting at every twentieth step.
    background: The treads are numbered. Children may go up as far as forty.
    moods: {abandoned: The advertisements have peeled off and slid to the bottom., flooded: The lowest steps go on down under black water.}
    scenery: {advertisements: The one with a beach is worn pale by fingers., slide: Sacks have polished a groove in it.}
    indoors: true
    level: 0
    look: steel
    tags: [escalators, stairs, shaft, descent, subway]
    neighbors: [Ticket Hall, Platform Village]
    characters: [surface runner, orphan]
    objects: [hand winch, coil of rope, rucksack, travel token]
  - name: Platform Village
    description: Huts of hoarding and seat cloth stand in two rows under the tiled vault. A lane one person wide runs between them to the station clock, where a barrel stove has its flue led into an air duct.
    life: Washing drips overhead, and every cough is common property.
    background: Plots were measured in floor tiles, sixty to an adult.
    moods: {abandoned: The huts have slumped against one another., festive: Chains of folded tickets are looped from hut to hut.}
    scenery: {huts: Each has a number taken from a bus stop., vault: Stars have been scratched in the soot.}
    indoors: true
    level: -1
    look: tile
    tags: [platform, village, shanties, homes, underground]
    neighbors: [Escalators, Stalled Train, Running Tunnel, Infirmary]
    characters: [stationmaster, last passenger, cook]
    objects: [station clock, barrel stove, mushroom tea, tin guitar]
  - name: Stalled Train
    description: Six carriages stand half in the tunnel, their windows curtained with newspaper. Hammocks hang from the grab rails, and a lost property chest blocks the driver's cab.
    life: A class is learning its letters from the names of the stops.
    background: Those who were aboard that day still hold the seats they sat in.
    moods: {abandoned: The hammocks have rotted through and hang in strings., night: Sleepers sway gently all down the carriage.}
    scenery: {hammocks: They are knotted from signal flex., newspaper: Every sheet has the same date.}
    indoors: true
    level: -1
    look: steel
    tags: [train, carriage, dormitory, school, subway car]
    neighbors: [Platform Village]
    characters: [orphan, last passenger]
    objects: [lost property chest, blanket, child's drawing, candle stub]
  - name: Mushroom Farm
    description: Racks made of sleepers run the length of a dead-end siding. Each holds a growing tray packed with pulped paper and dung, and the walls are limewashed to shoulder height.
    life: Pickers move along the racks in a smell of wet cellars.
    background: The first spawn came from a punnet in a commuter's shopping.
    moods: {abandoned: Fungus has left the trays and climbed to the roof., burnt: The racks have fallen in a long ridge of charcoal.}
    scenery: {racks: Sowing dates are notched in the uprights., walls: The lime is beaded with moisture.}
    indoors: true
    level: -1
    look: brick
    tags: [farm, mushrooms, siding, food, fungus]
    neighbors: [Running Tunnel, Pump Room]
    characters: [mushroom grower, rat]
    objects: [growing tray, oyster mushrooms, picking knife, bucket]
  - name: Pump Room
    description: Iron pipes rise out of a square pit and vanish through the roof. The sump pump is chained to four bicycles bolted in a row, beside a gauge painted on the brickwork.
    life: Pedals creak, and the pipes gulp.
    background: A buried river wants the station back. Everyone over twelve pedals an hour a day.
    moods: {abandoned: The chains have rusted into rods., flooded: Only the handlebars show.}
    scenery: {bicycles: They came from a hire rack upstairs., gauge: The top mark is labelled RUN.}
    indoors: true
    level: -1
    look: brick
    tags: [pumps, sump, machinery, drainage, water]
    neighbors: [Mushroom Farm, Generator Shed]
    characters: [track engineer]
    objects: [sump pump, pedalling rota, adjustable spanner, car battery]
  - name: Tunnel Outpost
    description: A wall of train doors closes the tunnel, with a flap just big enough for the handcar. Beyond it, tins hang on wires across the rails at every tenth pace.
    life: The pickets talk in whispers, facing away from their lamp.
    background: It stands three hundred metres out, which is as far as a shout carries.
    moods: {abandoned: The flap swings in the draught., haunted: Warm air pushes down the tunnel ahead of a train that never arrives.}
    scenery: {tins: Each has a bolt inside for a clapper., doors: They ask you not to lean on them.}
    indoors: true
    level: -1
    look: concrete
    tags: [outpost, checkpoint, picket, frontier, tunnel]
    neighbors: [Running Tunnel]
    characters: [tunnel picket, track engineer]
    objects: [handcar, signal lamp, shotgun, whistle]
  - name: Running Tunnel
    filler: true
    dark: true
    description: Iron rings curve away one after another, with cables sagging along their ribs. A plank walk lies between the rails.
    life: Drips fall at different pitches.
    background: The live rail has been dead for years, and is still stepped over.
    moods: {abandoned: Thin stalactites hang down to the planks.}
    scenery: {cables: The copper has been drawn out of them., rings: Each bears its foundry number.}
    indoors: true
    level: -1
    look: steel
    tags: [tunnel, tracks, rails, line, tube]
    neighbors: [Platform Village, Mushroom Farm, Tunnel Outpost]
    characters: [rat]
    objects: [travel token]
characters:
  - {name: stationmaster, article: the, description: "A pale, upright woman whose uniform has been darned until little of the original remains.", persona: I have four hundred people on a platform built for waiting. I know what each of them eats. I still apologise for delays., topics: {next station: They have pigs and we have clean water. It keeps us polite., clock: Wound daily. Without it we would all drift to different mornings.}, emoji: 🚇, carrying: [station register]}
  - {name: surface runner, description: "A lean young man taped into oilskins, with the print of a mask round his face.", persona: I go up at dusk because daylight hurts now. I get forty minutes to a filter. I bring back what is on the list., topics: {surface: There are birches growing in the bus lane., filters: Bake them dry and they will do twice.}, emoji: 😷, stays: [night], carrying: [dosimeter], wearing: [gas mask]}
  - {name: mushroom grower, description: A stooped woman with soft white hands and a peg of damp paper behind one ear., persona: I can smell green mould from the far rack. I was a florist. This is much the same without the weddings., topics: {mushrooms: Three flushes to a tray. Then it goes on the stove., paper: We have eaten the timetables and started on the law books.}, emoji: 🍄, carrying: [picking knife]}
  - {name: track engineer, description: "A broad old man with blackened knuckles, who walks in short steps spaced for sleepers.", persona: I walked these tunnels for wages once. I know doors that are on no plan. It is the water I lose sleep over., topics: {pump: Stop it for two days and we paddle., tunnels: Put a hand on the rail. You feel company before you hear it.}, emoji: 🔧, wearing: [orange waistcoat]}
  - {name: tunnel picket, description: A girl of eighteen with very wide pupils and felt wrapped round her boots., persona: I was born in the third carriage. I can count rats by ear. I am told the sky has no roof and I dislike the idea., topics: {signals: Two flashes is a trader. Anything else and I whistle., noises: Mostly it is the iron cooling.}, emoji: 🔦, stays: [night], carrying: [signal lamp]}
  - {name: last passenger, nature: spirit, comes: [haunted], description: "A man in a clean raincoat, still wet from a shower that fell before the war.", persona: The board said two minutes. I told her I would be home by six. I wish these people would move down inside., topics: {train: I can feel the draught of it now., home: Four stops and a short walk.}, emoji: 👻, carrying: [travel token]}
objects:
  - {name: network map, description: The coloured lines have been overpainted with crosses and small flags., affordances: [], size: large, emoji: 🗺️, text: "Museum, friendly. Riverside, drowned. Central, toll. Beyond Park, no word."}
  - {name: dosimeter, description: A pen-shaped tube with a hairline scale inside., affordances: [gettable], size: tiny, emoji: ☢️}
  - {name: tunnel telephone, description: A black handset with a crank on its case., affordances: [], size: medium, emoji: ☎️, properties: {device: true, sound: Miles of wire tick in your ear.}}
  - {name: fare safe, description: A squat steel box with a slot for the takings., affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [sealed filter, antibiotics]}
  - {name: sealed filter, description: "A mask canister still in its foil, worth a month of meals.", affordances: [gettable], size: small, emoji: 🥫}
  - {name: station register, description: An incident book turned over to births and deaths., affordances: [gettable], size: small, emoji: 📒, text: "A girl, carriage two. Both well. Named Victoria, after the stop."}
  - {name: hand winch, description: A cable drum with a scaffold pole for a handle., affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: travel token, description: A grooved brass disc that now buys one cup of tea., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: station clock, description: Its motor has been replaced by a weight on a chain., affordances: [], size: large, emoji: 🕰️}
  - {name: mushroom tea, description: A brown and savoury brew in half a flask., affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: tin guitar, description: An oil can strung with unravelled brake cable., affordances: [gettable], size: medium, emoji: 🎸}
  - {name: lost property chest, description: A plywood locker stuck with old luggage labels., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [folding umbrella, dead phone, teddy bear]}
  - {name: folding umbrella, description: It is brought out in lessons to explain rain., affordances: [gettable], size: small, emoji: ☂️}
  - {name: child's drawing, description: Crayon on the back of a penalty notice., affordances: [gettable], size: tiny, emoji: 🖍️, text: THE SUN. It is shown with a flex.}
  - {name: growing tray, description: A ceiling panel turned over and bent up at the edges., affordances: [surface], size: large, emoji: 🟫, contents: [oyster mushrooms, spawn jar]}
  - {name: spawn jar, description: Barley grains bound together by white threads., affordances: [gettable], size: small, emoji: 🫙}
  - {name: oyster mushrooms, article: some, description: A cool grey cluster smelling faintly of aniseed., affordances: [gettable, food], size: small, emoji: 🍄, fresh: true}
  - {name: picking knife, description: A hooked blade ground from a hacksaw., affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: sump pump, description: A cast-iron casing with gaskets cut from boot soles., affordances: [], size: huge, emoji: 🚰, properties: [device, source]}
  - {name: pedalling rota, description: A square of hoarding ruled into hours., affordances: [gettable], size: small, emoji: 📋, text: Swaps by agreement. Bad knees may sing instead.}
  - {name: handcar, description: A door on four flanged wheels with a seesaw handle., affordances: [], size: huge, emoji: 🛤️, properties: [seat]}
  - {name: signal lamp, description: A railway hand lamp with red and green slides., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: orange waistcoat, description: The reflecting strips have been blacked out with soot., affordances: [gettable, wearable], size: small, emoji: 🦺}
