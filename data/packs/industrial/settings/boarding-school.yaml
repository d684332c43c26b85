setting:
  name: Boarding School
  description: An old-fashioned boarding school for boys and girls, with dormitories, playing fields and a great many rules.
  entrance: Quadrangle
  near: [country-house]
  keys:
    master key: Confiscated in turn from four generations of pupils, each of whom had taken a copy.
    tuck key: Tiny and tinny, on a string meant to be worn under the vest.
    porter's key: It is attached to a cricket bail, to stop it being carried off.
    chapel key: Long and Gothic, with toffee in the wards.
  doors:
    studded oak door: Initials have been carved on it so thickly that it feels like bark.
    glass-panelled door: One pane is newer than the others, and its putty is full of small thumbprints.
    green door: Two words are painted on it in white, OUT OF, and the third has been scraped away.
  themes:
    - a boarding school
    - an English public school in the 1920s
    - a girls' boarding school in the 1950s
    - midnight feasts and dormitory raids
    - a Victorian school
    - a new boy's first term
    - a cruel headmaster's academy in Yorkshire, 1838
    - schoolgirl detectives, 1934
    - a prep school
    - who stole the house cup
    - a secret society of sixth formers
    - a New England academy in 1959
    - a finishing school in Switzerland
    - a seminary for young ladies
    - a rich pupil is made to live in the attic
    - jolly hockey sticks
    - a charity school for orphan girls
    - the big cricket match
    - a convent school in Ireland in the 1940s
    - dark academia
    - a haunted old school
    - left behind at school for the Christmas holidays
    - a hill station school in India
    - the Latin master is a spy
    - an Edwardian grammar school
    - three pupils vanish on a school picnic in 1900
    - a German cadet school
    - a French lycée between the wars
    - prefects, bullies and the tuck shop
    - an old-fashioned school story
  loose:
    - an Oxford college in the 1920s
    - a village schoolhouse in 1900
    - a naval college
    - a theological seminary
    - a music conservatory in 1890
    - an early women's college
    - a scout camp in the 1930s
    - a ballet school in 1950
    - a ragged school
    - a county cricket ground
    - a rowing regatta in 1910
