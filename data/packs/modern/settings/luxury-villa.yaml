setting:
  name: Luxury Villa
  description: The gated present-day mansion of a very rich family, with its pool, its collections and its staff.
  entrance: Driveway
  near: [suburb, mediterranean-village, seaside-town]
  keys:
    guest fob: A pebble of black plastic on a leather tab. It opens about half of the house.
    housekeeper's key: Worn smooth, on a coiled wristband that has lost its spring.
    titanium key: Dimpled along both faces where another key would have teeth.
    tasselled key: Small and gilt, and outweighed by its green silk tassel.
  doors:
    walnut door: Ten feet tall and hung on a pivot, with the grain matched down the middle.
    mirrored door: It passes for part of the wall until you notice the fingerprints along one edge.
    bronze door: Its only fitting is a keypad, on which four of the numbers are duller than the rest.
  themes:
    - a luxury villa
    - mansion
    - a billionaire's mansion
    - a Beverly Hills estate
    - murder at a tech founder's birthday party
    - a celebrity's home in the Hollywood Hills
    - a villa on the French Riviera
    - robbing a rich art collector's house
    - a drug lord's compound in Miami
    - an oligarch's holiday home
    - a modern glass house with an infinity pool
    - the reading of a media tycoon's will
    - a summer house in the Hamptons
    - a footballer's gated home
    - a reality dating show villa
    - an influencer mansion
    - working as a maid for the super rich
    - a smart home that has locked its owners in
    - a pool party in Ibiza that goes wrong
    - a mafia boss's private residence
    - a faded pop star's abandoned mansion
    - a palace of a house in Dubai
    - hiding in the panic room during a home invasion
    - a chaebol family's home in Seoul
    - millionaire lifestyle
    - a weekend at Lake Como with people who hate each other
    - a cat burglar after the diamonds
    - the heiress has been kidnapped from her bedroom
    - a Bollywood star's bungalow
    - house-sitting for a reclusive millionaire
  loose:
    - a penthouse apartment
    - a presidential palace
    - a country club
    - a private wellness retreat
    - a superyacht
    - an exclusive rehab clinic
    - a supervillain's clifftop lair
    - a private members' club
    - a cult leader's compound
