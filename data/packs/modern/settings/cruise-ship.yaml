setting:
  name: Cruise Ship
  description: A present-day cruise ship at sea, from the pool deck down to the crew's quarters.
  entrance: Atrium
  near: []
  keys:
    cruise card: Door key and purse in one, with a lifeboat number printed in the corner.
    steward's passkey: On a curly plastic cord, stretched by forty cabins a day.
    officer's fob: A grey lozenge stamped with four stripes.
    brass deck key: Green with salt, and tied to a cork ball.
  doors:
    watertight door: A slab of steel on a hydraulic ram, with a yellow line on the floor to show where it travels.
    crew door: Walnut veneer on the passengers' side, and bare grey paint on the other.
    stateroom door: Narrow and heavy, with a raised sill and a clip for messages.
  themes:
    - a cruise ship
    - cruise
    - a Caribbean cruise
    - a luxury liner in the present day
    - murder on a Mediterranean cruise
    - a passenger has vanished overboard
    - a deserted cruise ship adrift with the buffet still laid
    - a sinking cruise liner
    - honeymoon at sea
    - a ship in quarantine that no port will take
    - an Alaskan glacier cruise
    - a floating resort with water slides
    - working as crew on a megaship
    - a haunted holiday ship
    - New Year's Eve in mid-ocean
    - pensioners on a round-the-world voyage
    - a jewel thief at the captain's dinner
    - zombies on a cruise
    - a family holiday on a big boat
    - a Norwegian fjords voyage
    - a singles cruise romcom
    - hijackers seize a passenger ship
    - a ghost ship in the Bermuda Triangle
    - all-inclusive fortnight afloat
    - a stowaway in a lifeboat
    - a cabaret singer's last season at sea
    - an expedition cruise stuck in the ice
    - shuffleboard, cocktails and norovirus
    - a pleasure ship out of Miami
    - a capsized passenger ship
  loose:
    - a billionaire's superyacht
    - an overnight car ferry
    - a floating hotel
    - a hospital ship
    - a cruise terminal
    - a sailing yacht on charter
    - a hovercraft crossing
