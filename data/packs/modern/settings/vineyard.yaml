setting:
  name: Vineyard
  description: A family wine estate, with its vines, winery, cellars and tasting room.
  entrance: Winery Courtyard
  near: [farm, mediterranean-village, luxury-villa]
  keys:
    cellar key: Iron, as long as a hand, and stained purple in the wards.
    cork-tagged key: Wired to a cork so that it will float if dropped in a vat.
    grille key: Small and brass, and normally kept on the owner's watch chain.
    shed key: Tied with a twist of green vine tape.
  doors:
    stave door: Made from an old vat, and still slightly curved and red on the inside.
    iron grille: Wrought with tendrils and bunches, and too close to pass a bottle through.
    arched oak door: Wide enough to roll a barrel through, with the sill worn to match.
  themes: [a vineyard, a winery, a wine estate in Tuscany, a Bordeaux chateau at harvest, a Napa Valley wine tasting, the grape harvest, a wine cellar, inheriting a run-down vineyard, murder at the wine tasting, a champagne house, a bodega in Rioja, a family feud over a winery, a haunted wine cellar, a summer picking grapes in France, a Mendoza malbec estate, counterfeit vintage wine, a sommelier's weekend away, wine country, a Cape winelands farm, a frost night among the vines, a romance in Provence among the grapes, a port quinta on the Douro, an abandoned winery, a Georgian family making wine in clay jars, a Barossa shiraz grower, winemaking, a priceless bottle goes missing, a Mosel riesling slope, wildfire season in Sonoma, a harvest festival with grape treading]
  loose: [a whisky distillery, a craft brewery, a cider orchard, an olive grove and oil mill, a hop farm, a sake brewery, a tequila distillery, a lavender farm, a cheese-ageing cave, a cooperage, a wine merchant's vaults, a fruit farm]
locations:
  - name: Winery Courtyard
    description: An avenue of cypresses ends in a gravel court between long stone buildings with shallow tiled roofs. An old basket press stands in the centre as an ornament. The estate sign hangs from a bracket, above a mounting block.
    life: Swallows cut across the gravel, and the whole place smells faintly of yeast.
    background: Five generations have made wine here. Each has added a building and a mortgage.
    moods: {abandoned: A vine has got into the gutters and is lifting the tiles., festive: Trestles run the length of the court and the last trailer has come in decked with flowers., burnt: The cypresses are black spikes and ash lies in the ruts.}
    scenery: {cypresses: One was planted for each child of the house., gravel: It is mixed with old grape pips., roofs: Stones hold down the tiles along the edge.}
    indoors: false
    level: 0
    look: village
    tags: [courtyard, winery, chateau, estate, entrance, bodega]
    neighbors: [Tasting Room, Crush Pad, Vine Rows, Car Park, Office]
    characters: [estate owner, tourist, vineyard dog]
    objects: [basket press, estate sign, bicycle, bench, picking crate]
  - name: Vine Rows
    description: Posts and wires rule the hillside into lines a tractor's width apart. Every vine is trained to the same low T, and a rose bush is planted at the head of each row. A bird scarer stands on the stony ground between.
    life: Leaves tick against the wires, and hats move slowly along the far rows.
    background: The roses catch mildew a few days before the vines do, and so give warning.
    moods: {abandoned: The vines have left the wires and run together into one thicket., snowbound: The rows are black stitches on a white slope., night: Hundreds of frost candles are burning in lines down the hill., burnt: The posts have burnt through and the wires sag with shrivelled bunches.}
    scenery: {wires: They are raised a notch at a time as the shoots grow., posts: Each end one has a row number and a grape variety., ground: It would not grow a decent cabbage.}
    indoors: false
    level: 0
    look: garden
    tags: [vines, vineyard, grapes, rows, harvest, hillside]
    neighbors: [Winery Courtyard, Headland, Old Terraces, Tractor Shed]
    characters: [vineyard manager, grape picker, flock of starlings]
    objects: [rose bush, bird scarer, bunch of grapes, picking crate, secateurs, straw hat]
  - name: Old Terraces
    description: Dry-stone walls hold up shelves of earth too narrow for any machine. Each ancient vine stands alone, as thick and twisted as a wrung towel. A round stone hut is built into the top wall, beside a boundary stone.
    life: Lizards flick between the stones, and the slope smells of thyme.
    background: These vines are over a hundred years old and give one bottle each. The louse that killed the rest never got up here.
    moods: {abandoned: The walls have burst and spilt down on one another., haunted: A pruning knife is clicking along the terrace above you., snowbound: Each stump wears a white cap and the steps have vanished.}
    scenery: {walls: Flat stones stick out of them to serve as stairs., hut: It has room for two people and a thunderstorm., earth: What washes down is carried back up in baskets.}
    indoors: false
    level: 1
    look: mountain
    tags: [terraces, old vines, slope, hill, stone walls, grand cru]
    neighbors: [Vine Rows, Headland, Viewpoint]
    characters: [old pruner, plough horse, first vintner]
    objects: [ancient vine, boundary stone, pruning knife, picker's hod, fossil oyster]
  - name: Crush Pad
    description: A concrete apron under a tin canopy slopes to a slotted drain. The sorting table leads to a destemmer, and that to a wine press like a steel submarine. Everything below waist height is dyed violet.
    life: Wasps reel about, and your shoes stick at every step.
    background: It is used for five weeks of the year, for twenty hours a day.
    moods: {abandoned: Seedling vines have come up all along the drain., night: The pick is coming in cold under floodlights., flooded: The drain is choked with skins and a pink lake has spread across the concrete.}
    scenery: {drain: It has its own rake., canopy: Tonnages are chalked on one of its posts., apron: The acid has eaten it down to the pebbles.}
    indoors: false
    level: 0
    look: yard
    tags: [crush pad, press, press house, crushing, grapes, harvest]
    neighbors: [Winery Courtyard, Vat Room, Headland, Tractor Shed]
    characters: [cellar hand, grape picker, winemaker]
    objects: [sorting table, destemmer, wine press, picking crate, rubber boots, shovel]
  - name: Vat Room
    description: Steel tanks rise in two rows to a catwalk, each with a hatch at the bottom and a slate on a string. One oak vat survives from earlier days, next to a granite treading trough. Fat hoses lie coiled on the floor.
    life: The tanks fizz and mutter, and fruit flies hang in the warm air.
    background: Fermenting wine gives off a gas that lies along the floor. A candle used to be carried in at knee height.
    moods: {abandoned: The hatches hang open on crusts of purple crystal., flooded: Empty tanks have floated off their feet and lean together., festive: A line of people with linked arms is treading grapes to an accordion.}
    scenery: {tanks: Their dimpled jackets are for cooling water., slate: It gives the plot and the day of picking., catwalk: A harness is clipped to its rail.}
    indoors: true
    level: 0
    look: steel
    tags: [vat room, fermentation, tanks, winery, vats, treading]
    neighbors: [Crush Pad, Wine Lab, Cellar Steps, Bottling Hall]
    characters: [winemaker, cellar hand]
    objects: [oak vat, treading trough, plunging pole, cellar book, bucket, torch]
  - name: Wine Lab
    description: A white-tiled counter runs round a room that was once the dairy. Sample bottles stand in ranks with masking-tape labels, among measuring cylinders and a burette. A vintage chart is pencilled straight on the wall.
    life: A drop falls into a flask, and the liquid turns pink and clear again.
    background: The blend is settled here each spring, by three people, before breakfast.
    moods: {abandoned: The samples have dried to rings of brown lacquer., night: Forty glasses are set out under the lamp with one of them pushed forward.}
    scenery: {bottles: Each holds a different corner of the hill., burette: It measures acid by the drop., counter: It is white so that colour can be judged against it.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, blending, samples, oenology, testing]
    neighbors: [Vat Room, Bottling Hall]
    characters: [winemaker, sommelier]
    objects: [vintage chart, refractometer, hydrometer, wine glass, sink, notebook]
  - name: Barrel Cellar
    description: Barrels lie two high on stone rails down a long vault, each painted red round the middle to hide the drips. Soft black mould covers the roof. An upended tasting barrel stands where the aisles cross.
    life: It is cool and smells of vanilla and wet stone.
    background: A glassful evaporates from every barrel each week and has to be made good. The mould lives on it.
    moods: {abandoned: The hoops have rusted through and the barrels have opened like flowers., flooded: Barrels have lifted from the rails and boom against the vault., haunted: Something knocks on each barrel in turn as if to hear how full it is.}
    scenery: {barrels: Chalk marks give the forest and the year., mould: It feels like a mouse's back., rails: Wooden chocks keep everything from rolling.}
    indoors: true
    level: -1
    look: stone
    tags: [barrel cellar, wine cellar, barrels, casks, oak, ageing]
    neighbors: [Cellar Steps, Chalk Caves, Family Reserve, Cooperage]
    characters: [cellar master, wine merchant, first vintner]
    objects: [tasting barrel, wine thief, bung mallet, topping can, candle]
  - name: Chalk Caves
    description: Galleries cut in white rock branch away beneath the hill. Bottles are stacked along them in solid walls, or stand neck down in a riddling rack. Names and dates have been scratched wherever the chalk is smooth.
    life: Far off there is a quick rattle of glass, like a stick along railings.
    background: The stone for the house came out of here. The village has sheltered in the galleries during two wars.
    moods: {abandoned: Stacks have slid and the floor is deep in green glass., flooded: Milky water fills the lower galleries., haunted: Corks are going off one at a time somewhere in the dark.}
    scenery: {names: One is a child's and has a drawing of a school., bottles: A gap here and there shows where one has burst., rock: It is damp and takes a thumbnail.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [caves, tunnels, champagne, sparkling wine, bottles, underground]
    neighbors: [Barrel Cellar, Family Reserve]
    characters: [cellar master, rat]
    objects: [riddling rack, bottle of sparkling wine, wire mask, cellar lantern, fossil oyster]
  - name: Family Reserve
    description: Brick bins line a small round chamber, with a year painted over each. The bottles have no labels and are furred with dust. The oldest lie in a wine cage, which has a shelf and a single stool in front of it.
    life: The air is perfectly still, and the thermometer says what it always says.
    background: A hundred bottles are laid down at every birth in the family. The chamber was once bricked up for four years and hidden with cobwebs.
    moods: {abandoned: The corks have crumbled and the bottles are half empty., flooded: Silt has covered the years on the lowest bins., haunted: One bottle has been wiped clean and stood upright to settle.}
    scenery: {bins: Hail years have very small ones., dust: It is left on so that any handling will show., stool: It has been sat on mostly by one person at a time.}
    indoors: true
    level: -1
    look: brick
    tags: [private cellar, wine library, vintage, rare wine, vault, reserve]
    neighbors: [Barrel Cellar, Chalk Caves]
    characters: [estate owner, wine merchant, cellar master]
    objects: [wine cage, silver tasting cup, harvest diary, corkscrew, candle]
  - name: Bottling Hall
    description: A bottling line snakes round the shed at hip height, from rinser to filler to corker. Pallets of empty glass stand shrink-wrapped to the roof, and sacks of corks are slumped beside a stack of flat wooden cases.
    life: Two thousand bottles an hour go jingling past.
    background: Wine sulks for some weeks after bottling. So do the staff.
    moods: {abandoned: A file of dusty bottles is waiting at the filler., burnt: The pallets of glass have sagged into one green lump., flooded: Ten thousand corks cover the water from wall to wall.}
    scenery: {corks: Each is branded with the year., pallets: They chime when a lorry passes., corker: Its four jaws squeeze a cork to the size of a finger.}
    indoors: true
    level: 0
    look: concrete
    tags: [bottling, bottling line, labels, corks, packing, warehouse]
    neighbors: [Vat Room, Wine Lab, Loading Bay]
    characters: [cellar hand, delivery driver]
    objects: [bottling line, wine case, roll of labels, cork, pallet, broom]
  - name: Tasting Room
    description: The old stable has been given a tasting counter of barrel staves, with a spittoon at either end. Glass tubes on the wall show the soil of each plot in layers. Framed medals hang along the hay rack.
    life: Glasses are being swirled, and a visitor says she is getting blackcurrant.
    background: A third of the crop is sold across this counter, mostly after the fourth sample.
    moods: {abandoned: The glasses hang in their rack with spiders in them., festive: The new wine has been broached and nobody is using the spittoons., snowbound: A fire of vine stumps is lit and a pan of red is warming with cloves.}
    scenery: {tubes: The dearest wine comes from the one that is nearly all stones., medals: The bronzes are hung highest., staves: They glitter with crystals on the inner side.}
    indoors: true
    level: 0
    look: stone
    tags: [tasting room, cellar door, wine tasting, bar, shop, visitors]
    neighbors: [Winery Courtyard, Pergola Terrace, Cellar Steps, Gift Shop, Toilets]
    characters: [sommelier, wine merchant, tourist]
    objects: [tasting counter, spittoon, tasting notes, bottle of red wine, corkscrew, till]
  - name: Pergola Terrace
    description: One enormous vine has been led over a frame of chestnut poles to roof a flagged terrace. The harvest table beneath it seats forty. There is a brick grill at one end, and a parapet looking over the whole estate.
    life: Coins of light move on the flags, and plates are being dealt out like cards.
    background: Pickers choose an estate by its lunches. This one has never been short of hands.
    moods: {abandoned: The poles have given way and the vine lies across the table., festive: The pickers are singing and the owner has been crowned with leaves., night: Moths circle a string of bulbs over the last few talkers.}
    scenery: {poles: The vine now holds up several of them., parapet: You can see where the neighbour's rows begin by the weeds., grill: It is fed with prunings.}
    indoors: false
    level: 0
    look: garden
    tags: [terrace, pergola, lunch, patio, view, harvest supper]
    neighbors: [Tasting Room, Kitchen, Pickers' Bunkhouse]
    characters: [harvest cook, estate owner, vineyard dog]
    objects: [harvest table, carafe, goat's cheese, loaf of bread, chair]
  - name: Pickers' Bunkhouse
    description: A whitewashed barn holds a dozen bunk beds and a stone trough for washing. Nails in the beams serve as wardrobes. One wall is covered in purple handprints, each signed with a name and a country.
    life: Sticky clothes hang everywhere, and there is a smell of liniment.
    background: Some families have come for the picking for three generations. It has led to eleven marriages.
    moods: {abandoned: Dormice have moved into the rolled mattresses., night: Everyone is asleep by ten with their hands still curled., snowbound: The pruners have pulled two bunks up to the stove.}
    scenery: {handprints: The old ones have faded to brown., trough: Half a lemon is left there for the stains., beams: A guitar with four strings lies along one.}
    indoors: true
    level: 0
    look: timber
    tags: [bunkhouse, dormitory, pickers, workers, barn, beds]
    neighbors: [Pergola Terrace, Headland]
    characters: [grape picker, harvest cook]
    objects: [bunk beds, tally card, rucksack, straw hat, sleeping bag, bandage]
  - name: Cooperage
    description: Oak staves are stacked in open towers round a smoke-blackened workshop. A half-raised barrel stands in the middle, gathered at the top and splayed at the foot like a skirt. Hoops of every size hang from pegs.
    life: Hammers go round a hoop in a limping rhythm, and the air smells of toast.
    background: A barrel has no glue and no nails. The wood stands three years in the rain before it is touched.
    moods: {abandoned: The unfinished barrel has fallen outward in a star., burnt: Only the hoops are left and they lie in rings on the floor.}
    scenery: {staves: They are split along the grain since sawn ones leak., hoops: The thick ones are only for the making., pegs: One holds a bundle of reeds for caulking.}
    indoors: true
    level: 0
    look: timber
    tags: [cooperage, cooper, barrels, workshop, oak, woodwork]
    neighbors: [Barrel Cellar, Tractor Shed]
    characters: [cooper, cellar master]
    objects: [half-raised barrel, cooper's adze, leather apron, workbench, hammer]
  - name: Tractor Shed
    description: A straddle tractor stands on its long legs under an asbestos roof. The wall behind the sprayer has turned turquoise from years of copper. Bundles of stakes and tins of frost candle fill the rest.
    life: It smells of diesel and sulphur.
    background: The tractor drives over the top of the vines with a wheel in each alley.
    moods: {abandoned: An owl has whitened the driver's seat.}
    scenery: {sprayer: Its arms fold up like a mantis's., stakes: They are acacia and outlast the people who drive them in.}
    indoors: true
    level: 0
    look: concrete
    tags: [tractor shed, barn, machinery, tools, equipment]
    neighbors: [Vine Rows, Crush Pad, Cooperage]
    characters: [vineyard manager, mechanic]
    objects: [straddle tractor, frost candle, secateurs, jerrycan, toolbox]
  - name: Headland
    description: A rutted strip of grass runs along the ends of the rows, just wide enough to turn in. Anchor wires slant down into it, and a rain gauge is nailed to a post.
    life: Row after row opens and shuts as you pass.
    background: The wine from one side of this strip sells for three times the wine from the other.
    moods: {abandoned: Wild fennel stands head high in the ruts.}
    scenery: {wires: They are at exactly the height of a shin., grass: Wild boar have been turning it over.}
    indoors: false
    level: 0
    look: grass
    filler: true
    tags: [headland, track, path, vines, field edge]
    neighbors: [Vine Rows, Old Terraces, Track]
    characters: [flock of starlings, plough horse]
    objects: [rain gauge, picking crate, water bottle]
  - name: Cellar Steps
    description: Broad steps go down under a brick arch, with a smooth ramp on either side for barrels. A greasy rope runs through rings in the wall.
    life: The temperature drops a degree with every third step.
    background: There are twenty-two going down. Visitors often make it more coming up.
    moods: {abandoned: Ferns have taken the upper steps.}
    scenery: {ramp: It has two grooves a barrel's width apart., arch: A small saint stands in a niche over it.}
    indoors: true
    level: -1
    look: brick
    filler: true
    tags: [steps, stairs, cellar, ramp, passage]
    neighbors: [Vat Room, Barrel Cellar, Tasting Room]
    characters: [cat]
    objects: [cellar lantern, cork, rope]
characters:
  - {name: estate owner, description: "An upright woman of seventy-eight in pearls and muddy boots, who looks at the sky every few minutes.", persona: "I have had fifty harvests, which is only fifty tries. We are very rich in land and buy our cars second-hand. My children love the place, from the city.", topics: {hail: Eleven minutes one August. We had nothing to sell for a year., family: My brother has the other side of the hill. We wave., oldest bottle: It's probably vinegar. It is worth a great deal so long as no one finds out.}, emoji: 👵, carrying: [harvest diary, bunch of keys], wearing: [rubber boots]}
  - {name: winemaker, description: "A brisk woman in a padded waistcoat, with black teeth and a marker pen on a string.", persona: "It's nine parts washing things. I decide when to pick by chewing the pips. During harvest I sleep beside the tanks, and I can hear if one is unhappy.", topics: {vintage: Small berries and thick skins. Ask me in ten years., gas: Never put your head in a vat. One breath does it., blend: Two per cent of the wrong barrel and it all goes flat.}, emoji: 👩‍🔬, stays: [night], carrying: [wine glass, cellar book, hydrometer]}
  - {name: vineyard manager, description: "A sun-creased man with a white forehead under his cap, who turns over leaves as he talks.", persona: "A comfortable vine makes dull wine. I cut off a third of the fruit in summer, and my father still won't speak of it. I have an alarm by the bed that goes off at one degree.", topics: {frost: We light six hundred candles and stand there., grapes: They need another week. They always need another week., boar: They know the sugar level before I do.}, emoji: 👨‍🌾, stays: [night], carrying: [refractometer, secateurs], wearing: [baseball cap]}
  - {name: cellar master, description: "A pale, stooping man in a blue jacket, with a shallow silver cup in his breast pocket.", persona: "I have four hundred barrels and no two agree. Mostly I top them up and leave them alone. It's twelve degrees down here, and I haven't had a cold in forty years.", topics: {barrels: New oak shouts. By the third year it has learnt manners., riddling: An eighth of a turn each day. I did forty thousand a shift when I was young., caves: Keep your left hand on the wall and you'll be out by Thursday.}, emoji: 🧓, carrying: [wine thief, silver tasting cup, cellar lantern]}
  - {name: cellar hand, description: "A lanky young man, wet to the thighs, with hands stained like a dyer's.", persona: "I do two harvests a year, one in each hemisphere. I haven't seen a spring since college. It takes a lot of beer to make wine.", topics: {press: I climb inside to clean it. I take the fuse in with me., hoses: Check both ends before you start the pump. I once sent a thousand litres into the yard., hands: It grows out by Christmas.}, emoji: 🧑‍🔧, carrying: [bottle of beer], wearing: [rubber boots], wielding: [plunging pole]}
  - {name: grape picker, description: "A short, quick woman with a cloth under her hat and tape round two fingers.", persona: "We come every year, eleven of us from one village. Your back hurts for three days and then gives up. It's always the person across the row who cuts you.", topics: {picking: Hold the bunch from below. Leave anything grey., pay: By the crate. Three weeks here is my daughter's year at college., lunch: It's why we don't go to the neighbour.}, emoji: 👩‍🌾, carrying: [secateurs, tally card, bunch of grapes], wearing: [straw hat]}
  - {name: old pruner, description: "A very old man, bent to just the height of the vines, with a knife worn as thin as a leaf.", persona: "When you cut, you are choosing the wood for the year after next. I know each of these by its elbows. They bleed in spring, and it does them no harm.", topics: {pruning: Two buds. One for the owner and one for the frost., moon: I don't believe in it. I just do it on the wane., walls: My grandfather built that one. Mine is the one that bulges.}, emoji: 👴, carrying: [loaf of bread], wielding: [pruning knife]}
  - {name: sommelier, description: "A polished young man with a tiny gilt bunch of grapes on his lapel. He wears no scent and notices yours.", persona: "Hold it by the stem and put your nose right in. There are no wrong answers, though that was close. I licked stones for a year to pass my examination.", topics: {tasting: Draw some air through it. It should sound disgusting., corked: Wet cardboard. About one bottle in thirty., favourite: The cheap pink one. Very cold and with chips.}, emoji: 🤵, carrying: [corkscrew, tasting notes], wearing: [apron]}
  - {name: wine merchant, description: "A rosy woman in a linen jacket, who can hit a spittoon from six feet.", persona: "I taste ninety wines before lunch and swallow none. I am buying something that won't be bottled for two years. Every vintage is either great or classic, and classic means it rained.", topics: {price: I say it's too high and she shows me the roof., fakes: More of that famous year is drunk annually than was ever made., cellar: There's always one barrel they walk you past.}, emoji: 🍷, carrying: [notebook, wine glass]}
  - {name: cooper, description: "A deaf, broad man with one arm thicker than the other and no hair on either.", persona: "Thirty staves, and I fit them by eye. It's fire inside and water outside that bends them. The tree I'm working now was planted for a navy.", topics: {oak: Slow grown and tight. Count the rings., toast: Light for whites. For reds I wait until it smells of bread., leaks: A bit of reed and some flour paste.}, emoji: 🛢️, wearing: [leather apron], wielding: [cooper's adze]}
  - {name: harvest cook, description: "A stout man with a ladle in his belt, counting heads from a distance with his lips moving.", persona: "Forty at noon and forty at eight, for twenty days, and never the same dish. I drive the school bus the rest of the year. Sit down, you look as if you might pick.", topics: {lunch: Soup and sausages over vine cuttings. Then cheese., wine: Two litres a head is in the contract., last night: There's a whole lamb and the owner gets thrown in the trough.}, emoji: 👨‍🍳, carrying: [goat's cheese, carafe], wearing: [apron]}
  - {name: vineyard dog, description: "A rough yellow dog with burrs in her ears, who appears on the label of the second wine.", speaks: false, persona: "She escorts every car up the avenue. She sleeps in the shade of whichever crate is wanted next. Her opinion of boar is given from a distance.", emoji: 🐕, stays: [night], carrying: []}
  - {name: plough horse, description: "A chestnut mare with feet like buckets, kept for the rows that no tractor can reach.", speaks: false, persona: "She stops by herself when the blade touches a root. She turns in her own length. At noon she sets off home, attached or not.", emoji: 🐴, carrying: []}
  - {name: flock of starlings, description: "Several hundred speckled birds, lined along the wires and all facing the fruit.", speaks: false, persona: "They rise at each bang of the gun and settle one row over. They can strip a plot in an afternoon. One of them does the tractor reversing.", emoji: 🐦, stays: [abandoned, night], carrying: []}
  - {name: first vintner, article: the, description: "A barefoot man in a knee-length shirt, purple to the shins. He leaves wet prints that smell of must.", nature: spirit, comes: [haunted], persona: "I planted this hill and died the year before it bore. They say some of it goes to the angels, but I have seen no angels. It still wants a little longer.", topics: {vines: I brought the cuttings over the pass stuck in a potato., barrels: A glass a week from each. It is little enough., family: They have my nose. They don't use it.}, emoji: 👻, carrying: [pruning knife]}
objects:
  - {name: basket press, description: "A slatted oak drum round an iron screw, with a bar that took four men to walk round.", affordances: [], size: huge, emoji: 🍇, properties: [lever]}
  - {name: estate sign, description: "Sheet iron, cut in the shape of a vine leaf and lettered in gold.", affordances: [], size: medium, emoji: 🪧, text: "Grown, made and bottled here. Tastings daily. If no one comes, sound your horn."}
  - {name: picking crate, description: "Red plastic, and shallow so that the bottom bunches are not crushed.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [bunch of grapes, secateurs]}
  - {name: rose bush, description: "An old thorny sort, which also used to persuade the horse to turn wide.", affordances: [], size: large, emoji: 🌹}
  - {name: bird scarer, description: "A length of pipe on a tripod, connected to a gas bottle and a timer.", affordances: [], size: large, emoji: 💥, properties: [device]}
  - {name: bunch of grapes, description: "Small, tight and blue with bloom. They are far sweeter than eating grapes, and mostly pip.", affordances: [gettable, food], size: small, emoji: 🍇, fresh: true}
  - {name: secateurs, article: some, description: "Needle-nosed, with red handles so that they can be found again.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: straw hat, description: "Frayed at the brim, with purple fingermarks where it is lifted.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: ancient vine, description: "A hollow black trunk, knee high, with roots that go down thirty feet.", affordances: [], size: large, emoji: 🌿}
  - {name: boundary stone, description: "A lichened block with different initials on either face.", affordances: [], size: large, emoji: 🪨, text: Thus far and the wall also.}
  - {name: pruning knife, description: "A hooked blade folding into a horn handle.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: picker's hod, description: "A deep cone worn on the back, and emptied by bowing low over the trailer.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: fossil oyster, description: "A grey comma of shell, from the time when the hill was a sea bed.", affordances: [gettable], size: tiny, emoji: 🦪}
  - {name: sorting table, description: "A white belt with standing room for six, where leaves and snails are picked out.", affordances: [surface], size: large, emoji: 🐌, properties: [device], contents: [bunch of grapes, rubber gloves]}
  - {name: destemmer, description: "A perforated drum with paddles inside. Berries drop through and bare stalks fly out of the end.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: wine press, description: "A long steel cylinder with a rubber bag inside, which swells and squeezes about as hard as a foot.", affordances: [], size: huge, emoji: 🛢️, properties: [device]}
  - {name: oak vat, description: "Twice the height of a man, with a brass tap and a door just big enough for a thin apprentice.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Damsons, cold cellar and a century of autumns."}}
  - {name: treading trough, description: "Thigh deep and four paces square, with a stone spout at one corner.", affordances: [], size: huge, emoji: 🦶}
  - {name: plunging pole, description: "A steel disc on a long handle, for pushing the floating skins back under.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: cellar book, description: "A waterproof ledger, ringed and spotted on every page.", affordances: [gettable], size: small, emoji: 📒, text: "Tank 4, 28 degrees, racing, cool it. Tank 6 stuck again. Tank 9 smells of eggs, give it air."}
  - {name: vintage chart, description: "A column of years in several handwritings, with a few words against each.", affordances: [], size: large, emoji: 📊, text: "Rot. Good. Hail. Very good. Frost. Thin. The best I shall see. Rot."}
  - {name: refractometer, description: "A little spyglass with a flap. A drop of juice under it shows the sugar as a blue horizon.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: hydrometer, description: "A glass float weighted with shot, which sinks lower each day as the sugar goes.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: wine glass, description: "A plain tulip, thin at the rim, with the estate's leaf etched on the foot.", affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: tasting barrel, description: "A retired cask on end, its head ringed by glasses and knobbly with wax.", affordances: [surface], size: large, emoji: 🛢️, contents: [wine glass, candle, wine thief]}
  - {name: wine thief, description: "A bent glass tube. Dipped through the bunghole and stopped with a thumb, it brings up one glassful.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: bung mallet, description: "Boxwood, on a whippy handle. One strikes beside the bung, and it jumps out.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: topping can, description: "Copper, with a spout like a heron's beak for reaching the upper tier.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: riddling rack, description: "Two oak boards hinged like an easel, bored with sixty slanting holes each.", affordances: [surface], size: large, emoji: 🍾, contents: [bottle of sparkling wine, wire mask]}
  - {name: bottle of sparkling wine, description: "Thick green glass with a dab of whitewash on the base. It holds the pressure of a bus tyre.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: wire mask, description: "Like a fencer's, and dented. It dates from when one bottle in five exploded.", affordances: [gettable, wearable], size: small, emoji: 🤺}
  - {name: cellar lantern, description: "A tin lamp with a spike for sticking into the wall.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: wine cage, description: "Flat iron bars, riveted and rusty, with a well-oiled lock.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [rare vintage, bottle of dessert wine]}
  - {name: rare vintage, description: "A hand-blown bottle sealed with wax, one of the last three of its year. The level has sunk to the shoulder.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: bottle of dessert wine, description: "A half bottle the colour of marmalade, made from grapes picked one at a time as they shrivelled.", affordances: [gettable, drink], size: small, emoji: 🍯}
  - {name: silver tasting cup, description: "A shallow saucer with a thumb ring, dimpled to throw candlelight up through the wine.", affordances: [gettable], size: tiny, emoji: 🥄, properties: [vessel]}
  - {name: harvest diary, description: "Bound in sacking, with one line for every year since the planting.", affordances: [gettable], size: small, emoji: 📔, text: "The founder began picking in the second week of autumn. The latest entries are a full month earlier."}
  - {name: corkscrew, description: "The folding kind, with a little blade for the foil and a hinged step.", affordances: [gettable], size: tiny, emoji: 🍷}
  - {name: bottling line, description: "A chain of steel plates and star wheels behind perspex guards, with a red cord along it for stopping.", affordances: [], size: huge, emoji: 🏭, properties: [device]}
  - {name: wine case, description: "Pale pine, with a picture of the house branded on the end and a customs seal on the hasp.", affordances: [gettable, container], size: medium, emoji: 📦, properties: [openable], contents: [bottle of red wine, bottle of white wine]}
  - {name: roll of labels, description: "Cream paper, engraved with the house looking rather larger than it is.", affordances: [gettable], size: small, emoji: 🏷️, text: Old Terraces. Bottled at the estate. Contains sulphites.}
  - {name: cork, description: "Two inches long, and stained for a quarter of its length.", affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: tasting counter, description: "Elbow high, with a zinc top and a row of bottles' worth of rings on it.", affordances: [surface], size: huge, emoji: 🍷, contents: [wine glass, bottle of white wine, dry crackers]}
  - {name: spittoon, description: "A steel bucket with a funnel lid, to spare you the view.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: tasting notes, article: some, description: "A card listing six wines, with an order form on the back.", affordances: [gettable], size: small, emoji: 📝, text: "No. 4: black cherry, pencil shavings, saddle. Underneath, a visitor has put: nice."}
  - {name: bottle of red wine, description: "The estate's main wine, four years old, with a deep dent in the base.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: bottle of white wine, description: "Tall and slim, and nearly as pale as water.", affordances: [gettable, drink], size: small, emoji: 🥂}
  - {name: dry crackers, article: some, description: "A sealed packet, chosen for tasting of nothing.", affordances: [gettable, food], size: small, emoji: 🍘}
  - {name: harvest table, description: "Three poplar planks on trestles, grey with weather and blotched with pink.", affordances: [surface], size: huge, emoji: 🍽️, contents: [carafe, goat's cheese, kitchen knife]}
  - {name: carafe, description: "A thick litre jug with a chipped lip.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: goat's cheese, description: "A small wrinkled drum, wrapped in a vine leaf.", affordances: [gettable, food], size: small, emoji: 🧀, fresh: true}
  - {name: bunk beds, article: some, description: "Army surplus, with striped mattresses that dip like hammocks.", affordances: [surface], size: huge, emoji: 🛏️, contents: [blanket, paperback]}
  - {name: tally card, description: "Limp and sticky, with a hole punched for every crate.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Monday 41. Tuesday 48. Wednesday rain. Thursday 55."}
  - {name: half-raised barrel, description: "Thirty staves held by one hoop, standing over an iron fire basket.", affordances: [], size: large, emoji: 🛢️}
  - {name: cooper's adze, description: "A curved blade on a handle short enough to swing inside a cask.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: leather apron, description: "Cowhide, blackened by tannin, with a second thickness across the chest.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: straddle tractor, description: "Its cab is perched seven feet up, with nothing at all between the wheels.", affordances: [], size: huge, emoji: 🚜, properties: [device]}
  - {name: frost candle, description: "A paint tin full of wax with a cardboard wick, good for eight hours.", affordances: [gettable], size: medium, emoji: 🕯️, properties: [light]}
  - {name: rain gauge, description: "A plastic cone marked in millimetres, with an earwig in the bottom.", affordances: [], size: small, emoji: 🌧️}
