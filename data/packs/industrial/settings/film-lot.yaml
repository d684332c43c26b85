setting:
  name: Film Lot
  description: A walled picture studio in the age of nitrate film, with its stages, workshops and false streets.
  entrance: Studio Gate
  near: [noir-city]
  keys: {vault key: A red tag warns the holder to leave his matches behind., star's key: "Gold-plated, as her contract requires.", property key: It is the only real one on a ring of plaster copies.}
  doors: {soundproof door: "A foot thick, with a caged red bulb above it.", pasteboard door: The oak grain is painted and the lock is real.}
  themes: [old Hollywood, a 1930s movie studio, a silent film lot, the golden age of cinema, a studio backlot in 1948, the coming of the talkies, a Weimar film studio at Babelsberg, Cinecitta in the fifties, a Bombay talkies studio, a starlet's first screen test, murder on a 1940s sound stage, shooting a black and white monster picture, a movie mogul and his contract players, slapstick two-reelers, a postwar British comedy studio, Tinseltown in the twenties]
  loose: [a hand-drawn cartoon studio in 1937, a newsreel company, a radio drama studio in the 1940s, a Victorian photographer's studio]
locations:
  - name: Studio Gate
    description: A stucco arch with wrought-iron gates breaks a long blind wall. The call sheet is posted at the gateman's hatch, and a water tower stands over everything with the company's initial on it.
    life: Hopefuls in their own evening dress press forward whenever the hatch opens.
    background: The land was a bean field, and was bought for its light.
    moods: {abandoned: Stucco has dropped off the arch in plates., festive: Searchlights cross above a line of hired limousines.}
    scenery: {arch: The bars were raised after admirers climbed it., tower: It has been in forty pictures by accident.}
    indoors: false
    look: street
    tags: [gate, studio, hollywood, entrance, extras]
    neighbors: [Stage Alley, Office, Backlot Street]
    characters: [stuntman, night watchman]
    objects: [call sheet, bench, bicycle, electric torch]
  - name: Sound Stage
    description: Three walls of a ballroom stand inside a quilted shed, with a staircase that stops in the air. An arc lamp leans from the catwalk, and the movie camera waits on a length of track.
    life: A bell rings, and sixty people stop breathing.
    background: The roof was glass until sound came in and the rain could be heard.
    moods: {abandoned: The marble is peeling off the columns in sheets., haunted: Chalk marks scuff themselves in the steps of a waltz.}
    scenery: {staircase: A mattress lies below the top step., catwalk: Electricians have carved every title into its rail.}
    indoors: true
    look: timber
    tags: [sound stage, set, filming, camera, movie]
    neighbors: [Stage Alley, Star's Dressing Room, Prop Store]
    characters: [director, film star, script girl, silent comedian]
    objects: [movie camera, arc lamp, clapperboard, director's chair]
  - name: Backlot Street
    description: Brownstone fronts turn a corner and become a frontier town. All are one plank thick and held up by raking poles. A wind machine is parked outside the saloon.
    life: Legionaries and cowboys share a running board, eating sandwiches.
    background: With a change of lamp posts it has been eleven capitals.
    moods: {abandoned: A real tree has come up through the bank., burnt: Chicken wire hangs in the shapes of houses.}
    scenery: {fronts: The upper storeys are built small to look further off., poles: Each is stencilled with a set number.}
    indoors: false
    look: street
    tags: [backlot, facades, western set, exterior, street]
    neighbors: [Studio Gate, Stage Alley, Workshop]
    characters: [stuntman, director, horse]
    objects: [wind machine, megaphone, breakaway bottle, ladder]
  - name: Star's Dressing Room
    description: Everything that can be upholstered has been done in white satin. Bulbs frame the glass of a make-up table, and a padded leaning board stands ready for gowns too tight to sit in.
    life: A record plays while curling tongs heat on their stand.
    background: It can be redecorated for a successor in one weekend.
    moods: {abandoned: The satin has gone the colour of tea., haunted: The glass shows the room in black and white.}
    scenery: {bulbs: They are meaner than any critic., board: It has armrests and an ashtray.}
    indoors: true
    look: carpet
    tags: [dressing room, star, make-up, glamour, actress]
    neighbors: [Sound Stage, Stage Alley]
    characters: [film star, script girl]
    objects: [make-up table, jewel case, platinum wig, gramophone]
  - name: Prop Store
    description: Chandeliers hang as close as onions above aisles of thrones and telephones. Spears are binned by century. A treasure chest blocks the end of one gangway.
    life: A sphinx goes past on one man's shoulder.
    background: Nothing has been thrown away since the first two-reeler.
    moods: {abandoned: Real cobwebs have joined the rubber ones., flooded: The boulders are all afloat.}
    scenery: {chandeliers: One is rigged to fall and be hauled up again., thrones: They are gilded only on the camera side.}
    indoors: true
    look: timber
    tags: [props, properties, warehouse, costumes, furniture]
    neighbors: [Sound Stage, Store Room]
    characters: [stuntman, silent comedian, cat]
    objects: [treasure chest, rubber dagger, lantern, hammer]
  - name: Cutting Room
    description: Strips of film hang from pins over cloth-lined bins in a concrete cell. An editing machine is bolted beside the rewind bench, and the shutter is held open by a link that melts in a fire.
    life: One line of dialogue gabbles backwards and forwards, in a smell of pear drops.
    background: Nitrate stock will go on burning under water.
    moods: {abandoned: Brown powder spills from swollen cans., burnt: The walls are blasted clean and the reels are empty.}
    scenery: {strips: Each is the same kiss from another side., bins: A whole supporting actor lies in this one.}
    indoors: true
    look: concrete
    tags: [editing, cutting room, film, negative, reels]
    neighbors: [Screening Room, Stage Alley]
    characters: [film cutter, director]
    objects: [editing machine, can of film, cotton gloves, scissors]
  - name: Screening Room
    description: A dozen leather armchairs face a small screen. The middle one has a buzzer and a telephone built into its arm, and the projector looks through a port behind.
    life: Yesterday's takes flicker through the cigar smoke.
    background: Nobody laughs here until the middle chair does.
    moods: {abandoned: The screen has split from top to bottom., night: The tail of a reel slaps round and round.}
    scenery: {screen: Smoke has turned it the shade of cream., buzzer: One buzz means louder and two mean enough.}
    indoors: true
    look: carpet
    tags: [screening, rushes, projection, cinema, producer]
    neighbors: [Cutting Room, Commissary, Office]
    characters: [studio boss, film cutter]
    objects: [projector, studio contract, gold statuette, telephone]
  - name: Commissary
    description: A lunch counter runs down one side for the crews, and booths down the other for the names. Signed portraits cover the walls, hung on hooks for ease of changing.
    life: A queen eats chilli with a towel tucked into her ruff.
    background: Having a salad named after you counts for more than a rise.
    moods: {abandoned: The portraits have faded to teeth and eyebrows., festive: A cake shaped like a camera marks the last day of shooting.}
    scenery: {portraits: All are signed in the same secretary's hand., booths: The writers have the one by the swing door.}
    indoors: true
    look: tile
    tags: [commissary, canteen, lunch, restaurant, actors]
    neighbors: [Screening Room, Stage Alley, Kitchen]
    characters: [cook, script girl, studio boss]
    objects: [lunch counter, fan magazine, shooting script, cup of coffee]
  - name: Stage Alley
    filler: true
    description: A lane runs between windowless walls, each painted with a numeral ten feet high.
    life: A rack of crinolines rolls by, pushed from behind.
    background: It has stood in for docks and prisons.
    moods: {abandoned: A painted sky lies face up in the weeds.}
    scenery: {walls: Cables as thick as an arm pass through them., numeral: There is no thirteen.}
    indoors: false
    look: street
    tags: [alley, stages, lot, lane, studio]
    neighbors: [Studio Gate, Sound Stage]
    characters: [errand boy]
    objects: [handcart]
characters:
  - {name: director, description: "A hoarse man in riding boots, who looks at things through a frame of his fingers.", persona: "In the old country I did tragedies. Here I am four days behind. That was perfect, and we shall do it again.", topics: {script: "They send me the ending on Thursday.", sound: "Once I could talk them through it. Now I must sit like a fish."}, emoji: 🎬, carrying: [megaphone]}
  - {name: film star, description: "A surprisingly small woman, with tissues tucked round her collar to keep off the paint.", persona: "They chose my name in a competition. I am up at five to have my face put on. I read about my evenings in the papers.", topics: {contract: "Seven years, and they weigh me on Mondays.", camera: "Find the hot light with your cheek and stay in it."}, emoji: 🌟, wearing: [platinum wig]}
  - {name: script girl, description: "A watchful woman of fifty with a stopwatch round her neck.", persona: "He went through that door in March and comes out of it today. I know which hand his hat was in. Nobody else does.", topics: {script: "Blue pages replace white and pink replace blue.", cigarettes: "I measure them between takes."}, emoji: 📋, carrying: [shooting script]}
  - {name: stuntman, description: "A bow-legged former ranch hand, dressed exactly like the leading man.", persona: "You have seen my back in ninety pictures. Stairs are ten dollars a flight. I pace everything out twice.", topics: {falls: "Cardboard boxes, empty. Never trust hay.", horse: "She gets more than I do, and earns it."}, emoji: 🤠, carrying: [breakaway bottle]}
  - {name: film cutter, description: "A round-shouldered woman with loops of film hung about her neck.", persona: "I measure a pause from my nose to my fingertips. That is two seconds. I have made great actors out of it.", topics: {nitrate: "Leave your matches outside.", rushes: "The best look often comes after he shouts cut."}, emoji: 🎞️, stays: [night], wearing: [cotton gloves]}
  - {name: studio boss, description: "A short, barrel-chested man with a manicure and a chewed cigar.", persona: "I started with a bedsheet and ninety chairs. Everyone here is my family. Family can be suspended.", topics: {pictures: "Fifty a year. If I shift in my seat it's too long.", stars: "I make them out of waitresses."}, emoji: 💼, stays: [night], carrying: [studio contract]}
  - {name: silent comedian, description: "A flickering grey man in a flat hat, who moves slightly too fast.", persona: "His lips move, but no sound comes. He offers you a flower and finds it gone. He bows anyway.", speaks: false, emoji: 👻, nature: spirit, comes: [haunted], carrying: []}
objects:
  - {name: call sheet, description: "A purple duplicated page, pinned over a thick pad of earlier ones.", affordances: [], size: small, emoji: 📄, text: "Stage 4, 6 a.m. Forty dancers, one duke, one leopard. Leopard to lunch separately."}
  - {name: movie camera, description: "Sealed in a padded housing as big as a trunk, to smother its whirr.", affordances: [], size: large, emoji: 🎥, properties: [device]}
  - {name: arc lamp, description: "An iron drum with a ridged lens and two carbon rods inside.", affordances: [], size: large, emoji: 💡, properties: [device]}
  - {name: clapperboard, description: "A slate with a striped hinged stick, dented where it meets.", affordances: [gettable], size: small, emoji: 🎬, text: Scene 112. Take 27.}
  - {name: director's chair, description: "Folding beech and canvas, with a name stencilled on the removable back.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: wind machine, description: "An aeroplane engine and propeller in a wire cage on wheels.", affordances: [], size: huge, emoji: 🌬️, properties: [device]}
  - {name: megaphone, description: "A fibre cone two feet long, with tooth marks on the rim.", affordances: [gettable], size: medium, emoji: 📣}
  - {name: breakaway bottle, description: "Cast in boiled sugar, and a little sticky round the neck.", affordances: [gettable, food], size: small, emoji: 🍾}
  - {name: make-up table, description: "Kidney shaped and skirted, with powder packed beneath its glass top.", affordances: [surface], size: large, emoji: 💄, contents: [greasepaint, comb, telegram]}
  - {name: greasepaint, description: "A numbered stick of yellowish brown, which photographs as perfect skin.", affordances: [gettable], size: tiny, emoji: 💄, article: some}
  - {name: jewel case, description: "White leather, with an insurance company's seal beside the lock.", affordances: [gettable, container], size: small, emoji: 💎, properties: [openable], contents: [diamond clip, gold ring]}
  - {name: diamond clip, description: "A fan of real stones, dulled with wax so as not to flare.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: platinum wig, description: "Set in hard waves on a lace as fine as a cobweb.", affordances: [gettable, wearable], size: small, emoji: 👱‍♀️}
  - {name: treasure chest, description: "Aged with a blowlamp and a chain, and false-bottomed two inches down.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [tin crown, rubber dagger]}
  - {name: tin crown, description: "Stuffed with newspaper to fit the last of its many kings.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: rubber dagger, description: "Silver paint has cracked across the blade where it bends.", affordances: [gettable], size: small, emoji: 🗡️}
  - {name: editing machine, description: "A green iron upright with two pedals and a viewing lens like a bull's eye.", affordances: [], size: large, emoji: 🎞️, properties: [device]}
  - {name: can of film, description: "A flat tin holding a thousand feet, taped round the rim.", affordances: [gettable], size: small, emoji: 🎞️, text: Reel 9. Happy ending. For sad ending see other can.}
  - {name: cotton gloves, description: "Thin and white, with a groove cut across the left thumb.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: projector, description: "A black lamphouse with a chimney, and a fireproof drum for each reel.", affordances: [], size: large, emoji: 📽️, properties: [device]}
  - {name: studio contract, description: "Thirty pages in a blue cover, initialled at every corner.", affordances: [gettable], size: small, emoji: 📜, text: "The Artist shall not marry, fly, or alter her hair without written consent."}
  - {name: gold statuette, description: "A draped figure holding a wreath, heavy enough to stop a door.", affordances: [gettable, weapon], size: small, emoji: 🏆}
  - {name: lunch counter, description: "Chromium edged, with stools set wide enough apart for armour.", affordances: [surface], size: huge, emoji: 🍽️, contents: [bowl of soup, slice of cake]}
  - {name: fan magazine, description: "A tinted face fills the cover, one tear on its cheek.", affordances: [gettable], size: small, emoji: 📰, text: "At heart I am a simple girl, she told me, beside the smaller pool."}
  - {name: shooting script, description: "Pages of five colours, held together with brass fasteners.", affordances: [gettable], size: small, emoji: 📑, text: "112. INT. BALLROOM. NIGHT. She sees him. (Dialogue to come.)"}
