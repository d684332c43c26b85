setting:
  name: Timbuktu
  description: A mud-built city of scholars and traders between the Sahara and the Niger, in the days of the West African empires.
  entrance: Caravan Ground
  near: []
  keys:
    pegged key: A wooden stick with five iron pins at one end, like a brush that has lost most of its bristles.
    brass key: Flat, pierced and engraved all over, and heavy enough to weight the corner of a veil.
    iron key: Made by a desert smith for a lock that needs it pushed, turned and pushed again.
    leather-bound key: Its shank is sewn into red goatskin, along with a verse against thieves.
  doors:
    studded door: Its planks are almost hidden by iron bosses and pierced plates backed with red cloth.
    palm-wood door: Split trunks, pegged together and turning in a socket made from a broken pot.
    crocodile door: The wooden lock is carved as a crocodile, with the bolt through its belly.
  themes:
    - Timbuktu
    - the Mali Empire
    - Mansa Musa's city of gold
    - medieval West Africa
    - the Songhai Empire in 1500
    - a library of manuscripts at the edge of the Sahara
    - a salt caravan arrives after forty days
    - an African kingdom before colonisation
    - the great mud mosque of Djenne
    - a griot tells the epic of Sundiata
    - scholars at the university of Sankore
    - the trans-Saharan gold trade
    - hide the books before the invaders come
    - ancient Ghana
    - Tuareg traders and camels
    - a mystery in a Sahel trading town
    - the court of an African emperor
    - Gao on the river Niger
    - a forged manuscript in a desert city
    - old Kano and its dye pits
    - an African astronomer in the fourteenth century
    - a Moroccan traveller reaches the land of gold
    - a djinn in a city of mud brick
    - Hausa city states
    - a town slowly being buried by sand dunes in 1600
    - Kanem-Bornu horsemen
    - Mandinka legends
    - salt for gold
    - a student copying books in Chinguetti
    - African history for kids
  loose:
    - a Swahili trading port in 1400
    - a Dogon cliff village
    - a Saharan salt mine
    - a Berber oasis fortress
    - a Nubian town on the caravan road
