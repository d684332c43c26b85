setting:
  name: Subway
  description: An underground railway in a big city, with its stations, trains and disused tunnels.
  entrance: Station Entrance
  near: [downtown, sewers, shopping-mall]
  keys:
    carriage key: A steel T with a square end, which opens nearly everything that moves.
    driver's key: A flat brass paddle. No train will wake without one.
    gate key: Long and black, with a tally stamped with the name of a station that has closed.
    staff pass: Its photograph has been rubbed away by forty readers a day.
  doors:
    lattice gate: It folds like a concertina, and has a taste for fingers.
    louvred door: Warm, gritty air breathes in and out through its slats.
    floodgate: Six tonnes of riveted steel, put in against the river during a war.
  themes:
    - the subway
    - the London Underground
    - a metro station
    - the last train home stops at a station that isn't on the map
    - abandoned subway tunnels
    - the New York subway in the 1980s
    - a ghost station
    - the Paris Métro
    - something lives in the tunnels under the city
    - the Moscow metro
    - a hijacked subway train
    - stuck on the tube in rush hour
    - graffiti writers break into the train yard
    - a mouse who lives under the platform
    - an endless underground passage with anomalies
    - the Berlin U-Bahn
    - a busker's lost violin
    - mole people
    - a flooded metro
    - mind the gap
    - a stranger I see every morning on my commute
    - a body on the tracks
    - a blackout traps passengers underground
    - a haunted underground railway
    - a Tokyo subway station after the last train
    - a pickpocket works the morning crowd
    - urban explorers find a sealed platform
    - rapid transit
    - a runaway train under the city
    - I left something important on the train
  loose:
    - a tram depot
    - a road tunnel
    - an elevated railway
    - a tunnel boring machine under the sea
    - an underground car park
    - a funicular railway
    - a monorail
    - a secret postal railway
    - an underground shopping street
