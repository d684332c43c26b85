setting:
  name: Railway Station
  description: A big present-day railway junction, in India or anywhere, with a night train standing at the platform.
  entrance: Station Forecourt
  near: [downtown, night-market, hotel]
  keys:
    carriage key: A steel T with a square socket, which fits every coach on the line.
    luggage key: A flat little key on a safety pin, for the padlock on a traveller's chain.
    points key: A heavy brass casting, stamped with the number of the siding that it frees.
    cloakroom key: Wired to a slice of old brake block, so that it can't go home in a pocket.
  doors:
    sliding door: It runs in a gritty channel, and has a latch that drops by itself.
    collapsible gate: A lattice of greased steel that folds sideways and nips fingers.
    staff door: Painted in the railway's colours, and marked NO ADMISSION in three languages.
  themes:
    - an Indian railway station
    - a night train across India
    - train station
    - railway
    - a train
    - the overnight express from Delhi to Mumbai
    - Howrah station in the monsoon
    - a busy railway junction with chai sellers and porters
    - a murder on a modern sleeper train
    - a grand central terminus at rush hour
    - a haunted railway platform after the last train
    - a long-distance train stuck in a snowdrift
    - an abandoned train station
    - a boy separated from his family on the railways
    - a Bollywood romance that starts on a train
    - the Trans-Siberian today
    - interrailing across Europe
    - a bullet train full of assassins
    - a small country station where the express never stops
    - sleeper class to Varanasi
    - a wedding party travelling by rail
    - the night mail from Lahore to Karachi
    - a train heist
    - trainspotting in the goods yard
    - a hill railway in Sri Lanka
    - I missed my connection and have to wait until dawn
    - a day in the life of an engine driver
    - a cross-country passenger train in America
    - Chennai Central
    - lost luggage on the Dhaka express
  loose:
    - a tram depot
    - an overnight coach
    - a level crossing keeper's hut
    - a crowded Indian city
    - a river ferry ghat
    - a border post on a railway line
    - a model railway that you have shrunk into
