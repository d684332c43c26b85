setting:
  name: Gothic Mansion
  description: A remote, decaying nineteenth-century house with a tower, a crypt and a family that has something to hide.
  entrance: Iron Gates
  near: [asylum, country-house]
  keys:
    bloodstained key: A little key with a mark on it that comes back on the other side when it is scoured off.
    black key: Cold, heavy and long in the shank, with a bow shaped like a trefoil.
    sexton's key: Clay is packed into its wards.
    silver key: It hangs on a velvet ribbon that has been worn round a neck.
  doors:
    pointed oak door: Its hinges spread across it like the branches of a dead tree.
    bolted door: There are three bolts, all on the outside.
    tapestry door: A low door behind a woven hunting scene, which stirs when there is no draught.
  themes:
    - a gothic mansion
    - a Victorian haunted house
    - a vampire count's castle in Transylvania, 1893
    - a mad scientist's laboratory in a thunderstorm
    - a governess arrives at a lonely house on the moors
    - the madwoman in the attic
    - gothic horror
    - a crumbling ancestral home and a family curse
    - a séance in 1880
    - reanimating the dead with galvanism
    - a creepy old manor
    - an eldritch inheritance in 1920s New England
    - a tale in the manner of Poe
    - a second wife in the shadow of the first
    - buried alive in the family vault
    - a decaying Southern gothic plantation house
    - a werewolf baronet
    - a portrait that ages instead of its owner
    - spooky mansion with secret passages
    - your carriage breaks down on a stormy night
    - gothic romance
    - a spectral hound on the moor
    - an occultist's house
    - a ghost story for Christmas
    - a macabre, cheerful family in a gloomy house
    - spend one night in your late uncle's house to inherit
    - a jilted recluse who stopped all the clocks
    - a Carpathian manor
    - an old dark house
    - a silver baron's mouldering mansion in the Mexican mountains
  loose:
    - a Victorian undertaker's
    - a nineteenth-century convent
    - a secret society's lodge
    - a taxidermist's house
    - a Victorian necropolis
    - a doll maker's house
    - a private observatory in 1870
    - a decayed Venetian palazzo in 1890
    - a stage magician's mansion
    - a shunned fishing town in the 1920s
