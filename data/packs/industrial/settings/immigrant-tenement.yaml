setting:
  name: Immigrant Tenement
  description: A crowded tenement block in a port city around 1900, and the landing hall through which its people came.
  entrance: Ferry Landing
  near: [noir-city, speakeasy, ocean-liner]
  keys:
    trunk key: It has crossed an ocean on a string round a neck.
    landlord's key: It opens every flat in the house, as would most keys.
    inspector's key: Government brass, with an eagle worn nearly smooth.
    old house key: Hand-forged and six inches long, for a door in another country. It happens to fit here.
  doors:
    transom door: Grained to look like oak, with a tilting pane above it that lets through the neighbours' cooking.
    wire mesh door: Heavy diamond netting in an iron frame, polished by fingers.
    tin-clad door: Four families' names have been painted on it and painted out.
  themes: [a New York tenement in 1900, Ellis Island, the Lower East Side, immigrants arriving in America, a Jewish family from Russia starting again, Little Italy in 1910, an Irish family in the Five Points, a garment sweatshop, tenement, a haunted tenement house, a child separated from her family at the immigration station, a rent strike in 1907, a golem loose in old Manhattan, newsboys and pushcarts, a Polish neighbourhood in Chicago, a conventillo in Buenos Aires, a Glasgow tenement in 1915, detained on Angel Island, the shirtwaist workers' strike, searching for a brother who emigrated first, how the other half lives, a murder in a crowded rooming house in 1895, the American dream, a street gang of boys in 1920, a picture bride waiting at the pier, a family of mice emigrates to America, steerage passengers landing at Halifax, a Greek boy's first day in the new world, a slum during the heat wave of 1896, an extortion letter to an Italian grocer]
  loose: [a Jewish shtetl, a Chinatown in 1890, a Berlin rental barracks, a Harlem rooming house in the 1920s, a Depression shanty town, a displaced persons camp in 1946, a Soviet communal flat, a meatpacking district in 1905, an emigrant port in Europe, a sailors' boarding house, a Naples back street in 1950, a customs house]
locations:
  - name: Ferry Landing
    description: A granite slip faces the towers of the city across a mile of harbour. An iron canopy leads up from the water to a building like a railway station with domes. Baggage is stacked by a mooring post.
    life: Another barge load comes up the ramp, wearing everything that would not pack.
    background: Cabin passengers are looked at on board and go straight ashore. This is for steerage, five thousand on a full day.
    moods:
      abandoned: The ferry has sunk at its berth, with the funnel showing.
      snowbound: Ice grinds in the slip, and the city has been rubbed out.
      night: The far shore is lit in every window, like something about to sail.
    scenery: {canopy: It is the first roof in the new country., towers: The tallest has more floors than most villages have houses., baggage: Most of it is bedding tied with rope.}
    indoors: false
    level: 0
    look: shore
    tags: [dock, ferry, harbour, arrival, pier, ellis island]
    neighbors: [Landing Hall, Pushcart Market, Waiting Room]
    characters: [new arrival, interpreter, newsboy]
    objects: [mooring post, landing tag, feather bed, banana, trunk]
  - name: Landing Hall
    description: Iron railings fold a single queue back and forth beneath a vault of herringbone tiles. At the far end stands the inspector's desk, as high as a pulpit. Behind it a staircase is divided into three.
    life: Thirty languages rise to the vault and come down as one roar.
    background: There are twenty-nine questions and about two minutes for them. One part of the stair leads to the trains, one to the city and one to detention.
    moods:
      abandoned: Rain has come through the vault, and a sapling stands in the queue.
      haunted: Names are being called, mispronounced, and benches creak as each is answered.
      festive: A tall fir has been put up, and every child is holding an orange without knowing what to do.
    scenery: {railings: They are bright on top from end to end., tiles: They were laid by men who had come through the old shed., staircase: Families find out here which part each is to take.}
    indoors: true
    level: 0
    look: tile
    tags: [immigration, registry room, great hall, inspection, customs, ellis island, queue]
    neighbors: [Ferry Landing, Medical Room, Detention Room, Office]
    characters: [immigration inspector, interpreter, new arrival]
    objects: ["inspector's desk", exchange board, bench, passport, suitcase]
  - name: Medical Room
    description: White screens form a lane that turns twice, so that a walker is seen from every side. At the corner is a stand with a basin and a row of towels. A letter chart hangs beside the window.
    life: Caps come off, collars are opened, and the line scarcely slows.
    background: The doctors have six seconds for each person. Those who are chalked sometimes turn their coats inside out.
    moods:
      abandoned: The screens have rusted, and the towels have rotted on their hooks.
      flooded: Harbour water has got in, and the chalk is dissolving in milky threads.
      haunted: There is a chalk letter on your lapel that was not there before.
    scenery: {screens: One has a peephole at a child's height., basin: The disinfectant has left a violet ring., towels: One does for about two hundred.}
    indoors: true
    level: 0
    look: tile
    tags: [medical inspection, doctor, examination, quarantine, clinic]
    neighbors: [Landing Hall, Detention Room]
    characters: [doctor, interpreter, visiting nurse]
    objects: [letter chart, buttonhook, wooden puzzle, stick of chalk, towel]
  - name: Detention Room
    description: Wire bunks hang in threes from a frame of pipes. The plaster is covered as high as an arm can reach with pencilled names, ships and birds. The one barred window has an excellent view of the city.
    life: A woman is combing a child's hair for the fourth time, in case they are called.
    background: Most are waiting for a relative, a money order or a rash to clear. Two in a hundred go back, at the steamship company's expense.
    moods:
      abandoned: The paint has peeled off, and older writing has come out from under it.
      night: A searchlight from the harbour passes over rows of open eyes.
      haunted: A lullaby is going on in the top bunk, in the dialect of a village that is gone.
    scenery: {bunks: They are hoisted to the ceiling by day., plaster: A poem in Chinese has been carved beside a Greek one., window: The sill is worn by chins.}
    indoors: true
    level: 0
    look: tile
    tags: [detention, dormitory, holding room, deportation, waiting]
    neighbors: [Landing Hall, Medical Room, Washroom]
    characters: [detained bride, immigration inspector, old lodger]
    objects: [bag of earth, letter from a cousin, blanket, bowl of soup, photograph]
  - name: Pushcart Market
    description: Six-storey fronts, zigzagged with iron, wall in a street of stone setts. Signboards in three alphabets hang one above another. A pushcart stands at the kerb in a line of hundreds, next to a pickle barrel.
    life: Everything is being sold at the top of someone's voice, including half a parsnip.
    background: More people live on this block than in the towns they left. A cart costs ten cents a day, and the policeman as much again.
    moods:
      abandoned: The carts stand chained together with their wheels dropping off.
      festive: Arches of coloured lamps span the street, and a saint goes by pinned all over with dollar bills.
      snowbound: The carts are a row of hummocks, and boys are tunnelling between them.
    scenery: {signboards: The dentist has settled for a picture., setts: Cabbage leaves are trodden into the joints., fronts: Each has a grand tin cornice with nothing behind it.}
    indoors: false
    level: 0
    look: town
    tags: [market, street, pushcarts, pedlars, lower east side, neighbourhood]
    neighbors: [Ferry Landing, Front Stoop, Corner Shop, Settlement House, Back Alley]
    characters: [pedlar, newsboy, policeman, housewife]
    objects: [pushcart, pickle barrel, knish, foreign newspaper, street lamp]
  - name: Front Stoop
    description: Seven brownstone steps climb between iron rails to the street door. A row of letter boxes is screwed to the jamb, with more names than slots. A fire hydrant stands at the foot, and a card hangs from a nail.
    life: Each step has its sitter, and all of them stop talking to look at your shoes.
    background: It was built for twenty families and holds a hundred and thirty people. It has been German, then Irish, and is changing again.
    moods:
      abandoned: The doorway is boarded, and an ailanthus has split the steps.
      flooded: The gutter has become a river, with a fleet of fruit crates on it.
      night: Whole families have brought out their chairs, and are talking low in the dark.
    scenery: {steps: The third is home base., rails: A skipping rope is tied to one., card: "It says ROOMS, LIGHT AND AIRY."}
    indoors: false
    level: 0
    look: town
    tags: [stoop, steps, doorway, tenement, front door, street]
    neighbors: [Pushcart Market, Dark Stairs, Cellar Bakery, Street Corner]
    characters: [janitress, rent collector, schoolgirl, alley cat]
    objects: [letter boxes, fire hydrant, stickball bat, broom, dustbin]
  - name: Tenement Kitchen
    description: The middle room of three has a window that looks into the next room. A coal range and a washtub with a lid take up most of it. The shelves are edged with newspaper cut into lace, and a gas meter is fixed high in the corner.
    life: Onions are frying, and a baby is asleep in a drawer.
    background: It is bathroom on Friday and bedroom every night. Two boarders sleep on the chairs.
    moods:
      abandoned: Twenty layers of wallpaper are letting go, one after another.
      festive: A door has been laid across the tub and covered with the cloth from home.
      burnt: The ceiling has fallen on the range, and the laths stick out like ribs.
    scenery: {window: The law required it and did not say what it should look out on., shelves: The good cups are on the top one and have never been used.}
    indoors: true
    level: 1
    look: timber
    tags: [kitchen, apartment, flat, home, family, tenement]
    neighbors: [Dark Stairs, Front Room, Fire Escape]
    characters: [housewife, schoolgirl, visiting nurse]
    objects: [coal range, washtub, gas meter, savings tin, rye loaf, oil lamp]
  - name: Front Room
    description: The only room with a view of the street has a plush sofa and a folding bed disguised as a cabinet. Enlarged photographs of parents lean out from the wall. A steamer trunk with a shawl over it serves as a table.
    life: Four people are making paper violets, at three cents a gross.
    background: The furniture is being bought at fifty cents a week. The trunk has never been quite unpacked.
    moods:
      abandoned: Dark oblongs on the wallpaper show where the parents hung.
      night: Sleepers lie in a row with their heads on the sofa and their feet on chairs.
      festive: A wedding has been fitted in, with the fiddler standing on the sill.
    scenery: {photographs: The studio has added collars that the sitters never owned., sofa: It is let by the month to a presser.}
    indoors: true
    level: 1
    look: timber
    tags: [parlour, front room, living room, bedroom, boarders, piecework]
    neighbors: [Tenement Kitchen, Fire Escape]
    characters: [housewife, new arrival, pedlar, old lodger]
    objects: [steamer trunk, folding bed, paper violets, glass of tea, citizenship papers]
  - name: Sweatshop
    description: A flat like all the others has been stripped to the boards and filled with benches. A sewing machine stands at each window, and bundles of cut sleeves reach the ceiling. The pressing table is wedged beside the stove.
    life: The treadles drum so that the floor tickles your feet.
    background: The boss came over three years before his hands, and works beside them. They pay for their own needles.
    moods:
      abandoned: Lint lies over everything like grey fur.
      burnt: The machine heads lie in a row where the bench was, and the door is still bolted.
      night: It is the busy season, and the gas is turned low so as not to show from the street.
    scenery: {bundles: A child can be hidden in them when the inspector calls., boards: Pins have filled the cracks level.}
    indoors: true
    level: 1
    look: timber
    tags: [sweatshop, garment shop, sewing, tailor, factory, workshop]
    neighbors: [Dark Stairs, Fire Escape]
    characters: [seamstress, new arrival, rent collector]
    objects: [sewing machine, pressing table, "tailor's shears", union leaflet, shirtwaist]
  - name: Fire Escape
    description: An iron basket hangs on the back wall, with a ladder going up through it. It is crammed with crocks, bedding and lard pails full of soil. A pulley line runs out to a pole shared with forty others.
    life: Washing cracks overhead in tiers, and recipes are being shouted across.
    background: There is a ten-dollar fine for putting anything here. It is the larder in winter and the best bedroom in August.
    moods:
      abandoned: One bracket has pulled out, and the whole thing leans from the wall.
      snowbound: Frozen shirts knock together like boards.
      night: Small feet stick out between the bars at every floor.
    scenery: {crocks: A brick on each lid defeats the cats., ladder: The rungs are used as shelves., pole: A man comes round in spring to climb it.}
    indoors: false
    level: 1
    look: yard
    tags: [fire escape, balcony, washing, clothesline, back, ladder]
    neighbors: [Tenement Kitchen, Sweatshop, Tar Roof, Privy Yard]
    characters: [schoolgirl, alley cat, seamstress]
    objects: [pulley line, feather bed, library book, bed sheet, bucket]
  - name: Tar Roof
    description: Soft black roofing stretches from one low parapet to the next, all the way down the block. A pigeon loft has been built among the chimneys out of egg crates. The top of the air shaft is a slot that could be stepped across.
    life: A flock wheels overhead, turning from dark to silver, and there is a breath of the sea.
    background: One can go from avenue to avenue without touching the street. Most of the courting on the block has been done here.
    moods:
      abandoned: Grass has seeded along the parapet, and the tar has split into islands.
      festive: Rockets are going up over the river, and every roof is black with people.
      snowbound: It is the only white snow in the district.
    scenery: {parapet: A kite tail is caught on it., chimneys: The one from the bakery is good to lean on., shaft: Every quarrel in the house comes up it.}
    indoors: false
    level: 2
    look: yard
    tags: [roof, rooftop, pigeons, tar beach, skyline]
    neighbors: [Fire Escape]
    characters: [newsboy, seamstress, tumbler pigeon]
    objects: [pigeon loft, newspaper kite, accordion, blanket]
  - name: Cellar Bakery
    description: The ceiling is so low that it has been rubbed smooth by heads. A brick oven runs back under the pavement, faced by a kneading trough as long as a boat. Flour has rounded every corner.
    life: The heat is solid, and loaves crackle as they cool.
    background: On the eve of a holy day the whole house brings down its pots, each tied with its own colour of thread.
    moods:
      abandoned: The flour has set like plaster, patterned with tiny footprints.
      flooded: The tide has backed up the drain and made a grey paste of everything.
      burnt: The oven alone is undamaged.
    scenery: {ceiling: A waste pipe crosses it and is bandaged with sacking., flour: Cockroaches have written all over it.}
    indoors: true
    level: -1
    look: brick
    tags: [bakery, basement, oven, bread, cellar]
    neighbors: [Front Stoop, Cellar, Privy Yard]
    characters: [baker, alley cat, janitress]
    objects: [brick oven, kneading trough, "baker's peel", rye loaf, sack, lantern]
  - name: Settlement House
    description: The drawing room of a merchant's old mansion has been filled with school desks too small for their users. A blackboard stands before the marble mantel. Brown prints of Greek temples hang round the walls.
    life: Forty tired adults are declaring in unison that this is a hat.
    background: It is run by college women who live upstairs. There are baths on Tuesday, debating on Thursday and a penny bank.
    moods:
      abandoned: The last lesson has sunk into the slate and cannot be rubbed off.
      festive: Every nation is doing its dance in turn, to the same piano.
      flooded: Copybooks float open, all at the same sentence.
    scenery: {desks: The night class sits sideways., prints: A pupil has pointed out his uncle's goats in one., mantel: It carries a jar of toothbrushes to be given away.}
    indoors: true
    level: 0
    look: timber
    tags: [night school, classroom, settlement, english lessons, charity, club]
    neighbors: [Pushcart Market, Street Corner]
    characters: [visiting nurse, seamstress, baker, schoolgirl]
    objects: [blackboard, English primer, piano, bookcase, bar of soap]
  - name: Dark Stairs
    filler: true
    description: The stairs go up through the middle of the house without a window. The walls are covered in varnished burlap, and the ceiling is pressed tin.
    life: You climb through cabbage, then garlic, then herring.
    background: Tenants know one another here by their coughs.
    moods: {abandoned: The banister has been taken for firewood.}
    scenery: {burlap: A little landscape has been painted on it in lieu of rent., tin: It is stamped with wreaths.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, hallway, stairwell, landing, tenement]
    neighbors: [Front Stoop, Tenement Kitchen, Sweatshop, Privy Yard]
    characters: [rent collector]
    objects: [coal scuttle, candle]
  - name: Privy Yard
    filler: true
    description: Four plank closets and a standpipe share a flagged space at the bottom of a well of brick. The fence is made of old doors.
    life: There is a queue for the tap and another for the closets.
    background: Every drop used on the top floor is carried up from here.
    moods: {abandoned: The closets have leaned together and collapsed.}
    scenery: {closets: Each serves five families., standpipe: It wears a jacket of straw., fence: One door still has its knocker.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, backyard, privies, outhouse, courtyard]
    neighbors: [Dark Stairs, Fire Escape, Back Alley]
    characters: [janitress]
    objects: [bucket, dustbin]
characters:
  - {name: new arrival, description: "A young man in high boots and an embroidered shirt, with a numbered tag still pinned to his sheepskin.", persona: "I have an address on a piece of paper. They told me the streets were paved with gold, and it seems that I am to pave them. In two years I shall send for my mother.", topics: {voyage: Twelve days of herring., cousin: He wrote that he was in business. He has a tray., name: The foreman cannot say it so I am Charlie.}, emoji: 🧳, wearing: [sheepskin coat], carrying: [landing tag, letter from a cousin]}
  - {name: immigration inspector, description: "A grey man in a high-collared uniform, with a rubber thimble and a permanent sore throat.", persona: "Who paid your passage, and have you ever been in prison? I ask it four hundred times a day. My own father came in when there was nobody to ask.", topics: {money: The same twenty-five dollars goes past me all morning., work: Say you can get it. Do not say you have been promised it., names: I change nothing. I read what the ship wrote.}, emoji: 🛂, carrying: ["ship's manifest", pen]}
  - {name: interpreter, description: "A quick, round young man who studies law at night and gestures differently in each of seven languages.", persona: "I can place you within ten miles by your kerchief. I translate exactly what is said. Now and then I translate what was meant.", topics: {questions: Answer shortly and look healthy., chalk: It brushes off. I never said so., families: If a child is sent back one parent must go too. I have to ask which.}, emoji: 🗣️, wearing: [spectacles], carrying: [notebook]}
  - {name: detained bride, description: "A straight-backed young woman in her best headscarf, comparing every man who passes with a photograph.", persona: "They will not let me land until he comes to fetch me. It is nine days now. I have begun to think that I could manage the place quite well by myself.", topics: {husband: He has a moustache and a share in a fruit stand., food: They gave us white bread and I thought it was cake., village: There are only old men left in it.}, emoji: 👰, stays: [night], wearing: [shawl], carrying: [photograph]}
  - {name: housewife, description: "A short, swift woman with floury forearms and a purse pinned inside her stocking.", persona: "I feed nine on what feeds four. I have been here six years and never been past the avenue. My children answer me in English, and I understand more than they think.", topics: {boarders: Three dollars a month with coffee and washing., rent: It comes before eating., home: We had a pear tree.}, emoji: 🍲, wearing: [apron], carrying: [rye loaf]}
  - {name: seamstress, description: "A girl of nineteen with a pricked forefinger and a splendid hat, for which she went without lunch all winter.", persona: "I do sleeves, and have never made a whole garment. On Sunday I got up on a chair and made a speech. I had no idea that I was going to.", topics: {strike: When the season is at its height and not before., boss: He moves the clock. We have all seen him., dancing: Five cents and I am not tired at all.}, emoji: 🧵, wearing: [shirtwaist], carrying: [union leaflet]}
  - {name: pedlar, description: "A bearded man wearing six pairs of braces outside his coat, as stock.", persona: "At home I was a scholar, and people stood up when I came in. Here I know a great deal about elastic. For you, since you are my first customer, four cents.", topics: {cart: Next year a stand. Then a shop with a door., policeman: He has a pair of garters from me every week., son: He is at the college and corrects me.}, emoji: 🛒, wearing: [derby hat], carrying: [handful of coins, comb]}
  - {name: newsboy, description: "A hoarse ten-year-old in a man's cap, with ink to the elbows.", persona: "I buy a hundred and eat what I don't sell. If there's no news I holler some. I was born on the boat, so I'm not from anywhere.", topics: {corner: I fought two brothers for it., gang: Our block goes as far as the hydrant., pigeons: If they land on your roof they're yours.}, emoji: 🗞️, stays: [night], wearing: [cloth cap], carrying: [newspaper]}
  - {name: schoolgirl, description: "A serious girl of twelve with a large hair ribbon and a baby brother on her hip.", persona: "I do the talking to the landlord and the doctor. I am reading the library in order and have got to D. At fourteen I get my working papers, unless teacher can persuade Papa.", topics: {school: They wash your mouth if you speak anything but English., library: You have to show your hands first., mama: I tell her the nicer half of what people say.}, emoji: 👧, carrying: [library book]}
  - {name: janitress, description: "A broad Irishwoman with a sack for an apron, the last of the house's previous nation.", persona: "I have the basement free for scrubbing six flights. I could not understand a word when this lot came, and now I scold in three languages. I light their stoves on their Sabbath and get a piece of fish.", topics: {tenants: They are no sooner decent than they move uptown., water: It freezes in December and I see it again in March., landlord: He was born in the second floor back and never comes near it.}, emoji: 🧹, carrying: [broom, scrubbing brush]}
  - {name: rent collector, description: "A thin man in a celluloid collar, short of breath from stairs.", persona: "It is wonderful how quiet a house can go on the first of the month. I can hear a family of eight not being at home. I am behind with my own, as it happens.", topics: {rent: Twelve dollars front and nine rear., eviction: The furniture goes on the pavement with a plate on top for pennies., repairs: I will make a note of it.}, emoji: 📒, wearing: [derby hat], carrying: [rent book]}
  - {name: visiting nurse, description: "A brisk woman in blue with a black bag, and roof tar on her hem.", persona: "I go over the roofs to save the stairs. It is ten cents if they have it. I came to teach these women housekeeping, and I could not do what they do for a week.", topics: {babies: Summer is what kills them. Boil the milk., cough: They call it the tailors' disease., classes: Come on Monday. Nobody will laugh.}, emoji: 👩‍⚕️, carrying: ["doctor's bag"]}
  - {name: baker, description: "A pallid Sicilian in an undershirt, with white eyelashes.", persona: "I start at dusk and sleep on the sacks. I have learned to make their black bread, and they are getting a taste for mine. They tell me it is a beautiful country.", topics: {oven: It has not been cold for eleven years., yeast: It came over in my wife's armpit., credit: I cut notches and lose the stick.}, emoji: 🥖, stays: [night], carrying: ["baker's peel"]}
  - {name: alley cat, description: "A flat-headed ginger tom with half a tail.", persona: "He answers to a different name on every floor, and eats on all of them.", speaks: false, emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: tumbler pigeon, description: "A small cinnamon bird with feathered feet.", persona: "It has belonged to five roofs and feels no loyalty to any.", speaks: false, emoji: 🕊️, stays: [abandoned], carrying: []}
  - {name: old lodger, nature: spirit, comes: [haunted], description: "A faint old man in a long coat, sitting on a bundle with his hat on.", persona: "I only came until things were better at home. I never unpacked, so as to be ready. They buried me across the river, but I did not care to emigrate twice.", topics: {home: It has been in three countries since I left., bundle: Just what I shall need., family: They have moved somewhere with a lawn and changed the name.}, emoji: 👻, carrying: [bag of earth]}
objects:
  - {name: mooring post, description: "An iron bollard, which a good many people have stooped to kiss.", affordances: [], size: large, emoji: ⚓, properties: [seat]}
  - {name: landing tag, description: "A square of card with a safety pin through it.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: "Sheet 14, line 22. Vaccinated. Keep this card to avoid detention. The same is repeated in eight languages."}
  - {name: feather bed, description: "The down of forty geese in red ticking, and a girl's whole dowry.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: banana, description: "Handed out to newcomers, many of whom begin with the skin.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: "inspector's desk", description: "A tall oak slope with a stool behind it and a rail in front to hold on to.", affordances: [surface], size: large, emoji: 🗃️, contents: ["ship's manifest", rubber stamp]}
  - {name: "ship's manifest", description: "A sheet a yard wide, with thirty lives on it in a purser's handwriting.", affordances: [gettable], size: medium, emoji: 📜, text: "Labourer, 24, reads, $11, to brother. Servant, 17, does not read, $6, to aunt. Whether an anarchist: no, no, no, no, no."}
  - {name: rubber stamp, description: "Its handle has been worn to the shape of one man's palm.", affordances: [gettable], size: tiny, emoji: ✅, text: "ADMITTED, backwards."}
  - {name: exchange board, description: "A slate of the day's rates, over a wicket with a brass grille.", affordances: [], size: large, emoji: 💱, text: "Rouble 51 cents. Krone 20. Lira 19. Count your money before leaving. Trust nobody who says he is from your village."}
  - {name: passport, description: "A single large sheet with a two-headed eagle, covering a man, a wife and five children.", affordances: [gettable], size: small, emoji: 🛂}
  - {name: letter chart, description: "A key to the marks that are chalked on coats.", affordances: [], size: medium, emoji: 🔤, text: "B, back. E, eyes. H, heart. L, lameness. Sc, scalp. X, to be asked further questions."}
  - {name: buttonhook, description: "An ordinary hook for boots, used here for turning back eyelids.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: wooden puzzle, description: "Ten blocks that make a steamship, for testing wits without the need of words.", affordances: [gettable], size: small, emoji: 🧩}
  - {name: bag of earth, description: "A pound of soil from a particular field, sewn up in linen.", affordances: [gettable], size: small, emoji: 🟤}
  - {name: letter from a cousin, description: "It has been read aloud so often that the folds are stitched.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Here we eat meat on weekdays and take off our hats to no one. Come. Bring the small saucepan. Do not bring Uncle."}
  - {name: sheepskin coat, description: "Worn with the wool inside, and stitched with red flowers down the seams.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: pushcart, description: "A tray on two tall wheels, propped level with a stick.", affordances: [surface], size: large, emoji: 🛒, contents: [derby hat, spectacles, tin mug, apple]}
  - {name: derby hat, description: "Second-hand and a little green. It is the first thing that a man buys here.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: pickle barrel, description: "Chest high, with a plank lid and a tidemark of dill.", affordances: [container], size: large, emoji: 🛢️, properties: {openable: true, smell: Garlic and brine.}, contents: [sour pickle, salt herring]}
  - {name: sour pickle, description: "A penny each, and a whole lunch to many.", affordances: [gettable, food], size: tiny, emoji: 🥒, fresh: true}
  - {name: salt herring, description: "Stiff and bronze, wrapped in the editorial page.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: knish, description: "A cushion of dough filled with potato, good first for warming the hands.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: foreign newspaper, description: "Eight pages, printed two streets away in the language of home.", affordances: [gettable], size: small, emoji: 📰, text: "Worthy Editor, my husband has taken up baseball. Below is the weekly gallery of missing husbands, with photographs."}
  - {name: letter boxes, article: some, description: "Dented brass flaps with tiny locks, mostly opened with a hairpin.", affordances: [container], size: large, emoji: 📬, properties: [openable], contents: [sealed letter, steamship ticket]}
  - {name: steamship ticket, description: "A prepaid passage, bought at a dollar a week to be sent across.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Steerage, one adult and two halves. Good for twelve months. Passengers provide their own spoon."}
  - {name: fire hydrant, description: "Its nut has been rounded off by unofficial spanners.", affordances: [], size: medium, emoji: 🧯, properties: [source]}
  - {name: stickball bat, description: "A broom handle, whose loss is still being investigated upstairs.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: coal range, description: "It belongs to the tenant, and has been carried up and down five addresses.", affordances: [surface], size: large, emoji: 🍳, contents: [kettle, flat iron]}
  - {name: washtub, description: "A soapstone trough for clothes, children and, before a holiday, a live carp.", affordances: [], size: large, emoji: 🛁, properties: [vessel]}
  - {name: gas meter, description: "It takes a quarter, and runs out in the middle of things.", affordances: [], size: medium, emoji: 🪙, properties: [device]}
  - {name: savings tin, description: "A tea canister with a small padlock, nailed to the shelf from inside.", affordances: [container], size: small, emoji: 🥫, properties: [openable], contents: [handful of coins, pawn ticket]}
  - {name: pawn ticket, description: "Soft with being renewed.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "One overcoat, $1.50. In April, out October, as usual."}
  - {name: rye loaf, description: "Round, black and eight pounds in weight, with the union label baked on.", affordances: [gettable, food], size: medium, emoji: 🍞, fresh: true}
  - {name: steamer trunk, description: "Painted with tulips and a date, under the labels of three railways and a ship.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [silver candlesticks, embroidered tablecloth, prayer book]}
  - {name: silver candlesticks, article: some, description: "A grandmother's pair, which came over the frontier inside a loaf.", affordances: [gettable], size: small, emoji: 🕯️}
  - {name: embroidered tablecloth, description: "Red and black cross-stitch on flax that was grown for the purpose.", affordances: [gettable], size: small, emoji: 🧣}
  - {name: folding bed, description: "It has a mirror and false drawers on its underside. Its feet stand in tins of kerosene.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: paper violets, article: some, description: "A bunch of a dozen for a hat. A child of three can do the petals.", affordances: [gettable, wearable], size: tiny, emoji: 💜}
  - {name: glass of tea, description: "To be drunk through a lump of sugar held in the teeth.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: citizenship papers, article: some, description: "Kept flat in a frame, behind a picture of a waterfall.", affordances: [gettable], size: small, emoji: 📜, text: "I renounce for ever all allegiance to any foreign prince or potentate, and particularly to the Emperor. The last word is underlined by the applicant."}
  - {name: sewing machine, description: "A black treadle model, which its operator carries from job to job on her back.", affordances: [], size: large, emoji: 🧵, properties: [device]}
  - {name: pressing table, description: "Padded with old blanket and scorched in overlapping arches.", affordances: [surface], size: large, emoji: 👔, contents: [flat iron, shirtwaist]}
  - {name: "tailor's shears", article: some, description: "Fourteen inches long, with the handles bound in rag.", affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: union leaflet, description: "Printed in three columns, one of which runs from right to left.", affordances: [gettable], size: tiny, emoji: 📄, text: "SISTERS! Fifty-two hours! No charge for thread! Doors to be left unlocked! Mass meeting Monday at eight."}
  - {name: shirtwaist, description: "A white lawn blouse with sixty tucks, the work of eleven people.", affordances: [gettable, wearable], size: small, emoji: 👚}
  - {name: pulley line, description: "An endless cord on two squeaking wheels, also used for sending over an egg.", affordances: [], size: large, emoji: 🪢, properties: [lever]}
  - {name: library book, description: "Rebound in brown buckram, and limp as cloth.", affordances: [gettable], size: small, emoji: 📕, text: "The date slip is stamped to the bottom and up the side. The story concerns four sisters who have a whole house."}
  - {name: pigeon loft, description: "Slats and chicken wire, with a better padlock than any flat below.", affordances: [container], size: huge, emoji: 🕊️, properties: [openable], contents: [tobacco tin, ball of string]}
  - {name: newspaper kite, description: "Made with flour paste, and tailed with sweatshop clippings.", affordances: [gettable], size: medium, emoji: 🪁}
  - {name: accordion, description: "A small button box, its bellows patched with oilcloth.", affordances: [gettable], size: medium, emoji: 🪗, properties: {sound: It sighs in a minor key when lifted.}}
  - {name: brick oven, description: "An iron door at chest height opens on a cave fourteen feet deep.", affordances: [], size: huge, emoji: 🧱}
  - {name: kneading trough, description: "Maple, with a lid that is also the apprentice's bed.", affordances: [container], size: large, emoji: 🥣, properties: [openable], contents: [rolling pin, apron]}
  - {name: "baker's peel", description: "A wooden blade on so long a handle that a hole has been made in the opposite wall.", affordances: [gettable, weapon], size: medium, emoji: 🥖}
  - {name: blackboard, description: "It swings on pivots, with arithmetic on the back.", affordances: [], size: large, emoji: 🏫, text: "Though. Through. Cough. Bough. Enough."}
  - {name: English primer, description: "Lessons for the adult foreigner, with a flag on the cover.", affordances: [gettable], size: small, emoji: 📘, text: "I get up at five. I wash my whole body. I go to look for work. Good morning, have you a job for me? Thank you, I will call again."}
  - {name: rent book, description: "Long and narrow, with an elastic band and a stub of indelible pencil.", affordances: [gettable], size: small, emoji: 📒, text: "2 front, paid. 2 rear, half. 3 front, Tuesday. 3 rear, says Tuesday. 4 rear, gone, took the doorknobs."}
