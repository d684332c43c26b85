setting:
  name: High School
  description: A present-day secondary school, with classrooms, laboratories, a gym and a playing field.
  entrance: School Gates
  near: [suburb, leisure-centre, primary-school]
  keys:
    classroom key: Wired to a wooden ruler, so that supply teachers won't take it home.
    janitor's key: It is on a spring-loaded chain, which has been cut.
    locker key: A little nickel key on a friendship bracelet.
    staff pass: The photograph was taken in a teacher's first week and shows a hopeful stranger.
  doors:
    classroom door: It has a slit of wired glass, papered over from the inside with a poster about kindness.
    swing door: Its steel kick plate has been kicked to a dish.
    staff-only door: Pupils are told to knock and wait. The paint is worn where they lean.
  themes:
    - a high school
    - school
    - a British comprehensive
    - an American high school on prom night
    - Saturday detention
    - first day at a new secondary school
    - a Japanese high school with an after-school mystery club
    - stealing the exam answers
    - locked in the school overnight
    - teen drama with jocks, nerds and cheerleaders
    - the substitute teacher is an alien
    - middle school
    - a haunted classroom
    - a 1980s teen comedy
    - who sabotaged the science fair
    - asking your crush to the dance
    - a twenty-year class reunion in the old gym
    - a French lycée
    - skipping class without getting caught
    - a student newspaper uncovers the principal's secret
    - vampires in the sixth form
    - opening night of the school musical
    - a Korean school during exam season
    - junior high
    - the same school day repeats over and over
    - a new teacher with the worst class in the year
    - standing up to the bullies
    - the big game and a stolen mascot
    - student council election
    - that dream where you haven't revised
  loose:
    - a sixth-form college
    - a language school
    - a cram school
    - an adult evening class
    - a youth club
    - a driving school
    - a performing arts academy
    - a technical college
    - a community centre
    - a polling station
    - a reform school
    - a spelling bee or chess tournament
