setting:
  name: Hotel
  description: A large present-day hotel, from the lobby and the guest floors to the kitchens and linen rooms behind them.
  entrance: Hotel Forecourt
  near: [downtown, casino, airport]
  keys:
    key card: White plastic in a paper sleeve, with the room number written on the sleeve and crossed out.
    master key: It hangs from a coiled wrist strap, and must be signed for at both ends of a shift.
    brass room key: Attached to a knob the size of a pear, from before the locks were changed.
    minibar key: A tiny tubular thing on a paper clip.
  doors:
    numbered door: Veneered in walnut, with a spyhole and a slot that blinks red.
    connecting door: Really two doors back to back, each with a handle on one side only.
    service door: Papered on the side that guests see, and dented steel on the other.
  themes:
    - a hotel
    - a five-star hotel
    - a haunted hotel
    - murder in room 412
    - working the night desk at a big city hotel
    - an empty mountain hotel closed for the winter
    - a luxury resort with awful rich guests
    - a wedding reception going wrong
    - a business hotel by the airport
    - a chambermaid finds something she shouldn't
    - a boutique hotel in Lisbon
    - jewels stolen from the penthouse suite
    - a hotel you can never check out of
    - a sales conference at a chain hotel
    - waking up in a hotel room with no memory
    - a skyscraper hotel in Dubai
    - an abandoned resort hotel
    - a little girl who lives in a hotel
    - room service
    - endless carpeted corridors and identical doors
    - spies meet in a hotel bar in Vienna
    - a farce with a bad-tempered hotelier and an inspector
    - a concierge who can get you anything
    - the missing thirteenth floor
    - a rock star has trashed the presidential suite
    - guests trapped in their hotel by a hurricane
    - a honeymoon at an all-inclusive
    - bellboys, maids and secrets below stairs in a modern hotel
    - a diplomatic summit at a lakeside hotel in Geneva
    - somewhere to stay the night
  loose:
    - a bed and breakfast
    - a youth hostel
    - a conference centre
    - a country club
    - a guest house
    - a block of serviced apartments
    - a private members' club
    - a timeshare complex
    - a fan convention
    - a capsule hotel
