setting:
  name: Hostel and Student House
  description: A tall old house of bunks and cheap rooms, shared by backpackers and students.
  entrance: Hostel Front Desk
  near: [university, downtown]
  keys: {dorm key: Attached to a wooden block too big to lose., copied key: It works if you pull it out a fraction., tiny padlock key: Worn on a bootlace round the neck.}
  doors: {stickered door: Bands and breweries cover it to the top., slamming fire door: A folded beer mat is kept near for wedging it.}
  themes: [a hostel, a youth hostel, a backpackers' hostel in Bangkok, a student house, a student dorm, halls of residence, a shared flat with messy housemates, a Berlin WG, a gap year bunkhouse, the morning after a student party, who stole my milk, a cheap hostel in Prague, a college co-op house, freshers' week digs, a pilgrims' albergue, a creepy hostel where nobody checks out]
  loose: [a fraternity house, a squat, a homeless shelter, a seasonal workers' lodging house]
locations:
  - name: Hostel Front Desk
    description: A door laid across two cupboards makes a counter in what was once a grand hall. A world map bristles with pins behind it, and foreign banknotes are stuck all round the pigeonholes.
    life: New arrivals turn round carefully, wearing rucksacks in front and behind.
    background: The upper rooms go to students by the term, and the rest to anyone by the night.
    moods: {abandoned: Post for forty former residents has drifted against the counter., night: A note gives the door code to anyone who cares to read it.}
    scenery: {banknotes: Together they might buy a sandwich., pigeonholes: Some of the letters are years old.}
    indoors: true
    look: tile
    tags: [reception, hostel, check-in, hall, backpackers]
    neighbors: [Common Room, Creaky Landing, Luggage Cellar, Side Street]
    characters: [hostel warden, backpacker]
    objects: [world map, house rules, bundle of sheets, visitors' book]
  - name: Common Room
    description: Three sofas from three different pavements surround a cable drum that serves as a table. The book exchange fills the old fireplace, and a table football game stands with one leg on a dictionary.
    life: Six people are asking each other where they have been and where they are going next.
    background: Two marriages and a band have come out of this room.
    moods: {abandoned: A board game is still laid out in mid-turn., festive: The whole house is dancing in bedsheet togas.}
    scenery: {sofas: The green one is hard to get out of., cable drum: Things dropped down the middle stay there.}
    indoors: true
    look: carpet
    tags: [lounge, common room, party, games, sofas]
    neighbors: [Hostel Front Desk, Shared Kitchen, Bike Yard]
    characters: [backpacker, long-stay guest, fresher]
    objects: [book exchange, table football, battered guitar, traffic cone]
  - name: Shared Kitchen
    description: Two cookers stand side by side, with five knobs between them. The communal fridge is plastered with notes, and a cleaning rota hangs over a sink built for a much smaller household.
    life: Four people are separately boiling pasta.
    background: The free food shelf has had the same bag of lentils since the house opened.
    moods: {abandoned: The washing-up has grown a grey pelt., burnt: A black fan spreads up the wall from the toaster.}
    scenery: {cookers: The missing knobs are worked with pliers., notes: They begin with smiley faces and end in capitals.}
    indoors: true
    look: tile
    tags: [kitchen, cooking, fridge, housemates, washing-up]
    neighbors: [Common Room, Bike Yard, Laundry Room]
    characters: [medical student, fresher]
    objects: [communal fridge, cleaning rota, instant noodles, frying pan]
  - name: Bunk Dormitory
    description: Steel bunks for twelve stand under a plaster ceiling rose. Sarongs are tucked round the lower berths for curtains, and a wire locker slides beneath each. The one socket has grown a tree of adaptors.
    life: One sleeper is still in bed, and another is packing everything into separate rustling bags.
    background: The bed by the window is inherited by whoever has been here longest.
    moods: {abandoned: The mattresses are folded back on bare springs., haunted: You count eleven sleepers and hear twelve breathing.}
    scenery: {socket: It is slightly brown., sarongs: Most have elephants on.}
    indoors: true
    level: 1
    look: timber
    tags: [dorm, dormitory, bunks, beds, sleeping]
    neighbors: [Creaky Landing, Shared Showers]
    characters: [backpacker, overlander]
    objects: [bunk bed, wire locker, earplugs, travel adaptor]
  - name: Shared Showers
    description: Three plastic stalls have been fitted into a former bedroom, curtains and all. A shampoo shelf runs the length of the wall, and the extractor fan is operated by a length of string.
    life: There is singing in Portuguese, and a yelp as a tap is run downstairs.
    background: The hot water lasts until ten past eight.
    moods: {abandoned: Black mould has met in the middle of the ceiling., flooded: A raft of flip-flops is heading for the stairs.}
    scenery: {curtains: They reach out and cling to you., fan: It makes a noise and nothing more.}
    indoors: true
    level: 1
    look: tile
    tags: [showers, bathroom, washroom, shared, queue]
    neighbors: [Bunk Dormitory, Creaky Landing]
    characters: [fresher, cleaner]
    objects: [shampoo shelf, shower, travel towel, toilet roll]
  - name: Student Bedroom
    description: A single bed and a study desk leave a strip of floor just wide enough for the clothes kept on it. Posters hide the damp, and a string of fairy lights is pinned round the shelf.
    life: A lecture plays at double speed to an empty chair.
    background: Every tenant has lost the deposit over the same stain.
    moods: {abandoned: The posters hang by one corner each., night: A screen shows a title and a word count of nine.}
    scenery: {posters: Older blobs of putty show between them., clothes: They are sorted by how many more days they will do.}
    indoors: true
    level: 1
    look: carpet
    tags: [student room, bedroom, digs, dorm room, study]
    neighbors: [Creaky Landing, Roof Terrace]
    characters: [medical student, fresher]
    objects: [study desk, bed, university hoodie, alarm clock]
  - name: Roof Terrace
    description: The flat top of the back extension has been furnished with pallets and reed screening. A hammock is slung between a chimney and an aerial mast, over a row of herbs planted in saucepans.
    life: Laundry flaps above a group sharing one bottle and a view.
    background: According to the landlord this is a fire escape.
    moods: {abandoned: The mint has taken the whole roof., night: Low voices are exchanging life stories.}
    scenery: {chimney: Names and dates are chalked on every brick., saucepans: So this is where they went.}
    indoors: false
    level: 1
    look: yard
    tags: [roof, terrace, rooftop, hammock, view]
    neighbors: [Student Bedroom, Creaky Landing]
    characters: [long-stay guest, cat]
    objects: [hammock, washing line, bottle of beer, candle]
  - name: Luggage Cellar
    description: Slatted racks fill the old coal hole, crammed with bags left for a day or a year. A steamer trunk holds up the lowest rack, and spare mattresses are stacked against the meters.
    life: Footsteps drum overhead and shake down a little dust.
    background: Things are meant to be thrown out after three months, but the warden hasn't the heart.
    moods: {abandoned: The labels have rotted off their strings., haunted: A zip draws slowly open at the back.}
    scenery: {bags: One has a didgeridoo strapped to it., mattresses: They come out for festivals.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [luggage room, cellar, storage, bags, basement]
    neighbors: [Hostel Front Desk, Boiler Room]
    characters: [hostel warden, overlander]
    objects: [steamer trunk, rucksack, fuse box, torch]
  - name: Bike Yard
    description: Bicycles are chained three deep to a drainpipe in a slot of brick. A bottle crate stands by the step, beside an armchair that was put out for one party and never brought in.
    life: A puncture is being mended with two spoons.
    background: There are nine more bicycles than residents.
    moods: {abandoned: Ivy has threaded every spoke., snowbound: A snowman sits in the armchair.}
    scenery: {drainpipe: It has been climbed by people without keys., armchair: Moss is doing well on the arms.}
    indoors: false
    look: yard
    tags: [yard, bikes, bins, backyard, recycling]
    neighbors: [Common Room, Shared Kitchen, Alley]
    characters: [medical student, neighbour]
    objects: [bottle crate, bicycle, wheelie bin, spanner]
  - name: Creaky Landing
    filler: true
    description: Brown carpet turns a corner past a radiator and a mural of a whale. The light is on a push-button timer.
    life: A figure in a towel hurries by.
    background: Residents learn to walk along the edges after midnight.
    moods: {abandoned: The carpet has rucked into ridges.}
    scenery: {mural: It was painted in return for a week's bed., timer: It allows two thirds of the time you need.}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, stairs, corridor, hallway, upstairs]
    neighbors: [Hostel Front Desk, Bunk Dormitory]
    characters: [teenager]
    objects: [odd sock]
characters:
  - {name: hostel warden, description: "A grey-plaited woman in sandals, who can say checkout is at ten in fourteen languages.", persona: Sheets are extra. I travelled for nine years and this is where the money ran out. I have rung a great many mothers., topics: {beds: There is a top bunk left. There always is., rules: No bags on the beds. That is how the bugs travel.}, emoji: 🗝️, stays: [night], carrying: [bundle of sheets]}
  - {name: backpacker, description: "A sunburnt young woman with a wristful of fraying bracelets and one clean shirt.", persona: "I came on the night bus to save a bed. This is my twenty-third country. What day is it?", topics: {travel: Go now before everyone else does., money: I take enough at breakfast to do for lunch.}, emoji: 🎒, carrying: [guidebook], wearing: [money belt]}
  - {name: fresher, description: "A boy of eighteen in a faintly pink T-shirt that was white until his first wash.", persona: "I have joined eleven societies. I am not homesick at all. Do you know how long an egg takes?", topics: {lectures: There is one at nine apparently., cone: It was here when I woke up.}, emoji: 🎓, wearing: [university hoodie]}
  - {name: medical student, description: "A hollow-eyed woman with the bones of the wrist written on her own in biro.", persona: My finals are in twelve days. I drew up the rota and I am the only one who reads it. No I will not look at your rash., topics: {milk: I have marked the level., noise: I revise in the bath with the door locked.}, emoji: 🩺, stays: [night], carrying: [earplugs]}
  - {name: long-stay guest, description: "A barefoot, bearded man of uncertain age, entirely at home in the best seat.", persona: I booked for two nights. I change the beds now instead of paying. I shall probably head off next week., topics: {town: I keep meaning to see the cathedral., guitar: I know one song all the way through.}, emoji: 🧔, carrying: [battered guitar]}
  - {name: overlander, nature: spirit, comes: [haunted], description: "A transparent girl in a sheepskin coat, stooping under a pack with an outside frame.", persona: "I am waiting for a friend with a van. We are going to Kathmandu. Is there any post for me?", topics: {van: He said Tuesday., bunk: They keep putting other people in mine.}, emoji: 👻, carrying: [postcard]}
objects:
  - {name: world map, description: "Guests pin their home towns, and the Netherlands has worn right through.", affordances: [], size: large, emoji: 🗺️}
  - {name: house rules, article: the, description: "A laminated sheet with additions in several pens.", affordances: [], size: small, emoji: 📋, text: Quiet after 11. Label your food. Strip your bed. No bongos.}
  - {name: bundle of sheets, description: "Two sheets and a pillowcase, boiled thin and of three different patterns.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: book exchange, description: "Two planks of swollen paperbacks, the better ones all in Swedish.", affordances: [surface], size: large, emoji: 📚, contents: [guidebook, paperback]}
  - {name: guidebook, description: "Six years out of date, with the finished countries torn out to save weight.", affordances: [gettable], size: small, emoji: 📘, text: "Basic but friendly. Beside this, in pencil: half right."}
  - {name: table football, description: "The red goalkeeper has no head, and a sock blocks each goal to save coins.", affordances: [], size: large, emoji: ⚽}
  - {name: battered guitar, description: "It has five strings and belongs to whoever picked it up last.", affordances: [gettable], size: medium, emoji: 🎸, properties: {sound: Nearly a chord.}}
  - {name: communal fridge, description: "Packed solid with knotted carrier bags, each with a name and a leaving date.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [labelled milk, cold pizza]}
  - {name: labelled milk, article: some, description: "A plastic bottle with a ladder of dated pen marks down the side.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true, text: NOT YOURS.}
  - {name: cold pizza, article: some, description: "One stiff slice, from which the olives have been picked.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: cleaning rota, description: "A cardboard wheel on a drawing pin, which anyone passing can turn.", affordances: [], size: small, emoji: 🧽, text: Bins. Floor. Hob. Week off.}
  - {name: instant noodles, article: some, description: "A crinkled brick with a silver sachet of something called chicken.", affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: bunk bed, description: "Blue tubing that passes every movement of one sleeper to the other.", affordances: [], size: large, emoji: 🛏️, properties: [seat], text: "On the slats, in biro: the man above snores."}
  - {name: wire locker, description: "A cage on castors that cannot be opened quietly. Bring your own padlock.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [money belt, passport, camera]}
  - {name: money belt, description: "A limp beige pouch with an emergency hundred folded in the lining.", affordances: [gettable, wearable], size: small, emoji: 💵}
  - {name: earplugs, article: some, description: "Two orange foam bullets, the most asked-for item at the desk.", affordances: [gettable], size: tiny, emoji: 👂}
  - {name: travel adaptor, description: "A cube of sliding prongs that fits every country loosely.", affordances: [gettable], size: tiny, emoji: 🔌}
  - {name: shampoo shelf, description: "Thirty bottles in a dozen alphabets, each with half an inch left.", affordances: [surface], size: large, emoji: 🧴, contents: [bar of soap, toothbrush]}
  - {name: travel towel, description: "A square of blue microfibre that moves the water about without absorbing it.", affordances: [gettable], size: small, emoji: 🟦}
  - {name: study desk, description: "Chipboard, patterned all over with the rings of mugs.", affordances: [surface], size: large, emoji: 📝, contents: [overdue essay, laptop, coffee mug]}
  - {name: overdue essay, description: "Four pages, with the margins widened as far as seemed safe.", affordances: [gettable], size: small, emoji: 📄, text: "Since the dawn of time, historians have disagreed. (FIND QUOTE.)"}
  - {name: university hoodie, description: "Maroon, with a cracked crest and thumb holes chewed in the cuffs.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hammock, description: "Rainbow string, carried across an ocean and then found too bulky to carry further.", affordances: [], size: large, emoji: 🏝️, properties: [seat]}
  - {name: steamer trunk, description: "Brass-cornered and older than the hostel, with a ticket numbered 1.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [sleeping bag, diary, photograph]}
  - {name: bottle crate, description: "The deposits on its empties are the nearest thing the house has to savings.", affordances: [gettable], size: medium, emoji: 🍾}
