setting:
  name: Desert Planet
  description: A settled world of dunes and rock, where water is money and large things live under the sand.
  entrance: Landing Flat
  near: [spaceport, alien-ruins]
  keys:
    cistern key: A bronze bar as long as a hand, worn on a cord inside the clothes.
    tooth key: Filed from a worm's tooth, and translucent at the edges.
    company pass: Its photograph has been sandblasted to a blur.
    ignition rod: A copper peg with a rag tied on, from some large vehicle.
  doors:
    moisture seal: Two oiled flaps with a space between, in which you are expected to wait.
    storm door: Scoured to bright metal on one side and still green on the other.
    hull-plate door: Cut from a starship, with half a registration letter on it.
  themes: [a desert planet, a dune world with giant sandworms, spice mining on an arid planet, a planet with two suns, a moisture farm, a cantina on a dusty outer world, a space western, crash-landed in an alien desert, desert nomads of the far future, a world where water is currency, scavenging wrecked starships in the sand, sand planet, a bounty hunter on a frontier world, a crime lord's desert palace, noble houses feud over a desert world, a sandstorm closes in on the outpost, hover racing through canyons, a farm kid who dreams of the stars, a prophet rises among the dunes of another world, a smugglers' town on the galactic rim, junk traders and stolen robots, worm riders, an ocean planet that dried up, exiled to a scorching world, a rebellion against the water company, terraforming an endless desert, a caravan under alien moons, desert punk sci-fi, a lost robot wandering the dunes, sword and planet adventure]
  loose: [a volcanic planet, a junkyard planet, a salt world, the day side of a tidally locked planet, a frontier ranch on a colony world, a canyon planet, a solar farm on Mercury, an alien bazaar, a dried-out future Earth, a nomad camp on an alien steppe, an outlaw hideout on a barren moon, a monastery on a remote planet]
