setting:
  name: Western Front
  description: A sector of trenches in the First World War, from the ruined village behind the line to the enemy's wire.
  entrance: Ruined Village
  near: []
  keys:
    quartermaster's key: On a loop of rifle pull-through, and never lent.
    fuze key: A flat steel spanner for setting shells, which will turn other things too.
    farmhouse key: Six inches of hand-forged iron. The house it belonged to is a map reference.
    dispatch box key: Small and brass, threaded on a cord with two identity discs.
  doors:
    gas curtain: A wetted blanket on a sloping frame, weighted and laced down at the edges.
    wire gate: A timber frame wound with barbed wire, made to be dropped across the way in a hurry.
    salvaged door: It came from a cottage, and still has its china knob and a hook for a coat.
  themes:
    - the trenches of the First World War
    - WW1
    - the Somme in 1916
    - no man's land
    - the Christmas truce
    - a runner must get a message through before the attack
    - the Great War
    - Verdun
    - mud and barbed wire at Passchendaele
    - a nurse at a field hospital in Flanders
    - trench warfare
    - the night before going over the top
    - ghosts of soldiers on an old battlefield
    - Gallipoli
    - tunnellers digging under the enemy lines
    - a young German recruit in 1917
    - a war horse and the boy who follows him to France
    - something is eating the dead between the lines
    - a war poet's dugout
    - a carrier pigeon saves a lost battalion
    - Canadians at Vimy Ridge
    - a murder in the front line that nobody has time for
    - American doughboys in the Argonne
    - a deserter's court martial
    - a gas attack at Ypres
    - the last morning before the Armistice
    - a dieselpunk war that has gone on for forty years
    - an artillery battery under bombardment
    - a battlefield
    - the first tanks
  loose:
    - the siege lines at Sevastopol
    - an American Civil War battlefield
    - a Boer War blockhouse
    - the Normandy beaches on D-Day
    - foxholes in the Ardennes
    - a Spanish Civil War front
    - a Napoleonic army's bivouac
    - the ruins of Stalingrad
    - an Alpine front in 1917
    - a desert outpost at Tobruk
