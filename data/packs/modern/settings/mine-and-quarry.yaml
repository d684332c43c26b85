setting:
  name: Mine and Quarry
  description: A modern open pit, with deep workings driven into the rock below it.
  entrance: Weighbridge
  near: [factory, construction-site]
  keys:
    magazine key: Long and double-bitted, and signed for every time.
    isolator key: It belongs to a red padlock with a fitter's photograph on it.
    truck key: A stubby thing on a tag with a fleet number.
  doors:
    ventilation door: The draught holds it shut like a hand on the other side.
    mesh gate: Heavy steel mesh, hung with warning signs.
  themes: [a modern mine, a quarry, an open-pit copper mine in Chile, a South African gold mine, an iron ore mine in Western Australia, a limestone quarry, miners trapped underground, a disused slate quarry, a lithium mine, an opencast coal mine, a marble quarry in Italy, night shift a mile down, a gravel pit with giant trucks, a diamond mine today, a present-day salt mine, blasting at the rock face]
  loose: [a cement works, a tunnel boring project, a nuclear waste repository, a brickworks and clay pit]
locations:
  - name: Weighbridge
    description: A steel platform the length of a lorry is let into the road beside a cabin on stilts. The blast notice hangs on the barrier, and the fence is the same colour as the rock.
    life: A tipper creeps on, sighs, and is handed its ticket.
    background: Everything is weighed coming in and going out. The difference is the business.
    moods: {abandoned: Boulders have been rolled across the road., snowbound: The platform is registering two tonnes of snow.}
    scenery: {platform: It gives very slightly under you., cabin: Its hatch is at the height of a driver's elbow.}
    indoors: false
    level: 0
    look: yard
    tags: [weighbridge, gate, entrance, lorries, quarry]
    neighbors: [Haul Road, Lamp Room, Office, Canteen]
    characters: [truck driver, security guard]
    objects: [blast notice, hard hat, hi-vis vest, traffic cone]
  - name: Quarry Face
    description: The rock goes up in benches, each as high as a four-storey house. An excavator stands on a heap of broken stone, with a haul truck backed up beneath its bucket.
    life: Each bucketful lands with a boom that comes back from the far wall.
    background: There was a hill here. It is still on some maps.
    moods: {abandoned: Birches have seeded along the ledges., flooded: Turquoise water has climbed to the cab windows.}
    scenery: {benches: Half of each drill hole is left as a stripe down the rock., heap: The edges are sharp enough to cut a boot.}
    indoors: false
    level: 0
    look: mountain
    tags: [quarry, pit, opencast, cliff, rock]
    neighbors: [Haul Road, Explosives Store]
    characters: [shotfirer, geologist, falcon]
    objects: [excavator, haul truck, fossil, crowbar]
  - name: Crusher House
    description: The jaw crusher fills a tower of corrugated sheeting, under a hopper that could swallow a car. Belts slant away on trestles, and dust lies a finger deep on every girder.
    life: Boulders jiggle, crack and drop out of sight.
    background: What goes in as big as a fridge comes out as big as a fist.
    moods: {abandoned: One last boulder is stuck in the jaws., burnt: The belts have melted into black curtains.}
    scenery: {hopper: It is lined with old railway rails., belts: A red stop cord runs beside each one.}
    indoors: true
    level: 0
    look: steel
    tags: [crusher, mill, plant, conveyor, processing]
    neighbors: [Haul Road, Workshop]
    characters: [truck driver, mechanic]
    objects: [jaw crusher, dust mask, sledgehammer, shovel]
  - name: Explosives Store
    description: Earth banks surround a windowless hut with a lightning rod. It is lined with plywood, fixed with brass screws, and the detonator cabinet has a compartment to itself.
    life: It is cool and still, with a faint smell of diesel.
    background: The roof is made weak on purpose, so that any blast goes upwards.
    moods: {abandoned: The cartons have slumped and grown crystals., night: A sensor winks red as you move.}
    scenery: {plywood: A painted line shows how high boxes may be stacked., screws: They are sunk and puttied against sparks.}
    indoors: true
    level: 0
    look: timber
    tags: [explosives, magazine, dynamite, blasting, store]
    neighbors: [Quarry Face]
    characters: [shotfirer]
    objects: [detonator cabinet, exploder, shot record, clipboard]
  - name: Lamp Room
    description: Numbered charging racks run down both sides of a tiled passage. The tag board hangs at the end, where it cannot be passed without being seen, beside a full-length looking glass.
    life: Rows of green lights show which lamps are ready.
    background: No shot is fired until every tag is off the board.
    moods: {abandoned: The batteries have leaked white down the racks., haunted: One tag swings by itself on the underground side.}
    scenery: {racks: Each slot has a nickname on tape., glass: Lettering above it says that this person is responsible for your safety.}
    indoors: true
    level: 0
    look: tile
    tags: [lamps, tags, safety, equipment, shift]
    neighbors: [Weighbridge, Shaft Head, Locker Room]
    characters: [miner, geologist]
    objects: [tag board, cap lamp, self-rescuer, gas detector]
  - name: Shaft Head
    description: The legs of the headframe come down through the roof and straddle a gated hole. The cage hangs there on four ropes, with a signal bell bolted to the nearest post.
    life: Air pours down the shaft hard enough to tug at your sleeves.
    background: The ride takes three minutes, and your ears pop twice.
    moods: {abandoned: A dropped pebble takes a long time to splash., haunted: The bell rings from a level that was sealed years ago.}
    scenery: {headframe: Two great wheels sit at the top., ropes: They are black with grease and thick as your wrist.}
    indoors: true
    level: 0
    look: steel
    tags: [shaft, lift, cage, headframe, pithead]
    neighbors: [Lamp Room, Ore Heading]
    characters: [miner, lost shift boss]
    objects: [cage, signal bell, telephone, bench]
  - name: Ore Heading
    description: The tunnel ends at a wall marked out in spray paint. Mesh and bolts hold up the roof, and a drill rig fills the width of the floor, its two booms reaching for a pale vein.
    life: Gritty water runs from the holes, and the air duct drums overhead.
    background: It advances four metres a day, wherever the vein leads.
    moods: {abandoned: The mesh sags with fallen rock., flooded: Hoses coil on the surface of waist-deep water.}
    scenery: {bolts: Each goes further into the rock than you are tall., vein: It is white quartz with a brassy speckle.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [tunnel, underground, face, ore, mine]
    neighbors: [Shaft Head, Refuge Chamber]
    characters: [miner, geologist, lost shift boss]
    objects: [drill rig, scaling bar, gold ore, rubber boots]
  - name: Refuge Chamber
    description: A white steel capsule has been pushed into a notch in the rock. Seats face each other down its length, with oxygen cylinders at the far end and a ration locker beneath the porthole.
    life: A green lamp blinks, and the scrubber fan ticks over.
    background: It will keep twelve alive for thirty-six hours. Eating lunch in it is forbidden.
    moods: {abandoned: The rubber seal has come away in a loop., burnt: Soot has blacked the outside and stopped dead at the seal.}
    scenery: {cylinders: They are chained upright in a row of four., porthole: It shows a small circle of rock.}
    indoors: true
    level: -1
    look: steel
    tags: [refuge, shelter, rescue, emergency, trapped]
    neighbors: [Ore Heading]
    characters: [miner]
    objects: [ration locker, first aid kit, pack of cards, telephone]
  - name: Haul Road
    filler: true
    description: A road as wide as a runway winds down the side of the pit. A bank of rubble guards the drop, and the ruts would do for ditches.
    life: A water cart goes by, laying the dust.
    background: Loaded trucks have right of way over everything.
    moods: {abandoned: Rain has cut gullies right across it.}
    scenery: {bank: It is built to half the height of the largest wheel., ruts: Each tread mark is longer than your foot.}
    indoors: false
    level: 0
    look: yard
    tags: [road, ramp, pit, trucks, dust]
    neighbors: [Weighbridge, Quarry Face, Crusher House]
    characters: [falcon]
    objects: [signpost, traffic cone]
characters:
  - {name: miner, description: "A thick-necked man with reflective stripes on his overalls and grey dust in his eyelashes.", persona: I sound the roof before I stand under it. My father did this with a hand drill. In winter I see the sun on Sundays., topics: {roof: Good rock rings. Bad rock sounds like a drum., refuge: If you smell rotten cabbage that's the alarm. Go straight there.}, emoji: ⛏️, stays: [night], wearing: [cap lamp], carrying: [self-rescuer]}
  - {name: shotfirer, description: "A small, deliberate woman with a whistle round her neck, who counts everything twice.", persona: A good blast is dull to watch. The face just shrugs and sits down. I never hurry for anyone., topics: {blast: Stay put until you hear the all-clear., neighbours: I get blamed for every cracked ceiling in the valley.}, emoji: 🧨, carrying: [shot record]}
  - {name: geologist, description: "A sunburnt man with a lens on a bootlace and pockets dragged out of shape.", persona: I tell them where to dig. The rock often disagrees. I lick more of it than I should., topics: {gold: Five grams to the tonne is a good day., vein: It stops at a fault. I'm looking for the other half.}, emoji: 🪨, carrying: [drill core]}
  - {name: truck driver, description: "A grey-plaited woman with a cushion under one arm and a very large lunch box.", persona: I used to drive the school bus. Now I go down and up thirty times a shift. The rocks are quieter., topics: {truck: Park a car beside it and I'd never see it., crusher: Wait for the green light before you tip.}, emoji: 🚛, stays: [night], carrying: [flask of tea]}
  - {name: falcon, speaks: false, description: "A slate-backed bird with a black moustache, hunched and watching the air over the pit.", persona: This cliff was made for me. I leave at the siren. I am back before the dust settles., emoji: 🦅, stays: [abandoned], carrying: []}
  - {name: lost shift boss, nature: spirit, comes: [haunted], description: "A yellowish lamp at the height of a man's forehead, with very little beneath it.", persona: I took fourteen down. I keep making it thirteen. I can't go up until it's right., topics: {tag: Leave mine where it is., knocking: That's me. When you hear it get out.}, emoji: 👻, carrying: [notebook]}
objects:
  - {name: blast notice, description: "A red board with a slot for the time of firing.", affordances: [], size: medium, emoji: ⚠️, text: Three short sirens mean take cover. One long means all clear.}
  - {name: excavator, description: "Its tracks are chest high, and its teeth are worn to silver.", affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: haul truck, description: "A yellow dumper with a staircase across its radiator to reach the cab.", affordances: [], size: huge, emoji: 🚛, properties: [device, seat]}
  - {name: fossil, description: "A ribbed shell in grey stone, split open by the last blast.", affordances: [gettable], size: tiny, emoji: 🐚}
  - {name: jaw crusher, description: "Two ridged steel plates meet in a V between enormous flywheels.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: dust mask, description: "A rubber snout with a round pink filter on either cheek.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: sledgehammer, description: "The head has spread at both ends like a mushroom.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: detonator cabinet, description: "A felt-lined steel cupboard with two locks and an earthing strap.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [firing cable, exploder]}
  - {name: firing cable, description: "A reel of twin yellow wire, nicked and taped in many places.", affordances: [gettable], size: small, emoji: 🧵}
  - {name: exploder, description: "A sealed box with two buttons, set too far apart for one hand.", affordances: [gettable], size: small, emoji: 💥, properties: [device]}
  - {name: shot record, description: "A bound register with a signature at the end of every line.", affordances: [gettable], size: small, emoji: 📕, text: Bench 4. Thirty-six holes loaded and thirty-six fired. One complaint.}
  - {name: tag board, description: "Rows of hooks, half of them on green paint and half on red.", affordances: [], size: large, emoji: 🏷️, text: SURFACE. UNDERGROUND. Never move another person's tag.}
  - {name: cap lamp, description: "A scuffed lamp that clips to a helmet and lasts sixteen hours.", affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: self-rescuer, description: "A dented steel tin for the belt, holding half an hour of breath.", affordances: [gettable, wearable], size: small, emoji: 🫁}
  - {name: gas detector, description: "A rubber-cased meter with four little grilles and a crocodile clip.", affordances: [gettable], size: tiny, emoji: 📟, properties: [device]}
  - {name: cage, description: "A perforated steel box that takes thirty people if they all face one way.", affordances: [], size: huge, emoji: 🛗}
  - {name: signal bell, description: "An iron gong with a pull handle and an enamel plate.", affordances: [], size: medium, emoji: 🔔, properties: [lever], text: "One, stop. Two, lower. Three, persons riding."}
  - {name: drill rig, description: "A long, low machine, hinged in the middle and tangled with hoses.", affordances: [], size: huge, emoji: 🚜, properties: [device]}
  - {name: scaling bar, description: "A light pole with a chisel tip, for prising down loose rock.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: gold ore, article: some, description: "A lump of quartz with a rare yellow thread running through it.", affordances: [gettable], size: small, emoji: ✨}
  - {name: drill core, description: "A smooth stone cylinder, with its depth written on it in wax pencil.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: ration locker, description: "A low steel box with the date of its last inspection on the lid.", affordances: [container], size: large, emoji: 🥫, properties: [openable], contents: [water bottle, packet of biscuits, torch]}
