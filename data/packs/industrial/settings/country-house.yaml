setting:
  name: Country House
  description: A great family's house and grounds, above and below stairs, from the Regency to the years between the wars.
  entrance: Carriage Drive
  near: [boarding-school, gothic-mansion]
  keys:
    housekeeper's key: Small and bright, with a broken link of chain still through the bow.
    butler's key: A double-bitted key that has worn a hole in several waistcoats.
    gilt key: It has a green silk tassel, and was made to be left in a lock and admired.
    estate key: A rusty thing on a bone label, which opens most gates for three miles.
  doors:
    green baize door: Mahogany on the family's side, and on the other cloth, worn through by trays.
    jib door: It is papered and skirted to match the wall, and given away only by a finger mark.
    mahogany door: Nine feet tall, and so well hung that a child could close it with one finger.
  themes:
    - an English country house
    - a murder at the manor, 1926
    - upstairs, downstairs
    - a stately home
    - a weekend house party whodunnit
    - the butler did it
    - a Regency ball
    - an Edwardian estate
    - a body in the library
    - five sisters in need of husbands
    - life as a kitchen maid in a great house
    - the reading of the will
    - a 1930s shooting party
    - aristocrats and their servants
    - manor house
    - a comic tale of aunts, valets and a stolen cow creamer
    - snowed in with the suspects at Christmas
    - an Anglo-Irish big house
    - a duke's ancestral seat
    - a jewel thief among the guests
    - a period drama
    - a Gilded Age mansion in Newport
    - a French château in 1900
    - a secret garden behind a locked door
    - Regency romance
    - a cosy golden age mystery
    - evacuee children exploring a huge old house
    - the earl is broke and must marry an heiress
    - a Scottish shooting lodge
    - a garden party in the summer of 1914
  loose:
    - a Victorian royal palace
    - a country vicarage
    - an embassy ball in 1910
    - a Victorian botanical garden
    - a Georgian town house
    - a wine estate in 1890
    - an Edwardian golf club
    - a hunting stables and kennels
    - a village fete in the 1930s
    - a convalescent home for officers
    - a hacienda in 1880
