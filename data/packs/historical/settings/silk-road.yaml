setting:
  name: Silk Road
  description: A caravanserai and its oasis on the overland trade route across medieval Asia.
  entrance: Caravan Road
  near: []
  keys:
    barbed key: It slides into a padlock and squeezes the springs flat.
    wooden key: A mulberry stick set with four pegs.
    brass key: Its bow is shaped like a ram's horns.
    tasselled key: The red silk is black with handling.
  doors:
    poplar door: The planks have shrunk enough to admit a finger.
    studded door: Blown sand has scoured every nail head.
    carved door: Vines climb both leaves and meet at the hasp.
  themes: [the Silk Road, a caravanserai, a camel caravan, a desert oasis on a trade route, medieval Samarkand, old Bukhara, a Persian roadside inn, Marco Polo's journey, Sogdian merchants, the cave temples of Dunhuang, crossing the Taklamakan, a Kashgar bazaar, smuggling silkworms, a Mongol post station, the spice route overland, a murder among silk traders, a haunted caravan halt, a lost city under the dunes, a monk's journey to the west, medieval Central Asia, caravan, jade traders of Khotan, travellers trapped by a sandstorm, the road to Merv in 1100, a Seljuk han, bandits stalking a caravan, a camel driver's apprentice, an envoy to the Great Khan, Arabian Nights merchants, a Parthian trading post]
  loose: [ancient Petra, a Tibetan salt caravan, a frankincense town, a Persian village, an Afghan lapis market, a pilgrim halt in Arabia, a Khazar trading town, ancient Palmyra, a Bactrian frontier fort]
locations:
  - name: Caravan Road
    description: A dozen parallel paths, each one camel wide, wander over a plain of black gravel. A route marker leans where they draw together, with old bones heaped round its foot.
    life: Bells clank a long way off, under a smear of dust.
    background: Few people travel the whole road. A bale may change owners twenty times.
    moods: {abandoned: Thorn has rooted in the trodden ways., snowbound: Dry snow fills each path with a white stripe., night: The pole star stands over the empty plain.}
    scenery: {gravel: The wind has varnished it., bones: "Mostly camel, and stacked to be seen."}
    indoors: false
    level: 0
    look: desert
    tags: [road, route, trail, caravan, desert]
    neighbors: [Customs House, Dunes, Nomad Camp, Caravanserai]
    characters: [caravan master, caravan guard, camel]
    objects: [route marker, water skin, camel bell, cast horseshoe, walking staff]
  - name: Customs House
    description: A steelyard hangs from the main beam of a bare brick hall. The tariff board takes up one wall, and the floor is gritty with samples let out of a great many sacks.
    life: A queue of traders is explaining how poor the year has been.
    background: The duty is one part in forty, and the weighing costs extra.
    moods: {abandoned: Unclaimed sacks have rotted to their seams., burnt: The year's accounts lie in black flakes., festive: "The scales are tied up with ribbon, and nothing is taxed."}
    scenery: {beam: It sags where the hook goes., floor: Cumin and millet fill the joints.}
    indoors: true
    level: 0
    look: brick
    tags: [customs, toll, tax, office, checkpoint]
    neighbors: [Caravan Road, Gate, Watchtower]
    characters: [customs officer, interpreter]
    objects: [steelyard, tariff board, strongbox, travel pass, clay seal]
  - name: Caravanserai
    description: Two storeys of arches enclose a court big enough for three hundred loaded animals. A stone trough runs down the middle, and a founder's tablet is set among turquoise tiles overhead.
    life: Loads thump to the ground amid shouting in six languages.
    background: A widow endowed it. Any traveller may stay three nights without paying.
    moods: {abandoned: Sand has drifted to the spring of the arches., festive: Pilaf for the new year is being served with a shovel., snowbound: Bales stand about the court in white caps.}
    scenery: {arches: Each is sooted by a different party's cooking., tiles: The lowest have been prised off for luck.}
    indoors: false
    level: 0
    look: town
    tags: [caravanserai, inn, khan, han, courtyard]
    neighbors: [Caravan Road, Camel Stables, Arcade, Gate, Cookhouse]
    characters: [innkeeper, caravan master, water carrier]
    objects: [stone trough, founder's tablet, wooden bucket, horn lantern, coil of rope]
  - name: Camel Stables
    description: Squat piers carry a long vault, rubbed smooth at the height of a hump. A saddle rack fills the far end, and tufts of brown wool cling to every rough corner.
    life: Jaws grind sideways all down the gloom.
    background: A camel needs the whole summer at grass to make up for one crossing.
    moods: {abandoned: The dung has dried to a soft powder., burnt: Charred halters hang from their rings., haunted: Something heavy kneels in an empty stall.}
    scenery: {piers: Each has a tethering hole bored through it., wool: It comes away in handfuls at the moult.}
    indoors: true
    level: 0
    look: earth
    tags: [stables, camels, stalls, animals, fodder]
    neighbors: [Caravanserai, Latrine]
    characters: [camel driver, camel, horse]
    objects: [saddle rack, pack saddle, nose peg, packing needle, camel bell]
  - name: Guest Room
    description: A sleeping platform takes up half of a plastered cell. Lodgers have scratched their names round the lamp niche in five alphabets, and a travelling chest stands where a sleeper's foot could touch it.
    life: Snoring comes steadily through the wall.
    background: The room is let bare. Guests bring their own bedding and padlock.
    moods: {abandoned: Swallows have built over the names., haunted: A new name is scratching itself into the plaster., night: A slot of moonlight crosses the bedding.}
    scenery: {names: One man has added a date for each of nine visits., niche: A tongue of soot points up from it.}
    indoors: true
    level: 1
    look: carpet
    tags: [bedroom, lodging, chamber, guest, cell]
    neighbors: [Arcade, Watchtower]
    characters: [silk merchant, pilgrim monk, thief]
    objects: [sleeping platform, travelling chest, undelivered letter, oil lamp, riding boots]
  - name: Silk Warehouse
    description: Timber staging keeps the goods a hand's breadth off the floor of a windowless vault. A bale press stands in the aisle, and each bay has an owner's mark daubed above it.
    life: The air is thick with musk and felt dust.
    background: Plain silk passes for money here. Soldiers are paid in it.
    moods: {abandoned: The last bales fall apart at a breath., flooded: Crimson dye is spreading through the water., burnt: The place stinks like singed hair.}
    scenery: {staging: Its legs are tarred against ants., mark: A hook and two dots.}
    indoors: true
    dark: true
    level: 0
    look: brick
    tags: [warehouse, silk, storehouse, goods, bales]
    neighbors: [Arcade, Store Room]
    characters: [silk merchant, rat]
    objects: [bale press, bolt of silk, musk pod, merchant's ledger, hollow cane]
  - name: Bazaar
    description: Four rows of booths meet under a dome pierced like a colander. A spice stall holds the best corner, facing a money changer's table with a hollow worn in its edge.
    life: Bargains are struck silently, by fingers hidden inside sleeves.
    background: Prices drop on the day a caravan's dust is sighted.
    moods: {abandoned: Pigeons walk in and out of the booths., festive: A rope walker is crossing above the crowd., burnt: Scorched pepper still stings the eyes.}
    scenery: {dome: Its bricks are laid in a herringbone., booths: Each is as deep as its owner's reach.}
    indoors: true
    level: 0
    look: brick
    tags: [bazaar, market, souk, shops, spices]
    neighbors: [Arcade, Wine Shop, Oasis]
    characters: [money changer, interpreter, trader]
    objects: [spice stall, money changer's table, lump of jade, lapis lazuli, glass goblet, carpet]
  - name: Wine Shop
    description: Carved posts hold up a ceiling of reeds over a floor of beaten clay. A wine vat is sunk to its shoulders in one corner, and a clay oven bulges from the wall.
    life: Mutton fat spits, and the drinkers clap in time.
    background: News of a closed pass is worth a night's drinking.
    moods: {abandoned: A purple crust rings the vat., festive: Wedding guests are dancing on the benches., snowbound: Stranded drivers share one enormous quilt.}
    scenery: {posts: Debts are notched on the nearest., reeds: Smoke has turned them the colour of honey.}
    indoors: true
    level: 0
    look: earth
    tags: [tavern, teahouse, wine, eating house, music]
    neighbors: [Bazaar, Cellar]
    characters: [lute player, camel driver, innkeeper]
    objects: [wine vat, clay oven, naan, mutton skewer, chess set, jug of wine]
  - name: Oasis
    description: Stone steps descend on every side to an eight-sided pool. A mulberry tree leans over it, knotted with rags, and a sluice gate divides the outflow between the village's narrow ditches.
    life: Frogs creak, and the air smells of wet mint.
    background: Water is owned by the hour, and hours are given as dowries.
    moods: {abandoned: The pool is a dish of cracked mud., flooded: Brown meltwater has covered the top step., night: Stars lie unbroken on the water.}
    scenery: {steps: Slopped jars have left them slick., rags: Each stands for a traveller expected home., pool: It is deeper than a rider on horseback.}
    indoors: false
    level: 0
    look: garden
    tags: [oasis, pool, water, spring, orchard]
    neighbors: [Bazaar, Cave Temple, Qanat, Nomad Camp]
    characters: [farmer, water carrier, child]
    objects: [mulberry tree, sluice gate, melon, dried apricots, water skin]
  - name: Qanat
    description: A tunnel the width of a pair of shoulders slopes imperceptibly towards the mountains. Hoops of baked clay line the soft stretches, and a spoil bucket lies where the pick marks change direction.
    life: Cold water slides past your ankles.
    background: Three generations of one family dug it, steering by a pair of lamps.
    moods: {abandoned: A roof fall has dammed the channel., flooded: There is a hand's depth of air under the roof., haunted: A pick is tapping on the other side of the rock.}
    scenery: {hoops: Each bears the maker's thumbprint., marks: The digger here was left-handed.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [qanat, karez, tunnel, channel, underground]
    neighbors: [Oasis, Cellar]
    characters: [water carrier, rat]
    objects: [spoil bucket, short pick, plumb line, silver dirham, oil lamp]
  - name: Cave Temple
    description: A thousand small painted figures cover a chamber cut into the cliff. A clay Buddha sits against the back wall, with a row of kneeling donors in travelling clothes pictured below his knees.
    life: Juniper smoke climbs in a straight thread.
    background: Merchants vow a painting on the way out, and pay if they return.
    moods: {abandoned: Sand has filled the statue's lap., haunted: The last painted donor is wearing your clothes., night: Gilded faces catch the light of a single wick.}
    scenery: {figures: Their pink cheeks have aged to black., donors: The one who paid most is tallest.}
    indoors: true
    level: 0
    look: cave
    tags: [temple, shrine, grotto, buddhist, murals]
    neighbors: [Oasis, Dunes]
    characters: [pilgrim monk, lost caravaneer]
    objects: [clay Buddha, sutra scroll, paintbrush, silk banner, incense]
  - name: Watchtower
    description: Layers of rammed earth and tamarisk rise to a platform four paces square. A beacon stands ready behind the parapet, from which the next tower looks no bigger than a tooth.
    life: The wind hums in the signal halyard.
    background: One smoke means a caravan. Three mean raiders.
    moods: {abandoned: The wind has eaten halfway through the base., snowbound: The distant passes have closed under white., night: A spark shows on the horizon and is covered.}
    scenery: {parapet: Days of service are scored along it., tamarisk: The twigs stick out like bristles.}
    indoors: false
    level: 1
    look: desert
    tags: [watchtower, tower, lookout, beacon, guard]
    neighbors: [Customs House, Guest Room]
    characters: [caravan guard, customs officer]
    objects: [beacon, composite bow, signal flag, bundle of firewood, dice]
  - name: Nomad Camp
    description: A felt yurt stands on a ring of flattened turf, its lattice showing where the skirt is rolled. A tether line stretches between two stakes, beside a stack of dried dung.
    life: Foals call to the mares at milking time.
    background: The herders come down twice a year to trade horses for cloth and grain.
    moods: {abandoned: Rags of felt flap on the roof poles., snowbound: Drifts are banked up to the eaves., festive: Wrestlers circle each other for the prize of a colt.}
    scenery: {lattice: Willow rods pinned with rawhide., dung: It burns slowly and hardly smells.}
    indoors: false
    level: 0
    look: camp
    tags: [camp, yurt, nomads, steppe, tents]
    neighbors: [Caravan Road, Oasis]
    characters: [horse trader, child, horse]
    objects: [felt yurt, kumis, dried curds, lasso, sheepskin coat]
  - name: Arcade
    filler: true
    description: Pointed arches repeat along a brick walk, with a worn stair tucked into the thickness of the wall. Bales carried too wide have knocked the plaster off every corner at shoulder height.
    life: Porters trot past, bent double.
    background: Those who cannot get a room sleep here.
    moods: {abandoned: Fallen plaster crunches underfoot.}
    scenery: {stair: No two treads are alike., plaster: It is bound with camel hair.}
    indoors: true
    level: 0
    look: brick
    tags: [arcade, corridor, gallery, passage, arches]
    neighbors: [Caravanserai, Guest Room, Silk Warehouse, Bazaar]
    characters: [beggar]
    objects: [bench, broom]
  - name: Dunes
    filler: true
    description: Ridges of sand follow one another to the horizon, each with an edge like a blade. In one hollow the doorposts of a buried house stand up, bleached and split by the wind.
    life: A slope gives way with a low booming.
    background: Drivers are told never to answer if they hear their names called here.
    moods: {abandoned: There is no footprint in any direction.}
    scenery: {sand: It pours like water., doorposts: A lotus is carved on each.}
    indoors: false
    level: 0
    look: desert
    tags: [dunes, desert, sand, waste, wilderness]
    neighbors: [Caravan Road, Cave Temple]
    characters: [lost caravaneer]
    objects: [potsherd, silver dirham]
characters:
  - {name: caravan master, description: "A lean man with pale creases round his eyes, who counts animals under his breath while he talks.", persona: I have made nineteen crossings. We march at the pace of the worst camel. Be late and you may follow our dung., topics: {road: Eleven days to the next sweet water., bandits: I pay them yearly. It is cheaper., camels: "Seven to a string, and a bell on the last."}, emoji: 🧭, wearing: [sheepskin coat]}
  - {name: silk merchant, description: "A stout woman in a coat woven with ducks, who rubs any cloth within reach between finger and thumb.", persona: My husband went east and left me his debts. I have turned them into forty camels. He need not hurry back., topics: {silk: Burn a thread. The true kind smells of hair., silkworms: I would know nothing about that., prices: They double at every mountain range.}, emoji: 🧣, carrying: [merchant's ledger]}
  - {name: innkeeper, description: "A grey-plaited woman with a chalky forefinger and a voice that reaches the far side of the court.", persona: I was born in the ninth room. The whole world comes here and asks for hot water. I have never been past the tower., topics: {rooms: Upstairs has fewer fleas., guests: One left his chest and never came down., gate: Barred at dusk for prince or pedlar.}, emoji: 🗝️, stays: [night], carrying: [horn lantern]}
  - {name: camel driver, description: "A bow-legged youth with wool stuck all over his coat and an old bite mark on one forearm.", persona: I walk and they carry. I know each of mine by its footprint. In a frost I sleep between two of them., topics: {camels: A limp hump means a hungry beast., sandstorm: They bury their noses first. Copy them., pay: Half now and half if we arrive.}, emoji: 🐫, stays: [night], carrying: [packing needle]}
  - {name: customs officer, description: "A tidy man with an inky lip, who looks at the hems of a coat before the face.", persona: Everyone has nothing to declare. I have found pearls in a cheese. Kindly unload the other side too., topics: {pass: It says four servants and I count five., duty: Read the board., smugglers: They are always the most polite.}, emoji: 📜, carrying: [clay seal]}
  - {name: interpreter, description: "A quick, freckled woman whose gestures change completely each time she changes from one language to another.", persona: I speak seven tongues and can count in twelve. Both sides pay me. I leave out the insults., topics: {languages: I had a different one from each grandparent., bargaining: Walk away twice., letter: The writer is very angry with her husband.}, emoji: 💬, carrying: [travel pass]}
  - {name: pilgrim monk, description: "A shaven, sunburnt man stooped under a bamboo book frame, his robe more patch than original cloth.", persona: I left home to check one doubtful word. That was fourteen years ago. The copyist had it right., topics: {scrolls: I lost fifty in a river., temple: The painters work lying on their backs., desert: I recite until the voices stop.}, emoji: 📿, stays: [night], carrying: [sutra scroll]}
  - {name: money changer, description: "An old woman with blackened fingertips, who tilts her head to listen whenever a coin is dropped.", persona: Kings come and go on my table. I take them all by weight. That one of yours is partly lead., topics: {coins: The ones with holes come from the east., jade: It should feel like cold mutton fat., credit: My cousin will honour my note two months from here.}, emoji: 🪙, carrying: [silver dirham]}
  - {name: lute player, description: "A young woman with joined, painted eyebrows and a horn plectrum tucked into the band of her cap.", persona: I can make any traveller weep for home. I need only hear his accent. Cheerful songs pay less., topics: {songs: I trade them one for one., lute: The dry air cracks it every winter., gossip: The envoy upstairs is no envoy.}, emoji: 🎶, carrying: [lute]}
  - {name: horse trader, description: "A wind-reddened herdswoman with silver in her braids, who dislikes walking even as far as the pool.", persona: I rode before I had teeth. Town people buy a horse by its colour. I keep some pretty ones for them., topics: {horses: Forty bolts each and no haggling., yurt: My daughters can strike it in an hour., winter: The marmots went down early.}, emoji: 🐎, carrying: [lasso]}
  - {name: caravan guard, description: "A scarred archer in a quilted coat, who always sits where he can see the most horizon.", persona: I am paid to be seen from a distance. Most raiders can count. I used to be one., topics: {raiders: They come at the watering., bow: It takes a year for the glue to cure., beacon: Keep your lamp away from it.}, emoji: 🏹, stays: [night], wielding: [sabre]}
  - {name: camel, description: "A shaggy two-humped beast with callused knees, long lashes and green froth on its divided lip.", speaks: false, persona: I know what my load should weigh. Add to it and I stay down. You are within spitting distance., emoji: 🐫, stays: [night], carrying: []}
  - {name: lost caravaneer, description: "A dim figure leading a rope with nothing on it, while sand runs endlessly from his sleeves.", nature: spirit, comes: [haunted], persona: "I stopped only to tie my boot. I can still hear the bells ahead. Have they noticed yet?", topics: {bells: Always over the next ridge., water: I have stopped wanting it., voices: They sounded just like my brother.}, emoji: 👻, carrying: [camel bell]}
objects:
  - {name: route marker, description: A poplar trunk wedged upright in stones and cut with large letters., affordances: [], size: large, emoji: 🪧, text: "Bitter well, two days. Sweet well, five. Fill everything."}
  - {name: water skin, description: A whole goat's hide with three legs tied and one stoppered., affordances: [gettable], size: medium, emoji: 💧, properties: [vessel]}
  - {name: camel bell, description: A tube of riveted iron with a shin bone for a clapper., affordances: [gettable], size: small, emoji: 🔔}
  - {name: cast horseshoe, description: A flat iron plate worn as thin as a leaf at the toe., affordances: [gettable], size: small, emoji: 🐴}
  - {name: steelyard, description: A notched iron arm with a counterweight cast as a lion's head., affordances: [], size: large, emoji: ⚖️}
  - {name: tariff board, description: Painted planks on which the figures have been raised several times., affordances: [], size: large, emoji: 🪧, text: "Camel load, ten dirhams. Donkey load, three. Pilgrims free, once searched."}
  - {name: strongbox, description: An elm box so heavily strapped that little wood is showing., affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [silver dirham, lump of jade]}
  - {name: travel pass, description: Several sheets pasted end to end and blotched with red stamps., affordances: [gettable], size: small, emoji: 📜, text: "One merchant, four servants, nine camels. Let them through, and record the day."}
  - {name: clay seal, description: A lump squeezed round a knot and stamped with a winged horse., affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: stone trough, description: Six hollowed blocks laid in line and scalloped by leaning necks., affordances: [], size: huge, emoji: 🪣, properties: [source]}
  - {name: founder's tablet, description: A slab of alabaster lettered within a border of plaited stems., affordances: [], size: large, emoji: 🪨, text: "Feed whoever comes, and his beast. Ask his business afterwards."}
  - {name: saddle rack, description: A long pole on trestles that has been chewed at both ends., affordances: [surface], size: large, emoji: 🪵, contents: [pack saddle, saddlebag]}
  - {name: pack saddle, description: Two straw bolsters lashed between poles to sit either side of the humps., affordances: [gettable], size: medium, emoji: 🐫}
  - {name: saddlebag, description: A double pouch of knotted wool that closes with a chain of loops., affordances: [gettable, container], size: medium, emoji: 👜, contents: [dried curds, tea brick]}
  - {name: nose peg, description: A finger of hardwood on a cord meant to snap before the nostril does., affordances: [gettable], size: tiny, emoji: 🪵}
  - {name: packing needle, description: Curved iron for sewing up bales and patching a camel's cracked sole., affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: sleeping platform, description: A knee-high bank of mud brick with a flue running beneath it., affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: travelling chest, description: Hide over wicker and curved at the back to fit a flank., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [brocade robe, star chart]}
  - {name: undelivered letter, description: Paper folded very small and sewn into a scrap of linen., affordances: [gettable], size: tiny, emoji: ✉️, text: Three years and no word. Our daughter herds other people's sheep. Send money or send for us.}
  - {name: riding boots, description: Soft leather to the knee with stockings of felt left inside., affordances: [gettable, wearable], size: medium, emoji: 👢, article: some}
  - {name: brocade robe, description: Pairs of pheasants face each other in pearl rings all over it., affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: star chart, description: Dots joined in red ink on a square of limp gazelle skin., affordances: [gettable], size: small, emoji: ✨, text: Keep the Iron Peg over your right shoulder until the ground turns salt.}
  - {name: bale press, description: Two heavy boards and a twisted rope for squeezing cloth to half its bulk., affordances: [], size: large, emoji: 🗜️}
  - {name: bolt of silk, description: Forty feet of plain white weave that snags on a rough fingertip., affordances: [gettable], size: medium, emoji: 🧵}
  - {name: musk pod, description: A hairy brown purse the size of a walnut and worth a horse., affordances: [gettable], size: tiny, emoji: 🌰, properties: {smell: Sweet and animal and impossible to wash off.}}
  - {name: merchant's ledger, description: Narrow leaves of rag paper tied between boards with a bootlace., affordances: [gettable], size: small, emoji: 📒, text: "Sold, pepper, six loads. Lost, one camel. Paid to the officer for not looking, two bolts."}
  - {name: hollow cane, description: A bamboo stick with silkworm eggs on a paper rolled inside it., affordances: [gettable], size: medium, emoji: 🎋}
  - {name: spice stall, description: Tiers of wooden bowls stained yellow and rust by their trade., affordances: [surface], size: large, emoji: 🧂, contents: [saffron, tea brick]}
  - {name: money changer's table, description: A low slab with a raised rim to stop anything rolling away., affordances: [surface], size: large, emoji: 🪙, contents: [silver dirham, lapis lazuli]}
  - {name: saffron, description: A twist of red threads that took a whole field to fill., affordances: [gettable], size: tiny, emoji: 🌸, article: some}
  - {name: tea brick, description: Black leaves pressed so hard that they must be shaved off., affordances: [gettable], size: small, emoji: 🍵}
  - {name: lump of jade, description: A greasy white river pebble with a russet skin on one side., affordances: [gettable], size: small, emoji: 💎}
  - {name: lapis lazuli, description: A splinter of deep blue stone flecked with specks like gold., affordances: [gettable], size: tiny, emoji: 🔷, article: some}
  - {name: glass goblet, description: It has crossed two deserts packed in a ball of sprouted beans., affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: carpet, description: Madder red and rolled tight with the pile turned to the inside., affordances: [gettable], size: medium, emoji: 🟥}
  - {name: wine vat, description: A pitch-lined jar in which a grown man could crouch unseen., affordances: [], size: large, emoji: 🏺}
  - {name: clay oven, description: A round-mouthed belly patterned inside with the outlines of past loaves., affordances: [], size: large, emoji: 🔥}
  - {name: naan, description: A wheel of bread with a fat rim and a pricked centre., affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: mutton skewer, description: Lean meat and tail fat threaded by turns on a tamarisk twig., affordances: [gettable, food], size: small, emoji: 🍢, fresh: true}
  - {name: chess set, description: Stubby ivory pieces with an apricot stone standing in for one elephant., affordances: [gettable], size: small, emoji: ♟️}
  - {name: lute, description: Pear-shaped and strung with silk from a pegbox bent sharply back., affordances: [gettable], size: medium, emoji: 🪕}
  - {name: mulberry tree, description: Its crown has been cut back to knuckles to feed the worms., affordances: [], size: huge, emoji: 🌳}
  - {name: sluice gate, description: A plank in stone grooves with a notch for each household's share., affordances: [], size: large, emoji: 🚰, properties: [lever]}
  - {name: melon, description: Long and netted and slung in a cradle of plaited rushes., affordances: [gettable, food], size: medium, emoji: 🍈, fresh: true}
  - {name: dried apricots, description: Leathery halves on a string with their own kernels tucked inside., affordances: [gettable, food], size: small, emoji: 🍑, article: some}
  - {name: spoil bucket, description: A leather bag on a hoop that has set solid with silt., affordances: [], size: medium, emoji: 🪣}
  - {name: short pick, description: The handle is sawn down for a man working on his knees., affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: plumb line, description: A pierced pebble on a cord knotted at every arm's length., affordances: [gettable], size: small, emoji: 🧶}
  - {name: silver dirham, description: A thin coin covered in writing and nicked by a doubter's knife., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: clay Buddha, description: Straw shows at one wrist beneath the paint and the gold leaf., affordances: [], size: huge, emoji: 🧘}
  - {name: sutra scroll, description: Yellow paper on a sandalwood roller with seventeen characters to the column., affordances: [gettable], size: small, emoji: 📜, text: "Copied for my mother, and for all who are on the road tonight."}
  - {name: paintbrush, description: A few weasel hairs bound into a reed and stiff with green., affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: silk banner, description: A narrow streamer with a slat at the foot to keep it straight., affordances: [gettable], size: small, emoji: 🎏}
  - {name: composite bow, description: Horn and sinew that curl backwards into a ring when unstrung., affordances: [gettable, weapon], size: medium, emoji: 🏹}
  - {name: signal flag, description: Red and white hemp frayed by the wind to half its length., affordances: [gettable], size: small, emoji: 🚩}
  - {name: sabre, description: A slightly curved blade with a wrist loop of greasy rawhide., affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: felt yurt, description: A grey dome girded with horsehair ropes that packs on two camels., affordances: [], size: huge, emoji: ⛺}
  - {name: kumis, description: A flask of soured mare's milk that prickles on the tongue., affordances: [gettable, drink], size: small, emoji: 🥛, article: some, fresh: true}
  - {name: dried curds, description: Salty white pellets that last a mile each if sucked slowly., affordances: [gettable, food], size: tiny, emoji: 🧀, article: some}
  - {name: lasso, description: A rawhide noose fixed to the end of a springy birch pole., affordances: [gettable], size: medium, emoji: 🪢}
  - {name: sheepskin coat, description: The fleece faces inwards and the sleeves hang well past the fingers., affordances: [gettable, wearable], size: medium, emoji: 🧥}
