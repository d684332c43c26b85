setting:
  name: Egyptian Dig
  description: An archaeological excavation beside the Nile between 1880 and 1940, and the royal tomb that it has found.
  entrance: Nile Landing
  near: [grand-hotel]
  keys:
    inspector's key: It fits the government padlock on every tomb in the valley.
    bronze ankh: A looped cross the length of a hand, with notches filed in its foot.
    wooden key: A stick with pegs in one end like a toothbrush, for lifting the pins of a wooden lock.
    scarab seal: Green stone, cut underneath to fit a socket of the same shape.
  doors:
    sealed doorway: Rubble faced with plaster, stamped all over with a jackal and nine captives.
    steel gate: Sent up from Cairo by the night train, with four padlocks.
    granite portcullis: A slab in grooves, which was meant to come down only once.
  themes:
    - an archaeological dig in Egypt
    - the mummy's curse
    - opening a pharaoh's tomb in 1922
    - the Valley of the Kings
    - a 1930s pulp adventure with a whip and a hat
    - tomb raiders
    - exploring a pyramid full of traps
    - a murder among archaeologists
    - a Victorian lady Egyptologist
    - death on a Nile houseboat
    - a race against rival treasure hunters in the desert
    - the lost tomb of a forgotten queen
    - a mummy wakes up
    - deciphering hieroglyphs
    - Luxor in the twenties
    - an Egyptian inspector on the trail of antiquities smugglers
    - the water boy who found the first step
    - a buried temple uncovered by a sandstorm
    - an excavation camp where the team is dying one by one
    - archaeology
    - a faceless pharaoh and an elder god beneath the sands
    - sealed in a burial chamber with one candle
    - an expedition to Giza and the Sphinx
    - a forged papyrus
    - children find a secret passage in an ancient tomb
    - scarabs, sarcophagi and golden treasure
    - digging up Nubian pyramids in the Sudan
    - a museum expedition in search of the Book of the Dead
    - a family of tomb robbers guards a secret
    - a lost city in the Sahara
  loose:
    - an excavation at Ur
    - a Victorian dig at Troy
    - explorers at the rock tombs of Petra
    - a 1920s expedition to a Maya ruin
    - a fossil hunters' camp in the Gobi
    - a Foreign Legion fort
    - old Cairo's bazaars in 1910
    - a desert survey looking for a lost oasis
    - the caves of the Dead Sea scrolls
    - a Saxon ship burial being dug in 1939
    - a Victorian search for the source of a river