locations:
  - name: Caravan Ground
    description: The last dunes run out against the town wall in a waste of trodden sand and old dung. Thorn fences mark off the camps. A leather tent is pitched low beside a watering trough made from a hollowed trunk.
    life: Hundreds of camels are roaring as they kneel, and boys run among them looking for their fathers.
    background: The great caravan comes twice a year. A scout rides ahead to order water sent out, and if he is lost, so are the rest.
    moods:
      abandoned: A dune has crossed the ground, leaving a row of saddle horns sticking out of it.
      night: Small fires dot the sand, and the cold comes down quickly under enormous stars.
      haunted: A long line of camels is walking in without a sound, and leaving no tracks.
    scenery: {dunes: "They are a house length nearer than in the last reign.", fences: "Tufts of camel hair hang on every thorn.", wall: "Low enough for a rider to see over."}
    indoors: false
    level: 0
    look: desert
    climate: hot
    tags: [caravan, camels, sahara, desert, camp, tuareg]
    neighbors: [Salt Market, Sandy Street, Gate, Well]
    characters: [caravan guide, camel, goat, lost scout]
    objects: [leather tent, watering trough, camel saddle, waterskin, salt slab, dates]
  - name: Salt Market
    description: Grey slabs lean in rows like gravestones under awnings of plaited grass. A sawing block stands in a patch of ground so salty that it crunches. Beyond it are the pitches for cloth, kola and shea butter.
    life: Prices are called in five languages, over the hiss of cowries being counted in fives.
    background: The salt is dug twenty days away, in a place where the houses are made of it. It doubles in price with each week it travels south.
    moods:
      abandoned: The awnings have blown away, and the slabs are scoured as thin as slates.
      flooded: Men are running with slabs on their heads, and those left behind are shrinking.
      festive: Rams with hennaed fleeces are tied to every post, and everyone is in new cloth.
    scenery: {slabs: "Each is painted with its owner's mark and bound with rawhide.", awnings: "They throw a fine check of shade.", ground: "Goats have licked hollows in it."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [market, bazaar, salt, trade, kola, cowries]
    neighbors: [Caravan Ground, Gold Merchant's House, Great Mosque, Dye Pits, River Port]
    characters: [kola seller, gold merchant, caravan guide, beggar]
    objects: [sawing block, salt slab, kola nut, string of cowries, pot of shea butter, millet porridge]
  - name: Great Mosque
    description: Rows of mud pillars, each as thick as a hut, divide the hall into dim aisles floored with sand. A prayer niche is hollowed in the end wall. Beside it is a pulpit of three earthen steps.
    life: Old men murmur against the pillars, and sparrows fly in and out through the roof holes.
    background: An emperor paid for it on his way home from Mecca. Every hand in town has helped to replaster it since.
    moods:
      abandoned: Sand has risen halfway up the pillars, and one must stoop under the arches.
      flooded: Brown water ropes down from the ceiling, and the walls have begun to slump.
      night: One lamp burns by the niche, and the aisles go back into blackness on every side.
    scenery: {pillars: "You can fit your fingers into the marks of the plasterer's.", sand: "Sieved, and cool a finger's depth down.", aisles: "Each is just as wide as a palm trunk is long."}
    indoors: true
    level: 0
    look: earth
    climate: hot
    tags: [mosque, prayer hall, djinguereber, djenne, islam, mud brick]
    neighbors: [Salt Market, Minaret, Scholars' Courtyard, Sandy Street]
    characters: [judge, master mason, student]
    objects: [prayer niche, pulpit, prayer beads, prayer mat, oil lamp]
  - name: Minaret
    description: The tower tapers like an anthill, bristling with beams that serve as a permanent scaffold. An ostrich egg caps its point. From the parapet, flat roofs spread out to the desert on one hand and the river marshes on the other.
    life: The wind is gritty, and the thud of pestles rises from a hundred yards.
    background: Watchers come up at the end of the fast to look for the new moon. Two honest witnesses are needed.
    moods:
      abandoned: Rain has carved the tower into flutes, and storks have built on the beams.
      festive: Boys swarm over the beams with baskets of wet mud, racing the next ward to the top.
      night: The stars come right down to the ground, and a slate of figures lies on the parapet.
    scenery: {beams: "Fan palm, which termites will not touch.", parapet: "Notches in it mark where certain stars rise.", roofs: "Each has a clay spout and a bed."}
    indoors: false
    level: 1
    look: village
    climate: hot
    tags: [tower, minaret, rooftop, observatory, stars, view]
    neighbors: [Great Mosque, Stairway]
    characters: [astronomer, master mason, wild bird]
    objects: [ostrich egg, astrolabe, star table, mason's trowel, ladder]
  - name: Scholars' Courtyard
    description: A square of sand is walled to the same measure as the holy house at Mecca. A thorn tree grows in one corner, with a teacher's sheepskin at its foot. The washing jar is sunk to its neck nearby.
    life: Several circles of pupils are reciting different books at the tops of their voices.
    background: There are no halls or registers. A student sits with one master until he has the book, and is given a licence naming everyone who taught it before.
    moods:
      abandoned: Writing boards lie where they were dropped, and the wind has sanded them blank.
      festive: A new doctor is having his turban wound, while his mother hands out dates.
      haunted: At the back of the empty circle, the sand is dented as if by someone very large, listening.
    scenery: {tree: "Pens have been sharpened against its bark for two hundred years.", sand: "A problem in inheritance has been worked in it with a finger."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [university, sankore, madrasa, school, students, scholars]
    neighbors: [Great Mosque, Manuscript Library, Copyists' Room, Sandy Street]
    characters: [student, judge, astronomer, child]
    objects: [teacher's sheepskin, washing jar, writing board, teaching licence, reed pen]
  - name: Manuscript Library
    description: Niches honeycomb the walls, each stacked with loose-leaved books in leather wallets. A window of carved lattice is set above a folding bookstand. The rarest volumes are kept in a book chest with its feet in bowls of ash.
    life: Pages are being turned one at a time and laid face down, with a sound like breathing.
    background: Books fetch more here than any other merchandise. This family has sixteen hundred, and apologises for having so few.
    moods:
      abandoned: Termites have built their tunnels up the wall and into the law section.
      burnt: Flakes of black paper cover the floor, the writing still showing on them in silver.
      flooded: Wet leaves have been spread on every ledge, and the ink is running from them.
    scenery: {niches: "Law is at eye level, and poetry needs the ladder.", wallets: "Each has a pointed flap and a thong wound three times round.", lattice: "Painted red and green, in the Moroccan way."}
    indoors: true
    level: 0
    look: earth
    climate: hot
    tags: [library, manuscripts, books, archive, learning, study]
    neighbors: [Scholars' Courtyard, Copyists' Room, Book Cellar]
    characters: [librarian, astronomer, student]
    objects: [book chest, folding bookstand, town chronicle, book of medicine, brass lamp]
  - name: Copyists' Room
    description: Mats lie along the wall under a row of small openings, and the plaster behind each is rubbed dark by a back. An ink shelf carries gourds of black, red and yellow. Paper is stored on a hanging plank.
    life: Reeds squeak, and one voice reads the original aloud for checking.
    background: The paper has come by ship and camel from the far side of the sea. No margin is ever left empty for long.
    moods:
      abandoned: The ink has dried to cracked buttons in the gourds.
      burnt: The hanging plank has come down, and a year's paper is one black brick.
      haunted: A pen is moving by itself, from right to left, in a very old-fashioned hand.
    scenery: {mats: "Spattered on the right side only.", paper: "Held to the light, it shows three crescent moons.", plaster: "New pens have been tried out on it."}
    indoors: true
    level: 0
    look: earth
    climate: hot
    tags: [scriptorium, scribes, calligraphy, ink, bookbinding, workshop]
    neighbors: [Manuscript Library, Scholars' Courtyard]
    characters: [copyist, student, librarian]
    objects: [ink shelf, ruling board, unfinished copy, leather satchel, oil lamp]
  - name: Book Cellar
    description: A dry pit has been dug under the floor and roofed with palm logs. Bundles sewn into cowhide are stacked to the top. At the back, a sealed jar is half buried in sand.
    life: Grit sifts down whenever anyone crosses the room above.
    background: The books go down whenever an army is reported. Some were forgotten the time before last.
    moods:
      abandoned: A log has snapped, and a cone of sand stands under the hole.
      haunted: Inside the bundles, many voices are quietly going over their lessons.
    scenery: {bundles: "They are labelled as millet.", logs: "Sooted in one place, where a lamp was held too long."}
    indoors: true
    dark: true
    level: -1
    look: earth
    climate: hot
    tags: [cellar, cache, hiding place, vault, secret, manuscripts]
    neighbors: [Manuscript Library, Cellar]
    characters: [librarian, rat, lost scout]
    objects: [sealed jar, gilded Quran, map of the wells, leather satchel, hoe]
  - name: Audience Court
    description: A dais of three steps stands under a silk-cotton tree, shaded further by a parasol with a golden falcon on top. The royal drum hangs between posts. Before the steps is a patch of very fine dust.
    life: Ivory horns sound, and archers twang their bowstrings to vouch for a speaker.
    background: Petitioners wear old clothes and throw dust over their heads. The king speaks low, and his words are shouted for him.
    moods:
      abandoned: Roots have split the dais, and the parasol is a ring of ribs.
      festive: Poets dressed as birds, with red wooden beaks, are reminding the king of his ancestors.
      burnt: Half the tree is charred, and spent musket balls lie in the dust.
    scenery: {dais: "The silk is laid over plain mud.", parasol: "The falcon is the size of a real one.", dust: "It is sifted for the purpose."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [palace, throne, king, mansa, court, emperor]
    neighbors: [Sandy Street, Treasury, Granary, Gate]
    characters: [king, griot, cavalry captain, horse]
    objects: [royal drum, ebony throne, ivory horn, kora, iron lance, quilted coat]
  - name: Treasury
    description: The walls are two paces thick and have no windows. Tusks are stacked like firewood along one, and copper bars along another. A giant nugget sits on the floor, with a hole bored through it.
    life: A clerk sweeps the floor with a feather and saves the sweepings.
    background: All nuggets belong to the king, and the dust is left to the people. Otherwise gold would become too common to be of use.
    moods:
      abandoned: The copper has turned green, and a hole has been dug in from outside.
      night: The guard sleeps across the threshold, with the key tied in his hair.
    scenery: {tusks: "The longest takes two men to lift.", bars: "Thin ones buy firewood, and thick ones buy horses.", walls: "Thorn branches are built into them."}
    indoors: true
    level: 0
    look: earth
    climate: hot
    tags: [treasury, gold, strongroom, ivory, riches, vault]
    neighbors: [Audience Court, Passage]
    characters: [king, cavalry captain]
    objects: [giant nugget, strongbox, gold staff, string of cowries, brass lamp]
  - name: Gold Merchant's House
    description: Business is done in the vestibule, on earthen benches spread with wool blankets. A pair of gold scales hangs from the ceiling, well away from the draught. The inner doorway is set askew, so that callers cannot see the household.
    life: Two men are bargaining by squeezing each other's fingers under a cloth.
    background: The family has a brother at each end of the desert. Neither has ever seen a gold mine.
    moods:
      abandoned: The floor has been dug up and panned, down to the depth of a knee.
      night: A late visitor is whispering, and a small heavy bag changes hands.
      burnt: The ceiling poles have burnt through, and the fire has baked the benches red.
    scenery: {benches: "The one for debtors is slightly lower.", blankets: "White, with red-brown lozenges, and thick enough to stop a mosquito.", doorway: "A curtain of leather strips hangs in it."}
    indoors: true
    level: 0
    look: earth
    climate: hot
    tags: [house, merchant, gold, counting house, trader, home]
    neighbors: [Salt Market, Sandy Street, Courtyard, Cookhouse]
    characters: [gold merchant, servant, griot]
    objects: [gold scales, strongbox, trade letter, embroidered robe, yellow slippers, kola nut]
  - name: Dye Pits
    description: Round shafts are sunk in the ground, each with a conical lid of straw. The earth between them is blue. A beating log lies under a shelter, where cloth is hammered until it shines like metal.
    life: Cloth comes up green and turns blue in the air, and the stink carries for three streets.
    background: A vat is fed on ash and kept for a year. It can be killed by a quarrel.
    moods:
      abandoned: The pits have dried to a coppery crust, and the lids have blown into a corner.
      flooded: The pits have overflowed, and a blue stream is running down to the market.
    scenery: {shafts: "Three times the depth of a man.", earth: "Even the ants are blue.", shelter: "Its posts are wound with unpicked thread."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [dyers, indigo, cloth, textiles, workshop, vats]
    neighbors: [Salt Market, Weaving Room, Canal Bank]
    characters: [indigo dyer, child]
    objects: [beating log, indigo veil, mud cloth, indigo ball, wooden mallet]
  - name: River Port
    description: A bank of grey clay shelves into the Niger. A cargo canoe as long as a street is drawn up on it, its planks sewn together with cord. Sacks and smoked fish are piled on a toll platform.
    life: Polemen sing as they bring in the rice, and a hippopotamus grunts in the reeds.
    background: Here the camel meets the canoe. The flood arrives months after the rain, from hills that no one in town has seen.
    moods:
      abandoned: The channel has moved, and the boats lie a mile from any water.
      flooded: The river is as wide as a sea, with treetops standing in it.
      haunted: A bowl of milk set on the water travels steadily upstream and sinks.
    scenery: {bank: "Printed with hooves, pads and bare feet.", planks: "Caulked with pounded grass and shea butter.", sacks: "Red rice from the inland delta."}
    indoors: false
    level: 0
    look: river
    climate: hot
    tags: [port, niger, river, harbour, boats, canoes]
    neighbors: [Salt Market, Canal Bank, Granary]
    characters: [canoe owner, fisherman, kola seller]
    objects: [cargo canoe, toll platform, harpoon, fishing net, calabash of milk]
  - name: Sandy Street
    filler: true
    description: Blind mud walls lean over a street of deep, soft sand. A beehive oven stands at the corner, and the doorsteps all go down.
    life: A donkey passes under a load of waterskins, making no noise at all.
    background: The street rises a little every year. Old houses are entered by what was the upper floor.
    moods:
      abandoned: Only the tops of the doorways still show.
    scenery: {oven: "It belongs to the whole street, and every loaf has grit in it.", doorsteps: "Each has a board to hold back the sand."}
    indoors: false
    level: 0
    look: village
    climate: hot
    tags: [street, lane, alley, sand, town]
    neighbors: [Great Mosque, Audience Court, Gold Merchant's House, Caravan Ground]
    characters: [water carrier]
    objects: [flatbread, broom]
  - name: Canal Bank
    filler: true
    description: A path follows a hand-dug channel through acacia scrub. Mud bricks are laid out along it in rows, each with a thumb mark.
    life: Weaver birds squabble in the thorns.
    background: The channel holds water for only a few weeks a year. The wood is known as They Hear Not, because of robbers.
    moods:
      abandoned: The bricks have melted back into the bank.
    scenery: {channel: "Its bed is cracked into curling plates.", bricks: "Rolled by hand, and shaped like loaves."}
    indoors: false
    level: 0
    look: savanna
    climate: hot
    tags: [canal, path, scrub, sahel, brickfield]
    neighbors: [River Port, Dye Pits, Fields]
    characters: [goat]
    objects: [water gourd, straw hat]
characters:
  - name: king
    article: the
    description: A large, slow-moving man in a gown of red velvet and a gold skullcap, with a bow across his knees.
    persona: It takes four months to ride across my lands, and a woman may do it alone with a basket of gold. I gave so much away on my pilgrimage that I had to borrow to get home. In this town even I get off my horse to visit the judge.
    topics: {gold: "We conquered the diggings once, and the gold stopped. Now we leave those people alone.", pilgrimage: "I am told that prices in Cairo have yet to recover.", ocean: "The king before me took two thousand boats to find its other side. I was left in charge."}
    emoji: 👑
    carrying: [gold staff]
    wearing: [embroidered robe]
  - name: griot
    description: A handsome woman with a voice like a trumpet and twisted gold earrings as large as fists.
    persona: My family has remembered the king's family for eleven generations. The scholars keep their past in boxes, where ants can get it. Give generously and I shall find that you had a remarkable grandfather.
    topics: {epic: "The boy could not walk until he was seven. Then he stood, and bent the iron bar he leaned on.", kora: "My husband's. The first was got from a spirit in a lake.", king: "I am the one person who may insult him, and I keep in practice."}
    emoji: 🎶
    stays: [night]
    carrying: [kora]
    wearing: [twisted earrings]
  - name: librarian
    description: A small, veiled widow with a goose wing for dusting. She counts the leaves of a book before and after you touch it.
    persona: My father had no son who could sit still, so the books came to me. I have never refused a loan, even to a stranger at the door. I have also never forgotten one.
    topics: {manuscripts: "Law, grammar, the stars, and a treatise on whether tobacco is a sin.", termites: "We write the name of their king on the first page, so that they will pass it by.", cellar: "What cellar?"}
    emoji: 📚
    carrying: [town chronicle, brass lamp]
  - name: judge
    article: the
    description: A spare old man in a white turban, with a grey callus of prayer on his forehead.
    persona: I refused this office three times, and was locked in until I took it. Anyone who reaches my house is safe, even from the king. Most of my day goes on camels that were not as described.
    topics: {law: "There are four opinions on that, and I can give you the reasons for each.", students: "They come at dawn and stay until they are grey.", king: "He asked who rules here. I asked who would stand beside him at the Judgement."}
    emoji: ⚖️
    carrying: [prayer beads, teaching licence]
  - name: astronomer
    description: A long-necked man wrapped in a blanket, who yawns through the daytime.
    persona: I am paid to say when to pray and which way to face. The rest of the sky I do for pleasure. One night the stars flew about like locusts until dawn, and I have nine pages on it.
    topics: {astrolabe: "It was made for Fez. I have had to cut a new plate.", moon: "I know where it will be. The law still requires that it be seen.", stars: "The guide has other names for them, and finds them faster."}
    emoji: 🔭
    stays: [night]
    carrying: [astrolabe, star table]
  - name: student
    description: A bony youth in a gown too short for him, with a needle stuck in the collar.
    persona: I walked here from the forest country, and it took a year. I sew for a tailor in the mornings to pay for lamp oil. I have four books by heart and have been told that I may soon ask a question.
    topics: {lessons: "We wash the board and drink the water, so nothing is wasted.", master: "He corrects me with his eyes shut.", home: "It has trees so close that you cannot see the sky. They don't believe me here."}
    emoji: 🧑🏿‍🎓
    carrying: [writing board]
  - name: copyist
    description: A young woman with one knee drawn up for a desk and a black stain on her lower lip.
    persona: I do a hundred and forty lines a day, and the vowels are extra. My name goes at the end, in a triangle, with a plea to forgive the errors. Most of those were in the original.
    topics: {ink: "Charcoal and gum. A little rust if it must outlast the owner.", paper: "A ream costs as much as a cow.", margins: "That is where you find who was born, and when it rained."}
    emoji: ✒️
    carrying: [reed pen, ruling board]
  - name: caravan guide
    description: Only his eyes show between the folds of indigo, and one of them is white. The dye has turned his skin blue.
    persona: I have crossed forty times, and I see less each year and am more certain. Give me a handful of sand to smell and I will tell you where we are. Houses are graves that people get into early.
    topics: {desert: "Keep the Blind Star between the camel's ears.", wells: "One was dry, the year the scout did not come back.", veil: "A man does not show his mouth to strangers, or to his wife's mother."}
    emoji: 🐪
    stays: [night]
    carrying: [waterskin]
    wearing: [indigo veil]
    wielding: [desert sword]
  - name: gold merchant
    description: A plump, courteous man who keeps the nail of one little finger long, for lifting dust.
    persona: We lay our salt on the river bank, beat a drum and go away. In the morning there is gold beside it, and if it is enough we take it. I have dealt with those people for thirty years and would not know them in the street.
    topics: {gold: "It grows in the sand like carrots. That is what I tell northerners.", scales: "Breathe to one side, please.", letter: "My brother's. He complains by every caravan."}
    emoji: 💰
    carrying: [bag of gold dust, trade letter]
    wearing: [yellow slippers]
  - name: kola seller
    description: A tall woman with orange-stained teeth, who balances a basket of damp leaves without appearing to know that it is there.
    persona: You cannot marry, apologise or ask a favour in this town without coming to me first. So I know who is doing each. Bite it, bear the bitterness, and then see how sweet plain water is.
    topics: {kola: "Two months from the forest, and unwrapped and sprinkled every fifth day.", cowries: "They come from a sea on the other side of the world. Try forging one.", gossip: "The captain bought ten white ones, and went towards the dyer's house."}
    emoji: 🧺
    carrying: [kola nut, string of cowries]
  - name: master mason
    description: A wiry elder with mud in his eyebrows, who pats each wall he passes as if it were a cow.
    persona: A house of mud is alive, and must be fed every year. I bury seeds under the corners and say some words that I shall not repeat. No man of my guild has ever fallen, because we turn into lizards on the way down.
    topics: {mud: "Rice husk, baobab leaf, and three weeks of boys treading it.", rain: "We pray for it, and then I lie awake.", mosque: "There is not a handful left of the first one, and it is the same building."}
    emoji: 🧱
    carrying: [mason's trowel]
  - name: indigo dyer
    description: Blue to the elbows, with a baby tied on her back who has a blue thumbprint on his cheek.
    persona: I taste the vat every morning to see how it is feeling. The desert men want cloth that comes off on them, so I beat in extra. My money is my own, and my husband borrows it at the usual rate.
    topics: {indigo: "Twenty dips for the best. It should be nearly black.", patterns: "That one is called My Rival Is Jealous.", smell: "What smell?"}
    emoji: 🔵
    carrying: [indigo ball, wooden mallet]
  - name: canoe owner
    description: A broad, hoarse woman with a gold ring in her nose and a chewing stick that she points with.
    persona: I have six boats and a son in each. My people had an agreement with the river before there were any kings. The town would starve in a month without us, and it complains about the smell of fish.
    topics: {river: "It flows towards the desert, thinks again, and turns round.", hippopotamus: "We tell him that we are coming. It is only manners.", toll: "The harbour master counts the sacks on top."}
    emoji: 🛶
    carrying: [harpoon, dried fish]
  - name: cavalry captain
    description: A scarred man in very wide trousers, hung all over with little leather amulets.
    persona: The king adds a span to my trousers for each victory. My horse cost more than my house and sleeps in a better room. We can ride anywhere until the trees begin, and there the flies defeat us.
    topics: {horses: "They come over the desert, and most are dead in two years.", amulets: "This is for arrows and this for lances. I hear there is a new weapon that I have none for.", north: "No army can cross that sand. Everyone says so."}
    emoji: 🐎
    stays: [night]
    wearing: [quilted coat, amulet]
    wielding: [iron lance]
  - name: camel
    description: A white riding camel with a brand on her neck and a hump shrunk to a flap by the journey.
    persona: She chews sideways and gazes over your head at the horizon.
    speaks: false
    emoji: 🐪
    carrying: []
  - name: lost scout
    article: the
    description: A veiled figure, dry as a locust's case. Sand runs steadily from his sleeves.
    persona: They paid me a hundred in gold to ride ahead and send out the water. I saw the town quite clearly, and rode towards it for three days. Is this it? They will be waiting.
    topics: {caravan: "Two thousand people, four days behind me. Hurry.", water: "Do not give it to me. Take it out to them.", desert: "Things there play with a man who is alone. They moved the stars."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [waterskin]
objects:
  - {name: leather tent, description: "Forty goatskins, stained red with ochre and stretched on carved poles. It belongs to the wife.", affordances: [], size: huge, emoji: ⛺}
  - {name: watering trough, description: "Its rim has been polished by thousands of long necks.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: camel saddle, description: "Red and green leather, with a tall pommel like a three-pronged cross. It snaps if grabbed.", affordances: [gettable], size: medium, emoji: 🐪}
  - {name: waterskin, description: "A whole goat, tied at the legs. Whatever is put in it tastes of tar.", affordances: [gettable], size: medium, emoji: 💧, properties: [vessel]}
  - {name: salt slab, description: "As long as a child and veined like marble. A camel carries four.", affordances: [gettable], size: medium, emoji: 🧂}
  - {name: dates, description: "A handful, hard as pebbles, with goat hairs stuck to them.", affordances: [gettable, food], size: tiny, emoji: 🌴, article: some}
  - {name: sawing block, description: "A stump furred with white crystals, and a hide beneath to catch the crumbs.", affordances: [surface], size: large, emoji: 🪵, contents: [salt saw, lump of salt]}
  - {name: salt saw, description: "Short, thick and eaten with rust.", affordances: [gettable], size: small, emoji: 🪚}
  - {name: kola nut, description: "Pink and waxy. It falls into two lobes, one to keep and one to give.", affordances: [gettable, food], size: tiny, emoji: 🌰, fresh: true}
  - {name: string of cowries, description: "Forty small white shells, enough for a day's food.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: pot of shea butter, description: "Grey fat under a leaf lid. It does for frying, lamps and cracked heels.", affordances: [gettable], size: small, emoji: 🫙, properties: {smell: "Smoky and nutty."}}
  - {name: millet porridge, description: "A stiff mound in a wooden bowl, with a slippery green sauce of baobab leaves.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true, article: some}
  - {name: prayer niche, description: "A plain arch, deep enough to throw one man's voice to the back row.", affordances: [], size: large, emoji: 🕌}
  - {name: pulpit, description: "The preacher stands on the second step. The top one is left for the Prophet.", affordances: [], size: large, emoji: 🪜}
  - {name: prayer beads, description: "Ninety-nine of ebony, dotted with silver wire.", affordances: [gettable, wearable], size: tiny, emoji: 📿, article: some}
  - {name: prayer mat, description: "An oval of plaited palm leaf, worn through in two places by knees.", affordances: [gettable], size: medium, emoji: 🧎}
  - {name: ostrich egg, description: "Ivory white and pitted, and set in the mud for purity and increase.", affordances: [], size: small, emoji: 🥚}
  - {name: astrolabe, description: "A brass fretwork of stars that turns over an engraved plate. Sand grates in the pivot.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: star table, description: "A grid in red and black, with circles drawn round a cup.", affordances: [gettable], size: small, emoji: 📜, text: "When the Pleiades rise at dawn, forty days of great heat. Do not travel, and do not be bled."}
  - {name: mason's trowel, description: "A leaf of iron, used only for cutting. Smoothing is done with the hand.", affordances: [gettable], size: small, emoji: 🛠️}
  - {name: teacher's sheepskin, description: "Nearly bald. It has been handed down with the lectures.", affordances: [], size: medium, emoji: 🐑, properties: [seat]}
  - {name: washing jar, description: "Boards are rinsed into it, so that no holy word is spilled on the ground.", affordances: [], size: large, emoji: 🏺, properties: [source]}
  - {name: writing board, description: "A round-shouldered tablet with a handle, grey from years of lessons.", affordances: [gettable], size: small, emoji: 🪧, text: "Salt comes from the north and gold from the south, but wisdom is to be had here. Then the same again, more neatly."}
  - {name: teaching licence, description: "One long leaf, nearly all names.", affordances: [gettable], size: small, emoji: 📜, text: "He had this book from me, as I had it from my uncle, who had it in Cairo from a man who heard it from the author's daughter."}
  - {name: reed pen, description: "Cut from a millet stalk, with a broad, slanting nib.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: book chest, description: "Hardwood from downriver, covered in tooled hide and closed by an iron hasp.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [gilded Quran, book of medicine]}
  - {name: folding bookstand, description: "Two interlocking leaves, carved from one plank without a join.", affordances: [surface], size: medium, emoji: 📖, contents: [town chronicle, reed pen]}
  - {name: town chronicle, description: "Three hundred loose leaves, their corners rounded by thumbs.", affordances: [gettable], size: small, emoji: 📚, text: "It began as a well, where the nomads left their baggage with an old woman. The town has her name."}
  - {name: book of medicine, description: "A fat little volume with a pressed leaf between most of the pages.", affordances: [gettable], size: small, emoji: 📕, text: "For guinea worm, wind it on a straw, one turn a day. Haste will break it."}
  - {name: gilded Quran, description: "Written on gazelle skin, with a gold roundel at every tenth verse.", affordances: [gettable], size: small, emoji: 📗, text: "On the last leaf is noted its price, forty-five measures of gold, and that it is never to be sold again."}
  - {name: brass lamp, description: "A covered dish with a beak for the wick and a hook to carry it by.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: ink shelf, description: "A mud ledge with sockets moulded in it, so that nothing can be knocked over.", affordances: [surface], size: large, emoji: 🖋️, contents: [ink gourd, reed pen]}
  - {name: ink gourd, description: "It has a wad of cotton inside, to hold just one dip.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: ruling board, description: "Threads are glued across it. A page pressed on top takes their lines.", affordances: [gettable], size: small, emoji: 📏}
  - {name: unfinished copy, description: "A bold brown script, with gaps left for the red words.", affordances: [gettable], size: small, emoji: 📄, text: "In the margin: Here a leaf is missing from the original, and it has been cut out with a knife."}
  - {name: leather satchel, description: "Fringed goatskin, made to fit a single book.", affordances: [gettable, wearable], size: small, emoji: 👜}
  - {name: sealed jar, description: "Waist high, with a plate mudded down over its mouth.", affordances: [container], size: large, emoji: 🏺, properties: [openable], contents: [map of the wells, bag of gold dust]}
  - {name: map of the wells, description: "A strip of hide with a line of dots down it.", affordances: [gettable], size: small, emoji: 🗺️, text: "Six days, sweet. Ten days, bitter. Nine days, dig beside the camel's skull."}
  - {name: royal drum, description: "A bowl of wood as wide as a cart, headed with the hide of a white bull.", affordances: [], size: large, emoji: 🥁, properties: {sound: "Charms shift and rattle inside it."}}
  - {name: ebony throne, description: "Wide enough to sit cross-legged on, with a tusk curving up at either side.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: ivory horn, description: "Blown through a hole in the side, and oiled to the colour of honey.", affordances: [gettable], size: medium, emoji: 📯}
  - {name: kora, description: "Half a great calabash, a long neck and twenty-one strings of twisted hide.", affordances: [gettable], size: medium, emoji: 🪕, properties: {sound: "The breeze draws a faint ripple from it."}}
  - {name: iron lance, description: "Forged in one piece, barbed, and inlaid with rings of brass.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: quilted coat, description: "Red and yellow patchwork, stuffed with kapok until it will stop a poisoned arrow.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: giant nugget, description: "A lump of raw gold that two men cannot lift. An earlier king tethered his horse to it.", affordances: [], size: large, emoji: 🪙}
  - {name: strongbox, description: "Iron, from across the desert, with a desert padlock as intricate as a brooch.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [bag of gold dust, twisted earrings]}
  - {name: bag of gold dust, description: "No bigger than a fig, and heavy enough to make your hand dip.", affordances: [gettable], size: tiny, emoji: 💰}
  - {name: twisted earrings, description: "Four fins of beaten gold apiece, so large that a cord over the head takes the weight.", affordances: [gettable, wearable], size: small, emoji: ✨, article: some}
  - {name: gold staff, description: "Shoulder high and sheathed in foil. It is sent ahead to announce that the king means it.", affordances: [gettable], size: medium, emoji: 🪄}
  - {name: gold scales, description: "Pans like two halves of an egg, with red seeds for the smallest weights.", affordances: [], size: medium, emoji: ⚖️, article: some}
  - {name: trade letter, description: "Folded small and stiff with sweat.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Peace upon you. Send ostrich feathers, and no more gum. The horse you asked for died at the ninth well, and I have charged it to you."}
  - {name: embroidered robe, description: "Sewn from strips two fingers wide, with a year's silk needlework round the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: yellow slippers, description: "Pointed, with the heels trodden flat from the first day.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
  - {name: beating log, description: "A half-buried trunk with a violet sheen like a pigeon's neck.", affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: indigo veil, description: "Five paces of glazed blue-black cotton. It marks your fingers at once.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: mud cloth, description: "White signs on a black ground, painted with pond mud a year old.", affordances: [gettable, wearable], size: medium, emoji: 🟫}
  - {name: indigo ball, description: "Pounded leaves, squeezed in the fist and dried.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: wooden mallet, description: "Shaped like a fat bottle, and heavier than it looks.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: cargo canoe, description: "Roofed amidships with mats. A gap is left in the load for the boy who bails.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: toll platform, description: "A stage of poles, where one part in ten of every cargo is left.", affordances: [surface], size: large, emoji: 📦, contents: [dried fish, bag of grain, pot of shea butter]}
  - {name: harpoon, description: "The head comes loose on a line, with a float to show where it has gone.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: calabash of milk, description: "Sour and cool, with a woven lid floating on top against the flies.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: desert sword, description: "Straight and round-tipped, with a cross hilt covered in leather so that the hand never touches iron.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