locations:
  - name: Driveway
    description: Pale gravel sweeps from a pair of steel gates to a turning circle ringed with cypresses. A marble fountain stands in the middle. The intercom is set into the gatepost at the height of a low car's window.
    life: A camera on the wall turns to follow you, and the gravel announces every step.
    background: The house has a name and no number. Three smaller houses were bought and knocked down to lengthen the approach.
    moods:
      abandoned: A receiver's notice is wired to the railings, and thistles have come up in the wheel tracks.
      snowbound: Snow has bent the cypresses apart, and the gate motor clicks uselessly against a drift.
      festive: Flares line the drive, and valets sprint back along it for the next car.
    scenery: {gravel: "Crushed white stone, laid deep enough to ruin a heel.", gates: "Sheet steel backs the bars, to a little above the reach of a photographer.", cypresses: "They arrived fully grown, and still have their guy wires."}
    indoors: false
    level: 0
    look: garden
    tags: [drive, gates, forecourt, entrance, mansion, villa, estate]
    neighbors: [Entrance Hall, Garage, Garden Walk, Security Office]
    characters: [chauffeur, bodyguard, guard dog, delivery driver]
    objects: [marble fountain, intercom, guest list, parcel, umbrella]
  - name: Entrance Hall
    description: A staircase of floating stone treads curls up through two storeys of empty air. The chandelier hangs down the middle of it on a single cable. Below, on an acre or so of white marble, there is a console table and nowhere to put a coat.
    life: The air is cool and smells of fig, piped in through the vents.
    background: The floor was cut from one block, and the slabs are numbered underneath. Two spares are kept in a warehouse abroad.
    moods:
      abandoned: Swallows come and go by a broken skylight, and have spattered the stairs from top to bottom.
      burnt: Soot has turned the white walls to slate, and glass drops lie fused to the floor.
      festive: Waiters stand in two ranks with trays, and each new arrival pauses on the stairs to be photographed.
    scenery: {staircase: "The architect would not allow a handrail. The insurers got a thin one.", marble: "Grey veins run from slab to slab without a break.", cable: "It goes up to a winch, so that the whole thing can be lowered for dusting."}
    indoors: true
    level: 0
    look: marble
    tags: [foyer, hall, grand staircase, atrium, lobby, mansion]
    neighbors: [Driveway, Lounge, Dining Room, Art Gallery, Upper Landing]
    characters: [housekeeper, personal assistant, bodyguard]
    objects: [chandelier, console table, white orchid, house tablet, designer handbag, suitcase]
  - name: Lounge
    description: One whole wall is glass, and the floor steps down into a pit lined with cream suede. A grand piano has the corner to itself. The cocktail bar is a single slab of onyx, with four stools that are very hard to get on to.
    life: Quiet jazz comes from speakers buried in the plaster, and every cushion has been given a chop in the middle.
    background: The room has been in three magazines. For each of them the family photographs were taken away and books were brought in by colour.
    moods:
      abandoned: Dust sheets cover the seating, and the print of a bird's wings is left on the outside of the glass.
      flooded: The sunken seating has filled to the brim, with its cushions turning slowly on top.
      haunted: The glass reflects a party in full swing, and every guest in it is looking at you.
    scenery: {glass: "Five panes, each of which came by crane.", pit: "It seats twenty, all facing one another.", stools: "Chrome stalks with a saddle the size of a side plate."}
    indoors: true
    level: 0
    look: carpet
    tags: [living room, salon, drawing room, sitting room, bar, piano, luxury]
    neighbors: [Entrance Hall, Swimming Pool, Dining Room, Home Cinema, Study]
    characters: [socialite, heir, Persian cat, house guest]
    objects: [grand piano, cocktail bar, sofa, scented candle, magazine, lighter]
  - name: Dining Room
    description: Eighteen chairs are drawn up to a dining table of black lacquer, each the same distance from its neighbour. The walls are hung with hand-painted silk. A rosewood sideboard stands ready to take dishes from a hatch disguised as a panel.
    life: Places are being laid with a ruler, by staff in cotton gloves.
    background: The housekeeper keeps a card for every guest, recording what they were served and whom they must never again be put beside.
    moods:
      abandoned: The silk has come away in long tongues, and moths have been at the seats.
      burnt: The lacquer has risen in blisters, and only the frames of the chairs are left around it.
      haunted: One chair is pushed back from the table, and its seat is slowly rising from a weight just lifted.
    scenery: {chairs: "The one at the head is two inches taller.", silk: "Herons wade among irises all the way round, and no two are alike.", hatch: "Felt-lined, so that no clatter gets through."}
    indoors: true
    level: 0
    look: timber
    tags: [dining, dinner party, banquet, formal, supper, mansion]
    neighbors: [Entrance Hall, Lounge, Kitchen, Wine Cellar]
    characters: [private chef, housekeeper, socialite]
    objects: [dining table, rosewood sideboard, seating plan, tin of caviar, box of macarons, candle]
  - name: Swimming Pool
    description: An infinity pool runs out to the lip of the terrace, where the hillside drops away beneath it. Teak decking surrounds the other three sides. There is a sun lounger for every bedroom in the house, and a canvas cabana to change in.
    life: Water slides over the far edge with a steady hush, and the air smells of coconut oil.
    background: The pool stands on fourteen concrete piles. It cost more than the rest of the house, and leaks a little into the garden of a judge.
    moods:
      abandoned: A yard of green soup is left at the deep end, with frogs in it and a parasol.
      night: Lit from below, the water throws a wobbling blue net over the front of the house.
      festive: A DJ is playing from the cabana, and the first guests have gone in with their clothes on.
    scenery: {decking: "One board lifts, to give access to the stopcock.", cabana: "Striped curtains on a frame, with a hook and a stool inside.", hillside: "Scrub and rock, then the roofs of smaller houses a long way down."}
    indoors: false
    level: 0
    look: garden
    tags: [pool, terrace, poolside, patio, infinity pool, swimming, sunbathing]
    neighbors: [Lounge, Home Gym, Garden Walk, Tennis Court]
    characters: [heir, house guest, groundskeeper]
    objects: [infinity pool, sun lounger, inflatable flamingo, pool net, mojito, towel, sunglasses]
  - name: Tennis Court
    description: Red clay lies inside a high fence, with bougainvillea trained over the wire. The net sags slightly towards the middle. At one end a ball machine points down the court, and at the side an umpire's chair commands a view into next door.
    life: Sprinklers tick along the baseline, laying the dust.
    background: A former champion was flown in to give the owner lessons. His contract required him to lose one set in three.
    moods:
      abandoned: Moss has greened the clay, and the creeper has pulled one side of the fence flat.
      snowbound: The court is one clean white sheet, ruled across by the top of the net.
      night: The floodlights come on as you enter, and give you four shadows.
    scenery: {clay: "Ground brick. It gets into socks and stays there.", net: "The cord has been slackened by an inch.", bougainvillea: "Under the papery bracts it has thorns like fish hooks."}
    indoors: false
    level: 0
    look: grass
    tags: [tennis, court, sport, grounds, lawn, coaching]
    neighbors: [Swimming Pool, Garden Walk, Shed]
    characters: [personal trainer, groundskeeper, guard dog]
    objects: [ball machine, umpire's chair, tennis racket, tennis ball, water bottle]
  - name: Garage
    description: Six bays are marked out on a floor of poured resin, with a turntable to spare anyone the trouble of reversing. A sports car has the place of honour, beside a limousine under a fitted cover. The key cabinet is screwed to a pillar.
    life: Battery chargers wink along the wall, and there is a smell of wax and new tyres.
    background: The cars are worth more the less they are driven. Each is rolled forward a foot on Mondays to keep its tyres round.
    moods:
      abandoned: Every tyre is flat, and mice have carried seat stuffing all over the floor.
      flooded: Brown water has run down the ramp and stands level with the door handles.
      burnt: The alloy wheels have melted and set in bright puddles under the axles.
    scenery: {bays: "Each has a number plate on the wall above it, all with the same initials.", turntable: "A steel disc, flush with the floor, with a coin jammed in its rim.", pillar: "Padded in leather up to the height of a wing mirror."}
    indoors: true
    level: 0
    look: concrete
    tags: [cars, car collection, supercar, limousine, motor, showroom]
    neighbors: [Driveway, Laundry Room, Wine Cellar]
    characters: [chauffeur, heir]
    objects: [sports car, limousine, key cabinet, golf club, toolbox, torch]
  - name: Art Gallery
    description: The walls of this long, windowless room stop an inch short of the floor. An abstract painting takes up the whole of the far end, and a display case stands alone on a plinth. Two hooks mark where something else used to hang.
    life: Spotlights brighten ahead of you and dim again behind, while a needle records the humidity.
    background: Most of the collection is in a free port and has never been unpacked. The owner has seen photographs.
    moods:
      abandoned: Empty crates stand about with their lids off, and mould has bloomed on whatever was too big to move.
      haunted: The motion sensors light one picture after another, at the pace of a slow walk.
      night: A row of red points along the skirting shows where the alarm beams cross.
    scenery: {plinth: "It has a pressure pad let into the top.", hooks: "The label beneath them says On Loan, and does not say to whom."}
    indoors: true
    level: 0
    look: marble
    tags: [gallery, art collection, paintings, sculpture, collector, heist]
    neighbors: [Entrance Hall, Study, Security Office]
    characters: [billionaire, house guest, drowned guest]
    objects: [abstract painting, display case, bronze dancer, auction catalogue, bench]
  - name: Study
    description: Smoked oak panels the room from floor to ceiling, and deadens every sound. An executive desk faces the visitor across a long stretch of carpet. The shelves hold trophies from company takeovers, and a wall safe is sunk between two of them.
    life: Share prices crawl across a muted screen, and cigar smoke hangs in a level sheet.
    background: The room is swept for microphones every month, by two firms that have not been told about each other.
    moods:
      abandoned: The drawers have been tipped out, and strips of evidence tape curl from the shelves.
      burnt: The fire was fiercest around the wastepaper basket, which is packed with the ash of files.
      night: One green lamp is on, and the telephone blinks with a call from a market that has just opened.
    scenery: {trophies: "Blocks of clear acrylic, each with the name of a firm that no longer exists.", carpet: "It takes nine paces to cross, which is the idea.", oak: "Fumed with ammonia to the colour of coffee."}
    indoors: true
    level: 0
    look: timber
    tags: [home office, library, den, safe, business, private]
    neighbors: [Lounge, Art Gallery, Panic Room]
    characters: [billionaire, personal assistant]
    objects: [executive desk, wall safe, telephone, laptop, cigar cutter, crystal decanter]
  - name: Home Cinema
    description: Three tiers of oxblood leather step down towards a screen with its own curtains. Each recliner has a tray and a button for calling the kitchen. A popcorn cart is parked at the back, under a ceiling pricked with optical fibres.
    life: A film is playing to the empty seats, with bass that you feel in your shins.
    background: The fibres show the stars as they stood on the night the owner was born. The installer used the same plan for all his clients.
    moods:
      abandoned: The screen has slumped from its frame, and the leather wears a grey fur.
      flooded: The front row is under water, and popcorn has collected along the second like sea foam.
      haunted: The screen shows this room from behind, with one more head in it than there should be.
    scenery: {screen: "Close to, it is full of tiny holes to let the sound through.", curtains: "Gold velvet, on a motor.", ceiling: "Black felt, with the Plough easy to find."}
    indoors: true
    level: -1
    look: carpet
    tags: [cinema, screening room, home theatre, media room, movies, basement]
    neighbors: [Lounge, Wine Cellar, Home Gym]
    characters: [heir, Persian cat, house guest]
    objects: [recliner, popcorn cart, remote control, cashmere throw, can of cola]
  - name: Wine Cellar
    description: The vault is made of old bricks, shipped here from a real cellar and stuck to the concrete. A wine rack climbs each wall, with a paper tag on every neck. In the centre an upended barrel serves for tastings.
    life: A cooling unit ticks over, holding the air at thirteen degrees.
    background: Forty of the finest bottles came from a dealer who has since gone to prison for forgery. They are kept for guests.
    moods:
      abandoned: The corks have dried and shrunk, and the place reeks of vinegar.
      flooded: The labels have soaked off and float about your knees, leaving every bottle equal.
      haunted: Wet footprints go down one aisle, smelling of chlorine, and end at the wall.
    scenery: {bricks: "Each has been sawn to the thickness of a biscuit.", barrel: "Its head is printed with overlapping purple rings.", tag: "It gives a barcode, and the year in which the wine may be drunk."}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [cellar, wine, vault, vintage, basement, tasting room]
    neighbors: [Dining Room, Home Cinema, Panic Room, Boiler Room]
    characters: [private chef, house guest, drowned guest]
    objects: [wine rack, cellar book, corkscrew, bottle of champagne, bottle of wine]
  - name: Panic Room
    description: Steel plate lines a chamber the size of a horsebox, carpeted in the same cream as the bedrooms. A CCTV monitor is bracketed above two folding bunks. The supply locker takes up the remaining wall, below a vent with a hand crank.
    life: Filtered air whispers in, and your own pulse is the loudest thing here.
    background: It appears on the plans as a linen store. There are two bunks, and five people in the family.
    moods:
      abandoned: Empty tins are stacked neatly in one corner, a great many of them.
      burnt: The paint has browned like toast, but the fire did not get in.
      snowbound: Every outdoor camera shows the same blank white, and the vent is icing over.
    scenery: {bunks: "The mattresses are still in their plastic.", vent: "A label gives the number of turns needed per person per minute.", plate: "Your knuckles make almost no noise on it."}
    indoors: true
    level: -1
    look: steel
    tags: [safe room, bunker, secret room, vault, strongroom, hidden]
    neighbors: [Study, Wine Cellar]
    characters: [bodyguard, billionaire]
    objects: [CCTV monitor, supply locker, satellite phone, ransom note, blanket]
  - name: Master Bedroom
    description: An emperor bed stands on a low platform, facing a balcony. Along one side runs a walk-in wardrobe fitted out like a shop, with a ladder on rails for the shoes. The dressing table has a mirror in three leaves.
    life: The sheets have just been changed, and the blinds adjust themselves a notch with a small whirr.
    background: The same clothes hang in the same order in four other houses, so that the owners need never pack.
    moods:
      abandoned: Hundreds of bare hangers stir together in the draught from the balcony.
      night: A strip of light comes on under the bed as you approach, to guide bare feet.
      snowbound: Snow has banked halfway up the balcony glass, and fur coats have been heaped on the bed.
    scenery: {balcony: "It has a table for two, with one chair.", ladder: "Brass, with a brake.", mirror: "It offers you both profiles at once.", shoes: "Most of the soles have never touched a pavement."}
    indoors: true
    level: 1
    look: carpet
    tags: [bedroom, master suite, dressing room, closet, boudoir, balcony]
    neighbors: [Upper Landing, Bathroom]
    characters: [socialite, housekeeper, Persian cat]
    objects: [emperor bed, walk-in wardrobe, dressing table, jewellery box, silk robe, diary]
  - name: Home Gym
    description: Mirrors double a room already too large for its equipment. A treadmill faces the wall, and chrome weights are ranged beside it in order of size. In the corner is a cedar sauna with a porthole.
    life: Eucalyptus drifts from a stack of rolled towels, and dance music plays at the volume of a conversation.
    background: The staff are allowed to use it between five and six in the morning. They account for nearly all of the mileage.
    moods:
      abandoned: The rubber floor has perished to crumbs, and the mirrors are going black from the edges.
      snowbound: Mattresses have been dragged up against the sauna, the last place in the house to hold any heat.
      flooded: Exercise balls nudge about on a foot of water, and the mirrors make a lake of it.
    scenery: {mirrors: "They are very slightly curved, in your favour.", weights: "Only the lightest pair has any scratches.", porthole: "Through it you can see two slatted shelves and a ladle."}
    indoors: true
    level: -1
    look: tile
    tags: [gym, spa, sauna, fitness, workout, wellness]
    neighbors: [Swimming Pool, Home Cinema]
    characters: [personal trainer, bodyguard]
    objects: [treadmill, cedar sauna, dumbbell, green juice, towel, trainers]
  - name: Upper Landing
    filler: true
    description: A bridge of pale carpet runs between glass balustrades. Niches are cut into the wall at intervals, each holding one vase, and the light switches are all unlabelled.
    life: A vacuum cleaner is going, several rooms away.
    background: There are nine bedrooms. Guests have been known to sleep in the wrong one for a week.
    moods:
      abandoned: Rain has come through the flat roof and left a row of brown rings on the carpet.
    scenery: {balustrades: "Frameless, and easy to forget.", vase: "It is waxed to its shelf against earthquakes and children."}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, upstairs, mezzanine, corridor, hallway]
    neighbors: [Entrance Hall, Master Bedroom, Bedroom, Bathroom]
    characters: [housekeeper, Persian cat]
    objects: [white orchid, tray]
  - name: Garden Walk
    filler: true
    description: Slabs of limestone are set a stride apart between hedges of box. An ancient olive tree grows from a steel tub, and behind the greenery you can make out the perimeter wall.
    life: Bees work the lavender, and a robot mower bumps gently along the edge of the lawn.
    background: The olive is six hundred years old and has been here for four.
    moods:
      abandoned: The hedges have met overhead, and irrigation pipes loop out of the soil.
    scenery: {hedges: "One of the rocks beneath them is a loudspeaker.", olive tree: "The nursery's metal tag is still nailed to the trunk.", wall: "Three thin wires run along the top."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, grounds, path, lawn, hedges]
    neighbors: [Driveway, Swimming Pool, Tennis Court, Shed]
    characters: [groundskeeper, guard dog]
    objects: [secateurs, tennis ball]
