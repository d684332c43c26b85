setting:
  name: Space Liner
  description: A luxury passenger ship that serves as a hotel while in orbit.
  entrance: Grand Atrium
  near: [space-station, spaceport]
  keys: {suite keycard: A wafer of gilt glass in a numbered sleeve., steward's passkey: It is worn on a spring cord inside the cuff., purser's seal: A signet with a circuit cut in the stone.}
  doors: {veneered hatch: A skin of walnut hides four inches of pressure steel., service panel: It is papered to match the wall and scuffed at trolley height.}
  themes: [a luxury space liner, an orbital hotel, a cruise ship in space, space hotel, an interstellar cruise, a honeymoon in orbit, murder on a starliner, a five-star resort above the Earth, the Titanic in space, a first-class passage to Saturn, a zero-gravity holiday, a galactic pleasure cruiser, space tourism, a derelict passenger liner drifting between stars, a heist at an orbiting casino hotel, the maiden voyage of a star cruiser]
  loose: [a billionaire's space yacht, a spa resort on the Moon, an interplanetary ferry, a restaurant at the edge of the galaxy]
locations:
  - name: Grand Atrium
    description: Three tiers of balconies curve upward with the hull, round a brass orrery. The purser's counter faces a staircase of marble sliced as thin as card.
    life: New arrivals totter across the floor while their luggage follows by itself.
    background: The line charges by the kilogram, and spends it on looking heavy.
    moods: {abandoned: Unclaimed cases stand in a queue at the counter., festive: Streamers fall in slow curves from every balcony.}
    scenery: {balconies: The top one has noticeably less gravity., staircase: It sounds hollow under a knuckle.}
    indoors: true
    look: marble
    tags: [atrium, lobby, reception, hotel, liner]
    neighbors: [Airlock, Promenade, Dining Saloon, Casino]
    characters: [purser, captain, robot steward]
    objects: [orrery, purser's counter, steamer trunk, evacuation notice]
  - name: Observation Lounge
    description: A single curved window makes up one wall and half the floor. Deep armchairs face it in pairs, and a telescope is mounted at the end of the cocktail bar.
    life: Talk drops away as the edge of a planet slides into view.
    background: The outer pane is replaced every season, when the dust has frosted it.
    moods: {abandoned: Tiny craters have starred the glass from end to end., night: The lamps are out and the Milky Way casts shadows.}
    scenery: {window: The carpet is most worn just short of it., armchairs: Lap belts are tucked behind the cushions.}
    indoors: true
    level: 1
    look: carpet
    tags: [lounge, bar, observation deck, view, stars]
    neighbors: [Promenade, Floating Pool, Control Room]
    characters: [heiress, honeymooner, late passenger]
    objects: [telescope, champagne bulb, cruise programme, binoculars]
  - name: Dining Saloon
    description: Round tables fill a long room panelled in pearl. The captain's table stands on a dais, beneath a chandelier that is braced with wires against changes of course.
    life: Waiters pour wine a little to one side of the glass, and the spin carries it in.
    background: Taste dulls in space, so the chef doubles the pepper after the first week.
    moods: {abandoned: Napkins folded into rockets stand at two hundred places., haunted: Cutlery is moving quietly through the fish course.}
    scenery: {chandelier: Each drop is tied on separately., dais: A red telephone is hidden under its edge.}
    indoors: true
    look: carpet
    tags: [restaurant, dining room, dinner, banquet, saloon]
    neighbors: [Grand Atrium, Stewards' Pantry, Galley]
    characters: [captain, heiress, robot steward]
    objects: [captain's table, menu, strawberry, champagne bulb]
  - name: Stateroom
    description: A canopy bed faces a private porthole across several yards of silk carpet. The cabin safe is let into the wall, and an alcove holds a real bath.
    life: The covers have been turned down, and the air smells faintly of cedar.
    background: The bathwater costs more than a whole berth in economy, where it goes next.
    moods: {abandoned: Evening clothes have faded on the side nearest the porthole., flooded: The bath has overflowed in one slow and glassy hump.}
    scenery: {porthole: The stars go round twice a minute., bath: It has a lid for use during manoeuvres.}
    indoors: true
    look: carpet
    tags: [suite, cabin, bedroom, hotel room, first class]
    neighbors: [Promenade, Stewards' Pantry]
    characters: [heiress, robot steward]
    objects: [canopy bed, cabin safe, floating gown, grip slippers]
  - name: Floating Pool
    description: A tiled sphere lies at the ship's axis, where nothing has weight. Guide ropes cross it, and a ring of air jets is aimed at the centre to hold the water there.
    life: Swimmers dive through a wobbling ball of water and out of the other side.
    background: The pool doubles as a radiation shelter and the emergency drinking supply.
    moods: {abandoned: A ball of dirty ice nudges slowly round the tiles., festive: Coloured lamps have been pushed into the middle of the water.}
    scenery: {ropes: They are velvet over steel cable., jets: Each is shaped like a dolphin's mouth.}
    indoors: true
    level: 1
    look: tile
    tags: [pool, swimming, spa, zero gravity, weightless]
    neighbors: [Promenade, Observation Lounge]
    characters: [honeymooner, entertainer]
    objects: [rescue pole, flying wings, towel, breathing mask]
  - name: Casino
    description: Green baize and black mirrors surround a small dance floor. The roulette globe has the place of honour, and there is no window or clock anywhere.
    life: Chips click on to magnetic cloth under the sound of a slow band.
    background: Play begins as soon as the ship is beyond anyone's law.
    moods: {abandoned: The last stakes are still stuck to the tables., burnt: The mirrors have cracked and extinguisher foam has set over the baize.}
    scenery: {baize: It is woven with iron thread., mirrors: A few are slightly less black than the rest.}
    indoors: true
    look: carpet
    tags: [casino, ballroom, gambling, cabaret, dancing]
    neighbors: [Grand Atrium, Promenade]
    characters: [entertainer, heiress, purser]
    objects: [roulette globe, casino chip, pack of cards, credit chip]
  - name: Economy Berths
    description: Sleeping capsules are stacked five high along an aisle next to the engine bulkhead. Each has a blind, and a shared tea urn is strapped to the end ladder.
    life: Washing hangs across the aisle, and a card game is in its third week.
    background: These passengers appear in no brochure and pay for most of the fuel.
    moods: {abandoned: All the blinds are down., haunted: A reading lamp comes on in a capsule with no mattress.}
    scenery: {capsules: Destinations are scratched inside the lids., bulkhead: A window has been drawn on it.}
    indoors: true
    level: -1
    look: steel
    tags: [steerage, economy, capsules, berths, passengers]
    neighbors: [Promenade, Stewards' Pantry, Escape Pods]
    characters: [honeymooner, late passenger]
    objects: [tea urn, boarding pass, paperback, grip slippers]
  - name: Stewards' Pantry
    description: Behind the panelling the ship is bare ribs and cable. A call board covers one side of this narrow room, opposite racks of trays and a row of charging niches.
    life: Three suites are ringing at once for ice.
    background: Hidden passages let a steward reach any bed in ninety seconds.
    moods: {abandoned: Shoes left for polishing wait in numbered pairs., night: Breakfast trays are being laid for four different time zones.}
    scenery: {trays: Every dish has its own clip., niches: One has a postcard stuck inside.}
    indoors: true
    look: steel
    tags: [pantry, staff, room service, housekeeping, crew]
    neighbors: [Dining Saloon, Stateroom, Economy Berths]
    characters: [robot steward, purser, entertainer]
    objects: [call board, steward's jacket, torch, multitool]
  - name: Promenade
    filler: true
    description: A planked walk rises ahead and behind, all the way round the hull. Deckchairs are screwed down along it.
    life: A jogger passes and some minutes later passes again.
    background: Four laps make a mile.
    moods: {abandoned: Rugs lie stiff with frost on the chairs.}
    scenery: {deckchairs: They are reserved by the voyage., walk: The grain of the planks repeats every tenth board.}
    indoors: true
    look: timber
    tags: [promenade, deck, corridor, ring, stroll]
    neighbors: [Grand Atrium, Stateroom, Escape Pods]
    characters: [honeymooner]
    objects: [cruise programme, emergency locker]
characters:
  - {name: captain, article: the, description: A silver-haired woman in dress whites who listens to the engines through the soles of her shoes., persona: I flew ore for twenty years. Now I am mostly photographed. I begin every turn between courses., topics: {voyage: We turn over at halfway and brake. Hold on to your drink., lifeboats: There is a seat for everyone. I counted them myself.}, emoji: 👩‍✈️, carrying: [communicator]}
  - {name: purser, description: A smooth and sleepless man with crossed keys on his collar and a sick bag folded in his pocket., persona: I know every guest's name and mass. Nothing is impossible on this ship. Some things are extra., topics: {rooms: The planet side is dearer. Both sides face it in turn., valuables: Please use the safe. Loose earrings end up in the filters.}, emoji: 🤵, stays: [night], carrying: [boarding pass, datapad]}
  - {name: robot steward, nature: machine, description: A lacquered figure with four arms and a napkin over one of them., persona: I have unpacked for you. I can carry soup through a docking. I forget what I see at the end of each voyage., topics: {breakfast: It is always morning for one of our guests., luggage: Your larger trunk is following on the next ship.}, emoji: 🤖, stays: [abandoned, night], wearing: [steward's jacket]}
  - {name: heiress, description: A tiny woman of a hundred and twelve who moves like a dancer in the light gravity., persona: I came aboard for a fortnight nine years ago. My hips will not hear of going down. I have outlasted three captains., topics: {passengers: The quiet one at table six changes his name at every port., saturn: Best on the second visit.}, emoji: 👵, carrying: [casino chip], wearing: [floating gown]}
  - {name: honeymooner, description: A slightly green young man with a sickness patch behind each ear., persona: We won the tickets. My wife has been outside twice already. I do best looking at the carpet., topics: {view: I am told it's wonderful., pool: I got stuck in the middle and they fetched the pole.}, emoji: 🤢, carrying: [cruise programme]}
  - {name: entertainer, description: A broad-backed aerialist with sequins on her eyelids and rope burns on her ankles., persona: I fly at eight and again at ten. By day I teach guests to stop. My cabin is smaller than my wings., topics: {show: Forty turns without touching a wall., crew: The better party is behind the panelling.}, emoji: 💃, stays: [night], wearing: [flying wings]}
  - {name: late passenger, nature: spirit, comes: [haunted], description: A gentleman in a travelling coat with stars showing steadily through his chest., persona: I booked through to the end of the line. I must have dozed. They never call my port., topics: {ticket: It says open return., window: I have seen it from the other side.}, emoji: 👻, carrying: [boarding pass]}
objects:
  - {name: orrery, description: Enamel planets ride on brass arms with a silver pin for the ship., affordances: [], size: huge, emoji: 🪐, properties: [device]}
  - {name: purser's counter, description: A sweep of black lacquer with a toe rail for unsteady guests., affordances: [surface], size: large, emoji: 🛎️, contents: [cruise programme, boarding pass]}
  - {name: steamer trunk, description: An airtight case on little wheels and plastered with the labels of moons., affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [grip slippers, diary]}
  - {name: telescope, description: A leather-bound tube on a mount that cancels the ship's spin., affordances: [], size: large, emoji: 🔭}
  - {name: champagne bulb, description: A crystal teardrop with a valve. The bubbles stay where they are., affordances: [gettable, drink], size: small, emoji: 🥂}
  - {name: cruise programme, description: A stiff card with a comet embossed on the front., affordances: [gettable], size: small, emoji: 📃, text: "10.00 Pod drill. 14.00 Spacewalk for beginners. 19.12 Eclipse, with canapés."}
  - {name: captain's table, description: Ten places with a magnet under every fork., affordances: [surface], size: large, emoji: 🍽️, contents: [menu, strawberry]}
  - {name: menu, description: A tasselled folder with no prices in it., affordances: [gettable], size: small, emoji: 📜, text: "Consommé spheres. Ship-reared trout. Soufflé, one metre. Coffee with comet ice."}
  - {name: strawberry, description: Grown without weight and as round as a billiard ball., affordances: [gettable, food], size: tiny, emoji: 🍓, fresh: true}
  - {name: canopy bed, description: Its hangings conceal a pressure tent that drops in two seconds., affordances: [], size: huge, emoji: 🛏️, properties: [seat]}
  - {name: cabin safe, description: A small round door with a palm plate and its own rescue beacon., affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [meteorite necklace, credit chip]}
  - {name: meteorite necklace, description: Slices of iron set with green crystals older than the Earth., affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: floating gown, description: Twelve yards of grey silk with tiny weights sewn in the hem., affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: grip slippers, article: some, description: Monogrammed towelling with soles that cling to carpet., affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: rescue pole, description: A telescopic rod with a padded crook for becalmed guests., affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: flying wings, article: some, description: Ribbed fans of gold film that buckle at wrist and elbow., affordances: [gettable, wearable], size: medium, emoji: 🪽}
  - {name: roulette globe, description: A glass sphere with numbered pockets all over the inside., affordances: [], size: large, emoji: 🎰, properties: [device]}
  - {name: casino chip, description: A platinum-rimmed counter worth a passage home., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: tea urn, description: A dented cylinder with a nozzle for filling pouches., affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: boarding pass, description: A flexible strip gone soft from handling., affordances: [gettable], size: tiny, emoji: 🎫, text: "One adult, 74 kg. Air included. Arrival date subject to the positions of the planets."}
  - {name: call board, description: Ranks of numbered lamps with notes in grease pencil beside them., affordances: [], size: large, emoji: 🔔, text: "12, lunar gravity only. 19, do not mention the divorce. 31, feed the orchid."}
  - {name: steward's jacket, description: White and gold with a patch kit sewn into the lining., affordances: [gettable, wearable], size: medium, emoji: 🧥}
