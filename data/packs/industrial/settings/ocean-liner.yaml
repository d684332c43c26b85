setting:
  name: Ocean Liner
  description: A great passenger steamship on an ocean crossing, from the boat deck to the stokehold, between about 1900 and 1950.
  entrance: Promenade Deck
  near: []
  keys:
    cabin key: It is attached to a brass tag too big for any evening bag.
    steward's key: A pass key, worn thin, that opens every door on one deck.
    locker key: The label says Crow's Nest, Binoculars. It has been in the wrong man's pocket since the last port.
    hatch key: A steel T with a square socket, stiff with salt.
  doors:
    teak door: It has a brass sill a foot high, and a hook to hold it open in fine weather.
    watertight door: A slab of ribbed steel in greased guides, with a warning bell above it.
    lattice gate: A folding grille, with a notice that passengers of other classes are not allowed beyond it.
  themes:
    - an ocean liner
    - a transatlantic crossing in 1912
    - the unsinkable ship hits an iceberg
    - a luxury liner in the 1930s
    - murder on the high seas
    - a steamship
    - a maiden voyage
    - emigrants in steerage bound for New York
    - an art deco passenger ship
    - a shipboard romance across the classes
    - a jewel thief in first class
    - a stowaway's adventure
    - a ghost liner found drifting
    - a sinking ship
    - a passenger vanishes and her cabin does not exist
    - a liner in submarine waters, 1915
    - the mail boat to Bombay
    - card sharps at sea
    - a race for the Atlantic record
    - refugees on a ship no port will take, 1939
    - a Nile steamer whodunnit
    - stokers in the boiler room
    - a troopship
    - an Edwardian voyage
    - a mummy in the cargo hold
    - dinner at the captain's table
    - a 1920s cruise
    - sailing to Australia in 1950
    - a steamer from Genoa to Buenos Aires
    - the band played on
  loose:
    - a tramp steamer
    - a millionaire's steam yacht
    - a Channel ferry in 1930
    - a shipyard in 1910
    - a cable-laying ship
