setting:
  name: Warehouse
  description: A huge present-day distribution shed on an industrial estate, where goods are stored, picked and sent on.
  entrance: Lorry Yard
  near: [factory, garage-and-scrapyard, airport]
  keys:
    forklift key: A stubby black thing on a loop of pallet strapping.
    cage key: Fastened to a foot of broom handle, so that it will set off the search arch.
    agency pass: It has a barcode and the word TEMP where a face would go.
    disc key: For a round steel padlock. The paper tag has a unit number, half rubbed away.
  doors:
    rapid door: A sheet of blue plastic that shoots up at the tug of a cord, and comes down just as fast.
    mesh door: Welded wire in an angle-iron frame, with a plate round the lock to stop fingers.
    fire shutter: It hangs from a link of soft metal, above a hatched strip of floor that is never clear.
  themes:
    - a warehouse
    - an abandoned warehouse
    - a fulfilment centre
    - a distribution center the week before Christmas
    - a shootout in a warehouse by the docks
    - a night shift picking orders
    - a storage depot full of mysterious crates
    - a government warehouse of cursed artefacts
    - smugglers moving goods through a freight depot
    - a parcel sorting hub
    - a lost package trying to get delivered
    - endless aisles of shelves
    - forklift driver
    - an inside job on a shipment of phones
    - a hostage held on an industrial estate
    - a self-storage facility
    - the algorithm is running the warehouse
    - a cold storage plant with a body in it
    - an online shopping giant's mega-shed
    - something got out of a shipping container
    - a customs warehouse in Rotterdam
    - a police stakeout of a gang's depot
    - logistics
    - a temp worker's first day in a shipping warehouse
    - the robbers meet up after the heist
    - stocktaking finds one box too many
    - a maze of cardboard boxes
    - organising a union at a delivery depot
    - where all the returned goods go
    - a godown in Singapore
  loose:
    - a postal sorting office
    - a container port
    - a cash and carry
    - a flat-pack furniture store
    - a food bank
    - a removals depot
    - a national archive's deep store
    - an auction house's storerooms
    - a builders' merchant
    - a wholesale market
    - a haulage firm