locations:
  - name: Iron Gates
    description: Two rusted leaves of wrought iron hang between piers, each topped by a stone griffin. The lodge beside them has its windows bricked up. Beyond, a drive climbs through black laurels towards a roofline of gables and spikes.
    life: The vehicle that brought you is already some way off, and going faster than it came.
    background: Tradesmen leave their goods on this side, and take their money out of a bowl of vinegar.
    moods:
      abandoned: Ivy has laced the gates together, all but a gap at the bottom.
      night: One window is lit, very high up, and something passes across it at regular intervals.
      snowbound: The drive is unmarked, except by the prints of a very large dog.
    scenery: {lodge: "The bricking-up was done from the inside.", laurels: "They drip, whatever the weather.", gables: "You count seven, and then eight."}
    indoors: false
    level: 0
    look: moor
    tags: [gates, gateway, drive, lodge, moor, haunted house, gothic]
    neighbors: [Staircase Hall, Overgrown Garden, Country Lane]
    characters: [coachman, solicitor, black hound]
    objects: [stone griffin, gate bell, wreath of garlic, lantern, suitcase]
  - name: Staircase Hall
    description: A black oak staircase climbs round three walls and out of sight. Rotted banners hang from the hammer beams, and a lancet window is filled with the family's arms. A grandfather clock stands in the angle of the stairs.
    life: The door closes behind you with a boom that is repeated in several distant rooms.
    background: Three wives have fallen down these stairs. The coroner has remarked on the carpet.
    moods:
      abandoned: Cobwebs hang from the beams in swags, heavy enough to brush your hat.
      haunted: Something comes down the stairs a step at a time, with a bump, like a dropped ball.
      burnt: The staircase ends in the air, and rain falls the whole height of the house.
    scenery: {banners: "They are held together by the nets they were sewn to.", window: "A red hand, cut off at the wrist. It throws its colour on the ninth step.", staircase: "One baluster near the top is newer than the rest."}
    indoors: true
    level: 0
    look: stone
    tags: [hall, great hall, foyer, grand staircase, entrance hall, mansion]
    neighbors: [Iron Gates, Séance Room, Library, Banqueting Room, Portrait Gallery]
    characters: [housekeeper, old manservant, solicitor, first wife]
    objects: [grandfather clock, suit of armour, candelabra, hall stand, invitation]
  - name: Séance Room
    description: Plum velvet is drawn across the windows and tacked down at the edges. A round table stands on one claw foot in the centre. Across a corner is the spirit cabinet, and the chairs are set so that fingers can touch.
    life: There is a smell of lilies and phosphorus, and the gas has been turned down to a blue bead.
    background: It was the morning room until the mistress died. Sittings have been held every Friday since, to ask her where she put something.
    moods:
      abandoned: The velvet has torn under its own weight, and let in a blade of grey light.
      haunted: The table has lifted two of its toes, and is tapping out the alphabet.
      night: Six chairs have been pushed back in a hurry, and a seventh is drawn up close.
    scenery: {velvet: "A slit has been cut in it and neatly hemmed.", chairs: "One has a black thread running from its leg to the wall."}
    indoors: true
    level: 0
    look: carpet
    tags: [seance, parlour, drawing room, medium, spirits, ouija, occult]
    neighbors: [Staircase Hall, Music Room, Library]
    characters: [medium, master of the house, invalid sister]
    objects: [round table, spirit cabinet, planchette, mourning veil, fireplace]
  - name: Library
    description: Black presses go up two storeys, with an iron gallery reached by a corkscrew stair. The upper shelves are caged. A lectern carved as a vulture stands on a floor where some large diagram has been planed away, leaving a hollow.
    life: Deathwatch beetles tick in the shelving, and pause when you do.
    background: The fifth baronet collected everything that any church had ordered to be burnt. Several of the books are scorched.
    moods:
      abandoned: Silverfish pour out of whatever is touched.
      burnt: All the books have been destroyed but one, which is not even warm.
      haunted: Pages are turning over on the lectern, at the pace of a slow reader.
    scenery: {presses: "Astrology, poisons, and forty feet of family lawsuits.", diagram: "Five nail holes are left, evenly spaced.", gallery: "Candle grease has dripped through it at one spot for years."}
    indoors: true
    level: 0
    look: timber
    tags: [library, books, forbidden, occult, study, archive]
    neighbors: [Staircase Hall, Séance Room, Secret Passage, Study]
    characters: [master of the house, professor, raven]
    objects: [lectern, grimoire, family tree, carved gargoyle, armchair, skull]
  - name: Banqueting Room
    description: A banqueting table for thirty runs between walls of stamped leather, under the heads of boars and wolves. There is one chair at each end. A wedding cake has been left in the middle so long that it is joined to the chandelier by cobweb.
    life: A single place has been laid, and the soup is still moving in the plate.
    background: The host always says that he has dined already.
    moods:
      abandoned: Mice have tunnelled the tablecloth into lace.
      festive: Every candle is lit for a masquerade, and there seem to be more masks than were invited.
      snowbound: Snow has come down the great chimney and lies across the hearth without melting.
    scenery: {heads: "One of the wolves has blue eyes.", leather: "Gilt pomegranates, peeling off in tongues.", chandelier: "It is made of antlers, and hangs a little out of true."}
    indoors: true
    level: 0
    look: stone
    tags: [dining room, banquet hall, feast, dinner, great chamber]
    neighbors: [Staircase Hall, Kitchen, Music Room]
    characters: [count, old manservant, governess]
    objects: [banqueting table, wedding cake, sideboard, covered mirror, candelabra]
  - name: Music Room
    description: A pipe organ fills the end wall, its front rising in pinnacles like a cathedral's. The other walls are quilted in grey silk. A harp stands under a cover, and sheets of manuscript are pinned along the dado, edge to edge.
    life: A low note is dying away, and you feel it chiefly in your teeth.
    background: The family has always had very acute hearing. The padding was put up for one who could not bear the sound of the moths.
    moods:
      abandoned: The longest pipes have bowed forward out of the case under their own weight.
      haunted: The pedals are going down by themselves, in a slow walk.
      flooded: Water has got into the bellows, and the organ groans with each ripple.
    scenery: {silk: "It has been picked open in places, at about the height of a seated person's hand.", manuscript: "It is all one piece, a requiem, and the name at the top has been changed several times.", pinnacles: "A bat is folded up on one."}
    indoors: true
    level: 0
    look: carpet
    tags: [music room, organ, ballroom, harp, salon]
    neighbors: [Séance Room, Banqueting Room, Overgrown Garden]
    characters: [invalid sister, master of the house, count]
    objects: [pipe organ, harp, musical box, fiddle, candle]
  - name: Portrait Gallery
    description: Eleven generations hang along a crooked upper room, growing paler and narrower as they go. The floor slopes towards the outer wall. At the far end is a veiled portrait, and after that an empty frame with a brass plate.
    life: The long curtains lift one after another as a draught goes down the room.
    background: No head of the family has been painted after the age of thirty-nine, for lack of opportunity.
    moods:
      abandoned: The canvases have sagged and bloomed, until every sitter is looking through fog.
      haunted: One picture shows only a chair and a curtain, and did not before.
      night: Lightning shows all the faces at once, and the next flash shows them turned a little.
    scenery: {generations: "The third, the seventh and the tenth appear to be the same man.", frame: "The plate has been engraved already. It has your initials.", floor: "A marble would roll to the same panel from anywhere in the room."}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, portraits, paintings, ancestors, upstairs, curse]
    neighbors: [Staircase Hall, Red Bedroom, Nursery, Locked Room, Laboratory]
    characters: [housekeeper, count, governess]
    objects: [veiled portrait, duelling pistol, trunk, candlestick, wooden chair]
  - name: Red Bedroom
    description: Crimson damask covers the walls, the windows and a curtained bed the size of a hearse. An ebony cabinet stands opposite. The casement opens on a drop of sixty feet, and its catch has been tied shut with a rosary.
    life: A fire has been lit for you and is losing, and a branch taps on the glass.
    background: It was the late mistress's room, and is kept just as it was. It is always given to guests.
    moods:
      abandoned: The damask has darkened to the colour of liver, and the bed is full of fallen plaster.
      night: The tapping comes again, and you recall that there is no tree on this side.
      haunted: There is a hollow in the other pillow, with one long black hair in it.
    scenery: {damask: "There is a small round hole in the pattern, level with an eye.", casement: "The lead has been picked from round one pane, from outside.", rosary: "Cheap wooden beads, such as a servant might own."}
    indoors: true
    level: 1
    look: carpet
    tags: [bedroom, guest room, bedchamber, master bedroom, four-poster]
    neighbors: [Portrait Gallery, Secret Passage, Landing]
    characters: [governess, housekeeper, first wife]
    objects: [curtained bed, ebony cabinet, washstand, silver hairbrush, covered mirror]
  - name: Nursery
    description: A hooded cradle stands in the middle of a low room with a frieze of Noah's ark. Dolls are seated along a shelf in order of height. The bottom yard of the wallpaper is covered in crayon drawings.
    life: A small voice is counting somewhere, and leaving gaps for another to answer.
    background: There were twins. The household has been told to say that there was only ever one.
    moods:
      abandoned: The dolls' wigs have slid off, and their eyes have dropped back into their heads.
      haunted: The cradle is rocking, and the blanket in it has been kicked off.
      festive: Two stockings have been hung up, and both have been emptied.
    scenery: {frieze: "One of each pair of animals has been scribbled out.", dolls: "All have been turned to face the wall.", drawings: "The house, the family, and a tall person standing on the lake."}
    indoors: true
    level: 1
    look: timber
    tags: [nursery, playroom, dolls, children, toys, creepy]
    neighbors: [Portrait Gallery, Attic]
    characters: [solemn child, governess, cat]
    objects: [cradle, china doll, musical box, spinning top, iron bed]
  - name: Locked Room
    description: Under the slope of the roof is a room with no handle on the inside. The yellow wallpaper has been torn off as high as an arm can reach. There is a bedstead bolted to the floor, and an iron ring in the wall.
    life: A tray has been pushed in along the boards, and a low laugh stops as you notice it.
    background: The noises from this part of the house are put down to a servant who drinks. She is paid five times the usual wage.
    moods:
      abandoned: The ring has been pulled half out, and the bars of the window are bent apart.
      burnt: This is where it started, in a heap of torn paper and bedding.
      night: Something is going round the walls on hands and knees, with one shoulder against the plaster.
    scenery: {wallpaper: "Behind it, days are scratched in fives. They come to eleven years.", bedstead: "Its corner has been gnawed.", roof: "One slate can be slid aside, giving a view of the road."}
    indoors: true
    level: 2
    look: timber
    tags: [locked room, attic, tower room, garret, prisoner, secret]
    neighbors: [Portrait Gallery, Attic]
    characters: [woman in the attic, housekeeper]
    objects: [iron ring, hidden diary, tin mug, blanket, box of matches]
  - name: Laboratory
    description: The top of the tower has been gutted and fitted with a hatch in its roof. A strapped table hangs beneath on four chains. Copper rods lead down to a galvanic battery and a great knife switch, among shelves of jars.
    life: The air smells of thunder, and the hair lifts on your arms.
    background: Its owner left three universities, each at night. The village sexton has lately bought a pony and trap.
    moods:
      abandoned: The jars have dried out, and their contents lie at the bottom like old gloves.
      night: Blue fire crawls on the rods, and the storm is getting nearer.
      burnt: The copper has run down the walls, and the straps have been burst from beneath.
    scenery: {jars: "Hands, mostly, sorted into left and right.", rods: "They are fused and blistered at the tips.", hatch: "It is worked by a windlass, and is eight feet long."}
    indoors: true
    level: 2
    look: stone
    tags: [laboratory, lab, tower, mad scientist, experiment, lightning, monster]
    neighbors: [Portrait Gallery, Roof]
    characters: [mad scientist, creature, raven]
    objects: [strapped table, galvanic battery, knife switch, laboratory notes, green draught, bone saw]
  - name: Chapel
    description: Six box pews face a stone altar in a narrow, ribbed chamber streaked with damp. Alabaster ancestors lie along the walls with their hands together. A paler shape on the plaster shows where the cross used to hang.
    life: One red lamp is alight, and water drips into the font from the roof.
    background: The last chaplain left in the middle of a christening, and would not say what he had seen in the water.
    moods:
      abandoned: Owls have whitened the altar, and the hassocks have sprouted.
      festive: White ribbons are tied to the pews for a wedding, at an hour when weddings are not legal.
      snowbound: Snow has blown through the broken tracery and covered the effigies to their chins.
    scenery: {pews: "The family's has a lock, and a fireplace.", ancestors: "One has been carved with his eyes open.", plaster: "The nail is still there, bent downwards."}
    indoors: true
    level: 0
    look: stone
    tags: [chapel, church, altar, shrine, wedding, prayer]
    neighbors: [Crypt, Overgrown Garden, Cemetery, Staircase Hall]
    characters: [professor, invalid sister, old manservant]
    objects: [stone altar, font, silver crucifix, prayer book, candle]
  - name: Crypt
    description: Squat pillars carry a vault lined with shelves, on which the family lies in lead and rotting velvet. A marble sarcophagus has the centre. One coffin rests apart on trestles, with a cord running from its lid to a small bell.
    life: The cold comes up through your soles, and a thread of earth trickles from somewhere.
    background: The family is subject to trances. When the vault was last opened, an aunt was found at the top of the steps.
    moods:
      abandoned: The shelves have given way, and the generations are mixed.
      flooded: The coffins have floated off their shelves, and are knocking to be let past.
      haunted: The little bell has started to ring.
    scenery: {pillars: "They are older than the house, and carved with things that have too many legs.", shelves: "There is one vacancy.", bell: "Its clapper has been wrapped in a strip of rag."}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [crypt, vault, tomb, mausoleum, catacomb, coffin, vampire]
    neighbors: [Chapel, Secret Passage, Cellar]
    characters: [count, professor, rat]
    objects: [marble sarcophagus, coffin, wooden stake, skull, crowbar]
  - name: Overgrown Garden
    description: Broken terraces go down through nightshade and unpruned yew to a black tarn, in which the house hangs upside down. A stone angel stands at the edge. From here a crack can be seen, running from the roof to the water.
    life: Mist lies on the tarn, and no bird comes down to it.
    background: The water has been dragged twice, with a line of two hundred feet. It did not touch anything.
    moods:
      abandoned: The yews have closed over the terraces, and the steps are a slope of moss.
      flooded: The tarn has climbed the terraces one by one, and is feeling along the wall of the house.
      night: The reflection has more lighted windows than the house does.
    scenery: {tarn: "It is perfectly still, and the colour of strong tea at the rim.", crack: "Glass strips have been cemented across it, with dates. All have snapped.", nightshade: "It has been hoed round, and some of the berries picked."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, grounds, lake, tarn, terrace, statue]
    neighbors: [Iron Gates, Chapel, Music Room, Cemetery]
    characters: [solemn child, creature, black hound, coachman]
    objects: [stone angel, wolfsbane, rowing boat, spade, bench]
  - name: Secret Passage
    filler: true
    description: A slot in the thickness of the wall goes along, up three steps and along again. The backs of panels form one side. At each spyhole a square of carpet has been laid.
    life: Conversation comes through the woodwork as clearly as if you were included.
    background: It was made for hiding a priest, and has been kept in good repair for other reasons.
    moods:
      abandoned: The webs are so thick that they tear with a sound.
    scenery: {panels: "Each has the name of its room chalked on the back.", spyhole: "There are two holes, in fact, the distance apart of a portrait's eyes.", carpet: "It is worn through in two places."}
    indoors: true
    level: 0
    dark: true
    look: stone
    tags: [secret passage, hidden, priest hole, tunnel, spyhole]
    neighbors: [Library, Red Bedroom, Crypt]
    characters: [woman in the attic, rat]
    objects: [candle, skull, empty bottle]
  - name: Draughty Corridor
    filler: true
    description: Tapestries cover both walls of a passage that seems longer than the house. Iron sconces in the form of arms stick out between them, and the doors are all alike.
    life: The carpet ripples along the floor ahead of you.
    background: The servants go down it in pairs, and are allowed to sing.
    moods:
      abandoned: The hangings have dropped from their hooks and lie in long heaps, like sleepers.
    scenery: {tapestries: "A stag is being pulled down, by stages, as you walk.", sconces: "They have fingernails."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, passage, wing, tapestry]
    neighbors: [Staircase Hall, Banqueting Room, Library, Chapel]
    characters: [old manservant, cat]
    objects: [suit of armour, candlestick, framed picture]
