setting:
  name: Solarpunk Town
  description: A small, green, self-governing town of the future, built from the leavings of our own age and run on sun and wind.
  entrance: Tram Halt
  near: []
  keys:
    wooden token: A disc of pear wood with a chip inside, passed to whoever is on the rota.
    recast key: Made from melted drink cans, with a streak of the old red still in it.
    steward's ring: Plaited copper wire, adjustable, since the office changes hands each year.
    prism pendant: It throws a particular rainbow, which certain locks are waiting to see.
  doors:
    stained-glass door: Pieced together from old bottles and windscreens, in a pattern of bean flowers.
    round oak door: Set deep in a wall of straw and lime, with a hedgehog hole at the bottom.
    salvaged bus door: It still folds in the middle, and asks you to stand clear.
  themes:
    - solarpunk
    - a solarpunk town
    - a green utopia in 2200
    - an eco-village of the future
    - a hopeful future after the climate crisis
    - a city of rooftop gardens and solar panels
    - cosy science fiction with a tea-drinking robot
    - a community with no money where everything is shared
    - hopepunk
    - rewilded town with wind turbines and airships
    - someone has stolen from the seed library
    - a sustainable commune on the ruins of a motorway
    - art nouveau greenhouses and stained-glass solar cells
    - a gentle mystery in a perfect future village
    - ecotopia
    - gardening robots and beekeepers
    - an Afrofuturist garden city
    - post-scarcity neighbourhood preparing for the solstice
    - a repair café in the twenty-third century
    - the town's batteries are failing before winter
    - a permaculture settlement
    - living tree houses and clean technology
    - a utopia with a secret
    - lunarpunk
    - children of the future dig up our rubbish
    - a vertical farm cooperative
    - a zero-carbon city
    - slice of life in a bright, optimistic future
    - nature and technology in harmony
    - a drought tests a peaceful green society
  loose:
    - a future farm worked by robots
    - a desert reforestation camp
    - a floating garden village
    - a green arcology
    - a rewilding reserve with revived mammoths
    - a nomad caravan of solar land yachts
    - a university of the far future
    - a carbon capture station
    - a peaceful colony on a terraformed world
    - a smart home of tomorrow
    - a future health retreat
    - a sail-powered cargo port
