setting:
  name: Community Centre
  description: A neighbourhood hall with clubs and a food bank, which also serves as a shelter.
  entrance: Centre Porch
  near: [suburb, primary-school, city-park]
  keys:
    hirer's key: Its label asks for it to be put back through the letterbox.
    cupboard key: One of nine alike, marked with a dab of green paint.
    warden's key: On a bootlace with a whistle.
  doors:
    folding partition: A concertina of grey vinyl that jumps its track.
    fire door: The bar is worn to bare metal and a wedge lies close by.
  themes: [a community centre, village hall, a homeless shelter, an evacuation centre during a hurricane, a soup kitchen, a food bank, a youth club, a church hall jumble sale, a community center in Chicago, an emergency shelter after an earthquake, bingo night at the parish hall, a support group meeting, a winter night shelter, a polling station, saving the local hall from closure, a town meeting in a storm shelter]
  loose: [a scout hut, a job centre, a women's refuge, a working men's club]
locations:
  - name: Centre Porch
    description: A mosaic made by local children covers one side of a low brick porch. On the other is the bookings board, over a table with a signing-in book and a space for parking pushchairs.
    life: One class is leaving with rolled mats as another arrives with cake tins.
    background: The building was paid for brick by brick, and the donors' initials are on them.
    moods: {abandoned: A notice of closure is cable-tied to the handles., flooded: Sandbags are stacked knee high and names are being taken.}
    scenery: {mosaic: The sun is made of broken plates., porch: It has a bell for after hours.}
    indoors: true
    look: brick
    tags: [entrance, foyer, porch, reception, community centre]
    neighbors: [Main Hall, Advice Room, Car Park, Coat Corridor]
    characters: [centre manager, shelter guest]
    objects: [bookings board, signing-in book, collection tin, umbrella]
  - name: Main Hall
    description: Badminton lines cross a wooden floor under steel roof trusses. Chairs are stacked in tens along the wall, and a trestle table stands by the shutter of the serving hatch.
    life: Twenty pensioners turn left, and one turns right.
    background: In a single week it has been a polling station and a wedding.
    moods: {abandoned: The boards have heaved into a long ridge., festive: Paper chains sag over three kinds of rice and a trifle.}
    scenery: {trusses: A balloon and two shuttlecocks are lodged there., lines: They are overlaid with scraps of tape from other games.}
    indoors: true
    look: timber
    tags: [hall, village hall, meeting, dance, assembly]
    neighbors: [Centre Porch, Stage, Soup Kitchen, Coat Corridor]
    characters: [centre manager, pensioner, late treasurer]
    objects: [trestle table, bingo machine, chair, raffle tickets]
  - name: Stage
    description: A platform three feet high is framed by curtains that don't quite meet. An upright piano and a costume hamper share the wings, and the backcloth is a forest.
    life: The same eight bars are being tried again.
    background: The forest has also served as a palace and the sea bed.
    moods: {abandoned: The curtains have torn from their hooks under their own weight., haunted: The piano's soft pedal goes down by itself.}
    scenery: {curtains: They came from a cinema., backcloth: A light switch pokes through one tree.}
    indoors: true
    look: timber
    tags: [stage, platform, drama, choir, piano]
    neighbors: [Main Hall, Store Room]
    characters: [youth worker, late treasurer]
    objects: [upright piano, costume hamper, stepladder, silver cup]
  - name: Soup Kitchen
    description: A six-ring range holds a soup pot that takes two to lift. Each cupboard bears a padlock and the name of a different club, and a tea urn stands ready at the hatch.
    life: Onions are being chopped by the sackful.
    background: Supper is at six for anyone, and no questions are put.
    moods: {abandoned: A hundred green cups are furred with dust., snowbound: Every ring is lit and the windows are streaming.}
    scenery: {range: One knob has been replaced with pliers., hatch: Its sill is worn by elbows.}
    indoors: true
    look: tile
    tags: [kitchen, soup, meals, volunteers, tea]
    neighbors: [Main Hall, Food Bank]
    characters: [volunteer cook, shelter guest]
    objects: [soup pot, tea urn, ladle, bowl of soup, apron]
  - name: Food Bank
    description: Tins are sorted by year into crates, their dates written large on the lids. A clothes rail runs down one side, and an emergency locker belonging to the council takes up the end.
    life: Bags are being packed from a list, heavy things first.
    background: It opened as a stopgap for one winter.
    moods: {abandoned: The labels have dropped off the tins., festive: Every bag has a wrapped present on top.}
    scenery: {crates: There are always too many beans., lids: The oldest go to the front.}
    indoors: true
    look: concrete
    tags: [food bank, pantry, donations, supplies, clothing]
    neighbors: [Soup Kitchen, Coat Corridor]
    characters: [volunteer cook, delivery driver]
    objects: [clothes rail, emergency locker, food parcel, tin of beans]
  - name: Shelter Dormitory
    description: The smaller hall is marked out in taped rectangles, with a camp bed and a plastic box to each. Display boards serve as screens, and a row of extension leads runs along the skirting.
    life: Socks are drying on the radiator, and every socket has a phone in it.
    background: It opens in frost and whenever the district is evacuated, and can be ready in two hours.
    moods: {abandoned: Blankets lie folded at the foot of rotted canvas., night: Coughs pass from bed to bed under the green exit lamp.}
    scenery: {rectangles: Each is two metres by one and a half., boards: They still carry the art club's watercolours.}
    indoors: true
    look: timber
    tags: [shelter, dormitory, cots, evacuees, homeless, beds]
    neighbors: [Coat Corridor, Toilets]
    characters: [shelter guest, night volunteer]
    objects: [camp bed, wash kit, shelter rules, sleeping bag]
  - name: Youth Room
    description: A table tennis table leaves just enough room for two burst sofas. One wall has been given over to spray paint, and the windows have mesh on the inside.
    life: A ball ticks back and forth under loud music.
    background: The members drew up the rules and were stricter than the staff.
    moods: {abandoned: Later and worse graffiti covers the mural., burnt: The sofas are two nests of springs.}
    scenery: {sofas: They have swallowed many bus passes., paint: It spells the name of the estate.}
    indoors: true
    look: carpet
    tags: [youth club, games room, teenagers, table tennis, club room]
    neighbors: [Coat Corridor, Advice Room]
    characters: [youth worker, teenager]
    objects: [table tennis table, table tennis bat, football, packet of crisps]
  - name: Advice Room
    description: Eight unmatched chairs make a ring on a square of carpet. There is a blind over the pane in the door, a rack of leaflets in eleven languages, and a filing cabinet with a kettle on it.
    life: A phone on the table is playing hold music.
    background: Debts are on Mondays, and the Thursday group uses first names only.
    moods: {abandoned: The chairs still face each other., night: One lamp is on for whoever can't sleep.}
    scenery: {blind: It is down more often than up., rack: The housing slot is always empty.}
    indoors: true
    look: carpet
    tags: [advice, counselling, support group, committee, quiet room]
    neighbors: [Centre Porch, Youth Room, Office]
    characters: [centre manager, night volunteer]
    objects: [filing cabinet, minute book, box of tissues, kettle]
  - name: Coat Corridor
    filler: true
    description: Pegs run along a breeze-block passage at two heights, under a frieze of painted handprints.
    life: Clapping comes through the wall.
    background: Some of the smallest hands now bring their own children.
    moods: {abandoned: One small anorak is left hanging.}
    scenery: {pegs: The low ones have pictures for labels., handprints: One is a paw.}
    indoors: true
    look: concrete
    tags: [corridor, cloakroom, passage, pegs, hallway]
    neighbors: [Centre Porch, Shelter Dormitory, Toilets]
    characters: [caretaker]
    objects: [lost property box, noticeboard]
characters:
  - {name: centre manager, description: A hurrying woman with a phone under her chin and a toilet roll in each hand., persona: I'm paid for twenty hours. I write grant forms and unblock drains. If the river comes up I'm the one they ring., topics: {funding: We're safe until March. We always are., shelter: Forty beds. Sixty if I don't count.}, emoji: 📋, carrying: [bunch of keys, signing-in book]}
  - {name: volunteer cook, description: A broad grandmother in a headwrap who salts by the handful., persona: I can't cook for fewer than fifty. I find out the menu when the van comes. You look as if you missed lunch., topics: {soup: Lentil. Everybody's religion allows it., donations: Last week it was ninety aubergines.}, emoji: 🍲, carrying: [ladle], wearing: [apron]}
  - {name: shelter guest, description: A carefully shaved man of fifty who keeps his bag between his feet., persona: I was a roofer until my back went. The hard part is the days. I put the chairs out here because I like a job., topics: {housing: I'm on the list and I ring every morning., beds: Get one away from the door.}, emoji: 🎒, stays: [night], wearing: [rucksack], carrying: [wash kit]}
  - {name: youth worker, description: A tall young man in a tracksuit with a confiscated laser pointer on his keyring., persona: I was banned from here at thirteen. They talk best when they're beating me at something. Mostly I just keep turning up., topics: {kids: The loud ones are fine. I watch the others., show: Nobody knows their lines and it's sold out.}, emoji: 🏓, carrying: [table tennis bat]}
  - {name: night volunteer, description: A retired teacher in two cardigans and silent slippers., persona: I do ten until seven. I learn every name and use it. Toast solves a good deal at three in the morning., topics: {family: Write who you're looking for and I'll ring the other centres., pets: Officially no. He's under bed nine.}, emoji: 🔦, stays: [night], carrying: [torch]}
  - {name: late treasurer, description: A grey outline in a sports jacket who is counting the chairs., persona: I sent no apologies so I am present. The books are out by a very small sum. I can't leave it like that., topics: {accounts: I suspect the raffle., committee: I keep raising my hand.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [raffle tickets]}
objects:
  - {name: bookings board, description: The week is ruled out in coloured tape with hardly a gap., affordances: [], size: medium, emoji: 🗓️, text: "Mon toddlers, karate. Tue English class, choir. Wed bingo. Fri prayers, youth club."}
  - {name: signing-in book, description: A ruled register with a pencil on a length of wool., affordances: [gettable], size: small, emoji: 📖, text: "Name or what you like to be called. Number in party. Any medicines left at home."}
  - {name: collection tin, description: A sealed drum with a picture of the roof on it., affordances: [gettable, container], size: small, emoji: 🥫, properties: [openable], contents: [handful of coins, chewing gum]}
  - {name: trestle table, description: Its folding legs have pinched every finger on the committee., affordances: [surface], size: large, emoji: 🪵, contents: [leaflet, packet of biscuits]}
  - {name: bingo machine, description: A wire cage with a crank. One ball has been numbered by hand., affordances: [], size: medium, emoji: 🎱, properties: [lever]}
  - {name: raffle tickets, article: some, description: A strip of five in a colour between pink and buff., affordances: [gettable], size: tiny, emoji: 🎟️}
  - {name: upright piano, description: A walnut case with cup rings all along the top., affordances: [], size: large, emoji: 🎹, properties: {sound: The strings murmur when the floor is walked on.}}
  - {name: costume hamper, description: A creaking wicker trunk with a hasp and rope handles., affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [velvet cloak, paper hat]}
  - {name: velvet cloak, description: The curtain hooks are still in its hem., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: silver cup, description: Hallmarked and worth more than the committee realises., affordances: [gettable], size: small, emoji: 🏆, properties: [vessel], text: For the best exhibit in the annual show.}
  - {name: soup pot, description: Forty litres of dented aluminium with HALL painted on the side., affordances: [], size: large, emoji: 🍲}
  - {name: tea urn, description: It needs an hour's notice and has a saucer under the tap., affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: ladle, description: One dip of it fills one bowl exactly., affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: clothes rail, description: Given coats hang by size above a row of shoes tied in pairs., affordances: [surface], size: large, emoji: 🧥, contents: [overcoat, interview suit, woolly hat]}
  - {name: interview suit, description: Navy blue and lent by the day. It has got eleven people jobs., affordances: [gettable, wearable], size: medium, emoji: 👔}
  - {name: emergency locker, description: A steel cabinet with an inventory taped to the door., affordances: [container], size: large, emoji: 🚨, properties: [openable], contents: [foil blanket, wind-up radio, camping lantern, first aid kit]}
  - {name: foil blanket, description: Folded to the size of a wallet. It will never go back., affordances: [gettable, wearable], size: tiny, emoji: ✨}
  - {name: wind-up radio, description: The local station is marked on the dial with a sticker., affordances: [gettable], size: small, emoji: 📻, properties: [device]}
  - {name: food parcel, description: Three days of pasta and tins in a doubled carrier bag., affordances: [gettable, food], size: medium, emoji: 🛍️}
  - {name: camp bed, description: Green canvas on crossed legs with a number on a luggage label., affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, photograph]}
  - {name: wash kit, description: A freezer bag holding a razor and hotel soap and new socks., affordances: [gettable], size: small, emoji: 🪥}
  - {name: shelter rules, description: A laminated sheet with a small drawing beside each line., affordances: [], size: small, emoji: 📃, text: Lights down at ten. No drink inside. Tell us if you leave so that we don't search for you.}
  - {name: table tennis table, description: The two halves are of slightly different heights., affordances: [], size: huge, emoji: 🏓}
  - {name: table tennis bat, description: The rubber has been picked off one side., affordances: [gettable], size: small, emoji: 🏓}
  - {name: minute book, description: A clothbound volume swollen with pasted-in agendas., affordances: [gettable], size: small, emoji: 📕, text: Item 4. The roof. Deferred. Item 5. Missing teaspoons. Discussed at length.}
  - {name: box of tissues, description: It has a knitted cover and is kept within reach of every chair., affordances: [gettable], size: small, emoji: 🤧}
