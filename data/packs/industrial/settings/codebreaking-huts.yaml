setting:
  name: Codebreaking Huts
  description: A secret wartime cipher station, in wooden huts on the lawns of a requisitioned house.
  entrance: Guard Post
  near: [country-house]
  keys: {registry key: Its tag bears a number and nothing else., cabinet key: "Flat steel, signed for at every change of watch.", duty key: It is chained to a block of wood too large for any pocket.}
  doors: {numbered door: "Green matchboard, with a stencilled figure and no other explanation.", blackout door: Felt is tacked round its edges to keep the light in.}
  themes: [codebreaking huts, Bletchley Park, wartime codebreakers, cracking the Enigma cipher, a secret cipher station in 1942, cryptanalysts on the night shift, the Polish Cipher Bureau, code girls at Arlington Hall, a wireless intercept station, mathematicians and crossword solvers at war, a mole among the cryptographers, Room 40, breaking the naval code, a signals intelligence base in the Second World War, Wrens running the bombes, cryptography]
  loose: [an early computer laboratory, a wartime radar research station, a postal censorship office, a school for wartime secret agents]
locations:
  - name: Guard Post
    description: A striped pole bars a gravel drive between two lodge pillars. Chain fencing has been run through the laurels on either hand, and a security poster is pasted inside the sentry box.
    life: Buses unload the next watch, and passes are held up in a long pale row.
    background: The village has been told that it is something to do with statistics.
    moods: {abandoned: The pole has rotted off its pivot., night: A hooded torch moves from each pass to each face.}
    scenery: {pole: Its counterweight is a garden roller., pillars: The name of the house has been cemented over.}
    indoors: false
    look: garden
    tags: [gate, guard, sentry, checkpoint, secret]
    neighbors: [Registry, Blast Wall Path, Garden]
    characters: [security officer, dispatch rider]
    objects: [security poster, gate pass, bicycle, electric torch]
  - name: Intercept Room
    description: Narrow desks face the wall, divided by plywood screens. Each position has a radio receiver and a slot for finished forms, and aerial leads come down through the ceiling in a bundle.
    life: Morse leaks from twenty headsets like crickets in a field.
    background: One letter misheard can cost the other huts a day.
    moods: {abandoned: Ivy has followed the leads indoors., haunted: An unplugged set is taking traffic from a ship sunk last spring.}
    scenery: {screens: Frequencies are pencilled all over them., leads: Each is tagged with a compass bearing.}
    indoors: true
    look: timber
    tags: [intercept, wireless, radio, morse, listening]
    neighbors: [Registry, Blast Wall Path]
    characters: [wireless operator, ghostly decoder]
    objects: [radio receiver, headphones, intercept form, pencil]
  - name: Registry
    description: Shoe boxes fill rough racks from floor to roof, sorted by subject and packed with cards. The master card index stands at the end, next to a sack for secret waste.
    life: Fingers walk through the cards with a noise like light rain.
    background: Every name in every message is recorded, down to the enemy's cooks.
    moods: {abandoned: The racks are bare except for one mouse nest., burnt: Black flakes lie in rows that are still alphabetical.}
    scenery: {boxes: One says Ladies' Brogues and under that Torpedoes., racks: They are propped with a length of drainpipe.}
    indoors: true
    look: timber
    tags: [registry, index, files, records, archive]
    neighbors: [Guard Post, Intercept Room, Codebreakers' Hut, Office]
    characters: [clerk, dispatch rider]
    objects: [card index, sack, secret stamp, typewriter]
  - name: Codebreakers' Hut
    description: Trestle tables crowd a room of bare plasterboard. Alphabets have been written along the blackboard in staggered rows, and a tea mug is padlocked to the pipe behind the iron stove.
    life: Coke fumes hang over a silence broken by the rubbing out of letters.
    background: The enemy changes his settings at midnight, and the work begins again.
    moods: {abandoned: Damp has brought the ceiling down across the tables., festive: Beer stands in the fire buckets and the day's key is chalked a foot high.}
    scenery: {tables: Their edges are scalloped with cigarette burns., mug: The padlock has a combination.}
    indoors: true
    look: timber
    tags: [cryptanalysis, codebreaking, cipher, hut, mathematics]
    neighbors: [Registry, Bombe Room, Decoding Room]
    characters: [cryptanalyst, ghostly decoder]
    objects: [blackboard, iron stove, crib sheet, crossword, chess set]
  - name: Bombe Room
    description: Brick walls without windows enclose a bombe the size of a bookcase. Spare drums are ranged on pegs by colour, and a drip tray runs the length of the concrete floor.
    life: The drums clatter round like a thousand knitting needles, in a reek of hot oil.
    background: The machine rules out wrong settings until it meets one that it cannot, and stops.
    moods: {abandoned: Snipped red wire lies ankle deep., flooded: Oil spreads in rainbows round the foot of the machine.}
    scenery: {drums: Each hides four circles of tiny wire brushes., tray: Hairpins lie in the oil.}
    indoors: true
    look: concrete
    tags: [bombe, machine, computer, rotors, engineering]
    neighbors: [Codebreakers' Hut, Blast Wall Path, Workshop]
    characters: [bombe operator, cryptanalyst]
    objects: [bombe, wiring menu, tweezers, oil can]
  - name: Decoding Room
    description: A captured cipher machine has a table to itself, bolted down among rows of typing stools. Paste pots stand along a shelf, and a wooden chute passes through the wall at elbow height.
    life: Nonsense is typed in, and paper tape curls out in a foreign language.
    background: Messages travel down the chute on a tray, pushed with a broom handle.
    moods: {abandoned: Loops of tape have yellowed on the floor., haunted: The little lamps light one by one with no key pressed.}
    scenery: {chute: It is greased with candle wax., pots: The brushes have set in them at all angles.}
    indoors: true
    look: timber
    tags: [decoding, enigma, cipher, typists, decrypt]
    neighbors: [Codebreakers' Hut, Watch Room]
    characters: [cryptanalyst, clerk]
    objects: [cipher machine, rotor, broom, scissors]
  - name: Watch Room
    description: A horseshoe table takes up the floor, stacked with dictionaries. A gridded chart of the ocean covers one wall, and the scrambler telephone sits on top of a steel cabinet.
    life: Translators pass slips inward to the head of the watch, who grades each with a grunt.
    background: Whatever leaves here is disguised as the report of a spy.
    moods: {abandoned: Pinholes show where the convoys went., night: One green lampshade is pulled low over the latest signal.}
    scenery: {chart: The middle is soft with pinholes., dictionaries: New words for radar are inked into the margins.}
    indoors: true
    look: timber
    tags: [watch, intelligence, translation, maps, naval]
    neighbors: [Decoding Room, Canteen]
    characters: [security officer, cryptanalyst]
    objects: [scrambler telephone, steel cabinet, decrypt, wall clock]
  - name: Canteen
    description: Oilcloth covers long tables in a hall of whitewashed brick. The tea urn stands at the serving hatch, and bills for madrigals and country dancing overlap on the pillars.
    life: Professors queue behind typists, all talking hard about anything except work.
    background: Dinner is served at three in the morning as well as at noon.
    moods: {abandoned: A stack of trays has warped into a fan., festive: The tables are pushed together to make a stage for the revue.}
    scenery: {oilcloth: An equation has been scrubbed off one corner., bills: The orchestra needs a second bassoon.}
    indoors: true
    look: brick
    tags: [canteen, mess, tea, cafeteria, meals]
    neighbors: [Watch Room, Blast Wall Path, Kitchen]
    characters: [cook, bombe operator, wireless operator]
    objects: [tea urn, beetroot sandwich, duffel coat, cup of tea]
  - name: Blast Wall Path
    filler: true
    description: A concrete strip runs between a hut and its blast wall, over what was a rose bed.
    life: A messenger trots by with a locked satchel.
    background: The huts were numbered in the order that they were built.
    moods: {abandoned: Briars have closed overhead.}
    scenery: {wall: It stands higher than the windows., strip: A duck walked along it before it set.}
    indoors: false
    look: garden
    tags: [path, huts, wall, grounds, passage]
    neighbors: [Guard Post, Canteen]
    characters: [dispatch rider]
    objects: [bicycle]
characters:
  - {name: cryptanalyst, description: "A rumpled young don whose pyjama cuffs show beneath his tweed jacket.", persona: "I used to work on prime numbers. The machine is very nearly perfect. Happily it is operated by tired men.", topics: {cipher: "No letter ever stands for itself. That is the crack we get our nails into.", crib: "One outpost sends the weather at six daily. I pray for that man's health."}, emoji: 🧮, stays: [night], carrying: [crib sheet]}
  - {name: bombe operator, description: "A tall girl in naval serge, with a line of oil across both cuffs.", persona: "I joined up to go to sea. We are seventy miles from it. My mother thinks that I do filing.", topics: {bombe: "When it stops I ring an extension and read out letters. I'm never told more.", brushes: "One bent wire shorts the lot. Hence the tweezers."}, emoji: ⚙️, stays: [night], carrying: [tweezers]}
  - {name: wireless operator, description: "A pale woman whose forefinger taps on whatever it touches.", persona: "I have listened to the same man for two years. I know when he has a cold. I should hate anything to happen to him.", topics: {morse: "Everyone has a fist, as plain as a face.", static: "Thunderstorms go through your skull like a nail."}, emoji: 🎧, wearing: [headphones]}
  - {name: security officer, description: "A grey captain who reads whatever is on a desk upside down.", persona: "I don't know what they do here. I see that nobody else does. I spend my evenings listening in public houses.", topics: {pass: "I have known you a year and I still want to see it.", secrecy: "It doesn't end with the war. You signed for life."}, emoji: 💂, carrying: [revolver]}
  - {name: dispatch rider, description: "A small woman in breeches, muddy everywhere except around the eyes.", persona: "I bring the bags from the coast. All the signposts are down. I go by church towers.", topics: {bags: "Paper, by the weight. I get a signature and a bun.", blackout: "My headlamp shows a slit the size of a stamp."}, emoji: 🏍️, carrying: [map]}
  - {name: ghostly decoder, description: "A woman in a cardigan, as faint as a third carbon copy.", persona: "I had all but five letters. I only put my head down for a minute. Has the convoy sailed?", topics: {message: "It begins with a position. They always do.", midnight: "Then it all changes, and I start again."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pencil]}
objects:
  - {name: security poster, description: "A sheet of plain black capitals, varnished against the damp.", affordances: [], size: medium, emoji: 🤫, text: "Do not talk at meals. Do not talk on the bus. Do not talk in your billet."}
  - {name: gate pass, description: "A folded card, gone furry at the corners from being shown.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Admit bearer, temporary assistant, to own hut and canteen only."}
  - {name: radio receiver, description: "A black crackle-painted case with a large dial and plug-in coils.", affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: headphones, description: "Hard black earpieces on a steel band, padded with powder puffs.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: intercept form, description: "A sheet ruled in red, filled with pencilled groups of five.", affordances: [gettable], size: small, emoji: 📄, text: "0604 hrs, strength 3. QKRTW ZPLMA HHVOE (fading) NXUDC."}
  - {name: card index, description: "Sixty oak drawers, secured by an iron bar through the handles.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [index card, photograph]}
  - {name: index card, description: "A thumbed card, continued in three different hands and two inks.", affordances: [gettable], size: tiny, emoji: 📇, text: "Supply officer, 3rd Flotilla. Promoted May. Ordered tropical kit June. See also Lemons."}
  - {name: secret stamp, description: "A rubber stamp with red ink worked deep into its handle.", affordances: [gettable], size: tiny, emoji: 🟥, text: MOST SECRET}
  - {name: blackboard, description: "A school board on an easel, with a curtain to pull over it.", affordances: [surface], size: large, emoji: ⬛, contents: [stick of chalk, notebook]}
  - {name: crib sheet, description: "Two strips of squared paper, made to slide past one another.", affordances: [gettable], size: small, emoji: 📝, text: "Try WEATHER FORECAST at position 4. Clashes. Try 5. Clashes. Try 6!"}
  - {name: crossword, description: "Torn from a daily paper, and completed in ink without a correction.", affordances: [gettable], size: tiny, emoji: 📰, text: "In the margin: 7 min 40, with interruptions."}
  - {name: chess set, description: "A pocket board with pegged pieces, one bishop replaced by a fuse.", affordances: [gettable], size: small, emoji: ♟️}
  - {name: bombe, description: "A ton of bronze-coloured cabinet, faced with drums and backed with plaited cables.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: wiring menu, description: "A diagram of letters joined in loops, showing how to plug up the machine.", affordances: [gettable], size: small, emoji: 📋}
  - {name: tweezers, description: "Meant for eyebrows, and filed down for straightening wire brushes.", affordances: [gettable], size: tiny, emoji: 🔧}
  - {name: cipher machine, description: "An oak box holding a keyboard, a panel of lettered lamps and three thumbwheels.", affordances: [], size: medium, emoji: ⌨️, properties: [device]}
  - {name: rotor, description: "A wheel with twenty-six brass contacts and a tidemark of sea salt.", affordances: [gettable], size: tiny, emoji: ⚙️}
  - {name: scrambler telephone, description: "A black instrument with a green handset and a button marked Secret.", affordances: [], size: medium, emoji: ☎️, properties: [device]}
  - {name: steel cabinet, description: "Olive drab, with rope handles for dragging it out in a fire.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [codebook, rotor, cash box]}
  - {name: codebook, description: "Bound in lead to sink, and printed in red ink that dissolves in water.", affordances: [gettable], size: small, emoji: 📕}
  - {name: decrypt, description: "Strips of tape pasted to a form, with a translation pinned on top.", affordances: [gettable], size: small, emoji: 📃, text: "Nothing sighted. Fuel 61 tons. Inform the engineer that he has a daughter."}
  - {name: tea urn, description: "A dented five-gallon cylinder with one spoon tied to its tap.", affordances: [], size: large, emoji: 🫖}
  - {name: beetroot sandwich, description: "Two slices of grey bread, stained pink right through to the crust.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: duffel coat, description: "Naval issue, with wooden toggles, and worn mostly at a desk.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
