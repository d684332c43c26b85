setting:
  name: Museum
  description: A large city museum of natural history, antiquities and art, with its stores and workrooms.
  entrance: Museum Steps
  near: [library, city-park, university]
  keys:
    cabinet key: A stubby barrel key with a paper tag, numbered in Indian ink.
    curator's pass: The photograph on it is old enough to be catalogued.
    gallery key: Long, brass and heavy, on a ring too large for any pocket.
    alarm fob: A grey plastic teardrop, chewed at the narrow end.
  doors:
    mahogany door: Twice your height, with a brass finger plate worn thin.
    security shutter: Steel slats that drop from a slot hidden in the plasterwork.
    staff door: Painted to match the wall, skirting board and all, so that visitors will overlook it.
  themes:
    - a museum
    - a natural history museum
    - locked in the museum overnight
    - an art gallery
    - a jewel heist at the city museum
    - the exhibits come alive after closing time
    - a school trip to see the dinosaur bones
    - a stolen painting
    - a mummy wakes in the Egyptian wing
    - a great art museum in Paris
    - the national museum in Cairo
    - first shift as a museum night guard
    - a curator is found dead at the exhibition opening
    - art theft
    - a cursed artefact arrives in an unmarked crate
    - a dusty provincial museum full of stuffed animals
    - hunting a forger among the old masters
    - a museum of archaeology and antiquities
    - fossils, meteorites and glass cases
    - sneak past the lasers and steal the diamond
    - an abandoned museum
    - a New York museum gala
    - a code hidden in a famous portrait
    - two runaway children living in a gallery
    - behind the scenes with the picture restorers
    - a history museum treasure hunt for kids
    - returning a looted statue to its home country
    - a haunted exhibition
    - a modern art show in Berlin
    - cataloguing the collections in the basement stores
  loose:
    - a waxworks
    - an auction house
    - a science discovery centre
    - a private collector's vault
    - a maritime heritage centre
    - a royal palace open to tourists
    - a hall of fame
    - a freeport art store