locations:
  - name: Station Forecourt
    description: The station presents a long front of red brick arches, with a clock tower at the middle. Railings divide the tarmac into lanes for taxis. On a plinth among them stands an old steam engine, its wheels welded to the rails.
    life: Horns sound without a pause, and whole families climb out of vehicles meant for three.
    background: The line was laid two miles from the old town to save building a bridge. The town has since come out to meet it.
    moods:
      abandoned: A fig tree has rooted in the tower and pushed one clock face out of its frame.
      flooded: Brown water covers the taxi lanes, and a single sandal turns slowly round the plinth.
      festive: Strings of bulbs outline every arch, and the old engine wears a garland on its chimney.
    scenery: {clock tower: "Its four faces agree to within five minutes.", arches: "Red and cream bricks alternate, with a stone wheel carved at each crown.", railings: "Bent outwards at bumper height."}
    indoors: false
    level: 0
    look: street
    tags: [forecourt, station entrance, taxi rank, train station, railway, terminus]
    neighbors: [Booking Hall, Parcel Office, Bus Stop, Underpass]
    characters: [porter, tourist, station dog]
    objects: [old steam engine, street lamp, bicycle, marigold garland, folded map, litter bin]
  - name: Booking Hall
    description: Iron trusses carry the roof high over a floor of worn stone. The ticket counter takes up one whole side, with brass rails to keep each queue to its own window. A departure board hangs on chains above the middle.
    life: A chime sounds, and a recorded voice regrets the inconvenience caused.
    background: Berths go on sale two months ahead. In the holiday season the night train is full four minutes later.
    moods:
      abandoned: Droppings lie ankle deep in stripes across the floor, one beneath each truss.
      night: Sleepers lie in rows under shawls, each with an arm through the handle of a bag.
      burnt: The roof sheets have come down, and the ticket windows have run like toffee.
    scenery: {trusses: "The foundry's name is cast into each, under many coats of silver paint.", rails: "Elbows have worn the brass thin.", floor: "There is a shallow dip in front of every window."}
    indoors: true
    level: 0
    look: marble
    tags: [ticket office, concourse, ticket hall, booking office, departures, station]
    neighbors: [Station Forecourt, Platform, Waiting Room, Toilets, Café]
    characters: [booking clerk, railway constable, lost child, pigeon]
    objects: [ticket counter, departure board, ticket machine, weighing machine, train ticket, reservation form, suitcase]
  - name: Platform
    description: The platform is twenty-four coaches long, and curves so that one end is hidden from the other. Columns made from old rails hold up a corrugated canopy. Halfway along are a drinking fountain and a bookstall with a drop-down front.
    life: A headlamp shows far down the line, and everyone who was sitting on luggage stands up and lifts it.
    background: Two hundred trains call in a day. The night express is allowed twenty minutes, to take on water and change its crew.
    moods:
      abandoned: Grass stands as high as the platform edge, and the rails under it have turned orange.
      haunted: The rails sing and a long wind goes through, carriage by carriage, with no train in it.
      snowbound: Drifts have filled the track bed level, and the train's doors are sealed with ice.
    scenery: {columns: "The rolling mill's date can still be read up the side of one.", canopy: "Soot from the days of coal is still furred along its underside."}
    indoors: false
    level: 0
    look: street
    tags: [platform, train station, tracks, railway, boarding, express, junction]
    neighbors: [Booking Hall, Tea Stall, Stationmaster's Office, Sleeper Carriage, Footbridge]
    characters: [porter, ticket inspector, station dog, late passenger]
    objects: [drinking fountain, bookstall, reservation chart, bench, luggage barrow, timetable, bedroll]
  - name: Tea Stall
    description: A kiosk of steel and blue tiles is built round the foot of a pillar. Jars stand along the counter at the height of a child's eyes, and a dented tea urn takes up most of the room behind. The prices are painted on the shutter.
    life: Tea is poured from arm's length into a row of cups, and the smell of ginger carries across three platforms.
    background: One family has held the licence for sixty years. They can serve forty people in a two-minute halt, and run alongside with the change.
    moods:
      abandoned: Ants have emptied the jars and built in the tap of the urn.
      night: One tube light draws the moths, the porters and anyone whose train is four hours late.
      festive: A tray of sweets stands on the counter, and one is pressed on every customer.
    scenery: {jars: "Wide-mouthed, with tin lids dented by being banged shut.", shutter: "Each price has been painted over so often that it stands out in relief.", pillar: "A small holy picture is tucked behind a rivet."}
    indoors: true
    level: 0
    look: tile
    tags: [chai stall, kiosk, refreshment room, buffet, snacks, tea, indian]
    neighbors: [Platform, Waiting Room, Footbridge]
    characters: [tea seller, porter, monkey, engine driver]
    objects: [tea urn, cup of chai, samosa, clay cup, packet of biscuits, newspaper, handful of coins]
  - name: Stationmaster's Office
    description: A desk topped with green baize sits under a ceiling fan on a very long stalk. Boards list every holder of the post in gold paint. The control telephone has a shelf to itself, and a safe is cemented into the corner.
    life: Two telephones ring at once, and a line of people with grievances reaches out of the door.
    background: No train may leave without authority from this room. Every minute of delay has to be written down and charged to some department.
    moods:
      abandoned: Termites have eaten the registers from the inside, leaving the spines in order on the shelf.
      flooded: Carbon copies float round the legs of the desk, leaking purple.
      haunted: The control telephone gives one long ring, the code of a station that closed fifty years ago.
    scenery: {ceiling fan: "Its wooden blades have drooped with age.", boards: "Thirty-one names. Only the last is a woman's.", baize: "Held down by a sheet of glass, with duty rosters slipped beneath."}
    indoors: true
    level: 0
    look: timber
    tags: [station master, station manager, office, control, railway, complaints]
    neighbors: [Platform, Parcel Office, Security Office]
    characters: [stationmaster, railway constable, ticket inspector]
    objects: [control telephone, safe, desk, complaint book, signal lamp, peaked cap, presentation watch]
  - name: Parcel Office
    description: Slatted racks go up into the rafters, loaded with bales sewn into sacking and addressed in purple ink. A platform scale is let into the floor. Behind wire mesh is the left luggage, where a tin trunk has the bottom shelf.
    life: A clerk calls out weights, and a crate of day-old chicks cheeps over the top of him.
    background: Whatever is unclaimed after six months is auctioned unopened. Last year's lots included a harmonium and eleven hundred left shoes.
    moods:
      abandoned: Rats have unpicked the bales, and the floor is soft with what was in them.
      burnt: The bales are black outside and still perfectly white an inch in.
      flooded: The lowest parcels have swollen and split their stitching.
    scenery: {racks: "Each bay is chalked with the code letters of a distant city.", bales: "Every seam is closed with a blob of red wax.", mesh: "A notice says that unlocked bags will not be accepted."}
    indoors: true
    level: 0
    look: brick
    tags: [left luggage, cloakroom, lost property, parcels, baggage, freight]
    neighbors: [Station Forecourt, Stationmaster's Office, Goods Yard]
    characters: [porter, booking clerk, rat]
    objects: [platform scale, tin trunk, parcel, lost property box, basket of mangoes, luggage barrow, packing needle]
  - name: Signal Box
    description: Windows run all round this upper room, giving a view down on forty sets of points. A lever frame stretches the length of the floorboards, its handles red, black and blue. Over it hangs a diagram of every track in the station.
    life: A bell beats three and one, and wires twang under the floor as a route is set.
    background: The levers are interlocked so that two trains cannot be given the same line. An electronic replacement has been due next year since the signaller was hired.
    moods:
      abandoned: Swallows go in and out through the broken panes, and the levers have rusted where they were left.
      night: Red and green lamps are scattered over the dark below, and a row of lit windows slides between them.
      snowbound: The points are frozen solid, and every signal in sight stands at danger.
    scenery: {diagram: "The station is drawn as a bundle of straight lines, with a tiny bulb on each.", floorboards: "Heels have dug a pit behind the stiffest lever.", windows: "One slides back, and the sill under it is worn by a flag stick."}
    indoors: true
    level: 1
    look: timber
    tags: [signal cabin, signals, control tower, points, levers, railway]
    neighbors: [Goods Yard, Footbridge]
    characters: [signaller, track walker, old lampman]
    objects: [lever frame, block bell, train register, green flag, signal lamp, flask of tea]
  - name: Goods Yard
    description: Sidings fan out over ballast black with oil, and end one by one at timber buffers. A goods wagon stands alone on the farthest. Beside the track are a stack of concrete sleepers and a points lever with a weight like a cheese.
    life: A shunter nudges a line of wagons, and the clank is passed down it into the distance.
    background: Cement, coal and onions are sorted here into trains half a mile long. One wagon of fertiliser was mislaid for three years.
    moods:
      abandoned: Creepers have tied the wagons to the ground, and spilt grain has come up between the rails.
      flooded: The rails show as ruled lines under a sheet of rainbow water.
      snowbound: Each wagon has a white lid, and one set of bootprints goes down the row and back.
    scenery: {ballast: "Sharp stones, each about the size to turn an ankle.", buffers: "The beam is split, and the rails behind it are bent upwards.", sleepers: "Numbered in yellow, and far too heavy to shift."}
    indoors: false
    level: 0
    look: yard
    tags: [rail yard, sidings, freight yard, depot, tracks, wagons, shunting]
    neighbors: [Parcel Office, Signal Box, Driver's Cab, Guard's Van]
    characters: [track walker, station dog, crow, old lampman]
    objects: [goods wagon, points lever, keying hammer, crowbar, hi-vis vest, flattened coin]
  - name: Sleeper Carriage
    description: Open bays of blue bunks, three high, run the length of the coach, with two more across the aisle from each. The windows have bars and slatted shutters. Every middle berth hangs on chains, and an alarm chain is set beside the ceiling fans.
    life: Strangers are passing food to one another and finding out what everyone's father does.
    background: There are seventy-two berths. By custom the lowest belongs to everybody until nine at night, and then to whoever is oldest.
    moods:
      abandoned: The bunks have split and curled, and wasps have built in the cages of the fans.
      night: Feet stick out into the aisle under a blue bulb, all rocking together.
      festive: A wedding party has taken five bays and is singing in teams, with a suitcase for a drum.
    scenery: {bunks: "Wipe-clean and numbered, with a wire loop underneath for locking bags to.", shutters: "They stay up only if both catches hold.", fans: "Caged and black. A comb poked through the wire is the usual way to start one."}
    indoors: true
    level: 0
    look: steel
    tags: [train, passenger car, coach, sleeping car, couchette, night train, berths]
    neighbors: [Platform, Carriage Vestibule, Pantry Car, Guard's Van]
    characters: [grandmother, ticket inspector, late passenger, tea seller]
    objects: [middle berth, alarm chain, tiffin carrier, bedroll, luggage chain, woollen shawl, pack of cards]
  - name: First Class Compartment
    description: Two wide berths in maroon cloth face a panelled wall, with a curtain across the double glazing. There is a folding table under the window, a ladder of three rungs, and a bolt on the inside of the door.
    life: The air conditioning is set for a meat store, and the noise of the wheels comes up as a murmur.
    background: Compartments are allotted by hand a few hours before departure. Judges and ministers are placed first, and honeymooners take their chance.
    moods:
      abandoned: Moths have had the blankets, and the window has gone milky between its panes.
      haunted: The upper berth creaks and sags, though the chart shows it empty.
      burnt: The panelling has peeled off in scrolls, and the berths are bare springs.
    scenery: {berths: "Each has a reading lamp and a net for spectacles.", curtain: "Woven with the railway's crest, upside down on one half.", bolt: "It can be worked from outside by anyone with a carriage key."}
    indoors: true
    level: 0
    look: carpet
    tags: [compartment, first class, cabin, coupe, train, sleeper, private]
    neighbors: [Carriage Vestibule, Pantry Car]
    characters: [jewel courier, ticket inspector, tourist]
    objects: [folding table, linen packet, sample case, blanket, paperback, water bottle]
  - name: Pantry Car
    description: A steel kitchen fills half the coach, with a gangway one person wide beside it. The cooking range has a fence round its top to keep the pots aboard. Beyond a hatch are four tables bolted to the floor, and racks for six hundred trays.
    life: Onions are being chopped at seventy miles an hour, and waiters sway off with trays stacked to the chin.
    background: The staff live aboard for five days at a stretch, and sleep on the shelves once dinner is cleared.
    moods:
      abandoned: Weevils have turned the rice sacks to dust, and the ladles hang quite still.
      burnt: The steel has gone blue and straw-coloured around the range, and the trays have melted into one block.
      snowbound: Passengers have crowded in for the heat, and the last sack of rice is being measured by the cup.
    scenery: {hatch: "Orders are stuck round it by coach and berth number.", tables: "Each has a raised lip, to catch sliding plates.", racks: "Labelled VEG and NON-VEG, in green and red."}
    indoors: true
    level: 0
    look: steel
    tags: [dining car, buffet car, restaurant car, galley, kitchen, train, meals]
    neighbors: [Sleeper Carriage, First Class Compartment, Carriage Vestibule]
    characters: [cook, tea seller, train guard]
    objects: [cooking range, meal tray, railway cutlet, kitchen knife, cup of chai, apron, fire extinguisher]
  - name: Driver's Cab
    description: Two seats face a windscreen covered by a stone guard of heavy mesh. The driving desk is all gauges and worn black handles, with the horn lever close by the right hand. Six thousand horsepower is shut behind the back wall.
    life: Blowers roar behind the bulkhead, and each signal is called aloud and repeated.
    background: If no control is touched for a minute a buzzer sounds, and soon afterwards the brakes go on by themselves.
    moods:
      abandoned: The gauges have been prised out for their brass, and a nest fills the hole where the speedometer was.
      night: The headlamp makes a tunnel, and pairs of eyes shine at the edges of it.
      haunted: A figure with a lamp stands between the rails, always the same distance ahead.
    scenery: {gauges: "Brake pipe, main reservoir and line voltage, each with a dab of paint where the needle ought to be.", windscreen: "Starred in one corner by a peacock or a stone.", seats: "Small and hard, by design."}
    indoors: true
    level: 0
    look: steel
    tags: [locomotive, engine, cab, train driver, footplate, controls]
    neighbors: [Carriage Vestibule, Goods Yard]
    characters: [engine driver, mechanic]
    objects: [driving desk, horn lever, caution order, spanner, toolbox, torch]
  - name: Guard's Van
    description: The last vehicle of the train has one seat, one flap of a desk and a window looking back along the line. A handbrake wheel rises from the floor. The guard's box sits beside a barred kennel, for dogs travelling without their owners.
    life: Every jolt from the front of the train arrives here doubled.
    background: A board marked LV hangs on the back. Each station looks for it as the train goes by, to be sure that none has been left behind.
    moods:
      abandoned: The door has rusted open, and leaves have blown into the kennel.
      night: The tail lamp winks red on two rails pouring away into the dark.
    scenery: {kennel: "Scratched all over on the inside.", window: "A pad is fixed above it, at the height of a forehead.", seat: "Its cushion is a folded mail sack."}
    indoors: true
    level: 0
    look: steel
    tags: [brake van, caboose, luggage van, baggage car, mail van, train]
    neighbors: [Sleeper Carriage, Goods Yard]
    characters: [train guard, railway constable]
    objects: [handbrake wheel, guard's box, mail sack, green flag, whistle, first aid kit]
  - name: Footbridge
    filler: true
    description: A riveted walkway crosses all the tracks, roofed in tin, with a flight of steps dropping to each platform. Tall screens keep umbrellas away from the overhead wires.
    life: A change of platform has been announced, and a thousand people are crossing at a trot.
    background: It is a public right of way, and the quickest route between the two halves of the town.
    moods:
      abandoned: Several treads have dropped out, and the rest ring loosely underfoot.
    scenery: {steps: "Every riser advertises the same cement.", screens: "A skull and a figure of 25,000 volts are stencilled on each."}
    indoors: false
    level: 1
    look: street
    tags: [overbridge, bridge, walkway, stairs, station]
    neighbors: [Platform, Tea Stall, Signal Box]
    characters: [monkey, late passenger]
    objects: [clay cup, leaflet]
  - name: Carriage Vestibule
    filler: true
    description: At the end of the coach, steel plates overlap above the coupling inside a rubber bellows. A tiny basin is fixed to the wall, and there are yellow grab rails at either hand.
    life: The plates grind and slide, and hot air blows up between them smelling of brakes.
    background: Those whose tickets were never confirmed spend the journey here, on a sheet of newspaper.
    moods:
      abandoned: The rubber has perished, and a sapling has come up through the gap.
    scenery: {plates: "The track shows through the crack between them.", basin: "Its tap has to be pushed upwards, so that only one hand can be washed at a time."}
    indoors: true
    level: 0
    look: steel
    tags: [vestibule, gangway, train corridor, between carriages, train]
    neighbors: [Sleeper Carriage, First Class Compartment, Pantry Car, Driver's Cab]
    characters: [ticket inspector]
    objects: [fire extinguisher, newspaper]
characters:
  - name: stationmaster
    article: the
    description: A small, upright woman in white drill, with a flag under each arm and a telephone number inked on her wrist.
    persona: I have nine platforms and eleven trains that want them. People shout at me about fog as though I had ordered it. My father was a pointsman here, and was never once asked to sit down in my office.
    topics: {night train: "Forty minutes down, and it will make up ten. I would not go far.", complaint book: "You have a right to it. I have a right to look for it slowly.", fog: "From December we run by ear. The men put crackers on the rails to say where the signals are."}
    emoji: 🚉
    carrying: [green flag, walkie-talkie]
    wearing: [peaked cap]
  - name: ticket inspector
    description: A heavy man in a black blazer gone shiny at the shoulders, from twenty years of squeezing down aisles.
    persona: I can tell who has no ticket by how soundly he is sleeping. Thirty people follow me down the train, each wanting the one spare berth. I give it to whoever has asked least.
    topics: {berth: "Come to me after the next junction. I promise nothing.", ticket: "It says that you are a woman of sixty-eight. Take your time explaining.", first class: "One passenger has bolted the door and refused dinner, which is included."}
    emoji: 🎫
    stays: [night]
    carrying: [reservation chart, ballpoint pen]
    wearing: [black blazer]
  - name: porter
    description: A thin, grey-moustached man in a red shirt, who walks faster under three suitcases than their owners can follow.
    persona: My number was my uncle's, and his uncle's before. I know to a yard where every coach will stop. Wheels on suitcases have taken half my living, but God has left us the footbridge.
    topics: {luggage: "People say it is only clothes. It is always pickle, and books.", price: "Give what you think right. No, more than that.", tin trunk: "I carried it in myself, seven years ago. The lady said she would be ten minutes."}
    emoji: 🧳
    wearing: [red shirt, brass armband]
  - name: tea seller
    description: A young man with a sleeve of cups under one arm and a voice that can enter a closed carriage.
    persona: I have said one word ten thousand times a day since I left school. I get on at the front while it's moving and off at the back while it's moving. Between trains I am reading for the railway exam.
    topics: {chai: "Ginger, cardamom and boiled three times. The tea bag is for people I don't like.", exam: "Two million sit it. There are nine hundred posts, and I need only one.", monkey: "He takes one packet a day. I enter it under rent."}
    emoji: 🍵
    stays: [night]
    carrying: [cup of chai, handful of coins]
  - name: engine driver
    description: A calm woman with a plait down her back and one forearm much darker than the other.
    persona: I drove goods trains for nine years before they let me have people. From full speed I need most of a mile to stop, so whatever I can see is already too close. Children wave, and I have never yet failed to answer.
    topics: {engine: "She slips on a wet rail and sulks in the heat. Give her sand and talk nicely.", signals: "I know four hundred by heart. I say them over when I can't sleep.", caution order: "Twenty over the river bridge tonight. They don't say what they found."}
    emoji: 🚆
    carrying: [caution order, flask of tea]
  - name: train guard
    description: An elderly man in a white uniform that he launders himself, with a whistle cord looped through the buttonhole.
    persona: The driver only pulls the train, and I am in charge of it. I have spent thirty years looking at where we have just been. It has made me something of a poet.
    topics: {alarm chain: "Usually an aunt has been left on the platform. Now and then we are passing a man's village.", box: "Flags, lamp, detonators, rule book. The pickle is not regulation.", poems: "Four hundred so far, chiefly about rails."}
    emoji: 🚩
    carrying: [whistle, signal lamp]
  - name: booking clerk
    description: A woman in a cardigan, who types with one finger at tremendous speed and never looks at the keys.
    persona: I know the code of every station in the country, and have been to six. Nobody can be heard through that glass, so I read lips. When my window says closed, it is closed.
    topics: {ticket: "Fill in the form. The pen is your own affair.", waiting list: "Under twenty, pack. Over a hundred, ring them and say you have a fever.", window: "This is number four. You want six, which will send you to two."}
    emoji: 🖨️
    carrying: [reservation form, train ticket]
    wearing: [reading glasses]
  - name: signaller
    description: A stocky woman in stockinged feet, with a duster over her shoulder for taking hold of the levers.
    persona: It is all in the back, and the arms hardly come into it. I talk to the next box by bell eighty times a shift and know when he has a cold. Please stand where I don't have to think about you.
    topics: {levers: "Red for signals, black for points, blue for locks. White ones do nothing any more.", bell: "One beat calls attention. Six means that something is on the line.", register: "Every train, to the minute, in ink. There is one entry in it that I did not make."}
    emoji: 🚦
    stays: [night]
    carrying: [train register]
  - name: track walker
    description: A weathered man in an orange vest, whose stride has shortened over the years to exactly one sleeper.
    persona: Four miles out on one rail and four miles home on the other. A sound rail rings and a cracked one coughs. I once stopped the express with my wife's red shawl, and they gave me a certificate.
    topics: {rails: "They grow in the heat and shrink in the cold. The breaks come just before dawn.", wagon: "That one has been sealed since the rains. No papers ever came for it.", certificate: "She would have preferred the shawl back."}
    emoji: 🛤️
    wearing: [hi-vis vest]
    wielding: [keying hammer]
  - name: railway constable
    description: A tall young woman in khaki, who reads the faces coming off each train and ignores the bags.
    persona: I look for children walking with someone whose hand they aren't holding. I sent sixty home last year. Pickpockets I do in my spare time.
    topics: {thieves: "They work the moment of boarding, when both your hands are full.", biscuits: "Accept none from a stranger. You would wake up two states away without your shoes.", children: "They all think they are going to be in films."}
    emoji: 👮
    stays: [night]
    carrying: [torch, whistle]
  - name: grandmother
    description: A broad old lady sitting cross-legged among eleven pieces of luggage, which she counts at every stop.
    persona: I am going to my granddaughter's wedding, thirty-one hours away. I have brought food for a week, in case. You are too thin, and I should like to know why you aren't married.
    topics: {wedding: "The boy is in computers. I shall know more when I have seen him eat.", food: "Take two. That one was broken, so it doesn't count.", luggage: "It is chained to the seat, and the key is where no thief would dare."}
    emoji: 👵
    carrying: [tiffin carrier]
    wearing: [woollen shawl, gold bangle]
  - name: jewel courier
    description: A mild man in a cheap shirt, so ordinary that it must have taken practice. One foot is always touching his case.
    persona: I tell people that I travel in bathroom fittings, and they ask nothing further. My firm has carried stones for a century without a receipt. I have not slept on a train in my life.
    topics: {case: "Taps. Some washers.", stones: "They go in folded paper, like a dose of medicine.", passengers: "The one in the brown jacket has bought a ticket to wherever I am going three times now."}
    emoji: 💼
    carrying: [sample case, mobile phone]
  - name: late passenger
    description: A student with a rucksack on her front, a shoelace undone and her ticket between her teeth.
    persona: The one day I count on it being late, it's on time. My coach is at the far end, whichever end I'm at. I have an interview at ten tomorrow, seven hundred miles from here.
    topics: {interview: "My good clothes are under the mattress roll, getting pressed.", coach: "S4. They go S1, S2, S3, pantry, S9."}
    emoji: 🏃
    carrying: [rucksack, train ticket]
  - name: station dog
    description: A sand-coloured dog with a notched ear, who looks both ways before crossing the tracks.
    persona: I know which trains have a kitchen and where its door will stop. I sleep in the exact middle of the crowd. It goes round.
    speaks: false
    emoji: 🐕
    stays: [abandoned, night]
    carrying: []
  - name: monkey
    description: A pink-faced macaque with a baby clinging underneath, watching the hands of everyone who passes.
    persona: I can tell a bag of fruit from a bag of laundry at fifty yards. Spectacles can be exchanged for biscuits. The roof is mine.
    speaks: false
    emoji: 🐒
    stays: [abandoned]
    carrying: []
  - name: old lampman
    description: A stooped figure in a uniform two designs out of date. The rails show through him, and he smells of paraffin.
    persona: The lamp on the outer signal blew out, and I thought it could wait until I had eaten. The mail came through at ten past two. I go out to light it every night now, in good time.
    topics: {lamp: "It needs only a match. Mine are all wet.", mail: "Eleven coaches. I could hear it from the far side of the river.", signal: "They tell me it is electric now. I like to be sure."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [signal lamp]
objects:
  - {name: old steam engine, description: "A narrow-gauge tank engine, repainted so often that its rivets have nearly vanished.", affordances: [], size: huge, emoji: 🚂, text: "Worked the hill section for seventy-one years. Do not climb. Do not dry clothes."}
  - {name: marigold garland, description: "A yard of orange flower heads on cotton thread, brought to meet someone off a train.", affordances: [gettable, wearable], size: small, emoji: 🌼, fresh: true, properties: {smell: "Bitter and green."}}
  - {name: ticket counter, description: "Twelve windows of scratched glass, each with a speaking hole set too low and a dish for money.", affordances: [surface], size: huge, emoji: 🎟️, contents: [reservation form, train ticket]}
  - {name: departure board, description: "Twenty rows of train numbers, with one column for the proper time and a wider one for the expected.", affordances: [], size: huge, emoji: 🕰️, text: "NIGHT EXPRESS 22.40, platform 1. COAST MAIL 18.05, expected 23.50. SLOW PASSENGER, indefinitely late."}
  - {name: weighing machine, description: "A glass-fronted cabinet of coloured wheels and mirrors, which gives your weight and your fortune on one card.", affordances: [], size: large, emoji: 🎰, properties: [device], text: "A card is stuck in the slot. 64 KG. YOU WILL SHORTLY GO ON A JOURNEY."}
  - {name: train ticket, description: "A slip of thin card with sprocket holes down both sides and very faint print.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Night Express. One adult. Coach S4, berth 23, side lower. Happy journey."}
  - {name: reservation form, description: "Grey paper, soft as cloth, with boxes too small for anyone's name.", affordances: [gettable], size: tiny, emoji: 📄, text: "Name, age, berth preferred. If you are a doctor, please tick. You could be of help in an emergency."}
  - {name: drinking fountain, description: "A tiled trough with six push taps and a steel mug on a chain.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: bookstall, description: "A wooden cupboard the size of a bus shelter, stocked with thrillers, exam guides and lives of saints.", affordances: [surface], size: large, emoji: 📚, contents: [paperback, magazine, railway atlas]}
  - {name: railway atlas, description: "Every line in the country, with the journeys of a former owner inked in red.", affordances: [gettable], size: small, emoji: 🗺️, text: "One branch has been added by hand. It leaves the main line after the river bridge, and ends in a question mark."}
  - {name: reservation chart, description: "A long fanfold printout giving the name and age of everyone on the train.", affordances: [gettable], size: small, emoji: 📜, text: "Coach S4, seventy-two names. Berth 41 has been ticked present, crossed out, and ticked again."}
  - {name: luggage barrow, description: "A flat cart of grey planks on two iron wheels, balanced so that one man can move half a ton.", affordances: [surface], size: large, emoji: 🛒, contents: [mail sack, suitcase]}
  - {name: bedroll, description: "A thin mattress rolled in green canvas and buckled with two leather straps. Shoes are packed in the ends.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: tea urn, description: "A brass drum with a tap at the bottom, tinned inside and stained to the colour of teak.", affordances: [], size: medium, emoji: 🫖, properties: {vessel: true, smell: "Cardamom and scorched milk."}}
  - {name: cup of chai, description: "Three mouthfuls of very sweet tea, with a skin already forming.", affordances: [gettable, drink], size: tiny, emoji: ☕, fresh: true}
  - {name: samosa, description: "A blistered pyramid of pastry on a square of newspaper, with one fried green chilli beside it.", affordances: [gettable, food], size: tiny, emoji: 🥟, fresh: true}
  - {name: clay cup, description: "Unglazed, with the potter's thumb mark in the base. It is meant to be used once.", affordances: [gettable], size: tiny, emoji: 🏺, properties: [vessel]}
  - {name: control telephone, description: "A black instrument with no dial, wired to every station for two hundred miles.", affordances: [], size: small, emoji: ☎️, properties: {device: true, sound: "Faint voices, one behind another, all reading out train numbers."}}
  - {name: complaint book, description: "A cloth-bound register with numbered pages, so that none can be torn out.", affordances: [gettable], size: small, emoji: 📕, text: "Sir, the express left punctually on the 4th, without warning, causing me to miss it."}
  - {name: signal lamp, description: "A hand lamp with a twisting handle that brings red or green glass round in front of the bulb.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: peaked cap, description: "White-topped, with a winged wheel in gold wire above the peak.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: presentation watch, description: "A silver pocket watch with bold numerals, handed from each stationmaster to the next.", affordances: [gettable], size: tiny, emoji: ⌚, text: "For keeping the line open in the great flood."}
  - {name: platform scale, description: "An iron plate big enough for a motorcycle, with a brass poise that slides along a notched beam.", affordances: [], size: large, emoji: ⚖️}
  - {name: tin trunk, description: "Black, with roses painted on the lid and seven years of storage labels pasted one on another.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [wedding sari, photograph, gold bangle]}
  - {name: wedding sari, description: "Six yards of red silk, stiff with gold thread and still in the shop's folds.", affordances: [gettable, wearable], size: small, emoji: 🥻, properties: {smell: "Camphor."}}
  - {name: gold bangle, description: "Soft, deep yellow gold, ending in two elephants' heads.", affordances: [gettable, wearable], size: tiny, emoji: 💛}
  - {name: basket of mangoes, description: "Four dozen, bedded in straw and marked PERISHABLE. A hole in the sacking just admits a hand.", affordances: [gettable, food], size: medium, emoji: 🥭, fresh: true}
  - {name: packing needle, description: "Six inches of curved steel, threaded with jute, for sewing parcels shut.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: lever frame, description: "Sixty chest-high levers in a row, each with a catch handle and a numbered brass plate.", affordances: [], size: huge, emoji: 🕹️, properties: [lever]}
  - {name: block bell, description: "A dome of bell metal on a teak case, with a tapper for answering the next box.", affordances: [], size: small, emoji: 🔔, properties: {sound: "The metal holds a faint note from the last time that it was struck."}}
  - {name: train register, description: "A tall ledger of times, ruled off in red at each change of shift.", affordances: [gettable], size: small, emoji: 📒, text: "01.32, down goods, passed. 02.10, up mail, offered and accepted. Did not arrive. No such train in timetable."}
  - {name: green flag, description: "A square of bunting tacked to a stick, faded along the outside of the roll.", affordances: [gettable], size: small, emoji: 🟩}
  - {name: goods wagon, description: "A rust-brown covered van with a sliding door, chalked with destinations that have each been struck out.", affordances: [container], size: huge, emoji: 🚃, properties: [openable], contents: [cardboard box, mail sack, rope]}
  - {name: points lever, description: "A waist-high handle that throws over with a clang and moves two blades of rail.", affordances: [], size: large, emoji: 🔀, properties: [lever]}
  - {name: keying hammer, description: "Long in the shaft and narrow in the head, for knocking rail clips home without bending down.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: flattened coin, description: "Left on a rail, and now an oval as thin as a leaf.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: middle berth, description: "A backrest by day and a bed by night. Once it is hooked up, nobody below can sit straight.", affordances: [surface], size: large, emoji: 🛌, properties: [seat], contents: [blanket, magazine]}
  - {name: alarm chain, description: "A red handle on a few inches of chain, high on the wall.", affordances: [], size: small, emoji: 🚨, properties: [lever], text: "TO STOP TRAIN PULL CHAIN. Penalty for use without reasonable and sufficient cause, a fine or one year, or both."}
  - {name: tiffin carrier, description: "Four round steel tins clamped in a tower, with a family name pricked into each.", affordances: [gettable, container], size: small, emoji: 🥫, properties: [openable], contents: [stuffed paratha, jar of pickle]}
  - {name: stuffed paratha, description: "A flatbread filled with spiced potato and folded in four for the journey.", affordances: [gettable, food], size: tiny, emoji: 🫓, fresh: true}
  - {name: jar of pickle, description: "Green mango in mustard oil, which has got out through the lid and two plastic bags.", affordances: [gettable, food], size: tiny, emoji: 🫙}
  - {name: luggage chain, description: "A yard of chain in a plastic sleeve, sold on every platform with a padlock to match.", affordances: [gettable, weapon], size: small, emoji: ⛓️}
  - {name: woollen shawl, description: "Fawn, with a narrow embroidered border. It serves as coat, pillow and bedroom wall.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: folding table, description: "A laminate flap on one strut, with two holes cut in it for bottles.", affordances: [surface], size: medium, emoji: 🪑, contents: [water bottle, reading glasses]}
  - {name: linen packet, description: "A brown paper envelope holding two starched sheets and a very small towel.", affordances: [gettable], size: small, emoji: 📦}
  - {name: sample case, description: "Scuffed brown plastic, with a far better lock than the case deserves.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [packet of diamonds, notebook]}
  - {name: packet of diamonds, description: "A fold of white paper lined with blue, holding what looks like a pinch of coarse sugar.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: cooking range, description: "Four electric plates as wide as cartwheels, with clamps to hold the pans on curves.", affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [frying pan, railway cutlet]}
  - {name: meal tray, description: "Rice, dal and a vegetable under foil lids, with curd in a cup and a wooden spoon.", affordances: [gettable, food], size: small, emoji: 🍱, fresh: true}
  - {name: railway cutlet, description: "A crumbed teardrop of potato and beetroot, served with two slices of bread and four peas.", affordances: [gettable, food], size: tiny, emoji: 🧆, fresh: true}
  - {name: driving desk, description: "A notched throttle, two brake handles and a pedal that must be pressed to prove the driver awake.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: horn lever, description: "A stubby valve that goes forward for the high note and back for the low.", affordances: [], size: small, emoji: 📯, properties: [lever]}
  - {name: caution order, description: "A printed slip of the places where the train must slow down, signed for in duplicate.", affordances: [gettable], size: tiny, emoji: 📃, text: "Km 212, track work, 30. Km 260 to 274, animals crossing, whistle freely. Km 301, river bridge, 20. Do not stop on the bridge."}
  - {name: handbrake wheel, description: "An iron wheel on a column. It takes twenty turns before anything begins to bite.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: guard's box, description: "A black steel chest with its owner's name in white, dented by being dropped on every platform on the line.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [tin of detonators, signal lamp, jar of pickle]}
  - {name: tin of detonators, description: "Ten red discs with lead straps, to be clipped to the rail. A wheel sets them off as a warning.", affordances: [gettable], size: tiny, emoji: 🧨}
  - {name: mail sack, description: "Grey canvas, tied at the neck with string and a lead seal.", affordances: [gettable, container], size: medium, emoji: 📮, contents: [envelope, postcard]}
  - {name: whistle, description: "Nickel, with a cork pea and tooth marks on the mouthpiece.", affordances: [gettable], size: tiny, emoji: 📣}
  - {name: black blazer, description: "It has a badge on the pocket, and five pens have leaked behind the badge.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: red shirt, description: "Long and loose, washed nearly pink on the shoulder that takes the load.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: brass armband, description: "An oval plate on a strap, which is a porter's licence and most of his estate.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: "LICENSED PORTER No. 417"}
