setting:
  name: Lake Cabin
  description: A family's log cabin on a remote forest lake, with its jetty, its outbuildings and its few neighbours.
  entrance: End of the Road
  near: [summer-camp, national-park, farm]
  keys:
    cabin key: Everyone on the lake knows which nail it hangs on.
    boathouse key: Tied to a wine cork, which has been tested and is not quite big enough.
    antler key: Its fob is the tip of a tine, drilled and nibbled by mice.
    blackened key: It smells of smoke, and leaves a mark on your palm.
  doors:
    pine door: Three wide boards and a Z of battens, with claw marks on the outside.
    screen door: A long spring shuts it with a clap that carries across the water.
    low door: The lintel has a strip of foam taped to it, and a dent in the foam.
  themes:
    - a cabin in the woods
    - a lake house
    - a log cabin by a lake
    - five friends, one weekend, no phone signal
    - a fishing trip with grandpa
    - a summer cottage in Finland
    - a writer's retreat that goes badly
    - snowed in at a remote cabin
    - a slasher at the lake
    - something lives in the lake
    - cottage country in Ontario
    - a hunting cabin in Maine
    - clearing out my late father's cabin
    - ice fishing in Minnesota
    - a cosy autumn getaway
    - living off the grid
    - a holiday rental with a locked cellar
    - a Swedish midsummer by the water
    - a drowning thirty years ago that nobody talks about
    - a hermit's shack in the forest
    - a family reunion at the old summer place
    - Bigfoot is outside the cabin
    - a dacha in the birch woods
    - lying low in a backwoods hideout
    - a cursed book found under the floor
    - a lakeside sauna
    - a romantic weekend in the Adirondacks
    - a bear has got into the cottage
    - canoes, loons and campfires
    - a lonely cottage on a Scottish loch
  loose:
    - a fishing lodge
    - a trapper's homestead in Alaska
    - a survivalist's compound
    - a logging camp
    - a maple sugar shack
    - a lakeside holiday park
    - a reservoir over a drowned village
    - a beaver pond
    - a hunting club
    - a small island on a lake
