setting:
  name: Suburban House
  description: A present-day family home with a garage and a garden, on a quiet residential street.
  entrance: Front Porch
  near: [suburb, primary-school, city-park]
  keys:
    spare key: It has been under a flowerpot for years, and a woodlouse comes with it.
    mortice key: Long and old-fashioned, from the dish of keys that came with the house.
    tiny silver key: It hangs on a loop of plaited wool, with a bead spelling out PRIVATE.
    garage key: On a fob shaped like a racing car, with the paint thumbed off.
  doors:
    panelled door: White gloss over many earlier coats, with claw marks at the bottom.
    stickered door: It is covered in footballers and dinosaurs up to a certain height, and in warnings above that.
    frosted glass door: Shapes show through it, and it rattles whenever another door is shut.
  themes:
    - a suburban house
    - my house
    - a family home
    - home
    - a semi-detached in the Midlands
    - an American house with a two-car garage and a basement
    - a kid left home alone with burglars outside
    - babysitting on a stormy night
    - grandma's house
    - a poltergeist in an ordinary modern home
    - find your keys and get to work on time
    - a teenage house party while the parents are away
    - Christmas morning with the whole family
    - a sleepover in 1994
    - you are the family cat
    - toys that come alive when the children leave
    - clearing out my late father's house
    - a bungalow
    - shrunk to the size of an ant in the back garden
    - the perfect family next door has a secret in the cellar
    - a sitcom household
    - moving day
    - hide and seek at a seventh birthday party
    - sneaking back in after curfew
    - a break-in at a detached house
    - Thanksgiving dinner goes wrong
    - my childhood home, just as I remember it
    - a monster under the bed
    - doing the chores before Mum gets back
    - a brick house in the Melbourne suburbs
  loose:
    - a show home on a new estate
    - a student house share
    - a bed and breakfast
    - a foster home
    - a mobile home in a trailer park
    - a doll's house
    - a vicarage
    - a holiday rental
    - a childminder's
    - a hoarder's home
    - a reality television house
    - a witness protection safe house
