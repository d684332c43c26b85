setting:
  name: Diggings
  description: A rush camp of shafts and tents on a dry colonial field of gold and gems.
  entrance: Coach Stop
  near: []
  keys: {escort key: Its twin is kept at the coast., padlock key: Yellow clay is packed in its barrel., store key: It is tied to a mutton bone.}
  doors: {slab door: Split timber hung on strips of bullock hide., tin door: It is made of flattened kerosene cans.}
  themes: [the Australian gold rush, Ballarat in 1854, the Eureka Stockade, the Kimberley diamond rush, a goldfield in the outback, prospectors at Kalgoorlie, bushrangers and the gold escort, an opal field in 1900, Chinese miners on the goldfields, a diggers' camp in the Transvaal, the Otago gold rush, a giant nugget and a jumped claim, a colonial mining camp, panning for gold in a dry creek, diamond smugglers in 1870s South Africa, gold diggings]
  loose: [an outback sheep station, a Klondike mining camp, a pearling camp, a convict road gang]
locations:
  - name: Coach Stop
    description: The road gives out at the one tree left standing. Its trunk is papered with messages as high as an arm can reach, and beyond it pale heaps run to the horizon.
    life: New arrivals climb down, and are offered shovels by those leaving.
    background: In March this was a sheep run. By June it had twenty thousand people.
    moods: {abandoned: Only the tacks remain in the bark., night: Hundreds of guns are fired off at bedtime to show that they work.}
    scenery: {tree: It was spared as the post office., heaps: Their colour tells how deep each man has got.}
    indoors: false
    level: 0
    look: desert
    tags: [coach, road, arrival, tree, goldfield]
    neighbors: [Field Store, Warden's Camp, Mullock Path, Stable]
    characters: [new chum, carter]
    objects: [pinned message, swag, water bag]
  - name: Field Store
    description: Calico is stretched over a frame of saplings, with a flag outside to find it by. Picks and flour are stacked to the ridge. A curtain at the back hides a bench and some teacups.
    life: Men come out from behind the curtain wiping their mouths.
    background: Spirits are forbidden on the field. The coffee is very strong.
    moods: {abandoned: The frame stands in a few grey ribbons., festive: A lucky party is playing skittles with champagne bottles.}
    scenery: {flag: It is a red flannel petticoat., teacups: None has ever been stained with tea.}
    indoors: true
    level: 0
    look: earth
    tags: [store, grog shop, shanty, supplies, pub]
    neighbors: [Coach Stop, Buyer's Office, Store Room]
    characters: [storekeeper, old digger]
    objects: [bottle of sly grog, cabbage-tree hat, lantern, shovel]
  - name: Buyer's Office
    description: An iron hut the size of a wardrobe has a counter covered in white paper. The gold scales stand in a glass case, and the safe is bolted to a buried log.
    life: A heap of dust is being stirred with a magnet.
    background: A previous buyer oiled his hair, ran his fingers through it often and washed it every night.
    moods: {abandoned: The floor has been dug up and panned., burnt: The safe stands by itself among buckled sheets.}
    scenery: {paper: It is burnt weekly and the ash weighed., log: It goes down six feet.}
    indoors: true
    level: 0
    look: steel
    tags: [assay, gold buyer, diamond buyer, bank, scales]
    neighbors: [Field Store]
    characters: [gold buyer]
    objects: [gold scales, safe, rough diamond, price slate]
  - name: Warden's Camp
    description: Lined tents stand on a rise behind a rail fence. A table under a fly serves as the court, and a great log with a chain along it is the gaol. The escort box sits beneath the table.
    life: A queue for licences winds down the hill.
    background: The fee is the same whether one finds anything or not.
    moods: {abandoned: White ants have eaten the log from round its staples., burnt: A heap of licences has been set alight and taken the fence with it.}
    scenery: {log: Six prisoners once carried it to the store for a drink., fence: It is the only paint for eighty miles.}
    indoors: false
    level: 0
    look: camp
    tags: [warden, commissioner, police, licences, lockup]
    neighbors: [Coach Stop, Office]
    characters: [warden, policeman]
    objects: [escort box, miner's licence, measuring tape]
  - name: Claim
    description: Four pegs mark out a square of twelve feet. A windlass stands over the hole on a crib of logs, and a calico sail on a pole leads air down it.
    life: A bucket comes up, is looked at and is tipped out.
    background: Leave it unworked for a day and anyone may take it.
    moods: {abandoned: Brush has blown over the mouth of the hole., haunted: The handle turns and brings up an empty bucket.}
    scenery: {pegs: One has been moved about an inch., sail: It was a wagon cover.}
    indoors: false
    level: 0
    look: desert
    tags: [claim, shaft, windlass, mine, digging]
    neighbors: [Mullock Path, Drive]
    characters: [old digger, buried mate]
    objects: [windlass, bucket, coil of rope]
  - name: Drive
    dark: true
    description: A burrow three feet high follows the bed of a buried river. Rounded pebbles stud the face, and the props are as thin as broom handles.
    life: The next claim's pick sounds closer than it should.
    background: The best of it lies in the last inch above the bedrock.
    moods: {abandoned: The roof has come down to within a foot of the floor., flooded: Yellow water is climbing the props.}
    scenery: {pebbles: They last saw a current a million years ago., props: They creak before they go.}
    indoors: true
    level: -1
    look: earth
    tags: [tunnel, underground, drive, seam, mine]
    neighbors: [Claim]
    characters: [buried mate, new chum]
    objects: [driving pick, gold nugget, candle]
  - name: Creek
    description: The banks have been turned over so often that the channel is a matter of opinion. A cradle stands by the largest waterhole, next to a sorting table made from a packing case.
    life: The rocking of a hundred cradles sounds like distant thunder.
    background: It was a meeting place for long ages before the rush, and its owners still come to look at what has been done.
    moods: {abandoned: Reeds and frogs have come back., flooded: A brown wall of water has carried off every tub.}
    scenery: {banks: They are being washed for the third time., waterhole: It is about as thick as cocoa.}
    indoors: false
    level: 0
    look: river
    tags: [creek, panning, washing, river, gully]
    neighbors: [Mullock Path, Diggers' Tents]
    characters: [tailings washer, new chum]
    objects: [cradle, sorting table, gold pan]
  - name: Diggers' Tents
    description: Tents and bark huts are pitched anyhow among the stumps. Each has a chimney of sods topped with a barrel, and a billy hangs outside the nearest.
    life: Mutton is frying in eleven languages.
    background: No one works on Sunday, which is kept for washing and fights.
    moods: {abandoned: The chimneys stand in rows by themselves., night: Each tent shows its owner's shadow on the wall.}
    scenery: {stumps: Some have been hollowed for hiding places., barrel: It catches fire about once a week.}
    indoors: false
    level: 0
    look: camp
    tags: [tents, camp, huts, canvas town, campfire]
    neighbors: [Creek, Cemetery]
    characters: [tailings washer, dog]
    objects: [billy, damper, digger's trunk]
  - name: Mullock Path
    filler: true
    description: A track one barrow wide winds between spoil heaps and open holes.
    life: Flies ride on your back in a sheet.
    background: More are lost here after dark than underground.
    moods: {abandoned: Rain has fluted the heaps.}
    scenery: {holes: There is a goat in one., heaps: Children pick them over after a shower.}
    indoors: false
    level: 0
    look: desert
    tags: [path, mullock, spoil, track, heaps]
    neighbors: [Coach Stop, Claim, Creek]
    characters: [crow]
    objects: [wheelbarrow]
characters:
  - {name: old digger, description: A Cornishman dyed yellow to the eyebrows with a beard tucked into his shirt., persona: I have been at nine rushes and a week late for each. I did make a fortune once. It was a grand fortnight., topics: {gold: It lies where the old river slowed., mates: Halves in everything and never count in front of him.}, emoji: ⛏️, wielding: [driving pick]}
  - {name: new chum, description: A peeling bank clerk with both hands wrapped in handkerchiefs., persona: I understood that one picked it up. I brought a patent machine from London. We keep the flour in it., topics: {luck: I filled a sock with mica and stood everyone drinks., home: I have written that prospects are encouraging.}, emoji: 🧑, carrying: [swag]}
  - {name: storekeeper, description: A sunburnt Irishwoman with a pistol in her apron among the string., persona: I came with one barrel of flour. I have never lifted a pick. I own shares in fourteen holes., topics: {prices: It is ninety miles by bullock. You are paying the bullock., bushrangers: They are civil and they pay cash.}, emoji: 👩, stays: [night], carrying: [revolver]}
  - {name: gold buyer, description: A pale man in a clean collar who keeps his fingernails rather long., persona: I can name the gully from the colour. I ask no questions under ten ounces. Kindly breathe away from the pan., topics: {diamonds: A real one comes dry out of water., brass: I am offered bedsteads daily.}, emoji: ⚖️, carrying: [bundle of banknotes]}
  - {name: warden, article: the, description: A young official sweating in a braided cap., persona: I settle forty disputes a day with a tape. Half my troopers have run off to dig. I did not set the fee., topics: {licence: It must be on your person even down the shaft., escort: It leaves on Tuesday. I tell everyone Thursday.}, emoji: 👮, carrying: [measuring tape]}
  - {name: tailings washer, description: A Cantonese man in a wide hat with two baskets on a shoulder pole., persona: I walked three hundred miles from the port to avoid the tax. I wash what others have thrown away. They are very hasty people., topics: {tailings: A little every day is more than a lot never., village: Two more years and my mother has a tiled roof.}, emoji: 🧺, carrying: [gold pan]}
  - {name: buried mate, nature: spirit, comes: [haunted], description: A man with clay in the creases of his eyes who trickles a little as he stands., persona: I had just seen the colour. I reached for it and knocked the prop. They filled in the hole and said some words., topics: {reef: Two feet further and to the left., share: See that my half goes to my sister.}, emoji: 👻, carrying: [miner's licence]}
objects:
  - {name: pinned message, description: Pencil on a sugar wrapper., affordances: [gettable], size: tiny, emoji: 📝, text: If this should meet the eye of Long Tom his wife has arrived.}
  - {name: swag, description: A blue blanket rolled round everything its owner has., affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: water bag, description: Flax canvas that keeps cool by leaking slightly., affordances: [gettable], size: small, emoji: 💧, properties: [vessel]}
  - {name: bottle of sly grog, description: Rum improved with tobacco and pepper. The label says vinegar., affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: cabbage-tree hat, description: Plaited palm leaf. New ones are smoked to look old., affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: gold scales, article: some, description: The smallest weights are slips of foil., affordances: [], size: medium, emoji: ⚖️}
  - {name: rough diamond, description: A greasy-looking pebble with eight faces., affordances: [gettable], size: tiny, emoji: 💎}
  - {name: price slate, description: The figures have been rubbed out many times., affordances: [], size: medium, emoji: 🪧, text: Clean gold £3 10s the ounce. Stones by arrangement.}
  - {name: escort box, description: Iron-strapped and made too heavy to lift on to a horse., affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [bag of gold dust, claims register]}
  - {name: bag of gold dust, description: Chamois leather the size of a sausage. It drags your hand down., affordances: [gettable], size: small, emoji: 💰}
  - {name: claims register, description: Half its signatures are crosses., affordances: [gettable], size: small, emoji: 📒, text: "No. 88, Last Chance. No. 89, Last Chance Extended."}
  - {name: miner's licence, description: Limp from being kept in a boot., affordances: [gettable], size: tiny, emoji: 📄, text: Thirty shillings monthly. Not transferable. To be produced on demand.}
  - {name: measuring tape, description: Linen in a leather case. Both parties always say it has stretched., affordances: [gettable], size: tiny, emoji: 📏}
  - {name: windlass, description: A length of tree trunk with a bent iron handle., affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: driving pick, description: Short in the haft for use lying down., affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: gold nugget, description: The size and shape of a chewed toffee., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: cradle, description: A box on rockers with a sieve above and a strip of blanket below., affordances: [], size: large, emoji: 🪵, properties: [lever]}
  - {name: sorting table, description: Wet gravel is spread on it with a scrap of tin., affordances: [surface], size: large, emoji: 🪨, contents: [garnet, tin mug]}
  - {name: garnet, description: Worthless itself but said to keep good company., affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: gold pan, description: Blacked in the fire so that a speck will show., affordances: [gettable], size: medium, emoji: 🥘, properties: [vessel]}
  - {name: billy, description: A sooty can with a twig across it., affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: damper, description: Flour and water baked in the ashes., affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: digger's trunk, description: Its legs stand in tins against the ants., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [bundle of letters, gold ring]}
