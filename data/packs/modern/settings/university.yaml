setting:
  name: University
  description: A present-day university campus, with an old college at its heart and concrete round the edges.
  entrance: Porters' Lodge
  near: [library, research-lab, museum]
  keys:
    student card: The photograph was taken on the first morning, and is no longer much like anyone.
    staircase key: On a brass tag with a Roman numeral. The deposit on it is a week's rent.
    fellow's key: Long and black. It opens the garden, the cellar and the gate after midnight.
    departmental fob: Issued to a visiting scholar who went home six years ago.
  doors:
    oak door: The outer one of a pair. When it is shut, custom forbids knocking.
    swipe-card door: It has a reader with a red lamp, and a dent where it is usually propped with an extinguisher.
    poster-covered door: Layered with cartoons and conference notices, round a card giving office hours.
  themes:
    - a university
    - college campus
    - an Oxford college
    - dark academia
    - a professor found dead in his study
    - freshers' week
    - an Ivy League school with a secret society
    - the night before my thesis is due
    - a haunted college dormitory
    - student life
    - graduation day
    - a campus occupied by protesters
    - someone has stolen the exam papers
    - an abandoned university
    - a Cambridge May Ball
    - a frat party gone wrong
    - rival academics fighting over tenure
    - Miskatonic-style college with forbidden books
    - a campus romance
    - grad school
    - an institute of technology in India
    - studying abroad in Bologna
    - snowed in on campus over the winter break
    - a maths genius working as a janitor
    - uni
    - a slasher at a small liberal arts college
    - a lecture that nobody can leave
    - a polytechnic in the 1980s
    - a plagiarism scandal in the classics department
    - halls of residence
  loose:
    - a theological seminary
    - a music conservatoire
    - an academic conference
    - a youth hostel
    - a law school
    - a language school
    - a learned society's rooms
    - an adult education college
    - a think tank
    - a shared student house
    - a chess tournament
