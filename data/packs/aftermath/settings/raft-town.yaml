setting:
  name: Raft Town
  description: A settlement of lashed boats and drums, adrift on the sea that covered the land.
  entrance: Boat Gate
  near: [drowned-city]
  keys: {shackle key: A slotted steel tab greased against the salt., cabin key: It is tied to a cork., hatch key: A bronze crank gone green.}
  doors: {bulkhead door: It was cut from a ship along with its frame., driftwood door: No two planks came from the same shore.}
  themes: [a floating town after the flood, a world covered in water, a raft city, an atoll of scrap on an endless ocean, sea nomads after the ice caps melted, a flotilla of survivors, boats lashed together into a village, searching for dry land, a shanty town on the garbage patch, climate refugees living at sea, ocean apocalypse, a drifting settlement where soil is money, raft survival with sharks, a seastead gone to ruin, salvage divers above a sunken country, a floating market at the end of the world]
  loose: [survivors on an old oil platform, a colony on a rusting tanker, a stilt village after the seas rose, a pirate fleet in a flooded world]
locations:
  - name: Boat Gate
    description: A boom of buoys and netting closes the one gap in a ring of hulls. Tyres pad the landing stage, where an outrigger is tied up beneath a lookout's chair on a pole.
    life: The boom is hauled aside for a canoe low with fish.
    background: Strangers wait outside for one tide, in plain view, with their hatches open.
    moods: {abandoned: The boom has sunk under its own mussels., night: Green sparks swirl in the water round every rope.}
    scenery: {boom: Hooks are sewn into it below the surface., tyres: The children think that this is what they were made for.}
    indoors: false
    level: 0
    look: deck
    tags: [gate, landing, dock, harbour, jetty]
    neighbors: [Ferry Deck, Drum Walk, Watch Post]
    characters: [lashing master, drowned sailor]
    objects: [outrigger, boathook, conch, mooring rules]
  - name: Ferry Deck
    description: The car deck of an old ferry makes the town square, with its lane markings still showing. Cables run out from every bollard to the lesser rafts. Drying racks stand along the rail.
    life: Fish is being swapped for string, at the top of everyone's voice.
    background: The ferry ran out of fuel, and the other boats came to borrow some.
    moods: {abandoned: The cables hang straight down., festive: Every signal flag is up for the first rain of the season.}
    scenery: {cables: Each family greases its own., markings: It is the only road that most here have seen.}
    indoors: false
    level: 0
    look: deck
    tags: [square, market, ferry, deck, meeting place]
    neighbors: [Boat Gate, Wheelhouse, Garden Barge, Drum Walk, Communal Kitchen]
    characters: [trader, raft child]
    objects: [drying racks, plastic cape, fish-oil lamp]
  - name: Wheelhouse
    description: The wheel has been lashed amidships for so long that the rope has taken its shape. A chart chest stands behind it, and the windows are scratched with the rising points of stars.
    life: The day's drift is being pricked off with a fish bone.
    background: The town goes round the same great current every three years.
    moods: {abandoned: Terns are nesting along the console., haunted: The dead echo sounder draws a line of rooftops.}
    scenery: {wheel: The rudder was taken for a cooking plate., windows: You must stand on the painted footprints to use them.}
    indoors: true
    level: 1
    look: steel
    tags: [bridge, wheelhouse, navigation, charts, council]
    neighbors: [Ferry Deck, Radio Shack]
    characters: [navigator]
    objects: [chart chest, sextant, drift log]
  - name: Garden Barge
    description: A coal barge holds all the town's earth, in bathtubs behind a screen of windscreens. The lime tree grows amidships in a cage, and a brush hangs at the gangway for the feet of those leaving.
    life: Salt is being sponged from the leaves, one at a time.
    background: The dead are composted here with seaweed, and each tub is known by a name.
    moods: {abandoned: Spray has turned the beds white., flooded: Brown water is running out through the scuppers.}
    scenery: {bathtubs: The level is marked inside each., brush: It recovers about a spoonful a week.}
    indoors: false
    level: 0
    look: deck
    tags: [garden, barge, soil, farm, tree]
    neighbors: [Ferry Deck, Still Raft]
    characters: [soil keeper, raft child]
    objects: [lime tree, lime, jar of earth]
  - name: Still Raft
    description: Sloping panes cover the raft like a low greenhouse, each over a black tray of brine. Tubes lead from their lower edges to a water cask, and a sail is rigged as a funnel above.
    life: Drops creep down the glass and join.
    background: Each pane keeps one person alive. A birth has to wait for a window.
    moods: {abandoned: The trays are heaped with dry salt., burnt: The panes have cracked and the tubes have run like wax.}
    scenery: {panes: One still has a name and opening hours on it., sail: A drum is beaten when it begins to fill.}
    indoors: false
    level: 0
    look: deck
    tags: [water, stills, desalination, rain catcher, raft]
    neighbors: [Garden Barge, Drum Walk]
    characters: [soil keeper, bailer]
    objects: [water cask, ration cup, bag of salt]
  - name: Diving Well
    description: A shed is built round a square hole in the raft. Stones on ropes line the edge, and a diving bell made from a cement mixer hangs from the roof beam.
    life: A tender counts aloud with a line between her fingers.
    background: When the town drifts over hills, everybody dives.
    moods: {abandoned: Small fish hang in the shadow of the hole., haunted: Far below you the street lamps come on.}
    scenery: {stones: They are kerbstones and were brought up with great effort., hole: Its sides are polished by stomachs.}
    indoors: true
    level: 0
    look: timber
    tags: [diving, moon pool, salvage, divers, shed]
    neighbors: [Drum Walk, Rope Shed]
    characters: [salvage diver, drowned sailor]
    objects: [diving bell, street sign, speargun, goggles]
  - name: Rope Shed
    description: A long roof of flattened bottles covers heaps of drift net sorted by colour. At one end is a rope jack with three hooks, built round a bicycle's gears.
    life: Old people sit in a row unpicking knots and other people's marriages.
    background: Every lashing in town is replaced twice a year.
    moods: {abandoned: The heaps have tangled back into one., burnt: The nets have melted to a hard blue puddle.}
    scenery: {bottles: They are overlapped like scales., heaps: Green lasts longest in the open.}
    indoors: true
    level: 0
    look: timber
    tags: [rope, nets, ropewalk, repairs, plastic]
    neighbors: [Diving Well, Workshop]
    characters: [lashing master]
    objects: [rope jack, marlinspike, coil of rope]
  - name: Houseboat
    description: A caravan sits on two rows of oil drums, with a porch of pallets. Everything inside is hung up or tied down, and a sea chest serves as the table. An axe is clipped above the mooring line.
    life: The pots all swing together.
    background: A quarrel between neighbours is settled by towing one of them round to the other side.
    moods: {abandoned: One row of drums has filled and the floor is a slope., night: Water chuckles under the sleepers.}
    scenery: {axe: It is for cutting loose in a storm., porch: A fishing line is tied to each post.}
    indoors: true
    level: 0
    look: timber
    tags: [houseboat, home, cabin, hut, family]
    neighbors: [Drum Walk]
    characters: [raft child, salvage diver]
    objects: [sea chest, hammock, seaweed cake]
  - name: Drum Walk
    filler: true
    description: Planks are tied across floating drums, with a single handline on the seaward side.
    life: Each swell passes along it like a shrug.
    background: Whoever carries water has right of way.
    moods: {abandoned: Every third plank has gone.}
    scenery: {drums: Goose barnacles are farmed on their undersides., handline: Knots in it tell you where you are in the dark.}
    indoors: false
    level: 0
    look: deck
    tags: [walkway, pontoon, gangway, planks, bridge]
    neighbors: [Boat Gate, Diving Well, Houseboat]
    characters: [raft child]
    objects: [bucket]
