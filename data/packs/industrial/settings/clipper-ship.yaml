setting:
  name: Clipper Ship
  description: A square-rigged merchant ship racing home with tea in the last great days of sail.
  entrance: Main Deck
  near: []
  keys: {lazarette key: The steward wears it round his neck., chest key: Brass on a plaited lanyard., hatch key: It is thick with tallow against the salt.}
  doors: {teak door: It has a sill a foot high to keep out the sea., louvred door: A brass hook stops it from banging.}
  themes: [a tea clipper, the great tea race from China, a windjammer rounding Cape Horn, a Victorian merchant sailing ship, a wool clipper from Australia, a tall ship in 1870, a Yankee clipper bound for San Francisco, a Joseph Conrad sea story, an apprentice's first voyage under sail, a square-rigger becalmed in the doldrums, a brigantine found drifting with no crew, the last grain race, a mutiny on a four-masted barque, an opium clipper, sea shanties and a typhoon, clipper]
  loose: [a South Seas trading schooner, a naval training brig, a Grand Banks fishing schooner, a naturalist's survey ship]
locations:
  - name: Main Deck
    description: A narrow sweep of teak runs between bulwarks as high as your shoulder. Scores of ropes come down to the pin rails, and the capstan stands abaft a longboat lashed on its skids.
    life: The watch tails on to a halyard and the chorus comes in on the pull.
    background: She is six times as long as she is broad, and wet in anything above a breeze.
    moods: {abandoned: Loose ropes swing out and back with each roll., flooded: Green water fills her from rail to rail.}
    scenery: {ropes: Each has its own pin and must be found in the dark., longboat: The hens live in it.}
    indoors: false
    level: 0
    look: deck
    tags: [deck, waist, amidships, capstan, ship]
    neighbors: [Poop Deck, Forecastle, Galley, Main Top, Tea Hold, Half-Deck]
    characters: [first mate, shantyman]
    objects: [capstan, belaying pin, holystone, bucket]
  - name: Poop Deck
    description: The raised stern carries a skylight and the binnacle. Behind them is the ship's wheel, with a grating for the helmsman and two ringbolts for lashing him there.
    life: The wake runs out astern as straight as a road.
    background: In big seas the man steering is forbidden to look round.
    moods: {abandoned: The spokes spin one way and then the other., night: The compass card swims in a small yellow glow.}
    scenery: {skylight: Brass rods guard the panes., grating: Two hollows are worn in it.}
    indoors: false
    level: 1
    look: deck
    tags: [poop, helm, wheel, quarterdeck, stern]
    neighbors: [Main Deck, Saloon, Chart Room]
    characters: [captain, first mate, albatross]
    objects: [ship's wheel, binnacle, log line]
  - name: Chart Room
    description: A teak box just holds a table and a settee too short to lie on. The chronometer is bedded in a padded well, and a barometer hangs in gimbals by the rack of charts.
    life: Dividers walk across the Indian Ocean.
    background: The master has not slept anywhere else since Java Head.
    moods: {abandoned: The pencil track stops in open sea., haunted: A wet thumbprint marks a spot some days ahead.}
    scenery: {settee: Its cushion is stiff with salt., charts: The tracks of nine voyages cross and recross.}
    indoors: true
    level: 1
    look: timber
    tags: [chart room, navigation, charthouse, log, maps]
    neighbors: [Poop Deck]
    characters: [captain's wife, captain]
    objects: [chronometer, barometer, sextant, ship's log]
  - name: Saloon
    description: Bird's-eye maple panels curve with the shape of the stern. A rack of glasses swings over a table railed against the roll, and the captain's locker is let in beneath the plush seat.
    life: A canary sings in the skylight, at an angle to the room.
    background: Merchants are given sherry here in port. At sea the carpet is taken up.
    moods: {abandoned: The veneer has lifted in long curls., festive: A plum duff is set out for crossing the Line.}
    scenery: {panels: Each has a gilt moulding., table: The cloth is wetted to make the plates stick.}
    indoors: true
    level: 0
    look: timber
    tags: [saloon, cabin, captain's cabin, great cabin, dining]
    neighbors: [Poop Deck, Sail Locker]
    characters: [captain's wife, cat]
    objects: [captain's locker, jar of ginger, oil lamp]
  - name: Forecastle
    description: Twenty bunks are built round the iron walls of a wedge-shaped den. Oilskins hang between them, and a sea chest is lashed before each to serve as chair and table.
    life: The watch below is asleep in its boots.
    background: Half of them were carried aboard and learned the ship's name next day.
    moods: {abandoned: The straw mattresses have sprouted., flooded: Boots and pannikins wash from side to side.}
    scenery: {bunks: Days are notched on the boards., walls: They sweat in every latitude.}
    indoors: true
    level: 0
    look: timber
    tags: [forecastle, fo'c'sle, crew, bunks, quarters]
    neighbors: [Main Deck]
    characters: [shantyman, lost topman]
    objects: [sea chest, oilskins, concertina, lantern]
  - name: Galley
    description: A brick-floored cupboard of a place is filled by an iron range with rails round its top. The harness cask is wedged by the door with the week's meat in it.
    life: Pea soup slides up one side of the copper and then the other.
    background: The skimmed fat belongs to the cook, who sells it in London.
    moods: {abandoned: The pots have rusted to their hooks., burnt: The deckhead is charred through to the sky.}
    scenery: {range: Its legs are bolted through the deck., rails: Socks are dried on them as a great favour.}
    indoors: true
    level: 0
    look: brick
    tags: [galley, kitchen, cook, food, deckhouse]
    neighbors: [Main Deck]
    characters: [sea cook, apprentice]
    objects: [harness cask, ship's biscuit, lime juice, kettle]
  - name: Half-Deck
    description: Four bunks and a flap table are fitted into a house the size of a cab shelter. Brass-buttoned jackets hang in pillowcases, awaiting port.
    life: A sardine is being divided with a ruler.
    background: Parents pay forty pounds to have their sons here.
    moods: {abandoned: The buttons have gone green through the cloth., night: A fist on the door announces one bell and raining.}
    scenery: {jackets: All have been outgrown since sailing., table: A compass rose is carved in it.}
    indoors: true
    level: 0
    look: timber
    tags: [apprentices, berth, half-deck, cabin, boys]
    neighbors: [Main Deck]
    characters: [apprentice]
    objects: [seamanship primer, shark's backbone, candle]
  - name: Main Top
    description: A half-round platform is fixed to the mast sixty feet up. Shrouds lean in to it from below, and above it five more yards diminish one over another.
    life: Acres of canvas stand as hard as plaster.
    background: A first climber is lashed here until he promises tobacco.
    moods: {abandoned: Rags of sail stream from the jackstays., snowbound: Every rope is cased in ice to twice its size.}
    scenery: {shrouds: Hold these and never the ratlines., yards: The highest is no thicker than your leg.}
    indoors: false
    level: 1
    look: deck
    tags: [rigging, mast, aloft, crow's nest, lookout]
    neighbors: [Main Deck]
    characters: [apprentice, lost topman, albatross]
    objects: [marlinspike, tar pot, coil of rope]
  - name: Tea Hold
    dark: true
    description: Chests are stowed to the beams in tiers as level as a floor, on a bed of river shingle. There is only room to crawl across the split bamboo that covers them.
    life: The whole darkness smells of tea.
    background: The stevedores drove the last ones home with mallets.
    moods: {abandoned: Mould has knitted the tiers together., flooded: The cargo is swelling and the bilge runs brown.}
    scenery: {shingle: It was dried first so as not to taint the leaf., beams: They are iron and wrapped in matting.}
    indoors: true
    level: -1
    look: timber
    tags: [hold, cargo, tea, stowaway, below]
    neighbors: [Main Deck, Between Decks]
    characters: [rat]
    objects: [tea chest, bolt of silk, crowbar]
  - name: Sail Locker
    description: Three suits of sails lie rolled on racks, each with a wooden tally. A low bench has holes along one end for the tools.
    life: Twine squeaks through beeswax.
    background: The oldest canvas is set in the tropics and the best is saved for gales.
    moods: {abandoned: Rats have made one nest of it all., haunted: A length of canvas six feet long has been cut ready.}
    scenery: {racks: The storm sails are nearest to hand., bench: Its seat is padded with old flags.}
    indoors: true
    level: -1
    look: timber
    tags: [sail locker, sailmaker, canvas, stores, lazarette]
    neighbors: [Saloon, Between Decks]
    characters: [shantyman, cat]
    objects: [sailmaker's palm, ball of string, blanket]
  - name: Between Decks
    filler: true
    description: A stooping passage is left between the cargo and the ship's side, crossed by iron frames.
    life: The sea hisses by a few inches from your ear.
    background: The carpenter crawls it daily, looking for weeps.
    moods: {abandoned: Rust has run down the planking in stripes.}
    scenery: {frames: The teak is fastened to them with yellow bolts., cargo: It is wedged with bundles of cane.}
    indoors: true
    level: -1
    look: timber
    tags: [tween deck, passage, below decks, hull, gangway]
    neighbors: [Tea Hold, Sail Locker, Forepeak]
    characters: [rat]
    objects: [barrel]
  - name: Forepeak
    description: The two sides of the ship meet here at a knife's angle. Paint kegs and spare blocks are jammed on shelves above the coal.
    life: The floor drops ten feet and comes back.
    background: Stowaways generally give themselves up from here on the second day.
    moods: {abandoned: The kegs have burst and run together., flooded: Water spurts in at each plunge.}
    scenery: {kegs: The white is saved for the last week., blocks: Their sheaves are lignum vitae.}
    indoors: true
    level: -1
    look: timber
    tags: [forepeak, bow, bosun's store, paint locker, coal]
    neighbors: [Between Decks, Forecastle]
    characters: [sea cook]
    objects: [heap of coal, can of lamp oil, tar pot]
  - name: Forecastle Head
    description: A small triangular deck ends in the long spar of the bowsprit. Both anchors are lashed down on it, and the figurehead leans out below.
    life: Porpoises cross and recross under the stem.
    background: The lookout answers each bell by singing out that the lights are bright.
    moods: {abandoned: One anchor hangs by a strand., night: The sidelights stain the spray red and green.}
    scenery: {anchors: They have not been wet for eighty days., bowsprit: A shark's tail is nailed to the end for luck.}
    indoors: false
    level: 1
    look: deck
    tags: [bow, prow, figurehead, anchor, lookout]
    neighbors: [Main Deck]
    characters: [first mate, albatross]
    objects: [figurehead, ship's bell, clay pipe]
characters:
  - {name: captain, article: the, description: A small red-eyed man in a tall hat and carpet slippers., persona: What she cannot carry she may drag. I have padlocked the sheets before now. I have a new hat wagered on this passage., topics: {race: We sighted her off the Cape and lost her in the night., tea: First ship in gets ten shillings a ton extra.}, emoji: 🧑‍✈️, stays: [night], carrying: [pocket watch]}
  - {name: captain's wife, article: the, description: A weathered young woman with lead shot sewn into her hem., persona: I work the sights because my arithmetic is better. I have been round the world four times and seen six streets. I brought her in myself when he had fever., topics: {position: Three hundred and twelve miles since noon yesterday., home: We have a house. I am told it is damp.}, emoji: 👩, carrying: [sextant]}
  - {name: first mate, description: A raw-boned man whose voice has been sanded down to a bark., persona: He carries the sail and I find the men to do it. I hold a master's ticket. There are fewer ships every year to use it in., topics: {steamers: They go through the Canal while we go round., weather: Long swell and a falling glass. Get your dinner now.}, emoji: ⚓, stays: [night], wearing: [oilskins]}
  - {name: shantyman, description: A grey-headed Barbadian seaman with a gold ring in one ear., persona: A good song is ten men on the rope. I can say things in a verse that would get me logged in prose. I leave the sea after every voyage., topics: {songs: Short ones for sheets and long ones for the capstan., Cape Horn: Tie your sleeves at the wrist and think of something else.}, emoji: 🎶, carrying: [concertina]}
  - {name: apprentice, description: A boy of fifteen with salt sores on his wrists and tar in his hair., persona: I came to learn navigation. So far I have learned the pigsty. I went to the skysail yard on Tuesday and looked down., topics: {aloft: One hand for the ship and one for yourself., food: "Have you got any?"}, emoji: 👦, carrying: [ship's biscuit]}
  - {name: sea cook, description: A spare Cantonese man with burns up both forearms and perfect balance., persona: I feed thirty on a floor like a roof. I am the only one aboard who knows good tea. What they drink is sweepings., topics: {meat: It has been to China twice., fire: The sea has put it out three times since breakfast.}, emoji: 🍲, carrying: [kitchen knife]}
  - {name: albatross, speaks: false, nature: animal, description: Eleven feet of wing hang level with the rail., persona: I have followed you for a week. I have not flapped yet., emoji: 🕊️, stays: [abandoned], carrying: []}
  - {name: lost topman, nature: spirit, comes: [haunted], description: A dripping seaman who makes one more on the yard than went up., persona: The sail bellied back and took me off. She was going too well to stop. I bear no grudge., topics: {fall: I saw the hen coop they threw., chest: They auctioned it at the mast. Sixpence for my boots.}, emoji: 👻, carrying: [marlinspike]}
objects:
  - {name: capstan, description: An iron drum with a brass cap and sockets for eight bars., affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: belaying pin, description: A foot and a half of greenheart that lifts straight out of the rail., affordances: [gettable, weapon], size: small, emoji: 🪵}
  - {name: holystone, description: A block of sandstone that is pushed along on the knees., affordances: [gettable], size: small, emoji: 🧱}
  - {name: ship's wheel, description: As tall as a man with a fancy knot on the midships spoke., affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: binnacle, description: A brass hood over the compass on a pedestal of carved dolphins., affordances: [], size: large, emoji: 🧭}
  - {name: log line, description: A reel of knotted cord. Extra knots have been added for this ship., affordances: [gettable], size: medium, emoji: 🧵}
  - {name: chronometer, description: It keeps Greenwich time inside two mahogany boxes., affordances: [gettable], size: small, emoji: ⏱️}
  - {name: barometer, description: The glass is smeared at the spot where it is tapped., affordances: [], size: medium, emoji: 🌡️}
  - {name: sextant, description: Its silver arc is too fine to read without the little lens., affordances: [gettable], size: small, emoji: 📐}
  - {name: ship's log, description: A tall book in a canvas jacket., affordances: [gettable], size: small, emoji: 📒, text: Day 61. Strong trades. Carried away a boom. Set another.}
  - {name: captain's locker, description: A camphorwood compartment with a flush brass ring., affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [bill of lading, silver dollars, revolver]}
  - {name: bill of lading, description: It bears a merchant's seal in vermilion., affordances: [gettable], size: tiny, emoji: 📜, text: "Shipped in good order, 11,400 chests new season's congou, dangers of the seas excepted."}
  - {name: silver dollars, article: some, description: Each is pitted with the marks of Chinese bankers., affordances: [gettable], size: small, emoji: 🪙}
  - {name: jar of ginger, description: Blue and white in a net of cane., affordances: [gettable, food], size: small, emoji: 🏺}
  - {name: sea chest, description: It has rope handles and a ship painted inside the lid., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [discharge paper, tobacco tin, razor]}
  - {name: discharge paper, description: Soft with folding., affordances: [gettable], size: tiny, emoji: 📄, text: "Ability, very good. Conduct, decline to report."}
  - {name: oilskins, article: some, description: Sticky with linseed and tied at the cuffs with yarn., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: concertina, description: The bellows are patched with sailcloth., affordances: [gettable], size: small, emoji: 🪗}
  - {name: harness cask, description: A brass-hooped tub with a padlocked lid., affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [salt beef]}
  - {name: salt beef, article: some, description: It takes a good polish and can be carved into models., affordances: [gettable, food], size: small, emoji: 🥩}
  - {name: ship's biscuit, description: Rap it on the table first and wait., affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: lime juice, article: some, description: The daily ounce required by Act of Parliament., affordances: [gettable, drink], size: small, emoji: 🍋}
  - {name: seamanship primer, description: It has been soaked and dried to twice its thickness., affordances: [gettable], size: small, emoji: 📘, text: You are on a lee shore and have lost your rudder. State what you would do.}
  - {name: shark's backbone, description: Threaded on a rod to make a walking stick for an uncle., affordances: [gettable], size: medium, emoji: 🦴}
  - {name: marlinspike, description: A steel point on a lanyard for the sake of those below., affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: tar pot, description: A wad of oakum does for a brush., affordances: [gettable], size: small, emoji: 🪣, properties: {smell: Pine smoke.}}
  - {name: tea chest, description: Thin wood lined with lead and papered with flowers., affordances: [gettable], size: medium, emoji: 📦}
  - {name: bolt of silk, description: The captain's private venture in three wrappers of oiled paper., affordances: [gettable], size: medium, emoji: 🧣}
  - {name: sailmaker's palm, description: A rawhide strap with an iron thimble at the ball of the thumb., affordances: [gettable, wearable], size: tiny, emoji: 🪡}
  - {name: figurehead, description: A white-painted nymph in flying drapery. Her arm unscrews for bad weather., affordances: [], size: huge, emoji: 🧜}
  - {name: ship's bell, description: It gives out the half hours and the name of the yard that built her., affordances: [], size: medium, emoji: 🔔}