locations:
  - name: Hotel Forecourt
    description: A half-moon of block paving sweeps in under a glass canopy with a row of flagpoles on top. Clipped bay trees flank the revolving door. The valet stand is at the kerb, next to a brass luggage trolley.
    life: Taxis pull in nose to tail, and boots spring open one after another.
    background: The most expensive car staying is always left out at the front. The rest go down a ramp.
    moods:
      abandoned: The flags have frayed to their hems, and both bay trees are dead in their tubs.
      snowbound: A coach stands buried to its windows, with the driver's seat empty.
      night: Heat lamps glow orange over a last guest, smoking in a dinner jacket.
    scenery: {canopy: Its underside is studded with bulbs like a dressing-room mirror., flagpoles: The flags are changed to flatter whoever has booked most rooms.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, driveway, valet, taxi rank, hotel, outside]
    neighbors: [Hotel Lobby, Car Park, Pool Terrace]
    characters: [doorman, bellhop, tourist]
    objects: [valet stand, luggage trolley, car, umbrella, suitcase]
  - name: Hotel Lobby
    description: An acre of beige marble lies under a chandelier made of glass rods. The front desk runs along the back, below four clocks set for four cities, and the concierge desk has a corner to itself. Sofas are grouped too far apart for conversation.
    life: Suitcase wheels click over the joints in the floor, and the vents breathe out the hotel's own scent of fig.
    background: The doors have not been locked since the opening day. When a key was wanted for the insurers, none could be found.
    moods:
      abandoned: The four clocks have stopped at four different times, and the chandelier lies in the middle of the floor.
      flooded: Sofa cushions are nudging along the front of the desk in a foot of water.
      snowbound: Guests who checked out this morning are camped on the sofas in hotel blankets.
    scenery: {chandelier: "Three thousand rods, lowered on a winch each January to be washed.", clocks: Tokyo is four minutes slow., sofas: Chosen to be comfortable for twenty minutes.}
    indoors: true
    level: 0
    look: marble
    tags: [lobby, reception, front desk, foyer, check-in, concierge, hotel]
    neighbors: [Hotel Forecourt, Hotel Bar, Dining Room, Ballroom, Lift, Luggage Room, Office]
    characters: [desk clerk, concierge, hotel manager, night porter]
    objects: [front desk, concierge desk, vase of lilies, sofa, luggage trolley, folded map]
  - name: Hotel Bar
    description: Smoked mirrors double a room of low tables and deep, curved booths. The cocktail bar is a slab of onyx, with the bottles climbing behind it in order of price. A baby grand piano takes up the space where four more tables could go.
    life: Ice rattles in a shaker, and several people sitting alone are each looking at a phone.
    background: The end booth cannot be seen from the door or in any mirror. It is reserved more often than the rest put together.
    moods:
      abandoned: The bottles are gone, all but the blue and the banana.
      haunted: In the mirrors every seat is taken, and the clothes are eighty years out of date.
      night: The stools are up at one end, and a last customer is explaining his marriage.
    scenery: {booths: "Buttoned plum velvet, with coins down the back.", bottles: The top one needs a ladder and the manager's signature.}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, cocktail lounge, lounge, drinks, piano, nightcap]
    neighbors: [Hotel Lobby, Dining Room, Pool Terrace]
    characters: [bartender, business traveller, permanent resident]
    objects: [cocktail bar, baby grand piano, martini, bowl of nuts, napkin note]
  - name: Dining Room
    description: Sixty square tables are set out between pillars, with a lectern at the entrance for taking room numbers. The breakfast buffet is built in along one side under a glass guard. At its far end stands a conveyor toaster.
    life: Guests circle with plates, assembling meals that they would never eat at home.
    background: About one roll in five leaves the room in a handbag. It is allowed for in the price.
    moods:
      abandoned: Every table is laid for a breakfast, with the cups upside down and grey with dust.
      festive: The tables are pushed into long rows for six office parties, all wearing the same hats.
      burnt: A black fan spreads up the wall from the toaster and across half the ceiling.
    scenery: {lectern: It holds a list of who has paid for breakfast and who only thinks so., tables: Bare chipboard under the cloths.}
    indoors: true
    level: 0
    look: carpet
    tags: [restaurant, breakfast room, buffet, dining, breakfast, meals]
    neighbors: [Hotel Lobby, Hotel Kitchen, Hotel Bar]
    characters: [room service waiter, hotel inspector, permanent resident, tourist]
    objects: [breakfast buffet, conveyor toaster, table, cup of coffee, comment card]
  - name: Hotel Kitchen
    description: Quarry tiles slope to a drain between a steel range and kettles big enough to bathe in. Plate racks on wheels stand ready in hundreds. By the service lift a room service trolley is parked under a board of order hooks.
    life: A printer chatters out club sandwiches while four hundred identical starters are laid along a trestle.
    background: It never closes. One stockpot is said to have been topped up continuously for eleven years.
    moods:
      abandoned: Grease has hardened to amber on the hoods, and the cold room is best left shut.
      burnt: The fire went up the extractor duct, which hangs down in a buckled length.
      night: One cook and one radio are doing the work of thirty.
    scenery: {kettles: "They tip with a handwheel, forty gallons at a time.", hooks: One for each floor. There is none numbered thirteen.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, room service, catering, chefs, cooking, back of house]
    neighbors: [Dining Room, Ballroom, Back Corridor, Loading Bay]
    characters: [head chef, room service waiter, cook]
    objects: [steel range, room service trolley, kitchen knife, frying pan, breakfast order, sink]
  - name: Ballroom
    description: Folding walls on ceiling tracks can make this one room or three. A parquet dance floor has been clipped together over the swirling carpet, in front of the top table. Gilt chairs are stacked in towers of ten along the side.
    life: Staff are rolling round tabletops in like hoops, turning this morning's conference into tonight's wedding.
    background: It can go from four hundred dentists to a wedding breakfast in ninety minutes. The carpet was designed to hide red wine.
    moods:
      abandoned: Shrivelled balloons hang in a net under the ceiling, still waiting for midnight.
      festive: Three generations are doing the same dance, and a small boy is sliding about on his knees.
      haunted: A slow foxtrot is playing on the other side of the folding wall, whichever side you are on.
    scenery: {chairs: Aluminium under the gold., carpet: "Maroon and mustard scrolls, six feet across."}
    indoors: true
    level: 0
    look: carpet
    tags: [function room, conference room, banquet, wedding, dance, events]
    neighbors: [Hotel Lobby, Hotel Kitchen, Toilets]
    characters: [bride, hotel manager, business traveller]
    objects: [top table, wedding cake, seating plan, microphone, name badge, bottle of champagne]
  - name: Pool Terrace
    description: A kidney-shaped swimming pool is sunk in a deck of pale stone, overlooked by two hundred balconies. Each sun lounger has a small table and a furled parasol. A thatched hutch in the corner is for the issue of towels.
    life: Every lounger is occupied by a towel and a paperback, and there is one person in the water.
    background: The photograph in the brochure was taken lying down, with a very wide lens.
    moods:
      abandoned: The loungers have blown into the deep end, where they lie in a yard of green water with the frogs.
      snowbound: The pool is a smooth white hollow with two chrome handrails going down into it.
      night: The underwater lamps are on, and ripples of blue light climb the building.
    scenery: {balconies: Each has two chairs and a rule against drying things., hutch: The thatch is plastic.}
    indoors: false
    level: 0
    look: garden
    tags: [pool, swimming pool, terrace, sun deck, resort, poolside]
    neighbors: [Hotel Bar, Hotel Forecourt]
    characters: [tourist, hotel inspector, lapdog]
    objects: [swimming pool, sun lounger, towel, sunglasses, paperback, diamond earring]
  - name: Luggage Room
    description: Slatted racks go up to the ceiling of a slot behind the lobby. The front is for bags left until the afternoon. At the back, with a steamer trunk, are those whose owners said the same thing years ago.
    life: Porters duck in to count their tips and ease their shoes off.
    background: Lost property is kept for ninety days and then goes to whoever found it. The commonest item is a charger, and the oddest so far a glass coffin for a parrot.
    moods:
      abandoned: Every case has been slit open, and holiday clothes are trodden into the floor.
      haunted: Something inside the trunk shifts its weight.
    scenery: {racks: Chalked with the names of tour parties., bags: Nine in ten are black and have a ribbon on to tell them apart.}
    indoors: true
    level: 0
    look: concrete
    tags: [left luggage, baggage, porters, cloakroom, lost property, storage]
    neighbors: [Hotel Lobby, Back Corridor]
    characters: [bellhop, night porter, concierge]
    objects: [steamer trunk, suitcase, luggage ticket, pillbox cap, lost property box, torch]
  - name: Guest Room
    description: A double bed with too many pillows faces a television across a yard of carpet. The minibar is under the desk and the room safe is in the wardrobe. The window opens four inches, and the picture is screwed to the wall.
    life: The air conditioning ticks, and the screen is welcoming someone else by name.
    background: There are three hundred of these, half of them the other way round. A maid is allowed twenty-four minutes for each.
    moods:
      abandoned: Moss has spread over the bedspread, and the wallpaper has come down in whole lengths.
      haunted: The far side of the bed is warm, and there is a hollow in the pillow.
      night: A line of light shows under the door, broken by two feet that have stopped outside.
    scenery: {picture: Three pebbles. It is in every room., window: It looks on to the other wing and a man looking back., pillows: "Two hard, two soft and one purely ornamental."}
    indoors: true
    level: 1
    look: carpet
    tags: [hotel room, bedroom, double room, room, bed, guest]
    neighbors: [Guest Corridor, En Suite Bathroom]
    characters: [chambermaid, business traveller, hotel inspector, guest who never left]
    objects: [double bed, minibar, room safe, television, do not disturb sign, hotel notepad, suitcase]
  - name: En Suite Bathroom
    description: A windowless cube of brown marble holds a bath, a basin and a mirror with a heated patch in the middle. There is a telephone beside the lavatory. The shower has three chrome controls, none of them marked.
    life: The fan has come on with the light, and the end of the toilet roll is folded to a point.
    background: The bathrooms were made whole in a factory and craned in. Sound travels up the pipe duct from six floors.
    moods:
      abandoned: Black mould has drawn round every tile, and the taps cough rust.
      flooded: The bath is brimming over in a smooth sheet and has been for hours.
      haunted: The curtain is drawn, and behind it water slops as someone sits up.
    scenery: {basin: A shallow square from which everything splashes., controls: One of them soaks you from directly overhead.}
    indoors: true
    level: 1
    look: marble
    tags: [bathroom, ensuite, shower, bath, washroom]
    neighbors: [Guest Room, Guest Corridor]
    characters: [chambermaid, guest who never left]
    objects: [bath, shower, mirror, bathrobe, miniature shampoo, hotel slippers, toilet]
  - name: Penthouse Suite
    description: Glass walls on three sides enclose a drawing room with a dining table for twelve. Through an arch a four-poster bed stands on a step. A brass telescope is aimed at the city, and the carpet is deep enough to show footprints.
    life: A fresh pyramid of fruit has been delivered, and yesterday's taken away untouched.
    background: It is paid for about one night in five. Before a certain head of state came, the windows were replaced with ones that cannot be shot through.
    moods:
      abandoned: Kestrels have got in by the terrace and are nesting on top of the bed.
      festive: Eighty people are at a party for twelve, and some are in the bath.
      burnt: The silk has burnt off the walls, and the wind blows ash through the empty window frames.
    scenery: {carpet: "White, and raked by the maid as she backs out.", table: It has only ever been used for laying out shopping.}
    indoors: true
    level: 2
    look: carpet
    tags: [suite, penthouse, presidential suite, honeymoon suite, luxury, VIP]
    neighbors: [Guest Corridor, Linen Room]
    characters: [permanent resident, lapdog, room service waiter, bride]
    objects: [four-poster bed, brass telescope, jewellery case, fruit basket, bottle of champagne, hotel bill]
  - name: Linen Room
    description: Sheets are shelved by size with their folds to the front, each hem stitched with a coloured thread. A housekeeping trolley fills most of the floor. The steel hatch of the laundry chute is in the end wall, at hip height.
    life: Two maids are folding a duvet cover and talking in a language that the guests have not identified.
    background: Every bed owns five sets. One is on it, one is here, and three are somewhere on the road in a van.
    moods:
      abandoned: The stacks have yellowed at the folds, and something has tunnelled through the towels.
      snowbound: The shelves are bare, every blanket having been handed out downstairs.
      night: A porter's shoes stand side by side below the lowest shelf, from which comes steady breathing.
    scenery: {sheets: "Blue thread for single, red for king.", hatch: "A notice says LINEN ONLY, and lists some things that are not linen."}
    indoors: true
    level: 1
    look: tile
    tags: [housekeeping, linen cupboard, maids, sheets, towels, supplies]
    neighbors: [Guest Corridor, Back Corridor]
    characters: [housekeeper, chambermaid]
    objects: [housekeeping trolley, laundry chute, maid's tunic, room list, blanket, vacuum cleaner]
  - name: Hotel Laundry
    description: Under the mouth of the chute stands a canvas hamper the size of a small car. Beyond it a rotary ironer stretches from wall to wall, below lagged pipes. Uniforms hang along a rail in their order of rank.
    life: It is as hot as a greenhouse, and sheets come off the rollers with a crack.
    background: Everything is shaken out before it is washed. The week's haul of watches and toy rabbits goes upstairs on Fridays.
    moods:
      abandoned: The last load has set in the hamper like plaster.
      flooded: Sheets spread and turn just beneath the surface, and wrap themselves round your legs.
      burnt: It began in the lint trap. The rail holds a row of bare wire hangers.
    scenery: {uniforms: "From the doorman's greatcoat down to the pot washer's apron.", pipes: Each wears a grey fleece of lint.}
    indoors: true
    level: -1
    look: concrete
    tags: [laundry, basement, washing, ironing, uniforms, back of house]
    neighbors: [Back Corridor, Boiler Room]
    characters: [housekeeper, chambermaid, caretaker]
    objects: [canvas hamper, rotary ironer, washing machine, doorman's greatcoat, stained pillowcase]
  - name: Guest Corridor
    filler: true
    description: Identical doors go away on both sides to a bend, and then go on. The pattern in the carpet repeats every four paces. Halfway along, an ice machine stands in an alcove.
    life: A different television programme leaks from under each door.
    background: The bend was put in so that guests would not see how far they had to walk.
    moods:
      abandoned: Every door stands open at the same angle.
    scenery: {doors: The numbers skip one., carpet: Interlocking lozenges that seem to rise as you walk.}
    indoors: true
    level: 1
    look: carpet
    tags: [corridor, hallway, landing, guest floor, doors]
    neighbors: [Guest Room, Penthouse Suite, Linen Room, Lift]
    characters: [chambermaid, bellhop]
    objects: [ice machine, tray, do not disturb sign]
  - name: Back Corridor
    filler: true
    description: The carpet stops and the breeze blocks begin. Trolleys have scored a groove along both walls, and by the way out hangs a long mirror with SMILE painted over it.
    life: Waiters go by at a run, slowing to a stroll in the last two yards.
    background: A second hotel of passages like this is threaded through the first.
    moods:
      abandoned: Stacked banqueting chairs have toppled and locked legs across the way.
    scenery: {groove: It is an inch deep at the corners., mirror: A diagram beside it shows the permitted lengths of sideburn.}
    indoors: true
    level: 0
    look: concrete
    tags: [service corridor, staff only, passage, back of house, corridor]
    neighbors: [Hotel Kitchen, Linen Room, Hotel Laundry, Luggage Room, Staff Room]
    characters: [room service waiter]
    objects: [noticeboard, fire extinguisher]
characters:
  - name: desk clerk
    description: A young woman in a knotted scarf, with three little flags on her badge and trainers on below the level of the counter.
    persona: I can say I do apologise in five languages. We sell more rooms than we have, and pray. People who shout get the one next to the lift motor.
    topics: {rooms: Let me see what I can do. I already know but it looks better if I type., guests: I can't say who is staying. I can say that there's no reply from 412., key card: It stops working if you keep it near your phone. Or if you don't.}
    emoji: 🛎️
    carrying: [registration card, ballpoint pen]
    wearing: [name badge]
  - name: concierge
    description: A sleek man of sixty with crossed keys on his lapels, whose handshake can take a banknote without a rustle.
    persona: Anything legal, and I am not a lawyer. I have found an elephant on a Sunday. It is all done by remembering the names of other people's children.
    topics: {tickets: "It is sold out. How many would you like?", secrets: I have a shocking memory for who came in with whom., city: Avoid anywhere with pictures on the menu. Go here and mention me.}
    emoji: 🗝️
    carrying: [little black book, theatre tickets]
  - name: hotel manager
    article: the
    description: An upright woman in charcoal, who picks a thread off the carpet without breaking her sentence.
    persona: I started in the laundry and I can still do every job in the building. We have about two births a year and five deaths. None of them uses the front door.
    topics: {inspector: One night alone and orders from every menu. We've spotted him and he is being spoiled., complaints: Listen to the end and then give them breakfast., room 412: We let it last. There is nothing the matter with it.}
    emoji: 👩‍💼
    carrying: [comment card, mobile phone]
  - name: doorman
    description: A very tall man in a caped coat, with a whistle on a cord and a nose reddened by thirty winters.
    persona: I say welcome back to everybody, and I'm right half the time. I read the luggage label while I'm opening the car. Shoes tell you the rest.
    topics: {taxi: One blast for a cab. Two and it's the police., cars: That grey one has been across the road since Monday., tips: I've put two girls through college by holding an umbrella.}
    emoji: 🎩
    carrying: [umbrella]
    wearing: [doorman's greatcoat]
  - name: bellhop
    description: A skinny lad in a short jacket with two rows of buttons, one shoulder already lower than the other.
    persona: Wheels on suitcases have ruined this trade. I show them the light switch, then the other light switch, until they get the idea. You can tell a lot by the weight.
    topics: {luggage: One went up to the fourth floor empty and came down needing two of us., trunk: It was here before the head porter. Someone pays for it every January., shortcuts: Any door with no number gets you there in half the time.}
    emoji: 🧳
    carrying: [luggage ticket, handful of coins]
    wearing: [pillbox cap]
  - name: chambermaid
    description: A small, quick woman with chapped knuckles, who knocks and says the word housekeeping in a single movement.
    persona: Sixteen rooms by three o'clock. I never meet them, but I know who is ill and who is leaving her husband. At home I taught chemistry.
    topics: {room 412: The sign has been on the door four days. The bed is made my way and nobody has lain in it., glasses: Rinse yours before you use it. That's all I say., tips: Under the pillow. On the desk the supervisor gets there first.}
    emoji: 🧹
    carrying: [pillow chocolate, room list]
    wearing: [maid's tunic]
  - name: housekeeper
    description: A broad woman with a clipboard, who enters a room and at once runs a finger along the top of the door.
    persona: I lie in the bath fully dressed, to see what the guest sees. One hair undoes an hour's work. I have forty girls and I know when each of them last sat down.
    topics: {stains: Cold water for blood. You'd be surprised how often I am asked., towels: We lose three hundred a month. Bishops are the worst., chute: Nine floors straight down. A waiter did it for a bet and still limps.}
    emoji: 🧺
    carrying: [clipboard, stained pillowcase]
  - name: night porter
    description: A grey, courteous man in a cardigan that is not part of the uniform, with a crossword folded small.
    persona: From eleven to seven I'm the manager, the plumber and the priest. I keep a bathrobe by the lift for the ones who lock themselves out. Four o'clock is when people ring down just to hear a voice.
    topics: {lift: It goes to the fourth floor by itself at ten past three. The engineer says it's parking., calls: I get them from rooms that aren't let. I say certainly and hang up., sandwich: Cheese or ham. I've no key to anything else.}
    emoji: 🌙
    stays: [night]
    carrying: [torch, bunch of keys]
  - name: bartender
    description: A woman in a black waistcoat and sleeve garters, paring a lemon in one unbroken strip.
    persona: Everyone in a hotel bar is somebody else for the evening. I remember drinks and forget faces. When they start showing me photographs I bring the water.
    topics: {martini: Stirred. Shaking just makes it wet., napkin: A gentleman left it for a lady. A different lady picked it up., piano: We let the pianist go. It has a box that does it now.}
    emoji: 🍸
    stays: [night]
    carrying: [corkscrew]
  - name: head chef
    description: A vast man in clogs, with a thermometer in his sleeve pocket and a voice trained against extractor fans.
    persona: I trained under three stars, and what I sell is club sandwiches. Four hundred plates in eleven minutes, all hot, that's the real cooking. And then they tell me about the vegans.
    topics: {wedding: The speeches are overrunning and my beef is dying., breakfast: Two thousand eggs a day. I can't look at a hen., penthouse: She has a poached chicken breast sent up nightly. It's for the dog.}
    emoji: 👨‍🍳
    wielding: [kitchen knife]
    wearing: [apron]
  - name: room service waiter
    description: A young man with a tray balanced at his shoulder, who has learned to fix his eyes on the curtains.
    persona: People answer the door in anything, or in less. I count the glasses going in and the glasses coming out. If you've finished, just put it in the corridor for me to fall over.
    topics: {orders: Single occupancy and two breakfasts. It's none of my business., trolley: There's a hot box under the cloth. Take it out and a person would fit., tray: One came back from the fourth floor with HELP in the ketchup. Probably a child.}
    emoji: 🍽️
    stays: [night]
    carrying: [breakfast order, corkscrew]
  - name: business traveller
    description: A creased man with a cabin bag at heel, who checks the notepad to see what city this is.
    persona: Two hundred nights last year, which makes me Platinum. I sell valves. At home I catch myself leaving the towel on the floor to get a new one.
    topics: {points: I've enough for a fortnight's holiday. In a hotel., neighbour: Moving furniture at three in the morning. They tell me the room's empty., conference: I'm in the breakout session now as it happens.}
    emoji: 💼
    carrying: [briefcase, hotel bill]
  - name: permanent resident
    description: A tiny old lady in pearls and bedroom slippers, who is greeted by every member of staff and corrects their posture.
    persona: I came for a weekend while my house was painted, and that was twenty-six years ago. I have seen off five managers. They can't put my rate up, I have a letter.
    topics: {earring: I had two at luncheon. I accuse no one but I have made a list., old days: There was an orchestra and one dressed. Now they come to breakfast in their vests., dog: He is the fourth of that name. The hotel believes he's the first.}
    emoji: 👵
    carrying: [walking stick]
    wearing: [pearl necklace]
  - name: hotel inspector
    description: A mild man dining alone, who glances at his watch whenever anyone says that they will be right with him.
    persona: I'm in carpets, just passing through. I happened to notice that the telephone rang four times. I drop a peanut behind the bed wherever I stay, it's a sort of hobby.
    topics: {service: Very attentive. Suspiciously so., stars: I understand there are eight hundred things to tick. So I've read., peanut: It was still there from last year.}
    emoji: ⭐
    carrying: [notebook, comment card]
  - name: bride
    description: A woman in a great deal of ivory silk, holding the train over one arm and a telephone in the other hand.
    persona: Eighteen months of planning and I've had one canapé. It takes two people to get me into a lavatory. Have you seen a man in a grey waistcoat, looking as if he's thinking?
    topics: {groom: He went up for his speech an hour ago., seating: My parents have to be forty feet apart. We measured., cake: Only the top's real. Don't tell his mother.}
    emoji: 👰
    carrying: [seating plan, mobile phone]
    wearing: [gold ring]
  - name: lapdog
    description: An apricot poodle the size of a handbag, with stained whiskers and a collar of real stones.
    persona: I have never walked further than the lift. I can tell staff from guests by the ankle. I have buried something shiny in a plant pot.
    speaks: false
    emoji: 🐩
    carrying: []
  - name: guest who never left
    article: the
    description: A man in a damp dressing gown, faint as a watermark, trying an old brass key in one lock after another.
    persona: I asked to be called at seven, and I am still waiting. They keep putting other people in my room. I would go, but I cannot get anyone to bring the bill.
    topics: {room: Four hundred and twelve. They have changed the wallpaper nine times., bath: I only shut my eyes for a moment. I had not locked the door., bill: Have it made up and I shall trouble you no further.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [bathrobe]
objects:
  - {name: valet stand, description: "A black pulpit with a cupboard of numbered hooks in the back.", affordances: [container], size: large, emoji: 🚘, properties: [openable], contents: [car keys, handful of coins]}
  - {name: luggage trolley, description: "A brass birdcage on fat wheels, floored with red carpet. All four wheels steer.", affordances: [surface], size: large, emoji: 🧳, contents: [suitcase, suit carrier]}
  - {name: suit carrier, description: "A zipped bag holding a hired morning coat, with confetti from another wedding in the pocket.", affordances: [gettable], size: medium, emoji: 👔}
  - {name: front desk, description: "A chest-high wall of black granite. The staff side is all cables and sticky notes.", affordances: [surface], size: huge, emoji: 🏨, contents: [service bell, guest register, registration card]}
  - {name: service bell, description: "A nickel dome with a plunger, kept for the look of the thing.", affordances: [gettable], size: tiny, emoji: 🛎️, properties: {sound: "One clear note that turns every head in a uniform."}}
  - {name: guest register, description: "The list of who is in which room, printed every few hours in case of fire.", affordances: [gettable], size: small, emoji: 📒, text: "410, valves conference. 411, VIP, feather allergy. 412, cash, no calls, no service. 414, moved at own request."}
  - {name: registration card, description: "A stiff form with three crosses to show where to sign.", affordances: [gettable], size: tiny, emoji: 📇, text: "The signature begins with one letter, stops, and starts again as Smith."}
  - {name: concierge desk, description: "A bow-legged writing table with two telephones and a drawer full of other people's business cards.", affordances: [surface], size: large, emoji: 🗝️, contents: [theatre tickets, folded map, envelope]}
  - {name: little black book, description: "Held shut by an elastic band, and twice its original thickness.", affordances: [gettable], size: tiny, emoji: 📓, text: "Dentist (discreet). Doves. Dressmaker (all night). Driver (no questions)."}
  - {name: theatre tickets, description: "Two in the middle of row F, with the price inked out.", affordances: [gettable], size: tiny, emoji: 🎟️, article: some}
  - {name: vase of lilies, description: "Five feet of white trumpets, their stamens snipped out to spare the guests' clothes.", affordances: [], size: large, emoji: 💐, fresh: true}
  - {name: cocktail bar, description: "Honey-coloured stone with a padded edge, and hooks underneath for handbags.", affordances: [surface], size: huge, emoji: 🍸, contents: [cocktail shaker, corkscrew, bowl of nuts]}
  - {name: cocktail shaker, description: "Two steel cups that jam together and part at a blow from the heel of the hand.", affordances: [gettable], size: small, emoji: 🥤, properties: [vessel]}
  - {name: corkscrew, description: "The folding kind, with a lever and a small hooked blade for foil.", affordances: [gettable], size: tiny, emoji: 🍷}
  - {name: baby grand piano, description: "White lacquer, marked with rings. A box under the keyboard can work the keys without hands.", affordances: [], size: huge, emoji: 🎹, properties: [device]}
  - {name: martini, description: "So cold that the glass has clouded, with one olive leaning in it.", affordances: [gettable, drink], size: small, emoji: 🍸, fresh: true}
  - {name: bowl of nuts, description: "Smoked almonds and green crackers. The cashews have been picked out.", affordances: [gettable, food], size: small, emoji: 🥜}
  - {name: napkin note, description: "A small square napkin, written on with an eyebrow pencil.", affordances: [gettable], size: tiny, emoji: 📝, text: "412. Midnight. Use the stairs and bring all of it."}
  - {name: breakfast buffet, description: "A row of roll-top silver dishes, with the cheap and filling things placed first.", affordances: [surface], size: huge, emoji: 🍳, contents: [croissant, tiny pot of jam, apple]}
  - {name: conveyor toaster, description: "A wire belt that carries bread slowly out of sight. Once through is too little and twice is too much.", affordances: [], size: medium, emoji: 🍞, properties: [device]}
  - {name: croissant, description: "Small, glossy, and already wrapped in a napkin for later.", affordances: [gettable, food], size: tiny, emoji: 🥐, fresh: true}
  - {name: tiny pot of jam, description: "An ounce of apricot under a gingham lid. The knife will not go in.", affordances: [gettable, food], size: tiny, emoji: 🍯}
  - {name: comment card, description: "Five faces, running from delight to despair, with a box under each.", affordances: [gettable], size: tiny, emoji: 🗒️, text: "Lovely stay. Please thank the gentleman in the dressing gown who showed our daughter back to her room."}
  - {name: steel range, description: "Sixteen burners and a solid top, built as an island. The floor was laid round it.", affordances: [], size: huge, emoji: 🔥, properties: [device]}
  - {name: room service trolley, description: "A round table on wheels, with flaps, and a cloth that reaches the floor.", affordances: [surface], size: large, emoji: 🍽️, contents: [club sandwich, silver cloche, ice bucket]}
  - {name: club sandwich, description: "Three storeys of toast, quartered and pinned with frilled sticks.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: silver cloche, description: "A plated dome with an acorn on top. It reflects the whole room, with an enormous nose in the middle.", affordances: [gettable], size: small, emoji: 🍽️}
  - {name: ice bucket, description: "Hammered steel with ring handles, and the hotel's crest half polished away.", affordances: [gettable], size: small, emoji: 🧊, properties: [vessel]}
  - {name: breakfast order, description: "A long card with a hole at the top, for hanging on a door handle.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "Number of persons, 1. Coffee, 2. Eggs, 2. Special requests: knock, leave it, walk away."}
  - {name: top table, description: "Three trestles in a pleated skirt, with chairs along one side only.", affordances: [surface], size: huge, emoji: 🥂, contents: [best man's speech, microphone]}
  - {name: best man's speech, description: "Six index cards, limp from being held in a hot hand.", affordances: [gettable], size: tiny, emoji: 🗂️, text: "Card four is struck through, with NOT IF HER BROTHER COMES written across it."}
  - {name: wedding cake, description: "Four white tiers on pillars. The sugar groom has been stuck back on.", affordances: [gettable, food], size: medium, emoji: 🎂, fresh: true}
  - {name: seating plan, description: "Twenty circles on a board, rubbed nearly through in places.", affordances: [gettable], size: medium, emoji: 📋, text: "Table 20, by the kitchen door: the photographer, the vicar, Uncle Ray, and Guest of Uncle Ray."}
  - {name: microphone, description: "Cordless, with a dent in the mesh and a strip of tape over the switch.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: bottle of champagne, description: "Gold foil, a wire cage, and a card saying that it comes with the manager's apologies.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: swimming pool, description: "Lined with blue mosaic, with the hotel's initial on the bottom. It is nine strokes long.", affordances: [], size: huge, emoji: 🏊, properties: [source]}
  - {name: sun lounger, description: "White slats and a ratchet back, with five positions and a trap for fingers.", affordances: [], size: large, emoji: 🏖️, properties: [seat]}
  - {name: diamond earring, description: "A pear-shaped drop on an old screw fitting, with a small tooth mark in the gold.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: steamer trunk, description: "Ribbed and brass-cornered, and plastered with the labels of hotels that have been pulled down.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [passport, bundle of banknotes, overcoat]}
  - {name: luggage ticket, description: "The lower half of a perforated tag, with a red number.", affordances: [gettable], size: tiny, emoji: 🎫, text: "No. 0781. One piece. Heavy. Keep upright."}
  - {name: pillbox cap, description: "Maroon felt with gold piping, and an elastic that leaves a line under the chin.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: double bed, description: "Tucked in so tightly that it has to be kicked open, with a purposeless strip of satin across the foot.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [pillow chocolate, remote control]}
  - {name: pillow chocolate, description: "A thin mint square in gold paper that wishes you good night.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: minibar, description: "A knee-high fridge with a sensor under each item, which charges you for lifting it.", affordances: [container], size: medium, emoji: 🧊, properties: [openable], contents: [whisky miniature, chocolate bar, can of cola]}
  - {name: whisky miniature, description: "Two mouthfuls at the price of a bottle. The seal is broken and the colour is very like tea.", affordances: [gettable, drink], size: tiny, emoji: 🥃}
  - {name: room safe, description: "A steel box with a keypad, just too small for a laptop.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [passport, wristwatch]}
  - {name: do not disturb sign, description: "A hooked card that falls off whenever the door is shut.", affordances: [gettable], size: small, emoji: 🚪, text: "DO NOT DISTURB, and on the other side, PLEASE MAKE UP MY ROOM."}
  - {name: hotel notepad, description: "Five sheets in a leather holder. The top one is blank but dented.", affordances: [gettable], size: tiny, emoji: 🗒️, text: "Tilted to the light, the dents give a flight number and the words SHE KNOWS."}
  - {name: bathrobe, description: "Thick white towelling, with a card in the pocket to say what it will cost if it leaves.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: miniature shampoo, description: "A thimbleful of green gel, labelled in type too small to be read in a shower.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: "Fig and cedar."}}
  - {name: hotel slippers, description: "Flat as envelopes, and kept on only by shuffling.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: four-poster bed, description: "Eight feet square and hung with oyster silk. A panel by the pillow works the curtains.", affordances: [], size: huge, emoji: 🛏️, properties: [seat]}
  - {name: brass telescope, description: "On a mahogany tripod. It has been left focused on one particular window across the street.", affordances: [], size: large, emoji: 🔭}
  - {name: jewellery case, description: "Crocodile skin, with a tray that rises as the lid is lifted.", affordances: [gettable, container], size: small, emoji: 💍, properties: [openable], contents: [pearl necklace, diamond earring]}
  - {name: pearl necklace, description: "Three graded rows, knotted between each pearl, and gritty against the teeth.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: fruit basket, description: "A pineapple, some grapes and a spiny thing, under a yard of cellophane.", affordances: [gettable, food], size: medium, emoji: 🍍, fresh: true}
  - {name: hotel bill, description: "Several pages, folded in three and slid under a door before dawn.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Room. City tax. Water, still. Tray charge. Telephone, 3.10 a.m., internal, 94 minutes."}
  - {name: housekeeping trolley, description: "A grey barge with a sack at each end, loaded higher than the person who pushes it.", affordances: [surface], size: large, emoji: 🛒, contents: [towel, miniature shampoo, bar of soap, toilet roll]}
  - {name: laundry chute, description: "A polished steel throat two feet wide, with a draught coming up it.", affordances: [], size: large, emoji: 🕳️, properties: {sound: "Scraps of talk from every floor at once."}}
  - {name: maid's tunic, description: "Dove grey with a white collar. No guest has ever looked at the face above it.", affordances: [gettable, wearable], size: small, emoji: 👚}
  - {name: room list, description: "A floor's worth of numbers, folded to fit an apron and marked off in eyeliner.", affordances: [gettable], size: tiny, emoji: 📄, text: "409 departed. 410 staying. 411 rush. 412 DND, DND, DND, DND, tell security."}
  - {name: vacuum cleaner, description: "A squat drum with fifty feet of flex, scarred by skirting boards.", affordances: [gettable], size: medium, emoji: 🧹, properties: [device]}
  - {name: canvas hamper, description: "Slung in a steel frame on castors, and deep enough to break a fall.", affordances: [container], size: huge, emoji: 🧺, contents: [towel, bathrobe, teddy bear]}
  - {name: rotary ironer, description: "Padded rollers ten feet wide, with a red cord along the front for stopping them.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: doorman's greatcoat, description: "Bottle green, with a cape and gilt buttons. The right-hand pocket is lined with leather.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: stained pillowcase, description: "Knotted at one corner, which is the signal for special treatment. The mark is black hair dye.", affordances: [gettable], size: small, emoji: 🛌}
  - {name: ice machine, description: "A steel bin with a flap and a scoop on a chain.", affordances: [], size: large, emoji: 🧊, properties: {device: true, sound: "A long silence, and then a crash like a dropped tray."}}
