setting:
  name: Mediterranean Village
  description: A whitewashed village of steps and olive terraces on a hillside above the sea.
  entrance: Village Square
  near: [fishing-harbour, luxury-villa, cave-system]
  keys:
    church key: As long as a forearm, and kept by the house opposite.
    basil-pot key: It has left its shape in rust on the step under the pot.
    press key: So well oiled that it is hard to hold.
    emigrant's key: Its label has an address in Melbourne.
  doors:
    blue door: It was painted with what was left over from a boat.
    chestnut door: Grey and nail-studded, with a hole at the bottom for the cat.
    door with a hand knocker: The little brass hand wears a ring and holds a ball.
  themes: [a Mediterranean village, a Greek island village, a Tuscan hill town, a whitewashed pueblo in Andalusia, a Sicilian village, a village in Provence, an olive harvest, a summer in Crete, inheriting a ruin in Italy, a sleepy Spanish town at siesta, a big Greek wedding, a Corsican vendetta, a saint's day procession, a deserted hilltop village, a haunted Sardinian hamlet, Santorini, a Dalmatian stone village, a lemon grove on the Amalfi coast, nonna's house, a taverna by the sea, a Maltese festa, a holiday romance on the Aegean, houses for one euro, a village of cats and old men, a murder among the olive trees, an Algarve hamlet, a Cypriot mountain village, the runaway donkey, returning to my grandfather's island, a Turkish Aegean village]
  loose: [a lavender farm, an Italian lakeside town, a Balkan mountain village, a truffle hunter's farm, an archaeological dig in Greece, a cork forest estate, a Riviera hill resort, a Lebanese mountain town, a pilgrim hostel in Spain, a Canary Island hamlet, a Georgian highland village, a salt pan settlement]
locations:
  - name: Village Square
    description: One enormous plane tree roofs the only level ground in the village. A marble fountain is built against its roots. Black-bordered notices are pasted on the wall of the town hall, under a clock with no minute hand.
    life: Chairs are being moved a few inches to keep up with the shade.
    background: Two hundred people live here in winter and two thousand in August, all of them related.
    moods: {abandoned: The roots have tipped up the paving and the spout drips into nettles., festive: A ring of dancers winds round the tree between long tables., night: Children are still playing at midnight under a string of bulbs.}
    scenery: {tree: Five men can just join hands round it., notices: Each gives the nickname so that people will know who has died., clock: It is near enough.}
    indoors: false
    level: 0
    look: village
    tags: [square, piazza, plaza, plateia, fountain, village]
    neighbors: [Taverna, Village Church, Stepped Lane, Grocery, Bus Stop]
    characters: [mayor, travelling greengrocer, returned emigrant, ginger cat]
    objects: [marble fountain, three-wheeled truck, scooter, mayor's notice, bench]
  - name: Taverna
    description: Rush-seated chairs stand under a vine trained over water pipes. Inside the arch are a charcoal grill and a wine barrel on a trestle. Every table has a paper cloth clipped on against the wind and a view of the sea.
    life: Dice rattle, and oregano smoke drifts through the leaves.
    background: There is a printed menu, but it is not connected with the kitchen.
    moods: {abandoned: The vine has pulled down its pipes and fruits on the floor., festive: A lamb is turning on the spit and the first plate has been broken., night: An old song is being sung at the last table.}
    scenery: {vine: The bunches are tied in paper bags against wasps., chairs: A man needs three to sit properly., cloth: The bill is worked out on it.}
    indoors: false
    level: 0
    look: village
    tags: [taverna, trattoria, restaurant, cafe, bar, terrace, wine]
    neighbors: [Village Square, Stepped Lane, Kitchen]
    characters: [taverna keeper, mayor, returned emigrant, ginger cat]
    objects: [charcoal grill, wine barrel, backgammon board, jug of wine, dish of olives, chair]
  - name: Village Church
    description: Thick walls and three small windows enclose more gilding than the outside suggests. The patron saint stands in a niche, on a platform with sockets for poles. Tin legs, hearts and boats hang in rows beside the candle stand.
    life: It is cool, and smells of wax and basil.
    background: The saint was found in a fishing net. The next village says that it was their net.
    moods: {abandoned: Swallows fly in and out through the roof., festive: The saint is pinned all over with banknotes and ready to go out., haunted: The saint's hem is wet and there is sand on the platform.}
    scenery: {legs: Each was given for one that healed., gilding: It was paid for from America., walls: A fluted column from something older is built in sideways.}
    indoors: true
    level: 0
    look: stone
    tags: [church, chapel, saint, shrine, candles, priest]
    neighbors: [Village Square, Cypress Cemetery]
    characters: [priest, grandmother, woman in black]
    objects: [patron saint, candle stand, silver boat, parish register, broom]
  - name: Grocery
    description: Shelves go up into the gloom of a single vaulted room, with mousetraps next to the macaroni. Sacks of beans stand with their collars rolled down. One end of the shop counter has a grille and is the post office.
    life: A customer is buying one onion and has been for half an hour.
    background: Accounts are settled once a year, after the oil is sold.
    moods: {abandoned: The labels have dropped off the tins., night: A knock on the shutter will still get you matches., flooded: Storm water has run through and the beans are bursting their sacks.}
    scenery: {sacks: Each has a scoop made from a tin., grille: The grocer puts on a cardigan to go behind it., shelves: The top ones are reached with a hooked cane.}
    indoors: true
    level: 0
    look: stone
    tags: [shop, grocery, store, post office, alimentari]
    neighbors: [Village Square, Stepped Lane]
    characters: [grocer, shepherd, tourist]
    objects: [shop counter, credit book, straw hat, jar of honey, postcard, torch]
  - name: Grandmother's Kitchen
    description: A hooded hearth fills the corner of a room with walls a yard thick. Peppers and garlic hang from the cane ceiling. Wedding photographs from three continents stand on the dowry chest, and there is lace on top of the television.
    life: Something has been simmering since seven, and a place is being laid for you.
    background: Nine children were brought up here. The mule had the better room.
    moods: {abandoned: The calendar is open at the month they took the boat., festive: Trays of almond biscuits cover every surface including the bed., haunted: A rolling pin is knocking softly on the table.}
    scenery: {hearth: The gas ring stands inside it., photographs: The brides get taller from left to right., peppers: They rattle.}
    indoors: true
    level: 0
    look: stone
    tags: [kitchen, cottage, house, nonna, yiayia, home]
    neighbors: [Stepped Lane, Roof Terrace, Cistern, Bedroom]
    characters: [grandmother, returned emigrant, girl from the city]
    objects: [dowry chest, coffee pot, oil lamp, almond biscuits, table, television]
  - name: Roof Terrace
    description: Flat white roofs step down the hill, so that this one is the neighbour's doorstep. Drying boards lie across trestles. Iron rods stick up from each corner, ready for another storey if a daughter should marry.
    life: Sheets crack in the wind, and a conversation is going on across four houses.
    background: The roof is limed every spring, since what falls on it is drunk.
    moods: {abandoned: Capers have rooted along the parapet., night: Mattresses have been carried up and fishing lamps dot the sea., snowbound: The first snow in thirty years has brought out every camera.}
    scenery: {rods: Bottles are upended on them., roofs: A cat can cross the village without touching ground.}
    indoors: false
    level: 1
    look: village
    tags: [roof, terrace, rooftops, view, washing, sea view]
    neighbors: [Grandmother's Kitchen, Stepped Lane]
    characters: [girl from the city, ginger cat]
    objects: [drying boards, washing line, pot of basil, water tank, blanket]
  - name: Cistern
    description: Steps go down into a chamber cut from the rock in the shape of a bottle. The pink plaster is ringed with the levels of old winters. Two columns that do not match hold up the roof.
    life: A drip falls, and its echo goes round twice.
    background: An eel was always kept here to show that the water was good.
    moods: {abandoned: Fig roots hang from the roof like bell ropes., flooded: Black water has come up to the top step., haunted: A bucket is being let down from above on no rope.}
    scenery: {plaster: It has crushed pottery in it and has never leaked., columns: One is upside down.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [cistern, well, underground, water, cellar]
    neighbors: [Grandmother's Kitchen, Wash House]
    characters: [woman in black, gecko]
    objects: [well bucket, amphora, ancient coin, rope, candle]
  - name: Wash House
    description: A tiled roof on pillars covers a long stone trough, its sloping rim scalloped by scrubbing. The spring comes in through a worn lion's mouth. Maidenhair fern grows from all the joints.
    life: A rug is being beaten, and a reputation with it.
    background: Every house has a machine now. They still come here for blankets and news.
    moods: {abandoned: Frogs sit along the rim., flooded: The lion is roaring brown water clear across the trough., night: A watermelon has been left to cool and bumps in the dark.}
    scenery: {fern: It trembles all the time., rim: The place nearest the spout went by seniority., pillars: Initials are cut in pairs.}
    indoors: false
    level: 0
    look: village
    tags: [wash house, lavoir, spring, laundry, gossip]
    neighbors: [Stepped Lane, Cistern, Lemon Garden]
    characters: [grandmother, donkey, grocer]
    objects: [stone trough, block of olive soap, clay water jar, bucket, towel]
  - name: Olive Press
    description: Two granite millstones stand on edge in a round basin, under a vault dark with oil. Woven mats are stacked by the iron screw press. Jars big enough to hide in are sunk to their shoulders in the floor.
    life: The air is so green and peppery that it catches your throat.
    background: The miller keeps one litre in ten. Each family sits up with its own olives to see that it is only one.
    moods: {abandoned: The last paste has set in the basin like asphalt., night: The stones rumble on and bread is being toasted for the first oil., burnt: It burnt for three days and the vault is glazed.}
    scenery: {mats: They are like huge berets., jars: One has been mended with lead stitches., floor: A mule wore the ring in it.}
    indoors: true
    level: 0
    look: stone
    tags: [olive press, oil mill, olive oil, harvest, millstones]
    neighbors: [Mule Track, Olive Grove, Store Room]
    characters: [olive farmer, mayor, donkey]
    objects: [granite millstones, screw press, tin of olive oil, loaf of bread, shovel]
  - name: Olive Grove
    description: Dry-stone terraces hold up the hillside in strips two trees wide. The trunks are split and twisted like wrung cloth. Nets are rolled along the walls, and a wooden ladder has been left in the oldest olive.
    life: The cicadas are so loud that you notice only when they stop.
    background: A tree may belong to one person and the ground under it to another. It keeps two lawyers in the town.
    moods: {abandoned: The walls have burst and the trees have gone to thicket., burnt: Green shoots are already standing round each black stump., night: A little owl repeats one note.}
    scenery: {terraces: Laid end to end they would reach the capital., trunks: Each has its owner's dab of paint., nets: They are darned with fishing line.}
    indoors: false
    level: 0
    look: garden
    tags: [olives, grove, orchard, terraces, farm, hillside]
    neighbors: [Olive Press, Mule Track, Goat Fold, Track]
    characters: [olive farmer, donkey, goat]
    objects: [oldest olive, olive rake, pruning saw, wicker basket, water bottle]
  - name: Lemon Garden
    description: High walls keep the wind from a dozen lemon trees with whitewashed trunks. Stone channels run between them from a sluice. Blue beehives stand along one side, each with a rock on its lid.
    life: Blossom and fruit hang on the same branch, and the scent is almost too much.
    background: This garden has the water on Tuesdays from four until half past five, by a deed of 1790.
    moods: {abandoned: Shrivelled lemons lie ankle deep., snowbound: Every tree has been wrapped in a bedspread., night: Fireflies drift along the channels.}
    scenery: {channels: They are stopped with a rag and a stone., trees: One has oranges on a side branch., walls: Lizards pour into the cracks.}
    indoors: false
    level: 0
    look: garden
    tags: [lemons, citrus, garden, orchard, bees]
    neighbors: [Wash House, Mule Track]
    characters: [priest, olive farmer, gecko]
    objects: [sluice, blue beehives, lemon, hoe, straw hat]
  - name: Goat Fold
    description: A ring of stones topped with thorn adjoins a hut built without mortar. Bed frames serve as gates. A cheese cauldron stands in the lee of the wall, and all round is thyme bitten down into cushions.
    life: Bells of many sizes are coming slowly across the hill.
    background: The bells are chosen to sound well together, and a shepherd can hear which one is missing.
    moods: {abandoned: Asphodel grows thick and tall inside the ring., night: Yellow eyes with slots in them turn your way., burnt: The hill is bare ash and old terraces show on it for miles.}
    scenery: {hut: Each course leans in until they meet., thyme: It scents your shoes., gates: One has brass knobs.}
    indoors: false
    level: 1
    look: mountain
    tags: [goats, sheepfold, shepherd, cheese, hill, pasture]
    neighbors: [Olive Grove, Ruined Watchtower, Footpath]
    characters: [shepherd, goat]
    objects: [cheese cauldron, goat's cheese, goat bell, crook, penknife]
  - name: Ruined Watchtower
    description: A round tower stands on the headland with its only doorway twelve feet up. One side has fallen, showing the stair in the thickness of the wall. A rusty cannon lies among the prickly pears.
    life: A kestrel hangs level with you, over a ferry the size of a seed.
    background: It watched for corsairs, with smoke by day and fire by night. The village is up a hill for the same reason.
    moods: {abandoned: Another yard of the parapet has gone into the sea., haunted: A beacon flares on top and is answered from along the coast., night: Two scooters are parked discreetly behind it.}
    scenery: {stair: It ends in the air., pears: The spines you cannot see are the bad ones., doorway: The ladder was pulled in after.}
    indoors: false
    level: 1
    look: ruin
    tags: [tower, ruin, castle, lookout, headland, pirates]
    neighbors: [Goat Fold, Cypress Cemetery, Viewpoint]
    characters: [girl from the city, goat, gecko]
    objects: [rusty cannon, potsherd, binoculars, bottle of beer]
  - name: Cypress Cemetery
    description: Marble tombs are packed inside a white wall, with a cypress at each corner. Every one has an oval photograph and a little glass cupboard. The dead have the best view in the village.
    life: Widows are going about with buckets, keeping house.
    background: Five surnames account for nearly everyone. Some were shipped home from very far to be here.
    moods: {abandoned: The photographs have faded to white ovals., night: A small red lamp wavers on every tomb., haunted: The faces in the photographs have all turned towards the sea.}
    scenery: {tombs: Some have the name cut and the date left blank., photograph: He is wearing a borrowed tie., cupboard: It holds oil and wicks and a packet of his cigarettes.}
    indoors: false
    level: 0
    look: graveyard
    tags: [cemetery, graveyard, tombs, cypress, ancestors]
    neighbors: [Village Church, Ruined Watchtower, Mule Track]
    characters: [woman in black, priest, grandmother]
    objects: [family tomb, oil lamp, black shawl, bucket, box of matches]
  - name: Cove
    description: White pebbles shelve steeply between two arms of rock. A painted boat is drawn up on greased logs, before a store cut into the cliff. The water is so clear that a mooring chain can be followed link by link.
    life: An octopus is being slapped on a rock, forty times.
    background: Shore land was worthless and went to the daughters. They now own the hotels.
    moods: {abandoned: The boat's ribs stand out of the shingle., night: Each small wave breaks with a green spark., festive: The saint is being rowed round the bay with every horn blowing.}
    scenery: {pebbles: They click as the sea draws back., chain: It ends at an engine block., logs: They are rubbed with mutton fat.}
    indoors: false
    level: -1
    look: shore
    tags: [cove, beach, bay, sea, fishing boat, swimming]
    neighbors: [Mule Track, Stepped Lane]
    characters: [fisherman, ginger cat, tourist]
    objects: [painted boat, fishing trident, sea sponge, towel, sunglasses]
  - name: Stepped Lane
    filler: true
    description: Shallow steps climb between house walls, with each joint outlined in whitewash. Geraniums grow in oil tins, and a bougainvillea has bridged the gap overhead.
    life: Cutlery and the lunchtime news sound through the shutters.
    background: The lane is as wide as a donkey with two baskets.
    moods: {abandoned: A fallen balcony blocks half the way.}
    scenery: {steps: They are a pace and a half each., geraniums: They get the washing-up water.}
    indoors: false
    level: 0
    look: village
    tags: [lane, alley, steps, street, whitewashed]
    neighbors: [Village Square, Grandmother's Kitchen, Wash House, Mule Track]
    characters: [ginger cat, donkey]
    objects: [pot of basil, chair]
  - name: Mule Track
    filler: true
    description: A cobbled way zigzags between walls, past a shrine the size of a birdcage. Fennel and wild fig lean in from both sides.
    life: A lizard does press-ups on a stone.
    background: Until the road came, even the piano arrived this way.
    moods: {abandoned: Spiny broom has closed the bends.}
    scenery: {shrine: It marks a fall that was survived., fennel: It is crusted with small white snails.}
    indoors: false
    level: 0
    look: mountain
    tags: [track, path, trail, hillside, donkey]
    neighbors: [Stepped Lane, Olive Grove, Cove, Olive Press]
    characters: [donkey, shepherd]
    objects: [ripe fig, potsherd]
characters:
  - {name: mayor, article: the, description: "A plump woman with two telephones, who is also the pharmacist and drives the school bus.", persona: "I won by three votes and I know whose. We need one more child to keep the school open. Have you thought of buying a house?", topics: {houses: "Forty are empty, and each has thirty heirs.", water: "Mornings only, until it rains.", festival: "Our fireworks must be visible from the next village. That is their purpose."}, emoji: 🏛️, carrying: [mobile phone, bunch of keys]}
  - {name: taverna keeper, description: "A big man with a towel on his shoulder, who sits down at your table to take the order.", persona: "Come and look in the pots. No, you don't want that, you want the beans. I close when the last person leaves, or I give him the key.", topics: {food: "My wife cooks, my mother criticises, I carry.", wine: "My own. It doesn't travel, even to that table.", bill: "Tomorrow, tomorrow."}, emoji: 🍷, stays: [night], carrying: [jug of wine], wearing: [apron]}
  - {name: grandmother, description: "Under five feet tall and all in black, she takes the steps faster than you do.", persona: "Whose are you? I am ninety-one and I have never eaten anything from a tin. Sit down, you're thin.", topics: {recipe: "As much flour as it takes.", family: "Four in Australia, two in Germany, and one who doesn't ring.", luck: "You've been admired by somebody. Hold still while I spit."}, emoji: 👵, carrying: [almond biscuits], wearing: [black shawl, blue bead]}
  - {name: priest, description: "A grey-bearded man with his cassock tucked up and a bee sting on one eyelid.", persona: "I have five parishes and one moped. The men come as far as the porch. I hear more at the hives than I do in confession.", topics: {saint: "She weighs ninety kilos, and they bid to carry her.", bees: "They keep every rule and never complain.", register: "Everybody is in it, and most of them truthfully."}, emoji: ⛪, carrying: [jar of honey]}
  - {name: olive farmer, description: "A square, sunburnt woman with a saw in her belt and leaves down her collar.", persona: "I was an accountant in the city until my father's knees went. I have six hundred trees and they bear every other year. Prune so that a swallow can fly through.", topics: {oil: "If it makes you cough twice, it's good.", harvest: "November, with every cousin I can blackmail.", trees: "That one was old when the tower was built."}, emoji: 🫒, carrying: [pruning saw], wearing: [straw hat]}
  - {name: shepherd, description: "A gaunt man with a great moustache and both wrists hooked over a stick across his shoulders.", persona: "I don't count them, I look at their faces. I can whistle to my brother across the gorge. The best signal in the district is by my top gate.", topics: {goats: "They've eaten a summons before now.", cheese: "In May you can taste the thyme.", weather: "When the island looks close, get the washing in."}, emoji: 🐐, carrying: [crook, goat's cheese]}
  - {name: fisherman, description: "A barefoot old man, mending a yellow net that he holds taut with one toe.", persona: "I go out at dusk and come in with the bread. The dolphins take half and leave me the holes. I have never learnt to swim.", topics: {fish: "The red ones are for the taverna and the ugly ones for me.", octopus: "Look for the shells outside his door.", wind: "It blows three days, or six, or nine."}, emoji: 🎣, stays: [night], carrying: [fishing trident]}
  - {name: grocer, description: "A sharp-eyed woman with a pencil behind each ear, who hands over postcards with a comment on their contents.", persona: "If I haven't got it, the boat comes Thursday. I give change in sweets. I never repeat anything, so listen carefully.", topics: {post: "There's a parcel for the priest. It gurgles.", credit: "Page nine has been running since my mother's time.", news: "The shutters were open at the doctor's old house."}, emoji: 🧺, carrying: [credit book]}
  - {name: returned emigrant, description: "A man in pressed shorts and white socks, clicking a string of beads.", persona: "For forty years I had a fish shop in Melbourne and talked about this place. Now I sit here and talk about Melbourne. They call me the Australian.", topics: {village: "It was bigger.", house: "Three bathrooms. People come to look.", backgammon: "I left in the middle of a game. He'd kept the board."}, emoji: 🧳, carrying: [worry beads], wearing: [wristwatch]}
  - {name: travelling greengrocer, description: "A hoarse young man who holds a microphone even when speaking to you directly.", persona: "Melons, potatoes, plastic chairs! I do eleven villages a week. I also take messages, and once a bride.", topics: {melons: "I'll cut it first. If it's not red, don't pay.", truck: "It tips over on bends, but it's light to pick up.", road: "Thirty-two hairpins."}, emoji: 🍉, carrying: [lemon, handful of coins]}
  - {name: girl from the city, description: "A brown, scabbed eleven-year-old, sent to her grandmother for the whole summer.", persona: "At home I'm not allowed to the corner. Here I only have to be back by one in the morning. Everyone knows what I've done before I get in.", topics: {tower: "You can get up it if you don't tell.", siesta: "Three hours of not making a noise. It's torture.", cove: "I've jumped off the second rock."}, emoji: 👧, carrying: [ripe fig]}
  - {name: donkey, description: "A small grey jenny under a wooden saddle, who collects the village's rubbish.", persona: "She knows the round and does it unaccompanied. She stops wherever she was once given a fig. Her bray sounds like a pump.", speaks: false, emoji: 🫏, carrying: []}
  - {name: goat, description: "A long-haired brown nanny, standing on the highest thing available.", persona: "She chews sideways at you. No wall concerns her. She would like your map.", speaks: false, emoji: 🐐, stays: [abandoned], carrying: []}
  - {name: ginger cat, description: "Long-legged and big-eared, with a notch out of one of them.", persona: "He belongs to whoever has ordered fish. He lays one paw on your knee. He sleeps in a flowerpot.", speaks: false, emoji: 🐈, stays: [night], carrying: []}
  - {name: gecko, description: "Pinkish and almost transparent, with toes like small stars.", persona: "It waits head down on the wall. It licks its own eye. It moves only between your blinks.", speaks: false, emoji: 🦎, stays: [abandoned, night], carrying: []}
  - {name: woman in black, description: "A veiled figure with a jar on her shoulder, who casts no shadow on the whitewash.", persona: "He said two years, and then he would send the fare. I air his suit every spring. Was there a boat today?", topics: {husband: "You may have met him. He is in America.", letter: "The priest read it to me. I have it by heart.", water: "I fetch it, and the jar is always light."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [emigrant's letter]}
objects:
  - {name: marble fountain, description: "Its basin is an ancient coffin, with a tin cup on a chain.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: three-wheeled truck, description: "A scooter with a cab, a loudspeaker and a pair of scales swinging behind.", affordances: [container], size: huge, emoji: 🛺, contents: [watermelon, wicker basket]}
  - {name: watermelon, description: "As heavy as a toddler, with a triangle cut out and put back.", affordances: [gettable, food], size: medium, emoji: 🍉, fresh: true}
  - {name: scooter, description: "Sun-bleached, with a crate wired behind and the key rusted in.", affordances: [], size: large, emoji: 🛵, properties: [seat]}
  - {name: mayor's notice, description: "A typed sheet with three rubber stamps.", affordances: [gettable], size: small, emoji: 📄, text: "Silence is to be kept from two until five. The owner of the goat in the school knows who he is."}
  - {name: charcoal grill, description: "Half an oil drum on legs, with a hairdryer for a bellows.", affordances: [surface], size: large, emoji: 🔥, contents: [grilled sardines, lemon]}
  - {name: grilled sardines, description: "Six, blistered and salted, to be eaten with the fingers.", article: some, affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: wine barrel, description: "Chestnut staves stained purple round the tap, with the year in chalk.", affordances: [], size: large, emoji: 🛢️}
  - {name: backgammon board, description: "Inlaid walnut, dented by the slamming down of pieces.", affordances: [gettable], size: medium, emoji: 🎲}
  - {name: jug of wine, description: "Half a litre of something amber, in dented copper-coloured tin.", affordances: [gettable, drink], size: small, emoji: 🍷, fresh: true}
  - {name: dish of olives, description: "Small, wrinkled and bitter, cracked with a stone and cured with fennel.", affordances: [gettable, food], size: small, emoji: 🫒, fresh: true}
  - {name: patron saint, description: "Painted wood, with glass eyes and real hair given by a girl who recovered.", affordances: [], size: large, emoji: 😇}
  - {name: candle stand, description: "A brass tray of beach sand, knobbly with old wax.", affordances: [surface], size: large, emoji: 🕯️, contents: [candle, box of matches]}
  - {name: silver boat, description: "A schooner the length of a hand, with every rope in twisted wire.", affordances: [gettable], size: small, emoji: ⛵, text: "For a mercy received, 9 February, off the cape."}
  - {name: parish register, description: "Bound in goatskin, with the same dozen names recurring like a tide.", affordances: [gettable], size: medium, emoji: 📖, text: "Baptised, Maria, daughter of Maria. Godmother, Maria."}
  - {name: shop counter, description: "Marble, cracked across, with a wire for cheese at one end.", affordances: [surface], size: large, emoji: 🏪, contents: [tin of anchovies, block of olive soap, blue bead]}
  - {name: tin of anchovies, description: "Packed in salt, with a mermaid on the lid.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: credit book, description: "Long and narrow, with a page to each household.", affordances: [gettable], size: small, emoji: 📒, text: "The Australian, razor blades. Shepherd, batteries, paid in cheese. Priest, let it go."}
  - {name: straw hat, description: "Its brim has a bite out of it at donkey height.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: jar of honey, description: "Dark thyme honey, too thick to pour, in a jar that held coffee.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: dowry chest, description: "Carved cypress wood, with a lock that rings a bell when it turns.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [embroidered sheet, coin necklace, title deed]}
  - {name: embroidered sheet, description: "Four winters' work, and much too good ever to have been used.", affordances: [gettable], size: medium, emoji: 🪡}
  - {name: coin necklace, description: "Twelve thin gold pieces, from three empires that have ruled here.", affordances: [gettable, wearable], size: tiny, emoji: 🪙}
  - {name: title deed, description: "Folded until it has become four separate documents.", affordances: [gettable], size: small, emoji: 📜, text: "From the carob to the rock like a dog, and thence as far as a voice carries."}
  - {name: coffee pot, description: "Small and blackened, and never washed with soap.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: oil lamp, description: "A red glass in a tin holder, with a wick on a cork float.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: almond biscuits, description: "Buried in icing sugar, and knotted into a napkin for your journey.", article: some, affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: drying boards, description: "Old doors, stained red by summers of tomato paste.", article: some, affordances: [surface], size: large, emoji: 🍅, contents: [dried tomatoes, ripe fig]}
  - {name: dried tomatoes, description: "Leathery halves, glittering with sea salt.", article: some, affordances: [gettable, food], size: tiny, emoji: 🍅}
  - {name: pot of basil, description: "A tight green ball of tiny leaves, there to be ruffled in passing.", affordances: [gettable], size: medium, emoji: 🪴, fresh: true}
  - {name: well bucket, description: "Weighted on one side with a horseshoe, so that it tips and fills.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: amphora, description: "Crusted with worm casts. It came up in a net and was never mentioned to the museum.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: ancient coin, description: "A lump of silver with a dolphin on it, struck off centre.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: stone trough, description: "Divided in three, for rinsing, washing and mules, in that order.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: block of olive soap, description: "A khaki cube, made from the last pressing and wood ash.", affordances: [gettable], size: small, emoji: 🧼}
  - {name: clay water jar, description: "Unglazed, so that it sweats and keeps cool, with a pine cone for a stopper.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: granite millstones, description: "Each is taller than a child, and they were brought here as ballast.", article: some, affordances: [], size: huge, emoji: 🪨}
  - {name: screw press, description: "Cast in Marseille, with a bar long enough for four men.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: tin of olive oil, description: "Five litres, unlabelled, and addressed to a nephew at university.", affordances: [gettable], size: medium, emoji: 🫒}
  - {name: oldest olive, description: "Hollow enough to shelter three people, and still good for forty kilos.", article: the, affordances: [], size: huge, emoji: 🌳}
  - {name: olive rake, description: "A wide-toothed comb on a cane, for stroking the fruit down.", affordances: [gettable], size: medium, emoji: 🪮}
  - {name: pruning saw, description: "Curved like a claw, and cutting on the pull.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: wicker basket, description: "Woven of split cane and olive shoots, flat on the side that meets the donkey.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: sluice, description: "A slate in a groove, with a wire handle and a long history of litigation.", affordances: [], size: medium, emoji: 🚰, properties: [lever]}
  - {name: blue beehives, description: "Each has a different mark by the door, so that the bees can find their own.", article: some, affordances: [], size: large, emoji: 🐝}
  - {name: lemon, description: "Knobbly and as big as two fists, with a leaf attached.", affordances: [gettable, food], size: small, emoji: 🍋, fresh: true}
  - {name: hoe, description: "Short in the handle and broad in the blade, for steering water.", affordances: [gettable], size: medium, emoji: ⛏️}
  - {name: cheese cauldron, description: "Tinned copper on three stones, with a branch of fig for stirring.", affordances: [], size: large, emoji: 🍲}
  - {name: goat's cheese, description: "A hard little drum, printed with the weave of its basket.", affordances: [gettable, food], size: small, emoji: 🧀}
  - {name: goat bell, description: "Folded iron on a bentwood collar, with a bone clapper.", affordances: [gettable], size: small, emoji: 🔔, properties: {sound: "A hollow, watery clonk."}}
  - {name: crook, description: "Wild olive, bent over a fire and polished by one pair of hands.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: rusty cannon, description: "Its crest has flaked away, and its muzzle is stuffed with drink cans.", affordances: [], size: large, emoji: 💣, properties: [seat]}
  - {name: potsherd, description: "A piece of red handle, either two thousand years old or twenty.", affordances: [gettable], size: tiny, emoji: 🏺}
  - {name: family tomb, description: "A marble house with a locked grille, better built than the one they lived in.", affordances: [container], size: huge, emoji: 🪦, properties: [openable], contents: [photograph, worry beads]}
  - {name: black shawl, description: "Fine wool with a knotted fringe, gone greenish along the fold.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: blue bead, description: "A glass eye on a safety pin, against envy.", affordances: [gettable, wearable], size: tiny, emoji: 🧿}
  - {name: worry beads, description: "Amber on a slack cord, with room to fall one by one.", article: some, affordances: [gettable], size: tiny, emoji: 📿}
  - {name: painted boat, description: "Pointed at both ends and striped red and blue, with a big lamp over the stern.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [yellow net, sea sponge]}
  - {name: yellow net, description: "Fine as hair, with corks along one edge and a small crab in it.", affordances: [gettable], size: medium, emoji: 🕸️}
  - {name: fishing trident, description: "Barbed prongs on a long cane, used with a glass-bottomed bucket.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: sea sponge, description: "Brown and unbleached, with grit still in its heart.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: ripe fig, description: "Purple and splitting, with a bead of syrup at the eye.", affordances: [gettable, food], size: tiny, emoji: 🟣, fresh: true}
  - {name: emigrant's letter, description: "One thin sheet with a foreign stamp, soft as cloth.", affordances: [gettable], size: tiny, emoji: ✉️, text: "I am well and hope you are the same. The oil here is not oil. Do not sell the top field."}
