setting:
  name: Dance Studio
  description: A dance school of mirrored rooms, teaching everything from ballet to street dance.
  entrance: Studio Foyer
  near: [theatre-and-cinema, high-street]
  keys: {ribboned key: Tied to a length of pink satin., piano key: A small brass one for the lid., wardrobe key: It hangs from a large safety pin.}
  doors: {mirrored door: From inside you can find it only by the fingerprints., porthole door: The glass is papered over to stop parents watching.}
  themes: [a dance studio, a ballet school, a dance academy, a ballet class in St Petersburg, a tango school in Buenos Aires, ballroom lessons, a hip hop crew rehearsing, audition day for dancers, rival ballerinas, tap class, a salsa studio, the night before the dance recital, a haunted ballet academy, a K-pop practice room, a dance company's rehearsal rooms, learning to waltz for a wedding]
  loose: [a yoga studio, a drama school, a gymnastics club, a circus school]
locations:
  - name: Studio Foyer
    description: Photographs of every end-of-year show climb the walls in matching frames. A trophy cabinet faces the bench where parents wait, and the class list is pinned up beside a basket of lost cardigans.
    life: A mother with a mouthful of pins is doing a bun against the clock.
    background: Some of today's grandmothers can be found in the earliest pictures, dressed as mice.
    moods: {abandoned: The photographs have slipped in their frames., festive: Bouquets in cellophane cover every seat.}
    scenery: {photographs: In each one a child is facing the wrong way., basket: All the cardigans are the same pink.}
    indoors: true
    look: carpet
    tags: [foyer, reception, dance school, entrance, trophies]
    neighbors: [Stretching Corridor, Ballroom Studio, Office, Side Street]
    characters: [receptionist, small ballerina]
    objects: [trophy cabinet, class list, bench, umbrella]
  - name: Ballet Studio
    description: Mirrors cover one long wall and double the grey floor. The barre runs round the other three at two heights. An upright piano is angled across a corner, with the rosin box at its foot.
    life: Twenty arms open together, and a voice counts over the music.
    background: Places at the barre are never assigned, and never change.
    moods: {abandoned: The floor has risen in waves and the mirrors are spotted black., haunted: In the glass there is one more dancer than in the room.}
    scenery: {mirrors: The third panel is known to be flattering., floor: It is laid on crossed battens and gives a little back.}
    indoors: true
    look: timber
    tags: [ballet, studio, barre, mirrors, class, rehearsal]
    neighbors: [Stretching Corridor, Dancers' Changing Room]
    characters: [ballet mistress, accompanist, understudy]
    objects: [barre, upright piano, rosin box, teacher's cane]
  - name: Ballroom Studio
    description: Parquet stretches between walls draped in plum velvet, with little gilt chairs round the edge. A mirror ball hangs from the middle of the ceiling, and a footwork chart is framed by the record shelf.
    life: Couples revolve anticlockwise, apologising.
    background: Friday is tango, and goes on until the neighbours ring.
    moods: {abandoned: Loose blocks of parquet clack underfoot., festive: The medal class sweeps by in feathers and tailcoats.}
    scenery: {parquet: A paler oval shows the line of dance., chairs: They are for changing shoes and being asked.}
    indoors: true
    look: timber
    tags: [ballroom, tango, waltz, salsa, latin]
    neighbors: [Studio Foyer, Stretching Corridor]
    characters: [ballroom teacher, pensioner]
    objects: [mirror ball, footwork chart, tango shoes, suede brush]
  - name: Basement Studio
    description: A low room of painted brick is floored with scarred hardboard. A speaker stack fills one corner, and crosses of coloured tape mark out a formation around a pillar padded with foam.
    life: The same eight bars thump out again and again.
    background: Tap and street dance were sent down here after the ceiling below them cracked.
    moods: {abandoned: The tape has lifted into little curls., night: One dancer is still drilling a turn with the sound off.}
    scenery: {hardboard: Metal taps have pecked it all over., pillar: Every routine made here has a gap in the middle.}
    indoors: true
    level: -1
    look: brick
    tags: [hip hop, street dance, tap, breaking, practice room]
    neighbors: [Stretching Corridor, Costume Store]
    characters: [street dancer, teenager]
    objects: [speaker stack, tap shoes, knee pads, water bottle]
  - name: Dancers' Changing Room
    description: Pegs and slatted seats line a room whose every ledge has hairpins on it. Tights hang over the pipes. A shoe locker stands at the end, its hinge side dented from crushing new toe boxes.
    life: Hairspray hangs in a cloud, and a shoe is being beaten on the floor.
    background: Casting is always known in here an hour before it is posted.
    moods: {abandoned: Mice have nested in the lambswool., flooded: Pink ribbons trail in the water like weed.}
    scenery: {hairpins: They are swept up by the hundred., tights: The feet have been slit to get at blisters.}
    indoors: true
    look: tile
    tags: [changing room, dressing room, lockers, pointe shoes, dancers]
    neighbors: [Ballet Studio, Stretching Corridor, Toilets]
    characters: [senior student, small ballerina]
    objects: [shoe locker, hairspray, leg warmers, toe tape]
  - name: Costume Store
    description: Tutus hang upside down from the ceiling like a colony of pale bats. Boxes marked SNOWFLAKES and SAILORS are stacked behind a sewing machine, and a wicker hamper blocks the gangway.
    life: Net rustles at your passing, and glitter settles on you.
    background: Each bodice has three rows of hooks, and has fitted thirty different girls.
    moods: {abandoned: Moths have left little but sequins., haunted: One skirt is turning slowly on its hook.}
    scenery: {ceiling: Hanging them this way keeps the skirts stiff., boxes: One just says HEADS.}
    indoors: true
    level: -1
    dark: true
    look: concrete
    tags: [costumes, wardrobe, tutus, props, sewing]
    neighbors: [Basement Studio, Boiler Room]
    characters: [understudy, senior student]
    objects: [sewing machine, wicker hamper, tutu, torch]
  - name: Conditioning Room
    description: A reformer takes up most of the floor, all springs and straps. Rubber bands in five strengths are knotted to the wall bars, and a small freezer holds nothing but ice.
    life: A dancer sits with one foot in a bucket, reading.
    background: The injured come in at class time anyway, and listen through the wall.
    moods: {abandoned: The rubber bands have perished into crumbs., night: The freezer hums beside a pair of crutches.}
    scenery: {wall bars: The varnish has gone at heel height., freezer: The peas in it are not for eating.}
    indoors: true
    look: carpet
    tags: [physio, pilates, injury, stretching, warm-up]
    neighbors: [Stretching Corridor, Recital Room]
    characters: [senior student, street dancer]
    objects: [reformer, foam roller, model foot, bandage]
  - name: Recital Room
    description: Black curtains turn the old attic into a stage, with four rows of seats that pull out from the wall. The examiner's table is set squarely in front, facing a small white mark at centre.
    life: Candidates with numbers pinned to them wait in the wings, shaking out their feet.
    background: The red bulb on the back wall is for fixing the eyes on during turns.
    moods: {abandoned: One curtain has torn from its rings., festive: A row of toddlers dressed as bees has stopped to wave.}
    scenery: {curtains: They are grey with powder at face height., mark: It has been retaped so often that you can feel it with your foot.}
    indoors: true
    level: 1
    look: timber
    tags: [stage, recital, audition, exam, performance]
    neighbors: [Conditioning Room, Stretching Corridor]
    characters: [ballet mistress, accompanist]
    objects: [examiner's table, audition number, choreography notes, stepladder]
  - name: Stretching Corridor
    filler: true
    description: A long strip of linoleum runs beside a radiator. The wall is marked with footprints to well above the height of your head.
    life: You step over one pair of legs after another.
    background: It is the warmest place in the building.
    moods: {abandoned: Old cast lists lie along the skirting.}
    scenery: {footprints: They all turn outwards., radiator: Feet are wedged under it to improve the arch.}
    indoors: true
    look: tile
    tags: [corridor, passage, hallway, warm-up, waiting]
    neighbors: [Studio Foyer, Ballet Studio]
    characters: [cleaner]
    objects: [noticeboard]
characters:
  - {name: ballet mistress, article: the, description: "A very straight woman of seventy in black, who demonstrates whole dances with her hands.", persona: Stand up. I had twelve years on the stage and have two new hips. If I correct you it is because I have hopes., topics: {class: We begin with plies. So does everyone in the world., pointe: Not before twelve and not before I say.}, emoji: 🩰, carrying: [teacher's cane]}
  - {name: accompanist, description: "A rumpled man who keeps a crossword on the music stand and never misses a bar.", persona: I can turn anything into sixteen counts. I slow down when they are in the air. That last waltz was an advert for soup., topics: {piano: The low F has been dead since spring., dancers: They start counting at five. I have never learnt why.}, emoji: 🎹, carrying: [newspaper]}
  - {name: senior student, description: "A girl of seventeen in several layers of wool, standing with her feet at ten to two.", persona: I have five auditions next month. My left turns are a disgrace. Please do not look at my toes., topics: {shoes: I sew them and smash them and they last a week., auditions: They can send you home after the barre.}, emoji: 🦢, carrying: [pointe shoes], wearing: [leg warmers]}
  - {name: ballroom teacher, description: "A silver-haired man with a small waist and steel caps hidden in his patent shoes.", persona: If you can walk you can foxtrot. I have got six hundred bridegrooms round a floor. Look over my shoulder and trust me., topics: {tango: It is a walk with a person in the way., wedding: Give me five lessons and a slow song.}, emoji: 🕺, carrying: [suede brush]}
  - {name: street dancer, description: "A compact young woman whose woollen cap is worn bald on the crown.", persona: I learnt on cardboard outside the station. I teach the juniors and get the room free after nine. Show me what you have., topics: {crew: There are seven of us when everyone's shifts allow., battle: Never do the same move twice.}, emoji: 🧢, stays: [night], wearing: [knee pads]}
  - {name: small ballerina, description: "A child of five with wrinkled tights and eyebrows lifted by the tightness of her bun.", persona: I can do good toes and naughty toes. I am a snowflake. I wanted to be the rat., topics: {show: We run on and melt., teacher: She can see behind her. It is the mirrors.}, emoji: 👧, carrying: [teddy bear]}
  - {name: understudy, nature: spirit, comes: [haunted], description: "A wisp in a long practice skirt, marking steps at the back with no sound of landing.", persona: "I know every part. I have kept warm in case I am needed. Is anybody off tonight?", topics: {part: I had it perfect by the second week., mirror: I find it easier from this side.}, emoji: 👻, carrying: [audition number]}
objects:
  - {name: trophy cabinet, description: "Glass shelves crowded with little gilt figures, all on one leg.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [silver rose bowl, photograph]}
  - {name: silver rose bowl, description: "Solid and hallmarked, with a winner's name for each of fifty years.", affordances: [gettable], size: small, emoji: 🏆, text: For the most promising pupil.}
  - {name: class list, description: "A week ruled into coloured boxes, with no gap left for lunch.", affordances: [], size: small, emoji: 📅, text: 4.00 Baby Ballet. 5.00 Tap. 6.00 Pointe. 7.00 Street. 8.30 Nervous Adults.}
  - {name: barre, description: "An ash rail on iron brackets, darkened at intervals of one dancer.", affordances: [], size: large, emoji: 🩰}
  - {name: upright piano, description: "Its lid is ringed by cups and its castors sit in saucers.", affordances: [], size: large, emoji: 🎹, properties: {sound: A bright and slightly sour chord.}}
  - {name: rosin box, description: "A shallow tray of amber lumps, trodden to white powder in the middle.", affordances: [], size: medium, emoji: 🟨, properties: {smell: Pine.}}
  - {name: teacher's cane, description: "Black with a silver knob, its tip blunted by beating time on the floor.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: mirror ball, description: "A few of its tiles have dropped, leaving gaps like missing teeth.", affordances: [], size: medium, emoji: 🪩, properties: [device]}
  - {name: footwork chart, description: "Black soles and white soles chase each other along dotted lines.", affordances: [], size: medium, emoji: 👣, text: "Slow, slow, quick, quick. The follower does the same backwards."}
  - {name: tango shoes, article: some, description: "Red, with a thin high heel and a strap that crosses twice.", affordances: [gettable, wearable], size: small, emoji: 👠}
  - {name: suede brush, description: "A pad of wire bristles for roughing up soles that have grown slippery.", affordances: [gettable], size: tiny, emoji: 🪮}
  - {name: speaker stack, description: "Two carpeted boxes, with a lead that must be held at an angle.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: tap shoes, article: some, description: "Black lace-ups, with the plates left a quarter turn loose for the tone.", affordances: [gettable, wearable], size: small, emoji: 👞}
  - {name: knee pads, article: some, description: "Grey foam, polished to a shine by sliding across the floor.", affordances: [gettable, wearable], size: small, emoji: 🦵}
  - {name: shoe locker, description: "A narrow steel cupboard with good luck cards pushed through the vents.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [pointe shoes, banana, leg warmers]}
  - {name: pointe shoes, article: some, description: "Peach satin over glue and sacking, darned round the tips and as hard as wood.", affordances: [gettable, wearable], size: small, emoji: 🩰}
  - {name: banana, description: "Somewhat bruised from travelling in a bag with shoes.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: hairspray, article: some, description: "A tall gold can of the strongest hold, also used on ladders in tights.", affordances: [gettable], size: small, emoji: 🧴}
  - {name: leg warmers, article: some, description: "Hand-knitted in stripes, and long enough to reach the hip.", affordances: [gettable, wearable], size: small, emoji: 🧦}
  - {name: toe tape, article: some, description: "A narrow roll, with ten strips torn ready and stuck round the edge.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: sewing machine, description: "An iron veteran that will go through twelve layers of net.", affordances: [], size: medium, emoji: 🧵, properties: [device]}
  - {name: wicker hamper, description: "Big enough to hide a child, with leather straps and a locking bar.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [paste tiara, tutu]}
  - {name: paste tiara, description: "Wire and glass beads, which look like a fortune from the fourth row.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: tutu, description: "A stiff white plate of net, with seven names crossed out in the waistband.", affordances: [gettable, wearable], size: medium, emoji: 🦢}
  - {name: reformer, description: "A padded carriage that slides in a wooden frame against coloured springs.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: foam roller, description: "A knobbled blue cylinder that hurts in a way said to be useful.", affordances: [gettable], size: medium, emoji: 🔵}
  - {name: model foot, description: "Twenty-six plastic bones strung on elastic, for showing what went wrong.", affordances: [gettable], size: small, emoji: 🦴}
  - {name: examiner's table, description: "A card table under a cloth that reaches the floor.", affordances: [surface], size: large, emoji: 🛎️, contents: [clipboard, reading glasses]}
  - {name: audition number, description: "A paper square with a safety pin at each corner.", affordances: [gettable, wearable], size: tiny, emoji: 🔢, text: "Number 47."}
  - {name: choreography notes, article: some, description: "Stick figures and arrows in an exercise book, legible to one person.", affordances: [gettable], size: small, emoji: 📓, text: "Run, run, the thing from Tuesday, hold 7 8. Tall ones go behind."}
