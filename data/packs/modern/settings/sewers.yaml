setting:
  name: Sewers
  description: The brick sewers, storm drains and pumping stations beneath a city.
  entrance: Manhole
  near: [downtown, subway, high-street]
  keys:
    lifting key: A steel T with a toe on the end, for the slots in iron covers.
    penstock key: A square socket on a long shank, thick with grease.
    padlock key: Tied to a cork float the size of an egg.
    bronze key: It was found in the silt, and turns out to fit something.
  doors:
    iron flood door: It closes with four wedges, and has rust weeping from every rivet.
    barred gate: Rags hang from its bars to the height of the last storm.
    steel hatch: Oval and gasketed, with a notice about testing the air.
  themes: [the sewers, a sewer, tunnels under the city, storm drains, an alligator in the sewers, the Victorian sewers of London, the sewers of Paris, escaping through the drains, a monster living under the streets, a sewer worker's shift, a hideout in the sewers, mutant turtles under New York, a kingdom of rats, a lost underground river, urban explorers in a storm drain, a bank robbery by way of the sewer, something in the drain is calling to children, clearing a giant fatberg, a wedding ring dropped down the drain, people living in the flood tunnels of Las Vegas, a chase through the Vienna sewers, a haunted sewer, the water is rising underground, a pumping station, a sewer level, a flushed goldfish's adventure, Tokyo's giant flood tunnels, down the manhole, a sewage works, a secret society beneath the city]
  loose: [a water treatment works, city catacombs, a utility tunnel, an ancient underground cistern, a canal tunnel, steam tunnels under a campus, a smugglers' tunnel under a border, a covered reservoir, the inside of a dam, a landfill site, a tunnel boring site, a concrete flood channel]
locations:
  - name: Manhole
    description: Red and white barriers fence off a few yards of back street. The manhole cover has been dragged to one side, and a winch tripod straddles the hole. A works van is parked across the end to take the first blow from traffic.
    life: Warm air rises from the hole, smelling mostly of washing powder.
    background: The city has forty thousand of these. Covers are opened on either side an hour beforehand, to let the place breathe.
    moods: {abandoned: The barriers have blown flat and a sapling leans out of the hole., flooded: Water is welling up in a smooth brown dome., snowbound: Every cover in the street is a black circle in the snow., night: Amber lamps blink on a column of steam.}
    scenery: {barriers: A coffee cup is wedged in one., hole: It is two feet across and has a rung just inside., street: Blue and yellow paint marks show what else is under it.}
    indoors: false
    level: 0
    look: street
    tags: [manhole, street, entrance, drain cover, roadworks, sewer]
    neighbors: [Access Shaft, Crew Depot, Side Street, Alley]
    characters: [top man, drainage engineer, pigeon]
    objects: [manhole cover, winch tripod, van, entry permit, traffic cone, gas detector]
  - name: Access Shaft
    description: Iron rungs go down a brick chimney to a landing with a chain across its edge. A street nameplate is screwed to the wall, the same as the one above. A depth gauge is painted beside it, up to well over your head.
    life: A coin of daylight lies on the landing, and each passing bus drops a little grit.
    background: The tunnels take the names of the streets they follow. Some of those streets are no longer there.
    moods: {abandoned: Several rungs have rusted to spikes., flooded: The landing is under water and the chain streams sideways., snowbound: Salty slush drips down the rungs.}
    scenery: {rungs: Hold them by the sides since boots have been on the tops., chain: It is the last thing to grab., landing: It has room for three who know each other.}
    indoors: true
    level: -1
    look: brick
    tags: [shaft, ladder, access, landing, underground, sewer]
    neighbors: [Manhole, Main Sewer, Egg-Shaped Sewer, Ledge Walk]
    characters: [ganger, new flusher]
    objects: [street nameplate, depth gauge, escape set, rope, cap lamp]
  - name: Main Sewer
    description: A round tunnel twelve feet high curves away in yellow brick, with harder blue brick below the waterline. Pipes poke through at every height. A safety chain is slung from wall to wall, near a flat-bottomed sewer boat.
    life: The flow pushes at your knees, grey and lukewarm, with a sound like steady applause.
    background: It falls two feet in every mile, which is just enough. The engineer worked out the size needed and then doubled it.
    moods: {abandoned: With no city to feed it the stream runs clear over clean sand., flooded: The water is at the shoulder of the arch and moving like a train., haunted: A lantern is wading away ahead of you and makes no ripple., night: The flow has sunk to a trickle as the city sleeps.}
    scenery: {brick: The joints are as fine as on a palace., pipes: Each gives a cough by way of warning., waterline: It is drawn in grease.}
    indoors: true
    level: -1
    look: brick
    tags: [main sewer, tunnel, sewer, interceptor, channel, underground]
    neighbors: [Access Shaft, Junction Chamber, Fatberg, Ledge Walk]
    characters: [ganger, sewer rat, new flusher, old tosher]
    objects: [safety chain, sewer boat, probing pole, silt shovel, rubber duck]
  - name: Junction Chamber
    description: Five tunnels meet under a vault like a cathedral crossing, their channels parted by stone prows. An iron gallery runs round above. From it a penstock wheel works a gate the size of a barn door, beneath a builders' plaque.
    life: Five different notes of water make a chord that you feel in your chest.
    background: A banquet for two hundred was held here the night before the sewage was let in.
    moods: {abandoned: Part of the gallery hangs down into the channel., flooded: The five streams have become one whirlpool., festive: Candles line the gallery for the crews' yearly dinner., haunted: Cutlery and polite laughter can be heard under the noise of the water.}
    scenery: {vault: No two bricks in its groins are cut the same., prows: Each has a beard of rags., gallery: Its railings have a pattern of lilies.}
    indoors: true
    level: -1
    look: brick
    tags: [junction, chamber, vault, sluice, crossroads, sewer]
    neighbors: [Main Sewer, Lost River, Overflow Weir, Screen Room, Egg-Shaped Sewer]
    characters: [drainage engineer, urban explorer, ganger]
    objects: [penstock wheel, builders' plaque, sewer map, sample bottle, spanner]
  - name: Fatberg
    description: The tunnel is plugged almost to the crown by a wall of fat, grey-white and as hard as soap. Wipes bind it like hair in plaster. A working face has been cut in it, and a suction hose lies up to the foot.
    life: Small flies rise in clouds, and the smell is of rancid butter and eggs.
    background: It lies under a street of restaurants, is two hundred metres long, and weighs as much as a whale.
    moods: {abandoned: The mass has shrunk from the walls and grown a coat of mould., burnt: It has burnt like a vast candle and left the bricks glazed., festive: The week's turkey fat has added a fresh white layer.}
    scenery: {wipes: Their packets said they could be flushed., face: It is banded by year like a cliff., crown: The gap there would just admit a cat.}
    indoors: true
    level: -1
    look: brick
    tags: [fatberg, blockage, grease, clog, filth, sewer]
    neighbors: [Main Sewer, Rat Run]
    characters: [jetter, new flusher, crawler robot]
    objects: [wall of fat, suction hose, jetting lance, pickaxe, false teeth, gas detector]
  - name: Rat Run
    description: An old branch, too low for standing, has lost bricks all along one side. The holes are rubbed smooth and black. Tree roots hang through the roof in a curtain, and behind them a rat's nest fills a dead pipe.
    life: There is a pattering that stops whenever you do.
    background: The branch served a street of slaughterhouses. It is marked on the plans as filled in.
    moods: {abandoned: The rats have followed the food elsewhere and the roots have closed the way., flooded: Wet bodies are packed along the highest ledge., night: The holes are empty since everyone has gone up to the street.}
    scenery: {holes: Earth has been kicked out of them in fans., roots: They belong to a much-admired plane tree., bricks: Some have tooth marks.}
    indoors: true
    dark: true
    level: -1
    look: earth
    tags: [rats, nest, crawlway, side tunnel, roots, vermin]
    neighbors: [Fatberg, Bricked-Up Cellar, Egg-Shaped Sewer]
    characters: [sewer rat, rat catcher, crawler robot]
    objects: [rat's nest, bait box, drain rods, odd sock, silver spoon]
  - name: Lost River
    description: A stream runs over real gravel beneath a patchwork of arches. An old stone bridge has been built into the roof, parapet and all. There is a mooring ring in the wall, and a spring comes in through a carved spout.
    life: The water is almost clear here, and the air smells of wet stone.
    background: It turned three mills and gave its name to half the district. It was covered a street at a time, as each could no longer stand it.
    moods: {abandoned: Pale cress has sprouted under a fallen arch., flooded: The river has remembered its old size., haunted: There is a slap of washing on stones and a mill wheel turning.}
    scenery: {arches: Each parish used a different brick., gravel: Clay pipe stems and oyster shells are mixed in it., parapet: It is worn where people leaned.}
    indoors: true
    level: -1
    look: stone
    tags: [lost river, underground river, culvert, stream, buried, bridge]
    neighbors: [Junction Chamber, Bricked-Up Cellar, Dry Camp]
    characters: [urban explorer, eel, old tosher]
    objects: [old stone bridge, mooring ring, carved spout, clay pipe, gold sovereign]
  - name: Bricked-Up Cellar
    description: A hole in the sewer wall gives on the vaults of a demolished house. Stone wine bins line one side, and a stair climbs to a concrete ceiling. An iron strongbox has rusted to the flags.
    life: Heels tap along a pavement just overhead.
    background: The street was raised and rebuilt over its own basements. By the plans, the next wall belongs to a bank.
    moods: {abandoned: Lime has dripped over everything like candle wax., flooded: Empty bottles knock against the vault., haunted: Steps come down the stair from the solid concrete.}
    scenery: {bins: Slate labels still hang on them., stair: A handrail goes up into the ceiling with it., flags: There is a coal-black patch under a blocked chute.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [cellar, vault, hidden room, secret, forgotten, basement]
    neighbors: [Rat Run, Lost River, Basement]
    characters: [urban explorer, sewer rat, old tosher]
    objects: [iron strongbox, bottle of wine, candle, crowbar, clay pipe]
  - name: Dry Camp
    description: A side gallery stands a yard above the highest tidemark. It has been furnished with a pallet bed, a carpet and shelves made of bread crates. A warning float hangs down into the channel, its string tied to a saucepan.
    life: A radio is playing softly, with its aerial run up through a grating.
    background: The crews know who lives here and leave it off their reports. They bang on the pipe when rain is forecast.
    moods: {abandoned: The books have swollen on the shelves and the bed is neatly made., snowbound: It is the warmest place in the city and three guests are asleep on the carpet., burnt: The crates have melted and soot has spread across the vault., festive: Salvaged tinsel is looped along the pipes.}
    scenery: {tidemark: Dates are chalked beside the worst., carpet: It came down a shaft in one piece., shelves: Everything on them is in a sealed bag.}
    indoors: true
    level: -1
    look: concrete
    tags: [camp, hideout, lair, shelter, den, tunnel dwellers]
    neighbors: [Lost River, Storm Drain]
    characters: [tunnel dweller, cat]
    objects: [pallet bed, warning float, camping lantern, radio, tin of beans, paperback]
  - name: Overflow Weir
    description: A long stone sill runs beside the channel, a foot above the usual level. Beyond it, steps as tall as tables go down into blackness. A level sensor points at the water, and a grit trap is sunk at the near end.
    life: A cold draught comes up the steps, with a boom in it.
    background: When it rains hard, whatever tops the sill goes down to the storm tank. Heavy things drop out in the trap first.
    moods: {abandoned: A bank of silt has buried half the sill., flooded: The whole length is one roaring brown waterfall., snowbound: Meltwater slides over in a thin and bitter sheet.}
    scenery: {sill: It is as slippery as a fish., steps: They are there to tire the water out.}
    indoors: true
    level: -1
    look: stone
    tags: [weir, overflow, waterfall, spillway, cascade, sewer]
    neighbors: [Junction Chamber, Storm Tank, Storm Drain]
    characters: [wastewater scientist, drainage engineer, eel]
    objects: [level sensor, grit trap, sample bottle, safety chain, probing pole]
  - name: Storm Tank
    description: Concrete pillars as tall as a church stand in rows, in a hall whose far end is out of reach of any lamp. Rippled mud covers the floor. A mini digger is parked on a ledge, beside a flood siren.
    life: One drip falls somewhere, and the echo lasts for twenty seconds.
    background: It is empty for all but six or seven days a year. It can fill in forty minutes.
    moods: {abandoned: The mud has built up into dunes., flooded: The pillars go down into a black lake that is climbing them steadily., haunted: Something long has left a track winding between the pillars.}
    scenery: {pillars: They are there to hold the tank down when it is empty., mud: It has cracked into plates at the edges., ledge: A ladder in a cage goes up from it.}
    indoors: true
    level: -2
    look: concrete
    tags: [storm tank, cistern, reservoir, pillars, flood chamber, cavern]
    neighbors: [Overflow Weir, Storm Drain]
    characters: [drainage engineer, urban explorer, alligator]
    objects: [mini digger, flood siren, shopping trolley, football, silt shovel]
  - name: Storm Drain
    description: A square concrete culvert runs straight beneath the road, painted from end to end with graffiti. A kerb grating is set in the roof every fifty paces. Leaves and bottle tops have drifted along the foot of each wall.
    life: Bars of light fall from above, with scraps of other people's conversation.
    background: This carries only rain, and is dry for weeks together. A storm ten miles away can fill it under a blue sky.
    moods: {abandoned: Grass hangs down through the gratings., flooded: Every grating is a shower and the stream is carrying branches., night: Headlamps sweep through the slots and along the wall., snowbound: A cone of snow stands under each opening.}
    scenery: {graffiti: The best is farthest in., leaves: Tennis balls lie among them like eggs.}
    indoors: true
    level: -1
    look: concrete
    tags: [storm drain, culvert, gutter, grating, graffiti, flood tunnel]
    neighbors: [Dry Camp, Overflow Weir, Outfall, Storm Tank]
    characters: [tunnel dweller, urban explorer, teenager]
    objects: [kerb grating, paper boat, spray can, car keys, shopping trolley]
  - name: Screen Room
    description: The whole flow passes through a bar screen as high as a house, combed by a rake on chains. A belt carries the catch to a skip. Along one girder the staff have arranged a shelf of finds.
    life: The rake clanks up, dripping, and tips its load.
    background: It takes out thirty tons a week. Tomato seeds go through everything, and come up all round the yard.
    moods: {abandoned: The bars are matted solid and the channel has found a way round., flooded: The rake is going flat out and losing., burnt: The belt has burnt through and hangs from its rollers.}
    scenery: {rake: Its teeth are as long as fingers., belt: It is best not watched before lunch., girder: A row of toy figures sits along it with their legs dangling.}
    indoors: true
    level: -1
    look: concrete
    tags: [screens, treatment works, filter, rake, lost things, sewage]
    neighbors: [Junction Chamber, Pumping Station]
    characters: [pump attendant, wastewater scientist, sewer rat]
    objects: [bar screen, shelf of finds, skip, rubber gloves, mobile phone]
  - name: Pumping Station
    description: Cast-iron columns painted with leaves and berries rise to an octagonal lantern. A beam engine fills one half of the hall. In the other, four electric pumps the size of wheelie bins do its work, run from a grey pump panel.
    life: The pumps hum, and the floor plates tingle.
    background: Here the sewage is lifted forty feet so that it can start running downhill again. A prince came to open it.
    moods: {abandoned: Pigeons have whitened the ironwork and the sump is brimming., festive: The old engine is in steam for the open day and nodding slowly., night: One lamp is lit over a desk and a sandwich., flooded: The flywheel stands up to its axle in water.}
    scenery: {columns: The berries are figs and senna., lantern: It was meant to let out the smell., pumps: They take turns by the week.}
    indoors: true
    level: 0
    look: tile
    tags: [pumping station, pumps, engine house, waterworks, machinery, victorian]
    neighbors: [Screen Room, Crew Depot, Outfall, Generator Room, Workshop]
    characters: [pump attendant, drainage engineer]
    objects: [beam engine, pump panel, pump log, toolbox, flask of tea]
  - name: Crew Depot
    description: A yellow line divides a tiled room into a dirty side and a clean. Waders hang upside down from a boot rack along the first, beyond a row of showers. On the second are a table and a weather board.
    life: It smells of carbolic and toast.
    background: There were nine hundred flushers once, and now there are forty. They wash their hands before going to the toilet.
    moods: {abandoned: The waders have perished and dropped from their pegs., burnt: The rubber has burnt and left rows of steel toecaps., festive: A paper crown has been put on every helmet.}
    scenery: {line: Nothing crosses it without being hosed., showers: They are the best in the city.}
    indoors: true
    level: 0
    look: tile
    tags: [depot, crew room, changing room, waders, mess, workers]
    neighbors: [Manhole, Pumping Station, Locker Room]
    characters: [ganger, jetter, rat catcher, top man]
    objects: [boot rack, weather board, locker, bar of soap, sandwich, sewer map]
  - name: Outfall
    description: A stone arch opens in the river wall, above an apron green with weed. A tide flap of iron, weighing three tons, hangs across it from chains. A lifebuoy is fixed beside a notice about bathing.
    life: Gulls stand about in the shallows, waiting.
    background: The flap lets the drains out and stops the river coming in. For four hours of each tide it cannot be opened by anything.
    moods: {abandoned: A tree trunk has jammed the flap ajar., flooded: The flap is standing straight out on the torrent., night: The lights of the far bank wobble on the water., snowbound: Ducks crowd the one patch that has not frozen.}
    scenery: {arch: Its keystone is a river god holding his breath., apron: It is paved with old gravestones laid face down., notice: It advises against it.}
    indoors: false
    level: 0
    look: river
    tags: [outfall, outlet, river, way out, pipe, embankment]
    neighbors: [Storm Drain, Pumping Station, Footpath]
    characters: [wastewater scientist, eel, crow]
    objects: [tide flap, lifebuoy, shopping trolley, plank, sample bottle]
  - name: Egg-Shaped Sewer
    description: The tunnel is four feet high and shaped like an egg on its point. There is room at the bottom for one boot at a time, and the crown has been scraped by helmets.
    life: Somebody's bathwater goes by, still scented.
    background: The narrow end keeps a small flow moving fast.
    moods: {abandoned: Silt has filled the point of the egg.}
    scenery: {crown: Drops hang from it in a line., bottom: It is one glazed block after another.}
    indoors: true
    level: -1
    look: brick
    filler: true
    tags: [tunnel, branch sewer, pipe, passage, low]
    neighbors: [Access Shaft, Junction Chamber, Rat Run]
    characters: [sewer rat, crawler robot]
    objects: [drain rods, stick of chalk]
  - name: Ledge Walk
    description: A ledge two bricks wide follows the channel round a long bend. A handrail survives in places, and chalk arrows point both ways.
    life: Ripples of light run along the roof ahead of you.
    background: The rule for the lost is to walk against the flow, since the tunnels get smaller and the ladders closer.
    moods: {abandoned: The handrail comes away in flakes.}
    scenery: {handrail: It is swollen to twice its thickness with rust., arrows: One has a question mark.}
    indoors: true
    level: -1
    look: brick
    filler: true
    tags: [ledge, walkway, tunnel, channel, passage]
    neighbors: [Access Shaft, Main Sewer]
    characters: [rat catcher]
    objects: [bait box, stick of chalk]
characters:
  - {name: ganger, description: "A short, wide man with a permanent stoop and a beautiful complexion, who leads the crew.", persona: "Slide your feet and keep your mouth shut. I can tell which street we're under by the smell. If you feel a wind on your face, make for a ladder and don't ask.", topics: {rain: It needn't be raining here. It only has to be raining uphill., gas: Bad eggs is a warning. When you stop smelling it is the trouble., bricks: Three hundred million and I've never found a bad one.}, emoji: 👷, stays: [night], carrying: [gas detector, probing pole], wearing: [waders, cap lamp]}
  - {name: new flusher, description: "A young woman in waders a size too large, breathing carefully through her mouth.", persona: "It's not as bad as you'd think, and then now and again it is. I've had five injections. I tell people I'm in water.", topics: {first day: I went over the top of my boots. They all clapped., finds: Eleven coins and a tiny plastic horse., sweetcorn: I can't eat it any more.}, emoji: 👷‍♀️, carrying: [silt shovel, escape set], wearing: [waders]}
  - {name: top man, description: "A broad woman in a dry coat, who has held the title for nine years. She never moves more than a step from the hole.", persona: "I watch the sky, the traffic and the rope. If I drop the lid twice, that means come up now. Whatever happens, I don't go down after them, and that's the hard part.", topics: {weather: I get a call if there's a cloud within twenty miles., crew: Four down. I say it to myself all day., public: They ask if we've lost something.}, emoji: 🦺, carrying: [entry permit, walkie-talkie], wearing: [hi-vis vest]}
  - {name: drainage engineer, description: "A tall woman with a hammer, who taps the wall every few steps and listens.", persona: "This has saved more lives than all the hospitals on top of it. It was built for two million people and has nine. My best drawings are on linen, and they're wrong in interesting places.", topics: {map: There are about thirty miles we know we haven't found., penstock: Two hundred turns. Shut it and a whole borough backs up., river: It still wants to go the old way. You can trace it by the damp cellars.}, emoji: 👩‍💼, carrying: [sewer map, hammer], wearing: [hard hat]}
  - {name: jetter, description: "A huge man in a taped-up white suit, with a visor that he wipes with his wrist.", persona: "We do about a metre a day. It's like mining, if coal were made of chips. I've told my own mother about wet wipes, at her own table.", topics: {fatberg: There's a piece in a museum. It hatched., lance: It would take your foot off. Stand behind me., restaurants: I know which ones to eat at.}, emoji: 🧑‍🔧, carrying: [jetting lance], wearing: [overalls, rubber gloves]}
  - {name: rat catcher, description: "A neat, quiet woman with her trousers tucked in, who looks along the bottoms of walls.", persona: "There are fewer than people say, and they're cleverer. They won't touch anything new for a week. I have a lot of respect for them, and two at home.", topics: {rats: They can tread water for three days and get through a hole like a coin., bait: They send the least popular one to try it., rat king: I've seen one in a jar. I've not seen one down here.}, emoji: 🪤, carrying: [bait box, torch], wearing: [work gloves]}
  - {name: pump attendant, description: "An elderly man with a rag in each pocket, who looks after the new pumps and loves the old one.", persona: "I can tell you when it's half-time in the football. The city gets up at ten past seven, and it reaches me by nine. If I stopped for an hour you'd read about it.", topics: {engine: Forty-seven tons of beam and you can hear a watch tick beside her., finds: We get a ring a month. One lady came for her teeth and put them straight in., storms: All four pumps and me standing here saying come on.}, emoji: 👴, stays: [night], carrying: [pump log, spanner]}
  - {name: wastewater scientist, description: "A cheerful young man in two pairs of gloves, lowering a bottle on a string.", persona: "This is the only survey that everybody fills in. I know the flu is coming a week before the doctors. I also know what the financial district does on Fridays.", topics: {samples: A spoonful every quarter of an hour. They go in my own fridge if I'm late., dye: Bright green and harmless. I once did the whole river by mistake., eels: They're a good sign. They have standards.}, emoji: 🧑‍🔬, carrying: [sample bottle, tracing dye], wearing: [rubber gloves]}
  - {name: urban explorer, description: "A wiry woman in fishing waders, with a tripod on her back and a scarf over her face.", persona: "You haven't seen me. I check three forecasts and leave a note with my flatmate. It's the finest architecture in the city, and it was built to be seen by nobody.", topics: {way out: Never push up a lid in the road. Listen for a while first., photographs: Thirty seconds and I paint it with the torch., cellar: Through the hole past the bridge. I left everything as it was.}, emoji: 🧗‍♀️, stays: [night], carrying: [camera, stick of chalk], wearing: [cap lamp]}
  - {name: tunnel dweller, description: "A courteous, grey-bearded man in a dry pair of slippers, who was once a scaffolder.", persona: "Wipe your feet, if you would. I've been here six years, and it's quieter than the hostel. Everything I own can be on the top shelf in two minutes.", topics: {water: When the saucepan drops I go. I lost a friend who went back for his boots., gratings: People drop all sorts. I post the keys back up if they're still there., noises: Most of them are pipes.}, emoji: 🧔, stays: [night], carrying: [paperback, tin opener], wearing: [woolly hat]}
  - {name: crawler robot, description: "A steel camera on six small wheels, the size of a dachshund, dragging a long cable.", nature: machine, speaks: false, persona: "It stops at every crack and turns its head right round. It has filmed nine hundred miles of the same view. Rats sit up and wash in its lights.", emoji: 🤖, carrying: []}
  - {name: sewer rat, description: "Brown, sleek and much cleaner than her surroundings, with a nick out of one ear.", speaks: false, persona: "She keeps one whisker on the wall. She knows what time each restaurant washes up. When she starts climbing, it is wise to follow.", emoji: 🐀, stays: [abandoned, night], carrying: []}
  - {name: eel, description: "A yard of olive muscle, lying along the current with its chin on a brick.", speaks: false, persona: "It came in under the tide flap when it was the size of a bootlace. It follows the course of the old river exactly. One wet autumn it will leave for the ocean.", emoji: 🐍, stays: [abandoned, night], carrying: []}
  - {name: alligator, description: "Five feet long and rather pale. The water company's position is that there is no such animal.", speaks: false, persona: "It lies where the laundry's warm water comes in. It was once small enough for a bath. Only its eyes and nostrils take any interest in you.", emoji: 🐊, stays: [abandoned, night], carrying: []}
  - {name: old tosher, description: "A figure in a long greasy coat, with a lantern strapped to his chest and a hoe taller than himself. The water runs through his shins.", nature: spirit, comes: [haunted], persona: "Coins lodge in the joints, edge up, if you know where to feel. I stopped for one more sovereign with the tide making. Be civil to any rat with odd eyes, for she's the queen.", topics: {tosh: Copper nails and spoons mostly. Sometimes all rusted in a lump as big as your head., tide: You hear the flaps go one after another., queen: She brings luck. I was short with her.}, emoji: 👻, carrying: [gold sovereign]}
objects:
  - {name: manhole cover, description: "A hundredweight of cast iron, its pattern polished by tyres. It is round so that it cannot fall in.", affordances: [], size: large, emoji: 🕳️, text: MAIN DRAINAGE. The name of the foundry has worn away.}
  - {name: winch tripod, description: "Three aluminium legs and a hand crank, able to lift one person who is not helping.", affordances: [], size: large, emoji: 🪝, properties: [lever]}
  - {name: entry permit, description: "A carbon form on a board, in a plastic bag.", affordances: [gettable], size: small, emoji: 📋, text: "CONFINED SPACE. Air tested, yes. Forecast, dry. Persons in, 4. Persons out, blank."}
  - {name: gas detector, description: "A yellow box for clipping to the chest, which chirps now and then to show that it is alive.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: street nameplate, description: "Blue enamel with a white border, in better condition than the one upstairs.", affordances: [], size: medium, emoji: 🪧, text: "MILL LANE. Ladder 140 yards upstream."}
  - {name: depth gauge, description: "Black and white bands, with a shred of plastic caught near the top.", affordances: [], size: large, emoji: 📏}
  - {name: escape set, description: "An orange bag holding a hood and ten minutes of air.", affordances: [gettable, wearable], size: medium, emoji: 🎒}
  - {name: cap lamp, description: "A sealed, sparkproof lamp on a helmet scored with scratches from front to back.", affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: waders, article: some, description: "Thigh boots with soft metal studs that cannot strike a spark.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: safety chain, description: "It hangs at waist height, to catch anyone who has lost their feet.", affordances: [], size: large, emoji: ⛓️}
  - {name: sewer boat, description: "A tarred punt with a board at the bow, which dams the flow and so pushes the silt ahead of it.", affordances: [container], size: huge, emoji: 🛶, contents: [silt shovel, rope, bucket]}
  - {name: probing pole, description: "Six feet of ash, notched in inches, for finding out whether there is a floor.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: silt shovel, description: "Short in the handle, with holes in the blade to let the water out.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: penstock wheel, description: "Iron, with curved spokes, on a screw as thick as a leg.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: builders' plaque, description: "Polished granite, in a place where about ten people a year can see it.", affordances: [], size: medium, emoji: 🪧, text: "It names the Chairman, the Board and the Engineer. Underneath is scratched: and Pat, who laid them."}
  - {name: sewer map, description: "A laminated sheet on which the city looks like the veins of a leaf.", affordances: [gettable], size: small, emoji: 🗺️, text: "Red is foul and blue is storm. A dotted line ends at the words: not followed further."}
  - {name: sample bottle, description: "Wide-necked plastic with a bar code, in a weighted cradle.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: tracing dye, article: some, description: "A tub of orange powder that turns water a violent green.", affordances: [gettable], size: small, emoji: 🟢}
  - {name: wall of fat, description: "It rings dully when struck. Cotton buds stick out of it like almonds from a cake.", affordances: [], size: huge, emoji: 🧈, properties: {smell: "Old frying, bad cheese and a trace of floral wipe."}}
  - {name: suction hose, description: "A ribbed tube as wide as a dinner plate, leading up to a tanker in the street.", affordances: [], size: large, emoji: 🌀, properties: [device]}
  - {name: jetting lance, description: "A steel wand with a two-handed trigger and a nozzle like a pinhole.", affordances: [gettable], size: medium, emoji: 🔫, properties: [device]}
  - {name: pickaxe, description: "Bronze-headed against sparks, with the handle sawn short.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: false teeth, article: some, description: "A lower set, apparently none the worse.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: rat's nest, description: "A bushel of shredded bags, hair and lottery tickets, with some bright things worked in.", affordances: [container], size: medium, emoji: 🪹, contents: [silver spoon, bank card, odd sock]}
  - {name: bait box, description: "A black plastic tunnel on a wire, with a blue wax block inside.", affordances: [gettable], size: small, emoji: 🪤, text: POISON. Do not move. Date of last visit on lid.}
  - {name: drain rods, article: some, description: "A bundle of blue canes that screw together. Always turn them clockwise, or they stay down there.", affordances: [gettable], size: medium, emoji: 🪠}
  - {name: silver spoon, description: "Black with tarnish, bearing the crest of a hotel.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: old stone bridge, description: "One pointed arch, with masons' marks underneath. The high street still goes over it without knowing.", affordances: [], size: huge, emoji: 🌉}
  - {name: mooring ring, description: "Iron, as thick as a thumb, with a groove worn in the stone below by its swinging.", affordances: [], size: small, emoji: ⭕}
  - {name: carved spout, description: "A lion's head, blurred with lime. People once came out from town to drink here for their eyes.", affordances: [], size: medium, emoji: 🦁, properties: [source]}
  - {name: clay pipe, description: "A white bowl the size of an acorn, with an inch of stem.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: gold sovereign, description: "It is the one thing down here that has not changed colour.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: iron strongbox, description: "Banded and studded, with a swivelling cover over the keyhole.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [gold sovereign, silver spoon, cellar ledger]}
  - {name: cellar ledger, description: "Wrapped in oilcloth, and legible in the middle of each page.", affordances: [gettable], size: small, emoji: 📒, text: Water in the cellar again. Have written to the Commissioners.}
  - {name: pallet bed, description: "Three pallets high, with each corner standing in a tin against things that climb.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [sleeping bag, blanket]}
  - {name: warning float, description: "A plastic bottle on a string. When it lifts, the saucepan falls.", affordances: [], size: small, emoji: 🧴}
  - {name: level sensor, description: "A grey cone on a bracket, which texts the control room every fifteen minutes.", affordances: [], size: small, emoji: 📡, properties: [device]}
  - {name: grit trap, description: "A stone pit of black sand, where everything small and heavy in the district ends up.", affordances: [container], size: large, emoji: 🕳️, contents: [diamond ring, handful of coins, car keys]}
  - {name: diamond ring, description: "A solitaire, scoured very bright, with a trace of soap behind the stone.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: mini digger, description: "It was lowered in on a cable to clear the mud, and looks like a toy here.", affordances: [], size: huge, emoji: 🚜, properties: [device]}
  - {name: flood siren, description: "A grey horn under a red lamp.", affordances: [], size: medium, emoji: 🚨, properties: [device], text: WHEN THIS SOUNDS YOU HAVE SIX MINUTES. LEAVE YOUR TOOLS.}
  - {name: shopping trolley, description: "Draped in dry weed. It is wider than any opening it could have come in by.", affordances: [container], size: large, emoji: 🛒, contents: [football, traffic cone]}
  - {name: kerb grating, description: "Seven iron bars, with a view of ankles.", affordances: [], size: medium, emoji: 🕳️}
  - {name: paper boat, description: "Folded from a page of sums and waxed, and still fit for sea.", affordances: [gettable], size: small, emoji: ⛵}
  - {name: spray can, description: "Silver, with a rattle and about one letter left in it.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: bar screen, description: "Sloping steel bars, a finger's width apart.", affordances: [], size: huge, emoji: 🚧, properties: [device]}
  - {name: shelf of finds, description: "A plank of things rescued from the rake, all bleached and disinfected.", affordances: [surface], size: large, emoji: 🧸, contents: [false teeth, rubber duck, wristwatch, toy soldier]}
  - {name: toy soldier, description: "Green plastic, crawling on his elbows. He has come eleven miles that way.", affordances: [gettable], size: tiny, emoji: 🪖}
  - {name: beam engine, description: "Three storeys of green and red iron, with a flywheel nine yards across and a duchess's name on a brass plate.", affordances: [], size: huge, emoji: ⚙️, properties: [lever]}
  - {name: pump panel, description: "Four switches marked Hand, Off and Auto, and a dial for the depth of the sump.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: pump log, description: "A ruled book that has been kept in the same columns since the opening.", affordances: [gettable], size: small, emoji: 📗, text: "0300 low flow. 0715 rising. 1120 No. 2 choked, a duvet. 1600 thunder, all pumps."}
  - {name: boot rack, description: "A frame of upright pipes, with a name painted under each pair.", affordances: [surface], size: large, emoji: 🥾, contents: [waders, cap lamp, rubber gloves]}
  - {name: weather board, description: "A whiteboard ruled into days, with a red disc and a green one on a nail.", affordances: [], size: medium, emoji: 🌦️, text: "NO ENTRY ON RED. High tide 2.40. Brewery discharging Thursday, expect foam."}
  - {name: tide flap, description: "A riveted iron lid, hinged at the top and bearded with mussels.", affordances: [], size: huge, emoji: 🚪}
  - {name: lifebuoy, description: "Orange, with thirty metres of floating line.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: stick of chalk, description: "The fat yellow waxy kind that will write on wet brick.", affordances: [gettable], size: tiny, emoji: 🖍️}
