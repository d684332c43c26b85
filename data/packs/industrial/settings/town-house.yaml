setting:
  name: Town House
  description: A tall, narrow family house on a city square, with servants at the top and bottom of it.
  entrance: Front Steps
  near: [victorian-london]
  keys: {latchkey: The only one in the household. Everyone else rings., area key: Black iron on a loop of kitchen string., nursery key: It is usually kept on top of the door frame.}
  doors: {green baize door: It swings shut with a sigh and keeps back the smell of cabbage., grained door: Cheap deal has been combed with varnish to pass for oak.}
  themes: [a Victorian town house, an Edwardian townhouse, upstairs and downstairs in Belgravia, a New York brownstone in 1890, a Gilded Age family home, a nanny and her charges in a London square, a bourgeois house in old Vienna, a merchant's house in Lubeck, a Victorian terraced house, a gaslit house where the lamps go dim, the Darlings' nursery, a housemaid's first place in the city, a seance in a Victorian drawing room, a Dublin house at a winter party in 1904, a respectable family with a secret in 1880, a Beacon Hill row house]
  loose: [a consulting detective's lodgings, a genteel boarding house, a doctor's house and surgery in 1900, a Victorian doll's house]
locations:
  - name: Front Steps
    description: Six steps bridge a sunken area behind spiked railings. The house goes up five storeys and is two windows wide. A brass bell pull is set by the door, and a coal plate in the pavement.
    life: A barrel organ is working its way round the square.
    background: The steps are whitened before seven every day, and walked on by five past.
    moods: {abandoned: An agent's board leans out from the railings., snowbound: One set of small bootprints goes down to the area.}
    scenery: {railings: A gate in them is marked Tradesmen., plate: It is cast with a pattern of stars.}
    indoors: false
    look: town
    tags: [doorstep, stoop, square, front door, terrace]
    neighbors: [Narrow Hall, Basement Kitchen]
    characters: [policeman, parlourmaid]
    objects: [bell pull, perambulator, scrubbing brush, street lamp]
  - name: Narrow Hall
    description: Patterned tiles lead past a hall stand to the foot of the stairs. The wallpaper is embossed and varnished like a saddle, and a dinner gong stands under the barometer.
    life: The fanlight lays red and blue patches on the floor.
    background: The post comes seven times a day.
    moods: {abandoned: Circulars have banked up behind the door., night: The gas is turned down to a blue bead for whoever is still out.}
    scenery: {tiles: One clicks., barometer: It is tapped each morning with some severity.}
    indoors: true
    look: tile
    tags: [hall, hallway, entrance, stairs, lobby]
    neighbors: [Front Steps, Dining Room, Study, Double Drawing Room, Back Stairs]
    characters: [master of the house, parlourmaid]
    objects: [hall stand, dinner gong, card tray, umbrella]
  - name: Double Drawing Room
    description: Folding doors divide a room so full that it must be crossed by known channels. Every shelf has a fringe. An aspidistra blocks the window, and a curio cabinet stands behind the piano.
    life: Cups click, and a new curate is being discussed.
    background: The mistress is at home on first and third Thursdays.
    moods: {abandoned: The furniture stands about in sheets., haunted: The small round table lifts one foot and raps it down.}
    scenery: {fringe: It has bobbles within reach of the cat., doors: Thrown open they make room for eight couples.}
    indoors: true
    level: 1
    look: carpet
    tags: [drawing room, parlour, sitting room, piano, visitors]
    neighbors: [Narrow Hall, Fernery, Best Bedroom]
    characters: [mistress of the house, former tenant]
    objects: [aspidistra, curio cabinet, piano, stereoscope]
  - name: Fernery
    description: A glass box has been built out on brackets over the back yard. Cork bark covers its one solid wall, and a parrot cage hangs among the wire baskets.
    life: Water ticks from the fronds, and the panes run with damp.
    background: It was put up to hide the view of the mews.
    moods: {abandoned: The ferns have taken the floor and started on the stairs., festive: Paper lanterns light two chairs for sitting out a dance.}
    scenery: {bark: It is meant to suggest a glen., baskets: They drip on whoever is tallest.}
    indoors: true
    level: 1
    look: tile
    tags: [conservatory, ferns, plants, glass, landing]
    neighbors: [Double Drawing Room, Back Stairs]
    characters: [youngest child, cat]
    objects: [parrot cage, watering can, novel, scissors]
  - name: Best Bedroom
    description: A brass bedstead faces a wardrobe like a family vault. The dressing table stands across the window, and a china handle by the chimney connects with the basement.
    life: Hair is being given its hundred strokes.
    background: All the children were born here, with straw laid in the street to quiet the wheels.
    moods: {abandoned: Soot has fallen and fanned across the carpet., haunted: The gas sinks as though another jet had been lit upstairs.}
    scenery: {handle: It is painted with forget-me-nots., chimney: A bag of straw is stuffed up it in summer.}
    indoors: true
    level: 1
    look: carpet
    tags: [bedroom, boudoir, mistress, bed, dressing]
    neighbors: [Double Drawing Room, Bathroom, Nursery]
    characters: [mistress of the house, former tenant]
    objects: [brass bedstead, dressing table, wardrobe, household manual]
  - name: Bathroom
    description: A former dressing room has been given over to a bath in a mahogany case. A copper geyser looms at the tap end, with its flue led out through a pane.
    life: The pipes knock, and there is a smell of gas and coal tar soap.
    background: The master distrusts it and still has cans carried up.
    moods: {abandoned: A green stain runs from tap to plughole., flooded: Water slides over the rim and away under the door.}
    scenery: {flue: Sparrows warm themselves on it., case: Black beetles live behind the panels.}
    indoors: true
    level: 1
    look: tile
    tags: [bathroom, bath, geyser, washing, plumbing]
    neighbors: [Best Bedroom, Back Stairs]
    characters: [nanny, parlourmaid]
    objects: [geyser, bar of soap, towel, razor]
  - name: Nursery
    description: Bars cross the window of a low room furnished with what was too shabby for downstairs. A doll's house stands on the cork floor, and a tall fender encloses the grate.
    life: Flannel is airing, and the table has become a ship.
    background: The children are washed and taken down for an hour at five.
    moods: {abandoned: The pencilled heights on the door stop at four feet., night: A night light floats in a saucer and enlarges the toys.}
    scenery: {bars: A basket on a string is tied to one., fender: Its brass rail is dented by teeth.}
    indoors: true
    level: 2
    look: timber
    tags: [nursery, children, toys, nanny, playroom]
    neighbors: [Best Bedroom, Attic]
    characters: [nanny, youngest child]
    objects: [doll's house, toy theatre, cod liver oil, candle]
  - name: Basement Kitchen
    description: The window looks up at the pavement through a grating. A kitchen range fills one wall, and a bell board hangs above the hatch of the dumb waiter.
    life: Ankles go by overhead, and a bell starts jigging on its spring.
    background: The house burns a ton of coal a fortnight, all of it carried from here.
    moods: {abandoned: Rust has furred the range., flooded: Jelly moulds knock against the table legs.}
    scenery: {grating: The regular callers are known by their boots., hatch: It brings down every word said at dinner.}
    indoors: true
    level: -1
    look: stone
    tags: [kitchen, basement, servants, below stairs, cook]
    neighbors: [Front Steps, Back Stairs, Scullery]
    characters: [cook, parlourmaid]
    objects: [kitchen range, bell board, dumb waiter, plate chest]
  - name: Back Stairs
    filler: true
    description: Steep flights covered in oilcloth climb behind the wall, with a rope for a rail.
    life: A can of hot water is being rested on a step.
    background: There are eighty-four steps from bottom to top.
    moods: {abandoned: The oilcloth has curled like bark.}
    scenery: {oilcloth: The pattern survives at the edges., rope: It is black and glossy.}
    indoors: true
    look: timber
    tags: [stairs, servants, back stairs, passage, steps]
    neighbors: [Narrow Hall, Basement Kitchen]
    characters: [housemaid]
    objects: [coal scuttle]
characters:
  - {name: master of the house, description: "A whiskered man in a black coat, who compares every clock with his watch.", persona: "I leave at ten past eight and return at six. I am told that it is a noisy house. I have never found it so.", topics: {bank: "One does not discuss it on the stairs.", gas: "I read the meter myself on Sundays."}, emoji: 🎩, carrying: [pocket watch]}
  - {name: mistress of the house, description: "A straight-backed woman in grey silk, with a small pencil on a chain.", persona: "I keep up nine hundred a year on seven. I owe eleven calls. Before I married I was rather good at Greek.", topics: {servants: "We have three, and I believe they have us.", neighbours: "We share a wall and have bowed twice."}, emoji: 👩, wearing: [jet brooch]}
  - {name: nanny, description: "A starched, creaking woman of no known age or first name.", persona: "I had their mother before them. Curiosity killed the cat. I hear a foot touch the floor through two doors.", topics: {children: "Good as gold, when they're sickening for something.", cook: "She sends up skin on the milk on purpose."}, emoji: 👵, stays: [night], carrying: [cod liver oil]}
  - {name: parlourmaid, description: "A tall girl in cap streamers, slightly out of breath.", persona: "I wear print until noon and black after. I get two pounds extra for my height. People go on talking while I hand the sprouts.", topics: {bells: "They ring from the top to have a blind pulled down.", silver: "Counted out and counted in, every night."}, emoji: 🧹, wearing: [apron]}
  - {name: youngest child, description: "A child of six in a sailor collar, with banister marks on both cheeks.", persona: "I'm not supposed to be on this floor. I can fit in the dumb waiter. I have been to the kitchen twice.", topics: {parties: "You can see the tops of their heads, and there's jelly left after.", lady: "The one on the landing. Nanny says there isn't."}, emoji: 🧒, stays: [night], carrying: [spinning top]}
  - {name: former tenant, description: "An old lady in a cap, who walks round furniture that is no longer there.", persona: "I took a lease of ninety-nine years. It has some time to run. I do not care for this wallpaper.", topics: {square: "There were cows on the far side when I came.", family: "They seem to be staying."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [shawl]}
objects:
  - {name: bell pull, description: "A brass knob in a dish, which draws out a foot of wire.", affordances: [], size: small, emoji: 🔔, properties: [lever], text: VISITORS}
  - {name: perambulator, description: "A coach-built boat on leather straps, with a china handle.", affordances: [container], size: large, emoji: 👶, contents: [blanket, rag doll]}
  - {name: dinner gong, description: "Hammered brass, slung from a bamboo frame with its padded stick.", affordances: [], size: medium, emoji: 🔔}
  - {name: card tray, description: "A plated salver on three feet, with a gadrooned edge.", affordances: [gettable, surface], size: small, emoji: 🍽️, contents: [visiting card, sealed letter]}
  - {name: visiting card, description: "One corner is turned down, to show that it was left in person.", affordances: [gettable], size: tiny, emoji: 💌, text: "To enquire, with kind regards. At home Tuesdays."}
  - {name: aspidistra, description: "Dark leathery leaves in a glazed pot, proof against gas and neglect.", affordances: [], size: medium, emoji: 🪴}
  - {name: curio cabinet, description: "Bowed glass and velvet shelves, holding what uncles have brought home.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [wax fruit, family album, planchette]}
  - {name: wax fruit, description: "A peach and some grapes, with one set of small tooth marks.", affordances: [gettable], size: small, emoji: 🍑, article: some}
  - {name: family album, description: "Padded leather with a clasp. Everyone inside leans on the same pillar.", affordances: [gettable], size: medium, emoji: 📔}
  - {name: planchette, description: "A heart-shaped board on two castors, with a pencil for its third leg.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: stereoscope, description: "A hooded viewer, in which a glacier leaps out in brown relief.", affordances: [gettable], size: small, emoji: 🥽}
  - {name: parrot cage, description: "A brass dome with a gnawed perch and a door tied with wire.", affordances: [], size: medium, emoji: 🦜}
  - {name: brass bedstead, description: "It carries three mattresses, and one of its knobs unscrews.", affordances: [], size: huge, emoji: 🛏️, properties: [seat]}
  - {name: dressing table, description: "Draped in spotted muslin, with a china tree for rings.", affordances: [surface], size: large, emoji: 🪞, contents: [buttonhook, jet brooch, gold ring]}
  - {name: buttonhook, description: "A steel crook with a silver handle, equally good for boots and locks.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: jet brooch, description: "A black carved lily, light and oddly soft to the touch.", affordances: [gettable, wearable], size: tiny, emoji: 🖤}
  - {name: household manual, description: "As thick as a loaf, and a wedding present from a mother-in-law.", affordances: [gettable], size: small, emoji: 📗, text: "A coin left under the carpet will test both the honesty and the sweeping."}
  - {name: geyser, description: "A copper tower with a swing-out burner and an enamel warning.", affordances: [], size: large, emoji: 🚿, properties: [device, source], text: Water FIRST. Then gas. Stand to one side.}
  - {name: doll's house, description: "This very house in small, with a front that swings open.", affordances: [container], size: large, emoji: 🏠, properties: [openable], contents: [lead soldier, bag of sweets]}
  - {name: lead soldier, description: "His head has been put back on with a matchstick.", affordances: [gettable], size: tiny, emoji: 💂}
  - {name: toy theatre, description: "A cardboard stage with robbers on wire slides, coloured by hand.", affordances: [gettable], size: medium, emoji: 🎭}
  - {name: cod liver oil, description: "A tall sticky bottle, with a fisherman on the label.", affordances: [gettable, drink], size: small, emoji: 🧴, article: some}
  - {name: bell board, description: "A row of bells on coiled springs, each with a pendulum to show which rang.", affordances: [], size: medium, emoji: 🔔, text: Street. Dining. Drawing. Study. Best Bed. Nursery.}
  - {name: dumb waiter, description: "Two shelves in a shaft, hauled by an endless rope.", affordances: [container], size: large, emoji: 🛗, properties: [openable], contents: [plate, slice of cake]}
  - {name: plate chest, description: "Iron-bound oak, lined with baize and slotted for two dozen of everything.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [silver spoon, candlestick]}
