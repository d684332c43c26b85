setting:
  name: Pirate Port
  description: A lawless harbour town on a tropical island, in the great age of piracy.
  entrance: Quayside
  near: [sailing-ship, colonial-village]
  keys:
    salt-crusted key: It has been at the bottom of something, and has a worm cast on the bow.
    Spanish key: Long and ornate, with a castle and a lion worked into the handle.
    copper key: Made of a metal that strikes no sparks, for use near powder.
    turnkey's key: Tied with tarred twine to a cow's shin bone, so that it cannot be pocketed.
  doors:
    cabin door: Taken from a ship, and still cut to the slope of her deck.
    louvred door: The slats let through the breeze and most of what is said.
    ironwood door: Two pistol balls are lodged in it, neither very deep.
  themes: [a pirate port, pirates, a pirate haven in the Caribbean, Tortuga, Port Royal before the earthquake, the pirate republic of Nassau, buried treasure on a pirate island, a buccaneers' tavern, the golden age of piracy, recruiting a crew in 1715, a pirate hideout, a treasure map and a one-legged cook, the Spanish Main, a smugglers' cove in the tropics, rescuing a captain from the gallows, a governor's daughter turns pirate, rum and doubloons, a pirate town for children, cursed pirate gold, women pirates, a pirate settlement on Madagascar, the king's pardon arrives, privateers in Jamaica, a swashbuckling adventure, a council of pirate captains, a ghost pirate's island, a Spanish fort raided by buccaneers, a West Indies harbour in 1690, a comic pirate island with insult sword fights, a den of cut-throats by the sea]
  loose: [a Barbary corsair harbour, a Cornish wreckers' village, a Dutch spice island fort, a South China Sea pirate anchorage, a Spanish colonial port, a naval dockyard in the age of sail, a castaway's island, a logwood cutters' camp, a Portuguese trading post, a convict landing in 1788, a pearl fishery, a Maroon town in the hills]
locations:
  - name: Quayside
    description: A wharf of ballast stones and palm trunks curves round a harbour too shallow for warships. Old cannon are sunk muzzle down for bollards. A cargo crane made from a mast leans over the edge, above a tethered longboat.
    life: Casks rumble ashore from a sloop whose name has just been painted out.
    background: There is twelve feet of water on the bar. A sloop draws eight and a frigate fifteen, and the town is founded on the difference.
    moods: {abandoned: "Masts stick up from the harbour at all angles, each with a pelican on it.", flooded: "The sea is over the wharf, and fish swim between the bollards.", festive: "A prize has come in, and every ship is firing salutes with shot still in the guns."}
    scenery: {bollards: "French, Dutch and Spanish, all equally rope-worn.", harbour: "So clear that you can count the bottles on the bottom.", stones: "Flint from Kent and granite from Galicia."}
    indoors: false
    look: shore
    tags: [quay, docks, harbour, wharf, port, pirates, caribbean]
    neighbors: [Tavern, Prize Warehouse, Careening Beach, Pirate Sloop, Market Place]
    characters: [quartermaster, cabin boy, turtle seller]
    objects: [cargo crane, longboat, royal proclamation, coil of rope, coconut]
  - name: Tavern
    description: The stern of a wrecked galleon forms one wall, and the others are wattle. A rum cask rests on chocks behind a plank counter. The gaming table is a hatch cover, and the ceiling is peppered with shot holes.
    life: A fiddle is losing to an argument, in a fog of tobacco and lime peel.
    background: The town has one drinking house to every ten inhabitants. Men have gone through two years' plunder here in a month.
    moods: {abandoned: "Land crabs have burrowed up through the floor and live in the tankards.", night: "Sleepers lie where they fell, and the potboy steps over them collecting cups.", haunted: "A line of wet footprints leads to the corner seat, with sand in them."}
    scenery: {stern: "A gilded saint still leans out of it, holding hats.", counter: "Notched where coins have been chopped to make change.", holes: "It is how one calls for service."}
    indoors: true
    look: timber
    tags: [tavern, inn, grog shop, rum, bar, pub, crew]
    neighbors: [Quayside, Captains' Loft, Sand Street, Cookhouse, Cellar]
    characters: [tavern keeper, old buccaneer, parrot, drowned boatswain]
    objects: [rum cask, gaming table, bottle of rum, salmagundi, fiddle, clay pipe]
  - name: Captains' Loft
    description: Captured ensigns hang from the rafters of a long upper room. No two chairs match, and the round table was made so that none should have the head of it. A sea chest stands under the gable window.
    life: The shutters tick in the trade wind, and the noise of the town comes up through the floor.
    background: Captains are elected, and can be voted out at any time except during a chase. Cruising grounds are shared out here.
    moods: {abandoned: "The flags have rotted to their ropes, and bats hang in their place.", night: "One candle stands on the table, with a ring of knives stuck round it.", burnt: "The roof is gone, and scraps of bunting are caught in the palms outside."}
    scenery: {ensigns: "They are kept for flying, when it helps to be Dutch.", chairs: "One was a bishop's and one a barber's.", window: "It commands the bar, and any sail that crosses it."}
    indoors: true
    level: 1
    look: timber
    tags: [council, captains, meeting room, loft, brethren, pirate king]
    neighbors: [Tavern, Sleeping Room]
    characters: [pirate captain, quartermaster, navigator]
    objects: [round table, sea chest, ship's articles, tricorn hat, flintlock pistol]
  - name: Pirate Sloop
    description: Her bulwarks have been cut down and her deck cleared flush from bow to tiller. The single mast rakes back, and the bowsprit is nearly as long as the hull. A cannon stands at each of ten ports, four more than she was built with.
    life: Hands are splicing in the shade of an awning, and the pitch is soft in the seams.
    background: She was built of Bermuda cedar to carry salt. She sailed then with a crew of seven, and now has ninety.
    moods: {abandoned: "She has settled on the sand at her mooring, and the tide goes in and out of the hatch.", haunted: "The tiller moves over by itself, and she strains towards the open sea.", night: "The anchor watch is smoking, and the cable drips green fire."}
    scenery: {mast: "Fished with an oar where a shot went through.", tiller: "Its end is carved as a fist.", bowsprit: "It serves as a bridge when boarding."}
    indoors: false
    look: deck
    tags: [pirate ship, sloop, ship, deck, jolly roger, cannon]
    neighbors: [Quayside, Careening Beach]
    characters: [pirate captain, gunner, cabin boy, drowned boatswain]
    objects: [cannon, black flag, cutlass, grappling hook, ship's biscuit, spyglass]
  - name: Prize Warehouse
    description: Bales and hogsheads are stacked to the tiles, with the owners' marks burnt off. A beam scale hangs from the middle truss. In a cage of ship's gratings at the back are a high desk and an iron strongbox.
    life: A clerk is calling out weights, and sugar crunches underfoot.
    background: Most plunder is flour, cloth and sugar. It leaves here with new papers and is often sold to those who lost it.
    moods: {abandoned: "The hogsheads have burst, and ants have carried off everything but the hoops.", flooded: "Indigo has got into the water and dyed the walls blue to the waist.", burnt: "The sugar has run across the floor and set like black glass."}
    scenery: {bales: "Calico, osnaburg, and four hundred left-hand gloves.", gratings: "Lashed together with anchor chain.", desk: "It has a drawer full of other ports' customs stamps."}
    indoors: true
    look: brick
    tags: [warehouse, loot, plunder, fence, cargo, merchant, storehouse]
    neighbors: [Quayside, Chandlery, Smugglers' Cave, Store Room]
    characters: [fence, quartermaster, rat]
    objects: [beam scale, iron strongbox, prize ledger, bolt of silk, sugar loaf]
  - name: Chandlery
    description: Blocks, lanterns and hanks of twine hang so thickly that you must go in stooping. A chart table occupies the only clear space. Behind the tar barrels is a rack of wooden legs, arranged by length.
    life: Everything overhead turns slowly in the draught, knocking together.
    background: All the stock has been at sea before. Customers sometimes recognise it.
    moods: {abandoned: "The cords have rotted and dropped the whole stock on the floor.", burnt: "The tar went up first, and only the anchors are left.", flooded: "Cork floats and wooden legs bob in the doorway."}
    scenery: {blocks: "Their wheels are of a wood so heavy that it sinks.", barrels: "Stockholm tar, by way of three owners.", rack: "Left and right are the same price."}
    indoors: true
    look: timber
    tags: [chandlery, shop, supplies, charts, maps, store]
    neighbors: [Prize Warehouse, Sand Street]
    characters: [navigator, cabin boy, monkey]
    objects: [chart table, ship's lantern, wooden leg, shovel, compass, eyepatch]
  - name: Surgeon's Hut
    description: A palm-thatched hut stands on stilts, with canvas walls that roll up. Its table is scored across one end, and the floor is sanded. A medicine chest sits on a shelf, out of reach of anyone lying down.
    life: Vinegar and brimstone sting your nose, and a patient is singing to keep his courage up.
    background: Surgeons are taken off prizes whether they like it or not. A town was once blockaded for a week for one chest of medicines.
    moods: {abandoned: "A creeper has come in under the thatch and wound itself round the table.", night: "Mosquitoes whine round a net, under which a fever is talking."}
    scenery: {table: "It has a strap at each corner.", stilts: "Each stands in a dish of tar, against ants.", canvas: "An old topsail, with the reef points still on."}
    indoors: true
    look: timber
    tags: [surgeon, doctor, sick bay, hospital, fever, medicine]
    neighbors: [Sand Street, Careening Beach]
    characters: [surgeon, old buccaneer]
    objects: [medicine chest, bone saw, bandage, bottle of rum, stool]
  - name: Careening Beach
    description: White sand shelves gently below a line of palms with tackles lashed to their trunks. A bare hull lies hove down on its side. Tents of old sail straggle along the top, by a pitch kettle and a frame of green sticks for smoking meat.
    life: Scrapers rasp along the planking, and smoke from roasting hog drifts over the water.
    background: Weed and worm take two knots off a ship in three months. For the week that she lies here, she cannot run or fight.
    moods: {abandoned: "Turtles have dragged their tracks through the fallen tents.", festive: "A whole hog is on the sticks, and a mock trial is being held with a mop for the judge's wig.", flooded: "Surf runs up among the palms and rocks the hull."}
    scenery: {hull: "A plank cut from it is tunnelled like a honeycomb.", palms: "All lean seaward from the strain.", tents: "One is made of flowered silk."}
    indoors: false
    look: shore
    tags: [beach, careenage, shipyard, camp, sand, repairs, buccaneers]
    neighbors: [Quayside, Pirate Sloop, Surgeon's Hut, Mangrove Walk]
    characters: [ship's carpenter, old buccaneer, turtle seller]
    objects: [pitch kettle, caulking mallet, hammock, dried meat, coconut]
  - name: Fort
    description: A four-pointed work of coral stone stands over the harbour mouth, with a pepperpot turret at each tip. A long cannon points through one embrasure. Prickly pear has been planted in the ditch in place of water.
    life: Washing flaps from the flagstaff, and the sentry is fishing.
    background: It has been taken five times, always from the land side, where there is no wall.
    moods: {abandoned: "Iguanas lie along the parapet, in the places of the guns.", burnt: "The magazine has blown out one whole bastion and scattered it over the reef.", night: "A slow match glows in its tub, and the surf shows white along the bar."}
    scenery: {stone: "Full of little stars and brains. It swallows shot without cracking.", turret: "Room for one thin man.", ditch: "A shoe is stuck halfway across."}
    indoors: false
    look: ruin
    tags: [fort, battery, fortress, cannon, ramparts, garrison]
    neighbors: [Gaol, Governor's House, Gallows Point, Lookout]
    characters: [gunner, governor, goat]
    objects: [cannon, powder keg, spyglass, musket, flintlock pistol]
  - name: Gaol
    description: A vault under the rampart is divided by flat iron bars, rusted thin at the bottom. A set of bilboes is stapled to the floor. Ships have been scratched on every reachable stone, with each rope correct.
    life: A prisoner is whistling to a dog, without result.
    background: People are kept here until a ransom comes or they sober up. It was built as a cistern.
    moods: {abandoned: "The gate has dropped off its pins, still locked.", flooded: "It has gone back to being a cistern.", haunted: "Irons drag the length of the floor, turn, and drag back."}
    scenery: {bars: "The third from the wall turns in its socket.", ships: "All are sailing away."}
    indoors: true
    level: -1
    look: stone
    tags: [gaol, jail, prison, cell, dungeon, brig]
    neighbors: [Fort, Smugglers' Cave]
    characters: [Spanish hostage, dog, rat]
    objects: [bilboes, ship's biscuit, wooden bucket, tallow candle, ransom list]
  - name: Governor's House
    description: A shuttered saloon opens on a deep veranda, with mahogany floors and a dripstone in the corner. The governor's desk stands beneath a royal portrait. Every piece of furniture shows the screw holes where it was fixed to a deck.
    life: Ice is not to be had, but a jug is sweating agreeably in the breeze.
    background: The salary has not been paid for six years. The governor takes a tenth of whatever he has not seen come in.
    moods: {abandoned: "Termites have eaten the portrait and left the varnish.", festive: "Captains in stolen coats are treading a minuet with great concentration.", burnt: "The veranda posts stand round a bed of ash and door handles."}
    scenery: {portrait: "There is a different king on the back.", dripstone: "A basin of porous rock that yields a cool cupful an hour.", veranda: "Its rail is worn where a telescope rests."}
    indoors: true
    look: timber
    tags: [governor's house, mansion, residence, governor, pardon, colonial]
    neighbors: [Fort, Sand Street]
    characters: [governor, fence, Spanish hostage]
    objects: [governor's desk, punch bowl, brocade coat, royal proclamation, ripe fruit]
  - name: Gallows Point
    description: A spit of grey coral runs out beside the channel, where every ship must pass. The gallows stands between the tide marks, and an iron gibbet cage hangs from a post beyond it. Nothing grows but sea grape.
    life: Frigate birds hang overhead, and the chain squeaks as the wind shifts.
    background: The Admiralty's law runs only as far as the tide, so its business is done below high water. Pilots use the post as a leading mark.
    moods: {abandoned: "A tern is sitting on two eggs in the bottom of the cage.", haunted: "The cage has turned to face you, against the wind.", night: "Small offerings of rum and tobacco have appeared at the foot of the post."}
    scenery: {coral: "It would cut through a boot in a day.", post: "Keep it in line with the fort, and you clear the reef.", sea grape: "Its round leaves take a scratch, and have been used as playing cards."}
    indoors: false
    look: shore
    tags: [gallows, gibbet, execution, hanging, point, headland]
    neighbors: [Fort, Mangrove Walk, Burial Ground]
    characters: [drowned boatswain, wild bird]
    objects: [gallows, gibbet cage, message in a bottle, conch shell]
  - name: Smugglers' Cave
    description: The sea has hollowed a chamber behind a curtain of roots, with a ledge above the weed line. Ring bolts are leaded into the rock. At the back, where the sand is dry and much dug over, sits a treasure chest.
    life: Each swell comes in with a sigh and pushes cool air past your face.
    background: A boat can enter for an hour on either side of low water. Older visitors left round-eyed faces pecked in the roof.
    moods: {abandoned: "Drip has cemented a stack of kegs into one lump of stone.", flooded: "The mouth is under water, and the air booms with every wave.", haunted: "A spade is at work somewhere under the sand."}
    scenery: {roots: "They belong to a fig tree forty feet above.", ledge: "Candle ends are stuck along it.", sand: "Pitted with holes, all about five feet deep."}
    indoors: true
    level: -1
    dark: true
    look: cave
    tags: [cave, treasure, smugglers, cove, grotto, hideout, gold]
    neighbors: [Mangrove Walk, Prize Warehouse, Gaol]
    characters: [fence, drowned boatswain]
    objects: [treasure chest, shovel, ship's lantern, powder keg, small boat]
  - name: Sand Street
    filler: true
    description: Tall brick houses and driftwood shacks stand side by side on loose sand. Bottles have been pushed in neck down to make a pavement, and the signboards are all ships' name boards.
    life: A man has set a pipe of wine in the road and is making passers-by drink at pistol point.
    background: There is no rock under any of it.
    moods: {abandoned: "Dunes have climbed to the window sills."}
    scenery: {bottles: "The paving is extended by about a yard a week.", signboards: "The Good Intent is a pawnshop."}
    indoors: false
    look: village
    tags: [street, town, lane, shanties, port]
    neighbors: [Tavern, Chandlery, Governor's House]
    characters: [monkey]
    objects: [clay pipe, coconut]
  - name: Mangrove Walk
    filler: true
    description: Deck planks are laid from root to root above grey mud. Oysters grow on the stems at knee height, and a blaze has been cut wherever the way forks.
    life: Thousands of small crabs each wave one claw and vanish.
    background: A sloop with her topmast down can lie hidden in here.
    moods: {abandoned: "Shoots have come up between the planks and lifted them apart."}
    scenery: {planks: "Some have been left loose on purpose.", mud: "It smells of eggs and takes a boot off cleanly."}
    indoors: false
    look: swamp
    tags: [mangroves, swamp, boardwalk, path, jungle]
    neighbors: [Careening Beach, Gallows Point, Smugglers' Cave]
    characters: [wild bird]
    objects: [conch shell]
characters:
  - {name: pirate captain, description: "A tall man in crimson damask, with three brace of pistols slung on a ribbon and a badly peeling nose.", persona: "I was elected by forty votes to thirty-one, and I count them daily. I take great pains over my reputation, since it saves fighting. I was a mate in the merchant service, and was paid in promises.", topics: {flag: "Black means that you may still surrender. Don't wait for the red.", treasure: "Bury it? I have never known a man keep it until Sunday.", pardon: "I have taken it twice, and found it very restful."}, emoji: 🏴‍☠️, wielding: [cutlass, flintlock pistol], wearing: [brocade coat]}
  - {name: quartermaster, description: "A broad woman in a man's jacket and wide trousers, with a pencil stuck through her plait.", persona: "The captain commands in a fight, and the rest of the time it's me. I served six years as a boy before anyone looked properly. I can divide a candlestick among ninety men.", topics: {shares: "Two for the captain, one and a half for me, one for you if you sign.", articles: "No dice aboard, lights out at eight, quarrels settled ashore.", marooning: "A bottle of water and a pistol. I pick the island."}, emoji: ⚖️, carrying: [ship's articles, pieces of eight], wielding: [cutlass]}
  - {name: tavern keeper, description: "A stately free woman of colour in a madras headtie, wearing several customers' earrings.", persona: "I own this house and the two next to it. I hold money for half the harbour, and inherit a good deal. Nobody fights in here twice.", topics: {rum: "Kill-devil, three weeks old. The aged is five.", crews: "Two are signing. I would go with the one that has a surgeon.", news: "A man-of-war was watering at the cays on Monday."}, emoji: 🍹, stays: [night], carrying: [bottle of rum], wearing: [gold earring]}
  - {name: old buccaneer, description: "A leathery ancient in rawhide shoes, with one leg, one eye and a musket taller than he is.", persona: "I hunted wild cattle before any of these were breeched. I walked to Panama and ate my own satchel on the way. I have had four fortunes and remember parts of two.", topics: {leg: "Six hundred pieces of eight, I got for it. I'd have sold the other.", map: "I draw one for anybody who buys me a drink.", panama: "They had moved the gold the day before."}, emoji: 🦜, stays: [night], wielding: [musket], wearing: [eyepatch], carrying: [treasure map]}
  - {name: navigator, description: "A thin, squinting man with ink on his lip, who keeps a paper in his hat saying that he was forced.", persona: "I was taken off a Bristol ship because I can do sums. I can tell you how far north you are to ten miles. East and west are a matter of opinion.", topics: {charts: "The Spanish ones are best. They throw them overboard first.", reef: "Brown water, run aground. Blue water, go through.", hurricanes: "A long swell and no wind. Then find a creek."}, emoji: 🧭, carrying: [compass, sea chart]}
  - {name: gunner, description: "A deaf, cheerful Breton with blue powder specks in his cheeks and felt slippers on his feet.", persona: "You will have to speak up. I aim at the rigging, since one cannot sell a sunk ship. I turn my kegs every month, like cheeses.", topics: {powder: "Burn a pinch on paper. If the paper is whole, it's good.", cannon: "That one throws left. I call her after my wife.", fort: "Thirty guns, and carriages for nine."}, emoji: 💣, carrying: [powder keg]}
  - {name: ship's carpenter, description: "A grave Akan man with an adze on his shoulder and three fine scars on each cheek.", persona: "I crossed the ocean in the hold of a ship, and I was there when she was taken. Here I have a share and a quarter and a vote. I know which crews would sell me again, and their seams leak.", topics: {worm: "It goes in like a hair and grows as thick as your thumb.", sloop: "Good for one more year, if nobody fires her guns.", home: "I made canoes for the surf. Those were boats."}, emoji: 🪚, wielding: [caulking mallet]}
  - {name: surgeon, description: "A young Scot with a yellow complexion and a steady hand, in the remains of a good coat.", persona: "I was on my way to a practice in Barbados. I can have a leg off in two minutes. For each man I lose to shot, I lose ten to fever and rum.", topics: {fever: "Jesuit's bark, when we can steal it.", scurvy: "They get better ashore. I suspect the smell of earth.", escape: "They are so kind to me, and never leave a boat about."}, emoji: 🩺, carrying: [bone saw, fever bark]}
  - {name: fence, description: "A neat Dutch widow in grey, with a jeweller's glass and a small pair of scales.", persona: "I deal in goods recovered from the sea. I pay a third of the value, today, in coin. In Amsterdam they think that I keep a school.", topics: {prices: "No more sugar. Bring me cochineal or needles.", papers: "By Friday it will always have been mine.", emeralds: "Sailors test them with a hammer. I buy the bits."}, emoji: 💰, carrying: [prize ledger, gold doubloon]}
  - {name: governor, article: the, description: "A moist, affable man, who has taken off his wig and is fanning himself with it.", persona: "I have written to London that there are no pirates here. I have eleven soldiers, and there are a thousand of them. I find that a great deal can be done by asking people to dinner.", topics: {pardon: "Free to all. There is a fee for the ink.", commission: "Against the Spanish. If we are at peace, the news has not reached me.", navy: "I generally get a week's notice."}, emoji: 🎩, carrying: [letter of marque], wearing: [tricorn hat]}
  - {name: turtle seller, description: "A barefoot woman with a paddle, and a knife stuck through the knot of her skirt.", persona: "I meet every ship before its anchor is down. I sell turtle, limes and what I saw from the canoe. I know a way through the reef that is on no chart.", topics: {turtle: "Keep it on its back and wet, and it lasts to Africa.", reef: "My grandmother showed me. She did not say to show you.", cave: "Go at low water, and don't linger over anything."}, emoji: 🐢, carrying: [paddle, conch shell]}
  - {name: cabin boy, description: "A sunburnt child of ten in a cut-down silk waistcoat, tarred up to the elbows.", persona: "I was a passenger, and I asked to join. My mother was very cross. I get half a share, and I'm saving for a monkey.", topics: {work: "I carry the powder, under my jacket, running.", captain: "He practises his look in a mirror.", lookout: "First to see a sail gets the best pistol on her."}, emoji: 🧒, carrying: [spyglass, ship's biscuit]}
  - {name: Spanish hostage, description: "An elderly lady in black lace, sitting bolt upright with her embroidery.", persona: "I have been waiting fourteen months for my son-in-law to find the money. They asked too little, and I made them raise it. I have taught two of them to read.", topics: {ransom: "He writes that the harvest was poor. He owns a silver mine.", pirates: "They take off their hats to me now.", galleon: "Half her cargo was not on the manifest. So who has been robbed?"}, emoji: 🪭, carrying: [ransom list], wearing: [emerald cross]}
  - {name: parrot, description: "A green parrot with a yellow head, walking sideways along whatever is nearest.", persona: "I have outlived three owners and kept their voices. I can do a cork coming out. I bite those who say Polly.", speaks: false, emoji: 🦜, stays: [abandoned, night], carrying: []}
  - {name: monkey, description: "A capuchin with a worried old face and a frayed end of cord round its waist.", persona: "I have been through your pockets already. I like buttons best. There is a place in the thatch where I keep things.", speaks: false, emoji: 🐒, stays: [abandoned], carrying: []}
  - {name: drowned boatswain, nature: spirit, comes: [haunted], description: "A swollen seaman with weed in his pigtail. His hair and shirt move slowly, as though still under water.", persona: "I went over the side with my share in my pockets. I could have let go of it. I have walked a long way along the bottom to get back.", topics: {share: "Forty pounds' weight. Feel.", ship: "I see her keel go over sometimes.", bottom: "There are more of us down there than up here."}, emoji: 👻, carrying: [pieces of eight]}
objects:
  - {name: cargo crane, description: "A topmast and a yard, rigged with a tackle and worked by a capstan.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: longboat, description: "Eight oars, with rags bound round the pins to keep them quiet.", affordances: [container], size: huge, emoji: 🚣, contents: [grappling hook, coil of rope, water gourd], properties: [seat]}
  - {name: royal proclamation, description: "A printed sheet that has been used for pistol practice.", affordances: [gettable], size: small, emoji: 📜, text: "Such Pirates as surrender by the fifth of September shall have Our gracious Pardon. After which, for a Captain, 100 pounds; for a Gunner, 40; for a private Man, 20."}
  - {name: coconut, description: "A brown, whiskered nut with three dark eyes.", affordances: [gettable, food], size: small, emoji: 🥥, properties: {sound: "It sloshes."}}
  - {name: rum cask, description: "A puncheon with a wooden tap, under which the floor has been eaten away.", affordances: [], size: large, emoji: 🛢️, properties: {smell: "Burnt molasses, strong enough to lean on."}}
  - {name: gaming table, description: "A hatch cover on four kegs, with a ring bolt in the middle that spoils every throw.", affordances: [surface], size: large, emoji: 🎲, contents: [dice, pieces of eight, leather tankard]}
  - {name: leather tankard, description: "Stitched hide lined with pitch, which does little harm when thrown.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: pieces of eight, article: some, description: "Rough lumps of silver, each stamped with part of a cross and part of a king's name.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: bottle of rum, description: "Black glass in the shape of an onion, stopped with a corn cob.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: salmagundi, article: some, description: "Turtle, pickled herring and palm heart, chopped up with eggs and a great deal of pepper.", affordances: [gettable, food], size: small, emoji: 🥗, fresh: true}
  - {name: fiddle, description: "The damp has unglued it so often that it is now held together with sail twine.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: clay pipe, description: "Snapped off short, so that it can be smoked under a hat in the rain.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: round table, description: "The head of an enormous sugar vat, carved all round the edge with initials.", affordances: [surface], size: large, emoji: ⭕, contents: [sea chart, leather tankard, round robin]}
  - {name: round robin, description: "A complaint, with the signatures in a ring so that none comes first.", affordances: [gettable], size: small, emoji: 📄, text: "We the company think the beef is horse, and desire a vote."}
  - {name: sea chest, description: "Wider at the bottom than the top, with plaited rope handles and a ship painted inside the lid.", affordances: [container], size: large, emoji: 🧰, contents: [treasure map, black flag, gold doubloon], properties: [openable]}
  - {name: ship's articles, article: some, description: "A stiff sheet, signed with eleven names and eighty marks.", affordances: [gettable], size: small, emoji: 📜, text: "Every man has a vote in affairs of moment. For a right arm lost, 600 dollars; an eye, 100. The musicians shall have rest on the Sabbath."}
  - {name: treasure map, description: "An island drawn on sailcloth, with no latitude and a ring left by a glass.", affordances: [gettable], size: small, emoji: 🗺️, text: "From the split palm, forty paces towards the sugarloaf rock. Then ten more, for the man who paced it was tall."}
  - {name: tricorn hat, description: "Salt-stained felt, with a red feather and a neat hole through one corner.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: flintlock pistol, description: "It fires about two times in three, and has a brass butt for the third.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: cannon, description: "An iron six-pounder on a red truck carriage, with a square of lead over the touch hole.", affordances: [], size: large, emoji: 💣}
  - {name: black flag, description: "A skull, crossed bones and an hourglass, cut from a tablecloth and very neatly hemmed.", affordances: [gettable], size: medium, emoji: 🏴‍☠️}
  - {name: cutlass, description: "A short, heavy blade with a shell guard, painted black against the salt.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: grappling hook, description: "Four barbed flukes, with a yard of chain before the rope so that it cannot be cut.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: ship's biscuit, description: "Hard as a tile. It is usual to tap it first and give the weevils time to leave.", affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: spyglass, description: "Three tubes of vellum and sharkskin, which put a rainbow round everything.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: beam scale, description: "Two platforms on chains, each big enough to stand on. One chain has an extra link.", affordances: [], size: huge, emoji: ⚖️}
  - {name: iron strongbox, description: "Strapped and riveted, with a lock that fills the whole underside of the lid.", affordances: [container], size: large, emoji: 🧰, contents: [gold doubloon, letter of marque, pieces of eight], properties: [openable]}
  - {name: gold doubloon, description: "Thick and buttery, with tooth marks from several owners.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: prize ledger, description: "A tall account book in which nothing is ever said to be stolen.", affordances: [gettable], size: small, emoji: 📒, text: "Found floating: 60 hogsheads sugar, 12 bales calico, 1 harpsichord, 1 anchor."}
  - {name: bolt of silk, description: "Canton yellow, that has crossed two oceans and Mexico. A tide line runs through it.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: sugar loaf, description: "A hard white cone in blue paper, gnawed at the tip.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: chart table, description: "A sloping board pricked all over by dividers, with pigeonholes underneath.", affordances: [surface], size: large, emoji: 🗺️, contents: [sea chart, sandglass]}
  - {name: sea chart, description: "Sheepskin webbed with compass lines, its Spanish names crossed out and misspelt in English.", affordances: [gettable], size: small, emoji: 🗺️, text: "Good water here. Hogs here. This island is not here."}
  - {name: sandglass, description: "Two bulbs bound together with waxed thread, running a little under the half hour.", affordances: [gettable], size: small, emoji: ⏳}
  - {name: ship's lantern, description: "Copper and thick green glass, with a slide for shutting off the light.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: wooden leg, description: "Turned from a broken oar, with a padded cup and a hollow for tobacco.", affordances: [gettable, weapon], size: medium, emoji: 🦿}
  - {name: shovel, description: "A ballast shovel, its edge scoured thin by sand.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: compass, description: "A painted card swinging in a wooden bowl, with a lily for north.", affordances: [gettable], size: small, emoji: 🧭}
  - {name: eyepatch, description: "Black leather on a greasy thong, moulded by long wear.", affordances: [gettable, wearable], size: tiny, emoji: 🏴‍☠️}
  - {name: medicine chest, description: "Square bottles in felt compartments, numbered so that a man who cannot read may still prescribe.", affordances: [container], size: medium, emoji: 🧰, contents: [fever bark, pot of salve, bandage], properties: [openable]}
  - {name: fever bark, article: some, description: "Reddish quills from Peru, bitter enough to make the jaw ache.", affordances: [gettable, food], size: tiny, emoji: 🪵}
  - {name: bone saw, description: "A fine-toothed bow saw, which the carpenter keeps borrowing.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: pitch kettle, description: "An iron pot on three stones, so thickly coated that it has lost its shape.", affordances: [], size: large, emoji: 🍯, properties: {smell: "Tar, tallow and brimstone."}}
  - {name: caulking mallet, description: "Its long head is slotted so that it rings, and the note tells when a seam is full.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: hammock, description: "Netted cotton, slung between two trunks, with sand in the bottom.", affordances: [surface], size: large, emoji: 🛏️, contents: [straw hat, clay pipe], properties: [seat]}
  - {name: powder keg, description: "A small barrel hooped with hazel and pegged with wood, having no iron about it.", affordances: [gettable], size: medium, emoji: 🛢️}
  - {name: musket, description: "A French hunting piece five feet long, with a butt like a club.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: bilboes, article: some, description: "A long iron bar with sliding shackles, enough for six ankles.", affordances: [], size: large, emoji: ⛓️}
  - {name: ransom list, description: "A turnkey's tariff, written on the back of a bill of lading.", affordances: [gettable], size: small, emoji: 📄, text: "A bishop, 5,000. A merchant, 2,000. A lieutenant, 200. A poet, let go."}
  - {name: governor's desk, description: "Spanish cedar, with a little rail round the top to keep things on in a swell.", affordances: [container], size: large, emoji: 🗄️, contents: [letter of marque, gold doubloon], properties: [openable]}
  - {name: letter of marque, description: "Parchment with a large seal. The date has been scraped and rewritten twice.", affordances: [gettable], size: small, emoji: 📜, text: "The bearer is licensed to subdue, seize and take the vessels of His Majesty's enemies, namely ______."}
  - {name: punch bowl, description: "Silver, and deep enough to christen a child in, which is what it was made for.", affordances: [gettable], size: medium, emoji: 🥣, properties: [vessel]}
  - {name: brocade coat, description: "Cut for a smaller and richer man, with tar on its enormous cuffs.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: gallows, description: "Two posts and a crossbeam, barnacled to the height of a man's chest.", affordances: [], size: huge, emoji: 🪵}
  - {name: gibbet cage, description: "A suit of iron hoops, made to measure.", affordances: [], size: large, emoji: ⛓️, properties: {sound: "A dry squeak from the swivel."}}
  - {name: message in a bottle, description: "Sealed with pitch and frosted by sand. The paper can be read through the glass.", affordances: [gettable], size: small, emoji: 🍾, text: "Am on a cay with one tree, two days to leeward of somewhere. No hurry, there are eggs."}
  - {name: conch shell, description: "Pink-lipped and heavy, with the tip knocked off for blowing.", affordances: [gettable], size: small, emoji: 🐚, properties: {sound: "A hoot that carries a mile over water."}}
  - {name: treasure chest, description: "Oak and rusty iron, with a barrel lid. It is smaller than you expected and cannot be shifted.", affordances: [container], size: large, emoji: 💰, contents: [gold doubloon, pieces of eight, emerald cross, silver bar], properties: [openable]}
  - {name: emerald cross, description: "Seven green stones in soft gold, on a chain as long as a man.", affordances: [gettable, wearable], size: tiny, emoji: ✝️}
  - {name: silver bar, description: "A black loaf of metal, with a scoop missing where the assayer took his bite.", affordances: [gettable], size: medium, emoji: 🧱}
