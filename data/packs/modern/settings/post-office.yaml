setting:
  name: Post Office
  description: A town post office, with public counters in front and the sorting office behind.
  entrance: Post Office Steps
  near: [high-street, bank]
  keys:
    postbox key: Long and worn, on a chain meant for a belt.
    numbered key: A little brass key stamped 114 and Do Not Copy.
    cage key: It has to be signed for, even to cross the room.
  doors:
    counter door: It has a keypad and a spyhole and shuts itself hard.
    rubber flap door: Two scarred sheets made to be rammed with a trolley.
  themes: [a post office, sorting office, a village post office, the dead letter office, a mail sorting centre at Christmas, a postman's first day, a small-town US post office, an Indian head post office, a letter delivered fifty years late, a mail room, a French bureau de poste, a parcel with no address, a postal depot on the night shift, a post office for letters to the dead, queueing for stamps, a mail carrier's depot]
  loose: [a courier depot, a stamp dealer's, a passport office, a money transfer bureau]
locations:
  - name: Post Office Steps
    description: Three stone steps and a later ramp lead up to a front with a crest carved over it. A postbox stands at the kerb, and there is an iron ring in the wall for dogs.
    life: A woman checks an envelope twice and lets go of it.
    background: Distances to the town are measured from this spot.
    moods: {abandoned: A plate has been riveted over the slot of the postbox., snowbound: One line of footprints leads away under a heavy load.}
    scenery: {crest: The service has changed its name three times since., ring: Leads have kept it bright.}
    indoors: false
    look: street
    tags: [entrance, postbox, mailbox, steps, post office]
    neighbors: [Counter Hall, Box Lobby, Side Street]
    characters: [postwoman, dog]
    objects: [postbox, bicycle, elastic bands, postcard]
  - name: Counter Hall
    description: A belt barrier folds the queuing space into four lanes before a row of glazed windows. Each has a letter scale, and along the side wall runs a writing ledge with chains for pens.
    life: A date stamp thumps, and the line moves up by one.
    background: There are five positions, and there have never been five clerks.
    moods: {abandoned: Forms have slid from their racks and carpeted the lanes., festive: The queue is out of the door and hidden behind its parcels.}
    scenery: {windows: Each has a ring of holes to speak through., ledge: Old addresses are pressed into the varnish.}
    indoors: true
    look: marble
    tags: [counter, queue, stamps, clerks, hall]
    neighbors: [Post Office Steps, Box Lobby, Parcel Office, Sack Passage]
    characters: [counter clerk, stamp collector, pensioner]
    objects: [letter scale, date stamp, book of stamps, customs form, ballpoint pen]
  - name: Box Lobby
    description: Three hundred small brass doors cover the walls of an alcove, each with a number and a slip of glass. The boxes have no backs. A large post office box for firms is at floor level.
    life: An envelope slides into view behind one of the panes.
    background: Some boxes have been in the same family longer than its house.
    moods: {abandoned: Every door hangs open at the same angle., night: This corner stays lit behind the grille for keyholders.}
    scenery: {doors: The brass is rubbed pale around each keyhole., glass: It shows whether opening is worth your while.}
    indoors: true
    look: marble
    tags: [PO boxes, mailboxes, private boxes, lobby, poste restante]
    neighbors: [Counter Hall, Post Office Steps]
    characters: [stamp collector, telegram boy]
    objects: [post office box, noticeboard, litter bin, airmail letter]
  - name: Parcel Office
    description: Undelivered packages are shelved by street behind a stable door with a bell push. A parcel trolley blocks the aisle, and things too long to shelve lean together in the corner.
    life: One of the boxes is cheeping.
    background: Everything waits eighteen days and then goes back where it came from.
    moods: {abandoned: Rats have opened everything that was edible., flooded: The bottom row has slumped into brown porridge.}
    scenery: {packages: The one marked fragile rattles., bell: A note asks you to ring only once.}
    indoors: true
    look: concrete
    tags: [parcels, collection, packages, hatch, enquiries]
    neighbors: [Counter Hall, Sorting Room]
    characters: [counter clerk, sorter]
    objects: [parcel trolley, missed delivery card, ball of string, parcel]
  - name: Sorting Room
    description: A sorting frame for each round stands under a saw-tooth roof, its slots in the order the streets are walked. Sacks hang open on iron hoops, and a cancelling machine is bolted to the long table.
    life: Letters flick into slots with a noise like steady rain.
    background: A good sorter knows four thousand addresses and who has left them.
    moods: {abandoned: Pigeons roost in the pigeonholes., night: The lorry is in and a grey slope of mail covers the table.}
    scenery: {slots: A red dot means a dog., sacks: One belongs to a country that no longer exists.}
    indoors: true
    look: concrete
    tags: [sorting office, mail room, letters, pigeonholes, mail]
    neighbors: [Parcel Office, Registered Cage, Van Yard, Sack Passage, Staff Room]
    characters: [sorter, postwoman, postmaster]
    objects: [sorting frame, cancelling machine, mailbag, elastic bands]
  - name: Registered Cage
    description: Steel mesh encloses a desk and a stamp safe from floor to ceiling. There is one small hatch, with a shelf outside it for signing on.
    life: Numbers are read aloud and read back.
    background: Every item in here has an unbroken chain of signatures behind it.
    moods: {abandoned: The mesh has been cut and peeled back., burnt: The safe stands blistered among drops of melted seal.}
    scenery: {mesh: It is too fine for a finger., hatch: It bolts from within.}
    indoors: true
    look: steel
    tags: [registered mail, strongroom, safe, valuables, secure]
    neighbors: [Sorting Room, Office]
    characters: [postmaster]
    objects: [stamp safe, registered packet, desk, clipboard]
  - name: Dead Letter Room
    description: Trays of mail that can go neither on nor back are racked under a low vault. A repair bench stands among old street directories, and loose things that fell out of envelopes fill a row of jars.
    life: A paper knife slits, and there is a long pause.
    background: This is the only room where staff may lawfully open a letter.
    moods: {abandoned: Silverfish have eaten the addresses., haunted: A whisper of many people reading aloud comes from the trays.}
    scenery: {directories: They list streets now under the ring road., jars: One is all keys.}
    indoors: true
    level: -1
    look: brick
    tags: [dead letters, lost mail, undeliverable, returns, basement]
    neighbors: [Sack Passage, Store Room]
    characters: [sorter, telegram boy]
    objects: [repair bench, dead letter, torch, teddy bear]
  - name: Van Yard
    description: A mail van is backed up to a dock at the height of its floor. Wheeled cages are nested along the wall, and the asphalt is littered with snapped plastic seals.
    life: Sliding doors slam one after another.
    background: The evening dispatch leaves on the minute, whoever is running after it.
    moods: {abandoned: The van has faded and moss grows on its wipers., snowbound: Chains are laid out behind each wheel.}
    scenery: {dock: Its timber edge is chewed to splinters., cages: Each has one bad wheel.}
    indoors: false
    look: yard
    tags: [yard, vans, loading dock, dispatch, depot]
    neighbors: [Sorting Room, Side Street]
    characters: [postwoman, delivery driver]
    objects: [mail van, mail sack, postal cap, flask of tea]
  - name: Sack Passage
    filler: true
    description: Trolleys have scored a groove along both walls. Empty sacks are folded in piles beneath a clocking-in rack.
    life: A shout of mind your backs comes round the corner.
    background: Inspectors once watched from a slit above it.
    moods: {abandoned: The piles have rotted together.}
    scenery: {groove: It goes through five coats of paint., rack: Most cards are punched before five.}
    indoors: true
    look: concrete
    tags: [passage, corridor, sacks, staff only, back]
    neighbors: [Counter Hall, Sorting Room, Dead Letter Room]
    characters: [cleaner]
    objects: [mail sack, wall clock]
characters:
  - {name: postmaster, article: the, description: A spare man in a waistcoat who sets his watch by the dispatch., persona: I began on a bicycle at sixteen. I balance to the last coin before anyone goes home. I live over the shop and hear the lorry in my sleep., topics: {safe: It has a time lock and ignores me too., complaints: In writing please. We can sell you the stamp.}, emoji: 📯, carrying: [registered packet]}
  - {name: counter clerk, description: A patient woman with a rubber thimble and violet ink down the side of her hand., persona: On the scale please. I can guess a weight within five grams. For some of my pensioners I'm the week's conversation., topics: {parcel: I have to ask what's in it., stamps: Birds or bridges this month.}, emoji: 📮, carrying: [date stamp]}
  - {name: postwoman, description: "A weathered woman in shorts, with one shoulder lower than the other.", persona: I do six hundred doors before lunch. I never read a postcard on purpose. When the mail piles up behind one I knock., topics: {dogs: It's the quiet one that waits under the slot., round: The hill first while I'm fresh.}, emoji: 🚶, wearing: [mailbag], carrying: [missed delivery card]}
  - {name: sorter, description: A round-shouldered man who goes on dealing letters while he looks at you., persona: I get what the machine can't read. Doctors and children mostly. I once delivered one addressed with a drawing of the house., topics: {handwriting: Turn it upside down and look at the shape., dead letters: I find homes for about half.}, emoji: ✉️, stays: [night], carrying: [letter opener]}
  - {name: stamp collector, description: An eager woman in a raincoat who carries her envelopes flat between two boards., persona: I come on the first day of every issue. I ask for a light postmark. What I really hope for is a mistake., topics: {misprint: One sheet got out with the boat upside down., postmark: This office has a nick in its letter O.}, emoji: 🔎, carrying: [rare stamp]}
  - {name: telegram boy, description: A faint lad in a pillbox cap with a leather pouch on his belt., persona: I have one left. People draw their curtains when they see me. I'm to wait for a reply., topics: {telegram: The street isn't where it was., bicycle: I left it under the lorry.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [dead letter]}
objects:
  - {name: postbox, description: Cast iron under so many coats of paint that its lettering is soft., affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [postcard, envelope], text: Last collection 5.30. Saturdays noon.}
  - {name: elastic bands, article: some, description: Thick brown ones wound into a ball., affordances: [gettable], size: tiny, emoji: ➰}
  - {name: letter scale, description: A steel plate beside a plastic slot for testing thickness., affordances: [], size: medium, emoji: ⚖️}
  - {name: date stamp, description: A wooden knob on a steel head whose type is changed with tweezers., affordances: [gettable], size: small, emoji: 🔘}
  - {name: book of stamps, description: Twelve wading birds with two gone., affordances: [gettable], size: tiny, emoji: 🐦}
  - {name: customs form, description: A sticky label with boxes too small for the answers., affordances: [gettable], size: tiny, emoji: 🧾, text: "Gift. One cardigan, hand knitted. Tea. No commercial value."}
  - {name: post office box, description: A deep brass-fronted drawer with a star around the keyhole., affordances: [container], size: medium, emoji: 📬, properties: [openable], contents: [airmail letter, magazine]}
  - {name: airmail letter, description: Thin blue paper with a striped border and five stamps., affordances: [gettable], size: small, emoji: ✉️, text: The rains were late but we are all well. Send a photograph of the baby.}
  - {name: parcel trolley, description: A canvas tub with a sprung floor that rises as it empties., affordances: [container], size: large, emoji: 🛒, contents: [parcel, fruit cake]}
  - {name: fruit cake, description: Sewn up in cloth with the address inked straight on to it., affordances: [gettable, food], size: small, emoji: 🍰}
  - {name: missed delivery card, description: It has been filled in against a wall., affordances: [gettable], size: tiny, emoji: 🟥, text: We called at 10.40. Too big for letterbox. Bring identification.}
  - {name: ball of string, description: Hairy brown twine that pulls from the middle., affordances: [gettable], size: small, emoji: 🧶}
  - {name: sorting frame, description: Forty-eight wooden slots with wings that angle in towards the sorter., affordances: [container], size: large, emoji: 🗄️, contents: [envelope, leaflet, postcard]}
  - {name: cancelling machine, description: Belts whip each letter past an inked wheel of wavy lines., affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: mailbag, description: A waterproof satchel with a sock wrapped round the strap for padding., affordances: [gettable, wearable, container], size: medium, emoji: 👜, contents: [envelope, dog biscuit]}
  - {name: dog biscuit, description: Bone shaped and not official issue., affordances: [gettable, food], size: tiny, emoji: 🦴}
  - {name: stamp safe, description: A green cabinet with shallow shelves for keeping whole sheets flat., affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [book of stamps, bundle of banknotes]}
  - {name: registered packet, description: "Small and heavy for its size, with a signature across every flap.", affordances: [gettable], size: small, emoji: 📦}
  - {name: rare stamp, description: An upside-down steamer in a little envelope of clear paper., affordances: [gettable], size: tiny, emoji: 🚢}
  - {name: repair bench, description: Torn mail is pieced together here on a sheet of glass., affordances: [surface], size: large, emoji: 🪚, contents: [letter opener, magnifying glass]}
  - {name: letter opener, description: A bone blade gone yellow with handling., affordances: [gettable], size: small, emoji: 🗡️}
  - {name: magnifying glass, description: A square lens with its handle bound in parcel tape., affordances: [gettable], size: small, emoji: 🔍}
  - {name: dead letter, description: The front is covered in crossings-out in four different inks., affordances: [gettable], size: small, emoji: 💌, text: Gone away. Try Mill Lane. Not known at Mill Lane. No such number.}
  - {name: mail van, description: The driver's seat is worn through on the side where one gets out., affordances: [container], size: huge, emoji: 🚐, properties: [openable], contents: [mail sack, parcel]}
  - {name: mail sack, description: Grey canvas tied at the neck with a label and a seal., affordances: [gettable], size: medium, emoji: 💰}
  - {name: postal cap, description: Navy cloth with a badge in the shape of a horn., affordances: [gettable, wearable], size: small, emoji: 🧢}
