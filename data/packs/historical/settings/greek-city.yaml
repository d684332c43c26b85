setting:
  name: Greek City
  description: A city-state of classical Greece, from its harbour up to the temple on the acropolis.
  entrance: Agora
  near: []
  keys:
    temple key: A bronze bar with two bends in it, so long that it is carried on the shoulder.
    Laconian key: Three iron teeth on a short stem, of the kind that husbands take out with them.
    bronze jury token: A wheel the size of a coin, stamped with the letter of one particular door.
    swan-necked hook: It goes through a hole in the door and feels about for the bolt.
  doors:
    olive-wood door: It opens outward, so that one knocks before leaving.
    bronze grille: A lattice of fish scales, green at the joints.
    cedar door: Its two leaves are tied with a cord, and the knot is covered with clay.
  themes:
    - ancient Greece
    - classical Athens
    - the Acropolis
    - a Greek polis
    - Sparta
    - the oracle at Delphi
    - the first Olympic Games
    - philosophers arguing in the agora
    - the trial of Socrates
    - opening day at the festival of Dionysus
    - Athens in 430 BC, during the plague
    - a murder at a symposium
    - the Peloponnesian War
    - the birth of democracy
    - Corinth in the age of triremes
    - the Parthenon
    - a Greek tragedy
    - hoplites getting ready for Marathon
    - Troy
    - Odysseus comes home to Ithaca
    - Plato's Academy
    - Hellenistic Syracuse, where Archimedes lives
    - a temple of Athena
    - an ancient Greek colony on the Black Sea
    - who mutilated the herms?
    - Hellas
    - ancient Greeks for a class of nine-year-olds
    - Macedon when Alexander was a boy
    - marble columns, olive groves and the wine-dark sea
    - a priestess whose prophecy has been bought
  loose:
    - the citadel of Mycenae
    - the Library of Alexandria
    - a Phoenician port
    - the Colossus of Rhodes being built
    - the mysteries at Eleusis
    - the silver mines of Laurion
    - a Bronze Age Aegean island
    - the Mausoleum at Halicarnassus
    - a Greco-Bactrian town
    - the court of King Croesus in Lydia