locations:
  - name: Museum Steps
    description: Thirty shallow steps climb to a portico of eight columns, fluted and soot-streaked. A bronze lion lies at the top with its paws crossed, and an exhibition banner hangs from the pediment to the height of the door handles.
    life: A school party is being counted for the third time, and comes out differently again.
    background: There were to have been two lions. The money ran out, and the second plinth has been sat on ever since.
    moods:
      abandoned: Buddleia has rooted between the treads and levered the lowest ones apart.
      snowbound: The steps have become one smooth ramp, and the lion wears a white saddle.
      festive: A red carpet runs up from the kerb between flaming bowls, and photographers line the rope.
    scenery: {columns: "Each is made of five drums, and there are fossil shells in all of them.", pediment: Learning hands a scroll to Commerce. Both have spikes on their heads against the pigeons.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, forecourt, portico, steps, museum, outside]
    neighbors: [Great Hall, Sculpture Court, Bus Stop]
    characters: [tour guide, schoolteacher, tourist, pigeon]
    objects: [bronze lion, exhibition banner, bench, umbrella, leaflet, sandwich]
  - name: Great Hall
    description: A whale skeleton hangs on cables from an iron roof, its jaw above the information desk and its tail over the staircase. Terracotta monkeys climb the arches. In the middle of the mosaic floor stands a glass donation box.
    life: Five hundred voices rise to the roof and come back down as one soft roar.
    background: The whale stranded on a sandbank and was bought by telegram. Its bones still sweat oil in a hot summer.
    moods:
      abandoned: One cable has parted, and the whale's tail rests on the stairs.
      festive: Round tables are laid for three hundred donors, and the whale is lit violet from below.
      night: Every footstep goes right round the balcony and comes up behind you.
    scenery: {monkeys: There are seventy-eight. One has the architect's whiskers., mosaic: "Laid by women from the city gaol, in a pattern of ferns.", staircase: It divides at a bust of the founder and goes up both ways.}
    indoors: true
    level: 0
    look: marble
    tags: [main hall, atrium, foyer, entrance hall, tickets, whale, museum]
    neighbors: [Museum Steps, Dinosaur Hall, Egyptian Gallery, Grand Staircase, Gift Shop]
    characters: [tour guide, museum director, night guard, lost child]
    objects: [whale skeleton, information desk, donation box, floor plan, audio guide, lost property box]
  - name: Dinosaur Hall
    description: A tyrannosaurus skeleton leans out over the railing with its mouth open at the height of a bus roof. Behind it a mural of swamps runs the length of the wall. A fossil table is set low, for small hands.
    life: Children come round the corner at a run, stop dead, and feel behind them for a parent.
    background: It stood upright with its tail on the floor for seventy years, until opinion changed. Remounting it took two winters and a crane.
    moods:
      abandoned: Starlings have nested in both eye sockets and whitened the ribs.
      haunted: The skull is facing the door. In the photograph on the label it faces the window.
      night: The exit sign throws a green shadow of teeth right across the ceiling.
    scenery: {mural: Every animal in it is now known to be the wrong shape., railing: The paint is worn off at about three feet from the ground.}
    indoors: true
    level: 0
    look: marble
    tags: [dinosaurs, fossils, palaeontology, skeleton, prehistoric, natural history]
    neighbors: [Great Hall, Hall of Mammals, Gem Room, Toilets]
    characters: [palaeontologist, schoolteacher, lost child]
    objects: [tyrannosaurus skeleton, fossil table, dinosaur egg, toy stegosaurus, quiz sheet, bench]
  - name: Egyptian Gallery
    description: Two granite kings sit with their hands on their knees, facing a painted sarcophagus. The mummy lies beside it in a sealed case, on a bed of foam cut to her shape. Slabs of hieroglyphs are clamped along the walls.
    life: People drop their voices as they come near the case, and raise them again for the cats.
    background: She was a singer in the temple of Amun and died at about forty, of a tooth abscess. Cairo has written three times to ask for her back.
    moods:
      abandoned: The seals on the cases have perished, and the air smells faintly of resin.
      haunted: A rattle is being shaken, slowly, and fine sand trickles from the ventilator.
      flooded: Brown water laps the kings' shins, and a model boat has floated off its shelf and is under way.
    scenery: {kings: The same man twice. A successor has had his own name cut over both., hieroglyphs: "They ask for a thousand loaves and a thousand jars of beer, for ever."}
    indoors: true
    level: 0
    look: stone
    tags: [egypt, mummies, antiquities, pharaoh, archaeology, exhibit]
    neighbors: [Great Hall, Sculpture Court, Arms and Armour Gallery]
    characters: [curator, tour guide, tourist, first keeper]
    objects: [sarcophagus, mummy, canopic jar, scarab amulet, mummified cat, exhibit label]
  - name: Sculpture Court
    description: Gods and athletes stand about on plinths under a glazed roof, most of them short of a nose or an arm. A marble goddess has the centre to herself. Against the far wall a Greek vase is mounted at eye level.
    life: Students on folding stools are all drawing the same foot.
    background: The statues were once brightly painted. An early keeper had the last traces scrubbed off with wire brushes.
    moods:
      abandoned: Ivy has come in through the roof and dressed the athletes.
      snowbound: A pane has given way, and snow is settling on one bare shoulder.
      night: Moonlight moves over the faces and slowly alters their expressions.
    scenery: {plinths: "Hollow plywood, painted to look like stone.", athletes: One has been about to throw a discus for nineteen centuries.}
    indoors: true
    level: 0
    look: marble
    tags: [statues, sculpture, greek, roman, classical, gallery]
    neighbors: [Egyptian Gallery, Museum Steps, Café, Long Gallery]
    characters: [art student, gallery attendant, tourist]
    objects: [marble goddess, Greek vase, Roman coin, folding stool, sketchbook]
  - name: Hall of Mammals
    description: Dioramas line both sides of a low brown gallery, each with its wax leaves and curved painted horizon. A stuffed polar bear rears at the far end. Near it, under a dome, a dodo has been let in among the mammals for want of anywhere else.
    life: A toddler is going from window to window, saying hello to each animal.
    background: The older skins were cured with arsenic. Staff wear masks to dust them, and the moths stay away.
    moods:
      abandoned: The zebra has split along its seam and is leaking wood wool.
      burnt: The wax foliage has run into pools, and glass eyes lie about in the ash.
      haunted: There is a patch of breath on the inside of the wolves' window.
    scenery: {dioramas: "Waterhole, tundra, oak wood. The painter hid a tiny gnome in each.", leaves: "Eleven thousand, every one cast from a real leaf and wired on by hand."}
    indoors: true
    level: 0
    look: timber
    tags: [taxidermy, stuffed animals, dioramas, natural history, zoology, wildlife]
    neighbors: [Dinosaur Hall, Long Gallery]
    characters: [taxidermist, schoolteacher, night guard]
    objects: [stuffed polar bear, dodo, butterfly case, glass eye, quiz sheet]
  - name: Gem Room
    description: The walls are covered in black felt and are three feet thick. Crystals sit in rows behind armoured glass, sorted by chemistry. A display case stands alone on a pressure-sensitive floor, and an iron meteorite has been left out, being too heavy to steal.
    life: Pin spots strike sparks from every shelf, and the queue shuffles round clockwise.
    background: The diamond was left to the museum by a widow who had her three daughters in the room when she signed.
    moods:
      abandoned: The armoured glass is starred in a dozen places, and a broken hacksaw blade lies under it.
      night: Thin red beams cross the room at ankle, knee and chest height.
      burnt: The felt has charred away, and the heat has turned the amethysts yellow.
    scenery: {crystals: "Sulphur, malachite, and a cube of pyrite that looks machined.", floor: It gives very slightly under you.}
    indoors: true
    level: 0
    look: carpet
    tags: [gems, jewels, minerals, vault, diamond, heist, treasure]
    neighbors: [Dinosaur Hall, Security Office, Long Gallery]
    characters: [jewel thief, night guard, gallery attendant]
    objects: [display case, meteorite, geode, velvet rope, glass cutter]
  - name: Arms and Armour Gallery
    description: Halberds are fanned across the walls like the sticks of a parasol. A suit of armour sits a wooden horse in the centre, lance raised, and a samurai armour faces it from a lacquered box. The floorboards are black with polish.
    life: Two brothers are fighting a duel with rolled-up floor plans.
    background: The dent in the breastplate was made by the armourer, who fired a pistol at it to prove his work.
    moods:
      abandoned: Rust has run from every blade and striped the walls orange.
      haunted: Mail chinks behind you, one step for each of yours.
    scenery: {halberds: Each is held on with two twists of fishing line., horse: "Carved from limewood, with a real tail."}
    indoors: true
    level: 0
    look: timber
    tags: [armoury, armour, weapons, medieval, knights, swords]
    neighbors: [Egyptian Gallery, Long Gallery]
    characters: [gallery attendant, curator, teenager]
    objects: [suit of armour, samurai armour, rapier, replica helmet, exhibit label]
  - name: Picture Gallery
    description: Paintings in gilt frames hang two deep on walls of crimson damask. The portrait of a lady has a wall to herself and a brass rail in front. A buttoned ottoman occupies the middle of the parquet, and a stormy seascape the far end.
    life: Shoes squeak from picture to picture, and an alarm chirps whenever anyone points.
    background: The lady was stolen once, under a raincoat, and came back two years later by post. Some say that she came back slightly younger.
    moods:
      abandoned: The canvases sag in their frames, and flakes of sky lie along the skirting.
      haunted: The portrait shows a chair, a window and a dropped glove.
      burnt: The varnish has blistered black, leaving a hand here and a collar there.
    scenery: {damask: Darker oblongs show where pictures are away on loan., frames: Several are worth more than what is in them., paintings: "Saints, cattle, and a great deal of dead game."}
    indoors: true
    level: 1
    look: timber
    tags: [art gallery, paintings, old masters, portraits, art, canvas]
    neighbors: [Grand Staircase, Modern Art Gallery, Conservation Studio]
    characters: [gallery attendant, art student, jewel thief, insurance investigator]
    objects: [portrait of a lady, stormy seascape, ottoman, portrait miniature, exhibition catalogue, audio guide]
  - name: Modern Art Gallery
    description: A white box with a poured floor and no skirting boards. One abstract canvas, eighteen feet long, takes up a whole side, and a steel mobile hangs from the ceiling. The captions are placed a long way from the works.
    life: A couple stand respectfully in front of the humidity meter.
    background: The wing was paid for by a shipping family, whose name has recently been taken off it.
    moods:
      abandoned: Damp has spread across the white walls in great soft rectangles.
      festive: It is the private view, and everyone has a warm drink and their back to the art.
    scenery: {captions: "Untitled, Untitled II, and Untitled (Mother).", ceiling: Stretched fabric hides the pipes and the cameras.}
    indoors: true
    level: 1
    look: concrete
    tags: [contemporary art, exhibition, abstract, installation, gallery, art]
    neighbors: [Picture Gallery, Grand Staircase]
    characters: [museum director, art student, tourist]
    objects: [abstract canvas, steel mobile, exhibition catalogue, glass of champagne, bench]
  - name: Curator's Office
    description: Books and box files have narrowed this tall room to a path. It leads to a roll-top desk, with potsherds laid out on the blotter in the shape of half a bowl. The card index takes up the wall where a fireplace used to be.
    life: The telephone rings with a member of the public who has dug something up.
    background: Only six people have had this office since the museum opened. None of them took anything away on leaving.
    moods:
      abandoned: The stacks have slid together, and silverfish have grazed the labels blank.
      night: A green lamp has been left on over a page of crossings-out.
    scenery: {potsherds: Each has a number on its edge in writing smaller than an eyelash., blotter: A telephone number and a doodle of a jackal.}
    indoors: true
    level: 1
    look: carpet
    tags: [office, study, curator, records, research, staff]
    neighbors: [Grand Staircase, Conservation Studio]
    characters: [curator, museum director, insurance investigator]
    objects: [roll-top desk, card index, accession register, magnifying glass, clay tablet, telephone, packet of biscuits]
  - name: Conservation Studio
    description: Extractor hoses hang like trunks over a row of padded tables. A half-cleaned painting is clamped to the easel, brown on the left and blue on the right. Solvents are kept in a yellow steel locker well away from it.
    life: There is a smell of acetone and warm rabbit-skin glue, and a radio is playing very low.
    background: Everything done here must be capable of being undone. Most of the work is undoing what was done before that rule.
    moods:
      abandoned: The brushes have set solid in their jars.
      burnt: The solvents went first, and blew the skylight into the street.
    scenery: {hoses: "Jointed, so that they stay wherever they are put.", tables: "Covered in white blotting paper, with little sandbags for weights."}
    indoors: true
    level: 1
    look: tile
    tags: [restoration, conservation, laboratory, workshop, restorer, forgery]
    neighbors: [Picture Gallery, Curator's Office]
    characters: [conservator, taxidermist, insurance investigator]
    objects: [half-cleaned painting, easel, ultraviolet lamp, scalpel, X-ray plate, cotton gloves, sink]
  - name: Collections Store
    description: Rolling racks run off under brick vaults, loaded with antlers, spears and shrouded busts. A specimen cabinet stands at the end of each aisle. Just inside the cage is a packing crate, stencilled with arrows and a broken wine glass.
    life: A dehumidifier drones, and the air tastes of mothballs.
    background: Ninety-seven things in every hundred that the museum owns are down here. The last full stocktake was begun before the war.
    moods:
      abandoned: The dust sheets have rotted off the busts and lie round them like collars.
      flooded: Hundreds of labels have soaked off their jars and are drifting about together.
      haunted: One rack rolls shut, and the next, and the next, coming this way.
    scenery: {racks: A wheel on the end moves four tons with one hand., busts: "Aldermen, mostly, with luggage labels round their necks.", antlers: All from one bequest. There are nine hundred pairs.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [storage, archive, basement, vaults, crates, specimens, artefacts]
    neighbors: [Long Gallery, Loading Bay]
    characters: [art handler, palaeontologist, first keeper]
    objects: [specimen cabinet, packing crate, specimen jar, crowbar, torch, condition report, brown warehouse coat]
  - name: Grand Staircase
    filler: true
    description: Stone stairs wide enough for eight abreast turn about a well hung with a faded tapestry. The names of benefactors are cut into the wall and gilded, with room left for more.
    life: People pause on the half landing and pretend to be reading.
    background: The size of the lettering is in proportion to the gift.
    moods:
      abandoned: Plaster has come down from the dome and lies on every tread.
    scenery: {tapestry: A boar hunt. The greens have all gone blue., names: One has been neatly filled in with cement.}
    indoors: true
    level: 1
    look: marble
    tags: [stairs, staircase, landing, balcony, museum]
    neighbors: [Great Hall, Picture Gallery, Curator's Office, Modern Art Gallery]
    characters: [tourist]
    objects: [floor plan, fire extinguisher]
  - name: Long Gallery
    filler: true
    description: Flat cases of flints and clay pipes stand down one side of a passage a hundred yards long and ten feet wide. Leather flaps cover the glass, and the labels were done on a typewriter.
    life: A visitor hurries through with a floor plan held upside down.
    background: It has been next in line for refurbishment under four directors.
    moods:
      abandoned: The leather flaps have curled up, and mice have got in among the flints.
    scenery: {flints: Four hundred scrapers in order of size., labels: "Several say only: Probably ritual."}
    indoors: true
    level: 0
    look: timber
    tags: [corridor, passage, gallery, cases, exhibits]
    neighbors: [Sculpture Court, Hall of Mammals, Collections Store, Gem Room]
    characters: [night guard]
    objects: [flint hand axe, bench]
characters:
  - name: curator
    description: A small, stooped woman with two pairs of spectacles on separate strings and a pencil through her hair.
    persona: I have forty thousand objects in my care and a budget for about twelve. I can date a pot by the feel of its rim. The living I find harder to place.
    topics: {mummy: Her name is Tamut. I say good morning to her and I'd be obliged if you did., crate: It isn't on any list of mine. I have told them to leave it shut., director: He calls the collection our content.}
    emoji: 🏺
    carrying: [magnifying glass, accession register]
  - name: museum director
    article: the
    description: A silver-haired man in a collarless suit, who looks over your shoulder in case somebody richer has come in.
    persona: I was a scholar once, of Flemish altarpieces. Now I have lunch for a living. Eleven more lunches and we can mend the roof.
    topics: {diamond: It brings in a third of our visitors and all of my grey hairs., donors: They will pay for a wing. They will never pay for a drain., portrait: Her authenticity has never been questioned in writing.}
    emoji: 🕴️
    carrying: [exhibition catalogue, glass of champagne]
  - name: night guard
    description: A big, soft-footed man in a navy jersey, with a flask pocket let into his trousers.
    persona: My round is two miles and I do it five times. You get to know how everything stands, which way the heads are turned. If one's different I make a note and keep walking.
    topics: {alarms: They go off for moths. The Gem Room one takes forty seconds to reset., rounds: "On the hour, starting under the whale.", noises: The building cools down about two. That accounts for most of it.}
    emoji: 🔦
    stays: [night]
    carrying: [torch, walkie-talkie, flask of tea]
  - name: gallery attendant
    description: An elderly woman in a blazer, seated so still beside the doorway that people have tried to find her label.
    persona: Nineteen years I've sat with these things, which is longer than the people who made them did. I can tell a toucher from across the room. They put their hands behind their backs first.
    topics: {portrait: She used to look at the door. Since the cleaning she looks at me., visitors: Eight seconds a picture. I've timed them., thief: One lady comes every day and only ever looks at the ceiling.}
    emoji: 🪑
    carrying: [floor plan, walkie-talkie]
  - name: tour guide
    description: A brisk young man who walks backwards without looking, holding a furled umbrella over his head.
    persona: I do four billion years in fifty minutes. Keep together, please, we lose most people at the minerals. I have a doctorate, if anyone wants to ask a long question.
    topics: {whale: The men who hung her left a newspaper and a bottle inside the skull., curse: Invented by a journalist. The men who dug her up lived to be eighty., highlights: "Dinosaur, mummy, diamond, toilets."}
    emoji: ☂️
    carrying: [umbrella, floor plan]
    wearing: [lanyard]
  - name: conservator
    description: A woman in a magnifying visor, rolling a wisp of cotton wool on to a stick with finger and thumb.
    persona: On a good day I clean a patch the size of a stamp. Saliva is still the best thing for it, though we write enzymatic solution. If I've done well you will never know I was there.
    topics: {forgery: Look for titanium white. No one had it before about 1920., painting: There's another figure under that tree. He was painted out in a hurry., ultraviolet: Old varnish glows green. Anything newer shows up like a bruise.}
    emoji: 🖌️
    carrying: [scalpel, ultraviolet lamp]
    wearing: [cotton gloves]
  - name: palaeontologist
    description: A sunburnt woman with plaster of Paris on her boots and a thumbnail growing out black.
    persona: I dig for six weeks and spend the other forty-six getting the rock off. If you aren't sure it's bone, lick it, because bone sticks. My best find was in a drawer downstairs.
    topics: {tyrannosaurus: The head's a cast. The real one would bring the whole mount down., egg: We scanned it. There is somebody at home., store: Half the field jackets from the old expeditions have never been opened.}
    emoji: 🦖
    wielding: [geological hammer]
  - name: taxidermist
    description: A gentle, bearded man with a row of pins in his lapel and a feather stuck to one eyebrow.
    persona: Everything I work on was hit by a car or a window. The skin is the easy part; it's knowing how the creature stood. I spend my weekends watching live ones.
    topics: {dodo: Swan and goose over plaster. There isn't a real skin in the world., bear: Whoever did him had only seen a dog., beetles: I keep a tank of them for cleaning skulls. They mustn't ever get out.}
    emoji: 🦉
    carrying: [glass eye]
    wearing: [apron]
  - name: art handler
    description: A wiry man in a brown coat, who moves everything, even his tea, with both hands.
    persona: Never lift until you know where you're putting it down. I've had eighty million in my arms on a wet staircase. You tell yourself it's a door.
    topics: {crate: It has to sit a day and a night to get used to the air. It's heavier than the docket says., loans: They get their own seat on the plane., statues: Never by the arms. That's how they got like that.}
    emoji: 📦
    carrying: [condition report, tape measure]
    wearing: [brown warehouse coat]
  - name: jewel thief
    description: A neat, forgettable woman in grey, with rubber-soled shoes and the forearms of a rock climber.
    persona: I'm a Friend of the Museum, with a card to prove it. I do admire a good skylight. Did you happen to notice what time that guard went by?
    topics: {diamond: Forty-four carats and wasted on a cushion., floor: It feels anything heavier than a cat. The ceiling feels nothing at all., cameras: Nine in this wing. Four have wires going to them.}
    emoji: 💎
    stays: [night]
    carrying: [glass cutter, rope]
  - name: insurance investigator
    description: A tired man in a good overcoat, who looks at the backs of pictures and the hinges of doors.
    persona: Eight times in ten it's someone with a staff pass. I don't make arrests, I just get things back. Usually it's a car park and a bin bag.
    topics: {theft: Taking it is easy. Then they find there's no one to sell it to., provenance: Property of a Swiss gentleman. He has owned a remarkable amount., reward: We say for information. It's a nicer word than ransom.}
    emoji: 🕵️
    carrying: [notebook, photograph]
    wearing: [overcoat]
  - name: art student
    description: A lanky youth with charcoal up to his wrists and a smear of it where he has scratched his nose.
    persona: It's free and it's heated, so I'm here most days. I've drawn that goddess sixty times. You don't see a thing until you've got it wrong for a while.
    topics: {goddess: The head belongs to a different statue. Look at the neck., sketchbook: I put the visitors in too. The same woman keeps turning up., modern art: I laughed at the big red one. Then I missed my bus looking at it.}
    emoji: ✏️
    carrying: [sketchbook, apple]
  - name: schoolteacher
    description: A hoarse woman carrying seven small coats, her lips moving as she counts heads.
    persona: I came with thirty and I intend to leave with thirty, preferably the same ones. We ate the packed lunches at ten past nine. One of them will remember today for life, and I never know which.
    topics: {children: They're in yellow bibs. If you see one alone then hold on to it., quiz: Question six is about a gallery that's been shut for years., mummy: They only want to hear about the hook and the nose.}
    emoji: 👩‍🏫
    carrying: [quiz sheet, first aid kit]
  - name: first keeper
    article: the
    description: A whiskered gentleman in a frock coat, through whom the labels can be read. A ticket with a number hangs from his wrist.
    persona: I left my skeleton to the collection, and they have mislaid it. I wrote in the register that everything was purchased. I should like to correct some entries.
    topics: {register: For gift read taken. Begin at page one., skeleton: I believe that I am filed under Apes., mummy: She and I do not speak. She has every right.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [scarab amulet]
objects:
  - {name: bronze lion, description: "Green all over except the nose, which has been rubbed gold for luck.", affordances: [], size: huge, emoji: 🦁}
  - {name: exhibition banner, description: "Forty feet of vinyl mesh, printed with one enormous painted eye.", affordances: [], size: huge, emoji: 🚩, text: "TREASURES OF THE NILE. Final weeks. Members go free."}
  - {name: whale skeleton, description: "Eighty feet of tea-coloured bone. Inside each flipper is a hand, with fingers.", affordances: [], size: huge, emoji: 🐋}
  - {name: information desk, description: "A ring of oak with a flap to get in by, and racks for nine languages.", affordances: [surface], size: large, emoji: ℹ️, contents: [floor plan, audio guide, visitors' book]}
  - {name: donation box, description: "A glass chest with a slot in the lid and a suggested amount on the side.", affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [handful of coins, bundle of banknotes]}
  - {name: floor plan, description: "A folding sheet on which each period of history has its own pastel colour.", affordances: [gettable], size: small, emoji: 🗺️, text: "Ground floor: Dinosaurs, Egypt, Gems, Armour. First floor: Pictures. Grey areas are not open to the public."}
  - {name: audio guide, description: "A black wand with a keypad, its numbers worn off from one to five.", affordances: [gettable], size: small, emoji: 🎧, properties: {device: true, sound: "An actor's voice invites you to notice the drapery."}}
  - {name: tyrannosaurus skeleton, description: "Chocolate-brown bones on a steel armature. The teeth are as long as bananas, and one rib has broken and healed.", affordances: [], size: huge, emoji: 🦖}
  - {name: fossil table, description: "A knee-high tray with a raised rim, marked PLEASE TOUCH in yellow capitals.", affordances: [surface], size: large, emoji: 🪨, contents: [ammonite, trilobite, dinosaur tooth]}
  - {name: ammonite, description: "A ribbed stone coil, sawn in half to show chambers filled with crystal.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: trilobite, description: "Like a large black woodlouse, rolled up against a danger that passed some time ago.", affordances: [gettable], size: tiny, emoji: 🪲}
  - {name: dinosaur tooth, description: "Curved and glossy, with serrations that will still catch on a thumb.", affordances: [gettable], size: small, emoji: 🦷}
  - {name: dinosaur egg, description: "A long red stone the shape of a loaf, its shell crazed into hundreds of tiles.", affordances: [gettable], size: small, emoji: 🥚}
  - {name: toy stegosaurus, description: "Green rubber, with the shop's price still on its belly and the tail well sucked.", affordances: [gettable], size: tiny, emoji: 🦕}
  - {name: quiz sheet, description: "A photocopied page of questions, filled in with a very blunt pencil.", affordances: [gettable], size: small, emoji: 📝, text: "4. What did the Egyptians keep in jars? GUTS. 5. What surprised you most? THE STATUE THAT WINKED."}
  - {name: sarcophagus, description: "A coffin in the shape of a woman, gold-faced, with wings painted across the breast and eyes rimmed in black.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [scarab amulet, papyrus scroll]}
  - {name: mummy, description: "Five feet long and the colour of toast, bandaged in a careful lattice. One toe shows.", affordances: [], size: large, emoji: 🧟, properties: {smell: "Resin, and very old cupboards."}}
  - {name: canopic jar, description: "Alabaster, with a jackal's head for a stopper. Something dry shifts inside it.", affordances: [gettable], size: small, emoji: 🏺}
  - {name: scarab amulet, description: "A green stone beetle on a gold wire, with six lines of signs cut underneath.", affordances: [gettable, wearable], size: tiny, emoji: 🪲, text: "O my heart, do not stand up as a witness against me."}
  - {name: papyrus scroll, description: "Brittle as a dead leaf, showing a heart and a feather in a pair of scales.", affordances: [gettable], size: small, emoji: 📜, text: "A pencilled translation is pinned on: I have not stolen. I have not made anyone weep."}
  - {name: mummified cat, description: "A linen skittle with ears, and a surprised face inked on the front.", affordances: [gettable], size: small, emoji: 🐈}
  - {name: exhibit label, description: "A bevelled card with two dabs of putty on the back.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "This object has been temporarily removed. The spaces for a date and a signature are blank."}
  - {name: marble goddess, description: "Seven feet tall and armless, turning as if her name had been called.", affordances: [], size: huge, emoji: 🗿}
  - {name: Greek vase, description: "Black runners circle an orange jar that has been glued together from two hundred pieces.", affordances: [], size: medium, emoji: 🏺}
  - {name: Roman coin, description: "Gold, and no wider than a fingernail, with a thick-necked emperor who lasted three months.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: folding stool, description: "Canvas and aluminium, with the museum's initials stencilled across the seat.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: sketchbook, description: "Pages of marble hands and feet, with quick drawings of visitors in the corners.", affordances: [gettable], size: small, emoji: 📓}
  - {name: stuffed polar bear, description: "Nine feet tall and yellowed like piano keys, with a tongue of painted plaster.", affordances: [], size: huge, emoji: 🐻‍❄️}
  - {name: dodo, description: "A stout grey bird with a hooked beak and a curl of tail like a feather duster.", affordances: [], size: medium, emoji: 🦤}
  - {name: butterfly case, description: "Twenty blue morphos pinned in ranks, which flash and go dull as you tilt them.", affordances: [gettable], size: medium, emoji: 🦋}
  - {name: glass eye, description: "Amber, with a slit pupil, on a twist of wire. Size fourteen, for a lynx.", affordances: [gettable], size: tiny, emoji: 👁️}
  - {name: display case, description: "A pillar of laminated glass with a velvet cushion inside and a lock under the rim.", affordances: [container], size: large, emoji: 💠, properties: [openable], contents: [blue diamond, emerald tiara]}
  - {name: blue diamond, description: "As big as a walnut and the colour of a gas flame. It feels cold against the lip.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: emerald tiara, description: "Eleven square stones on a platinum frame, padded inside with brown velvet to match a duchess's hair.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: meteorite, description: "A ton and a half of black iron, dimpled all over as if by thumbs. It is older than the Earth.", affordances: [], size: large, emoji: ☄️}
  - {name: geode, description: "A dull lump like a potato, split to show a lining of purple points.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: velvet rope, description: "Two yards of plump red cord with a brass hook at each end.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: glass cutter, description: "A rubber sucker with a swinging arm, set to scribe a hole the size of a wrist.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: suit of armour, description: "Fluted steel from crown to pointed toe, made for a man with a very small waist.", affordances: [], size: large, emoji: 🛡️}
  - {name: samurai armour, description: "Lacquered scales laced with indigo silk, under an iron mask with a horsehair moustache.", affordances: [], size: large, emoji: 👹}
  - {name: rapier, description: "A yard of narrow steel with a basketwork hilt, greasy with protective wax.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: replica helmet, description: "Made for visitors to try on. The slit shows a thin strip of the world.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: portrait of a lady, description: "A young woman in black satin, drawing off one glove. The cracks in her face are as fine as hair.", affordances: [], size: large, emoji: 🖼️}
  - {name: stormy seascape, description: "Close to, it is all scrapes and thumbprints. From ten paces a ship is going down.", affordances: [], size: large, emoji: 🌊}
  - {name: ottoman, description: "A round island of green leather, on which eight strangers can sit without facing each other.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: portrait miniature, description: "A boy in a ruff, painted on vellum and framed in pearls. It would go into a waistcoat pocket.", affordances: [gettable], size: tiny, emoji: 🖼️}
  - {name: exhibition catalogue, description: "Four hundred glossy pages, of about the weight of a paving slab.", affordances: [gettable], size: small, emoji: 📕, text: "No. 31, Portrait of a Lady. Oil on oak. An erratum slip has been tucked in: for By, read Attributed to."}
  - {name: abstract canvas, description: "One red floats on another red. After a minute or so the edges start to move.", affordances: [], size: huge, emoji: 🟥}
  - {name: steel mobile, description: "Black leaves on wires, balanced so finely that a cough will turn them.", affordances: [], size: large, emoji: 🎐}
  - {name: glass of champagne, description: "A hired flute, two-thirds full, with a raspberry going up and down in it.", affordances: [gettable, drink], size: small, emoji: 🥂, fresh: true}
  - {name: roll-top desk, description: "Oak, with a slatted lid and two dozen pigeonholes, all of them stuffed.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [dealer's letter, Roman coin, magnifying glass]}
  - {name: card index, description: "Two hundred little drawers with brass pulls. The handwriting changes about every thirty years.", affordances: [], size: large, emoji: 🗃️}
  - {name: accession register, description: "A calf-bound ledger in which every object is given its number for life.", affordances: [gettable], size: medium, emoji: 📚, text: "Item 412, idol, stone, one of a pair. Donor would not give his name or come indoors."}
  - {name: dealer's letter, description: "Thick cream paper with a box number where the address should be.", affordances: [gettable], size: tiny, emoji: ✉️, text: "The copy is ready and has been baked. I defy your own conservator to tell. Thursday, at the loading bay."}
  - {name: magnifying glass, description: "A horn-handled lens, scratched in the middle from being laid on pottery.", affordances: [gettable], size: small, emoji: 🔍}
  - {name: clay tablet, description: "A biscuit of baked mud, pricked all over with tiny wedges.", affordances: [gettable], size: tiny, emoji: 🧱, text: "According to its slip, a receipt for eleven goats, one of them lame."}
  - {name: half-cleaned painting, description: "A landscape emerging from its varnish. In the cleaned half, a man is running away from something in the other.", affordances: [], size: large, emoji: 🖼️}
  - {name: easel, description: "A beech frame on castors, raised and lowered by a crank.", affordances: [], size: large, emoji: 🎨}
  - {name: ultraviolet lamp, description: "A purple tube with a pistol grip, for showing up repairs and second thoughts.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: scalpel, description: "A flat steel handle with a curved blade, for taking off flyspecks one by one.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: X-ray plate, description: "A floppy grey sheet showing nails, wood grain, and a second face under the lady's.", affordances: [gettable], size: small, emoji: 🩻}
  - {name: cotton gloves, description: "White, and made to fit either hand, so that they fit neither.", affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: specimen cabinet, description: "Grey steel with a rubber seal round the door, and forty shallow trays behind it.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [trilobite, flint hand axe, specimen jar]}
  - {name: packing crate, description: "Screwed plywood lined with foam. The tilt indicator on its side has turned red.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [stone idol, jade mask]}
  - {name: stone idol, description: "A squat figure with its hands over its ears. There is no number on it anywhere.", affordances: [gettable], size: small, emoji: 🗿}
  - {name: jade mask, description: "A mosaic of green plates, with eyes of shell and pupils of obsidian.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: specimen jar, description: "A bleached octopus in yellow spirit, with its suckers pressed to the glass.", affordances: [gettable], size: small, emoji: 🐙}
  - {name: condition report, description: "A form with an outline drawing, on which every chip is marked in red.", affordances: [gettable], size: small, emoji: 📋, text: "Packed facing the front of the crate. Found on arrival facing the back. No damage."}
  - {name: brown warehouse coat, description: "Its buttons are covered with cloth so that they cannot scratch a frame.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: geological hammer, description: "Square at one end and a chisel at the other, with pink tape round the shaft.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: flint hand axe, description: "A honey-coloured teardrop. Your thumb finds the place where another thumb went.", affordances: [gettable, weapon], size: small, emoji: 🪨}
