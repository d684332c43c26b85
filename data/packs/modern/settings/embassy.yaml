setting:
  name: Embassy
  description: A country's mission in a foreign capital, with its consulate, secure floor and ambassador's residence.
  entrance: Embassy Gate
  near: [downtown, city-park, hotel]
  keys:
    registry key: Double-bitted, and never allowed out of the building.
    diplomatic pass: A red card from the host's foreign ministry, asking that its bearer be left alone.
    butler's key: Long and thin, on a black ribbon worn shiny.
    guard's fob: A grey disc on a coiled lead, with a number melted into it.
  doors:
    armoured door: The oak is a veneer, as you discover on trying to push it.
    vault door: It has a dial, and a card that is turned from OPEN to LOCKED.
    gilded door: One of a tall pair, with the handle at the height of your chest.
  themes: [an embassy, a consulate, the ambassador's reception, diplomats, a defector seeks asylum, an embassy under siege, the British embassy in Moscow, the American embassy during an evacuation, a mole in the embassy, murder at a diplomatic ball, a high commission in Africa, secret peace talks, a lost passport in a foreign capital, waiting for a visa, Cold War Vienna diplomacy, a hostage crisis at the ambassador's residence, a coup outside the gates, stealing the treaty during a gala, the embassy of a country that no longer exists, a dissident who has lived in the embassy for years, diplomatic immunity, the ambassador's daughter goes missing, Tehran 1979, a bugged embassy, a tiny nation's mission in Washington, an interpreter overhears too much, preparing for a state visit, an international incident, burning the files before the city falls, a haunted legation]
  loose: [a foreign ministry, a presidential palace, the United Nations headquarters, a governor's mansion, a passport office, a border post, a prime minister's residence, an international summit venue, a cultural institute, an aid agency's compound, a government guest house, a royal household's offices]
