setting:
  name: Bookshop and Antique Shop
  description: A second-hand bookshop and an antique shop that share a crooked old building, with their back rooms.
  entrance: Cobbled Court
  near: [high-street, english-village, cafe-and-bakery]
  keys:
    cabinet key: A tiny one with a faded silk tassel.
    shop key: Long and black, and it has to be pulled back a hair before it will turn.
    unlabelled key: It came in a box of two hundred, and is the only one known to fit anything.
    winding key: Brass, with butterfly wings and a square hole.
  doors:
    bookcase door: It is faced with the spines of sermons, which are never taken down.
    salvaged door: It came out of a bank, and still has a price chalked on the back.
    low door: A strip of carpet is tacked to the lintel at the height of a forehead.
  themes: [a second-hand bookshop, an antique shop, a used bookstore, a curiosity shop, an antiquarian bookseller in London, a junk shop, a shop that wasn't there yesterday, a cursed antique, inheriting your aunt's bookshop, a cosy mystery with a bookshop cat, a stolen first edition, a forger of old manuscripts, a map hidden in an old book, a haunted doll in a shop window, locked in a bookshop overnight, a book town in Wales, a Paris bookshop on the Left Bank, a clock repairer's, a lost masterpiece among the junk, characters escape from books at night, a bookshop that is a front for spies, a romance carried on in margins, a vintage store, an antiques dealer who fences stolen goods, rare books, a wardrobe that leads somewhere, an occult bookshop, a New England antiques barn, the last week of a closing bookshop, every object remembers its owner]
  loose: [a pawnshop, an auction house, a charity shop, a flea market, a record shop, an old toy shop, a stamp and coin dealer's, a hoarder's house, a theatrical costume hire shop, a violin maker's, a magic and joke shop, an old ironmonger's]
locations:
  - name: Cobbled Court
    description: Two bow windows lean towards each other across a dead end of cobbles, one full of books and the other of everything else. A bargain trough stands under an awning. The hanging sign has been lettered over an older one.
    life: A browser who stopped to tie a shoelace has been here twenty minutes.
    background: It was one draper's until two heirs fell out. The wall they built does not go all the way up or all the way down.
    moods: {abandoned: Both windows have been whitewashed from inside., snowbound: Snow has settled along the tops of the cheap novels., festive: The panes are lit amber and a brazier of chestnuts blocks the way out.}
    scenery: {windows: A few panes have a bull's-eye that swallows whatever is behind., cobbles: They have broken a good deal of newly bought china., awning: It is let down with a boathook.}
    indoors: false
    level: 0
    look: town
    tags: [courtyard, shopfront, lane, entrance, old shops]
    neighbors: [Bookshop, Antique Shop, Side Street, Café]
    characters: [book runner, house clearer, tourist]
    objects: [bargain trough, hanging sign, honesty tin, bicycle]
  - name: Bookshop
    description: Shelves go up to the ceiling, and further books stand in front of them in waist-high stacks. The bookseller's desk is dug in among these like a gun position. A bell on a coiled spring hangs over the door.
    life: A page turns somewhere. It smells of vanilla, dust and electric fire.
    background: There are thought to be ninety thousand volumes. Three come in for every one that leaves.
    moods: {abandoned: The stacks have toppled one into the next all the way to the back., flooded: Swollen books have burst their shelves like bread., night: The street lamp picks out gilt titles here and there.}
    scenery: {stacks: Some of them are holding up shelves., bell: It goes on nodding long after it has stopped ringing., shelves: They are made from the draper's drawers.}
    indoors: true
    level: 0
    look: timber
    tags: [bookshop, bookstore, books, second-hand, counter]
    neighbors: [Cobbled Court, Fiction Room, Book-Lined Stairs, Back Office]
    characters: [bookseller, Saturday assistant, shop cat]
    objects: [bookseller's desk, wants book, soft pencil, paperback, library steps, torch]
  - name: Fiction Room
    description: Novels are shelved two deep round a blocked fireplace, from A by the door to Z in the hearth. One wall is all orange spines and another green. A sagging armchair has the only clear square of floor.
    life: A reader is laughing through the nose at intervals.
    background: Each summer's bestseller arrives by the boxful three years later. One has been used to build a step.
    moods: {abandoned: Damp has made the paperbacks fan open., haunted: One book slides out an inch as you pass and then the next., burnt: Single scorched pages have settled over everything.}
    scenery: {spines: The green ones are murders., fireplace: Translations go up the chimney side., hearth: There are more authors in Z than you would think.}
    indoors: true
    level: 0
    look: carpet
    tags: [fiction, novels, paperbacks, reading room, books]
    neighbors: [Bookshop, Children's Nook, Book Cellar]
    characters: [constant reader, shop cat, late proprietor]
    objects: [sagging armchair, detective novel, inscribed poems, reading glasses]
  - name: Children's Nook
    description: The cupboard under the stairs has lost its door and gained a rag rug. Annuals and school stories line it to the lowest corner, where adults cannot get. A rocking horse has strayed in from the other shop.
    life: Two feet stick out, waving slowly.
    background: Most sales are to people of fifty, who go quiet on finding the right cover.
    moods: {abandoned: Mice have shredded the pop-up books., haunted: The horse is slowing down., festive: Paper chains cut from a broken atlas loop across the opening.}
    scenery: {annuals: All the puzzles have been done., rug: A toffee is part of it., corner: There is a very small door painted on the skirting.}
    indoors: true
    level: 0
    look: carpet
    tags: [children's books, nook, under the stairs, picture books, toys]
    neighbors: [Fiction Room, Book-Lined Stairs]
    characters: [small customer, shop cat]
    objects: [rocking horse, book of fairy tales, teddy bear, tin robot]
  - name: Rare Book Room
    description: Calf and vellum stand behind brass lattice, in a panelled room with the blind pinned down. A glazed bookcase holds the best. On the table is a pair of foam wedges for opening things on.
    life: A needle scratches the humidity on to a drum.
    background: Visitors are asked to wash their hands. White gloves are for television, and tear pages.
    moods: {abandoned: Red rot has turned the bindings to powder., burnt: The vellum has shrunk and pulled its boards wide open., haunted: A page lifts and stands upright and lies down on the other side.}
    scenery: {lattice: It lets air in and keeps fingers out., wedges: They hold a book at the angle it is comfortable with., blind: Its sunny side has rotted.}
    indoors: true
    level: 1
    look: timber
    tags: [rare books, antiquarian, first editions, manuscripts, collector]
    neighbors: [Book-Lined Stairs, Map Room, Bindery]
    characters: [book collector, bookseller, late proprietor]
    objects: [glazed bookcase, old herbal, dealer's catalogue, magnifying glass]
  - name: Map Room
    description: The floor slopes so much that the plan chest stands on a wedge. Engravings hang frame to frame, and shoeboxes of postcards are filed by county. A library globe has rolled to the low corner and been left there.
    life: Prints flop forward one by one in a rack, under a patient finger.
    background: Everybody looks for their own house first, even on a chart of the moon.
    moods: {abandoned: Brown tide lines have added new coasts to everything., snowbound: A blue light comes through the buried skylight., night: The globe creaks round a few degrees as the floor cools.}
    scenery: {engravings: The colour was added last year., shoeboxes: The dullest streets fetch the most., floor: A marble crosses it in four seconds.}
    indoors: true
    level: 1
    look: timber
    tags: [maps, prints, postcards, ephemera, travel, atlas]
    neighbors: [Rare Book Room, Book-Lined Stairs, Lumber Room]
    characters: [book collector, Saturday assistant]
    objects: [plan chest, library globe, old postcard, brass telescope]
  - name: Bindery
    description: An iron book press stands on a bench beneath a rack of brass finishing tools. Skins hang over a pole, and marbled papers lie in a drawer that will not shut. The patients wait in a row, tied up with tape.
    life: Paste is warming, and a hammer taps a spine round.
    background: Old bindings were stiffened with scraps of older books. Twice the packing has been worth more than the volume.
    moods: {abandoned: Beetles have eaten the paste and then the brush., flooded: The marbled sheets have given their colours back to the water., night: Flecks of gold glint in the cracks of the bench.}
    scenery: {skins: They are goat and still goat-shaped., tools: Each prints one acorn or one comma., patients: Most are Bibles and cookery books.}
    indoors: true
    level: 1
    look: timber
    tags: [bindery, bookbinding, repair, workshop, books]
    neighbors: [Rare Book Room, Book-Lined Stairs, Bedroom]
    characters: [bookbinder, book runner]
    objects: [book press, bone folder, gold leaf, paring knife, apron]
  - name: Book Cellar
    description: Banana boxes are piled to the vault on both sides of a path one foot wide. Most have not been opened since they came. Encyclopaedias have been laid as stepping stones where the floor is wet.
    life: Footsteps cross the pavement grating, and something settles in a box.
    background: The stock of three dead booksellers is down here, in layers.
    moods: {abandoned: Pale toadstools are growing out of Theology., flooded: The boxes have let go and the water is thick as soup., haunted: A dry cough comes from beyond the last pile.}
    scenery: {boxes: Each has a surname and a month on it., encyclopaedias: You are standing on Egypt to Falconry., vault: It drips on one spot which has a saucepan.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [cellar, basement, stockroom, unsorted, books]
    neighbors: [Fiction Room, Furniture Room, Boiler Room]
    characters: [Saturday assistant, late proprietor, rat]
    objects: [unsorted box, hollow book, bundle of letters, candle]
  - name: Back Office
    description: Both shops share this slot of a room, with a line of tape down the middle of the table. There is a roll of brown paper, a sink and one safe. Things found in books are pinned all over the wall.
    life: The kettle is coming to the boil for the ninth time.
    background: Half the trade now goes out by post, to people who will never have to find anything.
    moods: {abandoned: Two mugs stand on their own sides of the tape., festive: Both sides have pooled their sherry., burnt: The electric fire is a twist of wire in a black ring.}
    scenery: {wall: "There are tickets, ferns, a rasher of bacon and a great many unposted letters.", tape: The biscuit tin sits exactly across it., paper: It is torn off against a hacksaw blade.}
    indoors: true
    level: 0
    look: timber
    tags: [office, back room, packing, accounts, kettle]
    neighbors: [Bookshop, Antique Shop, Toilets, Back Yard]
    characters: [bookseller, antique dealer, house clearer]
    objects: [safe, stock book, kettle, sink, packet of biscuits, parcel]
  - name: Antique Shop
    description: Chandeliers hang at face height over a maze of little tables. A stuffed bear holds a tray by the door, and a jewellery cabinet serves as the counter. Every object has a tiny ticket, turned face down.
    life: The whole room tinkles as you walk. There is a smell of beeswax.
    background: The letters on each ticket tell the dealer what she paid. The code is a ten-letter word.
    moods: {abandoned: Cobwebs have joined everything into one piece., night: Headlights pass and a hundred glass eyes follow them., festive: Old baubles fill every bowl and the bear has a paper crown.}
    scenery: {chandeliers: They are all for sale including the one that works., tables: They are placed to catch a swinging bag., ticket: It says A/F which means broken.}
    indoors: true
    level: 0
    look: carpet
    tags: [antiques, curiosity shop, junk shop, bric-a-brac, counter]
    neighbors: [Cobbled Court, Back Office, Clock Room, Curio Room, Mirror Passage]
    characters: [antique dealer, woman with a vase, shop cat]
    objects: [stuffed bear, jewellery cabinet, blue vase, brass oil lamp, typewriter, box of matches]
  - name: Clock Room
    description: Dials cover three walls, and a grandfather clock stands in the corner with its hood against the ceiling. Under the window is a bench with a canvas apron fixed to its edge, for catching dropped screws.
    life: The ticking is like heavy rain. Noon takes about a quarter of an hour.
    background: They are set a little apart on purpose, so that each can be heard to strike.
    moods: {abandoned: Each has stopped at a different time., haunted: All the pendulums have fallen into step., night: One of them clears its throat and does not strike.}
    scenery: {dials: One has a moon with a knowing look., bench: Its edge has tooth marks from being leaned on so close., window: It has been kept clear at some cost in stock.}
    indoors: true
    level: 0
    look: timber
    tags: [clocks, watches, clockmaker, repair, antiques]
    neighbors: [Antique Shop, Mirror Passage]
    characters: [clock mender, small customer]
    objects: [grandfather clock, pocket watch, music box, eyeglass, screwdriver]
  - name: Curio Room
    description: The walls are painted dark red, and a small crocodile hangs from the beam. A specimen cabinet faces a shelf of dolls. Glass domes, masks and surgical instruments take up what space is left.
    life: Customers come in talking and go out quiet.
    background: These things were moved from the front because they put people off the china. They now outsell it.
    moods: {abandoned: The crocodile has leaked its sawdust in a neat cone., haunted: There is a gap on the shelf of dolls., flooded: The domes float about with their birds inside.}
    scenery: {crocodile: It has been varnished like a boat., domes: One has kittens at a tea party and another a bride's wax flowers., instruments: They fit their velvet beautifully.}
    indoors: true
    level: 0
    look: timber
    tags: [curiosities, oddities, taxidermy, dolls, occult, antiques]
    neighbors: [Antique Shop, Mirror Passage]
    characters: [antique dealer, small customer]
    objects: [specimen cabinet, porcelain doll, swordstick, ship in a bottle, puzzle box]
  - name: Furniture Room
    description: Down three steps, brown furniture is stacked like a street, with chairs upside down on the roofs. A mahogany wardrobe closes the far end. Before it stands a writing bureau with all its drawers slightly out.
    life: A joint cracks as it dries.
    background: These pieces cost a year's wages once, and now will not go up anybody's stairs.
    moods: {abandoned: Woodworm dust lies under each piece like flour., flooded: Drawers have sailed out with their lining paper., snowbound: The less saleable chairs are being eyed for the stove.}
    scenery: {chairs: There are sets of five and seven but no six., steps: They have a corner knocked off by every sale.}
    indoors: true
    level: -1
    look: stone
    tags: [furniture, wardrobes, showroom, storeroom, antiques]
    neighbors: [Mirror Passage, Restorer's Workshop, Book Cellar]
    characters: [house clearer, furniture restorer]
    objects: [mahogany wardrobe, writing bureau, gramophone, blanket]
  - name: Restorer's Workshop
    description: Cramps hang in order of size above a bench crusted with drips. A glue pot sits on a ring. The rafters are full of odd legs and leaves, saved from wrecks for their old timber.
    life: A pad goes round in figures of eight, and the air is dizzy with spirit.
    background: A top from one piece on the base of another is called a marriage. Some here have been very happy.
    moods: {abandoned: A chair has been waiting in its cramps for years., burnt: The polish rags went up by themselves as he always said they would., night: A wet tabletop holds the moon.}
    scenery: {cramps: There are never enough., legs: They are sorted by foot., drips: They go down in layers like toffee.}
    indoors: true
    level: 0
    look: brick
    tags: [workshop, restoration, polishing, repair, antiques]
    neighbors: [Furniture Room, Back Yard]
    characters: [furniture restorer, clock mender]
    objects: [glue pot, tin of beeswax, dark painting, ultraviolet lamp, hammer]
  - name: Lumber Room
    description: The top floor runs over both shops without a wall. Rails of old clothes hang under the slates, among empty frames and a dressmaker's dummy. A cabin trunk sits where it was put down.
    life: Pigeons shuffle overhead, and the camphor catches in your throat.
    background: It holds whatever is left when a house has been cleared and the good things sold.
    moods: {abandoned: The furs move slightly with moth., snowbound: Snow has sifted through and put epaulettes on the coats., haunted: The dummy has been dressed for going out.}
    scenery: {frames: The ancestors were sold separately to a restaurant., dummy: It is set to one particular woman's measurements., clothes: Everyone used to be smaller.}
    indoors: true
    level: 2
    look: timber
    tags: [attic, loft, vintage clothes, junk, storage]
    neighbors: [Map Room, Book-Lined Stairs]
    characters: [Saturday assistant, house clearer, pigeon]
    objects: [cabin trunk, beaded dress, photograph album, walking stick]
  - name: Book-Lined Stairs
    filler: true
    description: Half of each tread is given over to Biography. A rope does for a handrail.
    life: One person waits at the top for another to finish a chapter.
    background: The lives go up in alphabetical order.
    moods: {abandoned: They have all come down to the bottom.}
    scenery: {rope: It came from a church tower., tread: Each creaks on a different note.}
    indoors: true
    level: 1
    look: timber
    tags: [stairs, staircase, landing, books, passage]
    neighbors: [Bookshop, Rare Book Room, Map Room, Bindery]
    characters: [constant reader, shop cat]
    objects: [paperback]
  - name: Mirror Passage
    filler: true
    description: Looking glasses lean along both walls of a crooked passage. Their silver has gone to grey freckles.
    life: You apologise to someone and it is you.
    background: Old glass is thin. A coin held against it almost touches its reflection.
    moods: {abandoned: Dust has put them all out.}
    scenery: {glasses: They are kind to the complexion., silver: The oldest has a sparkle like frost.}
    indoors: true
    level: 0
    look: timber
    tags: [passage, mirrors, corridor, hallway, antiques]
    neighbors: [Antique Shop, Clock Room, Curio Room, Furniture Room]
    characters: [woman with a vase]
    objects: [umbrella]
characters:
  - {name: bookseller, article: the, description: "A long, stooped man in two cardigans, who looks up from his book as though you had come into his bedroom.", persona: "I know where everything is, provided it is never tidied. I price the ones I like so that they stay. I came in to shelter from the rain when I was twenty-two.", topics: {books: "It was blue and about a man? Second floor.", prices: In pencil inside the front. It is not an opening bid., neighbour: She sells them by the yard to people with shelves.}, emoji: 📚, stays: [night], carrying: [soft pencil], wearing: [reading glasses]}
  - {name: antique dealer, article: the, description: "A small woman with large rings, who turns over any cup she is given before drinking.", persona: "I can feel a right piece from the doorway. I once sold for forty pounds something that's now in a museum. Nothing in my own house is safe from a good offer.", topics: {price: "What did you have in mind? No.", fakes: Look for wear where a hand would really go., bear: He has been sold twice and both wives sent him back.}, emoji: 🏺, carrying: [eyeglass], wearing: [garnet ring]}
  - {name: Saturday assistant, description: "A student with dusty knees, who has been putting Poetry in order since last spring.", persona: "I am paid partly in books. I found a whole room last month. I fan every one that comes in, in case of money.", topics: {cellar: Take the torch and tell someone., finds: Two banknotes and a lock of hair and a slice of cheese., boss: He left a book on my chair once. I think it was a present.}, emoji: 🧑‍🎓, carrying: [torch]}
  - {name: bookbinder, description: "A calm woman with a grey plait tucked into her collar and a fleck of gold on one eyebrow.", persona: "I do nothing that can't be undone. I seldom read them. Sticky tape has done more harm than war.", topics: {repair: Flour paste and patience., gold: Don't breathe. I mean it., forgery: Hold it to the light. The wormholes should line up.}, emoji: 🧵, carrying: [bone folder], wearing: [apron]}
  - {name: book collector, description: "A well-brushed man with a list in his wallet, trying not to look at the shelf he is interested in.", persona: "I need only one more and have for eleven years. I have three copies of some, for the misprints. My wife believes they breed.", topics: {first edition: There should be a broken letter on page ninety., jacket: Nine tenths of the value and they threw them away., reading: I have a paperback for that.}, emoji: 🧐, carrying: [dealer's catalogue, wallet]}
  - {name: book runner, description: "A weather-beaten woman with two tartan shopping bags and a bus pass.", persona: "I buy in one shop and sell in the next. I can read a wall of spines in a minute. Some books I have owned five times.", topics: {bargains: Bottom shelf and behind the door., bags: Nothing for you. Well. Perhaps one thing., trade: Ten per cent off and a cup of tea.}, emoji: 🛍️, carrying: [inscribed poems]}
  - {name: constant reader, description: "An old man in a raincoat, who keeps his place in the stock with a bus ticket.", persona: "I am here from ten until four. I've never bought anything and it has never been mentioned. They once refused to sell a book because I hadn't finished.", topics: {armchair: It's taken., novel: Don't tell me. I think it's the nurse., home: It's rather cold there.}, emoji: 👴, carrying: [detective novel]}
  - {name: clock mender, description: "A round-shouldered woman with a lens pushed up on her forehead and her head on one side.", persona: "I can hear a limp in one from across the room. Winding takes me all Monday. I am late for everything.", topics: {clocks: Never turn the hands backwards., watch: Every repairer scratches his mark inside. I'm the ninth., music box: Two teeth gone. You learn to hum those.}, emoji: 🕰️, stays: [night], carrying: [pocket watch]}
  - {name: furniture restorer, description: "A slow man whose hands are stained walnut to the wrist.", persona: "If you can see what I did, I haven't finished. I can put two hundred years on in an afternoon, but I always say so. I go to the back of a piece first.", topics: {bureau: If the outside's deeper than the drawer keep looking., woodworm: Real holes go round corners., painting: There's a cow under there or possibly a bishop.}, emoji: 🪑, carrying: [tin of beeswax]}
  - {name: house clearer, description: "A big man in a brown warehouse coat, with a strap over his shoulder.", persona: "Eighty years goes in the van by lunchtime. The family take the television and leave the good rug. I can't ever throw out the photographs.", topics: {houses: Always look on top of the wardrobe., trunk: It came locked., van: Double yellow. I shan't stop.}, emoji: 🚚, carrying: [bunch of keys, photograph album]}
  - {name: woman with a vase, description: "An anxious woman carrying something wrapped in a bath towel.", persona: "I'm not selling, I only wondered. It was my aunt's and we kept brushes in it. There was one just like it on television.", topics: {vase: There's a mark underneath like a little gate., aunt: She had been a governess abroad., money: The boiler has gone. That's all.}, emoji: 👩, carrying: [blue vase, towel]}
  - {name: small customer, description: "A boy of eight with his hands held behind his back, as instructed.", persona: "I have two pounds ten. I'm buying a fossil a bit at a time. The lady writes it in her book.", topics: {fossil: Four more Saturdays., dolls: I don't go that side., wardrobe: I've checked. It's just wood.}, emoji: 👦, carrying: [handful of coins]}
  - {name: shop cat, description: "A heavy tabby, asleep on whatever you were about to pick up.", persona: "I work in both shops and am fed in each. I have never broken anything by accident. This is the warm atlas.", speaks: false, emoji: 🐈, stays: [night, abandoned], carrying: []}
  - {name: late proprietor, article: the, description: "A faint old lady in fingerless gloves, moving books back to where they used to go.", persona: "I had the shop for fifty years. I was forty pages from the end of something when I was taken. He has gone and sold it, and I can't recall the title.", topics: {book: There was a lighthouse in it. They all come back in time., prices: That's my pencil. He just adds a nought., shelves: Travel has never been there.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [soft pencil]}
objects:
  - {name: bargain trough, description: "A wooden manger of books that have been rained on and forgiven.", affordances: [container], size: large, emoji: 📚, contents: [paperback, detective novel, magazine]}
  - {name: hanging sign, description: "Gold on green, with the word HOSIERY showing through.", affordances: [], size: large, emoji: 🪧, text: "BOOKS. ANTIQUES. Libraries bought, houses cleared. Open most days, about ten."}
  - {name: honesty tin, description: "A cocoa tin with a slot, which makes a small profit in foreign coins.", affordances: [gettable, container], size: small, emoji: 🥫, contents: [handful of coins, receipt]}
  - {name: bookseller's desk, description: "Its top was last seen years ago. The money is kept in the left-hand drawer.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [cash box, wants book, magnifying glass]}
  - {name: wants book, description: "A ledger of what customers are looking for. Some entries have been open for thirty years.", affordances: [gettable], size: small, emoji: 📒, text: "Anything on eels. Vol. 2 only. A story with a green door in it, read at about age seven, will pay anything."}
  - {name: soft pencil, description: "A stub with a rubber on the end, both worn down equally.", affordances: [gettable], size: tiny, emoji: ✏️}
  - {name: library steps, article: some, description: "Three oak treads winding round a pole, generally in use as a shelf.", affordances: [gettable], size: large, emoji: 🪜}
  - {name: sagging armchair, description: "Moss-green velvet, with a dictionary in place of one castor.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: detective novel, description: "A green paperback with sand in the gutter.", affordances: [gettable], size: small, emoji: 📗, text: "On page twelve, a name has been underlined, and a different hand has added 'Wrong.'"}
  - {name: inscribed poems, article: some, description: "A slim grey volume, with its pages uncut after the first few.", affordances: [gettable], size: small, emoji: 📘, text: "For M., who will know which one. Always. June."}
  - {name: rocking horse, description: "Dapple grey with flaring red nostrils. Something rattles inside it.", affordances: [], size: large, emoji: 🎠, properties: [seat]}
  - {name: book of fairy tales, description: "Its colour plates have tissue guards. The one of the witch has been stuck down with jam.", affordances: [gettable], size: small, emoji: 📕, text: "If this book should chance to roam, box its ears and send it home."}
  - {name: tin robot, description: "Clockwork, with a sparking chest and most of its box.", affordances: [gettable], size: small, emoji: 🤖, properties: [device]}
  - {name: glazed bookcase, description: "Thirteen panes to each door, and a lock that was good in its day.", affordances: [container], size: huge, emoji: 📚, properties: [openable], contents: [first edition, book of hours]}
  - {name: first edition, description: "A famous novel from when it was not, in its dust jacket. It would buy the building.", affordances: [gettable], size: small, emoji: 📙, text: "The author is a young person of whom we expect to hear more."}
  - {name: book of hours, description: "Palm-sized, on vellum, with a snail fighting a knight in the margin.", affordances: [gettable], size: small, emoji: 📖}
  - {name: old herbal, description: "A folio of woodcuts, with real leaves pressed beside some of their portraits.", affordances: [gettable], size: medium, emoji: 🌿, text: "Borage maketh a man merrie. In brown ink alongside: 'Tried. Did not.'"}
  - {name: dealer's catalogue, description: "Number 114, stapled, with no illustrations.", affordances: [gettable], size: small, emoji: 📄, text: "Slightly foxed, hinges tender, lacks the map, some worming, else fine."}
  - {name: magnifying glass, description: "It has a horn handle from a carving knife.", affordances: [gettable], size: small, emoji: 🔍}
  - {name: plan chest, description: "Ten shallow drawers, labelled by continent, with Elsewhere at the bottom.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [sea chart, folded map]}
  - {name: sea chart, description: "Backed with blue paper, and marked with one voyage's pencilled zigzags.", affordances: [gettable], size: small, emoji: 🗺️, text: "Island reported here, 1841. Not seen, 1856. Breakers, 1870."}
  - {name: library globe, description: "Varnished to the colour of toffee, with the middle of two continents left blank.", affordances: [], size: large, emoji: 🌍}
  - {name: old postcard, description: "A tinted pier, with the stamp stuck on at a meaningful angle.", affordances: [gettable], size: tiny, emoji: 🏞️, text: "Arrived safe. Mother no better and no worse. Will be on the 4.10, do not bring the dog."}
  - {name: brass telescope, description: "Three draws and a leather sleeve, with a dead spider somewhere in the works.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: book press, description: "A black iron screw with a ball at each end of the handle.", affordances: [], size: large, emoji: 🗜️, properties: [lever]}
  - {name: bone folder, description: "A flat, blunt blade, gone the colour of honey from one person's hand.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: gold leaf, article: some, description: "Twenty-five leaves in a tissue booklet, each too thin to pick up.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: paring knife, description: "Ground on one side only, for shaving leather until print shows through it.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: unsorted box, description: "One shelf of somebody's life, packed in the order it stood.", affordances: [container], size: medium, emoji: 📦, contents: [diary, paperback, bundle of letters]}
  - {name: hollow book, description: "Volume three of a history of drainage, with its pages glued and the middle cut out.", affordances: [gettable, container], size: small, emoji: 📓, properties: [openable], contents: [gold sovereign, old postcard]}
  - {name: gold sovereign, description: "Small and warm-coloured, with a saint and dragon on the back.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: bundle of letters, description: "Forty thin blue envelopes in a bootlace, all from the same address.", affordances: [gettable], size: small, emoji: 💌, text: "You ask what I do all day. I shall tell you, and then you will be sorry."}
  - {name: stock book, description: "Every purchase by date and seller, as the police require.", affordances: [gettable], size: small, emoji: 📒, text: "Box of oddments, from a man. Pair of vases (one). Bear, returned."}
  - {name: stuffed bear, description: "Seven feet tall and bald at the paws from being shaken hands with.", affordances: [surface], size: huge, emoji: 🐻, contents: [tray, leaflet]}
  - {name: jewellery cabinet, description: "A glass-topped table lined with faded velvet, which opens from the dealer's side.", affordances: [container], size: large, emoji: 💍, properties: [openable], contents: [garnet ring, silver locket, war medal]}
  - {name: garnet ring, description: "Five dark stones in a row, on a band that has been made smaller twice.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: silver locket, description: "It holds a young man on one side, and on the other the back of a second photograph.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: war medal, description: "Bronze, on a rainbow ribbon, with a name and number round the rim.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: blue vase, description: "Painted with a dragon among clouds. It is either six hundred years old or sixty.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: brass oil lamp, description: "It has a good wick, and a bright patch where every customer gives it a rub.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: typewriter, description: "Black, with glass keys and a sheet left in for trying.", affordances: [], size: medium, emoji: ⌨️, text: "the quick brown fox. hello hello. where is the number one. i am bored in a shop"}
  - {name: grandfather clock, description: "Oak, with a painted ship that rocks and a door just big enough for a child.", affordances: [container], size: huge, emoji: 🕰️, properties: [openable], contents: [clock weight, odd sock]}
  - {name: clock weight, description: "Twelve pounds of cast iron with a hook in the top.", affordances: [gettable, weapon], size: small, emoji: ⚓}
  - {name: pocket watch, description: "Silver, with a lid that springs open.", affordances: [gettable], size: tiny, emoji: ⏱️, text: "For forty years' punctual service."}
  - {name: music box, description: "Rosewood, with a bristling cylinder and a card listing six forgotten airs.", affordances: [gettable], size: small, emoji: 🎶, properties: [device]}
  - {name: eyeglass, description: "A black cup with a lens, held by screwing up one side of the face.", affordances: [gettable], size: tiny, emoji: 🧐}
  - {name: specimen cabinet, description: "Twenty drawers, each giving out a breath of mothballs.", affordances: [container], size: large, emoji: 🦋, properties: [openable], contents: [ammonite, glass eye]}
  - {name: ammonite, description: "Coiled like a ram's horn and glittering with pyrites. Its ticket says Reserved.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: glass eye, description: "Hazel, with red silk threads for veins.", affordances: [gettable], size: tiny, emoji: 👁️}
  - {name: porcelain doll, description: "She has real hair, four small teeth and eyelids that close a moment late.", affordances: [gettable], size: medium, emoji: 🪆}
  - {name: swordstick, description: "A malacca cane that gives a quarter turn and two feet of steel.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: ship in a bottle, description: "A four-master on a putty sea, with a lighthouse in the neck.", affordances: [gettable], size: small, emoji: ⛵}
  - {name: puzzle box, description: "Inlaid wood with no visible lid. It takes twenty-one moves, of which the shop knows nine.", affordances: [gettable, container], size: small, emoji: 🎁, properties: [openable], contents: [gold sovereign, silver locket]}
  - {name: mahogany wardrobe, description: "As big as a bus shelter, with compartments labelled for collars and dress shirts.", affordances: [container], size: huge, emoji: 🚪, properties: [openable], contents: [fur coat, suitcase]}
  - {name: fur coat, description: "Heavy and brown, with initials in the lining and a cloakroom ticket in the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: writing bureau, description: "Walnut, with pigeonholes and two little pillars that look as if they might pull out.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bundle of letters, photograph]}
  - {name: gramophone, description: "It has a fluted horn, a crank and a sock for turning down the volume.", affordances: [], size: medium, emoji: 📯, properties: [device]}
  - {name: glue pot, description: "One iron pot inside another, with a brush set fast in it.", affordances: [gettable], size: small, emoji: 🍯, properties: {smell: Wet dog and old hooves.}}
  - {name: tin of beeswax, description: "Home-made, with turpentine and a little soot for the corners.", affordances: [gettable], size: small, emoji: 🐝}
  - {name: dark painting, description: "Brown all over, apart from one cleaned square of astonishing blue.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: ultraviolet lamp, description: "Under it, old varnish shows milky green and every repair a bruise.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: cabin trunk, description: "Canvas and bentwood, with labels from hotels in countries that have changed their names.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [beaded dress, war medal, diary]}
  - {name: beaded dress, description: "Too heavy to hang, and it sheds a few jet beads whenever it is admired.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: photograph album, description: "Black pages captioned in white ink, by a person who saw no need for surnames.", affordances: [gettable], size: medium, emoji: 📔, text: "Us. Us again. The day it rained. Guess who!"}
