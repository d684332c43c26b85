setting:
  name: Time Agency
  description: The headquarters of the service that sends agents into the past and keeps history in order.
  entrance: Arrivals Hall
  near: []
  keys:
    winding key: A brass clock key with an agent's number stamped on one wing.
    dated pass: It was cancelled last week and will be issued tomorrow.
    hourglass fob: The lock reads the number of grains.
    antique latchkey: Three hundred years old in pattern, with the burr still on it.
  doors:
    time-locked door: A dial in the middle shows when it is prepared to be opened.
    clock-faced door: Round, white and numbered, with the handle at six.
    lead-lined door: It is an hour later on one side, and condensation forms on the other.
  themes: [a time travel agency, the time police, time travel, a time machine laboratory, headquarters of the temporal patrol, a bureau that repairs history, fixing a paradox, stuck in a time loop, an office outside time, a tour operator selling trips to the past, historians who visit their period, a rogue agent is rewriting the timeline, meeting my future self, the ministry of time, a time war, chrononauts, a murder that hasn't happened yet, the department of alternate timelines, a dinosaur loose in the time institute, refugees from an erased century, the grandfather paradox, a heist across the ages, a multiverse authority, the butterfly effect, first day as a time cop, bureaucrats at the end of time, a temporal experiment gone wrong, smuggling antiques through a time portal, children on a school trip through history, a station where all eras meet]
  loose: [a hub between parallel universes, a teleportation terminal, a precrime bureau, a portal research facility, a museum of the far future, a hotel at the end of the universe, the office that administers fate, a wormhole laboratory, a warehouse of impossible artefacts, an interdimensional customs post, a school for time travellers, an institute that predicts the future]
locations:
  - name: Arrivals Hall
    description: Two hundred clocks cover the walls of a terrazzo concourse, each labelled with a century. A departures board hangs above the customs desk. The doormat is twelve feet long and holds the mud of several geological periods.
    life: A legionary and a woman in a crinoline wait in the same queue, reading their messages.
    background: The building occupies a single second, leased from a night when the calendar was changed.
    moods: {abandoned: Every clock has stopped at a different time., festive: It is New Year somewhen and the staff have given in to it., flooded: A warm Jurassic sea has come through and is lapping at the desk.}
    scenery: {clocks: The earliest is a stick., doormat: It is burnt every Friday to kill the seeds., concourse: A brass line across it is marked NOW.}
    indoors: true
    look: marble
    tags: [reception, terminal, concourse, customs, clocks, time travel]
    neighbors: [Long Corridor, Decontamination, Canteen, Lobby]
    characters: [customs officer, time tourist, displaced legionary]
    objects: [departures board, customs desk, traveller's rules, bench, torch]
  - name: Time Machine Chamber
    description: The time machine stands in a pit lined with copper, inside three rings set at angles. Cables as thick as drainpipes run back to a booth with a date dial. The floor nearest the pit has aged to powder.
    life: The rings wind up, and you hear the bang a moment before the flash.
    background: Most of the calculation goes on where the Earth was at the time.
    moods: {abandoned: The pit holds a ring of toadstools and a drift of leaves from an extinct tree., burnt: The scorch marks are shrinking towards the moment of the fire., snowbound: An ice age has blown in and filled the pit.}
    scenery: {rings: The innermost is replaced weekly for old age., cables: They are labelled BEFORE and AFTER., booth: Its glass has sagged like a cathedral's.}
    indoors: true
    level: -1
    look: steel
    tags: [time machine, portal, launch, jump room, gate, departure]
    neighbors: [Decontamination, Timeline Room, Clock Workshop, Reactor Room]
    characters: [temporal physicist, time agent, technician]
    objects: [time machine, date dial, abort lever, recall watch, safety goggles]
  - name: Timeline Room
    description: A model of history runs the length of a gallery, in the form of a glass rope with thousands of strands. Rolling ladders give access to the frayed places. A divergence meter stands at the near end.
    life: Watchers pace beside the rope, and a strand in the ninth century turns slowly amber.
    background: The room is shielded, so that its staff remember how things were before each change.
    moods: {abandoned: The rope has unravelled into a thicket that fills the gallery., night: The duty lamp lights a few decades at a time., haunted: A strand that was cut off is glowing again.}
    scenery: {rope: It is thickest round harvests and surprisingly thin round kings., ladders: One is chained permanently to the twentieth century., strands: Repairs are marked with tiny paper tags.}
    indoors: true
    look: carpet
    tags: [operations, control room, timeline, monitoring, history, branches]
    neighbors: [Time Machine Chamber, Briefing Room, Long Corridor, Computer Core]
    characters: [timeline analyst, director, erased agent]
    objects: [divergence meter, anomaly report, pinned butterfly, bulb of coffee, headset]
  - name: Briefing Room
    description: Tiered benches face a map whose borders are on sliding tracks. A time viewer is mounted where the lectern would be. Charts on the walls show how to bow, count on the fingers and hold a knife in forty periods.
    life: A class is chanting the price of bread, decade by decade.
    background: Debriefing is held first where possible, as it saves a good deal of planning.
    moods: {abandoned: The borders have slid into a heap at the foot of the map., night: The viewer shows an empty beach with nothing yet living on it., festive: A retirement party is under way for someone who joins next week.}
    scenery: {map: The coasts move too., benches: Initials are carved in them in runes and cuneiform., charts: Thumbs up is crossed out on most.}
    indoors: true
    look: carpet
    tags: [briefing, mission, classroom, training, lecture, agents]
    neighbors: [Timeline Room, Wardrobe, "Director's Office"]
    characters: [historian, recruit, time agent]
    objects: [time viewer, mission dossier, language lozenge, traveller's rules, datapad]
  - name: Wardrobe
    description: Rails of clothes run off in date order, from hides to spray cans. Everything is sewn by hand with the thread of its day. A costume trunk stands by the fitting stool, next to a drum of assorted dirt.
    life: There is a smell of wet wool, woodsmoke and tallow, all applied on purpose.
    background: More agents have been found out by their teeth than by their clothes. There is a drawer for that.
    moods: {abandoned: Moths have eaten their way as far as the Renaissance., festive: The best centuries have all been borrowed for the evening., burnt: Buckles and hoops lie in date order in the ash.}
    scenery: {rails: Nine tenths of the stock is for peasants., drum: It has compartments for field and street and stable., stool: Pins of bone and bronze are stuck in its cushion.}
    indoors: true
    look: timber
    tags: [costumes, disguise, dressing room, clothes, outfitting, period dress]
    neighbors: [Briefing Room, Equipment Store, Long Corridor]
    characters: [wardrobe mistress, recruit, time tourist]
    objects: [costume trunk, toga, tricorn hat, pilgrim's cloak, false bad teeth]
  - name: Equipment Store
    description: Shallow drawers of coin go up to the ceiling behind a steel counter, sorted by reign. An equipment safe is set in the back wall. Instruments on the shelves are disguised as loaves, prayer books and stones.
    life: A tumbler rumbles in the corner, putting thirty years' wear on new pennies.
    background: Everything issued is made to rot within a decade, for the sake of archaeologists.
    moods: {abandoned: The stock has crumbled exactly as designed., night: The shutter is down and something behind it is ticking., flooded: Forged letters of credit float out over the counter.}
    scenery: {drawers: Short reigns share., counter: It is scratched where people have tested the gold., stones: One has a charging socket.}
    indoors: true
    look: steel
    tags: [quartermaster, armoury, gadgets, stores, currency, kit]
    neighbors: [Wardrobe, Clock Workshop, Storeroom]
    characters: [clockmaker, time agent, android]
    objects: [equipment safe, purse of old coins, everlasting candle, memory eraser, forged safe-conduct]
  - name: Clock Workshop
    description: Benches stand at chest height, each with a leather apron fixed beneath to catch dropped screws. The master clock goes down through the floor into a shaft of its own. Wounded watches hang on a board of nails.
    life: Hundreds of ticks drift into step, hold for a breath, and fall apart.
    background: Each agent's watch counts the time that agent has lived. Pay and pension go by it.
    moods: {abandoned: The great weights have come to rest at the bottom of the shaft., haunted: One watch on the board is running backwards and getting warmer., night: The pendulum's shadow crosses the benches and returns.}
    scenery: {watches: One has an arrowhead through it., shaft: A dropped coin lands yesterday., benches: Their edges are hollowed by forearms.}
    indoors: true
    level: -1
    look: timber
    tags: [workshop, clocks, watches, repair, horology, engineering]
    neighbors: [Equipment Store, Time Machine Chamber, Laboratory]
    characters: [clockmaker, temporal physicist]
    objects: [master clock, recall watch, eyeglass, tweezers, time crystal, hourglass]
  - name: Decontamination
    description: Three tiled bays lead one into another, with a trough for boots in the first. A decontamination shower fills the second. In the third, combs and specimen envelopes are set out under a chart of fleas.
    life: Steam rolls along the floor, smelling of vinegar and ozone.
    background: Outbound treatment takes longer than inbound. The past has no defence against your cold.
    moods: {abandoned: Giant horsetails have sprouted from the drain., flooded: The trough has overflowed and a trilobite is crossing the tiles., snowbound: The shower has frozen round a tuft of long red hair.}
    scenery: {trough: A sieve at one end catches pips., chart: The worst one is shown the size of a dog., bays: They are painted red and amber and green.}
    indoors: true
    look: tile
    tags: [quarantine, showers, medical, plague, screening, return]
    neighbors: [Arrivals Hall, Time Machine Chamber, Medical Bay]
    characters: [doctor, time agent, small dinosaur]
    objects: [decontamination shower, flea comb, vaccination card, injector, towel]
  - name: Archive of Lost Histories
    description: Lead-lined stacks hold the only records of things that no longer happened. The same encyclopaedia appears in ninety versions, of very different thicknesses. A card index stands by a reading desk with a chain on it.
    life: Pages rustle on the shelves as their contents settle.
    background: A book taken beyond the lead goes blank in about a minute.
    moods: {abandoned: The lead has split and whole bays have faded to white., haunted: People who were never born are looking themselves up., burnt: Flakes of ash drift down with unknown coastlines on them.}
    scenery: {stacks: They are numbered by the correction that ended them., encyclopaedia: One edition stops at the letter M., chain: It is for the reader.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [archive, library, records, alternate history, files, erased]
    neighbors: [Anachronism Vault, Back Stairs]
    characters: [archivist, historian, erased agent]
    objects: [card index, impossible newspaper, lost play, personnel file, everlasting candle]
  - name: Anachronism Vault
    description: Wire cages hold objects recovered from the wrong centuries, each tagged with where it was dropped. An evidence locker takes the small things. At the back, a family car stands in a block of peat.
    life: A telephone in one of the cages rings once and thinks better of it.
    background: Sunglasses make up a third of the collection.
    moods: {abandoned: The tags have fallen off and it looks like any junk shop., flooded: The peat has softened and the car is settling., haunted: One cage holds something of yours that you have not lost yet.}
    scenery: {cages: The fullest is labelled TOURISTS., car: It was worshipped for a while., peat: The spade marks are from a bronze blade.}
    indoors: true
    level: -1
    look: concrete
    tags: [vault, evidence, artefacts, lost property, contraband, relics]
    neighbors: [Archive of Lost Histories, Loop Cell, Back Stairs]
    characters: [customs officer, archivist, dodo]
    objects: [evidence locker, fossil phone, jewelled egg, flint axe, ownerless ring]
  - name: Loop Cell
    description: A white room has one side open and no bars. A loop projector is fixed to the ceiling, above a black line on the floor. Inside are a chair and a table, with a chipped cup very near its edge.
    life: The cup falls, breaks, and is on the table again.
    background: The loop is eleven minutes long. A prisoner may walk out whenever they like and get as far as the stairs.
    moods: {abandoned: Dust lies everywhere up to the line and nowhere beyond it., night: It is mid-morning inside the line., burnt: The room beyond the line is the only thing untouched.}
    scenery: {line: Your toe tingles on it., cup: It has broken four million times., chair: The seat never gets a chance to wear.}
    indoors: true
    level: -1
    look: tile
    tags: [cell, prison, time loop, detention, paradox, holding]
    neighbors: [Anachronism Vault, Back Stairs]
    characters: [time thief, security guard]
    objects: [loop projector, note to self, temporal handcuffs, pack of cards, hourglass]
  - name: "Director's Office"
    description: Three windows look out on the same hillside as forest, city and sea bed. The director's desk has trays marked IN, OUT and ALREADY. A row of portraits shows one woman at different ages, in no order.
    life: A memo arrives in the tray, answering one that is still being typed.
    background: The agency has had only one director, who has taken the years as she found convenient.
    moods: {abandoned: All three windows show the same bare rock., snowbound: A glacier is pressing against the middle window., festive: Birthday cards for forty and for seventy stand side by side.}
    scenery: {windows: They do not open., portraits: The last frame is turned to the wall., trays: The third is the fullest.}
    indoors: true
    level: 1
    look: carpet
    tags: [director, office, chief, headquarters, administration, study]
    neighbors: [Briefing Room, Back Stairs, Office]
    characters: [director, timeline analyst]
    objects: ["director's desk", personnel file, amphora of wine, mission dossier, swivel chair]
  - name: Canteen
    description: Long tables are divided by low screens, so that staff need not see themselves at another sitting. A serving counter runs along one side. The pillars are papered with requests not to discuss sporting results.
    life: Breakfast, supper and a wake are going on at neighbouring tables.
    background: The kitchen buys each ingredient in its best year.
    moods: {abandoned: The meals on the tables have fossilised., festive: An aurochs has been roasted whole., night: A few time-lagged agents stare at their porridge.}
    scenery: {screens: Peepholes have been bored and plugged again., pillars: One notice is signed by the loser of a large bet., tables: A place is always laid for anyone overdue.}
    indoors: true
    look: tile
    tags: [cafeteria, mess, staff room, dining, break room, food]
    neighbors: [Arrivals Hall, Long Corridor, Crew Quarters]
    characters: [cook, displaced legionary, recruit, dodo]
    objects: [serving counter, mammoth pie, honey cake, pouch of tea, sports almanac, water dispenser]
  - name: Long Corridor
    filler: true
    description: The corridor starts in rough stone and passes through brick, panelling and steel on its way to a material you don't recognise. The carpet is the same throughout.
    life: Someone with your walk turns the far corner.
    background: It takes four minutes in one direction and three in the other.
    moods: {abandoned: Your footprints are already in the dust ahead.}
    scenery: {carpet: It is brown with orange hexagons., panelling: It has woodworm at one end and sap at the other.}
    indoors: true
    look: carpet
    tags: [corridor, hallway, passage, eras, offices]
    neighbors: [Arrivals Hall, Timeline Room, Wardrobe, Canteen, Back Stairs]
    characters: [courier, dodo]
    objects: [intercom, note to self]
  - name: Back Stairs
    filler: true
    description: Concrete stairs turn round a well in which a pendulum hangs. The treads were already hollow on the day they were laid.
    life: The echo of each step comes just before you take it.
    background: Staff use them because the lift sometimes arrives before they have decided to go.
    moods: {abandoned: A cobweb joins the pendulum to the wall.}
    scenery: {pendulum: Its bob is a cannonball., treads: The wear is slowly filling in.}
    indoors: true
    look: concrete
    tags: [stairs, stairwell, steps, pendulum, landing]
    neighbors: [Long Corridor, Archive of Lost Histories, "Director's Office"]
    characters: [small dinosaur]
    objects: [fire extinguisher, flint axe]
characters:
  - {name: director, article: the, description: "A straight-backed woman, about sixty today, with a watch on each wrist.", persona: "We have had this conversation, and you did well. I have read my own obituary and corrected the spelling. Sit down before you knock that over.", topics: {history: It is a poor version. The others we tried were worse., agency: I founded it because it had already recruited me., future: There is a year we cannot get past. We don't advertise it.}, emoji: 👩‍💼, carrying: [personnel file], wearing: [recall watch]}
  - {name: time agent, description: "A weathered woman with a monk's sandals, a flapper's haircut and a scar that she has not yet found the cause of.", persona: "I left on Monday and have been gone six years. Mostly the job is making someone miss a boat. I still reach for a candle when I wake.", topics: {mission: I held a horse for ten minutes and saved a language., past: It's darker than you think and everyone is so young., rules: Don't get fond. They are all dead already.}, emoji: 🕵️‍♀️, stays: [night], carrying: [purse of old coins, memory eraser], wearing: [pilgrim's cloak]}
  - {name: recruit, description: "A young man in new hose, both arms swollen from inoculations.", persona: "They took me off a ferry a minute before it sank. They like people who won't be missed. I've done Latin and falling off a horse.", topics: {training: Three weeks on how to walk without heels., home: There's a plaque. I'm not allowed to go and see it., jump: They say to eat nothing and think of a fixed object.}, emoji: 🧑‍🎓, carrying: [vaccination card, traveller's rules]}
  - {name: temporal physicist, description: "A distracted woman whose left hand is noticeably older than her right.", persona: "I got the equations from an old woman on a bus, and I am starting to look like her. Nobody ever worked them out. That keeps me awake.", topics: {machine: It stays still and lets go of the present., paradox: Usually the gun jams. The universe takes the cheapest way., hand: I reached in after a pencil.}, emoji: 👩‍🔬, carrying: [time crystal], wearing: [lab coat]}
  - {name: historian, description: "A stout man with ink on his cuff and the chastened air of an expert who has been to look.", persona: "I wrote four volumes on a battle and then attended it. It was in a different field and over by lunch. I now specialise in drains.", topics: {sources: The chronicler was in bed with a cold., play: I sat through it. It was lost for a reason., manners: When in doubt take your hat off and look stupid.}, emoji: 📚, carrying: [lost play]}
  - {name: timeline analyst, description: "A pale man with a sheaf of tags in his breast pocket and ladder rungs printed on his shins.", persona: "I check each morning that the same people won the same wars. Then I ring home to see who answers. Twice it has been a different wife.", topics: {anomaly: Potatoes turning up early. It's nearly always potatoes., meter: Under one per cent we let it heal., butterfly: That one cost us a republic.}, emoji: 📈, stays: [night], carrying: [anomaly report]}
  - {name: wardrobe mistress, description: "A tiny woman with a mouthful of thorns, which she uses for early work.", persona: "I was born in 1640 and I've never trusted a zip. You people stand as though you'd never carried water. Give me an hour and nobody will look at you twice.", topics: {disguise: Go as a servant. Doors open for a person with a bucket., purple: Not unless you want to be executed., teeth: Yours would draw a crowd.}, emoji: 🧵, carrying: [false bad teeth, tricorn hat]}
  - {name: clockmaker, description: "A bent old man with a ring worn round one eye socket and perfectly still hands.", persona: "I make the thing that brings them back. A second's error here is a brick wall there. I have never gone anywhere myself.", topics: {watch: Press the crown twice and hold on to whatever you want to keep., clock: It says what time it really is. Few people care to know., crystal: It ticks without being wound or struck.}, emoji: 🕰️, carrying: [tweezers], wearing: [eyeglass]}
  - {name: archivist, description: "A soft-spoken woman in a lead apron, with an accent from no country you can place.", persona: "I come from bay forty-one. I was in here fetching a file when they corrected it. I can go out for about as long as I can hold my breath.", topics: {home: We had airships and no cats., index: Look under what would have happened., erased: It doesn't hurt. I have read that in many places.}, emoji: 🗂️, stays: [night], carrying: [impossible newspaper]}
  - {name: customs officer, description: "A heavy-lidded man with a date stamp that has eleven wheels.", persona: "When have you come from, and how long do you intend to have stayed? Any seeds, eggs or infants of destiny? Turn out the sleeves, please.", topics: {contraband: Pepper going out and paintings coming back., almanac: I take one off somebody every day., dodo: It came in under a hat. We can hardly send it home.}, emoji: 🛃, carrying: [sports almanac, temporal handcuffs]}
  - {name: time tourist, description: "A sunburnt woman in a toga, with the strap marks of a camera across it.", persona: "We did the pyramids going up and the volcano coming down. Half the crowd was from our hotel. I only stepped off the path for a second.", topics: {trip: Nobody warns you about the smell., path: It was some sort of moth. I'm sure it's fine., souvenir: The man had lots more.}, emoji: 📸, wearing: [toga], carrying: [honey cake]}
  - {name: displaced legionary, description: "A short, bow-legged soldier with a visitor's badge pinned through his mail.", persona: "I followed a man behind a tent and now I am here. They say my case is being looked at. I have been in worse winter quarters.", topics: {home: I had three years left and a farm coming., food: "The red fruit is good. Why did we not have it?", empire: They go quiet when I ask how it is getting on.}, emoji: 🪖, carrying: [amphora of wine, identity badge]}
  - {name: time thief, description: "An elegant man in the remains of evening dress, who mouths your words slightly ahead of you.", persona: "I only took things from buildings that were about to burn. You've asked me that before, though you won't recall it. Mind the cup.", topics: {loop: I have learned four languages in it and cannot grow a beard., egg: It was going down with the ship in any case., accomplice: Myself. I would not work with him again.}, emoji: 🎩, carrying: [note to self, ownerless ring]}
  - {name: dodo, description: "A grey, knee-high bird with a great hooked beak and a customs label round its leg.", persona: "I walk up to people. It has always seemed the right thing to do. That may be food.", speaks: false, emoji: 🦤, carrying: []}
  - {name: small dinosaur, description: "A feathered hunter the size of a turkey, with a striped tail held out stiff behind.", persona: "I came through behind some legs. The floor is too slippery here. I have learned about handles.", speaks: false, emoji: 🦖, stays: [abandoned, night], carrying: []}
  - {name: erased agent, description: "A man in agency grey whom you forget each time you blink.", persona: "I delayed a train, and my parents never met. The mission was a success. My locker has always been a fire hose.", topics: {name: I had it a moment ago., mother: She became a vet. She seems happier., file: It is there. They think it's a spare folder.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [recall watch]}
objects:
  - {name: departures board, description: "Rows of hinged flaps, with an extra column for BC.", affordances: [], size: huge, emoji: 🪧, text: "1348, CANCELLED. 1789, boarding. Late Cretaceous, last call. Next Thursday, delayed."}
  - {name: customs desk, description: "A steel table with a pair of scales and a bin for fruit.", affordances: [surface], size: large, emoji: 🛃, contents: [sports almanac, vaccination card, flint axe]}
  - {name: traveller's rules, article: the, description: "A card printed on rice paper, for swallowing.", affordances: [gettable], size: tiny, emoji: 📇, text: "Leave nothing. Warn nobody. Avoid relatives. If you see yourself, the younger gives way."}
  - {name: time machine, description: "A riveted capsule with two seats. Its hull carries barnacles, soot and the stub of a crossbow bolt.", affordances: [], size: huge, emoji: ⏳, properties: [device, seat]}
  - {name: date dial, description: "Nine brass wheels in a row. The leftmost three are wired still and need a signature.", affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: abort lever, description: "A striped handle, effective if pulled up to five seconds too late.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: recall watch, description: "It has one dial for here and one for home, and a guard over the crown.", affordances: [gettable, wearable], size: tiny, emoji: ⌚, properties: [device]}
  - {name: divergence meter, description: "A needle a yard long, resting a hair to the right of zero.", affordances: [], size: large, emoji: 🧭, properties: [device]}
  - {name: anomaly report, description: "A pink form with boxes for all six tenses.", affordances: [gettable], size: small, emoji: 📄, text: "Bicycle visible in tapestry, third panel. Was not there yesterday. Has now always been there."}
  - {name: pinned butterfly, description: "A green and gold specimen in a glass box, with part of a boot print on one wing.", affordances: [gettable], size: small, emoji: 🦋}
  - {name: time viewer, description: "A hooded screen with a crank. It has no sound, and lip-readers are kept on the staff.", affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: mission dossier, description: "A buff folder, stamped COMPLETED and not yet opened.", affordances: [gettable], size: small, emoji: 📁, text: "Arrive at dusk. Buy the last goose in the market. Do not let the miller have it. Return."}
  - {name: language lozenge, description: "A bitter brown sweet, good for six hours of medieval French.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: costume trunk, description: "A camphorwood chest, packed for an agent who must cross three centuries without coming back.", affordances: [container], size: large, emoji: 🧳, contents: [toga, tricorn hat, pilgrim's cloak], properties: [openable]}
  - {name: toga, description: "Six yards of off-white wool, with a hidden press stud for beginners.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: tricorn hat, description: "Black beaver felt, with an aerial sewn into the braid.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: pilgrim's cloak, description: "Brown, hooded and patched, it passes without comment for about nine hundred years.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: false bad teeth, article: some, description: "A clip-on set in yellow and black, with two gaps.", affordances: [gettable, wearable], size: tiny, emoji: 🦷}
  - {name: equipment safe, description: "Its dial is set to a date and opens only on the anniversary, or for a key.", affordances: [container], size: large, emoji: 🔐, contents: [recall watch, memory eraser, stun pistol, time crystal], properties: [openable]}
  - {name: purse of old coins, description: "Thin silver pennies, clipped and blackened, struck downstairs last week.", affordances: [gettable], size: tiny, emoji: 💰}
  - {name: everlasting candle, description: "A lamp got up as a tallow stub, complete with flicker and smell of mutton.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: memory eraser, description: "A snuffbox whose contents remove the last quarter of an hour with the sneeze.", affordances: [gettable], size: tiny, emoji: 🫧}
  - {name: forged safe-conduct, description: "Vellum, with a choice of seals on detachable ribbons.", affordances: [gettable], size: small, emoji: 📜, text: "Let the bearer pass, being a foreigner and simple, and take no notice of anything he may say."}
  - {name: master clock, description: "Three storeys of black iron wheels, driving a single hand.", affordances: [], size: huge, emoji: 🕰️}
  - {name: eyeglass, description: "A watchmaker's lens in a horn cup, on a loop of wire.", affordances: [gettable, wearable], size: tiny, emoji: 🧐}
  - {name: tweezers, article: some, description: "Brass, with points fine enough to lift a hairspring.", affordances: [gettable], size: tiny, emoji: 🥢}
  - {name: time crystal, description: "A smoky chip in which you can see your fingers about to move.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: hourglass, description: "A workshop test piece. Near a leak, the sand goes upwards.", affordances: [gettable], size: small, emoji: ⌛}
  - {name: decontamination shower, description: "A cage of perforated pipes, with grab handles that have been bent by use.", affordances: [], size: huge, emoji: 🚿, properties: [source]}
  - {name: flea comb, description: "Fine steel teeth, and a handle marked DO NOT TAKE HOME.", affordances: [gettable], size: tiny, emoji: 🪮}
  - {name: vaccination card, description: "It unfolds to the length of your arm.", affordances: [gettable], size: tiny, emoji: 💉, text: "Smallpox, done. Plague (three kinds), done. Sweating sickness, done. The one in 2190, booster due."}
  - {name: card index, description: "Oak drawers with lead fronts, which take both hands to pull.", affordances: [container], size: large, emoji: 🗃️, contents: [personnel file, anomaly report], properties: [openable]}
  - {name: impossible newspaper, description: "A broadsheet on blue paper, dated the 34th of a month called Thaw.", affordances: [gettable], size: small, emoji: 📰, text: CARTHAGE TO HOST GAMES AGAIN. Moon ferry strike enters second week. Mammoth prices steady.}
  - {name: lost play, description: "A prompt copy, singed at one corner, for which any library would sell its roof.", affordances: [gettable], size: small, emoji: 🎭, text: "Act V. Enter the bear, reconciled."}
  - {name: personnel file, description: "Its pages are in the order they happened to the subject.", affordances: [gettable], size: small, emoji: 🗂️, text: "Born 2231. Recruited 1974. Commended 410. Retired 2230. Age, see watch."}
  - {name: evidence locker, description: "Grey steel, with a rubber seal to keep the present out.", affordances: [container], size: large, emoji: 🗄️, contents: [fossil phone, jewelled egg, ownerless ring], properties: [openable]}
  - {name: fossil phone, description: "A slab of limestone, split to show the perfect print of a mobile telephone.", affordances: [gettable], size: small, emoji: 📱}
  - {name: jewelled egg, description: "Blue enamel latticed with diamonds, listed in every catalogue as missing.", affordances: [gettable], size: small, emoji: 🥚}
  - {name: flint axe, description: "Its edge is perfectly sharp and the sinew binding has hardly dried.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: ownerless ring, description: "An old woman gave it to a man who went back and gave it to her. It was never made.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: loop projector, description: "A squat drum with a band of tape running round it, joined with one twist.", affordances: [], size: large, emoji: 🔁, properties: [device]}
  - {name: note to self, description: "A torn corner of paper. The handwriting is very like yours, but shakier.", affordances: [gettable], size: tiny, emoji: 📝, text: Take the stairs. Say yes to the pie. Put this back where you found it.}
  - {name: temporal handcuffs, article: some, description: "They hold one wrist half a second behind the other.", affordances: [gettable], size: small, emoji: ⛓️}
  - {name: "director's desk", description: "Made from an oak that she planted for the purpose the same morning.", affordances: [container], size: large, emoji: 🗄️, contents: [mission dossier, recall watch, diary], properties: [openable]}
  - {name: amphora of wine, description: "A two-handled jar stopped with pitch, from a vintage that poets mention.", affordances: [gettable, drink], size: medium, emoji: 🏺}
  - {name: serving counter, description: "Each dish has a label giving its year and whether the species is still available.", affordances: [surface], size: large, emoji: 🍽️, contents: [mammoth pie, honey cake, mug]}
  - {name: mammoth pie, description: "Dark, coarse meat in gravy, under a pastry tusk.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: honey cake, description: "A sticky cone with a thumbprint in it, bought beside the Nile.", affordances: [gettable, food], size: tiny, emoji: 🍯, fresh: true}
  - {name: sports almanac, description: "Fifty years of results, bound in the cover of a hymn book.", affordances: [gettable], size: small, emoji: 📕, text: Every score has been blacked out by customs except the draws.}
