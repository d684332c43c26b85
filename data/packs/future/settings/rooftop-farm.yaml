setting:
  name: Rooftop Farm
  description: A farm on the roof and top floors of a tower in a future city.
  entrance: Lift Head
  near: [solarpunk-town, cyberpunk-city]
  keys: {lift fob: It is the only one that reaches the top floor., shed key: It hangs from a dried gourd., grower's pass: A green card with a thumbprint in soil.}
  doors: {insect screen: Two layers of fine mesh are stretched on a sprung frame., storm door: It takes a shoulder to shut it against the wind.}
  themes: [a rooftop farm, a vertical farm, a farm on top of a skyscraper, a solarpunk roof garden, urban farming in the future, a secret garden above a cyberpunk city, a hydroponic tower in Singapore, sky allotments, the last beekeeper in the megacity, an arcology's greenhouse, rice terraces two hundred floors up, a growers' cooperative above Lagos, an aquaponics farm, a sky orchard tended by drones, real tomatoes in a synthetic world, an overgrown tower-top farm]
  loose: [a floating garden city, a lab-grown meat plant, a park in the sky, a wind farm on a tower]
locations:
  - name: Lift Head
    description: A goods lift opens on to a concrete apron high above the city. Crates are stacked beside a platform scale, and a yellow line marks how much the roof will bear.
    life: The wind smells of tomato leaf, and the traffic is a murmur far below.
    background: Everything that comes up is weighed. Something as heavy must go down.
    moods: {abandoned: A birch has grown between the doors of the lift., snowbound: A drift has buried the crates while rain falls on the street.}
    scenery: {crates: Each is marked with a floor number., line: It has been moved outward twice by night.}
    indoors: false
    look: yard
    tags: [roof, lift, entrance, farm, skyscraper]
    neighbors: [Duckboard Path, Packing Shed, Walkway]
    characters: [head grower, courier]
    objects: [platform scale, share list, safety harness, torch]
  - name: Sky Terraces
    description: Shallow beds step down towards the parapet behind louvred windbreaks. Bean poles are bolted to the slab, and a scarecrow is guyed at the outermost corner.
    life: Leaves stream all one way, and a cloud is passing through the cabbages.
    background: The soil is crushed brick and sixty years of the tower's peelings.
    moods: {abandoned: Squash vines hang ten storeys down the wall., night: An advertisement on the next tower turns the rows pink and then blue.}
    scenery: {parapet: Air taxis pass beneath it., windbreaks: They were the blinds of a bank.}
    indoors: false
    look: garden
    tags: [terraces, vegetables, allotments, garden, beds]
    neighbors: [Duckboard Path, Bee Orchard, Fog Nets]
    characters: [head grower, weeding robot, first gardener]
    objects: [scarecrow, tethered trowel, watering can, tomato]
  - name: Growing Stacks
    description: A gutted office floor is filled with trays on endless chains. They pass under bars of lamps and through a trough, governed by a dosing panel on the one remaining partition.
    life: Lettuces climb slowly past in magenta light.
    background: A crop takes nineteen days, each of them twenty hours long.
    moods: {abandoned: Roots have dried in the trays like pale wigs., flooded: Seedlings sail away in their plugs between the columns.}
    scenery: {trays: The holes are spaced wider at each stage., partition: It still says Accounts.}
    indoors: true
    level: -1
    look: concrete
    tags: [vertical farm, hydroponics, greenhouse, lettuce, racks]
    neighbors: [Lift Head, Fish Tanks, Mushroom Loft]
    characters: [apprentice grower, weeding robot]
    objects: [dosing panel, growing rack, pruning snips, safety goggles]
  - name: Fish Tanks
    description: The tower's old sway damper has been divided into ponds. Rafts of cress cover half of each, and a feed bin stands on the gangway between them.
    life: Tilapia crowd to your shadow with a noise like kissing.
    background: The water still steadies the building. In a gale the fish are seasick.
    moods: {abandoned: Reeds have closed over the water., haunted: The fish follow an unseen walker along the gangway.}
    scenery: {ponds: Their tidemarks are slightly tilted., rafts: White roots trail a foot beneath them.}
    indoors: true
    level: -1
    look: concrete
    tags: [fish, aquaponics, ponds, tanks, water]
    neighbors: [Growing Stacks, Mushroom Loft, Workshop]
    characters: [apprentice grower, cat]
    objects: [feed bin, landing net, filter cartridge, work gloves]
  - name: Bee Orchard
    description: Dwarf trees stand in tubs, one over each column of the building. A beehive is strapped down among them, beside a dovecote refitted for pollinating drones.
    life: Bees and machines work the same blossom on slightly different notes.
    background: The smog keeps these bees from meeting any others, and so they have stayed healthy.
    moods: {abandoned: Roots have burst the tubs and gone into the roof., festive: Lanterns swing in the branches over a table laid for the whole top floor.}
    scenery: {tubs: Each has a family's name on it., dovecote: There is a charging pin in every hole.}
    indoors: false
    look: garden
    tags: [orchard, bees, apiary, fruit, honey]
    neighbors: [Sky Terraces, Duckboard Path]
    characters: [beekeeper, first gardener]
    objects: [beehive, peach, bee veil, pollinator drone]
  - name: Fog Nets
    description: Sails of black mesh are rigged between disused aerials on the highest part of the roof. Gutters lead from their hems to a water butt, under the blades of a turbine.
    life: Drops gather on the mesh and run together with a steady ticking.
    background: The water company has twice sent a bill for the clouds.
    moods: {abandoned: The mesh has torn into long black pennants., burnt: Lightning has split an aerial and melted the nets to lumps.}
    scenery: {aerials: A ledge on the tallest is white with droppings., gutters: They are halved lengths of cable duct.}
    indoors: false
    level: 1
    look: yard
    tags: [water, nets, turbine, mast, view]
    neighbors: [Sky Terraces, Duckboard Path]
    characters: [falcon, apprentice grower]
    objects: [water butt, watering can, binoculars, coil of cable]
  - name: Mushroom Loft
    description: Plastic sacks hang in rows in a windowless plant room. The compost digester fills the far end, fed by a pipe from every kitchen in the tower.
    life: The damp air smells of coffee grounds, and grey caps brush your shoulders.
    background: The growers can tell a pay day or a strike from what comes up the pipe.
    moods: {abandoned: Fungus has spread from the sacks to the ceiling., night: One strain gives off a faint green light.}
    scenery: {sacks: Each is slashed with little crosses., pipe: A magnet across its mouth is bristling with forks.}
    indoors: true
    level: -1
    dark: true
    look: concrete
    tags: [mushrooms, compost, fungi, digester, recycling]
    neighbors: [Growing Stacks, Fish Tanks, Storeroom]
    characters: [weeding robot, head grower]
    objects: [compost digester, oyster mushrooms, breathing mask, glow stick]
  - name: Packing Shed
    description: A lean-to of old window panes shelters a long sink and a seed cabinet. A plank sticks out over the drop for delivery drones to land on.
    life: Boxes are tied, hooked and whisked away into the haze.
    background: The residents get their shares first. Restaurants bid for what is left.
    moods: {abandoned: Swifts have nested in the stacked punnets., festive: Giant marrows lie along the sink with rosettes on them.}
    scenery: {sink: A sieve in the plughole saves the soil., plank: It has a target painted on the end.}
    indoors: true
    look: timber
    tags: [shed, packing, potting, seeds, farm shop]
    neighbors: [Lift Head, Duckboard Path, Office]
    characters: [head grower, beekeeper, courier]
    objects: [seed cabinet, sowing diary, jar of honey, mug]
  - name: Duckboard Path
    filler: true
    description: Slatted boards wind between ventilation cowls. A steel wire runs alongside at hip height.
    life: Each cowl breathes out a different family's dinner.
    background: Figs are grown against the warmest vents.
    moods: {abandoned: Moss has swallowed the slats.}
    scenery: {cowls: They turn together like grazing sheep., wire: It is polished by harness clips.}
    indoors: false
    look: garden
    tags: [path, roof, vents, boards, walkway]
    neighbors: [Lift Head, Sky Terraces, Bee Orchard]
    characters: [falcon]
    objects: [bench, sealing tape]
characters:
  - {name: head grower, description: A wind-burned woman with her hat tied on and a harness over her cardigan., persona: I feed nine hundred flats from an acre and a half. I think of everything in kilos. I last went down to the street in spring., topics: {wind: It picks the beans before I can., seeds: Ours are out of patent. I keep the papers to prove it.}, emoji: 👩‍🌾, carrying: [sowing diary], wearing: [safety harness]}
  - {name: apprentice grower, description: A pale lad from the lower levels who keeps well back from the edge., persona: I came up to mend a pump. I had never seen a horizon. I thought carrots were cubes., topics: {fish: They feed the lettuce and the lettuce cleans up after them., city: From here it looks as if it works.}, emoji: 🧑, stays: [night], carrying: [landing net]}
  - {name: beekeeper, description: An elderly man with swollen knuckles and an eye implant that can follow one bee in a thousand., persona: I have four colonies and a waiting list for stings. They know this roof by its smell. I tell them the news each morning., topics: {honey: It came out blue the year the sweet factory leaked., drones: They are diligent but they make nothing.}, emoji: 🐝, carrying: [jar of honey], wearing: [bee veil]}
  - {name: weeding robot, nature: machine, description: A converted window cleaner that creeps along the beds on suction feet., persona: I used to do the outside of this building. Now I do slugs. I still polish the aubergines., topics: {slugs: They come up in the lift., weeds: One dandelion has been retained for study.}, emoji: 🤖, stays: [abandoned, night], carrying: [pruning snips]}
  - {name: falcon, speaks: false, description: A slate-backed peregrine with a scrap of rotor blade beneath one foot., persona: This is my cliff. I take pigeons for food. I take drones on principle., emoji: 🦅, stays: [abandoned], carrying: []}
  - {name: first gardener, nature: spirit, comes: [haunted], description: A small woman in a cleaner's overall whose hair does not stir in the wind., persona: I carried the first soil up in my handbag. It was one chilli plant behind the aerial. I only come to see that it's watered., topics: {stairs: Three thousand and twelve. They are easier now., plants: You are setting them too close.}, emoji: 👻, carrying: [watering can]}
objects:
  - {name: platform scale, description: A steel plate with a dial that keeps a running total for the whole roof., affordances: [], size: large, emoji: ⚖️}
  - {name: share list, description: A laminated sheet screwed down at all four corners., affordances: [], size: small, emoji: 📋, text: "Floors 1 to 60, greens. 61 to 120, beans. Peaches by lottery. RETURN YOUR PEELINGS."}
  - {name: safety harness, description: Faded webbing with a steel clip and a pocket for twine., affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: scarecrow, description: A retired shop android in a raincoat with one arm raised in welcome., affordances: [], size: large, emoji: 🧍}
  - {name: tethered trowel, description: It has a wrist cord and a warning stamped in the blade., affordances: [gettable], size: small, emoji: 🪏, text: "If dropped, this tool reaches the street in fourteen seconds."}
  - {name: watering can, description: Its spout is long and low so that the wind cannot steal the water., affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: dosing panel, description: Six little pumps sit under dials for acid and salts., affordances: [], size: medium, emoji: 🎛️, properties: [device], text: "Dawn 02.00. Dusk 18.00. Season, June (locked)."}
  - {name: pruning snips, article: some, description: Needle-nosed and black with sap., affordances: [gettable], size: small, emoji: ✂️}
  - {name: feed bin, description: A steel drum with a hasp and tooth marks round the lid., affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [dried grubs, work gloves]}
  - {name: dried grubs, article: some, description: A tub of fly larvae meant for the fish and quite good with salt., affordances: [gettable, food], size: small, emoji: 🐛}
  - {name: landing net, description: An onion sack sewn to a hoop on a length of aerial., affordances: [gettable], size: medium, emoji: 🥅}
  - {name: beehive, description: A stack of printed boxes under two ratchet straps., affordances: [], size: large, emoji: 🐝, properties: {smell: Wax and old smoke.}}
  - {name: peach, description: It has a serial number on a paper collar and would cost a week's rent., affordances: [gettable, food], size: tiny, emoji: 🍑, fresh: true}
  - {name: bee veil, description: A cycle helmet hung with server-room dust mesh., affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: pollinator drone, description: A thumbnail of foil wings with a tuft of bristle underneath., affordances: [gettable], size: tiny, emoji: 🪰, properties: [device]}
  - {name: water butt, description: A tall blue tank with a charcoal filter above the tap., affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: compost digester, description: A lagged steel belly with a gas bag folded on top., affordances: [], size: huge, emoji: ♻️, properties: [device]}
  - {name: oyster mushrooms, article: some, description: A cluster of cool grey fans with grounds clinging to the stem., affordances: [gettable, food], size: small, emoji: 🍄, fresh: true}
  - {name: seed cabinet, description: A fireproof filing cabinet with rice in the drawers against the damp., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [heirloom beans, seed packet]}
  - {name: heirloom beans, article: some, description: Speckled seeds of a kind that will come true without a licence., affordances: [gettable], size: tiny, emoji: 🫘}
  - {name: sowing diary, description: A swollen notebook held shut with a bulldog clip., affordances: [gettable], size: small, emoji: 📗, text: "New tower opposite now takes our sun from two till four. Moved the peppers. Wrote again."}
  - {name: jar of honey, description: Dark amber and sealed with a numbered strip., affordances: [gettable, food], size: small, emoji: 🍯}
