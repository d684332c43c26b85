setting:
  name: Airport
  description: An international airport, from the check-in desks to the runway and an airliner at the gate.
  entrance: Check-in Hall
  near: [hotel, subway, warehouse]
  keys:
    airside pass: A photo card with coloured stripes, one for each zone that it opens.
    luggage key: Stamped out of tin, and the same as half the others in the world.
    override key: Red, with a streamer on it too long to be forgotten in a lock.
    crew keycard: It has a pair of wings on it, and a hotel's telephone number on the back.
  doors:
    alarmed door: A bar runs across it, under a list of the penalties for pushing the bar.
    frosted door: It slides aside for people coming one way, and ignores those coming the other.
    coded door: Grey steel, with a card reader and a notice about not holding it for anyone.
  themes:
    - an airport
    - my flight is delayed and I'm stuck in the terminal
    - a man who has lived in the departure lounge for years
    - I picked up the wrong suitcase
    - an abandoned international airport
    - smuggling diamonds through customs
    - air traffic control during a storm
    - a plane lands with nobody on board
    - Heathrow on Christmas Eve
    - a child flying alone for the first time
    - running to the gate to stop her leaving
    - a layover at 3 a.m.
    - a hijacked airliner on the tarmac
    - a sniffer dog's first day
    - lost luggage
    - a haunted terminal with a flight that never boards
    - a spy handover in the transit zone
    - JFK snowed in
    - a murder on a passenger jet
    - I've lost my passport
    - a teddy bear's journey through the baggage system
    - an aeroplane
    - a gold heist at the cargo terminal
    - pilots and flight attendants
    - an empty liminal airport
    - the last flight out before the border closes
    - going on holiday
    - a quarantined flight
    - a small regional airfield with one flight a day
    - a border officer checking papers
  loose:
    - a ferry terminal
    - a private jet terminal
    - a heliport
    - a flying school
    - an air show
    - an aircraft factory
    - an immigration centre
    - a skydiving club
    - a bush airstrip
    - a military air base
