setting:
  name: Bayou
  description: A settlement on stilts among the cypress swamps and slow channels of the Gulf coast.
  entrance: Boat Landing
  near: [roadside-motel, fishing-harbour, church-and-cemetery]
  keys:
    airboat key: Tied to a fishing cork, having been overboard before.
    camp key: Green with damp, and kept on a nail that everyone knows about.
    tomb key: Long and rusty, with a fleur-de-lis for a bow.
    gator-tooth key: Its fob is a tooth as long as a thumb.
  doors:
    screen door: A ball of cotton is pinned to the mesh, to discourage flies.
    cypress door: Silver-grey and sound, with three flood lines across it.
    pale blue door: It is the colour of water, which spirits are said not to cross.
  themes: [a Louisiana bayou, a swamp, Cajun country, the Everglades, alligator hunting, an airboat tour, a haunted swamp shack, voodoo in the marshes, Southern Gothic, the rougarou, a crawfish boil, a hurricane is coming, a houseboat among the cypresses, lost in the Okefenokee, a zydeco dance hall, a swamp witch, moonshiners in the backwater, pirate gold in the bayou, a detective in the Mississippi delta, fireflies and Spanish moss, a frog who plays the accordion, an abandoned fishing camp, the Atchafalaya Basin, a shrimper's family, will-o'-the-wisps, a swamp monster, an escaped convict in the wetlands, a Creole grandmother's gumbo, a village sinking into the marsh, catfishing at night]
  loose: [a mangrove forest, the Pantanal, a fenland village, the Danube delta, a stilt village, a peat bog, a salt marsh, a crocodile farm, a wetland bird reserve, a Mekong delta hamlet, a Mississippi river town, a duck hunting lodge]
locations:
  - name: Boat Landing
    description: A road of crushed shell runs down into brown water and stops. An airboat is pulled up beside a dock hung with tyres. On the tallest piling is a flood post, with the names of storms painted at the heights they reached.
    life: A trailer is being backed down, with advice.
    background: Until the road came, the school bus, the grocer and the priest were all boats.
    moods: {abandoned: Water hyacinth has packed the slip solid., flooded: The stop sign stands far out with a heron on it., festive: Boats strung with pennants are lining up to be blessed.}
    scenery: {shell: It was dredged from the lake and is hard on bare feet., dock: No two planks are the same age., water: It flows either way according to the wind.}
    indoors: false
    level: 0
    look: swamp
    tags: [landing, dock, boat launch, bayou, airboat, swamp]
    neighbors: [Bait Shop, Plank Walk, Back Channel, Levee, Car Park]
    characters: [airboat captain, game warden, crawfisherman]
    objects: [airboat, flood post, jerrycan, life vest, rope]
  - name: Bait Shop
    description: A tin store leans on its pilings, with a minnow tank down one side and groceries down the other. Dried catfish heads are nailed along a rafter. The cricket box stands by the register, under snapshots of people holding things up.
    life: Crickets shrill, and old men are drinking coffee at one another.
    background: It has floated off twice, and been towed back and reopened the same week.
    moods: {abandoned: Mud daubers have plastered the shelves., flooded: The minnows have left the tank and are browsing the aisles., night: A tree frog is spread on the lit drinks machine.}
    scenery: {heads: The biggest would take a football., snapshots: Arms are held well out towards the camera., pilings: One is a stack of wheel rims.}
    indoors: true
    level: 0
    look: timber
    tags: [bait shop, store, tackle, grocery, fishing]
    neighbors: [Boat Landing, Crawfish Shed, Store Room]
    characters: [bait shop owner, game warden, airboat captain]
    objects: [minnow tank, cricket box, cane pole, link of boudin, mosquito dope, till]
  - name: Stilt House
    description: The house stands fourteen feet up on creosoted poles, with a porch swing facing the water. Inside, a black iron pot has the back of the stove to itself. A hatchet is kept by the attic ladder, for getting out through the roof.
    life: Flour is browning in oil, and must not be left for anything.
    background: It has been raised three times. The cattle used to graze where the crab traps are now.
    moods: {abandoned: Vines have climbed the poles and let themselves in., flooded: The boat is tied to the porch rail and supper is at the usual time., festive: Four generations are eating in shifts.}
    scenery: {poles: They sway a little when the washer spins., ladder: Drinking water is stored at the top., stove: A blessed candle stands behind it for storms.}
    indoors: true
    level: 1
    look: timber
    tags: [house, stilts, porch, cajun, kitchen, home]
    neighbors: [Plank Walk, Boat Shed, Bedroom]
    characters: [mawmaw, frogging girl, leopard dog]
    objects: [porch swing, black iron pot, hatchet, cypress armoire, bowl of gumbo, hurricane lamp]
  - name: Crawfish Shed
    description: A tin roof covers a concrete slab with a drain in it. A boiling rig made from a steel drum stands at one end and platform scales at the other. The peeling table has a hole in the middle, with a bin beneath.
    life: Purple sacks shift and tick, and the steam makes your eyes run.
    background: The season follows the river. Snow in the far north means a good Easter here.
    moods: {abandoned: Raccoons have had the lids off everything., festive: A hundred pounds have been tipped out red on newspaper., burnt: The gas bottle took the roof across the bayou.}
    scenery: {slab: It is stained orange with pepper., hole: Shells go down it., roof: Rain on it ends all conversation.}
    indoors: true
    level: 0
    look: concrete
    tags: [crawfish, seafood, boil, shrimp, fish house]
    neighbors: [Bait Shop, Dance Hall, Plank Walk]
    characters: [crawfisherman, raccoon, mawmaw]
    objects: [boiling rig, peeling table, crawfish trap, white rubber boots, bucket]
  - name: Dance Hall
    description: A low plank hall has shutters that prop open all round and a floor worn silky. The bandstand is fenced with a rail. Off to one side is a nook with a wide bed, where babies were put to sleep in rows.
    life: An accordion starts up, and the whole building begins to bounce in time.
    background: The floor is laid on springy joists and dressed with cornmeal. The same family has taken the money at the door since 1932.
    moods: {abandoned: The floor has buckled into waves., festive: Riders in fringed suits and wire masks have come in with a live chicken., haunted: The boards dip in waltz time all round the empty room.}
    scenery: {shutters: Those who had no dime danced outside them., floor: Everyone goes round it the same way., bed: The wrong baby was taken home only once.}
    indoors: true
    level: 0
    look: timber
    tags: [dance hall, zydeco, juke joint, bar, music, fais do-do]
    neighbors: [Crawfish Shed, Levee, Toilets]
    characters: [accordion player, bait shop owner, mawmaw]
    objects: [bandstand, rubboard, wire mask, dance poster, bottle of beer]
  - name: Boat Shed
    description: Under an open-sided roof, a half-built pirogue rests on trestles among red shavings. Patterns for other boats hang from the rafters. A sinker log, raised from the bottom after a century, lies waiting for the saw.
    life: A plane hisses along a plank.
    background: There are no drawings. A boat is made to the weight of its owner, and should float on a heavy dew.
    moods: {abandoned: Ferns are growing in the unfinished hull., flooded: The pirogue has launched itself., burnt: The log is scorched and otherwise unimpressed.}
    scenery: {shavings: They smell faintly sour and oily., patterns: Each has a dead man's name pencilled on it.}
    indoors: true
    level: 0
    look: timber
    tags: [boat shed, boatbuilder, pirogue, workshop, carpentry]
    neighbors: [Stilt House, Plank Walk, Shed]
    characters: [boatbuilder, leopard dog]
    objects: [half-built pirogue, sinker log, drawknife, duck decoy, workbench]
  - name: Healer's Cabin
    description: A cabin of cypress and mud stands behind a bottle tree. Roots and leaves hang from the porch beams. In the front room a home altar has grown along the mantelpiece and down both sides, facing one straight chair.
    life: A prayer is being whispered in French, three times over.
    background: The treatment may not be offered, paid for or thanked for. Eggs are often found on the step.
    moods: {abandoned: The bottles have filled with rain and wrigglers., haunted: Every bottle on the tree is moaning on a different note., night: Candlelight shows through the chinks.}
    scenery: {mud: It is bound with moss and deer hair., roots: The red-seeded one is for coughs., mantelpiece: The fire has not been reachable for years.}
    indoors: true
    level: 0
    look: timber
    tags: [healer, traiteur, cabin, hoodoo, voodoo, remedies, witch]
    neighbors: [Plank Walk, Cypress Swamp, Sinking Cemetery]
    characters: [traiteuse, frogging girl]
    objects: [bottle tree, home altar, knotted string, jar of bitter tea, chair]
  - name: Cypress Swamp
    description: Fluted trunks stand in black water, with their knees poking up round them. Grey moss hangs from every limb. A hollow cypress, spared by the loggers, is wide enough to paddle into.
    life: An owl asks who cooks for you, in broad day.
    background: The big stumps still show the notches where men stood on planks to saw them.
    moods: {abandoned: The ribbons that marked the way have rotted off., night: Frogs are so loud that the air shakes., haunted: A small blue flame is moving off between the trees at a walking pace.}
    scenery: {knees: They are hard on propellers., moss: It once stuffed the seats of motor cars., water: In a glass it looks like tea.}
    indoors: false
    level: 0
    look: swamp
    tags: [swamp, cypress, spanish moss, wetland, forest]
    neighbors: [Back Channel, Healer's Cabin, Gator Hole, Trapper's Camp]
    characters: [feu follet, egret, biologist, cottonmouth]
    objects: [hollow cypress, pirogue, clump of Spanish moss, crawfish trap]
  - name: Gator Hole
    description: A round pool lies in a ring of willows, lidded with duckweed. A mud slide as wide as a door comes down the bank beside a nest mound. From a leaning pole hangs a set line, with a hook the size of a hand.
    life: One of the logs has nostrils.
    background: The alligator digs the pool herself, and in a drought everything else comes to live in it, on her terms.
    moods: {abandoned: The pole has been snapped off short., night: Your light finds eleven pairs of red eyes., snowbound: Snouts stick up through a skin of ice and wait.}
    scenery: {duckweed: It looks just like a lawn., slide: The scales have printed it., willows: They are pruned to a height of four feet.}
    indoors: false
    level: 0
    look: swamp
    tags: [alligator, gator, pool, nest, danger]
    neighbors: [Cypress Swamp, Floating Marsh]
    characters: [alligator, gator hunter, biologist]
    objects: [nest mound, set line, alligator tooth, push pole]
  - name: Trapper's Camp
    description: A tar-paper shack sits on a raft of oil drums, chained to two trees. Wire pelt stretchers hang along the wall over a bunk with a mosquito bar. A footlocker does for a table.
    life: The floor tilts as you step aboard, and a pan slides along the stove.
    background: Whole families wintered in these when muskrat paid. Now there is a bounty on nutria tails.
    moods: {abandoned: One corner has gone under and turtles use the slope., flooded: It has risen with the water and is perfectly dry., haunted: Something heavy steps aboard at the far end.}
    scenery: {drums: One has to be pumped out on Sundays., stretchers: They look like ironing boards for dolls., bunk: Its legs are short on the high side.}
    indoors: true
    level: 0
    look: timber
    tags: [shack, houseboat, camp, trapper, hideout, cabin]
    neighbors: [Cypress Swamp, Back Channel, Shell Mound]
    characters: [gator hunter, raccoon]
    objects: [footlocker, frog gig, cast net, hurricane lamp, radio, tin of beans]
  - name: Floating Marsh
    description: A prairie of cane and maidencane lies on the water like a mattress, and quakes for yards at each step. Ditches one boat wide wander through it. A duck blind stands by a pond, near a row of dead oaks.
    life: Red-winged blackbirds ride the stems, and the whole field rises to a boat's wake.
    background: Salt came up the oil canals and killed the oaks. The charts still show land where shrimp boats trawl.
    moods: {abandoned: A piece the size of a farm has torn loose and drifted off., burnt: Green spears are pricking through the black stubble., night: Gas flares waver along the horizon.}
    scenery: {oaks: They mark a ridge where there were orange groves., ditches: Trappers cut them by hand., cane: It cuts like paper.}
    indoors: false
    level: 0
    look: swamp
    tags: [marsh, reeds, everglades, duck blind, grass, wetlands]
    neighbors: [Gator Hole, Back Channel, Shell Mound]
    characters: [biologist, egret, airboat captain]
    objects: [duck blind, push pole, duck call, binoculars]
  - name: Shell Mound
    description: A bank of white clam shells rises six feet, the highest natural ground for miles. A live oak spreads over all of it with its elbows on the ground. Among the palmettos are old holes, and the remains of a copper still.
    life: It is dry underfoot, and feels odd.
    background: It is a thousand years of dinners, left by people whose descendants live down the bayou. They would like the treasure hunters to stop.
    moods: {abandoned: Armadillos have taken over the digging., flooded: Deer and snakes are sharing the top in silence., haunted: There is a chink of spades from the other side of the tree.}
    scenery: {shells: Bits of patterned pot lie among them., holes: Each was dug on the strength of a map., palmettos: They rattle like blinds.}
    indoors: false
    level: 0
    look: forest
    tags: [island, mound, live oak, treasure, moonshine, high ground]
    neighbors: [Trapper's Camp, Floating Marsh, Campsite]
    characters: [raccoon, cottonmouth, feu follet]
    objects: [live oak, copper still, silver dollar, shovel, treasure map]
  - name: Sinking Cemetery
    description: Whitewashed vaults stand above ground on a strip of bank, the outer row already in the water. Some are strapped down with cable. An iron cross leans at the end, by a Virgin sheltering in half a bathtub.
    life: Fiddler crabs wave from between the graves.
    background: Coffins now carry a tag with a telephone number, so that they can be returned after storms.
    moods: {abandoned: Oysters are growing on the lowest names., festive: It is All Saints and every vault has candles and chrysanthemums., flooded: Only the crosses show.}
    scenery: {vaults: The older ones are in French., cable: It goes to anchors meant for mobile homes., bathtub: It is painted blue inside.}
    indoors: false
    level: 0
    look: graveyard
    tags: [cemetery, graveyard, tombs, vaults, crypt]
    neighbors: [Levee, Healer's Cabin]
    characters: [feu follet, traiteuse, egret]
    objects: [iron cross, bead wreath, tin of paint, candle]
  - name: Pump House
    description: A brick shed straddles the levee, with three pipes as fat as culverts going over the top. A diesel pump fills it, windowless and bolted down. There is a cot in the corner for whoever must stay through a storm.
    life: Oil drips into a pan, and weed knocks against the grating below.
    background: The village is two feet lower than the bayou. Every drop of rain has to be lifted out.
    moods: {abandoned: The grating is choked and the land behind is a lake., flooded: The water is at the top step and still being argued with., night: Garfish roll in the sump.}
    scenery: {pipes: They sweat., cot: It stands on blocks.}
    indoors: true
    dark: true
    level: 0
    look: brick
    tags: [pump, pumping station, flood, drainage, hurricane]
    neighbors: [Levee, Generator Room]
    characters: [cottonmouth, game warden]
    objects: [diesel pump, storm chart, sandbag, spanner, torch]
  - name: Plank Walk
    filler: true
    description: Two boards laid side by side run on posts over the mud. Chimneys of mud pellets, built by crawfish, stand on either hand.
    life: Turtles drop off a log one after another as you come.
    background: Each household keeps up the stretch as far as the next.
    moods: {abandoned: Every third board is gone.}
    scenery: {boards: Chicken wire is tacked over the slimiest., chimneys: They are capped before rain.}
    indoors: false
    level: 0
    look: swamp
    tags: [boardwalk, walkway, planks, path, swamp]
    neighbors: [Boat Landing, Stilt House, Healer's Cabin, Boat Shed]
    characters: [frogging girl, leopard dog]
    objects: [cane pole, bucket]
  - name: Back Channel
    filler: true
    description: A lane of still water bends away under leaning tupelos. Bleach bottles tied to branches mark a turning, or a line, or nothing any more.
    life: A mullet jumps three times.
    background: It has one name on the chart and another that people use.
    moods: {abandoned: A fallen tree has closed it to all but snakes.}
    scenery: {tupelos: They swell at the foot like bottles., branches: Look up before you pass beneath.}
    indoors: false
    level: 0
    look: river
    tags: [channel, bayou, creek, waterway, slough]
    neighbors: [Boat Landing, Cypress Swamp, Floating Marsh, Trapper's Camp]
    characters: [crawfisherman, alligator]
    objects: [pirogue, clump of Spanish moss]
  - name: Levee
    description: A grassed bank runs level into the distance, with a shell track along the top. From here it is plain that the water on one side is higher than the roofs of the sheds on the other. A siren stands on a pole.
    life: Cattle graze the slope, each with its egret.
    background: The parish taxed itself to build it, having tired of waiting.
    moods: {abandoned: A slump has taken a bite out of the crown., festive: Log towers are blazing all along it to light Papa Noël's way., flooded: A line of people is passing sandbags in the rain.}
    scenery: {bank: It is inspected for armadillo holes., track: It is the only hill that children here have.}
    indoors: false
    level: 0
    look: grass
    tags: [levee, dike, embankment, flood wall, bank]
    neighbors: [Boat Landing, Pump House, Sinking Cemetery, Dance Hall, Track]
    characters: [game warden, accordion player, egret]
    objects: [siren, sandbag, bicycle, shovel]
characters:
  - {name: airboat captain, description: "A sunburnt man with ear defenders round his neck, who shouts even indoors.", persona: "She's got no brakes and no reverse, so hold on to your hat. I worked the rigs until I found people would pay to see my back yard. I've still got all ten, count them.", topics: {airboat: "She'll run on wet grass.", alligators: "That one's Big Earl. They're all Big Earl.", lost: "Never. I was once confused for two days."}, emoji: 🚤, carrying: [mosquito dope], wearing: [baseball cap]}
  - {name: mawmaw, description: "A tiny old woman in a housecoat, with a wooden spoon worn flat on one side.", persona: "Who's your mama, and can you make a roux? They whipped me at school for talking French, and now they pay a girl from Belgium to teach it. Get down and come eat, cher.", topics: {gumbo: "Stir it till it's the colour of the bayou. And no tomato.", storms: "I take the photographs and the pot.", rougarou: "Put thirteen pennies on the sill. He can only count to twelve."}, emoji: 👵, carrying: [bottle of hot sauce], wearing: [apron]}
  - {name: traiteuse, description: "A tall, grave Creole woman with her hair tied up and very cool hands.", persona: "You have to ask me, I can't offer. I treat for sunstroke, warts and bleeding. I had the prayers from my uncle, and I must give them to a man.", topics: {treatment: "It won't cross running water, so come round to my side.", voodoo: "That's for the tourists in the city. I'm a Catholic.", lights: "Stick a knife in the ground, and it'll stop to dance on the blade."}, emoji: 🕯️, stays: [night], carrying: [knotted string]}
  - {name: gator hunter, description: "A stocky Houma woman with a braid down her back and rope scars across both palms.", persona: "I get thirty days and sixty tags. The rest of the year I trap and mend. My people moved down here to be left alone, and now the ground's leaving.", topics: {alligators: "Inches from the eyes to the nose is feet from end to end.", bait: "Chicken, three days in the sun. Hang it high for the big ones.", mound: "That's ours. There's no gold in it, only us."}, emoji: 🐊, carrying: [alligator tooth], wearing: [white rubber boots]}
  - {name: crawfisherman, description: "A wiry Vietnamese-American man in a rubber apron, with a drawl as slow as the water.", persona: "I run four hundred traps before noon. My father fished a delta just like this, and says the mosquitoes followed him. I put lemongrass in my boil, and the neighbours have stopped pretending they don't like it.", topics: {crawfish: "Pinch the tail and suck the head.", traps: "Mine have the pink ribbon. Remember that.", water: "When it goes black and stinks, they climb out and walk."}, emoji: 🦞, carrying: [crawfish trap], wearing: [white rubber boots]}
  - {name: bait shop owner, description: "A big woman on a high stool, who can reach everything she sells without getting off it.", persona: "I open at half past four. Everybody tells me where they caught them, and everybody lies. If your truck's still here at dark, I send someone.", topics: {fish: "You should have been here yesterday.", boudin: "Squeeze it out of the skin and eat it in the truck.", weather: "When the ants move upstairs, so do I."}, emoji: 🎣, carrying: [link of boudin], wearing: [reading glasses]}
  - {name: accordion player, description: "An elegant old Black man in a cowboy hat and pressed jeans, with a towel round his neck.", persona: "I drive a cane truck all week. I play four hours with no break, since a break lets them go home. I learnt on my daddy's, under the bed, while he was in the field.", topics: {zydeco: "It means the snap beans aren't salty. Hard times, but you can dance to it.", accordion: "One note going out and another coming in.", dancing: "If the floor isn't moving, I don't charge."}, emoji: 🪗, stays: [night], carrying: [accordion]}
  - {name: boatbuilder, description: "A slow, one-eyed man, sighting along a plank with the good one.", persona: "I've built three hundred and never used a ruler. That log went down in my grandfather's time and it's only now ready. How much do you weigh, with dinner?", topics: {pirogue: "Keep your gum in the middle of your mouth.", cypress: "The old wood won't rot. The new is just a weed.", decoys: "I made them for ducks, and now they go to doctors."}, emoji: 🛶, carrying: [drawknife], wearing: [overalls]}
  - {name: game warden, description: "A level-eyed young woman in green, who arrives with her engine off.", persona: "I'm kin to half the people I write up. They wave with one hand and drop something overboard with the other. After a storm, I'm who comes to the roof.", topics: {licence: "In your other trousers, I know.", poachers: "I just listen for who's buying ice.", hurricane: "Leave when we say. I'm tired of attics."}, emoji: 🛡️, stays: [night], carrying: [torch, binoculars], wearing: [life vest]}
  - {name: biologist, description: "A young man, mud to the armpits, carrying a length of white pipe.", persona: "I measure how fast this is going, and it's a football field every couple of hours. My study site of last year is a bay. I have given up on dry socks.", topics: {marsh: "It needs the river's mud, and we walled the river off.", nutria: "Twenty pounds of rat with orange teeth. They eat the roots.", nest: "Warm eggs hatch male. Back away, she's behind you."}, emoji: 🔬, carrying: [notebook, compass]}
  - {name: frogging girl, description: "A ten-year-old with a lamp on her forehead and a sack that kicks.", persona: "I could run a boat before a bicycle. You shine them and grab from behind. White eyes is a frog, and red eyes you leave be.", topics: {frogs: "Two dollars each, and I don't do the cleaning.", snakes: "If it swims with its whole back out, that's the bad one.", school: "We get hurricane days."}, emoji: 🐸, stays: [night], carrying: [frog gig]}
  - {name: alligator, description: "Eleven feet of wet black armour, with duckweed on her head.", persona: "She has not moved since morning. A clear lid slides across her eye. She sinks without leaving a ripple.", speaks: false, emoji: 🐊, stays: [abandoned, night], carrying: []}
  - {name: egret, description: "Pure white, on legs like black wires.", persona: "It lifts one foot and forgets it. Its neck is drawn back like a catapult. It leaves with a croak unworthy of it.", speaks: false, emoji: 🪶, carrying: []}
  - {name: cottonmouth, description: "A thick, dull snake, coiled like a dropped tyre.", persona: "It stays where it is. It gapes to show the white inside. It smells of cucumbers and goat.", speaks: false, emoji: 🐍, stays: [abandoned, night], carrying: []}
  - {name: raccoon, description: "A hunched grey animal with a mask and small, busy black hands.", persona: "It feels about underwater while gazing elsewhere. It understands latches. Caught in the act, it carries on.", speaks: false, emoji: 🦝, stays: [abandoned, night], carrying: []}
  - {name: leopard dog, description: "A blue-blotched cur with one glass-pale eye and webbed feet.", persona: "He rides in the bow. He was bred to argue with hogs. He looks at the water carefully before he drinks.", speaks: false, emoji: 🐕, carrying: []}
  - {name: feu follet, description: "A blue flame the size of a candle's, hanging at the height of a child's face.", persona: "Come and see. It's only a little further. The ground is quite firm over here.", topics: {name: "They hadn't given me one yet.", treasure: "I'm standing right on it. No, here.", way: "Everyone who follows me stops being lost in the end."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [silver dollar]}
objects:
  - {name: airboat, description: "A flat aluminium tray with a high seat and an aircraft propeller in a cage.", affordances: [], size: huge, emoji: 🚤, properties: [seat, device]}
  - {name: flood post, description: "The lowest mark is at your knee, and the highest needed a ladder.", affordances: [], size: large, emoji: 📏, text: "Six names and their years. Under the top one, WE STAYED."}
  - {name: life vest, description: "Mildewed orange, and generally used as a cushion.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: minnow tank, description: "A concrete trough with an air hose and a little dip net.", affordances: [], size: large, emoji: 🐟, properties: [source]}
  - {name: cricket box, description: "Plywood, with a slick band of tin round the top and half a potato inside.", affordances: [], size: large, emoji: 🦗}
  - {name: cane pole, description: "Twelve feet of bamboo, with a line, a cork and nothing to go wrong.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: link of boudin, description: "Pork, liver and rice in a soft skin, wrapped in butcher's paper.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: mosquito dope, description: "An oily green bottle, whose contents take the paint off pencils.", article: some, affordances: [gettable], size: tiny, emoji: 🦟}
  - {name: porch swing, description: "Cypress slats on chains, wide enough for three and a bowl of beans.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: black iron pot, description: "Five gallons, and named in two wills.", affordances: [gettable], size: medium, emoji: 🍲, properties: [vessel]}
  - {name: hatchet, description: "Kept sharp and greased, and never borrowed for anything else.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: cypress armoire, description: "Pegged together without a nail, and stained to the second shelf by an old flood.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [family Bible, gold ring, blanket]}
  - {name: family Bible, description: "In French, kept in a freezer bag.", affordances: [gettable], size: small, emoji: 📖, text: "Births and marriages back to Nova Scotia, with the spelling of the name changing twice."}
  - {name: bowl of gumbo, description: "Dark as a river, with duck and sausage, and potato salad dropped in at the side.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: hurricane lamp, description: "Red tin, with a wire guard round the globe and moths in the bottom.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: boiling rig, description: "A basket on a hinge, over a burner that sounds like a jet when lit.", affordances: [], size: large, emoji: 🔥, properties: [device]}
  - {name: peeling table, description: "Plywood on a cable drum, at a height for standing.", affordances: [surface], size: large, emoji: 🦞, contents: [boiled crawfish, bottle of hot sauce, newspaper]}
  - {name: boiled crawfish, description: "A scarlet heap, with corn and potatoes that are hotter still.", article: some, affordances: [gettable, food], size: small, emoji: 🦞, fresh: true}
  - {name: bottle of hot sauce, description: "Home-grown peppers in vinegar, topped up for years.", affordances: [gettable], size: tiny, emoji: 🌶️}
  - {name: crawfish trap, description: "A pillow of coated wire, with funnels at two corners.", affordances: [gettable], size: medium, emoji: 🪤}
  - {name: white rubber boots, description: "Worn on deck, to the bank and to most weddings.", article: some, affordances: [gettable, wearable], size: medium, emoji: 👢}
  - {name: bandstand, description: "Knee high, with a dent stamped in it by ninety years of left feet.", affordances: [surface], size: huge, emoji: 🎶, contents: [accordion, iron triangle]}
  - {name: accordion, description: "Ten buttons and four stops, with bellows lined in red.", affordances: [gettable], size: medium, emoji: 🪗}
  - {name: iron triangle, description: "Forged from the tine of a hay rake, and audible over anything.", affordances: [gettable], size: small, emoji: 🔺}
  - {name: rubboard, description: "A bib of corrugated steel that hooks over the shoulders, played with bottle openers.", affordances: [gettable, wearable], size: medium, emoji: 🥁}
  - {name: wire mask, description: "Window screen pressed into a face and painted, with a long stuffed nose.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: dance poster, description: "Black type on a card shaded from pink to yellow.", affordances: [gettable], size: small, emoji: 📰, text: "BIG DANCE SATURDAY, 9 UNTIL. Free gumbo at midnight. No standing on the floor."}
  - {name: half-built pirogue, description: "Two side planks sprung round a stick, and as yet no bottom.", affordances: [], size: huge, emoji: 🛶}
  - {name: sinker log, description: "Four feet through, with an axe-cut end and rings too fine to count.", affordances: [], size: huge, emoji: 🪵, properties: [seat]}
  - {name: drawknife, description: "A blade with a handle at each end, made from a file.", affordances: [gettable], size: small, emoji: 🔪}
  - {name: duck decoy, description: "A pintail carved from tupelo root, as light as a loaf.", affordances: [gettable], size: small, emoji: 🦆}
  - {name: bottle tree, description: "A dead cedar with a blue bottle on every stub, to catch what walks at night.", affordances: [], size: huge, emoji: 🍾}
  - {name: home altar, description: "Plaster saints, palm crosses and school photographs, with a glass of water before them.", affordances: [surface], size: large, emoji: 🕯️, contents: [candle, gris-gris bag, photograph]}
  - {name: gris-gris bag, description: "Red flannel, sewn shut round a root and something that clicks.", affordances: [gettable, wearable], size: tiny, emoji: 🧧}
  - {name: knotted string, description: "Nine knots in white cotton, to be worn until it drops off.", affordances: [gettable, wearable], size: tiny, emoji: 🧵}
  - {name: jar of bitter tea, description: "Boiled from groundsel bush for fevers. The taste encourages recovery.", affordances: [gettable, drink], size: small, emoji: 🫙}
  - {name: hollow cypress, description: "A thousand years old and open to the sky, like the inside of a chimney.", affordances: [], size: huge, emoji: 🌳}
  - {name: pirogue, description: "Fourteen feet long, flat-bottomed, with about three inches to spare above the water.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [paddle, cast net]}
  - {name: paddle, description: "Ash, with the tip split and bound in copper wire.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: clump of Spanish moss, description: "Grey curls with a black hair inside each, and very likely some red bugs.", affordances: [gettable], size: small, emoji: 🌿}
  - {name: nest mound, description: "A waist-high heap of rotting reeds, with a smooth place on top where a chin rests.", affordances: [], size: large, emoji: 🥚}
  - {name: set line, description: "Tarred cord, held up by a clothes peg. If it is down, something is on it.", affordances: [], size: large, emoji: 🪝}
  - {name: alligator tooth, description: "Hollow at the root, where the next was already coming.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: push pole, description: "A long spar with a forked foot that spreads in the mud.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: footlocker, description: "Army surplus, padlocked against raccoons rather than people.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [alligator hide, skinning knife, trapper's tally]}
  - {name: alligator hide, description: "Salted and rolled, with a numbered tag through the tail.", affordances: [gettable], size: medium, emoji: 🐊}
  - {name: skinning knife, description: "Short and curved, with tape round the handle.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: trapper's tally, description: "A feed store calendar, filled in with a carpenter's pencil.", affordances: [gettable], size: small, emoji: 📅, text: "Mon, 31 tails. Tues, 26. Weds, fog. Thurs, north wind, no water, walked home."}
  - {name: frog gig, description: "Four barbed tines on a broom handle.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: cast net, description: "A circle of mesh edged with leads, one of which is held in the teeth.", affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: duck blind, description: "A plywood box thatched with cane, with a plank seat and a shelf.", affordances: [container], size: huge, emoji: 🌾, properties: [seat], contents: [duck decoy, flask of tea]}
  - {name: duck call, description: "Two joints of cane, with a reed cut from a comb.", affordances: [gettable], size: tiny, emoji: 🦆, properties: {sound: "A coarse, descending laugh."}}
  - {name: live oak, description: "Twice as wide as it is tall, with ferns growing along every limb.", affordances: [], size: huge, emoji: 🌳}
  - {name: copper still, description: "A green pot and a coil, with a revenue man's axe cuts in both.", affordances: [], size: large, emoji: ⚗️}
  - {name: silver dollar, description: "A Spanish one, black with age, with two pillars on the back.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: treasure map, description: "Browned with coffee. The bait shop sells them.", affordances: [gettable], size: small, emoji: 🗺️, text: "Forty paces from the big oak. Dig in silence, or it sinks."}
  - {name: iron cross, description: "Made from boiler pipe, with a heart wired to the middle.", affordances: [], size: large, emoji: ✝️, text: "ICI REPOSE. Priez pour eux."}
  - {name: bead wreath, description: "Violets of tiny glass beads on wire, made to outlast the mourner.", affordances: [gettable], size: small, emoji: 💐}
  - {name: diesel pump, description: "Green, as big as a van, and able to empty a swimming pool in seconds.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: storm chart, description: "A gridded map of the Gulf, given away by a bank and plotted in pencil.", affordances: [gettable], size: small, emoji: 🌀, text: "A line of crosses, six hours apart. Beside the last is written, Call Mama."}
  - {name: sandbag, description: "White woven plastic, half full so that it will lie flat.", affordances: [gettable], size: medium, emoji: 💰}
  - {name: siren, description: "A cluster of grey horns, tested on the first of the month and nested in between.", affordances: [], size: large, emoji: 📢, properties: [device]}
