setting:
  name: Roadside Motel
  description: A motel, diner and filling station on a lonely stretch of American highway.
  entrance: Motel Forecourt
  near: [desert-outback, garage-and-scrapyard, farm]
  keys:
    room key: On a green plastic diamond that says DROP IN ANY MAILBOX, WE GUARANTEE POSTAGE.
    pass key: Worn nearly smooth, on a shoelace that has been round the maid's neck for years.
    restroom key: Wired to a hubcap, to make sure that it comes back.
    tubular key: A small round one, for the coin boxes of the machines.
  doors:
    numbered door: Turquoise and hollow, with a peephole and a 6 that may be a 9.
    screen door: Its mesh is patched with fishing line, and its spring brings it shut like a shot.
    connecting door: It has a bolt on this side, and by the sound of it another on that.
  themes:
    - a roadside motel
    - a creepy motel off the highway
    - Route 66
    - an American diner at 3 a.m.
    - a gas station in the middle of nowhere
    - a truck stop
    - a motel run by a nervous man and his mother
    - strangers stranded by a storm, and one is a killer
    - hiding out with a bag of stolen money
    - a road trip across America
    - an abandoned motel in the Mojave
    - no vacancy
    - a UFO-themed motor lodge in New Mexico
    - a vanishing hitchhiker
    - the guest in room nine never checked out
    - a haunted motor inn
    - neon, coffee and cherry pie
    - two FBI agents stop for the night in a strange little town
    - a Nevada rest stop
    - a kid who lives in a cheap motel
    - lovers on the run
    - a blizzard closes the interstate in Wyoming
    - the same night keeps repeating at a highway motel
    - a waitress who dreams of leaving
    - a seedy motel murder
    - a lonely desert highway
    - a family vacation breaks down beside a giant dinosaur
    - Americana
    - a witness under guard in a cheap room
    - long-haul truckers
  loose:
    - a trailer park
    - a motorway service station
    - a drive-in cinema
    - an outback roadhouse
    - a border crossing post
    - a backpackers' hostel
    - a long-distance bus station
    - a biker bar
    - a one-street town in west Texas
    - a bed and breakfast
    - a caravan site
