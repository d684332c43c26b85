setting:
  name: Concert Hall
  description: The home of a symphony orchestra, in front of the platform and behind it.
  entrance: Concert Foyer
  near: [downtown, city-park]
  keys: {organist's key: Long and thin with an ivory label., librarian's key: Tied to a pencil stub., T-shaped key: It has a square end and belongs to the platform crew.}
  doors: {baize door: It closes by itself without the least sound., acoustic door: Opening it is like pulling a cork.}
  themes: [a concert hall, a symphony orchestra, the philharmonic, a concert hall in Vienna, a piano competition, an orchestra rehearsal, a stolen violin, the conductor's last concert, a classical music recital, backstage at the symphony, an organ playing in an empty hall, a choir's big night, a New Year gala concert, a violinist's debut, an abandoned philharmonic hall, a music auditorium]
  loose: [a conservatoire, a modern opera house, a violin maker's shop, a music school]
locations:
  - name: Concert Foyer
    description: Busts of composers line a marble hall, frowning at a double staircase. The programme stand is set between two pillars, and brass numbers run along the cloakroom counter into the thousands.
    life: A three-note chime sounds, and the crowd begins to drain upwards.
    background: The hall was paid for by subscription, and the smallest gifts are carved as large as the greatest.
    moods: {abandoned: Fallen plaster has given the busts white wigs., festive: Long dresses and white carnations fill both stairs.}
    scenery: {busts: Students rub one nose for luck., staircase: The steps are shallow for the sake of hems.}
    indoors: true
    look: marble
    tags: [foyer, lobby, box office, cloakroom, concert hall]
    neighbors: [Auditorium, Curved Passage, Café, Toilets]
    characters: [usher, pensioner]
    objects: [programme stand, concert ticket, cough sweets, overcoat]
  - name: Auditorium
    description: Eighteen hundred seats fill a long, high room shaped like a shoebox. Gilded plaster breaks up every wall, and a cluster of wooden reflectors hangs overhead with a slung microphone among them.
    life: A movement ends, and everyone coughs.
    background: A chord takes two seconds to die here. The management is afraid to repaint.
    moods: {abandoned: Rain drips on the seats with perfect clarity., haunted: One pair of hands is applauding in the back row.}
    scenery: {seats: Each soaks up as much sound as a person., reflectors: They were tuned by firing a starting pistol.}
    indoors: true
    look: carpet
    tags: [auditorium, hall, stalls, audience, seats]
    neighbors: [Concert Foyer, Concert Platform]
    characters: [usher, late subscriber]
    objects: [slung microphone, concert programme, pocket score, reading glasses]
  - name: Concert Platform
    description: Black chairs rise in half circles from the podium to the timpani. A concert grand is drawn up at the front, and the boards on one side are pitted all over by the spikes of cellos.
    life: The oboe gives an A, and it spreads through ninety instruments.
    background: The floor is hollow, and the basses can be felt in the tenth row.
    moods: {abandoned: Music stands lie across each other like felled trees., night: One bare lamp stands by the piano while a single note is struck over and over.}
    scenery: {chairs: Those in front of the trumpets have plastic shields., boards: Each cellist has a favourite hole.}
    indoors: true
    look: timber
    tags: [stage, platform, orchestra, piano, performance]
    neighbors: [Auditorium, Band Room, Organ Loft]
    characters: [conductor, violinist, piano tuner]
    objects: [podium, concert grand, timpani, stand light]
  - name: Organ Loft
    description: The organ console sits in a niche at the foot of pipes thirty-two feet tall. A car mirror is clamped above the keys, and a ladder disappears into the ranks of smaller pipes behind.
    life: The bellows fill with a long creak.
    background: There are five thousand pipes. The shortest is smaller than a pencil.
    moods: {abandoned: The soft metal pipes have bowed under their own weight., haunted: A note too low to hear is shaking the rail.}
    scenery: {pipes: Several in the front row are dummies., mirror: It is aimed at the podium.}
    indoors: true
    level: 1
    look: timber
    tags: [organ, loft, pipes, choir, gallery]
    neighbors: [Concert Platform, Music Library]
    characters: [piano tuner, late subscriber]
    objects: [organ console, organ shoes, tuning fork, torch]
  - name: Band Room
    description: Broad shelves for open cases run round a room full of sagging armchairs. The rehearsal schedule is pinned by the tea urn, and tailcoats hang from the pipes in dry-cleaners' bags.
    life: Twenty different difficult passages are being played at once, around a game of cards.
    background: The brass have had the corner by the door since the hall opened.
    moods: {abandoned: The coats have dropped from their hangers., festive: The percussion section is mixing punch in something borrowed.}
    scenery: {shelves: Their carpet is sticky with rosin., armchairs: Each belongs to a section.}
    indoors: true
    look: carpet
    tags: [green room, backstage, musicians, orchestra, warm-up]
    neighbors: [Concert Platform, Curved Passage, Instrument Store]
    characters: [oboist, violinist]
    objects: [rehearsal schedule, tailcoat, reed knife, pack of cards]
  - name: Conductor's Room
    description: A day bed and a long mirror furnish a panelled room with a shower in the corner. Signed photographs of former occupants cover one wall, and the full score has a sloping desk to itself.
    life: A loudspeaker relays the murmur of the house.
    background: It is exactly forty paces from the podium, and most of them count.
    moods: {abandoned: The signatures have faded off the photographs., night: A soaked shirt hangs over the chair.}
    scenery: {photographs: Nearly all have a hand raised to the chin., day bed: It is shorter than most maestros.}
    indoors: true
    look: carpet
    tags: [conductor, maestro, dressing room, soloist, backstage]
    neighbors: [Curved Passage, Practice Room]
    characters: [conductor, manager]
    objects: [full score, baton, bouquet, towel]
  - name: Music Library
    description: Flat brown parcels are shelved to the ceiling, one symphony to each. A sorting table runs down the middle, gritty with eraser crumbs, and a guillotine stands at its end.
    life: Bowings are being copied into sixteen violin parts by hand.
    background: Hired music must go back with every pencil mark rubbed out.
    moods: {abandoned: Damp has turned whole symphonies into blocks., burnt: Black flakes drift about with the notes still showing.}
    scenery: {parcels: The popular ones are mostly sticky tape., guillotine: It is for curing bad page turns.}
    indoors: true
    level: 1
    look: timber
    tags: [library, scores, sheet music, parts, archive]
    neighbors: [Organ Loft, Curved Passage, Office]
    characters: [orchestra librarian, conductor]
    objects: [sorting table, horn part, photocopier, stepladder]
  - name: Instrument Store
    description: Double bass trunks stand along the wall like sentry boxes. A harp waits under a quilted cover beside the great gong, and the smaller valuables have an instrument locker with a humidity dial.
    life: A humidifier sighs, and strings murmur whenever you speak.
    background: The percussion shelves include an anvil, a typewriter and a bag of gravel.
    moods: {abandoned: Snapped strings curl from the harp., flooded: A bass trunk floats by on its back.}
    scenery: {trunks: Freight labels overlap on them like scales., dial: The needle is meant to stay at fifty.}
    indoors: true
    level: -1
    look: concrete
    tags: [instruments, store, harp, percussion, cases]
    neighbors: [Band Room, Loading Bay]
    characters: [piano tuner, security guard]
    objects: [harp, great gong, instrument locker, triangle]
  - name: Practice Room
    description: Pegboard lines a cell in which no two walls are parallel. There is room for a music stand and one person with elbows, and the window in the door is the size of a paperback.
    life: The same four bars come faintly through the wall, going wrong in the same place.
    background: Candidates wait here before auditioning behind a screen.
    moods: {abandoned: The panels have come unglued and lean inwards., haunted: The metronome starts and keeps time with your pulse.}
    scenery: {pegboard: Some of the holes have been joined up in pencil., window: A forehead has left a mark on it.}
    indoors: true
    look: carpet
    tags: [practice, rehearsal, audition, soundproof, scales]
    neighbors: [Curved Passage, Conductor's Room]
    characters: [violinist, oboist]
    objects: [music stand, metronome, chair, apple]
  - name: Curved Passage
    filler: true
    description: A corridor follows the outside of the hall, bending so that you never see its end. Red lamps are fixed over a series of padded hatches.
    life: The slow movement comes through the wall like weather.
    background: Latecomers have heard many overtures from here.
    moods: {abandoned: The carpet has been rolled up and left.}
    scenery: {lamps: Each is lettered SILENCE., hatches: The ushers watch through them for a pause.}
    indoors: true
    look: carpet
    tags: [corridor, passage, promenade, backstage, hallway]
    neighbors: [Concert Foyer, Band Room]
    characters: [usher]
    objects: [fire extinguisher]
characters:
  - {name: conductor, article: the, description: "A slight woman with a jumper knotted round her shoulders, humming the viola line.", persona: I am the only one here who makes no sound. I have three rehearsals for ninety minutes of music. Mostly I ask them to play more quietly., topics: {orchestra: They made up their minds about me before I reached the podium., tempo: The composer's marking is impossible. We shall try it.}, emoji: 🎼, carrying: [baton]}
  - {name: violinist, description: "A tall man in fingerless mittens, with a brown callus under the left side of his jaw.", persona: I started at four. Forgive me if I do not shake hands. I have led this orchestra for nine years and still feel sick beforehand., topics: {violin: A bank owns it. I am allowed to take it home., solo: It is eleven bars and I have thought of nothing else since May.}, emoji: 🎻, carrying: [old Italian violin]}
  - {name: oboist, description: "An anxious woman with cane shavings on her skirt and a reed in the corner of her mouth.", persona: I am a woodworker who sometimes gives concerts. One reed in ten is any good. It will be dead by Friday., topics: {reeds: They change with the weather., tuning: I give them the A. What they do with it is their affair.}, emoji: 🎶, carrying: [reed knife]}
  - {name: piano tuner, description: "A stooped man with a roll of felt in his pocket, who listens with his mouth slightly open.", persona: I work when everyone has gone. Every fifth has to be a little wrong or it will not come out. I have never stayed for a concert., topics: {piano: There are twenty tons of pull on that frame., hall: It makes noises of its own at about three.}, emoji: 🎹, stays: [night], carrying: [tuning fork]}
  - {name: orchestra librarian, description: "A dry, exact woman with three pencils in her hair.", persona: Never in ink. If a page is missing then ninety people stop. I count the folders out and I count them in., topics: {parts: The trombones draw in theirs. They have a lot of rests., score: I put it on the desk myself and I check it twice.}, emoji: ✏️, carrying: [horn part]}
  - {name: usher, description: "A music student in a maroon waistcoat cut for a larger predecessor.", persona: I cannot let you in until the pause. I hear everything for nothing from a flap by the door. Please unwrap that now., topics: {applause: Wait until the arms come down., seats: The cheap ones at the top sound best.}, emoji: 🎫, carrying: [cough sweets, torch]}
  - {name: late subscriber, nature: spirit, comes: [haunted], description: "A dim lady in a fox fur, sitting on a seat that has stayed tipped up.", persona: I have had this place since the opening season. I slipped away during an adagio. I should like to hear how it ends., topics: {adagio: They never seem to programme it., conductors: They all take it too fast now.}, emoji: 👻, carrying: [concert ticket]}
objects:
  - {name: programme stand, description: "A mahogany lectern with a cash drawer and a well for each pile.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [concert programme, handful of coins]}
  - {name: concert programme, description: "Four pages about the music and twenty about the sponsors.", affordances: [gettable], size: small, emoji: 📖, text: Overture. Violin Concerto in D. Interval of twenty minutes. Symphony No. 5.}
  - {name: concert ticket, description: "Stiff cream card, with one corner torn off at the door.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Stalls, row M, seat 14. Latecomers will not be admitted."}
  - {name: cough sweets, article: some, description: "Given away free, in waxed wrappers chosen for making no noise.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: slung microphone, description: "A grey stub on three threads, placed by ear fifty years ago and never moved.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: pocket score, description: "A yellow booklet of notes like grains of pepper, for following along.", affordances: [gettable], size: small, emoji: 📒}
  - {name: podium, description: "A carpeted box, with a brass rail at the back added after an incident.", affordances: [], size: large, emoji: 🎼}
  - {name: concert grand, description: "Nine feet of black lacquer, scratched behind the keys by fingernails.", affordances: [], size: huge, emoji: 🎹, properties: {sound: The bottom note goes on for most of a minute.}}
  - {name: timpani, article: some, description: "Four copper bowls with pedals, each under a round wooden lid.", affordances: [], size: large, emoji: 🥁, properties: {sound: Thunder in a definite key.}}
  - {name: stand light, description: "A battery lamp on a bendy neck, with a clip like a crocodile.", affordances: [gettable], size: small, emoji: 💡, properties: [light]}
  - {name: organ console, description: "Four keyboards, a fifth for the feet, and eighty knobs.", affordances: [], size: huge, emoji: 🎹, properties: [device], text: Bourdon. Vox Humana. Tuba Mirabilis.}
  - {name: organ shoes, article: some, description: "Narrow, with suede soles and a heel for reaching two notes at once.", affordances: [gettable, wearable], size: small, emoji: 👞}
  - {name: tuning fork, description: "Blued steel, to be rapped on the knee and held to the ear.", affordances: [gettable], size: tiny, emoji: 🎵, properties: {sound: A thin pure A.}}
  - {name: rehearsal schedule, description: "A month of calls, timed to the minute by agreement with the union.", affordances: [], size: small, emoji: 📅, text: "10.00 symphony. 11.25 break. 11.45 concerto, no trombones. Dress: tails."}
  - {name: tailcoat, description: "Cut loose under the arms, and turning green along the seams.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: reed knife, description: "A short square blade for taking off dust-sized shavings of cane.", affordances: [gettable], size: tiny, emoji: 🔪}
  - {name: full score, description: "Thirty staves to the page, scrawled over in red and blue crayon.", affordances: [gettable], size: medium, emoji: 🎼, text: "At letter K: do not look at the brass, it only encourages them."}
  - {name: baton, description: "A white wand with a cork grip, weighing about as much as a letter.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: bouquet, description: "Lilies with the pollen snipped out, to spare a white shirt front.", affordances: [gettable], size: medium, emoji: 💐, fresh: true}
  - {name: sorting table, description: "Long enough to lay out a whole orchestra, piccolo to basses.", affordances: [surface], size: large, emoji: 📚, contents: [pocket score, scissors]}
  - {name: horn part, description: "Soft with age, and signed on the back by everyone who has played from it.", affordances: [gettable], size: small, emoji: 📄, text: 94 bars rest. A pair of spectacles is drawn over the next note.}
  - {name: harp, description: "A gilded column and forty-seven strings, with the Cs dyed red.", affordances: [], size: large, emoji: 🎶}
  - {name: great gong, description: "Hammered bronze as wide as a table, needed about twice a year.", affordances: [], size: large, emoji: 🟡, properties: {sound: It goes on getting louder after you have stopped.}}
  - {name: instrument locker, description: "A felt-lined steel press, with the insurer's conditions pasted on the door.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [old Italian violin, silver flute]}
  - {name: old Italian violin, description: "Three centuries of chins have worn its amber varnish through to the wood.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: silver flute, description: "Three tarnished joints lying in a case of blue velvet.", affordances: [gettable], size: small, emoji: 🪈}
  - {name: triangle, description: "A bent steel rod on a loop of gut, audible through anything.", affordances: [gettable], size: small, emoji: 🔺}
  - {name: music stand, description: "Black metal, with a tendency to sink slowly during long notes.", affordances: [gettable], size: medium, emoji: 🎼}
  - {name: metronome, description: "A wooden pyramid with a weighted wand and a slight limp.", affordances: [gettable], size: small, emoji: ⏲️, properties: [device]}