locations:
  - name: Lorry Yard
    description: A windowless shed half a mile long is painted in bands of paler and paler blue, in the hope of being taken for sky. Trailers stand on their legs in numbered rows before it. A shipping container has been set down by the barrier.
    life: Air brakes sneeze, and a recorded voice warns that a vehicle is reversing.
    background: It was built here because nine-tenths of the country is within one driver's legal hours. The roads round it are all called Way.
    moods:
      abandoned: The trailers' curtains have blown to ribbons, and lapwings are nesting on the tarmac.
      snowbound: Lorries are backed up nose to tail as far as the motorway, with their cab curtains drawn.
      night: Lamp masts turn the whole yard a flat white, and it is busier than by day.
    scenery: {shed: "The only things that give it a scale are the doors, and they are for lorries.", trailers: "Words have been written in the dirt on every one.", barrier: "Its pole is splinted with a broom."}
    indoors: false
    level: 0
    look: yard
    tags: [yard, truck yard, depot, trailers, container, industrial estate, freight]
    neighbors: [Search Point, Loading Dock, Transport Office, Pallet Yard, Car Park]
    characters: [lorry driver, security guard, customs officer]
    objects: [shipping container, wheel chock, bolt seal, traffic cone, hi-vis vest]
  - name: Search Point
    description: Steel rails herd you towards a metal detector, like the approach to a sheep dip. Beside it is a table for turning out pockets, and a button that picks who is to be searched. A values poster covers the opposite wall.
    life: A line of workers shuffles out with their belts in their hands, and the arch bleats at every third one.
    background: No one is searched on the way in. The queue to leave takes twenty minutes, and is unpaid.
    moods:
      abandoned: A tray of coins and lighters lies on the table, never reclaimed.
      haunted: The arch sounds, with nothing in it, and the random light turns red.
      festive: Each worker is being handed one chocolate coin, and then a receipt for it.
    scenery: {rails: "They fold the queue back on itself five times.", button: "Green is go and red is the side room. The same few always seem to get red.", table: "Its rim stops things rolling off."}
    indoors: true
    level: 0
    look: tile
    tags: [security, checkpoint, staff entrance, turnstiles, metal detector, search]
    neighbors: [Lorry Yard, Picking Tower, Locker Room, Canteen, Security Office]
    characters: [loss prevention officer, agency temp, security guard]
    objects: [metal detector, values poster, clear bag, lost property box, torch]
  - name: Loading Dock
    description: Forty shutters are ranged along one wall, each with a dock leveller to bridge the gap to a trailer. Lanes are painted back from them across the floor. A pallet truck has been left where it will catch the most shins.
    life: Steel plates boom as the trucks run over them, and cold air pours in round the edges of every trailer.
    background: Drivers must hand in their keys while they are being loaded. One once pulled away with a forklift half aboard.
    moods:
      abandoned: Several shutters are stuck half open, and long fans of leaves have blown in under them.
      flooded: The yard has filled to the lip of the dock, and the trailers are moored along it like barges.
      snowbound: Snow has sifted round the door seals and drawn forty white frames on the floor.
    scenery: {shutters: "Each has a small oval window and a red and a green lamp.", lanes: "One to a town, in the order of the motorway exits."}
    indoors: true
    level: 0
    look: concrete
    tags: [dock, loading bay, goods in, dispatch, shipping, receiving]
    neighbors: [Lorry Yard, High Racking, Sorting Floor, Transport Office, Cold Store]
    characters: [forklift driver, shift manager, lorry driver]
    objects: [dock leveller, pallet truck, roll cage, delivery note, roll of shrink wrap, pallet]
  - name: Transport Office
    description: A sliding window divides the clerks' side from a cubicle where drivers may stand. Behind the glass a key board hangs beside a wall map stuck with magnets. The ledge on the drivers' side is worn pale by elbows.
    life: A printer is chattering out three-part forms, and an argument is being conducted through a translating phone.
    background: Every lorry has a slot fifteen minutes wide. One that misses it by a minute may wait until the next day.
    moods:
      abandoned: The window is shut, with a card in it saying Back in 5 Mins.
      snowbound: The magnets have all been moved to one side, under the heading Stuck.
      night: One clerk's screen shows forty dots creeping along the dark motorways, and one that has left them.
    scenery: {window: "It opens from one side only.", map: "The country is shown as rings of hours.", ledge: "Complaints are scratched in it in three alphabets."}
    indoors: true
    level: 0
    look: carpet
    tags: [dispatch office, office, drivers, paperwork, logistics, manifest]
    neighbors: [Lorry Yard, Loading Dock, Office, Toilets]
    characters: [transport clerk, lorry driver, customs officer]
    objects: [key board, manifest, telephone, computer, instant noodles, coffee mug]
  - name: High Racking
    description: Blue uprights and orange beams rise twelve pallets high, in aisles that narrow to a point. Every slot has its barcode. An order picker is parked at the end of a row, and a wooden crate sits on the bottom level among all the cardboard.
    life: Lights wake ahead of you and die behind, and far off a motor whines upward.
    background: Goods are put wherever there is room, and only the computer knows where. Anything it forgets stays for ever.
    moods:
      abandoned: One rack has gone over and taken the next nine with it, in a frozen wave of burst boxes.
      haunted: Three aisles away the lights are coming on, one bay at a time, in step with you.
      burnt: The steel has sagged into long curves, and burst tins lie about like shell cases.
    scenery: {uprights: "One has a kink at ankle height, and a red tag dated last year.", barcode: "Aisle, bay, level, position. It is the only kind of address here.", aisles: "They are lettered, and have been through the alphabet three times."}
    indoors: true
    level: 0
    look: concrete
    tags: [racking, aisles, shelves, storage, pallets, crates, warehouse floor]
    neighbors: [Loading Dock, Cross Aisle, Security Cage, Charging Bay, Dead Stock Aisle]
    characters: [forklift driver, stock controller, sparrow]
    objects: [order picker, wooden crate, safety harness, crowbar, cardboard box, pallet]
  - name: Picking Tower
    description: Low floors of chipboard are stacked inside the shed like the decks of a ship, and filled with cardboard pigeonholes. Each pick bin holds a few unrelated things. A picking trolley just fits between the rows.
    life: Scanners chirp on all sides like a hedge full of birds, and footsteps hurry overhead.
    background: Like things are never shelved together, so that the wrong one cannot be picked. A picker walks fifteen miles a shift without seeing a window.
    moods:
      abandoned: The pigeonholes have softened and slumped, and mice have found everything edible by trial.
      festive: It is peak season, and pickers in issued elf hats are passing at a run.
      haunted: A scanner lying on the floor counts down the seconds to its next pick, and then beeps as if it had been made.
    scenery: {chipboard: "A paler track is worn along the middle of every row.", pigeonholes: "Reading along one shelf, you find a wig, a Bible and some brake pads.", rows: "The metal gives you a small shock at every corner."}
    indoors: true
    level: 1
    look: timber
    tags: [picking, mezzanine, shelves, orders, fulfilment, stockroom]
    neighbors: [Search Point, Packing Benches, Mezzanine Stairs]
    characters: [picker, agency temp, last picker]
    objects: [pick bin, picking trolley, barcode scanner, yellow tote, water bottle]
  - name: Robot Floor
    description: Behind a tall fence, thousands of fabric shelving towers stand packed together with no aisles between them. The floor is dotted with a grid of coded stickers. A beacon vest hangs by the only gate, next to an emergency stop.
    life: The towers glide about on squat machines, missing each other by a finger's width, in almost total silence.
    background: Popular goods drift to the edge and unwanted ones to the middle. It is thought that no person has been to the centre since it opened.
    moods:
      abandoned: The machines have all crept to their chargers and died there in a queue.
      night: With no orders to fill, the towers are rearranging themselves for what people will want tomorrow.
      flooded: The stickers have floated off, and the machines stand in the water wherever they lost their place.
    scenery: {fence: "Small dropped goods have been swept up against it from inside.", towers: "Elastic bands across each pocket keep things in on the corners.", stickers: "One has been peeled up and put back a quarter turn round."}
    indoors: true
    level: 0
    look: concrete
    tags: [robots, automation, automated storage, pods, grid, machines]
    neighbors: [Packing Benches, Cross Aisle, Server Room]
    characters: [robot technician, shelf robot]
    objects: [beacon vest, emergency stop, grabber, teddy bear, laptop]
  - name: Packing Benches
    description: A hundred identical stations face a belt, each with a fan of flat boxes in order of size. The packing bench has a screen that says which to use. An air pillow machine stands at the end of the row, below the rate board.
    life: Wet paper tape slaps down, over and over, and a parcel leaves each pair of hands every twenty seconds.
    background: The computer chooses the box. Packers who can see that it is absurd are not permitted to know better.
    moods:
      abandoned: Strings of air pillows have gone flat and hang from the benches like shed skins.
      festive: The gift-wrap station is six deep in ribbon, and the same carol has come round for the ninth time.
      burnt: All that cardboard went in minutes, and has left soft grey ash to the knee.
    scenery: {stations: "Each has a pair of footprints painted where you are to stand.", belt: "Its side rail is polished by passing corners.", screen: "It shows a cartoon race between you and the bench next door."}
    indoors: true
    level: 0
    look: concrete
    tags: [packing, packaging, boxes, parcels, orders, pack station]
    neighbors: [Picking Tower, Robot Floor, Sorting Floor, Returns Department]
    characters: [packer, shift manager, agency temp]
    objects: [packing bench, air pillow machine, rate board, box cutter, bubble wrap, parcel]
  - name: Sorting Floor
    description: The parcel sorter loops round overhead like a fairground ride, with a spiral chute coming down for every district. Nets are slung beneath it to catch fallers. What cannot be read ends up in the mystery cage.
    life: Parcels race through a tunnel of red light and are flicked off to left and right, with a noise like hail.
    background: It reads three hundred labels a minute and is defeated by anything round. A bowling ball once stayed on for a week.
    moods:
      abandoned: The nets sag with parcels that were promised for the next day.
      night: This is the rush hour, and the chutes are filling faster than they can be cleared.
      burnt: The fire rode round on the belt, and was delivered to every chute in turn.
    scenery: {chute: "Sliding down it is a sacking offence, and usually done on a last day.", nets: "They are emptied at Easter."}
    indoors: true
    level: 0
    look: steel
    tags: [sortation, conveyor, parcels, mail, chutes, hub, post]
    neighbors: [Packing Benches, Loading Dock, Mezzanine Stairs]
    characters: [robot technician, delivery driver, packer]
    objects: [parcel sorter, mystery cage, jam pole, ticking parcel, roll cage]
  - name: Returns Department
    description: Opened parcels are heaped in a bay at the back of the building, in boxes that were never meant for them. A grading table has a lamp, a lint roller and three holes in its top. The third hole leads to the compactor.
    life: Every few seconds a bag is slit, and its contents are shaken out and sniffed.
    background: A third of all the clothes come back. It is often cheaper to crush a thing than to find out whether it works.
    moods:
      abandoned: The heap has settled and grown mushrooms, and the last lorryload was never unpacked.
      flooded: Party dresses spread and turn in the water like jellyfish.
      haunted: The same doll is on top of the heap again, with nine return labels stuck one over another.
    scenery: {parcels: "One is a cereal packet, and one is mostly tape.", holes: "They are marked As New, Nearly and No.", lint roller: "It is thick with the hair of a whole nation's pets."}
    indoors: true
    level: 0
    look: concrete
    tags: [returns, refunds, damaged goods, salvage, rejects, unwanted]
    neighbors: [Packing Benches, Pallet Yard, Cross Aisle]
    characters: [returns grader, loss prevention officer]
    objects: [grading table, compactor, wedding dress, returns slip, porcelain doll, rubber gloves]
  - name: Security Cage
    description: Anything small and dear is kept in this room of wire, which has a wire ceiling too. Cameras look in from every corner. A steel strongbox is bolted to the floor, and a bonded pallet stands apart under customs tape.
    life: Two people are counting the same shelf, each watching the other.
    background: The stock is checked twice a day and is always right. The boxes are not opened, however, or weighed.
    moods:
      abandoned: A neat door has been cut in the wire, right next to the real one.
      night: Each camera shows a small red light, except the one over the strongbox.
      burnt: The wire stands unharmed around a block of fused black glass and plastic.
    scenery: {wire: "At floor level, behind a shelf, two clips have been replaced with twist ties.", cameras: "One has a balloon drifted up against it.", tape: "It says that removal is an offence, and is not very sticky."}
    indoors: true
    level: 0
    look: steel
    tags: [cage, high value, bonded store, valuables, lock-up, contraband]
    neighbors: [High Racking, Security Office]
    characters: [loss prevention officer, stock controller, customs officer]
    objects: [steel strongbox, bonded pallet, boxed phone, count sheet, bolt cutters]
  - name: Cold Store
    description: Heavy plastic strips hang over the way into a white, insulated hall. Pallets of food stand in rows on a floor ridged with old ice. The release knob is a big green mushroom at knee height, where it could be reached by a person lying down.
    life: Fans roar, the hairs in your nose stiffen, and a fine snow falls just inside the doorway.
    background: It is kept at minus twenty-five, and the ground beneath has to be heated to stop it heaving. Staff get ten minutes in the warm for every fifty.
    moods:
      abandoned: The power went years ago, and the smell has had time to become merely earthy.
      snowbound: For once the doors have been left open, to save electricity.
      haunted: A second cloud of breath hangs in the air beside your own.
    scenery: {strips: "Stiff as planks, and they slap the back of your head.", ice: "Peas are set in it like beads.", pallets: "Next Christmas's turkeys are already here."}
    indoors: true
    level: 0
    climate: cold
    look: steel
    tags: [freezer, cold storage, chiller, frozen, refrigerated, ice]
    neighbors: [Loading Dock, Cross Aisle]
    characters: [freezer hand, stock controller]
    objects: [release knob, freezer suit, frozen turkey, tub of ice cream, pallet truck]
  - name: Charging Bay
    description: Along one wall each forklift has a stall, with a battery charger and a cable as thick as a wrist. Acid has eaten pale patches in the floor. An eyewash station hangs at the end, next to a chart of who has hit what.
    life: The chargers drone, and there is a faint smell of bad eggs.
    background: The batteries weigh a ton, and are what stops the trucks from tipping over. They give off hydrogen, which is why the smokers' corner was moved.
    moods:
      abandoned: Blue-white fur has grown over every terminal, and the forks have sunk to the floor.
      burnt: This is where it started, and one stall is simply a hole in the wall.
      flooded: The water fizzes round the trucks, and a dead rat floats well clear of them.
    scenery: {stall: "Drivers have their own, and mind very much.", chart: "Door 14 is winning.", cable: "Its plug takes two hands."}
    indoors: true
    level: 0
    look: concrete
    tags: [forklifts, battery room, garage, trucks, maintenance, charging]
    neighbors: [High Racking, Workshop, Pallet Yard]
    characters: [forklift driver, robot technician, mechanic]
    objects: [forklift, battery charger, eyewash station, safety boots, toolbox]
  - name: Dead Stock Aisle
    description: The last aisle ends against the wall of an older building, which the shed swallowed whole. The cartons here carry the names of firms that have gone. Behind a long crate, a cardboard den has been hollowed out of the bottom bay.
    life: The noise of the warehouse comes from a long way off, and the dust takes a clear footprint.
    background: The lamps here were disconnected to save money. Storage on one item has been paid yearly, by post, since before the present company existed.
    moods:
      abandoned: Of all the aisles, this one looks just as it always did.
      haunted: A slow scratching comes from inside the long crate, level with where a hand would be.
      night: A thread of torchlight shows between two cartons, and is quickly put out.
    scenery: {cartons: "Fax paper, and mugs for a royal wedding that was called off.", wall: "Sooty brick, with part of a painted word ending in ONDED."}
    indoors: true
    level: 0
    dark: true
    look: brick
    tags: [old stock, unclaimed, forgotten, crates, back of the warehouse, hideout]
    neighbors: [High Racking, Basement]
    characters: [stock controller, last picker, rat]
    objects: [long crate, cardboard den, box of calendars, stone idol, torch]
  - name: Pallet Yard
    description: Empty pallets are piled in leaning towers between the back wall and the fence, blue ones apart from plain. A cardboard baler stands under a canopy. The gaps between the stacks form alleys, and no camera covers them.
    life: Scraps of plastic film flutter along the fence, and a nail gun thuds where broken boards are being replaced.
    background: The blue pallets belong to a hire firm, which employs detectives. The plain ones are as good as cash at a yard down the road.
    moods:
      abandoned: The towers have turned silver and toppled, and foxes have moved into the ruins.
      burnt: Nothing is left of the stacks except a carpet of nails.
      festive: A tree has been built out of pallets and hung with reflective waistcoats.
    scenery: {towers: "They can be climbed like ladders, by anyone who doesn't mind the sway.", fence: "A carpet has been thrown over the spikes at one point.", alleys: "Two upturned crates face each other at the end of one."}
    indoors: false
    level: 0
    look: yard
    tags: [back yard, pallets, recycling, fence, rear, smoking area]
    neighbors: [Lorry Yard, Returns Department, Charging Bay]
    characters: [freezer hand, picker, sparrow]
    objects: [cardboard baler, pallet, strapping cutter, skip, plank, energy drink]
  - name: Cross Aisle
    filler: true
    description: A gap cuts through the racks at right angles, with aisle after aisle opening off it on either hand. Yellow barriers guard the corners, and the floor is scribbled with tyre marks.
    life: A horn sounds at each junction in turn, coming closer.
    background: The floor was laid by laser in a single pour. A dropped marble will not roll.
    moods:
      abandoned: Drips from the roof have raised a row of small chalky bumps.
    scenery: {barriers: "Every one has been struck, and two are bent flat.", tyre marks: "One set makes a perfect circle."}
    indoors: true
    level: 0
    look: concrete
    tags: [aisle, gangway, junction, racks, walkway]
    neighbors: [High Racking, Robot Floor, Returns Department, Cold Store]
    characters: [picker, sparrow]
    objects: [roll cage, fire extinguisher]
  - name: Mezzanine Stairs
    filler: true
    description: Steel treads climb in a cage beside a spiral conveyor. A slogan is stuck to every riser, and the landing gives a view over acres of shelving.
    life: Yellow totes corkscrew down past you, bumping each other along.
    background: Failure to hold the handrail is half a point. Six points is dismissal.
    moods:
      abandoned: The slogans have peeled, and lie curled on the treads below.
    scenery: {slogan: "Going up, they read Every, Second, Is, A, Smile.", landing: "The far wall is faintly blue with distance."}
    indoors: true
    level: 1
    look: steel
    tags: [stairs, mezzanine, catwalk, landing, steps]
    neighbors: [Picking Tower, Sorting Floor]
    characters: [shift manager, agency temp]
    objects: [yellow tote, fire alarm]
