setting:
  name: Polar Station
  description: A present-day scientific base on the polar ice, with its laboratories, living quarters and airstrip.
  entrance: Skiway
  near: []
  keys:
    brass key: Wrapped in cloth tape, so that it won't take the skin off a bare hand.
    leader's key: It hangs from a wooden tag carved with the initials of everyone who has held it.
    snowmobile key: A stubby key on a red coiled leash. It turns out to fit several other things.
    frosted keycard: The plastic has gone brittle, and one corner has snapped off in the cold.
  doors:
    freezer door: It came from a maker of cold stores, and is hung the other way round to keep the cold out.
    iced-up hatch: It opens inwards, like every door here, so that a drift can't seal it.
    red fire door: Steel, with a small porthole and a notice in four languages about keeping it shut.
  themes:
    - an Antarctic research station
    - Arctic base
    - the South Pole
    - a science outpost on the Greenland ice sheet
    - wintering over in Antarctica
    - something has thawed out of the ice core
    - a polar lab where the crew no longer trust each other
    - murder during the six-month night
    - a Soviet ice station in 1983
    - climate scientists drilling into a glacier
    - penguin researchers
    - a Norwegian research base in Svalbard
    - Antarctica
    - a frozen outpost that has stopped answering the radio
    - the last plane has left and the generator is failing
    - a blizzard traps twelve scientists at the bottom of the world
    - ice station
    - a kids' adventure with penguins and snowmobiles
    - a camp drifting on the pack ice near the North Pole
    - a lake sealed under two miles of ice
    - midwinter dinner at a British Antarctic base
    - shape-shifting alien horror in the snow
    - a neutrino observatory at the pole
    - meteorite hunters on the blue ice
    - an isolated research facility in the tundra
    - studying the aurora at forty below
    - a Chilean base on the Antarctic Peninsula
    - ancient virus found in the permafrost
    - relief crew arrives to find the base empty
    - glaciology field season
  loose:
    - a weather station on a sub-Antarctic island
    - an early-warning radar site in the Arctic
    - a seed vault in the permafrost
    - a diamond prospecting camp in the far north
    - an ice road truck stop
    - a Mars simulation habitat in a cold desert
    - a Siberian gas pipeline pumping station
    - a polar bear monitoring post
    - an Arctic airstrip and fuel depot
    - a sled dog race checkpoint
    - a remote seismic listening post
