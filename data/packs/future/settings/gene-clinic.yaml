setting:
  name: Gene Clinic
  description: A private clinic of the future that grows clones, fits implants and edits memories.
  entrance: Reception
  near: [cyberpunk-city, megacorp-tower]
  keys:
    staff wristband: White rubber, with a chip that checks for a pulse.
    saliva swab: A cotton bud in a tube, labelled with a consultant's initials.
    cultured eye: Grown for testing the door scanners, and kept in a contact lens case.
    freezer key: Long in the shank, with a cork grip.
  doors:
    sterile door: It slides at the touch of an elbow and lets out a puff of filtered air.
    gene-locked door: There is a dimple beside it with a very fine needle at the bottom.
    frosted door: A double helix is etched up the glass.
  themes: [a cloning facility, a gene clinic, a genetics lab of the future, I wake up in a vat, designer babies, a memory erasure clinic, a cybernetic implant surgery, clones raised for their organs, which of us is the original, a ripperdoc's chop shop, biopunk, buying a new body, a company that sells false memories, a rejuvenation spa for billionaires, human experiments in a biotech firm, a mutant escapes from the gene lab, growing super soldiers, mind transfer gone wrong, a black market in stolen memories, cloning a dead pet, a hatchery for citizens in a dystopia, a cyborg upgrade centre, DNA splicing, an amnesiac patient with someone else's past, a futuristic hospital, immortality for those who can pay, artificial wombs, a detective investigates her own murder from a backup, human-animal hybrids, a body modification parlour in 2150]
  loose: [a cryonics facility, a de-extinction laboratory, a nanotechnology institute, a dream recording studio, a future pharmaceutical company, a bioweapons laboratory, a vat meat farm, a psychic research centre, a gene bank, a future veterinary hospital, an android repair clinic, a plague hospital on a colony world]
