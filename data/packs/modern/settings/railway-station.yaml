setting:
  name: Railway Station
  description: A main-line railway station, with a long-distance train standing at the platform.
  entrance: Station Concourse
  near: [downtown, subway, hotel]
  keys:
    carriage key: A steel T with a square socket, which fits every cupboard on the train.
    luggage key: Stubby, with a locker number melted into its orange grip.
    driver's key: A plain steel bar with one notch, without which the desk stays dead.
    signalman's key: Heavy brass, stamped with the initials of a company that no longer exists.
  doors:
    sliding door: It has a round button, and thinks for a moment before obeying.
    panelled door: Painted in the colours of the last railway company but two.
    staff door: Sheeted in aluminium against trolleys, with a keypad worn blank in four places.
  themes: [a railway station, a train station, a train, a grand terminus at rush hour, murder on an intercity train, the last train home, a night train across Europe, strangers meeting on a train, a haunted railway station, a train stuck in a snowdrift, a lost property office, a missed connection, a bullet train to Kyoto, a commuter's morning, a small country station, a ghost train that never stops, a runaway train, a cross-country railroad trip in America, a Hauptbahnhof at midnight, an abandoned train station, a bag left in a luggage locker, a child travelling alone by rail, trainspotting at the end of the platform, a signal box at night, going home for Christmas by train, a spy handover under the station clock, backpackers with rail passes, a station cat, zombies on an express, a farewell on the platform]
  loose: [a coach station, a tram depot, a ferry terminal, a freight marshalling yard, a heritage steam railway, a railway museum, a mountain funicular, a border crossing post, a long-distance bus, a train maintenance depot, a monorail, a rail tunnel shuttle terminal]
locations:
  - name: Station Concourse
    description: An arched roof of iron and glass spans an acre of terrazzo. The departure board hangs across one end above a line of ticket barriers, and a four-faced station clock is suspended over the middle.
    life: A crowd stands with its faces tilted upward, then part of it breaks and runs.
    background: The roof was made so high to give the smoke somewhere to go. Most of the town's marriages began under the clock.
    moods: {abandoned: Panes have dropped from the roof and birches stand where the rain comes in., festive: A brass band is playing beside a tree forty feet tall., night: A floor polisher goes to and fro among people asleep on their bags., snowbound: Every line on the board says Cancelled and blankets are being handed out.}
    scenery: {roof: Painting it takes seven years., terrazzo: It is worn dull in a fan shape before the board.}
    indoors: true
    level: 0
    look: marble
    tags: [concourse, station hall, terminus, departures, clock, train station]
    neighbors: [Ticket Office, Platform, Station Buffet, Left Luggage, Bus Stop, Toilets]
    characters: [station manager, commuter, police officer, pigeon]
    objects: [departure board, ticket barriers, station clock, station piano, ticket machine, newspaper]
  - name: Ticket Office
    description: Six windows are set in a screen of carved mahogany, five of them with the blinds down. A brass rail steers the queue past a tiled map of the old network. Behind the glass is a ticket drawer for each clerk.
    life: A voice through a loudspeaker asks whether you are coming back today.
    background: There are forty-one different fares to the capital. Half the lines on the map are now cycle paths.
    moods: {abandoned: Blank tickets have spilt across the floor in a long ribbon., haunted: The blind at the end window goes up and a hand slides out a pasteboard ticket., burnt: The screen has gone and the tiled map shines through the soot.}
    scenery: {windows: Each has a dish worn into the counter beneath it., rail: It is brightest where the wait is longest., blinds: They say Position Closed.}
    indoors: true
    level: 0
    look: tile
    tags: [ticket office, booking hall, tickets, fares, queue, information]
    neighbors: [Station Concourse, Office, Waiting Room]
    characters: [ticket clerk, backpacker, pensioner]
    objects: [tiled map, ticket drawer, train ticket, pocket timetable, ballpoint pen]
  - name: Platform
    description: A quarter of a mile of paving curves away under a fretted wooden canopy. A yellow line and a band of studs follow the edge. The express train stands alongside, and a luggage trolley is chained to a pillar.
    life: An announcement rolls round the roof and arrives as vowels.
    background: The curve was forced on the builders by a landowner. Passengers have been told to mind the gap ever since.
    moods: {abandoned: Brambles have come up between the train and the edge., snowbound: Grit has been thrown along the paving and icicles hang from the canopy., flooded: The track has become a canal with the train standing in it., haunted: A gust and a smell of coal smoke go through as if something had passed at speed.}
    scenery: {canopy: Its edge is cut like a row of daggers., studs: You can feel them through your shoes., pillar: Rainwater goes down inside it.}
    indoors: false
    level: 0
    look: street
    tags: [platform, tracks, train, boarding, departure, railway]
    neighbors: [Station Concourse, Passenger Carriage, Footbridge, Waiting Room, Guard's Van]
    characters: [platform dispatcher, trainspotter, commuter, ghostly porter]
    objects: [express train, luggage trolley, bench, timetable, vending machine, dispatch baton]
  - name: Station Buffet
    description: A marble counter with a tea urn at one end runs beneath a ceiling of plaster fruit. The tables are small and bolted down. Enamel advertisements cover the walls, and the clock is kept two minutes fast.
    life: Cups clash, and everybody sits facing the window with one foot on a bag.
    background: Trains once stopped for twenty minutes so that passengers could dine. The soup was served too hot to finish.
    moods: {abandoned: The glass domes on the counter cover small grey heaps., snowbound: The windows are running with steam and the bread has given out., festive: Football supporters and office parties have joined in one song.}
    scenery: {advertisements: They recommend beef tea and a bracing resort., ceiling: It was found above a false one., tables: Each has room for two cups and a parting.}
    indoors: true
    level: 0
    look: tile
    tags: [buffet, cafe, refreshment room, tea, station bar, coffee]
    neighbors: [Station Concourse, Platform]
    characters: [barista, backpacker, station cat]
    objects: [tea urn, table, sausage roll, cup of coffee, newspaper, till]
  - name: Left Luggage
    description: A luggage locker of every size is set in the front wall of a brick vault. Behind the counter, slatted racks hold the lost property, with one bay for umbrellas and another for crutches. Everything wears a brown label.
    life: Somewhere on the racks several telephones are ringing.
    background: Things are kept for three months and then auctioned by the sack. About one in five is asked for.
    moods: {abandoned: The cases have burst with damp and sleeves hang out., flooded: Suitcases have floated off the bottom racks and are circling., haunted: A trunk at the back has a label dated tomorrow.}
    scenery: {racks: They are arranged by date and then by sadness., crutches: Their owners evidently got off without them., label: It gives the train and the seat.}
    indoors: true
    level: 0
    look: brick
    tags: [left luggage, lost property, lockers, baggage, lost and found, cloakroom]
    neighbors: [Station Concourse, Parcels Tunnel]
    characters: [lost property clerk, station cat, tourist]
    objects: [luggage locker, lost property register, violin case, false teeth, umbrella, suitcase]
  - name: Passenger Carriage
    description: Pairs of high-backed seats face each other across tables down both sides of a narrow aisle. A luggage rack runs overhead. The upholstery has a pattern of small blue dashes, and an emergency handle is recessed by the end window.
    life: There is a smell of oranges, and half of a long telephone call.
    background: The carriage has travelled seven million miles, all between the same two cities.
    moods: {abandoned: The windows are green and moss has taken to the seats., night: The glass shows only the carriage again with sleepers hanging in the dark., snowbound: Strangers are sharing coats and snow is level with the sills., burnt: The seats are rows of bare frames.}
    scenery: {seats: The ones with tables line up with the pillars between the windows., upholstery: A slap raises a little cloud., aisle: A strip that glows in the dark runs along it.}
    indoors: true
    level: 0
    look: carpet
    tags: [carriage, train, coach, passenger car, seats, standard class]
    neighbors: [Platform, Vestibule, Dining Car, Guard's Van]
    characters: [conductor, commuter, backpacker]
    objects: [luggage rack, emergency handle, seat reservation, train ticket, headphones, magazine]
  - name: First Class Carriage
    description: Wide leather armchairs are set three abreast, each with a white cloth behind the head. There are curtains, and a table lamp at every window. A glass partition etched with the company's crest shuts off the end.
    life: Keys patter, and a teaspoon trembles in a saucer.
    background: It arrives at the same time as the rest of the train, though slightly nearer the barrier.
    moods: {abandoned: The leather has split and the curtains have rotted from their hooks., night: One lamp is lit at the far end over an empty glass., haunted: The window reflects a passenger in the seat beside you.}
    scenery: {armchairs: They recline by about an inch., curtains: They are stitched so that they cannot be drawn., partition: An earlier crest shows faintly underneath.}
    indoors: true
    level: 0
    look: carpet
    tags: [first class, carriage, business class, compartment, train, quiet coach]
    neighbors: [Dining Car, Driver's Cab, Vestibule]
    characters: [first-class passenger, conductor, train steward]
    objects: [table lamp, briefcase, laptop, overcoat, miniature of gin]
  - name: Dining Car
    description: Eight tables with raised rims take up half the coach. The rest is a steel galley in which everything has a latch or a rail, ending in a buffet counter. A catering trolley is strapped into a slot.
    life: Glasses chatter in their rack, and bacon is spitting.
    background: A hundred breakfasts can be cooked here in a space six feet wide. Soup is not served over the junction.
    moods: {abandoned: The cloths are still on the tables under a skin of dust., festive: A party has taken every table and is passing cake down the train., snowbound: What food is left has been laid out on one table and counted.}
    scenery: {galley: The cook can reach all of it without moving her feet., rims: They have saved a great many laps.}
    indoors: true
    level: 0
    look: steel
    tags: [dining car, buffet car, restaurant car, galley, train, bar]
    neighbors: [Passenger Carriage, First Class Carriage, Sleeping Car]
    characters: [train steward, cook, first-class passenger]
    objects: [buffet counter, catering trolley, dining car menu, bacon roll, kitchen knife]
  - name: Sleeping Car
    description: A corridor one person wide runs past ten cabins. In each a sleeper berth folds down above another, with a ladder, a net for spectacles and a basin hidden under a shelf. The coat hangers are tethered.
    life: Sheets are being snapped tight in one cabin after another.
    background: The night train is timed to go slowly, and waits two hours in a loop so as not to arrive before morning.
    moods: {abandoned: The berths hang open with mildew on the pillows., night: Blue lamps glow and the coats all sway together., haunted: There is a soft knock at each cabin in turn and a voice giving the time.}
    scenery: {cabins: You can touch all four walls from the middle., ladder: Its rungs are carpeted., basin: It empties when it is tipped up.}
    indoors: true
    level: 0
    look: carpet
    tags: [sleeping car, sleeper, couchette, cabin, night train, berth]
    neighbors: [Dining Car, Vestibule]
    characters: [train steward, backpacker, ghostly porter]
    objects: [sleeper berth, eye mask, suitcase, passport, toothbrush]
  - name: Driver's Cab
    description: One sprung seat faces a windscreen as thick as a paving slab. The desk has a power handle, a horn lever and surprisingly little else. Underneath is a broad pedal that must be held down all the way.
    life: A compressor cuts in, and a bell pings to be acknowledged.
    background: From full speed it takes over a mile to stop. Anything the driver can see is already too close.
    moods: {abandoned: The gauges have been prised out and the windscreen is starred., night: The rails run ahead in two bright lines to a single red lamp., snowbound: The wiper has cleared one small fan in the white.}
    scenery: {windscreen: It is plastered with the insects of three counties., pedal: Once a minute it has to be let up to prove that you are alive., desk: A ring shows where the tea goes.}
    indoors: true
    level: 0
    look: steel
    tags: [cab, driver, locomotive, engine, controls, train]
    neighbors: [First Class Carriage, Sidings]
    characters: [train driver, conductor]
    objects: [power handle, horn lever, rule book, track detonators, flask of tea, fire extinguisher]
  - name: Guard's Van
    description: A wire cage with bicycle hooks takes up most of a bare, ribbed van. The guard has a cubbyhole with a swivel seat and an intercom. An emergency cupboard is sealed with a plastic tag, next to the handbrake wheel.
    life: Bicycles nod on their hooks.
    background: It used to carry mail, day-old chicks and racing pigeons, which the guard let out at the stated station.
    moods: {abandoned: One bicycle is still hanging there with its tyres in rags., flooded: Water slides from end to end along the ribs of the floor.}
    scenery: {cage: A feather is caught high in the mesh., cubbyhole: It is papered with amended notices., hooks: They fit no modern tyre.}
    indoors: true
    level: 0
    look: steel
    tags: [guard's van, baggage car, luggage van, caboose, conductor, train]
    neighbors: [Platform, Passenger Carriage]
    characters: [conductor, dog]
    objects: [intercom, emergency cupboard, handbrake wheel, bicycle, hand lamp, parcel]
  - name: Signal Box
    description: A long glazed room stands on a brick base at the throat of the station. The lever frame runs down its length, red for signals and black for points, beneath a track diagram and a shelf of bells.
    life: A bell rings three and then one, and a lever goes over with a crash.
    background: It has been due for replacement by a computer for twenty years. The locking underneath makes it impossible to pull two levers that disagree.
    moods: {abandoned: The windows are out and the levers have rusted where they stood., haunted: A train is being offered on the bell from the branch that was lifted., night: A row of red lights creeps across the diagram., snowbound: The points have frozen and figures with brooms are out on the line.}
    scenery: {bells: Each has a different note so that you know who is calling., signals: The far one is nearly a mile of wire away.}
    indoors: true
    level: 1
    look: timber
    tags: [signal box, signals, levers, switch tower, points, control]
    neighbors: [Footbridge, Sidings]
    characters: [signaller, track worker]
    objects: [lever frame, track diagram, train register, yellow duster, kettle, binoculars]
  - name: Sidings
    description: Rusty tracks fan out over oily ballast, each ending at a buffer stop. An old carriage has been left on the farthest, painted all over with graffiti. A points lever stands by a stack of concrete sleepers.
    life: The rails begin to sing some time before anything comes.
    background: Forty men once shunted coal here. Seeds brought by the wagons have made it the best place for wild flowers in town.
    moods: {abandoned: A wood has grown up in straight lines between the rails., night: Cleaners move through a lit and empty train., burnt: The embankment is black and the old carriage has sagged in the middle., flooded: The rails show as lines of ripple.}
    scenery: {ballast: It is very hard to walk on quietly., graffiti: The artist left the number unpainted out of courtesy., sleepers: Lizards live in the stack.}
    indoors: false
    level: 0
    look: yard
    tags: [sidings, rail yard, tracks, depot, wagons, shunting]
    neighbors: [Signal Box, Driver's Cab, Parcels Tunnel, Service Yard]
    characters: [track worker, train driver, crow]
    objects: [buffer stop, points lever, old carriage, flattened coin, hi-vis vest, crowbar]
  - name: Parcels Tunnel
    description: A white-tiled tunnel passes under all the platforms, with a caged lift shaft for each. A mail barrow stands where it was last put down. Layers of old posters are peeling from the curve of the wall.
    life: Trains go over like furniture being moved.
    background: It was shut when the mails went by road. Staff still use it to beat the crowd to platform six.
    moods: {abandoned: Thin stalactites hang from the joints., flooded: The water is up to the barrow's handles., haunted: Iron wheels are rumbling towards you from the bricked-up end.}
    scenery: {posters: A lady in a bathing cap is coming through a notice about strikes., shaft: A little grey light and some ticket stubs come down it.}
    indoors: true
    dark: true
    level: -1
    look: tile
    tags: [tunnel, subway, disused, parcels, underground, mail]
    neighbors: [Left Luggage, Sidings]
    characters: [rat, ghostly porter]
    objects: [mail barrow, mailbag, enamel station sign, torch, railway cap]
  - name: Footbridge
    description: A lattice bridge crosses the tracks on iron legs. Its treads are edged with yellow, and its sides have been raised with sheeting because of the wires.
    life: Wheeled cases come bumping up, one step at a time.
    background: A change of platform is usually announced when you are halfway down the other side.
    moods: {abandoned: The rails can be seen through holes in the deck.}
    scenery: {sheeting: A peephole has been scraped at a child's height., wires: They carry twenty-five thousand volts.}
    indoors: false
    level: 1
    look: street
    filler: true
    tags: [footbridge, bridge, overpass, steps, tracks]
    neighbors: [Platform, Signal Box]
    characters: [trainspotter, pigeon]
    objects: [litter bin, spotter's notebook]
  - name: Vestibule
    description: Two steel plates overlap underfoot where one carriage meets the next, inside a rubber bellows. There is a tip-up seat, and a toilet cubicle the shape of a slice of cake.
    life: It is cold and loud and smells of brakes.
    background: People come here to make private calls, and have to shout.
    moods: {abandoned: The bellows have perished and ivy is coming through.}
    scenery: {plates: They have scoured bright arcs on each other., bellows: A line of track shows at the bottom.}
    indoors: true
    level: 0
    look: steel
    filler: true
    tags: [vestibule, gangway, between carriages, corridor, train]
    neighbors: [Passenger Carriage, Sleeping Car, First Class Carriage]
    characters: [teenager]
    objects: [toilet, rucksack, fire extinguisher]
characters:
  - {name: station manager, description: "A fast-walking woman in a long uniform coat, who picks up litter without breaking her sentence.", persona: "Ninety thousand people come through here daily, and I meet the forty angriest. Every minute of delay has to be blamed on someone, and there's a department for it. I started on the barrier.", topics: {delays: Today it's a trampoline on the line., clock: It's right. If your watch differs then that's a matter for you., cat: He is on the books as pest control.}, emoji: 👩‍💼, carrying: [walkie-talkie, pocket watch], wearing: [railway cap]}
  - {name: ticket clerk, description: "A grey man behind glass, with a rubber thimble and the whole fares manual in his head.", persona: "It's cheaper if you buy it as three tickets and don't get off. The machine won't tell you that. People give me their reasons for travelling, though there's no box for it.", topics: {fares: A return is ten pence more than a single. I didn't design it., connections: You have six minutes and it's over the bridge., map: I could still route you over all of that.}, emoji: 🎫, carrying: [pocket timetable], wearing: [reading glasses]}
  - {name: conductor, description: "A sturdy woman who stands with her feet apart even on dry land, with a ticket machine on her hip.", persona: "All tickets from the last stop, please. I can tell real sleep from the other sort. I walk to the coast and back twice a day, in a sense.", topics: {tickets: I always knock at the toilet and say I'll wait., stops: If you nod off I'll wake you. I remember everyone's., handle: Pull it only if stopping here would help.}, emoji: 🧑‍✈️, stays: [night], carrying: [ticket punch, hand lamp], wearing: [railway cap]}
  - {name: train driver, description: "A quiet woman with a heavy black bag and creases round her eyes from looking a long way off.", persona: "Anyone can start one, and the wages are for stopping. I know four hundred miles by heart, in fog. I always wave to children on bridges.", topics: {braking: I shut off at the white farm and brake at the gasworks., leaves: They crush to something like soap. Go on and laugh., signals: Two yellows and then one and then red. I say them aloud.}, emoji: 🚆, carrying: [rule book, flask of tea], wearing: [hi-vis vest]}
  - {name: platform dispatcher, description: "A tall young man with a whistle between his teeth and a white bat under his arm.", persona: "Stand away, please, stand away. The doors shut thirty seconds early, and I've heard every view on that. I see about two hundred goodbyes a shift.", topics: {train: Front four coaches for the coast. The back half goes somewhere else entirely., gap: We get a phone a day down there and a shoe a week., whistle: It has no legal force. It just makes people run.}, emoji: 🚉, carrying: [dispatch baton, whistle]}
  - {name: signaller, description: "A broad man in carpet slippers, with a duster over his shoulder.", persona: "Never touch a lever with your bare hand. It's all in the swing, and strength has nothing to do with it. I've talked to the next box by bell for twelve years and never met her.", topics: {bells: One for attention. Four is an express. Six and you stop everything., tail lamp: I watch each one go by to see it's all there., nights: Three freights and a badger.}, emoji: 🚦, stays: [night], carrying: [yellow duster, train register]}
  - {name: lost property clerk, description: "A small, unsurprisable woman with a bundle of labels hung from one button.", persona: "Describe it, and don't say black. I have had a stuffed pike, two urns and a judge's wig. They'll cross the country for a toy rabbit and never ring about a laptop.", topics: {umbrellas: Nine hundred. Take one if it's raining., violin: Left on the rack in March. I open it now and then to give it air., lockers: After three days we open them. I stand well back.}, emoji: 🧳, carrying: [lost property register, bunch of keys]}
  - {name: train steward, description: "A dapper man in a maroon waistcoat, who can pour from a height while the floor moves sideways.", persona: "Any teas, coffees, light refreshments? I know each bend, and I pour between them. At home I spill everything.", topics: {breakfast: Order before the viaduct., berths: Sleep with your feet to the engine., trolley: Mind your elbows. It weighs more than I do.}, emoji: 🤵, stays: [night], carrying: [dining car menu, tray]}
  - {name: commuter, description: "A man in a damp raincoat, standing on a particular paving stone where the door will be.", persona: "I've caught the seven forty-two for nineteen years. I have sat opposite the same woman for eleven, and we nodded once, during a strike. It adds up to two years of my life, in which I've learnt Italian.", topics: {seat: Third coach and facing backwards. It's understood., delays: I claim for every one. It paid for the conservatory., ticket: It costs more than my car did.}, emoji: 🧑‍💼, carrying: [season ticket, newspaper, umbrella]}
  - {name: backpacker, description: "A sunburnt girl with one rucksack behind and another in front, and a seat pattern printed on her cheek.", persona: "Which country is this? I take night trains to save on beds. I've seen fourteen capitals, mainly the bit by the lockers.", topics: {pass: It has nine days left. I can't afford to stop., sleep: Strap round the ankle and passport in the sock., route: I look at the board and take the longest name.}, emoji: 🎒, carrying: [passport, water bottle], wearing: [rucksack]}
  - {name: first-class passenger, description: "A silver-haired barrister who has spread her papers over a table for four.", persona: "This is the quiet coach. I get more done between here and the terminus than in a week of chambers. One overhears the most actionable things.", topics: {papers: You are not reading them upside down I hope., journey: I'm sorry when it's on time., dinner: Have the fish. It gets on at the second stop.}, emoji: 👩‍⚖️, carrying: [briefcase, miniature of gin]}
  - {name: trainspotter, description: "A contented man in a zipped anorak, with a camera on his chest and sandwiches in a box.", persona: "I only need three more of this class. There's a freight due at eight minutes past that isn't in any timetable. The police come to me when they want to know what happened when.", topics: {numbers: You underline them with a ruler. It doesn't count from a photograph., freight: Two engines and one wagon. Draw your own conclusions., carriage: The one in the sidings was a royal saloon's spare.}, emoji: 🤓, carrying: [spotter's notebook, camera, sandwich]}
  - {name: track worker, description: "Orange from neck to ankle and grey from there down, she glances both ways every few seconds, even indoors.", persona: "We get the line from one until five in the morning. Step over a rail, never on it. It's the second train that gets you, behind the noise of the first.", topics: {rails: They grow in the heat. We paint them white., points: Keep your foot out. They don't know you're there., horn: Put one arm up so she knows you've heard.}, emoji: 👷‍♀️, stays: [night], carrying: [track detonators], wearing: [hi-vis vest, hard hat]}
  - {name: station cat, description: "A very large black and white cat, with a staff pass on his collar.", speaks: false, persona: "He sleeps on top of the busiest ticket barrier. He crosses by the footbridge. He has been to the coast twice, and was sent back first class.", emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: ghostly porter, description: "A small man in a sleeved waistcoat, leaning to one side under the weight of nothing visible.", nature: spirit, comes: [haunted], persona: "Carry your bag? I am meeting the boat train, which is running rather late. They've all got little wheels now, I notice.", topics: {boat train: It was signalled. I heard the bell myself., luggage: A lady asked me to mind a trunk. She said five minutes., platform: Number nine. It's behind that wall.}, emoji: 👻, carrying: [whistle]}
objects:
  - {name: departure board, description: "Twelve black columns, each with room for a long list of stops.", affordances: [], size: huge, emoji: 🪧, properties: [device], text: "A fixed line along the bottom says: Doors close thirty seconds before departure."}
  - {name: ticket barriers, article: some, description: "Grey paddles at thigh height, with one wide gate for prams and arguments.", affordances: [], size: large, emoji: 🚧, properties: [device]}
  - {name: station clock, description: "Four white dials, each five feet across, in a case of black and gilt iron.", affordances: [], size: huge, emoji: 🕰️}
  - {name: station piano, description: "A painted upright, chained to a pillar, with one dumb key.", affordances: [], size: large, emoji: 🎹, text: PLAY ME}
  - {name: tiled map, description: "The railway is drawn in thick red, and its rivals in thin black or not at all.", affordances: [], size: huge, emoji: 🗺️}
  - {name: ticket drawer, description: "A steel tray with a locking lid and the clerk's number on the front.", affordances: [container], size: medium, emoji: 💷, properties: [openable], contents: [train ticket, bundle of banknotes, handful of coins]}
  - {name: train ticket, description: "A stiff card with a brown magnetic stripe.", affordances: [gettable], size: tiny, emoji: 🎫, text: "ADULT. OFF-PEAK RETURN. Valid by any permitted route. Restrictions apply, enquire."}
  - {name: season ticket, description: "A gold-edged card in a split wallet, with a photograph of a much younger man.", affordances: [gettable], size: tiny, emoji: 🪪}
  - {name: pocket timetable, description: "It opens out to a yard long and will never fold up the same way.", affordances: [gettable], size: small, emoji: 📄, text: "a: arrives earlier. d: sets down only. x: stops on request. q: not Saturdays, except some."}
  - {name: express train, description: "Nine coaches behind a long sloping nose, streaked with brown along the bottom.", affordances: [], size: huge, emoji: 🚄}
  - {name: luggage trolley, description: "It takes a coin, and pulls to the left.", affordances: [surface], size: large, emoji: 🛒, contents: [suitcase, parcel]}
  - {name: dispatch baton, description: "A white plastic disc on a handle, like a table tennis bat with a lamp in it.", affordances: [gettable], size: small, emoji: 🏓, properties: [light]}
  - {name: whistle, description: "Nickel, with a cork pea and tooth marks.", affordances: [gettable], size: tiny, emoji: 📯}
  - {name: tea urn, description: "A plated cylinder with a gauge glass and an eagle on the lid.", affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: sausage roll, description: "In a paper bag gone clear with grease. Most of the pastry will end up on your coat.", affordances: [gettable, food], size: small, emoji: 🥐, fresh: true}
  - {name: luggage locker, description: "A dimpled steel door with a coin slot, number 114.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [rucksack, briefcase, parcel]}
  - {name: lost property register, description: "A ledger with columns for date, train, article and whether claimed.", affordances: [gettable], size: small, emoji: 📒, text: "Umbrella. Umbrella. Glove, left. Umbrella. Ferret (claimed). Doctoral thesis. Umbrella."}
  - {name: violin case, description: "Black and scuffed, with a brown label tied to the handle.", affordances: [gettable, container], size: medium, emoji: 🎻, properties: [openable], contents: [old violin, photograph]}
  - {name: old violin, description: "Its varnish is worn to amber, and an Italian name can be seen through the sound hole.", affordances: [gettable], size: small, emoji: 🎻}
  - {name: false teeth, article: some, description: "An upper set. Several people have been in to try them.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: luggage rack, description: "A glass shelf, slightly shallower than any bag.", affordances: [surface], size: large, emoji: 🧳, contents: [rucksack, umbrella, woolly hat]}
  - {name: emergency handle, description: "Red, behind a flap of clear plastic.", affordances: [], size: small, emoji: 🛑, properties: [lever], text: Pull to stop the train. Penalty for improper use.}
  - {name: seat reservation, description: "A slip of card made to stand in a slot in the headrest.", affordances: [gettable], size: tiny, emoji: 🔖, text: "Coach C, seat 41. Window, facing. Reserved from the junction onward."}
  - {name: ticket punch, description: "Steel nippers that cut a hole in the shape of a small fish. Each conductor's is different.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: table lamp, description: "A pleated pink shade on a stem that is screwed to the table.", affordances: [], size: small, emoji: 💡, properties: [light]}
  - {name: miniature of gin, description: "A bottle the size of a finger, with a plastic glass upside down on it.", affordances: [gettable, drink], size: tiny, emoji: 🍸}
  - {name: buffet counter, description: "A curved steel shelf with a padded edge for falling against.", affordances: [surface], size: large, emoji: 🍽️, contents: [bacon roll, sandwich, cup of coffee]}
  - {name: catering trolley, description: "Exactly as wide as the aisle, with a foot brake and a flap that padlocks over the drawers.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [packet of crisps, chocolate bar, miniature of gin, can of cola]}
  - {name: dining car menu, description: "A tall card with a picture of a viaduct.", affordances: [gettable], size: small, emoji: 📜, text: "Porridge. Kippers. Full breakfast. All subject to availability and to the train having been loaded."}
  - {name: bacon roll, description: "Floury, and hotter in the middle than seems possible.", affordances: [gettable, food], size: small, emoji: 🥓, fresh: true}
  - {name: sleeper berth, description: "Two feet wide, with a strap along the outer side to keep you in on curves.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, eye mask, bar of soap]}
  - {name: eye mask, description: "Navy satin, printed with a crescent moon on wheels.", affordances: [gettable, wearable], size: tiny, emoji: 😴}
  - {name: power handle, description: "A black T. Pull it towards you to go, and push it away to brake.", affordances: [], size: small, emoji: 🕹️, properties: [lever]}
  - {name: horn lever, description: "A little stalk that goes forward for the high note and back for the low.", affordances: [], size: tiny, emoji: 📢, properties: [lever]}
  - {name: rule book, description: "A black loose-leaf binder. Every paragraph in it is the result of an accident.", affordances: [gettable], size: small, emoji: 📓, text: A signal showing no light must be treated as a signal at danger.}
  - {name: track detonators, article: some, description: "A red tube of ten discs with lead straps. Clipped to a rail, they go off under a wheel as a warning.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: intercom, description: "A grey handset with two buttons, one for the driver and one for everybody. They are sometimes confused.", affordances: [], size: small, emoji: 📞, properties: [device]}
  - {name: emergency cupboard, description: "Tall and shallow, with a list of contents inside a plastic pocket.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [crowbar, rope, red flag, first aid kit]}
  - {name: red flag, description: "A square of bunting rolled round a stick.", affordances: [gettable], size: small, emoji: 🚩}
  - {name: handbrake wheel, description: "An iron wheel on a pedestal, with an arrow and the word ON cast in the rim.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: hand lamp, description: "Square and black, with a knob that turns the beam white, red or green.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: lever frame, description: "Sixty chest-high levers with steel handles. The white ones no longer do anything.", affordances: [], size: huge, emoji: 🎚️, properties: [lever]}
  - {name: track diagram, description: "The station drawn as straight lines on a long board, with small bulbs set along them.", affordances: [], size: large, emoji: 🛤️, text: "UP MAIN. DOWN MAIN. GOODS LOOP. One branch has been covered with tape."}
  - {name: train register, description: "Every train and every bell is entered to the half minute. Mistakes are ruled through, never rubbed out.", affordances: [gettable], size: small, emoji: 📖, text: "0312 freight passed complete. 0340 cow reported. 0415 cow withdrawn."}
  - {name: yellow duster, description: "Folded into a pad, for keeping sweat off the steel.", affordances: [gettable], size: tiny, emoji: 🟨}
  - {name: buffer stop, description: "A baulk of timber on a frame of bent rail, with a red lamp on top.", affordances: [], size: large, emoji: 🛑}
  - {name: points lever, description: "A white handle with an iron weight like a cheese on it.", affordances: [], size: large, emoji: 🕹️, properties: [lever]}
  - {name: old carriage, description: "It has a slam door to every compartment, and a condemned mark painted on the frame.", affordances: [], size: huge, emoji: 🚃}
  - {name: flattened coin, description: "Squeezed to a thin oval, with a very long face on it.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: mail barrow, description: "An oak platform on four iron wheels, with a drawbar.", affordances: [surface], size: large, emoji: 🛒, contents: [mailbag, enamel station sign]}
  - {name: mailbag, description: "Grey canvas with a brass ring, stiff with age.", affordances: [gettable, container], size: medium, emoji: 📮, contents: [envelope, postcard]}
  - {name: enamel station sign, description: "A maroon lozenge, chipped at the bolt holes. Collectors pay thousands for these.", affordances: [gettable], size: medium, emoji: 🪧, text: CHANGE HERE FOR THE COAST}
  - {name: railway cap, description: "Dark blue with a stiff peak, and a winged wheel for a badge.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: pocket watch, description: "Plain silver, with an engraved number. It has been handed from each stationmaster to the next.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: spotter's notebook, description: "Columns of five-figure numbers, in pencil because of the rain.", affordances: [gettable], size: small, emoji: 🗒️, text: "1108, freight, four late, driver waved. 1131, express, coach F back to front."}
