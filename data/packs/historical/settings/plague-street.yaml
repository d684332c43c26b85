setting:
  name: Plague Street
  description: One street of an old European town, chained off in a year of pestilence.
  entrance: Street Barrier
  near: [medieval-town, tudor-london]
  keys:
    watchman's key: It fits the padlocks on the outsides of doors.
    house key: Let down from a window on a garter.
    parish key: Rusted by constant dipping in vinegar.
  doors:
    marked door: A red cross a foot high is painted in the middle.
    boarded door: A gap has been left just wide enough for a loaf.
  themes: [a plague street, the Black Death, the Great Plague of London, a plague doctor's rounds, a quarantined town in 1348, bring out your dead, a house shut up with the plague, pestilence, a Venetian lazaretto, a sealed close in old Edinburgh, Marseille in 1720, a medieval epidemic, a plague village, rats and red crosses on the doors, escaping a city under quarantine, a pest house]
  loose: [a leper hospital, a town in famine, a besieged quarter, a fever port]
locations:
  - name: Street Barrier
    description: A chain and a row of barrels close the mouth of the street. The plague orders are nailed to a sentry box, and a vinegar stone stands on the line, where goods are left and paid for.
    life: Relatives shout their news from ten paces off.
    background: The chain comes down forty days after the last death.
    moods: {abandoned: Bindweed has run along the chain., festive: Bells are ringing and the barrels are being rolled away.}
    scenery: {chain: Rags are knotted along it., barrels: Filled with earth.}
    indoors: false
    look: town
    tags: [barrier, quarantine, cordon, plague, gate]
    neighbors: [Shuttered Street, Gate]
    characters: [watchman, plague doctor]
    objects: [plague orders, vinegar stone, loaf of bread, horn lantern]
  - name: Shuttered Street
    description: Upper storeys lean together until they nearly touch. Every third door has a padlock on the outside, and grass grows between the cobbles. A dead cart is drawn up by an iron fire basket.
    life: Pitch smoke hangs low, and the few walkers keep to the very middle.
    background: The cats and dogs were killed by order in the first week.
    moods: {abandoned: Elder bushes meet across the roadway., night: A handbell comes nearer and stops at each door.}
    scenery: {padlock: The parish charges for it., grass: This was the busiest way to market.}
    indoors: false
    look: town
    tags: [street, houses, plague, crosses, cobbles]
    neighbors: [Street Barrier, Shut House, Doctor's Lodging, Tavern, Plague Chapel, Narrow Close, Well]
    characters: [corpse bearer, searcher, rat]
    objects: [dead cart, handbell, pot of red paint, torch]
  - name: Shut House
    description: A tailor's kitchen, with paper pasted over every crack. Rows of chalk strokes cover the chimney breast, rubbed out and begun again. A linen press has been pushed against the door.
    life: Rosemary smoulders on a shovel.
    background: Sick and well are locked in together.
    moods: {abandoned: The table is still laid for five., haunted: A fresh stroke appears at the end of the row.}
    scenery: {strokes: The longest count reached thirty-one., paper: Cut from sleeve patterns.}
    indoors: true
    look: timber
    tags: [house, home, kitchen, quarantine, locked in]
    neighbors: [Shuttered Street, Sickroom, Cellar]
    characters: ["tailor's wife", girl with a posy]
    objects: [linen press, diary, hearth, dried beans]
  - name: Sickroom
    description: A curtained bed fills most of the garret. Onions are set out along the floor to draw the infection, and a pulley is screwed above the casement for a window basket.
    life: The fire is built up high to bring on a sweat.
    background: Those who see the sixth day often live.
    moods: {abandoned: The bed is stripped to its cords., night: A rushlight shows in each garret down the street.}
    scenery: {onions: Peeled and gone black., casement: Near enough to the one opposite to shake hands.}
    indoors: true
    level: 1
    look: timber
    tags: [sickroom, bedroom, garret, fever, nursing]
    neighbors: [Shut House]
    characters: ["tailor's wife", plague doctor, girl with a posy]
    objects: [curtained bed, window basket, written charm, clay cup]
  - name: Doctor's Lodging
    description: The town has lent a bare room with its own entrance. A smoking closet for clothes is built in one corner, and a street plan stuck with pins hangs over the medicine chest.
    life: The reek of sulphur catches in your throat.
    background: The post carries four times the usual pay, and has been filled three times since spring.
    moods: {abandoned: Wax has run from a coat and set on the floor., haunted: A beaked shadow stays on the wall wherever you stand.}
    scenery: {closet: Yellow inside., plan: The pins are thickest round the granary.}
    indoors: true
    look: timber
    tags: [doctor, physician, surgery, remedies, lodging]
    neighbors: [Shuttered Street]
    characters: [plague doctor, searcher]
    objects: [medicine chest, waxed coat, bill of mortality, tallow candle]
  - name: Tavern
    description: The shutters of this low taproom are lined with sacking to hide any light. A skeleton leading a dance has been drawn round the walls in charcoal, and a long-handled pan lies ready for taking money.
    life: A few people are being determinedly merry, very quietly.
    background: It is closed by order.
    moods: {abandoned: The taps stand open over dry stains., festive: Survivors are dancing in inherited clothes.}
    scenery: {skeleton: It has the mayor by the hand., pan: Scorched from cleansing coins.}
    indoors: true
    look: timber
    tags: [tavern, alehouse, inn, drink, dance of death]
    neighbors: [Shuttered Street, Back Alley]
    characters: [corpse bearer, watchman]
    objects: [clay pipe, jug of beer, dice, stool]
  - name: Plague Chapel
    description: A small chapel has been cleared of benches and laid with pallets. Over the altar a painted saint lifts his hem to show a sore. The parish register lies open on the step.
    life: Water is carried from one pallet to the next.
    background: It was built in thanks for the end of the last visitation.
    moods: {abandoned: Straw has blown into drifts against the altar., burnt: The place has been fired on purpose and limewashed after.}
    scenery: {saint: His dog is bringing him a loaf., pallets: Numbered in chalk.}
    indoors: true
    look: stone
    tags: [chapel, pest house, hospital, lazaretto, church]
    neighbors: [Shuttered Street, Plague Pit]
    characters: [nursing sister, searcher]
    objects: [parish register, pomander, bandage, water jar]
  - name: Plague Pit
    description: A trench forty feet long has been cut across what was a bowling green. Planks are laid to its edge for wheels, and a lime heap stands at one end.
    life: Spades are already at work on a second trench.
    background: The churchyard rose three feet before it was closed.
    moods: {abandoned: A long hollow grows greener than the rest., snowbound: The ground is too hard to dig and there is less need.}
    scenery: {trench: It stops where water was struck., planks: Deeply rutted.}
    indoors: false
    look: graveyard
    tags: [pit, grave, burial, lime, churchyard]
    neighbors: [Plague Chapel, Narrow Close]
    characters: [corpse bearer, nursing sister]
    objects: [lime heap, spade, posy, grave marker]
  - name: Narrow Close
    filler: true
    description: A slot between gables, with a gutter down it and a heap of bedding thrown from above.
    life: Something small runs along the wall.
    background: Neighbours who meet here both turn back.
    moods: {abandoned: Slates have filled the gutter.}
    scenery: {gutter: Sluiced twice daily by order., bedding: Good quality and untouched.}
    indoors: false
    look: town
    tags: [close, alley, passage, wynd, gutter]
    neighbors: [Shuttered Street, Plague Pit]
    characters: [rat]
    objects: [wooden bucket]
characters:
  - {name: plague doctor, description: "A tall figure in waxed linen and glass eyepieces, with a surprisingly young voice.", persona: "Stay at the end of my cane. I qualified in March. I write down what fails.", topics: {mask: "Mint and cloves. The evil is in the air, we think.", cure: "Go early, go far, and come back late."}, emoji: 🐦‍⬛, article: the, wearing: [beaked mask], carrying: [white cane]}
  - {name: searcher, description: "An old parish pensioner, who carries a rod so that others can avoid her.", persona: "I look at the dead and say what of. It is twopence a time. Families beg me to say dropsy.", topics: {signs: "Under the arm, or spots like a silver penny.", numbers: "Double what is printed."}, emoji: 👵, carrying: [bill of mortality]}
  - {name: watchman, description: "An out-of-work porter with a sponge tied under his nose, standing well back.", persona: "Nobody in and nobody out. I fetch their shopping too. I have known them all my life.", topics: {pass: "It needs the mayor's seal, and he has left.", escapes: "I am not paid to watch the roofs."}, emoji: 💂, stays: [night], wielding: [spear]}
  - {name: corpse bearer, description: "A broad man, white with lime to the knees and chewing a clove of garlic.", persona: "I had it and got up again. Now I never lack for room. I go gently with them.", topics: {cart: "I always give them a shake first. We had a piper wake up.", pit: "I say the names, when I have them."}, emoji: 🔔, stays: [night], carrying: [handbell]}
  - {name: "tailor's wife", description: "A pale, tidy woman who has cleaned everything in the house several times over.", persona: "Nine days to go. I feel the children's necks while they sleep. Tell me anything from outside.", topics: {quarantine: "If one of us sickens, it starts again.", cloth: "It began the week that bale came."}, emoji: 🧵, carrying: [diary]}
  - {name: nursing sister, description: "A sturdy nun with her veil pinned back and flea bites round both wrists.", persona: "We were twelve when we came. Broth does more than bleeding. Take the other end of this.", topics: {sick: "Three walked out yesterday.", frost: "It slackens with the cold. Pray for an early one."}, emoji: 🙏, stays: [night], carrying: [bandage]}
  - {name: girl with a posy, description: "A small girl in a nightgown, through whom the wainscot faintly shows.", persona: "I feel much better now. They went to fetch someone. May I go out yet?", topics: {door: "It is locked on the wrong side.", doll: "They burned her with the sheets."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [posy]}
objects:
  - {name: plague orders, description: "A broadsheet under the town arms, with amendments pasted down its side.", affordances: [], size: medium, emoji: 📜, text: "Every visited house to be shut forty days. No plays, feasts or selling of old clothes."}
  - {name: vinegar stone, description: "A boulder with a cup cut in its top for soaking coins.", affordances: [], size: large, emoji: 🪨}
  - {name: dead cart, description: "A brewer's dray with its sides built up and its wheels bound in rag.", affordances: [container], size: huge, emoji: 🛒, contents: [shroud, coil of rope]}
  - {name: shroud, description: "A plain sheet with two lengths of tape, for head and feet.", affordances: [gettable], size: medium, emoji: 🤍}
  - {name: handbell, description: "A muffin seller's bell, taken over by the parish for other use.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: pot of red paint, description: "Ochre in oil, with the brush worn down to a stump.", affordances: [gettable], size: small, emoji: 🟥}
  - {name: linen press, description: "A tall oak cupboard, whose lower shelves have been emptied for nursing.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [silver spoons, health pass, blanket]}
  - {name: silver spoons, description: "Five christening spoons in a stocking, each with its own initial.", affordances: [gettable], size: small, emoji: 🥄, article: some}
  - {name: health pass, description: "A printed form, browned by being smoked at every gate.", affordances: [gettable], size: tiny, emoji: 🎫, text: "The bearer comes from a place free, by God's grace, of all contagion."}
  - {name: diary, description: "An order book, turned over and begun again from the back.", affordances: [gettable], size: small, emoji: 📓, text: "Day 22. All well. Taught Anne buttonholes. No smoke from next door."}
  - {name: curtained bed, description: "Hung with red flannel, which is thought to draw out fever.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, rag doll]}
  - {name: window basket, description: "A bread basket on twenty feet of knotted tailor's tape.", affordances: [gettable, container], size: medium, emoji: 🧺}
  - {name: written charm, description: "One word, repeated a letter shorter on each line until it is gone.", affordances: [gettable, wearable], size: tiny, emoji: 🔻, text: "ABRACADABRA. ABRACADABR. ABRACADAB."}
  - {name: medicine chest, description: "The initials of two earlier owners have been struck through on its lid.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [lancet, plague water]}
  - {name: lancet, description: "A small blade, lashed to a handle two feet long.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: plague water, description: "Rue, angelica and twenty other herbs, in a great deal of brandy.", affordances: [gettable, drink], size: small, emoji: 🧪, article: some}
  - {name: waxed coat, description: "It reaches the ground, and is too slick for even a flea to climb.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: beaked mask, description: "Stitched leather with two glass eyes, its bill packed with dried herbs.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: white cane, description: "For lifting bedclothes and pointing out what should be done.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: bill of mortality, description: "The week's deaths in two columns, within a border of hourglasses.", affordances: [gettable], size: small, emoji: 📃, text: "Aged, 43. Frighted, 2. Teeth, 11. Plague, 1,206."}
  - {name: clay pipe, description: "Bitten short at the stem. Even schoolboys are made to smoke one.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: parish register, description: "The handwriting changes three times on a single page of burials.", affordances: [gettable], size: medium, emoji: 📖, text: "Buried, nineteen. Baptised, one, a girl, thriving."}
  - {name: pomander, description: "A pierced silver ball that opens in segments like an orange.", affordances: [gettable], size: tiny, emoji: 🍊}
  - {name: lime heap, description: "A caked white mound, with bare ground for a yard around it.", affordances: [], size: huge, emoji: ⚪}
  - {name: spade, description: "Ash wood shod with iron, and already on its second handle.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: posy, description: "Dried lavender and wormwood, tied up for holding under the nose.", affordances: [gettable], size: tiny, emoji: 💐}
