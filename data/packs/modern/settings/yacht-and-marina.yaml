setting:
  name: Yacht and Marina
  description: A large private yacht, and the marina where she is berthed.
  entrance: Marina Pontoon
  near: [fishing-harbour, luxury-villa]
  keys: {cork-ball key: Its float is the size of a plum., skipper's key: It hangs from a knot like a small fist., cabin key: Chromed and engraved with the yacht's initial.}
  doors: {varnished teak door: It has a brass hook to hold it open in a swell., watertight door: Oval with a high sill and a lever at each side.}
  themes: [a yacht, a marina, a luxury superyacht, a billionaire's yacht in Monaco, a sailing boat, a yacht club, a party on a yacht, a Caribbean charter, murder aboard a private yacht, working as yacht crew, regatta week, a yacht found with nobody aboard, a boatyard and moorings, getting ready to sail round the world, a motor cruiser in Miami, living aboard a sailboat]
  loose: [a houseboat mooring, a dive boat, a rowing club, a dinghy sailing school]
locations:
  - name: Marina Pontoon
    description: A floating walkway runs out between white hulls, riding on collars round tall black piles. Each berth has a power pedestal, and a shoe basket stands at the foot of the biggest gangway.
    life: Halyards tink against a hundred masts, and mullet nose along the waterline.
    background: The average boat here goes to sea nine days a year.
    moods: {abandoned: Masts stick up at angles from boats that sank at their ropes., night: Underwater lamps turn the berths green.}
    scenery: {hulls: Most of the names are puns., piles: Mussels show how high the water comes.}
    indoors: false
    look: shore
    tags: [marina, pontoon, dock, jetty, berths, moorings]
    neighbors: [Aft Deck, Yacht Club Bar, Boatyard, Car Park]
    characters: [berthing master, liveaboard sailor]
    objects: [power pedestal, shoe basket, mooring line, fender]
  - name: Aft Deck
    description: Pale teak is laid in curves round a horseshoe of white cushions. The ship's wheel stands forward of them, between winches as big as drums, and a tender hangs over the stern.
    life: Ice clinks, and people on the quay slow down to stare.
    background: The teak is scrubbed across the grain with salt water every day.
    moods: {abandoned: Gulls have whitened the deck and nested in the cushions., festive: Flags run to the masthead and barefoot guests are dancing.}
    scenery: {teak: One small round dent records a stiletto., winches: They are worked by buttons under the toe.}
    indoors: false
    look: deck
    tags: [deck, yacht, cockpit, stern, sun deck]
    neighbors: [Marina Pontoon, Main Saloon, Side Deck]
    characters: [yacht owner, deckhand]
    objects: [ship's wheel, tender, winch handle, lifejacket]
  - name: Main Saloon
    description: Cream leather and walnut fill the whole width of the hull. The dining table has a raised rim, the drinks cabinet has a fitted hole for every glass, and even the ornaments are stuck down.
    life: Ripples of reflected light wander across the ceiling.
    background: All the veneer came from one tree, and a spare plank is kept ashore.
    moods: {abandoned: The ceiling lining hangs down in swags., flooded: Cushions wash from side to side with each roll.}
    scenery: {walnut: It has fourteen coats of varnish., ornaments: A bronze dolphin resists your pull.}
    indoors: true
    look: timber
    tags: [saloon, salon, lounge, luxury, yacht]
    neighbors: [Aft Deck, Wheelhouse, Owner's Cabin, Yacht Galley]
    characters: [chief stewardess, yacht owner]
    objects: [drinks cabinet, barometer, sofa, pack of cards]
  - name: Wheelhouse
    description: Raked windows wrap round a bank of screens and one tall chair. The marine radio is mounted overhead, and a chart table survives at the back with a rail to wedge yourself against.
    life: The forecast is being read out, one sea area at a time.
    background: She can steer herself across an ocean, but the position is still pencilled in every hour.
    moods: {abandoned: Salt has frosted the windows blind., haunted: The radar paints a contact close astern at every sweep.}
    scenery: {screens: Each has a fitted cloth cover., chair: It has a seat belt.}
    indoors: true
    level: 1
    look: timber
    tags: [bridge, wheelhouse, helm, navigation, radio]
    neighbors: [Main Saloon, Side Deck]
    characters: [skipper, lost yachtsman]
    objects: [marine radio, chart table, distress flare, binoculars]
  - name: Owner's Cabin
    description: A wide bed stands on a plinth of drawers, beneath a hatch like a skylight. Oval portholes are set just above the waterline, and a seascape swings out on hinges from the cabin safe.
    life: Water chuckles along the hull beside the pillow.
    background: It is placed where the motion is least, and is slept in three weeks a year.
    moods: {abandoned: Weed has grown over the outside of the portholes., night: The sheet has been turned down and the hatch is full of stars.}
    scenery: {portholes: Each has a steel lid for bad weather., seascape: It is calmer than most.}
    indoors: true
    level: -1
    look: carpet
    tags: [cabin, stateroom, master suite, bedroom, berth]
    neighbors: [Main Saloon, Engine Space]
    characters: [chief stewardess, yacht owner]
    objects: [cabin safe, bed, monogrammed robe, sunglasses]
  - name: Yacht Galley
    description: A gimballed stove swings in a steel slot with a strap across it for the cook. Beyond the crew's little table, four bunks are fitted into the point of the bow like drawers.
    life: Canapes are being assembled with tweezers, next to the crew's beans.
    background: Six people live in less room than the owner's bathroom.
    moods: {abandoned: Unlabelled tins have rusted to the shelves., flooded: The floorboards have floated and lemons bob among them.}
    scenery: {bunks: Each has a canvas flap to stop the sleeper falling out., strap: It leaves both hands free in a gale.}
    indoors: true
    level: -1
    look: steel
    tags: [galley, kitchen, crew quarters, bunks, mess]
    neighbors: [Main Saloon, Engine Space]
    characters: [deckhand, cook]
    objects: [gimballed stove, tin of caviar, preference sheet, kettle]
  - name: Engine Space
    description: A white-painted diesel fills a compartment where you can only crouch. Hoses run to a row of bronze valves in the hull, each with a wooden bung tied beside it, and a bilge pump sits in the sump.
    life: The generator thrums behind its quilting.
    background: There are nineteen holes in the bottom of this yacht, all intentional.
    moods: {abandoned: Oily water has reached the top of the engine., haunted: Three knocks come on the hull from underneath.}
    scenery: {valves: They are turned monthly so as not to seize., hoses: Every one has two clips.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [engine room, bilge, diesel, machinery, below]
    neighbors: [Owner's Cabin, Yacht Galley]
    characters: [skipper, lost yachtsman]
    objects: [bilge pump, toolbox, torch, jerrycan]
  - name: Yacht Club Bar
    description: Little triangular flags from other clubs hang all over the ceiling. Half models of hulls line the panelling beside an honours board, and a starting cannon points out of the bay window.
    life: A race is being sailed again with beer mats.
    background: The wind in any story told here rises by five knots a round.
    moods: {abandoned: The flags have rotted to strings., festive: The regatta cup is going from mouth to mouth.}
    scenery: {flags: Each was brought by a visitor under sail., models: They show boats growing flatter over a century.}
    indoors: true
    look: timber
    tags: [yacht club, clubhouse, bar, regatta, sailing]
    neighbors: [Marina Pontoon, Office, Locker Room]
    characters: [skipper, berthing master]
    objects: [honours board, starting cannon, tide table, bottle of beer]
  - name: Boatyard
    description: Yachts stand on their keels in rows, held up by props, with ladders tied to their rails. The boat hoist straddles a dock at the end, on ground stained blue and red with old paint.
    life: A pressure washer is blasting a year of weed from a hull.
    background: The back row belongs to people who will be ready next season.
    moods: {abandoned: Brambles have climbed aboard., snowbound: The covers sag under snow like a street of tents.}
    scenery: {props: Each is tightened with a wedge., keels: One has a bite out of its front edge.}
    indoors: false
    look: yard
    tags: [boatyard, hardstanding, repairs, slipway, hoist]
    neighbors: [Marina Pontoon, Workshop]
    characters: [liveaboard sailor, mechanic]
    objects: [boat hoist, barnacle scraper, tin of paint, stepladder]
  - name: Side Deck
    filler: true
    description: A strip of planking two feet wide leads forward between the cabin side and a wire rail. Rigging comes down through the middle of it.
    life: The hull creaks against its fenders.
    background: The rule is one hand for yourself and one for the boat.
    moods: {abandoned: Rags of sail flog overhead.}
    scenery: {rail: It comes just to the back of the knee., rigging: It hums if you lay an ear to it.}
    indoors: false
    look: deck
    tags: [side deck, foredeck, rail, rigging, bow]
    neighbors: [Aft Deck, Wheelhouse]
    characters: [deckhand]
    objects: [boathook]
characters:
  - {name: skipper, article: the, description: "A spare, creased woman in a white polo shirt, who glances at the masthead every minute.", persona: Shoes in the basket please. The owner says where and I say whether. I have crossed the Atlantic eleven times and only fear parking., topics: {weather: The glass is dropping. I would stay for lunch., yacht: Thirty metres. Something on her is always broken.}, emoji: ⛵, stays: [night], carrying: [logbook]}
  - {name: yacht owner, description: "A deeply tanned man in pink shorts, holding a phone in each hand.", persona: I bought her to get away from it all. The signal is excellent. Between ourselves I feel sick as soon as we untie., topics: {cost: A tenth of the price again every year., neighbour: His is four feet longer. It does not bother me.}, emoji: 🕶️, wearing: [deck shoes]}
  - {name: chief stewardess, description: "An immaculate young woman with a radio earpiece and a cloth hidden in one hand.", persona: "May I get you anything? I clean the taps with cotton buds. I have seen forty countries through the laundry porthole.", topics: {guests: The walls are very thin and I hear nothing., provisions: I once had strawberries sent out by seaplane.}, emoji: 🥂, carrying: [preference sheet]}
  - {name: deckhand, description: "A barefoot lad with salt-bleached hair and a chamois over his shoulder.", persona: I wash the boat and then I dry it. Then it rains. I got the job by walking the dock every morning for a month., topics: {knots: A bowline does for nearly everything., tender: She does forty knots. I mostly fetch bread in her.}, emoji: 🪢, stays: [night], carrying: [boathook]}
  - {name: berthing master, description: "A stout man in a peaked cap, who can judge a boat's length to the foot and its owner's claim to the metre.", persona: You cannot stop there. I have three hundred berths and know who is aboard each one. Throw me the rope and do not jump., topics: {fees: By length. That includes the bit sticking out at the front., tide: There is water over the sill three hours either side of high.}, emoji: ⚓, carrying: [tide table]}
  - {name: liveaboard sailor, description: "A woman of seventy in a paint-stiff smock, with forearms like rope.", persona: Mine is the little green one with the tomatoes. I have been round the world in her twice. I only called in here for a part., topics: {storms: Shut the hatch and read something long., yacht: A lovely thing. Nothing to hold on to inside.}, emoji: 🧭, carrying: [barnacle scraper]}
  - {name: lost yachtsman, nature: spirit, comes: [haunted], description: "A figure in streaming yellow oilskins, with the clip of his harness dangling open.", persona: I only went forward for a moment. She sailed on beautifully. I have been some time catching up., topics: {harness: Always clip on., sea: It was very warm and there were a great many stars.}, emoji: 👻, wearing: [lifejacket]}
objects:
  - {name: power pedestal, description: "A waist-high bollard with sockets on one side and a tap on the other.", affordances: [], size: medium, emoji: 🔌, properties: [source]}
  - {name: shoe basket, description: "White wicker, from whose contents you can tell who is aboard.", affordances: [container], size: medium, emoji: 🧺, contents: [deck shoes, trainers]}
  - {name: deck shoes, article: some, description: "Salt-stained leather, with white soles slit like gills for grip.", affordances: [gettable, wearable], size: small, emoji: 👞}
  - {name: mooring line, description: "Navy braid as thick as a thumb, with leather sewn round the eye.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: fender, description: "A rubber sausage in a knitted cover, to keep it from marking the paint.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: ship's wheel, description: "As tall as your chest and bound in hide, with a knot to mark dead ahead.", affordances: [], size: large, emoji: ☸️}
  - {name: tender, description: "A grey inflatable with white seats and an engine much too big for it.", affordances: [], size: huge, emoji: 🚤, properties: [seat]}
  - {name: winch handle, description: "A chromed crank weighing three pounds. Several like it lie on the seabed.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: lifejacket, description: "A slim red collar that inflates by itself when it gets wet enough.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: drinks cabinet, description: "Mirror-backed, with a latch that holds even when the floor is a wall.", affordances: [container], size: large, emoji: 🥃, properties: [openable], contents: [bottle of champagne, bottle of wine]}
  - {name: bottle of champagne, description: "A good year, which has been shaken across two oceans.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: barometer, description: "Brass-cased, with a smudge on the glass where everyone taps it.", affordances: [], size: small, emoji: 🌡️, text: Stormy. Rain. Change. Fair. Very Dry.}
  - {name: marine radio, description: "A fist microphone on a curly lead, and a red button under a flap.", affordances: [], size: small, emoji: 📻, properties: {device: true, sound: A trawler is calling another trawler about lunch.}}
  - {name: chart table, description: "Its sloping top is pricked all over by the points of dividers.", affordances: [surface], size: large, emoji: 🗺️, contents: [sea chart, logbook, compass]}
  - {name: sea chart, description: "Soft along the folds, with old courses rubbed out and showing faintly.", affordances: [gettable], size: small, emoji: 🗺️, text: "Anchorage, sand and shell, 6 metres. Rock reported 1931, position doubtful."}
  - {name: logbook, description: "Bound in blue cloth, with handwriting that slopes according to the weather.", affordances: [gettable], size: small, emoji: 📘, text: "0400. Wind force 5, backing. Second reef in. Dolphins. Owner asleep."}
  - {name: distress flare, description: "A red tube with instructions in pictures, for use by the frightened.", affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: cabin safe, description: "A keypad box bolted through to the frames of the hull.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [diamond bracelet, passport, bundle of banknotes]}
  - {name: diamond bracelet, description: "A single line of stones, taken off for swimming.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: monogrammed robe, description: "Thick white towelling, with the outline of the yacht stitched on the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: gimballed stove, description: "Hung on pivots to stay level, with clamps to grip the pans.", affordances: [], size: large, emoji: 🍳, properties: [device]}
  - {name: tin of caviar, description: "Blue and gold, and sealed round the middle with a broad rubber band.", affordances: [gettable, food], size: tiny, emoji: 🥫}
  - {name: preference sheet, description: "A page for each guest, with a photograph and a list of dislikes.", affordances: [gettable], size: small, emoji: 📄, text: No coriander. No round ice. Do not mention the previous boat.}
  - {name: bilge pump, description: "A rubber diaphragm with a long handle, for when the electric one gives up.", affordances: [], size: medium, emoji: 🔩, properties: [lever]}
  - {name: honours board, description: "Gilt names on oak, the newest still bright and the oldest brown.", affordances: [], size: large, emoji: 🏆, text: "Round the Island Cup. Curlew, Curlew, Halcyon, no race (fog), Curlew."}
  - {name: starting cannon, description: "A foot of brass on a wooden carriage, made to fire blanks.", affordances: [], size: medium, emoji: 💥}
  - {name: tide table, description: "A pocket booklet of tiny figures, given away by the chandler.", affordances: [gettable], size: tiny, emoji: 🌊, text: High water 06.14 and 18.39. Add one hour in summer.}
  - {name: boat hoist, description: "A blue steel frame on four aircraft tyres, with two great slings hanging inside.", affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: barnacle scraper, description: "A triangular blade, clogged with shell and crumbs of blue paint.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: boathook, description: "Seven feet of ash with a bronze tip, for catching buoys and hats.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