locations:
  - name: Nile Landing
    description: Steps of old temple stone go down a bank of black mud. A houseboat with a long slanting yard is moored to a stake. Beyond a strip of sugar cane and palms, the green stops as if cut with a knife.
    life: A water wheel groans, and donkey boys are calling out the merits of their animals.
    background: The living have always had the east bank and the dead the west. The ferry is half a piastre.
    moods:
      abandoned: The river has moved away, leaving the hull on a field of cracked silt.
      flooded: The inundation has covered the fields, and the palms stand in their own reflections.
      night: Frogs are roaring in the cane, and a boat without a lamp is being loaded.
    scenery: {steps: "One has part of a king's foot on it, upside down.", cane: "Twice the height of a man, and a good place to leave something.", bank: "Each year's flood shows in it as a line."}
    indoors: false
    level: 0
    climate: hot
    look: river
    tags: [river, nile, jetty, houseboat, felucca, ferry, egypt]
    neighbors: [Dealer's Shop, Valley Track, Riverbank, Dig House]
    characters: [patron, donkey, antiquities inspector, boatman]
    objects: [houseboat, water jar, sun helmet, fly whisk, packing crate]
  - name: Dealer's Shop
    description: A mud-brick room has a divan round three sides and shutters of turned wood. Blue figurines stand in hundreds on the shelves, all with the same face. Better things are kept in an inlaid chest, and the best are not kept here.
    life: Coffee is brought in tiny cups, and the first half hour is spent on your health.
    background: The house is built over the mouth of a tomb, which serves as its cellar. The family has never let it be surveyed.
    moods:
      abandoned: The roof has fallen, and clay moulds lie about among the fragments.
      festive: It is the saint's birthday, and there are lanterns, drums and dolls made of pink sugar.
      night: One shutter is open a crack, and something is being weighed.
    scenery: {figurines: "Buried for a month in a goat pen, they gain three thousand years.", divan: "The customer's place faces the light.", shutters: "They let one see the lane without being seen from it."}
    indoors: true
    level: 0
    climate: hot
    look: earth
    tags: [antiques shop, bazaar, souk, dealer, village, forgeries]
    neighbors: [Nile Landing, Back Alley, Robbers' Tunnel]
    characters: [antiquities dealer, tomb robber, cat]
    objects: [inlaid chest, fake scarab, papyrus scroll, scales, cup of coffee, handful of dates]
  - name: Dig House
    description: Domed rooms of mud brick open on to a common room with a long table. Shelves of excavation reports are stood in saucers of paraffin against the white ants. A site plan is pinned over the fireplace, ruled into squares.
    life: Potsherds have been pushed to one end of the table to make room for lunch.
    background: It cost forty pounds to build. Conversation at meals is confined to the second millennium before Christ.
    moods:
      abandoned: Sand has come in to the height of the table, and hornets have built in the dome.
      festive: There is a tinned pudding, and the staff are acting a charade in bandages.
      haunted: Every morning there is one more line of dusty bare footprints, and they get nearer the bedrooms.
    scenery: {reports: "The margins of a rival's are full of exclamation marks.", table: "Its legs stand in tins of water.", saucers: "Each holds a few drowned insects."}
    indoors: true
    level: 0
    climate: hot
    look: earth
    tags: [expedition house, headquarters, base, common room, library, archaeologists]
    neighbors: [Nile Landing, Tent Camp, Darkroom, Kitchen, Study]
    characters: [archaeologist, epigrapher, patron, doctor]
    objects: [site plan, dig diary, hieroglyph dictionary, telegram, gramophone, oil lamp]
  - name: Tent Camp
    description: Bell tents are pitched in two lines, their ropes tied to boulders since pegs will not hold. A pay table stands under an awning. Water jars lean in a wooden frame, next to a ring of stones for the cooking.
    life: Lentils are simmering, and a hundred men are being called up by name for their week's money.
    background: The skilled hands all come from one town downriver, and hand the work from father to son. A finder is paid what a dealer would give.
    moods:
      abandoned: Rings of stones and a few rags on poles show where the tents were.
      night: A storyteller has reached the ninth evening of his tale, and jackals are answering from the cliff.
      burnt: The tents have gone one after another down the wind, leaving black circles.
    scenery: {tents: "Boots are hung from the poles, because of scorpions.", boulders: "One turns out to have an ear.", awning: "Lined with red and blue appliqué."}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [camp, tents, base camp, expedition, workmen, desert]
    neighbors: [Dig House, Excavation Trench, Valley Track, Store Room]
    characters: [foreman, water boy, camel, cook]
    objects: [pay table, water jar, flat bread, camp bed, pressure lamp, canteen]
  - name: Darkroom
    description: A windowless mud cell has a zinc sink and a pane of ruby glass let into a box. Glass plates stand in a rack, each the size of a tea tray. Wet sacking is tacked over the door to catch the dust.
    life: A dish is being rocked, and a voice is counting seconds.
    background: Nothing in the tomb may be moved until its plate has been developed and found good. The water comes two miles by donkey.
    moods:
      abandoned: The pictures have peeled from the glass and lie curled like leaves.
      haunted: In the dish a picture of the empty chamber is coming up, and it is not empty.
      burnt: The film store has flashed off, and the plates have run together in a lump.
    scenery: {plates: "In them the gold is black and the shadows shine.", sink: "A scorpion has been photographed in it, for scale.", sacking: "It must be sprinkled hourly."}
    indoors: true
    dark: true
    level: 0
    climate: hot
    look: earth
    tags: [photography, dark room, photographs, negatives, studio]
    neighbors: [Dig House, Conservation Tent]
    characters: [photographer, epigrapher]
    objects: [plate camera, glass negative, flash powder, bucket, candle]
  - name: Conservation Tent
    description: A marquee is furnished with trestles and a sand tray for standing broken pots in. Bales of cotton wool are stacked to the eaves. A finds cabinet holds the small things, and every object down to a single bead has a numbered card.
    life: Paraffin wax is melting in a teapot, and everyone is breathing carefully.
    background: A sandal may take three weeks. Touched before it is waxed, it becomes a pinch of brown dust and a thousand beads.
    moods:
      abandoned: The canvas has split, and the cards have blown all over the valley.
      burnt: Wax and cotton wool have gone up together, and bits of gold leaf glint in the ash.
      flooded: The first rain in eleven years has come down the valley, and labelled boxes are sailing out under the walls.
    scenery: {trestles: "A chariot wheel is laid out on one in ninety pieces.", tray: "Half a jar is rising out of it, held with clothes pegs.", bales: "A mile and a half has been used so far."}
    indoors: true
    level: 0
    climate: hot
    look: earth
    tags: [laboratory, finds tent, workshop, artefacts, restoration, store]
    neighbors: [Darkroom, Excavation Trench, Tomb Entrance]
    characters: [conservator, antiquities inspector, photographer]
    objects: [finds cabinet, finds register, soft brush, magnifying glass, potsherd, packing crate]
  - name: Excavation Trench
    description: The valley floor has been cleared to bedrock in squares, through thirty feet of limestone chips. Hand-pushed trucks stand on a light railway leading to the dump. A sieve hangs from a tripod, beside the footings of ancient workmen's huts.
    life: A chain of children goes up with full baskets and down with empty ones, singing about the foreman.
    background: Six seasons and two hundred thousand tons produced thirteen jars. This was to have been the last week.
    moods:
      abandoned: The sides have slid in, and the rails come out of the slope and stop.
      flooded: A brown torrent has filled the squares, and is draining away down a hole that was not known about.
      night: The chips shine like snow under the moon, and a watchman coughs.
    scenery: {huts: "Their builders left a list of who was off sick, and why.", railway: "It is taken up and moved every few days.", chips: "Dazzling white, and all made with copper chisels."}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [dig site, excavation, trench, pit, diggers, valley of the kings]
    neighbors: [Tent Camp, Tomb Entrance, Buried Temple, Conservation Tent]
    characters: [foreman, archaeologist, water boy]
    objects: [sieve, trowel, digging hoe, palm basket, potsherd, measuring tape]
  - name: Buried Temple
    description: Columns as thick as towers stand up to their necks in sand, so that one walks among the capitals. A sphinx has been dug out as far as its paws. On the skyline behind it is a pyramid, stripped of its casing.
    life: Sand hisses over the lintels, and kites wheel in the glare.
    background: It has been cleared three times, by a pharaoh, a Roman and a Frenchman. The desert takes about twenty years.
    moods:
      abandoned: Only the sphinx's head is showing.
      haunted: Rattles and chanting come up through the sand from the floor, forty feet below.
      festive: Carpets have been spread on the roof for a visiting queen, with a table for sixty.
    scenery: {columns: "Travellers have cut their names at what was ground level, in Greek and later in English.", capitals: "Lotus buds, still blue on the underside.", pyramid: "A dark gash shows where a sultan tried to pull it down, and gave up."}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [temple, sphinx, pyramid, ruins, columns, dunes, monument]
    neighbors: [Excavation Trench, Valley Track]
    characters: [epigrapher, camel, cobra]
    objects: [sphinx, stela, tracing paper, ladder, canteen]
  - name: Tomb Entrance
    description: Sixteen steps are cut down into the rock at the foot of a cliff. A dry-stone parapet has been built round the top. At the bottom is a lintel with a winged sun on it, and a warning inscription down one jamb.
    life: Tourists sit along the parapet with cameras and knitting, and rise whenever anything is carried out.
    background: It was hidden by the spoil from a later tomb. A boy found the top step while scraping a hollow for his water jar.
    moods:
      abandoned: Rubble has filled the stair again, to the third step.
      night: Two guards are sitting well back from the top, with their faces towards it.
      haunted: A cold breath comes up the steps, pauses, and is drawn back in.
    scenery: {steps: "The edges are as sharp as when they were cut.", lintel: "A wasp's nest on it is three thousand years old.", cliff: "Its peak is a natural pyramid, and had a goddess who loved silence."}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [tomb, entrance, steps, doorway, curse, pyramid entrance]
    neighbors: [Excavation Trench, Painted Passage, Conservation Tent]
    characters: [antiquities inspector, patron, water boy, night watchman]
    objects: [warning inscription, crowbar, pressure lamp, clay seal, palm basket]
  - name: Well Shaft
    description: The passage floor stops at a square pit, thirty feet deep and as wide as the walls. A plank bridge has been laid across. The far side was once plastered and painted to look like the end, and has a hole knocked in it.
    life: A dislodged pebble takes a noticeable time to land.
    background: It was meant to catch floodwater and thieves. It has caught both.
    moods:
      abandoned: The plank has dried to the strength of a biscuit.
      flooded: The pit is brim full, and looks exactly like floor.
      haunted: The ancient rope hanging into the pit has gone taut.
    scenery: {pit: "There are bones at the bottom, and a basket.", hole: "It is child-sized.", walls: "Goddesses lead the dead along them by the hand, straight over the drop."}
    indoors: true
    level: -1
    climate: hot
    look: stone
    tags: [pit, trap, shaft, pitfall, chasm, booby trap]
    neighbors: [Painted Passage, Antechamber, Mummy Pit]
    characters: [tomb robber, cobra]
    objects: [plank bridge, counterweight stone, coil of rope, copper chisel, electric torch]
  - name: Antechamber
    description: Gilded couches with the heads of beasts are piled with boxes, stools and the parts of chariots, like a furniture store. Two black guardian statues face each other at one end. A painted casket stands between them, and white cases of food lie under everything.
    life: Gold glints from all sides, and the woodwork creaks as the new air reaches it.
    background: Thieves got this far within ten years of the funeral. Officials tidied up in a hurry, and put things back in the wrong boxes.
    moods:
      abandoned: Numbered cards are propped on the floor where each thing stood, and only the heaviest remain.
      haunted: The statues were facing each other when you came in.
      night: The generator is off, and the beasts' shadows climb the wall as you move.
    scenery: {couches: "A lion, a cow, and a hippopotamus with an ivory tongue.", chariots: "The axles were sawn through to get them round the corner.", cases: "Each is the shape of the duck or joint inside."}
    indoors: true
    level: -1
    climate: hot
    look: stone
    tags: [antechamber, tomb chamber, grave goods, statues, chariots, hall]
    neighbors: [Well Shaft, Burial Chamber, Treasury, Painted Passage]
    characters: [archaeologist, conservator, photographer]
    objects: [guardian statues, painted casket, alabaster cup, senet board, withered garland, soft brush]
  - name: Burial Chamber
    description: A sarcophagus of red quartzite leaves barely room to edge round it. The walls are yellow, with twelve baboons for the hours of the night. Overhead the sky goddess is stretched among five-pointed stars, swallowing the sun.
    life: The air is hot and still, and smells faintly of resin and coconut.
    background: The paint was wet when the tomb was shut, and has spotted. The owner's name has been chiselled out everywhere but one place.
    moods:
      abandoned: The lid hangs in a rotting tackle, a foot above its bed.
      haunted: The lid has been slid aside from underneath, and a strip of linen trails to the door.
      burnt: Robbers have fired the coffins to get the gold, and the stars are lost in soot.
    scenery: {baboons: "The painter's red guidelines show through them.", stars: "They look like starfish, in rows.", walls: "A thumbprint has dried in one corner."}
    indoors: true
    dark: true
    level: -2
    climate: hot
    look: stone
    tags: [tomb, crypt, sarcophagus, mummy, pharaoh, king's chamber]
    neighbors: [Antechamber, Treasury, Robbers' Tunnel]
    characters: [archaeologist, walking mummy, epigrapher]
    objects: [sarcophagus, royal mummy, magic brick, crook and flail, withered garland, crowbar]
  - name: Treasury
    description: A black jackal statue lies on a pylon across the threshold, with a linen shawl round its neck. Behind it four goddesses hold out their arms round the canopic chest. Model boats are stacked on every box, all pointing the same way.
    life: Flakes of gilding stir on the floor at each step.
    background: There are four hundred and thirteen servant figures, one for each day of the year and the rest to supervise.
    moods:
      abandoned: The boxes have been forced, and their lids lie in a heap with the bead strings.
      haunted: Very small sounds of hoeing come from inside the boxes.
      flooded: A few inches of water have got in, and the fleet has set sail.
    scenery: {goddesses: "Each looks over her shoulder towards the way in.", boats: "The rigging is complete, and would fall at a sneeze.", shawl: "It has a laundry mark."}
    indoors: true
    level: -2
    climate: hot
    look: stone
    tags: [treasure room, treasure, gold, anubis, canopic jars, vault]
    neighbors: [Antechamber, Burial Chamber]
    characters: [conservator, patron, walking mummy]
    objects: [jackal statue, canopic chest, shabti, jewelled collar, iron dagger, papyrus scroll]
  - name: Mummy Pit
    description: A rough gallery is stacked with coffins to the roof, kings and priests together like luggage. Wrapped cats and ibises fill the gaps. The floor is a deep, soft mould of bandage and splinters, and a coffin lid leans by the way in.
    life: The dust tastes of pepper and pitch, and bats brush past your hair.
    background: Priests moved them here by night to save them from robbers, and wrote a docket on each. One family has been drawing on them for years, like a bank.
    moods:
      abandoned: The stacks have collapsed into each other, and painted faces look out at all angles.
      burnt: They have burnt like torches, and the roof drips with resin.
      flooded: Seepage has swollen the wrappings, and the lower ones have changed position.
    scenery: {coffins: "Several have had one name scraped off and another put in.", cats: "Their faces are drawn on in ink, and look surprised.", floor: "It is better not to think about the crunching."}
    indoors: true
    level: -2
    climate: hot
    look: cave
    tags: [catacomb, cache, mummies, coffins, crypt, ossuary]
    neighbors: [Well Shaft, Robbers' Tunnel]
    characters: [tomb robber, cobra]
    objects: [coffin lid, cat mummy, eye amulet, shabti, candle]
  - name: Painted Passage
    filler: true
    description: A corridor slopes down into the hill, square and true. Columns of hieroglyphs cover both walls, in colours that might have been laid on last week. Vultures spread their wings along the ceiling.
    life: A patch of sun, thrown in by a relay of mirrors, wobbles on the wall.
    background: The text gives the names of the doorkeepers of the underworld, and what to say to each.
    moods:
      abandoned: Salt has pushed the paint off in blisters.
    scenery: {hieroglyphs: "The snakes among them have been drawn cut in two, as a precaution.", vultures: "They are all flying inwards."}
    indoors: true
    level: -1
    climate: hot
    look: stone
    tags: [corridor, passage, hieroglyphics, wall paintings, tomb]
    neighbors: [Tomb Entrance, Well Shaft, Antechamber]
    characters: [epigrapher]
    objects: [tracing paper, potsherd]
  - name: Robbers' Tunnel
    filler: true
    description: A burrow just wider than the shoulders wriggles through the soft layer of the rock. Smudges of soot mark the roof at every arm's length.
    life: Your own breath comes back at you, full of dust.
    background: It goes straight to the burial, so it was dug by one of the men who built the tomb.
    moods:
      abandoned: A fall has left only a slot along the top.
    scenery: {soot: "Some is ancient, and some comes off on the finger.", burrow: "Knees have polished the bottom of it."}
    indoors: true
    level: -1
    climate: hot
    look: cave
    tags: [tunnel, secret passage, crawlway, thieves, hidden entrance]
    neighbors: [Dealer's Shop, Burial Chamber, Mummy Pit]
    characters: [tomb robber]
    objects: [copper chisel, sack]
  - name: Valley Track
    filler: true
    description: A white path winds between cliffs the colour of a lion, without a blade of anything on them. Square black doorways show here and there, with painted numbers.
    life: Heat comes off the rock as from an oven door.
    background: Funerals came this way on sledges, with milk poured in front of the runners.
    moods:
      abandoned: Boulders have rolled on to the path and been left.
    scenery: {doorways: "All were robbed before Rome was founded.", cliffs: "Fossil shells drop out of them."}
    indoors: false
    level: 0
    climate: hot
    look: desert
    tags: [desert, wadi, valley, path, cliffs, sand]
    neighbors: [Nile Landing, Tent Camp, Buried Temple]
    characters: [donkey]
    objects: [potsherd, canteen]
characters:
  - name: archaeologist
    description: A stubborn, sunburnt woman of fifty in breeches and a man's waistcoat, with a trowel in the watch pocket.
    persona: I found a cup with her name on it nineteen years ago, and I have been looking ever since. Gold is a nuisance, because it brings visitors. I would give the lot for one laundry list.
    topics: {tomb: "It was opened and sealed again twice. The second time, I think, was not to keep people out.", curse: "I have been in forty tombs and had nothing worse than fleas.", queen: "She ruled for eleven years, and they went to great trouble to say that she had not."}
    emoji: 🤠
    carrying: [trowel, dig diary]
    wearing: [sun helmet]
  - name: foreman
    description: A tall, grave man in a white turban and a fine wool robe, who directs a hundred diggers by lifting his cane.
    persona: My father was foreman here, and I have trained five professors. I can tell cut rock from natural by the sound of the hoe. In the books I am thanked on the last page.
    topics: {digging: "Where the chips are clean and white, a mason has been.", men: "They are not afraid of any curse. They are afraid of that ceiling.", seals: "I counted them on Thursday night. On Friday one was damp."}
    emoji: 👳
    carrying: [walking stick, whistle]
  - name: antiquities inspector
    description: A precise young Cairene in a tarboosh and a linen suit, with a doctorate from Berlin and a stick of sealing wax.
    persona: Nothing is opened unless I am present. I had to go to Europe to see my own country's best things. What is found here will stay here.
    topics: {permit: "It says scientific examination. It does not say half.", smuggling: "A head left last winter in a crate of tomatoes.", register: "Number 261 has a card and a photograph. I should like to see number 261."}
    emoji: 🧐
    carrying: [finds register, pen]
  - name: patron
    description: A frail, dapper lord with a piece of plaster on his cheek, who came to Egypt for his chest.
    persona: I used to keep racehorses, which was cheaper. I have paid for six years of gravel. It is only a mosquito bite, and I wish people would stop looking at it.
    topics: {money: "I have sold the story to one newspaper, and the others have been obliged to invent a curse.", tomb: "We may have had a very small look, the night before the official opening.", canary: "A cobra got it, the day we found the steps."}
    emoji: 🎩
    carrying: [fly whisk, wallet]
  - name: epigrapher
    description: A short-sighted young woman with a stiff neck and pencil lead down the side of her hand.
    persona: I copy every sign, including the mistakes. I can tell two of the scribes apart, and I dislike one. I have started dreaming without vowels.
    topics: {hieroglyphs: "Read towards the faces of the birds.", inscription: "The usual threat is a lawsuit in the next world. This one is more specific.", name: "If it is spoken, she lives. That is why they cut it out. I have nearly got it."}
    emoji: ✏️
    stays: [night]
    carrying: [hieroglyph dictionary, tracing paper]
    wearing: [spectacles]
  - name: conservator
    description: A calm, grey woman in a smock, formerly a hospital dispenser, who never makes a sudden movement.
    persona: They find a thing in a morning, and I spend the winter on it. I have rethreaded eleven thousand beads in their right order. Please do not sneeze.
    topics: {wax: "Hot, from a pipette, a drop at a time.", mummy: "She is stuck to the coffin with her own ointments. The fingernails are hennaed.", illness: "There is a mould on those walls. I should wash before eating."}
    emoji: 🧪
    carrying: [soft brush, magnifying glass]
  - name: photographer
    description: An Armenian from Alexandria with brown-stained fingers and a black cloth round his neck like a scarf.
    persona: I light a tomb with two mirrors and a tray covered in silver paper. An exposure takes twenty minutes, so anyone who walks through does not appear. It is the ones who stand still that I get.
    topics: {negative: "There were three of us in the chamber. Count the shadows.", light: "It comes a hundred feet round two corners, if the boys do not fidget.", newspapers: "I have been offered fifty pounds for a spoiled plate."}
    emoji: 📷
    stays: [night]
    carrying: [glass negative, flash powder]
  - name: water boy
    description: A boy of twelve in a striped gown and a skullcap, with a wet patch on one shoulder.
    persona: I bring the jars up from the river, six times a day. It was I who found the step, whatever they tell you. I am learning the bird writing from the lady, and I correct her Arabic.
    topics: {step: "I was making a hole for the jar, and it had a corner.", reward: "Five piastres, and I was photographed in a necklace.", night: "My donkey will not pass the tomb after sunset. She used to."}
    emoji: 👦
    carrying: [canteen, handful of dates]
  - name: antiquities dealer
    description: A stately widow in black with gold coins at her ears, who is consular agent for two small countries.
    persona: I have supplied all the great museums, and some of what they have is old. Each customer gets what he is able to appreciate. Drink your coffee, we are not doing business yet.
    topics: {scarabs: "My nephew makes them, and a turkey swallows them for the patina.", papyrus: "I have the first half. Berlin has the end, and is becoming anxious.", tomb: "Newly discovered, they say. My grandmother kept onions in the top of it."}
    emoji: 🧕
    carrying: [fake scarab, purse]
  - name: tomb robber
    description: A lean, dusty man with calloused elbows and a candle end behind his ear.
    persona: We have lived on this hill since they were burying people in it. When a foreigner does it, he is given a medal. I take one small thing a year, and I always greet the owner.
    topics: {tunnel: "Go in on your left side with one arm ahead. If the flame shrinks, come out.", traps: "Never tread where it is cleanest.", queen: "That room we left alone. My grandfather looked in, and she was sitting up."}
    emoji: 🕯️
    stays: [night]
    carrying: [candle, eye amulet]
  - name: donkey
    description: A small white donkey with patterns clipped into its legs and a string of blue beads.
    speaks: false
    persona: I have a different name for each nation of tourist. I know where the shade will be.
    emoji: 🫏
    carrying: []
  - name: camel
    description: A moulting camel in a tasselled saddle, folded up on the ground and chewing sideways.
    speaks: false
    persona: I complain when I am loaded and when I am unloaded. I have seen better pyramids.
    emoji: 🐪
    carrying: []
  - name: cobra
    description: Five feet of dull brown, with a dark mark like a tear under each eye.
    speaks: false
    persona: My portrait is on every forehead here. I want only the cool place behind the stone.
    emoji: 🐍
    stays: [abandoned, night]
    carrying: []
  - name: walking mummy
    description: A small, erect figure in linen the colour of tea, with one arm bent across the breast. Plaited hair shows through the wrappings.
    nature: spirit
    comes: [haunted]
    persona: I was promised a field of reeds, and I have had a ceiling. They cut out my name, so the doorkeepers cannot find me on their list. Something has been taken from over my heart.
    topics: {name: "It is written in one place still. Say it, and I will go.", curse: "I dictated it when I was angry. I do not withdraw it.", garland: "My daughter picked those. It was spring."}
    emoji: 🧟
    carrying: [crook and flail]
objects:
  - {name: houseboat, description: "A hundred feet long, with six cabins, a piano and an awning. She is sunk each summer to drown the rats.", affordances: [], size: huge, emoji: ⛵}
  - {name: water jar, description: "Porous grey clay with a pointed bottom, just like those being dug up.", affordances: [], size: large, emoji: 🏺, properties: [source]}
  - {name: sun helmet, description: "Pith covered in white drill, with a green lining.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: fly whisk, description: "A horse's tail on an ivory handle.", affordances: [gettable], size: small, emoji: 🪰}
  - {name: inlaid chest, description: "Mother-of-pearl stars on walnut, with a bell inside the lock.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [heart scarab, eye amulet, bundle of banknotes]}
  - {name: heart scarab, description: "Dark green stone in a gold rim, as big as a fist. A museum number has been half rubbed off it.", affordances: [gettable], size: tiny, emoji: 🪲, text: "O my heart, do not stand up as a witness against me."}
  - {name: fake scarab, description: "Bright blue soapstone. The signs underneath were copied from a cigarette packet.", affordances: [gettable], size: tiny, emoji: 🪲}
  - {name: papyrus scroll, description: "Brown and brittle, with a picture of a heart being weighed against a feather.", affordances: [gettable], size: small, emoji: 📜, text: "I have not stolen. I have not made anyone weep. I have not held back the water in its season."}
  - {name: handful of dates, description: "Dry, amber and hard enough to rattle.", affordances: [gettable, food], size: tiny, emoji: 🌴}
  - {name: site plan, description: "Tracing linen, with each square crossed off as it was cleared.", affordances: [], size: medium, emoji: 🗺️, text: "One small triangle was left, under the tourists' path. Behind the burial chamber a pencil has added a dotted room and a question mark."}
  - {name: dig diary, description: "A pocket book with a rubber band round it and grit in the gutter.", affordances: [gettable], size: small, emoji: 📓, text: "Nothing. Nothing. Pots. Nothing. Then, scrawled across a whole page: STEPS."}
  - {name: hieroglyph dictionary, description: "Handwritten and lithographed, with the signs arranged as men, birds, parts of birds and loaves.", affordances: [gettable], size: small, emoji: 📕, text: "Owl, m. Water, n. Mouth, r. An oval ring encloses the name of a ruler."}
  - {name: pay table, description: "A door on trestles, with a groove for sliding coins along.", affordances: [surface], size: large, emoji: 💰, contents: [ledger, handful of coins]}
  - {name: flat bread, article: some, description: "A thick round, left to rise in the sun and nicked at three corners.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: camp bed, description: "Green canvas on crossed legs, with a mosquito net knotted above it.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, bullwhip]}
  - {name: bullwhip, description: "Ten feet of plaited hide, left behind by a visiting American professor.", affordances: [gettable, weapon], size: small, emoji: 🪢}
  - {name: pressure lamp, description: "A brass tank with a pump, and a mantle that crumbles at a touch.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: canteen, description: "A felt-covered flask, which keeps cool as long as the felt is wetted.", affordances: [gettable, drink], size: small, emoji: 🫗, properties: [vessel]}
  - {name: plate camera, description: "Mahogany and brass, with its bellows patched in sticking plaster.", affordances: [gettable], size: medium, emoji: 📷, properties: [device]}
  - {name: glass negative, description: "It shows the antechamber on the first day. There is a box in it that is not there now.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: flash powder, article: some, description: "A tin of grey magnesium dust, forbidden below ground.", affordances: [gettable], size: tiny, emoji: 💥}
  - {name: finds cabinet, description: "Twenty shallow drawers, divided up with the lids of cigarette boxes.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [eye amulet, clay seal, shabti]}
  - {name: finds register, description: "A government ledger in French and Arabic, with a thumbnail sketch against each entry.", affordances: [gettable], size: small, emoji: 📒, text: "259, child's glove. 260, box of hair. 261, scarab, green, from the breast. The last column for 261 is blank."}
  - {name: soft brush, description: "Camel hair, worn to a slant.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: magnifying glass, description: "Horn-rimmed, and frosted round the edge by sand.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: potsherd, description: "A curved piece of red jar, with two lines of ink on it.", affordances: [gettable], size: tiny, emoji: 🏺, text: "Year 9, third month. The draughtsman absent, brewing. The mason absent, bitten by a scorpion."}
  - {name: sieve, description: "A yard across, with a blue bead stuck in the mesh.", affordances: [], size: medium, emoji: 🕸️}
  - {name: trowel, description: "A bricklayer's, ground down by years of scraping to the size of a leaf.", affordances: [gettable], size: small, emoji: 🛠️}
  - {name: digging hoe, description: "A broad blade on a short handle, for dragging rubble into a basket held against the shins.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: palm basket, description: "Plaited leaf with two rope ears. It lasts about a fortnight.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [potsherd, ball of string]}
  - {name: measuring tape, description: "Twenty metres of linen in a leather drum. By it, the tomb is two metres shorter inside than it should be.", affordances: [gettable], size: tiny, emoji: 📏}
  - {name: sphinx, description: "A lion with a king's face, forty feet long, with a trace of red on one cheek.", affordances: [], size: huge, emoji: 🦁}
  - {name: stela, description: "A round-topped slab of granite, with the same decree in three scripts.", affordances: [], size: large, emoji: 🪨, text: "The Greek says: Clear away the sand that presses on me, and I will make you king."}
  - {name: tracing paper, article: some, description: "A roll of pencilled birds and eyes, with gaps hatched in where the wall is broken.", affordances: [gettable], size: small, emoji: 📃}
  - {name: warning inscription, description: "One column of signs, cut deeper than the rest and filled with red.", affordances: [], size: large, emoji: 🐦, text: "A label gives the sense: As for anyone who enters here, I shall wring his neck like a goose's."}
  - {name: clay seal, description: "A lump of Nile mud with the print of a cord on one side and a jackal on the other.", affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: plank bridge, description: "Two boards lashed side by side, with about four inches to spare at each end.", affordances: [], size: large, emoji: 🪵}
  - {name: counterweight stone, description: "A block that stands a little proud of the wall. Sand trickles from the joint when it is leaned on.", affordances: [], size: large, emoji: 🧱, properties: [lever]}
  - {name: copper chisel, description: "Green, burred at the head, and stamped as the property of the royal works.", affordances: [gettable], size: tiny, emoji: 🪛}
  - {name: guardian statues, article: some, description: "Life size, in black resin with gold kilts and sandals. Each has a mace and one foot forward.", affordances: [], size: large, emoji: 🗿}
  - {name: painted casket, description: "A lion hunt runs round it, finer than a miniature. It is fastened by a cord round two knobs.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [golden sandals, gold ring]}
  - {name: golden sandals, article: some, description: "Enemies are pictured on the soles, to be trodden on.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: alabaster cup, description: "Carved as an open lotus, and thin enough to glow.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel], text: "May you spend millions of years with your face to the north wind."}
  - {name: senet board, description: "Thirty ivory squares on an ebony box, with a game left unfinished.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: withered garland, description: "Cornflowers and olive leaves, sewn to a strip of papyrus. There is still some blue in it.", affordances: [gettable], size: small, emoji: 🥀}
  - {name: sarcophagus, description: "A winged goddess wraps each corner. The lid was cracked in the lowering, and patched with painted plaster.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [golden mask, jewelled collar]}
  - {name: golden mask, description: "A calm young face in beaten gold, with stripes of blue glass and eyes of quartz.", affordances: [gettable, wearable], size: medium, emoji: 👑}
  - {name: royal mummy, description: "Five feet of crossed bandages. A slit has been cut in them, over the heart.", affordances: [], size: large, emoji: ⚱️, properties: {smell: "Cedar, myrrh and old cupboards."}}
  - {name: magic brick, description: "Unbaked clay with a reed torch stuck in it, from a niche in the wall.", affordances: [gettable], size: small, emoji: 🧱, text: "It is I who keep the sand from choking the secret chamber."}
  - {name: crook and flail, description: "Banded in gold and blue, and made for rather small hands.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: jackal statue, description: "Anubis in varnished wood, with gilt ears and silver claws.", affordances: [], size: large, emoji: 🐺}
  - {name: canopic chest, description: "One block of alabaster, bored with four wells.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [canopic jar, eye amulet]}
  - {name: canopic jar, description: "The stopper is a baboon's head, which means lungs.", affordances: [gettable], size: small, emoji: ⚱️}
  - {name: shabti, description: "A blue-glazed servant a span high, with a hoe in each hand.", affordances: [gettable], size: tiny, emoji: 🧍, text: "If I am called to do any work, you shall say, Here I am."}
  - {name: jewelled collar, description: "A vulture in two hundred and fifty plates of carnelian and lapis, flexible as cloth.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: iron dagger, description: "It has a crystal pommel and no rust. The metal fell from the sky.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: coffin lid, description: "Yellow-varnished sycamore, with the gilt hands and face adzed off.", affordances: [], size: large, emoji: ⚰️, text: "In ink across the chest: Rewrapped in Year 6. Moved in Year 10. Moved again, as he would not stay."}
  - {name: cat mummy, description: "A skittle of linen in a lozenge pattern, with two pricked ears.", affordances: [gettable], size: small, emoji: 🐈}
  - {name: eye amulet, description: "A falcon's eye in turquoise glaze, pierced for a thread.", affordances: [gettable, wearable], size: tiny, emoji: 🧿}