locations:
  - name: Station Entrance
    description: Iron railings fence three sides of a hole in the pavement, with a glass globe on a post at each corner. Steps edged with brass go down into it. A news kiosk backs on to the rail, beside the subway map in its frame.
    life: A warm wind comes up the steps, and shortly afterwards a crowd.
    background: The line was dug by hand, under the middle of the streets, to avoid paying for anybody's cellar. That is why it bends so.
    moods:
      abandoned: The gate at the bottom is chained, and leaves have filled the stairs to the fifth step.
      flooded: The gutter pours down the steps in a smooth brown staircase of its own.
      snowbound: Snow lies everywhere but on the gratings, where pigeons sit in the warm.
    scenery: {railings: A bicycle wheel is locked to them., globe: It is green to show that this way is always open., steps: Each has an advertisement on its riser.}
    indoors: false
    level: 0
    look: street
    tags: [subway entrance, metro, tube station, stairs, street, underground]
    neighbors: [Ticket Hall, Side Street, Bus Stop, Underpass]
    characters: [commuter, transport officer, pigeon]
    objects: [news kiosk, subway map, free newspaper, umbrella, litter bin]
  - name: Ticket Hall
    description: A round, low hall is held up by columns tiled in oxblood and cream. A row of turnstiles cuts it in half. The ticket booth has a brass speaking plate, and a service board stands on an easel where it will be walked into.
    life: Gates bang like a slow round of applause, and one person has stopped dead to look for a card.
    background: Ninety thousand people cross this floor daily. It has been replaced three times, and always wears out along the same curve.
    moods:
      abandoned: The turnstiles have rusted solid, and tickets lie about like leaves.
      burnt: The ceiling has come down in black scabs, and the clock has stopped at a quarter to eight.
      festive: Travel is free until morning, and a conga is going through the wide gate.
    scenery: {columns: They are rubbed pale at shoulder height., plate: It makes both parties inaudible., easel: It is chained to a column.}
    indoors: true
    level: 0
    look: tile
    tags: [booking hall, concourse, turnstiles, ticket office, barriers, station]
    neighbors: [Station Entrance, Escalators, Lost Property Office, Line Control Room, Toilets]
    characters: [station attendant, ticket inspector, commuter, tourist]
    objects: [turnstiles, ticket booth, service board, ticket machine, travel card]
  - name: Lost Property Office
    description: Steel racks go back a long way behind a counter with a flap. Umbrellas have an aisle to themselves. Everything wears a yellow label, and the valuables cupboard stands under a shelf of unclaimed urns.
    life: Several telephones are ringing on the racks, more faintly each day.
    background: A thousand things come in daily, and a fifth go home. The staff can tell the weather and the best-seller list without going out.
    moods:
      abandoned: The labels have dropped off, and everything is lost again.
      flooded: Gloves float palm upward between the racks.
      haunted: An umbrella is dripping, though its label is sixty years old.
    scenery: {racks: One is all crutches. Their owners presumably got better., umbrellas: They are filed by date and are nearly all black., urns: The staff say good morning to them.}
    indoors: true
    level: 0
    look: concrete
    tags: [lost and found, lost property, left luggage, office, umbrellas]
    neighbors: [Ticket Hall, Staff Room]
    characters: [lost property clerk, busker]
    objects: [valuables cupboard, violin, false teeth, property label, umbrella, briefcase, teddy bear]
  - name: Line Control Room
    description: The track diagram runs the whole length of a curved wall, with the railway pulled straight like a gut. Desks face it in two tiers. The current switch has a cabinet of its own, with a hammer on a chain.
    life: Red dashes creep along the wall, and two of them are getting closer than the controller likes.
    background: Trains are two minutes apart. One coat caught in a door at eight will still be felt at ten, at the other end of the city.
    moods:
      abandoned: The diagram is dark, and its little bulbs have been pushed in one by one.
      haunted: A train is showing on a branch that was lifted fifty years ago.
      night: The wall is empty, and magnets are being put on it to show where people are walking.
    scenery: {desks: Each has a bank of buttons that ring in tunnels., wall: A short piece of it has been covered with grey tape., cabinet: Its glass has been replaced twice.}
    indoors: true
    level: 0
    look: carpet
    tags: [control room, signal box, dispatch, signals, operations, cctv]
    neighbors: [Ticket Hall, Security Office, Staff Room]
    characters: [line controller, transport officer]
    objects: [track diagram, current switch, incident log, CCTV monitor, telephone, coffee mug]
  - name: Escalators
    description: A white shaft plunges at thirty degrees, so long that the posters down its sides seem to lean. One escalator goes each way, with a fixed stair between. Steel studs are set down the slope to discourage sliding.
    life: One side stands and the other walks, and the two streams study each other as they pass.
    background: On the opening day a man with a wooden leg was hired to ride up and down, to show that it was safe.
    moods:
      abandoned: The steps have dropped out of one flight, leaving a long black slot.
      burnt: The fire lay down in the trench and came up it like a blowlamp.
      night: They are switched off, and a gang is scraping out the day's fluff.
    scenery: {posters: The same face goes by twenty times with gum on its nose., studs: They were added after a rugby final., stair: It has a hundred and twelve steps and a warning.}
    indoors: true
    level: -1
    look: steel
    tags: [escalator, moving stairs, shaft, descent, stairs]
    neighbors: [Ticket Hall, Platform, Buskers' Corner, Tiled Passage]
    characters: [commuter, pickpocket, cleaner]
    objects: [escalator, stop button, lost glove, free newspaper]
  - name: Buskers' Corner
    description: Three tiled tunnels meet under a shallow dome. A half circle is painted on the floor against one wall, for performers. Opposite is a poster frame, where layers have been torn back through many years.
    life: Music reaches you from a long way off, and is drowned by feet, and comes back.
    background: The pitch is booked in two-hour turns, after an audition. A famous soloist once played here unannounced, and made less than the regular man.
    moods:
      abandoned: Drips from the dome keep a sort of time.
      haunted: A slow air is being played just round the corner, whichever corner you try.
      festive: A brass quartet has drawn such a crowd that the gates upstairs have been shut.
    scenery: {dome: It makes one instrument sound like three., half circle: Coins have chipped the paint., tunnels: All are signposted Way Out.}
    indoors: true
    level: -1
    look: tile
    tags: [interchange, passage, busker, music, junction, corridor]
    neighbors: [Escalators, Platform, Tiled Passage, Emergency Stairs]
    characters: [busker, commuter, pickpocket]
    objects: [poster frame, accordion, busker's hat, handful of coins, can of cola]
  - name: Platform
    description: The station is a tiled tube, curved so that neither end can be seen from the other. A yellow line runs along the edge, above a pit and the rails. The train indicator hangs from the vault, and a help point is fixed by the bench.
    life: Litter stirs, the rails begin to tick, and everyone picks up their bags.
    background: Each station was given its own pattern of tiles, for passengers who could not read. Regulars stand at the spots where the doors will be.
    moods:
      abandoned: The posters advertise a summer of films that no one remembers, and stalactites hang from the vault.
      flooded: Black water fills the track to the platform's edge, like a canal.
      snowbound: The station has been left open as a shelter, and sleepers lie in rows up to the yellow line.
    scenery: {line: It is studded so that it can be felt through a shoe., rails: The one on the china pots is the one that kills., pit: It has saved a good many lives and collected a good many phones.}
    indoors: true
    level: -1
    look: tile
    tags: [subway platform, station, tracks, tube, metro, waiting]
    neighbors: [Escalators, Train Carriage, Tunnel, Buskers' Corner]
    characters: [station attendant, commuter, tunnel mouse, lost guard]
    objects: [train indicator, help point, dispatch baton, bench, vending machine, litter picker]
  - name: Train Carriage
    description: Two rows of seats face each other across a ribbed floor, under a roof that curves in to meet your head. Straps hang from a rail. The emergency handle is beside the doors, and an unattended bag has been pushed beneath the end seat.
    life: Forty people sway together in silence, each looking at a different piece of nothing.
    background: It is forty years old and has run three million miles, nearly all in the dark. The seat fabric was designed not to show what has happened to it.
    moods:
      abandoned: The doors are half open, and grey fungus has grown over the seats.
      haunted: In the black window opposite, all the seats are taken.
      night: A chip box slides up and down the floor, past one sleeper who missed his stop long ago.
    scenery: {seats: A slap raises a small cloud., straps: They all lean together on the bends., doors: Initials are scratched in their glass.}
    indoors: true
    level: -1
    look: steel
    tags: [subway car, train, carriage, metro train, tube train, on board]
    neighbors: [Platform, Driver's Cab]
    characters: [commuter, ticket inspector, pickpocket, lost guard]
    objects: [emergency handle, unattended bag, love note, free newspaper, headphones]
  - name: Driver's Cab
    description: A cupboard with a windscreen holds a tip-up seat and a worn grey desk. The dead man's handle is placed for the right hand. A door in the very front lets down on to the track, with a ladder folded behind it.
    life: The compressor thuds under the floor, and a signal ahead changes from red to green.
    background: Let go of the handle and the train stops. Drivers have been dismissed for what they did with string.
    moods:
      abandoned: The windscreen has been starred by a stone, and a jacket hangs on the hook.
      night: The last train's lamps show twenty yards of rail, and a pair of eyes.
      haunted: The bell rings twice from the guard's position, though there have been no guards for years.
    scenery: {windscreen: Its wiper is needed for two miles of the line., desk: A ring shows where the tea can goes., ladder: It has been used in earnest once.}
    indoors: true
    level: -1
    look: steel
    tags: [cab, driver, controls, front of train, motorman]
    neighbors: [Train Carriage, Tunnel]
    characters: [train driver, lost guard]
    objects: [dead man's handle, rule book, tea can, hand lamp, fire extinguisher]
  - name: Tunnel
    description: Iron rings bolted edge to edge make a pipe a few inches bigger than a train. Cables sag along both sides under a fur of black dust. The live rail runs on china pots, and a signal stands by a niche just deep enough for one.
    life: The air begins to push gently at your face.
    background: The dust is iron, brake shoe and human hair. Gangs once walked through every night to pick it out by hand.
    moods:
      abandoned: The rails have lost their shine, and white roots hang through the joints.
      flooded: The water is at your chest, and the roof slopes down to meet it.
      night: The current is off, and a string of work lamps is moving slowly this way.
    scenery: {rings: Each has the foundry's name and a year cast in it., cables: Half of them are dead but too tangled to take out., niche: It has a handle inside to hold against the suck of the train.}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [subway tunnel, tracks, rails, running tunnel, dark, underground]
    neighbors: [Platform, Ghost Station, Pump Room, Train Depot, Cross Passage]
    characters: [track worker, graffiti writer, rat, tunnel mouse]
    objects: [live rail, signal, track spanner, shorting bar, hi-vis vest]
  - name: Ghost Station
    description: The platform has been cut back to a ledge, and its tiles are brown with dust. An enamel nameboard gives a name that is on no map. Wartime posters cling to the wall above a chocolate machine, and the stairs end in brickwork.
    life: A train goes through without slowing, a strip of lit faces, and not one looks out.
    background: It was too close to its neighbours, and closed for want of custom. It has since been a shelter, a store for paintings and a film set.
    moods:
      abandoned: Your footprints are the only ones, and they are an inch deep.
      haunted: The lamps are lit, and people in hats are waiting all along the edge.
      festive: Speakers have been dragged down here, and three hundred people are dancing in dust masks.
    scenery: {posters: They ask whether your journey is really necessary., tiles: A finger shows them to be violet., brickwork: The handrail goes straight into it.}
    indoors: true
    dark: true
    level: -1
    look: tile
    tags: [abandoned station, disused platform, closed station, secret, forgotten]
    neighbors: [Tunnel, Deep Shelter, Tunnel Camp, Emergency Stairs]
    characters: [graffiti writer, lost guard, tunnel dweller]
    objects: [enamel nameboard, chocolate machine, old ticket, guard's whistle, spray can]
  - name: Deep Shelter
    description: Iron bunks stand three high down both sides of a tunnel a quarter of a mile long. Its sections are named after admirals. There is a canteen hatch at one end, and a warden's locker with a stencilled number.
    life: Trains rumble overhead, and a little rust sifts down.
    background: It slept eight thousand, and was meant to become an express line afterwards. It has been let for storing files and for growing salad.
    moods:
      abandoned: The wire mattresses have rusted through and hang down in hammocks.
      haunted: Coughs and a mouth organ travel down the rows, and a baby is hushed.
      flooded: Only the top bunks are dry.
    scenery: {sections: They run in alphabetical order so that a child could find its way back., hatch: The price of tea is still chalked on it., tunnel: The far end is lost in its own curve.}
    indoors: true
    level: -2
    look: concrete
    tags: [air raid shelter, bunker, bomb shelter, bunks, wartime, deep level]
    neighbors: [Ghost Station, Pump Room, Emergency Stairs]
    characters: [tunnel dweller, rat]
    objects: [iron bunks, warden's locker, shelter ticket, tin helmet, blanket]
  - name: Tunnel Camp
    description: In a siding that was never finished, rooms have been built of pallets and election boards. A mural covers the end wall from floor to roof. There is a barrel stove, and a shelf of books under a grating far above.
    life: A kettle is on, and a radio is picking up the street through a wire tied to the grating.
    background: Eleven people live here, one of them for twenty years. The track gangs leave them off the reports, and are told about loose rails in return.
    moods:
      abandoned: The doors have been shut and the cups washed, under an eviction notice.
      snowbound: Snow sifts through the grating and stands in a neat cone on the floor.
      burnt: The huts are black squares on the ground, and the mural has blistered.
    scenery: {pallets: The gaps are stuffed with free newspapers., grating: Coins and earrings come through it., books: They were all left on trains.}
    indoors: true
    level: -1
    look: concrete
    tags: [homeless camp, mole people, hideout, shanty, siding, squat]
    neighbors: [Ghost Station, Cross Passage]
    characters: [tunnel dweller, graffiti writer, cat]
    objects: [mural, barrel stove, hand-drawn map, sleeping bag, tin of beans, camping lantern]
  - name: Pump Room
    description: At the lowest point of the line, a brick chamber surrounds a square black well. A sump pump stands over it on girders. A buried river crosses the ceiling in an iron pipe, and a depth gauge is painted up the wall.
    life: A float clicks, the motor winds up, and the well goes down a foot with a long slurp.
    background: Thirty million litres are lifted out of the system every dry day. Without the pumps, the trains would stop by tomorrow night.
    moods:
      abandoned: The gauge is under a crust of orange slime, up to the last figure.
      flooded: The pump is drowned, and the well is marked only by a slow boil on the surface.
      night: With the trains stopped you can hear the river going over.
    scenery: {well: Pale shrimps live in it., pipe: It sweats and has a fish painted on it., gauge: The top mark says RUN.}
    indoors: true
    level: -2
    look: brick
    tags: [sump, drainage, pumps, machine room, underground river]
    neighbors: [Tunnel, Deep Shelter]
    characters: [track worker, rat]
    objects: [sump pump, sluice wheel, rubber boots, toolbox, torch]
  - name: Train Depot
    description: The line climbs into a shed with twelve roads, each over a trench. Spare wheels stand in pairs like dumb-bells. The train wash straddles the way in, and a works locomotive is stabled against the buffers.
    life: Cleaners go through the cars with sacks, and a hammer is tried on one wheel after another.
    background: A painted train is never sent out, so that the painter will not have the pleasure. They take photographs instead.
    moods:
      abandoned: The trains stand in their rows, painted from end to end and over the windows.
      night: Every road is full, and something is rattling a ball bearing in a can.
      snowbound: Empty trains are being run in and out all night to keep the rails clear.
    scenery: {wheels: Flats are ringed on them in chalk., trench: It is tiled like a swimming bath., buffers: They have been moved back a yard by events.}
    indoors: true
    level: 0
    look: concrete
    tags: [train yard, depot, sidings, sheds, maintenance, terminus]
    neighbors: [Tunnel, Workshop, Locker Room]
    characters: [train driver, graffiti writer, track worker, mechanic]
    objects: [train wash, works locomotive, spray can, bolt cutters, overalls, sandwich]
  - name: Tiled Passage
    filler: true
    description: A white tube with a green stripe bends away in both directions. A rail divides it down the middle. At the corner is a convex mirror, and an arrow that has been pointing the long way round since it was put up.
    life: Footsteps approach for a long time before anyone appears.
    background: The signs are meant to spread the crowd. Those who know go in by the No Exit.
    moods:
      abandoned: Tiles have dropped off in sheets, and crunch underfoot.
    scenery: {mirror: It shows a tiny figure with a very large head., stripe: It changes colour where one old company met another.}
    indoors: true
    level: -1
    look: tile
    tags: [passage, corridor, walkway, transfer, exit]
    neighbors: [Escalators, Platform, Cleaner's Cupboard]
    characters: [commuter]
    objects: [wet floor sign]
  - name: Cross Passage
    filler: true
    description: A low iron burrow links one tunnel with its twin. A telephone is fixed to the wall in a box, and names are written in the dust with dates going back sixty years.
    life: The wind goes through one way, and then the other.
    background: The gangs take their tea here. The miners who dug it met an inch out.
    moods:
      abandoned: The receiver hangs by its cord.
    scenery: {names: Some belong to fathers and sons., box: It is lined with racing tips.}
    indoors: true
    level: -1
    look: steel
    tags: [service tunnel, bolt hole, maintenance, link, refuge]
    neighbors: [Tunnel, Tunnel Camp]
    characters: [tunnel mouse]
    objects: [work gloves]
  - name: Emergency Stairs
    description: An iron spiral winds round a shaft that once held a lift. The treads are narrow at one end and filthy at the other. A notice gives their number, and a ventilation fan fills a side opening, behind a grid.
    life: Heavy breathing goes round and round above you, slower each turn.
    background: The notice says that they equal fifteen storeys. It says the same at every station, whatever the number.
    moods:
      abandoned: A turn of the stair has fallen, and hangs by its handrail.
      burnt: The shaft drew like a chimney, and the paint hangs off in leaves.
      haunted: You have counted more steps than the notice says, and passed the same glove twice.
    scenery: {treads: Encouragement has been written on every fiftieth., notice: It advises against., grid: It is felted with grey fluff.}
    indoors: true
    level: -1
    look: steel
    tags: [spiral stairs, ventilation shaft, emergency exit, staircase, escape]
    neighbors: [Buskers' Corner, Ghost Station, Deep Shelter]
    characters: [transport officer, tunnel dweller]
    objects: [ventilation fan, lost glove, fire alarm, water bottle, chewing gum]
characters:
  - name: station attendant
    description: A big, slow-spoken woman in an orange waistcoat, who can answer a question from its first two words.
    persona: Let them off first, please. I do the same forty words all day, and try to put something into them. I watch for the ones who let three trains go by, and I go and stand with them.
    topics: {trains: There's another right behind. There really is this time., way out: Follow the signs if you've time. Otherwise go in where it says not to., announcement: An old lady comes to hear the recorded one. It's her husband.}
    emoji: 🦺
    carrying: [dispatch baton, walkie-talkie]
    wearing: [hi-vis vest]
  - name: train driver
    description: A pale, peaceable man with a tea can, who blinks a good deal in ordinary light.
    persona: I take a thousand people at a time and never meet one. It's dark, station, dark, station, and I find it suits me. I always look to the left at the old platform, though I tell myself I won't.
    topics: {driving: Anyone can start it. Stopping within a foot is the trade., ghost station: There's a chap with a lamp. He gives me the right away., signal: Pass a red and a little arm knocks your brakes on. Then there's forms.}
    emoji: 🚇
    carrying: [tea can, rule book]
  - name: ticket inspector
    description: An ordinary-looking woman in an anorak, who waits until the doors have shut before taking out her badge.
    persona: Tickets and passes, please. I go straight to whoever has just fallen asleep. It's hardly ever the scruffy ones, it's the men with good overcoats.
    topics: {ticket: I've heard it. Whatever you're about to say., fine: Half if you pay now., old ticket: A man showed me one last week from a station that shut before I was born. It was dated that day.}
    emoji: 🎫
    carrying: [penalty notice, travel card]
  - name: line controller
    description: A thin man with a ruler and a headset, eating a sandwich that he began four hours ago.
    persona: I have thirty-eight trains and room for thirty-six. When you're held to regulate the service, that's me, and I'm sorry. I go home by bus.
    topics: {delay: A passenger's been taken ill. They will faint in the middle of the line., current: Off at one and on at half past four. Never take anybody's word for it., grey tape: There's nothing under it. It just lights up sometimes.}
    emoji: 🎛️
    stays: [night]
    carrying: [incident log, sandwich]
  - name: track worker
    description: A stocky woman in orange from head to foot, black to the eyes with dust.
    persona: I walk four miles a night, looking at one rail, and come back looking at the other. We get three hours to mend what takes twenty to wear out. I blow my nose and it's like a pencil.
    topics: {live rail: Step over it high and never on it. Treat it as on even when it's off., tunnel: If you feel wind get in a hole and hold the handle., camp: I don't know of any camp. Take them these batteries.}
    emoji: 👷‍♀️
    stays: [night]
    carrying: [track spanner, hand lamp]
    wearing: [hard hat]
  - name: lost property clerk
    description: A gentle man in a brown cardigan, with string round his neck and labels in every pocket.
    persona: Describe it, please, and don't say black. I have had a park bench, a jar of eyes and a judge's wig. It's the ones nobody comes for that I take home in my head.
    topics: {violin: Three people have claimed it. None could tell me what's written inside., teeth: A man tried several and left with a pair he preferred., urns: We got one home last year. It took seven years.}
    emoji: 🏷️
    carrying: [property label, bunch of keys]
  - name: busker
    description: An elderly woman on a folding stool, with a conservatoire back and a borrowed accordion.
    persona: You have eleven seconds of me, from that corner to this. I was second desk in a national orchestra, of a nation that has changed its name. This is not my instrument, which I left on a train.
    topics: {violin: There is a line of a poem inside in pencil. I'm afraid to ask in case it isn't there., music: Waltzes in the morning. They walk in time and don't know it., pickpocket: When he comes I play something in a minor key. The regulars understand.}
    emoji: 🪗
    carrying: [accordion, busker's hat]
  - name: commuter
    description: A man in a damp raincoat, able to read, drink coffee and stay upright without holding on.
    persona: Third carriage, second door, and I'm first up the stairs. I have worked out that I've spent a year and two months down here. There's a woman in a green scarf whom I have nearly spoken to since March.
    topics: {journey: Forty-one minutes. Thirty-nine if I don't think., green scarf: She gets off at the stop before mine. She's nearly finished her book., bag: It was there when I got on. We've all agreed not to see it.}
    emoji: 🧑‍💼
    carrying: [travel card, love note, cup of coffee]
  - name: pickpocket
    description: A smart young woman with a coat over her arm and a tourist's map that she never looks at.
    persona: Sorry, was that your foot? It all happens as the doors close, and then you're going one way and I'm not. I post the wallets back, if there's a photo.
    topics: {crowd: Nobody can feel one more elbow., wallet: Inside pocket and buttoned. Since you ask., officer: We nod. He has his job.}
    emoji: 🧤
    carrying: [wallet, mobile phone, folded map]
  - name: transport officer
    description: A long-legged constable with a radio that does not work below the first landing.
    persona: My beat is two hundred miles long and twelve feet wide. Nobody runs far down here, they just wait for a train like everyone else. I spend my nights waking people at the terminus.
    topics: {bag: "Is it hidden and is it odd? Mostly it's gym kit.", graffiti: I know her work. I've got one as my screensaver., trespassers: They come for the old station. We count them in by the camera and it's not always the same number out.}
    emoji: 👮
    carrying: [torch, notebook]
  - name: graffiti writer
    description: A slight girl in a stolen orange vest, with silver on her fingertips and a bag that clinks.
    persona: You never saw me, but you've seen my name. I know the timetable better than they do. It gets washed off by six, but for one night it's a whole train.
    topics: {way in: There's a hatch in a traffic island. Wear the vest and carry a cup., mural: That's everyone who's lived down there. I add them when they go., live rail: My friend was quick too.}
    emoji: 🎨
    stays: [night]
    carrying: [spray can, camera]
    wearing: [hi-vis vest]
  - name: tunnel dweller
    description: A grey-bearded man in three coats, with a bicycle lamp tied to his hat.
    persona: Wipe your feet, and mind the cable. I came down for one winter, and it's the first place I was ever left alone. I tell the time by the trains, and Sundays by the gaps.
    topics: {home: Dry and warm and no stairs to speak of., map: Theirs shows where the trains go. Mine shows the rest., water: It's been rising in the pump room since Tuesday. I've told them.}
    emoji: 🧔
    stays: [night]
    carrying: [hand-drawn map, paperback]
    wearing: [woolly hat]
  - name: tunnel mouse
    description: A very small mouse, exactly the colour of soot, with part of its tail missing.
    persona: Forty generations of us have never seen the sky. I feel the train in my feet and finish my crisp. Four hundred people are watching me, and it is the best part of their day.
    speaks: false
    emoji: 🐁
    stays: [abandoned, night]
    carrying: []
  - name: lost guard
    description: A man in a serge uniform with a watch chain, holding a lamp whose light falls on nothing.
    persona: I stepped down to see the last one out, the night they closed us. No one came to tell me that I could go. They run through so fast now, and never a wave.
    topics: {station: We had six passengers a day and I knew them all., last train: It's not been signalled. I can't lock up until it has., whistle: I put it down somewhere. They won't stop without it.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [old ticket]
objects:
  - {name: news kiosk, description: "A green iron hut, with a hatch framed in clothes pegs.", affordances: [container], size: huge, emoji: 📰, properties: [openable], contents: [magazine, chocolate bar, chewing gum]}
  - {name: subway map, description: "Eleven coloured lines, all straight. This station has been rubbed away by fingers.", affordances: [], size: large, emoji: 🗺️, text: "Between this stop and the next, the gap is a little longer than the others, and the line has been touched up."}
  - {name: free newspaper, description: "It has been read by five people, and the easy puzzle done.", affordances: [gettable], size: small, emoji: 🗞️, fresh: true, text: "MISSED CONNECTIONS. To the man in the raincoat, third carriage. I have been on the last chapter for a month. Green Scarf."}
  - {name: turnstiles, description: "Steel tripods at hip height, with a slot for tokens that has been plated over.", affordances: [], size: large, emoji: 🚧}
  - {name: ticket booth, description: "A bronze and glass sentry box, with a blind and a worn wooden dish.", affordances: [container], size: huge, emoji: 🎟️, properties: [openable], contents: [cash box, travel card, subway token]}
  - {name: subway token, description: "Brass, with a letter punched out of the middle. They were withdrawn years ago.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: service board, description: "A whiteboard, lettered with some care by the early shift.", affordances: [], size: large, emoji: 🪧, text: "Minor delays, owing to an earlier delay. THOUGHT FOR THE DAY: Everyone on your train is going through something. Mostly a tunnel."}
  - {name: travel card, description: "Blue plastic in a split wallet, with enough on it for one more journey.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: penalty notice, description: "A carbon form, with a box for the excuse.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Passenger stated that he boarded at Chapel Fields. Advised that there is no such station. Passenger no longer present."}
  - {name: valuables cupboard, description: "Grey steel, with two locks and an inventory taped inside the door.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [violin, gold ring, bundle of banknotes, laptop]}
  - {name: violin, description: "Dark and much repaired, in a case held shut by a stocking.", affordances: [gettable], size: medium, emoji: 🎻, text: "Through the sound hole, in pencil: Wherever you set me down, I shall be facing home."}
  - {name: false teeth, description: "An upper set, labelled with the date and the direction of travel.", affordances: [gettable], size: tiny, emoji: 🦷, article: some}
  - {name: property label, description: "Yellow card, with a reinforced hole.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "One wedding dress, worn. Last train, Saturday. Not enquired for."}
  - {name: track diagram, description: "Black enamel, with a slit of a lamp for every hundred yards of line.", affordances: [], size: huge, emoji: 🚦, properties: [device]}
  - {name: current switch, description: "A red handle that takes six hundred volts off three miles of rail.", affordances: [], size: small, emoji: ⚡, properties: [lever]}
  - {name: incident log, description: "A thick pad, in which each delay is given a number of minutes and someone to blame.", affordances: [gettable], size: small, emoji: 📒, text: "0812, balloon, 4 min. 1340, swan, 25 min. 0047, driver of 214 stopped for hand signal at Chapel Fields, 2 min. No staff at that location."}
  - {name: escalator, description: "Cleated steel steps, and a rubber handrail that travels slightly faster than they do.", affordances: [], size: huge, emoji: 🪜, properties: [device]}
  - {name: stop button, description: "A red diamond on a post, with the amount of the fine beneath it.", affordances: [], size: tiny, emoji: 🛑, properties: [lever]}
  - {name: lost glove, description: "Red wool, and put over a knob so that it seems to be waving.", affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: poster frame, description: "Paper has built up in it as thick as a mattress, and been ripped to different depths.", affordances: [], size: large, emoji: 🖼️, text: "NOW IN ITS 9TH YEAR ... kills all known ... COME TO SUNNY ... have you seen this man"}
  - {name: accordion, description: "Red pearl, with sticking plaster on the corners of the bellows.", affordances: [gettable], size: medium, emoji: 🪗}
  - {name: busker's hat, description: "A felt one, with three large coins sewn to the lining as a suggestion.", affordances: [gettable, wearable, container], size: small, emoji: 🎩, contents: [handful of coins, subway token]}
  - {name: train indicator, description: "A black box of orange dots. Its minutes are of no fixed length.", affordances: [], size: large, emoji: 🕑, properties: [device], text: "1, All Stations, 2 min. 2, All Stations, 5 min. 3, Not In Service. STAND BACK."}
  - {name: help point, description: "A white drum like a giant aspirin, with a green button and a blue one.", affordances: [], size: medium, emoji: 🆘, properties: {device: true, sound: "A ringing tone, in an empty room."}}
  - {name: dispatch baton, description: "A white bat, held up to tell the driver that no one is caught in the doors.", affordances: [gettable], size: small, emoji: 🏓}
  - {name: litter picker, description: "An insulated pole with a claw, for getting telephones off the track.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: emergency handle, description: "Red, behind a flap. A notice begs you to wait until the next station.", affordances: [], size: small, emoji: 🚨, properties: [lever]}
  - {name: unattended bag, description: "A navy holdall, zipped, with no label.", affordances: [gettable, container], size: medium, emoji: 👜, properties: {openable: true, sound: "It is ticking."}, contents: [alarm clock, trainers, apple]}
  - {name: love note, description: "Written on the back of a receipt, and folded until it has gone furry.", affordances: [gettable], size: tiny, emoji: 💌, text: "You don't know me, but I stand next to you. That has been crossed out. Is the book any good?"}
  - {name: dead man's handle, description: "A sprung black grip that must be held down the whole way. It takes about the weight of a cat.", affordances: [], size: small, emoji: 🕹️, properties: [lever]}
  - {name: rule book, description: "Loose-leaf and swollen with amendments. Each rule is somebody's accident.", affordances: [gettable], size: small, emoji: 📕, text: "Any light waved violently is a signal to stop. Before going on the track, see the current off, and lay the bar yourself."}
  - {name: tea can, description: "White enamel with a wire handle, and a lid that is the cup.", affordances: [gettable, drink], size: small, emoji: 🫖, fresh: true}
  - {name: hand lamp, description: "A square black lamp, with a knob that turns it from white to red to green.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: live rail, description: "It looks like the others, except that it stands a little higher and no mouse touches it.", affordances: [], size: huge, emoji: ⚡}
  - {name: signal, description: "Two hooded lenses and a number plate. A small iron arm lies beside the rail below it.", affordances: [], size: large, emoji: 🚦, properties: [device]}
  - {name: track spanner, description: "A yard long, with its shaft wrapped in insulating tape.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: shorting bar, description: "A wooden handle on a copper shoe, laid across the rails to keep them dead. One looks away while doing it.", affordances: [gettable], size: medium, emoji: 🪛}
  - {name: enamel nameboard, description: "White letters on deep blue, as bright as new wherever it is wiped.", affordances: [], size: large, emoji: 🪧, text: "CHAPEL FIELDS. Alight here for the Hippodrome and the Fever Hospital."}
  - {name: chocolate machine, description: "Cast iron, with a brass drawer and a slot for a coin as big as a biscuit.", affordances: [container], size: large, emoji: 🍫, properties: [openable], contents: [subway token, old ticket]}
  - {name: old ticket, description: "Thick green pasteboard, with a notch clipped out of it.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Chapel Fields to any station. Third class. Available on day of issue only. No. 0000."}
  - {name: guard's whistle, description: "Nickel, on a rotted cord, with the pea still in it.", affordances: [gettable], size: tiny, emoji: 📯}
  - {name: spray can, description: "Chrome silver, with a nozzle taken from an oven cleaner and a magnet on the bottom to stop the rattle.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: iron bunks, description: "Each has a number and a wire mesh. The undersides of the upper ones are covered in pencil drawings.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [blanket, shelter ticket]}
  - {name: warden's locker, description: "Olive-green steel, with a hasp and a list of duties.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [tin helmet, candle, bandage, pack of cards]}
  - {name: shelter ticket, description: "A buff card, worn soft from being shown every night.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Bunk 2,114. Admit one adult and infant. Bedding must be removed by 7 a.m. No birds."}
  - {name: tin helmet, description: "Black, with a white W and a chinstrap like a dried eel.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: mural, description: "Nineteen faces, each six feet high, painted in silver and black where the light from the grating falls.", affordances: [], size: huge, emoji: 🖼️}
  - {name: barrel stove, description: "An oil drum, with a flue made of catering tins pushed one into another.", affordances: [surface], size: large, emoji: 🔥, contents: [frying pan, box of matches]}
  - {name: hand-drawn map, description: "Ballpoint on the back of an official one, and a good deal more crowded.", affordances: [gettable], size: small, emoji: 🗺️, text: "Dry. Wet. Tap. Warm pipe. Camera (broken). Way up to bank cellar. Beyond the shelter one tunnel is left open-ended, and marked Don't."}
  - {name: sump pump, description: "A green motor on a long shaft, with a brass plate from a firm that made them for battleships.", affordances: [], size: large, emoji: ⚙️, properties: [device, source]}
  - {name: sluice wheel, description: "Iron, with a chain through its spokes. It would let the river in, or out.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: train wash, description: "Blue brushes twelve feet tall, their bristles stained with every colour of paint.", affordances: [], size: huge, emoji: 🧽, properties: [device, source]}
  - {name: works locomotive, description: "A yellow box full of batteries, with a cab at each end. It can move when the current is off.", affordances: [], size: huge, emoji: 🚂, properties: [device, seat]}
  - {name: ventilation fan, description: "Four blades, each the size of a door. The trains turn it even when the motor does not.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
