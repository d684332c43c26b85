setting:
  name: Airliner
  description: A wide-bodied passenger jet on a long flight, from the cockpit to the holds.
  entrance: Boarding Door
  near: []
  keys:
    stowage key: A stubby thing on a red tag, passed from one purser to the next.
    trolley key: It fits the padlocks that customs insist on, and is hardly longer than a thumbnail.
    crew pass: A plastic card with a photograph taken at five in the morning.
    square key: A steel T with a square end, for panels that passengers take to be walls.
  doors:
    folding door: It hinges down the middle and has a sliding bolt that shows red or green.
    reinforced door: Thin, grey and bulletproof, with a spyhole and a keypad.
    crew door: It is papered to match the cabin and labelled as a cupboard.
  themes: [an airliner in flight, a passenger plane, on a plane, a long-haul flight, aeroplane, a jumbo jet over the Atlantic, a hijacked airplane, murder at 35000 feet, the red-eye from Los Angeles to New York, a flight where the passengers vanish, snakes loose on a plane, a flight attendant's first day, both pilots are unconscious, a haunted night flight, zombie outbreak on a jet, an air marshal hunts a bomber, a child flying alone to Australia, the president's plane, first class to Dubai, a mid-air heist, a plane that lands five years late, turbulence over the Pacific, a stowaway in the cargo hold, an emergency landing, cockpit, a flight into the Bermuda Triangle, flying home for Christmas, a 1980s air disaster movie, a prisoner transfer by air, a cat escapes on the flight to Tokyo]
  loose: [a private jet, a cargo plane, a military transport aircraft, a flight simulator centre, a cabin crew training school, an aircraft boneyard, a supersonic jet, an air ambulance, a hurricane research plane, a crashed passenger plane, an old jet turned into a hostel, a long-distance sleeper coach]
