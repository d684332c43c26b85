setting:
  name: Leisure Centre
  description: A public sports centre with a swimming pool, a gym, courts, an ice rink and bowling lanes.
  entrance: Front Desk
  near: [city-park, high-school, suburb]
  keys:
    locker key: On a perished rubber wristband, with the number nearly worn off.
    plant room key: Furred with white corrosion, and tied to a cork float.
    membership card: The photograph was taken in January, and looks determined.
    duty manager's fob: A blue disc on a coiled spring, stretched out of shape.
  doors:
    wired-glass door: Its kick plate has gone green, and the pane runs with condensation.
    swing door: A slab of orange laminate, scuffed black by trolleys and trainers.
    store shutter: Aluminium slats, dented all over by balls.
  themes:
    - a leisure centre
    - a swimming pool
    - a gym
    - a drained and abandoned public baths
    - a body in the sauna
    - a bowling alley
    - an ice rink
    - a community sports centre
    - a summer job as a lifeguard
    - something is at the bottom of the deep end
    - a fitness club full of rivals and gossip
    - daring to jump off the high diving board
    - a boxing gym
    - a haunted swimming baths
    - a rec center in a small American town
    - a children's pool party
    - endless empty tiled pool rooms
    - a health spa and steam room
    - training for a figure skating competition
    - a basketball court after hours
    - a thief is going through the lockers
    - a karate class grading day
    - the council wants to close the local pool
    - an indoor climbing wall
    - a yoga studio
    - a municipal pool in Reykjavik
    - the sports hall becomes a rest centre in a storm
    - a swimming gala
    - league night at the lanes
    - a twenty-four-hour gym at 3am
  loose:
    - an open-air lido
    - a day spa
    - a martial arts dojo
    - a tennis club
    - a golf clubhouse
    - a youth club
    - a public bathhouse
    - a gymnastics academy
    - a soft play centre
    - a health farm
