setting:
  name: Broadcast Station
  description: A present-day television and radio station, with its newsroom, its studios and its mast.
  entrance: Station Foyer
  near: [downtown, film-studio, office-tower]
  keys:
    press pass: The photograph was taken on the first morning, and looks hopeful.
    engineer's key: One of a chain of them. It can be drawn from its lock only when the power is off.
    library key: Attached to an empty cassette case, with RETURN TO ME on the spine.
    studio fob: It has been chewed, during a long interview.
  doors:
    acoustic door: Lead-lined and slow, with a double porthole and a lamp above it that says ON AIR.
    padded door: Buttoned in brown leatherette, and shutting with a sound like a gulp.
    glass door: The station's last three logos can be made out on it, one under another.
  themes:
    - a TV station
    - a radio station
    - a television studio
    - a late-night radio phone-in with a strange caller
    - a newsroom on election night
    - the anchor is murdered live on air
    - the last broadcast at the end of the world
    - a game show
    - a local news channel
    - someone has hijacked the signal
    - a graveyard-shift DJ
    - a lost children's TV programme with creepy puppets
    - rebels seize the state broadcaster during a coup
    - backstage at a talk show
    - an investigative journalist with a story they won't air
    - a college radio station
    - breaking news
    - a weather forecaster whose forecasts come true
    - an abandoned television centre
    - a rigged quiz show
    - a pirate radio station
    - analog horror on a public access channel
    - an intern at a breakfast show
    - a numbers station that is still transmitting
    - a charity telethon going off the rails
    - staying on air through a hurricane
    - recording a radio play
    - a cable news network in Atlanta
    - a community FM station in Kenya
    - a mysterious tape in the broadcast archive
  loose:
    - a call centre
    - a telephone exchange
    - an emergency dispatch centre
    - a shopping channel
    - a ministry of propaganda
    - a weather bureau