locations:
  - name: Boarding Door
    description: The main door curves inward over a square of ribbed rubber, its lower half swollen by the packed slide. A jump seat is folded against the bulkhead, and a maker's plate is riveted into the frame.
    life: A cold thread of air crosses your ankles, and a double chime sounds down the cabin.
    background: At cruising height several tonnes of cabin pressure hold the door in its frame. The strongest passenger could not shift it.
    moods: {abandoned: The slide has burst from its pack and lies slack across the floor., snowbound: Powder snow has sifted past the seal and drawn the door's outline on the mat., flooded: Water slops over the sill with a rainbow of kerosene on it.}
    scenery: {slide: It inflates in six seconds and unhooks to make a raft., plate: The aircraft is older than some of its crew., frame: The paint is worn where nervous flyers pat it.}
    indoors: true
    level: 0
    look: carpet
    tags: [entrance, door, vestibule, boarding, plane, aircraft]
    neighbors: [Forward Galley, First Class, Business Class, Aisle]
    characters: [purser, flight attendant]
    objects: [jump seat, interphone, boarding pass, megaphone, torch, newspaper]
  - name: Cockpit
    description: Two sheepskin-covered seats face a windscreen as thick as a paperback. The instrument panel spans the nose, the thrust levers stand on a pedestal in the middle, and switches cover the ceiling in close rows.
    life: Air hisses past the glass. A controller reads out a new frequency and wishes the flight good day.
    background: The two pilots are served different meals, half an hour apart. Neither is ever left in here alone.
    moods: {abandoned: The screens have been unscrewed and their plugs hang out in bunches., night: "The dials are turned down to embers, and stars reach right to the horizon.", haunted: A recorded voice counts calmly down from fifty feet and begins again.}
    scenery: {windscreen: A film of gold inside the glass carries the current that keeps off ice., switches: The ones that cannot be undone have red guards., seats: Each has five straps and a hollow that suits neither pilot.}
    indoors: true
    level: 0
    look: steel
    tags: [flight deck, cockpit, controls, pilot, autopilot, plane]
    neighbors: [Forward Galley, Avionics Bay]
    characters: [captain, first officer, flight engineer's ghost]
    objects: [instrument panel, thrust levers, cockpit radio, emergency checklist, flight plan, crash axe, cup of coffee]
  - name: Forward Galley
    description: Aluminium boxes are stacked from floor to ceiling, each held in by a red latch. A galley oven sits above a worktop the size of a tea tray, and a pleated curtain hides it all from the expensive seats.
    life: Nuts are warming in ramekins, and china chatters faintly in its racks.
    background: Water boils at about ninety degrees up here, which the crew give as the reason for the tea.
    moods: {abandoned: Half the boxes have been pulled and the slots are furred with mould., burnt: A fan of soot spreads up from the oven and the curtain has melted to a rope., festive: Forty plastic flutes stand ready with a raspberry in each.}
    scenery: {boxes: Several belong to other airlines., latch: Its edge has broken a great many fingernails., curtain: It stops the light and lets through every word.}
    indoors: true
    level: 0
    look: steel
    tags: [galley, kitchen, crew, catering, meals, plane]
    neighbors: [Boarding Door, Cockpit, First Class, Avionics Bay]
    characters: [purser, first officer, flight attendant]
    objects: [galley oven, passenger manifest, coffee pot, ice mallet, bottle of champagne, fire extinguisher]
  - name: First Class
    description: Eight suites stand behind shoulder-high sliding screens, in a space that takes forty seats further back. Each has a flat bed and three windows of its own, and is trimmed in a walnut veneer as thin as paper.
    life: A linen cloth is being smoothed over a table. The engines sound a long way off.
    background: One suite weighs as much as a grand piano. About half the occupants have paid in points.
    moods: {abandoned: The leather has been cut from the seats in neat squares., night: Pinpricks of light in the ceiling make an inaccurate Milky Way., haunted: The bed in an unsold suite lowers itself and the quilt sinks in the middle.}
    scenery: {screens: They must be latched open for landing., veneer: Underneath is a honeycomb of resin and card., windows: The blinds have motors.}
    indoors: true
    level: 0
    look: carpet
    tags: [first class, suites, luxury, cabin, vip, plane]
    neighbors: [Boarding Door, Forward Galley, Onboard Bar]
    characters: [opera singer, purser]
    objects: [flat bed, amenity kit, airline pyjamas, tin of caviar, pearl earrings, dinner menu]
  - name: Business Class
    description: Grey pods are set in a herringbone so that no occupant need see another. Each narrows to a cubbyhole for the feet, and a coat closet is built into the partition at the front.
    life: Keys patter, and the same spreadsheet seems to be open on half a dozen laps.
    background: Phones that slip into the seat mechanism are crushed when it reclines. Engineers take out two or three a week.
    moods: {abandoned: The pods have stopped at every angle between sitting and lying., night: Rows of quilted shapes lie with their mouths open., flooded: Slippers drift from pod to pod in their wrappers.}
    scenery: {pods: There are eleven buttons and no instructions., cubbyhole: It was designed around a size seven., partition: The airline's bird is embossed on it.}
    indoors: true
    level: 0
    look: carpet
    tags: [business class, club, cabin, executive, seats, plane]
    neighbors: [Boarding Door, Onboard Bar, Aisle]
    characters: [frequent flyer, air marshal, doctor]
    objects: [coat closet, laptop, briefcase, headphones, eye mask, dinner menu]
  - name: Onboard Bar
    description: A horseshoe bar counter takes up the width between the aisles, with a brass rail to hold in rough air. Along the wall runs a cream banquette fitted with lap belts, under a screen for the moving map.
    life: Strangers in their socks are comparing hotels, while the ice shivers in their glasses.
    background: The accountants have twice worked out how many seats would fit here. It survives because it is in all the advertisements.
    moods: {abandoned: The bottle clips are empty and the counter has lifted at its seams., festive: Midnight has been toasted in three time zones and a fourth is coming up., haunted: The little aeroplane on the map has been over the same patch of sea for hours.}
    scenery: {rail: It is plated titanium., banquette: Red wine has been got out of it many times., screen: Its oceans are marked with shipwrecks and their dates.}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, lounge, drinks, cocktails, luxury, plane]
    neighbors: [First Class, Business Class, Economy Cabin]
    characters: [frequent flyer, opera singer, nervous passenger]
    objects: [bar counter, miniature of gin, packet of pretzels, bottle of champagne, pack of cards]
  - name: Economy Cabin
    description: Seats run ten abreast for twenty rows, in a blue cloth flecked to hide crumbs. An overhead locker bulges down above each block, and every seat pocket is stretched out of shape beneath its folding table.
    life: Two hundred small screens are playing six films. Elbows negotiate in silence.
    background: It was built for nine abreast. The tenth seat was found by taking an inch from each of the others and the rest from the aisles.
    moods: {abandoned: Yellow masks hang over every row on perished tubes., night: One reading light picks out a single head among the blankets., burnt: The ceiling has dripped in long strings over the bare seat frames.}
    scenery: {seats: The numbering skips thirteen., table: It slopes just enough to walk a cup towards you., cloth: The flecks are the colours of gravy and orange juice.}
    indoors: true
    level: 0
    look: carpet
    tags: [economy, coach, cabin, passengers, seats, airplane]
    neighbors: [Onboard Bar, Aisle, Exit Row, Bassinet Row, Lavatory]
    characters: [nervous passenger, unaccompanied child, flight attendant, tourist]
    objects: [overhead locker, seat pocket, neck pillow, meal tray, blanket, passport]
  - name: Exit Row
    description: A yard of bare carpet lies between the seats and the emergency exit, whose red handle is ringed with arrows. From the window seat the whole wing can be seen, tapering away past the drum of an engine.
    life: Passengers come here one at a time to stand on one leg and stretch.
    background: The legroom costs extra, and comes with a spoken promise to help in an evacuation.
    moods: {abandoned: Moss has taken hold in the tracks of the flaps., snowbound: The wing has vanished under a drift that reaches the glass., haunted: A line of wet footprints leads in along the wing as far as the window.}
    scenery: {wing: It is full of fuel and built to bend by the height of a house., engine: A white spiral is painted on the hub., handle: A clear plastic cover keeps coats from being hung on it.}
    indoors: true
    level: 0
    look: carpet
    tags: [emergency exit, overwing, window seat, wing, legroom, plane]
    neighbors: [Economy Cabin, Back Row, Aisle]
    characters: [air marshal, doctor]
    objects: [emergency exit, window seat, life jacket, safety card, paperback]
  - name: Bassinet Row
    description: The front seats face a carpeted wall, where a bassinet hangs on two steel pins. The armrests are solid, with tables folded inside them, and stickers have been applied to everything below knee height.
    life: A baby draws a long breath, and the nearest six rows wait.
    background: Babies cry on the way down because they cannot clear their ears. The crew keep a bottle ready for the top of descent.
    moods: {abandoned: Mice have unpicked the lining of the cot., night: A lullaby is being hummed at exactly the pitch of the engines., festive: A flight sock has been hung on the wall with a tangerine in it.}
    scenery: {wall: It has heel marks surprisingly high up., armrests: Raisins are packed into the hinges., stickers: They are mostly clouds with faces.}
    indoors: true
    level: 0
    look: carpet
    tags: [bulkhead, family seats, baby, children, cabin, plane]
    neighbors: [Economy Cabin, Lavatory]
    characters: [tired father, unaccompanied child]
    objects: [bassinet, baby's bottle, junior logbook, teddy bear, blanket]
  - name: Back Row
    description: The fuselage narrows here and the seats drop to pairs, their backs hard against a partition. The last has a blank panel where its window should be. A pet carrier is wedged underneath.
    life: The tail wags gently from side to side, and the chicken has run out.
    background: These seats are sold last. They go to staff on cheap tickets and to people who missed yesterday's flight.
    moods: {abandoned: Everything loose in the cabin has slid down here in a heap., flooded: The tail lies lowest and only the headrests show., haunted: The call bell rings again from a seat with its belt fastened over nothing.}
    scenery: {panel: A window has been drawn on it in pencil., partition: Every flush comes through it., seats: The recline buttons are connected to nothing.}
    indoors: true
    level: 0
    look: carpet
    tags: [rear cabin, last row, economy, tail, seats, plane]
    neighbors: [Exit Row, Rear Galley, Lavatory]
    characters: [organ courier, travelling cat, nervous passenger]
    objects: [pet carrier, sick bag, landing card, ballpoint pen, rucksack]
  - name: Lavatory
    description: A vacuum toilet, a basin like a soup bowl and a mirror are fitted into the floor space of a doormat. The ceiling slopes with the hull. Beneath the notice forbidding smoking is a small ashtray.
    life: The light brightens as the bolt goes across, and shows you what the flight has done.
    background: The ashtray is required by law, so that anyone who breaks the rule keeps the stub out of the bin.
    moods: {abandoned: A blue stain has dried across the floor., burnt: The waste flap has melted and the little extinguisher behind it is spent., flooded: The water in here is bright blue.}
    scenery: {basin: The tap needs one hand to hold it while you wash the other., ashtray: It holds a folded sweet wrapper., notice: It gives the fine in three currencies.}
    indoors: true
    level: 0
    look: tile
    tags: [toilet, bathroom, restroom, washroom, loo, plane]
    neighbors: [Economy Cabin, Back Row, Bassinet Row]
    characters: [tired father, nervous passenger]
    objects: [vacuum toilet, mirror, smoke detector, toothbrush, toilet roll]
  - name: Rear Galley
    description: A steel kitchen spans the tail, with bays under the counter for a drinks trolley and a duty-free cart. Seat numbers are written on strips of tape across the cupboards, and an upturned canister serves as a stool.
    life: The crew eat standing up, fast, and discuss row thirty-four.
    background: Three hundred meals go out from here in forty minutes. The special ones go first, carried by hand.
    moods: {abandoned: Foil lids have blown up like pillows in the racks., snowbound: The remaining bread rolls have been counted out along the counter in days., festive: Tinsel is taped along the latches and the crew are wearing antlers.}
    scenery: {tape: "31A vegan, 36C no nuts, 40K do not serve again.", canister: A folded blanket upholsters it., counter: It has a lip to stop things leaving on take-off.}
    indoors: true
    level: 0
    look: steel
    tags: [galley, kitchen, aft, cabin crew, trolley, plane]
    neighbors: [Back Row, Crew Rest, Crew Ladder, Tail Compartment]
    characters: [flight attendant, doctor, organ courier]
    objects: [drinks trolley, duty-free cart, meal tray, oxygen bottle, medical kit, restraint kit]
  - name: Crew Rest
    description: Eight berths are tucked into the crown of the fuselage, above the heads of the passengers. There are no windows and no room to stand. Each crew bunk has a heavy curtain and a belt across its middle.
    life: Slow breathing comes from behind the curtains, and shoes wait in a line.
    background: Breaks are three hours, chosen in order of seniority. Most passengers never learn that the room exists.
    moods: {abandoned: The mattresses have crumbled to orange dust., night: A watch alarm starts up and is smothered at once., haunted: You are tucked in firmly from the foot of the bunk.}
    scenery: {curtain: It is lined to deaden sound., belt: It goes over the blanket so that it can be checked., berths: The far one is known to be the coldest.}
    indoors: true
    level: 1
    look: carpet
    tags: [crew rest, bunks, sleeping, hidden, crew, plane]
    neighbors: [Rear Galley, Crew Ladder]
    characters: [first officer, flight attendant]
    objects: [crew bunk, crew roster, uniform scarf, hot-water bottle, eye mask, torch]
  - name: Avionics Bay
    description: Below a hatch in the floor, racks of black computers line a space the size of a garden shed. Wiring runs overhead in bundles as thick as a thigh, gathering at a circuit breaker panel.
    life: Cooling fans scream, and the air smells of hot varnish.
    background: Everything that matters is here three times over. When the computers disagree, they take a vote.
    moods: {abandoned: The racks have been stripped for the gold on their connectors., burnt: One bundle has fused into a copper club., flooded: White crust is growing on every terminal above the waterline.}
    scenery: {computers: Each has a carrying handle and costs as much as a house., wiring: Every wire is white and has its number printed along it., hatch: It has carpet on the upper side.}
    indoors: true
    level: -1
    look: steel
    tags: [avionics, electronics, computers, wiring, below deck, plane]
    neighbors: [Cockpit, Forward Galley, Cargo Hold]
    characters: [first officer, flight engineer's ghost]
    objects: [circuit breaker panel, technical log, screwdriver, speed tape, pliers]
  - name: Cargo Hold
    description: The floor is all rollers and steel locks, under a roof too low for standing. One baggage container after another fills the belly, each with a corner cut off to fit the hull. Nets hold back the odd-shaped things.
    life: The load creaks against its locks, and your breath shows.
    background: The freight often earns more than the back ten rows. It is mostly salmon, roses and machine parts.
    moods: {abandoned: Cases have split and their clothes have rotted into one mass., snowbound: Every bag has been opened and searched for jumpers., flooded: Suitcases nudge along the ceiling.}
    scenery: {rollers: They will take your feet from under you., nets: Skis and a folded pushchair poke through., locks: Each is kicked upright by a loader's boot.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [hold, baggage, luggage, cargo, freight, plane]
    neighbors: [Avionics Bay, Crawlway, Tail Compartment]
    characters: [crated greyhound, flight engineer's ghost]
    objects: [baggage container, dog crate, suitcase, mailbag, box of roses, cello case]
  - name: Tail Compartment
    description: The lining stops and the aircraft shows its green ribs, closing in towards the dome of the pressure bulkhead. Quilts of insulation are pinned between them. The flight recorder is bolted to a shelf near the top.
    life: Something heavy whirrs beyond the dome each time the pilots trim the tail.
    background: The recorders are kept at the back because it usually arrives last.
    moods: {abandoned: Starlings have nested in the insulation., snowbound: Each rivet wears a bead of frost., burnt: Everything is black apart from the recorder's orange case.}
    scenery: {ribs: An inspector's initials are inked on each., dome: It is the back wall of all the breathable air., insulation: It is heavy with years of condensed breath.}
    indoors: true
    level: -1
    look: steel
    tags: [tail, black box, bulkhead, fuselage, hiding place, plane]
    neighbors: [Cargo Hold, Rear Galley, Crawlway]
    characters: [travelling cat, flight engineer's ghost]
    objects: [flight recorder, survival pack, speed tape, spanner, work gloves]
  - name: Aisle
    filler: true
    description: A strip of carpet twenty inches wide runs between the armrests. Pale guide strips edge it on both sides, and a curtain on press studs marks a change of fare.
    life: Feet and blanket ends stick out along its length.
    background: The aircraft flies slightly nose up, so the trolleys go uphill one way.
    moods: {abandoned: Panels have dropped from the ceiling and must be stepped over.}
    scenery: {strips: They lead to the nearest exit., curtain: The side that faces forward is a better cloth.}
    indoors: true
    level: 0
    look: carpet
    tags: [aisle, gangway, cabin, passage, plane]
    neighbors: [Boarding Door, Business Class, Economy Cabin, Exit Row]
    characters: [flight attendant, tired father]
    objects: [packet of pretzels, odd sock]
  - name: Crew Ladder
    filler: true
    description: Padded steps climb a shaft no wider than your shoulders. There is a grab handle at each turn and a small mirror at the bottom.
    life: Hairspray hangs in the air.
    background: It is meant to be descended backwards. Everyone tries the other way once.
    moods: {abandoned: The padding has split along every tread.}
    scenery: {steps: A hairgrip is trodden into one., mirror: A sticker on it asks whether you are smiling.}
    indoors: true
    level: 0
    look: carpet
    tags: [ladder, stairs, crew, passage, plane]
    neighbors: [Rear Galley, Crew Rest]
    characters: [flight attendant]
    objects: [uniform scarf, water bottle]
  - name: Crawlway
    filler: true
    description: A plank of honeycomb board runs along the inside of the skin, beside a fat silver duct. Floor beams cross overhead at the height of a kitchen table.
    life: Footsteps pass just above your head.
    background: Only small engineers are sent along here.
    moods: {abandoned: Corrosion has bloomed along the seams like flour.}
    scenery: {duct: Arrows show which way the air goes., skin: It is about as thick as a coin.}
    indoors: true
    level: -1
    look: steel
    tags: [crawlspace, duct, underfloor, maintenance, plane]
    neighbors: [Cargo Hold, Tail Compartment]
    characters: [travelling cat]
    objects: [screwdriver, handful of coins]
characters:
  - {name: captain, article: the, description: "A small, grey-cropped woman with four stripes on her shoulder and more freckles on her left arm than her right.", persona: "I have nineteen thousand hours, of which about ten minutes were interesting. I always know where I would land if I had to. The slow voice is put on, and it works on me too.", topics: {turbulence: It's a cobbled road. The aeroplane minds it far less than the coffee does., fuel: "Enough to get there, go somewhere else, and circle that for half an hour.", autopilot: It does exactly what you told it. That's why we watch it.}, emoji: 🧑‍✈️, stays: [night], wearing: [pilot's cap], carrying: [flight plan]}
  - {name: first officer, description: "A long-legged young man with his tie tucked into his shirt and a fuel figure inked on his hand.", persona: "I owe more for my training than my parents paid for their house. The captain flies us out and I fly us home. I still look up when one goes over.", topics: {radio: Over the ocean it's mostly crackle. We report in by text., landing: Firm is correct on a wet runway. Tell your friends., checklist: I know it by heart and I'm forbidden to do it that way.}, emoji: 🛫, stays: [night], carrying: [emergency checklist], wearing: [sunglasses]}
  - {name: purser, article: the, description: "A silver-haired man in a waistcoat, who stays upright through the bumps without appearing to hold anything.", persona: "When I say good morning at the door I am checking whether you are sober. In thirty years I have delivered two babies. I have never once run in the cabin.", topics: {upgrade: "I'm afraid we are catered exactly, but how nice of you to ask.", passengers: Three hundred and six. I counted twice., doors: Armed and cross-checked. Please lean on something else.}, emoji: 🤵, carrying: [passenger manifest]}
  - {name: flight attendant, description: "A brisk woman with a lacquered bun, who changed into flat shoes as soon as the wheels were up.", persona: "I trained for six weeks on fires and ditching, and one afternoon on tea. I keep my room number in my shoe. My body thinks it is Tuesday in Singapore.", topics: {meal: Chicken or pasta. By your row it will be pasta., crew rest: Behind the door that looks like a cupboard., call bell: I can tell from the ring whether it's an emergency or an elbow.}, emoji: 💁‍♀️, stays: [night], wearing: [uniform scarf], carrying: [coffee pot]}
  - {name: air marshal, description: "A forgettable woman in a loose jacket, in an aisle seat, drinking water and watching a film with the sound off.", persona: "If anyone asks, I sell dental supplies. I have been to forty countries and seen the airport hotel in each. Staying awake is nine tenths of the job.", topics: {jacket: "I'll keep it on, thanks.", cockpit: I like to sit where I can see that door., passengers: I look at hands. Faces all look guilty after nine hours.}, emoji: 🕶️, stays: [night], carrying: [restraint kit]}
  - {name: nervous passenger, description: "A very large man gripping both armrests, who has read the safety card and counted the rows to the exit.", persona: "I put up scaffolding for a living, so it isn't the height. My daughter is getting married and there was no boat. If I stop concentrating we shall drop.", topics: {noise: That one. It wasn't doing that before., wing: It bends. They say it's meant to., exit: Seven rows back. I could do it in smoke.}, emoji: 😰, carrying: [safety card, miniature of gin]}
  - {name: unaccompanied child, description: "A composed girl of nine with her documents in a plastic pouch round her neck.", persona: "I do this every holidays, between Mum and Dad. I have to be signed for like a parcel. I know which trolley has the chocolate.", topics: {logbook: Eleven captains have signed it. One drew a duck., chocolate: "Back galley, second drawer. Look a bit sad.", clouds: They're just fog when you get there.}, emoji: 👧, carrying: [junior logbook]}
  - {name: frequent flyer, description: "A creaseless man in compression socks, who had his shoes off and his watch changed before the doors closed.", persona: "I spent two hundred nights away last year. I am only on this flight to keep my gold card. There's a flat somewhere with my post in it.", topics: {seats: Never the row by the galley. They drop things., jet lag: Eat nothing until you land., points: I have four million and no wish to go anywhere.}, emoji: 💼, carrying: [boarding pass, laptop]}
  - {name: opera singer, description: "A stately woman wound in cashmere to the ears, breathing through a damp flannel.", persona: "I must whisper, because I sing on Thursday. This air is drier than the Sahara. My gowns are in the hold and I think of them constantly.", topics: {engines: "A flat B, the pair of them.", champagne: After Thursday., earrings: From a tenor. They lasted better than he did.}, emoji: 🎭, wearing: [pearl earrings]}
  - {name: doctor, description: "A rumpled woman in a walking fleece who left her title off the booking on purpose.", persona: "I am on holiday until they make the announcement. My field is skin, but I remember the rest. You can't hear a thing through a stethoscope up here.", topics: {medical kit: Better than you'd think. The captain has to agree to open it., fainting: They stand up too fast after the wine., ankles: Walk about every hour.}, emoji: 🩺, carrying: [painkillers, paperback]}
  - {name: tired father, description: "An unshaven man with a muslin over his shoulder, swaying from foot to foot even when the baby is in its cot.", persona: "I reckon I have walked most of the way. We are taking her to meet her great-grandmother. I packed nine changes for her and none for me.", topics: {baby: Five months. She likes the noise by the toilets., sleep: I had some at the gate., bassinet: Whenever she drops off the belt sign comes on and I have to lift her out.}, emoji: 👨‍🍼, carrying: [baby's bottle]}
  - {name: organ courier, description: "A retired policewoman with one foot hooked through the strap of a blue cool box.", persona: "I volunteer for the marrow register. The box comes with me everywhere, including in there. I never learn who it is for.", topics: {box: Stem cells. It mustn't be X-rayed., delays: I have seventy-two hours and two other routes written down., customs: I show the letter and keep walking.}, emoji: 🧊, carrying: [cool box]}
  - {name: travelling cat, description: "A flat-eared Siamese with its own passport and a paw that has worked out zips.", persona: "I was not consulted. I have said so since the taxi. There is a gap behind that panel.", speaks: false, emoji: 🐈, carrying: []}
  - {name: crated greyhound, description: "A brindled greyhound in a quilted coat, folded up small with a luggage label on its collar.", persona: "The floor is humming. I have a jumper that smells of home. I shall wait.", speaks: false, emoji: 🐕, carrying: []}
  - {name: flight engineer's ghost, description: "A man in short sleeves and a narrow tie, sitting sideways at a panel that this aircraft never had.", persona: "They did away with my seat, but I still come. A pump from my last aeroplane was fitted to this one. I'll let nothing happen to her.", topics: {pump: Overhauled and perfectly good. I came with it., computers: They can't smell anything., landing: I never seem to be here for that part.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [technical log]}
objects:
  - {name: jump seat, description: "A thinly padded flap with a full harness, which slams shut when you stand.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: interphone, description: "A beige handset with buttons for the pilots, the galleys and the whole cabin at once.", affordances: [], size: small, emoji: 📞, properties: {device: true, sound: A hollow rush with cutlery in it.}}
  - {name: boarding pass, description: "A slip of shiny paper, soft from being checked in a pocket.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Seat 14A. Group 5. Gate closes twenty minutes before departure."}
  - {name: megaphone, description: "A battery loudhailer in a quick-release bracket, for when the cabin speakers fail.", affordances: [gettable], size: small, emoji: 📣, properties: [device]}
  - {name: instrument panel, description: "Six flat screens, with one small standby horizon among them that has its own battery.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: thrust levers, description: "A pair of pale handles, numbered one and two, that fit under a single palm.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: cockpit radio, description: "Two windows of digits and a swap button. The second set is left on the distress frequency.", affordances: [], size: medium, emoji: 📻, properties: {device: true, sound: Long washes of static.}}
  - {name: emergency checklist, description: "A spiral-bound book with red tabs, printed large enough to read in smoke.", affordances: [gettable], size: small, emoji: 📕, text: "CABIN ALTITUDE. Masks on. Establish crew communication. If uncontrollable, descend without delay."}
  - {name: flight plan, description: "A yard of printout with a pencil tick beside each waypoint passed.", affordances: [gettable], size: small, emoji: 🗺️, text: "Level 370. Time en route 11.42. Trip fuel 84.6 tonnes. Moderate chop forecast at 40 West."}
  - {name: crash axe, description: "A short hatchet with an insulated grip, for getting at fires behind panels.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: pilot's cap, description: "Navy, with gold leaves on the peak and a family snapshot inside the crown.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: galley oven, description: "A steel slot that takes thirty-two dinners on wire racks.", affordances: [container], size: large, emoji: ♨️, properties: [openable, device], contents: [meal tray, oven gloves]}
  - {name: oven gloves, description: "Silver gauntlets, browned at the thumbs, that reach to the elbow.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: passenger manifest, description: "A folded list of everyone aboard, seat by seat, with the purser's underlinings.", affordances: [gettable], size: small, emoji: 📋, text: "306 plus 3 infants. Wheelchairs 4. Child travelling alone 1. Cat 1. 2A is not to be woken."}
  - {name: coffee pot, description: "A dented steel jug with a spout designed for pouring across two laps.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: ice mallet, description: "A little metal hammer for breaking up bags of cubes that have set solid.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: bottle of champagne, description: "A vintage chosen by a tasting panel for how it behaves at altitude.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: flat bed, description: "A leather armchair that unrolls to six and a half feet at the touch of a button.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [airline pyjamas, amenity kit]}
  - {name: amenity kit, description: "A zipped washbag of the sort that ends up holding phone chargers.", affordances: [gettable, container], size: small, emoji: 👝, contents: [eye mask, toothbrush]}
  - {name: airline pyjamas, article: some, description: "Grey jersey, tied up in a ribbon, in a size called medium to large.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: tin of caviar, description: "Thirty grams, with a mother-of-pearl spoon that the crew must count back in.", affordances: [gettable, food], size: tiny, emoji: 🥫, fresh: true}
  - {name: pearl earrings, article: some, description: "Two grey drops the size of broad beans, hung from diamond studs.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: dinner menu, description: "A stiff cream card with a chef's signature printed on the front.", affordances: [gettable], size: small, emoji: 📜, text: "Cured salmon. Braised short rib or pumpkin ravioli. We apologise if your first choice is unavailable."}
  - {name: coat closet, description: "A slot a foot wide, with a seat number clipped to every hanger.", affordances: [container], size: large, emoji: 🧥, properties: [openable], contents: [overcoat, wallet, walking stick]}
  - {name: eye mask, description: "Black satin, with a sticker on the front asking to be woken for breakfast.", affordances: [gettable, wearable], size: tiny, emoji: 😴}
  - {name: bar counter, description: "A curve of imitation onyx with a sprung clip for every bottle.", affordances: [surface], size: huge, emoji: 🍸, contents: [miniature of gin, packet of pretzels]}
  - {name: miniature of gin, description: "A plastic bottle as long as a finger, holding a generous double.", affordances: [gettable, drink], size: tiny, emoji: 🍶}
  - {name: packet of pretzels, description: "A foil cushion, sealed at sea level, with nine pretzels inside.", affordances: [gettable, food], size: tiny, emoji: 🥨}
  - {name: overhead locker, description: "A pivoting bin that needs a shoulder to close. The contents may have moved.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [rucksack, blanket, camera]}
  - {name: seat pocket, description: "An elasticated pouch that goes down further than the cleaners do.", affordances: [container], size: medium, emoji: 💺, contents: [safety card, sick bag, magazine]}
  - {name: neck pillow, description: "A plush horseshoe with the airport price tag still attached.", affordances: [gettable, wearable], size: small, emoji: 💤}
  - {name: meal tray, description: "Chicken under foil, a very cold roll and a cube of pink dessert, all interlocking.", affordances: [gettable, food], size: small, emoji: 🍱, fresh: true}
  - {name: emergency exit, description: "A plug of a door with a porthole, for checking outside before you pull anything.", affordances: [], size: huge, emoji: 🚪, text: "Do not open if you see fire, water or debris."}
  - {name: window seat, description: "Its armrest is always cold, and the pane beside it has a forehead mark and one tiny hole.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: life jacket, description: "Yellow, with a whistle, a lamp and a red toggle that is to be left alone until outside.", affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: safety card, description: "A laminated sheet on which calm people remove their high heels.", affordances: [gettable], size: small, emoji: 📄, text: "Fit your own mask before helping others. Your nearest exit may be behind you. Leave everything."}
  - {name: bassinet, description: "A canvas cot with a zipped net over it, rated to eleven kilos.", affordances: [container], size: medium, emoji: 👶, contents: [teddy bear, baby's bottle]}
  - {name: baby's bottle, description: "Marked in ounces, with a teat that squirts when the pressure changes.", affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: junior logbook, description: "A child's record of flights, with tin wings pinned to the cover.", affordances: [gettable], size: small, emoji: 📘, text: "Miles so far, 71,240. Captain's remarks: thank you for pointing out the ice."}
  - {name: pet carrier, description: "A soft bag with mesh ends, one of which has been much worked on from inside.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [towel, odd sock]}
  - {name: sick bag, description: "Waxed paper with a wire closure. A game of hangman takes up one side.", affordances: [gettable], size: small, emoji: 🛍️}
  - {name: landing card, description: "A narrow form whose boxes are too few for most surnames.", affordances: [gettable], size: tiny, emoji: 📝, text: "Are you carrying seeds, soil, meat or feathers? Have you been on a farm in the last thirty days?"}
  - {name: vacuum toilet, description: "A grey non-stick bowl with a blue button that small children learn to dread.", affordances: [], size: large, emoji: 🚽, properties: [seat]}
  - {name: smoke detector, description: "A slotted disc in the ceiling, wired straight to the cockpit.", affordances: [], size: small, emoji: 🚨, properties: [device]}
  - {name: drinks trolley, description: "Ninety kilos on four castors, with a red pedal to stop and a green one to go.", affordances: [container], size: large, emoji: 🛒, contents: [miniature of gin, can of cola, packet of pretzels, water bottle]}
  - {name: duty-free cart, description: "A metal cabinet on wheels, with a hasp for a numbered customs seal.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [model aeroplane, wristwatch, chocolate bar]}
  - {name: model aeroplane, description: "This very aircraft at one two-hundredth of the size, with wings that push in.", affordances: [gettable], size: small, emoji: ✈️}
  - {name: oxygen bottle, description: "A green cylinder on a shoulder strap, good for half an hour on the high setting.", affordances: [gettable], size: medium, emoji: 🫁, properties: [device]}
  - {name: medical kit, description: "A sealed orange case of ampoules and airways, labelled for use by a doctor only.", affordances: [gettable, container], size: medium, emoji: ⛑️, properties: [openable], contents: [bandage, painkillers, scissors]}
  - {name: restraint kit, description: "Plastic cuffs and three webbing straps in a discreet pouch, with a form to fill in afterwards.", affordances: [gettable], size: small, emoji: ⛓️}
  - {name: cool box, description: "A blue picnic box with a temperature logger and a hospital's seal across the lid.", affordances: [gettable], size: medium, emoji: 🧊, text: "HUMAN CELLS FOR TRANSPLANT. DO NOT X-RAY."}
  - {name: crew bunk, description: "A foam shelf that is entered from the end, head first.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [hot-water bottle, blanket]}
  - {name: crew roster, description: "A month of someone's life in three-letter codes, folded to fit a jacket.", affordances: [gettable], size: small, emoji: 📅, text: "3rd, Lagos. 7th, standby. 9th, Tokyo. 14th, wet drill refresher. Leave request declined."}
  - {name: uniform scarf, description: "A square of printed silk with three permitted ways of being tied.", affordances: [gettable, wearable], size: tiny, emoji: 🧣}
  - {name: hot-water bottle, description: "Strictly unofficial, in a knitted cover shaped like a sheep.", affordances: [gettable], size: small, emoji: 🐑, properties: [vessel]}
  - {name: circuit breaker panel, description: "Hundreds of black studs on a lettered grid. A tripped one shows a white collar.", affordances: [], size: large, emoji: ⚡, properties: [lever]}
  - {name: technical log, description: "A metal-backed book of faults and their cures, in triplicate.", affordances: [gettable], size: small, emoji: 📒, text: "Defect: knocking under floor at row 22. Action: inspected, unable to reproduce on ground."}
  - {name: speed tape, article: some, description: "A roll of sticky aluminium that stays on at six hundred miles an hour.", affordances: [gettable], size: small, emoji: 🩹}
  - {name: baggage container, description: "A battered aluminium bin with a canvas front, patched at forklift height.", affordances: [container], size: huge, emoji: 📦, properties: [openable], contents: [suitcase, rucksack, mailbag]}
  - {name: dog crate, description: "A ventilated plastic kennel, strapped down, with a funnel for topping up the water.", affordances: [], size: large, emoji: 🐾, text: "LIVE ANIMAL. I am shy but I like being talked to."}
  - {name: mailbag, description: "A blue woven sack, tied at the neck with a barcoded label.", affordances: [gettable, container], size: medium, emoji: 📮, contents: [parcel, envelope, postcard]}
  - {name: box of roses, description: "Two hundred tight buds packed head to tail, cut yesterday on the equator.", affordances: [gettable], size: medium, emoji: 🌹, fresh: true}
  - {name: cello case, description: "White fibreglass, plastered with FRAGILE labels and marked by a boot.", affordances: [gettable], size: large, emoji: 🎻}
  - {name: flight recorder, description: "The black box is bright orange, with a beacon on one end like a handle.", affordances: [gettable], size: medium, emoji: 🟧, text: "FLIGHT RECORDER. DO NOT OPEN. ENREGISTREUR DE VOL. NE PAS OUVRIR."}
  - {name: survival pack, description: "A yellow valise with a lanyard for clipping it to a raft.", affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [torch, compass, water bottle, penknife]}
