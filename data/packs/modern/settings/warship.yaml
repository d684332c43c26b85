setting:
  name: Warship
  description: A present-day frigate or destroyer at sea, with a helicopter and two hundred crew.
  entrance: Flight Deck
  near: []
  keys:
    magazine key: Brass, on a red tally, and signed for by the minute.
    firing key: It is worn round an officer's neck, even in the shower.
    pantry key: The most borrowed key in the ship, on a loop of plaited twine.
    clip wrench: A foot of steel pipe that slips over a stiff door handle.
  doors:
    watertight door: It has eight clips and a sill placed to catch the shin.
    citadel door: Rubber-sealed against gas, with a pressure gauge beside it.
    cabin door: Thin grey metal, with a panel at the bottom for kicking out.
  themes: [a warship, a navy destroyer, a frigate on patrol, battleship, an aircraft carrier, the navy, a missile cruiser in the Pacific, hunting a submarine in the North Atlantic, mutiny on a naval ship, an anti-piracy patrol off Somalia, a murder investigation aboard a navy vessel, a Falklands frigate in 1982, a Cold War naval standoff, a destroyer found drifting with no crew, action stations, a young sailor's first deployment, terrorists seize a battleship, the last navy ship after a pandemic, a warship meets a sea monster, a modern destroyer goes back in time, a spy in the wardroom, a naval blockade, damage control after a missile hit, a Japanese escort ship, a mothballed grey ship, a gunboat, sailors at Christmas far from home, an admiral's inspection, the fleet fights aliens at sea, a corvette in the Baltic]
  loose: [a coastguard cutter, a minesweeper, a naval dockyard, a hospital ship, a fleet supply tanker, a museum ship, a naval academy, a fisheries patrol boat, an amphibious assault ship, a customs launch, a spy ship, a naval icebreaker]