characters:
  - {name: navigator, article: the, description: A white-haired woman with a cloudy right eye and the currents tattooed on her forearm., persona: I cannot steer us but I can say where we are going. I feel three swells through this stool. I saw land when I was six., topics: {land: Watch for a cloud that stays put., storms: We slacken every line and let the town go wide.}, emoji: 🧭, stays: [night], carrying: [sextant]}
  - {name: lashing master, description: A bow-legged man with palms like hooves who tugs at every knot he passes., persona: This town is nine thousand knots. I can tell you who tied each one. Chafe never sleeps., topics: {rope: The sea brings us old nets and we twist them up again., newcomers: If you float you may tie on at the edge.}, emoji: 🪢, carrying: [marlinspike]}
  - {name: salvage diver, description: A deep-chested young woman with salt-bleached hair who turns her better ear to you., persona: I have four minutes in me. I go in by the upstairs windows. Kitchens are best., topics: {below: They had so many chairs., sharks: Keep upright and look at them.}, emoji: 🤿, wearing: [goggles], wielding: [speargun]}
  - {name: soil keeper, description: A slow and anxious man who cleans his fingernails over a tub., persona: I have charge of eleven tonnes of the world. I taste it for salt each morning. My father is in the beans., topics: {tree: Sixty limes last year. They go to whoever has loose teeth., earth: You may smell it. Breathe out the other way.}, emoji: 🌱, carrying: [jar of earth]}
  - {name: raft child, description: A small wiry boy with an empty bottle tied to his back as a float., persona: "I can swim under the whole ferry. I do not believe in hills. What would hold them up?", topics: {float: It comes off when I am seven., fish: The big ones live in our shadow.}, emoji: 🧒, carrying: [conch]}
  - {name: drowned sailor, nature: spirit, comes: [haunted], description: A man in a faded lifejacket whose hair moves as though under water., persona: I let go for only a moment. I have been swimming after you ever since. You drift faster than you think., topics: {storm: I could see your lamps from the top of each wave., deep: There is a bus stop down there where I rest.}, emoji: 👻, carrying: [boathook]}
