setting:
  name: Airship
  description: A great rigid passenger airship of the early twentieth century, with its mooring mast.
  entrance: Mooring Mast
  near: []
  keys:
    cabin key: It is made of aluminium and weighs about as much as a stamp.
    bronze hatch key: Cast in a metal that cannot strike a spark.
    purser's key: It has a green silk tassel and a number filed into the bow.
    freight key: A customs seal dangles from it on a twist of wire.
  doors:
    canvas door: Doped fabric on a drilled frame. It drums when you knock.
    balsa door: Veneered to look like walnut, it flies open at the push of a finger.
    gas-tight door: Rubber lips run all round it, and part with a kiss.
  themes: [a zeppelin crossing the Atlantic, a 1930s passenger airship, airship, a dirigible, murder aboard a zeppelin, the last flight of a doomed airship, a steampunk airship, a luxury sky liner, a zeppelin raid in 1916, an airship over the North Pole, round the world by airship in 1929, sky pirates board a dirigible, a stowaway among the gas cells, a bomb hidden on a hydrogen airship, an imperial airship bound for India, a ghost airship drifting with no crew, a blimp, a dieselpunk flying hotel, flying down to Rio by zeppelin, spies in the clouds in 1937, a jewel theft at two thousand feet, a navy airship caught in a storm, an alternate history where airships rule the skies, a cabin boy on a flying ship, an Edwardian aerial voyage, a honeymoon above the clouds, lighter than air, an airship expedition to a lost world, the maiden voyage of the largest airship ever built, a New Year's party on a zeppelin]
  loose: [a hot-air balloon voyage, a 1930s flying boat, an airship hangar and works, a Victorian flying machine, a propeller airliner of the 1950s, an art deco aerodrome, a flying aircraft carrier, a steampunk sky city, a stratosphere balloon, an observation balloon station, an air race in 1910, an aerial cable car]
locations:
  - name: Mooring Mast
    description: A railed gallery circles the head of a steel tower two hundred feet high. Above it the ship's nose is locked into the mooring cone, and the rest of her goes back farther than seems reasonable. A weighing machine stands by the gangplank.
    life: The ship swings a few degrees, and the foot of the gangplank trundles round the gallery on its wheels.
    background: She has to be flown even when tied up, with a watch aboard day and night. Fuel, water and gas all come up inside the tower.
    moods:
      abandoned: The winch cables hang in rusty loops, and rooks have built in the lattice.
      snowbound: Snow is settling along her back by the ton, and the tail has begun to droop.
      night: Floodlights hold the great belly white against the stars.
    scenery: {gangplank: There is a gap of four inches at the end. Everyone looks down it., tower: Each leg is set in a block of concrete as big as a cottage., nose: It is ribbed like an umbrella.}
    indoors: false
    level: 0
    look: yard
    tags: [mooring mast, tower, boarding, dock, airfield, zeppelin]
    neighbors: [Keel Walkway, Waiting Room, Cabin Passage]
    characters: [chief steward, reporter, rigger]
    objects: [mooring cone, weighing machine, match bin, passenger ticket, suitcase]
  - name: Control Car
    description: Slanting windows wrap round a narrow gondola slung beneath the bow. The rudder wheel faces forward and the elevator wheel sideways, so that its man can feel the tilt through his feet. A row of ballast toggles hangs overhead.
    life: A telegraph rings, and is answered from six hundred feet astern.
    background: Five degrees of pitch will spill the soup. A helmsman who exceeds it hears from the chef.
    moods:
      abandoned: The control cables have gone slack, and both wheels spin at a touch.
      haunted: The elevator wheel eases itself two spokes down, and holds there.
      night: Only the dials show, in dabs of luminous green.
    scenery: {windows: The front one opens for shouting at the ground., gondola: A padded bumper is fixed beneath it like a bun.}
    indoors: true
    level: -1
    look: steel
    tags: [bridge, gondola, cockpit, helm, control room, pilot]
    neighbors: [Chart Room, Keel Walkway, Wireless Room]
    characters: [captain, helmsman, navigator]
    objects: [rudder wheel, elevator wheel, ballast toggles, altimeter, binoculars, flight log]
  - name: Chart Room
    description: Two tables with drilled legs leave a slot to stand in. A drift sight points down through the floor, and rolled maps fill a honeycomb of tubes above. The weather chart is pinned where the captain can reach it.
    life: Far below the eyepiece, the ship's shadow slides along like a fish.
    background: The shortest way is seldom the quickest. She will go five hundred miles round a depression to get the wind behind her.
    moods:
      abandoned: The maps have slid from their tubes and lie uncurling on the floor.
      flooded: A burst ballast bag has poured through the roof, and the isobars are running.
      snowbound: Flakes whirl up through the hole in the floor.
    scenery: {tables: More of each leg is hole than metal., tubes: They are labelled by ocean.}
    indoors: true
    level: -1
    look: steel
    tags: [navigation, charts, maps, weather, course]
    neighbors: [Control Car, Wireless Room]
    characters: [navigator, captain]
    objects: [drift sight, weather chart, bubble sextant, pencil, cup of coffee]
  - name: Wireless Room
    description: Quilted walls enclose the long-wave transmitter and a shelf for writing on. Beside the seat is an aerial winch, which lowers four hundred feet of wire with a lead weight on the end.
    life: A steamer somewhere below is sending its barometer reading and its compliments.
    background: The room has its own air supply, so that no stray gas can reach the sparks.
    moods:
      abandoned: The aerial has run out to its end and snapped.
      burnt: Lightning has come up the wire and printed a black fern across the wall.
      haunted: The call sign of a ship lost years ago comes in, asking for a bearing.
    scenery: {walls: Cards from amateur listeners are tucked into the quilting., shelf: A table of charges per word is pasted to it.}
    indoors: true
    level: 0
    look: carpet
    tags: [radio room, wireless, telegrams, morse, signals]
    neighbors: [Control Car, Chart Room, Keel Walkway, Office]
    characters: [wireless operator, reporter]
    objects: [long-wave transmitter, aerial winch, radiogram, headphones, notebook]
  - name: Promenade
    description: A long gallery follows the side of the hull, with windows that lean outward so that one looks straight down. Low padded benches are set between the girders. A brass-bound telescope is mounted on the sill.
    life: A whole village has run into the street below, and you can hear its dogs.
    background: She cruises at six hundred feet, and the windows may be opened. No passenger has ever been airsick.
    moods:
      abandoned: The celluloid panes have yellowed and split, and the wind leafs through them.
      snowbound: Ice ferns have covered the panes, with one peephole rubbed in each.
      night: Moonlit cloud goes by beneath, with a ring of rainbow round the ship's shadow.
    scenery: {windows: The air slides past outside without coming in., benches: All are worn at the edge nearest the view., sill: Passengers stand pencils on end here to prove how steady she is.}
    indoors: true
    level: 0
    look: carpet
    tags: [promenade, observation deck, windows, view, gallery, passengers]
    neighbors: [Lounge, Dining Saloon, Cabin Passage]
    characters: [heiress, aviatrix, reporter, lapdog]
    objects: [brass-bound telescope, box camera, picture postcard, blanket, novel]
  - name: Lounge
    description: A mural of the great voyages is painted on silk across the inner wall. The pillars are balsa, and the armchairs can be lifted on one finger. An aluminium piano stands in the corner, opposite a writing table.
    life: A rubber of bridge has been going on since the coast.
    background: The decorators were given a weight instead of a budget.
    moods:
      abandoned: The silk has torn across, showing bare girders behind the Pacific.
      festive: The carpet is rolled back for dancing, with a request that couples keep evenly spread.
      burnt: Only the tubular skeletons of the chairs remain, still drawn up in fours.
    scenery: {mural: The last little ship on it is this one., pillars: A thumbnail leaves a mark., armchairs: They creak like picnic baskets.}
    indoors: true
    level: 0
    look: carpet
    tags: [lounge, saloon, piano, passengers, salon, dancing]
    neighbors: [Promenade, Dining Saloon, Smoking Room, Cabin Passage]
    characters: [heiress, industrialist, stewardess]
    objects: [aluminium piano, writing table, passenger list, pack of cards, newspaper]
  - name: Dining Saloon
    description: Small tables are ranged behind a low rail, under panels painted with migrating birds. None has a rim or a clamp, as it would at sea. The captain's table is at the end, beside a dumb waiter.
    life: The wine stands in the glasses without a tremor.
    background: Each passenger has one napkin for the voyage, kept in a numbered envelope.
    moods:
      abandoned: The plates have crept to the low side of the room and lie there in a drift.
      festive: Neptune's cousin, the god of the winds, is handing out certificates for crossing the Line.
      haunted: One more place is laid than there are names on the list.
    scenery: {panels: The storks are shown being overtaken., rail: It is hollow and rings when tapped.}
    indoors: true
    level: 0
    look: carpet
    tags: [dining room, restaurant, dinner, saloon, meals]
    neighbors: [Promenade, Lounge, Galley]
    characters: [chief steward, industrialist, aviatrix, captain]
    objects: ["captain's table", dumb waiter, menu card, bottle of champagne, silver spoon]
  - name: Smoking Room
    description: Pigskin lines a small room built like a strongbox and kept at a higher pressure than the rest of the ship. There is a cocktail bar four feet long. The only lighter aboard is chained to the wall.
    life: Your ears pop, and the cigar smoke closes round you.
    background: Seven million cubic feet of hydrogen begin a few yards overhead. The steward looks at every hand and lip that leaves.
    moods:
      abandoned: The pigskin has shrunk from its studs and smells faintly of tobacco still.
      burnt: The fireproof lining has done its work, and this room alone is merely scorched.
      night: Two cigar ends brighten and fade by turns.
    scenery: {pigskin: Early balloons are tooled on it in gold., wall: Under the leather it is asbestos.}
    indoors: true
    level: -1
    look: carpet
    tags: [smoking room, bar, cocktails, cigars, drinks]
    neighbors: [Lounge, Cabin Passage]
    characters: [industrialist, reporter, chief steward]
    objects: [cocktail bar, lighter, cigar, armchair, packet of cigarettes]
  - name: Passenger Cabin
    description: Two berths and a ladder take up half of a cell with walls of stretched cloth. A folding basin lets down from one side, and there is a curtained recess for three suits. A dressing case fits exactly under the lower bunk.
    life: Your neighbour turns a page, and you hear it perfectly.
    background: The fare would buy a small motor car. Shoes left out at night are returned with the ship's position on a card.
    moods:
      abandoned: The cloth has rotted, so that you can see through a dozen cabins in a row.
      haunted: The wall bulges inward in the shape of a leaning shoulder.
      night: The engines are a far-off drone, like bees in another garden.
    scenery: {berths: The sheets are silk because it is lighter., ladder: It is punched full of holes like everything else., recess: The hangers are tied on.}
    indoors: true
    level: 0
    look: carpet
    tags: [cabin, stateroom, berth, bedroom, sleeping]
    neighbors: [Cabin Passage, Washroom]
    characters: [stewardess, heiress, lapdog]
    objects: [folding basin, dressing case, safety notice, fur coat, towel]
  - name: Galley
    description: Everything here is aluminium, down to the rolling pin. An electric cooker stands against the bulkhead, since no flame is allowed. Each shelf is marked with the weight it may carry, and a chute in the floor opens on the sky.
    life: Rolls are coming out of the oven, and the smell travels the length of the keel.
    background: Peelings are saved until a ship or a town has gone by. Dishwater is kept for ballast.
    moods:
      abandoned: A white powder has eaten into the pans.
      flooded: The header tank has split, and water is swirling out through the chute.
      festive: A model of the ship in spun sugar is moored to a mast of nougat.
    scenery: {shelf: Eggs are entered at two ounces each., chute: A wave crest passes across the bottom of it.}
    indoors: true
    level: -1
    look: steel
    tags: [galley, kitchen, chef, pantry, cooking]
    neighbors: [Dining Saloon, Crew Quarters, Store Room]
    characters: [chef, cabin boy]
    objects: [electric cooker, cold chicken, vacuum flask, kitchen knife, tin of biscuits]
  - name: Crew Quarters
    description: Canvas bunks are laced to the girders on both sides of the keel, with nothing under them but the outer cover. A crew locker serves each watch. The mess table hangs on wires.
    life: The watch below is asleep in its caps, with the draught humming in the lacings.
    background: They work two hours on and four off. Any man who puts on weight is spoken to.
    moods:
      abandoned: The lacings have parted, and the bunks dangle by their corners.
      snowbound: The blankets are frozen to the metal, and breath has rimed the wires.
      festive: An accordion has come aboard that appears on no weight sheet.
    scenery: {bunks: Getting out on the wrong side is strongly discouraged., cover: A dropped boot has left a neat patch., wires: They let the table stay level when the ship does not.}
    indoors: true
    level: -1
    look: steel
    tags: [crew, bunks, mess, quarters, hammocks]
    neighbors: [Galley, Keel Walkway, Cargo Hold]
    characters: [cabin boy, helmsman, mechanic]
    objects: [crew locker, felt overshoes, bar of chocolate, safety torch, tin mug]
  - name: Gas Cells
    description: A catwalk a foot wide tunnels through the very centre of the ship, between bags as tall as cathedrals. They bulge through their nets on every side. A gas valve the size of a cartwheel is set into the nearest.
    life: The cells heave and rustle as she climbs, like something turning over in bed.
    background: They are lined with the gut of cattle, fifty thousand beasts to a cell. Riggers sing as they work, and come down if their voices go squeaky.
    moods:
      abandoned: The bags hang in enormous empty folds.
      burnt: Ring after ring of blackened girder stands open to the sky.
      haunted: A high, thin voice is singing somewhere up among the nets.
    scenery: {catwalk: The handrail is a piece of cord., bags: They feel like cold skin., nets: They carry the whole weight of the ship.}
    indoors: true
    dark: true
    level: 1
    look: steel
    tags: [gasbags, hydrogen, envelope, catwalk, hull, framework]
    neighbors: [Keel Walkway, Top Platform]
    characters: [rigger, stowaway, lost rigger]
    objects: [gas valve, patching kit, leak detector, bronze spanner, coil of rope]
  - name: Top Platform
    description: A tray of slats is let into the ship's back, with a knee-high rail. Silver fabric curves away on both sides, gently at first. A lifeline runs along the ridge to fins as big as tennis courts.
    life: The wind is a steady wall, and the engines cannot be heard at all.
    background: Stars are taken from here, since the hull hides them from everywhere else. Naval ships mounted a gun.
    moods:
      abandoned: The fabric has gone in long rips, and cracks like whips.
      snowbound: A smooth white down stretches before and behind you, unmarked.
      night: Blue electric fire stands on the rail and on the tips of your fingers.
    scenery: {fabric: It will bear you over a girder and nowhere else., fins: A man on one would look like a fly on a door., slats: They are lashed down with waxed cord.}
    indoors: false
    level: 2
    look: deck
    tags: [top, outside, roof, lookout, hull, sky]
    neighbors: [Gas Cells]
    characters: [navigator, rigger, lost rigger]
    objects: [lifeline, flying helmet, parachute, pot of dope, binoculars]
  - name: Engine Car
    description: An egg of sheet metal hangs out from the hull on struts, reached by a ladder across open air. The diesel engine leaves a hand's breadth all round. An engine telegraph is fixed at eye level, since nothing could be heard.
    life: The noise gets in through your ribs, and the propeller is a shimmering disc.
    background: An engine can be stopped and stripped in flight while the others carry on. Pistons have been changed over mid-ocean.
    moods:
      abandoned: The propeller turns idly in the wind, clicking once in each round.
      burnt: The cowling has melted and run back in silver icicles.
      snowbound: Ice flies from the blades and goes through the cover like shot.
    scenery: {struts: They are thinner than you would have made them., ladder: The rule is to hook an elbow round it and leave your cap behind.}
    indoors: true
    level: -1
    look: steel
    tags: [engine room, nacelle, propeller, motor, gondola, machinery]
    neighbors: [Keel Walkway, Workshop]
    characters: [mechanic, aviatrix]
    objects: [diesel engine, engine telegraph, bronze spanner, oil can, flying helmet]
  - name: Cargo Hold
    description: Netted bays flank a trapdoor in the belly of the ship. Each load is lashed to its own girder and ticketed with its weight. Mailbags make up the most part, stacked round a wire bonded cage.
    life: Three hundred day-old chicks are cheeping in a box marked URGENT.
    background: Stamp collectors pay for the voyage. The passengers are carried more or less as an advertisement.
    moods:
      abandoned: The nets have let go, and envelopes are plastered over everything.
      flooded: Ballast water has pooled in the fabric, which sags alarmingly.
      night: The lights of a lone ship pass across the crack of the trapdoor.
    scenery: {trapdoor: A small aeroplane once came up through it in pieces., mailbags: One has a hollow in it the shape of a sleeper.}
    indoors: true
    level: -1
    look: steel
    tags: [hold, cargo, freight, mail, baggage, luggage]
    neighbors: [Keel Walkway, Crew Quarters, Store Room]
    characters: [stowaway, cabin boy, carrier pigeon]
    objects: [bonded cage, freight manifest, trunk, packing crate, safety torch]
  - name: Keel Walkway
    filler: true
    description: A plywood plank runs away under a triangle of blue girders until it dwindles to a point. Fuel tanks and rubber ballast bags hang on either hand.
    life: The whole structure ticks and creaks like a basket.
    background: End to end and back is a third of a mile.
    moods: {abandoned: The plank has peeled into its separate leaves.}
    scenery: {girders: Each is a lacework of smaller girders., plank: It is nine inches wide., bags: The crew call them trousers.}
    indoors: true
    level: 0
    look: steel
    tags: [keel, catwalk, gangway, corridor, girders]
    neighbors: [Mooring Mast, Control Car, Gas Cells, Engine Car, Cargo Hold]
    characters: [rigger]
    objects: [felt overshoes, safety torch]
  - name: Cabin Passage
    filler: true
    description: Pearl-grey linen is stretched along both sides, with a numbered slide every six feet. A bust of the ship's designer occupies a niche.
    life: A gong is being stroked, softly, for lunch.
    background: The floor gives a little at each step, and first-time passengers walk as if on eggs.
    moods: {abandoned: Damp has drawn brown coastlines on the linen.}
    scenery: {bust: It is papier mache and was his own idea., linen: A trolley has laddered it.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, passage, cabins, deck, hallway]
    neighbors: [Passenger Cabin, Lounge, Promenade, Washroom, Mooring Mast]
    characters: [stewardess]
    objects: [safety notice, mirror]
characters:
  - {name: captain, article: the, description: "A heavy, pouchy-eyed man with a goatee, who looks at clouds as a farmer looks at cattle.", persona: "I learned this trade sailing small boats. One does not fight weather in a thing of this size, one goes round. I have never injured a passenger, and I touch wood, when I can find any.", topics: {hydrogen: It is perfectly safe so long as we are perfectly careful., storm: We shall pass behind it., landing: At dusk when the air is still. Two hundred men will walk us in.}, emoji: 🧑‍✈️, carrying: [flight log, binoculars]}
  - {name: navigator, description: "A neat, abstracted officer with a wind-reddened face and a stopwatch hung round his neck.", persona: "The air we sit in is itself going somewhere. My work is to find out where. Over land I am not too proud to read the names on railway stations.", topics: {course: South of the low and then straight in., stars: I climb a hundred and thirty rungs for each one., height: We drop a bottle and time it.}, emoji: 🧭, carrying: [bubble sextant]}
  - {name: helmsman, description: "A thickset young man who stands with his knees loose and his eyes half closed.", persona: "I feel her nose go up before the bubble does. When the passengers go in to dinner, I know. Two hours at that wheel and my shirt needs wringing.", topics: {wheel: Ask her now and she answers in half a minute., rain: A shower puts five tons on her., ballast: Look what is underneath before you pull.}, emoji: ☸️, stays: [night], carrying: [bar of chocolate]}
  - {name: wireless operator, description: "A dapper man with a flattened ear and a pencil behind the other.", persona: "Half my traffic is weather and half is share prices. Everyone wishes to tell somebody that they are over the sea. In thunder I wind in, and we are alone.", topics: {telegrams: I forget them as a matter of honour., aerial: We once caught a weathercock with it., news: I type a sheet for breakfast.}, emoji: 📻, stays: [night], wearing: [headphones], carrying: [radiogram]}
  - {name: rigger, description: "A spidery man in a buttonless overall, with a curved needle stuck in his cap.", persona: "I was a sailmaker, and it is the same job with farther to fall. I go over every cell each watch. They have their characters, and number nine sulks.", topics: {leaks: You listen for a flutter., cover: I have sewn it from outside at sixty knots., shoes: Felt. One nail could do for us all.}, emoji: 🪡, stays: [night], wearing: [felt overshoes], carrying: [patching kit]}
  - {name: mechanic, description: "An oily, cheerful man with wax in his ears, who shouts even in the corridors.", persona: "I have crossed the ocean forty times and seen mainly valve springs. It is the warmest berth in the ship. I bake potatoes on the manifold.", topics: {engine: Four days without a stop and never a cough., ladder: You get used to it. I am told., passengers: I saw one once.}, emoji: 🔧, wearing: [flying helmet], wielding: [bronze spanner]}
  - {name: chief steward, description: "A silver-haired man in a white mess jacket, able to guess anyone's weight to the pound.", persona: "Your matches, if you please, and the other box too. I was twenty years in liners and do not miss the mopping. People generally ask when we start, some time after we have.", topics: {matches: They will be returned on landing., seating: I keep the stout ones near the middle., smoking: Downstairs and under my eye.}, emoji: 🤵, carrying: [passenger list, menu card]}
  - {name: stewardess, description: "A capable widow in a grey dress, the only woman on the ship's books.", persona: "I see to the ladies and the children. With walls like these I could not avoid knowing things. I have had to take away a clockwork car that made sparks.", topics: {cabins: They are for sleeping in and little else., nerves: I sit them by a window and it passes., water: The shower stops by itself. Soap quickly.}, emoji: 🧺, carrying: [towel, smelling salts]}
  - {name: chef, description: "A lean, exacting man whose tall hat has been cut down to clear the girders.", persona: "Five courses for fifty, from four hotplates. At this height the water boils early and the eggs are late. My souffles, however, are the finest on earth, or near it.", topics: {menu: Trout on the first night while it is still trout., flame: I have not seen one at work for six years., weight: They asked me to leave out the bones.}, emoji: 👨‍🍳, wearing: [apron], carrying: [kitchen knife]}
  - {name: cabin boy, description: "A fourteen-year-old in a jacket bought to last, chosen from two hundred applicants for being the lightest.", persona: "I wash up and I do the officers' boots. I have been to three continents, and Mother still waits up. There is a place in the very nose where you can sit with your legs through.", topics: {iceberg: We went round it twice for the passengers., hiding places: I know eleven., future: I shall be a captain. There will be hundreds of ships by then.}, emoji: 👦, carrying: [picture postcard]}
  - {name: heiress, description: "A languid young woman in travelling tweeds, with a tan line where her rings usually are.", persona: "I was allowed forty pounds of luggage, so I am practically naked. The rest is following by sea. I had meant to be bored, and I have not left the window.", topics: {luggage: I wore three frocks through the weighing., dog: He has his own ticket., whales: One sees the whole animal.}, emoji: 💎, wearing: [fur coat], carrying: [box camera]}
  - {name: reporter, description: "A brisk woman of fifty in a cloche hat, with carbon paper on her chin.", persona: "My paper has bought the exclusive, and wants two thousand words a day. The trouble is that nothing goes wrong. I have described that cloud three times.", topics: {story: Give me a romance or a leak., passengers: Two are not using their own names. That is about average., captain: He answers everything with the forecast.}, emoji: 📰, carrying: [notebook, pencil]}
  - {name: aviatrix, description: "A freckled record-breaker with cropped hair, travelling home with her aeroplane in a crate.", persona: "I did this crossing alone, with a sandwich. It feels like cheating to be brought soup. These ships are lovely, and I give them ten years.", topics: {aeroplane: The wings are in the hold. The rest is in a bog., record: It stood for nine days., parachute: I brought my own and they think it bad manners.}, emoji: 🛩️, carrying: [parachute]}
  - {name: industrialist, description: "A square man in a stiff collar, who keeps patting the pocket where his matches were.", persona: "I save three days over the steamer, and I know what my day is worth. I make the rivets for this ship. I would sooner not have known how thin they are.", topics: {business: Signed on Thursday and home on Monday., rivets: Five million and each one tested., cigar: I am escorted to it like a convict.}, emoji: 🎩, carrying: [cigar, wallet]}
  - {name: stowaway, description: "A shivering girl in a ground crew cap, with the weave of a mailbag printed on her cheek.", persona: "I was holding a rope, and then I thought I would just go up it. I only weigh seven stone. Is that the sea, or are we still over the lake?", topics: {food: There is a boy who leaves rolls., home: I left a note under the clock., crew: They know they are heavy and cannot think why.}, emoji: 🫣, wearing: [cloth cap]}
  - {name: lapdog, description: "A Pekingese in a knitted coat, with a freight label on his collar.", persona: "He has barked at an albatross and considers the matter closed.", speaks: false, emoji: 🐕, carrying: []}
  - {name: carrier pigeon, description: "A blue chequer with a ring on its leg, riding on a girder.", persona: "It came aboard tired and sees no reason to do its own flying.", speaks: false, emoji: 🕊️, stays: [abandoned, night], carrying: []}
  - {name: lost rigger, nature: spirit, comes: [haunted], description: "A man with frost on his eyebrows, whose clothes stream upward in a wind that you cannot feel.", persona: "I unclipped for a moment, to reach a tear. It was a beautiful morning. So far as I know I have not landed.", topics: {tear: It is by frame ninety and still wants doing., lifeline: Keep it on., weight: They never could make the sheet balance afterwards.}, emoji: 👻, carrying: [pot of dope]}
objects:
  - {name: mooring cone, description: "A steel cup on gimbals, with a release handle that lets go of two hundred tons.", affordances: [], size: huge, emoji: ⚓, properties: [lever]}
  - {name: weighing machine, description: "A platform scale with its dial turned tactfully towards the clerk.", affordances: [], size: large, emoji: ⚖️}
  - {name: match bin, description: "A red locker with a slot in the lid, for everything that passengers must give up.", affordances: [container], size: large, emoji: 🧯, properties: [openable], contents: [box of matches, gold cigarette case]}
  - {name: gold cigarette case, description: "Engine-turned, with a lighter built into the hinge and a cloakroom ticket tied on.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: passenger ticket, description: "A booklet with a silver ship on the cover, sailing over a very small liner.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Berth 14, lower. Meals and gratuities included. The Company does not undertake to arrive on any given day."}
  - {name: rudder wheel, description: "A light spoked wheel behind a compass, joined to the tail by an eighth of a mile of wire.", affordances: [], size: large, emoji: ☸️}
  - {name: elevator wheel, description: "Bound with cord for grip, beneath a curved spirit level.", affordances: [], size: large, emoji: ☸️}
  - {name: ballast toggles, article: some, description: "Wooden handles like lavatory pulls, each good for half a ton of water.", affordances: [], size: medium, emoji: 💧, properties: [lever]}
  - {name: altimeter, description: "A barometer in disguise, which has to be told the truth every few hours.", affordances: [], size: small, emoji: 🕰️}
  - {name: binoculars, description: "Marine glasses with the leather stripped off to save two ounces.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: flight log, description: "A slim volume of India paper in a cloth cover.", affordances: [gettable], size: small, emoji: 📘, text: "0540, up ship. 0915, coast astern. 1400, squall, rose 900 feet unasked. 1630, dipped to a four-master, who dipped back."}
  - {name: drift sight, description: "A telescope aimed at the ground, with wires that are turned until the waves run along them.", affordances: [], size: medium, emoji: 🔭}
  - {name: weather chart, description: "An outline ocean, looped with soft pencil from the reports of five ships.", affordances: [gettable], size: small, emoji: 🗺️, text: "LOW, deepening. Across a thousand blank miles in the middle, the navigator has put a question mark."}
  - {name: bubble sextant, description: "It carries its own horizon in a drop of spirit, for use above the clouds.", affordances: [gettable], size: small, emoji: 📐}
  - {name: long-wave transmitter, description: "Copper coils and tall valves, shut behind gauze like meat in a safe.", affordances: [], size: large, emoji: 📻, properties: {device: true, sound: The crash of thunderstorms a long way off.}}
  - {name: aerial winch, description: "A hand reel with a counter, and a tag reading WIND IN BEFORE LANDING.", affordances: [], size: medium, emoji: 🎣, properties: [lever]}
  - {name: radiogram, description: "A blue form folded to make its own envelope.", affordances: [gettable], size: tiny, emoji: 📨, text: "PASSING OVER YOU ABOUT TEN TOMORROW STOP PUT SHEET ON LAWN STOP WILL WAVE"}
  - {name: headphones, description: "Sponge-rimmed earpieces on a plaited cord.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: brass-bound telescope, description: "It swivels on a post, and is strong enough to read the washing on a line.", affordances: [], size: medium, emoji: 🔭}
  - {name: box camera, description: "Six of its eight exposures have been spent on the ship's shadow.", affordances: [gettable], size: small, emoji: 📷}
  - {name: picture postcard, description: "It shows the ship stood on end beside the world's tallest buildings.", affordances: [gettable], size: tiny, emoji: 🖼️, text: "Dear Aunt, I am writing this in the SKY. We had veal."}
  - {name: aluminium piano, description: "A baby grand covered in yellow pigskin, which two stewards can carry.", affordances: [], size: large, emoji: 🎹, properties: {sound: "A bright, slightly tinny hum from the strings."}}
  - {name: writing table, description: "It has a rack of featherweight stationery and a slot for the ship's post.", affordances: [surface], size: large, emoji: ✍️, contents: [pen, picture postcard, sealed letter]}
  - {name: passenger list, description: "A deckle-edged card, printed for the voyage and much collected.", affordances: [gettable], size: tiny, emoji: 📜, text: "Thirty-eight names, among them a bishop, a tenor, two Mr Smiths and A Lady, with maid."}
  - {name: "captain's table", description: "An oval for eight, with a top of honeycombed paper under the damask.", affordances: [surface], size: large, emoji: 🍽️, contents: [crested plate, bottle of wine, bunch of flowers]}
  - {name: crested plate, description: "Ivory porcelain rimmed in blue and gold, so thin that your fingers show through.", affordances: [gettable], size: small, emoji: 🍽️}
  - {name: dumb waiter, description: "A small hoist with a roller shutter. A child could ride in it, and has.", affordances: [container], size: large, emoji: 🛗, properties: [openable], contents: [plate, slice of cake]}
  - {name: menu card, description: "Typed daily, with the latitude at the top.", affordances: [gettable], size: tiny, emoji: 📃, text: "Clear soup. Trout in butter. Saddle of venison. Pears Altitude. Clocks go back one hour during the cheese."}
  - {name: bottle of champagne, description: "At this height the cork needs very little encouragement.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: cocktail bar, description: "A curved counter with room for two elbows and a shaker.", affordances: [surface], size: large, emoji: 🍸, contents: [frosted cocktail, bottle of brandy]}
  - {name: frosted cocktail, description: "Gin and orange, mostly gin, invented on the night the vermouth ran out.", affordances: [gettable, drink], size: small, emoji: 🍸, fresh: true}
  - {name: lighter, description: "An electric coil in a heavy holder, on eighteen inches of chain.", affordances: [], size: tiny, emoji: 🔥, properties: [device]}
  - {name: cigar, description: "Sold singly by the steward, in a band printed with the ship.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: folding basin, description: "A shell of white celluloid, with two taps that give a cupful each.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: dressing case, description: "Crocodile, with twin locks. Its silver fittings have been left at home.", affordances: [container], size: medium, emoji: 💼, properties: [openable], contents: [sapphire clip, passport, comb]}
  - {name: sapphire clip, description: "A platinum wing set with square blue stones.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: passport, description: "Extra pages have been pasted in, and fold out like a map.", affordances: [gettable], size: tiny, emoji: 🛂, text: "Profession: none. Distinguishing marks: none. Valid for all countries, by land, sea or air."}
  - {name: safety notice, description: "A card in four languages, with a silk cord.", affordances: [gettable], size: small, emoji: 🪧, text: "Throw nothing overboard, as it may strike a propeller. Carry no matches. Do not leave the passenger decks without an officer."}
  - {name: fur coat, description: "Ankle-length sable, brought because what is worn is not weighed as baggage.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: electric cooker, description: "Four plates and two ovens, fed by a windmill on the outside of the hull.", affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [kettle, frying pan]}
  - {name: cold chicken, description: "Roasted on the ground, boned and glazed in aspic.", affordances: [gettable, food], size: small, emoji: 🍗, fresh: true}
  - {name: vacuum flask, description: "It has a shoulder strap, leaving both hands free for the ladders.", affordances: [gettable], size: small, emoji: 🧴, properties: [vessel]}
  - {name: crew locker, description: "A fibre box with a hasp, stencilled 9 LB PER MAN.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [woollen scarf, photograph, razor]}
  - {name: felt overshoes, article: some, description: "Grey and shapeless, sewn without a single nail.", affordances: [gettable, wearable], size: small, emoji: 🥿}
  - {name: bar of chocolate, description: "Bitter, with kola in it to keep the middle watch awake.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: safety torch, description: "Sealed in rubber, with the switch worked through the skin.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: gas valve, description: "A sprung disc that lifts by itself if she climbs too high, or by a cord.", affordances: [], size: large, emoji: 🛞, properties: [lever]}
  - {name: patching kit, description: "A canvas roll holding rubber solution, waxed thread and squares of gut as fine as onion skin.", affordances: [gettable], size: small, emoji: 🪡}
  - {name: leak detector, description: "A porous pot on a bamboo, with a needle that stirs in the presence of gas.", affordances: [gettable], size: medium, emoji: 🎚️, properties: [device]}
  - {name: bronze spanner, description: "It has a wrist loop, since anything dropped goes through the bottom of the ship.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: lifeline, description: "Inch manila, knotted every yard and made fast to the top girder.", affordances: [], size: large, emoji: 🪢}
  - {name: flying helmet, description: "Soft leather lined with rabbit, with goggles pushed up on the brow.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: parachute, description: "A canvas pack with a steel ring. The repacking date has been rubbed out.", affordances: [gettable, wearable], size: medium, emoji: 🪂}
  - {name: pot of dope, description: "Varnish stirred up with aluminium powder, which shrinks linen as tight as a drum.", affordances: [gettable], size: small, emoji: 🪣, properties: {smell: Pear drops.}}
  - {name: diesel engine, description: "Sixteen cylinders in a vee, driving a wooden propeller twenty feet across.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: engine telegraph, description: "A dial marked from IDLE to FULL, with a lamp to draw attention to it.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: bonded cage, description: "A padlocked enclosure for whatever is small, urgent and heavily insured.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [can of newsreel, parcel, bundle of banknotes]}
  - {name: can of newsreel, description: "A flat tin, taped shut, that will be worthless in a week.", affordances: [gettable], size: small, emoji: 🎞️}
  - {name: freight manifest, description: "Three carbon sheets on a board.", affordances: [gettable], size: small, emoji: 📋, text: "Mail, 1,140 lb. Orchids, 12 lb. Serum, 3 lb. Spring hats, 9 lb. Antelope, 1, to be fed at noon."}