locations:
  - name: Embassy Gate
    description: Black railings backed with steel sheet close off a stucco mansion from the avenue. A coat of arms hangs over the gate, and a guard booth stands among concrete planters too heavy for their geraniums.
    life: A queue with plastic folders stretches round the corner, past a man selling passport photographs.
    background: The land still belongs to the host country. Its police may not come in without being asked.
    moods: {abandoned: A neutral country's seal is pasted across the lock., burnt: Paint and soot have splashed the railings and stones litter the road., festive: Black cars are drawing up one behind another with small flags on their wings.}
    scenery: {planters: They go down two metres and would stop a lorry., railings: The spikes are gilded and also sharp., avenue: It has been renamed twice to annoy the occupants.}
    indoors: false
    level: 0
    look: street
    tags: [gate, entrance, checkpoint, embassy, guard, compound]
    neighbors: [Entrance Hall, Visa Hall, Motor Pool, Side Street]
    characters: [embassy guard, visa applicant, police officer]
    objects: [coat of arms, guard booth, search mirror, brass plate, traffic cone]
  - name: Entrance Hall
    description: A chequered floor leads past a metal detector to a booth of green-tinged glass. The state portrait hangs over the stairs, and past ambassadors are listed in gold on a board.
    life: A lock buzzes, and a visitor is parted from his phone.
    background: The house was a sugar merchant's. It was bought cheaply in a year when he needed to leave.
    moods: {abandoned: The flag has been taken from its stand and everything else left., flooded: The black squares waver under a foot of water., snowbound: Stranded citizens are asleep all the way up the stairs.}
    scenery: {glass: It is seven layers thick., board: There is a gap of six years in the dates., floor: Visitors are asked to wait on a particular square.}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, foyer, hall, reception, security, embassy]
    neighbors: [Embassy Gate, Ballroom, Consular Office, Grand Staircase, Security Office]
    characters: [embassy guard, third secretary, receptionist]
    objects: [metal detector, state portrait, national flag, visitors' book, torch]
  - name: Visa Hall
    description: Linked chairs face five windows, each with a microphone and a steel tray beneath. A fingerprint scanner is chained to the last. Posters of lakes and castles cover the walls.
    life: A number is called. Forty people check tickets that they know by heart.
    background: An interview lasts about three minutes. Some applicants have travelled two days for it.
    moods: {abandoned: Uncollected passports have spilled from a sack behind the glass., haunted: The display calls a number from a series dropped thirty years ago., flooded: Small square faces float all over the room.}
    scenery: {posters: They all say Come and See Us., windows: Number three is believed to be the lucky one., tray: It slides so that both sides are never open together.}
    indoors: true
    level: 0
    look: tile
    tags: [visas, consulate, waiting room, queue, immigration]
    neighbors: [Embassy Gate, Consular Office, Toilets]
    characters: [visa applicant, consul, stranded backpacker]
    objects: [fingerprint scanner, visa form, queue ticket, ballpoint pen, water cooler]
  - name: Consular Office
    description: Behind the windows, desks are banked with applications in rubber bands. The passport cabinet is bolted down, and a map of the country is pinned with prisons and hospitals. Left luggage fills one corner.
    life: A stamp thumps steadily. On the telephone, someone's mother is being calmed.
    background: The consul can register a birth, a marriage or a death, and has done all three for one family in a week.
    moods: {abandoned: The ink pads have dried and cracked., night: The duty phone lights up and creeps across a desk., burnt: Blank passports have been drilled through and then set alight.}
    scenery: {map: The furthest pin is nineteen hours by bus., luggage: Its owners went home by other means., applications: Many have a bank statement that was healthy for one day.}
    indoors: true
    level: 0
    look: carpet
    tags: [consulate, consul, passports, office, citizens]
    neighbors: [Visa Hall, Entrance Hall, Staff Room]
    characters: [consul, stranded backpacker, interpreter]
    objects: [passport cabinet, visa stamp, prison parcel, telephone, suitcase]
  - name: Ballroom
    description: Three chandeliers hang over a parquet floor, doubled by mirrors at either end. Gilt chairs line the walls, a grand piano stands in the bay, and a lectern waits between two flagpoles.
    life: Staff are pacing out where the receiving line will stand.
    background: Six hundred come for the national day. More business is done by the pillars than in a year of meetings.
    moods: {abandoned: The chandeliers hang in bags and the parquet has risen in ridges., festive: Medals and saris press round the buffet while the band attempts both anthems., haunted: The mirrors show the room rather fuller than it is.}
    scenery: {chandeliers: One came back from cleaning slightly heavier., chairs: They are designed to keep guests standing., mirrors: From the right spot you can read lips at the other end.}
    indoors: true
    level: 0
    look: timber
    tags: [ballroom, reception, party, gala, residence, diplomats]
    neighbors: [Entrance Hall, State Dining Room, Embassy Garden]
    characters: [ambassador, defence attaché, cultural attaché, old envoy's ghost]
    objects: [grand piano, lectern, invitation card, tray of canapés, glass of champagne]
  - name: State Dining Room
    description: A table for thirty runs beneath paintings lent by the national collection. The silver chest stands against one wall. By the door, a leather seating plan has a slot for every guest.
    life: The distance from each fork to the table's edge is being checked with a stick.
    background: Ambassadors are seated by the date on which they arrived in the country, so the smallest state often has the best chair.
    moods: {abandoned: Labels on the wall describe pictures that have been crated home., festive: Candles run the whole length and the toasts have reached the second page., snowbound: Thirty places are laid and two guests have got through.}
    scenery: {paintings: Battles have been avoided in favour of cows., table: A bell push is hidden under the carpet at the middle.}
    indoors: true
    level: 0
    look: carpet
    tags: [dining room, banquet, dinner, residence, protocol]
    neighbors: [Ballroom, Kitchen, Wine Cellar]
    characters: [butler, interpreter, ambassador]
    objects: [silver chest, seating plan, candlestick, bottle of wine, box of matches]
  - name: Ambassador's Office
    description: Tall windows hung with weighted net look over the garden. The ambassador's desk is at the far end of a long carpet, and two sofas face each other at exactly equal heights. A shelf holds official gifts.
    life: A clock set to the time at home strikes an unlikely hour.
    background: Callers who are in favour get the sofas. The others get the walk to the desk.
    moods: {abandoned: The desk drawers stand stacked and empty on the carpet., night: The capital is awake and the telephone knows it., burnt: The grate is choked with paper ash and the fire has spread to the rug.}
    scenery: {net: It is there to catch flying glass., gifts: Each is brought to the front when its giver calls., sofas: A stool behind each is for the note-taker.}
    indoors: true
    level: 1
    look: carpet
    tags: [ambassador, office, study, diplomacy, embassy]
    neighbors: [Grand Staircase, Chancery, Guest Suite]
    characters: [ambassador, third secretary, old envoy's ghost]
    objects: [ambassador's desk, letter of credence, ceremonial dagger, fountain pen, velvet cushion]
  - name: Chancery
    description: Former bedrooms have been cut into offices, so that the plaster garlands run through the partitions. Every desk is bare. Local newspapers hang on poles, and a chart of the government is kept up in pencil.
    life: A speech is being watched with the sound up, by three people counting who has clapped.
    background: This is the political section. Any paper left out overnight earns a pink slip from the guards.
    moods: {abandoned: The chart shows a cabinet who are all now dead or abroad., night: A guard's torch goes from desk to desk., festive: The staff pantomime is in rehearsal with the ambassador as the back of the horse.}
    scenery: {chart: Dotted lines show who is married to whose sister., garlands: A cherub has his head in Trade and his feet in Politics., newspapers: They are read for what has been left out.}
    indoors: true
    level: 1
    look: carpet
    tags: [chancery, political section, offices, attachés, diplomats]
    neighbors: [Ambassador's Office, Registry, Secure Room, Secure Corridor]
    characters: [third secretary, defence attaché, cultural attaché]
    objects: [diplomatic note, diplomatic list, desk, newspaper, coffee mug]
  - name: Registry
    description: Steel presses with combination locks line a room whose windows have been bricked up. The diplomatic bag has a table to itself, with scales and a dish of lead seals. An incinerator stands in the corner.
    life: Files are signed out through a hatch, and the time written down.
    background: The holdings are measured by how long they would take to destroy. The limit is three hours.
    moods: {abandoned: Every press stands open with nothing in it but dividers., burnt: The incinerator has been fed until its flue glowed and the ceiling caught., flooded: Pink and green folders have dyed the water.}
    scenery: {presses: Coloured dots show which are to be emptied first., scales: The bag once included a piano., windows: From the street they still have curtains.}
    indoors: true
    level: 1
    look: concrete
    tags: [registry, archives, files, vault, classified, mail]
    neighbors: [Chancery, Cipher Room, Secure Corridor]
    characters: [diplomatic courier, cipher clerk]
    objects: [diplomatic bag, incinerator, sealing pliers, evacuation plan, safe]
  - name: Cipher Room
    description: The walls, floor and ceiling are lined with copper, soldered at every seam. The cipher machine occupies one rack. A camp bed and a month of tinned food are stowed behind it.
    life: Fans drone, and a light shows that something long is coming in.
    background: The messages are still called telegrams. All go out over the ambassador's name, including those about the drains.
    moods: {abandoned: A neat hole has been drilled through every circuit board., night: A bell rings for a message that cannot wait until morning., haunted: Five-letter groups print out in a cipher withdrawn before you were born.}
    scenery: {copper: It has a green thumbprint at every joint., seam: It is tested yearly by a visitor who gives no surname.}
    indoors: true
    level: 1
    look: steel
    tags: [code room, communications, cipher, cables, secret]
    neighbors: [Registry, Secure Corridor, Roof]
    characters: [cipher clerk, cultural attaché]
    objects: [cipher machine, telegram, satellite phone, tin of beans, hammer]
  - name: Secure Room
    description: A box of clear plastic stands on clear plastic legs in the middle of a larger room. Its table and six stools are transparent too. A noise generator is wired into the gap.
    life: A recording of a cocktail party plays round the outside, and it is getting stuffy.
    background: It is the one place in the building where anything may be said. Married staff book it for quarrels.
    moods: {abandoned: The plastic has yellowed and crazed., haunted: One voice in the recorded babble is answering your thoughts., snowbound: It holds the heat so well that everyone works here.}
    scenery: {legs: You can see that nothing is attached to them., stools: They keep meetings short., gap: It is swept daily in both senses.}
    indoors: true
    level: 1
    look: tile
    tags: [bubble, secure room, soundproof, briefing, spies]
    neighbors: [Chancery, Secure Corridor]
    characters: [defence attaché, cultural attaché, ambassador]
    objects: [noise generator, bug detector, listening device, notebook]
  - name: Guest Suite
    description: A canopied bed meant for visiting ministers shares the room with an exercise bicycle and a hotplate. The shutters are screwed half closed, and a path is worn in the carpet from wall to wall.
    life: Across the avenue, a curtain moves in the flat that is always let.
    background: Royalty has slept here for one night. Others have come for a night and been unable to leave.
    moods: {abandoned: A tomato plant has died against the shutters., night: A cigarette glows in a parked car below., festive: A plate has been sent up from the party with a napkin over it.}
    scenery: {shutters: They show a strip of pavement and part of a tree., path: It is eleven paces long., hotplate: It is against several regulations.}
    indoors: true
    level: 1
    look: carpet
    tags: [guest room, bedroom, asylum, residence, suite]
    neighbors: [Grand Staircase, Ambassador's Office, Bathroom]
    characters: [exiled poet, butler, residence cat]
    objects: [canopied bed, exercise bicycle, manuscript, tailcoat, radio]
  - name: Embassy Garden
    description: An acre of lawn lies inside a wall topped with wire and roses. The flagpole rises from the middle. Along one side, trees from home stand at various stages of failure, each with a plaque.
    life: A sprinkler ticks, and the traffic sounds like another country's.
    background: The middle of the lawn is kept clear of flower beds to the width of a helicopter.
    moods: {abandoned: The grass is waist high and the halyard slaps the pole., festive: A marquee is up and high heels are sinking all over the lawn., snowbound: The trees from home look well for the first time.}
    scenery: {trees: Each was planted by a minister in clean shoes., wall: Tennis balls that go over are returned slit open., roses: They do more than the wire.}
    indoors: false
    level: 0
    look: garden
    tags: [garden, lawn, grounds, flag, residence]
    neighbors: [Ballroom, Motor Pool]
    characters: [residence cat, exiled poet, embassy guard]
    objects: [flagpole, croquet mallet, bench, shovel]
  - name: Motor Pool
    description: The old stables open on a cobbled yard with its own fuel pump. The official car has the end stall, under a hayrack. A board by the drivers' bench is hung with keys and unpaid parking tickets.
    life: A hose is running, and a game of backgammon has reached a crisis.
    background: The tanks are never let fall below half. The drivers know four ways to the airport.
    moods: {abandoned: The cars have sunk on their tyres with the number plates removed., flooded: The armoured car is the only one that has not shifted., night: The duty driver sleeps with his shoes on.}
    scenery: {hayrack: It holds the snow chains., tickets: The oldest are in a currency since abolished., pump: It has a padlock and a book.}
    indoors: false
    level: 0
    look: town
    tags: [garage, cars, yard, drivers, limousine]
    neighbors: [Embassy Gate, Embassy Garden, Generator Room]
    characters: [chauffeur, diplomatic courier]
    objects: [official car, car pennant, jerrycan, car keys, spanner]
  - name: Wine Cellar
    description: Brick vaults run back under the house, further than its plans show. The wine rack takes the first bay. Gas masks and folded cots fill the second, and the third has been walled off.
    life: A tram passes somewhere overhead and the bottles hum.
    background: It is the embassy's shelter. Forty people once lived here for nine days, and the cellar book records it in detail.
    moods: {abandoned: The corks have crumbled and the place reeks of vinegar., flooded: The labels have floated off and all vintages are equal., haunted: A cork is drawn on the other side of the wall.}
    scenery: {vaults: Children's heights are chalked on one pier., masks: They are all the large size., cots: They are stencilled with the name of a former ministry.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [cellar, wine, shelter, basement, vault]
    neighbors: [State Dining Room, Boiler Room]
    characters: [butler, old envoy's ghost]
    objects: [wine rack, cellar book, camping lantern, blanket]
  - name: Grand Staircase
    filler: true
    description: Shallow marble steps divide at a landing and meet again above. A red rope across the upper flight marks where visitors stop.
    life: A secretary goes up with a folder held against her chest.
    background: How far down the ambassador comes to meet a guest is settled beforehand.
    moods: {abandoned: The carpet has slipped its rods.}
    scenery: {rope: A camera is trained on it., landing: Every delegation is photographed here.}
    indoors: true
    level: 1
    look: marble
    tags: [stairs, staircase, landing, embassy, residence]
    neighbors: [Entrance Hall, Ambassador's Office, Guest Suite]
    characters: [butler, residence cat]
    objects: [pot plant, invitation card]
  - name: Secure Corridor
    filler: true
    description: A steel grille closes off a passage with no pictures. Beside it is a rack of small numbered lockers for telephones.
    life: Something is vibrating in number twelve.
    background: Local staff may not pass the grille, so the diplomats do their own vacuuming.
    moods: {abandoned: The grille is propped open with a chair.}
    scenery: {grille: It is painted cream to look friendlier., lockers: Watches must go in too.}
    indoors: true
    level: 1
    look: concrete
    tags: [corridor, restricted, passage, secure, embassy]
    neighbors: [Chancery, Registry, Cipher Room, Secure Room]
    characters: [embassy guard]
    objects: [mobile phone, fire extinguisher]
characters:
  - {name: ambassador, article: the, description: "A tall, attentive woman in pearls, who has carried the same full glass through a thousand receptions.", persona: "This is my ninth country. I can say no so that people thank me. At home I wait for buses and am quite surprised.", topics: {relations: Frank. We are hoping to get them back to cordial., minister: He keeps me waiting forty minutes. It used to be an hour., home: I represent a place I last lived in at twenty-six.}, emoji: 🎖️, wearing: [sash of office], carrying: [fountain pen]}
  - {name: consul, description: "A tired, kind man in a linen jacket, with a mobile phone that he never lets out of reach.", persona: "I get the lost, the locked up and the dead. I cannot get you out of prison, but I'll bring magazines. I have identified eleven people and danced at two weddings.", topics: {passport: Police report and two photographs., visa: I have three minutes to decide if you'll come back., prison: First Thursday of the month. They like toothpaste.}, emoji: 🛂, carrying: [visa stamp]}
  - {name: third secretary, description: "A young woman on her first posting, with vocabulary cards in her evening bag.", persona: "I came top in international law and I do the seating. I write what the ambassador said, or meant to. My language teacher was eighty and I talk like a duchess.", topics: {telegram: Nobody reads past the summary., protocol: Never put those two on the same side of the flowers., city: I love it. That's considered a warning sign.}, emoji: 📝, carrying: [diplomatic note]}
  - {name: defence attaché, description: "A colonel looped with gold cord, who has a keen and well-known interest in birdwatching near airfields.", persona: "I am the spy they're allowed to know about. I go to parades and count. The men who follow me once helped change my tyre.", topics: {parade: The same twelve tanks went past three times., army: Good sergeants and no petrol., birds: One does see some.}, emoji: 🪖, carrying: [binoculars]}
  - {name: cultural attaché, description: "An agreeable man in suede shoes, with an office on the secure floor and a hazy knowledge of ballet.", persona: "I arrange exchanges. I walk a great deal, by roundabout routes. Do tell me more about your brother-in-law at the ministry.", topics: {culture: We have a string quartet coming. Or it may have been., microphones: Assume so., secure room: "Shall we step in? It's nothing much."}, emoji: 🕴️, stays: [night], carrying: [bug detector]}
  - {name: cipher clerk, description: "A pale woman in a thick cardigan, who has seen little of four famous cities.", persona: "I read everything and am asked to nothing. I have to report it if I make a friend. I've knitted my way through two coups.", topics: {telegram: Immediate means today. Flash means drop the knitting., machine: I can wreck it in ninety seconds., bag: It brings my wool.}, emoji: 🔐, stays: [night], carrying: [telegram]}
  - {name: embassy guard, description: "A young corporal with razor creases, who looks at your hands and then at your pass.", persona: "I guard the papers first and the people second. The outside of the wall is the local police's affair. I know everyone here by their waste basket.", topics: {gate: One opens when the other's shut., protest: Tuesdays. They bring their own eggs., pass: Where I can see it please.}, emoji: 💂, stays: [night], carrying: [walkie-talkie, search mirror]}
  - {name: interpreter, description: "A local woman in unmemorable grey, who stands half a pace behind and has never finished a state dinner.", persona: "When I say I, it is somebody else. I have served eight ambassadors and improved them all. If they leave, I shall still live here.", topics: {jokes: I say that the guest has told one and would they kindly laugh., language: We have one word for compromise and it is rude., police: They invite me for tea twice a year. I tell the embassy what I told them.}, emoji: 🗣️, carrying: [notebook]}
  - {name: butler, description: "A silver-haired local man in a white jacket, who came with the house.", persona: "Ambassadors stay four years and move the furniture. I put it back. When relations were broken off I aired the beds for six years.", topics: {silver: We lose three spoons each national day., guests: The general must be served water from the gin bottle., cellar: The far wall was there in my father's time.}, emoji: 🤵, carrying: [cellar book]}
  - {name: chauffeur, description: "A heavy, watchful man in a dark suit, with a duster in the pocket.", persona: "I never take the same road twice running. I can turn that car round in its own length. People forget that the driver has ears.", topics: {car: Four tonnes. Start braking early., flag: Only when she is in the back., news: Ask the drivers. We knew about the last government on the Monday.}, emoji: 🚘, carrying: [car keys, car pennant]}
  - {name: diplomatic courier, description: "A retired major with a crease-proof suit and a passport as thick as a sandwich.", persona: "The bag has the window seat. I am last on and first off. I've no idea what is in it, though it sometimes smells of cheese.", topics: {bag: It may not be opened or detained. I may be both., flights: Quarter of a million miles a year., customs: We bow.}, emoji: 🧳, carrying: [passport, sealing pliers]}
  - {name: visa applicant, description: "A woman in her best coat, holding a folder with coloured tabs in both hands.", persona: "I have been here since four. My son has a baby I have only seen on the telephone. Last time my photograph was too smiling.", topics: {form: "It asks if I am a terrorist. Who says yes?", queue: We keep our own list. You are sixty-two., son: He drives a tram there.}, emoji: 📂, carrying: [visa form, queue ticket]}
  - {name: stranded backpacker, description: "A peeling young man in borrowed flip-flops, with his possessions in a bread bag.", persona: "I only shut my eyes for one stop. I thought they'd fly me home. They have lent me a phone to ring my dad.", topics: {passport: It was in the special hidden pouch. They took that too., money: About enough for a banana., dad: He's going to be so reasonable.}, emoji: 🎒, carrying: [handful of coins]}
  - {name: exiled poet, description: "A stooped woman in a cardigan belonging to a previous ambassador, who keeps away from windows.", persona: "I came to a reading and it was suggested I stay. That was three years ago. My own kitchen is eight hundred metres from here.", topics: {poem: Sixteen lines about a statue. It wasn't even my best., garden: After dark and close to the house., police: They change shift at six. We nod.}, emoji: 🖋️, stays: [night], carrying: [manuscript]}
  - {name: residence cat, description: "A large smoke-grey cat that crosses the wall nightly and is fed by both sides.", persona: "I recognise no governments. I have attended every meeting. That is my sofa.", speaks: false, emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: old envoy's ghost, description: "A whiskered gentleman in a gold-laced coat, with a cocked hat under his arm.", persona: "I cannot leave until I am recalled. I have written repeatedly. I gather there is some difficulty about the empire.", topics: {instructions: They will be in the next bag., treaty: I drew that border myself after luncheon., house: They have put clerks in my wife's bedroom.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [sash of office]}
objects:
  - {name: coat of arms, description: "An enamel oval with two beasts holding a shield, chipped by something thrown.", affordances: [], size: large, emoji: 🛡️}
  - {name: guard booth, description: "A steel hut with a slot for documents and a switch for the rising barrier.", affordances: [container], size: huge, emoji: 🛂, properties: [lever], contents: [walkie-talkie, clipboard, torch]}
  - {name: search mirror, description: "A convex glass on a pole with castors, for looking under cars.", affordances: [gettable], size: medium, emoji: 🪞}
  - {name: brass plate, description: "Engraved in two languages and rubbed nearly smooth in both.", affordances: [], size: medium, emoji: 🪧, text: "Open 9 to 12. Closed on the public holidays of both countries."}
  - {name: metal detector, description: "A grey arch, painted to match the marble by someone with real talent.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: state portrait, description: "The head of state, in a frame with clips at the back for quick changing.", affordances: [], size: large, emoji: 🖼️}
  - {name: national flag, description: "Heavy silk with a gold fringe, wired inside to hang in a good fold.", affordances: [gettable], size: medium, emoji: 🏳️}
  - {name: fingerprint scanner, description: "A green window for four fingers, with a cloth for the hands of the nervous.", affordances: [], size: small, emoji: 🖐️, properties: [device]}
  - {name: visa form, description: "Twelve pages, to be completed in black ink without crossings out.", affordances: [gettable], size: small, emoji: 📄, text: "31. List every country visited in the last ten years. 32. Give your reasons for intending to return."}
  - {name: queue ticket, description: "A pink tab, rolled and unrolled until it is like cloth.", affordances: [gettable], size: tiny, emoji: 🎟️, text: B 117}
  - {name: passport cabinet, description: "A fireproof chest whose contents are counted by two officers every night.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [blank passport, passport, cash box]}
  - {name: blank passport, description: "Numbered, watermarked and belonging to no one yet. It would fetch the price of a car.", affordances: [gettable], size: small, emoji: 📕}
  - {name: visa stamp, description: "A self-inking machine with date wheels and one deliberate flaw in the border.", affordances: [gettable], size: small, emoji: 🔖}
  - {name: prison parcel, description: "A carrier bag made up for the monthly visit, with the staples taken out of everything.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [bar of soap, magazine, chocolate bar]}
  - {name: grand piano, description: "Shipped out for a visiting soloist and mostly used for standing signed photographs on.", affordances: [surface], size: huge, emoji: 🎹, contents: [photograph, invitation card]}
  - {name: lectern, description: "Crested oak, with a pull-out step for shorter ministers.", affordances: [surface], size: large, emoji: 🎤, contents: [speech, reading glasses]}
  - {name: speech, description: "Four cards in large type, with the foreign words spelled as they sound.", affordances: [gettable], size: small, emoji: 🗒️, text: "Our two peoples have much in common (PAUSE). Both have mountains."}
  - {name: invitation card, description: "Gilt-edged and stiff enough to scrape a windscreen.", affordances: [gettable], size: tiny, emoji: 💌, text: "The Ambassador requests the pleasure of your company, 6.30 to 8.30. Decorations. Please bring this card."}
  - {name: tray of canapés, description: "The national dish, reduced to the size of a coin forty times over.", affordances: [gettable, food], size: medium, emoji: 🍢, fresh: true}
  - {name: glass of champagne, description: "Strictly it is a sparkling wine from home, which the trade section is promoting.", affordances: [gettable, drink], size: small, emoji: 🥂, fresh: true}
  - {name: silver chest, description: "Iron-bound oak with baize trays, issued to the first envoy and audited ever since.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [crested spoon, candlestick]}
  - {name: crested spoon, description: "Solid silver and just the length of an inside pocket.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: candlestick, description: "A fluted column with a weighted foot and a stub of white wax.", affordances: [gettable, weapon], size: small, emoji: 🕯️, properties: [light]}
  - {name: seating plan, description: "A model of the table in red leather, with little cards that have been moved many times.", affordances: [], size: medium, emoji: 🪑, text: "Nuncio (no shellfish). Minister's wife (deaf on left). General (not near the Minister)."}
  - {name: ambassador's desk, description: "A vast walnut piece with an alarm button in the kneehole.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [draft treaty, sash of office, painkillers]}
  - {name: draft treaty, description: "Two languages in parallel columns, with everything not yet agreed in square brackets.", affordances: [gettable], size: small, emoji: 📜, text: "The Parties [shall] [may] [recall that they could] share the waters of the [name of river]."}
  - {name: letter of credence, description: "The office copy of one head of state's letter to another, with a paper seal.", affordances: [gettable], size: small, emoji: 📜, text: "Great and Good Friend, We ask that you give entire credence to all that she shall say in Our name."}
  - {name: ceremonial dagger, description: "Set with garnets, and too valuable under the rules for the ambassador to keep.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: fountain pen, description: "Filled with green ink, which only the head of mission may use.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: velvet cushion, description: "A velvet pad made for presenting medals on, now thick with grey hair.", affordances: [gettable], size: small, emoji: 🛋️}
  - {name: sash of office, description: "Watered silk from shoulder to hip, with an enamel star and a hidden safety pin.", affordances: [gettable, wearable], size: small, emoji: 🎗️}
  - {name: diplomatic note, description: "Unsigned, in the third person, on paper with a blind-stamped crest.", affordances: [gettable], size: small, emoji: 📃, text: "The Embassy presents its compliments to the Ministry and has the honour to refer once more to the drains."}
  - {name: diplomatic list, description: "The host country's directory of every envoy and spouse, annotated in pencil.", affordances: [gettable], size: small, emoji: 📘, text: "Some names have a small cross, and one embassy appears to need nine chauffeurs."}
  - {name: diplomatic bag, description: "A white canvas sack with its seams on the inside and a lead seal at the neck.", affordances: [gettable, container], size: medium, emoji: 💰, properties: [openable], contents: [folder, envelope, packet of biscuits]}
  - {name: incinerator, description: "A steel drum with a flue, a crank for stirring and a sieve for the ash.", affordances: [], size: large, emoji: 🔥, properties: [device]}
  - {name: sealing pliers, article: some, description: "Long-handled, with the national arms cut into the jaws.", affordances: [gettable], size: small, emoji: 🗜️}
  - {name: evacuation plan, description: "A red folder, revised every spring, with a map of the way to the port.", affordances: [gettable], size: small, emoji: 📁, text: "Stage 1, stay indoors. Stage 2, families leave. Stage 3, one bag each and no pets. The flag goes last."}
  - {name: cipher machine, description: "A dull green box with one slot, one keyhole and a button marked ZEROISE.", affordances: [], size: medium, emoji: 📟, properties: [device]}
  - {name: telegram, description: "One sheet in capitals, with a numbered copy line at the foot.", affordances: [gettable], size: small, emoji: 📨, text: "CONFIDENTIAL. SUMMARY: PRESIDENT NOT SEEN FOR NINE DAYS. OFFICIALLY FISHING. NO ACTION RECOMMENDED."}
  - {name: satellite phone, description: "A brick with a thumb-thick aerial, which works only on the roof.", affordances: [gettable], size: small, emoji: 📱, properties: [device]}
  - {name: noise generator, description: "A tape player with twelve small speakers, all facing outwards.", affordances: [], size: medium, emoji: 🔊, properties: [device]}
  - {name: bug detector, description: "A flat head on a wand, which finds electronics in plaster and also rusty nails.", affordances: [gettable], size: small, emoji: 📡, properties: [device]}
  - {name: listening device, description: "A metal button on a wooden tube, dug out of the wall and kept to show newcomers.", affordances: [gettable], size: tiny, emoji: 🎙️}
  - {name: canopied bed, description: "Hung with faded damask and lengthened at the foot for one very tall statesman.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [blanket, paperback]}
  - {name: exercise bicycle, description: "The mileage on its dial would have reached the frontier many times.", affordances: [], size: large, emoji: 🚲, properties: [seat]}
  - {name: manuscript, description: "Poems in small writing on the backs of old menus.", affordances: [gettable], size: small, emoji: 📝, text: "From here I can see a third of a lime tree. I am told the rest is doing well."}
  - {name: tailcoat, description: "Kept for lending, with loops for medals and three sets of old hem marks.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: flagpole, description: "A metre taller than the one next door, since it was last replaced.", affordances: [], size: huge, emoji: 🚩}
  - {name: croquet mallet, description: "Boxwood, bound with brass, and split by a trade delegation.", affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: official car, description: "A black saloon with diplomatic plates and windows that do not open.", affordances: [container], size: huge, emoji: 🚘, properties: [openable, seat], contents: [umbrella, first aid kit, folded map]}
  - {name: car pennant, description: "A stiff little flag on a chrome rod, with a leather sleeve for going unnoticed.", affordances: [gettable], size: small, emoji: 🚩}
  - {name: wine rack, description: "Iron bins, chalked by rank of guest from Heads of State down to Press.", affordances: [surface], size: huge, emoji: 🍷, contents: [bottle of wine, bottle of beer]}
  - {name: cellar book, description: "A narrow ledger in four butlers' handwriting.", affordances: [gettable], size: small, emoji: 📒, text: "Ninth day. Shelling nearer. The claret being finished, we have begun on the gifts."}