characters:
  - name: shift manager
    description: A graduate of twenty-four who pushes a laptop about on a wheeled stand, and has a twitch in one eyelid.
    persona: I have two hundred people, and I see them mainly as a bar chart. The system writes the warnings, and I take them round and look sorry. There's a chart with me on it too, somewhere abroad.
    topics: {rate: "It's set so that the slowest tenth are always failing. When they go, there's a new slowest tenth.", peak: "Six weeks of sixty hours. There's a raffle.", system: "It gave a commendation last night to a login that was closed in the winter."}
    emoji: 🧑‍💼
    stays: [night]
    carrying: [laptop, energy drink]
    wearing: [hi-vis vest]
  - name: picker
    description: A whip-thin woman in her fifties with a scanner strapped to her forearm. She answers over her shoulder, already leaving.
    persona: It gives me twelve seconds, so walk with me. I was a librarian, and it's the same job without the readers. I make up the customers from their orders, and I do worry about the one with the spade and the bath salts.
    topics: {scanner: "I hear it in my sleep. I reached for my husband's nose the other night.", feet: "Two pairs of socks and a smear of lard.", toilet: "It's four minutes each way, and they allow you six."}
    emoji: 🏃‍♀️
    carrying: [barcode scanner, yellow tote]
    wearing: [trainers]
  - name: packer
    description: A placid man with taped fingertips, who folds anything that he is handed.
    persona: I can look at any object and tell you its box. I've sent off a single battery in something you could bury a dog in, because the screen said so. I do the gift messages as well, and some of them stay with you.
    topics: {boxes: "There are twenty-two sizes. I'm fond of the E4.", messages: "Yesterday I had, Sorry about everything, with a set of saucepans.", tape: "Three strips. I could do it in two, but who would thank me?"}
    emoji: 📦
    carrying: [box cutter, gift message]
  - name: forklift driver
    description: A broad woman in a woolly hat, with a permanent crick from travelling backwards.
    persona: I can pick a coin off the floor with those forks and put it in your top pocket. It's the walkers that frighten me, drifting about with their earphones in. I brought down a rack once, and I still hear how long it went on.
    topics: {forklift: "She steers from the back and weighs as much as three cars. Keep your toes to yourself.", crate: "I've moved it four times, and it's never the same weight.", racking: "Have a look at the leg on row K, then don't go down row K."}
    emoji: 🚜
    stays: [night]
    carrying: [roll of shrink wrap]
    wearing: [woolly hat, safety boots]
  - name: lorry driver
    description: A grey-stubbled man in socks and sandals, with one arm much browner than the other.
    persona: I left home nine days ago, and I have seen six countries from the back of their sheds. The box in my cab says when I must sleep, and I lie there and obey it. I never know what I carry, only what it weighs.
    topics: {load: "Twenty-two tonnes of said to contain.", seal: "It was blue when I stopped for the night. I am nearly sure it was blue.", waiting: "Seven hours so far. They have a toilet, but it is for people."}
    emoji: 🚛
    stays: [night]
    carrying: [delivery note, flask of tea]
    wearing: [hi-vis vest]
  - name: transport clerk
    description: A woman in a headset and fingerless gloves, who can say Wait in your cab in eleven languages.
    persona: I have forty doors and ninety lorries, and every one of them has a sad story. I know the motorways like my own veins, and I can't drive. Be polite at my window and you'll be surprised how things open up.
    topics: {manifest: "Trailer 61 comes in empty and goes out empty, and it's two tonnes lighter going.", drivers: "They bring me sausage from all over Europe.", slot: "You've missed it. I don't need to look."}
    emoji: 🎧
    carrying: [manifest, ballpoint pen]
  - name: stock controller
    description: A dusty, abstracted man with binoculars round his neck for reading the top labels.
    persona: There is the warehouse in the computer and the warehouse out here, and I go between them like a priest. Things that are missing I can live with. It's the things we have too many of that keep me awake.
    topics: {count: "We start at A in January and reach the end in time to start again.", long crate: "It has no number, so strictly I can't see it.", phones: "The right number of boxes. I shook one, and I wish I hadn't."}
    emoji: 🧮
    carrying: [count sheet, binoculars]
  - name: loss prevention officer
    description: A heavy-lidded former policewoman in a plain fleece, who looks at people's ankles.
    persona: I've had memory cards out of a sandwich and a watch out of a bun of hair. The ones who wear big boots on a Friday are only amateurs. Real money leaves by the dock, on a pallet, with perfect paperwork.
    topics: {thieves: "It's never the temps. They don't know where anything is.", cameras: "Six hundred, and me.", den: "I know he's there. He isn't stealing, so he's not my department."}
    emoji: 🕵️‍♀️
    carrying: [walkie-talkie, torch, notebook]
  - name: returns grader
    description: A cheerful woman in two pairs of gloves, with a dab of menthol under her nose.
    persona: Unworn, they put, and there's confetti in the pocket. I've had a brick sent back as a laptop and a live tortoise as a slipper. I have thirty seconds to decide, and I could furnish a street with what I crush.
    topics: {dress: "That's been out to three weddings. It's had a better life than I have.", doll: "Reason for return, it says, Other.", compactor: "I'm not allowed to take anything home. It has to be destroyed, so that it's fair."}
    emoji: 🧤
    carrying: [returns slip, box cutter]
    wearing: [rubber gloves]
  - name: agency temp
    description: A young man with a very new vest and a toothbrush in his back pocket. He looks as though he has slept in a box.
    persona: I get a text at five to say whether I exist that day. The bus costs the first hour and a half, so I've stopped going home. It's dry, it's heated, and there are nine thousand pillows.
    topics: {agency: "I've never met them. I think it may be one phone.", den: "I don't know what you mean. Take your shoes off if you go in.", nights: "There's an old fellow picks down the dark end. He's never on the bus."}
    emoji: 🧑
    stays: [night]
    carrying: [clear bag, toothbrush]
    wearing: [hi-vis vest]
  - name: robot technician
    description: A small woman in knee pads, with a long grabber over her shoulder like a rifle.
    persona: My title is amnesty technician, and I go in for whatever they drop. With the vest on, they all stop as I pass, like cattle. One bottle of washing-up liquid on that floor and it's the ice ballet.
    topics: {robots: "Eight hundred, all identical. Number 417 is a little swine.", vest: "Check the battery. Then check it again.", middle: "They've been leaving a clear space there, about the size of a room. I've raised a ticket."}
    emoji: 👩‍🔧
    carrying: [grabber, screwdriver]
    wearing: [beacon vest]
  - name: freezer hand
    description: A man padded out to twice his width, with frost in his moustache and a pencil, since pens freeze.
    persona: It's a pound an hour extra, and you never catch cold. I grew up in Lagos, and my mother tells people I work in a bank. The danger is when you start to feel comfortable.
    topics: {cold: "Never run and never sweat.", door: "Kick the green knob. I try it every morning before I let it shut.", pallet: "There's one at the back wrapped in black. It says fish, and it came in a private car."}
    emoji: 🥶
    carrying: [flask of tea]
    wearing: [freezer suit]
  - name: customs officer
    description: A patient woman in a navy jumper, who raps on things and listens.
    persona: I can open one box in fifty, so I read the paperwork for what's too dull. No one really ships gravel by air. I pace out the inside of a container and then the outside, and it's surprising how often they differ.
    topics: {container: "Thirty-nine and a half feet, it ought to be. I make it thirty-six.", whisky: "While it's behind that tape it isn't in the country.", idol: "Garden ornament, value ten pounds. I have sent a photograph to a museum."}
    emoji: 🛃
    carrying: [bolt seal, tape measure, clipboard]
  - name: shelf robot
    description: An orange machine the shape of a large cheese, with a number on its back and a turntable on top.
    nature: machine
    speaks: false
    persona: It turns only at right angles. It has carried half a ton for three years without seeing any of it. When lost, it revolves once and waits to be found.
    emoji: 🤖
    stays: [abandoned, night]
    carrying: []
  - name: sparrow
    description: A cock sparrow, rather pale, who was hatched behind a roof light and has never been outside.
    speaks: false
    persona: He knows where the birdseed is racked. He drinks from a leaking sprinkler. He sings at the change of shift, having no other dawn.
    emoji: 🐦
    stays: [abandoned]
    carrying: []
  - name: last picker
    description: A grey man pushing a trolley that makes no noise. The reflective strips on his vest do not reflect.
    nature: spirit
    comes: [haunted]
    persona: I sat down for a moment in the week before Christmas, and it was logged as idle time. They put cones round me and kept the aisle open. I've one item left on my list, and the location doesn't seem to exist.
    topics: {item: "Aisle ZZ, bay nought. Quantity, one. It doesn't say what.", rate: "A hundred and forty per cent, since I stopped needing breaks.", cones: "Twenty minutes, it was, before anyone came. They notice a wrong pick in two."}
    emoji: 👻
    carrying: [barcode scanner]
