setting:
  name: National Park
  description: A protected wilderness of forest, lakes and mountains, with its trails, campgrounds and rangers.
  entrance: Trailhead
  near: [lake-cabin, cave-system, summer-camp]
  keys:
    ranger's key: Brass, stamped DO NOT DUPLICATE, and good for every gate in four hundred square miles.
    cabin key: Wired to a slice of antler that mice have been at.
    lookout key: It spent the winter in a tobacco tin under the bottom step.
    gate padlock key: Tagged with pink survey tape and gritty with road dust.
  doors:
    bear-proof door: Planks two layers thick, with a round knob that paws cannot turn.
    screen door: It has a long spring and a patch darned in fishing line.
    storm shutter: A slab of brown-painted ply, bolted over the doorway for the off season.
  themes:
    - a national park
    - a forest
    - lost in the woods
    - a hiking trip that goes wrong
    - a summer alone in a fire lookout tower
    - a park ranger searching for a missing hiker
    - camping in bear country
    - hunting for Bigfoot
    - geysers and hot springs in Yellowstone
    - the Canadian Rockies
    - a wildfire is coming over the ridge
    - wilderness survival
    - something is stalking the campsite
    - backpacking the Appalachian Trail
    - a walk among giant redwoods
    - poachers in a nature reserve
    - a family camping holiday with a tent and a canoe
    - tracking a wolf pack
    - a Swedish pine forest
    - strange rules for new forest rangers
    - a waterfall deep in the mountains
    - tramping in New Zealand
    - a body found just off the trail
    - woodland animals and a picnic
    - a hijacker's ransom lost in the backcountry
    - the great outdoors
    - a state park closed for the season
    - a search and rescue team at nightfall
    - film students in haunted woods
    - a nature trail with beavers and moose
  loose:
    - a logging camp
    - a hunting lodge
    - a whitewater rafting trip
    - a bird sanctuary
    - a forestry plantation
    - a hermit's shack in the hills
    - a Scottish glen
    - a caravan park in the woods
    - a light plane crash in the wilderness
    - a survivalists' hideout
    - a treetop adventure course
    - a volcanic reserve
