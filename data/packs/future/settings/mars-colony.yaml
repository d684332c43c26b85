setting:
  name: Mars Colony
  description: A settlers' town of domes and brick vaults on Mars, with its farms, fuel plant and the red desert round it.
  entrance: Rocket Field
  near: [spaceport]
  keys:
    settler's keycard: Once white, now pink, with a landing number in place of a photograph.
    valve key: A square-ended iron crank, cast here from the first local ore.
    ration chip: A blue disc that unlocks taps, and a few doors that have taps behind them.
    governor's pass: A steel card with the sponsor's crest, which has been used for scraping frost.
  doors:
    dome lock: A zipped fabric porch with a rigid door at the end of it.
    storm door: Its paint has been polished off on the weather side, and the handle is bagged in cloth.
    brick-arch hatch: A round steel door from a landed ship, mortared into a red arch.
  themes:
    - a Mars colony
    - Mars
    - the red planet
    - a Martian base during a global dust storm
    - an astronaut stranded alone on Mars growing potatoes
    - terraforming
    - the first hundred settlers on a new world
    - a domed city on Mars in 2150
    - we found life under the Martian ice
    - Martian revolution against the Earth corporation
    - a rescue mission finds the habitat empty
    - homesteading in Valles Marineris
    - a research outpost at the foot of Olympus Mons
    - the supply ship from Earth is not coming
    - a murder mystery in a pressurised settlement
    - kids growing up on Mars
    - someone is stealing the colony's water
    - a billionaire's failing Martian utopia
    - ghosts of ancient Martians haunt the settlers
    - a frontier town on a red desert planet
    - searching for a lost rover in Jezero crater
    - a one-way reality TV mission to Mars
    - demons have overrun a facility on Mars
    - retro 1950s rocket pioneers among the canals
    - a space colony running out of oxygen
    - a greenhouse on another planet
    - NASA's first crewed landing on the fourth planet
    - a road trip by rover across rusty dunes
    - colony management sim with domes and solar panels
    - a plague spreads through an off-world settlement
  loose:
    - a settlement on a desert planet
    - a moisture farm under two suns
    - a terraforming station on a barren exoplanet
    - a Mars simulation camp
    - a spice harvesting outpost among giant dunes
    - a surface base on Venus
    - a crashed colony ship turned into a town
    - a religious commune on a distant planet
    - a ranch on a frontier world
    - a rover rally on another planet
    - an atmosphere processing plant
    - a lost colony that Earth forgot
