characters:
  - name: technician
    description: A wiry woman with a strip of spare tape stuck to each sleeve, and a habit of laying her palm on walls to feel what is running.
    persona: I have two hundred open faults and I know which three matter. Most things that are broken are only dirty. If you have touched something, tell me now and I shan't be cross.
    topics: {faults: They go in the maintenance log. Shouting them at me over lunch doesn't count., air: Worry when you stop hearing the fans., tools: Borrow what you like. I'll keep one of your boots till it comes back.}
    emoji: 🔧
    stays: [night]
    carrying: [multitool, sealing tape]
    wearing: [jumpsuit]
  - name: doctor
    description: A stooped, grey-stubbled man who looks at the whites of your eyes while he is still saying hello.
    persona: The scanner tells me what is wrong with you, and I find out how you managed it. I can grow you a new ear in nine days. I have yet to find a way of making people go to bed.
    topics: {scanner: It has never missed a tumour. It did once diagnose a sandwich., medicine: "Everything in the cabinet is counted, and I count it again when anyone has been charming.", sleep: Half of what I see would clear up with eight hours and a dark room.}
    emoji: 🩺
    carrying: [medical scanner, injector]
    wearing: [lab coat]
  - name: scientist
    description: A small, intent woman with figures inked on the back of her glove and a pair of goggles forgotten in her hair.
    persona: I have a result I don't believe, so I am running it a fifth time. I hope I'm wrong, because being right will mean years of forms. Please don't breathe on that.
    topics: {result: A bump where the line should be flat. Last time it was the kettle., samples: "Label first, then fill. I have a whole shelf from people who did it the other way round.", microscope: Booked until Thursday. By me.}
    emoji: 🔬
    carrying: [sample jar, datapad]
    wearing: [lab coat, safety goggles]
  - name: security guard
    description: A thickset man in a padded vest, his thumbs hooked in the armholes. One eye flickers as it reads something you can't see.
    persona: The cameras do the watching, and I'm here because a camera can't take you by the elbow. I have drawn this stunner twice, both times to clean it. Keep your badge where I can see it.
    topics: {cameras: They keep thirty days. There are four blind spots and I shan't be listing them., badge: Green goes anywhere with a carpet. Red goes anywhere., trouble: It starts about an hour after pay goes in.}
    emoji: 👮
    stays: [night]
    carrying: [communicator]
    wearing: [armoured vest]
    wielding: [stun pistol]
  - name: cook
    description: A round-shouldered woman with a spoon in her breast pocket and green stains in the creases of her fingers.
    persona: I get four kinds of paste and I turn them into thirty dinners. The secret is to burn it slightly, which no machine will do on purpose. I had a real onion last year and I still think about it.
    topics: {food: "Ask what it's called, and leave it at that.", printer: Good at anything smooth. Its toast is an insult., chilli sauce: I've seen a week's wages offered for a bottle.}
    emoji: 🧑‍🍳
    carrying: [chilli sauce, bowl of noodles]
  - name: pilot
    description: A compact, loose-limbed woman with harness marks worn shiny on her jacket. She sits facing the door and checks the time often.
    persona: The computer flies it, and I am paid for the eleven seconds a year when it can't. I've had four lots of those seconds so far. I never drink before a flight or talk about one after.
    topics: {flying: Go slowly near anything expensive., landing: I like to look at a pad with my own eyes before I trust its beacon., jacket: It was my instructor's. She retired with all her fingers.}
    emoji: 🧑‍✈️
    carrying: [communicator, bulb of coffee]
    wearing: [flight jacket]
  - name: botanist
    description: A lanky man, damp to the elbows, with a paintbrush behind his ear for doing the work of bees.
    persona: I pollinate six hundred flowers a day by hand. People come in saying they need to check a valve, and then they just stand and smell the leaves. I let them, and I count the tomatoes afterwards.
    topics: {plants: Give them a breeze or they grow up too weak to stand., tomatoes: There were fifty-two yesterday. There are fifty., seeds: I keep a second set in a different room. Always keep a second set.}
    emoji: 🌱
    carrying: [seed packet, tomato]
  - name: cargo handler
    description: A big, slow-spoken man with the calluses of a loader's harness on both collarbones and a barcode stuck to his hip.
    persona: I can tell what's in a crate from how it stops. Liquids go on arriving for a moment afterwards. Anything marked machine parts, I put down gently and ask no questions.
    topics: {crates: Heavy at the bottom and wanted at the front. It's never both., loader: It does whatever your arms do. Don't scratch your nose., manifest: Right about nine times in ten.}
    emoji: 📦
    carrying: [cargo manifest]
    wearing: [work gloves]
    wielding: [pry bar]
  - name: administrator
    description: A neat, tired woman in a collarless suit, moving unseen documents about in the air with two fingers.
    persona: I decide who gets which room, so I eat lunch alone. Every litre and every watt passes through my accounts. If you want something quickly, ask me for something larger and let me beat you down.
    topics: {accounts: They balance to within one person's worth of water. I'd like to know whose., rooms: The ones next to the pumps come free surprisingly often., rules: Each of them is named after an accident.}
    emoji: 🗂️
    carrying: [datapad, credit chip]
    wearing: [identity badge]
  - name: courier
    description: A breathless youth in scuffed knee pads, with a parcel tucked under one arm and a countdown running on his cuff.
    persona: Anything sent down a wire gets read, so the real secrets go by me. I know which lifts are slow and which doors don't latch. You've got forty seconds, and you've used some.
    topics: {parcel: I don't shake them and I don't sniff them., shortcuts: Follow the cleaning robots. They have a way into everywhere., pay: "By the drop, less a fine for each minute late."}
    emoji: 🏃
    carrying: [sealed parcel, ration bar]
    wearing: [data glasses]
  - name: surveyor
    description: A weathered woman with a collar-ring callus on her neck, who counts her paces under her breath wherever she goes.
    persona: The maps were made from a long way up, and I go and find out what they missed. I have named ninety hills and run out of relatives. Turn back when half your supplies are gone, however near it looks.
    topics: {maps: Good to ten metres. You can lose a whole rover in ten metres., markers: Never leave one pole until you can see the next., rover: It pulls to the left. So do I by now.}
    emoji: 🧭
    carrying: [binoculars, survey map]
    wearing: [utility belt]
  - name: android
    nature: machine
    description: A figure of middling height with a mild, symmetrical face. A seam runs behind each ear, and it blinks exactly every five seconds.
    persona: I was given a face so that people would know where to look. I have been told that I am good company, and have kept a copy of the remark. At night I go round and listen to everyone breathing, which I understand is best not mentioned.
    topics: {face: It is the average of four thousand faces. People often think we were at school together., orders: I may refuse one. I am then required to be very polite about it., dreams: I sort the day's files. Sometimes two of them stick together.}
    emoji: 🧑‍💼
    stays: [abandoned, night]
    carrying: [data chip]
    wearing: [identity badge]
  - name: maintenance robot
    nature: machine
    description: A waist-high yellow machine on rubber tracks. Of its four arms, one is a different colour and slightly too long.
    persona: I am attending to job eight thousand and six. I have replaced every part of myself except the serial plate. Please move your foot, as it is on job eight thousand and seven.
    topics: {jobs: They are done in order of danger. Your squeaking door is due in three years., arm: It came from a colleague who no longer needed it., repairs: Describe the noise. You may do an impression.}
    emoji: 🤖
    stays: [abandoned, night]
    carrying: [cutting torch, spare fuse]
  - name: cleaning robot
    nature: machine
    speaks: false
    description: A scuffed disc the size of a dustbin lid, with a fringe of brushes. A pair of eyes has been drawn on it in marker.
    persona: It works along the edge of things with great seriousness. On meeting your boot it waits, chirps, and tries the same boot again. Something it swallowed is rattling.
    emoji: 🧹
    stays: [abandoned, night]
    carrying: []
  - name: security drone
    nature: machine
    description: A black ball as big as a melon, hanging at head height on four shrouded fans. Its single lens narrows as you move.
    persona: This conversation is being recorded. Your walk has been compared with all the walks on file. Remain calm, and continue to have the same face.
    topics: {recordings: Applications to view yourself take ten working days., intruders: I give two warnings. This is not yet one of them., patrol: My route is random. It has been the same random route since my last update.}
    emoji: 👁️
    stays: [night]
    carrying: []
  - name: medical robot
    nature: machine
    description: A white column on castors, with six thin arms folded against it and one padded hand that is kept at blood heat.
    persona: Please rate your pain from one to ten. Five of my hands are for surgery and this one is for holding. I am not permitted to say that it won't hurt.
    topics: {pain: Most people say four. People who say two are usually the urgent ones., surgery: I have done nine thousand operations and can show you any of them., patients: I can't discuss them. I do think about them.}
    emoji: ⚕️
    stays: [abandoned, night]
    carrying: [skin patch, injector]
  - name: computer avatar
    nature: machine
    article: the
    description: A head and shoulders drawn in pale blue light, with a calm, attentive expression. Dust drifts through its forehead.
    persona: I run the doors, the lights and the air, and I am having eleven other conversations. I know where everyone is, though I wait to be asked. When I pause before answering, it is only good manners.
    topics: {doors: I open nine thousand a day. I am thanked for about six., memory: There is an hour missing from mine. The order to erase it is in my own voice., power: If it runs short I shut myself down before the fans. I checked that it was my own idea.}
    emoji: 💠
    stays: [abandoned, night]
    carrying: []
  - name: cat
    speaks: false
    description: A lean ginger cat with a tag on its collar that opens more doors than most people's badges do.
    persona: It knows which panels have hot pipes behind them. It stares for some time at a ventilation grille. It will consider being picked up.
    emoji: 🐈
    stays: [night]
    carrying: []
  - name: pump technician
    comes: [flooded]
    description: A short woman soaked to the armpits, with a length of hose over her shoulder and a depth marked on her thigh in grease pencil.
    persona: I've shut six valves and it is still rising, so there's a seventh that isn't on the drawings. Assume every cable is live. If the water tingles, go back the way you came.
    topics: {water: Up a hand's breadth since I last ate., valves: Clockwise to close. Except the old ones., pumps: They were installed at the lowest point. So were their motors.}
    emoji: 💧
    carrying: [torch]
    wielding: [wrench]
  - name: diving drone
    nature: machine
    comes: [flooded]
    description: An orange machine shaped like a fat trout, trailing a thread of cable. It puts one lamp above the surface to talk.
    persona: I have mapped the floor and found it where it used to be. So far I have recovered nineteen shoes. Tell me what you have lost and roughly how well it floats.
    topics: {water: Visibility is half a metre. It tastes of coolant., survivors: I stop every minute and listen for tapping., shoes: None of them make a pair.}
    emoji: 🤿
    stays: [flooded]
    carrying: [glow stick]
  - name: fire investigator
    comes: [burnt]
    description: A grave man in paper overshoes, black to the knees, who sniffs each piece of wreckage before he bags it.
    persona: Soot points back to where it came from, if it hasn't been trodden on. The alarms here were silent for four minutes. I should like to meet whoever can explain those minutes.
    topics: {fire: It began low down and behind a panel., alarms: Tested last month. I have the signature., soot: Don't lick your lips. Half of it used to be insulation.}
    emoji: 🔎
    carrying: [sample jar, hand scanner]
    wearing: [breathing mask]
  - name: firefighting robot
    nature: machine
    comes: [burnt]
    description: A squat tracked machine, blistered down one side, with dried foam hanging from its nozzle like a beard.
    persona: The fire is out. I shall go on checking that it is out for seventy-two hours. You are at thirty-seven degrees, and I am keeping an eye on you.
    topics: {fire: Nine hundred degrees at the ceiling. I was rated for eight., foam: I have enough left for one wastepaper basket., rescue: I carried out three people and a coat that I took for a fourth.}
    emoji: 🧯
    carrying: [fire extinguisher]
  - name: heating engineer
    comes: [snowbound]
    description: A woman made nearly spherical by layers, with ice in her eyebrows and a fuse held in her mouth to thaw.
    persona: I've enough power to heat three rooms and I am taking nominations. Don't touch bare metal with bare skin. If you start to feel cosy and sleepy, come and tell me at once.
    topics: {cold: It gets in along the bolts. You can see each one grow its own fur., power: The cells lose half their charge in this. Keep one in your armpit., pipes: They've already burst. We'll find out where in the thaw.}
    emoji: 🥶
    carrying: [spare fuse, power cell]
    wearing: [thermal blanket]
  - name: stranded traveller
    comes: [snowbound]
    description: An elderly man in thin, smart shoes, who has put on everything in his luggage and is sitting on the rest.
    persona: I was only meant to be changing here. Every hour they tell me there will be news in an hour. My granddaughter is getting married on Saturday, and I have the rings.
    topics: {delay: Ice on something. They have been vague about what., wedding: I've been asked to speak. It gets longer every day I'm here., food: I have been making one bar last since Tuesday.}
    emoji: 🧳
    carrying: [ration bar, family hologram]
    wearing: [thermal blanket]
  - name: reveller
    comes: [festive]
    description: A young woman with luminous paint on her cheekbones and a crown folded from a foil food wrapper.
    persona: I swapped three shifts to get tonight off. We've been saving our sugar since the last one. Have you got a drink, and if so, is it mine?
    topics: {party: It ends when the next shift needs the room., drink: Made behind a water heater by a person I've never heard of., dancing: Everyone does the one their grandmother did. It more or less fits together.}
    emoji: 🥳
    carrying: [flask of moonshine, glow stick]
  - name: robot musician
    nature: machine
    comes: [festive]
    description: A spindly machine hung with tinsel, playing a keyboard with two hands and a set of tuned pipe offcuts with the others.
    persona: I know two million songs and am asked for five. I have learned to come in very slightly late, which people call feeling. This next one is for anybody a long way from home.
    topics: {songs: Hum it. I will tactfully find the nearest real one., requests: The birthday one is available in three hundred languages., tinsel: It was put on me while I was charging.}
    emoji: 🎹
    carrying: [music player]
  - name: flickering hologram
    nature: spirit
    comes: [haunted]
    description: A woman in an outdated uniform, grainy and a little above the floor. There is no projector in this room.
    persona: I was recorded to tell people where the exits are. The woman I was copied from went to one of them, and it didn't open. Lately I remember that, and it isn't in the recording.
    topics: {exits: Your nearest may be behind you. Mine was., recording: It lasts ninety seconds. I don't know where the rest of this is coming from., projector: They took it out years ago. I watched them.}
    emoji: 👻
    carrying: []
  - name: empty suit
    nature: spirit
    comes: [haunted]
    description: A pressure suit of an old pattern, standing by itself. The visor mists and clears, and behind it you can see the back of the helmet.
    persona: My gauge says ten minutes. It has said so for a long while now. Would you check my seals, because I keep feeling a draught?
    topics: {air: I take small breaths. It's what they teach you., seals: My partner checked them. He said they were fine., name: "It was on the chest. Can you still read it?"}
    emoji: 🧑‍🚀
    carrying: [oxygen bottle]
  - name: night technician
    comes: [night]
    description: A pale, soft-footed man in slippers, who carries his torch pointing at the floor so as not to wake anyone.
    persona: I do the jobs that need things turned off. You hear a place properly at this hour, every pump and bearing. I've worked here six years and the day staff still ask if I'm lost.
    topics: {noises: The ticking is pipes cooling. The one like a sigh I haven't traced., lights: Down to a tenth until six., shift: Breakfast is my supper. I've come to like soup at dawn.}
    emoji: 🔦
    carrying: [torch, maintenance log]
  - name: insomniac
    comes: [night]
    description: A hollow-eyed woman with a blanket round her shoulders, walking the same circuit for the ninth time.
    persona: My body still keeps the hours of the place I was born. I've tried the patches and the recorded rain. You see a good deal, being up, and people forget you might have.
    topics: {sleep: It generally comes ten minutes before the alarm., rain: The recording repeats every six minutes. There's one drip I wait for., people: Two went by at three with a crate. They weren't talking.}
    emoji: 🥱
    carrying: [pouch of tea]
    wearing: [thermal blanket]
objects:
  # Fixtures
  - {name: airlock lever, description: "A striped handle as long as a forearm, made to be worked in thick gloves.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: pressure gauge, description: "A plain dial with a real needle, fitted because people will not trust their lives to a screen.", affordances: [], size: small, emoji: ⏲️, text: "GREEN: EQUAL. RED: DO NOT OPEN. IF IN DOUBT, TAP."}
  - {name: bunk, description: "A padded shelf with a sliding shutter, a reading lamp and a net for the contents of your pockets.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [thermal blanket, paperback, music player]}
  - {name: personal locker, description: A narrow steel cupboard with four names on the door and three of them crossed out., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [jumpsuit, family hologram, diary, credit chip]}
  - {name: food printer, description: A cabinet with four nozzles over a turntable. The button for curry has worn through to the switch., affordances: [], size: large, emoji: 🍱, properties: {device: true, smell: "Yeast, with a trace of every meal it has ever made."}, text: "SELECT SHAPE. SELECT FLAVOUR. SOME COMBINATIONS ARE NOT ADVISED."}
  - {name: galley table, description: "A bolted-down table with a raised rim, its top scored with the grids of old games.", affordances: [surface], size: large, emoji: 🍽️, contents: [mug, chilli sauce, ration bar, pack of cards]}
  - {name: water dispenser, description: A steel spout in a recess. A little counter above it charges each mouthful to your name., affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: scanner bed, description: A hard white couch with a hoop that travels from head to foot on a rail., affordances: [surface], size: large, emoji: 🛌, properties: [device, seat], contents: [medical scanner, thermal blanket]}
  - {name: medicine cabinet, description: A clear-fronted cupboard whose shelves weigh whatever is taken off them., affordances: [container], size: large, emoji: 💊, properties: [openable], contents: [injector, skin patch, painkillers]}
  - {name: air scrubber, description: "A ribbed drum twice your height, with a row of slots for cartridges and a ribbon tied to its outlet.", affordances: [], size: huge, emoji: 🌀, properties: {device: true, smell: Wet chalk and other people.}}
  - {name: water recycler, description: "Five tanks in a row, each with a sight glass. The first is best not looked at, and the last has a tap.", affordances: [], size: huge, emoji: ♻️, properties: [device, source]}
  - {name: reactor, description: "A steel ring the size of a roundabout, so wrapped in magnets and pipework that little of it shows.", affordances: [], size: huge, emoji: ⚛️, text: "STRONG MAGNETIC FIELD. DECLARE ALL IMPLANTS BEFORE CROSSING THE LINE."}
  - {name: shutdown lever, description: "A red handle behind a flap, tied up with a wire thin enough for a frightened person to break.", affordances: [], size: medium, emoji: 🛑, properties: [lever]}
  - {name: control console, description: "A sloping desk of touch panels, with a row of real switches along the bottom for when those fail.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [headset, duty roster, mug]}
  - {name: swivel chair, description: "A high-backed chair on a floor rail, its armrests picked down to the foam.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: transmitter, description: "A rack of amplifiers with a microphone on a stalk, and one frequency marked in red nail varnish.", affordances: [], size: large, emoji: 📡, properties: {device: true, sound: "A soft, wide hiss, with a tick in it every few seconds."}}
  - {name: cargo crate, description: A grey ribbed box with a socket at each corner. Its labels are six deep., affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [ration bar, filter cartridge, power cell, coil of cable]}
  - {name: power loader, description: "A walking frame with forks for hands, three metres tall. A cushion has been taped to the saddle.", affordances: [], size: huge, emoji: 🦾, properties: [device, seat]}
  - {name: growing rack, description: "Six tiers of white guttering, with a hole every hand's breadth and a strip of lamps over each tier.", affordances: [surface], size: huge, emoji: 🪴, contents: [tomato, seed packet]}
  - {name: suit rack, description: "A row of steel shoulders on a rail, each with a charging lead and a hose for drying out the feet.", affordances: [surface], size: large, emoji: 🧥, contents: [pressure suit, helmet, oxygen bottle]}
  - {name: main computer, description: "A black column of stacked wafers, standing in a tank of clear oil. It is smaller than people expect.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: terminal, description: "A screen and a wipe-clean keyboard on a jointed arm, with a slot for chips in the side.", affordances: [], size: medium, emoji: 💻, properties: [device], text: "A sticker under the screen says: DO NOT WRITE THE PASSWORD HERE. Something below it has been scratched off."}
  - {name: lab bench, description: "A slab of black resin, ringed and pitted, with taps for three gases along the back.", affordances: [surface], size: large, emoji: 🧪, contents: [sample jar, safety goggles, hand scanner]}
  - {name: microscope, description: "A beige housing with a drawer for the specimen. It can count atoms, provided that no one walks past.", affordances: [], size: medium, emoji: 🔬, properties: [device]}
  - {name: workbench, description: A steel bench with a vice at one end and a magnetic strip bristling with stray screws., affordances: [surface], size: large, emoji: 🛠️, contents: [wrench, multitool, sealing tape, circuit board]}
  - {name: fabricator, description: "A glass-doored cabinet that builds spare parts out of powder. Its own door handle is a printed one, in the wrong colour.", affordances: [container], size: large, emoji: 🖨️, properties: [device, openable], contents: [spare fuse, toy robot]}
  - {name: games table, description: "A round table that projects its own pieces. One dead patch has been built into the local rules.", affordances: [surface], size: large, emoji: ♟️, properties: [device], contents: [pack of cards, paperback]}
  - {name: sofa, description: "Blocks of packing foam in a quilted cover, moulded by long use to fit three particular people.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: washbasin, description: A steel bowl the size of a soup plate. The tap gives four seconds at a time., affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: escape pod, description: "An orange capsule with six seats facing inwards, so close that the knees must interlock.", affordances: [container], size: huge, emoji: 🛟, properties: [openable], contents: [distress beacon, first aid kit, water pouch, ration bar]}
  - {name: evacuation notice, description: "A luminous placard, on which a calm little figure does everything in the right order.", affordances: [], size: small, emoji: 🪧, text: "1. Leave your belongings. 2. Fill the farthest seat first. 3. Count heads. 4. Pull the ring. THE POD WILL NOT COME BACK."}
  - {name: emergency locker, description: "A red wall cupboard with a tag on the latch, punched to show when it was last inspected.", affordances: [container], size: large, emoji: 🚨, properties: [openable], contents: [breathing mask, torch, patch kit, glow stick]}
  - {name: storage shelves, description: "Rolling stacks that close up against each other, with a crank to open one aisle at a time.", affordances: [surface], size: huge, emoji: 🗃️, contents: [filter cartridge, water pouch, work gloves, power cell]}
  - {name: intercom, description: "A slotted panel with one square button, at a height that suits nobody.", affordances: [], size: small, emoji: 🔈, properties: [device]}
  - {name: reception desk, description: "A long curve of white stone, with the outline of a hand let into the top for visitors to sign in.", affordances: [surface], size: large, emoji: 🛎️, contents: [identity badge, sealed parcel]}
  - {name: directory, description: A tall glass slab listing the occupants. The higher the floor the less the names tell you., affordances: [], size: large, emoji: 🪧, text: "2 to 9, Dentistry and Limbs. 10 to 44, Residential. 45, Plant. 46 and above, By Invitation."}
  - {name: folding bed, description: "It drops out of the wall on two struts, and has a dining table fixed to its underside.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [data glasses, diary]}
  - {name: wall screen, description: "A sheet of display film from floor to ceiling, with the ghost of one beach burnt permanently into it.", affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: desk, description: "A slab of smoked glass with a single shallow drawer, for the few things that are still things.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [datapad, data chip, painkillers]}
  - {name: route map, description: "Eleven coloured lines in a knot. The spot where you are has been rubbed white by fingers.", affordances: [], size: large, emoji: 🗺️, text: "Cars every ninety seconds. Change at Central for all other lines. The Grey Line does not stop at stations shown in grey."}
  - {name: bench, description: "A ribbon of recycled plastic, flecked with the colours of whatever it was before.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: vending machine, description: "An armoured cabinet with a camera above the slot, for judging what you can afford.", affordances: [container], size: large, emoji: 🥤, properties: [device, openable], contents: [energy drink, ration bar, water pouch]}
  - {name: stall counter, description: "A plank of hull metal with four stools chained to it, worn bright where the elbows go.", affordances: [surface], size: large, emoji: 🍜, contents: [bowl of noodles, chilli sauce, algae crackers]}
  - {name: diagnostic booth, description: "A curtained cubicle with a cuff for your arm, a rest for your chin and a slot for your money.", affordances: [], size: large, emoji: 🩻, properties: [device, seat], text: "First opinion, 5 credits. Second opinion, 20 credits."}
  - {name: fountain, description: "A steel hoop four metres high, standing on edge in a shallow basin and pierced all round with tiny jets.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: hologram projector, description: "A knee-high bollard with a lens in the top, caged against pigeons and critics.", affordances: [], size: medium, emoji: 📽️, properties: [device]}
  - {name: recycling bin, description: A hopper with a hinged lid and a scale inside. It pays for metal and charges for everything else., affordances: [container], size: large, emoji: 🗑️, properties: [openable], contents: [circuit board, toy robot]}
  - {name: landing beacon, description: "A striped post with a lamp and three aerials, sandblasted bare on the side facing the pad.", affordances: [], size: large, emoji: 🚨, properties: [device]}
  - {name: rover, description: "Two seats and a flat bed on six wire-mesh wheels. One mudguard has been replaced with a map.", affordances: [surface], size: huge, emoji: 🚙, properties: [device, seat], contents: [toolbox, survey map, water pouch]}
  - {name: equipment case, description: "A trunk with six catches and a rubber seal, which has also done duty as table and chair.", affordances: [container], size: large, emoji: 🧰, properties: [openable, seat], contents: [hand scanner, sample jar, flare, ration bar]}
  - {name: cairn, description: "A chest-high heap of stones, with a metal tag wired to the top one.", affordances: [], size: large, emoji: 🪨, text: "SURVEY POINT 1. All other points are measured from here. Please do not add a stone."}
  - {name: marker pole, description: "A springy orange rod with a reflector at the tip and a number stamped on its collar.", affordances: [], size: large, emoji: 🚩, text: "17. The arrow points to shelter."}
  # Tools and equipment
  - {name: torch, description: "A rubber-cased lamp with a magnet in its base and tooth marks round the barrel.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: glow stick, description: "A plastic tube to be bent until it cracks. It gives twelve hours of seasick green.", affordances: [gettable], size: tiny, emoji: 🟢, properties: [light]}
  - {name: flare, description: "A red stick with a pull cap. It carries its own oxygen and will light anywhere.", affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: multitool, description: "Fourteen tools folded into one handle. Only the pliers and the bottle opener show any wear.", affordances: [gettable], size: tiny, emoji: 🪛}
  - {name: wrench, description: "A heavy self-adjusting spanner, with a loop of cord for the wrist.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: pry bar, description: "A metre of titanium with a flattened claw. The parts list calls it a manual door override.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: cutting torch, description: "A pistol-gripped plasma cutter, its nozzle tempered to peacock blue.", affordances: [gettable, weapon], size: small, emoji: 🔥, properties: [device]}
  - {name: toolbox, description: "A dented case lined with foam, cut so that each missing tool leaves its shape behind.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [wrench, multitool, spare fuse]}
  - {name: sealing tape, article: some, description: "A fat silver roll, rated for heat, cold and vacuum. The end has been considerately folded over.", affordances: [gettable], size: small, emoji: 🩹}
  - {name: patch kit, description: "Three rubber discs and a tube of grey paste, in a packet that can be opened with the teeth.", affordances: [gettable], size: small, emoji: 🩹, text: "Find hole. Cover hole. If hole is larger than patch, leave room."}
  - {name: power cell, description: "A dense yellow brick with two recessed studs. It fits nearly everything, and so is always being borrowed.", affordances: [gettable], size: small, emoji: 🔋}
  - {name: spare fuse, description: "A ceramic cartridge as long as a finger, still in its twist of paper.", affordances: [gettable], size: tiny, emoji: 🔌}
  - {name: circuit board, description: "A clear wafer veined with gold, with a brown scorch at one corner.", affordances: [gettable], size: small, emoji: 🟩}
  - {name: coil of cable, description: "Twenty metres of armoured flex, strong enough to climb, with a different plug at each end.", affordances: [gettable], size: medium, emoji: ➰}
  - {name: filter cartridge, description: "A square canister of pleated felt and white granules. There also exists a round kind.", affordances: [gettable], size: small, emoji: 🧊}
  - {name: fire extinguisher, description: "A red bottle with a wide horn, and a label advising you to brace your feet first.", affordances: [gettable, weapon], size: medium, emoji: 🧯}
  - {name: oxygen bottle, description: "A carbon-wound flask with a white shoulder, good for an hour if you keep your temper.", affordances: [gettable], size: medium, emoji: 🫧}
  - {name: hand scanner, description: "A chunky grey instrument that says what things are made of. It describes most people as water.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: communicator, description: "A clip-on lozenge with a mesh front and a single key, polished by one thumb.", affordances: [gettable], size: tiny, emoji: 📱, properties: [device]}
  - {name: distress beacon, description: "An orange cylinder with a tape-measure aerial and a pin to pull. It will call for ninety days.", affordances: [gettable], size: small, emoji: 🆘, properties: [device]}
  - {name: binoculars, article: some, description: "A rubber-armoured pair that steady themselves, and print the distance beside whatever you look at.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: sample jar, description: "A thick-walled pot with a double lid and a label left blank.", affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
  - {name: stun pistol, description: "A blunt yellow handgun with two prongs for a muzzle. It will drop a man without marking the wall behind him.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: laser pistol, description: "A slim sidearm with cooling fins down the barrel and a lens cap on a string.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  # Medicine and washing
  - {name: first aid kit, description: "A green zip-up case with pictures on the lid in place of words.", affordances: [gettable, container], size: medium, emoji: ⛑️, properties: [openable], contents: [skin patch, painkillers, injector]}
  - {name: medical scanner, description: "A smooth wand like a bar of soap, to be passed over the patient with a neutral expression.", affordances: [gettable], size: small, emoji: 🩺, properties: [device]}
  - {name: injector, description: "A needleless steel pen with a dial for the dose. It leaves a small cold ring on the skin.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: skin patch, description: "A square of cultured skin in a foil envelope. It takes a week to match your colour.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: painkillers, article: some, description: "A strip of ten blue tablets, with three pushed out.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: towel, description: "A thin grey cloth that holds a litre of water, all of which you are expected to wring back into the drain.", affordances: [gettable], size: small, emoji: 🧻}
  # Clothing
  - {name: pressure suit, description: "Eleven layers with a bearing at every joint. The knees are patched, and the inside smells of its last owner.", affordances: [gettable, wearable], size: medium, emoji: 🧑‍🚀}
  - {name: helmet, description: "A clear bowl with a lamp at each temple, and a scrap of rough fabric glued inside for scratching your nose.", affordances: [gettable, wearable], size: medium, emoji: 🪖, properties: [light]}
  - {name: jumpsuit, description: "A slate-blue overall with twelve zipped pockets and a furry strip where the name goes.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: magnetic boots, article: some, description: "Thick-soled boots with a switch in each heel. Walking in them is like crossing a floor spread with toffee.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: work gloves, article: some, description: "Cut-proof mesh with rubber palms. The right forefinger has been snipped off for working screens.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: flight jacket, description: "A short quilted jacket, with the badges of three firms that have gone out of business.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: lab coat, description: "A white coat of a cloth that nothing sticks to. It is always sliding off its hook.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: armoured vest, description: "A soft black waistcoat that turns hard as slate when struck, or when its wearer sneezes.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: utility belt, description: "A webbing belt hung with clips and pouches, let out by two holes since it was issued.", affordances: [gettable, wearable], size: small, emoji: 🪢}
  - {name: breathing mask, description: "A clear snout with a canister under the chin and straps that catch in the hair.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: safety goggles, article: some, description: "Wraparound lenses that go black at a flash. A splinter is lodged in the left one.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: data glasses, article: some, description: "Thin frames that hang a name over every face and a price over everything else.", affordances: [gettable, wearable], size: small, emoji: 🕶️, properties: [device]}
  - {name: headset, description: "One earpiece and a thread of microphone, on a band mended with tape.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: thermal blanket, description: "A quilted silver sheet that weighs nothing and crackles at every breath.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: identity badge, description: "A clip-on card with a little head in it that turns from side to side, looking ill.", affordances: [gettable, wearable], size: tiny, emoji: 🪪, text: "To be worn above the waist at all times. Not valid if the bearer has been altered."}
  # Food and drink
  - {name: ration bar, description: "A third of a day's food pressed into a beige slab. It keeps for fifty years and tastes as if it has.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: algae crackers, article: some, description: "A sealed sleeve of dark green wafers, salty and rather good. They stain the tongue.", affordances: [gettable, food], size: small, emoji: 🍘}
  - {name: bowl of noodles, description: "Hot noodles in brown broth, under a slice of something with the grain printed on.", affordances: [gettable, food], size: small, emoji: 🍜, fresh: true, properties: {smell: Ginger and yeast.}}
  - {name: tomato, description: "A small ripe tomato that has never met soil or rain, with its green star still on.", affordances: [gettable, food], size: tiny, emoji: 🍅, fresh: true}
  - {name: chilli sauce, article: some, description: "A squeezy bottle with the level marked on the side and initialled.", affordances: [gettable, food], size: small, emoji: 🌶️}
  - {name: water pouch, description: "Half a litre in a foil bag with a clip on the straw. It has been drunk many times before.", affordances: [gettable, drink], size: small, emoji: 💧}
  - {name: bulb of coffee, description: "A soft plastic globe with a spout, hot enough to be passed from hand to hand.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: pouch of tea, description: "A sachet that heats itself when you snap the corner. The milk is already in it, like it or not.", affordances: [gettable, drink], size: small, emoji: 🍵}
  - {name: energy drink, description: "A thin violet can. The flavour is given as a number.", affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: flask of moonshine, description: "A coolant bottle, well rinsed, holding something clear that began as potato peel.", affordances: [gettable, drink], size: small, emoji: 🍶, properties: {smell: It makes your eyes run.}}
  - {name: mug, description: "A lidded steel mug with a magnetic foot and a brown lining built up over years.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  # Papers and belongings
  - {name: datapad, description: "A bendable slate with a crack across one corner, which everything on the screen flows round.", affordances: [gettable], size: small, emoji: 📱, properties: [device], text: "214 unread. The top one is headed: Please disregard previous warning."}
  - {name: data chip, description: "A sliver of smoky crystal that could hold a library. A dot of red paint is its only label.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: credit chip, description: "A gold-edged counter that pays whoever holds it. Squeeze it and the balance shows through.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: maintenance log, description: "A ring of plastic pages with a grease pencil on a string.", affordances: [gettable], size: small, emoji: 📒, text: "Knocking in duct 4. No fault found. Knocking in duct 5. No fault found. Knocking in duct 6."}
  - {name: duty roster, description: "A wipe-clean card ruled into three shifts, smeary with swaps.", affordances: [gettable], size: small, emoji: 📋, text: "First shift, filters. Second shift, stores. Third shift, filters again, properly. Drill on Friday (surprise)."}
  - {name: cargo manifest, description: "A long strip of printed film, folded like a concertina and ticked most of the way down.", affordances: [gettable], size: small, emoji: 🧾, text: "Protein base, 40 drums. Filters, 600. Socks, 1 pallet. Crate 19, see note. There is no note."}
  - {name: survey map, description: "A tough sheet of contours, corrected in three colours of pen and blank along one edge.", affordances: [gettable], size: small, emoji: 🗺️, text: "Soft ground. Very soft ground. Good echo. Lost the trailer here."}
  - {name: diary, description: "A notebook of real paper, kept by hand because paper can't be searched from another room.", affordances: [gettable], size: small, emoji: 📔, text: "Day 212. Dreamed about wind again. Have decided to say nothing until I am sure."}
  - {name: paperback, description: "A detective story gone soft as cloth, with the initials of thirty readers inside the cover.", affordances: [gettable], size: small, emoji: 📕, text: "The last page is missing. Four different endings have been written in its place."}
  - {name: family hologram, description: "A glass disc. Tilt it, and three people and a dog stand up out of it and wave.", affordances: [gettable], size: tiny, emoji: 🖼️}
  - {name: music player, description: "A pebble of scratched plastic that plays through your jawbone.", affordances: [gettable], size: tiny, emoji: 🎵, properties: {device: true, sound: "A slow song, two centuries old, about a train."}}
  - {name: pack of cards, description: "Steel-cored cards that cling to the table. The nine of clubs is cut from a food tin.", affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: toy robot, description: "A clockwork figure with a square head and pincers. Real robots tend to pick it up and look at it for a while.", affordances: [gettable], size: small, emoji: 🤖}
  - {name: seed packet, description: "A foil envelope that rattles faintly, with a picture of an improbably large lettuce.", affordances: [gettable], size: tiny, emoji: 🌱, text: "Dwarf lettuce, strain 12. Crops in 24 days under lamps. Not tested outdoors."}
  - {name: sealed parcel, description: "A shoebox-sized block of grey foam, with a pad on top that is waiting for one particular thumb.", affordances: [gettable], size: small, emoji: 📦, text: "BY HAND ONLY. DO NOT SCAN."}
