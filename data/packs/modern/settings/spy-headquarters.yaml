setting:
  name: Spy Headquarters
  description: The present-day headquarters of a secret service, hidden behind a tailor's shop.
  entrance: Tailor's Shop
  near: [downtown, office-tower, casino]
  keys:
    blank pass: A plain white card, with nothing on it to tell a finder what it opens.
    cufflink key: Silver, with a toggle that unfolds into a tiny set of wards.
    registry key: Brass and old-fashioned, on a green tag that must not leave the building.
    false fingerprint: A wafer of clear gelatine, kept moist in a contact lens case.
  doors:
    baize door: Green cloth over steel, with a red lamp and a green one above it.
    scanner door: It has no handle, only a glass plate at the height of a hand.
    bookcase door: The books are real, but have been sawn off two inches behind the spine.
  themes:
    - spy headquarters
    - a secret agency
    - MI6
    - CIA headquarters at Langley
    - spies
    - hunt the mole inside the intelligence service
    - a James Bond style mission with gadgets
    - a secret base behind a tailor's shop
    - espionage thriller
    - my first day as a secret agent
    - a KGB building in Moscow
    - an agency of failed spies in a shabby office
    - steal the list of undercover agents
    - a defector is being debriefed
    - the NSA is listening to everyone
    - a whistleblower smuggling out classified files
    - spy school for kids
    - an abandoned Stasi headquarters
    - a counter-terrorism unit with hours to stop a bomb
    - men in black who cover up aliens
    - a double agent about to be exposed
    - codebreakers and surveillance
    - a le Carré sort of story
    - a haunted intelligence archive
    - an assassin with amnesia breaks into her old agency
    - Mossad operations centre
    - a spy spoof
    - top secret government organisation
    - the secret police
    - an impossible mission to break into the vault
  loose:
    - a supervillain's lair
    - a safe house
    - a superhero team's headquarters
    - a hackers' den
    - a satellite listening station
    - a guild of assassins
    - a government crisis bunker
    - a private intelligence firm
    - a secret society's headquarters
    - a heist crew's hideout
    - a bureau for containing the paranormal