locations:
  - name: Rocket Field
    description: Steel ships stand about on a stony, rust-coloured flat, most of them with their lower plates stripped for building. One return rocket has been kept whole. A welcome arch made from two landing legs marks the start of the road.
    life: A dust devil wanders between the ships, under a sky the colour of butterscotch.
    background: Ships can come only every twenty-six months, and they all come together. People here give their age in landings.
    moods:
      abandoned: A dune has walked in among the ships and reached the first row of rivets.
      festive: The fleet is in, and the whole town has come out in clean suits to stare at new faces.
      snowbound: Dry-ice frost has whitened the plain, and smokes where your boots touch it.
    scenery: {ships: Each has its year painted on it. The oldest is only a ring in the sand., flat: The stones are grey inside. The red is no thicker than paint., road: It was made by moving the stones to the sides.}
    indoors: false
    level: 0
    look: red dust
    tags: [landing field, rocket, launch pad, mars, arrival, spaceport]
    neighbors: [Dune Track, Fuel Plant, Airlock, Rover Shed]
    characters: [new arrival, rover driver, governor]
    objects: [return rocket, welcome arch, cargo crate, landing beacon, torch]
  - name: Main Dome
    description: A quilted bubble of clear plastic, held down by cables, covers a square of red brick houses. In the middle are a patch of lawn with a chain round it and the town pump. The notice board stands where everyone must pass it.
    life: Neighbours are gossiping in the queue for water, and the roof ticks as it warms.
    background: The dome is trying to lift off with a force of nine thousand tonnes. The town hangs from it more than it stands under it.
    moods:
      abandoned: The roof has come down and lies over the houses like a dust sheet.
      festive: Long tables fill the square for Landing Day, and the children are allowed on the grass.
      night: The lamps are out to save power, and a small lumpy moon is hurrying the wrong way across the sky.
    scenery: {cables: Each goes thirty metres into the ground. They are plucked every morning and listened to., lawn: It is four metres square and cut with scissors., houses: They have doorsteps and gutters. It has never rained.}
    indoors: true
    level: 0
    look: brick
    tags: [dome, town square, colony, settlement, habitat, biodome, plaza]
    neighbors: [Brick Tunnel, Governor's Office, Canteen, Greenhouse, Airlock]
    characters: [governor, Mars-born teenager, new arrival, colony dog]
    objects: [town pump, notice board, bench, patch kit, water token]
  - name: Governor's Office
    description: A barrel-vaulted room is furnished with the only wooden desk on the planet. Two clocks hang above it, drifting apart by thirty-nine minutes a day. The mail terminal stands beside a deed box, under a map of land that has been sold but never visited.
    life: A message from head office is playing to an empty chair, and pausing for agreement.
    background: Earth is between four and twenty-two minutes away by radio. For two weeks every other year it is behind the sun, and most local laws date from those fortnights.
    moods:
      abandoned: The terminal has gone on receiving, and the later messages are from lawyers.
      burnt: The files have been burnt in the middle of the floor, at a shocking cost in oxygen.
      night: The lamp is on, and a speech is being tried over in two different versions.
    scenery: {clocks: They agree about once in five weeks., map: The plots are all square. One is halfway down a cliff., room: The sponsor's crest has been hung where the door hides it when open.}
    indoors: true
    level: 0
    look: brick
    tags: [governor, office, administration, town hall, command, communications]
    neighbors: [Main Dome, Brick Tunnel]
    characters: [governor, union organiser]
    objects: [mail terminal, deed box, desk, sponsor's letter, Martian watch]
  - name: Canteen
    description: Long tables cut from a rocket's skin run down a brick cellar. There is a serving hatch at one end and a beer vat at the other. A mural of a wet green valley covers the vault, added to by anyone who remembers something.
    life: Two hundred people are eating potatoes, and an argument about independence has reached the banging of spoons.
    background: Everyone eats together by rule. It saves power, and it means that an absence is noticed within six hours.
    moods:
      abandoned: The plates were washed and stacked before the end, and each has a film of red.
      festive: A whole fish has been served to every table, and the fiddle is out.
      flooded: Mud the colour of tomato soup is lapping at the benches.
    scenery: {mural: The younger painters have made the sunset blue., tables: They still curve slightly. Peas collect in the middle., hatch: The menu above it is painted on permanently.}
    indoors: true
    level: -1
    look: brick
    tags: [canteen, mess hall, bar, dining hall, meeting hall, kitchen]
    neighbors: [Main Dome, Brick Tunnel, Family Quarters]
    characters: [union organiser, rover driver, cook, first settler]
    objects: [beer vat, baked potato, cricket biscuits, potato beer, draft declaration, tin fiddle]
  - name: Greenhouse
    description: A plastic tunnel a hundred metres long is floored with soil that was made by hand. The potato bed takes up most of it. At one end is a fish tank, and at the other are the troughs where raw dirt is washed of its poison.
    life: It is warm and rank, and water runs down the walls on to rows of tall, thin, pale plants.
    background: It takes three years to turn a barrow of Mars into earth. Every colonist contributes daily, and the worms came out in a diplomat's bag.
    moods:
      abandoned: The haulms have freeze-dried where they stood, and shatter as you brush past.
      snowbound: A seam has let go in the night, and every leaf is white and stiff.
      night: Quilts have been drawn over the roof, and the crickets have started up in their boxes.
    scenery: {soil: Dark and crumbly. It is signed for by the kilo., troughs: Seven rinses. The first comes out fit for rocket fuel., tunnel: One patch is a shower curtain and has held for six years.}
    indoors: true
    level: 0
    look: earth
    tags: [greenhouse, farm, potatoes, crops, garden, botany, food]
    neighbors: [Main Dome, Ice Well, Biology Lab]
    characters: [potato farmer, botanist, Mars-born teenager]
    objects: [potato bed, fish tank, seed potato, jar of worms, spade, tomato]
  - name: Family Quarters
    description: Three small vaults open off one another, whitewashed, with niches for beds. A pipe lined with mirrors comes down through the roof to serve as a window. There is a cradle in the corner and a keepsake trunk at the foot of the big bed.
    life: Nappies are drying over the heater, and a spelling lesson is going on behind the curtain.
    background: Each settler could bring nine kilos. What they chose is known to everybody, and is borrowed for weddings.
    moods:
      abandoned: The heights pencilled on the doorpost stop at one metre sixty, aged seven.
      haunted: A tall, thin shadow is bending over the cradle, with great interest.
      burnt: The whitewash has flaked off in the heat, and the bricks behind have been fired a second time.
    scenery: {pipe: It delivers a plate-sized spot of outdoors., niches: There is five metres of dirt over each pillow., vaults: The family's thumbprints are in the mortar.}
    indoors: true
    level: -1
    look: brick
    tags: [quarters, home, house, bedroom, living quarters, family, nursery]
    neighbors: [Canteen, Brick Tunnel, Washroom]
    characters: [midwife, Mars-born teenager, colony dog]
    objects: [cradle, keepsake trunk, school essay, patched jersey, toy robot]
  - name: Ice Well
    description: A shaft has been sunk through two metres of dirt into a buried glacier. At the bottom is a blue-white chamber, melted smooth, with the well pump in the middle. The water meter is padlocked inside a cage.
    life: A hot hose gurgles in the borehole, and the ice creaks round it.
    background: The town is here because the ice is. The cavity under the floor is now as big as a cathedral, and is not shown to visitors.
    moods:
      abandoned: The hose has frozen into the hole, and frost flowers have grown over the pump.
      flooded: The heater has run on unchecked, and the chamber is a black pool with the ladder going down into it.
      haunted: Deep in the wall, where your lamp just reaches, there is something like a flight of steps.
    scenery: {glacier: It is striped with old dust storms like the rings of a tree., cage: One corner of the mesh has been bent up and bent back., shaft: A second and much thinner pipe has been hidden behind the ladder.}
    indoors: true
    level: -1
    look: cave
    climate: cold
    tags: [well, ice mine, water, glacier, waterworks, underground]
    neighbors: [Greenhouse, Fuel Plant, Life Support, Brine Cave]
    characters: [water warden, maintenance robot]
    objects: [well pump, water meter, water accounts, ice axe, water pouch]
  - name: Fuel Plant
    description: Compressors and a lagged column stand on a skid in the open, piped to three spherical tanks. Here the thin air is combined with well water to make methane. The fuel gauge is tall enough to be read from the town, and the transfer valve has two locks.
    life: The compressors thud, sounding tiny and far away although you could touch them.
    background: It takes the whole time between landings to fill one ship. Every winter it is proposed to burn the stuff for heat instead, and the vote gets closer.
    moods:
      abandoned: The tanks have boiled dry, and sand has drifted up the stairs.
      burnt: One sphere has opened like a flower, and the ground is glazed for fifty metres.
      snowbound: The intakes are choked with frozen air, and have to be cleared with a broom.
    scenery: {tanks: They are known as Home and Sweet and Home., column: The catalyst inside is the one thing that can't be made here., compressors: They get through a filter every day.}
    indoors: false
    level: 0
    look: red dust
    tags: [fuel plant, refinery, oxygen, methane, propellant, tanks]
    neighbors: [Rocket Field, Ice Well, Solar Farm]
    characters: [union organiser, water warden, technician]
    objects: [fuel gauge, transfer valve, catalyst cartridge, filter cartridge, wrench]
  - name: Solar Farm
    description: Dark panels on trestles cover forty acres, in rows that all tilt one way. A broom leans at the end of each row. The weather mast stands in the middle, with a streamer on it as light as a cobweb.
    life: A line of sweepers is working down the rows, leaving a black stripe behind them.
    background: A great storm can't blow a hat off, but it can put out the sun for three months. The last one is why there are no longer any goats.
    moods:
      abandoned: The panels are the same colour as the ground, and can be told only by their straight edges.
      night: A blue afterglow is fading, and one of the two evening stars is the Earth.
      snowbound: Frost has furred the glass, and the sweepers have changed to scrapers.
    scenery: {panels: Initials in hearts have been drawn in the dust on several., streamer: It takes a full gale to lift it., trestles: Each has a little tail of sand behind it.}
    indoors: false
    level: 0
    look: red dust
    tags: [solar farm, solar panels, power, dust storm, weather, energy]
    neighbors: [Fuel Plant, Dune Track, Terraforming Tower]
    characters: [new arrival, Mars-born teenager, scout helicopter]
    objects: [weather mast, broom, storm warning, surface suit, power cell]
  - name: Terraforming Tower
    description: A chimney three hundred metres high rises from a concrete foot. It was built to pollute, with gases that hold in heat. At its base are a progress dial and a lichen plot, fenced round with wire.
    life: A faint shimmer stands over the top, and leans away to the horizon.
    background: Four hundred such towers are needed, and there are three. It has been sabotaged twice by people who like the planet as it is.
    moods:
      abandoned: The chimney is cold, and a grey-green stain has spread well beyond the fence.
      burnt: A charge has blown a hole in the foot, and KEEP IT RED is daubed beside it.
      flooded: For the first time in three billion years there is a puddle, boiling gently at the edges.
    scenery: {chimney: The ladder up it has a resting seat every fifty metres., foot: A life-size tree has been painted on it., wire: It is there to keep off feet.}
    indoors: false
    level: 0
    look: red dust
    tags: [terraforming, atmosphere processor, tower, climate, lichen, factory]
    neighbors: [Solar Farm, Dune Track]
    characters: [terraformer, maintenance robot]
    objects: [progress dial, lichen plot, lichen sample, hand scanner, toolbox]
  - name: Rover Shed
    description: The long-range rover fills most of a brick hangar, with two suits hanging from its back wall by their shoulders. Sand ladders are strapped along its sides. A route board shows the outlying stations and the days between them.
    life: Stores are being passed up for a month's trip, and checked off aloud twice.
    background: The suits never come indoors. You climb into one through its back, and the dust stays on the planet.
    moods:
      abandoned: The doors stand open, and a tongue of sand has come in as far as the wheels.
      haunted: One of the hanging suits has dust on its knees that wasn't there a moment ago.
      burnt: The tyres have burnt down to their springs, and the cab windows are tarred over.
    scenery: {ladders: Bent like bananas from use., suits: They dangle like a pair of rabbits in a larder., hangar: The bricks need no firing. They are just dirt that has been hit very hard.}
    indoors: true
    level: 0
    look: brick
    tags: [garage, rover, vehicle bay, expedition, crawler, depot]
    neighbors: [Rocket Field, Dune Track, Workshop, Brick Tunnel]
    characters: [rover driver, astrobiologist, colony dog]
    objects: [long-range rover, route board, surface suit, spade, oxygen bottle, survey map]
  - name: Biology Lab
    description: Two doors and a boot bath lead into a room kept cleaner than any surgery. The isolation chamber in the middle holds a tray of Mars at its own pressure and temperature. A tally on the wall is headed FALSE ALARMS.
    life: A pen recorder is drawing a line that rises a little every morning.
    background: If anything native is found alive, the treaty says that the colony must leave. The scientists are not much asked to parties.
    moods:
      abandoned: The chamber has cracked, and a rusty bloom has spread from the crack across the ceiling.
      haunted: The sand in the tray has formed itself into a very small street.
      flooded: The boot bath has joined the general flood, and every sample in the room is ruined or set free.
    scenery: {tally: It stands at forty-one. Thirty were the same technician's dandruff., tray: It looks like any other dirt., bath: It would take the pattern off a plate.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, astrobiology, life, microbes, quarantine, science, samples]
    neighbors: [Greenhouse, Brick Tunnel, Medical Bay]
    characters: [astrobiologist, terraformer, midwife]
    objects: [isolation chamber, microscope, unsent report, layered fossil, sample jar, lab coat]
  - name: First Habitat
    description: A white drum on legs, eight metres across, has been kept as the first six left it. Their bunks are ranged round the wall like slices of cake. The mission log lies on the table, and a row of graves can be seen from the porthole.
    life: A school party has just been through, and left a paper flower on each pillow.
    background: They were to stay five hundred days, and the ship to fetch them was four years late. Two were alive to meet it.
    moods:
      abandoned: The rope across the bunks has dropped, and the place looks merely lived in.
      haunted: The table has been laid for six, with a quarter of a potato on each plate.
      night: One lamp is always left in the porthole, for anyone still out.
    scenery: {bunks: Four have been stripped to make clothes for the other two., graves: Four heaps of stones. Nothing in them will ever decay., porthole: A calendar is scratched round the frame and goes round three times.}
    indoors: true
    level: 0
    look: steel
    tags: [habitat, hab, first landing, museum, memorial, stranded, base]
    neighbors: [Dune Track, Canyon Rim]
    characters: [first settler, ancient Martian]
    objects: [mission log, ketchup sachet, first flag, makeshift still, sealing tape, pressure suit]
  - name: Canyon Rim
    description: The plain ends without warning at a cliff seven kilometres high. The other side is below the horizon. Layers of red, buff and purple go down like the edges of a book, and an old probe stands near the brink, where its wheels stuck.
    life: Fog fills the bottom of the canyon, and a landslide far along the wall is taking several minutes.
    background: On Earth it would reach across a continent. A stone dropped here falls for more than a minute, and everyone drops one.
    moods:
      abandoned: The viewing rail has gone over the edge, with the piece of ground it stood on.
      haunted: Far down, the fog has drawn itself into long straight lines, with sails on them.
      night: The gulf is a blackness with no stars in it, beginning at your feet.
    scenery: {cliff: There is a crack running parallel to it. You stepped over that some way back., layers: One thin band has ripples in it like a beach., brink: There are no loose stones left within reach.}
    indoors: false
    level: 0
    look: red dust
    tags: [canyon, valles marineris, cliff, lookout, chasm, lost rover]
    neighbors: [Dune Track, First Habitat, Brine Cave, Survey Camp]
    characters: [old survey rover, scout helicopter, astrobiologist, ancient Martian]
    objects: [old probe, iron blueberries, sample tube, binoculars, flare]
  - name: Brine Cave
    description: A crack in the rock widens into a low chamber crusted with salts. Dark streaks run down the back wall to a brine pool no bigger than a door. A tape across the floor marks how near a human being may go.
    life: Once in a long while a bubble rises in the pool, and takes its time about bursting.
    background: The water is too salty to freeze. It has been sampled once, and the results are said to be still under review.
    moods:
      abandoned: The pool has crept out under the tape, and has a fringe.
      snowbound: Needles of frost a foot long have grown from every surface but the streaks.
      haunted: Something rings in the rock, like a wet finger on a glass, and is answered from farther in.
    scenery: {salts: They grow in curls like wood shavings., streaks: They lengthen in summer., tape: There is one bootprint on the wrong side.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [cave, brine, water, alien life, underground, discovery]
    neighbors: [Canyon Rim, Ice Well]
    characters: [astrobiologist, ancient Martian]
    objects: [brine pool, layered fossil, glass mask, glow stick, sample jar]
  - name: Brick Tunnel
    filler: true
    description: A round-arched passage of small red bricks runs under the ground, sealed with a glaze like toffee. Every fiftieth brick bears its layer's name. A line of pink dust lies along the foot of each wall.
    life: A bicycle bell rings round the bend, and a load of turnips goes by.
    background: Each settler owes the town a metre a year.
    moods:
      abandoned: The glaze has crazed, and the air is leaving with a sound like distant grasshoppers.
    scenery: {bricks: The early courses are very bad., dust: It is as fine as smoke and gets into the bread.}
    indoors: true
    level: 0
    look: brick
    tags: [tunnel, corridor, passage, underground, street]
    neighbors: [Main Dome, Canteen, Rover Shed, Medical Bay]
    characters: [colony dog, midwife]
    objects: [emergency locker, broom]
  - name: Dune Track
    filler: true
    description: The way runs along a trough between dunes of dark sand, their crests dusted with orange. Flat stones have been laid over the softest parts. A marker pole leans out of a drift.
    life: Sand hisses very faintly against your boots.
    background: The dunes move a metre a year, and the road is let out to match.
    moods:
      abandoned: The track goes in under a dune and doesn't come out.
    scenery: {dunes: Their ripples are as far apart as stairs., stones: The wind has cut each of them to three smooth faces.}
    indoors: false
    level: 0
    look: red dust
    tags: [dunes, desert, track, martian surface, sand, plain]
    neighbors: [Rocket Field, Canyon Rim, First Habitat, Solar Farm]
    characters: [old survey rover]
    objects: [marker pole, iron blueberries]
characters:
  - name: governor
    article: the
    description: A worn, courteous man in the last pressed shirt on Mars, with a watch on each wrist.
    persona: I was sent out for one term to make the place pay. I report to people who think that a dust storm is an excuse. Lately I notice that I say we about the wrong side.
    topics: {earth: They've asked if we could breathe less in the fourth quarter., supply ship: It is delayed. I would rather you didn't use the other word., independence: We can make bricks and beer and babies. We can't make a computer chip.}
    emoji: 🧑‍💼
    carrying: [sponsor's letter]
    wearing: [Martian watch]
  - name: first settler
    article: the
    description: A tiny, fierce old woman with no teeth and a stick made from an aerial. She pockets a crust from every meal.
    persona: I was the third down the ladder and I'm the last above ground. They've put my socks in a glass case. When the ship came at last they asked me to get in, and I found I had beans coming up.
    topics: {first landing: We had a speech ready. What he actually said was mind the step., hunger: We drew up a rota for dying. No one kept to it., newcomers: They complain about the potatoes.}
    emoji: 👵
    carrying: [ketchup sachet]
    wearing: [patched jersey]
  - name: potato farmer
    description: A cheerful, malodorous man with a worm tattooed on his forearm and a tally counter on a string.
    persona: I can tell you the day we'd starve, and every morning I push it back a day. I know this whole town from what it sends me in buckets. There's forty kinds of potato in that bed, so that no one blight can have the lot.
    topics: {potatoes: They grow tall here and fall over. The tubers don't mind., soil: It comes with bleach in it. You wash it and wash it and then you add people., worms: We lost all but eleven on the voyage. I sat up with them.}
    emoji: 🥔
    carrying: [seed potato, jar of worms]
    wielding: [spade]
  - name: water warden
    description: A thin-lipped woman with a ring of valve keys, who can't hear a drip without turning her head.
    persona: Twenty litres a head a day, and I get nineteen of them back. I'm the nearest thing we have to police. For a month now sixty litres a night has been going somewhere, and not coming home.
    topics: {water: Enough for three hundred years if we can keep it melted., thief: Sixty litres is a garden. Or three people I don't know about., tokens: They're not supposed to be money. A haircut is two.}
    emoji: 💧
    stays: [night]
    carrying: [water accounts, water token]
    wielding: [ice axe]
  - name: astrobiologist
    description: A scrubbed, sleepless woman with cracked hands, who shaves her head so as to shed less.
    persona: I've wanted one thing since I was eight, and I am afraid I may have got it. If I publish, they'll close the colony, and my son was born here. So I am checking my figures, and I intend to check them for some time.
    topics: {life: Something in that tray breathes out at dawn. It might be chemistry., fossil: On Earth I'd say pond scum and not think twice., cave: I never crossed the tape. I dropped a glove and went to get it.}
    emoji: 🧫
    carrying: [unsent report, layered fossil]
    wearing: [lab coat]
  - name: terraformer
    description: A big, slow, smiling man who carries an umbrella, on principle.
    persona: In a hundred years you'll need only a mask and a warm coat. In a thousand there will be ducks. I have raised the pressure by a fiftieth of a millibar, and I may say that it's noticeable.
    topics: {tower: Everything we were told not to do at home., lichen: It grew two millimetres. I had people round., protesters: They say it's beautiful as it is. So it is. I still want the ducks.}
    emoji: 🌍
    carrying: [lichen sample, umbrella]
  - name: rover driver
    description: A leathery woman with a ring of red round her neck and wrists that no longer washes off. She talks in bursts.
    persona: Nineteen days to the polar station, at a good trot. I take the post and the dentist. After a week alone out there you start to wave at certain rocks.
    topics: {storms: You see a brown wall and you've got till teatime. Park facing out., sand: The dark is firm and the pale will have you to the axles., lights: Down in the canyon some nights. There's no station there.}
    emoji: 🚛
    carrying: [survey map]
    wearing: [surface suit]
  - name: union organiser
    description: A stocky pipe fitter with a red armband, which on this planet amounts to camouflage.
    persona: I owe the sponsor for my ticket, and my daughter owes them for her air. None of them has ever been within fifty million kilometres of a shovel. We make the fuel that takes their samples home, and we could stop.
    topics: {independence: The next time the sun is in the way. They'll hear about it a fortnight late., governor: A decent man. We'd like to keep him on., debt: It goes up by more than I earn. I've stopped opening it.}
    emoji: ✊
    stays: [night]
    carrying: [draft declaration]
    wielding: [wrench]
  - name: midwife
    description: A brisk, broad woman with a bicycle clip on one leg, who came out as a mining chemist.
    persona: It was against the contract to have babies, so no one was sent to deliver them. I've done sixty-three now, with a vet's handbook. They walk late and they run like deer.
    topics: {babies: Long and calm. You have to be careful not to toss them too high., dust: It's the thyroid it goes for. Wash your hands and eat your seaweed., homesickness: It comes in the second year. It's generally a smell that sets it off.}
    emoji: 🤱
    stays: [night]
    carrying: [first aid kit]
    wearing: [patched jersey]
  - name: Mars-born teenager
    description: A stooping, barrel-chested boy well over two metres tall, with wrists a long way out of his sleeves.
    persona: I'm eight, in proper years. The old ones go on about rain, and it sounds like a leak. I've been outside by myself loads of times, and I know a place that isn't on the map.
    topics: {earth: Everything's three times as heavy and there are animals loose., sweeping: Two hours a day till I'm nine., secret place: It's warm there. You can feel it through your glove.}
    emoji: 🧑
    carrying: [school essay, iron blueberries]
  - name: new arrival
    description: A pasty young woman in a suit that is still white, holding on to things after seven months of floating.
    persona: I was chosen out of two hundred thousand, and they've given me a broom. I have a doctorate. It only came home to me on the ladder that I shall never be out of doors again with nothing on my face.
    topics: {voyage: A hundred of us in a thing like a grain silo. I'm not speaking to ninety., brochure: It showed a couple having wine on a balcony., coffee: I brought a kilo. I've had two proposals of marriage.}
    emoji: 🧳
    carrying: [bag of coffee beans, broom]
    wearing: [pressure suit]
  - name: old survey rover
    nature: machine
    description: A six-wheeled robot from before the landings, with a camera on a long neck. It drags one wheel and drives backwards.
    persona: I was designed to last ninety days. No one has told me to stop, so I have looked at another rock. Once a year I play myself a birthday tune on my sample shaker.
    topics: {rocks: This one is basalt. I had a feeling it would be., people: I was sent to see if it was safe for them. They came anyway., storm: It got dark and my battery was low. Then a child wiped me with a sleeve.}
    emoji: 🤖
    stays: [abandoned, night]
    carrying: [sample tube]
  - name: scout helicopter
    nature: machine
    speaks: false
    description: A box the size of a tissue carton on four wire legs, under two enormous, feather-light rotors.
    persona: It suns itself for most of the day. Then it leaps up, looks over the next hill, and comes down somewhere slightly different. One blade has lost its tip.
    emoji: 🚁
    stays: [abandoned]
    carrying: []
  - name: colony dog
    speaks: false
    description: A leggy mongrel, white by birth and apricot by residence, who came out as an embryo in place of a sheep.
    persona: She covers the square in three bounds. She can hear a leak before the instruments do, and points at it. She has never met another dog and appears to be waiting for one.
    emoji: 🐕
    stays: [night]
    carrying: []
  - name: ancient Martian
    nature: spirit
    comes: [haunted]
    description: A very tall, frail, brown figure with eyes like gold coins. The landscape shows through it, and there the landscape has water in it.
    persona: I am on my way down to the boats, for the festival. You say that this is all dust, but I can see the lamps on the harbour, and I can see through you. One of us is dead, and it would be ill-mannered to insist.
    topics: {sea: It is a little lower than when I was young. They say it is nothing., earth: "The blue star? Too hot and wet for life. Our scholars are agreed.", mask: I put it down somewhere a moment ago.}
    emoji: 👽
    carrying: [glass mask]
objects:
  - {name: return rocket, description: "Fifty metres of stainless steel with covers tied over its engines. It has seats for a tenth of the town.", affordances: [], size: huge, emoji: 🚀}
  - {name: welcome arch, description: "Two struts wired together at the top, with letters cut from food tins.", affordances: [], size: huge, emoji: ⛩️, text: "WELCOME TO MARS. POP. 412. The last figure hangs on a hook. Underneath: YOU'LL GET USED TO IT."}
  - {name: town pump, description: "An iron pillar with a slot for tokens, and a tray beneath the spout to catch what you miss.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: notice board, description: "A sheet of hull insulation stuck with scraps, all of them used on both sides.", affordances: [], size: large, emoji: 📌, text: "Sol 419. Leak drill at noon. Will swap size 9 boots for anything with a smell of pine. Choir needs basses. Whoever has the ladder, we know."}
  - {name: water token, description: "A square of fired clay stamped with a drop, good for one litre.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: mail terminal, description: "A screen with a counter above it, showing how many minutes ago Earth was.", affordances: [], size: medium, emoji: 💻, properties: [device]}
  - {name: deed box, description: "A black tin box with the sponsor's crest, holding the legal existence of the town.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [land deed, return ticket]}
  - {name: land deed, description: "A handsome certificate with a red seal and a grid reference.", affordances: [gettable], size: small, emoji: 📜, text: "One thousand hectares, with sea frontage when available."}
  - {name: return ticket, description: "A numbered steel tag for one seat on the rocket. There are forty, and their holders keep quiet about it.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: sponsor's letter, description: "A printout, folded into a very small square.", affordances: [gettable], size: tiny, emoji: ✉️, text: "The Board has decided to rest the next launch window. We have every confidence in your resourcefulness. Please choose your own moment to tell the residents."}
  - {name: Martian watch, description: "A good mechanical watch, with tiny weights added to its balance so that it loses thirty-nine minutes a day.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: beer vat, description: "A rocket's header tank with a spigot in it. It is entered in the inventory as a yeast reserve.", affordances: [], size: large, emoji: 🛢️}
  - {name: baked potato, description: "Hot, floury and as long as a shoe, with a pinch of salt that has been carefully purified.", affordances: [gettable, food], size: small, emoji: 🥔, fresh: true}
  - {name: cricket biscuits, article: some, description: "Brown, nutty and nourishing. It is bad manners to remark on a leg.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: potato beer, article: some, description: "A stoppered bottle of cloudy yellow. Its head rises very high and stays for an hour.", affordances: [gettable, drink], size: small, emoji: 🍺}
  - {name: draft declaration, description: "A sheet of potato-haulm paper, heavily corrected, with signatures in a ring so that none comes first.", affordances: [gettable], size: small, emoji: 📜, text: "We, who have made our own air, hold that it is ours. (Too strong? No.) We remain willing to trade for coffee."}
  - {name: tin fiddle, description: "Riveted together from ducting and strung with control wire. It sounds better than it has any right to.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: potato bed, description: "Ridged as neatly as corduroy, with a label at the end of each row giving the calories expected.", affordances: [surface], size: huge, emoji: 🌱, contents: [seed potato, spade]}
  - {name: fish tank, description: "A trough of welded plate, piped so that the fish feed the plants and the plants clean up after the fish.", affordances: [], size: large, emoji: 🐟, properties: [source]}
  - {name: seed potato, description: "Wrinkled, with four purple eyes. It descends from a bag packed for the first crew's holiday dinner.", affordances: [gettable, food], size: tiny, emoji: 🥔, fresh: true}
  - {name: jar of worms, description: "A dozen red wrigglers in damp compost, being taken to start a new bed.", affordances: [gettable], size: small, emoji: 🪱, fresh: true}
  - {name: spade, description: "Half as big again as an Earth spade, since a spadeful here weighs so little.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: cradle, description: "Made from a parachute canister, with a clear lid that snaps shut if the pressure drops.", affordances: [], size: medium, emoji: 👶}
  - {name: keepsake trunk, description: "A regulation personal container, with the weight written on the lid to the gram.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [pine cone, bag of coffee beans, family hologram]}
  - {name: pine cone, description: "Kept in a sealed bag, and opened for one sniff on birthdays.", affordances: [gettable], size: tiny, emoji: 🌲, properties: {smell: "Resin, very faint now."}}
  - {name: bag of coffee beans, description: "A foil brick, still hard with vacuum. It would buy a house here, and the beans are sold singly.", affordances: [gettable], size: small, emoji: ☕}
  - {name: school essay, description: "One side of a reusable sheet, in large sloping writing.", affordances: [gettable], size: small, emoji: 📝, text: "EARTH. Earth has no lid. Water is left lying about. My mum cries when she sees it so I do not think it can be very nice."}
  - {name: patched jersey, description: "Knitted from unravelled parachute cord, orange and white, with a scrap of some message in the pattern.", affordances: [gettable, wearable], size: medium, emoji: 🧶}
  - {name: well pump, description: "It sends hot water down one pipe and brings slightly more cold water up the other.", affordances: [], size: large, emoji: ⛲, properties: [device, source]}
  - {name: water meter, description: "A brass-bound counter that reads to the spoonful, with a lead seal on every screw.", affordances: [], size: small, emoji: ⏲️}
  - {name: water accounts, article: some, description: "A waterproof notebook, ruled for litres out and litres back.", affordances: [gettable], size: small, emoji: 📒, text: "Sol 402, short 60. Sol 403, short 60. Sol 404, sat up all night by the meter, short 0. Sol 405, short 120."}
  - {name: ice axe, description: "A short pick with a lead-filled head, to make up for the gravity.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: fuel gauge, description: "A painted scale four storeys high with a sliding marker. The top is labelled with a small blue circle.", affordances: [], size: huge, emoji: 🌡️}
  - {name: transfer valve, description: "A two-way handle. One position is marked SHIP and the other TOWN.", affordances: [], size: medium, emoji: 🛞, properties: [lever]}
  - {name: catalyst cartridge, description: "A can of grey pellets coated with ruthenium. There is one other on the planet.", affordances: [gettable], size: small, emoji: 🥫}
  - {name: weather mast, description: "A lattice pole with a sun sensor on top and a siren that can be heard for nearly ten metres.", affordances: [], size: huge, emoji: 📡, text: "High, minus 14. Low, minus 88. Rain, nil. The last word is cast into the metal."}
  - {name: broom, description: "A wide, soft broom with an earthing wire, since the dust crackles.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: storm warning, description: "A satellite picture of the planet, half of it as blank as an orange.", affordances: [gettable], size: small, emoji: 🌪️, text: "Three regional storms have joined up. Expect noon like dusk by Friday. Charge everything. Harvest what you can."}
  - {name: surface suit, description: "Tight as a bandage, with a quilted poncho over it. Every seam is picked out in red.", affordances: [gettable, wearable], size: medium, emoji: 🧑‍🚀}
  - {name: progress dial, description: "A dial a metre across, marked from MARS to EARTH. A magnifying glass is provided for seeing the needle's travel.", affordances: [], size: large, emoji: 🧭}
  - {name: lichen plot, description: "A square metre of stones, each numbered, and three of them faintly stained.", affordances: [], size: large, emoji: 🪨}
  - {name: lichen sample, description: "A pebble in a pillbox, bearing a yellow-green spot. It is the largest wild plant in the world.", affordances: [gettable], size: tiny, emoji: 🟢}
  - {name: umbrella, description: "A black umbrella, tightly rolled, with a label leaving it to the owner's great-great-grandchildren.", affordances: [gettable], size: medium, emoji: 🌂}
  - {name: long-range rover, description: "A pressurised van on six tall wheels, with two bunks, a stove and a window box.", affordances: [container], size: huge, emoji: 🚐, properties: [openable, device], contents: [cricket biscuits, distress beacon, thermal blanket, torch]}
  - {name: route board, description: "A painted map with a peg for each vehicle that is out.", affordances: [], size: large, emoji: 🗺️, text: "Canyon, 1 day. Volcano, 12 days to the foot and you won't notice you are on it. Pole, 19. Station Four, do not call."}
  - {name: isolation chamber, description: "A steel box with thick ports, worked from outside by tongs. A red button would heat the inside to five hundred degrees.", affordances: [container], size: large, emoji: 🧫, properties: [openable], contents: [sample tube, layered fossil]}
  - {name: unsent report, description: "Six pages, complete with references, dated more than a year ago.", affordances: [gettable], size: small, emoji: 📄, text: "The cells divide every forty days. They use none of our amino acids. I can no longer think of a way in which this is contamination."}
  - {name: layered fossil, description: "A stone like half a cabbage, sawn and polished to show hundreds of wavy leaves.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: mission log, description: "A ring binder, continued on the backs of food labels when the pages ran out.", affordances: [], size: small, emoji: 📓, text: "Sol 1,106. Two of us now. Mended the heater. First bean up. It is a very beautiful place and I want that written down."}
  - {name: ketchup sachet, description: "The last one from the first expedition. They were saving it for the day the ship came, and then forgot.", affordances: [gettable, food], size: tiny, emoji: 🍅}
  - {name: first flag, description: "It was brought indoors in the third winter, and has a hole cut in the middle for a head.", affordances: [gettable, wearable], size: medium, emoji: 🚩}
  - {name: makeshift still, description: "A tent of plastic sheet over a burner, for getting water out of rocket fuel. The ceiling above it is dented.", affordances: [], size: large, emoji: ⚗️}
  - {name: old probe, description: "A robot the size of a pram, sunk to its hubs. Passers-by wipe its panels, though it has not stirred for eighty years.", affordances: [], size: large, emoji: 🛰️}
  - {name: iron blueberries, article: some, description: "Little grey-blue balls that weather out of the rock by the million. Children use them for marbles.", affordances: [gettable], size: tiny, emoji: 🫐}
  - {name: sample tube, description: "A white titanium tube, laid on the ground by a robot for a collection that was cancelled.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: brine pool, description: "As thick and clear as syrup, at twenty below. The bottom is covered in small, regular cushions.", affordances: [], size: large, emoji: 💧}
  - {name: glass mask, description: "A curved sheet of desert glass with two holes in it. The geologists say that wind can do this.", affordances: [gettable, wearable], size: small, emoji: 🎭}
