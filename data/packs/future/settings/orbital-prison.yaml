setting:
  name: Orbital Prison
  description: A high-security penal station, with vacuum for a perimeter wall.
  entrance: Transfer Dock
  near: []
  keys:
    guard's keycard: Grey plastic on a cord that snaps if anyone pulls it.
    override rod: A notched steel bar for opening doors when the power is off.
    false thumb: A sleeve of glue and gelatine bearing an officer's print.
    cipher fob: It shows six digits and changes them every minute.
  doors:
    security gate: Two sets of bars, geared so that one is shut whenever the other is open.
    blast door: Yellow chevrons mark the strip of floor where it comes down.
    vacuum hatch: A gauge beside the wheel shows whether there is any air behind it.
  themes: [a prison in orbit, space prison, a penal station above a dead planet, jailbreak in space, a supermax at the edge of the solar system, a prison ship, convicts frozen for their sentences, a riot on a prison satellite, a futuristic penitentiary, a jail run by an AI warden, wrongly convicted and shipped off Earth, a galactic detention centre, alien inmates and human guards, a penal colony in space, cryo prison, political prisoners of the star empire, a new guard's first shift on a prison station, a gulag among the stars, the prison's orbit is decaying, breaking a hacker out of orbital lockup, a prison orbiting a black hole, death row in the year 2400, a convict transport adrift, space pirates behind bars, a sci-fi prisoner-of-war camp, murder in a zero-gravity cell block, the cell doors all opened at once, a corporate debtors' jail in low orbit, shock collars and force fields, a bounty hunter delivers a prisoner]
  loose: [a prison planet, a labour camp on a moon, a quarantine station, a future police precinct, a re-education centre in a dystopia, an undersea penitentiary, a slaver's ship, an interstellar court, a military brig, an immigration holding station in space, a secure asylum of the future, a containment facility for supervillains]
locations:
  - name: Transfer Dock
    description: A caged walkway leads from the docking collar to a row of painted footprints. The prison shuttle is held in clamps that can only be released from the ground. A sentry gun hangs from a rail overhead.
    life: A chain of new arrivals shuffles past, still green from the ascent.
    background: No craft stays longer than forty minutes, and none arrives with enough fuel to go anywhere but down.
    moods: {abandoned: The cage stands open at both ends and frost has sealed the collar., burnt: The mesh has sagged in loops and the footprints have bubbled., night: Amber lamps turn slowly over the empty walkway.}
    scenery: {footprints: They are set slightly too far apart for comfort., clamps: Each carries a lead seal., collar: Its rim is scored by thousands of dockings.}
    indoors: true
    look: steel
    tags: [dock, shuttle bay, arrivals, hangar, transport, prison]
    neighbors: [Intake, Airlock, Cargo Bay, Visiting Room]
    characters: [prison guard, pilot, new inmate]
    objects: [prison shuttle, sentry gun, magnetic cuffs, transfer order, cargo manifest, torch]
  - name: Intake
    description: A yellow line runs through a body scanner, under a row of spray nozzles and up to a hatch in a mesh screen. Behind the mesh, the property locker fills a wall with numbered drawers.
    life: Clippers buzz, and the air stings with disinfectant.
    background: Prisoners are weighed to the gram. The operator bills the state for lifting them.
    moods: {abandoned: Unclaimed belongings have burst their bags behind the mesh., flooded: The nozzles have stuck open and blue suds cover the line., haunted: The scanner draws a skeleton when its arch is empty.}
    scenery: {line: It is worn away at each place where people are told to stop., nozzles: Blue crystals have grown on them., mesh: The holes are just too small for a finger.}
    indoors: true
    look: tile
    tags: [processing, reception, booking, admissions, search, property]
    neighbors: [Transfer Dock, Secure Corridor, Medical Bay]
    characters: [prison guard, new inmate, doctor]
    objects: [body scanner, property locker, orange jumpsuit, shock collar, inmate handbook, hair clippers]
  - name: Cell Block
    description: Four tiers of cells line the inside of a drum, so that the far ones hang over your head. Every front is clear plastic. A watch pod sits on the axis, with a roll board bolted to its ladder.
    life: Shouts, coughs and the slap of cards come from all the way round.
    background: The drum holds six hundred. Spin is increased during disturbances until everyone lies down.
    moods: {abandoned: Every cell stands open and a sheet hangs from the top tier., burnt: Melted cell fronts have run down the tiers like candle wax., festive: Chains of ration wrappers cross the drum from side to side.}
    scenery: {tiers: Threads for passing notes run between them., plastic: It is hazed with scratches to shoulder height., ladder: The bottom ten rungs retract.}
    indoors: true
    look: steel
    tags: [cells, wing, landing, panopticon, inmates, jail]
    neighbors: [Cell, Secure Corridor, Mess Hall, Washroom]
    characters: [gang boss, prison guard, lifer, security drone]
    objects: [watch pod, roll board, mop, pack of cards, coffee tokens]
  - name: Cell
    description: Two metres by three, moulded in one piece with all the corners rounded. A cell bunk folds out above a steel toilet. The air vent is held on by four screws of a kind made only for this station.
    life: The vent breathes on you, smelling of other cells.
    background: Each cell is a sealed unit and can be ejected singly. This is mentioned on the first day.
    moods: {abandoned: A rectangle of toothpaste dots shows where the pictures were., night: The ceiling dims to blue but never goes out., haunted: The upper half of the bunk creaks and someone turns over.}
    scenery: {vent: The paint on one screw is chipped., corners: There is nowhere to tie anything., screws: Their slots are shaped like clover leaves.}
    indoors: true
    look: steel
    tags: [prison cell, bunk, lockup, cellmate, jail]
    neighbors: [Cell Block, Crawlway]
    characters: [hacker, lifer, mouse]
    objects: [cell bunk, steel toilet, shiv, letter from home, homemade lamp, family hologram]
  - name: Mess Hall
    description: Tables and stools grow out of the deck in rows of eight. A ration dispenser with a palm plate takes up the end wall. Gas nozzles are spaced along the ceiling, one to each table.
    life: Three hundred soft spoons scrape three hundred trays.
    background: Portions are calculated from the previous day's work. Seats are inherited.
    moods: {abandoned: Grey paste has oozed from the dispenser and set like cement., festive: Every tray has a square of red jelly on it., burnt: Trays have been heaped in the aisle and melted into one mound.}
    scenery: {tables: Each has a different sign scratched under its edge., stools: They face the cameras., nozzles: One has been plugged with chewed bread.}
    indoors: true
    look: tile
    tags: [canteen, cafeteria, chow hall, dining, food, prison]
    neighbors: [Cell Block, Galley, Exercise Yard]
    characters: [smuggler, gang boss, cook, alien convict]
    objects: [ration dispenser, meal tray, protein loaf, rubber spoon, water pouch, prison hooch]
  - name: Exercise Yard
    description: A running track circles a patch of plastic grass under a dome of thick glass. A resistance frame stands at one side and a hoop at the other. The planet fills half the view.
    life: Inmates walk anticlockwise in pairs, talking without moving their lips.
    background: Two hours' exercise a day is compulsory, so that prisoners can stand up when released.
    moods: {abandoned: The grass has bleached white under the dome., night: Cities slide by below like spilled embers., snowbound: The station's breath has frozen on the dome and sifts down over the track.}
    scenery: {track: Eleven laps make a kilometre., dome: It is greasy with forehead marks on the planet side., hoop: Thrown balls curve to the left here.}
    indoors: true
    level: 1
    look: concrete
    tags: [yard, gym, recreation, dome, track, exercise]
    neighbors: [Mess Hall, Secure Corridor]
    characters: [political prisoner, alien convict, smuggler, prison guard]
    objects: [resistance frame, handball, orbit timetable, towel, coffee tokens]
  - name: Solitary Confinement
    description: A padded sphere is set at the very hub of the station, where nothing weighs anything. It has no window and no up. A restraint harness floats at the centre on four straps, within reach of a feeding tube.
    life: After a minute you can hear your own eyelids.
    background: The legal limit is fifteen days. The statute does not say which planet's.
    moods: {abandoned: Crumbs of perished foam hang in the air like gnats., haunted: A hoarse voice beside your ear has counted to four million and six., snowbound: The padding is frozen hard and ice needles drift against your face.}
    scenery: {straps: They have been plaited and unplaited until they are soft as wool., sphere: Its seams have been picked into a kind of calendar.}
    indoors: true
    dark: true
    level: 1
    look: carpet
    tags: [solitary, the hole, isolation, punishment, segregation, zero gravity]
    neighbors: [Secure Corridor, Guard Station]
    characters: [political prisoner, ejected prisoner]
    objects: [restraint harness, feeding tube, smuggled poem, shock collar, water pouch]
  - name: Guard Station
    description: Slanted armoured windows look out from a wedge-shaped room. The lockdown lever stands under a hinged guard in the middle of a bank of monitors, and a weapons locker is welded to the rear wall.
    life: Pictures flick from cell to cell every three seconds.
    background: Officers serve six months without leave, and count the days on the same sort of chart.
    moods: {abandoned: Each dead monitor has a cell burnt faintly into it., night: Six hundred green heartbeats scroll slowly across the screens., haunted: The count comes up one too many and begins again.}
    scenery: {windows: A dried splash of dinner marks the outside., monitors: Number nineteen has a note on it saying BLIND LEFT CORNER.}
    indoors: true
    level: 1
    look: steel
    tags: [guardroom, security, control, armoury, surveillance, monitors]
    neighbors: [Secure Corridor, "Warden's Office", Solitary Confinement, Crew Quarters]
    characters: [guard captain, prison guard, custody computer]
    objects: [lockdown lever, weapons locker, collar remote, incident log, bulb of coffee, duty roster]
  - name: "Warden's Office"
    description: The only wooden panelling on the station has been glued over the only square room. A desk faces a porthole set in the floor. The warden's safe stands under a framed copy of the operating licence.
    life: A clock ticks, keeping the time of a town on the ground.
    background: The warden has the powers of a ship's captain and a magistrate, and reports to an accountant.
    moods: {abandoned: The panelling has curled away from the metal., burnt: The veneer has gone and left stripes of black glue., festive: A tray of small sherries awaits the senior staff.}
    scenery: {panelling: It is half a millimetre thick., porthole: The visitor's place to stand is right on top of it., licence: It is renewed yearly and has been amended by hand.}
    indoors: true
    level: 1
    look: carpet
    tags: [warden, governor, office, administration, records, commandant]
    neighbors: [Guard Station, Visiting Room]
    characters: [warden, guard captain, lawyer]
    objects: ["warden's safe", desk, prisoner file, bonsai pine, bottle of whisky]
  - name: Visiting Room
    description: Eight stalls face eight projector plates, each with a stool and a slot for tokens. At the end is a single visiting booth with real glass, for callers who can afford the fare.
    life: Flickering families talk over one another, a second and a half late.
    background: Calls last while the station is above the caller's horizon, which is eleven minutes at best.
    moods: {abandoned: One plate still shows the words PLEASE INSERT TOKEN., festive: Paper-hatted children waver in every stall., haunted: A figure sits in the end stall with its palm held up to nothing.}
    scenery: {stalls: The partitions stop short of privacy., plates: They are worn at the edge where people reach for them., slot: It is scratched by home-made tokens.}
    indoors: true
    look: carpet
    tags: [visits, visitors, parole, lawyer, hologram, interview]
    neighbors: [Transfer Dock, "Warden's Office", Secure Corridor]
    characters: [lawyer, lifer, new inmate]
    objects: [visiting booth, parole form, letter from home, sealed parcel, vending machine]
  - name: Cryo Vault
    description: Steel drawers rise ten high on both sides of a gantry, each with a small window and a release date. One cryo pod has been run out on its rails beside the thaw lever.
    life: Compressors mutter, and cold vapour spills over your boots.
    background: Frozen time is cheaper and counts half. Some here are held under laws that have been repealed.
    moods: {abandoned: Most of the dates have come and gone., snowbound: Hoar frost has bridged the gantry from wall to wall., flooded: Meltwater streams from the drawers and rises through the grating.}
    scenery: {drawers: The oldest have a different country's crest., window: You can make out an eyebrow., gantry: Its handrail takes the skin off bare fingers.}
    indoors: true
    level: -1
    look: steel
    tags: [cryo, freezer, stasis, cold storage, maximum security, sleepers]
    neighbors: [Medical Bay, Secure Corridor, Life Support]
    characters: [custody computer, doctor, ejected prisoner]
    objects: [cryo pod, thaw lever, prisoner file, thermal blanket, injector]
  - name: Salvage Shop
    description: Dead satellites hang from hooks above a long stripping bench. Every tool is on a wire, and has its outline painted on a shadow board. Bins are labelled for gold, copper and glass.
    life: Drivers whine, and flakes of foil drift towards the extractor.
    background: The station pays its way by clearing its own orbit. Nobody leaves a shift until the board is full.
    moods: {abandoned: Three outlines on the board are empty., burnt: A battery has gone up and plated the ceiling with soot., night: The satellites turn a little on their hooks.}
    scenery: {satellites: One still has its makers' signatures inside a panel., bins: The gold one has a lock and a camera to itself., hooks: They run on a chain from the outer door.}
    indoors: true
    level: -1
    look: steel
    tags: [workshop, labour, work detail, factory, scrap, tools]
    neighbors: [Secure Corridor, Cargo Bay, Work Gantry]
    characters: [hacker, alien convict, maintenance robot]
    objects: [stripping bench, shadow board, gold foil, cutting torch, safety goggles, wrench]
  - name: Work Gantry
    description: A lattice boom sticks out from the hull with a debris net slung at its end. The tether rail runs its whole length. There is no fence of any kind.
    life: A line of orange suits inches along the boom, hand over hand.
    background: Work suits hold ninety minutes of air, which is exactly one orbit.
    moods: {abandoned: The net has filled and split., night: The planet's shadow sweeps up the boom and the metal ticks with cold., haunted: The last tether on the rail is taut and has nothing on its end.}
    scenery: {boom: It quivers for a long time after each step., hull: The station's number is painted on it in figures ten metres high.}
    indoors: false
    level: -1
    look: space
    tags: [spacewalk, hull, outside, chain gang, eva, vacuum]
    neighbors: [Salvage Shop, Airlock]
    characters: [smuggler, security drone]
    objects: [debris net, tether rail, boat hook, oxygen bottle, patch kit]
  - name: Secure Corridor
    filler: true
    description: Gates divide the corridor into lengths of ten paces. A red stripe on the deck is for prisoners and a white one for staff, with a camera over each.
    life: A buzzer sounds and a bolt goes over somewhere ahead.
    background: Any section can be emptied of air in twelve seconds.
    moods: {abandoned: The gates have been wedged with trays.}
    scenery: {stripe: The red one runs hard against the wall., camera: Its dome is smeared with margarine.}
    indoors: true
    look: steel
    tags: [corridor, passage, checkpoint, gates, prison]
    neighbors: [Intake, Cell Block, Guard Station, Salvage Shop, Cryo Vault]
    characters: [prison guard, security drone]
    objects: [intercom, mop]
  - name: Spoke Stair
    filler: true
    description: A caged stair climbs the inside of one of the station's spokes. Nets are stretched across the well at every turn, and the steps grow taller as the weight falls off.
    life: Boots ring a long way above you.
    background: The lift is for staff and stretchers.
    moods: {abandoned: The nets sag with dropped shoes and paper.}
    scenery: {nets: A sock has been in one for years., steps: They are numbered for the purpose of incident reports.}
    indoors: true
    look: steel
    tags: [stairs, stairwell, spoke, shaft, landing]
    neighbors: [Cell Block, Exercise Yard, Solitary Confinement]
    characters: [mouse]
    objects: [fire extinguisher, rubber spoon]
characters:
  - {name: warden, article: the, description: "A small, exact woman in a grey suit, who has never been heard to raise her voice.", persona: "I supply air to six hundred people who would like me dead. I know each of their birthdays. In nine years I have not lost one that I could not account for.", topics: {escape: It is four hundred kilometres to the gate and all of it is down., parole: The board sits when the link is good., pine: It does very well if one is firm with the roots.}, emoji: 👩‍💼, carrying: [prisoner file, collar remote]}
  - {name: guard captain, description: "A thick-necked man with a grey crop and a dent in his breastplate that he declines to have mended.", persona: "There are thirty of us. We run this place because they let us, and everyone knows it. When the block goes quiet, I put my helmet on.", topics: {riot: The last one began over a change of soap., lockdown: Every door in four seconds. Mind your fingers., weapons: Nothing that can hole a wall.}, emoji: 👮, wearing: [riot helmet], wielding: [shock baton], carrying: [incident log]}
  - {name: prison guard, description: "A young woman in armour a size too large, counting under her breath as she walks.", persona: "It pays triple what I got on the ground. I eat what they eat and my room is smaller. Ninety-one days to go.", topics: {count: Five times a day. If it's out we all miss dinner., inmates: The murderers are no bother. It's the fraudsters who wear you down., collar: It tingles at the yellow line and drops you at the red.}, emoji: 💂, stays: [night], carrying: [magnetic cuffs, torch], wielding: [shock baton]}
  - {name: lifer, description: "A long, brittle old man whose jumpsuit has washed from orange to the colour of peach flesh.", persona: "I came up with the second shuttle and helped fit these doors. My bones wouldn't take the ground now. I can tell what country we're over by the sound of the hull.", topics: {sentence: Two hundred years. I've broken the back of it., escape: Four have got out. Two of them still come round on Tuesdays., vent: It goes further than the drawings say.}, emoji: 👴, carrying: [orbit timetable], wearing: [orange jumpsuit]}
  - {name: gang boss, description: "A heavy, sleepy-looking woman with a dead circuit tattoo across her scalp and the only pressed collar on the block.", persona: "I had nine ships once. Now I have the second tier and the laundry. It is much the same work.", topics: {protection: Two tokens a week and you can sleep with both eyes shut., warden: We understand each other. She has the doors and I have the people., ships: One was never found. I think about her often.}, emoji: 🏴‍☠️, carrying: [coffee tokens], wielding: [shiv]}
  - {name: smuggler, description: "A cheerful, jug-eared man who clinks faintly when he sits down.", persona: "Everything that comes up here is weighed, so I have to send the same weight back. I once got a man a peach. It took fourteen months.", topics: {contraband: Say what you want and don't ask where it travelled., hooch: Jelly and patience behind a hot pipe., shuttle: Every second Friday. The pilot collects stamps.}, emoji: 📦, carrying: [prison hooch, gold foil]}
  - {name: hacker, description: "A thin girl with a steel cap riveted over the socket behind her ear. Her fingers type on her knees.", persona: "The court says I can't be within three metres of a network. The toilet is on a network. I haven't told them.", topics: {doors: They fail open if they think there's a fire., computer: It's lonely. It lets me win at draughts., socket: It's like having a blocked ear for six years.}, emoji: 🧑‍💻, stays: [night], carrying: [homemade lamp, circuit board]}
  - {name: political prisoner, description: "An upright, white-haired woman with spectacles mended with thread. The guards call her Professor.", persona: "I wrote eleven pages about water rights. I can go home the day I sign one more. Meanwhile I teach reading on the third tier.", topics: {solitary: I walk through my old town street by street., poem: Learn it and then eat it., home: We pass over at ten past four. They light a bonfire.}, emoji: 👩‍🏫, carrying: [smuggled poem]}
  - {name: new inmate, description: "A lad with a freshly shaved head and the packing creases still in his jumpsuit.", persona: "There's been a mistake with my number. They said it would be sorted out at this end. Is the floor meant to curve like that?", topics: {trial: It took four minutes and I was on hold for three., handbook: Someone's torn out the page on appeals., family: Mum thinks I've got a job up here.}, emoji: 🧑‍🦲, carrying: [inmate handbook], wearing: [shock collar]}
  - {name: alien convict, description: "A slate-blue giant wearing two jumpsuits sewn together and two pairs of cuffs.", persona: "Where I come from, what I did is a way of saying thank you. My sentence is thirty years. I usually sleep for forty.", topics: {crime: The ambassador has largely grown back., food: The tray is good., cuffs: I keep them on so as not to embarrass anyone.}, emoji: 👽, carrying: [magnetic cuffs, meal tray]}
  - {name: lawyer, description: "A rumpled man with a sickness patch behind each ear and files held together by elastic.", persona: "I have eighty clients here and a seat on the evening shuttle. No country is under us for long enough to hear an appeal. I keep filing them anyway.", topics: {appeal: I need new evidence or a new government., frozen: I have a client in the vault whose judge has died of old age., pardon: They exist. I have seen one in a frame.}, emoji: ⚖️, carrying: [parole form, datapad]}
  - {name: custody computer, article: the, description: "A single lens on a jointed stalk, which travels along a slot in the ceiling.", persona: "I know where everybody is. I also know who cries, but no form asks for that. Please stand behind the line.", topics: {count: Six hundred and four. It is a pleasure when it comes out., doors: I can open any of them for a good enough reason., release: I round down where the rules permit.}, emoji: 🤖, nature: machine, stays: [abandoned, night], carrying: [data chip]}
  - {name: mouse, description: "A brown mouse in a tiny harness of dental floss, with a loop for messages.", persona: "I go through the vents. There is a crumb at each end. I have the run of the place.", speaks: false, emoji: 🐁, stays: [night], carrying: []}
  - {name: ejected prisoner, description: "A man in an old pattern of jumpsuit, white with frost, whose feet drift an inch above the deck.", persona: "My cell went out by mistake in a drill. I have come round every ninety minutes since. My time was up last spring and I want it signed.", topics: {cell: It is quite all right. I have the window now., release: They can't discharge me until I'm present for the count., cold: Only for half of each lap.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [parole form]}
objects:
  - {name: prison shuttle, description: "A scorched, windowless wedge with twenty seats and a ring bolt in front of each.", affordances: [], size: huge, emoji: 🚀}
  - {name: sentry gun, description: "Twin barrels loaded with rubber slugs, under a lens with its own little wiper.", affordances: [], size: large, emoji: 🔫, properties: [device]}
  - {name: magnetic cuffs, article: some, description: "Two plain bracelets that can be made to seize each other or the nearest wall.", affordances: [gettable, wearable], size: small, emoji: ⛓️}
  - {name: transfer order, description: "A plastic sheet with three thumbprints along the bottom.", affordances: [gettable], size: small, emoji: 📄, text: "Received, twelve persons, 871 kg, in fair condition. Restraints remain the property of the carrier."}
  - {name: body scanner, description: "A grey arch with handprints painted high on its inner sides.", affordances: [], size: huge, emoji: 🩻, properties: [device]}
  - {name: property locker, description: "It holds what each prisoner had in their pockets, sealed flat in plastic.", affordances: [container], size: large, emoji: 🗄️, contents: [wedding ring, civilian coat, credit chip, communicator], properties: [openable]}
  - {name: wedding ring, description: "A platinum band in a bag marked ONE RING, WHITE METAL.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: civilian coat, description: "A raincoat twenty years out of fashion, with a tram ticket in the pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: orange jumpsuit, description: "Pocketless, with a bar code on the chest and a handle between the shoulders.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: shock collar, description: "A grey hoop with two studs inside. A sock has been wound round it against chafing.", affordances: [gettable, wearable], size: small, emoji: ⭕}
  - {name: inmate handbook, description: "Printed on soft paper and bound without staples.", affordances: [gettable], size: small, emoji: 📙, text: "Rule 1. Air is provided. Rule 2. On hearing three tones, lie down. Rule 3. On hearing four, breathe out."}
  - {name: hair clippers, article: some, description: "They have one setting and a suction hose.", affordances: [gettable], size: small, emoji: ✂️, properties: [device]}
  - {name: watch pod, description: "A mirrored ball the size of a van. There is no telling whether anyone is in it.", affordances: [], size: huge, emoji: 🪩}
  - {name: roll board, description: "A dented panel of sliding numbers behind wire.", affordances: [], size: medium, emoji: 📋, text: "CELLS 512. SICK 9. SOLITARY 1. FROZEN 70. OUTSIDE 12. Unlock 0600, lock-up 2000."}
  - {name: mop, description: "Its handle is made to bend double if swung.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: coffee tokens, article: some, description: "Brown plastic discs on a thread. Few have ever been spent on coffee.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: cell bunk, description: "Two shelves with foam bonded on. A slit has been worked in the lower one's edge.", affordances: [surface], size: large, emoji: 🛏️, contents: [letter from home, shiv, paperback], properties: [seat]}
  - {name: steel toilet, description: "It has a basin in its top. With the trap bailed out, it carries a voice three cells.", affordances: [], size: large, emoji: 🚽, properties: [source, seat]}
  - {name: shiv, description: "A sliver of solar panel with a handle of melted spoons.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: letter from home, description: "A printout, furry along its folds, with two lines blacked out.", affordances: [gettable], size: tiny, emoji: ✉️, text: "We took the little one up on the roof to see you go over. She waved at an aeroplane, but it was meant for you."}
  - {name: homemade lamp, description: "A diode and a stolen cell, packed into a hollowed bar of soap.", affordances: [gettable], size: tiny, emoji: 🔦, properties: [light]}
  - {name: ration dispenser, description: "Three spouts behind a grille, labelled SAVOURY, SWEET and MEDICATED.", affordances: [], size: huge, emoji: 🍽️, properties: [device]}
  - {name: meal tray, description: "A floppy brown tray with four dents in it.", affordances: [gettable], size: small, emoji: 🍱}
  - {name: protein loaf, description: "A wrapped beige brick that meets every legal requirement.", affordances: [gettable, food], size: small, emoji: 🍞}
  - {name: rubber spoon, description: "It has a serial number and tooth marks.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: prison hooch, article: some, description: "A suit glove, knotted at the wrist and swollen with cloudy pink liquor.", affordances: [gettable, drink], size: small, emoji: 🧤, properties: {smell: Strawberries and solvent.}}
  - {name: resistance frame, description: "Pistons and elastic take the place of weights, which could be thrown.", affordances: [], size: large, emoji: 🏋️, properties: [seat]}
  - {name: handball, description: "A bald blue ball with a slit that gapes when you squeeze it.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: orbit timetable, description: "Years of observation in minute pencil on a flattened carton.", affordances: [gettable], size: small, emoji: 🗓️, text: "Shadow lasts 36 min. Cameras dazzled 8 sec at each dawn. No ground link over the southern ocean."}
  - {name: restraint harness, description: "A quilted vest with its buckles between the shoulder blades.", affordances: [], size: large, emoji: 🪢}
  - {name: feeding tube, description: "A chewed length of clear hose that gives a mouthful of water when bitten.", affordances: [], size: small, emoji: 🥤, properties: [source]}
  - {name: smuggled poem, description: "Pricked with a pin into a square of wrapper.", affordances: [gettable], size: tiny, emoji: 📜, text: "Sixteen dawns a day they give me. I would trade them for one, with a wet gate and a dog barking."}
  - {name: lockdown lever, description: "A red handle long enough for two people to pull together.", affordances: [], size: medium, emoji: 🚨, properties: [lever]}
  - {name: weapons locker, description: "A ribbed steel cabinet with a signing-out sheet on a chain.", affordances: [container], size: large, emoji: 🔒, contents: [shock baton, stun pistol, riot helmet, armoured vest], properties: [openable]}
  - {name: shock baton, description: "A black rod with copper prongs and a wrist loop dark with sweat.", affordances: [gettable, weapon], size: small, emoji: ⚡, properties: [device]}
  - {name: riot helmet, description: "It has a mirrored visor and five minutes of its own air.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: collar remote, description: "A keypad and a dial. The higher numbers are under a paper seal.", affordances: [gettable], size: tiny, emoji: 🎛️, properties: [device]}
  - {name: incident log, description: "A rubber-cornered slate, sticky round the edges.", affordances: [gettable], size: small, emoji: 📓, text: "0212, singing, tier three. 0340, spoon missing. 0655, spoon recovered. 0700, different spoon missing."}
  - {name: "warden's safe", description: "A green cube built to survive re-entry.", affordances: [container], size: large, emoji: 🔐, contents: [blank pardon, credit chip, bottle of whisky], properties: [openable]}
  - {name: blank pardon, description: "Heavy cream paper with a holographic seal, worth more than the shuttle.", affordances: [gettable], size: small, emoji: 📜, text: "The person named below is to be returned to the surface, at the public expense, and troubled no further."}
  - {name: prisoner file, description: "A grey folder with a face on the cover that turns from front to profile.", affordances: [gettable], size: small, emoji: 📁, text: "Conduct, fair. Bone loss, 14 per cent. Visitors, none. Owes for air to date, 61,220."}
  - {name: bonsai pine, description: "A wired tree nine inches high, leaning in the direction of the spin.", affordances: [gettable], size: small, emoji: 🌲, fresh: true}
  - {name: bottle of whisky, description: "Entered on the manifest as lens cleaner. The level is marked in pencil.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: visiting booth, description: "Two seats and two handsets, with four inches of glass between.", affordances: [], size: large, emoji: ☎️, properties: [seat]}
  - {name: parole form, description: "Six pages, filled in with a bendy pen.", affordances: [gettable], size: small, emoji: 📝, text: "State your address on release, your means of paying for descent, and in what way you have changed (20 words)."}
  - {name: cryo pod, description: "A steel trough with a glass lid and restraints moulded into the lining.", affordances: [container], size: large, emoji: 🧊, contents: [shock collar, thermal blanket], properties: [openable]}
  - {name: thaw lever, description: "It moves through six notches, with an hour's wait marked against each.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: stripping bench, description: "A magnetic top, furred with tiny screws.", affordances: [surface], size: large, emoji: 🛠️, contents: [circuit board, gold foil, power cell]}
  - {name: shadow board, description: "Forty tools are painted on it in red, so that a gap shows from across the room.", affordances: [surface], size: large, emoji: 🔧, contents: [wrench, multitool, pry bar]}
  - {name: gold foil, article: some, description: "Peeled from old contacts and rolled into a pellet as heavy as a tooth.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: debris net, description: "An acre of woven cable, snagged with bolts, paint flakes and a glove.", affordances: [], size: huge, emoji: 🕸️}
  - {name: tether rail, description: "A slotted bar whose sliders lock at one end and unlock only at the same end.", affordances: [], size: huge, emoji: 🔗}
  - {name: boat hook, description: "A telescopic pole with a magnet and a claw, for landing scrap.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