locations:
  - name: Promenade Deck
    description: Teak planking runs away for two hundred yards between white steel and the rail. A row of deckchairs is lashed along the inner side, each with a name in a brass slot. A lifebuoy hangs by the gap where the gangway comes.
    life: Couples go by at a slant, doing their mile, and beef tea is being brought round.
    background: Four times round is a mile. The deck steward lives all year on what he is given for placing chairs.
    moods:
      abandoned: The chairs have slid into one heap, and rust has wept down the white from every rivet.
      snowbound: Lumps of ice lie about the planks, and have been kicked into a goal.
      night: The rail is wet, and the ends of two cigarettes are very close together.
    scenery: {planking: "A shuffleboard court is painted on it.", rail: "A thread of evening-dress silk is caught on the outer side.", steel: "It has been painted so often that the rivets look like buttons under a sheet."}
    indoors: false
    level: 1
    look: deck
    tags: [deck, promenade, deckchairs, rail, ship, liner, sea]
    neighbors: [Grand Staircase, Boat Deck, Smoking Room]
    characters: [heiress, steward, millionaire, card sharp]
    objects: [deckchairs, lifebuoy, steamer rug, deck quoit, beef tea]
  - name: Boat Deck
    description: The funnels stand in a raked row, each wide enough to drive a train through, among ventilators like open mouths. A lifeboat is chocked under every pair of davits. There is a lifejacket locker at the foot of the mast stays.
    life: Smuts drift down, the wires sing, and a steward is walking nine dogs.
    background: A second row of boats was in the plans. It was left out because it spoiled the view.
    moods:
      abandoned: The davits are all swung out, and their ropes trail in the sea.
      flooded: The deck has become a hill, and the water is walking up it.
      snowbound: Every wire is as thick as an arm with ice, and the air smells of cold cellars.
    scenery: {funnels: "The last is a dummy, and is used for storing chairs.", ventilators: "One brings up the smell of dinner, and another every word said in a certain cabin.", davits: "They have been painted in the closed position."}
    indoors: false
    level: 2
    look: deck
    tags: [boat deck, lifeboats, top deck, funnels, sun deck, muster]
    neighbors: [Promenade Deck, Bridge, Wireless Room]
    characters: [stowaway, lookout, heiress, drowned passenger]
    objects: [lifeboat, lifejacket locker, coil of rope, lantern, deck quoit]
  - name: Bridge
    description: A row of square windows looks down on the bows from the height of a church tower. The ship's wheel stands on a grating behind the compass, flanked by a brass engine telegraph. A chart table is curtained off at the back.
    life: An order is given quietly and repeated, and a bell is struck twice.
    background: At full speed she needs half a mile to stop. The owners do not order the captain to hurry, but they mention the newspapers.
    moods:
      abandoned: The wheel turns a few spokes one way, and then a few back.
      night: The only light is the compass card, and the sea is so calm that stars sit on it.
      haunted: The telegraph rings by itself to Full Astern, at twenty to twelve.
    scenery: {windows: "One lets down on a strap, for seeing in thick weather.", compass: "It has an iron ball on each side, to make it forget the ship.", grating: "Two footprints are worn in it."}
    indoors: true
    level: 2
    look: timber
    tags: [bridge, wheelhouse, helm, captain, navigation, chart room]
    neighbors: [Boat Deck, Wireless Room]
    characters: [captain, lookout]
    objects: [ship's wheel, engine telegraph, chart table, watertight door lever, distress rocket]
  - name: Wireless Room
    description: A windowless cabin is lined with felt, to keep in the crash of the spark. The wireless set covers one bulkhead with coils and dials. A message spike stands by the key, and a bunk is fitted behind a green curtain.
    life: A blue flicker comes and goes, and the air smells like a thunderstorm.
    background: The operators work for the wireless company and are paid by the passengers' word. Messages for the bridge are taken along when there is a moment.
    moods:
      abandoned: The headphones hang by their cord, and swing with the ship.
      haunted: A call is coming in very strongly from a vessel that sank nine years ago.
      night: Signals carry three times as far after dark, and the whole ocean is gossiping.
    scenery: {coils: "Copper tube, as thick as a finger, and not to be leaned on.", key: "Its knob is worn to one side.", bunk: "Two men share it, six hours each."}
    indoors: true
    level: 2
    look: timber
    tags: [wireless, radio room, telegraph, morse, signals, sos]
    neighbors: [Bridge, Boat Deck]
    characters: [wireless operator, steward]
    objects: [wireless set, message spike, headphones, pencil, cup of coffee]
  - name: Grand Staircase
    description: Two curves of carved oak sweep down under a dome of frosted glass, and meet at a bronze cherub. A carved clock is set in the panelling of the landing. The purser's grille is at the foot, with the purser's safe behind it.
    life: Ladies are coming down to dinner one at a time, leaving a proper interval for being seen.
    background: Everything has been done to conceal that this is a ship. The dome is lit from behind, so that it is always a fine afternoon.
    moods:
      abandoned: The dome has fallen in, and gulls stand on the newel posts.
      flooded: Green water is climbing the stairs, with the lamps still alight beneath it.
      festive: Paper streamers hang from every landing, ankle deep at the bottom.
    scenery: {dome: "The shadow of a lost spanner lies on top of it.", panelling: "It creaks in a slow rhythm, and gives the game away.", grille: "Money is changed here, and so are cabins, for a consideration."}
    indoors: true
    level: 0
    look: marble
    tags: [staircase, foyer, lobby, purser, first class, reception, entrance]
    neighbors: [Promenade Deck, Dining Saloon, Ballroom, Cabin Corridor, Office]
    characters: [purser, film star, millionaire, steward]
    objects: [bronze cherub, carved clock, purser's safe, passenger list, notice board]
  - name: Dining Saloon
    description: White and gold columns march across the full width of the ship, among tables with little rims that can be raised. The captain's table is in the centre. Leaded windows have been fitted over the portholes, and a dessert trolley is chained to a pillar.
    life: A bugle has sounded, and five hundred people are starting on the first of eleven courses.
    background: She sails with forty thousand eggs. In a rough crossing most of them come home again.
    moods:
      abandoned: The cloths have rotted on the tables, and glasses roll from side to side across the floor.
      flooded: Chairs are floating out between the columns, followed by the bread rolls.
      festive: It is the captain's dinner, and a swan made of ice is being carried in with the lights down.
    scenery: {columns: "Plaster, round a steel post.", rims: "Old hands look at these on coming in, to learn the forecast.", windows: "Open one, and there is a small round piece of the Atlantic."}
    indoors: true
    level: 0
    look: carpet
    tags: [dining room, saloon, restaurant, first class, dinner, banquet]
    neighbors: [Grand Staircase, Galley, Ballroom]
    characters: [captain, millionaire, heiress, steward]
    objects: [captain's table, dessert trolley, menu, champagne, silver spoon]
  - name: Ballroom
    description: An oval dance floor is sunk between lacquered pillars, under a mural of sea nymphs in silver leaf. The bandstand is shaped like a shell. A grand piano is bolted to it, and velvet ropes can be rigged across the room in bad weather.
    life: A foxtrot is going on, and with each roll all the dancers take three quick steps to the left.
    background: The band signs on as crew for a shilling a month, and must know three hundred and fifty pieces by number.
    moods:
      abandoned: The silver has tarnished, and the nymphs are black.
      festive: It is fancy dress night, with four pirates, a Cleopatra and a man who has come as a lifeboat.
      haunted: A slow hymn is being played, from somewhere under the floor.
    scenery: {dance floor: "It is dusted with rosin, to give a grip uphill.", mural: "One nymph has the face of the chairman's secretary.", pillars: "Each is rubbed dull at the height of a clutching hand."}
    indoors: true
    level: 0
    look: timber
    tags: [ballroom, lounge, dance, band, orchestra, cocktail, party]
    neighbors: [Grand Staircase, Dining Saloon, Cloakroom]
    characters: [bandleader, film star, heiress, card sharp]
    objects: [bandstand, grand piano, cocktail, fiddle, fur stole]
  - name: Smoking Room
    description: Mahogany inlaid with mother-of-pearl surrounds the only real fireplace on board. A card table stands in each alcove, under stained glass showing ports of call. The chart of the day's run is framed beside a small bar.
    life: Numbers are being auctioned for tomorrow's mileage, and a pack is riffled by a hand that does it too well.
    background: A notice warns that professional gamblers may be aboard. They generally sit under it.
    moods:
      abandoned: The inlay has sprung from the walls, and lies about like fish scales.
      night: One game is still going, and the steward has been told to leave the bottle.
      burnt: Forty coats of varnish went up at once, and left the bare ribs of the ship.
    scenery: {stained glass: "From one seat, a hand of cards is reflected in Naples.", alcove: "The cushions have been felt behind so often that they are loose.", bar: "Each bottle stands in its own hole."}
    indoors: true
    level: 1
    look: carpet
    tags: [smoking room, bar, cards, gambling, lounge, cigars]
    neighbors: [Promenade Deck, Grand Staircase]
    characters: [card sharp, millionaire, purser]
    objects: [card table, day's run, fireplace, armchair, cocktail, bottle of brandy]
  - name: Stateroom
    description: A brass bed with a rail stands in a cabin panelled in satinwood, with a porthole behind silk curtains. A wardrobe trunk is open on end like a small shop. Everything on the dressing shelf has a fitted socket.
    life: The woodwork creaks, and a dressing gown on the door leans slowly out and back.
    background: Six days in this suite cost what a stoker earns in twelve years. There is a cupboard across the passage for one's maid.
    moods:
      abandoned: The baskets of farewell fruit have gone to black dust in their ribbons.
      flooded: The carpet has lifted, and a pair of evening shoes is setting off by itself.
      haunted: The porthole is open again, though it was screwed down, and the bed is wet with salt water.
    scenery: {porthole: "It is fifteen inches across. That has been measured, since the last voyage.", satinwood: "One panel is a door to the next cabin, bolted on this side only.", dressing shelf: "There is a ring in the powder where a jar has been taken."}
    indoors: true
    level: 0
    look: carpet
    tags: [cabin, stateroom, suite, first class, bedroom, berth]
    neighbors: [Cabin Corridor, Washroom]
    characters: [stewardess, film star, drowned passenger]
    objects: [brass bed, wardrobe trunk, lifejacket, seasick remedy, telegram, bunch of flowers]
  - name: Galley
    description: A ship's range ninety feet long runs down the middle of a tiled steel cave, with bars across its top to pen the pans. Stockpots are clamped along one side. The cold room has a door like a bank's.
    life: Sixty cooks are shouting in four languages, and all lean together as she rolls.
    background: Six thousand meals a day come out of here. There is one man who does nothing but toast.
    moods:
      abandoned: Ladles swing on their rail and chime, all day long.
      burnt: The fat caught in a heavy sea, and the tiles have come off the deckhead in sheets.
      night: The bakers have the place to themselves, and are selling ends to the stokers.
    scenery: {stockpots: "Each would bath two men.", bars: "They are called fiddles, and are bent from use.", pans: "Copper, and stamped with the company's flag."}
    indoors: true
    level: 0
    look: tile
    tags: [galley, kitchen, pantry, cooks, bakery, food]
    neighbors: [Dining Saloon, Store Room, Companionway, Laundry]
    characters: [cook, steward, stowaway, cat]
    objects: [ship's range, cold room, kitchen knife, loaf of bread, frying pan, beef tea]
  - name: Steerage
    description: Iron bunks are stacked in tiers round a bare space with a long table, right over the screws. Bundles are wedged into every gap. The steel walls are painted white, and carry a notice in seven languages.
    life: An accordion has started up, and people who cannot talk to each other are dancing.
    background: The company makes its name from the top deck and its money from this one.
    moods:
      abandoned: Straw has spilled from the mattresses, and one child's boot slides to and fro.
      flooded: The water came here first, and bundles are bumping against the locked gate.
      festive: A couple who met on Monday are being married, with a curtain ring.
    scenery: {bunks: "Each has a straw mattress, which is thrown overboard on the last morning.", bundles: "A feather bed, a sewing machine, and a vine cutting in a wet sock.", notice: "In all seven, it says Not."}
    indoors: true
    level: -1
    look: steel
    tags: [steerage, third class, emigrants, bunks, lower deck, dormitory]
    neighbors: [Companionway, Cargo Hold, Washroom]
    characters: [emigrant, stewardess, doctor, stowaway]
    objects: [emigrant's bundle, accordion, inspection card, bench, bowl of soup, lifejacket]
  - name: Cargo Hold
    description: Crates and mailbags are stacked between the ribs of the ship, under a square of hatch four decks up. A motor car is lashed to ringbolts in the middle. Behind it lies a long packing case, roped off by itself.
    life: The whole cargo leans and groans, and the sea can be heard going by outside the plates.
    background: The manifest includes ostrich feathers, cheese, a ton of tennis balls and seventy-six cases of dragon's blood.
    moods:
      abandoned: The lashings have rotted, and everything has been ground together into one mass.
      flooded: Letters have burst from the bags and cover the water, address side up.
      haunted: The nails of the long case are standing an inch proud, and did not yesterday.
    scenery: {mailbags: "Some have been arranged into a bed.", ribs: "They run with cold sweat, and are numbered from the bow.", hatch: "It is battened down from above."}
    indoors: true
    level: -2
    dark: true
    look: steel
    tags: [hold, cargo, baggage room, mail room, luggage, freight]
    neighbors: [Steerage, Stokehold, Companionway]
    characters: [stowaway, rat, cat]
    objects: [motor car, long packing case, packing crate, trunk, crowbar, electric torch]
  - name: Engine Room
    description: A steam engine four storeys high stands on each side of a steel platform, wrapped in ladders and gratings. The throttle wheel is between them, under a board of gauges and the answering dial of the telegraph.
    life: Cranks the size of carts fling over and over, and a greaser pats each one as it comes round.
    background: The engineers have their own stairs, and are not seen by passengers. It is understood that they stay while there are lights to keep on.
    moods:
      abandoned: The cranks have stopped at odd angles, and oil lies in the pits like black glass.
      flooded: The floor plates have lifted, and the cranks are throwing water to the skylight.
      night: It is exactly the same as by day, with cocoa.
    scenery: {ladders: "The rails are too hot to hold without a rag.", gauges: "One has had its red line moved.", platform: "Chequered plate, with a chalk ring where the chief stands."}
    indoors: true
    level: -2
    look: steel
    tags: [engine room, engines, machinery, turbines, engineers, below decks]
    neighbors: [Stokehold, Companionway]
    characters: [chief engineer, stoker]
    objects: [steam engine, throttle wheel, engine telegraph, toolbox, oil can]
  - name: Stokehold
    description: Boiler fronts rise like a cliff on both sides of an alley ten feet wide, with a furnace door at every yard. Coal spills from the bunker mouths across the plates. A stoking indicator is fixed overhead.
    life: A gong beats, the doors fly open, and half-naked men turn red and then black again.
    background: She burns six hundred tons a day, every pound of it by hand. One bunker has been on fire since before she sailed.
    moods:
      abandoned: The shovels stand upright in the coal, in a row.
      flooded: The sea is coming through the side in a flat sheet, and the fires are being drawn in a fog of steam.
      burnt: The bunker bulkhead is warped and dull red with scale, and has been rubbed over with oil to hide it.
    scenery: {bunker: "Trimmers work inside it by one lamp, and are sometimes dug out.", plates: "Clogs are worn here, since leather cooks.", alley: "There is one spot under a ventilator where it is possible to breathe, and it is taken in turns."}
    indoors: true
    level: -2
    look: steel
    tags: [boiler room, stokehold, furnaces, stokers, coal, black gang]
    neighbors: [Engine Room, Cargo Hold]
    characters: [stoker, chief engineer]
    objects: [furnace door, stoking indicator, slice bar, heap of coal, sweat rag, bucket]
  - name: Cabin Corridor
    filler: true
    description: White doors go on ahead in a line that curves gently upward with the shape of the hull. There is a handrail on both sides, and shoes are put out in pairs along the carpet.
    life: A tray goes by at shoulder height, staying level while everything else tilts.
    background: Odd numbers are to starboard. Passengers are still being found on the wrong deck on the fifth day.
    moods:
      abandoned: All the doors are unhooked, and open and shut together.
    scenery: {doors: "The numbers go from 11 to 15, with a blank panel between.", shoes: "Outside one single cabin there are two pairs."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, passageway, alleyway, cabins, hallway]
    neighbors: [Grand Staircase, Stateroom, Companionway, Sick Room]
    characters: [stewardess, steward]
    objects: [suitcase, lifejacket, menu]
  - name: Companionway
    filler: true
    description: Steep iron stairs go down through a trunk of bare rivets and pipes. At each turn the paint is of a cheaper kind. A fire hose is racked beside a stencilled arrow.
    life: Warm air comes up, smelling of oil and onions, and the handrail trembles.
    background: The crew can go from end to end of the ship by these ways without meeting a passenger.
    moods:
      abandoned: Flakes of rust as big as plates have slid down to the bottom.
    scenery: {stairs: "Sailors take them facing forward, without using the treads.", arrow: "It says To Boats, and points at a locked gate."}
    indoors: true
    level: -1
    look: steel
    tags: [companionway, stairs, ladder, crew passage, below decks]
    neighbors: [Cabin Corridor, Steerage, Engine Room, Galley]
    characters: [stoker, emigrant]
    objects: [axe, bucket, lantern]
characters:
  - name: captain
    article: the
    description: A white-bearded man with four gold rings on his sleeve, who looks so exactly right that people book by him.
    persona: I have been forty years at sea, and would describe them as uneventful. Half my work is navigation and the other half is dinner. This is to be my last crossing.
    topics: {ice: "It is a little far south this year. We shall see it in good time.", speed: "The chairman is aboard, and has been looking at his watch.", lifeboats: "We carry rather more than the law requires."}
    emoji: 👨‍✈️
    carrying: [pocket watch]
    wearing: [officer's cap]
  - name: purser
    article: the
    description: A plump, polished man with white cloth between his gold stripes, who never forgets a name or a bad cheque.
    persona: I am banker, magistrate and matchmaker to two thousand people. By the second day I know who is not married to whom. We sailed with one more passenger than I have tickets for, and now we have one fewer.
    topics: {valuables: "I beg them to use the safe. They prefer a stocking.", passengers: "Three are travelling under other names, and one of those is royal.", missing woman: "That cabin has been empty all voyage. I have it in writing."}
    emoji: 🧾
    carrying: [passenger list, pen]
  - name: steward
    description: A nimble, sallow man in a short white jacket, who walks with his feet wide apart even in port.
    persona: I can carry six soups up a staircase in a gale. My wages would not keep a cat, so I take a close interest in your comfort. There is no cause for alarm, and if there were I should say the same.
    topics: {seasickness: "Dry toast and look at the horizon. Not that side, sir, the other.", tips: "The last morning is when we find out about people.", gossip: "The gentleman in 40 has his meals sent in, and eats for two."}
    emoji: 🤵
    stays: [night]
    carrying: [beef tea, menu]
  - name: stewardess
    description: A calm, grey-eyed woman in a starched cap, who has been in two shipwrecks and keeps a toothbrush in her pocket.
    persona: I have fourteen ladies, and they all ring at once. I have crossed two hundred times and seen New York from a porthole. When the engines stop in the night, I put on my warm stockings.
    topics: {wrecks: "It is all very polite at first.", lifejacket: "Over the head and tie it twice. Hold it down if you jump.", cabin: "I did make that bed. I don't care what the list says."}
    emoji: 👩
    carrying: [seasick remedy, towel]
    wearing: [apron]
  - name: wireless operator
    description: A hollow-eyed youth of twenty-two, whose right forefinger twitches out everything that he says.
    persona: The set broke down yesterday, and I am two hundred messages behind. They are all about hotel rooms and love to Mother. I know every operator on this ocean by his fist.
    topics: {messages: "One passenger sends the same nonsense daily, about an aunt's parrot. It's a code.", warning: "There was something about ice. It's here somewhere.", distress: "The nearest ship has one operator, and he goes to bed at half past eleven."}
    emoji: 📻
    stays: [night]
    carrying: [ice warning, pencil]
    wearing: [headphones]
  - name: lookout
    description: A red-eyed seaman in two jerseys, who looks past you at the distance from force of habit.
    persona: Two hours up the mast, with the wind of our own going in my face. A flat calm is the worst, for there's no surf to show round anything. I can smell ice, and I have been smelling it since tea.
    topics: {binoculars: "We had some as far as the last port.", bell: "One for port, two for starboard, three for right ahead.", splash: "About two in the morning, aft. I was facing the other way, as I'm paid to."}
    emoji: 🔭
    stays: [night]
    carrying: [whistle]
    wearing: [woollen scarf]
  - name: chief engineer
    article: the
    description: A dour, sandy man with purple between his gold braid and a wad of rag in his fist.
    persona: Up there they think she goes by flags. I have fifty thousand horses, and I know which of them is coughing. I have been asked for another half knot, and I have asked for it in writing.
    topics: {engines: "Seventy-five turns a minute, and they'd do it to the moon.", bulkheads: "She'll float with any four flooded. Don't ask me about five.", bunker: "It is a small fire, and we are using it up."}
    emoji: 🔧
    carrying: [spanner, electric torch]
  - name: stoker
    description: A stringy man in a singlet, with coal tattooed round his eyes and the end of a rag between his teeth.
    persona: Four hours on, and five tons shifted. I pour the sweat out of my boots and go and lie on a hatch. I am told that there's a swimming bath on this ship.
    topics: {fires: "Thin and even, and fill the holes. Any fool can heap it.", heat: "A man went up the ladder last trip and straight over the side, to get cool.", way out: "There's a ladder inside the dummy funnel. Remember that."}
    emoji: 🔥
    stays: [night]
    carrying: [shovel]
    wearing: [sweat rag]
  - name: heiress
    description: A girl of twenty in a magnificent hat, who keeps turning her engagement ring round so that the stone is inside.
    persona: I am being taken home to be married, with forty trunks. Five hundred invitations have gone out. I found a gate open last night and went down to where the music was.
    topics: {fiancé: "He orders for me. I have had lamb for a year.", pearls: "They are a present, and they feel like a hand.", steerage: "Nobody there asked who my people were."}
    emoji: 👒
    wearing: [rope of pearls]
    carrying: [novel]
  - name: millionaire
    description: A short, thick man in a yachting cap, chewing a dead cigar. He has paced out the ship and thinks of buying it.
    persona: I went over in steerage at twelve years old, with a label on my coat. Now I have six days with no telephone, and it is killing me. Someone has been in my cabin and taken nothing.
    topics: {business: "Tinned meat. Don't ever eat it.", cards: "I know he's cheating. I want to see how.", enemies: "I counted four at dinner, and my wife."}
    emoji: 💰
    carrying: [wallet, telegram]
  - name: film star
    description: A tiny woman behind dark glasses and a great deal of fur, who pauses in doorways without knowing that she does it.
    persona: I am travelling incognito, and so far it has worked, which is a bore. I have been twenty-nine for three studios. There is a man aboard with some letters of mine.
    topics: {pictures: "I have drowned twice, and it is very bad for the hair.", letters: "He wants ten thousand before we dock.", photographers: "They come out on the pilot boat. I sit on a trunk and cross my legs."}
    emoji: 🎬
    carrying: [cocktail]
    wearing: [fur stole]
  - name: card sharp
    description: A silver-haired woman with a clergyman's widow's brooch, who has to be reminded what are trumps.
    persona: I hardly play at all, but if you need a fourth. I lose until the last night out. I have lived on this ship for six years, and think of the land as a place where one changes hats.
    topics: {cards: "Never play with anyone who suggests it.", purser: "We have an understanding. It is ten per cent.", passengers: "The count is a waiter. I knew him when he was a baron."}
    emoji: 🃏
    carrying: [marked cards, bundle of banknotes]
  - name: emigrant
    description: A broad young woman in a headscarf and all her petticoats, with an address sewn to the inside of her sleeve.
    persona: The whole village put in for my ticket, and I am to send for them one at a time. I am going to marry a photograph. Every morning I practise opening my eyes wide for the doctor.
    topics: {america: "My cousin writes that she has meat on weekdays. She always was a liar.", inspection: "If they chalk your coat, turn it inside out.", home: "I brought the door key. There is no door now."}
    emoji: 🧕
    carrying: [inspection card, emigrant's bundle]
    wearing: [shawl]
  - name: stowaway
    description: A thin boy with the print of a coil of rope on his cheek, wearing a steward's jacket down to his knees.
    persona: I carried a lady's hatbox aboard and forgot to get off. If you walk fast with a plate, you can go anywhere. You hear a lot from under a boat cover.
    topics: {hiding: "Number seven boat. I've eaten most of its biscuits.", overheard: "Two men, and one said it must be done before the lightship.", plans: "I shall carry a hatbox off."}
    emoji: 👦
    carrying: [ship's biscuit]
  - name: bandleader
    description: A dapper man with a blue lapel and a callus under his jaw, who bows slightly whenever the ship does.
    persona: We play for lunch, tea, dinner and divine service. I can tell what a room needs before it knows itself. If there were ever any trouble, I think something cheerful would be best.
    topics: {requests: "Give me the number. If it is 114 again, the cellist will cry.", band: "Eight of us, in a cabin by the potato washer.", dancers: "Those two pretend to be strangers, but they have had lessons together."}
    emoji: 🎻
    carrying: [fiddle]
  - name: drowned passenger
    article: the
    description: A woman in a nightdress and a fur coat, with a cork jacket over both. Her hair moves slowly, as though it were still under water.
    persona: They said it was only a precaution, and we should be back for breakfast. I had a seat in the boat, but I went down again for the baby's shoes. I keep trying doors, and they are all the wrong deck.
    topics: {baby: "I handed her to a stranger. Did you happen to hear?", ship: "It was a different name, but the same carpet.", cold: "It comes on about here. We are just over the place."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [lifejacket]
objects:
  - {name: deckchairs, description: "Slatted beech with cane seats and leg rests. They fold in five places, and will float.", affordances: [surface], size: large, emoji: 🪑, article: some, properties: [seat], contents: [steamer rug, novel]}
  - {name: lifebuoy, description: "A ring of cork in painted canvas, chiefly used for being photographed through.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: steamer rug, description: "Thick plaid, hired for the voyage. Once tucked into it, a passenger cannot get away from anyone.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: deck quoit, description: "A ring of spliced rope. The rest of the set has gone over the side.", affordances: [gettable], size: small, emoji: ⭕}
  - {name: beef tea, description: "Served at eleven in a two-handled cup, with a dry cracker.", affordances: [gettable, drink], size: small, emoji: 🍵, article: some, fresh: true}
  - {name: lifeboat, description: "Thirty feet of white clinker planking. One corner of its cover has been unlaced from the inside.", affordances: [container], size: huge, emoji: 🚣, properties: [openable], contents: [ship's biscuit, oar, blanket], text: "No. 7. 65 PERSONS."}
  - {name: oar, description: "Fourteen feet of ash that has never been wet.", affordances: [gettable, weapon], size: large, emoji: 🛶}
  - {name: ship's biscuit, description: "Square and pricked with holes. It was baked before the keel was laid, and is none the worse.", affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: lifejacket locker, description: "A long white chest with a slatted top, generally sat upon.", affordances: [container], size: large, emoji: 🧰, properties: [openable, seat], contents: [lifejacket, distress rocket, binoculars]}
  - {name: lifejacket, description: "Twelve blocks of cork sewn into canvas, with a hole for the head.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: distress rocket, description: "It bursts in white stars at eight hundred feet, and from a distance looks like a party.", affordances: [gettable], size: small, emoji: 🚀}
  - {name: binoculars, description: "Leather-covered night glasses, stamped Crow's Nest, Not To Be Removed.", affordances: [gettable], size: small, emoji: 🔭, article: some}
  - {name: ship's wheel, description: "Surprisingly small, with a ring of cord on the spoke that is uppermost when the rudder is straight.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: engine telegraph, description: "A brass drum on a pedestal, with a handle that jangles and a pointer that answers.", affordances: [], size: large, emoji: 🧭, properties: [lever], text: "Full, Half, Slow, Stop, Stand By, Finished With Engines."}
  - {name: chart table, description: "The ocean is pinned out on it, with a pencil line across and the ghosts of two hundred others.", affordances: [surface], size: large, emoji: 🗺️, contents: [sextant, ship's log, officer's cap]}
  - {name: sextant, description: "A brass arc with mirrors and smoked glasses. No officer would lend his, even to a brother.", affordances: [gettable], size: small, emoji: 📐}
  - {name: ship's log, description: "Canvas-bound, and written up at the end of each watch.", affordances: [gettable], size: small, emoji: 📘, text: "Calm and clear. 22 knots. Sea temperature fallen eleven degrees in two hours. Boat drill cancelled."}
  - {name: officer's cap, description: "White-topped, with the company's flag in a gold wreath that the salt has turned green.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: watertight door lever, description: "A brass switch beside a plan of the ship, with a small lamp for each bulkhead.", affordances: [], size: medium, emoji: 🕹️, properties: [lever], text: "Ring bell ten seconds before closing, to allow men to get clear."}
  - {name: wireless set, description: "Ebonite, brass and a rack of glass jars, good for four hundred miles by day.", affordances: [], size: large, emoji: 📻, properties: {device: true, sound: "Several ships at once, like crickets in a field."}}
  - {name: message spike, description: "A steel point on a lead base, loaded nearly to the top.", affordances: [surface], size: medium, emoji: 📌, contents: [ice warning, telegram]}
  - {name: ice warning, description: "A message form with the ring of a cup on it.", affordances: [gettable], size: tiny, emoji: 🧊, text: "TO ALL SHIPS. MUCH HEAVY PACK AND GREAT NUMBER LARGE BERGS IN YOUR TRACK. WE ARE STOPPED."}
  - {name: headphones, description: "Two hard black discs on a steel band, with a sock wrapped round it.", affordances: [gettable, wearable], size: small, emoji: 🎧, article: some}
  - {name: bronze cherub, description: "He holds up a glass flame, and is used by everyone as a place to meet.", affordances: [], size: large, emoji: 👼, properties: [light]}
  - {name: carved clock, description: "Commerce and Speed lean on the dial. It is put back fifty minutes every midnight.", affordances: [], size: large, emoji: 🕰️}
  - {name: purser's safe, description: "A wall of small steel drawers inside one big door, riveted to the frames of the ship.", affordances: [container], size: huge, emoji: 🔐, properties: [openable], contents: [sapphire pendant, passport, gold bar, bundle of letters]}
  - {name: sapphire pendant, description: "A stone as big as a plum, insured for more than the lifeboats cost.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: gold bar, description: "One of forty going from one government to another. It will be sent back in the autumn.", affordances: [gettable], size: small, emoji: 🟨}
  - {name: passport, description: "Stiff-covered, with a stamp that does not quite join up where it crosses the photograph.", affordances: [gettable], size: tiny, emoji: 🛂, text: "Profession, none. Distinguishing marks, none. The name is not on the passenger list."}
  - {name: passenger list, description: "A booklet with a silk cord, studied by all on the first evening.", affordances: [gettable], size: small, emoji: 📖, text: "Colonel and Mrs Ashby, and maid, and manservant, and dog. Third class is given as a number."}
  - {name: captain's table, description: "Round, and laid for eight. People have changed shipping lines over not being asked.", affordances: [surface], size: huge, emoji: 🍽️, contents: [caviar, menu, champagne]}
  - {name: dessert trolley, description: "Three silver decks, with a brake. It once got loose and crossed the saloon four times.", affordances: [surface], size: large, emoji: 🍰, contents: [peach in jelly, slice of cake]}
  - {name: caviar, description: "A grey heap in a dish of ice, at no extra charge.", affordances: [gettable, food], size: tiny, emoji: 🥄, article: some, fresh: true}
  - {name: peach in jelly, description: "It trembles continually with the engines.", affordances: [gettable, food], size: tiny, emoji: 🍑, fresh: true}
  - {name: menu, description: "Printed on board each day, with the house flag in colour.", affordances: [gettable], size: small, emoji: 📜, text: "Oysters, consommé, salmon, duckling, punch, squab. On the back, in eyebrow pencil: Boat deck, midnight."}
  - {name: champagne, description: "Free of duty, and recommended by the ship's doctor for nearly everything.", affordances: [gettable, drink], size: small, emoji: 🍾, article: some}
  - {name: bandstand, description: "Eight gilt chairs, each hooked to the floor, behind desks with the company's monogram.", affordances: [surface], size: huge, emoji: 🎼, contents: [request book, fiddle]}
  - {name: request book, description: "A waistcoat-sized list of everything that the band can play.", affordances: [gettable], size: tiny, emoji: 🎵, text: "Overtures, 1 to 15. Waltzes, 100 to 148. National anthems and hymns on application."}
  - {name: grand piano, description: "White, and tuned at each end of the voyage. It is at its best about Wednesday.", affordances: [], size: huge, emoji: 🎹}
  - {name: cocktail, description: "Poured only two thirds full, so as to show the angle of the ship.", affordances: [gettable, drink], size: tiny, emoji: 🍸, fresh: true}
  - {name: fur stole, description: "Two white foxes, each biting the other's tail. There is something flat sewn into one.", affordances: [gettable, wearable], size: medium, emoji: 🦊}
  - {name: card table, description: "Green baize, with a brass well at each corner to hold a glass.", affordances: [surface], size: large, emoji: ♠️, contents: [marked cards, handful of coins, packet of cigarettes]}
  - {name: marked cards, description: "The ship's own pack, with a steamer on the back. The number of gulls varies.", affordances: [gettable], size: tiny, emoji: 🃏, article: some}
  - {name: day's run, description: "A chart under glass, across which a small flag is moved each noon.", affordances: [], size: medium, emoji: 🚩, article: the, text: "484 miles. 519 miles. 546 miles. The flag is as far from land as it can get."}
  - {name: brass bed, description: "A real one, with a board that slots in at the side to keep the sleeper from leaving it.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [dinner jacket, blanket]}
  - {name: wardrobe trunk, description: "Hangers on one side and drawers on the other, under a crust of hotel labels.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [evening gown, rope of pearls, revolver, steamship ticket], text: "WANTED ON VOYAGE"}
  - {name: evening gown, description: "Sea-green, and heavy with beads. It is being kept for the last night but one.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: dinner jacket, description: "It will get its wearer through any gate on the ship.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: rope of pearls, description: "Long enough to go round three times, and gritty against the teeth, as real ones are.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: steamship ticket, description: "As large as a diploma, with an engraving that exaggerates the funnels.", affordances: [gettable], size: small, emoji: 🎫, text: "The Company is not liable for acts of God, perils of the sea, restraint of princes, or the conduct of its servants."}
  - {name: seasick remedy, description: "Pink and brown capsules, endorsed on the box by a bishop.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: ship's range, description: "Nineteen ovens, with a rail along the front for the cooks to hook an arm through.", affordances: [surface], size: huge, emoji: 🍳, contents: [kettle, frying pan]}
  - {name: cold room, description: "Lined with frosted pipes. A space at the back, six feet long, is kept clear in case of need.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [caviar, wedge of cheese, champagne]}
  - {name: emigrant's bundle, description: "A tablecloth knotted by its corners round everything that was not sold.", affordances: [gettable, container], size: medium, emoji: 🎒, contents: [photograph, prayer book, candlestick]}
  - {name: accordion, description: "Its bellows are patched with a piece of apron.", affordances: [gettable], size: medium, emoji: 🪗}
  - {name: inspection card, description: "Punched once for each day's parade before the surgeon.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Keep this card to avoid detention. The name on it is a clerk's guess, and will be the family's from now on."}
  - {name: motor car, description: "A new maroon town car with its tank drained and a vase for flowers. There is a handprint on the back window.", affordances: [container], size: huge, emoji: 🚗, properties: [openable, seat], contents: [steamer rug, leather gloves]}
  - {name: long packing case, description: "Consigned to a museum. A painted eye can be seen through a gap in the boards.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [scarab, bandage], text: "ANTIQUITIES. STOW AWAY FROM BOILERS. THIS END IS THE HEAD."}
  - {name: scarab, description: "A beetle of green stone, which has had four owners in three months.", affordances: [gettable], size: tiny, emoji: 🪲}
  - {name: steam engine, description: "Four cylinders, the largest of which was used for a luncheon party before it was fitted.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: throttle wheel, description: "Bright steel, a yard across. It takes eleven turns to shut, and is practised against a watch.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: furnace door, description: "A cast-iron flap with a counterweight, opened with a flick of the shovel.", affordances: [], size: large, emoji: 🔥, properties: [lever]}
  - {name: stoking indicator, description: "A dial and a gong, showing which fire is to be fed next. It has been hit with a good many things.", affordances: [], size: medium, emoji: ⏲️, properties: [device]}
  - {name: slice bar, description: "Nine feet of iron, for breaking up clinker. It weighs forty pounds.", affordances: [gettable, weapon], size: large, emoji: 🔩}
  - {name: sweat rag, description: "A square of grey mesh, worn round the neck and sucked when the doors are open.", affordances: [gettable, wearable], size: tiny, emoji: 🧣}
