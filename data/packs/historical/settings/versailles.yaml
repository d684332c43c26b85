setting:
  name: Palace of Versailles
  description: A vast baroque palace and its gardens, where a king and his court live in public.
  entrance: Court of Honour
  near: [coaching-inn]
  keys:
    gilded key: A chamberlain's key with a crown for a bow, worn on a blue rosette.
    garden key: Issued to favoured persons for the locked groves, with a number stamped on the shank.
    bureau key: No longer than a finger joint. It turns twice one way and once the other.
    handmade key: Filed with great care by an amateur, and marked with a tiny lily.
  doors:
    white and gold door: Both leaves are opened for royalty, and one for everybody else.
    mirrored door: You see yourself arriving, and then yourself sliding away.
    jib door: Covered in the same silk as the wall, and betrayed by a grubby patch at hand height.
  themes: [Versailles, the court of the Sun King, Marie Antoinette's palace, a masked ball in eighteenth-century France, a baroque palace, the Affair of the Poisons, the eve of the French Revolution, a rococo chateau, intrigue at the court of Louis XV, a stolen diamond necklace, powdered wigs and secret letters, musketeers guarding the king, the Hall of Mirrors, dangerous liaisons among French aristocrats, the Winter Palace under Catherine the Great, the Habsburg court in Vienna, a child prodigy plays for the empress, a royal palace in 1750, a lady's maid to the queen of France, the ancien regime, a Prussian king's summer palace, a palace garden with fountains and a maze, a royal mistress and her rivals, a spy at a glittering European court, the night the mob came to the palace, a provincial noble seeks an audience, a clockwork automaton shown at court, an Enlightenment salon, a royal wedding with fireworks in 1770, the man in the iron mask]
  loose: [a Georgian stately home, a Parisian town mansion, a baroque opera house, a Loire chateau, a royal porcelain factory, an eighteenth-century spa assembly room, a prince-bishop's residence, a London pleasure garden, a Spanish royal palace, a viceroy's palace in Lima, a royal academy of sciences, a Polish magnate's estate]
locations:
  - name: Court of Honour
    description: Wings of brick and stone step inwards to a pavement of black and white marble. Gilded railings close the open side, with a sentry box at the gate. Busts look down from brackets, and a clock is set in the roofline.
    life: Coaches wheel on the cobbles, and chairmen trot between them shouting for room.
    background: Anyone decently dressed may come in. A man needs a hat and a sword, and can hire both at the gate.
    moods: {abandoned: "Grass outlines every cobble, and the lilies have been chiselled off the gate.", snowbound: "A sleigh shaped like a leopard stands in the drifts, its shafts empty.", festive: "Thousands of little fire pots trace every window and cornice."}
    scenery: {railings: "Gold on the side that faces the road.", busts: "Eighty Romans, bought by the dozen.", clock: "It has no works. The hand is set to the hour when the last king died."}
    indoors: false
    look: town
    tags: [courtyard, forecourt, palace, gates, versailles, entrance, carriages]
    neighbors: [Guard Room, Royal Chapel, Gate, Service Stair]
    characters: [Swiss guard, marquis, horse]
    objects: [sentry box, sedan chair, hired sword, tricorn hat, petition]
  - name: Guard Room
    description: Red and green marble lines the walls, below a painted ceiling of Mars in a chariot. A halberd rack stands along one side. Folding screens in the corner hide a heap of mattresses, and the parquet is dented by butt ends.
    life: A heel is stamped twice for a passing duke, and the card game resumes.
    background: The guards sleep here across the doors. They present arms to the king's dinner as it goes by.
    moods: {abandoned: "A lower panel has been kicked out of each door.", night: "Rows of stockinged feet stick out from behind the screens.", burnt: "The marble has burst off the walls in sheets, showing common rubble."}
    scenery: {ceiling: "Mars has the king's nose.", screens: "Regimental scores at piquet are pencilled on the back.", parquet: "The dents are deepest by the door."}
    indoors: true
    look: marble
    tags: [guard room, guards, musketeers, antechamber, soldiers, palace]
    neighbors: [Court of Honour, Hall of Mirrors, Council Chamber, Cookhouse]
    characters: [Swiss guard, master of ceremonies]
    objects: [halberd rack, tricorn hat, playing cards, book of etiquette, horn lantern]
  - name: Hall of Mirrors
    description: Seventeen arched windows face seventeen arches of mirror, down a gallery eighty yards long. The king's victories cover the vault. A crystal chandelier hangs every few paces, and gilded nymphs hold up candle stands along the walls.
    life: The whole court is gliding up and down, never lifting its feet, and watching itself do it.
    background: The glassmakers were lured from Venice, which sent men after them. The first furniture was solid silver and was melted to pay for a war.
    moods: {abandoned: "The quicksilver has slid down the glass and lies in beads along the skirting.", haunted: "The mirrors are crowded with dancers, and the floor is bare.", festive: "A masked ball is at its height, and eight guests have come as clipped yew trees."}
    scenery: {mirror: "Three hundred and fifty-seven panes. Names have been scratched in the corners with diamonds.", vault: "The Dutch are shown being astonished.", nymphs: "Wax has run down their arms to the elbow."}
    indoors: true
    level: 1
    look: marble
    tags: [hall of mirrors, ballroom, gallery, ball, masquerade, court, dancing]
    neighbors: [Guard Room, King's Bedchamber, Gaming Salon, Queen's Boudoir, Fountain Terrace]
    characters: [marquis, duchess, master of ceremonies, powdered lady]
    objects: [crystal chandelier, velvet mask, painted fan, candelabrum, folding stool]
  - name: King's Bedchamber
    description: A gilt balustrade divides the room like the rail of a church. Behind it stands the state bed, hung with crimson brocade and topped with ostrich plumes. A wig cabinet is let into the panelling, next to a chimney too grand to draw.
    life: Forty noblemen stand in silence while a shirt is passed from hand to hand.
    background: The king rises and retires here daily before six ranks of spectators. In between he slips off and sleeps in a smaller room.
    moods: {abandoned: "The plumes have fallen on the counterpane like dead birds.", haunted: "The bed curtains draw themselves back at eight exactly.", snowbound: "The water has frozen in the king's glass and cracked it."}
    scenery: {balustrade: "It is an offence to lean on it.", brocade: "So thick with gold that the curtains could stand up alone.", plumes: "They are taken down and washed once a year."}
    indoors: true
    level: 1
    look: carpet
    tags: [king's bedchamber, bedroom, royal apartment, king, levee, throne]
    neighbors: [Hall of Mirrors, Council Chamber, Hidden Corridor]
    characters: [king, valet, master of ceremonies]
    objects: [state bed, wig cabinet, red-heeled shoes, candelabrum, cold chicken]
  - name: Council Chamber
    description: White panels are carved with gilt children playing at war and commerce. A council table under blue satin has one armchair and several stools. A roll-top bureau stands between the windows, beside a clock that shows the planets.
    life: Sealing wax hangs in the air, and the stools have been pushed back in a hurry.
    background: No minutes are taken. A man learns that he is a minister by being sent for, and that he is not by waiting.
    moods: {abandoned: "The grate is choked with papers that were thrust in too thickly to catch.", night: "The planets tick round in the dark.", burnt: "Black flakes of the national accounts lift at every step."}
    scenery: {clock: "It is built to give the date until the year 9999.", panels: "One plump child is signing a treaty.", armchair: "The left arm has been picked bare of gilding."}
    indoors: true
    level: 1
    look: carpet
    tags: [council chamber, cabinet, study, ministers, office, politics]
    neighbors: [King's Bedchamber, Guard Room, Hidden Corridor]
    characters: [minister, king, clockmaker]
    objects: [council table, roll-top bureau, snuffbox, map of the provinces, petition]
  - name: Queen's Boudoir
    description: A small, low, eight-sided room is hung with pale blue silk. A dressing table stands in a mirrored alcove, with a jewel coffer on tall legs beside it. The bolts on the doors can be worked by cords from the sofa.
    life: Hair powder drifts in the light, and there is a scent of jonquils and chocolate.
    background: It has been redecorated three times in five years. Ladies with the right to attend the queen anywhere have not been told of it.
    moods: {abandoned: "The silk hangs in ribbons, and one small shoe lies on its side.", haunted: "A harp string sounds, and a dent appears in the sofa cushion.", night: "A wick floats in a porcelain bowl, lighting a few inches of blue."}
    scenery: {alcove: "From one spot, the angles of the glass show you without a head.", cords: "Plaited silk, running over tiny pulleys.", sofa: "A dog has been at one leg."}
    indoors: true
    level: 1
    look: carpet
    tags: [boudoir, queen's apartment, dressing room, queen, jewels, fashion]
    neighbors: [Hall of Mirrors, Hidden Corridor]
    characters: [queen, milliner, spaniel, powdered lady]
    objects: [dressing table, jewel coffer, harp, wardrobe book, cup of chocolate, silk gown]
  - name: Gaming Salon
    description: Green damask covers the walls of a saloon with goddesses over the doors. A card table with five sides has the place of honour, and a harpsichord stands open in the corner. The buffet is built in steps, like an altar.
    life: Gold clicks on velvet, and a loser laughs a little too long.
    background: The court is entertained here three nights a week from six until ten. Several families have no other income.
    moods: {abandoned: "A hand of cards lies face down under the dust, still waiting to be played.", festive: "Pyramids of candied fruit go up the buffet, and violins are tuning.", night: "One table plays on behind closed shutters, in its thirtieth hour."}
    scenery: {damask: "Greasy at the height of a leaning wig.", goddesses: "Diana has been repainted with each change of favourite.", buffet: "The top step is for looking at."}
    indoors: true
    level: 1
    look: carpet
    tags: [salon, gaming room, cards, gambling, music room, drawing room]
    neighbors: [Hall of Mirrors, Courtier's Attic, Royal Chapel]
    characters: [duchess, marquis, court musician]
    objects: [card table, harpsichord, macaroons, bottle of champagne, note of hand]
  - name: Royal Chapel
    description: White fluted columns stand on an arcade and carry a ceiling of clouds. A gilded organ is mounted directly over the altar. Facing it from the upper storey is the royal gallery, with a velvet prayer desk at the centre.
    life: A motet is going briskly, the king having allowed it half an hour.
    background: The king faces the altar, and the court faces the king. When it was once given out that he would not come, he found the place empty.
    moods: {abandoned: "Swallows fly in and out of the painted sky.", festive: "A canopy of silver cloth is held ready for two very young people.", haunted: "The organ breathes in."}
    scenery: {columns: "They had to be lifted in before the roof went on.", clouds: "A plaster leg sticks out of one, to help the illusion.", altar: "Bronze angels bow on either side, at the correct depth."}
    indoors: true
    look: marble
    tags: [chapel, church, mass, organ, wedding, confession]
    neighbors: [Court of Honour, Gaming Salon]
    characters: [court musician, duchess]
    objects: [gilded organ, prayer desk, missal, candelabrum, incense]
  - name: Courtier's Attic
    description: A partition of lath cuts a room out of the roof, with half a round window for its share. A camp bed fills most of it. The close stool serves as the chair, and a coat of arms is chalked on the door.
    life: Cabbage is being reheated on the landing, and a viscount can be heard snoring through the wall.
    background: The tenant has a chateau of sixty rooms in the country. He waited eleven years for this.
    moods: {abandoned: "Rain has brought the ceiling down on the bed.", snowbound: "Snow has sealed the window, and a gilt chair leg lies ready for the stove.", burnt: "The partitions are gone, and forty lodgings have become one."}
    scenery: {partition: "Every word passes through it.", window: "The other half belongs to a bishop.", door: "The word FOR is chalked before the name, which is a great honour."}
    indoors: true
    level: 2
    look: timber
    tags: [attic, lodging, garret, apartment, courtier, servants]
    neighbors: [Gaming Salon, Hidden Corridor]
    characters: [marquis, floor polisher, rat]
    objects: [camp bed, close stool, embroidered coat, scurrilous song, tallow candle]
  - name: Fountain Terrace
    description: Gravel walks and scrolls of clipped box spread out below the palace, ruled to a canal a mile long. In a round basin, the Apollo fountain drives four lead horses out of the water. Marble urns mark every corner.
    life: Jets leap up ahead of a strolling party and sink again behind it.
    background: There is not enough water to play all the fountains at once. Boys in the hedges whistle to signal which way the king is walking.
    moods: {abandoned: "The box has grown into a forest, and the canal is a hayfield.", flooded: "The basins have joined up, and the horses are swimming in earnest.", festive: "Rockets climb from barges on the canal and fall into their own reflections."}
    scenery: {box: "The pattern makes sense only from the king's window.", canal: "It has a small navy.", urns: "Each is taller than a man, and has had things dropped in it."}
    indoors: false
    look: garden
    tags: [gardens, fountains, terrace, parterre, canal, park, statues]
    neighbors: [Hall of Mirrors, Hedge Maze, Orangery, Fountain Vaults, Queen's Hamlet]
    characters: [head gardener, fountaineer, duchess, spaniel]
    objects: [Apollo fountain, parasol, garden shears, tin whistle, ripe fruit]
  - name: Hedge Maze
    description: Walls of hornbeam fifteen feet high turn and fork on a frame of green trellis. Lead animals from the fables are posted at the junctions. A statue of Cupid holds out a ball of thread, and a marble seat fills one dead end.
    life: Silk rustles on the other side of the hedge, and stops when you do.
    background: It was laid out to teach a prince his morals. It has been used for other purposes.
    moods: {abandoned: "The paths have closed to the width of a fox.", night: "A shuttered lantern shows for a moment, two turnings away.", haunted: "Every turning brings you to the same seat, and it is a little warmer each time."}
    scenery: {hornbeam: "Brought from the forest full grown, on wagons.", animals: "The crow has a lead cheese. Behind it is a dry place for a letter.", trellis: "One panel is on hinges."}
    indoors: false
    look: garden
    tags: [maze, labyrinth, grove, hedges, rendezvous, duel]
    neighbors: [Fountain Terrace, Queen's Hamlet]
    characters: [head gardener, wild bird, powdered lady]
    objects: [statue of Cupid, marble seat, love letter, velvet mask, hired sword]
  - name: Orangery
    description: A bare stone vault as high as a cathedral runs under the terrace, with double windows down one side. Each orange tree has a square green tub with iron corners. A tree wagon is parked at the end.
    life: The air is mild and heavy with blossom, and a watering can clanks a long way off.
    background: A thousand trees are wheeled out in May and back in October. The walls are so thick that no stove has ever been needed.
    moods: {abandoned: "The trees stand dead in their ranks, hung with small black fruit.", snowbound: "Straw is packed against the panes, and inside it is still April.", flooded: "The smaller tubs have lifted and are sailing about."}
    scenery: {tub: "The sides unbolt, so that the roots can be trimmed.", vault: "The only part of the palace with no decoration, and the finest."}
    indoors: true
    look: stone
    tags: [orangery, greenhouse, conservatory, oranges, gardeners, hothouse]
    neighbors: [Fountain Terrace, Kitchen Garden, Store Room]
    characters: [head gardener, clockmaker]
    objects: [orange tree, tree wagon, pineapple, garden shears, wooden bucket]
  - name: Fountain Vaults
    description: Lead pipes as thick as a body lie along a low tunnel, their joints swollen with solder. A bronze stopcock stands where they divide. Lime hangs from the arch in straws, and the floor is a plank over a drain.
    life: Water knocks in the pipes, and the whole tunnel shudders as a jet is opened overhead.
    background: Twenty miles of pipe lie under the gardens. An army was set to bring a river here, and died of fever before it arrived.
    moods: {abandoned: "Thieves have had the lead, leaving a row of empty cradles.", flooded: "There is a hand's breadth of air between the water and the arch."}
    scenery: {pipes: "Each length is cast with a lily and a date.", lime: "The straws snap at a breath.", plank: "Soft in the middle."}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [vaults, tunnels, waterworks, pipes, underground, reservoir]
    neighbors: [Fountain Terrace, Cellar]
    characters: [fountaineer, rat]
    objects: [bronze stopcock, lyre wrench, horn lantern, coil of rope]
  - name: Queen's Hamlet
    description: Thatched cottages stand round a small lake, with cracks painted on their plaster to make them look old. The mill has a wheel and no millstones. Inside the open dairy is a marble milk table with a gutter round it.
    life: Washed sheep graze by the water, each with a blue ribbon.
    background: A real farmer was fetched from Touraine to live behind the trees and do the work. Eggs are wiped and put back under the hens.
    moods: {abandoned: "Real cracks have opened beside the painted ones.", flooded: "The lake has come in at the cottage doors and lifted the parquet.", snowbound: "Under snow it looks, for once, exactly like a village."}
    scenery: {cottages: "The most tumbledown has a billiard room.", mill: "The wheel is turned by a pipe.", lake: "Stocked with two thousand carp, who come when called."}
    indoors: false
    look: village
    tags: [hamlet, trianon, model farm, dairy, folly, cottages]
    neighbors: [Fountain Terrace, Hedge Maze]
    characters: [queen, dairymaid, goat]
    objects: [milk table, porcelain pail, straw hat, cheese, parasol]
  - name: Hidden Corridor
    filler: true
    description: Behind the state rooms runs a passage two feet wide, lined with sacking. The backs of the panels are raw oak, numbered in red chalk.
    life: A conversation comes through the wall, as clear as if you were in it.
    background: The palace has a second palace inside it, for firewood, slops and private visits.
    moods: {abandoned: "Cobwebs fill it from side to side."}
    scenery: {sacking: "Threads of good silk are caught in it.", panels: "A knot has been pushed out of number twelve."}
    indoors: true
    level: 1
    look: timber
    tags: [secret passage, corridor, passage, servants, spying]
    neighbors: [King's Bedchamber, Queen's Boudoir, Council Chamber]
    characters: [valet]
    objects: [tallow candle, bundle of firewood]
  - name: Service Stair
    filler: true
    description: Tiled steps with wooden edges wind round a rope handrail. The whitewash is streaked with gravy, and each landing has a niche for putting things down.
    life: A procession of covered dishes goes up, getting colder.
    background: The kitchens are across the road, five hundred paces from the king's plate.
    moods: {abandoned: "A silver dish cover lies at the bottom, black as a pot."}
    scenery: {whitewash: "A duchess has been drawn on it as a turkey.", niche: "Leftovers are sold from here."}
    indoors: true
    look: tile
    tags: [back stairs, stairs, service, servants, palace]
    neighbors: [Court of Honour, Hidden Corridor, Cookhouse, Latrine]
    characters: [floor polisher]
    objects: [broom, cold chicken]
characters:
  - {name: king, article: the, description: "A stout, courteous man in brown velvet and a blue sash, who has never in his life opened a door.", persona: "With an almanac and a watch, you could say from three hundred leagues what I am doing. Each post I give makes a hundred malcontents and one ingrate. I am happiest on a horse.", topics: {petitions: "I shall see. That is what I always say, and sometimes I do.", hunting: "On days without it I write Nothing in my diary.", palace: "It was a marsh. I was told that it could not be done."}, emoji: 👑, wearing: [red-heeled shoes], carrying: [snuffbox]}
  - {name: queen, article: the, description: "A young woman in white muslin, carrying a foot and a half of hair as though it weighed nothing.", persona: "I was handed over at the frontier at fourteen, without even my dog. I put on my rouge before the whole world. If I buy silk I am ruining France, and if I wear cotton I am ruining Lyon.", topics: {etiquette: "I once stood naked in January while they settled who should hand me the chemise.", hamlet: "There I am nobody, and no one may come unless I say.", mother: "She writes monthly, and knows everything I did."}, emoji: 👸, carrying: [painted fan], wearing: [diamond necklace]}
  - {name: master of ceremonies, description: "A dry, upright man with an ivory-topped baton, who measures your bow with his eye.", persona: "I know who may sit, on what, and in front of whom. Men who once raised armies now compete to hold a candle. I regard that as my contribution to peace.", topics: {stools: "A duchess has one. A marquise may stand until she drops.", doors: "One does not knock. One scratches, with the left little finger.", presentation: "Proofs of nobility back to 1400, and three curtsies backwards."}, emoji: 🎩, carrying: [book of etiquette]}
  - {name: duchess, description: "An old lady five feet wide at the hips, with a disc of rouge on each cheek and a patch beside her mouth.", persona: "I have been at court through two reigns and seven mistresses. I write it all down at night, for publication when everyone is dead. I cheat a little, as my mother did.", topics: {gossip: "Watch whose carriage is sent away early.", cards: "It is the only place where one may sit down.", favourite: "I was civil to her when she was nobody, in case."}, emoji: 🪭, stays: [night], carrying: [playing cards, folding stool]}
  - {name: marquis, description: "A slender man in apricot silk, whose cuffs are of fine lace and whose shirt may be absent.", persona: "I stand where the king will pass, and have done for nine years. Last spring he asked if it was raining. My tailor has such faith in me that I cannot bear to pay him and end it.", topics: {debts: "A regiment would clear them, or a banker's daughter.", estate: "I am told that it is very pretty. To be sent there is the worst thing that can happen.", duel: "Forbidden. We meet by accident, with surgeons."}, emoji: 🤵, wearing: [embroidered coat], carrying: [note of hand]}
  - {name: minister, description: "A grey man in plain black, with a velvet bag of papers clamped under one arm.", persona: "My father sold cloth, as the dukes remind me. I work sixteen hours a day to find out how much we owe. We have already spent the year after next.", topics: {taxes: "Those who could pay are exempt.", bread: "I look at its price before I look at the dispatches.", post: "We open it, naturally. The king enjoys it with his coffee."}, emoji: 💼, carrying: [map of the provinces, sealed warrant]}
  - {name: valet, description: "A quiet man in blue, with a length of ribbon still tied round his wrist.", persona: "I sleep at the foot of the bed, tied to the king by a string. Princes are polite to me. I have never repeated anything, and it has made me rich.", topics: {king: "He is shy. It is generally taken for majesty.", wigs: "A short one for rising, and another after Mass.", passages: "I could cross the palace without being seen once."}, emoji: 🕯️, stays: [night], carrying: [candelabrum]}
  - {name: milliner, description: "A handsome, loud woman from Picardy, with a bandbox on each arm and feathers stuck in her sleeve.", persona: "I work with Her Majesty two mornings a week, while duchesses wait. I have put a frigate on a head, fully rigged. Nothing is new except what has been forgotten.", topics: {fashion: "The colour this month is flea. There is also flea's belly.", bills: "Does one pay a painter for his canvas?", hair: "They kneel in their carriages, and are glad to."}, emoji: 🎀, carrying: [wardrobe book, velvet mask]}
  - {name: Swiss guard, description: "A very large, fair man in a red coat, looking over your head at the opposite wall.", persona: "My valley has sent its second sons here for two hundred years. I have forty words of French, and most mean go back. We are forbidden to sing the cattle song, because men desert.", topics: {duty: "I swore to the king. About the rest I have no orders.", home: "Eleven cows. I know their daughters' names by letter.", visitors: "No dogs, no friars, no one fresh from the smallpox."}, emoji: 💂, stays: [night], wielding: [halberd], wearing: [tricorn hat]}
  - {name: court musician, description: "A plump woman with strong wrists, whose fingers keep playing on her skirt as she speaks.", persona: "I was stood on a table to play here at five years old. Now I teach three princesses, who cannot be told that they are wrong. I compose for people who are talking.", topics: {harpsichord: "Raven quills. I cut them myself.", opera: "You must be for the French or the Italians. There have been blows.", princesses: "I say that Madame has chosen an interesting tempo."}, emoji: 🎼, carrying: [minuet]}
  - {name: clockmaker, description: "A small Genevan with a lens on a wire round his head and a ring of winding keys.", persona: "I wind two hundred clocks, and when I finish it is time to begin. Nobody stops talking for me. At home I am building a boy who can write.", topics: {clocks: "All are set by the king's watch, which is four minutes out.", automaton: "Forty letters so far. He shakes the ink from his pen.", locks: "His Majesty makes them, and would have earned a living."}, emoji: ⏱️, carrying: [singing bird box]}
  - {name: head gardener, description: "A brown old man in a good coat, with a knotted line trailing from his pocket.", persona: "I can change every flower on the terrace while the court is at dinner. They are all in pots. I plant avenues for people who will be born in fifty years.", topics: {oranges: "The oldest tree was sown before America was heard of.", maze: "Keep your left hand on the hedge, and cough at the corners.", peas: "The court goes mad for them in May. I have them in March."}, emoji: 🌳, wielding: [garden shears]}
  - {name: fountaineer, description: "A damp, rheumatic man in thigh boots, with his head cocked for a whistle.", persona: "We have had the pipes, father and son, for four generations. I have never seen the fountains, being underneath. I can tell each one by its knock.", topics: {water: "Three hours' worth, if it has rained.", whistle: "One for coming, two for gone.", tunnels: "They come out in places that would surprise the guard."}, emoji: ⛲, carrying: [lyre wrench, tin whistle]}
  - {name: floor polisher, description: "A wiry woman with a brush strapped to one foot, and one calf much larger than the other.", persona: "I skate the gallery from five until seven, before it's awake. What I find is mine if it's under a carat. My sister queues four hours for a loaf.", topics: {floors: "Beeswax, and never water. You don't want to know about the corners.", candles: "Changed daily, lit or not. The ladies sell them.", paris: "It's twelve miles. People could walk it."}, emoji: 🧹, stays: [night], carrying: [scurrilous song]}
  - {name: dairymaid, description: "A freckled girl in a peasant dress of better stuff than any peasant ever saw.", persona: "I milk them at five, and leave a little in for the ladies. I'm to be seen crossing the bridge at three, singing. It's the best place I ever had.", topics: {cows: "Swiss. They're scrubbed more than I am.", queen: "She asks after my mother, and remembers the answer.", cream: "It goes in china painted to look like wood."}, emoji: 🥛, carrying: [porcelain pail]}
  - {name: spaniel, description: "A tiny, silky dog with ears like a butterfly and powder on its back.", persona: "I sit on whatever I like, in front of anyone. Ambassadors have brought me biscuits. I know who comes by the little door.", speaks: false, emoji: 🐕, carrying: []}
  - {name: powdered lady, nature: spirit, comes: [haunted], description: "A woman white from wig to slipper, who moves without steps. She holds her head very carefully.", persona: "I was to be presented on Sunday, and I have practised the curtsies. The rooms are so empty this season. I cannot find anyone to announce me.", topics: {curtsies: "Three going in, and three backwards, kicking the train.", court: "They all went off in carriages, quite suddenly.", name: "It is on the list. Would you ask?"}, emoji: 👻, carrying: [painted fan]}
objects:
  - {name: sentry box, description: "A striped wooden cupboard, slightly shorter than a guard in his hat.", affordances: [], size: large, emoji: 💂}
  - {name: sedan chair, description: "A lacquered box on poles, with a roof that lifts to admit the hair.", affordances: [container], size: huge, emoji: 🪑, contents: [painted fan, love letter], properties: [seat, openable]}
  - {name: hired sword, description: "A slim court sword with a brass hilt, and the number 31 on the scabbard.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: tricorn hat, description: "Black beaver edged with braid, flattened from being carried under the arm.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: petition, description: "A public letter writer's best hand, signed with a cross.", affordances: [gettable], size: small, emoji: 📜, text: "Sire, your pheasants have eaten our barley three years running. We ask only leave to shout at them."}
  - {name: halberd rack, description: "An oak stand with twenty numbered slots and a trough for the butts.", affordances: [surface], size: large, emoji: 🪵, contents: [halberd, drum]}
  - {name: halberd, description: "The blade is etched with a sun, and the shaft is covered in studded velvet.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: playing cards, article: some, description: "A piquet pack with plain white backs. The aces have been very slightly bent.", affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: book of etiquette, description: "Red morocco, bristling with slips of paper that record precedents.", affordances: [gettable], size: small, emoji: 📕, text: "Before a grandson of France, a cardinal may have a chair with a back, but no arms. Should the grandson be in bed, see page 412."}
  - {name: crystal chandelier, description: "A hundredweight of cut drops, on a cord sleeved in velvet that runs to a cleat.", affordances: [], size: huge, emoji: ✨, properties: {light: true, sound: "A faint chinking, in time with your steps."}}
  - {name: velvet mask, description: "A black oval with no strings. It is held on by a button between the teeth.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: painted fan, description: "Shepherds on kidskin, with a spyglass the size of a lentil set in the rivet.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: candelabrum, description: "Three branches of gilt bronze, twisting like seaweed.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: folding stool, description: "A crimson cushion on crossed legs. Families have schemed for a century to sit on it.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: state bed, description: "A cube of curtains twelve feet high. Ladies curtsy to it in passing.", affordances: [surface], size: huge, emoji: 🛏️, contents: [lace nightshirt, missal], properties: [seat]}
  - {name: lace nightshirt, description: "Holland linen, fine enough to pass through a napkin ring, and marked with a crown.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: wig cabinet, description: "A glazed cupboard with rows of faceless wooden heads.", affordances: [container], size: large, emoji: 🗄️, contents: [powdered wig, comb], properties: [openable]}
  - {name: powdered wig, description: "Two rolls over each ear and a black silk bag behind, stiff with flour and pomade.", affordances: [gettable, wearable], size: small, emoji: 🦳}
  - {name: red-heeled shoes, article: some, description: "Four inches high, with diamond buckles and soles that have never met a road.", affordances: [gettable, wearable], size: small, emoji: 👠}
  - {name: cold chicken, description: "Set out each night in case the king should wake hungry, and sold each morning.", affordances: [gettable, food], size: small, emoji: 🍗, fresh: true}
  - {name: council table, description: "Its cloth hangs to the floor, and hides a plain deal top.", affordances: [surface], size: large, emoji: 🟦, contents: [treasury account, candelabrum]}
  - {name: treasury account, description: "One sheet, tied with green ribbon, with the total on the back.", affordances: [gettable], size: small, emoji: 📊, text: "Receipts, 475 millions. Expenses, 587 millions. Proposed economy: fewer candles on the back stairs."}
  - {name: roll-top bureau, description: "Nine years' work in twenty woods. A quarter turn of the key sends the whole lid sliding back.", affordances: [container], size: large, emoji: 🗄️, contents: [sealed warrant, singing bird box, purse of louis], properties: [openable]}
  - {name: sealed warrant, description: "A short letter under the king's private seal, with a gap left for the name.", affordances: [gettable], size: small, emoji: ✉️, text: "Monsieur, I write to tell you to receive into my castle the Sieur ______, and keep him until further orders. I pray God to have you in his holy care."}
  - {name: singing bird box, description: "A gold case from which a feathered bird the size of a bee springs up and turns its head.", affordances: [gettable], size: tiny, emoji: 🐦, properties: [device]}
  - {name: purse of louis, description: "Netted green silk, with the gold showing through the mesh.", affordances: [gettable], size: tiny, emoji: 💰}
  - {name: snuffbox, description: "Blue enamel, with a portrait in the lid and a different portrait under that.", affordances: [gettable], size: tiny, emoji: 🎁, properties: {smell: "Tobacco and bergamot."}}
  - {name: map of the provinces, description: "Mounted on linen, and tinted in six colours according to the price of salt.", affordances: [gettable], size: small, emoji: 🗺️}
  - {name: dressing table, description: "Skirted in lace, with a tilting glass and twenty-six silver-gilt pots.", affordances: [surface], size: large, emoji: 🪞, contents: [patch box, scent bottle, comb]}
  - {name: patch box, description: "It holds black taffeta spots, stars and one tiny coach and horses.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: scent bottle, description: "A crystal teardrop with a chained stopper.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {vessel: true, smell: "Tuberose, over iris root."}}
  - {name: jewel coffer, description: "Tulipwood, set with porcelain plaques of roses and lined with white satin.", affordances: [container], size: large, emoji: 💎, contents: [diamond necklace, gold earring, love letter], properties: [openable]}
  - {name: diamond necklace, description: "Festoons and tassels of stones, heavy enough to leave a mark on the collarbones.", affordances: [gettable, wearable], size: small, emoji: 💎}
  - {name: harp, description: "Gilded and garlanded, with seven pedals made for a very small foot.", affordances: [], size: large, emoji: 🎵, properties: {sound: "The strings murmur when a door shuts."}}
  - {name: wardrobe book, description: "An album of cloth samples. A pin is stuck each morning in those that are wanted.", affordances: [gettable], size: small, emoji: 📔, text: "Lilac taffeta, small hoop. Stifled sigh, with spots, large hoop. Not the green again."}
  - {name: cup of chocolate, description: "Thick and scented with orange flower, in a cup with a railed saucer for trembling hands.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: silk gown, description: "Twenty yards of brocade over cane hoops. It goes through doors sideways.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: card table, description: "Green velvet fringed with gold, with a dished well at each place for the money.", affordances: [surface], size: large, emoji: 🃏, contents: [playing cards, purse of louis, dice]}
  - {name: harpsichord, description: "Two keyboards, with the naturals black, in a case painted with monkeys.", affordances: [surface], size: large, emoji: 🎹, contents: [minuet, candelabrum], properties: {sound: "Like a drawer of very good cutlery."}}
  - {name: minuet, description: "A page of music, with the dancers' track drawn underneath as a large Z.", affordances: [gettable], size: small, emoji: 🎼}
  - {name: macaroons, article: some, description: "Small, cracked almond biscuits, still stuck to their paper.", affordances: [gettable, food], size: tiny, emoji: 🍪, fresh: true}
  - {name: bottle of champagne, description: "Thick black glass, with the cork tied down with string. One in three explodes.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: note of hand, description: "Written across the back of a nine of diamonds.", affordances: [gettable], size: tiny, emoji: 🃏, text: "Good for four hundred louis, or the wood at Saint-Aubin, whichever is left."}
  - {name: gilded organ, description: "Palm trees frame the pipes, and King David plays the harp on the doors.", affordances: [], size: huge, emoji: 🎹}
  - {name: prayer desk, description: "Its cushion is placed square. Lesser persons must put theirs at an angle.", affordances: [], size: large, emoji: 🙏, properties: [seat]}
  - {name: missal, description: "Black shagreen with silver clasps. After page forty it is a novel.", affordances: [gettable], size: small, emoji: 📓, text: "...and deliver us from evil. Chapter Two. The Chevalier, finding the window unlatched..."}
  - {name: camp bed, description: "An iron frame from some old campaign, with a pair of breeches pressing under the mattress.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, powdered wig], properties: [seat]}
  - {name: close stool, description: "A padded box disguised as a stack of large books about the Low Countries.", affordances: [], size: large, emoji: 🚽, properties: [seat]}
  - {name: embroidered coat, description: "Silk, worked all down the front with carnations. The back, which the king never sees, is linen.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: scurrilous song, description: "A scrap copied in disguised writing, small enough to swallow.", affordances: [gettable], size: tiny, emoji: 📄, text: "The minister has found a way to make the poor man's burden light: he takes the bread from him by day, and takes the bed from him at night."}
  - {name: Apollo fountain, description: "The god and his team are gilded lead, with tritons blowing shells at the corners.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: parasol, description: "Fringed pink taffeta on whalebone, with a joint in the handle.", affordances: [gettable], size: medium, emoji: ⛱️}
  - {name: garden shears, article: some, description: "Long blades, with a plumb line wound round one handle.", affordances: [gettable, weapon], size: medium, emoji: ✂️}
  - {name: tin whistle, description: "A fountain boy's signal, dented by teeth.", affordances: [gettable], size: tiny, emoji: 🎵, properties: {sound: "It could almost be a blackbird."}}
  - {name: statue of Cupid, description: "A painted lead boy on a base of shells, looking pleased with himself.", affordances: [], size: large, emoji: 💘, text: "With this thread I can lead you in. I said nothing about out."}
  - {name: marble seat, description: "Carved for two, with moss on the lions' feet.", affordances: [surface], size: large, emoji: 🪑, contents: [painted fan, flower garland], properties: [seat]}
  - {name: love letter, description: "Gilt-edged paper, folded into a knot and unsigned.", affordances: [gettable], size: tiny, emoji: 💌, text: "You looked at me on Tuesday as though I were furniture. It was perfectly done. Thursday, by the Fox and the Crane."}
  - {name: orange tree, description: "Clipped to a ball on a bare trunk, with a lead label giving its name and age.", affordances: [], size: huge, emoji: 🍊}
  - {name: tree wagon, description: "A tall frame on wheels, with a windlass for hoisting a tub off the ground.", affordances: [], size: huge, emoji: 🛞, properties: [lever]}
  - {name: pineapple, description: "Three years in a bed of hot dung have produced a fruit the size of a fist.", affordances: [gettable, food], size: small, emoji: 🍍, fresh: true}
  - {name: bronze stopcock, description: "As big as a barrel, with a square head and an arrow pointing to NEPTUNE.", affordances: [], size: large, emoji: 🚰, properties: [lever]}
  - {name: lyre wrench, description: "A yard of iron with two curling handles, for opening the fountains.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: milk table, description: "A white slab on scrolled legs, carved with the queen's initials.", affordances: [surface], size: large, emoji: 🥛, contents: [clay bowl, honeycomb]}
  - {name: porcelain pail, description: "Finest china, painted with wood grain and imitation nail heads.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
