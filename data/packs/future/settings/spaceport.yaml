setting:
  name: Spaceport
  description: A busy port on a planet's surface, where liners, rockets and tramp ships lift off and travellers of many species pass through.
  entrance: Terminal Concourse
  near: [space-freighter, cyberpunk-city, starship]
  keys:
    staff pass: A striped card on a lanyard, bearing a photograph of a face with rather more eyes than yours.
    berth key: A heavy slug of metal with a bay number, chained to a block too big for any pocket.
    customs seal: A pair of pliers with the port's crest in the jaws and a chip in the handle.
    locker token: An octagonal coin with a hole in it, and a number on each side.
  doors:
    security gate: Two glass flaps that look as though you could push through them. People have tried.
    blast hatch: Tiled on the side facing the pads, and scorched the colour of toast.
    staff door: It has three handles, at knee, waist and head height, and a notice forbidding all of them.
  themes:
    - a spaceport
    - starport
    - an intergalactic airport
    - a cantina full of aliens and smugglers
    - finding a pilot to get me off this planet
    - working as a customs officer checking alien passports
    - rocket launch day
    - a space center with a countdown under way
    - the last shuttle off a doomed Earth
    - a bounty hunter tracks a fugitive through the docks of a frontier planet
    - stranded in the departure lounge with no home world
    - lost luggage at an interstellar terminal
    - a seedy port town on a desert world
    - emigrants boarding for the off-world colonies
    - stealing a spaceship from the impound lot
    - a cosmodrome on the steppe
    - sabotage on the launch pad
    - an alien pet has escaped from quarantine
    - a galactic travel hub
    - a child's first trip on a rocket
    - buying a second-hand starship
    - Cape Canaveral in 2100
    - a rusting launch complex no ship has left in years
    - a black market for droids and engine parts
    - an Ellis Island for extraterrestrials
    - a retro-futuristic rocket terminal from a 1950s poster
    - imperial troops have locked down the port
    - a comedy about a delayed flight to Alpha Centauri
    - hitchhiking across the galaxy
    - docking bays and space traffic control
  loose:
    - the ground station of a space elevator
    - a teleport terminal
    - a stargate facility
    - an alien bazaar
    - a galactic truck stop
    - a time travel departure hall
    - a flying car depot
    - a refugee camp for aliens
    - a pod racing circuit
    - a rocket factory
    - an interplanetary post office
    - an embassy for visitors from other worlds