objects:
  - {name: outrigger, description: An aircraft's fuel tank with a drainpipe float and a sail of shower curtains., affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: boathook, description: A coat hook whipped to a vaulting pole., affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: conch, description: Its tip is ground off for blowing., affordances: [gettable], size: small, emoji: 🐚}
  - {name: mooring rules, article: some, description: Burnt into the blade of an oar., affordances: [], size: medium, emoji: 🪧, text: Declare all fire. Slops go down-current. Everyone bails.}
  - {name: drying racks, article: some, description: Television aerials lashed in rows., affordances: [surface], size: large, emoji: 🐟, contents: [dried flying fish, seaweed cake]}
  - {name: dried flying fish, description: Split and stiff with its wings spread., affordances: [gettable, food], size: small, emoji: 🐟}
  - {name: seaweed cake, description: A dark green square pressed between two boards., affordances: [gettable, food], size: tiny, emoji: 🟩}
  - {name: plastic cape, description: Woven from carrier bags in a herringbone pattern., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: fish-oil lamp, description: A light bulb with its cap off and a wick put in., affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: chart chest, description: Wide flat drawers sealed with strips of wetsuit., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [walking map, road atlas]}
  - {name: walking map, description: Its heights have been crossed out and written in again as depths., affordances: [gettable], size: small, emoji: 🗺️, text: "Beacon Hill, 9 fathoms. Church tower, 4. Good anchoring in the cemetery."}
  - {name: sextant, description: A school protractor fitted with pieces of make-up mirror., affordances: [gettable], size: small, emoji: 📐}
  - {name: drift log, description: Squid ink on pages of dried fish skin., affordances: [gettable], size: small, emoji: 📒, text: Eleven miles. Passed a branch. It had leaves on.}
  - {name: lime tree, description: Chest high and guyed like a mast. Each twig has a numbered tag., affordances: [], size: large, emoji: 🌳}
  - {name: lime, description: Small and hard and already promised., affordances: [gettable, food], size: tiny, emoji: 🍋, fresh: true}
  - {name: jar of earth, description: A pound of real loam sealed with wax. It is the usual dowry., affordances: [gettable], size: small, emoji: 🫙}
  - {name: water cask, description: A steel beer keg with a padlock through the tap., affordances: [], size: large, emoji: 🛢️, properties: [source]}
  - {name: ration cup, description: The cap of a detergent bottle on a neck string., affordances: [gettable], size: tiny, emoji: 🥛, properties: [vessel]}
  - {name: diving bell, description: It holds one bench and about twenty breaths., affordances: [], size: huge, emoji: 🔔, properties: [seat]}
  - {name: street sign, description: White worm casts curl over the enamel., affordances: [gettable], size: medium, emoji: 🪧, text: SEA VIEW ROAD}
  - {name: speargun, description: A crutch fitted with strips of inner tube., affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: rope jack, description: One turn of the pedal spins all three hooks., affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: marlinspike, description: The point of a swordfish's bill with a corded grip., affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: sea chest, description: A picnic cooler with a hasp. It is meant to float when the house does not., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [family photograph, pine cone]}
  - {name: pine cone, description: An heirloom that still closes before rain., affordances: [gettable], size: tiny, emoji: 🌲}
  - {name: hammock, description: Part of a tennis net with the white tape for a pillow., affordances: [], size: large, emoji: 🛏️, properties: [seat]}
