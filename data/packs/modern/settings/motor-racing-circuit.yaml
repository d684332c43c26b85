setting:
  name: Motor Racing Circuit
  description: A racetrack with its pits, paddock and grandstand.
  entrance: Paddock
  near: [garage-and-scrapyard]
  keys:
    garage key: Its fob is a slice of carbon fibre.
    marshal's key: On an orange cord, with a whistle.
    transporter key: It has ferry tickets folded through the ring.
  doors:
    sliding shutter: Layered with the stickers of teams that no longer exist.
    team door: Smoked glass, with a reader for the right sort of pass.
  themes: [a motor racing circuit, a racetrack for cars, a Formula One grand prix, the pit lane, a 24-hour endurance race, a stock car speedway, a motorcycle grand prix, a racing team's garage, race day at Monza, sabotage in the paddock, a rookie racing driver, an overgrown old racing circuit, a go-kart track, motorsport, a touring car weekend in Australia, a drag strip]
  loose: [a rally service park, a car maker's test track, a velodrome, an air show]
locations:
  - name: Paddock
    description: Transporters are parked in a row, lined up with a string. Awnings reach out from their sides over stacks of tyres, and a race timetable is fixed to the turnstile.
    life: Scooters weave between guests and trolleys.
    background: Teams are placed in the order in which they finished last year.
    moods: {abandoned: One torn awning flaps over an acre of concrete., night: Pressure washers are going on the day's wheels.}
    scenery: {awnings: The richer ones have an upstairs., turnstile: It shows your photograph as you go through.}
    indoors: false
    level: 0
    look: yard
    tags: [paddock, teams, trucks, motorhome, racing]
    neighbors: [Pit Garage, Scrutineering Bay, Spectator Tunnel, Car Park, First Aid Room]
    characters: [racing driver, scrutineer]
    objects: [race timetable, paddock pass, slick tyre, energy drink]
  - name: Pit Garage
    description: A racing car stands on trestles in the middle of a painted floor. Air lines hang from a gantry, and a tool cabinet is set into walls of sponsors' panels.
    life: The engine is blipped, and everyone's eyes water.
    background: All of this packs into crates by Sunday midnight.
    moods: {abandoned: A shape under a dust sheet has settled on flat tyres., burnt: Carbon bodywork has gone to black wool.}
    scenery: {gantry: It carries a clock counting down., panels: Behind them is bare breeze block.}
    indoors: true
    level: 0
    look: concrete
    tags: [garage, pits, car, mechanics, team]
    neighbors: [Paddock, Pit Lane, Workshop]
    characters: [race engineer, tyre changer, racing driver]
    objects: [racing car, tool cabinet, crash helmet, race suit, torch]
  - name: Pit Lane
    description: Boxes are taped out on the concrete, each with two black streaks leading away. A wheel gun lies at every corner, and a pit board leans on the wall by a row of high stools.
    life: A car stops, vanishes under twenty people, and is gone.
    background: The speed limit here feels like walking to the drivers, and to nobody else.
    moods: {abandoned: Rusted shutters run off into the distance., night: Crews sleep in folding chairs with their helmets on.}
    scenery: {streaks: They are laid on purpose for grip., stools: They face screens instead of the track.}
    indoors: false
    level: 0
    look: street
    tags: [pit lane, pit stop, pit wall, crew, tyres]
    neighbors: [Pit Garage, Starting Grid, Race Control]
    characters: [tyre changer, race engineer]
    objects: [wheel gun, pit board, stopwatch, fire extinguisher]
  - name: Starting Grid
    description: White brackets are staggered down a straight as wide as a motorway. The start lights hang from a bridge, and the podium juts out overhead beside the line.
    life: Heat wobbles above two rows of cars, and a hooter clears the track.
    background: The front slot is eight metres ahead of the next, and costs millions.
    moods: {abandoned: Grass has come up in pole position., festive: Foil confetti is stuck to the asphalt with sprayed wine.}
    scenery: {brackets: Each has a yellow mark for the front wheels., line: A strip of the original brick is kept in it.}
    indoors: false
    level: 0
    look: street
    tags: [grid, start, finish, track, podium]
    neighbors: [Pit Lane, Hairpin]
    characters: [racing driver, vintage driver]
    objects: [start lights, podium, chequered flag, umbrella]
  - name: Hairpin
    description: The track doubles back round a striped kerb. Beyond it lie a gravel trap and a tyre wall, with a marshal's hut just behind the fence.
    life: Brakes glow, and each car barks down through five gears.
    background: It is named after a driver who never got round it.
    moods: {abandoned: Moss has blurred the kerb., haunted: An old engine changes down and passes with nothing to see.}
    scenery: {kerb: It is ridged like a washboard., gravel: Two furrows lead across it.}
    indoors: false
    level: 0
    look: street
    tags: [corner, bend, track, marshal, crash]
    neighbors: [Starting Grid, Grandstand]
    characters: [marshal, vintage driver]
    objects: [tyre wall, yellow flag, broken wing, broom]
  - name: Race Control
    description: A bank of monitors shows every yard of the lap in order. The timing screen hangs in the centre, over a long desk with one red button.
    life: Posts report in by number, in level voices.
    background: The people who run the race sit with their backs to it.
    moods: {abandoned: The monitors have been taken and their brackets left., flooded: Every camera shows the same grey spray.}
    scenery: {monitors: A car crosses them like a word being read., button: It stops the race.}
    indoors: true
    level: 1
    look: carpet
    tags: [control, tower, stewards, timing, officials]
    neighbors: [Pit Lane, Office]
    characters: [scrutineer]
    objects: [timing screen, stewards' decision, walkie-talkie, cup of coffee]
  - name: Scrutineering Bay
    description: A perfectly level floor has four weighing pads let into it. Aluminium templates hang round the walls, with a rule book on a chain among them.
    life: A team manager watches a ruler with folded arms.
    background: No result is final until the car has been through here.
    moods: {abandoned: The templates chime together in the draught., night: The winner is in pieces and a lawyer has arrived.}
    scenery: {templates: Each is the shape of something once tried., floor: A marble would stay where you put it.}
    indoors: true
    level: 0
    look: concrete
    tags: [scrutineering, inspection, weighing, rules, technical]
    neighbors: [Paddock]
    characters: [scrutineer, race engineer]
    objects: [weighing pads, rule book, fuel sample, tape measure]
  - name: Grandstand
    description: Plastic seats rise steeply behind a tall debris fence. A loudspeaker horn is bolted to each pillar, and crumbs of rubber lie along the front rows.
    life: Ten thousand heads turn from right to left.
    background: Some families have had the same seats for three generations.
    moods: {abandoned: Birches are growing in row F., festive: Coloured smoke rolls down over a flag the size of a tennis court.}
    scenery: {seats: Their colours are mixed to look occupied., fence: Cables as thick as a thumb run through it.}
    indoors: false
    level: 1
    look: street
    tags: [grandstand, fans, seats, spectators, stand]
    neighbors: [Spectator Tunnel, Hairpin]
    characters: [marshal, teenager]
    objects: [race programme, baseball cap, binoculars, packet of crisps]
  - name: Spectator Tunnel
    filler: true
    description: A concrete tube dips beneath the track. Posters of past races line it.
    life: Each car overhead is like a door slamming.
    background: It is the only way in or out once racing starts.
    moods: {abandoned: The dip has filled with water.}
    scenery: {posters: The cars get lower as you go., tube: Lorries have scraped its roof.}
    indoors: true
    level: 0
    look: concrete
    tags: [tunnel, underpass, passage, infield, walkway]
    neighbors: [Paddock, Grandstand]
    characters: [security guard]
    objects: [litter bin, traffic cone]
characters:
  - {name: racing driver, description: "A slight young man with a neck as wide as his head and balaclava seams printed on his cheeks.", persona: I've been doing this since I was six. My parents remortgaged twice. The only one I have to beat has the same car., topics: {hairpin: Brake at the crack in the wall and wait., car: She's lovely for three laps.}, emoji: 🏎️, wearing: [race suit], carrying: [crash helmet]}
  - {name: race engineer, description: "A calm woman with one ear of her headset pushed back and a roll of graphs.", persona: I am the voice in his ear. He tells me what he did and the data tells me otherwise. I never speak in a corner., topics: {strategy: One stop unless it rains., driver: Quick. He needs telling so every ten laps.}, emoji: 🎧, stays: [night], carrying: [stopwatch]}
  - {name: tyre changer, description: "A thickset man in knee pads, flexing his trigger finger.", persona: I'm left front. I get two seconds of work an hour. The rest of the week I build gearboxes., topics: {pit stop: Watch the nut and never the car., tyres: Hot ones pick up gravel like toffee.}, emoji: 🛞, stays: [night], carrying: [wheel gun]}
  - {name: marshal, description: "A grey-haired woman in orange overalls, sewn all over with badges from other circuits.", persona: I've had this corner for twenty-six years. I do it for a packed lunch. I never turn my back on the traffic., topics: {flags: Yellow for trouble and blue for someone quicker., crashes: The noisy ones generally walk away.}, emoji: 🚩, carrying: [yellow flag]}
  - {name: scrutineer, description: "A dry, stooping woman with a steel rule in her top pocket.", persona: I used to design these. That's how I know where to look. A millimetre is a millimetre., topics: {cheating: They prefer the word interpretation., weight: They drive through the dirt afterwards to pick some up.}, emoji: 📏, carrying: [fuel sample]}
  - {name: vintage driver, nature: spirit, comes: [haunted], description: "A man in a linen cap, with two clean circles round his eyes and a smell of castor oil.", persona: I was leading by a minute. There used to be a tree just there. I have one lap to go., topics: {race: I haven't seen the flag yet., belts: We preferred to be thrown clear.}, emoji: 👻, wearing: [goggles]}
objects:
  - {name: race timetable, description: "A laminated sheet that runs the weekend to the minute.", affordances: [], size: small, emoji: 🕑, text: "Practice 10.00. Qualifying 12.15. Pit lane closes 14.30. Race 15.00."}
  - {name: paddock pass, description: "A hologram on a ribbon, with numbers for the places it allows.", affordances: [gettable, wearable], size: tiny, emoji: 🎫}
  - {name: slick tyre, description: "Wide and treadless, and soft enough to keep a thumbnail's mark.", affordances: [gettable], size: medium, emoji: 🛞}
  - {name: racing car, description: "Hip high and mostly wing, with a seat moulded to one back.", affordances: [], size: huge, emoji: 🏎️, properties: [device, seat]}
  - {name: tool cabinet, description: "Each drawer is lined with foam, cut to show what is missing.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [steering wheel, torque wrench]}
  - {name: steering wheel, description: "An oblong with twenty-five buttons, worth more than a family car.", affordances: [gettable], size: small, emoji: 🎮}
  - {name: torque wrench, description: "A long chrome bar that clicks when a bolt has had enough.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: crash helmet, description: "Painted to a childhood design, with tear-off strips on the visor.", affordances: [gettable, wearable], size: medium, emoji: ⛑️}
  - {name: race suit, description: "Three fireproof layers, with shoulder straps for lifting the wearer out.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: wheel gun, description: "A two-handed air wrench with a socket as wide as a mug.", affordances: [gettable], size: medium, emoji: 🔩, properties: [device]}
  - {name: pit board, description: "A frame of slot-in letters, for when the radio fails.", affordances: [gettable], size: medium, emoji: 🪧, text: P3 +1.2 BOX}
  - {name: stopwatch, description: "A wind-up one, kept as a check on the computer.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: start lights, description: "Five red lamps in a row. The race begins when they go out.", affordances: [], size: large, emoji: 🚦, properties: [device]}
  - {name: podium, description: "Three steps, permanently sticky, with a locker under the highest.", affordances: [container], size: huge, emoji: 🥇, properties: [openable], contents: [trophy, bottle of wine]}
  - {name: trophy, description: "A silver cup whose plinth has been extended twice for more names.", affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel]}
  - {name: chequered flag, description: "Sewn from separate squares, and frayed at the flying corner.", affordances: [gettable], size: medium, emoji: 🏁}
  - {name: tyre wall, description: "Old tyres bolted six deep, and faced with paint-smeared belting.", affordances: [], size: huge, emoji: 🛞}
  - {name: yellow flag, description: "A square of cloth on a dowel, speckled with rubber.", affordances: [gettable], size: small, emoji: 🟨}
  - {name: broken wing, description: "A curved blade of carbon fibre, weighing no more than a magazine.", affordances: [gettable], size: medium, emoji: 🪽}
  - {name: timing screen, description: "It ranks the field to a thousandth of a second.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: stewards' decision, description: "A single sheet, with three signatures and the time of posting.", affordances: [gettable], size: small, emoji: 📄, text: Car 17 left the track and gained an advantage. Five seconds.}
  - {name: weighing pads, article: some, description: "Four steel plates that can tell whether a glove was left in the cockpit.", affordances: [], size: large, emoji: ⚖️}
  - {name: rule book, description: "It gains about ten pages for every clever idea.", affordances: [], size: small, emoji: 📘, text: Bodywork must remain immobile in relation to the sprung part of the car.}
  - {name: fuel sample, description: "A sealed litre tin, signed across the cap by both parties.", affordances: [gettable], size: small, emoji: ⛽}
  - {name: race programme, description: "A glossy booklet with a lap chart, filled in as far as lap nine.", affordances: [gettable], size: small, emoji: 📖, text: Motor sport is dangerous. You attend at your own risk.}
  - {name: goggles, article: some, description: "Split glass lenses in a leather mask, stiff with old oil.", affordances: [gettable, wearable], size: small, emoji: 🥽}
