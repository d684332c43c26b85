setting:
  name: Cargo Ship
  description: A present-day container ship on a long ocean passage, with a crew of twenty.
  entrance: Main Deck
  near: []
  keys:
    master key: One of two aboard. It hangs from a monkey's fist of white cord.
    bond key: Small and bright, with a customs tag wired through the bow.
    hatch wrench: A length of pipe flattened at one end, for turning clips that are painted solid.
    padlock key: Number 31 of a set, greased against the salt.
  doors:
    weathertight door: Round-cornered steel with six clips, above a sill as high as a shin.
    fire door: It closes itself, hard, whenever the ship rolls away from it.
    anti-piracy grille: Welded up aboard from reinforcing rod, and bolted on the inside.
  themes:
    - a cargo ship
    - container ship
    - a freighter in the middle of the Pacific
    - an oil tanker
    - a merchant vessel boarded by Somali pirates
    - a rusty tramp steamer under a flag of convenience
    - something is knocking inside one of the containers
    - a derelict freighter found drifting with no crew
    - stowing away on a ship to Europe
    - a bulk carrier in a typhoon
    - the merchant navy
    - a ship stuck in the Suez Canal
    - smuggling weapons by sea
    - seafarers abandoned at anchor without pay
    - a haunted cargo vessel
    - a deck cadet's first voyage
    - mutiny on a modern ship
    - a freighter frozen into the Northern Sea Route
    - Shanghai to Rotterdam in thirty days
    - a salvage team boards a ghost ship
    - a Filipino crew's Christmas at sea
    - fire in the hold
    - a Great Lakes ore boat
    - a monster loose aboard a freighter
    - boxship
    - a shipwreck run aground on a reef with its cargo
    - customs officers search a vessel for cocaine
    - slow travel as the only passenger on a working ship
    - a supertanker in the Strait of Hormuz
    - shipping
  loose:
    - an icebreaker
    - an oceanographic research vessel
    - a factory trawler
    - a container port
    - a ship-breaking beach
    - an ocean-going tug
    - a cable-laying ship
    - a shipyard dry dock
    - a dredger
    - a pirate radio ship
