setting:
  name: Seed Vault
  description: A store of the world's crops, cut into a mountain and still tended after the collapse.
  entrance: Portal
  near: [frozen-refuge, fallout-shelter]
  keys: {chamber key: Its bow is bound in wool to spare the fingers., curator's key: Worn thin by three successive owners., cabinet key: Small and tied to a plant label.}
  doors: {freezer door: Its handle is furred with frost., steel gate: A plain grille with a bootlace for a latch pull.}
  themes: [a doomsday seed vault, the last seed bank on Earth, Svalbard after the apocalypse, a gene bank after the famine, keepers of the world's seeds, a mountain vault full of crops, the search for the last wheat, botanists at the end of the world, an Arctic ark for plants, starving scientists guarding grain, replanting the world after the blight, a frozen archive of seeds, seed library in a dead world, a pilgrimage to fetch seed corn, a crop repository whose permafrost is melting, seed vault]
  loose: [a frozen zoo of animal embryos, an archive in a salt mine after the war, a secret government grain reserve, a knowledge ark]
locations:
  - name: Portal
    description: A narrow wedge of concrete juts from the mountainside, with broken mirrors set above its lintel. A visitors' bell hangs at the end of a short steel bridge, beside a cairn.
    life: Smoke from a petitioner's fire blows flat across the scree.
    background: It was sited high enough to stay dry if all the ice should melt.
    moods: {abandoned: Fallen rock has half buried the bridge., snowbound: Only the tip of the wedge stands clear of the drift.}
    scenery: {mirrors: They were an artwork and now serve as a beacon., cairn: Each party adds a stone from its own fields.}
    indoors: false
    level: 0
    look: mountain
    tags: [portal, entrance, mountain, vault door, bridge]
    neighbors: [Access Tunnel, Trial Plots, Watch Post, Broken Road]
    characters: [petitioner, doorkeeper]
    objects: [visitors' bell, village letter, rucksack, wind-up torch]
  - name: Catalogue Room
    description: Dead computers have been stacked to make legs for a long table. A card index fills the wall behind it, and a world map shows where each crop was gathered.
    life: A pencil scratches, stops and is sharpened.
    background: The database was copied out by hand in the last winter that it would start.
    moods: {abandoned: Cards lie over the floor in a damp mat., haunted: One drawer slides out and its cards tick over one by one.}
    scenery: {computers: They are dusted along with everything else., map: The pins are thickest in the mountains.}
    indoors: true
    level: 0
    look: concrete
    tags: [catalogue, office, records, archive, index]
    neighbors: [Access Tunnel, Germination Lab, Sleeping Quarters]
    characters: [curator, petitioner]
    objects: [card index, loan book, oil lamp, barley coffee]
  - name: Germination Lab
    description: Shallow dishes are stacked along a bench under a row of salvaged headlamps. An incubator made from a drinks fridge stands at the end, with tally marks down its side.
    life: White rootlets are being counted aloud.
    background: A hundred seeds are woken from each lot. If fewer than eighty-five sprout, the rest must be sown.
    moods: {abandoned: Brown threads lie dried in every dish., night: The headlamps shine on over a faint haze of green.}
    scenery: {dishes: The blotting paper is rinsed and used again., headlamps: They came off the snowplough.}
    indoors: true
    level: 0
    look: tile
    tags: [laboratory, lab, germination, seedlings, testing]
    neighbors: [Catalogue Room, Drying Room]
    characters: [botanist, seed apprentice]
    objects: [incubator, hand lens, tweezers, test sheet]
  - name: Drying Room
    description: Cloth bags hang from the ceiling in hundreds, over trays of silica crystals. A winnowing box and a set of brass sieves occupy the only table.
    life: Pods crack softly on their own, and your lips begin to chap.
    background: Damp kills more seed than age does. Wet coats are left outside.
    moods: {abandoned: Mice have opened each bag from the top., burnt: Parched grain crunches in the ash.}
    scenery: {bags: Most were shirt sleeves., crystals: They are baked whenever they turn pink.}
    indoors: true
    level: 0
    look: concrete
    tags: [drying, threshing, packing, workroom, seeds]
    neighbors: [Germination Lab, Access Tunnel]
    characters: [seed apprentice, botanist]
    objects: [winnowing box, brass sieves, jar of speckled beans]
  - name: Main Chamber
    description: Steel shelving runs back into a cavern sprayed with white concrete. Each deposit box bears the flag of the country that sent it, and one row is made of painted planks.
    life: Your breath falls as glitter, and your nostrils stick together.
    background: Neighbours who were at war are shelved together, in order of arrival.
    moods: {abandoned: Hoar frost has grown across the aisles., haunted: You hear wind going through a field of ripe barley.}
    scenery: {shelving: It is ordinary warehouse racking., flag: The country is gone and its lentils are in good condition.}
    indoors: true
    level: -1
    climate: cold
    look: cave
    tags: [vault, cold store, chamber, seed bank, freezer]
    neighbors: [Access Tunnel, Empty Chamber, Compressor Room]
    characters: [curator, plant collector]
    objects: [deposit box, freezer suit, thermometer]
  - name: Empty Chamber
    dark: true
    description: A second cavern was cut for deposits that never came. A few pallets lie on the bare floor, and a memorial slate leans against the far wall.
    life: Each footstep comes back three times.
    background: Keepers who die in winter rest here until the ground can be dug.
    moods: {abandoned: Ice has spread from the wall in a low smooth tongue., flooded: Meltwater has lifted the pallets and set them drifting.}
    scenery: {pallets: They are swept and set square., floor: Lines are painted on it for shelves.}
    indoors: true
    level: -1
    climate: cold
    look: cave
    tags: [cavern, chamber, memorial, crypt, empty]
    neighbors: [Main Chamber]
    characters: [plant collector]
    objects: [memorial slate, wheat wreath, candle stub]
  - name: Compressor Room
    description: Of three cooling machines, two have been stripped to keep the last compressor whole. Their parts are laid out on shelves by size. A cable comes in through the rock from a wind turbine.
    life: The belt slaps round, and the pipes tick.
    background: The mountain alone would keep the wheat for centuries, but the lettuces would go in a few decades.
    moods: {abandoned: The belt has perished and dropped off., flooded: Oil makes rainbows round the machine beds.}
    scenery: {parts: Even the broken ones are labelled., cable: It is spliced from five colours.}
    indoors: true
    level: -1
    look: steel
    tags: [compressor, plant room, refrigeration, machinery, cooling]
    neighbors: [Main Chamber, Workshop]
    characters: [mechanic, doorkeeper]
    objects: [compressor, ice chisel, adjustable spanner, car battery]
  - name: Trial Plots
    description: Stone terraces the size of doors step down the sheltered side of the slope. Each has a hood of net curtain on hoops, so that no variety can cross with its neighbour.
    life: Twelve kinds of barley lean the same way.
    background: The soil was carried up in rucksacks, as the fee for seed.
    moods: {abandoned: One tough rye has taken all the terraces., festive: The first sheaf stands on the wall tied with ribbon.}
    scenery: {terraces: Each is numbered on a roof tile., hoops: They were tent poles.}
    indoors: false
    level: 0
    look: garden
    tags: [plots, garden, terraces, crops, field]
    neighbors: [Portal]
    characters: [botanist, vault cat]
    objects: [cold frame, dibber, radish, bucket]
  - name: Access Tunnel
    filler: true
    description: A ribbed steel tube slopes into the mountain, with a gutter hacked along one side.
    life: The cold deepens with every ten paces.
    background: It has to be chipped clear after each thaw.
    moods: {abandoned: Ice has raised the floor until you must stoop.}
    scenery: {gutter: Pick marks overlap all the way down., tube: Frost picks out every rivet.}
    indoors: true
    level: 0
    look: steel
    tags: [tunnel, passage, corridor, ramp, ice]
    neighbors: [Portal, Catalogue Room, Main Chamber]
    characters: [vault cat]
    objects: [box sledge]
characters:
  - {name: curator, article: the, description: A gaunt woman with two fingertips missing and a pencil tied to her cuff., persona: I have gone hungry beside nine tonnes of grain. I would do it again. Tell me about your soil before you tell me about your children., topics: {seeds: You get one packet. In three years you bring me two., famine: We boiled the boot leather. Every seal stayed whole.}, emoji: 🌾, carrying: [loan book], wearing: [freezer suit]}
  - {name: botanist, description: A round-shouldered man with a paintbrush behind his ear for doing the work of bees., persona: I have four hundred lots that need sowing and room for thirty. Choosing is most of my job. I talk to the ones I leave., topics: {blight: Something on those shelves resists it. It will be small and ugly., germination: Peas forgive anything. Onions die if you look away.}, emoji: 🌱, carrying: [hand lens]}
  - {name: seed apprentice, description: A girl of twelve with chaff in her plaits and Latin names inked up her arm., persona: I can tell sixty beans by feel. I was left here in exchange for some oats. I want to see a whole field of one thing., topics: {beans: The speckled one came from a grandmother in the Andes., sieves: Coarse on top. I only got it wrong once.}, emoji: 👧, carrying: [tweezers]}
  - {name: doorkeeper, description: A big silent former miner whose beard is cut square to keep it out of his zip., persona: I feed everyone who climbs up here. A fed person asks more nicely. Then I brush their boots., topics: {raiders: They came once. I showed them how small the packets are., ice: It comes in at the top and I carry it out again.}, emoji: 🧔, stays: [night], carrying: [ice chisel]}
  - {name: petitioner, description: A wind-burnt farmer with rags round her boots and a sock full of her own earth., persona: I have walked since the thaw. Our wheat went black two years running. I must be home before sowing., topics: {village: Eighty of us when I left., journey: Half the people I asked said this place was a story.}, emoji: 🧕, carrying: [village letter]}
  - {name: vault cat, speaks: false, nature: animal, description: A thickset tabby with frost-rounded ears., persona: I draw a full ration. No mouse has passed the second door in my time., emoji: 🐈, stays: [night], carrying: []}
  - {name: plant collector, nature: spirit, comes: [haunted], description: "A figure in a sun hat and shirtsleeves, whose breath makes no cloud.", persona: I found that one beside a mule track. The farmer gave me tea. I like to see that they are being kept dry., topics: {travels: Five continents and always at harvest., wheat: It is only asleep. I envy it the waking.}, emoji: 👻, carrying: [hand lens]}
objects:
  - {name: visitors' bell, description: A gas cylinder with its bottom sawn off., affordances: [], size: medium, emoji: 🔔, properties: {sound: A long note that the valley hands back.}}
  - {name: village letter, description: A sheet covered in thumbprints and kept in a bread bag., affordances: [gettable], size: tiny, emoji: ✉️, text: Heavy clay. Late frosts. We will try anything.}
  - {name: card index, description: Two hundred drawers built from packing cases., affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [accession card]}
  - {name: accession card, description: Cut from a cereal carton and closely written., affordances: [gettable], size: tiny, emoji: 🏷️, text: "Sorghum, red. Stands drought. Birds dislike it. Row F, box 212."}
  - {name: loan book, description: A visitors' book whose first pages are all ministers., affordances: [gettable], size: small, emoji: 📒, text: "Lent to the river people, 300 oats. Returned, 900 oats and a cheese."}
  - {name: barley coffee, article: some, description: Roasted from the lots that failed their test., affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: incubator, description: A glass-fronted cabinet with a place for a hot brick., affordances: [container], size: large, emoji: 🌡️, properties: [openable], contents: [dish of seedlings]}
  - {name: dish of seedlings, description: Ten rows of ten with a few gaps., affordances: [gettable], size: small, emoji: 🌱, fresh: true}
  - {name: hand lens, description: A folding magnifier on a greasy cord., affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: tweezers, article: some, description: Their tips are padded with slivers of cork., affordances: [gettable], size: tiny, emoji: 🥢}
  - {name: test sheet, description: A slate ruled into four columns., affordances: [gettable], size: small, emoji: 📋, text: "Chickpea 94. Rice 88. Parsnip 11, URGENT."}
  - {name: winnowing box, description: A plywood zigzag with a crank-driven fan at the bottom., affordances: [], size: large, emoji: 🌬️, properties: [lever]}
  - {name: brass sieves, article: some, description: Six that nest together. The finest will hold poppy seed., affordances: [gettable], size: medium, emoji: 🥣}
  - {name: jar of speckled beans, description: Purple and cream like small birds' eggs., affordances: [gettable], size: small, emoji: 🫘}
  - {name: deposit box, description: A black plastic crate with its airline labels still on., affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [foil packet of wheat, foil packet of rice]}
  - {name: foil packet of wheat, description: Five hundred grains sealed flat. Towns have been offered for less., affordances: [gettable], size: tiny, emoji: 🌾}
  - {name: foil packet of rice, description: A deep-water kind that grows as fast as a flood can rise., affordances: [gettable], size: tiny, emoji: 🍚}
  - {name: freezer suit, description: Quilted blue overalls patched at the knees with sealskin., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: thermometer, description: A thread is tied round it at eighteen below., affordances: [gettable], size: small, emoji: 🌡️}
  - {name: memorial slate, description: Seven names have been scratched with a nail., affordances: [], size: large, emoji: 🪦, text: They did not eat it.}
  - {name: wheat wreath, description: Plaited from straw with every grain first removed., affordances: [gettable], size: small, emoji: 🌾}
  - {name: compressor, description: A green iron hump with a belt stitched from seat webbing., affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: ice chisel, description: A rock bolt hammered flat at one end., affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: dibber, description: A broken spade handle ringed at every centimetre., affordances: [gettable], size: small, emoji: 🪵}
  - {name: radish, description: A thinning and therefore lawful to eat., affordances: [gettable, food], size: tiny, emoji: 🥕, fresh: true}
  - {name: box sledge, description: Two skis screwed under a bread tray., affordances: [surface], size: large, emoji: 🛷, contents: [blanket, coil of rope]}
