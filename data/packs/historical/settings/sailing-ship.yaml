setting:
  name: Sailing Ship
  description: An armed three-masted wooden ship, far out at sea in the age of sail.
  entrance: Main Deck
  near: []
  keys:
    brass key: Green at the wards, and tied to a cork in case it goes over the side.
    copper key: Made of a metal that cannot strike a spark.
    rusty key: As long as a hand, and stiff with salt and tallow.
    purser's key: Worn bright, on a plaited lanyard with a Turk's head.
  doors:
    louvred door: Light deal, hung on pins so that it can be knocked out before a battle.
    oak door: Low and iron-strapped, with a sill to bark the shins and a small barred hole.
    bulkhead door: It sticks on one tack and swings open on the other.
  themes:
    - a pirate ship
    - the age of sail
    - a Royal Navy frigate
    - mutiny on the high seas
    - a Spanish treasure galleon
    - pirates of the Caribbean sea in 1715
    - a ghost ship found drifting with the table laid
    - a stowaway on a tall ship
    - a voyage of discovery to the South Seas
    - Nelson's navy
    - buccaneers with a treasure map
    - the Flying Dutchman
    - becalmed in the doldrums with the water running out
    - an East Indiaman homeward bound
    - a cabin boy's first voyage
    - Columbus crossing the Atlantic
    - the Mayflower
    - a man-of-war on the eve of battle
    - the captain has been murdered in his cabin
    - privateers
    - rounding Cape Horn in a storm
    - press-ganged
    - a woman pirate captain and her crew
    - a convict transport to Botany Bay
    - a kraken is following the ship
    - swashbuckling nautical adventure
    - a naturalist aboard a wooden ship
    - Blackbeard's flagship
    - a smugglers' brig
    - yo ho ho and a bottle of rum
  loose:
    - a Chinese treasure junk
    - a Greek trireme at sea
    - an Arab dhow on the monsoon
    - a Venetian war galley
    - a medieval cog
    - a prison hulk in an estuary
    - a shipwreck on a reef in 1700
    - Noah's ark
    - a Newfoundland cod schooner
