setting:
  name: Playhouse
  description: A timber theatre of about 1600, with its galleries, stage and backstage rooms.
  entrance: Playhouse Door
  near: [tudor-london]
  keys:
    wardrobe key: It hangs from a strip of tarnished gold lace.
    gatherer's key: Short and greasy, with a hole through the shank.
    loft key: Its bow is blackened with gunpowder.
  doors:
    stage door: Painted as marble on one face and bare deal on the other.
    wicket door: Its hinges are soaped to keep them quiet.
  themes: [an Elizabethan playhouse, the Globe theatre, backstage at a Shakespeare play, a Tudor theatre, a company of players, a Jacobean revenge tragedy, a Restoration theatre, a corral de comedias in Madrid, opening day of a new play in 1599, a commedia dell'arte troupe, a girl disguised as a boy actor, a stolen play script, a haunted wooden theatre, a Georgian playhouse, a French acting company in the 1600s, murder in the tiring house]
  loose: [a baroque opera house, a court masque, a puppet booth, a mystery play on wagons]
locations:
  - name: Playhouse Door
    description: A wall of lath and plaster curves away on both sides, three storeys up to the thatch. The doorway admits one at a time. A playbill is pasted to the post, on a crust of older ones.
    life: A trumpet sounds overhead, and the queue begins to shove.
    background: The house stands just beyond the reach of the city magistrates.
    moods: {abandoned: A closing order has weathered to grey pulp on the boards., snowbound: Snow lies untrodden against the step.}
    scenery: {thatch: Cheaper than tile., doorway: Narrow enough to stop anyone slipping by unpaid.}
    indoors: false
    look: town
    tags: [entrance, theatre, playhouse, box office, door]
    neighbors: [Pit, Lane]
    characters: [orange seller, beggar]
    objects: [playbill, money box, horn lantern, bench]
  - name: Pit
    description: The standing yard is open to the sky and ringed by tiers of oak. Its floor of ash and nutshells slopes to a row of spikes, where the boards of the stage come level with your chin.
    life: Groundlings crack nuts and offer advice to the villain.
    background: A penny buys a place here, whatever falls from above.
    moods: {abandoned: Hazel saplings have come up all over the yard., burnt: A ring of charred posts stands round a heap of fallen thatch.}
    scenery: {nutshells: They drain better than gravel., spikes: They keep the audience out of the battles.}
    indoors: false
    look: town
    tags: [pit, yard, groundlings, auditorium, audience]
    neighbors: [Playhouse Door, Stage, Gallery Stairs, Latrine]
    characters: [orange seller, thief]
    objects: [orange, jug of beer, broom, dice]
  - name: Stage
    description: Two pillars painted like marble hold up a canopy spangled with the zodiac. The boards run far out into the house, bare except for a throne. An arras hangs across the back.
    life: A duel is being walked through at half speed.
    background: Six different plays are given in a week.
    moods: {abandoned: The painted heavens have flaked down over the boards., haunted: A measured tread crosses to the front and waits for silence.}
    scenery: {pillars: Each is a whole oak., arras: Darned where people get stabbed through it.}
    indoors: true
    look: timber
    tags: [stage, boards, theatre, performance, actors]
    neighbors: [Pit, Tiring House, Understage]
    characters: [leading actor, boy player, old clown]
    objects: [throne, blunt rapier, drum, stool]
  - name: Tiring House
    description: A shallow room runs behind the stage wall, with a spyhole at eye level. The plot board hangs on a peg where all must pass it, above a shelf smeared red and white.
    life: A dead duke is being hurriedly buttoned into a messenger.
    background: Twelve players may carry forty parts.
    moods: {abandoned: Wigs lie along the shelf like dead animals., festive: The whole company is drinking out of the coronation goblets.}
    scenery: {spyhole: Ringed with face paint., peg: A good luck ribbon is tied to it.}
    indoors: true
    look: timber
    tags: [backstage, dressing room, green room, wings, prompter]
    neighbors: [Stage, Wardrobe, Property Room, Book Room]
    characters: [prompter, boy player, leading actor]
    objects: [plot board, face paint, wig, looking glass]
  - name: Wardrobe
    description: Gowns and doublets hang from poles, each in its own linen bag. A costume trunk stands under the window, and ruffs are stacked in round boxes beside the setting sticks.
    life: There is a smell of hot starch and old sweat.
    background: Lords leave their clothes to servants, who may not wear them and so sell them here.
    moods: {abandoned: Only the copper lace has survived the moths., haunted: One gown is breathing against its stays.}
    scenery: {ruffs: Rain undoes a day's work on each., doublets: Let out and taken in many times.}
    indoors: true
    level: 1
    look: timber
    tags: [wardrobe, costumes, sewing, clothes, disguise]
    neighbors: [Tiring House, Machine Loft]
    characters: [wardrobe mistress, boy player]
    objects: [costume trunk, bone needle, length of cloth, comb]
  - name: Property Room
    description: A canvas rock, a tomb and the front half of a dragon are wedged together under the joists. Wooden heads look down from a ledge. Smaller things go into the property hamper.
    life: A pot of glue is stinking quietly.
    background: Plays have been commissioned to get more use out of the dragon.
    moods: {abandoned: A cat has raised kittens in the tomb., night: The heads seem to nod in any moving light.}
    scenery: {dragon: Scorched about the nostrils., heads: Each resembles a member of the company.}
    indoors: true
    look: timber
    tags: [props, properties, scenery, store, backstage]
    neighbors: [Tiring House, Store Room, Back Alley]
    characters: [prompter, wardrobe mistress]
    objects: [property hamper, "ass's head", spear, hammer]
  - name: Book Room
    description: A sloping desk takes up most of this closet. Players' parts are rolled in pigeonholes, and the script chest is chained to the wall, out of the reach of printers.
    life: A pen scratches, stops and strikes out.
    background: There is only one full copy of each play, and it bears the censor's licence.
    moods: {abandoned: Mice have shredded a dozen tragedies for bedding., night: Candle ends crowd round an unfinished fifth act.}
    scenery: {desk: Syllables have been tapped into it with a penknife., pigeonholes: The fattest rolls all belong to one man.}
    indoors: true
    look: timber
    tags: [scripts, office, playwright, writing, study]
    neighbors: [Tiring House]
    characters: [playwright, prompter]
    objects: [script chest, quill, cue script, tallow candle]
  - name: Machine Loft
    description: A windlass straddles an opening in the floor, for letting down gods. Along the rafters runs a long wooden trough, with steps in it to make a cannonball stumble.
    life: Speeches come up through the hatch, very small and clear.
    background: It takes two men to lower Jupiter and four to get him back.
    moods: {abandoned: Owls come and go by the flag hatch., burnt: The rafters are open to the sky and smell of powder.}
    scenery: {trough: This is where thunder is made., rafters: Cues are chalked on them.}
    indoors: true
    level: 2
    look: timber
    tags: [loft, heavens, flies, effects, thunder]
    neighbors: [Wardrobe]
    characters: [prompter, wild bird]
    objects: [windlass, cannonball, trumpet, coil of rope]
  - name: Understage
    description: Posts crowd a space in which nobody can stand upright. A straw mattress lies beneath the trapdoor, with three steps beside it for rising from the grave.
    life: Dust sifts down at each footfall.
    background: The players call it Hell.
    moods: {abandoned: Pale fungus has climbed the posts., flooded: The mattress turns slowly on a foot of ditch water.}
    scenery: {posts: The worst are padded with rag., mattress: Thinner than it looks from above.}
    indoors: true
    level: -1
    dark: true
    look: earth
    tags: [understage, hell, cellarage, trap, crawlspace]
    neighbors: [Stage]
    characters: [old clown, rat]
    objects: [trapdoor, devil mask, tallow candle, blanket]
  - name: Gallery Stairs
    filler: true
    description: Steep treads wind up behind tiers of benches, each a penny dearer than the last.
    life: Ladies in masks go up with hired cushions.
    background: The dearest seats have the worst view and are the best seen.
    moods: {abandoned: Half the treads have gone for firewood.}
    scenery: {treads: Hollowed in the middle., benches: Eighteen inches are allowed per person.}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, balcony, seats, boxes, stairs]
    neighbors: [Pit]
    characters: [orange seller]
    objects: [bench]
characters:
  - {name: leading actor, description: "A stout man with a small beard and a voice that arrives before he does.", persona: "I have thirty parts in my head. I died twice this week. I also own an eighth of the roof.", topics: {play: "It sags where I am off.", plague: "When it shuts us, we tour barns."}, emoji: 🎭, wielding: [blunt rapier]}
  - {name: boy player, description: "A thin lad of fourteen, in a queen's petticoats and his own muddy shoes.", persona: "I do all the duchesses. My voice cracked on Tuesday. Do not tell them.", topics: {costume: "Two hundred pins, and I feel each.", lines: "I only get the three words before mine."}, emoji: 👸, wearing: [wig]}
  - {name: playwright, description: "A hollow-eyed man with ink on his lip, silently counting on his fingers.", persona: "It is all but finished. I have been paid for it twice. What rhymes with sepulchre?", topics: {censor: "Move it to Italy and he passes anything.", ending: "I need someone left to carry off the bodies."}, emoji: 🪶, stays: [night], carrying: [quill]}
  - {name: prompter, description: "A small, harried man who speaks in a whisper that carries forty feet.", persona: "I hold the book. I also start the thunder. You are standing in an entrance.", topics: {cues: "All on the board, if they would look.", fines: "A shilling if late, and ten if drunk."}, emoji: 📖, carrying: [cue script]}
  - {name: wardrobe mistress, description: "A broad woman with pins in her mouth and shears swinging from her girdle.", persona: "That cloak cost more than the play. Die on your back, I tell them. Stand still.", topics: {blood: "Sheep's, and never near the satin.", costumes: "I can make a cardinal out of two curtains."}, emoji: 🪡, carrying: [length of cloth]}
  - {name: orange seller, description: "A quick-eyed girl with a basket on her hip, mouthing the speeches as they come.", persona: "Sweet oranges! I carry notes too. I know that part better than he does.", topics: {audience: "They buy most during the sad bits.", cutpurses: "We tie them to a pillar."}, emoji: 🍊, carrying: [orange]}
  - {name: old clown, description: "A flat-nosed little man in russet, capering without any sound of feet.", persona: "I had only to put my head round the curtain. Then they cut the jig. Is it me yet?", topics: {jig: "It sent them home happy.", laughter: "Some stays up in the thatch."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [reed flute]}
objects:
  - {name: playbill, description: "A small sheet in black letter, with no mention of the author.", affordances: [gettable], size: small, emoji: 📃, text: "At two of the clock, The Lamentable Tragedy of the Duke of Parma. With a jig."}
  - {name: money box, description: "A green glazed pot with a slot, which must be smashed to be emptied.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: orange, description: "Small and rather sour, and a good weight for throwing.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true}
  - {name: throne, description: "A kitchen chair built up with gilded board, with a ring on top for the rope.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: blunt rapier, description: "A real blade with its point turned over, notched from many last acts.", affordances: [gettable, weapon], size: medium, emoji: 🤺}
  - {name: plot board, description: "A pasteboard sheet ruled in two columns, with a box for each scene.", affordances: [], size: medium, emoji: 📋, text: "Alarum. Enter Duke, bleeding. To him the Ghost (Will, if changed)."}
  - {name: face paint, description: "White lead and vermilion in a pair of mussel shells.", affordances: [gettable], size: tiny, emoji: 💄, article: some}
  - {name: wig, description: "Yellow horsehair, dressed high on a wire and sewn with glass pearls.", affordances: [gettable, wearable], size: small, emoji: 👱}
  - {name: looking glass, description: "A spotted square the size of a hand, shared by twelve.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: costume trunk, description: "Nailed leather, lined with old playbills and strewn with wormwood.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [velvet cloak, plain tunic]}
  - {name: velvet cloak, description: "Black, with real silver lace. It has belonged to an earl and nine kings.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: property hamper, description: "A wicker basket with a hasp, and rope handles renewed for touring.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [tin crown, skull, trick dagger]}
  - {name: tin crown, description: "Padded inside with rag so that it fits any usurper.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: skull, description: "Bought from a sexton, and polished brown by being addressed.", affordances: [gettable], size: small, emoji: 💀}
  - {name: trick dagger, description: "The blade slides up into the handle against a weak spring.", affordances: [gettable], size: small, emoji: 🗡️}
  - {name: "ass's head", description: "Rabbit fur over wicker, with a string to work the ears.", affordances: [gettable, wearable], size: medium, emoji: 🫏}
  - {name: script chest, description: "Iron-cornered elm, holding most of what the company is worth.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [prompt book, leather pouch]}
  - {name: prompt book, description: "A whole play, stitched into a cover cut from an old missal.", affordances: [gettable], size: small, emoji: 📖, text: "This may be acted, leaving out the rebellion."}
  - {name: cue script, description: "One man's lines, pasted into a strip and wound on a stick.", affordances: [gettable], size: small, emoji: 📜, text: "...at the gate. My lord, they come! ...how many. All of them, my lord."}
  - {name: quill, description: "A goose feather, stripped of its barbs and badly chewed.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: windlass, description: "An elm drum with a ratchet, thickly tallowed against squeaking.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: cannonball, description: "Twelve pounds of iron, rolled smooth in the service of storms.", affordances: [gettable], size: small, emoji: ⚫}
  - {name: trumpet, description: "Long and dented. Three blasts mean that the play is beginning.", affordances: [gettable], size: medium, emoji: 🎺}
  - {name: trapdoor, description: "A flap the size of a grave, held by one well-greased bolt.", affordances: [], size: large, emoji: 🕳️}
  - {name: devil mask, description: "Red leather with goat's horns, and a socket for a squib.", affordances: [gettable, wearable], size: small, emoji: 👹}