locations:
  - name: Carriage Drive
    description: Half a mile of lime avenue ends in a sweep of gravel before a portico of six columns. A stone lion lies on each side of the steps. There is a mounting block by the wall, and an iron bell pull.
    life: The gravel has just been raked, and a face withdraws from an upper window.
    background: A village used to stand here. It was moved in order to improve the view.
    moods:
      abandoned: The gravel is a hayfield, and every window behind the columns is shuttered.
      snowbound: The avenue is filled level from tree to tree, and no tracks lead either in or out.
      festive: Torches line the sweep, and a red carpet has been run down the steps under an awning.
    scenery: {avenue: "One tree is much younger than the rest, where an heir took the bend too fast.", portico: "The family motto runs along it. It means Hold On.", gravel: "It is impossible to cross it quietly."}
    indoors: false
    level: 0
    look: garden
    tags: [drive, forecourt, front steps, grounds, manor, estate]
    neighbors: [Great Hall, Rose Garden, Stable, Yew Walk]
    characters: [footman, gamekeeper, peacock]
    objects: [stone lion, mounting block, bell pull, suitcase, croquet mallet]
  - name: Great Hall
    description: A double staircase rises from a chequered marble floor towards a painted dome. Antlers climb the walls beside it. The dinner gong hangs in a frame at the foot, near a hall table and a hooded chair for the porter.
    life: Luggage is going up, dogs are coming down, and two enormous fires are making no difference.
    background: The hall was built for a royal visit. The king was indisposed, and the debt has lasted four generations.
    moods:
      abandoned: Lot numbers are pasted on everything too big to move.
      festive: A fir tree reaches to the gallery, with a footman posted by it holding a wet sponge on a pole.
      night: Bedroom candles stand in a row on the table, and one has not been taken.
    scenery: {staircase: "The treads are so shallow that a lady can come down without appearing to have legs.", dome: "The first earl is being received into heaven, as an equal.", antlers: "Each pair has a date. One has a hat."}
    indoors: true
    level: 0
    look: marble
    tags: [hall, entrance hall, grand staircase, foyer, stately home, mansion]
    neighbors: [Carriage Drive, Drawing Room, Library, Dining Room, Long Gallery]
    characters: [butler, footman, earl, spaniel]
    objects: [dinner gong, hall table, wall clock, candlestick, umbrella]
  - name: Drawing Room
    description: Yellow silk covers the walls, and French windows run the length of one side. Sofas and small gilt chairs are arranged in islands on the carpet. A tea table stands by the largest, and a writing bureau behind a screen.
    life: Spoons tinkle, and an absent friend is being gently taken apart.
    background: The ladies withdraw here after dinner for forty minutes, during which most of the county's business is settled.
    moods:
      abandoned: The silk hangs in ribbons, and the furniture crouches under holland covers.
      snowbound: The whole party has drawn in round one fire, and is beginning to notice each other's habits.
      burnt: The windows have burst outwards, and the sofas are nests of blackened springs.
    scenery: {silk: "Behind the pictures it is still the colour of egg yolk.", french windows: "One is unlatched, and there is a crumb of earth on the sill.", screen: "A person could sit behind it for an hour without being noticed, and has."}
    indoors: true
    level: 0
    look: carpet
    tags: [drawing room, salon, sitting room, morning room, tea, lounge]
    neighbors: [Great Hall, Conservatory, Ballroom, Dining Room]
    characters: [dowager, heiress, countess, amateur sleuth]
    objects: [tea table, writing bureau, piano, fireplace, armchair, fan]
  - name: Library
    description: Calf bindings rise to the cornice behind brass lattice, with a bust of a philosopher over each bay. Library steps run on a rail. A globe stands in the window, and a deed box under a table covered in green leather.
    life: It is the quietest room in the house, and a gentle snore is coming from a wing chair.
    background: The books were bought by the yard, by an ancestor who could not have known that one of them was priceless.
    moods:
      abandoned: Rain has got into one bay, and the sermons have swollen into a single block.
      burnt: Burnt pages lie knee-deep, with the print showing silver on the black.
      night: A line of light shows along the bottom of one bookcase.
    scenery: {bindings: "One shelf is only spines, glued to a board. The titles include Lives of the Great Doors.", bust: "Plaster, bronzed. A cigar has been put out on it.", lattice: "The key was lost in the last reign, and has not been asked for."}
    indoors: true
    level: 0
    look: carpet
    tags: [library, books, study, reading room, will, murder]
    neighbors: [Great Hall, Billiard Room, Study]
    characters: [earl, amateur sleuth, governess]
    objects: [library steps, globe, deed box, peerage, paper knife, oil lamp]
  - name: Ballroom
    description: Tall mirrors face each other across sixty feet of sprung parquet, so that the room goes on for ever. A crystal chandelier hangs in the middle. Rout chairs line the walls, below a little balcony for the band.
    life: Two maids are skating up and down with dusters tied to their feet.
    background: It is used twice a year, once for the county and once for the servants. The second goes on later.
    moods:
      abandoned: The parquet has risen in waves, and the chandelier hangs in a bag like a wasps' nest.
      festive: Two hundred people are going round in a waltz, and wax is dripping on their shoulders.
      haunted: The floor is empty, but the mirrors are full.
    scenery: {mirrors: "Initials have been cut in one with a diamond ring, and later crossed out.", parquet: "It gives under you very slightly, like turf.", balcony: "Beer bottles are lined up behind the rail, out of sight."}
    indoors: true
    level: 0
    look: timber
    tags: [ballroom, ball, dance, waltz, party, regency]
    neighbors: [Drawing Room, Conservatory, Great Hall]
    characters: [heiress, younger son, housemaid, jilted bride]
    objects: [crystal chandelier, dance card, champagne, evening gloves, piano]
  - name: Billiard Room
    description: A billiard table stands under a long fringed shade, with raised leather benches round it for onlookers. The panelling is hung with stuffed fish. A gun cabinet is let into one wall, next to the scoreboard.
    life: Balls click through a haze of cigar smoke, and a story is broken off as you come in.
    background: It was built on at the far end of the house, so that the smell of tobacco should never reach a curtain.
    moods:
      abandoned: Moths have grazed the cloth down to the slate.
      night: Only the table is lit, and whoever is sitting on the benches is a shirt front and a red spark.
      flooded: The table stands out of the water like a green island, with the balls still on it.
    scenery: {benches: "A folded note has slipped down the back and out of reach.", fish: "The pike's weight has been altered.", scoreboard: "The game was left at ninety-eight to ninety-seven."}
    indoors: true
    level: 0
    look: timber
    tags: [billiard room, smoking room, games room, gun room, snooker, cigars]
    neighbors: [Library, Servants' Passage, Great Hall]
    characters: [younger son, earl, gamekeeper]
    objects: [billiard table, gun cabinet, billiard cue, cigar case, IOU, bottle of brandy]
  - name: Conservatory
    description: White ironwork curves up into a glass dome, with gratings in the tiled floor for the hot pipes. A potted palm has reached the top and bent over. Behind a bank of ferns is a marble fountain, and a seat for two.
    life: The air is wet and sweet, and a drop falls from the roof down the back of your neck.
    background: Eleven proposals have been made on that seat. The gardeners, who work behind the ferns, keep the score.
    moods:
      abandoned: The vine has burst out through the roof, and glass crunches at every step.
      snowbound: Snow lies on the dome and turns the light blue, and the tender plants are wrapped in newspaper.
      flooded: Goldfish from the fountain are exploring the floor.
    scenery: {ironwork: "It is cast in a pattern of passion flowers, blunted by forty coats of paint.", ferns: "One is dying of the drinks that are poured into it.", seat: "Iron, and so uncomfortable that people come to the point."}
    indoors: true
    level: 0
    look: tile
    tags: [conservatory, orangery, greenhouse, hothouse, winter garden, plants]
    neighbors: [Drawing Room, Ballroom, Rose Garden]
    characters: [heiress, gardener, countess]
    objects: [potted palm, marble fountain, orchid, weedkiller, watering can]
  - name: Long Gallery
    description: A panelled room runs the whole length of the house, with window bays on one hand and ancestors on the other. A family portrait larger than the rest hangs at the centre. A suit of armour stands guard over an oak chest.
    life: Squares of light lie along the boards, which tick as they warm.
    background: It was made for taking walks in wet weather. Thirty-two lengths are a mile.
    moods:
      abandoned: Dark oblongs mark where the ancestors hung, each with its nail.
      haunted: A train of stiff silk is being drawn along the boards, just beyond the next bay.
      night: The moon picks out one pair of painted eyes after another.
    scenery: {ancestors: "The same nose for three hundred years, until the present heir.", bays: "Each has a seat, and a curtain that reaches the floor."}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, portrait gallery, picture gallery, ancestors, paintings, upstairs]
    neighbors: [Great Hall, State Bedroom, Nursery, Bedroom]
    characters: [dowager, housekeeper, jilted bride]
    objects: [family portrait, suit of armour, oak chest, porcelain vase, candle]
  - name: State Bedroom
    description: A four-poster bed with ostrich plumes at its corners takes up the centre of a room papered with painted birds. The dressing table has three mirrors. A brass frame on the door holds a card for the occupant's name.
    life: A dress is laid out on the quilt with its arms spread, and a can of hot water waits under a towel.
    background: The hostess allots the bedrooms herself, with great care as to who is next to whom. A bell is rung at six in the morning so that all can get back.
    moods:
      abandoned: The canopy has fallen in on the bed, and the plumes are grey stalks.
      burnt: The bed curtains went first, and have left four charred posts.
      night: A board creaks outside, the handle turns, and a voice murmurs that it has the wrong room.
    scenery: {birds: "Some extra ones have been cut out and pasted on, to hide damp.", plumes: "They are dusted once a year with a bellows.", card: "There is another name on the back."}
    indoors: true
    level: 1
    look: carpet
    tags: [bedroom, boudoir, master bedroom, guest room, dressing room, suite]
    neighbors: [Long Gallery, Landing]
    characters: [countess, lady's maid, housemaid]
    objects: [four-poster bed, dressing table, jewel case, wardrobe, washstand]
  - name: Nursery
    description: Bars cross the windows of a big, shabby room furnished with whatever was not wanted downstairs. A rocking horse stands on the cork floor, facing a doll's house. The grate is caged behind a high brass fender.
    life: Vests are airing on the fender, and the kings of England are being recited in a flat voice.
    background: The children are taken down, washed, for an hour after tea. Their father can usually tell them apart.
    moods:
      abandoned: The toys have been put away tidily by someone who expected to come back.
      haunted: The horse is rocking, and slows as you look at it.
      snowbound: The sill is crowded with saucers of snow, brought in to be kept.
    scenery: {bars: "One has been worked loose by three generations.", fender: "A toasting fork hangs on the outside, and a lead soldier lies melted within.", floor: "A railway is chalked on it, with stations."}
    indoors: true
    level: 1
    look: timber
    tags: [nursery, schoolroom, playroom, children, toys, governess]
    neighbors: [Long Gallery, Attic, Landing]
    characters: [governess, housemaid, spaniel]
    objects: [rocking horse, doll's house, spinning top, rag doll, globe, iron bed]
  - name: Servants' Hall
    description: A long deal table runs down a half-sunk room whose windows show only ankles. The bell board takes up the wall above the door. There is a Windsor chair at each end, and forms for everyone else.
    life: Mending and boot-cleaning are going on at once, until a bell jumps and everybody looks up.
    background: Visiting servants sit according to their employers' rank and are called by their names, so that a valet may be a duke all week.
    moods:
      abandoned: The bell wires have rusted through, and hang down the wall in ringlets.
      festive: The table is pushed back for the servants' ball, and the earl is steering the cook round the floor.
      haunted: The bell is ringing for a bedroom that was pulled down years ago.
    scenery: {table: "The knife marks grow deeper towards the junior end.", windows: "Everyone who comes to the house is known here by their shoes.", forms: "Backless, so as not to encourage sitting."}
    indoors: true
    level: -1
    look: stone
    tags: [servants' hall, below stairs, servants' quarters, staff, downstairs, bells]
    neighbors: [Butler's Pantry, Kitchen, Servants' Passage]
    characters: [housekeeper, lady's maid, footman, cook]
    objects: [bell board, servants' rules, livery coat, sewing basket, teapot, loaf of bread]
  - name: Butler's Pantry
    description: Glass-fronted cupboards surround a sink lined with lead, so as to be kind to crystal. The plate safe has a door like a bank's. A folding bed is arranged to come down across it, and an ironing board is kept for the newspapers.
    life: A decanter is draining upside down, and there is a pink smell of plate powder.
    background: The silver is rubbed with the bare thumb. A footman's blisters harden in his second year.
    moods:
      abandoned: The baize shelves are empty, and dented with the shapes of tureens.
      flooded: Corks and menu cards eddy round the foot of the safe.
      night: The bed is down, with the blankets thrown back and nobody in it.
    scenery: {cupboards: "Nine sizes of glass, two dozen of each, less one.", sink: "It is dimpled all over like a thimble.", folding bed: "A racing paper is tucked under the mattress."}
    indoors: true
    level: -1
    look: timber
    tags: [pantry, butler, silver room, strongroom, below stairs, wine]
    neighbors: [Servants' Hall, Cellar, Servants' Passage]
    characters: [butler, footman]
    objects: [plate safe, cellar book, decanter of port, corkscrew, flat iron, lantern]
  - name: Rose Garden
    description: Box hedges divide a sunken square into beds, with a sundial where the paths meet. Ropes are swagged from post to post for the climbers. At one end is a thatched summerhouse, which can be turned on a pivot.
    life: Petals lie on the grass, and the knock of a croquet ball comes over the hedge.
    background: Fourteen gardeners work here, under orders never to be seen by the family.
    moods:
      abandoned: The roses have gone back to briar and pulled the posts down.
      festive: A marquee is up, with a silver band perspiring beside it and strawberries for four hundred.
      flooded: The sunken square has become a pool, with the pattern of the hedges showing under it.
    scenery: {beds: "There is one deep footprint in the nearest, pointing away from the house.", summerhouse: "It has been turned to face the hedge.", hedges: "They are clipped against a string, and smell of cats."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, roses, lawn, terrace, grounds, croquet, summerhouse]
    neighbors: [Conservatory, Carriage Drive, Yew Walk]
    characters: [gardener, dowager, peacock, amateur sleuth]
    objects: [sundial, croquet mallet, parasol, bench, wheelbarrow]
  - name: Servants' Passage
    filler: true
    description: A stone corridor runs under the house, with a sheaf of bell wires along its ceiling. There is a shelf at each corner to rest a tray on, and a row of leather fire buckets.
    life: Something under a silver cover goes by at a run.
    background: It is eighty yards from the oven to the table. The family has never tasted hot soup.
    moods:
      abandoned: Whitewash has flaked down over the flags like a fall of snow.
    scenery: {wires: "One of them twitches, on its way to somewhere else.", shelf: "Gravy has been wiped off it with a sleeve."}
    indoors: true
    level: -1
    look: stone
    tags: [passage, corridor, back stairs, service, below stairs]
    neighbors: [Servants' Hall, Butler's Pantry, Kitchen, Billiard Room]
    characters: [footman, housemaid]
    objects: [coal scuttle, candle, silver salver]
  - name: Yew Walk
    filler: true
    description: Two walls of clipped yew, twelve feet high and nearly as thick, enclose a strip of mossy turf. Niches are cut in them at intervals, each with a lead statue.
    life: A murmur of talk is keeping pace with you on the other side.
    background: It is all that remains of a maze, simplified after a bishop was left in it overnight.
    moods:
      abandoned: The two sides have grown together, leaving a tunnel at the height of a fox.
    scenery: {yew: "It is hollow inside, and there are cigarette ends in the hollow.", statue: "A shepherdess, sinking slowly at the ankles."}
    indoors: false
    level: 0
    look: garden
    tags: [hedge, maze, path, topiary, grounds]
    neighbors: [Rose Garden, Carriage Drive, Woods]
    characters: [gamekeeper, peacock]
    objects: [bench, handkerchief, cartridge]
characters:
  - name: butler
    article: the
    description: A large, smooth, silent man, who is generally found to have been in the room for some time.
    persona: I came as hall boy and have served three earls. It is my business to know what is wanted before it has been thought of. I have never in my life overheard anything.
    topics: {family: "His lordship is not quite himself, and has not been since the post came.", wine: "The good port is for those who would notice.", last night: "I locked up at eleven. The garden door required locking twice."}
    emoji: 🤵
    stays: [night]
    carrying: [silver salver, corkscrew]
    wearing: [tailcoat]
  - name: earl
    article: the
    description: A stooping man in a jacket that his gardener would not be seen in. Visitors have been known to tip him.
    persona: I don't own the place so much as hold it up. There are two acres of roof, and I lie awake under all of it. I should have liked to be a vet.
    topics: {will: "I have sent for my solicitor. It has made everyone very attentive.", money: "We sell a picture every other year, and move the rest along.", pigs: "Ah, now. Have you an hour?"}
    emoji: 🧐
    carrying: [walking stick, pocket watch]
  - name: countess
    article: the
    description: A handsome, tired woman with a list in her hand. Her vowels, when she is cross, come from the other side of the Atlantic.
    persona: My father's railroad put in the bathrooms. I have twenty to dinner, and only six of them can be seated next to anybody. After twenty-five years I am still considered to be settling in.
    topics: {guests: "I thought my husband had asked the man with the moustache. He thought I had.", necklace: "I prefer not to have it looked at closely.", marriage: "It was a transaction, and then to our embarrassment we got fond."}
    emoji: 👸
    carrying: [seating plan]
    wearing: [diamond necklace]
  - name: dowager
    article: the
    description: A tiny old woman in a great deal of lace, whose back has not touched a chair since she was presented.
    persona: I have been moved to a small house in the park with only eleven bedrooms. I am never rude by accident. There is no scandal in this family that I did not personally arrange to have forgotten.
    topics: {scandal: "My sister-in-law went to Switzerland for nine months, for the air.", heir: "He has the chin. One must be thankful for that and not enquire about the nose.", servants: "They know everything. It saves so much explaining."}
    emoji: 👵
    carrying: [lorgnette, fan]
  - name: heiress
    description: A tall girl of twenty-two with a sunburnt neck and a book hidden in the folds of her skirt.
    persona: I come into forty thousand when I marry, and it is wonderful how many men admire my watercolours. I have refused five. What I want is to go to a university and cut up frogs.
    topics: {suitors: "The present one breathes through his mouth and owns Shropshire.", secret: "There is a bag packed in the summerhouse.", ball: "I have written false names all down my card."}
    emoji: 👩
    carrying: [dance card, love letter]
    wearing: [evening gloves]
  - name: younger son
    description: A sleek, amiable man with a bitten thumbnail, who is always just about to go and change.
    persona: I missed all this by eighteen months. I have been tried in the army, the City and Canada. You couldn't let me have a tenner until Tuesday?
    topics: {debts: "A man is coming down about them. I have said he is a friend from school.", father: "We had words in the library. I gather they carried.", alibi: "I was knocking the balls about, alone, as bad luck would have it."}
    emoji: 🥂
    stays: [night]
    carrying: [IOU, cigar case]
    wearing: [tailcoat]
  - name: housekeeper
    article: the
    description: A spare woman in black silk, called Mrs as a mark of rank. She runs one finger along things as she passes.
    persona: I have charge of six hundred sheets and eleven girls, and the sheets give no trouble. I lock the maids' corridor at ten. For half a crown I show visitors round, and tell them what is good for them.
    topics: {maids: "One has been crying and letting out her apron. I shall have to notice soon.", keys: "They are never off my belt. One was warm this morning when I woke.", ghost: "We have a draught in the gallery."}
    emoji: 🗝️
    wearing: [chatelaine]
  - name: lady's maid
    description: A sharp, elegant woman in her mistress's last year's dress, with a row of pins in the lapel.
    persona: I change her five times a day and sit up until she comes to bed. One cannot brush a person's hair for nine years and not know what is under it. They do not like me downstairs, and I do not require it.
    topics: {mistress: "She burns one letter a week, and I do the grate myself.", jewels: "Real stones are cold when you first put them on. That is all I say.", shoes: "Her satin pair was wet through this morning."}
    emoji: 🪡
    stays: [night]
    carrying: [hatpin, smelling salts]
  - name: footman
    description: Six feet tall, as advertised for, with fine calves and an expression of having been stuffed.
    persona: The first footman here is always James, so I am James. I get two pounds a year extra for each inch. I stand behind their chairs for three hours a night, and they think I am thinking of nothing.
    topics: {dinner: "Somebody's foot was on somebody's, and it wasn't the foot they thought.", tips: "The richer they are, the more they shake your hand.", butler: "He tastes every bottle, for safety."}
    emoji: 🕴️
    carrying: [silver salver]
    wearing: [livery coat]
  - name: governess
    description: A plain, composed young woman in grey, with ink on her cuff. She stands a little apart from whichever group she is in.
    persona: I am too much a lady for the servants' hall and too little for the dining room, so I eat from a tray. I teach French, the globe and sitting still. At night I am writing a novel, and they are all in it.
    topics: {children: "The little one says a lady comes and tucks her in. It isn't me.", novel: "I have had to tone down the dowager.", past: "My references are excellent. I took great pains over them."}
    emoji: 👩‍🏫
    carrying: [novel, pencil]
  - name: gamekeeper
    description: A silent, mahogany-coloured man in a velveteen coat, whose pockets move slightly.
    persona: I rear three thousand birds by hand, and then gentlemen come and miss them. I am out most nights, and so are some who shouldn't be. My father was the best poacher in the parish.
    topics: {guns: "I cleaned six and put away five.", poachers: "I know them all. The one last night wore evening shoes.", shoot: "Stand behind the colonel. No, well behind."}
    emoji: 🦆
    stays: [night]
    carrying: [cartridge]
    wielding: [shotgun]
  - name: amateur sleuth
    description: A fluffy elderly guest with a bag of knitting and very clear blue eyes. No one can quite remember inviting her.
    persona: I am only a sort of cousin, so good of them to have me. People do tend to die where I am staying. It all reminds me of our butcher's nephew, and that turned out so sadly.
    topics: {suspects: "Everyone is lying, of course, but most of them only from habit.", clue: "I keep wondering why the gong was four minutes late.", poison: "So easy to come by, where there are gravel paths."}
    emoji: 🧶
    carrying: [notebook]
    wearing: [spectacles, shawl]
  - name: spaniel
    description: A stout liver-and-white dog with burrs in his ears, retired from shooting on full pay.
    persona: I am allowed on that sofa and no one else is. I have brought you a glove. I did not bark last night, because it was someone I knew.
    speaks: false
    emoji: 🐕
    carrying: []
  - name: peacock
    description: He drags five feet of tail over the ground, and stops to attack his reflection in anything polished.
    persona: All this was laid out as a background for me. I have eaten the buds off everything. At dawn I shall scream like a murdered woman.
    speaks: false
    emoji: 🦚
    stays: [abandoned]
    carrying: []
  - name: jilted bride
    article: the
    description: A girl in a high-waisted wedding dress, yellow as old piano keys. Her fingernails are broken.
    persona: They have always said that he left me, or I him. It was only a game of hide-and-seek, after the breakfast. I had not known that the lid would latch.
    topics: {chest: "I heard them go past, calling. Then I heard the carriages leave.", bridegroom: "He sat down on it once, years after, and wept.", portrait: "They have hung me in the dark corner."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [bridal veil]
objects:
  - {name: stone lion, description: "Weathered to the mildness of a sheep, with its back polished by children.", affordances: [], size: huge, emoji: 🦁, properties: [seat]}
  - {name: mounting block, description: "Three stone steps leading nowhere. A fourth was added for the late earl.", affordances: [], size: large, emoji: 🪨, properties: [seat]}
  - {name: bell pull, description: "An iron rod with a stirrup handle. Whatever it does happens too far away to be heard.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: croquet mallet, description: "Boxwood, ringed with blue. The head has been recently washed.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: dinner gong, description: "A yard of hammered bronze, struck once for dressing and again for going in.", affordances: [], size: large, emoji: 🔔, properties: {sound: "It hums faintly in sympathy with your voice."}}
  - {name: hall table, description: "A slab of coloured marbles on the backs of two gilt eagles, used for keeping dog leads.", affordances: [surface], size: large, emoji: 🦅, contents: [visitors' book, silver salver, sealed letter, riding crop]}
  - {name: visitors' book, description: "Tooled leather, with a pen attached. Guests sign on leaving.", affordances: [gettable], size: medium, emoji: 📖, text: "Two bishops, a minister and a Mrs Smith. One guest has signed for tomorrow already."}
  - {name: silver salver, description: "A small round tray, which saves letters from being touched by a servant's hand.", affordances: [gettable], size: small, emoji: 🥈}
  - {name: riding crop, description: "Plaited leather with an antler hook for opening gates.", affordances: [gettable, weapon], size: small, emoji: 🏇}
  - {name: tea table, description: "Round, with a piecrust edge and a lace cloth weighted at the corners.", affordances: [surface], size: large, emoji: 🫖, contents: [silver teapot, cucumber sandwich, seed cake, cup of tea]}
  - {name: silver teapot, description: "Melon-shaped, with an ivory ring in the handle to keep the heat from the hand.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: cucumber sandwich, description: "A crustless triangle, thin enough to read through.", affordances: [gettable, food], size: tiny, emoji: 🥪, fresh: true}
  - {name: seed cake, description: "Dry, yellow and full of caraway. It comes in every day and goes out again.", affordances: [gettable, food], size: small, emoji: 🍰, fresh: true}
  - {name: writing bureau, description: "Satinwood, with a sloping front. Inside, one of the little pillars pulls out.", affordances: [container], size: large, emoji: ✍️, properties: [openable], contents: [love letter, seating plan, blotter, pen]}
  - {name: love letter, description: "Written on the house's own paper, and folded very small.", affordances: [gettable], size: tiny, emoji: 💌, text: "I cannot go on handing you potatoes as if nothing had happened. The summerhouse, after the gong."}
  - {name: seating plan, description: "A leather frame with slots for cards, arranged round an oblong.", affordances: [gettable], size: small, emoji: 📋, text: "Thirteen names. The colonel has been moved three times, and is now as far as possible from the doctor."}
  - {name: blotter, description: "A pink sheet, used only once. The writing is backwards.", affordances: [gettable], size: small, emoji: 📄, text: "With patience you make out: the last payment I shall ever"}
  - {name: fan, description: "Painted silk on ivory sticks, one of which has been snapped in a moment of feeling.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: lorgnette, description: "A pair of lenses on a tortoiseshell stalk. They are plain glass, and used only as a weapon.", affordances: [gettable], size: tiny, emoji: 👓}
  - {name: library steps, description: "A mahogany flight on wheels, with a pole to hold and a seat at the top.", affordances: [], size: large, emoji: 🪜, properties: [seat]}
  - {name: globe, description: "Varnished brown, with the middle of Africa left blank and England worn away by fingers.", affordances: [], size: large, emoji: 🌍}
  - {name: deed box, description: "Black tin, with the family name in white paint and scratches round the lock.", affordances: [gettable, container], size: medium, emoji: 🗃️, properties: [openable], contents: [will, title deed, marriage certificate]}
  - {name: will, description: "Six sheets sewn with green ribbon, and a seventh pinned on.", affordances: [gettable], size: small, emoji: 📜, text: "I revoke all the foregoing, in view of what I saw on Friday, and leave the whole to the person named overleaf. It is not witnessed."}
  - {name: marriage certificate, description: "A long slip from a seaside register office, limp with hiding.", affordances: [gettable], size: tiny, emoji: 📄, text: "The earl's name, and that of a dancer. The date is a year before he married the countess."}
  - {name: peerage, description: "A fat red volume, which opens by itself at one page.", affordances: [gettable], size: medium, emoji: 📕, text: "Ninth earl. Issue, two sons and a daughter. The elder son went abroad and is presumed dead."}
  - {name: crystal chandelier, description: "A ton of cut glass, lowered for cleaning by a rope that is made fast behind a curtain.", affordances: [], size: huge, emoji: ✨, properties: {light: true, sound: "The drops chime when anyone walks overhead."}}
  - {name: dance card, description: "A gilt-edged folder with a tiny pencil on a silk cord.", affordances: [gettable], size: tiny, emoji: 💃, text: "Quadrille, the curate. Polka, the captain. All four waltzes, a small cross."}
  - {name: champagne, description: "A heavy bottle with a gold neck, laid down for a coming of age.", affordances: [gettable, drink], size: small, emoji: 🍾, article: some}
  - {name: evening gloves, description: "White kid, sixteen buttons long. They take a quarter of an hour to get into.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: billiard table, description: "Twelve feet of slate on legs like beer barrels, with a neat darn near the top pocket.", affordances: [surface], size: huge, emoji: 🎱, contents: [billiard ball, stick of chalk]}
  - {name: billiard ball, description: "Red-stained ivory, finely cracked, and no longer perfectly round.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: billiard cue, description: "Ash, with lead in the butt and its owner's name on a disc.", affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: gun cabinet, description: "Glazed oak, with six baize-lined notches. The dust in one has been disturbed.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [shotgun, cartridge, game book]}
  - {name: shotgun, description: "One of a pair, engraved with woodcock and numbered 2 in gold.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: cartridge, description: "A red paper tube with a brass end, loaded with number six shot.", affordances: [gettable], size: tiny, emoji: 🧨}
  - {name: game book, description: "Ruled in columns, for pheasant, partridge, hare and Various.", affordances: [gettable], size: small, emoji: 📗, text: "November 12th. Seven guns, 412 pheasants. Various: one owl, one beater (slightly)."}
  - {name: cigar case, description: "Crocodile, with room for three, and a pawnbroker's number inside the lid.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: IOU, description: "Pencilled on the back of a bridge score.", affordances: [gettable], size: tiny, emoji: 🧾, text: "I.O.U. nine hundred pounds, payable on the death of my father."}
  - {name: potted palm, description: "It came home from a honeymoon in a sponge bag, and now needs a tub the size of a cart.", affordances: [], size: huge, emoji: 🌴}
  - {name: marble fountain, description: "A boy wrestling with a fish, over a basin green at the waterline.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: orchid, description: "A spotted, waxy thing on a piece of bark. Two collectors died getting it.", affordances: [gettable], size: small, emoji: 🌸, fresh: true}
  - {name: weedkiller, description: "A tin of white powder, a good deal emptier than the state of the paths would suggest.", affordances: [gettable], size: small, emoji: ☠️, article: some, text: "Contains arsenic. The purchaser must sign the book."}
  - {name: family portrait, description: "Nine feet of canvas showing parents, children and a horse. One figure has been painted into an urn.", affordances: [], size: huge, emoji: 🖼️}
  - {name: suit of armour, description: "Bought with the house, and made for a man of five feet two. Tennis balls have been posted through the visor.", affordances: [], size: large, emoji: 🛡️}
  - {name: oak chest, description: "Black with age and as long as a person, with a spring latch that works only from outside.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [bridal veil, gold ring]}
  - {name: bridal veil, description: "Three yards of handmade lace, with wax orange blossom crushed into it.", affordances: [gettable, wearable], size: small, emoji: 👰}
  - {name: porcelain vase, description: "Blue and white, and worth a farm. It has been glued, and only the housemaid knows.", affordances: [gettable], size: medium, emoji: 🏺}
  - {name: four-poster bed, description: "Hung with crimson damask, and so high that a flight of steps is provided.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [ball gown, novel]}
  - {name: ball gown, description: "Oyster satin, sewn with beads, with a grass stain at the hem.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: dressing table, description: "Skirted in muslin, and laid out with silver brushes in order of size.", affordances: [surface], size: large, emoji: 🪞, contents: [hatpin, sleeping draught, comb]}
  - {name: hatpin, description: "Nine inches of steel with an amethyst on the end.", affordances: [gettable, weapon], size: tiny, emoji: 📍}
  - {name: sleeping draught, description: "A box of folded paper powders. There were twelve on Monday, and there are three.", affordances: [gettable], size: tiny, emoji: 💤}
  - {name: jewel case, description: "Blue leather, stamped with a coronet, with trays that swing out on hinges.", affordances: [gettable, container], size: medium, emoji: 💎, properties: [openable], contents: [diamond necklace, tiara, locket]}
  - {name: diamond necklace, description: "Forty-one graduated stones. Breathe on them, and the mist is slow to clear.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: tiara, description: "Diamond ears of wheat on trembling springs. It gives a headache by the fish course.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: rocking horse, description: "A dapple grey with flaring nostrils, and a hole under the saddle down which things have been posted.", affordances: [], size: large, emoji: 🎠, properties: [seat]}
  - {name: doll's house, description: "A model of this one. The father doll is lying on the library floor.", affordances: [container], size: large, emoji: 🏠, properties: [openable], contents: [silver spoon, bag of sweets]}
  - {name: bell board, description: "Twenty-eight bells on coiled springs, each with a pendulum that goes on swinging to show which it was.", affordances: [], size: large, emoji: 🛎️, text: "Front Door. Library. Her Ladyship. Chinese Room. Bachelors' Passage. One label has been painted out."}
  - {name: servants' rules, description: "A varnished card in a black frame.", affordances: [gettable], size: small, emoji: 📜, article: the, text: "If met on the stairs, turn to the wall. No followers. Breakages will be stopped from wages, whoever broke them."}
  - {name: livery coat, description: "Plum cloth with crested buttons. New footmen are chosen to fit it.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: tailcoat, description: "Black and beautifully cut, with a pocket hidden in one of the tails.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: chatelaine, description: "A steel clasp for the belt, from which hang a thimble, a tape and a tiny ivory notebook.", affordances: [gettable, wearable], size: small, emoji: ⛓️}
  - {name: plate safe, description: "A steel cupboard big enough to stand in, shelved in green baize.", affordances: [container], size: huge, emoji: 🔐, properties: [openable], contents: [silver teapot, candlestick, cow creamer, silver spoon]}
  - {name: cow creamer, description: "A silver jug in the form of a cow, with a curled tail for a handle. Collectors have stopped speaking over it.", affordances: [gettable], size: small, emoji: 🐄, properties: [vessel]}
  - {name: cellar book, description: "Every bottle is entered, with the day it went up and who was dining.", affordances: [gettable], size: small, emoji: 📒, text: "Port, bin 9, one bottle, corked. The same, corked. The same, corked. The handwriting grows more flowing."}
  - {name: decanter of port, description: "Broad in the base, with a silver label on a chain. There is a little more sediment than usual.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: corkscrew, description: "It has a bone handle, with a brush in one end for the cobwebs.", affordances: [gettable], size: tiny, emoji: 🍾}
  - {name: sundial, description: "A green bronze plate on a baluster saved from an old bridge.", affordances: [], size: large, emoji: ☀️, text: "It is later than you think."}
  - {name: parasol, description: "Cream silk with a long handle, good for hiding two faces.", affordances: [gettable], size: medium, emoji: ⛱️}
