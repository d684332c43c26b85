setting:
  name: Fashion House
  description: A couture house, from its salon and catwalk to the workrooms upstairs.
  entrance: Salon
  near: [downtown, hotel]
  keys:
    tasselled key: The silk is dyed in the house's own grey.
    archive key: It hangs from a mother-of-pearl button.
    workroom key: Kept on a large safety pin.
  doors:
    mirrored door: Only a small glass knob gives it away.
    tall door: Widened once, to let a skirt through.
  themes: [a fashion house, a Paris couture atelier, a fashion show, backstage at fashion week, a designer's studio in Milan, models on the catwalk, haute couture, a luxury clothing label, the night before the collection, a bridal couturier, an intern for a tyrannical designer, stolen dress designs, a runway show in New York, a Lagos fashion label, seamstresses in a dressmaker's workroom, a faded couture salon]
  loose: [a modelling agency, a bespoke tailor's, a perfume house, a costume maker's]
locations:
  - name: Salon
    description: Grey panelling and a pale carpet surround a single mannequin. Small gilt chairs stand along the walls, and an appointment book lies on a table with no till.
    life: The house scent is sprayed into the air on the hour.
    background: It has about two hundred clients in the world. The perfume pays for them.
    moods: {abandoned: The chandelier hangs in a cloth bag., festive: Lilies from rival houses are banked up to the ceiling.}
    scenery: {chairs: They discourage sitting for long., panelling: The grey is mixed specially.}
    indoors: true
    level: 0
    look: carpet
    tags: [salon, showroom, boutique, couture, fashion]
    neighbors: [Fitting Room, Catwalk, Mirrored Stair, Reception, Side Street]
    characters: [saleswoman, founder]
    objects: [mannequin, appointment book, perfume bottle, magazine]
  - name: Fitting Room
    description: A round dais stands before a triple mirror. There is a screen to change behind, and a dimmer marked with the names of restaurants.
    life: Silk rustles, and a hem is discussed through a mouthful of pins.
    background: A dress takes three fittings. Measurements are never said aloud.
    moods: {abandoned: Pins have rusted into the carpet., haunted: One of your three reflections is in evening dress.}
    scenery: {dais: It turns at the push of a foot., screen: It is painted with herons.}
    indoors: true
    level: 0
    look: carpet
    tags: [fitting, changing room, mirror, client, dress]
    neighbors: [Salon]
    characters: [saleswoman, head seamstress]
    objects: [triple mirror, pincushion, evening gown, tape measure]
  - name: Catwalk
    description: A white runway divides a long room under a lighting truss. Benches rise on both sides, and a seating plan stands on an easel by the photographers' steps.
    life: The bass starts, and a row of phones comes up.
    background: Six months' work goes by in eleven minutes.
    moods: {abandoned: The protective film has never been peeled off., night: A painter is rolling out the heel marks.}
    scenery: {runway: A tape cross shows where to turn., benches: Each guest is allowed forty centimetres.}
    indoors: true
    level: 0
    look: marble
    tags: [catwalk, runway, show, front row, models]
    neighbors: [Salon, Backstage]
    characters: [model, designer]
    objects: [seating plan, invitation, camera, sunglasses]
  - name: Backstage
    description: Rails stand in ranks behind a plywood wall, each with a photograph on its end. The running order is taped up by a shelf of mirrors and brushes.
    life: Four people are working on one head.
    background: A complete change takes forty seconds.
    moods: {abandoned: Empty hangers stir on the rails., festive: Everyone is barefoot and drinking from paper cups.}
    scenery: {rails: Each outfit has a card of instructions., brushes: They are laid out on a towel like surgical tools.}
    indoors: true
    level: 0
    look: timber
    tags: [backstage, make-up, dressing, hair, rails]
    neighbors: [Catwalk, Loading Bay]
    characters: [model, intern]
    objects: [running order, stilettos, garment steamer, torch]
  - name: Atelier
    description: High tables covered in felt stand under skylights. A dress form waits at the end of each, and there is just one sewing machine in the whole room.
    life: Twenty people in white coats are sewing, and you can hear the thread.
    background: A hair is stitched into the hem of the wedding dress for luck.
    moods: {abandoned: A sleeve lies with the needle still in it., night: Six women are beading one skirt from different sides.}
    scenery: {tables: Unfinished work sleeps on them under sheets., skylights: Colours are only ever matched beneath them.}
    indoors: true
    level: 1
    look: timber
    tags: [atelier, workroom, sewing, seamstress, cutting]
    neighbors: [Mirrored Stair, Fabric Store, Staff Room]
    characters: [head seamstress, intern]
    objects: [dress form, sewing machine, shears, toile]
  - name: Design Studio
    description: A mood board covers one wall, three layers deep. The drawing table faces away from the window, and books lie open on top of other books.
    life: A length of crêpe is held up, and everyone waits.
    background: Of a thousand drawings, fifty are made.
    moods: {abandoned: The pinned pictures have all faded to blue., burnt: Only the pins remain on the wall.}
    scenery: {books: Plates have been razored out of them., window: It is frosted against long lenses.}
    indoors: true
    level: 1
    look: timber
    tags: [studio, design, sketches, designer, drawing]
    neighbors: [Mirrored Stair, Atelier]
    characters: [designer, intern]
    objects: [mood board, drawing table, sketchbook, cup of coffee]
  - name: Fabric Store
    description: Rolls lie in racks to the ceiling, graded by colour. A button cabinet stands behind a counter with a brass rule along its edge.
    life: There is a long, clean rip as a length is torn off.
    background: Some of the mills have closed, and what is here is all there is.
    moods: {abandoned: Moths rise in a cloud from the wool., flooded: The water is marbled crimson and blue.}
    scenery: {rolls: There are thirty-one blacks., counter: Cloth has polished it like glass.}
    indoors: true
    level: 1
    look: timber
    tags: [fabric, cloth, silk, buttons, store]
    neighbors: [Atelier]
    characters: [intern]
    objects: [button cabinet, bolt of silk, stepladder, scissors]
  - name: Dress Archive
    description: Calico covers hang in chilled rows, each labelled with a year. Dresses too heavy to hang lie in long boxes, and a jewel case is bolted to the end wall.
    life: The air conditioning makes the covers breathe.
    background: Every new designer is sent down here for a week.
    moods: {abandoned: Beads have dropped from rotten thread all over the floor., haunted: One cover has a figure in it.}
    scenery: {covers: A snapshot is sewn to each., boxes: The sleeves inside are stuffed with tissue.}
    indoors: true
    level: -1
    look: concrete
    tags: [archive, vintage, gowns, vault, collection]
    neighbors: [Mirrored Stair]
    characters: [founder]
    objects: [jewel case, little black dress, photograph, cardboard box]
  - name: Mirrored Stair
    filler: true
    description: A staircase curves up beside narrow strips of mirror. The carpet stops at the turn, where clients do.
    life: A dress goes down in a sheet, carried by two.
    background: The founder watched every show from the fifth step.
    moods: {abandoned: The silvering has gone black.}
    scenery: {strips: They show you twenty times., carpet: Sequins are trodden into it.}
    indoors: true
    level: 0
    look: carpet
    tags: [stairs, staircase, mirrors, landing, hall]
    neighbors: [Salon, Atelier, Design Studio, Dress Archive]
    characters: [founder]
    objects: [pot plant, parcel]
