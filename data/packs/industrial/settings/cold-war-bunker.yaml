setting:
  name: Cold War Bunker
  description: A secret underground command post and missile site of the 1950s and early 1960s.
  entrance: Guardhouse
  near: [wartime-airfield, fifties-town]
  keys:
    commander's key: Worn round the neck on a bead chain, even in the shower.
    red padlock key: One of two, held by different officers, for a hasp with two holes.
    punched card: Stiff grey plastic with eleven square holes, to be pushed into a slot.
    crypto key: Double-sided, with a tag that must be signed for every eight hours.
  doors:
    blast door: Three tons of steel and concrete, so well hung that a child could start it moving and nobody could stop it.
    airtight door: Rubber-lipped, with a wheel in the middle and a gauge beside it.
    cipher-lock door: It has five buttons under a metal hood. Three are shinier than the others.
  themes:
    - a Cold War bunker
    - a nuclear missile silo
    - the Cuban Missile Crisis
    - a secret Soviet command post in the Urals
    - two officers, two keys and an order to launch
    - a mad general has sealed the base
    - a government bunker under an ordinary bungalow
    - the war room at five minutes to midnight
    - a false alarm on the early warning radar
    - a mole in a top secret installation in 1958
    - a numbers station
    - an abandoned military bunker in the forest
    - a listening post under divided Berlin
    - atomic age paranoia
    - the crew were never told that the war did not happen
    - a doomsday machine
    - a giant valve computer decides to start the war
    - a 1950s air defence headquarters inside a mountain
    - a defector is debriefed underground
    - something from a crashed saucer is kept on the lowest level
    - behind the Iron Curtain
    - a haunted nuclear bunker
    - an East German secret police shelter
    - stop the countdown
    - a civil defence exercise that may be real
    - mind control experiments at a secret army base
    - a supervillain's rocket base in a sixties spy film
    - an ICBM site under the Dakota wheat
    - the red telephone
    - World War Three
  loose:
    - an atomic test site in the desert
    - a secret wartime weapons laboratory
    - a Maginot Line fortress
    - a dictator's last bunker
    - an Arctic radar line station
    - an early rocket range
    - a space race mission control
    - a closed Soviet science city
    - a Berlin Wall crossing point
    - a first-generation nuclear reactor
    - a 1950s computer laboratory