locations:
  - name: Front Desk
    description: A curved counter and a waist-high entry gate divide a brown-tiled foyer in two. Behind it a long window looks down the length of the pool. Goggles hang for sale on a rack, next to the class timetable and a vending machine.
    life: Warm chlorine meets you at the door, and children with wet hair are pressing against the snacks.
    background: It was opened by a minor royal, who was splashed. The roof has leaked in the same three places since that day.
    moods:
      abandoned: A notice on the glass regrets a closure of about two weeks.
      snowbound: People from the stuck buses are being signed in and given a gym mat each.
      festive: Paper chains hang limp in the damp, and the tree has been decorated with lost locker bands.
    scenery: {counter: It has a bell and a box of blue plastic overshoes., window: Wiped clear in patches at the height of a seated parent.}
    indoors: true
    level: 0
    look: tile
    tags: [reception, foyer, entrance, lobby, sports centre, recreation center]
    neighbors: [Changing Rooms, Sports Hall, Viewing Gallery, Dry Corridor, Café, Car Park, Office]
    characters: [duty manager, receptionist, early swimmer]
    objects: [entry gate, class timetable, vending machine, goggles, petition, lost property box]
  - name: Changing Rooms
    description: Rows of yellow cubicles stand on a floor of ribbed tiles that slopes to a gutter. A bank of lockers runs down the middle. The way to the water is past the showers and through a footbath too long to jump.
    life: Doors bang, a baby is protesting, and a dropped sock is soaking up the floor.
    background: The lockers take a coin and give it back. Enough people forget for the staff to have a Christmas dinner on it.
    moods:
      abandoned: Every locker hangs open but one.
      haunted: Small wet footprints lead from the footbath to the end cubicle, and the door is bolted.
      flooded: The drains have backed up, and flip-flops are sailing under the partitions.
    scenery: {cubicles: The bench folds down and holds the door shut., gutter: A plaster is making its way along it., showers: Each press of the button gives eleven seconds.}
    indoors: true
    level: 0
    look: tile
    tags: [changing room, locker room, lockers, showers, cubicles]
    neighbors: [Front Desk, Swimming Pool, Wet Corridor, Toilets]
    characters: [early swimmer, swimming teacher, cleaner, girl in the rubber cap]
    objects: [bank of lockers, footbath, shower, hair dryer, swimsuit, flip-flops]
  - name: Swimming Pool
    description: Six black lines run down twenty-five metres of white tile, under a roof of curved timber ribs. A lifeguard's chair stands halfway along. On the end wall are a pace clock and a rules poster, and the depth is marked along the edge.
    life: Every shout comes back three times, and nets of light wobble on the ceiling.
    background: Nearly everyone in the town learned to swim here, and rescued a brick in their pyjamas.
    moods:
      abandoned: The basin is dry, and a chair, some ceiling tiles and a dead pigeon have collected at the deep end.
      night: The water has gone so still that it seems not to be there.
      haunted: A wake is travelling down lane four, and turns neatly at the wall.
    scenery: {lines: Each ends in a T to warn of the wall., ribs: A beach ball has been wedged among them for years., edge: "Shallow end 0.9, deep end 3.8."}
    indoors: true
    level: 0
    look: tile
    tags: [pool, swimming baths, poolside, lanes, swim, water]
    neighbors: [Changing Rooms, Diving Board, Flume Tower, Wet Corridor, First Aid Room]
    characters: [lifeguard, swimming teacher, early swimmer, girl in the rubber cap]
    objects: [main pool, lifeguard's chair, pace clock, rules poster, rubber brick, reach pole, kickboard, armbands]
  - name: Diving Board
    description: Three ladders lead up a concrete stalk to a platform just under the roof. The high board sticks out from it, surfaced like sandpaper. From the end you look straight down to the grating on the bottom, which makes it seem half as far again.
    life: It is very warm up here, and a small voice from below is shouting that you should just go.
    background: It is five metres. A spray is played on the water so that divers can tell where it starts.
    moods:
      abandoned: The board points out over a drop on to bare tile, and the chain across the ladder has been unhooked.
      haunted: The end of the board dips, and dips deeper, and springs up shuddering. There is no splash.
      festive: Gala bunting is strung from the rail, and a clown in a striped costume is about to ride a bicycle off.
    scenery: {ladders: A notice forbids coming back down them., grating: Something beside it glints.}
    indoors: true
    level: 1
    look: concrete
    tags: [high dive, diving platform, springboard, deep end, diving]
    neighbors: [Swimming Pool, Flume Tower]
    characters: [nervous boy, lifeguard]
    objects: [high board, nose clip, chamois towel, goggles, locker band]
  - name: Flume Tower
    description: A spiral stair climbs to a landing with a round blue hole in its wall. The water slide goes out through the side of the building, twice round above the bins, and in again. A traffic light is fixed over the mouth.
    life: A shivering queue drips on the people below, and a long howl goes away down the tube.
    background: Every child in the town knows someone whose cousin was cut by a razor blade stuck in the joints. It has never happened.
    moods:
      abandoned: A section has dropped out of the tube, and the hole now gives on to open air.
      snowbound: The outside loop has frozen, and the tube ticks and creaks.
      night: The pump is off, and a slow drip echoes from a long way down.
    scenery: {stair: Its treads are punched with holes that hurt bare feet., mouth: A bar across the top is for swinging off and has a notice saying not to.}
    indoors: true
    level: 1
    look: steel
    tags: [water slide, flume, slide, chute, splash, water park]
    neighbors: [Swimming Pool, Diving Board]
    characters: [lifeguard, nervous boy, teenager]
    objects: [water slide, traffic light, inflatable crocodile, pool noodle, armbands]
  - name: Sauna
    description: Three tiers of pale benches line a cabin of knotless spruce. The sauna stove stands in a wooden pen, heaped with grey stones. A sand timer is screwed to the wall, and the door has no latch, only a magnet.
    life: The air scorches the inside of your nose, and two men are each waiting for the other to leave first.
    background: The Tuesday morning regulars have met here for twenty years, and would not know each other dressed.
    moods:
      abandoned: It is cold and smells of pencils, and wasps have built behind the top bench.
      burnt: A towel was left on the stones, and the cabin is a box of charcoal.
      snowbound: The fire exit is propped open, and there are body-shaped hollows in the drift outside.
    scenery: {benches: The nails are all driven from underneath., door: It opens outwards. There is a scrape on the floor beyond it., stones: They crumble and are changed each spring.}
    indoors: true
    level: 0
    look: timber
    tags: [sauna, steam room, spa, health suite, heat, relaxation]
    neighbors: [Wet Corridor, Changing Rooms]
    characters: [early swimmer, bodybuilder, pensioner]
    objects: [sauna stove, sand timer, wooden ladle, towel, wedding ring]
  - name: Gym
    description: A treadmill faces each window of a long room floored in black rubber. The other wall is all mirror, with a dumbbell rack along its foot. A weight bench and a rowing machine stand among white frames strung with cables.
    life: Belts whine, a stack of plates clanks down, and everyone is wearing earphones.
    background: It has three thousand members and room for ninety. The arrangement is strained only in January.
    moods:
      abandoned: The chrome has freckled with rust, and a loaded bar lies where it was dropped.
      night: The lights come on in sections as you walk, and go off again behind you.
      haunted: The end treadmill is running, and its display shows a pulse of nought.
    scenery: {mirror: The lamps above it are angled to make shadows under muscles., frames: Each has a diagram of a skinned man with one part red.}
    indoors: true
    level: 1
    look: carpet
    tags: [gym, fitness suite, weights room, workout, exercise, health club]
    neighbors: [Viewing Gallery, Dance Studio]
    characters: [personal trainer, bodybuilder, insomniac]
    objects: [treadmill, dumbbell rack, weight bench, rowing machine, protein shake, training diary, water cooler]
  - name: Dance Studio
    description: A barre runs along two sides of a bare maple floor, at two heights. Plastic steps are stacked in one corner and big silver balls are penned in a net above them. The sound system is kept in a locked cage.
    life: Thirty women step to the left, and one man to the right.
    background: In a day it sees babies, ballet, karate and the over-seventies. Yoga has complained about being next to the drumming.
    moods:
      abandoned: The balls have shrivelled in their net like old fruit.
      flooded: The floor has risen in long ridges, and water shows between the boards.
      night: The street lamp lays a window on the floor, and the wall opposite lays another.
    scenery: {barre: Dark with the grip of small hands., steps: "Purple and turquoise, from the last time they were in fashion."}
    indoors: true
    level: 1
    look: timber
    tags: [studio, aerobics, yoga, dance, classes, dojo, ballet]
    neighbors: [Gym, Viewing Gallery]
    characters: [aerobics instructor, personal trainer]
    objects: [sound system, yoga mat, black belt, headset microphone, mirror, water bottle]
  - name: Sports Hall
    description: Lines in five colours cross each other all over the floor of a windowless barn. A basketball hoop folds down from each end, and a green net curtain can be drawn across the middle. The equipment store is behind a shutter.
    life: Shoes chirp on the varnish, and a football keeps arriving in the badminton.
    background: Votes are counted here, and exams sat. It is on the council's list as a rest centre and, further down, as a mortuary.
    moods:
      abandoned: Rain has come through and the floor has buckled into a ridge, with the lines running over it.
      flooded: Two hundred camp beds are set out by the badminton lines, and wet dogs are tied to the wall bars.
      festive: A bouncy castle is swaying at one end, and there is a trestle of jelly at the other.
    scenery: {lines: "White for badminton, red for netball. The blue are for a game that is no longer played.", curtain: Children are told daily not to wind themselves up in it.}
    indoors: true
    level: 0
    look: timber
    tags: [sports hall, gymnasium, basketball court, badminton, five-a-side, court]
    neighbors: [Front Desk, Climbing Wall, Dry Corridor]
    characters: [duty manager, teenager, caretaker]
    objects: [basketball hoop, equipment store, trampoline, crash mat, shuttlecock, bench]
  - name: Squash Court
    description: A white box with a glass back is entered by a door that closes flush. Red lines slope down the side walls, which are smudged with thousands of black commas. Along the foot of the front wall runs the tin.
    life: From the next court come a crack, a squeal of rubber, and an apology.
    background: There were six, and a waiting list. Four have been turned into other things.
    moods:
      abandoned: The plaster has dropped from the front wall in a patch the shape of all the rallies.
      haunted: A ball is being hit, steadily, up and down the wall beside your ear.
      burnt: The glass has gone to gravel, and the white walls are black from the red line up.
    scenery: {commas: Each is one shot. A few are on the ceiling., tin: It is there to make a mistake audible.}
    indoors: true
    level: 0
    look: timber
    tags: [squash, racquetball, court, rackets, tennis]
    neighbors: [Dry Corridor, Viewing Gallery]
    characters: [personal trainer, office worker]
    objects: [squash ladder, squash racket, squash ball, sweatband, defibrillator]
  - name: Climbing Wall
    description: Grey panels lean out from the wall of a shaft forty feet high, bolted all over with coloured holds. A top rope hangs down each face. The floor is one deep blue mattress, and at the very top is a summit bell.
    life: Chalk hangs in the air, and a row of people are miming the same move with their heads tipped back.
    background: It was made by taking the ceilings out of two squash courts. The routes are changed monthly and the holds put through a dishwasher.
    moods:
      abandoned: Swallows have built on the larger holds.
      night: The ropes hang dead straight, all but one.
    scenery: {holds: "Green is easy, black is hard, and one is a baby's face.", mattress: It takes the hurry out of walking.}
    indoors: true
    level: 0
    look: concrete
    tags: [climbing, bouldering, rock wall, ropes, abseil]
    neighbors: [Sports Hall, Dry Corridor]
    characters: [personal trainer, teenager, nervous boy]
    objects: [top rope, summit bell, climbing harness, chalk bag, trainers]
  - name: Boxing Gym
    description: A boxing ring with taped ropes takes up most of a basement lined with old fight bills. A punchbag hangs from each girder. The round timer is over the door, next to a pair of doctor's scales.
    life: Skipping ropes tick on the boards, and everyone stops at once when the buzzer goes.
    background: The club has had the room rent-free since the police asked for it. Subs are a coin in a jar, if you have one.
    moods:
      abandoned: One bag has burst, and let down a heap of rags and old ties.
      flooded: The ring stands out of the water like a raft.
      haunted: The heavy bag jerks on its chain, twice and then once, twice and then once.
    scenery: {bills: The same surname comes round every twenty-five years., ropes: They sag on the side where the talking is done.}
    indoors: true
    level: -1
    look: brick
    tags: [boxing, ring, boxing club, martial arts, sparring, fight]
    neighbors: [Dry Corridor, Plant Room]
    characters: [boxing coach, bodybuilder, teenager]
    objects: [boxing ring, punchbag, round timer, boxing gloves, skipping rope, championship belt]
  - name: Ice Rink
    description: Scarred white boards topped with plastic sheet enclose an oval as big as a car park. Rubber matting leads to the skate hire counter. Behind a pair of gates at the far end, the ice resurfacer has its garage.
    life: Everyone is going round anticlockwise to an old hit, with a fringe of beginners along the rail.
    background: The ice is an inch and a half thick and painted white underneath. The heat taken out of it warms the swimming pool.
    moods:
      abandoned: The ice has gone, leaving bare concrete with a red line across it and a few teeth.
      night: Mist lies on the surface, and a single figure of eight has been cut in the middle.
      festive: A spotlight is following the Snow Queen, and twenty small snowflakes have piled up at the gate.
    scenery: {boards: Blackened along the bottom by pucks., matting: Chopped to crumbs by blades.}
    indoors: true
    level: 0
    look: concrete
    tags: [ice rink, skating, ice hockey, figure skating, rink]
    neighbors: [Dry Corridor, Bowling Alley]
    characters: [figure skater, plant engineer, teenager]
    objects: [skate hire counter, ice resurfacer, hockey stick, puck, skating aid, cup of hot chocolate]
  - name: Bowling Alley
    description: Eight oiled lanes run away under a sawtooth ceiling to eight square black mouths. Each pair shares a ball return and a curve of moulded seats. The shoe rack is behind the desk, and a plank catwalk leads to the pinsetter at the back.
    life: There is a long rumble and a crash, and a cartoon turkey dances on a screen.
    background: The first forty feet are oiled each morning in a pattern that cannot be seen. One perfect game has been bowled here, with no one watching.
    moods:
      abandoned: The lanes have warped like ribbon, and one pin is standing.
      flooded: Pins have floated up the lanes and are knocking at the foul line.
      burnt: The lacquer took the fire from end to end, and the balls have slumped on their rails.
    scenery: {lanes: "Maple where the ball lands, and pine after that.", seats: Orange and cream. They hold a puddle of spilt cola very well.}
    indoors: true
    level: 0
    look: timber
    tags: [bowling, tenpin, lanes, skittles, bowl, arcade]
    neighbors: [Ice Rink, Dry Corridor, Café]
    characters: [league bowler, plant engineer, teenager]
    objects: [ball return, shoe rack, pinsetter, bowling pin, score sheet, basket of chips]
  - name: Plant Room
    description: A passage runs right round the outside of the pool tank, with the weight of the water behind one wall. The sand filter fills the wide end. A chemical store stands by itself, and a porthole looks into the deep end from below.
    life: The pumps thrum, and the air catches at the back of your throat.
    background: Two chemicals are kept here that must never meet. Their drums are different shapes, and are delivered on different days.
    moods:
      abandoned: The fumes have eaten every steel thing to brown flakes.
      flooded: A crack in the tank is squirting, and the pool is slowly coming downstairs.
      haunted: A hand is pressed flat against the other side of the porthole.
    scenery: {tank: It weeps a little and always has., passage: Stalactites of salt hang along it.}
    indoors: true
    level: -1
    dark: true
    look: concrete
    tags: [pump room, boiler room, filters, basement, maintenance, chlorine]
    neighbors: [Wet Corridor, Boxing Gym, Boiler Room]
    characters: [plant engineer, rat]
    objects: [sand filter, chemical store, porthole, strainer basket, drain valve, pool log, torch]
  - name: Viewing Gallery
    filler: true
    description: Three rows of hard benches look down through sloping glass, on the pool to one side and the courts to the other. It is hotter than either.
    life: Parents with coats on their knees are looking up just too late and waving.
    background: It was built for international galas, and then the pool was found to be an inch short.
    moods:
      abandoned: Green slime has spread over the inside of the glass.
    scenery: {benches: A reading book has been left under one., glass: It drips on the front row.}
    indoors: true
    level: 1
    look: tile
    tags: [gallery, spectators, balcony, seating, landing]
    neighbors: [Front Desk, Gym, Dance Studio]
    characters: [pensioner]
    objects: [gala medal, magazine]
  - name: Wet Corridor
    filler: true
    description: Small square tiles cover the floor, the walls and the rounded corners between. A blue stripe leads on ahead. A sign forbids outdoor shoes beyond a point that is not marked.
    life: Bare feet slap somewhere round the bend, not quite running.
    background: There are two million tiles in the building, and one man who regrouts them.
    moods:
      abandoned: Tiles have dropped off in sheets and lie like scales.
    scenery: {stripe: It goes up and over a door and carries on., tiles: One has a fish on it.}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, passage, poolside, tiles, wet side]
    neighbors: [Changing Rooms, Swimming Pool, Sauna]
    characters: [cleaner]
    objects: [wet floor sign, mop]
  - name: Dry Corridor
    filler: true
    description: Painted blockwork and ribbed brown carpet go on past one pair of double doors after another. Photographs of junior teams are screwed up along one side, and a bucket stands under a stain.
    life: Each door lets out its own noise as you pass.
    background: The building has been extended three times, and the floor changes level at each join.
    moods:
      abandoned: The bucket has overflowed, and grown cress.
    scenery: {photographs: The coach goes grey from left to right., stain: It is outlined in pencil with dates.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, passage, dry side]
    neighbors: [Front Desk, Squash Court, Ice Rink, Boxing Gym]
    characters: [caretaker]
    objects: [bucket, noticeboard]