locations:
  - name: School Gates
    description: Green railings open on a sweep of tarmac, spotted all over with flattened gum. The school sign stands to one side on two posts. Behind the bike rack rises a flat-roofed block with coloured panels under its windows.
    life: A bell goes, and several hundred people begin to walk very slightly faster.
    background: The school's authority ends at the gatepost. A worn patch one step beyond it is where ties come off and scores are settled.
    moods:
      abandoned: The gates are chained, and birch seedlings have come up along the bus bay.
      snowbound: A sheet of paper on the gate says CLOSED, and every snowball within reach has been thrown at it.
      festive: A hired limousine is trying to turn round, while parents take photographs of people in borrowed suits.
    scenery: {railings: Two have been bent apart by the width of a fourteen-year-old., gum: It is thickest just before the door., block: It was put up as a temporary measure sixty years ago.}
    indoors: false
    level: 0
    look: street
    tags: [school gates, school entrance, schoolyard, front steps, playground, campus, school]
    neighbors: [Locker Hallway, Reception, Sports Field, Car Park]
    characters: [new girl, bully, headteacher]
    objects: [school sign, bike rack, litter bin, backpack, class timetable]
  - name: Locker Hallway
    description: Lockers in the school colours run down both sides for fifty yards, broken only by a drinking fountain and the trophy case. Arrows on the floor lay down a one-way system. Election posters have been taped up at every height.
    life: The noise is like a railway station's, with slamming metal and squeaking soles.
    background: Top lockers go to seniors. A first-year spends twelve months kneeling under other people's elbows.
    moods:
      abandoned: Every locker hangs open, and the floor is a mulch of worksheets.
      haunted: One combination dial is turning by itself, left and right and left.
      night: The exit signs lay two green stripes down the polish, and your shoes are deafening.
    scenery: {arrows: They make it a quarter of a mile from one room to the room next door., posters: One candidate promises longer lunches and another promises a moat.}
    indoors: true
    level: 0
    look: tile
    tags: [locker hallway, hallway, lockers, main corridor, school hall, students]
    neighbors: [School Gates, Classroom, Cafeteria, Headteacher's Office, Toilets]
    characters: [class president, bully, janitor, new girl]
    objects: [school locker, trophy case, drinking fountain, hall pass, fire alarm, folded note]
  - name: Classroom
    description: Thirty desks face a board and a teacher's desk, in rows that have drifted out of true. A timeline runs round the top of the walls and gives out at the corner. The windows open four inches, on a view that has been studied more than anything else here.
    life: A chair is being tipped on its back legs, and the clock has said ten past for some time.
    background: The seating plan has been refined for years, like a treaty. It rests on keeping two particular people at opposite corners.
    moods:
      abandoned: The date is still on the board, above the first half of a sentence.
      haunted: At the back, one chair has been taken down from its desk and drawn in.
      festive: It is the last day of term, and the first forty minutes of a film are being shown.
    scenery: {desks: The undersides are cobbled with gum. One top has a formula scratched on it and the formula is wrong., timeline: The whole of the last century has had to go behind the cupboard., board: Something rude was once written on it in permanent ink and can still be seen from the side.}
    indoors: true
    level: 0
    look: carpet
    tags: [classroom, homeroom, form room, lesson, history, maths, english class]
    neighbors: [Locker Hallway, Detention Room, Science Corridor]
    characters: [history teacher, class clown, new girl, absent pupil]
    objects: [teacher's desk, textbook, class register, wall clock, paper aeroplane, calculator, folded note]
  - name: Science Lab
    description: Scarred teak benches are fitted with gas taps and tiny sinks. A fume cupboard stands at the front, next to the locked chemical store, and a skeleton hangs from a hook by the periodic table. There is a scorch mark on the ceiling.
    life: Blue flames roar in a row, and there is a smell of bad eggs for which no one is owning up.
    background: The ceiling dates from a demonstration with sodium. Former pupils who recall nothing else about school can tell you the exact size of the lump.
    moods:
      abandoned: The labels have dropped off the bottles, and crystals have climbed out of the necks.
      burnt: The glassware has slumped where it stood, and the soot on the walls is in several colours.
      flooded: Every little sink has been plugged with paper towel and left running.
    scenery: {benches: Names have been burnt into them with hot tongs., periodic table: It is old enough to have gaps at the end., scorch mark: It has been signed and dated.}
    indoors: true
    level: 1
    look: tile
    tags: [science lab, chemistry lab, laboratory, biology, physics, experiment, science fair]
    neighbors: [Science Corridor, Computer Room]
    characters: [chemistry teacher, star pupil, class clown]
    objects: [fume cupboard, chemical store, skeleton, Bunsen burner, safety goggles, lab coat, model volcano]
  - name: Computer Room
    description: Screens line the walls, facing inwards so that all of them can be seen from the middle. Each computer is tethered by a steel cable. One corner has been ceded to the school newspaper, whose staff have a printer and a shelf.
    life: Thirty windows are minimised at the sound of the door.
    background: The filter blocks games, videos and most of the biology syllabus. The way round it is passed down from year to year.
    moods:
      abandoned: The machines have been stripped for parts, and the mice dangle by their tails.
      night: One screen has woken, and is asking whether you want to save your changes.
      haunted: The printer starts up and delivers a piece of homework, thirty years late.
    scenery: {screens: One has been set upside down., cable: It is worth more by now than what it protects., shelf: Bundles of the last issue are stacked on it with the string uncut.}
    indoors: true
    level: 1
    look: carpet
    tags: [computer room, computer lab, IT suite, school newspaper, club room, computers]
    neighbors: [Science Corridor, School Library, Science Lab]
    characters: [student reporter, star pupil, IT technician]
    objects: [computer, school newspaper, memory stick, office chair, photocopier, energy drink]
  - name: School Library
    description: Low shelves make a set of bays, of which the furthest cannot be seen from the issue desk. Beanbags lie about under a poster of a footballer holding a novel. The bottom shelf by the radiator has a yearbook for every year since the school opened.
    life: There is a steady whispering, and the careful sound of a crisp being sucked soft.
    background: It is open at lunchtime for those who want to read and those who have nowhere else to be. The librarian never asks which.
    moods:
      abandoned: The books have swollen until they are wedged solid in the shelves.
      snowbound: The children from the outlying villages are bedded down on the beanbags, too excited to sleep.
      burnt: Black leaves drift about the floor, with the print still showing on them in silver.
    scenery: {bays: The far one is Local History and has seen several first kisses., beanbags: They leak white beads that turn up all over the school., poster: He is holding it very much like a man who has been handed it.}
    indoors: true
    level: 1
    look: carpet
    tags: [school library, library, study hall, books, reading room, revision]
    neighbors: [Computer Room, Science Corridor]
    characters: [school librarian, star pupil, new girl]
    objects: [issue desk, yearbook, overdue book, textbook, paperback, chair]
  - name: Art Room
    description: Paint has built up on the tables, the stools and the taps until nothing has a sharp edge. A kiln stands in a wire cage. Thirty drawings of the same shoe are pegged on a line, above shelves of clay heads in plastic bags.
    life: A radio is on, which is allowed nowhere else, and brushes rattle in jam jars.
    background: Work not taken home by July is thrown away. The teacher has never yet been able to do it, and has a second room full.
    moods:
      abandoned: The paint has cracked in its pots like dried ponds.
      haunted: Each of the bags is misted on the inside, just over the mouth.
      festive: A banner is drying across six tables, with the last three letters much narrower than the rest.
    scenery: {drawings: One is so good that it is hard to look at the others., clay heads: They are self-portraits. Most have given up on the ears., stools: Check before you sit.}
    indoors: true
    level: 1
    look: timber
    tags: [art room, art class, studio, pottery, painting, crafts]
    neighbors: [Science Corridor, School Library]
    characters: [goth, class president]
    objects: [kiln, sink, sketchbook, spray can, scissors, apron]
  - name: Cafeteria
    description: Folding tables with the stools attached stand in rows under a very high ceiling, to which a slice of something has stuck. Rails herd the queue past the serving counter. A mural of smiling vegetables covers the end wall.
    life: A tray hits the floor, and four hundred people cheer.
    background: Every table belongs to a group, in an order running from the windows to the bins. A map could be drawn by any pupil and by no teacher.
    moods:
      abandoned: The tables are folded upright in a herd, and the mural has flaked down to the eyes.
      flooded: Trays are drifting out from behind the counter in a line.
      festive: There is a cracker by each plate, and the dinner staff are wearing tinsel in their hairnets.
    scenery: {tables: The one by the bins has a chessboard drawn on it., slice: Ham. It has been up there for three years and has a name., mural: The carrot has been given a cigarette.}
    indoors: true
    level: 0
    look: tile
    tags: [cafeteria, canteen, lunch room, dining hall, school dinners, lunch]
    neighbors: [Locker Hallway, Gym, Auditorium]
    characters: [dinner lady, team captain, class clown, bully]
    objects: [serving counter, vending machine, pizza slice, lunch box, tray, carton of milk]
  - name: Gym
    description: Lines for five different games cross on the sprung floor. A basketball hoop hangs at each end, and climbing ropes are hitched back against the wall bars. The bleachers pull out from one side, below a row of felt pennants.
    life: Shoes squeal, a whistle blows, and the echo takes a long time to die.
    background: It is also the examination hall and the ballroom, so that nearly every kind of dread has been felt here.
    moods:
      abandoned: The floor has buckled into waves, and a basketball has rolled to the bottom of one.
      festive: A mirror ball turns over crêpe-paper streamers, and the dancers have yet to leave the walls.
      flooded: Camp beds stand in rows on the top tiers, and the crash mats are afloat below.
    scenery: {climbing ropes: Those who reach the top sign the girder., pennants: There is a gap of nineteen years after the third., wall bars: A shuttlecock is lodged behind them.}
    indoors: true
    level: 0
    look: timber
    tags: [gym, gymnasium, sports hall, basketball court, prom, dance, PE]
    neighbors: [Cafeteria, Locker Room, Sports Field]
    characters: [coach, team captain, cheerleader]
    objects: [basketball hoop, bleachers, basketball, mascot costume, pom-poms, first aid kit]
  - name: Auditorium
    description: Tip-up seats slope down to a stage with a maroon curtain that doesn't quite meet. A lectern stands at one side and a piano at the other. The back wall is still painted as a forest, and a costume hamper props up one of the trees.
    life: The same eight bars are being rehearsed again, with the same clarinet coming in early.
    background: The musical is chosen each year to suit the number of boys who can be got. Last year's had one.
    moods:
      abandoned: The curtain has come down, rail and all, across the first two rows.
      haunted: One seat in the middle of the house folds slowly down.
      night: A bare bulb on a stand has been left burning in the middle of the stage.
    scenery: {curtain: There is a peephole in it with make-up round the edge., forest: "It has served for three comedies, a nativity and a talk on road safety.", seats: They bang when stood up from. A whole assembly sounds like a firing range.}
    indoors: true
    level: 0
    look: timber
    tags: [auditorium, assembly hall, stage, school play, theatre, drama, music room]
    neighbors: [Cafeteria, Locker Hallway]
    characters: [class president, goth, janitor, absent pupil]
    objects: [lectern, piano, costume hamper, clarinet, play script, torch]
  - name: Headteacher's Office
    description: The carpet starts at this door. A broad desk has a tall chair behind it and a low one in front, and the tannoy microphone stands within easy reach. A steel exam cupboard is bolted to the wall, beneath photographs of six earlier heads.
    life: A secretary is typing next door, and there are sniffs from the bench outside.
    background: Pupils are left to wait for ten minutes before being called in. Most have confessed to something extra by then.
    moods:
      abandoned: Permanent records have been tipped out across the floor, and have turned out not to be.
      night: Light from the car park falls through the blind in bars, right across the lock of the cupboard.
      burnt: The fire was set in the wastepaper basket, and the window was broken from outside.
    scenery: {carpet: There is a worn place where people stand and look at it., photographs: The terms of office get shorter from left to right., chair: The low one has had an inch taken off its legs.}
    indoors: true
    level: 0
    look: carpet
    tags: [headteacher's office, principal's office, headmaster, school office, records, administration]
    neighbors: [Locker Hallway, Reception, Staff Room]
    characters: [headteacher, student reporter]
    objects: [desk, tannoy microphone, exam cupboard, confiscation box, filing cabinet, telephone]
  - name: Detention Room
    description: Single desks are set well apart in a room with frosted windows and nothing on the walls but a wall clock. The radiator has been painted so often that it looks upholstered. Tally marks are scratched in fives along the back skirting.
    life: A pen is clicked, and clicked again, and put down after a look.
    background: It was the typing room. Some of the school's most lasting friendships have been made here without a word being spoken.
    moods:
      abandoned: A sheet of lines lies on one desk, broken off at the sixty-third.
      snowbound: The windows have gone from white to blue, and it seems that the people in here have been forgotten.
      haunted: A pen is scratching away steadily at an empty desk.
    scenery: {desks: A conversation has been carried on across one of them for years by people who have never met., radiator: Things can be hidden behind it but never got back., tally marks: Two hundred and six in a single hand.}
    indoors: true
    level: 0
    look: tile
    tags: [detention room, detention, isolation, punishment, study room, after school]
    neighbors: [Classroom, Locker Hallway]
    characters: [class clown, bully, goth, history teacher]
    objects: [wall clock, sheet of lines, detention slip, chair, chewing gum]
  - name: Sports Field
    description: A running track is marked round a pitch that slopes noticeably towards one goal. The scoreboard stands on stilts at the far end, next to a sandpit and an iron roller. Beyond the touchline is a hedge with a well-used hole in it.
    life: A string of runners straggles round the far bend, and the last three have started walking.
    background: The home team always chooses to play uphill first. The field has twice been nearly sold for housing.
    moods:
      abandoned: The goalposts stand up out of a meadow, with a kestrel on the crossbar.
      night: The floodlights are on, and moths and breath rise through the beams.
      snowbound: A word has been trodden out across the pitch in letters that can be read from the top floor.
    scenery: {running track: It is eleven metres short. The school holds several records., sandpit: It is raked for the long jump and used by cats., hedge: The hole cuts a mile off the cross-country course.}
    indoors: false
    level: 0
    look: grass
    tags: [sports field, football field, playing field, track, pitch, athletics]
    neighbors: [School Gates, Gym, Bike Sheds]
    characters: [coach, team captain, cheerleader, crow]
    objects: [scoreboard, football, team jacket, hockey stick, stopwatch, water bottle]
  - name: Science Corridor
    filler: true
    description: Display boards with corrugated borders line an upper passage, showing the water cycle in twenty-eight versions. A model of the planets hangs from the ceiling to scale, with the outer ones round the corner. Bags have scuffed the walls black.
    life: A different lesson comes out of each door as you pass.
    background: The displays are renewed for open evening, by changing the names.
    moods:
      abandoned: The sugar paper has faded to grey, and the planets lie where they fell.
    scenery: {display boards: One has been held up by the same staple for a decade., planets: Saturn gets headed by anyone tall enough.}
    indoors: true
    level: 1
    look: tile
    tags: [corridor, upstairs corridor, hallway, science block, passage]
    neighbors: [Locker Hallway, Science Lab, School Library, Art Room]
    characters: [janitor]
    objects: [fire extinguisher, paper aeroplane, lost property box]
  - name: Bike Sheds
    filler: true
    description: A corrugated roof on iron posts shelters a row of concrete slots. Between its back wall and the boundary is a gap a yard wide, which no window overlooks. The wall is solid with initials.
    life: There is a hurried flapping of hands, and a strong smell of artificial mango.
    background: Every teacher knows about the gap, and coughs well before reaching it.
    moods:
      abandoned: The roof has rusted to lace, and bindweed has the last bicycle by the spokes.
    scenery: {initials: One pair now comes to parents' evening., gap: It has been furnished with a milk crate.}
    indoors: false
    level: 0
    look: yard
    tags: [bike sheds, behind the school, hangout, bicycles, hideout]
    neighbors: [Sports Field, School Gates]
    characters: [goth]
    objects: [bicycle, lighter, spray can]
characters:
  - name: headteacher
    article: the
    description: A short woman in a sharp suit, around whom running turns to walking for twenty yards in each direction.
    persona: I know eleven hundred names, and I find that using one is generally enough. I am going to give you the opportunity to explain. I was expelled from this school, which is why I know where to look.
    topics: {exams: The papers are under lock and key. I counted them this morning and then I counted them again., inspectors: They give a day's notice. We keep a trip to a quarry ready for certain pupils., rules: Each one is a memorial to a particular child.}
    emoji: 👩‍🏫
    carrying: [walkie-talkie, detention slip]
  - name: history teacher
    description: A rumpled man with red ink on his cuff, who can be led off the subject by any question about sieges.
    persona: I'll wait, it's your own time you're wasting. I have a hundred and fifty essays in the boot of my car, and I drive them home and back every day. About once a year a child asks a real question, and that does me until the next.
    topics: {homework: It's never the dog now. It's always the printer., register: There's a name on it that I can't get the office to remove., school: Built on a fever hospital. I tell the first-years for the sake of discipline.}
    emoji: 👨‍🏫
    stays: [night]
    carrying: [class register, coffee mug]
  - name: chemistry teacher
    description: A bright-eyed woman with a yellow thumb and eyebrows of slightly different lengths.
    persona: Goggles on your eyes, please, your hair is in no danger. The syllabus says to show a video of this, but I think we can do better. If it goes green, walk calmly to the door.
    topics: {experiment: It worked at home., chemicals: There are jars at the back of that store that I'd need a licence to throw away., skeleton: It's a real one. We don't tell them until they've all shaken its hand.}
    emoji: 👩‍🔬
    wearing: [lab coat, safety goggles]
  - name: coach
    description: A barrel-chested man in shorts, with a voice built for the far side of a field and no other setting.
    persona: A note from your mother is not a medical condition. I was one knee away from turning professional. I also take geography, if there's nobody else.
    topics: {big game: We've lost to them nineteen years running. They'll be getting complacent., kit: "Forgotten it? There's a box. You won't forget again.", team: One athlete and ten who turn up. I'd take the ten.}
    emoji: 🏈
    carrying: [stopwatch]
    wearing: [whistle]
  - name: janitor
    description: A slow, grey man in a brown coat, pushing a broom as wide as half the corridor.
    persona: I've got sawdust for most things. I read what's on the walls before I clean it off, so I'm a week ahead of the counsellor. I like it at six, when the building lets its breath out.
    topics: {roof: Two hundred and twelve balls and a trombone., lockers: I can open any of them with a thump in the right place. There's one that I leave alone., night: The bells still ring. Sometimes I hear the chairs go back.}
    emoji: 🧹
    stays: [night]
    carrying: [broom, bunch of keys]
  - name: dinner lady
    description: A red-armed woman in a white trilby, who holds her ladle like a badge of rank.
    persona: It's this or that, my love, and there's no more that. I served your mother and she didn't like peas either. I know which ones had no breakfast, and my hand slips when I get to them.
    topics: {lunch: It's called Chef's Choice. There's no chef., food fight: I saw who started it. He's had small portions ever since., pupils: That new one's been eating in the toilets. Go and sit with her.}
    emoji: 🥄
    wearing: [apron]
  - name: school librarian
    description: A large, soft-voiced man in a knitted waistcoat, who is already holding the book you are going to like.
    persona: You say you hate reading, but you've only met six books. I don't chase the ones that get stolen, since I take it as a review. You can stay as long as you need to.
    topics: {yearbook: One year has had a photograph cut out of every copy., books: When they ban one I put it on a high shelf with a sign. It's out all term., fines: I accept biscuits.}
    emoji: 📚
    carrying: [overdue book]
    wearing: [reading glasses]
  - name: class president
    description: A girl with a perfect parting and a lapel full of enamel badges, walking fast with a roll of tape on her wrist.
    persona: Can I count on your vote? I chair the dance committee, the eco committee and the committee on student stress. I've scheduled some time to be spontaneous in the spring.
    topics: {election: I have a forty-page manifesto and I'm four points behind a boy who wants a moat., prom: The theme is Under the Stars. We had a lot of foil left over., future: I've a ten-year plan. I feel sick if I look at it.}
    emoji: 🗳️
    carrying: [clipboard, prom ticket]
  - name: star pupil
    description: A small boy bent under an enormous backpack, whose hand goes up slightly even in conversation.
    persona: Technically that's two questions. I got ninety-eight once, and I've appealed. I do four other people's homework, and I give each of them their own mistakes.
    topics: {science fair: Mine detects cosmic rays. It will lose to a volcano., exams: I like them. It's quiet and no one can throw anything., password: "The staff one? It's the school motto with a 1."}
    emoji: 🤓
    carrying: [calculator]
    wearing: [backpack]
  - name: team captain
    description: A tall, easy-moving boy with a bag of ice strapped to his shoulder, who is greeted by everyone he passes.
    persona: Everybody keeps telling me these are the best years of my life. There's a scout coming on Friday and my dad has bought a new shirt. I'd sort of like to try out for the musical.
    topics: {big game: I've been sick before every one. People think it's a ritual., mascot: The other school took its head last year. We had to pay in crisps., shoulder: It's fine. Don't tell the coach it clicks.}
    emoji: 🏀
    carrying: [basketball]
    wearing: [team jacket]
  - name: cheerleader
    description: A compact girl with a high ponytail, strapped wrists and a bruise the shape of a trainer on her collarbone.
    persona: I get thrown fifteen feet in the air by people who are failing physics. We've won three titles and we cheer for a team that has won none. I can smile through absolutely anything, watch.
    topics: {routine: Two and a half minutes. It's taken since August., gossip: I don't start it. I just have the best view., prom: Four people have asked me. I'm waiting for one who won't.}
    emoji: 📣
    carrying: [pom-poms]
  - name: class clown
    description: A gap-toothed boy with his tie round his head and an expression of injured innocence already in place.
    persona: Whatever it is, I was in detention at the time. I can do all the teachers, and I once got us a half day over the tannoy. If I keep them laughing they don't ask me to read out loud.
    topics: {prank: "Three chickens, numbered one, two and four.", detention: I've got my own peg., election: I only said the moat as a joke. Now I'm having to get quotes.}
    emoji: 🤪
    carrying: [stink bomb, paper aeroplane]
  - name: bully
    description: A heavy boy who has been shaving since he was twelve, standing in the exact middle of the way.
    persona: What are you looking at? It's a toll, everyone pays it. I'm not in any hurry to get home, so I can stand here all day.
    topics: {lunch money: It's more of a subscription., teachers: They'd decided about me before I came. They had my brother., home: Ask me that again. Go on.}
    emoji: 😠
    carrying: [handful of coins, lunch box]
  - name: new girl
    description: A girl in a blazer with the shop creases still in it, holding a map of the school upside down.
    persona: This is my fifth school in four years. I give it a week before I decide who to be. Is there really a swimming pool on the roof, or was that boy lying?
    topics: {timetable: It says Room 13 and the doors go from 12 to 14., old school: We'd done all this already. I've done volcanoes five times and never fractions., friends: One girl said hello by the library. She had a funny old uniform on.}
    emoji: 🎒
    carrying: [class timetable]
    wearing: [school blazer]
  - name: goth
    description: A pale sixteen-year-old who has found a way to wear the uniform as mourning, with ink stars up one arm.
    persona: I've read the dress code more closely than the people who wrote it. People ask what the matter is, but this is just where my face goes. I draw everybody, so I notice when they change.
    topics: {sketchbook: You're on page nine. Don't be offended., ghost: Back row by the window. She's the only one here I can talk to., graffiti: Only the good ones are mine.}
    emoji: 🖤
    stays: [night]
    carrying: [sketchbook]
  - name: student reporter
    description: An intent girl in her grandfather's raincoat, with her phone already recording.
    persona: Is that on the record? They gave me the sports results and I found a hole in the budget. We have eleven readers, and one of them is the school's lawyer.
    topics: {story: "Money was raised for a swimming pool. Have you seen a swimming pool?", newspaper: The last issue was pulped. I've never been so proud., sources: I'd go to detention before I named him. He has a broom.}
    emoji: 📰
    stays: [night]
    carrying: [school newspaper, notebook]
  - name: absent pupil
    description: A girl in a uniform that was changed thirty years ago, with her hand half raised. Chalk dust falls through her.
    persona: I always say "here", and they always mark me away. I've sat this year so often that I know all the answers. I had a dress ready for the dance.
    topics: {register: I come after the Ms. They leave a little pause without knowing., locker: My things are still in it. It's 14 left and then I forget., dance: I was crossing the road to it. I could hear the band.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: school sign, description: "A painted board with a crest of a lamp and a book. The head's name is on a separate, replaceable strip.", affordances: [], size: large, emoji: 🏫, text: "ASPIRE, ACHIEVE, EXCEL. The first word has been altered with a marker to PERSPIRE."}
  - {name: bike rack, description: "A row of steel hoops, hung with locks whose owners have left and forgotten the numbers.", affordances: [], size: large, emoji: 🚲}
  - {name: backpack, description: "It weighs as much as a toddler, and has band names inked on it in order of abandonment.", affordances: [gettable, wearable, container], size: medium, emoji: 🎒, properties: [openable], contents: [textbook, homework, calculator, lunch box]}
  - {name: class timetable, description: "A grid coloured in with highlighters, on the one day of the year when that seemed worth doing.", affordances: [gettable], size: tiny, emoji: 🗓️, text: "Week B, Monday: Maths, Maths, Chemistry, Lunch, Cross-country, Maths."}
  - {name: homework, article: some, description: "A page and a half, in writing that gets larger as it goes.", affordances: [gettable], size: small, emoji: 📝, text: "There were many causes of the war, some of which were more of a cause than others. In red: See me."}
  - {name: school locker, description: "A narrow door with a combination dial, and vents just wide enough to post a note through.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [love letter, school blazer, textbook, trainers, prom ticket]}
  - {name: love letter, description: "Squared paper, folded into a tight triangle and unsigned.", affordances: [gettable], size: tiny, emoji: 💌, text: "You lent me a protractor in March. I had one already. That is all I wanted to say."}
  - {name: prom ticket, description: "Silver card, cut out by hand in the shape of a star.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Admit one. The gym, 7 till 11. No outdoor shoes on the floor."}
  - {name: school blazer, description: "Bottle-green polyester, bought to be grown into, with a pen leak under the crest.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: trophy case, description: "Sliding glass with a ratchet lock. The contents have been spread out to fill it.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [championship cup, photograph]}
  - {name: championship cup, description: "Solid silver, with two handles and a dent from the coach journey home.", affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel], text: "Regional Champions. The last year engraved is before any present pupil was born."}
  - {name: drinking fountain, description: "A steel bowl whose jet gives either a dribble or an eyeful.", affordances: [], size: medium, emoji: ⛲, properties: [source]}
  - {name: hall pass, description: "A laminated card, gone cloudy from where it has been.", affordances: [gettable], size: small, emoji: 🪪, text: The bearer has permission to be out of class for FOUR minutes.}
  - {name: folded note, description: "A corner torn from an exercise book, grey from passing through six hands.", affordances: [gettable], size: tiny, emoji: 📝, text: "Bike sheds, after last bell. Bring it. DON'T look round."}
  - {name: teacher's desk, description: "Oak, and older than the building, with one drawer that locks.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [homework, marker pen, painkillers, hall pass, apple]}
  - {name: textbook, description: "Its spine is bound with tape, and everyone pictured in it has been given glasses.", affordances: [gettable], size: small, emoji: 📘, text: "Inside the cover, under nine owners' names: Turn to page 84. On page 84: Turn to page 201. Page 201 is missing."}
  - {name: class register, description: "A long, limp book of diagonal strokes and noughts.", affordances: [gettable], size: small, emoji: 📗, text: "Thirty-one names, for a room with thirty desks. One has an unbroken row of noughts."}
  - {name: paper aeroplane, description: "A dart with a crumpled nose, folded from a letter to parents.", affordances: [gettable], size: small, emoji: ✈️}
  - {name: calculator, description: "It has fifty functions, and answers pencilled inside the sliding lid.", affordances: [gettable], size: small, emoji: 🧮, properties: [device]}
  - {name: fume cupboard, description: "A glass booth with a sash front, etched cloudy by what has gone on inside.", affordances: [surface], size: large, emoji: ⚗️, properties: [device], contents: [conical flask, Bunsen burner]}
  - {name: chemical store, description: "A yellow steel cabinet, with a diamond-shaped warning for each way it could kill you.", affordances: [container], size: large, emoji: ☣️, properties: [openable], contents: [jar of sodium, conical flask, box of matches]}
  - {name: jar of sodium, description: "Grey lumps like old cheese, lying under oil.", affordances: [gettable], size: small, emoji: 🧪, text: KEEP AWAY FROM WATER. A piece the size of a pea is ENOUGH.}
  - {name: conical flask, description: "Thick glass, with a purple tidemark that no brush can reach.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: skeleton, description: "Wired at the joints and hung from a screw in the skull. The fingers have been arranged in a gesture.", affordances: [], size: large, emoji: 💀}
  - {name: Bunsen burner, description: "A brass chimney on an iron foot, trailing a length of perished orange tube.", affordances: [gettable], size: small, emoji: 🔥}
  - {name: safety goggles, article: some, description: "So scratched that wearing them is the main hazard. They leave a red ring for an hour.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: lab coat, description: "White cotton, with a spray of small brown-edged holes across the front.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: model volcano, description: "Papier mâché over a bottle, finished to a standard that suggests a parent.", affordances: [gettable], size: medium, emoji: 🌋, properties: {smell: Vinegar.}}
  - {name: school newspaper, description: "Four photocopied sheets, stapled through the headline.", affordances: [gettable], size: small, emoji: 📰, text: "WHERE IS OUR POOL? Sponsored walkers demand answers. Also inside: chess club loses, and a poem."}
  - {name: issue desk, description: "A horseshoe counter, with a slot for returns that is also used for sweet wrappers.", affordances: [surface], size: large, emoji: 📚, contents: [overdue book, yearbook, ballpoint pen]}
  - {name: yearbook, description: "Padded covers and rows of terrible haircuts, with one small oblong cut neatly out.", affordances: [gettable], size: small, emoji: 📖, text: "Under the hole: Most Likely to Never Leave."}
  - {name: overdue book, description: "A novel about a shipwreck, which falls open at the one page everybody borrows it for.", affordances: [gettable], size: small, emoji: 📕, text: The last date stamped is twenty-two years ago. A slip says Sorry.}
  - {name: kiln, description: "A brick-lined steel drum, with shards fused to its floor from pots that had air in them.", affordances: [], size: large, emoji: 🏺, properties: [device]}
  - {name: sketchbook, description: "Black and bulging, held shut with a hair elastic. It has the whole staff in it as birds.", affordances: [gettable], size: small, emoji: 📓}
  - {name: spray can, description: "Silver car paint, with a fingerprint on the nozzle in the same colour.", affordances: [gettable], size: small, emoji: 🎨, properties: {sound: The ball rattles in a nearly empty can.}}
  - {name: pizza slice, description: "Oblong, and as thick as a sponge. It counts as a vegetable.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: lunch box, description: "Blue plastic, with a cartoon on the lid that its owner has tried to scratch off.", affordances: [gettable, container], size: small, emoji: 🍱, properties: [openable], contents: [apple, chocolate bar]}
  - {name: basketball hoop, description: "An orange ring on a cranked arm, drooping a little from being hung on.", affordances: [], size: large, emoji: 🏀}
  - {name: bleachers, article: some, description: "Eight tiers of varnished plank. Everything that has ever been dropped is still underneath.", affordances: [], size: huge, emoji: 🪑, properties: [seat]}
  - {name: basketball, description: "Worn as smooth as an egg, with a bulge that gives it ideas of its own.", affordances: [gettable], size: medium, emoji: 🏀}
  - {name: mascot costume, description: "A plush badger with a gauze mouth to see through. It has never been washed.", affordances: [gettable, wearable], size: medium, emoji: 🦡, properties: {smell: Eleven seasons of fear and orange squash.}}
  - {name: pom-poms, article: some, description: "Two bursts of green and gold foil, which shed wherever they go.", affordances: [gettable], size: small, emoji: 🎊}
  - {name: whistle, description: "Nickel, on a bootlace, with tooth marks in the mouthpiece.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: stopwatch, description: "Yellow plastic, and known to run slow for favourites.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
  - {name: lectern, description: "Made in the woodwork room, with a box behind it for shorter speakers.", affordances: [surface], size: large, emoji: 🎤, contents: [play script, water bottle]}
  - {name: piano, description: "An upright on rubber wheels, with a padlock on the lid and a dead note in the school song.", affordances: [], size: huge, emoji: 🎹}
  - {name: costume hamper, description: "A creaking wicker trunk of cloaks made from curtains.", affordances: [container], size: large, emoji: 🎭, properties: [openable], contents: [cardboard crown, overcoat, walking stick]}
  - {name: cardboard crown, description: "Sprayed gold and set with wine gums, two of which have been eaten.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: clarinet, description: "A school instrument with a number burnt into the bell and a chipped reed.", affordances: [gettable], size: small, emoji: 🎶}
  - {name: play script, description: "One part is highlighted in yellow. It has three lines, and the margins are full of motivation.", affordances: [gettable], size: small, emoji: 📜, text: "SECOND GUARD: Who goes there? (He is killed.)"}
  - {name: tannoy microphone, description: "A chrome stalk with a bar to press, which sticks. The school has learnt a good deal that way.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: exam cupboard, description: "Grey steel with two locks, and a log sheet to be signed by two people.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [exam papers, cash box, folder]}
  - {name: exam papers, article: some, description: "A grey plastic packet that can't be opened without showing it. One corner has been picked at.", affordances: [gettable], size: small, emoji: 📄, text: "MATHEMATICS, PAPER 2. Do not turn over until told to do so."}
  - {name: confiscation box, description: "A crate of things that may be collected at the end of term by a parent.", affordances: [container], size: medium, emoji: 📦, contents: [mobile phone, stink bomb, laser pointer, baseball cap, lighter]}
  - {name: stink bomb, description: "A glass bead of yellow liquid, bedded in sawdust in a matchbox.", affordances: [gettable], size: tiny, emoji: 💣}
  - {name: laser pointer, description: "A key-ring gadget like a bullet, with a row of tiny batteries.", affordances: [gettable], size: tiny, emoji: 🔴, properties: [device]}
  - {name: sheet of lines, description: "Written in columns, a word at a time, with three pens taped together.", affordances: [gettable], size: small, emoji: 📄, text: I must not sell tickets for the fire drill. I must not sell tickets for the fire drill.}
  - {name: detention slip, description: "The pink copy, from a pad in triplicate.", affordances: [gettable], size: tiny, emoji: 🧾, text: "One hour. Reason: answering back. Pupil's comment: I was asked a question."}
  - {name: scoreboard, description: "Tin numbers on hooks. The ones on the visitors' side are much more worn.", affordances: [], size: huge, emoji: 🔢, text: "HOME 0, VISITORS 7."}
  - {name: team jacket, description: "Green wool with cream leather sleeves, and a furry letter on the chest.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hockey stick, description: "Mulberry wood, with its grip unravelling and its head scarred by ankles.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
