setting:
  name: Regency House
  description: A gentleman's house of about 1812, with daughters to marry and a ball in prospect.
  entrance: Carriage Sweep
  near: []
  keys: {caddy key: A tiny thing with a green silk tassel., housekeeper's key: It has been unhooked from a steel chatelaine., bureau key: Its bow is pierced in the shape of a heart.}
  doors: {jib door: "It is papered to match the wall, skirting and all.", mahogany door: Six panels within a reeded frame.}
  themes: [a Regency house, a Jane Austen novel, Pride and Prejudice, a Regency ball, Bridgerton, a Regency romance with a duke, Pemberley, five daughters and an entailed estate, a comedy of manners in 1812, a house taken for the season in Bath, a debutante and a rake, a late Georgian gentleman's residence, an Empire salon in Napoleon's day, a Federal mansion in 1810, courtship and quadrilles, a Georgette Heyer house party]
  loose: [assembly rooms in a spa town, a Georgian parsonage, a Regency gentlemen's club, a ladies' seminary in 1810]
locations:
  - name: Carriage Sweep
    description: Gravel curves before a front of cream stucco, with a bow at each end and four columns in the middle. A curricle stands by the steps, where an iron cone is fixed for putting out torches.
    life: A face appears at an upper window, and is joined by three more.
    background: The house is entailed upon a cousin whom nobody has met.
    moods: {abandoned: The stucco has fallen and shown the plain brick., festive: Carriage lamps stretch back to the turnpike.}
    scenery: {columns: They sound hollow., gravel: It gives two minutes' warning of any caller.}
    indoors: false
    look: garden
    tags: [drive, portico, carriage, regency, front]
    neighbors: [Oval Vestibule, Shrubbery, Stable]
    characters: [eligible gentleman, horse]
    objects: [curricle, lantern, walking stick, leather gloves]
  - name: Drawing Room
    description: Striped silk covers the walls between windows that reach the floor. A Grecian sofa is drawn out at an angle in the new careless manner, near the pianoforte and its heap of copied music.
    life: A slow movement is being got through, under cover of which much is said.
    background: A call lasts a quarter of an hour. Twenty minutes is talked about.
    moods: {abandoned: The silk hangs in ribbons along its stripes., haunted: One key goes down softly again and again.}
    scenery: {silk: It stops behind the larger pictures., music: The hard bars have been left out.}
    indoors: true
    look: carpet
    tags: [drawing room, salon, pianoforte, tea, callers]
    neighbors: [Oval Vestibule, Ballroom, Breakfast Parlour]
    characters: [anxious mother, dowager, eldest daughter]
    objects: [Grecian sofa, pianoforte, tea caddy, teapot]
  - name: Ballroom
    description: A bare floor runs sixty feet to an alcove for the musicians. Rout chairs line the walls beneath tall glasses, and a chandelier hangs from a plaster sunflower.
    life: A dancing master counts aloud, and a footman stands in for a viscount.
    background: Guests judge the length of a ball by the length of the candles.
    moods: {abandoned: The chandelier hangs in its bag like a wasps' nest., festive: Twenty couples go down the set and scuff the chalked flowers to a mist.}
    scenery: {floor: Patterns are chalked on it to keep slippers from sliding., alcove: It holds three fiddles if they bow together.}
    indoors: true
    look: timber
    tags: [ballroom, ball, dance, assembly, quadrille]
    neighbors: [Drawing Room, Card Room]
    characters: [eligible gentleman, eldest daughter, jilted lady]
    objects: [chandelier, ivory fan, glass of negus, fiddle]
  - name: Card Room
    description: Green walls and a low ceiling make this the snuggest room in the house. A card table stands open with a well at each corner for counters, and a screen shuts off the draught.
    life: Tricks are gathered in a silence full of reproach.
    background: A water meadow changed hands here in the last generation.
    moods: {abandoned: Moth has grazed the baize to the wood., night: The candles are down to the sockets and the rubber goes on.}
    scenery: {screen: It is pasted over with caricatures., ceiling: Four smoke marks show where the candles stand.}
    indoors: true
    look: carpet
    tags: [cards, whist, gaming, gossip, chaperones]
    neighbors: [Ballroom, Book Room]
    characters: [dowager, retiring father]
    objects: [card table, snuffbox, candlestick, fireplace]
  - name: Book Room
    description: Calf bindings rise behind brass trellis on three sides. A bureau stands in the window with its back to the door, and the only armchair has been placed to discourage a second.
    life: A page turns, and the noise of the family seems a long way off.
    background: Suitors are received here, and asked what they have a year.
    moods: {abandoned: Silverfish have been through the sermons., flooded: Swollen folios have burst the trellis.}
    scenery: {bindings: The peerage opens by itself at one page., trellis: The novels are behind the part that locks.}
    indoors: true
    look: timber
    tags: [library, study, books, father, letters]
    neighbors: [Card Room, Oval Vestibule]
    characters: [retiring father, dog]
    objects: [bureau, armchair, quill, newspaper]
  - name: Breakfast Parlour
    description: A round table fills a yellow room hung with the daughters' watercolours. Black profiles of the family flank the chimney, and an embroidery frame stands where the view of the road is best.
    life: The post has come, and is being read aloud with omissions.
    background: Breakfast is at ten, and it counts as morning until dinner.
    moods: {abandoned: The watercolours have faded to their pencil lines., snowbound: The road has vanished and there have been no letters for a week.}
    scenery: {watercolours: All show the same ruin., profiles: The chin runs in the family.}
    indoors: true
    look: carpet
    tags: [breakfast, morning room, parlour, needlework, letters]
    neighbors: [Drawing Room, Kitchen, Scullery]
    characters: [anxious mother, housemaid]
    objects: [embroidery frame, crossed letter, seed cake, sewing basket]
  - name: Young Ladies' Bedchamber
    description: A tent bed hung with dimity is shared by two sisters. Ribbons are looped over the cheval glass, and a clothes press takes up the wall beside the window seat.
    life: There is a smell of singed curl papers and lavender water.
    background: Every ball is danced again here, in whispers, until four.
    moods: {abandoned: The dimity has greyed and sunk on to the pillows., haunted: The window seat is dented as if by someone watching the drive.}
    scenery: {ribbons: They have each been on three bonnets., seat: Initials are scratched on the pane above it.}
    indoors: true
    level: 1
    look: timber
    tags: [bedroom, bedchamber, sisters, gowns, dressing]
    neighbors: [Oval Vestibule, Attic]
    characters: [lady's maid, eldest daughter, jilted lady]
    objects: [clothes press, cheval glass, gothic romance, candle]
  - name: Shrubbery
    description: A dry walk winds among laurels, contrived so that a quarter of an acre takes ten minutes. A rustic seat stands before a little temple, just out of sight of the windows.
    life: A thrush sings, and two sets of footsteps slow down.
    background: Three proposals have been made here, two by the same clergyman.
    moods: {abandoned: The laurels have met across the walk., night: The temple shows pale among the leaves.}
    scenery: {laurels: They hide a person but pass every word., temple: The roller is kept in the back of it.}
    indoors: false
    look: garden
    tags: [shrubbery, garden, walk, folly, proposal]
    neighbors: [Carriage Sweep]
    characters: [eligible gentleman, gardener]
    objects: [rustic seat, parasol, straw bonnet, shawl]
  - name: Oval Vestibule
    filler: true
    description: A stone stair curls up the wall without visible support, above a marble ledge for cards.
    life: A caller is being told that the family is not at home, over the sound of them.
    background: Even the doors are curved.
    moods: {abandoned: Leaves have blown into a ring.}
    scenery: {stair: An ivory button in the rail shows that the builder was paid., ledge: The best names are left on top.}
    indoors: true
    look: marble
    tags: [hall, vestibule, stairs, entrance, cards]
    neighbors: [Carriage Sweep, Drawing Room]
    characters: [housemaid]
    objects: [invitation]
characters:
  - {name: eldest daughter, description: "A quick-eyed young woman of three and twenty, with mud on her hem.", persona: "I play a little and draw worse. My chief accomplishment is noticing. I have refused one offer and am reminded of it at meals.", topics: {marriage: "I should like to be asked by someone who had listened to me.", ball: "Two dances with one man, and the parish orders the cake."}, emoji: 👩, carrying: [ivory fan]}
  - {name: anxious mother, description: "A handsome, fluttering woman in a lace cap with its strings undone.", persona: "I have four girls and a thousand pounds for each. They laugh at me. I am the only one who has done the sum.", topics: {entail: "We shall be in lodgings within a month of the funeral.", militia: "Charming men, and not a shilling among them."}, emoji: 👒, carrying: [smelling salts]}
  - {name: retiring father, description: "A dry, stooping gentleman who still powders his hair.", persona: "I am supposed to be busy with accounts. I meant to save, and expected a son. Pray shut the door as you go.", topics: {books: "They stop when one puts them down.", daughters: "One of them is sensible. I try not to let it show."}, emoji: 👴, stays: [night], wearing: [spectacles]}
  - {name: eligible gentleman, description: "A tall man in a blue coat, whose neckcloth prevents him from looking down.", persona: "My income entered the room before I did. I am thought proud. I merely cannot think of anything to say.", topics: {dancing: "I can manage the steps or the conversation.", curricle: "Sixteen miles in the hour, on a good road."}, emoji: 🎩, carrying: [snuffbox]}
  - {name: dowager, description: "A small, formidable old woman under a purple turban with one feather.", persona: "I am known for my frankness. In my day we wore more and said worse. Who was your mother?", topics: {whist: "I play for sixpences and forget nothing.", waltz: "I have watched it attentively several times, and it is disgusting."}, emoji: 👵, carrying: [quizzing glass]}
  - {name: lady's maid, description: "A neat young woman with a row of pins in her cuff and a burn on her thumb.", persona: "I dress five heads with one pair of tongs. I sit up until they come home. I know who cried in the carriage.", topics: {muslin: "White, in this county, with these lanes.", letters: "I only carry them."}, emoji: 🪡, stays: [night], carrying: [comb]}
  - {name: jilted lady, description: "A dim figure in the wide hoops of fifty years ago, shedding a little powder.", persona: "I am engaged for the next minuet. He has been detained. I do not care to sit down.", topics: {minuet: "They never seem to call it now.", window: "One can see as far as the lodge."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [miniature]}
objects:
  - {name: curricle, description: "Two high yellow wheels and a seat with no room for a chaperone.", affordances: [], size: huge, emoji: 🐎, properties: [seat]}
  - {name: Grecian sofa, description: "It scrolls up at one end and stands on brass paws.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: pianoforte, description: "A square instrument in satinwood, of five and a half octaves.", affordances: [], size: large, emoji: 🎹}
  - {name: tea caddy, description: "A rosewood sarcophagus, locked against the servants, with a glass bowl for blending.", affordances: [gettable, container], size: small, emoji: 🫖, properties: [openable], contents: [silver spoon, sugar tongs]}
  - {name: sugar tongs, description: "Thin silver ending in two shells, with a crest nearly polished away.", affordances: [gettable], size: tiny, emoji: 🥄, article: some}
  - {name: chandelier, description: "A tent of glass drops with sockets for sixty wax candles.", affordances: [], size: huge, emoji: 🕯️}
  - {name: ivory fan, description: "The figures of the season's dances are printed on its leaf.", affordances: [gettable], size: small, emoji: 🪭, text: "First couple cast off, hands across, down the middle and up again."}
  - {name: glass of negus, description: "Port and hot water with lemon, and nutmeg floating on top.", affordances: [gettable, drink], size: small, emoji: 🍷, fresh: true}
  - {name: card table, description: "Its top folds over and one leg swings out behind.", affordances: [surface], size: large, emoji: 🃏, contents: [pack of cards, pearl fish]}
  - {name: pearl fish, description: "A gaming counter from Canton, engraved with scales and an eye.", affordances: [gettable], size: tiny, emoji: 🐟}
  - {name: snuffbox, description: "Gold and blue enamel, hinged to open with the left thumb.", affordances: [gettable], size: tiny, emoji: 🎁}
  - {name: quizzing glass, description: "A single lens on a ribbon, of no optical strength whatever.", affordances: [gettable], size: tiny, emoji: 🧐}
  - {name: bureau, description: "A sloping flap hides pigeonholes stuffed with bills from the milliner.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [title deed, miniature, duelling pistol]}
  - {name: miniature, description: "A young officer on ivory, with a plait of hair set in the back.", affordances: [gettable], size: tiny, emoji: 🖼️}
  - {name: duelling pistol, description: "A plain brown flintlock with a hair trigger, used so far on wafers.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: quill, description: "A goose feather stripped of its barbs, and in need of mending.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: embroidery frame, description: "It holds a pheasant that has been in progress for two years.", affordances: [], size: medium, emoji: 🧵}
  - {name: crossed letter, description: "Written over again at right angles, to save the second sheet.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Long sleeves are worn even at dinner. The Admiral is no better. Burn this."}
  - {name: seed cake, description: "A dry yellow wedge, speckled all through with caraway.", affordances: [gettable, food], size: small, emoji: 🍰, fresh: true}
  - {name: clothes press, description: "Sliding trays behind two doors, strewn with stalks of lavender.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [muslin gown, reticule, shawl]}
  - {name: muslin gown, description: "High waisted and sprigged, and fine enough to fold into a pocket.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: reticule, description: "A netted drawstring bag, made in the shape of a pineapple.", affordances: [gettable, container], size: small, emoji: 👛, contents: [handkerchief, handful of coins]}
  - {name: cheval glass, description: "A full-length mirror on pivots, with a candle arm on each post.", affordances: [], size: large, emoji: 🪞}
  - {name: gothic romance, description: "The second volume of three, overdue at the circulating library.", affordances: [gettable], size: small, emoji: 📕, text: "With a trembling hand she raised the veil, and at that instant her taper expired."}
  - {name: rustic seat, description: "Made of knotted boughs, and a little too short for two.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: parasol, description: "A green silk pagoda with a fringe and a hinged stick.", affordances: [gettable], size: medium, emoji: 🌂}
  - {name: straw bonnet, description: "So deep in the brim that its wearer must turn to be read.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: invitation, description: "A gilt-edged card, with a smudge from being shown to people.", affordances: [gettable], size: tiny, emoji: 💌, text: "The favour of your company is requested on Thursday, there being a moon. Dancing at nine."}