locations:
  - name: Reception
    description: A glass double helix rises through the ceiling from a bed of white pebbles. Low couches are placed so that no client need face another. A gene reader is set into the end of the reception desk.
    life: A harp plays softly, and the air smells of cucumber.
    background: Used cups and stray hairs are burnt hourly, as a courtesy to clients.
    moods: {abandoned: The helix has shed its rungs among the pebbles., festive: A banner wishes a client a happy hundred and fiftieth., night: The helix turns slowly in its own blue light.}
    scenery: {helix: It twists the wrong way. The scientists have complained., pebbles: They are all the same pebble., couches: The leather was grown in that shape.}
    indoors: true
    look: marble
    tags: [waiting room, lobby, front desk, clinic, entrance, biotech]
    neighbors: [Consulting Room, Implant Showroom, White Corridor, Plaza]
    characters: [receptionist, wealthy client, security guard]
    objects: [gene reader, reception desk, price list, vitamin water, sofa]
  - name: Consulting Room
    description: Three armchairs face a small round stage. A trait console stands beside it, with a fan of hair samples and a tray of glass eyes. A box of tissues is built into each chair.
    life: A projected child stands on the stage, growing up and starting again.
    background: The law allows twelve changes. Anything further has to be described as a repair.
    moods: {abandoned: The projector has stuck on a child with no features chosen., haunted: All the children who were not picked are standing along the wall., festive: Cards from grateful parents show a row of very similar babies.}
    scenery: {stage: Heights are marked up a rod at the back., armchairs: Two are close together and have worn arms., samples: Auburn is nearly bald from handling.}
    indoors: true
    look: carpet
    tags: [consultation, design suite, designer babies, counselling, traits, genetics]
    neighbors: [Reception, Sequencing Lab, Office]
    characters: [genetic counsellor, wealthy client]
    objects: [trait console, genome report, consent form, datapad, pouch of tea]
  - name: Sequencing Lab
    description: Benches run between glass-fronted hoods, with pipettes hanging in order of size. The gene sequencer is the smallest machine in the room. A centrifuge stands on a slab of its own, so as not to shake the rest.
    life: A robot arm dips into ninety-six wells at once, over and over.
    background: Every worker's genome is kept on file, since it turns up in the results so often.
    moods: {abandoned: Coloured moulds have climbed out of the dishes and met., burnt: Racks of tubes have melted into rows of plastic teeth., night: Green and red letters pour down an unattended screen.}
    scenery: {pipettes: Each has its owner's name on tape., hoods: Sums have been done on the glass in marker., slab: It is an old gravestone blank.}
    indoors: true
    look: tile
    tags: [laboratory, dna, genetics lab, splicing, research, science]
    neighbors: [Consulting Room, Embryo Bank, White Corridor, Animal House]
    characters: [geneticist, scientist]
    objects: [gene sequencer, centrifuge, pipette, DNA sample, lab notebook, microscope, lab coat]
  - name: Embryo Bank
    description: Steel flasks as high as your waist stand in rows on a studded floor. An oxygen alarm is fixed low on the wall. The nearest cryo flask has a step beside it, and a rack for gauntlets.
    life: White vapour slides from under a lid and spreads across the floor.
    background: There are more people in this room than in the city outside. Storage is billed quarterly.
    moods: {abandoned: The flasks ring hollow and are dry to the touch., snowbound: A burst line has buried the rows in nitrogen frost., haunted: A sound like a distant playground comes from under the lids.}
    scenery: {alarm: A label says that if you can hear it you should have left., floor: Spills have crazed it like old china., step: It is worn on the right side.}
    indoors: true
    level: -1
    look: steel
    tags: [freezer, gene bank, cold store, embryos, samples, cryogenics]
    neighbors: [Sequencing Lab, Cloning Hall, Storeroom]
    characters: [vat technician, geneticist]
    objects: [cryo flask, cryo gauntlets, embryo straw, DNA sample, torch]
  - name: Cloning Hall
    description: Upright tanks line both sides of a long, drained floor, graded from the size of a jar to the size of a wardrobe. Tubes loop down to each from a gantry. The last cloning vat has a decanting lever.
    life: Pumps beat at sixty to the minute, and a hand drifts against the glass.
    background: An adult takes fourteen months. Bodies are turned daily and exercised by current.
    moods: {abandoned: The tanks have gone green and opaque., flooded: Warm pink fluid runs ankle deep towards the drains., night: The tanks glow amber and eyelids flicker all down the row.}
    scenery: {tanks: Each has a due date in grease pencil., tubes: Red goes in and blue comes out., gantry: A radio is taped to its rail.}
    indoors: true
    level: -1
    look: steel
    tags: [clones, vats, tanks, artificial wombs, growth, incubators]
    neighbors: [Embryo Bank, Decanting Room, Organ Farm, Life Support]
    characters: [vat technician, clinic director, first copy]
    objects: [cloning vat, decanting lever, batch chart, nutrient bag, rubber apron]
  - name: Decanting Room
    description: A padded chute comes through the wall above a decanting table with a raised rim. Parallel bars lead from it towards a mirror with a curtain. Picture cards of a cup, a door and a dog are pinned at eye level.
    life: Towels turn in a warmer, and there is a smell of salt and new skin.
    background: The first hour is spent coughing. Nails and hair, never yet cut, are seen to in the second.
    moods: {abandoned: The padding has split and the towels have gone to felt., festive: A cake with no candles waits on the trolley., haunted: Wet footprints with no lines on them lead to the mirror.}
    scenery: {chute: It is the shape of a playground slide., bars: The first yard has been gripped bare., curtain: A note says to wait until they ask.}
    indoors: true
    level: -1
    look: tile
    tags: [awakening, birth, nursery, new body, clones, rehabilitation]
    neighbors: [Cloning Hall, Recovery Ward, Washroom]
    characters: [clone, nurse]
    objects: [decanting table, patient gown, batch bracelet, waking card, towel, water dispenser]
  - name: Organ Farm
    description: Clear boxes are stacked on racks like a shoe shop's, each plumbed to a common main. Sheets of skin hang on frames at the end. An organ printer occupies the middle of the floor, beside the dispatch fridge.
    life: Forty hearts beat in their boxes, slightly out of time.
    background: Subscribers keep a spare of everything. Livers are replaced most often in January.
    moods: {abandoned: White scaffolds in the shape of lungs hang dry in their boxes., burnt: The racks have buckled and the sprinklers have left everything grey., flooded: Sealed boxes bob about with their tubes trailing.}
    scenery: {boxes: Each bears a customer's name and a best-before date., skin: It comes in forty shades and has no freckles., main: It has a pulse.}
    indoors: true
    level: -1
    look: tile
    tags: [organs, transplant, spare parts, tissue, bioprinter, harvest]
    neighbors: [Cloning Hall, Operating Theatre, Service Passage]
    characters: [vat technician, courier, surgeon]
    objects: [organ printer, dispatch fridge, spare heart, nutrient bag, cultured steak]
  - name: Implant Showroom
    description: Arms and legs are posed on plinths, in finishes from bare carbon to porcelain. A display case holds the eyes. There is a fitting chair, and a steel bar for customers to try bending.
    life: A hand on a stand plays scales on nothing.
    background: The limbs are sold at cost. The money is in the monthly licence.
    moods: {abandoned: The plinths are bare except for one left foot., night: The eyes in the case follow you to save their motors from seizing., festive: The hands have all been given crackers to pull.}
    scenery: {plinths: The prices are on the underside., bar: It has been straightened many times., legs: The fastest pair bend backwards.}
    indoors: true
    look: carpet
    tags: [cybernetics, implants, prosthetics, augmentation, cyborg, upgrades]
    neighbors: [Reception, Operating Theatre]
    characters: [implant fitter, cyborg veteran]
    objects: [display case, fitting chair, bionic arm, licence agreement, nerve driver]
  - name: Operating Theatre
    description: A surgical robot hangs folded over the operating table like a dead spider. The surgeon's place is a stool in the corner, facing the wall, with two gloves on stalks. The floor curves up at the edges for hosing.
    life: Air falls steadily from the ceiling, cold on the back of your neck.
    background: Patients are kept awake while nerves are joined, so that they can say which finger it is.
    moods: {abandoned: The robot has let its arms down one by one., haunted: The monitor finds a pulse on the empty table., burnt: The oxygen line has burnt a black furrow across the ceiling.}
    scenery: {stool: A pair of clogs is parked under it., gloves: A foot of movement in them makes a millimetre on the table., floor: A tiny screw has lodged in the drain.}
    indoors: true
    look: tile
    tags: [surgery, operating room, ripperdoc, implant, transplant, theatre]
    neighbors: [Implant Showroom, Organ Farm, Recovery Ward, White Corridor]
    characters: [surgeon, medical robot, nurse]
    objects: [surgical robot, operating table, laser scalpel, neural implant, pen torch, injector]
  - name: Memory Suite
    description: Quilted walls surround a memory chair with a hood of fine needles. Shelves hold hundreds of small bottles of smells, for finding the place. An editing desk stands behind a screen, with a jog wheel worn bright.
    life: On the monitor, a stranger's kitchen goes backwards and forwards.
    background: A removal leaves a gap, which is usually filled with a wet Sunday.
    moods: {abandoned: The bottles have dried and the room smells faintly of everything., haunted: You clearly remember having been here before and begging them to stop., night: A long erasure ticks on by itself at four per cent an hour.}
    scenery: {bottles: The labels include CHALK and HOSPITAL and HIS COAT., wheel: One click is a heartbeat., walls: They swallow the ends of your words.}
    indoors: true
    level: 1
    look: carpet
    tags: [memory, erasure, mind transfer, brain scan, recall, editing]
    neighbors: [Memory Vault, Recovery Ward, White Corridor]
    characters: [memory editor, amnesiac]
    objects: [memory chair, editing desk, holiday memory, box of keepsakes, consent form]
  - name: Memory Vault
    description: Narrow aisles run between walls of little drawers, inside a cage of copper mesh. Those on the left hold what clients wish to keep, and those on the right what they paid to lose. A backup safe closes the far end.
    life: A carrier whispers along its rail and a drawer clicks.
    background: Removed memories must be held for seven years in case a court wants them.
    moods: {abandoned: Spilled wafers crunch underfoot., haunted: Grief for a dog you never owned stops you in the aisle., flooded: Water is into the bottom drawers and tastes of birthdays.}
    scenery: {drawers: The right-hand side has had to be extended., mesh: It keeps out every kind of signal., aisles: They are lettered by the client's surname at the time.}
    indoors: true
    dark: true
    level: 1
    look: steel
    tags: [archive, backups, memories, vault, records, minds]
    neighbors: [Memory Suite, Computer Core]
    characters: [memory editor, first copy, security drone]
    objects: [backup safe, memory wafer, playback band, client register, data chip]
  - name: Recovery Ward
    description: Six bays open on to an indoor lawn. Each has a recovery bed and a board on which the patient's name is written very large. Bowls of buttons and beads are set out for the training of new fingers.
    life: Slippers shuffle along the rail, and a cup is dropped and patiently replaced.
    background: Most people in a new body bump their heads for a month. The door frames are padded.
    moods: {abandoned: The lawn has spread under the beds., night: Someone is repeating an address in the dark to be sure of it., festive: Balloons at one bed say WELCOME BACK.}
    scenery: {lawn: It is for the soles of feet that have never been stood on., board: Under the name it says THIS IS YOU., buttons: Several have been crushed flat.}
    indoors: true
    look: carpet
    tags: [ward, patients, hospital, convalescence, beds, aftercare]
    neighbors: [Operating Theatre, Decanting Room, Memory Suite, White Corridor]
    characters: [nurse, amnesiac, cyborg veteran, clone]
    objects: [recovery bed, anti-rejection pills, patient gown, bunch of blue roses, painkillers]
  - name: Animal House
    description: Pens and hutches line a room with a sloping floor, each with a patent number on its gate. Some have been adapted with perches, or a tank, or both. A feed bin stands under the rules for handling.
    life: Something purrs, and something else answers with most of a word.
    background: Each treatment upstairs was tried here first. The staff are forbidden to give names, and all the animals have one.
    moods: {abandoned: Faintly luminous droppings lead to a hole in the wall., night: Green shapes hop about in the dark hutches., snowbound: Only the woolly things are out of their straw.}
    scenery: {pens: One has been fitted with a combination lock and then with a better one., rules: The last says not to answer them., perches: They are as thick as scaffolding.}
    indoors: true
    look: concrete
    tags: [vivarium, hybrids, mutants, pets, test subjects, kennels]
    neighbors: [Sequencing Lab, Service Passage]
    characters: [glowing rabbit, miniature mammoth, geneticist]
    objects: [feed bin, tranquilliser gun, food pellets, work gloves, sample jar]
  - name: White Corridor
    filler: true
    description: A seamless white passage curves gently, so that nobody is seen from far off. Portraits of satisfied clients hang in pairs, the older face first.
    life: A covered trolley goes by on silent wheels.
    background: Appointments are timed to keep people from meeting their replacements.
    moods: {abandoned: The white has yellowed like a tooth.}
    scenery: {portraits: The eyes are the same age in both., passage: Sticky mats take the dust off your soles.}
    indoors: true
    look: tile
    tags: [corridor, hallway, sterile, clinic, passage]
    neighbors: [Reception, Sequencing Lab, Operating Theatre, Memory Suite, Recovery Ward]
    characters: [cleaning robot, nurse]
    objects: [intercom, price list]
  - name: Service Passage
    filler: true
    description: Behind the white panels the walls are bare block. Pipes marked SALINE and GLUCOSE run above a line of yellow bins with locking lids.
    life: The incinerator draws with a low steady note.
    background: Everything that leaves this way is weighed and signed for twice.
    moods: {abandoned: Ants have found the glucose.}
    scenery: {pipes: One joint has grown a stalactite of sugar., bins: They come in three lengths.}
    indoors: true
    look: concrete
    tags: [back corridor, waste, incinerator, staff only, pipes]
    neighbors: [Organ Farm, Animal House, Service Alley]
    characters: [maintenance robot]
    objects: [rubber apron, fire extinguisher]
characters:
  - {name: clinic director, article: the, description: "A woman with the skin of twenty-five and the handwriting of another century.", persona: "I was our first client and have been our best. I have attended two of my own funerals, both poorly catered. Death is a failure of maintenance.", topics: {clones: We say continuations., law: This floor is registered as a ship., original: She was a dear woman and I think of her as a sort of aunt.}, emoji: 👩‍💼, carrying: [client register, youth serum]}
  - {name: receptionist, description: "A young man with a perfectly symmetrical face and one tooth made crooked to set it off.", persona: "I get the treatments at a discount. I never say nice to see you again, since they may have paid to forget. Is it for yourself or for another of yourself?", topics: {prices: Most people spread it over two lifetimes., appointment: I have you down as having been already., clients: I know them by their walk. It comes back in about a week.}, emoji: 💁, carrying: [price list]}
  - {name: geneticist, description: "A round-shouldered woman with a callus on her pipetting thumb and, unusually here, spectacles.", persona: "People think it's a blueprint. It's four billion years of notes in the margin. I change one letter for curly hair and the kidneys move.", topics: {DNA: Eight per cent of you is old viruses. I leave those alone., rabbit: The glow was only to show that the other thing had worked., spectacles: I know too much to have it done.}, emoji: 🧬, carrying: [pipette, lab notebook], wearing: [lab coat]}
  - {name: genetic counsellor, description: "A mild, bearded man in a soft jumper, who leaves long pauses.", persona: "They come in wanting it healthy and leave wanting it tall. I try to get them to keep one thing of Grandad's. Then they're back in sixteen years because it won't practise the cello.", topics: {traits: We can do pitch. We can't do liking music., report: Everyone has about five horrors. Read it sitting down., children: Mine were left to chance. One has my ears.}, emoji: 🧔, carrying: [genome report]}
  - {name: surgeon, description: "A brisk woman with six fingers on each hand and a magnifier where her left pupil should be.", persona: "Metal is easy and so is meat. My whole art is the quarter inch where they meet. I learned it over a noodle shop, with the power going off.", topics: {implants: The body sulks for a year and then forgets., fingers: I kept wishing for someone to hold the thread., rejection: Take the pills. Everyone stops when they feel well.}, emoji: 🩺, carrying: [laser scalpel, pen torch]}
  - {name: memory editor, description: "A quiet man with tired eyes and headphones round his neck, humming a lullaby from a client's childhood.", persona: "Taking out a person is a month's work, because they get into everything. I've seen nine thousand first kisses. I am no longer certain which was mine.", topics: {erasure: The fact goes. You may still cross the road at a certain corner., fakes: Look for weather. The cheap ones have none., vault: Some come back and ask what it was. I ask if they trust themselves.}, emoji: 🧠, stays: [night], carrying: [memory wafer], wearing: [playback band]}
  - {name: vat technician, description: "A big man in wet boots, with forearms bleached to the elbow.", persona: "I do the feeds and the temperatures. They're not supposed to hear anything, but they settle for the football. I always knock before I drain one.", topics: {vats: Thirty-seven degrees and never a bubble in the line., dreams: Their eyes move. I've wondered what they've got to go on., lever: Get the towels ready first.}, emoji: 🧑‍🔧, stays: [night], carrying: [batch chart], wearing: [rubber apron]}
  - {name: nurse, description: "A sturdy, grey-plaited woman with nail clippers on a ribbon.", persona: "I was a midwife, and it's the same job with heavier lifting. They all cry, even the judges. I tell them the date and give them toast.", topics: {waking: Name first and mirror last., clones: No scars and no calluses. They blister if you look at them., pills: Two with breakfast for the rest of that life.}, emoji: 👩‍⚕️, stays: [night], carrying: [anti-rejection pills, waking card]}
  - {name: clone, description: "A grown woman with the soft soles of a baby, who keeps feeling her chin for a scar.", persona: "I am nine days old and I remember my wedding. They tell me I like olives. I tried one, and I have not said anything.", topics: {original: I have her handwriting. I'd like to know if she's all right., memories: They stop on a Tuesday in that chair upstairs., tank: Warm. There was a man's voice giving scores.}, emoji: 🧍‍♀️, wearing: [patient gown, batch bracelet]}
  - {name: implant fitter, description: "A lively woman wearing one demonstration arm in rose gold and one in walnut.", persona: "People come in with a bad wrist and I ask them to think bigger. I've had no cold hands for eleven years. Go on, try and open my fist.", topics: {arm: It will lift a car. Your spine won't so we should talk about spines., eyes: The free ones have advertisements., licence: Miss a month and it goes slow. Miss two and it walks you here.}, emoji: 🦾, carrying: [nerve driver, licence agreement]}
  - {name: cyborg veteran, description: "An old soldier in obsolete olive-green limbs, one of which ticks.", persona: "The army gave me these and then stopped making the parts. I come on Thursdays in case something's been handed in. My left foot itches, and it's buried on another planet.", topics: {war: They kept mending us and sending us back., parts: This knee is from a dishwasher., memories: They offered to take it out. It's all I have of some people.}, emoji: 🦿, carrying: [painkillers, multitool]}
  - {name: wealthy client, description: "A very old man in a floating chair, with a photograph of a youth in a tank.", persona: "That's me, ready in April. I have looked after this one badly and mean to do the same again. My heirs are in their nineties and have stopped calling.", topics: {body: I asked for the same but with knees., money: Compound interest was made for people like me., transfer: You go to sleep in one. I have not asked what they do with it.}, emoji: 👴, carrying: [youth serum, credit chip]}
  - {name: amnesiac, description: "A rested-looking man with a small plaster on each temple and a pale band on his ring finger.", persona: "I've had something removed, and I gather it went very well. I feel marvellous. I keep laying two places at table.", topics: {receipt: It says eleven years and sundries., box: I'm told I mustn't look in it., name: They left me that. It's on the board.}, emoji: 😶, carrying: [consent form]}
  - {name: glowing rabbit, description: "A white rabbit whose ears and nose give off a soft green light.", persona: "I hide in the darkest corner. They always find me. I do not know how.", speaks: false, emoji: 🐇, stays: [abandoned, night], carrying: []}
  - {name: miniature mammoth, description: "A shaggy red animal the size of a spaniel, with corks on its tusks.", persona: "I am meant to be somewhere wide and cold. I lean on the fridge. My trunk fits in pockets.", speaks: false, emoji: 🦣, carrying: []}
  - {name: first copy, description: "A wet, unfinished figure in a gown, with a face that is nearly several people's.", persona: "I was the trial run. I lived for an afternoon, with the first half of somebody's childhood. I go along the tanks to see how the others are coming on.", topics: {childhood: There was going to be a bicycle., name: It was a letter and a number. The nurse called me pet., others: They have such good hands now.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [batch bracelet]}
objects:
  - {name: gene reader, description: "A fingertip-sized hollow in a block of glass. It greets you by your ancestry.", affordances: [], size: medium, emoji: 🧬, properties: [device]}
  - {name: price list, description: "Thick cream card, with the figures in pale grey.", affordances: [gettable], size: small, emoji: 📃, text: "Eye colour, 900. One bad evening removed, 2,500. Heart, 18,000 fitted. Whole body, please ask for a chair."}
  - {name: vitamin water, article: some, description: "A slim bottle, formulated for somebody else's genome.", affordances: [gettable, drink], size: small, emoji: 🧴}
  - {name: trait console, description: "Rows of ivory sliders, linked so that raising one draws others down.", affordances: [], size: large, emoji: 🎚️, properties: [device]}
  - {name: genome report, description: "A slim bound volume with a ribbon at the bad page.", affordances: [gettable], size: small, emoji: 📗, text: "Likely span, 94 years. Sneezes in sunlight. Coriander tastes of soap. Close relatives on file, one more than declared."}
  - {name: consent form, description: "It has two spaces for signing, marked BEFORE and AFTER.", affordances: [gettable], size: small, emoji: 📝, text: I understand that the person who leaves may disagree with this decision or have no knowledge of it.}
  - {name: gene sequencer, description: "A beige box like a toaster, which reads a whole person in the time it takes to make tea.", affordances: [], size: medium, emoji: 🔬, properties: [device]}
  - {name: centrifuge, description: "A squat armoured tub. A dent in the wall shows why it must be balanced.", affordances: [], size: large, emoji: 🌀, properties: [device]}
  - {name: pipette, description: "A thumb plunger with a dial, set to a drop too small to see.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: DNA sample, description: "A wisp like wet cotton at the bottom of a bar-coded tube.", affordances: [gettable], size: tiny, emoji: 🧬}
  - {name: lab notebook, description: "Numbered pages, with strips of banded gel photographs pasted in.", affordances: [gettable], size: small, emoji: 📓, text: "Run 61, nothing. Run 62, nothing. Run 63, feathers. Check labels on second shelf."}
  - {name: cryo flask, description: "A thick-necked steel vessel with six canes hooked over its rim.", affordances: [container], size: large, emoji: 🧊, contents: [embryo straw, DNA sample, youth serum], properties: [openable]}
  - {name: cryo gauntlets, article: some, description: "Blue, padded and elbow length, cut loose so that they can be flung off.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: embryo straw, description: "A sealed tube thinner than a match, with two surnames along it.", affordances: [gettable], size: tiny, emoji: 🥢}
  - {name: youth serum, article: some, description: "One straw-coloured ampoule, good for ten years and priced like a house.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: cloning vat, description: "A glass cylinder seven feet high, with a soft sling inside and a trapdoor for a base.", affordances: [], size: huge, emoji: 🫙}
  - {name: decanting lever, description: "A long steel handle, secured with a pin and a paper tag.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: batch chart, description: "A waterproof clipboard with a curve climbing across it.", affordances: [gettable], size: small, emoji: 📋, text: "Week 40, apparent age 17. Week 41, wisdom teeth. Week 42, hiccups all night. Week 43, facing the door again."}
  - {name: nutrient bag, description: "Five litres of pinkish broth, with everything a body needs and no flavour.", affordances: [gettable, drink], size: medium, emoji: 🩸}
  - {name: rubber apron, description: "Green, ankle length and stiff with dried salts.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: decanting table, description: "A shallow steel tray as long as a bed, with a plughole and a small pillow.", affordances: [surface], size: large, emoji: 🛏️, contents: [towel, waking card, batch bracelet]}
  - {name: patient gown, description: "Seamless and very soft, for skin that has never met cloth.", affordances: [gettable, wearable], size: small, emoji: 👘}
  - {name: batch bracelet, description: "A plastic band with no clasp, put on when the wrist was smaller.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: Copy 3 of 3. Not valid as identification.}
  - {name: waking card, description: "Large print, wipe-clean, to be held in front of the face.", affordances: [gettable], size: small, emoji: 🪧, text: YOU ARE SAFE. THIS IS AIR. YOU ARRANGED THIS YOURSELF. BLINK WHEN YOU HAVE FINISHED READING.}
  - {name: organ printer, description: "Eight needles on a carriage, over a bath of clear gel.", affordances: [], size: huge, emoji: 🖨️, properties: [device]}
  - {name: dispatch fridge, description: "A glass-fronted cabinet with a notice forbidding staff lunches.", affordances: [container], size: large, emoji: 🧊, contents: [spare heart, cultured steak, nutrient bag], properties: [openable]}
  - {name: spare heart, description: "Pale and unused, in a carrying case with a window and a shoulder strap.", affordances: [gettable], size: medium, emoji: 🫀, fresh: true}
  - {name: cultured steak, description: "A perfectly square fillet, run off to test the nozzles. The label insists that it is beef.", affordances: [gettable, food], size: small, emoji: 🥩, fresh: true}
  - {name: display case, description: "Velvet-lined and lit from below, like a jeweller's.", affordances: [container], size: large, emoji: 🗄️, contents: [cybernetic eye, neural implant, wrist blade], properties: [openable]}
  - {name: fitting chair, description: "Each armrest and leg rest can be taken off separately.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: bionic arm, description: "Carbon and titanium, ending at the shoulder in a tassel of gold threads.", affordances: [gettable, weapon], size: medium, emoji: 🦾}
  - {name: cybernetic eye, description: "A hazel iris with a focusing scale engraved round the edge.", affordances: [gettable], size: tiny, emoji: 👁️}
  - {name: neural implant, description: "A scrap of silver lace, floating in a phial of saline.", affordances: [gettable], size: tiny, emoji: 🕸️}
  - {name: wrist blade, description: "A sprung ceramic knife in a sheath meant to lie between two bones.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: licence agreement, description: "A booklet thicker than the limb it comes with.", affordances: [gettable], size: small, emoji: 📄, text: The hand remains our property. Gestures may be recorded for training purposes.}
  - {name: nerve driver, description: "A tiny insulated screwdriver. A quarter turn makes a customer taste lemons.", affordances: [gettable], size: tiny, emoji: 🪛}
  - {name: surgical robot, description: "Seven arms in plastic sleeves, with a different tip on each.", affordances: [], size: huge, emoji: 🤖, properties: [device]}
  - {name: operating table, description: "Narrow and black, with a padded hole for lying face down.", affordances: [surface], size: large, emoji: 🛏️, contents: [laser scalpel, skin patch]}
  - {name: laser scalpel, description: "A steel pen with a depth ring marked from SKIN to BONE.", affordances: [gettable, weapon], size: tiny, emoji: 🔪, properties: [device]}
  - {name: pen torch, description: "A slim light with a scale of pupil sizes down the barrel.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: memory chair, description: "A deep recliner with a head clamp. The ends of the arms have been re-covered.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: editing desk, description: "It has five tracks, one for each sense, and a sixth marked MOOD.", affordances: [surface], size: large, emoji: 🎛️, contents: [memory wafer, playback band]}
  - {name: holiday memory, description: "A fortnight by the sea on a blue wafer, with one lost suitcase added for realism.", affordances: [gettable], size: tiny, emoji: 🏖️}
  - {name: box of keepsakes, description: "Clients must bring in everything that might remind them. This lot fitted in a shoebox.", affordances: [gettable, container], size: medium, emoji: 📦, contents: [family hologram, mug, music player]}
  - {name: backup safe, description: "A fireproof cabinet with a slot for each subscriber's most recent self.", affordances: [container], size: large, emoji: 🔐, contents: [mind backup, memory wafer, client register], properties: [openable]}
  - {name: mind backup, description: "A dense black cylinder like a cotton reel, holding one person up to last month.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: memory wafer, description: "A square of clear glass with a cloud in it.", affordances: [gettable], size: tiny, emoji: 💿, text: "Kitchen, evening, 14 minutes. Client does not wish to be told."}
  - {name: playback band, description: "A sprung hoop with felt pads for the temples and a slot at the back.", affordances: [gettable, wearable], size: small, emoji: 🎧, properties: [device]}
  - {name: client register, description: "Kept on paper, so that it cannot be reached from outside.", affordances: [gettable], size: small, emoji: 📕, text: "The columns are headed Name, Former Name, Body and Knows. The last is mostly ticked No."}
  - {name: recovery bed, description: "It has cot sides and a mattress that weighs you.", affordances: [surface], size: large, emoji: 🛏️, contents: [patient gown, diary], properties: [seat]}
  - {name: anti-rejection pills, article: some, description: "Large grey capsules in a bottle with a lid designed for metal fingers.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: bunch of blue roses, description: "Thornless, with the grower's mark appearing naturally on each petal.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: feed bin, description: "A galvanised chest with tooth marks of several patterns on the lid.", affordances: [container], size: large, emoji: 🪣, contents: [food pellets, work gloves], properties: [openable]}
  - {name: food pellets, article: some, description: "Brown and hard, lacking one amino acid that only the clinic supplies.", affordances: [gettable, food], size: small, emoji: 🥜}
  - {name: tranquilliser gun, description: "An air pistol with a table of body weights taped to the grip, extended by hand.", affordances: [gettable, weapon], size: small, emoji: 🔫}