locations:
  - name: Flight Deck
    description: The stern is a flat grey square, rough as a nail file, with a white circle painted round a steel grid. Safety nets hinge outward along the edges. The ensign staff folds down at the very end.
    life: A line of sailors walks slowly aft with heads bent, looking for anything loose.
    background: The helicopter fires a harpoon into the grid as it lands, and is held there while the ship rolls.
    moods: {abandoned: Gulls have nested in the nets and rust weeps from every ringbolt., festive: An awning is rigged and half an oil drum is smoking with sausages., snowbound: Frozen spray has turned the nets to white lattice.}
    scenery: {grid: It is a honeycomb of holes as wide as egg cups., nets: They have caught two sailors and a great many footballs., circle: From the air it looks like a shirt button.}
    indoors: false
    level: 0
    look: deck
    tags: [flight deck, helipad, stern, quarterdeck, navy, ship]
    neighbors: [Hangar, Boat Deck, Side Deck]
    characters: [helicopter pilot, marine, ordinary seaman]
    objects: [ensign staff, lashing chain, lifebuoy, marshalling wand]
  - name: Hangar
    description: The helicopter fits with a hand's breadth to spare, its blades and tail folded. Spare parts are bolted all the way up the walls. Rowing machines are lashed in the corners, under crests painted at each port visited.
    life: Mechanics are washing salt from the engine, to loud music.
    background: It is the largest room aboard, and serves for church, boxing and courts martial.
    moods: {abandoned: The tyres are flat and the roller door has jammed askew., burnt: Dried foam lies knee deep round a drooping airframe., festive: Signal flags line the walls and wooden horses are being raced with dice.}
    scenery: {crests: The artist improved a good deal during the third deployment., machines: The crew have rowed the distance home on them twice.}
    indoors: true
    level: 0
    look: steel
    tags: [hangar, helicopter, aviation, gym, navy]
    neighbors: [Flight Deck, Main Passageway, Workshop]
    characters: [helicopter pilot, marine]
    objects: [helicopter, flying helmet, toolbox, lashing chain, immersion suit]
  - name: Bridge
    description: Square windows run from wing to wing, each with a wiper. The captain's chair is raised on a pedestal, and the helm is a yoke smaller than a car's wheel. A curtain on a rail surrounds the chart table.
    life: An order is given, repeated back and acknowledged, all in the same level tone.
    background: The ship is steered by an eighteen-year-old, on the instructions of someone of twenty-four.
    moods: {abandoned: Salt has turned the windows to frosted glass., night: It is perfectly black and you find the watch by bumping into them., haunted: The lookout reports a ship of a class that was all sunk.}
    scenery: {windows: They are tilted to throw no reflections., curtain: It keeps the chart lamp from spoiling anyone's eyes., pedestal: Nobody else sits up there even in dry dock.}
    indoors: true
    level: 1
    look: steel
    tags: [bridge, wheelhouse, helm, navigation, command, navy]
    neighbors: [Captain's Cabin, Signal Deck, Ladderway]
    characters: [captain, navigator, ordinary seaman]
    objects: [captain's chair, helm, chart table, ship's log, binoculars, mug of cocoa]
  - name: Signal Deck
    description: Halyards slant down from a mast crusted with aerials. The flag locker has a pigeonhole for every letter, and a signal lamp is mounted at the rail. Red lines on the deck show how near the radars it is safe to stand.
    life: Bunting cracks overhead, and the funnel breathes hot on your neck.
    background: Flags and lamps are still practised daily, since nothing over the horizon can overhear them.
    moods: {abandoned: One hoist has frayed to a row of coloured threads., snowbound: The mast is twice its thickness and mallets have been issued., night: A light winks slowly from the next ship in the line.}
    scenery: {halyards: Let go of one and you climb for it., aerials: Some are not on the builder's drawings., lines: They have been repainted further out.}
    indoors: false
    level: 1
    look: deck
    tags: [flag deck, mast, signals, lookout, radar, navy]
    neighbors: [Bridge, Radio Room, Boat Deck]
    characters: [radio operator, navigator, drowned stoker]
    objects: [flag locker, signal lamp, binoculars, waterproof jacket]
  - name: Captain's Cabin
    description: The only carpet on this deck lies under a dining table for six and two chintz armchairs. A compass repeater is fixed over the bunk, where it can be read lying down. The safe is welded to the frame of the ship.
    life: A loudspeaker by the pillow mutters everything that is said on the bridge.
    background: The captain eats alone here, and enters the wardroom only by invitation.
    moods: {abandoned: The armchairs have slid together in one corner., night: The blanket is thrown back and the boots are gone., burnt: The chintz has gone and left the springs.}
    scenery: {armchairs: The same pattern is issued to every ship in the fleet., repeater: It ticks whenever the ship turns., bunk: It has been slept in for two hours at a time.}
    indoors: true
    level: 1
    look: carpet
    tags: [captain, cabin, quarters, stateroom, navy]
    neighbors: [Bridge, Ladderway]
    characters: [captain, ship's cook]
    objects: [safe, night orders, officer's sword, officer's cap, photograph]
  - name: Radio Room
    description: A hatch with a shutter is as far as most of the crew get. Behind it, racks of receivers surround a crypto safe, and a sledgehammer is clipped to the wall beside some weighted canvas sacks.
    life: A printer chatters out signals, nearly all about spare parts.
    background: The hammer and sacks are for destroying the codes. The drill allows twelve minutes.
    moods: {abandoned: The racks have been smashed with care from left to right., haunted: A distress call comes in by Morse on a set with no aerial., burnt: Ash from the code books has been stirred with a stick.}
    scenery: {shutter: It has a list of nine names on it., sacks: They have brass eyelets to let the sea in quickly., receivers: They are mounted on coils of wire rope against shock.}
    indoors: true
    level: 1
    look: steel
    tags: [radio, communications, signals, codes, secret, navy]
    neighbors: [Signal Deck, Ladderway, Operations Room]
    characters: [radio operator, warfare officer]
    objects: [crypto safe, sledgehammer, signal pad, headphones, coffee mug]
  - name: Operations Room
    description: Consoles are ranked in a low, black-painted compartment with no view of the sea. The radar display has the centre, the sonar console a curtained corner, and every chair is bolted down and has a seat belt.
    life: Hooded figures murmur track numbers in a blue gloom.
    background: The ship is fought from here. A missile coming over the horizon allows about as long as it takes to tie a shoe.
    moods: {abandoned: The deck plates are up and the cables have been drawn., night: It looks exactly as it does at noon., haunted: One contact keeps station astern at the same range whatever the ship does.}
    scenery: {belt: It is done up on the order to brace., consoles: Sweets are hidden behind most of the keyboards.}
    indoors: true
    level: 0
    look: steel
    tags: [ops room, combat information centre, radar, sonar, weapons, navy]
    neighbors: [Radio Room, Main Passageway, Ladderway]
    characters: [warfare officer, sonar operator, captain]
    objects: [radar display, sonar console, firing panel, anti-flash hood, recognition manual]
  - name: Gun Deck
    description: The main gun sits in a faceted turret on the long slope of the bow. Behind it the missile silo is a raised bed of square lids. Two anchor chains run forward, and the ship's bell hangs from a bracket.
    life: The bow drops, and spray rattles on the turret like gravel.
    background: The turret is unmanned and may swing without warning. A yellow circle shows how far the barrel reaches.
    moods: {abandoned: The barrel has sunk to the deck and the lids are rusted shut., snowbound: The gun is cased in ice to the muzzle., flooded: The bow is down and each swell breaks against the turret.}
    scenery: {turret: It is fibreglass and only keeps the rain off., chains: Painted links show how much has gone out., lids: Sunbathing on them is discouraged.}
    indoors: false
    level: 0
    look: deck
    tags: [forecastle, bow, gun, missiles, foredeck, navy]
    neighbors: [Side Deck, Magazine]
    characters: [bosun, gunner, ordinary seaman]
    objects: [main gun, missile silo, ship's bell, shell case, tin of paint]
  - name: Magazine
    description: Shells stand in racks like bottles in a cellar, colour-banded by kind. The ammunition hoist goes up through the middle, sprinkler heads crowd the ceiling, and an arms locker is bolted by the ladder.
    life: It is cool and very quiet. A thermometer is read and initialled.
    background: It lies below the waterline and can be flooded in minutes, with or without anyone in it.
    moods: {abandoned: The racks are empty but for one practice round., flooded: The noses of the shells stand out of the water in rows.}
    scenery: {shells: Blue is for practice and yellow is not., racks: They are lined with rubber., heads: Each has a paper tag with its test date.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [magazine, ammunition, armoury, shells, weapons, navy]
    neighbors: [Gun Deck, Ladderway]
    characters: [gunner, marine]
    objects: [ammunition hoist, arms locker, flood valve, battle lantern, anti-flash hood]
  - name: Boat Deck
    description: A sea boat hangs in its davit at the ship's waist, with a knotted rope above each seat. Life raft canisters sit in sloping cradles, and a scrambling net is rolled along the edge.
    life: A dummy in overalls is being hauled out of the sea for the second time this week.
    background: The boat can be away six minutes after the cry of man overboard.
    moods: {abandoned: The boat hangs by its bow alone., night: Green sparks tumble along the ship's side., flooded: The deck edge dips under at each roll.}
    scenery: {davit: It keeps the wire taut as the waves come and go., canisters: They release themselves at a depth of four metres., net: It is harder to climb than it looks.}
    indoors: false
    level: 0
    look: deck
    tags: [boat deck, sea boat, lifeboats, boarding party, navy]
    neighbors: [Flight Deck, Side Deck, Signal Deck]
    characters: [bosun, marine]
    objects: [sea boat, lifebuoy, heaving line, flare pistol, immersion suit]
  - name: Wardroom
    description: Wood-effect panels and a small bar do their best to hide the pipes. Mess silver is screwed into a display cabinet. Over the long table hangs a surgical lamp, since this is also the operating theatre.
    life: Officers are eating quickly and keeping off politics.
    background: There is a toast for each night of the week, and all are drunk sitting down.
    moods: {abandoned: Napkins are still rolled in their numbered rings., festive: The youngest sailor is in the captain's jacket and being served by the officers., haunted: The glasses ring at the toast to absent friends.}
    scenery: {lamp: A paper shade has been made for it., panels: They come down and go ashore in wartime., bar: It runs on signed chits.}
    indoors: true
    level: 0
    look: carpet
    tags: [wardroom, officers' mess, dining, bar, navy]
    neighbors: [Main Passageway, Galley]
    characters: [navigator, helicopter pilot, warfare officer]
    objects: [display cabinet, bottle of port, table, magazine, packet of biscuits]
  - name: Galley
    description: Steel ranges with rails round them fill a space the size of a garage. A soup copper is bolted to the deck, and the serving hatch gives on to a rack of dented trays.
    life: Two hundred portions of curry tilt gently one way and then the other.
    background: The crew tell the day by the dinner. At action stations everybody can be fed in twenty minutes.
    moods: {abandoned: Tins without labels roll from side to side., burnt: The fryer is a black pit under a fallen hood., festive: The puddings are being stirred with an oar.}
    scenery: {ranges: Cakes come out of them wedge-shaped., trays: Each has five hollows and the custard visits all of them., hatch: Complaints are heard through it and go no further.}
    indoors: true
    level: 0
    look: steel
    tags: [galley, kitchen, mess hall, food, cook, navy]
    neighbors: [Wardroom, Main Passageway, Store Room]
    characters: [ship's cook, ordinary seaman]
    objects: [soup copper, bacon roll, mug of cocoa, kitchen knife, tin of beans]
  - name: Mess Deck
    description: Thirty-six bunks are stacked in threes, each with a blue curtain and too little room to turn over. Every sailor has one kit locker. A square of bench seats round a television is the whole of the sitting room.
    life: A third of the curtains are drawn at any hour, and the talk is in whispers.
    background: The middle bunk is best. The bottom gets stepped on and the top has a pipe.
    moods: {abandoned: Snapshots have dropped from above the pillows., night: Boots sway from their laces in the red light., flooded: Mattresses have floated out and jammed the gangway.}
    scenery: {bunks: They have straps for rough weather., curtain: Drawn shut it is as good as a locked door., seats: The beer ration is stowed beneath.}
    indoors: true
    level: -1
    look: steel
    tags: [berthing, bunks, crew quarters, mess, sailors, navy]
    neighbors: [Ladderway, Main Passageway, Laundry Room, Toilets]
    characters: [ordinary seaman, sonar operator, drowned stoker]
    objects: [kit locker, television, ludo board, sailor's cap, sleeping bag]
  - name: Sick Bay
    description: Two cots swing on pivots beside a desk and a steel sink. The drugs cupboard has a double lock, and a bamboo stretcher that wraps round its patient is strapped to the ceiling.
    life: The morning queue has two crushed fingers and a case of wanting a lie-down.
    background: Most injuries aboard are caused by ladders and doors. Anything worse is talked through by radio.
    moods: {abandoned: The cots swing on with their sheets tucked in., burnt: Empty dressing packets cover the deck., snowbound: Lookouts sit in a row with their hands in tepid water.}
    scenery: {cots: They stay level while the room moves., sink: Its taps are worked by the elbow.}
    indoors: true
    level: 0
    look: tile
    tags: [sick bay, medical, infirmary, doctor, navy]
    neighbors: [Main Passageway, Ladderway]
    characters: [medic, gunner]
    objects: [drugs cupboard, bamboo stretcher, seasickness pills, first aid kit, blanket]
  - name: Damage Control Centre
    description: The ship is drawn deck by deck on a stateboard that covers one wall. Breathing sets hang opposite, over a rack of timber and a bag of softwood wedges in every size.
    life: A fire is being fought in the laundry, for exercise, as it is most Tuesdays.
    background: The order of priorities is to float, to move and to fight. Holes are still best stopped with wood.
    moods: {abandoned: Grease-pencil marks show how far the water had got., flooded: Props are wedged against a bulging plate and jets spurt round them., burnt: Spent air bottles are heaped by the door.}
    scenery: {timber: It is sawn to length in the dark by feel., sets: Each gives half an hour to a calm person.}
    indoors: true
    level: -1
    look: steel
    tags: [damage control, firefighting, flooding, engineering, navy]
    neighbors: [Engine Room, Main Passageway]
    characters: [chief engineer, bosun]
    objects: [stateboard, softwood wedges, breathing apparatus, battle lantern, fire axe]
  - name: Engine Room
    description: A gas turbine sits in a soundproof box, like an airliner's engine in a shipping container. Gratings lead down past a padlocked gearbox to the propeller shaft, and every pipe wears a coloured band.
    life: The howl comes up through your boots, and the handrails are too hot to hold.
    background: On diesels she can cross an ocean. On the turbine she makes thirty knots and is empty in two days.
    moods: {abandoned: Oil and water have found a level over the bottom plates., flooded: The ladder goes down into black water with a lamp still lit beneath it., haunted: A shovel scrapes on steel in a ship that has never carried coal.}
    scenery: {gearbox: One dropped nut would finish it., gratings: A fortune in pens lies under them., band: "Red is for fire main, yellow for fuel and blue for drinking."}
    indoors: true
    level: -1
    look: steel
    tags: [engine room, turbine, machinery, engineering, navy]
    neighbors: [Damage Control Centre, Ladderway, Generator Room]
    characters: [chief engineer, drowned stoker]
    objects: [gas turbine, propeller shaft, wheel spanner, overalls, torch]
  - name: Main Passageway
    filler: true
    description: The corridor runs most of the ship's length, cut up by one high sill after another. Cables and hoses cover everything overhead, and a street sign is screwed to the wall.
    life: A whistle shrills from the loudspeakers and everyone pauses to listen.
    background: Traffic goes forward on the starboard side and aft on the port.
    moods: {abandoned: Every door along it swings and bangs with the roll.}
    scenery: {sign: It was presented by the ship's home town or at any rate came from there., sill: Its top edge is polished by shins.}
    indoors: true
    level: 0
    look: steel
    tags: [passageway, corridor, flat, gangway, navy]
    neighbors: [Hangar, Operations Room, Wardroom, Galley, Sick Bay]
    characters: [ordinary seaman, medic]
    objects: [daily orders, fire extinguisher, mop]
  - name: Ladderway
    filler: true
    description: A steel ladder drops almost sheer through a hatch, with chains for handrails. Luminous arrows are stuck at ankle height.
    life: A sailor slides down without touching a rung.
    background: New joiners are led out from here blindfolded until they can do it alone.
    moods: {abandoned: The hatch has dropped on its bent stay.}
    scenery: {arrows: They point to the open air., hatch: It has a smaller one in its middle.}
    indoors: true
    level: 0
    look: steel
    tags: [ladder, hatch, companionway, stairs, navy]
    neighbors: [Bridge, Operations Room, Mess Deck, Engine Room]
    characters: [ordinary seaman]
    objects: [battle lantern]
  - name: Side Deck
    filler: true
    description: A narrow strip of deck runs between three guard wires and a sloping grey wall. The wall leans inward to send radar off into the sky.
    life: Joggers go by on their fortieth lap.
    background: Nine times round the ship is a mile.
    moods: {abandoned: The wires trail over the side.}
    scenery: {wires: They are greasy with salt., wall: It has eleven coats of the same grey.}
    indoors: false
    level: 0
    look: deck
    tags: [deck, waist, rail, walkway, navy]
    neighbors: [Flight Deck, Gun Deck, Boat Deck]
    characters: [bosun]
    objects: [lifebuoy, bucket]
characters:
  - {name: captain, article: the, description: "A spare woman of forty-two in a navy jersey, who notices a change of course in her sleep.", persona: "I waited twenty years for two years of this. Whatever happens aboard is my fault, which simplifies things. I have nobody to complain to.", topics: {orders: Patrol and be seen., ship: She's older than half the crew and wet forward. I won't hear a word against her., crew: Average age twenty-three. I try not to think of it.}, emoji: 👩‍✈️, wearing: [officer's cap], carrying: [night orders]}
  - {name: navigator, description: "A pink young lieutenant with a pencil behind each ear and a stopwatch on a bootlace.", persona: "I take a star sight every evening in case the satellites are lying. I have nightmares about sand. We are exactly where I say we are.", topics: {course: Two-seven-zero until Thursday., chart: Parts of it were surveyed with a lead weight by a man in a wig., weather: Lash down anything you're fond of.}, emoji: 🧭, stays: [night], carrying: [sextant]}
  - {name: warfare officer, description: "A pallid woman with a headset dent in her hair, who has not been outdoors since the last port.", persona: "I have the left ear for aircraft and the right for submarines. Six hours on, six off, for months. Nearly everything I have ever tracked was an airliner.", topics: {radar: Two hundred miles of other people's holidays., missiles: It takes my key and the captain's word., action stations: Hood on and socks over your trousers.}, emoji: 🎯, stays: [night], wearing: [anti-flash hood]}
  - {name: sonar operator, description: "A dreamy leading hand who shuts his eyes when spoken to, the better to hear.", persona: "I can count a ship's propeller blades at thirty miles. Shrimp sound like frying. I've found two real submarines and one was ours.", topics: {submarines: You listen for a hole in the noise., whales: They answer the pings sometimes., sonar: Warm water on top of cold and you can hide anything under it.}, emoji: 🎧, stays: [night], wearing: [headphones]}
  - {name: radio operator, description: "A tight-lipped petty officer with a bunch of keys and a board with a cover on it.", persona: "I know where we're going before the captain does. I also know whose wife has had the baby. I have a very good face for cards.", topics: {signals: You're not on the list., codes: They change at midnight and I shred the old ones with a witness., flags: That one means I have a diver down. People buy it on cushions.}, emoji: 📡, carrying: [signal pad]}
  - {name: bosun, description: "A barrel of a man with swallows tattooed on his hands and a knife on a plaited lanyard.", persona: "It's a computer with a boat round it now, but somebody has to tie it up. I have painted this ship four times. Never stand in the bight of a rope.", topics: {paint: Rust never takes leave., sea boat: Hold the knotted rope till you're in the water., bell: Crew's babies are christened in it. Look inside.}, emoji: ⚓, carrying: [bosun's call, heaving line]}
  - {name: chief engineer, description: "A grey-plaited woman in white overalls, who lays a palm on machinery as she passes.", persona: "I make the light, the water and the thirty knots. The firm that built the pumps closed before you were born. Keep your shower to one minute.", topics: {turbine: Cold to full power in two minutes and I feel every one., flooding: Wedges first and opinions after., spares: We make them.}, emoji: 🔧, stays: [night], wearing: [overalls], carrying: [wheel spanner]}
  - {name: gunner, description: "A deliberate, slightly deaf man who pats his pockets for matches before every doorway.", persona: "I count every round on Monday and again on Friday. I've fired in anger at one abandoned yacht. It took some time to sink.", topics: {gun: Twenty-five rounds a minute to twelve miles., magazine: Phones and lighters in the box., rifles: Signed out and signed in.}, emoji: 💥, carrying: [shell case]}
  - {name: helicopter pilot, description: "A relaxed woman in a rubber-necked suit, with a creased cheek from her compulsory eight hours.", persona: "My airfield moves while I'm out. You hover alongside and wait for the quiet wave. The others resent my sleep.", topics: {helicopter: Two hours' fuel and no spare runway., landing: Count seven swells and then be firm., mail: I am never so loved as when I bring it.}, emoji: 🚁, carrying: [flying helmet]}
  - {name: ship's cook, description: "A floury man who stands with his feet wide apart, even ashore.", persona: "I feed them for less a day than a prison does. The lettuce goes in week two and the milk in week three. I am the real morale officer.", topics: {dinner: Fish. So it's Friday., cocoa: The spoon should stand., storms: Half the customers and twice the mopping.}, emoji: 🧑‍🍳, wearing: [apron], carrying: [bacon roll]}
  - {name: medic, description: "A calm petty officer with rolled sleeves, known to everyone as Doc.", persona: "I'm not a doctor, but I am the nearest for nine hundred miles. I have done one filling from a diagram. People come about a cough and tell me the real thing at the door.", topics: {seasickness: The only cure is to sit under a tree., stretcher: It gets you up a ladder like a rolled carpet., ladders: One hand for yourself.}, emoji: ⛑️, carrying: [seasickness pills]}
  - {name: marine, description: "A very fit corporal with rope burns on his gloves, visibly short of things to do.", persona: "I board ships. Mostly they're full of onions. In between I run round and round this one.", topics: {boarding: The ladder is the dangerous part., sailors: Lovely people. They think this is exercise., rifle: Salt gets at it overnight.}, emoji: 🪖, wielding: [rifle]}
  - {name: ordinary seaman, description: "An eighteen-year-old with a bruise on her forehead and her name stencilled on everything.", persona: "I joined to see the world and I've seen a lot of this corridor. They sent me for the key to the sea chest. Yesterday I was allowed to steer.", topics: {bunk: Top one. I know the pipe very well., home: Ninety-four days., rounds: They look behind things with a torch.}, emoji: 🫡, wearing: [sailor's cap], carrying: [mop]}
  - {name: drowned stoker, description: "A man in a singlet and sweat rag, black with oil, standing in a puddle that travels with him.", persona: "I served in the last ship of this name. When they passed the name on I came too. We shut the hatch from our side, as we were told.", topics: {hatch: It held. They got another hour out of her., engines: "Where do you keep the fire?", bell: That's our bell. Divers fetched it.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [wheel spanner]}
objects:
  - {name: ensign staff, description: "A white pole with a crown of brass, hinged to lie flat for flying.", affordances: [], size: large, emoji: 🚩}
  - {name: lashing chain, description: "Two metres of links with a hook and a quick-release tensioner.", affordances: [gettable, weapon], size: medium, emoji: ⛓️}
  - {name: lifebuoy, description: "An orange ring tied to a smoke float, to be thrown first and reported second.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: marshalling wand, description: "A torch with a long amber cone, for beckoning helicopters.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: helicopter, description: "Grey and snub-nosed, with a winch over the door and a name painted under the window.", affordances: [], size: huge, emoji: 🚁, properties: [seat]}
  - {name: flying helmet, description: "Green, with two visors and a cross of reflective tape for being found by.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: immersion suit, description: "An orange bag with arms and legs, in one size, good for a single use.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: captain's chair, description: "High-backed and sheepskin-covered, with a footrest and a holder for one mug.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: helm, description: "A little black yoke, next to a pair of levers that a child could push.", affordances: [], size: medium, emoji: ☸️, properties: [lever]}
  - {name: chart table, description: "A sloping top with a brass lip, pricked all over by dividers.", affordances: [surface], size: large, emoji: 🗺️, contents: [sextant, ship's log, folded map]}
  - {name: sextant, description: "Black and brass, with a certificate of its errors pasted in the box.", affordances: [gettable], size: small, emoji: 📐}
  - {name: ship's log, description: "Kept in pencil, with mistakes ruled through once and initialled.", affordances: [gettable], size: small, emoji: 📘, text: "0400 Wind SW 6. 0512 Altered to avoid fishing floats. 0700 Called the hands."}
  - {name: mug of cocoa, description: "Made from a grated block and condensed milk, thick enough to stay in during a roll.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: flag locker, description: "A steel honeycomb under a canvas flap, each cell with a toggle hanging out.", affordances: [container], size: large, emoji: 🎌, contents: [signal flag, battle ensign]}
  - {name: signal flag, description: "Red and yellow, divided corner to corner, for a man overboard.", affordances: [gettable], size: small, emoji: 🚩}
  - {name: battle ensign, description: "Big enough to cover a bus, and still in its creases.", affordances: [gettable], size: medium, emoji: 🏳️}
  - {name: signal lamp, description: "A drum with slatted shutters and a clacking handle on the side.", affordances: [], size: large, emoji: 💡, properties: [device, lever]}
  - {name: night orders, article: the, description: "A bound book, written up each evening and signed by every officer of the watch.", affordances: [gettable], size: small, emoji: 📓, text: "Call me for anything within two miles. If you are wondering whether to call me, call me."}
  - {name: officer's sword, description: "Gilt-hilted, with a sharkskin grip, and used so far on wedding cakes.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: officer's cap, description: "White-topped, with a bullion badge that the salt has turned green.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: crypto safe, description: "It has two dials, and no one person knows both numbers.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [code book, memory stick]}
  - {name: code book, description: "Bound in lead and printed in ink that runs when wet.", affordances: [gettable], size: small, emoji: 📕, text: "Day 14. Challenge KILO ROMEO. Reply TANGO. Destroy this page at 2359."}
  - {name: sledgehammer, description: "Seven pounds, with a red shaft and an inventory number.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: signal pad, description: "Pink forms on a board, with a flap to stop them being read over a shoulder.", affordances: [gettable], size: small, emoji: 📋, text: "ROUTINE. YOUR DEMAND FOR 200 MATTRESSES QUERIED. CONFIRM NOT 2."}
  - {name: radar display, description: "A wide screen with a tracker ball, worn to a shine, and range rings a hundred miles apart.", affordances: [], size: large, emoji: 📡, properties: [device]}
  - {name: sonar console, description: "Two screens, one above the other, for turning the sea's noise into falling green rain.", affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: firing panel, description: "A keyhole, three guarded buttons and a foot pedal.", affordances: [], size: medium, emoji: 🔴, properties: [lever]}
  - {name: anti-flash hood, description: "A cream cotton balaclava that leaves only the eyes, with long gloves tucked inside.", affordances: [gettable, wearable], size: small, emoji: 🥷}
  - {name: recognition manual, description: "Black silhouettes of every navy's ships, thumbed grey at the likelier ones.", affordances: [gettable], size: small, emoji: 📖, text: "Work from bow to stern: gun, mast, funnel, mast. Trawlers with many aerials are seldom trawlers."}
  - {name: main gun, description: "One slim barrel, stoppered with a brass plug that bears the ship's crest.", affordances: [], size: huge, emoji: 💥}
  - {name: missile silo, description: "Thirty-two armoured lids. There is no telling from outside which have anything under them.", affordances: [], size: huge, emoji: 🚀}
  - {name: ship's bell, description: "Older than the ship, with a rope of fancy knotwork.", affordances: [], size: medium, emoji: 🔔, text: "Inside the lip are the names of nineteen babies."}
  - {name: shell case, description: "A brass tube as long as a leg, earmarked for somebody's umbrella stand.", affordances: [gettable], size: medium, emoji: 🪙, properties: [vessel]}
  - {name: ammunition hoist, description: "A ring of cradles feeding a vertical tube, with a hand crank in case of need.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: arms locker, description: "A grey cabinet with a steel bar through the trigger guards of everything in it.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [rifle, flare pistol]}
  - {name: rifle, description: "Short, black and oily, with a rack number painted on the butt.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: flare pistol, description: "A fat brass barrel that breaks open like a shotgun.", affordances: [gettable, weapon], size: small, emoji: 🎆}
  - {name: flood valve, description: "A red wheel behind a pane of glass, with a small hammer on a chain.", affordances: [], size: medium, emoji: 🛞, properties: [lever]}
  - {name: battle lantern, description: "A yellow box lamp that unclips from the wall and works under water.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: sea boat, description: "A rigid hull with a rubber collar and seats that are ridden like saddles.", affordances: [], size: huge, emoji: 🚤, properties: [seat]}
  - {name: heaving line, description: "Thirty metres of light cord ending in a knot like a fist.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: bosun's call, description: "A silver whistle on a chain, tuned by squeezing the hand.", affordances: [gettable, wearable], size: tiny, emoji: 🎶}
  - {name: display cabinet, description: "Glass-fronted and lined with baize, with a shaped socket for each piece.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [silver galleon, bosun's call]}
  - {name: silver galleon, description: "A salt cellar on wheels, given by a city to an earlier ship of the name.", affordances: [gettable], size: small, emoji: ⛵}
  - {name: bottle of port, description: "It travels to the left and is never lifted from the table.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: soup copper, description: "A steam-jacketed pot as big as a bath, with a clamp on the lid and a tap above.", affordances: [], size: large, emoji: 🍲, properties: [source]}
  - {name: bacon roll, description: "Baked at four this morning and made to be eaten on a ladder.", affordances: [gettable, food], size: small, emoji: 🥓, fresh: true}
  - {name: kit locker, description: "An aluminium cube with a chart of crossed-off days inside the door.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [sailor's cap, chocolate bar, photograph, diary]}
  - {name: ludo board, description: "Hand-painted and heavily varnished, for a naval version with far more rules and shouting.", affordances: [gettable], size: medium, emoji: 🎲}
  - {name: sailor's cap, description: "Round and white, with the ship's name in gold on a black ribbon.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: drugs cupboard, description: "A steel box inside a steel box, with a register hanging from it.", affordances: [container], size: medium, emoji: 💊, properties: [openable], contents: [painkillers, seasickness pills, bandage]}
  - {name: bamboo stretcher, description: "Slats sewn into canvas, with a ring at the head for hoisting.", affordances: [gettable], size: large, emoji: 🛏️}
  - {name: seasickness pills, article: some, description: "A foil strip, asked for in a low voice by some very senior people.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: stateboard, description: "Every compartment, hatch and valve under clear plastic, with grease pencils on strings.", affordances: [], size: large, emoji: 🗺️, text: "Red for fire. Blue for flood. Black for smoke. Report what you see and then what you think."}
  - {name: softwood wedges, article: some, description: "Unpainted pine, so that they swell once they are hammered into a split.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: breathing apparatus, article: some, description: "A mask and bottle, with a whistle that sounds when ten minutes are left.", affordances: [gettable, wearable], size: medium, emoji: 🤿}
  - {name: gas turbine, description: "Thirty thousand horsepower, seen through a small scorched porthole.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: propeller shaft, description: "Bright steel as thick as a barrel, with a spiral painted on to show when it turns.", affordances: [], size: huge, emoji: ⚙️}
  - {name: wheel spanner, description: "A steel bar with two prongs, for persuading valves.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: daily orders, article: the, description: "One typed sheet, from which everyone learns what they have volunteered for.", affordances: [gettable], size: small, emoji: 📄, text: "0900 Surprise fire exercise. 1400 Fuel from tanker. Whoever has the wardroom toaster is to return it."}
