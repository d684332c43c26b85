setting:
  name: Boxing Gym and Dojo
  description: A fighting gym in an old warehouse, with a ring downstairs and mats above.
  entrance: Gym Counter
  near: [leisure-centre, downtown]
  keys: {taped key: Its bow is wrapped in zinc plaster., sensei's key: It hangs from an inch of old black belt., coach's key: A miniature glove dangles from the ring.}
  doors: {dented steel door: The dents are all at chin height., sliding wooden door: People bow to it from habit.}
  themes: [a boxing gym, a dojo, a karate school, a judo club in Osaka, an MMA gym, a Muay Thai gym in Bangkok, training for the big fight, a run-down boxing club in Philadelphia, a black belt grading, a kung fu school, a taekwondo dojang, an ageing boxer's comeback, a martial arts academy, amateur fight night, a kendo hall, a kickboxing class]
  loose: [a wrestling school, a fencing club, a sumo stable, a weightlifting gym]
locations:
  - name: Gym Counter
    description: Fight posters are pasted several deep round a plywood counter at the head of the room. A belt case is screwed to the wall above it, and the subs book lies open on top.
    life: Children drop coins in a tin and run in, already shadowboxing.
    background: No child has ever been turned away for not having the money.
    moods: {abandoned: The posters have slid off the wall in one damp slab., festive: Tickets for tonight's club show are going from a shoebox.}
    scenery: {posters: One name works its way up from the small print to the top., counter: Gumshields are sold from a sweet jar on it.}
    indoors: true
    look: brick
    tags: [entrance, boxing gym, club, reception, posters]
    neighbors: [Bag Room, Gym Stairs, Office, Alley]
    characters: [boxing coach, junior pupil]
    objects: [belt case, subs book, gumshield, energy drink]
  - name: Bag Room
    description: Each heavy bag hangs by chains from a girder, above its own worn patch of floor. A speed ball is mounted under a wooden disc by the mirror, and the round timer looks down on everything.
    life: Leather thuds and ropes tick, until a buzzer stops it all at once.
    background: Everything here lasts three minutes, conversations included.
    moods: {abandoned: A split bag has poured its rags on the floor., haunted: The end bag folds round a blow and swings.}
    scenery: {girder: The chains have sawn bright notches in it., mirror: It is cracked where a boy got too close to his opponent.}
    indoors: true
    look: concrete
    tags: [punchbags, training, boxing, gym, workout]
    neighbors: [Gym Counter, Boxing Ring, Weights Corner]
    characters: [title contender, old journeyman]
    objects: [heavy bag, speed ball, round timer, skipping rope, hand wraps]
  - name: Boxing Ring
    description: Four taped ropes enclose a square of patched canvas, three steps above the floor. There is a red post and a blue one, with a corner stool under each and the ring bell on a shelf.
    life: Two sparring partners circle, with advice coming from all sides.
    background: It is two feet smaller than a match ring, so that no pupil learns to run.
    moods: {abandoned: The ropes sag to the canvas., festive: Two hundred people on hired chairs are roaring for a plumber.}
    scenery: {ropes: They burn the back if you slide along them., canvas: The boards boom underneath.}
    indoors: true
    look: timber
    tags: [ring, sparring, fight, bout, boxing]
    neighbors: [Bag Room, Weigh-In Room]
    characters: [boxing coach, title contender, old journeyman]
    objects: [corner stool, ring bell, boxing gloves, head guard, bucket]
  - name: Weights Corner
    description: Iron plates of several makes are threaded on pegs beside a home-welded bench. A tractor tyre lies on squares of rubber matting, and the bricks above show a round grey bruise from years of throwing.
    life: A grunt is followed by a clang.
    background: Most of the equipment was made by a member who worked at a shipyard.
    moods: {abandoned: Rust has welded the plates together., flooded: The matting has floated up and drifts about.}
    scenery: {plates: Some are in pounds and some in kilos., bricks: The mortar has been shaken out.}
    indoors: true
    look: concrete
    tags: [weights, strength, conditioning, barbell, fitness]
    neighbors: [Bag Room, Grappling Cage]
    characters: [cage fighter, title contender]
    objects: [tractor tyre, medicine ball, bench, towel]
  - name: Weigh-In Room
    description: A beam scale stands on the one level piece of floor, beneath a chart of the divisions. The rubbing table is patched with tape, and a corner bag sits ready packed on the shelf.
    life: The air is sharp with liniment, and a fighter is breathing out before stepping on.
    background: Socks have been removed here, and once a beard.
    moods: {abandoned: The liniment has dried to brown varnish., night: A figure in a plastic suit is skipping off the last pound.}
    scenery: {chart: It runs from flyweight up in cruel little steps., shelf: Swabs stand on it in a jam jar.}
    indoors: true
    look: tile
    tags: [weigh-in, scales, treatment, massage, cutman]
    neighbors: [Boxing Ring, Locker Room]
    characters: [cutman, title contender]
    objects: [beam scale, corner bag, examination couch, torch]
  - name: Grappling Cage
    description: Black chain-link panels make an octagon, with padding over every post. The vinyl floor is seamless and curls up at the edges. A throwing dummy is propped against the gate.
    life: Two people lie knotted and almost motionless, until one taps.
    background: The boxers objected to it for a year, and then began asking to have a go.
    moods: {abandoned: The padding has been pulled out by nesting birds., night: The mopped floor dries in streaks under the exit sign.}
    scenery: {panels: They leave diamonds on the shoulders., gate: The pin drops in from outside.}
    indoors: true
    look: steel
    tags: [cage, mma, octagon, wrestling, jiu-jitsu]
    neighbors: [Weights Corner, Gym Stairs]
    characters: [cage fighter, cutman]
    objects: [throwing dummy, shin guards, mop, water bottle]
  - name: Dojo
    description: Green mats are laid edge to edge beneath bare rafters. A calligraphy scroll hangs on the front wall next to a portrait of the founder, and wooden name tags are ranged by rank along one side.
    life: Thirty white sleeves crack out together on one shout.
    background: Everyone wipes the floor after class, starting with the most senior.
    moods: {abandoned: A line of sandals still waits at the edge of the mats., haunted: The founder's portrait inclines its head as you bow.}
    scenery: {mats: A toe can find the gap between any two., name tags: A tag takes about ten years to reach the top row.}
    indoors: true
    level: 1
    look: timber
    tags: [dojo, karate, judo, martial arts, tatami, mats]
    neighbors: [Gym Stairs, Weapons Room, Practice Roof]
    characters: [sensei, junior pupil]
    objects: [calligraphy scroll, training jacket, black belt, breaking board]
  - name: Weapons Room
    description: A weapon rack lines one side of a narrow pine-panelled room. Fencing armour sits along the other in tidy bundles, each with its mask on top, and a wooden dummy holds out its arms at the end.
    life: It smells of linseed and indigo.
    background: Splinters are sanded out on the first of each month.
    moods: {abandoned: Mildew has whitened the masks., haunted: All the masks have turned to face the door.}
    scenery: {armour: The cords are tied in identical bows., mask: Its bars are polished on the inside by breath.}
    indoors: true
    level: 1
    look: timber
    tags: [weapons, kendo, kung fu, armoury, staffs]
    neighbors: [Dojo, Store Room]
    characters: [sensei, cleaner]
    objects: [weapon rack, wooden dummy, grading certificate, flask of tea]
  - name: Practice Roof
    description: A square of decking is laid among the vents, with a parapet all round. A striking post is bolted upright at one side, and belts of every colour have been pegged out on a wire.
    life: One pupil moves through a form very slowly, above the noise of traffic.
    background: The first class of the year is held up here at dawn, barefoot.
    moods: {abandoned: Buddleia has split the decking., snowbound: Bare footprints trace the pattern of a form.}
    scenery: {decking: Pivoting heels have worn two circles., belts: The white ones are the dirtiest.}
    indoors: false
    level: 1
    look: yard
    tags: [roof, kata, tai chi, outdoor training, rooftop]
    neighbors: [Dojo, Gym Stairs]
    characters: [sensei, pigeon]
    objects: [striking post, oak staff, broom, pot plant]
  - name: Gym Stairs
    filler: true
    description: Concrete steps climb between walls that are glossy at shoulder height. A word is painted on each riser.
    life: A runner passes you going up, and again coming down.
    background: Lateness costs ten flights.
    moods: {abandoned: Flakes of ceiling cover the treads.}
    scenery: {steps: There are twenty-two and every member knows it., riser: The top one says AGAIN.}
    indoors: true
    look: concrete
    tags: [stairs, steps, stairwell, sprints, gym]
    neighbors: [Gym Counter, Dojo]
    characters: [teenager]
    objects: [trainers]
characters:
  - {name: boxing coach, description: "A small flat-nosed man of seventy, with a towel round his neck and a whisper that carries.", persona: Hands up and chin down. You will do a month of footwork before you hit anything. I have had one champion and about four hundred decent citizens., topics: {jab: Everything else is decoration., champion: He sent the belt back here for safe keeping.}, emoji: 🥊, carrying: [focus pads]}
  - {name: title contender, description: "A lean woman with tight braids and a fading yellow mark under one eye.", persona: I run at five and then I drive a bus. I am nine and nought. Do not talk to me about food., topics: {fight: Three weeks on Saturday. She is a southpaw., weight: Two kilos to go and I can tell you where they are.}, emoji: 🥇, stays: [night], wearing: [hand wraps]}
  - {name: sensei, article: the, description: "A stocky, mild-faced woman whose feet make no noise on the mats.", persona: Shoes off please. I have practised one punch for forty years and it is coming along. First you will learn to fall over., topics: {belts: They keep the jacket shut., grading: I have decided long before the day.}, emoji: 🥋, wearing: [black belt]}
  - {name: cutman, description: "A soft-spoken man with a swab behind each ear and a blob of grease on the back of his hand.", persona: I get fifty seconds to work in. I was a barber before this. I never watch the fight itself., topics: {cuts: Cold and pressure and a calm voice., hands: They are full of tiny bones. Let me wrap them.}, emoji: 🩹, carrying: [eye iron]}
  - {name: cage fighter, description: "A wide, friendly young man with ears like dumplings.", persona: Give me your arm a moment and I will show you something. Tap when it hurts. I teach infants during the week., topics: {ears: I cannot wear earphones any more., grappling: It is mostly knowing where to be heavy.}, emoji: 🤼, wearing: [shin guards]}
  - {name: junior pupil, description: "A boy of seven in a jacket down to his knees, with a yellow belt coming undone.", persona: "I can count to ten in Japanese. I am not allowed to use it on my sister. Do you want to hear my shout?", topics: {board: You aim behind it., belt: Orange is next.}, emoji: 👦, carrying: [breaking board]}
  - {name: old journeyman, nature: spirit, comes: [haunted], description: "A grey shape in long shorts, bobbing and weaving at the edge of your eye.", persona: "I had a hundred and twelve fights and won some. I was never counted out. What round is this?", topics: {bell: I am only waiting for it., fights: I took them at a day's notice. I had my own boots.}, emoji: 👻, carrying: [gumshield]}
objects:
  - {name: belt case, description: "A glazed box lined with green baize, and the only thing here that gets dusted.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [championship belt, photograph]}
  - {name: championship belt, description: "A gold plate as broad as a dish, on leather cut for a very small waist.", affordances: [gettable, wearable], size: medium, emoji: 🏆, text: National Featherweight Champion.}
  - {name: subs book, description: "A cash book in which a good many names have a dash instead of a figure.", affordances: [gettable], size: small, emoji: 📒, text: "Juniors, 23. Paid, 14. The twins' mother sent a pie."}
  - {name: gumshield, description: "Boiled soft and bitten to shape, it records one chipped tooth exactly.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: heavy bag, description: "A hundred pounds of rag and sand, with more tape than leather round its waist.", affordances: [], size: large, emoji: 🥊}
  - {name: speed ball, description: "A leather pear on a swivel, which makes a fool of every beginner.", affordances: [], size: medium, emoji: 🍐}
  - {name: round timer, description: "A steel box with green, amber and red lenses and a buzzer like a wasp.", affordances: [], size: medium, emoji: ⏱️, properties: [device]}
  - {name: skipping rope, description: "A leather thong on wooden handles, knotted once to shorten it.", affordances: [gettable], size: small, emoji: ➰}
  - {name: hand wraps, article: some, description: "Four yards of cotton apiece, with a loop for the thumb.", affordances: [gettable, wearable], size: small, emoji: 🧻}
  - {name: corner stool, description: "Low and three-legged, made to be whipped out under the bottom rope.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: ring bell, description: "A brass dome with a trip hammer, worked by a bootlace.", affordances: [], size: medium, emoji: 🔔, properties: {sound: One hard clang that makes every head turn.}}
  - {name: boxing gloves, article: some, description: "Sixteen-ounce sparring gloves, cracked across the knuckles and shared by all.", affordances: [gettable, wearable], size: medium, emoji: 🥊, properties: {smell: You regret it at once.}}
  - {name: head guard, description: "Padded at brow and cheek, so that you look out through a letter T.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: focus pads, article: some, description: "Flat mitts with a white spot in each palm, nearly punched away.", affordances: [gettable, wearable], size: small, emoji: 🎯}
  - {name: tractor tyre, description: "It has been flipped from one wall to the other for years without getting anywhere.", affordances: [], size: large, emoji: 🛞, properties: [seat]}
  - {name: medicine ball, description: "Stitched brown hide, gone slightly square, and heavier than you expect.", affordances: [gettable], size: medium, emoji: 🟤}
  - {name: beam scale, description: "A white iron column with sliding weights that cannot be argued with.", affordances: [], size: large, emoji: ⚖️}
  - {name: corner bag, description: "A doctor's old leather bag with a lock on the clasp.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [eye iron, bandage, scissors]}
  - {name: eye iron, description: "A little slab of steel with a handle, chilled and pressed on swellings.", affordances: [gettable], size: tiny, emoji: 🧊}
  - {name: throwing dummy, description: "A faceless vinyl man with his arms out, as heavy as a real one.", affordances: [], size: large, emoji: 🧍}
  - {name: shin guards, article: some, description: "Thick curved pads that reach over the instep, their straps clogged with fluff.", affordances: [gettable, wearable], size: small, emoji: 🦵}
  - {name: calligraphy scroll, description: "Four characters dashed off with a large brush, and translated on a card below.", affordances: [], size: medium, emoji: 📜, text: Fall seven times and get up eight.}
  - {name: training jacket, description: "Heavy white cotton, quilted at the collar where it gets gripped.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: black belt, description: "Tied so many times that it has frayed back almost to white.", affordances: [gettable, wearable], size: small, emoji: 🥋}
  - {name: breaking board, description: "A foot of dry pine, to be held with the grain running across.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: weapon rack, description: "Pairs of pegs in order of length, with the longest at the top.", affordances: [surface], size: large, emoji: ⚔️, contents: [bamboo sword, oak staff]}
  - {name: bamboo sword, description: "Four slats bound with leather, which make far more noise than injury.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: oak staff, description: "Six feet long and finely dented from meeting others.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: wooden dummy, description: "A trunk with three arms and one bent leg, polished by forearms.", affordances: [], size: large, emoji: 🪵}
  - {name: grading certificate, description: "Thick cream paper with a square red seal, still waiting for a name.", affordances: [gettable], size: small, emoji: 📃, text: Awarded the first degree. Further effort is expected.}
  - {name: striking post, description: "A springy plank, bound at the top with straw rope.", affordances: [], size: large, emoji: 👊}