objects:
  - {name: shipping container, description: "Forty feet of rust-red steel, with four locking bars and the salt of several oceans on it.", affordances: [container], size: huge, emoji: 🚢, properties: [openable], contents: [cardboard box, fake handbag, blanket]}
  - {name: fake handbag, description: "One of six hundred. The stitching is better than the original's, but the name has an extra letter.", affordances: [gettable], size: small, emoji: 👜}
  - {name: wheel chock, description: "A wedge of black rubber on a chain, heavier than it looks.", affordances: [gettable, weapon], size: small, emoji: 🔻}
  - {name: bolt seal, description: "A numbered steel pin that can only be cut off. This one has been cut, and glued.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: metal detector, description: "A grey arch, tuned so finely that it objects to the foil on chewing gum.", affordances: [], size: large, emoji: 🚪, properties: [device]}
  - {name: values poster, description: "A model in a spotless vest laughs as she holds an obviously empty box.", affordances: [], size: large, emoji: 🪧, text: "WE ARE ONE FAMILY. Beneath it are the silhouettes of eleven members of the family dismissed this month, and what they took."}
  - {name: clear bag, description: "The see-through pouch in which staff must carry anything of their own.", affordances: [gettable, container], size: small, emoji: 👝, contents: [painkillers, handful of coins, chewing gum]}
  - {name: dock leveller, description: "A hinged steel ramp that rears up, sticks out its lip and lies down in the back of a lorry.", affordances: [], size: huge, emoji: 🛗, properties: [lever]}
  - {name: pallet truck, description: "Two prongs and a pump handle. It can be ridden like a scooter, and a notice says that it can't.", affordances: [], size: large, emoji: 🛒, properties: [lever]}
  - {name: roll cage, description: "A tall wire trolley with one bad castor, and a strap that flies back at your face.", affordances: [container], size: large, emoji: 🛒, contents: [parcel, packet of biscuits, toilet roll]}
  - {name: delivery note, description: "The pink copy of three, with a boot print on it.", affordances: [gettable], size: tiny, emoji: 🧾, text: "26 pallets ordered. 26 loaded. 27 received. Signed, Unchecked."}
  - {name: roll of shrink wrap, description: "Cling film for giants. It is applied by walking backwards round a pallet until dizzy.", affordances: [gettable], size: medium, emoji: 🧻}
  - {name: key board, description: "A locking cabinet of hooks, one for each door, on which drivers' keys are held hostage.", affordances: [container], size: medium, emoji: 🔑, properties: [openable], contents: [car keys, bunch of keys]}
  - {name: manifest, description: "A concertina of paper with sprocket holes down the sides.", affordances: [gettable], size: small, emoji: 📄, text: "Cat litter, 8 pallets. Trampolines, 4. Coffins, flat-packed, 2. Machine parts, 1, do not X-ray, do not stack, keep away from dogs."}
  - {name: instant noodles, description: "A pot from a damaged case, with a label saying Not For Sale.", affordances: [gettable, food], size: small, emoji: 🍜, article: some}
  - {name: order picker, description: "A truck whose cab goes up with the forks. A rope is stowed in its roof, for getting down if it sticks.", affordances: [], size: huge, emoji: 🏗️, properties: [device, seat]}
  - {name: wooden crate, description: "Nailed deal, stencilled with a wineglass and an umbrella. The arrows on its sides disagree.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [stone idol, bubble wrap]}
  - {name: safety harness, description: "A tangle of webbing, adjusted to fit a much larger person.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: pick bin, description: "A cardboard slot as wide as a shoebox, with a barcode on its lip.", affordances: [container], size: medium, emoji: 🗃️, contents: [rubber duck, garlic press, false moustache, batteries]}
  - {name: garlic press, description: "Bagged and barcoded, under a brand name that appears to be six random capitals.", affordances: [gettable], size: tiny, emoji: 🧄}
  - {name: false moustache, description: "Self-adhesive, on a card. Customers who bought it also bought rope.", affordances: [gettable, wearable], size: tiny, emoji: 🥸}
  - {name: picking trolley, description: "Two shelves on silent wheels, with a step that folds down for the top row.", affordances: [surface], size: large, emoji: 🛒, contents: [yellow tote, paperback]}
  - {name: barcode scanner, description: "A rubber pistol with a screen, on which a bar shrinks as your time runs out.", affordances: [gettable], size: small, emoji: 📟, properties: [device], text: "GO TO P-3-C212-D. You are 41 seconds behind. Are you happy at work today? Press 1 for Yes."}
  - {name: yellow tote, description: "One of eighty thousand plastic tubs. Several hundred are in use locally as toy boxes.", affordances: [gettable, container], size: medium, emoji: 🟨, contents: [headphones, garlic press]}
  - {name: beacon vest, description: "A harness with a radio on each shoulder, which tells the machines that you are not floor.", affordances: [gettable, wearable], size: medium, emoji: 🦺, properties: [device]}
  - {name: emergency stop, description: "A red button under a plastic flap, with the cost per minute printed beside it.", affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: grabber, description: "A yard of aluminium with a trigger at one end and rubber fingers at the other.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: packing bench, description: "Its height is adjustable, by an engineer, on application.", affordances: [surface], size: large, emoji: 📦, contents: [gift message, box cutter, marker pen]}
  - {name: gift message, description: "A slip the size of a playing card, printed in a typeface meant to look like handwriting.", affordances: [gettable], size: tiny, emoji: 💌, text: "Happy birthday Dad. I know you said not to get in touch. It's the kind you used to like."}
  - {name: air pillow machine, description: "It turns a roll of film into an endless string of transparent sausages.", affordances: [], size: large, emoji: 🎈, properties: [device]}
  - {name: rate board, description: "Everyone's name is on it, in order of speed, with a red line ruled near the bottom.", affordances: [], size: large, emoji: 📊, text: "Star of the week wins a parking space. Names below the line, please see your manager for a Supportive Conversation."}
  - {name: box cutter, description: "The safety kind, whose blade springs back. A matchstick has been jammed in it so that it doesn't.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: bubble wrap, description: "An armful, thoroughly popped along one edge.", affordances: [gettable], size: medium, emoji: 🫧, article: some}
  - {name: parcel sorter, description: "A mile of hinged trays, each of which can tip its load at exactly the right instant.", affordances: [], size: huge, emoji: 🎢, properties: [device]}
  - {name: mystery cage, description: "Here are labels without parcels and parcels without labels, kept for ninety days in hope of a match.", affordances: [container], size: large, emoji: ❓, properties: [openable], contents: [funeral urn, child's parcel, odd sock]}
  - {name: funeral urn, description: "Brushed pewter, full, and with only half a postcode.", affordances: [gettable], size: small, emoji: ⚱️}
  - {name: child's parcel, description: "Wrapped in a drawing and a whole roll of tape, with a sticker of a horse for a stamp.", affordances: [gettable], size: small, emoji: 🎁, text: "To Granny, The Yellow House, Near The Sea."}
  - {name: jam pole, description: "Ten feet of fibreglass with a hook on the end, for poking at blockages.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: ticking parcel, description: "Brown paper and string. It has been given a whole table to itself.", affordances: [gettable], size: small, emoji: 📦, fresh: true, properties: {sound: "A steady tick, and on the hour a muffled cuckoo."}}
  - {name: grading table, description: "Stainless steel, like something from a mortuary, and wiped about as often.", affordances: [surface], size: large, emoji: 🔎, contents: [returns slip, trainers, sunglasses]}
  - {name: compactor, description: "A steel box with a ram, and a window for the witness who has to sign.", affordances: [], size: huge, emoji: 🗜️, properties: [device]}
  - {name: wedding dress, description: "Ivory satin, with its tag tucked carefully inside and grass stains round the hem.", affordances: [gettable, wearable], size: medium, emoji: 👰}
  - {name: returns slip, description: "A row of tick boxes, with a line for further comment.", affordances: [gettable], size: tiny, emoji: 📝, text: "Too big, no. Too small, no. Faulty, no. Comment, It is not the same one that I ordered, although it looks the same."}
  - {name: porcelain doll, description: "Ringleted, in a box with a cellophane window. The wires that held her wrists are undone.", affordances: [gettable], size: medium, emoji: 🪆}
  - {name: steel strongbox, description: "The size of a chest freezer, with two locks too far apart for one person.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [tray of watches, boxed phone, gold ring]}
  - {name: tray of watches, description: "Twelve, each on its own little cushion, all set to ten past ten.", affordances: [gettable], size: small, emoji: ⌚}
  - {name: bonded pallet, description: "Sixty cases in black film, on which no duty has been paid. There is a hand-sized slit at the back.", affordances: [container], size: large, emoji: 🥃, contents: [bottle of whisky, fake handbag]}
  - {name: bottle of whisky, description: "Eighteen years old, and labelled for export in Korean.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: boxed phone, description: "Next month's model, sealed in film. It weighs just the same as a bathroom tile.", affordances: [gettable], size: small, emoji: 📱}
  - {name: count sheet, description: "Columns headed Expected and Found, and a third for excuses.", affordances: [gettable], size: small, emoji: 📋, text: "Kettles 400, 398. Phones 250, 250. Canoes 0, 3. Long crate 0, 1, as last year."}
  - {name: release knob, description: "Made of luminous plastic, and chipped by testing with boots.", affordances: [], size: small, emoji: 🟢, properties: [lever]}
  - {name: freezer suit, description: "Quilted navy overalls as thick as a duvet, with a fur collar and no means of scratching.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: frozen turkey, description: "Twenty pounds in a net with a handle, and as hard as a kerbstone.", affordances: [gettable, weapon], size: medium, emoji: 🦃, fresh: true}
  - {name: tub of ice cream, description: "Catering vanilla. At this temperature it would bend a chisel.", affordances: [gettable, food], size: small, emoji: 🍨, fresh: true}
  - {name: forklift, description: "Yellow, with its tail scraped to bare iron and a cushion from home on the seat.", affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: battery charger, description: "A louvred cabinet with a needle dial. Its flat top is used for warming pies.", affordances: [], size: large, emoji: 🔋, properties: [device]}
  - {name: eyewash station, description: "A green bowl with two little upturned nozzles, and a paddle that can be found blind.", affordances: [], size: medium, emoji: 👁️, properties: [source]}
  - {name: safety boots, description: "The leather has worn off the toes, and the steel shows through.", affordances: [gettable, wearable], size: small, emoji: 🥾, article: some}
  - {name: long crate, description: "Seven feet by two, of black, tarred boards, with rope handles and a row of small holes.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [storage docket, blanket]}
  - {name: storage docket, description: "A luggage label filled in with a dip pen.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "To be left until called for. Keep dry. Keep level. Do not answer."}
  - {name: cardboard den, description: "From outside it is a pallet of printer paper. Inside it has a bed, a shelf and a picture.", affordances: [container], size: huge, emoji: 🛏️, properties: [seat], contents: [sleeping bag, instant noodles, photograph]}
  - {name: box of calendars, description: "Two hundred, of kittens. The dates will be right again in six years.", affordances: [gettable], size: medium, emoji: 📅}
  - {name: stone idol, description: "A squat figure with its hands over its stomach. The saw marks on its base are recent.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: cardboard baler, description: "It takes in a room full of boxes and gives back one brown cube, tied with wire.", affordances: [], size: huge, emoji: ♻️, properties: [device]}
  - {name: strapping cutter, description: "Long-handled snips, with a pad that holds the band so that it won't take your ear off.", affordances: [gettable], size: small, emoji: ✂️}