locations:
  - name: Agora
    description: Plane trees stand about a wide, uneven square, where gravelled roads cross. The fish stall has a marble slab to itself. Laws and call-up lists are posted on a notice board, along the base of ten bronze heroes.
    life: The fish bell has rung, and an argument about justice has lost its whole audience.
    background: Murderers and men who dodged the army may not pass the boundary stones. Everyone else comes daily.
    moods:
      abandoned: Tortoises plod across the square, and the heroes have gone for scrap.
      festive: A ship on wheels is being hauled through, with the goddess's new robe for a sail.
      burnt: The invaders have been and gone, and the wells are stuffed with broken statues.
    scenery: {trees: "A general planted them, and was exiled before they gave any shade.", heroes: "There is one for each tribe, chosen by the oracle from a list of a hundred.", roads: "All distances are measured from where they meet."}
    indoors: false
    level: 0
    look: town
    tags: [agora, market, marketplace, square, athens, greek, polis]
    neighbors: [Stoa, Assembly, Sacred Way, Street of Herms, Well]
    characters: [philosopher, garland seller, orator, hoplite]
    objects: [fish stall, notice board, drachma, olives, barley cake, market stall]
  - name: Stoa
    description: A long colonnade lies open on one side, with a stone seat running the length of the other. A battle painting covers the back wall, under a row of dented enemy shields. A sand tray has been left on the seat.
    life: Young men are walking up and down behind an old one, and all turn when he does.
    background: It costs nothing to sit here, and so three schools of philosophy have been founded between the fourth column and the ninth.
    moods:
      abandoned: The painted boards have warped off the wall, and wasps nest behind the shields.
      night: One barefoot figure has been standing in thought since noon, and people have brought bedding to watch.
      flooded: The great drain has burst, and the lowest step has become a quay.
    scenery: {shields: "Each is punched with the name of the people it was taken from.", colonnade: "Doric outside and Ionic within.", seat: "It is polished brightest at the end that gets the winter sun."}
    indoors: true
    level: 0
    look: marble
    tags: [stoa, philosophy, academy, school, colonnade, debate, library]
    neighbors: [Agora, Gymnasium, Assembly]
    characters: [philosopher, geometer, orator]
    objects: [battle painting, sand tray, philosophical scroll, compasses, himation]
  - name: Assembly
    description: A hillside has been banked up into a half bowl, with room for six thousand on the bare rock. The speaker's stone is cut from the cliff, and a voting urn stands on either side. An allotment machine picks the juries.
    life: Latecomers are being herded up from the market with a rope dipped in red paint.
    background: Any citizen may speak, and any other may shout him down. Once a year they can send a man away for ten years without giving a reason.
    moods:
      abandoned: Thyme has covered the slope, and the only murmur is bees.
      haunted: Thousands of hands rise at the edge of your sight, and the count is against you.
    scenery: {cliff: "It throws a voice to the back row, if the wind is kind.", rock: "Experienced citizens bring a cushion and an onion."}
    indoors: false
    level: 0
    look: mountain
    tags: [assembly, pnyx, democracy, vote, council, law court, ekklesia]
    neighbors: [Agora, Stoa]
    characters: [orator, hoplite, farmer]
    objects: [speaker's stone, voting urn, allotment machine, ostracon, cup of hemlock]
  - name: Acropolis
    description: The top of the crag is a bare, slippery table, crowded with dedications. The sacred olive grows in a walled corner, and the great altar stands in the open. Every statue is painted, down to the eyelashes.
    life: Swifts scream round the gables, and the sea glitters five miles off.
    background: Kings lived up here once, and now only gods may. The wall was rebuilt from the columns of the temple that the enemy burnt, placed so that they show.
    moods:
      abandoned: The paint has weathered away, and left everything a strange, blind white.
      festive: A hundred cattle are coming up the ramp, with girls carrying baskets ahead of them.
      burnt: The olive is a black stump, with one green shoot already as long as an arm.
    scenery: {dedications: "A washerwoman has given a marble basin, out of a tenth of her earnings.", crag: "Grooves are cut across it to give the cattle a footing.", statue: "Each wears a little bronze parasol against the birds."}
    indoors: false
    level: 1
    look: mountain
    tags: [acropolis, citadel, sanctuary, altar, hilltop, statues]
    neighbors: [Sacred Way, Temple of Athena]
    characters: [priestess of Athena, sculptor, little owl]
    objects: [sacred olive, great altar, sacrificial knife, votive figurine, olive wreath]
  - name: Temple of Athena
    description: Inside the ring of columns is a tall, dim hall with a shallow pool in its floor. The statue of Athena rises beyond, ivory for flesh and gold for the rest. A treasure chest stands behind railings, with an inventory cut in stone.
    life: Light comes off the pool and wavers over the goddess, so that she appears to breathe.
    background: There is hardly a straight line in the building, all being curved to look straighter. Her gold is detachable, and counts as the city's reserve.
    moods:
      abandoned: There is a square hole where the mast of the statue stood, and sky overhead.
      haunted: The great head, which faced the door when you came in, is inclined a little towards you.
      night: One gold lamp is alight, and it shows her only as far as the knees.
    scenery: {pool: "It keeps the air damp, so that the ivory won't crack.", columns: "The joints between the drums will not admit a hair.", railings: "Three officials must be present to open them."}
    indoors: true
    level: 1
    look: marble
    tags: [temple, parthenon, athena, goddess, treasury, gods]
    neighbors: [Acropolis, Sacred Way]
    characters: [priestess of Athena, little owl, sculptor]
    objects: [statue of Athena, treasure chest, inventory, gold libation bowl, oil lamp]
  - name: Oracle
    description: Steps go down to a cell built over a cleft in the living rock. A tall tripod straddles the crack, beside a navel stone covered with a carved net. Enquirers have a bench behind a curtain.
    life: There is a sweetish smell, and the edges of things seem slightly loose.
    background: The god answers on one day a month, if a goat shivers when sprinkled. He has never been wrong, though he has often been misunderstood.
    moods:
      abandoned: An earthquake has closed the cleft, and the air is merely damp.
      haunted: A hoarse voice is answering, in verse, a question that you had not yet decided to ask.
      flooded: The spring has risen through the crack, and bubbles burst on it one by one.
    scenery: {cleft: "It is a hand wide, and a dropped pebble makes no sound.", curtain: "There is a small hole in it, at the height of a seated eye.", steps: "KNOW THYSELF is cut over them, and lower down, MIND THY HEAD."}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [oracle, delphi, pythia, prophecy, apollo, adyton, cave]
    neighbors: [Sacred Way, Spring]
    characters: [oracle, unburied brother]
    objects: [tall tripod, navel stone, lead question, laurel branch, torch]
  - name: Theatre
    description: Stone seats fan up the hillside from a round dancing floor. Behind it is a wooden stage building with three doors, and a stage crane for gods. The mask box is kept in the wings.
    life: Fifteen men dressed as wasps are being taken through their steps again.
    background: Each play is put on once. A poet was fined here for making the audience cry about something that had really happened.
    moods:
      abandoned: Earth has slid over the lower rows, and barley grows in a perfect circle.
      festive: The whole city has been here since dawn, eating nuts and drumming its heels.
      haunted: A chorus is lamenting in the empty ring, and a whisper of it reaches every seat.
    scenery: {seats: "Those in front have backs, and priests' titles cut on them.", doors: "All killing is done behind the middle one.", floor: "A coin dropped at the centre can be heard in the top row."}
    indoors: false
    level: 0
    look: town
    tags: [theatre, amphitheatre, stage, drama, tragedy, comedy, dionysus]
    neighbors: [Sacred Way, Street of Herms]
    characters: [playwright, flute girl, unburied brother]
    objects: [stage crane, mask box, tragic mask, play script, double pipes]
  - name: Gymnasium
    description: A court of dug and sifted sand is surrounded by changing rooms. A running track goes off from one side, with a starting line of grooved stone. The oil jar stands by the door, and a leather bag hangs from a beam.
    life: Pairs of oiled, dusty wrestlers are grunting in time to a pipe.
    background: A winner at the great games gets a wreath, and then free dinners for life. Cheats pay for a statue, with their name on it.
    moods:
      abandoned: Thistles stand in the wrestling pit, and the oil has set to varnish.
      festive: A victor has come home, and a piece of the wall is being knocked down to let him in.
    scenery: {sand: "The athletes break it up themselves with picks, as part of the training.", track: "It is six hundred of Heracles' feet long.", bag: "It is filled with fig seeds for boys, and sand for men."}
    indoors: false
    level: 0
    look: desert
    tags: [gymnasium, palaestra, stadium, olympics, athletes, wrestling, sport]
    neighbors: [Stoa, Street of Herms, Olive Grove]
    characters: [athlete, hoplite, philosopher]
    objects: [starting line, oil jar, discus, javelin, jumping weights, olive wreath]
  - name: Symposium Room
    description: Seven couches stand head to foot round the walls, which is why the door is off centre. A mixing bowl has the middle of the pebble floor. The plaster is splashed with dregs all round one bronze stand.
    life: Slaves are sponging down the tables and counting the cups.
    background: The host says that three bowls are enough for sensible men. The fourth belongs to insult, the seventh to black eyes and the tenth to throwing furniture.
    moods:
      abandoned: The cords of the couches have rotted, and a dry garland hangs on a nail.
      night: The talk has got from love to geometry, and only three are still awake.
      festive: A second party has burst in from the street, wearing ribbons and holding each other up.
    scenery: {floor: "Black and white river pebbles make a griffin, and slope to a drain.", stand: "A little disc is balanced on top, to be knocked off with flicked wine.", plaster: "Some of the shots went very wide."}
    indoors: true
    level: 0
    look: tile
    tags: [symposium, andron, dining room, banquet, party, house, wine]
    neighbors: [Street of Herms, Women's Quarters, Courtyard]
    characters: [flute girl, playwright, philosopher, servant]
    objects: [couches, mixing bowl, wine cup, lyre, jug of wine, olives]
  - name: Women's Quarters
    description: This upper room looks inward through a lattice. A loom leans against the wall, its threads held taut by clay weights, and a dowry chest stands at the foot of the bed. A door at the stairhead bolts on either side.
    life: The weights clink together, and a neighbour has come over the roofs to borrow a light.
    background: The best woman, a statesman said, is the one least talked of. Everything the family wears and half of what it sells is made here.
    moods:
      abandoned: The loom weights lie in a straight row, where they dropped.
      night: Women are wailing for Adonis on the rooftops, and enjoying it very much.
    scenery: {lattice: "Through it one can see who calls, and the top of his head.", weights: "Each is stamped with the same ring.", bed: "Wool fleeces, on a web of thongs."}
    indoors: true
    level: 1
    look: timber
    tags: [gynaeceum, women, bedroom, weaving, house, upstairs]
    neighbors: [Symposium Room, Courtyard]
    characters: [mistress of the house, weaver, child]
    objects: [loom, dowry chest, bronze mirror, peplos, spindle, knucklebones]
  - name: Sculptor's Workshop
    description: Marble chips lie ankle deep in a shed with one side open. An unfinished statue is struggling out of its block, and a casting pit is dug in the corner. Spare feet and hands hang along the wall.
    life: Chisels tick in several rhythms, and the dust tastes faintly sweet.
    background: Citizens, foreigners and slaves work side by side here, at a drachma a day each. The one who paints the statue gets more.
    moods:
      abandoned: Ivy has climbed the statue and finished its hair.
      burnt: The wax models have run across the floor, and the marble has crumbled to lime.
    scenery: {chips: "They sparkle like coarse salt.", hands: "Most are cast from the same apprentice.", block: "It took thirty yoke of oxen two days to bring from the quarry."}
    indoors: true
    level: 0
    look: stone
    tags: [sculptor, workshop, studio, statues, marble, bronze, artist]
    neighbors: [Street of Herms, Potter's Yard]
    characters: [sculptor, potter, athlete]
    objects: [unfinished statue, casting pit, chisel, painted vase, bronze helmet, hammer]
  - name: Harbour
    description: Ship sheds slope to the water side by side, like the teeth of a comb. A trireme has been drawn up in the nearest, with its ram at the level of your chest. Amphorae are stacked along the quay by a banker's table.
    life: Grain is coming ashore, and a dozen dialects are disputing the harbour tax.
    background: The city grows a third of what it eats. The men who row for the rest have found that it gives them a say in things.
    moods:
      abandoned: The sheds are empty, and the fleet that left them never came back.
      flooded: The sea went out and came in again, and has left a ship across the rooftops.
      night: A chain has been drawn across the entrance, and a boat with muffled oars is feeling along it.
    scenery: {sheds: "Warships are kept dry, since a sodden one is a slow one.", ram: "Three bronze fins, with a splinter of foreign oak jammed between them.", amphorae: "Each island has its own shape."}
    indoors: false
    level: 0
    look: shore
    tags: [harbour, port, piraeus, docks, trireme, ships, sea]
    neighbors: [Street of Herms, Agora]
    characters: [rower, fisherman, trader]
    objects: [trireme, banker's table, rowing cushion, coil of rope, dried fish]
  - name: Olive Grove
    description: Grey, hollow trees stand on terraces held up by dry stone. An olive press is built against the rock, with a beam as long as a boat. Clay beehives lie stacked in a recess of the wall.
    life: Cicadas are sawing away in every tree, and stop as you pass beneath.
    background: A man plants olives for his grandson. Invaders make a point of cutting them down, and find it surprisingly hard work.
    moods:
      abandoned: Suckers have made each tree a thicket, and the ground is black with fallen fruit.
      burnt: The trunks have smouldered out from within, and stand like chimneys.
    scenery: {trees: "One has a fence round it, and belongs to the goddess.", terraces: "The soil was carried up in baskets.", beehives: "They are jars laid on their sides, scored within to give the comb a grip."}
    indoors: false
    level: 0
    look: garden
    tags: [olive grove, olives, orchard, farm, countryside, academy]
    neighbors: [Gymnasium, Spring, Burial Ground]
    characters: [farmer, goat, geometer, little owl]
    objects: [olive press, mortgage stone, olives, honeycomb, straw hat, hoplite shield]
  - name: Sacred Way
    filler: true
    description: A ramp of scored paving zigzags uphill between monuments. Each city's trophy has been placed so as to spoil the view of its neighbour's.
    life: Guides are competing for a party of pilgrims.
    background: Nearly all of it commemorates victories over other Greeks.
    moods: {abandoned: "Only the bases remain, each with a pair of footprints in the top."}
    scenery: {monuments: "A bronze bull, a wooden horse and thirty-seven admirals.", paving: "The freeing of slaves is recorded on it, wherever there was room."}
    indoors: false
    level: 0
    look: town
    tags: [sacred way, procession, ramp, road, monuments]
    neighbors: [Agora, Acropolis, Oracle, Theatre]
    characters: [garland seller, beggar]
    objects: [votive figurine, laurel branch]
  - name: Street of Herms
    filler: true
    description: Blank mud-brick walls wind along an unpaved street. A herm stands outside each door, and the rich houses look just like the poor ones.
    life: A voice calls "Stand clear!" a moment after the slops have landed.
    background: The word for a burglar is wall-digger.
    moods: {abandoned: "The bricks have melted in the rain, leaving the stone doorsteps in two rows."}
    scenery: {walls: "One has a patch in it, about the width of a pair of shoulders.", door: "A tuft of wool hung on it means that the baby is a girl."}
    indoors: false
    level: 0
    look: village
    tags: [street, lane, houses, herms, alley]
    neighbors: [Agora, Symposium Room, Harbour, Sculptor's Workshop]
    characters: [water carrier, dog]
    objects: [herm, ostracon]
characters:
  - name: philosopher
    description: A snub-nosed, barefoot old man in the one cloak that he wears all year. He looks delighted to see you.
    persona: I know nothing myself, so I hope you can help me. Just tell me what courage is, and I'll let you get on with your shopping. My wife sent me out for anchovies on the day before yesterday.
    topics: {virtue: "Can it be taught? Then why are the sons of good men such asses?", gods: "Is a thing good because they love it, or the other way about? Take your time.", trial: "Some people are getting one up. I thought I might ask for a pension."}
    emoji: 🧔
    stays: [night]
    wearing: [himation]
  - name: geometer
    description: A severe woman from the Italian colonies, in white linen, who steps carefully round other people's diagrams.
    persona: Everything is number, including you. I kept silent for five years to be admitted to my school, and I have had no beans since. There is something about the diagonal of a square that we are not allowed to tell.
    topics: {numbers: "Ten is perfect. Seventeen we don't care for.", diagonal: "The man who let it out was drowned at sea. It was put down to the gods.", earth: "A ball, obviously. Look at its shadow on the moon."}
    emoji: 📐
    carrying: [compasses, philosophical scroll]
  - name: orator
    description: A handsome man with a carefully disordered cloak, who rolls a pebble round his mouth between remarks.
    persona: I am, as you see, a plain man and no speaker. For a fee I will write your defence, and for another the prosecution. The people are always right, and I try to get there shortly before them.
    topics: {democracy: "Yesterday we voted to kill a whole island. Today we sent a faster ship to say not.", ostracism: "I happen to have some sherds ready written.", war: "It will be short, and pay for itself."}
    emoji: 🗣️
    carrying: [ostracon, drachma]
  - name: priestess of Athena
    description: A stately woman of seventy in a saffron robe, whom generals stand up for.
    persona: The office has been in my family since there were kings. I get a leg and the hide of every beast, and a coin for every birth and death. I was once ordered to curse a man, and said that I was a priestess for praying.
    topics: {athena: "She likes skill, and people who win by thinking.", snake: "It lives under the floor and has a honey cake monthly. The last was not touched.", treasure: "The city has borrowed it again. She charges interest."}
    emoji: 🦉
    carrying: [gold libation bowl]
    wearing: [peplos]
  - name: oracle
    article: the
    description: A peasant woman past fifty, dressed as a young girl. Her pupils are very wide.
    persona: I kept goats until they came and chose me. I sit, I breathe, and afterwards the priests tell me what I said. It is always in better verse than I remember.
    topics: {prophecy: "You will find what you are looking for, and then you will have it.", apollo: "It is like being a jug.", future: "Kings ask about wars. Most people ask whether the child is theirs."}
    emoji: 🔮
    stays: [night]
    carrying: [laurel branch]
  - name: hoplite
    description: A sunburnt smallholder with his helmet pushed up on the back of his head and three days' onions in a net.
    persona: My shield covers my left half and my neighbour's right. We push, they push, and it's settled by dinner time. I should like to be home for the olives.
    topics: {phalanx: "It drifts to the right. Everyone is trying to get behind the next man's shield.", spartans: "They comb their hair beforehand. It's very upsetting.", armour: "It was my father's. He was a larger man."}
    emoji: 🛡️
    carrying: [hoplite shield]
    wearing: [bronze helmet]
    wielding: [spear]
  - name: playwright
    description: A bald, harassed man with a cough, muttering and beating time on his thigh.
    persona: I have written sixty plays and come second with most. I'm allowed three actors, so the queen must die in time to come back as the messenger. When I can't end it, I send for the crane.
    topics: {play: "It's about a king who finds out. They all are.", chorus: "Our backer has economised, and they are dressed as last year's clouds.", judges: "Drawn by lot. One of them sells charcoal."}
    emoji: 🎭
    carrying: [play script, tragic mask]
  - name: athlete
    description: A young man with cropped hair, swollen ears and a coat of oil and yellow dust.
    persona: I have sworn to ten months' training on cheese and figs. Everything is allowed in my event except biting and eyes. There is no second prize, and losers go home by the back streets.
    topics: {games: "Five days, no shade, and forty thousand people with no drains.", discus: "It's all in the hips. Stand farther off than that.", bribes: "A man from Thessaly asked how my mother's roof was."}
    emoji: 🤼
    carrying: [discus]
    wearing: [olive wreath]
  - name: sculptor
    description: A broad man, white with dust, who walks round you once before he answers.
    persona: The head goes into the body seven times, whatever yours may do. I finish the backs even when they are to go against a wall. They are saying that I kept some of the goddess's gold, so I have told them to take it off and weigh it.
    topics: {statue: "Put the weight on one leg, and the whole stone wakes up.", marble: "I tap it and listen. A flaw sounds like a cough.", paint: "Leave them white? Like a lot of corpses?"}
    emoji: 🗿
    carrying: [chisel, hammer]
  - name: mistress of the house
    description: A pale, capable woman of twenty-five, with wool grease on her fingers and the storeroom key at her belt.
    persona: I was married at fourteen to a man I had seen once. He governs the city and I give him his pocket money. I hear every word of his parties through the floor, and I could do better on the subject of love.
    topics: {husband: "He comes home from the assembly and I ask what they have done now.", dowry: "If he divorces me it goes too. He is very civil.", festival: "For three days the women camp out and elect their own officers. No man knows what we do."}
    emoji: 👩
    carrying: [bronze mirror, spindle]
  - name: flute girl
    description: A thin girl in a borrowed dress, with the marks of the mouth strap still on her cheeks.
    persona: The law fixes my price at two drachmas a night. They send me out when the serious talk begins, and I listen from the passage. I have forty drachmas towards myself.
    topics: {symposium: "The wise ones are sick in the same pot as the others.", pipes: "The reeds come from one lake, and are cut in one month.", plot: "Five of them swore something last night, and then went out with hammers."}
    emoji: 🎶
    stays: [night]
    carrying: [double pipes]
  - name: garland seller
    description: A sharp-faced widow with green thumbs, plaiting myrtle without looking at it.
    persona: I keep five children on parties and sacrifices. Since that poet began telling people there are no gods, trade is down by half. I can tell you who is dining where tonight, and how many couches.
    topics: {garlands: "Myrtle for speaking, ivy for drinking, celery for the dead.", market: "The fishmongers aren't allowed to wet the fish. So one faints, and his friend throws water.", children: "Their father went on the great expedition. The barber heard first."}
    emoji: 💐
    carrying: [flower garland]
  - name: rower
    description: A bandy, huge-shouldered man who carries a cushion everywhere and sits down with caution.
    persona: I pull on the top bench, where there's air. I own no land and no armour, and I have saved this city twice. I have been in four sea fights and seen nothing but another man's back.
    topics: {trireme: "A hundred and seventy oars, and not a dry place to lie down.", ramming: "In is easy. It's backing out that needs practice.", pay: "Half now and half when we're home, to stop us wandering off."}
    emoji: 🚣
    carrying: [rowing cushion, barley cake]
  - name: little owl
    description: A flat-headed owl the size of a fist, bobbing up and down with an air of outrage.
    persona: I am on the money. I was asleep in that hole. I am thinking about a beetle.
    speaks: false
    emoji: 🦉
    stays: [abandoned, night]
    carrying: []
  - name: unburied brother
    description: A young man in battered armour, thin as smoke, whose voice is like a bat's.
    persona: I fought on the wrong side, and they forbade anyone to cover me. The ferryman won't look at me without the coin. My sister came once with a handful of dust, and I have not seen her since.
    topics: {ferryman: "One obol, under the tongue. It is so little.", sister: "I heard the guards shout. Do you know what happened?", underworld: "I can see it across the water. It looks grey, and I long for it."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [bronze helmet]
objects:
  - {name: fish stall, description: "A sloping slab with a gutter, and a bell to announce the catch.", affordances: [surface], size: large, emoji: 🐟, contents: [dried fish, iron knife]}
  - {name: notice board, description: "Whitened planks under a little roof, lettered in charcoal with no gaps between the words.", affordances: [], size: large, emoji: 🪧, text: "The following to report with three days' food. Also proposed, that the dung collectors go a full mile beyond the walls."}
  - {name: drachma, description: "A thick, lopsided bit of silver with an owl on it. Small change is carried in the mouth.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: olives, description: "Black and wrinkled, in a crock of brine with fennel stalks.", affordances: [gettable, food], size: small, emoji: 🫒, article: some}
  - {name: barley cake, description: "Roasted meal, kneaded with oil and not baked at all.", affordances: [gettable, food], size: small, emoji: 🍘, fresh: true}
  - {name: battle painting, description: "Done in four colours on boards. Every general can be recognised, and so can one dog.", affordances: [], size: huge, emoji: 🖼️}
  - {name: sand tray, description: "A shallow box of fine sand, bearing a triangle with a square on each side.", affordances: [], size: medium, emoji: 📐}
  - {name: philosophical scroll, description: "A papyrus roll, much thumbed for the first foot and like new thereafter.", affordances: [gettable], size: small, emoji: 📜, text: "The runner must first go half way, and before that a quarter. Therefore he cannot start. In the margin: I walked here."}
  - {name: compasses, description: "Two bronze legs on a stiff rivet, with sand in the joint.", affordances: [gettable], size: small, emoji: 🧭, article: some}
  - {name: himation, description: "A big oblong of wool, worn over the left shoulder by day and slept under at night.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: speaker's stone, description: "A cube of rock with three steps, from which the sea can just be seen and pointed at.", affordances: [], size: huge, emoji: 🪨}
  - {name: voting urn, description: "A bronze jar with a wicker funnel, so that a hand can go in without showing what it drops.", affordances: [container], size: large, emoji: 🏺, contents: [ostracon, gaming counters]}
  - {name: allotment machine, description: "A slab full of slots for name tickets. A crank lets black and white balls out of a tube, one per row.", affordances: [], size: large, emoji: 🎰, properties: [lever]}
  - {name: ostracon, description: "The foot of a broken cup, with a vote scratched through the glaze.", affordances: [gettable], size: tiny, emoji: 🏺, text: "Kallias son of Kratios. Out with him. I am tired of hearing him called honest."}
  - {name: cup of hemlock, description: "A thimble of a pot, holding one measured dose. The condemned man is charged for it.", affordances: [gettable], size: tiny, emoji: ☠️, properties: {smell: "Rank and mousy."}}
  - {name: sacred olive, description: "A low, knotted tree, said to be the first there ever was.", affordances: [], size: huge, emoji: 🫒}
  - {name: great altar, description: "A stepped platform with a crown of greasy ash, and iron rings along the front.", affordances: [surface], size: huge, emoji: 🔥, contents: [sacrificial knife, incense]}
  - {name: sacrificial knife, description: "It travels hidden in a basket of barley, so as not to alarm the ox.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: votive figurine, description: "A clay woman holding a piglet, from a mould that has made thousands.", affordances: [gettable], size: tiny, emoji: 🗿}
  - {name: olive wreath, description: "One branch, cut with a golden sickle and bent into a ring.", affordances: [gettable, wearable], size: small, emoji: 🌿}
  - {name: statue of Athena, description: "Forty feet tall, in a triple-crested helmet. The Victory standing on her palm is the size of a man.", affordances: [], size: huge, emoji: 🗽}
  - {name: treasure chest, description: "Cypress wood, with a letter of the alphabet on the lid to match the list.", affordances: [container], size: large, emoji: 🧰, contents: [gold libation bowl, drachma, lyre], properties: [openable]}
  - {name: inventory, description: "A marble slab in tiny letters, set out in a perfect grid.", affordances: [], size: large, emoji: 🪧, text: "Gold bowls, 7. Persian daggers, 6. Lyre, ivory, 1. Couches, not sound, 12. Gold leaf, fallen off the Victory, 1. Last year the bowls were 8."}
  - {name: gold libation bowl, description: "Embossed with three rings of acorns, and marked underneath with its weight.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: tall tripod, description: "A lidded cauldron on legs so long that the sitter's feet dangle.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: navel stone, description: "An egg-shaped boulder that marks the middle of the world, as measured with two eagles.", affordances: [], size: large, emoji: 🪨}
  - {name: lead question, description: "A strip of lead, scratched with a pin and folded small.", affordances: [gettable], size: tiny, emoji: ❓, text: "Agis asks the god about his blankets and pillows. Did he lose them, or did someone from outside steal them?"}
  - {name: laurel branch, description: "A bough of bay, tied with wool. Several of the leaves have been bitten.", affordances: [gettable], size: small, emoji: 🌿}
  - {name: stage crane, description: "A pivoted beam with a harness at one end and a basket of rocks at the other.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: mask box, description: "A long hamper, divided into kings, old women, messengers and frogs.", affordances: [container], size: large, emoji: 🧺, contents: [tragic mask, comic mask, play script], properties: [openable]}
  - {name: tragic mask, description: "Stiffened linen, with real hair and a square, gaping mouth. There is a second version with bleeding eyes.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: comic mask, description: "A leering face with one raised eyebrow, unmistakably that of a man in the front row.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: play script, description: "One actor's part, with only a dash to show where the others speak.", affordances: [gettable], size: small, emoji: 📜, text: "Old man, I order you to tell me whose child it was. (Wait for the groan.) Then let it come."}
  - {name: double pipes, description: "Two bone tubes, played at once, with a strap to keep the cheeks from bursting.", affordances: [gettable], size: small, emoji: 🪈, article: some, properties: {sound: "A loud, reedy buzz, like two wasps in agreement."}}
  - {name: starting line, description: "A marble sill with two grooves for the toes. Those who go early are flogged.", affordances: [], size: large, emoji: 🏁}
  - {name: oil jar, description: "A prize amphora, with Athena on one side and five sprinters on the other.", affordances: [], size: large, emoji: 🏺, text: "I AM ONE OF THE PRIZES."}
  - {name: discus, description: "A bronze plate as heavy as a goose, engraved with a dolphin.", affordances: [gettable, weapon], size: small, emoji: 🥏}
  - {name: javelin, description: "Light elder wood, with a thong wound round the middle to make it spin.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: jumping weights, description: "Two stones with finger holes, swung forward on take-off and flung back before landing.", affordances: [gettable], size: small, emoji: 🏋️, article: some}
  - {name: couches, description: "They are high enough to need a footstool, and each takes two men and their elbows.", affordances: [surface], size: huge, emoji: 🛋️, article: some, contents: [wine cup, lyre, flower garland], properties: [seat]}
  - {name: mixing bowl, description: "A krater as big as a font, painted with satyrs. Only barbarians drink it neat.", affordances: [], size: large, emoji: 🏺}
  - {name: wine cup, description: "Wide and shallow, with two eyes outside, so that it becomes a mask as one drains it.", affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: lyre, description: "Seven gut strings over a tortoise shell, with a horn plectrum on a ribbon.", affordances: [gettable], size: medium, emoji: 🎼, properties: {sound: "Dry, quiet and a little flat on the top string."}}
  - {name: dowry chest, description: "Painted pine on lion's feet, with quinces put in to scent the clothes.", affordances: [container], size: large, emoji: 🧰, contents: [peplos, bronze mirror, gold earring], properties: [openable]}
  - {name: bronze mirror, description: "A polished disc, held up by a little Aphrodite. It makes everyone look tanned.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: peplos, description: "A tube of saffron wool, folded over at the top and held by two pins as long as daggers.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: knucklebones, description: "Five ankle bones of sheep, one of them drilled and loaded with lead.", affordances: [gettable], size: tiny, emoji: 🦴, article: some}
  - {name: unfinished statue, description: "A youth, perfect down to the ribs, and below that still furrowed by the point.", affordances: [], size: huge, emoji: 🗿}
  - {name: casting pit, description: "A keyhole-shaped trench, littered with bits of clay mould and green dribbles of bronze.", affordances: [], size: huge, emoji: 🕳️}
  - {name: chisel, description: "It has five small teeth, and leaves a track like combed hair.", affordances: [gettable], size: small, emoji: 🪛}
  - {name: painted vase, description: "Two red heroes bend over a board game on a ground of glossy black.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel], text: "Four, says one. Three, says the other. Round the foot: My rival never did anything as good as this."}
  - {name: bronze helmet, description: "Beaten from one sheet, with a nose guard and almond eyeholes. It has no holes for the ears.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: hoplite shield, description: "A yard-wide wooden bowl faced with bronze. Its device is a life-sized fly.", affordances: [gettable, wearable], size: medium, emoji: 🛡️}
  - {name: trireme, description: "Forty paces long and thin as a wasp, with three rows of oar ports and a marble eye.", affordances: [container], size: huge, emoji: 🚣, contents: [rowing cushion, coil of rope, javelin]}
  - {name: banker's table, description: "A slab ruled into columns for reckoning with pebbles, and nicked from the testing of coins.", affordances: [surface], size: large, emoji: 🧮, contents: [drachma, gaming counters]}
  - {name: rowing cushion, description: "A greased sheepskin, made to slide on the bench. Each man brings his own.", affordances: [gettable], size: small, emoji: 🐑}
  - {name: olive press, description: "A round stone bed with a spout, and a net of boulders to hang on the end of the beam.", affordances: [], size: huge, emoji: 🫒, properties: [lever]}
  - {name: mortgage stone, description: "A rough slab, set up where the neighbours can see it.", affordances: [], size: large, emoji: 🪨, text: "This land and house are pledged, for 1,500 drachmas, to the owner's brother-in-law."}
  - {name: herm, description: "A square pillar with a bearded head on top, and one other feature. The nose has been knocked off.", affordances: [], size: large, emoji: 🗿}