locations:
  - name: Atrium
    description: Five decks of balconies rise round a well of brass and marble, joined by a staircase with glass treads. A chandelier hangs down the middle. At the bottom are the guest services desk and a white piano bolted to the floor.
    life: New arrivals stand with their heads tipped back while a photographer works along them.
    background: The marble is a quarter of an inch thick and glued to aluminium honeycomb. Real slabs this high up would roll the ship over.
    moods:
      abandoned: The chandelier swings with the swell, and drops a crystal now and then.
      flooded: The sea has reached the fourth stair, and gilt chairs cross from side to side with each roll.
      festive: A net of balloons sags overhead, and champagne is being poured down a pyramid of six hundred glasses.
    scenery: {chandelier: "Guyed with fine wires, like a mast.", staircase: "A strip of tape on the seventh tread shows couples where to stand.", balconies: "Each is named after a different precious stone."}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, reception, guest services, purser, grand staircase, cruise, liner]
    neighbors: [Promenade Deck, Dining Room, Show Lounge, Gift Shop, Lift]
    characters: [cruise director, purser, permanent passenger, tourist]
    objects: [guest services desk, white piano, daily programme, deck plan, suitcase, pot plant]
  - name: Promenade Deck
    description: Teak planking runs right round the ship behind a varnished rail. Overhead a lifeboat hangs in its davits, the first of a long orange row. There is a lifejacket chest against the bulkhead, and a shuffleboard court painted on the boards.
    life: Walkers go by anticlockwise, leaning together as the deck tilts.
    background: Three circuits make a mile. Cameras cover every yard of the rail, except for a short stretch behind the ninth boat.
    moods:
      abandoned: The planks have lifted, and seabirds are nesting along the tops of the boats.
      night: Foam slides by far below in the light from the portholes, and beyond that there is nothing to see at all.
      snowbound: Frozen spray has thickened the rail to twice its size and locked the boats to their wires.
    scenery: {rail: "Chest high, and sticky with salt.", davits: "Steel arms that will swing out by gravity alone.", court: "The nearest box is marked 10 OFF."}
    indoors: false
    level: 0
    look: deck
    tags: [boat deck, lifeboats, muster station, deck, railing, overboard, ocean]
    neighbors: [Atrium, Pool Deck, Casino, Cabin Corridor]
    characters: [security officer, honeymooner, gull, lady in evening dress]
    objects: [lifeboat, lifejacket chest, lifebuoy, shuffleboard cue, deckchair, blanket]
  - name: Pool Deck
    description: A swimming pool hardly eight strokes long is sunk among terraces of loungers, inside a wall of glass windbreaks. A water slide coils round the funnel. The pool bar has a roof of plastic thatch, fireproofed and screwed down.
    life: A steel band is playing, and the water slops from end to end in time with the ship.
    background: The pool is filled from the sea each morning and dumped when the weather gets up.
    moods:
      abandoned: Storms have swept all the loungers into one corner and knotted them together.
      festive: Streamers blow out astern, and three hundred people in white are doing the same dance.
      snowbound: A net is stretched over the drained pool, and sags under a load of snow.
    scenery: {loungers: "Some have towels clipped to them with plastic flamingos.", funnel: "Half of it is exhaust pipes, and the rest is for looks.", thatch: "Each frond has a safety certificate number."}
    indoors: false
    level: 1
    look: deck
    tags: [lido, sun deck, swimming pool, top deck, hot tub, bar, sunbathing]
    neighbors: [Promenade Deck, Buffet, Spa, Bridge]
    characters: [bartender, cruise director, honeymooner, gull]
    objects: [swimming pool, water slide, pool bar, deckchair, sun cream, towel, sunglasses]
  - name: Buffet
    description: Forty yards of buffet counter wind between sloping windows, under a continuous glass guard. Plates rise on springs from wells at either end. A hand gel stand is planted in the way of anyone coming in.
    life: Breakfast is being cleared from one end as lunch is laid at the other.
    background: The ship gets through nine thousand eggs a day. The average passenger goes home half a stone heavier.
    moods:
      abandoned: Every dish holds the same grey crust, each behind its own neat label.
      night: One hatch is still serving pizza, to people in dressing gowns who avoid each other's eyes.
      burnt: The sprinklers have filled the dishes with black water, and the ceiling hangs down in strips.
    scenery: {windows: "They lean outwards, so that one can look straight down on the sea while eating.", plates: "Oval, and the size of tea trays.", guard: "Set at the height of the average sneeze."}
    indoors: true
    level: 1
    look: tile
    tags: [cafeteria, self-service, food court, all you can eat, restaurant, breakfast]
    neighbors: [Pool Deck, Galley, Lift, Toilets]
    characters: [head waiter, permanent passenger, teenager]
    objects: [buffet counter, hand gel stand, carved melon, tray, coffee machine, slice of cake]
  - name: Dining Room
    description: Two tiers of tables spread across the full width of the stern, among pillars cased in gold mosaic. The captain's table stands on a low dais before a window three decks high. Every chair has a hook underneath for chaining it down.
    life: First sitting is on its pudding, and the cutlery buzzes faintly from the propellers.
    background: Places are assigned on the first night and kept for the voyage. Several marriages have come of it, and one lawsuit.
    moods:
      abandoned: Nine hundred napkins still stand folded into fans, furred with mould.
      festive: The lights go down, and the waiters march in with flaming puddings on their shoulders.
      flooded: Tablecloths have lifted off and drift just under the surface like rays.
    scenery: {pillars: "One in three holds something up. The others have pipes in them.", window: "It looks straight back along the ship's track.", dais: "Six inches high, and much schemed for."}
    indoors: true
    level: 0
    look: carpet
    tags: [restaurant, main dining room, formal night, dinner, ballroom, gala]
    neighbors: [Atrium, Galley, Casino]
    characters: [head waiter, captain, permanent passenger, lady in evening dress]
    objects: [captain's table, dinner menu, baked Alaska, bottle of champagne, chair, dinner jacket]
  - name: Show Lounge
    description: Curved banquettes step down towards a stage with a revolve in it and a spangled curtain. Little drinks tables are screwed to the floor between them. To one side, a bingo machine shares an alcove with a magician's cabinet.
    life: Dancers in tracksuits are marking through tonight's number, allowing for the roll.
    background: There are two versions of every show. The one for rough weather has no lifts and lower heels.
    moods:
      abandoned: The curtain has rotted off its rings, and sequins lie along the stage like fish scales.
      haunted: The revolve turns slowly, and applause comes from the empty seats at the back.
      burnt: The banquettes are rows of wire, and the mirror ball lies in the aisle with its tiles blackened.
    scenery: {stage: "Marked with coloured tape for four different musicals.", curtain: "Its hem is weighted with chain.", banquettes: "Purple, in a pattern chosen to hide red wine."}
    indoors: true
    level: 0
    look: carpet
    tags: [theatre, cabaret, stage, entertainment, nightclub, bingo, lounge]
    neighbors: [Atrium, Casino, Toilets]
    characters: [cabaret singer, cruise director, bartender]
    objects: [bingo machine, magician's cabinet, microphone, feather headdress, daily programme]
  - name: Casino
    description: Mirrors line a low room laid out so that there is no straight way through it. A roulette table has the centre, and a slot machine stands at every turn. The cashier's cage is barred in gilt.
    life: Machines chirrup on all sides, all in the same key.
    background: It opens when the ship is twelve miles from land. The bridge rings down to say when.
    moods:
      abandoned: The ball rolls round the wheel and back as the ship moves, and never settles.
      night: Three players are left, with their ties undone, and a vacuum cleaner is closing in on them.
      haunted: Every machine stops at once on the same three anchors.
    scenery: {mirrors: "Tinted peach, which flatters losers.", cage: "A notice says that losses may be charged to your cabin."}
    indoors: true
    level: 0
    look: carpet
    tags: [gambling, roulette, slots, cards, bar, gaming room]
    neighbors: [Show Lounge, Dining Room, Promenade Deck]
    characters: [security officer, bartender, honeymooner]
    objects: [roulette table, slot machine, casino chip, pack of cards, rum punch]
  - name: Spa
    description: Pale wood and pebbles cover the steel here, and the corners have been rounded off. A massage table faces the bow through a wall of glass. Beside a cedar sauna, shelves display small jars with no prices on them.
    life: Recorded waves are playing, a few yards from the real ones.
    background: Being high up and far forward, it moves more than any other room aboard.
    moods:
      abandoned: The oils have gone rancid, and the rolled towels have set hard.
      snowbound: Ice has blinded the glass, and blankets from the cabins are heaped in the sauna.
    scenery: {pebbles: "Glued down individually.", sauna: "Its sand timer is fixed to the wall on a swivel.", jars: "Seaweed, mostly, at the price of caviar."}
    indoors: true
    level: 1
    look: timber
    tags: [wellness, sauna, massage, salon, gym, beauty]
    neighbors: [Pool Deck, Owner's Suite, Lift]
    characters: [permanent passenger, honeymooner]
    objects: [massage table, bathrobe, towel, seasickness pills, mirror, water bottle]
  - name: Passenger Cabin
    description: A bed, a sofa and a shower have been fitted into the space of a garage, with a lip on every shelf. A sliding pane gives on a balcony two chairs wide. The cabin safe is at knee height, under the hangers.
    life: The hangers click together, and a toilet flushes next door with a noise like a gunshot.
    background: Cabins are built ashore, complete with their pictures, and slid into the hull like drawers.
    moods:
      abandoned: The pane has been left open, and salt has stiffened the curtains into boards.
      flooded: A suitcase has floated out from under the bed and is nudging the wall.
      haunted: Wet footprints lead in from the balcony and stop beside the pillow.
    scenery: {balcony: "By leaning out one can see two hundred others exactly like it.", shower: "Round, and so narrow that it is easiest to soap the walls and turn.", hangers: "They have no hooks, and are no use anywhere else."}
    indoors: true
    level: 0
    look: carpet
    tags: [cabin, stateroom, bedroom, berth, balcony, passenger]
    neighbors: [Cabin Corridor, Lift]
    characters: [cabin steward, honeymooner]
    objects: [cabin safe, bed, towel swan, lifejacket, cabin bill, postcard, Hawaiian shirt]
  - name: Owner's Suite
    description: This is the only accommodation aboard with a doorbell. Cream leather and bird's-eye maple surround a dining table for eight, and a whirlpool tub stands in a bay of its own. A jewel case is built into the dressing table.
    life: Orchids have been changed this morning, and ice is settling in a bucket.
    background: The owner is a pension fund and has never come. A week here costs what a cabin steward earns in three years.
    moods:
      abandoned: The veneer has sprung from the walls, and rainwater stands green in the tub.
      burnt: The leather has shrunk and split, and soot shows where a picture was taken down beforehand.
    scenery: {tub: "It has gold taps, and its own lifejacket on a hook.", maple: "A photograph of maple, on fireproof board.", doorbell: "It plays eight bells."}
    indoors: true
    level: 1
    look: carpet
    tags: [suite, penthouse, luxury cabin, vip, first class, stateroom]
    neighbors: [Spa, Cabin Corridor, Bridge]
    characters: [cabin steward, purser]
    objects: [jewel case, bottle of champagne, sofa, bathrobe, binoculars, television]
  - name: Bridge
    description: A carpeted gallery of windows reaches out beyond both sides of the ship, with a glass panel in the floor at each tip. The helm console has a wheel no bigger than a saucer. Behind it are a radar screen and pigeonholes full of flags.
    life: Orders are given in a murmur and repeated back word for word.
    background: The ship can hold herself still to within a yard without an anchor. She still carries a sextant, in case.
    moods:
      abandoned: The wipers have stopped halfway, and the ship lies side on to the swell.
      night: A curtain is drawn behind the watch, and the instruments are dimmed to embers.
      snowbound: A searchlight probes ahead through the snow, picking out one floe after another.
    scenery: {panel: "It is for seeing the quay, a hundred and thirty feet below. Most people step round it.", flags: "The plain yellow one declares that everybody aboard is healthy."}
    indoors: true
    level: 1
    look: carpet
    tags: [wheelhouse, helm, navigation, captain, control room, ship]
    neighbors: [Pool Deck, Owner's Suite, Crew Alley]
    characters: [captain, security officer]
    objects: [helm console, radar screen, ship's log, binoculars, captain's cap, flare gun]
  - name: Galley
    description: Stainless steel covers floor, walls and ceiling for a quarter of an acre. A soup kettle the size of a bath tips on trunnions at the end of the ranges. Photographs above the pass show exactly how each dish must look.
    life: Cooks of twenty nations are putting one sprig each on twelve hundred plates.
    background: There is no naked flame anywhere in it. The ice carver works in the freezer, on a contract of his own.
    moods:
      abandoned: The cold rooms have failed, and their doors have been taped shut all round.
      burnt: The fire ran along the grease duct, and its route is printed on the ceiling.
      festive: Every surface is covered in chocolate swans, waiting for midnight.
    scenery: {photographs: "The peas in them can be counted, and are.", ranges: "Fitted with rails, and scoured until the maker's name has gone.", pass: "A long shelf under heat lamps, dented by trays."}
    indoors: true
    level: 0
    look: steel
    tags: [kitchen, ship's kitchen, chefs, cooking, provisions, stores]
    neighbors: [Dining Room, Buffet, Crew Alley]
    characters: [cook, head waiter]
    objects: [soup kettle, ice chisel, kitchen knife, baked Alaska, fridge, apron]
  - name: Crew Quarters
    description: Below the waterline, cabins like cupboards open off a linoleum mess room with no portholes. Each has a curtained bunk above another. A karaoke machine is strapped to a pillar, and the walls are covered in snapshots of children.
    life: One shift is eating rice in its vests while another tiptoes past in bow ties.
    background: Contracts run for nine months without a whole day off. The crew have their own barber, bank and football league, none of them official.
    moods:
      abandoned: The snapshots have been taken down, and only the corners of tape are left.
      flooded: Water stands level with the lower bunks, and name badges glint on the floor beneath it.
      night: The passengers are in bed, and the best party on the ship has started.
    scenery: {snapshots: "The same children appear at several ages, nine months apart.", linoleum: "A glowing strip along its edge leads towards the boats."}
    indoors: true
    level: -1
    look: steel
    tags: [crew mess, crew bar, below decks, staff cabins, bunks, crew]
    neighbors: [Crew Alley, Engine Room, Laundry Room]
    characters: [cabin steward, cabaret singer, bartender]
    objects: [curtained bunk, karaoke machine, locker, instant noodles, white tunic, name badge]
  - name: Engine Room
    description: Gratings and ladders surround a diesel generator as long as a bus, one of five. Silver-lagged pipes cross overhead in layers. A control desk stands behind double glazing, and there is a drip tray under every joint.
    life: The noise is felt in the teeth, and all conversation is by pointing.
    background: The engines only make electricity. A third of it goes on air conditioning, and most of the rest turns the propellers.
    moods:
      abandoned: It is cold and silent, and the sea can be heard sliding along the plates.
      flooded: Oily water is coming up through the gratings, one square at a time.
      burnt: Foam has dried in drifts over the third engine, and the cables above it are bare copper.
    scenery: {pipes: "Banded in colours, brown for fuel and green for sea.", gratings: "A dropped washer can be seen two floors down.", ladders: "Their handrails are bound with cord against the heat."}
    indoors: true
    level: -1
    look: steel
    tags: [engines, machinery, engineering, generators, below decks, power]
    neighbors: [Crew Quarters, Crew Alley]
    characters: [chief engineer, electrician]
    objects: [diesel generator, control desk, ear defenders, spanner, torch, overalls]
  - name: Cabin Corridor
    filler: true
    description: Identical doors run on so far that the two walls seem to meet. There is a handrail on each side, and a carpet patterned with small fish.
    life: A trolley of towels stands unattended, and a breakfast tray has been put out on the floor.
    background: Odd numbers are to starboard. There is no deck thirteen.
    moods:
      abandoned: Unlatched doors swing open together, and shut together.
    scenery: {fish: "They all swim towards the bow, for the benefit of the lost.", handrail: "Paper bags are tucked behind it at intervals."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, passageway, hallway, cabins, ship]
    neighbors: [Passenger Cabin, Promenade Deck, Owner's Suite, Crew Alley]
    characters: [cabin steward, lost child]
    objects: [tray, deck plan]
  - name: Crew Alley
    filler: true
    description: A bare steel road runs from bow to stern, wide enough for two forklifts. Its walls are scraped at pallet height, and a full-length mirror hangs at the foot of each stair.
    life: Waiters, dancers and a man carrying forty pillows pass at a fast walk.
    background: Everything that the passengers eat, wear out or throw away travels along it. So do the two or three a year who die aboard.
    moods:
      abandoned: Loose trolleys trundle down the length of it and, after a while, trundle back.
    scenery: {walls: "Drill notices are posted in five languages.", stair: "Over it is stencilled YOU ARE NOW GOING ON STAGE."}
    indoors: true
    level: 0
    look: steel
    tags: [crew corridor, service corridor, backstage, crew only, passage]
    neighbors: [Galley, Crew Quarters, Engine Room, First Aid Room, Security Office]
    characters: [cleaner, purser]
    objects: [mirror, pallet, fire extinguisher]
characters:
  - name: captain
    article: the
    description: A tall, grey-eyed woman with four gold stripes and a right hand slightly swollen from being shaken.
    persona: I spent twenty years on tankers, where the cargo never asked who was steering. I am photographed eight hundred times a week. When I say there may be a little motion, go and lie down.
    topics: {weather: "There is something large to the south of us. We are going round it, and calling that an extra sea day.", next port: "Seven tomorrow. We sail at five, with you or without.", log: "We stopped for nineteen minutes last night. It was a precaution."}
    emoji: 🧑‍✈️
    carrying: [binoculars]
    wearing: [captain's cap]
  - name: cruise director
    description: A deeply tanned man in a blazer, whose smile comes on a moment before he turns round.
    persona: Good morning, good morning, what a day we have for you! I have judged the knobbly knees in every ocean of the world. On my leave I rent a hut and speak to no one.
    topics: {programme: "Napkin folding at ten, and I can't promise you a seat.", bingo: "The jackpot is always won on the last day. It is one of the mysteries of the sea.", announcements: "If you hear me ask for Mr Skylight, carry on enjoying yourself near a lifeboat."}
    emoji: 🎤
    carrying: [microphone, daily programme]
  - name: purser
    description: A neat woman with a row of little flags on her badge, one for each language in which she can refuse a refund.
    persona: I hold three thousand passports and the cash of a small town. I have had a complaint that the sea was too loud. My count of people aboard has to come out exactly, and since Tuesday it hasn't.
    topics: {count: "We have one more than we sailed with.", bill: "That is the service charge. That one is the charge on the service charge.", suite: "Paid in full, a year ahead. I have not met the occupant."}
    emoji: 🧾
    carrying: [cabin bill, passport]
  - name: cabin steward
    description: A slight, quick man who flattens himself against the wall to let people pass, and greets each of them by name.
    persona: I do eighteen cabins twice a day, and you will never catch me in yours. I can make thirty animals out of towels. My daughter is in her last year of dentistry, and then I go home.
    topics: {cabins: "I know who has quarrelled. The beds get pushed apart.", towels: "The swan is for honeymoons. The hanging monkey is for people who can take a shock.", daughter: "I have missed nineteen birthdays and paid for every one."}
    emoji: 🛎️
    stays: [night]
    carrying: [towel swan]
    wearing: [white tunic]
  - name: bartender
    description: A big, easy woman who stands with her feet well apart and pours level whatever the deck is doing.
    persona: The drink of the day is yesterday's with a different umbrella. People tell me everything, because on Saturday they'll never see me again. I water nobody's glass until they start climbing things.
    topics: {punch: "Two rums and three juices. The blue is just blue.", gossip: "The couple in matching shirts are both married, and I wouldn't assume to each other.", crew bar: "A beer costs a tenth as much, and you aren't invited."}
    emoji: 🍹
    stays: [night]
    carrying: [rum punch]
    wearing: [Hawaiian shirt]
  - name: head waiter
    description: A silver-haired man with a seating plan in his breast pocket and very tired feet in beautiful shoes.
    persona: I put bores with the hard of hearing, and everyone is content. You may certainly have three lobsters. In a gale we damp the tablecloths, and nothing slides.
    topics: {captain's table: "One is invited. Asking puts one back a year.", lobster: "It came aboard frozen, and has been round the world twice.", empty place: "Table forty lays for six and seats five. The sixth napkin is always used."}
    emoji: 🤵
    carrying: [dinner menu]
    wearing: [dinner jacket]
  - name: cabaret singer
    description: A long-legged woman in full stage make-up and a grey hoodie, sipping hot water and honey.
    persona: I was once second understudy in a real theatre. I do two shows a night, and in an emergency I command lifeboat twelve. We are asked not to sing the one from the film about the iceberg.
    topics: {show: "Forty songs in forty-five minutes, and eleven frocks.", magician: "He went ashore at the last port and didn't come back. He left the cabinet locked.", lifeboat: "A hundred and fifty people, and I'm told to keep them cheerful."}
    emoji: 💃
    wearing: [feather headdress]
  - name: chief engineer
    description: A bald, pale man in spotless white overalls, who has crossed the tropics sixty times without getting brown.
    persona: I make the light, the water and the cold, and take away whatever you flush. I wake up if the note of the engines changes. Upstairs they think it is a hotel.
    topics: {engines: "Four running and one in pieces. That is the normal state of health.", toilets: "They work by vacuum. I keep a shelf of the things people have tried.", stabilisers: "Two fins, each as long as a bus. They cost me half a knot so that you can keep your soup."}
    emoji: 🔧
    carrying: [torch]
    wearing: [ear defenders, overalls]
  - name: security officer
    description: A compact former soldier with an earpiece, who walks the decks with his hands behind him.
    persona: Out here the nearest policeman is two days away. I have nine men, a thousand cameras and one padded room. Most of my war is about sun loungers.
    topics: {cameras: "They record everything, and no one looks until it's too late.", overboard: "Throw the ring, shout, and keep pointing. Never take your eyes off the place.", brig: "Next to the flower fridge. The guest goes ashore at the next port, wherever that is."}
    emoji: 🛡️
    stays: [night]
    carrying: [walkie-talkie, torch]
  - name: permanent passenger
    description: A tiny widow in gold sandals, with a bag of needlepoint and her own chair in every lounge.
    persona: I came aboard eleven years ago and sold the house by radio. It's cheaper than a nursing home, and the doctor is better looking. I no longer go ashore, since it is all the same gift shop.
    topics: {captain: "She is my seventh. I think she will do.", necklace: "I wear the real one and keep the copy in the safe.", ship: "There's a door on deck five that wasn't there before the refit."}
    emoji: 👵
    carrying: [seasickness pills]
    wearing: [pearl necklace]
  - name: honeymooner
    description: A sunburnt young man who keeps turning a very new ring round on his finger.
    persona: We've been married five days, and I've been sick for four. She went to get a coffee an hour ago. It's a big ship, isn't it, so that's normal?
    topics: {wife: "Yellow dress. If you see her, say I stayed where I was.", seasickness: "They tell you to watch the horizon, but it won't keep still."}
    emoji: 🤢
    carrying: [sun cream, camera]
    wearing: [gold ring]
  - name: gull
    description: A large, clean gull riding the rail with its eyes half shut.
    persona: I boarded at the last port. Lunch is carried out of doors at noon. I see no reason to fly.
    speaks: false
    emoji: 🐦
    stays: [abandoned, night]
    carrying: []
  - name: lady in evening dress
    description: A woman in a green satin gown, holding her shoes. Water runs steadily from the hem.
    persona: I only stepped out for some air between the fish and the meat. The ship looked so pretty from the water, all lit up and getting smaller. It has taken me a long time to catch up.
    topics: {rail: "It is much too high to fall over. I should like that written down.", husband: "He finished his dinner. He reported it at breakfast.", earring: "It came off in his hand. I wonder if he kept it."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [emerald earring]
objects:
  - {name: guest services desk, description: "A curve of backlit onyx, made a little too wide to reach across.", affordances: [surface], size: large, emoji: 🛎️, contents: [deck plan, excursion ticket, ballpoint pen]}
  - {name: white piano, description: "A baby grand with a jar for requests, and a box underneath that can play it without help.", affordances: [], size: large, emoji: 🎹, properties: {device: true, sound: "The bass strings murmur in sympathy with the hull."}}
  - {name: daily programme, description: "Four pages, slid under every door the night before.", affordances: [gettable], size: small, emoji: 📰, text: "Day 6, at sea. 10.00, napkin folding. 11.00, lecture, Great Shipwrecks. 15.00, bingo. Dress is formal. Clocks go back one hour."}
  - {name: deck plan, description: "A pocket concertina showing the ship sliced like a loaf.", affordances: [gettable], size: tiny, emoji: 🗺️, text: "Decks 4 to 16 are coloured and named. Everything below is plain grey."}
  - {name: excursion ticket, description: "A numbered voucher, with a round sticker to be worn on the chest.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Island Highlights with Rum Tasting, group 14. All aboard by 16.30. The ship will not wait."}
  - {name: lifeboat, description: "An enclosed orange hull with places for a hundred and fifty, marked on the benches as black outlines.", affordances: [container], size: huge, emoji: 🚤, properties: [openable], contents: [survival biscuits, flare gun, first aid kit]}
  - {name: survival biscuits, description: "A foil brick of pressed wheat and fat, formulated to cause no thirst or pleasure.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: flare gun, description: "A fat orange pistol, with one red cartridge clipped to the grip.", affordances: [gettable, weapon], size: small, emoji: 🎆}
  - {name: lifejacket chest, description: "A white fibreglass locker with a slatted lid that doubles as a seat.", affordances: [container], size: large, emoji: 📦, properties: [openable, seat], contents: [lifejacket, rope]}
  - {name: lifejacket, description: "Orange foam blocks with a strap, a whistle and a lamp that lights when wet.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: lifebuoy, description: "A hard ring on thirty yards of floating line. An older name shows under the ship's own.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: shuffleboard cue, description: "A six-foot pole with a forked shoe on the end.", affordances: [gettable, weapon], size: medium, emoji: 🏒}
  - {name: deckchair, description: "Slatted teak with brass hinges, a footrest and a blue cushion tied on with tapes.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: swimming pool, description: "Tiled in turquoise, with a mosaic dolphin and a wide gutter to catch what the swell throws out.", affordances: [], size: huge, emoji: 🏊}
  - {name: water slide, description: "A yellow tube with one transparent loop that goes out over the side of the ship.", affordances: [], size: huge, emoji: 🛝, text: "No jewellery, no spectacles, no riders over 21 stone."}
  - {name: pool bar, description: "A ring of fixed stools round a counter, with each bottle held in its own socket.", affordances: [surface], size: large, emoji: 🍸, contents: [rum punch, bottle of beer, cocktail shaker]}
  - {name: rum punch, description: "Bright blue, in a souvenir glass, under a paper umbrella and a wedge of pineapple.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: cocktail shaker, description: "Two steel cups that jam together, dented from being juggled in a seaway.", affordances: [gettable], size: small, emoji: 🥤, properties: [vessel]}
  - {name: sun cream, description: "Factor fifty, with sand from the last island stuck round the cap.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: "Coconut."}}
  - {name: buffet counter, description: "Steel wells and tongs on chains, with signs that go from Full English to Taste of Asia.", affordances: [surface], size: huge, emoji: 🍽️, contents: [plate of prawns, sandwich, apple]}
  - {name: plate of prawns, description: "About forty, built up in courses by a practised hand.", affordances: [gettable, food], size: small, emoji: 🍤, fresh: true}
  - {name: hand gel stand, description: "A chrome post with a nozzle that spits at anything passing under it.", affordances: [], size: medium, emoji: 🧼, properties: [device]}
  - {name: carved melon, description: "A watermelon cut into a recognisable portrait of the captain.", affordances: [gettable, food], size: medium, emoji: 🍉, fresh: true}
  - {name: captain's table, description: "A round table for ten, with a silver galleon in the centre and five glasses at each place.", affordances: [surface], size: large, emoji: 🍷, contents: [place card, dinner menu]}
  - {name: place card, description: "Gilt-edged, with a name in copperplate on the front and pencil on the back.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "Behind the ninth lifeboat, after the fish. Come alone."}
  - {name: dinner menu, description: "A tall card with a tassel and a watercolour of the ship.", affordances: [gettable], size: small, emoji: 📜, text: "Gala Night. Chilled pear soup. Lobster tail. Beef Wellington. Parade of the Baked Alaskas."}
  - {name: baked Alaska, description: "A hill of scorched meringue, with half an eggshell set in the top to hold the brandy.", affordances: [gettable, food], size: medium, emoji: 🍨, fresh: true}
  - {name: bottle of champagne, description: "A card round its neck offers the compliments of the line, and apologises for the noise.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: dinner jacket, description: "Hired by the week, with an elastic panel let discreetly into the back.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: bingo machine, description: "A clear drum of numbered balls with a blower underneath.", affordances: [], size: large, emoji: 🎱, properties: [device]}
  - {name: magician's cabinet, description: "A black upright box with silver stars, rather deeper outside than in.", affordances: [container], size: large, emoji: 🎩, properties: [openable], contents: [pack of cards, passport, rope]}
  - {name: microphone, description: "Cordless and gold-plated, with lipstick in the mesh.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: feather headdress, description: "Two feet of pink ostrich plumes, cut down from three to clear the ceiling.", affordances: [gettable, wearable], size: medium, emoji: 🪶}
  - {name: roulette table, description: "Blue baize and a rosewood wheel, with a spirit level let into the rim.", affordances: [surface], size: large, emoji: 🎡, contents: [casino chip, receipt]}
  - {name: slot machine, description: "It has mermaids on the reels, and takes room keys in place of coins.", affordances: [], size: large, emoji: 🎰, properties: [device, lever]}
  - {name: casino chip, description: "Purple, marked 500, and worthless anywhere on land.", affordances: [gettable], size: tiny, emoji: 🟣}
  - {name: massage table, description: "Padded in white, with a hole for the face and a bowl of shells beneath it to look at.", affordances: [], size: large, emoji: 💆, properties: [seat]}
  - {name: bathrobe, description: "Thick white towelling with an anchor on the pocket, and a label giving its price if missing.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: seasickness pills, description: "A foil strip with three left in it.", affordances: [gettable], size: tiny, emoji: 💊, text: "Take two hours before you need them."}
  - {name: cabin safe, description: "A shoebox of a safe with a keypad, on which four digits are worn pale.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [passport, wallet, emerald earring]}
  - {name: towel swan, description: "Two bath towels twisted into a bird, wearing a passenger's sunglasses.", affordances: [gettable], size: small, emoji: 🦢}
  - {name: cabin bill, description: "Three stapled pages, marked INTERIM.", affordances: [gettable], size: small, emoji: 🧾, text: "Pool bar, pool bar, photograph, pool bar. Satellite call, 03.12, forty seconds. Dry cleaning, one dinner jacket, urgent."}
  - {name: Hawaiian shirt, description: "Parrots and hibiscus on scarlet rayon. It will never be worn at home.", affordances: [gettable, wearable], size: small, emoji: 🌺}
  - {name: jewel case, description: "A lacquered box of suede-lined trays, each with a lid to keep things in place in a storm.", affordances: [container], size: medium, emoji: 💍, properties: [openable], contents: [pearl necklace, wristwatch]}
  - {name: pearl necklace, description: "Three graduated strands, knotted between the pearls, with a diamond clasp.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: emerald earring, description: "A single square stone. The hook has been pulled straight.", affordances: [gettable, wearable], size: tiny, emoji: 💚}
  - {name: helm console, description: "Two swivelling levers, a tiny wheel and a guarded button for the horn.", affordances: [], size: large, emoji: 🕹️, properties: [device, lever]}
  - {name: radar screen, description: "A round plot on a square display, with a trackball worn smooth.", affordances: [], size: medium, emoji: 📡, properties: [device]}
  - {name: ship's log, description: "A blue bound book, in which mistakes must be ruled through so that they can still be read.", affordances: [gettable], size: small, emoji: 📘, text: "0214, splash reported, port side. Stopped engines. 0233, nothing seen. Resumed 19 knots on instructions from head office."}
  - {name: captain's cap, description: "White, with gold oak leaves on the peak. It is kept for photographs.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: soup kettle, description: "It holds sixty gallons and is stirred with a steel oar.", affordances: [], size: large, emoji: 🍲, properties: [vessel, device]}
  - {name: ice chisel, description: "A broad blade on a long wooden handle, sharp enough to put feathers on a swan.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: curtained bunk, description: "Six feet by two, with a reading lamp and a calendar crossed off in biro.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [photograph, mobile phone]}
  - {name: karaoke machine, description: "Bought by subscription, with a songbook swollen to twice its thickness.", affordances: [], size: medium, emoji: 🎶, properties: [device]}
  - {name: instant noodles, description: "A brand from home, carried aboard by the carton and used as money.", affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: white tunic, description: "High-collared, with gilt buttons. Anyone wearing it can go almost anywhere aboard unnoticed.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: diesel generator, description: "Twelve cylinders in pale green paint, each with a cover like a dustbin lid.", affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: "Heavy oil and old paint."}}
  - {name: control desk, description: "The whole ship drawn in coloured lines, with a red mushroom button under a plastic flap.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [coffee mug, clipboard]}
  - {name: ear defenders, description: "Yellow cups on a steel band, with paper covers over the pads.", affordances: [gettable, wearable], size: small, emoji: 🎧}
