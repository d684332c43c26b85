setting:
  name: Fire Station
  description: A town fire station, crewed day and night, with its engines, living quarters and drill yard.
  entrance: Station Forecourt
  near: [police-station, high-street, downtown]
  keys:
    drop key: A steel rod with a hinged tip, made for opening lifts and communal entrances.
    locker key: Stamped with a service number and hung on a loop of hose lacing.
    brass key: Polished thin by generations of recruits.
    watch key: Wired to a red wooden block the size of a sandwich.
  doors:
    red door: Glossy with many coats, and fitted with a kick plate that has been needed.
    smoke door: Wired glass and a strong spring, with a furry seal all round the edge.
    steel training door: It has been forced several thousand times and is held shut by a replaceable peg.
  themes: [a fire station, a firehouse, firefighters waiting for the bell, a New York firehouse, a rookie firefighter's first shift, a volunteer fire department in a small town, a haunted fire station, the fire brigade, a school visit to the fire station, fire engines, a firehouse with a dalmatian, night shift with Red Watch, an arson investigation, a fire hall in Canada, the sapeurs-pompiers of Paris, a bushfire brigade in Australia, a firefighter training academy, an emergency dispatch centre, sliding down the fireman's pole, Christmas dinner at the firehouse, an abandoned fire station, a ladder company in Chicago, a children's story about a little fire truck, first responders, a station threatened with closure, a firehouse chilli cook-off, a rescue crew between calls, an airport fire service, a romance with a firefighter, firemen]
  loose: [an ambulance station, a lifeboat station, a coastguard station, a mountain rescue base, an air ambulance hangar, a smokejumper base, a civil defence depot, a motorway patrol depot, a mine rescue station, a ghost-catchers' headquarters, a disaster response centre, a snowplough depot]
locations:
  - name: Station Forecourt
    description: Three tall arches front a building of red brick, with a helmet and crossed axes carved above the middle one. The concrete apron is hatched in yellow. An emergency telephone is fixed to the wall beside a memorial plaque.
    life: Traffic goes by, and every pushchair slows down.
    background: The arches were built for horses and have been widened twice. The present engines clear them by a hand's breadth.
    moods: {abandoned: The hatching has worn away and cars have been dumped on the apron., snowbound: The apron has been shovelled bare and salted while the road lies a foot deep., festive: Bunting hangs from the arches and a queue of children waits to hold a hose.}
    scenery: {arches: The brick is grooved at the height of a wing mirror., apron: Black tyre marks all curve the same way., helmet: Sparrows have used the space behind its crest.}
    indoors: false
    level: 0
    look: street
    tags: [forecourt, apron, fire station, firehouse, entrance, street]
    neighbors: [Engine Bay, Watch Room, Side Street, Car Park]
    characters: [fire safety officer, station dog, neighbour]
    objects: [emergency telephone, memorial plaque, fire hydrant, smoke alarm, traffic cone]
  - name: Engine Bay
    description: A fire engine and a ladder truck stand nose outward on a floor of red tiles, with exhaust hoses hanging from the roof. The fire pole comes down in one corner onto a thick rubber mat.
    life: Locker shutters rattle up and down as every item is counted for the second time today.
    background: From the bell to the street is meant to take sixty seconds. At night it takes about seventy.
    moods: {abandoned: The tyres are flat and pigeons nest along the ladder., flooded: Water laps at the wheel nuts and a slick of diesel drifts between the vehicles., night: Boots stand ready by each cab with the trousers pushed down round them.}
    scenery: {tiles: They are ribbed to give hooves a grip., hoses: They let go by themselves as the engine pulls out., mat: It has two deep dents.}
    indoors: true
    level: 0
    look: tile
    tags: [engine bay, appliance bay, apparatus floor, garage, fire truck, pole]
    neighbors: [Station Forecourt, Kit Room, Watch Room, Drill Yard, Pole Landing]
    characters: [engine driver, veteran firefighter, probationer, station dog]
    objects: [fire engine, ladder truck, fire pole, hydraulic cutters, fire hose, fire axe]
  - name: Watch Room
    description: A glazed cubicle is papered with a district map, every hydrant dotted in blue. The turnout printer has a shelf to itself under the station bell, and a board of name tags shows who rides in which seat.
    life: The radio mutters about other people's fires.
    background: A firefighter once sat up here all night, every night. The printer does it now, but the chair has been kept.
    moods: {abandoned: A tongue of yellowed paper hangs from the printer., haunted: The printer chatters out a call to a street that was pulled down years ago., night: One desk lamp burns and the kettle is within reach of the chair.}
    scenery: {tags: The probationer's is handwritten., cubicle: Its glass is smeared where people swing round the corner., shelf: A pair of scissors is tied to it.}
    indoors: true
    level: 0
    look: tile
    tags: [watch room, watch office, alarm, radio, turnout, duty desk]
    neighbors: [Engine Bay, Station Forecourt, Dispatch Room, Brass Corridor]
    characters: [watch commander, probationer, old fireman's ghost]
    objects: [district map, turnout printer, station bell, station log, turnout slip, walkie-talkie]
  - name: Dispatch Room
    description: Four curved desks face a wall of screens under a low acoustic ceiling. Each dispatch console has a foot pedal and a ring binder of questions to ask. A card index of every street is kept at the back against power cuts.
    life: A level voice is asking a caller to say the address once more.
    background: The room takes calls for the whole county. An engine is usually moving before the caller has finished.
    moods: {abandoned: Headsets dangle from the desks by their cords., flooded: The carpet squelches and every line on the board is lit., snowbound: Camp beds are set up between the desks for a shift that could not get home.}
    scenery: {screens: Each engine is a small numbered box., pedal: It leaves both hands free for typing., index: The cards give landmarks such as pubs that have closed.}
    indoors: true
    level: 0
    look: carpet
    tags: [dispatch, control room, emergency calls, 999, 911, operator]
    neighbors: [Watch Room, Brass Corridor, Generator Room]
    characters: [dispatcher, fire chief]
    objects: [dispatch console, headset, office chair, wall clock, coffee mug, turnout slip]
  - name: Kit Room
    description: Open wire cages line both walls, each with a helmet on top and a name on a strip of tape. A drying cabinet as big as a wardrobe stands at the end, next to a trough with brushes for boots.
    life: Fans drone, and everything smells of old bonfires.
    background: A blackened helmet used to be a thing to boast of. Now it is all bagged and washed, because of what the soot does later.
    moods: {abandoned: The coats have stiffened on their pegs with the arms slightly bent., haunted: One coat is dripping wet and too hot to touch., burnt: The cages are buckled and the coats have come through almost unharmed.}
    scenery: {cages: Children's drawings are tucked in the mesh., trough: A grey tidemark runs round it., tape: Most of the names are nicknames.}
    indoors: true
    level: 0
    look: concrete
    tags: [kit room, gear room, turnout gear, uniforms, helmets, boots]
    neighbors: [Engine Bay, Breathing Apparatus Room, Locker Room]
    characters: [probationer, veteran firefighter]
    objects: [drying cabinet, fire helmet, fire tunic, fire boots, flash hood, right-angle torch]
  - name: Breathing Apparatus Room
    description: Yellow cylinders lie in a rack like wine, the full ones with their valves taped. An air compressor feeds a steel cage where they are charged. Face masks hang over a sink, next to the entry control board.
    life: The compressor thuds, and a warning whistle is tested and cut short.
    background: A cylinder holds about half an hour of air, and a good deal less on stairs.
    moods: {abandoned: Every gauge has crept down to zero and the rubber has cracked., haunted: Slow breathing comes from one of the masks.}
    scenery: {cylinders: Each is stamped with the date of its last test., cage: It is there in case one bursts., masks: Their visors are finely crazed by heat.}
    indoors: true
    level: 0
    look: tile
    tags: [breathing apparatus, air room, scba, cylinders, masks, compressor]
    neighbors: [Kit Room, Workshop, Hose Store]
    characters: [equipment technician, drill instructor]
    objects: [air compressor, entry control board, breathing set, thermal camera, sink, spanner]
  - name: Mess Room
    description: One long mess table fills the room, with the station's badge painted in the middle. A six-ring range stands at the end beside four padlocked food lockers, one for each watch. Mismatched armchairs face a television.
    life: Onions are frying and three people are telling the same story.
    background: Everyone pays into the mess and everyone eats together. The gas cuts off by itself when the bell goes.
    moods: {abandoned: Nine plates are on the table with the forks still in them., festive: Paper hats are on and the turkey is being reheated for the third time., burnt: "The ceiling is black above the range, a matter that other stations will never let drop."}
    scenery: {badge: It shows a salamander and a motto about being ready., armchairs: They are allotted by length of service.}
    indoors: true
    level: 1
    look: tile
    tags: [mess, kitchen, day room, dinner, crew room, firehouse table]
    neighbors: [Pole Landing, Dormitory, Station Gym, Roof]
    characters: [mess cook, veteran firefighter, engine driver, station dog]
    objects: [mess table, food locker, cooker, television, bowl of chilli, charity calendar, kettle]
  - name: Dormitory
    description: Low partitions divide a long room into stalls, each with an iron bunk and a hook. There is nothing at all on the floor. A loudspeaker and a caged lamp are fixed above every third bed.
    life: Bedding is rolled at the foot of each mattress, and a radiator ticks.
    background: The lights come on by themselves a second before the bell. Old hands are sitting up by then.
    moods: {abandoned: The blankets are all thrown back in the same direction., night: There is snoring in several keys from people lying in their socks., haunted: The springs of an empty bunk creak and two feet hit the floor.}
    scenery: {partitions: Family snapshots are pinned inside them., loudspeaker: A sock has been stuffed into one., floor: A path is worn in the lino.}
    indoors: true
    level: 1
    look: timber
    tags: [dormitory, bunk room, beds, sleeping quarters, night shift]
    neighbors: [Pole Landing, Mess Room, Bathroom]
    characters: [engine driver, probationer, old fireman's ghost]
    objects: [iron bunk, locker, drill manual, station T-shirt, paperback, blanket]
  - name: Station Gym
    description: The old hayloft has been floored with rubber. A weight bench and a stair machine stand beneath the hoist beam, and a lorry tyre lies in the middle with a sledgehammer's marks all over it.
    life: Plates clank, to music chosen by whoever got here first.
    background: There is a fitness test every year. The room is busiest in the fortnight before.
    moods: {abandoned: The weights have rusted onto the bar., snowbound: Snow blows in round the old loft hatch and lies along the dumbbells.}
    scenery: {beam: It has a pulley at one end and a punchbag at the other., tyre: It came from a call on the bypass.}
    indoors: true
    level: 1
    look: timber
    tags: [gym, weights, fitness, exercise, hayloft, training]
    neighbors: [Mess Room, Lecture Room]
    characters: [drill instructor, paramedic]
    objects: [weight bench, stair machine, sledgehammer, towel, water bottle]
  - name: Lecture Room
    description: Stacking chairs face a whiteboard and a doll's house with glass sides, made for showing how smoke travels. A shelf of melted exhibits runs along the wall, each labelled with what its owner had been doing at the time.
    life: A class of six-year-olds is practising stop, drop and roll.
    background: Fires have halved in twenty years, largely because of talks given in this room.
    moods: {abandoned: A floor plan is still on the board with arrows going in., festive: Trestles are laid for a retirement and a mounted axe waits under a cloth.}
    scenery: {exhibits: "A toaster, a phone charger and most of an electric blanket.", chairs: They are all of a size to suit nobody.}
    indoors: true
    level: 1
    look: carpet
    tags: [lecture room, classroom, training room, fire safety, community room]
    neighbors: [Station Gym, Chief's Office, Pole Landing]
    characters: [fire safety officer, paramedic, watch commander]
    objects: [whiteboard, doll's house, smoke alarm, toy helmet, first aid kit, drill manual]
  - name: Chief's Office
    description: A desk stands in a bay window directly over the arches. Rolled plans of the district's larger buildings fill an umbrella stand, and a trophy case holds what the station has been given or has won.
    life: The floor trembles whenever an engine is started below.
    background: The chief's family used to live on this floor. The office was their parlour and still has the picture rail.
    moods: {abandoned: The plans have been unrolled and left to curl on the carpet., burnt: The window has fallen out and the plans are tubes of ash., night: Blue light sweeps once round the ceiling and dwindles away.}
    scenery: {plans: The hospital takes up five rolls., window: It gives a view down three streets.}
    indoors: true
    level: 1
    look: carpet
    tags: [chief's office, captain's office, office, commander, reports]
    neighbors: [Lecture Room, Pole Landing]
    characters: [fire chief, watch commander]
    objects: [desk, trophy case, incident report, filing cabinet, telephone]
  - name: Drill Yard
    description: High walls enclose a square of concrete sloping to a drain. A scrap car with its roof cut off sits in one corner, and a fire hydrant in another. Ladder feet have chipped a line along the ground.
    life: Hose is run out at the double, and a rainbow hangs in the spray.
    background: The breaker's yard delivers a car every Monday and collects the pieces on Friday.
    moods: {abandoned: A birch has grown up through the scrap car., snowbound: A length of hose has frozen stiff and is leaning against the wall., flooded: The drain has given up and an inflatable boat is tied to the hydrant.}
    scenery: {drain: Crumbs of windscreen glitter round it., walls: A volleyball line is painted on one.}
    indoors: false
    level: 0
    look: yard
    tags: [drill yard, training ground, yard, hoses, practice, rescue]
    neighbors: [Engine Bay, Drill Tower, Smoke House, Hose Store]
    characters: [drill instructor, probationer, paramedic]
    objects: [scrap car, fire hydrant, fire hose, brass nozzle, hydrant bar, training dummy]
  - name: Drill Tower
    description: Five storeys of bare brick have window openings and no glass. The sills are faced with timber, splintered by ladders. Up the hollow centre runs a hose hoist, from which wet lengths can be hung to dry.
    life: Water drips down the shaft, and orders float up from the yard.
    background: Every recruit is made to lock a leg through the ladder at the top and lean back with both arms out.
    moods: {abandoned: Rotten hose hangs down the shaft like creeper and kestrels have the top floor., night: The whole district lies below in strings of orange light., snowbound: Icicles a storey long hang from the sills.}
    scenery: {sills: They are replaced every other year., openings: Each has its floor number painted underneath.}
    indoors: true
    level: 1
    look: brick
    tags: [drill tower, hose tower, training tower, ladder, heights, lookout]
    neighbors: [Drill Yard, Smoke House]
    characters: [drill instructor, pigeon]
    objects: [hose hoist, training dummy, rope, rescue harness, stopwatch]
  - name: Smoke House
    description: Shipping containers have been welded into a mock dwelling, black inside from end to end. It has a steel sofa and a steel bed. A wire crawl cage doubles back on itself through the middle, with hatches that can be moved.
    life: The walls are still ticking with heat from the last exercise.
    background: Crews learn to search by touch, keeping one hand on the wall. The layout is changed whenever they get good at it.
    moods: {abandoned: Rust has opened pinholes in the roof., burnt: The soot is a little thicker than usual and the roof has rippled., haunted: A child coughs somewhere ahead at floor level.}
    scenery: {sofa: It has been set alight twice a week for years., hatches: The smallest has to be taken with the cylinder off., containers: A shipping line's stencil shows through the soot.}
    indoors: true
    dark: true
    level: 0
    look: steel
    tags: [smoke house, burn building, training, maze, search and rescue, smoke]
    neighbors: [Drill Yard, Drill Tower]
    characters: [drill instructor, veteran firefighter]
    objects: [crawl cage, training dummy, forcing bar, fire extinguisher, right-angle torch]
  - name: Pole Landing
    description: A brass rail guards a round hole in the floor, closed by two sprung flaps. The lino all round it is scuffed in arcs.
    life: Warm air and a whiff of diesel come up through the gap.
    background: Stairs were found to be eleven seconds slower, and the horses had learnt to climb them.
    moods: {abandoned: One flap has dropped off its hinge.}
    scenery: {flaps: They keep the fumes out of the bedrooms., rail: A notice on it forbids carrying tea.}
    indoors: true
    level: 1
    look: timber
    filler: true
    tags: [pole, landing, pole drop, upstairs, hatch]
    neighbors: [Engine Bay, Dormitory, Mess Room]
    characters: [station dog]
    objects: [fire pole, noticeboard, tin of brass polish]
  - name: Brass Corridor
    description: Photographs of every watch since the station opened hang along a green-tiled passage. Old nozzles and couplings are mounted between them on shields.
    life: It smells of metal polish.
    background: The brass is done on Sunday mornings by whoever joined last.
    moods: {abandoned: The brass has turned the same green as the tiles.}
    scenery: {photographs: The moustaches go out and come back in., couplings: No two towns used the same thread.}
    indoors: true
    level: 0
    look: tile
    filler: true
    tags: [corridor, passage, photographs, history, brass]
    neighbors: [Watch Room, Dispatch Room, Toilets]
    characters: [cleaner]
    objects: [brass nozzle, tin of brass polish, fire alarm]
  - name: Hose Store
    description: Rolled hose stands on slatted shelves like cheeses, sorted by width. Drums of foam are stacked beneath, with sandbags and a folded boat wherever there is room.
    life: It is cool and smells of wet rubber.
    background: Each length has a number and a record card, and is retired after its fifth patch.
    moods: {abandoned: The rolls have stuck to the shelves., flooded: A drum has leaked and the water is knee deep under a yard of suds.}
    scenery: {drums: The older sort is made from hoof and horn and smells like it., boat: It takes four minutes to blow up.}
    indoors: true
    level: 0
    look: brick
    tags: [hose store, stores, equipment, foam, supplies]
    neighbors: [Drill Yard, Breathing Apparatus Room]
    characters: [equipment technician, engine driver]
    objects: [fire hose, hydrant bar, bolt cutters, steel shelving, jerrycan]
characters:
  - {name: fire chief, article: the, description: "A square-shouldered woman in a white shirt, with a shiny patch of old burn on each earlobe.", persona: "I did nineteen years on the engines before they gave me a desk. At a big fire my job is to stand still where I can be found. I still get up when the bell goes.", topics: {budget: They want to know why we need two engines when we can only be in one place., ears: We had no hoods then. It was how you knew to get out., plans: I can't sit in a cinema without counting the exits.}, emoji: 👩‍🚒, carrying: [incident report, walkie-talkie]}
  - {name: watch commander, description: "A lean, deliberate man with a grey crew cut, who glances at the ceiling of every room he enters.", persona: "I have nine people and I know what each of them is bad at. We walk at a fire, quickly. I go all the way round a building before I send anyone in.", topics: {watch: Two days and two nights and four off. I see more of them than of my sons., smoke: If it's brown and breathing in and out then stand away from the door., calls: Half are alarms set off by toast. We go as if they weren't.}, emoji: 👨‍🚒, stays: [night], carrying: [station log], wearing: [fire helmet]}
  - {name: veteran firefighter, description: "A barrel of a man with a drooping moustache and knees that can be heard on the stairs.", persona: "Twenty-eight years, and I've never once finished a hot dinner on a Saturday. You can't see anything in a real fire, whatever the films say. Children hide, so look in the wardrobe.", topics: {cats: We do go. I've never seen a skeleton up a tree but we do go., doors: Try the handle first. I've seen a man axe through an unlocked one., retirement: Fourteen months. I've bought a boat and I don't like boats.}, emoji: 🧑‍🚒, wearing: [fire tunic, fire boots], wielding: [forcing bar]}
  - {name: probationer, description: "A wiry young woman whose kit is several shades cleaner than anyone else's. She is first to stand up for everything.", persona: "I've been here seven weeks and I have had one skip and a swan. I sleep with my socks on. They sent me to the stores for a long stand, and I went.", topics: {pole: Grip with your legs. I used my hands the first time., knots: I can do all nine behind my back. Ask me one., swan: It was in a bus shelter. It took four of us.}, emoji: 👩‍🚒, stays: [night], carrying: [drill manual, tin of brass polish], wearing: [station T-shirt]}
  - {name: engine driver, description: "A small, calm woman with a cushion under her arm and the whole street plan behind her eyes.", persona: "Twelve tons, and nearly two of it is water that wants to go straight on. Once we're there I stay with the pump. I take it personally when people park on corners.", topics: {engine: The tank lasts about four minutes. Then I need a hydrant., siren: They hear it and stop dead. Usually just where I was going., streets: I walk them on my days off to see what's been dug up.}, emoji: 🚒, carrying: [hydrant bar, turnout slip]}
  - {name: dispatcher, description: "A middle-aged man in a cardigan, with a voice so even that people slow down to match it.", persona: "Give me the address first and the story afterwards. People forget where they live, so I ask what they can see. I seldom find out how it ended.", topics: {calls: Six o'clock is chip pans. Three in the morning is the real ones., address: If you're lost then read me the number on a lamp post., nights: I knit. It can be put down instantly.}, emoji: 🎧, stays: [night], carrying: [coffee mug], wearing: [headset]}
  - {name: mess cook, description: "A tattooed firefighter with a tea towel over his shoulder and an account book in his back pocket.", persona: "I feed ten for what you'd spend on a sandwich. I only make things that can be left for three hours. Anyone who complains has volunteered.", topics: {chilli: It improves with every call-out., lockers: Blue Watch had our cheese. That was six years ago., shopping: We all go. We leave the trolley with the manager if the radio goes.}, emoji: 🍲, carrying: [bowl of chilli, tin opener], wearing: [apron]}
  - {name: drill instructor, description: "A weathered woman with a whistle and a voice trained to carry to the fifth floor.", persona: "That was quite good, so we'll do it again blindfolded. You do it until you can't get it wrong. I shout here so that it's quiet in your head later.", topics: {smoke house: Pick a wall and marry it., dummy: Eleven stone and no help at all. Just like the public., ladders: Look at the rung in front of you. The ground will keep.}, emoji: 📣, carrying: [stopwatch], wearing: [rescue harness]}
  - {name: equipment technician, description: "A precise, bespectacled man who smells of disinfectant and initials everything he touches.", persona: "Every set is stripped and tested after every wear. I was on the engines until my back went. If I've signed it, you can breathe from it.", topics: {cylinders: Three hundred bar. Please don't stand them on end., whistle: When it sounds you should already be outside., camera: It sees heat. It will show you where a person was sitting.}, emoji: 🔧, carrying: [thermal camera, spanner]}
  - {name: fire safety officer, description: "A friendly man with a stepladder's stoop and pockets full of nine-volt batteries.", persona: "When did you last press the button on yours? I'd sooner be a bore than come round at night. Shut your doors when you go to bed.", topics: {smoke alarm: One on every floor. Taking the battery out for the remote is not a plan., chip pan: Never water. I have a film if you doubt me., children: They go home and nag. They're the best staff I have.}, emoji: 🧯, carrying: [smoke alarm, batteries, toy helmet]}
  - {name: paramedic, description: "A quick, freckled woman in green, with shears in a thigh pocket and half a sandwich in her hand.", persona: "We lodge here between jobs because they have the better kettle. They cut the car open and I climb in. You have lovely veins, by the way.", topics: {smoke: It's the breathing that does the harm. I look for soot round the nose., crew: They'll all tell you they're fine., sandwich: I started it at eleven.}, emoji: 🚑, carrying: [first aid kit, sandwich]}
  - {name: station dog, description: "A stout dalmatian with a brass tag and a bald patch where visitors pat her.", speaks: false, persona: "She is out of the way before the bell has finished its first stroke. She has four watches convinced that she has not been fed. She waits on the apron until every engine is back.", emoji: 🐕, stays: [night], carrying: []}
  - {name: old fireman's ghost, description: "A whiskered man in a brass helmet and a double row of buttons. Steam rises from his shoulders without stopping.", nature: spirit, comes: [haunted], persona: "They called the roll and I was slow answering. I ride on the back step, though they've stopped fitting one. Has anyone seen to the horses?", topics: {horses: Captain and Bess. They were under the harness before we were down the pole., roll: I keep saying present., warehouse: Tallow and jute. The floor looked perfectly sound.}, emoji: 👻, carrying: [brass nozzle]}
objects:
  - {name: emergency telephone, description: "A yellow box with a handset inside and no dial.", affordances: [], size: small, emoji: ☎️, text: "If the crew is out, lift the receiver and wait."}
  - {name: memorial plaque, description: "Bronze, with seven names and a space left at the bottom.", affordances: [], size: medium, emoji: 🪦, text: They went out from this station and did not return.}
  - {name: fire hydrant, description: "A squat iron pillar with chained caps and a five-sided nut on top.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: smoke alarm, description: "A white plastic disc with a test button and two screws taped to the back.", affordances: [gettable], size: small, emoji: 🚨, properties: [device]}
  - {name: fire engine, description: "Red, with roller shutters down both sides and a pump panel at the back. Every tool inside has its outline painted behind it.", affordances: [container], size: huge, emoji: 🚒, properties: [openable], contents: [fire hose, forcing bar, breathing set, first aid kit, teddy bear]}
  - {name: ladder truck, description: "A hundred feet of ladder folded on a turntable, with a cage at the tip and four legs to steady it.", affordances: [], size: huge, emoji: 🚒}
  - {name: fire pole, description: "Twenty feet of brass tube, as thick as a wine bottle, worn slightly thinner in the middle.", affordances: [], size: huge, emoji: 💈}
  - {name: hydraulic cutters, article: some, description: "A steel beak on a body like a road drill. It goes through a door pillar in four seconds.", affordances: [gettable], size: medium, emoji: ✂️, properties: [device]}
  - {name: fire hose, description: "Twenty-five metres of red lay-flat, rolled with both couplings on the outside.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: district map, description: "Every street and footpath at six inches to the mile, with new estates pasted on in patches.", affordances: [], size: large, emoji: 🗺️, text: "Red rings mark the hospital, the paint works and the tower blocks. A note by the canal says WEAK BRIDGE."}
  - {name: turnout printer, description: "A beige machine with a roll of two-ply paper and a large green button to say that you have gone.", affordances: [], size: medium, emoji: 🖨️, properties: [device]}
  - {name: station bell, description: "A red gong the size of a dinner plate, with a hand lever for when the power fails.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: station log, description: "A tall bound book, with calls entered in red and everything else in black.", affordances: [gettable], size: small, emoji: 📕, text: "0900 parade, all correct. 1112 child, head in railings. 1340 alarm, toast. 1615 same child."}
  - {name: turnout slip, description: "A strip of flimsy paper, torn off crookedly.", affordances: [gettable], size: tiny, emoji: 🧾, text: "ONE PUMP. SMELL OF BURNING, REAR OF LAUNDERETTE. CALLER WILL MEET."}
  - {name: dispatch console, description: "Three screens and a keyboard, with a lamp on a pole to show when a call is in progress.", affordances: [surface], size: large, emoji: 🖥️, properties: [device], contents: [headset, notebook]}
  - {name: headset, description: "One earpiece and a thin boom, on a cord long enough to reach the kettle.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: drying cabinet, description: "A steel cupboard of hollow hangers, with a row of upturned tubes for gloves.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [fire tunic, flash hood, work gloves]}
  - {name: fire helmet, description: "Yellow, with a pull-down visor and the station's number on the front. The crown has blistered slightly.", affordances: [gettable, wearable], size: medium, emoji: ⛑️}
  - {name: fire tunic, description: "Three layers of sand-coloured cloth with reflective bands, and a loop behind the collar for dragging the wearer out.", affordances: [gettable, wearable], size: medium, emoji: 🧥, properties: {smell: "Smoke, through any amount of washing."}}
  - {name: fire boots, article: some, description: "Steel in the toe and the sole, with big loops at the top for pulling them on at a run.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: flash hood, description: "A knitted balaclava, tanned brown round the opening for the face.", affordances: [gettable, wearable], size: small, emoji: 🥷}
  - {name: right-angle torch, description: "Orange and sparkproof, bent at the neck so that it can be clipped to the chest.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: air compressor, description: "A blue cabinet with four gauges and a whip of armoured hose.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: entry control board, description: "A perspex board with a clock at the top, and a slot for the tally of each person who goes in.", affordances: [], size: medium, emoji: 📋, text: NAME. PRESSURE. TIME IN. TIME OF WHISTLE. LOCATION.}
  - {name: breathing set, description: "A cylinder on a backplate, with a mask and an alarm that screams if the wearer stops moving.", affordances: [gettable, wearable], size: medium, emoji: 🤿}
  - {name: thermal camera, description: "A rubber-armoured viewer with a pistol grip. It shows a handprint on a wall for a minute afterwards.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: mess table, description: "Built on the premises from a bowling lane, and too big ever to leave the room.", affordances: [surface], size: huge, emoji: 🍽️, contents: [coffee mug, pack of cards, newspaper]}
  - {name: food locker, description: "A steel cupboard with a red door and a padlock, in a building full of bolt cutters.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [tin of beans, packet of biscuits, cash box]}
  - {name: bowl of chilli, description: "Dark and thick, on a heap of rice meant for someone who carries ladders.", affordances: [gettable, food], size: small, emoji: 🌶️, fresh: true}
  - {name: charity calendar, description: "Twelve members of the station, each holding a piece of equipment with some care.", affordances: [gettable], size: small, emoji: 📅, text: All proceeds to the burns unit. With apologies for October.}
  - {name: iron bunk, description: "A narrow frame with a plastic-covered mattress, shared in turn by four people.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, paperback]}
  - {name: drill manual, description: "A fat ring binder of numbered figures carrying ladders, bristling with tabs.", affordances: [gettable], size: small, emoji: 📘, text: "On the order STILL, all personnel stop exactly where they are and wait."}
  - {name: station T-shirt, description: "Navy cotton, with a salamander over the heart.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: weight bench, description: "Welded in the station workshop and upholstered in old hose.", affordances: [], size: large, emoji: 🏋️, properties: [seat]}
  - {name: stair machine, description: "Four steps on an endless chain. The counter gives the distance in floors.", affordances: [], size: large, emoji: 🪜, properties: [device]}
  - {name: sledgehammer, description: "Ten pounds of steel, with a collar of rubber below the head for those who miss.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: doll's house, description: "Two storeys with working doors. The bedroom whose door is kept shut is the only one with white walls.", affordances: [], size: medium, emoji: 🏠}
  - {name: toy helmet, description: "Thin red plastic on an elastic, with a sticker saying Junior Firefighter.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: trophy case, description: "Oak and bevelled glass, lined with faded blue baize.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [brass helmet, bravery medal, photograph]}
  - {name: brass helmet, description: "High-combed and embossed with dragons. The pattern was given up when houses got electric wiring.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: bravery medal, description: "Silver, on a red and white ribbon, with a name cut round the rim.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: incident report, description: "Four pages with a sketch plan and a sooty thumbprint.", affordances: [gettable], size: small, emoji: 📄, text: "Room of origin, utility. Probable cause, tumble dryer. Rescued, one adult and one tortoise."}
  - {name: scrap car, description: "A hatchback with its doors peeled back and its pillars snipped through like stalks.", affordances: [], size: huge, emoji: 🚗}
  - {name: brass nozzle, description: "A tapering pipe as long as a forearm, with a leather grip. It took two men to hold.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: hydrant bar, description: "A steel rod with a chisel end for lifting covers and a socket for the valve beneath.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: training dummy, description: "A faceless canvas man filled with gravel, patched at the heels from being dragged.", affordances: [], size: large, emoji: 🧍}
  - {name: hose hoist, description: "A hand winch and a bar of hooks, on a wire that goes up out of sight.", affordances: [], size: large, emoji: 🪝, properties: [lever]}
  - {name: rescue harness, description: "Red webbing with steel rings in front and behind, and an inspection tag.", affordances: [gettable, wearable], size: medium, emoji: 🧗}
  - {name: stopwatch, description: "Chrome, on a bootlace, with water behind the glass.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: crawl cage, description: "Mesh tunnels two feet square, stacked three high and polished inside by elbows.", affordances: [], size: huge, emoji: ⛓️}
  - {name: forcing bar, description: "A yard of forged steel with a fork at one end, and a wedge and spike at the other.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: tin of brass polish, description: "Dented, with a black rag tied round its neck.", affordances: [gettable], size: small, emoji: 🥫}
