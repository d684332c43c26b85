setting:
  name: Summer Camp
  description: A children's sleepaway camp of wooden cabins beside a lake in the woods.
  entrance: Camp Gate
  near: [lake-cabin, national-park, farm]
  keys:
    lanyard key: It hangs from a foot of plaited plastic lace, in green and white.
    boathouse key: Screwed to a sawn-off piece of paddle.
    footlocker key: Small and tinny. It would open about half the trunks in camp.
    master key: Stamped DO NOT DUPLICATE, and plainly a duplicate.
  doors:
    screen door: A long spring brings it shut with a slap.
    plank door: Initials have been cut in it right up to the lintel.
    painted door: It bears a moose, and KEEP OUT in three different years' paint.
  themes: [a summer camp, sleepaway camp by a lake, a 1980s slasher at a summer camp, camp counselors before the kids arrive, ghost stories round the campfire, a scout camp, color war between the cabins, a homesick kid's first week at camp, a camper is missing at roll call, a camp for the children of gods, band camp, a prank war with the camp across the lake, a closed-down camp reopens after twenty years, a church youth camp, a summer romance between counsellors, canoes and archery and marshmallows, twins meet at camp in Maine, a monster in the camp lake, a school outdoor education week, a Girl Guides weekend, a French colonie de vacances, capture the flag in the woods, an Ontario canoe camp, a cabin of misfits, earning merit badges, a camp where the adults have vanished, the last night talent show, a camp reunion for grown-ups, a strict camp for troubled teens, a kids' adventure camp mystery]
  loose: [a family campground, a holiday camp, a youth hostel, a corporate team-building retreat, a yoga retreat in the woods, a commune, a paintball park, a caravan park, a forest school, a treetop adventure park, a cult compound]