locations:
  - name: Check-in Hall
    description: A roof like a wing floats on white steel trees above an acre of polished floor. Each check-in desk has a stub of conveyor beside it. The departures board hangs in the middle, over a maze of tapes and posts.
    life: Small wheels rumble everywhere, and a family is kneeling round an open case, putting on its heaviest clothes.
    background: The roof was designed to fill the hall with daylight and calm. Most of the view of it has since been let for advertising.
    moods:
      abandoned: The board still lists one afternoon's flights, and birds cross the hall beneath it.
      snowbound: Every line says CANCELLED, and people lie along the walls in foil blankets.
      festive: A school choir is singing by the oversize desk, and every other bag has wrapping paper sticking out.
    scenery: {roof: A balloon has been up there since the opening., tapes: They snap back into their posts with a noise that turns heads., floor: It is scribbled with black wheel marks.}
    indoors: true
    level: 0
    look: marble
    tags: [terminal, departures, check-in, ticket desk, concourse, airport]
    neighbors: [Security Checkpoint, Arrivals Hall, Car Park, Bus Stop, Café]
    characters: [check-in agent, business traveller, unaccompanied child]
    objects: [check-in desk, departures board, luggage trolley, boarding pass, suitcase, passport]
  - name: Security Checkpoint
    description: Roller tables lead up to an X-ray machine and away from it again. A metal detector stands alongside, like a door with no wall. The surrender bin has clear sides, and beyond it is a bench for putting shoes back on.
    life: Trays clatter, and people shuffle forward holding up their trousers.
    background: The machine now and then adds a picture of a knife to an innocent bag, to see whether the operator is awake.
    moods:
      abandoned: A tray waits on the rollers, with a watch and a pair of shoes in it.
      haunted: The arch bleeps, at intervals, as if for a patient queue.
      night: One lane is open, and its staff are searching a pilot's sandwiches.
    scenery: {tables: The trays come back underneath by themselves., bench: A belt is coiled under it., door: Two yellow footprints show where to wait.}
    indoors: true
    level: 0
    look: tile
    tags: [security, x-ray, screening, scanner, search, metal detector]
    neighbors: [Check-in Hall, Duty Free Shop, Security Office]
    characters: [security screener, nervous flyer, police officer]
    objects: [X-ray machine, metal detector, surrender bin, hand scanner, tray, laptop]
  - name: Duty Free Shop
    description: A black, glittering path snakes between walls of scent and whisky, and there is no way round it. Chocolate is sold by the yard. A raffle car is tilted on a plinth, at the bend where it will be passed twice.
    life: You are offered a strip of scented card and a thimble of cream liqueur, at six in the morning.
    background: The path bends to the left because most people pull their bags with the right hand. The airport earns more here than from aeroplanes.
    moods:
      abandoned: The scent has evaporated in its sealed boxes, and the car's tyres are flat.
      burnt: The spirits burned blue and fast, and the place smells like a Christmas pudding.
      snowbound: The stranded have eaten their way through the gift chocolate and begun on the shortbread.
    scenery: {path: It has flecks of mirror in it., plinth: It turns once a minute when it is plugged in., walls: The same actress gazes from them six times.}
    indoors: true
    level: 0
    look: tile
    tags: [duty free, shops, perfume, tax free, souvenirs, liquor]
    neighbors: [Security Checkpoint, Departure Lounge]
    characters: [shop assistant, flight attendant, smuggler]
    objects: [raffle car, giant chocolate bar, bottle of gin, neck pillow, travel adaptor, sunglasses]
  - name: Departure Lounge
    description: Linked seats face a wall of glass, with armrests placed to prevent lying down. The carpet's pattern is meant to hide coffee. A charging point stands among them like a village well, and one corner has been fenced off with trolleys.
    life: Two passengers are being called for the last time, again, and others sleep with a foot through their bag straps.
    background: Legally you have left the country and not arrived in another. Nothing limits how long that can go on.
    moods:
      abandoned: The glass has clouded, and tail fins stand beyond it at odd angles.
      night: The shutters are down, and a floor polisher steers among the sleepers.
      snowbound: It is the third day, and the rows have elected spokesmen.
    scenery: {seats: One in the fourth row has an armrest that unscrews., glass: It is printed with foreheads., corner: It has a shaving mirror and a row of books.}
    indoors: true
    level: 0
    look: carpet
    tags: [departures, waiting area, transit lounge, airside, terminal, layover]
    neighbors: [Duty Free Shop, Moving Walkway, First Class Lounge, Toilets]
    characters: [stateless man, nervous flyer, unaccompanied child, late passenger]
    objects: [charging point, meal voucher, phrase book, vending machine, blanket, paperback]
  - name: First Class Lounge
    description: Behind a walnut screen, winged armchairs are spaced so that no two need acknowledge each other. A buffet runs along one side, with the bottles left out. The windows look down on the ordinary seating.
    life: Ice settles in a glass, and there are no announcements.
    background: There is another lounge inside this one, for people who would not care to be seen here. Its door is disguised as a bookcase.
    moods:
      abandoned: The orchids, being silk, are still in flower.
      night: A man in airline pyjamas is eating cereal and does not know what day it is.
      festive: A gingerbread model of the terminal has been set out, and the control tower eaten.
    scenery: {armchairs: Each has a socket for every nation., screen: A desk beside it is where people are turned away., windows: They are mirrored on the other side.}
    indoors: true
    level: 1
    look: carpet
    tags: [vip lounge, business lounge, executive club, first class, luxury]
    neighbors: [Departure Lounge, Lift]
    characters: [business traveller, smuggler, pilot]
    objects: [buffet, glass of champagne, diplomatic bag, briefcase, newspaper]
  - name: Boarding Gate
    description: The pier ends at a gate desk and a locked glass door. Beyond it a ribbed tunnel slopes away on wheels. A bag gauge stands beside the desk, its bars bent outward by hope.
    life: Nobody has been called, and everybody is standing up.
    background: The numbers go from twelve to fourteen. There is a door between them, which is used for storing wheelchairs.
    moods:
      abandoned: The tunnel ends in mid-air, with a curtain of ivy.
      haunted: The screen shows a flight by an airline that went out of business, and says NOW BOARDING.
      flooded: Water laps halfway up the tunnel, as at a slipway.
    scenery: {tunnel: It smells of paraffin and cold., door: Pushchairs are left in a heap beside it., pier: From here it dwindles to a dot.}
    indoors: true
    level: 0
    look: carpet
    tags: [gate, boarding, jet bridge, jetway, pier, departure gate]
    neighbors: [Moving Walkway, Aircraft Cabin, Apron]
    characters: [check-in agent, flight attendant, late passenger]
    objects: [gate desk, bag gauge, passenger list, boarding pass, row of chairs]
  - name: Aircraft Cabin
    description: Thirty rows of blue seats run down a plastic tube, three on either side. An overhead locker hangs open. The drinks trolley is latched in the galley, and a line of pale strips on the floor shows the way to the exits.
    life: Cold air hisses from the nozzles, and a cleaner is crossing the seat belts one by one.
    background: It is turned round in thirty-five minutes, six times a day. There is still an ashtray in the lavatory, by law.
    moods:
      abandoned: The yellow masks have all dropped, and hang in rows like fruit.
      haunted: The call bell chimes over one empty seat, and its belt is fastened.
      burnt: The roof has gone from end to end, and the seats are bare frames under the sky.
    scenery: {seats: Each pocket holds a card and the last person's wrapper., galley: Everything in it has a red catch., strips: They soak up light and give it back green.}
    indoors: true
    level: 0
    look: carpet
    tags: [plane, aeroplane, airplane, airliner, jet, on board]
    neighbors: [Boarding Gate, Cockpit]
    characters: [flight attendant, nervous flyer, late passenger]
    objects: [overhead locker, drinks trolley, life jacket, safety card, airline meal, blanket]
  - name: Cockpit
    description: Two seats covered in sheepskin are wedged among switches, which continue across the ceiling. The throttles stand between them. A flight computer is set by each knee, and the windows are smaller than you would wish.
    life: Fans whine, and a recorded voice tests itself by calling out heights.
    background: The two pilots are given different dinners. The door will stop a bullet, and can be locked against the code.
    moods:
      abandoned: The instruments have been taken for spares, leaving rows of square holes.
      night: Everything is dimmed to amber, and blue taxiway lamps lead off into the black.
      haunted: A calm voice in the headset is reading back a clearance to a runway that was dug up.
    scenery: {switches: The dangerous ones have little red lids., sheepskin: It is flattened to two different shapes., windows: One slides open and has a rope stowed over it.}
    indoors: true
    level: 0
    look: steel
    tags: [flight deck, pilot, controls, cabin, plane]
    neighbors: [Aircraft Cabin, Apron]
    characters: [pilot, aircraft engineer]
    objects: [throttles, flight computer, checklist, pilot's cap, torch]
  - name: Apron
    description: Slabs of stained concrete are ruled with red and yellow lines. An airliner stands on them with its nose to the building, much bigger from underneath. A baggage tug is parked in its box, with a string of empty carts behind.
    life: Engines whine on every side, and the air wobbles and tastes of paraffin.
    background: A dropped bolt can wreck an engine. Each morning a line of staff walks across with their heads down, like mourners.
    moods:
      abandoned: The aircraft have tipped back on their tails, with their noses in the air.
      snowbound: Lorries with long necks are hosing the wings with orange fluid.
      flooded: The jets stand up to their bellies, each on its own reflection.
    scenery: {lines: Each kind of aircraft has a mark for its nose wheel., carts: Their curtains are tied back with luggage straps., concrete: It is half a metre thick.}
    indoors: false
    level: 0
    look: yard
    tags: [tarmac, ramp, stand, airside, aircraft, airfield]
    neighbors: [Boarding Gate, Baggage Sorting Hall, Runway, Hangar]
    characters: [baggage handler, aircraft engineer, pilot]
    objects: [airliner, baggage tug, marshalling wands, wheel chock, ear defenders, hi-vis vest]
  - name: Runway
    description: Two miles of grooved asphalt rise slightly in the middle, so that the far end is out of sight. The near end is black with rubber. A windsock stands off in the long grass, and lamps are sunk flush along the centre.
    life: A light that has hung still in the sky for minutes suddenly grows wings and goes over like the end of the world.
    background: The number painted on it is its compass bearing. It had to be changed once, because the magnetic pole had moved.
    moods:
      abandoned: Big white crosses have been painted on it, and larks nest in the cracks.
      night: Lines of white light run together ahead of you, with green at your feet.
      snowbound: Nine ploughs go by in echelon, and it is white again behind them.
    scenery: {rubber: Each landing leaves about a pound of it., lamps: They are built to be run over., grass: It is kept at the height that gulls like least.}
    indoors: false
    level: 0
    look: street
    tags: [airstrip, landing strip, taxiway, airfield, take-off, landing]
    neighbors: [Apron, Control Tower, Hangar, Perimeter Track]
    characters: [bird scarer, hare]
    objects: [windsock, flare pistol, stray bolt, traffic cone]
  - name: Control Tower
    description: The windows lean outward all the way round, so as to hold no reflections. A radar screen is hooded in the desk below them. Beside it is a sloping rack for flight strips, and a red telephone with no dial.
    life: Three people are talking fast and very calmly, none of them to each other.
    background: Controllers work ninety minutes and then must rest. The tower sways a few inches in a gale, which shows in the coffee.
    moods:
      abandoned: One pane has gone, and a kestrel is using the view.
      night: The room is kept quite dark, and the field is spread below like a jeweller's tray.
      haunted: A blip comes down the approach at the same time each night, and fades at the fence.
    scenery: {windows: Tinted blinds pull down over them., rack: A strip cocked sideways means something not to be forgotten., telephone: Lifting it opens the doors of the fire station.}
    indoors: true
    level: 1
    look: carpet
    tags: [air traffic control, tower, atc, radar, controller]
    neighbors: [Runway, Stairwell, Staff Room]
    characters: [air traffic controller, bird scarer]
    objects: [radar screen, flight strip, headset, signal lamp, binoculars, coffee mug]
  - name: Hangar
    description: Doors ten storeys high roll back on railway track from a floor painted pale grey. Staging is built up in the shape of an absent aircraft. A jet engine sits in a cradle with its covers off, beside the parts cage.
    life: A rivet gun echoes, and a man goes by on a tricycle.
    background: Every few years each aircraft is taken to pieces here. Coins and dentures are found under the floor, and once a tortoise.
    moods:
      abandoned: Half an airliner remains, with its name painted out.
      burnt: The foam has dried to a crust, twelve feet up the walls.
      flooded: The floor has become a harbour, and the staging its piers.
    scenery: {staging: Its edges are padded with pipe lagging., floor: It is that colour so that a dropped washer will show., doors: There is an ordinary door in the bottom of one.}
    indoors: true
    level: 0
    look: concrete
    tags: [aircraft hangar, maintenance, engineering, repair, workshop]
    neighbors: [Apron, Runway, Workshop]
    characters: [aircraft engineer, pigeon]
    objects: [jet engine, parts cage, black box, toolbox, stepladder, duct tape]
  - name: Baggage Sorting Hall
    description: Miles of conveyor cross over and under each other in a concrete undercroft, with catwalks threaded between. Chutes spiral down to rows of tin containers. Whatever has lost its label ends up in the lost luggage cage.
    life: Cases hurry along in the gloom, and are slapped sideways by steel paddles.
    background: It was built to run with no lights and no people. On its first day it lost fifteen thousand bags, and a few still turn up.
    moods:
      abandoned: The belts stopped full, and the cases have burst open where they lay.
      flooded: Suitcases float surprisingly well, and have gathered at one end.
      haunted: One brown leather case is going round against the direction of the belt.
    scenery: {chutes: They are polished to a mirror., containers: Each has a corner cut off to fit the curve of a hold., catwalks: Torn-off wheels and handles lie all along them.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [baggage handling, conveyor belts, luggage, lost luggage, cargo, undercroft]
    neighbors: [Apron, Baggage Reclaim, Service Passage]
    characters: [baggage handler, sniffer dog]
    objects: [lost luggage cage, leather suitcase, luggage tag, teddy bear, work gloves, torch]
  - name: Passport Control
    description: A row of raised glass booths closes off a low hall with no windows. A yellow line is painted a few paces short of them. Each passport desk has a camera on a stalk, and there is a mirror in the side wall that is not a mirror.
    life: The queue shuffles its bags forward with its feet, and a stamp thumps.
    background: The walk from the aircraft is watched all the way. By the time you reach the desk it has mostly been decided.
    moods:
      abandoned: The gates stand open, and anyone may enter the country.
      night: One booth is staffed, for four hundred people off a delayed flight.
      haunted: A stamp comes down in an empty booth, and a voice asks how long you intend to stay.
    scenery: {booths: The floor inside is a step higher than yours., line: It is worn through in the middle by toes., mirror: Close to it you can make out the edge of a desk.}
    indoors: true
    level: 0
    look: carpet
    tags: [immigration, border control, passports, visas, border, arrivals]
    neighbors: [Moving Walkway, Baggage Reclaim, Waiting Room]
    characters: [border officer, smuggler, stateless man]
    objects: [passport desk, entry stamp, false passport, landing card, ballpoint pen]
  - name: Baggage Reclaim
    description: A carousel of overlapping rubber scales loops out of a flap in the wall and back in at another. Trolleys are racked along the side. At the far end, under a red sign and a green one, is the steel customs table.
    life: A klaxon sounds, the belt jerks, and two hundred people take one step forward.
    background: Complaints about the wait ended when the gates were moved further away. People now spend the time walking.
    moods:
      abandoned: A set of golf clubs lies on the belt, under a drift of ceiling tiles.
      night: One bag is going round by itself, and one passenger is watching it, and it is not hers.
      burnt: The belt has melted to its frame, with the cases set in it.
    scenery: {flap: Children long to go through it., scales: They slide over each other at the bends., sign: Nearly everyone feels guilty under the green one.}
    indoors: true
    level: 0
    look: tile
    tags: [baggage claim, carousel, customs, luggage, arrivals]
    neighbors: [Passport Control, Arrivals Hall, Baggage Sorting Hall]
    characters: [sniffer dog, border officer, smuggler, business traveller]
    objects: [carousel, customs table, carved elephant, luggage trolley, suitcase]
  - name: Arrivals Hall
    description: A steel rail curves in front of a pair of blank sliding doors, worn bright by forearms. Hire car counters line the back wall. There is a bureau de change, and a bucket where flowers are sold at a desperate price.
    life: Each time the doors part every face lifts, and then a child ducks under the rail and runs.
    background: Some people come here on Sundays with no one to meet.
    moods:
      abandoned: Name boards lie face down along the rail.
      festive: Whole families have come with banners, and a grandmother is being lifted off her feet.
      snowbound: The drivers have laid down their boards and started a card school.
    scenery: {rail: It is scratched by rings and keys., doors: They give a glimpse of a trolley and close again., counters: All five belong to one company.}
    indoors: true
    level: 0
    look: marble
    tags: [arrivals, meeting point, exit, car hire, taxi, welcome]
    neighbors: [Baggage Reclaim, Check-in Hall, Car Park]
    characters: [tourist, police officer, cleaner]
    objects: [bureau de change, name board, foreign banknotes, luggage trolley, cup of coffee]
  - name: Moving Walkway
    filler: true
    description: A ribbed metal pavement runs down a corridor with no visible end. Backlit pictures of bridges advertise a bank. Signs give the distance to the gates in minutes.
    life: A recorded voice warns, over and over, that the walkway is ending.
    background: Those arriving use the same corridor, behind glass. People have seen old friends go by.
    moods:
      abandoned: It is stopped, and you stumble on to it all the same.
    scenery: {pictures: Each has one word on it such as Tomorrow., signs: The minutes were measured by an athlete.}
    indoors: true
    level: 0
    look: carpet
    tags: [travelator, corridor, concourse, walkway, pier]
    neighbors: [Departure Lounge, Boarding Gate, Passport Control]
    characters: [flight attendant]
    objects: [luggage trolley, water bottle]
  - name: Perimeter Track
    filler: true
    description: A strip of tarmac follows a high fence past fuel tanks and the stilts of the approach lights. A rusty steel aeroplane stands in a gravel pit, for the firefighters to practise on.
    life: Men on stepladders are looking over the fence with long lenses.
    background: A village stood here. Its pump is still in the grass, inside the wire.
    moods:
      abandoned: The fence is down, and cattle have wandered in.
    scenery: {fence: It has gates made to be driven through without opening., aeroplane: It has been on fire every week for twenty years.}
    indoors: false
    level: 0
    look: grass
    tags: [perimeter, fence, service road, airfield, plane spotters]
    neighbors: [Runway, Hangar]
    characters: [hare]
    objects: [van]
characters:
  - name: check-in agent
    description: A woman in a pillbox hat and a knotted scarf, typing far more than your name could require.
    persona: Did you pack it yourself? I can guess a case to half a kilo by the way you walk. People who shout at me fly to the same place as everybody else, but next to the lavatory.
    topics: {flight: It's showing a short delay. That's what it shows when we don't know., upgrade: Asking is the one sure way not to., passenger: There's a lady checked in every night for gate thirteen. We haven't got one.}
    emoji: 💁‍♀️
    carrying: [boarding pass, luggage tag]
  - name: security screener
    description: A heavy-eyed man in blue gloves, who has said the same sentence four thousand times today.
    persona: Laptops out, belts off, nothing in your pockets. I see the inside of everything in orange and blue. Cheese looks exactly like explosive, so December is hard.
    topics: {liquids: If you can spread it it's a liquid. I don't make the physics., X-ray: Twenty minutes on and then they rest my eyes., bin: Mostly scissors and jam. A chainsaw once.}
    emoji: 🛃
    carrying: [hand scanner]
    wearing: [lanyard]
  - name: pilot
    description: A trim, grey-haired woman with four stripes on her cuff and a very small suitcase.
    persona: Good morning from the flight deck, or whatever it is. I have been to Rio forty times, and can recommend the hotel curtains. I walk round her myself before each flight, and I always pat the nose.
    topics: {delay: A small light is on that ought to be off. We're finding out if it's the light., turbulence: It spills my tea. That is the whole of the danger., landing: The firm ones are on purpose.}
    emoji: 👩‍✈️
    carrying: [checklist, torch]
    wearing: [pilot's cap]
  - name: flight attendant
    description: An immaculate man with a fixed, kind smile, who points at things with two fingers.
    persona: When I say hello at the door, I'm deciding whether you'd be any use. I can deliver a baby and empty this aircraft in ninety seconds. Chicken or pasta?
    topics: {meal: It's pasta. The chicken went at row nine., passengers: I counted a hundred and eighty on. I keep getting a hundred and eighty-one., life jacket: Not until you're outside. Please.}
    emoji: 🧑‍✈️
    carrying: [safety card, airline meal]
  - name: air traffic controller
    description: A relaxed woman in socks, with a headset lead long enough to pace on.
    persona: Stand by. I have eleven in the air and I can feel where each one is with my eyes shut. At home I can't decide what to have for dinner.
    topics: {runway: One at a time. That's the entire job., radar: It says where they were four seconds ago., emergency: The worse it is the slower we talk.}
    emoji: 🎧
    stays: [night]
    carrying: [flight strip]
    wearing: [headset]
  - name: baggage handler
    description: A short, wide man in knee pads, who stands as though the ceiling were four feet high.
    persona: I lift nine tonnes a shift, kneeling down. We don't throw them, we let go early. If there's a dog in the hold I go and have a word with it.
    topics: {luggage: Take the old tags off. The machine believes all of them., leather suitcase: It's been in the cage since before I came. It keeps getting out., cargo: Salmon and roses and somebody's grandad. Gold on Thursdays but I never said.}
    emoji: 🧳
    stays: [night]
    carrying: [luggage tag]
    wearing: [hi-vis vest, ear defenders]
  - name: aircraft engineer
    description: A methodical woman with a torch in her teeth and a mirror on a stick.
    persona: Nothing leaves until I've signed, and my name stays on it for thirty years. The tape is a special tape, and I wish people wouldn't photograph it. I count my tools like a surgeon.
    topics: {engine: You can turn it with one finger. It clinks like a wind chime., bolt: That's not off one of mine. I'd very much like to know whose it is., black box: It's orange. It's in the tail because that arrives last.}
    emoji: 👩‍🔧
    stays: [night]
    carrying: [spanner, duct tape]
    wearing: [overalls]
  - name: border officer
    description: An expressionless man who looks at your photograph, then at you, then at your ears.
    persona: Purpose of visit? I don't listen to the answer so much as to how long it is. People can change nearly everything, but they never think of the ears.
    topics: {passport: The forged ones are in better condition., man in the lounge: I can't let him in and I can't send him back. I bring him a paper., customs: It's the ones who stroll.}
    emoji: 🛂
    carrying: [entry stamp]
  - name: bird scarer
    description: A ruddy woman in a waxed jacket, with a loudspeaker on the roof of her van.
    persona: I have the screams of nine species on tape. Gulls take the hint, but the crows have learned my number plate. I took the job because I love birds.
    topics: {birds: A goose weighs as much as a bowling ball. Think of meeting one at two hundred., flare pistol: It's only a bang. Point it well away from the fuel., hare: She races the morning jet. I ought to report her.}
    emoji: 🦅
    carrying: [flare pistol, binoculars]
  - name: business traveller
    description: A grey man in a non-iron shirt, who can take off his belt and shoes in one movement.
    persona: Never stand behind a family. I flew two hundred and six times last year, and the airline sent me a card on my birthday. I believe this is Frankfurt.
    topics: {miles: Four million. The reward is more flying., home: I have a flat near the airport. I think there's a plant., suitcase: Black with wheels. This one seems to be full of elephants.}
    emoji: 👨‍💼
    carrying: [laptop, travel adaptor, passport]
  - name: nervous flyer
    description: A large young man with damp hair, who is watching the crew's faces for signs.
    persona: It's safer than the drive here, I know, I've done the course. I've counted the rows to the exit. My sister's getting married, and I did look into boats.
    topics: {flying: I have to stay awake or it won't stay up., noise: "That one. Is that normal?", wedding: It's on Saturday. This is my third try.}
    emoji: 😰
    carrying: [neck pillow, chewing gum]
  - name: unaccompanied child
    description: A composed girl of eight, with her documents in a pouch around her neck.
    persona: I do this every other weekend. I have a toothbrush in two countries. The lady who is looking after me has got lost again.
    topics: {parents: They each stand exactly as far as they're allowed., teddy: He had to go in the hold. He's done it before but he doesn't like it., cockpit: I've seen it. It's mostly buttons.}
    emoji: 👧
    carrying: [boarding pass, packet of crisps]
  - name: smuggler
    description: A motherly woman in a sun hat, with a great many souvenirs and a pulse going in her neck.
    persona: I've been to see my daughter, such a lovely time. It's my ninth visit this year. I always pick the queue with a crying baby in it.
    topics: {elephant: Just a little present. Do be careful with it., daughter: She's a dentist. A vet. She's done both., dog: "What a sweet thing. Why is it sitting down?"}
    emoji: 👒
    carrying: [carved elephant, false passport]
  - name: stateless man
    description: A courteous, closely shaved man in a pressed jacket, whose skin has not been outdoors for years.
    persona: My country was abolished while I was in the air. I wash at five, before the first arrivals, and then I read. It is a matter of one signature, and I am told it is on a desk.
    topics: {papers: To get the one I must show the other., airport: I know everyone's shifts. If you want a door open ask me when., outside: I am told they have planted trees by the car park.}
    emoji: 🧍
    stays: [night]
    carrying: [meal voucher, phrase book]
  - name: sniffer dog
    description: A liver-and-white spaniel in a little fluorescent jacket, wagging from the shoulders back.
    persona: Socks, socks, sausage, socks. When I find the special smell I sit down and am given a tennis ball. I cannot understand why the people are never pleased.
    speaks: false
    emoji: 🐕
    carrying: []
  - name: hare
    description: A big brown hare, crouched in the grass with its ears laid flat.
    persona: No one walks here and no one shoots. The large birds are noisy, but they keep to their path. I am slightly deaf.
    speaks: false
    emoji: 🐇
    stays: [abandoned, night]
    carrying: []
  - name: late passenger
    description: A woman in a travelling suit and white gloves, a little out of breath. The automatic doors do not open for her.
    persona: They did call me, but I was buying a magazine. I watched it go, and I saw what happened at the end of the runway. I have always felt that I ought to have been on it.
    topics: {flight: Number 411. They'll hold it this time., suitcase: Brown leather. It was taken off when I didn't come., gate: Thirteen. They've put wheelchairs in it.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [magazine]
objects:
  - {name: check-in desk, description: "Chest high, with a red readout for the weight, and a printer that puts out sticky tongues.", affordances: [surface], size: large, emoji: 🛄, contents: [luggage tag, boarding pass]}
  - {name: departures board, description: "Sixty lines of cities, in order of time.", affordances: [], size: huge, emoji: 🛫, text: "LISBON, gate closed. LAGOS, boarding. OSAKA, go to gate. LIMA, delayed. REYKJAVIK, please wait. At the very bottom, with no city: 411, last call."}
  - {name: luggage trolley, description: "It moves only while the bar is held down, and then crabwise.", affordances: [surface], size: large, emoji: 🛒, contents: [suitcase, umbrella]}
  - {name: boarding pass, description: "A strip of thin card, already curved from being held in the teeth.", affordances: [gettable], size: tiny, emoji: 🎫, text: "SEAT 27E. GROUP 5. Gate closes twenty minutes before departure. Four S's are printed in one corner."}
  - {name: X-ray machine, description: "A steel tunnel with a curtain of lead-rubber strips at each end.", affordances: [container], size: large, emoji: 🩻, properties: [device], contents: [rucksack, wristwatch]}
  - {name: metal detector, description: "A grey arch, with lamps up the side to show at what height you are guilty.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: surrender bin, description: "A locked plastic drum, filled in layers like a geological sample.", affordances: [container], size: large, emoji: 🗑️, properties: [openable], contents: [penknife, scissors, snow globe, jar of honey]}
  - {name: jar of honey, description: "From a grandmother's own bees, and forty millilitres too big.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: hand scanner, description: "A black paddle that chirps at rivets and hip joints.", affordances: [gettable], size: small, emoji: 🏏, properties: [device]}
  - {name: raffle car, description: "Low, red and without an engine. It came in through the roof.", affordances: [], size: huge, emoji: 🏎️, properties: [seat]}
  - {name: giant chocolate bar, description: "As long as an arm, and bought by people who have forgotten to get anything else.", affordances: [gettable, food], size: medium, emoji: 🍫}
  - {name: bottle of gin, description: "A full litre, sealed in a red-edged bag with its receipt showing.", affordances: [gettable, drink], size: small, emoji: 🍸}
  - {name: neck pillow, description: "A grey plush horseshoe, full of beads that squeak in the ear.", affordances: [gettable, wearable], size: small, emoji: 💤}
  - {name: travel adaptor, description: "A cube with sliding prongs for a hundred and fifty countries. It falls out of the wall in all of them.", affordances: [gettable], size: tiny, emoji: 🔌}
  - {name: charging point, description: "A post with eight sockets, of which three work. The carpet around it is worn by sitting.", affordances: [surface], size: large, emoji: 🔋, contents: [mobile phone, travel adaptor]}
  - {name: meal voucher, description: "Issued with the airline's apologies.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Good for light refreshments to the value of 5.00. The cheapest sandwich in the terminal is 6.50."}
  - {name: phrase book, description: "Its spine has gone, and it is held together with a baggage label.", affordances: [gettable], size: small, emoji: 📙, text: "I am in transit. There has been a mistake. To whom should I speak? I will wait."}
  - {name: buffet, description: "A marble counter set with very small bowls, and tongs for everything.", affordances: [surface], size: large, emoji: 🍱, contents: [glass of champagne, sandwich, packet of peanuts]}
  - {name: glass of champagne, description: "Free, if you do not count the ticket.", affordances: [gettable, drink], size: small, emoji: 🥂, fresh: true}
  - {name: packet of peanuts, description: "A foil pillow containing eleven.", affordances: [gettable, food], size: tiny, emoji: 🥜}
  - {name: diplomatic bag, description: "White canvas with a lead seal. It may not be opened or X-rayed, and has its own seat.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [memory stick, envelope]}
  - {name: gate desk, description: "It has a microphone, a glass plate that goes green or red, and a printer of antique design.", affordances: [surface], size: large, emoji: 🎙️, contents: [passenger list, meal voucher]}
  - {name: bag gauge, description: "A tubular cage, slightly smaller than the bags sold as fitting it.", affordances: [container], size: large, emoji: 📏, contents: [rucksack, neck pillow]}
  - {name: passenger list, description: "A yard of paper with holes down the edges.", affordances: [gettable], size: small, emoji: 📃, text: "180 checked in. 2 wheelchairs, 1 unaccompanied minor, 14 vegetarian, 1 cello. Head count 181. Recount 181."}
  - {name: overhead locker, description: "A curved bin whose contents may have shifted.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [overcoat, bottle of gin, first aid kit]}
  - {name: drinks trolley, description: "An aluminium box half an inch narrower than the aisle, with a red pedal and a green.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [packet of peanuts, can of cola, airline meal]}
  - {name: life jacket, description: "Yellow, with a light, a whistle and a tube for topping up. This one is marked DEMO ONLY.", affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: safety card, description: "Laminated, and illustrated with people leaving a wreck in perfect calm.", affordances: [gettable], size: small, emoji: 📄, text: "Fit your own mask first. Remove high heels. Leave everything. Your nearest exit may be behind you."}
  - {name: airline meal, description: "A foil dish, a cold roll and a cube of pudding, fitted together like a puzzle.", affordances: [gettable, food], size: small, emoji: 🍱, fresh: true}
  - {name: throttles, description: "Two levers that fit under one hand, with the paint worn off their tops.", affordances: [], size: small, emoji: 🎚️, properties: [lever], article: the}
  - {name: flight computer, description: "A small green screen over keys in alphabetical order. It is older than the first officer.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: checklist, description: "A stiff card, soft at the corner where the thumb goes.", affordances: [gettable], size: small, emoji: 📋, text: "BEFORE START. Doors, closed. Beacon, on. Fuel, checked. Parking brake, set. In pen at the bottom: Passengers, told something."}
  - {name: pilot's cap, description: "Navy, with gold leaves on the peak and a child's drawing tucked in the crown.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: airliner, description: "Seventy tonnes of white aluminium, streaked underneath. Each engine has a spiral painted on its nose.", affordances: [], size: huge, emoji: ✈️}
  - {name: baggage tug, description: "A squat tractor with no doors, made mostly of bumper.", affordances: [surface], size: large, emoji: 🚜, properties: [seat, device], contents: [suitcase, wheel chock]}
  - {name: marshalling wands, description: "A pair of torches with long orange cones. Crossed overhead, they will stop anything.", affordances: [gettable], size: small, emoji: 🔦, properties: [light], article: some}
  - {name: wheel chock, description: "A wedge of black rubber on a rope, as heavy as a toddler.", affordances: [gettable], size: medium, emoji: 🔺}
  - {name: ear defenders, description: "Yellow cups, covered in stickers from airlines that have gone bust.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: windsock, description: "An orange sleeve on a swivel. It stands straight out at fifteen knots.", affordances: [], size: large, emoji: 🎏}
  - {name: flare pistol, description: "Wide in the bore, and loaded with cartridges that whistle and crack.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: stray bolt, description: "Titanium, with a twist of locking wire through its head. The wire has been snipped.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: radar screen, description: "Black and square, with the coast drawn on it in faint lines and rings at every five miles.", affordances: [], size: large, emoji: 📡, properties: [device]}
  - {name: flight strip, description: "A slip of buff paper in a plastic holder. It is one aeroplane, and is never put down.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "411. Cleared for take-off 2147. The box for the time airborne has been filled in, and the one for handing over has not."}
  - {name: headset, description: "One earpiece and a clear tube of a microphone, with a switch on the lead.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: signal lamp, description: "A pistol-gripped spotlight with red and green glasses, for when the radios fail.", affordances: [gettable], size: medium, emoji: 🚦, properties: [light]}
  - {name: jet engine, description: "You could stand upright in the intake. Behind the fan it is all pipes, like something from a butcher's.", affordances: [], size: huge, emoji: 🌀}
  - {name: parts cage, description: "Wire mesh, with green labels on the good parts and red on the condemned.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [black box, life jacket, spanner]}
  - {name: black box, description: "Bright orange, the size of a shoebox, with a beacon bolted to one end.", affordances: [gettable], size: medium, emoji: 🟧, text: "FLIGHT RECORDER. DO NOT OPEN."}
  - {name: lost luggage cage, description: "Shelves of black cases behind a padlocked gate. After ninety days they are auctioned unopened.", affordances: [container], size: huge, emoji: 🧳, properties: [openable], contents: [suitcase, leather suitcase, camera]}
  - {name: leather suitcase, description: "Brown, strapped and without wheels, with labels from hotels that have been pulled down.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [photograph, diary, gold ring]}
  - {name: luggage tag, description: "A long sticky loop, torn through, with a bar code and three big letters.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "RUSH. Misrouted SYD, SCL, SVO, SYD. Passenger was going to Southampton."}
  - {name: passport desk, description: "A slot, a scanner and a violet lamp. There is a button underneath, by the knee.", affordances: [surface], size: large, emoji: 🛂, contents: [entry stamp, landing card]}
  - {name: entry stamp, description: "Steel, and numbered to one officer. A tiny flaw in the border is deliberate.", affordances: [gettable], size: tiny, emoji: 🔖}
  - {name: false passport, description: "The stitching is perfect. It has been aged with tea and sat on.", affordances: [gettable], size: tiny, emoji: 📕}
  - {name: landing card, description: "Filled in on a knee, with a borrowed pen.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Occupation: retired. Address in this country: my son will be there. Length of stay: he says for good."}
  - {name: carousel, description: "Its steel rim is dented all round by trolleys, and a line on the floor is there to be stood over.", affordances: [surface], size: huge, emoji: 🛄, properties: [device], contents: [suitcase, cardboard box, rucksack]}
  - {name: customs table, description: "Long and bare, with a box of gloves at one end and a drill at the other.", affordances: [surface], size: large, emoji: 🛃, contents: [rubber gloves, uncut diamonds]}
  - {name: carved elephant, description: "Black wood, with a plug in its belly of a slightly different black.", affordances: [gettable, container], size: small, emoji: 🐘, properties: [openable], contents: [uncut diamonds, handful of coins]}
  - {name: uncut diamonds, description: "A spoonful of greasy pebbles, knotted in the finger of a rubber glove.", affordances: [gettable], size: tiny, emoji: 💎, article: some}
  - {name: bureau de change, description: "A glass kiosk with a column of flags, and two columns of figures a long way apart.", affordances: [container], size: huge, emoji: 💱, properties: [openable], contents: [foreign banknotes, cash box]}
  - {name: foreign banknotes, description: "A fan of parrots, poets and dams, with a great many noughts.", affordances: [gettable], size: tiny, emoji: 💴, article: some}
  - {name: name board, description: "A wipe-clean square on a stick, with the ghosts of earlier names.", affordances: [gettable], size: small, emoji: 🪧, text: "MR JONES OR SIMILAR."}