locations:
  - name: End of the Road
    description: Eleven miles of gravel finish at a turning place among spruces, with a chain slung across the last few yards. A name post bristles with arrows, one for each family on the lake. A pickup truck is pulled in against a boulder.
    life: The dust of your arrival drifts off through the trees, and the quiet closes in behind it.
    background: The last place with a telephone signal is the top of the second hill back. A kitchen chair has been left there.
    moods:
      abandoned: Alders have met across the gravel, and the chain has sunk into the trees at both ends.
      snowbound: The plough gave up miles back, and the truck is a smooth white hump with an aerial.
      burnt: The spruces are black spikes for as far as you can see, and the lake shows between them for the first time.
    scenery: {spruces: "Grey lichen hangs from their dead lower branches like beards.", chain: "A bleach bottle is threaded on it, to show up in headlights.", boulder: "It carries paint from most of the family's cars."}
    indoors: false
    level: 0
    look: forest
    tags: [road, driveway, dirt road, woods, forest, parking, remote]
    neighbors: [Cabin Porch, Woodshed, Bait Shop, Track]
    characters: [game warden, weekend guest, black bear]
    objects: [name post, pickup truck, cool box, folded map, jerrycan]
  - name: Cabin Porch
    description: A roofed deck runs along the lake side of the cabin, screened with wire mesh. A rocking chair has worn two grooves in the boards. Antlers are nailed above the door, and a hammock is slung across one end.
    life: Towels are drying along the rail, and mosquitoes whine up and down the outside of the mesh.
    background: It was added in the second summer, when it turned out that nobody wanted to be indoors and nobody could bear to be out.
    moods:
      abandoned: A porcupine has eaten most of the steps, and the mesh hangs down in rusty flaps.
      haunted: Wet prints of bare feet cross the boards to the window, and stand there side by side.
      night: A long, wavering call comes over the water, and big pale moths walk on the screen.
    scenery: {mesh: "Holes in it have been darned with fishing line.", antlers: "Found, though visitors are allowed to think otherwise. Swimming costumes hang from them.", boards: "The gaps have swallowed sixty years of playing cards and teaspoons."}
    indoors: false
    level: 0
    look: forest
    tags: [porch, veranda, deck, cabin, cottage, lake house]
    neighbors: [End of the Road, Cabin, Jetty, Campfire Circle]
    characters: [grandmother, novelist, wet retriever]
    objects: [rocking chair, hammock, oil lamp, insect repellent, binoculars, rubber boots]
  - name: Cabin
    description: The walls are whole logs, chinked with moss and darkened to the colour of tea. A stone fireplace takes up one end, under a stuffed pike. None of the furniture matches, and a braided rug lies not quite flat in the middle of the floor.
    life: Birch logs snap in the hearth, and ripples of light off the lake run about on the ceiling.
    background: Two brothers built it in one summer with a library book. Everything that wore out in the family's town houses has come here to retire.
    moods:
      abandoned: Mice have nested in the sofa, and the stuffed pike has split and leaked sawdust.
      snowbound: Frost furs every nail head on the inside, and the mattresses have been dragged to the hearth.
      burnt: The chimney stands by itself among fallen, charcoaled logs, with the poker still on its hook.
    scenery: {logs: "You can see the axe work improve as the wall goes up.", moss: "Where it has dropped out, socks have been used.", furniture: "Every piece has a matchbook under one leg."}
    indoors: true
    level: 0
    look: timber
    tags: [log cabin, living room, main room, fireplace, cottage, lodge, hearth]
    neighbors: [Cabin Porch, Cabin Kitchen, Sleeping Loft, Root Cellar, Bedroom]
    characters: [grandmother, weekend guest, wet retriever]
    objects: [stone fireplace, stuffed pike, braided rug, cabin log, games shelf, sofa, poker]
  - name: Cabin Kitchen
    description: A lean-to holds a wood stove and a tin sink, served by a hand pump. Mugs hang from nails along a beam. Anything a mouse might want is kept in the food chest, and the closing-up list is tacked inside the door.
    life: Fish is spitting in a pan, and coffee has been boiling for some time.
    background: By the custom of the lake, the stove is left laid and a match sticking out of the box, for whoever may arrive with frozen hands.
    moods:
      abandoned: A bear has been in through the wall, and has bitten every tin once.
      flooded: The spring melt has come in under the door, and saucepans knock about the legs of the stove.
      festive: A washtub of crayfish and dill has the whole table, and the little glasses have been got down.
    scenery: {mugs: "Each belongs to someone, including some of the dead.", beam: "Record fish are drawn along it in outline, with dates.", lean-to: "It is slowly parting company with the cabin."}
    indoors: true
    level: 0
    look: timber
    tags: [kitchen, stove, pantry, cooking, cabin, pump]
    neighbors: [Cabin, Woodshed, Needle Path]
    characters: [grandmother, boy with a net]
    objects: [wood stove, hand pump, food chest, closing-up list, blueberry pie, coffee pot, frying pan]
  - name: Sleeping Loft
    description: A ladder comes up through the floor of a wedge-shaped space where only children can stand. Bunk beds are built in under the slope, and a cedar chest is pushed against the gable. One small window looks down the whole length of the lake.
    life: All the heat of the cabin collects here, along with every word spoken below.
    background: Cousins are put up here in any quantity. Most of what they know about the family they learned through the floor.
    moods:
      abandoned: Bats hang in a cluster from the ridge, over a long heap of droppings.
      haunted: The top bunk creaks, and lake water begins to drip through it on to the one below.
      night: Moonlight lies across the quilts, and something small gallops to and fro on the roof.
    scenery: {ladder: "Its rungs are peeled saplings, hard on bare feet.", slope: "Roofing nails come through it, each capped with a cork.", window: "Five names are scratched on the frame, and one has been sanded off."}
    indoors: true
    level: 1
    look: timber
    tags: [loft, bunks, bedroom, attic, bunk room, upstairs]
    neighbors: [Cabin, Attic]
    characters: [boy with a net, drowned swimmer]
    objects: [bunk beds, cedar chest, patchwork quilt, torch, paperback, sleeping bag]
  - name: Root Cellar
    description: Steep steps go down from a trapdoor into a hole dug between two slabs of bedrock. Roots hang through the earth walls. A preserves shelf runs along one side, and an army trunk has been stood on bricks at the far end.
    life: It is as cold as a well, and each footstep overhead lets down a pinch of dirt.
    background: The brothers found the hole already dug, and built over it to save themselves the work.
    moods:
      abandoned: Forgotten potatoes have sent white shoots all the way up the steps.
      flooded: The lake has found its way in, and jars clink together just under the joists.
      haunted: The trapdoor lifts an inch above you and is lowered again, very gently.
    scenery: {trapdoor: "It has a bolt on each side.", roots: "Fine as hair, and they cling like it.", bedrock: "There are marks on it in red ochre, much older than the cabin."}
    indoors: true
    level: -1
    dark: true
    look: earth
    tags: [cellar, basement, trapdoor, underground, storage, crawlspace]
    neighbors: [Cabin, Cabin Kitchen]
    characters: [weekend guest, drowned swimmer]
    objects: [preserves shelf, army trunk, tape recorder, leg trap, candle]
  - name: Jetty
    description: Grey planks run forty feet out over tea-coloured water, on cribs of logs filled with stones. A rowing boat is tied to one side, and a swimming ladder goes down the other. From the end you can see one island and no other roof.
    life: Water clucks underneath, and a dragonfly keeps returning to the same nail.
    background: The ice shifts it every spring, and every summer begins with putting it back. The lake is said to have no bottom, and has been measured at ninety feet.
    moods:
      abandoned: Half the planks are gone, and the rest twist down into the water like a dropped ribbon.
      snowbound: The lake is a white plain, and booms from shore to shore as the ice thickens.
      night: The stars go down as far as they go up, until a wide ring spreads through them.
    scenery: {planks: "One is new, and everybody steps over it.", water: "Your hand turns amber at one foot and is gone at three.", island: "A hump of rock with nine pines on it."}
    indoors: false
    level: 0
    look: river
    tags: [dock, pier, lake, landing, swimming, fishing, wharf]
    neighbors: [Cabin Porch, Boathouse, Sauna, Island]
    characters: [old angler, boy with a net, loon, wet retriever]
    objects: [rowing boat, swimming ladder, fishing rod, tin of worms, towel, bottle of beer]
  - name: Boathouse
    description: A shingled shed stands with its feet in the lake, with a slot of open water where its floor should be. A canoe rests upside down on the rafters. Along the catwalk are an outboard motor on a trestle and a row of nails for gear.
    life: Green light wobbles over the walls, and swallows flick in and out under the water door.
    background: There are two slings in the rafters. The other canoe was found drifting one August, quite dry inside, and was burnt.
    moods:
      abandoned: The building has knelt down at the lake end, and minnows swim through the doorway.
      flooded: The catwalk is a foot under, and the life jackets have floated off their nails.
      haunted: Something bumps along the underside of the catwalk, keeping pace with you.
    scenery: {rafters: "One pair of rope slings hangs empty.", catwalk: "Two planks wide, and slick with spilt oil.", slot: "A spanner and a pair of spectacles can be seen on the bottom."}
    indoors: true
    level: 0
    look: timber
    tags: [boat shed, boats, canoe, kayak, slip, tackle]
    neighbors: [Jetty, Shore Path, Workshop]
    characters: [handywoman, old angler]
    objects: [canoe, outboard motor, paddle, life jacket, tackle box, rope]
  - name: Sauna
    description: Two tiers of aspen benches face a sauna stove heaped with stones. The logs are black with old smoke, and the one window is the size of a book. It stands eleven running steps from the water.
    life: The stones tick, and the air is thick with the smell of wet birch leaves.
    background: It was built before the cabin, and lived in for that first year. Quarrelling is not allowed inside, so some relatives have only ever got on here.
    moods:
      abandoned: The chimney has rusted through, and a fern is growing among the stones.
      snowbound: A trodden path leads from the step to a square black hole in the ice.
      burnt: The third sauna on this spot has gone the way of the first two, leaving the stove standing in the ash.
    scenery: {benches: "Pegged with wood, since a nail head would brand you.", stones: "Chosen from the shore one at a time, by knocking them together.", window: "It is set low, for looking at the lake while lying down."}
    indoors: true
    level: 0
    look: timber
    tags: [steam bath, bathhouse, banya, wash house, steam, hot]
    neighbors: [Jetty, Woodshed]
    characters: [grandmother, weekend guest]
    objects: [sauna stove, birch whisk, wooden ladle, bucket, towel, bar of soap]
  - name: Woodshed
    description: Split birch is stacked to the eaves of a slatted shelter, bark side up, in three bays for three winters. The chopping block stands in front, ankle deep in chips. A saw horse has been nearly cut in two by its own users.
    life: A red squirrel scolds from the top of the stack, and the air is sharp with sap.
    background: You burn what someone else cut, and you cut for someone else. The back row was stacked by a man nine years dead, and the family keeps finding reasons not to reach it.
    moods:
      abandoned: The stacks have toppled and grown bracket fungus, and a wasps' nest hangs in the middle bay.
      snowbound: A trench has been dug to the nearest bay, which is going down alarmingly fast.
      night: From somewhere off in the trees comes the knock of wood on wood, three times.
    scenery: {birch: "Two dry pieces ring when struck together.", chips: "They go down a foot, and turn to soil.", saw horse: "Its third crosspiece."}
    indoors: false
    level: 0
    look: forest
    tags: [woodpile, firewood, logs, axe, chopping, shed]
    neighbors: [Cabin Kitchen, End of the Road, Sauna, Generator Room]
    characters: [handywoman, novelist]
    objects: [chopping block, splitting axe, chainsaw, roll of birch bark, snowshoes, work gloves]
  - name: Outhouse
    description: A sentry box of rough boards stands at a tactful distance, with a crescent cut in its door. Inside are a bench seat and a bucket of ashes with a scoop. The walls are papered with pages from seed catalogues.
    life: One fly is going round, and the door is propped open for the view.
    background: It is moved every seven years, and a lilac planted where it stood. There are eight lilacs.
    moods:
      abandoned: It leans back against a spruce, with its door open to the sky.
      night: It is a very long way back to the cabin, and something has just breathed out behind the boards.
      snowbound: The seat has been taken indoors to hang behind the stove, and is signed out as needed.
    scenery: {crescent: "A spider has glazed it.", pages: "Regular visitors are authorities on the onions of fifty years ago.", boards: "Coarse black hairs are caught in them, well above your head."}
    indoors: true
    level: 0
    look: timber
    tags: [privy, toilet, outside toilet, latrine, loo, dunny]
    neighbors: [Needle Path, Woodshed]
    characters: [weekend guest, black bear]
    objects: [bench seat, toilet roll, magazine, bucket, insect repellent]
  - name: Campfire Circle
    description: On a bare point of granite, a fire pit has been ringed with blackened stones. Each log seat is placed to be out of the smoke, and none is. A pine leans over the deep water alongside, trailing a knotted rope.
    life: Embers are sinking under a wire grill, and a guitar is being tuned at some length.
    background: The same story is told here each year to the youngest child old enough. The older ones go round behind with a wet glove.
    moods:
      abandoned: Fireweed has come up inside the ring, through a nest of rusted cans.
      festive: The midsummer bonfire is twice your height, and others answer it from far down the lake.
      flooded: The point has become a shoal, and charcoal is washing to and fro over it.
    scenery: {granite: "Scratched in long parallel lines by a glacier.", pine: "Slats are nailed up the trunk for a run at the swing.", rope: "Let go at the top, or you come back to the tree."}
    indoors: false
    level: 0
    look: camp
    tags: [campfire, bonfire, fire pit, beach, point, ghost stories, lakeside]
    neighbors: [Cabin Porch, Shore Path, Clearing]
    characters: [weekend guest, boy with a net, novelist]
    objects: [fire pit, log seat, guitar, bag of marshmallows, toasting stick, box of matches]
  - name: Island
    description: Nine pines and a crust of reindeer moss cling to a whaleback of rock. Blueberry bushes fill the cracks. At the highest point is a stone cairn, from which the cabin looks no bigger than a matchbox.
    life: Wind hisses in the needles, and an osprey circles, wishing you would leave.
    background: A child who can swim out here is allowed to take the boat alone. It is four hundred yards, with a cold patch in the middle.
    moods:
      abandoned: Gulls have taken the place over and whitened it to the waterline.
      haunted: A thin mist has cut off the shore, and out in it someone is swimming steadily and getting no nearer.
      flooded: The pines stand straight out of the lake, round a patch of rock the size of a table.
    scenery: {pines: "All lean the same way, and one has been split by lightning.", moss: "It crunches, and keeps a footprint for years.", bushes: "Ankle high, and picked over by something with a big mouth."}
    indoors: false
    level: 0
    look: shore
    tags: [islet, rock, lake, picnic, blueberries, skerry]
    neighbors: [Jetty, Shore Path]
    characters: [loon, old angler, drowned swimmer]
    objects: [stone cairn, berry pail, paddle, silver locket, compass]
  - name: Bait Shop
    description: The front room of a tar-paper house has been given a counter and a minnow tank. Lures hang on cards from floor to ceiling, among snapshots of people holding fish towards the camera. A lake chart is pinned up behind the till.
    life: An aerator bubbles, and the talk at the counter stops while you are looked over.
    background: It is also the post office, the fuel dock and the place to report a death. The worms share a fridge with the milk.
    moods:
      abandoned: The tank has dried to a green stain, and the snapshots have curled into tubes.
      festive: It is weigh-in for the fishing derby, and a winning trout is being squeezed for lead shot.
      burnt: Hundreds of bare hooks lie in the ashes, where the cards and feathers have gone.
    scenery: {lures: "Designed chiefly to catch anglers.", snapshots: "One shows only a boat, with a long dark shape beneath it.", counter: "A yardstick is screwed along its edge."}
    indoors: true
    level: 0
    look: timber
    tags: [general store, tackle shop, store, trading post, marina, supplies]
    neighbors: [End of the Road, Shore Path]
    characters: [bait seller, game warden, old angler]
    objects: [minnow tank, lake chart, till, fishing licence, tin of worms, tin of beans, batteries]
  - name: Hermit's Shack
    description: A hut of slabs and flattened oil cans is dug into the bank, under a roof of turf. Tins on a tripwire surround it. Inside there is just room for a barrel stove and a plank bed, and every inch of wall has something useful hanging on it.
    life: Split fish are curing in a thread of alder smoke, and you have the feeling of having been watched for some time.
    background: It is on no survey. The summer people leave out their spare groceries in September, and find their roofs shovelled in March.
    moods:
      abandoned: The turf has come through, and raspberries are growing out of the bed.
      snowbound: Only the stovepipe shows, with snowshoe tracks radiating from it.
      burnt: The forest fire jumped clean over the turf, and has left the one green patch for miles.
    scenery: {tins: "Each has a pebble in it.", turf: "Chives have been planted along the edge.", wall: "You recognise a saucepan and an oar that the cabin lost years ago."}
    indoors: true
    level: 0
    look: earth
    tags: [shack, hut, hermit, trapper, off-grid, neighbour, dugout]
    neighbors: [Needle Path, Shore Path, Stream]
    characters: [hermit, game warden]
    objects: [barrel stove, ice diary, smoked trout, hunting rifle, ice auger, leg trap]
  - name: Shore Path
    filler: true
    description: A footway one person wide follows the water's edge over roots and slabs. Beaver have felled an aspen across it, and left the stump sharpened like a pencil.
    life: Frogs go into the water ahead of you, one at a time.
    background: It crosses everybody's land, and has never been asked about.
    moods:
      abandoned: The beaver have raised the water, and the path goes on underneath it.
    scenery: {stump: "The tooth marks are as wide as your finger.", roots: "Polished by bare feet."}
    indoors: false
    level: 0
    look: forest
    tags: [lakeshore, trail, path, lakeside, reeds]
    neighbors: [Boathouse, Campfire Circle, Bait Shop, Hermit's Shack]
    characters: [wet retriever, hiker]
    objects: [fallen tree, berry pail]
  - name: Needle Path
    filler: true
    description: Brown needles lie so thick between the trunks that your feet make no sound. Jar lids have been nailed to the trees at intervals, to catch the beam of a torch.
    life: A woodpecker is at work, stopping whenever you do.
    background: A guest once missed a lid, and came out two days later at a gravel pit.
    moods:
      abandoned: The lids have rusted to the colour of the bark, and every way looks alike.
    scenery: {jar lids: "Mostly from pickled herring.", trunks: "One has been clawed, and is weeping resin."}
    indoors: false
    level: 0
    look: forest
    tags: [woods, forest, pines, trail, backwoods]
    neighbors: [Cabin Kitchen, Outhouse, Hermit's Shack, Clearing]
    characters: [black bear, hermit]
    objects: [trail camera, roll of birch bark]
characters:
  - name: grandmother
    description: A brown, sinewy woman of eighty in a man's checked shirt, with her white hair still wet from the lake.
    persona: I have swum every morning from ice-out to October since I came here as a bride. My children want to put in a bathroom, and they may, over my ashes. I had five of them, and I still count heads when they come out of the water.
    topics: {cabin: "My husband and his brother built it, and never agreed on where the door should be. You'll have noticed there are two.", island: "We don't race to it any more.", cellar: "Fetch the jam and leave the trunk."}
    emoji: 👵
    carrying: [berry pail, filleting knife]
    wearing: [flannel shirt]
  - name: old angler
    description: A motionless man in a hat stuck with flies, whose neck has weathered into a pattern of diamonds.
    persona: I've been after the one fish for twenty-two years, and we're both getting on. My wife believed I came out here to drink, and I let her, as it sounded more sociable. Some days I don't put a hook on.
    topics: {fish: "She's got three of my lures in her lip. You can hear her coming.", lake: "There's a spring in the deep hole, cold enough to stop your heart. What goes down there stays.", bait: "Worms, mainly. That's what I tell people."}
    emoji: 🎣
    stays: [night]
    carrying: [fishing rod, tin of worms]
    wearing: [fishing hat]
  - name: boy with a net
    description: A skinny eight-year-old in a life jacket that he has not had off since Saturday, dotted all over with bites.
    persona: I've caught thirty-one frogs, or one frog thirty-one times. There's no internet here and I only minded for two days. I'm allowed a knife if I'm sitting down.
    topics: {frogs: "They're in the sauna bucket. Don't tell anyone until after they've had their sauna.", loft: "There's a girl in the top bunk sometimes. She's always cold.", island: "I could swim it easily, but Gran goes funny if you ask."}
    emoji: 👦
    carrying: [dip net, penknife]
    wearing: [life jacket]
  - name: weekend guest
    description: A young man in white trainers and a brand-new outdoor jacket, holding his phone up to different parts of the sky.
    persona: I was told it was a lake house, and I pictured more house. It's so quiet that I can hear my own eyelids. I'm marrying into this family, and I think the outhouse is a test.
    topics: {signal: "I had one bar on the end of the jetty, standing on the cool box.", noise: "Something walked round the cabin twice last night. They all say it's a squirrel.", family: "There's a girl in the old photos that nobody will put a name to."}
    emoji: 🧑
    stays: [night]
    carrying: [mobile phone, insect repellent]
    wearing: [trainers]
  - name: novelist
    description: A rumpled woman with a pencil through her hair and a blanket round her shoulders. Her hands are blistered from chopping.
    persona: I took the spare room for a month to finish the book. So far I've split two years' firewood and learned the names of the mosses. I made up a drowning for chapter three, and now no one at the shop will speak to me.
    topics: {book: "It was due last spring. It has a very strong title.", pages: "There were four more on the table this morning. They're better than mine.", hermit: "He's read everything. He told me my second one sagged."}
    emoji: ✍️
    stays: [night]
    carrying: [manuscript, ballpoint pen]
  - name: game warden
    description: A tall woman in a green uniform and a flotation vest, who looks in your bucket before she looks at you.
    persona: My district is the size of a small country, and I'm all the law there is in most of it. Everyone I meet has just that minute left their licence in the other jacket. I do the searches too, and I remember each one.
    topics: {bear: "She's no trouble if there's nothing to eat. It's people I can't train.", licence: "Six trout, two pike, and nothing shorter than my forearm.", camera: "I put it up for lynx. I've sent one of the pictures off for a second opinion."}
    emoji: 👮‍♀️
    carrying: [binoculars, walkie-talkie, fishing licence]
  - name: bait seller
    description: A large, slow woman in a fleece with wolves on it, who can count out a dozen minnows without looking.
    persona: I'm one of nine who stay the winter. I sell to you people for ten weeks and talk about you for forty-two. I always tell strangers not to go up there after dark, and it does wonders for torch batteries.
    topics: {fishing: "You should have been here Tuesday.", road: "It washes out at the culvert. If it rains hard, buy your beans now.", family: "Nice people. They didn't come at all for three summers, and then they came with one fewer."}
    emoji: 🪱
    carrying: [dip net, handful of coins]
  - name: handywoman
    description: A stocky woman in chainsaw trousers, with sawdust in her eyebrows and a ring of other people's keys.
    persona: I open up thirty cabins in May and shut them in October. Every one was built by somebody's grandfather, and I'd like a word with all of them. You learn a lot about folk from what they leave in the fridge.
    topics: {generator: "Choke out, two pulls, swear, choke in.", ice: "Four inches for you, twelve for the truck. Stay off it by the island whatever it measures.", winter: "The stove in that cabin was warm when I checked in February. No tracks, either."}
    emoji: 🪚
    carrying: [chainsaw, bunch of keys]
    wearing: [work gloves]
  - name: hermit
    article: the
    description: A clean, bearded man in clothes from several decades of other people's washing lines. His voice is rusty to begin with.
    persona: I was a dentist, and one Friday I kept driving. I don't dislike people, at about this rate, two or three a year. I write down the day the ice goes out, and it's getting earlier.
    topics: {winter: "Get up at two and walk about. It's the ones who sleep through that freeze.", lake: "I see who goes out on it, and I see who comes back. I've only once had the numbers differ.", saucepan: "Borrowed."}
    emoji: 🧔
    stays: [night]
    carrying: [smoked trout, ice diary]
    wearing: [snowshoes]
  - name: wet retriever
    description: A golden retriever, dark with lake water, carrying most of a small tree.
    speaks: false
    persona: He has not been dry since he arrived. He rescues swimmers whether they like it or not. He waits until he is beside you to shake.
    emoji: 🐕
    carrying: []
  - name: loon
    description: A low, black diving bird with a chequered back and a ruby eye.
    speaks: false
    persona: She sinks without a ripple and comes up where you aren't looking. She carries her chick on her back. Her call makes newcomers lock the door.
    emoji: 🦆
    stays: [abandoned, night]
    carrying: []
  - name: black bear
    description: A glossy bear with a tan muzzle, sitting like a fat man on a beach and reading the wind.
    speaks: false
    persona: She has three months to put on a hundred pounds. She can open a car. She would much prefer you to go away by yourself.
    emoji: 🐻
    stays: [abandoned, night]
    carrying: []
  - name: drowned swimmer
    description: A girl of fifteen in an old-fashioned striped costume, with blue lips and a strand of weed over one shoulder.
    nature: spirit
    comes: [haunted]
    persona: We'd taken the canoe out at night, and I said I'd race it back. They thought I was fooling, and they laughed, and then they agreed to say they'd been in bed. They've all got so old, and I'm not even cross.
    topics: {brothers: "They were only little. I wish one of them would tell Mum, so she could stop wondering.", locket: "I took it off to swim. I put it under the stones.", lake: "It's warm for the first three feet."}
    emoji: 👻
    carrying: [towel]
objects:
  - {name: name post, description: "A cedar pole nailed all over with home-made arrows, some cut in the shape of fish.", affordances: [], size: large, emoji: 🪧, text: "The Lindqvists. Loon's Rest. Doc and Bev. BAIT. At the bottom, pointing into solid forest, a blank one."}
  - {name: pickup truck, description: "Its tailgate is a different colour, and rust has made lace of the wheel arches.", affordances: [container], size: huge, emoji: 🛻, properties: [openable, seat], contents: [rope, car keys, shovel]}
  - {name: cool box, description: "Steel-cornered and strapped shut, with four deep punctures in the lid.", affordances: [gettable, container], size: medium, emoji: 🧊, properties: [openable], contents: [bottle of beer, bag of marshmallows]}
  - {name: rocking chair, description: "Bent hickory with a woven seat. In use it travels slowly towards the steps.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: hammock, description: "Striped canvas, faded on top, with pine needles collected in the sag.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [paperback, sunglasses]}
  - {name: oil lamp, description: "A glass font and a tall chimney, with a brass wheel for the wick and a moth in the oil.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: insect repellent, description: "A small oily bottle that has dissolved its own label.", affordances: [gettable], size: tiny, emoji: 🦟, article: some, properties: {smell: "Pine tar and lemons. It makes your lips go numb."}}
  - {name: stone fireplace, description: "Round lake stones, set in a great deal of mortar, with a child's handprint low on one side.", affordances: [surface], size: huge, emoji: 🔥, contents: [box of matches, family photograph, duck decoy]}
  - {name: stuffed pike, description: "Four feet of varnished malice on an oval board. One glass eye has been replaced with a marble.", affordances: [], size: large, emoji: 🐟, text: "31 lb, off the island, after two hours. The small one of the pair."}
  - {name: braided rug, description: "Coiled from the family's worn-out coats. There is a ring-shaped lump under the middle.", affordances: [gettable], size: medium, emoji: 🧶}
  - {name: cabin log, description: "The seventh of a series of account books, in which every visit must be written up.", affordances: [gettable], size: small, emoji: 📒, text: "July 9, hot, 4 perch. July 10, thunder, cards. Aug 2, everyone to the island. The next page has been cut out, and the next entry is three years later."}
  - {name: games shelf, description: "Boxes with burst corners, held shut by elastic bands. No game on it is complete.", affordances: [surface], size: large, emoji: 🎲, contents: [cribbage board, pack of cards, paperback]}
  - {name: cribbage board, description: "Drilled in a length of antler, with matchsticks for pegs and a running score on the back.", affordances: [gettable], size: small, emoji: 🃏}
  - {name: poker, description: "A yard of iron rod with a hook, bent out of a piece of old sleigh.", affordances: [gettable, weapon], size: medium, emoji: 🔥}
  - {name: family photograph, description: "Five children on a jetty, in order of size. The frame has been cut to hide most of the tallest.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: duck decoy, description: "Hand-carved cedar, peppered with shot. A dealer once offered the price of a car for it.", affordances: [gettable], size: small, emoji: 🦆}
  - {name: wood stove, description: "Black iron with nickel trim and an oven that has two settings, depending on the wind.", affordances: [surface], size: large, emoji: 🔥, contents: [coffee pot, frying pan]}
  - {name: hand pump, description: "Red, with a jar of water kept beside it for priming. Whoever empties the jar must fill it.", affordances: [], size: medium, emoji: 🚰, properties: [source, lever]}
  - {name: food chest, description: "Lined with sheet zinc and fastened with a hasp that needs thumbs.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [tin of beans, bag of marshmallows, packet of biscuits, filleting knife]}
  - {name: closing-up list, description: "A shirt cardboard, brown with age and amended in five handwritings.", affordances: [gettable], size: small, emoji: 📝, text: "Drain pump. Boat up. Shutters on. Bucket over chimney. Lay stove. Bolt cellar. CHECK you bolted cellar."}
  - {name: blueberry pie, description: "Burnt on the firebox side, and leaking purple through its slits.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: coffee pot, description: "Blue speckled enamel, never washed with soap. The grounds are settled with a dash of lake.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: filleting knife, description: "Thin and whippy, with a birch handle and a fish scale dried to the blade.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: bunk beds, description: "Made of poles, with rope for springs and a comic tucked under every mattress.", affordances: [], size: large, emoji: 🛏️, properties: [seat], article: some}
  - {name: cedar chest, description: "Dovetailed and mouse-proof, with a brass lock. The bedding winters in it.", affordances: [container], size: large, emoji: 🧰, properties: {openable: true, smell: "Pencil shavings and mothballs."}, contents: [patchwork quilt, flannel shirt, diary]}
  - {name: patchwork quilt, description: "Squares of summer dresses and pyjamas. It is always very slightly damp.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: flannel shirt, description: "Red and black, through at the elbows. It belongs to whoever is cold.", affordances: [gettable, wearable], size: medium, emoji: 👔}
  - {name: preserves shelf, description: "A sagging plank of jars. Towards the back the dates get earlier and the contents all turn the same colour.", affordances: [surface], size: large, emoji: 🫙, contents: [jar of jam, bottle of moonshine]}
  - {name: jar of jam, description: "Wild raspberry, mostly pips, under a disc of wax.", affordances: [gettable, food], size: small, emoji: 🍓}
  - {name: bottle of moonshine, description: "Perfectly clear, with a spruce tip floating in it.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: army trunk, description: "Olive drab, with a padlock a good deal newer than the hinges.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [torn page, bark-bound book, bundle of banknotes]}
  - {name: torn page, description: "A leaf from an account book, folded until it would fold no more.", affordances: [gettable], size: tiny, emoji: 📄, text: "Aug 3. Dragged from the point to the island. Aug 4, the same. The boys say they heard nothing. Their shoes were wet."}
  - {name: bark-bound book, description: "Sewn with spruce root, and written in brown by a trapper who wintered here alone.", affordances: [gettable], size: small, emoji: 📕, text: "It knocks three times. I have been leaving it fish. Below are some words that seem to quiet it, or else to call it, I have not settled which."}
  - {name: tape recorder, description: "A reel-to-reel machine in a tweed case, with a tape threaded and half played.", affordances: [gettable], size: medium, emoji: 📼, properties: [device]}
  - {name: leg trap, description: "Two rusty jaws and a pan, on a yard of chain. The springs are still good.", affordances: [gettable, weapon], size: medium, emoji: 🪤}
  - {name: rowing boat, description: "Dented aluminium, with odd oars and a cut-down bleach bottle for bailing.", affordances: [container], size: huge, emoji: 🚣, properties: [seat], contents: [life jacket, dip net]}
  - {name: swimming ladder, description: "Four rungs, of which the lower two are upholstered in green slime.", affordances: [], size: large, emoji: 🪜}
  - {name: fishing rod, description: "Split cane with a cork grip, an inch shorter since it met the screen door.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: tin of worms, description: "A tobacco tin with holes punched in it, full of damp moss and slow movement.", affordances: [gettable], size: tiny, emoji: 🪱, fresh: true}
  - {name: fishing hat, description: "Shapeless canvas, so full of hooks that it has to be put on with care.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: dip net, description: "A bag of green mesh on a broom handle, mended with dental floss.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: canoe, description: "Red canvas over cedar ribs, patched on the bow with pine gum.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: outboard motor, description: "Six horsepower, with its cover off and a knotted bootlace for a starting cord.", affordances: [], size: large, emoji: 🚤, properties: [device]}
  - {name: paddle, description: "Cut from one piece of ash, with a beaver-tail blade and initials burnt into the grip.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: life jacket, description: "The orange kind that goes round the neck like a horse collar. It smells of mildew.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: tackle box, description: "It opens out into three tiers of trays, with everything in them hooked to everything else.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [lucky lure, pliers, fishing licence]}
  - {name: lucky lure, description: "Made from the bowl of a silver christening spoon, and scored by teeth.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: sauna stove, description: "Welded from a length of pipeline, with a water tank hung on its side.", affordances: [], size: large, emoji: ♨️, properties: [source]}
  - {name: birch whisk, description: "A bunch of leafy twigs, cut in June and bound with one of themselves.", affordances: [gettable], size: small, emoji: 🌿, properties: {smell: "Green tea and rain."}}
  - {name: wooden ladle, description: "Carved from a burl, with a handle long enough to keep your knuckles out of the steam.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: chopping block, description: "A drum of knotty elm that no one could split, and which was therefore given the job.", affordances: [surface], size: large, emoji: 🪵, properties: [seat], contents: [splitting axe, roll of birch bark]}
  - {name: splitting axe, description: "A six-pound head, with the handle chewed below it by near misses.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: chainsaw, description: "Orange, and furred with oily sawdust. It starts for one person on the lake.", affordances: [gettable, weapon], size: medium, emoji: 🪚, properties: [device]}
  - {name: roll of birch bark, description: "A papery curl that will take a match even when wet.", affordances: [gettable], size: tiny, emoji: 📜}
  - {name: snowshoes, description: "Ash frames laced with rawhide, with bindings cut from an inner tube.", affordances: [gettable, wearable], size: medium, emoji: 🎿, article: some}
  - {name: bench seat, description: "Sanded with great care, and provided with a large hole and a small one.", affordances: [], size: large, emoji: 🚽, properties: [seat]}
  - {name: log seat, description: "Half a trunk on two stumps, with a bead of resin waiting for your trousers.", affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: guitar, description: "Warped by winters in the cabin, and down to five strings.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: bag of marshmallows, description: "They have been warm at some point, and are now a single marshmallow.", affordances: [gettable, food], size: small, emoji: 🍡}
  - {name: toasting stick, description: "A wand of maple, whittled to a point and tipped with black sugar.", affordances: [gettable], size: medium, emoji: 🍢}
  - {name: stone cairn, description: "Waist high. Each swimmer who gets here adds a stone, and the top ones have grown lichen.", affordances: [container], size: large, emoji: 🪨, contents: [silver locket, handful of coins]}
  - {name: silver locket, description: "Tarnished black, with its chain wound neatly round it by someone who meant to come back.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: berry pail, description: "A lard tin on a wire, with a bell tied to it to warn the bear.", affordances: [gettable], size: small, emoji: 🫐, properties: [vessel]}
  - {name: minnow tank, description: "A concrete laundry tub with a hose running in and a window screen for a lid.", affordances: [], size: large, emoji: 🐟, properties: [source]}
  - {name: lake chart, description: "Its contours crowd together near the island, where fingers have worn the paper through.", affordances: [], size: medium, emoji: 🗺️, text: "Depths in feet. Rock. Rock. Weeds. Rock (Doc's propeller). Beside the deepest ring, 90, and a question mark."}
  - {name: fishing licence, description: "A slip of waterproof paper, which has been through the wash to prove it.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Valid for one season and one rod. Unusual catches must be reported and should not be approached."}
  - {name: barrel stove, description: "An oil drum on its side, with a door cut in the end and a flat place hammered for the kettle.", affordances: [surface], size: large, emoji: 🛢️, contents: [coffee pot, smoked trout]}
  - {name: ice diary, description: "A dentist's appointment book, used at the rate of one page a year.", affordances: [gettable], size: small, emoji: 📓, text: "Ice out May 9. Ice out May 4. Ice out April 28. Hole by island open all winter again, and tracks leading from it."}
  - {name: smoked trout, description: "Split and flattened, the colour of a violin and nearly as hard.", affordances: [gettable, food], size: small, emoji: 🐟}
  - {name: hunting rifle, description: "An old bolt-action, kept oiled, with a rag plugged in the muzzle against wasps.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: ice auger, description: "A corkscrew as tall as your chest, with a mitten tied over the blades.", affordances: [gettable], size: medium, emoji: 🧊}
  - {name: trail camera, description: "A camouflaged box on a strap. Its counter shows forty pictures, all taken in the same minute.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: manuscript, description: "Sixty pages under a stone, with a ring from a coffee pot on the top one.", affordances: [gettable], size: small, emoji: 📄, text: "Chapter Three. The water was perfectly still. The water was quite still. The water was. Buy paraffin."}