locations:
  - name: Motel Forecourt
    description: Twelve doors in an L face a lot of patched asphalt, each with a metal chair beside it. The neon sign stands out by the road on two poles, with an arrow curling round it. A station wagon is parked across two spaces.
    life: Engines tick as they cool, and a curtain moves in one of the rooms.
    background: It was full every night until the interstate opened, eleven miles away. The owner of the time watched the last car go by and noted the hour.
    moods:
      abandoned: Tumbleweeds have packed the angle of the building up to the eaves.
      night: The sign buzzes and stains everything pink, and its NO comes and goes by itself.
      snowbound: The highway is closed, and cars have been left at all angles with their wipers sticking up.
    scenery: {doors: They are turquoise and coral by turns., asphalt: Each space has its own oil stain., chair: It is shaped like a shell and bounces.}
    indoors: false
    level: 0
    look: street
    tags: [motel, parking lot, motor court, neon sign, vacancy, motor lodge]
    neighbors: [Motel Office, Breezeway, Swimming Pool, Diner, Highway Shoulder]
    characters: [travelling salesman, state trooper, motel kid]
    objects: [neon sign, station wagon, road map, soda machine, suitcase]
  - name: Motel Office
    description: Knotty pine panels a small room with a counter across it. The key rack hangs behind, next to a stuffed jackrabbit with antlers. There is a night window with a steel tray, and a bead curtain screens the back.
    life: A quiz show murmurs behind the beads, and the coffee has been on since morning.
    background: Guests write their own names and licence numbers. The names have never been checked, but the numbers are.
    moods:
      abandoned: The brochures have bleached white in their rack, and eleven keys hang on twelve hooks.
      haunted: The switchboard lights for a room that has had no telephone in years.
      snowbound: People are bedded down on the floor, and the price on the wall has been turned to face it.
    scenery: {jackrabbit: The glue shows at the base of the antlers., window: It has a buzzer and a crack mended with tape., curtain: A gap has been worn in it at eye level.}
    indoors: true
    level: 0
    look: timber
    tags: [front desk, reception, check-in, lobby, office, manager]
    neighbors: [Motel Forecourt, Owner's Parlour, Laundry Room]
    characters: [motel owner, night clerk, state trooper]
    objects: [key rack, guest register, counter bell, postcard, cash box, torch]
  - name: Owner's Parlour
    description: A sitting room with no outside window is crammed with the furniture of a larger house. A recliner faces the television. Things left behind by guests fill a wall of shelves, each with a tag giving the room and the date.
    life: A pot of beans mutters on a hotplate, within earshot of the bell.
    background: Whoever runs the place can never both be out and be open. The owner last saw a film in a cinema the year she married.
    moods:
      abandoned: The recliner is still tipped back, with an afghan folded on the arm.
      burnt: The hotplate has sunk through the table, and the tags are all that burned of the things on the shelves.
      festive: An aluminium tree turns in front of a colour wheel, and cards from old guests hang on a string.
    scenery: {shelves: "Hair curlers, a trombone and many single earrings.", tag: The oldest has gone the colour of tea., furniture: You have to go sideways between the sideboard and the organ.}
    indoors: true
    level: 0
    look: carpet
    tags: [parlor, back room, manager's apartment, living quarters, private]
    neighbors: [Motel Office, Crawlspace, Kitchen, Bedroom]
    characters: [motel owner, motel kid, cat]
    objects: [recliner, television, shotgun, lost property box, photograph, safe]
  - name: Motel Room
    description: A vibrating bed takes up most of a cinder-block room, under a picture of a mountain lake that is screwed to the wall. The air conditioner blocks half the window. There is a nightstand with a scorched edge, and a bottle opener on the door frame.
    life: Headlights swing across the ceiling, and next door's television is as clear as your own.
    background: All twelve rooms are alike, down to the lake. Regular guests have strong preferences among them.
    moods:
      abandoned: The ceiling has come down on the bed, which is still tightly made.
      flooded: The carpet squelches, and the wastebasket has floated into the shower.
      night: The sign comes through the curtains in slow pink pulses.
    scenery: {picture: The same deer has been drinking there since the place opened., window: It is painted shut., opener: It was put up to save the edges of the furniture.}
    indoors: true
    level: 0
    look: carpet
    tags: [room, guest room, bedroom, cabin, double room, motel]
    neighbors: [Breezeway, Bathroom, Room Nine]
    characters: [maid, travelling salesman]
    objects: [vibrating bed, air conditioner, nightstand, ice bucket, sample case, towel]
  - name: Room Nine
    description: This room has a newer carpet than the others, and one wall has been repainted. Foil is taped over the window. A chair has been drawn up to face the door, and the screws of the air vent are bright with use.
    life: The tap drips, and the sign on the handle has said DO NOT DISTURB for six days.
    background: It is let last, and only when the rest are full. The owner says that this is because of the plumbing.
    moods:
      abandoned: The door has been boarded over from the outside, and the chain is on.
      haunted: The shower is running, and a dent in the bedspread slowly fills out.
      burnt: The fire began in the mattress and never left the room.
    scenery: {carpet: Its edge has been lifted in one corner., foil: A pinhole in it looks on to the road., wall: In a slanting light you can see three filled holes.}
    indoors: true
    level: 0
    look: carpet
    tags: [room 9, end room, crime scene, hideout, locked room, haunted room]
    neighbors: [Breezeway, Motel Room, Crawlspace]
    characters: [fugitive, maid, hitchhiker]
    objects: [air vent, bed, hair dye, revolver, matchbook, do not disturb sign]
  - name: Crawlspace
    description: A plank walk runs above the ceilings of the whole row, under rafters too low for standing. It has been laid with strips of carpet. Over each room is a louvred grille, and beside one of them a cushion.
    life: Snores, plumbing and twelve different channels come up from below.
    background: The first owner did the roof himself, and would have no help. He told his wife that it was for ventilation.
    moods:
      abandoned: Pack rats have heaped the walk with cactus joints and bottle caps.
      haunted: Through one grille you see the room as it was decorated forty years ago, and occupied.
      burnt: The fire ran along here from end to end, and the sky shows between the rafters.
    scenery: {grille: Its slats have been bent to a careful angle., cushion: It has two hollows made by elbows., rafters: Room numbers are chalked on them.}
    indoors: true
    dark: true
    level: 1
    look: timber
    tags: [attic, roof space, secret passage, vents, peephole, loft]
    neighbors: [Owner's Parlour, Room Nine]
    characters: [night clerk, rat]
    objects: [first owner's journal, tape recorder, torch, cardboard box]
  - name: Swimming Pool
    description: A kidney-shaped pool lies inside a chain-link fence, a few yards from the highway. Its paint is a blue not found in nature. A diving board sticks out over five feet of depth, and the loungers have lost half their straps.
    life: The filter gulps, and a beetle is rowing round and round the deep end.
    background: It was put at the front so that children would see it from the back seat and begin to scream.
    moods:
      abandoned: It is dry, with a mattress in the deep end and skateboard marks up the sides.
      night: The underwater lamp throws wobbling nets of light across the doors.
      haunted: The board is still quivering, and there has been no splash.
    scenery: {fence: A list of eleven rules is wired to it., loungers: They leave a person striped., paint: It comes off on the soles of the feet.}
    indoors: false
    level: 0
    look: yard
    tags: [pool, poolside, swimming, sun deck, patio]
    neighbors: [Motel Forecourt, Breezeway, Shed]
    characters: [motel kid, maid, saucer watcher]
    objects: [diving board, pool net, inflatable flamingo, sunglasses, towel]
  - name: Diner
    description: Red stools are bolted along a counter with a boomerang pattern, opposite a row of booths. A pie case stands by the register. The jukebox is at the far end, and behind the counter the wall is quilted in stainless steel.
    life: Cups are topped up without asking, and the regulars turn on their stools to see who has pulled in.
    background: It arrived on a truck in one piece, with the crockery inside. There is no key to the front door, as it has never closed.
    moods:
      abandoned: Dust has turned the ketchup bottles to stone, and the specials are still up.
      night: From the road it looks like an aquarium, with three people in it sitting far apart.
      festive: There is turkey on the board, and the drivers who could not get home have pushed the tables together.
    scenery: {stools: They spin for a long time., booths: Their splits are mended with tape of nearly the right red., counter: The pattern is rubbed off in front of each seat.}
    indoors: true
    level: 0
    look: tile
    tags: [cafe, coffee shop, restaurant, truck stop, lunch counter, roadside diner]
    neighbors: [Motel Forecourt, Diner Kitchen, Truck Lot, Toilets]
    characters: [waitress, trucker, state trooper, fugitive]
    objects: [pie case, jukebox, diner menu, coffee pot, stack of pancakes, cup of coffee]
  - name: Diner Kitchen
    description: A steel griddle runs along one side of a galley two paces wide. Orders are clipped to a wheel in the hatch. Cans the size of drums stand overhead, and a postcard of the ocean is stuck to the hood.
    life: Eggs are being cracked two to a hand, and onions have been pushed to the back to think.
    background: No order is written in words. A pickle on the rim of the plate means one thing, and a jelly packet upside down another.
    moods:
      abandoned: The griddle has rusted orange, with the spatula lying on it.
      burnt: The grease trap went up, and the wheel has a fringe of black stubs.
      snowbound: Forty people have been fed for two days, and it is down to pancake mix and beets.
    scenery: {wheel: It squeals when it is spun., cans: They are all either beans or peaches., hood: It has a brown pelt.}
    indoors: true
    level: 0
    look: steel
    tags: [kitchen, grill, short order, galley, cook]
    neighbors: [Diner, Back Lot, Store Room]
    characters: [short-order cook, waitress]
    objects: [griddle, spatula, cheeseburger, fridge, kitchen knife, apron]
  - name: Gas Station
    description: A flat canopy on slanting poles shelters an island with a gas pump at each end. The kiosk is walled with oil cans and jerky. A pay phone stands by the air hose, under a sign that gives the distance to the next fuel.
    life: A bell dings twice, and a squeegee is dragged through a summer's worth of insects.
    background: The sign says ninety miles. It is really sixty, and the difference has kept the place open.
    moods:
      abandoned: The hoses have been cut, and the price sign is full of bullet holes.
      night: Moths whirl under the canopy, and beyond its edge there is nothing at all.
      burnt: The canopy has knelt down over two blackened stumps.
    scenery: {canopy: A high truck has taken a bite out of one corner., kiosk: Bad cheques are taped up inside the glass., sign: LAST CHANCE is in letters a yard high.}
    indoors: false
    level: 0
    look: street
    tags: [petrol station, filling station, service station, pumps, fuel, garage]
    neighbors: [Highway Shoulder, Truck Lot, Roadside Attraction, Workshop]
    characters: [pump attendant, biker, travelling salesman]
    objects: [gas pump, pay phone, beef jerky, squeegee, jerrycan, missing poster]
  - name: Truck Lot
    description: Two acres of gravel are rutted into long curves. A semi truck stands at the far side, beneath the only light pole. Strips of thrown tread lie about, and a row of half-buried tyres marks where the lot gives up.
    life: Diesels idle in a row with their curtains drawn, and a load of cattle shifts its feet.
    background: The law allows a driver eleven hours, and this is eleven hours from a surprising number of places.
    moods:
      abandoned: One trailer has sunk on its legs, with its seal unbroken.
      snowbound: Sixty rigs are jammed in side by side, and a path has been trodden from each to the diner.
      flooded: The wash has come over the gravel, and the tyres make a line of stepping stones.
    scenery: {gravel: It is cemented together with diesel., tread: Drivers call the strips alligators., pole: It leans from having been backed into.}
    indoors: false
    level: 0
    look: yard
    tags: [truck stop, lorry park, trucks, rigs, parking, gravel lot]
    neighbors: [Diner, Gas Station, Roadhouse Bar]
    characters: [trucker, biker, coyote]
    objects: [semi truck, CB radio, tyre thumper, trucker's cap, energy drink]
  - name: Roadhouse Bar
    description: A windowless block building has dollar bills stapled over its whole ceiling. The pool table stands so near one wall that a short cue is kept for that side. Chicken wire screens a stage the size of a door.
    life: A steel guitar is crying on the speakers, and the balls crack.
    background: Miners began the ceiling, leaving a signed dollar against the day they came back broke. It is reckoned to be worth more than the building.
    moods:
      abandoned: The bills have been pulled down as high as a man on a stool can reach.
      night: The band has started, and a couple in their seventies have the floor.
      festive: It is the Fourth of July, and a pig is being carried in on a door.
    scenery: {bills: Each has a name and a home town on it., wire: It is dented inwards., stage: A carpet keeps the drums from walking.}
    indoors: true
    level: 0
    look: timber
    tags: [bar, saloon, honky-tonk, dive bar, lounge, tavern]
    neighbors: [Truck Lot, Back Lot]
    characters: [biker, trucker, travelling salesman]
    objects: [pool table, pool cue, bottle of bourbon, cowboy hat, matchbook, bottle of beer]
  - name: Roadside Attraction
    description: A concrete dinosaur forty feet high stands with its back to the hills, shedding green paint. A turnstile is set between its feet. Beside it, a shed with a false front promises the Thing, which lies within in a glass coffin.
    life: A father is backing further and further into the road to get it all in the picture.
    background: One man built it over eleven years, out of cement left from the interstate. Billboards count down to it for two hundred miles.
    moods:
      abandoned: The jaw has dropped off and lies in the weeds, with the bars showing.
      night: Two red bulbs come on in its head.
      haunted: The coffin lid is misted on the inside.
    scenery: {paint: It has been three different greens., turnstile: One can simply walk round it., shed: Question marks of all sizes are painted over it.}
    indoors: false
    level: 0
    look: desert
    tags: [tourist trap, dinosaur, curiosity, museum, statue, souvenir]
    neighbors: [Gas Station, Gift Shop, Highway Shoulder]
    characters: [pump attendant, tourist, motel kid]
    objects: [concrete dinosaur, glass coffin, rubber snake, turquoise ring, picnic table]
  - name: Back Lot
    description: Behind the buildings the ground runs off into scrub, past a propane tank and a heap of old mattresses. A silver trailer stands on blocks, with aerials all over its roof. A lawn chair has been bolted on top.
    life: Sheets crack on the line, and a long freight is crawling across the far distance.
    background: The trailer came for one night, nineteen years ago. Its rent is paid in small repairs.
    moods:
      abandoned: The trailer door bangs, and sand has made a ramp up to it.
      night: There are more stars than seem necessary, and one of them has just turned a corner.
      flooded: The cloudburst has cut a gully through the lot, and uncovered the roof of a car.
    scenery: {scrub: Every bush has caught a plastic bag., mattresses: One has a neat slit down the side., aerials: Some began as oven racks.}
    indoors: false
    level: 0
    look: desert
    tags: [trailer, out back, desert, scrub, caravan, waste ground]
    neighbors: [Diner Kitchen, Roadhouse Bar, Breezeway, Track]
    characters: [saucer watcher, short-order cook, coyote]
    objects: [silver trailer, sightings log, binoculars, shovel, washing line]
  - name: Breezeway
    filler: true
    description: A strip of green outdoor carpet runs past the doors under a tin overhang. Halfway along is an alcove for the ice machine. The bulbs are yellow, and each has a cage full of wings.
    life: Ice drops with a crash, and then there is only the highway.
    background: The maid's cart has worn two lines in the carpet, with a swerve at number nine.
    moods:
      abandoned: Every door stands open at the same angle.
    scenery: {carpet: It is meant to suggest a lawn., bulbs: The colour is supposed to be invisible to insects.}
    indoors: false
    level: 0
    look: yard
    tags: [walkway, porch, veranda, corridor, ice machine]
    neighbors: [Motel Forecourt, Motel Room, Room Nine, Laundry Room]
    characters: [maid]
    objects: [ice machine, maid's cart]
  - name: Highway Shoulder
    filler: true
    description: Two lanes run dead straight to the horizon in both directions, scribbled with tar. A billboard stands on stilts in the ditch. Near it is a small white cross with plastic flowers wired to it.
    life: A truck that has been coming for five minutes goes by, and takes your breath with it.
    background: The road has lost its number, and on new maps is a thin grey line.
    moods:
      abandoned: Grass has come up along the centre line.
    scenery: {cross: It has a girl's first name and no date., tar: It looks like handwriting., lanes: They meet at a point that shivers.}
    indoors: false
    level: 0
    look: street
    tags: [highway, road, roadside, route 66, verge]
    neighbors: [Motel Forecourt, Gas Station, Bus Stop]
    characters: [hitchhiker, coyote]
    objects: [billboard, cardboard sign]
characters:
  - name: motel owner
    article: the
    description: A lean woman of seventy in a man's cardigan, with a pencil through her perm and an eye on your licence plate.
    persona: Cash is ten dollars less. I've had senators and I've had a man with a bear, and the bear was no trouble. What folks do in there is their business until it gets on the carpet.
    topics: {room nine: It's taken. When it isn't taken it's being painted., interstate: They said we'd get an exit. I've still got the letter., husband: He built this place with his own hands. Spent a lot of time on the roof.}
    emoji: 👵
    carrying: [guest register, bunch of keys]
  - name: night clerk
    description: A stooped young man with a soft voice and a correspondence course open in front of him.
    persona: We have eleven vacancies, so you can pretty much choose. Between two and four I'm the only person awake in the county. I like to guess about people, and I'm sorry to say I'm usually right.
    topics: {guests: The ones who ask for the back have something in the trunk., roof: I went up after a noise once. I found a book. I wish I hadn't read it., girl: She asks if her ride has come. I say not yet.}
    emoji: 🛎️
    stays: [night]
    carrying: [torch, paperback]
  - name: maid
    description: A short, strong woman with a radio in her apron pocket, who knocks and opens in one movement.
    persona: Nineteen minutes a room, and I know you better than your priest. Always look under the bed, and always with the light on. I have nearly enough saved for a truck of my own, with tamales.
    topics: {room nine: Six days and she takes the towels through the chain. They come back brown with hair dye., tips: A dollar under the pillow. Once a tooth., vent: Before she came there were never paint flakes under it.}
    emoji: 🧹
    carrying: [towel, bar of soap]
    wearing: [apron]
  - name: waitress
    description: A tall woman in a mint-green uniform and nurse's shoes, with the coffee pot as a part of her arm.
    persona: Sit anywhere, hon. I was on my way to Los Angeles when the fan belt went, and that's twenty-two years in June. I keep a bag packed, and now and then I change what's in it.
    topics: {pie: Cherry's today's. Apple's been here longer than the trooper., regulars: I start their order when I hear them gear down., stranger: She sits facing the door and pays with new twenties.}
    emoji: ☕
    stays: [night]
    carrying: [coffee pot, diner menu]
  - name: short-order cook
    description: A wide, silent man with a paper hat and a blurred anchor on his forearm.
    persona: I cooked for five thousand on a carrier, so this is a rest. I can hold fourteen orders as long as nobody says good morning. I took a map and found the place furthest from any water.
    topics: {eggs: Any way you like so long as you know what it's called., navy: Twenty years and I never saw the sky but twice., coyote: I don't feed her. I put things down and she finds them.}
    emoji: 🍳
    carrying: [spatula]
    wearing: [paper hat]
  - name: pump attendant
    description: A leathery old man with a rag in his back pocket and another man's name on his shirt.
    persona: Fill her up, I would, it's a long way to anything. I also sell the tickets for the dinosaur, if you'll give me a second to change hats. That's a bad-looking belt you've got.
    topics: {road: Stay on the blacktop. The short cut is on your phone but it isn't on the ground., Thing: I dust it Mondays. I used to think it was papier mâché., poster: She bought a soda right where you're standing.}
    emoji: ⛽
    carrying: [squeegee, oily rag]
  - name: trucker
    description: A broad woman with a grey braid and one arm much browner than the other.
    persona: I've got forty thousand pounds of frozen waffles and nine hours to kill. Three million miles, and I've seen every state from the loading dock. When the mailboxes start waving, it's time to pull over.
    topics: {truck: Paid for in March. I sleep better in her than in any house., radio: Mostly static now. There's one fellow near here still calling for a wreck in '88., hitchhiker: Everybody's picked her up once. She gets out at the cross without opening the door.}
    emoji: 🚛
    stays: [night]
    carrying: [tyre thumper]
    wearing: [trucker's cap]
  - name: travelling salesman
    description: A rumpled man with a loosened tie, carrying tomorrow's shirt on a hanger.
    persona: Have you ever really thought about your gutters? I have five states, and it hardly rains in four of them. I ring home at seven and let it ring, for the company.
    topics: {samples: That's seamless aluminum. Go on and stand on it., motel: I always take number four. The lake's straighter., next door: She walks up and down all night. And she counts something.}
    emoji: 💼
    carrying: [sample case, road map]
  - name: state trooper
    description: A large, unhurried man in a flat-brimmed hat and mirrored glasses, creaking with leather.
    persona: Where are you folks headed? I have two thousand square miles, and my backup is an hour away and my brother-in-law. I run the plates in this lot while my eggs are cooking.
    topics: {station wagon: Those plates belong on a tractor., missing girl: Before my time. My father kept the file in the kitchen., lights: Weather balloons. That's what I put.}
    emoji: 👮
    carrying: [missing poster, walkie-talkie]
    wearing: [sunglasses]
  - name: fugitive
    description: A woman with very new black hair and a pale stripe on her ring finger, keeping her purse on her lap.
    persona: I'm just visiting my sister. I did the books for the same man for fourteen years, and on Friday he asked me to run to the bank. I keep meaning to turn around.
    topics: {money: I've spent sixty-two dollars of it. I've kept the receipts., sister: In Tucson. Or Tulsa., boss: He won't have called the police. That's what frightens me.}
    emoji: 🕶️
    stays: [night]
    carrying: [car keys, hair dye]
  - name: biker
    description: A huge, grey-bearded man in a leather vest, eating antacids from the roll.
    persona: I was an orthodontist until my wife passed. She's in the left saddlebag, and we're seeing the country. I never take a road that has more than two lanes.
    topics: {bike: She leaks. That's how you know there's oil in her., wife: A spoonful at each place she circled. Eleven to go., pool: The table runs to the corner by the stage.}
    emoji: 🏍️
    carrying: [pool cue, beef jerky]
  - name: saucer watcher
    description: A sun-dried woman in a fishing hat, with a permanent crick in her neck.
    persona: I taught high school physics, so don't look at me like that. I stopped here one night and lost fifty minutes, and I'm staying until I get them back. Nine in ten are airplanes.
    topics: {lights: Three in a triangle over the mesa. No sound and the crickets stop., log: Nineteen years. They favor Wednesdays., trailer: The foil is for the heat. People assume.}
    emoji: 🛸
    carrying: [sightings log, binoculars]
  - name: motel kid
    description: A barefoot girl of nine with chlorine-green hair and a plastic cup of ice.
    persona: We're in twelve until Mom gets straightened out. I know which machine gives two if you kick it. Everybody I make friends with leaves by eleven.
    topics: {pool: I can do the whole thing underwater. I found a ring in the drain and sold it to the dinosaur man., dinosaur: You can get inside by the tail. You can see out his mouth., room nine: That lady's nice. She gave me a twenty to tell her about any black cars.}
    emoji: 👧
    carrying: [rubber snake, inflatable flamingo]
  - name: coyote
    description: A narrow, dust-coloured animal, standing just where the light runs out.
    persona: I do the bins at one and the road at five. I look both ways, which is why I am old. There is a place in the scrub where I do not dig.
    speaks: false
    emoji: 🐺
    stays: [abandoned, night]
    carrying: []
  - name: hitchhiker
    description: A girl in a fringed jacket and flared jeans, soaked through, though there has been no rain.
    persona: Are you going as far as the coast? A man said he'd take me in the morning, if I didn't mind stopping here first. It's funny, I always get about a mile.
    topics: {ride: He had a green sedan and a ring with a blue stone., home: "Would you call my mom? Say I'm nearly there.", room nine: I left my other shoe in there.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [cardboard sign]
objects:
  - {name: neon sign, description: "Thirty feet of tin and bent glass, topped with a star like an exploding atom.", affordances: [], size: huge, emoji: 🪧, properties: [device], text: "MOTEL. POOL. COLOR TV. REFRIGERATED AIR. There is a separate switch for the NO before VACANCY."}
  - {name: station wagon, description: "Brown, with imitation wood down the sides. The plates are much cleaner than the rest of it.", affordances: [container], size: huge, emoji: 🚙, properties: [openable, seat], contents: [road map, blanket, shovel]}
  - {name: road map, description: "An oil company's, worn through at the folds.", affordances: [gettable], size: small, emoji: 🗺️, text: "A pencil line runs towards the border. It stops here, and has been gone over several times."}
  - {name: soda machine, description: "Round-cornered, with a narrow glass door and a dent at kicking height.", affordances: [container], size: large, emoji: 🥤, properties: [openable, device], contents: [can of cola, root beer]}
  - {name: root beer, description: "A brown bottle, scuffed white at the shoulder from being refilled. It tastes of liniment.", affordances: [gettable, drink], size: small, emoji: 🍺}
  - {name: key rack, description: "Twelve pigeonholes with a brass hook under each.", affordances: [surface], size: medium, emoji: 🗝️, contents: [envelope, matchbook]}
  - {name: guest register, description: "A cloth-bound book on a swivel, with a column for the make of car.", affordances: [gettable], size: small, emoji: 📖, text: "No. 2, Mr and Mrs Smith. No. 4, gutters. No. 7, Mr and Mrs Smith. No. 9, a first name begun, crossed out, and Mary Jones."}
  - {name: counter bell, description: "Nickel, with a card taped to it saying ONCE IS ENOUGH.", affordances: [gettable], size: tiny, emoji: 🛎️}
  - {name: recliner, description: "Brown vinyl, with a lever at the side and a towel over the place for the head.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: shotgun, description: "A single-barrelled farm gun, with a cobweb in the muzzle.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: vibrating bed, description: "It has a chenille spread, a trough down the middle and a coin box on the headboard.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat, device], contents: [blanket, remote control], text: "25 CENTS. Quickly carries you into the land of tingling relaxation and ease."}
  - {name: air conditioner, description: "A brown box with two settings, and a ribbon tied to the grille to prove that it works.", affordances: [], size: large, emoji: ❄️, properties: [device]}
  - {name: nightstand, description: "One drawer, lined with a page of newspaper. The lamp is bolted to the top.", affordances: [container], size: medium, emoji: 🗄️, properties: [openable], contents: [Bible, postcard]}
  - {name: Bible, description: "Left by a society, and stiff from never being opened, except at one place.", affordances: [gettable], size: small, emoji: 📕, text: "In the margin of the Psalms: If you are reading this in No. 4, do not undress under the vent."}
  - {name: ice bucket, description: "Tan plastic, grained like leather, with a lid from a different one.", affordances: [gettable], size: small, emoji: 🪣, properties: [vessel]}
  - {name: sample case, description: "It opens into steps, displaying six-inch lengths of gutter in nine colours.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [tape measure, bottle of bourbon]}
  - {name: air vent, description: "A painted grille high in the wall. A bit of string hangs out between the slats.", affordances: [container], size: large, emoji: 🔲, properties: [openable], contents: [bag of money, woman's shoe]}
  - {name: bag of money, description: "A bank's zippered canvas bag, packed with twenties in paper bands.", affordances: [gettable], size: medium, emoji: 💰}
  - {name: woman's shoe, description: "A cork platform sandal, for the left foot, under decades of fluff.", affordances: [gettable], size: small, emoji: 👡}
  - {name: hair dye, description: "A box of Midnight Black, with the plastic gloves turned inside out.", affordances: [gettable], size: small, emoji: 🧴, article: some}
  - {name: revolver, description: "Short and nickel-plated, with a pawnshop's tag still on the trigger guard.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: matchbook, description: "It has a cocktail glass on the cover, and three matches left.", affordances: [gettable], size: tiny, emoji: 🔥, text: "Inside the flap: Pay phone, 2.15. Let it ring twice."}
  - {name: do not disturb sign, description: "A card with a hole for the doorknob, showing a bear in a nightcap.", affordances: [gettable], size: small, emoji: 🚫}
  - {name: first owner's journal, description: "A ledger in small, level handwriting, kept every night for many years.", affordances: [gettable], size: small, emoji: 📓, text: "Aug. 9. No. 9, man with green sedan and a girl. I saw it all and cannot say so without saying how. Have ordered carpet."}
  - {name: tape recorder, description: "A portable with piano keys, and a microphone on a long lead.", affordances: [gettable], size: small, emoji: 📼, properties: {device: true, sound: "Hiss, rain on a tin roof, and a girl asking how far it is to the ocean."}}
  - {name: diving board, description: "Sandpapery fibreglass on a rusty spring, with NO DIVING stencilled along it.", affordances: [], size: large, emoji: 🏊}
  - {name: pool net, description: "A flat blue scoop on a pole long enough to reach the drain.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: inflatable flamingo, description: "It has a slow leak, and hangs its head.", affordances: [gettable], size: medium, emoji: 🦩}
  - {name: pie case, description: "A glass tower with revolving shelves and a mirror in the roof.", affordances: [container], size: large, emoji: 🥧, properties: [openable], contents: [cherry pie, slice of cake]}
  - {name: cherry pie, description: "A lattice-topped wedge, bleeding slowly across the plate.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: jukebox, description: "Chrome and curved glass, with a hundred typed labels. Whatever you press, you tend to get B7.", affordances: [], size: large, emoji: 🎶, properties: [device]}
  - {name: diner menu, description: "Six laminated pages, tacky with syrup.", affordances: [gettable], size: small, emoji: 📋, text: "BREAKFAST ALL DAY. Two eggs any style. Short stack. Chicken fried steak. Chili, cup or bowl. Finish the Long Hauler and it's free."}
  - {name: coffee pot, description: "A glass globe with a brown collar. The one with the orange collar has never been needed.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: stack of pancakes, description: "Three, overhanging the plate, with a ball of butter sliding off the top.", affordances: [gettable, food], size: small, emoji: 🥞, fresh: true}
  - {name: griddle, description: "An inch-thick steel plate with a gutter along the front, scraped silver in the middle.", affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [spatula, cheeseburger]}
  - {name: spatula, description: "Long and whippy, with one corner worn round.", affordances: [gettable], size: small, emoji: 🍴}
  - {name: cheeseburger, description: "In a red plastic basket, with a pickle pinned to its lid.", affordances: [gettable, food], size: small, emoji: 🍔, fresh: true}
  - {name: gas pump, description: "Its dials were not built for such prices, so it shows half and you double it.", affordances: [], size: large, emoji: ⛽, properties: [device]}
  - {name: pay phone, description: "A steel hood on a post, with a chain where the directory was.", affordances: [], size: large, emoji: 📞, properties: {device: true, sound: "A dial tone, with wind in it."}}
  - {name: beef jerky, description: "Strips like bark, from a jar with a handwritten label.", affordances: [gettable, food], size: tiny, emoji: 🥩, article: some}
  - {name: squeegee, description: "It has sponge on one side and rubber on the other, and a grasshopper's leg in the sponge.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: oily rag, description: "A red shop cloth, chiefly used for wiping dipsticks and pointing.", affordances: [gettable], size: tiny, emoji: 🟥}
  - {name: missing poster, description: "A copy of a copy of a school photograph. It has been put up fresh every year.", affordances: [gettable], size: small, emoji: 📄, text: "HAVE YOU SEEN HER? Age 19. Fringed jacket, cork sandals. Last seen on this road, August 9. Her mother is still at the same number."}
  - {name: semi truck, description: "A long-nosed tractor with twin stacks, and a bunk behind the seats made up with a patchwork quilt.", affordances: [container], size: huge, emoji: 🚛, properties: [openable, seat], contents: [CB radio, sleeping bag, toolbox]}
  - {name: CB radio, description: "Forty channels, with a microphone that hangs from a bungee cord.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "Static, and a far-off voice asking if anybody has their ears on."}}
  - {name: tyre thumper, description: "A short hickory club with lead in the end. A sound tyre rings and a flat one thuds.", affordances: [gettable, weapon], size: small, emoji: 🏏}
  - {name: trucker's cap, description: "Foam in front and mesh behind, advertising cattle feed.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: pool table, description: "Coin-operated, with a stain on the cloth in the shape of Texas.", affordances: [surface], size: large, emoji: 🎱, contents: [pool cue, eight ball]}
  - {name: pool cue, description: "Roll it on the table and it limps.", affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: eight ball, description: "Chipped, from having left the table at speed.", affordances: [gettable], size: tiny, emoji: 🎱}
  - {name: bottle of bourbon, description: "A flat pint, curved to fit a hip, in a paper bag twisted at the neck.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: cowboy hat, description: "Straw, with a salt line round the crown. It is bad luck to put it on a bed.", affordances: [gettable, wearable], size: small, emoji: 🤠}
  - {name: concrete dinosaur, description: "It stands upright like a man, as they were then thought to, and has a hatch under the tail.", affordances: [container], size: huge, emoji: 🦖, properties: [openable], contents: [magazine, chocolate bar]}
  - {name: glass coffin, description: "Something small and brown lies in it, with its knees drawn up and rather too many ribs.", affordances: [], size: large, emoji: ⚰️, text: "WHAT IS IT? Found in a cave. Science is baffled. Do not tap."}
  - {name: rubber snake, description: "A rattler, convincing at dusk.", affordances: [gettable], size: small, emoji: 🐍}
  - {name: turquoise ring, description: "A man's, in heavy silver, with a blue stone. It has lain a long while in chlorine.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: silver trailer, description: "Riveted aluminium, rounded like a loaf, with star charts taped over the windows.", affordances: [container], size: huge, emoji: 🚐, properties: [openable], contents: [camera, camping lantern, tin of beans]}
  - {name: sightings log, description: "Volume thirty-one, ruled for bearing, elevation and duration.", affordances: [gettable], size: small, emoji: 📒, text: "01.12 airliner. 01.40 satellite. 02.15 pay phone rang twice. 02.16 to 03.06, no entry. I do not remember putting down the pen."}
  - {name: ice machine, description: "A steel bin with a sloping lid and a scoop on a chain. A notice forbids the filling of coolers.", affordances: [container], size: large, emoji: 🧊, properties: [openable, device], contents: [ice bucket, bottle of beer]}
  - {name: maid's cart, description: "A canvas sack at one end and a vacuum cleaner at the other, with shelves of thin towels between.", affordances: [surface], size: large, emoji: 🛒, contents: [towel, bar of soap, toilet roll]}
  - {name: billboard, description: "Its paper has peeled in layers, so that a lawyer has the chin of a cowboy.", affordances: [], size: huge, emoji: 🪧, text: "YOU JUST MISSED THE THING! TURN AROUND!"}
  - {name: cardboard sign, description: "The flap of a carton, lettered in eyebrow pencil.", affordances: [gettable], size: small, emoji: 🪧, text: "THE OCEAN, PLEASE."}
