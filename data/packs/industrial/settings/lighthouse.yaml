setting:
  name: Lighthouse
  description: A manned light station on a small rocky island, in the days of oil lamps and clockwork.
  entrance: Boat Landing
  near: []
  keys:
    tower key: Gunmetal, since iron would not last a winter here.
    winding key: A crank with a square socket and a handle worn to a waist.
    inspector's key: Engraved with the arms of the lighthouse board. The keepers are not supposed to have one.
    barnacled key: It came up in a lobster pot, still on its ring.
  doors:
    storm door: Half a ton of bronze in two leaves, with a bar as thick as a wrist.
    iron hatch: Counterweighted, with a rope grommet for a handle.
    driftwood door: Made from a ship's planks, with two letters of her name across it.
  themes:
    - a lighthouse
    - a haunted lighthouse on a rock
    - three keepers have vanished and the table is still laid
    - a lonely lighthouse keeper
    - two men going mad on a storm-bound island
    - a Scottish light station in 1900
    - the lamp has gone out and a ship is coming
    - a lighthouse off the coast of Maine
    - wreckers on the Cornish coast
    - the keeper's daughter rows out to a shipwreck
    - a foghorn that something in the sea answers
    - an abandoned lighthouse
    - a windswept island of puffins and seals
    - a selkie story
    - a baby washed ashore in a dinghy
    - a Breton phare in a winter gale
    - children on holiday discover smugglers under the lighthouse
    - a message in a bottle
    - a beacon at the end of the world
    - the relief boat is six weeks late
    - fish people climb the rocks every night
    - a cosy tale of a lighthouse cat
    - a Great Lakes light in November
    - a castaway with no memory is taken in by the keepers
    - a remote Norwegian skerry
    - foggy coast
    - a spy signalling to submarines from a headland
    - Victorian sea cliffs and a shipwreck
    - a murder in a locked tower surrounded by sea
    - tending the light off Tasmania
  loose:
    - a lifeboat station
    - a lightship moored on a sandbank
    - a coastguard lookout
    - a Hebridean crofting island
    - an early wireless station on a cliff
    - a Victorian mountaintop observatory
    - a sea fort
    - a bird observatory
    - a transatlantic cable station
    - a nineteenth-century fishing village
    - a windmill on a tidal marsh
