setting:
  name: Egyptian Temple
  description: A great temple on the Nile under the pharaohs, with its palace, workshops and royal tomb.
  entrance: Nile Quay
  near: []
  keys:
    ankh-shaped key: A looped cross of gilded wood, whose foot is cut to lift a latch.
    scarab seal: A green stone beetle, with a name on its belly that doorkeepers do not argue with.
    pegged wooden key: It looks like a large brush with only four bristles.
    copper bolt hook: A thin rod ending in a jackal's head, for drawing a bolt from the wrong side.
  doors:
    cedar door: Timber from over the sea, banded with copper. It has a name of its own, written down the edge.
    sealed door: A cord is wound between its two knobs, under a lump of mud stamped with a jackal and nine captives.
    painted door: Two long eyes look out of it, at the height of your own.
  themes:
    - ancient Egypt
    - an Egyptian temple
    - the temple of Karnak
    - land of the pharaohs
    - building the Great Pyramid
    - a pharaoh's tomb, just before it is sealed
    - Cleopatra's Egypt
    - Thebes in the New Kingdom
    - the priests of Amun
    - an apprentice embalmer
    - how to make a mummy
    - the court of Tutankhamun
    - tomb robbers in the reign of Ramesses
    - the Nile in flood, 1300 BC
    - a young scribe learning hieroglyphs
    - Nefertiti and the heretic king at Amarna
    - a plot in the pharaoh's harem
    - the sacred cats of Bastet
    - temple of Isis at Philae
    - Memphis in the Old Kingdom
    - sphinxes and obelisks
    - the funeral of a god-king
    - Hatshepsut's expedition comes home from Punt
    - Kemet
    - a murder mystery among the priests of Anubis
    - pyramids
    - the Opet festival at Luxor
    - Egypt during the ten plagues
    - ancient Egyptians for kids
    - the crocodile god's sanctuary
  loose:
    - the pyramids of Meroe in the kingdom of Kush
    - a Nubian gold fort
    - the land of Punt
    - a turquoise mine in ancient Sinai
    - the oracle at the Siwa oasis
    - a granite quarry at ancient Aswan
    - a Canaanite temple town
    - Solomon's temple
    - the Queen of Sheba's court
    - a Bronze Age farming village on a great river
    - Nabataean Petra
