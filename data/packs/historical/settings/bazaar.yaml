setting:
  name: Bazaar
  description: A great covered market of the old trading world, with a lane for every trade.
  entrance: Bazaar Gate
  near: [ottoman-city, silk-road]
  keys:
    shutter key: A screw of iron that winds into a barrel padlock.
    warden's key: As long as a forearm, and carried over the shoulder.
    coffer key: Small and brass, on a plaited silk neck cord.
  doors:
    plated gate: Sheets of iron overlap on it like scales.
    folding shutter: Half lifts to make an awning and half drops to make a counter.
  themes: [a bazaar, a covered market, an old souk, the Grand Bazaar, a spice market, a Persian bazaar in Isfahan, the trading domes of Bukhara, a thief loose in the souq, haggling for a carpet, a medieval market in Cairo, a maze of merchants' stalls, an Arabian Nights marketplace, an Indian bazaar of silks and jewels, locked in the bazaar overnight, the gold souk of Aleppo, a curio seller with an old brass lamp]
  loose: [a cloth hall, a merchants' exchange, a trade fair, a customs warehouse]
locations:
  - name: Bazaar Gate
    description: A tall tiled arch opens in a wall of plain brick. A chain hangs across it at the height of a rider's chest, and the market rules are cut into a slab beside the porters' ledge.
    life: Laden men shout for room and plunge into the shade.
    background: The shop rents maintain a school and a soup kitchen.
    moods: {abandoned: Blue tiles lie in a drift across the threshold., festive: Lamps outline the arch and sweets are thrown from the top.}
    scenery: {chain: Even princes must get down and walk., ledge: A load can be rested here without stooping.}
    indoors: false
    look: town
    tags: [gate, bazaar, souk, market, entrance]
    neighbors: [Great Dome, Lane]
    characters: [porter, market inspector, beggar]
    objects: [market rules, carrying saddle, flatbread, horn lantern]
  - name: Great Dome
    description: Four vaulted lanes meet beneath a dome pierced with small round holes. A fountain occupies the centre, and the public scales hang from a beam beside the inspector's raised seat.
    life: Rods of dusty light slant down on a crowd going four ways at once.
    background: The costlier the trade, the nearer it sits to this spot.
    moods: {abandoned: Pigeons have whitened the whole pavement., night: Spots of moonlight creep across the empty floor.}
    scenery: {holes: They serve the shopkeepers as a clock., beam: False weights are nailed along it.}
    indoors: true
    look: brick
    tags: [dome, crossroads, market hall, fountain, scales]
    neighbors: [Bazaar Gate, Spice Market, Carpet Shop, Goldsmiths' Hall, Covered Lane]
    characters: [market inspector, porter, thief]
    objects: [fountain, public scales, brass weight, ripe fruit]
  - name: Spice Market
    description: Booths no deeper than a cupboard face each other across a gutter. Each has a rope for the owner to swing himself in by, over the spice sacks. The bricks are stained yellow to waist height.
    life: Pestles thud, and newcomers sneeze.
    background: Pepper changes hands a dozen times between the vine and here.
    moods: {abandoned: Weevils have left only husks and a ghost of cumin., burnt: The ashes smell overpoweringly of cloves.}
    scenery: {booths: Tiny drawers go up to the roof., rope: Knotted and black with handling.}
    indoors: true
    look: brick
    tags: [spices, perfume, herbs, stalls, pepper]
    neighbors: [Great Dome, Refreshment Stall]
    characters: [spice seller, porter]
    objects: [spice sacks, rose water, mortar and pestle, incense]
  - name: Carpet Shop
    description: Rugs cover the walls and floor, and rise in folded stacks that deaden every sound. The customer's divan faces a clear space for unrolling. A silk carpet hangs at the back, partly hidden on purpose.
    life: One rug after another lands with a soft thump.
    background: A price is seldom mentioned in the first hour.
    moods: {abandoned: The stacks stir with moth., haunted: The corner of one rug ripples a finger's breadth above the floor.}
    scenery: {stacks: The owner can draw out any one without looking., divan: Very low and hard to leave.}
    indoors: true
    look: carpet
    tags: [carpets, rugs, cloth, silk, shop]
    neighbors: [Great Dome, Merchants' Yard]
    characters: [carpet merchant, old broker]
    objects: [silk carpet, bolt of brocade, account book, stool]
  - name: Goldsmiths' Hall
    description: This is a stone strongroom with barred windows high in its piers. Cabinets line the aisles, and an iron coffer is sunk behind the money changer's board. Fine gratings cover the floor.
    life: Coins are rung on marble, one at a time.
    background: Travellers and orphans leave their fortunes here under seal.
    moods: {abandoned: The cabinets hang open on rotted velvet., night: A watchman tries each padlock in turn.}
    scenery: {cabinets: Each is rented for life., gratings: They catch gold dust from the soles of shoes.}
    indoors: true
    look: stone
    tags: [gold, jewellers, money changer, treasure, coins]
    neighbors: [Great Dome]
    characters: [money changer, market inspector]
    objects: [iron coffer, touchstone, gold earring, bead necklace]
  - name: Coppersmiths' Row
    description: Trays and cauldrons hang in overlapping ranks under a sooty roof. Every workshop has an iron stake driven into its floor, with a hollow next to it where the smith sits.
    life: Fifty hammers are going, and business is done by signs.
    background: Cooking pots come back once a year to be tinned.
    moods: {abandoned: The whole row has turned green., flooded: Basins drift about and chime against each other.}
    scenery: {trays: The largest would hold a whole sheep., stake: Its head is as smooth as an egg.}
    indoors: true
    look: earth
    tags: [copper, brass, smiths, metalwork, lamps]
    neighbors: [Covered Lane, Back Alley]
    characters: [blacksmith, porter]
    objects: [brass lamp, copper ewer, curved dagger, hammer]
  - name: Refreshment Stall
    description: A tiled counter has been fitted into the gap under a staircase. Matting covers a platform for six, and a board on the wall is chalked with what each shop owes.
    life: Boys run out with swinging trays and never spill a drop.
    background: News gets here some hours before it reaches the palace.
    moods: {abandoned: Ants have finished the syrup and moved on., festive: A storyteller has stopped at the best part to pass his bowl.}
    scenery: {counter: A sunken pit keeps the jars cool., board: The shops are shown by little drawings.}
    indoors: true
    look: tile
    tags: [teahouse, sherbet, food stall, sweets, gossip]
    neighbors: [Spice Market, Covered Lane]
    characters: [spice seller, carpet merchant, child]
    objects: [sherbet, dates, gaming counters, clay cup]
  - name: Merchants' Yard
    description: Two storeys of arches surround a court with tethering rings in its kerb. Corded bales are stacked on a loading platform built to the height of a pack saddle, beside a travelling chest.
    life: A caravan is being unloaded in five languages.
    background: Goods sleep below and their owners above.
    moods: {abandoned: A mulberry has split the platform., haunted: Harness bells come in and circle the empty court.}
    scenery: {rings: Worn thin on one side., bales: Each has a lead seal.}
    indoors: false
    look: town
    tags: [caravanserai, khan, warehouse, yard, caravan]
    neighbors: [Carpet Shop, Store Room, Well]
    characters: [porter, trader, old broker]
    objects: [travelling chest, coil of rope, water gourd, tally stick]
  - name: Covered Lane
    filler: true
    description: The vault bends between shoemakers' booths, each hung to the roof with slippers and exactly like the last.
    life: Hands pluck gently at your sleeve.
    background: The roof began as mats slung between rival shops.
    moods: {abandoned: Every shutter is down.}
    scenery: {vault: Iron rods tie it together., booths: A step up from the paving.}
    indoors: true
    look: brick
    tags: [lane, arcade, passage, stalls, shoemakers]
    neighbors: [Great Dome, Coppersmiths' Row]
    characters: [child]
    objects: [yellow slippers]
characters:
  - {name: market inspector, description: "A spare, unsmiling official who sniffs the bread and measures the cloth as he walks.", persona: "I take a different way each day. I accept no refreshment. A thumb weighs more than you would think.", topics: {weights: "Stamped each spring, or nailed to my beam.", cheats: "Brick dust in the pepper, mostly."}, emoji: ⚖️, carrying: [brass weight]}
  - {name: spice seller, description: "A round widow with turmeric-coloured fingers, seated where she can reach everything without rising.", persona: "Smell it first. My husband left me forty drawers and no labels. I have not poisoned anyone.", topics: {saffron: "Drop it in water. The true thread stays red.", prices: "The first sale of the day is lucky, so be quick."}, emoji: 🌶️, carrying: [rose water]}
  - {name: carpet merchant, description: "A soft-voiced man in stockinged feet, who seems sorry to part with anything.", persona: "Looking costs nothing. You are a guest here. That one I could never sell.", topics: {carpets: "Turn it over. The back cannot lie.", haggling: "Pay what I ask and we shall both lie awake."}, emoji: 🧶, carrying: [account book]}
  - {name: money changer, description: "A tiny old woman who can tell a clipped coin by the way it falls.", persona: "I know kings by their profiles. They get lighter as they reign. I take one in fifty.", topics: {coins: "Sixty kinds, and nine that I trust.", credit: "My cousin will honour that paper three months' ride away."}, emoji: 🪙, carrying: [touchstone]}
  - {name: porter, description: "A short, wide man who stays bent forward even with nothing on his back.", persona: "Mind yourself. I know every lane by its paving. I sleep on the bales.", topics: {loads: "Mirrors are the worst.", gates: "Locked at dusk, whoever is inside."}, emoji: 📦, stays: [night], wearing: [carrying saddle]}
  - {name: old broker, description: "A grey figure in an antique robe, holding out a long sleeve with no hand showing.", persona: "We were so close to a price. He only walked away for effect. He will turn round.", topics: {bargain: "One copper between us.", sleeve: "We bid by fingers, under the cloth. Give me yours."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [tally stick]}
objects:
  - {name: market rules, description: "Six lines of flowing script above an iron bar of the lawful length.", affordances: [], size: large, emoji: 🪧, text: "Give full measure. Show the flaw. Do not bid over your neighbour's handshake."}
  - {name: carrying saddle, description: "A wedge of straw-stuffed leather, worn on the small of the back.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: fountain, description: "An eight-sided marble basin with a drinking cup on a chain.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: public scales, description: "Two pans big enough to sit in, free to anyone who doubts a purchase.", affordances: [], size: large, emoji: ⚖️}
  - {name: brass weight, description: "A faceted lump, punched all over with the marks of past inspectors.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: spice sacks, description: "Their necks are rolled down, and each has a horn scoop stuck in it.", affordances: [container], size: large, emoji: 🧺, article: some, contents: [saffron, peppercorns]}
  - {name: saffron, description: "A pinch of red threads in a paper, the yield of three hundred flowers.", affordances: [gettable], size: tiny, emoji: 🌸, article: some}
  - {name: peppercorns, description: "Black and wrinkled, and accepted in most places instead of money.", affordances: [gettable, food], size: tiny, emoji: ⚫, article: some}
  - {name: rose water, description: "Sealed with wax in a glass sprinkler with a neck like a heron's.", affordances: [gettable], size: small, emoji: 🌹, article: some}
  - {name: silk carpet, description: "A walled garden in knots, which changes colour as you walk past.", affordances: [], size: large, emoji: 🧶, text: "Woven into the border: Three sisters, four winters."}
  - {name: bolt of brocade, description: "Crimson cloth with gold pomegranates, stiff enough to stand by itself.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: account book, description: "Long and narrow, with the figures in a family's private shorthand.", affordances: [gettable], size: small, emoji: 📒, text: "The judge's wife, two runners, on approval since last spring."}
  - {name: iron coffer, description: "It has three keyholes, two of which are there to waste time.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [bag of silver, turquoise ring]}
  - {name: bag of silver, description: "Coins of a dozen mints, tied up and sealed by weight.", affordances: [gettable], size: small, emoji: 💰}
  - {name: turquoise ring, description: "A stone the size of a chickpea, worn against the evil eye.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: touchstone, description: "A flat black pebble, streaked with several shades of other people's gold.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: brass lamp, description: "Second-hand and long in the spout. It would come up well with a rub.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: copper ewer, description: "Raised from a single sheet, and dimpled all over by the hammer.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: curved dagger, description: "Watered steel with a horn hilt, in a sheath of chased brass.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: sherbet, description: "Sour cherry syrup and water, poured over a spoonful of mountain snow.", affordances: [gettable, drink], size: small, emoji: 🍧, fresh: true, article: some}
  - {name: dates, description: "A sticky block, hacked from a larger one and wrapped in palm leaf.", affordances: [gettable, food], size: small, emoji: 🌴, article: some}
  - {name: travelling chest, description: "Hide over poplar, curved on one side to fit an animal's flank.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [letter of credit, cloak]}
  - {name: letter of credit, description: "A strip of polished paper, folded very small and sealed twice.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Pay the bearer two hundred. He has a scar through the left eyebrow."}
  - {name: yellow slippers, description: "Soft goatskin with pointed toes, and heels meant to be trodden flat.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