locations:
  - name: Quadrangle
    description: Ivied buildings stand round a square of turf that only masters may cross. The founder's statue is in the middle, and the school bell hangs in a turret over the gate arch. A gravel path takes everyone else the long way.
    life: A bell goes, three hundred people cross in all directions, and it is empty again.
    background: There is a tradition of running right round while the clock strikes twelve. It has been done once, on a day when the clock was mended.
    moods:
      abandoned: The turf is waist high, and has been crossed by deer.
      snowbound: A slide forty feet long has been made, and the founder is wearing a scarf.
      festive: It is Speech Day, and parents are being steered away from each other by their children.
    scenery: {turf: "A rude word was once sown in it with mustard and cress.", turret: "A chamber pot is on the very top. The fire brigade could not reach it.", arch: "Trunks have chipped both sides."}
    indoors: false
    level: 0
    look: garden
    tags: [quad, courtyard, school yard, entrance, playground, college]
    neighbors: [Assembly Hall, Cloisters, Dining Hall, Tuck Shop, Playing Fields]
    characters: [porter, new boy, head girl, prefect]
    objects: [founder's statue, school bell, trunk, conker, notice board]
  - name: Assembly Hall
    description: Rows of benches face a platform with one high-backed chair. Honours boards cover the panelling, lettered in gold as far as last year. A trophy cabinet stands at the side, under an oar.
    life: The whole school is standing in silence until the person responsible owns up.
    background: The school song has nine verses, in Latin. It is generally believed to be about football.
    moods:
      abandoned: The gold names have flaked, and lie glittering along the skirting.
      festive: The platform is stacked with prize books, and a bishop is saying that he never won anything.
      burnt: The roof has come down on the benches, and the cups have run into one lump.
    scenery: {benches: "They get higher towards the back, and one moves a row each year.", platform: "There is a crawl space under it, with a candle end and some orange peel.", oar: "It is painted with the names and weights of eight people and a very small one."}
    indoors: true
    level: 0
    look: timber
    tags: [assembly, great hall, big school, prize day, auditorium, trophies]
    neighbors: [Quadrangle, Headmaster's Study, Classroom, Cloakroom]
    characters: [headmaster, head girl, prefect]
    objects: [honours boards, trophy cabinet, piano, school rules, hymn book]
  - name: Classroom
    description: Iron-framed desks are ranked on a stepped floor, facing a blackboard on an easel. The master's desk stands on a dais beside the only stove. A wall map, largely pink, hangs between windows that begin above head height.
    life: A verb is being chanted, and a note is travelling along the third row.
    background: Places are changed weekly according to marks. The bottom of the form has the draught, and the best view of the clock.
    moods:
      abandoned: The date is still on the board, and the inkwells have dried to black beads.
      haunted: Chalk is squeaking out the same line, over and over, low down on the board.
      snowbound: The ink has frozen, and gloves have been permitted.
    scenery: {dais: "One board tips, and has been carefully kept that way.", wall map: "It rolls itself up without warning.", windows: "They are opened with a pole, by a monitor, as an honour."}
    indoors: true
    level: 0
    look: timber
    tags: [classroom, form room, schoolroom, lessons, latin, detention]
    neighbors: [Assembly Hall, Cloisters, Science Laboratory, Library]
    characters: [Latin master, French mistress, swot, madcap]
    objects: [blackboard, school desk, master's desk, iron stove, dunce's cap, stick of chalk]
  - name: Headmaster's Study
    description: A long stretch of carpet has to be crossed to reach the desk. Team photographs line the walls, and a cane rests on two hooks over the mantelpiece. The confiscation cupboard is in the corner, next to a low-backed armchair.
    life: The clock ticks, and a pen goes on writing for some time after you have come in.
    background: Parents are given sherry here and shown the view. Pupils know chiefly the pattern of the chair seat.
    moods:
      abandoned: The photographs have slipped in their frames, and the carpet squelches.
      night: The embers give just enough light to show an envelope on the blotter.
      burnt: The fire started in the drawer where the reports were kept.
    scenery: {carpet: "Two small worn patches face the desk, side by side.", photographs: "In the long one, the same boy appears at both ends.", mantelpiece: "Letters from the bank are tucked behind the clock."}
    indoors: true
    level: 0
    look: carpet
    tags: [headmaster, headmistress, principal, study, office, punishment]
    neighbors: [Assembly Hall, Staff Room, Office]
    characters: [headmaster, bully, dog]
    objects: [desk, cane, confiscation cupboard, armchair, punishment book, examination paper]
  - name: Staff Room
    description: Collapsed wicker chairs surround a table heaped with unmarked work. Gowns hang behind the door, green with age. The timetable fills one wall, done in coloured pins, and there is a gas ring in the fender.
    life: Through the pipe smoke, grown men and women are quarrelling about a biscuit.
    background: No pupil has ever seen further in than the first two feet. It is thought to be luxurious.
    moods:
      abandoned: The gowns have dropped from their pegs, and lie like shot crows.
      night: One red pencil is still at work, beside a tooth glass of whisky.
      festive: Term ended an hour ago, and someone's mortarboard is being used to pass round nuts.
    scenery: {chairs: "The one with the cushion goes by length of service.", gowns: "The sleeves are used for wiping boards and carrying sandwiches.", gas ring: "A saucepan of old cocoa is welded to it."}
    indoors: true
    level: 0
    look: carpet
    tags: [staff room, masters' common room, teachers, faculty, marking]
    neighbors: [Headmaster's Study, Cloisters, Washroom]
    characters: [Latin master, French mistress, games mistress, science master]
    objects: [timetable, school report, mortarboard, tin of biscuits, kettle, tobacco tin]
  - name: Science Laboratory
    description: Teak benches with swan-necked taps run across a room built well apart from the rest. There is a fume cupboard at one end and a skeleton at the other. The ceiling has a large star-shaped stain.
    life: Something has turned brown that should have turned blue, and the windows are being opened.
    background: The subject is known as Stinks, and is taken by those who are no good at Greek.
    moods:
      abandoned: The bottles have lost their labels, and one has eaten its way down through three shelves.
      burnt: There is a clean ring on one bench, and everything outside it is black.
      flooded: Rubber tubes have been fitted to all the taps, and the taps left on.
    scenery: {benches: "Beads of mercury live in the cracks.", taps: "With a thumb over the end, they will reach the door.", stain: "A date has been pencilled beside it, with pride."}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, chemistry, science, lab, stinks, experiments]
    neighbors: [Classroom, Cloisters, Boiler Room]
    characters: [science master, swot, madcap]
    objects: [fume cupboard, skeleton, Bunsen burner, magnet, stink bomb]
  - name: Library
    description: Oak bays divide the room into stalls, each with a table and a window seat. The books were mostly left by clergymen. A great dictionary lies open on a stand, and bound volumes of the school magazine fill the bottom shelves.
    life: A chair creaks, and a sweet is being unwrapped by very slow degrees.
    background: It is the one place where nobody may be hit, and some pupils have become scholars for that reason.
    moods:
      abandoned: A swallow has built on top of Ancient History.
      night: A light is moving behind the last bay, close to the floor.
      haunted: A book slides out an inch, as it does every night. It is sixty years overdue.
    scenery: {bays: "The furthest cannot be seen from the door, and is booked weeks ahead.", window seat: "The lid lifts, and there is room inside for a junior.", books: "The adventure stories have been read to rags, and the rest are as new."}
    indoors: true
    level: 1
    look: timber
    tags: [library, books, prep, reading room, study, quiet]
    neighbors: [Classroom, Dormitory Stairs]
    characters: [swot, new boy, lost pupil]
    objects: [great dictionary, school magazine, bookcase, Latin primer, oil lamp]
  - name: Dining Hall
    description: Four refectory tables run up to a fifth, set crosswise on a step. Dead headmasters look down from the walls. There is a serving hatch with a tea urn beside it, and pats of butter are stuck to the rafters.
    life: Grace is over in two seconds, and the noise comes down like a lid.
    background: The day of the week can be told from the pudding. No one may leave until the plate is clean, and the record is held by a girl who sat until Thursday.
    moods:
      abandoned: The benches are up on the tables, as they were left for sweeping.
      festive: It is the end-of-term supper, with sausages, and the staff are doing the waiting.
      snowbound: The six who could not get home are sitting together at the high table.
    scenery: {headmasters: "Each has been hit by something at some time.", rafters: "It is done with the flat of a knife.", serving hatch: "Only a pair of red forearms has ever been seen through it."}
    indoors: true
    level: 0
    look: timber
    tags: [dining hall, refectory, canteen, meals, school dinners, cafeteria]
    neighbors: [Quadrangle, Kitchen, Cloisters]
    characters: [matron, cook, bully, new boy]
    objects: [refectory table, tea urn, suet pudding, bench, water jug]
  - name: Dormitory
    description: Twelve iron cots face each other across bare boards, each with a chair and a red blanket. A tuck box stands at the foot of one. The windows are fixed open, and a drainpipe passes conveniently near the last.
    life: Beds are being stripped for inspection, and a slipper goes past at head height.
    background: New pupils must stand on the washstand and sing. A serial story has been told here after lights out for eleven years, by a succession of authors.
    moods:
      abandoned: The mattresses are rolled, and one bear has been left on top of a cupboard.
      night: A ring of dressing gowns is sitting on the floor round a tin of sardines.
      snowbound: There is a small drift on each of the beds under the windows.
    scenery: {cots: "The top sheet of one has been folded back on itself, halfway down.", boards: "Those that creak are marked with a dot of ink.", drainpipe: "The paint is worn off it in a regular pattern."}
    indoors: true
    level: 1
    look: timber
    tags: [dormitory, dorm, beds, bedroom, midnight feast, boarders]
    neighbors: [Dormitory Stairs, Common Room, Sick Room, Attic]
    characters: [matron, madcap, new boy, lost pupil]
    objects: [tuck box, iron bed, washstand, pillow, letter home, electric torch]
  - name: Common Room
    description: A burst sofa has the place of honour before the fireplace, in a room where everything has been kicked. Lockers line one wall. The table is scored with names, and has a net across it made from a stocking.
    life: Toast is burning, and a trial is being held over a borrowed hairbrush.
    background: Distance from the fire goes by seniority. First-years have heard it well spoken of.
    moods:
      abandoned: The lockers hang open, with pictures of cricketers and horses curling inside the doors.
      festive: Trunks are packed, and the last day has been crossed off a home-made calendar.
      night: Five figures with pillowcases on their heads are swearing in a sixth.
    scenery: {lockers: "One has air holes, and rustles.", table: "A cabinet minister's name is there, misspelt.", net: "Matron has been looking for it."}
    indoors: true
    level: 1
    look: timber
    tags: [common room, day room, prefects' study, house, lounge, secret society]
    neighbors: [Dormitory, Dormitory Stairs]
    characters: [prefect, head girl, bully, white mouse]
    objects: [burst sofa, fireplace, toasting fork, stamp album, secret oath, blazer]
  - name: Chapel
    description: Stalls face each other across a tiled aisle, rising in tiers under a painted roof. A brass eagle holds the Bible. The war memorial takes up the whole of one wall, and has been continued round the corner.
    life: One treble is going over the same four bars, and the organ keeps stopping him.
    background: Attendance is twice daily and three times on Sunday. Bets are taken on the length of the sermon.
    moods:
      abandoned: The hymn numbers are still up, and the hassocks have been hollowed by mice.
      haunted: The back stalls are full of young men in muddy coats, sitting where they used to.
      festive: It is the carol service, and every face has a candle under it.
    scenery: {stalls: "Games of noughts and crosses go back to the founder's time.", roof: "It has two hundred and twelve stars. Everyone has checked.", aisle: "A dropped collection penny will roll the entire length."}
    indoors: true
    level: 0
    look: stone
    tags: [chapel, church, choir, prayers, memorial, organ]
    neighbors: [Cloisters, Quadrangle]
    characters: [headmaster, Latin master, new boy]
    objects: [brass eagle, war memorial, hymn book, candlestick, handful of coins]
  - name: Gymnasium
    description: Wall bars go up to the roof on both sides, and climbing ropes are looped back to a cleat. A vaulting horse stands on the bare floor with one thin mat beyond it. The kit basket is by the door.
    life: Plimsolls squeak, and one person is hanging halfway up a rope, unable to go either way.
    background: Quarrels are settled here on Saturdays, with gloves. The two parties are usually inseparable afterwards.
    moods:
      abandoned: The floor has buckled into ridges, and one rope has come down in a heap.
      flooded: The horse stands up to its belly, and the springboard has put to sea.
      haunted: The middle rope is swinging, and taut.
    scenery: {wall bars: "Something is wedged behind the top rung, where no one was expected to get.", ropes: "Each ends in a leather cuff, much chewed.", mat: "Coconut fibre. It takes off more skin than the floor would."}
    indoors: true
    level: 0
    look: timber
    tags: [gym, gymnasium, drill, boxing, exercise, sports hall]
    neighbors: [Playing Fields, Cloisters, Washroom]
    characters: [games mistress, bully, prefect]
    objects: [vaulting horse, kit basket, boxing gloves, plimsolls, whistle]
  - name: Playing Fields
    description: Ten flat acres stretch to a line of elms, marked out in whitewash. A wooden pavilion with a veranda faces the best pitch. The heavy roller has sunk a little where it was left, and a scoreboard stands on stilts.
    life: Thin cheering comes from the far side, where attendance is voluntary and a list is being taken.
    background: Everything beyond the elms is out of bounds. A well-made path leads there.
    moods:
      abandoned: The goalposts lean out of a field of thistles.
      flooded: Gulls are sitting on the pitch, and the match has not yet been called off.
      snowbound: Two forts have been built, and one side is putting stones in.
    scenery: {pavilion: "It smells of linseed oil, and the floor is pitted by studs.", elms: "A hollow in the third is used as a post office.", pitch: "It is roped off, and spoken of in a lowered voice."}
    indoors: false
    level: 0
    look: grass
    tags: [playing fields, cricket, hockey, rugby, sports, pitch, pavilion]
    neighbors: [Quadrangle, Gymnasium, Woods, Riverbank]
    characters: [games mistress, head girl, gardener]
    objects: [heavy roller, scoreboard, cricket bat, hockey stick, cricket ball]
  - name: Tuck Shop
    description: A converted harness room has a counter across it, much dented by knees. Sweet jars are ranged behind, out of reach. There is one marble table for those in funds, and a slate on which the debts are public.
    life: A scrum six deep is waving pennies, and a bottle goes off with a pop.
    background: Trade is brisk for the first fortnight of term. After that it depends on uncles.
    moods:
      abandoned: The sweets have fused in their jars, and wasps have died happy in all of them.
      night: The shutter is down, and a bent wire is feeling its way under it.
      festive: A postal order has come, and its owner is standing treat to the whole form.
    scenery: {counter: "Pennies have been rubbed on it to make them look like more.", slate: "One name has been carried forward for three years.", table: "It has a view of the buns."}
    indoors: true
    level: 0
    look: brick
    tags: [tuck shop, sweets, shop, snacks, buns, pocket money]
    neighbors: [Quadrangle, Yard]
    characters: [shopkeeper, bully, madcap]
    objects: [sweet jars, sticky bun, ginger beer, postal order, cash box]
  - name: Cloisters
    filler: true
    description: A stone arcade runs along, open on one side, with team lists pinned to boards between the buttresses. A boot scraper stands at each end. The flags have been worn smooth enough to slide on.
    life: Running feet slow to a walk at the corner, and speed up again.
    background: They were built to look five hundred years old, and after sixty years of pupils they do.
    moods:
      abandoned: Leaves have drifted into every bay, and the drawing pins hold only corners.
    scenery: {team lists: "One name has been crossed out so hard that the paper is torn.", buttresses: "Each will conceal one person, if thin."}
    indoors: true
    level: 0
    look: stone
    tags: [cloisters, corridor, passage, arcade, hallway]
    neighbors: [Quadrangle, Classroom, Chapel, Dining Hall]
    characters: [prefect, porter]
    objects: [notice board, school cap, satchel]
  - name: Dormitory Stairs
    filler: true
    description: Lead-covered treads go up between walls of brown tile. On the half landing are a laundry hamper and a fire rope, and a small window of Matron's commands both flights.
    life: A smell of wet flannel comes down to meet one of boiled cabbage.
    background: The descent has been made on a tea tray in four seconds.
    moods:
      abandoned: One grey sock lies on the landing, with a name tape in it.
    scenery: {treads: "The seventh and the eleventh must be missed out at night.", hamper: "It is collected on Mondays, and has twice left with a passenger.", window: "Its curtain is never quite still."}
    indoors: true
    level: 1
    look: tile
    tags: [stairs, staircase, landing, upstairs, back stairs]
    neighbors: [Dormitory, Common Room, Library, Cloisters]
    characters: [matron, cat]
    objects: [pillow, candle, cod liver oil]
characters:
  - name: headmaster
    article: the
    description: A tall, beaked man whose gown fills out behind him. He looks over his spectacles until people confess to things he had not known about.
    persona: I am not angry, I am disappointed, and presently I shall be both. I have taught the fathers of half these children, and am not surprised by anything. The roof fund is no concern of yours.
    topics: {cup: "Until it is returned there will be no half holidays.", rules: "There is only one, which is to use common sense. The other ninety are examples.", expulsion: "There is a train at ten past four."}
    emoji: 🎓
    carrying: [punishment book]
    wearing: [mortarboard, spectacles]
    wielding: [cane]
  - name: matron
    article: the
    description: A short, starched woman with a watch pinned to her front and a spoon always somewhere about her.
    persona: I can tell a real temperature from one got off a hot pipe. I have sewn on eleven thousand name tapes. The ones who cry on the first night do well enough, and I keep my eye on those who don't.
    topics: {illness: "There is always an outbreak before algebra.", feasts: "I hear nothing. I just get out the syrup of figs.", homesickness: "Come and help me count towels. There may be cocoa."}
    emoji: 👩‍⚕️
    stays: [night]
    carrying: [cod liver oil, candle]
  - name: Latin master
    description: An ancient, chalky man with his gown torn in three places, who can hit any head in the room without turning round.
    persona: I came for one term, forty-four years ago. I make the same joke on the same page each year, and they would be hurt if I did not. I read the names on that memorial and can tell you where each of them sat.
    topics: {latin: "It is of no use whatever, and you will have it all your life.", cribs: "I know that translation. I wrote it.", old pupils: "There was one who never went home at the end of term. His trunk is still upstairs."}
    emoji: 👨‍🏫
    carrying: [Latin primer, stick of chalk]
  - name: French mistress
    description: A small, vivid woman in two cardigans, with a pile of black hair that comes down when she is excited.
    persona: Eleven years I am in this country, and I have not yet been warm. They put a beetle in my desk, and I scream, because it gives them such pleasure. In my own town I was thought a serious person.
    topics: {pupils: "Abominable. I shall weep when they leave.", food: "What had that cabbage done?", letters: "They are from my aunt. She likes to write in numbers."}
    emoji: 👩‍🏫
    carrying: [exercise book]
    wearing: [shawl]
  - name: games mistress
    description: A weatherproof young woman in a divided skirt, whose ordinary speaking voice carries for two hundred yards.
    persona: There is no such thing as cold, there is only standing about. I played for my country with a broken thumb. I don't mind a duffer, but I will not have a slacker.
    topics: {match: "We have lost it nine years running, and I feel they are getting complacent.", team: "I am one short. Can you stand in a goal?", footprints: "Under the pavilion window. Size four, and running on the toes, I was glad to see."}
    emoji: 🏑
    carrying: [whistle, hockey stick]
    wearing: [plimsolls]
  - name: science master
    description: A cheerful man with no eyebrows and a tie that ends in a scorch.
    persona: Now, this ought to be perfectly safe. The classical side think I am a kind of plumber. I have had one real scientist in twenty years, and she is in the Lower Fourth.
    topics: {experiment: "Those in front may like to get under the bench.", skeleton: "We bought him. The story about the inspector is untrue.", invisible ink: "Lemon juice, and warm it. That's the third time I have been asked this week."}
    emoji: 🧪
    carrying: [magnet, box of matches]
  - name: head girl
    article: the
    description: A grave, fair-minded person of eighteen with a row of enamel badges, of whom several of the staff are afraid.
    persona: I don't listen to tales, but I notice things. It is rather lonely being an example. Next year I shall be living at home and doing the flowers.
    topics: {honour: "One owns up. One doesn't sneak. It gets awkward when they clash.", cup: "I locked the cabinet myself, and that is what is so beastly.", future: "There is a scholarship. Father says it would be wasted."}
    emoji: 🏅
    carrying: [school rules]
    wearing: [prefect's badge, blazer]
  - name: prefect
    description: A languid youth in a fancy waistcoat, with both hands in his pockets, which is a privilege of his rank.
    persona: Take fifty lines, and I will think of the reason. I had five years of making other people's toast, and I mean to have the good of it. You are walking on the wrong side of that pillar.
    topics: {privileges: "I may carry an umbrella, rolled, and whistle on Sundays.", lines: "By six o'clock, and not with three pens tied together.", society: "There is no such society, and you would not be asked."}
    emoji: 🧑‍🎓
    stays: [night]
    carrying: [toasting fork]
    wearing: [prefect's badge, straw boater]
  - name: new boy
    description: A very small boy in clothes bought to last, with only his fingertips showing. His cap is still stiff.
    persona: I am quite all right, thank you, it is only a cold. Everything here is called something else, and no one will say what. It is eighty-one days until the holidays.
    topics: {home: "We have a dog. I don't suppose anybody has explained it to him.", tuck: "I had a cake. A big boy is looking after it.", night: "I was awake, and I saw a person go by with something shiny."}
    emoji: 👦
    carrying: [letter home, conker]
    wearing: [school cap]
  - name: madcap
    description: A freckled girl with one plait undone and a stocking round her ankle, wearing a look of dreadful innocence.
    persona: I have been to four schools, and one of them is still shut. I never mean things to go as far as they do. Are you any good at heights?
    topics: {feast: "Midnight, in the box room. Bring something, and not soap.", tricks: "The thing is to be looking at the board when it goes off.", tunnel: "It starts behind the boiler. I have got as far as a door."}
    emoji: 👧
    stays: [night]
    carrying: [catapult, stink bomb, electric torch]
  - name: swot
    description: An inky girl with round spectacles, who reads while walking and steers by the wall.
    persona: I am here on a scholarship, so I have to come top or go home. People are quite nice to me the night before an exam. I have been keeping a list of odd things, and it has started to make sense.
    topics: {prep: "You may look at the method, but not the answer.", mystery: "The cabinet was dusted on the inside. Who would do that?", code: "It is only the alphabet moved up three. Caesar used it."}
    emoji: 🤓
    carrying: [exercise book, satchel]
    wearing: [spectacles]
  - name: bully
    description: A large, pink boy with a faint moustache, who has been in the same form for three years.
    persona: What's your name, what does your father do, and what have you got in that box? It's only a bit of fun, and it was done to me. I am not bothered about letters, so it's lucky I don't get any.
    topics: {tuck: "There's a tax.", fight: "Behind the gym. Not today, I have a bad wrist.", holidays: "I generally stop here."}
    emoji: 😠
    carrying: [sticky bun, cricket ball]
  - name: porter
    description: A former sergeant in a bowler hat, who calls the smallest child sir or miss in a tone that takes it back.
    persona: I ring the bell forty times a day and carry three hundred trunks six times a year. I know every way over that wall, having greased most of them. Headmasters come and go.
    topics: {gate: "Locked at nine. After that it's a shilling.", post: "I can tell a postal order through the envelope.", runaways: "They all make for the station, and I get there first, on the bicycle."}
    emoji: 🔔
    stays: [night]
    carrying: [lantern, parcel]
  - name: white mouse
    description: Pink-eyed and plump, with a blot of blue ink on its back for identification.
    persona: I live in a sock. I have attended French, and been a great success. I am about to be eleven mice.
    speaks: false
    emoji: 🐁
    carrying: []
  - name: lost pupil
    article: the
    description: A boy in the broad white collar of another century, with cobweb in his hair. The others have always taken him for someone in a different house.
    persona: I was dared to go along the roof, and I very nearly did. They leave my name out at roll call, but I answer anyway. Is it the holidays yet?
    topics: {dare: "They all ran back to bed, and swore never to tell. One of them teaches here.", trunk: "It is packed. I did it early.", roll call: "If it were read out just once, I think I could go."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [school cap]
objects:
  - {name: founder's statue, description: "A bronze merchant with his hand on an orphan's head. His left toe is rubbed gold before examinations.", affordances: [], size: huge, emoji: 🗿, text: "For the free education of twelve poor children. The fees may be had on application."}
  - {name: school bell, description: "Slightly cracked, and audible in the next village. Its clapper has been stolen eleven times.", affordances: [], size: large, emoji: 🔔, properties: [lever]}
  - {name: conker, description: "On a knotted bootlace. It has beaten forty others, and there are rumours of vinegar.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: honours boards, description: "Scholarships and captains, year by year, in gold leaf on black.", affordances: [], size: huge, emoji: 🏅, article: some, text: "The same few surnames come round every thirty years. One entry has been planed off."}
  - {name: trophy cabinet, description: "Glass-fronted and lined with blue baize, with the best place in the middle.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [house cup, cricket ball]}
  - {name: house cup, description: "Solid silver, with two handles and a dent from being dropped in triumph.", affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel]}
  - {name: school rules, description: "A booklet to be carried at all times. Each rule commemorates somebody.", affordances: [gettable], size: tiny, emoji: 📘, article: the, text: "61. The roof is out of bounds. 62. So is the outside of the roof. 63. No pupil may keep a goat."}
  - {name: hymn book, description: "Stamped with the crest, and held together with stamp paper.", affordances: [gettable], size: small, emoji: 📕, text: "If my name you wish to see, turn to page 103. Page 103 refers you to page 40."}
  - {name: blackboard, description: "Grey with use, and resting on two pegs, one of which has been sawn nearly through.", affordances: [], size: large, emoji: ⬛, text: "Amo, amas, amat. The following will see me afterwards."}
  - {name: school desk, description: "Seat and lid in one iron frame, with a china inkwell and a canal system cut by compasses.", affordances: [container], size: large, emoji: 🪑, properties: [openable, seat], contents: [exercise book, crib, pen, conker]}
  - {name: master's desk, description: "Tall and narrow, with a footrest. Its occupant always opens it at arm's length.", affordances: [surface], size: large, emoji: 🗄️, contents: [register, ruler, bottle of ink]}
  - {name: register, description: "A herringbone of red and black strokes, two for each day.", affordances: [gettable], size: small, emoji: 📋, text: "There are twenty-four names. The total at the foot of each column is twenty-five."}
  - {name: ruler, description: "Twelve inches of boxwood, seldom used for measuring.", affordances: [gettable, weapon], size: small, emoji: 📏}
  - {name: dunce's cap, description: "A cone of stiff paper with a D on it. The wearers have signed the inside, and two are now judges.", affordances: [gettable, wearable], size: small, emoji: 🔺}
  - {name: exercise book, description: "Its owner's address is on the cover, ending with The World, The Universe.", affordances: [gettable], size: small, emoji: 📓, text: "I must not draw attention to myself. I must not draw attention to myself. I must not draw"}
  - {name: crib, description: "A tiny word-for-word translation, cut to fit the palm.", affordances: [gettable], size: tiny, emoji: 📄, text: "Which things having been done, Caesar, the baggage having been sent ahead, was annoyed."}
  - {name: Latin primer, description: "Its title has been altered in ink to Eating Primer, as have all the others.", affordances: [gettable], size: small, emoji: 📗, text: "The sailors love the table. The queen's daughters will have been attacked with arrows."}
  - {name: cane, description: "A yard of yellow rattan with a crook. The end is bound with waxed thread.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: confiscation cupboard, description: "Things are kept in it until the end of term, though it is not said which.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [catapult, stink bomb, pack of cards, pocket knife]}
  - {name: catapult, description: "A hazel fork with square elastic, and the tongue of a shoe for a pouch.", affordances: [gettable, weapon], size: small, emoji: 🏹}
  - {name: punishment book, description: "Black, with columns for name, offence and number.", affordances: [gettable], size: small, emoji: 📓, text: "Smoking, four. Impertinence, two. Being found in the organ, six. Looking as if about to, two."}
  - {name: examination paper, description: "Tomorrow's, in a long envelope whose flap is wrinkled by steam.", affordances: [gettable], size: small, emoji: 📝, text: "1. A bath is filled by two taps and emptied by a third. 2. Account for the Middle Ages."}
  - {name: timetable, description: "It takes one master the whole summer. A single pin has been moved, and Thursday is now impossible.", affordances: [], size: large, emoji: 🗓️, text: "6.45, cold bath. 7.15, Latin. 8, breakfast. 8.30, chapel. 9, Latin."}
  - {name: school report, description: "One line for each subject, in nine kinds of bad handwriting.", affordances: [gettable], size: small, emoji: 📄, text: "Geography: does well to find the classroom. Conduct: a born leader, unfortunately."}
  - {name: mortarboard, description: "Its corners have gone soft, and the tassel has been dipped in something.", affordances: [gettable, wearable], size: small, emoji: 🎓}
  - {name: fume cupboard, description: "A glass box with a sash, whose flue comes out beside the staff room window.", affordances: [container], size: large, emoji: ⚗️, properties: [openable], contents: [jar of sodium, invisible ink]}
  - {name: jar of sodium, description: "Grey lumps like cheese, under oil. It is on no account to be put down the lavatories again.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: invisible ink, description: "A scent bottle of cloudy liquid, with a pip in it.", affordances: [gettable], size: tiny, emoji: 🍋, article: some}
  - {name: skeleton, description: "Wired together and hung from a hook. It has been found at various times in chapel, in goal and in Matron's bed.", affordances: [], size: large, emoji: 💀}
  - {name: Bunsen burner, description: "A brass pipe on an iron foot, tethered by a perished tube, and spotted with toffee.", affordances: [], size: small, emoji: 🔥, properties: [device]}
  - {name: magnet, description: "A red horseshoe, strong enough to draw a key along the far side of a door.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: stink bomb, description: "A thin glass bead of yellow liquid, packed in sawdust, for placing under a chair leg.", affordances: [gettable], size: tiny, emoji: 💨, properties: {smell: "Even unbroken, there is a hint of egg."}}
  - {name: great dictionary, description: "It weighs two stone. Certain pages are much greyer than the rest.", affordances: [], size: large, emoji: 📖, text: "The word you wanted is defined by another word, which is defined by the first."}
  - {name: school magazine, description: "A number from sixty years ago, with a slip of paper marking one page.", affordances: [gettable], size: small, emoji: 📰, text: "We regret that a junior has left us suddenly. The roof has been put out of bounds. The Second Eleven had a mixed season."}
  - {name: refectory table, description: "Twenty feet of oak, with a ledge underneath on which generations have left their gristle.", affordances: [surface], size: huge, emoji: 🍽️, contents: [bowl of porridge, plate, loaf of bread]}
  - {name: tea urn, description: "A copper tower with a tap. Tea, cocoa and soup all come out of it, each remembering the last.", affordances: [], size: large, emoji: 🫖, properties: [source]}
  - {name: suet pudding, description: "A pale, damp cylinder with a streak of jam. It is known as Dead Man's Leg.", affordances: [gettable, food], size: small, emoji: 🍮, fresh: true}
  - {name: bowl of porridge, description: "It can be turned upside down quite safely.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: tuck box, description: "White deal with black iron corners and initials. It is the only private place that its owner has.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [tin of sardines, fruit cake, ginger beer, jar of jam]}
  - {name: tin of sardines, description: "Best eaten at midnight, with condensed milk, off a shoehorn.", affordances: [gettable, food], size: tiny, emoji: 🐟}
  - {name: fruit cake, description: "Sent from home in a tin, and marked out with a ruler into twelve.", affordances: [gettable, food], size: small, emoji: 🍰, fresh: true}
  - {name: pillow, description: "Thin for sleeping on, but effective with the stuffing shaken down to one end.", affordances: [gettable, weapon], size: medium, emoji: 🛏️}
  - {name: letter home, description: "Written on Sunday under supervision, on pencilled lines.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear Mother and Father, I am very happy. We won the match. Under the flap, very small: Please come."}
  - {name: cod liver oil, description: "A tall, sticky bottle with a fisherman on it. One spoon does for the whole queue.", affordances: [gettable, drink], size: small, emoji: 🥄, article: some}
  - {name: burst sofa, description: "One end rests on a Greek lexicon. A good deal has gone down the back.", affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [novel, pencil, bag of sweets]}
  - {name: toasting fork, description: "Twisted wire, and extensible. It has been used for fencing.", affordances: [gettable, weapon], size: medium, emoji: 🍴}
  - {name: stamp album, description: "Mostly swaps. One dull, three-cornered specimen is worth more than the gymnasium.", affordances: [gettable], size: small, emoji: 📔}
  - {name: secret oath, description: "A page from an arithmetic book, signed five times in what is meant to be blood.", affordances: [gettable], size: tiny, emoji: 📜, text: "We of the Black Hand swear never to tell, even if tickled. The password is Rhubarb. Subscription 1d."}
  - {name: blazer, description: "Striped in the school colours, with a pelican on the pocket and someone else's name in the neck.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: prefect's badge, description: "A little enamel shield, conferring absolute power.", affordances: [gettable, wearable], size: tiny, emoji: 🛡️}
  - {name: straw boater, description: "As hard as a plate, and capable of forty yards if thrown flat.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: school cap, description: "Made in segments, with a button on top, by which it is removed by others.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: satchel, description: "Brown leather, with a blue-black stain spreading from one corner.", affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [Latin primer, pencil, apple]}
  - {name: brass eagle, description: "It glares over the top of the lesson. Small readers are provided with a box.", affordances: [], size: large, emoji: 🦅}
  - {name: war memorial, description: "Oak panels, with a shelf for a jar of flowers.", affordances: [], size: huge, emoji: 🪦, text: "Names, houses and years of leaving. The whole of one cricket eleven is there but for the scorer."}
  - {name: vaulting horse, description: "A hollow wooden box in tiers, with a suede top. Two can hide in it and look out by the hand holes.", affordances: [container], size: huge, emoji: 🤸, contents: [candle, empty bottle]}
  - {name: kit basket, description: "Lidded wicker, full of things that were put away damp.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [plimsolls, boxing gloves, towel]}
  - {name: boxing gloves, description: "Maroon and bulbous, with the horsehair all worked away from the knuckles.", affordances: [gettable, wearable], size: small, emoji: 🥊, article: some}
  - {name: plimsolls, description: "Stiff with whitening, which comes off in puffs. They make no sound on stairs.", affordances: [gettable, wearable], size: small, emoji: 👟, article: some}
  - {name: heavy roller, description: "A ton of iron with shafts for a pony, pulled nowadays by those in detention.", affordances: [], size: huge, emoji: 🛞, properties: [seat]}
  - {name: scoreboard, description: "Tin numbers on hooks. There is a shortage of sevens.", affordances: [], size: large, emoji: 🔢, text: "Visitors 212. School 19. Last man 0."}
  - {name: cricket bat, description: "Dark with oil and bound with twine, with its best hits ringed in pencil.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: hockey stick, description: "Ash, with a rubber ring on the shaft and a reputation.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: cricket ball, description: "Red and hard, with a splinter of glass in the seam.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: sweet jars, description: "Bull's-eyes, acid drops, and gobstoppers, which work out cheapest by the hour.", affordances: [container], size: large, emoji: 🍬, article: some, properties: [openable], contents: [bag of sweets, slab of toffee]}
  - {name: slab of toffee, description: "It has to be broken with a hammer, and will draw a loose tooth.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: sticky bun, description: "A penny, or a halfpenny if it is yesterday's. It is the unit in which all debts are reckoned.", affordances: [gettable, food], size: tiny, emoji: 🥯, fresh: true}
  - {name: ginger beer, description: "A stone bottle with a wired cork, impossible to open quietly.", affordances: [gettable, drink], size: small, emoji: 🍾, article: some}
  - {name: postal order, description: "For five shillings, from an aunt. It has been expected since last term, and borrowed against twice.", affordances: [gettable], size: tiny, emoji: 💷}
