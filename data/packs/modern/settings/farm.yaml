setting:
  name: Farm
  description: A present-day family farm, with a dairy herd, some sheep, a few crops and a yard full of machinery.
  entrance: Farm Gate
  near: [english-village, national-park, lake-cabin]
  keys:
    tractor key: It fits every machine of that make in the county, and a few padlocks besides.
    barn key: Six inches of rust on a loop of orange baler twine.
    cabinet key: Small and bright, and kept where the licence says that no one else may know.
    dairy key: Wired to a yellow ear tag, number 212.
  doors:
    stable door: In two halves, with the top edge of the lower one chewed into a wave.
    sliding door: A sheet of corrugated iron on a rail, which needs a lift and a shove together.
    plank door: It has a hole at the bottom for the cat, and a horseshoe at the top for everything else.
  themes:
    - a farm
    - a dairy farm
    - a family farm about to be sold
    - farmyard animals for small children
    - a farmhouse in the middle of nowhere
    - lost in a cornfield in Iowa
    - crop circles and missing cattle
    - a sheep farm in Wales at lambing time
    - I inherited my grandfather's farm
    - a cosy farming sim
    - the scarecrow moves at night
    - a cattle ranch in Montana
    - harvest time
    - a barn
    - the animals are planning a revolt
    - a summer with cousins in the countryside
    - a body in the slurry pit
    - a country vet on call
    - a smallholding with chickens and pigs
    - a fox trying to get into the henhouse
    - something fell from the sky into the back field
    - an apple orchard and cider farm
    - a sheep station in New Zealand
    - a pumpkin patch and corn maze
    - folk horror on an isolated farmstead
    - tractors
    - a runaway piglet
    - a modern homestead
    - a farm in Normandy
    - fugitives hiding in a hayloft
  loose:
    - a petting zoo
    - a livestock market
    - a rural commune
    - a county agricultural show
    - a Christmas tree plantation
