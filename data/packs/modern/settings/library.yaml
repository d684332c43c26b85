setting:
  name: Library
  description: A big old public library, with a lending floor, a domed reading room, archives and closed stacks.
  entrance: Library Porch
  near: [museum, university, high-street]
  keys:
    stack key: Wired to a wooden ruler, to stop it going home in a cardigan.
    reader's pass: A laminated card, valid for three years and for pencils only.
    strongroom key: Double-bitted, and kept in a hollowed-out book of sermons.
    little brass key: Its label has been catalogued, and gives only a shelfmark.
  doors:
    baize door: Padded in green cloth and studded with tacks. It shuts with a sigh.
    iron grille: A gate of gilded bars, spaced a little narrower than a pocket edition.
    false bookcase: The spines are glued to a hinged panel. One is entitled Lives of the Great Joiners.
  themes:
    - a library
    - an old public library
    - locked in the library after closing
    - a forbidden book in the restricted section
    - a cosy mystery with a librarian and her cat
    - a haunted library
    - the national archives
    - a rare manuscript has been stolen
    - a great domed reading room
    - endless shelves of dusty books
    - researching my family history in the county record office
    - characters escape from their storybooks
    - a small-town library threatened with closure
    - a body in the stacks
    - a book returned sixty years overdue
    - a New York public library in a blizzard
    - an occult grimoire in special collections
    - books
    - a secret passage behind a bookshelf
    - story time in the children's library
    - a scholar chasing a lost poem through the archives
    - an abandoned library full of rotting books
    - messages left in the margins by a stranger
    - a state library in Buenos Aires
    - a book club with something to hide
    - saving the books from a flood
    - going through old newspapers on microfilm
    - a map thief with a razor blade
    - dark academia among the card catalogues
    - learning the Dewey decimal system
  loose:
    - a publishing house
    - a land registry
    - a learned society's rooms
    - a writers' retreat
    - a dead letter office
    - a dictionary's editorial offices
    - an adult education institute
