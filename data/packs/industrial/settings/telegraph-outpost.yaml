setting:
  name: Telegraph Outpost
  description: A lonely repeater station on an overland telegraph line, weeks from the nearest town.
  entrance: Station Yard
  near: []
  keys: {cash key: Government brass with a crown on the bow., store key: It hangs from a broken insulator., cabinet key: Small and green with acid.}
  doors: {plank door: It came six hundred miles on a wagon as its floor., screen door: A weight on a length of line wire pulls it shut.}
  themes: [a remote telegraph station, the Overland Telegraph in the outback, a lonely Morse operator, a repeater station in the desert, a message from a station that closed years ago, the line has gone dead, a Victorian cable station, a telegraph post in Siberia, a relay station on the Persian line, linemen on the frontier in 1870, a romance by telegraph, a wire hut on the Yukon trail, an isolated signal post in Patagonia, news of war reaches a far outpost, a telegraph office at the edge of the map, telegraph]
  loose: [an early wireless station, a lonely railway signal box, a Victorian weather observatory, a frontier customs post]
locations:
  - name: Station Yard
    description: Low stone buildings with iron roofs enclose three sides of a square. The wire comes in from one horizon to the terminal pole and leaves for the other. A rain gauge stands inside its own little fence.
    life: Goats are being counted through the gate.
    background: A signal fades after two hundred miles, so a station was put here regardless of the view.
    moods: {abandoned: Drifted grit has reached the sills., night: One window is lit in all that country.}
    scenery: {wire: It is as thick as a pencil., roofs: Boulders hold them down.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, station, compound, outpost, entrance]
    neighbors: [Instrument Room, Line Store, Well, Line Track, Stable]
    characters: [supply driver, station goat]
    objects: [terminal pole, rain gauge, distance board]
  - name: Instrument Room
    description: A long table carries two sets of brass instruments, one for each direction. The Morse key has worn a hollow for an elbow beside it. A sounder is wedged in a wooden hood, under two clocks.
    life: Wool prices from the other side of the world are clattering through.
    background: Every message is taken down and sent on again, so the staff have the news before any government.
    moods: {abandoned: Wasps have built in the relays., haunted: A call is coming in from a station that was closed years ago.}
    scenery: {clocks: One keeps the time of the capital., instruments: They are lacquered and never to be polished.}
    indoors: true
    level: 0
    look: timber
    tags: [telegraph office, instruments, morse, operator, signals]
    neighbors: [Station Yard, Battery Room, Post Counter, Mess Room]
    characters: [night operator, stationmaster, silent operator]
    objects: [Morse key, sounder, message pad, oil lamp]
  - name: Battery Room
    description: Glass jars stand in hundreds on stepped shelves, each blue at the bottom and clear above. Crusts of salt have crept over their rims. A tub of bluestone stands on the flags.
    life: The air tastes of pennies.
    background: A third of the cells are always in pieces being scraped.
    moods: {abandoned: The jars have dried full of crystals., flooded: The floor is a shallow blue lake.}
    scenery: {jars: Each gives about one volt., shelves: They stand on glass feet.}
    indoors: true
    level: 0
    look: stone
    tags: [batteries, cells, power, jars, acid]
    neighbors: [Instrument Room]
    characters: [battery boy]
    objects: [tub of bluestone, crowfoot zinc, rubber apron]
  - name: Post Counter
    description: A hatch with a brass grille serves a district the size of a kingdom. The cash drawer is beneath it, and a rack holds letters for people who may pass this way.
    life: A drover is trying to get his feelings into ten words.
    background: There were fourteen customers last year.
    moods: {abandoned: Silverfish have eaten the addresses., burnt: The grille lies on the ashes by itself.}
    scenery: {grille: Regulations require it., rack: One envelope has waited six years.}
    indoors: true
    level: 0
    look: timber
    tags: [post office, counter, telegrams, mail, hatch]
    neighbors: [Instrument Room, Store Room]
    characters: [postmistress, supply driver]
    objects: [cash drawer, tariff card, date stamp]
  - name: Mess Room
    description: Six chairs stand round a table covered in oilcloth. The walls are papered with illustrated weeklies, and a chessboard has a shelf to itself with a rim against accidents.
    life: Two men are conversing by tapping their spoons.
    background: Stores come once a year. The jam lasts until about the eighth month.
    moods: {abandoned: The pictures hang from the walls in loops., festive: Greetings from every station on the line are pinned over a tinned pudding.}
    scenery: {weeklies: The end of the serial is behind the dresser., oilcloth: Its pattern survives at the corners.}
    indoors: true
    level: 0
    look: timber
    tags: [mess, dining room, common room, quarters, chess]
    neighbors: [Instrument Room, Bunk Room, Kitchen]
    characters: [postmistress, lineman]
    objects: [chessboard, tinned pudding, medicine chest]
  - name: Bunk Room
    description: Four cots of rawhide stand against thick walls. The shutters are lined with blanket for those who sleep by day, and a call bell is wired above each pillow.
    life: A sleeper's finger is sending on the edge of his cot.
    background: The posting is for three years, not counting the journey.
    moods: {abandoned: The rawhide has curled off the frames., snowbound: Fine snow has sifted in and drawn round each cot.}
    scenery: {cots: Their legs stand in tins., shutters: A calendar is pencilled on the inside.}
    indoors: true
    level: 0
    look: stone
    tags: [bunks, barracks, bedroom, quarters, beds]
    neighbors: [Mess Room]
    characters: [night operator, battery boy]
    objects: [call bell, pressed flower, blanket, candle]
  - name: Line Store
    description: Coils of iron wire hang on pegs above barrels of insulators packed in straw. Two pack saddles are kept loaded on a trestle, beside a ladder.
    life: A joint is being soldered, with a smell of resin.
    background: When the line fails, a party leaves from each side within the hour, and they ride until they meet.
    moods: {abandoned: The barrels have fallen open like flowers., burnt: The wire has slumped into one great knot.}
    scenery: {coils: Each is a quarter of a mile., saddles: They carry ten days' flour.}
    indoors: true
    level: 0
    look: earth
    tags: [store, lineman, wire, repairs, shed]
    neighbors: [Station Yard]
    characters: [lineman]
    objects: [insulator, climbing irons, pocket relay, ladder, pliers]
  - name: Well
    description: A timbered shaft has a windlass over it and a trough alongside. A copper strap runs down inside to the station's earth plate. Onion beds are laid out within reach of the spill.
    life: Finches drop to the trough in relays.
    background: When signals grow faint in a drought, the remedy is to water the ground.
    moods: {abandoned: The rope has gone down after the bucket., night: Small tracks are being added to the mud.}
    scenery: {strap: Half of every message goes home this way., trough: It is a hollowed pole.}
    indoors: false
    level: 0
    look: garden
    tags: [well, water, garden, trough, spring]
    neighbors: [Station Yard, Cemetery]
    characters: [station goat, battery boy]
    objects: [windlass, onion, bucket]
  - name: Line Track
    filler: true
    description: Poles go away in a dead straight row, twenty to the mile, with a hoof-worn path beneath.
    life: The wire sings on one note.
    background: Lost travellers cut it as a last resort, knowing that help must come.
    moods: {abandoned: The wire sags to the ground between leaning poles.}
    scenery: {poles: Each has a number and a spike for lightning., path: It swerves once for a grave.}
    indoors: false
    level: 0
    look: moor
    tags: [line, poles, track, wire, plain]
    neighbors: [Station Yard]
    characters: [crow, silent operator]
    objects: [insulator]
characters:
  - {name: stationmaster, article: the, description: A bearded man who puts on a collar every day for the time signal., persona: I am also the magistrate and the doctor. I have set a leg by instructions from the coast. I know a great many secrets and have no one to tell., topics: {line: Nine hours of interruption this year. Seven were lightning., messages: I am sworn to forget them.}, emoji: 🧔, carrying: [code book]}
  - {name: night operator, description: A thin young woman with a green eyeshade and a strapped wrist., persona: I know everyone on the line by their touch. I am half engaged to the next station but one. We have never met., topics: {Morse: After a year you hear it in dripping taps., aurora: On those nights we can work with the batteries off.}, emoji: ⚡, stays: [night], wearing: [eyeshade]}
  - {name: lineman, description: A bow-legged man with splinter scars up the insides of both arms., persona: I have a hundred miles each way. I know the poles as you might know sheep. Indoors makes me cough., topics: {faults: Ants and floods and beasts with an itch., country: The people here showed me every waterhole. I would be dead otherwise.}, emoji: 🧗, carrying: [pocket relay]}
  - {name: postmistress, description: A brisk sun-dried woman with a pencil through her bun., persona: I came out as a bride with a piano on a camel. I open the hatch at nine whether or not. I can shorten anything., topics: {telegrams: Love is one word and goes at the same rate., visitors: You will stay to dinner and tell us everything twice.}, emoji: 📮, carrying: [date stamp]}
  - {name: battery boy, description: A lad of fifteen whose trousers are more hole than cloth., persona: I scrape zincs all day. I practise on a spoon and can do twelve words a minute. They think I cannot follow what they tap about me., topics: {batteries: Never jog one. The blue must stay at the bottom., promotion: When someone goes mad there will be a vacancy.}, emoji: 👦, wearing: [rubber apron]}
  - {name: supply driver, description: A tall turbaned cameleer with a waybill folded in his sash., persona: I have been eleven weeks on the road. They ordered this in a second and have asked daily where it is. Nothing is broken., topics: {stores: Flour and bluestone and one hat., road: Keep the poles on your left.}, emoji: 🐪, carrying: [parcel]}
  - {name: station goat, speaks: false, nature: animal, description: A white nanny with a government number on her collar., persona: I am on the inventory. I have eaten the previous inventory., emoji: 🐐, stays: [abandoned, night], carrying: []}
  - {name: silent operator, nature: spirit, comes: [haunted], description: A grey figure in sleeve garters whose right hand never stops trembling., persona: I had a message half sent. The storm was still miles off. I must have an acknowledgement before I can sign off., topics: {message: It began ALL WELL HERE., storm: There was a blue bead on the key.}, emoji: 👻, carrying: [telegram]}
objects:
  - {name: terminal pole, description: An iron mast stayed four ways., affordances: [], size: huge, emoji: 🗼, properties: {sound: A deep hum comes through the metal.}}
  - {name: rain gauge, description: A copper funnel in which a spider has settled., affordances: [], size: medium, emoji: 🌧️}
  - {name: distance board, description: Two arms point opposite ways., affordances: [], size: large, emoji: 🪧, text: "Coast, 1,036 miles. Other coast, 937."}
  - {name: Morse key, description: A brass lever with an ebonite knob., affordances: [], size: small, emoji: 📡, properties: [lever]}
  - {name: sounder, description: A tobacco tin is jammed behind it to sharpen the click., affordances: [], size: small, emoji: 🔊, properties: {device: true, sound: A hard click down and a softer one up.}}
  - {name: message pad, description: Buff forms ruled five words to the line., affordances: [gettable], size: small, emoji: 📝, text: MINISTRY FALLEN WOOL FIRM TWINS BOTH GIRLS}
  - {name: eyeshade, description: Green card on a perished elastic., affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: code book, description: It gives one word for each of ten thousand misfortunes., affordances: [gettable], size: small, emoji: 📕, text: "GLADIOLUS: Cargo spoiled, captain to blame."}
  - {name: tub of bluestone, description: Copper sulphate in lumps like a giant's sapphires., affordances: [], size: large, emoji: 🔷}
  - {name: crowfoot zinc, description: A splayed casting that hooks over the lip of a jar., affordances: [gettable], size: small, emoji: 🔋}
  - {name: rubber apron, description: Stiff and streaked with white., affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: cash drawer, description: It is balanced every night and the result telegraphed., affordances: [container], size: medium, emoji: 💰, properties: [openable], contents: [sheet of stamps, gold sovereign]}
  - {name: sheet of stamps, description: They are printed in the wrong colour and have not been noticed., affordances: [gettable], size: tiny, emoji: 📮}
  - {name: gold sovereign, description: It has gone round the same six people for years., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: tariff card, description: Fly-spotted behind its glass., affordances: [], size: small, emoji: 🪧, text: "Inland, ten words for two shillings. Overseas, nine shillings a word."}
  - {name: date stamp, description: The year has been recut with a penknife., affordances: [gettable], size: small, emoji: 📅}
  - {name: chessboard, description: Black is played by a man four hundred miles away., affordances: [], size: medium, emoji: ♟️}
  - {name: tinned pudding, description: Marked NOT BEFORE DECEMBER., affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: medicine chest, description: The bottles are numbered so that a doctor can prescribe by wire., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [medicine bottle, bandage, bottle of brandy]}
  - {name: call bell, description: A sock has been stuffed under the dome., affordances: [], size: small, emoji: 🔔, properties: [device]}
  - {name: pressed flower, description: From the week after it rained., affordances: [gettable], size: tiny, emoji: 🌼}
  - {name: insulator, description: A white porcelain cup with a groove round its neck., affordances: [gettable], size: small, emoji: 🥛}
  - {name: climbing irons, article: some, description: Spurs that strap to the inside of the shin., affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: pocket relay, description: A whole telegraph office in a case made for spectacles., affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: windlass, description: It takes ninety turns to raise one bucket., affordances: [], size: large, emoji: 🪣, properties: [source, lever]}
  - {name: onion, description: It has had more attention than most children., affordances: [gettable, food], size: tiny, emoji: 🧅, fresh: true}
