setting:
  name: Paris Opera
  description: A great gaslit opera house of the nineteenth century, from the dome down to the water beneath its cellars.
  entrance: Grand Staircase
  near: [grand-hotel]
  keys:
    box key: A brass handle with a square shank. The boxes have no knobs on the outside.
    wardrobe key: It hangs from a length of gold braid left over from a coronation.
    rusty iron key: The wards are furred with lime from lying somewhere wet.
    director's key: Its bow is pierced in the shape of a lyre.
  doors:
    padded door: Buttoned crimson leather, with a small oval window.
    iron pass door: It divides the public from the stage, and subscribers know the knock.
    mirrored door: Shut, it cannot be told from the other panels.
  themes: [the Paris Opera, a phantom beneath the opera house, a haunted opera house, a Victorian opera house, Belle Epoque Paris, a masked ball at the opera, a ballet girl in 1880s Paris, rival sopranos, opening night in 1896, the Vienna court opera, an Italian opera house in the age of Verdi, the imperial ballet in St Petersburg, a diva's stolen necklace, murder during the third act, a gaslit theatre, an underground lake and a masked composer, the understudy's big chance, an opera house in the Amazon rubber boom, little dancers and the painter who sketches them, opera, a cursed score, backstage at a nineteenth-century ballet, an abandoned opera house, the chandelier falls, an anarchist plot at a royal gala, a gothic romance with music, a riot at a premiere in 1913, a Gilded Age night at the opera in New York, a mouse who wants to dance at the opera, a tenor who has lost his voice]
  loose: [a Victorian music hall, a Montmartre cabaret, a vaudeville theatre, a nineteenth-century conservatoire, a concert hall in 1900, a stage magician's theatre, a Grand Guignol playhouse, a Broadway theatre in the 1920s, a Viennese ballroom, a Paris fashion house, a waxworks, bohemian Paris in the 1890s]
locations:
  - name: Grand Staircase
    description: White marble steps rise, divide and sweep apart beneath four storeys of little balconies. The handrails are onyx. At the foot a bronze nymph holds up a thicket of gas jets, beside a playbill in a gilt frame.
    life: Silk trains hiss up the steps, very slowly, so as to be seen from above.
    background: The architect held that the audience was the real performance. He gave the stairs more room than the stalls.
    moods:
      abandoned: Flakes of painted ceiling lie on the steps like leaves.
      festive: Dominoes and harlequins pour down both flights, ankle deep in confetti.
      flooded: The lowest steps go down into black water, with the balconies hanging in it.
    scenery: {steps: They are cut shallow to suit a tight skirt., balconies: Each holds two people and their opinions., handrails: The stone is veined like green cheese.}
    indoors: true
    level: 0
    look: marble
    tags: [staircase, entrance, lobby, vestibule, opera house, marble]
    neighbors: [Grand Foyer, Auditorium, Cloakroom, Street Corner, Box Corridor]
    characters: [subscriber, box keeper, director]
    objects: [bronze nymph, playbill, opera ticket, opera cloak, top hat]
  - name: Grand Foyer
    description: A gallery sixty yards long is gilded on every surface that is not mirror. Muses sprawl across the vault. A marble buffet stands at one end, and the busts of composers face each other down the parquet.
    life: The interval crowd circulates in one direction, like fish.
    background: Only the parts that catch the light are real gold. The rest is yellow paint, and has fooled everybody.
    moods:
      abandoned: The chandeliers hang in holland bags, grey with dust.
      festive: A galop is thundering down the room, and a shoe has been lost.
      haunted: The mirrors show a full house in the fashions of fifty years ago.
    scenery: {muses: There was room for only eight., busts: One plinth is kept empty to encourage the living., parquet: It is polished by men who skate on brushes.}
    indoors: true
    level: 1
    look: marble
    tags: [foyer, ballroom, salon, interval, masquerade, gallery]
    neighbors: [Grand Staircase, Box Corridor, "Director's Office"]
    characters: [subscriber, director, composer]
    objects: [marble buffet, velvet mask, lace fan, dance card, mirror]
  - name: Auditorium
    description: Five horseshoe tiers of crimson and gold rise round two thousand seats. The great chandelier hangs from the centre of a painted sky. Even the curtain is paint, folds and tassels and all.
    life: A murmur goes round the tiers, and opera glasses flash from box to box.
    background: The lights stay up throughout, since people have come to look at one another. Red was chosen as kindest to the complexion.
    moods:
      abandoned: The plush has gone to the moths, and a shaft of day comes through the painted sky.
      burnt: The tiers are bare iron hoops, and lustres have run together in the aisle.
      night: Dust sheets cover the stalls, in long grey waves.
    scenery: {tiers: The higher you go the more they know about music., seats: Those under the chandelier are let cheap to the hired applauders., curtain: It has a peephole in one tassel.}
    indoors: true
    level: 0
    look: carpet
    tags: [auditorium, stalls, theatre, chandelier, audience, house]
    neighbors: [Grand Staircase, Orchestra Pit, Box Corridor]
    characters: [box keeper, composer, charwoman]
    objects: [great chandelier, libretto, opera glasses, lace fan, handkerchief]
  - name: Private Box
    description: Six chairs stand in pairs behind a velvet ledge, with a view of half the stage and all of the audience. At the back is a tiny salon hung in damask, with a divan and a curtain to draw.
    life: The music arrives together with the smell of warm dust and violets.
    background: Boxes are rented by the year and left in wills. Some tenants have never seen a first act.
    moods:
      abandoned: The damask hangs in ribbons, and a glove has mouldered on the ledge.
      haunted: The cushion of the front chair is pressed flat, and slowly rises.
      night: One shaded lamp on the far-off stage picks out the rim of the ledge.
    scenery: {ledge: Elbows have worn it bald in four places., damask: One panel beside the column sounds hollow., chairs: The back pair have longer legs.}
    indoors: true
    level: 1
    look: carpet
    tags: [box, loge, box five, balcony, private, audience]
    neighbors: [Box Corridor, Grand Foyer]
    characters: [box keeper, subscriber, phantom]
    objects: [divan, opera glasses, box of bonbons, footstool, sealed letter]
  - name: Orchestra Pit
    description: Ninety chairs are wedged into a trench, with a green-shaded desk to every two. The conductor's stand is scarred along its top edge. A harp in a baize cover leans beside the kettledrums.
    life: An oboe gives the A, and everyone else disagrees with it.
    background: The brass have two hundred bars' rest in the second act, which is exactly the time needed to reach the cafe and return.
    moods:
      abandoned: The harp strings have snapped and curled like tendrils.
      flooded: A double bass floats on its back among the desks.
      haunted: A single violin is being tuned, patiently, at an empty desk.
    scenery: {kettledrums: A game of dominoes is laid out on the larger one., chairs: The cellos have drilled a hundred holes in the floor before theirs.}
    indoors: true
    level: -1
    look: timber
    tags: [orchestra, pit, musicians, conductor, music, instruments]
    neighbors: [Auditorium, Stage, Understage]
    characters: [conductor, composer, prompter]
    objects: ["conductor's stand", harp, violin, baton, tuning fork]
  - name: Stage
    description: The boards slope towards the footlights and are slit from side to side with grooves. Canvas palaces stand in the wings, stencilled on the back. The prompter's box makes a small hump at the front, and the gas table is tucked behind the arch.
    life: Forty men in blouses are carrying away Egypt.
    background: It is deep enough for a cavalry charge. Nobody here will say the word rope, on pain of buying drinks for the crew.
    moods:
      abandoned: A forest has fallen from above and lies in heaps across the boards.
      burnt: The iron curtain is down, buckled and blue with heat.
      night: One caged lamp on a pole stands in the middle of the emptiness.
    scenery: {boards: The slope is one in twenty and dancers feel it for life., footlights: Each has a wire guard on account of the skirts., palaces: From here the marble is plainly done with a broom.}
    indoors: true
    level: 0
    look: timber
    tags: [stage, wings, backstage, scenery, footlights, performance]
    neighbors: [Orchestra Pit, Fly Gallery, Understage, Backstage Passage, Rehearsal Room]
    characters: [prima donna, tenor, prompter, stagehand]
    objects: ["prompter's box", gas table, stage staff, bouquet of camellias, tin sword, lantern]
  - name: Fly Gallery
    description: Narrow bridges hang on iron straps, high above the boards. Miles of hemp come down to a pin rail, and eighty painted skies are stored edge on like pages. A thunder sheet dangles at one end.
    life: The heat rises in a column, carrying one thin top note.
    background: The flymen are mostly old sailors, and signal by whistling. That is why nobody else may.
    moods:
      abandoned: The lines have rotted, and now and then a sandbag lets go.
      snowbound: Real snow is sifting through the roof and mingling with the paper kind.
      haunted: The next bridge is swaying to a footstep, one pace behind your own.
    scenery: {bridges: They are two planks wide., hemp: Every line has a name and none has a label., skies: The sunset has been patched with a piece of storm.}
    indoors: true
    level: 1
    look: timber
    tags: [flies, catwalk, rigging, rafters, ropes, above]
    neighbors: [Stage, Roof, Costume Workroom]
    characters: [stagehand, ballet girl, phantom]
    objects: [pin rail, thunder sheet, sandbag, flying harness, coil of rope]
  - name: Dressing Room
    description: Striped silk covers the walls of a room that is mostly dressing table. A pier glass reaches from floor to cornice. Dried wreaths hang by their ribbons above a folding screen.
    life: Scales are being sung behind the screen, between gargles.
    background: Rooms are allotted by rank, and counted in stairs from the stage. A lawsuit was once fought over eleven steps.
    moods:
      abandoned: The glass has gone black in patches, and the greasepaint is nibbled.
      festive: Baskets of flowers have filled the room and are queuing down the passage.
      haunted: A voice behind the glass is giving a singing lesson, very softly.
    scenery: {wreaths: The ribbons are lettered in five alphabets., screen: It is pasted over with good notices., silk: A scent bottle has been thrown at it.}
    indoors: true
    level: 0
    look: carpet
    tags: [dressing room, diva, mirror, makeup, star, backstage]
    neighbors: [Backstage Passage, Costume Workroom]
    characters: [prima donna, understudy, wardrobe mistress]
    objects: [dressing table, pier glass, jewel case, throat spray, "admirer's note", bouquet of camellias]
  - name: Rehearsal Room
    description: The floor is raked to match the stage, and a barre runs round three walls. Round windows are set low under the eaves. There is a rosin box in one corner and a bench for mothers.
    life: Twenty pairs of feet land together, with a noise like dropped books.
    background: The pupils enter at eight and are called rats. They are examined every year, and fined for everything.
    moods:
      abandoned: One grey slipper hangs from the barre by its ribbon.
      snowbound: The windows are blinded, and the sprinkled water has frozen in figures of eight.
      night: Moonlight lies on the floor in a row of circles.
    scenery: {floor: It is watered before class to give a grip., windows: They look out on the backs of statues.}
    indoors: true
    level: 1
    look: timber
    tags: [ballet, dance studio, rehearsal, practice, dancers, class]
    neighbors: [Stage, Backstage Passage, Attic]
    characters: [ballet mistress, ballet girl, understudy]
    objects: [barre, rosin box, ballet shoes, list of fines, watering can, piano]
  - name: Costume Workroom
    description: Tutus hang upside down from the ceiling like enormous dandelions. Below are cutting tables and a row of dummies, each padded to the shape of a principal. A costume hamper blocks the way to the shelves of helmets.
    life: Treadles whirr, and a mouthful of pins says something about the tenor's waist.
    background: Nothing is thrown out. This year's peasants were courtiers under the last regime.
    moods:
      abandoned: Moths rise from the rails like smoke.
      burnt: The tarlatan has gone in a breath, leaving spangles all over the floor.
      festive: The shelves have been stripped for the ball, down to the last bear.
    scenery: {tutus: They are stored so to keep them perky., dummies: One has been let out four times., helmets: They are sorted into horned and winged.}
    indoors: true
    level: 1
    look: timber
    tags: [wardrobe, costumes, sewing, wigs, masks, props]
    neighbors: [Dressing Room, Fly Gallery, Backstage Passage, Store Room]
    characters: [wardrobe mistress, tenor, theatre cat]
    objects: [costume hamper, powdered wig, paste crown, white mask, sewing basket, flat iron]
  - name: Director's Office
    description: A desk like a tomb stands on a carpet woven with lyres. Models of past productions fill a glass case, and unread operas are stacked along the skirting to the height of the sill. The seating plan hangs over the safe.
    life: Through the padded door comes the sound of several people being kept waiting.
    background: The director runs the house at his own risk, with a subsidy. Of the last six, one retired rich.
    moods:
      abandoned: The stacks have toppled, and mice have nested in a tragedy.
      night: The evening's takings stand on the blotter in little towers.
      burnt: Black leaves of music lift and settle, with the notes showing silver.
    scenery: {models: Each has a lead soldier in it for scale., operas: The bottom one is by a man who has since become famous and died.}
    indoors: true
    level: 1
    look: carpet
    tags: [manager, office, director, contracts, administration]
    neighbors: [Grand Foyer, Backstage Passage]
    characters: [director, conductor, prima donna]
    objects: [desk, safe, seating plan, "singer's contract", bottle of brandy]
  - name: Understage
    description: Five floors of oak posts go down beneath the boards, like a ship without a skin. Wooden drums as tall as a man are wound with cable. The star trap stands ready in its frame, with a dragon parked beside it.
    life: Light falls through the slots in blades, and dust jumps at every step overhead.
    background: Old scene-shifters are kept on down here to shut doors. Some have not been upstairs for years.
    moods:
      abandoned: Fungus has climbed the posts in pale shelves.
      flooded: The dragon is up to its nostrils, and looks much more convincing.
      burnt: The posts are charred to the waist and tick as they cool.
    scenery: {posts: They are pegged so that any of them can be taken out., drums: One will raise a whole cathedral.}
    indoors: true
    level: -1
    look: timber
    tags: [understage, trapdoor, machinery, cellars, basement, below]
    neighbors: [Stage, Orchestra Pit, Underground Lake, Boiler Room, Cellar]
    characters: [stagehand, fireman, theatre cat]
    objects: [star trap, dragon, flash powder, hammer, lantern]
  - name: Underground Lake
    description: Low stone vaults march away in every direction, standing in water as flat as slate. A narrow quay has an iron ring in it, with a punt tied up. Masons' marks are cut in the nearest pier.
    life: A drip falls a long way off, and the ring takes a full minute to reach you.
    background: The builders struck water and pumped for eight months, then gave up and walled it in. Its weight holds the foundations down.
    moods:
      abandoned: The punt has filled, and lies just under the surface.
      flooded: The water has risen to the spring of the arches, and each is a shrinking half moon.
      haunted: Organ music is coming across the water, from no direction that you can fix.
    scenery: {vaults: Each is exactly like the last., water: It is perfectly clear and about twelve feet deep., marks: One is a treble clef.}
    indoors: true
    dark: true
    level: -2
    look: stone
    tags: [lake, cistern, vaults, catacombs, underground, water]
    neighbors: [Understage, Forgotten Room]
    characters: [white carp, fireman, phantom]
    objects: [punt, boathook, lantern, empty bottle, coil of rope]
  - name: Forgotten Room
    description: A space left between the double walls of the foundations has been furnished from old productions. A throne stands on a carpet from a harem scene. A chamber organ takes up one end, under drifts of candle wax.
    life: The whole performance comes down an air shaft, tiny and perfectly clear.
    background: It is on none of the plans. Workmen lived in it during the siege, and it has had other tenants.
    moods:
      abandoned: The glue has let go, and the furniture is quietly coming apart.
      haunted: The keys are going down by themselves, with no wind in the pipes.
      flooded: Sheets of music paper turn slowly on a foot of water.
    scenery: {throne: It is gilded on the front only., wax: It has built up in layers like a cave's., walls: They are two yards thick and tarred.}
    indoors: true
    dark: true
    level: -2
    look: stone
    tags: [lair, secret room, organ, hideout, hidden, phantom]
    neighbors: [Underground Lake, Cellar]
    characters: [phantom, rat]
    objects: [chamber organ, unfinished score, musical box, candelabra, white mask]
  - name: Box Corridor
    filler: true
    description: A mosaic passage curves out of sight in both directions. Mahogany doors follow one another round the inner wall, each with a number and a porthole.
    life: Footmen doze along the wall under heaps of furs.
    background: The mosaic was laid by Venetians, who hid their names in the border.
    moods: {abandoned: Loose cubes of mosaic skitter from your feet.}
    scenery: {porthole: A little silk blind is drawn on the inside., mosaic: Masks alternate with lyres.}
    indoors: true
    level: 1
    look: marble
    tags: [corridor, passage, boxes, circle, gallery]
    neighbors: [Private Box, Grand Foyer, Grand Staircase, Auditorium]
    characters: [box keeper]
    objects: [footstool, bench]
  - name: Backstage Passage
    filler: true
    description: The gilding stops, and brown distemper begins. Gas brackets in wire cages lead past a row of fire buckets.
    life: A bishop goes by at a run, eating a sausage.
    background: The house has two and a half thousand doors. New staff are lent a child as a guide.
    moods: {abandoned: The last week's calls are still chalked on the wall.}
    scenery: {distemper: Wings and hoops have rubbed it bare at two heights., buckets: A goldfish was once kept in the third.}
    indoors: true
    level: 0
    look: brick
    tags: [backstage, corridor, stage door, passage, staff]
    neighbors: [Stage, Dressing Room, Rehearsal Room, "Director's Office"]
    characters: [ballet girl]
    objects: [notice board, bucket]
characters:
  - {name: prima donna, article: the, description: "A magnificent woman in a swansdown wrapper, who saves her voice by conversing mainly with her eyebrows.", persona: "I was gutting sardines at twelve, and could be heard across the harbour. I am paid in gold before the curtain rises. Every morning I try one note, to learn whether it is still there.", topics: {voice: It is a lodger. I keep it warm and hope it stays., understudy: A sweet child. I have never felt better., jewels: The real ones are for the stage. I know who is looking.}, emoji: 👸, wearing: [diamond necklace], carrying: [throat spray]}
  - {name: understudy, description: "A pale young soprano from the back row of the chorus, whose lips move through everyone else's part.", persona: "I know eleven roles and have sung none. I practise on the roof, where it troubles nobody. I wish her no harm, only a very slight cold.", topics: {teacher: I have had more help than I can explain., chorus: I have been a nun and a bacchante since six o'clock., father: He played the fiddle at fairs.}, emoji: 🎶, wearing: [shawl], carrying: [libretto]}
  - {name: tenor, description: "A short, barrel-chested man in built-up boots, with a muffler wound up to the ears.", persona: "I die four nights a week. There is one note at the end of the third act, and all day it sits on my chest. Is there a draught in here?", topics: {high c: They come to see whether I shall fall off it., applause: I pay for the first ten seconds. The rest is sincere., prima donna: She eats garlic before the love duet.}, emoji: 🎭, wearing: [woollen scarf], wielding: [tin sword]}
  - {name: conductor, description: "A gaunt man with a mane of white hair and a right arm visibly thicker than his left.", persona: "The composer wrote a crotchet, and I am his only friend in the building. I hear everything, including the second bassoon's newspaper. Perhaps twice a year it all goes right.", topics: {orchestra: Ninety soloists who have been wronged., singers: I follow them as one follows a runaway cart., score: We cut an hour so that people can catch trains.}, emoji: 🎼, carrying: [baton, tuning fork]}
  - {name: director, article: the, description: "A sleek, sleepless man with a ribbon in his buttonhole and a column of figures on his cuff.", persona: "I made my fortune in scrap iron and am losing it in art. Fifteen hundred people draw wages here. A full house merely slows the bleeding.", topics: {ghost: Every missing bottle is put down to him., subscribers: They want the ballet after dinner and nothing new., chandelier: It is inspected regularly.}, emoji: 🎩, wearing: [top hat], carrying: ["singer's contract"]}
  - {name: ballet mistress, description: "A straight-backed woman in black, who walks with her feet turned out and a cane she does not lean on.", persona: "I was a sylph once, on a wire. It takes ten years to make a dancer, and she lasts for ten more. Again, from the beginning.", topics: {pupils: I am hard on them so that they shall have a pension., subscribers: I see to it that I am always in the room., fire: I saw a girl's skirt catch. Mine are all dipped in alum.}, emoji: 🩰, carrying: [walking stick, list of fines]}
  - {name: ballet girl, description: "A skinny child of eleven in a darned practice skirt, scratching one calf with the other foot.", persona: "I get two francs for being an imp. I walk in from the hill and back, after midnight. We have all seen the ghost, but I have seen him most.", topics: {ghost: He wears evening dress and has no nose., painter: An old grump who draws us scratching., supper: "Have you got any?"}, emoji: 👧, wearing: [ballet shoes]}
  - {name: box keeper, description: "An elderly woman in rusty taffeta and a bonnet with pink ribbons, jingling faintly.", persona: "I have no wages, only what I am given for the footstools. I let them in and I notice who with. Thirty years, and I have heard every opera through a door.", topics: {boxes: One is paid for by the year and never sat in., tips: Dukes are the worst., lost property: Fans mostly. Once a set of teeth.}, emoji: 🗝️, carrying: [footstool, box of bonbons]}
  - {name: wardrobe mistress, description: "A stout woman hung about with tape measures, wearing a pincushion on her wrist.", persona: "I know everybody's true size and shall take it to the grave. I can turn a slave into a senator in ninety seconds. Stand still, you are coming undone.", topics: {costumes: Six hundred for tonight alone., green: They will not wear it and I do not press them., masks: I am one short again.}, emoji: 🪡, carrying: [scissors, powdered wig]}
  - {name: stagehand, description: "A bow-legged Breton in a blue blouse and list slippers, with a hammer through his belt.", persona: "I was twelve years in topsails, and this is higher. I do the dawn and the left-hand side of the sea. I have never seen any of it from the front.", topics: {trap: Arms in and chin up or you leave your ears behind., cellars: I go as far as the third. Below that is not my department., rope: Say line. That will cost you a bottle.}, emoji: 🪢, stays: [night], carrying: [hammer, flash powder]}
  - {name: prompter, description: "A tiny, dusty man with a permanent crick, who says the first word of your sentence just before you do.", persona: "I know the greatest artists in Europe by their ankles. I have every part in sixty operas. Nobody has ever heard me, and that is my reputation.", topics: {box: There is a hot pipe and a shelf for my supper., tenor: He knows the vowels., mistakes: I once steered them back from a different opera.}, emoji: 📖, wearing: [spectacles], carrying: [libretto]}
  - {name: subscriber, description: "A countess of sixty in grey pearls, who has had the same box on Mondays and Fridays since her marriage.", persona: "I was shown to my husband here, from across the house. One arrives during the second act. Do not repeat it, but I sometimes listen.", topics: {gossip: Look at who is not looking at whom., masked ball: Naturally I have never been. It was very hot last year., music: There is a bit with a clarinet that I wait for all winter.}, emoji: 🪭, wearing: [opera cloak], carrying: [opera glasses, lace fan]}
  - {name: composer, description: "A threadbare young man with a parcel under his arm, who has inked his ankle to hide a hole.", persona: "My opera was accepted seven years ago. They ask only that I add a ballet and change the ending. Meanwhile I teach the piano to a butcher's daughters.", topics: {opera: Five acts. Everyone drowns., director: He is always just about to be free., critics: I long to be attacked by them.}, emoji: ✒️, carrying: [parcel, pencil]}
  - {name: theatre cat, description: "A smoke-grey cat with a spangle stuck to her nose.", persona: "She has made three entrances this season, all during deathbeds.", speaks: false, emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: white carp, description: "A pallid fish as long as an arm, hanging motionless below the surface.", persona: "It rises to a lantern, since the firemen bring bread.", speaks: false, emoji: 🐟, stays: [abandoned, night], carrying: []}
  - {name: phantom, article: the, nature: spirit, comes: [haunted], description: "A tall figure in faultless evening dress and a mask, whose voice comes from just beside your ear.", persona: "I helped to build this house, and left myself some room in it. I have not missed a performance. The second flute is flat, and I have written to the management.", topics: {mask: It is a courtesy to you., music: Mine is not ready to be heard. It may never be safe., box: I ask only that it be left empty.}, emoji: 👻, wearing: [white mask, opera cloak]}
objects:
  - {name: bronze nymph, description: "Twice life size, with one toe rubbed bright by people passing.", affordances: [], size: huge, emoji: 🗽}
  - {name: playbill, description: "Black type on buff paper, with the names graded by a ruler.", affordances: [], size: medium, emoji: 📜, text: "This evening, for the 412th time, THE KING OF THULE, opera in five acts, with ballet. Curtain at half past seven. Carriages at midnight."}
  - {name: opera ticket, description: "A stiff pink card with one corner torn off.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "First tier, Box 5. Evening dress. Canes and swords to be left with the attendant."}
  - {name: opera cloak, description: "Black broadcloth lined with white satin, cut to swing on a staircase.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: top hat, description: "It folds flat to go under a seat, and springs out again with a thump.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: marble buffet, description: "A counter of red stone, with hollows carved in it for ice.", affordances: [surface], size: large, emoji: 🥂, contents: [bottle of champagne, lemon ice, silver spoon]}
  - {name: bottle of champagne, description: "Sweet, in the Russian taste, at three times the price in the street.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: lemon ice, description: "Moulded as a swan, and sized to last one interval.", affordances: [gettable, food], size: small, emoji: 🍧, fresh: true}
  - {name: velvet mask, description: "It covers the eyes, with a fall of lace to disguise the mouth.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: lace fan, description: "One of the ivory sticks has a tiny mirror set in it, for looking behind.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: dance card, description: "A booklet the size of a biscuit, with a pencil on a tassel.", affordances: [gettable], size: tiny, emoji: 💌, text: "Quadrille, a Turk. Polka, the same Turk. Waltz, Death (tall). Galop, go home."}
  - {name: great chandelier, description: "Seven tons of bronze and crystal, held by counterweights somewhere above the ceiling.", affordances: [], size: huge, emoji: ✨, properties: {sound: A very faint tinkling that never quite stops.}}
  - {name: libretto, description: "A paper-covered book of the words, sold at the door for a franc.", affordances: [gettable], size: small, emoji: 📖, text: "ALL: Let us fly! Not a moment is to be lost! Let us fly! (They remain.)"}
  - {name: opera glasses, article: some, description: "Mother-of-pearl, on a folding handle, and focused for the boxes opposite.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: divan, description: "A short crimson couch, from which nothing of the stage can be seen.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: box of bonbons, description: "Candied violets and chestnuts, with tongs to save the gloves.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: footstool, description: "A little wooden bench, pushed under every lady whether she wants it or not.", affordances: [gettable], size: medium, emoji: 🪑}
  - {name: "conductor's stand", description: "A broad mahogany slope, with a patch of tin where it is rapped.", affordances: [surface], size: large, emoji: 🎼, contents: [full score, pencil]}
  - {name: full score, description: "A hand-copied folio, with the cut pages sewn together.", affordances: [gettable], size: medium, emoji: 🎼, text: "In blue crayon, over a pause: Wait for her. Lower down, in another hand: Keep waiting."}
  - {name: harp, description: "A gilt column with seven pedals, and a shawl tucked inside the cover.", affordances: [], size: large, emoji: 🎵, properties: {sound: The strings pick up your breath and hold it.}}
  - {name: violin, description: "Old, Italian and amber coloured, worth more than its player's house.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: baton, description: "Ebony tipped with ivory, and glued in two places.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: tuning fork, description: "Blued steel, stamped with the pitch laid down by the government.", affordances: [gettable], size: tiny, emoji: 🎵, properties: {sound: A thin and incorruptible A.}}
  - {name: "prompter's box", description: "A hood like a large snail shell, with a stool hung beneath it.", affordances: [], size: large, emoji: 🐚, properties: [seat]}
  - {name: gas table, description: "Eighty-eight brass taps in rows, known as the organ, which govern every flame in the house.", affordances: [], size: large, emoji: 🎛️, properties: [lever]}
  - {name: stage staff, description: "A pole bound in red velvet and brass nails, for striking the three knocks.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: bouquet of camellias, description: "Wired and weighted so as to carry across the orchestra.", affordances: [gettable], size: medium, emoji: 💐, fresh: true}
  - {name: tin sword, description: "The blade slides back into the hilt, most nights.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: pin rail, description: "An oak beam stuck with belaying pins, each holding up half a ton of landscape.", affordances: [], size: large, emoji: 🪢, properties: [lever]}
  - {name: thunder sheet, description: "Twelve feet of thin iron, with two handles at the bottom.", affordances: [], size: large, emoji: ⛈️, properties: {sound: It mutters at the least touch.}}
  - {name: sandbag, description: "A canvas counterweight with a ring at the neck, leaking slightly.", affordances: [gettable, weapon], size: medium, emoji: 💰}
  - {name: flying harness, description: "A leather corset with a hook between the shoulders. Angels get extra pay.", affordances: [gettable, wearable], size: medium, emoji: 🪽}
  - {name: dressing table, description: "Flounced in muslin, with a caged gas jet on either side for heating tongs.", affordances: [surface], size: large, emoji: 💄, contents: [pot of rouge, comb, smelling salts]}
  - {name: pot of rouge, description: "A china pot, with a hare's foot for putting it on.", affordances: [gettable], size: tiny, emoji: 💄}
  - {name: pier glass, description: "A mirror eight feet high, fixed to the wall. A draught comes from one edge.", affordances: [], size: large, emoji: 🪞}
  - {name: jewel case, description: "Blue morocco, with a coronet on the lid and a serious lock.", affordances: [container, gettable], size: medium, emoji: 💍, properties: [openable], contents: [diamond necklace, locket]}
  - {name: diamond necklace, description: "Forty graduated stones, the gift of a grand duke after a mad scene.", affordances: [gettable, wearable], size: small, emoji: 💎}
  - {name: throat spray, description: "A crystal flask with a netted bulb, filled to a secret recipe.", affordances: [gettable], size: small, emoji: 🧴, properties: {smell: Eucalyptus and port.}}
  - {name: "admirer's note", description: "A sheet of thick cream paper, folded into a cocked hat.", affordances: [gettable], size: tiny, emoji: 💌, text: "Madame, I am the one in the fourth row who does not applaud. I am never able to move."}
  - {name: barre, description: "An ash rail, darkened and slimmed by fifty years of left hands.", affordances: [], size: large, emoji: 🩰}
  - {name: rosin box, description: "A shallow tray of yellow crumbs that squeak underfoot.", affordances: [], size: medium, emoji: 🟨}
  - {name: ballet shoes, article: some, description: "Pink satin, darned round the toes to make them last a third evening.", affordances: [gettable, wearable], size: small, emoji: 🩰}
  - {name: list of fines, description: "A ruled sheet, made up weekly and stopped out of wages.", affordances: [gettable], size: small, emoji: 📃, text: "Late, 50 centimes. Laughing while dead, 1 franc. Signalling to the stalls, 2 francs. Screaming in the corridor, the whole second row."}
  - {name: costume hamper, description: "A wicker trunk on runners, closed by an iron rod and padlock.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [tutu, "devil's costume", velvet mask]}
  - {name: tutu, description: "Thirteen layers of starched tarlatan, reaching to the knee.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: "devil's costume", description: "Scarlet doublet and tights, with the names of five basses inked in the collar.", affordances: [gettable, wearable], size: medium, emoji: 😈}
  - {name: powdered wig, description: "Yak hair on a net, dressed with flour and a small ship.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: paste crown, description: "Brass and bottle glass. From the tenth row it looks better than a real one.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: white mask, description: "Waxed linen, moulded to a calm face and worn smooth on the inside.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: seating plan, description: "The house drawn as a fan, with a slot for each subscriber's card.", affordances: [], size: medium, emoji: 🗺️, text: "Pencilled between two boxes: Not on the same night. Against another: Never to be sold."}
  - {name: "singer's contract", description: "Twelve pages of stamped paper, tied with green tape.", affordances: [gettable], size: small, emoji: 📜, text: "The Artist's name shall be one third larger than any other. She shall not be required to rehearse, to ride, or to lie on the floor."}
  - {name: star trap, description: "A small lift that shoots a demon up through eight hinged leaves in half a second.", affordances: [], size: large, emoji: ⭐, properties: [lever]}
  - {name: dragon, description: "Thirty feet of wicker and painted canvas, with seats inside for two men and a bellows.", affordances: [], size: huge, emoji: 🐉}
  - {name: flash powder, article: some, description: "Yellow moss spores in a twist of paper, for blowing through a flame as lightning.", affordances: [gettable], size: tiny, emoji: 💥}
  - {name: punt, description: "A flat black boat, kept for inspecting the piers.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: boathook, description: "A pole ringed with paint at each foot, for sounding the depth.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: chamber organ, description: "Two keyboards and a fence of tin pipes, written off the inventory years ago.", affordances: [], size: huge, emoji: 🎹, properties: [device]}
  - {name: unfinished score, description: "A thick manuscript in red ink, with the staves ruled by hand.", affordances: [gettable], size: medium, emoji: 🎼, text: "Act Five. The soprano line climbs alone for a page, and stops at a blot."}
  - {name: musical box, description: "A rosewood case on which a tiny dancer stands with one leg raised.", affordances: [gettable], size: small, emoji: 🎶, properties: {device: true, sound: A slow waltz with one tooth missing.}}
  - {name: candelabra, description: "Five branches of gilded lead, borrowed from a banquet scene.", affordances: [gettable, weapon], size: medium, emoji: 🕯️, properties: [light]}
