setting:
  name: Cathedral
  description: A great Gothic church of the Middle Ages, from its crypt to its bells.
  entrance: Great Portal
  near: [medieval-town, medieval-abbey]
  keys:
    sacristan's key: Its bow is a trefoil, and its ward a cross.
    tower key: Rusty, and tied to an end of bell rope.
    crypt key: Older than the building, and always cold.
  doors:
    iron grille: Wrought in scrolls, with spikes for candles along the top.
    pointed door: Its hinges spread across the oak like branches.
  themes: [a medieval cathedral, a Gothic cathedral, Notre-Dame in 1482, the hunchback's bell tower, murder in the cathedral, building a cathedral, pilgrims at Canterbury, a stolen holy relic, claiming sanctuary, gargoyles and stained glass, a coronation at Reims, a minster, the pilgrims' church at Santiago, a bishop's crypt, a great basilica in the Middle Ages, midnight mass in old Cologne]
  loose: [a Byzantine basilica, a royal chapel, a medieval parish church, a bishop's palace]
locations:
  - name: Great Portal
    description: Ranks of stone saints lean in over a doorway as deep as a room. Above them the dead climb out of their coffins to be weighed. A sanctuary knocker hangs at the height of a desperate reach.
    life: Pilgrims shuffle in past the badge sellers.
    background: The front was begun by men whose grandchildren did not see it finished.
    moods: {abandoned: Saints' heads lie in the long grass., snowbound: Every prophet wears a white hood.}
    scenery: {saints: Red and blue paint lingers in their folds., coffins: One man is pulling on his shoes.}
    indoors: false
    look: town
    tags: [portal, porch, cathedral, doors, steps]
    neighbors: [Nave, Masons' Lodge, Market Place, Burial Ground]
    characters: [pilgrim, beggar]
    objects: [sanctuary knocker, pilgrim badge, walking staff, loaf of bread]
  - name: Nave
    description: Clustered piers go up a hundred feet and open into ribs. There are no seats. A labyrinth is laid in the paving beyond the font, and the rose window fills the whole end wall.
    life: Patches of colour slide over people praying, gossiping and hiring servants.
    background: It will hold the entire town, with room for the villages.
    moods: {abandoned: Rooks fly in at one window and out at another., haunted: A line of small flames goes by at the height of carried candles.}
    scenery: {piers: Six people can just join hands round one., labyrinth: Its single path is polished by knees.}
    indoors: true
    look: stone
    tags: [nave, church, stained glass, aisle, gothic]
    neighbors: [Great Portal, Choir, Tower Stair]
    characters: [pilgrim, sacristan, first builder]
    objects: [rose window, font, votive candle, broom]
  - name: Choir
    description: Oak stalls face each other under a forest of pinnacles. Between them stands a lectern with a choir book, and steps rise past the bishop's throne to the high altar.
    life: A psalm is passed from side to side, verse by verse.
    background: The offices have been sung here eight times a day without a gap.
    moods: {abandoned: The stalls are white with droppings., festive: A choirboy in a small mitre is bishop for the day.}
    scenery: {stalls: Under one seat a fox preaches to geese., throne: It is what makes the church a cathedral.}
    indoors: true
    look: marble
    tags: [choir, altar, chancel, organ, sanctuary]
    neighbors: [Nave, Saint's Chapel, Sacristy]
    characters: [bishop, choirboy]
    objects: [high altar, choir book, organ, censer]
  - name: Saint's Chapel
    description: A gilded shrine stands on arches low enough to crawl through. Crutches and little wax limbs hang all round it, and a squint in the wall gives on an anchoress's cell.
    life: Hundreds of candles make it the one warm place in the building.
    background: The saint's offerings paid for the roof.
    moods: {abandoned: Empty sockets show where the jewels were., night: One lamp picks out the eyes of the gems.}
    scenery: {crutches: Left by those who walked home., squint: A hand's breadth wide and curtained in black.}
    indoors: true
    look: marble
    tags: [chapel, shrine, relics, pilgrims, saint]
    neighbors: [Choir, Crypt]
    characters: [anchoress, pilgrim]
    objects: [gilded shrine, book of miracles, votive candle, rosary]
  - name: Sacristy
    description: A cope chest shaped like a quarter of a cheese takes up half the floor. Cupboards are let into the thickness of the wall, beside a small oven for baking wafers.
    life: Servers struggle into linen in strict silence.
    background: The colours change with the calendar, and each has its own drawer.
    moods: {abandoned: Gold threads lie where the silk has perished., burnt: Roof lead has dripped through and silvered the floor.}
    scenery: {cupboards: Lined with oak against the damp., oven: Its irons print a lamb.}
    indoors: true
    look: stone
    tags: [sacristy, vestry, treasury, vestments, plate]
    neighbors: [Choir, Store Room]
    characters: [sacristan, bishop]
    objects: [cope chest, crozier, jug of wine, horn lantern]
  - name: Crypt
    description: Squat columns from an older church carry a vault you can touch. A bishop's tomb lies among them, and the bones of lesser folk are sorted by kind into the bays.
    life: The singing overhead comes down as a tremor.
    background: Three churches have stood here, and a spring was worshipped before them.
    moods: {abandoned: Roots have come through to finger the skulls., flooded: The columns stand on their own reflections.}
    scenery: {columns: No two capitals match., bones: Thighs below and skulls on top.}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [crypt, tombs, ossuary, undercroft, vault]
    neighbors: [Saint's Chapel]
    characters: [first builder, rat]
    objects: ["bishop's tomb", lead cross, tallow candle, rosary]
  - name: Bell Tower
    description: The great bell hangs in a cage of oak that touches the walls nowhere. Through the louvres a gargoyle can be seen leaning out over the buttresses, with the town very small beneath its chin.
    life: The bronze is still humming from the last hour.
    background: Each bell was baptised, and has godparents.
    moods: {abandoned: The ropes have rotted and a falcon has the ledge., haunted: The clapper is swinging and stops just short each time.}
    scenery: {louvres: Slanted to throw the sound down., buttresses: From here they look like oars.}
    indoors: true
    level: 2
    look: timber
    tags: [belfry, bells, tower, gargoyles, roof]
    neighbors: [Tower Stair]
    characters: [bell ringer, wild bird]
    objects: [great bell, gargoyle, coil of rope, blanket]
  - name: Masons' Lodge
    description: A lean-to is built between two buttresses, with a plaster floor on which windows are drawn at full size. Wooden templates hang from the rafters, and a treadwheel lies in sections along the wall.
    life: Mallets tap unevenly in a haze of stone dust.
    background: It was put up as a temporary shed ninety years ago.
    moods: {abandoned: An angel waits with one wing still in the block., snowbound: The unfinished work is bedded in straw until spring.}
    scenery: {templates: Each is the profile of one moulding., treadwheel: Two men walking in it can lift a ton.}
    indoors: true
    look: earth
    tags: [masons, lodge, builders, workshop, stone]
    neighbors: [Great Portal, Well]
    characters: [master mason, first builder]
    objects: [dividers, "mason's mallet", tower drawing, ladder]
  - name: Tower Stair
    filler: true
    description: Wedge-shaped steps wind up inside the wall, past one slit to every turn.
    life: Your breath goes on ahead of you.
    background: Nobody counts the same number twice.
    moods: {abandoned: Jackdaws' sticks choke the way.}
    scenery: {steps: Each bears its cutter's mark., slit: It shows a strip of roof.}
    indoors: true
    level: 1
    look: stone
    tags: [stairs, spiral, tower, turret, steps]
    neighbors: [Nave, Bell Tower]
    characters: [choirboy]
    objects: [tallow candle]
characters:
  - {name: bishop, description: "A tired, handsome man who wears his ring over his glove and holds it out absently.", persona: "I have nine hundred parishes. My own canons are suing me. I should like to see the spire begun.", topics: {king: "We were friends before he gave me this.", sanctuary: "Forty days, and no sheriff may touch you."}, emoji: ✝️, article: the, carrying: [crozier]}
  - {name: sacristan, description: "A soft-footed old priest with wax down his front, who straightens things in passing.", persona: "I count the plate at dusk. I sleep across the door. That candle has an hour left in it.", topics: {relics: "Another church claims the same finger. Theirs is mistaken.", wax: "A ton a year."}, emoji: 🕯️, stays: [night], carrying: [censer]}
  - {name: master mason, description: "A square man in gloves, who looks up at the vault oftener than is comfortable.", persona: "It is all done with a square and a circle. I shall not see it finished. That crack is an old one.", topics: {spire: "The bishop wants it. The piers do not.", gargoyle: "Any likeness to the dean is chance."}, emoji: 📐, carrying: [dividers]}
  - {name: anchoress, description: "A calm, very white face, seen a part at a time through a slot.", persona: "I was walled in twenty years ago. Everyone brings me their troubles. I have never had so much company.", topics: {cell: "Four paces, and a cat.", saint: "She is better with eyes than with legs."}, emoji: 🙏, stays: [night], carrying: [rosary]}
  - {name: pilgrim, description: "A sunburnt clothier's widow whose hat clinks with the badges of other shrines.", persona: "Nineteen days on foot. I vowed it in a storm. I am thinking of Jerusalem next.", topics: {road: "Soap the inside of your stockings.", miracle: "I just missed one on Tuesday."}, emoji: 🐚, wearing: [pilgrim badge]}
  - {name: bell ringer, description: "A shy, huge-shouldered man who watches your lips as you speak.", persona: "They have made me deaf. I hear them through my feet. The big one sulks in frost.", topics: {bells: "Let go when she pulls.", view: "I know everybody by the top of the head."}, emoji: 🔔, stays: [night], carrying: [coil of rope]}
  - {name: choirboy, description: "A scrubbed child in a surplice too long for him, with chilblains.", persona: "I get up at midnight to sing. I know all the psalms. I have a mouse in my sleeve.", topics: {singing: "The echo does half.", stairs: "There is a way right round inside the walls."}, emoji: 🎶, carrying: [votive candle]}
  - {name: first builder, description: "A dusty outline holding up a plumb line, which hangs slightly askew.", persona: "I laid the first stone. I was on the scaffold when the vault came down. I only want to check it.", topics: {vault: "We struck the timbers a week too soon.", plans: "They have changed my windows."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: ["mason's mallet"]}
objects:
  - {name: sanctuary knocker, description: "A bronze beast's head, with the ring in its jaws worn thin.", affordances: [], size: medium, emoji: 🦁}
  - {name: pilgrim badge, description: "A little pewter saint with a pin behind, sold by the thousand.", affordances: [gettable, wearable], size: tiny, emoji: 📛}
  - {name: rose window, description: "Forty feet of blue and ruby glass in a wheel of stone.", affordances: [], size: huge, emoji: 🌹, text: "Given by the furriers. Pray for them."}
  - {name: font, description: "A black marble bowl, deep enough to put a baby right under.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: votive candle, description: "A thin beeswax taper, measured to the length of an ailing arm.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: high altar, description: "One slab marked with five crosses, before a screen of gilded apostles.", affordances: [surface], size: huge, emoji: ✝️, contents: [chalice, incense]}
  - {name: chalice, description: "Silver gilt, with a knot of enamels halfway up the stem.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: choir book, description: "Its square notes are large enough for twelve to read at once.", affordances: [], size: large, emoji: 🎼, text: "Out of the depths have I cried unto thee."}
  - {name: organ, description: "Tin pipes behind painted shutters, with bellows that take two men to tread.", affordances: [], size: huge, emoji: 🎹}
  - {name: censer, description: "A little pierced silver church, swinging on three long chains.", affordances: [gettable], size: small, emoji: ⛓️}
  - {name: gilded shrine, description: "A gabled casket crusted with cameos and the rings of the grateful.", affordances: [container], size: large, emoji: ⚱️, properties: [openable], contents: [holy relic, gold earring]}
  - {name: holy relic, description: "A brown finger bone in a crystal tube, with a tiny label.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: book of miracles, description: "A register kept by several hands, with two witnesses to each entry.", affordances: [gettable], size: medium, emoji: 📖, text: "A girl, drowned in a millpond, sneezed. A man's cow, found."}
  - {name: rosary, description: "Fifty boxwood beads, with a larger one of jet at every tenth.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: cope chest, description: "Built so that great cloaks can lie in it folded only once.", affordances: [container], size: huge, emoji: 🧰, properties: [openable], contents: [embroidered cope, mitre]}
  - {name: embroidered cope, description: "Red velvet with angels on horseback, as heavy as a coat of mail.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: mitre, description: "White silk stiffened with parchment and sewn with seed pearls.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: crozier, description: "An ivory crook with a lamb in its curl. It unscrews for travelling.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: "bishop's tomb", description: "He lies robed on the upper shelf, and as a corpse on the lower.", affordances: [], size: huge, emoji: ⚰️, text: "As you are, I was. As I am, you will be."}
  - {name: lead cross, description: "Roughly cut from sheet, to be laid on a dead man's chest.", affordances: [gettable], size: small, emoji: ✝️}
  - {name: great bell, description: "Six tons of bronze, cast in a pit at the foot of the tower.", affordances: [], size: huge, emoji: 🔔, text: "I call the living. I mourn the dead. I break the lightning."}
  - {name: gargoyle, description: "A dog with wings and a lead gutter down its throat.", affordances: [], size: large, emoji: 🐲}
  - {name: dividers, description: "Iron legs that reach to the hip, for walking out arches.", affordances: [gettable], size: medium, emoji: 📐, article: some}
  - {name: "mason's mallet", description: "A round head of applewood, worn into a groove all the way about.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: tower drawing, description: "Five skins sewn end to end, showing a spire that is not there.", affordances: [gettable], size: medium, emoji: 📜}
