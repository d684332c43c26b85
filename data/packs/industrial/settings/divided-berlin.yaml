setting:
  name: Divided Berlin
  description: A crossing point on the sector border in Cold War Berlin, and the houses that overlook it.
  entrance: Checkpoint
  near: [cold-war-bunker]
  keys: {house key: "It has a bit at each end, and must be pushed right through the lock.", customs key: Grey aluminium with a smear of sealing wax., dead drop key: A strip of sticking plaster still clings to it.}
  doors: {padded door: Buttoned leatherette keeps the conversation in., sealed door: A stamped paper strip is pasted across the crack.}
  themes: [divided Berlin, Cold War Berlin, Checkpoint Charlie, the Berlin Wall in 1961, East Berlin, a spy exchange on a bridge, the spy who came in from the cold, a defector crossing to the West, an Iron Curtain border post, a Stasi listening post, a tunnel under the Wall, a safe house in the Soviet sector, a family split by the border, a le Carre thriller, four-power Vienna, an East German checkpoint]
  loose: [a secret police headquarters in the 1950s, Budapest in 1956, a frontier customs post between the wars, a Soviet communal flat]
locations:
  - name: Checkpoint
    description: A white line crosses the street between a wooden hut and a barrier pole. Sandbags are stacked to the hut's sills, and the sector sign stands over them.
    life: Soldiers photograph the soldiers who are photographing them.
    background: The line follows an old borough boundary.
    moods: {abandoned: Weeds cross in both directions., night: Floodlights leave nowhere to put a shadow.}
    scenery: {line: Each side repaints its own half., sandbags: Grass has sprouted from them.}
    indoors: false
    look: street
    tags: [checkpoint, border, berlin, crossing, barrier]
    neighbors: [Passport Control, Corner Cafe, Walled Street]
    characters: [border guard, grandmother]
    objects: [barrier pole, sector sign, axle mirror]
  - name: Passport Control
    description: A booth one person wide has a handleless door at each end. A mirror is angled above your head, and the inspection desk is too high to see over.
    life: Your face is compared with itself, one feature at a time.
    background: The ink is changed daily.
    moods: {abandoned: Both doors are wedged open with bricks., haunted: The lock buzzes to let nobody through.}
    scenery: {mirror: It shows whether you are bending your knees., booth: It is lined with imitation wood.}
    indoors: true
    look: tile
    tags: [passport, customs, papers, visa, control]
    neighbors: [Checkpoint, Interview Room, Waiting Room]
    characters: [passport officer, grandmother]
    objects: [inspection desk, day visa, suitcase]
  - name: Interview Room
    description: Two tables form a T on brown linoleum. The stool is in the far corner, and a confiscation locker stands beneath a net curtain with no window behind it.
    life: A typewriter next door stops whenever you do.
    background: The summons always says that it is to clarify a matter.
    moods: {abandoned: Sacks of torn paper fill the corner., night: The lamp has been turned to face the stool.}
    scenery: {stool: Its cloth cover is removed after each visitor., curtain: It is washed monthly.}
    indoors: true
    look: concrete
    tags: [interrogation, stasi, police, questioning, cell]
    neighbors: [Passport Control, Listening Post, Office]
    characters: [passport officer, listener]
    objects: [confiscation locker, typewriter, telephone]
  - name: Listening Post
    description: The plan of the flat below is chalked on the floor of a loft. Wires come up between the boards to a tape recorder, and one roof tile has been replaced with glass.
    life: The reels turn on the sound of washing up.
    background: The neighbours have been told that it is the post office.
    moods: {abandoned: Brown tape festoons the rafters., haunted: The needle jumps for a flat that stands empty.}
    scenery: {wires: They are labelled Kitchen and Bed., tile: It frames the barrier exactly.}
    indoors: true
    level: 1
    look: timber
    tags: [surveillance, listening, bugs, loft, wiretap]
    neighbors: [Interview Room, Roof]
    characters: [listener]
    objects: [tape recorder, watch log, binoculars, electric torch]
  - name: Corner Cafe
    description: The last house in the sector has marble tables and a bay window facing the barrier. Newspapers hang on sticks beside a cake stand.
    life: Three men at three tables are making one coffee each last.
    background: Half of its regulars now live across the road and can't come.
    moods: {abandoned: The papers have browned on one date., festive: A lit tree is put in the bay for the other side to see.}
    scenery: {window: The seat in it is booked by the week., sticks: One has a hollow handle.}
    indoors: true
    look: timber
    tags: [cafe, coffee, rendezvous, spies, bar]
    neighbors: [Checkpoint, Safe Flat, Bakery Cellar]
    characters: [case officer, student]
    objects: [cake stand, newspaper, cup of coffee, trench coat]
  - name: Safe Flat
    description: A tiled stove rises to the ceiling of a room furnished from an inventory. The blinds are nailed down, and a hollow wardrobe stands against the party wall.
    life: A tap has been left running to cover the talk.
    background: The tenant is a traveller in buttons who doesn't exist.
    moods: {abandoned: Two glasses have dried on the table., night: Headlamps cross the ceiling and slow down.}
    scenery: {stove: It is full of paper ash., blinds: One slat is bent at eye level.}
    indoors: true
    level: 1
    look: carpet
    tags: [safe house, flat, apartment, agent, hideout]
    neighbors: [Corner Cafe]
    characters: [case officer]
    objects: [hollow wardrobe, wireless, cipher pad, bottle of brandy]
  - name: Bakery Cellar
    description: Yellow clay fills the old flour bins to the vault. A shaft opens in the floor, under a hand winch and a plumb line.
    life: Another tub comes up in complete silence.
    background: Only this district is dry enough to dig.
    moods: {abandoned: The shaft has slumped to a hollow., flooded: A burst main has filled the shaft to its lip.}
    scenery: {clay: None of it can be carried outside., shaft: A borrowed street plan is pinned at its mouth.}
    indoors: true
    level: -1
    look: brick
    tags: [tunnel, cellar, escape, digging, basement]
    neighbors: [Corner Cafe, Coal Store]
    characters: [student, rat]
    objects: [hand winch, spade, lantern, pocket street plan]
  - name: Exchange Bridge
    description: Steel girders span a canal, painted in two greens that meet in the middle. Wire is strung down into the water, and a wreath hangs on the rail.
    life: A patrol boat idles underneath.
    background: Exchanges are made at dawn, both men walking at the same pace.
    moods: {abandoned: Rust has made the two halves match., haunted: Wet footprints climb the bank and stop a yard short.}
    scenery: {girders: They are pocked from the last war., wire: Ducks pass through it.}
    indoors: false
    look: river
    tags: [bridge, exchange, canal, river, swap]
    neighbors: [Walled Street]
    characters: [border guard, swimmer]
    objects: [wreath, street lamp, packet of cigarettes]
  - name: Walled Street
    filler: true
    description: Tram rails run straight under a wall of rough blocks topped with wire.
    life: A woman on a stepladder holds up a baby to a distant window.
    background: It was closed on a Sunday, before breakfast.
    moods: {abandoned: Rabbits graze along the foot.}
    scenery: {rails: They are rusty on both sides., blocks: The mortar was left to drip.}
    indoors: false
    look: street
    tags: [wall, berlin wall, wire, dead end, border]
    neighbors: [Checkpoint, Exchange Bridge]
    characters: [swimmer]
    objects: [ladder]
