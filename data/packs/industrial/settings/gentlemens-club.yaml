setting:
  name: Gentlemen's Club
  description: A private members' club of leather chairs and long silences, in the age of empire.
  entrance: Porter's Lodge
  near: [victorian-london, grand-hotel]
  keys: {cellar key: It has a silver label like a decanter's., committee key: Each chairman hands it to the next., locker key: Its ivory tag has yellowed.}
  doors: {mahogany door: It closes with a sound like a breath., baize door: The servants' side is worn bald by trays.}
  themes: [a Victorian gentlemen's club, a London club in Pall Mall, the Diogenes Club, a wager to go round the world, an explorers' club, a Wodehouse club full of idle young men, a colonel found dead in his armchair, a Regency gaming club, a private members' club in the 1920s, ghost stories told over brandy, a secret society of Edwardian gentlemen, a Gilded Age club in New York, spymasters lunching in St James's, an adventurers' society, cigars and whist and leather armchairs, a blackballed candidate]
  loose: [a masonic lodge, a learned society's rooms, a regimental officers' mess, a senior common room]
locations:
  - name: Porter's Lodge
    description: A glazed box commands a hall of black and white marble. Behind it are the pigeonholes, and a board with an ivory peg for each member who is in. There is no name on the street door.
    life: A caller is being told that his lordship will be looked for.
    background: Wives and creditors receive the same answer.
    moods: {abandoned: Circulars have drifted across the marble., haunted: The peg of a late member has been moved to IN.}
    scenery: {board: Some pegs have not moved for years., marble: Strangers may come as far as the third square.}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, porter, hall, entrance, club]
    neighbors: [Grand Staircase, Smoking Room, Coffee Room, Cloakroom, Street Corner]
    characters: [hall porter, young member]
    objects: [pigeonholes, club rules, top hat, lantern]
  - name: Smoking Room
    description: Deep chairs are placed so that none quite faces another. The ceiling is the colour of a kipper. A cigar cabinet stands by the fireplace, and the betting book has a lectern.
    life: Columns of smoke rise from behind newspapers.
    background: Two governments have been formed in the window corner.
    moods: {abandoned: Springs have burst up through the leather., night: Three members have drawn in to the embers and one has begun a story.}
    scenery: {chairs: Each has taken the shape of one man., ceiling: It is said to have nymphs on it.}
    indoors: true
    level: 0
    look: carpet
    tags: [smoking room, lounge, armchairs, cigars, morning room]
    neighbors: [Porter's Lodge, Billiard Room]
    characters: [old colonel, oldest member, club waiter]
    objects: [cigar cabinet, betting book, fireplace, whisky and soda]
  - name: Coffee Room
    description: Small tables line the walls, each with one chair and a stand for a book. A long table down the middle is for those willing to be spoken to. The carving trolley has a silver dome.
    life: Forty men are eating mutton in silence.
    background: It is the only room in the house where coffee is not served.
    moods: {abandoned: Napkins stand in grey mitres., festive: The plate is out for Founder's Night and a ram's head of snuff is going round.}
    scenery: {tables: Those by the window go by seniority., stand: It is spotted with gravy.}
    indoors: true
    level: 0
    look: carpet
    tags: [dining room, coffee room, luncheon, restaurant, dinner]
    neighbors: [Porter's Lodge, Kitchen]
    characters: [club waiter, old colonel]
    objects: [carving trolley, decanter of port, complaints book]
  - name: Library
    description: Calf bindings rise to a gallery on all four sides. A notice requiring silence stands on the mantelpiece, and a terrestrial globe occupies the bay.
    life: There is regular breathing from the sofas.
    background: Members present their own works, which are shelved very high.
    moods: {abandoned: Spines have dropped off and lie along the floor., burnt: Black pages still show their print in silver.}
    scenery: {gallery: It is reached through a door of false books., notice: It has been pointed at more often than read.}
    indoors: true
    level: 1
    look: timber
    tags: [library, books, reading room, silence, globe]
    neighbors: [Grand Staircase, Trophy Room]
    characters: [oldest member, club secretary]
    objects: [terrestrial globe, railway guide, oil lamp, newspaper]
  - name: Card Room
    description: Four baize tables stand beneath low green shades. One has a curve cut out of it for a former member's stomach. The curtains are nailed shut.
    life: Nothing is heard but the fall of tricks.
    background: An estate in Norfolk changed hands here twice in one night.
    moods: {abandoned: Moth has eaten the tables down to the wood., haunted: A fourth hand has been dealt and is being sorted.}
    scenery: {curtains: They spare the players the dawn., shades: They light the hands and leave the faces.}
    indoors: true
    level: 1
    look: carpet
    tags: [card room, whist, gambling, bridge, gaming]
    neighbors: [Grand Staircase, Committee Room]
    characters: [young member, late member]
    objects: [pack of cards, pearl counters, note of hand]
  - name: Billiard Room
    description: Raised benches look down on the billiard table from both sides. Members' own cues hang in padlocked tin tubes beside the scoreboard.
    life: Balls click, and a bread roll crosses the room.
    background: The younger members are encouraged to stay down here.
    moods: {abandoned: Plaster has fallen through the dust sheet., flooded: The table stands like a green island.}
    scenery: {benches: They have brass trays for ash., scoreboard: Its pointers slide on rails.}
    indoors: true
    level: -1
    look: timber
    tags: [billiards, snooker, games room, cues, basement]
    neighbors: [Smoking Room, Cellar]
    characters: [young member]
    objects: [billiard table, billiard cue, stick of chalk]
  - name: Trophy Room
    description: Horned heads crowd the walls above a sledge and a case of beetles. A map of the world has its blank parts pencilled over with members' initials.
    life: The source of a river is being disputed with salt cellars.
    background: Candidates must have been five hundred miles from London in a straight line.
    moods: {abandoned: Sawdust trickles from the heads., night: Rows of glass eyes catch your light.}
    scenery: {heads: Each has a date and a distance., map: Those who live in the blank parts were not consulted.}
    indoors: true
    level: 1
    look: timber
    tags: [trophies, explorers, map room, curios, museum]
    neighbors: [Library]
    characters: [explorer, old colonel]
    objects: [stuffed bear, dented compass, pith helmet]
  - name: Committee Room
    description: Twelve chairs surround a table laid with clean-edged blotters. The ballot box stands at the chairman's place, under a portrait of the founder.
    life: A pen is travelling slowly through a name.
    background: One black ball in ten excludes. A candidate once received more than there were voters.
    moods: {abandoned: The founder has slipped down inside his frame., haunted: A ball drops in the box and rolls to the left.}
    scenery: {blotters: One has a drawing of the chairman under it., portrait: He began the club on being refused by another.}
    indoors: true
    level: 1
    look: carpet
    tags: [committee, ballot, secretary, boardroom, election]
    neighbors: [Card Room]
    characters: [club secretary, late member]
    objects: [ballot box, candidates' book, silver snuffbox]
  - name: Grand Staircase
    filler: true
    description: Shallow steps climb round a well hung with dead statesmen. An extra handrail is fixed above the first.
    life: Two members pass with their eyes on the carpet.
    background: The rail was put up for a lame ambassador.
    moods: {abandoned: The stair rods have sprung.}
    scenery: {statesmen: They are moved higher as they are forgotten., handrail: It is bound in red cord.}
    indoors: true
    level: 0
    look: marble
    tags: [staircase, stairs, landing, portraits, gallery]
    neighbors: [Porter's Lodge, Library, Card Room]
    characters: [charwoman]
    objects: [wall clock]
characters:
  - {name: hall porter, description: A former sergeant in a brass-buttoned coat who never appears to look up., persona: I know nine hundred gentlemen by their step. One came back after twenty years in Borneo and I gave him his letters. I repeat nothing., topics: {members: I could not say who is in the house., letters: Those in a lady's hand are given face down.}, emoji: 🛎️, stays: [night], wearing: [top hat]}
  - {name: old colonel, description: A crimson man with a white moustache and one foot on a stool., persona: That is my chair. I was saying the same thing in seventy-nine. They let anyone in now., topics: {war: We formed square. I shall need your spoon., food: It is as good as school.}, emoji: 🎖️, carrying: [newspaper]}
  - {name: young member, description: A pink youth in lavender spats with an air of having escaped from something., persona: "I am lying low from an aunt. I will bet on anything that moves. Could you manage a fiver until Tuesday?", topics: {wager: I am to walk to Brighton in armour., aunt: She has a girl in view.}, emoji: 🤵, stays: [night], carrying: [note of hand]}
  - {name: explorer, description: A yellowed and restless man whose evening clothes hang loose on him., persona: I dreamed of this room for three years. I have been back a week and cannot bear it. I need two thousand pounds and a doctor., topics: {expedition: The river goes the wrong way. I mean to find out why., guide: She knew every mile. They left her out of my book.}, emoji: 🧭, carrying: [dented compass]}
  - {name: club waiter, description: A noiseless elderly man in knee breeches., persona: All the waiters are called Charles to save trouble. I boil the change and iron the papers. I have done quite well from what I overhear., topics: {port: I should take the other one., staff: There are thirty women downstairs whom no member has ever seen.}, emoji: 🍷, carrying: [decanter of port]}
  - {name: club secretary, description: A worried retired major with a pencil behind each ear., persona: The roof needs doing and the subscription was fixed in 1840. I write to dukes about umbrellas. I dine elsewhere., topics: {membership: The list is sixteen years long., rules: No business papers and no dogs.}, emoji: 🖋️, carrying: [candidates' book]}
  - {name: oldest member, article: the, description: A small heap of rugs from which an ear trumpet protrudes., persona: I was put up by a man who knew Nelson. I am only resting my eyes. They hold a mirror to me at closing time., topics: {founder: A dreadful fellow., scandal: It was hushed up so well that I have forgotten it.}, emoji: 👴, stays: [night], carrying: [spectacles]}
  - {name: late member, nature: spirit, comes: [haunted], description: A gentleman through whose waistcoat the buttons of the chair can be seen., persona: I took a life membership and have had no notice of its ending. The service has fallen off. I have been ringing since Easter., topics: {obituary: I thought it short., cards: I am still owed nine guineas.}, emoji: 👻, carrying: [pearl counters]}
objects:
  - {name: pigeonholes, article: some, description: A mahogany honeycomb lettered in gilt., affordances: [container], size: large, emoji: 📬, contents: [sealed letter, visiting card]}
  - {name: visiting card, description: One corner is turned down., affordances: [gettable], size: tiny, emoji: 📇, text: Called again.}
  - {name: club rules, article: some, description: A slim book bound in the club's green., affordances: [gettable], size: small, emoji: 📗, text: Rule 31. No member shall take notice of another before noon.}
  - {name: top hat, description: Black silk with initials inside the crown., affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: cigar cabinet, description: Cedar drawers with a damp sponge in a dish., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [cigar, box of matches]}
  - {name: cigar, description: Seven inches of Havana leaf., affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: betting book, description: The ninth volume. Settled wagers are initialled., affordances: [], size: medium, emoji: 📖, text: Lord A. bets Mr B. fifty guineas that the left raindrop reaches the sill first.}
  - {name: whisky and soda, description: Mixed to a shade that the waiter has by heart., affordances: [gettable, drink], size: small, emoji: 🥃, fresh: true}
  - {name: carving trolley, description: Its wheels have rubber tyres., affordances: [surface], size: large, emoji: 🍖, contents: [mutton chop, carving knife]}
  - {name: mutton chop, description: Two inches thick with a kidney attached., affordances: [gettable, food], size: small, emoji: 🍖, fresh: true}
  - {name: carving knife, description: Sharpened over the years to a sliver., affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: decanter of port, description: Its round bottom obliges one to pass it on., affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: complaints book, description: The nib has gone through in places., affordances: [gettable], size: small, emoji: 📕, text: There were five prunes. There have always been six.}
  - {name: terrestrial globe, description: A route has been traced round it with a fingernail., affordances: [], size: large, emoji: 🌍}
  - {name: railway guide, description: The continental edition with steamers., affordances: [gettable], size: small, emoji: 🚂, text: "Boat train, 8.45 nightly, connecting for Brindisi and the East."}
  - {name: pearl counters, article: some, description: They are carved as fish and stand for ten pounds each., affordances: [gettable], size: tiny, emoji: 🐟}
  - {name: note of hand, description: Scribbled on the back of a menu., affordances: [gettable], size: tiny, emoji: 🧾, text: I.O.U. £200 and a horse.}
  - {name: billiard table, description: A ton and a quarter of slate on eight legs., affordances: [surface], size: huge, emoji: 🎱, contents: [ivory ball]}
  - {name: ivory ball, description: It has gone very slightly oval., affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: billiard cue, description: Ash with an ebony butt., affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: stuffed bear, description: It stands upright and has been given a tray to hold., affordances: [], size: huge, emoji: 🐻}
  - {name: dented compass, description: Its lid is scratched with a row of dates., affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: pith helmet, description: Ants have had part of the brim., affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: ballot box, description: A sleeve hides the voter's hand above two locked drawers., affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [black ball]}
  - {name: black ball, description: It is made of cork so as to fall without a sound., affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: candidates' book, description: Each name has a page for its supporters to sign., affordances: [gettable], size: medium, emoji: 📘, text: "Occupation: none. Warmly seconded."}
  - {name: silver snuffbox, description: Presented by a member in apology for something., affordances: [gettable], size: tiny, emoji: 🎁}