locations:
  - name: Nile Quay
    description: A sandstone terrace juts into the river, with the heights of old floods cut in its face. The sacred barge is moored along one side. Steps go down inside a walled shaft to the nilometer, and papyrus fringes the bank.
    life: Sailors are chanting a load of alabaster ashore, and a scribe is counting it aloud.
    background: The current takes boats down and the wind brings them back. Taxes are fixed by the height of the water, before anything is sown.
    moods:
      abandoned: The river has moved a mile away, and the quay looks out over sand.
      flooded: The land is one red-brown sea, with villages standing in it like islands.
      festive: The god is going visiting, and both banks are lined with people hauling on his tow rope.
    scenery: {floods: "Each has a king's name and year. The lowest has no remark beside it.", papyrus: "Three-cornered stems, twice your height, with heads like mops.", terrace: "The mooring holes are worn to the shape of teardrops."}
    indoors: false
    level: 0
    look: river
    climate: hot
    tags: [nile, quay, river, dock, boats, egypt, harbour]
    neighbors: [Avenue of Sphinxes, Fields, River Path, Desert Causeway]
    characters: [fisherman, vizier, crocodile]
    objects: [sacred barge, nilometer, small boat, dates, throwing stick, coil of rope]
  - name: Pylon Gate
    description: Two sloping towers flank a doorway as tall as a palm. On each, the king holds a bunch of enemies by the hair. An obelisk stands in front, beside a seated colossus whose toes are level with your chest.
    life: Pennants crack on the flagpoles, and petitioners are whispering to the wall.
    background: Ordinary people come no farther than this. A pair of ears is carved by the door for their use.
    moods:
      abandoned: Sand has buried the colossus to the chin, and one can sit on its lip.
      haunted: The colossus gives out a thin note, like a harp string breaking.
      festive: Loaves and beer are being handed out by the thousand, and acrobats are going over backwards.
    scenery: {enemies: "They are copied from an earlier king's, names and all.", towers: "They are filled with the broken-up chapels of a ruler who is not mentioned.", doorway: "Pilgrims have scraped grooves in it, to take home the dust."}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [pylon, gate, entrance, obelisk, temple, colossus, karnak]
    neighbors: [Avenue of Sphinxes, Hypostyle Hall, Sacred Lake, Throne Room]
    characters: [medjay guard, beggar, chantress]
    objects: [obelisk, seated colossus, ear stela, scarab amulet, lotus flower]
  - name: Hypostyle Hall
    description: Columns stand as close as reeds, each too thick for six men to encircle, and every inch is carved and coloured. Stone gratings are set high under a ceiling of yellow stars. The king list covers one wall, above an offering table.
    life: Thin rods of sunlight slant down, and a rattle is being shaken a long way off.
    background: The hall is the marsh at the beginning of the world. It was filled with earth to raise the roof, and carved from the top down as it was dug out.
    moods:
      abandoned: Bats hang in thousands from the stars, and one column leans on its neighbour.
      flooded: The river has come in, and the stone marsh stands in real water.
      night: A lamp moves among the columns, and rows of painted eyes come and go.
    scenery: {columns: "The middle rows are open flowers. The rest, being in the dark, are buds.", stars: "They have five arms, like starfish.", gratings: "Each is cut from a single slab."}
    indoors: true
    level: 0
    look: stone
    tags: [hypostyle, hall, columns, temple, hieroglyphs, pillars]
    neighbors: [Pylon Gate, Sanctuary, Painted Corridor, Sacred Lake]
    characters: [high priest, chantress, temple cat, hungry ka]
    objects: [king list, offering table, sistrum, censer, oil lamp]
  - name: Sanctuary
    description: The floor has risen and the roof come down, until there is only this cell of black granite. A golden shrine stands at the back with its doors shut. Before it, on a plinth, rests the god's carrying boat.
    life: The air is solid with myrrh, and a meal is cooling on a mat.
    background: The god is woken, washed, dressed and fed every morning. The priest goes out backwards, sweeping away his own footprints.
    moods:
      abandoned: The seal is unbroken, and the last breakfast has turned to dust in its dishes.
      haunted: Small bare footprints lead away from the shrine across the swept sand.
    scenery: {granite: "It is polished so well that a second lamp moves inside it.", plinth: "There is a hollow behind it, just big enough for a priest to speak from.", floor: "It is strewn with fine sand."}
    indoors: true
    dark: true
    level: 0
    look: marble
    tags: [sanctuary, holy of holies, shrine, god, amun, naos, altar]
    neighbors: [Hypostyle Hall, Painted Corridor]
    characters: [high priest, pharaoh]
    objects: [golden shrine, carrying boat, censer, ankh, incense, broom]
  - name: Sacred Lake
    description: Stone stairs descend on all four sides of an oblong of green water. Date palms stand along the rim, and a shaduf leans over one corner. A granite scarab as big as a calf sits on a pedestal.
    life: Shaven men are ducking themselves in a row, and geese come down a ramp of their own.
    background: Priests wash here twice by day and twice by night. It is fed from below, and rises when the river does.
    moods:
      abandoned: It has shrunk to a salt puddle, ringed with white.
      night: The stars lie in the water, and a watcher on the roof is calling the hour by them.
      festive: The death of Osiris is being acted on rafts, with real blows.
    scenery: {stairs: "The lowest are slick with weed.", palms: "Each has a number, and its crop is written down.", water: "It is the same water from which the world first rose, and looks it."}
    indoors: false
    level: 0
    look: garden
    climate: hot
    tags: [lake, pool, garden, purification, lotus, palms]
    neighbors: [Pylon Gate, Hypostyle Hall, House of Life, Granary]
    characters: [chantress, physician, crocodile, temple cat]
    objects: [shaduf, granite scarab, bronze razor, lotus flower, linen kilt, dates]
  - name: House of Life
    description: Niches honeycomb the walls of the library, each with its contents painted above. There are no desks, only mats. A scroll chest stands below a statue of Thoth as a baboon, and flakes of limestone are heaped in the corner.
    life: Twenty boys are chanting a letter about the miseries of every other trade.
    background: There are seven hundred signs to learn. A boy's ear is on his back, the teachers say, and he listens when it is beaten.
    moods:
      abandoned: White ants have been through the niches, and left tubes of dust.
      burnt: The rolls have become black sticks, on which the writing shows silver.
    scenery: {niches: "Dreams, snakebite, the hours of the night, and how to repel a hippopotamus.", flakes: "Beginners use them. One has a drawing of a mouse being waited on by a cat.", mats: "Each has a spatter of ink to the right, flicked there for luck."}
    indoors: true
    level: 0
    look: earth
    tags: [library, scriptorium, school, scribes, papyrus, archive, scrolls]
    neighbors: [Sacred Lake, Painted Corridor]
    characters: [scribe, physician, child]
    objects: [scroll chest, statue of Thoth, scribe's palette, dream book, medical papyrus, oil lamp]
  - name: Treasury
    description: The chamber is hidden in the thickness of a wall, and entered by a sliding block. Tusks and ebony logs are stacked like firewood. A great balance stands in the middle, next to an ebony casket on carrying poles.
    life: Rings of gold clink into the pan, and two voices repeat the weight.
    background: The god owns a third of the farmland in the country, eighty ships and eighty thousand people.
    moods:
      abandoned: A hole has been tunnelled up through the floor, and scraps of gold leaf lead to it.
      haunted: One pan of the empty balance sinks slowly as you approach.
    scenery: {tusks: "Each is inked with the year it came down from Nubia.", block: "It runs on a film of fat, and from outside is part of a picture.", logs: "They are too dense to float, and came as passengers."}
    indoors: true
    level: 0
    look: stone
    tags: [treasury, treasure, gold, vault, crypt, storeroom]
    neighbors: [Painted Corridor, Store Room]
    characters: [vizier, scribe, medjay guard]
    objects: [great balance, ebony casket, gold ring ingot, broad collar, alabaster jar]
  - name: Throne Room
    description: The palace is only mud brick, but its floor is painted as a pool, with ducks flying up from the edges. A path of bound captives leads to the gilded throne. A senet board stands on a table to one side.
    life: Courtiers lie on their stomachs in order of precedence, and ostrich fans stir the heat.
    background: Stone is for gods and the dead. The king stays here for festivals, and tosses gold to the deserving from a balcony.
    moods:
      abandoned: The court left in a hurry, and the king's name has been hacked from every wall.
      festive: Guests sit with cones of scented fat melting on their wigs, while a blind harper sings.
      night: Behind a screen, some ladies of the household are making a small figure out of wax.
    scenery: {captives: "They are placed so that the king treads on one at each step.", ducks: "The painter has let a kitten get in among them.", floor: "It is touched up after every audience."}
    indoors: true
    level: 0
    look: tile
    tags: [throne room, palace, pharaoh, court, audience hall, king, queen]
    neighbors: [Pylon Gate, Painted Corridor, Sleeping Room]
    characters: [pharaoh, queen, vizier, servant]
    objects: [gilded throne, senet board, ostrich fan, wig, kohl pot, jug of wine]
  - name: Temple Brewery
    description: Bread and beer are made in the same yard, from the same dough. A mash vat stands among hundreds of conical moulds, and a grinding stone is set at a slant by the wall. The ground is mostly potsherds.
    life: Women are treading mash with their skirts tucked up, in a warm, sour fog.
    background: The god is offered five thousand loaves a day. When he has finished with them, they are the wages.
    moods:
      abandoned: The moulds lie in drifts, and a sand viper has the coolest of them.
      burnt: The chaff store went up, and the yard smells like one enormous crust.
      festive: The beer has been dyed red for the lion goddess, and it is a duty to fall asleep in it.
    scenery: {moulds: "Each is used once, and cracked off the loaf.", potsherds: "They go down deeper than a man is tall."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [brewery, bakery, kitchen, beer, bread, workers]
    neighbors: [Granary, Avenue of Sphinxes, Store Room]
    characters: [brewer, cook, temple cat]
    objects: [mash vat, grinding stone, jug of beer, loaf of bread, ration list, onions]
  - name: Embalming House
    description: Reed walls let the wind blow through a shed at the desert's edge. The embalming table slopes to a basin, and natron is heaped along one side in long, person-sized mounds. Four canopic jars stand ready on a ledge.
    life: Resin is melting in a pot, and a boy with a whisk is losing to the flies.
    background: It takes seventy days, and comes in three qualities. The man who makes the first cut is chased away with stones, as a formality.
    moods:
      abandoned: The mounds were never opened, and the wind has uncovered a foot.
      night: Jackals sit in a ring outside, just beyond the lamp.
      haunted: Salt is trickling down one of the mounds, as if it had shrugged.
    scenery: {mounds: "Each has a wooden label and a date.", basin: "Nothing caught in it is thrown away, since it is all part of the customer.", walls: "They are replaced often."}
    indoors: true
    level: 0
    look: earth
    tags: [embalming, mummification, mummy, mortuary, anubis, natron]
    neighbors: [Desert Causeway, Burial Ground]
    characters: [embalmer, mourner, jackal]
    objects: [embalming table, canopic jars, natron, brain hook, linen wrappings, jackal mask, cat mummy]
  - name: Pyramid
    description: White casing stones rise in one smooth slope, too high to take in. A ramp of rubble still clings to a corner, with a sledge at the foot. The entrance is a small square hole, some way up.
    life: A gang is hauling to a song, while one man walks ahead pouring water on the sand.
    background: The haulers are farmers, working off their tax while the fields are under water. They get ten loaves a day, and meat more often than at home.
    moods:
      abandoned: The casing has been robbed, and the core goes up in ragged steps.
      night: It is a triangle cut out of the stars, and a tapping comes from low down on the far side.
    scenery: {stones: "On the back of one is daubed DRUNKARDS OF THE KING, GANG THREE.", ramp: "It holds nearly as much as the pyramid, and will all have to be taken away.", entrance: "It points at the stars that never set."}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [pyramid, giza, necropolis, building site, desert, monument]
    neighbors: [Desert Causeway, Tomb Gallery]
    characters: [overseer, medjay guard, water carrier, jackal]
    objects: [sledge, copper chisel, cubit rod, absence register, water gourd, onions]
  - name: Tomb Gallery
    description: A passage slopes down through the rock, its walls painted with the sun's journey through the night. Towards the bottom the figures are only red outlines on a grid. A portcullis stone is propped overhead, just short of a deep pit.
    life: Salted lamp wicks burn without smoke, and there is a smell of wet plaster.
    background: Work goes on until the king dies, and then there are seventy days to tidy up. No tomb has ever been finished.
    moods:
      abandoned: A robber's burrow, no wider than a child, goes round the edge of the stone.
      flooded: A cloudburst in the hills has filled the pit, and mud has risen to the gods' knees.
    scenery: {outlines: "A master has corrected them in black.", pit: "The wall beyond it is painted to look like the end.", grid: "Eighteen squares from sole to hairline, for god or goose-herd."}
    indoors: true
    level: -1
    look: stone
    tags: [tomb, passage, gallery, trap, paintings, valley of the kings]
    neighbors: [Pyramid, Burial Chamber]
    characters: [tomb robber, overseer]
    objects: [portcullis stone, false door, paint pots, copper chisel, oil lamp, coil of rope]
  - name: Burial Chamber
    description: The sky goddess stretches the whole length of the ceiling, swallowing the sun. Beneath her a sarcophagus leaves barely room to edge round. Beds, chariot wheels and boxes of food are piled against the walls, with a shabti box on top.
    life: It is hot and utterly silent, and smells of cedar oil.
    background: The owner will need to name forty-two judges and deny a sin to each. The answers have been packed.
    moods:
      abandoned: Everything has been tipped out, and a sooty handprint is on the lid.
      haunted: From inside the stone comes a slow, dry sound of linen tearing.
      burnt: Robbers have fired the coffins to melt off the gold, and the goddess is black.
    scenery: {goddess: "Her fingers and toes touch the four corners.", wheels: "The axle had to be sawn through to get them in.", boxes: "Each is shaped like the duck or joint inside."}
    indoors: true
    dark: true
    level: -2
    look: stone
    tags: [burial chamber, tomb, sarcophagus, mummy, crypt, treasure, pharaoh]
    neighbors: [Tomb Gallery]
    characters: [tomb robber, hungry ka]
    objects: [sarcophagus, shabti box, gold mask, book of the dead, canopic jars, headrest]
  - name: Avenue of Sphinxes
    filler: true
    description: A paved road runs between two rows of ram-headed sphinxes. Each has a small king standing between its paws, and a tree pit beside it.
    life: Gardeners are going from tree to tree with yokes of water pots.
    background: There are seven hundred, and a later king has put his name on all of them.
    moods: {abandoned: "A double line of horned heads sticks out of the sand."}
    scenery: {sphinxes: "Their backs are polished by children.", road: "It is sprinkled with milk before the god goes by."}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [sphinx, avenue, processional way, road, statues]
    neighbors: [Nile Quay, Pylon Gate, Temple Brewery]
    characters: [trader, water carrier]
    objects: [scarab amulet, sandals]
  - name: Painted Corridor
    filler: true
    description: Offering bearers file along both walls in low relief, all with the same foot forward. Columns of hieroglyphs fill the spaces between them.
    life: Real bearers pad by in the same direction, with the same trays.
    background: If the offerings ever stop, the pictures will serve.
    moods: {abandoned: "Mason bees have filled the carving with their cells."}
    scenery: {bearers: "Each is a farm, with her name on her head.", hieroglyphs: "The birds face the way you should read from. The vipers have been cut in half, for safety."}
    indoors: true
    level: 0
    look: stone
    tags: [corridor, passage, hieroglyphs, reliefs, hallway]
    neighbors: [Hypostyle Hall, Treasury, House of Life, Throne Room]
    characters: [temple cat, servant]
    objects: [oil lamp, incense]
  - name: Desert Causeway
    filler: true
    description: A raised road climbs from the black land to the red. The change is so sharp that one can stand with a foot in each.
    life: Heat shivers over the stones, and kites wheel above the cliffs.
    background: The dead travel up it by ox sledge, with their furniture following.
    moods: {abandoned: "Dunes have crossed it in three places."}
    scenery: {road: "Runners have scored two shining lines along it.", land: "On one side, beans. On the other, nothing for two thousand miles."}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [causeway, desert, road, sand, necropolis]
    neighbors: [Nile Quay, Embalming House, Pyramid]
    characters: [mourner, jackal]
    objects: [potsherd, water gourd]
characters:
  - name: pharaoh
    article: the
    description: A slight man with an abscessed tooth, holding very still beneath a tall double crown. His beard is tied on.
    persona: The sun rises because I have done what is required. My hours are laid down, even for washing. I began my tomb on the day I was crowned, and it's the only place where I'm asked what I would like.
    topics: {nile: "If it fails, that is my fault. I have no idea how.", battle: "I was alone against two thousand chariots. It is on all the walls.", priests: "My fathers gave the god so much that I now have to borrow from him."}
    emoji: 👑
    carrying: [crook and flail]
    wearing: [double crown, broad collar]
  - name: queen
    article: the
    description: A long-necked woman in pleated linen, with green paint round her eyes and a vulture of gold spread over her wig.
    persona: I am daughter, sister and wife of a king, which is only two men. Foreign rulers write to me when they want something understood. There are two hundred other wives, and I know which have sons.
    topics: {pharaoh: "He sleeps badly. I have changed his taster.", heir: "Mine is the eldest living. I mean to keep both parts of that true.", letters: "They all say that gold is as dust in our land, and would we send some."}
    emoji: 👸
    carrying: [kohl pot]
    wearing: [wig]
  - name: high priest
    description: A plump, entirely hairless man with a leopard's skin over his shoulder, its head resting on his stomach.
    persona: I alone see the god's face, on the king's behalf. I may not touch fish, wool or beans. When the god is asked a question his boat dips for yes, and I choose the bearers.
    topics: {god: "His name means hidden. I find that it answers most enquiries.", oracle: "He has named a thief twice this month, and the same man has denied it twice.", ritual: "Sixty-six steps before breakfast, and it is his breakfast."}
    emoji: 🐆
    carrying: [censer, ankh]
    wearing: [leopard skin]
  - name: vizier
    description: A dry, sleepless man in a long kilt hitched up to the armpits, with a seal on a cord round his neck.
    persona: Every door in the land is reported to me as opened or shut. I hear the poor man before the rich one, as my instructions require, and it's as bitter as gall. Gold with a dead king's name on it has turned up in the market.
    topics: {taxes: "We measure the field, and then we beat the farmer until he agrees.", robbery: "The mayor of the east bank accuses the mayor of the west. Both have new boats.", granary: "Seven months' supply, on papyrus."}
    emoji: 📜
    carrying: [ration list, gold ring ingot]
  - name: scribe
    description: A soft-handed man with a reed behind each ear, proud of the three folds of his belly.
    persona: The smith stinks, the soldier is thirsty, and I sit down. Tombs fall in, but a man who wrote a book is still spoken of. I have copied that sentence four hundred times, and I forget who wrote it.
    topics: {hieroglyphs: "Those are for walls. For anything urgent we scribble.", papyrus: "Wash it off and use it again. You can often read what was under.", thoth: "He invented writing, and was told that it would ruin our memories."}
    emoji: ✍️
    carrying: [scribe's palette, dream book]
    wearing: [linen kilt]
  - name: chantress
    description: A well-born young woman with a lotus over her brow and a heavy bead collar carried in one hand.
    persona: I serve one month in four, and run a linen business in the others. The rattle sounds like a cow going through reeds, which the goddess finds calming. We are all very anxious that she should stay calm.
    topics: {sistrum: "From the wrist. You aren't scaring birds.", goddess: "Hathor when she's pleased, and a lioness when she isn't.", festival: "We go by river, and shout insults at every town we pass."}
    emoji: 🪷
    carrying: [sistrum, lotus flower]
  - name: embalmer
    description: A cheerful man with cracked, salt-whitened hands. People leave a space round him on the ferry.
    persona: I keep the heart, pot the lungs and throw away the stuff in the head, which does nothing. I have had princes on this table, and they dry at the same rate. If a toe comes off I make another.
    topics: {mummy: "Forty days in the salt, and thirty to wrap. It can't be hurried.", prices: "I have three little wooden models. Most families choose the middle one.", body: "The last from the palace had a cut under the bandage at his throat. I wasn't asked to notice."}
    emoji: ⚱️
    carrying: [brain hook, linen wrappings]
    wearing: [jackal mask]
  - name: physician
    description: A calm, grey woman, overseer of the women doctors, who lays two fingers on your neck and counts.
    persona: The heart speaks in every limb, if you know where to listen. I give one of three verdicts, that I will treat it, that I will contend with it, or that I will not. Half my cases are sand in the bread.
    topics: {remedies: "Honey, grease and lint. The spell is to keep you still.", teeth: "Worn flat by thirty, from the king down.", scorpion: "Tell me that it was a big one. The small ones are worse."}
    emoji: ⚕️
    carrying: [medical papyrus, pot of salve]
  - name: mourner
    description: A woman with dust in her hair and a dress torn along a seam made for the purpose, eating an onion.
    persona: I have wept for two hundred people and met none of them. My mother was a kite of Isis, and my little girl is coming on well. From the front of a funeral you can see exactly who isn't sorry.
    topics: {funeral: "They touch his mouth with an adze, so that he can eat. Then we all do.", afterlife: "Like here, but the barley is taller.", widow: "She had ordered the jars before he was ill."}
    emoji: 😭
    carrying: [onions]
  - name: brewer
    description: A stout woman, splashed with mash to the thighs, who tastes everything through a reed.
    persona: Every soul on this estate is paid in what I make. I own my house and I've left it to the children who visit. When the rations were late, the tomb men walked out and sat behind the temple until they came.
    topics: {beer: "Half-bake the loaf, crumble it, add dates and wait.", wages: "Ten loaves and two jugs. A scribe gets fifty, and can't be that hungry.", cat: "She's on the ration list, above me."}
    emoji: 🍺
    carrying: [jug of beer]
  - name: overseer
    description: A burly man with a stick and a voice worn down to a rasp, squinting along every edge he passes.
    persona: I set a block every few hundred heartbeats from dawn to dusk. I level with a trench of water and take my line from a star. People will say one day that it couldn't have been done by men, and I'd like them to meet mine.
    topics: {pyramid: "It's out by one finger in four hundred cubits. I know which corner.", workers: "Call one gang lazy in the hearing of another, and stand back.", passages: "Three are on the plan."}
    emoji: 📏
    carrying: [cubit rod, absence register]
  - name: medjay guard
    description: A tall Nubian policeman with an ostrich feather in his hair, reading the ground as he walks.
    persona: I patrol the cliffs and check the seals. Sand keeps a footprint until the noon wind. I catch robbers in the market, when a stonecutter's wife buys an ox.
    topics: {robbers: "It's always the men who built it.", seals: "One has been remade, very nicely, with the jackal facing the wrong way.", desert: "You can hear a chisel for a mile out there."}
    emoji: 🏹
    stays: [night]
    wielding: [khopesh]
  - name: tomb robber
    description: A narrow-shouldered quarryman with skinned elbows and a fleck of gold in one eyebrow.
    persona: There are eight of us, and a ninth share for the scribe. It does the king no good down there, and it does the whole town good up here. I always break the eyes on the coffin first.
    topics: {curse: "Crocodile in the water, snake on the land. It's the sharpened stake I think about.", gold: "Melted the same night. It has no name on it then.", tunnel: "Four months, on my side, with a basket."}
    emoji: 🕯️
    stays: [night]
    carrying: [copper chisel, oil lamp]
  - name: temple cat
    description: A lean, spotted cat with a gold ring in one ear, sitting exactly like her statue.
    persona: It is death to harm me. I have been in the sanctuary. The fish was adequate.
    speaks: false
    emoji: 🐈
    stays: [night]
    carrying: []
  - name: crocodile
    description: Five paces of mud-coloured armour, lying with its mouth ajar.
    persona: I am a log. I have been a log since sunrise. Come and fill your jar.
    speaks: false
    emoji: 🐊
    stays: [abandoned, night]
    carrying: []
  - name: jackal
    description: A thin, sharp-eared animal the colour of the cliffs, trotting sideways.
    persona: I visit all the graves. They have made me a god in the hope that I'll stop. The poor are buried shallowest.
    speaks: false
    emoji: 🐺
    stays: [abandoned, night]
    carrying: []
  - name: hungry ka
    description: The double of a dead king, young and perfect as his statues, with a smooth blank where the face was chiselled off.
    persona: I was promised a thousand loaves and a thousand jars for ever. They have cut out my name, and I cannot find which body is mine. Say it aloud once and I could rest.
    topics: {name: "They missed one, high up, behind a beam.", offerings: "Only read out the list. The words are enough.", successor: "He carried my sandals."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [ankh]
objects:
  - {name: sacred barge, description: "Sixty paces of cedar, gilded to the waterline, with a ram's head at each end.", affordances: [], size: huge, emoji: ⛵}
  - {name: nilometer, description: "A scale of cubits cut beside a stair that goes down into the river.", affordances: [], size: huge, emoji: 📏, properties: [source], text: "Twelve, hunger. Thirteen, want. Fourteen, cheerfulness. Sixteen, delight. Eighteen, take to the roofs."}
  - {name: dates, description: "Pressed into a sticky brick, with a few wasps included.", affordances: [gettable, food], size: small, emoji: 🌴, article: some}
  - {name: throwing stick, description: "A flat, bent stick with a snake's head, for bringing down ducks.", affordances: [gettable, weapon], size: small, emoji: 🪃}
  - {name: obelisk, description: "One piece of red granite, sixty cubits tall, tipped with an alloy of gold and silver.", affordances: [], size: huge, emoji: 🗼, text: "You who see this in after years, do not say, I do not know how it was done. It took seven months."}
  - {name: seated colossus, description: "The king, hands on knees, smiling slightly. His wife comes up to his calf.", affordances: [], size: huge, emoji: 🗿}
  - {name: ear stela, description: "A little slab carved with forty-four ears, to make sure.", affordances: [gettable], size: small, emoji: 👂, text: "I swore falsely, and he made me see darkness by day. Beware of him. Tell it to the fish in the river."}
  - {name: scarab amulet, description: "A beetle of blue glaze, threaded on a bit of flax.", affordances: [gettable, wearable], size: tiny, emoji: 🪲}
  - {name: lotus flower, description: "Blue and spiky, on a long wet stem. It shuts at noon.", affordances: [gettable, wearable], size: small, emoji: 🪷, fresh: true, properties: {smell: "Sweet and heavy, like ripe fruit."}}
  - {name: king list, description: "Seventy-six names in oval rings, row upon row.", affordances: [], size: huge, emoji: 🪧, text: "It runs unbroken from the first king to the present one. Four reigns, one of them a woman's, have been left out to make it so."}
  - {name: offering table, description: "An alabaster slab, carved with loaves and ducks in case the real ones should be late.", affordances: [surface], size: large, emoji: 🍞, contents: [loaf of bread, onions, lotus flower, alabaster jar]}
  - {name: sistrum, description: "A bronze loop strung with loose discs, on a handle with a cow-eared face.", affordances: [gettable], size: small, emoji: 🪇, properties: {sound: "A dry, silvery hiss."}}
  - {name: censer, description: "A bronze arm, whose hand holds out a little cup for charcoal.", affordances: [gettable], size: small, emoji: 🪔}
  - {name: golden shrine, description: "A cupboard with a frieze of cobras, and two ebony bolts.", affordances: [container], size: large, emoji: ✨, contents: [statue of the god, incense], properties: [openable]}
  - {name: statue of the god, description: "Solid gold and only a cubit high, with two tall plumes. His eye paint has been renewed so often that it stands out.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: carrying boat, description: "A model ship on five poles, with a veiled cabin. It takes thirty shoulders.", affordances: [], size: huge, emoji: 🛶}
  - {name: ankh, description: "The sign for life, in blue faience, shaped like a sandal strap.", affordances: [gettable], size: small, emoji: 🗝️}
  - {name: shaduf, description: "A pole on a pivot, with a leather bucket at one end and a ball of mud at the other.", affordances: [], size: huge, emoji: 🪣, properties: [lever, source]}
  - {name: granite scarab, description: "A dung beetle, lovingly observed. A path has been worn round it by women wanting children.", affordances: [], size: large, emoji: 🪲}
  - {name: bronze razor, description: "Shaped like a tiny axe. A priest goes over his whole body with it every other day.", affordances: [gettable, weapon], size: tiny, emoji: 🪒}
  - {name: linen kilt, description: "White, and pleated on a ribbed board. A laundry mark is inked inside the hem.", affordances: [gettable, wearable], size: small, emoji: 🩳}
  - {name: scroll chest, description: "A gabled box of sycamore, with a glazed label tied to its knob.", affordances: [container], size: large, emoji: 🗃️, contents: [book of the dead, dream book, medical papyrus], properties: [openable]}
  - {name: statue of Thoth, description: "A caped baboon with the moon on his head, looking over the shoulder of a very small scribe.", affordances: [], size: large, emoji: 🐒}
  - {name: scribe's palette, description: "A strip of wood with a cake of black, a cake of red, and a slot for chewed reeds.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: dream book, description: "A papyrus in neat columns, with the word BAD always in red.", affordances: [gettable], size: small, emoji: 📜, text: "If a man sees himself eating crocodile: good, he will become an official. Drinking warm beer: BAD. Seeing his face in a mirror: BAD, another wife."}
  - {name: medical papyrus, description: "Forty-eight injuries, working down from the top of the head. It stops at the chest.", affordances: [gettable], size: small, emoji: 📜, text: "Bind it with fresh meat the first day, and afterwards with honey. If he cannot look at his shoulders, it is an ailment not to be treated."}
  - {name: great balance, description: "Taller than a man, with a plumb bob shaped like a heart and weights shaped like cattle.", affordances: [surface], size: large, emoji: ⚖️, contents: [gold ring ingot, scarab amulet]}
  - {name: ebony casket, description: "Black wood and ivory, with a catch inside that drops when the lid is shut.", affordances: [container], size: large, emoji: 🧰, contents: [broad collar, gold ring ingot, ankh], properties: [openable]}
  - {name: gold ring ingot, description: "A rough hoop as thick as a thumb, cast at the mine to be carried on a pole.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: broad collar, description: "Nine rows of carnelian, turquoise and gold, so heavy that it needs a counterweight down the back.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: alabaster jar, description: "So thin that the level of the ointment shows through.", affordances: [gettable], size: small, emoji: 🏺, properties: {vessel: true, smell: "Lilies, cinnamon and ox fat."}}
  - {name: gilded throne, description: "It has lion's legs, and a picture on the back of the queen rubbing oil on the king.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: senet board, description: "Thirty squares on an ivory box, with a drawer for the pieces. The twenty-seventh is water, and sends you back.", affordances: [gettable, container], size: medium, emoji: 🎲, contents: [gaming counters, scarab amulet], properties: [openable]}
  - {name: ostrich fan, description: "Brown and white plumes on a gold half moon, which shows the hunt that got them.", affordances: [gettable], size: medium, emoji: 🪶}
  - {name: wig, description: "Three hundred black plaits of human hair, set with beeswax.", affordances: [gettable, wearable], size: small, emoji: 💇}
  - {name: kohl pot, description: "A monkey clasps a tube of black eye paint, with the stick standing in it.", affordances: [gettable], size: tiny, emoji: 👁️}
  - {name: crook and flail, description: "Banded in gold and blue glass, and made to be held crossed on the chest.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: double crown, description: "A white cone inside a red bucket, with a cobra in front. It is lighter than it looks.", affordances: [gettable, wearable], size: medium, emoji: 👑}
  - {name: leopard skin, description: "Complete with claws, and sewn with gold stars among the spots.", affordances: [gettable, wearable], size: medium, emoji: 🐆}
  - {name: mash vat, description: "A pottery tub big enough to stand in, with a basket sieve across the top.", affordances: [], size: large, emoji: 🛢️, properties: {smell: "Yeast and dates."}}
  - {name: ration list, description: "A much-washed sheet, with the totals in red.", affordances: [gettable], size: small, emoji: 📄, text: "Foreman, 5 sacks and a half. Workmen, 4. Doorkeeper, 1. Doctor, a quarter. Twenty days have passed in the month, and nothing has come."}
  - {name: onions, description: "A bunch of small, sweet ones, to be eaten like apples.", affordances: [gettable, food], size: small, emoji: 🧅, article: some, fresh: true}
  - {name: embalming table, description: "A limestone bed carved as two long lions, whose tails curl round the drain.", affordances: [surface], size: large, emoji: 🛏️, contents: [brain hook, linen wrappings, stone knife]}
  - {name: canopic jars, description: "Their lids are a man, a baboon, a jackal and a falcon, for liver, lungs, stomach and guts.", affordances: [gettable], size: medium, emoji: ⚱️, article: some}
  - {name: natron, description: "A linen bag of greyish salt from a desert lake. It also does for cleaning teeth.", affordances: [gettable], size: small, emoji: 🧂, article: some}
  - {name: brain hook, description: "A bronze wire as long as a forearm, of a gauge to go up a nostril.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: linen wrappings, description: "The family's old sheets, torn into strips and rolled. The darns show.", affordances: [gettable, wearable], size: small, emoji: 🧻, article: some}
  - {name: jackal mask, description: "Black pottery, resting on the shoulders. The wearer looks out through two holes under the chin.", affordances: [gettable, wearable], size: medium, emoji: 🐺}
  - {name: cat mummy, description: "A skittle of criss-crossed linen with a surprised face painted on. It is suspiciously light.", affordances: [gettable], size: small, emoji: 🐈}
  - {name: sledge, description: "Two acacia runners, with a block the weight of five oxen still roped to them.", affordances: [], size: huge, emoji: 🛷}
  - {name: copper chisel, description: "Stamped as crown property, and weighed out each morning. It blunts in a hundred blows.", affordances: [gettable, weapon], size: small, emoji: 🪛}
  - {name: cubit rod, description: "Seven palms of black wood, divided into fingers, and checked against the master at each full moon.", affordances: [gettable], size: small, emoji: 📏}
  - {name: absence register, description: "A flake of limestone as big as a dish, written on both sides.", affordances: [gettable], size: small, emoji: 🪨, text: "Huy, scorpion. Pendua, drinking with Khons. Amenmose, wrapping his mother. Seba, wrapping his mother again."}
  - {name: portcullis stone, description: "A granite slab in vertical grooves, held up by one wooden prop with a rope tied to it.", affordances: [], size: huge, emoji: 🪨, properties: [lever]}
  - {name: false door, description: "Jambs, lintel and rolled-up blind, all carved in solid rock, for the use of the dead.", affordances: [], size: huge, emoji: 🚪, text: "As for any man who enters here unclean, I will wring his neck like a goose."}
  - {name: paint pots, description: "Six broken jar bottoms, crusted with ochre, soot and a blue that has to be cooked.", affordances: [gettable], size: small, emoji: 🎨, article: some}
  - {name: sarcophagus, description: "Yellow quartzite, with a goddess spreading her wings round each corner. The lid has cracked and been painted over.", affordances: [container], size: huge, emoji: ⚰️, contents: [mummy, gold mask, scarab amulet], properties: [openable]}
  - {name: mummy, description: "Arms crossed, hard with resin, and no heavier than a bundle of reeds.", affordances: [gettable], size: large, emoji: 🧟}
  - {name: shabti box, description: "A little painted shrine, holding a servant for each day of the year.", affordances: [gettable, container], size: medium, emoji: 🧰, contents: [shabti, scarab amulet], properties: [openable]}
  - {name: shabti, description: "A blue figure the length of a finger, with a hoe in each hand.", affordances: [gettable], size: tiny, emoji: 🧍, text: "If I am called on to dig ditches or carry sand in the next world, you shall say, Here I am."}
  - {name: gold mask, description: "A calm young face in a striped headcloth, with a touch of red in the corners of the eyes.", affordances: [gettable, wearable], size: medium, emoji: 👑}
  - {name: book of the dead, description: "A long illustrated roll, bought ready made, with the name squeezed into the gaps.", affordances: [gettable], size: small, emoji: 📜, text: "I have not stolen milk from children. I have not dammed running water. O my heart, do not stand up against me as a witness."}
  - {name: headrest, description: "A crescent of ivory on a stem, which serves as a pillow.", affordances: [gettable], size: small, emoji: 🌙}
  - {name: khopesh, description: "A bronze sword shaped like a sickle, sharp on the outside of the curve.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