locations:
  - name: Skiway
    description: A mile of packed snow is marked out with black flags on bamboo canes. A ski plane is tied down at one end, near a fuel dump and a windsock. Beyond the last flag there is nothing higher than a boot all the way to the horizon.
    life: Ice crystals glitter in the air, and the snow squeaks under you like polystyrene.
    background: The last flight goes when the cold starts turning fuel to jelly. After that it would be quicker to fetch a patient from orbit.
    moods:
      abandoned: The flags have frayed back to their canes, and hard ridges of drift lie right across the strip.
      night: Oil drums have been lit down both edges, and green curtains of aurora ripple over them.
      snowbound: Ground and sky are one white, and you can see two flags at most.
    scenery: {flags: Black shows up best. The wind eats about an inch of each a week., windsock: It has been sewn up with dental floss., horizon: "It is perfectly level, and the same whichever way you face."}
    indoors: false
    climate: cold
    level: 0
    look: snow
    tags: [skiway, airstrip, runway, landing strip, ice, plane, antarctic]
    neighbors: [Boot Room, Vehicle Garage, Flag Line]
    characters: [pilot, station leader, skua]
    objects: [ski plane, fuel dump, milepost, cargo sledge, mail sack, shovel]
  - name: Boot Room
    description: Two thick doors form an airlock, floored with rubber grating to let the snow drop through. Parkas hang along one side over a rack of drying pipes for boots. The tag board is placed where you cannot go out without passing it.
    life: Meltwater drips from a row of mittens, and fog rolls across the floor whenever the outer door opens.
    background: You turn your tag to red when you go outside and write down when you'll be back. Ten minutes after that time, the siren goes.
    moods:
      abandoned: The outer door has been left ajar, and a drift fills the room to the coat hooks.
      haunted: Every tag is turned to IN, and there is a slow knocking on the outer door.
      snowbound: A rope has been tied across the handle, with a card saying NO TRAVEL.
    scenery: {parkas: "All the same red, so that people learn to know each other by their walk.", grating: Several years of dropped zip pulls lie beneath it., pipes: "Each has a boot-shaped stain round it."}
    indoors: true
    level: 0
    look: steel
    tags: [boot room, airlock, entrance, vestibule, mud room, cold porch]
    neighbors: [Skiway, Main Corridor, Flag Line, Laundry Room]
    characters: [field guide, glaciologist, lost winterer]
    objects: [tag board, red parka, snow boots, snow goggles, mittens, head torch, ice axe]
  - name: Mess Hall
    description: One long table serves for meals, meetings and surgery on equipment. Photographs of every wintering crew run round the walls in order, the beards coming and going with the fashion. A plywood bar fills a corner, under the station bell.
    life: People pad about in their socks, arguing over a film that they have all seen nine times.
    background: Midwinter is the feast of the year. Each person draws a name in autumn and spends three months making one present in secret.
    moods:
      abandoned: Twelve places are laid, and the food on the plates has freeze-dried without spoiling.
      festive: Bedsheets have been ironed for tablecloths, and everyone has come in the one smart outfit they brought.
      haunted: The newest photograph has one more person in it than the caption has names.
    scenery: {table: The top turns over and has lines for table tennis., photographs: "In each, one person is standing a little apart.", bar: It was built from the crate the last generator came in.}
    indoors: true
    level: 0
    look: timber
    tags: [mess hall, dining room, canteen, lounge, bar, common room, cafeteria]
    neighbors: [Galley, Main Corridor, Radio Room]
    characters: [station cook, diesel mechanic, research student, station doctor]
    objects: [station bell, record player, jigsaw, bottle of whisky, coffee mug, sofa, midwinter present]
  - name: Galley
    description: Steel counters surround a six-ring range, with a year's tins racked overhead by date. A chute in the wall feeds the snow melter. The freezer is a plain wooden cupboard that opens on to the outside.
    life: Bread is proving on top of the oven, and the smell has drawn several people with no business here.
    background: The eggs are oiled and turned weekly, and last until about August. The final fresh onion is carried round on a plate before it is used.
    moods:
      abandoned: The tins have frozen and bulged, and a ladle stands upright in a pan of ice.
      burnt: Extinguisher powder lies over everything, and burst tins have spattered the ceiling.
      festive: A cake in the shape of the station is being iced, with the legs made of breadsticks.
    scenery: {tins: The beetroot has been here longer than any member of staff., chute: Whoever takes a long shower has to go out and shovel into it., range: It has a rail for drying tea towels and thawing hands.}
    indoors: true
    level: 0
    look: steel
    tags: [galley, kitchen, cookhouse, food, pantry, rations]
    neighbors: [Mess Hall, Store Room, Greenhouse]
    characters: [station cook, research student]
    objects: [snow melter, ration box, last orange, mug of cocoa, kitchen knife, loaf of bread, tin opener]
  - name: Radio Room
    description: A shortwave radio and its spare sit one above the other on a plywood console, with a copper strap running down to the floor. Three clocks give three different times. Cards from amateur operators in sixty countries paper the walls.
    life: Static rises and falls like surf, with a scrap of dance music a long way down in it.
    background: The satellite clears the horizon for four hours a day. For the other twenty, everything depends on a wire strung between two poles.
    moods:
      abandoned: The microphone hangs by its cord, white with the frost of old breath.
      haunted: A faint voice is asking for a weather report, using the call sign of a camp that closed years ago.
      night: The dial lights the desk amber, and a taxi firm on another continent comes through as clear as a bell.
    scenery: {clocks: "They are labelled HERE, HOME and PLANE.", cards: One from a retired postman arrives every year and asks after everyone., copper strap: "Ice makes a poor earth, so touch this before you touch anything else."}
    indoors: true
    level: 1
    look: carpet
    tags: [radio room, communications, comms, radio shack, transmitter, signal]
    neighbors: [Mess Hall, Station Leader's Office, Server Room]
    characters: [radio operator, pilot, lost winterer]
    objects: [shortwave radio, radio log, satellite phone, headphones, office chair, walkie-talkie]
  - name: Station Leader's Office
    description: A desk is built in under a triple-glazed porthole, with a second chair placed for difficult conversations. A crevasse map covers one wall. This is also the post office and the magistrate's court, and the strongbox holds the equipment for both.
    life: The door is hooked open as a matter of policy, and a pencil rolls to and fro as the building sways.
    background: Each leader leaves a sealed letter for the next. They are said to be quite short.
    moods:
      abandoned: The drawers have been pulled out and gone through in a hurry, and the flag lies folded on the desk.
      night: A line of light shows that the lamp is on, and the second chair has a blanket over it.
      burnt: The porthole has crazed, and the map has browned from the edges in.
    scenery: {porthole: A dead fly is trapped between two of the panes. It is the only insect for a thousand miles., second chair: A box of tissues is kept within reach of it.}
    indoors: true
    level: 1
    look: carpet
    tags: [station leader's office, commander's office, base commander, office, post office, operations]
    neighbors: [Radio Room, Main Corridor]
    characters: [station leader, field guide]
    objects: [desk, crevasse map, strongbox, station diary, computer, flare gun]
  - name: Bunk Room
    description: Bunks are boxed in two high along a narrow cabin, each with a curtain and a shelf the length of a forearm. The window is blanked off with foil. A kit trunk is pushed under the end berth, against a wall quilted with insulation.
    life: A humidifier bubbles, and there is steady breathing behind one of the curtains.
    background: Some of the crew are asleep at every hour, so it is always night in here. The lower bunks are ten degrees colder than the upper.
    moods:
      abandoned: The sleeping bags have frozen in the shapes they were climbed out of.
      haunted: The curtain of the spare bunk is drawn, and snow is melting on the floor below it.
      snowbound: The whole cabin shudders on its legs, and a thread of snow blows in through a screw hole.
    scenery: {bunks: "Most of the pictures pinned inside them are of trees.", foil: A pinhole in it throws the whole snowfield upside down on the wall., curtain: A drawn one counts as a locked door.}
    indoors: true
    level: 0
    look: carpet
    tags: [bunk room, sleeping quarters, dormitory, crew quarters, bedroom, berths]
    neighbors: [Main Corridor, Laundry Room]
    characters: [research student, meteorologist, diesel mechanic]
    objects: [kit trunk, sleeping bag, letter from home, thermal underwear, paperback, alarm clock]
  - name: Medical Bay
    description: An operating table stands under a jointed lamp, in a room that is also the dental surgery. The drugs cabinet is bolted to the wall beside a steel tub for thawing limbs. Textbooks fill a shelf, with slips of paper marking the appendix.
    life: A steriliser ticks as it cools, and the air smells of cloves and spirit.
    background: The doctor has to have her own appendix out before she comes. In an emergency the cook is the anaesthetist, having done a week's course.
    moods:
      abandoned: Bags of saline have frozen and split on their hooks.
      burnt: The oxygen bottles have blown out one wall, and snow is settling on the soot.
      haunted: The straps on the table are buckled, and they are pulled tight over nothing.
    scenery: {lamp: It drifts slowly downwards during long procedures., tub: A line inside is marked 38 DEGREES AND NO HOTTER., textbooks: One is for vets.}
    indoors: true
    level: 0
    look: tile
    tags: [medical bay, infirmary, sick bay, surgery, clinic, doctor, medbay]
    neighbors: [Main Corridor, Laboratory]
    characters: [station doctor, driller]
    objects: [operating table, drugs cabinet, medical notes, first aid kit, blanket]
  - name: Laboratory
    description: Benches are divided into territories with coloured tape. A microscope and a seismograph have one side, and a light table for slices of ice has the other. Every instrument stands on the crate it came in, and is wired to the wall against static.
    life: A pump chugs to itself, drawing in some of the cleanest air on earth through a white filter.
    background: One measurement has been taken here daily for sixty years. It was thought the dullest job on the station until the line began to bend.
    moods:
      abandoned: The bottles have all burst, and their contents stand on the shelves in the shape of bottles.
      night: Screens scroll with figures for nobody, and a fraction collector clicks on to the next tube.
      flooded: A pipe has let go, and the floor is a rink with cables set in it.
    scenery: {benches: The biologist's tape has advanced four inches since the summer., light table: "Between its two filters, a slice of ice shows as bright as stained glass.", crate: It is stencilled DO NOT FREEZE.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, science lab, research, samples, specimens, biology]
    neighbors: [Main Corridor, Medical Bay, Ice Core Vault, Server Room]
    characters: [glaciologist, biologist, research student]
    objects: [microscope, seismograph, sample jar, meteorite, field notebook, laptop]
  - name: Ice Core Vault
    description: Steps cut in the snow lead down to a trench roofed with its own frost. A core rack runs away along either side, holding thousands of silver tubes in order of depth. A bandsaw stands at the near end, on a bench of ice blocks.
    life: It is so still that you can hear your breath freeze, with a sound like pouring rice.
    background: Each pace along the rack goes back about four thousand years. The tubes at the far end fell as snow before there were people to be cold.
    moods:
      abandoned: The roof has crept down until it rests on the racks, and you must go on hands and knees.
      haunted: One tube has been opened from the inside.
      flooded: Meltwater has got in and is running down the steps, carrying the labels with it.
    scenery: {frost: It hangs in hollow crystals as big as wine glasses., tubes: Each has an arrow to show which way was up., bandsaw: Its sawdust is snow.}
    indoors: true
    dark: true
    climate: cold
    level: -1
    look: cave
    tags: [ice core vault, ice cave, cold storage, freezer, core archive, tunnel, trench]
    neighbors: [Laboratory, Drill Site]
    characters: [glaciologist, driller]
    objects: [core rack, ice core, snow saw, block of ice, head torch]
  - name: Drill Site
    description: An ice drill stands in a tilting mast, inside a horseshoe wall of snow blocks. Its cable comes off a drum as tall as a man and goes down a borehole no wider than a saucer. Duckboards surround the hole, stained with drilling fluid.
    life: The winch whines on and on, and the depth counter flickers through its third kilometre.
    background: A trip to the bottom and back takes two hours and brings up three metres. The first hole had to be given up when a spanner went down it.
    moods:
      abandoned: The mast is cased in rime, and the cable has been cut off short.
      haunted: The cable twitches twice, waits, and twitches twice again.
      festive: A new depth has been chalked on the drum, and drinks are going round with very old ice fizzing in them.
    scenery: {cable: It is as thin as a pencil and carries the power down its middle., duckboards: Everything on them is tied to something else., mast: A toy penguin has been lashed to the top.}
    indoors: false
    climate: cold
    level: 0
    look: snow
    tags: [drill site, borehole, drilling rig, dig site, excavation, glacier, field camp]
    neighbors: [Ice Core Vault, Flag Line]
    characters: [driller, glaciologist, field guide]
    objects: [ice drill, borehole, pyramid tent, drilling log, ice core, spanner]
  - name: Vehicle Garage
    description: A ribbed steel arch has been buried by drift until its doors are at the bottom of a ramp. A snowcat takes up the middle, with a snowmobile nosed in alongside. Spare track hangs down the wall like a giant's watch strap.
    life: A hot-air blower roars under an engine, which should be ready to start in three hours.
    background: It was built on the surface. It goes down by a metre a year, and the two earlier garages are somewhere underneath.
    moods:
      abandoned: The weight of snow has buckled the arch and pinned the vehicles where they stand.
      burnt: The tracks have melted into the floor, and black icicles hang from the ribs.
      snowbound: The doors have been opened on a flat white wall, with a shovel stuck in it.
    scenery: {arch: Painted marks show how far it has been squeezed each year., ramp: It has to be dug out after every blow., track: Rubber belts and steel bars. It takes four people to lift.}
    indoors: true
    level: 0
    look: steel
    tags: [vehicle garage, garage, hangar, motor pool, snowcat, snowmobile, vehicle shed]
    neighbors: [Skiway, Workshop, Generator Room]
    characters: [diesel mechanic, field guide]
    objects: [snowcat, snowmobile, blowtorch, jerrycan, toolbox, crampons]
  - name: Greenhouse
    description: A shipping container has been lined with foil and fitted with tiers of white gutter, drilled with holes for plants. Lamps hang above each tier on chains. Between the nutrient tank and the door there is just room for a hammock.
    life: The air is warm and wet and smells of tomato leaves, which makes some visitors cry.
    background: Soil is forbidden by treaty. The crop comes to one salad each a week, and the half-hour slots for sitting here are booked a month ahead.
    moods:
      abandoned: The vines have frozen as they stood, and shatter when your sleeve brushes them.
      night: The lamps are on for the plants' own noon, and pink light leaks out across the snow.
      flooded: The tank has overflowed, and lettuces are sailing round your ankles with their roots trailing.
    scenery: {gutter: Each hole has a plug of mineral wool and a name on a lolly stick., lamps: They are the only sunshine here for a third of the year., foil: It gives you back in crumpled pieces.}
    indoors: true
    level: 0
    look: steel
    tags: [greenhouse, hydroponics, growth chamber, garden, plants, vegetables]
    neighbors: [Galley, Main Corridor]
    characters: [biologist, station doctor]
    objects: [nutrient tank, hammock, tomato, pollinating brush, bucket]
  - name: Weather Station
    description: A lattice mast stands well away from the buildings, with wind cups at the top and a louvred instrument screen at the foot. Beside it is a tall, narrow hut with doors from ground to roof, for filling balloons out of the wind.
    life: The guy wires sing, and a white dot is dwindling straight overhead.
    background: A balloon goes up at the same moment from here and from eight hundred other places. Forecasts on the far side of the world get worse when this one is missed.
    moods:
      abandoned: Rime has built out from the mast in a blade a metre long, all on the windward side.
      snowbound: The wind has taken the cups off the mast, and you can only stay upright by holding a wire.
      night: The stars go round without rising or setting, and a green laser stands straight up among them.
    scenery: {mast: A new section is added on top as the snow swallows the bottom., cups: One is painted red for counting., hut: NO SMOKING is painted on it in letters a yard high.}
    indoors: false
    climate: cold
    level: 0
    look: snow
    tags: [weather station, met tower, mast, balloon shed, observatory, antenna, meteorology]
    neighbors: [Flag Line, Penguin Colony]
    characters: [meteorologist, skua]
    objects: [instrument screen, weather balloon, weather log, snow goggles, stepladder]
  - name: Penguin Colony
    description: A spur of black rock breaks through the ice above a frozen bay. Every level patch is covered with rings of pebbles, spaced one peck apart, and the ground between is stained pink. A memorial cross stands on the highest point.
    life: Ten thousand birds are braying at once, and the smell of old fish is like a wall.
    background: Visitors must keep five metres from the penguins. The penguins have not signed anything.
    moods:
      abandoned: The counting stakes have fallen, and nests have been built on top of them.
      snowbound: Beaks stick up out of the drift in rows, each in its own breathing hole.
      night: Out in the bay the sea ice creaks, and a seal sings underneath it in long falling whistles.
    scenery: {pebbles: Each has been stolen many times., bay: "An iceberg is frozen into it, blue in the cracks.", rock: It has a crust of orange lichen that grows a millimetre in a lifetime.}
    indoors: false
    climate: cold
    level: 0
    look: snow
    tags: [penguin colony, rookery, penguins, sea ice, shore, wildlife, ice shelf]
    neighbors: [Weather Station, Flag Line]
    characters: [penguin, biologist, skua]
    objects: [memorial cross, tally counter, binoculars, field notebook, camera]
  - name: Main Corridor
    filler: true
    description: A passage runs through one module after another, with a rubber concertina at each joint. The panels are painted in strong colours on a psychologist's advice. Every door handle has a wire on it, for taking the spark.
    life: The generator comes up through the soles of your feet, so steadily that you would only notice it stopping.
    background: Forty-four lengths make a mile. There is a chart for those who are walking home.
    moods:
      abandoned: Hoar frost has grown in from the walls and ceiling, leaving a gap the shape of a keyhole.
    scenery: {concertina: It is much colder here for one step., panels: This stretch is called Apricot.}
    indoors: true
    level: 0
    look: steel
    tags: [corridor, main corridor, passage, module, hallway]
    neighbors: [Boot Room, Mess Hall, Bunk Room, Laboratory, Generator Room]
    characters: [station leader]
    objects: [fire alarm, fire axe, noticeboard]
  - name: Flag Line
    filler: true
    description: A rope runs from pole to pole at waist height, across snow carved by the wind into hard, sharp waves. Each pole has a rag of flag. Old footprints stand up from the surface on little pillars.
    life: Loose snow streams past at ankle height with a dry hiss.
    background: The rope was put up after a man was lost between two buildings forty paces apart.
    moods:
      abandoned: Only the tips of the poles show, and the rope goes down into the snow between them.
    scenery: {rope: Knots tell your mitten which way is home., footprints: The wind has cut away the softer snow from round them.}
    indoors: false
    climate: cold
    level: 0
    look: snow
    tags: [flag line, ice field, snowfield, ice sheet, outside, rope line]
    neighbors: [Skiway, Boot Room, Drill Site, Weather Station]
    characters: [penguin]
    objects: [marker flag, mittens]
characters:
  - name: station leader
    article: the
    description: A spare, grey-plaited woman with a white patch of old frostbite on each cheekbone. She counts heads whenever she enters a room.
    persona: I am the magistrate, the postmistress and the one who empties the grease trap. The cold has never given me half the trouble that a man's way of chewing can. I brought twelve people here and that is the number I'm taking back.
    topics: {winter: The third quarter is the bad one. The end is in sight and it doesn't get any closer., crew: I picked them for being able to apologise., fire: It's what I dream about. All this water and none of it will pour.}
    emoji: 🧭
    carrying: [station diary, walkie-talkie]
  - name: radio operator
    description: A round-shouldered man in carpet slippers, who says "over" at the dinner table without noticing.
    persona: All the news from home comes through me, so I know things before the people they've happened to. I can tell what the sun is doing from the hiss. When it's very quiet I read out the football results, in case anyone's there.
    topics: {radio: A solar storm can flatten it for a week. You keep calling anyway., signal: "There's a carrier wave that comes up most nights, just off our frequency. It never says anything.", news: I take the bad kind to the leader first.}
    emoji: 📻
    stays: [night]
    carrying: [radio log]
    wearing: [headphones]
  - name: glaciologist
    description: A tall woman with split fingertips mended with glue, who holds any piece of ice up to the light, including the one in her drink.
    persona: I can count summers in it like rings in a tree. Each bubble is a breath of real air from the day it closed. We are standing on something that moves ten metres a year, and I'm the only one who feels it.
    topics: {ice core: That grey line is a volcano. There's no other record that it ever happened., climate: I have eight hundred thousand years of it and nothing looks like the top metre., lake: "The radar shows something flat down there, and only water is that flat."}
    emoji: 🧊
    carrying: [field notebook, snow saw]
    wearing: [red parka]
  - name: station doctor
    description: A small, cheerful woman with very warm hands, who looks at the tip of your nose while you talk, checking its colour.
    persona: They were all screened for perfect health, so I've mostly been doing the hoovering. I learnt dentistry in an afternoon. What I really watch for is who has stopped coming to meals.
    topics: {frostbite: "While it hurts, you're fine. Come and see me when it stops.", sleep: Without a sunrise they drift. One of them is living a twenty-six-hour day., blood tests: Monthly. It's for a study about going to Mars.}
    emoji: 🩺
    carrying: [medical notes, painkillers]
  - name: station cook
    description: A bald, tattooed man who once cooked on trawlers, and still wedges his pans in place.
    persona: I did the shopping for the whole year in one go, and I forgot the mustard. Fish on Friday and pizza on Saturday, or they'd never know what day it was. I've things hidden in this building that will save a life come September.
    topics: {food: Five thousand calories a head for outdoor work. I put butter in the cocoa., orange: I know exactly where it is and so does everybody else., midwinter: Nine courses. I started in April.}
    emoji: 👨‍🍳
    carrying: [mug of cocoa]
    wearing: [apron]
  - name: diesel mechanic
    description: A stocky woman with a pager clipped to her collar and oil in the creases of her neck. Part of her is always listening to something else.
    persona: If my engines stop, this place is as cold as outside in six hours. Steel snaps here and rubber shatters, so I've learnt to ask nicely. I have made a head gasket out of a cereal box and it's still in.
    topics: {generator: "One running, one resting and one in bits.", fuel: Enough for fourteen months. I dip the tanks myself and lately I don't like the sums., snowcat: Eight miles an hour and the heater works on your left foot.}
    emoji: 🔧
    stays: [night]
    carrying: [blowtorch]
    wearing: [overalls]
  - name: meteorologist
    description: A thin young man with ice in his eyebrows and an alarm set for every third hour.
    persona: I go outside eight times a day and write down that it's cold. I haven't slept for longer than a film since March. I did once see five suns at a time, all joined up with hoops, and there's only a code number for it.
    topics: {weather: If it turns suddenly mild then get indoors. That's how a blizzard starts., balloon: It swells to the size of a house before it bursts., aurora: They say it makes no noise. I'd have said so too.}
    emoji: 🌡️
    stays: [night]
    carrying: [weather log]
    wearing: [head torch]
  - name: biologist
    description: A sunburnt woman with bruised shins, whose jacket has to be kept in a separate room.
    persona: I have weighed four thousand penguins and been hit by every one. The biggest animal that lives on this land all year is a midge. Wherever we've been sure that nothing could be alive, we've been wrong.
    topics: {penguins: They're thieves and adulterers. I adore them., samples: That one was frozen for longer than we've had fire. It divided on Tuesday., seals: The ones that look as if they're smiling are the ones to stand back from.}
    emoji: 🔬
    carrying: [sample jar, tally counter]
  - name: field guide
    description: A quiet man with a goggle-shaped tan, hung about with pulleys, who tests the floor with his heel even indoors.
    persona: My job is to stop clever people walking into holes. A crevasse looks like everywhere else, only slightly smoother. I've lain in a tent for nine days with a professor, and we are both still alive.
    topics: {crevasses: "Blue, then violet, then black. I've hung in one and it's very beautiful.", whiteout: Sit down. Everybody who died was sure of the way., tent: Always keep the shovel on the inside.}
    emoji: 🧗
    carrying: [rope]
    wearing: [crampons]
    wielding: [ice axe]
  - name: pilot
    description: A bow-legged woman in a sheepskin hat, with one eye on the sky and the other on her watch.
    persona: I flew down from the other pole, and it took twelve days. I drag the skis along first, then go round and see whether any holes have opened. I'm leaving when that cloud gets here, with you or without.
    topics: {plane: She's older than I am and has been upside down fewer times., flight: There's a point halfway where I can't go back. I have a sandwich there., weather: "No shadows, no landing. It's like flying inside an egg."}
    emoji: 🛩️
    carrying: [mail sack]
    wearing: [sunglasses]
  - name: driller
    description: A huge, gentle man whose clothes have been rotted stiff by drilling fluid. He keeps two fingers on any cable within reach.
    persona: I can feel the cutters bite from three kilometres up. Warm ice is the devil, down near the bottom where it's almost water. Seven summers I've given to one hole.
    topics: {drill: Eleven metres long and fussier than a violin., borehole: It would close up in a year if we didn't keep it full., bottom: The last run came up with grit in it. And the cutters were bent outwards.}
    emoji: ⛏️
    carrying: [drilling log]
    wearing: [mittens]
  - name: research student
    description: A young man with a first beard and a home-made haircut, wrapped in a blanket and staring at a point twenty feet beyond the wall.
    persona: I'm looking after eleven experiments for people who are at home in bed. My girlfriend's messages have been getting shorter. I thought about wet grass for most of yesterday.
    topics: {experiments: I brush the snow off them and turn them off and on., home: A hundred and sixty-three days. I'm not counting., meteorite: Any stone lying on top of the ice can only have come from above.}
    emoji: 🧑‍🔬
    carrying: [letter from home]
    wearing: [blanket]
  - name: penguin
    description: A knee-high bird with a white ring round each eye, hurrying along with its flippers held out behind.
    persona: You are a very tall penguin and I have come to look at you. I have a pebble. I am late for something forty miles away.
    emoji: 🐧
    speaks: false
    stays: [abandoned]
    carrying: []
  - name: skua
    description: A heavy brown seabird, with a hooked bill and no fear of anything.
    persona: That is food. That may be food if it lies still a little longer. Your hat is coming off.
    emoji: 🦅
    speaks: false
    stays: [abandoned]
    carrying: []
  - name: lost winterer
    description: A man in a canvas windproof of a pattern not issued for fifty years. His hood is drawn tight, and is full of snow.
    persona: I only went out to read the thermometers. I could see the light over the door the whole time. Would you turn my tag round for me, so they know I'm in?
    topics: {rope: There wasn't one then. I'm glad they've put it up., cold: It stops after a while. I took my gloves off., station: This isn't ours. Ours is thirty metres down and I can't find the hatch.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: ski plane, description: "A red twin-engined aircraft on three broad skis, with quilted covers laced over its engines.", affordances: [], size: huge, emoji: 🛩️}
  - {name: fuel dump, description: "Two hundred drums stacked on their sides, with a flag at each corner for finding them again.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Paraffin, the only smell for miles."}}
  - {name: milepost, description: "A pole bristling with hand-carved arrows, one for the home town of each person who has wintered.", affordances: [], size: large, emoji: 🪧, text: "The nearest is 3,812 km. One arrow points straight down and says OLD STATION, 31 m."}
  - {name: cargo sledge, description: "Ash runners lashed together with rawhide, so that it can flex over the ridges.", affordances: [surface], size: large, emoji: 🛷, contents: [ration box, jerrycan, marker flag, rope]}
  - {name: mail sack, description: "Blue canvas with a lead seal, holding eight months of birthdays.", affordances: [gettable, container], size: medium, emoji: 📬, properties: [openable], contents: [letter from home, parcel, magazine]}
  - {name: tag board, description: "A hook and a two-sided tag for each person, with a column for where they have gone.", affordances: [], size: large, emoji: 🏷️, text: "All the tags show green except one. Beside it is written 'Met mast, back in 10 mins', with no date."}
  - {name: red parka, description: "Stuffed with down and as bulky as a mattress, with a fur-edged hood that closes to a tunnel.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: snow boots, article: some, description: "White and bulbous, with soles two inches thick and felt liners that come out to dry.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: snow goggles, article: some, description: "Amber lenses, with a leather flap sewn on by hand to cover the nose.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: mittens, article: some, description: "Elbow-length, joined by a string like a toddler's, with a furry patch on the back for wiping your nose.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: head torch, description: "A lamp on an elastic band, with a long lead so that the battery can ride in your armpit.", affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: ice axe, description: "A toothed steel pick on a straight shaft, its head padded with foam where the hand goes.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: crampons, article: some, description: "Twelve steel points for each foot, and a shred of trouser on one of them.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: thermal underwear, article: some, description: "Grey wool from neck to ankle, with the knees still bent.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: station bell, description: Brass from the ship that landed the first hut. Ringing it without cause means buying drinks for all., affordances: [], size: medium, emoji: 🔔, properties: {sound: It hums faintly in sympathy with the wind.}}
  - {name: record player, description: "A wooden-cased turntable with a coin taped to its arm, and the forty records it arrived with.", affordances: [], size: medium, emoji: 🎶, properties: [device]}
  - {name: jigsaw, description: Two thousand pieces of a summer meadow. A missing one has been replaced in painted plywood., affordances: [gettable], size: small, emoji: 🧩}
  - {name: bottle of whisky, description: "A single malt, with the months of the winter marked off down the label.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: midwinter present, description: "A model sledge made from a broken ski, every lashing tied in thread. It must have taken two hundred hours.", affordances: [gettable], size: small, emoji: 🎁}
  - {name: snow melter, description: "A lagged steel tank with a tap, and a gauge that everyone looks at in passing.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: ration box, description: "Plywood, with ten days' food for two. The packing list has not changed in decades.", affordances: [gettable, container], size: medium, emoji: 📦, properties: [openable], contents: [sledging biscuits, chocolate bar, box of matches]}
  - {name: sledging biscuits, article: some, description: Square and brown and hard enough to scrape a windscreen. They are eaten under an equal thickness of butter., affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: last orange, article: the, description: "A little shrunken, and polished by being picked up and smelled.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true, properties: {smell: "For a moment, somewhere else entirely."}}
  - {name: mug of cocoa, description: "Made with powdered milk, and thick enough to hold a skin like a drum.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: shortwave radio, description: "An olive-green transceiver with a weighted dial, and pencil marks at the frequencies that matter.", affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: "Whistles and crashes from lightning half the world away, and a few bars of a waltz."}}
  - {name: radio log, description: A hardback book kept in pencil and in capitals., affordances: [gettable], size: small, emoji: 📒, text: "1900 TRAVERSE PARTY, ALL WELL. 1900 TRAVERSE PARTY, ALL WELL, ONE MAN SLEEPWALKING. 1900 NOTHING HEARD. 1900 NOTHING HEARD."}
  - {name: satellite phone, description: "A brick with a fold-out aerial as thick as a cigar, and the price per minute taped to its back.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: crevasse map, description: "An aerial photograph, almost wholly white, hatched over in red crayon.", affordances: [], size: large, emoji: 🗺️, text: "One thin corridor is left clear, marked SAFE ROUTE. A later hand has put the word SAFE in quotation marks."}
  - {name: strongbox, description: "A green steel chest with a government crest, too heavy to have ever been worth flying out.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [sheet of stamps, sealed orders, passport, bottle of whisky]}
  - {name: sheet of stamps, description: "The territory's own issue, with the seal printed upside down. Collectors would give a year's pay for it.", affordances: [gettable], size: small, emoji: 📮}
  - {name: sealed orders, article: some, description: "A stiff envelope, to be opened after thirty days without contact. The flap has been steamed.", affordances: [gettable], size: small, emoji: ✉️, text: "Move everyone into one room. Halve the fuel. Do not attempt to walk out. A ship will come in December."}
  - {name: station diary, description: "A tall green volume, the latest of sixty-one.", affordances: [gettable], size: small, emoji: 📗, text: "Sun set today, back in August. Flag lowered by the oldest on base. Words were had about the jigsaw."}
  - {name: flare gun, description: "An orange pistol with a wide, short barrel and a trigger guard cut away for mittens.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: kit trunk, description: "Aluminium, with a hasp. It is the only private space that its owner has on the continent.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [thermal underwear, photograph, midwinter present, chocolate bar]}
  - {name: letter from home, description: "One of twelve, written in advance and numbered by month. This one has been opened early.", affordances: [gettable], size: small, emoji: 💌, text: "By now I expect the beans are up and I have got used to it. I have put a leaf in, so you remember what they're like."}
  - {name: operating table, description: "Narrow and black, with a foot pump. It came out of a warship.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, bandage, scissors]}
  - {name: drugs cabinet, description: "Double-walled steel, with a small heater inside to stop the ampoules bursting.", affordances: [container], size: medium, emoji: 💊, properties: [openable], contents: [morphine ampoule, painkillers, bandage]}
  - {name: morphine ampoule, description: "A glass teardrop with a ring round its neck, numbered to match a register.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: medical notes, article: some, description: A ring binder with twelve coloured tabs., affordances: [gettable], size: small, emoji: 📋, text: "Weight down, sleep poor, tempers short: all normal for the month. Three have separately reported the same dream."}
  - {name: microscope, description: "A binocular model, whose grease has been washed out so that the knobs will turn in the cold.", affordances: [], size: medium, emoji: 🔬}
  - {name: seismograph, description: A pen on a long arm rests against a drum of paper. It can feel a door slam or a continent., affordances: [], size: medium, emoji: 📈, properties: [device], text: "A flat line, with a small burst every eleven minutes. Pencilled beside it: not us."}
  - {name: sample jar, description: "An inch of cloudy meltwater, with a rust-red thread coiled at the bottom.", affordances: [gettable], size: tiny, emoji: 🧪, text: "3,206 m. KEEP FROZEN."}
  - {name: meteorite, description: "A black stone like a burnt potato, twice as heavy as it looks, and older than the earth.", affordances: [gettable], size: tiny, emoji: ☄️}
  - {name: field notebook, description: "Yellow and waterproof, filled with the huge writing of a hand in a mitten.", affordances: [gettable], size: small, emoji: 📒, text: "Stake 14 moved 3 cm. Stake 15 moved 3 cm. Stake 16 gone. Too cold to write more."}
  - {name: core rack, description: "Slotted timber shelving, with the depth burnt into the end of each bay.", affordances: [surface], size: huge, emoji: 🧊, contents: [ice core, snow saw]}
  - {name: ice core, description: "A metre of ice as thick as your arm and clearer than glass, crossed by one grey band.", affordances: [gettable], size: medium, emoji: 🧊, properties: {sound: It ticks as the old air strains to get out.}}
  - {name: block of ice, description: A slab the size of a bath under a tarpaulin. There is something dark in the middle that won't come into focus., affordances: [], size: large, emoji: 🧊}
  - {name: snow saw, description: "A long aluminium blade with teeth like a shark's, for cutting building blocks.", affordances: [gettable, weapon], size: medium, emoji: 🪚}
  - {name: ice drill, description: "A slender steel barrel with a spiral up the outside, and three cutters at the tip, each no bigger than a thumbnail.", affordances: [], size: huge, emoji: 🔩, properties: [device]}
  - {name: borehole, description: "A neat round mouth with a saucepan lid for a cover, blue for the first few feet.", affordances: [], size: large, emoji: 🕳️, properties: {sound: "A chip of ice goes rattling down, and long afterwards comes a noise like a ricochet."}}
  - {name: pyramid tent, description: "Orange canvas on four poles, entered by a cloth tube. The design is a century old and unbeaten.", affordances: [container], size: large, emoji: ⛺, properties: [openable], contents: [sleeping bag, ration box, camping lantern]}
  - {name: drilling log, description: A clipboard of forms gone transparent with oily thumbprints., affordances: [gettable], size: small, emoji: 📋, text: "Run 1,140: good core. Run 1,141: good core. Run 1,142: drill dropped two metres with no resistance. Came up wet."}
  - {name: snowcat, description: "An orange cab on four sets of tracks, with an escape hatch in the roof in case of crevasses.", affordances: [container], size: huge, emoji: 🚜, properties: [openable], contents: [flare gun, sleeping bag, sledging biscuits, shovel]}
  - {name: snowmobile, description: "A single-ski workhorse with a cracked screen, and sheepskin muffs tied over the handlebars.", affordances: [], size: large, emoji: 🛷, properties: [seat, device]}
  - {name: blowtorch, description: "A gas burner with a sooty nozzle, used on sumps, padlocks and now and then cheese.", affordances: [gettable, weapon], size: small, emoji: 🔥, properties: [light]}
  - {name: nutrient tank, description: "A black plastic cistern with a dosing chart, and a green line round the inside.", affordances: [], size: large, emoji: 🛢️, properties: [source]}
  - {name: hammock, description: "Cargo netting slung from two ring bolts, with a booking sheet pegged to one end.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: tomato, description: "The size of a marble, and already promised to two people.", affordances: [gettable, food], size: tiny, emoji: 🍅, fresh: true}
  - {name: pollinating brush, description: "A child's paintbrush, yellow at the tip, with black stripes and paper wings added to the handle.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: instrument screen, description: "A white slatted box on legs, like a beehive. Its thermometers hold spirit, since mercury would freeze.", affordances: [container], size: large, emoji: 🌡️, properties: [openable], contents: [thermometer, weather log]}
  - {name: thermometer, description: "A long glass stem with a red thread in it, and nearly all its numbers below zero.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: weather balloon, description: "A limp, powdery heap of latex, tied to a white box of instruments with a wire whisker.", affordances: [gettable], size: medium, emoji: 🎈}
  - {name: weather log, description: "Columns of five-figure code, with a narrow space for remarks.", affordances: [gettable], size: small, emoji: 📘, text: "Minus 58, wind 12 knots, diamond dust. Minus 44, wind 30, glass dropping fast. Minus 31, could not find mast."}
  - {name: memorial cross, description: "Two baulks of timber, scoured by blown ice until the painted letters stand out in relief.", affordances: [], size: large, emoji: ✝️, text: "In memory of our companion, who went out to take the midnight readings."}
  - {name: tally counter, description: "A chrome clicker with a finger ring, stopped at 4,417.", affordances: [gettable], size: tiny, emoji: 🔢}
  - {name: marker flag, description: "A square of red nylon on a bamboo cane, taller than you are.", affordances: [gettable], size: medium, emoji: 🚩}