locations:
  - name: Terminal Concourse
    description: A roof like a concrete gull's wing spans a hall a quarter of a mile long. The departure board hangs from the middle of it. Lanes are inlaid in the floor for walkers, rollers and those who leave a trail, and all lead past the information desk.
    life: Travellers of forty species stream by, and the announcements are given in sound, light and smell.
    background: The roof is mounted on springs. It lifts a few centimetres at every launch, and shakes down a little glitter of old paint.
    moods:
      abandoned: Birds nest in the board, and a line of trolleys stands where the queue was.
      snowbound: Every flight is cancelled, and families have built huts out of their luggage.
      festive: The year has ended on three planets at once, and their processions have got mixed.
    scenery: {roof: Several balloons have been up there for years. One is a passenger., lanes: The third is hosed hourly., hall: It was built for ten million a year and gets ninety.}
    indoors: true
    level: 0
    look: marble
    tags: [terminal, concourse, spaceport, departures, arrivals, main hall]
    neighbors: [Check-in Hall, Baggage Hall, Duty-Free Shop, Transit Stop, Moving Walkway]
    characters: [stateless traveller, porter robot, pickpocket, emigrant]
    objects: [departure board, information desk, luggage trolley, galactic phrasebook, bench, vending machine]
  - name: Check-in Hall
    description: A row of desks stands beneath the badges of the shipping lines. In front of each is a passenger scale, since fares go by the gram. A long table has been provided for deciding what to leave behind, with a discard bin at the end.
    life: A family is unpacking for the third time, and the father has begun on his shoelaces.
    background: There is a barber by the door. On the colony runs he can save you the price of a dinner.
    moods:
      abandoned: Suitcases stand in a zigzag between the tapes, keeping their owners' places.
      flooded: The things from the bin have floated out, and photographs cover the water.
      night: One desk is open, and a line of sleepers on the floor shuffles forward without waking.
    scenery: {desks: The one for first class has a carpet and no queue., badges: A comet and a winged egg have recently merged., table: Its edge has been gripped a good deal.}
    indoors: true
    level: 0
    look: tile
    tags: [check-in, tickets, ticket office, booking hall, desks, emigration]
    neighbors: [Terminal Concourse, Customs Hall, Office]
    characters: [ticket agent, emigrant, porter robot]
    objects: [passenger scale, discard bin, boarding pass, colony poster, suitcase]
  - name: Customs Hall
    description: Railings fold the floor into a maze, which ends at a row of glass booths. Beyond them are a scanner arch and a steel inspection table. The list of prohibited goods begins near the ceiling and is continued on a second wall.
    life: A stamp comes down every twenty seconds, and the whole queue breathes in and moves one pace.
    background: The yellow line is the legal edge of the planet. A child born across it some years ago is still the subject of correspondence.
    moods:
      abandoned: The booths are empty, and a path has been beaten straight through the railings.
      haunted: The arch chimes for one person after another, with no one there.
      burnt: Something that was not declared has gone off, and the booths have run like candles.
    scenery: {booths: The stool inside is set so that the officer is always taller., railings: It is four hundred metres to a point that you could spit on., list: "It includes soil, seeds, prophecies and copies of yourself."}
    indoors: true
    level: 0
    look: tile
    tags: [customs, immigration, passport control, security, border, checkpoint]
    neighbors: [Check-in Hall, Departure Lounge, Quarantine, Baggage Hall]
    characters: [customs officer, sniffer beast, security guard, bounty hunter]
    objects: [scanner arch, inspection table, entry stamp, alien passport, declaration form, seizure locker]
  - name: Quarantine
    description: Glass-fronted pens line a white passage, each with its own air and its own drain. A decontamination shower has to be walked through at either end. The largest holding pen has been reinforced twice, in different styles.
    life: Hoots, clicks and a low singing come from the pens, and a passenger in a paper gown is asking for the manager.
    background: The term is forty days, for pets, plants and anyone with a rash. It is often hard to establish which of a party is the pet.
    moods:
      abandoned: A purple creeper has come out of the end pen and gone up the ventilator.
      flooded: The aquatic cases have the run of the place.
      night: The day creatures have folded up, and what you took for their bedding is moving about.
    scenery: {pens: One is full of brown fog with a name card on it., drain: It leads to a furnace., passage: A line down the middle shows how far the longest tongue can reach.}
    indoors: true
    level: 0
    look: tile
    tags: [quarantine, biosecurity, animals, decontamination, medical, holding]
    neighbors: [Customs Hall, Clinic, Freight Yard]
    characters: [port vet, sniffer beast, medical robot]
    objects: [decontamination shower, holding pen, pet carrier, speckled egg, feeding chart, breathing mask]
  - name: Baggage Hall
    description: A luggage carousel winds through a low basement, coming in at one rubber curtain and leaving by another. Unclaimed bags are stacked behind it to the ceiling. The lost property cage has a bell, and a chair for waiting in.
    life: The belt squeaks round with one dented case on it, watched by three hundred people.
    background: Bags go by slow freight and their owners by fast. Some are collected by grandchildren.
    moods:
      abandoned: Every case has been slit open, and clothes for all sorts of shapes lie knee deep.
      haunted: The belt starts, and delivers a row of scorched suitcases with old-fashioned labels.
      flooded: The luggage is going round by itself on the current.
    scenery: {curtain: A hand sometimes comes through it and turns a bag over., bags: One is ticking and one is purring. Both have been reported., bell: It has been stuffed with paper.}
    indoors: true
    level: -1
    look: concrete
    tags: [baggage claim, luggage, lost property, carousel, left luggage, arrivals]
    neighbors: [Terminal Concourse, Customs Hall, Freight Yard]
    characters: [porter robot, pickpocket, lost stewardess]
    objects: [luggage carousel, lost property cage, suitcase, diplomatic bag, luggage trolley, torch]
  - name: Departure Lounge
    description: Seats, perches and shallow baths are ranged before a slanting window a foot thick. The boarding gate is at one end. In a corner behind a pillar, two benches have been made into a home, with a washing line.
    life: The glass flares white, and a few seconds later all the cups walk across the tables.
    background: Those going on the slow ships will not be back while anyone here is alive. There is a soundproof room for goodbyes, let by the quarter hour.
    moods:
      abandoned: The gate still says BOARDING SHORTLY, and a tree has grown up outside the glass.
      night: The lights are low, and each launch shows the rows of sleepers like a photograph.
      haunted: A flight is being called that is not on the board, and here and there a passenger you had not noticed gets up.
    scenery: {window: There are handprints all along it at every height., perches: They have armrests to prevent sleeping., pillar: Postcards from all over the galaxy are stuck to it. They are addressed to the pillar.}
    indoors: true
    level: 0
    look: carpet
    tags: [departure lounge, gate, waiting room, boarding, lounge, delay]
    neighbors: [Customs Hall, Duty-Free Shop, Moving Walkway, Launch Pad]
    characters: [stateless traveller, emigrant, ticket agent, lost stewardess]
    objects: [boarding gate, insurance machine, launch sweets, hitchhiker's sign, towel, bench]
  - name: Duty-Free Shop
    description: The only way through is a winding path between mirrored shelves. Bottles are grouped by the chemistry of the drinker, with a skull on those meant for others. A perfume counter guards the entrance and a souvenir stand the exit.
    life: You are sprayed with something, and a passing insect proposes marriage.
    background: Legally the shop is in deep space. It is obliged to carry a lifeboat.
    moods:
      abandoned: The scents have dried to gum in their bottles, and the posters have all faded to blue.
      burnt: The spirits went up shelf by shelf, and the smell is still magnificent.
      festive: Everything has been put in a taller box with a ribbon on it.
    scenery: {shelves: They are arranged so that you can never see the way out., bottles: One is a fine wine to some customers and a relative to others., path: It is three times as long as the shop.}
    indoors: true
    level: 0
    look: marble
    tags: [duty free, shop, gift shop, souvenirs, store, shopping]
    neighbors: [Terminal Concourse, Departure Lounge]
    characters: [android, pickpocket, cleaning robot]
    objects: [perfume counter, souvenir stand, snow globe, giant chocolate bar, nebula liqueur]
  - name: Cantina
    description: Three steps lead down into a domed cellar with alcoves all round it, each just big enough for a deal. The horseshoe bar is plumbed with pipes of many colours. There is a small bandstand, and a scorch on the wall that has been framed.
    life: A reedy band is playing its one tune, and every head, stalk and feeler turns to look you over.
    background: It stands ten metres outside the port fence, and so outside the port police. The town police consider it part of the port.
    moods:
      abandoned: Sand has come down the steps, and the pipes have dripped coloured stalagmites.
      night: The place is only now filling up, and the alcove curtains are all drawn.
      burnt: There are now too many scorches to frame.
    scenery: {alcoves: Each table has a hole burnt in its underside., scorch: There is still disagreement about who fired first., pipes: The green one is ammonia. Point carefully., bandstand: It has chicken wire.}
    indoors: true
    level: -1
    look: stone
    tags: [cantina, bar, tavern, dive, smugglers, aliens, pub]
    neighbors: [Parts Bazaar, Docking Bay, Service Alley, Capsule Hotel]
    characters: [alien barkeeper, smuggler, bounty hunter, pilot]
    objects: [horseshoe bar, jobs board, smoking cocktail, fried grubs, bounty disc, loaded dice]
  - name: Parts Bazaar
    description: Stalls roofed with old heat shields are packed along the outside of the fence. Nozzles are stacked like flowerpots, and robots' heads hang in strings. The largest pitch has a scrap heap behind it and a used starship in front, on blocks.
    life: Dealers shout in six languages, and a thruster is being demonstrated at some risk to the awnings.
    background: It is said that if you leave a ship unguarded at dusk, you can buy it back here by noon, in order.
    moods:
      abandoned: The heads turn on their strings, and one is still quoting a price.
      festive: It is the dealers' feast day, and the robots have been garlanded and given the afternoon off.
      flooded: The lanes are canals of oily water, and trade is going on from the roofs.
    scenery: {nozzles: The smallest would do for an egg cup and the largest is lived in., heads: Their eyes follow your wallet., fence: There is a hole in it with a turnstile.}
    indoors: false
    level: 0
    look: yard
    tags: [bazaar, market, junkyard, black market, droids, spare parts, used ships]
    neighbors: [Cantina, Perimeter Road, Food Stall]
    characters: [junk dealer, pickpocket, smuggler]
    objects: [scrap heap, used starship, hyperdrive part, robot head, forged visa, torch]
  - name: Docking Bay
    description: A round pit with sloping, blackened walls is open to the sky. A tramp ship stands in it, with a wheel clamp on one leg. Hoses are coiled by the fuel pump, and the bay number is painted three storeys high.
    life: A mechanic's legs stick out of a hatch, and something is dripping that smokes where it lands.
    background: The walls are shaped to send an explosion straight up. The fee is payable in advance for the same reason.
    moods:
      abandoned: The ship has settled on her belly, and weeds are growing in her intakes.
      burnt: The ship in the next berth left without clearance, and with the hoses still attached.
      snowbound: Snow has filled the pit to the tops of the landing legs.
    scenery: {walls: They have been fused to glass and chipped by small-arms fire., hoses: Each has a different end so that they can't be mixed up. There is a box of adaptors., number: Forty-seven. The four has been shot at.}
    indoors: false
    level: 0
    look: yard
    tags: [docking bay, berth, hangar, landing bay, impound, ship]
    neighbors: [Cantina, Freight Yard, Perimeter Road]
    characters: [smuggler, ground crew chief, maintenance robot]
    objects: [tramp ship, wheel clamp, fuel pump, impound notice, toolbox, fire extinguisher]
  - name: Freight Yard
    description: Containers from a hundred worlds are stacked in streets, some frosted and some still pitted from the journey. A straddle crane stands over them. One bonded container has been set apart inside a painted square, with seals on every bar.
    life: Driverless carriers glide about at speed, missing each other by inches.
    background: About one box in fifty is opened. The other forty-nine are why the cantina can afford a band.
    moods:
      abandoned: People have been living in the containers, and have cut windows and gone.
      snowbound: The streets are drifted shut, except round one box where the snow won't lie.
      night: Under the orange lamps, a door that was sealed is being sealed again.
    scenery: {containers: The six-sided ones stack better and fit nothing., seals: They look perfect. They are sold by the bag in the bazaar., streets: The dockers have named them. They change nightly.}
    indoors: false
    level: 0
    look: yard
    tags: [freight yard, cargo, containers, warehouse, docks, shipping]
    neighbors: [Docking Bay, Baggage Hall, Quarantine, Perimeter Road]
    characters: [cargo handler, customs officer, security drone]
    objects: [straddle crane, bonded container, cargo manifest, pry bar, ear defenders]
  - name: Launch Pad
    description: A passenger rocket stands on a concrete table, over a flame trench as deep as a quarry. The gantry beside it has an arm out to the door. Four lightning masts mark the corners, and the countdown clock faces the distant terminal.
    life: The tanks groan as they chill, and white vapour slides down the hull and spreads about your feet.
    background: A million litres of water are dumped on the pad at lift-off, to soak up the noise. Without it the sound alone would break the ship.
    moods:
      abandoned: Rust has streaked the rocket from nose to fins, and herons are fishing in the trench.
      burnt: The concrete is glazed and the gantry droops, and the rocket has been opened down one side.
      night: Searchlights cross on the hull, and throw its shadow up on to the clouds.
    scenery: {trench: Its bricks are sometimes found a mile away., masts: They are struck about twice a week., arm: At the end of it is a small white room where you are asked if you are sure.}
    indoors: false
    level: 0
    look: yard
    tags: [launch pad, rocket, gantry, countdown, lift-off, shuttle, launch]
    neighbors: [Departure Lounge, Perimeter Road, Control Tower]
    characters: [ground crew chief, pilot, lost stewardess]
    objects: [passenger rocket, gantry, countdown clock, red streamer, ear defenders, pressure suit]
  - name: Control Tower
    description: A ring of outward-leaning windows tops a concrete stalk, with steel shutters rolled above each. The traffic tank in the centre shows the sky as far as the moon. On the launch director's desk is an abort switch, and a jar of peanuts.
    life: Calm voices are going round the room, each saying go.
    background: Each ship is given a slot eleven seconds long. The peanuts were on the desk for the first launch that worked, and no one has dared to be without them.
    moods:
      abandoned: The shutters are down, and one speck in the tank is still circling, waiting for permission.
      haunted: A ship that was lost forty years ago is on the radio, politely asking for a lower orbit.
      festive: The millionth launch is away, and the director's tie has been cut off with due ceremony.
    scenery: {windows: They lean so as not to reflect the screens., shutters: They take one second to drop. Keep your elbows in., stalk: It sways after each launch for about a minute.}
    indoors: true
    level: 1
    look: carpet
    tags: [control tower, mission control, traffic control, launch control, port authority, tower]
    neighbors: [Launch Pad, Moving Walkway, Office]
    characters: [launch director, computer avatar]
    objects: [traffic tank, abort switch, jar of peanuts, launch clearance, binoculars, headset]
  - name: Capsule Hotel
    description: Round doors are stacked four high along a carpeted passage, like the front of a laundrette. Each sleeping capsule has dials for air, damp and length of night. Footwear is left in a rack at the entrance, and is of great variety.
    life: Snores come through the doors in several registers, one of them below hearing.
    background: It is let by the hour, of whichever planet you prefer. Guests from slow-turning worlds have had some bargains.
    moods:
      abandoned: One door is still locked, with its meter showing an enormous sum.
      flooded: An amphibious guest has left the tap on and the door ajar.
      night: It is no quieter than by day, since hardly any of the guests agree that it is night.
    scenery: {doors: One has frost on it and the next is too hot to touch., dials: The last guest left this one on chlorine., rack: There is a set of nine matching boots.}
    indoors: true
    level: 0
    look: carpet
    tags: [hotel, capsule hotel, hostel, lodging, layover, rooms]
    neighbors: [Moving Walkway, Cantina, Washroom]
    characters: [bounty hunter, pilot, cleaning robot]
    objects: [sleeping capsule, guest locker, hotel slippers, galactic phrasebook, pouch of tea]
  - name: Moving Walkway
    filler: true
    description: Three belts run side by side down a glass tube, each faster than the last. Travel posters slide by between the ribs. The far end is too distant to make out.
    life: A recorded voice warns that the walkway is ending, and has been doing so for ten minutes.
    background: The farthest gate is six kilometres out, to be clear of the blast. It is always yours.
    moods:
      abandoned: The belts have stopped, and stepping on to them still makes you stumble.
    scenery: {belts: The fast one is for crew and the desperate., posters: Every planet is shown at sunset with no one on it.}
    indoors: true
    level: 0
    look: tile
    tags: [walkway, travelator, corridor, pier, gates]
    neighbors: [Terminal Concourse, Departure Lounge, Capsule Hotel, Control Tower]
    characters: [porter robot, courier]
    objects: [luggage trolley, colony poster]
  - name: Perimeter Road
    filler: true
    description: A cracked road follows a high fence across flat, scorched scrub. The wire has been bellied outwards by years of launches. There is a lay-by where the view of the pads is best.
    life: A few enthusiasts sit on the roofs of their vans, writing down hull numbers.
    background: Nothing may be built within five kilometres, so the port is by accident a fine nature reserve.
    moods:
      abandoned: The fence is down, and deer tracks lead straight across the field.
    scenery: {fence: Ribbons and padlocks have been tied to it by those who stayed behind., scrub: It all leans one way.}
    indoors: false
    level: 0
    look: street
    tags: [road, perimeter, fence, apron, outskirts]
    neighbors: [Launch Pad, Freight Yard, Parts Bazaar, Docking Bay]
    characters: [security drone]
    objects: [binoculars, red streamer]
characters:
  - name: customs officer
    description: A heavy-eyed woman in a peaked cap, with an ink-stained thumb and a pair of gloves that go up to the shoulder.
    persona: Purpose of visit, length of stay, number of selves. I can't read the faces of most of them, so I watch the luggage. In nineteen years I have let through one person I shouldn't have, and I did it on purpose.
    topics: {passport: The picture must show your present stage of life. Larvae are the worst., contraband: Anything that hatches., visa: Window nine. It's on the other side of this barrier. Yes I know.}
    emoji: 🛂
    carrying: [entry stamp, declaration form]
    wearing: [identity badge]
  - name: ticket agent
    description: A groomed young man in a pillbox hat, whose smile stays where it is while he types for a very long time.
    persona: I can do you a window seat or a frozen one. The direct flight is full, but there's a connection with a wait of only eleven years. I get free travel anywhere in the galaxy, and I go to my sister's.
    topics: {tickets: A return is cheaper. Do check that the planet will still be there., delay: It's the late arrival of the incoming comet., luggage: Seven kilos. Symbiotes count unless they can sign.}
    emoji: 🎫
    carrying: [boarding pass, launch sweets]
  - name: smuggler
    description: A rangy woman with a scarred chin and her boots on the table. One hand is always out of sight.
    persona: I hear you want to leave without troubling the paperwork. It's ten thousand, half now, and you sit where I put you. There's a small matter of a clamp on my ship, which is where your half comes in.
    topics: {ship: She doesn't look like much. That cost me a fortune., price: It goes up every time you look at the door., bounty hunter: "Is he still there? Don't turn round."}
    emoji: 😏
    stays: [night]
    carrying: [impound notice, loaded dice]
    wearing: [flight jacket]
    wielding: [laser pistol]
  - name: bounty hunter
    description: A still figure in dented, mismatched armour, who has been sitting behind the same drink for two days with his helmet on.
    persona: Everybody who runs has to come through a port. I don't chase, I just find a seat facing the gate. You aren't anyone at present, but I never forget a walk.
    topics: {bounty: Alive pays double. It's also three meals a day and listening to them., helmet: It lets me sleep without anyone knowing., fugitive: Changed face twice. Still stirs her tea backwards.}
    emoji: 🎯
    stays: [night]
    carrying: [bounty disc]
    wearing: [armoured vest]
    wielding: [stun pistol]
  - name: alien barkeeper
    description: A broad, mottled person with five arms, of which four are pouring and one rests on something under the counter.
    persona: Tell me what you breathe and I'll tell you what you can have. I have only ever poisoned one customer, and he'd pointed. No shooting during the band, and the loser pays for the wall.
    topics: {drinks: "For you? The clear one or the brown one. Don't so much as sniff the blue.", pilots: Third alcove. Count your fingers after., band: They do know another tune. It starts a war.}
    emoji: 🐙
    stays: [night]
    carrying: [smoking cocktail, credit chip]
  - name: junk dealer
    description: A stilt-legged alien with a jeweller's eyeglass on each of three stalks, who steps over her stock without looking down.
    persona: You have a good eye, that's the only one on the planet. It had one owner, a nun, who used it for going to the moon on Sundays. I take cash, and I bite it first.
    topics: {parts: All guaranteed as far as the gate., starship: The hole is for ventilation., robots: Wiped clean. If one says it has a message for somebody just hit it.}
    emoji: 👽
    carrying: [hyperdrive part, forged visa]
    wearing: [utility belt]
  - name: launch director
    article: the
    description: A crop-haired woman in a white waistcoat, with a stopwatch in each pocket and a voice that never rises.
    persona: Twenty people have to say go, and any one of them can say no. My job is to make sure that the youngest isn't frightened to. I have scrubbed nine hundred launches and been sorry about none of them.
    topics: {countdown: It has holds built into it. So should most things., clearance: Not without a flight plan and your fees paid., accident: I was on the fuel desk. I had a feeling and I said go.}
    emoji: 🎧
    carrying: [launch clearance, jar of peanuts]
    wearing: [headset]
  - name: ground crew chief
    description: A deaf, sunburnt man in a silver apron, carrying a straw broom out in front of him.
    persona: Hydrogen burns with no colour, so when the broom catches I stop walking. I'm the last to touch every ship that leaves, and I give each one a pat. There should be forty red streamers in my bag, and I make it thirty-nine.
    topics: {fuel: Cold enough to crack your boots. If you see a puddle smoking then go round., streamers: Each is on a pin that has to come out before she flies., space: Never been. I've seen how they're put together.}
    emoji: 🦺
    carrying: [red streamer]
    wearing: [ear defenders, work gloves]
  - name: port vet
    description: A scratched, cheerful woman in a rubber apron, with something small and furry asleep in her hood.
    persona: Most days I meet an animal that no one has ever described, and have to guess which end to feed. The big ones with teeth are no trouble. It's the sweet little ones that I have nightmares about, because people put them in their pockets.
    topics: {quarantine: Forty days. I don't care if it's an emotional support swarm., egg: Handed in as a paperweight. I keep it cool., escape: We had six of the fluffy ones on Monday. I've recaptured ninety.}
    emoji: 🧑‍⚕️
    carrying: [feeding chart, pet carrier]
  - name: stateless traveller
    description: A dignified, long-necked being in a threadbare suit, who shaves every morning in the washroom and has a regular chair.
    persona: My planet was abolished while I was changing flights. I can't go on without a visa or go back without a planet. It has been fourteen years, and I would be happy to show you where the good socket is.
    topics: {passport: It is perfectly in order. It is only the place that has expired., home: It had two moons and a very good kind of plum., terminal: I know every door. The cleaners leave one open for me at night so that I can smell the grass.}
    emoji: 🧳
    stays: [night]
    carrying: [alien passport, towel]
    wearing: [hotel slippers]
  - name: emigrant
    description: A young woman with a newly cropped head and a label tied to her coat, holding a cutting in a twist of wet paper.
    persona: I sold the flat and my hair, and I'm eleven grams under. I'll be asleep for sixty years, so I said goodbye to Mum properly. She's still over there by the window, and I don't know whether to keep waving.
    topics: {colony: Forty hectares and a pump. There's a picture of it., cutting: It's off our geranium. I haven't declared it., flight: They say you don't dream. I hope not for sixty years.}
    emoji: 👩
    carrying: [suitcase, boarding pass]
  - name: pickpocket
    description: A quick, grubby boy in a porter's cap, with one more arm under his coat than appears at first.
    persona: Carry your bag, show you a hotel, find you a pilot? People just down from orbit can't feel their pockets for an hour. I'm saving for a ticket, and I've got as far as the moon.
    topics: {pockets: Marsupials are the hardest., fence: There's three holes. The free one's behind the fuel tanks., wallet: "This? I was bringing it back."}
    emoji: 🧢
    carrying: [credit chip, snow globe]
  - name: porter robot
    nature: machine
    description: A brass-trimmed machine like a walking hatstand, with a red cap riveted on and one palm permanently upturned.
    persona: May I take that for you, sir, madam or colony? I am fluent in six thousand ways of saying that it is not my department. I have no use for tips, but I do keep a list.
    topics: {luggage: It is not lost. It is in a known galaxy., gates: Follow the yellow line until you lose hope and then turn left., unclaimed bags: There is one that I move every night. It is always back by morning.}
    emoji: 🤖
    stays: [abandoned, night]
    carrying: [suitcase]
  - name: sniffer beast
    speaks: false
    description: A low, wrinkled animal in an official jacket, consisting mainly of three noses.
    persona: It goes along the queue with its eyes shut. On finding something it sits down and looks deeply sorry. It is sitting down now.
    emoji: 🐽
    carrying: []
  - name: lost stewardess
    nature: spirit
    comes: [haunted]
    description: A woman in the silver cape and bubble hat of a line that closed forty years ago. Her edges flicker like a pilot flame.
    persona: This is the final call for Flight Nine. We were two minutes out, and I had just unbuckled to fetch a blanket. I'm one passenger short, and we can't arrive until I have found him.
    topics: {flight: We are experiencing a short delay., passenger: Seat 14C. He stopped to buy a paper. He would be quite old now., ticket: "May I see yours? Oh. No. Not yet."}
    emoji: 👻
    carrying: [old passenger list]
objects:
  - {name: departure board, description: "Forty metres of clattering flaps, kept on because travellers don't believe a screen.", affordances: [], size: huge, emoji: 🪧, text: "MOON, hourly. MARS, boarding. TITAN, wait in lounge. PROXIMA, delayed 3 yrs. OUTER COLONIES, last call, and we do mean last."}
  - {name: information desk, description: "A round counter with a question mark over it, and several other symbols that mean the same or are very rude.", affordances: [surface], size: large, emoji: ℹ️, contents: [galactic phrasebook, declaration form]}
  - {name: luggage trolley, description: "It floats a few inches above the floor, and pulls to the left just as the wheeled ones did.", affordances: [surface], size: large, emoji: 🛒, contents: [suitcase, sealed parcel]}
  - {name: galactic phrasebook, description: "A fat little book with a whistle and a set of coloured cards in a pocket at the back.", affordances: [gettable], size: small, emoji: 📙, text: "I am not food. Is this seat part of you? My friend did not know it was sacred. Please direct me to the oxygen."}
  - {name: passenger scale, description: "A steel plate with a display turned so that the whole queue can read it, in money.", affordances: [], size: large, emoji: ⚖️, properties: [device]}
  - {name: discard bin, description: "A wide, padded bin, emptied hourly. The staff are not supposed to look.", affordances: [container], size: large, emoji: 🗑️, contents: [house key, paperback, toy robot, family hologram]}
  - {name: house key, description: "Nine grams of brass, for a door its owner won't be seeing again.", affordances: [gettable], size: tiny, emoji: 🔑}
  - {name: boarding pass, description: "A stiff card with a foil strip, and a tear-off part for your next of kin.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Gate 88. Couch 31F. Gate closes 40 minutes before the planets line up."}
  - {name: colony poster, description: "A couple with a spade gaze over golden fields, beneath a ringed planet.", affordances: [], size: medium, emoji: 🖼️, text: "A FRESH START AWAITS. In small type: Fields shown are a serving suggestion."}
  - {name: suitcase, description: "A ribbed metal case, plastered with hotel labels and slightly melted at one corner.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [four-armed jumper, launch sweets, diary]}
  - {name: four-armed jumper, description: "Hand-knitted in mustard wool, evidently by someone who loved the wearer and had only had him described.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: scanner arch, description: "A grey doorway leading nowhere, with a screen on which your skeleton looks guilty.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: inspection table, description: "Stainless steel with a gutter round it, and a lid that can be slammed.", affordances: [surface], size: large, emoji: 🔍, contents: [declaration form, hand scanner, speckled egg]}
  - {name: entry stamp, description: "A self-inking stamp with a lever on the side for ADMITTED, REFUSED and CONTAINED.", affordances: [gettable], size: small, emoji: 🛂}
  - {name: alien passport, description: "A fan of thin bone leaves on a ring, with a scent pad in place of a photograph.", affordances: [gettable], size: small, emoji: 📘, text: "The Serene Republic requests all whom it may concern to let the bearer pass. Across this is stamped NO SUCH PLACE."}
  - {name: declaration form, description: "A long green card with boxes too small for the answers.", affordances: [gettable], size: tiny, emoji: 📝, text: "Have you been on a farm, or been a farm, in the last 30 days? Did you pack your own body? Do you intend to conquer? YES / NO."}
  - {name: seizure locker, description: "A steel cupboard with air holes in one compartment and a lead lining in another.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [dream spice, fire pearls, laser pistol]}
  - {name: dream spice, article: some, description: "A sachet of rust-coloured powder, found in the heel of a boot. On its own world it goes on eggs.", affordances: [gettable], size: tiny, emoji: 🧂, properties: {smell: "Cinnamon, and for an instant next Tuesday."}}
  - {name: fire pearls, article: some, description: "Seven red beads that flicker from within. The duty on them would buy a small moon.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: decontamination shower, description: "A tunnel of nozzles and violet tubes. It removes the top layer of everything.", affordances: [], size: large, emoji: 🚿, properties: [device, source]}
  - {name: holding pen, description: "Armoured glass, with a tyre on a rope inside. The tyre has been turned inside out.", affordances: [container], size: huge, emoji: 🐾, properties: [openable], contents: [speckled egg, pet carrier]}
  - {name: pet carrier, description: "A plastic box with a wire door and a label saying HE IS ONLY BEING FRIENDLY. The back has been eaten.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: speckled egg, description: "Blue, stone-hard and the size of a grapefruit. The speckles are in different places each time you look.", affordances: [gettable], size: small, emoji: 🥚}
  - {name: feeding chart, description: "A clipboard with a bite out of one corner.", affordances: [gettable], size: small, emoji: 📋, text: "Pen 1, lettuce. Pen 2, batteries. Pen 3, attention. Pen 4, NOTHING, whatever it tells you."}
  - {name: luggage carousel, description: "A loop of overlapping black scales. One visiting species bows to it.", affordances: [surface], size: huge, emoji: 🛄, properties: [device], contents: [suitcase, diplomatic bag]}
  - {name: lost property cage, description: "Wire shelves of hats, limbs and instruments of unknown use, each with a brown label.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [helmet, robot head, four-armed jumper, music player]}
  - {name: diplomatic bag, description: "A canvas sack with a lead seal, which no official may open. It has a small window and a cushion inside.", affordances: [gettable], size: medium, emoji: 💼}
  - {name: boarding gate, description: "A lectern and a glass door, with a frame beside it for proving that your bag is too big.", affordances: [], size: large, emoji: 🚪, text: "Now boarding: infants, elders, and those needing extra time to solidify."}
  - {name: insurance machine, description: "A chrome cabinet that sells policies by the flight. The price changes when certain pilots walk past.", affordances: [], size: large, emoji: 🎰, properties: [device], text: "Covers loss of life, limb or century."}
  - {name: launch sweets, article: some, description: "Barley sugars in a tin, made with a hole through them in case they go down at four gravities.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: hitchhiker's sign, description: "A flap of carton with six destinations crossed out.", affordances: [gettable], size: small, emoji: 👍, text: ANYWHERE. WILL WASH UP.}
  - {name: perfume counter, description: "A glass altar of tiny bottles. A chart shows what each scent means to whom, including declarations of war.", affordances: [surface], size: large, emoji: 🧴, contents: [bottle of perfume, fire pearls]}
  - {name: bottle of perfume, description: "A crystal teardrop called Atmosphere, for homesick crews.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: Wet pavement and cut grass.}}
  - {name: souvenir stand, description: "A revolving rack for those who have spent three hours on the planet and want something to remember it by.", affordances: [surface], size: large, emoji: 🎁, contents: [snow globe, tin rocket, giant chocolate bar]}
  - {name: snow globe, description: "The terminal in miniature. A note on the base warns that it won't work in orbit.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: tin rocket, description: "Red and silver, with three fins and faces printed in the portholes. Its nose cone lights up.", affordances: [gettable], size: small, emoji: 🚀, properties: [light]}
  - {name: giant chocolate bar, description: "As long as an arm, and found in every port in the galaxy. It has never been seen anywhere else.", affordances: [gettable, food], size: medium, emoji: 🍫}
  - {name: nebula liqueur, description: "A round flask of violet swirls with sparks in it. It is bought for aunts and never opened.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: horseshoe bar, description: "A counter of fused slag that rises and dips to suit customers of different heights.", affordances: [surface], size: huge, emoji: 🍸, contents: [fried grubs, smoking cocktail, loaded dice]}
  - {name: jobs board, description: "A sheet of cork with cards stuck to it by pins, gum and one dagger.", affordances: [], size: medium, emoji: 📌, text: "Gunner wanted, sudden vacancy. Cook seeks ship, no questions either way. Two passengers and a crate for anywhere, tonight."}
  - {name: smoking cocktail, description: "Three layers, orange, green and black, under a rolling lid of fog. The umbrella is dissolving.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: fried grubs, article: some, description: "A paper cone of them, hot and salted. They taste much like prawns.", affordances: [gettable, food], size: small, emoji: 🍤, fresh: true}
  - {name: bounty disc, description: "A steel disc that throws up a little revolving head and a sum of money.", affordances: [gettable], size: tiny, emoji: 💿, properties: [device], text: "40,000. Wanted on nine worlds for selling a tenth. May be any height."}
  - {name: loaded dice, article: some, description: "A twelve-sided pair. They are honest in any gravity but this one.", affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: scrap heap, description: "A hill of fins, ducts and dishes. The dealer knows where everything is in it, and what has come out.", affordances: [surface], size: huge, emoji: 🗑️, contents: [circuit board, robot head, power cell, coil of cable]}
  - {name: used starship, description: "A snub little two-seater, resprayed on the side facing the lane.", affordances: [], size: huge, emoji: 🛸, text: "On the windscreen: LOW LIGHT-YEARS. NEARLY AIRTIGHT. MAKE AN OFFER."}
  - {name: hyperdrive part, description: "A finned brass thing like an artichoke. No ship can jump without one, and no two ships take the same size.", affordances: [gettable], size: small, emoji: ⚙️}
  - {name: robot head, description: "A gilt head with a worried expression and a bunch of wires for a neck.", affordances: [gettable], size: medium, emoji: 🤖, properties: {device: true, sound: "It whispers that it was in the middle of saying something important."}}
  - {name: forged visa, description: "Better printed than the real thing, which is how they are caught.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Good for all planets and any purpose. The name has been left blank."}
  - {name: tramp ship, description: "A flat, patched, oyster-shaped vessel, with engines a good deal newer than the rest of her.", affordances: [container], size: huge, emoji: 🛸, properties: [openable], contents: [dream spice, pressure suit, flask of moonshine]}
  - {name: wheel clamp, description: "Two tonnes of yellow steel, still so called although no ship has wheels.", affordances: [], size: large, emoji: 🔒}
  - {name: fuel pump, description: "An armoured pillar with an earthing clip, and a price display that has had two extra digits bolted on.", affordances: [], size: large, emoji: ⛽, properties: [device]}
  - {name: impound notice, description: "An orange sticker, designed to come off in very small pieces.", affordances: [gettable], size: small, emoji: 📄, text: "Berth fees 61 days. Sonic boom over a school. Landing on another ship. Pay 5,000 by Friday or she will be sold by weight."}
  - {name: straddle crane, description: "A yellow gateway on eight tyres, with a cab like a bird box at the top.", affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: bonded container, description: "It has been in transit, for tax purposes, since before the terminal was built.", affordances: [container], size: huge, emoji: 📦, properties: [openable], contents: [fire pearls, nebula liqueur]}
  - {name: ear defenders, article: some, description: "Orange cups the size of half melons. Near a launch you are also advised to keep your mouth open.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: passenger rocket, description: "Thirty storeys of white and silver, sooty at the hem from its last two hundred trips.", affordances: [], size: huge, emoji: 🚀}
  - {name: gantry, description: "A red lattice tower with a lift up the middle, and a wire slide from the top for leaving quickly.", affordances: [], size: huge, emoji: 🗼}
  - {name: countdown clock, description: "Figures taller than a door, each made of forty light bulbs, with a minus sign in front.", affordances: [], size: huge, emoji: ⏱️, properties: [device]}
  - {name: red streamer, description: "A yard of scarlet webbing with a steel pin on the end. The pin has been sawn short.", affordances: [gettable], size: small, emoji: 🎗️, text: REMOVE BEFORE FLIGHT.}
  - {name: traffic tank, description: "A glass drum three metres across, in which each ship is a speck with a thread behind it.", affordances: [], size: huge, emoji: 🌐, properties: [device]}
  - {name: abort switch, description: "A T-shaped handle, to be turned to the left. The paint on it is perfect but for one thumb mark.", affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: jar of peanuts, description: "Dry roasted, with the level marked. It is topped up but never allowed to be finished.", affordances: [gettable, food], size: small, emoji: 🥜}
  - {name: launch clearance, description: "A punched yellow strip with the director's initials on it.", affordances: [gettable], size: tiny, emoji: 📃, text: "Cleared to lift at 14.06.20, straight up. Do not deviate to wave at anyone."}
  - {name: sleeping capsule, description: "A moulded tube with a mattress, which can be drained, flooded or fitted with a branch.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: guest locker, description: "A tall thin cupboard that opens to a thumb, a claw or a drop of slime.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [forged visa, credit chip, flight jacket]}
  - {name: hotel slippers, article: some, description: "White towelling, supplied singly from a dispenser so that guests can take as many as they need.", affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: old passenger list, description: "A typed sheet, brown at the edges, with a tick against every name but one.", affordances: [gettable], size: small, emoji: 📜, text: "Flight 9, for the Moon. 88 booked, 87 aboard. Weather fine."}