locations:
  - name: Library Porch
    description: FREE TO ALL is cut over a sandstone arch, between two carved owls. A steel book drop is let into the wall beside the revolving door, and the step has been worn to a shallow dish.
    life: The same half-dozen people who wait here every day are discussing who will get the crossword.
    background: A steel magnate paid for the building on condition that the town paid for the books. The town took nine years to agree.
    moods:
      abandoned: The drop is jammed full, and swollen novels are piled beneath it where the last borrowers left them.
      snowbound: Snow has packed one quarter of the revolving door from floor to top.
      night: Under the porch lamp, flattened cardboard has been laid out for a bed.
    scenery: {owls: One is reading. The other is asleep., arch: The names of six poets run round it. Four are still in print.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, porch, steps, library, outside, returns]
    neighbors: [Issue Hall, Reading Garden, Bus Stop]
    characters: [old regular, student, pigeon]
    objects: [book drop, opening hours sign, bicycle, overdue book, umbrella]
  - name: Issue Hall
    description: A horseshoe circulation desk commands the hall, placed so that one person can see down every aisle. Oak pillars carry posters for knitting circles and debt advice. A book trolley with one bad wheel stands between the security gates and the stairs.
    life: The scanner bleeps steadily, and a man is asking for a book that he knows was blue.
    background: Readers were once kept behind a wicket and had to ask for everything. When the shelves were thrown open, the committee expected to lose the lot in a month.
    moods:
      abandoned: The posters have slid down their pillars, and leaves have blown in as far as the desk.
      festive: A tree has been built out of green-backed books, with a star of folded catalogue cards.
      haunted: From behind the empty desk comes the double thump of a stamp, pad and page, pad and page.
    scenery: {posters: One offers a reward for a tortoise., gates: They go off for hearing aids and let encyclopaedias through., pillars: Pocked with a century of drawing pins.}
    indoors: true
    level: 0
    look: timber
    tags: [front desk, circulation, checkout, foyer, loans, library]
    neighbors: [Library Porch, Lending Library, Reading Room, Children's Library, Toilets, Staff Room]
    characters: [librarian, library assistant, library cat]
    objects: [circulation desk, book trolley, noticeboard, overdue notice, lost property box, torch]
  - name: Lending Library
    description: Bays of bookshelves fan out like spokes, with crime taking up three and poetry half of one. Every spine has a plastic jacket and a typed label. At the end of the longest bay a sagging armchair is hidden from the desk.
    life: Browsers shuffle sideways with their heads on one side, and step round each other without looking.
    background: The romance readers each have a private mark, made on the last page, to show what they have had. Some of the marks have been inherited.
    moods:
      abandoned: One bay has toppled against the next, and that against the next, all the way to the wall.
      flooded: The bottom two shelves have swollen so tight that the uprights are splitting.
      night: Street light comes down the aisles in stripes, and the plastic jackets tick as they cool.
    scenery: {bays: "Fiction goes by author, and everything else by number, from computers to the history of Antarctica.", label: "A skull for crime, a heart for romance, a hat for westerns."}
    indoors: true
    level: 0
    look: carpet
    tags: [fiction, bookshelves, novels, books, shelves, borrowing]
    neighbors: [Issue Hall, Computer Room, Periodicals Room, Book-Lined Passage]
    characters: [library assistant, novelist, pensioner, library cat]
    objects: [bookshelves, armchair, detective novel, romance novel, kick stool, bookmark]
  - name: Children's Library
    description: The shelves here come up to your waist, and the picture books live in a wooden train. A story chair with a very high back faces a rug printed with the alphabet. A papier-mâché dragon is slung from the light fittings.
    life: Twenty toddlers are singing about a bus, and their parents are doing the actions.
    background: There are no fines for the under-twelves. Books have come back from baths, sandpits and, once, a freezer.
    moods:
      abandoned: The cushions have been hollowed out by mice, and the dragon hangs by its tail.
      festive: Everyone has come dressed as somebody from a book, and there are nine of the same wizard.
      haunted: The cushions are drawn up in a ring, each with a small dent in it.
    scenery: {rug: X is for xylophone and has a juice stain., train: Three trucks of books and an engine that can be sat in.}
    indoors: true
    level: 0
    look: carpet
    tags: [children, story time, picture books, kids, junior, fairy tales]
    neighbors: [Issue Hall, Reading Garden]
    characters: [children's librarian, young bookworm, lost child]
    objects: [story chair, papier-mâché dragon, picture book, book of fairy tales, glove puppet, teddy bear]
  - name: Reading Room
    description: Under a ribbed dome, three tiers of books go round the walls behind iron balconies. A reading table runs across the floor, topped with blue leather and divided into numbered places. A rolling ladder hangs from a brass rail.
    life: Pages turn, a chair creaks, and a cough from one side arrives distinctly at the other.
    background: Two revolutions and a famous cookery book were planned here, at neighbouring seats.
    moods:
      abandoned: Pigeons come and go through the eye of the dome, and a birch seedling grows at seat nineteen.
      burnt: Black flakes are still coming down from the dome, and on some the print can be read.
      snowbound: Snow has covered the skylight, and stranded readers have made beds of their coats beneath the tables.
    scenery: {dome: "Pale blue and gold, with the names of the sciences round the rim.", balconies: "Eighteen inches wide, with a rail at about the level of the knee."}
    indoors: true
    level: 0
    look: timber
    tags: [reference, study, silence, dome, desks, scholars, books]
    neighbors: [Issue Hall, Catalogue Room, Spiral Stair, Periodicals Room]
    characters: [student, professor, novelist, silent reader]
    objects: [reading table, rolling ladder, dictionary, encyclopaedia, silence sign, reading glasses]
  - name: Catalogue Room
    description: The card catalogue lines an octagonal lobby, six hundred drawers of it, with sliding shelves to rest them on. In one corner a pneumatic tube goes down through the floor. The linoleum is worn through in front of S.
    life: A brass carrier drops out of the tube with a thump, bringing bad news about a book.
    background: The computer has everything bought in the last forty years. For anything older there is only the card, and if the card goes then so does the book.
    moods:
      abandoned: Drawers have been pulled out and dropped, and the cards lie ankle deep in no order at all.
      haunted: One drawer slides open by itself. The card standing up in it has your name, and two dates.
    scenery: {drawers: "Aaron to Abbey, Abbot to Acorn, and so on round the room.", linoleum: "Brown, and chosen for its quietness."}
    indoors: true
    level: 0
    look: timber
    tags: [catalogue, index, cards, enquiries, search, shelfmarks]
    neighbors: [Reading Room, Book-Lined Passage]
    characters: [librarian, professor, family historian]
    objects: [card catalogue, pneumatic tube, request slip, pencil, kick stool]
  - name: Periodicals Room
    description: Sloping stands, made for reading on one's feet, run down a brown-tiled room with a radiator under every window. The newspaper rack is by the door. Behind a curtain at the back, a microfilm reader has a cubicle to itself.
    life: There is a smell of damp coats, and a gentle snore from behind the financial pages.
    background: The racing results used to be blacked out each morning with a roller, to discourage the wrong sort of reader.
    moods:
      abandoned: Every paper has the same date, and all have gone the colour of tea.
      snowbound: Everyone with nowhere else to go is lined up along the radiators, and closing time has not been mentioned.
      burnt: The papers went in a moment, leaving their wooden poles in a charred row.
    scenery: {stands: A brass bar down the middle of each holds the paper prisoner., radiator: "Cast iron, with a notice forbidding the drying of socks."}
    indoors: true
    level: 0
    look: tile
    tags: [newspapers, newsroom, magazines, microfilm, journals, back issues]
    neighbors: [Lending Library, Reading Room]
    characters: [old regular, family historian, pensioner]
    objects: [newspaper rack, microfilm reader, reel of microfilm, newspaper cutting, chair]
  - name: Computer Room
    description: A public computer is chained to each of twelve desks in what used to be the ladies' reading room. Cables have been stapled along the carved panelling. The photocopier has three sets of instructions taped to it, which disagree.
    life: People are filling in government forms with one finger, while a clock in the corner of each screen runs down.
    background: An hour is free. For many in the town it is the only way to apply for anything.
    moods:
      abandoned: The screens are furred with dust, and a wasps' nest hangs under one desk.
      night: One monitor has woken up, and is asking for a card number.
    scenery: {panelling: Lilies and open books. A socket has been put through the best part., instructions: The newest just says ASK.}
    indoors: true
    level: 0
    look: carpet
    tags: [computers, internet, printing, terminals, study, IT]
    neighbors: [Lending Library, Toilets]
    characters: [student, library assistant, teenager]
    objects: [public computer, photocopier, memory stick, library card, headphones, energy drink]
  - name: Rare Books Room
    description: Vellum and calf spines stand behind brass lattice in a room with no windows. Grey foam wedges are set out on its single table, in view of the supervisor's chair. A glazed bookcase holds the treasures, and a chained book has a lectern of its own.
    life: The air is cool and smells of leather. A page is turned about once in five minutes.
    background: Gloves are forbidden, since they make the fingers clumsy. Each book is weighed when it is issued and again when it comes back.
    moods:
      abandoned: Red rot has got into the bindings, and they come off on the hand like rust.
      haunted: The chain is taut, and the book at the end of it is an inch clear of the lectern.
      burnt: The lattice has sagged, and the vellum books have shrunk to half their size.
    scenery: {lattice: "Diamond-patterned, and too fine for a finger.", wedges: They stop a book from being opened further than it likes., lectern: An oak eagle with a worm-eaten beak.}
    indoors: true
    level: 1
    look: timber
    tags: [special collections, restricted section, manuscripts, rare books, first editions, grimoire]
    neighbors: [Spiral Stair, Archive, Head Librarian's Office]
    characters: [archivist, book dealer, professor]
    objects: [glazed bookcase, chained book, lead book snake, pencil, razor blade]
  - name: Archive
    description: Brown boxes tied with cotton tape fill the shelves, each a parish, a firm or a family. A plan chest serves as the table, and a globe stands beside it in a mahogany cradle. The town's whole past takes up about ninety yards.
    life: A researcher has just found a great-grandmother, and is looking round for someone to tell.
    background: Much of it was rescued from skips. The workhouse records were found insulating a loft.
    moods:
      abandoned: The boxes have slumped, and wills and wage books are sliding out at the corners.
      flooded: Water is coming through the ceiling, and brown ink drips from the shelves.
      night: A needle scratches on its drum, recording the humidity.
    scenery: {boxes: One is marked Closed for 100 Years. It has four to go., tape: "Unbleached, and always tied in a bow on the short side."}
    indoors: true
    level: 1
    look: timber
    tags: [archives, local history, records, map room, genealogy, documents]
    neighbors: [Rare Books Room, Spiral Stair]
    characters: [archivist, family historian, book dealer]
    objects: [plan chest, globe, parish register, bundle of letters, photograph]
  - name: Head Librarian's Office
    description: A half-moon window at floor level looks down into the dome. The desk is walled in with publishers' catalogues and council reports, and a safe stands under the portraits of eight former librarians, all of whom seem to have heard something.
    life: A spreadsheet is open, with one column entirely red.
    background: Books that were complained about used to be kept in here, and lent on personal application. They were the best read in the building.
    moods:
      abandoned: A petition with six thousand names lies on the desk, still in its string.
      festive: A retirement card is going round inside an atlas, and there is sherry in the teacups.
    scenery: {portraits: "Five beards, then three cardigans.", reports: The latest calls the library a customer access hub.}
    indoors: true
    level: 1
    look: carpet
    tags: [office, librarian, study, administration, staff]
    neighbors: [Rare Books Room, Spiral Stair]
    characters: [head librarian, library cat]
    objects: [desk, safe, closure report, cardigan, tin of shortbread, telephone]
  - name: Closed Stacks
    description: Iron shelving rises straight through floors of cast grating, in aisles as narrow as a pair of shoulders. A painted line shows the way back. The book lift has its hatch at one end, and the other end is four miles of shelf away.
    life: Somewhere a timer switch is ticking down, and a trolley rattles over the grating.
    background: The shelves hold up the building. A third of what is on them has never been asked for.
    moods:
      abandoned: Grey mould has grown across the spines and joined them into one long book.
      flooded: Black water stands under the grating, with a pale porridge of pages on it.
      haunted: In the next aisle, books are being drawn out and pushed back, level with your head.
    scenery: {line: "Yellow, and it forks twice.", grating: Dropped pencils lie on a ledge far below it.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [stacks, basement, shelves, book store, labyrinth, underground]
    neighbors: [Book-Lined Passage, Bindery, Boiler Room]
    characters: [book fetcher, silent reader, library cat]
    objects: [book lift, book trolley, misshelved book, encyclopaedia, request slip, torch]
  - name: Bindery
    description: An iron book press stands on a block in the middle of this half-basement, with a sewing frame on the bench behind. Rolls of buckram lean in the corner. Brass letters in wooden handles hang round the walls in order of size.
    life: Wheat paste is warming in a pan, and a hammer taps its way along a spine.
    background: Twenty people once worked here. Old bindings were stiffened with scrap, and two leaves of a lost play have been found inside a book of accounts.
    moods:
      abandoned: A book is still screwed down in the press, and the paste pot has grown a fur cap.
      flooded: Wet books stand fanned on every high surface, interleaved with kitchen paper.
      night: Flecks of gold leaf glint in the cracks of the floor.
    scenery: {buckram: "Library green, library maroon and library brown.", letters: The E has been replaced many times., bench: "Its edge is built up with old glue, like a candle."}
    indoors: true
    level: -1
    look: brick
    tags: [bookbinding, repairs, workshop, conservation, binding, paper]
    neighbors: [Closed Stacks, Store Room]
    characters: [bookbinder, book fetcher]
    objects: [book press, sewing frame, bone folder, paring knife, gold leaf, apron, flask of tea]
  - name: Reading Garden
    filler: true
    description: A strip of paving and box hedge lies between the library wall and the railings. It has one mulberry tree, propped on a crutch, and a sundial that the building keeps in shade.
    life: Staff eat their lunches here, each behind a different book.
    background: The plot was bought for an extension, which is still being considered.
    moods:
      abandoned: The box has grown across the path and met in the middle.
    scenery: {sundial: Its motto is Read While There Is Light., tree: Its fruit has stained a good many page corners.}
    indoors: false
    level: 0
    look: garden
    tags: [garden, courtyard, outside, quiet, bench]
    neighbors: [Library Porch, Children's Library]
    characters: [novelist]
    objects: [bench, paperback, apple]
  - name: Spiral Stair
    description: An openwork iron stair winds up inside a shaft of shelving, so that whoever climbs it passes from philosophy to religion. Each tread has the foundry's name cast in it. At the top a marble bust occupies the only place to rest.
    life: The whole stair hums when a foot is put on the bottom step.
    background: It was ordered from a catalogue and came in a crate, turning the wrong way.
    moods:
      abandoned: Fallen books have lodged in the ironwork all the way down.
      haunted: Steps ring on the treads above, and you can see through the treads.
      snowbound: Fine snow sifts down the shaft from a cracked lantern light.
    scenery: {shelving: The books at the turn can be reached only by leaning out., tread: "Pierced with vine leaves, and hard on narrow heels."}
    indoors: true
    level: 1
    look: steel
    tags: [stairs, staircase, gallery, landing, balcony]
    neighbors: [Reading Room, Rare Books Room, Archive, Head Librarian's Office]
    characters: [young bookworm, book fetcher]
    objects: [marble bust, book of poems, bookmark, pencil, fire extinguisher]
  - name: Book-Lined Passage
    filler: true
    description: The overflow has been shelved along both sides of a back passage and over the tops of the doorways. It is mostly bound parliamentary reports and the memoirs of generals.
    life: The carpet swallows every footstep.
    background: These were put here for a fortnight during the redecoration of the Reading Room.
    moods:
      abandoned: A shelf has given way, and must be climbed over.
    scenery: {memoirs: The pages of several have never been cut., reports: "Drains, in forty volumes."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, passage, aisle, shelves, books]
    neighbors: [Lending Library, Catalogue Room, Closed Stacks, Staff Room]
    characters: [library assistant]
    objects: [kick stool, paperback]
characters:
  - name: librarian
    description: A tall woman with cropped grey hair and a tattoo of a semicolon, who can read a spine upside down at four yards.
    persona: The first question people ask is never the one they came with. I haven't said shush in twenty years; I just go and stand nearby. What you borrow is your business, and I've told the police so.
    topics: {books: Tell me the last one you couldn't put down and I'll find you the next., fines: I can waive them if you look sorry., stacks: "Fill in a slip and allow forty minutes. Readers don't go down, since the last one."}
    emoji: 📚
    carrying: [date stamp, pencil]
    wearing: [cardigan]
  - name: head librarian
    article: the
    description: A rumpled man with a bicycle clip still on one ankle, carrying papers for a meeting that he expects to lose.
    persona: I came into this for the books, and I last opened one at work in the spring. They have cut us eight years running. I keep the place open chiefly by misunderstanding my instructions.
    topics: {closure: They want it for a hotel. The deed says free to all for ever and I have hidden the deed., manuscript: Selling it would pay us for ten years. I'd sooner sell a leg., cat: She is on the books as pest control.}
    emoji: 👓
    stays: [night]
    carrying: [closure report, bunch of keys]
  - name: library assistant
    description: A young man with a paper cut on every finger, who straightens the nearest shelf while he talks.
    persona: I shelve nine hundred a day and I dream in decimals. A book one bay out of place might as well be on the moon. I keep a box of what people use for bookmarks.
    topics: {bookmarks: "Banknotes, a scan of a baby, and a rasher of bacon.", shelving: One book keeps turning up in the wrong place. Always the same wrong place., computers: Mostly I reset passwords and hear about people's sons.}
    emoji: 🛒
    carrying: [bookmark, overdue notice]
    wearing: [lanyard]
  - name: children's librarian
    description: A round woman in striped tights, with glitter in her eyebrows and carpet fluff on both knees.
    persona: I do all the voices, and the wolf has cost me my top notes. There's no such thing as a child who hates reading. Some of them just need the one about sharks.
    topics: {story time: Half past ten. Sit at the back if you're easily frightened., dragon: He's made of withdrawn tax guides., fairy tales: I keep the old version on the high shelf. They all know how to climb.}
    emoji: 🧚
    carrying: [picture book]
    wearing: [glove puppet]
  - name: archivist
    description: A pale, exact man with a brown stripe of leather dust across his shirt, at the height where he carries things.
    persona: Pencil only, please, and I'll take that coat. I throw away nine-tenths of what I'm offered and lie awake over it. The worst enemy of history is sticky tape.
    topics: {chained book: It came to us with the chain. The donor was most insistent about that., maps: Three have gone from the county atlas. Cut so cleanly I missed it for a year., register: One page was pasted to the next on purpose. Hold it to the light.}
    emoji: 🗃️
    carrying: [lead book snake, pencil]
  - name: bookbinder
    description: A square-handed woman in a stiff apron, with a threaded needle stuck through the bib.
    persona: Seven years' apprenticeship, and the first was all folding. Modern books are only glued, like a notepad. What I sew today will open flat in five hundred years.
    topics: {gold leaf: You pick it up with a bit of grease from your own cheek. Don't sigh., water: Get a wet book into a freezer within two days and I can save it., bindings: Feel that board. It's thicker at the back than the front. Something's in there.}
    emoji: 🧵
    carrying: [bone folder, paring knife]
    wearing: [apron]
  - name: book fetcher
    description: A thin, blinking man in plimsolls, who has developed a way of walking slightly sideways.
    persona: I do eleven miles a day and never see the weather. Give me a shelfmark and I'll tell you how it smells. The lights give you three minutes, and I've learned to do without.
    topics: {stacks: Keep to the yellow line. There's a part the plans don't show., slips: I get one every night for the same book. It's on a form we stopped printing., lift: Books only. Though a small person could.}
    emoji: 🔦
    stays: [night]
    carrying: [request slip, torch]
  - name: professor
    description: An old woman in a man's tweed jacket, its pockets bristling with slips of paper.
    persona: I have had seat forty-one since before the present staff were born. My subject is a poet of whom eleven lines survive. I am on the third volume.
    topics: {poet: There was a twelfth line. A clergyman saw it in this building., catalogue: Look under the wrong spelling. That is where the discoveries are., dealer: He licks his finger to turn a page. I need say no more.}
    emoji: 🎓
    carrying: [book of poems, request slip]
    wearing: [reading glasses]
  - name: student
    description: A hollow-eyed young woman wrapped in a scarf, with four colours of highlighter on her hand.
    persona: There are six of us in my house and one has drums. My exam is on Tuesday. I have made a really beautiful timetable.
    topics: {exam: Land law. Ask me anything except about land., seats: The ones by the sockets go by five past nine., noises: Someone shushed me last night. I was the only one in there.}
    emoji: 🧑‍🎓
    stays: [night]
    carrying: [laptop, energy drink, library card]
  - name: old regular
    description: A clean, weathered man in two overcoats, with everything he owns in a tartan shopping bag.
    persona: This is the last place where you can sit down without buying something. I was a ship's engineer, and now I'm working through the nine hundreds. They call me Mister here.
    topics: {newspapers: I read all six and take an average., porch: I sleep there. I see who uses the book drop at three in the morning., librarian: She put the library down as my address so I could have a card.}
    emoji: 🧔
    carrying: [library card, newspaper]
    wearing: [overcoat]
  - name: book dealer
    description: A pink, well-brushed man in a roomy blazer, who sniffs a book before he opens it.
    persona: I never read them, it's bad for the hinges. Condition is everything. It does pain me to see a fine copy with a library stamp in it.
    topics: {first edition: There's a misprint on page ninety. Without it you have a doorstop., maps: Worth far more out of the atlas than in. So I'm told., stamps: Lemon juice and patience. Again I only hear these things.}
    emoji: 🧐
    carrying: [razor blade, wallet]
  - name: family historian
    description: A retired nurse with a ring binder, and a chart that unrolls further than the table.
    persona: I only wanted to know who was in a photograph. Now I have two thousand relations and they're all dead. We were hoping for a duke, and so far it's bigamy.
    topics: {microfilm: Wind it slowly or you'll be seasick., cutting: That's my great-aunt. The family always said she went to Canada., register: The vicar put little remarks in Latin. I've had them translated and I'm furious.}
    emoji: 🌳
    carrying: [newspaper cutting, photograph]
  - name: novelist
    description: An unshaven man who stares at strangers, moves his lips, and writes something down.
    persona: I come here because at home I clean the oven. My first book is on that shelf and has been out twice. I turn it to face the front when I pass.
    topics: {novel: It's about a man who can't finish something., research: I've had out everything on poisons. I do hope nobody dies., margins: A reader has been correcting me in pencil. She's always right.}
    emoji: ✍️
    carrying: [notebook, detective novel]
  - name: young bookworm
    description: A girl of nine who walks along reading, and steers round the furniture by memory.
    persona: You're only allowed twelve at a time, so I use my brother's card too. I've finished the children's side. I always read the last page first in case I die.
    topics: {secret door: One of the bookcases has no dust and the titles are all jokes., dragon: It's wrong. That's a wyvern., cat: She goes in behind Geography and comes out downstairs.}
    emoji: 👧
    carrying: [book of fairy tales, library card]
  - name: library cat
    description: A stout tortoiseshell with a barcode on her collar and one white foot.
    persona: I know which book you need, and I am lying on it. The warm pipe behind Biography is mine. I patrol the basement at my own discretion.
    speaks: false
    emoji: 🐈
    stays: [night]
    carrying: []
  - name: silent reader
    description: A woman in a grey travelling dress, the colour of foxed paper, with one finger keeping her place in the air.
    persona: I had twenty pages left when they rang the closing bell. I meant to come back on the Monday. Every night I send down for it, and every night it is not on the shelf.
    topics: {book: "Green cloth, the third volume. It has been put back in the wrong place.", ending: Do not tell me. Do not dare., fine: At a penny a week. I try not to work it out.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [request slip]
objects:
  - {name: book drop, description: "A steel hopper with a tilting flap, and a sprung floor inside to break the fall.", affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [overdue book, romance novel, picture book]}
  - {name: opening hours sign, description: "An enamel plate, amended with several thicknesses of sticky label.", affordances: [], size: medium, emoji: 🪧, text: "Monday to Saturday, 9 till 8. Over that: 10 till 5. Over that: Closed Wednesdays."}
  - {name: overdue book, description: "A boys' guide to keeping ferrets, with a note tucked under the cover.", affordances: [gettable], size: small, emoji: 📙, text: "Found when clearing my father's house. It is 61 years late. He never did get a ferret."}
  - {name: circulation desk, description: "Golden oak, hollowed at the front by elbows, with troughs that once held the tickets.", affordances: [surface], size: large, emoji: 🛎️, contents: [date stamp, library card, barcode scanner]}
  - {name: date stamp, description: "Rubber bands of days and months on little cogs. The years are about to run out.", affordances: [gettable], size: tiny, emoji: 📅}
  - {name: library card, description: "Cracked across the barcode, and signed by its owner at a much younger age.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: barcode scanner, description: "A grey plastic pistol on a curly lead, with tape round the trigger.", affordances: [gettable], size: small, emoji: 🔫, properties: [device]}
  - {name: book trolley, description: "Three sloping shelves on castors. Left to itself it bears to the left.", affordances: [surface], size: large, emoji: 🛒, contents: [detective novel, cookery book, book of poems]}
  - {name: overdue notice, description: "A folded slip that has come back marked Gone Away.", affordances: [gettable], size: tiny, emoji: ✉️, text: "THIRD REMINDER. You have: Teach Yourself Portuguese; Small Boat Handling; How to Disappear."}
  - {name: bookshelves, description: "Seven feet of varnished pine, bowed in the middle, with metal ends to keep the rows upright.", affordances: [surface], size: huge, emoji: 📚, contents: [detective novel, romance novel, cookery book, travel guide]}
  - {name: armchair, description: "Orange tweed with wooden arms. It is much easier to get into than out of.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: detective novel, description: "Limp from eighty borrowings, with a vicarage and a dagger on the jacket.", affordances: [gettable], size: small, emoji: 📕, text: "On page twelve the doctor's name has been ringed in pencil, and HIM written in the margin."}
  - {name: romance novel, description: "A large-print surgeon clasps a large-print nurse. It has been dropped in a bath.", affordances: [gettable], size: small, emoji: 💕}
  - {name: cookery book, description: "It falls open at lemon pudding, where the page is translucent with butter.", affordances: [gettable], size: small, emoji: 📗}
  - {name: travel guide, description: "A cheerful handbook to a country that has since become three countries.", affordances: [gettable], size: small, emoji: 📘}
  - {name: kick stool, description: "A round steel step that rolls when pushed and squats when stood on.", affordances: [gettable], size: medium, emoji: 🪜, properties: [seat]}
  - {name: bookmark, description: "A strip of red leather with a fringed end and a cathedral stamped on it in gold.", affordances: [gettable], size: tiny, emoji: 🔖}
  - {name: story chair, description: "A plywood throne painted with beanstalks, with a drawer under the seat for tissues.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: papier-mâché dragon, description: "Twelve feet long, with egg-box spines. Columns of figures show through the green paint.", affordances: [], size: huge, emoji: 🐉}
  - {name: picture book, description: "Thick card pages, rounded at one corner by teeth.", affordances: [gettable], size: small, emoji: 📖, text: "Is Bear under the bed? No! Is Bear behind the door? No! The last flap has been torn off."}
  - {name: book of fairy tales, description: "Blue cloth and tissue-guarded plates. The picture of the witch has been shut in with a paper clip.", affordances: [gettable], size: small, emoji: 🧙}
  - {name: glove puppet, description: "A wolf in grey fun fur, with felt teeth and a detachable nightcap.", affordances: [gettable, wearable], size: small, emoji: 🐺}
  - {name: reading table, description: "Forty feet of mahogany, with a hook for a hat and a hinged book rest at every place.", affordances: [surface], size: huge, emoji: 🪵, contents: [reading lamp, pencil, request slip]}
  - {name: reading lamp, description: "A brass stem and a green glass shade, converted to batteries when the wiring was condemned.", affordances: [gettable], size: medium, emoji: 💡, properties: [light]}
  - {name: rolling ladder, description: "Fourteen rungs on rubber wheels. One good push would take it a third of the way round.", affordances: [], size: huge, emoji: 🪜}
  - {name: dictionary, description: "Nine inches thick, with thumb notches. It is grubbiest at the rude words.", affordances: [gettable], size: medium, emoji: 📖}
  - {name: encyclopaedia, description: "Volume nineteen, Mun to Odd, with a fold-out plate of the nervous system.", affordances: [gettable], size: medium, emoji: 📚}
  - {name: silence sign, description: "Gold capitals on a black wedge, shaped to stand on a table.", affordances: [gettable], size: small, emoji: 🤫, text: "SILENCE IS REQUESTED. On the back, for the second offence: SILENCE."}
  - {name: card catalogue, description: "Oak drawers, each with a rod through its cards. The popular authors have gone soft and grey at the top.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [catalogue card, pencil]}
  - {name: catalogue card, description: "Written in a round, backward-leaning hand, and torn at the hole where it was pulled off the rod.", affordances: [gettable], size: tiny, emoji: 📇, text: "ANON. An account of what was found in digging the foundations of this Library. 1 vol. NOT TO BE ISSUED."}
  - {name: pneumatic tube, description: "A brass pipe with a leather-lipped flap, which tugs at your sleeve.", affordances: [], size: large, emoji: 📯, properties: {sound: "A long indrawn breath, and a far-off rattle."}}
  - {name: request slip, description: "A form in three colours, with a carbon between each.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Reason for non-delivery: In use. At binder's. Destroyed by enemy action. Other. The last is ticked."}
  - {name: pencil, description: "Three inches long and without a rubber, so as to be not worth stealing.", affordances: [gettable], size: tiny, emoji: ✏️}
  - {name: newspaper rack, description: "A ladder of split wooden poles, over which the papers hang like washing.", affordances: [surface], size: large, emoji: 📰, contents: [newspaper, magazine]}
  - {name: microfilm reader, description: "A hooded screen with a crank at the side and a hair permanently in the picture.", affordances: [], size: large, emoji: 📽️, properties: [device]}
  - {name: reel of microfilm, description: "Six months of the evening paper on a spool. One week has been cut out and the ends spliced.", affordances: [gettable], size: tiny, emoji: 🎞️, properties: {smell: "Vinegar."}}
  - {name: newspaper cutting, description: "Two brown inches of column, with part of a corset on the back.", affordances: [gettable], size: tiny, emoji: 📰, text: "LADY MISSING. Last seen entering the Free Library on Saturday. The porter is certain she did not come out."}
  - {name: public computer, description: "A beige machine with a booking number stuck to it and crumbs between the keys.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: glazed bookcase, description: "A walnut press with bevelled panes, and a blind to pull down against the light.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [illuminated manuscript, first edition]}
  - {name: illuminated manuscript, description: "A book of hours no bigger than a hand. In its gold margins, rabbits are hunting a man.", affordances: [gettable], size: small, emoji: 📜, text: "Under the last prayer the scribe has added: Now I have written it all, for pity's sake give me a drink."}
  - {name: first edition, description: "A shabby novel in its original paper jacket. The jacket is worth about the same as a house.", affordances: [gettable], size: small, emoji: 📔}
  - {name: chained book, description: "Oak boards under blackened hide, with two clasps and a yard of hand-forged links.", affordances: [], size: medium, emoji: ⛓️, text: "Circles, tables and lists of names. On the flyleaf: Read it not aloud, nor twice."}
  - {name: lead book snake, description: "A cotton cord filled with shot, for holding a page open without fingers.", affordances: [gettable], size: tiny, emoji: 🪢}
  - {name: razor blade, description: "Taped along one edge, with a fibre of rag paper caught on the other.", affordances: [gettable, weapon], size: tiny, emoji: 🪒}
  - {name: plan chest, description: "Ten drawers, each as wide as a door and two inches deep.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [old town map, architect's plan]}
  - {name: old town map, description: "Hand-tinted and backed with linen. It shows a river where the main street is now.", affordances: [gettable], size: small, emoji: 🗺️}
  - {name: architect's plan, description: "The library in section, drawn in ink and pink wash.", affordances: [gettable], size: small, emoji: 📐, text: "Basement, Ground Floor, Gallery. Below the basement a further room is dotted in, and marked Existing."}
  - {name: globe, description: "Varnished to the colour of toffee. California is an island, and Australia has no right-hand side.", affordances: [], size: large, emoji: 🌍}
  - {name: parish register, description: "A tall, narrow book of parchment, nibbled along the bottom.", affordances: [gettable], size: medium, emoji: 📒, text: "Buried, a stranger, found in the snow with a key in his shoe."}
  - {name: bundle of letters, description: "Forty envelopes in a bootlace, all in one hand. The last three have not been opened.", affordances: [gettable], size: small, emoji: 💌}
  - {name: closure report, description: "Spiral-bound, with a photograph of laughing young people on the cover.", affordances: [gettable], size: small, emoji: 📑, text: "Option A, disposal of the building. Option B, disposal of the stock. Option C, both (recommended)."}
  - {name: cardigan, description: "Moss green, with leather buttons and pockets stretched to the size of a paperback.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: tin of shortbread, description: "Handed in by a reader, in place of a fine. The top layer has gone.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: book lift, description: "A wooden box in a shaft, worked by hauling on a greasy rope.", affordances: [container], size: large, emoji: 🛗, properties: [openable], contents: [request slip, travel guide]}
  - {name: misshelved book, description: "The third volume of a novel, in green cloth, pushed in among the tide tables. A ribbon marks a place near the end.", affordances: [gettable], size: small, emoji: 📗}
  - {name: book press, description: "Two iron plates and a screw as thick as a wrist, with a ball at each end of the handle.", affordances: [], size: large, emoji: 🗜️, properties: [lever]}
  - {name: sewing frame, description: "Five cords stretched upright like a small harp, with half a book stitched on to them.", affordances: [], size: medium, emoji: 🧵}
  - {name: bone folder, description: "A flat blade of cow's shin, polished by forty years of creasing paper.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: paring knife, description: "A slant of steel bound in scrap leather, sharp enough to split goatskin into two sheets.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: gold leaf, description: "Twenty-five squares in a booklet of pink tissue. They ripple if you breathe.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: marble bust, description: "The founder, in a toga and side whiskers. His pupils have been filled in with pencil.", affordances: [], size: medium, emoji: 🗿}
  - {name: book of poems, description: "Very slim, with a fern pressed in it and one date on the label.", affordances: [gettable], size: small, emoji: 📓}