locations:
  - name: Camp Gate
    description: Two peeled trunks carry a name spelled out in birch twigs across a dirt road. A yellow school bus is parked in the turning circle. The welcome sign has a hook for the number of the season, and a mailbox leans beside it.
    life: Trunks are coming off roof racks, and the parents are the ones crying.
    background: The camp was founded in 1926 by a teacher who believed in cold water. The last phone signal is at this gate.
    moods: {abandoned: "A chain hangs across the road, and half the letters have dropped.", night: Two counsellors are rolling a car in with its engine off., flooded: The road has washed out and the bus is in to its axles.}
    scenery: {twigs: They are renewed each June by whoever arrives first., road: It is four miles to the blacktop., trunks: A woodpecker has been at one.}
    indoors: false
    level: 0
    look: forest
    tags: [entrance, gate, arrival, bus, camp, sign]
    neighbors: [Flagpole Lawn, Camp Office, Car Park, Track]
    characters: [camp director, handyman, homesick camper]
    objects: [school bus, welcome sign, mailbox, duffel bag, camp T-shirt]
  - name: Flagpole Lawn
    description: Worn patches in the grass show where each cabin lines up. The flagpole stands in a ring of painted rocks, and the camp bell hangs in a frame nearby. A tetherball post has a trench trodden round it.
    life: A recorded bugle plays, with the same scratch as always.
    background: Things found at the top of the pole have included a canoe, a bed and the director's trousers.
    moods: {abandoned: The halyard slaps the pole over a field of goldenrod., festive: Colour war has broken out and everyone is either green or white., haunted: The bell counts out one more cabin than there is.}
    scenery: {rocks: Each leaving year paints one. There is none for 1984., patches: The youngest cabin's is the most scuffed., post: The ball is wound tight to the top.}
    indoors: false
    level: 0
    look: grass
    tags: [flagpole, parade ground, field, assembly, roll call, lawn]
    neighbors: [Camp Gate, Dining Hall, Cabin Row, Archery Range, Swimming Dock]
    characters: [camp counsellor, camp director, prankster, veteran camper]
    objects: [flagpole, camp bell, team flag, bugle, football]
  - name: Camp Office
    description: Panoramic photographs of every summer go round the pine walls in order. A loudspeaker microphone stands on the desk. The contraband cupboard has a hasp on it, and pigeonholes for each cabin's mail fill the space behind the door.
    life: The telephone rings with a mother who has studied the website pictures and seen no smile.
    background: Campers may ring home on their birthdays. A surprising number are born in July.
    moods: {abandoned: The photographs have slipped in their frames., night: Moths bump round the lamp over a heap of unpaid bills., haunted: The same boy is at the end of the back row in every year.}
    scenery: {photographs: In each one a fast runner appears at both ends., pigeonholes: One child gets three letters a day and one gets none.}
    indoors: true
    level: 0
    look: timber
    tags: [office, director, headquarters, lodge, mail, admin]
    neighbors: [Camp Gate, Infirmary, Store Room]
    characters: [camp director, homesick camper]
    objects: [loudspeaker microphone, contraband cupboard, desk, camp roster, telephone, cash box]
  - name: Dining Hall
    description: Long tables fill a log hall with screens for windows. Painted plaques and paddles cover the rafters, and a moose head hangs over the fieldstone fireplace. The chore wheel is nailed up by the serving hatch.
    life: Two hundred children are banging cups and singing at a boy who had his elbows on the table.
    background: Leftovers are weighed after each meal and the figure is announced. Friday's soup is the week in review.
    moods: {abandoned: The benches are still upside down on the tables., festive: It is the last-night banquet and the cook has been carried in on a chair., burnt: The fireplace stands in the open with the antlers in its hearth., snowbound: Snow has sifted through the screens and laid every table in white.}
    scenery: {plaques: They list each cabin's members and jokes now past explaining., rafters: A pancake has been up there for three seasons., tables: They are sticky in a permanent way.}
    indoors: true
    level: 0
    look: timber
    tags: [mess hall, canteen, cafeteria, lodge, meals, dining]
    neighbors: [Flagpole Lawn, Kitchen, Recreation Hall]
    characters: [camp cook, camp counsellor, prankster, raccoon]
    objects: [moose head, chore wheel, jug of bug juice, grilled cheese, tray, bench]
  - name: Campers' Cabin
    description: Bunk beds line a plank hut with shutters that prop open on sticks. Names and dates cover the walls in marker and toothpaste. A footlocker stands at the end of each bed, and one floorboard has no nails.
    life: It smells of wet towels, and a card game is going on in whispers.
    background: Cabins are inspected daily and marked out of ten. The numbers run from one to fourteen, leaving out nine.
    moods: {abandoned: Squirrels have filled the mattresses with pine cones., night: Every sleeping bag glows from inside., haunted: The empty top bunk creaks and sags in the middle.}
    scenery: {names: Some are the present campers' grandmothers., floorboard: Sweet wrappers show along its edge., shutters: One has scratches on the outside.}
    indoors: true
    level: 0
    look: timber
    tags: [cabin, bunkhouse, bunks, dormitory, bunk, sleeping]
    neighbors: [Cabin Row, Shower Block]
    characters: [homesick camper, veteran camper, prankster, camp counsellor]
    objects: [bunk beds, footlocker, letter home, sleeping bag, torch, teddy bear]
  - name: Counsellors' Cabin
    description: A sofa with no legs faces a refrigerator covered in stickers. Road signs and a string of chilli-shaped bulbs decorate the walls. The duty rota is pinned inside the door, and a blanket is nailed over the window.
    life: Three nineteen-year-olds are asleep in the positions in which they sat down.
    background: Campers believe that it has a hot tub. The pay works out at about a dollar an hour.
    moods: {abandoned: A board game is laid out with everyone's piece in mid-move., night: The music is low and a lookout is posted., festive: The children have gone home and the speakers are on the roof.}
    scenery: {signs: One says SLOW CHILDREN., bulbs: They were left by an Australian., stickers: They hold the door seal on.}
    indoors: true
    level: 0
    look: timber
    tags: [staff cabin, counselors, staff lounge, leaders, cabin, teenagers]
    neighbors: [Cabin Row, Laundry Room, Pine Trail]
    characters: [camp counsellor, lifeguard, crafts leader]
    objects: [duty rota, sofa, fridge, guitar, hockey mask, walkie-talkie]
  - name: Shower Block
    description: Six stalls with short curtains stand on a slatted floor, under a roof that stops a foot above the walls. A trough sink runs down the middle. The mirrors are sheets of steel, and give only a general idea.
    life: A shriek announces the end of the hot water.
    background: There is enough hot for eleven people. Some boys have gone a whole session without finding this out.
    moods: {abandoned: Ferns have come up through the slats., night: A green moth as big as a hand rests by the one bulb., flooded: Flip-flops are sailing out of the door.}
    scenery: {curtains: They reach for your legs., mirrors: A name is not to be said into them three times., stalls: The end one belongs to a spider.}
    indoors: true
    level: 0
    look: concrete
    tags: [showers, bathhouse, washroom, latrine, toilets, bathroom]
    neighbors: [Cabin Row, Campers' Cabin, Toilets]
    characters: [prankster, handyman, raccoon]
    objects: [trough sink, towel, toothbrush, rubber snake, toilet roll]
  - name: Swimming Dock
    description: Grey planks run out into the lake in the shape of an H, with roped lanes between. A lifeguard chair overlooks a raft on oil drums. At the shore end stands the buddy board, with a hook for every swimmer's tag.
    life: A whistle goes, and pairs of joined hands shoot up all over the water.
    background: The lake is ninety feet deep past the raft. A tag left on the board sounds the siren and puts every adult in the water.
    moods: {abandoned: Ice has lifted the dock and set it down crooked., night: Mist lies on the lake and a loon is laughing in it., haunted: Small wet footprints come up the ladder and go towards the cabins.}
    scenery: {raft: There is room to breathe underneath and talk privately., planks: Every nail head has been found by a heel., lake: Warm for the first foot.}
    indoors: false
    level: 0
    look: shore
    tags: [lake, dock, waterfront, swimming, jetty, beach]
    neighbors: [Flagpole Lawn, Boathouse, Campfire Ring]
    characters: [lifeguard, veteran camper, drowned camper]
    objects: [lifeguard chair, buddy board, swim tag, whistle, towel, life jacket]
  - name: Boathouse
    description: The lake comes in under one wall and lies in a slip between two walkways. Paddles hang in order of height. A canoe rack holds a dozen dented hulls, with an old cedar war canoe slung from the roof above it.
    life: Reflections wobble on the rafters, and swallows flick in and out.
    background: The camp across the lake has stolen the war canoe four times. It takes fourteen to paddle, so it was never a quiet business.
    moods: {abandoned: The roof has knelt down into the slip., flooded: The canoes have floated off their rack and are nosing at the rafters., snowbound: The slip is solid and fox tracks lead in across it.}
    scenery: {paddles: The right one comes up to your chin., slip: Sunglasses lie on the bottom., hulls: Number seven is missing.}
    indoors: true
    level: 0
    look: timber
    tags: [canoes, boats, kayaks, boat shed, paddling, lake]
    neighbors: [Swimming Dock, Pine Trail, Shed]
    characters: [lifeguard, handyman]
    objects: [canoe rack, war canoe, paddle, life jacket, fishing rod, rope]
  - name: Campfire Ring
    description: Split logs rise in three tiers round a fire pit on a point of land. Pines close in behind the back row. There is a stump for whoever is telling the story, and a woodpile sorted by thickness.
    life: The air smells of last night's smoke and burnt sugar.
    background: Ashes from each year's last fire are kept in a jar and tipped on the next year's first.
    moods: {abandoned: A birch is growing in the middle of the ring., night: "Sparks go up, and the story has reached the part about the hook.", festive: Candles on bits of bark are being floated out with wishes., burnt: The fire got into the pine needles and took the whole point.}
    scenery: {logs: The back row is for the oldest and is the least comfortable after dark., stump: It is placed so that the teller can see behind you., woodpile: A chipmunk runs it.}
    indoors: false
    level: 0
    look: camp
    tags: [campfire, bonfire, fire circle, stories, singalong, marshmallows]
    neighbors: [Swimming Dock, Pine Trail, Clearing]
    characters: [camp counsellor, nature instructor, veteran camper]
    objects: [fire pit, bag of marshmallows, s'more, songbook, guitar, hatchet]
  - name: Archery Range
    description: A rope on the ground marks the shooting line, twenty paces from a bank of hay bales. Each straw target stands on an easel. The bow locker is built against a tree, and beyond the bales is a thicket of poison ivy.
    life: Arrows are landing softly in the grass at various distances.
    background: The season starts with two hundred arrows and ends with about sixty.
    moods: {abandoned: The bales have sprouted and slumped., haunted: One arrow is quivering in the back of a target.}
    scenery: {bales: They have been hit less than you would expect., ivy: It is full of perfectly good arrows., rope: Toes have scraped a ditch behind it.}
    indoors: false
    level: 0
    look: grass
    tags: [archery, range, bows, targets, sports, arrows]
    neighbors: [Flagpole Lawn, Ropes Course, Craft Hut]
    characters: [archery instructor, veteran camper]
    objects: [straw target, bow locker, bow, arrow, baseball cap]
  - name: Craft Hut
    description: The tables are so thick with paint and glue that their corners are round. Coffee cans of beads and feathers fill the shelves. A kiln stands in the corner, and tie-dyed shirts are pegged along a string.
    life: Eight children are plaiting in silence with their tongues out.
    background: Ashtrays were renamed pinch pots in 1990. The design has not changed.
    moods: {abandoned: A shelf of clay animals is still waiting to be taken home., burnt: Everything made of clay has been beautifully fired.}
    scenery: {beads: The letter E has run out., shirts: Most have come out brown., tables: The glitter is structural.}
    indoors: true
    level: 0
    look: timber
    tags: [arts and crafts, art room, pottery, crafts, workshop, bracelets]
    neighbors: [Archery Range, Recreation Hall, Cabin Row]
    characters: [crafts leader, homesick camper]
    objects: [kiln, friendship bracelet, clay pot, scissors, tin of paint, camp T-shirt]
  - name: Recreation Hall
    description: A barn with a basketball hoop at one end and a stage at the other, curtained with bedsheets. An upright piano stands below the footlights. The costume trunk has been pushed under a ping-pong table.
    life: A dance is being rehearsed by five girls, of whom one is in charge.
    background: It is where everyone goes when it rains. The record is nine days, and is not spoken of.
    moods: {abandoned: Bats hang along the curtain wire., festive: It is the social and the two halves of camp are lined up along opposite walls., flooded: Everyone's mattress has been dragged on to the stage.}
    scenery: {stage: It has a trapdoor that was cut for one production., bedsheets: They still have their name tapes., hoop: A shuttlecock is lodged behind it.}
    indoors: true
    level: 0
    look: timber
    tags: [rec hall, theatre, talent show, games room, dance, barn]
    neighbors: [Dining Hall, Craft Hut, Toilets]
    characters: [crafts leader, prankster, archery instructor]
    objects: [upright piano, costume trunk, camp trophy, songbook, pack of cards]
  - name: Infirmary
    description: Three iron cots stand in the only building with proper windows. A medicine cabinet is screwed to the wall above a tray of labelled envelopes. The poster by the door shows ticks at life size and enlarged.
    life: The air conditioner hums, which accounts for several of the patients.
    background: Most complaints are cured by water, a nap or a letter.
    moods: {abandoned: The cots have rusted through their white paint., night: One child is awake and being read to.}
    scenery: {cots: They have real pillows., poster: The life-size one is the full stop., envelopes: They are sorted into breakfast and bedtime.}
    indoors: true
    level: 0
    look: timber
    tags: [nurse, sick bay, health centre, first aid, clinic]
    neighbors: [Camp Office, Cabin Row]
    characters: [camp nurse, homesick camper]
    objects: [medicine cabinet, calamine lotion, inhaler, accident book, comic, blanket]
  - name: Ropes Course
    description: Cables and swinging logs link platforms ten metres up in the pines. A climbing wall leads to the first, and a zip line leaves from the last. The ground beneath is deep in wood chips.
    life: A whole cabin is shouting encouragement at a pair of knees.
    background: Nobody is made to jump. The longest anyone has stood on the last platform is three hours.
    moods: {abandoned: The trees have grown over the bolts and pulled the cables tight., night: A pulley runs down the wire with nothing on it., snowbound: Each cable carries a thin wall of snow.}
    scenery: {platforms: The bark beside each is worn smooth by hugging., chips: Loose change collects in them., cables: Each would hold a bus.}
    indoors: false
    level: 0
    look: forest
    tags: [high ropes, zip line, climbing, obstacle course, adventure, woods]
    neighbors: [Archery Range, Pine Trail, Stream]
    characters: [nature instructor, archery instructor]
    objects: [climbing wall, zip line, hard hat, rope, water bottle]
  - name: Old Cabin
    description: A cabin like the others stands by itself in thick spruce, with boards over its windows. A paler patch on the door shows where a nine used to be. Inside, the bunk beds are still made.
    life: The noise of the camp does not quite reach here.
    background: The director says that it was closed because of the drains. Touching the door is worth a week's desserts.
    moods: {abandoned: It is in better repair than the rest., haunted: Seven voices are whispering and one says to shush., burnt: The fire has gone round it.}
    scenery: {boards: They were nailed on from the inside., spruce: It was planted in rows and on purpose., door: It is covered in quick fingerprints.}
    indoors: true
    level: 0
    dark: true
    look: timber
    tags: [abandoned cabin, shack, forbidden, legend, hideout, woods]
    neighbors: [Pine Trail, Clearing]
    characters: [drowned camper, raccoon]
    objects: [bunk beds, time capsule, newspaper cutting, swim tag, candle]
  - name: Cabin Row
    filler: true
    description: A path of packed earth passes a line of brown porches. Each has a rail for towels and a board with an animal's name.
    life: Screen doors slap, one after another.
    background: The youngest are put nearest the toilets.
    moods: {abandoned: The porches have come away from their cabins.}
    scenery: {porches: Shoes live under them., board: The Otters have been altered to Rotters.}
    indoors: false
    level: 0
    look: camp
    tags: [cabins, path, bunks, porch, camp]
    neighbors: [Flagpole Lawn, Campers' Cabin, Counsellors' Cabin, Shower Block]
    characters: [camp counsellor]
    objects: [washing line, odd sock]
  - name: Pine Trail
    filler: true
    description: A path soft with needles winds among the trunks, marked by blue tin lids. Roots cross it at the height of a toe.
    life: Far off, a lot of people are cheering something.
    background: It is three minutes long by day and about an hour by night.
    moods: {abandoned: Fallen trunks lie across it every few yards.}
    scenery: {lids: One has been moved to the wrong tree., roots: The worst is painted white.}
    indoors: false
    level: 0
    look: forest
    tags: [trail, woods, path, forest, nature]
    neighbors: [Campfire Ring, Ropes Course, Old Cabin, Boathouse]
    characters: [nature instructor]
    objects: [fallen tree, compass]
characters:
  - name: camp director
    article: the
    description: A man of sixty in shorts and long socks, with a smile that he puts on like a hat.
    persona: I came here at eight and have never had another summer. I learn two hundred names by the first supper. We have an excellent safety record, taken as a whole.
    topics: {old cabin: "Drains. Who wants to hear about the canoe trip?", money: A developer sends me a ham every Christmas., rules: No phones and no food in the cabins and nobody alone at the lake.}
    emoji: 📣
    carrying: [camp roster, walkie-talkie]
    wearing: [whistle]
  - name: camp counsellor
    description: A hoarse girl of nineteen with bracelets to the elbow and someone else's sweatshirt under her arm.
    persona: I am mother to ten people and I can't cook rice. I count heads in my sleep. I put down on the form that I could play guitar, so I'm learning.
    topics: {campers: Ten. There should be ten. Hold still., homesickness: Keep them busy until Wednesday., story: I made up the part about the hook. The rest I was told.}
    emoji: 🙋
    stays: [night]
    carrying: [torch, guitar]
    wearing: [camp T-shirt, friendship bracelet]
  - name: lifeguard
    description: A broad, peeling young man with a white nose, who talks to you while watching the water.
    persona: Drowning is quiet, so I like the noisy ones. I came over from New Zealand for the summer and missed a winter. I have said walk eleven thousand times.
    topics: {swim test: Four lengths and tread water for five minutes., tags: There's one on the board every morning. I take it off every night., raft: It goes cold just past there.}
    emoji: 🛟
    carrying: [swim tag]
    wearing: [whistle, sunglasses]
  - name: camp nurse
    description: A solid, grey-plaited woman with tweezers on a string round her neck.
    persona: I do intensive care the rest of the year, and this is my holiday. A stomach ache at dusk means they want their mother. Have you had any water today?
    topics: {poison ivy: Leaves of three. And never as toilet paper., ticks: Behind the knees. Turn round., records: One summer's have been taken out of the drawer.}
    emoji: 🩹
    stays: [night]
    carrying: [calamine lotion, first aid kit]
  - name: camp cook
    description: A big woman in a bandanna, with a forearm developed by stirring for two hundred.
    persona: I crack four hundred eggs before the bugle. I have nineteen allergies on the wall with their photographs. The thin one in cabin three gets extra and doesn't know it.
    topics: {bug juice: The flavour is red., raccoon: He has beaten two locks and a bungee., pantry: A loaf goes every night. Raccoons don't use a knife.}
    emoji: 🍳
    carrying: [grilled cheese]
    wearing: [apron]
  - name: handyman
    description: A long, silent man in a feed cap, who tends to be standing there when you turn round.
    persona: I'm here all winter, when it's nice. Every year the kids make me the murderer, and I don't mind. I have had most things out of those toilets.
    topics: {winter: There's tracks round the cabins some mornings. Bare feet., old cabin: Nothing wrong with the drains., hatchet: It's for kindling.}
    emoji: 🪓
    stays: [night]
    carrying: [toolbox, hatchet]
    wearing: [baseball cap]
  - name: archery instructor
    description: A very calm young woman with a leather guard on one forearm and eyes in the back of her head.
    persona: I missed the national team by two points. I hand weapons to nine-year-olds six times a day. The quiet ones are always the best shots.
    topics: {arrows: Nobody fetches until I say., bow: Elbow up. Let go as if you'd forgotten it., colour war: I am neutral. Go green.}
    emoji: 🏹
    carrying: [arrow]
    wielding: [bow]
  - name: crafts leader
    description: An art student whose hands are dyed purple to the wrist, with glitter in his beard.
    persona: I get the ones who hate ball games. People tell you things when they're looking at string. I never ask what it is, I ask them to tell me about it.
    topics: {bracelets: You wear it until it rots off., drawings: Three of the little ones have drawn the same boy., talent show: Forty acts. Thirty are the same song.}
    emoji: 🎨
    carrying: [scissors, clay pot]
  - name: nature instructor
    description: A muddy woman in a hat stuck with feathers. Something moves in her shirt pocket.
    persona: I can light a fire with one match in the rain. I take them out at night without torches, until they find that they can see. Most noises are a porcupine.
    topics: {woods: If you're lost then hug a tree and blow three times., bears: They want your toothpaste., noises: I said most.}
    emoji: 🐸
    carrying: [compass, box of matches]
  - name: homesick camper
    description: A small boy with his name sewn into everything and his hood up.
    persona: There are nineteen days left, which is four hundred and fifty-six hours. My dog won't understand where I've gone. I did quite like the canoeing, but don't tell my parents.
    topics: {home: It's two hundred miles. I've got a map and some crackers., letter: I drew round a tear so they'd see it., friend: There's a boy who sits on the dock with me. He's always wet.}
    emoji: 😢
    carrying: [letter home, inhaler, teddy bear]
  - name: veteran camper
    description: A scabbed, sunburnt girl of twelve who walks down the middle of every path.
    persona: This is my fifth summer, so ask me. I live ten months for these two. At school I'm nobody much, but here I'm captain of the Greens.
    topics: {colour war: It starts when they fake an emergency. So ignore any emergency., old cabin: I touched the door. It was warm., sweets: I can get you anything by Tuesday.}
    emoji: 👧
    carrying: [team flag, chewing gum]
    wearing: [friendship bracelet]
  - name: prankster
    description: A boy with a shaved eyebrow and an expression of total innocence.
    persona: I was in the infirmary at the time. It takes six people to float a bed, and they have to be quiet. I'm on my last warning, and my last last one is after that.
    topics: {pranks: A stock cube in the shower head., snake: One of them is rubber., bell: That wasn't me last night. Really. I'd say.}
    emoji: 😜
    carrying: [rubber snake, water balloon]
  - name: raccoon
    description: A stout, masked animal with orange cheese dust up to its elbows.
    persona: I know which trunk it is in. I have all night and I have thumbs, nearly. You saw nothing.
    speaks: false
    emoji: 🦝
    stays: [abandoned, night]
    carrying: []
  - name: drowned camper
    description: A boy in a camp shirt of a design no longer sold. His lips are blue and he is hugging his elbows.
    persona: They said I could be in their gang if I swam to the raft at night. My buddy was supposed to be counting. I can't go in to supper until my tag is moved.
    topics: {buddy: He's got old. He wears long socks now., tag: Number ninety-one. They keep taking it off but it has to be him., raft: I did touch it. Tell them I touched it.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [swim tag]
objects:
  - {name: school bus, description: "Retired from the county, with the camp's name painted over the old one.", affordances: [], size: huge, emoji: 🚌, properties: [seat]}
  - {name: welcome sign, description: A slab of pine with the letters routed out and filled in yellow., affordances: [], size: large, emoji: 🪧, text: "WELCOME HOME, CAMPERS. On the back: YOU ARE NOW ENTERING THE REAL WORLD."}
  - {name: mailbox, description: "The largest size made, with a red flag and a dent from a baseball bat.", affordances: [container], size: medium, emoji: 📫, properties: [openable], contents: [letter home, postcard, comic]}
  - {name: duffel bag, description: Big enough to hold its owner. The clean half has not been disturbed., affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [camp T-shirt, bug spray, bar of soap]}
  - {name: bug spray, article: some, description: A green can that takes the varnish off paddles., affordances: [gettable], size: small, emoji: 🦟}
  - {name: camp T-shirt, description: "A pine tree and a canoe in a circle, with another child's name in the neck.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: flagpole, description: "A whole spruce, painted white as far up as the ladder went.", affordances: [], size: huge, emoji: 🚩}
  - {name: camp bell, description: It came off a locomotive. Continuous ringing means go to the lake., affordances: [], size: large, emoji: 🔔, properties: [lever]}
  - {name: team flag, description: "A green pillowcase on a broom handle, torn in several famous captures.", affordances: [gettable], size: medium, emoji: 🏳️}
  - {name: bugle, description: "Dented brass, with a sock pushed well down the bell.", affordances: [gettable], size: small, emoji: 🎺}
  - {name: loudspeaker microphone, description: A chrome stalk with a bar that sticks down when it ought not to., affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: contraband cupboard, description: Everything in it is bagged and labelled for return in August., affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [mobile phone, chocolate bar, penknife, firecrackers]}
  - {name: firecrackers, article: some, description: "A red string of them, found inside a hollowed-out Bible.", affordances: [gettable], size: tiny, emoji: 🧨}
  - {name: camp roster, description: "Names by cabin, with columns for swimming, allergies and who may collect.", affordances: [gettable], size: small, emoji: 📋, text: "Enrolled, 204. Beds in use, 204. Breakfasts served, 205."}
  - {name: moose head, description: "Bald about the nose from being kissed, which is the forfeit for getting three letters.", affordances: [], size: large, emoji: 🫎}
  - {name: chore wheel, description: Two paper plates and a split pin., affordances: [], size: small, emoji: 🎡, text: "Sweep, Scrape, Fetch, Wipe, Latrines, Free. Free has been made narrower."}
  - {name: jug of bug juice, description: A red drink made from powder. It dyes the lip for a day., affordances: [gettable, drink], size: small, emoji: 🧃, fresh: true}
  - {name: grilled cheese, description: "One of six hundred, cut corner to corner and good as currency.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: bunk beds, article: some, description: "Iron frames with thin striped mattresses, each sagging to within inches of the face below.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, comic]}
  - {name: footlocker, description: "Black with brass corners, and a packing list taped inside the lid.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [diary, bag of marshmallows, badge sash, disposable camera]}
  - {name: badge sash, description: "It has knots, fire and first aid sewn on, and canoeing stapled.", affordances: [gettable, wearable], size: small, emoji: 🎖️}
  - {name: disposable camera, description: A cardboard camera with three pictures left., affordances: [gettable], size: small, emoji: 📷}
  - {name: letter home, description: "Pencil, on paper with a cheerful printed border.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear Mom and Dad, they make us write this to get dinner. The search has been called off. Please send batteries."}
  - {name: comic, description: "It has been round every cabin, and lost its cover and its ending.", affordances: [gettable], size: small, emoji: 📖}
  - {name: duty rota, description: A grid full of swaps and arrows., affordances: [], size: small, emoji: 📅, text: "Night patrol goes in PAIRS. This does not mean couples. Nobody is to say I'll be right back."}
  - {name: guitar, description: "Five strings and a great many stickers, worn hollow at three chords.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: hockey mask, description: Yellowed fibreglass. The camp has never offered hockey., affordances: [gettable, wearable], size: small, emoji: 🏒}
  - {name: trough sink, description: "Galvanised, with eight cold taps and a crust of blue toothpaste.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: rubber snake, description: Convincing for about one second., affordances: [gettable], size: small, emoji: 🐍}
  - {name: water balloon, description: Filled a little past what is wise., affordances: [gettable], size: tiny, emoji: 🎈, fresh: true}
  - {name: lifeguard chair, description: A white wooden tower with a socket for an umbrella., affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: buddy board, description: Plywood studded with cup hooks and divided down the middle., affordances: [], size: large, emoji: 📋, text: "IN and OUT. Move your OWN tag. Know where your buddy is."}
  - {name: swim tag, description: "A metal-rimmed disc numbered 91, coloured red for a non-swimmer.", affordances: [gettable], size: tiny, emoji: 🏷️}
  - {name: whistle, description: "Chrome, with a cork pea, on a lanyard made by an admirer.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: life jacket, description: An orange horse collar that smells of mildew and rides up round the ears., affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: canoe rack, description: "The boats lie upside down on padded arms, with a wasps' nest in the top one.", affordances: [], size: huge, emoji: 🛶}
  - {name: war canoe, description: "Thirty feet of ribs and green canvas, with an eye painted on the bow.", affordances: [], size: huge, emoji: 🛶}
  - {name: paddle, description: "Ash, with the route of a ten-day trip burnt into the blade.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: fishing rod, description: It has caught the same sunfish most days for three years., affordances: [gettable], size: medium, emoji: 🎣}
  - {name: bag of marshmallows, description: They have fused into one large marshmallow., affordances: [gettable, food], size: small, emoji: 🍡}
  - {name: s'more, description: "Two crackers, a square of chocolate and a marshmallow that has been on fire.", affordances: [gettable, food], size: tiny, emoji: 🍪, fresh: true}
  - {name: songbook, description: "Purple duplicated pages, freckled with spark holes.", affordances: [gettable], size: small, emoji: 🎶, text: "By the lake and by the pine, we will all come back in time. The third verse has been pasted over."}
  - {name: hatchet, description: Its handle is painted orange so that it can be found again., affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: straw target, description: The outer rings are in tatters and the gold is as good as new., affordances: [], size: large, emoji: 🎯}
  - {name: bow locker, description: "A tall, narrow box with a shingled roof and a painted outline for each bow.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bow, arrow]}
  - {name: bow, description: Green fibreglass with a rubber grip. It pulls fifteen pounds., affordances: [gettable, weapon], size: medium, emoji: 🏹}
  - {name: arrow, description: "Blunt, slightly bent, and down to two feathers.", affordances: [gettable], size: small, emoji: 🏹}
  - {name: kiln, description: A steel drum lined with firebrick and pocked by burst owls., affordances: [], size: large, emoji: 🏺, properties: [device]}
  - {name: friendship bracelet, description: "Knotted chevrons in five colours, which improve towards one end.", affordances: [gettable, wearable], size: tiny, emoji: 🧶}
  - {name: clay pot, description: "Very heavy for its size, with DAD scratched in the bottom.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: upright piano, description: It has wintered here unheated for fifty years. The letters are written on the keys., affordances: [], size: large, emoji: 🎹}
  - {name: costume trunk, description: Generations of parents' evening clothes have ended here., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [gorilla suit, paper hat, overcoat]}
  - {name: gorilla suit, description: "Bald at the knees, with burrs in the fur and mud on the feet.", affordances: [gettable, wearable], size: medium, emoji: 🦍}
  - {name: camp trophy, description: "The founder's cup, used for holding ping-pong balls. It is solid silver.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: calamine lotion, article: some, description: A pink bottle with a chalky crust round the cap., affordances: [gettable], size: small, emoji: 🧴}
  - {name: inhaler, description: "Blue, with a name tape and three telephone numbers stuck round it.", affordances: [gettable], size: tiny, emoji: 💨}
  - {name: climbing wall, description: "Plywood bolted with coloured lumps, and a rubber horn to squeeze at the top.", affordances: [], size: huge, emoji: 🧗}
  - {name: zip line, description: "A hundred metres of cable, ending at a tyre.", affordances: [], size: huge, emoji: 🚡}
  - {name: time capsule, description: "A milk churn sealed with tape, and marked with a year that has already gone.", affordances: [container], size: medium, emoji: 🥫, properties: [openable], contents: [cassette tape, photograph, friendship bracelet]}
  - {name: cassette tape, description: A home recording with the tabs broken off., affordances: [gettable], size: tiny, emoji: 📼, text: "CABIN 9. What really happened. We all swore."}
  - {name: newspaper cutting, description: "Two brown inches of a county weekly, with a pin hole at the top.", affordances: [gettable], size: tiny, emoji: 📰, text: "Dragging of the lake ended Tuesday. The boy's cabin mates say that they were all asleep."}