locations:
  - name: Tailor's Shop
    description: Bolts of dark cloth are shelved to the ceiling of a narrow shop, behind a mahogany cutting table. Brown paper patterns hang from a rail, each with a customer's number. The fitting room at the back has a triple mirror and one brass coat hook.
    life: Shears crunch through flannel. Rather more people go into the fitting room than come out.
    background: The shop was bought as a front and has embarrassed the accountants by making a profit. Genuine customers are told that there is a two-year wait.
    moods:
      abandoned: Moths rise from the shelves in a cloud, and a half-made jacket has rotted on its stand.
      burnt: The shop has burnt away, showing a steel shaft standing where the fitting room was.
      snowbound: Forty sets of footprints lead to the door of a shop with room for three.
    scenery: {cloth: "Greys and navies, chosen to be hard to describe afterwards.", patterns: "Many allow extra room under the left arm.", fitting room: "Its floor gives very slightly, like that of a lift."}
    indoors: true
    level: 0
    look: timber
    tags: [front, shop, secret entrance, cover business, tailor, lobby]
    neighbors: [Security Lock, Side Street, Alley]
    characters: [tailor, field agent]
    objects: [cutting table, brass coat hook, order book, dinner jacket, tape measure, umbrella]
  - name: Security Lock
    description: A row of glass tubes, each big enough for one, crosses a hall of grey granite. An iris scanner is mounted before them, and phone lockers cover the side. On the far wall small stars are cut in the stone, without any names.
    life: The tubes sigh open and shut, and colleagues of twenty years nod without saying good morning.
    background: Each tube weighs its occupant going in and coming out. A difference of more than a sandwich is looked into.
    moods:
      abandoned: The tubes have been smashed through from the inside, and the glass lies outwards.
      haunted: An empty tube closes, registers eleven stone, and opens on the other side.
      flooded: Each tube holds its own column of water, at a different height.
    scenery: {tubes: "Both sides can be locked at once.", stars: "There are sixty-three. The last still has dust in it.", granite: "The service's crest is let into it, with a motto about silence."}
    indoors: true
    level: 0
    look: marble
    tags: [checkpoint, security, entrance hall, reception, scanner, memorial]
    neighbors: [Tailor's Shop, Unmarked Corridor, Security Office, Lift]
    characters: [security guard, mole hunter, new recruit]
    objects: [iris scanner, phone lockers, visitor badge, secrecy agreement, CCTV monitor]
  - name: Operations Room
    description: Tiers of desks step down towards a video wall two storeys high. Clocks above it are labelled with cities that are changed as required. The duty officer's place has a red telephone, and a glass gallery at the back is for ministers.
    life: Thirty people are watching a grey roof from above, and a small white figure crossing it.
    background: It has been staffed without a break since the service began. Cheering is not done.
    moods:
      abandoned: The wall is a grid of dead panels, and the clocks have stopped at different times.
      night: It is noon on the screens, and the night shift is eating cereal.
      burnt: The screens have run down the wall in black folds, and the sprinklers are still dripping.
    scenery: {clocks: "One has had its label turned to the wall.", gallery: "Its sound can be switched off from below, so that visitors can say they never heard.", desks: "Each has two keyboards, one red and one black."}
    indoors: true
    level: 0
    look: carpet
    tags: [ops room, command centre, situation room, mission control, war room, control room]
    neighbors: [Unmarked Corridor, Briefing Room, Analysts' Floor, Listening Room]
    characters: [handler, spymaster, analyst]
    objects: [video wall, red telephone, earpiece, satellite photograph, computer, cup of coffee]
  - name: Briefing Room
    description: A room of clear plastic stands on stilts inside a larger one, so that all six sides can be inspected. The table and chairs are transparent too. A slide projector points at a blind, and a shredder waits by the step.
    life: A babble of recorded party noise is being played into the gap between the walls.
    background: It is called the aquarium. The air lasts for about forty minutes, which keeps meetings short.
    moods:
      abandoned: The plastic has yellowed and crazed, and a face is still taped to the blind.
      flooded: The water is all round and underneath, and the inside is perfectly dry.
      festive: A retirement is being marked with warm wine, and a speech that can't mention anything.
    scenery: {stilts: "Rubber-footed, and dusted daily for wires.", table: "Everyone's knees can be seen through it, and what their hands are doing.", blind: "It has a small burn where the heads usually come."}
    indoors: true
    level: 0
    look: steel
    tags: [mission briefing, conference room, secure room, meeting room, bubble]
    neighbors: [Operations Room, Director's Office, Unmarked Corridor]
    characters: [handler, field agent, new recruit]
    objects: [slide projector, shredder, mission dossier, airline ticket, water bottle]
  - name: Director's Office
    description: Panelling from an older building has been fitted into this one, with a fireplace that has no flue. The director's desk is bare except for an inkstand. A painting of a sea battle stands slightly out from the wall, over a wall safe.
    life: A long-case clock ticks, and the lamp above the door has just changed to green.
    background: Every director has been known by the same initial and has written in green ink. Each leaves the next a list of three things never to ask about.
    moods:
      abandoned: The panels have been prised off one at a time and stacked, by people looking for something.
      night: The chair is turned to the window, and a glass stands on its arm.
      haunted: Green ink is spreading through the blotter from underneath, in a former director's hand.
    scenery: {panelling: "Eleven microphones were found in it during the move, four of them ours.", painting: "It is hinged along the left side.", fireplace: "It has been used all the same."}
    indoors: true
    level: 1
    look: timber
    tags: [chief's office, spymaster, director, boss, head of service, study]
    neighbors: [Briefing Room, Analysts' Floor, Aerial Deck]
    characters: [spymaster, private secretary, mole hunter]
    objects: [director's desk, wall safe, green-ink pen, decanter of whisky, chess set, hat stand]
  - name: Analysts' Floor
    description: Cubicles are grouped by continent under a low ceiling, with dictionaries along the partitions. A link chart covers the end wall. There is a light table for photographs, and every desk has a striped burn bag where the bin would be.
    life: Keys patter, and a voice asks the room in general how many wheels a certain lorry ought to have.
    background: Nine tenths of what is known here comes from newspapers. Probable means seventy per cent, and there is a laminated card about it.
    moods:
      abandoned: The threads have sagged off the chart and lie tangled on the floor.
      festive: There is a secret present-giving, in which everyone has worked out who had whom.
      snowbound: No one can ring home to say where they are stuck, and they are sleeping under the desks.
    scenery: {cubicles: "No family photographs are on show, but there are a great many of cats.", dictionaries: "The most worn is of slang.", ceiling: "Signs hang from it, saying such things as Balkans and Kitchen."}
    indoors: true
    level: 1
    look: carpet
    tags: [analysis, intelligence, open-plan office, desks, research, bullpen]
    neighbors: [Operations Room, Director's Office, Cipher Room, Canteen]
    characters: [analyst, new recruit, private secretary]
    objects: [link chart, light table, burn bag, magnifying loupe, intelligence report, coffee mug]
  - name: Listening Room
    description: Padded booths run down both sides of a long, dim room. Each has an intercept console, a pedal and a shelf of notebooks. In a glass case at the end is a carved wooden eagle, a gift from a foreign government, sawn in half to show the microphone.
    life: Twenty people in headphones sit with their eyes shut, and one of them laughs.
    background: A transcriber may stay with one household for ten years. Counselling is offered when a line is closed.
    moods:
      abandoned: Tape has spilled from the shelves and drifted along the floor in brown heaps.
      haunted: Line nine is live, and carries the sound of this room, a few seconds early.
      night: Most of the lines carry snoring, which has to be listened to as well.
    scenery: {booths: "One has a birthday card pinned up, for a man who will never get it.", eagle: "It hung over the ambassador's desk for seven years.", notebooks: "They have columns for time, speaker and mood."}
    indoors: true
    level: 0
    look: carpet
    tags: [surveillance, wiretap, intercepts, signals, monitoring, eavesdropping]
    neighbors: [Operations Room, Cipher Room, Server Room]
    characters: [eavesdropper, analyst]
    objects: [intercept console, shortwave receiver, wiretap transcript, listening bug, headphones]
  - name: Cipher Room
    description: Copper mesh lines the walls, floor and ceiling, and copper fingers fringe the door. A supercomputer stands behind glass at one end. Nearer are a blackboard and an old cipher machine, which is kept oiled in case all else fails.
    life: Fans roar behind the glass, and a woman in socks is lying on the floor with her eyes open.
    background: No signal can get in or out. Messages that couldn't be broken are kept, and tried again each time that there is a new machine.
    moods:
      abandoned: The copper has turned green, and each disk has a hole drilled through it.
      burnt: Charges have been set off on top of the cabinets, and have melted straight down through them.
      flooded: The cooling pipes have burst, and the floor tiles are lifting one by one.
    scenery: {mesh: "Soldered at every seam.", blackboard: "Letter counts cover it, with a crossword clue in one corner.", glass: "Cold to the touch."}
    indoors: true
    level: 0
    look: steel
    tags: [code room, cryptography, codebreaking, computers, hacking, cyber]
    neighbors: [Listening Room, Analysts' Floor, Server Room]
    characters: [codebreaker, IT technician]
    objects: [supercomputer, cipher machine, one-time pad, coded message, laptop, energy drink]
  - name: Gadget Lab
    description: Benches with vices and microscopes fill a brick vault, among shelves of ordinary objects in pieces. A test dummy stands against a scorched steel plate. Finished work is laid out in the equipment cabinet, on grey foam.
    life: There is a sharp pop from behind a screen, and a voice says to make a note of that.
    background: Most of the work is hiding batteries. About one item in five is ever brought back.
    moods:
      abandoned: Acid has leaked from a row of fountain pens and eaten through three shelves.
      burnt: Everything has gone off at once, and a briefcase is embedded in the ceiling.
      festive: The staff have made the crackers, and people are pulling them at arm's length.
    scenery: {objects: "Shoes, bricks, a loaf and a dead rat, all with hinges.", plate: "The outline of the dummy is printed on it in soot.", microscopes: "One is focused on a full stop."}
    indoors: true
    level: -1
    look: brick
    tags: [workshop, laboratory, gadgets, technical branch, quartermaster, equipment]
    neighbors: [Service Tunnel, Disguise Department, Training Room, Secret Garage]
    characters: [gadget maker, field agent]
    objects: [test dummy, equipment cabinet, pen torch, lipstick camera, hollow coin, lock picks, workbench]
  - name: Disguise Department
    description: Racks of worn clothes are sorted by country, with the labels to match. A make-up mirror faces a barber's chair and a shelf of plaster heads. In the corner is the forger's desk, under a rack of rubber stamps from every frontier.
    life: A new passport is being sat on, to age it.
    background: Staff going on holiday are asked to bring back bus tickets and sweet wrappers. A false life is mostly what is in its pockets.
    moods:
      abandoned: The latex faces have perished and slid from their heads.
      haunted: The mirror shows you as someone else, and the papers on the desk agree with it.
      burnt: The wigs have shrivelled to knots, and the plaster heads are black.
    scenery: {clothes: "All bought second hand, on the spot, and never washed here.", heads: "Casts of serving officers. A few have been turned to the wall.", stamps: "Each has the same small flaws as the original."}
    indoors: true
    level: -1
    look: carpet
    tags: [wardrobe, disguises, forgery, false papers, costumes, identities]
    neighbors: [Gadget Lab, Service Tunnel]
    characters: [forger, new recruit, tailor]
    objects: [make-up mirror, forger's desk, grey wig, latex mask, reversible coat, pocket litter]
  - name: Training Room
    description: Judo mats cover half of a long cellar, and two shooting lanes the other half. A practice door stands by itself in a frame, fitted with eleven different locks. The gun locker is bolted to a pillar wrapped in padding.
    life: A body hits the mat, and is asked what it did wrong.
    background: Recruits get two days of shooting and six months of noticing. An officer who has to draw a gun is considered to have made a mistake some time earlier.
    moods:
      abandoned: The mats have curled, and a paper target hangs halfway down its wire.
      night: One lane is lit, and the same two shots are being fired over and over.
    scenery: {mats: "Patched with tape where heads land.", lanes: "The targets include a waiter and a woman with a pram, who are not to be hit.", pillar: "The padding is dented at knee and throat height."}
    indoors: true
    level: -1
    look: concrete
    tags: [gym, dojo, shooting range, armoury, combat training, weapons]
    neighbors: [Gadget Lab, Service Tunnel, Locker Room]
    characters: [field agent, new recruit]
    objects: [practice door, gun locker, paper target, lock picks, towel]
  - name: Interrogation Room
    description: Two armchairs and a standard lamp have been arranged to look like a sitting room. The curtains have a wall behind them. A lie detector stands on a tea trolley, and the carpet lifts at one corner to show a drain.
    life: A question that was first asked on Monday is being asked again, in a friendly way.
    background: The clock can be made to run fast or slow from next door. The best interrogator the service ever had did nothing but knit.
    moods:
      abandoned: The wallpaper has come down, exposing a row of lenses.
      haunted: The pens of the machine are moving, with the straps lying empty on the chair.
      flooded: The drain is working in reverse, and the carpet billows.
    scenery: {armchairs: "One is two inches lower than the other.", curtains: "A lamp behind them is dimmed at what is supposed to be dusk.", drain: "Said to date from when this was a scullery."}
    indoors: true
    level: -1
    look: carpet
    tags: [debriefing room, interview room, cell, polygraph, questioning, defector]
    neighbors: [Service Tunnel, Registry]
    characters: [mole hunter, defector]
    objects: [lie detector, tape recorder, truth serum, wall clock, packet of biscuits]
  - name: Registry
    description: Steel presses full of files stretch away behind a counter, served by a little overhead railway. The covers are buff, blue or red. A card index occupies the near wall, and a personal file lies in the tray for returns.
    life: A wire basket rattles along the ceiling, and drops a folder with a slap.
    background: The most sensitive records have never been put on a computer. Each file has a sheet inside listing everyone who has read it.
    moods:
      abandoned: Sacks of hand-torn paper fill the aisles, left when the shredders burnt out.
      haunted: A basket arrives with a file on you, and the last page is dated tomorrow.
      burnt: The presses are still locked, and each is full of neat grey ash.
    scenery: {presses: "Each has a wheel, and a notice about checking for colleagues.", railway: "It was bought from a department store.", covers: "The red ones may not be read sitting near a window."}
    indoors: true
    level: -1
    look: steel
    tags: [archive, records, files, library, dossiers, classified]
    neighbors: [Interrogation Room, Vault, Service Tunnel]
    characters: [archivist, mole hunter, lost agent]
    objects: [card index, personal file, microfilm, readers' list, stepladder, torch]
  - name: Vault
    description: A white room with no corners holds one terminal, which is connected to nothing. The floor is made of pressure pads, and small lenses are set in the walls at shin and chest height. A deposit box is let into the wall beneath an air vent.
    life: Thin red beams show where dust drifts through them, and the thermometer has noticed you.
    background: The true names of all the service's agents are kept here and nowhere else. Four people may enter, and never alone.
    moods:
      abandoned: The door is propped with a chair, and the terminal's case is open and empty.
      night: A single drop of sweat lies on the floor, directly under the vent.
    scenery: {pads: "They will register a dropped coin.", lenses: "They face each other in pairs.", air vent: "Eighteen inches square. Its screws have bright new scratches."}
    indoors: true
    level: -2
    look: steel
    tags: [strongroom, secure vault, laser room, safe, top secret, mainframe]
    neighbors: [Registry, Service Tunnel]
    characters: [archivist, lost agent]
    objects: [terminal, deposit box, alarm switch, agent list, gold sovereigns]
  - name: Secret Garage
    description: A turntable is set in the floor of a disused railway arch. On it stands a silver sports car, with a row of dull saloons and a plumber's van behind. Number plates hang on the wall by the hundred, in pairs.
    life: A taxi comes down the ramp, and goes up again five minutes later a different colour.
    background: The ramp comes out in a car wash three streets away. The sports car is too noticeable to have been used more than twice.
    moods:
      abandoned: The cars sit under dust sheets on flat tyres, and lime drips on them from the arch.
      flooded: The saloons are in up to their mirrors. The sports car has put out fins.
      snowbound: The ramp is blocked, and a pair of skis has been signed out.
    scenery: {turntable: "It saves reversing when in a hurry.", saloons: "Their brake lights can be switched off, and their engines are not the ones advertised.", plates: "Each belongs to a real car of the same kind, somewhere."}
    indoors: true
    level: -1
    look: brick
    tags: [garage, motor pool, cars, vehicles, getaway, spy car]
    neighbors: [Gadget Lab, Service Tunnel, Loading Bay]
    characters: [mechanic, field agent, gadget maker]
    objects: [silver sports car, van, tracking device, car keys, toolbox]
  - name: Aerial Deck
    description: Dishes and masts crowd a flat roof, hidden from the street by a false attic. A white radome stands in the middle. Behind it are a pigeon loft, left from an earlier emergency, and a bench with a brass plate that is blank.
    life: Wind hums in the stays, and two people who aren't supposed to know each other are sharing a light.
    background: It is the only part of the building where nothing is recorded. The embassy across the river employs a lip reader.
    moods:
      abandoned: The radome has split like an egg, and the dishes are full of rainwater.
      night: A lamp in a window across the river goes on and off twice.
      snowbound: The dishes have filled with snow, and a junior officer has been sent up with a broom.
    scenery: {dishes: "They point at different parts of the same empty sky.", radome: "Its purpose is to hide which way the thing inside is facing.", attic: "Painted on the outside with windows and curtains."}
    indoors: false
    level: 2
    look: yard
    tags: [roof, rooftop, antennas, satellite dishes, helipad, aerials]
    neighbors: [Director's Office, Analysts' Floor]
    characters: [handler, pigeon, lost agent]
    objects: [pigeon loft, bench, loose brick, binoculars, lighter]
  - name: Unmarked Corridor
    filler: true
    description: Grey doors go by on both sides, with numbers that follow no order. A lamp in the ceiling flashes blue when there is a visitor on the floor.
    life: A person coming the other way turns a folder to face her chest.
    background: There is no directory. Anyone who needs to find a room has already been told where it is.
    moods:
      abandoned: Each door has a paper seal across it, and all of them are broken.
    scenery: {numbers: "412 is next to 9.", lamp: "At its signal, everyone stops using names."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, passage, offices, agency]
    neighbors: [Security Lock, Operations Room, Service Tunnel, Toilets]
    characters: [cleaner]
    objects: [burn bag, water cooler]
  - name: Service Tunnel
    filler: true
    description: Iron rings bolted together make a tube that was dug for a railway and never used. Message pipes run along it, and a yellow line shows where to walk.
    life: A canister whooshes by overhead, and a real train rumbles somewhere close.
    background: It is said to go on as far as the ministry, and to have a branch to a pub.
    moods:
      abandoned: Stalactites hang from the bolts, and the line disappears into black water.
    scenery: {rings: "Each is cast with a date in the last war.", pipes: "One has a small hatch in it that is not on the drawings."}
    indoors: true
    level: -1
    look: steel
    tags: [tunnel, secret passage, underground, basement, escape route]
    neighbors: [Unmarked Corridor, Gadget Lab, Registry, Interrogation Room]
    characters: [lost agent]
    objects: [fuse box, bicycle]
characters:
  - name: spymaster
    article: the
    description: A small, white-haired woman in a grey suit, who might be taken for a retired headmistress and often arranges to be.
    persona: My neighbours believe that I was something in fisheries. I send people to do things, and afterwards I tell the minister as much as he can bear. One of the five colleagues I trust most is a traitor, and I have them all to lunch on Thursdays.
    topics: {mission: "If it goes well, nothing will happen. If it goes badly, we have never met.", mole: "Three networks in two years. I no longer believe in bad luck.", stars: "I could tell you all sixty-three. I say them on the stairs."}
    emoji: 🕴️
    stays: [night]
    carrying: [green-ink pen, mission dossier]
  - name: field agent
    description: A well-made man with a healing cut on his jaw and a tan that stops at the collar. He has already counted the exits.
    persona: I have been four people this year, and liked one of them. It's mostly waiting in hotel rooms for a man who doesn't come. Last night I had to look at my passport before I could sign the bill.
    topics: {cover: "Agricultural pumps. No one has ever asked a second question.", last mission: "They were waiting at the second meeting place. Only this building knew that there was one.", tail: "Look at the shoes. They'll change a coat, but never the shoes."}
    emoji: 🕵️
    carrying: [false passport]
    wearing: [dinner jacket, laser watch]
    wielding: [silenced pistol]
  - name: handler
    description: A rumpled woman with a warm, low voice and three telephones, each with a different coloured band.
    persona: I find unhappy people with access, and become the best friend they ever had. I remember their children's birthdays. I promise every one of them that we'll get them out, and I have managed it twice.
    topics: {agent: "She puts a geranium in the window if she's safe. It has been there for nine days without being moved or watered.", recruiting: "Money is the least of it. Most of them just want to be asked.", dead drop: "A chalk mark on the lamp post means that it's full. Walk past once first."}
    emoji: 📞
    stays: [night]
    carrying: [mobile phone, stick of chalk]
    wearing: [earpiece]
  - name: gadget maker
    description: An irritable old man in a brown coat, with a jeweller's glass pushed up on his forehead and two fingertips missing.
    persona: I spend eight months on a thing, and they leave it in a taxi. Don't touch that, and don't sit there. My best piece of work is a stone, and you have walked past it.
    topics: {watch: "Twist the bezel and point it away from your other wrist. It also tells the time, roughly.", car: "The red button is not the heater.", bug: "I found this one in the director's lamp. It's one of mine, and I never issued it."}
    emoji: 🧑‍🔬
    carrying: [screwdriver, listening bug, pen torch]
  - name: analyst
    description: A young man in a hand-knitted jumper, who is the leading authority on a country he is not allowed to visit.
    persona: I count things in photographs. If there's a new football pitch, there are new soldiers. I was right about the last war, in paragraph nineteen.
    topics: {photograph: "Those crates were there on Monday, and the shadows are the wrong length. I think that they're painted.", report: "I put unlikely. By the time it reached the top floor, it said imminent.", source: "He's too good. He tells us exactly what we had been hoping."}
    emoji: 🤓
    carrying: [satellite photograph, magnifying loupe]
    wearing: [lanyard]
  - name: codebreaker
    description: A woman with cropped grey hair and odd socks, who answers questions some minutes after they are asked.
    persona: The mathematics can't be broken, so I wait for a person to be lazy. They always are, on a Friday. I was recruited through a crossword, and I'm still not sure that I got the last clue.
    topics: {message: "They used the same page twice. I have the first half, and it's our canteen menu.", pad: "Perfect, provided that you burn it. People hate to waste paper.", numbers: "She has read them out each night for thirty years. Last week she coughed."}
    emoji: 🧮
    stays: [night]
    carrying: [coded message, one-time pad]
  - name: mole hunter
    description: A mild, stooping man with a bag of peppermints, beside whom no one sits in the canteen.
    persona: I read expense claims and old duty rosters. I tell five people five slightly different things, and wait to see which comes back. I have investigated myself twice, and was not entirely satisfied.
    topics: {mole: "Someone well liked, who works late and never takes a holiday.", defector: "He is either the best thing we've had in years, or he was sent. They look just the same.", lie detector: "It detects nothing. But people tell one so much while it's being unpacked."}
    emoji: 🧐
    carrying: [readers' list, notebook]
    wearing: [reading glasses]
  - name: defector
    description: A heavy former colonel in a cardigan bought for him by someone else, who won't drink anything that he hasn't seen poured.
    persona: I crossed the border in the boot of a car, under a dog. I was promised a house with a pear tree, and I have had this room for five months. I keep one thing back, since after that I'm only an expense.
    topics: {mole: "We called him the Gardener. I never saw the face, but I have seen the ink.", family: "They were to follow in a week. I am told that it's in hand.", home: "I dream about the bread."}
    emoji: 🧥
    carrying: [photograph]
    wearing: [overcoat]
  - name: forger
    description: A plump, placid woman with magnifying spectacles and a different ink on each finger.
    persona: I was offered this or seven years. Perfect papers get people shot, so I put in the mistakes that a bored clerk would make. I have brought four hundred people into the world, all of them adults.
    topics: {passport: "Their staples rust and ours didn't. We lost a dozen before anyone thought of it.", disguise: "Put a stone in your shoe. They know you by your walk.", order: "I was asked for a set last week with no docket. The photograph was to follow."}
    emoji: 🖋️
    carrying: [false passport, pocket litter]
  - name: archivist
    description: A very old woman in pearls and running shoes, who was retired some time ago and has taken no notice.
    persona: I have read everything, and unfortunately I remember it. The computer can only tell you what you asked. I knew that man was wrong in the year he joined, and I put a note on the file.
    topics: {files: "Never mind what's in them. Look at what has been taken out, and who was on duty.", vault: "Two at a time, and each watches the other. Last month the log shows one.", your file: "Quite thin, dear. It begins earlier than you would think."}
    emoji: 👵
    carrying: [personal file, microfilm]
  - name: eavesdropper
    description: A pale man with flattened ears and a gentle expression, who moves his lips slightly when others speak.
    persona: I have six languages and nothing much to say in them. I've been with the same attaché for nine years, through the divorce. I knew that his daughter had passed her exam before he did.
    topics: {attaché: "He runs the taps when it's important. Lately he has been running them to cry.", transcript: "They've started saying good night to me. I haven't reported it.", line nine: "It isn't on my list, and it goes to a room in this building."}
    emoji: 🎧
    stays: [night]
    carrying: [wiretap transcript]
    wearing: [headphones]
  - name: private secretary
    description: An immaculate young man with a desk placed so that no one can pass it without turning sideways.
    persona: The director is not in, and has never been. I type everything and recall nothing. Agents bring me chocolates from dangerous places, and I have them X-rayed.
    topics: {director: "Wait for the green light, and don't remark on the painting.", diary: "Thursday says Dentist. It has said so every week for two years.", expenses: "One can't claim for a speedboat without the receipt."}
    emoji: 🗂️
    carrying: [diary, chocolate bar]
  - name: tailor
    description: A stooped, silvery man with pins in his lapel and a tape round his neck, who stands very lightly on his feet.
    persona: I have been on this door for thirty years, and become rather good at trousers. I can tell what a gentleman is carrying from the hang of his coat. If you have come about the herringbone, you will know what to say next.
    topics: {herringbone: "I am afraid that we have it only in green. And you would reply?", fitting room: "Hang your coat on the hook, and keep your elbows in.", customers: "I keep the patterns of those who don't come back. One never likes to assume."}
    emoji: 🧵
    carrying: [tape measure, order book]
    wielding: [tailor's shears]
  - name: new recruit
    description: A forgettable young woman in a beige coat, who has been told that this is her great gift.
    persona: I thought that I was applying to the forestry commission. Yesterday I had ten minutes to get on to a stranger's balcony with a glass of water. My mother thinks I'm in procurement, and is disappointed.
    topics: {training: "They follow you round the shops, and afterwards you say who. I got all six, and a seventh who wasn't theirs.", cover: "I keep forgetting my birthday.", test: "I'm told that there is a last one, and you don't know when it has begun."}
    emoji: 🧑‍💼
    carrying: [secrecy agreement, lock picks]
    wearing: [visitor badge]
  - name: lost agent
    description: A man in a wet raincoat of foreign cut, whose face slips from the memory even while one is looking at it.
    persona: I was at the bridge at the time agreed, and again an hour later, as laid down. I have come in to make my report. They have destroyed my file, so there is no one I can be shown in as.
    topics: {report: "It is only a name. I have had it in my mouth for forty years.", bridge: "The lights came on from our side.", star: "They didn't cut one for me. I was never officially sent."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [torn banknote]
objects:
  - {name: cutting table, description: "Nine feet of mahogany with a brass rule along the edge. There is a button under the twenty-inch mark.", affordances: [surface], size: large, emoji: 📏, contents: [tailor's shears, stick of chalk]}
  - {name: brass coat hook, description: "Brighter than the other fittings, and mounted on a pivot.", affordances: [], size: small, emoji: 🪝, properties: [lever]}
  - {name: order book, description: "Cloth-bound, with a snippet of material pinned to each entry.", affordances: [gettable], size: small, emoji: 📒, text: "No. 9, dinner jacket, replace (fire). No. 9, dinner jacket, replace (shark). No. 4, overcoat, will not now be collected."}
  - {name: dinner jacket, description: "Midnight blue and beautifully cut, with a lining that will stop a small bullet.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: tailor's shears, description: "Thirteen inches long, and balanced for throwing.", affordances: [gettable, weapon], size: small, emoji: ✂️, article: some}
  - {name: stick of chalk, description: "Yellow, and short enough to be used from inside a closed hand while passing a wall.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: iris scanner, description: "A chin rest and a ring of small lamps. It checks that the eye has a pulse.", affordances: [], size: medium, emoji: 👁️, properties: [device]}
  - {name: phone lockers, description: "Three hundred little lead-lined doors, for anything with a battery.", affordances: [container], size: large, emoji: 🔐, article: some, properties: [openable], contents: [mobile phone, wristwatch, car keys]}
  - {name: visitor badge, description: "Red, with a large E for Escorted. It turns black after four hours.", affordances: [gettable, wearable], size: tiny, emoji: 📛}
  - {name: secrecy agreement, description: "One page, of which the signer is not given a copy.", affordances: [gettable], size: small, emoji: 📄, text: "I understand that these obligations continue after my employment ends, and after my death."}
  - {name: video wall, description: "Forty-eight screens, which can show forty-eight places or one face.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: red telephone, description: "It has no buttons. Lifting it wakes a particular person.", affordances: [], size: small, emoji: ☎️, properties: {device: true, sound: "A hollow, scrambled hush, like a shell."}}
  - {name: earpiece, description: "A flesh-coloured bead, put in with a finger and got out with a magnet.", affordances: [gettable, wearable], size: tiny, emoji: 🦻, properties: [device]}
  - {name: satellite photograph, description: "A compound in a desert, sharp enough to show the washing. One man is looking straight up.", affordances: [gettable], size: small, emoji: 🛰️}
  - {name: slide projector, description: "A carousel model, retained because it can't be hacked.", affordances: [], size: medium, emoji: 📽️, properties: [device]}
  - {name: shredder, description: "It reduces a page to something like flour.", affordances: [], size: medium, emoji: 🗑️, properties: [device]}
  - {name: mission dossier, description: "A black folder with a paper band, to be read in the room and handed back.", affordances: [gettable], size: small, emoji: 📂, text: "Operation LINNET. Contact will be in the second-class buffet with a broken umbrella. Ask if the lake is frozen. If she says yes, leave at once."}
  - {name: airline ticket, description: "Economy, by way of two other countries, in a name that needs practising.", affordances: [gettable], size: tiny, emoji: 🎫, text: "The return half has not been booked."}
  - {name: director's desk, description: "It came from an admiral's cabin, and has more drawers inside than show on the front.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [list of suspects, torn banknote]}
  - {name: list of suspects, description: "A luncheon card, with five nicknames in green ink.", affordances: [gettable], size: tiny, emoji: 📝, text: "Butcher, Baker, Chandler, Cook, Gardener. Two are crossed out, and one of those has been written in again."}
  - {name: torn banknote, description: "Half a note from a country that no longer exists. Whoever has the other half is to be trusted.", affordances: [gettable], size: tiny, emoji: 💴}
  - {name: wall safe, description: "Round-doored and old, with a dial lettered in place of numbers.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [burn notice, bundle of banknotes, suicide pill]}
  - {name: burn notice, description: "A signal to all stations, ready to go, lacking only a date.", affordances: [gettable], size: tiny, emoji: 🔥, text: "The officer named below is no longer ours, and never was. Give no assistance."}
  - {name: suicide pill, description: "A rubber-coated bead in a brass tube. It is forty years past its date.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: green-ink pen, description: "A fat fountain pen. Anything initialled with it is done without further questions.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: decanter of whisky, description: "Square and heavy, with a hair laid across the stopper.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: chess set, description: "A game by post, eleven years old, against the head of the other side.", affordances: [], size: medium, emoji: ♟️}
  - {name: hat stand, description: "Bentwood, and chipped on one peg by hats thrown from the door.", affordances: [], size: large, emoji: 🎩}
  - {name: link chart, description: "Two hundred faces joined by thread. All the threads pass near one card with a silhouette on it.", affordances: [], size: huge, emoji: 🕸️}
  - {name: light table, description: "A slab of frosted glass on a tilting stand, with spools at either end for film.", affordances: [surface], size: large, emoji: 💡, properties: [device], contents: [satellite photograph, magnifying loupe]}
  - {name: burn bag, description: "Brown paper with red stripes, stapled shut and collected at five.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [sticky note, receipt, intelligence report]}
  - {name: magnifying loupe, description: "A lens on a clear collar, with a scale for measuring lorries.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: intelligence report, description: "Two paragraphs of text, under five lines of classifications.", affordances: [gettable], size: small, emoji: 📑, text: "A reliable source with direct access reports that the other side has a reliable source with direct access."}
  - {name: intercept console, description: "A panel of numbered lines, with a wheel for going back a few seconds.", affordances: [], size: large, emoji: 🎚️, properties: {device: true, sound: "A kitchen somewhere. A tap runs, and a chair is pulled out."}}
  - {name: shortwave receiver, description: "A grey set with its dial locked on one frequency by a blob of wax.", affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: "Six notes of a musical box, and a woman reading numbers in fives."}}
  - {name: wiretap transcript, description: "Typed in two columns, the original and the English.", affordances: [gettable], size: small, emoji: 📃, text: "MALE 1. Is the gardener coming this week? MALE 2. Thursday, after his lunch. (Pause.) MALE 1. Good night, whoever you are."}
  - {name: listening bug, description: "No bigger than a lentil, with a whisker of aerial and a sticky back.", affordances: [gettable], size: tiny, emoji: 🪲, properties: [device]}
  - {name: supercomputer, description: "Two rows of black cabinets, plumbed with chilled water. It also heats the building.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: cipher machine, description: "A keyboard, a panel of lettered lamps and three brass rotors, in an oak box.", affordances: [gettable], size: medium, emoji: ⌨️, properties: [device]}
  - {name: one-time pad, description: "A booklet the size of a stamp, on paper that burns without ash.", affordances: [gettable], size: tiny, emoji: 🔢, text: "40917 22863 90154 77302 18446"}
  - {name: coded message, description: "A strip of capitals, with pencilled guesses above them.", affordances: [gettable], size: tiny, emoji: 🔣, text: "WUXVW QR RQH XSVWDLUV. In the margin, Three back? Surely not."}
  - {name: test dummy, description: "A shop mannequin in its ninth suit, with a dart in the neck.", affordances: [], size: large, emoji: 🧍}
  - {name: equipment cabinet, description: "Shallow steel drawers, with a shape cut in the foam for each item and a form for each shape.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [laser watch, exploding pen, grappling gun]}
  - {name: laser watch, description: "A steel diver's watch. It will cut through one padlock, and then needs a night on the charger.", affordances: [gettable, wearable], size: tiny, emoji: ⌚, properties: [device]}
  - {name: exploding pen, description: "An ordinary ballpoint, not to be given to anyone who clicks while thinking.", affordances: [gettable, weapon], size: tiny, emoji: 🖊️}
  - {name: grappling gun, description: "A stubby launcher with a folding hook and sixty feet of line, tested to one person.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: pen torch, description: "Slim and black, with a rubber end for holding in the teeth.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: lipstick camera, description: "It takes a page with each twist, and is also a good, wearable red.", affordances: [gettable], size: tiny, emoji: 💄, properties: [device]}
  - {name: hollow coin, description: "It comes apart when a pin is pushed into the date. Several have been spent by accident.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: lock picks, description: "Six slivers of spring steel, which pack away into a collar stiffener.", affordances: [gettable], size: tiny, emoji: 🗝️, article: some}
  - {name: make-up mirror, description: "Ringed with bulbs that can be set to match a street, an office or a customs shed.", affordances: [], size: large, emoji: 🪞, properties: [device]}
  - {name: forger's desk, description: "Sloped, with drawers of blank paper from eighty countries and a tin of assorted dirt.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [false passport, bank card, name badge]}
  - {name: false passport, description: "Dog-eared and sweat-marked, with nine years of stamps. It was made on Tuesday.", affordances: [gettable], size: tiny, emoji: 🛂, text: "Occupation, sales representative. Distinguishing marks, none."}
  - {name: grey wig, description: "Real hair, thinning at the crown. It adds twenty years and makes the wearer invisible in shops.", affordances: [gettable, wearable], size: small, emoji: 🦳}
  - {name: latex mask, description: "A whole face, pores and all, that can be pulled on in the time it takes to turn a corner.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: reversible coat, description: "Fawn on one side and navy on the other, with a different hat in each pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: pocket litter, description: "A tram ticket, a dry cleaner's tag and half a packet of foreign cough sweets, in a labelled envelope.", affordances: [gettable], size: tiny, emoji: 🧾, article: some}
  - {name: practice door, description: "It leads nowhere. The best time for all eleven locks is chalked on the frame.", affordances: [], size: large, emoji: 🚪}
  - {name: gun locker, description: "Grey steel. None of the things in it has a serial number.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [silenced pistol, poison umbrella]}
  - {name: silenced pistol, description: "Small and flat, with a tube on the end longer than itself. It is about as quiet as a slammed book.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: poison umbrella, description: "Tightly rolled, with a trigger in the handle and a pinhole in the ferrule. It doesn't open.", affordances: [gettable, weapon], size: medium, emoji: 🌂}
  - {name: paper target, description: "A black silhouette, with two holes that a coin would cover.", affordances: [gettable], size: small, emoji: 🎯}
  - {name: lie detector, description: "A case of dials with a chest strap, finger clips and four pens resting on a roll of paper.", affordances: [], size: medium, emoji: 📈, properties: [device]}
  - {name: tape recorder, description: "It is there to be switched off, as a sign of trust. The real one is in the lamp.", affordances: [gettable], size: small, emoji: 📼, properties: [device]}
  - {name: truth serum, description: "A rubber-capped vial. It makes people talk a great deal, chiefly about their childhoods.", affordances: [gettable], size: tiny, emoji: 🧪, article: some}
  - {name: card index, description: "Two million names in oak drawers, including all the wrong spellings.", affordances: [], size: huge, emoji: 🗃️}
  - {name: personal file, description: "Red-covered and tied with tape, with a photograph taken from across a street.", affordances: [gettable], size: small, emoji: 📕, text: "Sober, punctual and well liked. Keeps an allotment. Folios 31 to 40 have been removed, on the subject's own authority."}
  - {name: microfilm, description: "A curl of grey film in an aspirin bottle, holding six hundred pages.", affordances: [gettable], size: tiny, emoji: 🎞️, article: some}
  - {name: readers' list, description: "Slips from three files about three lost networks, pinned side by side.", affordances: [gettable], size: tiny, emoji: 📋, text: "Nineteen sets of initials appear. Only one appears on all three."}
  - {name: terminal, description: "A beige screen and keyboard on a pedestal, with one slot.", affordances: [], size: large, emoji: 💻, properties: [device]}
  - {name: deposit box, description: "A steel drawer with two keyholes, flush with the wall.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [agent list, gold sovereigns]}
  - {name: alarm switch, description: "A key-shaped toggle that gives ninety seconds' peace.", affordances: [], size: tiny, emoji: 🚨, properties: [lever]}
  - {name: agent list, description: "A steel-cased drive, which matches every code name to a real one and an address.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: gold sovereigns, description: "Fifty, sewn into a canvas strip, for frontiers where nothing else is accepted.", affordances: [gettable], size: small, emoji: 💰, article: some}
  - {name: silver sports car, description: "Low and long, with revolving plates and a row of unlabelled switches under the armrest.", affordances: [container], size: huge, emoji: 🏎️, properties: [openable, seat], contents: [sunglasses, folded map, bottle of wine]}
  - {name: tracking device, description: "A magnetic puck, coated to look like road dirt.", affordances: [gettable], size: tiny, emoji: 📍, properties: [device]}
  - {name: pigeon loft, description: "Tarred boards and a landing shelf, with a bell that rings downstairs when a bird comes in.", affordances: [], size: large, emoji: 🕊️}
  - {name: loose brick, description: "Third from the end of the parapet, with a smudge of yellow chalk beneath it.", affordances: [container], size: medium, emoji: 🧱, properties: [openable], contents: [coded message, hollow coin]}
