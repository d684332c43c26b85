setting:
  name: Restaurant
  description: An ambitious restaurant, from the white tablecloths to the bins.
  entrance: Front of House
  near: [high-street, downtown, hotel]
  keys:
    cellar key: Wired to a champagne cork, and usually in the sommelier's waistcoat.
    greasy key: It lives on top of the extractor hood, and feels like it.
    tasselled key: Gilt, with a burgundy tassel, for unlocking things while guests are watching.
    spare key: Labelled FISH MAN on a strip of masking tape.
  doors:
    swing door: It has a porthole, and a steel plate at the bottom dented by years of kicks.
    buttoned door: Padded in oxblood leather, so that no noise gets through in either direction.
    steel door: Wipe-clean, with a rubber seal and a notice about washing your hands.
  themes:
    - a restaurant
    - a fancy French restaurant in Paris
    - a busy kitchen during dinner service
    - the food critic has been poisoned
    - an Italian trattoria run by the mob
    - fine dining
    - a chef chasing her third star
    - bistro
    - a rat who wants to be a cook
    - a family-run Greek taverna about to go bust
    - a first date that goes horribly wrong
    - a steakhouse in Chicago
    - a haunted brasserie after closing time
    - my first night as a waiter
    - who stole the secret recipe
    - a cooking competition
    - an exclusive tasting menu where the guests can't leave
    - a pizzeria
    - the health inspector is coming
    - a seafood place with a lobster trying to escape
    - Valentine's night, fully booked
    - a curry house in Birmingham
    - a Chinese banquet restaurant
    - an abandoned eatery with the tables still laid
    - a screaming celebrity chef and his brigade
    - a wine bar and grill
    - birthday dinner out with the whole family
    - dishwasher works his way up to head chef
    - a gastropub
    - a gourmet mystery with truffles and stolen wine
  loose:
    - a cookery school
    - a catering company
    - a fast food burger joint
    - a sushi bar
    - a soup kitchen
    - a private dining club