locations:
  - name: Ruined Village
    description: The street is a cleared lane between heaps of brick, with one corner of the church tower standing over it. Camouflage netting screens the side that the enemy can see. A signboard at the crossroads gives the name, since nothing else does.
    life: Limbers and ration parties jostle through, and the guns grumble beyond the ridge.
    background: Six hundred people lived here and grew sugar beet. It has changed hands three times.
    moods:
      abandoned: Poppies and charlock have covered the heaps, and the ruts have grassed over.
      night: A battalion is going up in single file, with no sound but the creak of its equipment.
      snowbound: Snow has rounded the rubble into something like roofs again.
    scenery: {tower: "Both sides' gunners use it to check their aim, so neither knocks it down.", netting: "Chicken wire, tied with strips of green and brown rag.", heaps: "A bedstead sticks out of one, and a child's slate from another."}
    indoors: false
    level: 0
    look: ruin
    tags: [village, ruins, crossroads, behind the lines, france, flanders]
    neighbors: [Estaminet, Dressing Station, Field Kitchen, Communication Trench, Country Lane]
    characters: [ambulance driver, runner, pack mule, padre]
    objects: [signboard, motor ambulance, water pump, shell case, bicycle]
  - name: Estaminet
    description: The front room of the last whole house has been given over to oilcloth tables and a zinc counter. Sacking fills the window frames. A piano stands against the wall, under a coloured print of a saint and a list of prices in bad English.
    life: Eggs spit in a pan, and thirty men are singing the wrong words to a hymn.
    background: The family has been ordered to leave four times. They sleep in the cellar with the potatoes.
    moods:
      abandoned: The roof has come in on the tables, and an elder bush grows behind the counter.
      festive: A concert party is performing, and the corporal in the frock has had two proposals.
      burnt: A shell has come down the chimney, and the zinc lies in a puddle on the tiles.
    scenery: {counter: "Cap badges from sixty regiments are nailed along it.", print: "A splinter has gone through the halo.", list: "EGG CHIPS 1 FR. NO CREDIT, AFTER THE WAR."}
    indoors: true
    level: 0
    look: tile
    tags: [cafe, bar, inn, billet, canteen, rest]
    neighbors: [Ruined Village, Cellar, Kitchen]
    characters: [estaminet keeper, private soldier, ambulance driver]
    objects: [piano, egg and chips, bottle of wine, silk postcard, trench newspaper, pack of cards]
  - name: Field Kitchen
    description: A wheeled cooker with a stovepipe is backed into the bank of a sunken road, under a roof of wagon sheet. Biscuit boxes are built up into walls. Petrol tins for the drinking water stand in rows, each with a white cross on it.
    life: Stew and tea are boiling side by side, and each will taste of the other.
    background: Rations go up after dark in sandbags, two miles on men's backs. The loaves arrive hairy.
    moods:
      abandoned: The cooker has sunk to its axle in a bank of rusted tins.
      festive: Puddings from home are bobbing in every boiler, one between eight.
      snowbound: The bread is being cut with a saw.
    scenery: {boxes: "They are valued more as firewood than for what came in them.", tins: "No amount of scalding gets the petrol out.", bank: "Hollowed into sleeping holes by the cooks."}
    indoors: false
    level: 0
    look: camp
    tags: [cookhouse, mess, rations, supply dump, food, quartermaster]
    neighbors: [Ruined Village, Gun Pit, Stable, Store Room, Duckboard Track]
    characters: [army cook, pack mule, private soldier]
    objects: [wheeled cooker, tin of bully beef, army biscuit, rum jar, mess tin, axe]
  - name: Dressing Station
    description: The vaults of a brewery have been limewashed and fitted with racks for stretchers. A ramp replaces the steps. At the far end an operating table stands under an acetylene lamp, with blankets hung round it on a wire.
    life: It smells of iodine and wet wool, and the men who make least noise are being seen first.
    background: On one July day, two thousand passed through. Each left with a label on his button and a letter on his forehead to say what he had been given.
    moods:
      abandoned: The canvas has rotted from the stretchers, leaving pairs of poles.
      haunted: Every blanket on the empty racks is rising and falling.
      night: One shaded lantern moves along the rows, stopping and going on.
    scenery: {racks: "They were built for barrels, and take three men each.", ramp: "Battens are nailed across it for the bearers' feet.", blankets: "Army brown, and stiff along the bottom."}
    indoors: true
    level: -1
    look: brick
    tags: [field hospital, aid post, casualty clearing station, medic, wounded, nurse]
    neighbors: [Ruined Village, Cemetery, Duckboard Track]
    characters: [nursing sister, medical officer, stretcher bearer, padre]
    objects: [operating table, stretcher, medical pannier, field dressing, casualty label, lantern, blanket]
  - name: Gun Pit
    description: A field gun crouches in a horseshoe of sandbags, its trail dug in and its wheels on planks. Netting is stretched above. Shells lie in timber racks at the side, and the ground in front of the muzzle is scorched bare in a fan.
    life: The gunners sit about in their braces, all slightly deaf, waiting for the telephone.
    background: When idle, the gun is left laid on the strip in front of its own infantry. A rocket from the trench brings a shell there in ten seconds.
    moods:
      abandoned: Bindweed has climbed through the spokes, and a wren nests in the breech.
      burnt: The charges have gone up, and the barrel lies thirty yards away.
      night: Each flash prints the whole pit on the eye, with the men stopped in mid-stride.
    scenery: {sandbags: "The older ones have sprouted.", netting: "The greenery in it is changed weekly, to match the hedge.", racks: "Messages for the enemy's emperor are chalked on the nearest rounds."}
    indoors: false
    level: 0
    look: camp
    tags: [artillery, battery, gun emplacement, cannon, howitzer, shells]
    neighbors: [Field Kitchen, Duckboard Track, Woods]
    characters: [sergeant, pack mule, runner]
    objects: [field gun, shell case, ammunition box, field telephone, oil can, shovel]
  - name: Front Line Trench
    description: A ditch seven feet deep turns a corner every ten yards, walled with hurdles and sandbags. A fire step runs along the forward side. A trench periscope is fixed to the parapet, and a gas gong hangs from a stake beside it.
    life: Men are sleeping in scrapes in the wall or running candle flames along their shirt seams.
    background: A company does four days here, four in support and four at rest. Everyone stands to arms for an hour at dawn and at dusk.
    moods:
      abandoned: The sides have slumped into a grassy zigzag, with iron stakes poking from it.
      flooded: The water is thigh deep, and the duckboards are floating on top of it.
      festive: Candles are appearing along the enemy's parapet, and a carol is coming across in another language.
    scenery: {parapet: "There is one low place, with a notice that says DUCK.", step: "Eighteen inches high, and the only dry seat.", hurdles: "A boot sticks out between two of them, and is used as a peg."}
    indoors: false
    level: 0
    look: wasteland
    tags: [trench, front line, fire trench, parapet, sandbags, infantry]
    neighbors: [Communication Trench, Officers' Dugout, Listening Post, Machine Gun Post, No Man's Land]
    characters: [sergeant, private soldier, lieutenant, rat]
    objects: [trench periscope, gas gong, ladder, rifle, steel helmet, gas mask, letter from home]
  - name: Officers' Dugout
    description: Twenty steps down, pit props hold up a roof of iron sheet over two wire-netting bunks. The table is a door on ammunition boxes. A trench map is pinned to the chalk, among pictures of actresses cut from magazines.
    life: The candle jumps with each shell, and a little earth patters into the tea.
    background: It was dug by the other side and captured, so its entrance faces the wrong way.
    moods:
      abandoned: White fungus hangs from the props, and the table is still laid for five.
      haunted: There is one more shadow on the wall than there are things to cast it.
      night: Watches are being set to the second, and nobody is lying down.
    scenery: {bunks: "The lower is drier, and goes by seniority.", pictures: "They have been handed over from company to company, and signed for.", props: "One has cracked, and has a pencil mark to show whether it is getting worse."}
    indoors: true
    level: -1
    look: earth
    tags: [dugout, headquarters, command post, bunker, officers, shelter]
    neighbors: [Front Line Trench, Signals Dugout, Communication Trench]
    characters: [lieutenant, runner, padre, unknown soldier]
    objects: [trench map, dispatch box, gramophone, book of poems, trench watch, candle, revolver]
  - name: Signals Dugout
    description: Dozens of cables come in under the lintel, each with a wooden tally, and gather at a switchboard the size of a tea tray. The ceiling is too low for standing. Wicker pigeon baskets are stacked in a recess with a gas-proof flap.
    life: A buzzer whines in Morse, and a voice keeps asking whether anyone is there.
    background: The enemy can pick up speech through the earth. He once welcomed a new battalion by name, an hour before it arrived.
    moods:
      abandoned: The cables have been pulled out for their copper, leaving the tallies in a heap.
      haunted: A line that was cut a year ago is buzzing, and asking for stretcher bearers.
      flooded: The instruments have been lifted on to the top basket, an inch above the water.
    scenery: {cables: "Each is more joins than wire.", baskets: "A notice forbids feeding the birds, or eating them.", tally: "BDE, it says, and underneath, SOMETIMES."}
    indoors: true
    level: -1
    look: earth
    tags: [signals, telephone, communications, pigeons, messages, morse]
    neighbors: [Officers' Dugout, Communication Trench]
    characters: [runner, carrier pigeon]
    objects: [switchboard, field telephone, message form, reel of cable, pliers, electric torch]
  - name: Machine Gun Post
    description: A concrete box has been cast inside the shell of a barn, with a slit a hand high. The machine gun sits on its tripod behind it. A range card is nailed to the wall, and empty cases cover the floor like gravel.
    life: Belts are being filled by hand, round by round, amid a smell of oil.
    background: It fires sideways along the wire, across the front of its neighbours. They do the same for it.
    moods:
      abandoned: Cattle have been sheltering here, and lime hangs in straws from the roof.
      burnt: A jet of flame has come in at the slit, and the concrete is black and flaking.
      snowbound: The gun is wrapped in the crew's blankets, to stop its water freezing.
    scenery: {slit: "It shows a strip of wire, a stump and a dead wagon.", cases: "They roll underfoot.", barn: "Enough is left to look harmless from an aeroplane."}
    indoors: true
    level: 0
    look: concrete
    tags: [pillbox, machine gun nest, strongpoint, bunker, emplacement]
    neighbors: [Front Line Trench, Mine Gallery]
    characters: [sergeant, private soldier]
    objects: [machine gun, range card, ammunition box, tin mug, oil can]
  - name: Listening Post
    description: A crawling trench ends thirty yards out, in a hole that will hold two. A steel loophole plate is bedded in the lip. From a peg, a string leads back the way you came, to be tugged once for a patrol and twice for a raid.
    life: A cough can be heard from the other side, and a frying pan being scraped.
    background: Men do two hours here, without speaking or smoking. They come to know the enemy's sentries by their footsteps.
    moods:
      abandoned: It is a dimple in a field, where the plough always lifts.
      night: A flare goes up and hangs, and every stump seems to have moved since the last.
      snowbound: The frost carries every sound, down to the winding of a watch across the way.
    scenery: {string: "It is tied at the far end to a sentry's wrist.", plate: "Starred with lead all round the hole.", hole: "Two pairs of elbows have worn sockets in the clay."}
    indoors: false
    level: 0
    look: wasteland
    tags: [sap, outpost, observation post, sniper, sentry, forward]
    neighbors: [Front Line Trench, No Man's Land]
    characters: [private soldier, rat]
    objects: [flare pistol, field glasses, hand grenade, wire cutters, woollen scarf]
  - name: Mine Gallery
    description: A timbered passage four feet high slopes away through blue clay. The floor is carpeted with sacking for silence. At the face a slanted board serves as a backrest for digging with the feet, and beside it tins of explosive are stacked to the roof.
    life: An air hose sighs, and between its breaths comes a faint tapping from somewhere below.
    background: It has taken eleven months to reach the ridge. While the enemy can be heard digging, it is safe.
    moods:
      abandoned: The charge is still here, sweating, under somebody's farm.
      flooded: Grey slurry has filled the gallery to within a hand of the roof.
      haunted: Knocking comes from behind the fall, where four men were left in the spring.
    scenery: {clay: "It has to be carried far to the rear, since its colour would give everything away.", tins: "Fifty pounds each, sealed with pitch.", board: "Shaped by one man's spine."}
    indoors: true
    dark: true
    level: -1
    look: earth
    tags: [tunnel, mine, sappers, tunnellers, underground, explosives]
    neighbors: [Machine Gun Post, Communication Trench]
    characters: [tunneller, rat]
    objects: [exploder, geophone, entrenching tool, candle, sack]
  - name: No Man's Land
    description: Two hundred yards of craters lie lip to lip between the lines. Barbed wire runs across them in rusty thickets, on stakes like corkscrews. A wrecked tank is tilted among the stumps of what the map still calls a wood.
    life: Nothing moves, and a lark is singing very high up.
    background: It was a beet field with a footpath across it. By day it is empty, and by night some hundreds of men are at work in it.
    moods:
      abandoned: Long grass has grown through the wire, and rusty shells are stacked at the field's edge.
      festive: Men in grey and men in khaki are standing about together, swapping buttons and kicking a tin.
      haunted: A line of figures is walking slowly forward through the mist, a few yards apart.
    scenery: {wire: "The barbs are as long as a thumb joint. Rags flutter on it.", craters: "The newer ones are yellow round the rim.", stumps: "One is made of steel, and has a seat inside."}
    indoors: false
    level: 0
    look: wasteland
    tags: [battlefield, barbed wire, between the lines, mud, craters, tank]
    neighbors: [Front Line Trench, Listening Post, Shell Crater, Enemy Trench]
    characters: [stretcher bearer, unknown soldier, crow]
    objects: [wrecked tank, wire cutters, identity disc, rifle, football, steel helmet]
  - name: Shell Crater
    description: A funnel of greasy clay, deep enough to hide a cottage, has a green pool at the bottom. A ledge has been scraped below the rim on the safer side. A dud shell sticks out of the slope, nose down.
    life: Bullets pass over now and then with a sound like tearing cloth.
    background: Men say that no two shells land in the same place. This hole was made by at least three.
    moods:
      abandoned: It has become a round pond with bulrushes and newts.
      flooded: The water has reached the ledge, and the sides are too slick to climb.
      burnt: The clay is baked red on one side, round the ribs of a fallen aeroplane.
    scenery: {pool: "Gas lingers on it. It must not be drunk, and has been.", ledge: "Two men have lain here, in different patterns of boot.", rim: "Finger marks run down from it."}
    indoors: false
    level: 0
    look: wasteland
    tags: [crater, shell hole, foxhole, cover, mud, stranded]
    neighbors: [No Man's Land, Enemy Trench]
    characters: [enemy soldier, stretcher bearer]
    objects: [dud shell, water bottle, field dressing, photograph, bayonet]
  - name: Enemy Trench
    description: This one is deeper and drier, with planked walls, a drain and sandbags of several colours. Concrete stairs go down at intervals. The notices are in black-letter script, and a window box has been fixed beside a soldier's locker.
    life: There is a smell of cigars and different soap, and a coffee pot is still warm.
    background: They took the high ground in the first autumn and meant to stay. Their dugouts have wallpaper and electric bells.
    moods:
      abandoned: The concrete has outlasted everything, and foxes use the stairs.
      festive: A fir tree a foot high stands on the fire step, hung with cartridge foil.
      burnt: The planks are charcoal, and smoke has blackened the head of every stair.
    scenery: {notices: "One names the trench after a street of shops in a far-off city.", sandbags: "Some are made of dress material, with a pattern of sprigs.", stairs: "Forty steps, with a handrail."}
    indoors: false
    level: 0
    look: wasteland
    tags: [german trench, enemy lines, objective, raid, redoubt]
    neighbors: [No Man's Land, Shell Crater]
    characters: [enemy soldier, rat, dog]
    objects: [soldier's locker, spiked helmet, hand grenade, mouth organ, gas mask]
  - name: Communication Trench
    filler: true
    description: A slot just wider than a man's pack winds up towards the line. Telephone wires sag across it at the height of the chin. At each junction a painted board gives it the name of a street at home.
    life: Word is passed back from mouth to mouth to mind the wire, and mind the hole.
    background: It is half a mile on the map and takes two hours.
    moods:
      abandoned: Brambles have closed over the top.
    scenery: {board: "LOVERS' LANE. UP TRAFFIC ONLY.", wires: "Most are dead, but it is not known which."}
    indoors: false
    level: 0
    look: wasteland
    tags: [trench, support trench, reserve trench, sap, passage]
    neighbors: [Ruined Village, Front Line Trench, Duckboard Track]
    characters: [runner]
    objects: [reel of cable, sack]
  - name: Duckboard Track
    filler: true
    description: Slatted boards, laid end to end, wander across a plain of mud. White tape marks the edges. Broken wagons lie on either side where they left the path.
    life: The boards suck and slap under each step.
    background: Orders are that a man who falls off is to be helped only on the way back.
    moods:
      abandoned: The slats have rotted, leaving a line of rushes.
    scenery: {tape: "It can just be seen on a dark night.", wagons: "Only the upper halves are showing."}
    indoors: false
    level: 0
    look: swamp
    tags: [duckboards, track, mud, path, supply route]
    neighbors: [Communication Trench, Field Kitchen, Gun Pit, Dressing Station]
    characters: [pack mule]
    objects: [shell case, horseshoe]
characters:
  - name: private soldier
    description: A boy in a tunic too wide at the neck, caked to the thighs. He has shaved, though there was no need.
    persona: I said I was nineteen and the sergeant said to walk round the block and come back twenty. Eleven of us joined from our street. I can tell by the sound now which ones are going over.
    topics: {home: "Mum sends a cake every fortnight. I tell her we're a long way back.", attack: "They've given us extra jam, so it must be tomorrow.", rats: "One had my candle while it was lit."}
    emoji: 🪖
    stays: [night]
    wearing: [steel helmet]
    wielding: [rifle]
    carrying: [letter from home]
  - name: sergeant
    description: A square, grizzled regular with a ribbon from an earlier war and a voice that he seldom needs to raise.
    persona: I look at forty pairs of feet every morning. I have brought up three officers, and this one shows promise. I have stopped learning the new men's first names.
    topics: {gas: "Hold your breath, chin in first, and help your mate after.", rum: "A spoonful each, drunk in front of me.", wire: "They say the guns have cut it. I've been out and looked."}
    emoji: 🎖️
    stays: [night]
    carrying: [gas mask, wire cutters]
  - name: lieutenant
    description: A young man of twenty-one with grey in his moustache. He keeps his right hand in his pocket, where it shakes less.
    persona: Two years ago I was captain of cricket. I have to read all the men's letters, and then write the other kind. I put down a few lines of verse when it is quiet.
    topics: {orders: "We are to walk. It says there will be nobody left to oppose us.", letters: "I always say that it was instantaneous.", leave: "I came back two days early. I couldn't think what to say to anyone."}
    emoji: 🫡
    stays: [night]
    carrying: [whistle, revolver, book of poems]
    wearing: [trench watch]
  - name: runner
    description: A wiry former telegraph boy with a red band on his sleeve and no pack.
    persona: When the wires go, there's me. They send two of us by different ways with the same message. I learn it by heart in case the paper gets spoiled.
    topics: {message: "It's for the colonel, and it says not to go. I can't find the colonel.", route: "Left at the dead mule, and run where the notice says.", pigeon: "She's quicker, but she can't bring an answer."}
    emoji: 🏃
    carrying: [message form, water bottle]
  - name: nursing sister
    description: A straight-backed woman in a grey dress and gumboots, her hands cracked raw with disinfectant.
    persona: I am not supposed to be this far forward, and I have been here since March. I can cut off a uniform in forty seconds. When they call me Mother, I answer.
    topics: {wounded: "The mud does more harm than the metal. These fields have been manured for centuries.", supplies: "I have morphia for thirty, and they have told us to expect four hundred.", brother: "He is somewhere on this front. I look at each face as it comes down the ramp."}
    emoji: 👩‍⚕️
    stays: [night]
    carrying: [field dressing, scissors]
  - name: medical officer
    description: A stooping country doctor in shirtsleeves and a butcher's apron, red-eyed from want of sleep.
    persona: At home I did measles and confinements. Here I have a minute a man, and I spend the first ten seconds deciding whether to. I see some without a scratch who cannot stop trembling, and there is no label for them.
    topics: {shell shock: "I write down fever, and it gets them a week in a bed.", feet: "Whale oil and dry socks. It would save more than surgery does.", morphia: "The pannier is locked, and the count is still wrong."}
    emoji: 🩺
    carrying: [casualty label, doctor's bag]
  - name: ambulance driver
    description: A tall young woman in a goatskin coat, with her hair cropped and engine oil in her knuckles.
    persona: I learned on my father's motor, with the chauffeur beside me. Now I do nine miles without lamps, four stretchers at a time. I know every hole in that road by the noise they make behind me.
    topics: {ambulance: "She has to be cranked every hour in a frost, all night.", road: "They shell the crossroads at ten past. One waits, and then one goes like anything.", home: "Mother asks whether I am meeting any nice people."}
    emoji: 🚑
    carrying: [spanner, electric torch]
    wearing: [goatskin coat]
  - name: stretcher bearer
    description: A big, gentle man with a brassard and no weapon. The slings have worn sores on both his shoulders.
    persona: I told the tribunal I would not kill, and they asked if I would carry. It takes six of us four hours to bring one in through this. I fetch whoever is calling, in whatever language.
    topics: {wounded: "There's one out by the tank. He has been quieter since noon.", enemy: "They held their fire for us on Sunday. One of them pointed to where a man was.", mud: "Lie flat and swim. Never stand and pull."}
    emoji: ⛑️
    carrying: [field dressing, water bottle]
  - name: padre
    description: A short-sighted clergyman with a muddy collar and a haversack bulging with cigarettes.
    persona: I came out with forty sermons and have not used one. I write down where each man is buried, and put his name in a bottle. Mostly I sit with people.
    topics: {graves: "Some I have had to bury twice.", god: "I am asked whose side He is on. I say I think He is out on the wire.", truce: "It was for an hour, to collect the dead. Nobody wanted to be first to go back."}
    emoji: ✝️
    carrying: [prayer book, packet of cigarettes]
  - name: army cook
    description: A sooty, perspiring man in a sacking apron, who was a plasterer until he was asked if he could boil water.
    persona: I've nine ways with bully beef, and they can't tell them apart. I draw for the strength of the company as it was yesterday. After a bad day there's double for everyone, and I hate to see it.
    topics: {stew: "It's best not to look till it's dark.", jam: "Plum and apple. The strawberry gets as far as the base.", rum: "It leaves here full."}
    emoji: 🍲
    carrying: [mess tin, tin of bully beef]
  - name: tunneller
    description: A small man of fifty, white as a root, who goes about in his socks and speaks in a whisper.
    persona: I was digging sewers on the Thursday and under this ridge by the Monday. Nobody has taught me to salute. I get six times the infantry's pay, and not one of them would swap.
    topics: {mine: "Ninety feet down and forty tons. They'll hear it across the sea.", tapping: "He's about four yards off, a bit to the left. He's stopped for his dinner.", air: "Watch the candle. When it goes blue, come out."}
    emoji: ⛏️
    carrying: [geophone, candle]
  - name: enemy soldier
    description: A bearded man in field grey with a bandaged knee. He shows his empty hands, and then a photograph.
    persona: I was four years a waiter in your country, so I have the language. We have the same rats, I think they go across. I have a girl of three who has seen me twice.
    topics: {family: "They are eating turnips. I send my bread home to them.", attack: "We know. Tomorrow, half past seven.", peace: "When the last two are left, perhaps they will toss a coin."}
    emoji: 🧔
    carrying: [photograph, mouth organ]
  - name: estaminet keeper
    description: A black-dressed woman with forearms like a smith's, who does not look up at any shell further off than the church.
    persona: My husband is with our own army and my fields are between the lines. I fry four hundred eggs a day. I know when there will be an attack, because they all pay what they owe.
    topics: {village: "That was the school, where the horses are.", soldiers: "They leave things with me to keep. I have a cupboard full.", farm: "The deeds and the spoons are under the pear tree. The pear tree was near that tank."}
    emoji: 🍳
    wearing: [apron]
    carrying: [frying pan]
  - name: pack mule
    description: A brown mule with its tail clipped and a gas mask in a bag on its noseband.
    speaks: false
    persona: I was born on a warm plain a long way off. I hear them coming before the men do.
    emoji: 🫏
    carrying: []
  - name: carrier pigeon
    description: A blue chequer hen with a tiny aluminium tube clipped to one leg.
    speaks: false
    persona: I am taken to terrible places in a basket. I go home.
    emoji: 🕊️
    carrying: []
  - name: unknown soldier
    description: A figure so coated with clay that there is no telling the colour of his uniform. He leaves no footprints in the mud.
    nature: spirit
    comes: [haunted]
    persona: I was told to hold on until relieved. I had a name, it was on a disc round my neck. They call the roll, and I keep thinking that the next one will be me.
    topics: {name: "If you find the disc, read it out.", relief: "Are you it?", home: "There was a gate that stuck. She will still be leaving it unlatched."}
    emoji: 👻
    wielding: [rifle]
objects:
  - {name: signboard, description: "A plank on a post, stencilled by the engineers and peppered with holes.", affordances: [], size: large, emoji: 🪧, text: "THIS WAS THE VILLAGE. Do not loiter. Gas masks at the alert beyond this point."}
  - {name: motor ambulance, description: "A canvas body on a lorry chassis, with no windscreen. A plate says which town's schoolchildren paid for it.", affordances: [container], size: huge, emoji: 🚑, contents: [stretcher, blanket]}
  - {name: shell case, description: "A brass cylinder, on which a pattern of roses has been half punched out with a nail.", affordances: [gettable], size: small, emoji: 🏺, properties: [vessel]}
  - {name: egg and chips, article: some, description: "Two eggs and a heap of potatoes, on a real plate.", affordances: [gettable, food], size: small, emoji: 🍳, fresh: true}
  - {name: silk postcard, description: "Embroidered with pansies and flags, and not yet addressed.", affordances: [gettable], size: tiny, emoji: 💌, text: "Dear Elsie, I am in the pink and hope this finds you as it leaves me."}
  - {name: trench newspaper, description: "Eight pages, run off on a press found in a cellar. The printer was short of the letter y.", affordances: [gettable], size: small, emoji: 📰, text: "TO LET, desirable hole, running water in all rooms. Lively neighbourhood. Owner going abroad or upward."}
  - {name: wheeled cooker, description: "Four boilers and a firebox on gun wheels, made to cook while on the march.", affordances: [], size: huge, emoji: 🍲}
  - {name: tin of bully beef, description: "A tapered tin from South America, with its key broken off.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: army biscuit, description: "Four inches square and as hard as a tile. It can be broken with a rifle butt.", affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: rum jar, description: "A gallon of stoneware stamped S.R.D., which the men say means Seldom Reaches Destination.", affordances: [gettable, drink], size: medium, emoji: 🏺}
  - {name: mess tin, description: "D-shaped, with a wire handle. It serves for stew, tea and shaving.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: operating table, description: "A steel frame on trestles, made to take a stretcher without moving the man off it.", affordances: [surface], size: large, emoji: 🛏️, contents: [scissors, bandage]}
  - {name: stretcher, description: "Two ash poles and six feet of stained canvas, folded and strapped.", affordances: [gettable], size: medium, emoji: 🩹}
  - {name: medical pannier, description: "A hide-covered wicker trunk, with a plan of its contents pasted in the lid.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [tube of morphia, field dressing, bottle of brandy]}
  - {name: tube of morphia, description: "Twenty tiny tablets in glass, to go under the tongue.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: field dressing, description: "A khaki packet holding two pads, two safety pins and an ampoule of iodine.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: casualty label, description: "A waxed envelope with a red border and a string.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "Gunshot wound, left thigh. Quarter grain given 4.15. Lying case. Keeps asking after a man called Ginger."}
  - {name: field gun, description: "An eighteen-pounder with a dented shield. The paint has blistered off its barrel.", affordances: [], size: huge, emoji: 💥}
  - {name: ammunition box, description: "Dovetailed deal with rope handles and a tin lining.", affordances: [container], size: medium, emoji: 📦, properties: [openable], contents: [clip of cartridges, hand grenade]}
  - {name: clip of cartridges, description: "Five brass rounds in a steel charger, wiped free of grit.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: field telephone, description: "A leather case with a handset, a buzzer key and a spike to push into the earth.", affordances: [gettable], size: medium, emoji: ☎️, properties: {device: true, sound: "A frying noise, and scraps of other people's Morse."}}
  - {name: trench periscope, description: "Two mirrors in a long box wrapped in sacking. The top one is replaced about weekly.", affordances: [], size: medium, emoji: 🔭}
  - {name: gas gong, description: "A big shell case on a wire, with an iron bolt hung next to it.", affordances: [], size: medium, emoji: 🔔, text: "Painted below: IN CASE OF GAS, BEAT LIKE HELL."}
  - {name: rifle, description: "Bolt action, with an old sock pulled over the breech against the mud.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: bayonet, description: "Seventeen inches of steel, blackened at the tip from making toast.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: steel helmet, description: "A shallow bowl with a brim, painted with sand to kill the shine.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: gas mask, description: "Goggles, a nose clip and a hose leading to a tin in a satchel.", affordances: [gettable, wearable], size: small, emoji: 😷, properties: {smell: "Rubber and charcoal."}}
  - {name: letter from home, description: "Two sheets, worn through at the folds.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Your father has put the top field down to oats. The dog still goes to meet the six o'clock train."}
  - {name: trench map, description: "Linen-backed, with the enemy's lines in red and our own left off.", affordances: [], size: medium, emoji: 🗺️, text: "Three crayon lines are marked First, Second and Final Objective. The same three, rubbed out, are dated last year."}
  - {name: dispatch box, description: "Black tin, with three earlier owners' names painted out on the lid.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [attack orders, gallantry medal, bundle of letters]}
  - {name: attack orders, article: some, description: "Four pages of purple duplicator ink, marked NOT TO BE TAKEN BEYOND THIS DUGOUT.", affordances: [gettable], size: small, emoji: 📄, text: "Zero will be at 7.30. The barrage will lift 100 yards every three minutes. No man will stop to assist the wounded."}
  - {name: gallantry medal, description: "A silver cross on a white and purple ribbon. It arrived a week too late to be pinned on.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: book of poems, description: "A field notebook, with lists of trench stores at one end and verses at the other.", affordances: [gettable], size: small, emoji: 📓, text: "They will have cut the long meadow by now, / and stood about, and said the hay was thin."}
  - {name: trench watch, description: "A wristwatch with luminous figures, under a little steel grille.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: switchboard, description: "Ten sockets in a cigar-box lid, with cartridge cases for plugs.", affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: message form, description: "A pink slip, written in indelible pencil that has run.", affordances: [gettable], size: tiny, emoji: 📝, text: "URGENT. Wire is NOT cut. Attack postponed. Acknowledge by bearer."}
  - {name: reel of cable, description: "A quarter of a mile of black telephone wire, with a stick through the middle.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: machine gun, description: "A fat, fluted water jacket on a brass-jointed tripod, with a hose running to a can.", affordances: [], size: large, emoji: 🔫}
  - {name: range card, description: "A half circle drawn on a box lid, with little sketches round the edge.", affordances: [], size: small, emoji: 📐, text: "Tank 140. Gap in wire 180. Their latrine 420 (not before breakfast, by arrangement)."}
  - {name: flare pistol, description: "Solid brass, with a bore that would take a candle.", affordances: [gettable], size: small, emoji: 🎆, properties: [light]}
  - {name: field glasses, description: "A racegoer's pair, lent by a stranger in answer to a newspaper appeal.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: hand grenade, description: "A segmented iron egg, with the ends of its pin well splayed.", affordances: [gettable, weapon], size: tiny, emoji: 💣}
  - {name: wire cutters, article: some, description: "Long-handled, with the jaws wrapped in rag to muffle the snap.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: exploder, description: "A teak box with a plunger and two brass terminals. The leads are tied well away from them.", affordances: [], size: medium, emoji: 🧨, properties: [lever]}
  - {name: geophone, description: "Two wooden discs filled with mercury, joined to a doctor's earpieces.", affordances: [gettable], size: small, emoji: 🩺, properties: {sound: "Your own pulse, and behind it a pick."}}
  - {name: entrenching tool, description: "A little spade and pick in one, with a handle like a rolling pin.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: wrecked tank, description: "A riveted lozenge with one track thrown off and a girl's name on its nose.", affordances: [container], size: huge, emoji: 🛡️, properties: [openable], contents: [spanner, tin of bully beef]}
  - {name: identity disc, description: "A red fibre tag on a rotted bootlace.", affordances: [gettable], size: tiny, emoji: 🔴, text: "A number ending in 417, and the first three letters of a name, HAR."}
  - {name: football, description: "Laced leather, half flat, with a platoon's number inked on it.", affordances: [gettable], size: small, emoji: ⚽}
  - {name: dud shell, description: "As long as a leg, with a copper band and a yellow cross on its side.", affordances: [], size: large, emoji: 💣}
  - {name: water bottle, description: "Blue enamel in a felt jacket, with a cork on a string. The water tastes of chlorine.", affordances: [gettable, drink], size: small, emoji: 🫗, properties: [vessel]}
  - {name: soldier's locker, description: "A well-made pine cupboard with a heart cut out of the door.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [bundle of letters, clay pipe, photograph]}
  - {name: spiked helmet, description: "Boiled leather with a brass eagle. It would fetch a month's pay at the base.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: mouth organ, description: "Nickel and pearwood. Both armies play the same make.", affordances: [gettable], size: tiny, emoji: 🎵}
  - {name: goatskin coat, description: "Shaggy side out, and tied round with string.", affordances: [gettable, wearable], size: medium, emoji: 🧥, properties: {smell: "Goat, especially when wet."}}