locations:
  - name: Porters' Lodge
    description: A stone gateway has a wicket cut in its great door and a counter let into one side. The pigeonholes cover a whole wall, from A to Z. Behind the counter hangs a key board, and bicycles are heaped against a notice forbidding them.
    life: Students duck in to look for post, and a tour party is being told that the college is closed.
    background: The gate used to be locked at midnight, and the way in over the bins was shown to every newcomer. It is still used, out of respect.
    moods:
      abandoned: Prospectuses have been pushed under the door until it won't open, and the bicycles have rusted into one.
      night: The big door is shut, and one lamp shows a kettle and a pair of feet on the counter.
      festive: A red carpet runs through the arch, and wristbands are being checked under a bower of balloons.
    scenery: {wicket: "One has to stoop and step high at the same time.", bicycles: "The ones at the bottom belong to people who are now judges.", counter: "Its flap is lifted for very few."}
    indoors: true
    level: 0
    look: stone
    tags: [main gate, gatehouse, entrance, reception, mail room, college, campus]
    neighbors: [Quad, Cloister, Bus Stop]
    characters: [head porter, fresher, tourist, college cat]
    objects: [pigeonholes, key board, campus map, bowler hat, bicycle, torch]
  - name: Quad
    description: A square of lawn lies inside four ranges of different centuries, one of them concrete. Flagged paths go round the edge. The founder's statue stands in the middle, and rowing victories are chalked over the doorways, beneath a sundial.
    life: The clock strikes, and the paths fill for five minutes and empty again.
    background: Only senior members and ducks may walk on the grass. It is held that anyone who touches the statue's left foot will pass.
    moods:
      abandoned: The lawn is a hayfield, and creeper has closed over the ground-floor windows.
      snowbound: One line of footprints goes straight across the forbidden grass.
      festive: Graduates are throwing their caps for a photographer, and then again because he missed it.
    scenery: {lawn: "Rolled for four hundred years, and guarded by a very small sign.", sundial: "Its Latin motto says that it is later than you think.", doorways: "Each has a board of names, with a slide for IN or OUT."}
    indoors: false
    level: 0
    look: garden
    tags: [quadrangle, courtyard, campus, lawn, court, college green]
    neighbors: [Porters' Lodge, Cloister, Dining Hall, University Library, Students' Union]
    characters: [student activist, rower, fresher, college cat]
    objects: [founder's statue, bench, traffic cone, mortarboard, protest banner, frisbee]
  - name: Lecture Theatre
    description: Three hundred tip-up seats rise steeply from a demonstration bench. Behind the lectern a sliding blackboard goes up to the ceiling in three leaves. The writing ledges are carved all over, most thickly at the back.
    life: A voice goes on evenly below, and rows of laptops show mostly shopping.
    background: Attendance is three hundred in the first week and forty by the fifth. A famous discovery was announced here to an audience of six.
    moods:
      abandoned: The ceiling has fallen across the front rows, where no one ever sat.
      haunted: Chalk is tapping across the top board, twelve feet above the floor.
      flooded: The bench is an island, and the water has taken the first three rows.
    scenery: {ledges: "One says, In memory of those who died waiting for this to end.", seats: "They bang when left, so that nobody can slip out.", bench: "It has a gas tap, from the days when lectures were more exciting."}
    indoors: true
    level: 0
    look: timber
    tags: [lecture hall, auditorium, classroom, lecture, amphitheatre, class]
    neighbors: [Cloister, Faculty Corridor, Teaching Lab, Toilets]
    characters: [lecturer, fresher, mature student, perpetual scholar]
    objects: [lectern, sliding blackboard, lecture notes, laser pointer, laptop, cup of coffee]
  - name: University Library
    description: Oak bays open off a long nave, each with a table and a green-shaded lamp. An iron gallery runs above them. At the far end the rare books cage is let into the wall, near a card catalogue that no one has dared throw out.
    life: Two hundred people are being quiet, and one is trying to open a packet of crisps.
    background: New readers swear aloud not to bring in fire. A book moved to the wrong shelf is as good as lost, and at exam time this is done on purpose.
    moods:
      abandoned: Jackdaws have got in, and are lining their nests with theology.
      night: A few lamps are still on, each with a head laid down beneath it.
      burnt: Black pages drift about the nave, with the print still showing silver on them.
    scenery: {gallery: "Reached by a spiral stair that rings at each step.", bays: "Places are claimed with a scarf, and held for days.", lamp: "Its pull chain has been lengthened with paper clips."}
    indoors: true
    level: 0
    look: timber
    tags: [library, reading room, stacks, books, study, archive, rare books]
    neighbors: [Quad, Cloister, Basement, Café]
    characters: [librarian, PhD student, mature student, perpetual scholar]
    objects: [rare books cage, card catalogue, overdue book, textbook, highlighter, energy drink]
  - name: Professor's Study
    description: Books have filled the shelves, the window seat and most of the floor, leaving a path to a sagging armchair. A roll-top desk stands beside the gas fire. The mantelpiece is lined with invitations, some of them decades old.
    life: An essay is being read aloud, more and more faintly, to a listener with closed eyes.
    background: The room has had four occupants in a hundred and fifty years. Each inherited the lower layers from the one before.
    moods:
      abandoned: The piles have leaned together and become one, and silverfish pour out at a touch.
      burnt: The desk is untouched, but the grate is choked with the ash of some nine hundred pages.
      haunted: There is pipe smoke in the air, and the margins of your notes have been corrected.
    scenery: {invitations: "The oldest is to a lecture by a man who now has a building named after him.", gas fire: "A toasting fork hangs next to it.", shelves: "One is given over to a single title, by the occupant, in mint condition."}
    indoors: true
    level: 1
    look: carpet
    tags: [professor's office, study, tutor's room, office, tutorial, faculty]
    neighbors: [Faculty Corridor, Senior Common Room, Cloister]
    characters: [professor, PhD student]
    objects: [roll-top desk, sagging armchair, marked essay, sherry decanter, tweed jacket, bookcase]
  - name: Seminar Room
    description: Six tables are arranged in a hollow square, with chairs of four different kinds. A projector hangs askew from the ceiling tiles. The whiteboard bears a diagram that was done in the wrong sort of pen and is now permanent.
    life: A question has been asked, and eleven people are studying the table.
    background: Doctorates are examined here. The record is seven hours, and the candidate is said to have asked for a blanket.
    moods:
      abandoned: Handouts lie at each place, bleached blank on the window side.
      snowbound: Stranded students have made beds under the tables and are sharing out the conference biscuits.
    scenery: {diagram: "Three circles and an arrow. It has been worked into talks on many subjects.", tables: "A notice asks that they be put back as found, and no one remembers how that was."}
    indoors: true
    level: 1
    look: carpet
    tags: [classroom, tutorial room, seminar, viva, discussion, teaching room]
    neighbors: [Faculty Corridor, Dean's Office]
    characters: [lecturer, mature student, student activist]
    objects: [projector, whiteboard, reading list, bound thesis, marker pen, packet of biscuits]
  - name: Teaching Lab
    description: Teak benches scarred by acid run across the room, with a sink and a pair of gas taps to every place. A fume cupboard stands against the wall. The periodic table above it stops several elements short, and a chain hangs from an emergency shower.
    life: Sixty students are doing the same experiment, and getting sixty colours.
    background: Breakages are charged at the end of the year. The stain on the ceiling was made by a future prizewinner, and is never painted over.
    moods:
      abandoned: Crystals have crept out round the stoppers, and the labels have fallen off everything.
      burnt: The sash of the fume cupboard has blown out, and glass lies in a fan across three benches.
      flooded: A hose has come off a condenser, and it has been running since Friday.
    scenery: {benches: "Drops of mercury still lurk in the joints.", periodic table: "The newest elements have been added on sticky notes.", shower: "It delivers thirty gallons, and there is no drain under it."}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, chemistry, science building, experiments, research]
    neighbors: [Lecture Theatre, Faculty Corridor, Server Room]
    characters: [lab technician, PhD student, fresher]
    objects: [fume cupboard, microscope, conical flask, lab coat, lab notebook, sink]
  - name: Dining Hall
    description: Three oak tables run the length of the hall under a hammerbeam roof, with benches polished by sliding. The high table crosses the end on a step. Portraits climb the panelling, and a dinner gong stands by the screen.
    life: A Latin grace is got through in nine seconds, and three hundred people sit down to soup.
    background: Anyone who talks shop at dinner may be challenged to drain a quart of beer. Those on the wall side get out by walking over the table.
    moods:
      abandoned: The portraits have sagged in their frames, and owl pellets lie along the tables.
      festive: All the silver is out among the candles, and a boar's head is being sung up the hall.
      haunted: The portraits have all turned a little, to look at one empty chair.
    scenery: {portraits: "Thirty men in black, and one woman in turquoise.", roof: "A tennis ball has been lodged in it since the seventeenth century.", benches: "They have no backs, to discourage lingering."}
    indoors: true
    level: 0
    look: timber
    tags: [hall, refectory, great hall, cafeteria, formal dinner, canteen]
    neighbors: [Quad, Senior Common Room, Kitchen]
    characters: [dean, rower, professor, cook]
    objects: [high table, dinner gong, founder's cup, academic gown, candle, bowl of soup]
  - name: Senior Common Room
    description: Leather chairs are placed so that no two quite face each other. Journals lie in overlapping rows on a round table. Before the fireplace is a port railway, for sending the decanter across the gap, and the betting book has its own stand.
    life: Newspapers rustle, and two people who have not spoken since a book review are sharing the milk.
    background: Elections to the headship are settled here beforehand. The last took eleven ballots and ended two friendships and a marriage.
    moods:
      abandoned: The chairs have split, and each still holds the shape of one particular person.
      night: The fire is low, and three figures stop talking until you have gone by.
    scenery: {journals: "Each falls open at the letters page.", chairs: "None is reserved. It would be most unwise to take the one by the window.", fireplace: "Carved with the founder's pun on his own name."}
    indoors: true
    level: 1
    look: carpet
    tags: [faculty lounge, common room, faculty club, dons, fellows, staff room]
    neighbors: [Dining Hall, Professor's Study, Dean's Office]
    characters: [professor, dean, librarian, college cat]
    objects: [port railway, betting book, bottle of port, newspaper, coffee machine]
  - name: Dean's Office
    description: This is the only room in the building to have been redecorated. An architect's model of the next campus stands under a plastic lid. There is a glass desk, a single hard chair facing it, and an exam safe disguised as a sideboard.
    life: A donor is being laughed with on the telephone.
    background: Students come here for climbing on things and for copying. The fines go to a fund whose purpose was last recorded in 1890.
    moods:
      abandoned: The lid has cracked, and real moss is growing among the model trees.
      burnt: The fire began in the filing drawer marked Complaints, and got little farther.
      night: Sleeping bags cover the carpet, and a list of demands is taped to the window.
    scenery: {desk: "It has no drawers, and nothing on it.", chair: "Its front legs are said to have been shortened."}
    indoors: true
    level: 1
    look: carpet
    tags: [dean, administration, registrar, vice-chancellor, president's office, admissions]
    neighbors: [Faculty Corridor, Senior Common Room, Seminar Room]
    characters: [dean, student activist]
    objects: [architect's model, exam safe, degree certificate, filing cabinet, telephone]
  - name: Examination Hall
    description: Four hundred folding desks stand a measured yard apart on a marble floor, each with a number in the corner. An organ fills one end, for degree days. The exam clock is hung where it can be seen from every seat.
    life: There is a sound like light rain, which is pens, and one pair of shoes going slowly up and down.
    background: Candidates wear a white carnation for the first paper and a red for the last. They come back in July to the same room, to be clapped.
    moods:
      abandoned: The desks have fallen in long rows, like dominoes.
      festive: The organ is thundering, and a queue in fur-edged hoods shuffles towards a handshake.
      haunted: A paper lies face down on one desk, with your name on it, in a subject you have never studied.
    scenery: {desks: "Nearly all have a wad of folded paper under one leg.", organ: "Its largest pipes are wooden, and only painted to look like metal."}
    indoors: true
    level: 0
    look: marble
    tags: [exam hall, exams, finals, graduation, convocation, ceremony]
    neighbors: [Cloister, Quad]
    characters: [lecturer, fresher, perpetual scholar]
    objects: [exam clock, answer booklet, crib sheet, calculator, mortarboard, water bottle]
  - name: Students' Union
    description: The walls are black, where they can be seen between posters. A union bar runs down one side, with oars hung over it, and the floor pulls slightly at the shoes. A pool table has been levelled with beer mats.
    life: A quiz, a committee and a band's sound check are all going on at once.
    background: There are two hundred societies, including one for appreciating hummus. The building is renamed by vote about every four years.
    moods:
      abandoned: The posters have come away in one thick slab, forty years deep.
      festive: It is the last night of term, and a conga of people in bedsheets is going out by the fire exit.
      flooded: The cellar has filled, and empty kegs are knocking up against the trapdoor.
    scenery: {posters: "Auditions, a vigil, a bassist wanted, and a room to let that would suit a short person.", oars: "Painted with the names and weights of crews.", floor: "It was once a light oak."}
    indoors: true
    level: 0
    look: concrete
    tags: [student bar, union, student centre, pub, common room, party, societies]
    neighbors: [Quad, Student Room, Café, Toilets]
    characters: [student activist, rower, partygoer, PhD student]
    objects: [union bar, pool table, student newspaper, college scarf, pint of cider, noticeboard]
  - name: Student Room
    description: A narrow bed, a desk and a basin are fitted between walls of painted breeze block. Posters are held up with the putty that the lease forbids. A mini fridge serves as a bedside table, and a sock has been stretched over the smoke alarm.
    life: Bass comes through one wall and a tearful phone call through the other.
    background: The names of former occupants are written inside the wardrobe. It is let to dentists' conferences in the summer.
    moods:
      abandoned: The mattress is on its side, and greasy dots show where the pictures were.
      night: The screen shows a title, a name and a word count of eleven.
      snowbound: A carton of milk hangs frozen outside the window, and the duvet is being worn as a coat.
    scenery: {posters: "A film that the owner hasn't seen, and a painting of a wave.", basin: "It has been used for laundry, washing up and cooling beer.", sock: "It has to come off for inspections."}
    indoors: true
    level: 1
    look: carpet
    tags: [dorm room, dormitory, halls of residence, bedroom, digs, hostel]
    neighbors: [Students' Union, Cloister, Laundry Room]
    characters: [fresher, rower]
    objects: [mini fridge, bed, desk, instant noodles, society invitation, laptop, college hoodie]
  - name: Cloister
    filler: true
    description: A vaulted walk runs behind a row of unglazed arches. Memorial tablets are set in the wall, and the paving is hollowed down the middle.
    life: Footsteps arrive well ahead of their owners, and a choir is practising one bar over and over.
    background: It was built for walking up and down in while thinking, and is mainly used for telephoning.
    moods:
      abandoned: Ferns hang from the vault, and leaves have drifted to the height of the sills.
    scenery: {tablets: "One praises a man who read everything and published nothing.", vault: "One of the carved bosses is a recent bursar, holding a bag."}
    indoors: false
    level: 0
    look: town
    tags: [cloisters, arcade, walkway, colonnade, college]
    neighbors: [Quad, Lecture Theatre, University Library, Examination Hall]
    characters: [college cat, head porter]
    objects: [bicycle, leaflet]
  - name: Faculty Corridor
    filler: true
    description: Name plates in slots run along a passage of brown linoleum. Conference posters curl on the walls, above a carton of unclaimed essays.
    life: A student sits on the floor outside a shut door, twenty minutes into an office hour.
    background: Rooms are allotted by seniority, and measured privately by their occupants at weekends.
    moods:
      abandoned: The slots are empty, and the plates lie swept into a corner.
    scenery: {posters: "Each has four thousand words and one graph.", essays: "The comments on them took a lecturer a whole Easter."}
    indoors: true
    level: 1
    look: tile
    tags: [department, corridor, hallway, offices, faculty]
    neighbors: [Professor's Study, Seminar Room, Dean's Office, Lecture Theatre]
    characters: [lecturer]
    objects: [photocopier, marked essay]
characters:
  - name: professor
    description: A stooped woman of seventy with a magnificent head, bicycle clips, and one pair of spectacles pushed up above another.
    persona: Five people in the world understand my subject, and four of them are wrong. My book has been forthcoming for twenty-six years. I can't recall your name, but you misused a semicolon in your second week.
    topics: {book: "It wants only a last chapter. Unfortunately I have found something that disposes of the first eleven.", rival: "A most industrious man. I should not dream of saying anything else about him.", essay: "It is both good and original, though never at the same time."}
    emoji: 👩‍🏫
    carrying: [marked essay, overdue book]
    wearing: [tweed jacket]
  - name: lecturer
    description: A thin man in his late thirties, with a rucksack, a railcard and eighty scripts to mark by Monday.
    persona: I teach at three universities and have a desk at none. I am paid for the hour that I'm speaking. When they really listen, which is about twice a term, I would do it for nothing, and very nearly do.
    topics: {exam: "Yes, it will be on it. Everything that you ask that about will be on it.", contract: "It ends in June. It has ended in June for nine years.", plagiarism: "One of them handed me my own article. I gave it a low second."}
    emoji: 👨‍🏫
    carrying: [lecture notes, laser pointer]
  - name: dean
    article: the
    description: A smooth, silver man in a very good suit, who was once a promising geologist.
    persona: I think of the university as a family, with some members who are not cost-effective. I have raised forty million and can't get a light bulb changed. I still keep a rock in my pocket for meetings.
    topics: {donor: "A very private person. We have agreed not to ask what the company makes.", protest: "We welcome the students' passion, and have their names.", exam papers: "There were two hundred in that safe. I'm sure that one hundred and ninety-nine is a counting error."}
    emoji: 🎓
    carrying: [mobile phone]
    wearing: [academic gown]
  - name: head porter
    description: A square former sergeant with a watch chain, who can make the word sir mean almost anything.
    persona: I never forget a face, and I have put some very distinguished ones to bed. Nothing comes through this gate without my knowing, or over the wall. The professors believe that they run the place, and it does no harm.
    topics: {grass: "Are you a Fellow of this college? Then I think we both know.", keys: "All present but the one to the old tower, and that's been out since Tuesday.", society: "Twelve of them, in green waistcoats. Officially I've never heard of it, and they pay for the windows."}
    emoji: 🎩
    stays: [night]
    carrying: [bunch of keys, torch]
    wearing: [bowler hat]
  - name: librarian
    description: A young woman with a shaved head and felt-soled boots, who can hear a pen being uncapped at forty yards.
    persona: We have two million books, and you want the one that everyone wants. Pencils only, please. I have found a rasher of bacon used as a bookmark, and I know who.
    topics: {rare books: "Clean hands, no gloves. The third shelf needs a letter from your supervisor.", fines: "The professor owes more than her house is worth.", catalogue: "There are cards in there for books that we've never had. They keep being asked for."}
    emoji: 📚
    carrying: [overdue book]
    wearing: [lanyard]
  - name: PhD student
    description: A hollow-eyed woman in a cardigan, who knows the time and place of every free sandwich on campus.
    persona: Please don't ask how it's going. I am in the sixth year of three. I loved this subject once, and sometimes at about four in the morning I catch sight of it again.
    topics: {thesis: "Eighty thousand words. I have written two hundred thousand, and none of them are those.", supervisor: "I saw her in March, across a road.", results: "It worked once, on a Sunday, with nobody watching. Then I saw it in someone else's paper."}
    emoji: 😵‍💫
    stays: [night]
    carrying: [lab notebook, memory stick, cup of coffee]
  - name: fresher
    description: An eighteen-year-old with a new haircut and a map, wearing a lanyard that everyone else took off on the first day.
    persona: I've joined nineteen societies and I can't find any of them. I was the cleverest person in my school, and so was everybody here. All my clothes have gone pink.
    topics: {home: "I've only rung twice. Today, I mean.", invitation: "It came under the door with no name on it. Is that usual?", cooking: "It turns out that you have to put water in with the pasta."}
    emoji: 🧑‍🎓
    carrying: [campus map, reading list]
    wearing: [college hoodie]
  - name: student activist
    description: A hoarse young woman in a boiler suit covered in badges, with paint under her nails.
    persona: I have read the university's accounts, which is more than its council has. We've been in occupation for twelve days, with a washing-up rota. My own degree is in medieval French, and I hear that it's going well.
    topics: {demands: "There were three, but then we had a meeting, and there are thirty-one.", statue: "Look up where he got the money. It takes about a minute.", donor: "The company's address is a letter box on an island. I've written to it."}
    emoji: 📢
    carrying: [protest banner, student newspaper]
  - name: rower
    description: An enormous, sleepy young man with taped hands, eating cereal out of a mixing bowl.
    persona: I've been up since five, going backwards. I'm reading land economy, I think. If we bump the boat in front on Saturday, we get to burn ours.
    topics: {river: "Cold, narrow and full of swans. There was a gown floating in it this morning.", cox: "She weighs seven stone, and I have never been so frightened of anyone.", lectures: "Are those still going on?"}
    emoji: 🚣
    wearing: [college scarf, trainers]
  - name: mature student
    description: A retired bus conductress with a tartan flask, who sits in the front row and has done all the reading.
    persona: I left school at fifteen, and I've waited fifty years for this. The young ones take me for the lecturer. I can't get over it, that they let you just go in and read anything.
    topics: {philosophy: "I'd thought of a good deal of it on the number 9. I didn't know that it had names.", reading list: "They tell me that you aren't meant to read the lot. I wish they'd said.", graduation: "My grandson is going to lend me his gown."}
    emoji: 👵
    carrying: [textbook, flask of tea, highlighter]
  - name: lab technician
    description: A grey-ponytailed man in a brown coat, with no eyebrows to speak of.
    persona: I set it out, they break it, and I blow a new one. I have been thanked in small print in two hundred theses. Hot glass looks exactly like cold glass, and that's all the chemistry you need.
    topics: {chemicals: "I weigh the poisons every Friday. Last week one had lost four grams.", ceiling: "I told him not to add it all at once. He's a lord now.", goggles: "On your eyes, please. Your forehead is in no danger."}
    emoji: 🥽
    carrying: [conical flask]
    wearing: [lab coat]
  - name: college cat
    description: A heavy tortoiseshell with the college arms on her collar.
    persona: I walk on the grass. I am fed at the lodge, the kitchen and three staircases, under different names. I have slept through some of the finest minds of the age.
    speaks: false
    emoji: 🐈
    stays: [abandoned, night]
    carrying: []
  - name: perpetual scholar
    description: A young man in a gown gone green with age, with ink on his cuff and dust on his eyelashes.
    persona: I have only to check one reference, and then I can hand it in. The volume was out when I asked, in the Michaelmas of 1911. They said that it should not be long.
    topics: {reference: "Page two hundred and six, I am almost sure. One can't put almost.", volume: "A Fellow has it. It seems to pass from one to the next.", thesis: "I hope that no one has been working on the same thing."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [academic gown]
objects:
  - {name: pigeonholes, description: "Six hundred wooden slots, most of them holding the same pizza leaflet.", affordances: [container], size: huge, emoji: 📬, article: some, contents: [envelope, society invitation, leaflet]}
  - {name: key board, description: "Rows of numbered hooks on green baize, with a brass disc hung in place of each key that is out.", affordances: [], size: medium, emoji: 🗝️}
  - {name: campus map, description: "It numbers ninety buildings, in the order in which they were paid for.", affordances: [gettable], size: small, emoji: 🗺️, text: "New Building (1733). Old Library (1974). For Philosophy, see Car Park C."}
  - {name: bowler hat, description: "Black and brushed, and hard enough to stand on.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: founder's statue, description: "A bronze merchant holding a book that he could not have read. One toe is rubbed to gold.", affordances: [], size: huge, emoji: 🗿, text: "He gave to learning what he had got by trade. Under this, in chalk, IN WHAT?"}
  - {name: mortarboard, description: "A black square with a tassel, bent at one corner from coming down on paving.", affordances: [gettable, wearable], size: small, emoji: 🎓}
  - {name: protest banner, description: "A double sheet on two broom handles. The letters get smaller towards the right.", affordances: [gettable], size: medium, emoji: 🪧, text: "EDUCATION IS NOT FOR SALe"}
  - {name: frisbee, description: "Orange and scuffed, with gravy on the inside from serving as a plate.", affordances: [gettable], size: small, emoji: 🥏}
  - {name: lectern, description: "An oak stand with a touch panel screwed to it, and a number to ring when that fails.", affordances: [surface], size: large, emoji: 🎤, contents: [lecture notes, stick of chalk]}
  - {name: sliding blackboard, description: "Three counterweighted slates, hauled up and down with a hooked pole.", affordances: [], size: huge, emoji: 🧮, properties: [lever], text: "A proof covers two boards and ends, Hence, obviously. On the third is PLEASE LEAVE, with a date nine years ago."}
  - {name: stick of chalk, description: "A dense, creamy foreign make, no longer manufactured, which mathematicians hoard.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: lecture notes, description: "Yellowed sheets, with later thoughts in three colours of ink.", affordances: [gettable], size: small, emoji: 📝, article: some, text: "Week 5. Recap. Slide of the bridge. Joke (pause). If no laugh, go on to the Prussians."}
  - {name: laser pointer, description: "A steel pen whose red dot shows the whole room how nervous the speaker is.", affordances: [gettable], size: tiny, emoji: 🔴, properties: [device]}
  - {name: rare books cage, description: "A bay closed off with brass lattice, behind which the spines are vellum and have no titles.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [medieval manuscript, first edition]}
  - {name: medieval manuscript, description: "A fat little volume with a link of chain still on the cover, and a cat's inky paw prints across one page.", affordances: [gettable], size: small, emoji: 📜, text: "At the end the scribe has put, Now I have written it all. For the love of God, give me a drink."}
  - {name: first edition, description: "A treatise on optics in plain calf, annotated by its author and worth more than the roof.", affordances: [gettable], size: small, emoji: 📔}
  - {name: card catalogue, description: "Four hundred little drawers, each skewered on a brass rod. The oldest cards are handwritten.", affordances: [], size: huge, emoji: 🗃️}
  - {name: overdue book, description: "Volume two of three, in maroon cloth, with a slip marking page 206.", affordances: [gettable], size: small, emoji: 📕, text: "The last date stamped in it is 14 October 1911."}
  - {name: textbook, description: "The eleventh edition, which differs from the tenth in its page numbers and its price.", affordances: [gettable], size: medium, emoji: 📘}
  - {name: highlighter, description: "Yellow, and nearly dry from being used on every line.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: roll-top desk, description: "Its slatted lid can be forced down over almost any amount of unanswered post.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [unfinished manuscript, letter of reference, fountain pen]}
  - {name: unfinished manuscript, description: "Nine hundred pages tied with tape, begun on a typewriter.", affordances: [gettable], size: medium, emoji: 📚, text: "Chapter Twelve. It will by now be apparent that. The rest of the page is blank, apart from a ring left by a glass."}
  - {name: letter of reference, description: "One paragraph on crested paper, marked Confidential.", affordances: [gettable], size: tiny, emoji: ✉️, text: "You will be fortunate indeed if you can get this candidate to work for you."}
  - {name: fountain pen, description: "Black, with a gold nib, filled with a red ink that has ended careers.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: sagging armchair, description: "It lets the student down to within six inches of the floor, and is hard to leave.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: marked essay, description: "Six pages, with the margins widened to make it seven.", affordances: [gettable], size: small, emoji: 📄, text: "Since the dawn of time, it begins. The margin says No. Lower down it says Evidence? and, at the end, Come and see me."}
  - {name: sherry decanter, description: "Cut glass, a third full of something pale and very dry.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: tweed jacket, description: "Patched at the elbows, with chalk in one pocket and a bicycle lamp bracket in the other.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: projector, description: "It has four kinds of cable, none of which fits any computer now made.", affordances: [], size: medium, emoji: 📽️, properties: [device]}
  - {name: reading list, description: "Eleven sides, single-spaced, for week one.", affordances: [gettable], size: small, emoji: 📃, text: "Starred items are essential. Nearly all are starred, and a third are by the person who drew up the list."}
  - {name: bound thesis, description: "Black buckram with gold lettering. A banknote left in chapter four as a test is still there.", affordances: [gettable], size: medium, emoji: 📓, text: "For my parents, who have stopped asking."}
  - {name: fume cupboard, description: "A glass-fronted booth with a sash, on which formulae have been written in marker.", affordances: [container], size: large, emoji: ⚗️, properties: {openable: true, smell: "Pear drops and bad eggs."}, contents: [bottle of acid, conical flask]}
  - {name: bottle of acid, description: "Ribbed brown glass. A drip has eaten a stripe through the label.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: microscope, description: "A student model, numbered in white paint, through which beginners draw their own eyelashes.", affordances: [gettable], size: medium, emoji: 🔬}
  - {name: conical flask, description: "It has a chipped lip, and a purple ring that nothing will shift.", affordances: [gettable], size: small, emoji: ⚗️, properties: [vessel]}
  - {name: lab coat, description: "White once, with a spray of small holes across the stomach.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: lab notebook, description: "Hardbacked and cockled, with printouts taped in.", affordances: [gettable], size: small, emoji: 📗, text: "Run 212, nothing. Run 213, nothing. Run 214, OH. The next leaf has been cut out with a razor."}
  - {name: high table, description: "A single plank of oak thirty feet long, with proper chairs.", affordances: [surface], size: huge, emoji: 🍽️, contents: [candle, bottle of wine, founder's cup]}
  - {name: dinner gong, description: "A bronze disc on a stand, with a leather-headed stick worn bald.", affordances: [], size: large, emoji: 🔔}
  - {name: founder's cup, description: "A coconut mounted in silver gilt, five centuries old, which holds exactly a quart.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: academic gown, description: "Black, with long closed sleeves that are useful for carrying bread rolls.", affordances: [gettable, wearable], size: medium, emoji: 🧑‍🎓}
  - {name: port railway, description: "A sloping mahogany track with two little wagons and a pulley, invented by a professor of mechanics.", affordances: [], size: large, emoji: 🛤️, properties: [lever]}
  - {name: betting book, description: "Two centuries of after-dinner wagers, all payable in claret.", affordances: [gettable], size: medium, emoji: 📖, text: "The Bursar bets the Dean two bottles that the Master will not see out the term. This is marked Paid, the day before the accident."}
  - {name: bottle of port, description: "Unlabelled, with a splash of whitewash to show which way up it has lain.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: architect's model, description: "White blocks and tiny strolling figures. It takes a moment to notice that the library is missing.", affordances: [], size: large, emoji: 🏢}
  - {name: exam safe, description: "Veneered in walnut, over two inches of steel.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [exam paper, university seal]}
  - {name: exam paper, description: "One folded sheet, still sharp from the printer's.", affordances: [gettable], size: small, emoji: 📄, text: "Three hours. Answer THREE questions. 1. Can anything be known? 2. Was the Renaissance necessary? 3. Is this a fair question?"}
  - {name: university seal, description: "A steel die showing an open book and three bees. Whatever it is pressed on becomes a degree.", affordances: [gettable], size: small, emoji: 🔏}
  - {name: degree certificate, description: "Thick cream paper in a cardboard tube, signed and sealed, with the name left blank.", affordances: [gettable], size: small, emoji: 📜}
  - {name: exam clock, description: "A yard across, with a minute hand that moves in audible jumps.", affordances: [], size: large, emoji: 🕘}
  - {name: answer booklet, description: "Sixteen ruled pages, with a gummed corner to fold over the candidate's name.", affordances: [gettable], size: small, emoji: 📒, text: "The writing grows larger for five pages, and ends, Ran out of time, sorry. I did know this."}
  - {name: crib sheet, description: "A drink label, reprinted so that the ingredients are the laws of thermodynamics.", affordances: [gettable], size: tiny, emoji: 🏷️}
  - {name: calculator, description: "The approved model, with a sticker to say that it has been searched.", affordances: [gettable], size: tiny, emoji: 🧮, properties: [device]}
  - {name: union bar, description: "Plywood, with a roll-down grille and the cheapest prices for thirty miles.", affordances: [surface], size: large, emoji: 🍻, contents: [pint of cider, packet of crisps]}
  - {name: pool table, description: "Its cloth is mended with tape, and everything rolls to the same pocket.", affordances: [], size: large, emoji: 🎱}
  - {name: student newspaper, description: "Twelve pages, mostly by the editor under different names.", affordances: [gettable], size: small, emoji: 📰, text: "DEAN'S DINNERS COST MORE THAN HISTORY DEPT. Inside, we rank the library toilets."}
  - {name: college scarf, description: "Six feet of scratchy wool, striped lengthways in purple and mustard.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: pint of cider, description: "In a plastic glass, turned purple with blackcurrant.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: mini fridge, description: "Against regulations, and draped with a cloth for that reason.", affordances: [container], size: medium, emoji: 🧊, properties: [openable], contents: [cold pizza, bottle of beer, carton of milk]}
  - {name: cold pizza, description: "Two slices, face to face, intended for breakfast.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true, article: some}
  - {name: instant noodles, description: "Chicken flavour, from a box of forty-eight bought to last until the next loan.", affordances: [gettable, food], size: small, emoji: 🍜, article: some}
  - {name: society invitation, description: "A thick card with a green edge and a small embossed owl.", affordances: [gettable], size: tiny, emoji: 🦉, text: "You have been noticed. The cloister, Thursday, when the clock has finished striking. Bring nothing and tell no one."}
  - {name: college hoodie, description: "Grey, with a crest on the front and a regrettable nickname on the back.", affordances: [gettable, wearable], size: medium, emoji: 👕}
