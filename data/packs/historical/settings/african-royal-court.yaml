setting:
  name: African Royal Court
  description: The walled palace and craft quarters of a forest kingdom in West Africa, such as Benin, Ife or Asante.
  entrance: Rampart Gate
  near: [timbuktu]
  keys:
    mudfish key: Cast in brass, with a handle in the form of a fish holding its own tail.
    pegged wooden key: A stick with three iron pins, which lift the tumblers of a carved lock.
    treasurer's key: One of a great bunch, most of which are carried only for the weight.
    leopard key: Iron, with copper spots let into the shank.
  doors:
    carved iroko door: Rows of horsemen, drummers and women pounding yams go across it in deep relief.
    brass-sheathed door: Hammered with a pattern of river leaves, and set with a small mirror.
    palm-rib door: Light, straight ribs, pegged together and hung on loops of cane.
  themes: [an African royal court, the kingdom of Benin, the Oba's palace, the Ashanti empire and its golden stool, a Yoruba city state, ancient Ife, the warrior women of Dahomey, a West African kingdom in 1500, the bronze casters of Benin City, an African queen mother, a succession dispute in a precolonial African kingdom, the kingdom of Kongo, Portuguese traders meet an African king, Anansi stories, talking drums, the Oyo empire, an African princess, a yam festival and a masquerade, the orishas and their diviner, Queen Nzinga's court, a palace of red earth and brass, Great Zimbabwe, a king who keeps leopards, the Gold Coast in the 1600s, an Igbo kingdom, a rainforest empire in old Nigeria, a royal praise singer, precolonial Africa, the Kuba king's capital, the court of Buganda]
  loose: [a Zulu royal kraal, a Swahili stone town, an Ethiopian emperor's camp, a Hausa walled city, a Nubian palace at Meroe, an Aksumite capital, an Igbo village, a Malagasy hill citadel, a Cameroon grassfields chiefdom, a Nok iron smelting village, a Niger delta trading town, a Shona gold mining settlement]
locations:
  - name: Rampart Gate
    description: A bank of red earth rises sixty feet from the bottom of its ditch, pierced by one gate of solid timber. A toll table stands in the gap. Beyond, a street as wide as a field runs straight out of sight.
    life: Head loads of yams and cloth sway through in file, each pausing to pay.
    background: The banks go on for thousands of miles, round every village in the kingdom. A charm is buried under each gate.
    moods: {abandoned: "Forest trees stand along the rampart, and the ditch is full of tree ferns.", flooded: "The ditch is brimming, the colour of a brick.", night: "Palm-oil lamps on iron stands mark the street for a mile."}
    scenery: {ditch: "Planted with thorns, and never crossed by anyone twice.", street: "Each house sweeps as far as the middle.", bank: "Dug in the dry seasons by each age group in turn."}
    indoors: false
    climate: hot
    look: village
    tags: [gate, rampart, walls, moat, city, benin, africa]
    neighbors: [King's Market, Palace Forecourt, Forest Path, Fields]
    characters: [palace guard, foreign trader, gatekeeper]
    objects: [toll table, string of cowries, iron gong, palm-oil lamp, yam]
  - name: King's Market
    description: Low thatched sheds stand in lanes under a silk-cotton tree, a lane to each kind of goods. The market queen's stool has a platform to itself. At the crossing is a lump of red stone, black on top from libations.
    life: Several thousand women are bargaining at once, in a haze of pepper and smoked fish.
    background: It meets every fourth day. The world is a market, people say, and heaven is home.
    moods: {abandoned: "Dropped seeds have come up in their lanes, peppers in one and gourds in the next.", haunted: "It is full and silent, and none of the shoppers' feet touch the ground.", burnt: "Roasted yams lie in rows in the ash of the sheds."}
    scenery: {tree: "Its buttresses make stalls for three barbers.", stone: "It belongs to the god of crossroads and misunderstandings.", sheds: "Pitches go from mother to daughter."}
    indoors: false
    climate: hot
    look: village
    tags: [market, marketplace, traders, stalls, cowries, town]
    neighbors: [Rampart Gate, Casters' Street, Weavers' Court, Diviner's House]
    characters: [market queen, foreign trader, goat]
    objects: [market queen's stool, kola nuts, pepper soup, brass manilla, calabash, yam]
  - name: Palace Forecourt
    description: Walls of polished red clay, ribbed from end to end, enclose a parade ground. Over the inner gate stands a shingled turret, with a brass python running head first down its roof. A state umbrella is planted beside the step.
    life: A chief is arriving, with an attendant holding up each of his arms.
    background: Only the palace may have so many ribs on its walls. The bird on the turret once prophesied defeat, and the king who won had it cast in brass.
    moods: {abandoned: "Rain has melted the walls to long red mounds.", festive: "Umbrellas spin and dip over the crowd, and acrobats swing from the trees on ropes.", burnt: "The shingles are gone, and the python's head lies on the ground."}
    scenery: {walls: "Rubbed with snail shells until they look like marble.", turret: "A long-beaked bird stands on the point.", gate: "Sandals are left outside it."}
    indoors: false
    climate: hot
    look: village
    tags: [forecourt, palace, courtyard, parade, durbar, festival]
    neighbors: [Rampart Gate, Gallery of Plaques, Drum House, Guards' Yard]
    characters: [palace guard, king's spokesman, royal drummer]
    objects: [brass python, state umbrella, ivory horn, sandals, leather fan]
  - name: Gallery of Plaques
    description: Square wooden pillars carry the roof of a long, open gallery. Every one is covered from top to bottom with brass plaques of chiefs, soldiers and leopards. The floor is paved with potsherds set on edge in herringbone.
    life: Boys are polishing the pillars with lime juice and sand.
    background: The plaques are consulted when there is doubt about who wears what, or who won. The more important the man, the larger he is shown.
    moods: {abandoned: "Termites have eaten the pillars, and the plaques lie in stacks where they slid.", night: "A lamp carried past makes hundreds of small eyes open and shut.", haunted: "The little attendants have all lowered their fans."}
    scenery: {pillars: "The nails go through the background, and never through a person.", potsherds: "A queen who muddied her robe ordered the whole town paved.", roof: "Palm leaf on rafters carved with plaited bands."}
    indoors: true
    climate: hot
    look: earth
    tags: [gallery, bronzes, plaques, history, palace, art]
    neighbors: [Palace Forecourt, Audience Court, Red Passage]
    characters: [court historian, foreign trader, page]
    objects: [brass plaques, memory staff, broom, palm-oil lamp]
  - name: Audience Court
    description: Roofs slope in on four sides to a sunken floor with a drain. In a deep recess, up three clay steps, the royal stool stands on an elephant hide. Benches for the chiefs are moulded out of the walls.
    life: A case is being argued entirely in proverbs, to murmurs of appreciation.
    background: The king is not spoken to directly, and is not known to eat or sleep. If the chiefs send him parrot's eggs, his reign is over.
    moods: {abandoned: "A pawpaw tree has come up through the drain.", flooded: "Rain falls in four curtains, and the court is a tank.", festive: "The king is dancing three steps, and the noise can be heard in the farms."}
    scenery: {benches: "Palace chiefs sit on one side and town chiefs on the other, where they can glare.", recess: "A curtain can be let down so that only a foot shows.", drain: "A tortoise is kept in it, to keep it clear."}
    indoors: true
    climate: hot
    look: earth
    tags: [throne room, audience, court, council, king, oba, judgement]
    neighbors: [Gallery of Plaques, Ancestral Altars, Queen Mother's Court, Regalia Room]
    characters: [king, king's spokesman, page, tame leopard]
    objects: [royal stool, ceremonial sword, fly whisk, kola box, leopard ewer]
  - name: Ancestral Altars
    description: Half-round platforms of clay line a walled court, one for each dead king. On every ancestral altar stand brass heads, with a carved tusk curving up out of each crown. Staffs lean in a row against the wall behind.
    life: A bell is rung once, and chalk dust drifts in the air.
    background: A new king's first duty is to have his father's head cast. The dead are kept informed of all important business.
    moods: {abandoned: "The tusks have split and toppled, and the heads are green.", haunted: "The staffs rattle, one after another, from the oldest to the newest.", night: "One wick burns at each altar, thirty-one in all."}
    scenery: {platforms: "Whitened with river chalk. There is room left for about four more.", staffs: "Carved like bamboo, with a joint for each generation."}
    indoors: false
    climate: hot
    look: village
    tags: [altars, ancestors, shrine, bronze heads, ivory, tombs]
    neighbors: [Audience Court, Sacred Grove]
    characters: [court historian, king, old king]
    objects: [ancestral altar, carved tusk, rattle staff, river chalk, kola nuts]
  - name: Queen Mother's Court
    description: Spirals and birds in white clay stand out from the walls of a private courtyard. A day bed is built into the shaded side, and a game board stands by it on a pedestal. Cloth boxes are stacked to the eaves.
    life: Seeds click round the game board, and a hairdresser is in her third hour.
    background: After the crowning she may never meet her son again. Messengers pass between them about forty times a day.
    moods: {abandoned: "The white birds have flaked away to their cane skeletons.", festive: "Women in new indigo are singing rude songs about the chiefs, as is their right today.", night: "A story about a tortoise is going on in the dark."}
    scenery: {birds: "Each looks back over its shoulder, to fetch what was forgotten.", boxes: "She has never been seen in the same cloth twice.", eaves: "Weaver birds are allowed to nest there."}
    indoors: false
    climate: hot
    look: garden
    tags: [queen mother, queen, women's court, princess, apartments]
    neighbors: [Audience Court, Weavers' Court, Cookhouse, Sleeping Room]
    characters: [queen mother, page, grey parrot]
    objects: [day bed, game board, indigo wrapper, ivory bracelet, pot of shea butter]
  - name: Regalia Room
    description: A thick-walled room has a ceiling of clay, so that the thatch can burn off without harm. The coral chest stands on a ledge, with a brass casket beside it. Tusks and sacks of cowries take up the floor.
    life: Behind the wall, a guard shifts his feet.
    background: All coral belongs to the king and is only lent. A chief who loses a bead had better not come to say so.
    moods: {abandoned: "The sacks have rotted, and you wade in shells.", burnt: "The room has been fired as hard as a pot, with everything safe inside.", flooded: "Red mud has settled over the cowries, leaving them like teeth in a gum."}
    scenery: {sacks: "Twenty thousand to each, which is one man's load.", ceiling: "Laid on split palm trunks, which termites dislike.", tusks: "One from each elephant, the one that touched the ground first."}
    indoors: true
    dark: true
    climate: hot
    look: earth
    tags: [treasury, regalia, coral, gold, crown, vault]
    neighbors: [Audience Court, Red Passage, Store Room]
    characters: [treasurer, rat]
    objects: [coral chest, brass casket, gold scales, string of cowries, palm-oil lamp]
  - name: Drum House
    description: Drums lean in order of age under a steep thatch with open sides. A pair of talking drums stands on crossed sticks at the front, dressed in white cloth. The largest at the back is taller than a man.
    life: A phrase is beaten out, and after a while a faint reply comes from beyond the river.
    background: The drums follow the rise and fall of speech. News can cross the kingdom between dawn and the first meal.
    moods: {abandoned: "The skins have burst, and bees have moved into the big one.", haunted: "The slack skins mutter a name.", festive: "Every drum is out, and the thatch is jumping."}
    scenery: {thatch: "Spare pegs and sticks are pushed into it.", cloth: "They are dressed as elders, and given a drink first."}
    indoors: true
    climate: hot
    look: timber
    tags: [drums, drum house, music, talking drum, messages, masks]
    neighbors: [Palace Forecourt, Guards' Yard]
    characters: [royal drummer, child]
    objects: [talking drums, hourglass drum, iron gong, masquerade costume, palm wine]
  - name: Guards' Yard
    description: Barrack huts surround a drill ground with a hedge of cut thorn across the middle. A shield rack runs along one wall. The iron shrine in the corner is a heap of old blades and hoes, rusted into one.
    life: A company of women goes through the thorns at a run, and forms up to do it again.
    background: No man may be in the palace after sunset, so its guards are women. A girl with a bell walks ahead of them in the street.
    moods: {abandoned: "The thorn hedge has taken root and flowered.", burnt: "Spearheads lie in a row, where the rack was.", night: "The watch answers round the walls, in the calls of different birds."}
    scenery: {hedge: "Those who come through first are given a belt of it.", huts: "Each has a captured door.", blades: "Oaths are sworn with the tongue on one."}
    indoors: false
    climate: hot
    look: camp
    tags: [barracks, guards, warriors, drill ground, army, armoury]
    neighbors: [Palace Forecourt, Drum House, Well]
    characters: [palace guard, blacksmith, tame leopard]
    objects: [shield rack, iron shrine, war shirt, cutlass, spear]
  - name: Casters' Street
    description: Open-fronted workshops face each other across a lane black with charcoal. Clay moulds dry on planks, like rows of loaves. A casting pit is sunk in each floor, with a pair of pot bellows at its lip.
    life: Bellows thud in double time, and a green flame stands over the crucible.
    background: The guild works for the king alone. Each piece is made in wax first, and the mould is broken to get it out.
    moods: {abandoned: "Unopened moulds lie about, with whatever is inside them.", burnt: "The wax models have run into one puddle.", night: "A pour is lighting up a ring of faces from below."}
    scenery: {moulds: "Three coats, the first as fine as cream.", lane: "Children pan it for drops of metal.", planks: "Dribbled with beeswax."}
    indoors: false
    climate: hot
    look: village
    tags: [casters, foundry, brass, bronze, guild, workshop]
    neighbors: [King's Market, Weavers' Court, Potter's Yard]
    characters: [brass caster, blacksmith]
    objects: [casting pit, wax model, crucible, brass manilla, tongs]
  - name: Weavers' Court
    description: Warps no wider than a hand stretch twenty paces across a yard, each tied to a stone on a sledge. A strip loom stands at the head of every one. Along the wall, a dye pot is sunk to its shoulders among heaps of ash.
    life: Heddles clack, and the stones creep across the yard by inches.
    background: Every pattern has a name and says something. The first weavers are said to have learned by watching a spider.
    moods: {abandoned: "Real spiders have taken over the looms.", flooded: "Blue water is running out under the gate."}
    scenery: {warps: "The red is foreign silk, unpicked thread by thread.", sledge: "It has worn a groove as straight as a rule.", ash: "Water is dripped through it to feed the indigo."}
    indoors: false
    climate: hot
    look: village
    tags: [weavers, cloth, kente, indigo, dyers, looms]
    neighbors: [King's Market, Casters' Street, Queen Mother's Court]
    characters: [indigo dyer, weaver]
    objects: [strip loom, dye pot, royal cloth, spindle, indigo wrapper]
  - name: Diviner's House
    description: A small, swept room has a mat for the diviner and a mat for the client. Between them lies a divining tray with a face on its rim. Gourds hang from the rafters, and an iron staff ringed with birds stands upright by the door.
    life: Palm nuts rattle from hand to hand, and a verse begins.
    background: There are two hundred and fifty-six signs, with many poems to each. The client whispers his trouble to a cowrie, and picks the poem that fits.
    moods: {abandoned: "Wood beetles have drawn their own signs all over the tray.", haunted: "Marks appear in the dust, by ones and twos.", night: "A client has come late, with a cloth over his head."}
    scenery: {gourds: "Each is stoppered with a different feather.", staff: "It must never be allowed to lie down.", mat: "The client's is the more worn at the edges, from being picked at."}
    indoors: true
    climate: hot
    look: earth
    tags: [diviner, oracle, ifa, priest, medicine, fortune]
    neighbors: [King's Market, Forest Path]
    characters: [diviner, market queen]
    objects: [divining tray, palm nuts, ivory tapper, bunch of herbs, amulet]
  - name: Sacred Grove
    description: A fringe of palm frond hung across the path marks off forest that has never been cut. An iroko tree with a white cloth round it stands over a bend of the river. Pots are half buried among its roots.
    life: Hornbills creak overhead, and big, tame catfish rise to look at you.
    background: The first king made a bargain with the river here. Her fish are her messengers, and are not eaten.
    moods: {abandoned: "The cloth has gone grey and grown into the bark.", flooded: "The river has come up to the tree, and is thought to be visiting.", festive: "A girl in white is carrying a covered calabash to the water, with the whole town behind her."}
    scenery: {fringe: "It would not stop a hen, and has stopped armies.", pots: "Each holds river water and a smooth stone.", river: "Brown and slow, with a glint of brass on the bottom."}
    indoors: false
    climate: hot
    look: jungle
    tags: [grove, sacred forest, river, goddess, shrine, spirits]
    neighbors: [Ancestral Altars, Forest Path, Landing Place]
    characters: [river priestess, grey parrot, old king]
    objects: [iroko tree, brass fan, river chalk, calabash, water jar]
  - name: Red Passage
    filler: true
    description: A corridor of burnished clay turns twice for no visible reason. A square of roof is left open at each bend, with a pot beneath.
    life: Bare feet patter away round the next corner.
    background: Each palace society knows only its own third of the building.
    moods: {abandoned: "The walls have slumped until you must go sideways."}
    scenery: {clay: "Mixed with palm oil, in this part of the palace.", pot: "A dipper floats in it."}
    indoors: true
    climate: hot
    look: earth
    tags: [passage, corridor, palace, maze, clay]
    neighbors: [Gallery of Plaques, Regalia Room]
    characters: [page]
    objects: [palm-oil lamp]
  - name: Forest Path
    filler: true
    description: A path one person wide is worn knee deep between oil palms and kola trees. Fruit has been left on a stump, with pebbles to show the price.
    life: A palm-wine tapper is singing, directly overhead.
    background: Each village clears as far as the next one's stream.
    moods: {abandoned: "Only the driver ants still keep to it."}
    scenery: {stump: "The money left on it is never touched.", palms: "Every one has an owner."}
    indoors: false
    climate: hot
    look: jungle
    tags: [path, forest, bush, palms, trail]
    neighbors: [Rampart Gate, Diviner's House, Sacred Grove]
    characters: [wild bird]
    objects: [ripe fruit, palm wine]
characters:
  - {name: king, article: the, description: "A still figure in a shirt and collar of coral, with a fringe of beads hanging before his face.", persona: "I wear forty pounds of beads, and so I have learned to think before moving. Whatever I say in them comes true, which makes conversation difficult. I grew up in a village, and was good at climbing.", topics: {chiefs: "They made me, and remind me by how low they bow.", foreigners: "They may have pepper and cloth. They may not have a fort.", mother: "I am told that she is well, and that I am wrong about the river tolls."}, emoji: 👑, wearing: [coral crown], carrying: [fly whisk]}
  - {name: queen mother, article: the, description: "A broad, amused woman, with her hair drawn up in a forward-curving peak under a net of coral.", persona: "I raised an army to get him that stool, and I have kept the army. I alone may tell him that he is a fool. I never lose at this game, and I do not believe that they let me.", topics: {succession: "I know who everyone's mother was. That is the whole science.", king: "He had a weak chest. I send soup, though of course he does not eat.", game: "Count, and look as if you are not counting."}, emoji: 👸, wearing: [ivory bracelet, royal cloth]}
  - {name: king's spokesman, description: "A silver-haired man with his cloth gathered on one arm, leaning on a gold-topped staff.", persona: "You speak to me, and I speak to the king, who is sitting just there. He grunts, and I make it beautiful. If it turns out badly, I misheard.", topics: {staff: "A hand holding an egg. Too tight or too loose, and power is on the floor.", proverbs: "They are the horses of speech. When the truth is lost, we ride out on one.", manners: "Bare your shoulder, and nothing with the left hand."}, emoji: 🗣️, carrying: [spokesman's staff]}
  - {name: court historian, description: "A thin old man with his eyes half shut, whose thumb moves along a notched staff.", persona: "I have thirty-one reigns by heart, and may not change a word. Two colleagues listen for slips. There is one king whom I leave out, and I had to learn him too.", topics: {kings: "From the beginning? Then you had better send for food.", plaques: "That one is the war with the north. We were not really so much taller.", walls: "Dug by a king who was tired of his people leaving."}, emoji: 📜, carrying: [memory staff]}
  - {name: palace guard, description: "A tall woman in a striped tunic, with a shaved head and shins criss-crossed with thorn scars.", persona: "My husband complained that I was quarrelsome, and the king said that he could use that. I have my own house and two servants. I sleep across a doorway by choice.", topics: {training: "Nine days in the forest with a knife.", palace: "Two hundred courts. I still find new ones.", war: "After harvest, when the paths are dry."}, emoji: 🛡️, stays: [night], wielding: [cutlass], wearing: [war shirt]}
  - {name: royal drummer, description: "A loose-wristed man with his head on one side, always listening to something further off.", persona: "I wake the king each day by reciting his ancestors. I may insult anyone, so long as I do it on the drum. I am not allowed to carry my own instrument, in case I go mad.", topics: {drums: "The low one is the man and the high one the woman.", messages: "You cannot just say moon. You say moon that looks down at the earth.", news: "Strangers at the river mouth. Either three ships or three aunts."}, emoji: 🥁, stays: [night], carrying: [hourglass drum]}
  - {name: brass caster, description: "A thickset man with singed forearms, rolling a thread of wax on his knee.", persona: "My family has had the third house in the street for twelve reigns. I make a king as he ought to look, in the prime of life. Until the clay comes off, I am not fit to live with.", topics: {wax: "What you can do in wax, you will have in brass, fingerprints and all.", metal: "The foreigners bring it as bracelets too ugly to wear.", failures: "They go back in the pot. That bell has been a leopard twice."}, emoji: 🔥, carrying: [wax model, tongs]}
  - {name: diviner, description: "An unhurried man in white, with a bracelet of green and brown beads.", persona: "I began learning at seven and expect to finish after my death. Do not tell me the question. You chose your own head before you were born, and I can only remind you.", topics: {signs: "One nut left, two marks. Two left, one mark.", sacrifice: "Usually a pigeon, and an apology to your sister.", tortoise: "He is in a great many of the poems, as a warning."}, emoji: 🔮, stays: [night], carrying: [palm nuts, ivory tapper]}
  - {name: market queen, description: "A large woman in a larger head tie, counting cowries in fives with one finger.", persona: "I set the price of yams, and I settle the fights. When the king displeased us, we shut the market for three days. He sent a very nice message.", topics: {prices: "Salt is up. Ask me why, and it will go up again.", credit: "I make a mark on my wall. You would not like to be on my wall.", spirits: "They shop here too. Look between your legs and you will see them."}, emoji: 🧺, carrying: [string of cowries, kola nuts], wearing: [indigo wrapper]}
  - {name: treasurer, description: "A precise little man with a feather behind his ear, who holds his breath when he weighs.", persona: "I have sixty weights, and each is a proverb. The king's are a third heavier than other people's, as is right. My floor is dug up and washed once a year.", topics: {gold: "Dust is money. Nuggets are the king's.", weights: "Two crocodiles with one stomach. That is about families.", coral: "It was won from the god of the sea, in a wrestling match."}, emoji: ⚖️, carrying: [gold scales, gold weight]}
  - {name: indigo dyer, description: "A woman blue to the elbows, with a chicken feather stuck in her hair for painting patterns.", persona: "The pot is alive, and sulks. I taste it every morning. The cloth comes out green and turns blue as you look, and I still like to watch.", topics: {indigo: "Twenty dips for a chief's wife.", patterns: "This one is called My Rival Is Watching.", pot: "It is rested one day in four, like anyone."}, emoji: 🔵, carrying: [indigo wrapper]}
  - {name: river priestess, description: "A slow-moving woman with chalk round her eyes and brass bangles to the elbow.", persona: "I fell in as a child and was under for an afternoon. She sent me back with instructions. Half the children in town were asked for here.", topics: {river: "She likes honey, but taste it first. She was once tricked.", fish: "That one is older than the king.", grove: "Take nothing out, not even a thorn in your foot."}, emoji: 🌊, stays: [night], carrying: [brass fan, river chalk]}
  - {name: page, description: "A boy of eleven in brass anklets, carrying a sword much too wide for him.", persona: "My father gave me to the palace to get on. When I carry this, I am the king's word and chiefs stand up. When I put it down I do the lamps.", topics: {sword: "It has no edge. It is for tossing and catching.", passages: "Left at the pot with the chip, and never the door with the chalk.", leopard: "He is all right after meals."}, emoji: 🧒, wielding: [ceremonial sword], carrying: [palm-oil lamp]}
  - {name: foreign trader, description: "A yellow-faced Portuguese in a wool doublet, swaying slightly with fever.", persona: "I have waited five weeks for the king to open the trade. The streets are straighter than Lisbon's, and nobody locks a door. They have put me on a plaque, with a nose like a beak.", topics: {trade: "Pepper, ivory and cloth. They rejected half my brass as inferior.", king: "I have seen his foot.", ship: "Forty came upriver, and nineteen are waiting."}, emoji: ⛵, carrying: [brass manilla, trader's letter]}
  - {name: tame leopard, description: "It lies on the coolest part of the floor, in a collar of small bells.", persona: "He is king of the town and I am king of the bush. I walk in processions. The chain is a courtesy.", speaks: false, emoji: 🐆, stays: [night], carrying: []}
  - {name: grey parrot, description: "A pale-eyed bird with a scarlet tail, from which one feather is missing.", persona: "I can do the talking drum. I can do the queen mother. I choose my moments.", speaks: false, emoji: 🦜, stays: [abandoned], carrying: []}
  - {name: old king, nature: spirit, comes: [haunted], description: "A man white with chalk from crown to heel, whose legs end in a pair of mudfish.", persona: "Kings do not die, and I am said to have gone travelling. The historian goes straight from my father to my nephew. I have no altar, and must share.", topics: {altar: "A small one would do. A wooden head, even.", reign: "Fourteen days. I had some excellent ideas.", descendants: "I am due to be born again, and am looking them over."}, emoji: 👻, carrying: [rattle staff]}
objects:
  - {name: toll table, description: "A block of clay with hollows for counting shells by forties.", affordances: [surface], size: large, emoji: 🧮, contents: [string of cowries, tally stick]}
  - {name: string of cowries, description: "Forty small shells from an ocean on the other side of the world.", affordances: [gettable], size: tiny, emoji: 🐚}
  - {name: iron gong, description: "Two clapperless bells on one handle, beaten before an announcement.", affordances: [gettable], size: small, emoji: 🔔, properties: {sound: "One high note and one low."}}
  - {name: palm-oil lamp, description: "An iron dish on a chain, with a spike for trimming the wick.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: yam, description: "As long as a forearm, with bark like a tree and its grower's mark cut in the end.", affordances: [gettable, food], size: medium, emoji: 🍠, fresh: true}
  - {name: market queen's stool, description: "White wood, scrubbed with sand. It is tipped on its side when empty, so that no spirit sits down.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: kola nuts, article: some, description: "Pink and bitter, wrapped in a leaf. Nothing can be discussed until one has been broken.", affordances: [gettable, food], size: tiny, emoji: 🌰, fresh: true}
  - {name: pepper soup, article: some, description: "Thin, dark and ferocious, with a ball of pounded yam alongside.", affordances: [gettable, food], size: small, emoji: 🍲, fresh: true}
  - {name: brass manilla, description: "A horseshoe of metal with flared ends, which is money until it is melted.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: calabash, description: "Carved all over with lizards, and mended with a row of neat stitches.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: brass python, description: "Thirty feet long, cast in sections, with its jaws open just above the heads of callers.", affordances: [], size: huge, emoji: 🐍}
  - {name: state umbrella, description: "Wide enough for ten, with a scalloped valance and a gilded hen on top.", affordances: [], size: huge, emoji: ⛱️}
  - {name: ivory horn, description: "Blown through a hole in the side. It can say one sentence.", affordances: [gettable], size: medium, emoji: 📯, properties: {sound: "Five notes, meaning: Who is like him?"}}
  - {name: leather fan, description: "A disc of cowhide with the hair on, stitched with red flannel.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: brass plaques, article: some, description: "Each is as long as a forearm, with figures standing almost clear of a flowered ground.", affordances: [], size: huge, emoji: 🖼️, text: "A king rides side-saddle, with shields held over him. Behind, very small, come a hornblower and a long-haired foreigner with a crossbow."}
  - {name: memory staff, description: "Dark wood, with a carved band for each reign.", affordances: [gettable], size: medium, emoji: 🦯, text: "A ditch, a canoe, a leopard, a pair of twins. Between the ninth band and the tenth is a sliver left blank."}
  - {name: royal stool, description: "A curved seat on two knotted mudfish, plated with gold and hung with bells.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: ceremonial sword, description: "A pierced blade shaped like a leaf, with a loop for a hilt.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: fly whisk, description: "A white horse's tail in a beaded handle. Horses do not live long here, so it is very costly.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: kola box, description: "Carved as an antelope's head, with a lid that lifts by the horns.", affordances: [gettable, container], size: small, emoji: 🦌, contents: [kola nuts], properties: [openable]}
  - {name: leopard ewer, description: "A brass leopard that is filled at the crown and pours through the nostrils.", affordances: [gettable], size: medium, emoji: 🐆, properties: [vessel]}
  - {name: spokesman's staff, description: "Wood under gold leaf, made in three sections for travelling.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: ancestral altar, description: "Waist high and smooth as an egg, with a row of cowries pressed into its edge.", affordances: [surface], size: huge, emoji: 🛐, contents: [brass head, altar bell]}
  - {name: brass head, description: "A calm face, collared in beads up to the lip, with pupils of inlaid iron.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: altar bell, description: "Four-sided, with a small face on the front, for getting the attention of the dead.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: carved tusk, description: "Six feet of ivory, with figures in rows from root to tip.", affordances: [], size: large, emoji: 🦣, text: "Read from the bottom: he was crowned, he crossed the river, he swung a leopard in each hand."}
  - {name: rattle staff, description: "A loose peg has been carved inside a slot near the top. It is thumped to end a prayer.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: river chalk, article: some, description: "A cone of pure white clay, which means peace and good luck.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: day bed, description: "Polished clay, spread with a fine mat and a leather bolster.", affordances: [surface], size: large, emoji: 🛏️, contents: [leather fan, comb], properties: [seat]}
  - {name: game board, description: "Two rows of six cups, carried on the back of a wooden elephant.", affordances: [surface], size: large, emoji: 🎲, contents: [gaming counters]}
  - {name: indigo wrapper, description: "Blue-black cotton with pale moons, beaten until it shines. It comes off on the skin.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: ivory bracelet, description: "Two lacy sleeves, one turning inside the other, cut from a single piece.", affordances: [gettable, wearable], size: small, emoji: 💫}
  - {name: pot of shea butter, description: "Grey-white grease from the north, tinted with red camwood.", affordances: [gettable], size: tiny, emoji: 🫙, properties: {smell: "Nutty and a little smoky."}}
  - {name: coral chest, description: "A drum of bark and leather, with a lid as deep as itself and a hasp through both.", affordances: [container], size: large, emoji: 🧰, contents: [coral crown, ivory mask, royal cloth], properties: [openable]}
  - {name: coral crown, description: "A netted cap of red beads, with two wings and a veil of strings.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: ivory mask, description: "A woman's grave face, the size of a hand, made to be worn at the hip.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: brass casket, description: "A model of the palace, turret and all, whose roof is the lid.", affordances: [container], size: medium, emoji: 🏰, contents: [gold dust, gold weight], properties: [openable]}
  - {name: gold dust, article: some, description: "A pinch, tied in a scrap of cloth and pushed inside a quill.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: gold weight, description: "A tiny brass man, scraping bark into a bowl that a second man holds.", affordances: [gettable], size: tiny, emoji: ⚖️, text: "Anyone here can read it: When one man gathers medicine alone, it spills."}
  - {name: gold scales, article: some, description: "Two pans like thumbnails, hung from the left thumb with the palm open.", affordances: [gettable], size: small, emoji: ⚖️}
  - {name: talking drums, article: some, description: "Headed with elephant's ear, and played with two hooked sticks.", affordances: [], size: large, emoji: 🥁, properties: {sound: "Even to you it sounds like words, heard through a wall."}}
  - {name: hourglass drum, description: "Its cords are squeezed under the arm to bend the note.", affordances: [gettable], size: medium, emoji: 🪘}
  - {name: masquerade costume, description: "Layer on layer of cloth flaps, with a net for the face. No inch of the wearer may show.", affordances: [gettable, wearable], size: medium, emoji: 👺}
  - {name: palm wine, article: some, description: "Milky and fizzing, in a gourd plugged with leaves. The first drops go on the ground.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: shield rack, description: "A bamboo rail, with a forked post for each company.", affordances: [surface], size: large, emoji: 🪵, contents: [wicker shield, hunting bow]}
  - {name: wicker shield, description: "Tall and light, with little bells along the top.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: iron shrine, description: "It belongs to the god of smiths, soldiers and all who clear roads, and is sticky with oil.", affordances: [], size: large, emoji: ⚒️}
  - {name: war shirt, description: "A brown smock, hardly visible under its leather packets of charms.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: cutlass, description: "Broad at the tip, with a grip of ray skin.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: casting pit, description: "A scorched hole, where moulds are buried upside down with only their mouths showing.", affordances: [container], size: large, emoji: 🕳️, contents: [altar bell, lump of clay]}
  - {name: wax model, description: "A brown cockerel, with every feather scratched in and rods of wax sprouting from its feet.", affordances: [gettable], size: small, emoji: 🐓}
  - {name: crucible, description: "A fist of clay, glazed red and green by what it has held.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: strip loom, description: "Four posts and a seat, with heddles worked by discs of gourd held between the toes.", affordances: [], size: large, emoji: 🧵, properties: [seat]}
  - {name: dye pot, description: "Chest deep, with a coppery crust round the rim.", affordances: [], size: large, emoji: 🏺, properties: {smell: "Like a stable in wet weather."}}
  - {name: royal cloth, description: "Twenty-four strips of silk, sewn so that gold and green blocks alternate.", affordances: [gettable, wearable], size: medium, emoji: 🟨, text: "The pattern is called My Skill Is Exhausted."}
  - {name: divining tray, description: "A round board, spread with the pale dust that termites make.", affordances: [], size: medium, emoji: 🔮, text: "Two columns of four single strokes: the road is open."}
  - {name: palm nuts, article: some, description: "Sixteen, black with handling, each with four eyes.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: ivory tapper, description: "The tip of a tusk, carved as a kneeling woman.", affordances: [gettable], size: small, emoji: 🦴}
  - {name: iroko tree, description: "Eight people could not link hands round it. It bleeds white where it is cut.", affordances: [], size: huge, emoji: 🌳}
  - {name: brass fan, description: "A round plate, punched with fish and edged with tiny bells.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: trader's letter, description: "The ink has run in the damp, and a beetle has been through all the folds.", affordances: [gettable], size: small, emoji: ✉️, text: "Send no more red caps. They want coral, large and well bored, and they can tell the difference."}