characters:
  - name: lifeguard
    description: A girl of nineteen in a yellow shirt and red shorts, whose head sweeps from side to side while she talks to you.
    persona: Walk, please. Ten seconds to scan it and twenty to reach anyone, that's the rule. Drowning doesn't splash, so it's the quiet ones I count.
    topics: {rescue: Two so far. Both were dads., deep end: I keep counting one more than comes out., rules: No one has ever been able to tell me what petting is.}
    emoji: 🛟
    carrying: [rescue tube]
    wearing: [lifeguard's whistle]
  - name: swimming teacher
    description: A stout woman in a tracksuit and poolside clogs, with a voice tuned to carry over water. She has not been seen wet in years.
    persona: Long legs, floppy feet, blow the bubbles. I've taught eleven thousand, and now I'm getting their grandchildren. The grown-up beginners are the bravest people I know.
    topics: {lessons: Everybody floats. It's believing it that takes six weeks., brick: In pyjamas. You never know when you'll fall in a canal at bedtime., gala: There was an accident at one when I was a girl. I was in the next lane.}
    emoji: 🏊‍♀️
    carrying: [kickboard, swimming badge]
  - name: duty manager
    description: A harassed man in a polo shirt and a tie, with a radio in one hand and a plunger in the other.
    persona: I have a degree in sports science, and I mostly close things. The pool is too cold for the toddlers and too warm for the club. We lose two pounds on every swim, so a busy day is a worry.
    topics: {closure: The council votes on the ninth. I'm not allowed to mention the petition on your left., lockers: Six gone through this month and none forced., roof: We know. There's a bucket.}
    emoji: 🧑‍💼
    stays: [night]
    carrying: [walkie-talkie, bunch of keys]
  - name: plant engineer
    description: A stooped man with bleached spots all over his overalls and no sense of smell.
    persona: I do the water, the ice and the pins. That smell isn't chlorine, it's what chlorine makes when it meets people. If they'd shower first I could halve it.
    topics: {chemicals: Round drums left and square drums right. Mix them and you clear the postcode., strainer: Plasters and hair mostly. A ring a month., porthole: I keep a towel over it after closing.}
    emoji: 🔧
    stays: [night]
    carrying: [water tester, torch]
    wearing: [overalls]
  - name: personal trainer
    description: A glossy young man in a tight T-shirt, who stands with his feet apart and his hands tucked under his biceps.
    persona: Three more, and I always mean five. Half my clients just want someone to talk to while lying down. I've eaten chicken and rice out of this box since March.
    topics: {workout: Pick up something heavy and keep turning up. The rest is marketing., clients: One pays for Thursdays and never comes. She says to tell her husband she did., treadmill: That end one's unplugged. I know what it sounds like.}
    emoji: 🏋️
    carrying: [protein shake, clipboard]
    wearing: [trainers]
  - name: bodybuilder
    description: A woman the colour of a violin, with shoulders that make her turn slightly for doors.
    persona: I'm nine days out from a show and I could cry at a picture of toast. I started after my divorce, with the pink ones. Ask me if you need a spotter, everyone's too frightened.
    topics: {weights: Put them back in order. That's all I ask of anybody., diet: White fish at three in the morning., lockers: I see who hangs about. It's someone who never has wet hair.}
    emoji: 💪
    stays: [night]
    carrying: [training diary, dumbbell]
  - name: aerobics instructor
    description: A wiry woman of sixty in a lime leotard, who marches on the spot during conversations.
    persona: And four more, and three more, and smile. I do it all in mirror image, and now I can't tell left from right in the car. If one of my ladies misses two weeks I go round and knock.
    topics: {classes: It was aerobics and then step and now it's called Blast. It's the same grapevine., front row: Those places are inherited., yoga: I teach that too. I just take the microphone off.}
    emoji: 🤸‍♀️
    carrying: [yoga mat]
    wearing: [headset microphone, sweatband]
  - name: boxing coach
    description: A small old man with a flattened nose and a towel over his shoulder, whose hands are still very quick.
    persona: Chin down, and say good evening when you come in. I get the ones that the schools have finished with. Nobody spars until they've skipped for three months, and by then they've mostly stopped being angry.
    topics: {boxing: It's feet. The hands are only for delivering it., belt: That's one of my girls'. She leaves it here so the little ones can try it on., closure: Shut this and they'll need a bigger police station.}
    emoji: 🥊
    carrying: [skipping rope, towel]
  - name: figure skater
    description: A girl of fifteen with her hair scraped back, and a bruise on one hip that she keeps topped up.
    persona: I have the ice from five until seven, before school. I've fallen on the same jump about four thousand times. I landed it once, on a Tuesday, when Mum was parking.
    topics: {jump: You take off forwards. That's what's horrible about it., skates: They were in my locker. Now one blade has a nick in it like a file makes., ice: It's best just after the machine. It's like writing in a new book.}
    emoji: ⛸️
    wearing: [ice skates]
    carrying: [cup of hot chocolate]
  - name: league bowler
    description: A bus driver in a two-tone shirt with her name on the pocket, and a steel brace on her wrist.
    persona: Mondays at seven, for twenty-two years. Don't look at the pins, look at the arrows. My average is a hundred and eighty-nine and I think about it at traffic lights.
    topics: {strike: Just to the right of the front one. Dead centre leaves you the bedposts., perfect game: Mine. The machine had run out of paper., shoes: They're made ugly so they'll come back.}
    emoji: 🎳
    carrying: [bowling ball, score sheet]
    wearing: [bowling shoes]
  - name: early swimmer
    description: A lean widower of eighty-three in ancient trunks, with a rubber band round his wrist for counting lengths.
    persona: I'm on the step at twenty-five past six, and I have lane two. Forty lengths a day comes to about New York by now. It's the only place where nothing aches.
    topics: {lanes: Clockwise. There is a woman who does backstroke., petition: Sign it. Sign it twice., sauna: It was jammed shut on Tuesday with a wedge. From the outside.}
    emoji: 🏊‍♂️
    carrying: [petition]
    wearing: [goggles, swimming cap]
  - name: nervous boy
    description: A thin child with blue lips and his arms wrapped round himself, letting other people go first.
    persona: I'm going to do it, I'm just waiting for the water to be ready. I've been up here since the session started. I told everyone at school that I already had.
    topics: {high board: It's higher from the top., girl: The one in the flowery hat said she'd go with me. She says it's nice at the bottom., badge: I've got my ten metres. That's along though.}
    emoji: 🥶
    wearing: [nose clip, locker band]
  - name: girl in the rubber cap
    article: the
    description: A child in a ruched costume and a cap of rubber petals. Water runs from her steadily and never reaches the drain.
    persona: I was seeing how long I could stay under. Everybody was cheering the relay, so nobody counted. I think it must be a record by now.
    topics: {record: "Will you tell me how long it's been? Is it more than a minute?", locker: Mine's the one that won't open. My chips money is in it., whistle: I can't get out until they blow for the end of the session.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [rubber brick]
objects:
  - {name: entry gate, description: "A steel paddle that opens for a card, or for a wave at the desk.", affordances: [], size: large, emoji: 🚧}
  - {name: class timetable, description: "A grid of coloured blocks, corrected in so many places that it has a key to the corrections.", affordances: [], size: medium, emoji: 🗓️, text: "6.30 Lanes. 9 Aqua Fit. 10 Ducklings. 12 Over-Sixties. 4 Lessons. 7 Karate. 8 Canoe Club (rolls only)."}
  - {name: goggles, description: "Blue-tinted, with a knot in the strap. The left side leaks.", affordances: [gettable, wearable], size: tiny, emoji: 🥽, article: some}
  - {name: petition, description: "Forty sheets on a string, cockled by wet hands.", affordances: [gettable], size: small, emoji: 📋, text: "SAVE OUR POOL. Among the names, in crayon: I have only just learnd."}
  - {name: bank of lockers, description: "Two hundred narrow doors in faded orange, each with a coin slot on the inside.", affordances: [container], size: huge, emoji: 🔐, properties: [openable], contents: [sports bag, wallet, wristwatch, towel]}
  - {name: sports bag, description: "A nylon barrel with a wet costume forgotten in the end pocket.", affordances: [gettable], size: medium, emoji: 🎒, properties: {smell: "Mildew and deodorant."}}
  - {name: footbath, description: "A tiled trough three inches deep, and colder than anything else in the building.", affordances: [], size: large, emoji: 🦶, properties: [source]}
  - {name: hair dryer, description: "A hose on the wall, which gives two minutes of warm breath for a coin.", affordances: [], size: medium, emoji: 💨, properties: [device]}
  - {name: swimsuit, description: "Navy, gone thin and baggy from the chlorine, with a name tape in the back.", affordances: [gettable, wearable], size: small, emoji: 🩱}
  - {name: flip-flops, description: "Green rubber, printed with the hollows of another person's toes.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: locker band, description: "A red strap with a buckle that cannot be done up with one hand.", affordances: [gettable, wearable], size: tiny, emoji: 🔴}
  - {name: main pool, description: "The floor shelves gently for half its length, and then drops away at a red line.", affordances: [], size: huge, emoji: 🏊, properties: [source]}
  - {name: lifeguard's chair, description: "A plastic seat at the top of six steel rungs, with an alarm button under the arm.", affordances: [surface], size: large, emoji: 🪑, properties: [seat], contents: [rescue tube, lifeguard's whistle]}
  - {name: rescue tube, description: "A yard of red foam with a clip at one end and a shoulder strap at the other.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: lifeguard's whistle, description: "One blast is for the public, two for a colleague, and three for going in.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: pace clock, description: "A yard across, with one long hand that is red at one end and black at the other. It does not tell the time.", affordances: [], size: large, emoji: 🕐}
  - {name: rules poster, description: "Nine cartoons of people enjoying themselves, each with a cross through it.", affordances: [], size: medium, emoji: 🪧, text: "Will patrons kindly refrain from running, pushing, ducking, bombing, shouting and petting. Thank you."}
  - {name: rubber brick, description: "Black, ten pounds in weight, and rounded at the corners by years of being saved.", affordances: [gettable, weapon], size: small, emoji: 🧱}
  - {name: reach pole, description: "Twelve feet of aluminium with a blunt hook, which learners are always just about to be allowed to grab.", affordances: [gettable], size: medium, emoji: 🪝}
  - {name: kickboard, description: "A slab of blue foam, edged with the prints of milk teeth.", affordances: [gettable], size: small, emoji: 🟦}
  - {name: armbands, description: "Orange, with two valves each and seams that scratch on the way up.", affordances: [gettable, wearable], size: small, emoji: 🟠, article: some}
  - {name: swimming badge, description: "An embroidered oblong, still waiting to be sewn on to a towel.", affordances: [gettable], size: tiny, emoji: 🏅, text: "25 METRES."}
  - {name: swimming cap, description: "White silicone, dusted inside with talc.", affordances: [gettable, wearable], size: tiny, emoji: 🧢}
  - {name: high board, description: "Sixteen feet of aqua-green alloy, with a wheel at the side that is rolled with the foot to set the spring.", affordances: [], size: huge, emoji: 🤸}
  - {name: nose clip, description: "A bent wire in flesh-coloured rubber, on a loop of elastic.", affordances: [gettable, wearable], size: tiny, emoji: 👃}
  - {name: chamois towel, description: "A diver's, no bigger than a duster. It is knotted and thrown down first.", affordances: [gettable], size: tiny, emoji: 🧽}
  - {name: water slide, description: "Eighty yards of blue fibreglass. Every joint in it can be counted with the spine.", affordances: [], size: huge, emoji: 🛝}
  - {name: traffic light, description: "It goes green when the last rider breaks a beam at the bottom, and not before.", affordances: [], size: medium, emoji: 🚦, properties: [device]}
  - {name: inflatable crocodile, description: "Six feet long, with handles, and a bicycle patch over one eye.", affordances: [gettable], size: medium, emoji: 🐊}
  - {name: pool noodle, description: "A length of pink foam, intended as a float and used as a club.", affordances: [gettable, weapon], size: medium, emoji: 🥢}
  - {name: sauna stove, description: "A steel basket of elements under the rocks. Its thermostat has been got at with a coin.", affordances: [], size: large, emoji: ♨️, properties: [device]}
  - {name: sand timer, description: "A glass tube on a swivelling slat, holding fifteen minutes of pink sand.", affordances: [], size: small, emoji: ⏳}
  - {name: wooden ladle, description: "Birch, long in the handle, and split from being left on the stones.", affordances: [gettable], size: small, emoji: 🥄, properties: {vessel: true, smell: "Eucalyptus."}}
  - {name: wedding ring, description: "A broad gold band, taken off because it burned and then lost between the slats.", affordances: [gettable, wearable], size: tiny, emoji: 💍, text: "Inside: Keep your head above water. M."}
  - {name: treadmill, description: "A black belt, a red safety cord, and a screen that offers a run through New Zealand.", affordances: [], size: large, emoji: 🏃, properties: [device]}
  - {name: dumbbell rack, description: "Two sloping shelves. The heavy end is dusty, and the middle is always missing.", affordances: [surface], size: large, emoji: 🏋️, contents: [dumbbell, kettlebell]}
  - {name: dumbbell, description: "Ten kilos, with six-sided rubber ends and a grip like a nutmeg grater.", affordances: [gettable, weapon], size: small, emoji: 🏋️}
  - {name: kettlebell, description: "A cannonball with a handle, painted yellow and chipped to the iron.", affordances: [gettable, weapon], size: small, emoji: 🔔}
  - {name: weight bench, description: "Red vinyl under a barbell on two hooks, with the shape of a back worn into it.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: rowing machine, description: "A rail, a sliding seat and a fan in a cage. Its counter has been twice round the world.", affordances: [], size: large, emoji: 🚣, properties: [seat]}
  - {name: protein shake, description: "Banana flavour, in a beaker with a wire ball in it, and as thick as plaster.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: training diary, description: "Columns of sets and weights, in writing that gets shakier down each page.", affordances: [gettable], size: small, emoji: 📓, text: "Legs. 3.10 a.m., gym empty. Someone swimming, though the pool is locked at ten."}
  - {name: sound system, description: "It has a dial for speeding up the music, and a strip of tape that says NOT PAST 6.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: yoga mat, description: "Purple, and determined to roll itself up again.", affordances: [gettable], size: medium, emoji: 🧘}
  - {name: black belt, description: "Frayed at the knot until the white core shows, which takes about twenty years.", affordances: [gettable, wearable], size: small, emoji: 🥋}
  - {name: headset microphone, description: "A wire boom with a foam bead, and a pouch for the battery that is never quite dry.", affordances: [gettable, wearable], size: small, emoji: 🎤, properties: [device]}
  - {name: basketball hoop, description: "An orange ring on a clear board, wound down from the roof with a long crank.", affordances: [], size: huge, emoji: 🏀}
  - {name: equipment store, description: "A deep cupboard packed so exactly that only one member of staff can get it all back in.", affordances: [container], size: huge, emoji: 🚪, properties: [openable], contents: [basketball, badminton racket, football, netball bib]}
  - {name: basketball, description: "Worn as smooth as an apple, with a slight egg on one side.", affordances: [gettable], size: medium, emoji: 🏀}
  - {name: badminton racket, description: "A hire one, steel-shafted, with the centre's initials painted on the strings.", affordances: [gettable, weapon], size: medium, emoji: 🏸}
  - {name: netball bib, description: "A square of red nylon lettered WA, which is the position given to whoever is left.", affordances: [gettable, wearable], size: small, emoji: 🎽}
  - {name: trampoline, description: "Folded in three and chained upright on its wheels, like something that might get out.", affordances: [], size: huge, emoji: 🤸}
  - {name: crash mat, description: "A foot of blue foam that sighs for some time after it is landed on.", affordances: [], size: large, emoji: 🟦, properties: [seat]}
  - {name: shuttlecock, description: "Sixteen goose feathers in a cork, all from the same side of the goose.", affordances: [gettable], size: tiny, emoji: 🏸}
  - {name: squash ladder, description: "A slotted board of name cards, on which you may challenge anyone up to three places above.", affordances: [], size: medium, emoji: 🪜, text: "The top card has been turned to face the wall. On the back is written: See you Thursday."}
  - {name: squash racket, description: "Teardrop-shaped, with white plaster ground into one side of the head.", affordances: [gettable, weapon], size: medium, emoji: 🎾}
  - {name: squash ball, description: "Black, with two yellow dots. Until it is warmed it bounces like a prune.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: sweatband, description: "White towelling with a red stripe, stiff with salt.", affordances: [gettable, wearable], size: tiny, emoji: 🎽}
  - {name: defibrillator, description: "A yellow case that talks you through it. It is kept by the squash courts for good reason.", affordances: [gettable], size: medium, emoji: ⚡, properties: [device]}
  - {name: top rope, description: "Furry with use, and doubled over a pulley in the roof.", affordances: [], size: large, emoji: 🪢}
  - {name: summit bell, description: "A bicycle bell, fixed one move higher than is comfortable.", affordances: [], size: tiny, emoji: 🔔}
  - {name: climbing harness, description: "A waist belt and two leg loops, with a steel clip at the front that screws shut.", affordances: [gettable, wearable], size: small, emoji: 🧗}
  - {name: chalk bag, description: "A fleece-lined pouch on a cord, which puffs when it is squeezed. Chalk would show up a fingerprint.", affordances: [gettable], size: small, emoji: 👝}
  - {name: boxing ring, description: "Sixteen feet of grey canvas over felt, spotted with brown.", affordances: [], size: huge, emoji: 🥊}
  - {name: punchbag, description: "More tape than leather, and as hard as a kerb at the bottom where the filling has settled.", affordances: [], size: large, emoji: 🥊}
  - {name: round timer, description: "A tin box with a green lamp and a red. It knows only three minutes and one.", affordances: [], size: small, emoji: ⏲️, properties: [device]}
  - {name: boxing gloves, description: "The club's own, sixteen ounces each, and stuffed with newspaper between wearers.", affordances: [gettable, wearable], size: small, emoji: 🥊, article: some}
  - {name: skipping rope, description: "A leather thong with ball bearings in the handles, knotted shorter for a child.", affordances: [gettable], size: small, emoji: ➰}
  - {name: championship belt, description: "A gilt plate as big as a hubcap on green leather, with extra holes punched for trying on.", affordances: [gettable, wearable], size: medium, emoji: 🏆}
  - {name: skate hire counter, description: "A rubber-topped hatch before a wall of pigeonholes. You leave your shoes as hostages.", affordances: [container], size: large, emoji: ⛸️, contents: [ice skates, trainers, woolly hat]}
  - {name: ice skates, description: "Stiff boots with the size on the heel, and a row of teeth at the front of each blade.", affordances: [gettable, wearable], size: medium, emoji: ⛸️, article: some}
  - {name: ice resurfacer, description: "A blue box on studded tyres, with a seven-foot razor underneath and a wet towel dragging behind.", affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: hockey stick, description: "Its blade is bound in black tape, and signed by a player that no one has heard of.", affordances: [gettable, weapon], size: medium, emoji: 🏒}
  - {name: puck, description: "Six ounces of hard rubber with chips out of the rim.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: skating aid, description: "A weighted plastic penguin on skis, with a handle on each side of its head.", affordances: [], size: large, emoji: 🐧}
  - {name: cup of hot chocolate, description: "From the machine, in a ribbed brown cup, with a bank of powder at the bottom.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: ball return, description: "A humped cowl and a pair of rails, with a vent for drying the fingers.", affordances: [surface], size: large, emoji: 🎳, contents: [bowling ball, score sheet]}
  - {name: bowling ball, description: "Fourteen pounds of marbled purple, with a ring of oil round it and holes drilled for a smaller hand.", affordances: [gettable, weapon], size: medium, emoji: 🎳}
  - {name: shoe rack, description: "Sizes one to fourteen, heels outwards, with a can of spray on a string.", affordances: [surface], size: large, emoji: 👞, contents: [bowling shoes, odd sock]}
  - {name: bowling shoes, description: "Half red and half blue, with soles like glass.", affordances: [gettable, wearable], size: small, emoji: 👞, article: some}
  - {name: pinsetter, description: "Four thousand parts, including a wheel that carries the pins up like a mill. It starts without warning.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: bowling pin, description: "Maple in a plastic skin, with two red rings at the neck. It is much bigger close to.", affordances: [gettable, weapon], size: small, emoji: 🎳}
  - {name: score sheet, description: "A curl of printout with four players on it.", affordances: [gettable], size: tiny, emoji: 🧾, text: "MUM 112. DAD 98. POO 64. A fourth line has no name, and ten strikes."}
  - {name: basket of chips, description: "In red plastic and greaseproof paper, to be eaten with the hand that is not bowling.", affordances: [gettable, food], size: small, emoji: 🍟, fresh: true}
  - {name: sand filter, description: "A steel sphere nine feet high, with a bolted manhole and a sight glass.", affordances: [], size: huge, emoji: 🛢️}
  - {name: chemical store, description: "A vented plastic cabinet with a wall down the middle and a skull on each door.", affordances: [container], size: large, emoji: ☣️, properties: [openable], contents: [tub of chlorine, respirator, water tester]}
  - {name: tub of chlorine, description: "White granules under a screw lid. It has bleached a ring on everything it ever stood on.", affordances: [gettable], size: medium, emoji: 🪣}
  - {name: respirator, description: "A rubber face with two grey canisters, hung up in a bread bag.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: water tester, description: "Two little tubes and a disc of graded pinks to hold against the light.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: porthole, description: "A foot of thick green glass in a ring of bolts, put in so that coaches could study the kick.", affordances: [], size: medium, emoji: 🔵}
  - {name: strainer basket, description: "A perforated drum ahead of the pump. Everything lost in the pool comes here in the end.", affordances: [container], size: medium, emoji: 🗑️, properties: [openable], contents: [wedding ring, locker band, rubber petal]}
  - {name: rubber petal, description: "Pink and ribbed, off a kind of bathing cap that has not been made for fifty years.", affordances: [gettable], size: tiny, emoji: 🌸}
  - {name: drain valve, description: "A chained wheel. It takes two days to empty the pool, and any faster would bring the tiles off.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: pool log, description: "Readings every two hours, on pages as crinkled as seaweed.", affordances: [gettable], size: small, emoji: 📒, text: "Chlorine 1.5, pH 7.3, temp 29. Deep end 11 degrees again at 3 a.m. Changed thermometer."}
  - {name: gala medal, description: "Gilt plastic on a striped ribbon, for third place in a race of three.", affordances: [gettable, wearable], size: tiny, emoji: 🥉}
