setting:
  name: Roman Fort
  description: A garrison on a frontier of the Roman Empire, with its barracks, headquarters and stretch of wall.
  entrance: Main Gate
  near: [roman-town]
  keys:
    tumbler key: An L of black iron with three pegs on the foot, tagged with the number of a century.
    standard-bearer's key: Small and bronze, on a thong that has been round one neck for years.
    barrel padlock key: A flat strip with a square hole in the end, which squeezes the springs inside the lock.
    watchword token: A slip of limewood with tonight's word inked on it, to be shown and handed back.
  doors:
    iron-shod door: Oak planks, plated to knee height against hobnailed kicks.
    numbered door: A numeral has been branded into it, over an earlier unit's.
    guardroom door: It has a shuttered slot at the level of a helmet's brow.
  themes:
    - a Roman fort
    - Hadrian's Wall
    - a legionary camp on the Rhine
    - Roman legion
    - life as a Roman soldier
    - the lost Ninth Legion
    - Vindolanda
    - a garrison at the edge of the empire
    - Roman Britain
    - Caesar's army in Gaul
    - a castrum on the Danube in winter
    - the eagle standard has been stolen
    - a centurion investigates a death in the barracks
    - Picts massing beyond the wall
    - the night before Boudica attacks
    - legionaries
    - a new recruit's first day in the Roman army
    - mutiny among unpaid auxiliaries
    - the cult of Mithras
    - a frontier outpost in Germania after the Teutoburg Forest
    - the last Roman soldiers in Britannia, 410 AD
    - Trajan's Dacian campaign
    - a milecastle in the fog
    - Romans versus barbarians
    - an ancient army base
    - horror on the Antonine Wall
    - a Roman cavalry station
    - the limes
    - a birthday party at the commander's house on the northern frontier
    - praetorian guard barracks
  loose:
    - Hannibal's camp in the Alps
    - the siege of Masada
    - a Byzantine border fortress
    - a Macedonian army on the march
    - a Parthian garrison
    - a Roman naval base
    - an imperial lead mine worked by convicts
    - a late antique signal tower
    - a Sassanid frontier wall
    - the camp of a slave revolt in ancient Italy