locations:
  - name: Farm Gate
    description: A concrete lane leaves the road over a cattle grid, beside a five-barred gate that has dropped on its hinges. The old churn stand now carries an honesty box under a little roof. The farm's name is painted on a ploughshare.
    life: The wind brings silage and the far-off bawl of a calf, and there is new mud on the road.
    background: The same family has been here for five generations, the first four as tenants. The fifth bought it, and pays the bank instead.
    moods:
      abandoned: An auctioneer's board lies in the nettles, and the grid has silted up level with the lane.
      snowbound: The lane is filled from hedge to hedge, and the milk tanker's tracks turn round at the road.
      flooded: The ditches have met across the lane, which can be followed only by its hedges.
    scenery: {cattle grid: "A small ramp inside lets hedgehogs climb out.", gate: "It is hinged at one end with iron and at the other with twine.", ploughshare: "The lettering has been gone over so often that it stands proud."}
    indoors: false
    level: 0
    look: grass
    tags: [gate, lane, entrance, farm stand, ranch, countryside, rural]
    neighbors: [Farmyard, Orchard, Tractor Ruts, Track]
    characters: [vet, farmer's daughter, sheepdog]
    objects: [honesty box, box of eggs, jar of honey, pumpkin, warning sign]
  - name: Farmyard
    description: Stone buildings and steel ones face each other across a slope of ridged concrete. A water trough stands against one wall and a diesel tank on legs against another. The silage clamp closes the far end, under black sheeting weighted with hundreds of tyres.
    life: Swallows skim in and out of the doorways, and everything that moves leaves a green trail behind it.
    background: Each generation has put up one building and pulled down none. The oldest is now used for keeping things that might mend the others.
    moods:
      abandoned: Docks and elder have split the concrete, and a loose roof sheet bangs at long intervals.
      burnt: Black straw lies over everything, and hoses are tangled across the yard where they were dropped.
      night: One lamp on a pole lights the yard, and heavy bodies shift and sigh in the sheds around it.
    scenery: {concrete: "It was ridged with the edge of a plank, to give hooves a grip.", tyres: "Each holds a pint of stinking water, for whoever has to move it.", silage clamp: "The cut face is as dense as cake and smells of pickles."}
    indoors: false
    level: 0
    look: yard
    tags: [yard, barnyard, farm, farmstead, ranch, steading]
    neighbors: [Farm Gate, Farmhouse Kitchen, Barn, Milking Parlour, Tractor Shed]
    characters: [farmer, sheepdog, farmhand, hen]
    objects: [water trough, diesel tank, quad bike, wheelbarrow, baler twine, bucket]
  - name: Farmhouse Kitchen
    description: A cast-iron range fills the old hearth, with a rack of socks hoisted above it. One end of the kitchen table is for eating and the other is the office. The dresser is stuffed with rosettes, and a gun cabinet is bolted in the corner behind the coats.
    life: Bacon is frying, the weather forecast is on, and conversation has stopped for it.
    background: The front door was last opened for a funeral. Everyone comes in this way, and is given tea before being asked their business.
    moods:
      abandoned: Jackdaws have filled the flue with sticks, and the feed merchant's calendar is years behind.
      snowbound: Two lambs are thawing in a box by the bottom oven, and the whole family is sleeping in here.
      festive: Three tables have been put end to end for the harvest supper, and the ham is going round again.
    scenery: {socks: "All grey, and darned in whatever colour was nearest.", rosettes: "Mostly seconds, to the same neighbour.", coats: "Every pocket has a knife, a staple and some barley in it."}
    indoors: true
    level: 0
    look: stone
    tags: [farmhouse, kitchen, house, home, hearth, homestead]
    neighbors: [Farmyard, Living Room, Hallway, Orchard]
    characters: [farmer, old farmer, farmer's daughter, farm cat]
    objects: [cast-iron range, kitchen table, dresser, gun cabinet, waxed jacket, rubber boots, torch]
  - name: Barn
    description: Oak posts as thick as a man go up into the dimness, pegged to beams that still have their bark. Doors tall enough for a loaded wagon face each other across a threshing floor. There is a feed bin by the wall, and a hay bale for a seat.
    life: Dust turns in the bars of light between the boards, and something is rustling behind the sacks.
    background: It is too low for modern machines and too old to be pulled down. A couple from the city have twice offered to live in it.
    moods:
      abandoned: Half the roof has slid off, and ash saplings are making for the gap.
      festive: A fiddler is up on a trailer, and the caller is trying to sort out two sets who have become one.
      burnt: The frame stands open to the sky, charred into scales and still holding.
    scenery: {posts: "Circles like daisies are scratched in one, to keep off witches.", beams: "The carpenter numbered each joint with a chisel.", threshing floor: "Elm planks, worn hollow by flails."}
    indoors: true
    level: 0
    look: timber
    tags: [barn, hay barn, straw, barn dance, outbuilding, granary]
    neighbors: [Farmyard, Hayloft, Stable, Pigsty]
    characters: [farmhand, farm cat, barn owl, rat]
    objects: [feed bin, hay bale, pitchfork, scythe, sack of feed, hurricane lamp]
  - name: Hayloft
    description: Bales are stacked to the rafters in steps, with gaps between them that a child could crawl along. A hoist beam juts out through the loading hatch, and a rope swing hangs from the ridge. The floor is polished slippery by a century of hay.
    life: It smells of last June up here, and there is a thin mewing from deep in the stack.
    background: Hay put away damp can heat until it catches fire. An iron rod is kept pushed into the middle, and felt every evening.
    moods:
      abandoned: The bales have burst their strings and slumped into a grey dune, dotted with owl pellets.
      haunted: The rope hangs straight and taut, turning a little one way and then the other.
      flooded: The hens have been carried up here, and water slaps at the ladder below.
    scenery: {bales: "One hollow among them is lined with a blanket.", hatch: "It looks over three fields, and straight down twelve feet.", rafters: "Mud nests are stuck along them like cups."}
    indoors: true
    level: 1
    look: timber
    tags: [loft, hay, haystack, hideout, bales, barn]
    neighbors: [Barn, Stable]
    characters: [farmer's daughter, farm cat, barn owl, lost harvester]
    objects: [rope swing, hay bale, sleeping bag, corn dolly, apple]
  - name: Milking Parlour
    description: A pit runs between two rows of slanting stalls, putting the milker's head level with the udders. The milking machine dangles its rubber clusters down both sides. Pipes carry overhead to a bulk tank, and the walls are splashed to a height of seven feet.
    life: The pulsators tick like a room full of clocks, and a queue of cows breathes at the gate.
    background: The herd has been milked at five and at four every day for sixty years, including the days of two weddings. The cows come in the same order each time.
    moods:
      abandoned: The rubber has perished and dropped from the pipes, and the pit is full of leaves.
      snowbound: With no tanker for three days, the milk is being run down the drain, and steams in the gutter.
      haunted: The stall gates open and shut in order, leaving time for something large to pass through each.
    scenery: {pit: "Three steps down, with a radio on a shelf in a plastic bag.", stalls: "The rails are rubbed to silver at hip height.", pipes: "Stainless steel, with a glass section for watching the milk go by."}
    indoors: true
    level: 0
    look: concrete
    tags: [dairy, cowshed, milking, cows, byre, milk, parlor]
    neighbors: [Farmyard, Pasture, Store Room]
    characters: [herdsman, cow, vet]
    objects: [milking machine, bulk tank, herd book, jug of milk, vet's cabinet, overalls]
  - name: Tractor Shed
    description: An open-fronted steel shed shelters more money than the house does. The tractor stands nearest the front, and a combine harvester is backed in behind it with an inch to spare. Oil has soaked the dirt floor as hard as lino.
    life: An angle grinder shrieks in bursts from underneath something, with muttering in between.
    background: The combine works for twelve days a year and breaks down on three of them. It will be paid for when the daughter is forty.
    moods:
      abandoned: The cab windows have gone green, and brambles are threaded through the wheels.
      burnt: The tyres have burnt away to coils of wire, and the machines kneel on their axles.
      night: A work lamp shows a pair of legs under the combine, for rain is forecast by noon.
    scenery: {floor: "Any nut dropped on it vanishes for good.", shed: "One upright has a bend in it, at the height of a trailer."}
    indoors: true
    level: 0
    look: earth
    tags: [machine shed, tractor, machinery, equipment, combine, implements]
    neighbors: [Farmyard, Grain Silo, Workshop, Tractor Ruts]
    characters: [farmhand, farmer, mechanic]
    objects: [tractor, combine harvester, plough, grease gun, toolbox, jerrycan]
  - name: Grain Silo
    description: Corrugated steel curves round you and up to a cone forty feet overhead. Wheat lies banked against one side, and a grain auger slants down into it. Rungs are bolted up the wall to a lid the size of a dinner plate from here.
    life: Every sound goes round twice, and a few grains trickle down the slope by themselves.
    background: Moving grain can pull a man under in five seconds. There is a rule about never going in alone, made after the reason for it.
    moods:
      abandoned: The wheat has sprouted in the dark and died, leaving a mat like white hair.
      haunted: A dimple forms in the slope, and there is a slow knocking from under it.
      flooded: The soaked grain has swelled and sprung the bolts, and stinks like a brewery.
    scenery: {wheat: "It takes your foot to the ankle, and then a little more.", rungs: "Floury, and further apart than you would like.", steel: "Tide marks of dust record the good years."}
    indoors: true
    level: 0
    dark: true
    look: steel
    tags: [silo, grain bin, grain store, granary, wheat, harvest]
    neighbors: [Tractor Shed, Cornfield]
    characters: [rat, farmhand]
    objects: [grain auger, grain shovel, dust mask, rat trap, rope]
  - name: Stable
    description: Three loose boxes with iron bars open off a passage of blue brick. A saddle sits on a bracket at the end, above a tack chest. The names over the mangers belong to carthorses, and the hay racks are set at their height.
    life: There is a steady sound of munching, and now and then a hoof scrapes on the brick.
    background: The last working pair left in the year the first tractor came. The ploughman walked them to the station himself, and gave notice.
    moods:
      abandoned: The harness has turned green on its pegs, and a salt lick is worn to a thin ring.
      burnt: The bolts are all drawn back, and wet sacks lie where they were pulled off the horses' eyes.
      festive: Manes are being plaited with ribbon for the show, and the brasses are laid out on a towel.
    scenery: {names: "Captain, Violet and Short.", mangers: "Glazed earthenware, licked smooth at the bottom.", brick: "Grooved like chocolate, for drainage."}
    indoors: true
    level: 0
    look: brick
    tags: [stables, horses, pony, tack room, stalls, riding]
    neighbors: [Barn, Pasture]
    characters: [pony, farmer's daughter, vet]
    objects: [saddle, tack chest, horseshoe, carrot, pitchfork, bucket]
  - name: Pigsty
    description: A low brick hut opens on a walled pen, rooted into craters. The pig trough can be filled through a chute from outside, which is safer. One gatepost has been rubbed to a waist by years of scratching.
    life: Contented grunting comes from the hut, rising to a scream at the clank of any bucket.
    background: Two are fattened each year, and the children are told not to name them. This year's are Salt and Vinegar.
    moods:
      abandoned: The richest ground on the farm has sent up a thicket of nettles and self-sown tomatoes.
      flooded: The pen is brimming with brown soup, and the trough has floated to the far wall.
      snowbound: The doorway of the hut has been stopped with straw from inside, and steam leaks through it.
    scenery: {hut: "The bed at the back is kept much cleaner than you expected.", gatepost: "Ginger bristles are caught in the grain.", chute: "A glazed drainpipe, cemented in at a slant."}
    indoors: false
    level: 0
    look: village
    tags: [pigpen, pigs, sty, hog pen, mud, piglets]
    neighbors: [Barn, Chicken Coop, Orchard]
    characters: [pig, old farmer]
    objects: [pig trough, bucket, turnip, wheelbarrow, shovel]
  - name: Chicken Coop
    description: A tarred henhouse stands on iron wheels inside a run of wire netting. A cleated plank leads up to the pop-hole, and the nest box sticks out at the side with a lid of its own. The ground is scratched bare and scooped into dust baths.
    life: An egg is being announced at length, and the rest of the flock is taking up the news.
    background: The wire goes a foot into the ground. The fox checks it every night, and has only needed to be right twice.
    moods:
      abandoned: The netting has been dragged down by goosegrass, and a few brown feathers are still caught in it.
      night: The pop-hole is shut, and a drowsy crooning comes from inside while something pads round the wire.
      snowbound: One three-toed footprint has been made at the top of the plank, and thought better of.
    scenery: {henhouse: "Every hen wants the top perch, and there is room on it for five.", netting: "Patched with an oven shelf.", pop-hole: "Its shutter drops on a string."}
    indoors: false
    level: 0
    look: grass
    tags: [henhouse, chickens, hens, eggs, poultry, chicken run]
    neighbors: [Pigsty, Orchard, Duck Pond]
    characters: [hen, old farmer, farmer's daughter]
    objects: [nest box, egg basket, brown egg, sack of feed, hammer]
  - name: Pasture
    description: Old grass rolls uphill in long ridges to a single oak, whose branches are trimmed dead level underneath. An electric fence divides it. By the wall is a sheep pen made of hurdles, and a bath has been plumbed in for drinking from.
    life: The tearing of grass comes from all sides, and a skylark is going up overhead.
    background: The ridges were left by ox ploughs, and it has not been turned since. Every field here has a name, and this one is Hungry Hill.
    moods:
      abandoned: Thorn scrub is marching out from the hedges, and ragwort has yellowed the rest.
      snowbound: Small breathing holes, stained yellow, show where ewes are buried along the wall.
      night: Your light picks out forty pairs of green eyes, all at the same height but one.
    scenery: {oak: "It is pruned to the exact reach of a cow's tongue.", ridges: "They curve at the ends, where the teams began to turn.", bath: "Avocado green, with a ballcock."}
    indoors: false
    level: 0
    look: grass
    tags: [field, meadow, paddock, grazing, sheep, cattle, range]
    neighbors: [Milking Parlour, Stable, Duck Pond, Hedgerow, Stream]
    characters: [shepherd, sheep, cow, sheepdog]
    objects: [electric fence, sheep pen, shepherd's crook, salt lick, lamb's bottle]
  - name: Cornfield
    description: Stalks higher than your head stand in rows a shoulder's width apart, and every row looks like the last. A scarecrow has been put up on a pole where the drill missed a patch. Flints lie about on the soil.
    life: The leaves rasp together in waves, so that the wind can be heard coming from a long way off.
    background: Forty acres, and the far corner has never yielded. From the air it shows a ring, which the university would like to dig up.
    moods:
      abandoned: The crop was never cut, and stands bleached and broken with thistles pushing through.
      haunted: The stalks lie flat in a wide, neat circle, and the pole in the middle of it is bare.
      burnt: The stalks are charred to black canes, which snap and powder as you brush them.
    scenery: {stalks: "The leaves have edges that cut like paper.", rows: "Steered by satellite, and straight to within an inch.", flints: "A new crop of them comes up every winter."}
    indoors: false
    level: 0
    look: grass
    tags: [corn, maize, crops, field, scarecrow, corn maze, crop circle]
    neighbors: [Grain Silo, Tractor Ruts, Hedgerow]
    characters: [crow, fruit picker, lost harvester]
    objects: [scarecrow, corn cob, gas gun, old coin, straw hat]
  - name: Orchard
    description: Old trees lean at all angles in long grass, hung with mistletoe. The biggest apple tree has fallen and carried on growing. A beehive stands by the hedge, and a cider press under a tin roof.
    life: Wasps are drunk in the windfalls, and a ladder shifts somewhere among the leaves.
    background: Two of the varieties are known nowhere else. In January the trees are given toast and shouted at, and it has never been thought safe to stop.
    moods:
      abandoned: Unpruned boughs have split under their own crops, and the ground is slippery with brown fruit.
      festive: Lanterns hang in the branches, and a bowl of hot cider goes round to a banging of saucepans.
      night: Apples drop in the dark, one here and one there, like slow footsteps.
    scenery: {mistletoe: "It brings in more at Christmas than the apples do.", grass: "It hides a number of crates, at shin height.", roof: "Held down with a harrow."}
    indoors: false
    level: 0
    look: garden
    tags: [apples, fruit trees, cider, bees, picking, grove]
    neighbors: [Farmhouse Kitchen, Farm Gate, Chicken Coop, Shed]
    characters: [fruit picker, old farmer, pig]
    objects: [apple tree, beehive, cider press, flagon of cider, apple, stepladder]
  - name: Duck Pond
    filler: true
    description: A willow leans over a round pond with one stone-paved side, where carts were once backed in to swell their wheels. The margin is trodden to putty.
    life: Ducks upend one after another, and a goose watches you with dislike.
    background: It has never been known to dry, or been dragged.
    moods:
      abandoned: Duckweed has closed over the water so smoothly that it looks like a lawn.
    scenery: {willow: "It began as a fence post.", margin: "Printed all over with webbed feet."}
    indoors: false
    level: 0
    look: river
    tags: [pond, ducks, geese, water, willow]
    neighbors: [Chicken Coop, Pasture]
    characters: [sheepdog, hen]
    objects: [bucket, horseshoe]
  - name: Tractor Ruts
    filler: true
    description: Two deep ruts printed with chevrons run along the edge of a field, with a mane of grass between them. The worst holes have been filled with broken roof tiles.
    life: A pheasant runs ahead of you for fifty yards before it remembers that it can fly.
    background: The same two ruts are on the tithe map.
    moods:
      abandoned: Rushes have filled both ruts, and mark the way in two dark lines.
    scenery: {ruts: "Deep enough to ground a car.", tiles: "There is a good deal of blue and white china among them."}
    indoors: false
    level: 0
    look: grass
    tags: [farm track, headland, field edge, lane, mud]
    neighbors: [Farm Gate, Tractor Shed, Cornfield, Hedgerow]
    characters: [crow, farmhand]
    objects: [baler twine, turnip]
  - name: Hedgerow
    filler: true
    description: A path follows a bank of hawthorn and hazel, laid long ago and grown thick as a wall. A stile crosses it beside a badger's diggings.
    life: Small birds keep a few yards ahead of you, inside the hedge.
    background: One kind of shrub for each century, they say, and there are seven here.
    moods:
      abandoned: The hedge has shot up into a row of trees, and the stile is inside a holly.
    scenery: {stile: "Its step is a railway sleeper, and rocks.", hawthorn: "Tufts of wool hang all along the bottom."}
    indoors: false
    level: 0
    look: grass
    tags: [hedge, stile, boundary, field path, countryside]
    neighbors: [Pasture, Cornfield, Footpath]
    characters: [shepherd, hiker]
    objects: [warning sign, baler twine]
characters:
  - name: farmer
    article: the
    description: A square, wind-reddened woman in a boiler suit, with one black thumbnail. She glances at the sky between sentences.
    persona: On paper I'm a millionaire, and I cut my own hair. My brothers both had the sense to leave, so it came to me. I've had one holiday, and I spent it looking over other people's hedges.
    topics: {weather: "I want a dry week and then a wet night. I'll get them in the other order.", bank: "They used to send a man who knew what a heifer was.", selling: "There's an offer in the dresser. I haven't shown Dad, and I haven't burnt it."}
    emoji: 👩‍🌾
    carrying: [penknife, baler twine]
    wearing: [overalls, rubber boots]
  - name: old farmer
    description: A bent man of eighty-four in a tie and a torn jacket, belted with string. Two fingers are missing from his left hand.
    persona: I've handed over entirely, and I only tell her when she's wrong. I was born in the room over the kitchen, and I mean to go from it. I know where every drain on this farm runs, and none of it's written down.
    topics: {fingers: "The baler had those. I finished the field.", cornfield: "We never ploughed the far corner. Father didn't, and he wasn't a fanciful man.", bees: "You have to tell them when there's a death. I tell them the milk price too."}
    emoji: 👴
    carrying: [walking stick, flagon of cider]
    wearing: [flat cap]
  - name: farmer's daughter
    description: A girl of twelve in a school skirt and enormous boots, with hay in her plait.
    persona: I could reverse a trailer before I could do fractions. The egg money's mine, and I'm saving for a ram. They keep saying I can be anything I like, as if I hadn't already picked.
    topics: {pony: "He can undo bolts with his lips. If you meet him in the kitchen, just back him out.", hayloft: "I didn't put that sleeping bag there. I've been leaving sandwiches, though.", eggs: "The speckled one's laying away. I'll find it if I have to follow her all day."}
    emoji: 👧
    carrying: [egg basket, carrot]
  - name: farmhand
    description: A lanky lad with a sunburnt neck and a cap advertising sheep dip. His arms are scratched to the elbow.
    persona: I did ninety hours last week, and I'd have done it for nothing if it was all tractor. The rest is moving something heavy to where it was in the spring. I've been going to ask the vet out since lambing.
    topics: {tractor: "She steers herself. I'm there to turn her round and take the blame.", silo: "Not without a rope and someone on the end of it. I mean that.", diesel: "It's going down faster than we use it. The dog never barks, so it's someone she likes."}
    emoji: 🧑‍🌾
    carrying: [grease gun, sandwich]
    wearing: [baseball cap]
  - name: herdsman
    description: A slow-moving man in a rubber apron down to his ankles, who talks in a continuous low murmur whether or not cows are present.
    persona: I know a hundred and twenty cows by their udders, and I'm less good on faces. You can't hurry them, so I've lost the knack altogether. I've seen every sunrise for thirty years, through a gap under a cow.
    topics: {cows: "They have best friends. Part them and it shows in the tank.", bull: "He's quiet as a lamb, and that's the kind that kills you.", milk: "It leaves here cheaper than bottled water."}
    emoji: 🥛
    stays: [night]
    carrying: [herd book, flask of tea]
    wearing: [apron]
  - name: shepherd
    description: A small, quick woman with a whistle on a bootlace and blue marker dye on both hands.
    persona: I look after three flocks for three farms, and own nothing but the dog. A sheep has one ambition, which is to die in an awkward place. At lambing I sleep in my clothes for a month, and I wouldn't swap it.
    topics: {sheep: "Two hundred and six. I counted two hundred and seven on Tuesday, and I didn't care for it.", dog: "Come-bye is left and away is right. She generally knows before I do.", lambs: "Three in the bottle pen. Don't let them suck your fingers or you're theirs for life."}
    emoji: 🐑
    stays: [night]
    carrying: [shepherd's crook, lamb's bottle]
    wearing: [waxed jacket]
  - name: vet
    description: A young woman in waterproof trousers, with one sleeve rolled to the shoulder and a thermometer behind her ear.
    persona: I spent five years at college to stand in the dark with my arm in a cow. Farmers call me when they've tried everything their grandfather would have. Quite often it's the farmer I'm really there to look at.
    topics: {test: "I read the lumps on Friday. One bad one and nothing leaves this farm for months.", pig: "Perfectly healthy. She limps when she wants an apple.", cabinet: "There's enough in there to drop a bull, so I count it every visit."}
    emoji: 🩺
    carrying: [drench bottle, torch]
    wearing: [rubber boots]
  - name: fruit picker
    description: A wiry man with taped fingertips and a canvas bag on his chest, working his way north with the season.
    persona: I start with asparagus in April and finish with sprouts. At home I am a geography teacher, and this pays for the roof. Lift and roll, never pull, or you take next year's bud with it.
    topics: {apples: "Hold them like eggs. A thumb mark today is a bruise in the shop.", caravan: "Six of us, and one socket. We have a timetable.", scarecrow: "It had a blue coat on Monday. I only mention it because I have lost a brown one."}
    emoji: 🍎
    carrying: [apple, water bottle]
    wearing: [straw hat]
  - name: sheepdog
    description: A black and white collie with one blue eye, who moves everywhere at a crouch.
    speaks: false
    persona: She cannot bear to see things scattered. Off duty she rounds up the hens. She would like you to stand nearer the others.
    emoji: 🐕
    stays: [night]
    carrying: []
  - name: cow
    description: A black and white cow with a yellow tag in each ear and a wet nose the size of a saucepan.
    speaks: false
    persona: She is always third into the parlour. She is curious about anything new and will lick it. She leans on people she likes.
    emoji: 🐄
    carrying: []
  - name: pig
    description: A ginger sow as long as a sofa, peering out from under her ears.
    speaks: false
    persona: She has worked out the gate latch. She knows each bucket by its sound. Scratched in the right place, she falls over.
    emoji: 🐖
    carrying: []
  - name: sheep
    description: A black-faced ewe with a blue 17 sprayed on her side and a bramble trailing from her fleece.
    speaks: false
    persona: She stamps a foot at strangers. She knows of a gap in the wall. Wherever she goes, the rest will be along shortly.
    emoji: 🐑
    carrying: []
  - name: hen
    description: A speckled hen who examines you with one eye and then with the other.
    speaks: false
    persona: She has eleven eggs in a secret place. She takes shoelaces for worms. She puts herself to bed at dusk.
    emoji: 🐔
    carrying: []
  - name: pony
    description: A barrel-shaped grey pony with a green stain on one hip and a forelock over both eyes.
    speaks: false
    persona: He has taught three children to fall off. He holds his breath when the girth is done up. He is going through your pockets.
    emoji: 🐴
    carrying: []
  - name: farm cat
    description: A narrow tabby with cobweb on her whiskers, who belongs to the buildings.
    speaks: false
    persona: She attends both milkings. She has kittens somewhere and will not be followed. She leaves the less good half of each mouse on the step.
    emoji: 🐈
    stays: [abandoned, night]
    carrying: []
  - name: barn owl
    description: A white, heart-shaped face on a high beam, swaying from side to side to get your range.
    speaks: false
    persona: He flies the same ditches every dusk. He can hear a vole's heart under the grass. His cry has started several ghost stories.
    emoji: 🦉
    stays: [abandoned, night]
    carrying: []
  - name: lost harvester
    description: A sunburnt man in a collarless shirt, with his trousers tied below the knee. Chaff sifts from him and never reaches the ground.
    nature: spirit
    comes: [haunted]
    persona: I was hired for the harvest, and I don't go until the last sheaf's in. I lay down in the standing corn at dinner time, and the new machine came round. They never knew my name, so there was no one to write to.
    topics: {wages: "Eleven days I'm owed. I'd take it in the old money.", corner: "They put me where I lay, and the master said to plough round.", corn dolly: "That's the last of the field, plaited up. Keep it dry until spring and I'll be no trouble."}
    emoji: 👻
    carrying: [corn dolly]
    wielding: [scythe]
objects:
  - {name: honesty box, description: "An ammunition tin with a slot cut in the lid, screwed down from the inside.", affordances: [container], size: medium, emoji: 💰, properties: [openable], contents: [handful of coins, old coin], text: "EGGS, HONEY, SPUDS. Please bring boxes back. We can see you from the house."}
  - {name: box of eggs, description: "Six, of six different sizes, one with a feather stuck to it.", affordances: [gettable, food], size: small, emoji: 🥚, fresh: true}
  - {name: jar of honey, description: "Set hard and nearly white, under a lid that says Pickled Onions.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: pumpkin, description: "Flat and pale on the side where it lay, with a stalk like a bicycle grip.", affordances: [gettable, food], size: medium, emoji: 🎃, fresh: true}
  - {name: warning sign, description: "The lid of a feed tub, lettered in stock marker and nailed to a post.", affordances: [], size: medium, emoji: 🪧, text: "SHUT THE GATE. Dogs on leads. Bull in field, sometimes."}
  - {name: water trough, description: "Hollowed from one block of stone, with a scoop in the rim where knives have been sharpened.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: diesel tank, description: "A green drum with a hose and a padlock. A clear tube up the side shows the level.", affordances: [], size: huge, emoji: ⛽, properties: {smell: "Diesel, which will now be on your hands until bedtime."}}
  - {name: quad bike, description: "Mud-coloured all over, with a square of carpet on the rack for the dog.", affordances: [], size: large, emoji: 🏍️, properties: [device, seat]}
  - {name: wheelbarrow, description: "It has a soft tyre, and a hole that lets out the worst of whatever it carries.", affordances: [container], size: large, emoji: 🛒, contents: [work gloves, turnip]}
  - {name: baler twine, description: "A hank of orange string, of the kind that holds the whole farm together.", affordances: [gettable], size: tiny, emoji: 🧵, article: some}
  - {name: cast-iron range, description: "Cream enamel, with two lidded hotplates and a rail polished by people leaning on it.", affordances: [surface], size: large, emoji: 🔥, properties: [device], contents: [apple pie, frying pan]}
  - {name: apple pie, description: "Made on a dinner plate, with a pastry leaf on top and a quarter gone.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: kitchen table, description: "Scrubbed deal, nine feet long. The paperwork advances along it through the year and is beaten back at Christmas.", affordances: [surface], size: large, emoji: 🍽️, contents: [farm diary, bank letter, loaf of bread, coffee mug]}
  - {name: dresser, description: "Built in the room and too big to leave it, with bills filed behind the plates.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [developer's offer, show cup, field map, candle]}
  - {name: gun cabinet, description: "A narrow steel locker with two keyholes, used also for hiding birthday presents.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [shotgun, bundle of banknotes]}
  - {name: shotgun, description: "A side-by-side twelve-bore with the blacking worn off, and tape round the stock.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: farm diary, description: "A page a day, given by the feed merchant. It has never recorded a feeling.", affordances: [gettable], size: small, emoji: 📔, text: "Mon, wet. Drilled Long Acre. Tues, wet. Mother died. Moved heifers. Weds, lights over top field again. Dry later."}
  - {name: bank letter, description: "It has been used as a mat for a teapot, but it has been read.", affordances: [gettable], size: tiny, emoji: ✉️, text: "We note that the overdraft has again exceeded its limit, and would welcome a conversation about your options, including an orderly exit."}
  - {name: developer's offer, description: "A thick cream envelope, with a plan on which the pasture is covered in small red squares.", affordances: [gettable], size: small, emoji: 📄, text: "Two hundred executive homes, to be known as The Meadows. The oak would be retained as a feature. This figure holds until the end of September."}
  - {name: field map, description: "Linen-backed and hand-coloured, with the drains added in pencil by several generations.", affordances: [gettable], size: small, emoji: 🗺️, text: "Long Acre, Hungry Hill, Parson's Piece, Starveall. One corner of the cornfield is hatched, and marked Leave."}
  - {name: show cup, description: "Solid silver, for the best dairy heifer. It was won three years running and so kept.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: waxed jacket, description: "Stiff enough to stand up alone, with barbed-wire tears across the back.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: flat cap, description: "Tweed, and black at the front from being pressed against cows.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: feed bin, description: "Galvanised, with a sloping lid and tooth marks at every corner.", affordances: [container], size: large, emoji: 🌾, properties: [openable], contents: [sack of feed, rat trap]}
  - {name: hay bale, description: "The small oblong kind, with two strings that cut into your fingers.", affordances: [], size: large, emoji: 🌾, properties: {seat: true, smell: "Sweet and dusty, with a trace of clover."}}
  - {name: pitchfork, description: "Two bright tines on an ash handle that has worn thin where the hands go.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: scythe, description: "A yard of blade on a curved shaft, whetted so often that it is no wider than a thumb.", affordances: [gettable, weapon], size: medium, emoji: 🌾}
  - {name: sack of feed, description: "Twenty-five kilos of brown pellets, sewn shut with a string that unzips if you pull the right end.", affordances: [gettable], size: medium, emoji: 🌽}
  - {name: hurricane lamp, description: "Red tin and a wired glass, kept filled for power cuts.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: rope swing, description: "A cart rope with a knot to sit on, greasy from three generations of hands.", affordances: [], size: large, emoji: 🪢, properties: [seat]}
  - {name: corn dolly, description: "A spiral of plaited straw with the ears left on, tied with red wool.", affordances: [gettable], size: small, emoji: 🌾}
  - {name: milking machine, description: "Twelve sets of four steel cups, each set hanging from its hose like a dead squid.", affordances: [], size: huge, emoji: 🐄, properties: [device]}
  - {name: bulk tank, description: "A refrigerated steel barrel the size of a van, with a dipstick marked in hundreds of litres.", affordances: [], size: huge, emoji: 🥛, properties: [device]}
  - {name: herd book, description: "Its pages are spotted with brown, and it is best not to think about with what.", affordances: [gettable], size: small, emoji: 📗, text: "188 Duchess, calved 3rd, heifer. 203 Mabel, kicks. 212 Tulip, would not pass the silo, nor would the others."}
  - {name: jug of milk, description: "Dipped from the tank for the house, with an inch of cream already rising.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: vet's cabinet, description: "An old bathroom cupboard fitted with a hasp. Withdrawal dates are written on the mirror.", affordances: [container], size: medium, emoji: 💉, properties: [openable], contents: [drench bottle, hoof knife, bandage]}
  - {name: drench bottle, description: "Long-necked, for getting medicine past a cow's tongue. The dose is marked with tape.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: hoof knife, description: "A short blade with the tip curled over, in a handle shaped to a fist.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: tractor, description: "Its back wheels are taller than you are. The cab has air conditioning, and a door held shut with twine.", affordances: [container], size: huge, emoji: 🚜, properties: [openable, device, seat], contents: [flask of tea, spanner, chocolate bar]}
  - {name: combine harvester, description: "As big as a cottage, with a ladder to the front door and last year's barley in every crevice.", affordances: [], size: huge, emoji: 🚜, properties: [device]}
  - {name: plough, description: "Five curved boards above five more, greased against rust and sharp as axes.", affordances: [], size: huge, emoji: ⚙️}
  - {name: grease gun, description: "A steel tube with a lever and a bendy nozzle. It cannot be picked up cleanly.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: grain auger, description: "A steel screw in a long pipe. The guard has been taken off its mouth and hung on a nail.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: grain shovel, description: "Aluminium, as wide as a tea tray, and worn to a slant by right-handed men.", affordances: [gettable], size: medium, emoji: 🥄}
  - {name: dust mask, description: "A paper cup on elastic, with two brown spots where the nostrils go.", affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: rat trap, description: "Sprung and empty, with the bait neatly removed.", affordances: [gettable], size: small, emoji: 🪤}
  - {name: saddle, description: "Child-sized and dark with soap. The stirrup leathers have had extra holes punched at both ends.", affordances: [gettable], size: medium, emoji: 🏇}
  - {name: tack chest, description: "A pine box with rope handles, lined with newspapers from before the war.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [bridle, horse brass, hoof knife]}
  - {name: bridle, description: "A tangle of straps that makes sense only on a horse. Dried grass is stuck to the bit.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: horse brass, description: "A crescent moon inside a ring, rubbed almost smooth.", affordances: [gettable], size: tiny, emoji: 🌙}
  - {name: horseshoe, description: "As big as a dinner plate, with three bent nails still in it.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: carrot, description: "Forked and muddy, and turned down by the supermarket.", affordances: [gettable, food], size: tiny, emoji: 🥕, fresh: true}
  - {name: pig trough, description: "Cast iron and too heavy for a man to move. It is found upside down most mornings.", affordances: [container], size: large, emoji: 🐖, contents: [turnip, wristwatch]}
  - {name: turnip, description: "Purple on top and hard as a skittle ball.", affordances: [gettable, food], size: small, emoji: 🥔, fresh: true}
  - {name: nest box, description: "Four compartments lined with straw, of which the hens will use only one.", affordances: [container], size: medium, emoji: 🪺, properties: [openable], contents: [brown egg, china egg]}
  - {name: brown egg, description: "Freckled at the blunt end, and so large that it probably has two yolks.", affordances: [gettable, food], size: tiny, emoji: 🥚, fresh: true}
  - {name: china egg, description: "Left in the nest to give the hens the idea. It has twice been boiled.", affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: egg basket, description: "Made of wire, with a wisp of hay in the bottom for a cushion.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [brown egg, china egg]}
  - {name: electric fence, description: "One strand of orange cord on plastic stakes, clipped to a car battery.", affordances: [], size: huge, emoji: ⚡, properties: [device]}
  - {name: sheep pen, description: "A funnel of hurdles leading to a passage one ewe wide, with a swinging gate for sorting.", affordances: [container], size: huge, emoji: 🐑, contents: [sheep shears, fleece]}
  - {name: sheep shears, description: "Two blades on one spring bow, kept for tidying up the back end.", affordances: [gettable], size: small, emoji: ✂️, article: some}
  - {name: fleece, description: "Rolled and tied with its own neck. It is worth less than it cost to shear.", affordances: [gettable, wearable], size: medium, emoji: 🐏, properties: {smell: "Lanolin and rain."}}
  - {name: shepherd's crook, description: "A hazel shank with a ram's-horn head, just wide enough for a neck.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: salt lick, description: "A red block, sculpted by tongues into smooth hollows.", affordances: [gettable], size: small, emoji: 🧂}
  - {name: lamb's bottle, description: "A lemonade bottle with a red rubber teat, pulled long.", affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: scarecrow, description: "A boiler suit stuffed with straw, under a feed-sack head. The face was done with more care than it needed.", affordances: [container], size: large, emoji: 🧑‍🌾, contents: [straw hat, work gloves]}
  - {name: corn cob, description: "Tight in its husk, with a brown tassel. It is grown for cattle and tastes like it.", affordances: [gettable, food], size: small, emoji: 🌽, fresh: true}
  - {name: gas gun, description: "A length of pipe on a propane bottle, timed to bang every twenty minutes. Droppings show that pigeons perch on it.", affordances: [], size: large, emoji: 💥, properties: [device]}
  - {name: old coin, description: "Thin gold, nicked by a plough, with a horse on it that has come apart into dots.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: straw hat, description: "The brim is unravelling, and something has taken a bite out of the back.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: apple tree, description: "It lies on one elbow, hollow and scaly, and bears more than any of the upright ones.", affordances: [], size: huge, emoji: 🌳, properties: [seat]}
  - {name: beehive, description: "A stack of white boxes with a brick on the roof and a scrap of black ribbon pinned to the front.", affordances: [], size: large, emoji: 🐝}
  - {name: cider press, description: "An iron screw in an oak frame, over a stone bed stained black.", affordances: [], size: large, emoji: 🍏, properties: [lever]}
  - {name: flagon of cider, description: "A stoneware gallon with a finger loop. The contents are flat, cloudy and a good deal stronger than they taste.", affordances: [gettable, drink], size: medium, emoji: 🍺}