characters:
  - name: master of the house
    article: the
    description: A gaunt man of thirty-eight in a velvet dressing gown, with hair like cobweb. He winces at the sound of your breathing.
    persona: I am the last of us, and I think that is for the best. I have not been beyond the gates for nine years, because the house does not like it. You will oblige me by locking your door at night.
    topics: {curse: "An ancestor hanged a woman for gathering sticks. She spoke for some time from the ladder.", wife: "She is dead. I have a certificate.", noises: "It is an old house, and there is a great deal of wind."}
    emoji: 🥀
    stays: [night]
    carrying: [laudanum]
    wearing: [signet ring]
  - name: housekeeper
    article: the
    description: A tall figure in black with a white, motionless face. Her skirts make no noise, and she is always on the side you were not watching.
    persona: I came here with the first mistress, and I still lay out her things. You are sitting in her chair. No one lives nearer than the village, and no one would hear.
    topics: {mistress: "She was afraid of nothing, until the last week.", upstairs: "That part of the house is not safe. The floors.", dinner: "It is put out at six. I do not stay to see who eats it."}
    emoji: 🕯️
    stays: [night]
    carrying: [candelabra, silver hairbrush]
  - name: old manservant
    description: Bent nearly double, in a livery made for him when he was upright. He arrives a long time after his footsteps begin.
    persona: I carried the master to his christening and his father to the vault, twice. We don't get visitors, or not the same ones again. I'll take your bag, though you won't be wanting much.
    topics: {family: "They go all right until about thirty.", crypt: "I oil the bell on Saturdays.", guests: "The last gentleman left very early. He didn't even take his boots."}
    emoji: 🧓
    carrying: [lantern]
  - name: governess
    description: A small, pale, resolute young woman with a darned glove, who has plainly not slept since she came.
    persona: The advertisement offered double the usual salary, and I did not ask why. I am not fanciful, so I have been writing down the times. None of my letters seems to reach the post.
    topics: {child: "So good, and so polite, and always looking just past my shoulder.", laughter: "Overhead, at ten past two.", master: "He is rude, secretive and very likely wicked. I wish I did not listen for his step."}
    emoji: 👩‍🏫
    carrying: [candle, invitation]
    wearing: [shawl]
  - name: count
    article: the
    description: A courteous old nobleman with very red lips and hair on his palms. He looks rather younger than he did yesterday.
    persona: I am a connection of the family, from a long way back. You must forgive my keeping such late hours. Take care with that razor, my friend, for in this house a cut is more dangerous than you think.
    topics: {wine: "Pray go on. It gives me pleasure to see it put colour in you.", mirrors: "Vanities. I have had them covered.", homeland: "I carry a little of it with me wherever I go."}
    emoji: 🧛
    stays: [night]
    wearing: [opera cloak]
  - name: mad scientist
    description: A young man with an old man's eyes and acid burns on his shirt cuffs. He has forgotten to eat since about Tuesday.
    persona: Death is a mechanical fault, and I am tired of being told it is a mystery. I chose every part of him for its beauty. It did not occur to me to think what I should say to him.
    topics: {experiment: "A frog first, then a spaniel. One has to go on.", lightning: "The battery will make him twitch. For anything more I must wait on the weather.", materials: "Nobody was using them."}
    emoji: 🧑‍🔬
    stays: [night]
    carrying: [laboratory notes, bone saw]
  - name: creature
    article: the
    description: Eight feet tall, with yellow skin that barely covers the work beneath. His hands do not match, and he holds them carefully.
    persona: I learned to speak by listening through a wall. I have read three books, and in each of them someone is loved. Please get the screaming over, and then we might talk.
    topics: {maker: "He looked at me once, and went and lay down.", name: "I have not been given one.", villagers: "I cut their firewood all winter, in secret. Then they saw who it was."}
    emoji: 🧟
    carrying: [novel]
    wearing: [blanket]
  - name: medium
    description: A stout, comfortable woman in jet beads, who can crack her toe joints without moving her shoe.
    persona: I have given satisfaction in the best houses for twenty years. Between ourselves, it is mostly muslin. That is why I should like to go home, because last Friday I had not started yet.
    topics: {séance: "Hold tight to your neighbour, and make sure it has an arm on it.", spirits: "Mine say they are happy and it is all flowers. This one gave measurements.", message: "It was the same word, eleven times. Under."}
    emoji: 🔮
    carrying: [planchette]
    wearing: [mourning veil]
  - name: invalid sister
    description: A transparent young woman in a white wrapper, with a velvet band worn high on her throat. She moves from one piece of furniture to the next.
    persona: I have such lovely dreams, and wake so tired. Sometimes I go quite stiff and cold for days, and can hear all that is said. Promise me that you will wait a week, whatever the doctor tells you.
    topics: {illness: "It has no name. They are thinking of giving it ours.", brother: "We were born in the same hour, and he feels it when I prick my finger.", throat: "It is only where I caught it with a brooch. Twice."}
    emoji: 🤍
    carrying: [smelling salts]
    wearing: [locket]
  - name: woman in the attic
    article: the
    description: A big woman with grizzled black hair to her waist, in the remains of a very good dress. Her gaze is perfectly steady.
    persona: I had thirty thousand pounds and a temper, and he wanted only one of them. Anyone would laugh oddly after eleven years. My keeper sleeps soundly, and I know this house better than he does.
    topics: {husband: "Ask him which wife he means.", fire: "I think about it as other people think about the seaside.", escape: "I have been as far as the gates. I had no shoes, and nobody to be."}
    emoji: 🔥
    carrying: [box of matches, hidden diary]
  - name: solemn child
    description: A beautifully brushed girl of eight in a black sash, who holds one hand out a little from her side, with the fingers curled.
    persona: We are very pleased to meet you. I mean that I am. The last governess is still here, but she stays by the lake.
    topics: {twin: "I am not to talk about her. She thinks that is very funny.", doll: "She had to be punished, for telling.", lake: "It isn't cold once you are right under."}
    emoji: 👧
    carrying: [china doll]
  - name: professor
    description: A square, grey, foreign scholar with bushy eyebrows, who smells powerfully of garlic and carries a bag that clanks.
    persona: I hold three doctorates, and what I know that is useful I had from my nurse. I am here as a specialist in diseases of the blood. Do as I say until sunrise, and laugh at me afterwards.
    topics: {vampire: "He must be invited in. It is astonishing how polite people are.", garlic: "The maid took it away because the room was stuffy. So we begin again.", stake: "It takes more than one blow. The books do not tell you that."}
    emoji: 👨‍🏫
    carrying: [silver crucifix, wreath of garlic]
    wielding: [wooden stake]
  - name: solicitor
    description: A fresh-faced junior partner with a damp hat, trying hard to regard all this as a conveyancing matter.
    persona: I came down for one night to get a signature. That was in March. The people at the inn were most odd, and one of them tried to give me her necklace.
    topics: {will: "The heir must sleep on the premises. It does not say wake.", deeds: "By the plan there is a room on the top floor that I cannot find from the stairs.", leaving: "The carriage is always just being mended."}
    emoji: 💼
    carrying: [title deed, family tree]
  - name: coachman
    description: Nothing shows between his hat and his muffler but two points of light. His grip, in handing you down, leaves marks.
    persona: I meet the train if there's anyone on it. The horses won't come past the gates, so I don't ask them. Keep to the drive, and if you hear your name, it isn't us.
    topics: {road: "Under water by now.", moor: "The bright green parts are not grass.", hound: "We don't keep a dog."}
    emoji: 🐴
    wearing: [overcoat]
    carrying: [lantern]
  - name: raven
    description: A huge, shabby bird with a beard of loose feathers, which shifts along its perch to keep you in view.
    persona: I know one word, and I am saving it. I knew your grandfather. I have a ring hidden, with the finger still in it.
    speaks: false
    emoji: 🐦‍⬛
    stays: [abandoned, night]
    carrying: []
  - name: black hound
    description: It is the size of a calf, with a wet, rough coat and something faintly luminous about the muzzle.
    persona: I follow one family, and I am in no hurry. I have been given your glove to smell. No one has ever tried throwing a stick.
    speaks: false
    emoji: 🐺
    stays: [abandoned, night]
    carrying: []
  - name: first wife
    article: the
    description: A beautiful woman in a ball dress, carrying her head a little on one side, at an angle that a neck does not allow.
    persona: I did not trip. I had found out what he keeps upstairs, and I was going down to tell the guests. I set off again every night, and I never get beyond the ninth step.
    topics: {stairs: "Look at the new baluster, and ask who ordered it, and when.", husband: "He cried so much that people were sorry for him.", proof: "I put it under the marble, with someone who would keep it."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [ruby choker]
objects:
  - {name: stone griffin, description: "It grips a shield worn blank. Of the pair, this is the one that faces inwards.", affordances: [], size: huge, emoji: 🦅}
  - {name: gate bell, description: "A chain ending in an iron hand, which you are obliged to shake.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: wreath of garlic, description: "Two dozen heads plaited together with red wool, by someone in the village who means well.", affordances: [gettable, wearable], size: small, emoji: 🧄, properties: {smell: "It makes your eyes run."}}
  - {name: grandfather clock, description: "Its case is just the size of a coffin. The hands have been wired in place at twenty to nine.", affordances: [container], size: large, emoji: 🕰️, properties: [openable], contents: [silver bullet, bundle of letters]}
  - {name: suit of armour, description: "Blackened steel, with both gauntlets resting on an axe. The dust on the floor round its feet is scuffed.", affordances: [], size: large, emoji: 🛡️}
  - {name: candelabra, description: "Five writhing silver branches, bearded with old wax.", affordances: [gettable], size: medium, emoji: 🕯️, properties: [light]}
  - {name: invitation, description: "A black-edged card, written in brown ink.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Come at once, and come alone. Do not trouble to arrange your return."}
  - {name: round table, description: "Rosewood, with the letters of the alphabet laid round its rim on squares of card.", affordances: [surface], size: large, emoji: 🔮, contents: [crystal ball, spirit slate, tarot cards]}
  - {name: spirit cabinet, description: "A curtained booth with a chair in it, and ropes for tying the sitter in a way she has chosen herself.", affordances: [container], size: huge, emoji: 🚪, properties: [openable], contents: [length of muslin, tambourine]}
  - {name: planchette, description: "A heart-shaped board on two castors and a pencil. It is never quite where it was put down.", affordances: [gettable], size: small, emoji: 🖤}
  - {name: crystal ball, description: "It shows the room upside down, with the door open.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: spirit slate, description: "Two school slates tied face to face and sealed, with a crumb of pencil between. The seal has been broken.", affordances: [gettable], size: small, emoji: 🪧, text: "COLD HERE. WHO IS THAT IN MY ROOM"}
  - {name: tarot cards, description: "A greasy foreign pack. However it is cut, the tower is on top.", affordances: [gettable], size: tiny, emoji: 🃏, article: some}
  - {name: length of muslin, description: "Six yards, dabbed with luminous paint, and so fine that it will pack into a walnut.", affordances: [gettable, wearable], size: tiny, emoji: 👻}
  - {name: tambourine, description: "For the use of the departed. There are tooth marks on the rim.", affordances: [gettable], size: small, emoji: 🪘}
  - {name: mourning veil, description: "Black crape to the knees. From inside, everything looks as if it had been burnt.", affordances: [gettable, wearable], size: small, emoji: 🖤}
  - {name: lectern, description: "The book rests on the spread wings, and the bald head is turned to read along with you.", affordances: [surface], size: large, emoji: 📖, contents: [grimoire, paper knife]}
  - {name: grimoire, description: "Bound in a pale, fine-grained leather, with a mole on the back cover.", affordances: [gettable], size: medium, emoji: 📕, text: "The calling is given in full. The page with the sending away has been torn out."}
  - {name: family tree, description: "A vellum roll, on which the branches keep growing back into the trunk.", affordances: [gettable], size: small, emoji: 📜, text: "Drowned. Drowned. Fell. Died raving. Fell. One name, near the top, has a date of birth only."}
  - {name: carved gargoyle, description: "A little oak devil on the end of a shelf. Its tongue is much more polished than the rest of it.", affordances: [], size: medium, emoji: 👹, properties: [lever]}
  - {name: skull, description: "Brown and light, with a neat square hole. It has been buried three times and is always back by morning.", affordances: [gettable], size: small, emoji: 💀}
  - {name: banqueting table, description: "One plank of oak, so long that the far end is a matter of report.", affordances: [surface], size: huge, emoji: 🍽️, contents: [silver goblet, carving knife, cold fowl, bottle of wine]}
  - {name: wedding cake, description: "Four tiers, grey and leaning. Spiders go in and out at the pillars.", affordances: [], size: large, emoji: 🎂}
  - {name: silver goblet, description: "Chased with vines. The ring dried in the bottom is too brown for wine.", affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: carving knife, description: "Stag-handled, and a foot long. It is the only thing in the room without dust on it.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: cold fowl, description: "Roasted with red pepper, and intended to make you thirsty.", affordances: [gettable, food], size: small, emoji: 🍗, fresh: true}
  - {name: covered mirror, description: "A tall glass with a black cloth pinned over it. The cloth bellies slightly outward.", affordances: [], size: large, emoji: 🪞}
  - {name: pipe organ, description: "Three keyboards, the colour of old teeth. The stop marked Vox Humana has been pulled right out.", affordances: [], size: huge, emoji: 🎹, properties: {device: true, sound: "Air is leaking from it in a long sigh."}}
  - {name: harp, description: "Under its cover it has the shape of a woman with bowed shoulders. Half the strings have snapped.", affordances: [], size: large, emoji: 🎼}
  - {name: musical box, description: "A dancer with a chipped face stands on the lid, on one leg.", affordances: [gettable], size: small, emoji: 🎶, properties: {device: true, sound: "A lullaby, slowing down before the last note."}}
  - {name: veiled portrait, description: "Behind the curtain is a young man's coat, beautifully painted, with something old and wet looking out of the collar.", affordances: [], size: large, emoji: 🖼️}
  - {name: duelling pistol, description: "One of a pair, with a hair trigger. Its fellow was buried with the loser.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: silver bullet, description: "Home-cast from a christening spoon. Part of the hallmark can still be read.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: curtained bed, description: "The canopy is very thick and heavy, and there is a greased screw in each post.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [nightshirt, blanket]}
  - {name: ebony cabinet, description: "Two doors conceal twenty small drawers, whose depths do not add up.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [ruby choker, laudanum, death certificate]}
  - {name: silver hairbrush, description: "It has a sloping monogram. The hairs in it are renewed from somewhere.", affordances: [gettable], size: small, emoji: 🪮}
  - {name: ruby choker, description: "A narrow line of red stones, which from across a room looks like something else.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: laudanum, description: "A blue bottle with a dropper, and a sticky ring wherever it has stood.", affordances: [gettable, drink], size: tiny, emoji: 🧪, article: some}
  - {name: death certificate, description: "Properly filled in and signed by the family doctor.", affordances: [gettable], size: tiny, emoji: 📄, text: "Cause of death, a fall. It is dated the day before."}
  - {name: signet ring, description: "A bloodstone cut with a severed hand. It comes off each owner only once.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: cradle, description: "Black oak, on rockers, and built wide enough for two.", affordances: [container], size: large, emoji: 🧺, contents: [rag doll, shawl]}
  - {name: china doll, description: "She has real hair and real teeth, and her mouth has been sewn over with a strip of hem.", affordances: [gettable], size: small, emoji: 🪆}
  - {name: iron ring, description: "Stapled deep in the brickwork. The floor is polished in a half circle round it.", affordances: [], size: medium, emoji: ⛓️}
  - {name: hidden diary, description: "Scraps of wallpaper sewn together with hair, and written on with burnt matches.", affordances: [gettable], size: small, emoji: 📔, text: "Heard a carriage. He has brought home another. I shall try to warn her, but I know how I look."}
  - {name: strapped table, description: "A zinc-topped slab with five belts, each let out to the last hole.", affordances: [surface], size: huge, emoji: 🛏️, contents: [bandage, scissors, bed sheet]}
  - {name: galvanic battery, description: "Two hundred plates of copper and zinc in troughs of acid, crusted with blue.", affordances: [], size: huge, emoji: 🔋, properties: {device: true, smell: "Vinegar and hot pennies."}}
  - {name: knife switch, description: "A copper fork as long as your arm. A rubber mat has been put in front, as an afterthought.", affordances: [], size: medium, emoji: ⚡, properties: [lever]}
  - {name: laboratory notes, description: "A fat book, in a hand that begins as copperplate and ends an inch high.", affordances: [gettable], size: small, emoji: 📓, article: some, text: "No. 6, nothing. No. 7, the eyelids. No. 8 asked me to stop."}
  - {name: green draught, description: "A stoppered measuring glass of something that was red when it was mixed.", affordances: [gettable, drink], size: small, emoji: 🧪, text: "One dose to change. Two to change back. Three to change back."}
  - {name: bone saw, description: "A fine-toothed bow with an ebony grip, much resharpened.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: stone altar, description: "A plain block, with five small crosses chiselled out of the top.", affordances: [surface], size: huge, emoji: ⛪, contents: [holy water, candlestick]}
  - {name: font, description: "An eight-sided bowl, split from rim to foot and held together by an iron band.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: holy water, description: "It is in a brandy flask, with a cross scratched on the side to prevent mistakes.", affordances: [gettable], size: tiny, emoji: 💧, article: some}
  - {name: silver crucifix, description: "The length of a hand. One face is tarnished black, as if it had been held against something hot.", affordances: [gettable, wearable], size: small, emoji: ✝️}
  - {name: marble sarcophagus, description: "The founder's tomb. Its lid weighs half a ton, and has worn a smooth quarter circle in the rim.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [opera cloak, gold ring, sealed letter]}
  - {name: coffin, description: "Polished elm with a glass pane over the face. The satin inside the lid is in shreds.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [handful of earth, locket]}
  - {name: handful of earth, description: "Dry, reddish mould, of a kind not found within a thousand miles.", affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: wooden stake, description: "Three feet of ash, with the point hardened in a fire and the butt already burred.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: opera cloak, description: "Black, lined with scarlet, and cut so full that it takes a moment to settle.", affordances: [gettable, wearable], size: medium, emoji: 🧛}
  - {name: stone angel, description: "Life size, and green to the waist, with one wing lying in the grass beside her.", affordances: [], size: huge, emoji: 🪽, text: "To one who was not found."}
  - {name: wolfsbane, description: "A spike of hooded purple flowers. The fingers that hold it go numb.", affordances: [gettable], size: small, emoji: 🪻, article: some, fresh: true}
