setting:
  name: Savanna
  description: A present-day African game reserve, with a safari camp, rangers and herders on the open plains.
  entrance: Airstrip
  near: []
  keys:
    beaded key: Its fob is a leather tab sewn with red and white beads.
    ignition key: Worn so smooth that it comes out while the engine is running.
    armoury key: Long and black, on a loop of rifle cleaning cord.
    padlock key: Wired to a warthog's tusk.
  doors:
    mesh door: It has a second bolt at the top, since the baboons learned the first.
    corrugated door: A hyena has chewed off the bottom corner.
    cedar door: Split planks, bleached grey, with a porcupine quill stuck in the latch.
  themes: [an African safari, savanna, the Serengeti, rangers against rhino poachers, a luxury safari lodge murder, lions and elephants and giraffes, the great wildebeest migration, a game reserve in Kenya, an elephant orphanage, a wildlife photographer's last shot, stranded in the bush with a broken jeep, a man-eating lion, the Maasai Mara, a waterhole in a drought, a young lion's kingdom, a bush vet in South Africa, ivory smugglers, the Okavango in Botswana, a herder looking for a lost cow, African grasslands, a honeymoon under canvas in Tanzania, a nature documentary, talking animals of the plains, a fossil hunt in the Rift Valley, a bush pilot, a baobab tree at sunset, a walking safari in Zambia, tracking the last rhino, a savannah adventure for kids, a trophy hunter is hunted]
  loose: [a drive-through safari park, a Sahel village, a cattle station in Namibia, the Kalahari, the South American pampas, a Mongolian herders' camp, a rural East African clinic, an Indian lion sanctuary, an ostrich farm, a hunting lodge, a remote border post]
locations:
  - name: Airstrip
    description: A kilometre of red gravel has been scraped out of the grass and edged with whitewashed stones. A windsock hangs from a crooked pole. The terminal is a thatched roof over a bench, with a safari jeep drawn up beside it.
    life: A vehicle is going up and down to move the zebra off before the noon flight.
    background: Parked aircraft have thorn branches piled round their wheels, because hyenas eat the tyres.
    moods: {abandoned: Termite mounds have come up along the centre line., night: Tins of burning diesel mark the strip for a flight that is not on the schedule., flooded: Storks are wading at the touchdown end.}
    scenery: {gravel: Hoofprints cover the tyre marks., terminal: A plank nailed to it says DUTY FREE., stones: An elephant has rearranged several.}
    indoors: false
    level: 0
    climate: hot
    look: savanna
    tags: [airfield, runway, landing strip, bush plane, safari, arrival]
    neighbors: [Safari Lodge, Ranger Post, Game Trail, Track]
    characters: [bush pilot, safari guide, tourist]
    objects: [windsock, safari jeep, bench, jerrycan, bush hat]
  - name: Safari Lodge
    description: A great thatched roof on olive-wood posts stands open on three sides to the plain. Leather chairs face outwards, and a buffalo skull hangs over the stone chimney. The drinks chest is an old steamer trunk with a monkey-proof catch.
    life: Tea is being laid, and a waiter with a catapult watches the rafters.
    background: It was a hunting camp until the ban. The same people came the next year with cameras.
    moods: {abandoned: Baboons have had the stuffing out of every chair., burnt: The chimney stands by itself in a ring of black posts., festive: "The whole staff is coming in singing, in single file, behind a cake."}
    scenery: {chairs: They are brought in at night or the hyenas have them., skull: Moth larvae have hung the horns with tubes., roof: A genet lives in it and comes down for butter.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [lodge, camp, lounge, veranda, bar, hotel, safari]
    neighbors: [Airstrip, Guest Tent, Campfire Circle, Kitchen, Office]
    characters: [lodge manager, wildlife photographer, tourist, baboon]
    objects: [drinks chest, sightings book, field guide, gin and tonic, catapult, binoculars]
  - name: Guest Tent
    description: Green canvas is stretched over a wooden deck, with gauze for windows. A four-poster bed stands in a cloud of netting. The bucket shower hangs from a pulley at the back, and every zip has a clip on it.
    life: Doves call outside, and the canvas ticks in the heat.
    background: There is no fence. Animals treat a closed tent as a rock, and so far they have kept to this.
    moods: {abandoned: The canvas hangs in ribbons from its frame., night: Grass is being torn up and chewed a foot from the pillow., haunted: The zip is going up by itself a tooth at a time.}
    scenery: {canvas: It is about a millimetre thick., zip: Monkeys can work it but not the clip., deck: A warthog has dug a home beneath it.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [tent, bedroom, glamping, tented camp, canvas, safari]
    neighbors: [Safari Lodge, Campfire Circle]
    characters: [wildlife photographer, tourist, cleaner]
    objects: [four-poster bed, bucket shower, emergency whistle, torch, suitcase, bush hat]
  - name: Campfire Circle
    description: Canvas chairs make a ring on swept sand, round a fire pit with three long logs pushed in like spokes. Paraffin lamps hang on hooks along the path. Beyond the sand, the grass is waist high.
    life: Smoke goes straight up from last night's ash.
    background: The sand is raked at dusk, so that in the morning the guides can read who came.
    moods: {abandoned: The chairs are bare frames., night: "A lion is grunting a long way off, and then less far off.", festive: A whole goat is roasting and the guides are trying to outjump each other.}
    scenery: {sand: A pug mark lies on top of a slipper print., logs: They are leadwood and burn for a week., chairs: All have crept closer to the middle.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [campfire, fire, camp, sundowner, stories, bush]
    neighbors: [Safari Lodge, Guest Tent, Game Trail]
    characters: [safari guide, lodge manager, night watchman]
    objects: [fire pit, paraffin lamp, biltong, flask of tea, blanket]
  - name: Open Plain
    description: Red oat grass runs level to the edge of the world. One flat-topped acacia stands in it, hung with weaver nests. A termite mound as tall as a man is the only other thing to steer by.
    life: Wildebeest plod past in a line with no ends, grunting, with zebra and giraffe among them.
    background: A million and a half animals pass through each year, following the smell of rain.
    moods: {abandoned: The wheel ruts have healed and the herds go by as before., burnt: "The plain is black to the horizon, and storks stalk the edge for cooked grasshoppers.", night: Hundreds of green eyes hang at the same height above the grass.}
    scenery: {acacia: Giraffes have pruned it to the shape of a table., nests: They all hang on the side away from the wind., grass: A lion could lie in it ten paces off.}
    indoors: false
    level: 0
    climate: hot
    look: savanna
    tags: [plains, grassland, savannah, serengeti, migration, zebra, veld]
    neighbors: [Waterhole, Kopje, Game Trail, Baobab Tree]
    characters: [giraffe, lioness, safari guide, herder]
    objects: [termite mound, wildebeest skull, ostrich egg, weaver nest, safari jeep]
  - name: Waterhole
    description: A saucer of grey mud lies at the meeting of twenty paths, pitted with footprints like dustbin lids. A rubbing post has been polished as high as you can reach. A sunken hide looks out at ankle level.
    life: Impala come down a step at a time, and all leap back at nothing.
    background: In the last drought it was the only water for sixty kilometres. Rangers kept it filled by lorry.
    moods: {abandoned: The pump has failed and the mud has curled into tiles., night: "Elephants arrive without a sound, like a row of houses.", flooded: It has become a lake and is loud with bullfrogs.}
    scenery: {footprints: Each has its own pattern of cracks., paths: They are exactly one hoof wide., mud: Catfish wait out the dry months inside it.}
    indoors: false
    level: 0
    climate: hot
    look: savanna
    tags: [watering hole, pan, pool, elephants, hide, wildlife]
    neighbors: [Open Plain, Dry Riverbed, Game Trail]
    characters: [elephant, giraffe, wildlife photographer, dead ranger]
    objects: [rubbing post, sunken hide, porcupine quill, telephoto camera, water bottle]
  - name: Kopje
    description: Granite boulders as big as houses are heaped on the plain, with a fig tree wedged among them. One slab juts out like a prow. Under an overhang are rock paintings, and a gong rock covered in cup marks.
    life: Hyraxes whistle, and a red and blue lizard does press-ups.
    background: The same pride has held these rocks for as long as records have been kept. It is the females who inherit.
    moods: {abandoned: The survey beacon on top has been scratched to splinters., night: The stone gives back the day's heat and smells strongly of cat., haunted: The gong rock is ringing faintly with nothing near it.}
    scenery: {slab: Tawny hairs are caught in its cracks., fig: Its roots pour down the rock like wax., overhang: Old smoke has blackened it.}
    indoors: false
    level: 1
    climate: hot
    look: mountain
    tags: [rocks, outcrop, lion den, lions, pride, lookout]
    neighbors: [Open Plain, Fossil Gorge, Viewpoint]
    characters: [lioness, baboon, lion researcher]
    objects: [rock paintings, gong rock, radio collar, wildebeest skull, porcupine quill]
  - name: River Crossing
    description: Hooves have cut chutes down a bank five metres high. Brown water slides round a bend below, past a sandbar scored with belly marks. Horns and ribs are jammed in the rocks, and a depth post stands at the ford.
    life: Hippos honk in the pool, and one of the logs has opened an eye.
    background: The herds cross at the worst place every year. There is an easy one four hundred metres upstream.
    moods: {abandoned: The concrete ford has broken into slabs., flooded: The top of the post makes a small crease in the current., night: The hippos are out on the bank and you are between them and the water.}
    scenery: {chutes: They are too steep to go back up., sandbar: The widest mark is wider than a door., ribs: Green weed streams from them.}
    indoors: false
    level: 0
    climate: hot
    look: river
    tags: [river, ford, hippo pool, crocodiles, hippos, migration]
    neighbors: [Open Plain, Dry Riverbed, Poachers' Camp]
    characters: [safari guide, wildlife photographer, elephant]
    objects: [depth post, crocodile tooth, wildebeest skull, rope, fallen tree]
  - name: Baobab Tree
    description: The trunk is twelve paces round and folded like a grey hide. Pegs driven into it climb to a log beehive among the stubby branches. Tusks have gouged one side, and a hollow opens in the other.
    life: A honeyguide chatters at you, flies a little way and waits.
    background: It has been a letter box, a lock-up and a polling station. It is thought to be twelve hundred years old.
    moods: {abandoned: Bark has grown over the lower pegs., night: White flowers hang open on long stalks and smell slightly off., haunted: A meeting is going on in low voices inside the trunk.}
    scenery: {pegs: Some are a century older than the rest., trunk: It is cool and sounds wet when slapped., branches: They look like the roots of something else.}
    indoors: false
    level: 0
    climate: hot
    look: savanna
    tags: [baobab, tree, landmark, honey, shade, hollow]
    neighbors: [Open Plain, Herders' Village, Game Trail]
    characters: [herder, tracker, baboon]
    objects: [log beehive, hollow, baobab fruit, herding stick, weaver nest]
  - name: Herders' Village
    description: A ring of piled thorn encloses eight low houses plastered with dung, and a second ring for the cattle. Bulbs are wired round the fence to put off lions. A beadwork stall stands outside, next to a water tank.
    life: Cowbells are coming home, and a phone is ringing on a roof where the signal is.
    background: The families lease their grazing to the reserve by the year. Their grandparents were moved off it for nothing.
    moods: {abandoned: The houses have melted and left a circle of very green grass., festive: Relatives have walked two days for a wedding and the singing comes up through your feet., burnt: The thorn fence is a ring of white ash.}
    scenery: {thorn: The gate is one more bush pulled in after dark., houses: Each was built by the woman who owns it., bulbs: They were a schoolboy's idea.}
    indoors: false
    level: 0
    climate: hot
    look: village
    tags: [village, boma, manyatta, maasai, cattle, homestead, kraal]
    neighbors: [Baobab Tree, Track, Dry Riverbed]
    characters: [herder, beadworker, dog]
    objects: [beadwork stall, water tank, milk gourd, red shuka, spear, tyre sandals]
  - name: Ranger Post
    description: A blockwork room under an iron roof has a patrol map on one wall and a gun cabinet bolted to another. Confiscated snares are heaped to the window sill. The base radio runs off a lorry battery.
    life: Call signs crackle in one by one, and maize porridge is being stirred outside.
    background: Twenty-two rangers cover nine hundred square kilometres. The rhinos' positions are never spoken over the air.
    moods: {abandoned: Hornbills have walled themselves into the ventilator., night: One patrol has stopped talking and is only clicking its handset., haunted: A call sign that was retired last year reports all quiet.}
    scenery: {snares: Most were made from the reserve's own fence., roof: It is too hot to touch by nine.}
    indoors: true
    level: 0
    climate: hot
    look: concrete
    tags: [ranger station, headquarters, wardens, anti-poaching, gate, patrol]
    neighbors: [Airstrip, Elephant Orphanage, Workshop, Store Room]
    characters: [head ranger, tracker, lion researcher, dead ranger]
    objects: [patrol map, gun cabinet, base radio, wire snare, walkie-talkie, torch]
  - name: Elephant Orphanage
    description: Stalls of heavy poles surround a wallow of red earth. Each has a name board, a hanging blanket and a bunk for the keeper. A medicine chest stands in the mixing shelter, by a barrow for the bottles.
    life: Calves come in at a run with their ears out, for the eleven o'clock feed.
    background: They need milk every three hours for two years. Some come back from the wild long afterwards to show their own calves.
    moods: {abandoned: Grown elephants have worn a path to the gate and back., night: A small trunk is feeling along the bunk to check that it is occupied., flooded: The wallow has taken over the whole yard.}
    scenery: {stalls: The poles are rubbed red up to waist height., wallow: A burst football is sunk in it., bunk: It is built high enough to be out of reach and is not.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [orphanage, sanctuary, rescue centre, vet, stockade, elephants]
    neighbors: [Ranger Post, Track, Shed]
    characters: [wildlife vet, elephant, head ranger]
    objects: [medicine chest, giant milk bottle, dart gun, blanket, bucket, football]
  - name: Poachers' Camp
    description: A tunnel through the thorn leads to a space that cannot be seen from the air. Drying racks stand over a trench dug to hide a flame. A buried drum shows its rim under a scatter of leaves.
    life: Flies rise in a sheet, and the ashes are still warm.
    background: The man who shoots gets a few months' wages. The price doubles at each of five borders.
    moods: {abandoned: Porcupines have gnawed the bones to stubs., burnt: Rangers have fired the racks and left only the wire., haunted: Something very large is breathing where there is no room for it.}
    scenery: {racks: They are lashed with bark and black with fat., trench: A sock has been left in it that was worn over a boot., thorn: It is the hooked kind called wait-a-bit.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [poachers, hideout, thicket, ivory, smugglers, hunters]
    neighbors: [River Crossing, Dry Riverbed]
    characters: [poacher, tracker]
    objects: [buried drum, wire snare, panga, scrap of paper, tin of beans]
  - name: Fossil Gorge
    description: A stream has cut down through bands of grey ash and red clay. String marks off a few square metres of the slope. A sieve frame stands by the spoil, and a line of footprints crosses a slab and goes under the cliff.
    life: Dust devils wander up the gorge and fall apart.
    background: Each band is an eruption. The floor is two million years older than the rim.
    moods: {abandoned: The rains have washed out the pegs and several new bones., flooded: A red torrent is taking a season's work downstream., haunted: There is one more footprint on the slab than there was.}
    scenery: {footprints: A small set keeps stepping in a larger one., bands: Each is tagged with a nail and a number., string: It has been moved by jackals.}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [gorge, dig, fossils, rift valley, ravine, excavation]
    neighbors: [Kopje, Dry Riverbed]
    characters: [herder, baboon, tourist]
    objects: [sieve frame, stone hand axe, fossil jaw, shovel, notebook]
  - name: Game Trail
    filler: true
    description: A groove of fine dust winds between whistling thorns. Dung of several sizes lies along it.
    life: A beetle goes by backwards with a ball.
    background: Elephants laid it out, and no surveyor has bettered the gradient.
    moods: {abandoned: There is no boot mark among the tracks.}
    scenery: {thorns: Their black galls are holed by ants and hum in a wind., dust: A snake has left a ribbon across it.}
    indoors: false
    level: 0
    climate: hot
    look: savanna
    tags: [trail, path, bush, scrub, tracks]
    neighbors: [Airstrip, Open Plain, Waterhole, Campfire Circle]
    characters: [giraffe]
    objects: [termite mound, porcupine quill]
  - name: Dry Riverbed
    filler: true
    description: A road of pale sand runs between yellow-barked fever trees. Wells have been dug in it at the bends, by trunk.
    life: A grey bird tells you to go away.
    background: It flows about six days a year, usually from rain that fell somewhere else.
    moods: {abandoned: A lorry is buried to its mirrors.}
    scenery: {wells: An arm's length down the sand is dark., trees: Flood rubbish is lodged far above your head.}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [riverbed, sand river, lugga, wadi, gully]
    neighbors: [Waterhole, River Crossing, Fossil Gorge]
    characters: [elephant]
    objects: [fallen tree]
characters:
  - name: safari guide
    description: A relaxed man in pressed khaki, who can see an ear at four hundred metres while driving.
    persona: I herded goats here as a boy, so I learned the lions for practical reasons. Guests want five animals and I try to interest them in the other thousand. Whatever happens, don't run, because only food runs.
    topics: {lions: Watch the giraffes. They are all looking at the same bush., hippos: Those are the ones that frighten me., jeep: Stay seated and you are part of a big smelly animal. Stand up and you're a person.}
    emoji: 🚙
    carrying: [binoculars, field guide]
    wearing: [bush hat]
  - name: head ranger
    article: the
    description: A lean woman in olive drill, with her buckles taped so that they cannot clink.
    persona: I have nine rhinos and I see each one every day. I dread the full moon. The last man I arrested sat next to me at school.
    topics: {poachers: They knew where we would be. Only four people did., rhinos: Somewhere safe. That is all I tell the minister too., moon: They can shoot by it without a torch.}
    emoji: 🦏
    stays: [night]
    carrying: [walkie-talkie]
    wielding: [rifle]
  - name: tracker
    description: A slight, grey man who walks with his hands behind him, pointing things out with a grass stem.
    persona: The ground is the morning paper. Keep the track between yourself and the sun. I poached for twenty years, and the pension is better on this side.
    topics: {tracks: Three men before the dew. One is carrying something and one has town shoes., wind: I shake a little ash from a sock., honeyguide: Follow him but leave him some. Or next time he takes you to a buffalo.}
    emoji: 👣
    carrying: [panga]
    wearing: [tyre sandals]
  - name: lodge manager
    description: A composed woman in a linen shirt, with a radio on one hip and a corkscrew on the other.
    persona: I produce four courses and ice, six hours from a shop. I trained in Nairobi and Lausanne, and neither covered a buffalo in the laundry. Please don't walk to your tent alone.
    topics: {guests: Tent five has a very long case for a man with no camera., baboons: They can tell staff from guests and only rob the guests., night: Blow the whistle and stay inside. It is not for room service.}
    emoji: 🛎️
    carrying: [sightings book, bunch of keys]
  - name: wildlife vet
    description: A sunburnt woman with a stethoscope round her hat and purple spray on her shins.
    persona: I guess the weight from a helicopter and hope. One drop of what's in this dart would kill you, so don't help. I treat what people did and leave what lions did.
    topics: {dart: Seven minutes to go down. They spend it heading for water., orphans: They wake screaming for the first month., snare: I took one off a giraffe with bolt cutters and a ladder.}
    emoji: 🩺
    carrying: [dart gun, bolt cutters]
  - name: lion researcher
    description: A dusty young woman holding an aerial over her head and turning slowly round.
    persona: I know sixty lions by their whisker spots. They sleep twenty hours a day and I write that down. We give them numbers, to stay objective, and I cried for a week over 41.
    topics: {collar: It has been sending from the same spot since Sunday., pride: Five sisters do the work. The males are on a two-year contract., cattle: I text the herders when she is near. Losses are down by half.}
    emoji: 📡
    carrying: [radio collar, notebook]
  - name: herder
    description: A tall young man in a red cloth, resting on one leg with a stick across his shoulders.
    persona: I have eighty cows and I don't count them, since I'd notice a missing face. I check the market price on my phone. People fly here to see lions, and I would pay to see fewer.
    topics: {cattle: The speckled one is my brother's school fees., rain: It is late. It's late most years now., lions: They know our walk. They get up and go the other way.}
    emoji: 🐄
    carrying: [herding stick, mobile phone]
    wearing: [red shuka, tyre sandals]
  - name: beadworker
    description: A shaven-headed grandmother threading beads on wire at great speed, without looking down.
    persona: I am treasurer of the women's group. Visitors like brown and cream, so we make those for them and proper colours for ourselves. That collar put a girl through college.
    topics: {beads: White is milk and blue is the sky and red is blood., price: For you the morning price., strangers: Two came asking for water. They didn't ask after the cattle.}
    emoji: 📿
    carrying: [milk gourd]
    wearing: [beaded collar]
  - name: bush pilot
    description: A small woman in epaulettes and shorts, who is visibly guessing your weight.
    persona: I do eleven landings a day and load the bags myself. I always fly over once to see what's lying on the runway. From up there you find things by the vultures.
    topics: {luggage: Fifteen kilos in a soft bag., vultures: A big stack of them past the river this morning., flight: I leave at four with you or without.}
    emoji: 🛩️
    carrying: [folded map]
    wearing: [sunglasses]
  - name: wildlife photographer
    description: A stubbled man with one eye more wrinkled than the other and a beanbag under his arm.
    persona: I have waited nineteen days for a leopard to come down a tree. The light is good for forty minutes, twice. Everything happens when I unwrap a sandwich.
    topics: {leopard: I have four thousand pictures of its tail., camera: There is a lorry in the back of one frame. I've been offered a lot for it., hide: Check for cobras. Then check again.}
    emoji: 📷
    carrying: [telephoto camera, biltong]
  - name: poacher
    description: A thin man in a torn suit jacket, with sacking tied over his shoes.
    persona: Elephants ate my maize in one night, and I was sent a form. Then a man in a clean car lent me a rifle. I'm only looking for a goat, if you're asked.
    topics: {buyer: I have a number that changes. He has a friend with a uniform., ivory: I have never seen what they make of it., rangers: They shoot first at night. So do we.}
    emoji: 🥷
    stays: [night]
    carrying: [wire snare, scrap of paper]
  - name: lioness
    description: A scarred, sand-coloured cat with flies on her nose. Her yellow eyes pass over you and come back.
    persona: It is too hot at present. I have noticed which of you is slowest. Later it will be cooler.
    speaks: false
    emoji: 🦁
    stays: [abandoned, night]
    carrying: []
  - name: elephant
    description: An old cow with a torn ear and one tusk shorter from use, red all over with dust.
    persona: I know where there was water forty years ago. I know that engine and that smell. That is near enough.
    speaks: false
    emoji: 🐘
    stays: [abandoned, night]
    carrying: []
  - name: giraffe
    description: He looks down through long lashes, chewing, while a small bird goes through his mane.
    persona: I saw you an hour ago. The thorns are no trouble. I shall drink when everyone has gone, as it is undignified.
    speaks: false
    emoji: 🦒
    stays: [abandoned, night]
    carrying: []
  - name: baboon
    description: A big olive male with close-set eyes and a sugar sachet stuck to his chin.
    persona: I can do door handles. I am yawning so that you can see the teeth. Put the bag down.
    speaks: false
    emoji: 🐒
    carrying: []
  - name: dead ranger
    description: A young man in a green beret, standing at ease. The grass shows through a small hole in his pocket.
    persona: I was told to stay with the old bull until relieved. They came from the side that was meant to be covered. He and I still go down to drink at about this time.
    topics: {bull: He has his tusks again., patrol: Ask who changed the rota., relief: "Are you it?"}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [walkie-talkie]
objects:
  - {name: windsock, description: "Once orange, and shortened by a third by a giraffe.", affordances: [], size: large, emoji: 🎏}
  - {name: safari jeep, description: "Open-sided, with three tiers of seats, two spare wheels and a horn hole in one door.", affordances: [container], size: huge, emoji: 🚙, properties: [seat], contents: [spotlight, first aid kit, water bottle]}
  - {name: spotlight, description: A pistol-grip lamp with red film over it to spare the animals' eyes., affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: bush hat, description: "Khaki canvas, with a white line of salt round the band.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: drinks chest, description: Brass-cornered and lined with zinc. Small fingers have scratched all round the catch., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [bottle of wine, bottle of beer, can of cola]}
  - {name: sightings book, description: "Bound in hide, with columns for date, place and animal.", affordances: [gettable], size: small, emoji: 📒, text: "Cheetah and three cubs. Aardvark!! Then, in a child's writing: Two men lying down in the grass."}
  - {name: field guide, description: Its spine has melted and the antelopes are in the wrong order., affordances: [gettable], size: small, emoji: 📗, text: "Buffalo. Old males are solitary and give no warning. Climb a tree if there is one."}
  - {name: gin and tonic, description: The ice has come three hundred kilometres and is nearly gone., affordances: [gettable, drink], size: small, emoji: 🍸, fresh: true}
  - {name: catapult, description: A forked stick and a strip of inner tube. Showing it is usually enough., affordances: [gettable, weapon], size: small, emoji: 🪃}
  - {name: four-poster bed, description: "Made of crooked grey branches, with the net tucked in all round.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [camp rules, blanket]}
  - {name: camp rules, article: some, description: A card tied with raffia and left on the pillow., affordances: [gettable], size: tiny, emoji: 📄, text: "Keep no fruit in your tent. Shake out your shoes. If you hear something, it is probably nothing. Do not go and see."}
  - {name: bucket shower, description: "A canvas bag with a brass rose, holding four minutes.", affordances: [], size: medium, emoji: 🚿, properties: [source]}
  - {name: emergency whistle, description: "Steel, on a beaded cord, with tooth marks in the mouthpiece.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: paraffin lamp, description: A blue tin lantern with a drift of singed wings inside the glass., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: biltong, article: some, description: "Strips of beef dried with coriander, about as yielding as a belt.", affordances: [gettable, food], size: tiny, emoji: 🥩}
  - {name: termite mound, description: Red chimneys as hard as brick. Cheetahs use the top as a lookout., affordances: [], size: huge, emoji: ⛰️, properties: {sound: "A dry, patient rustle, a long way down."}}
  - {name: wildebeest skull, description: "Long and white, with the horns peeling like old bark.", affordances: [gettable], size: medium, emoji: 💀}
  - {name: ostrich egg, description: "Empty, ivory-coloured and pitted like an orange. It holds over a litre.", affordances: [gettable], size: small, emoji: 🥚, properties: [vessel]}
  - {name: weaver nest, description: "A grass ball with a spout, rejected by the female and cut down.", affordances: [gettable], size: small, emoji: 🪺}
  - {name: rubbing post, description: "A dead trunk, as smooth as a banister, with squashed ticks in its mud.", affordances: [], size: huge, emoji: 🪵}
  - {name: sunken hide, description: "A shipping container buried to its eyebrows, with a slot cut along one side.", affordances: [container], size: huge, emoji: 🛖, properties: [openable, seat], contents: [flask of tea, binoculars]}
  - {name: porcupine quill, description: "Banded black and white, a foot long, and sharp enough to lame a lion.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: telephoto camera, description: "The lens is as long as an arm, and cost more than the jeep.", affordances: [gettable], size: medium, emoji: 📷, properties: [device]}
  - {name: rock paintings, article: some, description: "Red giraffes underneath, and white shields and cattle painted over them much later.", affordances: [], size: large, emoji: 🎨}
  - {name: gong rock, description: A loose boulder shaped like a slice of melon. Each hollow gives a different note., affordances: [], size: large, emoji: 🪨, properties: {sound: "Tapped, it rings like an anvil."}}
  - {name: radio collar, description: A loop of machine belting with a battery pod. It has been cut through cleanly., affordances: [gettable], size: small, emoji: 📡, text: "LF 41. If found, please return. Reward. No blame."}
  - {name: depth post, description: "An iron rail banded in red and white, and bent downstream.", affordances: [], size: large, emoji: 📏, text: IF RED IS COVERED DO NOT CROSS. DO NOT WADE IN TO CHECK.}
  - {name: crocodile tooth, description: A hollow yellow cone as long as your thumb. It has been replaced by now., affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: log beehive, description: "A hollowed length of trunk, slung on wire out of the honey badger's way.", affordances: [container], size: large, emoji: 🐝, properties: [openable], contents: [honeycomb, ostrich egg]}
  - {name: honeycomb, description: "Dark and smoky, with a few bees still in it.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: hollow, description: "A slit leads into a room inside the tree, with a ledge and a smell of bats.", affordances: [container], size: huge, emoji: 🕳️, contents: [scrap of paper, candle]}
  - {name: baobab fruit, description: A green velvet pod full of dry white lumps that fizz on the tongue., affordances: [gettable, food], size: small, emoji: 🥥}
  - {name: herding stick, description: "Wild olive, straightened over a fire and darkened with butter.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: beadwork stall, description: A table of lashed sticks. A number for paying by phone is painted on the front., affordances: [surface], size: large, emoji: 🧺, contents: [beaded collar, carved giraffe]}
  - {name: beaded collar, description: "A stiff disc as wide as a tray, made to bounce when the wearer dances.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: carved giraffe, description: "Its spots were done with a hot wire, and it fits in no suitcase.", affordances: [gettable], size: medium, emoji: 🦒}
  - {name: milk gourd, description: "Long and brown, with a leather cap. It is scoured inside with a burning stick.", affordances: [gettable], size: small, emoji: 🍶, properties: {vessel: true, smell: Smoke and yoghurt.}}
  - {name: red shuka, description: "A checked cloth that serves as coat, bedding and a signal visible for miles.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: spear, description: "Iron at both ends, with a short wooden grip in the middle.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: tyre sandals, article: some, description: "Cut from a motorbike tyre, and good for another ten thousand kilometres.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: patrol map, description: "Covered in plastic and grease pencil, with a cloth that can be let down over it.", affordances: [], size: large, emoji: 🗺️, text: Black crosses mark carcasses. The last five are all in whichever sector was resting that night.}
  - {name: gun cabinet, description: "Steel, with a chain through the rack and the evidence kept at the bottom.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [rifle, rhino horn]}
  - {name: rifle, description: "A bolt-action older than any of the rangers, rubbed silver where it is carried.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: rhino horn, description: "Grey and fibrous, with an exhibit number. It is the same stuff as fingernails.", affordances: [gettable], size: small, emoji: 🦏}
  - {name: base radio, description: A dusty set with a list of call signs taped on top. One is struck out., affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: wire snare, description: A running noose with a tuft of striped hair in the knot., affordances: [gettable], size: small, emoji: ➰}
  - {name: medicine chest, description: A tin box painted with a green cross and a skull., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [tranquilliser dart, bandage]}
  - {name: tranquilliser dart, description: A steel syringe with a pink tuft and a needle like a nail., affordances: [gettable], size: tiny, emoji: 💉}
  - {name: dart gun, description: "A long, light barrel with a pressure gauge where the sights should be.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: giant milk bottle, description: It holds four litres and has a teat like the finger of a glove., affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: buried drum, description: "An oil drum sunk upright, its lid smeared with pepper against sniffer dogs.", affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [elephant tusk, bundle of banknotes]}
  - {name: elephant tusk, description: "Stained brown at the tip, with axe marks round the hollow end.", affordances: [gettable], size: medium, emoji: 🦣}
  - {name: panga, description: A broad bush knife that gets wider towards the end., affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: scrap of paper, description: "Torn from a printed form, and folded very small.", affordances: [gettable], size: tiny, emoji: 📄, text: "Sector 4 empty Thursday. On the back is part of the lodge's laundry list."}
  - {name: sieve frame, description: "A mesh tray slung from three poles, to be rocked like a cradle.", affordances: [], size: large, emoji: 🪜}
  - {name: stone hand axe, description: A teardrop of green lava. Your fingers go straight to the right places., affordances: [gettable, weapon], size: small, emoji: 🪨}
  - {name: fossil jaw, description: "Heavy and brown, with three teeth very like your own.", affordances: [gettable], size: small, emoji: 🦴}
