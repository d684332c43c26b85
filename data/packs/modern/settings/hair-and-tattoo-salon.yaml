setting:
  name: Hair and Tattoo Salon
  description: A hairdresser's and barber's with a nail bar, and a tattoo studio upstairs.
  entrance: Salon Front
  near: [high-street, shopping-mall]
  keys:
    salon key: Its head has been painted with glitter polish.
    studio key: On a ring with a pewter swallow.
    cabinet key: Small and thin and stained with hair dye.
  doors:
    mirrored door: Easy to mistake for more of the room.
    painted door: A tiger climbs down it from the lintel to the handle.
  themes: [a hair salon, a tattoo parlour, barbershop, a hairdresser's, a beauty salon, a nail bar, a tattoo studio in Berlin, a Turkish barber, an African braiding salon, gossip at a small-town beauty parlour, getting my first tattoo, a piercing studio, tattoos that move at night, a neighbourhood barber shop on a Saturday, bridal hair on the wedding morning, a tattoo shop by the docks]
  loose: [a wig maker's, a dog grooming parlour, a make-up school, a cosmetic clinic]
locations:
  - name: Salon Front
    description: A barber's pole is bracketed inside the bay window, over a low sofa for those waiting. The desk is just big enough for the appointment book, and glass shelves of bottles climb the wall behind it.
    life: The phone rings and is answered with a shoulder.
    background: The hairdresser let the upstairs to a tattooist in a lean year, and they now share customers.
    moods: {abandoned: The models in the window posters have faded to blue., festive: Every slot is double booked and there is fizzy wine in mugs.}
    scenery: {window: The prices are painted on it backwards from here., shelves: The front row hides how little stock there is.}
    indoors: true
    look: tile
    tags: [reception, entrance, waiting area, salon, shopfront]
    neighbors: [Styling Floor, Barber's Corner, Side Street, Narrow Stairs]
    characters: [hairdresser, pensioner]
    objects: [barber's pole, appointment book, sofa, magazine, till]
  - name: Styling Floor
    description: Four mirrors face four more, so that each styling chair is repeated into the distance. A trolley stands between each pair, and a hood dryer survives at the end of the row.
    life: Holidays are being discussed at a shout over the dryers.
    background: Clients say things to a mirror that they would never say to a face.
    moods: {abandoned: Mice have lined their nests with six colours of hair., haunted: In the fifth reflection back there is a woman under the dryer.}
    scenery: {mirrors: Thank-you cards are wedged in the frames., trolley: Its wheels are wound solid with hair.}
    indoors: true
    look: tile
    tags: [hair salon, hairdresser, haircut, mirrors, styling]
    neighbors: [Salon Front, Wash Basins, Nail Bar]
    characters: [hairdresser, junior, lady in rollers]
    objects: [styling chair, hood dryer, hairdressing scissors, hairdryer, cutting cape]
  - name: Barber's Corner
    description: An iron barber's chair stands on a square of rubber matting, before a mahogany shelf. A chart of numbered haircuts hangs beside it, with the plank that goes across the arms for small boys.
    life: Clippers buzz under an argument about football.
    background: There are no bookings here. Everyone knows who is next.
    moods: {abandoned: The blue has dried out of the comb jar., night: The chair is tipped back under a dust sheet.}
    scenery: {chart: Most customers point to number six., plank: It is polished by wriggling.}
    indoors: true
    look: timber
    tags: [barber, barbershop, shave, clippers, beard]
    neighbors: [Salon Front, Wash Basins]
    characters: [barber]
    objects: [barber's chair, straight razor, clippers, comb jar]
  - name: Wash Basins
    description: Two reclining seats are backed up to a black backwash basin with notches for necks. Rolled towels fill a wine rack on the wall, and a poster of a beach is pinned to the ceiling.
    life: Water is tested on a wrist, and the air smells of coconut.
    background: Every stylist spends a first year here.
    moods: {abandoned: The hoses have perished and the bowls are full of plaster., flooded: Lather is spreading across the floor in one piece.}
    scenery: {poster: A damp stain is approaching the palm tree., seats: The footrest comes up with a jerk.}
    indoors: true
    look: tile
    tags: [shampoo, basins, backwash, rinse, sinks]
    neighbors: [Styling Floor, Barber's Corner, Colour Room, Toilets]
    characters: [junior, lady in rollers]
    objects: [backwash basin, shampoo, towel, broom]
  - name: Colour Room
    description: Tubes of tint are slotted by number into the wall of a former pantry. The worktop is blotched purple and brown around a small pair of scales, and a card index sits safely above the splashes.
    life: Ammonia prickles your eyes, and three timers are ticking.
    background: The first number is how dark, and those after the point are the tone.
    moods: {abandoned: The peroxide bottles have bulged and toppled., burnt: Hundreds of tubes have burst down the wall.}
    scenery: {worktop: It was white., scales: They are wrapped in cling film.}
    indoors: true
    look: tile
    tags: [dye, colour, dispensary, mixing, back room]
    neighbors: [Wash Basins, Staff Room, Laundry Room]
    characters: [hairdresser, junior]
    objects: [card index, hair dye, practice head, wig, rubber gloves]
  - name: Nail Bar
    description: A manicure table with a padded wrist rest stands under three hundred small bottles arranged as a rainbow. Plastic sample tips hang in fans from a hook, and there is a footbath on a step.
    life: A file whispers, and a customer turns a page with her elbow.
    background: The table is rented by the week and earns more than any chair.
    moods: {abandoned: Each bottle has separated into oil and sludge., festive: Glitter has got into everything.}
    scenery: {bottles: Forty of them are red., footbath: It has a massage setting that shakes the floor.}
    indoors: true
    look: tile
    tags: [nails, manicure, pedicure, beauty, polish]
    neighbors: [Styling Floor, Narrow Stairs]
    characters: [nail technician]
    objects: [manicure table, magnifying lamp, packet of biscuits, magazine]
  - name: Tattoo Studio
    description: Framed flash covers the walls with swallows, roses and panthers. A jointed tattoo couch stands in the middle of a seamless floor, beside a steel cart, and a lightbox for tracing fills the windowsill.
    life: A needle drones and stops, and there is a smell of green soap.
    background: The oldest sheets came down from the artist's teacher's teacher.
    moods: {abandoned: The designs have slipped and cockled in their frames., haunted: One frame holds a panther-shaped blank.}
    scenery: {flash: The prices pencilled under it are decades old., lightbox: A half-traced moth is taped to it.}
    indoors: true
    level: 1
    look: tile
    tags: [tattoo parlour, tattoos, ink, studio, flash]
    neighbors: [Narrow Stairs, Piercing Room, Colour Room]
    characters: [tattoo artist]
    objects: [tattoo couch, tattoo machine, tattoo ink, sketchbook, consent form]
  - name: Piercing Room
    description: A white cubicle holds a paper-covered bench and a locked jewellery case. The autoclave has its own counter, with a line of tape dividing the used side from the sterile one.
    life: A calm voice says to breathe in, and then that it's done.
    background: More companions faint here than clients.
    moods: {abandoned: The sealed pouches have yellowed in their drawer., night: The autoclave clicks as it cools.}
    scenery: {cubicle: There is a diagram of an ear with fourteen names on it., tape: Nothing crosses it backwards.}
    indoors: true
    level: 1
    look: tile
    tags: [piercing, sterilising, earrings, jewellery, clean room]
    neighbors: [Tattoo Studio, Narrow Stairs]
    characters: [tattoo artist]
    objects: [jewellery case, autoclave, lollipop, first aid kit]
  - name: Narrow Stairs
    filler: true
    description: The walls change from pink to black halfway up the flight. Snapshots of healed arms and backs follow the banister.
    life: Two kinds of music meet on the seventh step.
    background: Some customers get this far several times.
    moods: {abandoned: Curled snapshots litter the treads.}
    scenery: {snapshots: None includes a face., banister: It is loose from being gripped.}
    indoors: true
    look: timber
    tags: [stairs, staircase, landing, photos, passage]
    neighbors: [Salon Front, Tattoo Studio]
    characters: [junior]
    objects: [leaflet, fire extinguisher]
characters:
  - {name: hairdresser, description: "A woman all in black with clips along her sleeve, whose own roots are overdue.", persona: "Who cut this last? I've done some heads from christening to funeral. I hear everything and repeat about a third.", topics: {fringe: Go home and sleep on it., colour: Black out of a box takes me six hours to undo.}, emoji: 💇, carrying: [hairdressing scissors]}
  - {name: barber, description: A silver-haired man in a buttoned tunic with a comb in the breast pocket., persona: I learned to shave on a balloon. I agree with whoever is in the chair. Chin down., topics: {shave: The hot towel does most of it., baldness: I charge the same. It's a search fee.}, emoji: 💈, carrying: [clippers, straight razor]}
  - {name: tattoo artist, description: "A soft-spoken woman, blue and red to the knuckles, who stoops from years of leaning in.", persona: "Have you eaten? I draw for how it will look in thirty years. My worst work is on my own left leg.", topics: {pain: Ribs are bad. The arm is like a cat scratch on sunburn., names: Children and dogs only.}, emoji: 🖋️, stays: [night], carrying: [sketchbook]}
  - {name: nail technician, description: "A young man in a paper mask, with a different trial colour on each finger.", persona: Relax your hand. I can paint a whole cat on a thumbnail. Get your keys out before I start., topics: {nails: You've been opening tins with these., polish: They look at all of them and choose the first.}, emoji: 💅, carrying: [nail polish]}
  - {name: junior, description: A lad of seventeen whose lilac hair is the result of a training night., persona: "Is that water all right for you? I sweep and I make the tea. On Wednesdays they let me cut volunteers.", topics: {training: Eighteen months and I've done one bob., tips: The old ladies put them straight in my pocket.}, emoji: 🧹, carrying: [practice head]}
  - {name: lady in rollers, description: "A translucent woman in a nylon gown and hairnet, smelling of setting lotion.", persona: She said twenty more minutes. I have read this magazine a great many times. I'm going dancing afterwards., topics: {appointment: Every Friday at two. I've never missed., mirror: They want cleaning. I can't see myself at all.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [hair roller]}
objects:
  - {name: barber's pole, description: Red and white stripes in a glass cylinder with a chrome ball on top., affordances: [], size: medium, emoji: 💈, properties: [device]}
  - {name: appointment book, description: A column for each chair and every entry in pencil., affordances: [gettable], size: small, emoji: 📒, text: "9.30 roots. 11.00 bride plus five. Upstairs all day, back piece, third sitting."}
  - {name: styling chair, description: It rises in jerks when the bar behind is pumped., affordances: [], size: large, emoji: 💺, properties: [seat, lever]}
  - {name: hood dryer, description: A smoked plastic dome on a stalk with an ashtray in the armrest., affordances: [], size: large, emoji: 🪑, properties: [device, seat]}
  - {name: hairdressing scissors, article: some, description: Hand-forged steel worth a month's pay. They have never touched paper., affordances: [gettable], size: small, emoji: ✂️}
  - {name: hairdryer, description: A heavy black model with its flex twisted into knots., affordances: [gettable], size: small, emoji: 💨, properties: [device]}
  - {name: cutting cape, description: Black nylon freckled orange with bleach., affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: hair roller, description: A prickly pink tube with a pin through it., affordances: [gettable], size: tiny, emoji: 🎀}
  - {name: barber's chair, description: Oxblood leather and white enamel with a fretwork footplate., affordances: [], size: large, emoji: 💺, properties: [seat, lever]}
  - {name: straight razor, description: A hollow-ground blade that folds into a horn handle., affordances: [gettable, weapon], size: tiny, emoji: 🪒}
  - {name: clippers, article: some, description: A chipped cordless pair with the number two guard on., affordances: [gettable], size: small, emoji: 🪮, properties: [device]}
  - {name: comb jar, description: Lift the steel lid and the combs rise with it., affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
  - {name: backwash basin, description: A tilting china bowl with a spray on a hose., affordances: [], size: large, emoji: 🚿, properties: [source]}
  - {name: shampoo, article: some, description: An expensive bottle that is refilled from a drum., affordances: [gettable], size: small, emoji: 🧴}
  - {name: card index, description: A lockable tin drawer holding the true hair colour of half the district., affordances: [container], size: medium, emoji: 🗃️, properties: [openable], contents: [colour card, photograph]}
  - {name: colour card, description: A client's record with a brown thumbprint on the corner., affordances: [gettable], size: tiny, emoji: 📇, text: "6.3 and 7.0, equal parts, 35 minutes. Husband believes it is natural."}
  - {name: hair dye, article: some, description: A tube of copper tint rolled up tight with a key., affordances: [gettable], size: tiny, emoji: 🎨}
  - {name: practice head, description: A rubber head on a clamp whose hair gets shorter every week., affordances: [gettable], size: medium, emoji: 🗣️}
  - {name: wig, description: A chestnut bob of real hair knotted into lace., affordances: [gettable, wearable], size: small, emoji: 👩}
  - {name: manicure table, description: It has a dust vent in the top and a violet lamp like a small oven., affordances: [surface], size: large, emoji: 💅, contents: [nail polish, nail file]}
  - {name: nail polish, article: some, description: Dark cherry with a ball bearing that clicks inside., affordances: [gettable], size: tiny, emoji: 💅}
  - {name: nail file, description: A slim steel blade with a hooked point., affordances: [gettable], size: tiny, emoji: 📏}
  - {name: magnifying lamp, description: A rechargeable ring of light around a thick lens., affordances: [gettable], size: small, emoji: 🔍, properties: [light]}
  - {name: tattoo couch, description: Black vinyl with fingernail marks in the underside of the armrest., affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: tattoo machine, description: Two coils on a brass frame with a rubber band around the lot., affordances: [gettable], size: small, emoji: 🖋️, properties: {device: true, sound: A wasp in a tin.}}
  - {name: tattoo ink, article: some, description: A nozzled bottle of lining black with its opening date on the cap., affordances: [gettable], size: small, emoji: ⚫}
  - {name: sketchbook, description: Snakes and peonies in red pencil with the final line in black., affordances: [gettable], size: small, emoji: 📓, text: Must cover the old anchor. Needs to be bigger than he thinks.}
  - {name: consent form, description: One side of tick boxes with a space for a shaky signature., affordances: [gettable], size: small, emoji: 📄, text: I am of age and sober. I have checked the spelling myself.}
  - {name: jewellery case, description: Hoops and bars are pinned in rows to grey foam under glass., affordances: [container], size: medium, emoji: 💎, properties: [openable], contents: [opal stud, gold ring]}
  - {name: opal stud, description: A fleck of green fire on a titanium post., affordances: [gettable, wearable], size: tiny, emoji: 💠}
  - {name: autoclave, description: A bench-top pressure chamber with a door like a safe's., affordances: [], size: medium, emoji: ♨️, properties: [device]}
  - {name: lollipop, description: Orange flavour and kept for those who go pale., affordances: [gettable, food], size: tiny, emoji: 🍭}