locations:
  - name: Main Deck
    description: Pale planks, seamed with pitch, curve away between chest-high bulwarks. The mainmast goes up through a thicket of ropes, each made fast to its own pin. The capstan stands behind it, and the longboat is lashed on the spare spars.
    life: Bare feet thud past, a pipe shrills, and forty men walk away with a rope.
    background: The planks are scoured with sandstone every dawn, and are half an inch thinner than when she was launched.
    moods:
      abandoned: Rags of sail hang from the yards, and a loose cask rolls from side to side.
      festive: King Neptune has come aboard in a wig of oakum, and is shaving those who have never crossed the Line.
      snowbound: Every rope is as thick as a thigh with ice, and men are chopping at it to keep her upright.
    scenery: {ropes: "There are nearly two hundred, and each must be found by touch in the dark.", mainmast: "Made of five trees, hooped with iron. A coin lies under its heel.", bulwarks: "One length is newer than the rest."}
    indoors: false
    level: 0
    look: deck
    tags: [deck, waist, ship, mast, rigging, pirate, topside]
    neighbors: [Quarterdeck, Forecastle, Crow's Nest, Companionway, Gun Deck, Gangway]
    characters: [bosun, old sailor, cabin boy, first mate]
    objects: [capstan, longboat, plank, belaying pin, holystone, coil of rope, water butt]
  - name: Quarterdeck
    description: This raised deck commands the whole length of the ship. The ship's wheel is a double one, with the binnacle just in front of it. A great stern lantern overhangs the rail, above a locker of pigeonholes for flags.
    life: The helmsman eases a spoke, and the wake unrolls behind with a long hiss.
    background: When the captain comes up, everyone else crosses to the leeward side. No one speaks to the man at the wheel.
    moods:
      abandoned: The wheel spins one way, stops, and spins back.
      night: The compass card glows in its box, and the wake is full of green sparks.
      haunted: The wheel holds its course alone, dead into the wind, and the ship is making way.
    scenery: {rail: "A dent in it fits the end of a telescope.", lantern: "Big enough for a boy to stand in, which is how it is cleaned.", flags: "She carries those of six nations, and shows whichever is convenient."}
    indoors: false
    level: 0
    look: deck
    tags: [helm, poop deck, bridge, wheel, stern, steering]
    neighbors: [Main Deck, Captain's Cabin, Chart Room, Gangway]
    characters: [captain, first mate, navigator, drowned sailor]
    objects: [ship's wheel, binnacle, spyglass, sandglass, log line, black flag]
  - name: Forecastle
    description: The deck narrows to the bowsprit, which points out over the sea with the figurehead beneath it. An anchor is lashed along each side. The ship's bell hangs in a little carved belfry at the after end.
    life: Spray comes over in handfuls, and the watch off duty sit plaiting one another's pigtails.
    background: The men's privy is a grating beside the figurehead. It is flushed by the sea, often while in use.
    moods:
      abandoned: Seabirds have whitened the bowsprit, and weed streams from a trailing rope.
      festive: A fiddler is perched on the anchor stock, and the planks jump to a hornpipe.
      flooded: The bows go under at each plunge and are slower each time to come up.
    scenery: {bowsprit: "A shark's tail is nailed to the end, for fair winds.", belfry: "Held up by two dolphins with most of their gilt gone."}
    indoors: false
    level: 0
    look: deck
    tags: [bow, foredeck, prow, figurehead, anchor, focsle]
    neighbors: [Main Deck, Galley, Gangway]
    characters: [old sailor, lookout, albatross]
    objects: [figurehead, anchor, ship's bell, sounding lead, fiddle, message in a bottle]
  - name: Crow's Nest
    description: A hundred feet up, a small railed platform is bolted round the mast. The shrouds drop away to a deck the size of a shoe. A canvas bag is tied to the rail, beside a swivel gun.
    life: The mast sweeps you out over the water, pauses, and sweeps you back.
    background: From here the horizon is twelve miles off. The first to sight a prize has the pick of her pistols.
    moods:
      abandoned: A booby has nested in the bight of a rope.
      haunted: Blue fire stands on the tip of every yard, fizzing softly.
      night: The masthead scribbles among the stars, and the deck cannot be seen at all.
    scenery: {shrouds: "Tarred, and rungs of thin line are hitched across them.", platform: "There is an easy way up through a hole, which no seaman would be seen using.", mast: "Lookouts have cut their initials in it, and one a calendar."}
    indoors: false
    level: 1
    look: deck
    tags: [masthead, lookout, top, rigging, aloft, sails]
    neighbors: [Main Deck, Gangway]
    characters: [lookout, albatross]
    objects: [canvas bag, swivel gun, marlinspike, tarred jacket, speaking trumpet]
  - name: Captain's Cabin
    description: A sweep of sloping windows fills the stern from side to side. The floor is canvas, painted in black and white squares. A mahogany table is lashed to ringbolts, and a treasure chest is screwed down under the hanging cot.
    life: Reflections ripple across the beams, and the rudder grumbles below.
    background: Before a fight the whole room is taken apart and put in the hold, in six minutes.
    moods:
      abandoned: A meal has dried on the plates, and the chair is pushed back.
      burnt: The windows have burst outwards, and the painted floor has bubbled.
      night: A lamp swings over the table, and moonlight lies along the wake.
    scenery: {windows: "One pane opens, and has scratches on the outside of the sill.", cot: "A box on ropes, made to measure so that it can serve as a coffin.", floor: "From the doorway it passes for marble."}
    indoors: true
    level: 0
    look: timber
    tags: [great cabin, captain's quarters, stateroom, stern, treasure, cabin]
    neighbors: [Quarterdeck, Chart Room, Wardroom]
    characters: [captain, cabin boy, parrot]
    objects: [mahogany table, treasure chest, flintlock pistol, tricorn hat, letter of marque, decanter of madeira]
  - name: Chart Room
    description: There is just space to walk round the chart table. Rolled sheets are racked between the beams overhead, and a barometer swings in gimbals. A padded box is wedged into the corner with the least motion.
    life: A pencil rolls across the table and back, and something ticks very precisely.
    background: Latitude is known to a mile. Longitude is a matter on which the officers have agreed to differ.
    moods:
      abandoned: Mildew has added new islands to the charts.
      flooded: Water slops over the sill, and the Pacific is coming apart at the folds.
    scenery: {sheets: "The best are captured, and in Dutch.", beams: "Tallow marks show where a tall man stands.", corner: "Quilted with sailcloth."}
    indoors: true
    level: 0
    look: timber
    tags: [navigation, maps, charts, chartroom, master's cabin, instruments]
    neighbors: [Quarterdeck, Captain's Cabin]
    characters: [navigator, naturalist]
    objects: [chart table, barometer, chronometer, sextant, ship's lantern]
  - name: Wardroom
    description: Canvas cabins, each the size of a cupboard, line both sides of the officers' mess. The mizzenmast comes down through the middle of the dining table. An arms rack is built round it, with a chain through the trigger guards.
    life: Plates slide to the rim and back, and the same story is being told for the ninetieth time.
    background: Toasts are drunk sitting down, on account of the beams. Politics and ladies' names are forbidden until the cloth is drawn.
    moods:
      abandoned: The canvas walls have rotted, showing six narrow beds.
      festive: The last goose has been killed, and a plum duff comes in blazing.
    scenery: {cabins: "One has a portrait of a girl, and one a cannon in it.", mizzenmast: "It creaks at every roll, and has been given a place at dinner.", table: "The surgeon has first call on it."}
    indoors: true
    level: -1
    look: timber
    tags: [officers' mess, gunroom, dining room, cabins, armoury, passengers]
    neighbors: [Captain's Cabin, Gun Deck, Companionway]
    characters: [first mate, naturalist, surgeon]
    objects: [arms rack, pack of cards, specimen case, decanter of madeira, officer's coat]
  - name: Gun Deck
    description: Cannon crouch in two rows under beams too low to stand beneath, each roped to the side behind its port. Everything is painted dull red. A shot rack runs round the hatch, and the chain pump comes up beside it.
    life: Tackles creak as the guns lean on them, and a crew is drilling in dumb show.
    background: The paint is cheap, and it does not show stains. Most wounds are made by splinters of the ship herself.
    moods:
      abandoned: One gun has broken loose and lies on its side among the wreck of the others.
      burnt: The beams are charred to scales, and the guns have fired themselves.
      flooded: The sea spouts in round the lee ports, and the pump clanks without a stop.
    scenery: {beams: "Rammers and sponges are slung between them.", port: "Its lid is caulked with tallow and old flannel.", hatch: "Covered by a grating, which is also used for floggings."}
    indoors: true
    level: -1
    look: timber
    tags: [cannons, guns, battery, broadside, lower deck, battle]
    neighbors: [Main Deck, Wardroom, Crew's Quarters, Galley, Orlop]
    characters: [gunner, bosun, cabin boy]
    objects: [cannon, shot rack, chain pump, rammer, boarding axe, ship's lantern]
  - name: Crew's Quarters
    description: Hooks are set along the beams, fourteen inches to a man. A hammock hangs from each pair, and mess tables are slung between them on ropes. The only other furniture is a sea chest, which is also the seating.
    life: The watch below swings and snores all together, in a fug of wet wool.
    background: A man who dies is sewn into his hammock with two shot at his feet. The last stitch goes through his nose, to be sure.
    moods:
      abandoned: The hammocks have rotted through and hang down like nets.
      night: Heads are close together round a shaded candle, and they part as you come near.
      haunted: One hammock is dripping, and hangs still while all the others swing.
    scenery: {hooks: "Number thirteen has nothing on it.", tables: "Scored with knife cuts and a board for draughts."}
    indoors: true
    level: -1
    look: timber
    tags: [berth deck, mess deck, hammocks, bunks, sailors, sleeping]
    neighbors: [Gun Deck, Galley, Sick Bay, Companionway]
    characters: [old sailor, bosun, carpenter, drowned sailor]
    objects: [hammock, sea chest, round robin, ship's biscuit, mug of grog, dice]
  - name: Galley
    description: An iron stove stands on a bed of bricks and sand, with two coppers let into its top. Numbered nets hang above, one for each mess. The harness cask is at hand, for soaking some of the salt out of the meat.
    life: Pease are thudding in the copper, and men with pipes loiter in the one place where they may smoke.
    background: In heavy weather the fire is put out. Off the Cape there was nothing hot for nineteen days.
    moods:
      abandoned: The stove is a block of red rust, and the coppers have turned green.
      burnt: The fat caught, and there is a hole overhead with black edges.
      snowbound: Frozen men are let in four at a time, for one turn of the glass.
    scenery: {coppers: "Big enough to bath in, and the boy has.", nets: "Each has a tin tag, so that no mess gets another's bone.", bricks: "The only ones within a thousand miles."}
    indoors: true
    level: -1
    look: timber
    tags: [kitchen, cookhouse, stove, food, caboose, mess]
    neighbors: [Gun Deck, Crew's Quarters, Forecastle, Bread Room]
    characters: [ship's cook, ship's cat, cabin boy]
    objects: [iron stove, harness cask, apple barrel, cleaver, lime, cooking pot]
  - name: Sick Bay
    description: A canvas screen shuts off a three-cornered space in the bows. Two cots hang in it, and a medicine chest is cleated to the deck. The operating table has straps at the corners and a tub beneath.
    life: Vinegar has been sprinkled about, and a man is coughing in time with the roll.
    background: Scurvy has killed ten for every one lost to the enemy. It opens wounds that healed twenty years before.
    moods:
      abandoned: The bottles have broken loose and ground each other to gravel.
      haunted: A wooden tapping crosses the deck, looking for the other leg.
    scenery: {cots: "A rope hangs over each, to turn over by.", straps: "Let out to the last hole.", tub: "Half full of sand."}
    indoors: true
    level: -1
    look: timber
    tags: [sickbay, surgeon, infirmary, cockpit, doctor, scurvy]
    neighbors: [Crew's Quarters, Companionway]
    characters: [surgeon, naturalist]
    objects: [medicine chest, operating table, sick list, wooden leg, bandage]
  - name: Carpenter's Shop
    description: A workbench with a wooden vice is fitted against the curve of the hull. Cone-shaped plugs hang in rows by size. The sailmaker has the other half of the space, which is stuffed with bolts of canvas.
    life: Shavings slide to and fro, and there is a good smell of pine tar.
    background: A narrow walk runs from here right round the ship at the waterline, so that shot holes can be reached.
    moods:
      abandoned: Shipworm has riddled the bench until it can be broken like cake.
      flooded: A plank has started, and the sea is coming through in a flat, hard sheet.
    scenery: {plugs: "Greased and ready, in the calibres of all the likely enemies.", canvas: "Number one is as stiff as a board.", hull: "Lay your ear to it and you can hear the water going by."}
    indoors: true
    level: -2
    look: timber
    tags: [workshop, sail locker, carpenter, tools, repairs, stores]
    neighbors: [Orlop, Hold]
    characters: [carpenter, ship's cat]
    objects: [workbench, caulking mallet, sailmaker's palm, pot of tar, auger]
  - name: Hold
    description: Casks lie in tiers on a bed of wet shingle, wedged with firewood. Bales and crates are packed above them to the beams. A cargo crate near the top has been shifted, leaving a gap, and the rum cask is behind bars.
    life: The bilge sloshes underfoot, with a stench that blackens silver.
    background: As the water is drunk, the casks are refilled from the sea to keep her trim. They are sometimes confused.
    moods:
      abandoned: The casks have burst their hoops and opened like flowers.
      flooded: Barrels are afloat in the dark, booming against the deck above.
      burnt: The cargo has smouldered for weeks, and the bales fall to ash at a touch.
    scenery: {casks: "Stowed bung up. The beef is older than the cabin boy.", shingle: "It came off a beach at home, and still has shells in it.", gap: "There is a nest of sacking in it, and some crumbs."}
    indoors: true
    dark: true
    level: -2
    look: timber
    tags: [cargo hold, bilge, cargo, barrels, stowaway, below decks]
    neighbors: [Orlop, Brig, Carpenter's Shop, Bread Room]
    characters: [stowaway, rat, ship's cat]
    objects: [cargo crate, rum cask, bill of lading, bottle of rum, crowbar]
  - name: Powder Magazine
    description: The walls are lined with copper and the floor with lead. A powder keg fills each place in the racks. There is a thick double window in one bulkhead, so that a lamp can be kept on the other side of it.
    life: Felt slippers shuffle, and a wet curtain slaps in the doorway.
    background: It lies below the waterline, where no shot can reach. The kegs are turned every month, like cheeses.
    moods:
      abandoned: The powder has caked solid and grown a white fur.
      flooded: The cock has been opened, and black scum turns on the water.
      haunted: In the far corner, very patiently, a flint is being struck.
    scenery: {copper: "It keeps out both sparks and rats.", window: "Wired over, and puttied all round.", racks: "Pegged with wood throughout."}
    indoors: true
    dark: true
    level: -2
    look: timber
    tags: [magazine, gunpowder, powder room, ammunition, explosives, kegs]
    neighbors: [Orlop, Brig]
    characters: [gunner]
    objects: [powder keg, flannel cartridge, felt slippers, slow match, powder horn]
  - name: Brig
    description: A cage of flat iron bars has been built into the run of the stern, where the floor slopes up. A set of leg irons slides on a rod. The planking is covered with scratches as high as a seated man can reach.
    life: A sentry's boots pass and repass, and water drips on the one place to sit.
    background: Seven days here is the usual price of a drunken word. It is the only private room that a seaman will ever have.
    moods:
      abandoned: The cage is still locked, and the irons are still closed.
      night: A whisper comes through a knothole, asking whether you are with them.
    scenery: {bars: "One has been worked at with a spoon.", scratches: "Days in fives, a ship, and a fair likeness of the captain hanging."}
    indoors: true
    level: -2
    look: timber
    tags: [cell, prison, jail, irons, lockup, prisoner]
    neighbors: [Hold, Orlop]
    characters: [mutineer, rat]
    objects: [leg irons, cat-o'-nine-tails, ship's biscuit, wooden bucket]
  - name: Bread Room
    description: This tin-lined store is the driest place below. Sacks are stacked to the beams, and cheeses are racked on edge. The purser's scales hang by a hatch with a shelf, through which everything is issued.
    life: A faint, steady rustling comes from inside the sacks.
    background: The purser's pound has fourteen ounces. The other two are his wages.
    moods:
      abandoned: The sacks are empty skins, and the rats have eaten the labels too.
      flooded: Five tons of biscuit have swollen into one pudding.
    scenery: {sacks: "A dead fish is laid on top to draw the maggots out.", cheeses: "The men carve buttons from them.", hatch: "Just too small to reach a throat through."}
    indoors: true
    level: -2
    look: timber
    tags: [storeroom, stores, pantry, purser, provisions, larder]
    neighbors: [Hold, Galley, Orlop]
    characters: [ship's cook, rat, stowaway]
    objects: [purser's scales, ship's biscuit, twist of tobacco, cheese, tallow candle]
  - name: Companionway
    filler: true
    description: A steep ladder goes down through a hatch, with a rope for a handrail. A row of leather fire buckets hangs at its foot.
    life: A canvas funnel brings down a little air from above.
    background: Seamen go down it facing forwards. Passengers try that once.
    moods:
      abandoned: Three treads are gone, and the rest are green.
    scenery: {rope: "Finished with a knot the size of a fist.", buckets: "They have round bottoms, so that nobody borrows them."}
    indoors: true
    level: -1
    look: timber
    tags: [ladder, stairs, hatchway, passage, below]
    neighbors: [Main Deck, Wardroom, Crew's Quarters, Orlop]
    characters: [cabin boy]
    objects: [ship's lantern, swab]
  - name: Gangway
    filler: true
    description: A narrow walk runs along the ship's side, under the foot of the shrouds. Nettings on the rail are packed with rolled bedding, and a hen coop is lashed inboard.
    life: A flying fish lies flapping in the scuppers.
    background: The bedding is there to air, and to stop musket balls.
    moods:
      abandoned: The rail has carried away, and there is nothing between you and the sea.
    scenery: {nettings: "Every roll has a number.", coop: "Its tenants belong to the officers."}
    indoors: false
    level: 0
    look: deck
    tags: [side deck, rail, walkway, port, starboard]
    neighbors: [Main Deck, Quarterdeck, Forecastle]
    characters: [old sailor]
    objects: [swab, grappling iron]
  - name: Orlop
    filler: true
    description: The lowest deck is a crawl between great curved knees of oak. The anchor cable is coiled down here, as thick as a man's waist.
    life: The whole frame of the ship groans, and lets go.
    background: Two thousand oaks went into her. The knees were chosen while still growing.
    moods:
      abandoned: Pale fungus hangs from the timbers in sheets.
    scenery: {cable: "Crusted with the mud of the last harbour.", knees: "The shipwright's marks are still on them."}
    indoors: true
    level: -2
    look: timber
    tags: [cable tier, lower deck, passage, below, crawlway]
    neighbors: [Gun Deck, Hold, Powder Magazine, Companionway]
    characters: [rat]
    objects: [coil of rope, horn lantern]
characters:
  - name: captain
    article: the
    description: A lean, weathered woman in a dead man's laced coat, who keeps glancing up at the sails while you talk.
    persona: My husband had this ship, and when he fell I was the only one aboard who could work the reckoning. Whether we are pirates depends on whether the war is still on. I have told the crew where we are going, and it is nearly true.
    topics: {treasure: "One share a man, two for me, and six hundred dollars for a right arm.", mutiny: "I worry when they stop grumbling.", course: "South, until the butter melts."}
    emoji: 🏴‍☠️
    stays: [night]
    carrying: [spyglass]
    wearing: [tricorn hat]
    wielding: [cutlass]
  - name: first mate
    description: A stiff, sunburnt man of forty, shaved to the quick, with his coat turned to hide the wear.
    persona: The captain says what is to be done, and I am the reason that it happens. I have not slept more than four hours together in eleven years. I should have had a ship of my own by now, as several people have lately been telling me.
    topics: {captain: "I have never questioned an order. I have kept a note of some.", crew: "Thirty seamen, and ninety who were near the docks that night.", weather: "That long swell has no wind to account for it. It will have."}
    emoji: ⚓
    stays: [night]
    carrying: [speaking trumpet]
    wearing: [officer's coat]
  - name: bosun
    description: He has a neck like a bollard, and HOLD FAST tattooed across his knuckles.
    persona: There are twenty miles of rope in this ship, and all of it is chafing. I have been heard in another vessel, to windward, in a gale. I make a new cat for every flogging, and I take my time, in hopes that she'll think again.
    topics: {ropes: "That is a sheet, that is a brace, and that is a halyard. Let go of it.", whistle: "Mine is the only one allowed. Yours would raise a storm.", plank: "Never used it. We show it to people."}
    emoji: 🪢
    carrying: [bosun's whistle, marlinspike]
  - name: navigator
    description: A grey, squinting Gujarati sailing master with one eye paler than the other, from thirty years of noon sights.
    persona: I learned on my uncle's dhow with a card and a knotted string, and I still check the brass against it. I can tell you exactly where we would be if there were no currents. By my figures we have been sailing over dry land since Tuesday.
    topics: {chart: "That island was put in to please the surveyor's wife.", chronometer: "I wind it at eight. If I die, wind it first and bury me afterwards.", lead: "Grey sand and broken shell. I could find the Channel by the taste."}
    emoji: 🧭
    stays: [night]
    carrying: [sextant, dividers]
  - name: ship's cook
    description: A stout, greasy, smiling man with one leg, slung from the beams in a loop of rope to leave his hands free.
    persona: I got the post by losing the leg, and no other qualification was asked. Everything is boiled until the bell goes. All hands come by my fire sooner or later, and I am a wonderful listener.
    topics: {beef: "We found a horseshoe in the last cask.", biscuit: "Tap it first. The black-headed ones taste cold, and the weevils bitter.", leg: "Off Cartagena. It still tells me when it's going to blow."}
    emoji: 🍲
    wielding: [cleaver]
    carrying: [twist of tobacco]
  - name: cabin boy
    description: A cropped, freckled child of twelve in cut-down trousers, who always washes in private.
    persona: I carry the captain's coffee in peace and the powder in war. I signed on as my brother, who didn't want to go. Nobody lowers their voice for a boy.
    topics: {secret: "The captain knows. She said to keep my hair short and learn geometry.", apple barrel: "You can get right inside when it's low. You hear all sorts.", hold: "I take a bit of my dinner down there. For the cat."}
    emoji: 🧒
    carrying: [ship's biscuit, ship's lantern]
  - name: surgeon
    description: A rumpled Scot in a black apron, whose hands shake until he picks something up.
    persona: I can have a leg off in ninety seconds, and I warm the knife. I left a good practice ashore for reasons that are my own. Show me your gums.
    topics: {scurvy: "The faculty blames damp air. I give them limes, and don't tell the faculty.", fever: "Three cases, all from the same mess. I am calling it a chill.", rum: "Half for the patient."}
    emoji: 🩺
    carrying: [bone saw, sick list]
  - name: gunner
    description: A short, deaf woman with no eyebrows, and blue specks of powder under the skin of one cheek.
    persona: I was the gunner's wife for nine years and did the work for eight. Every one of them has a name and a temper. Turn out your pockets before you come any nearer.
    topics: {cannon: "Fire on the up roll for his masts, and on the down roll for his hull.", powder: "I taste it. It should be sharp, and cold on the tongue.", battle: "Speak up."}
    emoji: 💣
    carrying: [powder horn]
    wearing: [felt slippers]
  - name: carpenter
    description: A long, gloomy Finn with a rule in his stocking. The men believe that he can sell them a wind.
    persona: All ships are sinking, and my job is the rate. There was a foot in the well on Sunday and there are two today. I have found a hole that no worm made.
    topics: {leak: "Round, clean, and bored from the inside.", mast: "It is sprung. I have fished it, and I don't walk under it.", auger: "It was not on the hook where I left it."}
    emoji: 🪚
    carrying: [caulking mallet]
  - name: old sailor
    description: Brown and creased as a walnut, with a pigtail to his belt and a pig tattooed on one foot.
    persona: Fifty years at sea, four times wrecked, and I never learned to swim, for it only prolongs things. This ring in my ear is to bury me. We sailed on a Friday, and I said so at the time.
    topics: {kraken: "We anchored to it, off Norway, and lit a fire.", albatross: "That's a bosun I used to know. Leave him be.", mermaids: "Plainer than you'd think."}
    emoji: 🧓
    carrying: [scrimshaw]
    wearing: [gold earring]
  - name: lookout
    description: A wiry young woman with tar to the elbows and toes that grip like fingers.
    persona: I ran from a sugar island in a fishing boat, and this was the first ship by. Up top there is no one over me at all. Look a little to the side of a thing, and you'll see it sooner.
    topics: {sail: "There's been one astern for three days. It keeps just the same distance.", land: "You smell it first, like a wet dog and flowers.", climbing: "One hand for the ship and one for yourself."}
    emoji: 👀
    stays: [night]
    wearing: [tarred jacket]
  - name: naturalist
    description: A lady of fifty in a ruined straw bonnet, with something alive in her pocket.
    persona: I sold a house to pay for my passage, and have described forty new beetles. We pass the most remarkable islands, and I am always told that the tide won't wait. The cook has eaten my best tortoise.
    topics: {specimens: "They are preserved in rum, and the level keeps going down.", sea: "The light in it is animals. I have counted them.", monster: "I found a sucker mark on the rudder, as wide as a plate."}
    emoji: 🦋
    carrying: [specimen case]
  - name: stowaway
    description: A pale girl in a wedding dress gone grey, with straw in her hair.
    persona: I got in with the cheeses the night before we sailed. I have been counting the bells, and I make it five weeks. Please tell me that we are too far out to turn back.
    topics: {wedding: "He was sixty, and owned the warehouse next to Father's.", cargo: "The crates marked Bibles are very long, and they clank.", noises: "A man comes down at night, and I hear him turning something."}
    emoji: 🫣
    carrying: [tallow candle]
  - name: mutineer
    description: A well-spoken seaman with a split lip, rubbing his ankles.
    persona: I only asked to see the beef weighed. It seems that is mutiny if you ask on behalf of others. They have locked up one of us.
    topics: {round robin: "Names in a ring, so that none comes first.", mate: "He has not said yes. He has not reported us either.", marooning: "A bottle of water, a pistol and a sandbank."}
    emoji: ⛓️
    carrying: [dice]
  - name: parrot
    description: A scarlet macaw with a bald chest, who has outlived three owners.
    persona: It sidles along, head cocked, and imitates the sound of a cork.
    speaks: false
    emoji: 🦜
    carrying: []
  - name: ship's cat
    description: A black tom with six toes and a tarry tail.
    persona: He leans with the roll without waking up.
    speaks: false
    emoji: 🐈‍⬛
    carrying: []
  - name: albatross
    description: A white bird with a dark brow and wings longer than the boat's oars.
    persona: It has kept level with the ship for nine days without a wingbeat, looking in.
    speaks: false
    emoji: 🕊️
    stays: [abandoned, night]
    carrying: []
  - name: drowned sailor
    description: Water runs from his sleeves without ever making a pool. There are small crabs in his beard.
    persona: I went off the yard in the middle watch, and I saw the stern lantern for a long time. I heard it said that there was too much sea to lower a boat. It has taken me a while to catch up.
    topics: {footrope: "It didn't part. Go and look at the end.", watch: "I've never been relieved, so I still stand it.", letter: "It's for my wife. I don't know what year it is there."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [message in a bottle]
objects:
  - {name: capstan, description: "A ribbed oak drum with square holes for twelve bars, and a worn place on top for the fiddler.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: longboat, description: "Twenty-three feet, and kept with a little water in her so that the seams stay tight.", affordances: [container], size: huge, emoji: 🚣, properties: [seat], contents: [oar, grappling iron]}
  - {name: oar, description: "Ash, with a leather collar and the ship's mark burnt in the blade.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: plank, description: "Twelve feet of springy deal, run out over the side. It is mostly used for painting from.", affordances: [], size: large, emoji: 🪵}
  - {name: belaying pin, description: "A foot of turned hardwood, which pulls out of the rail and fits the hand.", affordances: [gettable, weapon], size: small, emoji: 🏏}
  - {name: holystone, description: "A block of sandstone the size of a Bible, used kneeling.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: water butt, description: "A cask with a square hole and a dipper on a chain. The water has things living in it.", affordances: [], size: large, emoji: 🛢️, properties: [source]}
  - {name: ship's wheel, description: "Ten spokes. The one that stands upright when the rudder is straight has a knot worked on it.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: binnacle, description: "A glazed cupboard, put together without an iron nail.", affordances: [container], size: large, emoji: 🧭, properties: [openable], contents: [compass, sandglass]}
  - {name: compass, description: "A painted card afloat on a pin, with a lily for north.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: spyglass, description: "Three brass draws in a leather barrel. It puts a rainbow round everything.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: sandglass, description: "It runs for half an hour, or a little less if warmed inside a jacket.", affordances: [gettable], size: small, emoji: ⏳}
  - {name: log line, description: "A reel of knotted cord with a wedge of wood on the end, for telling the speed.", affordances: [gettable], size: small, emoji: 🧵}
  - {name: black flag, description: "A skull and crossed bones, cut from an old shirt and neatly hemmed.", affordances: [gettable], size: small, emoji: 🏴‍☠️}
  - {name: figurehead, description: "A staring woman with one arm across her breast. She was carved for a ship of another name.", affordances: [], size: large, emoji: 🧜‍♀️}
  - {name: anchor, description: "Two tons of iron with an oak stock, and blue clay still in the crook of one fluke.", affordances: [], size: huge, emoji: ⚓}
  - {name: ship's bell, description: "Bronze, with a plaited tail. It is struck in pairs, up to eight.", affordances: [], size: medium, emoji: 🔔, text: "A name has been filed off the rim. The date beside it is forty years before this ship was built."}
  - {name: sounding lead, description: "Seven pounds, with tallow in its foot to bring up a sample of the bottom.", affordances: [gettable, weapon], size: small, emoji: 🪨}
  - {name: fiddle, description: "It has come unglued in every ocean, and is now mostly pitch.", affordances: [gettable], size: small, emoji: 🎻}
  - {name: message in a bottle, description: "Green glass, bearded with goose barnacles.", affordances: [gettable], size: small, emoji: 🍾, text: "Five of us living, on a rock in about 14 South. Whoever finds this, do not anchor in the lagoon."}
  - {name: canvas bag, description: "A lookout's private store, closed with a drawstring.", affordances: [container], size: medium, emoji: 👝, contents: [twist of tobacco, ship's biscuit]}
  - {name: swivel gun, description: "A yard of brass on a pivot, meant for firing old nails down on to a deck.", affordances: [], size: medium, emoji: 💥}
  - {name: marlinspike, description: "An iron point for opening rope, with a lanyard so that it does not fall on anyone.", affordances: [gettable, weapon], size: small, emoji: 📍}
  - {name: tarred jacket, description: "It keeps out the rain, and can stand up by itself.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: speaking trumpet, description: "A dented cone of japanned tin.", affordances: [gettable], size: small, emoji: 📣}
  - {name: mahogany table, description: "It has a raised rim, and rings where glasses have slid.", affordances: [surface], size: large, emoji: 🪑, contents: [ship's log, decanter of madeira, flintlock pistol]}
  - {name: treasure chest, description: "Iron bands, three hasps, and a Spanish coat of arms that has been hit with an axe.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [pieces of eight, gold doubloon, treasure map]}
  - {name: pieces of eight, description: "Rough lumps of silver, stamped off centre with a cross.", affordances: [gettable], size: small, emoji: 🪙, article: some}
  - {name: gold doubloon, description: "It has a nail hole through the king's wig.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: treasure map, description: "An island like a fat dragon, drawn on oiled silk. The latitude has been torn off.", affordances: [gettable], size: small, emoji: 🗺️, text: "From the split palm, forty paces towards the notch in the hill. Dig under the mate."}
  - {name: ship's log, description: "Bound in sailcloth, and ruled for winds, courses and remarks.", affordances: [gettable], size: small, emoji: 📖, text: "Light airs. Opened a cask of pork, nine pieces short. Mustered the hands and found one more than we shipped."}
  - {name: flintlock pistol, description: "It has a belt hook, and a brass butt for use after the one shot.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: tricorn hat, description: "Black felt gone green, with tarnished lace. The corners act as gutters.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: letter of marque, description: "A parchment with a seal like a saucer. It is all that stands between the crew and the gallows.", affordances: [gettable], size: small, emoji: 📜, text: "Licence to subdue, seize and take the vessels of Our enemies, until the first of June. The year has been scraped and rewritten."}
  - {name: decanter of madeira, description: "So broad in the base that no sea can upset it. The wine has been twice round the world, and is better for it.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: chart table, description: "Pricked all over, with lead weights in leather jackets at the corners.", affordances: [surface], size: large, emoji: 🗺️, contents: [sea chart, dividers]}
  - {name: sea chart, description: "A pencil line zigzags across it into a part with nothing on.", affordances: [gettable], size: small, emoji: 🗺️, text: "Breakers reported here, 1694. Looked for and not found, 1721. Found, 1722."}
  - {name: dividers, description: "Brass legs with steel points, made to open with one hand.", affordances: [gettable], size: tiny, emoji: 📐, article: some}
  - {name: barometer, description: "A yard of mahogany with a thread of quicksilver in it.", affordances: [], size: medium, emoji: 🌡️, text: "The scale runs from Very Dry to Stormy. A scratch has been added some way below that."}
  - {name: chronometer, description: "A great silver watch, set to the time of a place that no one aboard has seen for two years.", affordances: [gettable], size: small, emoji: ⏱️, properties: [device]}
  - {name: sextant, description: "A wedge of ebony and brass, with little mirrors and shades of red glass.", affordances: [gettable], size: small, emoji: 📐}
  - {name: ship's lantern, description: "Tin, with thick bull's-eye panes and a ring on top.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: arms rack, description: "Blades hang in a fan above the firearms, all greased against the salt.", affordances: [surface], size: large, emoji: ⚔️, contents: [cutlass, blunderbuss, flintlock pistol]}
  - {name: cutlass, description: "Short, heavy and plain, with a black iron guard.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: blunderbuss, description: "Its mouth flares so that it can be loaded on a moving deck.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: pack of cards, description: "So soft and stained that everyone knows them from the back.", affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: specimen case, description: "Moths are pinned in rows under the glass. One pin has nothing on it.", affordances: [gettable], size: small, emoji: 🦋}
  - {name: officer's coat, description: "Blue broadcloth with white lapels, and salt in the seams.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: cannon, description: "An iron twelve-pounder on four small wheels. Sudden Death is chalked on the carriage.", affordances: [], size: huge, emoji: 💣}
  - {name: shot rack, description: "A plank with a row of round hollows.", affordances: [surface], size: large, emoji: ⚫, contents: [cannonball, chain shot]}
  - {name: cannonball, description: "The size of two fists. Rolled along the deck at night, it is a warning to the officers.", affordances: [gettable, weapon], size: small, emoji: ⚫}
  - {name: chain shot, description: "Two half balls and a yard of links, for cutting rigging.", affordances: [gettable], size: small, emoji: ⛓️, article: some}
  - {name: chain pump, description: "A long crank for eight men. Foul water is a good sign, and clear water means a leak.", affordances: [], size: huge, emoji: ⚙️, properties: [lever, source]}
  - {name: rammer, description: "A staff with a wooden head at one end and a sooty sheepskin at the other.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: boarding axe, description: "The spike on the back is driven into an enemy's side, to make a step.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: hammock, description: "Six feet of canvas, with a mattress like a biscuit.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: sea chest, description: "Wider at the bottom than the top, with rope handles and a ship painted inside the lid.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [scrimshaw, eye patch, striped shirt]}
  - {name: scrimshaw, description: "A whale's tooth, scratched with a cottage and rubbed with lampblack.", affordances: [gettable], size: tiny, emoji: 🦷, article: some}
  - {name: eye patch, description: "Black leather, on a bit of fishing line.", affordances: [gettable, wearable], size: tiny, emoji: 🏴‍☠️}
  - {name: striped shirt, description: "Kept for going ashore, with ribbons sewn in the seams.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: round robin, description: "A sheet with names and crosses set round it like the spokes of a wheel.", affordances: [gettable], size: tiny, emoji: 📄, text: "We will have full allowance and the ship put about, or else we will have the ship."}
  - {name: ship's biscuit, description: "Baked four times, and as hard as a tile. It is full of small holes.", affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: mug of grog, description: "One part rum to three of water, in tarred leather.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: iron stove, description: "Chained down at the corners, with a rail to keep the pots aboard.", affordances: [], size: huge, emoji: ♨️}
  - {name: harness cask, description: "Brass-hooped and padlocked. It is named for what the contents are thought to have worn.", affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [salt beef, dried fish]}
  - {name: salt beef, description: "A dark, glistening lump that will take a polish.", affordances: [gettable, food], size: small, emoji: 🥩, article: some}
  - {name: apple barrel, description: "Broached for anyone to help himself, and now nearly empty.", affordances: [container], size: large, emoji: 🛢️, contents: [wrinkled apple, lime]}
  - {name: wrinkled apple, description: "Small and leathery, and it smells of home.", affordances: [gettable, food], size: tiny, emoji: 🍎, fresh: true}
  - {name: lime, description: "Hard and yellowing, from the last island.", affordances: [gettable, food], size: tiny, emoji: 🍋, fresh: true}
  - {name: cleaver, description: "Notched from trying to cut the dinner.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: medicine chest, description: "Square bottles in baize slots, numbered so that they can be used without Latin.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [laudanum, bandage]}
  - {name: laudanum, description: "A brown bottle, with the level marked on the label each night.", affordances: [gettable, drink], size: tiny, emoji: 🧪, article: some}
  - {name: operating table, description: "Two chests pushed together under an old sail.", affordances: [surface], size: large, emoji: 🛏️, contents: [bone saw, sick list]}
  - {name: bone saw, description: "Fine-toothed, with a chequered grip that does not slip when wet.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: sick list, description: "A slate in a wooden frame.", affordances: [gettable], size: small, emoji: 📋, text: "Scurvy, 11. Ruptures, 4. Fell from aloft, 1. Bitten by the naturalist's lizard, 2."}
  - {name: wooden leg, description: "Turned from a broken oar, with a leather cup and straps.", affordances: [gettable, weapon], size: medium, emoji: 🦿}
  - {name: workbench, description: "Its legs are of different lengths, to suit the hull.", affordances: [surface], size: large, emoji: 🪚, contents: [auger, caulking mallet]}
  - {name: caulking mallet, description: "The long head is slotted, so that it chirps when a seam is full.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: auger, description: "An inch bit on a cross handle. There are salt stains on the twist.", affordances: [gettable], size: small, emoji: 🛠️}
  - {name: sailmaker's palm, description: "A leather strap with an iron thimble set in it, and a three-sided needle.", affordances: [gettable, wearable], size: tiny, emoji: 🪡}
  - {name: pot of tar, description: "Half full, with a rag on a stick.", affordances: [gettable], size: small, emoji: 🫙, properties: {smell: "Pine woods and bonfires."}}
  - {name: cargo crate, description: "Nailed deal, stencilled BIBLES.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [musket, sack of pepper]}
  - {name: musket, description: "New, and thick with packing grease.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: sack of pepper, description: "Small, tightly sewn, and worth a seaman's wages for a year.", affordances: [gettable], size: medium, emoji: 🌶️}
  - {name: rum cask, description: "Painted red at the ends. A tiny hole low down has been stopped with a quill.", affordances: [], size: large, emoji: 🛢️}
  - {name: bottle of rum, description: "Squat and black, and strong enough that gunpowder wetted with it will still light.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: bill of lading, description: "A printed form, filled in by a clerk.", affordances: [gettable], size: small, emoji: 📄, text: "Shipped by the grace of God in good order, 200 bales of calico, 40 of pepper, and one long box, to be kept from the light."}
  - {name: crowbar, description: "Iron, with a cloven foot.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: powder keg, description: "Hooped with hazel and copper, and marked in red for the best grain.", affordances: [gettable], size: medium, emoji: 🛢️}
  - {name: flannel cartridge, description: "A fat grey sausage, holding four pounds of powder.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: felt slippers, description: "Shapeless and black-soled, and one size for everyone.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
  - {name: slow match, description: "Cord boiled in saltpetre. It smoulders at a foot an hour.", affordances: [gettable], size: small, emoji: 🧵, article: some}
  - {name: powder horn, description: "Scraped thin enough to show the level, with a sprung brass spout.", affordances: [gettable], size: small, emoji: 📯}
  - {name: leg irons, description: "Two shackles on a bar, wrapped in rag by some earlier tenant.", affordances: [], size: medium, emoji: ⛓️, article: some}
  - {name: cat-o'-nine-tails, description: "Nine knotted cords on a rope handle, kept in a bag of red baize.", affordances: [gettable, weapon], size: small, emoji: 🪢}
  - {name: purser's scales, description: "A blob of lead is stuck under one pan.", affordances: [], size: medium, emoji: ⚖️, article: some}
  - {name: twist of tobacco, description: "Black, soaked in rum and bound with yarn. It passes for money.", affordances: [gettable], size: tiny, emoji: 🍂}
  - {name: swab, description: "A great wig of old rope yarns on a handle.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: grappling iron, description: "Four barbed claws, with a fathom of chain so that the line cannot be cut.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: bosun's whistle, description: "A silver pipe with a little ball, on which twenty different orders can be played.", affordances: [gettable], size: tiny, emoji: 🪈}
