setting:
  name: Battleship
  description: An armoured big-gun warship of the world wars, home to more than a thousand men.
  entrance: Quarterdeck
  near: []
  keys: {magazine key: Solid brass so that it cannot strike a spark., paymaster's key: It hangs from a lanyard worked in fancy knots., spirit key: It smells faintly of rum.}
  doors: {watertight door: An oval of steel with eight clips round its rim., armoured door: It is so heavy that it has its own winch.}
  themes: [a battleship, a dreadnought at Jutland, a Second World War warship, the Bismarck, the Yamato, Battleship Potemkin, a battlecruiser at Scapa Flow, a heavy cruiser in the Pacific in 1942, an admiral's flagship in 1916, big guns and naval battle, Battleship Row at Pearl Harbor, a boy seaman joins the fleet, an ironclad, stokers and gunners below decks, escorting an Arctic convoy, a naval mutiny in 1918]
  loose: [a wartime aircraft carrier, a wartime destroyer, a colonial gunboat, a troopship]
locations:
  - name: Quarterdeck
    description: Teak planking stretches aft beneath two gun barrels as long as trees. The ship's bell hangs by the head of the gangway, below a board of battle honours.
    life: A pipe shrills, and everyone coming aboard salutes.
    background: Under the teak lie five inches of steel.
    moods: {abandoned: Gulls have whitened the guns., festive: Flags run from stem to stern and the band plays under an awning.}
    scenery: {planking: Its seams are payed with pitch., honours: The earliest were won under sail.}
    indoors: false
    look: deck
    tags: [deck, quarterdeck, gangway, navy, warship]
    neighbors: [Bridge, Gun Turret, Main Passage]
    characters: [captain, boy seaman]
    objects: [ship's bell, lifebuoy, holystone, bucket]
  - name: Bridge
    description: A steel balcony is stacked high on the foremast, fenced with voice pipes. The binnacle stands on a grating in the middle, with a signal lamp out on the wing.
    life: Bearings are called and repeated, and halyards crack in the wind.
    background: There is an armoured tower below, which captains refuse to use.
    moods: {abandoned: Wind moans down the voice pipes., snowbound: Frozen spray has thickened every rail to a bolster.}
    scenery: {pipes: One leads to the captain's pillow., grating: It is worn hollow on the weather side.}
    indoors: false
    level: 1
    look: deck
    tags: [bridge, command, compass, signals, lookout]
    neighbors: [Quarterdeck, Main Passage]
    characters: [captain, signaller]
    objects: [binnacle, signal lamp, binoculars, signal pad]
  - name: Gun Turret
    description: A gun breech the size of a van fills each half of a low steel chamber. Hoists come up through the floor, and a chain rammer lies coiled behind the loading tray.
    life: Machinery crashes through the loading drill, too loud for any order.
    background: The turret is held in by its weight alone.
    moods: {abandoned: Grease has hardened to amber on the threads., burnt: The paint has gone and the roof is lifted at one corner.}
    scenery: {hoists: Steel flaps close behind each load., rammer: It bends one way only.}
    indoors: true
    look: steel
    tags: [turret, guns, gunnery, breech, battle]
    neighbors: [Quarterdeck, Magazine]
    characters: [gunner's mate, boy seaman]
    objects: [gun breech, flash hood, spanner, oil can]
  - name: Magazine
    description: Cases are racked like wine in a white compartment far below the waterline. The lamps are sealed behind thick glass, and a flooding valve projects from the bulkhead.
    life: Men in felt slippers read the thermometers.
    background: It can be flooded in minutes, with its crew inside if need be.
    moods: {abandoned: The empty racks sweat rust., haunted: A spanner beats slowly on the other side of the hatch.}
    scenery: {cases: Each is dated and has a tested seal., lamps: They are changed from outside.}
    indoors: true
    level: -1
    look: steel
    tags: [magazine, shells, cordite, ammunition, hold]
    neighbors: [Gun Turret, Plotting Room]
    characters: [gunner's mate, drowned stoker]
    objects: [flooding valve, great shell, felt slippers, electric torch]
  - name: Plotting Room
    description: The fire control table occupies the best protected room in the ship. Stools are bolted all round it, and repeater dials cover the bulkheads.
    life: Handwheels purr as a dozen men keep pointers on other pointers.
    background: In action it is manned by the band, who are good at keeping time.
    moods: {abandoned: Every needle has fallen to its stop., night: A pen draws one straight line under a red lamp.}
    scenery: {dials: One allows for the turning of the earth., stools: A cornet case is lashed under one.}
    indoors: true
    level: -1
    look: steel
    tags: [fire control, plotting, range, transmitting station, calculator]
    neighbors: [Magazine, Main Passage]
    characters: [signaller, gunner's mate]
    objects: [fire control table, recognition book, pencil, telephone]
  - name: Engine Room
    description: Ladders descend through gratings to turbines lagged like huge white loaves. The throttle wheel stands before a board of gauges, under the dial of the telegraph.
    life: Hot air roars from the trunks, and the handrails are too hot to hold.
    background: At full power she burns a ton of fuel in about a minute.
    moods: {abandoned: Lagging hangs from the pipes in grey beards., flooded: Black water lifts the floor plates one by one.}
    scenery: {turbines: Their blades clear the casing by a thumbnail., gauges: Each has a red line and a higher pencilled one.}
    indoors: true
    level: -1
    look: steel
    tags: [engines, turbines, stokers, machinery, steam]
    neighbors: [Main Passage, Workshop, Store Room]
    characters: [chief stoker, drowned stoker]
    objects: [throttle wheel, leak wedge, toolbox, tin mug]
  - name: Mess Deck
    description: Plank tables hang from the beams, with hooks above them every twenty inches. A hammock is stowed for each hook, and the rum tub stands by a rack of kit.
    life: Two hundred men are eating, darning or asleep in the same air.
    background: Each man lives, and may go to action, within yards of his hook.
    moods: {abandoned: The tables swing a little with the swell., festive: The youngest boy does the rounds in the captain's coat.}
    scenery: {tables: They are scrubbed with sand and canvas., hooks: Those by the fan go by seniority.}
    indoors: true
    look: steel
    tags: [mess, hammocks, crew, quarters, sailors]
    neighbors: [Main Passage, Washroom, Laundry]
    characters: [boy seaman, chief stoker, cat]
    objects: [hammock, rum tub, ditty box, ship's cocoa]
  - name: Wardroom
    description: Chintz and a sham fireplace do their best to disguise a steel box. The long table has fiddles to hold the plates, and the trophy case is bolted beneath a portrait.
    life: Dice rattle for the next round of gin.
    background: In action the table goes to the surgeons.
    moods: {abandoned: Mould has upholstered the chairs., burnt: The piano is a harp of wires among the ashes.}
    scenery: {portrait: It is screwed on at all four corners., fiddles: They are wooden fences an inch high.}
    indoors: true
    look: carpet
    tags: [wardroom, officers, dining, lounge, mess]
    neighbors: [Main Passage, Sick Room]
    characters: [ship's surgeon, captain]
    objects: [trophy case, daily orders, piano, armchair]
  - name: Main Passage
    filler: true
    description: A corridor runs through one bulkhead after another, with a high sill at each and cables massed overhead.
    life: A bugle squawks from the loudspeaker.
    background: New hands are lost for the first fortnight.
    moods: {abandoned: Paint has fallen in curled flakes.}
    scenery: {sill: It has the skin of many shins on it., cables: They are fat with coats of paint.}
    indoors: true
    look: steel
    tags: [passage, corridor, bulkhead, hatch, below decks]
    neighbors: [Quarterdeck, Mess Deck]
    characters: [rat]
    objects: [coil of rope]
characters:
  - {name: captain, description: "A spare man with salt-reddened eyes and a towel round his neck.", persona: "I went to sea at thirteen. I command fourteen hundred men and dine alone. Call me if in any doubt.", topics: {ship: "She takes a mile to stop, and I think in miles.", enemy: "I dined aboard her before the war. Beautifully kept."}, emoji: 👨‍✈️, stays: [night], wearing: [binoculars]}
  - {name: gunner's mate, description: "A rigid petty officer in gaiters, who shouts because he can't hear himself.", persona: "Two rounds a minute, and I'll have three. Keep your mouth open when she fires. Turn out your pockets.", topics: {guns: "A ton, twenty miles, and a minute to wait.", magazine: "Prop one door open and you'll lose the ship."}, emoji: 💥, wearing: [flash hood]}
  - {name: chief stoker, description: "A vast, pallid man with a sweat rag clenched in his teeth.", persona: "I have been round the world twice and seen very little of it. We learn of a battle from the telegraph. I liked coal better.", topics: {engines: "Two knots more than the builders promised, if I'm asked nicely.", leaks: "Soft wood and a hammock. It swells."}, emoji: 🔧, stays: [night], carrying: [leak wedge]}
  - {name: signaller, description: "A quick, squinting man with a pencil behind each ear.", persona: "I read flags at five miles. I know everything before the captain does. It's only by ten seconds.", topics: {signals: "Half of it is admirals asking about washing.", lamp: "Not after dark. A match shows for a mile."}, emoji: 🚩, carrying: [signal pad]}
  - {name: boy seaman, description: "A boy of sixteen whose cap is held up by his ears.", persona: "I've been aboard nine days. I have found my dinner on seven. They sent me for green oil for the starboard lamp.", topics: {hammock: "Seven turns of the lashing, or you do it again.", rum: "Not till I'm twenty."}, emoji: ⚓, carrying: [holystone]}
  - {name: ship's surgeon, description: "A plump reservist with scarlet between his gold stripes.", persona: "I have the healthiest practice in the world. It is all crushed fingers for years. Then it may be ten very bad minutes.", topics: {burns: "Hood and gloves on, however hot the day.", wardroom: "I chose that table for its height."}, emoji: 🩺, carrying: [doctor's bag]}
  - {name: drowned stoker, description: "A dripping man in a singlet, who leaves no wet on the plates.", persona: "They had to shut the hatch. I'd have done the same. I kept the pump going as long as I could.", topics: {hatch: "I counted all eight clips.", ship: "She got home, then. Good."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [spanner]}
objects:
  - {name: ship's bell, description: "Silvered bronze, with the names of christened children engraved inside.", affordances: [], size: medium, emoji: 🔔}
  - {name: lifebuoy, description: "A cork ring with a gilt crest, much too good to throw.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: holystone, description: "A block of sandstone like a Bible, used on the knees.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: binnacle, description: "A hooded compass between two iron balls that cancel the ship's own pull.", affordances: [], size: large, emoji: 🧭}
  - {name: signal lamp, description: "A drum on a swivel, with a slatted shutter and a handle.", affordances: [], size: medium, emoji: 🔦, properties: [device]}
  - {name: binoculars, description: "Heavy grey night glasses, with salt dried in the hinge.", affordances: [gettable, wearable], size: small, emoji: 🔭, article: some}
  - {name: signal pad, description: "Pink forms on a board, under a flap of oilskin.", affordances: [gettable], size: small, emoji: 📋, text: "From Flag. Raise steam for full speed. What is that hanging from your port rail?"}
  - {name: gun breech, description: "A stepped screw of bright steel, closing a hole that a boy could crawl up.", affordances: [], size: huge, emoji: 💣, properties: [lever]}
  - {name: flash hood, description: "White treated cotton that leaves only the eyes uncovered.", affordances: [gettable, wearable], size: small, emoji: 🥷}
  - {name: flooding valve, description: "A red wheel, secured with a pin and a lead seal.", affordances: [], size: medium, emoji: 🛞, properties: [lever], text: BY ORDER OF THE CAPTAIN ONLY}
  - {name: great shell, description: "As tall as a man, with a copper band and a chalked greeting.", affordances: [], size: huge, emoji: 💣, text: No need to reply.}
  - {name: felt slippers, description: "Made without nails, in a single size that fits nobody.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
  - {name: fire control table, description: "Tons of gears under plate glass, for working out where a ship will be.", affordances: [], size: huge, emoji: 🧮, properties: [device]}
  - {name: recognition book, description: "Black silhouettes of every navy, several of them crossed out.", affordances: [gettable], size: small, emoji: 📘, text: "Note single funnel. Easily mistaken for our own."}
  - {name: throttle wheel, description: "A yard across, with a smaller one beside it for going astern.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: leak wedge, description: "Unpainted pine, kept for driving into holes with a maul.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: hammock, description: "A canvas sausage, lashed tightly enough to float its owner.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: rum tub, description: "Oak with brass hoops, and a nest of copper measures.", affordances: [container], size: large, emoji: 🛢️, contents: [tot of rum, tin mug]}
  - {name: tot of rum, description: "An eighth of a pint, and the currency for all favours.", affordances: [gettable, drink], size: tiny, emoji: 🥃, fresh: true}
  - {name: ditty box, description: "A scrubbed wooden case, the only private cubic foot a sailor has.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [photograph, razor, bundle of letters]}
  - {name: ship's cocoa, description: "Scraped from a block, and thick enough to hold the spoon up.", affordances: [gettable, drink], size: small, emoji: ☕, article: some, fresh: true}
  - {name: trophy case, description: "Glass and mahogany, with every piece wired to its shelf.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [regatta cup, dress sword]}
  - {name: regatta cup, description: "Solid silver, with a crowing cock on the lid.", affordances: [gettable], size: small, emoji: 🏆}
  - {name: dress sword, description: "Lion-headed, with a sharkskin grip. It has cut several wedding cakes.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: daily orders, description: "A typed sheet, signed by the commander with a single stroke.", affordances: [gettable], size: small, emoji: 📄, article: some, text: "0530 Call the hands. 0900 Paint ship. 1600 Paint ship. Sunset, darken ship."}