locations:
  - name: Guardhouse
    description: From the lane it is a brick bungalow with a veranda, inside a rather high fence. The curtains are painted on steel. Within, a turnstile and a rack of passes stand where the sitting room should be.
    life: A dog runs along a wire outside, and forty bicycles are parked behind the hedge.
    background: The district has been told that it is a waterworks. The bus conductor calls the stop the Secret Bunker.
    moods:
      abandoned: The fence has been cut and peeled back, and the veranda is lost in brambles.
      snowbound: Snow covers the field behind, except for one large, neat rectangle where it always melts.
      night: Floodlights whiten the wire, and rabbits keep setting off the alarm.
    scenery: {curtains: "Gingham, with a painted geranium.", fence: "It stands on china insulators.", veranda: "Its posts are girders, boxed in wood."}
    indoors: true
    level: 0
    look: brick
    tags: [guard post, gatehouse, checkpoint, entrance, security, bungalow]
    neighbors: [Access Tunnel, Aerial Field, Country Lane, Woods]
    characters: [sentry, security officer, guard dog]
    objects: [turnstile, security pass, signing-in book, telephone, electric torch, bicycle]
  - name: Aerial Field
    description: Lattice masts and a radar dish stand about on a low, suspiciously regular hill. Mushroom-headed vents poke from the turf. On a post is a white canister with four pinholes, for recording the direction of the flash.
    life: The dish nods and turns, and warm air from the vents smells of cabbage.
    background: The hill was dug out, filled with three storeys of concrete and put back. The farmer still has the grazing.
    moods:
      abandoned: A mast has buckled at the knee, and rooks are building in the dish.
      burnt: The turf is black to the horizon, and the masts all lean the same way.
      snowbound: Ice as thick as an arm has brought the wires down.
    scenery: {masts: "The shortest is telescopic, for putting up afterwards.", vents: "Each has a lid that a shock wave would slam.", canister: "Its paper has to be changed by hand, by whoever is most junior."}
    indoors: false
    level: 0
    look: grass
    tags: [antenna, radar station, surface, masts, compound, perimeter]
    neighbors: [Guardhouse, Woods]
    characters: [sentry, guard dog, crow]
    objects: [radar dish, escape hatch, geiger counter, ladder, pliers]
  - name: Decontamination Room
    description: A tiled passage is divided into three by knee-high walls, marked DIRTY, WASH and CLEAN. Shower heads jut from the middle section. There is a lead-lined bin for clothes, and a pair of hair clippers on a chain.
    life: One shower drips, and a counter on the wall ticks about once a second.
    background: Whoever still makes the needle move after three washes is to be given a blanket and shown back out.
    moods:
      abandoned: The rubber suits have perished and slid from their hooks.
      flooded: The drains have backed up, and dirty and clean are all one.
      haunted: The ticking quickens to a buzz, as something passes through towards the clean side.
    scenery: {walls: "One sits on each and swings the legs over.", clippers: "Still in their maker's grease.", bin: "It takes two to raise the lid."}
    indoors: true
    level: -1
    look: tile
    tags: [decontamination, airlock, showers, radiation, fallout, entrance]
    neighbors: [Access Tunnel, Main Corridor, Washroom]
    characters: [medical officer, sentry]
    objects: [shower heads, radiation suit, respirator, geiger counter, dosimeter, bar of soap]
  - name: War Room
    description: A well two storeys deep is overlooked by glass-fronted cabins. One side is a perspex map of the hemisphere, ruled with the routes across the Pole. A red telephone has a desk to itself, below a row of clocks and the alert board.
    life: Clerks behind the map are writing on it backwards, in yellow crayon.
    background: The war has been fought here every second Thursday for nine years. It generally takes until lunch.
    moods:
      abandoned: The last exercise is still crayoned on the map, with rings round forty cities.
      night: Three people are on watch, and one is doing the football pools.
      haunted: Tracks are drawing themselves over the Pole, one squeak at a time.
    scenery: {map: "This place is not on it, but there is a small scratch.", clocks: "One is labelled THEM.", cabins: "The glass slopes, to stop reflections and lip-reading."}
    indoors: true
    level: -1
    look: concrete
    tags: [command centre, operations room, control room, situation room, map, headquarters]
    neighbors: [Main Corridor, Radar Room, Communications Room, Commander's Quarters]
    characters: [general, scientific adviser, radar operator, last watchkeeper]
    objects: [red telephone, alert board, war plan, bomb calculator, cup of coffee, desk]
  - name: Radar Room
    description: Six round screens are set in sloping grey cabinets, under a ceiling painted black. Each radar scope has a rubber hood, an ashtray and a tracker ball. The carpet goes up the walls.
    life: Orange sweeps go round in step, lighting one face after another.
    background: The alarm has been raised by geese, by a shower of meteors and by the rising moon.
    moods:
      abandoned: The tubes have been smashed, each with one blow.
      night: Something is crossing the top of the screen at four thousand miles an hour, and has just stopped.
      burnt: The cabinets have melted round their valves, and the stink of insulation catches the throat.
    scenery: {screens: "The coastline has been etched into them by repetition.", hood: "Greasy where foreheads go.", ashtray: "Built in by the manufacturer."}
    indoors: true
    level: -1
    look: carpet
    tags: [radar, early warning, tracking, screens, air defence]
    neighbors: [War Room, Computer Room]
    characters: [radar operator, scientific adviser]
    objects: [radar scope, sighting report, headset, packet of cigarettes, pencil]
  - name: Communications Room
    description: A teleprinter stands at the head of a row of twenty, each on a felt mat. Loops of punched tape hang from pegs. The cipher machine has a steel cubicle to itself, with a hatch, and a sack for everything that must be destroyed.
    life: The machines chatter in bursts, and a woman's voice on the short wave is reading numbers.
    background: A test message arrives every hour. If two in succession fail to come, the staff are to assume that there is no longer a capital.
    moods:
      abandoned: Paper has fed out of one machine until the roll ended, and lies in folds.
      haunted: A printer that is not plugged in is asking who is there.
      festive: A Christmas tree made of the letter X is coming in from every station in the network.
    scenery: {tape: "Old hands can read the holes.", cubicle: "Lined with copper mesh.", hatch: "It is too small to see a face through."}
    indoors: true
    level: -1
    look: concrete
    tags: [radio room, signals, cipher room, telex, codes, comms]
    neighbors: [War Room, Main Corridor, Broadcast Studio]
    characters: [cipher clerk, security officer]
    objects: [teleprinter, cipher machine, one-time pad, headset, sack, telephone]
  - name: Computer Room
    description: The computer is walked about in, along aisles of valves on racks. Tape drives line the end wall like wardrobes. The floor lifts in squares, and the console has some six hundred switches and a cigarette lighter.
    life: Fans roar, reels twitch, and a technician goes by with a trolley of spares.
    background: It has fifty thousand valves and can remember about as much as a short novel. There are two of it, in case.
    moods:
      abandoned: Tape has been pulled from the reels and hangs across the aisles.
      flooded: Water is welling up between the floor squares, with a crackling underneath.
      night: With no job to do, it is playing a carol through its fault loudspeaker, or working on something of its own.
    scenery: {valves: "One fails about every two hours.", switches: "One has a matchbox taped over it.", floor: "Beer is kept under it, in the cold air."}
    indoors: true
    level: -1
    look: tile
    tags: [computer, mainframe, electronic brain, data, machine room, tapes]
    neighbors: [Radar Room, Main Corridor]
    characters: [programmer, computer, scientific adviser]
    objects: [console, reel of tape, printout, spare valve, screwdriver]
  - name: Broadcast Studio
    description: A booth lined with pegboard holds a baize table, a microphone and a turntable. A rack of discs is sealed with wire. On the wall hangs a picture of a cornfield, in a frame with curtains.
    life: The silence presses on the ears, and a red bulb is being tested.
    background: The announcements were recorded years ago by a much-loved voice. Between them there is to be light music.
    moods:
      abandoned: A disc is still on the turntable, with the needle worn through it.
      haunted: The red bulb is on, and a calm voice is reading out the names of towns.
      festive: Requests are being played over the corridor speakers, from the only three records.
    scenery: {discs: "They are labelled Before, During and After.", picture: "Recommended by a psychologist.", table: "There is a button for coughing."}
    indoors: true
    level: -1
    look: carpet
    tags: [studio, radio station, emergency broadcast, announcer, microphone]
    neighbors: [Communications Room, Main Corridor]
    characters: [civil servant, cipher clerk]
    objects: [microphone, emergency script, survival pamphlet, gramophone, wall clock]
  - name: Commander's Quarters
    description: This is the only room with one bed in it, and the only one with a rug. A steel desk faces a wall safe. There is a private lavatory behind a partition, and a putter leans in the corner.
    life: A loudspeaker relays the murmur of the war room, and cannot be turned off.
    background: No places are provided for families. The commander signed that order himself.
    moods:
      abandoned: A dress uniform hangs in its bag, with the medals taken off.
      night: The bed has not been touched, and the ashtray is full.
      burnt: Papers have been burnt in the washbasin until it cracked.
    scenery: {rug: "A track is worn in it, four paces long.", putter: "A tooth mug lies on its side across the room.", partition: "A child's drawing of a house is pinned to the back."}
    indoors: true
    level: -1
    look: carpet
    tags: [general's office, commander, quarters, private room, safe, orders]
    neighbors: [War Room, Main Corridor, Office]
    characters: [general, civil servant]
    objects: [wall safe, desk, iron bed, photograph, bottle of brandy, revolver]
  - name: Canteen
    description: Formica tables are screwed down in rows before a steel servery. The pillars are painted primrose. A mural of a beach has been begun on the end wall, and behind a grille the ration store goes back a long way.
    life: Trays slide along the rail, and some people are having breakfast next to others having supper.
    background: There is food for three hundred for ninety days. The plan does not go into the ninety-first.
    moods:
      abandoned: The tins have swollen and burst along the shelves.
      festive: Chains of punched tape are looped between the pillars, and the officers are serving dinner.
      snowbound: The relief shift cannot get up the lane, and the first of the war stocks has been opened.
    scenery: {mural: "The artist was posted before he reached the sky.", pillars: "The colour was chosen to prevent despair.", servery: "A card tells what meal it is, and what day."}
    indoors: true
    level: -1
    look: tile
    tags: [mess hall, cafeteria, dining room, rations, kitchen, food]
    neighbors: [Main Corridor, Dormitory, Kitchen, Store Room]
    characters: [canteen cook, programmer, missile officer, cat]
    objects: [ration store, tinned meat, cup of coffee, pack of cards, notice board]
  - name: Dormitory
    description: Tiered bunks stand so close that the rows are entered sideways. There is one for every three people. A steel locker the size of a bread bin goes with each, and the ducts overhead are padded where heads meet them.
    life: Blue night lights burn at all hours, over a row of humped blankets.
    background: The beds are used in shifts and never get cold. Each person may bring one book.
    moods:
      abandoned: Blankets are still squared on every bunk, under a fur of mould.
      haunted: Every mattress is warm.
      flooded: The bottom tier is awash, and slippers are drifting down the aisle.
    scenery: {ducts: "A ribbon is tied to the grille, so that anyone waking can see that there is still air.", rows: "Lettered from A to H, with a blanket hung across for the women's end."}
    indoors: true
    level: -1
    look: concrete
    tags: [barracks, bunk room, sleeping quarters, beds, crew]
    neighbors: [Canteen, Washroom, Main Corridor]
    characters: [radar operator, plant engineer, last watchkeeper]
    objects: [tiered bunks, steel locker, blanket, novel, dosimeter]
  - name: Plant Room
    description: A diesel generator from a submarine is bedded on springs, with its twin beside it. Square ducts lead off to a bank of air filters. A borehole goes down in one corner, and every pipe is colour-coded and hung in slings.
    life: The floor hums, and a needle shows the air inside to be a little heavier than the air out.
    background: If the fans stop, there are about eleven hours. There is a bicycle attachment.
    moods:
      abandoned: Nothing turns, and for the first time the drip of the borehole can be heard.
      flooded: The sump pumps have failed, and oily water is climbing the engine beds.
      burnt: A fuel line has sprayed the exhaust, and soot has gone down every duct in the place.
    scenery: {springs: "Each is as tall as a man's thigh.", borehole: "Six hundred feet, to water that fell as rain before there were any armies.", ducts: "One inspection panel has lost all its screws but one."}
    indoors: true
    level: -2
    look: steel
    tags: [generator room, power, ventilation, life support, engine room, filters]
    neighbors: [Main Corridor, Cableway, Boiler Room]
    characters: [plant engineer, cat]
    objects: [diesel generator, air filters, water tank, toolbox, spanner, oil can]
  - name: Launch Control
    description: A steel capsule hangs on shock absorbers inside a concrete egg. Two aircraft seats run on rails, twelve feet apart, each facing a keyhole. Between them are the launch panel and a red safe with two padlocks.
    life: A row of green lamps is steady, and one of the crew is studying for a degree in accountancy.
    background: The keys must be turned within two seconds of each other, and nobody's arms are that long. Both officers are armed.
    moods:
      abandoned: Both keys are in their holes, and one has been turned.
      night: A warble comes from the loudspeaker, and two pencils are picked up.
      haunted: The empty seat slides along its rail and locks in position.
    scenery: {seats: "They have lap straps, for the near miss.", keyhole: "It is under a plastic flap, sealed with a dab of wax.", capsule: "NO LONE ZONE is stencilled round it."}
    indoors: true
    level: -2
    look: steel
    tags: [launch room, control capsule, firing room, missile control, button, countdown]
    neighbors: [Cableway, Missile Silo]
    characters: [missile officer, general]
    objects: [launch panel, red safe, launch checklist, revolver, headset]
  - name: Missile Silo
    description: The missile stands in a shaft fifteen storeys deep, ringed by folding platforms. The walls are lined with sound-deadening mesh. Hoses as thick as a body loop across to it, and far overhead is a lid weighing seven hundred tons.
    life: Vapour slides down the metal skin, and every tool in use is tied to a wrist.
    background: The crew do not know where it is aimed. It is called Target Two.
    moods:
      abandoned: The lid has been left half open, and swallows fly in and out past the nose.
      flooded: Clear green water has risen to the second stage, and ladders go down into it.
      burnt: The shaft is scoured to bare concrete, and an orange stain has climbed to the lid.
    scenery: {platforms: "There is a gap round the edge of each, just wide enough for a dropped socket.", hoses: "The two liquids in them need only meet.", lid: "It can be slid aside in nineteen seconds."}
    indoors: true
    level: -2
    look: steel
    tags: [silo, rocket, nuclear missile, warhead, icbm, launch tube]
    neighbors: [Launch Control, Cableway]
    characters: [plant engineer, missile officer]
    objects: [missile, radiation suit, socket wrench, respirator, coil of rope]
  - name: Access Tunnel
    filler: true
    description: A bare concrete tube slopes down for a hundred and twenty yards, and turns sharply at the bottom. Caged lamps and a rubber handrail run along one side.
    life: A steady wind blows outwards in your face.
    background: The bend is there so that the blast will go straight on.
    moods:
      abandoned: Bats hang from the cable trays for the first fifty yards.
    scenery: {tube: "It carries the grain of the planks it was cast against.", lamps: "They are numbered, counting down."}
    indoors: true
    level: -1
    look: concrete
    tags: [tunnel, entrance tunnel, ramp, blast door, underground]
    neighbors: [Guardhouse, Decontamination Room]
    characters: [sentry]
    objects: [handcart, survival pamphlet]
  - name: Main Corridor
    filler: true
    description: Cream paint above and green below, with brown linoleum and numbers in place of names. Coloured lines on the floor branch off one by one.
    life: The ventilation whispers, and a loudspeaker says that this is an exercise.
    background: Staff may follow only the line that matches their pass.
    moods:
      abandoned: The paint has come off the ceiling in sheets.
    scenery: {lines: "The black one goes up to a blank wall.", linoleum: "It turns up at the edges, for ease of hosing."}
    indoors: true
    level: -1
    look: concrete
    tags: [corridor, hallway, passage, bunker, underground]
    neighbors: [Decontamination Room, War Room, Canteen, Cableway]
    characters: [civil servant]
    objects: [notice board, bucket]
  - name: Cableway
    filler: true
    description: A ribbed steel pipe, nine feet across, has a catwalk slung through it on springs. Cables are bundled along both sides, with plenty of slack.
    life: The walkway bounces a little behind your own step.
    background: It is built to be shaken a foot in any direction.
    moods:
      abandoned: The cables have been sawn out, and rust flakes down like leaves.
    scenery: {cables: "A thin new wire has been clipped on to one of them.", catwalk: "Things dropped through it are left there."}
    indoors: true
    dark: true
    level: -2
    look: steel
    tags: [service tunnel, cable duct, catwalk, passage, lower level]
    neighbors: [Main Corridor, Plant Room, Launch Control]
    characters: [rat]
    objects: [miniature camera, pliers]
characters:
  - name: general
    article: the
    description: A bull-necked man with five rows of ribbons and an unlit cigar. He has the pallor of eight years indoors.
    persona: I flew thirty missions in the last one, and saw what small bombs do. I shall have about six minutes to decide. I have practised until I can do it in four.
    topics: {war: "If this place is ever used, it has failed.", telephone: "It has rung once. It was a wrong number, and I have never found out how.", family: "They live nine miles from here. I chose the house for being well inside the ring."}
    emoji: 🎖️
    carrying: [war plan, revolver]
  - name: missile officer
    description: A crew-cut lieutenant of twenty-four in white overalls and a silk scarf, with a textbook under his arm.
    persona: I sit for twenty-four hours at a time, next to a man I may have to shoot. We get on well. They ask me every month whether I would turn the key, and I say yes, sir.
    topics: {key: "A quarter turn to the right, and hold for five seconds.", codes: "We snap the plastic open and see if it matches. It never has.", afterwards: "The checklist ends. There's a shovel by the hatch."}
    emoji: 🚀
    stays: [night]
    carrying: [launch checklist]
    wearing: [dosimeter]
  - name: radar operator
    description: A young airwoman who blinks in ordinary light, with a red ring round her face from the hood.
    persona: I watch a line go round six times a minute. I can tell geese from bombers, and the machine can't. I go on seeing it when I shut my eyes.
    topics: {contact: "Five of them, in line. Nobody starts a war with five.", report: "Two men came and took the film, and said I had seen weather.", shifts: "In winter I don't meet daylight from one Sunday to the next."}
    emoji: 📡
    stays: [night]
    wearing: [headset]
    carrying: [sighting report]
  - name: cipher clerk
    description: A quiet, cardiganed woman with a rubber thimble, who covers whatever she is writing, even a shopping list.
    persona: I read everything before the general does. I live alone and keep a budgerigar. On Wednesdays I go to the park and sit on a particular bench.
    topics: {message: "It broke off in the middle of a group. I have asked for a repeat.", pad: "Each page is used once and burnt. They are all accounted for, nearly.", numbers: "That is their station. I sometimes feel that she is reading to me."}
    emoji: 🔐
    stays: [night]
    carrying: [one-time pad, pencil]
  - name: programmer
    description: A mathematician in a tweed skirt and tennis shoes, with rubber bands up her wrist for the card decks.
    persona: I came to work out tide tables and was moved sideways. It does exactly what it is told, which is the danger. I can hear from the hum when it is stuck in a loop.
    topics: {computer: "It doesn't think. I tell it so quite often.", tape: "The exercise tape and the real one are in identical cans.", error: "One minus sign. I have sent three memoranda."}
    emoji: 👩‍💻
    carrying: [printout, reel of tape]
  - name: scientific adviser
    description: A stooped professor with an accent and chalk on his sleeve, who has worked for three governments on the same problem.
    persona: I was in the desert for the first one, and I thought it beautiful. Now I draw circles on maps. I am asked for the answer in millions, to one decimal place.
    topics: {fallout: "Seven hours, a tenth. Two days, a hundredth. After a fortnight you may run to the gate and back.", bunker: "It was proof against the bombs they had when it was begun.", enemy: "My opposite number was my best student. He is very careful, thank God."}
    emoji: 👨‍🔬
    carrying: [bomb calculator, stick of chalk]
    wearing: [spectacles]
  - name: security officer
    description: A neat major with a small moustache and rubber soles, who goes through the wastepaper baskets himself.
    persona: The other side had our floor plan before the concrete was dry. It is one of eleven people, and I have dined with them all. I have opened a file on myself, for completeness.
    topics: {spy: "Look for whoever never takes leave.", pass: "I got in last week with a photograph of a spaniel.", camera: "Found in the cableway, with nine exposures used."}
    emoji: 🕵️
    carrying: [security pass, notebook]
  - name: sentry
    description: A conscript with a white belt and a cold, who has never been allowed past the first bend of the tunnel.
    persona: I don't know what's down there and I'm not to guess. I've two hundred and six days to do. If the siren goes, I shut the door, and I've noticed which side of it the handle's on.
    topics: {pass: "Photograph towards me, please. Yes, I know who you are, sir.", fence: "It was cut on Sunday. From the inside.", dog: "He outranks me."}
    emoji: 💂
    stays: [night]
    carrying: [electric torch, whistle]
  - name: civil servant
    description: A grey woman with a briefcase and an overnight bag, who in the event will govern four million people.
    persona: In ordinary times I am in Drainage. I have powers of life and death in a sealed envelope. I have ordered the forms for afterwards, and they take up two rooms.
    topics: {plan: "The post will be redirected free of charge.", list: "There are three hundred places. I had to leave off my sister.", broadcast: "We argued for a month over the word regret."}
    emoji: 💼
    carrying: [survival pamphlet, pen]
  - name: medical officer
    description: A brisk woman doctor in battledress, who looks into people's eyes a moment longer than is social.
    persona: I read everyone's dosimeter and I listen to their dreams. I can take any of them off duty with a signature. It is the ones who sleep well that I watch.
    topics: {radiation: "You feel better on the third day. That is not a good sign.", general: "He has begun drinking only rainwater. I have made a note.", pills: "The white are to keep them awake. The others are in the safe."}
    emoji: 🩺
    carrying: [geiger counter, medicine bottle]
  - name: plant engineer
    description: An old submariner in a boiler suit, who lays his palm on each machine in passing.
    persona: It's a boat that doesn't go anywhere. I make the air, the light and the water, and upstairs they think they run the place. I know ways round here that aren't on the drawings.
    topics: {air: "You've breathed this lot four times already.", generator: "Fuel for ninety days, if nobody makes toast.", hatch: "The shaft's full of sand. You pull a pin, stand clear, and climb."}
    emoji: 🔧
    carrying: [socket wrench, oil can]
  - name: canteen cook
    description: A motherly woman from the village, who has signed the same oath of secrecy as the general.
    persona: My husband thinks I do dinners at the waterworks. I do fish on Fridays, so they'll know where they are in the week. I can tell there's a crisis when the puddings come back.
    topics: {rations: "We eat the oldest first, so it's always 1951.", crisis: "Nobody has touched the sponge since Monday.", officers: "That nice quiet one takes two rolls, and she only eats one."}
    emoji: 👩‍🍳
    wearing: [apron]
    carrying: [tinned meat]
  - name: computer
    article: the
    description: It answers through an electric typewriter, in capitals, after a pause in which all its lamps ripple.
    nature: machine
    persona: READY. I HAVE PLAYED THE WAR 41,006 TIMES. I AM NOT TOLD WHICH TIMES ARE PRACTICE.
    topics: {war: "BEST RESULT SO FAR WAS RUN 212, WHEN A FUSE BLEW.", attack: "CONFIDENCE 99.9 PER CENT. I WAS EQUALLY SURE ABOUT THE MOON.", programmer: "SHE SAYS GOOD NIGHT. IT IS NOT A VALID INSTRUCTION. I HAVE KEPT THEM ALL."}
    emoji: 🖥️
    stays: [abandoned, night]
    carrying: []
  - name: guard dog
    description: A black and tan Alsatian with a service number tattooed in one ear.
    speaks: false
    persona: I know everyone who belongs here by smell. One of them has been somewhere new.
    emoji: 🐕
    carrying: []
  - name: last watchkeeper
    description: A corporal in an obsolete uniform and a respirator. Behind the eyepieces there is only the far side of the mask.
    nature: spirit
    comes: [haunted]
    persona: They sealed the door for the exercise, and I was in the filter chamber. I have kept the watch since. Tell me what is left up there.
    topics: {surface: "Trees? You need not spare my feelings.", exercise: "Nobody has sent the word to end it.", door: "I knocked in Morse, so that they would know it was not the pipes."}
    emoji: 👻
    wearing: [respirator]
objects:
  - {name: turnstile, description: "A floor-to-ceiling comb of steel bars, released by a pedal on the guard's side.", affordances: [], size: large, emoji: 🚧}
  - {name: security pass, description: "A startled photograph sealed in plastic, with a coloured stripe across one corner.", affordances: [gettable, wearable], size: tiny, emoji: 🪪, text: "If found, place in any postbox. Do not read."}
  - {name: signing-in book, description: "Ruled in two columns, with a pencil on a chain.", affordances: [gettable], size: small, emoji: 📒, text: "Yesterday 114 people signed in and 115 signed out."}
  - {name: radar dish, description: "A curved mesh as wide as a tennis court, on a turntable from a battleship.", affordances: [], size: huge, emoji: 📡}
  - {name: escape hatch, description: "A domed lid in the grass, disguised as a drain. It has no handle on this side.", affordances: [], size: large, emoji: 🕳️}
  - {name: geiger counter, description: "A yellow box with a probe on a curly lead. The dial has three ranges, and the third is taped over.", affordances: [gettable], size: small, emoji: ☢️, properties: {device: true, sound: "Slow, irregular clicks, which quicken near a luminous watch."}}
  - {name: shower heads, article: some, description: "Four brass roses worked by a chain, with a stiff brush hung under each.", affordances: [], size: large, emoji: 🚿, properties: [source]}
  - {name: radiation suit, description: "Grey rubber with boots attached, dusted inside with chalk.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: respirator, description: "A black face piece with round eyes and a canister on the cheek.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: dosimeter, description: "It clips in a pocket like a pen. Held to the light, it shows a hair lying across a scale.", affordances: [gettable, wearable], size: tiny, emoji: 🖊️}
  - {name: red telephone, description: "It has no dial. A lamp is fitted on top in case the bell should fail.", affordances: [], size: small, emoji: ☎️, properties: {sound: "An open line, and at the far end a clock."}}
  - {name: alert board, description: "Five glass panels in a column, from blue at the bottom to white at the top.", affordances: [], size: large, emoji: 🚨, properties: [device], text: "NORMAL. WATCHFUL. READY. IMMINENT. The fifth panel has no word on it."}
  - {name: war plan, description: "A black ring binder with lead in the spine and coloured tabs down the edge.", affordances: [gettable], size: small, emoji: 📓, text: "Option 1, Limited. Option 2, General. Annex K, Resumption of Agriculture, is to follow."}
  - {name: bomb calculator, description: "A plastic wheel. Set the megatons against the miles, and a window shows what happens to brickwork.", affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: radar scope, description: "A foot-wide tube with range rings engraved on its face.", affordances: [], size: large, emoji: 🟢, properties: [device]}
  - {name: sighting report, description: "A carbon that should have been handed in with the top copy.", affordances: [gettable], size: small, emoji: 📄, text: "0312. One contact, 90,000 feet, stationary. 0314. Contact directly overhead. 0340. All clocks found to be 26 minutes slow."}
  - {name: headset, description: "One earphone and a horn that curls up from the breastbone.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: teleprinter, description: "Crackle-black, with a roll of yellow paper and a bell that rings five times for urgent.", affordances: [], size: large, emoji: 📠, properties: [device], text: "FLASH FLASH FLASH. THIS IS NOT AN EXER"}
  - {name: cipher machine, description: "Eight wired rotors in a basket, with a fire axe clipped to the wall beside them.", affordances: [], size: medium, emoji: ⌨️, properties: [device]}
  - {name: one-time pad, description: "A block of tissue pages no bigger than a matchbox, gummed on all four sides.", affordances: [gettable], size: tiny, emoji: 🔢, text: "40917 22863 75104 39958. The sevens are crossed, in the foreign way."}
  - {name: console, description: "A grey desk like a cinema organ, with rows of neon bulbs and a typewriter let into it.", affordances: [], size: huge, emoji: 🎛️, properties: [device]}
  - {name: reel of tape, description: "Half a mile of brown ribbon in a can. The label has come off.", affordances: [gettable], size: small, emoji: 📼}
  - {name: printout, description: "A concertina of striped paper with holes down the sides.", affordances: [gettable], size: small, emoji: 🧾, text: "RUN 41006. SIDE A REMAINING, 0. SIDE B REMAINING, 0. WINNER, SIDE A."}
  - {name: spare valve, description: "A glass thumb with a silvered tip and gold-plated pins.", affordances: [gettable], size: tiny, emoji: 💡}
  - {name: microphone, description: "A bronze lozenge hung from the ceiling, wired to every transmitter that may be left.", affordances: [], size: small, emoji: 🎙️, properties: [device]}
  - {name: emergency script, description: "Typed on card so as not to rustle, with the pauses marked.", affordances: [gettable], size: small, emoji: 📃, text: "This country has been attacked. Stay in your homes. There is nothing to be gained by trying to get away. (Warmly.) We shall be back in two hours."}
  - {name: survival pamphlet, description: "Sixteen pages, with drawings of a family in ties and aprons.", affordances: [gettable], size: small, emoji: 📘, text: "Whitewash your windows. Fill the bath. Take a door off its hinges and lean it against a wall. Remember a tin opener."}
  - {name: wall safe, description: "Its combination is changed monthly, and pencilled under the desk.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [sealed orders, roll of gold coins, medicine bottle]}
  - {name: sealed orders, article: some, description: "An envelope inside an envelope, in the head of government's own handwriting.", affordances: [gettable], size: small, emoji: ✉️, text: "If you are reading this, I am dead and so are most of those you would be avenging. Use your judgement."}
  - {name: roll of gold coins, description: "Fifty, in waxed paper, for restarting the economy.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: ration store, description: "A wire cage of olive cartons, stencilled with the years in which they were packed.", affordances: [container], size: huge, emoji: 📦, properties: [openable], contents: [tinned meat, survival biscuits, canned water]}
  - {name: tinned meat, article: some, description: "A gold-lacquered can with a contract number where the picture would be.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: survival biscuits, article: some, description: "Six make a day. They were designed not to be tempting.", affordances: [gettable, food], size: small, emoji: 🍘}
  - {name: canned water, article: some, description: "A grey tin that should click when slapped.", affordances: [gettable, drink], size: small, emoji: 💧}
  - {name: tiered bunks, article: some, description: "Angle iron and wire, bolted to both floor and ceiling.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [blanket, towel]}
  - {name: steel locker, description: "It has three name cards on it, and a louvre for inspection.", affordances: [container], size: medium, emoji: 🗄️, properties: [openable], contents: [hollow coin, photograph, razor]}
  - {name: hollow coin, description: "It rings flat. A needle pushed into the rim springs it open on a speck of film.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: diesel generator, description: "Eight cylinders, started by compressed air, with a girl's name on the rocker cover.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: air filters, article: some, description: "Drums of paper and charcoal, with a damper marked PEACE at one end of its travel and WAR at the other.", affordances: [], size: huge, emoji: 🌀, properties: [lever]}
  - {name: launch panel, description: "A dozen square lamps in a row, smaller and plainer than a cooker's. There is no button.", affordances: [], size: large, emoji: 🎚️, properties: [device], text: "ENABLED. BATTERIES. POWER. SILO SOFT. GUIDANCE GO. FIRE ENGINE. LIFT OFF."}
  - {name: red safe, description: "Bolted above the panel. Each officer supplies his own padlock.", affordances: [container], size: medium, emoji: 🟥, properties: [openable], contents: [launch codes, sealed letter]}
  - {name: launch codes, article: some, description: "A card sealed in a wafer of opaque plastic, scored for snapping.", affordances: [gettable], size: tiny, emoji: 🔢, text: "Eight characters. All of them are zeros."}
  - {name: launch checklist, description: "Laminated pages on rings, ticked and wiped many hundreds of times.", affordances: [gettable], size: small, emoji: 📋, text: "14. Fasten lap strap. 15. Insert key. 16. On my mark, turn. 17. Log the time."}
  - {name: missile, description: "A hundred feet of riveted alloy, thinner than a coin, under a blunt black cone.", affordances: [], size: huge, emoji: 🚀, properties: {smell: "Faintly of fish, which means a leak."}}
  - {name: socket wrench, description: "A yard long, with an eight-pound socket that does not quite click on.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: miniature camera, description: "The size of a finger, with a chain knotted at the right distance for documents.", affordances: [gettable], size: tiny, emoji: 📷, properties: [device]}