characters:
  - {name: designer, article: the, description: "A tired man in the same navy jumper he has worn for ten years.", persona: I owe them six collections a year. I know it's right when I stop hearing the room. Take off the sleeves., topics: {collection: It began with a wet umbrella., founder: I argue with her daily.}, emoji: ✏️, stays: [night], carrying: [sketchbook]}
  - {name: head seamstress, description: "A square woman in a white coat, who has taken your measurements by the time you say hello.", persona: He draws three lines and I make them stand up. I have outlasted five geniuses. Wash your hands., topics: {gown: Eight hundred hours. Look at the inside., shears: Never on paper.}, emoji: 🪡, stays: [night], wearing: [pincushion], carrying: [shears]}
  - {name: model, description: "A very tall girl with clips in her hair and plasters on both heels.", persona: Mostly I wait. I've done four cities this month. I'm halfway through a chemistry degree., topics: {catwalk: Look at the exit sign and think of nothing., shoes: They only make the one size.}, emoji: 👠, carrying: [stilettos]}
  - {name: saleswoman, description: "A silver-haired woman in black, who never appears to be selling anything.", persona: I dressed their mothers. I see to it that no two meet in the same frock. I know of a divorce before the lawyers., topics: {price: It is sent on afterwards., clients: We have never heard of them.}, emoji: 🖤, carrying: [appointment book]}
  - {name: intern, description: "A breathless youth in a remarkable home-made jacket, stuck all over with threads.", persona: I pick up pins with a magnet. I've crossed the city twice today for one button. That pocket was my idea., topics: {fabric: I'm allowed anything smaller than my hand., designer: He nearly knows my name.}, emoji: 🧵, carrying: [toile]}
  - {name: founder, nature: spirit, comes: [haunted], description: "A tiny, upright woman in a hat, outlined in cigarette smoke.", persona: I began with one table. That is my name over the door. I unpick things at night., topics: {house: They have put my initials on a gym shoe., dress: One must be able to run for a train in it.}, emoji: 👻, wearing: [rope of pearls]}