characters:
  - {name: border guard, description: "A conscript of nineteen under a helmet like a dish.", persona: "I am from the country. They pair us with a stranger each day. I hope that nobody tries it on my shift.", topics: {orders: "Challenge first. I have a loud voice.", line: "It is four steps. I have counted."}, emoji: 💂, stays: [night], carrying: [axle mirror]}
  - {name: passport officer, description: "A woman in grey-green, with a wholly motionless face.", persona: "Remove your spectacles. Show the left ear. People can change everything except ears.", topics: {visa: "It expires at midnight.", parcels: "Printed matter stays here."}, emoji: 🛂, carrying: [visa stamp]}
  - {name: case officer, description: "A tired man with a wet hat and an unread paper.", persona: "I am in the cultural section. I am expecting a friend. He is two days late.", topics: {friend: "He'll have a bicycle.", bridge: "One of theirs for one of ours, and both feel cheated."}, emoji: 🕵️, stays: [night], carrying: [miniature camera]}
  - {name: listener, description: "A soft-footed man in a grey cardigan, with flattened ears.", persona: "I have been with this family a year. The girl's piano is coming on. I leave some things out.", topics: {tape: "It is mostly chewing.", files: "There is one on me, naturally."}, emoji: 🎧, carrying: [watch log]}
  - {name: student, description: "A young woman who keeps her blistered hands in her pockets.", persona: "I study engineering. I have missed some lectures. My fiance lives two hundred metres away.", topics: {tunnel: "What tunnel?", wall: "I had gone home for one night."}, emoji: 👩, carrying: [pencil]}
  - {name: grandmother, description: "A stout pensioner whose coat smells strongly of coffee.", persona: "They let the old ones through. They hope that we won't come back. I have a cat to feed.", topics: {coffee: "I am this shape naturally.", family: "One daughter each side."}, emoji: 👵, carrying: [real coffee]}
  - {name: swimmer, description: "A shivering young man with his shoes tied round his neck.", persona: "It looked so narrow. I was good at school. Which bank is this?", topics: {canal: "All of the water is theirs.", wreath: "My mother can see it from her side."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [photograph]}
objects:
  - {name: barrier pole, description: "Red and white steel, thickened since a sports car went under it.", affordances: [], size: large, emoji: 🚧, properties: [lever]}
  - {name: sector sign, description: "A white board in four languages, with the German smallest.", affordances: [], size: large, emoji: 🪧, text: YOU ARE LEAVING THE AMERICAN SECTOR}
  - {name: axle mirror, description: "A looking glass on castors, for seeing under cars.", affordances: [gettable], size: medium, emoji: 🪞}
  - {name: inspection desk, description: "A slot in its top takes passports somewhere else for a while.", affordances: [surface], size: large, emoji: 🛂, contents: [visa stamp, ledger]}
  - {name: visa stamp, description: "It prints the date and the hour in two colours.", affordances: [gettable], size: tiny, emoji: 🟪}
  - {name: day visa, description: "A loose slip of grey paper that must on no account be lost.", affordances: [gettable], size: tiny, emoji: 📄, text: Valid until 24.00. Leave by the point of entry.}
  - {name: confiscation locker, description: "Grey steel, with a string pressed into a cup of wax.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [real coffee, nylon stockings, bundle of banknotes]}
  - {name: real coffee, description: "A pound of beans in gold foil, better than money.", affordances: [gettable], size: small, emoji: ☕, article: some}
  - {name: nylon stockings, description: "Still in their cellophane, and declared as a bandage.", affordances: [gettable, wearable], size: tiny, emoji: 🧦, article: some}
  - {name: tape recorder, description: "Two wide reels, with a relay that starts them at a cough.", affordances: [], size: medium, emoji: 📼, properties: [device]}
  - {name: watch log, description: "A school exercise book, ruled into quarters of an hour.", affordances: [gettable], size: small, emoji: 📓, text: "19.15, subject tells joke. 19.16, wife does not laugh."}
  - {name: binoculars, description: "The same make is used on both sides of the street.", affordances: [gettable], size: small, emoji: 🔭, article: some}
  - {name: cake stand, description: "A glass dome on a nickel foot, with a paper doily.", affordances: [surface], size: medium, emoji: 🍰, contents: [jam doughnut, slice of cake]}
  - {name: jam doughnut, description: "Sugared and filled with plum, and here called a pancake.", affordances: [gettable, food], size: tiny, emoji: 🍩, fresh: true}
  - {name: trench coat, description: "Fawn gabardine, with all of its labels cut out.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hollow wardrobe, description: "Walnut veneer, with a back panel that slides behind the one suit.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [false passport, miniature camera, revolver]}
  - {name: false passport, description: "Correct in everything, down to the rust on the staples.", affordances: [gettable], size: tiny, emoji: 🪪}
  - {name: miniature camera, description: "The size of a lighter, with a beaded chain for measuring distance.", affordances: [gettable], size: tiny, emoji: 📷}
  - {name: cipher pad, description: "Stamp-sized leaves of figures, each to be used once and burnt.", affordances: [gettable], size: tiny, emoji: 🔢, text: "Groups: 40917 22853 61104."}
  - {name: hand winch, description: "Its ratchet is wrapped in a sock to keep it quiet.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: wreath, description: "Wax laurel on a wire ring, with a rain-washed ribbon.", affordances: [gettable], size: medium, emoji: 🌿}
  - {name: pocket street plan, description: "One half of the city is printed as blank white paper.", affordances: [gettable], size: small, emoji: 🗺️}