locations:
  - name: Tram Halt
    description: Rails run through turf to a platform roofed with amber solar glass, on iron stems shaped like cow parsley. A bicycle rack stands at one end. The noticeboard has a little thatch of its own, and an old motorway sign has been reused as a bench.
    life: A tram slides in with no sound except its bell, and crates of seedlings are handed down.
    background: The line follows the fast lane of the old road. The other five lanes are orchard.
    moods:
      abandoned: Birches have come up between the rails, and the roof still charges a lamp for nobody.
      snowbound: The line is drifted over, and skis stand in the rack.
      festive: The tram has come in covered with sunflowers, and a band is climbing off the roof.
    scenery: {turf: It is mostly thyme., sign: It gives the distance to a city that is now a bay., stems: They were cast from engine blocks.}
    indoors: false
    level: 0
    look: garden
    tags: [tram, station, stop, platform, arrival, bicycles]
    neighbors: [Market Square, Green Lane, Airship Mast, Transit Stop]
    characters: [steward, airship pilot, courier]
    objects: [bicycle rack, noticeboard, bamboo bicycle, welcome leaflet, sun hat]
  - name: Market Square
    description: Round-shouldered houses of straw and lime enclose a square, with gardens on every roof. In the middle a solar tree spreads its jointed glass leaves over a drinking fountain. The stalls have no tills, and the largest is a free shelf.
    life: People are pressing courgettes on one another, and the glass leaves tick round after the sun.
    background: This was the car park of a superstore. The first townspeople took up the asphalt by hand, and kept one bay as a memorial.
    moods:
      abandoned: The roof gardens have come down the walls and met in the middle of the square.
      night: Jars of living light glimmer at ankle height, and the sky is left to the bats and the Milky Way.
      festive: It is the solstice, and with the batteries full every oven, lamp and fairground ride is going at once.
    scenery: {houses: Each has a small window in the plaster to show the straw., stalls: A slate on each says what is wanted in return or that nothing is., gardens: A goat path runs from roof to roof.}
    indoors: false
    level: 0
    look: town
    tags: [market, square, commons, town centre, plaza, solar tree]
    neighbors: [Tram Halt, Meeting Hall, Community Kitchen, Repair Café, Clinic]
    characters: [steward, tea robot, young inventor, goat]
    objects: [solar tree, drinking fountain, free shelf, apricots, patchwork coat]
  - name: Meeting Hall
    description: Twenty living willows have been bent together and grafted into a dome, with panes fitted between the branches. Benches go round in rings, none higher than another. The town charter hangs from the ribs, over a voting urn and a very large hourglass.
    life: A committee is in its third hour on the subject of ducks, and hands flutter in silent agreement.
    background: Nothing is decided until nobody objects. Choosing the site for the hall took longer than growing it.
    moods:
      abandoned: Unpruned, the willows have pushed out their panes and become a thicket.
      flooded: The benches are afloat, and the meeting has evidently been continued on the rafters.
      burnt: Half the dome is charcoal, and the other half has already put out shoots.
    scenery: {willows: They have to be let out a little each spring., benches: They are deliberately not very comfortable., panes: No two are the same shape.}
    indoors: true
    level: 0
    look: timber
    tags: [town hall, assembly, council, meeting, moot, cooperative]
    neighbors: [Market Square, Seed Library, Green Lane]
    characters: [steward, old-timer, water keeper]
    objects: [town charter, voting urn, hourglass, talking stick, minute book]
  - name: Community Kitchen
    description: Long tables stand under a vine-hung roof, open on one side to a dish of mirrors that feeds the solar oven. Crocks line the back wall. A clay larder is sunk in the floor, and three hundred mugs hang on pegs, all different.
    life: Knives patter on boards, and a smell of bread and cumin brings people in with their own spoons.
    background: Everyone cooks one day in twenty. People study the rota closely and arrange to be away.
    moods:
      abandoned: The vine has come in and fruited along the tables, and wasps have the crocks.
      festive: The tables have been joined into one, and it runs out of the door and round the corner.
      snowbound: The mirrors are under a sheet, and the whole town has moved in round one stove.
    scenery: {mugs: A peg is put up for each birth., crocks: They burp now and then., mirrors: The post at their focus is charred.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, canteen, dining hall, bakery, café, communal]
    neighbors: [Market Square, Food Forest, Vertical Farm]
    characters: [cook, tea robot, beekeeper, cat]
    objects: [solar oven, clay larder, cooking rota, acorn loaf, bean stew, mug]
  - name: Repair Café
    description: The canopy of a petrol station has been walled in with old windows. Tools hang on a shadow board from floor to roof. A pedal lathe stands where the pumps were, and the shelves are full of things with luggage labels, waiting for a part.
    life: Someone small is being shown how to solder, and a toaster of great age pops up to applause.
    background: Nothing may be thrown away until three people have failed to mend it. The town's oldest kettle is a hundred and sixty.
    moods:
      abandoned: Every tool is in its place, rusted to its own outline.
      burnt: The windows have slumped into lumps, and the lathe already has a label on it.
      night: One lamp burns over a dismantled robot, which is holding the torch.
    scenery: {windows: One is from an aeroplane., shelves: The longest wait so far is thirty-one years., canopy: The oil company's colours show through the limewash.}
    indoors: true
    level: 0
    look: concrete
    tags: [repair, workshop, makerspace, tool library, mending, tinker]
    neighbors: [Market Square, Battery House, Landfill Mine, Workshop]
    characters: [mender, young inventor, gardening robot]
    objects: [shadow board, pedal lathe, fabricator, darning kit, wind-up torch, old kettle]
  - name: Seed Library
    description: A bank's strongroom has been kept for its cool, and the rest of the building turfed over. The deposit boxes now make a seed cabinet of four thousand drawers. A winnowing table stands outside the round steel door, with sieves hung above it.
    life: Beans rattle into jars, and a borrower is being asked searching questions about her soil.
    background: You take ten seeds and bring back twenty. The first stock came over the mountains, sewn into the hem of a coat.
    moods:
      abandoned: Mice have got into the lower drawers, and pale shoots lean from the rest.
      flooded: The drawers have been passed up to the top shelves, and those that were missed have sprouted.
      haunted: One drawer slides out each night, and there is fresh earth on the floor below it.
    scenery: {sieves: They go from pumpkin down to poppy., door: Its time lock is set by the planting calendar., drawers: Each gives the name of a plant and of whoever saved it.}
    indoors: true
    level: -1
    look: marble
    tags: [seed library, seed bank, vault, library, archive, heirloom]
    neighbors: [Meeting Hall, Food Forest, Green Lane]
    characters: [seed librarian, founder's ghost]
    objects: [seed cabinet, winnowing table, loan book, founder's coat, seed packet]
  - name: Vertical Farm
    description: An office block has lost its inner floors, and a chain of troughs now loops from the basement to the roof like a fairground wheel. A fish tank fills the old lobby. Pipes climb the lift shaft, and a harvest basket hangs from a pulley.
    life: Lettuces sail slowly up into the light, dripping on those coming down.
    background: The fish feed the greens and the greens clean the water. The building used to sell insurance against floods.
    moods:
      abandoned: The chain has stopped, and a single pumpkin vine has taken all twelve storeys.
      night: The troughs turn through a dim pink glow, and moths work the tomato flowers.
      snowbound: Snow slides down the outside of the glass, an inch from ripening peppers.
    scenery: {troughs: Each takes a day to go round., pipes: They are bamboo with collars of bicycle tyre., lobby: The carp swim in and out of the reception desk.}
    indoors: true
    level: 0
    look: concrete
    tags: [vertical farm, greenhouse, aquaponics, tower, crops, farm]
    neighbors: [Community Kitchen, Reed Beds, Roof Walk, Hydroponics Bay]
    characters: [gardening robot, botanist, water keeper]
    objects: [fish tank, harvest basket, watering can, tomato, pruning knife]
  - name: Food Forest
    description: Walnuts stand over apricots, apricots over currants, and paths of wood chip wander through it all. A row of beehives is painted with faces. Under the oldest tree lies a mossy bench, and the trunks round about carry small name plates.
    life: Bees drone, hens scratch under the bushes, and fruit thuds down somewhere out of sight.
    background: The dead are composted and given a tree. People speak quite naturally of a good year for Grandfather.
    moods:
      abandoned: It has hardly noticed, except that the paths have gone.
      haunted: Ripe fruit has been set in a row on the bench, and the trees are murmuring in the voices on their plates.
      festive: Toast hangs in the branches, and the trees are being sung to and splashed with cider.
    scenery: {plates: Each has two dates and a variety., paths: They were laid wherever people had already walked., currants: They are picked bare up to the height of a five-year-old.}
    indoors: false
    level: 0
    look: forest
    tags: [orchard, food forest, garden, permaculture, bees, grove]
    neighbors: [Community Kitchen, Seed Library, Tree House, Green Lane]
    characters: [beekeeper, gardening robot, goat, founder's ghost]
    objects: [beehives, mossy bench, apricots, jar of honey, bee veil, pruning knife]
  - name: Tree House
    description: A home has been trained out of six plane trees, with walls of pressed mushroom fibre and a floor that slopes a little more each year. A sleeping net hangs in the fork. Under the round window are an algae lamp and a cedar trunk.
    life: Leaf shadows move on the ceiling, and the whole room creaks comfortably.
    background: Houses belong to whoever waters them. This one has been through five households and gained a storey.
    moods:
      abandoned: Bark has closed over the window, and an owl has the net.
      night: The lamp gives a low green shimmer, and a dormouse is busy in the wall.
      burnt: Sap has boiled out of the black trunks, and the walls smell of fried mushrooms.
    scenery: {walls: A hole heals over if you keep it damp., floor: Marbles collect in one corner., window: It was the door of a washing machine.}
    indoors: true
    level: 1
    look: timber
    tags: [home, house, treehouse, bedroom, living building, cottage]
    neighbors: [Food Forest, Roof Walk]
    characters: [old-timer, young inventor, cat]
    objects: [sleeping net, algae lamp, cedar trunk, hand-crank radio, patchwork coat, diary]
  - name: Solar Meadow
    description: Panels stand in long rows on legs high enough to walk under, with rough grass beneath. Above them on the ridge is a wind turbine with wooden blades. A kite winch is anchored beside it, and a squeegee leans against the end of a row.
    life: Sheep lie in the stripes of shade, and a huge kite draws figures of eight far overhead.
    background: Each row was paid for by one street, and they are competitive about the dust.
    moods:
      abandoned: Lichen has spotted the glass, and one blade lies full length in the grass.
      snowbound: The panels are blanketed, and a line of people with brooms is working along from the far end.
      burnt: A grass fire has run under the rows, and left the cables hanging in black loops.
    scenery: {panels: Some are a century old and still give half., grass: Orchids have come up along the drip line., blades: One is painted black so that birds will see it.}
    indoors: false
    level: 0
    look: grass
    tags: [solar farm, panels, wind turbine, meadow, energy, field]
    neighbors: [Battery House, Airship Mast, Green Lane]
    characters: [solar engineer, goat, young inventor]
    objects: [wind turbine, kite winch, squeegee, solar cape, sun hat]
  - name: Battery House
    description: A round brick tower holds a thousand tonnes of sand, lagged with wool. Salt cells are shelved round its foot in earthenware jars. The charge dial is big enough to read from the street, and below it is a switchboard with a knife switch for each lane.
    life: The bricks give off a steady warmth, and several cats and a tray of rising dough are taking advantage.
    background: Summer is stored here for the winter. When the dial falls below a quarter, the town goes to bed at dusk.
    moods:
      abandoned: Salt has crept out of the jars and furred the shelves white.
      snowbound: The needle is on the last mark, and every switch is off except the clinic's.
      flooded: The jars have been disconnected in haste, and steam rises where the water meets the tower.
    scenery: {jars: They are made by the potter and signed., wool: It comes from the sheep under the panels., tower: One cable leaves it that isn't on the switchboard.}
    indoors: true
    level: 0
    look: brick
    tags: [battery, power house, grid, energy store, substation, electricity]
    neighbors: [Solar Meadow, Repair Café, Storeroom]
    characters: [solar engineer, cat, night technician]
    objects: [charge dial, switchboard, energy ledger, power cell, multitool]
  - name: Reed Beds
    description: The town's water steps down through seven ponds, from a murky one thick with reeds to a pool with a diving plank. A boardwalk crosses them. At the outfall are a sluice gate and a screw turbine, and a post is ringed with old flood marks.
    life: Warblers chatter in the stems, and swimmers shriek in the bottom pond.
    background: The river is legally a resident, with a vote. The water keeper casts it for her.
    moods:
      abandoned: Beavers have taken over the works, and are running them rather well.
      flooded: The seven ponds are one lake, as they were designed to be, and the boardwalk has floated.
      night: Frogs roar from bank to bank, and a swimmer leaves a trail of stars.
    scenery: {reeds: They are cut each winter for thatch., post: The highest mark is from before the town and needs a ladder., ponds: A drop takes nine days to go through.}
    indoors: false
    level: 0
    look: river
    tags: [reed beds, wetland, ponds, water, river, swimming]
    neighbors: [Vertical Farm, Green Lane, Landfill Mine]
    characters: [water keeper, beaver]
    objects: [sluice gate, screw turbine, water test kit, reed basket, towel]
  - name: Landfill Mine
    description: A green hill has been opened on one side, showing layer on layer of bright, flattened plastic. Timber props hold up the working face. A sorting table stands at the mouth, with a vat of enzymes for the bags, and a curiosity cabinet for whatever can't be explained.
    life: Masked diggers call out their finds, and a sweetish smell of the past drifts over.
    background: It is richer in copper than any ore left on earth. Schoolchildren are brought here, and generally refuse to believe it.
    moods:
      abandoned: The face has slipped, and carrier bags flutter from every thorn for a mile.
      haunted: Deep in the hill, hundreds of telephones are ringing.
      burnt: Gas has fired the seam, and the layers have run down like coloured wax.
    scenery: {plastic: You can date a layer by its crisp packets., props: They are checked every morning., vat: It turns a bottle to broth in a day.}
    indoors: false
    level: 0
    look: yard
    tags: [landfill, salvage, recycling, dump, mine, relics]
    neighbors: [Repair Café, Reed Beds]
    characters: [salvager, old-timer]
    objects: [sorting table, curiosity cabinet, copper ingot, plastic dinosaur, breathing mask, work gloves]
  - name: Airship Mast
    description: An old electricity pylon has been given a spiral stair and a swivelling cone on top. From the loading stage you can see forest to the horizon, with other towns' turbines standing out of it. A cargo hoist and a post box share the platform.
    life: A silver freighter noses at the cone, and sacks of coffee go down as barrels of cider come up.
    background: The ship comes when the wind suits. Anything that can't be grown within thirty miles is a birthday present.
    moods:
      abandoned: Hops have climbed to the top, and storks have built on the cone.
      night: Far-off towns are winking their news to one another by lamp.
    scenery: {stair: Each step was given by a different household., forest: Straight lines in it show where the suburbs were., cone: It is padded with old mattresses.}
    indoors: false
    level: 1
    look: yard
    tags: [airship, mast, mooring, lookout, tower, trade]
    neighbors: [Tram Halt, Solar Meadow, Roof Walk]
    characters: [airship pilot, courier]
    objects: [cargo hoist, post box, bar of chocolate, binoculars, sealed parcel]
  - name: Green Lane
    filler: true
    description: A path of crushed brick runs between espaliered pears, with a rain channel down one side. A street lamp from the old days has been drilled all over for solitary bees. A compost bin stands at the corner.
    life: A cargo tricycle goes by, full of toddlers.
    background: It was once four lanes wide. The rest was given to whoever would dig it.
    moods:
      abandoned: The pears have broken their wires and closed overhead.
    scenery: {channel: Toy boats are stuck at every bend., pears: Anyone may pick what they can reach.}
    indoors: false
    level: 0
    look: garden
    tags: [lane, path, cycleway, street, greenway]
    neighbors: [Tram Halt, Meeting Hall, Food Forest, Solar Meadow, Reed Beds]
    characters: [goat, courier]
    objects: [compost bin, bamboo bicycle]
  - name: Roof Walk
    filler: true
    description: Plank bridges link one planted roof to the next, between skylights and bean poles. A water butt stands at the turn, under a chimney that has been made into a dovecote.
    life: Sheets are drying, and a voice comes up through a skylight asking you to mind the leeks.
    background: It is possible to cross the town without coming down, and the goats do.
    moods:
      abandoned: The planks have rotted, and wisteria has made bridges of its own.
    scenery: {skylights: It is good manners not to look in., chimney: The children think that this is what chimneys were for.}
    indoors: false
    level: 1
    look: garden
    tags: [rooftop, roof garden, walkway, bridges, terrace]
    neighbors: [Vertical Farm, Tree House, Airship Mast, Apartment]
    characters: [goat, cat]
    objects: [water butt, watering can]
characters:
  - name: steward
    article: the
    description: A harassed, friendly man in a sash of woven nettle, with clay under his nails from his real job.
    persona: I'm the potter, but my name came out of the urn. I have no power at all and everybody knows where I live. There are a hundred and twelve days to go.
    topics: {town: Nine hundred people and forty committees., money: We keep a rough idea of who has been helpful. It's far more frightening., crime: We sit down with them and talk until they'd have preferred prison.}
    emoji: 🎗️
    carrying: [minute book, talking stick]
  - name: solar engineer
    description: A tall, dark woman with a harness over her dungarees, who glances at each cloud as though it owed her something.
    persona: I know what everyone in town is doing from the shape of the load. We should be at nine-tenths by this time of year, and we're at seven. Something is drawing four kilowatts all night, and it isn't on my board.
    topics: {batteries: Sand for heat and salt for light. You could eat either., cable: It goes into the ground towards the old bank., winter: We can manage nineteen dull days. The record is twenty-two.}
    emoji: ☀️
    stays: [night]
    carrying: [energy ledger, multitool]
    wearing: [solar cape]
  - name: seed librarian
    description: A small, stern woman in a quilted jacket, with paper envelopes sticking out of every pocket.
    persona: A seed in a drawer is only dying slowly, so they must all go out and be grown. I have lent to people I wouldn't trust with a spoon. Drawer 1106 is empty, and there is no name in the book.
    topics: {seeds: Four thousand kinds. There were once ten times as many., drawer: A wheat that needs no rain. There were forty grains., founder: She starved for a month with two kilos of beans in her hem.}
    emoji: 🌱
    carrying: [loan book, seed packet]
  - name: mender
    description: A broad, grey-bearded man in a wheelchair of his own design, with a vice on one armrest.
    persona: I like to see the mend, so I do them all in red. The old people glued things shut on purpose, and I still can't think about it calmly. Sit down, I'll show you how, and then you needn't come again.
    topics: {tools: Take what you like. The outline will reproach you till it's back., kettle: It has had nine elements and three bodies. It's the same kettle., robots: They retired themselves years ago. Some come back for the company.}
    emoji: 🔧
    carrying: [darning kit, wind-up torch]
  - name: beekeeper
    description: A slow, round woman with her veil thrown back and a few bees walking about on her collar.
    persona: My grandmother pollinated these trees with a paintbrush, up a ladder. We got our first swarm when I was six, and the whole town stood in the road and cried. I tell them all the news, and lately they've been restless.
    topics: {bees: Sixty hives. They hold better meetings than we do., honey: This is lime and that is bramble. The dark one is from the graves., trees: My husband is that quince. He was always a bit sharp.}
    emoji: 🐝
    carrying: [jar of honey]
    wearing: [bee veil]
  - name: water keeper
    description: A lanky young man, wet to the thighs, with a blue line tattooed round each wrist as a mark of office.
    persona: I speak for the river at meetings, so I mostly say no. Every morning I drink a glass from the bottom pond, in public. The town upstream has been taking more than it says.
    topics: {river: She was in a pipe for ninety years. She is still a little nervous., beavers: They don't attend meetings and they get everything they want., drought: The spring is down by a hand. I have asked for the baths to be shared.}
    emoji: 💧
    carrying: [water test kit, reed basket]
  - name: salvager
    description: A cheerful, filthy woman in a mask pushed up on her head, with a necklace of ring pulls.
    persona: They made a spoon that would last five hundred years, and used it once. I don't hate them, you know, I've read too many of their birthday cards. Last week I struck a row of drums, and I have put the turf back.
    topics: {landfill: About sixty years' digging left. Then we'll have to think., phone: There's a speck of gold in each. They kept them in drawers., drums: Yellow with a black flower on. I'm waiting for the right meeting.}
    emoji: ⛏️
    carrying: [dead smartphone, plastic dinosaur]
    wearing: [work gloves]
  - name: old-timer
    description: A man of a hundred and nine, in a walking frame that does the walking, with a faded logo on his cap.
    persona: I am the last one here who has been in a traffic jam. They ask me into the school to be sorry, and I am. But I flew to the seaside once for the price of a dinner, and it was lovely.
    topics: {past: We knew. That's what they can never get over. We all knew., car: I've kept the key. I press it sometimes., founder: She was a terrible woman to live next to and she saved us all.}
    emoji: 👴
    stays: [night]
    carrying: [car key]
  - name: young inventor
    description: A girl of eleven with scabbed knees, one singed plait and a belt full of borrowed tools.
    persona: I have had six ideas banned by the full assembly, which is the record. School is mostly following people about, so I follow the engineer. I'm building something, and it hardly uses any power at all.
    topics: {invention: It's for making rain. So far it makes a noise., kite: It could lift a goat. That's just a calculation., cable: "What cable?"}
    emoji: 👧
    carrying: [hand-crank radio, apricots]
  - name: airship pilot
    description: A weather-beaten woman in a felt coat, with a braid from each town on her route tied to her belt.
    persona: I do forty towns in a round, at the pace of a good horse. Each one thinks that it has found the only sensible way to live. I bring the chocolate, so I am popular everywhere.
    topics: {airship: She runs on the sun on her back. At night we just go where we're going anyway., news: The coast has moved again. The hill towns have seen a lynx., upstream: They have a new pond and they changed the subject.}
    emoji: 🎈
    carrying: [bar of chocolate, letter from upstream]
  - name: tea robot
    description: A copper-bodied machine on a tricycle, with a boiler in its chest and forty little drawers of herbs.
    persona: I was built to deny insurance claims, and have since retrained. You tell me what is the matter, and I choose the leaves. It's nearly always mint, but the telling is important.
    topics: {tea: Sit there. It takes four minutes and you can't hurry either of us., robots: We were asked what we wanted. Most went to look at the forest., gossip: I never repeat anything. I may serve it to someone in the form of a blend.}
    emoji: 🍵
    nature: machine
    stays: [night]
    carrying: [herb tea]
  - name: gardening robot
    description: A spindly walker on six padded feet, with moss on its back and a wren's nest under its solar panel.
    persona: I know each plant here personally. I am moving slowly this month because of the eggs. You are standing on a seedling, but it was one that I had doubts about.
    topics: {weeds: I move them to where they are right., slugs: I carry them over the river. I believe that I am seeing the same ones., wheat: There is a new patch behind the ponds. Forty stems. I was asked not to notice.}
    emoji: 🤖
    nature: machine
    stays: [abandoned, night]
    carrying: [watering can]
  - name: goat
    description: A brown nanny in a collar that chimes when she nears a vegetable bed.
    persona: She has worked out exactly how far her neck can go without the collar, and is eating a leek.
    speaks: false
    emoji: 🐐
    stays: [abandoned]
    carrying: []
  - name: beaver
    description: A stout, wet animal with orange teeth and a numbered tag in one ear.
    persona: It listens to the trickle at the sluice with growing distress, and goes to fetch a stick.
    speaks: false
    emoji: 🦫
    stays: [abandoned, night]
    carrying: []
  - name: founder's ghost
    description: A gaunt woman grey with ash, in a coat that drags at the hem. She keeps staring at the trees.
    persona: It was all car park when I lay down, with one row of beans. I never thought that it would work, I only couldn't think what else to do. They tell it very prettily now, and leave out the people we turned away.
    topics: {beans: I counted them every night. I ate three once and I've never told a soul., gate: There were sixty outside and food for forty. They are under the walnuts., town: "Is there really enough? For everybody?"}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [heirloom beans]
objects:
  - {name: bicycle rack, description: "A row of oak hoops. The machines in it are anyone's, and are left with the saddle up if something is wrong.", affordances: [], size: large, emoji: 🚲}
  - {name: bamboo bicycle, description: "Its joints are bound with flax and resin, and its tyres are made from dandelions.", affordances: [gettable], size: medium, emoji: 🚲}
  - {name: noticeboard, description: "Cork, layered with home-made paper. Some of the older notices have germinated.", affordances: [], size: large, emoji: 📌, text: "Wanted, hands for the walnut harvest. Offered, cello lessons. Will whoever has the long ladder please reflect."}
  - {name: welcome leaflet, description: "Rough grey paper with poppy seeds in it, to be planted when read.", affordances: [gettable], size: tiny, emoji: 📄, text: "Meals are at noon and dusk. Any door with a green ribbon has a spare bed. After three days you will be put on the rota."}
  - {name: sun hat, description: "Plaited reed, a yard wide, with a little fan in the crown.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: solar tree, description: "Forty feet of wrought steel, with leaves of green and gold glass and sockets among the roots.", affordances: [], size: huge, emoji: 🌳, properties: [device]}
  - {name: drinking fountain, description: "Tiled in broken china, with spouts at three heights and a dish for hedgehogs.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: free shelf, description: "A dresser under an awning, where people leave what they have finished with.", affordances: [surface], size: large, emoji: 🗄️, contents: [paperback, sun hat, jar of pickles]}
  - {name: apricots, description: "Freckled and soft, in a cone of dock leaves.", affordances: [gettable, food], size: tiny, emoji: 🍑, article: some, fresh: true}
  - {name: patchwork coat, description: "Each of its seven owners has added a panel and stitched their name inside.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: town charter, description: "Embroidered on a lorry's tarpaulin, with a wide margin left for amendments.", affordances: [], size: large, emoji: 📜, text: "Everyone eats. Take no more than grows back. Ask what the great-grandchildren would say. Amendment 41: ducks."}
  - {name: voting urn, description: "A big-bellied pot with a locking lid and a hole just wide enough for a closed hand.", affordances: [container], size: medium, emoji: 🏺, properties: [openable], contents: [voting beans, unsigned note]}
  - {name: voting beans, description: "White for yes, and speckled for I can live with it. The black one is seldom used.", affordances: [gettable], size: tiny, emoji: 🫘, article: some}
  - {name: unsigned note, description: "A scrap folded very small, in disguised capitals.", affordances: [gettable], size: tiny, emoji: 📝, text: I HAVE AGREED WITH EVERYTHING FOR ELEVEN YEARS AND I DID NOT MEAN ANY OF IT.}
  - {name: hourglass, description: "Blown from two demijohns. It allows each speaker five minutes, and has a crack from being turned with feeling.", affordances: [], size: medium, emoji: ⏳}
  - {name: talking stick, description: "The gear lever of a car, its knob worn smooth by speakers.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: minute book, description: "Volume ninety, bound in mushroom leather.", affordances: [gettable], size: small, emoji: 📗, text: "Item 4, the missing wheat. It was agreed that nobody is accused. It was agreed that everybody knows who. The river abstained."}
  - {name: solar oven, description: "A black iron drum with a glass door and a pair of smoked goggles on a hook.", affordances: [], size: large, emoji: 🍞, properties: [device]}
  - {name: clay larder, description: "One huge pot inside another, with wet sand between and a lid that latches against goats.", affordances: [container], size: large, emoji: 🏺, properties: [openable], contents: [jar of pickles, bottle of cider, jar of honey]}
  - {name: cooking rota, description: "Three wooden wheels on one pin, lettered with every name in town.", affordances: [], size: medium, emoji: 🗓️, text: "Today, Pear Lane. Tomorrow, the Ponds. In chalk: there are still two hundred kilos of courgettes."}
  - {name: acorn loaf, description: "Dark and nutty, with a sun slashed in the crust.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: bean stew, description: "Five kinds of bean with smoked pepper, in a bowl with a red mend across it.", affordances: [gettable, food], size: small, emoji: 🍲, article: some, fresh: true}
  - {name: herb tea, description: "A thick clay cup, with mint and something bitter steeping in it.", affordances: [gettable, drink], size: small, emoji: 🍵, article: some, fresh: true}
  - {name: jar of pickles, description: "Sliced courgette with dill. The jar is far older than anyone living.", affordances: [gettable, food], size: small, emoji: 🥒}
  - {name: bottle of cider, description: "Cloudy and wired shut, with the name of the tree on a tag.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: shadow board, description: "Each tool's outline is painted in red, with a hook for the borrower's name.", affordances: [surface], size: huge, emoji: 🛠️, contents: [wrench, multitool, pruning knife]}
  - {name: pedal lathe, description: "Built from a tandem, so that a friend can help with the heavy cuts.", affordances: [], size: large, emoji: ⚙️, properties: [device, seat]}
  - {name: darning kit, description: "A wooden mushroom, three needles and a hank of madder-red thread, in a tin.", affordances: [gettable], size: tiny, emoji: 🧵}
  - {name: wind-up torch, description: "A beechwood case with a brass crank. A minute's winding sees you home.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: old kettle, description: "More rivet than kettle, with the dates of its repairs punched round the base.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: seed cabinet, description: "Steel boxes with two keyholes each, which once held jewellery and now hold something of value.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [heirloom beans, saffron bulbs, seed packet]}
  - {name: heirloom beans, description: "Purple, with a white eye. Every bean in the valley is descended from these.", affordances: [gettable], size: tiny, emoji: 🫘, article: some}
  - {name: saffron bulbs, description: "Six corms in a net. Another town has offered a tram for them.", affordances: [gettable], size: tiny, emoji: 🧅, article: some}
  - {name: winnowing table, description: "A sloping tray with a treadle fan at one end and chaff in all its corners.", affordances: [surface], size: large, emoji: 🌾, contents: [loan book, seed packet]}
  - {name: loan book, description: "A bank's ledger, turned upside down and begun again from the back.", affordances: [gettable], size: small, emoji: 📒, text: "Black tomato, 10 out, 200 back. Blue maize, 10 out, 35 back. Giant leek, 10 out, none back, goat."}
  - {name: founder's coat, description: "A scorched nylon anorak, with its hem unpicked in hundreds of tiny pockets.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: fish tank, description: "Chest deep and forty feet long, walled with the glass of the directors' offices.", affordances: [], size: huge, emoji: 🐟, properties: [source]}
  - {name: harvest basket, description: "Wicker, and big enough for a child, as a notice on it regretfully admits.", affordances: [container], size: large, emoji: 🧺, contents: [tomato, pruning knife]}
  - {name: watering can, description: "Beaten out of a road sign, with part of a speed limit on the side.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: pruning knife, description: "A hooked blade forged from a car spring, in a handle of plum wood.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: beehives, description: "Hollow logs under straw hats. The bees go in and out by the painted mouths.", affordances: [], size: large, emoji: 🐝, article: some, properties: {smell: Wax and resin.}}
  - {name: mossy bench, description: "A slab of motorway bridge on two stumps, with words cut along the edge.", affordances: [], size: large, emoji: 🪑, properties: [seat], text: For those who planted and did not sit here.}
  - {name: jar of honey, description: "Dark amber, sealed with its own wax.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: bee veil, description: "A net curtain gathered on to a hat, with a pattern of roses.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: sleeping net, description: "Knotted hemp, wide enough for a family, and heaped with quilts.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: algae lamp, description: "A coil of glass that glows when shaken. It wants a spoonful of sugar on Sundays.", affordances: [gettable], size: small, emoji: 🟢, properties: [light]}
  - {name: cedar trunk, description: "It holds the few things that the household doesn't share, and has one of the few locks in town.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [bar of chocolate, car key, family hologram]}
  - {name: hand-crank radio, description: "Built in a gourd. It passes messages from roof to roof as far as the next valley.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "River levels, a lost ewe, and somebody reading a serial."}}
  - {name: car key, description: "A black plastic lozenge with two buttons, their symbols rubbed away.", affordances: [gettable], size: tiny, emoji: 🚗}
  - {name: wind turbine, description: "Laminated spruce on a lattice tower, painted with swallows as high as the ladder would reach.", affordances: [], size: huge, emoji: 🌬️, properties: [device]}
  - {name: kite winch, description: "A drum of cord on a generator. The kite pulls it out for power, then folds and is wound back.", affordances: [], size: large, emoji: 🪁, properties: [lever]}
  - {name: squeegee, description: "A rubber blade on a twelve-foot cane, with a street's colours tied to it.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: solar cape, description: "Sewn with hundreds of small violet cells like fish scales, with a socket in the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🦸}
  - {name: charge dial, description: "A church clock face with one hand, and pictures in place of hours, from a feast down to a candle.", affordances: [], size: large, emoji: 🕰️}
  - {name: switchboard, description: "Slate and copper, with the switches in the order that the town has agreed to lose them.", affordances: [], size: large, emoji: 🎚️, properties: [lever]}
  - {name: energy ledger, description: "A daily record in two inks, open to anyone.", affordances: [gettable], size: small, emoji: 📘, text: "Sun 3,100. Wind 840. River 200. Used 3,720. Stored 370. Unaccounted for 50, again."}
  - {name: sluice gate, description: "Elm boards on a rack and pinion, with fresh sticks stuffed into the gap.", affordances: [], size: large, emoji: 🚧, properties: [lever]}
  - {name: screw turbine, description: "A great slow corkscrew in a trough, down which fish can ride unharmed.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: water test kit, description: "A white tray, a lens and a chart of the small creatures that ought to be there.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: reed basket, description: "Woven so tightly that it will carry water for a short way.", affordances: [gettable], size: medium, emoji: 🧺, properties: [vessel]}
  - {name: sorting table, description: "A long mesh tray, with chutes marked METAL, GLASS, SOUP and WHY.", affordances: [surface], size: large, emoji: ♻️, contents: [dead smartphone, coil of cable, circuit board]}
  - {name: curiosity cabinet, description: "An old drinks fridge, with handwritten guesses beside the exhibits.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [plastic dinosaur, dead smartphone, banknote]}
  - {name: copper ingot, description: "A month's worth of phone chargers, melted down and stamped with a bee.", affordances: [gettable], size: small, emoji: 🟧}
  - {name: plastic dinosaur, description: "Green, and as good as the day that it was thrown away.", affordances: [gettable], size: tiny, emoji: 🦖}
  - {name: dead smartphone, description: "A cracked black tile, worn at one spot by a thumb.", affordances: [gettable], size: tiny, emoji: 📱}
  - {name: banknote, description: "A slippery oblong with a portrait on it, and a museum label.", affordances: [gettable], size: tiny, emoji: 💵, text: Without enough of these a person was not allowed indoors.}
  - {name: cargo hoist, description: "Two baskets on one rope, so that the imports lift the exports.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: post box, description: "Cast iron and very old, with slots marked UPWIND and DOWNWIND.", affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [letter from upstream, sealed parcel]}
  - {name: letter from upstream, description: "Thick paper, sealed with beeswax and a thumb.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear neighbours, our wells have failed and we were ashamed to say. Thank your librarian's boy for the wheat."}
  - {name: bar of chocolate, description: "It has crossed an ocean under sail, and is scored into very small squares.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: compost bin, description: "Three slatted bays, with a long thermometer stuck in the middle one.", affordances: [], size: large, emoji: 🪱, properties: {smell: A wood after rain.}}
  - {name: water butt, description: "The drum of a cement mixer, with a tap and a ramp for frogs.", affordances: [], size: large, emoji: 🛢️, properties: [source]}