objects:
  - {name: mannequin, description: "A faceless figure covered in linen, with jointed wooden fingers.", affordances: [], size: large, emoji: 🧍}
  - {name: appointment book, description: "Bound in grey kid, and written up in pencil.", affordances: [gettable], size: small, emoji: 📖, text: "Eleven, Madame R, second fitting. Noon, her sister. Use both staircases."}
  - {name: perfume bottle, description: "A heavy square flask, with its stopper tied down in black thread.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: Iris and new gloves.}}
  - {name: triple mirror, description: "Its wings swing in to show you the back you never see.", affordances: [], size: large, emoji: 🪞}
  - {name: pincushion, description: "A velvet dome on a wristband, bald in the middle.", affordances: [gettable, wearable], size: tiny, emoji: 📍}
  - {name: evening gown, description: "Red silk over a hidden corset, able to stand up by itself.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: seating plan, description: "Names on sticky tabs, grubby from being moved.", affordances: [], size: medium, emoji: 🪧, text: Editors left. Buyers right. Keep A7 away from A9.}
  - {name: invitation, description: "A card as thick as a biscuit, addressed by a calligrapher.", affordances: [gettable], size: tiny, emoji: 💌, text: Autumn and Winter. Row C. Strictly personal.}
  - {name: running order, description: "Fifty numbered snapshots, with a message in marker across the top.", affordances: [], size: medium, emoji: 📋, text: Walk fast. No smiling. Bride last.}
  - {name: stilettos, article: some, description: "The soles have been scored with scissors to stop them slipping.", affordances: [gettable, wearable], size: small, emoji: 👠}
  - {name: garment steamer, description: "A tank on wheels, with a sock tied over its nozzle.", affordances: [], size: medium, emoji: ♨️, properties: [device]}
  - {name: dress form, description: "Padded out with wadding to the exact shape of one client.", affordances: [], size: large, emoji: 🧍}
  - {name: sewing machine, description: "An old industrial model, permitted for long seams that won't be seen.", affordances: [], size: large, emoji: 🧵, properties: [device]}
  - {name: shears, article: some, description: "Twelve inches long, with the handles bound in ribbon.", affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: toile, description: "A trial jacket in plain calico, scribbled with corrections.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: mood board, description: "Fishermen and beetles' wings are pinned over a scrap of wallpaper.", affordances: [], size: large, emoji: 📌}
  - {name: drawing table, description: "A tilted top, furred at the edge with rubber crumbs.", affordances: [surface], size: large, emoji: 📐, contents: [sketchbook, marker pen]}
  - {name: sketchbook, description: "Long-legged figures, each with a snip of cloth stapled beside it.", affordances: [gettable], size: small, emoji: 📓}
  - {name: button cabinet, description: "Two hundred little drawers, with a sample sewn to each front.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [silver thimble, chocolate bar]}
  - {name: silver thimble, description: "Worn right through in one place by forty years of needles.", affordances: [gettable, wearable], size: tiny, emoji: 🪡}
  - {name: bolt of silk, description: "Green one way and bronze the other, and always trying to slide off.", affordances: [gettable], size: medium, emoji: 🧣}
  - {name: jewel case, description: "Steel outside and velvet within, for pieces lent to the shows.", affordances: [container], size: medium, emoji: 💎, properties: [openable], contents: [rope of pearls, gold ring]}
  - {name: rope of pearls, description: "Two yards long, with real and false strung together.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: little black dress, description: "Number one of the first collection, cut with a single seam.", affordances: [gettable, wearable], size: medium, emoji: 👗}
