setting:
  name: Newspaper Office
  description: A city daily in the days of hot metal, with reporters upstairs and presses in the basement.
  entrance: Front Counter
  near: [noir-city]
  keys: {quoin key: A steel T for locking up type., library key: It is tied to a lead slug that reads RETURN ME., editor's key: Blue pencil has rubbed off on it.}
  doors: {pebbled glass door: Three names have been scraped off it., tin-clad door: It is black with thumbprints at shoulder height.}
  themes: [an old newspaper office, a 1930s newsroom, Fleet Street in the days of hot metal, stop the presses, a Chicago tabloid in 1928, a girl reporter chasing a scoop, a Victorian daily paper, His Girl Friday, yellow journalism in 1898, a crusading editor in the fifties, linotypes and printer's ink, a Paris newspaper during a great scandal, a cub reporter's first night in 1946, typewriters and deadlines, a small town gazette in 1910, a press baron's empire]
  loose: [a Victorian printing works, a pulp magazine publisher, a telegraph office, a 1950s advertising agency]
locations:
  - name: Front Counter
    description: The paper's name is set in Gothic mosaic across the floor. A long counter has pens on chains for composing advertisements, and the bound file lies open on a slope.
    life: A birth and two lost dogs are waiting their turn.
    background: Election results are thrown on a sheet outside by lantern.
    moods: {abandoned: Replies still wait in the pigeonholes., festive: A victory edition is pasted over every window.}
    scenery: {mosaic: The motto is worn down to one word., pens: Their nibs are crossed.}
    indoors: true
    look: marble
    tags: [front office, lobby, advertisements, newspaper, reception]
    neighbors: [Iron Stair, Street Corner, Office]
    characters: [clerk, newsboy]
    objects: [bound file, small advertisement, newspaper, pen]
  - name: Newsroom
    description: Scarred desks are jammed together beneath hanging flexes. At the far end is the horseshoe of the copy desk, under a clock with a red line painted on its face.
    life: Thirty typewriters go at once, and a shout of Copy cuts through them.
    background: There are fewer chairs than reporters, who are supposed to be out.
    moods: {abandoned: Yellow paper covers the floor like a beech wood., haunted: A typewriter in the corner is working on an obituary.}
    scenery: {desks: Telephone numbers are cut into the wood., line: It marks twenty to eleven.}
    indoors: true
    level: 1
    look: timber
    tags: [newsroom, city room, reporters, desks, journalism]
    neighbors: [Iron Stair, Editor's Office, Wire Room, Washroom]
    characters: [reporter, photographer, obituary writer]
    objects: [copy desk, typewriter, telephone, press card]
  - name: Editor's Office
    description: Glass partitions give a view of everyone who is not working. Famous front pages are framed above a roll-top desk, and the couch has taken the shape of a sleeper.
    life: The partition buzzes with one side of a telephone call.
    background: The lawyer reads the proofs here at nine.
    moods: {abandoned: The frames hang at all angles., night: One lamp shines on a page with a hole in its middle.}
    scenery: {pages: The largest headline turned out to be wrong., couch: A clean collar is kept beneath it.}
    indoors: true
    level: 1
    look: carpet
    tags: [editor, office, chief, headlines, desk]
    neighbors: [Newsroom, Cuttings Library]
    characters: [editor, reporter]
    objects: [roll-top desk, green eyeshade, galley proof, safe]
  - name: Wire Room
    description: Perforated board lines a cupboard of a room, to deaden the noise. A teleprinter stands on a steel pedestal, below five clocks labelled with capitals.
    life: Paper jerks upward a line at a time.
    background: Five bells mean a bulletin. Ten have been heard twice.
    moods: {abandoned: The clocks have stopped at five different wrong times., night: The other side of the world is waking and has plenty to say.}
    scenery: {clocks: One city has been renamed on sticking plaster., board: Pencils have been pushed into the holes.}
    indoors: true
    level: 1
    look: timber
    tags: [wire, telegraph, teleprinter, cables, foreign news]
    neighbors: [Newsroom, Darkroom]
    characters: [errand boy, editor]
    objects: [teleprinter, foreign cable, cup of coffee, scissors]
  - name: Cuttings Library
    description: Brown envelopes are packed into shelves so close that you go sideways. The staff call it the morgue. An obituary drawer holds the lives of those not yet finished with them.
    life: Shears crunch steadily through twelve copies of yesterday.
    background: An error once filed here is repeated for ever.
    moods: {abandoned: The envelopes crumble at a touch., haunted: A thin new envelope has your name on it.}
    scenery: {envelopes: Murders are arranged by method., shelves: They sag most under Royalty.}
    indoors: true
    level: 1
    look: timber
    tags: [morgue, archive, cuttings, library, clippings]
    neighbors: [Editor's Office, Iron Stair]
    characters: [librarian, obituary writer]
    objects: [obituary drawer, paste pot, electric torch, ladder]
  - name: Darkroom
    description: A black curtain and a bend in the wall keep out the light. An enlarger stands over three stained dishes, and clothes pegs hang on a wire above the sink.
    life: In the red gloom a face swims up through the developer.
    background: On deadline they print from the negative wet.
    moods: {abandoned: White crystals have climbed out of the dishes., flooded: Prints circle the floor face upward.}
    scenery: {dishes: They smell of vinegar., pegs: One holds a sandwich out of reach of mice.}
    indoors: true
    level: 1
    look: tile
    tags: [darkroom, photographs, pictures, negatives, camera]
    neighbors: [Wire Room]
    characters: [photographer]
    objects: [enlarger, press camera, flashbulb, photograph]
  - name: Composing Room
    description: Steel-topped tables stand down the middle, bearing pages of metal in iron frames. A linotype machine rears against the windows, next to sloping cases of headline letters.
    life: Brass moulds tinkle down their chutes, in a smell of hot lead.
    background: If a journalist touches the type, every printer stops work.
    moods: {abandoned: The metal has set grey in the pots., burnt: The front page has run into a silver puddle.}
    scenery: {tables: They are still called stones., cases: The biggest letters are wooden and saved for wars.}
    indoors: true
    look: concrete
    tags: [composing, typesetting, linotype, printers, type]
    neighbors: [Iron Stair, Press Hall]
    characters: [compositor, editor]
    objects: [linotype machine, type slug, composing stick, apron]
  - name: Press Hall
    description: A rotary press two storeys high stands in a pit, hung with ladders. Reels of newsprint wait on rails, five miles to each, and ink has misted every surface black.
    life: The floor shudders, and folded papers pour up a wire track.
    background: The pressmen talk in signs, even at home.
    moods: {abandoned: A torn web of paper hangs through the rollers., flooded: The reels have swollen and burst.}
    scenery: {reels: They are steered with a wooden paddle., ladders: Their rungs are bound with rag.}
    indoors: true
    level: -1
    look: steel
    tags: [presses, printing, machine room, basement, edition]
    neighbors: [Composing Room, Back Alley]
    characters: [compositor, newsboy]
    objects: [rotary press, stop button, paper hat, oil can]
  - name: Iron Stair
    filler: true
    description: An open stair winds round a wire hoist for carrying copy.
    life: A boy takes it four steps at a time.
    background: Most resignations have been delivered on this landing.
    moods: {abandoned: The basket has dropped to the bottom.}
    scenery: {hoist: Its basket is a converted chip pan., stair: It trembles when the presses run.}
    indoors: true
    look: steel
    tags: [stairs, landing, hoist, passage, copy]
    neighbors: [Front Counter, Newsroom]
    characters: [cat]
    objects: [packet of cigarettes]
characters:
  - {name: editor, description: "A heavy man in sleeve garters, chewing indigestion tablets like nuts.", persona: "Tell it to me in ten words. Now tell me who else has got it. I haven't seen an evening in twenty years.", topics: {deadline: "The trains go whether we're on them or not.", libel: "Get it from two people, and one of them sober."}, emoji: 📰, stays: [night], wearing: [green eyeshade]}
  - {name: reporter, description: "A sharp-faced woman who types with her hat on.", persona: "They hired me for weddings. One of the grooms got arrested. I have been on crime since.", topics: {scoop: "Find the nearest telephone first, and hang an Out of Order card on it.", sources: "Ask whoever does the cleaning."}, emoji: 📝, carrying: [press card, notebook]}
  - {name: photographer, description: "A crumpled man with brown fingernails and pockets that clink.", persona: "I sleep beside a police wireless. I stand at ten feet and never refocus. Just one more, please.", topics: {camera: "Two shots to a holder, so wait for it.", pictures: "At a fire I turn round and take the faces."}, emoji: 📷, stays: [night], carrying: [press camera]}
  - {name: librarian, description: "A tiny woman in an overall, with shears hung from her waist.", persona: "I have cut up this paper for thirty-one years. Nothing happens for the first time. Sign for that.", topics: {obituaries: "I freshen them whenever someone coughs.", cuttings: "Try under the wife's maiden name."}, emoji: ✂️, carrying: [paste pot]}
  - {name: compositor, description: "A dignified man in a collar and tie, with small burns all up one shin.", persona: "I served seven years. I read upside down and backwards faster than you do forwards. Hands off the stone.", topics: {type: "It isn't rubber. Cut two lines.", spelling: "I put it right and say nothing."}, emoji: 🔠, carrying: [composing stick]}
  - {name: newsboy, description: "A ten-year-old with a canvas bag and the voice of a much larger person.", persona: "I buy them by the hundred and eat what I don't sell. I fought for my corner. Shipwrecks go best.", topics: {headlines: "Shout it so they can't quite hear.", corner: "Two tram stops and a warm grating."}, emoji: 🗞️, carrying: [newspaper]}
  - {name: obituary writer, description: "A grey old man made of fine dots, like a picture seen too close.", persona: "I saw off four thousand notables. They gave me three lines. One had a misprint.", topics: {misprint: "It said that I would be sadly messed.", deadline: "I find that there is more time than I thought."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pencil]}
objects:
  - {name: bound file, description: "Three months of the paper in boards, as big as a paving stone.", affordances: [], size: large, emoji: 📚, text: "MAYOR DENIES ALL. And, a week later: MAYOR EXPLAINS."}
  - {name: small advertisement, description: "A form ruled in boxes, one word to each.", affordances: [gettable], size: tiny, emoji: 📄, text: "Widower with piano would meet lady with stool. Box 44."}
  - {name: copy desk, description: "A curved table with a slot in the middle for the chief.", affordances: [surface], size: huge, emoji: 🗞️, contents: [spike, blue pencil, ham sandwich]}
  - {name: spike, description: "Eight inches of steel in a lead base, thick with rejected stories.", affordances: [gettable, weapon], size: small, emoji: 📌}
  - {name: blue pencil, description: "Soft and fat, and worn down to a stub on adjectives.", affordances: [gettable], size: tiny, emoji: ✏️}
  - {name: ham sandwich, description: "Part of the racing results has come off on the bread.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: press card, description: "Curved from being carried in the band of a hat.", affordances: [gettable], size: tiny, emoji: 🪪, text: Pass bearer through police and fire lines.}
  - {name: roll-top desk, description: "Oak, with a slatted lid that closes only under pressure.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [gold fountain pen, bottle of brandy]}
  - {name: gold fountain pen, description: "A presentation piece from the proprietor, which has never been filled.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: green eyeshade, description: "A celluloid peak on an elastic band, cracked across the middle.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: galley proof, description: "One column on a yard of paper, with hooks and loops down the margin.", affordances: [gettable], size: small, emoji: 📜, text: The minister said he had every confidence in etaoin shrdlu}
  - {name: teleprinter, description: "A hooded typewriter with no typist, fed from a roll.", affordances: [], size: large, emoji: 📠, properties: [device]}
  - {name: foreign cable, description: "A flimsy sheet, its words run together to save money.", affordances: [gettable], size: tiny, emoji: 📨, text: UNNEWS HERE STOP REVOLUTION RAINED OFF STOP SEND FUNDS}
  - {name: obituary drawer, description: "A deep steel drawer, locked to spare the feelings of visitors.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [envelope of cuttings, photograph]}
  - {name: envelope of cuttings, description: "A whole career in brown scraps, each stamped with its date.", affordances: [gettable], size: small, emoji: ✉️}
  - {name: paste pot, description: "A jam jar with a crusted brush stuck through its lid.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: enlarger, description: "A lamp and bellows that slide up and down a steel column.", affordances: [], size: large, emoji: 🔍, properties: [device]}
  - {name: press camera, description: "A folding plate camera with a dished reflector, dented by doors.", affordances: [gettable], size: medium, emoji: 📷}
  - {name: flashbulb, description: "A glass egg stuffed with fine bright wire, good for one instant.", affordances: [gettable], size: tiny, emoji: 💡}
  - {name: linotype machine, description: "Ninety keys, a pot for lead and a long arm that reaches down from above.", affordances: [], size: huge, emoji: ⌨️, properties: [device]}
  - {name: type slug, description: "One line of words in mirror writing, along the edge of a metal wafer.", affordances: [gettable], size: tiny, emoji: 🔤}
  - {name: composing stick, description: "A little steel tray with a sliding end, shaped to the left hand.", affordances: [gettable], size: small, emoji: 📏}
  - {name: rotary press, description: "Deck upon deck of cylinders, clad in curved plates of type.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: stop button, description: "A red iron mushroom, with far less wear than the stories suggest.", affordances: [], size: small, emoji: 🔴, properties: [lever]}
  - {name: paper hat, description: "A square cap folded from a spoiled sheet, to keep ink out of the hair.", affordances: [gettable, wearable], size: small, emoji: 📰}