characters:
  - name: billionaire
    article: the
    description: A small, tanned man in a grey T-shirt that cost as much as a motorbike. He looks past you, in case there is anyone more useful.
    persona: I started with one van and a loan from my father, and I generally mention the van. I haven't carried money or opened a door since I was forty. Everyone in this house is waiting for something from me, and I like to see how long they can keep it up.
    topics: {money: "After the first hundred million it's only a way of telling who won.", will: "I revise it every spring. It does wonders for attendance at my birthday.", painting: "I'm told it's about grief. It has tripled."}
    emoji: 🤑
    stays: [night]
    carrying: [mobile phone, cigar cutter]
    wearing: [platinum watch]
  - name: socialite
    description: A tall woman in cream linen, whose forehead takes no part in her expressions. She remembers the name of everyone's children.
    persona: I chair four charities, and I can get a million out of a room before the pudding. People take me for decoration, and say the most useful things in front of me. I was a tax lawyer when he met me, which he tends to forget.
    topics: {husband: "We are very happy. Our assistants speak daily.", necklace: "The one I wear is the copy. At least, that was the arrangement.", party: "Two hundred of our closest friends. I have photographs to revise from."}
    emoji: 💎
    carrying: [designer handbag, seating plan]
    wearing: [sunglasses]
  - name: heir
    article: the
    description: A barefoot young woman of twenty-six in yesterday's evening clothes, with a hospital bracelet among her gold ones.
    persona: I've had a fashion label, a gin and an app. Whenever one of them starts to work, Dad buys it so I won't be disappointed. I took a bus once, all the way to the end, and it was the best day I had that year.
    topics: {father: "You need an appointment. I get the family rate, which is ten minutes.", sports car: "The scratch was there before. The hedge came out of nowhere.", allowance: "Stopped in March. I've been selling things off the walls."}
    emoji: 🥂
    stays: [night]
    carrying: [bank card, mojito]
  - name: housekeeper
    article: the
    description: A compact woman in a grey tunic and soundless shoes. She straightens things as she passes, without looking at them.
    persona: I have run this house for nineteen years, and the family have slept in it for perhaps three. I know who has been in which bed by the way it was remade. My wages have put two daughters through medical school, and I saw both graduate on my phone.
    topics: {family: "I signed a paper. I can tell you that they like their towels folded in thirds.", keys: "I have one for every room except the little one under the study.", guests: "Count the spoons after the rich ones."}
    emoji: 🗝️
    carrying: [bunch of keys, house tablet]
  - name: bodyguard
    description: A quiet man whose jacket is cut a size too large on the left. He stands where he can see both your hands.
    persona: Twelve years in the army, and now I hold shopping. The job is mostly knowing where the exits and the toilets are. If it ever does happen, it'll be someone who knows the gate code.
    topics: {panic room: "Eleven seconds from the desk. We've practised. He does it in forty.", threats: "About six a week. I worry about the ones that are spelled properly.", cameras: "Thirty-two, and none by the pool. That was an instruction."}
    emoji: 🕶️
    stays: [night]
    carrying: [walkie-talkie, guest list, torch]
  - name: chauffeur
    description: An upright, silver-haired man with a chamois leather in his pocket and a crossword folded very small.
    persona: I drive about an hour a day and wait for eleven. You should be able to stand a full glass on the armrest from here to the airport. They believe the partition is soundproof, and I have never liked to disappoint them.
    topics: {limousine: "Four tonnes, with the armour. You start braking the day before.", airport: "Twice last week, at three in the morning, with luggage and no passenger.", waiting: "I've taught myself Portuguese."}
    emoji: 🚘
    carrying: [car keys, newspaper]
    wearing: [chauffeur's cap]
  - name: private chef
    description: A wiry woman in a black apron, with tweezers in her top pocket and old oven burns up both forearms.
    persona: I had a star and forty covers a night, and I gave it up to see my son. Now I cook for three people on three different diets. At midnight he comes down and asks for toast with the crusts off.
    topics: {dinner: "Turbot, flown in this morning. It'll go back to the kitchen with one corner gone.", allergies: "One of them is real. Keep walnuts well away from the old man.", wine: "I cook with the bottles he thinks are best. They're fakes, but they make a decent gravy."}
    emoji: 👩‍🍳
    carrying: [kitchen knife, box of macarons]
    wearing: [apron]
  - name: personal assistant
    description: A pale young man with a phone in each hand and a charger round his neck. He walks slightly sideways, from habit.
    persona: I know what time it is in five cities, though I couldn't tell you the day. I choose the presents he gives his wife, and the ones she gives him. I can do his signature better than he can, and the bank now queries his.
    topics: {schedule: "He has four minutes on the ninth. Could you be walking at the time?", lawyer: "She's been here twice this week, by the side gate.", safe: "He changes the number and then asks me what it is."}
    emoji: 📱
    carrying: [mobile phone, confidentiality agreement, energy drink]
  - name: groundskeeper
    description: A stooped man in a straw hat, with chlorine-bleached cuffs. He moves round the house so as to stay out of sight of its windows.
    persona: I do the pool at dawn and the lawns while they're at lunch. Nothing is allowed to be seen dying here, so I have a second garden behind the shed for swapping in. I grow my own tomatoes there too.
    topics: {pool: "You'd be surprised what ends up in the filter. I keep it all in a jar.", wall: "There's one place where the fig has pushed the wire up. The young lady knows it.", garden: "It drinks more than the village I was born in."}
    emoji: 🌿
    carrying: [secateurs, pool net]
    wearing: [work gloves]
  - name: personal trainer
    description: A freckled woman with a sprinter's calves, who bounces gently on her toes while she listens.
    persona: I was ranked two hundred and twelfth in the world until my knee went. I'm the only person who is paid to tell this family to try harder. They confide in me on the treadmill, since it's an excuse to slow down.
    topics: {tennis: "Anything near the line is in if he hit it.", sauna: "The handle sticks. I've reported it twice, so wedge a towel in.", health: "Ask his doctor. I only know I've been told to keep his pulse under a hundred."}
    emoji: 🎾
    carrying: [tennis racket, green juice]
    wearing: [trainers]
  - name: house guest
    description: A handsome, crumpled man of fifty, wearing his host's robe and carrying his host's drink.
    persona: I came for a weekend, the summer before last. Each of them believes I'm a friend of the other. I earn my keep by making up the numbers and being slightly worse at everything.
    topics: {work: "I'm between things. It's rather a wide gap.", gossip: "The picture that's on loan? Ask the daughter who she lent it to.", champagne: "Second rack on the left, and shuffle the others along."}
    emoji: 🍸
    carrying: [corkscrew, pack of cards]
    wearing: [silk robe]
  - name: guard dog
    description: A black and tan Dobermann with a plaited collar. She trots along a route of her own, ears up.
    speaks: false
    persona: She takes her orders in German. She has never had occasion to bite anyone. She would trade the whole estate for a tennis ball.
    emoji: 🐕
    stays: [night]
    carrying: []
  - name: Persian cat
    description: A drift of white fur with a flat, affronted face at one end.
    speaks: false
    persona: He is brushed twice a day and resents it. He seeks out guests in dark clothes. He has his own passport.
    emoji: 🐈
    carrying: []
  - name: drowned guest
    description: A young woman in a sequinned dress, carrying one shoe. Her hair moves slowly about her head, and she drips.
    nature: spirit
    comes: [haunted]
    persona: It was such a good party that it was morning before they noticed. Two hundred people told the police they'd been indoors at the time. I only want to find my other shoe and get a lift home.
    topics: {pool: "I could swim, you know. I had medals.", party: "I wasn't on the list. That made it easier for everyone afterwards.", shoe: "It came off in the study. Ask him what I was doing in there."}
    emoji: 👻
    carrying: [diamond earring]
objects:
  - {name: marble fountain, description: "Three dolphins stand on their chins to hold up a scallop shell.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: intercom, description: "A brushed steel plate with one button and a lens like a fish's eye.", affordances: [], size: small, emoji: 🔔, properties: {device: true, sound: "A click, and the hiss of an open line."}}
  - {name: guest list, description: "Six stapled pages, with a thumbnail photograph beside each name.", affordances: [gettable], size: small, emoji: 📋, text: "Phones to be surrendered at the gate. The senator is not here, and will be arriving at nine. On no account admit the first wife."}
  - {name: chandelier, description: "Nine hundred hand-blown drops, hung to look like a shower of rain.", affordances: [], size: huge, emoji: ✨, properties: [light]}
  - {name: console table, description: "A plank of fossil wood on two bronze legs, too narrow for anything useful.", affordances: [surface], size: large, emoji: 🪵, contents: [car keys, envelope, sunglasses]}
  - {name: white orchid, description: "Seven flowers on a wired stem. A contractor swaps it every other Thursday.", affordances: [gettable], size: small, emoji: 🌸, fresh: true}
  - {name: house tablet, description: "It governs the blinds, locks and heating, through menus that only the housekeeper understands.", affordances: [gettable], size: small, emoji: 📱, properties: [device], text: "Residents at home, 3. Staff, 7. Unrecognised, 1. An update is available."}
  - {name: designer handbag, description: "Orange calfskin with a tiny padlock. There was a two-year waiting list.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [bank card, painkillers, passport]}
  - {name: grand piano, description: "A white concert grand with a box under the keyboard, which allows it to play itself.", affordances: [], size: huge, emoji: 🎹, properties: {device: true, sound: "The strings pick up your voice and hold it for a moment."}}
  - {name: cocktail bar, description: "Honey-coloured stone, cut thin enough to show the shadow of a hand.", affordances: [surface], size: large, emoji: 🍸, contents: [cocktail shaker, bottle of champagne, crystal decanter]}
  - {name: cocktail shaker, description: "Silver, in the shape of a penguin. It pours through the beak.", affordances: [gettable], size: small, emoji: 🐧, properties: [vessel]}
  - {name: crystal decanter, description: "Square and heavy, two-thirds full of a whisky older than anyone on the staff.", affordances: [gettable, drink], size: small, emoji: 🥃, properties: {smell: "Peat and raisins, with a faint bitterness underneath."}}
  - {name: bottle of champagne, description: "A vintage year, with a shield-shaped label and a cork wired down hard.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: scented candle, description: "Three wicks in a black glass pot, with the price still on the bottom.", affordances: [gettable], size: small, emoji: 🕯️, properties: {light: true, smell: "Fig leaves and old churches."}}
  - {name: dining table, description: "Twenty feet of black lacquer, with a bell push hidden under one end.", affordances: [surface], size: huge, emoji: 🍽️, contents: [silver candlestick, bottle of wine]}
  - {name: rosewood sideboard, description: "Its drawers are lined with green baize and shaped to fit each fork.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [silver candlestick, corkscrew, box of matches]}
  - {name: silver candlestick, description: "A fluted column a foot high, bearing the crest of some other family.", affordances: [gettable, weapon], size: small, emoji: 🕯️}
  - {name: seating plan, description: "A leather board with slots for little cards, most of them soft from being moved.", affordances: [gettable], size: small, emoji: 🪑, text: "Banker on the left, deaf ear towards the bishop. Keep the brothers out of reach of each other. Seat 14 to be left empty, as usual."}
  - {name: tin of caviar, description: "A blue tin sealed with a broad rubber band, and a mother-of-pearl spoon to go with it.", affordances: [gettable, food], size: tiny, emoji: 🥫, fresh: true}
  - {name: box of macarons, description: "A dozen, shading from pistachio to rose. One has been nibbled and turned round.", affordances: [gettable, food], size: small, emoji: 🍬, fresh: true}
  - {name: infinity pool, description: "Twenty-five metres of dark blue mosaic, with the owner's initials worked into the bottom in gold.", affordances: [], size: huge, emoji: 🏊, properties: [source]}
  - {name: sun lounger, description: "Slatted teak on two wheels, with a little flag to raise for service.", affordances: [surface], size: large, emoji: 🏖️, properties: [seat], contents: [paperback, diamond earring]}
  - {name: inflatable flamingo, description: "Big enough to ride, with a cup holder in its wing and a droop in its neck.", affordances: [gettable], size: medium, emoji: 🦩}
  - {name: pool net, description: "A shallow mesh scoop on an aluminium pole that extends to four metres.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: mojito, description: "A tall glass packed with mint and melting ice. There is lipstick on the straw.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: ball machine, description: "A hopper on wheels with a stubby barrel. Its dial goes from Social to Tour.", affordances: [container], size: large, emoji: 🎾, properties: [device], contents: [tennis ball, baseball cap]}
  - {name: umpire's chair, description: "A green seat at the top of six steps, with cigarette ends under the cushion.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tennis racket, description: "Graphite, strung with gut, and cracked at the shoulder where it met the net post.", affordances: [gettable, weapon], size: medium, emoji: 🎾}
  - {name: tennis ball, description: "Stained orange with clay, and punctured by two rows of teeth.", affordances: [gettable], size: tiny, emoji: 🎾}
  - {name: sports car, description: "Scarlet and waist high, with doors that open upwards. A long scratch runs down the passenger side.", affordances: [container], size: huge, emoji: 🏎️, properties: [openable, seat], contents: [sunglasses, receipt]}
  - {name: limousine, description: "Long and black under its cover, with windows as thick as a paperback.", affordances: [container], size: huge, emoji: 🚘, properties: [openable, seat], contents: [briefcase, umbrella, chauffeur's cap]}
  - {name: key cabinet, description: "A shallow steel box with numbered hooks and a sheet for signing things out.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [car keys, bunch of keys]}
  - {name: chauffeur's cap, description: "Dove grey with a black peak, and a folded parking ticket inside the band.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: golf club, description: "A seven iron with a monogrammed grip. The shaft has been bent and straightened again.", affordances: [gettable, weapon], size: medium, emoji: 🏌️}
  - {name: abstract painting, description: "Four metres of dark red, with a slightly darker red along the bottom.", affordances: [], size: huge, emoji: 🖼️}
  - {name: display case, description: "A cube of glass so clear that it has had to be given a small sticker.", affordances: [container], size: large, emoji: 🔲, properties: [openable], contents: [jewelled egg, jade horse]}
  - {name: jewelled egg, description: "Blue enamel latticed with diamonds. A catch opens it on a gold wren.", affordances: [gettable], size: small, emoji: 🥚}
  - {name: jade horse, description: "Two thousand years old, with earth still lodged in its nostrils and no export papers.", affordances: [gettable], size: small, emoji: 🐎}
  - {name: bronze dancer, description: "A knee-high figure examining the sole of her foot. The base has a very sharp corner.", affordances: [gettable, weapon], size: medium, emoji: 🩰}
  - {name: auction catalogue, description: "Thick and glossy, with one page turned down and sums in its margin.", affordances: [gettable], size: small, emoji: 📕, text: "Lot 31, Harbour at Dusk. Property of a lady. Estimate on request. Beside it, in ink, THIS IS MINE."}
  - {name: executive desk, description: "A slab of ebony veneer with one drawer and no visible cables.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [confidentiality agreement, memory stick, platinum watch]}
  - {name: wall safe, description: "It has a fingerprint reader, and under a flap an ordinary keyhole for when that fails.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [draft will, bundle of banknotes, gold bar, passport]}
  - {name: draft will, description: "Eleven pages of heavy cream paper, flagged in yellow where the signatures should go.", affordances: [gettable], size: small, emoji: 📜, text: "I revoke all former wills. To my wife, the piano. To my daughter, my good example. The residue to my housekeeper, who knows why."}
  - {name: confidentiality agreement, description: "A standard form, from a pad of them, with a space for your name.", affordances: [gettable], size: small, emoji: 📄, text: "The Visitor did not visit. The Visitor saw nothing, in perpetuity, in all territories. The Visitor may not disclose the existence of this Agreement."}
  - {name: gold bar, description: "A kilo, stamped with a serial number. It is about the size of a phone.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: platinum watch, description: "It shows the phases of the moon and allows for leap years. The time is hard to make out.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: cigar cutter, description: "A pocket guillotine with two finger rings and a very clean action.", affordances: [gettable], size: tiny, emoji: ✂️}
  - {name: recliner, description: "It has five motors, and takes a quarter of a minute to let you go.", affordances: [], size: large, emoji: 💺, properties: [seat, device]}
  - {name: popcorn cart, description: "A red fairground barrow with gilt lettering, built last year and aged by hand.", affordances: [container], size: large, emoji: 🍿, properties: {openable: true, smell: "Stale butter."}, contents: [chocolate bar, packet of crisps]}
  - {name: cashmere throw, description: "Oatmeal coloured and almost weightless, with white cat hairs all through it.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: wine rack, description: "Oak pigeonholes for two thousand bottles, with a few gaps at a convenient height.", affordances: [surface], size: huge, emoji: 🍷, contents: [bottle of wine, bottle of champagne]}
  - {name: cellar book, description: "A tall ledger with marbled edges, kept in two different hands.", affordances: [gettable], size: small, emoji: 📗, text: "Bin 12, six bottles, broken. Bin 14, four bottles, broken. Bin 15, two bottles, broken, excellent with the lamb."}
  - {name: corkscrew, description: "Horn-handled, with a little curved blade for cutting the foil.", affordances: [gettable], size: tiny, emoji: 🍷}
  - {name: supply locker, description: "Stencilled 72 HOURS, with a checklist on the door that was last initialled years ago.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [water bottle, tin of beans, first aid kit, torch]}
  - {name: satellite phone, description: "A rubbery brick with a fold-out aerial, of little use under this much concrete.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: ransom note, description: "One printed sheet, on the same cream paper as the household's letters.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Five million by Friday. No police. The five has been crossed out and made ten, and the note has yet to be sent."}
  - {name: emperor bed, description: "Seven feet square and stuffed with horsehair. Each half has its own controls.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [cashmere throw, reading glasses]}
  - {name: walk-in wardrobe, description: "Glass-fronted bays of clothes, each garment tagged with when it was worn and who saw it.", affordances: [container], size: huge, emoji: 👗, properties: [openable], contents: [evening gown, silk robe, suitcase]}
  - {name: dressing table, description: "Covered in shagreen, with a small refrigerator underneath for face creams.", affordances: [surface], size: large, emoji: 💄, contents: [bottle of perfume, photograph]}
  - {name: jewellery box, description: "Three suede trays in a burr walnut case, with a shaped hollow for each piece.", affordances: [gettable, container], size: small, emoji: 💍, properties: [openable], contents: [diamond necklace, diamond earring, gold ring]}
  - {name: diamond necklace, description: "Forty-one stones, graded from a lentil up to a broad bean. It is cold to put on.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: diamond earring, description: "A single pear-shaped drop, with its hook pulled straight.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: evening gown, description: "Midnight blue and beaded by hand. It weighs as much as a small child.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: silk robe, description: "Bottle green with white piping, and initials on the breast pocket.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: bottle of perfume, description: "Blended for one customer, and labelled only with a number.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: "Tuberose and pepper. You would know it again anywhere."}}
  - {name: treadmill, description: "Its screen offers a choice of famous coastlines to run along.", affordances: [], size: large, emoji: 🏃, properties: [device]}
  - {name: cedar sauna, description: "A cabin for four, with a basket of stones and a wooden handle that sticks.", affordances: [container], size: huge, emoji: 🧖, properties: [openable, seat], contents: [towel, bucket]}
  - {name: dumbbell, description: "Five kilos of chrome, with a grip stitched in tan leather.", affordances: [gettable, weapon], size: small, emoji: 🏋️}
  - {name: green juice, description: "Kale and celery in a glass bottle marked Day 2, already separating.", affordances: [gettable, drink], size: small, emoji: 🥤, fresh: true}
  - {name: secateurs, description: "Red-handled, with a blade worn narrow by sharpening.", affordances: [gettable], size: small, emoji: ✂️, article: some}
