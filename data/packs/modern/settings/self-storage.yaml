setting:
  name: Self Storage
  description: A warehouse of rented lock-up units, full of other people's belongings.
  entrance: Storage Gate
  near: [warehouse, garage-and-scrapyard]
  keys:
    padlock key: One of a pair, still on the wire it was sold with.
    overlock key: Red-headed, for the second lock that goes on when rent is late.
    tagged key: The paper label gives a unit number and nothing else.
  doors:
    roll-up door: Corrugated and orange, and impossible to open quietly.
    mesh gate: It has a keypad with four clean buttons.
  themes: [a self-storage facility, storage units, a lock-up, a storage locker auction, clearing out my late father's storage unit, a mini storage in Arizona, endless corridors of orange doors, night guard at a storage facility, a key to an unknown storage unit, secretly living in a storage unit, a furniture depository, locked in a storage warehouse overnight, a trunk room in Tokyo, rows of rented garages, a noise from unit 237, self storage]
  loose: [a removals firm, a left luggage office, an auction house, a document archive]
locations:
  - name: Storage Gate
    description: A sliding gate on a rail closes the only gap in a spiked fence. The keypad is on a swan-necked post, and behind it stands a windowless building with a row of false doors painted on the side.
    life: A hired van backs up for a second try at the post.
    background: Every code is different, so the office knows who is in at any hour.
    moods: {abandoned: The gate has stuck a shoulder's width open., night: Floodlights click on one after another ahead of you.}
    scenery: {fence: Packing tape flutters on it., building: It was a biscuit factory.}
    indoors: false
    look: yard
    tags: [gate, entrance, keypad, fence, storage]
    neighbors: [Rental Office, Drive-Up Row, Car Park]
    characters: [site manager, security guard]
    objects: [keypad, van, auction notice, traffic cone]
  - name: Rental Office
    description: Flat boxes in five sizes are displayed behind a counter, with rolls of bubble wrap as tall as a person. Squares taped on the floor show how big the units are, and a site plan covers one wall.
    life: A couple stand in one of the squares, disagreeing about a sofa.
    background: Most people sign for two months and stay three years.
    moods: {abandoned: Final demands have piled up below the letterbox., haunted: The screen shows one unit opening and closing all by itself.}
    scenery: {boxes: The wardrobe size has its own rail., squares: The smallest is like a telephone booth.}
    indoors: true
    look: carpet
    tags: [office, reception, rentals, boxes, counter]
    neighbors: [Storage Gate, Trolley Bay, Toilets]
    characters: [site manager, auction bidder]
    objects: [site plan, rental agreement, padlock, bubble wrap, bolt cutters, CCTV monitor]
  - name: Trolley Bay
    description: A flatbed trolley and its fellows are parked inside a high shutter. The walls are sheathed in scuffed plywood, and a corner has been claimed by things that would not fit into anyone's unit.
    life: A mattress goes by on legs.
    background: The sign forbidding dumping is hidden behind an exercise bike.
    moods: {abandoned: Leaves have blown in over a stranded wardrobe., flooded: Polystyrene beads have drawn a tideline.}
    scenery: {shutter: A chain hangs down to show its height., plywood: It bears the paint of many chests of drawers.}
    indoors: true
    look: concrete
    tags: [loading, trolleys, unloading, bay, moving]
    neighbors: [Rental Office, Unit Corridor, Lift, Loading Bay]
    characters: [removal man, daughter]
    objects: [flatbed trolley, removal blanket, tape gun, torch]
  - name: Drive-Up Row
    description: Garage-sized units face each other across a concrete lane with a drain down the middle. At the far end a boat on a trailer is parked under a tarpaulin.
    life: A plumber is loading pipe, and drums thud behind one shutter.
    background: More firms are run from this lane than from the high street.
    moods: {abandoned: Every shutter has been levered up at one corner., snowbound: Drifts have sealed the whole row.}
    scenery: {drain: A castor is stuck in it., tarpaulin: It holds a pond of its own.}
    indoors: false
    look: yard
    tags: [lock-ups, garages, outdoor units, lane, vehicles]
    neighbors: [Storage Gate, Trolley Bay, Trader's Unit]
    characters: [removal man, online trader]
    objects: [boat, pallet, jerrycan, rope]
  - name: Family Unit
    description: The contents of a whole house have been fitted together like a puzzle, with chairs upside down on a dining table. A cedar chest is within reach at the front, and one narrow path leads in among the cartons.
    life: Newspaper rustles as something is unwrapped and wrapped up again.
    background: The rent paid so far would have bought it all twice.
    moods: {abandoned: The lower cartons have given way and everything leans., haunted: A clock is striking somewhere deep in the pile.}
    scenery: {cartons: The labels begin with Kitchen and end with Misc., chairs: One has a cushion still tied on.}
    indoors: true
    look: steel
    tags: [storage unit, furniture, belongings, boxes, heirlooms]
    neighbors: [Unit Corridor, Auction Unit]
    characters: [daughter, paid-up tenant]
    objects: [cedar chest, photo album, mantel clock, cardboard box]
  - name: Auction Unit
    description: A line of yellow tape crosses the threshold of a unit heaped with black sacks. A dust sheet covers something tall at the back, and a steel footlocker shows one corner from under a mattress.
    life: Necks crane and torch beams poke about from behind the line.
    background: Bidders get five minutes to look and may touch nothing.
    moods: {abandoned: The sacks have split and let out their clothes., burnt: Bedsprings stand among flakes of black paper.}
    scenery: {sacks: They are knotted as if in haste., sheet: The shape could be a harp or a hatstand.}
    indoors: true
    look: steel
    tags: [auction, unpaid unit, locker, bidding, junk]
    neighbors: [Unit Corridor, Empty Unit]
    characters: [auction bidder, site manager]
    objects: [steel footlocker, mannequin, electric guitar, suitcase]
  - name: Trader's Unit
    description: Shelves of numbered tubs surround a packing table made from a door. A white sheet is pinned up in one corner for photographing stock, and a clothes rail takes the rest of the space.
    life: Tape shrieks off the roll, and a phone makes the noise of a till.
    background: There is no socket, so everything is charged at home.
    moods: {abandoned: Addressed parcels wait in a sack for the post., night: A line of light shows beneath the shutter after hours.}
    scenery: {tubs: Number nine is all left shoes., sheet: It is ironed only in the middle.}
    indoors: true
    look: steel
    tags: [business unit, stock, packing, shop, workshop]
    neighbors: [Drive-Up Row, Unit Corridor]
    characters: [online trader]
    objects: [packing table, leather jacket, camping lantern, energy drink]
  - name: Climate Vault
    description: Insulated panels line an inner room of small lockers, with a humidity gauge on the wall. A wine locker has a slatted front, and flat crates stand on edge in padded slots.
    life: Cool air sighs from a duct.
    background: Some owners have never seen what they keep here.
    moods: {abandoned: Corks have pushed out and the floor is stained purple., flooded: Labels have soaked off and drift about in shoals.}
    scenery: {panels: They dent like cheese., crates: Arrows show which way is up.}
    indoors: true
    level: -1
    look: steel
    tags: [climate controlled, vault, wine, art, secure]
    neighbors: [Unit Corridor, Lift]
    characters: [security guard, paid-up tenant]
    objects: [wine locker, humidity gauge, oil painting, fire extinguisher]
  - name: Empty Unit
    description: Three ribbed walls and a ceiling of wire mesh enclose a bare floor. Dents show where the last tenant's furniture stood, and a bait box is tucked in the corner.
    life: Your own footsteps come back with a tinny ring.
    background: Units can't be opened from the inside once the bolt is across.
    moods: {abandoned: A flattened box and a blanket show that it was slept in., night: The corridor light times out and leaves you standing.}
    scenery: {mesh: The tip of next door's ski pokes over it., dents: Three deep ones suggest a piano.}
    indoors: true
    look: steel
    tags: [vacant, empty, unit, locker, bare]
    neighbors: [Unit Corridor, Auction Unit]
    characters: [site manager, rat]
    objects: [bait box, broom, padlock]
  - name: Unit Corridor
    filler: true
    description: Identical orange shutters run away to a corner, beyond which there are more. Only the padlocks differ.
    life: Soft pop music plays to an empty passage.
    background: The lights stay on for as long as you keep moving.
    moods: {abandoned: Cut locks lie along the floor.}
    scenery: {shutters: The numbers skip for no clear reason., padlocks: The biggest are often on the emptiest units.}
    indoors: true
    look: concrete
    tags: [corridor, units, aisle, maze, shutters]
    neighbors: [Trolley Bay, Family Unit, Empty Unit]
    characters: [security guard]
    objects: [stepladder, fire alarm]
characters:
  - {name: site manager, description: A mild man in an orange polo shirt who rattles each lock as he passes., persona: It's deaths and divorces mostly. I don't have keys and I don't ask. I own very little myself these days., topics: {units: Take the next size up. Everyone forgets the garage., arrears: Ninety days and three letters. I hate cutting a lock.}, emoji: 🔐, carrying: [rental agreement]}
  - {name: auction bidder, description: A sharp-eyed woman with sunglasses on her head and a roll of notes in her sock., persona: I can price a unit by the smell. Bought boxes mean good stuff. I always hand in the photographs., topics: {auction: Look bored and bid late., finds: One gold watch and about four hundred mattresses.}, emoji: 🕶️, carrying: [torch, bundle of banknotes]}
  - {name: removal man, description: A short wide man with a webbing strap round his neck., persona: It'll go in. I see a room and I see it as a cube. Give me a piano over books any day., topics: {packing: What you'll want first always ends up at the back., sofa: Stand it on end and hook it round.}, emoji: 📦, carrying: [removal blanket]}
  - {name: daughter, description: A woman of fifty with dusty knees and three bags marked Keep and Give and Tip., persona: These were my parents' things. I come every Sunday to clear it. So far I've thrown out a colander., topics: {album: There's no one left to tell me who they are., chest: It still smells like their landing.}, emoji: 🧣, carrying: [photo album]}
  - {name: online trader, description: A quick young woman in fingerless gloves with address labels stuck along her arm., persona: I outgrew my bedroom. I post sixty parcels a day from here. I know who else stays after closing and we don't mention it., topics: {stock: Other people's old coats. Say vintage., neighbours: One comes just to sit in his armchair.}, emoji: 📱, stays: [night], carrying: [tape gun]}
  - {name: paid-up tenant, description: A dust-coloured gentleman who steps out through a closed shutter., persona: It's only until I get settled. The payment goes out on the first of the month. The bank has never been told., topics: {unit: Everything I have is in there. So I stay., family: I meant to tell them about this place.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [mantel clock]}
objects:
  - {name: keypad, description: Steel buttons under a little rain hood., affordances: [], size: small, emoji: 🔢, properties: [device], text: Enter unit number and code. One vehicle at a time.}
  - {name: auction notice, description: A sheet in a plastic sleeve with a tie through each corner., affordances: [gettable], size: small, emoji: 📄, text: "Unless paid in full, the contents of 118, 237 and 402 will be sold. Cash only."}
  - {name: site plan, description: Six hundred small rectangles with a coloured magnet on each., affordances: [], size: large, emoji: 🗺️, text: Green let. White vacant. Red overdue.}
  - {name: rental agreement, description: Four pages of small grey print initialled at the foot., affordances: [gettable], size: small, emoji: 📃, text: Nothing living or perishable or explosive. The unit is not an address.}
  - {name: padlock, description: A steel disc with hardly any shackle showing for cutters to bite., affordances: [gettable], size: tiny, emoji: 🔒}
  - {name: bubble wrap, article: some, description: An armful with one corner already popped flat., affordances: [gettable], size: medium, emoji: 🫧}
  - {name: flatbed trolley, description: A carpeted deck on four wheels that all swivel., affordances: [surface], size: large, emoji: 🛒, contents: [cardboard box, duct tape]}
  - {name: removal blanket, description: Grey felt flecked with the colours of shredded clothes., affordances: [gettable, wearable], size: medium, emoji: 🧶}
  - {name: tape gun, description: A pistol grip with a row of small sharp teeth., affordances: [gettable], size: small, emoji: 📦}
  - {name: boat, description: A small cabin cruiser with flat trailer tyres and moss on its ropes., affordances: [container], size: huge, emoji: 🚤, contents: [rope, waterproof jacket]}
  - {name: cedar chest, description: A blanket box with a brass lock and a date carved in the lid., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [wedding dress, bundle of letters, war medal]}
  - {name: wedding dress, description: Ivory satin folded in blue tissue and very small in the waist., affordances: [gettable, wearable], size: medium, emoji: 👰}
  - {name: bundle of letters, description: The rubber band has melted on to the top envelope., affordances: [gettable], size: small, emoji: 💌, text: I have found us two rooms. Bring only what you need and we will send for the rest.}
  - {name: war medal, description: Still in the card box it was posted in., affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: photo album, description: Orange-tinted holidays under film that has lost its stick., affordances: [gettable], size: small, emoji: 📔}
  - {name: mantel clock, description: A humped walnut case with the pendulum taped to the back., affordances: [gettable], size: medium, emoji: 🕰️}
  - {name: steel footlocker, description: Olive green with a stencilled name painted out., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [coin collection, videotape, diary]}
  - {name: coin collection, description: A blue folder with silver in all but two of its holes., affordances: [gettable], size: small, emoji: 🪙}
  - {name: videotape, description: The tab has been snapped off to protect it., affordances: [gettable], size: small, emoji: 📼, text: DO NOT TAPE OVER}
  - {name: mannequin, description: A bald shop figure with her hands packed separately., affordances: [], size: large, emoji: 🧍}
  - {name: electric guitar, description: Four rusty strings on what is either a classic or a good copy., affordances: [gettable], size: medium, emoji: 🎸}
  - {name: packing table, description: It rests on trestles and still has its handle., affordances: [surface], size: large, emoji: 🚪, contents: [parcel, marker pen, scissors]}
  - {name: leather jacket, description: Cracked brown hide with a stock number pinned to the cuff., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: wine locker, description: Oak slats with a hasp and a cellar list tied on., affordances: [container], size: large, emoji: 🍷, properties: [openable], contents: [bottle of wine, notebook]}
  - {name: humidity gauge, description: A pen rests against a drum of graph paper., affordances: [], size: small, emoji: 🌡️}
  - {name: oil painting, description: Cows in a brown landscape with foam on the corners of the frame., affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: bait box, description: A black plastic tunnel with a date sticker on top., affordances: [gettable], size: small, emoji: 🐀}
