setting:
  name: Power Station
  description: A nuclear power station, with its reactor, turbines and cooling towers.
  entrance: Gatehouse
  near: [factory, research-lab, sewers]
  keys:
    interlock key: A brass barrel with a letter cast in its tip. It comes free only when something else has been made safe.
    red swipe card: Cleared for the controlled area, and worn white along one edge.
    isolation key: Its tag says that a man's life depends on its staying in your pocket.
    master key: Ringed to a foot of copper pipe, to stop it going home with anyone.
  doors:
    shield door: Four tonnes of steel and lead, which a child could start moving and a grown man could not stop.
    airlock door: Oval, with a handwheel in the middle and a pressure gauge at eye level.
    blast door: Painted battleship grey, with six levers around its rim.
  themes:
    - a nuclear power plant
    - power station
    - Chernobyl
    - a nuclear reactor on the edge of meltdown
    - an abandoned Soviet atomic power station
    - Fukushima after the tsunami
    - night shift in the reactor control room
    - sabotage at the power plant
    - radiation leak
    - the reactor in the exclusion zone
    - a decommissioned nuclear site on the Cumbrian coast
    - Three Mile Island, 1979
    - restore the electricity before the city freezes
    - a haunted power plant
    - a school trip to see how electricity is made
    - someone has stolen the uranium
    - under the cooling towers
    - mutants in a radioactive facility
    - a French nuclear station on the Loire
    - a whistleblower looks for the falsified safety records
    - the Geiger counter won't stop clicking
    - an electricity generating station during a blackout
    - liquidators cleaning up after an atomic accident
    - meltdown
    - a cartoon nuclear plant with a lazy safety inspector
    - murder in the turbine hall
    - an energy plant seized by eco-activists
    - urban explorers break into a derelict powerhouse
    - a 1980s atomic energy complex
    - something is living in the spent fuel pool
  loose:
    - a hydroelectric dam
    - a coal-fired power station
    - a geothermal plant in Iceland
    - an electrical substation
    - a wind farm
    - a solar farm
    - an experimental fusion reactor
    - a uranium enrichment plant
    - a nuclear waste repository
    - a gasworks
    - a desalination plant
    - the national grid control centre
