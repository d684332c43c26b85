setting:
  name: Sweet Factory
  description: A factory that makes chocolate, sweets and biscuits.
  entrance: Hygiene Lobby
  near: [warehouse, factory]
  keys: {blue key: Its fob is made to set off the metal detector., supervisor's key: There is toffee in the teeth., recipe key: Small and old and signed for each time.}
  doors: {strip-curtained door: Heavy plastic ribbons hang over it., stainless door: It has a porthole and a plate for opening it with an elbow.}
  themes: [a chocolate factory, a sweet factory, a candy factory, a biscuit factory, a cookie plant in Ohio, a Belgian chocolate works, a food processing plant, the secret recipe has been stolen, night shift on the packing line, a toffee works, a school trip to see how sweets are made, an abandoned confectionery factory, a Swiss chocolatier's factory, making Easter eggs, a gummy bear factory, a lollipop production line]
  loose: [an ice cream factory, a cannery, a crisp factory, an industrial dairy]
locations:
  - name: Hygiene Lobby
    description: A steel bench bars the room from wall to wall, with red floor on one side and green on the other. Beyond it stand a knee-operated trough and a boot scrubber, under a board of rules.
    life: The incoming shift sits, swings its legs over and tucks in its hair. Everything smells of cocoa.
    background: Outdoor shoes have never touched the green side.
    moods: {abandoned: White coats have yellowed on their pegs., flooded: Hairnets drift over the bench like jellyfish.}
    scenery: {trough: It has no taps to touch., rules: "No rings, no glass, no nuts, no gum."}
    indoors: true
    look: tile
    tags: [entrance, hygiene, changing, factory, handwash]
    neighbors: [Visitors' Walkway, Packing Hall, Locker Room, Reception]
    characters: [quality inspector, packer]
    objects: [boot scrubber, hairnet, white coat, blue plaster]
  - name: Ingredients Store
    description: Jute sacks from three continents are stacked on plastic pallets around the legs of a sugar silo. Drums of glucose line one wall, and the strong essences are kept apart in a flavour cabinet.
    life: Sugar hisses along a pipe overhead.
    background: Sugar dust can explode, so every pipe is earthed with a copper strap.
    moods: {abandoned: Moths rise from the sacks in clouds., burnt: A black glacier of caramel has set across the floor.}
    scenery: {sacks: Each is stencilled with a port and a harvest., drums: The stuff inside is too thick to slosh.}
    indoors: true
    look: concrete
    tags: [store, ingredients, cocoa, sugar, silo]
    neighbors: [Chocolate Room, Biscuit Line, Loading Bay]
    characters: [delivery driver, line engineer]
    objects: [sugar silo, flavour cabinet, cocoa beans, steel scoop, torch]
  - name: Chocolate Room
    description: Lagged pipes loop between a five-roll mill and the long iron belly of the conche. A chocolate vat stands at the end with a ladder up its side, and every handle has a brown patina.
    life: Paddles slap through tons of chocolate, and the air is warm enough to taste.
    background: The pipes are kept heated all year. If they once cool, they have to be sawn out.
    moods: {abandoned: The last batch has set solid and turned white., haunted: A thumbprint appears in the chocolate and slowly fills.}
    scenery: {pipes: "They are labelled dark, milk and white.", mill: The last two rollers are less than a hair apart.}
    indoors: true
    look: steel
    tags: [chocolate, vats, mixing, conching, cocoa]
    neighbors: [Ingredients Store, Moulding Line, Visitors' Walkway]
    characters: [chocolatier, founder's ghost]
    objects: [conche, chocolate vat, palette knife, bucket]
  - name: Moulding Line
    description: A belt of wire mesh passes beneath the enrober and into a cooling tunnel thirty yards long. Beside it is a shaking table, and racks of moulds for every holiday in the year.
    life: Ranks of bare centres march under a brown curtain and come out coated.
    background: Easter is made in October, and Christmas in June.
    moods: {abandoned: A regiment of hollow rabbits has slumped on the belt., festive: Everything coming down the line is wrapped in gold foil.}
    scenery: {tunnel: Little windows are let into it every few yards., table: It rattles the bubbles out.}
    indoors: true
    look: steel
    tags: [production line, conveyor, moulds, truffles, easter eggs]
    neighbors: [Chocolate Room, Packing Hall, Boiling Room]
    characters: [chocolatier, line engineer]
    objects: [enrober, rabbit mould, misshapen truffle, spanner]
  - name: Boiling Room
    description: Each copper pan hangs in its own cradle beneath a hood. Oiled steel slabs take up the middle of the floor, and a pulling machine holds out its three arms by the tiled wall.
    life: A striped rope of sugar is being drawn out, and the peppermint makes your eyes run.
    background: Five degrees separate a chew from a broken tooth.
    moods: {abandoned: Ants have built a highway to the slabs., night: The slabs tick as they cool.}
    scenery: {slabs: Cold water is piped through their insides., hood: Amber drips have hardened along its rim.}
    indoors: true
    look: tile
    tags: [candy, sweets, toffee, sugar boiling, lollipops]
    neighbors: [Moulding Line, Tasting Kitchen]
    characters: [sugar boiler, founder's ghost]
    objects: [copper pan, pulling machine, sugar thermometer, giant lollipop, toffee hammer]
  - name: Biscuit Line
    description: The tunnel oven runs the length of a football pitch, with a hatch every ten paces. At its mouth a hopper overhangs an engraved brass roller, and a bicycle is kept for reaching the other end.
    life: Biscuits pour out twenty abreast in a gale of hot butter.
    background: A biscuit takes seven minutes to go through. The oven takes a day to go cold.
    moods: {abandoned: Mouse tracks run the whole way down the band., burnt: Ten thousand discs of charcoal lie in perfect rows.}
    scenery: {hopper: It takes half a ton of dough at a gulp., roller: The pattern is cut into it backwards.}
    indoors: true
    look: concrete
    tags: [biscuits, cookies, oven, baking, conveyor]
    neighbors: [Ingredients Store, Packing Hall]
    characters: [line engineer, quality inspector]
    objects: [tunnel oven, bicycle, bag of broken biscuits, batch sheet]
  - name: Packing Hall
    description: Conveyors come in at several heights and merge between rows of stools. Reels of foil are threaded through the wrapping machine, and everything that leaves must pass the square arch of a metal detector.
    life: Hands flick chocolates into trays faster than you can follow, in time to a radio.
    background: New staff may eat all they like. Most stop on the third day.
    moods: {abandoned: Loose wrappers have blown into glittering drifts., night: One line clatters on under a single row of lamps.}
    scenery: {stools: Each has a cushion brought from home., foil: A reel holds two miles of purple.}
    indoors: true
    look: concrete
    tags: [packing, wrapping, boxes, assembly line, dispatch]
    neighbors: [Hygiene Lobby, Moulding Line, Biscuit Line, Canteen]
    characters: [packer, quality inspector]
    objects: [wrapping machine, metal detector, box of chocolates, cardboard box]
  - name: Tasting Kitchen
    description: Five white booths face a marble counter, each with a hatch and a small spittoon. Numbered jars of trial sweets fill the shelves above, and the recipe safe is built into the wall.
    life: A panel chews in silence and writes down marks.
    background: Tasting is done under red bulbs, so that colour cannot sway the verdict.
    moods: {abandoned: The sweets have fused to the shape of their jars., haunted: A wrapper untwists itself in the end booth.}
    scenery: {booths: The partitions stop you seeing your neighbour's face., jars: Number 212 is labelled NEVER AGAIN.}
    indoors: true
    level: 1
    look: tile
    tags: [test kitchen, laboratory, tasting, recipe, inventing]
    neighbors: [Boiling Room, Visitors' Walkway]
    characters: [chocolatier, manager]
    objects: [recipe safe, tasting card, jar of humbugs, water bottle]
  - name: Visitors' Walkway
    filler: true
    description: A glazed gangway is slung from the roof trusses above the machinery. Old advertisements hang along one side, and a low step runs along the other for children to stand on.
    life: The floor buzzes through your soles.
    background: It was enclosed after a school cap went into the fudge.
    moods: {abandoned: The panes are brown with sticky dust.}
    scenery: {advertisements: They recommend toffee for the nerves., step: Its paint is worn through opposite the vats.}
    indoors: true
    level: 1
    look: steel
    tags: [walkway, gantry, tour, gallery, catwalk]
    neighbors: [Hygiene Lobby, Chocolate Room]
    characters: [tourist]
    objects: [leaflet]
characters:
  - {name: chocolatier, description: "A cool-handed woman with a brown stripe across her coat at the height of the counter.", persona: I test the temperature on my lip. Good chocolate snaps. At home I eat pickles., topics: {tempering: "Melt it, cool it, warm it a touch. Hurry and it goes grey.", recipe: I know half. The manager knows the other half.}, emoji: 🍫, carrying: [palette knife]}
  - {name: sugar boiler, description: "A thickset man in a beard net, his forearms dotted with small shiny scars.", persona: I can hear when a pan is ready. Stand back when I pour. It took me six years to get letters through a stick of rock., topics: {sugar: It sticks and goes on burning. Keep cold water by you., stripes: They start as thick as your leg.}, emoji: 🍬, carrying: [sugar thermometer]}
  - {name: packer, description: "A quick-eyed grandmother whose hands go on making small placing movements while she talks.", persona: I have been on hazelnut whirls for nineteen years. My sister is on caramels. The whole bus can smell where we work., topics: {belt: When it stops the room seems to slide the other way., misshapes: Staff get a bag on Fridays.}, emoji: 🎁, stays: [night], wearing: [hairnet]}
  - {name: quality inspector, description: "A precise young man with callipers in his pocket and a pen on a chain.", persona: "Have you washed your hands? I weigh ten of everything each half hour. I can stop this factory with one sticker.", topics: {plasters: No food is that blue. That is the point., nuts: They have their own room and their own brooms.}, emoji: 📋, carrying: [batch sheet], wearing: [white coat]}
  - {name: line engineer, description: "A wiry woman in ear defenders, with icing sugar in the creases of her overalls.", persona: Everything I mend is sticky. Even my grease is edible. I count my screws out and I count them back., topics: {wrapping machine: It jams in damp weather., oven: If the band stops we have four minutes before it all catches.}, emoji: 🔧, stays: [night], carrying: [spanner, torch]}
  - {name: founder's ghost, nature: spirit, comes: [haunted], description: "A small woman in a long apron, as clear and golden as barley sugar.", persona: I began with one pan and a barrow. They have changed the vanilla. I can tell from here., topics: {recipe: I left one thing out when I wrote it down., pan: Mine is the one with the dent.}, emoji: 👻, carrying: [toffee hammer]}
objects:
  - {name: boot scrubber, description: "Three stiff rollers in a steel tray, with a rail to hold on by.", affordances: [], size: large, emoji: 🥾, properties: [device]}
  - {name: hairnet, description: "A pleated blue strip that opens out to cover hair and ears.", affordances: [gettable, wearable], size: tiny, emoji: 🔵}
  - {name: white coat, description: "It fastens with poppers and has no outside pockets to spill from.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: blue plaster, description: "A sticking plaster with a thread of metal through the pad.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: sugar silo, description: "A forty-ton steel funnel, dented low down where it gets hit to loosen the flow.", affordances: [], size: huge, emoji: 🏭}
  - {name: flavour cabinet, description: "A yellow fireproof cupboard that smells of every fruit at once.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [peppermint oil, vanilla pods]}
  - {name: peppermint oil, article: some, description: "A brown phial holding enough to flavour a lorryload of mints.", affordances: [gettable], size: tiny, emoji: 🌿, properties: {smell: It goes up your nose like an icicle.}}
  - {name: vanilla pods, article: some, description: "A leathery black bundle tied with raffia, worth a week's wages.", affordances: [gettable], size: small, emoji: 🌼}
  - {name: cocoa beans, article: some, description: "They look like dusty almonds and taste sour and very bitter.", affordances: [gettable, food], size: tiny, emoji: 🫘}
  - {name: steel scoop, description: "Made in one piece, with no seam for crumbs to lodge in.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: conche, description: "A lidded trough with granite rollers, built to knead chocolate for three days together.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: chocolate vat, description: "A jacketed tank deeper than you are tall, with a grille over the top.", affordances: [], size: huge, emoji: 🍫}
  - {name: palette knife, description: "A long, blunt, springy blade for working chocolate on marble.", affordances: [gettable], size: small, emoji: 🔪}
  - {name: enrober, description: "A glass-sided cabinet with a slot across the top for the chocolate to fall from.", affordances: [], size: huge, emoji: 🍩, properties: [device]}
  - {name: rabbit mould, description: "Two clear halves that snap together with magnets at the ears.", affordances: [gettable], size: small, emoji: 🐰}
  - {name: misshapen truffle, description: "Two that touched on the belt and set as one.", affordances: [gettable, food], size: tiny, emoji: 🟤, fresh: true}
  - {name: copper pan, description: "Round-bottomed and a yard across, with a wheel for tipping it.", affordances: [], size: large, emoji: 🍯, properties: [vessel]}
  - {name: pulling machine, description: "Its arms are geared to fold toffee over and over without ever meeting.", affordances: [], size: large, emoji: 🍬, properties: [device]}
  - {name: sugar thermometer, description: "A brass scale as long as your forearm, with a clip for the pan.", affordances: [gettable], size: small, emoji: 🌡️, text: Thread. Soft ball. Hard ball. Soft crack. Hard crack. Caramel.}
  - {name: giant lollipop, description: "A red and yellow spiral as wide as a face, in cellophane.", affordances: [gettable, food], size: small, emoji: 🍭}
  - {name: toffee hammer, description: "Five inches of nickel plate, with a chisel edge at the back.", affordances: [gettable], size: tiny, emoji: 🔨}
  - {name: tunnel oven, description: "A steel band runs through six zones, each with its own dial.", affordances: [], size: huge, emoji: 🔥, properties: [device]}
  - {name: bag of broken biscuits, description: "Mostly plain halves, with one pink wafer showing near the bottom.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: batch sheet, description: "A ruled form, initialled every half hour and translucent with butter.", affordances: [gettable], size: small, emoji: 📄, text: "10.00, good. 10.30, pale on the left. 11.00, stuck together. Line held."}
  - {name: wrapping machine, description: "A wheel of little steel fingers that twist both ends of a wrapper at once.", affordances: [], size: huge, emoji: 🎀, properties: [device]}
  - {name: metal detector, description: "An air jet beside it is aimed to puff suspects into a red bin.", affordances: [], size: large, emoji: 🚨, properties: [device]}
  - {name: box of chocolates, description: "Two layers under a padded sheet, with a printed guide in the lid.", affordances: [gettable, food], size: small, emoji: 💝, text: Hazelnut whirl. Orange cream. Salted caramel. Coffee barrel.}
  - {name: recipe safe, description: "Bottle green, with the firm's first trademark painted on the door.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [secret recipe, vanilla pods]}
  - {name: secret recipe, description: "A page from a household account book, sealed in a plastic sleeve.", affordances: [gettable], size: small, emoji: 📜, text: "Sugar 14 lb, butter 4 lb, treacle, salt. Let it catch very slightly. Then the usual."}
  - {name: tasting card, description: "A printed scale from one to nine, with a line for remarks.", affordances: [gettable], size: tiny, emoji: 📝, text: "Sample 407. Snap 8, melt 6. Aftertaste of pencil."}
  - {name: jar of humbugs, description: "Striped black and white cushions, which have to be shaken apart.", affordances: [gettable, food], size: small, emoji: 🫙}
