setting:
  name: Laundromat
  description: A self-service coin laundry with an attendant's counter and back rooms.
  entrance: Laundromat Front
  near: [high-street, apartment-block]
  keys:
    tubular key: A stubby barrel of a key, made for coin boxes.
    shutter key: It hangs from a pink clothes peg.
    attendant's key: On a coiled plastic wristband, stiff with soap.
  doors:
    louvred door: Every slat carries a ridge of grey fluff.
    staff door: Dented across the middle at the height of a laundry cart.
  themes: [a laundromat, launderette, a coin laundry, an all-night laundromat in Queens, a London launderette, a washateria in Texas, a dry cleaner's, a laverie in Paris, a Japanese coin laundry on a rainy night, a family-run wash and fold, where the missing socks go, two strangers waiting for their washing, a haunted laundrette, a self-service laundry at 3am, a dryer that leads to another world, laundry day]
  loose: [a commercial linen service, a clothing alterations shop, a carpet cleaning firm, a uniform hire depot]
locations:
  - name: Laundromat Front
    description: A plate-glass window takes up the whole shopfront, lettered with the hours and the time of the last wash. Low in the wall is a vent, and the step has been rounded off by the wheels of shopping trolleys.
    life: Warm air rolls across the pavement, smelling of fabric softener.
    background: The shop was a butcher's first, and was chosen for its drains.
    moods: {abandoned: Fly-posters have covered the glass as high as an arm can reach., snowbound: A half circle of wet pavement has melted in front of the vent.}
    scenery: {window: The last wash goes in an hour before closing., vent: It has a beard of blue fluff.}
    indoors: false
    look: street
    tags: [shopfront, entrance, pavement, laundromat, launderette]
    neighbors: [Washer Row, Side Street]
    characters: [student, cat]
    objects: [litter bin, bicycle, laundry bag, odd sock]
  - name: Washer Row
    description: Twelve numbered portholes face a strip of worn linoleum. The machines are bolted to a concrete plinth and rise in size towards the far end, where a coin washer big enough for a double duvet stands by itself.
    life: Suds slap against glass, and one drum climbs to a whine.
    background: Regulars will wait for number seven, which gives two extra minutes.
    moods: {abandoned: The door seals have gone black and a load has dried solid in number four., flooded: Grey foam drifts in rafts along the foot of the plinth.}
    scenery: {portholes: Each is scratched in circles by zips., plinth: It stops the machines from walking.}
    indoors: true
    look: tile
    tags: [washers, washing machines, laundry, shop floor, wash]
    neighbors: [Laundromat Front, Dryer Wall, Waiting Corner, Service Counter]
    characters: [laundry attendant, student, night nurse]
    objects: [coin washer, laundry cart, box of washing powder, wet floor sign]
  - name: Dryer Wall
    description: Steel drums are stacked two high behind mustard-coloured panels. The biggest tumble dryer is at eye level, under a warning about rubber mats and oily rags, and the floor in front of it is worn through to the screed.
    life: Shirts rise and fall, and a buckle clanks once every turn.
    background: One coin buys six minutes. It used to buy ten.
    moods: {abandoned: Sparrows have come down the flue and nested in the top row., haunted: "An empty drum turns slowly, with the thump of something heavy in it."}
    scenery: {panels: The enamel has browned around each door., warning: It shows a flame with a cross through it.}
    indoors: true
    look: tile
    tags: [dryers, tumble dryers, drying, drums, heat]
    neighbors: [Washer Row, Folding Area, Duct Passage]
    characters: [night nurse, damp woman]
    objects: [tumble dryer, dryer sheet, towel, odd sock]
  - name: Waiting Corner
    description: Orange seats are fixed to a rail in the angle of two panelled walls. A change machine and a soap dispenser hang side by side, and the ledge beneath them has become a lending library.
    life: A quiz show plays with the sound off to a row of tilted heads.
    background: Several customers own washing machines, and come for the company.
    moods: {abandoned: The paperbacks have swollen to twice their thickness., night: The strip light buzzes and the window shows only the room.}
    scenery: {seats: They are moulded to fit a very small adult., ledge: Most of the books are marked at about forty minutes in.}
    indoors: true
    look: tile
    tags: [waiting area, seats, change, vending, bench]
    neighbors: [Washer Row, Folding Area, Toilets]
    characters: [pensioner, student]
    objects: [change machine, soap dispenser, paperback, chocolate bar, laundry rules]
  - name: Folding Area
    description: A folding table as long as a car fills the middle of the floor, its pattern rubbed white along both edges. Across the wall runs a string with single socks pegged to it in order of size.
    life: A sheet cracks as two customers pull it tight between them.
    background: Socks stay up for three months and then go to a school for puppets.
    moods: {abandoned: Stacks of towels have greyed on top and kept their colour underneath., festive: Each sock on the line has a sweet in its toe.}
    scenery: {string: It has been lengthened twice., socks: The smallest would fit a thumb.}
    indoors: true
    look: tile
    tags: [folding, sorting, tables, lost socks, clothes]
    neighbors: [Dryer Wall, Waiting Corner]
    characters: [night nurse, damp woman]
    objects: [folding table, laundry basket, lost property box, wire hanger]
  - name: Service Counter
    description: A laundry scale is let into the counter beside a spike for tickets. Behind it, deep pigeonholes hold finished washes in tight plastic bundles, and a rail of shrouded coats runs back along the ceiling.
    life: A bag thuds on to the scale and a price is called out.
    background: Whatever turns up in a pocket goes into an envelope, stapled to the ticket.
    moods: {abandoned: The plastic has yellowed on forty uncollected coats., night: A grille is padlocked down to the countertop.}
    scenery: {pigeonholes: They are arranged by day of the week., rail: A wedding dress has the far end to itself.}
    indoors: true
    look: tile
    tags: [counter, service wash, wash and fold, dry cleaning, drop-off]
    neighbors: [Washer Row, Pressing Room, Office]
    characters: [laundry attendant, delivery driver]
    objects: [laundry scale, till, ticket book, unclaimed suit, pearl earring]
  - name: Pressing Room
    description: A steam press with padded jaws takes up half of this narrow room. Hoses loop down from springs in the ceiling, and a sewing machine has the corner, beneath reels of thread on nails.
    life: The press gasps, and the air turns wet and starchy.
    background: A practised hand does thirty shirts an hour, collars first.
    moods: {abandoned: Mice have pulled the padding out of the press., burnt: The hangers are still in their row with nothing on them.}
    scenery: {hoses: They are sleeved in braided cotton., reels: There are eleven different blacks.}
    indoors: true
    look: concrete
    tags: [ironing, pressing, alterations, back room, mending]
    neighbors: [Service Counter, Store Room, Duct Passage]
    characters: [presser]
    objects: [steam press, sewing machine, stain remover, wire hanger, flask of tea]
  - name: Machine Room
    description: A water heater stands among copper pipes as thick as a wrist. Every washer in the shop empties into an open trough along one wall, which ends at a lint trap sunk in the floor.
    life: A gush of grey water arrives and gurgles away.
    background: The trap is cleared weekly, and the takings pay for the tea.
    moods: {abandoned: The trough has dried to a strip of cracked felt., flooded: The drain has reversed and is returning years of fluff.}
    scenery: {pipes: The hot ones are marked with red nail varnish., trough: Hair grips have rusted to the bottom.}
    indoors: true
    look: concrete
    tags: [plant room, boiler, pipes, drain, maintenance]
    neighbors: [Duct Passage, Store Room]
    characters: [repair man]
    objects: [water heater, lint trap, fuse box, toolbox, torch]
  - name: Duct Passage
    filler: true
    description: A gap the width of a pair of shoulders runs behind the machines. Foil ducts cross overhead, and every bracket is furred with lint.
    life: Belts and pulleys tick round at your elbow.
    background: The fire inspector always starts here.
    moods: {abandoned: The ducts have dropped and lie split open.}
    scenery: {ducts: The joints are bound with tape., lint: It is the same mauve whatever has been washed.}
    indoors: true
    look: concrete
    tags: [passage, ducts, behind the dryers, vents, narrow]
    neighbors: [Dryer Wall, Machine Room, Pressing Room]
    characters: [repair man]
    objects: [drive belt, broom]
characters:
  - {name: laundry attendant, description: "A short woman in a tabard, its pocket dragged down by coins, with knuckles cracked from powder.", persona: "I have washed for this street for nineteen years. I know of a new baby before the grandparents do. Half that much soap, love.", topics: {service wash: "Leave it by ten and it's folded by five.", socks: Feel inside the rubber seal. Then try your duvet cover.}, emoji: 🧺, carrying: [ticket book]}
  - {name: presser, description: "A thin man in a vest, with small shiny burns up the inside of both forearms.", persona: I trained as a tailor. I can't ride a bus without looking at collars. Linen is the only cloth that argues back., topics: {stains: Cold water and tell me the truth about what it was., suit: It has hung there two years. I still brush it.}, emoji: 👔, carrying: [stain remover]}
  - {name: student, description: A young man in football shorts and a dinner jacket. Everything else he owns is in the wash., persona: I put it off for five weeks. I thought the symbols on the label were decoration. I get more reading done here than in the library., topics: {washing: It all went in together. It was mostly white., coins: The machine only likes notes that have been ironed.}, emoji: 🎒, carrying: [laundry bag]}
  - {name: night nurse, description: "A tall woman with a coat over her scrubs, resting her back against whichever machine is warmest.", persona: I come straight off the ward. This is the one hour when no bell is for me. Wake me if it stops spinning., topics: {dryers: The top row runs hotter., uniforms: "Sixty degrees, and never in with the children's things."}, emoji: 🩺, stays: [night], carrying: [laundry basket]}
  - {name: repair man, description: A stooped man with fluff in his eyebrows and a bent wire behind one ear., persona: I look after nine shops. These machines are older than my marriage. I can hear a bearing going from the pavement., topics: {washers: It's an underwire in the pump. It nearly always is., lint: Best kindling there is. That's why I sweep.}, emoji: 🔧, carrying: [drive belt, screwdriver]}
  - {name: damp woman, description: "A faint figure in a headscarf, holding two corners of a sheet. Water drips from her hem and leaves no mark.", persona: "Mine is nearly done. It has said one minute for ever so long. Would you take the other end?", topics: {sheet: I can't go home until it's dry., ticket: I had it in my hand when I sat down.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [dryer sheet]}
objects:
  - {name: coin washer, description: A steel front-loader with three programmes and a slide that takes coins on edge., affordances: [container], size: large, emoji: 🫧, properties: [openable, device], contents: [duvet, odd sock]}
  - {name: tumble dryer, description: Its perforated drum has a melted crayon streaked all the way round., affordances: [container], size: large, emoji: 🌀, properties: [openable, device], contents: [shrunken jumper, towel]}
  - {name: change machine, description: An armoured brown box with a slot for notes and a polished cup., affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [handful of coins, bundle of banknotes]}
  - {name: soap dispenser, description: "Four pull knobs, each under a faded picture of a meadow.", affordances: [], size: medium, emoji: 🧼, properties: [lever]}
  - {name: laundry cart, description: A wire basket on castors with a tall rail for hangers., affordances: [container], size: large, emoji: 🛒, contents: [blanket, wire hanger]}
  - {name: folding table, description: "Waist high and laminated, with a shelf below for empty bags.", affordances: [surface], size: large, emoji: 👕, contents: [towel, magazine]}
  - {name: laundry scale, description: A dished steel pan with a dial facing the customer., affordances: [], size: medium, emoji: ⚖️, text: Minimum charge five kilos. Wet loads are weighed as they come.}
  - {name: steam press, description: "Two canvas-covered plates, closed by a bar and locked by a pedal.", affordances: [], size: large, emoji: ♨️, properties: [device, lever]}
  - {name: sewing machine, description: A grey industrial model with a magnet full of pins stuck to its neck., affordances: [], size: medium, emoji: 🧵, properties: [device]}
  - {name: water heater, description: A lagged cylinder with a crust of limescale under its valve., affordances: [], size: huge, emoji: 🔥, properties: [device, source]}
  - {name: lint trap, description: "A mesh basket under a hinged plate, lined with grey sludge.", affordances: [container], size: medium, emoji: 🕳️, properties: [openable], contents: [gold ring, handful of coins]}
  - {name: laundry bag, description: "Woven plastic in a red and blue check, with a burst zip.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [odd sock, trainers]}
  - {name: laundry basket, description: "White plastic, curved to sit on a hip, one handle mended with string.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [towel, box of washing powder]}
  - {name: box of washing powder, description: A soft-cornered carton with a yoghurt pot in it for a scoop., affordances: [gettable], size: small, emoji: 📦, properties: {smell: "Lemon, sharp enough to make you sneeze."}}
  - {name: dryer sheet, description: A waxy square of gauze that clings to your sleeve., affordances: [gettable], size: tiny, emoji: 🌸}
  - {name: laundry rules, description: "A painted board, with later rules added below on card.", affordances: [], size: medium, emoji: 🪧, text: Check pockets. No dyeing. No horse blankets. Finished loads may be removed by the next customer.}
  - {name: wire hanger, description: It has been straightened out for fishing and bent back again., affordances: [gettable], size: small, emoji: 🪝}
  - {name: ticket book, description: "Pink numbered slips, with a scrap of carbon paper between the leaves.", affordances: [gettable], size: small, emoji: 🎟️, text: "412, two bags, no softener. 413, football kit, eleven shirts and ten shorts."}
  - {name: unclaimed suit, description: Charcoal wool in a polythene sleeve with a ticket pinned to the cuff., affordances: [gettable, wearable], size: medium, emoji: 🕴️, text: Paid. Wanted urgently for Friday.}
  - {name: pearl earring, description: "A real pearl on a gold post, cleaned by at least one full cycle.", affordances: [gettable, wearable], size: tiny, emoji: 🦪}
  - {name: stain remover, description: A squeeze bottle with a toothbrush held to it by an elastic band., affordances: [gettable], size: small, emoji: 🧴}
  - {name: drive belt, description: "A ribbed rubber loop, glazed on the inside from slipping.", affordances: [gettable], size: small, emoji: ➰}
  - {name: duvet, description: All of its feathers have gathered in one corner., affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: shrunken jumper, description: "Green lambswool, labelled extra large, that would now suit a six-year-old.", affordances: [gettable, wearable], size: small, emoji: 🧶}
