setting:
  name: Fishing Trawler
  description: A stern trawler working deep water, days out from port.
  entrance: Trawl Deck
  near: []
  keys:
    cork-float key: Wired to a ball of cork, in case it goes over the side.
    skipper's key: Worn thin, on a ring with a saint's medal.
    hatch key: A steel T with a square socket, furred with salt.
  doors:
    watertight door: It has six clips and a sill as high as your shin.
    louvred door: Varnished wood, with a hook to stop it swinging.
  themes: [a fishing trawler, trawler, a deep-sea fishing boat, a North Sea trawler in a gale, a crab boat in the Bering Sea, an Icelandic cod boat, a factory trawler, a Galician hake boat, a shrimp boat far out in the Gulf, a trawler found drifting with no crew, something strange comes up in the net, a deckhand's first trip, commercial fishing at sea, a longliner off the Grand Banks, a rusty fishing vessel, aboard a tuna boat]
  loose: [an ocean tug, a dredger, a marine survey boat, a salvage vessel]
locations:
  - name: Trawl Deck
    description: A steel ramp slopes into the sea between two scarred bulwarks. The net drum spans the deck beneath a gantry, and a trawl winch is bolted down on either side of it.
    life: The warps run taut over the stern, shivering off drops of water.
    background: A tow lasts four hours. Sleep and meals are fitted in between.
    moods: {abandoned: The net hangs over the stern with a beard of mussels., snowbound: "Spray has frozen on every wire, and she is slow to come back from each roll."}
    scenery: {ramp: Chain has worn two grooves down it., gantry: The blocks that hang from it are as big as dustbin lids.}
    indoors: false
    level: 0
    look: deck
    tags: [deck, stern, nets, trawler, fishing]
    neighbors: [Gutting Room, Net Store, Side Deck, Locker Room]
    characters: [deckhand, fulmar]
    objects: [net drum, trawl winch, gaff, lifejacket, rope]
  - name: Wheelhouse
    description: Windows lean outwards on three sides of a console crowded with screens. The fish finder and the marine radio are both within reach of a tall chair, and a tiller the size of a thumb does the steering.
    life: The shipping forecast works its way round the coast.
    background: The plotter holds thirty years of tows, and is worth more than the boat.
    moods: {abandoned: Salt has blinded the glass., night: "The screens are dimmed to red, and one other masthead light dips on the horizon."}
    scenery: {windows: One has a spinning disc to throw off spray., console: Every flat part has a lip round it.}
    indoors: true
    level: 1
    look: timber
    tags: [wheelhouse, bridge, helm, navigation, radio]
    neighbors: [Side Deck, Mess]
    characters: [skipper, drowned mate]
    objects: [fish finder, marine radio, fishing log, flare, binoculars]
  - name: Gutting Room
    description: A chute from the deck empties on to a conveyor at waist height. The gutting table runs beside it, and the floor is a grating with a drain running beneath.
    life: Haddock slither down by the hundred under hissing hoses.
    background: A good hand does a fish in four seconds, and keeps it up for six hours.
    moods: {abandoned: Dry scales lie along the belt like sequins., flooded: Baskets sail from wall to wall with each roll.}
    scenery: {chute: A starfish is wedged in the seam., conveyor: Notches along its edge mark the legal lengths.}
    indoors: true
    level: 0
    look: steel
    tags: [gutting, factory deck, processing, catch, fish]
    neighbors: [Trawl Deck, Fish Hold, Mess]
    characters: [fisheries observer, deckhand]
    objects: [gutting table, gutting knife, cod, rubber gloves]
  - name: Fish Hold
    description: Aluminium boards divide the belly of the boat into pounds. A fish box stands ready at the foot of the ladder, and cooling pipes cover the deckhead from end to end.
    life: Flake ice rattles down in a slowly growing cone.
    background: She stays out until this is full or the fuel is low.
    moods: {abandoned: The ice has become a foot of brown soup., haunted: "Slow knocks come from outside the hull, well below the waterline."}
    scenery: {boards: They slot in one above another to stop the catch shifting., pipes: One has been splinted with hose clips.}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [hold, fish room, ice, cargo, freezer]
    neighbors: [Gutting Room, Engine Room]
    characters: [drowned mate]
    objects: [fish box, shovel, ice mallet, woolly hat]
  - name: Engine Room
    description: The diesel engine leaves a strip of chequer plate on each side, just wide enough to shuffle along. Gauges are grouped at one end, above the bilge pump.
    life: The noise comes up through your boots and into your teeth.
    background: She burns three tonnes a day when towing, and that is paid for before any of the crew are.
    moods: {abandoned: Oil has set like toffee in the drip trays., flooded: Black water slaps at the flywheel.}
    scenery: {plate: One square lifts to show the shaft., gauges: A dab of nail varnish marks where each needle belongs.}
    indoors: true
    level: -1
    look: steel
    tags: [engine, diesel, machinery, bilge, below]
    neighbors: [Fish Hold, Mess, Workshop, Generator Room]
    characters: [engineer]
    objects: [diesel engine, bilge pump, ear defenders, torch, spanner]
  - name: Mess
    description: Padded seats wrap round a table covered in non-slip matting. The galley stove is an arm's length away, fenced with rails, and a row of hooks holds one mug for each of the crew.
    life: Onions are frying, and the curtains swing out and back together.
    background: Oilskins stop at the sill. The rule binds the skipper too.
    moods: {abandoned: The sauce bottles have turned black in their rack., festive: A tinsel tree has been screwed to the table.}
    scenery: {seats: Potatoes are stowed under them., hooks: They all face the same way for luck.}
    indoors: true
    level: 0
    look: timber
    tags: [mess, galley, kitchen, meals, crew]
    neighbors: [Wheelhouse, Gutting Room, Engine Room, Crew Cabin, Store Room]
    characters: [cook, engineer]
    objects: [galley stove, fish stew, settling sheet, coffee mug]
  - name: Crew Cabin
    description: Six berths follow the curve of the hull, each with a short curtain and a high wooden side. The lowest bunk has a sea chest lashed against it for a step.
    life: Water rushes past a few inches from the pillows.
    background: The newest hand sleeps furthest forward, where the bow drops hardest.
    moods: {abandoned: Mildew has spotted the family snapshots., night: An arm hangs out of one berth and sways with the boat.}
    scenery: {berths: Rolled jumpers are stuffed down the sides as wedges., curtain: It was cut from a child's duvet cover.}
    indoors: true
    level: -1
    look: timber
    tags: [cabin, bunks, quarters, berths, sleep]
    neighbors: [Mess]
    characters: [deckhand, fisheries observer]
    objects: [bunk, sea chest, paperback, photograph]
  - name: Net Store
    description: Bales of green mesh are heaped to the beams of a low, wedge-shaped space. Floats hang overhead in bunches, and shackles are threaded by size along a wire.
    life: Chain shifts and clinks at every wave.
    background: A wreck can take the belly out of a trawl in a second. Sewing in another takes all night.
    moods: {abandoned: The twine breaks between your fingers., haunted: "One bale is soaking wet, and it is rising and falling gently."}
    scenery: {floats: One went too deep and came up crushed., shackles: The largest would go round your wrist.}
    indoors: true
    level: 0
    look: steel
    tags: [nets, gear, store, forepeak, mending]
    neighbors: [Trawl Deck, Side Deck]
    characters: [deckhand]
    objects: [netting needle, mammoth tooth, oilskins, rope]
  - name: Side Deck
    filler: true
    description: A narrow walkway runs between the deckhouse and the rail. The life raft sits in a cradle halfway along, above a line of scuppers.
    life: A sea comes aboard and drains away round your ankles.
    background: Nobody walks it alone in weather.
    moods: {abandoned: Rust has run down the paint in long stripes.}
    scenery: {rail: It is dented where she met a quay., scuppers: Each has a hinged flap.}
    indoors: false
    level: 0
    look: deck
    tags: [walkway, rail, deck, side, sea]
    neighbors: [Trawl Deck, Wheelhouse, Net Store]
    characters: [fulmar]
    objects: [life raft, bucket]
characters:
  - {name: skipper, article: the, description: "A heavy man in carpet slippers, with red-rimmed eyes that keep sliding back to the screens.", persona: I have five families to feed and a loan on the engine. I tell the other boats we're catching nothing. They tell me the same., topics: {fish: They're on the edge of the bank at ninety fathoms., weather: One more tow and then we put her head into it.}, emoji: ⚓, stays: [night], carrying: [fishing log]}
  - {name: deckhand, description: "A young woman with taped fingers and a ring of salt sores round each wrist.", persona: I was sick for my whole first trip. I can sleep standing up now. Two more seasons and I sit my ticket., topics: {net: Never stand in a loop of anything., pay: We're on shares. I've come home owing money.}, emoji: 🪢, wearing: [oilskins], carrying: [netting needle]}
  - {name: engineer, description: "A thin, pale man who watches your lips when you speak, and wipes his hands continually.", persona: I wake if she drops ten revs. The nearest spare part is three days off. Mostly I make my own., topics: {engine: Older than the deckhand and gets more rest., pump: Give it ten minutes every watch.}, emoji: 🔧, stays: [night], wearing: [ear defenders]}
  - {name: fisheries observer, description: "A woman in the only new boots aboard, with a pencil tied to her cuff.", persona: I count what comes up and what goes back. They didn't ask to have me. By the second week I was given a mug., topics: {cod: The ear bones have rings like a tree., quota: I only write down the numbers.}, emoji: 📋, carrying: [clipboard]}
  - {name: fulmar, speaks: false, description: "A stiff-winged grey seabird with a tube along its beak and a dark, steady eye.", persona: I have followed this boat for days. I know the sound of the winch. Come closer and I spit., emoji: 🐦, stays: [abandoned, night], carrying: []}
  - {name: drowned mate, nature: spirit, comes: [haunted], description: "A tall figure in an old-fashioned smock, from which water runs without ever wetting the deck.", persona: I went aft to clear a block. I watched her lights for a long while. It must be my watch by now., topics: {sea: It's quiet once you're under the weather., home: Tell her to draw my share.}, emoji: 👻, carrying: [compass]}
objects:
  - {name: net drum, description: "A reel taller than a man, wound with mesh, chain and rubber discs.", affordances: [], size: huge, emoji: 🧵}
  - {name: trawl winch, description: "It holds a mile of greased wire, marked at every twenty-five fathoms.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: gaff, description: "An ash pole with a steel hook whipped to the end.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: lifejacket, description: "A grimy red collar with a gas bottle folded inside it.", affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: fish finder, description: "A hooded screen, smudged along the bottom by a pointing finger.", affordances: [], size: medium, emoji: 📟, properties: [device]}
  - {name: marine radio, description: "Its red distress button is kept under a little sprung flap.", affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: Two distant skippers are complaining about prices.}}
  - {name: fishing log, description: "A wide book of numbered pages, ringed with tea stains.", affordances: [gettable], size: small, emoji: 📒, text: "Haul 22, fourteen boxes. Haul 23, came fast. Haul 24, stones."}
  - {name: flare, description: "A yellow tube with a ribbed grip and a screw cap.", affordances: [gettable], size: small, emoji: 🧨, text: Hold at arm's length downwind. Burns for sixty seconds.}
  - {name: gutting table, description: "A steel trough with a rail to brace your hips against.", affordances: [surface], size: large, emoji: 🐟, contents: [gutting knife, cod]}
  - {name: gutting knife, description: "The short blade has been sharpened to half its first width.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: cod, description: "A mottled fish as long as your arm, with one whisker on its chin.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: fish box, description: "A plastic crate stamped with the name of some other port.", affordances: [gettable, container], size: medium, emoji: 📦, contents: [cod, work gloves]}
  - {name: ice mallet, description: "A long wooden maul for beating frozen spray off the rails.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: diesel engine, description: "Eight cylinders in a row, painted green wherever a brush will reach.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: bilge pump, description: "A squat iron casting with a long handle for when the power fails.", affordances: [], size: medium, emoji: 🚰, properties: [lever]}
  - {name: ear defenders, description: "The pads have cracked, and the band is black with thumbprints.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: galley stove, description: "Steel clamps hold each pan in its place on the top.", affordances: [], size: large, emoji: 🍳, properties: [device]}
  - {name: fish stew, article: some, description: "A deep bowl, filled only halfway on account of the swell.", affordances: [gettable, food], size: small, emoji: 🍲, fresh: true}
  - {name: settling sheet, description: "The account of the last trip, much folded and argued over.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Gross, less fuel, ice, food and dues. Half to the boat. Remainder in six shares."}
  - {name: bunk, description: "A foam mattress in a plywood box, too low to sit up in.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [sleeping bag, odd sock]}
  - {name: sea chest, description: "A painted box with rope handles, where shore clothes are kept from the smell.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [wallet, gold ring]}
  - {name: netting needle, description: "A flat plastic shuttle, loaded with several yards of orange twine.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: mammoth tooth, description: "A ridged brown lump like a loaf, trawled up from what was once dry land.", affordances: [gettable], size: small, emoji: 🦷}
  - {name: oilskins, article: some, description: "An orange smock and bib trousers, patched with a bicycle repair kit.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: life raft, description: "A white canister, strapped down with a catch that frees itself under water.", affordances: [], size: large, emoji: 🛟, text: Eight persons. Make line fast before throwing.}