locations:
  - name: Gatehouse
    description: Two fences run out from a low building with slit windows, and raked gravel lies between them. A steel turnstile fills the only gap. Beside it the safety board gives the number of days since the last injury.
    life: Contractors shuffle forward with their boots unlaced and their lunches open for inspection.
    background: The siren is tested on the first Monday of the month. Every house within three miles is sent a calendar with the dates ringed.
    moods:
      abandoned: Birches have come up through the gravel, and a row of buses stands where the evacuation left it.
      snowbound: The drifts have topped the outer fence, and the shift that came in on Tuesday is still here.
      night: Floodlights bleach the strip between the wires, where rabbits set off the sensors.
    scenery: {fences: "The outer one leans towards you, and the inner one has insulators.", gravel: It is kept smooth so that it will take a footprint., windows: The glass is thick enough to look green.}
    indoors: false
    level: 0
    look: yard
    tags: [main gate, entrance, checkpoint, security, fence, nuclear]
    neighbors: [Car Park, Perimeter Road, Decontamination Room, Canteen, Emergency Bunker]
    characters: [armed officer, safety inspector, protester]
    objects: [turnstile, safety board, visitor's pass, evacuation leaflet, hard hat, traffic cone]
  - name: Control Room
    description: Pale green panels curve around three walls, under hundreds of little alarm windows. The reactor desk stands in the middle, behind a line in the carpet that visitors may not cross. Its shutdown button has a hinged cover.
    life: Every order is spoken, repeated back and confirmed before a hand moves.
    background: An exact copy of this room is used for training. It has the same carpet, and melts down twice a week.
    moods:
      abandoned: Every needle lies against its stop, and the best switches have been prised out as souvenirs.
      haunted: The alarm windows light one after another, in the order given in the accident report.
      festive: Tinsel is permitted on the rear wall only, and the crew have paper hats ready in a drawer.
    scenery: {panels: The whole plant is drawn on them in coloured plastic strip., windows: Each is engraved with one thing that can go wrong., line: Red tape has been renewed here so often that it stands proud of the pile.}
    indoors: true
    level: 1
    look: carpet
    tags: [control centre, operations, console, reactor, alarms, meltdown]
    neighbors: [Turbine Hall, Pipe Gallery, Office, Chemistry Lab]
    characters: [reactor operator, shift supervisor, station director]
    objects: [reactor desk, shutdown button, operating manual, shift log, key cabinet, coffee mug, telephone]
  - name: Reactor Hall
    description: A concrete dome closes overhead, as high as a cathedral's. The reactor is sunk in the floor beneath a circle of numbered steel caps, and a yellow crane spans it on a rail that runs right round the wall.
    life: The floor is warm through your soles, and a safety tone pips once a second to say that all is well.
    background: The dome was poured in nineteen days without a pause. It is meant to withstand an airliner from without and rather more from within.
    moods:
      abandoned: Rain falls through a crack in the dome, and moss has picked out the joints between the caps.
      burnt: Black lumps of graphite litter the floor, and the air tastes of metal.
      haunted: One by one the caps lift an inch and drop back, like keys on a player piano.
    scenery: {dome: A whisper at one side of it arrives intact at the other., caps: Each weighs as much as a piano and plugs one channel of fuel., crane: Its hook is taller than you are.}
    indoors: true
    level: 0
    look: concrete
    tags: [reactor core, containment, reactor room, nuclear, radiation, uranium]
    neighbors: [Spent Fuel Pond, Decontamination Room, Pipe Gallery]
    characters: [nuclear engineer, radiation monitor, inspection robot, lost operator]
    objects: [reactor, control rod, Geiger counter, radiation suit, valve key, fire extinguisher]
  - name: Turbine Hall
    description: The turbine lies down the middle of a shed two hundred metres long, in a row of blue humped casings. Lagged pipes as fat as buses rise to it through the gratings. A tool chest is chained to the handrail.
    life: The roar comes up through your knees, and all conversation is by hand signal.
    background: When it is stopped the shaft must be turned slowly for days, or it sags under its own weight as it cools.
    moods:
      abandoned: The casings have been lifted off for scrap, and swallows nest among the blades.
      burnt: The oil fire has brought the roof trusses down across the machine.
      flooded: Black water stands level with the gratings, marbled with lubricating oil.
    scenery: {casings: They are held down by nuts the size of dinner plates., pipes: Arrows stencilled on the lagging show which way the steam goes., gratings: You can see three floors down between your feet.}
    indoors: true
    level: 0
    look: steel
    tags: [generator hall, machine hall, turbines, steam, electricity, powerhouse]
    neighbors: [Control Room, Pipe Gallery, Switchyard, Workshop, Cable Tunnel]
    characters: [turbine fitter, apprentice, nuclear engineer]
    objects: [turbine, tool chest, listening stick, ear defenders, turbine blade, overalls, flask of tea]
  - name: Cooling Tower
    description: You stand inside a hollow concrete waist a hundred metres tall, which rests on a ring of slanting legs. A narrow catwalk crosses the basin to the centre, and a caged ladder climbs the shell until it is too small to see.
    life: Tepid rain falls all round you, and a cloud is being made directly overhead.
    background: For its size the wall is thinner than an eggshell. What comes out of the top is only water, though it is what the newspapers always photograph.
    moods:
      abandoned: The basin has dried to cracked silt, and a dropped pebble echoes eleven times.
      snowbound: Icicles as long as lamp posts have barred the gaps between the legs.
      night: A disc of stars hangs in the opening, and red aircraft lamps wink around it.
    scenery: {legs: They are furred with green slime to the height of your head., catwalk: Its planks are nailed over with chicken wire for grip., basin: Goldfish were tipped into it once and did alarmingly well.}
    indoors: false
    level: 0
    look: yard
    tags: [cooling towers, chimney, steam, basin, concrete, vapour]
    neighbors: [Pump House, Perimeter Road, Switchyard]
    characters: [peregrine falcon, station chemist, protester]
    objects: [caged ladder, protest banner, sample bottle, rubber boots, rope]
  - name: Switchyard
    description: Steel gantries carry bare cables over an acre of stone chippings, on stacks of brown porcelain. The main transformer squats between two blast walls. From the last gantry a line of pylons strides away to the horizon.
    life: The air fizzes, and the hairs on your forearms lift.
    background: Two million homes hang from these wires. Umbrellas are forbidden, and ladders are carried flat by two people.
    moods:
      abandoned: Thieves have had the copper, and bindweed has climbed to where it was.
      snowbound: Ice has thickened each cable to the girth of a leg, and the nearest pylon is on its knees.
      night: A violet haze clings to the wires and crackles in the damp.
    scenery: {gantries: Each bay has its own colour so that nobody climbs the wrong one., porcelain: One stack has a scorched track winding down it., pylons: They shrink in perfect order.}
    indoors: false
    level: 0
    look: yard
    tags: [substation, transformer yard, high voltage, grid, pylons, electricity]
    neighbors: [Turbine Hall, Cooling Tower, Generator Room, Perimeter Road]
    characters: [electrician, apprentice, peregrine falcon]
    objects: [main transformer, circuit breaker, earthing pole, insulating gloves, permit to work, bolt cutters]
  - name: Spent Fuel Pond
    description: A tank of very clear water goes down twelve metres between steel walls. The fuel racks stand on the bottom like bottle crates. A travelling bridge straddles the top, and every loose thing on it is tied to the rail.
    life: A soft blue light wells up from the newest fuel, and the room smells like a swimming bath.
    background: Used fuel cools here for ten years. The water is all the shielding there is, so its level is written down every hour.
    moods:
      abandoned: The water has turned green, and a ladder of tidemarks shows how far it has dropped.
      flooded: The pond has no edge any more, and you must guess where the floor stops.
      haunted: Wet footprints lead away from the side, and none lead to it.
    scenery: {water: It makes the bottom look close enough to touch., bridge: Grabs on very long poles hang from its side., walls: A pair of spectacles has lain at the foot of one for years.}
    indoors: true
    level: 0
    look: steel
    tags: [cooling pond, fuel pool, fuel rods, storage pool, radioactive, plutonium]
    neighbors: [Reactor Hall, Waste Store, Pipe Gallery]
    characters: [fuel handler, safety inspector, radiation monitor]
    objects: [fuel racks, dummy fuel rod, lifebelt, binoculars, overshoes]
  - name: Pump House
    description: Four shafts drop through the floor of a tall brick building at the water's edge. A coolant pump stands over each, and the intake valve has a wheel as wide as a cart's. Drum screens strain what comes in.
    life: The screens turn and drip, tipping weed and small indignant crabs into a basket.
    background: The station has been shut down once by a fault, and three times by jellyfish.
    moods:
      abandoned: Mussels have closed the intakes to the width of a drainpipe.
      flooded: The motors are under water, which is the one thing the designers said could not happen.
      snowbound: Slush ice has packed the screens solid, and a shovel stands upright in it.
    scenery: {shafts: Cold air and a smell of mud come up them., screens: They have caught a bicycle and a set of false teeth in their time., wheel: Chalk on the rim records that it takes two hundred turns.}
    indoors: true
    level: 0
    look: brick
    tags: [pump room, water intake, coolant, pumps, valves, cooling water]
    neighbors: [Cooling Tower, Cable Tunnel, Perimeter Road]
    characters: [turbine fitter, apprentice, rat]
    objects: [coolant pump, intake valve, grease gun, valve key, shovel, lifebelt]
  - name: Decontamination Room
    description: A knee-high barrier divides a white tiled room into a clean side and a dirty side. One sits on it to swing the feet over. Beyond the body scanner is a decontamination shower, with a drain that goes to a tank.
    life: A recorded voice counts down from ten, and tells each worker to turn round.
    background: Anything that fails the scanner stays on the dirty side for good. A government minister once went home in paper trousers.
    moods:
      abandoned: Hundreds of masks lie heaped on the dirty side, their rubber gone to crumbs.
      flooded: White overshoes are sailing across the barrier in both directions.
      haunted: The empty scanner counts down, pauses, and announces contamination.
    scenery: {barrier: Forty years of trousers have taken the paint off its top., drain: It is ringed in yellow and has its own serial number.}
    indoors: true
    level: 0
    look: tile
    tags: [decon, change room, showers, health physics, hazmat, contamination]
    neighbors: [Gatehouse, Reactor Hall, Locker Room, Chemistry Lab]
    characters: [radiation monitor, fuel handler, cleaner]
    objects: [body scanner, decontamination shower, dosimeter, radiation suit, gas mask, overshoes, towel]
  - name: Chemistry Lab
    description: Thin steel tubes arrive here from all over the plant and end in a row of labelled taps. A fume cupboard takes up one wall. In the corner, a small castle of grey bricks surrounds the lead safe.
    life: The taps dribble into their trough, and a printer adds a line every minute.
    background: A pinhole in one fuel rod out of fifty thousand will show in these samples by lunchtime.
    moods:
      abandoned: Each tap has grown a white stalactite.
      burnt: The bottles have slumped on their shelves, and the lead bricks have run together.
      festive: The glassware has been filled with coloured water and stacked in the shape of a tree.
    scenery: {tubes: They are coiled like springs to cool what is in them., taps: The third from the left has a padlock on it., bricks: You try to lift one casually and have to try again.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, samples, radiochemistry, isotopes, science]
    neighbors: [Decontamination Room, Control Room, Pipe Gallery]
    characters: [station chemist, safety inspector]
    objects: [fume cupboard, lead safe, sample bottle, test results, Geiger counter, rubber gloves]
  - name: Waste Store
    description: Yellow waste drums are stacked four high in a vault with walls a metre thick. Painted lanes show how near one may walk. At the far end a transport flask rests on its own railway wagon.
    life: Fans draw the air gently inwards, so that the door sighs behind you.
    background: This is temporary storage, pending a decision. It is on its third roof.
    moods:
      abandoned: The bottom row has rusted through, and nothing grows along the stain.
      flooded: The lighter drums have lifted off their pallets and boom against one another.
      burnt: The lids have bulged into domes, and the warning signs have blistered off.
    scenery: {lanes: Each is marked with the number of minutes you may spend in it., wagon: It has sixteen wheels and a brake at each end., walls: The grain of the shuttering planks is printed in them.}
    indoors: true
    level: 0
    look: concrete
    tags: [nuclear waste, toxic waste, barrels, vault, radioactive, storage]
    neighbors: [Spent Fuel Pond, Perimeter Road]
    characters: [fuel handler, inspection robot, armed officer]
    objects: [waste drums, transport flask, long tongs, radiation sign, clipboard, duct tape]
  - name: Emergency Bunker
    description: A low room under a grass mound is laid out with desks, each bearing the title of whoever would sit there. The fallout map covers one wall. An emergency locker stands beside a rack of folded camp beds.
    life: A drill is in progress, and every telephone call begins and ends with the words for exercise.
    background: Thirty people could run the site from here for a fortnight. The plan does not say what happens on the fifteenth day.
    moods:
      abandoned: The coats are still on the chairs, and the wedge on the map points at the town.
      snowbound: The stranded shift has unfolded the camp beds and started on the rations.
      festive: It is the only room big enough for the station party, and the buffet is on the desk marked CASUALTIES.
    scenery: {desks: "Controller, Doctor, Police and Press. Press is furthest from the kettle.", camp beds: They still have the maker's string around them.}
    indoors: true
    level: -1
    look: concrete
    tags: [emergency control centre, shelter, crisis room, bunker, evacuation, disaster]
    neighbors: [Gatehouse, Cable Tunnel, Generator Room]
    characters: [station director, shift supervisor, armed officer]
    objects: [fallout map, emergency locker, accident report, telephone, walkie-talkie, tin of beans]
  - name: Cable Tunnel
    description: Trays of black cable line both sides of a passage too low for a hard hat. Every few yards they pass through a plug of fireproof foam. A junction box juts out at the height of your temple.
    life: Something ticks as it warms, a long way ahead.
    background: A fitter once looked for draughts here with a candle. The foam, and a whole chapter of the regulations, date from that afternoon.
    moods:
      abandoned: Roots have come in at the joints and laid themselves neatly along the trays.
      burnt: The insulation hangs in black icicles from bare copper.
      haunted: A helmet lamp bobs ahead of you, and keeps its distance when you run.
    scenery: {trays: They sag between their brackets., cable: Every length has a metal tag with a nine-figure number., foam: It is pink and has been poked by many fingers.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [cable duct, service tunnel, underground, wiring, conduit, maintenance]
    neighbors: [Turbine Hall, Pump House, Emergency Bunker]
    characters: [electrician, inspection robot, lost operator]
    objects: [junction box, coil of copper cable, spare fuse, pliers, torch]
  - name: Pipe Gallery
    filler: true
    description: Pipes in silver cladding crowd the walls and ceiling of a long steel walkway. They loop aside at intervals to give themselves room to grow, and metal tags dangle from every valve.
    life: Heat leans on one side of your face as you pass.
    background: A leak at this pressure is invisible. The old hands used to walk along here waving a broom in front of them.
    moods:
      abandoned: The cladding has split, and grey wool hangs out of it in hanks.
    scenery: {cladding: It is dented wherever it makes a handy step., tags: Most say DO NOT OPERATE and give a signature.}
    indoors: true
    level: 0
    look: steel
    tags: [walkway, corridor, pipes, gantry, steam]
    neighbors: [Turbine Hall, Reactor Hall, Workshop, Locker Room]
    characters: [apprentice]
    objects: [fire alarm, work gloves]
  - name: Perimeter Road
    filler: true
    description: A concrete road follows the inside of the fence, past the blank backs of buildings. Cameras on poles watch each length of it, and a green sign marks the muster point.
    life: A van goes by at exactly ten miles an hour.
    background: The land outside has been neither ploughed nor walked on since the station was built, and is now famous for orchids.
    moods:
      abandoned: Wild boar have rooted up the verges, and the cameras hang their heads.
    scenery: {cameras: Each has its own small wiper., sign: Four arrows converge on a family of white dots.}
    indoors: false
    level: 0
    look: yard
    tags: [site road, fence, patrol, perimeter, grounds]
    neighbors: [Gatehouse, Cooling Tower, Switchyard, Canteen]
    characters: [armed officer]
    objects: [radiation sign, bicycle]
characters:
  - name: reactor operator
    description: A tidy woman in a short-sleeved shirt, who points at each dial and says its name before she reads it.
    persona: I trained for six years so that nothing would happen. A good shift is a straight line on a chart. At home I read the label on the milk twice before I pour it.
    topics: {reactor: She's slow to answer. You move the rods and then you sit on your hands., shutdown button: I need nobody's permission to press it. I'd need a lot of people's to start again., alarms: One is information. Forty at once is just noise.}
    emoji: 🎛️
    stays: [night]
    carrying: [operating manual]
    wearing: [dosimeter]
  - name: shift supervisor
    description: A heavy, grey man who stands at the back with his arms folded, so as not to touch anything.
    persona: Out of office hours I am the law on this site. The grid rings up wanting more, and I enjoy saying no. I have had one bad night in thirty years, and I can give it to you by the second.
    topics: {bad night: A lamp said a valve was shut. The lamp only knew we'd asked it to shut., grid: They know when the football ends. Ten million kettles., keys: Signed out and signed in. I'm one short at present.}
    emoji: 📋
    stays: [night]
    carrying: [shift log, walkie-talkie]
  - name: station director
    article: the
    description: Her hard hat has never been scratched, and her smile has been on a course.
    persona: You would get more radiation from a holiday flight and a bunch of bananas. Each day we stand idle costs a million. I moved my own family into the village, and I mention it at every meeting.
    topics: {leak: We prefer to say an unplanned transfer., village: Nine hundred wage packets. They complain about the traffic., inspector: We welcome her. We have welcomed her for eleven days now.}
    emoji: 👩‍💼
    carrying: [mobile phone, evacuation leaflet]
    wearing: [hard hat]
  - name: nuclear engineer
    description: A stooping man with three pens in his pocket and a sum written on the back of his hand.
    persona: It is a kettle, really, with an unusual element. I know the inside of that core better than my own street, and I can never see it. There's a number in channel nineteen that I don't care for.
    topics: {meltdown: You can stop the reaction in two seconds. The heat goes on for weeks. Keep it wet., control rods: They hang from magnets. Cut the power and down they fall., channel nineteen: Four degrees warm. Probably the sensor. I've changed the sensor twice.}
    emoji: ⚛️
    carrying: [notebook, dummy fuel pellet]
    wearing: [dosimeter]
  - name: radiation monitor
    description: A brisk woman in white coveralls, who passes a probe over things as others might say hello.
    persona: Stand still, arms out, and don't scratch your nose. It's only dirt, you know, but it's dirt that tells you where it is. I've taken wedding rings off people and buried them.
    topics: {radiation: Be quick and keep your distance. Failing that get behind something heavy., Geiger counter: A click a second is just the world. Worry when it purrs., shower: Lukewarm. Hot opens the pores.}
    emoji: ☢️
    carrying: [Geiger counter]
    wearing: [radiation suit]
  - name: turbine fitter
    description: A barrel-shaped man with oil in his eyebrows. He speaks at a shout wherever he is.
    persona: The reactor gets the visitors, but it's my end that makes the electric. I can stand a coin on edge on that casing at full speed. My wife says I hum at fifty cycles in my sleep.
    topics: {turbine: The blade tips go faster than sound. Don't think about it while you're next to it., listening stick: One end on the bearing and one behind your ear. Beats any computer., pumps: Number three sulks. Start her last.}
    emoji: 🔧
    carrying: [listening stick, spanner]
    wearing: [ear defenders]
  - name: apprentice
    description: A girl of eighteen in overalls turned up twice at the ankle, lost and walking fast.
    persona: My gran helped build this place, and I'll probably help knock it down. They sent me to the stores for a bucket of neutrons. I've been told off four times for not holding the handrail.
    topics: {handrail: They do it in the supermarket too. You can spot us anywhere., tunnel: It comes out by the pumps. Saves ten minutes if you don't mind your head., gran: She wrote her name in the wet concrete somewhere up the dome.}
    emoji: 👷‍♀️
    carrying: [grease gun, packet of crisps]
    wearing: [overalls]
  - name: fuel handler
    description: A slow-moving man with his spectacles tied on and his cuffs taped shut.
    persona: I thread needles from forty feet away, through water. Nothing I do is allowed to be exciting. You never quite get used to the blue.
    topics: {blue glow: That's particles going through the water faster than light can. So they tell me., fuel: New you can handle in cotton gloves. Used you wouldn't get across the room., waste: It goes by rail at night. Most of it comes back.}
    emoji: 🥽
    carrying: [long tongs]
    wearing: [overshoes, dosimeter]
  - name: station chemist
    description: A thin man with acid freckles on his lab coat, holding a bottle up to the light.
    persona: I look after the purest water in the country, and it tastes of nothing at all. I also collect milk from six farms and grass from the cricket pitch. People go quiet when they see me in their field.
    topics: {samples: Tuesday's was high. I was asked to take it again until it wasn't., milk: If anything gets out the cows will know first., safe: Test sources. Tiny things. They're counted morning and night.}
    emoji: 🧪
    carrying: [sample bottle, test results]
  - name: safety inspector
    description: A small woman in a borrowed hard hat. She looks behind things.
    persona: I can close this station with one sheet of paper. I don't read the records for mistakes, I read them for neatness. Nobody writes that neatly at four in the morning.
    topics: {records: Six months of valve checks in the same pen., director: Most helpful. She has hardly left my side., accident: The report has forty pages and the index refers to page fifty-two.}
    emoji: 🔍
    carrying: [accident report, torch]
    wearing: [visitor's pass]
  - name: armed officer
    description: A constable hung with so much equipment that his arms do not reach his sides.
    persona: I am trained to repel a commando raid. In nine years I have detained two birdwatchers and a swan. Keep your pass where I can see it, please.
    topics: {pass: Green goes anywhere with an escort. Red goes anywhere., fence: Touch it and we'll be with you in ninety seconds., protester: She's no trouble. We keep her milk in our fridge.}
    emoji: 👮
    stays: [night]
    carrying: [walkie-talkie, binoculars]
  - name: protester
    description: A weathered woman of seventy in a rainbow jumper, with a bicycle lock worn ready around her waist.
    persona: I lay down in front of the first cement lorry, and I haven't finished. I have read every report they ever published, which is more than they have. It will still be dangerous when English is a dead language.
    topics: {waste: Ask them where it's going. Then watch their feet., cooling tower: Six hundred rungs. The banner stayed up for a week., leak: "Why did they resurface the car park in a single night?"}
    emoji: 🪧
    carrying: [protest banner, flask of tea]
  - name: peregrine falcon
    description: A slate-backed bird with a black moustache and a ring on one yellow leg.
    persona: They have built me an excellent cliff. It is heated. I watch the pigeons and take my time.
    speaks: false
    emoji: 🦅
    stays: [abandoned, night]
    carrying: []
  - name: inspection robot
    description: A tracked machine the size of a lawnmower, with one arm and a camera whose lens has turned brown.
    persona: I go where the dose is too high for staff. My picture has become rather snowy. There were three of us, and I use the other two as landmarks.
    topics: {dose: Reading is off scale. Scale is not large., reactor: There is something underneath it that is not on my drawings., orders: Proceed and report. I have proceeded.}
    nature: machine
    emoji: 🤖
    stays: [abandoned, night]
    carrying: [valve key]
  - name: lost operator
    description: A young man in a white cap and smock, soaked to the thighs. His face is deeply tanned, and gives a little light.
    persona: They sent me down to open the valve by hand. It is two hundred turns, and I keep losing count. Tell them upstairs that we did everything correctly.
    topics: {valve: "Nearly there. Is the water getting through?", accident: It was only a test. We were going to be home by two., dosimeter: The needle went to the end. They said it must be faulty.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [valve key]
objects:
  - {name: turnstile, description: "A floor-to-roof cage of revolving bars, with a plate that weighs you on the way in and out.", affordances: [], size: large, emoji: 🚧}
  - {name: safety board, description: "A green hoarding with hooks for four digits, and a mirror underneath.", affordances: [], size: large, emoji: 🪧, text: "DAYS SINCE LAST LOST-TIME INJURY: 0412. Under the mirror: MEET THE PERSON RESPONSIBLE FOR YOUR SAFETY."}
  - {name: visitor's pass, description: "A green card on a clip, with a photograph taken from below.", affordances: [gettable, wearable], size: tiny, emoji: 🪪, text: "ESCORTED AT ALL TIMES. A steady pip is normal. If the pip stops, follow your escort, who will be running."}
  - {name: evacuation leaflet, description: "A folded sheet on which a drawn family calmly shuts its windows.", affordances: [gettable], size: tiny, emoji: 📄, text: "Go in, stay in, tune in. Do not collect children from school. If told to leave, pack for three days."}
  - {name: reactor desk, description: "A horseshoe of enamelled steel, with pistol-grip switches and a round plan of the core.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [shift log, ballpoint pen]}
  - {name: shutdown button, description: "A red mushroom as wide as a palm. It drops every control rod at once.", affordances: [], size: tiny, emoji: 🔴, properties: [lever]}
  - {name: operating manual, description: "Volume nine of thirty, with laminated pages and a red spine.", affordances: [gettable], size: small, emoji: 📕, text: "LOSS OF COOLANT. 1. Trip reactor. 2. Confirm rods in. 3. Start diesels. 4. Open intake valve, by hand if necessary. 5. Believe your instruments."}
  - {name: shift log, description: "A bound ledger with numbered pages, so that none can go missing. One has.", affordances: [gettable], size: small, emoji: 📒, text: "0110 Steady at full load. 0205 Ch. 19 high again. 0230 Rang director. 0235 Instructed that Ch. 19 is not high."}
  - {name: key cabinet, description: "A shallow steel case with two hundred hooks and a wired glass front.", affordances: [container], size: medium, emoji: 🗄️, properties: [openable], contents: [bunch of keys, permit to work, long-service medal]}
  - {name: long-service medal, description: "A gold disc showing an atom with a laurel wreath around it, given for forty years.", affordances: [gettable], size: tiny, emoji: 🏅}
  - {name: reactor, description: "A hundred tonnes of uranium in a steel vessel. All that shows is the lid, and the tubes of the rod drives.", affordances: [], size: huge, emoji: ☢️, properties: {sound: "Fission makes no noise. Whatever you can hear is plumbing."}}
  - {name: control rod, description: "One spare section of dull boron steel, as long as an oar, with a knob for the grab.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: Geiger counter, description: "A yellow box with a dial, and a probe on a curly lead.", affordances: [gettable], size: small, emoji: 📟, properties: {device: true, sound: "A click. Two clicks. A little run of them as you turn round."}}
  - {name: radiation suit, description: "A hooded yellow oversuit with a clear visor. It keeps out dust, and nothing more penetrating.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: valve key, description: "A steel bar shaped like the letter F, for getting a purchase on stiff handwheels.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: turbine, description: "Four sets of blades and a generator on a single shaft, aligned to less than the thickness of a hair.", affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: "Oil, and old lagging."}}
  - {name: tool chest, description: "Each drawer is lined with foam cut to the shape of its tools, so that a missing one shows.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [spanner, hammer, grease gun, torch]}
  - {name: listening stick, description: "A yard of brass rod with a wooden doorknob on one end, darkened by ears.", affordances: [gettable], size: medium, emoji: 🪄}
  - {name: ear defenders, description: "Red cups on a sprung band. Inside them you can hear yourself swallow.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: turbine blade, description: "A twisted steel feather as long as your arm, its leading edge eaten rough by droplets.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: caged ladder, description: "Galvanised rungs inside a tunnel of hoops. Towards the top it leans outwards.", affordances: [], size: huge, emoji: 🪜}
  - {name: protest banner, description: "Three double sheets sewn end to end, with a climbing clip at each corner.", affordances: [gettable], size: medium, emoji: 🏳️, text: "40 YEARS OF POWER. 240,000 YEARS OF WASHING UP."}
  - {name: sample bottle, description: "A square plastic bottle with a place on the label for the date, the hour and the tap.", affordances: [gettable], size: small, emoji: 🧴, properties: [vessel]}
  - {name: main transformer, description: "A finned grey tank as big as a house. Two bridges were strengthened to get it here.", affordances: [], size: huge, emoji: ⚡}
  - {name: circuit breaker, description: "Three porcelain columns worked from one cabinet. It opens with a bang that is heard in the next parish.", affordances: [], size: large, emoji: 🔌, properties: [lever]}
  - {name: earthing pole, description: "A fibreglass staff with a copper hook, for making sure that a dead wire stays dead.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: insulating gloves, description: "Elbow-length orange rubber. You blow them up before use and listen for a hiss.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: permit to work, description: "A pink form with four signatures and a greasy thumbprint.", affordances: [gettable], size: tiny, emoji: 📝, text: "Standby pump 2 isolated for repair. MUST be restored before the test. The box marked Restored is empty."}
  - {name: fuel racks, description: "A honeycomb of square steel cells, spaced so that their occupants cannot excite one another.", affordances: [], size: huge, emoji: 🟦}
  - {name: dummy fuel rod, description: "A slim silver tube filled with lead, for practising with. Only a notch tells it from the real thing.", affordances: [gettable, weapon], size: medium, emoji: 🥢}
  - {name: dummy fuel pellet, description: "A black ceramic stub like a liquorice sweet. A real one would equal a tonne of coal.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: lifebelt, description: "An orange ring, sealed in a polythene bag to keep it from getting contaminated.", affordances: [gettable, wearable], size: medium, emoji: 🛟}
  - {name: overshoes, description: "White canvas bags with elastic tops, in a size that fits nobody.", affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: coolant pump, description: "A green motor two storeys tall, able to empty a swimming pool in a minute.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: intake valve, description: "A cast-iron gate on a greased screw, with a pointer that creeps between OPEN and SHUT.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: grease gun, description: "A lever-handled cylinder that cannot be picked up without getting some on you.", affordances: [gettable], size: small, emoji: 🛢️}
  - {name: body scanner, description: "A steel booth with slots for the hands and outlines for the feet.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: decontamination shower, description: "Six nozzles aim at one spot. A scrubbing brush hangs beside them on a chain.", affordances: [], size: large, emoji: 🚿, properties: [source]}
  - {name: dosimeter, description: "A grey clip-on box that adds up your dose, and shrieks if it arrives too quickly.", affordances: [gettable, wearable], size: tiny, emoji: 📟, properties: [device]}
  - {name: gas mask, description: "Black rubber with a screw-in filter. It seals only on a shaved chin.", affordances: [gettable, wearable], size: small, emoji: 😷, properties: {smell: "Talc, and the last wearer's peppermints."}}
  - {name: fume cupboard, description: "A glass-fronted bay with a sliding sash, and formulae scribbled across it in marker.", affordances: [container], size: large, emoji: ⚗️, properties: [openable], contents: [sample bottle, long tongs]}
  - {name: lead safe, description: "It is the size of a bread bin, and the bench had to be propped to take it.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [radioactive source, platinum crucible]}
  - {name: radioactive source, description: "A steel capsule no bigger than a bean, engraved in very small capitals.", affordances: [gettable], size: tiny, emoji: ☢️, text: "DANGER. RADIATION. DROP AND RUN."}
  - {name: platinum crucible, description: "A dented grey thimble, worth more than the chemist's car.", affordances: [gettable], size: tiny, emoji: 🥃, properties: [vessel]}
  - {name: test results, description: "A fan-folded printout with one line ringed so hard that the pen has gone through.", affordances: [gettable], size: small, emoji: 📈, text: "Borehole 4, tritium. Sat 11. Sun 12. Mon 11. Tue 8,400. Wed, borehole 4 withdrawn from programme."}
  - {name: waste drums, description: "Mostly gloves, mops and overalls, crushed flat and set in cement.", affordances: [], size: huge, emoji: 🛢️}
  - {name: transport flask, description: "Fifty tonnes of ribbed white steel. A locomotive was once driven into one, and the locomotive was written off.", affordances: [], size: huge, emoji: 🚃}
  - {name: long tongs, description: "A trigger at one end and rubber jaws at the other, with a prudent distance between.", affordances: [gettable], size: medium, emoji: 🥢}
  - {name: radiation sign, description: "A black trefoil on a yellow tin triangle, with a wire to hang it by.", affordances: [gettable], size: small, emoji: ⚠️, text: "CONTROLLED AREA. No eating, drinking, smoking or loitering."}
  - {name: fallout map, description: "The district in rings, with a clear plastic wedge that swivels to follow the wind.", affordances: [], size: large, emoji: 🗺️, text: "Inner ring, 1,900 persons, one school. Middle ring, 48,000. The outer ring takes in the city, and has no figure."}
  - {name: emergency locker, description: "A red cupboard with a list of its contents on the door and a wire seal through the hasp.", affordances: [container], size: large, emoji: 🧯, properties: [openable], contents: [iodine tablets, gas mask, ration biscuits, torch]}
  - {name: iodine tablets, description: "A foil strip of ten. They fill the thyroid, so that there is no room for anything worse.", affordances: [gettable, food], size: tiny, emoji: 💊}
  - {name: ration biscuits, description: "A vacuum-packed brick, guaranteed for twenty-five years and tasting faintly of coconut.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: accident report, description: "A grey booklet, copy three of five, with some paragraphs cut out by razor.", affordances: [gettable], size: small, emoji: 📓, text: "At 0141 an operator was sent to open the valve manually. The valve was later found open. The cause is given as operator error."}
  - {name: junction box, description: "An iron case full of numbered terminals. One pair has been bridged with a crocodile clip.", affordances: [container], size: medium, emoji: 🔌, properties: [openable], contents: [spare fuse, screwdriver]}
  - {name: coil of copper cable, description: "Thick as a thumb, and hacksawed into a length that would just go under a coat.", affordances: [gettable], size: medium, emoji: ➰}