locations:
  - name: Landing Flat
    description: Engine blast has glazed a mile of salt pan with rings of green glass. A storm siren stands on a mast guyed with chain. The only shade is a slab of hull on four legs, with a water notice riveted to it.
    life: Two suns stand overhead, and everything has a pair of shadows.
    background: Arrivals are weighed, and so are departures. Duty is charged on any water carried off in the body.
    moods: {abandoned: A dune has walked halfway across the pan., night: Three small moons rise and the glass pings as it cools., flooded: The rain of a century lies an inch deep to the horizon.}
    scenery: {glass: It breaks into edges that will go through a boot., mast: The lowest six feet are polished by blown sand., salt: There are tiny shells in it.}
    indoors: false
    climate: hot
    look: desert
    tags: [landing field, spaceport, salt flat, arrival, desert, twin suns]
    neighbors: [Bazaar, Caravan Track, Landing Pad]
    characters: [pilot, desert guide, bounty hunter]
    objects: [storm siren, water notice, sand skimmer, sand goggles, cargo crate]
  - name: Bazaar
    description: Lanes are cut ten feet down into the ground and roofed with old parachutes. Stalls are niches in the clay. At the crossing stands the public tap, caged in iron, next to a pair of water scales.
    life: Haggling goes on in whispers and finger signs, since an open mouth loses moisture.
    background: Trade stops between the first noon and the second.
    moods: {abandoned: The canopies have split and poured the lanes full of sand., festive: Children run about with one wet thumbprint on each forehead., burnt: Melted parachute hangs from the walls in black strings.}
    scenery: {parachutes: They brought down the first settlers and still bear their numbers., clay: Shoulders have rubbed it to a shine., niches: Each has a plug of felt to close it.}
    indoors: false
    climate: hot
    look: village
    tags: [market, souk, town, outpost, traders, settlement]
    neighbors: [Landing Flat, Cantina, Junkyard, "Governor's Palace", Food Stall]
    characters: [water seller, junk dealer, pack lizard]
    objects: [public tap, water scales, water tokens, dust cloak, cactus figs, pouch of spice]
  - name: Cantina
    description: Steps go down into a mud dome with alcoves scooped out all round. The cantina bar is a length of wing. A bounty board hangs by a grating on which customers are asked to beat their clothes.
    life: A reed band wheezes, and talk in six languages drops as you are looked over.
    background: The house collects its customers' breath from the dome and sells it back to them.
    moods: {abandoned: Sand has come down the steps and up to the bar., night: Every alcove has a lamp turned low and two heads close together., festive: The race winner is being carried round under the dome.}
    scenery: {dome: Fine grooves lead down it to a spout., alcoves: Each has been dug a little deeper by someone wanting a wall behind them., grating: The dust beneath is sifted weekly for spice.}
    indoors: true
    climate: hot
    look: earth
    tags: [bar, tavern, saloon, smugglers, drink, aliens]
    neighbors: [Bazaar, Junkyard, Storeroom]
    characters: [cantina keeper, bounty hunter, harvester boss, pilot]
    objects: [cantina bar, bounty board, cactus spirit, knuckle dice, race bill, blaster]
  - name: Junkyard
    description: A wall of engine casings encloses heaps of parts, sorted by a system of the owner's. Robots without legs sit along a plank. A racing sled stands on blocks beside the parts locker.
    life: A wind pump clanks, and one of the robots says good morning over and over.
    background: Nothing rusts here. Some of the stock has been sold and found again five times.
    moods: {abandoned: Only the tops of the heaps show above the drift., haunted: The heads on the plank all turn towards the open desert., night: Small hooded figures are going through the far heap.}
    scenery: {casings: Lizards nest in the fuel ports., heaps: Anything with a working seal is kept indoors., plank: Prices are chalked on it between the robots.}
    indoors: false
    climate: hot
    look: yard
    tags: [scrapyard, salvage, droids, parts, racer, mechanic]
    neighbors: [Bazaar, Cantina, Workshop, Caravan Track]
    characters: [junk dealer, scavenger, farm robot]
    objects: [racing sled, parts locker, robot head, power cell, wrench]
  - name: "Governor's Palace"
    description: Walls four yards thick enclose a hall of blue tile. A date palm grows in the centre, inside a railing with spikes. The governor's chair is set behind an open basin, so that petitioners must speak across it.
    life: A fountain trickles, and no visitor can look at anything else.
    background: The concession has changed hands six times. The palm drinks as much as five families.
    moods: {abandoned: The palm is a grey pole and the basin is full of sand., burnt: The tiles have dropped from the walls in sheets., festive: Servants sprinkle the floor and the guests try not to stare.}
    scenery: {tile: It shows fish., railing: The dates are counted every evening., basin: A guard's post is marked at each corner.}
    indoors: true
    climate: hot
    look: marble
    tags: [palace, throne room, residency, fortress, baron, court]
    neighbors: [Bazaar, Communications Room, Office]
    characters: [governor, security guard, planetologist]
    objects: [date palm, governor's chair, tribute chest, spice concession, glow globe]
  - name: Moisture Farm
    description: White towers stand a hundred paces apart across a stony plain, joined by buried pipe. The house is a round pit with rooms dug off it. A dew condenser by the rim has its service panel tied on with wire.
    life: The vanes hum, and once in a while there is the sound of a drip.
    background: A good tower gives four litres a night. Neighbours go to law over who is upwind.
    moods: {abandoned: The towers lean all one way with their vanes stripped., night: The whole family's lamps move from tower to tower for the harvest., burnt: Soot streaks the walls of the pit above each doorway.}
    scenery: {towers: Each has a name painted on it like a cow., pit: Beans grow on the shadiest side., pipe: Its course is marked by a line of very small weeds.}
    indoors: false
    climate: hot
    look: desert
    tags: [farm, homestead, condensers, water, settlers, vaporators]
    neighbors: [Caravan Track, Dune Sea, Hydroponics Bay]
    characters: [moisture farmer, farm robot, hopping mouse]
    objects: [dew condenser, yield book, canteen, long rifle, vane brush]
  - name: Dune Sea
    description: Ridges of orange sand three hundred feet high follow one another to the edge of sight. A furrow as wide as a street runs across them, dead straight. A refuge pole stands on the nearest crest, with rungs.
    life: Sand smokes from the crests, and a slope lets go with a long boom.
    background: Worms hunt by sound. Local children learn to walk unevenly before they learn to talk.
    moods: {abandoned: There is no footprint in any direction., night: Blue static crawls along the ridges., haunted: A line of walkers crosses the next dune without breaking its crust.}
    scenery: {furrow: Its sides are combed in rings., sand: It is so fine that it pours like oil., crest: From here you can see more crests.}
    indoors: false
    climate: hot
    look: desert
    tags: [dunes, open desert, erg, sand, sandworm, wilderness]
    neighbors: [Moisture Farm, Spice Harvester, Starship Wreck, Worm Bones, Slot Canyon]
    characters: [sandworm, desert guide, lost prospector]
    objects: [refuge pole, worm drum, sand shoes, sun compass, distress beacon]
  - name: Spice Harvester
    description: A deck the size of a village square rides on eight tracks, with a scoop at the front. The spice hopper rises amidships. Every rail is crusted red, and a tremor gauge is mounted where the whole crew can see it.
    life: The sieves thunder, and the air tastes of pepper and burnt sugar.
    background: A crew works until the needle jumps, and then has four minutes to be lifted off.
    moods: {abandoned: The machine lies nose down with a curved piece missing., burnt: The hopper has burnt out and the smell still makes you dream., night: Floodlamps make a red room in the dust.}
    scenery: {tracks: Each plate is as big as a door., scoop: It takes only the top two inches., rail: Crewmen are searched for licking it.}
    indoors: false
    climate: hot
    look: yard
    tags: [crawler, mining, spice, sandcrawler, factory, rig]
    neighbors: [Dune Sea, Caravan Track, Control Room]
    characters: [harvester boss, technician, planetologist]
    objects: [spice hopper, tremor gauge, lift-off lever, breathing mask, spice coffee]
  - name: Starship Wreck
    description: A warship lies buried to the shoulders, tilted so that you walk in the angle of wall and floor. Every cable has been stripped out. A scavenger's hammock is slung in a gun port, above a sealed officer's locker.
    life: Sand hisses in through a hundred holes, each building its own small cone.
    background: It fell in a battle that had nothing to do with this planet. Three villages have been built out of it.
    moods: {abandoned: The chalk claims on the bulkheads have worn away., haunted: A bosun's call sounds from the buried decks., night: The hull groans as it gives up the heat.}
    scenery: {port: It frames a circle of dune., cable: Only the clips are left to show its route., wall: A notice on it gives the times of a dance.}
    indoors: true
    dark: true
    climate: hot
    look: steel
    tags: [wreck, crash site, derelict, salvage, battleship, hulk]
    neighbors: [Dune Sea, Worm Bones, Cargo Bay]
    characters: [scavenger, lost prospector]
    objects: [scavenger's hammock, officer's locker, pry bar, ration bar, torch]
  - name: Worm Bones
    description: Hoops of grey shell stand in a line a quarter of a mile long, dwindling to the height of a doorway. The jaw ring lies at the big end. Rags and empty flasks are tied to an offering post within it.
    life: The wind sounds a different note in each hoop.
    background: Travellers walk through from tail to mouth, in the hope of never going the other way.
    moods: {abandoned: The rags have worn down to their knots., festive: The clans have roofed the hoops with carpets for the weddings., haunted: The sand inside the hoops rises and falls.}
    scenery: {hoops: A harvester's track plate is lodged in the ninth., rags: All were blue once., flasks: Each was left with one drop in it.}
    indoors: false
    climate: hot
    look: desert
    tags: [skeleton, bones, shrine, sandworm, landmark, sacred]
    neighbors: [Dune Sea, Starship Wreck, Slot Canyon]
    characters: [hermit, hopping mouse]
    objects: [jaw ring, offering post, worm tooth, gizzard pearl, riding hooks]
  - name: Nomad Cave
    description: Galleries are cut back into banded rock, hung with felt and floored with rugs. A suit mending frame stands near the seal, and a clan chest at the inmost end. Hand looms are folded against the walls.
    life: The air is thick with coffee and people, and feels wonderfully damp.
    background: The company's census gives the deep desert a population of none.
    moods: {abandoned: The seals hang open and the felt has dried to biscuit., festive: Drums are allowed tonight because the floor is solid rock., night: Masks hang in a row and the whole clan breathes behind the felt.}
    scenery: {felt: It is wrung out once a month., rugs: The patterns are maps if you know where to start., looms: They are made of aerial rod.}
    indoors: true
    climate: hot
    look: cave
    tags: [cave, tribe, hideout, nomads, warren, camp]
    neighbors: [Slot Canyon, Hidden Cistern]
    characters: [clan mother, desert guide]
    objects: [mending frame, clan chest, recycling suit, spice coffee, child's primer, glow globe]
  - name: Hidden Cistern
    description: Steps descend between square pillars into a black pool that goes back further than a lamp can reach. A measuring column stands in it, cut with hair-fine lines. Stone channels come down from wind traps in the cliff.
    life: A drop falls, and after a long wait another.
    background: Nine generations have added to it and none has drunk. It is for planting, when there is enough.
    moods: {abandoned: White rings on the pillars record the long way down., flooded: The water has passed the top line and is climbing the steps., haunted: Ripples spread from many places as though cups were being emptied.}
    scenery: {pool: You have to look twice to see where the air stops., pillars: The names of givers cover them., channels: They are no wider than a finger.}
    indoors: true
    dark: true
    level: -1
    climate: hot
    look: stone
    tags: [reservoir, well, water, underground, oasis, secret]
    neighbors: [Nomad Cave, "Hermit's Hut"]
    characters: [clan mother, planetologist]
    objects: [measuring column, silver dipper, water ledger, seed packet]
  - name: "Hermit's Hut"
    description: A landing capsule has been dragged on to a ledge and built round with stones. Inside are a sleeping mat and a sun stove. Pebbles are stacked under the eaves to sweat a cupful of dew each dawn.
    life: A wind chime of spent cartridges turns in the doorway.
    background: There has always been a hermit here. Each arrived to ask the last one a question.
    moods: {abandoned: The mat is rolled and the cup turned upside down., night: The stars come right down to the ledge., snowbound: A frost as fine as flour has settled for the first time in memory.}
    scenery: {capsule: A crest has been carefully scraped off it., pebbles: They are cold on the underside., ledge: Anyone coming can be seen a day ahead.}
    indoors: true
    climate: hot
    look: stone
    tags: [hermitage, hut, exile, sage, retreat, cliff]
    neighbors: [Slot Canyon, Ridge]
    characters: [hermit, hopping mouse]
    objects: [sleeping mat, sun stove, old medal, dust cloak, binoculars, canteen]
  - name: Caravan Track
    filler: true
    description: The track keeps to a spine of bare rock, winding a long way round to avoid the sand. Empty fuel drums mark the bends.
    life: A lake appears ahead and withdraws as you walk.
    background: Distances are given in litres.
    moods: {abandoned: The drums have rolled away downwind.}
    scenery: {drums: Each is painted with the way to the nearest shade., rock: Claws have worn two grooves in it.}
    indoors: false
    climate: hot
    look: desert
    tags: [track, trail, road, caravan, desert]
    neighbors: [Landing Flat, Moisture Farm, Slot Canyon, Survey Camp]
    characters: [pack lizard, water seller]
    objects: [cairn, cactus figs]
  - name: Slot Canyon
    filler: true
    description: Red walls rise in smooth waves, close enough in places to touch both. Streaks of paint mark the tightest corners.
    life: A pebble clicks down from somewhere above.
    background: A river cut it, a million years before anyone came who could have used one.
    moods: {abandoned: Fallen slabs have roofed it over.}
    scenery: {walls: There are ripple marks in them., paint: It comes from the sides of racing sleds.}
    indoors: false
    climate: hot
    look: mountain
    tags: [canyon, gorge, ravine, wadi, rocks]
    neighbors: [Dune Sea, Nomad Cave, "Hermit's Hut", Caravan Track]
    characters: [scavenger]
    objects: [robot head, flare]
characters:
  - {name: desert guide, description: "A lean woman with a tube at the corner of her mouth and a stripe of dark tan across the eyes.", persona: "Walk where I walk and never in step. I have brought back everyone who listened. You are wasting water by looking surprised.", topics: {worms: Three even steps is a dinner bell., suit: If it's comfortable it is leaking., storm: When your hair crackles you have ten minutes to find rock.}, emoji: 🧕, stays: [night], wearing: [recycling suit], carrying: [worm drum], wielding: [worm tooth]}
  - {name: clan mother, article: the, description: "A small, creased old woman, whose lips are stained red with a lifetime of spice.", persona: "I hold the count of our water, the living and the dead. My grandchildren's grandchildren will see grass. I can wait.", topics: {cistern: "Who told you that word?", company: They are the sixth. We remember the others' songs., guests: Three days' water and no questions. Then questions.}, emoji: 👵, carrying: [water ledger, silver dipper]}
  - {name: moisture farmer, description: "A stooped man with cracked lips, who keeps holding up the back of his hand to the air.", persona: "Forty towers, and thirty-one of them working. My girl wants to go for a pilot. I've told her after the next harvest.", topics: {condenser: Brush the vanes at dusk and leave it be., raiders: They take a tenth and mend the tap after. The company takes half., rain: My father saw it. He didn't care for it.}, emoji: 🧑‍🌾, stays: [night], carrying: [vane brush, yield book]}
  - {name: water seller, description: "A boy bent under a padlocked tank, with a row of thimble-sized cups across his chest.", persona: "First-hand water, never been drunk! I've second-hand too, if you're not proud. I carry thirty litres all day and I'm allowed one.", topics: {price: A token a mouthful and I judge the mouth., tokens: Each is a claim on the palace tank., news: A ship came down past the bones and nobody's walked in.}, emoji: 💧, carrying: [canteen, water tokens]}
  - {name: cantina keeper, description: "A broad, grey-scaled woman from a wetter world, who keeps a damp cloth on her neck at ruinous cost.", persona: "I stopped here to change ships nineteen years ago. Shoot who you like outside. If you spill a drink, you'll hear the whole room breathe in.", topics: {drink: It's cactus. The dear one is older cactus., pilots: The one in the corner is good until about noon., board: I read it to know who won't be settling up.}, emoji: 🦎, stays: [night], carrying: [cactus spirit]}
  - {name: bounty hunter, description: "A still figure in a poncho and sand-scoured armour, drinking through a straw without raising the visor.", persona: "People run here because it's empty. But there are only eleven places to get a drink. I sit down at one and wait.", topics: {bounty: Alive pays more and drinks more. It evens out., governor: Pays late., desert: It does half my work and spoils the faces.}, emoji: 🤠, wielding: [blaster], carrying: [binoculars]}
  - {name: junk dealer, description: "A pot-bellied, four-armed trader, who goes on sorting screws with the lower pair.", persona: "I have the only one on the planet, whatever it is you need. Off-world money is very pretty. What have you got that sloshes?", topics: {robots: All found wandering. Some were wandering quite near their owners., sled: Two careful pilots. Both much missed., parts: The guarantee runs as far as the gate.}, emoji: 👽, carrying: [robot head, knuckle dice]}
  - {name: scavenger, description: "A wiry girl wrapped in strips of parachute, with goggles made from two different instruments.", persona: "I can get into places the grown ones can't. I've been down to deck nineteen. There's a picture there of a thing called a lake.", topics: {wreck: Tie a string at the door. It all looks the same sideways., dealer: A day's copper for half a day's water., race: I've built most of a sled. It wants an engine.}, emoji: 🥽, wearing: [sand goggles], carrying: [pry bar]}
  - {name: harvester boss, description: "A hoarse, thickset woman, red in every crease, who stands with one boot off to feel the deck.", persona: "I've lost three machines and no crew. The company would prefer it the other way about. When I say run, leave your hat.", topics: {spice: Pilots need it and the rich like it. I just sneeze., gauge: My foot is quicker by ten seconds., quota: It was set by a man who has a lawn.}, emoji: 👷‍♀️, carrying: [pouch of spice], wearing: [breathing mask]}
  - {name: governor, article: the, description: "A plump, smooth man with clean fingernails and visibly wet hair.", persona: "I was given this world as an honour, by people who dislike me. I bathe on the balcony so that the town may see there is order. Four more years and I can go home.", topics: {spice: So long as it leaves on time nobody reads my reports., nomads: There aren't any. They stole my flyer last week., palm: It is a symbol. One can't ration a symbol.}, emoji: 🤴, carrying: [spice concession]}
  - {name: planetologist, description: "A peeling, absent man in company boots and a nomad's cloak, with pockets full of labelled sand.", persona: "I was sent for a six-month survey and have sent in part one. There was an ocean here, and it didn't leave. I should very much like to know where it is.", topics: {worms: They make the spice and most of the sand., grass: I have nine square yards of it. I shan't say where., suns: The white one burns you and the red one keeps you from sleeping.}, emoji: 🧑‍🔬, carrying: [seed packet, sun compass]}
  - {name: hermit, description: "A gaunt old woman in a patched cloak, who sits like an officer.", persona: "I came here to be hard to find. It took ten years to notice that nobody was looking. There is half a cup, and you are welcome to it.", topics: {war: I gave an order. You may have seen the result lying in the dunes., bones: Go through slowly. It's the only shade for miles., advice: Travel at night and shake out your boots.}, emoji: 🧙, carrying: [old medal], wearing: [dust cloak]}
  - {name: farm robot, description: "A barrel on three legs, blasted free of paint, with a sock tied over each joint.", persona: "I speak to the condensers. They have little to say, and it is mostly about grit. I have been stolen four times and always walk home.", topics: {sand: I contain about two kilos., towers: Number twelve is lying about her output., owners: My memory is wiped at each sale. I keep notes inside my lid.}, emoji: 🤖, nature: machine, stays: [abandoned, night], carrying: [vane brush]}
  - {name: sandworm, description: "A ringed wall slides up out of the dune and goes on rising, and opens at the top in circles of teeth.", persona: "The sand is mine. I feel every footfall in it. Regular ones annoy me.", speaks: false, emoji: 🪱, stays: [abandoned, night], carrying: []}
  - {name: pack lizard, description: "A six-legged reptile as long as a bus shelter, lifting its feet from the hot ground in turn.", persona: "I drank last spring. I will get up when the load is right. It is not right.", speaks: false, emoji: 🦎, carrying: []}
  - {name: hopping mouse, description: "A scrap of sandy fur on long hind legs, with ears that fold like fans.", persona: "Dew gathers on my ears. I wipe them and lick my hands. That is enough.", speaks: false, emoji: 🐭, stays: [abandoned, night], carrying: []}
  - {name: lost prospector, description: "A man who wavers like a mirage, and whose boots end a little above the ground.", persona: "The town is just over this next one. I can see the water tower quite plainly. I stopped being thirsty some time ago, which is a help.", topics: {town: It keeps about a mile off., claim: Red as far as you could see. I only have to register it., canteen: I'm saving the last mouthful.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [canteen]}
objects:
  - {name: storm siren, description: "A cluster of horns with a hand crank, all pointing downwards to keep them clear.", affordances: [], size: large, emoji: 📢, properties: [device]}
  - {name: water notice, description: "The letters are cut right through the plate, paint being useless here.", affordances: [], size: medium, emoji: 🪧, text: YOU NEED NINE LITRES A DAY. NOBODY IS OBLIGED TO GIVE YOU THEM. SPITTING IS A GIFT AND WILL BE TAKEN AS ONE.}
  - {name: sand skimmer, description: "An open two-seater that rests a foot off the ground, with sheepskin over anything metal.", affordances: [], size: huge, emoji: 🛸, properties: [seat, device]}
  - {name: sand goggles, article: some, description: "Leather cups with two sets of flip-down lenses, one for each sun.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: public tap, description: "A coin slot and a spout as fine as a straw, with a hollow licked in the stone below.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: water scales, article: some, description: "A balance in a glass case, sensitive to a single drop.", affordances: [], size: medium, emoji: ⚖️}
  - {name: water tokens, article: some, description: "Blue glass beads on a wire, each good for one mouthful.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: dust cloak, description: "White outside and black within, with stones sewn into the hem.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: cactus figs, article: some, description: "Purple fruit with the spines singed off, sold by weight of juice.", affordances: [gettable, food], size: small, emoji: 🌵, fresh: true}
  - {name: pouch of spice, description: "A thumb of rust-red powder, worth a passage off the planet.", affordances: [gettable, food], size: tiny, emoji: 🌶️, properties: {smell: Pepper and burnt sugar and a room you will be in next year.}}
  - {name: cantina bar, description: "Riveted alloy, with a lip and a drain to save the spills.", affordances: [surface], size: huge, emoji: 🍸, contents: [cactus spirit, knuckle dice, race bill]}
  - {name: bounty board, description: "Faces on scraps of foil, some with several heads to a notice.", affordances: [], size: medium, emoji: 📌, text: "Pipe tapper, 200 litres. Deserter, 80. Grey pack lizard, answers to nothing, 15."}
  - {name: cactus spirit, article: some, description: "A green, oily drink in a cup with a lid. It is cheaper than water.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: knuckle dice, article: some, description: "Five lizard bones with the pips burnt in.", affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: race bill, description: "Stencilled on a square of old sack.", affordances: [gettable], size: small, emoji: 🏁, text: Three laps of the canyon at second dawn. Any engine. Wreckage belongs to whoever it lands on.}
  - {name: blaster, description: "A heavy pistol with a rag round the action and a cork in the muzzle.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: racing sled, description: "A turbine with a saddle on it, and two reins.", affordances: [], size: huge, emoji: 🏎️, properties: [seat, device]}
  - {name: parts locker, description: "A ship's refrigerator, kept for its dust-tight door.", affordances: [container], size: large, emoji: 🗄️, contents: [power cell, filter cartridge, circuit board], properties: [openable]}
  - {name: robot head, description: "Brass coloured, with one eye frosted by sand. It trickles when tilted.", affordances: [gettable], size: small, emoji: 🤖, properties: [device]}
  - {name: date palm, description: "Thirty feet of trunk, with a numbered brass tag.", affordances: [], size: huge, emoji: 🌴}
  - {name: governor's chair, description: "Carved from driftwood brought forty light years, with cooling pipes in the seat.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tribute chest, description: "Black steel, with six coats of arms painted one over another.", affordances: [container], size: large, emoji: 🧰, contents: [pouch of spice, gizzard pearl, water tokens], properties: [openable]}
  - {name: spice concession, description: "A sheet of gold leaf between two of glass.", affordances: [gettable], size: small, emoji: 📜, text: "All that lies on or under the sand, for ninety years, the world being uninhabited."}
  - {name: glow globe, description: "A yellow ball on a string, which floats at the shoulder and follows when tugged.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: dew condenser, description: "A column of chilled vanes, ending in a bottle that could be covered by one hand.", affordances: [], size: huge, emoji: 🗼, properties: [device, source]}
  - {name: yield book, description: "Its pages are as brittle as onion skin.", affordances: [gettable], size: small, emoji: 📒, text: "Mon, 112 litres. Tue, 109. Wed, 140, a cloud seen. Thu, 96, everyone still talking about the cloud."}
  - {name: canteen, description: "A felt-covered flask with a combination lock on the cap.", affordances: [gettable, drink], size: small, emoji: 🫗, properties: [vessel]}
  - {name: long rifle, description: "A slug-thrower as tall as its owner, with no electrics for the dust to get into.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: vane brush, description: "A fan of soft bristles on a jointed cane.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: refuge pole, description: "Sunk to bedrock, with a perch on top. It has been bent and straightened.", affordances: [], size: huge, emoji: 🚩}
  - {name: worm drum, description: "A clockwork mallet on a spike, with a delay to let you get well away.", affordances: [gettable], size: medium, emoji: 🥁, properties: [device]}
  - {name: sand shoes, article: some, description: "Wicker ovals, one larger than the other to spoil the rhythm.", affordances: [gettable, wearable], size: medium, emoji: 🩴}
  - {name: sun compass, description: "A brass dial with two pins. North is where the shadows disagree least.", affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: spice hopper, description: "A steel funnel three storeys high, feeding a box the size of a bath.", affordances: [container], size: huge, emoji: 🏭, contents: [pouch of spice, worm tooth]}
  - {name: tremor gauge, description: "A dial a yard wide, marked WIND, US and GO.", affordances: [], size: large, emoji: 📟}
  - {name: lift-off lever, description: "It drops the scoop and throws up a hook for the carrier aircraft.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: spice coffee, article: some, description: "A thimbleful, as thick as paint, drunk through a hole in the lid.", affordances: [gettable, drink], size: tiny, emoji: ☕, fresh: true}
  - {name: scavenger's hammock, description: "Cargo netting, lined with a fleet's flag.", affordances: [surface], size: large, emoji: 🛏️, contents: [toy robot, ration bar], properties: [seat]}
  - {name: officer's locker, description: "The paint round its lock is starred by years of attempts.", affordances: [container], size: large, emoji: 🗄️, contents: [old medal, flight jacket, laser pistol], properties: [openable]}
  - {name: jaw ring, description: "A circle of sockets forty feet across. The teeth within reach have all been taken.", affordances: [], size: huge, emoji: 🦴}
  - {name: offering post, description: "A drill pipe, swollen to a barrel's width with knotted cloth.", affordances: [], size: large, emoji: 🎏}
  - {name: worm tooth, description: "A milky, curved blade as long as a forearm, bound with cord at the root.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: gizzard pearl, description: "A lump of fire opal, tumbled for three centuries inside a worm.", affordances: [gettable], size: tiny, emoji: 🔮}
  - {name: riding hooks, article: some, description: "Two springy poles with blunt barbs and wrist straps.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: mending frame, description: "A wicker figure on which suits are blown up and listened to.", affordances: [], size: large, emoji: 🧵}
  - {name: clan chest, description: "Made of worm shell, with loops for carrying poles.", affordances: [container], size: large, emoji: 🧰, contents: [recycling suit, water tokens, worm tooth], properties: [openable]}
  - {name: recycling suit, description: "Close grey quilting, veined with tubes. What comes out of the mouthpiece is tepid and familiar.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: child's primer, description: "Six leaves of stitched hide, with pictures.", affordances: [gettable], size: small, emoji: 📖, text: "Mask on, mouth shut. Step, drag, wait, step. Rock is a friend. Tell mother if you have cried."}
  - {name: measuring column, description: "Black stone, with a band of gold a long way above the present mark.", affordances: [], size: huge, emoji: 📏}
  - {name: silver dipper, description: "It holds exactly one mouthful, and is waxed so that none clings.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: water ledger, description: "Thin metal leaves on a ring, written with a point.", affordances: [gettable], size: small, emoji: 📔, text: "From the traps, 61 litres. From a wedding, 2. From the old tentmaker, who has no more use for it, 38."}
  - {name: sleeping mat, description: "Plaited from cable sheath, with a stone for a pillow.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: sun stove, description: "A radar dish lined with ration foil, with a pot hook at the focus.", affordances: [], size: large, emoji: 📡}
  - {name: old medal, description: "A nine-pointed star whose ribbon has bleached to white.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