locations:
  - name: Boat Landing
    description: Steps are cut into the side of a gully, green below the tide mark and white above. Ring bolts are leaded into the rock. A hand derrick leans out over the water, for swinging up stores and visitors when a boat cannot touch.
    life: The swell rises ten steps, thinks, and drops away with a long gargle.
    background: The relief is due every second Tuesday. The longest it has been overdue is fifty-three days.
    moods:
      abandoned: Weed has covered the steps to the top, and the jib has fallen across them.
      flooded: Seas are bursting clean over the gully, and an iron railing has been tied in a knot.
      festive: The signal flags are all up, and a hamper from the mainland is turning on the hook.
    scenery: {steps: "There are a hundred and sixty, hollowed by oil casks.", bolts: "One has been pulled out straight.", gully: "It faces away from the usual weather and into the worst."}
    indoors: false
    level: 0
    look: shore
    tags: [jetty, landing, dock, quay, island, boat]
    neighbors: [Boathouse, Cliff Path, Rock Pools]
    characters: [relief skipper, lighthouse inspector, assistant keeper, grey seal]
    objects: [hand derrick, lobster pot, coil of rope, packing crate, lifebuoy]
  - name: Boathouse
    description: A low stone shed is roofed with the hull of an older boat. The station boat sits on greased ways inside, with a winch at her head. Cork jackets hang from the beams, below a row of nameboards from lost ships.
    life: Water slaps at the foot of the slip, and it smells of tar and bait.
    background: Keepers are forbidden to leave the light for any cause. The boat has been out to eleven wrecks.
    moods:
      abandoned: The boat's seams have opened, and eider ducks nest under her bilge.
      flooded: The tide has come up the slip, and the boat is afloat and butting the rafters.
      haunted: The oars are wet, and there is fresh weed on the keel.
    scenery: {nameboards: "Nine, in four languages. One is only the letters ELLA.", ways: "Greased with mutton fat, which the gulls steal.", winch: "Its pawl is a bent spoon."}
    indoors: true
    level: 0
    look: stone
    tags: [boat shed, slipway, lifeboat, rowing boat, oars, rescue]
    neighbors: [Boat Landing, Workshop, Cliff Path]
    characters: [keeper's daughter, relief skipper]
    objects: [station boat, cork jacket, signal rocket, boathook, fishing rod, lantern]
  - name: Keeper's Cottage
    description: The walls are a yard thick and the flat roof is held down with lead. One room does for everything, with a box bed and a kitchen range. The crockery, the clock and the chamber pot all carry the crest of the service.
    life: Socks steam on the rail, and everyone speaks low for the sake of the man who is sleeping.
    background: Families are moved to a new light every five years, and find the same furniture waiting in the same places.
    moods:
      abandoned: A meal has dried on the plates, and one chair lies on its back.
      festive: A tree has been made from a broom handle and gull feathers, and a duff is boiling.
      snowbound: The windows are drifted over, and a rope has been rigged from the door to the tower.
    scenery: {crockery: "Breakages must be returned in pieces, as proof.", walls: "Salt comes through the whitewash in a fine fur.", crest: "A tower with rays, and a Latin motto about the safety of all."}
    indoors: true
    level: 0
    look: stone
    tags: [cottage, keeper's house, living quarters, kitchen, home, dwelling]
    neighbors: [Walled Plot, Tower Base, Scullery, Bedroom]
    characters: [keeper's wife, keeper's daughter, castaway, cat]
    objects: [box bed, kitchen range, library box, ship in a bottle, salt fish, teapot, keeper's jersey]
  - name: Walled Plot
    description: A wall higher than a man encloses a patch the size of a tennis court. The soil was brought by boat, in sacks. Cabbage beds and a hen coop chained to the ground share it with a rain gauge.
    life: It is suddenly quiet in here, with the wind going over the top.
    background: A hen that flies above the level of the wall is not seen again.
    moods:
      abandoned: Sea pinks and rhubarb have the place between them.
      snowbound: The enclosure has filled level, like a dish of salt.
      burnt: Blazing oil has run in under the gate and left the beds black.
    scenery: {wall: "Limewashed every May, and a seamark in its own right.", soil: "Eked out with seaweed and tea leaves.", coop: "The chain is off an anchor."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, vegetable patch, yard, hens, goat, island]
    neighbors: [Keeper's Cottage, Cliff Path, Oil Store, Washroom]
    characters: [keeper's wife, goat, keeper's daughter]
    objects: [rain gauge, spade, bucket, wheelbarrow, gull's egg]
  - name: Tower Base
    description: The granite blocks are dovetailed into each other like a puzzle, and the room left inside them is twelve feet across. A weight shaft comes down through the middle. Three pegs for oilskins are fixed by a lectern with the visitors' book.
    life: A chain ticks slowly downwards, and each big sea can be felt in the soles.
    background: The lowest courses took three summers, working two hours a tide. It is the third tower on the spot.
    moods:
      abandoned: The weight has come down through its trap and cracked the floor.
      haunted: Three sets of oilskins are dripping on the pegs, though it has not rained for days.
      flooded: Each wave spurts in round the door, and the mat is going round and round.
    scenery: {blocks: "A knife will not go between any two.", pegs: "Marked P.K., 1st and 2nd.", lectern: "It has a cloth for wiping the hands first."}
    indoors: true
    level: 0
    look: stone
    tags: [lighthouse, tower, entrance, ground floor, hall]
    neighbors: [Keeper's Cottage, Spiral Stair, Oil Store, Coal Store]
    characters: [principal keeper, lighthouse inspector, drowned keeper]
    objects: [weight shaft, visitors' book, oilskin coat, sou'wester, book of regulations, storm lantern]
  - name: Oil Store
    description: Oil cisterns stand round a vaulted cell on slate shelves, each with a brass tap and a drip tray. A set of copper measures hangs in order of size. The floor is sanded, and the door is sheeted with iron.
    life: The reek of paraffin gets into the bread, the bedding and the tea.
    background: A year's supply is landed each June. Every gill is written down, and the figures are checked against the length of the nights.
    moods:
      abandoned: The taps have been wrenched off for their brass.
      burnt: The cisterns have burst along their seams, and the vault is glazed like a pot.
      night: The second keeper's can stands filled and ready, with a rag over its spout.
    scenery: {measures: "From a gallon down to a thimble.", floor: "Raked daily, so that it shows any drip or footprint.", tap: "Each is padlocked but the one in use."}
    indoors: true
    level: 0
    look: stone
    tags: [fuel store, paraffin, oil room, storeroom, supplies]
    neighbors: [Tower Base, Walled Plot, Store Room]
    characters: [assistant keeper, lighthouse inspector]
    objects: [oil cisterns, can of lamp oil, box of wicks, ledger, barrel]
  - name: Bunk Room
    description: Three curved bunks follow the wall, so that a keeper must sleep bent. Each has a curtain and a sea chest beneath it. The single window is at the end of a tunnel of stone, with a shutter at both ends.
    life: A snore comes from behind one curtain, and a half-made rug lies on the floor.
    background: There used to be two men to a light. It was made three after a winter when one died and the other dared not bury him.
    moods:
      abandoned: The mattresses have rotted through the slats, and a razor lies open on the sill.
      haunted: A fourth curtain is drawn, where there is no bunk.
      night: The speaking tube whistles, and two bare feet come out and feel for their boots.
    scenery: {window: "Fish have been found on its sill, seventy feet up.", curtain: "It is all the privacy there is.", wall: "Days have been ticked off on it in fives, and then the ticks become drawings."}
    indoors: true
    level: 1
    look: stone
    tags: [bedroom, sleeping quarters, bunks, berths, keepers]
    neighbors: [Spiral Stair, Watch Room]
    characters: [assistant keeper, castaway]
    objects: [curved bunks, sea chest, private diary, concertina, clay pipe, razor]
  - name: Watch Room
    description: The clockwork stands in a glass case in the centre, with its shaft going up through the ceiling. There is a desk for the log, a barometer and one hard chair. Nothing more comfortable is allowed above the bunks.
    life: The governor whirrs, and a bell tings once for each turn of the lens.
    background: The weight must be wound up every forty minutes, all night. Reading is forbidden on watch, but knitting has never been ruled on.
    moods:
      abandoned: The gears are furred with verdigris, and the log lies open at a half-written line.
      night: Light wheels down through the grating, and the warning bell says that the weight is nearly at the bottom.
      snowbound: The ink has frozen, and the last three entries are in pencil.
    scenery: {chair: "Its seat slopes forward, by design.", shaft: "Steel, and as thick as a broom handle.", case: "Fingermarks on it are a reportable offence."}
    indoors: true
    level: 1
    look: timber
    tags: [service room, watch, logbook, clockwork, office, machinery]
    neighbors: [Spiral Stair, Lantern Room, Bunk Room]
    characters: [principal keeper, assistant keeper, lighthouse inspector]
    objects: [clockwork, barometer, desk, keeper's log, tide table, brass telescope, tin mug]
  - name: Lantern Room
    description: The great lens fills the room, a beehive of prisms twice the height of a man, floating in a trough of mercury. The burner stands at its heart. Diamond panes go all round, under a copper dome.
    life: Linen covers are drawn against the sun, and small rainbows lie about on the floor.
    background: It shows two white flashes every twenty seconds, and no other light on the coast may do the same. Left uncovered by day, the lens would set fire to the room.
    moods:
      abandoned: Panes are out, and gulls have nested among the prisms.
      night: Eight spokes of light swing slowly out to the horizon, with moths and small birds whirling in them.
      burnt: The lamp has flared and run over, and every prism is cracked and black.
    scenery: {prisms: "Through them the sea hangs upside down, a thousand times.", mercury: "It lets three tons be turned with a finger. The keepers strain it through leather, and their hands shake.", dome: "Dented from the outside by geese."}
    indoors: true
    level: 2
    look: steel
    tags: [lamp room, light, lens, beacon, top of the lighthouse, lantern]
    neighbors: [Watch Room, Gallery]
    characters: [principal keeper, lampwright, drowned keeper]
    objects: [great lens, burner, chamois leather, smoked goggles, box of matches, spare prism]
  - name: Gallery
    description: An iron balcony two feet wide runs round the outside of the lantern, a hundred and forty feet above the rocks. Handholds are cast into the glazing bars. A flag locker is bolted to the rail, beside the strap of the lightning conductor.
    life: The wind takes the breath out of your mouth, and a steamer's smoke lies along the horizon.
    background: The panes are washed daily from a ladder, in all weathers. On clear Sundays the keepers' sweethearts ashore are talked to by semaphore.
    moods:
      abandoned: A length of rail has gone, and the rest comes away in flakes.
      snowbound: Frozen spray has cased the panes, and must be chipped off every quarter of an hour.
      night: Far out, one other light answers, and lower down there is a lantern where none should be.
    scenery: {rail: "A piece of cord is knotted to it, with a frayed end.", handholds: "Each is shaped like a dolphin.", conductor: "A copper band, blue with strikes."}
    indoors: false
    level: 2
    look: shore
    tags: [balcony, catwalk, lookout, widow's walk, view, top]
    neighbors: [Lantern Room, Watch Room]
    characters: [assistant keeper, bird watcher]
    objects: [flag locker, weathervane, brass telescope, bucket, ladder]
  - name: Fog Signal House
    description: Two oil engines and a row of riveted air tanks take up a tiled shed on the cliff edge. The foghorn goes out through the wall, a red trumpet big enough to stand in. Its valve is worked by a cam.
    life: The engines are being wiped down and turned over, with an eye on a grey line out to sea.
    background: It once sounded for nine days together. For a month afterwards the keepers paused in their talk every ninety seconds.
    moods:
      abandoned: Wind blows down the trumpet and draws a low moan from it.
      haunted: After each blast, another comes back from the sea, deeper and a little nearer.
      burnt: The tanks have blown their ends off, and the slates are scattered over half the island.
    scenery: {engines: "They must be warmed with a blowlamp for twenty minutes, and have names.", tanks: "Pumped up in advance, so as to give the first blast at once.", cam: "Two bumps and a long flat."}
    indoors: true
    level: 0
    look: tile
    tags: [foghorn, engine room, siren, fog, machinery, signal]
    neighbors: [Cliff Path, Workshop, Bird Cliffs]
    characters: [lampwright, assistant keeper]
    objects: [foghorn, blowlamp, oil can, spanner, toolbox, shipping notice]
  - name: Bird Cliffs
    description: The island ends in three hundred feet of whitened ledges. The turf along the top is hollow with burrows. Back from the edge are the walls of a hermit's cell, and a cairn with an oar set upright in it.
    life: The noise is like a riot, and the air is as full of birds as a shaken pillow.
    background: Shepherds who used to land here would not stay a night, or call the island by its name.
    moods:
      abandoned: The path has slid into the sea, and the burrows have spread across what is left.
      night: Petrels are purring and hiccuping underground, all round your feet.
      snowbound: The ledges are empty, and a cornice curls out a yard beyond the real edge.
    scenery: {burrows: "Anything that is put down one is bitten.", cell: "Just long enough to kneel in.", ledges: "An iron stake above them shows where egg gatherers tied on."}
    indoors: false
    level: 0
    look: moor
    tags: [cliffs, headland, seabirds, puffins, clifftop, grave]
    neighbors: [Cliff Path, Fog Signal House]
    characters: [bird watcher, puffin, goat]
    objects: [cairn, gull's egg, bird register, coil of rope, walking stick]
  - name: Wreck Reef
    description: Black ribs of rock run out from the island, and the forepart of a barque is wedged between two of them. Her figurehead looks up at the tower. Spars, staves and broken cases are packed into every cleft.
    life: The hull booms as each sea goes into it, and lets the water out through its seams.
    background: She struck on a clear night. Her mate swore at the inquiry that the light was not showing, and the log says that it was.
    moods:
      abandoned: Only the keel and a few frames are left, shaggy with mussels.
      haunted: A bell strikes the half hours aboard, and men are lining the rail.
      flooded: The reef has covered, and just the bowsprit stands out of the foam.
    scenery: {barque: "Her cabin stovepipe still has its cowl.", cases: "Stencilled for a port on the other side of the world. They held pianos.", rock: "Set on edge, like slates in a rack."}
    indoors: false
    level: 0
    look: shore
    tags: [shipwreck, reef, rocks, wreck, salvage, beach]
    neighbors: [Rock Pools, Sea Cave]
    characters: [castaway, wrecker, grey seal]
    objects: [figurehead, ship's strongbox, ship's bell, message in a bottle, lifebuoy, barrel]
  - name: Sea Cave
    description: A cleft goes in under the island, floored with round boulders, and opens into a chamber directly beneath the tower. Above the weed line is a shelf, with iron rungs leading up to it. A blowhole pierces the roof.
    life: The swell breathes in and out, and the boulders knock together.
    background: It can be entered for an hour either side of low water. It is not on the board's plan of the station.
    moods:
      abandoned: The rungs have rusted to spikes, and seal pups lie about on the stones.
      flooded: Each wave fills the chamber and goes up the blowhole with a noise like a gun.
      haunted: A woman is singing at the back, where the roof meets the water.
    scenery: {shelf: "Candle grease has run down from it.", rungs: "They have been tarred within the year.", blowhole: "Voices from the cottage come down it."}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [cave, smugglers' cave, grotto, cavern, tide, hideout]
    neighbors: [Wreck Reef, Rock Pools]
    characters: [wrecker, grey seal]
    objects: [keg of brandy, false lantern, sealskin, tobacco tin, sack]
  - name: Spiral Stair
    filler: true
    description: Iron treads wind up the inside of the wall, with a rope for a banister. There is a slit of thick glass at every second turn, and a niche for resting an oil can.
    life: Your footsteps go on ahead of you and come back from above.
    background: There are a hundred and sixty-eight steps. Keepers can be known ashore by their left legs.
    moods:
      abandoned: Some treads have dropped out, and lie a long way down.
    scenery: {rope: "Finished at each end with a Turk's head.", niche: "A ring is worn into its stone."}
    indoors: true
    level: 1
    look: stone
    tags: [stairs, spiral staircase, steps, tower, climb]
    neighbors: [Tower Base, Bunk Room, Watch Room]
    characters: [cat]
    objects: [can of lamp oil, candle]
  - name: Cliff Path
    filler: true
    description: A concrete strip crosses the bare back of the island, with a wire on iron posts to hold on by. Narrow rails for the stores trolley run beside it.
    life: Blobs of foam sail across from one side of the island to the other.
    background: In a full gale it is done on hands and knees.
    moods:
      abandoned: Thrift has cushioned the rails, and the wire trails in the grass.
    scenery: {wire: "It sings a different note for each force of wind.", rails: "A boulder lies across them, put there by the sea."}
    indoors: false
    level: 0
    look: moor
    tags: [path, track, island, clifftop, windswept]
    neighbors: [Boat Landing, Walled Plot, Fog Signal House, Bird Cliffs]
    characters: [goat]
    objects: [handcart, gull's egg]
  - name: Rock Pools
    filler: true
    description: A shelf of wave-cut stone is pitted with basins, lined with pink crust and fringed with wrack. Limpets stud the ridges between them.
    life: Small crabs sidle out of your shadow.
    background: When the stores run out, it is limpets.
    moods:
      abandoned: A keeper's cap badge lies at the bottom of one basin.
    scenery: {wrack: "It pops underfoot, and is as slippery as soap.", limpets: "They can be had with one sudden kick, but never with a second."}
    indoors: false
    level: 0
    look: shore
    tags: [tide pools, shore, rocks, foreshore, seaweed]
    neighbors: [Boat Landing, Wreck Reef, Sea Cave]
    characters: [puffin]
    objects: [lobster pot, empty bottle]
characters:
  - name: principal keeper
    article: the
    description: A spare, white-bearded man in a brass-buttoned reefer. He blinks twice every twenty seconds.
    persona: I have lit up at sunset for thirty-eight years and never been a minute late. My father and his were in the service. I have not seen a ship that I saved, since they are the ones that go by.
    topics: {light: "If the clockwork fails, we push it round by hand until morning.", wreck: "It is in the log. I have nothing to add to the log.", keepers: "Two coats were gone and one was on its peg. What takes a man out in his shirt?"}
    emoji: 🧔
    stays: [night]
    carrying: [keeper's log, pocket watch]
    wearing: [keeper's cap]
  - name: assistant keeper
    description: A gaunt young man with brass polish in the cracks of his fingers, who starts when spoken to.
    persona: I took the post for the quiet. I have heard the old man stir his tea four thousand times, always eleven turns. I am perfectly well.
    topics: {watch: "Midnight to four. About three, the sea starts using words.", relief: "I was due off a month ago.", secret: "I only shut my eyes. When I opened them the lens had stopped."}
    emoji: 🧑
    stays: [night]
    carrying: [chamois leather, storm lantern]
  - name: keeper's wife
    description: A weathered woman with lead weights sewn in her hem. She looks out of the window at the end of every sentence.
    persona: I have had five children on four rocks. I stand his watch when he is ill, and it goes down in his name. I should like, once, to live near a tree.
    topics: {stores: "Flour for nine days. I have not told the men.", children: "I kept them on ropes until they were six.", stranger: "She came ashore without a bruise on her, through all that."}
    emoji: 👩
    wearing: [shawl]
    carrying: [sewing basket]
  - name: keeper's daughter
    description: A brown, barefoot girl of fourteen with an oarsman's shoulders and a plait stiff with salt.
    persona: I have been to the mainland twice and it smelled. I know every rock here at every state of the tide. I have read the whole library box, even the one on drains.
    topics: {boat: "I can launch her alone. Father knows, and doesn't.", cave: "There are boot marks in it that aren't any of ours.", seals: "The big grey one follows me. She's looking for something."}
    emoji: 👧
    wearing: [keeper's jersey]
    carrying: [pocket knife]
  - name: relief skipper
    description: A short, wide man in thigh boots, who watches the water over your shoulder and counts under his breath.
    persona: I bring the oil, the mutton and the letters. When I say jump, you jump, and not when it looks right. I can give you twenty minutes.
    topics: {weather: "There's a long swell with no wind to it. That's coming from something.", landing: "After the three big ones there's a smooth.", keepers: "I blew the horn and fired a rocket, that time, and nobody came down."}
    emoji: ⚓
    wearing: [sou'wester]
    carrying: [bundle of letters, boathook]
  - name: lighthouse inspector
    description: A neat, seasick man in gold braid, who carries a white glove for running along ledges.
    persona: I visit eighty lights a year, without notice. I have dismissed a man for a smear. I am here about four hours of oil that were not burnt.
    topics: {oil: "There is too much of it. One seldom has that complaint.", regulations: "There are two hundred and six, and each was a shipwreck.", log: "A page has been cut out, very neatly, with a razor."}
    emoji: 🧐
    carrying: [book of regulations, notebook]
  - name: lampwright
    description: A travelling mechanic with singed eyebrows and a roll of tiny tools. He came for three days, in the autumn.
    persona: I go round the coast mending what keepers have polished to death. I could set those prisms true with my eyes shut. I am paid by the day, stranded or not.
    topics: {lens: "Ground in Paris. There's not a bubble in it.", clockwork: "That cable was filed half through.", foghorn: "Open your mouth when she blows, and it won't hurt so much."}
    emoji: 🔧
    carrying: [blowlamp, screwdriver]
  - name: castaway
    description: A dark-eyed woman in borrowed clothes, whose hair never seems quite to dry.
    persona: They tell me I was on the ship. I remember cold, and the light going round. I had a coat when I came, and I cannot leave without it.
    topics: {ship: "We saw a light low down, and steered by it.", coat: "Grey, and very soft. One of them has put it somewhere.", name: "They call me Tuesday, for the day."}
    emoji: 🌊
    stays: [night]
    wearing: [locket]
    carrying: [blanket]
  - name: bird watcher
    description: A brisk elderly lady in a man's tweeds, streaked with white down one shoulder.
    persona: I have a permit from the board, and a tent. I sit on the gallery on thick nights and pick up what hits the glass. I have ringed the same fulmar for nineteen years, and she has aged better.
    topics: {birds: "Eleven thousand pairs, and on the night of the wreck not one made a sound.", puffins: "Put your arm down the hole, and be brave.", boat: "A small one with muffled oars. I noted it between two shearwaters."}
    emoji: 🔭
    carrying: [bird register, pencil]
  - name: wrecker
    description: A smiling, gap-toothed fisherwoman wearing a captain's coat and a remarkably good pair of boots.
    persona: I am only out after lobsters. We never pray for wrecks in our parish, only that if there must be one it should come to us. It was a good living before they built that thing.
    topics: {wreck: "It's not wreck in law if anything gets ashore alive.", lantern: "That's for finding the goat.", brandy: "The young keeper has a keg a quarter, for looking inland."}
    emoji: 🏴
    stays: [night]
    carrying: [false lantern, crowbar]
  - name: grey seal
    description: A mottled cow seal with a long Roman nose, hanging upright in the water or lolling on the stones.
    speaks: false
    persona: I watch the people come and go. I am waiting for one of them in particular.
    emoji: 🦭
    stays: [abandoned, night]
    carrying: []
  - name: puffin
    description: A small, worried bird on orange feet, with seven sand eels laid crosswise in its bill.
    speaks: false
    persona: I have a hole to get to. You are standing on it.
    emoji: 🐧
    stays: [abandoned, night]
    carrying: []
  - name: goat
    description: A yellow-eyed nanny, on the station's inventory under Stores, Live.
    speaks: false
    persona: I have eaten the storm flag. I know the lee side of everything.
    emoji: 🐐
    carrying: []
  - name: drowned keeper
    description: A man in shirtsleeves, streaming wet, with weed in his watch chain. He shows only as the beam goes by.
    nature: spirit
    comes: [haunted]
    persona: I saw it coming from the gallery, and ran down to warn the other two. A keeper must never leave the light. I climb up every evening, and I cannot get the match to strike.
    topics: {wave: "It was a calm day. It was as high as the cliff.", light: "Is it lit? Tell me that it is lit.", others: "They are on the landing still, making fast the box."}
    emoji: 👻
    carrying: [box of matches]
objects:
  - {name: hand derrick, description: "A pitch-pine jib with a two-man crank and a loop of rope to put one foot in.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: lobster pot, description: "Hazel hoops and tarred net, ballasted with a firebrick.", affordances: [gettable], size: medium, emoji: 🦞}
  - {name: lifebuoy, description: "A ring of cork in painted canvas, with a ship's name nearly scoured off it.", affordances: [gettable, wearable], size: medium, emoji: 🛟}
  - {name: station boat, description: "Sixteen feet, clinker-built and pointed at both ends.", affordances: [container], size: huge, emoji: 🚣, properties: [seat], contents: [pair of oars, bucket]}
  - {name: pair of oars, description: "Ash, with leather collars. One is newer than the other.", affordances: [gettable], size: medium, emoji: 🛶}
  - {name: cork jacket, description: "Slabs of cork sewn to a canvas waistcoat, with tapes to tie behind.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: signal rocket, description: "A red cardboard tube on a stick, its fuse capped with wax.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: boathook, description: "A brass beak on seven feet of pole, marked off for sounding.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: box bed, description: "A cupboard with a mattress in it, and sliding panels to shut out the flash.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, rag doll]}
  - {name: library box, description: "A brass-bound case of fifty books, exchanged with the next light twice a year.", affordances: [container], size: medium, emoji: 📚, properties: [openable], contents: [novel, almanac, prayer book]}
  - {name: ship in a bottle, description: "A barque under full sail on a putty sea, heading for a tiny putty rock.", affordances: [gettable], size: small, emoji: ⛵}
  - {name: salt fish, article: some, description: "A split pollack, dried on the gallery rail until it could be used as a bat.", affordances: [gettable, food], size: small, emoji: 🐟}
  - {name: keeper's jersey, description: "Oiled navy wool, with initials worked above the welt so that the wearer can be identified.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: keeper's cap, description: "Peaked, with a little silver tower for a badge and a chinstrap that is really needed.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: rain gauge, description: "A copper funnel over a bottle. Much of what it collects is salt.", affordances: [], size: small, emoji: 🌧️, properties: [source]}
  - {name: gull's egg, description: "Olive, blotched with brown, and tasting slightly of herring.", affordances: [gettable, food], size: tiny, emoji: 🥚, fresh: true}
  - {name: weight shaft, description: "An iron pipe a yard wide, with a little door showing a chain and a stack of discs.", affordances: [], size: huge, emoji: ⛓️}
  - {name: visitors' book, description: "Begun sixty years ago, and now on its ninth page.", affordances: [gettable], size: small, emoji: 📖, text: "Most are inspectors. Five names on one night are bracketed together, with the remark, Not by choice."}
  - {name: oilskin coat, description: "Yellow, tacky with linseed, and able to stand up by itself.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: sou'wester, description: "Flannel-lined, with a brim that reaches the shoulder blades.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: book of regulations, description: "Blue cloth, with amendments pasted in until it will not shut.", affordances: [gettable], size: small, emoji: 📘, text: "1. The lamp shall burn bright and clear from sunset to sunrise. 94. Keepers shall be civil to one another."}
  - {name: storm lantern, description: "A wire-caged globe with a double chimney, which will stay alight in anything one can stand up in.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: oil cisterns, article: some, description: "Six tinned drums of a hundred gallons, each with a dipstick on a chain.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Paraffin, and under it the fish oil of earlier days."}}
  - {name: box of wicks, description: "Woven cotton tubes in four sizes, which fit one inside another.", affordances: [gettable], size: small, emoji: 🕯️}
  - {name: curved bunks, article: some, description: "Oak shelves shaped like slices of melon, five feet nine along the outer edge.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, nightshirt]}
  - {name: sea chest, description: "Green, with rope beckets and a name on the lid that is not its present owner's.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [torn log page, bottle of brandy, photograph]}
  - {name: torn log page, description: "A ruled leaf, folded very small.", affordances: [gettable], size: tiny, emoji: 📄, text: "11.50, light found out. Relit 3.55. Heard guns from the reef. God forgive us."}
  - {name: private diary, description: "A grocer's account book, in writing that slopes more with every week.", affordances: [gettable], size: small, emoji: 📓, text: "Counted the stairs going up, 168. Counted them going down, 171."}
  - {name: concertina, description: "Its bellows are patched with oilskin. By agreement it is played only during fog.", affordances: [gettable], size: small, emoji: 🪗}
  - {name: clockwork, description: "Brass wheels as big as plates, and a pair of spinning fans to govern them.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: barometer, description: "A yard of mercury in a mahogany case, swung on gimbals because the tower sways.", affordances: [], size: medium, emoji: 🌡️, text: "The ivory pointer was last set well below STORMY."}
  - {name: keeper's log, description: "A tall book ruled for wind, glass, oil and remarks.", affordances: [gettable], size: small, emoji: 📒, text: "12th, gale, never saw such a sea. 13th, the same. 14th, calm. Something at the landing. All going down to look."}
  - {name: tide table, description: "A card of small figures, with local corrections in red.", affordances: [gettable], size: tiny, emoji: 📅, text: "The lowest tides of each month have been pricked through with a pin."}
  - {name: brass telescope, description: "Three draws, with a barrel covered in plaited cord.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: great lens, description: "A thousand pieces of greenish glass in a gunmetal frame, with a door for climbing inside.", affordances: [], size: huge, emoji: 💠}
  - {name: burner, description: "Four wicks in rings, under a glass chimney. It looks far too small to be seen twenty miles.", affordances: [], size: medium, emoji: 🪔, properties: [light]}
  - {name: chamois leather, description: "Pink with jeweller's rouge, and kept in a tin away from grit.", affordances: [gettable], size: tiny, emoji: 🧽}
  - {name: smoked goggles, article: some, description: "Nearly black, for looking at the flame.", affordances: [gettable, wearable], size: tiny, emoji: 🕶️}
  - {name: spare prism, description: "A curved wedge of crystal, numbered on its end and bedded in lambswool.", affordances: [gettable], size: small, emoji: 🔷}
  - {name: flag locker, description: "A zinc chest of pigeonholes, its lid held by a strap.", affordances: [container], size: large, emoji: 🎌, properties: [openable], contents: [signal flags, signal rocket]}
  - {name: signal flags, article: some, description: "Wool bunting, frayed at the fly. The pair that means SEND A DOCTOR is toggled ready.", affordances: [gettable], size: small, emoji: 🚩}
  - {name: foghorn, description: "Twelve feet of cast iron, with a hand lever for testing. The grass does not grow in front of it.", affordances: [], size: huge, emoji: 📯, properties: {lever: true, sound: "The sea, as in a shell, but much larger."}}
  - {name: blowlamp, description: "Brass, with a pump in its side and a scorched wooden grip.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: shipping notice, description: "A printed sheet, varnished on to a board.", affordances: [gettable], size: small, emoji: 📜, text: "In thick weather, two blasts every ninety seconds. Mariners are warned that there are places close in where it cannot be heard."}
  - {name: cairn, description: "Beach stones, carried up one at a time, with a slate set in the front.", affordances: [], size: large, emoji: 🪦, text: "SEVEN SEAMEN AND A BOY. The sea did not give their names."}
  - {name: bird register, description: "A pocket book with feathers marking the places.", affordances: [gettable], size: small, emoji: 📗, text: "At the lantern: 212 skylarks, 40 redwings, 1 woodcock (eaten). One large, not a bird."}
  - {name: figurehead, description: "A woman in a blue gown with one hand shading her eyes. The rocks have had her nose.", affordances: [], size: large, emoji: 🧜}
  - {name: ship's strongbox, description: "Iron, jammed in a cleft, with limpets already on the lid.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [bag of sovereigns, locket]}
  - {name: bag of sovereigns, description: "A crew's wages for two years, in rotting canvas.", affordances: [gettable], size: small, emoji: 💰}
  - {name: ship's bell, description: "Green bronze, with its clapper stopped by sand.", affordances: [gettable], size: medium, emoji: 🔔}
  - {name: message in a bottle, description: "A sauce bottle sealed with pitch, with goose barnacles on one side.", affordances: [gettable], size: small, emoji: 🍾, text: "We are three, at the light. Send a boat. It is dated next week."}
  - {name: keg of brandy, description: "Four gallons, ready slung with rope for carrying up a cliff.", affordances: [gettable, drink], size: medium, emoji: 🛢️}
  - {name: false lantern, description: "A ship's riding light on a pole, with a shutter that can be worked to give two flashes.", affordances: [gettable], size: medium, emoji: 🏮, properties: [light]}
  - {name: sealskin, description: "Whole, grey and supple, folded as one folds a dress. There is no cut in it anywhere.", affordances: [gettable, wearable], size: medium, emoji: 🦭}
