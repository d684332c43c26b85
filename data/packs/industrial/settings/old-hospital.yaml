setting:
  name: Old Hospital
  description: A general or military hospital of long wards and starched nurses, from about 1850 to 1950.
  entrance: Ambulance Porch
  near: [victorian-london, wartime-city, asylum]
  keys:
    poisons key: It is pinned inside Sister's apron by day and handed over at night with ceremony.
    mortuary key: The porters ask for it as the key of Rose Cottage.
    linen key: A small bright key on a loop of white tape.
    theatre key: It has been boiled so often that the plating is gone.
  doors:
    swing door: It has a porthole at face height and a brass plate dented by trolleys.
    frosted glass door: SILENCE is etched across it in a wreath of ferns.
    quarantine door: A sheet is tacked over it, stiff with dried carbolic.
  themes: [a Victorian hospital, a First World War military hospital, a Crimean War hospital, a 1940s hospital run by a fearsome matron, the Spanish flu of 1918, a tuberculosis sanatorium, an American Civil War hospital, a cholera ward in 1854, a Victorian operating theatre, an Edwardian infirmary, a haunted old hospital, a student nurse in the 1930s, a base hospital behind the lines in France, surgery before anaesthetics, a fever hospital, a New York charity hospital in 1900, wounded soldiers convalescing in 1917, a polio ward with iron lungs, poisoning on the night ward in 1925, a children's hospital in the 1890s, an abandoned Victorian infirmary, a lady with a lamp, medical students and stolen bodies in Edinburgh, a lying-in hospital in old Vienna, a hospital during the Blitz, a wartime nurse romance, the first woman surgeon, an Alpine sanatorium in 1912, a mission hospital in the 1920s, sawbones]
  loose: [a Victorian medical school, a quarantine station, a leper colony in 1900, a hospital ship of the Great War, a hydropathic spa, a country doctor's surgery in the 1930s, a home for old soldiers, a foundling hospital, an Edwardian chemist's shop, a Victorian city morgue, an early bacteriology institute, a Victorian dentist's rooms]
locations:
  - name: Ambulance Porch
    description: A carriage drive passes under a portico carved with the words SUPPORTED BY VOLUNTARY CONTRIBUTIONS. The accident bell hangs beside one pillar and a donation box is let into the other. The kerb has been chipped away by wheels.
    life: Visitors queue along the railings with eggs in paper bags, each pencilled with a name.
    background: Accidents are taken at any hour. Everyone else comes on Tuesday with a letter of recommendation.
    moods:
      abandoned: Buddleia has rooted in the lettering and prised off the last word.
      snowbound: Two wheel tracks curve in under the portico and are filling fast.
      night: A single globe is lit, and can be seen from the far end of the street.
    scenery: {portico: The founders ran out of money just behind it., kerb: Tan bark is spread here to quieten the traffic.}
    indoors: false
    level: 0
    look: town
    tags: [entrance, ambulance, forecourt, hospital, infirmary, porch]
    neighbors: [Receiving Room, Waiting Room, Sun Terrace, Garden]
    characters: [porter, ambulance driver, wounded soldier]
    objects: [accident bell, donation box, stretcher, visiting rules, lantern]
  - name: Receiving Room
    description: Canvas screens divide a tiled hall into bays, each with a hard couch. The floor slopes a little towards a grating. The admissions book lies on a high desk, where a name can be taken from someone lying down.
    life: A carter is holding his own wrist and explaining that it was not the horse's fault.
    background: Saturday night brings in a third of the week's stitching. Boots are labelled and kept.
    moods:
      abandoned: The screens have fallen against one another like cards.
      flooded: The grating is working in reverse, and bandages unroll across the water.
      night: The couches are made up ready, and the clock is very loud.
    scenery: {screens: They stop short of the floor and keep in no sound at all., grating: It is lifted and limed every week., couch: The foot is covered in oilcloth against boots.}
    indoors: true
    level: 0
    look: tile
    tags: [casualty, admissions, emergency, accident room, reception, triage]
    neighbors: [Ambulance Porch, Waiting Room, Dispensary, Covered Way, Men's Ward]
    characters: [house physician, porter, ambulance driver]
    objects: [admissions book, splint, bottle of iodine, stethoscope, bandage, scissors]
  - name: Men's Ward
    description: Thirty bedsteads face each other down a room as long as a church, with a tall window between each pair. An iron stove stands midway. Over every hospital bed is a brass plate naming the person who paid for it.
    life: The castors all point the same way, and the patients are lying to attention for the round.
    background: The worst cases are put nearest Sister's table. A man measures his progress by how far off he is moved.
    moods:
      abandoned: The mattresses are rolled on the bare springs, and pigeons walk along the rails.
      festive: The surgeon's turkey is wheeled in on a dressings trolley, under paper chains.
      night: A green-shaded lamp makes one small pool, with coughing all round it.
    scenery: {window: It is kept open six inches by order., plate: This one is the gift of the Amalgamated Tram Drivers., bedsteads: They are lined up with a string.}
    indoors: true
    level: 0
    look: timber
    tags: [ward, beds, patients, soldiers, surgical ward, nursing]
    neighbors: [Receiving Room, Sluice Room, Sun Terrace, Lift Lobby]
    characters: [ward sister, wounded soldier, probationer, night sister]
    objects: [hospital bed, iron stove, bedside locker, temperature chart, crutch, feeding cup, ward lamp]
  - name: Women's Ward
    description: Checked curtains hang from hoops above the beds, and a table for ferns runs down the centre. At the far end a row of canvas cradles swings from a rail, next to the baby scales.
    life: Talk passes from pillow to pillow, and stops whenever a cap appears.
    background: Many here are having the first fortnight's rest of their lives. Several have asked to stay on.
    moods:
      abandoned: The curtains have faded in stripes, and the fern pots hold only dust.
      haunted: The end cradle is rocking, in a slow and practised rhythm.
      night: One baby starts, and the others take it up along the rail.
    scenery: {curtains: They are changed at Easter and after a death., cradles: Each has a numbered tape to match one on a wrist., table: No patient has ever been allowed to put anything on it.}
    indoors: true
    level: 1
    look: timber
    tags: [ward, maternity, lying-in, women, babies, midwife]
    neighbors: [Lift Lobby, Children's Ward, Linen Room]
    characters: [midwife, house physician, grey nurse]
    objects: [baby scales, hospital bed, stone hot-water bottle, beef tea, bunch of flowers, shawl]
  - name: Children's Ward
    description: Nursery rhymes are pictured in glazed tiles all round the walls, so that they can be washed. The cots have high iron sides. A rocking horse is stabled in the bay, and an iron-bound toy chest beside it.
    life: A message is travelling down the ward in a slipper, on a length of bandage.
    background: Parents may visit on the first Sunday of the month. It is thought to upset the children less.
    moods:
      abandoned: The tiles are as bright as ever above a floor of fallen plaster.
      festive: A lumpy black stocking is tied to the foot of every cot.
      haunted: A ball rolls out from under a cot and stops at your foot, waiting.
    scenery: {tiles: Jack has broken his crown and is being correctly bandaged., cots: The paint is gnawed from the top rails.}
    indoors: true
    level: 1
    look: tile
    tags: [children, ward, cots, nursery, toys, paediatric]
    neighbors: ["Women's Ward", Lift Lobby]
    characters: [child patient, probationer, night sister]
    objects: [rocking horse, toy chest, leg iron, cod liver oil, blanket]
  - name: Operating Theatre
    description: Horseshoe tiers of standing places climb towards a skylight, each with a rail to lean on. At the bottom is the operating table, surprisingly narrow. A glass-fronted instrument cabinet stands against the wall below a Latin motto.
    life: The air is sweet with ether, and basins clash as they are laid out.
    background: It was built at the top of the house for the light, and so that the wards should not hear.
    moods:
      abandoned: A pane has dropped from the skylight, and moss grows in a square beneath it.
      burnt: The ether has gone up and taken the lowest tiers with it.
      haunted: The rails creak all the way round, as though a full house had leaned forward.
    scenery: {tiers: Students who mean to faint are asked to stand at the ends., skylight: A boy is sent up to clean it before a long case., motto: "It means: for compassion, and without fee."}
    indoors: true
    level: 1
    look: tile
    tags: [operating room, surgery, theatre, surgeon, operation, anaesthetic]
    neighbors: [Lift Lobby, Laboratory, Linen Room]
    characters: [surgeon, medical student, ward sister]
    objects: [operating table, instrument cabinet, chloroform mask, bottle of ether, surgical gown, steriliser]
  - name: Dispensary
    description: Stoppered jars go up to the cornice, labelled in abbreviated gold Latin. Below them are a hundred small drawers and a counter with a hatch. The poisons cupboard is fitted with a bell that rings when it is opened.
    life: A pestle is going round, and the room smells of peppermint and gentian.
    background: Out-patients bring their own bottles. Nine in ten get the brown mixture or the white, and have strong views on which is better.
    moods:
      abandoned: The syrups have dried to coloured glass in the bottoms of their jars.
      burnt: The jars have slumped on the shelves, and the ash is streaked yellow and blue.
      flooded: Corks and pill boxes bob about in water that is faintly pink.
    scenery: {jars: The ribbed ones are not to be taken., drawers: The one marked RAD. RHEI holds the dispenser's lunch., hatch: Elbows have hollowed the ledge.}
    indoors: true
    level: 0
    look: timber
    tags: [pharmacy, dispensary, apothecary, drugs, medicine, poison]
    neighbors: [Receiving Room, Waiting Room, "Matron's Office"]
    characters: [dispenser, medical student, hospital cat]
    objects: [poisons cupboard, pestle and mortar, prescription, leech jar, scales, medicine bottle]
  - name: Matron's Office
    description: A square of carpet lies before the desk, with a worn patch at the spot where nurses stand. Framed groups of past probationers cover one wall. The sole ornament is a silver inkstand.
    life: A starched cuff crackles as a page is turned.
    background: Broken thermometers are reported here in person at nine, and cost sixpence. A nurse who marries leaves the same week.
    moods:
      abandoned: The photographs have slipped in their frames, row upon row of caps.
      festive: Very small glasses of sherry have been set out, one for each sister.
      night: The night report lies squared on the blotter, waiting for morning.
    scenery: {carpet: The patch is the size of two shoes placed together., groups: The skirts get shorter by about an inch a decade.}
    indoors: true
    level: 0
    look: carpet
    tags: [matron, office, superintendent, records, administration, discipline]
    neighbors: [Dispensary, Covered Way, Lift Lobby]
    characters: [matron, probationer, hospital cat]
    objects: [desk, silver inkstand, night report, safe, cup of tea]
  - name: Sluice Room
    description: A slop sink with a brass rim takes up the end of this narrow, draughty annexe. Enamel vessels are racked in order of size, and red rubber sheets hang over a roller. There is one upturned pail to sit on.
    life: The cistern refills with a groan, and the disinfectant makes your eyes water.
    background: A probationer spends most of her first year here. It is the one place where she can cry or eat.
    moods:
      abandoned: The rubber has perished and dropped from the roller in crumbs.
      flooded: The sink has brimmed over, and a fleet of basins is putting out.
      snowbound: Snow has sifted through the louvres, and the sheets are stiff as boards.
    scenery: {vessels: All are white with a blue edge and black chips., pail: A toffee paper is tucked under the rim., roller: It squeaks loudly enough to warn of Sister's inspection.}
    indoors: true
    level: 0
    look: tile
    tags: [sluice, bedpans, cleaning, utility, washing, nurses]
    neighbors: ["Men's Ward", Covered Way, Laundry]
    characters: [probationer, charwoman]
    objects: [slop sink, bedpan, carbolic soap, scrubbing brush, bucket]
  - name: Isolation Ward
    description: Glass partitions divide a detached iron hut into cells of one bed each. Every corner is rounded so that dust cannot lodge. A bronchitis kettle stands by a cot tented in sheeting, and the fever list is posted at the window.
    life: Relatives stand on a box outside, mouthing and holding things up.
    background: Whatever comes in is baked or burned before it leaves. Letters home arrive scorched brown.
    moods:
      abandoned: The gummed paper from the last fumigation still seals the cracks.
      burnt: The iron has buckled, and the partitions lie in glittering ridges.
      haunted: A patch of breath comes and goes on the inside of an empty cell.
    scenery: {partitions: A game of noughts and crosses has been played from both sides., sheeting: It smells of friar's balsam.}
    indoors: true
    level: 0
    look: timber
    tags: [isolation, quarantine, fever ward, epidemic, influenza, contagion]
    neighbors: [Covered Way, Sun Terrace]
    characters: [night sister, house physician, grey nurse]
    objects: [bronchitis kettle, fever list, gauze mask, thermometer, sulphur candle, hospital bed]
  - name: Sun Terrace
    description: A broad veranda runs along the sheltered side of the building, with grooves in its paving where beds are run out. Cane couches are ranged behind the balustrade. A wicker bath chair is parked at the end.
    life: A row of muffled figures lies perfectly still, taking the air as prescribed.
    background: For bad lungs the treatment is rest, milk and weather. Some have been out here for three years.
    moods:
      abandoned: The cane has unravelled, and bindweed ties the couches together.
      snowbound: Snow lies evenly on the mackintosh covers, and the cure continues beneath.
      festive: A works band is playing on the grass below, at a safe distance.
    scenery: {couches: Each has a pocket for a flask and a book., balustrade: Dates of arrival are scratched along it., grooves: They curve neatly round a drain.}
    indoors: false
    level: 0
    look: garden
    tags: [veranda, sanatorium, convalescent, terrace, tuberculosis, fresh air]
    neighbors: ["Men's Ward", Isolation Ward, Garden, Ambulance Porch]
    characters: [consumptive, wounded soldier, child patient]
    objects: [bath chair, glass of milk, blanket, novel, pack of cards]
  - name: Laboratory
    description: A teak bench, ringed and stained violet, runs beneath shelves of specimens in square jars. The brass microscope has a bell glass to itself. In the corner an articulated skeleton hangs from a hook in its skull.
    life: A gas jet mutters under a copper incubator.
    background: The governors allowed the room on condition that it cost nothing. The senior physician has never been inside.
    moods:
      abandoned: The spirit has sunk in the jars, leaving their contents high and dry.
      burnt: Test tubes have wilted over their racks like dead tulips.
      night: The street lamp shines through the jars and throws their shapes on the ceiling.
    scenery: {specimens: One is a stomach with eleven teaspoons in it., bench: Tea is brewed at one end and cultures at the other.}
    indoors: true
    level: 1
    look: timber
    tags: [laboratory, pathology, specimens, anatomy, research, germs]
    neighbors: [Operating Theatre, Lift Lobby]
    characters: [house physician, medical student, surgeon]
    objects: [brass microscope, articulated skeleton, anatomy textbook, box of slides, notebook]
  - name: Mortuary
    description: White bricks line a low vault that keeps the same chill all year. A slate slab with a gutter round it stands on two piers. One alcove has been given a purple curtain and a chair, for relatives.
    life: A hose dribbles across the flags.
    background: The trolley that comes here has a false top with a pillow on it, so that it seems to be going by empty.
    moods:
      abandoned: Blank labels have spilled over the floor and stuck there.
      flooded: The water stands just level with the slab.
      haunted: The curtain is drawn back an inch from within, and let fall.
    scenery: {bricks: They are glazed like a dairy's., curtain: The ladies' committee embroidered the lily., alcove: A glass of water is always left on the ledge.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [morgue, mortuary, dead house, post-mortem, autopsy, basement]
    neighbors: [Lift Lobby, Boiler Room]
    characters: [porter, medical student]
    objects: [slate slab, property envelope, bed sheet, candle, prayer book]
  - name: Linen Room
    description: Slatted racks rise to the ceiling round a lagged pipe, with the folds of the sheets all facing outward. A mending table stands under the fanlight.
    filler: true
    life: It is the warmest spot in the building and smells of ironing.
    background: Every piece is counted on Monday, and the wards borrow from each other to make up the number.
    moods: {abandoned: Mice have tunnelled the stacks from end to end.}
    scenery: {racks: There is a nurse-shaped hollow on the top one., sheets: They have been turned sides to middle.}
    indoors: true
    level: 1
    look: timber
    tags: [linen, cupboard, sheets, store, airing]
    neighbors: ["Women's Ward", Operating Theatre]
    characters: [hospital cat]
    objects: [bed sheet, "nurse's cape", sewing basket]
  - name: Lift Lobby
    description: A stone stair winds round the cage of a lift built to the length of a bed. Black boards on the walls record legacies in gilt figures, and a porter's trolley waits in the angle.
    life: The ropes quiver, and the counterweight slides by.
    background: The lift is worked by hauling on a cable. It is for patients and coal, and nurses walk.
    moods:
      abandoned: The car hangs between floors with its gate half open.
      flooded: Water is rising in the shaft, with a skin of grease on it.
      night: Rubber soles squeak somewhere overhead, walking very fast.
    scenery: {cage: The ironwork is a pattern of poppies., boards: A brewer heads the list., stair: The treads are shallow for the sake of stretchers.}
    indoors: true
    level: 0
    look: stone
    tags: [lift, elevator, stairs, lobby, hall, benefactors]
    neighbors: ["Men's Ward", "Women's Ward", Operating Theatre, Mortuary, Kitchen]
    characters: [matron, porter, surgeon]
    objects: ["porter's trolley", bench, wall clock, visiting rules, stretcher]
  - name: Covered Way
    filler: true
    description: A glass roof on thin iron columns links one block to another. The sides are left open, so that disease shall be blown away in transit.
    life: A dinner wagon rattles past, losing heat.
    background: Running is permitted only for fire or haemorrhage.
    moods: {abandoned: Glass lies all along the asphalt with grass pushing through it.}
    scenery: {columns: Each is scraped at the height of a trolley., roof: Leaves have collected in the valleys.}
    indoors: false
    level: 0
    look: garden
    tags: [walkway, corridor, colonnade, passage, grounds]
    neighbors: [Receiving Room, Isolation Ward, Laundry, Kitchen]
    characters: [midwife]
    objects: [bench, umbrella]
characters:
  - {name: matron, article: the, description: "A small, upright woman in navy silk and a lace cap, whose approach is signalled ahead on the pipes.", persona: "When I came, the nurses drank and the sheets were changed monthly. I have outlasted four chairmen. You have a button undone.", topics: {nurses: I can make one out of any girl with good feet., governors: I let them think of things., dust: It is on top of the door. It is always on top of the door.}, emoji: 👩‍⚕️, wearing: [silver buckle], carrying: [night report]}
  - {name: surgeon, description: "A big man with a carnation in his coat and small, scrubbed, delicate hands.", persona: "I give my mornings here for nothing and charge the rich for it after lunch. My old chief could have a leg off in forty seconds. I take an hour, and mine go home.", topics: {operation: The hard part is knowing when to leave it alone., germs: I have never met one but I wash., students: They have read everything and looked at nothing.}, emoji: 🥼, wearing: [surgical gown], carrying: [pocket watch]}
  - {name: house physician, description: "A young woman with shadows under her eyes and a nightdress hem showing below her white coat.", persona: "I applied to fourteen hospitals, and this one misread my initials. I have been up since Tuesday. Put out your tongue, since you are here.", topics: {fever: Six cases from one street. I should like a look at their pump., pay: Board and laundry., pneumonia: We wait for the seventh day. After that it is the nursing.}, emoji: 🩺, stays: [night], wearing: [stethoscope], carrying: [notebook]}
  - {name: ward sister, description: "A rawboned woman with her sleeves rolled into frills, who can see a crease at thirty yards.", persona: "I am called by the name of my ward and have nearly forgotten my own. I sleep in a room at the end of it. Nobody of mine has had a bedsore in nineteen years.", topics: {visitors: Two to a bed and none on it., doctors: I suggest and they prescribe., patients: When they complain of the food they are mending.}, emoji: 👩‍⚕️, carrying: [thermometer, scissors]}
  - {name: night sister, description: "A pale, soft-footed woman in a short cape, who speaks in a murmur that carries exactly one bed.", persona: "I go round at ten, two and five. People tell me things at two that they have never told their wives. I can hear a change in breathing from the stairs.", topics: {night: Four o'clock is the low tide., ghost: If a patient says he has been given a drink already I do not argue., sleep: I get mine with a stocking over my eyes.}, emoji: 🕯️, stays: [night], wearing: ["nurse's cape"], carrying: [ward lamp]}
  - {name: probationer, description: "A girl of twenty with chapped hands and a cap that will not stay folded.", persona: "Until March I had never made my own bed. I make sixty a day now. Father says I may come home whenever I admit that he was right.", topics: {matron: She knew my name. I nearly died., feet: Methylated spirit and put them up the wall., theatre: I held a leg and then found I was holding it by myself.}, emoji: 🧹, carrying: [bedpan, carbolic soap]}
  - {name: midwife, description: "A stout, calm woman with forearms like a baker's and a row of safety pins down her bib.", persona: "I stopped counting at three thousand. They all come at night and in bad weather. Grown men take off their hats to me, and I remember them blue.", topics: {babies: The small ones go in cotton wool by the stove., fathers: I send them to boil water., district: I can walk down any street in this town in uniform.}, emoji: 👶, carrying: [towel, ball of string]}
  - {name: dispenser, description: "A precise woman in a holland overall, with a dab of sealing wax on one cuff.", persona: "I weigh everything twice. It is only the dose that makes a thing medicine. I can read all the doctors' writing, and I quietly correct their arithmetic.", topics: {poisons: Every grain is signed for., leeches: They will not bite before thunder., mixture: The nastier it is the more good they say it does.}, emoji: ⚗️, wearing: [spectacles], carrying: [prescription]}
  - {name: porter, description: "An old soldier in a brass-buttoned coat, with one shoulder lower than the other from carrying.", persona: "I bring them in and I see them out, by one gate or the other. I can tell drunk from dying across the yard. The young doctors generally ask me.", topics: {mortuary: I always tell them when we are coming to a bump., lift: Stop hauling a yard early and she floats in., students: They come over the railings at the third spike.}, emoji: 🛎️, stays: [night], carrying: [lantern, tobacco tin]}
  - {name: ambulance driver, description: "A weather-beaten young woman in a goatskin coat, with mud to the knees.", persona: "I meet the trains, mostly. The art is to go slowly when everything in you wants to go fast. I know each pothole by what they say in the back.", topics: {road: The tramlines are the worst., stretchers: Four inside and one sitting by me., cleaning: We do our own. Afterwards I do not want breakfast.}, emoji: 🚑, wearing: [leather gloves, overcoat]}
  - {name: medical student, description: "A lanky youth with a fancy waistcoat and a set of wrist bones loose in his pocket.", persona: "I have failed anatomy twice, and am getting to know it. So far I have had every disease up to page three hundred. Could you lend me anything until Friday?", topics: {skeleton: He has been to two dances., surgeon: He throws things but never the sharp ones., examinations: Say syphilis or tubercle and you are right half the time.}, emoji: 📚, carrying: [anatomy textbook]}
  - {name: wounded soldier, description: "A corporal in a shapeless convalescent suit, one trouser leg folded up with a pin.", persona: "It still itches between the toes. I take the tea round, as I am the fastest on sticks. I have not yet written to tell them at home how much of me to expect.", topics: {leg: They are making me one in willow., war: It was mostly carrying things., sister: I had a sergeant like her but he was softer.}, emoji: 🩼, carrying: [crutch, packet of cigarettes]}
  - {name: consumptive, description: "A thin schoolmistress with a high colour and brilliant eyes, wrapped to the chin in rugs.", persona: "I have gained four ounces this week. I am allowed to walk as far as the second bench. One gets to know a view extremely well.", topics: {cure: I am to avoid excitement. It has not been difficult., temperature: We discuss it as others do the racing., home: They have burned my books.}, emoji: 🧣, wearing: [woollen scarf], carrying: [novel]}
  - {name: child patient, description: "A crop-headed boy of eight in a red flannel jacket, who gets about at great speed.", persona: "I have been here longer than any of the nurses. I've had three operations, and you can see for a sweet. I know where everybody goes.", topics: {operation: You count backwards and then you're sick., toys: The best ones are kept for when the ladies come., mother: She has a new baby. It was held up at the gate.}, emoji: 🧒, wearing: [leg iron]}
  - {name: hospital cat, description: "A stout tabby, carried on the books under Vermin, Prevention of.", persona: "He knows which beds have hot-water bottles and which patients leave their fish.", speaks: false, emoji: 🐈, stays: [night], carrying: []}
  - {name: grey nurse, nature: spirit, comes: [haunted], description: "A nurse in a long-discarded uniform, visible only from the shins up, since the floors were raised.", persona: "We were short-handed in the epidemic, and I did not like to report sick. No relief has come yet. Let me turn that pillow for you.", topics: {epidemic: We had them on the floor between the beds., relief: She is due at eight., patients: I go to the ones who will be needing me.}, emoji: 👻, carrying: [feeding cup]}
objects:
  - {name: accident bell, description: "An iron pull, with a plate asking for one ring if walking and two if carried.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: donation box, description: "An oak box with a padlock, and a slot made hopefully wide enough for banknotes.", affordances: [container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins, gold ring]}
  - {name: stretcher, description: "Brown canvas on two ash poles, with hinged irons that are kicked straight.", affordances: [gettable], size: large, emoji: 🛏️}
  - {name: visiting rules, article: some, description: "A printed card with a brass eyelet.", affordances: [gettable], size: small, emoji: 🪧, text: "Wednesdays and Sundays, 2 to 4. No infants. No spirits, shellfish or pastry. Patients who are able shall assist in the work of the ward."}
  - {name: admissions book, description: "A folio ruled for name, trade, complaint and result.", affordances: [], size: medium, emoji: 📖, text: "Slater, 41, fell. Laundress, 19, scald. Child, 3, bead in ear. Same child, other ear."}
  - {name: splint, description: "A shaped board padded with tow, marked LEFT in indelible pencil.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: bottle of iodine, description: "A brown bottle with a brush in the cork. It is going to sting.", affordances: [gettable], size: tiny, emoji: 🧴}
  - {name: stethoscope, description: "Ivory earpieces and an ebony bell, which is always icy.", affordances: [gettable, wearable], size: small, emoji: 🩺}
  - {name: hospital bed, description: "A high black frame with a horsehair mattress, its corners mitred like an envelope.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, nightshirt]}
  - {name: bedside locker, description: "A scrubbed deal cupboard, in which the permitted belongings are three.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [razor, bundle of letters, photograph]}
  - {name: temperature chart, description: "A sheet of squared paper on a tin clip, with a mountain range drawn across it.", affordances: [gettable], size: small, emoji: 📈, text: "Monday 102. Tuesday 103.4. Wednesday 104.8, sponged, family sent for. Thursday 99. Friday, asks for a kipper."}
  - {name: crutch, description: "The top is padded with lint, and three users have cut their initials in the shaft.", affordances: [gettable, weapon], size: medium, emoji: 🩼}
  - {name: feeding cup, description: "A half-covered china cup with a spout, for drinking while flat on the back.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: ward lamp, description: "A small hand lamp with a pleated shade, made to light a face without waking it.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: baby scales, article: some, description: "A wicker basket on one side and a stack of brass ounces on the other.", affordances: [], size: medium, emoji: ⚖️}
  - {name: stone hot-water bottle, description: "A glazed pig with a screw stopper, buttoned into a flannel coat.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: beef tea, article: some, description: "A pound of shin reduced to one clear brown cupful.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: rocking horse, description: "A dapple grey with a bandaged foreleg, whose tail was removed as unhygienic.", affordances: [], size: large, emoji: 🎠, properties: [seat]}
  - {name: toy chest, description: "A sea chest painted with ducks, the gift of a Sunday school.", affordances: [container], size: large, emoji: 🧸, properties: [openable], contents: [rag doll, spinning top, bag of sweets]}
  - {name: leg iron, description: "Two steel rods and a leather ring, with spare holes left for growing.", affordances: [gettable, wearable], size: medium, emoji: 🦿}
  - {name: cod liver oil, article: some, description: "A sticky quart bottle, with the one spoon tied to its neck.", affordances: [gettable, drink], size: small, emoji: 🥄, properties: {smell: A fish dock at low water.}}
  - {name: operating table, description: "It has a headrest on a ratchet, and buckled straps tucked out of sight beneath.", affordances: [surface], size: large, emoji: 🛏️, contents: [towel, bandage]}
  - {name: instrument cabinet, description: "Plate-glass shelves behind a locking door, with a place outlined for every blade.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [scalpel, bone saw, forceps]}
  - {name: scalpel, description: "Forged in one piece, and stropped until it will split a hair on the wrist.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: bone saw, description: "A fine-toothed saw with a lifting back and a chequered grip.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: forceps, article: some, description: "Long, slim jaws that lock with three clicks.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: chloroform mask, description: "A wire cage covered in flannel, shaped to fit over nose and mouth.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: bottle of ether, description: "It has a notched cork for dripping, and a red label forbidding flames.", affordances: [gettable], size: small, emoji: 🧪, properties: {smell: "Sweet and cold, and the room tilts slightly."}}
  - {name: surgical gown, description: "Coarse white linen that ties behind, so that it takes two to put it on.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: steriliser, description: "A copper trough like a fish kettle, with a pedal to raise the lid.", affordances: [], size: large, emoji: ♨️, properties: [device]}
  - {name: poisons cupboard, description: "A mahogany wall case with a good lock and a register on a chain.", affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [bottle of laudanum, hypodermic syringe, bottle of brandy]}
  - {name: bottle of laudanum, description: "Fluted blue glass, holding a brown tincture that is counted out in drops.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: hypodermic syringe, description: "Glass and nickel in a velvet case, with a tiny stone for sharpening the needle.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: pestle and mortar, description: "Unglazed white stoneware, stained by generations of rhubarb.", affordances: [gettable], size: small, emoji: 🥣}
  - {name: prescription, description: "A slip bearing what looks like the track of a fly.", affordances: [gettable], size: tiny, emoji: 📝, text: "Mist. Gent. Alk., half an ounce thrice daily. Also two pints of milk and a week away from her family, if obtainable."}
  - {name: leech jar, description: "A handsome gilded urn with very small holes in the lid.", affordances: [gettable], size: medium, emoji: 🏺, properties: [vessel]}
  - {name: silver inkstand, description: "Presented by the medical staff after twenty-five years, and never sullied with ink.", affordances: [gettable], size: small, emoji: 🖋️}
  - {name: silver buckle, description: "A filigree clasp on a petersham belt, worn from the day of qualifying.", affordances: [gettable, wearable], size: tiny, emoji: 🎗️}
  - {name: night report, description: "A marbled book, with the serious cases in red.", affordances: [gettable], size: small, emoji: 📕, text: "No. 4 slept in snatches. No. 11 found dressed at 3 a.m., wishing to see to his pigeons. No. 19 comfortable. One cup broken."}
  - {name: slop sink, description: "A deep stoneware funnel with a chain, and a jet that soaks the unwary.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: bedpan, description: "A slipper-shaped piece of enamel, always carried under a cloth.", affordances: [gettable], size: medium, emoji: 🥘, properties: [vessel]}
  - {name: carbolic soap, article: some, description: "A red block cut from the bar with a wire.", affordances: [gettable], size: tiny, emoji: 🧼, properties: {smell: "Tar, and every hospital there has ever been."}}
  - {name: bronchitis kettle, description: "A tin kettle on a spirit stand, with a spout a yard long.", affordances: [], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: fever list, description: "A bulletin in a frame, giving patients by number to spare the families.", affordances: [], size: small, emoji: 📋, text: "Dangerously ill, friends may come: 12, 31. Much the same: 7, 18, 22. Peeling nicely: 9. Send clothes: 4."}
  - {name: gauze mask, description: "Six layers of butter muslin with a tape at each corner.", affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: thermometer, description: "A glass stem that has to be turned just so before the mercury appears.", affordances: [gettable], size: tiny, emoji: 🌡️}
  - {name: sulphur candle, description: "A yellow cake in a tin. The directions say to light it and leave for a day.", affordances: [gettable], size: small, emoji: 🕯️}
  - {name: bath chair, description: "A three-wheeled basket with a hood, steered by its occupant with a tiller.", affordances: [], size: large, emoji: 🦽, properties: [seat]}
  - {name: glass of milk, description: "The fourth of the day's six, with a raw egg at the bottom.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: brass microscope, description: "Three lenses on a turning nose, and a little mirror for catching the light.", affordances: [], size: medium, emoji: 🔬}
  - {name: articulated skeleton, description: "Wired at every joint, with the muscle attachments painted on in red and blue.", affordances: [], size: large, emoji: 💀}
  - {name: anatomy textbook, description: "A thousand pages, greasy at the corners as far as the elbow.", affordances: [gettable], size: medium, emoji: 📗, text: "The carpus consists of eight bones in two rows. In the margin is a rhyme for remembering them, which has been scratched out by a landlady."}
  - {name: box of slides, description: "Slips of glass in a slotted case, each with a pink smear and a bed number.", affordances: [gettable], size: small, emoji: 🧫}
  - {name: slate slab, description: "Seven feet by three, with a wooden block for the neck.", affordances: [], size: large, emoji: ⬛}
  - {name: property envelope, description: "Stout manila, tied with tape and signed by two nurses.", affordances: [gettable], size: small, emoji: ✉️, text: "One ring, yellow metal. One pipe. Fourpence. Return half of a railway ticket."}
  - {name: "nurse's cape", description: "Dark wool lined with scarlet, with straps that cross over the chest.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: "porter's trolley", description: "A padded shelf on four rubber wheels, one of which has its own ideas.", affordances: [surface], size: large, emoji: 🛒, contents: [blanket, parcel]}
