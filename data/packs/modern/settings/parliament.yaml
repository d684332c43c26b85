setting:
  name: Parliament
  description: The building where a country's elected members meet and make its laws.
  entrance: Parliament Steps
  near: [downtown, embassy, city-park]
  keys:
    ceremonial key: Gilded and a foot long, and it does really work.
    whip's key: On a ring with a small silver pencil.
    clerk's key: Tied with the ribbon used for binding bills.
  doors:
    padded door: Buttoned leather, through which nothing can be overheard.
    panelled door: A brass slot holds a name card that is easily changed.
  themes: [a parliament, the Houses of Parliament, the US Capitol, the senate, a national assembly, congress on the night of a big vote, a political thriller in Westminster, the corridors of power, a government about to fall, the Lok Sabha in session, a state legislature, politicians and lobbyists, the Bundestag, a coup at the parliament building, a new MP's first day, a debating chamber]
  loose: [a presidential palace, a government ministry, an international summit, a party conference]
locations:
  - name: Parliament Steps
    description: A broad flight climbs to a row of columns. The founder's statue stands halfway up, and a line of steel barriers marks how near a protest may come.
    life: Three reporters stand a few yards apart, each talking to a different camera.
    background: Governments are photographed here on their first day. They leave by the side.
    moods: {abandoned: A tree has split the bottom step., festive: Flags hang between all the columns.}
    scenery: {columns: Patches of newer stone show at head height., barriers: Ends of old string are knotted all along them.}
    indoors: false
    level: 0
    look: town
    tags: [steps, entrance, capitol, protest, portico]
    neighbors: [Members' Lobby, Security Office, Gift Shop]
    characters: [political correspondent, police officer]
    objects: [founder's statue, placard, petition, umbrella]
  - name: Members' Lobby
    description: Corridors meet under a painted dome. Pigeonholes cover one wall, below the division bell, and the alcoves are just large enough for two.
    life: Everyone is talking while looking over a shoulder for somebody better.
    background: What is said here may be printed, provided that no name is put to it.
    moods: {abandoned: Flakes of painted sky lie on the floor., night: A bell brings members running in their dinner clothes.}
    scenery: {dome: Agriculture is shaking hands with Industry., alcoves: One carries whispers to the one opposite.}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, rotunda, hall, dome, members]
    neighbors: [Parliament Steps, Debating Chamber, Portrait Corridor, Public Gallery, Canteen]
    characters: [usher, political correspondent, new member]
    objects: [division bell, order paper, envelope, bench]
  - name: Debating Chamber
    description: Tiers of leather seats look down on the clerks' table. The speaker's chair is raised above it under the national arms, and the mace has a pair of brackets to itself.
    life: A member is addressing eleven others as though they were thousands.
    background: One may not call a colleague a liar here. There is a list of other ways to say it.
    moods: {abandoned: Pigeons sit on both sides of the house., burnt: Rows of springs stand open to the sky.}
    scenery: {seats: Each has three voting buttons., arms: The motto is about unity.}
    indoors: true
    level: 0
    look: carpet
    tags: [chamber, house, senate, debate, vote]
    neighbors: [Members' Lobby]
    characters: [speaker, new member, old orator]
    objects: [speaker's chair, mace, rostrum, ballot urn]
  - name: Public Gallery
    description: Steep, narrow benches are tucked under the ceiling behind a glass screen. The gallery rules are framed at the end of each row, and an earpiece hangs at every place.
    life: A school party is trying to find a face it knows.
    background: The screen went up after an incident with a bag of flour.
    moods: {abandoned: Dust has made the screen opaque., haunted: Applause patters along the empty rows.}
    scenery: {screen: It gives a fine view of bald patches., benches: They were built for shorter citizens.}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, public, press, balcony, visitors]
    neighbors: [Members' Lobby]
    characters: [usher, tourist]
    objects: [gallery rules, earpiece, shorthand pad, leaflet]
  - name: Committee Room
    description: A horseshoe of desks closes round one small witness table. Name plates stand in a rack, beneath a large painting of a treaty.
    life: An official is being asked the same question for the fifth time.
    background: Most of the real work is done here, a line at a time.
    moods: {abandoned: The carafes have dried to white rings., night: They have reached amendment two hundred and sent out for food.}
    scenery: {desks: The blotters are covered in doodles., painting: One delegate was added later.}
    indoors: true
    level: 0
    look: carpet
    tags: [committee, hearing, inquiry, witness, meeting]
    neighbors: [Portrait Corridor]
    characters: [new member, chief whip]
    objects: [witness table, draft bill, gavel, folder]
  - name: Whips' Office
    description: Every member's photograph is pinned to a tally board in one of three columns. A sofa sags under the window, and the blinds are nailed down.
    life: Two telephones are being used at once, one kindly.
    background: It allots the offices and the foreign trips, and remembers everything.
    moods: {abandoned: The faces have curled up on their pins., festive: The winning margin is written on the mirror in lipstick.}
    scenery: {blinds: One slat is bent at eye level., columns: The middle one has the most pinholes.}
    indoors: true
    level: 0
    look: carpet
    tags: [whips, party, office, votes, politics]
    neighbors: [Portrait Corridor]
    characters: [chief whip]
    objects: [tally board, black book, sofa, safe]
  - name: Minister's Office
    description: A large desk stands on a better carpet than any outside. A dispatch box sits on it, and there are more picture hooks in the panelling than pictures.
    life: The debate murmurs from a screen with the sound turned low.
    background: It can be cleared for a successor in forty minutes.
    moods: {abandoned: Bags of shredded paper are heaped to the sill., night: One lamp is on over the third draft of a statement.}
    scenery: {hooks: Each minister brings different heroes., carpet: A path is worn between desk and window.}
    indoors: true
    level: 1
    look: carpet
    tags: [minister, office, prime minister, senator, government]
    neighbors: [Portrait Corridor, Office]
    characters: [chief whip, political correspondent]
    objects: [dispatch box, fountain pen, desk, telephone]
  - name: Record Vault
    description: Every law ever passed is shelved here in order, and the shelves get longer towards the present. The constitution has a case of its own, under a cloth.
    life: A humidity meter ticks in the corner.
    background: The cellars round it are searched before each opening, by custom with a lantern.
    moods: {abandoned: Silverfish have repealed a good deal., haunted: Old voices are calling out aye and no.}
    scenery: {shelves: Four years in the middle are missing., cloth: It keeps the light off the ink.}
    indoors: true
    level: -1
    look: stone
    tags: [archive, vault, laws, cellar, constitution]
    neighbors: [Portrait Corridor]
    characters: [old orator, usher]
    objects: [constitution, state seal, usher's lantern, stepladder]
  - name: Portrait Corridor
    filler: true
    description: Former leaders hang in order along a strip of patterned carpet. There is room on the wall for about six more.
    life: An aide goes by at a run with a garment bag.
    background: Each sitter chooses the painter.
    moods: {abandoned: Several have fallen on their faces.}
    scenery: {leaders: The whiskers stop about halfway along., carpet: It changes colour where the other house begins.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, portraits, passage, hall, power]
    neighbors: [Members' Lobby, Committee Room, Whips' Office, Minister's Office, Record Vault]
    characters: [usher]
    objects: [bench, newspaper]
characters:
  - {name: speaker, article: the, description: "A short woman in a black robe, with a voice that reaches the back without rising.", persona: I gave up my party to sit here. I vote only in a tie. I used to teach infants and it comes in daily., topics: {order: I stand up and wait. It nearly always works., mace: Without it this is only a room full of people.}, emoji: ⚖️, wearing: [speaker's robe]}
  - {name: chief whip, description: "A soft-spoken man who holds on to your elbow and remembers your children's names.", persona: I haven't made a speech in nine years. I count. At present I am two short., topics: {vote: One is in hospital and one has developed a conscience., book: It's merely birthdays.}, emoji: 🕴️, stays: [night], carrying: [black book]}
  - {name: new member, description: "A woman with a new pass round her neck and all her papers in a shopping bag.", persona: I was a pharmacist until May. I won by sixty-one votes. I still haven't been given a desk., topics: {bill: I've read it. Apparently that's unusual., constituents: They write mostly about drains.}, emoji: 👩‍💼, carrying: [draft bill]}
  - {name: usher, description: "A straight-backed man in a tailcoat, with a gilt badge on a chain.", persona: I learn six hundred faces after every election. I've carried out members of all parties. I have no opinions until I get home., topics: {bell: Eight minutes and then I lock the doors on anyone., gallery: You may look as much as you like.}, emoji: 🤵, stays: [night], carrying: [usher's lantern]}
  - {name: political correspondent, description: "A sharp-eyed woman in running shoes, leaning where she can see three doorways.", persona: I stand here for a living. I watch who has lunch with whom. Friends of the minister means the minister., topics: {minister: She has everyone's full support. I give it a week., leaks: They mostly come from the top.}, emoji: 🎤, carrying: [shorthand pad]}
  - {name: old orator, nature: spirit, comes: [haunted], description: "A whiskered figure with one hand on his lapel, and the panelling visible through both.", persona: I had the floor when I was taken ill. I never yielded it. I come now to my second point., topics: {speech: It concerns the duty on salt., house: The same remarks in worse coats.}, emoji: 👻, carrying: [order paper]}
objects:
  - {name: founder's statue, description: "A bronze with a scroll, whose left toe is rubbed bright for luck.", affordances: [], size: huge, emoji: 🗿}
  - {name: placard, description: "Cardboard on a broom handle, with an earlier cause on the back.", affordances: [gettable], size: medium, emoji: 🪧, text: YOU WORK FOR US}
  - {name: petition, description: "A box of signed sheets, some of them blistered by rain.", affordances: [gettable], size: medium, emoji: 📦, text: We the undersigned ask that our hospital be kept open.}
  - {name: division bell, description: "A brass gong, wired to others in several nearby restaurants.", affordances: [], size: medium, emoji: 🔔, properties: [device]}
  - {name: order paper, description: "The day's business, creased down the middle from being waved.", affordances: [gettable], size: small, emoji: 📄, text: "Questions. Fisheries Bill, second reading. Motion to adjourn."}
  - {name: speaker's chair, description: "High-backed and carved, with a hidden switch that cuts off any microphone.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: mace, description: "Five feet of silver gilt, with a dent from the time it was snatched.", affordances: [gettable, weapon], size: medium, emoji: 🪄}
  - {name: rostrum, description: "The varnish has gone from the two places where it is gripped.", affordances: [surface], size: large, emoji: 🎙️, contents: [speech notes, reading glasses]}
  - {name: speech notes, article: some, description: "Cards in very large type, with directions pencilled in the margin.", affordances: [gettable], size: tiny, emoji: 🗒️, text: Let me be perfectly clear. (Pause.) (Drink water.)}
  - {name: ballot urn, description: "A lidded vessel with a slot, brought out for secret votes.", affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [voting card]}
  - {name: voting card, description: "A member's chipped card, with a photograph three elections old.", affordances: [gettable], size: tiny, emoji: 🪪}
  - {name: speaker's robe, description: "Black silk, with a pocket added for throat sweets.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: gallery rules, description: "A framed card, signed by an official with a very long title.", affordances: [], size: small, emoji: 🖼️, text: "Visitors may not applaud, display banners or throw anything."}
  - {name: earpiece, description: "A plastic cup on a cord, with a dial for each official language.", affordances: [gettable, wearable], size: tiny, emoji: 🎧}
  - {name: shorthand pad, description: "Page after page of hooks, with an occasional name in capitals.", affordances: [gettable], size: small, emoji: 🗒️}
  - {name: witness table, description: "Slightly lower than the desks, with its edge picked ragged underneath.", affordances: [surface], size: large, emoji: 🪑, contents: [water bottle, ballpoint pen]}
  - {name: draft bill, description: "Three hundred pages with numbered lines, bristling with coloured tabs.", affordances: [gettable], size: small, emoji: 📑, text: "Clause 12, line 4: leave out may and insert shall."}
  - {name: gavel, description: "A hardwood mallet, whose head has been glued back on.", affordances: [gettable], size: small, emoji: 🔨}
  - {name: tally board, description: "A cork board on hinges, which folds shut when visitors come.", affordances: [], size: large, emoji: 📊, text: WITH US. WOBBLING. LOST.}
  - {name: black book, description: "A pocket notebook of initials and dates, held shut by a rubber band.", affordances: [gettable], size: tiny, emoji: 📓}
  - {name: dispatch box, description: "Scuffed leather over pine, with the lock underneath so it cannot be forgotten.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [folder, sandwich]}
  - {name: fountain pen, description: "One of a dozen used to sign a single act.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: constitution, article: the, description: "Eleven pages under thick glass, with the signatures going brown.", affordances: [], size: medium, emoji: 📜, text: All authority comes from the people and is lent for a term.}
  - {name: state seal, description: "A silver die as wide as a saucer, with red wax in its crevices.", affordances: [gettable], size: small, emoji: 🔏}
  - {name: usher's lantern, description: "A brass candle lantern, discreetly converted to batteries.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