locations:
  - name: Trailhead
    description: The road ends at a ring of boulders and a roofed trail board. Beside it a register box stands on a post, and a fire danger sign is bolted to two logs. A path one person wide goes in among the firs.
    life: Car doors slam, laces are pulled tight, and people coming out look at the clean ones going in.
    background: Nine visitors in ten never get more than half a mile from this spot. Rangers note which cars have pine needles on the windscreen.
    moods:
      abandoned: One car is still here, sunk on its rims, with a seedling growing from the wipers.
      snowbound: The plough has turned round here, leaving a wall, and ski tracks go on over it.
      night: Two headlamps are bobbing down through the trees, hours later than they meant to be.
    scenery: {boulders: Placed a little closer together than the width of a jeep., firs: The nearest has a row of lost hats on its snags.}
    indoors: false
    level: 0
    look: forest
    tags: [trailhead, park entrance, car park, hiking, start, wilderness]
    neighbors: [Visitor Centre, Ranger Station, Forest Trail, Campground, Car Park]
    characters: [park ranger, hiker, search and rescue leader]
    objects: [trail board, register box, fire danger sign, missing poster, walking stick]
  - name: Visitor Centre
    description: Peeled logs hold up a high roof over a chimney of river stones. A relief model of the park fills the middle of the floor, and a stuffed cougar crouches on a beam. The counter has a stamp on a chain.
    life: Children are being sworn in as junior rangers, with the wrong hands raised.
    background: It was built by unemployed young men on a government wage. People had lived in the valley for nine thousand years, and were moved out to make it a wilderness.
    moods:
      abandoned: Swallows have plastered their nests along the beams, and one on the cougar.
      burnt: The chimney stands by itself in a rectangle of nails.
      festive: A spruce cut from under the power line reaches to the ridge, hung with cones and tin cups.
    scenery: {chimney: You could stand up in the fireplace., counter: A map under its glass has been rubbed white along the easy walks.}
    indoors: true
    level: 0
    look: timber
    tags: [visitor center, information, lodge, exhibits, permits, park]
    neighbors: [Trailhead, Ranger Station, Toilets, Gift Shop]
    characters: [naturalist, tourist, park ranger]
    objects: [relief model, stuffed cougar, trail map, field guide, junior ranger badge, obsidian arrowhead]
  - name: Ranger Station
    description: A brown clapboard cabin of one room, half office and half kit store. The base radio shares a desk with a tray of confiscated things. A rescue cache takes up the back wall, under a map ruled into numbered squares.
    life: The morning weather is being read out to people too far away to do anything about it.
    background: Five rangers cover an area the size of a small country. Most searches are over within a day, and three are still open.
    moods:
      abandoned: A pack rat has filled the desk with spoons and foil.
      night: The lamp is on, and squares on the map are being shaded in one by one.
      snowbound: The door has been dug out, and steps cut down to it.
    scenery: {map: Old pinholes cluster round one creek., tray: "Fireworks, a drone and a frying pan full of fossils."}
    indoors: true
    level: 0
    look: timber
    tags: [ranger, headquarters, warden's hut, rescue, radio, office]
    neighbors: [Trailhead, Visitor Centre, Shed, Track]
    characters: [park ranger, search and rescue leader, wildlife biologist]
    objects: [base radio, rescue cache, desk, incident log, ranger hat, bear spray, coffee mug]
  - name: Campground
    description: Numbered pitches are spaced round a gravel loop under ponderosa pines. Each has a picnic table, an iron fire ring and a steel bear locker. One standpipe serves them all, at the end of a path worn from every direction.
    life: Smoke lies in layers among the trunks, and a mallet is tapping at a bent peg.
    background: The bears here can recognise a cool box through a car window. The lockers are on their fourth design of latch.
    moods:
      abandoned: Rags of nylon hang from a few bowed poles, and needles have buried the loop.
      night: Tents glow like paper lanterns, and a zip sounds very loud.
      festive: The tables have been carried together, and a guitar is going round with the marshmallows.
    scenery: {pines: The bark comes off in jigsaw pieces and smells of vanilla., pitches: Each has one root exactly where a hip would go.}
    indoors: false
    level: 0
    look: camp
    tags: [campsite, camping, tents, campfire, picnic, camp]
    neighbors: [Trailhead, Lake Shore, Forest Trail, Toilets]
    characters: [camp host, black bear, Bigfoot hunter, hiker]
    objects: [fire ring, bear locker, standpipe, picnic table, tent, camping lantern, hatchet]
  - name: Ancient Grove
    description: Trunks twenty feet through go up like the piers of a bridge, with the first branches higher than a steeple. The ground is sorrel and soft red duff. A giant redwood stands a little apart, with a fire cave in its foot, near a sawn round set on edge.
    life: It is so quiet that people whisper, and a thrush's one note hangs in the air.
    background: The loggers had reached the next creek when a women's club bought the grove by subscription. The tallest tree is left off the maps.
    moods:
      abandoned: The little fences have rotted away, and the trees have not noticed.
      burnt: The bark is charred for a hundred feet, and green shoots are already bristling from it.
      haunted: An axe is ringing somewhere close by, and each stroke comes from a different side.
    scenery: {duff: A foot deep. It gives like a mattress., sorrel: Its leaves fold down at a touch of strong light.}
    indoors: false
    level: 0
    look: forest
    tags: [old-growth forest, redwoods, woods, big trees, grove, forest]
    neighbors: [Forest Trail, Waterfall, Beaver Pond, Clearing]
    characters: [naturalist, Bigfoot hunter, lost hiker]
    objects: [giant redwood, sawn round, pine cone, chanterelles, trail camera, fallen tree]
  - name: Waterfall
    description: A river goes over a granite lip and drops three hundred feet into a basin of house-sized blocks. Steps cut in the rock climb beside it, with an iron handrail. Low down, a ledge leads in behind the fall to a mossy niche.
    life: The spray soaks you in a moment, and a dipper walks calmly into the torrent and out again.
    background: The pool above the lip looks perfect for paddling. The rock there is as slick as soap.
    moods:
      abandoned: The handrail has been combed flat by floods, and the steps are green.
      snowbound: The fall has frozen into blue organ pipes, with water knocking inside.
      flooded: It comes over brown and twice as wide, and whole trees come with it.
    scenery: {steps: "Six hundred, no two the same height.", ledge: A boot wide. There are boot marks on it.}
    indoors: false
    level: 0
    look: river
    tags: [falls, cascade, river, gorge, cliff, rapids]
    neighbors: [Ancient Grove, Rope Bridge, Stream]
    characters: [wildlife photographer, hiker, tourist]
    objects: [iron handrail, mossy niche, rocky pool, tripod, single boot]
  - name: Lake Shore
    description: A beach of grey shingle and bleached logs curves round a lake that a glacier dug. The peaks stand directly out of the far side. A canoe lies bottom up beside a plank jetty.
    life: Trout are dimpling the surface, and a loon calls from a long way out.
    background: The colour comes from rock ground as fine as flour. It is so cold at the bottom that nothing that sinks comes up.
    moods:
      abandoned: Ice has walked the jetty off its piles and left it on the beach.
      snowbound: The lake is a white plain, and groans from end to end.
      night: Every star is there twice.
    scenery: {shingle: "Flat and thin, and ideal for skimming.", peaks: Three. The middle one has a name that the map politely shortens.}
    indoors: false
    level: 0
    look: shore
    tags: [lake, beach, canoe, fishing, jetty, water]
    neighbors: [Campground, Beaver Pond, Wildflower Meadow]
    characters: [angler, moose, wildlife photographer]
    objects: [canoe, plank jetty, fishing rod, tackle box, skimming stone]
  - name: Beaver Pond
    description: A beaver dam sixty yards long holds back an acre of tea-coloured water, with drowned spruces standing in it. All round are aspen stumps sharpened like pencils. The trail crosses the wet end on split logs.
    life: Mosquitoes rise to meet you, and there is a slap like a dropped plank.
    background: The trail crew unblocks the culvert every Monday. By Tuesday it has been put right.
    moods:
      abandoned: The pond has taken the trail, and a signpost sticks out of the middle.
      flooded: Water is pouring over the whole length of the dam in one smooth lip.
      burnt: The wet ground has stayed green, an island in miles of black, and every kind of track leads into it.
    scenery: {stumps: The tooth marks are in pairs., spruces: "Silver and barkless, and riddled by woodpeckers."}
    indoors: false
    level: 0
    look: swamp
    tags: [pond, marsh, wetland, beavers, dam, bog]
    neighbors: [Lake Shore, Ancient Grove, Backcountry Cabin]
    characters: [moose, wildlife biologist, poacher]
    objects: [beaver dam, shed antler, insect repellent, wire snare, plaster cast]
  - name: Wildflower Meadow
    description: The forest stops at the edge of a mile-wide bowl of turf, with a creek looping through it. One glacial boulder sits out in the open like a parked bus. The path has worn a trench so narrow that you walk heel to toe.
    life: Lupins and paintbrush stand knee deep, and a marmot's whistle sends word ahead of you.
    background: It was kept open for centuries by careful burning, for the bulbs that grow here. Since that was stopped the trees have been edging in.
    moods:
      abandoned: Young pines are scattered across it, all about the height of a person.
      night: A howl starts at one side of the bowl, and is taken up at the other.
      snowbound: There is nothing on the whole white sheet but one set of tracks, ending in the print of two wings.
    scenery: {creek: It travels three miles to get across., turf: Ploughed up in patches by something with claws.}
    indoors: false
    level: 0
    look: grass
    tags: [meadow, alpine, valley, flowers, grassland, elk]
    neighbors: [Lake Shore, Geyser Basin, Switchbacks, Forest Trail]
    characters: [wolf, wildlife biologist, wildlife photographer, black bear]
    objects: [glacial boulder, radio collar, huckleberries, shed antler, binoculars]
  - name: Geyser Basin
    description: A boardwalk zigzags over a crust of white sinter, among dead pines with mineral socks. The geyser has built itself a cone like a beehive. Nearer at hand is a hot spring, ringed in orange and yellow, whose throat goes down out of sight.
    life: Steam drifts across in warm, eggy gusts, and a crowd is checking its watches.
    background: The crust is an inch thick in places, and the water under it is boiling. The boardwalk is moved whenever the ground changes its mind.
    moods:
      abandoned: A new vent has opened under the planks and furred them with stone.
      snowbound: The steam has frozen on the pines in great lumps, and bison lie about on the bare warm ground.
      haunted: Each time the steam parts, there is someone standing out on the crust, a little nearer.
    scenery: {crust: Hoofprints go across it to a hole., boardwalk: It has no rail. Hats lie on both sides just out of reach.}
    indoors: false
    level: 0
    look: wasteland
    tags: [geyser, hot springs, thermal, volcanic, steam, boardwalk]
    neighbors: [Wildflower Meadow, Forest Trail]
    characters: [naturalist, tourist, park ranger]
    objects: [geyser, hot spring, thermal warning sign, baseball cap, camera]
  - name: Rope Bridge
    description: Two cables and a strip of slats sag across a gorge, ninety feet above the river. The anchor bolts are leaded into the rock at either end. A load notice is nailed to the first post.
    life: The whole span ripples at each step, and cold air comes up between your feet.
    background: The cables were carried in on the shoulders of thirty people walking in file. The deck is taken up every autumn.
    moods:
      abandoned: One slat in three is left.
      flooded: The river has risen until it plucks at the lowest part of the deck.
      burnt: The slats have burnt away in the middle, leaving the wires.
    scenery: {slats: Some are newer than others. You find yourself preferring them., gorge: Its walls are scooped into smooth bowls., bolts: Each has a dab of paint to show whether it has moved.}
    indoors: false
    level: 0
    look: river
    tags: [suspension bridge, footbridge, gorge, canyon, crossing, ravine]
    neighbors: [Waterfall, Backcountry Cabin, Switchbacks]
    characters: [trail crew boss, thru-hiker, lost hiker]
    objects: [load notice, rope, trail axe, orange whistle, plank]
  - name: Backcountry Cabin
    description: A low hut of notched logs, chinked with moss, has nails driven point outwards through its shutters. Inside are a wood stove, two bunks and a tin-lined food chest. The bedding hangs over a wire, away from the mice.
    life: Socks are steaming on every nail, and strangers are comparing blisters.
    background: A trapper built it before there was a park. The rule is to leave kindling laid and a match sticking out of the box, for someone whose fingers are past working.
    moods:
      abandoned: Porcupines have eaten the table, for the salt.
      snowbound: Snow covers the windows, and the way in is by a hatch in the gable.
      haunted: The stove is warm and there is a wet coat on the hook. The dust on the floor is unmarked.
    scenery: {shutters: Tufts of black hair are caught on them., bunks: Names and dates are pencilled all over the underside of the top one.}
    indoors: true
    level: 0
    look: timber
    tags: [cabin, hut, shelter, bothy, log cabin, refuge]
    neighbors: [Rope Bridge, Beaver Pond, Bear Den]
    characters: [thru-hiker, poacher, trail crew boss]
    objects: [wood stove, food chest, hut book, snowshoes, crosscut saw, sleeping bag, box of matches]
  - name: Bear Den
    description: A slot under a tilted slab opens into a chamber too low to stand in. A bed of boughs has been raked together at the back. The roof is scored with claw marks, and older than those, a red handprint.
    life: There is a smell like a wet dog in a hayloft, and your own breathing is very close.
    background: Bears have wintered here for longer than there has been a forest outside. They drag in whatever they find soft.
    moods:
      abandoned: Roots have come down through the roof in a curtain.
      snowbound: The entrance has closed to a breathing hole, and something at the back takes a breath about once a minute.
    scenery: {handprint: Ochre. It is smaller than yours., slab: It came off the mountain in one piece.}
    indoors: true
    level: 0
    dark: true
    look: cave
    tags: [cave, den, lair, bear, hollow, hideout]
    neighbors: [Backcountry Cabin, Switchbacks]
    characters: [black bear, wildlife biologist]
    objects: [bed of boughs, rotted holdall, obsidian arrowhead, headlamp, radio collar]
  - name: Fire Lookout
    description: A glass room fourteen feet square stands on timber legs at the top of a bald peak. The firefinder has the centre, and the cot and stove are kept below the level of the sills. An insulated stool waits in the corner for thunderstorms.
    life: Wind hums in the guy wires, and ridge lies behind ridge in paler and paler blue.
    background: There were once forty towers in sight of each other, and their keepers played chess by telephone. Water comes up by mule.
    moods:
      abandoned: The shutters are down, and one has been banging for years.
      burnt: The panes are crazed with heat, and every ridge in view is black stubble.
      night: A single orange point shows far out in the dark, where there is no campsite.
    scenery: {sills: The name of each peak is pencilled below the place where it appears., cot: "Made up tight, and the only place to sit."}
    indoors: true
    level: 1
    look: timber
    tags: [lookout tower, fire tower, watchtower, summit, firewatch, view]
    neighbors: [Switchbacks, Viewpoint]
    characters: [fire watcher, thru-hiker]
    objects: [firefinder, insulated stool, lookout's journal, binoculars, walkie-talkie, tin of beans]
  - name: Forest Trail
    filler: true
    description: A ribbon of packed needles winds over roots between close grey trunks. Every hundred paces there is a painted blaze, and from each you can just see the next.
    life: A squirrel is scolding, and passes you on to the next squirrel.
    background: Most people who get lost left the path for only a minute.
    moods:
      abandoned: Windfalls lie across it, and the bark has nearly closed over the paint.
    scenery: {blaze: "Blue, and about the size of a banknote.", roots: Polished like banisters.}
    indoors: false
    level: 0
    look: forest
    tags: [trail, path, woods, forest, hiking]
    neighbors: [Trailhead, Ancient Grove, Wildflower Meadow, Campground]
    characters: [hiker]
    objects: [pine cone, signpost]
  - name: Switchbacks
    filler: true
    description: The trail climbs a slope of loose rock in zigzags, each held up by a drystone wall. The trees get smaller at every turn. A cairn marks the place where it looks as if the top must be.
    life: A pika squeaks from the rocks, with its mouth full of flowers.
    background: There are thirty-eight bends, at a gradient chosen for mules.
    moods:
      abandoned: Scree has run over the path and rubbed out whole bends.
    scenery: {wall: "Laid by hand without mortar, and still true.", trees: Knee high and three hundred years old.}
    indoors: false
    level: 0
    look: mountain
    tags: [mountain path, climb, ridge, scree, trail]
    neighbors: [Wildflower Meadow, Fire Lookout, Rope Bridge]
    characters: [thru-hiker]
    objects: [cairn, water bottle]
characters:
  - name: park ranger
    description: A rangy woman in grey and green, tanned up to a dead level line where her hat comes.
    persona: I protect the park from the people and the people from the park. I've been asked what time we let the animals out. They say we're paid in sunsets, and it's nearly true.
    topics: {bears: Stand still and talk to it. Whatever you do don't run., trails: Tell someone where you're going and then go there., missing hiker: Her car sat here nine days. I still look whenever I'm up that creek.}
    emoji: 🤠
    stays: [night]
    carrying: [bear spray, walkie-talkie]
    wearing: [ranger hat]
  - name: fire watcher
    description: A bearded man in a darned jersey, whose eyes leave your face every few seconds and go once round the horizon.
    persona: You're my first since the ninth, so forgive me if I talk too much or stop. I look for fifteen minutes in every hour. Lightning can sleep in a root for a week before it shows.
    topics: {smoke: Mist comes and goes. Smoke stays put and has a foot., lightning: The nails hum first. Then I get on the stool., light: Most nights at the head of the creek. I've taken a bearing and there's nothing there.}
    emoji: 🔭
    stays: [night]
    carrying: [binoculars, lookout's journal]
  - name: naturalist
    description: A stocky woman with a grey braid, beaded earrings and a hand lens on a bootlace.
    persona: My grandmother was born where the car park is. I give the talk with the Latin names and then with ours. We shan't get far, I once spent the whole walk on one log.
    topics: {trees: They hold each other up by the roots. Fire opens the cones., geyser: Every ninety minutes or so. It doesn't know about the timetable., arrowhead: Have a good look and put it back where it was. Somebody I'm related to dropped it.}
    emoji: 🌿
    carrying: [field guide, pine cone]
  - name: search and rescue leader
    description: A square, quiet man in an orange jacket, with a radio strapped to his chest and mud to the thighs.
    persona: I'm a dentist when the pager's quiet. Children hole up, hunters go downhill, and hikers keep going and make it worse. We look for clues, since there are more of those than people.
    topics: {lost: Stop and sit down. Stay by one tree and let us do the walking., whistle: Three blasts. We've heard it on two searches now when everyone was accounted for., boot: Still laced. I don't like it when they're still laced.}
    emoji: ⛑️
    stays: [night]
    carrying: [orange whistle, trail map]
    wearing: [headlamp]
  - name: wildlife biologist
    description: A young woman in patched trousers, holding up an aerial and turning slowly on the spot.
    persona: I've followed one wolf for four years and seen her five times. The rest is droppings. We give them numbers so as not to get attached, and I'm very attached to 42.
    topics: {wolves: Since they came back the willows have too. The elk daren't stand still., collar: It beeps double if it hasn't moved for six hours. This one was cut off., den: I crawl in with a syringe on a stick. They're not as asleep as you'd think.}
    emoji: 📡
    carrying: [tracking aerial, notebook]
  - name: camp host
    description: A retired man in braces and a fishing hat, who does his rounds in a golf cart with a flag.
    persona: We sold the house, and we get the pitch free for doing the toilets. Quiet hours are ten to six. I can tell from how a couple put up a tent whether it'll last.
    topics: {locker: Toothpaste counts. Anything with a smell counts., fire: Drown it and stir it and put your hand in it., pitch nine: Paid to the end of the month and the tent's not been unzipped.}
    emoji: 🏕️
    carrying: [camping lantern, bag of marshmallows]
  - name: thru-hiker
    description: A sinewy woman with enormous calves and a very small pack, who can be smelled from a little way off.
    persona: Fourteen hundred miles so far, and out here I'm called Teaspoon. I've cut the handle off my toothbrush. Are you going to finish that?
    topics: {trail: Never quit on a wet day. That's the whole secret., hut: Read the book. It's how we get the news., town: A shower and two pizzas. Then I can't sleep for the ceiling.}
    emoji: 🥾
    carrying: [trail mix, water filter]
  - name: trail crew boss
    description: A broad woman in a dented hard hat, with pitch on her forearms and a file in her back pocket.
    persona: No engines allowed past the boundary, so it's saws and mules. Trail work is all about persuading water to leave. If we do it right you'll think it just happened to be there.
    topics: {bridge: One at a time and don't march. I'd have had new cable by now if they'd sent it., saw: It's ninety years old. They can't make the steel any more., shortcuts: Cut one of my corners and I'll know.}
    emoji: 🪓
    wielding: [trail axe]
    wearing: [hard hat, work gloves]
  - name: wildlife photographer
    description: A man draped in camouflage netting, with a lens as long as his arm and a ring of bites round each wrist.
    persona: Eleven days in a bush for a two-thousandth of a second. If the animal looks at me I've failed. It generally comes while I'm changing the battery.
    topics: {moose: Worse than any bear. Watch the ears., light: There's twenty minutes at each end of the day. The rest is for sleeping., picture: There's something upright at the edge of one frame. I tell people it's a stump.}
    emoji: 📷
    carrying: [camera, tripod]
  - name: angler
    description: An old woman in chest waders, with a sheepskin patch of flies on her waistcoat.
    persona: I've fished this lake for fifty years and put nearly all of them back. First you sit and see what's hatching. My husband thought it was about fish.
    topics: {trout: There's one off the inlet I've caught three times. We're both getting slower., lake: Flat at breakfast and it'll drown you by two., flies: That one is mostly my own hair.}
    emoji: 🎣
    carrying: [fishing rod, flask of tea]
  - name: Bigfoot hunter
    description: An eager man in a many-pocketed vest, with a bag of plaster in one hand and a baseball bat for knocking on trees.
    persona: I was a sceptic myself until the eleventh of August. You never find a dead bear either, do you? I knock twice and wait, and one night in fifty something knocks back.
    topics: {footprint: Seventeen inches. Look at the ridge in the middle and tell me that's a boot., camera: Something turns it to face the tree., rangers: They know. You can tell by how they say they don't.}
    emoji: 👣
    stays: [night]
    carrying: [plaster cast, trail camera]
  - name: poacher
    description: A lean man in a wool jacket the colour of bark, who stands so that you cannot see what is behind him.
    persona: Just out for a walk. My people hunted this valley before anybody drew a line round it. The mill's shut, and there's a man in the city who pays by the pound.
    topics: {antlers: They drop off by themselves. Mostly., snare: Never seen it before. Nicely made though., ranger: We were at school together. She goes up the north side on Thursdays.}
    emoji: 🪤
    carrying: [wire snare, penknife]
  - name: black bear
    description: A cinnamon-coloured bear with a yellow tag in one ear and a long, thoughtful nose.
    persona: I must eat twenty thousand calories before dark. I know what is in your left pocket. Minivans open from the top corner of the door.
    speaks: false
    emoji: 🐻
    stays: [abandoned, night]
    carrying: []
  - name: moose
    description: Seven feet at the shoulder, with pondweed hanging from his antlers and a dewlap like a bell rope.
    persona: I cannot see you very well and I do not care for it. The best food is under water. I go round nothing.
    speaks: false
    emoji: 🫎
    stays: [abandoned, night]
    carrying: []
  - name: wolf
    description: A long-legged grey female with yellow eyes, standing exactly at the edge of the trees.
    persona: I have known about you since the car park. I have thirty miles to go tonight. The others are closer than I am.
    speaks: false
    emoji: 🐺
    stays: [abandoned, night]
    carrying: []
  - name: lost hiker
    article: the
    description: A young woman in an old-fashioned frame pack, soaked through. Ferns do not move when she walks among them.
    persona: I only stepped off to look at a flower. I heard them calling for days, and I shouted back. It can't be far now, I think I recognise this tree.
    topics: {trail: "Is it this way? Everyone I ask walks faster.", searchers: They came so close that I could read their badges., register: "I signed in. Would you sign me out when you get down?"}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [orange whistle]
objects:
  - {name: trail board, description: "Routed yellow letters on brown planks, under a little shingle roof.", affordances: [], size: large, emoji: 🪧, text: "Grove 1. Falls 3. Cabin 9. Lookout 12. Pack out what you pack in. Your safety is not guaranteed."}
  - {name: register box, description: "A slope-lidded steel box, usually shared with a wasp.", affordances: [container], size: medium, emoji: 📮, properties: [openable], contents: [trail register, ballpoint pen]}
  - {name: trail register, description: "Damp ruled pages, with columns for name, destination, time in and time out.", affordances: [gettable], size: small, emoji: 📒, text: "Party of 2, Falls, out 3.15. Party of 4, Lake, out 5. Party of 1, just a stroll. The last box is empty."}
  - {name: fire danger sign, description: "A half-circle going from green to red, with a wooden arrow held by a padlock.", affordances: [], size: large, emoji: 🔥}
  - {name: missing poster, description: "A smiling photograph in a plastic sleeve, faded until only the blue is left.", affordances: [gettable], size: small, emoji: 📄, text: "MISSING. Age 24, red jacket, experienced walker. Last seen at the bridge. Please check your photographs."}
  - {name: relief model, description: "Plaster mountains under a bulb for each trail. The highest summit has been patted down to the wire.", affordances: [], size: huge, emoji: ⛰️}
  - {name: stuffed cougar, description: "Placed directly overhead, to make the point that you would not have noticed.", affordances: [], size: large, emoji: 🐆}
  - {name: trail map, description: "Waterproof paper, brown with contours, worn through at the crossing of the folds.", affordances: [gettable], size: small, emoji: 🗺️, text: "Dashed lines are maintained. Dotted lines are not. One dotted line has been inked out by hand."}
  - {name: field guide, description: "Tracks at the front and droppings at the back, with a ruler printed on the cover.", affordances: [gettable], size: small, emoji: 📗, text: "Four toes with claws, dog family. Four without, cat. Five, and longer than this book, leave."}
  - {name: junior ranger badge, description: "A gold plastic shield, earned by a word search and a bag of litter.", affordances: [gettable, wearable], size: tiny, emoji: 🛡️}
  - {name: obsidian arrowhead, description: "Black glass, rippled with flake scars and smoky at the edges. It would still shave an arm.", affordances: [gettable], size: tiny, emoji: 🔻}
  - {name: base radio, description: "A grey set with a desk microphone, and a list of the valleys that it cannot reach.", affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: rescue cache, description: "A plywood press with a painted outline for everything in it, and a stretcher with one fat wheel on top.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [rope, first aid kit, foil blanket, signal flare]}
  - {name: foil blanket, description: "Folded to the size of a wallet, as it never will be again.", affordances: [gettable, wearable], size: tiny, emoji: 🥈}
  - {name: signal flare, description: "A red tube with a pull cap, and a warning against using it anywhere near trees.", affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: incident log, description: "A green clothbound book with the government's crest on it.", affordances: [gettable], size: small, emoji: 📗, text: "Bear in car. Ankle at Falls. Man wishes to complain about slope. Whistling reported at bridge again, no one found."}
  - {name: ranger hat, description: "Stiff felt with four dents and a flat brim, and pine cones embossed on the band.", affordances: [gettable, wearable], size: small, emoji: 🤠}
  - {name: bear spray, description: "A canister with an orange safety clip. It lasts seven seconds, and the label advises checking the wind.", affordances: [gettable, weapon], size: small, emoji: 🧯, article: some}
  - {name: fire ring, description: "A rusty steel hoop with a hinged grill, and bottle tops in the ash.", affordances: [], size: large, emoji: 🔥}
  - {name: bear locker, description: "A brown steel chest set in concrete. The latch is up inside a slot too narrow for a paw.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bag of marshmallows, trail mix, tin of beans, toothbrush]}
  - {name: standpipe, description: "A spring-loaded tap on a post, over a square of gravel and old noodles.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: hatchet, description: "Its edge is nicked from being used on a stone by way of a chopping block.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: bag of marshmallows, description: "Blown up tight as a pillow by the altitude.", affordances: [gettable, food], size: small, emoji: 🍡}
  - {name: trail mix, description: "Peanuts and raisins in a zip bag. There was chocolate in it at the start.", affordances: [gettable, food], size: small, emoji: 🥜, article: some}
  - {name: giant redwood, description: "Its bark is a foot thick and as soft as a doormat. A family could sleep in the hollow.", affordances: [], size: huge, emoji: 🌲}
  - {name: sawn round, description: "A slice of trunk twice your height, with little brass tags pinned among the rings.", affordances: [], size: huge, emoji: 🪵, text: "Near the middle: Fall of Rome. Two inches from the bark: This park founded."}
  - {name: pine cone, description: "As long as a forearm, with a bead of pitch on the tip of each scale.", affordances: [gettable], size: small, emoji: 🌲}
  - {name: chanterelles, description: "A hatful of egg-yellow funnels that smell of apricots.", affordances: [gettable, food], size: small, emoji: 🍄, article: some, fresh: true}
  - {name: trail camera, description: "A bark-patterned box on a strap, with a tooth hole beside the lens.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: iron handrail, description: "Inch pipe, cold enough to ache, and kinked where rocks have hit it.", affordances: [], size: large, emoji: 🪜}
  - {name: mossy niche, description: "A shelf in the rock, as deep as an arm, screened by maidenhair fern.", affordances: [container], size: large, emoji: 🌿, contents: [geocache tin, gold nugget]}
  - {name: geocache tin, description: "A mint tin bound in tape, with a strip of paper rolled inside.", affordances: [gettable], size: tiny, emoji: 🥫, text: "Took dinosaur, left marble. Took marble, left nothing, sorry, being followed."}
  - {name: gold nugget, description: "The size and shape of a chewed toffee, and surprisingly heavy.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: tripod, description: "Three carbon legs lagged with pipe foam, and a hook to hang a stone from.", affordances: [gettable], size: medium, emoji: 🔭}
  - {name: single boot, description: "A woman's left, in good leather, with the red laces tied in a double bow.", affordances: [gettable], size: small, emoji: 🥾}
  - {name: canoe, description: "Sixteen feet of dented aluminium, with a hire number on the bow.", affordances: [container], size: huge, emoji: 🛶, contents: [paddle, life jacket]}
  - {name: paddle, description: "Ash, with the varnish gone from the throat and the tip split by shoving off.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: life jacket, description: "Once orange, and flattened from being knelt on.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: plank jetty, description: "Twenty feet of grey boards, with a fish-measuring scale cut into the last one.", affordances: [], size: huge, emoji: 🪵, properties: [seat]}
  - {name: fishing rod, description: "Nine feet of split cane, with a cork grip worn to the shape of a thumb.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: tackle box, description: "Green tin, with trays that fan out like a staircase.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [trout fly, penknife, insect repellent]}
  - {name: trout fly, description: "A wisp of deer hair on a hook with the barb pinched flat.", affordances: [gettable], size: tiny, emoji: 🪰}
  - {name: skimming stone, description: "A disc of slate with a notch for the forefinger. It looks good for nine.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: beaver dam, description: "Sticks and mud, curved against the current. Part of a park notice has been worked in.", affordances: [], size: huge, emoji: 🦫}
  - {name: shed antler, description: "Six tines, chalky with age, and nibbled at the tips by voles.", affordances: [gettable, weapon], size: medium, emoji: 🦌}
  - {name: insect repellent, description: "An oily little bottle that has dissolved its own label.", affordances: [gettable], size: tiny, emoji: 🦟, article: some}
  - {name: wire snare, description: "A loop of cable with a one-way lock, boiled with bark to kill the scent.", affordances: [gettable], size: small, emoji: ➰}
  - {name: plaster cast, description: "A broad, flat footprint with five toes, and pine needles stuck in the heel.", affordances: [gettable], size: medium, emoji: 🦶}
  - {name: glacial boulder, description: "Pink granite, from a mountain forty miles away. One corner has been rubbed smooth by itching elk.", affordances: [], size: huge, emoji: 🪨}
  - {name: radio collar, description: "A loop of machine belting with a battery like a bar of soap. It has been cut cleanly through.", affordances: [gettable], size: small, emoji: 📿, text: "No. 42. If found, please telephone the park. Do not attempt to return it to the animal."}
  - {name: tracking aerial, description: "An H of folding rods, wired to a receiver in a leather case.", affordances: [gettable], size: medium, emoji: 📡, properties: {device: true, sound: "A soft, steady tock, louder towards the trees."}}
  - {name: huckleberries, description: "Small, dark and sharp. They dye the fingers for days.", affordances: [gettable, food], size: tiny, emoji: 🫐, article: some, fresh: true}
  - {name: geyser, description: "A knobbled grey cone twelve feet high, with a nozzle no wider than a plate.", affordances: [], size: huge, emoji: ⛲, properties: {sound: "A gulping, a long way down."}}
  - {name: hot spring, description: "Sapphire in the middle and perfectly clear. The bones of an elk can be seen on a ledge.", affordances: [], size: huge, emoji: ♨️, properties: {smell: "Bad eggs and wet plaster."}}
  - {name: thermal warning sign, description: "It shows a boy going through the ground while a woman points.", affordances: [], size: medium, emoji: ⚠️, text: "THIN CRUST. STAY ON THE BOARDWALK. Do not go after your dog."}
  - {name: load notice, description: "A stamped metal plate with one bullet hole in it.", affordances: [], size: small, emoji: 🪧, text: "ONE PERSON AT A TIME. Stock must use the ford."}
  - {name: trail axe, description: "An axe on one side of the head and a mattock on the other, for roots and firebreaks.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: orange whistle, description: "Flat plastic, with no pea to freeze. The mouthpiece is deeply bitten.", affordances: [gettable], size: tiny, emoji: 📯}
  - {name: wood stove, description: "An oil drum on legs, with a door cut in one end and a flat plate welded on top.", affordances: [], size: large, emoji: 🔥}
  - {name: food chest, description: "Lined with flattened fuel cans. Walkers leave in it whatever they can no longer face.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [beef jerky, candle, enamel billy]}
  - {name: beef jerky, description: "Peppered strips, each good for about half a mile of chewing.", affordances: [gettable, food], size: tiny, emoji: 🥓, article: some}
  - {name: enamel billy, description: "Blue inside and sooty out, with a wire handle.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: hut book, description: "An exercise book in a bread bag, full of weather and longing for cheese.", affordances: [gettable], size: small, emoji: 📓, text: "Rain. Mouse ate my hat. Thanks to the girl in red who pointed me to the bridge. She wouldn't come in."}
  - {name: snowshoes, description: "Bent ash laced with rawhide, varnished the colour of marmalade.", affordances: [gettable, wearable], size: medium, emoji: 🎾, article: some}
  - {name: crosscut saw, description: "Six feet of rippling steel with a handle at each end, its teeth sheathed in old fire hose.", affordances: [gettable], size: medium, emoji: 🪚}
  - {name: water filter, description: "A tube that screws on to a bottle. It must be slept with in a frost.", affordances: [gettable], size: tiny, emoji: 💧}
  - {name: bed of boughs, description: "A nest of fir tips and grass a yard across, with the stuffing of a sleeping bag mixed in.", affordances: [], size: large, emoji: 🌿}
  - {name: rotted holdall, description: "A bank's canvas bag, tangled in parachute cord and green with age.", affordances: [gettable, container], size: medium, emoji: 💰, properties: [openable], contents: [bundle of banknotes, sunglasses]}
  - {name: headlamp, description: "A small lamp on a sweat-stiffened band. It dazzles whoever you turn to speak to.", affordances: [gettable, wearable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: firefinder, description: "A round map in a brass ring, with a peep sight and a horsehair to lay on the smoke.", affordances: [], size: large, emoji: 🧭}
  - {name: insulated stool, description: "Each of its four legs stands in a green glass telegraph insulator.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: lookout's journal, description: "The entries get longer through July and much shorter in September.", affordances: [gettable], size: small, emoji: 📔, text: "Day 61. No smokes. Day 62. No smokes. Steps on the stairs at 2, counted 40. There are 38."}
  - {name: cairn, description: "A waist-high heap, with a long stone built in to point the way.", affordances: [], size: large, emoji: 🪨}