locations:
  - name: Main Deck
    description: A strip of red-painted steel runs between the ship's rail and a cliff of containers. The gangway is folded flat along the side, and a pilot ladder lies rolled beside it. Coils of razor wire are tied along the bulwark.
    life: A needle gun is rattling at the rust a long way forward, and spray comes over now and then.
    background: Painting starts at the bow and takes five months to reach the stern, by which time the bow is due.
    moods:
      abandoned: Rust has come up in plates as thick as pastry, and crunches underfoot.
      flooded: The low side is under, and each swell runs a little farther along the deck.
      night: No lights are shown forward, and the way is found with one hand on the rail.
    scenery: {gangway: "Aluminium, with curved treads that work at any slope.", razor wire: "A rag of shirt is caught in it, on the outside.", containers: "Maroon, blue and grey, from a dozen different lines."}
    indoors: false
    level: 0
    look: deck
    tags: [deck, upper deck, gangway, weather deck, freighter, ship, tanker]
    neighbors: [Container Stacks, Stern Deck, Alleyway, Cargo Office]
    characters: [bosun, able seaman, armed guard]
    objects: [pilot ladder, fire hose, chipping hammer, lifebuoy, tin of paint, hard hat]
  - name: Container Stacks
    description: A catwalk crosses the ship at the bottom of a slot between boxes piled seven high. Steel rods brace the lowest in a row of crosses. A refrigerated container is plugged in at one end, and a dented container has its doors facing the walkway.
    life: The stacks groan and shriek as the hull bends, each in its own voice.
    background: The crew are told what is in the cold ones and the dangerous ones. The other four thousand are merely said to contain something.
    moods:
      abandoned: One stack has toppled against the next, and has been leaking plastic ducks for years.
      haunted: Three knocks come from a box in the fourth tier, and then three from the box below it.
      burnt: The boxes have slumped into one another, their paint gone and their sides blown out round.
    scenery: {rods: "A good one rings when kicked.", catwalk: "Open grating, with dropped fittings lodged in it.", boxes: "Each has four letters, seven digits and a seal."}
    indoors: false
    level: 0
    look: deck
    tags: [containers, cargo, shipping containers, lashing bridge, freight, reefer]
    neighbors: [Main Deck, Forecastle, Cargo Hold]
    characters: [chief mate, able seaman, stowaway, electrician]
    objects: [dented container, refrigerated container, lashing bar, twistlock, broken seal, bolt cutters]
  - name: Forecastle
    description: The deck narrows to a point behind a high steel breakwater. Chain with links as long as a forearm comes up through a pipe and round the anchor windlass. The ship's bell hangs at the foot of a stubby mast.
    life: The engine can't be heard from here. There is only the hiss of the bow, and flying fish scattering from it.
    background: It is three hundred yards from the nearest bed, and the one place aboard where a person can be alone.
    moods:
      abandoned: Both anchors are down, and the chains have grown beards of weed.
      snowbound: Spray has frozen over the machinery in one smooth lump, and the bow rides low with the weight.
      night: The bow wave burns green, and dolphins go through it like lit fuses.
    scenery: {chain: "Every fifteen fathoms a link is painted red.", breakwater: "Inch-thick plate, folded back at one corner by a single wave.", mast: "A ladder goes up it to a horn and one lamp."}
    indoors: false
    level: 0
    look: deck
    tags: [bow, "fo'c'sle", prow, anchor, foredeck, lookout]
    neighbors: [Container Stacks, Bosun's Store]
    characters: [deck cadet, bosun, racing pigeon]
    objects: [anchor windlass, ship's bell, heaving line, work gloves, flying fish]
  - name: Bosun's Store
    description: The walls of this wedge-shaped space are the two sides of the bow. Shackles hang on its frames in order of size, over drums of grease and bales of rag. A paint locker fills the narrow end, next to a hammock slung from the pipes.
    life: Every wave lands on the plating like a dropped skip, and the air is thick with thinners.
    background: Each bosun keeps a reserve that the office doesn't know of, and hands over its whereabouts to his relief by word of mouth.
    moods:
      abandoned: Tins have burst and run together, and the floor has set in marbled colours.
      burnt: The drums have blown their lids, and the deck above has buckled down to meet them.
      flooded: Water spurts from a cracked weld with each plunge, and rags swill about the floor.
    scenery: {shackles: "The largest needs two people.", rag: "Chopped-up hotel sheets and football shirts.", frames: "Ribs of steel, with the plate dished in between them."}
    indoors: true
    level: -1
    look: steel
    tags: [forepeak, paint store, rope locker, chain locker, stores, tools]
    neighbors: [Forecastle, Cargo Hold]
    characters: [bosun, stowaway]
    objects: [paint locker, hammock, marlinspike, rope, oilskin coat, torch]
  - name: Cargo Hold
    description: Ladders go down eight storeys between steel guides, to a floor ribbed like a washboard. The hatch overhead weighs forty tons. In a gap among the containers a wooden crate has been chained down, near the grating of the bilge well.
    life: Drips fall a long way, and the hull ticks and booms.
    background: Rust uses up the air in a closed hold without any smell or sign. The rule is to lower a meter first.
    moods:
      abandoned: Cargo has rotted out through the door seals, and pale fungus has climbed the guides.
      flooded: A loose container is afloat in the dark, and hits one side of the ship and then the other.
      haunted: Boots are coming down the ladder, rung by rung, and never get any nearer.
    scenery: {guides: "Scored bright by boxes dropped in at speed.", ladders: "Staggered, so that one can fall only two decks at a time.", bilge well: "A square sump of black water, with a float switch."}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [hold, cargo bay, below decks, bilge, crates, contraband]
    neighbors: [Container Stacks, Bosun's Store, Under-Deck Passage]
    characters: [stowaway, rat, lost mate]
    objects: [wooden crate, cardboard bed, gas meter, crowbar, water bottle]
  - name: Stern Deck
    description: Mooring ropes as thick as a thigh are wound on winches under a low steel roof. A freefall lifeboat points down a ramp at the sea. Half an oil drum has been hinged and given legs to make a barbecue.
    life: The deck shudders over the propeller, and the wake runs back dead straight to the horizon.
    background: Being the lowest part of the ship, this is where pirates come up. The yellow zones show where a parting rope would go.
    moods:
      abandoned: The ropes have weathered to fluff, and one hangs over the side, cut short.
      festive: A whole pig is turning over the coals, and signal flags are strung between the winches.
      snowbound: The ropes are frozen to their drums, and broken ice closes in across the wake.
    scenery: {winches: "Their brake bands have left rings of red dust.", ramp: "It ends forty feet above the water.", ropes: "Eight-strand, glazed in patches by strain."}
    indoors: false
    level: 0
    look: deck
    tags: [stern, poop deck, aft, mooring deck, lifeboat, fantail]
    neighbors: [Main Deck, Galley, Alleyway]
    characters: [armed guard, ship's cook, oiler]
    objects: [freefall lifeboat, barbecue, dummy lookout, fishing line, lifebuoy]
  - name: Cargo Office
    description: Ring binders cover one wall, held in by battens. A ballast panel shows the ship's tanks as rows of little windows, and the loading computer is screwed to a table scarred by the cigarettes of visiting officials.
    life: A printer is working through the papers for the next port, in six copies.
    background: Agents, pilots and inspectors are all received here. In some ports nothing is found wrong until the cigarettes run out.
    moods:
      abandoned: The battens have let go, and the binders lie in a drift against the low wall.
      flooded: Every lamp on the panel has turned red, and water slops in over the sill.
    scenery: {binders: "There is a procedure for everything, including reading the procedures.", table: "Rubber stamps from forty ports have been tried out along its edge."}
    indoors: true
    level: 0
    look: steel
    tags: [ship's office, deck office, ballast control, manifest, paperwork, customs]
    neighbors: [Main Deck, Alleyway, First Aid Room]
    characters: [chief mate, deck cadet]
    objects: [ballast panel, loading computer, cargo manifest, crew list, walkie-talkie, filing cabinet]
  - name: Mess Room
    description: Two long tables are covered in sticky rubber mesh, each with a fenced island of sauce bottles. The portholes look straight at the end of a container. A rice cooker is strapped to the sideboard, below a dartboard.
    life: Six people are eating quickly and in silence, in front of a film they have all seen.
    background: Officers are meant to have a separate room. On this ship it is full of spare parts, and everyone eats together.
    moods:
      abandoned: Places are laid for twenty, and the chairs have walked out to the ends of their chains.
      festive: A plastic tree is lashed to the table, and a love ballad is being sung with the echo turned right up.
      haunted: A twenty-first place has been laid, and the seat is wet.
    scenery: {bottles: "Soy, chilli, banana ketchup and one mustard belonging to the captain.", portholes: "The view has been the same serial number for three weeks.", mesh: "It will hold a plate at up to twenty degrees."}
    indoors: true
    level: 0
    look: tile
    tags: [mess, mess hall, dining room, crew lounge, recreation room, canteen]
    neighbors: [Galley, Alleyway, Crew Cabin]
    characters: [passenger, oiler, able seaman, second mate]
    objects: [rice cooker, dartboard, television, guitar, muster list, coffee mug]
  - name: Galley
    description: Steel bars divide the top of the galley range into pens, one for each pot. Ladles hang from the deckhead over a floor of ridged tiles. Beside the chopping block is a meat freezer with a bell push on the inside.
    life: Garlic is frying, and everything on a hook leans the same way at once.
    background: The company allows nine dollars a head a day. Lettuce lasts for the first week, and cabbage for the other four.
    moods:
      abandoned: The onions have sprouted, died and dried in their net.
      burnt: A fire blanket is melted over the fryer, and the tiles have sprung off the wall behind.
      festive: Spring rolls are stacked by the hundred, and a cake has come out higher on one side.
    scenery: {ladles: "Each has worn an arc in the paint behind it.", chopping block: "Salted every night, and hollow in the middle."}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, ship's kitchen, cook, pantry, provisions, food]
    neighbors: [Mess Room, Stern Deck, Store Room]
    characters: [ship's cook, passenger]
    objects: [galley range, meat freezer, bowl of adobo, meat cleaver, sink, loaf of bread]
  - name: Crew Cabin
    description: Beige panels enclose a bunk, a desk and a short settee set at right angles to the bunk, so that one can sleep whichever way the ship is moving. An immersion suit lives in a bag on top of the wardrobe.
    life: Something small rolls across the inside of a drawer, pauses, and rolls back.
    background: An open door means that visitors are welcome. A closed one is never knocked on, short of fire.
    moods:
      abandoned: A case stands packed on the desk, with presents on top still in their shop bags.
      night: The curtain is pegged shut, and a phone on the pillow is searching for a signal.
    scenery: {panels: "Folded card is wedged in every joint that has ever squeaked.", settee: "A lifejacket is stuffed under one edge, to make a trough to lie in."}
    indoors: true
    level: 1
    look: carpet
    tags: [cabin, crew quarters, berth, bunk room, accommodation, bedroom]
    neighbors: [Mess Room, Captain's Cabin, Stairwell, Laundry Room]
    characters: [deck cadet, passenger, oiler]
    objects: [bunk, immersion suit, wardrobe, discharge book, calendar, flip-flops]
  - name: Captain's Cabin
    description: A day room with a veneered desk takes up the front corner of the deck. Framed certificates are screwed to the bulkhead at all four corners. The ship's safe stands beneath them, and the bonded locker is in plain view of the armchair.
    life: Messages from the owners are arriving, each marked urgent, from an office where it is morning.
    background: The ship is owned in one country, managed from a second and registered in a third, which has no coast.
    moods:
      abandoned: The frames are empty, and the flag has been left folded on the blotter.
      burnt: A waste bin stands in the middle of the scorched carpet, full of the ash of ledgers.
      haunted: The telephone from number three hold is ringing. There is no telephone in number three hold.
    scenery: {certificates: "They give the ship three different former names.", armchair: "Its arms are worn by sleeping upright in fog."}
    indoors: true
    level: 1
    look: carpet
    tags: [master's cabin, captain's quarters, day room, office, safe]
    neighbors: [Bridge, Crew Cabin, Stairwell]
    characters: [captain, chief engineer]
    objects: [ship's safe, bonded locker, desk, satellite phone, owner's message, pot plant]
  - name: Bridge
    description: Sloping windows span the ship, looking over an acre of container roofs. A radar and the ship's wheel stand in a line of pale green consoles, with a handrail along the front. The chart table has a curtain round it.
    life: The ship is steering herself, and the radio mutters in several kinds of English.
    background: The cargo hides the sea for a third of a mile ahead. Stopping takes two miles and a quarter of an hour.
    moods:
      abandoned: One window has gone, and the charts are pulp in the corner.
      night: It is quite black, apart from the radar, and a voice from the corner says good evening.
      snowbound: One spinning disc of glass stays clear, and shows nothing but more snow.
    scenery: {consoles: "Scraps of chart have been taped over the brighter lamps.", handrail: "Bound in fancy knotwork by some bored hand.", curtain: "Thick and black, to keep the lamp from the lookout's eyes."}
    indoors: true
    level: 2
    look: steel
    tags: [wheelhouse, helm, navigation, pilothouse, radio room, chart room]
    neighbors: [Captain's Cabin, Crew Cabin]
    characters: [captain, second mate, able seaman]
    objects: [radar, ship's wheel, chart table, VHF radio, logbook, binoculars, distress rocket]
  - name: Engine Room
    description: The main engine is four storeys tall, and galleries go round it as they would round a courtyard. A spare piston is bolted upright to the wall. At the bottom the propeller shaft passes an alarm panel and goes out through the stern.
    life: The engine turns slowly enough to count, and each beat comes up through the soles of the feet.
    background: It burns a hundred tons a day of a fuel so thick that it must be heated before it will pour. To go astern it is stopped and started backwards.
    moods:
      abandoned: The fuel has set like tar in the pipes, and every surface sweats with cold.
      flooded: The bottom plates are under, and the shaft throws up a wheel of black water.
      burnt: The lagging hangs in charred ropes, and the aluminium ladders have melted off at the top.
    scenery: {piston: "Wider than a dining table, and wrapped in waxed cloth.", galleries: "Their chequer plate is worn smooth along the route of the daily round.", shaft: "Solid steel, a yard through."}
    indoors: true
    level: -1
    look: steel
    tags: [engine, machinery space, engineering, diesel, control room, propeller]
    neighbors: [Alleyway, Under-Deck Passage, Workshop, Generator Room]
    characters: [chief engineer, oiler, electrician]
    objects: [main engine, alarm panel, wheel key, oil record book, boiler suit, toolbox]
  - name: Alleyway
    filler: true
    description: A passage of green linoleum crosses the accommodation block, with a storm rail on both sides. Safety posters alternate with fire plans.
    life: A row of work boots waits on a sheet of cardboard, and there is a smell of laundry and fuel.
    background: No outdoor shoes are allowed past the mat. The rule has been enforced on an admiral.
    moods:
      abandoned: The linoleum has curled, and a tide line of rust runs along one wall.
    scenery: {posters: "A cartoon sailor loses a different limb in each.", rail: "Polished by hands at about every second step."}
    indoors: true
    level: 0
    look: steel
    tags: [corridor, passageway, accommodation, hallway, ship]
    neighbors: [Main Deck, Mess Room, Engine Room, Stairwell, Locker Room]
    characters: [deck cadet]
    objects: [fire axe, muster list]
  - name: Under-Deck Passage
    filler: true
    description: A white steel tunnel runs the length of the ship between the holds and the sea, through one oval opening after another. Cables are racked along its roof.
    life: In a swell the far end can be seen to rise, twist and go out of sight.
    background: It is the way forward in bad weather. Cadets are brought here to be shown that ships bend.
    moods:
      abandoned: Rust has wept from every weld, and puddles lie between the frames.
    scenery: {cables: "Bundled as thick as a body, and tagged at the yard.", opening: "The top edge has been padded, after complaints."}
    indoors: true
    level: -1
    look: steel
    tags: [tunnel, passageway, void space, duct, below decks]
    neighbors: [Engine Room, Cargo Hold]
    characters: [lost mate, rat]
    objects: [fire extinguisher, hard hat]
characters:
  - name: captain
    article: the
    description: A grey, thickset man in a cardigan and sandals. He owns a uniform, and puts it on for immigration officers.
    persona: I went to sea to get away from desks, and I answer ninety messages a day. If anything goes wrong, I am the one they arrest. I am growing a lemon tree from a pip, and it has been round the world four times.
    topics: {owners: "I have never met them. I am not certain that they have met each other.", pirates: "Eighteen knots and a high side. They prefer something slower.", safe: "Wages, passports and morphine. It is the first place they ask to be taken."}
    emoji: 🧑‍✈️
    carrying: [satellite phone, owner's message]
  - name: chief mate
    description: A lean woman with a radio on each hip and the red eyes of someone just out of port.
    persona: The cargo is mine, the ballast is mine and the rust is mine. Shippers lie about weight as people do at the doctor's. I can feel from the roll that we are carrying two hundred tons that isn't on paper.
    topics: {cargo: "Trainers, frozen squid, fireworks and somebody's furniture. That's only what they admit to.", manifest: "Look at bay thirty. Why would anyone insure scrap paper for that much?", hold: "Nobody goes down without the meter. Ask who had this job before me."}
    emoji: 📋
    carrying: [cargo manifest, gas meter]
    wearing: [boiler suit]
  - name: second mate
    description: A pale, soft-spoken woman who keeps the watch from midnight to four, and eats breakfast at lunchtime.
    persona: I draw the line across the ocean, and then I sit and see that we stay on it. It's nine days since I saw another ship. I still take a star sight every night, to check up on the satellites.
    topics: {course: "It looks curved on the chart. It's the chart that is bent.", radar: "There's been an echo six miles astern since Sunday. It slows when we do.", stars: "Give me three and a horizon, and I'll tell you where you are within a mile."}
    emoji: 🧭
    stays: [night]
    carrying: [sextant, cup of coffee]
  - name: chief engineer
    description: A large, slightly deaf man, who rests his fingertips on the nearest wall while he talks.
    persona: That engine has run for a hundred thousand hours, and I have been present at most of them. I order spares in January and get half in June. Whatever doesn't come, we make.
    topics: {engine: "Number six is running hot. I've told it that I know.", fuel: "The last barge sold us froth. I dipped the tanks after it settled, and we were forty tons short.", oil record: "Every drop is in the book. I can't speak for the last man's handwriting."}
    emoji: 🔧
    carrying: [oil record book, torch]
  - name: bosun
    description: A short, wide man with a T-shirt tied over his face against the sun, and paint of three colours on his boots.
    persona: Chip, prime, paint, and that is my life story. I have built a house with seven rooms, and slept in it for a total of two years. Never stand inside a loop of rope, even in a shop.
    topics: {rust: "It works nights and Sundays. I can only hope for a draw.", ropes: "They sing just before they go. If you hear it, you should already have left.", store: "There's a tin of peaches missing, and my hammock was warm."}
    emoji: ⚓
    carrying: [heaving line]
    wearing: [hard hat]
    wielding: [marlinspike]
  - name: able seaman
    description: A wiry young man with a grease gun in his belt and his baby's footprint tattooed on his forearm.
    persona: I tighten two thousand lashings, and by then the first are loose. I have been to thirty countries and seen the same crane. My contract ended in March, but my relief can't get a visa.
    topics: {lashings: "Hand tight and a bit more. Too much, and the ship snaps them when she bends.", knocking: "Loose cargo. That's what the mate says, and I go round by the other side.", home: "She has started walking. I got the video in pieces, over three days."}
    emoji: 🪢
    stays: [night]
    wearing: [work gloves]
    wielding: [lashing bar]
  - name: ship's cook
    description: A round-faced woman in checked trousers, with a row of small burns up each wrist from cooking on a slope.
    persona: I feed five religions out of one freezer. They only know what day it is by the dinner. The captain can be no good and the ship goes on, but let me spoil the rice.
    topics: {dinner: "Ice cream, so it must be Sunday.", stores: "I cook for twenty and there used to be leftovers. Now I leave a plate out and ask nothing.", storm: "Over thirty degrees of roll, it's sandwiches."}
    emoji: 🧑‍🍳
    carrying: [bowl of adobo]
    wearing: [apron]
    wielding: [meat cleaver]
  - name: oiler
    description: A thin man with a rag hanging from every pocket and a clean stripe over his head where the earmuffs go.
    persona: I walk round and touch things, and if one is hotter than yesterday I tell the chief. It is forty-five degrees where I work. I come up at sunset to check that there's still a sea.
    topics: {alarms: "Thirty a night, and twenty-nine are the sensor.", guitar: "The top string is fishing line. It's good enough for sad songs.", pay: "Three months behind. They say the bank has had a holiday."}
    emoji: 🛢️
    stays: [night]
    carrying: [wheel key]
    wearing: [boiler suit]
  - name: deck cadet
    description: A girl of nineteen in overalls that still have their creases, writing things on the back of her hand.
    persona: It's my first ship, and I've stopped being sick. So far I have been sent for the key of the compass and a bucket of steam. We cross the Line on Friday, and they've been saving the slops.
    topics: {equator: "The bosun is making a wig out of rope. I'm not supposed to have seen it.", training: "I sound the tanks each morning. Number three was dry all month, and today it's four inches.", bell: "The youngest aboard rings in the New Year. I've been practising with a sock on it."}
    emoji: 🎓
    carrying: [discharge book, chipping hammer]
  - name: armed guard
    description: A sunburnt ex-marine in shorts, who has read the same thriller on eleven different ships.
    persona: I get on from one small boat and get off into another ten days later. Mostly I look at fishermen, and they look at me. If I hold the rifle over my head, that's generally the end of it.
    topics: {pirates: "Two skiffs, too many fuel cans and a ladder. Nobody fishes with a ladder.", dummy: "That's Kevin. He has never once been late on watch.", alarm: "If it goes, get down to the engine room and stay there, whoever asks you to open up."}
    emoji: 🔭
    stays: [night]
    carrying: [binoculars, paperback]
  - name: stowaway
    description: A young man in two pairs of trousers, grey with rust dust, who keeps to the side away from the light.
    persona: I came up the stern rope with water for six days, and it has been thirteen. I was told that this ship was going to Spain. I am a qualified welder, and I have seen some work here that I would not sign.
    topics: {hiding: "They search with torches, at eye level. Nobody looks up.", food: "A plate is left by the galley door. I wash it and put it back.", crate: "Two men came down and counted what is in it. One had very clean shoes."}
    emoji: 🫥
    stays: [night]
    carrying: [water bottle, photograph]
  - name: passenger
    description: A retired geography teacher in a borrowed hard hat, with a notebook in a freezer bag.
    persona: I taught the Pacific for thirty-five years and thought I had better look at it. It's much larger than I let on. On the crew list I come after the cadet, as supernumerary.
    topics: {voyage: "Twenty-six days, no doctor and no entertainments. I can't recommend it too highly.", notebook: "Birds, chiefly. Also that we turned south on Monday night, which no one has mentioned."}
    emoji: 👩‍🏫
    carrying: [notebook, camera]
  - name: racing pigeon
    description: A blue-grey bird with a ring on each leg, crouched out of the wind beside a saucer of rice.
    persona: I was winning when I stopped for a rest. The land has since been removed. I shall get off at the next one.
    speaks: false
    emoji: 🕊️
    carrying: []
  - name: lost mate
    description: An officer in overalls with an earlier company's badge. His lips are blue, and his torch throws no light.
    persona: I was only going down for a minute, to look at the bilge. I felt a little tired on the ladder and sat down. If you see the bosun, tell him not to come in after me.
    topics: {air: "It seemed perfectly good. It does.", bosun: "He did come in, didn't he? I thought I heard him.", ship: "They have changed her name, but I know her by the dents."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [boiler suit]
objects:
  - {name: pilot ladder, description: "Hardwood steps seized between manila ropes, with a long one every so often to stop it twisting.", affordances: [], size: large, emoji: 🪜}
  - {name: fire hose, description: "Red canvas with a brass nozzle, rigged to point over the side at boarders.", affordances: [gettable], size: medium, emoji: 🧯}
  - {name: chipping hammer, description: "It has a chisel edge at both ends, and a handle wrapped in old bandage.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: lifebuoy, description: "Sun-faded to pink, with a smoke float attached and the port of registry in stick-on letters.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: dented container, description: "Forty feet of maroon steel. Several small holes have been drilled near the roof, from inside.", affordances: [container], size: huge, emoji: 📦, properties: [openable], contents: [carton of toys, trainers, sleeping bag]}
  - {name: refrigerated container, description: "White, with a compressor in one end and a display for its temperature.", affordances: [], size: huge, emoji: 🧊, properties: [device], text: "SET POINT -22. Check twice daily. On no account open."}
  - {name: carton of toys, description: "A gross of wind-up frogs. The bottom layer is much heavier than frogs should be.", affordances: [gettable], size: medium, emoji: 🐸}
  - {name: lashing bar, description: "A yard of steel rod with a bent tip, for spinning turnbuckles tight.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: twistlock, description: "A galvanised lump with a cone at each end. Four of them are all that hold one container on another.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: broken seal, description: "A steel pin in a yellow plastic jacket, cut through and glued together again.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "No. 0448172"}
  - {name: anchor windlass, description: "A toothed drum taller than a man, held by a brake with a long iron handle.", affordances: [], size: huge, emoji: ⚓, properties: [lever]}
  - {name: ship's bell, description: "A foot across, with a plaited lanyard. It is the only brass aboard that gets polished.", affordances: [], size: medium, emoji: 🔔, text: "The name cast in it is different from the one on the bow."}
  - {name: heaving line, description: "Thirty yards of light cord ending in a ball of knotwork, illegally weighted with a nut.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: flying fish, description: "It came aboard in the night, and lies with its fins spread like a paper dart.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: paint locker, description: "A vented steel cupboard with a sprinkler of its own and a door thick with brush wipings.", affordances: [container], size: large, emoji: 🎨, properties: {openable: true, smell: "Thinners, strong enough to lean on."}, contents: [tin of paint, chipping hammer, tin of peaches]}
  - {name: tin of peaches, description: "Halves in heavy syrup, hidden against a bad day.", affordances: [gettable, food], size: small, emoji: 🍑}
  - {name: hammock, description: "Netted out of old mooring rope yarn, over the course of one Pacific crossing.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: marlinspike, description: "A foot of tapered steel for opening the strands of a wire, with a hole for a wrist cord.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: oilskin coat, description: "Yellow, knee length and stiff enough to stand up without its owner.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: wooden crate, description: "New pine, with steel bands and no shipping marks on any side.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [stone head, blanket]}
  - {name: stone head, description: "A smiling sandstone face, a thousand years old, with saw marks across the neck.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: cardboard bed, description: "Flattened cartons laid three deep, with a line of scratches on the steel beside them.", affordances: [], size: large, emoji: 🛌, text: "Thirteen strokes, and a telephone number with the word MOTHER."}
  - {name: gas meter, description: "A yellow box on a long string. It should read 20.9, and screams if it doesn't.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: freefall lifeboat, description: "An orange capsule in which the seats face backwards and have straps for the forehead.", affordances: [container], size: huge, emoji: 🚤, properties: [openable], contents: [distress rocket, water bottle, first aid kit]}
  - {name: barbecue, description: "The engine room's best welding, with a spit geared to a windscreen wiper motor.", affordances: [], size: large, emoji: 🍖}
  - {name: dummy lookout, description: "A boiler suit stuffed with rags and tied to the rail, holding a broom like a rifle.", affordances: [], size: large, emoji: 🧍}
  - {name: fishing line, description: "Heavy nylon wound on a bottle, with a lure cut from a crisp packet.", affordances: [gettable], size: small, emoji: 🎣}
  - {name: ballast panel, description: "Switches for two pumps and forty valves, which can shift a swimming pool of seawater in minutes.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: loading computer, description: "It shows the ship in slices, with every container as a coloured square.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: cargo manifest, description: "Two inches of printout in a bulldog clip.", affordances: [gettable], size: small, emoji: 📑, text: "Bay 30, one 40 ft, said to contain waste paper. Shipper's load and count. Stow with doors accessible. Consignee to be advised."}
  - {name: crew list, description: "One sheet, stamped with the ship's oval stamp.", affordances: [gettable], size: tiny, emoji: 📄, text: "Twenty names, six nationalities. In the margin, in pencil, 21 dinners?"}
  - {name: rice cooker, description: "The size of a drum, with a paddle on a string. It is the first thing checked after a blackout.", affordances: [], size: medium, emoji: 🍚, properties: [device]}
  - {name: dartboard, description: "The panelling is pitted for a yard on either side of it, and hardly at all above or below.", affordances: [], size: medium, emoji: 🎯}
  - {name: guitar, description: "Left by a man who paid off years ago, and mended with deck epoxy.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: muster list, description: "A laminated table of who does what in each kind of disaster.", affordances: [gettable], size: small, emoji: 📋, text: "Seven short blasts and one long. Mate, in charge on scene. Bosun, hoses. Cook, shut off galley and bring blankets."}
  - {name: galley range, description: "Six solid hotplates and an oven whose door has a bolt like a gate's.", affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [frying pan, bowl of adobo]}
  - {name: meat freezer, description: "A walk-in locker with slatted shelves. The bottom one is kept clear, and is six feet long.", affordances: [container], size: huge, emoji: 🥩, properties: [openable], contents: [frozen chicken, loaf of bread]}
  - {name: frozen chicken, description: "Hard as a bollard, and labelled in Portuguese and Arabic.", affordances: [gettable, weapon], size: small, emoji: 🍗, fresh: true}
  - {name: bowl of adobo, description: "Pork stewed dark in vinegar, soy and peppercorns, over a great deal of rice.", affordances: [gettable, food], size: small, emoji: 🍲, fresh: true}
  - {name: meat cleaver, description: "Sharpened on the workshop grinder until it is half its original depth.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: bunk, description: "A box bed with a raised side, and drawers below that must be lifted before they will pull.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, diary]}
  - {name: immersion suit, description: "Red neoprene with feet, hood and three-fingered hands. It promises six hours in freezing water.", affordances: [gettable, wearable], size: medium, emoji: 🦞}
  - {name: discharge book, description: "A seafarer's record, like a passport, with a line for every ship.", affordances: [gettable], size: tiny, emoji: 📘, text: "Conduct, very good. Ability, very good. The date of leaving this ship has been filled in and scraped out."}
  - {name: calendar, description: "A ship chandler's gift, with a mountain for each month.", affordances: [gettable], size: small, emoji: 📅, text: "HOME is ringed in March, and again in April, and again in June."}
  - {name: flip-flops, description: "The indoor footwear of all ranks, with a cabin number burnt into each sole.", affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: ship's safe, description: "Green, welded to the deck, with a dial that creeps round by itself from the vibration.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [crew's wages, passport, painkillers]}
  - {name: crew's wages, description: "Thirty thousand dollars in new hundreds, in a brown envelope soft with counting.", affordances: [gettable], size: small, emoji: 💵, article: the}
  - {name: bonded locker, description: "A cupboard of duty-free goods, with the remains of many customs seals round its handle.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [carton of cigarettes, bottle of whisky, chocolate bar]}
  - {name: carton of cigarettes, description: "Two hundred, in cellophane. No one aboard smokes them, but a canal can't be passed without.", affordances: [gettable], size: small, emoji: 🚬}
  - {name: bottle of whisky, description: "Entered in the accounts under Representation.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: satellite phone, description: "A rubber brick with a fold-out aerial as thick as a cigar.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: owner's message, description: "A printout, folded small and opened out again several times.", affordances: [gettable], size: tiny, emoji: 📨, text: "Dear Captain, pls proceed to position below and await launch. No need to log. Crew wages under active review. Best regards."}
  - {name: radar, description: "A hooded screen ringed at every two miles, with grease pencil marks on the glass.", affordances: [], size: large, emoji: 📡, properties: [device]}
  - {name: ship's wheel, description: "Black plastic, and smaller than a lorry's. It is used for about an hour a week.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: chart table, description: "Chest high, over shallow drawers that hold every coast in the world.", affordances: [surface], size: large, emoji: 🗺️, contents: [sextant, logbook]}
  - {name: sextant, description: "Black frame, silver arc and two small mirrors, with a certificate of its errors.", affordances: [gettable], size: small, emoji: 📐}
  - {name: VHF radio, description: "A handset on a curly lead, with the paint worn off the button for channel 16.", affordances: [], size: small, emoji: 📻, properties: {device: true, sound: "Hiss, and far off, a bored man making animal noises."}}
  - {name: logbook, description: "Wind, sea and position every four hours, in three handwritings.", affordances: [gettable], size: small, emoji: 📓, text: "0400. Wind SW 7, vessel rolling heavily. Rounds made, all well. Light seen on deck at bay 30. All crew accounted for."}
  - {name: distress rocket, description: "A yellow tube with a cap at each end and a large arrow to show which way it goes.", affordances: [gettable], size: small, emoji: 🚀}
  - {name: main engine, description: "Ten cylinders in a row, with doors in the crankcase that a man can walk through.", affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: "Sulphur and black oil."}}
  - {name: alarm panel, description: "Two hundred labelled lamps, and one button worn hollow, marked ACKNOWLEDGE.", affordances: [], size: large, emoji: 🚨, properties: [device]}
  - {name: wheel key, description: "A steel hook shaped like a letter F, for persuading stiff valves.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: oil record book, description: "The account of all the ship's sludge, and the first thing that an inspector asks for.", affordances: [gettable], size: small, emoji: 📕, text: "For eight months of last year, exactly the same quantity is entered every day."}
  - {name: boiler suit, description: "Orange cotton with reflective bands, washed thin and still smelling of fuel.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