locations:
  - name: Main Gate
    description: Two arches pierce the wall between square towers, and one of them has been bricked up. The road crosses a double ditch to reach the other. A dedication slab is set overhead, and a spear rack stands in the guard chamber.
    life: A wagon of hides is being searched, while its driver explains in bad Latin that he is expected.
    background: Every fort in the empire has the same four gates in the same places. A man posted from Syria can find his bed in the dark.
    moods:
      abandoned: The doors have been taken for their iron, and an ash tree blocks the arch.
      burnt: The stone has turned pink with heat, and the hinges lie in the road in a bed of nails.
      night: A voice from the tower asks for the watchword, and a bow creaks.
    scenery: {ditch: "It has a square slot along the bottom, just the size to break an ankle.", arches: "The blocked one was never needed, but it was in the plan.", towers: "Plastered white, with red lines painted on to look like bigger stones."}
    indoors: false
    level: 0
    look: camp
    tags: [gate, gatehouse, entrance, porta, sentry, fort, roman]
    neighbors: [Via Principalis, Rampart, Parade Ground, Camp Village, Track]
    characters: [legionary, scout, trader, lost legionary]
    objects: [dedication slab, spear rack, gate bar, shield, torch]
  - name: Rampart
    description: The wall walk runs dead straight behind its battlements, over hill and bog alike. A ballista is mounted on a platform at the angle, with a brazier in the lee of it. Beyond lies heather, cleared of cover for a bowshot.
    life: Sentries pace out to meet each other, exchange a remark about the weather, and turn.
    background: The wall took three legions six years. It is less use for stopping armies than for charging duty on cattle.
    moods:
      abandoned: Sheep tracks go through a gap where the facing stones have been carted off.
      snowbound: Snow has drifted level with the parapet on the outer side, and would bear a man's weight.
      haunted: Out in the mist a long column is marching, and its tramp gets no nearer.
    scenery: {battlements: "The corner of one has been worn into a scoop by the sharpening of swords.", heather: "It is burnt back every autumn.", platform: "It is packed with clay, to soak up the recoil."}
    indoors: false
    level: 1
    look: moor
    tags: [wall, rampart, battlements, frontier, "hadrian's wall", defences]
    neighbors: [Main Gate, Signal Tower, Rampart Road]
    characters: [legionary, centurion, lost legionary]
    objects: [ballista, brazier, ballista bolt, sling bullet, hooded cloak]
  - name: Signal Tower
    description: A square timber room is perched on top of the wall, with a balcony all round. Two sighting tubes are fixed to the rail, aimed at the next tower along. A code board hangs by the hatch.
    life: The shutters rattle, and a speck of smoke stands on the farthest ridge.
    background: A message can cross the province in an hour, provided that it is short and there is no fog. There is generally fog.
    moods:
      abandoned: Jackdaws have filled the room with sticks.
      night: The next tower's light, which has shown every night for forty years, is not showing.
      snowbound: Rime has grown on the rail in blades as long as a hand.
    scenery: {balcony: "There are brackets for five torches on the left and five on the right.", hatch: "The ladder can be pulled up through it."}
    indoors: true
    level: 2
    look: timber
    tags: [watchtower, tower, signal, turret, lookout, beacon, milecastle]
    neighbors: [Rampart, Lookout]
    characters: [trumpeter, legionary]
    objects: [sighting tubes, code board, torch, dice, flask of sour wine]
  - name: Headquarters
    description: A pillared cross-hall runs the width of the principia, with a dais at one end for giving out orders. Five offices open along the back. The duty roster is nailed up beside a clerk's desk, under a bust of the emperor.
    life: Pens scratch in all five offices, and a runner is waiting for a receipt for a receipt.
    background: The unit has eight hundred men on its books. At the last count, two hundred and sixty-five were here and fit.
    moods:
      abandoned: The records were heaped up to be burnt, but rain put them out, and moss has covered the pile.
      burnt: Roof tiles cover the floor, and flakes of charred paperwork lift as you pass.
      festive: It is the emperor's birthday, and officers in all their medals are renewing the oath.
    scenery: {dais: "The front edge is chipped by the hobnails of men standing close to be shouted at.", offices: "Pay, stores, leave, records, and one for checking the other four.", bust: "It unbolts at the neck."}
    indoors: true
    level: 0
    look: stone
    tags: [headquarters, principia, office, command, orders, records]
    neighbors: [Via Principalis, Shrine of the Standards, Commander's House]
    characters: [commander, standard bearer, centurion]
    objects: [duty roster, clerk's desk, route map, discharge diploma, oil lamp]
  - name: Shrine of the Standards
    description: This small apsed room is the holiest spot in the fort, and is fenced with a stone screen. The eagle standard has a socket in the centre of the back wall. The pay chest is sunk in a pit before it.
    life: A sentry stands so still that the lamp flame beside him seems restless.
    background: The soldiers' savings are kept here so that theft will also be sacrilege. A unit that loses its standard is struck off the list, and its number never used again.
    moods:
      abandoned: The sockets are full of rainwater, and a few green coins lie on the steps of the pit.
      festive: The poles have been anointed and wound with roses.
      haunted: The standard has turned in its socket to face the frontier.
    scenery: {screen: "Men queuing for their pay have worn its top into waves.", pit: "The steps are so narrow that they must be taken sideways.", socket: "It is lined with lead."}
    indoors: true
    level: 0
    look: stone
    tags: [shrine, standards, eagle, aquila, strongroom, treasury, chapel]
    neighbors: [Headquarters, Via Principalis]
    characters: [standard bearer, legionary]
    objects: [eagle standard, pay chest, bearskin, incense, oil lamp]
  - name: Commander's House
    description: The house is built round an open court, to a design meant for Italy. Its best room has painted plaster, window glass and a heated floor. A couch is drawn up to the inner wall, beside a travelling trunk that has never been quite unpacked.
    life: A child is being taught Virgil in one corner, and a slave goes by with a dish of oysters.
    background: A prefect serves three years and hopes to be noticed. His household takes up as much ground as two hundred men.
    moods:
      abandoned: A small shoe lies in the court, among the fallen plaster.
      snowbound: The court is full to the eaves, and the family has retreated to one room.
      festive: Officers' wives have come from three forts, under escort, for a birthday.
    scenery: {plaster: "It shows a vineyard, by a soldier who usually does shields.", glass: "Greenish and thick. It admits light but no information.", court: "An olive has been tried in a tub."}
    indoors: true
    level: 0
    look: tile
    tags: [praetorium, commander, house, villa, quarters, officer]
    neighbors: [Headquarters, Via Principalis, Cookhouse]
    characters: [commander, commander's wife, servant]
    objects: [couch, travelling trunk, birthday invitation, red bowl, jug of wine, hunting spear]
  - name: Barracks
    description: Ten pairs of rooms open off a long veranda, a pair to every eight men. The front one is for kit and the back one for bunks. A hand mill stands by the little hearth, and an armour stand fills the corner.
    life: Men sit along the veranda scouring rust, and porridge is catching somewhere.
    background: Each eight share a tent, a mule and a cooking pot for twenty-five years. There is no mess hall, and no one has thought of one.
    moods:
      abandoned: Worn-out boots lie everywhere, left by men who could take only what they could carry.
      night: Eighty men are snoring, and one is writing a letter by a shaded lamp.
      haunted: Eight bowls are set out in a room that has been unoccupied since a patrol went missing.
    scenery: {veranda: "Each post has a name cut in it, and the number of days to go.", hearth: "It is the size of a shield, and heats about as much."}
    indoors: true
    level: 0
    look: timber
    tags: [barracks, bunks, soldiers, quarters, dormitory, legionaries]
    neighbors: [Via Principalis, Rampart Road, Latrine]
    characters: [legionary, centurion, trumpeter]
    objects: [bunks, hand mill, armour stand, letter from home, hobnailed boots, mess tin, hard tack]
  - name: Armoury
    description: Workshop and weapon store share one smoke-stained shed. An anvil stands between the forge and a quenching tank, and shield blanks are stacked to the rafters in their clamps. A barrel of sand lies on its side, for rolling the rust off mail.
    life: Three hammers are going, and the place reeks of hot glue.
    background: Every item is stopped from the soldier's pay, and bought back when he dies. Some helmets have four names punched inside.
    moods:
      abandoned: Ten tons of nails have been buried under the floor, to keep them from the natives.
      burnt: The spearheads have dropped from their burnt shafts and lie in perfect rows.
    scenery: {forge: "It burns coal, which the locals dig out of the riverbank.", blanks: "Three layers of wood strips, glued crosswise and bent to a curve.", barrel: "Pushing it round the yard is a punishment."}
    indoors: true
    level: 0
    look: earth
    tags: [armoury, workshop, fabrica, forge, weapons, smithy]
    neighbors: [Rampart Road, Stables, Granary]
    characters: [blacksmith, legionary, centurion]
    objects: [anvil, gladius, pilum, shield, caltrop, entrenching tool]
  - name: Hospital
    description: Small wards line both sides of a corridor, set back from it to keep out noise. The end room has the best window and a scrubbed operating table, with a gutter cut in the floor beneath.
    life: A line of men with sore eyes is shuffling forward, and wine is being boiled for dressings.
    background: For each man brought in wounded there are twenty with eye trouble, worms or a mule kick.
    moods:
      abandoned: Henbane and poppies have escaped from the herb bed and come in at the door.
      night: An orderly goes from ward to ward, pausing at each to listen.
      snowbound: Every bed has a sentry in it, with his feet wrapped in goose grease.
    scenery: {wards: "There is one for each century, and five beds in each.", gutter: "It leads out through the wall, to a very green patch of grass.", window: "It is placed too high for the patient's friends to watch."}
    indoors: true
    level: 0
    look: stone
    tags: [hospital, valetudinarium, infirmary, surgeon, medic, sick bay]
    neighbors: [Via Principalis, Rampart Road]
    characters: [army surgeon, legionary]
    objects: [operating table, instrument case, eye salve, bandage, mortar and pestle, honeycomb]
  - name: Stables
    description: Stalls for thirty horses run down one side, each with a covered pit in the floor for the wet. The troopers sleep just behind the partition. Four-horned saddles sit along a rail, above a fodder bin.
    life: Hooves shift on the flags, and a groom is hissing through his teeth.
    background: The cavalry are paid more than the infantry, and have to feed the horse out of the difference.
    moods:
      abandoned: Swallows have nested on the harness pegs, and the straps have fallen to pieces.
      flooded: The pits have overflowed, and straw turns slowly in the stalls.
    scenery: {stalls: "Names are chalked over them: Victor, Swift, Dormouse.", partition: "It has been kicked through and patched with a shield.", rail: "Generations of horses have chewed it thin."}
    indoors: true
    level: 0
    look: timber
    tags: [stables, cavalry, horses, mules, tack, troopers]
    neighbors: [Rampart Road, Armoury]
    characters: [scout, horse, pack mule]
    objects: [fodder bin, saddle, parade mask, wooden bucket, horn lantern]
  - name: Parade Ground
    description: Four acres of hillside have been levelled by hand and rolled with gravel. A turf saluting base overlooks a row of sword posts and a vaulting horse. Along one edge stand altars to Jupiter, one for each year.
    life: Recruits are forming a tortoise, and an instructor is walking about on top of it.
    background: Three times a month the whole garrison marches twenty miles in full kit, digs a camp, and fills it in.
    moods:
      abandoned: Rushes have come up through the gravel in ranks, along the lines of the drains.
      festive: Troopers in silver masks and yellow plumes are galloping figures of eight.
      snowbound: A fatigue party has cleared a perfect rectangle, and it is filling up again behind them.
    scenery: {altars: "The wording never changes, only the name of the commander.", gravel: "It is full of lost hobnails.", posts: "They are splintered at the height of the belly, as taught."}
    indoors: false
    level: 0
    look: camp
    tags: [parade ground, drill, training, campus, exercise, muster]
    neighbors: [Main Gate, Camp Village, Track]
    characters: [centurion, trumpeter, legionary, commander]
    objects: [vaulting horse, wicker shield, pilum, marching pack, entrenching tool]
  - name: Camp Village
    description: Long narrow houses jostle for frontage on the road outside the gate. Most are shops in front and families behind. A beer stall has the place nearest the ditch, next to a soldier's tombstone that is used for tying up dogs.
    life: Fair-haired children with Roman noses are playing at sentries in the road.
    background: Soldiers may not marry, so officially the four hundred people here are no relation to anyone.
    moods:
      abandoned: The thatch has gone, and the stone sills lie in the turf like a row of boxes.
      burnt: The garrison fired it themselves, to clear the view.
      festive: It is pay day, and every shutter is down and every table out in the road.
    scenery: {houses: "Each is one room wide and as long as its owner dared.", shops: "They sell socks, lucky charms and replacements for lost kit.", road: "The army repairs it up to the first doorstep, and no farther."}
    indoors: false
    level: 0
    look: village
    tags: [vicus, village, settlement, tavern, camp followers, shops]
    neighbors: [Main Gate, Parade Ground, Mithraeum, Ford]
    characters: [brewer, soldier's wife, tribal envoy, child]
    objects: [beer stall, soldier's tombstone, jug of beer, woollen socks, dragon brooch, cart]
  - name: Mithraeum
    description: The temple is sunk in the ground and vaulted to resemble a cave, with a raised bench down each side. At the end is a carving of Mithras killing the bull. A coffin-shaped pit lies just inside the door.
    life: The air is thick with the smoke of pine cones, and a chicken has been eaten here lately.
    background: There are seven grades, from Raven up to Father. A clerk may outrank his own commander down here.
    moods:
      abandoned: Peat has crept over the benches, and the god's face has been struck off.
      flooded: Bog water fills the aisle, and the altars stand in their own reflections.
      haunted: A raven croaks, a lion answers, and both are the voices of men.
    scenery: {bench: "It is spread with heather, for reclining.", pit: "It has a stone lid, and a hearth right up against one side."}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [mithraeum, temple, mithras, cult, secret, underground, initiation]
    neighbors: [Camp Village, Rampart Road]
    characters: [centurion, army surgeon]
    objects: [carving of Mithras, raven mask, oil lamp, clay cup, incense]
  - name: Via Principalis
    filler: true
    description: The main street crosses the fort from side to side, cambered and edged with stone drains. Identical gable ends face it at identical intervals.
    life: A squad crunches by in step, carrying buckets.
    background: It was laid out with a cross-staff on the first morning, before a tent was pitched.
    moods: {abandoned: "Turf has crept in from both sides, leaving a strip like a parting."}
    scenery: {drains: "They are cleaned daily by whoever was last on parade.", gable: "Each has an end tile stamped with a running boar."}
    indoors: false
    level: 0
    look: camp
    tags: [street, road, via, camp, fort]
    neighbors: [Main Gate, Headquarters, Barracks, Granary]
    characters: [legionary, dog]
    objects: [wooden bucket, sling bullet]
  - name: Rampart Road
    filler: true
    description: A strip of open ground follows the inside of the wall, wide enough for thrown fire to fall short of the roofs. Round ovens are dug into the bank.
    life: One man from each mess is squatting by the ovens, guarding his loaf.
    background: At the alarm, every soldier has a spot here to run to.
    moods: {abandoned: "Nettles mark the place of each oven."}
    scenery: {ovens: "They are kept over here, well away from anything that matters.", bank: "It is built of turves, each cut to the regulation size."}
    indoors: false
    level: 0
    look: camp
    tags: [intervallum, path, perimeter, ovens, wall]
    neighbors: [Rampart, Barracks, Stables, Latrine]
    characters: [pack mule]
    objects: [bundle of firewood, loaf of bread]
characters:
  - name: commander
    article: the
    description: A well-bred African of thirty-five with a streaming cold, wearing two tunics under his moulded breastplate.
    persona: I was a town councillor until a friend wrote a letter for me. I am to hold eleven miles of frontier with half the men on the list. The hunting is the only thing that I shall miss.
    topics: {frontier: "It has been very quiet. The older men tell me that is bad.", orders: "To send two hundred more men to the governor, and to be vigilant.", patrol: "Eight men, four days overdue. I have put them down as on leave."}
    emoji: 🎖️
    carrying: [route map]
    wielding: [hunting spear]
  - name: commander's wife
    description: A young woman wrapped in a marten fur, with ink on her finger and chilblains on the rest.
    persona: My nearest friend is thirty miles off, and I need twelve troopers to visit her. I do the household accounts, and have therefore noticed some things about the fort's. People bring me their petitions to leave on his pillow.
    topics: {letters: "They go with the dispatches, and come a good deal faster.", accounts: "We are drawing barley for forty horses, and I can count thirty.", weather: "They tell me that last year summer fell on a market day."}
    emoji: 👩
    carrying: [birthday invitation]
    wearing: [gold earring]
  - name: centurion
    description: A grey, square man with a sideways crest and a chestful of silver discs. He carries a vine stick, not his first.
    persona: I have served twenty-eight years, in four provinces. I stand at the front on the right, which is why there are so often vacancies. They can hate me all they like so long as they keep the line.
    topics: {discipline: "Asleep on watch, and your own tent-mates do it, with cudgels. I've seen it once.", recruits: "They all want to slash. Two inches of the point is enough.", tribes: "Very brave for about a quarter of an hour."}
    emoji: 🪖
    stays: [night]
    wearing: [crested helmet]
    wielding: [vine stick]
  - name: legionary
    description: A short, bandy soldier with a raw patch on his neck from the armour, and socks inside his boots.
    persona: I joined to see the world, and I have dug a good deal of it. After stoppages for food, boots and the burial club, I clear about enough for beer. Seventeen years more and I get a farm in a swamp.
    topics: {pay: "Three times a year, and the last lot hasn't come.", wall: "I built that bit. You can tell, it's the straight bit.", centurion: "We call him Fetch Another, from when the stick breaks."}
    emoji: 🛡️
    stays: [night]
    carrying: [shield]
    wearing: [plate armour, hobnailed boots]
    wielding: [gladius]
  - name: standard bearer
    description: A careful, short-sighted man peering out from between the jaws of a bear.
    persona: I carry the standard in battle and keep the savings bank the rest of the time. They follow me very closely, since I'm the only one who knows what they are owed. I have never been a copper out until this month.
    topics: {eagle: "If it goes forward, they must. One of us once threw it at the enemy to make the point.", savings: "No man may deposit more than two hundred and fifty. It gives them ideas.", chest: "Two keys, and I have slept on mine."}
    emoji: 🦅
    carrying: [bag of denarii]
    wearing: [bearskin]
  - name: army surgeon
    description: A Greek with rolled sleeves and very short fingernails, who talks soothingly while hiding something behind his back.
    persona: I learned on gladiators, who are better fed. I can have an arrow out while you count to sixty, and I'm deaf for the whole of that time. My best work was having the latrine moved downhill.
    topics: {wounds: "Vinegar, honey and a clean rag. Prayer is extra.", eyes: "It's the smoke. I have told them, and they ask for ointment.", malingerers: "I describe the operation. Most recover at once."}
    emoji: ⚕️
    carrying: [instrument case, eye salve]
  - name: trumpeter
    description: A barrel-chested youth with a ring-shaped callus on his lip.
    persona: Nobody here gets up, eats or dies until I have blown for it. There are forty-three calls, and I'm excused digging. I see the dawn every day and I think it overrated.
    topics: {calls: "Three long is the alarm. I have only ever practised it into a blanket.", watch: "Four to a night, by the water clock. In winter it freezes and I guess.", signals: "The next tower sent half a word last night."}
    emoji: 📯
    stays: [night]
    carrying: [curved horn]
  - name: scout
    description: A moustached horseman in checked trousers, muddy to the thighs, with nothing Roman about him but his belt.
    persona: My mother's people live over there, and I go and count them. Each side thinks that I tell it a little more than the other. I like it best in between.
    topics: {tribes: "They have sent their cattle up to the high glens, out of season.", patrol: "I found their fire, and eight bowls set out. No blood.", paths: "There's a way through the bog. It moves."}
    emoji: 🐎
    wearing: [hooded cloak]
    wielding: [spear]
  - name: brewer
    description: A big red-armed woman who smells of malt, with a bundle of tally sticks hanging at her waist.
    persona: The army thinks it runs on wine, but I know what it orders. I have followed this cohort through three postings, vats and all. Half the garrison is notched on these sticks, and I take a keen interest in their safety.
    topics: {beer: "Wheat for the officers, barley for the rest.", debts: "A trooper paid off two years' worth last market day. Where did he get it?", news: "I knew about the last posting a month before the commander did."}
    emoji: 🍺
    carrying: [jug of beer, tally stick]
  - name: soldier's wife
    description: A freckled local woman with a baby on her hip and an army cloak cut down to fit her.
    persona: We have been not married for nine years. When he gets his bronze, the children will be citizens. If they march, I shall be told by finding the gate open.
    topics: {husband: "He's from Spain. He cries at the smell of onions frying.", family: "My brothers are beyond the wall. I pray that they never meet him at work.", socks: "I sell six pairs a week. Conquerors of the world."}
    emoji: 🤱
    carrying: [woollen socks, spindle]
  - name: tribal envoy
    description: A tall woman with a gold torc and blue patterns on her arms. She has been kept waiting for three days.
    persona: I speak for the queen, my sister. We are paid silver to keep the peace, and this year's was mostly copper. I understand Latin perfectly, but I learn more with an interpreter.
    topics: {wall: "It runs between our winter grass and our summer grass.", treaty: "It was made with an emperor who is dead. We wonder if it is.", hostages: "You have my son. He writes that he has learned to bathe."}
    emoji: 👑
    wearing: [gold torc, dragon brooch]
  - name: pack mule
    description: A mouse-coloured mule with a number branded on her neck and one ear laid back.
    persona: I carry the tent, the mill and the stakes. I know what the regulation load is. I have kicked a tribune.
    speaks: false
    emoji: 🫏
    carrying: []
  - name: lost legionary
    description: A soldier in armour of a pattern fifty years out of date, stained brown with peat. He is visible only from the knees up.
    persona: I was sent back with a message for the fort. We were five thousand, and it was only a little mist. I keep giving the watchword, and they tell me it is the wrong one.
    topics: {message: "Do not send anyone after us.", legion: "Still marching. The road is lower than it used to be.", eagle: "We never lost it. We know just where it is."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wielding: [pilum]
objects:
  - {name: dedication slab, description: "Two winged Victories, with legs like wrestlers, hold up a panel of red lettering.", affordances: [], size: large, emoji: 🪧, text: "FOR THE EMPEROR, THE SECOND COHORT REBUILT THIS GATE, FALLEN DOWN THROUGH AGE. It was nine years old, and there are scorch marks."}
  - {name: spear rack, description: "A notched beam with a number under each notch.", affordances: [surface], size: large, emoji: 🗡️, contents: [pilum, spear]}
  - {name: shield, description: "A curved red oblong, painted with wings and lightning. The iron boss is for punching.", affordances: [gettable, wearable], size: medium, emoji: 🛡️}
  - {name: pilum, description: "A javelin with a long thin iron neck, which bends on landing and can't be thrown back.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: gladius, description: "Twenty inches of plain steel, with a bone grip grooved for the fingers.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: ballista, description: "A giant crossbow, sprung with two skeins of twisted sinew and wound by a windlass. It goes slack in wet weather.", affordances: [], size: huge, emoji: 🏹, properties: [lever]}
  - {name: ballista bolt, description: "A stubby ash shaft with wooden flights and a square iron head.", affordances: [gettable, weapon], size: small, emoji: 🎯}
  - {name: brazier, description: "An iron basket on legs. The flagstones round it are more worn than any others on the wall.", affordances: [], size: large, emoji: 🔥}
  - {name: sling bullet, description: "An almond of lead, cast with a message for the recipient.", affordances: [gettable], size: tiny, emoji: 🌰, text: "CATCH."}
  - {name: hooded cloak, description: "Native wool with the grease left in, and the province's only admired export.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: sighting tubes, description: "A pair of bronze pipes, which keep the far tower's left-hand torches from being muddled with its right.", affordances: [], size: large, emoji: 🔭, article: some}
  - {name: code board, description: "The alphabet, painted in five columns, with some shortcuts added below in charcoal.", affordances: [], size: medium, emoji: 🪧, text: "Left torches give the column, right torches the letter. All ten at once: they are here. One, waved: send beer."}
  - {name: flask of sour wine, description: "An iron canteen of vinegar and water, which is the ration, and safer than the stream.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: duty roster, description: "A grid of names and days on a whitened board.", affordances: [], size: large, emoji: 📋, text: "Gate, 12. Latrines, 4. Centurion's boots, 1. Fetching lions, 2. Sick, 31. Patrol beyond the wall, 8, carried forward."}
  - {name: clerk's desk, description: "A trestle spotted with ink, and stacked with leaves of birch as thin as shavings.", affordances: [surface], size: large, emoji: 🖋️, contents: [intelligence report, route map, oil lamp]}
  - {name: intelligence report, description: "A wooden leaf, folded once and tied through a notch.", affordances: [gettable], size: small, emoji: 📄, text: "The natives have no armour, and very many horses. They did not come to market this month. None of them."}
  - {name: route map, description: "A strip of parchment on which the whole province is squashed into a line of stages.", affordances: [gettable], size: small, emoji: 🗺️, text: "To the supply base, 14 miles. To the legion, 82. To Rome, 1,310. In the other direction is written: marshes."}
  - {name: discharge diploma, description: "Two bronze plates, wired together and sealed. It stands for twenty-five years of a life.", affordances: [gettable], size: small, emoji: 📜, text: "Citizenship to him and his children, and the right of marriage with the wife he has now, provided it is only one."}
  - {name: eagle standard, description: "A gilded eagle the size of a pigeon, gripping a thunderbolt on top of an eight-foot pole.", affordances: [gettable], size: medium, emoji: 🦅}
  - {name: pay chest, description: "It is too big to go up the steps, having been built where it stands.", affordances: [container], size: large, emoji: 🧰, contents: [bag of denarii, discharge diploma, gold torc], properties: [openable]}
  - {name: bag of denarii, description: "Seventy-five silver coins in sealed leather, labelled with a soldier's name.", affordances: [gettable], size: small, emoji: 💰}
  - {name: bearskin, description: "The head goes over the helmet and the paws tie under the chin. Moth has got into one ear.", affordances: [gettable, wearable], size: medium, emoji: 🐻}
  - {name: couch, description: "Turned legs and a striped mattress, shipped a thousand miles and chipped at every change of cart.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: travelling trunk, description: "Hide over wicker, with the lead customs seals of four provinces hanging from its straps.", affordances: [container], size: large, emoji: 🧳, contents: [red bowl, parade mask, gold earring, woollen socks], properties: [openable]}
  - {name: birthday invitation, description: "A secretary wrote most of it. The last line is in another hand, less tidy.", affordances: [gettable], size: small, emoji: ✉️, text: "Do come on the eleventh, sister, and make the day happier. Bring your own cushion. I shall expect you, dearest soul, if the road is safe."}
  - {name: red bowl, description: "Glossy Gaulish tableware, moulded with hares and hounds, and mended with a lead rivet.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: hunting spear, description: "Broad in the blade, with a crossbar to stop a boar from coming up the shaft.", affordances: [gettable, weapon], size: medium, emoji: 🐗}
  - {name: bunks, description: "Four above and four below, filled with bracken. The newest man gets the one by the door.", affordances: [surface], size: large, emoji: 🛏️, article: some, contents: [blanket, letter from home, dice], properties: [seat]}
  - {name: hand mill, description: "Two discs of lava with a peg for a handle. The number of the mess is cut in the rim.", affordances: [], size: medium, emoji: 🪨}
  - {name: armour stand, description: "A wooden cross with shoulders, stained by oil and rust.", affordances: [surface], size: large, emoji: 🪖, contents: [plate armour, crested helmet, gladius]}
  - {name: plate armour, description: "Overlapping iron hoops on leather straps, with a great many small brass hinges that break.", affordances: [gettable, wearable], size: medium, emoji: 🦺, article: some}
  - {name: crested helmet, description: "An iron bowl with cheek pieces, a deep neck guard and a brush of red horsehair.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: letter from home, description: "A sliver of alder wood, soft from being unfolded.", affordances: [gettable], size: tiny, emoji: ✉️, text: "I have sent you two pairs of socks and two of underpants. This is my sixth letter. The neighbour's son writes every month."}
  - {name: hobnailed boots, description: "Openwork leather with a hundred nails in each sole. They are treacherous on marble.", affordances: [gettable, wearable], size: small, emoji: 🥾, article: some}
  - {name: mess tin, description: "A bronze pan with three owners' names on the handle, two of them scored through.", affordances: [gettable], size: small, emoji: 🍳, properties: [vessel]}
  - {name: hard tack, description: "Wheat biscuit, baked twice. It may be older than the recruit.", affordances: [gettable, food], size: tiny, emoji: 🍘, article: some}
  - {name: caltrop, description: "Four iron spikes, so joined that one always points up.", affordances: [gettable], size: tiny, emoji: ✴️}
  - {name: entrenching tool, description: "An axe on one side and a pick on the other. It has won more wars than the sword.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: operating table, description: "Thick elm, with a strap at each corner and a leather-covered peg on a string.", affordances: [surface], size: large, emoji: 🛏️, contents: [arrow spoon, bandage]}
  - {name: instrument case, description: "A flat bronze box with a sliding lid, and a snake inlaid on it in silver.", affordances: [gettable, container], size: medium, emoji: 🩺, contents: [arrow spoon, eye salve], properties: [openable]}
  - {name: arrow spoon, description: "A long scoop with a hole at the tip, which cups the barbs so that they can be drawn out.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: eye salve, description: "A dry green stick, to be mixed with egg white, stamped along one side.", affordances: [gettable], size: tiny, emoji: 👁️, article: some, text: "THE UNBEATABLE. For all dimness, scars and running."}
  - {name: fodder bin, description: "A lidded oak hutch, with a line painted inside to show where the barley ought to come.", affordances: [container], size: large, emoji: 🌾, contents: [bag of grain, flask of sour wine], properties: [openable]}
  - {name: saddle, description: "It has no stirrups. Four padded horns grip the rider by the thighs.", affordances: [gettable], size: medium, emoji: 🐎}
  - {name: parade mask, description: "The calm, silvered face of a beautiful youth, with slits for the eyes and nostrils.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: vaulting horse, description: "A log on legs, to be mounted from either side, in armour, with a drawn sword.", affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: wicker shield, description: "Made for drill, at twice the weight of a real one.", affordances: [gettable, wearable], size: medium, emoji: 🛡️}
  - {name: marching pack, description: "A forked pole, hung with a satchel, a string bag and a rolled cloak.", affordances: [gettable, container], size: medium, emoji: 🎒, contents: [mess tin, hard tack, flask of sour wine]}
  - {name: beer stall, description: "Two barrels and a plank, beneath a bush on a pole.", affordances: [surface], size: large, emoji: 🍺, contents: [jug of beer, clay cup, tally stick]}
  - {name: soldier's tombstone, description: "A trooper rides over a crouching barbarian, who seems to be looking for something.", affordances: [], size: large, emoji: 🪦, text: "To the shades of Flavinus, aged 25, of 7 years' service. His heirs set this up, as the will obliged them to."}
  - {name: woollen socks, description: "Brown and thick, with the big toe made separately to go with sandals.", affordances: [gettable, wearable], size: small, emoji: 🧦, article: some}
  - {name: dragon brooch, description: "An S of bronze with a snouted head at each end, enamelled in red and blue.", affordances: [gettable, wearable], size: tiny, emoji: 🐉}
  - {name: gold torc, description: "Eight ropes of gold wire twisted into a collar, which must be wrenched open to put it on.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: carving of Mithras, description: "A youth in a floppy cap kneels on a bull and looks away. His halo is pierced to take a lamp behind.", affordances: [], size: large, emoji: 🐂, text: "To the Unconquered Sun, from those who have shaken hands."}
  - {name: raven mask, description: "Black leather and feathers, with a beak that makes it hard to serve the wine.", affordances: [gettable, wearable], size: small, emoji: 🐦‍⬛}
  - {name: vine stick, description: "A yard of knotted vine stock, the only wood with which a citizen may be beaten.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: curved horn, description: "Ten feet of bronze tube, bent round the player's body and braced with a crossbar.", affordances: [gettable], size: medium, emoji: 📯, properties: {sound: "A hoarse bray that carries for two miles."}}
