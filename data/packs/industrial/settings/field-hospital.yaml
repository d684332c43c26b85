setting:
  name: Field Hospital
  description: An army hospital of tents and huts around a requisitioned farm, a few miles behind the line.
  entrance: Ambulance Halt
  near: [western-front]
  keys: {dispensary key: It hangs from a loop of white tape., pannier key: "A stubby thing, stamped with a broad number 2.", hut key: Wired to a wooden tongue depressor.}
  doors: {screen door: Fly gauze tacked over a frame of crate wood., red cross door: The cross has been painted by hand and has run at the foot.}
  themes: [a field hospital, a casualty clearing station, a First World War hospital behind the lines, a mobile army surgical hospital in Korea, volunteer nurses in Flanders, a Civil War hospital camp, a dressing station, army surgeons under canvas, a Feldlazarett in 1917, an evacuation hospital in Normandy, women ambulance drivers at the front, a tent full of wounded soldiers, a military hospital in the Boer War, triage after the big push, a wartime medical camp, a soldier wakes in a hospital tent with no memory]
  loose: [a cholera camp, an influenza emergency hospital in 1918, a hospital train, a relief camp after an earthquake in 1906]
locations:
  - name: Ambulance Halt
    description: A turning circle of broken brick is edged with whitewashed stones. A motor ambulance stands beside the convoy bell, and a cross of crushed tile has been laid out on the ground for airmen to see.
    life: Bearers wait in pairs, listening for engines beneath the thud of the guns.
    background: Convoys come after dark, without lamps, at walking pace.
    moods: {abandoned: Thistles have broken up the arms of the cross., night: A shaded lamp swings low to show the drivers where to stop.}
    scenery: {stones: They are all that a driver can see of the road after dusk., cross: It measures twenty paces each way.}
    indoors: false
    look: camp
    tags: [ambulance, convoy, red cross, arrival, army]
    neighbors: [Reception Tent, Office, Burial Plot]
    characters: [ambulance driver, stretcher bearer]
    objects: [motor ambulance, convoy bell, stretcher, lantern]
  - name: Reception Tent
    description: Two marquees have been laced end to end over a floor of straw. Pairs of trestles stand in rows at waist height, ready to take stretchers, and the admissions book is chained to the middle pole.
    life: Orderlies work along the rows, cutting off boots and asking names.
    background: Here the wounded are sorted into those who can wait and those who cannot.
    moods: {abandoned: One marquee has sunk to its knees., flooded: Straw and labels turn slowly between the trestle legs.}
    scenery: {trestles: Their height spares the doctor's back., straw: It is mixed with dried mud and buttons.}
    indoors: true
    look: earth
    tags: [triage, reception, admissions, wounded, tent]
    neighbors: [Ambulance Halt, Operating Hut, Ward Tent]
    characters: [stretcher bearer, army surgeon]
    objects: [admissions book, casualty label, stretcher, scissors, blanket]
  - name: Operating Hut
    description: Sheets are nailed across the rafters to catch falling dust. A folding operating table stands on the linoleum, beneath a reflector beaten out of petrol tins, with the steriliser an arm's length away.
    life: The air is sweet with ether, and something small rattles into a dish.
    background: In a rush the teams work sixteen hours on and eight off.
    moods: {abandoned: Swallows have nested above the sagging sheets., haunted: The straps on the table draw tight across nothing.}
    scenery: {reflector: The rivets are a farrier's work., linoleum: It is worn through where the surgeon stands.}
    indoors: true
    look: timber
    tags: [operating theatre, surgery, surgeon, ether, hut]
    neighbors: [Reception Tent, X-Ray Van, Duckboard Walk]
    characters: [army surgeon, nursing sister]
    objects: [operating table, steriliser, bullet forceps, ether mask, apron]
  - name: X-Ray Van
    description: The back of a lorry has been lined with black cloth. An X-ray apparatus overhangs a plank couch, and glass plates are filed in a felted rack to survive the roads.
    life: The engine throbs, driving the dynamo, and the tube turns apple green.
    background: Two exposures and some geometry will place a splinter to within a finger's width.
    moods: {abandoned: The tyres have perished and the floor tilts., haunted: The bones of a hand on one plate slowly close.}
    scenery: {plates: Metal shows on them as hard white specks., couch: A ruler is screwed along its edge.}
    indoors: true
    look: timber
    tags: [x-ray, radiography, lorry, van, darkroom]
    neighbors: [Operating Hut, Duckboard Walk]
    characters: [army surgeon, ambulance driver]
    objects: [X-ray apparatus, shell splinter, leather gloves, spanner]
  - name: Ward Tent
    description: A camp cot stands every four feet along both canvas walls, with an upended ration box for a locker. Fracture frames rise over the end beds, rigged with cord and sandbags. An iron stove occupies the aisle.
    life: A dressing trolley clinks nearer, and the talk stops one bed ahead of it.
    background: Few stay more than three days before the train takes them to the base.
    moods: {abandoned: Mildew has mapped the canvas from ridge to hem., festive: Chains of dyed bandage loop from pole to pole.}
    scenery: {frames: The pulleys came off a washing line., sandbags: Each has its weight inked on it.}
    indoors: true
    look: timber
    tags: [ward, beds, patients, nursing, tent]
    neighbors: [Reception Tent, Dispensary, Duckboard Walk, Laundry]
    characters: [nursing sister, wounded corporal, ghostly orderly]
    objects: [camp cot, iron stove, crutch, field postcard, bandage]
  - name: Dispensary
    description: The farm's dairy has been taken over for its thick walls and slate ledges. Brown bottles stand where the cream pans did, and a medical pannier is kept packed beneath the window.
    life: Disinfectant is being mixed by the gallon, and it catches your throat.
    background: The whole stock can be on a wagon in forty minutes.
    moods: {abandoned: Snails have eaten the labels., burnt: Melted glass hangs from the slate in beads.}
    scenery: {bottles: The poisons are ribbed so that fingers know them., ledges: A groove for whey runs along the front.}
    indoors: true
    look: stone
    tags: [dispensary, pharmacy, medicine, morphine, supplies]
    neighbors: [Ward Tent, Store Room, Kitchen]
    characters: [nursing sister, cat]
    objects: [medical pannier, scales, medicine bottle, bottle of brandy]
  - name: Nurses' Quarters
    description: Army blankets hung on wire divide a curved iron hut into cubicles. Each has a canvas bath folded against the wall and a square of chintz over a crate. A tin trunk serves as the common table.
    life: Stockings drip on a line, and the night staff sleep with scarves over their eyes.
    background: Leave is due every six months, and is stopped before every offensive.
    moods: {abandoned: Moths have reduced the partitions to lace., snowbound: A sponge has frozen to the rim of its basin.}
    scenery: {chintz: It was posted from home with a cake inside., bath: It holds three inches and folds without warning.}
    indoors: true
    look: timber
    tags: [nurses, quarters, billet, hut, sleeping]
    neighbors: [Duckboard Walk, Laundry]
    characters: [nursing sister, ambulance driver]
    objects: [tin trunk, mug of cocoa, camp cot, candle]
  - name: Burial Plot
    description: A corner of a beet field has been fenced with signal wire. Wooden markers stand shoulder to shoulder, each with a strip of punched tin, and a wheeled bier rests by the gap.
    life: A lark goes up over the sound of digging.
    background: Friend and enemy lie in the order in which they died.
    moods: {abandoned: Beet has run to seed among the rows., haunted: A low roll call passes down the line and every name is answered.}
    scenery: {markers: Thirty in a row bear the same date., wire: Rags are tied to it to warn off carts.}
    indoors: false
    look: graveyard
    tags: [graves, cemetery, burial, chaplain, field]
    neighbors: [Ambulance Halt, Duckboard Walk]
    characters: [padre, ghostly orderly]
    objects: [wheeled bier, identity disc, spade, prayer book]
  - name: Duckboard Walk
    filler: true
    description: Slatted boards run over the mud between guy ropes, just wide enough for a stretcher.
    life: A cook's mate edges by with two slopping pails.
    background: Two earlier layers have sunk beneath this one.
    moods: {abandoned: Rushes stand up between the slats.}
    scenery: {boards: Rabbit netting is stapled on for grip., ropes: They cross at the height of a shin.}
    indoors: false
    look: camp
    tags: [duckboards, path, tents, mud, camp]
    neighbors: [Ward Tent, Nurses' Quarters]
    characters: [wounded corporal]
    objects: [bucket]
characters:
  - {name: army surgeon, description: "A stooping major in rubber boots, his knuckles cracked from scrubbing.", persona: "At home I did tonsils on Tuesdays. Here I have done thirty cases since supper. I know them by their wounds and walk past their faces.", topics: {wounds: "This is manured farmland. The soil kills more than the steel.", ether: "We all breathe it. By dawn the whole team is yawning."}, emoji: 🩺, carrying: [bullet forceps]}
  - {name: nursing sister, description: "A brisk woman with chilblained fingers and a row of safety pins down her bib.", persona: "I have sixty beds and two pairs of hands to help me. The noisy ones will keep. I go to the quiet ones first.", topics: {letters: "I write to every mother. I always say he slept.", morphine: "We mark an M on the forehead, so that he isn't given it twice."}, emoji: 👩‍⚕️, stays: [night], carrying: [bandage], wearing: [nurse's cape]}
  - {name: ambulance driver, description: "A crop-haired young woman in a goatskin coat, oily to the wrists.", persona: "I learned on my father's tourer. Now I steer by the gap between the poplars. I can hear every pothole from the back.", topics: {ambulance: "I crank her hourly in a frost, or she sulks.", road: "They shell the crossroads on the quarter hour. One waits."}, emoji: 🚑, stays: [night], carrying: [spanner]}
  - {name: stretcher bearer, description: "A short, wide man with pads of sacking sewn to his shoulders.", persona: "I told the tribunal I wouldn't carry a rifle. They found me something heavier. I haven't dropped one yet.", topics: {stretcher: "Walk out of step. It stops the swing.", mud: "Two of us on a road, six in that."}, emoji: ⛑️, carrying: [packet of cigarettes]}
  - {name: wounded corporal, description: "A freckled man in hospital flannel, with one leg splinted to the hip.", persona: "It felt like a kick from a cow. I slept for two days when they got me here. I had forgotten about sheets.", topics: {leg: "Bad enough for home, I hope, and no worse.", train: "It's always coming tomorrow."}, emoji: 🤕, carrying: [crutch]}
  - {name: padre, description: "A bald chaplain with clay on his knees and pockets full of pencils.", persona: "I came out with a trunk of sermons. Mostly I hold cups. I can say a few words now in five languages.", topics: {graves: "I bury a bottle with each, with the name inside.", letters: "They dictate the weather, and ask after the dog."}, emoji: 🙏, carrying: [prayer book]}
  - {name: ghostly orderly, description: "A boy in a faded armband, through whom the tent ropes can be seen.", persona: "I was told to fetch water. There was a whistling on the way back. They are still asking for it.", topics: {water: "The can never gets any lighter.", ward: "Bed nine was mine to watch."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [tin mug]}
objects:
  - {name: motor ambulance, description: "A canvas body on a car chassis, with runners for four lying cases.", affordances: [container], size: huge, emoji: 🚑, contents: [blanket, map]}
  - {name: convoy bell, description: "A brass shell case hung from a post, with a bolt for a clapper.", affordances: [], size: medium, emoji: 🔔}
  - {name: stretcher, description: "Ash poles and brown canvas, the handles worn to a shine.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: admissions book, description: "A tall register ruled for number, regiment, wound and disposal.", affordances: [], size: medium, emoji: 📒, text: "Admitted 412. Evacuated 355. Returned to duty 19. Remaining 21. Died 17."}
  - {name: casualty label, description: "A waxed ticket with a string for tying to a tunic button.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "Shell wound, left thigh. Serum given. Lying case. Nothing by mouth."}
  - {name: operating table, description: "Enamelled tubing with webbing straps, made to fold into one mule load.", affordances: [surface], size: large, emoji: 🛏️, contents: [ether mask, towel]}
  - {name: steriliser, description: "A copper fish kettle with a lifting tray, set over a spirit burner.", affordances: [container], size: medium, emoji: ♨️, properties: [openable], contents: [scalpel]}
  - {name: scalpel, description: "A single piece of steel, honed until the blade is half its first width.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: bullet forceps, description: "Long thin tongs that end in a pair of toothed cups.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: ether mask, description: "A wire cage for the nose and mouth, covered in eight layers of gauze.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: X-ray apparatus, description: "A glass bulb as big as a melon, clamped to a jointed wooden arm.", affordances: [], size: large, emoji: 🩻, properties: [device]}
  - {name: shell splinter, description: "A jagged inch of steel, wrapped in lint for its owner to keep.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: camp cot, description: "Canvas on crossed legs, each foot standing in a tin against the ants.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, novel]}
  - {name: crutch, description: "A split ash pole, padded at the top with an old sock.", affordances: [gettable, weapon], size: medium, emoji: 🩼}
  - {name: field postcard, description: "A buff card of printed sentences, to be struck out as required.", affordances: [gettable], size: tiny, emoji: ✉️, text: "I have been admitted into hospital, wounded, and am going on well. Letter follows."}
  - {name: medical pannier, description: "A wicker hamper covered in cowhide, with a brass hasp and rope handles.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [morphine tablets, iodine, bandage]}
  - {name: morphine tablets, description: "A glass tube thinner than a pencil, plugged with cotton wool.", affordances: [gettable], size: tiny, emoji: 💊, article: some}
  - {name: iodine, description: "A stoppered phial that leaves a brown print on every thumb.", affordances: [gettable], size: tiny, emoji: 🧪, article: some}
  - {name: tin trunk, description: "Black japanned metal, with the names of four hospitals painted out.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [nurse's cape, locket, bundle of letters]}
  - {name: nurse's cape, description: "Grey wool bordered with scarlet, cut short to clear the elbows.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: mug of cocoa, description: "Made with tinned milk, and tasting faintly of chlorine from the water cart.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: wheeled bier, description: "A plank frame on two bicycle wheels, with a flag folded at one end.", affordances: [], size: large, emoji: ⚰️}
  - {name: identity disc, description: "A round of pressed fibre on a bootlace, punched one letter at a time.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: "40417. 2nd Battalion. The name has been rubbed smooth."}
