setting:
  name: Recording Studio
  description: A music recording studio with rehearsal rooms, a cutting room and a small record label upstairs.
  entrance: Studio Yard
  near: [downtown, nightclub, broadcast-station]
  keys:
    studio key: On a fob made from a jack plug.
    flight-case key: Flat and tinny, with a flag of white tape.
    vault key: Brass, threaded on a plastic tape spool too big to pocket by mistake.
    piano key: The small steel sort that locks the lid, with a triangular socket.
  doors:
    soundproof door: It is filled with sand, and closes with a push of air on the eardrums.
    quilted door: Buttoned in brown leatherette, with a red bulb above the frame.
    stickered door: The names of bands overlap on it several layers deep.
  themes: [a recording studio, a rock band making their difficult second album, a music studio, a hip-hop studio in Atlanta, a Nashville session, a haunted recording studio, an independent record label, a band rehearsal space, a reggae studio in Kingston, the lost master tapes, a pop star's all-night session, a K-pop production house, murder of a record producer, cutting a first demo, a 1970s analogue studio, a voice on the tape that nobody recorded, a sound engineer's first day, a soul label in Detroit, recording a film score, a residential studio in the Welsh hills, a playback singer in Mumbai, a punk band breaking up, musicians, the music business, mixing and mastering an album, a jazz quartet's last take, an Afrobeats hit factory, a songwriter with a deadline, an abandoned studio where a famous album was made, a stolen guitar]
  loose: [a podcast studio, a music school, a guitar shop, a vinyl pressing plant, a dubbing and voice-over studio, a foley stage, a piano tuner's workshop, a band's tour bus, a record shop, an acoustics laboratory, a sound archive, a talent agency]
locations:
  - name: Studio Yard
    description: A former chapel with its windows bricked up takes one side of a yard of cobbles. There is no sign, only an entry buzzer. The graffiti wall is written over to the height of an upstretched arm.
    life: A bass line comes up faintly through the soles of your shoes.
    background: The wall is painted white every spring, and is full again within a fortnight.
    moods: {abandoned: Ivy has crept over the messages and the cobbles are furred with moss., snowbound: Two wheel tracks and a trail of square dents cross the snow., night: A taxi waits with its meter running and its driver asleep.}
    scenery: {windows: The brickwork is three courses thick., cobbles: A plywood strip is laid across them for castors.}
    indoors: false
    level: 0
    look: town
    tags: [studio entrance, yard, courtyard, fans, graffiti, outside]
    neighbors: [Artists' Lounge, Reception, Side Street, Car Park]
    characters: [devoted fan, roadie, pigeon]
    objects: [entry buzzer, graffiti wall, van, flight case, marker pen]
  - name: Control Room
    description: A mixing desk as wide as a bus faces a slanted double window. The studio monitors are sunk into the wall on either side, and a tape machine stands in a recess. No two surfaces are parallel.
    life: The same four bars play, stop, and play again.
    background: The desk was built for a state broadcaster and came in through the roof. It is never switched off, for fear it would not come back.
    moods: {abandoned: Dust has filled the fader slots and foam crumbs lie under the speakers., haunted: "The needle on channel nine is moving, though nothing is plugged into it.", night: Rows of amber meters are the only light in the room.}
    scenery: {window: A moth has been between the panes since they were fitted., recess: It is lined with cork and spotted with ends of splicing tape.}
    indoors: true
    level: 0
    look: carpet
    tags: [control room, mixing, console, producer, engineer, studio]
    neighbors: [Sound Lock, Live Room, Vocal Booth, Repair Room]
    characters: [record producer, sound engineer, studio runner]
    objects: [mixing desk, studio monitors, tape machine, patch cable, track sheet, sofa, cup of coffee]
  - name: Live Room
    description: The old nave has a parquet floor and walls of slatted pine, with wheeled screens to divide it. A grand piano stands on a worn rug amid a thicket of microphone stands, and a guitar amplifier faces into a corner.
    life: Several people are tuning, each with a finger in one ear.
    background: A handclap lasts a second and a half in here. The ceiling has never been repainted, in case that is the reason.
    moods: {abandoned: The parquet has lifted in waves and cables lie where they were dropped., haunted: One piano note sounds and goes on for much longer than a string could., festive: Fairy lights are wound up the stands and forty guests are recording the handclaps.}
    scenery: {screens: They are hard on one side and padded on the other., rug: Crosses of tape mark where everyone stood., stands: Each has a sandbag over its foot.}
    indoors: true
    level: 0
    look: timber
    tags: [live room, studio floor, band, orchestra, recording, piano]
    neighbors: [Control Room, Drum Room, Sound Lock, Instrument Store]
    characters: [guitarist, session cellist, sound engineer, ghostly backing singer]
    objects: [grand piano, guitar amplifier, electric guitar, cello, sheet music, headphones]
  - name: Vocal Booth
    description: Grey foam wedges line a room the size of a lift. A studio microphone hangs upside down in a cradle of elastic, behind a disc of stretched nylon, with a music stand tilted beneath it.
    life: It is so quiet that you can hear yourself swallow.
    background: The booth rests on rubber blocks and touches the building nowhere. A curtain was added for singers who cannot bear to be watched.
    moods: {abandoned: The foam has turned to a brown powder that falls at a breath., haunted: A voice in the headphones counts you in., burnt: The foam has dripped down the walls and set like tar.}
    scenery: {wedges: Those within reach have been picked at., nylon: It is a piece of tights on a coat hanger., cradle: It keeps out footsteps.}
    indoors: true
    level: 0
    look: carpet
    tags: [vocal booth, isolation booth, singer, microphone, vocals, soundproof]
    neighbors: [Control Room, Sound Lock]
    characters: [lead singer, rapper, ghostly backing singer]
    objects: [studio microphone, music stand, lyric notebook, headphones, honey and lemon, candle]
  - name: Drum Room
    description: Rough stone has been left bare here on every side, up to a high and lopsided ceiling. A drum kit sits on a square of carpet nailed to the floor, with a blanket stuffed in the bass drum.
    life: The snare wires buzz at every sound from the rest of the building.
    background: It was the vestry. Drummers cross oceans to hit things in it.
    moods: {abandoned: The skins have split and the cymbals have gone green., flooded: A tom-tom floats on its side and knocks against the wall.}
    scenery: {stone: It flings back a cough like a slammed door., carpet: Splinters of hickory are trodden into it.}
    indoors: true
    level: 0
    look: stone
    tags: [drum room, drums, percussion, drum booth, rhythm, loud]
    neighbors: [Live Room, Instrument Store]
    characters: [drummer, roadie]
    objects: [drum kit, drumsticks, tambourine, metronome, duct tape, towel]
  - name: Artists' Lounge
    description: Two collapsed leather sofas meet at a low table scarred with burns. A gold disc hangs over the kettle, and a football table takes up the space where anybody might have walked. The clock has been removed.
    life: It smells of toast and last night's curry, and the television is on with the sound down.
    background: For every hour that a musician records, about five are spent in here.
    moods: {abandoned: Takeaway cartons have dried to husks on the table., festive: The finished album is playing for the third time and the sink is full of ice and bottles., night: Several shapes are asleep under coats.}
    scenery: {sofas: They have swallowed a great many plectrums., burns: They are spaced along the edge like frets.}
    indoors: true
    level: 0
    look: carpet
    tags: [lounge, green room, band room, sofa, break, waiting]
    neighbors: [Studio Yard, Sound Lock, Gold Disc Stairs, Kitchen, Toilets]
    characters: [band manager, drummer, studio runner, studio dog]
    objects: [gold disc, football table, kettle, takeaway menu, acoustic guitar, leather jacket, bottle of beer]
  - name: Rehearsal Room
    description: Old carpet covers the floor and goes on up the walls. A bass amplifier too heavy to steal is chained to a pipe, opposite a cracked mirror in which bands can see how they look.
    life: The air is hot and used, and your ears ring in sympathy.
    background: It is let in three-hour slots. The cheap hours have paid the rates in years when the studio did not.
    moods: {abandoned: The carpet has peeled from the walls in long tongues., flooded: Effects pedals lie under the water like bright pebbles., burnt: The walls are down to black brick and the speaker cones are gone.}
    scenery: {carpet: It came out of a hotel and still has the crest., pipe: It rings at about B flat.}
    indoors: true
    level: -1
    look: carpet
    tags: [rehearsal room, practice room, band, jam, garage band, amps]
    neighbors: [Instrument Store, Echo Chamber, Basement]
    characters: [guitarist, drummer, roadie]
    objects: [bass amplifier, bass guitar, fuzz pedal, set list, plectrum, mirror]
  - name: Echo Chamber
    description: A low cellar has been plastered smooth and varnished, even in the corners. Lengths of glazed sewer pipe stand about on end. A chamber loudspeaker points at one wall, and a microphone on a pole points at another.
    life: A singer's voice arrives from nowhere, enormous, and takes five seconds to die.
    background: Sound is sent down here and collected again with the echo on it. A drip can be heard on two well-known ballads.
    moods: {abandoned: Each flake of falling plaster sounds like a dropped tray., flooded: The smallest ripple fills the room with a noise like the sea., haunted: Your footsteps come back with one extra.}
    scenery: {pipe: The pieces scatter the sound. Their places are marked in chalk., corners: They were rounded with a bottle.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [echo chamber, reverb, cellar, echo, acoustics, underground]
    neighbors: [Rehearsal Room, Tape Vault]
    characters: [studio technician, rat]
    objects: [chamber loudspeaker, reverb plate, patch cable, torch, bucket]
  - name: Tape Vault
    description: Flat boxes stand on edge along rolling shelves, their spines lettered in fifty years of different hands. The most valuable go in a tape safe. On a trolley is a laboratory oven for baking reels that have turned sticky.
    life: A dehumidifier hums, and there is a faint tang of vinegar.
    background: Tapes stay here until the bill is paid. About a third of the collection is explained in this way.
    moods: {abandoned: White mould has spread across the edges of the reels., flooded: Labels have soaked off the lowest boxes and float about unattached., burnt: The reels are fused into brown discs and the shelves have sagged.}
    scenery: {boxes: Many say only DO NOT USE., shelves: They move with a crank., oven: It is set for fifty-four degrees and eight hours.}
    indoors: true
    level: -1
    look: concrete
    tags: [tape vault, archive, masters, tapes, library, storage]
    neighbors: [Echo Chamber, Repair Room, Basement]
    characters: [mastering engineer, label boss]
    objects: [tape safe, master tape, demo cassette, track sheet, stepladder]
  - name: Instrument Store
    description: Cases are racked to the ceiling, stencilled with the names of bands that no longer speak. An electric organ stands under a quilt beside its wooden speaker cabinet. The microphone locker is bolted to the only solid wall.
    life: Strings murmur in their cases whenever a lorry goes by.
    background: Most of this was left for a few days and never fetched.
    moods: {abandoned: Snapped strings curl from every headstock., flooded: Guitar cases nose about like punts., night: A string slips on its peg with a small falling note.}
    scenery: {cases: Airline labels hang from the handles in bunches., quilt: It is a removal firm's., cabinet: There is a horn inside that spins.}
    indoors: true
    level: 0
    look: timber
    tags: [instrument store, gear, backline, guitars, equipment, microphones]
    neighbors: [Live Room, Drum Room, Rehearsal Room]
    characters: [roadie, guitarist, session cellist]
    objects: [electric organ, microphone locker, flight case, saxophone, acoustic guitar, tambourine]
  - name: Repair Room
    description: A bench runs under a wall of tiny drawers, each with a sample of its contents glued to the front. An oscilloscope has pride of place. Sick amplifiers queue along the floor with labels tied to their handles.
    life: A thread of solder smoke rises, and a test tone whines steadily.
    background: Half the studio's equipment was built in here, and has no markings on the knobs.
    moods: {abandoned: The drawers have been tipped out and resistors crunch underfoot., burnt: Valves have slumped on the bench like spent candles.}
    scenery: {drawers: One is marked Bits That Were Left Over., labels: "They say Hums, Crackles and Dropped In Canal."}
    indoors: true
    level: 0
    look: concrete
    tags: [workshop, maintenance, repair, electronics, tech room, soldering]
    neighbors: [Control Room, Tape Vault]
    characters: [studio technician, studio runner]
    objects: [oscilloscope, soldering iron, glass valve, fuzz pedal, screwdriver, spare fuse]
  - name: Writing Room
    description: Under the slope of the roof, keyboards are stacked three high round a single swivel chair. A modular synthesiser covers the gable in sockets, and milk crates of second-hand records hold up the desk.
    life: A drum loop goes round and round, with a mumbled tune on top that has no words yet.
    background: More hits have come out of this cupboard than out of the big room. The management prefers not to have it known.
    moods: {abandoned: Rain through the slates has warped the records into bowls., snowbound: Snow has sealed the skylight and the room is quieter than the booth., night: Small green lights chase each other along the sequencer.}
    scenery: {keyboards: The notes are pencilled on the keys of the dearest one., crates: "They hold gospel, library music and a course in Portuguese."}
    indoors: true
    level: 1
    look: timber
    tags: [writing room, production suite, beats, synths, songwriter, home studio]
    neighbors: [Gold Disc Stairs, Cutting Room]
    characters: [songwriter, rapper]
    objects: [modular synthesiser, drum machine, laptop, hard drive, lyric notebook, energy drink]
  - name: Cutting Room
    description: A cutting lathe stands on its own concrete plinth, with a microscope swung over the turntable. One armchair is placed at an exact distance from two speakers as tall as wardrobes. There is almost nothing else.
    life: A black thread of lacquer is being sucked away up a tube.
    background: A side is cut in one pass with no stopping. Each engineer scratches a private mark beside the label.
    moods: {abandoned: The blank discs have crazed in their tins., haunted: The turntable is revolving and a groove is appearing on the blank.}
    scenery: {microscope: Through it the loud parts look like a river in flood., armchair: Its feet are screwed to the floor., plinth: It goes down to the foundations.}
    indoors: true
    level: 1
    look: carpet
    tags: [mastering, cutting room, vinyl, lathe, records, listening room]
    neighbors: [Writing Room, Label Office, Gold Disc Stairs]
    characters: [mastering engineer, record producer]
    objects: [cutting lathe, acetate disc, master tape, razor blade, hard drive]
  - name: Label Office
    description: Cartons of unsold records form most of the furniture. Tour posters overlap on the walls around a desk with a record player on it, and the demo sack slumps against a filing cabinet that will not quite shut.
    life: A telephone rings under something.
    background: The label has put out two hundred records. Three of them paid for the rest.
    moods: {abandoned: The posters have slid down the walls and final demands cover the floor., festive: A chart position has been written across the wall in lipstick., snowbound: The post has not gone for days and parcels are stacked round a single heater.}
    scenery: {cartons: The ones used as a bench are all the same album., posters: The venues get bigger from left to right and then smaller again.}
    indoors: true
    level: 1
    look: carpet
    tags: [record label, office, contracts, manager, music business, demos]
    neighbors: [Gold Disc Stairs, Cutting Room, Meeting Room]
    characters: [label boss, band manager, studio dog]
    objects: [record player, demo sack, desk, filing cabinet, record contract, telephone]
  - name: Sound Lock
    description: A short passage is padded on all sides in brown hessian. Coiled cables hang from pegs in order of length, beneath a recording light in a wire cage.
    life: Your ears feel as though they need to pop.
    background: It exists so that there is always one thing shut between the music and the kettle.
    moods: {abandoned: The hessian has rotted and yellow wadding hangs out.}
    scenery: {hessian: It is shiny at shoulder height., cables: All are coiled over and under in the approved way.}
    indoors: true
    level: 0
    look: carpet
    filler: true
    tags: [sound lock, passage, corridor, soundproof, cables]
    neighbors: [Control Room, Live Room, Artists' Lounge]
    characters: [studio runner]
    objects: [recording light, patch cable, fire extinguisher]
  - name: Gold Disc Stairs
    description: Framed records climb the wall beside a narrow flight, one to each tread. Between them are tucked instant snapshots of people asleep in the studio.
    life: A scale is being sung up and down, for the sake of the echo.
    background: A visitor once took down one of the discs and played it. It was by somebody else entirely.
    moods: {abandoned: Pale oblongs go up the wall where the frames were.}
    scenery: {records: The newest is a plaque for a hundred million streams., snapshots: Most of the sleepers have been decorated.}
    indoors: true
    level: 1
    look: timber
    filler: true
    tags: [stairs, staircase, gold records, awards, landing]
    neighbors: [Artists' Lounge, Label Office, Writing Room]
    characters: [lead singer]
    objects: [gold disc, photograph, plectrum]
characters:
  - {name: record producer, description: "A barefoot woman of sixty with cropped white hair, who listens lying on the floor with her eyes shut.", persona: "That was lovely, and we'll do one more. I can't play anything, so I hear what the public hears. Most of my work is deciding when to send for food.", topics: {takes: It's generally the second. We do thirty to find that out., album: There are nine good songs and the one the guitarist wrote., singer: Tell her we're only setting levels. Then record it.}, emoji: 🎚️, carrying: [track sheet], wearing: [reading glasses]}
  - {name: sound engineer, description: "A pallid man in a black T-shirt, with strips of masking tape stuck ready along his forearm.", persona: "Move the microphone an inch before you touch a knob. I am always recording, whatever the light says. I'm told it has been a nice summer.", topics: {desk: Forty-eight channels. Seventeen crackles and thirty isn't connected. I give that one to managers., microphone: It's older than my father and it hates damp breath., hum: That's the fridge next door. I've been chasing it since March.}, emoji: 🎛️, stays: [night], carrying: [patch cable, razor blade], wearing: [headphones]}
  - {name: lead singer, description: "A slight woman wound in a very long scarf. Between takes she speaks in a whisper or writes things down.", persona: "I don't talk before noon, as a rule. I can face ten thousand people more easily than that one microphone. The second verse is still mostly la.", topics: {voice: No milk and no air conditioning. I breathe steam from a bowl., lyrics: Everyone thinks it's about them. It's about a flat I had., band: We met at school. We know exactly where to stick the pin.}, emoji: 🎤, carrying: [lyric notebook, honey and lemon], wearing: [sunglasses]}
  - {name: guitarist, description: "All knees and hair, with a groove across each left fingertip. He goes on playing, unplugged, while you talk.", persona: "Could I have a bit more of me in the headphones? I've brought eleven guitars and I'll use the cheap one. I had the solo perfectly in the van.", topics: {guitar: I got it from a pawnshop. The neck's been off twice., pedal: It sounds best when the battery's dying., solo: They want eight bars. I've prepared sixty-four.}, emoji: 🎸, carrying: [electric guitar, plectrum], wearing: [leather jacket]}
  - {name: drummer, description: "A broad, cheerful woman in running shorts, with plasters on four fingers and one knee always going.", persona: "My parts were finished on the second day. I've been here five weeks since, doing jigsaws. If it speeds up in the chorus, that's because it should.", topics: {drums: New skins every morning and a wallet on the snare., metronome: We have a working relationship., jigsaws: I've done the harbour twice. There's a gull missing.}, emoji: 🥁, carrying: [drumsticks, towel]}
  - {name: rapper, description: "A quiet young man in a spotless tracksuit, lips moving slightly, counting syllables on the side of his phone.", persona: "I don't write it down until I can say it in one breath. I started in my aunt's wardrobe with a sock on the microphone. My voice sits right at about two in the morning.", topics: {beat: It's three seconds of a choir slowed down. Clearing it cost more than my car., verse: Sixteen bars. I've got fifteen I'd stand behind., aunt: She gets a credit on everything. She wants the wardrobe back.}, emoji: 🧢, stays: [night], carrying: [mobile phone], wearing: [baseball cap, trainers]}
  - {name: session cellist, description: "A neat man in a cardigan, with a pencil behind his ear and a crossword folded on his knee.", persona: "I'm booked from ten until one. You have heard me hundreds of times without knowing it. It's nearly all long notes, in pop.", topics: {cello: She has her own seat on aeroplanes., session: A car advertisement this morning and a shipwreck after lunch., music: They hummed it and I wrote it out. I don't charge for that.}, emoji: 🎻, carrying: [cello, sheet music]}
  - {name: songwriter, description: "A rumpled woman with ink on her lip, who breaks off to mutter into her phone whenever you say anything ordinary.", persona: "Say that again, it might be a title. I write two hundred a year and about four get sung. I heard one of mine at a funeral and wanted to fix the bridge.", topics: {chorus: Get there inside forty seconds., royalties: I'm very big in a country I've never been to., synthesiser: Don't pull any of those out. I'll never find that sound again.}, emoji: ✍️, carrying: [hard drive, ballpoint pen]}
  - {name: studio runner, description: "A graduate in acoustics, carrying five mugs in one hand and trying to stand where nobody will need to be.", persona: "I know how everyone takes their tea. I'm not to have an opinion until my second year. When they've all gone home I'm allowed to touch the desk.", topics: {tea: The producer has hot water with the bag shown to it., errands: Last night it was a harmonica in F and a pineapple., cables: Over and under. I did it wrong once.}, emoji: ☕, stays: [night], carrying: [coffee mug, takeaway menu, torch]}
  - {name: studio technician, description: "An elderly man in a brown warehouse coat, with small round solder burns all down the front.", persona: "It's the lead, it is always the lead. I built that compressor out of a bomber's radio. I don't much care for music, but I like a clean signal.", topics: {valves: I bought a hospital's whole stock. They'll see me out., echo chamber: Tell someone before you go down. It latches., tape machine: I line it up each morning. It drifts with the weather.}, emoji: 🔌, carrying: [soldering iron, glass valve]}
  - {name: mastering engineer, description: "A composed woman in white cotton gloves, who wears earplugs in the street and takes them out to work.", persona: "I am the last person to hear it before it's too late. Mostly I change things by half a decibel. Everybody asks for louder.", topics: {lathe: Too much bass and the needle jumps the wall., tapes: Bake them overnight and you get one good play., mark: I scratch a small wren by the label.}, emoji: 💿, carrying: [acetate disc]}
  - {name: band manager, description: "A stout man in an expensive coat, holding one phone to his ear and another against his chest.", persona: "Do you know what this room costs by the minute? I believed in them when they were playing to the bar staff. I take twenty per cent and all the blame.", topics: {contract: Five albums. They thought it said five years., money: It's an advance. They keep hearing the word present., tour: It starts on the ninth whether there's a record or not.}, emoji: 📱, carrying: [record contract, mobile phone], wearing: [overcoat]}
  - {name: label boss, description: "A tall woman with grey locks and a voice worn low by thirty years of talking at the back of gigs.", persona: "I started this with a market stall and a rubber stamp. Every demo gets twenty seconds. I've turned down two bands you'd know, and I would again.", topics: {demos: Put the good one first. They never do., gold disc: That bought the roof., masters: Whoever holds the tape holds the song.}, emoji: 📀, carrying: [demo cassette, bunch of keys]}
  - {name: roadie, description: "A vast, gentle woman in cargo shorts, with a roll of tape worn as a bracelet.", persona: "Mind your backs. It all goes in the van, but only in one order. I've been to forty countries and could draw you their loading bays.", topics: {van: Bass cabinet first and the drummer last., strings: Fifty seconds to change one. In the dark., cases: Lift with your knees or find a fan.}, emoji: 📦, carrying: [duct tape, set list, torch]}
  - {name: devoted fan, description: "A student on a folding stool, with a record sleeve kept flat inside his coat.", persona: "I'm not in anybody's way here. If you put your ear to that drainpipe you get the bass. I came on two coaches.", topics: {band: I've seen them thirty-one times. The drummer nods to me., wall: Mine's the green one near the bottom., album: I think it's in a minor key. That's all I can get from the drainpipe.}, emoji: 🤩, carrying: [marker pen, flask of tea]}
  - {name: studio dog, description: "An elderly lurcher who has learnt to stop scratching when the red light goes on.", speaks: false, persona: "He has slept through some famous performances. He leaves the room for saxophones. Any warm amplifier is his.", emoji: 🐕, carrying: []}
  - {name: ghostly backing singer, description: "A woman in a shift dress, one hand cupped to her ear. She stands a step back from any microphone and flickers like worn film.", nature: spirit, comes: [haunted], persona: "I take the third above, dear. They left my name off the sleeve. I've been on everything made here since, if you listen.", topics: {sleeve: "It says And Friends.", harmony: Start anything you like. I'll find you., tape: Track eight. They thought they had wiped it.}, emoji: 👻, carrying: [tambourine]}
objects:
  - {name: entry buzzer, description: "A dented aluminium panel with one button and a little lens.", affordances: [], size: small, emoji: 🔔, text: Ring once and wait. We may be in the middle of something.}
  - {name: graffiti wall, description: "Whitewashed brick, covered in lyrics and hearts in a dozen alphabets.", affordances: [], size: huge, emoji: 🧱, text: "YOU GOT ME THROUGH 2ND YEAR. Come to Brazil. Bassist available, own van."}
  - {name: flight case, description: "Black plywood with ball corners and butterfly catches, on one bad castor.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [fuzz pedal, patch cable, duct tape, tour T-shirt]}
  - {name: mixing desk, description: "Forty-eight identical strips of knobs, each ending in a fader. The leather armrest has worn through in the middle.", affordances: [surface], size: huge, emoji: 🎛️, properties: [device], contents: [track sheet, marker pen, coffee mug], text: "KICK, SNARE, HAT, BASS, GTR, GTR, MORE GTR, VOX, DOG."}
  - {name: studio monitors, article: some, description: "Speakers with cones the size of dustbin lids. A small cheap one sits on top, for finding out the truth.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: tape machine, description: "A twenty-four track recorder as big as a cooker, with a bank of little meters and a grooved block for splicing.", affordances: [], size: large, emoji: 📼, properties: [device]}
  - {name: patch cable, description: "Two feet of braided red cord with a brass plug at each end.", affordances: [gettable], size: small, emoji: 🔌}
  - {name: track sheet, description: "A card ruled into twenty-four boxes, much rubbed out.", affordances: [gettable], size: small, emoji: 📋, text: "Take 1, false start. Take 2, KEEP. Take 3, aeroplane. Takes 4 to 31, see take 2."}
  - {name: grand piano, description: "Nine feet of black lacquer, ringed by glasses and clawed bare above the keys.", affordances: [surface], size: huge, emoji: 🎹, contents: [sheet music, metronome]}
  - {name: guitar amplifier, description: "A tweed-covered box with a torn grille. The settings are marked with nail varnish.", affordances: [], size: large, emoji: 🔈, properties: [device]}
  - {name: electric guitar, description: "Once pale blue, now largely bare wood where a forearm and a belt buckle have been.", affordances: [gettable, weapon], size: medium, emoji: 🎸}
  - {name: acoustic guitar, description: "Nobody's in particular, with a cracked top and strings as dull as wool.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: bass guitar, description: "Long and sunburst, with a piece of sponge wedged under the strings at the bridge.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: cello, description: "Chestnut brown and two centuries old, with rosin dust caked beneath the bridge.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: saxophone, description: "A tenor with most of its lacquer gone and a rubber band doing the work of one spring.", affordances: [gettable], size: medium, emoji: 🎷}
  - {name: sheet music, article: some, description: "Three pages taped edge to edge, with spectacles pencilled over the awkward bar.", affordances: [gettable], size: small, emoji: 🎼, text: "Rest 48 bars. Then warmly, but not so as anyone would notice."}
  - {name: studio microphone, description: "A nickel cylinder as fat as a flask, with a gold diaphragm just visible through the mesh.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: music stand, description: "Black steel, with a square of carpet on the desk to stop it ringing.", affordances: [surface], size: medium, emoji: 🎼, contents: [lyric notebook, ballpoint pen]}
  - {name: lyric notebook, description: "A school exercise book, swollen with napkins and the backs of boarding passes.", affordances: [gettable], size: small, emoji: 📓, text: "Left the landing light on / something something gone. (Swan? Bonn?)"}
  - {name: honey and lemon, article: some, description: "A steaming glass with a slice of ginger at the bottom.", affordances: [gettable, drink], size: small, emoji: 🍋, fresh: true}
  - {name: drum kit, description: "Five drums in champagne sparkle, with a tea towel taped over the snare.", affordances: [], size: large, emoji: 🥁, properties: [seat]}
  - {name: drumsticks, article: some, description: "A hickory pair, chewed thin at the shoulder by the edges of cymbals.", affordances: [gettable, weapon], size: small, emoji: 🥢}
  - {name: tambourine, description: "A wooden hoop with one pair of jingles missing. It cannot be carried quietly.", affordances: [gettable], size: small, emoji: 🪘}
  - {name: metronome, description: "A walnut pyramid with a sliding weight. One corner shows signs of having been thrown.", affordances: [gettable], size: small, emoji: ⏱️, properties: [device]}
  - {name: gold disc, description: "A gilded record on black velvet, above an engraved plate.", affordances: [gettable], size: medium, emoji: 📀, text: Presented to the studio to mark sales of 500000 copies.}
  - {name: football table, description: "The rods are bent, and one goalkeeper has been replaced by a clothes peg.", affordances: [], size: large, emoji: ⚽}
  - {name: takeaway menu, description: "Translucent with grease, and annotated with the initials of several well-known people.", affordances: [gettable], size: small, emoji: 📄, text: Open till 4. Ask for the usual and say it's the chapel.}
  - {name: leather jacket, description: "Cracked at the elbows, with a backstage pass still stuck inside the lapel.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: tour T-shirt, description: "Black gone to grey, with thirty towns listed down the back and one misspelt.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: bass amplifier, description: "Eight speakers in a cabinet the size and weight of a full refrigerator.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: fuzz pedal, description: "A round red casting with two knobs and a switch made for a boot.", affordances: [gettable], size: small, emoji: 🎚️, properties: [device]}
  - {name: set list, description: "Marker capitals on a paper plate, with tape at the edges and a footprint across it.", affordances: [gettable], size: small, emoji: 📝, text: "FAST ONE. NEW ONE. OTHER NEW ONE. (TUNE.) LANDING LIGHT. THE HIT."}
  - {name: plectrum, description: "A sliver of mock tortoiseshell, worn blunt on one side.", affordances: [gettable], size: tiny, emoji: 🔻}
  - {name: chamber loudspeaker, description: "A grey cinema horn on a pallet, with its cable going up through the ceiling.", affordances: [], size: large, emoji: 📢, properties: [device]}
  - {name: reverb plate, description: "A sheet of steel as big as a double bed, hung on springs inside a chipboard case.", affordances: [], size: huge, emoji: 🔲, properties: {sound: "A long bright shimmer, set off by your own breathing."}}
  - {name: tape safe, description: "A fireproof cupboard with walls a hand thick and a wheel to draw the bolts.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [master tape, hard drive, acetate disc]}
  - {name: master tape, description: "Two-inch tape on an aluminium reel, as heavy as a Christmas turkey and holding sixteen minutes.", affordances: [gettable], size: medium, emoji: 🎞️, text: MASTER. Tails out. No safety copy.}
  - {name: demo cassette, description: "The cover is drawn in biro and the telephone number is somebody's mother's.", affordances: [gettable], size: tiny, emoji: 📼}
  - {name: electric organ, description: "Two keyboards and a row of drawbars in a walnut case. It takes four people to move.", affordances: [], size: large, emoji: 🎹, properties: [device]}
  - {name: microphone locker, description: "A steel cabinet of felt-lined shelves, with sachets of silica gel in every corner.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [ribbon microphone, headphones, glass valve]}
  - {name: ribbon microphone, description: "A chrome lozenge worth as much as a small car. Blowing into it would destroy it.", affordances: [gettable], size: small, emoji: 🎙️}
  - {name: oscilloscope, description: "A deep grey box with a round screen ruled in squares.", affordances: [], size: medium, emoji: 📟, properties: [device]}
  - {name: soldering iron, description: "Its tip is pitted and its flex has been melted in three places by its tip.", affordances: [gettable], size: small, emoji: 🪛, properties: [device]}
  - {name: glass valve, description: "A thumb-sized bulb with a silvered crown and a tiny grey scaffold inside.", affordances: [gettable], size: tiny, emoji: 💡}
  - {name: modular synthesiser, description: "Hundreds of sockets, joined by coloured leads that hang down like a bead curtain.", affordances: [], size: huge, emoji: 🎛️, properties: [device]}
  - {name: drum machine, description: "Sixteen grey rubber pads, of which the bottom left has been beaten hollow.", affordances: [gettable], size: medium, emoji: 🥁, properties: [device]}
  - {name: hard drive, description: "A small brick in an orange rubber jacket, labelled with tape.", affordances: [gettable], size: small, emoji: 💽, text: ALBUM final FINAL v9 use this one}
  - {name: cutting lathe, description: "A massive turntable under a lead screw, which carries a heated sapphire slowly towards the centre.", affordances: [], size: large, emoji: 💿, properties: [device]}
  - {name: acetate disc, description: "Black lacquer on aluminium, with a handwritten label. It will stand about a dozen plays.", affordances: [gettable], size: small, emoji: 💿, properties: {smell: Pear drops.}}
  - {name: razor blade, description: "Single-edged and demagnetised, with a smear of yellow wax pencil on it.", affordances: [gettable], size: tiny, emoji: 🪒}
  - {name: record player, description: "A plain deck with a coin taped to the end of the arm.", affordances: [], size: medium, emoji: 🎶, properties: [device]}
  - {name: demo sack, description: "A mailbag of padded envelopes, some with sweets enclosed as an inducement.", affordances: [container], size: medium, emoji: 📬, contents: [demo cassette, memory stick, chocolate bar]}
  - {name: record contract, description: "Sixty pages, with little yellow flags where the signatures go.", affordances: [gettable], size: small, emoji: 📑, text: The Territory shall mean the Universe. All costs shall be recoupable from the Artist.}
  - {name: recording light, description: "A red glass box with one word stencilled on it.", affordances: [], size: small, emoji: 🚨, properties: [device], text: RECORDING}