locations:
  - name: Front Porch
    description: Two steps lead up to a door with a fan of coloured glass, under a little tiled roof. The doorbell is on the frame and the doormat is on the top step. A garden gnome keeps watch from among the flowerpots.
    life: A mower drones a few gardens along, and feet thunder down the stairs inside.
    background: Every house in the road was built from one plan. Half are mirror images, so the neighbours always know where the toilet is and turn the wrong way for it.
    moods:
      abandoned: An estate agent's board has fallen across the steps, and ivy has sealed the door along one side.
      festive: Three balloons are tied to the knocker, to show which house it is.
      night: The porch light has been left on for whoever is still out.
    scenery: {glass: A sunrise. One ray has been replaced in the wrong yellow., steps: A paw print is set in the cement of the lower one., flowerpots: One is much easier to lift than the others.}
    indoors: false
    level: 0
    look: garden
    tags: [front porch, front door, doorstep, front garden, front yard, entrance, house]
    neighbors: [Front Hall, Driveway]
    characters: [postwoman, neighbour, father]
    objects: [doorbell, doormat, garden gnome, parcel, rubber boots]
  - name: Front Hall
    description: The stairs go up one side, with things left on the bottom steps for the next person to carry. A hall table holds a bowl for keys. On the door frame a ladder of pencil marks climbs from knee height to above your head.
    life: A shout comes down the stairs about a missing shoe, and another goes up about where it was last seen.
    background: The door frame has been left out of every redecoration. The lowest few marks belong to a child from the family before.
    moods:
      abandoned: Pale oblongs go up the stairs where the pictures were.
      haunted: There is a new pencil mark on the frame, with today's date and no name.
      flooded: Shoes bump along the skirting, and the water has reached the third stair.
    scenery: {stairs: The fourth and ninth creak. Everyone under twenty knows this., pencil marks: Each has an initial and a birthday. One set is for the dog., bowl: "Made at school, and meant to be a hedgehog."}
    indoors: true
    level: 0
    look: carpet
    tags: [front hall, hall, entryway, foyer, staircase, stairs]
    neighbors: [Front Porch, Living Room, Family Kitchen, Landing, Study]
    characters: [mother, family dog, babysitter, previous owner]
    objects: [hall table, school bag, dog lead, umbrella, overcoat, telephone]
  - name: Family Kitchen
    description: Pine cupboards surround a breakfast bar with four stools, one of them wobbly. The fridge is shingled with paintings and letters from school. A family calendar hangs by the back door, which has a cat flap let into it.
    life: The dishwasher sloshes, and toast has just been burnt and scraped.
    background: A new kitchen has been saved up for three times. It became a roof, a car and a set of braces.
    moods:
      abandoned: Four bowls are set out along the bar, and mice have eaten the cereal box down to its base.
      burnt: The cupboard doors have blistered, and the smoke alarm hangs from the ceiling like melted cheese.
      night: The oven clock gives a green light, and the cat flap clacks once.
    scenery: {breakfast bar: Long division has been pressed into it through the paper., paintings: "A house, a sun and five people, in a family of four.", cat flap: It is meant to open only for one cat. At least three use it.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, family kitchen, breakfast, cooking, fridge, pantry]
    neighbors: [Front Hall, Dining Room, Laundry Room, Back Garden, Cellar]
    characters: [mother, father, little brother, cat]
    objects: [fridge, family calendar, cooker, sink, biscuit tin, box of cereal, dog bowl, kitchen knife]
  - name: Dining Room
    description: A dining table with a leaf in it stands under a five-armed light. The sideboard holds the plates that are too good to use. Against the wall is an upright piano, its lid serving as a shelf for school photographs.
    life: Homework and ironing have been pushed to one end of the table, and a clock ticks on the sideboard.
    background: The family eats in here about four times a year, and has had most of its serious rows on those days.
    moods:
      abandoned: The veneer has lifted off the table in long splinters, and the piano keys have swollen tight.
      festive: The good plates are out, and the smallest guest has been put on the piano stool.
      haunted: The first five notes of a scale are played, with the same mistake each time.
    scenery: {light: One of the five bulbs has always been out., plates: Gold-rimmed and a wedding present. There are eleven., photographs: The same cloudy blue background every year.}
    indoors: true
    level: 0
    look: timber
    tags: [dining room, dinner table, dinner, piano, family meal]
    neighbors: [Family Kitchen, Living Room, Back Garden]
    characters: [grandmother, uncle, father]
    objects: [dining table, sideboard, piano, birthday cake, chair, candle]
  - name: Study
    description: The smallest downstairs room holds a desk, a filing cabinet and an exercise bike hung with shirts. One shelf of impressive books has been arranged behind the chair, to be seen on video calls. Everything out of shot is in heaps.
    life: A laptop pings, and a paper sign on the door handle says IN A MEETING.
    background: It is the study, the spare room or the gym according to who is speaking. Presents are hidden on top of the shelf.
    moods:
      abandoned: The shredder has jammed halfway through a thick file, and been left that way.
      night: The router blinks in the corner, busy with something though everyone is in bed.
      burnt: The fire started at a socket with six plugs in it, and the books have burnt only along their spines.
    scenery: {books: The bookmark in each is at about page thirty., heaps: "Bills, guarantees and cables for things that have gone.", shirts: They have been waiting for the iron since the bike last moved.}
    indoors: true
    level: 0
    look: carpet
    tags: [study, home office, office, den, spare room, computer]
    neighbors: [Front Hall, Living Room]
    characters: [mother, burglar]
    objects: [desk, filing cabinet, exercise bike, laptop, bank statement, office chair]
  - name: Master Bedroom
    description: A double bed faces a run of mirrored sliding doors, with a different kind of clutter on the table at either side. The dressing table stands in the bay window. Six cushions have no purpose except to be taken off at night.
    life: It smells of hairspray and clean washing, and a radio alarm is talking to an empty room.
    background: The rule is to knock first. It is suspended for nightmares, thunder and being sick.
    moods:
      abandoned: One half of the wardrobe has been emptied, and the other half hangs there under dust.
      festive: The bed has disappeared under the guests' coats, with a baby asleep in the middle.
      haunted: In the mirrored doors, the bed has a person sitting on the end of it.
    scenery: {sliding doors: One has come off its runner and has to be lifted across., bay window: From here you can see exactly who is being dropped off at the corner., cushions: They go back in a particular order.}
    indoors: true
    level: 1
    look: carpet
    tags: [master bedroom, parents' bedroom, main bedroom, bedroom, double bed]
    neighbors: [Landing, Bathroom, Nursery]
    characters: [father, cat, burglar]
    objects: [double bed, dressing table, jewellery box, dressing gown, alarm clock, paperback]
  - name: Teenager's Bedroom
    description: Posters overlap on every wall, with a border of ponies showing in the gaps. The floor is under clothes. An electric guitar leans on the unmade bed, and the window gives on to a flat roof within easy reach of a drainpipe.
    life: Bass leaks from a pair of headphones, and the air is sweet with body spray.
    background: Most of the household's mugs are in here. An amnesty is declared about once a month.
    moods:
      abandoned: The posters have slid down one by one, and the ponies have the room again.
      night: The shape under the quilt is made of pillows, and the window is open an inch.
      festive: Five people are getting ready at one mirror, and there is glitter in everything.
    scenery: {posters: Bands chosen partly for how much their names annoy., clothes: "There is a system. Clean is nearer the window.", flat roof: A trainer print points outwards.}
    indoors: true
    level: 1
    look: carpet
    tags: [teenager's bedroom, teen room, sister's room, my room, bedroom, posters]
    neighbors: [Landing, Bathroom]
    characters: [teenage daughter, cat]
    objects: [bed, electric guitar, secret diary, games console, headphones, coffee mug, school report]
  - name: Child's Bedroom
    description: A bunk bed with a blanket pegged round its lower half stands on a carpet printed with roads. The toy box is too full to shut. Plastic stars are stuck all over the ceiling, and a hamster cage has the top of the drawers.
    life: A wheel squeaks round and round, and a battle has been left at a critical stage on the floor.
    background: The cupboard is checked for monsters every night at half past seven. The checking has so far been completely effective.
    moods:
      abandoned: The toys have been lined up facing the door, and dust has settled evenly on all of them.
      haunted: A toy car drives slowly along the carpet roads, and stops at the crossing.
      night: The stars have come out in pale green, and there is a torch on under the blanket.
    scenery: {carpet: It has a fire station and a hospital and nowhere for anyone to live., stars: They were put up in real constellations until the adult's neck gave out., blanket: A notice on it lists who may not come in.}
    indoors: true
    level: 1
    look: carpet
    tags: [child's bedroom, kids' room, playroom, toys, bunk bed, bedroom]
    neighbors: [Landing, Nursery]
    characters: [little brother, hamster, babysitter]
    objects: [bunk bed, toy box, hamster cage, piggy bank, crayon drawing, dinosaur torch, teddy bear]
  - name: Nursery
    description: The box room has been painted yellow, with a stencilled line of ducks at cot height. A mobile hangs over the cot. The rocking chair is placed so that whoever is in it can reach the door without crossing the loose floorboard.
    life: It smells of talc and warm milk, and a musical box is running down.
    background: The cot has been through three cousins. Each has left a set of tooth marks on the rail.
    moods:
      abandoned: The cot is still made up, and the felt animals have dropped from the mobile one at a time.
      haunted: The chair is rocking, and the monitor carries the sound of a woman humming.
      night: A lamp shaped like a moon shows a path to the chair, worn by many trips.
    scenery: {ducks: They get smudgier towards the corner., mobile: "From underneath, where the baby is, it is just five edges.", floorboard: A cross of tape marks the spot.}
    indoors: true
    level: 1
    look: carpet
    tags: [nursery, baby's room, crib, cot, box room, baby]
    neighbors: [Master Bedroom, Landing, Attic]
    characters: [babysitter, grandmother, previous owner]
    objects: [cot, rocking chair, baby monitor, picture book, blanket]
  - name: Garage
    description: An up-and-over door closes a brick box that has not had a car in it for years. A chest freezer and a workbench hold the walls, and the lawnmower has the middle. A tennis ball still hangs on a string to show where the windscreen came to.
    life: The freezer hums, and there is a smell of petrol and old grass.
    background: Everything here was once going to be a hobby. They can be dated in layers, back to the canoe.
    moods:
      abandoned: The door has rusted into its runners, and the canoe has fallen from the rafters.
      flooded: Paint tins are afloat, nosing against the door like cattle.
      festive: A band of fifteen-year-olds has set up among the bicycles, and knows one song.
    scenery: {door: It is dented all over at the height of a goal., tennis ball: The dog has been thinking about it for six years.}
    indoors: true
    level: 0
    look: concrete
    tags: [garage, workshop, carport, tools, storage, lawnmower]
    neighbors: [Driveway, Laundry Room]
    characters: [father, uncle, plumber]
    objects: [chest freezer, workbench, lawnmower, bicycle, toolbox, stepladder, box of decorations]
  - name: Driveway
    description: Herringbone paving runs from the kerb to the house, between a strip of lawn and next door's hedge. The family car is parked over its own oil stain. A basketball hoop is screwed to the wall, a foot lower than regulation.
    life: A sprinkler ticks across the road, and a curtain moves in the house opposite.
    background: The hedge is clipped to two different heights, with a step exactly on the boundary.
    moods:
      abandoned: The lawn has gone to hay, and the car's windows are green on the inside.
      snowbound: Half the drive has been shovelled, and a snowman stands on the rest in the good scarf.
      burnt: What could be carried out is piled on the lawn, under a wet tarpaulin.
    scenery: {hedge: At least four balls are lodged in it., basketball hoop: The net has rotted to a fringe., paving: Traces of a hopscotch go up to twenty-three.}
    indoors: false
    level: 0
    look: street
    tags: [driveway, drive, front lawn, car, street, kerb]
    neighbors: [Front Porch, Garage, Side Path]
    characters: [neighbour, postwoman, teenage daughter]
    objects: [family car, wheelie bin, skateboard, garden hose, newspaper]
  - name: Back Garden
    description: A lawn with a bald goalmouth stretches from the patio to an old apple tree. A trampoline takes up a quarter of it, and the barbecue stands by the fence. In the far flower bed is a row of very small crosses made of lolly sticks.
    life: A blackbird is turning over the border, and children are shrieking in another garden.
    background: The tree is the last of the orchard that the estate was built on. The road is named after it.
    moods:
      abandoned: The grass has grown up through the trampoline, and foxes have made paths in it.
      festive: A gazebo has been put up nearly right, and sausages are going black in relays.
      snowbound: One line of footprints crosses the lawn to the back window, and none goes away.
    scenery: {lawn: It has yellow rings where the dog goes., apple tree: Slats are nailed up the trunk., crosses: Two goldfish and a run of hamsters.}
    indoors: false
    level: 0
    look: garden
    tags: [back garden, backyard, garden, lawn, patio, yard]
    neighbors: [Family Kitchen, Tree House, Shed, Side Path]
    characters: [family dog, grandmother, little brother, uncle]
    objects: [trampoline, barbecue, washing line, football, trowel, apple, water pistol]
  - name: Tree House
    description: Pallets and an old door have been nailed into the fork of a tree and roofed with a shower curtain. The club rules are posted by the trapdoor. A bucket hangs on a pulley, and a knothole commands a view of five gardens.
    life: The floor shifts as the branches move, and leaves brush along the walls.
    background: It was to have had two storeys and a slide. The drawings are still in the garage.
    moods:
      abandoned: The tree has grown round the boards and is slowly pulling them apart.
      night: Every lit window in the row can be seen from here, like a shelf of televisions.
      flooded: It is the only dry floor in the street, and has the cat on it.
    scenery: {trapdoor: It is too small for adults. This was in the specification., knothole: The wood round it is dark from foreheads., shower curtain: It has tropical fish on it.}
    indoors: false
    level: 1
    look: garden
    tags: [tree house, treehouse, den, fort, clubhouse, hideout]
    neighbors: [Back Garden, Side Path]
    characters: [little brother, cat]
    objects: [club rules, treasure tin, comic, bucket, binoculars, walkie-talkie]
  - name: Cellar
    description: Open wooden steps go down to a whitewashed room, with the boiler in one corner and a table tennis table folded against the wall. Shelves hold jam of various years. One patch of the concrete floor is newer than the rest.
    life: The pipes knock as a tap is turned on upstairs, and cold air moves round your ankles.
    background: The light switch is at the bottom of the steps. Both children can do the return journey in under two seconds.
    moods:
      abandoned: The jam has turned black in its jars, and roots have come through the whitewash.
      flooded: The steps go down into still water, on which a table tennis ball is turning.
      haunted: A ball bounces down the steps behind you, one at a time.
    scenery: {steps: There are gaps between them just right for a hand., jam: The oldest labels are in a writing that is no longer in the family., patch: About six feet by two. The survey put it down to drains.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [cellar, basement, rec room, furnace, downstairs, storage]
    neighbors: [Family Kitchen, Laundry Room]
    characters: [plumber, rat]
    objects: [boiler, table tennis table, fuse box, photo album, bottle of wine, cardboard box]
  - name: Landing
    filler: true
    description: A strip of carpet runs behind the banisters, past an airing cupboard and under a loft hatch. Holiday photographs hang the whole way along. A laundry basket stands at the corner, with socks on the floor all round it.
    life: There is hammering on a door, and a muffled promise to be only a minute.
    background: From the top step, with your head between the rails, you can hear everything that is said downstairs.
    moods:
      abandoned: The hatch hangs open, and a stain has spread across the carpet under it.
    scenery: {banisters: One rail was sawn through to free a head and has been glued back., photographs: The same windbreak on seven different beaches.}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, upstairs, upstairs hallway, stairs, corridor]
    neighbors: [Front Hall, Master Bedroom, Child's Bedroom, Bathroom, Attic]
    characters: [teenage daughter]
    objects: [laundry basket, toy bricks]
  - name: Side Path
    filler: true
    description: A line of slabs squeezes between the house wall and the fence, green from never getting the light. The meter cupboard sticks out into it. Halfway along is a tall gate, bolted at the top.
    life: Bath water gurgles down a pipe and into the drain, smelling of strawberries.
    background: Everyone who knows the family comes this way. The front door is for strangers.
    moods:
      abandoned: Nettles fill it from wall to fence, and the gate has dropped off its upper hinge.
    scenery: {gate: The bolt can be reached from outside by standing on the bin., meter cupboard: A family of snails lives behind the dial.}
    indoors: false
    level: 0
    look: garden
    tags: [side path, side gate, passage, side yard, bins]
    neighbors: [Driveway, Back Garden]
    characters: [cat]
    objects: [wheelie bin, garden hose]
characters:
  - name: mother
    description: A woman in a work jacket and slippers, with a phone clamped to her shoulder and another person's shoe in her hand.
    persona: I am the only one in this house who knows where anything is. Some evenings I sit in the car on the drive for ten minutes, and they are lovely. I can hear a biscuit tin open through two floors.
    topics: {children: One won't stop talking and the other won't start., dinner: It's pasta. If you wanted something else you should have said on Sunday., keys: "In the bowl, if people put things back. So try the fridge."}
    emoji: 👩
    carrying: [mobile phone, shopping list]
  - name: father
    description: A man in an old tour T-shirt that has grown tight, going from room to room switching off lights.
    persona: There's no need to get a man in, I've watched a video. I know who touched the thermostat and I'm giving them the chance to come forward. I used to be in a band, you know.
    topics: {house: Nineteen more years and it's ours., garage: Every bit of that wood will come in useful., noises: It's just the house settling. It's been settling a lot lately.}
    emoji: 👨
    carrying: [tape measure, car keys]
  - name: teenage daughter
    description: A girl of fifteen with home-dyed hair and her sleeves pulled over her hands, looking at her phone with her whole body.
    persona: I'm fairly sure I was swapped at the hospital. I have two years and four months left in this place. If you tell anyone I still read him his bedtime story, I will end you.
    topics: {parents: They're so loud when they breathe., diary: There isn't one. And it's got a hair across it so I'll know., party: "It's a few people revising. Who told you party?"}
    emoji: 👩‍🎤
    stays: [night]
    carrying: [mobile phone]
    wearing: [headphones]
  - name: little brother
    description: A boy of seven in a cape and wellingtons, with a plaster on each knee and a tooth hanging by a thread.
    persona: I can name forty dinosaurs and I'm going to. It was already broken when I was throwing it. I know a secret, but it costs two biscuits.
    topics: {monster: It's not under the bed any more. It didn't like the hoover., tree house: You need the password. It's 'password' but in a roar., old lady: She stands on the landing. She says this used to be her room.}
    emoji: 👦
    carrying: [water pistol, toy dinosaur]
    wearing: [superhero cape]
  - name: grandmother
    description: A small, powdered woman who has kept her coat on, and is running a finger along the top of something.
    persona: I'm not here to interfere. I brought up four in a house half this size, and none of them was allergic. Put this in your pocket and don't tell your mother.
    topics: {family: Your father was exactly the same. I have photographs., recipe: I've written it out for her. I may have left something off., grandfather: I still lay his place if I'm not thinking.}
    emoji: 👵
    carrying: [knitting, handful of coins]
    wearing: [reading glasses]
  - name: uncle
    description: A tanned, unshaven man in a borrowed dressing gown, eating cereal out of a mixing bowl.
    persona: I'm only on the sofa until a few things come through. That was Easter, was it, really? I taught the kids poker, so at least they have a trade.
    topics: {business: I can let you in on the ground floor. It's to do with vending machines., sister: "She's always been the organised one. Has she said anything?", night: I'm up till three. You hear some odd things from that cellar.}
    emoji: 🧔
    stays: [night]
    carrying: [pack of cards]
    wearing: [dressing gown]
  - name: babysitter
    description: A student with a highlighter behind her ear and a sticker of a star on her forehead that she has forgotten about.
    persona: They said help yourself to anything, and I have. He swears he's allowed up until eleven. The phone has rung twice now with no one there, which is fine.
    topics: {bedtime: We've had three drinks of water and a question about death., parents: Back by midnight. The number's on the fridge., baby monitor: I think it picks up next door. I hope it does.}
    emoji: 👩‍🎓
    stays: [night]
    carrying: [baby monitor, packet of crisps]
  - name: postwoman
    description: A brisk woman with strong brown calves and a wrist full of elastic bands.
    persona: I know this road by its letterboxes, and yours bites. I can tell a birthday from a bailiff without looking. I carry dog biscuits at my own expense.
    topics: {post: A lot of red ones for this address lately. I put them at the bottom., dog: We have an arrangement. He shouts and I leave., street: Number twelve hasn't taken anything in for a week.}
    emoji: 📮
    carrying: [envelope, parcel]
  - name: plumber
    description: A woman in knee pads, most often seen from the waist down, who draws air in through her teeth before answering.
    persona: Who did this, then? I can always tell when the husband has had a go first. Water will get where it wants in the end, and all I do is negotiate.
    topics: {leak: Where it's dripping is never where it's leaking., boiler: They stopped making the part. They were right to., cellar: There's a pipe down there that doesn't come from this house.}
    emoji: 🪠
    carrying: [plunger, torch]
  - name: burglar
    description: A slight, tidy man in soft shoes and a courier's jacket, holding an empty pillowcase.
    persona: I've come about the meter. Eight minutes is all I ever spend, and I never go in the children's rooms. You people really should stop posting your holiday dates.
    topics: {key: "Flowerpot, mat, gnome. It's never taken me four goes.", valuables: Sock drawer and freezer. Everyone thinks they invented it., dog: Lovely nature. He showed me round.}
    emoji: 🥷
    stays: [night]
    carrying: [crowbar]
    wearing: [work gloves]
  - name: family dog
    article: the
    description: A stout yellow retriever, going white round the muzzle, who greets everybody with a slipper.
    persona: I have never been fed. I like it best when they are all in one room and I can count them. I know nothing about the cushion.
    emoji: 🐕
    speaks: false
    carrying: []
  - name: hamster
    description: A golden hamster with its cheeks packed wider than its hips.
    persona: I ran five miles last night and the view has not changed. I have nearly solved the door. They think I am the same one as last year.
    emoji: 🐹
    speaks: false
    stays: [night]
    carrying: []
  - name: previous owner
    article: the
    description: An old woman in a nylon housecoat, through which the wallpaper shows. She steps round furniture that is no longer there.
    persona: We bought it new, when the road was still mud. I said they would have to carry me out, and I don't consider that it counted. I look in on the children, since I'm up.
    topics: {house: They've knocked through. I still use the door., children: The little one says goodnight to me. He's been nicely brought up., cellar: My husband laid that floor himself. I never asked.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: doorbell, description: "A white button in a plastic surround, with PRESS HARD on a strip of tape.", affordances: [], size: tiny, emoji: 🔔, properties: {device: true, sound: "Eight notes of a chime, the last one flat."}}
  - {name: doormat, description: "Coconut fibre, worn bald in the middle.", affordances: [gettable], size: medium, emoji: 🚪, text: WE COME.}
  - {name: garden gnome, description: "A concrete angler with a chipped hat, given as a joke and now impossible to throw away.", affordances: [gettable, weapon], size: medium, emoji: 🧙}
  - {name: hall table, description: "A half-moon table on thin legs, where everything is put down for a moment.", affordances: [surface], size: large, emoji: 🪑, contents: [car keys, envelope, shopping list, sunglasses]}
  - {name: school bag, description: "A nylon satchel, dropped one step inside the door. Something has leaked in the bottom.", affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [school report, comic, crayon drawing]}
  - {name: school report, description: "A white booklet, folded very small and then flattened out again.", affordances: [gettable], size: small, emoji: 📄, text: "Has a great deal to say, some of it on the subject. We would welcome a chance to discuss the incident with the fire bell."}
  - {name: dog lead, description: "Red webbing, chewed at the loop. It can't be picked up quietly enough.", affordances: [gettable], size: small, emoji: 🦮}
  - {name: dog bowl, description: "Brown earthenware, licked to a polish.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: family calendar, description: "It has a column for each person, and the mother's is used for the overflow from the others.", affordances: [], size: medium, emoji: 📅, text: "Mon swimming. Tue dentist, BINS. Wed come as a Roman. Thu parents' evening (both!). Friday has been scribbled out hard."}
  - {name: shopping list, description: "The back of an envelope, in three handwritings.", affordances: [gettable], size: tiny, emoji: 📝, text: "Milk, bread, dog food, light bulb for cellar (again). Added in crayon: a snake."}
  - {name: biscuit tin, description: "A round tin with a castle on the lid, which comes off with a boom.", affordances: [gettable, container], size: medium, emoji: 🍪, properties: [openable], contents: [packet of biscuits, chocolate bar]}
  - {name: box of cereal, description: Opened at the bottom to get at the free gift., affordances: [gettable, food], size: small, emoji: 🥣}
  - {name: birthday cake, description: "A chocolate sponge with sweets pressed into it, and one finger-shaped trench at the back.", affordances: [gettable, food], size: medium, emoji: 🎂, fresh: true}
  - {name: dining table, description: "Dark veneer under a padded cover. The underside has been drawn on extensively.", affordances: [surface], size: huge, emoji: 🍽️, contents: [board game, knitting, candle]}
  - {name: board game, description: "A property game in a split box, with a button standing in for one of the pieces.", affordances: [gettable], size: small, emoji: 🎲, text: "Written inside the lid: Dad is not allowed to be the bank."}
  - {name: sideboard, description: "Teak, with a felt-lined drawer and a cupboard that locks.", affordances: [container], size: large, emoji: 🗄️, properties: {openable: true, smell: Polish and sherry.}, contents: [silver teapot, photo album, bottle of wine, box of matches]}
  - {name: silver teapot, description: "A great-grandmother's, with a dent in one side. It has never had tea in it in living memory.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: piano, description: "A walnut upright, with the names of the notes stuck on the middle eight keys.", affordances: [], size: huge, emoji: 🎹, properties: {sound: "The strings murmur when you speak, and a lost pencil buzzes against one."}}
  - {name: knitting, article: some, description: "Most of a jumper, for a child of the size he was when it was begun.", affordances: [gettable], size: small, emoji: 🧶}
  - {name: exercise bike, description: "Grey and white, with forty-one kilometres on the clock, all from one January.", affordances: [], size: large, emoji: 🚲, properties: [seat]}
  - {name: bank statement, description: "Three pages, kept apart from the others inside a road atlas.", affordances: [gettable], size: small, emoji: 📄, text: "Supermarket, petrol, mortgage, supermarket. On the first of each month the same sum goes to a storage company in another town."}
  - {name: double bed, description: "A divan with a buttoned headboard and two separate hollows, with a smaller one between them.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [dressing gown, reading glasses, magazine]}
  - {name: dressing table, description: "It has three mirrors, hinged so that you can see the back of your own head.", affordances: [surface], size: large, emoji: 🪞, contents: [jewellery box, hairdryer, photograph]}
  - {name: jewellery box, description: "Padded cream leather with a small brass lock, and a lower tray that takes some finding.", affordances: [gettable, container], size: small, emoji: 💎, properties: [openable], contents: [pearl necklace, gold ring, milk tooth]}
  - {name: pearl necklace, description: "A single graded row, gritty against the teeth and therefore real.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: milk tooth, description: "Like a grain of rice, folded in a note to the fairy asking for a rise.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: hairdryer, description: "Its flex is wound round its neck. It has also been used on paint, pipes and a guinea pig.", affordances: [gettable], size: small, emoji: 💨, properties: [device]}
  - {name: dressing gown, description: "Blue towelling, with a tissue in each pocket and the belt from a different one.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: electric guitar, description: "A black copy of a famous shape, with five strings and a great many stickers.", affordances: [gettable], size: medium, emoji: 🎸}
  - {name: secret diary, description: "A purple notebook with CHEMISTRY on the cover, to put people off.", affordances: [gettable], size: small, emoji: 📔, text: "Nothing happened, as usual. Sat next to R. on the bus and said 'so' and then nothing else. Mum and Dad were whispering in the garage again."}
  - {name: games console, description: "A black slab with two controllers, of which the sticky one is for guests.", affordances: [gettable], size: medium, emoji: 🎮, properties: [device]}
  - {name: bunk bed, description: "Red tubular steel, with a ladder that hurts bare feet.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [teddy bear, comic, superhero cape]}
  - {name: toy box, description: "A painted chest with air holes drilled in the back, after an incident.", affordances: [container], size: large, emoji: 🧸, properties: [openable], contents: [toy dinosaur, toy bricks, rag doll, water pistol]}
  - {name: toy dinosaur, description: "A green rubber tyrannosaur, with modelling clay in its jaws.", affordances: [gettable], size: small, emoji: 🦖}
  - {name: toy bricks, article: some, description: "Studded plastic ones, lying sharp side up.", affordances: [gettable], size: tiny, emoji: 🧱}
  - {name: rag doll, description: "It has wool hair and a stitched smile. Each child believes that it belongs to the other.", affordances: [gettable], size: small, emoji: 🪆}
  - {name: hamster cage, description: "Two storeys of wire and coloured tube, with a clothes peg reinforcing the door.", affordances: [], size: medium, emoji: 🐹, properties: {smell: Sawdust.}}
  - {name: piggy bank, description: "A china pig, with scratches round the slot from a butter knife.", affordances: [gettable, container], size: small, emoji: 🐷, properties: [openable], contents: [handful of coins, milk tooth]}
  - {name: crayon drawing, description: "The house with its front off, and everybody labelled.", affordances: [gettable], size: small, emoji: 🖍️, text: "MUM. DAD. ME. STINKY. And upstairs, in grey: THE LADY."}
  - {name: dinosaur torch, description: "Its jaws open when the handle is squeezed, and the bulb is in its throat.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: superhero cape, description: "Red satin with a felt lightning bolt, and a muddy hem.", affordances: [gettable, wearable], size: small, emoji: 🦸}
  - {name: cot, description: "White bars and a side that drops, by a catch that needs two hands and a knee.", affordances: [container], size: large, emoji: 🛏️, contents: [blanket, picture book]}
  - {name: rocking chair, description: "Bentwood and cane, with a muslin cloth over one shoulder.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: baby monitor, description: "A white plastic receiver, with an arc of five lights that climb with any noise.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "The hiss of a quiet room, much enlarged."}}
  - {name: picture book, description: "Thick card pages, sucked round at the corners.", affordances: [gettable], size: small, emoji: 📖, text: "Is he under the stairs? No! Is he behind the door? No! The last flap has been torn off."}
  - {name: chest freezer, description: "Big enough to lie down in, with a lock on the lid and a bottom layer that predates the children.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [ice lolly, loaf of bread, bundle of banknotes]}
  - {name: ice lolly, description: "Orange, furred with frost and welded to its wrapper.", affordances: [gettable, food], size: tiny, emoji: 🍧, fresh: true}
  - {name: lawnmower, description: "A petrol mower caked in green felt, which starts on the eleventh pull.", affordances: [], size: large, emoji: 🌱, properties: [device]}
  - {name: box of decorations, description: "Tinsel, a cardboard angel and a string of lights that was put away neatly and has knotted itself since.", affordances: [gettable], size: medium, emoji: 🎄}
  - {name: family car, description: "A seven-seater with a sunshade shaped like a cat, and raisins in every seam.", affordances: [container], size: huge, emoji: 🚙, properties: [openable], contents: [folded map, toy dinosaur, blanket, chewing gum]}
  - {name: skateboard, description: "Its tail is ground to a wedge, and it has been left just where a foot would go.", affordances: [gettable], size: medium, emoji: 🛹}
  - {name: garden hose, description: "Green, on a reel, with a trigger that soaks the sleeve of whoever holds it.", affordances: [], size: medium, emoji: 💦, properties: [source]}
  - {name: trampoline, description: "Twelve feet across, with a torn safety net. It was found two gardens away after the last gale.", affordances: [], size: huge, emoji: 🤸, properties: [seat]}
  - {name: barbecue, description: "A black kettle on three legs, with tongs that only one person is allowed to hold.", affordances: [], size: large, emoji: 🍖, properties: {smell: Old fat and firelighters.}}
  - {name: trowel, description: "Its wooden handle has split, and its neck is bent from levering at a root.", affordances: [gettable], size: small, emoji: 🪴}
  - {name: water pistol, description: "A lime-green pump-action model, banned indoors.", affordances: [gettable], size: small, emoji: 🔫, properties: [vessel]}
  - {name: club rules, article: the, description: "Felt pen on the side of a cereal box, much amended.", affordances: [], size: small, emoji: 📜, text: "1. No sisters. 2. No telling. 3. Sisters if they bring crisps. 4. If you see the man in the end house looking, DUCK."}
  - {name: treasure tin, description: "A square toffee tin with a toy padlock and a skull drawn on it.", affordances: [gettable, container], size: small, emoji: 🏴‍☠️, properties: [openable], contents: [marble, penknife, chewing gum]}
  - {name: marble, description: "A big one with a blue twist in it, said to be worth ten ordinary.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: comic, description: "Wavy from damp, with the free toy ripped off the cover.", affordances: [gettable], size: small, emoji: 💬, text: "KRAKOOM! Can anything stop the Slug? Don't miss next week's issue!"}
  - {name: table tennis table, description: "Folded in half on its wheels, so that one person can play against it and lose.", affordances: [], size: huge, emoji: 🏓}
  - {name: photo album, description: "Sticky pages under crackling film, with all the colours turning orange.", affordances: [gettable], size: small, emoji: 📔, text: "Our first day in the new house! In the picture a young couple hold up a key, and there is a face at the upstairs window."}
  - {name: plunger, description: A red rubber cup on a wooden stick., affordances: [gettable], size: small, emoji: 🪠}
  - {name: laundry basket, description: "Wicker, with a lid. It is the first place anyone looks in hide and seek.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [odd sock, towel, superhero cape]}
