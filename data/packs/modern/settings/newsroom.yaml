setting:
  name: Newspaper
  description: The offices of a daily paper, with its own presses downstairs.
  entrance: Front Office
  near: [downtown, pub, courthouse-and-city-hall]
  keys:
    press-room key: Black with ink, on a loop of bundle strapping.
    staff pass: The photograph dates from two owners ago.
    library key: A small brass one, tied to a wooden ruler so that it comes back.
    editor's key: Its fob is a slug of type metal with a word cast on it backwards.
  doors:
    frosted door: The gilt lettering names a department that has been merged.
    soundproof door: Steel over felt, with black handprints round the push plate.
    swing door: The bottom panel has been kicked hollow by people carrying tea.
  themes: [a newspaper office, newsroom, a daily paper on deadline, investigative journalists, a tabloid in London, a small-town newspaper about to close, a cub reporter's first scoop, stop the presses, a 1970s Washington newsroom, a whistleblower leaks documents to the press, the editor is found dead at his desk, election night at the paper, a printing works, a newspaper that prints tomorrow's news, an obituary writer whose subjects aren't dead yet, journalism, a Mumbai daily, an opposition paper under censorship, a superhero's day job as a reporter, a crime reporter gets letters from a killer, a press baron's empire, a haunted printing press, digging through newspaper archives, a gossip columnist, spies hide codes in the crossword, a printers' strike in the 1980s, the last edition, a photojournalist's missing pictures, kids visit the local gazette, a Chicago city desk]
  loose: [a fashion magazine, a book publisher, a news agency, a commercial print shop, a news website, an advertising agency, a comic book publisher, a banknote printing works, a student paper, a foreign correspondents' club, a bookbindery, a dictionary's editorial office]
locations:
  - name: Front Office
    description: The paper's name runs in gothic brass above a mahogany advertising counter. Famous front pages hang round the walls, and a glass case by the street displays school and wedding photographs with their order numbers.
    life: A queue of two is wording a death notice and selling a caravan.
    background: Readers once stood six deep on the pavement to see the results posted in the window.
    moods: {abandoned: Free papers from a rival have drifted up behind the letterbox., festive: Toys for the readers' appeal are piled higher than the counter., flooded: The water has reached the bottom of a front page about the last flood.}
    scenery: {pages: "A war ends, a man walks on the moon, and the town wins a cup in larger type.", case: The same mayor is in most of the pictures., brass: The full stop after the title was dropped amid protests.}
    indoors: true
    level: 0
    look: marble
    tags: [reception, entrance, counter, classifieds, newspaper, lobby]
    neighbors: [Newsroom, Back Stairs, Side Street, Car Park, Lift]
    characters: [receptionist, letter writer, cub reporter]
    objects: [advertising counter, small ad form, morning edition, visitors' book, umbrella]
  - name: Newsroom
    description: Desks are butted together across a whole floor, walled in with old papers and council agendas. The news desk holds the middle, under a row of clocks. Signs for each department hang from the ceiling on chains.
    life: Phones ring over a steady rattle of keys, and a shout goes up for anyone who speaks Portuguese.
    background: Two hundred worked on this floor once. The sixty who remain have spread out their belongings.
    moods: {abandoned: The paper stacks have slumped into the gangways and the ceiling tiles have followed., night: One island of light remains round the late desk., burnt: Black flakes lift from every desk as you pass with the print still legible on them.}
    scenery: {clocks: They give the time in four cities where the paper used to keep a correspondent., signs: One desk now sits under three of them., agendas: The story is generally in the last appendix.}
    indoors: true
    level: 1
    look: carpet
    tags: [newsroom, city desk, reporters, editorial, journalism, office]
    neighbors: [Front Office, Subs' Table, Editor's Office, Picture Desk, Sports Desk]
    characters: [news editor, investigative reporter, cub reporter]
    objects: [news desk, police scanner, reporter's notebook, voice recorder, computer, coffee mug, press card]
  - name: Editor's Office
    description: Glass on two sides gives a view of everyone, and slatted blinds take it away. The editor's desk is flanked by a drinks cabinet and a low sofa from which visitors must look up.
    life: A private line rings four times and stops.
    background: There have been fourteen editors. Nine learned of their departure from another newspaper.
    moods: {abandoned: Pale oblongs on the wall show where the cartoons hung., haunted: Cigar smoke gathers over the chair and a blue line draws itself through a paragraph., night: A desk lamp shines on the first editions of all the rivals.}
    scenery: {blinds: One slat is permanently bent at eye level., sofa: A minister once wept on the left-hand cushion.}
    indoors: true
    level: 1
    look: carpet
    tags: [editor, office, boss, chief, newspaper]
    neighbors: [Newsroom, Conference Room, Lawyer's Office]
    characters: [editor, night lawyer]
    objects: [editor's desk, drinks cabinet, press award, telephone, safe]
  - name: Conference Room
    description: Chairs for twelve surround a scarred table, and a radiator serves for junior staff. The flatplan covers one wall, a grid of empty pages with the advertisements already blocked in.
    life: Department heads are reading out their lists, each making the most of very little.
    background: Conference is at eleven and at five. Hardly anything promised at the first survives the second.
    moods: {abandoned: Pins remain in the wall with a corner of paper under each., snowbound: Every page on the wall has been reassigned to the weather., festive: The review of the year has been pushed aside for sausage rolls.}
    scenery: {radiator: Its paint is worn through in three places., table: Rejected headlines are scratched along the edge.}
    indoors: true
    level: 1
    look: carpet
    tags: [conference, meeting, editorial, planning, front page]
    neighbors: [Editor's Office, Features Department, Editorial Corridor]
    characters: [editor, news editor, columnist]
    objects: [flatplan, news list, marker pen, packet of biscuits, chair]
  - name: Subs' Table
    description: A long double row of outsize monitors is known as the table, after the piece of furniture it replaced. Dictionaries prop up the screens. An old copy spike stands at the head, beside a list of banned words.
    life: A low argument about a hyphen is entering its second hour.
    background: Every line passes through here to be checked, cut and given a headline. Reporters are cut from the bottom.
    moods: {abandoned: Damp has swollen the dictionaries and tipped the screens on their faces., haunted: A warm slug of metal drops on the desk with your name on it correctly spelled., night: Nobody speaks in the last ten minutes before the pages go.}
    scenery: {dictionaries: They fall open at accommodate., list: Iconic has been added in several hands., monitors: They are turned upright to fit a whole page.}
    indoors: true
    level: 1
    look: carpet
    tags: [copy desk, subeditors, proofreading, layout, headlines]
    neighbors: [Newsroom, Sports Desk, Back Stairs]
    characters: [chief sub, night lawyer, compositor's ghost]
    objects: [copy spike, style book, page proof, red pen, flask of tea]
  - name: Picture Desk
    description: Black hoods shade a pair of wide screens in the dimmest corner of the floor. A lightbox survives as a place to put things, and the long lenses are kept in a camera locker with a mesh front.
    life: Agency pictures arrive by the dozen each minute and are flicked away.
    background: Thirty thousand photographs come in on an ordinary day. About ninety are printed.
    moods: {abandoned: Prints have curled into tubes and rolled to the skirting., night: It is morning somewhere and pictures of it keep arriving.}
    scenery: {hoods: They are made of cereal boxes and gaffer tape., screens: Both are thick with fingerprints at the height of a face.}
    indoors: true
    level: 1
    look: carpet
    tags: [pictures, photography, photo desk, cameras, press]
    neighbors: [Newsroom, Darkroom, Editorial Corridor]
    characters: [press photographer, news editor]
    objects: [lightbox, camera locker, loupe, photograph, memory stick, stepladder]
  - name: Darkroom
    description: A revolving drum lets you into a room painted matt black. The enlarger stands hooded beside a long shallow trough, and pegs hang from a wire. The shelves are solid with brown envelopes of negatives.
    life: A tap drips, and there is still a tang of vinegar.
    background: The last film was developed here in the year the cameras changed. It is now used for private phone calls.
    moods: {abandoned: The chemicals have dried to amber crystals in their bottles., flooded: Strips of film coil round your legs like weed., haunted: A blank sheet in the dry tray is slowly coming up with a picture of this room.}
    scenery: {drum: It keeps out light and anyone stout., trough: It is stained the colour of tea., pegs: One holds a test strip of somebody's ear.}
    indoors: true
    dark: true
    level: 1
    look: tile
    tags: [darkroom, film, negatives, developing, photographs]
    neighbors: [Picture Desk, Editorial Corridor]
    characters: [press photographer, investigative reporter]
    objects: [enlarger, strip of negatives, photograph, rubber gloves, scissors]
  - name: Sports Desk
    description: Five desks face a television, behind a rampart of yearbooks. Match passes hang from a pillar in a great tassel, and a set of stumps has been drawn on the side of the filing cabinet.
    life: A groan goes up at a late goal, because four reports must now be rewritten.
    background: The rest of the floor calls it the toy department. A third of the readers start from the back.
    moods: {abandoned: A wall chart has been filled in as far as the quarter-finals., snowbound: Every fixture is off and six pages are being filled with memories., festive: The sweepstake is being drawn from a batting helmet.}
    scenery: {yearbooks: They have settled more bets than they have checked facts., passes: The ones from finals are at the front., stumps: The carpet takes spin.}
    indoors: true
    level: 1
    look: carpet
    tags: [sport, back page, football, results, reporters]
    neighbors: [Newsroom, Subs' Table, Features Department]
    characters: [sports writer, cub reporter]
    objects: [television, filing cabinet, cricket bat, football, cold pizza]
  - name: Features Department
    description: Unsolicited books rise in towers among free samples of face cream and gin. The cartoonist's drawing board has the only good window. A set of pigeonholes divides the post between Letters, Problems, Puzzles and Stars.
    life: A person is lying on the floor with shut eyes, writing.
    background: The Christmas recipes are cooked in July. The horoscopes come in a year at a time.
    moods: {abandoned: Silverfish have been through the review copies., festive: Hampers from public relations firms are being raffled., burnt: The book towers still stand with their edges charred round.}
    scenery: {books: A dealer calls for them on Fridays., samples: The gin has been reviewed very thoroughly., window: It faces the back of a bank.}
    indoors: true
    level: 1
    look: carpet
    tags: [features, columnists, cartoons, crossword, obituaries, magazine]
    neighbors: [Conference Room, Sports Desk, Editorial Corridor]
    characters: [columnist, librarian]
    objects: [drawing board, pigeonholes, crossword grid, advance obituary, pot plant]
  - name: Lawyer's Office
    description: Law reports in buff bindings take up three sides of a former stationery cupboard. There is one chair for the lawyer and none for reporters. A shredder stands under the shelf of injunctions.
    life: A pencil is going down a proof and stopping at every adjective.
    background: The paper's dearest mistake was a caption with left and right reversed.
    moods: {abandoned: Pink tape lies about where the bundles were untied., burnt: The law reports were packed too tightly to catch., night: A barrister's bag and a takeaway share the desk.}
    scenery: {injunctions: The existence of the top one may not be mentioned., bindings: Slips of paper mark the cases that the paper lost.}
    indoors: true
    level: 1
    look: carpet
    tags: [legal, libel, lawyer, office, newspaper]
    neighbors: [Editor's Office, Editorial Corridor]
    characters: [night lawyer, investigative reporter]
    objects: [shredder, solicitor's letter, page proof, desk, briefcase]
  - name: Cuttings Library
    description: Rolling stacks hold a million small envelopes, one for everybody who was ever in the paper. Bound volumes lie flat along the bottom. The microfilm reader has an alcove to itself, next to the cuttings cabinet for the most requested.
    life: A dehumidifier ticks, and the air tastes of old newsprint.
    background: It is known as the morgue. Nothing in it from before the computers can be found anywhere else.
    moods: {abandoned: The envelopes have given way and the floor is deep in brown confetti., flooded: The lowest century has turned to porridge., haunted: An envelope with your name on it is sticking out a little from its row.}
    scenery: {envelopes: The dead are stamped in purple., volumes: The war years are very thin., stacks: Call out before you turn the wheel.}
    indoors: true
    level: -1
    look: concrete
    tags: [archive, morgue, library, clippings, back issues, research]
    neighbors: [Back Stairs, Reel Store, Boiler Room]
    characters: [librarian, investigative reporter, compositor's ghost]
    objects: [microfilm reader, cuttings cabinet, first issue, scissors, torch]
  - name: Plate Room
    description: The windows are covered in yellow film. A platesetter as long as a van takes up one side, and an old typesetting machine has been left on the other because the floor would have to come out with it.
    life: A page slides out on bright metal every half minute, with a wobbling clang.
    background: This was the composing room, where ninety men set the paper in molten lead. A finished page is still said to be off stone.
    moods: {abandoned: The aluminium has gone for scrap and left the racks bare., haunted: Brass letters tinkle down inside the old machine., burnt: Lead has run out from between the floorboards and set in beads.}
    scenery: {film: It keeps out the wavelengths that fog a plate., floor: Slivers of type are trodden into every crack.}
    indoors: true
    level: 0
    look: timber
    tags: [prepress, composing room, plates, typesetting, printing]
    neighbors: [Back Stairs, Press Hall, Toilets]
    characters: [press operator, chief sub, compositor's ghost]
    objects: [platesetter, typesetting machine, printing plate, loupe, apron]
  - name: Press Hall
    description: The printing press stands three storeys high and as long as a street, hung with ladders and catwalks. A fine black bloom lies on every handrail. The stop button is mounted on a post beside the folder.
    life: A bell rings, the floor begins to shake, and the paper blurs to a grey ribbon.
    background: It prints twenty copies a second and has foundations of its own. The presses have been stopped for news three times.
    moods: {abandoned: The web hangs in yellow festoons between the towers., night: The run is at full speed and all conversation is by hand signal., festive: A leaver is being banged out with spanners on every rail.}
    scenery: {catwalks: You can see your own fall through them., handrail: It is now on your hand., folder: The whole edition goes over one polished steel nose.}
    indoors: true
    level: 0
    look: steel
    tags: [presses, press room, printing, machinery, print works, ink]
    neighbors: [Plate Room, Reel Store, Dispatch Hall, Workshop]
    characters: [press operator, editor]
    objects: [printing press, stop button, ear defenders, tin of ink, printer's hat, spanner]
  - name: Reel Store
    description: Newsprint is stacked on end in brown columns, with lanes between. Rails sunk in the floor lead to a turntable, so that one person can push a paper reel weighing more than a tonne.
    life: The air is kept slightly damp, and smells like a sawmill.
    background: There is enough here for nine days. It arrives by ship from a forest that the owner also owns.
    moods: {abandoned: Fungus has stepped up the columns in shelves., flooded: The bottom reels have swollen and the stacks lean together., snowbound: No lorry has got through and the paper is down to sixteen pages.}
    scenery: {turntable: It moves at the touch of a boot., rails: They are packed with white fluff., columns: One has been used as a scratching post.}
    indoors: true
    level: -1
    look: concrete
    tags: [paper store, newsprint, reels, basement, warehouse]
    neighbors: [Press Hall, Cuttings Library]
    characters: [press operator, press cat]
    objects: [paper reel, reel knife, pallet, work gloves, fire extinguisher]
  - name: Dispatch Hall
    description: A chain of plastic grippers loops across the ceiling and down to the strapping machine. Roller tracks fan out to numbered hatches, each with the names of its towns chalked alongside.
    life: Papers stream overhead like washing, and van doors slam.
    background: The first edition goes to the farthest places, which therefore never learn how an evening match ended.
    moods: {abandoned: One last bundle waits at hatch six with grass growing from it., night: Bundles thump down the tracks still damp., snowbound: The whole edition stands in stacks with nowhere to go.}
    scenery: {grippers: Each takes one copy by the corner., hatches: The draught from them is known by number., tracks: Riding on them is a sacking offence and a tradition.}
    indoors: true
    level: 0
    look: concrete
    tags: [dispatch, mailroom, distribution, bundles, vans]
    neighbors: [Press Hall, Loading Bay]
    characters: [delivery driver, press cat, press operator]
    objects: [strapping machine, bundle of papers, news bill, delivery bag, hi-vis vest]
  - name: Back Stairs
    filler: true
    description: Stone steps wind round a disused message tube. The wall has a black stripe at shoulder height that grows darker towards the bottom.
    life: Feet come down two steps at a time.
    background: Journalists were once forbidden below this landing by agreement with the printers.
    moods: {abandoned: Plaster lies on every tread.}
    scenery: {tube: A carrier has been stuck in it for decades., stripe: It was made by sleeves.}
    indoors: true
    level: 0
    look: stone
    tags: [stairs, landing, passage, newspaper, back way]
    neighbors: [Front Office, Subs' Table, Plate Room, Cuttings Library]
    characters: [cub reporter]
    objects: [page proof, fire alarm]
  - name: Editorial Corridor
    filler: true
    description: Spoof front pages line the passage, one for each member of staff who has left. The frames get closer together towards the end.
    life: A reporter is murmuring into a phone with her face to the wall.
    background: The spoofs are the only pages that the lawyer never sees.
    moods: {abandoned: Glass from the frames crunches underfoot.}
    scenery: {pages: Most of the jokes concern expenses., frames: The recent ones are clip-on.}
    indoors: true
    level: 1
    look: carpet
    tags: [corridor, passage, hallway, editorial, newspaper]
    neighbors: [Conference Room, Picture Desk, Features Department, Lawyer's Office, Canteen]
    characters: [columnist, cleaner]
    objects: [water cooler, expenses claim]
characters:
  - {name: editor, article: the, description: "A lean woman in stockinged feet, who reads a proof at arm's length and a person much closer.", persona: "I started here on flower shows. I have been sued eleven times and lost twice. The owner rings on Sundays to say he never interferes.", topics: {front page: I'll know it when I see it. I haven't seen it., owner: He lives on a boat for tax reasons., circulation: Every funeral that goes past is one of ours.}, emoji: 📰, carrying: [page proof], wearing: [reading glasses]}
  - {name: news editor, description: "A grey-faced man with a phone on each shoulder and indigestion tablets loose in his pocket.", persona: "Tell me it in one sentence. I have been in since seven and nothing has happened anywhere. When the building shakes I go home.", topics: {deadline: "Ten o'clock, and I mean half past nine.", story: "Who's angry and have we got a picture?", scanner: We don't listen to it. It's just on.}, emoji: ☎️, carrying: [news list]}
  - {name: investigative reporter, description: "A quiet woman in a cycling jacket, who turns her papers face down as you approach.", persona: "I have had three stories in this year. Most of it is reading company accounts. People tell you things when you have put the notebook away.", topics: {sources: No., accounts: Start with the footnotes., lawyer: He takes out my best line and I leave one in for him to take.}, emoji: 🕵️‍♀️, stays: [night], carrying: [voice recorder, memory stick]}
  - {name: cub reporter, description: "A young man in his interview suit, with wet shoulders from standing on a doorstep.", persona: "I've passed my hundred words a minute. So far I have done two inquests and a large marrow. My mother cuts them all out.", topics: {shorthand: Writing it is fine. It's reading it back., doorstep: You leave the gate open behind you., byline: They spelled it wrong but I knew it was me.}, emoji: 📝, carrying: [reporter's notebook, press card]}
  - {name: chief sub, description: "A woman in a cardigan with leather elbows, who winces slightly at shop signs.", persona: "There is nothing that can't be said in two hundred words. I have saved every writer here from ruin and none has noticed. I dream in headlines that don't fit.", topics: {headlines: "Bid, row, probe, axe. Short words pay the rent.", mistakes: They hide in the biggest type., style book: It is my life's work and it props the door.}, emoji: ✍️, stays: [night], carrying: [red pen]}
  - {name: press photographer, description: "A lopsided woman in a jacket made of pockets, with mud on one knee.", persona: "I've waited nine hours for a two-hundredth of a second. I park facing the way out. Reporters can get it afterwards on the phone, but I have to be there.", topics: {ladder: Three steps. It's won me more prizes than the camera., darkroom: I miss the quiet., pictures: Get the names left to right.}, emoji: 📸, carrying: [telephoto lens, camera]}
  - {name: columnist, description: "A florid man some twenty years older than the photograph above his column.", persona: "I hold two opinions a week. My family have asked not to appear any more, which made a lovely piece. I come in only for the post.", topics: {readers: The ones who hate me never miss a word., lunch: It is where I do my research., column: Nine hundred words by four. I have the title.}, emoji: 🖋️, carrying: [expenses claim]}
  - {name: sports writer, description: "A hoarse woman in fingerless gloves, with a laptop held together by club stickers.", persona: "I file on the whistle, so I write the ending before it happens. I've been banned by three managers. I haven't cheered since I was twenty.", topics: {match: I had a win and a draw written. They lost., managers: They all say they never read us and then quote the line., press box: Behind a pillar with one socket.}, emoji: ⚽, carrying: [laptop]}
  - {name: night lawyer, description: "A mild barrister with his collar stud out, who comes in after a day in court.", persona: "I don't doubt it is true. I ask only whether we can prove it. I have never been bought a drink in this building.", topics: {libel: The dead can't sue. I do enjoy the obituaries., allegedly: It has no legal effect whatever., injunction: I couldn't say whether there is one.}, emoji: ⚖️, stays: [night], carrying: [solicitor's letter]}
  - {name: librarian, description: "A tiny old woman with grey fingertips and a pair of shears on a ribbon.", persona: "There were twelve of us cutting and filing. I can find a man by his first wife's dog. Everything that happens has happened before, usually in March.", topics: {cuttings: Sign for them and bring them back in order., obituaries: We keep four hundred ready. I freshen them when I hear a cough., microfilm: Look away while it winds or you'll be sick.}, emoji: 🗂️, carrying: [scissors, packet of cuttings]}
  - {name: press operator, description: "A broad man with ink in the creases of his neck, who speaks as though across a field.", persona: "I can feel a web break coming through my boots. My father and his father ran this hall. I check every page and never read a word.", topics: {press: She likes a warm start and dry paper., web break: Twenty minutes to thread her again with the vans all waiting., ink: It never really dries. Look at your hands.}, emoji: 🖨️, stays: [night], wearing: [ear defenders, overalls]}
  - {name: letter writer, description: "An upright old gentleman in bicycle clips, delivering an envelope by hand.", persona: "I have written daily for thirty-one years. They have printed two hundred and four. I should cancel my subscription, but then how would I know?", topics: {letter: It concerns the ring road., errors: Page nine has the wrong sort of heron., editor: We have never met. I feel we are close.}, emoji: ✉️, carrying: [reader's letter]}
  - {name: press cat, description: "A cat that is thought to be white, with a line of reversed type along one flank.", persona: "The bundles are warm at midnight. I am deaf and it suits me. The mice are in lane four.", speaks: false, emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: compositor's ghost, description: "A grey man in an apron and sleeve bands, reading your notes upside down and backwards.", persona: "Seven years I served for this trade. They cleared the room in one weekend. There is a wrong letter in my own death notice and I can't get at it.", topics: {type: Don't touch it unless you hold a card., notice: Dearly mussed., lead: They gave us a pint of milk a day for it.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [composing stick]}
objects:
  - {name: advertising counter, description: "Twenty feet of mahogany, with a pen on a chain and a card of suggested verses.", affordances: [surface], size: huge, emoji: 🛎️, contents: [small ad form, ballpoint pen]}
  - {name: small ad form, description: "A grid with one box for each word, filled in with capitals.", affordances: [gettable], size: small, emoji: 📄, text: "FOR SALE, canoe, used once, also one paddle. No time wasters."}
  - {name: morning edition, description: "Forty-eight pages with a row of pinholes along the foot, where the folder gripped them.", affordances: [gettable], size: small, emoji: 📰, fresh: true, text: "BRIDGE BILL DOUBLES. Council leader away and unavailable, pages 4 and 5."}
  - {name: news desk, description: "Four desks pushed into a block, with more telephones than chairs.", affordances: [surface], size: huge, emoji: 🗞️, contents: [contacts book, news list, telephoto lens]}
  - {name: contacts book, description: "An address book swollen to a wedge and held shut by a rubber band.", affordances: [gettable], size: small, emoji: 📓, text: "Bishop (home, not after nine). Bomb squad. Bookmaker. Brenda at the mortuary, likes toffee."}
  - {name: police scanner, description: "A black receiver with a coat hanger in its aerial socket.", affordances: [gettable], size: small, emoji: 📻, properties: [device]}
  - {name: reporter's notebook, description: "Spiral-bound at the top, dated on the cover and full of shorthand hooks.", affordances: [gettable], size: small, emoji: 🗒️, text: "Among the squiggles, in longhand: 'Stephen with a PH, 54, NOT retired.'"}
  - {name: voice recorder, description: "A silver stick with its owner's extension taped on the back.", affordances: [gettable], size: tiny, emoji: 🎙️, properties: {device: true, sound: Teacups close up and a voice far away.}}
  - {name: press card, description: "A yellow card that gets its bearer to the other side of some police tape.", affordances: [gettable, wearable], size: tiny, emoji: 🪪}
  - {name: editor's desk, description: "An oak slab with a sloping top for reading broadsheets, and one drawer that locks.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [contacts book, solicitor's letter, painkillers]}
  - {name: drinks cabinet, description: "Walnut, with a mirrored back that doubles the stock.", affordances: [container], size: large, emoji: 🥃, properties: [openable], contents: [bottle of whisky, bottle of wine]}
  - {name: bottle of whisky, description: "A single malt, opened for resignations on either side of the desk.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: press award, description: "A silver quill on a marble block, chipped in the taxi home.", affordances: [gettable, weapon], size: small, emoji: 🏆, text: Campaign of the Year.}
  - {name: flatplan, description: "Forty-eight oblongs in pairs, rubbed grey with changes of mind.", affordances: [], size: large, emoji: 🗓️, text: "1, splash to come. 3, animal. 7, half page sofas. 22, letters."}
  - {name: news list, description: "One sheet, with a catchword and a hopeful sentence for each story.", affordances: [gettable], size: small, emoji: 📋, text: "BRIDGE, costs leak, ours alone. TRIAL, jury still out. OTTER, good pics."}
  - {name: copy spike, description: "Eight inches of steel on a lead base, where unwanted stories used to end.", affordances: [gettable, weapon], size: small, emoji: 📌}
  - {name: style book, description: "The paper's own rules of spelling, in a ring binder with many stuck-in slips.", affordances: [gettable], size: small, emoji: 📕, text: "Ages: always. Amid: never. Tragedy: only in the theatre. Collisions need two moving objects."}
  - {name: page proof, description: "A full-size sheet with loops and carets running out into the margins.", affordances: [gettable], size: small, emoji: 📃, text: "HEADLINE GOES HERE PLEASE XXXX. Below, ringed twice: 'Is he actually a doctor?'"}
  - {name: red pen, description: "A felt tip with a chewed cap and a name flag.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: lightbox, description: "A table with a milky glass top, scored by scalpels.", affordances: [surface], size: large, emoji: 💡, properties: [device], contents: [strip of negatives, loupe]}
  - {name: camera locker, description: "A steel cage with a signing-out sheet hanging from the hasp.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [camera, telephoto lens, flak jacket]}
  - {name: telephoto lens, description: "As long as a forearm and dearer than the car it rides in.", affordances: [gettable], size: medium, emoji: 🔭}
  - {name: flak jacket, description: "Dark blue, with PRESS across the chest and a blood group in marker.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: loupe, description: "A folding magnifier that turns any face into four colours of dot.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: enlarger, description: "A lamp and bellows on a tall column, under a plastic hood.", affordances: [], size: large, emoji: 🎞️, properties: [device]}
  - {name: strip of negatives, description: "Six frames of a cheque presentation, with a notch clipped beside the best.", affordances: [gettable], size: tiny, emoji: 🎞️}
  - {name: cricket bat, description: "Signed by a touring side and since used with a ball of sticky tape.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: cold pizza, article: some, description: "Two slices in a box, with the half-time scores noted on the lid.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: drawing board, description: "Its margins are covered in attempts at one politician's nose.", affordances: [surface], size: large, emoji: 🎨, contents: [cartoon, marker pen]}
  - {name: cartoon, description: "The cabinet as passengers in a bath, in Indian ink with patches of white.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: pigeonholes, article: some, description: "Wooden slots with card labels. The one for Problems has been knocked through into its neighbour.", affordances: [container], size: large, emoji: 📬, contents: [reader's letter, postcard, parcel]}
  - {name: reader's letter, description: "Both sides of a blue sheet, continuing up the margin.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Sir, Am I alone in thinking that the new lamp posts are further apart?"}
  - {name: crossword grid, description: "Drawn by hand on squared paper and posted in by a setter whom the staff have never seen.", affordances: [gettable], size: small, emoji: 🧩, text: "1 across: Iron the newspapers (5)."}
  - {name: advance obituary, description: "Three typed pages, brought up to date in several inks.", affordances: [gettable], size: small, emoji: 🪦, text: "Who has died aged 00, was the last person to swim the harbour in a hat. HOLD UNTIL CONFIRMED."}
  - {name: shredder, description: "A cross-cut model with a warning about neckties.", affordances: [], size: medium, emoji: 🗑️, properties: [device]}
  - {name: solicitor's letter, description: "Very thick paper, with more partners at the top than lines below.", affordances: [gettable], size: small, emoji: 📨, text: "NOT FOR PUBLICATION. Our client was in the building for an unrelated reason."}
  - {name: microfilm reader, description: "A hooded screen with a crank, which takes you through a year in four minutes.", affordances: [], size: large, emoji: 📽️, properties: [device]}
  - {name: cuttings cabinet, description: "Green steel drawers, running from Abattoirs to Zoning.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [packet of cuttings, photograph, advance obituary]}
  - {name: packet of cuttings, description: "Brown scraps folded small, each date-stamped with a name ringed in crayon.", affordances: [gettable], size: small, emoji: 🗂️, text: "LOCAL BOY WINS SCHOLARSHIP. YOUNGEST ALDERMAN. ALDERMAN DENIES. TRIBUTES TO ALDERMAN."}
  - {name: first issue, description: "Four pages of rag paper between boards, the only copy known.", affordances: [gettable], size: medium, emoji: 📜, text: "We shall be of no party. On Tuesday next, a sale of forty ewes."}
  - {name: platesetter, description: "A beige tunnel in which a laser draws each page four times, once for each ink.", affordances: [], size: huge, emoji: 🖨️, properties: [device]}
  - {name: typesetting machine, description: "Two tonnes of cams and levers, with ninety keys and a pot for the lead.", affordances: [surface], size: huge, emoji: ⚙️, properties: [lever], contents: [composing stick, tin of ink]}
  - {name: composing stick, description: "A small steel tray with a sliding end, worn bright by one thumb.", affordances: [gettable], size: small, emoji: 📏}
  - {name: printing plate, description: "A springy sheet of aluminium with page one on it in blue. The edges are sharp.", affordances: [gettable], size: medium, emoji: 🪞}
  - {name: printing press, description: "Six towers of rollers, threaded with one unbroken sheet from the basement to the roof.", affordances: [], size: huge, emoji: 🏭, properties: [device]}
  - {name: stop button, description: "A red mushroom as wide as a saucer, with a note of the cost per minute taped below.", affordances: [], size: small, emoji: 🔴, properties: [lever]}
  - {name: ear defenders, article: some, description: "Yellow cups, thumbed black, with cracked cushions.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: tin of ink, description: "Magenta, stiff as toffee, with a putty knife standing in it.", affordances: [gettable], size: small, emoji: 🥫, properties: {smell: Linseed and paraffin.}}
  - {name: printer's hat, description: "A square cap folded from the business section, to keep ink mist out of the hair.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: paper reel, description: "Twelve miles of blank newsprint on a cardboard core, chocked with a wedge.", affordances: [], size: huge, emoji: 🧻}
  - {name: reel knife, description: "A hooked blade for slitting off the wrapper and the bruised outer turns.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: strapping machine, description: "A steel arch that whips a plastic band round anything laid in it.", affordances: [], size: large, emoji: 📦, properties: [device]}
  - {name: bundle of papers, description: "Fifty copies under a top sheet addressed to a station kiosk.", affordances: [gettable], size: medium, emoji: 🗞️}
  - {name: news bill, description: "A poster for the boards outside shops, printed to look like hasty handwriting.", affordances: [gettable], size: small, emoji: 🪧, text: "TOWN HALL CLOCK: LATEST"}
  - {name: delivery bag, description: "A fluorescent satchel that hangs to a thirteen-year-old's knees.", affordances: [gettable, wearable, container], size: medium, emoji: 🎒, contents: [newspaper, torch]}
  - {name: expenses claim, description: "A form with a fringe of taxi receipts, all in the same handwriting.", affordances: [gettable], size: small, emoji: 🧾, text: "Entertaining contact, 84.00. Replacing trousers (dog), 45.00."}
