setting:
  name: Dam
  description: A high concrete dam, with its reservoir and hydroelectric station.
  entrance: Dam Crest
  near: [national-park, lake-cabin]
  keys:
    interlock key: It can be drawn out only when the machine it belongs to has stopped.
    gallery key: Brass, because steel would not last a year down there.
    valve key: A square socket on a crossbar as long as your forearm.
  doors:
    bulkhead door: Oval and riveted, with a wheel in the middle.
    bronze door: Cast with a pattern of waves and lightning.
  themes: [a dam, a hydroelectric dam, inside a giant dam, a hydro power plant, a reservoir with a drowned village, the dam is about to burst, a concrete dam in the Alps, a great dam in a desert canyon, sabotage at the dam, a Soviet hydroelectric station in Siberia, a dam on the Yangtze, night shift at a hydro station, the tunnels inside a dam, a reservoir in a drought, spillways and turbines, a pumped storage scheme]
  loose: [a tidal barrage, a flood barrier, a waterworks, a pumping station]
locations:
  - name: Dam Crest
    description: A narrow road curves from one side of the gorge to the other. Over one parapet the water is almost within reach, and over the other is a drop of fifty storeys. A builders' plaque is set at the midpoint.
    life: Wind comes straight up the face and lifts your hair.
    background: It leans a few centimetres downstream each spring, and comes back in autumn.
    moods: {abandoned: Grass marks every joint in the road., flooded: Waves slop through the railings and run across to the edge.}
    scenery: {parapet: Brass survey studs are let into it., gorge: The ledges where the cableway stood can still be seen.}
    indoors: false
    level: 1
    look: street
    tags: [dam, crest, top, wall, road]
    neighbors: [Intake Tower, Spillway, Long Stair, Reservoir Shore, Car Park, Viewpoint]
    characters: [dam keeper, tourist]
    objects: [builders' plaque, lifebuoy, street lamp, binoculars]
  - name: Intake Tower
    description: A round room stands in the lake at the end of a footbridge. The gate wheel rises from the middle of the floor, and a grating shows the screens going down into green water.
    life: A slow dimple turns on the surface below.
    background: Water can be drawn at three depths. The lowest is four degrees all year.
    moods: {abandoned: Driftwood has packed solid round the tower., snowbound: Ice groans against the walls.}
    scenery: {screens: The bars are a hand's breadth apart., grating: Cold air is drawn down through it.}
    indoors: true
    level: 1
    look: concrete
    tags: [intake, tower, valve, sluice, water]
    neighbors: [Dam Crest]
    characters: [diver, dam keeper]
    objects: [gate wheel, trash rake, diving mask, rope]
  - name: Spillway
    description: Three curved steel gates hold back the lake above a chute like a ski jump. A catwalk crosses them, carrying the gate hoist and a warning siren.
    life: Thin jets spurt from the seals, each with its own rainbow.
    background: It is sized for the flood expected once in ten thousand years.
    moods: {abandoned: Whole trees are jammed under the gates., flooded: Brown water thunders through and the catwalk shakes.}
    scenery: {chute: It has been patched with slabs as big as tennis courts., gates: Each pivots on a pin thicker than a barrel.}
    indoors: false
    level: 1
    look: river
    tags: [spillway, floodgates, overflow, sluice, chute]
    neighbors: [Dam Crest]
    characters: [dam keeper, safety engineer]
    objects: [gate hoist, warning siren, grease gun, hard hat]
  - name: Control Room
    description: A horseshoe of green enamel panels has been kept, with flat screens set in front of it. The control desk faces a level gauge as tall as a door.
    life: The frequency needle trembles a hair either side of upright.
    background: It can go from nothing to full power in ninety seconds, and restart the grid after a blackout.
    moods: {abandoned: The recorder pens have worn through their paper., night: The cities are asleep and only one machine is running.}
    scenery: {panels: Brass strips on them trace the path of the current., screens: One shows rainfall far up the valley.}
    indoors: true
    level: 0
    look: tile
    tags: [control, panels, operator, grid, switches]
    neighbors: [Long Stair, Turbine Hall, Staff Room]
    characters: [operator]
    objects: [control desk, level gauge, flood plan, coffee mug]
  - name: Turbine Hall
    description: Four round housings stand in line down a terrazzo floor, under a travelling crane. The nearest turbine has its hatch off, and a spare runner is displayed beside a tool chest.
    life: One deep note comes through the soles of your feet.
    background: The fitters test the balance by standing a coin on edge on the casing.
    moods: {abandoned: Swallows fly in and out of the high windows., flooded: The housings stand like islands in oily water.}
    scenery: {crane: Its hook is taller than you., terrazzo: A river is inlaid down the length of it.}
    indoors: true
    level: -1
    look: marble
    tags: [turbines, generators, powerhouse, hydroelectric, hall]
    neighbors: [Control Room, Long Stair, Fish Ladder, Workshop]
    characters: [fitter, operator]
    objects: [turbine, spare runner, tool chest, earplugs]
  - name: Inspection Gallery
    description: An egg-shaped tunnel runs through the heart of the concrete, with a gutter along one side. A plumb line comes down a shaft from the very top, and white straws of lime hang from the roof.
    life: Drips fall at many different distances.
    background: Every dam leaks. What matters is that it leaks the same as last week.
    moods: {abandoned: Lime has flowed over the steps like candle wax., haunted: Shovels are working somewhere inside the wall.}
    scenery: {gutter: It runs over a brass notch where the flow is measured., straws: They break at a breath.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [gallery, tunnel, inside, cracks, seepage]
    neighbors: [Long Stair]
    characters: [safety engineer, concrete pourer]
    objects: [plumb line, crack gauge, seepage book, rubber boots]
  - name: Fish Ladder
    description: Sixty concrete pools climb the bank in zigzags, each a step above the last. A counting window is let into the side of one, and the tailrace spreads out below.
    life: A dark back shows at a notch, hangs there, and is over.
    background: It was added thirty years late, after a lawsuit.
    moods: {abandoned: Reeds fill the dry pools., night: Eels are going up the wet wall beside it.}
    scenery: {pools: Every tenth is larger for resting., tailrace: It can rise two metres without warning.}
    indoors: false
    level: -1
    look: river
    tags: [fish, ladder, tailrace, river, downstream]
    neighbors: [Turbine Hall]
    characters: [diver, fitter]
    objects: [counting window, tally counter, lifebuoy, sandwich]
  - name: Reservoir Shore
    description: A pale band of bare stones rings the lake. An old road runs down through it and carries on under the water, past a milestone and a patrol boat on a chain.
    life: Small waves click among the driftwood.
    background: Three villages were cleared. In dry years the families come to walk round their kitchens.
    moods: {abandoned: The lake has shrunk and gable ends stand out of the mud., haunted: Lit windows show a long way down.}
    scenery: {road: It still has its white line., stones: Some are roof tiles.}
    indoors: false
    level: 0
    look: shore
    tags: [reservoir, lake, shore, drowned village, boat]
    neighbors: [Dam Crest]
    characters: [diver, concrete pourer]
    objects: [milestone, patrol boat, handbell, jerrycan]
  - name: Long Stair
    filler: true
    description: Steep steps go down inside the wall, with a wet handrail. Heights above sea level are stencilled at every landing.
    life: Your footsteps arrive at the bottom well before you.
    background: There are seven hundred and twelve.
    moods: {abandoned: The bulbs have filled with water.}
    scenery: {handrail: It leaves your palm orange., landing: The grain of the shuttering planks shows in its walls.}
    indoors: true
    level: 0
    look: concrete
    tags: [stairs, steps, shaft, inside, passage]
    neighbors: [Dam Crest, Control Room, Turbine Hall, Inspection Gallery]
    characters: [safety engineer]
    objects: [torch, fuse box]
characters:
  - {name: dam keeper, description: "A slow-moving man in a waxed coat, who glances at the water level as others do at a watch.", persona: I walk it end to end twice a day. I was born about forty metres under that buoy. I bear it no grudge., topics: {village: They moved the graves and left the school., spillway: I've seen all three gates open once.}, emoji: 🧔, carrying: [bunch of keys]}
  - {name: operator, description: "A composed woman in a cardigan, with the television listings open beside the load forecast.", persona: The grid rings and I give them a river. I know when the match ends by the kettles. Quiet shifts are the good ones., topics: {level: The farmers want it out and the sailing club wants it in., siren: We test it on the first Monday.}, emoji: 🎛️, stays: [night], carrying: [flood plan]}
  - {name: safety engineer, description: "A woman with formidable calves, a wet notebook and a stick of yellow crayon.", persona: I know every crack by number. Concrete never quite stops moving. I live downstream on purpose., topics: {leaks: Clear water is fine. Cloudy water is carrying something away., cracks: Number nineteen opens in winter.}, emoji: 👷‍♀️, carrying: [seepage book, torch]}
  - {name: fitter, description: "A bald man with a rag in each back pocket, who lays his palm on machines in passing.", persona: These four are older than I am. Number three sulks at half load. I've stood inside her with the lake behind one valve., topics: {turbine: Bubbles eat the steel. We weld it back every fifth year., noise: I only hear it when it changes.}, emoji: 🔧, stays: [night], carrying: [grease gun]}
  - {name: diver, description: "A stocky woman with a drysuit rolled to the waist and a red ring round her neck.", persona: I clear the screens by feel. I lock the gates off myself. The key goes down with me., topics: {intake: Mostly trees. Once a caravan., lake: There are hedges down there still standing.}, emoji: 🤿, carrying: [diving mask]}
  - {name: concrete pourer, nature: spirit, comes: [haunted], description: "A man in a cloth cap, grey from head to foot, with grit set in the creases of his face.", persona: We poured day and night for four years. It couldn't be stopped for anything. I help hold it up., topics: {plaque: They spelled me wrong., water: You feel it leaning on you all the time.}, emoji: 👻, carrying: [shovel]}
objects:
  - {name: builders' plaque, description: "A bronze relief of men with shovels, above two columns of names.", affordances: [], size: large, emoji: 🪧, text: To the sixty-one who died in bringing light and water to the plain.}
  - {name: lifebuoy, description: "An orange ring with thirty metres of line, chalky from exposure.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: gate wheel, description: "Cast iron and chest high, needing four hundred turns from open to shut.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: trash rake, description: "A very long pole, with teeth spaced to fit between the bars.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: diving mask, description: "A full-face mask with a microphone inside and silt in the straps.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: gate hoist, description: "A motor and two drums of chain, with a hand crank clipped alongside.", affordances: [], size: huge, emoji: ⛓️, properties: [lever]}
  - {name: warning siren, description: "A cluster of grey horns, all pointing down the valley.", affordances: [], size: large, emoji: 🚨, properties: [device]}
  - {name: grease gun, description: "A steel tube with a lever, impossible to hold without getting some on you.", affordances: [gettable], size: small, emoji: 🛢️}
  - {name: control desk, description: "Four sets of pistol-grip switches, and a drawer that locks.", affordances: [container], size: large, emoji: 🎛️, properties: [openable, device], contents: [commemorative medal, packet of biscuits]}
  - {name: commemorative medal, description: "Struck in silver for the opening, with a river god in harness.", affordances: [gettable], size: tiny, emoji: 🏅}
  - {name: level gauge, description: "A brass pointer on a white scale, worked by a float far away.", affordances: [], size: large, emoji: 📏, text: Dead storage. Minimum operating. Full supply. Maximum flood.}
  - {name: flood plan, description: "A red binder of maps, on which the valley is shaded blue.", affordances: [gettable], size: small, emoji: 📕, text: "Wave reaches the bridge in 6 minutes, the school in 14, the town in 31."}
  - {name: turbine, description: "Through the hatch you can see a polished shaft as thick as an oak.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: spare runner, description: "A steel wheel of curved blades, like the inside of a giant shell.", affordances: [], size: huge, emoji: 🌀}
  - {name: tool chest, description: "Oak, with the turbine maker's own tools in shaped recesses.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [slogging spanner, listening rod]}
  - {name: slogging spanner, description: "It fits a nut the size of a cake, and is meant to be hit.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: listening rod, description: "One end goes on a bearing, and the wooden knob against your ear.", affordances: [gettable], size: small, emoji: 🦯}
  - {name: earplugs, article: some, description: "Two yellow foam pellets, joined by a length of blue cord.", affordances: [gettable, wearable], size: tiny, emoji: 👂}
  - {name: plumb line, description: "A steel wire, with its weight hanging in a tub of oil to keep it still.", affordances: [], size: large, emoji: 📍}
  - {name: crack gauge, description: "Two overlapping plastic plates, with a red cross over a tiny grid.", affordances: [gettable], size: tiny, emoji: 📐}
  - {name: seepage book, description: "Waterproof pages, filled with columns of very similar numbers.", affordances: [gettable], size: small, emoji: 📓, text: "Weir 3: eleven litres a minute, clear. Eleven, clear. Twelve, clear."}
  - {name: counting window, description: "Thick glass with a white board behind it, ruled off in lengths.", affordances: [], size: large, emoji: 🐟}
  - {name: tally counter, description: "A chrome clicker with a finger ring, standing at 2,306.", affordances: [gettable], size: tiny, emoji: 🔢}
  - {name: milestone, description: "A round-topped stone, bleached by years of going under and coming out.", affordances: [], size: large, emoji: 🪦, text: "The name has worn away. The distance is 1."}
  - {name: patrol boat, description: "A flat aluminium launch with a rack in the bow for towing logs.", affordances: [], size: huge, emoji: 🚤, properties: [seat]}
  - {name: handbell, description: "A school bell, picked out of the mud in a dry year.", affordances: [gettable], size: small, emoji: 🔔}
