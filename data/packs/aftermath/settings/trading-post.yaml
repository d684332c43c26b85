setting:
  name: Wasteland Trading Post
  description: A walled barter market in an old lorry stop, where the caravans of a ruined country meet.
  entrance: Toll Gate
  near: [desert-wasteland, survivor-camp]
  keys: {container key: Filed by hand from a spoon., strongbox key: It has been worn inside a boot., motel key: Its plastic fob promises free postage.}
  doors: {container door: Two long locking bars squeal as they turn., bus door: It folds in the middle and has been plated with road signs.}
  themes: [a post-apocalyptic trading post, a barter town, a wasteland market, a caravan stop after the collapse, a scrap bazaar, a fortified truck stop, merchants at the end of the world, a junk dealer's shop in the wastes, a wasteland saloon, neutral ground between raider gangs, a swap meet where bullets are money, a black market after the bombs, an outback roadhouse after civilisation, water merchants and caravan guards, a scavengers' exchange, apocalypse shopkeeper]
  loose: [a toll bridge after the collapse, a wasteland fighting pit, a post office in a ruined country, a bounty hunters' lodge in the wastes]
locations:
  - name: Toll Gate
    description: Two tankers stand nose to nose with a chain between them. A weapons locker is welded to one cab, and the tariff board hangs from the other, under a white flag cut from sheet tin.
    life: A line of handcarts inches forward, each being prodded with a rod.
    background: The truce runs for as far as the flag can be seen. Gangs have been known to move it.
    moods: {abandoned: The chain lies buried in grit., night: Latecomers are bedding down against the wheels.}
    scenery: {tankers: Both are filled with rubble., flag: Its few bullet holes are very old.}
    indoors: false
    level: 0
    look: wasteland
    tags: [gate, toll, entrance, truce, checkpoint]
    neighbors: [Forecourt Market, Caravan Yard, Broken Road, Watch Post]
    characters: [peacekeeper, drifter]
    objects: [weapons locker, tariff board, claim tag]
  - name: Forecourt Market
    description: Stalls made of car bonnets stand between the dead pumps, under a canopy patched with tarpaulin. The tall price sign has been kept, and now gives the rate for salt.
    life: Bargains are being struck by fingers under a cloth.
    background: It began with two people who left things on a pump and backed away.
    moods: {abandoned: Shreds of tarpaulin crack in the wind., festive: Pedlars from six roads have come for the autumn fair and are dancing in their stock.}
    scenery: {pumps: Their hoses went for sandal soles., canopy: Every drop that falls on it is piped away and sold.}
    indoors: false
    level: 0
    look: street
    tags: [market, bazaar, stalls, barter, forecourt]
    neighbors: [Toll Gate, General Store, Roadhouse Bar, Container Row]
    characters: [trader, caravan boss, unpaid pedlar]
    objects: [barter table, tray of spectacles, tyre sandals, bag of salt]
  - name: General Store
    description: The old shop is divided by a wall of mesh with one revolving hatch. Goods are ranged behind it in jars, down to single screws. A beam scale hangs where both sides can watch it.
    life: Nails are being counted for the second time.
    background: Credit is given to those who leave a relative.
    moods: {abandoned: The mesh has been peeled back and the jars are empty., burnt: Screws and melted glass have set in lumps along the shelves.}
    scenery: {hatch: It cannot be open to both sides at once., jars: One holds nothing but zip pulls.}
    indoors: true
    level: 0
    look: tile
    tags: [store, shop, merchant, supplies, counter]
    neighbors: [Forecourt Market, Testing Bench, Strongroom]
    characters: [proprietor, scavenger]
    objects: [beam scale, debt book, wind-up torch, tin of peaches]
  - name: Testing Bench
    description: A former tyre bay is fitted with a long steel counter and a rack of small bottles. Forgeries are nailed to the wall above, and a battery tester is screwed down at one end.
    life: A tin is shaken beside an ear and set aside.
    background: One part in fifty is kept as the fee, whatever the verdict.
    moods: {abandoned: The bottles have dried to coloured rings., flooded: Bad tins bob about under the counter.}
    scenery: {forgeries: The aspirin is carved from chalk and beautifully done., bottles: One turns blue if there is water in the fuel.}
    indoors: true
    level: 0
    look: concrete
    tags: [assay, appraiser, testing, valuation, garage]
    neighbors: [General Store, Workshop]
    characters: [appraiser]
    objects: [battery tester, proof stamp, jeweller's loupe, unlabelled tin]
  - name: Strongroom
    dark: true
    description: A ladder goes down into a buried fuel tank, scrubbed out and floored with pallets. Pledges hang along its curved sides, each with a label, and the strongbox is chained at the end.
    life: Every footstep overhead booms.
    background: Pledges are held for a year and a day, since the roads are slow.
    moods: {abandoned: The labels have dropped off and lie in a heap., haunted: The pledges of the dead turn slowly on their strings.}
    scenery: {pledges: They include a cello and a wooden leg., ladder: It is drawn up at night.}
    indoors: true
    level: -1
    look: steel
    tags: [strongroom, vault, bank, pawn, tank]
    neighbors: [General Store]
    characters: [unpaid pedlar, rat]
    objects: [strongbox, solar panel, candle stub]
  - name: Roadhouse Bar
    description: The diner has kept its booths, re-covered in goatskin. A still made from a tea urn stands behind the counter, and a road map has been painted across the whole ceiling.
    life: Drivers lean back in their seats, arguing and pointing upward.
    background: A true piece of news buys the first drink.
    moods: {abandoned: Flakes of the map have fallen on the tables., festive: A hubcap band has the corner booth.}
    scenery: {booths: Each has a ring for tying a dog., map: Bridges are added in chalk so that they can be rubbed out.}
    indoors: true
    level: 0
    look: timber
    tags: [bar, saloon, diner, tavern, canteen]
    neighbors: [Forecourt Market, Sleeping Quarters]
    characters: [barkeeper, caravan boss]
    objects: [still, job card, bottle of moonshine, goat skewer]
  - name: Caravan Yard
    description: Parking bays for lorries have been railed off with crash barrier. A wagon cut from the back half of a pickup stands by the water trough, its shafts resting on a drum.
    life: Loads are being roped, and a mule objects.
    background: Caravans leave at the new moon, or when they have ten guns.
    moods: {abandoned: Dry harness hangs along the rails., night: Guards sleep on top of their loads with a string tied to one toe.}
    scenery: {barrier: It has been chewed along the top., shafts: They were goalposts.}
    indoors: false
    level: 0
    look: yard
    tags: [caravan, yard, stables, wagons, corral]
    neighbors: [Toll Gate, Water Seller's Hut]
    characters: [caravan boss, pack mule]
    objects: [wagon, water trough, dust coat, jerrycan]
  - name: Water Seller's Hut
    description: A hut of breeze blocks has been built tight round a borehole pump. Measures from a thimble to a bucket hang in order of size, and the floor slopes to save the spills.
    life: Each customer watches the last drop fall.
    background: The first cup is free to anyone who arrives on foot.
    moods: {abandoned: The handle swings with no weight on it., burnt: The pump stands alone among cracked blocks.}
    scenery: {measures: Each is stamped to prove that it has no false bottom., floor: It drains to the animals' side.}
    indoors: true
    level: 0
    look: concrete
    tags: [water, well, pump, borehole, hut]
    neighbors: [Caravan Yard, Container Row]
    characters: [peacekeeper, drifter]
    objects: [borehole pump, water token, water bottle]
  - name: Container Row
    filler: true
    description: Shipping containers face each other across a lane of flattened cans, each daubed with its tenant's mark.
    life: Hammering comes from inside one of them.
    background: Rent is a tenth of whatever is in there.
    moods: {abandoned: The doors all stand wide.}
    scenery: {containers: The sea is a month's walk away., cans: They make it impossible to creep.}
    indoors: false
    level: 0
    look: yard
    tags: [containers, lane, alley, lockups, storage]
    neighbors: [Forecourt Market, Water Seller's Hut]
    characters: [stray dog]
    objects: [crowbar]
characters:
  - {name: proprietor, article: the, description: A stout woman in a waistcoat of many pockets with a pencil stub in each., persona: I sell to both sides and wrap it the same. I have never been robbed twice by anyone. Show me what you brought., topics: {prices: Needles are up. Gold is for fishing weights., credit: I will need to know where your mother lives.}, emoji: ⚖️, carrying: [debt book]}
  - {name: appraiser, description: A neat old man with acid-stained cuffs and one eyebrow permanently raised., persona: I taught chemistry to people who said they would never need it. I can date petrol by the smell. I take no pleasure in bad news., topics: {fakes: Weigh a cartridge. Sand is never quite right., tins: If the end bulges then bury it.}, emoji: 🧐, carrying: [jeweller's loupe, proof stamp]}
  - {name: caravan boss, description: A rangy woman with pale rings round her eyes where the goggles sit., persona: I take salt out and bring wool back. It is forty days if the ford is kind. I hire people who sleep lightly., topics: {roads: The short way has a new toll and the long way has dogs., work: Food and a twentieth share. Bring your own boots.}, emoji: 🐫, wearing: [dust coat]}
  - {name: peacekeeper, description: A huge soft-spoken man with a white band painted round each sleeve., persona: Hand it over and take a tag. I used to raid this place. The meals are more regular on this side., topics: {truce: Draw blood in here and no stall serves your people for a year., weapons: You get back the same one. I oil them when it is quiet.}, emoji: 🛡️, stays: [night], wielding: [nail bat]}
  - {name: barkeeper, description: A one-eared young man who polishes jam jars on his apron., persona: I have never been a mile from this counter. I know every road there is. I wait for two people to tell me a thing before I paint it., topics: {news: A light has been seen on the coast that goes round and round., drink: Beet this month. Take it sitting down.}, emoji: 🍶, stays: [night], carrying: [bottle of moonshine]}
  - {name: pack mule, speaks: false, nature: animal, description: A brown mule in a harness of seat belts., persona: I know what my load should weigh. Add a spoon and I shall sit down., emoji: 🐴, carrying: []}
  - {name: unpaid pedlar, nature: spirit, comes: [haunted], description: A bent shape under a pack of pans that swing without a sound., persona: I left something here against a bag of flour. I have the flour now. They look straight through me at the hatch., topics: {pledge: It was my daughter's. I said a month., road: I sat down for a moment near the pylons.}, emoji: 👻, carrying: [claim tag]}
objects:
  - {name: weapons locker, description: A bank of gym lockers with holes cut for the longer barrels., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [machete, crossbow, shotgun]}
  - {name: tariff board, description: White house paint on a motorway sign., affordances: [], size: large, emoji: 🪧, text: "Walkers, one egg or equal. Carts, five. Doctors and midwives free."}
  - {name: claim tag, description: Half a playing card cut in a zigzag., affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: tray of spectacles, description: Forty pairs with a page of small print for trying them., affordances: [gettable], size: medium, emoji: 👓}
  - {name: tyre sandals, article: some, description: The tread is good for another ten thousand miles., affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: beam scale, description: Two hubcaps on chains with wheel nuts for weights., affordances: [], size: medium, emoji: ⚖️}
  - {name: debt book, description: A roll of till paper folded and sewn., affordances: [gettable], size: small, emoji: 📒, text: "Tall Twin, one axe head. The Quarry, six hens. Preacher, everything."}
  - {name: battery tester, description: A bicycle bulb between two bent nails., affordances: [], size: small, emoji: 🔋, properties: [device]}
  - {name: proof stamp, description: A steel punch that leaves a small star on honest goods., affordances: [gettable], size: tiny, emoji: ⭐}
  - {name: jeweller's loupe, description: It is used mostly on the seals of medicine bottles., affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: strongbox, description: The steel heart of a cash machine with a hasp welded on., affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [antibiotics, card of needles, peppercorns]}
  - {name: card of needles, description: Twelve bright ones in graded sizes. It would buy a mule., affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: peppercorns, article: some, description: Thirty-one of them in a film canister., affordances: [gettable, food], size: tiny, emoji: ⚫}
  - {name: solar panel, description: Uncracked and wrapped in a quilt., affordances: [gettable], size: medium, emoji: 🔆, text: Pledged by the Ferry. Redeem by harvest.}
  - {name: still, description: A coil of brake pipe leads from the urn to a jam jar., affordances: [], size: large, emoji: ⚗️, properties: {smell: Beetroot and paint stripper.}}
  - {name: job card, description: Charcoal on the back of a menu., affordances: [gettable], size: tiny, emoji: 📇, text: Two guards wanted for the salt run. No singers.}
  - {name: goat skewer, description: Five charred lumps on a bicycle spoke. There is a deposit on the spoke., affordances: [gettable, food], size: small, emoji: 🍢, fresh: true}
  - {name: wagon, description: Its tyres are stuffed with straw and its tail lights are still in place., affordances: [surface], size: huge, emoji: 🛻, contents: [bale of wool, bag of salt, oil lamp]}
  - {name: bale of wool, description: Greasy grey fleece tied up with flex., affordances: [gettable], size: medium, emoji: 🧶}
  - {name: water trough, description: An enamel bath with a lockable lid of planks., affordances: [], size: large, emoji: 🛁, properties: [source]}
  - {name: dust coat, description: Ankle-length lorry sheeting with part of a word across the back., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: borehole pump, description: Its long handle works a counter that numbers the strokes., affordances: [], size: large, emoji: 🚰, properties: [source, lever]}
  - {name: water token, description: A washer punched with a star. It is taken as money for a week's walk around., affordances: [gettable], size: tiny, emoji: 🪙}
