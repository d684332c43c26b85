setting:
  name: Fishing Harbour
  description: A present-day working port on a cold coast, with trawlers, a fish market and a lifeboat.
  entrance: Quayside
  near: [seaside-town, english-village, cargo-ship]
  keys:
    cork-float key: Tied to a lump of cork as big as an orange, in case it is dropped over the side.
    padlock key: Thick with grease, against the salt.
    bronze key: Green in the grooves and stamped HARBOUR COMMISSIONERS.
    wheelhouse key: It hangs from a monkey's fist knotted in blue twine.
  doors:
    tarred door: Made of old deck planks, with the caulking still between them.
    sliding door: Its wheels run in a track clogged with fish scales.
    storm door: Slots on either side take a board at spring tides.
  themes: [a fishing village, harbour, a trawler that came home without its crew, a Cornish fishing port, a Maine lobster town, smugglers land something at night, a Norwegian cod port in winter, an Icelandic crime drama in a small fjord town, the fish market at dawn, a lifeboat crew on a stormy night, a body in the nets, a foggy harbor where the locals have gills, a Newfoundland outport, crab fishermen in Alaska, the docks of a dying Scottish herring town, a selkie story set today, fisherman's wharf, a Breton sardine port, a feud between two fishing families, a boatyard and marina, something strange in the catch, a harbourmaster with a secret, a Faroe Islands quay, a little boat and a friendly seal, a coastal town waiting for an overdue boat, deep sea fishing, a Galician port and the cocaine trade, a smokehouse by the sea, the Grimsby fish docks in the 1970s, learning to be a deckhand]
  loose: [a yacht marina, a small ferry terminal, a salmon farm, an oyster farm, a fish cannery, a shipyard, a remote Scottish island, a sailing club, a whale-watching base]
locations:
  - name: Quayside
    description: Granite blocks drop sheer to the water, hung with lorry tyres. Lobster pots are stacked six high between the bollards, and a landing crane leans out over the edge. An iron ladder goes down into the weed.
    life: Boxes swing up from a boat, dripping, with gulls screaming round them.
    background: Two hundred boats once lay here, and a boy could cross the harbour on their decks. There are fourteen now.
    moods: {abandoned: "Masts stick out of the water at the berths, still tied to the quay.", flooded: "The tide is over the edge, and only the bollards show where the quay stops.", festive: "Every boat is dressed with flags, and a minister is blessing them through a loudhailer."}
    scenery: {tyres: Each is chained through and squashed oval., bollards: Two are old cannon set muzzle up., ladder: The bottom rungs have rusted as thin as pencils.}
    indoors: false
    level: 0
    look: shore
    tags: [quay, harbour, harbor, dock, wharf, port, waterfront]
    neighbors: [Fish Market, Trawler Deck, Harbour Office, Harbour Wall, Car Park]
    characters: [lobster fisherman, harbourmaster, herring gull, tourist]
    objects: [landing crane, lobster pot, fish box, lifebelt, rope, crab line]
  - name: Fish Market
    description: A long shed with roller shutters down one side and a floor that slopes to a drain. Numbered bays are painted on the concrete. Platform scales stand at the head of the hall beneath an auction board.
    life: Buyers in white boots shuffle from lot to lot, bidding with their eyebrows.
    background: The sale starts at six. By the next evening most of it is on plates a thousand miles away.
    moods: {abandoned: "Gulls have nested in the bays, and the smell has nearly gone.", night: "The catch lies graded under strip lights, and the ice ticks as it melts.", festive: Mackerel are being grilled on halved oil drums for a queue that goes round the shed.}
    scenery: {shutters: All are dented at forklift height., drain: A small starfish has dried to the grating., bays: The best boats get the ones nearest the buyers' tea.}
    indoors: true
    level: 0
    look: concrete
    tags: [market, auction, fish hall, fishmonger, catch, seafood]
    neighbors: [Quayside, Ice House, Smokehouse, Loading Bay, Café]
    characters: [fish auctioneer, fisheries officer, filleter, cat]
    objects: [platform scales, auction board, fish box, whole cod, box hook, rubber boots]
  - name: Ice House
    description: A windowless tower lined with cork and sheet metal. An ice chute comes through the ceiling, worked by a lever on the wall. Boards slot across the doorway to hold back the heap, and a chest freezer fills one corner.
    life: Flakes rattle down overhead, and your breath hangs in front of you.
    background: A boat takes on four tons for a week's trip. Before there was an undertaker, the drowned were kept here too.
    moods: {abandoned: "The ice has gone, leaving a tidemark and one glove.", haunted: Five long hollows have been pressed side by side in the ice.}
    scenery: {boards: Shovels have scalloped their top edges., cork: It crumbles out at the seams like cake.}
    indoors: true
    level: 0
    dark: true
    look: steel
    tags: [ice plant, cold store, freezer, ice, bait store]
    neighbors: [Fish Market, Loading Bay]
    characters: [deckhand, filleter]
    objects: [ice chute, chest freezer, shovel, fish box, work gloves]
  - name: Smokehouse
    description: Tar has built up on the brick walls in a black glaze an inch deep. Tenter rails climb into the roof above a row of fire pits. A gutting trough runs along the outer wall, next to a bin of oak shavings.
    life: Hundreds of split herring hang in the smoke, dripping oil.
    background: Inspectors once ordered the walls scrubbed. The order was withdrawn after they had been sent a box.
    moods: {abandoned: Rows of fish heads still hang from the rails with nothing below them., burnt: "The tar caught at last, and the rails have come down in a heap of charcoal."}
    scenery: {rails: They are loaded by climbing with a foot on either side., tar: It takes a thumbprint., shavings: They come from a coffin maker.}
    indoors: true
    level: 0
    look: brick
    tags: [smokery, kippers, curing, herring, processing, cannery]
    neighbors: [Fish Market, Harbour Steps, Net Loft]
    characters: [filleter, cat]
    objects: [gutting trough, kipper, filleting knife, apron, box of matches]
  - name: Harbour Office
    description: A bay window on an upper floor takes in every berth and the harbour mouth. The VHF radio is bolted over a chart table, and a brass barometer hangs where it can be tapped from the chair.
    life: The shipping forecast murmurs its way round the coast.
    background: Dues are charged by the foot. Several boats have grown shorter over the years.
    moods: {abandoned: Salt has blinded the window., night: "One boat's name is called on the radio, and after a minute called again.", haunted: A boat struck off the register forty years ago is asking for a berth.}
    scenery: {window: The sill is ringed by mugs., chair: Its legs have been lengthened for the view.}
    indoors: true
    level: 1
    look: carpet
    tags: [harbourmaster, harbormaster, port office, coastguard, radio, lookout]
    neighbors: [Quayside, Toilets, Store Room]
    characters: [harbourmaster, fisheries officer, skipper]
    objects: [VHF radio, chart table, brass barometer, harbour log, binoculars, safe]
  - name: Harbour Wall
    description: The breakwater curves out for three hundred yards, with a parapet higher than your head. A squat harbour light stands at the end. Set into the stone beneath it is a memorial plaque with space left at the bottom.
    life: Swell thuds on the far side, and you feel it in your knees.
    background: Families still come out here when a boat is late, though the news would reach them sooner at home.
    moods: {abandoned: The sea has made a gap in the middle and is widening it., night: A green flash lights the wet stones every five seconds., snowbound: Spray has frozen over the light in a beard that reaches the ground.}
    scenery: {parapet: A block the size of a car has been shifted a foot inwards., breakwater: The stones are set on end so that waves cannot lift them.}
    indoors: false
    level: 0
    look: shore
    tags: [breakwater, pier, jetty, sea wall, lighthouse, mole]
    neighbors: [Quayside, Lifeboat Station, Shingle Cove]
    characters: [grey seal, herring gull, pensioner, lost fisherman]
    objects: [harbour light, memorial plaque, lifebelt, crab line, bench]
  - name: Trawler Deck
    description: Rust streaks sixty feet of blue steel. A net drum fills the stern under a gantry, and the trawl winch is set where its wires cross the place you would naturally stand. A hatch covers the fish room.
    life: The boat shifts against her ropes, and a pump spits over the side.
    background: Nobody aboard has a wage. After fuel and ice, half goes to the boat and the rest is shared.
    moods: {abandoned: Grass grows in the folds of the net., snowbound: Ice has thickened every wire and given her a list., burnt: "The paint has come off in sheets, and the net has melted on to its drum."}
    scenery: {gantry: A sprig of heather is wired to the top., wires: They are marked with twine every twenty-five fathoms., hatch: It has a newer lock than anything else aboard.}
    indoors: false
    level: 0
    look: deck
    tags: [trawler, fishing boat, boat, deck, nets, vessel]
    neighbors: [Quayside, Wheelhouse, Crew Cabin]
    characters: [deckhand, skipper, herring gull]
    objects: [net drum, trawl winch, gaff, oilskins, fish box, rope]
  - name: Wheelhouse
    description: Small thick windows lean outwards round a sprung chair mended with tape. Screens have been screwed to every surface, and the fish finder hides most of the old wheel. A flare locker is fixed under the sill.
    life: It smells of diesel and instant coffee.
    background: An alarm sounds every ten minutes at sea unless the watch presses a button. Most can do it asleep.
    moods: {abandoned: Wires hang where the screens were taken for debts., haunted: "The wheel eases over a spoke, and back, keeping a course.", night: The plotter glows with years of tracks scribbled over the same few miles.}
    scenery: {wheel: One spoke has a knot on it to be found in the dark., windows: One has been replaced with plywood., chair: It came out of a lorry.}
    indoors: true
    level: 1
    look: steel
    tags: [bridge, helm, cabin, pilothouse, navigation, boat]
    neighbors: [Trawler Deck, Quayside]
    characters: [skipper, fisheries officer]
    objects: [fish finder, flare locker, skipper's notebook, coffee mug, torch]
  - name: Crew Cabin
    description: Four box bunks with sliding panels follow the curve of the hull. The table between them has a raised rim and a mat of sticky rubber. Only a steel bulkhead separates the pillows from the engine.
    life: Socks sway on a string over the heater.
    background: Sleep comes in two-hour pieces, between hauls.
    moods: {abandoned: The mattresses have turned black., flooded: Oily water slides in and out of the lower bunks., haunted: One mattress is soaked through in the shape of a man.}
    scenery: {panels: A child's drawing of a boat is taped inside one., bulkhead: Days have been ticked off on it in sevens., hull: It sweats.}
    indoors: true
    level: -1
    look: steel
    tags: [bunks, berth, below deck, galley, quarters, boat]
    neighbors: [Trawler Deck, Quayside]
    characters: [deckhand, lost fisherman]
    objects: [box bunks, table, kettle, tin of beans, pack of cards, woolly hat]
  - name: Net Loft
    description: Green netting hangs in swags from the rafters of a room ninety feet long. Distances are marked off on the floor in brass tacks. A sea chest serves as a seat by the hoist, under a cluster of floats.
    life: Twine squeaks as it is pulled tight, over a country music station.
    background: Each family had a mending knot of its own, and stolen gear has been sworn to in court by it.
    moods: {abandoned: Starlings fly in and out through the hanging nets., burnt: Melted netting hangs from the rafters in hard green drips., festive: "The nets are hauled up, and an accordion has the whole floor bouncing."}
    scenery: {netting: A mermaid's purse is caught in it., tacks: They are a fathom apart., floats: Deep water has crushed one like a dried pea.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, nets, net store, sail loft, chandlery, gear]
    neighbors: [Smokehouse, Boatyard, Harbour Steps]
    characters: [net mender, lobster fisherman]
    objects: [sea chest, netting needle, glass float, lobster pot, radio]
  - name: Boatyard
    description: Rails run up a weedy slip to a cradle, where a wooden crabber stands with three planks out. The steam box is a length of drainpipe lagged with carpet. The ground is crusted with flakes of red paint.
    life: A caulking mallet rings, and the air smells of hot pitch.
    background: The yard launched a boat a year until 1988. The moulds are being kept in case.
    moods: {abandoned: An elder tree has grown up through the hull., burnt: Only the keel and a row of black ribs are left on the cradle., snowbound: The tarpaulins sag to the ground with snow.}
    scenery: {cradle: It is wedged with offcuts of older boats., slip: The green part cannot be stood on., planks: Your thumb goes into the next one along.}
    indoors: false
    level: 0
    look: yard
    tags: [slipway, shipyard, dry dock, boat repair, marina, boats]
    neighbors: [Net Loft, Lifeboat Station, Workshop, Shore Road]
    characters: [boatbuilder, mechanic, lobster fisherman]
    objects: [wooden crabber, steam box, caulking mallet, oar, tin of paint, anchor]
  - name: Lifeboat Station
    description: The lifeboat is poised at the top of its ramp, held by one pin. Yellow suits hang along the wall with the boots already in the legs. Above them, service boards go back to the days of oars.
    life: A charger hums, and the brass is being polished again.
    background: The crew are volunteers. From pagers to water takes seven minutes, or nine if the butcher has a customer.
    moods: {abandoned: "The doors stand open on an empty sea, with the boat still behind them.", night: "Cars are left anyhow outside with their doors open, and people are running.", flooded: Waves run up the ramp and slap under the keel.}
    scenery: {pin: It is knocked out with a hammer kept for nothing else., suits: Each peg has a nickname over it., ramp: It is greased every Sunday.}
    indoors: true
    level: 0
    look: concrete
    tags: [lifeboat, boathouse, rescue, coastguard, sea rescue, slipway]
    neighbors: [Harbour Wall, Boatyard, Locker Room, Shore Road]
    characters: [lifeboat coxswain, mechanic]
    objects: [lifeboat, service boards, life jacket, distress flare, first aid kit, torch]
  - name: Fishermen's Bar
    description: The nameboards of scrapped boats are nailed round a low room with a lino floor. A ship's bell hangs over the counter. Photographs of crews cover the rest, and the settle nearest the stove has a dip in it.
    life: A crew just paid off is making a week's noise at ten in the morning.
    background: It keeps its hours by the tide table. Certain animals may not be named in here, and rabbit is one.
    moods: {abandoned: The slate behind the counter has never been settled., festive: Forty voices have hold of a shanty and will not let it finish., flooded: Stools drift about below a row of pencilled dates from earlier floods.}
    scenery: {nameboards: Most are two daughters' names run together., photographs: Some faces have a small cross inked above them., settle: It was a pew in the seamen's chapel.}
    indoors: true
    level: 0
    look: timber
    tags: [pub, bar, tavern, inn, sailors, shanty]
    neighbors: [Quayside, Harbour Steps, Toilets]
    characters: [barmaid, skipper, net mender, lifeboat coxswain]
    objects: [ship's bell, bottle of rum, fish and chips, ship in a bottle, tide table]
  - name: Shingle Cove
    description: Grey pebbles are banked steeply between two black reefs. The ribs of a wreck stand out of the stones, and a line of kelp and blue rope marks the last big tide. An upturned dinghy is chained to a ring.
    life: Each wave drags back through the shingle with a long rattle.
    background: Whatever is lost off this coast comes ashore here on the ninth day.
    moods: {abandoned: Plastic has drifted as high as the ring., night: "A torch blinks twice from the rocks, and an engine cuts out offshore.", haunted: "Heavy steps crunch up from the water, and stop beside you."}
    scenery: {wreck: Its copper nails have all been drawn., kelp: Sandhoppers spray out when you lift it., reefs: The gap between them is one boat wide.}
    indoors: false
    level: 0
    look: shore
    tags: [cove, beach, shore, wreck, smugglers, rocks]
    neighbors: [Harbour Wall, Shore Road, Footpath]
    characters: [grey seal, lobster fisherman, teenager]
    objects: [upturned dinghy, taped package, glass float, oar, rocky pool]
  - name: Harbour Steps
    filler: true
    description: Hollowed steps climb between the gable ends of cottages. A rope is stapled along one wall for a handrail.
    life: Washing cracks on a line overhead.
    background: The houses stand end on to the sea, to give it less to hit.
    moods: {abandoned: Fallen slates cover the treads.}
    scenery: {cottages: They are painted in whatever was left from the boats., handrail: It has been spliced in five places.}
    indoors: false
    level: 0
    look: village
    tags: [steps, lane, wynd, cottages, alley]
    neighbors: [Fishermen's Bar, Smokehouse, Net Loft, Corner Shop]
    characters: [cat]
    objects: [lobster pot, washing line]
  - name: Shore Road
    filler: true
    description: A strip of patched tarmac follows the sea wall. Pebbles lie along its landward gutter, a long way from the beach.
    life: A fish lorry goes by, leaking meltwater.
    background: Only visitors park here in a gale.
    moods: {abandoned: Half the width of the road has dropped on to the beach.}
    scenery: {pebbles: Some are as big as loaves., tarmac: Gulls use it for opening mussels.}
    indoors: false
    level: 0
    look: street
    tags: [road, seafront, coast, shore, waterfront]
    neighbors: [Boatyard, Shingle Cove, Quayside, Bus Stop]
    characters: [delivery driver]
    objects: [street lamp, anchor]
characters:
  - name: harbourmaster
    article: the
    description: A stocky woman in a white-topped cap, who looks past you at the water every few seconds.
    persona: I count them out and I count them in. I spent twenty years on tankers and never saw rudeness like a yachtsman's. I can tell how a trip went from how they take the corner.
    topics: {tide: You have water until four. After that you have mud., boats: "One came in on Tuesday sitting low, and landed six boxes.", weather: Backing and freshening. Double your ropes.}
    emoji: ⚓
    stays: [night]
    carrying: [tide table, walkie-talkie]
    wearing: [peaked cap]
  - name: skipper
    description: A red-eyed man in carpet slippers, standing with his feet well apart on any surface.
    persona: The bank owns the boat and I own the worry. My father left me a book of every wreck for eighty miles. I tell the other skippers where I am, give or take a sea.
    topics: {quota: The water's thick with the one fish I'm not allowed., notebook: Wrecks hold fish. They also hold nets., catch: We had something up last month that I cut loose. New net and all.}
    emoji: 🧔
    carrying: [skipper's notebook]
    wearing: [knitted gansey]
  - name: deckhand
    description: A wiry young man with salt sores at his wrists and a phone sealed in a sandwich bag.
    persona: At home I fished from an outrigger, in a T-shirt. Ten months here pays for a year of my sister's nursing. I am sick on the first day of every trip and I work through it.
    topics: {winch: Never step over the wire. Go round even if it's slack., home: The roof is on. I have seen it in pictures., cabin: Nobody takes the bottom bunk on the left.}
    emoji: 🧑
    stays: [night]
    carrying: [mobile phone]
    wearing: [oilskins, rubber boots]
  - name: lobster fisherman
    description: An old man with hands like roots and a pocketful of elastic bands.
    persona: I work two hundred pots alone, from a boat the size of a bath. I never learned to swim, as it only prolongs things. Another man has been hauling my gear, and I know his knot.
    topics: {lobsters: I had a blue one once. Put her back., pots: The way in is easy and the way out is just the same. They don't think of it., cove: I keep clear of it on dark nights. I'm paid nothing to say so.}
    emoji: 🦞
    carrying: [lobster, penknife]
    wearing: [sou'wester]
  - name: fish auctioneer
    description: A hoarse woman in a white coat and trilby, with a pencil behind each ear.
    persona: I can sell three hundred lots before you've finished your tea. Don't scratch your nose unless you want turbot. I've been in bed by eight for nineteen years.
    topics: {prices: A gale is good for them. I try not to look pleased., cod: Red gills and a clear eye. Don't take anyone's word., buyers: That one winks and that one stops winking.}
    emoji: 📋
    carrying: [clipboard, box hook]
  - name: filleter
    description: A broad woman in a hairnet, with blue plasters on three fingers.
    persona: Four cuts and it's off the bone. My gran followed the herring down the coast with a knife and a Bible. I get a seat to myself on any bus.
    topics: {kippers: Brine and oak and fourteen hours. No dye., knife: It was twice as wide when I got it., ring: I found one in a cod. I knew whose it was.}
    emoji: 🔪
    carrying: [gold ring]
    wearing: [apron]
    wielding: [filleting knife]
  - name: net mender
    description: A tiny old man with a mesh hooked over one toe and a blade held in his lips.
    persona: A net is mostly holes, and I only do the wrong ones. I came ashore when the winch had my other foot. I can read from a tear what they hit.
    topics: {nets: Rock frays it and iron cuts it. This one was bitten., gansey: Each port had its pattern. My mother put a mistake in mine so she'd know me., luck: Don't whistle and don't wear green.}
    emoji: 🪢
    carrying: [netting needle]
    wearing: [knitted gansey]
  - name: lifeboat coxswain
    description: A calm, freckled woman with a pager on her belt. She always stands near the door.
    persona: I drive the school bus the rest of the time. I have left my own wedding breakfast for a man on an airbed. We never take two from one family.
    topics: {lifeboat: She rights herself in six seconds. They are long ones., rescue: The worst is a boat with the kettle warm and no one in it., flare: Hold it downwind and don't look at it.}
    emoji: 🛟
    stays: [night]
    carrying: [distress flare]
    wearing: [life jacket]
  - name: boatbuilder
    description: A stooped woman with sawdust in her eyebrows and a folding rule down her boot.
    persona: There isn't a straight line in a boat, so I can't put up shelves. I find rot by ear. Owners ask how long it will take, and I ask how much they want to know.
    topics: {crabber: Larch on oak. She'll see us both out., steam: An hour for each inch and then you run with it., rot: That last one to sink had none. I went over her myself.}
    emoji: 🪚
    carrying: [caulking mallet, tape measure]
  - name: fisheries officer
    description: A neat young man in a clean waterproof, with a clear space around him wherever he stands.
    persona: I measure meshes and I measure crabs. I buy my own drinks and sit where I can see my car. I'd like there to be fish in thirty years, and so would they.
    topics: {quota: I don't set it. I get that printed on cards., tracker: One boat's goes off at the same spot every week., gauge: If it slips through under its own weight you're legal.}
    emoji: 📏
    carrying: [mesh gauge, notebook]
    wearing: [waterproof jacket]
  - name: barmaid
    description: A grey-haired woman with a swallow tattooed on one hand and a stub of chalk in the other.
    persona: I take their wages off them at the door and give half to their wives. I've been married to two skippers and divorced by post from one. When the wind gets up I turn the music louder.
    topics: {bell: Ring it and you're buying for the room., slate: A drowned man's is wiped. It's the only way., photographs: Second from the left was mine.}
    emoji: 🍺
    carrying: [bottle of rum]
  - name: grey seal
    description: A mottled bull with a Roman nose and one clouded eye, as fat as a sofa.
    persona: I know the sound of every engine. I have not chased a fish in years. You appear to have a bucket.
    speaks: false
    emoji: 🦭
    stays: [abandoned, night]
    carrying: []
  - name: herring gull
    description: A heavy bird with a pale eye and a red spot on its bill.
    persona: I come from behind and over the shoulder. It was never your food. I can swallow that whole.
    speaks: false
    emoji: 🐦
    stays: [abandoned, night]
    carrying: []
  - name: lost fisherman
    description: A man in a dark jersey and thigh boots, from which water runs without ever emptying them.
    persona: We had the light in sight and the best catch of the year. I went aft to see to a lashing. I have been walking in along the bottom, and it is further than it looks.
    topics: {light: It was on the wrong side. There were two that night., plaque: They have left me off. She wouldn't have it said., wife: "Does she still come out along the wall?"}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [knitted gansey]
objects:
  - {name: landing crane, description: A short yellow jib with a hook and a control box on a cable., affordances: [], size: huge, emoji: 🏗️, properties: [device]}
  - {name: lobster pot, description: "Black netting over steel hoops, with a funnel in one side and concrete in the base.", affordances: [gettable, container], size: medium, emoji: 🪤, properties: [openable], contents: [lobster, scallop shell]}
  - {name: lobster, description: "Dark blue and indignant, with both claws shut in rubber bands.", affordances: [gettable], size: small, emoji: 🦞, fresh: true}
  - {name: scallop shell, description: "The deep half, with a burn where it has served as an ashtray.", affordances: [gettable], size: tiny, emoji: 🐚}
  - {name: fish box, description: Scuffed plastic stamped with the name of a port in another country., affordances: [gettable], size: medium, emoji: 📦, text: NO UNAUTHORISED USE. RETURN TO OWNER.}
  - {name: lifebelt, description: An orange ring faded to pink on the side facing the sea., affordances: [gettable, wearable], size: medium, emoji: 🛟}
  - {name: crab line, description: "Orange cord on a plastic frame, ending in a knot of bacon rind.", affordances: [gettable], size: tiny, emoji: 🦀}
  - {name: platform scales, article: some, description: A steel plate let into the floor. The inspector's lead seal dangles from the dial., affordances: [], size: large, emoji: ⚖️}
  - {name: auction board, description: "A ruled blackboard with columns for boat, kind and number of boxes.", affordances: [], size: large, emoji: 📋, text: "Provider, 212 mixed. Girl Ellen, 96 haddock. Good Intent, due Monday. Monday has been rubbed out and written in again."}
  - {name: whole cod, description: "A yard long, with a barbel on its chin and a buyer's ticket on its flank.", affordances: [gettable, food], size: medium, emoji: 🐟, fresh: true}
  - {name: box hook, description: A steel rod with a loop handle for dragging boxes without bending., affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: ice chute, description: A steel throat with a canvas sleeve. It delivers a ton a minute., affordances: [], size: large, emoji: 🧊, properties: [lever]}
  - {name: chest freezer, description: "Marked BAIT ONLY, and fitted with a hasp that bait would hardly need.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [bag of bait, taped package]}
  - {name: bag of bait, description: Mackerel heads packed in coarse salt and gone as hard as wood., affordances: [gettable], size: small, emoji: 🐟}
  - {name: taped package, description: "A brick of brown tape and inner tube, with a scorpion stamped on it.", affordances: [gettable], size: small, emoji: 📦}
  - {name: gutting trough, description: "A slate channel at hip height, with a brass tap at the upper end.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: kipper, description: A herring opened like a book and smoked to dull gold., affordances: [gettable, food], size: small, emoji: 🐟, fresh: true, properties: {smell: Oak smoke. It will be on your hands tomorrow.}}
  - {name: filleting knife, description: The thin blade bends nearly double and springs straight again., affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: VHF radio, description: A black set with a fist microphone. The 16 has worn off its button., affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: "Hiss, and two skippers each claiming to have caught nothing."}}
  - {name: chart table, description: "A broad slope of mahogany, pricked all over by the points of dividers.", affordances: [surface], size: large, emoji: 🗺️, contents: [sea chart, tide table]}
  - {name: sea chart, description: "The approaches, soft with folding and corrected in purple ink.", affordances: [gettable], size: small, emoji: 🗺️, text: "Foul ground. Overfalls. Wreck, position doubtful. A pencil cross has been added four miles out, and rubbed at."}
  - {name: tide table, description: A yellow booklet given away by a firm of marine engineers., affordances: [gettable], size: tiny, emoji: 📒, text: The highest water of the year is at 0312 on the 21st. It has been ringed.}
  - {name: brass barometer, description: Presented by a foreign government for the saving of eleven men. It favours Change., affordances: [], size: medium, emoji: 🧭}
  - {name: harbour log, description: "A long green book of sailings and arrivals, ruled by hand.", affordances: [gettable], size: small, emoji: 📗, text: "0420, Good Intent out, four hands. Friday, 0150, Good Intent in, no lights. Counted five."}
  - {name: harbour light, description: "A cast-iron turret twice your height, with a green lens and a tiny balcony.", affordances: [], size: huge, emoji: 🚨, properties: [device]}
  - {name: memorial plaque, description: "Slate, with a ledge where people leave shells and miniatures of rum.", affordances: [], size: medium, emoji: 🪦, text: "THEY HAVE NO GRAVE BUT THE SEA. The names are grouped by boat, and the youngest was the cook, aged fourteen."}
  - {name: net drum, description: "A reel taller than a man, wound with trawl and clanking rubber discs.", affordances: [], size: huge, emoji: 🧶}
  - {name: trawl winch, description: Two barrels of greased wire. The guard has been taken off to save time., affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: gaff, description: A barbless steel hook whipped on to five feet of ash., affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: oilskins, article: some, description: "Yellow smock and trousers, stiff enough to stand up by themselves.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: fish finder, description: "A hooded screen, with the line of the seabed burnt faintly into it.", affordances: [], size: medium, emoji: 📟, properties: [device]}
  - {name: flare locker, description: A red steel box with a rubber seal and a list of expiry dates., affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [distress flare, bundle of banknotes]}
  - {name: distress flare, description: A red tube with instructions in pictures and a string under the cap., affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: skipper's notebook, description: "Swollen with damp, and full of positions in two generations of handwriting.", affordances: [gettable], size: small, emoji: 📓, text: "Hard ground, lost a door. Aeroplane, good for ling. Then, by one position: Do not shoot here. Do not ask me."}
  - {name: box bunks, article: some, description: "Each is six feet by two, so that the sleeper can wedge his knees.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: sea chest, description: "Wider at the base than the lid, with handles of plaited rope.", affordances: [container], size: large, emoji: 🧰, properties: [openable, seat], contents: [knitted gansey, lump of ambergris, hurricane lamp]}
  - {name: lump of ambergris, description: "Grey and waxy, trawled up by chance. A perfumer would give a boat for it.", affordances: [gettable], size: small, emoji: 🪨, properties: {smell: "Tobacco, low tide and something sweet."}}
  - {name: hurricane lamp, description: A tin lantern with a wire guard round its sooty glass., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: netting needle, description: A flat bone shuttle loaded with a few fathoms of twine., affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: glass float, description: "A bubbled green ball, frosted by sand except where its net used to lie.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: wooden crabber, description: "Twenty-four feet long and pointed at both ends, with her number carved into the bow.", affordances: [], size: huge, emoji: 🚤}
  - {name: steam box, description: One end is stopped with rag and the other plumbed to a beer keg., affordances: [], size: large, emoji: ♨️}
  - {name: caulking mallet, description: The long oak head is slotted to make it ring when a seam is full., affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: oar, description: "Grey spruce with a leather collar, worn thin by sculling over the stern.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: anchor, description: "Dragged up in a trawl, and so scabbed with rust that it has pebbles in it.", affordances: [], size: large, emoji: ⚓}
  - {name: lifeboat, description: "Orange above and navy below, and named after the widow who paid for her.", affordances: [], size: huge, emoji: 🚤}
  - {name: service boards, article: some, description: "Black panels lettered in gold, one line to each launch.", affordances: [], size: large, emoji: 📜, text: "Schooner, saved 6. Steam trawler, saved 9 and a dog. Lights seen off the reef, nothing found. Lights seen off the reef, nothing found."}
  - {name: life jacket, description: A red collar with a toggle to pull and a whistle on a string., affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: ship's bell, description: Divers brought it up. The name has been ground off the shoulder., affordances: [], size: medium, emoji: 🔔, properties: {sound: One flat note that takes a long time to die.}}
  - {name: bottle of rum, description: "Nearly black, with no duty stamp on the neck.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: fish and chips, article: some, description: "A haddock that overhangs the paper at both ends, wet with vinegar.", affordances: [gettable, food], size: small, emoji: 🍟, fresh: true}
  - {name: ship in a bottle, description: A herring lugger on a putty sea. The maker has put in a man overboard., affordances: [gettable], size: small, emoji: ⛵}
  - {name: upturned dinghy, description: "Chalky fibreglass, with a dry space underneath and a path worn to it.", affordances: [], size: large, emoji: 🛶, properties: [seat]}
  - {name: peaked cap, description: Its gold anchor has gone green in the salt air., affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: knitted gansey, description: "A seamless navy jersey patterned with ropes and ladders, with initials above the hem.", affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: sou'wester, description: An oiled hat with a brim that drains down the back of the coat., affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: mesh gauge, description: A flat brass wedge engraved in millimetres and much disliked., affordances: [gettable], size: small, emoji: 📏}