locations:
  - name: Front of House
    description: A heavy curtain on a curved rail keeps the street from the tables. Inside it stands the host's lectern, with a brass lamp bent over it, and framed reviews climb the wall as far as the cornice.
    life: A smell of browning butter comes to meet you, and a couple without a booking are being let down gently.
    background: One table is always held back in case of somebody important. At half past nine it goes to whoever has been nicest.
    moods:
      abandoned: Final demands have piled up behind the curtain, on top of a notice from the bailiffs.
      snowbound: Every name in the book is struck through, and the staff are offering dinner to anyone who can reach the door.
      festive: A party of twenty has arrived as twenty-six, all holding balloons.
    scenery: {curtain: Its hem is weighted with lead shot., reviews: One has been folded so that the last paragraph is inside the frame., lamp: It is angled so that guests cannot read the book upside down.}
    indoors: true
    level: 0
    look: carpet
    tags: [entrance, foyer, host stand, reception, reservations, restaurant]
    neighbors: [Dining Room, Cocktail Bar, Cloakroom, Terrace, Side Street]
    characters: [head waiter, restaurant owner, food critic]
    objects: [host's lectern, reservations book, menu, bowl of mints, telephone, umbrella]
  - name: Dining Room
    description: Red banquettes run round a long room under tilted mirrors, so that those facing the wall can see too. Each dining table has a felt pad beneath its cloth. The cheese trolley is parked by a pillar.
    life: Talk and cutlery make a steady surf, through which plates travel at shoulder height.
    background: Table six has seen forty proposals. Table fourteen is behind the pillar, and the staff call it Siberia.
    moods:
      abandoned: The tables are laid for a service that never came, and each napkin has a grey side and a white.
      haunted: At the corner table a chair draws itself out, and a napkin is shaken over nobody's lap.
      night: Chairs stand upside down on the tables, and the mirrors pass a street lamp from one to another.
    scenery: {banquettes: Earrings and coins collect down the back., mirrors: A waiter can watch the whole room while appearing to polish a fork., pillar: It has been painted to look like marble by a gifted hand.}
    indoors: true
    level: 0
    look: carpet
    tags: [restaurant floor, tables, dinner, dining, bistro, meal]
    neighbors: [Front of House, Cocktail Bar, Waiters' Station, Terrace, Private Dining Room]
    characters: [waitress, food critic, regular customer, old waiter]
    objects: [dining table, cheese trolley, menu, pepper mill, bread basket, steak and chips, candle]
  - name: Cocktail Bar
    description: The zinc bar curves along one side of a narrow panelled room, with hooks under its lip for handbags. Bottles rise behind it in steps. The stools are a little too high to be comfortable for long.
    life: Ice rattles in a shaker, and people are being told that their table is nearly ready.
    background: The table is generally ready already. The drinks pay the rent, and the food about breaks even.
    moods:
      abandoned: The liqueurs have crystallised, and the fruit flies of many generations lie along the shelf.
      festive: A pyramid of glasses is being filled from the top, to cheers.
      night: The cooks sit along the counter in their socks, too tired to go home.
    scenery: {bottles: The higher the shelf the thicker the dust., stools: Their footrails are worn through to the brass., hooks: They are shaped like little hands.}
    indoors: true
    level: 0
    look: timber
    tags: [bar, lounge, drinks, aperitif, cocktails, wine bar]
    neighbors: [Front of House, Dining Room, Wine Cellar, Toilets]
    characters: [bartender, regular customer, sommelier]
    objects: [zinc bar, cocktail shaker, jar of olives, bottle of champagne, till, box of matches]
  - name: Terrace
    description: Small iron tables stand on the pavement behind a hedge of bay trees in tubs. A striped awning reaches exactly as far as the licence allows. The specials board leans against a tall patio heater.
    life: Sparrows work the tables as they empty, a step ahead of the staff.
    background: Brass studs in the paving mark the boundary. The tubs advance about an inch a week until the council notices.
    moods:
      abandoned: The awning hangs in ribbons, and one bay tree has rooted through its tub into the street.
      snowbound: Each table carries a perfect round cake of snow.
      flooded: The water is up to the chair seats, and bread baskets are leaving down the street.
    scenery: {tables: Every one has a folded beer mat under a leg., bay trees: The side nearest the kitchen is nearly bald., awning: Its winding handle is kept indoors.}
    indoors: false
    level: 0
    look: town
    tags: [patio, outdoor seating, pavement cafe, al fresco, awning, veranda]
    neighbors: [Front of House, Dining Room, Side Street]
    characters: [waitress, regular customer, pigeon]
    objects: [specials board, patio heater, carafe, restaurant bill, blanket, cup of coffee]
  - name: Private Dining Room
    description: One oval banquet table fills a room hung with green silk. A dumb waiter is let into the panelling, and there is a bell push under the carpet at the host's foot, so that no one need enter uninvited.
    life: Twelve places have been set with a ruler, and a decanter is breathing on the side.
    background: Two mergers and a change of prime minister were settled here. Everything said can be heard perfectly at the bottom of the dumb waiter.
    moods:
      abandoned: The silk has come away from the walls and lies over the chairs.
      haunted: You count twelve chairs and thirteen places, however often you try.
      festive: Streamers trail through the wreck of a cake, and a speech is entering its second half-hour.
    scenery: {silk: A pale patch shows where a glass of wine was thrown., bell push: It makes a small hard lump like a buried marble., panelling: One panel is newer than the rest.}
    indoors: true
    level: 1
    look: carpet
    tags: [private room, function room, banquet, vip, party, dinner party]
    neighbors: [Dining Room, Back Stairs]
    characters: [restaurant owner, head waiter, sommelier]
    objects: [banquet table, dumb waiter, silver cloche, candelabra, engagement ring, bottle of wine]
  - name: Cloakroom
    description: A half-door with a ledge on top closes off a slot of a room. The coat rail runs its whole depth, hung with numbered wooden hangers, and a saucer is glued to the ledge with two coins glued to it.
    life: Damp wool and several expensive scents are getting acquainted.
    background: Things are kept for a year and a day. The present stock includes a cello.
    moods:
      abandoned: Moths have reduced the one remaining coat to its buttons and lining.
      snowbound: Boots stand in ranks on newspaper, each pair in its own puddle.
      haunted: The sleeves stir in turn along the rail, as though being brushed down.
    scenery: {hangers: They were stolen from a number of good hotels., saucer: The glued coins are large ones to set the tone., ledge: It is scratched by handbag clasps.}
    indoors: true
    level: 0
    look: carpet
    tags: [coat check, coats, cloaks, wardrobe, lost property]
    neighbors: [Front of House, Toilets]
    characters: [head waiter, waitress]
    objects: [coat rail, cloakroom ticket, house tie, overcoat, briefcase, lost property box]
  - name: Waiters' Station
    description: Behind a screen the carpet stops and the rubber matting begins. A scarred sideboard holds the cutlery, and over it hang a small mirror and a row of photographs of critics, with their known aliases.
    life: Smiles are switched off on the way in and on again on the way out.
    background: Tips are pooled and shared on Sundays by a system of points that has ended two friendships.
    moods:
      abandoned: The forks have gone black in their compartments.
      burnt: The screen is a bare frame, and the photographs have curled into tubes.
      night: Two hundred napkins are folded for tomorrow, under a cloth.
    scenery: {screen: It has a spyhole at the hinge., photographs: One woman appears three times in different wigs., matting: It is worn through where everybody pivots.}
    indoors: true
    level: 0
    look: tile
    tags: [servery, service station, wait station, still room, cutlery, waiters]
    neighbors: [Dining Room, Restaurant Kitchen, Dish Pit, Back Stairs]
    characters: [waitress, head waiter, old waiter]
    objects: [sideboard, order pad, tip jar, coffee machine, tray, corkscrew]
  - name: Restaurant Kitchen
    description: A black iron range stands like an island under its hood, with a gangway round it one cook wide. Copper pans hang overhead. Everything faces the pass, a steel shelf with a rail for tickets and a bell.
    life: An order is called, six voices answer together, and a pan goes up in a sheet of flame.
    background: The range was lowered in by crane before the roof went on. The stock on the back of it is said to descend from the opening night's.
    moods:
      abandoned: The grease has turned to varnish, and mouse tracks are preserved in it.
      burnt: The fire went up the hood and along the duct, and white powder lies over everything.
      haunted: Tickets keep chattering out of the unplugged printer, all for table thirteen.
    scenery: {hood: Its filters are the colour of toffee., pans: Their handles are long and should always be assumed to be hot., bell: It has been hit flat on top.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, the line, chef, cooking, stoves, back of house]
    neighbors: [Waiters' Station, Pastry Kitchen, Walk-in Fridge, Dish Pit, Dry Store]
    characters: [head chef, sous chef, kitchen porter, health inspector]
    objects: [range, pass, stockpot, chef's knife, ladle, frying pan, chef's hat, fire extinguisher]
  - name: Pastry Kitchen
    description: A marble slab takes up most of an alcove as far from the stoves as could be managed. Tins and moulds are nested on the shelves by size, and a floor mixer stands in the corner with its hook raised.
    life: It smells of vanilla and scorched sugar, and it is the only place in the building where no one is shouting.
    background: Pastry arrives first to make the bread and leaves last because of the puddings. It regards the rest of the kitchen as people who guess.
    moods:
      abandoned: Ants have built a road to the sugar bin and, having emptied it, left.
      burnt: The sugar has run across the floor and set like brown glass.
      festive: A tower of cream buns is being caged in spun caramel, and you are asked not to breathe.
    scenery: {moulds: "There are shells, castles and a curled fish.", tins: They are black with age and must never be washed., shelves: Conversions from ounces are pencilled along their edges.}
    indoors: true
    level: 0
    look: tile
    tags: [patisserie, bakery, desserts, pastry section, cakes, baking]
    neighbors: [Restaurant Kitchen, Dry Store]
    characters: [pastry chef, sous chef]
    objects: [marble slab, floor mixer, rolling pin, blowtorch, lemon tart, loaf of bread]
  - name: Walk-in Fridge
    description: Wire racks line a steel box the size of a lift, raw things low and cooked things high. Every tub has a date on a strip of tape. A meat hook hangs from the rail, and the lobster tank takes up the end.
    life: The fan drowns all sound from outside, and your breath shows.
    background: It is the only soundproof place on the premises, and everyone on the staff has come in here at some time to scream.
    moods:
      abandoned: The tubs have swollen and burst, and what came out has grown fur and died in its turn.
      flooded: Lemons bob around your knees, and the lobsters have the run of the floor.
      haunted: The door clicks shut, and four fingertips draw slowly down the frost on the inside.
    scenery: {racks: They are on wheels and none of the wheels agree., tape: It is cut square with scissors. Tearing it is a sacking matter., rail: It would take the weight of a bullock.}
    indoors: true
    level: 0
    look: steel
    tags: [cold room, freezer, walk-in, chiller, larder, meat locker]
    neighbors: [Restaurant Kitchen, Dry Store]
    characters: [sous chef, lobster, health inspector]
    objects: [lobster tank, meat hook, rib of beef, dozen oysters, temperature chart, carton of milk]
  - name: Dish Pit
    description: A pot sink deep enough to bath in fills one end of a windowless recess, with a spray hose nodding over it on a spring. The dishwasher has a hood that pulls down. The floor slopes to a drain.
    life: Plates come in faster than seems possible, and a radio sings in another language through the steam.
    background: Three head chefs began at this sink. The restaurant can open without any of the rest of the staff.
    moods:
      abandoned: The last night's pans are still in soak, in an inch of brown dust.
      flooded: The drain is working in reverse, and returning everything it was ever given.
      night: Upturned pots drip in a row, and a cockroach is going over them.
    scenery: {hose: Squeezed carelessly it gets you full in the chest., drain: It has swallowed a fortune in teaspoons., floor: Its tiles are ridged and slippery in spite of it.}
    indoors: true
    level: 0
    look: tile
    tags: [pot wash, scullery, washing up, dishwashing, sinks, plonge]
    neighbors: [Restaurant Kitchen, Waiters' Station, Bin Yard]
    characters: [kitchen porter, health inspector]
    objects: [pot sink, dishwasher, scouring pad, stack of plates, rubber gloves, radio, mop]
  - name: Dry Store
    description: Sacks and drums stand on slatted shelves, a regulation six inches off the floor. The spices have a rack to themselves. Anything worth stealing is in the chef's cupboard, which has a hasp meant for a garage.
    life: Cumin and coffee hang in the air, and an apron rolled into a pillow suggests how the afternoon break is spent.
    background: Stock is counted on the last night of the month. The saffron is weighed.
    moods:
      abandoned: Each sack has a neat hole at one corner and a fan of husks below it.
      flooded: The rice has swelled and split its sacks, and the tins have all lost their labels.
      burnt: The smell of forty spices toasted at once is almost pleasant.
    scenery: {sacks: The flour has a dent in it the shape of a sleeping cook., spices: They are in alphabetical order as far as F., drums: They hold the oil that the menu does not mention.}
    indoors: true
    level: 0
    look: concrete
    tags: [pantry, larder, stores, ingredients, spices, stockroom]
    neighbors: [Restaurant Kitchen, Pastry Kitchen, Kitchen Passage]
    characters: [pastry chef, head chef, rat]
    objects: [chef's cupboard, sack of flour, string of garlic, stock cubes, tin opener, torch]
  - name: Wine Cellar
    description: Brick vaults run out under the street, older than the building above. Wine racks fill each arch, with bin numbers on slates. The best is kept in an iron cage, beside an upended barrel that does for a desk.
    life: It smells of cork and cold stone, and footsteps pass along the pavement overhead.
    background: The cellar is insured for more than the restaurant. Some bottles have been bought and sold three times without being moved.
    moods:
      abandoned: Black mould has felted the bottles together, and the corks have begun to weep.
      flooded: The labels have floated off, and the priceless is now exactly like the house red.
      haunted: A cork is drawn in the furthest arch, and there is a long, considering sniff.
    scenery: {vaults: A coal hole in one has been bricked up from the other side., slates: The numbers are chalked and easily altered., barrel: Its top is printed with purple rings.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [cellar, wine store, vault, vintage, bottles, basement]
    neighbors: [Cocktail Bar, Back Stairs, Kitchen Passage]
    characters: [sommelier, restaurant owner]
    objects: [wine racks, iron cage, wine list, corkscrew, bottle of wine, candle]
  - name: Bin Yard
    description: High walls enclose a few square yards of stained concrete under the mouth of the extractor duct. An oil drum stands among the bins. Three upturned milk crates, set in a half circle, are the staff lounge.
    life: Hot garlic blows from the duct, and a cook is eating cereal out of a measuring jug.
    background: The mushroom man comes to this gate at dawn and takes only cash. He has never been seen arriving from the same direction twice.
    moods:
      abandoned: Tomato plants have sprung from the cracks and seeded themselves for years.
      snowbound: The fish order has been stuck in the drift, where it will keep.
      night: Bottles go into the bin in one long crash, and a window opens above in protest.
    scenery: {duct: A brown beard of grease hangs from it., milk crates: The one with the cardboard cushion is the sous chef's., walls: Cigarettes have been stubbed out on them in a neat grid.}
    indoors: false
    level: 0
    look: yard
    tags: [back door, bins, back alley, deliveries, rubbish, smoking area]
    neighbors: [Dish Pit, Kitchen Passage, Alley]
    characters: [kitchen porter, sous chef, cat, delivery driver]
    objects: [oil drum, wheelie bin, crate of vegetables, delivery note, lighter]
  - name: Kitchen Passage
    filler: true
    description: Quarry tiles run between walls scraped bare at trolley height. Bags of linen narrow the way, and the rota is taped up at the blind corner, where it causes most obstruction.
    life: A cry of "Behind!" flattens you to the wall, and something scalding goes past.
    background: One keeps to the left. The rule dates from an incident with a tureen.
    moods:
      abandoned: A pair of kitchen clogs stands in the middle of the floor.
    scenery: {rota: The same four names fill every square., linen: The laundry charges extra for lipstick.}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, back of house, passage, staff only, service]
    neighbors: [Restaurant Kitchen, Dry Store, Office, Locker Room]
    characters: [kitchen porter]
    objects: [apron, wet floor sign]
  - name: Back Stairs
    filler: true
    description: A steep flight turns twice on itself, with metal edges on the treads and a shelf at each bend for resting a tray. The handrail is on the side where a waiter has no free hand.
    life: Quick feet come down, checking at the ninth step.
    background: The ninth step is half an inch taller than the others. New staff are left to find this out.
    moods:
      abandoned: Broken china lies at the bottom, softened by dust.
    scenery: {treads: Old sauce has darkened their corners., shelf: It is just the place to finish what a guest has left.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, staircase, service stairs, steps, staff]
    neighbors: [Waiters' Station, Private Dining Room, Wine Cellar, Office]
    characters: [waitress]
    objects: [tray, linen napkin]
characters:
  - name: head chef
    article: the
    description: A gaunt woman with oven burns laddered up both forearms and a tasting spoon in her sleeve pocket.
    persona: I don't shout, I go quiet, and they would rather I shouted. Every plate that leaves here has my name on it and my thumb on the rim. I live on toast.
    topics: {recipe: The sauce has nine things in it. My sous chef knows eight., critic: She left a carrot last time. I've thought about that carrot for two years., star: Getting it was one good day. Keeping it is all the others.}
    emoji: 👩‍🍳
    carrying: [chef's knife]
    wearing: [chef's whites, chef's hat]
  - name: sous chef
    description: A tattooed man with a cloth over his shoulder and a blue plaster on every other finger.
    persona: When chef's on television, who do you think is cooking? I have six tables in my head and I know to the second where each one is. I've been to look at a little place by the sea.
    topics: {specials: It's whatever won't see Thursday., little place: Twenty seats and no tablecloths. Don't say anything., knife: Borrow my car or my toothbrush. Never that.}
    emoji: 🔪
    carrying: [marker pen, ladle]
    wearing: [chef's whites]
  - name: pastry chef
    description: A calm, floury woman with very cold hands and three timers clipped to her apron.
    persona: I weigh the water. I'm in at five, when the place is mine and the ovens are ticking. People say they couldn't possibly, and then they ask for two spoons.
    topics: {soufflé: Eleven minutes. If the guest goes to the lavatory I start again., ring: They want it hidden in the pudding. We've had two swallowed., bread: The starter is older than the waitress and gets more holiday.}
    emoji: 🧁
    carrying: [rolling pin]
    wearing: [apron]
  - name: kitchen porter
    description: A wiry man in a plastic apron, wet from the chest down, with fingertips like walnuts.
    persona: At home I taught geography. I know which dish is bad before the chef does, because I see what comes back. I am last out, so I see who else is still here.
    topics: {plates: The foam comes back. It always comes back., geography: Ask me any river., closing time: The owner takes a box out to his car on Fridays. It clinks.}
    emoji: 🧽
    stays: [night]
    carrying: [scouring pad]
    wearing: [rubber gloves]
  - name: head waiter
    article: the
    description: A silver-haired man in a black suit, who has priced your shoes without appearing to look down.
    persona: How very nice to see you again, as I say to everybody. I remember each guest's table, and never whom they brought last time. We are fully booked, but let me see what can be done.
    topics: {table: I could offer six o'clock or a quarter to eleven., guests: The rich are easy. It's the ones who saved up that I lie awake over., tie: We keep one for gentlemen who have forgotten. It ensures that they don't again.}
    emoji: 🤵
    carrying: [reservations book, menu]
  - name: waitress
    description: She has three plates up one arm and a pen through her hair, and is being signalled from two directions.
    persona: I walk nine miles a night and end up where I started. I can tell a break-up from the way they order water. Everything's an excellent choice, but have the lamb.
    topics: {menu: Not the sea bass. I can't say why., tips: "Cash, please, and into my hand.", table six: He's been patting his pocket since the soup.}
    emoji: 🍽️
    carrying: [order pad, pepper mill]
    wearing: [apron]
  - name: sommelier
    description: A young woman with a gilt bunch of grapes on her lapel and faintly purple teeth.
    persona: Point at a price and say something like this, and I'll understand. I have given up coffee, scent and a boyfriend who smoked. One of the great bottles downstairs has the wrong glue on its label.
    topics: {wine: The second cheapest is the worst value. Have the cheapest., label: That château didn't use that lettering until ten years later., cellar: Take a light and mind the third arch.}
    emoji: 🍷
    carrying: [corkscrew, wine list]
  - name: bartender
    description: A neat, bearded man in sleeve garters, paring a lemon in one unbroken strip.
    persona: I get people for twenty minutes, hungry and early. It's long enough to hear most of it. I can make four hundred drinks, and I'm asked for three.
    topics: {cocktail: Tell me what you had when you were last happy., gossip: The lady in the corner has been stood up by the same man since March., owner: He's started marking the brandy. Then he drinks it and blames us.}
    emoji: 🍸
    stays: [night]
    carrying: [cocktail shaker]
  - name: restaurant owner
    article: the
    description: A plump man in a velvet jacket, who counts the empty chairs while he is embracing you.
    persona: My mother opened with six tables and a pan. Now I have a star, and I owe money to a man who sells herbs. Sit, eat, it's on the house, no, wait.
    topics: {money: Full every night and I lose a little on each of you., mother: She never wrote anything down until the last week. That book is locked up., partner: A silent partner. He likes the upstairs room and his back to the wall.}
    emoji: 💼
    stays: [night]
    carrying: [cash box, bunch of keys]
  - name: food critic
    description: A woman dining alone in what may be her own hair, taking notes below the level of the table.
    persona: I am a Mrs Green tonight. I eat out nine times a week and dream of a boiled egg. I once closed a restaurant with an adjective, and I still cross the road there.
    topics: {review: I know by the butter. The rest is eight hundred words., chef: Gifted and frightened. I can taste both., disguise: I know I've been spotted when my portion is bigger than the next table's.}
    emoji: 🧐
    carrying: [draft review, bank card]
  - name: regular customer
    description: An old gentleman with his napkin tucked into his collar and his own mustard beside his plate.
    persona: I have come every Thursday for thirty-one years. They took my dish off the menu long ago, and go on making it. I still book for two, and they are kind enough to lay it.
    topics: {dish: Kidneys. It was hers really., old waiter: He died between the fish and the meat. I sometimes think he still fills my glass., changes: The plates get bigger and the dinner gets smaller.}
    emoji: 👴
    carrying: [restaurant bill, walking stick]
  - name: health inspector
    description: A mild woman in a white trilby and coat, on her knees with her cheek to the floor.
    persona: I never book. By the time I've shown my card at the front I can hear the running at the back. I take sandwiches everywhere, including weddings.
    topics: {rats: You don't look for the rat. You look for the greasy mark along the skirting., fridge: That chart has been filled in up to next Sunday., rating: It was five when I came in.}
    emoji: 🌡️
    carrying: [probe thermometer, torch]
  - name: lobster
    description: A blue-black veteran with one claw larger than the other, and a rubber band on only the smaller.
    persona: I keep to the back, behind the pipe. Others have come and been admired. I have been working on the second band since Monday.
    speaks: false
    emoji: 🦞
    stays: [night]
    carrying: []
  - name: old waiter
    description: A stooped figure in a tailcoat of antique cut, whose flat feet make no sound. The tablecloths show through him.
    persona: I am so sorry about the wait. I had the sole for table thirteen in my hand, and I felt a little tired. I can't go off until they have been served.
    topics: {table thirteen: They seem to have moved it. It was by the pillar., sole: It's still quite hot. Feel., tips: Not until the end of the meal. I couldn't.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [silver cloche]
objects:
  - {name: host's lectern, description: "A mahogany pulpit with a plan of the tables under glass, and a shelf for things guests should not see.", affordances: [surface], size: large, emoji: 🛎️, contents: [reservations book, ballpoint pen]}
  - {name: reservations book, description: "A tall diary kept in pencil, with a private code in the margin.", affordances: [gettable], size: small, emoji: 📖, text: "7.30 Mrs Green, 1 (IT'S HER). 8.00 t.6, 2, ring in pudding. 8.15 The Judge, 2, not the wife. 9.00 upstairs, 12, no names, no bill."}
  - {name: menu, description: "One sheet of thick cream card, with no currency signs on it.", affordances: [gettable], size: small, emoji: 📜, text: "Oysters. Onion soup. Sea bass, fennel. Lamb, the Founder's sauce. Rib of beef for two. Lemon tart. Soufflé (please allow twenty minutes)."}
  - {name: bowl of mints, description: "Chalky white pebbles in a silver dish, with a spoon that is never used.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: dining table, description: "Under two layers of starched linen it is a disc of chipboard.", affordances: [surface], size: large, emoji: 🍽️, contents: [linen napkin, wine glass, steak knife, salt cellar]}
  - {name: linen napkin, description: "Folded into a bishop's mitre. There is ballpoint on the inside.", affordances: [gettable], size: small, emoji: 🧻, text: "Don't drink yours. Meet me by the coats."}
  - {name: wine glass, description: "So thin that the bowl flexes between finger and thumb.", affordances: [gettable], size: small, emoji: 🍷, properties: [vessel]}
  - {name: steak knife, description: "Horn-handled and slender, with a small steel bee on the spine.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: salt cellar, description: "Cut glass with a silver top. The chef takes its use personally.", affordances: [gettable], size: tiny, emoji: 🧂}
  - {name: cheese trolley, description: "Walnut and brass, with a roll-back glass lid and one squeaking wheel.", affordances: [container], size: large, emoji: 🧀, properties: {openable: true, smell: "Farmyards and old socks, soaked into the wood."}, contents: [wedge of blue cheese, packet of biscuits]}
  - {name: wedge of blue cheese, description: "Veined like a marble tomb, and beginning to lean.", affordances: [gettable, food], size: small, emoji: 🧀, fresh: true}
  - {name: pepper mill, description: "Two feet of turned beech, made large so that it cannot be stolen.", affordances: [gettable, weapon], size: medium, emoji: 🌶️}
  - {name: bread basket, description: "Four crusty rolls in a napkin, with a curl of salted butter.", affordances: [gettable, food], size: small, emoji: 🥖, fresh: true}
  - {name: steak and chips, description: "Ordered well done, and cooked by somebody who was sorry about it.", affordances: [gettable, food], size: small, emoji: 🥩, fresh: true}
  - {name: zinc bar, description: "Soft grey metal that has kept the mark of every glass and elbow.", affordances: [surface], size: huge, emoji: 🍸, contents: [wine glass, cocktail shaker]}
  - {name: cocktail shaker, description: "Two steel tins that jam together, and part only for the heel of a practised hand.", affordances: [gettable], size: small, emoji: 🍹, properties: [vessel]}
  - {name: jar of olives, description: "Fat green ones in cloudy brine, each with its tongue of pimento.", affordances: [gettable, food], size: small, emoji: 🫒}
  - {name: bottle of champagne, description: "Heavy and gold-necked, with the pressure of a bus tyre behind its wire.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: specials board, description: "A blackboard on an easel, lettered in a flowing French hand by a porter.", affordances: [], size: large, emoji: 🪧, text: "TODAY: Fish soup. Underneath, imperfectly rubbed out: Fish pie. Under that: Fish."}
  - {name: patio heater, description: "A steel toadstool with a gas bottle in its foot. It scorches scalps and ignores knees.", affordances: [], size: large, emoji: 🔥, properties: [device]}
  - {name: carafe, description: "A plain glass flask with a line etched at the half litre.", affordances: [gettable], size: small, emoji: 🫗, properties: [vessel]}
  - {name: restaurant bill, description: "A long slip, folded once and laid in a leather wallet like bad news.", affordances: [gettable], size: tiny, emoji: 🧾, text: "2 covers. 2 oysters. 2 lamb. 1 claret. 3 coffees. A discretionary 15% has been added."}
  - {name: banquet table, description: "Rosewood, with three leaves. It was assembled in this room and can never leave.", affordances: [surface], size: huge, emoji: 🪑, contents: [candelabra, wine glass, linen napkin]}
  - {name: dumb waiter, description: "A wooden box on a rope, behind a sliding hatch. It would just take a child.", affordances: [container], size: large, emoji: 🛗, properties: [openable], contents: [silver cloche, stack of plates]}
  - {name: silver cloche, description: "A dome with an acorn on top. Your face in it is mostly nose.", affordances: [gettable], size: medium, emoji: 🛎️}
  - {name: candelabra, description: "Five plated branches, showing copper where they have been polished most.", affordances: [gettable, weapon], size: medium, emoji: 🕯️, properties: [light]}
  - {name: engagement ring, description: "A small diamond, with a trace of chocolate in the setting.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: coat rail, description: "A brass pole, bowed in the middle by many winters.", affordances: [surface], size: large, emoji: 🧥, contents: [overcoat, house tie]}
  - {name: cloakroom ticket, description: "A pink stub from a raffle book, gone soft in a pocket.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "47. On the back: Leave the case. Take the one next to it."}
  - {name: house tie, description: "Brown and orange, with a sample of every soup since the opening.", affordances: [gettable, wearable], size: small, emoji: 👔}
  - {name: sideboard, description: "Its drawers are lined with baize and have lost their handles to passing hips.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [steak knife, linen napkin, candle, box of matches]}
  - {name: order pad, description: "A duplicate pad with a scrap of carbon paper, curved to fit a back pocket.", affordances: [gettable], size: tiny, emoji: 🗒️, text: "T9. Bald: soup, lamb. Pearls: oysters, bass, NO NUTS, REALLY NO NUTS. The last line has been struck out in a different pen."}
  - {name: tip jar, description: "A catering mustard jar with a slot stabbed in the lid.", affordances: [gettable, container], size: medium, emoji: 🫙, contents: [handful of coins, cloakroom ticket]}
  - {name: corkscrew, description: "The folding kind, with a hinged lever and a tiny blade for the foil.", affordances: [gettable], size: tiny, emoji: 🍾}
  - {name: range, description: "Two tonnes of iron with a brass rail. One oven door is kept shut with a folded cloth.", affordances: [surface], size: huge, emoji: 🔥, properties: [device], contents: [stockpot, frying pan]}
  - {name: pass, description: "A long counter under a row of lamps, where each plate is wiped and judged.", affordances: [surface], size: large, emoji: 🛎️, contents: [bowl of soup, probe thermometer]}
  - {name: stockpot, description: "Dented aluminium, wide enough to hide in, with tidemarks all the way down.", affordances: [gettable], size: medium, emoji: 🍲, properties: [vessel]}
  - {name: chef's knife, description: "Ten inches of stained carbon steel, sharpened over the years to the outline of a willow leaf.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: ladle, description: "It holds exactly one portion, and the hook has been bent to tell it from the others.", affordances: [gettable, weapon], size: small, emoji: 🥄, properties: [vessel]}
  - {name: chef's hat, description: "A tall pleated cylinder, with a grey smudge where it meets the hood.", affordances: [gettable, wearable], size: small, emoji: 👨‍🍳}
  - {name: chef's whites, description: "Double-breasted, so that the stained side can be buttoned under before meeting the public.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: marble slab, description: "It stays cold in any weather. Part of an inscription can be felt on the underside.", affordances: [surface], size: large, emoji: ⬜, contents: [rolling pin, lemon tart]}
  - {name: floor mixer, description: "Chest-high in cream enamel, with a gear lever like a tractor's.", affordances: [], size: large, emoji: 🥣, properties: [device]}
  - {name: rolling pin, description: "A plain boxwood baton without handles, tapering slightly at the ends.", affordances: [gettable, weapon], size: small, emoji: 🥖}
  - {name: blowtorch, description: "A plumber's model, sticky with caramel around the trigger.", affordances: [gettable], size: small, emoji: 🔥, properties: [light]}
  - {name: lemon tart, description: "It trembles in the centre and nowhere else.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: lobster tank, description: "Thick green glass, with a filter pipe in one corner and a lid weighted with a brick.", affordances: [], size: large, emoji: 🦞, properties: [source]}
  - {name: meat hook, description: "A steel S, pointed at both ends and as long as your hand.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: rib of beef, description: "Hung for forty days, nearly black, and labelled with the name of the cow.", affordances: [gettable, food], size: medium, emoji: 🥩, fresh: true}
  - {name: dozen oysters, description: "Packed in seaweed, deep shell down. One is gaping and does not close when tapped.", affordances: [gettable, food], size: small, emoji: 🦪, fresh: true}
  - {name: temperature chart, description: "A wipe-clean sheet on which the same pen has been very consistent.", affordances: [gettable], size: small, emoji: 📋, text: "Mon 3°. Tue 3°. Wed 3°. Thu 3° (power cut). Fri 3°."}
  - {name: probe thermometer, description: "A steel spike that folds out of a plastic handle, and has ended careers.", affordances: [gettable], size: tiny, emoji: 🌡️, properties: [device]}
  - {name: pot sink, description: "Stainless steel, with a length of pipe for a plug. Knives must never be left in it.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: dishwasher, description: "It does a rack in ninety seconds, and returns it too hot to hold.", affordances: [container], size: large, emoji: 🫧, properties: [openable, device], contents: [stack of plates, ladle]}
  - {name: scouring pad, description: "A ball of steel curls, slowly coming undone.", affordances: [gettable], size: tiny, emoji: 🧽}
  - {name: stack of plates, description: "White and very wide, with a small dip in the middle for the food.", affordances: [gettable], size: medium, emoji: 🍽️}
  - {name: chef's cupboard, description: "A grey steel cabinet with NO written on the door.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [recipe book, white truffle, tin of caviar]}
  - {name: recipe book, description: "A school exercise book, made translucent with butter.", affordances: [gettable], size: small, emoji: 📔, text: "MY SAUCE. Bones, onion, carrot, wine, bay, garlic, anchovy, butter. Then send everyone out and add one spoon of instant coffee."}
  - {name: white truffle, description: "A knobbly beige lump in a jar of rice, worth a month of the porter's wages.", affordances: [gettable, food], size: tiny, emoji: 🍄, fresh: true, properties: {smell: "Garlic, honey and a gas leak."}}
  - {name: tin of caviar, description: "Flat and blue, and held shut by a broad rubber band.", affordances: [gettable, food], size: tiny, emoji: 🥫}
  - {name: sack of flour, description: "Sixteen kilos in stitched paper. It puffs when you set it down.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: string of garlic, description: "A papery pink plait, long enough to go round a neck.", affordances: [gettable, wearable, food], size: small, emoji: 🧄, fresh: true}
  - {name: stock cubes, description: "A catering tub of them, relabelled DESCALER.", affordances: [gettable, food], size: small, emoji: 🟫}
  - {name: wine racks, description: "Pine and tin, holding three thousand bottles with their labels upward.", affordances: [surface], size: huge, emoji: 🍷, contents: [bottle of wine, bottle of champagne]}
  - {name: iron cage, description: "The bars are set just too close for a bottle to pass between them.", affordances: [container], size: large, emoji: ⛓️, properties: [openable], contents: [vintage claret, bottle of champagne]}
  - {name: vintage claret, description: "Older than anyone on the staff, and wrapped in cling film to preserve its dust.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: wine list, description: "Ninety pages in calfskin, arranged so that the prices creep up on you.", affordances: [gettable], size: small, emoji: 📕, text: "Bin 1, house red. Bin 412, price on application. Pencilled beside it: We have sold five of our three."}
  - {name: oil drum, description: "Old frying fat is saved in it for a man who runs his van on it.", affordances: [], size: large, emoji: 🛢️, properties: {smell: "Chips, from long ago."}}
  - {name: crate of vegetables, description: "Leeks and tiny carrots, with the earth left on to justify the price.", affordances: [gettable, food], size: medium, emoji: 🥕, fresh: true}
  - {name: delivery note, description: "A yellow carbon copy with a fish scale stuck to it.", affordances: [gettable], size: tiny, emoji: 🧾, text: "10 kg sea bass (farmed). NOTHING FURTHER UNTIL MARCH IS PAID."}
  - {name: draft review, description: "Some leaves from a very small notebook, written without looking.", affordances: [gettable], size: tiny, emoji: 📝, text: "Room like the inside of a cello. Bread v. good. Sauce, what IS that? Feel rather odd."}