locations:
  - name: Station Foyer
    description: Portraits of the presenters hang round a double-height lobby, each with folded arms and head on one side. A video wall faces the revolving door. The station's first camera is displayed behind a rope, and barriers are set out for a queue.
    life: A coach party is being given wristbands, and the lunchtime news is mouthing on every screen.
    background: The portraits are hung on hooks, with no screws. Presenters check on their way in.
    moods:
      abandoned: The portraits have faded to green, and their teeth have lasted best.
      festive: It is appeal night, and a man in a bath of beans is being wheeled through towards the lifts.
      snowbound: Stranded motorists lie along the walls, watching reports about themselves.
    scenery: {portraits: "One hook is empty, and the dust has not had time to settle on it.", revolving door: "It has a lock that can be worked from the desk.", barriers: "Enough for three hundred, zigzagging round a pot plant."}
    indoors: true
    level: 0
    look: marble
    tags: [foyer, lobby, reception, entrance, TV station, broadcasting house]
    neighbors: [Newsroom, Green Room, Studio Corridor, Car Park, Security Office]
    characters: [receptionist, contestant, station controller]
    objects: [video wall, vintage camera, reception desk, programme schedule, station mug]
  - name: Newsroom
    description: Desks radiate from a round hub, under clocks for five cities. Every one is heaped with old papers and chargers. A planning board lists the day's stories, and a police scanner sits on top of the cabinet where the obituaries are kept.
    life: Phones ring, keys rattle, and the noise climbs steadily as the minute hand nears the hour.
    background: The desks that show behind the newsreader must be kept tidy. People at them are forbidden to eat bananas.
    moods:
      abandoned: The five clocks have stopped at five different wrong times.
      festive: It is election night, and pizza boxes are stacked beside a map that is changing colour.
      night: One journalist is ringing round the police and the coastguard, asking if there is anything.
    scenery: {clocks: "The fifth is for this town, and is the one that is slow.", hub: "Whoever sits in it can shout at anyone.", papers: "Stories have been torn out of them, to be done again with pictures."}
    indoors: true
    level: 0
    look: carpet
    tags: [news desk, journalists, press, reporters, editorial, office]
    neighbors: [Station Foyer, News Studio, Edit Suite, Van Yard, Canteen]
    characters: [news editor, reporter, intern]
    objects: [planning board, police scanner, obituary cabinet, leaked dossier, computer, cup of coffee]
  - name: News Studio
    description: A curved news desk stands on a glossy dais before a picture of the city. Three cameras on motorised pedestals face it, each with a teleprompter over its lens. Two feet outside the shot, the floor is scuffed lino and the walls are black cloth.
    life: A voice counts backwards from ten, going silent for the last two, and the drums of the title music begin.
    background: The papers that the newsreader squares up at the end are a real script, in case the prompter fails. It has, twice.
    moods:
      abandoned: The city has come unstuck at one corner and rolled halfway down the wall.
      haunted: All three cameras swing round to the empty second chair, and tighten on it.
      burnt: The lamps have dropped from the ceiling, and the desk has run like candle wax.
    scenery: {dais: "It is polished before each bulletin by a man with dusters on his feet.", city: "The cathedral has been moved so as not to grow out of anyone's head.", pedestals: "They have been known to set off on their own during the sport."}
    indoors: true
    level: 0
    look: tile
    tags: [TV studio, news set, anchor desk, on air, television, live, bulletin]
    neighbors: [Newsroom, Control Room, Weather Studio]
    characters: [newsreader, floor manager, camera operator]
    objects: [news desk, teleprompter, studio camera, earpiece, bulletin script]
  - name: Control Room
    description: A wall of monitors faces two tiers of desks in a room painted dark blue. The vision mixer has several hundred square buttons and one lever. A talkback microphone sticks up on a stalk at each place, and the clock is the biggest thing in sight.
    life: Four people are talking at once in level voices, and one of them is only counting.
    background: The news must end on the exact second. The item about an animal is kept for last, since it can be any length.
    moods:
      abandoned: The shape of the station's logo is burnt faintly into every dead screen.
      haunted: One monitor is labelled Camera 4 and shows the back of your head. There are three cameras.
      flooded: Water is welling up between the floor tiles, and the screens are going out from the bottom row.
    scenery: {monitors: "They show guests who do not know that they can already be seen.", clock: "It is set by radio, and has never been argued with.", desks: "A notice bans drinks, among the rings."}
    indoors: true
    level: 1
    look: carpet
    tags: [gallery, production control, director, monitors, switcher, booth]
    neighbors: [News Studio, Main Studio, Master Control]
    characters: [studio director, news editor]
    objects: [vision mixer, talkback microphone, running order, stopwatch, office chair]
  - name: Weather Studio
    description: This is a cupboard with one blue wall and one fixed camera. A strip of tape shows where to stand. The forecaster's desk is wedged behind the door, with a barograph on it and children's drawings of clouds pinned above.
    life: Charts are creeping out of a printer, and a satellite loop jerks across a screen over and over.
    background: There is no script, and no map either. The forecaster points at a bare wall and watches sideways to see where her hand has landed.
    moods:
      abandoned: Rain comes through the ceiling and runs down the blue wall.
      snowbound: The telephone is ringing without a pause, and yesterday's chart says scattered flurries.
      flooded: A red warning is still on the screen, a few inches above the water.
    scenery: {wall: "Anyone who wears the same blue becomes a floating head.", tape: "Stand left of it and you hide half the country.", drawings: "In one, a smiling lady is being struck by lightning."}
    indoors: true
    level: 0
    look: carpet
    tags: [weather, forecast, meteorology, blue screen, weather centre, map]
    neighbors: [News Studio, Studio Corridor]
    characters: [weather presenter, intern]
    objects: [barograph, weather clicker, storm warning, umbrella, desk]
  - name: Main Studio
    description: Steep banks of seats face a set made of glitter and hardboard. A prize wheel stands on one side, and on the other a contestant's podium. The applause sign hangs overhead among some two hundred lamps.
    life: A warm-up man is asking who has come the furthest, and rehearsing three sizes of laugh.
    background: Five shows are recorded in a day, with a change of jacket between. The Christmas edition is made in June.
    moods:
      abandoned: Gold confetti from the last jackpot still lies on the seats, and the star prize is under a sheet.
      festive: Rows of celebrities are answering telephones, and a giant total is rolling towards the million.
      haunted: A laugh goes along the empty seats, the same one each time, with the same cough at the end.
    scenery: {seats: "The young and good-looking are put on the aisles.", set: "Close to, it is covered in staples and handprints.", lamps: "Each hangs on a pole that can be wound down like a periscope."}
    indoors: true
    level: 0
    look: tile
    tags: [game show, talk show, studio audience, quiz, set, stage, chat show]
    neighbors: [Green Room, Control Room, Puppet Corner, Loading Bay]
    characters: [game show host, contestant, floor manager, camera operator]
    objects: [prize wheel, contestant's podium, applause sign, question cards, giant cheque, sofa]
  - name: Green Room
    description: The room is beige. Two sofas are set at an angle that lets opponents avoid each other's eyes, and a hospitality fridge stands between them. A make-up chair has been fitted into one corner, under signed photographs.
    life: A bishop and a wrestler are sharing a plate of sandwiches and watching the programme they are about to be on.
    background: The drink was once unlimited, and produced some famous television. There is now a key.
    moods:
      abandoned: A guest's coat is still on the hook, with a visitor's sticker on the lapel.
      snowbound: The minister and the man who came to denounce her have been here for two days, and are playing cards.
      burnt: The sofas are down to their springs, and the photographs have cracked in their frames.
    scenery: {sofas: "The arms have been kneaded by nervous hands.", photographs: "One has been turned to the wall, pending the trial."}
    indoors: true
    level: 0
    look: carpet
    tags: [guests, backstage, hospitality, make-up, dressing room, waiting]
    neighbors: [Station Foyer, Main Studio, Toilets]
    characters: [game show host, contestant, newsreader, intern]
    objects: [hospitality fridge, make-up chair, powder compact, release form, sandwich]
  - name: Puppet Corner
    description: The set of a children's programme has been left standing at the back of a small studio. It has a cardboard tree, and a cottage whose windows are holes for arms. A puppet trunk sits in the trench behind, and the birthday board leans on the tree.
    life: A xylophone is being tested, and there is a smell of glue and poster paint.
    background: It ran for twenty-six years. Viewers often write in about one episode that frightened them, and the archive has no record of it.
    moods:
      abandoned: The felt flowers have been grazed by moths, and the sun has swung round on its nail to hang upside down.
      haunted: A small head is looking out of the cottage window, and there is no one in the trench.
      night: Glass eyes catch the light of the exit sign, at several heights.
    scenery: {tree: "Its face was painted out after complaints, and shows through.", cottage: "The back is covered with pasted-up lines and cigarette burns.", trench: "Lined with carpet, and worn by knees."}
    indoors: true
    level: 0
    look: carpet
    tags: [children's TV, puppets, kids' show, small studio, set, cartoons]
    neighbors: [Main Studio, Studio Corridor, Store Room]
    characters: [puppeteer, continuity announcer]
    objects: [puppet trunk, birthday board, badger puppet, xylophone, teddy bear]
  - name: Radio Studio
    description: Carpet covers the walls of a room that floats on springs. A studio microphone hangs on a jointed arm over the mixing desk, and the phone-in panel is within reach of the same chair. A slanted window looks into the producer's cubicle.
    life: A record is ending, a red lamp comes on, and a cough is swallowed just in time.
    background: Callers go out seven seconds late, so that they can be cut off before they have said it. Ten seconds of silence starts an emergency tape.
    moods:
      abandoned: The foam has crumbled off the microphone, and one fader is still up.
      night: Only the desk is lit, and all eight lines are winking with people who cannot sleep.
      snowbound: A list of closed schools covers the desk, and has taken forty minutes to read out.
    scenery: {carpet: "Your voice drops dead a foot from your mouth.", window: "Three panes, with a fly that has been between two of them since it was built.", chair: "It is oiled weekly."}
    indoors: true
    level: 1
    look: carpet
    tags: [radio, DJ booth, on air, phone-in, microphone, FM, podcast]
    neighbors: [Studio Corridor, Drama Studio, Record Library]
    characters: [late-night DJ, intern, continuity announcer]
    objects: [studio microphone, mixing desk, phone-in panel, call log, headphones, station mug]
  - name: Drama Studio
    description: A staircase goes up to the ceiling and stops, with one strip each of wood, stone and carpet. Beside it are a gravel tray and an effects door standing alone in its frame. One end of the room is lined with foam spikes, for being outdoors.
    life: Two actors are kissing the backs of their own hands, while a third stands by with a cabbage and a knife.
    background: The farming serial has been made here since before television. Every lamb born in it has been a wet towel and a pot of yoghurt.
    moods:
      abandoned: Grass has actually come up in the gravel.
      haunted: Footsteps cross the gravel, climb the stone side of the stairs, and carry on overhead.
      burnt: The foam has dripped from the walls, and for the first time the room has an echo.
    scenery: {staircase: "The wooden part has a creak that was put in by a specialist.", foam spikes: "Stand among them and you can hear your own neck."}
    indoors: true
    level: 1
    look: timber
    tags: [radio drama, sound effects, foley, recording studio, live room, audio]
    neighbors: [Radio Studio, Record Library]
    characters: [puppeteer, late-night DJ]
    objects: [gravel tray, effects door, coconut shells, studio microphone, kettle]
  - name: Record Library
    description: Rolling stacks are packed together so that only one aisle can be open at a time. They hold forty years of discs and tapes. A card index fills the end wall, and a tape player is kept on a trolley for formats that nothing else will take.
    life: A dehumidifier drones, and a wheel squeaks as the stacks are wound along.
    background: Tape was dear, and most of the early programmes were wiped to record horse racing. Some survive because an engineer took them home.
    moods:
      abandoned: Brown tape has been pulled out by the armful, and stirs along the floor.
      flooded: Record sleeves have swollen and locked each shelf solid.
      burnt: The discs have drooped over the shelf edges like pancakes.
    scenery: {stacks: "Shout before you turn the wheel.", discs: "The banned ones have a red sticker, and the most wear.", tapes: "They come in nine sizes, each of which was to be the last."}
    indoors: true
    level: 0
    dark: true
    look: concrete
    tags: [archive, tape library, records, vinyl, videotapes, vault]
    neighbors: [Radio Studio, Edit Suite, Basement]
    characters: [archivist, continuity announcer]
    objects: [card index, tape player, unlabelled videotape, rare single, torch]
  - name: Edit Suite
    description: A padded cell just holds an edit console and two chairs, one much better than the other. A lip microphone hangs from a hook for recording commentary. The wall is stuck with notes, and with frozen frames of politicians blinking.
    life: The same three words are playing over and over, until they turn into a noise.
    background: An hour of interview comes out as twelve seconds. The nods are filmed afterwards, when the guest has gone.
    moods:
      abandoned: A fork stands upright in a takeaway carton, fixed there by time.
      night: A face is paused on the screen, blurred for its own protection, and the blur has slipped.
      haunted: Each time the clip loops, the figure in the background is a step nearer.
    scenery: {chairs: "The reporter gets the bad one, so as not to stay.", notes: "One says, If in doubt, cut to the dog.", frames: "The mayor appears to be about to sneeze in all of his."}
    indoors: true
    level: 0
    look: carpet
    tags: [editing, cutting room, video, footage, post-production, booth]
    neighbors: [Newsroom, Record Library]
    characters: [reporter, archivist]
    objects: [edit console, lip microphone, memory stick, headphones, energy drink]
  - name: Master Control
    description: Everything that the station sends out passes through one desk, between racks of equipment. A patch panel hangs with looped cords. The transmission switch is under a hinged guard, and a red emergency box is fixed to the wall with a wire seal.
    life: Programmes, trailers and advertisements follow each other to the frame, watched by one person eating cereal.
    background: The room has its own air and its own lavatory. In every coup it is the second place to be visited, after the palace.
    moods:
      abandoned: One screen, on a battery that will not die, still apologises for the interruption.
      night: The schedule is running itself, and selling knives to an empty room.
      snowbound: The dishes are filling up, and the feeds are breaking into coloured squares one by one.
    scenery: {racks: "One unit has a label saying Do Not Switch Off, Purpose Unknown.", cords: "A yellow one goes down through a hole in the floor, and is not on the diagram.", seal: "It has been broken once, by a cleaner."}
    indoors: true
    level: 1
    look: steel
    tags: [transmission, playout, continuity, engineering, signal, emergency broadcast]
    neighbors: [Control Room, Transmitter Mast, Server Room]
    characters: [broadcast engineer, station controller, continuity announcer]
    objects: [patch panel, transmission switch, emergency box, fault log, spare fuse]
  - name: Transmitter Mast
    description: A red and white lattice goes up from the roof until its top is hard to be sure of. A satellite dish is bolted at each corner of the base. The feeder cable, as thick as a leg, climbs beside a caged ladder.
    life: The wind sings in the stays, and you can faintly hear the afternoon programme coming out of a rusty bolt.
    background: It reaches two million people, and on certain summer nights Norway. Riggers may climb only when the power is turned down.
    moods:
      abandoned: A stay has parted, and the top section hangs over at an angle.
      snowbound: Slabs of ice as big as doors let go from high up, and take a long time to arrive.
      night: Red lamps go up one above another, and light the underside of the cloud.
    scenery: {lattice: "Painting it takes three years, and is done every three years.", ladder: "A sign at the bottom warns off anyone with a pacemaker.", feeder cable: "A much thinner wire has been taped to the back of it, recently."}
    indoors: false
    level: 2
    look: yard
    tags: [mast, antenna, aerial, radio tower, roof, transmitter, satellite]
    neighbors: [Master Control, Roof]
    characters: [broadcast engineer, peregrine]
    objects: [satellite dish, pirate transmitter, climbing harness, spanner, binoculars]
  - name: Van Yard
    description: Bays marked KEEP CLEAR face the exit, for a quick start. A satellite van is parked in the first with its dish folded flat. Drums of cable are stacked against the wall, next to a kit locker with a dented door.
    life: A crew runs out, throws a tripod in the back and then sits waiting for the reporter.
    background: The van can send pictures from anywhere on earth. It mostly goes to stand outside buildings where something happened earlier.
    moods:
      abandoned: The van's mast was left up, and bindweed has climbed to the top.
      flooded: A reporter's waders stand ready by the door, though the story has now come to them.
      festive: The roadshow trailer is open, and stickers are being thrown to a small crowd.
    scenery: {bays: "The controller's car is in one.", drums: "Each holds a quarter of a mile, and has been through a good many fields.", wall: "It has stood in for a prison, a school and a troubled hospital."}
    indoors: false
    level: 0
    look: yard
    tags: [outside broadcast, news van, yard, garage, satellite truck, crew]
    neighbors: [Newsroom, Car Park, Generator Room]
    characters: [camera operator, reporter]
    objects: [satellite van, kit locker, shoulder camera, reporter's microphone, waterproof jacket]
  - name: Studio Corridor
    filler: true
    description: The passage curves steadily, so that you can never see where you are going. Cable trays run overhead, and small loudspeakers are let into the wall every few yards.
    life: The station's output follows you from speaker to speaker, and a person sprints by with a sheet of paper.
    background: It is a complete circle. A guest once went round it for the whole of his own interview.
    moods:
      abandoned: Ceiling tiles have come down, and cables hang through like creepers.
    scenery: {loudspeakers: "Each has a knob, which does nothing.", trays: "No cable has ever been taken out, in case it was doing something."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, backstage, passage, studios]
    neighbors: [Station Foyer, Weather Studio, Radio Studio, Puppet Corner, Awards Landing]
    characters: [intern, floor manager]
    objects: [vending machine, fire extinguisher]
  - name: Awards Landing
    filler: true
    description: The carpet thickens on the way to the management floor. Shelves of perspex trophies line the landing, below a graph of audience figures that stops some years ago.
    life: A meeting is audible through the wall, and the word digital keeps coming up.
    background: Staff call it the Departure Lounge.
    moods:
      abandoned: The trophies have been left, being worth nothing.
    scenery: {trophies: "Best Regional Coverage of a Fire, four years running.", graph: "It was going to be continued when it went up again."}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, management, executive floor, awards, upstairs]
    neighbors: [Studio Corridor, Control Room, Office, Meeting Room]
    characters: [station controller]
    objects: [ratings report, golden microphone, water cooler]
characters:
  - name: newsreader
    article: the
    description: Immaculate from the waist up, with a helmet of chestnut hair. Below that she is wearing jogging bottoms.
    persona: I can read out a massacre while a man in my ear discusses his lunch. People believe me, and it's only a matter of dropping the voice at the end. They've been trying out a girl on Saturdays, and I've been so helpful.
    topics: {teleprompter: "I'll say whatever is on it. Last Tuesday there was a line that nobody had typed.", news: "I keep a black jacket on the back of the door. You can always tell by the editor's walk.", viewers: "Forty letters about the war, and six hundred about my fringe."}
    emoji: 👩‍💼
    carrying: [bulletin script, powder compact]
    wearing: [earpiece]
  - name: news editor
    description: A grey man with rolled sleeves and a chewed pen, who reads three screens while he listens to you.
    persona: I have twenty-six minutes to fill whether anything's happened or not. I want two sources and some pictures, and I'll settle for the pictures. God forgive me, when I hear a siren I look at the clock.
    topics: {lead: "It's the bypass, unless somebody dies by six.", dossier: "It's true, it's watertight, and I've been told it isn't a story.", obituaries: "We update them every year. It's awkward when the subject comes in to be interviewed."}
    emoji: 🗞️
    carrying: [running order, ballpoint pen]
  - name: reporter
    description: A windblown young woman in a good coat, with a microphone in one pocket and a cereal bar in the other.
    persona: I stand in the rain outside places that are shut. I've knocked on the doors of eleven bereaved families, and nine made me tea. I've got a real story at last, and suddenly I'm being sent to a lot of dog shows.
    topics: {story: "Follow the planning permission. It goes to a man who also owns this building.", source: "We meet in a car wash. She didn't turn up on Monday.", live: "There's always a boy on a bicycle behind you. I think it's the same boy."}
    emoji: 🎤
    carrying: [reporter's microphone, notebook, memory stick]
    wearing: [overcoat]
  - name: weather presenter
    description: A bright, quick woman whose hands make smooth, sweeping movements even when she is asking the way.
    persona: I have a doctorate in fluid dynamics, and I'm known as the weather girl. I get whatever time is left, so I can do the same day in two minutes or nine seconds. I'm right six times in seven, and I'm stopped in the supermarket about the seventh.
    topics: {forecast: "There's a little low out to sea that I don't like at all. The computer says it'll fill.", map: "I've never seen it, you know. I just remember where things are.", complaints: "A man sends me his laundry bills."}
    emoji: 🌦️
    carrying: [weather clicker, umbrella]
  - name: late-night DJ
    description: A small, bald, stooping man, out of whom comes a voice like warm treacle.
    persona: From midnight till five it's bakers, nurses and the broken-hearted. I talk to just one person, and I've always pictured her ironing. Listeners are so disappointed when they meet me that I say I'm the producer.
    topics: {callers: "There's one who rings at ten past three and tells me what'll be in the morning news.", records: "The computer picks them by day. At night it thinks I'm obeying it.", silence: "Dead air. Four seconds feels like falling downstairs."}
    emoji: 🎧
    stays: [night]
    carrying: [rare single, flask of tea]
    wearing: [headphones]
  - name: game show host
    description: An orange man in a spangled jacket, whose face goes completely blank between remarks to save wear.
    persona: Lovely to see you, and where have you come from? Four thousand shows, and I've said that's a shame in every one as if I meant it. I trained for the classical stage, and I own a small island.
    topics: {wheel: "Pure chance. Mind the pedal.", catchphrase: "It was shouted at me during my wife's funeral. I did the gesture.", champion: "Nineteen weeks unbeaten. The sponsors are very fond of him."}
    emoji: 🕺
    carrying: [question cards]
    wearing: [spangled jacket]
  - name: contestant
    description: A perspiring man in a plain shirt, as instructed, with his first name on a large badge.
    persona: I'm a drainage officer, and my interesting fact is that I was once bitten by a swan. I get them all at home. A young lady keeps coming to chat about things, and then those things come up.
    topics: {prize: "A speedboat. We live on the ninth floor.", questions: "I've been told that tomorrow I don't know the capital of Peru. But I do.", nerves: "They've powdered my head twice."}
    emoji: 😅
    carrying: [release form]
    wearing: [name badge]
  - name: studio director
    description: A woman who sits very upright with her shoes off, and snaps her fingers whenever she would like to be looking at something else.
    persona: I say ready two, take two, for a living. The worse it gets the quieter I go, and if I ever whisper, run. At my daughter's wedding I caught myself wanting the wide shot.
    topics: {disaster: "Go to the weather. Whatever it is, go to the weather.", monitors: "I see everybody for a minute before they're on. That's when they tell the truth.", interruption: "Ninety seconds of a man in a mask. It didn't come through my desk."}
    emoji: 🎛️
    carrying: [stopwatch, running order]
  - name: floor manager
    description: A soft-footed man in black, with a headset and one hand permanently raised. He is listening to someone else.
    persona: Upstairs screams get that idiot off, and I say that was lovely, would you like to come this way. I have counted down from ten so often that I can't use a microwave calmly. I've caught two fainting guests and a python.
    topics: {signals: "A circle means hurry up. Pulling toffee means keep talking. Across the throat you can guess.", guests: "Tell them to sit on their jacket and not to look at themselves.", water: "I pour it myself, from a sealed bottle, since the incident."}
    emoji: 🙋‍♂️
    carrying: [clipboard, water bottle]
    wearing: [earpiece]
  - name: camera operator
    description: A big, silent woman with one shoulder lower than the other, who can walk backwards through anything.
    persona: I've done three wars and eleven years of cookery. Through the viewfinder it's all small and grey, and you forget it can hit you. I always run on for ten seconds after they think I've stopped.
    topics: {footage: "I keep a copy. I have a shed full of ten seconds.", robots: "They replaced three of us in the news studio. One of them went for the sports presenter.", van: "There's a kettle in it, wired to the dish."}
    emoji: 📹
    carrying: [shoulder camera, duct tape]
  - name: broadcast engineer
    description: An elderly man in a short-sleeved shirt, with a row of tiny screwdrivers in the pocket and a solder burn on his thumb.
    persona: We have been off the air for eleven minutes in my time, and I can account for each. I've never watched the programmes, but the pictures are excellent. Give me a car battery and a fence and I could still reach most of the town.
    topics: {signal: "There's something underneath ours. It's very faint, and it's in a standard we stopped using before you were born.", box: "You break the seal when the telephone gives the word. I've read it, and I wouldn't hurry.", mast: "I keep my sandwiches by the feeder. It warms them through."}
    emoji: 📡
    stays: [night]
    carrying: [screwdriver, fault log, torch]
  - name: station controller
    article: the
    description: A sleek woman with a tablet, who came from a yoghurt company and calls the programmes content.
    persona: I get last night's figures at half past nine, minute by minute, and I can see exactly who made people leave. Our average viewer is sixty-seven and ageing one year per year. I never interfere with the news, beyond asking questions.
    topics: {ratings: "We were beaten on Thursday by a channel showing a fireplace.", owner: "He takes a warm interest. He rings during the bulletin.", radio: "Is that still going? Which floor is it on?"}
    emoji: 📈
    carrying: [ratings report, mobile phone]
    wearing: [lanyard]
  - name: puppeteer
    description: A mild man in black, with knee pads and a right arm noticeably thicker than his left.
    persona: I've been on television for twenty-six years and can go anywhere unrecognised. I do voices for the radio serial too, mostly livestock. The badger says things I'd never dare to, and I'm often surprised.
    topics: {badger: "He's resting. Please don't pick him up by the face.", episode: "The one with the well? We never made that. I remember it too.", children: "They look straight at him and tell him everything. I've had to ring the authorities twice."}
    emoji: 🧦
    carrying: [badger puppet]
  - name: archivist
    description: A woman in a fleece and cotton gloves, who smells faintly of warm plastic.
    persona: They ring down for a shot of a cow, looking worried, by five. I have ninety thousand hours and one working machine. The old tapes have to be baked overnight, and then you get one play.
    topics: {tapes: "They were going in a skip. I reversed my car up to it.", index: "My predecessor had her own system. The moon landing is under Travel.", videotape: "No label and no card. It's a different length each time I run it."}
    emoji: 📼
    stays: [night]
    carrying: [unlabelled videotape]
    wearing: [reading glasses]
  - name: intern
    description: A keen, underfed young man, who has been carrying the same stack of scripts from floor to floor since morning.
    persona: It was for two weeks, and that was in February. I've been a member of the public in four reports. I answer the phone-in, and I have to find out in ten seconds whether they're mad in a usable way.
    topics: {pay: "It's great exposure. And there are sandwiches after the guests go.", phones: "Line eight isn't connected to anything. I've stopped picking it up.", password: "It's on a sticky note on the prompter. Anyone could type anything."}
    emoji: 🧑‍🎓
    carrying: [call log, cup of coffee]
    wearing: [lanyard]
  - name: peregrine
    description: A slate-backed falcon with a black moustache, hunched on a bracket.
    speaks: false
    persona: She has nested on the mast for six years. She has her own camera and better figures than the breakfast show. She drops pigeons' heads on the car park.
    emoji: 🦅
    stays: [abandoned]
    carrying: []
  - name: continuity announcer
    description: A man in a dinner jacket, made of fine horizontal lines. Now and then he rolls slowly upwards and reappears from the floor.
    nature: spirit
    comes: [haunted]
    persona: Good evening, and I do apologise for the break in your programme. It was my duty to close the station each night and remind you to switch off your set. Then they began going on until morning, and I have been waiting for a gap ever since.
    topics: {closedown: "The clock, the anthem, and a small white dot. It let everybody know that the day was over.", signal: "One doesn't stop, you know. My early work is just passing a rather nice star.", microphone: "If you could arrange ten seconds of silence, I need only say goodnight."}
    emoji: 👻
    carrying: [test card]
objects:
  - {name: video wall, description: "Sixteen screens that make one picture, with a join across everybody's mouth.", affordances: [], size: huge, emoji: 📺, properties: [device]}
  - {name: vintage camera, description: "As big as a coffin, with four lenses on a turret and an ashtray on the side.", affordances: [], size: large, emoji: 🎥}
  - {name: programme schedule, description: "The week on a folded card, in coloured blocks.", affordances: [gettable], size: small, emoji: 🗓️, text: "6.00 News. 6.30 Spin to Win. 7.00 Vets in Trouble. 8.00 Murder by the Sea (R). 10.00 News. 3.10 a.m., To be announced."}
  - {name: station mug, description: "Printed with a frequency that the station left years ago. Listeners have done desperate things to win one.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: planning board, description: "Ruled into stories, crews and times, and grey from rubbing out.", affordances: [], size: large, emoji: 📋, text: "BYPASS, Jo, live. STABBING, if he dies. SKATEBOARDING DUCK, all crews. LAND DEAL has been wiped off but can still be read."}
  - {name: police scanner, description: "A black receiver with a bent aerial, which the station officially does not have.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "A hiss, and scraps of numbers."}}
  - {name: obituary cabinet, description: "Four locked drawers, with the eminent filed alphabetically and the frail at the front.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [advance obituary, black tie]}
  - {name: advance obituary, description: "Two typed pages, marked NOT FOR BROADCAST in red.", affordances: [gettable], size: small, emoji: 📄, text: "The death has been announced of our own much-loved newsreader. The date has been filled in, and is this Friday."}
  - {name: black tie, description: "Kept ready knotted, on a loop of elastic.", affordances: [gettable, wearable], size: tiny, emoji: 👔}
  - {name: leaked dossier, description: "Forty photocopied pages, slightly crooked, with a thumb in the corner of each.", affordances: [gettable], size: small, emoji: 📂, text: "Payments to three councillors, entered as consultancy. A lawyer's note is clipped on top. All true. Do not run."}
  - {name: news desk, description: "Glass and brushed steel in front. Behind, it is plywood, with a shelf for things that must not be seen.", affordances: [surface], size: large, emoji: 📰, contents: [bulletin script, powder compact, water bottle]}
  - {name: teleprompter, description: "A slanted pane of glass in a black hood, on which the words rise three at a time.", affordances: [], size: medium, emoji: 🔤, properties: [device], text: "GOOD EVENING. / POLICE ARE TONIGHT / (SERIOUS FACE) / APPEALING FOR CALM."}
  - {name: studio camera, description: "It rides on a column of compressed air, and can be raised with one finger.", affordances: [], size: large, emoji: 📹, properties: [device]}
  - {name: earpiece, description: "Moulded to one person's ear, on a curly transparent tube.", affordances: [gettable, wearable], size: tiny, emoji: 🦻, properties: [device]}
  - {name: bulletin script, description: "Large type on yellow paper, which does not glare, with the hard names spelled as they sound.", affordances: [gettable], size: small, emoji: 📃, text: "And finally, a tortoise missing for thirty years has been found in the same garden. (CHUCKLE.) Now the weather."}
  - {name: vision mixer, description: "It offers two hundred ways of getting from one picture to another, of which two are used.", affordances: [], size: large, emoji: 🎛️, properties: [device, lever]}
  - {name: talkback microphone, description: "It has a key for each person's ear, and one for all of them that is easy to lean on.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: running order, description: "The programme as a list, timed to the second and already out of date.", affordances: [gettable], size: small, emoji: 🧾, text: "1 Headlines 0.40. 2 Bypass 2.10. 3 DROPPED. 4 Minister, live, 3.00 or until he walks out. 5 Duck."}
  - {name: stopwatch, description: "Clockwork, on a bootlace. It has outlasted four computer systems.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
  - {name: barograph, description: "A pen on a brass arm, resting against a paper drum in a glass case. The line ends in a cliff.", affordances: [], size: medium, emoji: 📉}
  - {name: weather clicker, description: "A single button that brings on tomorrow. It was made from a garage door opener.", affordances: [gettable], size: tiny, emoji: 🔘, properties: [device]}
  - {name: storm warning, description: "A printout with a red band across the top, torn off in a hurry.", affordances: [gettable], size: small, emoji: ⛈️, text: "Danger to life. Gusts of 100 mph from 0300. To be read in full, without music, and without saying batten down the hatches."}
  - {name: prize wheel, description: "Eight feet across, with a leather clacker. A bicycle brake is fitted discreetly behind it.", affordances: [], size: huge, emoji: 🎡, properties: [lever]}
  - {name: contestant's podium, description: "It has a mushroom buzzer on top, and a box behind for the shorter player.", affordances: [], size: large, emoji: 🔴, properties: [device]}
  - {name: applause sign, description: "A tin box with cut-out letters and a row of bulbs inside.", affordances: [], size: medium, emoji: 👏, properties: [device], text: "APPLAUSE. A second, smaller panel says OOOH."}
  - {name: question cards, description: "Stiff and glossy, with the show's name on the side that faces the camera.", affordances: [gettable], size: small, emoji: 🃏, article: some, text: "For the speedboat, what is the capital of Peru? (Lima.) In pencil, He gets this WRONG."}
  - {name: giant cheque, description: "Five feet long and wipe-clean. It is taken back after the photograph.", affordances: [gettable], size: medium, emoji: 💷}
  - {name: spangled jacket, description: "Midnight blue, with sweat pads sewn in and a battery pack dragging at the lining.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hospitality fridge, description: "Glass-fronted and padlocked, so that guests can see what they might have had.", affordances: [container], size: large, emoji: 🥂, properties: [openable], contents: [bottle of wine, bottle of beer, can of cola]}
  - {name: make-up chair, description: "It tips back, and has a paper collar ready on the headrest.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: powder compact, description: "One shade, called Television, worn through to the tin in the middle.", affordances: [gettable], size: tiny, emoji: 🪞}
  - {name: release form, description: "Handed to guests at the last moment, with a pen.", affordances: [gettable], size: small, emoji: 📝, text: "I agree that my contribution may be cut, rearranged, dubbed or set to music, throughout the universe."}
  - {name: puppet trunk, description: "Black fibre with steel corners. Air holes have been drilled in the lid.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [badger puppet, clown marionette, paper hat]}
  - {name: badger puppet, description: "Bald on the nose from being kissed, with a waistcoat and one drooping eyelid.", affordances: [gettable, wearable], size: small, emoji: 🦡}
  - {name: clown marionette, description: "Dropped after the first series. Its strings never tangle, however it is put away.", affordances: [gettable], size: medium, emoji: 🤡}
  - {name: birthday board, description: "Home-made cards are pinned all over it, each with a child's photograph behind a flap.", affordances: [], size: large, emoji: 🎂, text: "Priya is 4. Callum is 5. Susan is 6, on a card that has gone brown, and that comes again every year."}
  - {name: xylophone, description: "Eight coloured bars, of which the five used in the theme tune are chipped.", affordances: [gettable], size: medium, emoji: 🎶}
  - {name: studio microphone, description: "A fat cylinder in a cat's cradle of elastic, behind a disc of stocking.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: mixing desk, description: "Twelve faders labelled on tape, and a large yellow button marked DUMP.", affordances: [], size: large, emoji: 🎚️, properties: [device, lever]}
  - {name: phone-in panel, description: "Eight square lamps that flash instead of ringing.", affordances: [], size: small, emoji: ☎️, properties: {device: true, sound: "Breathing, and a radio playing this station seven seconds ago."}}
  - {name: call log, description: "A pad of names and towns, with a few words of warning about each.", affordances: [gettable], size: small, emoji: 🗒️, text: "Line 1, Derek, bins, AGAIN. Line 3, Sheila, crying but good. Line 8, no name, says he is in the building."}
  - {name: gravel tray, description: "A yard square. It has been the drive of every country house in radio.", affordances: [surface], size: large, emoji: 🪨, contents: [coconut shells, bunch of keys]}
  - {name: effects door, description: "Half size, on wheels, and fitted with five kinds of lock, a chain and a knocker.", affordances: [], size: large, emoji: 🚪, properties: {lever: true, sound: "Moved an inch, it gives a creak that lifts the hair on your arms."}}
  - {name: coconut shells, description: "Two halves, with straps. There is a felt-covered pair for horses on grass.", affordances: [gettable], size: small, emoji: 🥥, article: some}
  - {name: card index, description: "Two hundred little oak drawers, with a brass rod through each.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [index card, test card]}
  - {name: index card, description: "Typed, and soft at the corner from being looked up.", affordances: [gettable], size: tiny, emoji: 📇, text: "BADGER'S COTTAGE, no. 412, The Well. Transmitted once. Not made. Do not issue."}
  - {name: test card, description: "A circle and some grey bars, hand painted on board, with a girl and a kite in the middle.", affordances: [gettable], size: small, emoji: 📺}
  - {name: tape player, description: "The last of its kind, kept going with parts from three others and a rubber band.", affordances: [], size: large, emoji: 📼, properties: [device]}
  - {name: unlabelled videotape, description: "A grey cassette the size of a hardback, stopped halfway through.", affordances: [gettable], size: small, emoji: 📼}
  - {name: rare single, description: "A seven-inch record, withdrawn on the day of release. Only five are known, and this one has been a coaster.", affordances: [gettable], size: small, emoji: 💿}
  - {name: edit console, description: "Two screens and a weighted knob, with which anybody can be made to say anything backwards.", affordances: [], size: large, emoji: 🖥️, properties: [device]}
  - {name: lip microphone, description: "It has a bar that rests under your nose, and has rested under many.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: patch panel, description: "Rows of brass sockets, by which any room in the building can be joined to any other.", affordances: [], size: large, emoji: 🔌, properties: [device]}
  - {name: transmission switch, description: "A plain black handle with two positions. The paint under OFF is as new.", affordances: [], size: small, emoji: 🎚️, properties: [lever]}
  - {name: emergency box, description: "Government issue, and repainted with the wall several times.", affordances: [container], size: medium, emoji: 🚨, properties: [openable], contents: [emergency announcement, wind-up torch]}
  - {name: emergency announcement, description: "One card in a sealed sleeve, marked with places to breathe.", affordances: [gettable], size: small, emoji: 📢, text: "This is the emergency service. Stay in your homes. Do not look out of the windows. Keep this station tuned, and you will be told when it is over."}
  - {name: wind-up torch, description: "A minute's cranking gives enough light to read one card by.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: fault log, description: "A ledger in which every lost second has to be explained.", affordances: [gettable], size: small, emoji: 📒, text: "14th, 4 sec, squirrel. 19th, 2 sec, operator's elbow. 23rd, 03.10, 90 sec, picture present but not ours."}
  - {name: satellite dish, description: "Ten feet across and tilted low, with a broom kept beside it for snow.", affordances: [], size: huge, emoji: 📡}
  - {name: pirate transmitter, description: "A circuit board in a sandwich box, with a timer from a cooker. It is very neatly made.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: climbing harness, description: "It has a badge that bleeps when its wearer is beginning to cook.", affordances: [gettable, wearable], size: medium, emoji: 🧗}
  - {name: satellite van, description: "The newsreader's face is six feet high on its side, and the sliding door takes off her nose.", affordances: [container], size: huge, emoji: 🚐, properties: [openable, seat], contents: [flask of tea, folded map, rubber boots]}
  - {name: kit locker, description: "Shelves of batteries on the left and flat batteries on the right, in theory.", affordances: [container], size: large, emoji: 🔋, properties: [openable], contents: [press vest, batteries, reporter's microphone]}
  - {name: press vest, description: "Blue body armour, with a blood group written on it in marker.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: shoulder camera, description: "Ten kilos, scuffed silver at the corners, with a lamp on top and a shower cap for rain.", affordances: [gettable], size: medium, emoji: 📹, properties: [light]}
  - {name: reporter's microphone, description: "It wears a cube with the station's number on, and is sturdy enough to knock on doors with.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: ratings report, description: "Last night as a line, which falls off a step whenever anyone mentions the budget.", affordances: [gettable], size: small, emoji: 📊, text: "Peak, 18.27, duck. Low, 18.10, minister. From 03.10 to 03.12 every metered set in the region was on."}
  - {name: golden microphone, description: "Life size and properly gold plated, on a marble block. It was awarded to a man who was sacked that week.", affordances: [gettable], size: small, emoji: 🏆}
