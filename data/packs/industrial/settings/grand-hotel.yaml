setting:
  name: Grand Hotel
  description: A palatial hotel of the years between 1880 and 1940, above stairs and below.
  entrance: Hotel Forecourt
  near: [sleeper-train, paris-opera, noir-city]
  keys:
    room key: Attached to a brass pear too heavy to be pocketed by mistake.
    housekeeper's pass key: It opens two hundred and twelve doors, and is worn as smooth as a sweet.
    strongbox key: One of a pair that must be turned together. The guest keeps this one.
    lift key: A jointed steel rod, for opening the gates when the car is elsewhere.
  doors:
    double door: Two doors with a foot of dead air between them, so that nothing can be overheard.
    mirrored door: It passes for part of the panelling, except for the fingermarks.
    service door: Gilded on one side, and on the other kicked bare by waiters.
  themes:
    - a grand hotel
    - a pink hotel in the mountains of a vanished European country
    - a 1920s luxury hotel
    - a cat burglar on the French Riviera
    - a concierge and his lobby boy
    - a haunted hotel closed for the winter
    - a Belle Époque spa resort
    - murder at a seaside hotel in 1932
    - a Swiss palace hotel cut off by an avalanche
    - an exiled aristocrat living in a hotel attic
    - a chambermaid finds a body in the royal suite
    - an Edwardian hotel in Piccadilly
    - art deco hotel in Manhattan
    - taking the waters at Marienbad
    - a New Year's Eve ball that never ends
    - a little girl who lives in a hotel
    - diplomats and spies at a peace conference
    - a colonial hotel in Singapore
    - Monte Carlo before the war
    - the room that is never let
    - a faded resort with a handful of permanent guests
    - afternoon tea in the palm court
    - a hotel for monsters, with impeccable service
    - bellhop
    - the Venice Lido in 1911
    - a Gilded Age resort in the White Mountains
    - a film star's pearls go missing
    - a con man posing as a baron
    - a farce of mixed-up bedrooms and luggage
    - a derelict ballroom and an old caged lift
  loose:
    - a gentlemen's club
    - an Edwardian department store
    - a Belle Époque casino
    - a Viennese coffee house
    - an embassy between the wars
    - a Victorian seaside resort and pier
    - a genteel boarding house
    - a Parisian restaurant of 1900
    - a couture house
    - a world's fair pavilion
locations:
  - name: Hotel Forecourt
    description: Six storeys of balconies and stucco rise to a pair of green domes. A gravel sweep leads in under a glass canopy, between bay trees in tubs. The revolving door is at the top of five carpeted steps.
    life: A whistle shrills for a cab, and fourteen matching trunks are being lifted down from a motor.
    background: It was built by a railway company, to give people a reason for using the railway.
    moods:
      abandoned: The shutters are closed on every floor, and letters have dropped from the name on the roof.
      snowbound: The road has disappeared, and a sleigh stands under the canopy with its shafts up.
      festive: Every balcony is outlined in coloured bulbs, and carriages are queuing back to the gates.
    scenery: {canopy: "Shaped like a scallop, on iron lilies.", domes: "One holds the water tank and the other the pageboys.", balconies: "An active person could step from each to the next."}
    indoors: false
    level: 0
    look: town
    tags: [hotel entrance, driveway, facade, front steps, arrival, resort]
    neighbors: [Lobby, Terrace, Garden, Street Corner]
    characters: [doorman, bellboy, heiress]
    objects: [revolving door, luggage trolley, trunk, umbrella, street lamp]
  - name: Lobby
    description: Columns of yellow marble go up three floors to a skylight, and a staircase divides to embrace them. The reception desk is backed by two hundred pigeonholes. Round sofas are placed so that one may watch arrivals without appearing to.
    life: A page is crying a name that sounds invented, and the desk bell pings.
    background: Guests are entered in a private index after they leave, with their habits and what they took.
    moods:
      abandoned: Dust sheets cover the sofas, and rain comes through the skylight into a row of ice buckets.
      night: The chandelier is at half, and a man on his knees is doing the brass.
      haunted: The key of 413 is swinging on its hook again.
    scenery: {pigeonholes: "One is stuffed with years of uncollected letters.", columns: "Warm to the touch, being painted plaster.", staircase: "The steps are shallow, for coming down slowly."}
    indoors: true
    level: 0
    look: marble
    tags: [reception, foyer, front desk, hall, check-in, hotel]
    neighbors: [Hotel Forecourt, Concierge's Lodge, Lift, Palm Court, Restaurant, Cloakroom]
    characters: [hotel manager, bellboy, house detective, permanent resident]
    objects: [reception desk, hotel register, desk bell, armchair, newspaper, suitcase]
  - name: Concierge's Lodge
    description: A mahogany cubbyhole is lined with timetables, almanacs of the nobility and small labelled drawers. The guests' safe is let into the back wall. Under the counter are spare collar studs, black ties and wedding rings in several sizes.
    life: Two telephones are being answered at once, in different languages.
    background: The concierge draws no wages and pays the hotel for the post. He owns a vineyard.
    moods:
      abandoned: The drawers have been pulled out, and the timetables are for lines that have closed.
      snowbound: A slate says NO TRAINS, NO WIRES, and under that, ENQUIRIES WELCOME.
      burnt: The private index has been fed into the wastepaper basket and set alight, and took the counter with it.
    scenery: {drawers: "Among the labels are Opera, Doctors (Discreet) and Seconds.", timetables: "They cover every train and steamer between here and Baghdad.", counter: "It has a hollow where a folded note can be left."}
    indoors: true
    level: 0
    look: timber
    tags: [concierge, porter's desk, hall porter, enquiries, safe deposit, keys]
    neighbors: [Lobby, Office, Service Passage]
    characters: [concierge, bellboy, house detective]
    objects: [guests' safe, guest index, telephone, telegram, parcel, electric torch]
  - name: Lift
    description: A gilded birdcage hangs in the well of the stairs, with a plush bench and a bevelled glass. Folding gates close it. The control handle moves in a brass quadrant, and a needle above shows the floors.
    life: It rises with a sigh of water pressure, at about the pace of a bishop.
    background: It was first called the ascending room, and a nurse travelled in it.
    moods:
      abandoned: The car has stuck a yard below the landing, with its cables looped on the roof.
      haunted: The needle goes on past six, to where there is no number.
      flooded: Water is pattering through the fretwork from a bath on the fifth floor.
    scenery: {needle: "It ends in a little pointing hand.", gates: "A shred of chiffon is caught in the lattice.", bench: "The journey to the top takes two minutes."}
    indoors: true
    level: 0
    look: carpet
    tags: [elevator, lift, cage, floors, hotel]
    neighbors: [Lobby, Guest Corridor, Thermal Baths]
    characters: [bellboy, bogus baron, lady in grey silk]
    objects: [control handle, mirror, evening glove, pillbox cap]
  - name: Palm Court
    description: Kentia palms reach up to a dome of amber glass, over wicker chairs and a marble fountain. Trellis covers the walls. There is a recess for a trio, and a tea trolley with as many decks as a liner.
    life: Spoons tinkle under a selection from an operetta, and every table is discussing the next.
    background: It was the first room in the city where a lady could be seen without her husband. The light was tinted accordingly.
    moods:
      abandoned: One palm has burst through the dome, and the rest are brown stumps.
      snowbound: Snow has blanked out the glass, and guests in furs are rationing the sugar lumps.
      festive: A fir tree stands among the palms, with a present on it for every room number.
    scenery: {palms: "Their leaves are sponged with milk. The pots are used for leaving notes.", dome: "It makes it always about half past four.", trellis: "A waiter behind it can hear three tables."}
    indoors: true
    level: 0
    look: marble
    tags: [tea room, winter garden, lounge, conservatory, afternoon tea]
    neighbors: [Lobby, Ballroom, Terrace, Cocktail Bar]
    characters: [permanent resident, heiress, dance hostess, poodle]
    objects: [marble fountain, tea trolley, cream pastry, teapot, piano, picture postcard]
  - name: Restaurant
    description: Gilt garlands link sixteen chandeliers under a ceiling painted with clouds. The tables by the windows are widely spaced, and those behind the pillar are not. A carving wagon with a silver hood is drawn up beside a press for ducks.
    life: Covers are lifted from eight plates at the same instant, and something is set on fire at a side table.
    background: Three dishes and a sauce were invented here, all named after sopranos.
    moods:
      abandoned: The chairs are upended on the tables, and the clouds are coming down in flakes.
      burnt: A pancake flambé has reached the curtains, and one whole side is charred to the cornice.
      night: The cloths have been stripped, showing that the tables are plain deal.
    scenery: {pillar: "The waiters call the region behind it Siberia.", chandeliers: "They are let down on winches every spring.", press: "Each duck is numbered. The last was 61,204."}
    indoors: true
    level: 0
    look: carpet
    tags: [dining room, grill room, dinner, breakfast room, banquet, waiters]
    neighbors: [Lobby, Hotel Kitchen, Terrace, Ballroom]
    characters: [head waiter, bogus baron, film star, permanent resident]
    objects: [carving wagon, gala menu, bottle of champagne, silver spoon, candlestick, plate]
  - name: Ballroom
    description: Mirrors face mirrors across a quarter of an acre of parquet. Small gold chairs are ranged round the edge, beneath a musicians' gallery. The crystal chandelier is as big as a hayrick, and a group photograph hangs by the door.
    life: A man in felt overshoes is skating up and down, waxing the floor.
    background: An armistice was signed here on a card table. The room was wanted for a wedding at six.
    moods:
      abandoned: The chandelier has been lowered to the floor and tied up in a bag.
      festive: Five hundred people in masks are counting down to midnight.
      haunted: The room is empty, but the mirrors are crowded.
    scenery: {parquet: "It is laid on carriage springs.", chairs: "They are meant to discourage sitting.", gallery: "The players reach it by a ladder, which is then taken away."}
    indoors: true
    level: 0
    look: timber
    tags: [ball, dance hall, function room, gala, masquerade, party]
    neighbors: [Palm Court, Restaurant, Cloakroom]
    characters: [dance hostess, heiress, lady in grey silk]
    objects: [crystal chandelier, group photograph, dance card, satin mask, piano, gramophone]
  - name: Cocktail Bar
    description: Chromium and black glass have been fitted into what was the ladies' writing room. Six tall stools face a curved counter. Signed caricatures cover the walls, and a ticker machine stands under a glass dome in the corner.
    life: It is the hour before dinner, and the shaker is going like a maraca.
    background: Foreign correspondents have reported three revolutions from here without getting off the stools.
    moods:
      abandoned: The chromium has blistered, and an olive has mummified in a glass.
      night: One guest is left, telling the story of his life to a man who is counting lemons.
      festive: A drink has been invented for the occasion, and is blue.
    scenery: {caricatures: "A pale oblong shows where a minister has fallen.", stools: "One has a small plate in memory of its occupant.", counter: "Lit from within, when the current is on."}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, american bar, hotel bar, drinks, smoking room, lounge]
    neighbors: [Palm Court, Lobby, Cellar]
    characters: [bogus baron, house detective, film star]
    objects: [ticker machine, dry martini, unpaid bill, bottle of brandy, pack of cards]
  - name: Terrace
    description: A balustrade with urns runs the length of the building, above the view for which the front rooms pay double. Iron tables stand under striped awnings. There is a brass telescope on a pillar, with the names of the peaks engraved round it.
    life: Invalids are laid out in rugs, and a tennis ball is being patted about somewhere below.
    background: The hotel bought the opposite hillside, in order to stop anything being built on it.
    moods:
      abandoned: The awnings hang in ribbons, and wisteria has pulled down part of the balustrade.
      night: Two cigarette ends glow close together, and move apart as you come.
      snowbound: Each table wears a tall white cake, and waiters are serving on skates.
    scenery: {urns: "One has been shifted, and is now exactly above the path.", awnings: "They would probably break a fall from the second floor.", view: "It is the same as on the writing paper, but with a smaller hotel."}
    indoors: false
    level: 0
    look: garden
    tags: [veranda, promenade, patio, balcony, view, gardens]
    neighbors: [Hotel Forecourt, Palm Court, Restaurant, Garden]
    characters: [heiress, poodle, permanent resident]
    objects: [brass telescope, parasol, picture postcard, cup of coffee, bench]
  - name: Royal Suite
    description: Five rooms open one from another, hung with blue damask. The canopied bed stands on a step. A wardrobe trunk as tall as a man is set open by the balcony, and three bell pushes bear pictures of a maid, a valet and a waiter.
    life: Baskets of orchids keep arriving, and a bath is thundering in the distance.
    background: It has been occupied by four kings, three of them after they had stopped.
    moods:
      abandoned: The damask has been cut from the walls, and the canopy is full of plaster.
      night: The balcony window is ajar, and the curtain stirs over a pair of rubber-soled shoes.
      flooded: The bath has been running since yesterday, and the carpet is lifting like a lawn.
    scenery: {damask: "It is changed to suit the colouring of important guests.", balcony: "There is a fresh scratch on the rail, as from a hook.", pushes: "There is a fourth, without a picture."}
    indoors: true
    level: 1
    look: carpet
    tags: [suite, presidential suite, bedroom, luxury, penthouse, bridal suite]
    neighbors: [Guest Corridor, Washroom]
    characters: [film star, chambermaid, poodle]
    objects: [canopied bed, wardrobe trunk, rope of pearls, breakfast tray, telephone, bunch of flowers]
  - name: Guest Room
    description: Number 413 has a brass bed, a writing table and a window on the inner court. The wallpaper is newer than in the other rooms. A luggage stand waits at the foot of the bed, and the tariff is framed on the door.
    life: The sheet has been turned down in a triangle, and the pipes are knocking.
    background: It is let only when the house is full. The same guest has never asked for it twice.
    moods:
      abandoned: The mattress is rolled on the springs, and the paper has peeled to show another beneath.
      haunted: The bed is made, and as you watch, a hollow forms in the pillow.
      burnt: A spirit lamp for curling tongs has been knocked over, and the brass is all that is left.
    scenery: {wallpaper: "It sounds hollow at one place, in the shape of a door.", tariff: "Fires, baths, candles and servants' meals are extra.", window: "It looks across at forty others."}
    indoors: true
    level: 1
    look: carpet
    tags: [hotel room, bedroom, single room, room 413, guest]
    neighbors: [Guest Corridor, Linen Room]
    characters: [chambermaid, lady in grey silk, bogus baron]
    objects: [writing table, wardrobe, suitcase, door card, silk rope, water jug]
  - name: Linen Room
    description: Slatted shelves go up to the ceiling, with a ladder on a rail. Everything on them is folded with the crest outwards. The laundry chute opens in one wall, and there is a mending table under the only window.
    life: It is warm and smells of starch, and two maids are folding a sheet and exchanging the news of the floor.
    background: A sheet begins in the suites, and is moved up a storey each year until it reaches the staff.
    moods:
      abandoned: The piles have gone yellow along their folds, and dormice are asleep in the pillowcases.
      snowbound: The shelves are bare, every blanket having been given out.
      night: A pageboy is asleep on the third shelf, with his cap on his chest.
    scenery: {shelves: "Nine thousand pieces, counted every Monday.", crest: "It is woven in, so as to be awkward to steal.", table: "Needles stand ready threaded in a cushion."}
    indoors: true
    level: 1
    look: timber
    tags: [housekeeping, linen cupboard, maids, laundry, staff, servants]
    neighbors: [Guest Corridor, Service Passage, Attic]
    characters: [housekeeper, chambermaid]
    objects: [laundry chute, lost property box, maid's uniform, bed sheet, towel, sewing basket]
  - name: Hotel Kitchen
    description: A black range forty feet long runs down the middle of a white-tiled basement. Sauces, roasts and fish each have their own province of it. The pastry slab is in a cool bay apart, and a dumb waiter rises from beside the pass.
    life: An order is bawled out, and sixty cooks shout that they have heard.
    background: The stockpot has not been empty since the opening night. The cooks are allowed barley water, and drink the cooking wine.
    moods:
      abandoned: Rust has spread over the range, and the hooks hang empty in their hundreds.
      flooded: The cooks are standing on fish boxes, and dinner is going up on time.
      festive: The hotel has been modelled in sugar, five feet high, with lights in the windows.
    scenery: {range: "Its top is hottest in the centre, and pans are slid about to find their place.", pass: "A steel shelf, beyond which no waiter may step.", basement: "Ankles go by along the top of the wall."}
    indoors: true
    level: -1
    look: tile
    tags: [kitchen, chef, cooks, pastry, below stairs, room service]
    neighbors: [Restaurant, Service Passage, Scullery, Cellar]
    characters: [pastry cook, head waiter, cook]
    objects: [dumb waiter, pastry slab, cream pastry, kitchen knife, breakfast tray, bowl of soup]
  - name: Thermal Baths
    description: Turquoise tiles and horseshoe arches surround a plunge pool cut in the rock. Steam cabinets stand along one side, each with a hole for the head. A bronze lion's mask delivers the spring, and has grown a beard of orange stone.
    life: Slaps echo from the massage room, and sheeted figures move about in the vapour.
    background: The cure takes twenty-one days. It is recommended for the liver, the nerves and disappointment.
    moods:
      abandoned: The spring has gone on running, and has coated the steps and a wicker chair in stone.
      flooded: The pool has overflowed through the arches, warm and knee deep.
      haunted: The steam keeps a clear space in it, in the shape of a seated man.
    scenery: {tiles: "An inscription runs round them, copied upside down.", arches: "Each has a curtain and a couch.", mask: "A tin cup is chained to its ear."}
    indoors: true
    level: -1
    look: tile
    tags: [spa, turkish bath, swimming pool, steam room, hot spring, cure]
    neighbors: [Lift, Boiler Room, Service Passage]
    characters: [doctor, permanent resident, hotel manager]
    objects: [plunge pool, steam cabinets, bathrobe, bottle of mineral water, towel, bar of soap]
  - name: Guest Corridor
    filler: true
    description: A crimson runner stretches away between white doors until the sides seem to meet. It is wide enough for two crinolines. Over each door are three small coloured bulbs.
    life: Shoes stand outside in pairs, and outside one single room there are two pairs.
    background: A floor waiter walks fourteen miles a day here.
    moods:
      abandoned: The runner has been taken up, and the doors all stand open at the same angle.
    scenery: {runner: "It swallows every footstep.", doors: "The numbers go from 412 to 414, and the missing one is round a corner."}
    indoors: true
    level: 1
    look: carpet
    tags: [corridor, hallway, landing, rooms, upstairs]
    neighbors: [Lift, Royal Suite, Guest Room, Linen Room]
    characters: [chambermaid]
    objects: [luggage trolley, door card]
  - name: Service Passage
    filler: true
    description: Behind the gilding runs a second hotel of bare brick and stone floors. A line is painted down the middle. By each way out hangs a scrap of mirror, with the word SMILE under it.
    life: Waiters go by at a run, and slow to a glide at the last moment.
    background: It is possible to work here for years and never see a guest.
    moods:
      abandoned: Tailcoats hang along the wall, green with mould.
    scenery: {line: "Full trays keep to the left.", brick: "Grooved at the height of a trolley."}
    indoors: true
    level: 0
    look: brick
    tags: [back stairs, staff corridor, servants, passage, behind the scenes]
    neighbors: [Concierge's Lodge, Hotel Kitchen, Linen Room, Laundry]
    characters: [bellboy]
    objects: [notice board, broom]
characters:
  - name: concierge
    article: the
    description: A silvery man with crossed keys on his lapels, who inclines his head by an amount exactly suited to each guest.
    persona: I have obtained a camel, a divorce and a box at the opera on the same afternoon. I have never said no, though I have said that it may take until Thursday. What I know about the guests will be buried with me, in a large grave.
    topics: {guests: "Madame is not in. She has been not in since about three.", baron: "I have looked for him in the almanac. It must be a misprint.", safe: "Two keys, and I have never let go of mine."}
    emoji: 🗝️
    stays: [night]
    carrying: [guest index, pocket watch]
  - name: hotel manager
    description: A small, gliding Swiss in a morning coat, who straightens things as he passes them.
    persona: I began by cleaning boots in this building. I sleep in a different room each night, to find out what is wrong with it. Nobody has ever died in my hotel, although some have been taken ill and left by the goods lift.
    topics: {theft: "Let us say mislaid.", room: "413 is being redecorated. Yes, again.", bills: "The grander the name, the longer the wait. The bank does not see it so."}
    emoji: 🤵
    carrying: [unpaid bill, pen]
  - name: bellboy
    description: A boy of thirteen with three rows of buttons and white gloves tucked under his shoulder strap.
    persona: We have our nails inspected at seven. I am to be everywhere and not be noticed. I have saved forty tips in eleven currencies, and one day I shall have a hotel.
    topics: {luggage: "The baron's trunks are heavy, but they don't rattle. I think it's bricks.", lift: "It goes up to four by itself, some nights.", messages: "I took the same note back and forth six times. It got wetter."}
    emoji: 🛎️
    stays: [night]
    wearing: [pillbox cap]
    carrying: [telegram]
  - name: doorman
    description: Six and a half feet of plum-coloured greatcoat, with medals that are really his own.
    persona: I commanded a regiment of cavalry, in a country that has been discontinued. I can judge a guest from how the foot comes out of the cab. Several of my old officers drive them.
    topics: {arrivals: "A lady came on Tuesday with her mother, and they now tell me she came alone.", cabs: "One blast for a motor, two for a horse.", medals: "This one is for a retreat."}
    emoji: 💂
    carrying: [umbrella, whistle]
  - name: housekeeper
    description: A straight woman in black silk, whose keys are muffled in a chamois bag so that she arrives unannounced.
    persona: I have sixty girls and I know where each one is. I look on top of the wardrobe first. After a guest leaves, I can tell you from the room whether they were happy.
    topics: {linen: "One sheet short on the fourth floor, and a bolster.", maids: "They are always the first suspected, and it has never once been them.", lost property: "Teeth, mainly. We never write to say, in case the wife opens it."}
    emoji: 🧺
    carrying: [notebook, scissors]
  - name: chambermaid
    description: A red-handed country girl in a streamered cap, with a duster over one arm.
    persona: I do fourteen rooms before noon. I knock, count three and go in, and I ought to count more. I tried on a fur once, only for a moment.
    topics: {pearls: "They were on the dressing table when I drew the curtains. I swear they were.", bed: "Number 409's hasn't been slept in all week. He rumples it himself.", room: "We do 413 in pairs."}
    emoji: 🧹
    carrying: [towel, bed sheet]
  - name: head waiter
    description: A heavy-lidded man with flat feet and a gold pencil, who looks at an empty room and regrets that it is full.
    persona: I arrange a dining room as one does flowers, with the best at the front. I remember what you had in 1912. I myself dine on a boiled egg.
    topics: {table: "For you, I have something quiet.", menu: "Monsieur is thinking of the duck.", quarrel: "She threw the sorbet at ten past nine, and he left by the terrace."}
    emoji: 🍽️
    carrying: [gala menu, pencil]
  - name: pastry cook
    description: A floury young woman with cold hands and a burn on her wrist, the only one in a brigade of men.
    persona: I start at four, when the butter is firm. I can write anything in icing, backwards if need be. I have been asked to bake some odd things into cakes.
    topics: {pastry: "Three choux, one on another. It takes two days and is gone in a bite.", chef: "He signs my work.", dumb waiter: "It takes eight stone. The bellboy and I have proved it."}
    emoji: 🧁
    wearing: [apron]
    carrying: [rolling pin, cream pastry]
  - name: house detective
    description: A thick man in a thin disguise of evening dress, behind a newspaper that he never turns.
    persona: I was twenty years in the police, where I was allowed to arrest people. Here I suggest that they might be more comfortable elsewhere. I try every handle at two in the morning.
    topics: {burglar: "Four suites in four resorts, always in the week of the ball.", suspects: "Seven people were at all four. One of them is me.", rope: "Silk, knotted every foot. It was in a room that isn't let."}
    emoji: 🕵️
    stays: [night]
    carrying: [electric torch, newspaper]
  - name: permanent resident
    description: A tiny old lady in a toque, with an ear trumpet that she lowers when others wish her to hear.
    persona: I came for a fortnight in 1898. I pay what I paid then, and they have moved me up a floor with each manager. That is my chair.
    topics: {guests: "That is not his niece.", hotel: "It has gone down. They let in dentists.", ghost: "I knew her. She had the table next to mine, and she is no trouble."}
    emoji: 👵
    carrying: [ear trumpet, walking stick]
  - name: film star
    description: A small woman inside a great deal of white fox, wearing dark glasses so as to be recognised.
    persona: I am here for complete rest, and have told all the papers. I was a manicurist until I was looked at through a lens. Now they want us to talk, and you hear my accent.
    topics: {pearls: "They are stolen about once a year. This time I did not arrange it.", studio: "Eleven telegrams. I use them as spills.", admirer: "Orchids every day, and no card. It has stopped being nice."}
    emoji: 🎬
    wearing: [rope of pearls]
    carrying: [photograph]
  - name: bogus baron
    description: A graceful man of forty with a monocle of plain glass and cuffs that have been trimmed with scissors.
    persona: My estates are in a part of the map that is being redrawn. I expect a remittance daily. I came here to court a fortune, and have most inconveniently begun to like her.
    topics: {bill: "I have asked them to add it up again. It gains a week.", heiress: "She believes everything I say. It is very lowering.", balcony: "I take the air at night. I have a good head for heights."}
    emoji: 🧐
    stays: [night]
    carrying: [pack of cards, satin mask]
  - name: heiress
    description: A long-legged young woman in tennis things, with a guidebook she has not opened and a very direct stare.
    persona: Father is in tinned meat. Mother has brought me over to get a title, like a hat. I did the firm's accounts for two years, so I can tell what everybody here is worth.
    topics: {baron: "He hasn't a cent. I'm waiting to see if he'll tell me.", mother: "In a steam cabinet until five.", plans: "I'd like to buy this place and fix the plumbing."}
    emoji: 🎾
    carrying: [parasol, purse]
  - name: dance hostess
    description: A sleek, tired woman in a backless frock, who slips off her shoes whenever a tablecloth hides them.
    persona: I am engaged to dance with anyone who is sitting out. I tell them they have natural rhythm. One learns a lot with one's chin on a shoulder.
    topics: {partners: "The general has something hard and flat sewn in his coat.", tango: "I go backwards and steer.", ball: "I am to do the exhibition at midnight, when the lights go out."}
    emoji: 💃
    carrying: [dance card, evening glove]
  - name: poodle
    description: A white poodle clipped into spheres, with its own line on the bill.
    speaks: false
    persona: I have fillet at seven. I saw who came in by the window, and he gave me a biscuit.
    emoji: 🐩
    carrying: []
  - name: lady in grey silk
    description: A woman in a travelling dress with a bustle, holding a key. The pattern of the carpet shows through her skirt.
    nature: spirit
    comes: [haunted]
    persona: I felt a little feverish, and my daughter went out for the medicine. When she came back they told her that there was no such room and no such person. I heard them papering over the door.
    topics: {daughter: "She asked and asked. They showed her the register.", register: "I signed it. Hold the page to the light.", room: "It was the year of the Exhibition, and they could not afford an illness."}
    emoji: 👻
    carrying: [evening glove]
objects:
  - {name: revolving door, description: "Four leaves of mahogany and bevelled glass, edged with brushes.", affordances: [], size: huge, emoji: 🚪}
  - {name: luggage trolley, description: "A carpeted platform under an arch of brass, with one wheel that has its own ideas.", affordances: [surface], size: large, emoji: 🧳, contents: [suitcase, parcel]}
  - {name: reception desk, description: "Twenty feet of walnut, a little too high to lean on.", affordances: [surface], size: huge, emoji: 🛎️, contents: [desk bell, pen, hotel brochure]}
  - {name: hotel register, description: "A morocco folio on a turntable.", affordances: [gettable], size: medium, emoji: 📖, text: "Two princes, a Mr and Mrs Brown in different handwritings, and one line scraped away with a penknife."}
  - {name: desk bell, description: "A nickel dome with a plunger, dented by the impatient.", affordances: [gettable], size: tiny, emoji: 🛎️}
  - {name: hotel brochure, description: "A folder with a tinted engraving and a silk cord.", affordances: [gettable], size: small, emoji: 📄, text: "212 rooms, 40 with bath. Electric light throughout. Own cows. Dark room for amateurs. English church in the grounds."}
  - {name: guests' safe, description: "A steel door, and behind it sixty little steel doors.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [diamond tiara, last will, bundle of banknotes]}
  - {name: diamond tiara, description: "A fender of ears of wheat, which unscrews into five brooches.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: last will, description: "On hotel writing paper, witnessed by two waiters.", affordances: [gettable], size: small, emoji: 📜, text: "I revoke all former wills, and leave everything to the concierge, who alone has been kind."}
  - {name: guest index, description: "A long box of cards, in a private shorthand.", affordances: [gettable], size: small, emoji: 🗃️, text: "No lilies. Hard pillow. Walks in sleep, towards No. 208. Never to be put on the same floor as his brother."}
  - {name: control handle, description: "Brass, with an ivory grip. Stopping level with the floor takes a year to learn.", affordances: [], size: small, emoji: 🕹️, properties: [lever]}
  - {name: evening glove, description: "White kid with sixteen buttons, peeled off inside out.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: pillbox cap, description: "Plum cloth with gold braid and a chinstrap, worn over one ear.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: marble fountain, description: "A nymph wrings out her hair above a basin with coins of many countries in it.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: tea trolley, description: "Three tiers of plate glass on silent rubber wheels.", affordances: [surface], size: large, emoji: 🫖, contents: [cucumber sandwich, slice of cake, silver spoon]}
  - {name: cucumber sandwich, description: "A crustless finger, thin enough to be a bookmark.", affordances: [gettable, food], size: tiny, emoji: 🥪, fresh: true}
  - {name: cream pastry, description: "A little tower of iced buns in three colours, in a ribboned box.", affordances: [gettable, food], size: small, emoji: 🧁, fresh: true}
  - {name: picture postcard, description: "The hotel from the front, with one window marked by a pinhole.", affordances: [gettable], size: tiny, emoji: 🏨, text: "This is our room. Weather lovely. He suspects nothing."}
  - {name: carving wagon, description: "A silver dome the size of a pram, which rolls back at a touch.", affordances: [container], size: large, emoji: 🍖, properties: [openable], contents: [carving knife, plate]}
  - {name: carving knife, description: "Fourteen inches long, and sharpened until it is as narrow as a reed.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: gala menu, description: "Printed on satin, entirely in French.", affordances: [gettable], size: small, emoji: 📋, text: "Caviare. Turtle soup. Sole. Quails in vine leaves. A sorbet, to rest. Pressed duck. Peaches in a swan of ice."}
  - {name: bottle of champagne, description: "A good year, with a room number chalked on the bottom.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: crystal chandelier, description: "Two tons of drops on a single chain, which is made fast to a cleat behind a curtain.", affordances: [], size: huge, emoji: ✨, properties: [light]}
  - {name: group photograph, description: "Three hundred revellers, whitened by the flash. A face in the front row is oddly familiar.", affordances: [], size: medium, emoji: 🖼️, text: "Opening Night Ball."}
  - {name: dance card, description: "A gilt booklet with a pencil on a tassel.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "The same initial has been put against every waltz. Against the last is written, Terrace."}
  - {name: satin mask, description: "Black, with the eyeholes cut a little larger by hand.", affordances: [gettable, wearable], size: tiny, emoji: 🎭}
  - {name: ticker machine, description: "A brass wheel and an inked ribbon, above a basket of paper tape.", affordances: [], size: medium, emoji: 📈, properties: [device], text: "STEELS WEAK. RAILS WEAKER. FRONTIER CLOSED. TINNED MEAT FIRM."}
  - {name: dry martini, description: "Filled so exactly that the first sip must be taken bowing.", affordances: [gettable, drink], size: tiny, emoji: 🍸, fresh: true}
  - {name: unpaid bill, description: "Eleven sheets, pinned together and folded discreetly in half.", affordances: [gettable], size: small, emoji: 🧾, text: "To apartment, 94 days. To flowers. To cash lent by porter. To hire of ancestral portrait."}
  - {name: brass telescope, description: "It swivels far enough to take in the bedroom windows, and is worn in that direction.", affordances: [], size: medium, emoji: 🔭}
  - {name: parasol, description: "Cream lace on a cane, with a handle carved as a parrot.", affordances: [gettable], size: small, emoji: ⛱️}
  - {name: canopied bed, description: "Plumed at the corners, and lengthened by a foot for one particular grand duke.", affordances: [surface], size: huge, emoji: 🛏️, properties: [seat], contents: [bathrobe, novel]}
  - {name: wardrobe trunk, description: "Hangers on one side and drawers on the other, with a false bottom known to every customs officer.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [ball gown, bundle of letters, satin mask]}
  - {name: ball gown, description: "Oyster satin cut on the cross, packed in forty sheets of tissue.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: rope of pearls, description: "A hundred and one, perfectly matched. They feel gritty against the teeth, as real ones should.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: breakfast tray, description: "Coffee, rolls, a curl of butter and a rose, with the newspaper ironed.", affordances: [gettable, food], size: medium, emoji: 🥐, fresh: true}
  - {name: writing table, description: "Spindly, with a rack for crested paper and a drawer that sticks.", affordances: [container], size: large, emoji: ✒️, properties: [openable], contents: [used blotter, bottle of ink, picture postcard]}
  - {name: used blotter, description: "Pink, with one line of writing across it in reverse.", affordances: [gettable], size: small, emoji: 📝, text: "Read in a mirror: ...if I am not down to breakfast, do not believe them..."}
  - {name: door card, description: "An oval on a red cord, printed on both sides.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "PRAY DO NOT DISTURB, in four languages."}
  - {name: silk rope, description: "Forty feet of black cord with a padded hook, coiled small enough for a sponge bag.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: laundry chute, description: "A zinc throat behind a flap, dropping five floors to a basket.", affordances: [], size: large, emoji: 🕳️, properties: {sound: "Voices from every floor, mixed together."}}
  - {name: lost property box, description: "A wicker hamper in which things are kept for a year and a day.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [spectacles, gold ring, spinning top, ear trumpet]}
  - {name: ear trumpet, description: "Tortoiseshell, and telescopic.", affordances: [gettable], size: small, emoji: 📯}
  - {name: maid's uniform, description: "A black dress and a frilled apron. Whoever wears it can go anywhere without being looked at.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: dumb waiter, description: "A box on a rope, with a speaking tube and a dial for the floors.", affordances: [container], size: large, emoji: 🛗, properties: [openable], contents: [plate, teapot]}
  - {name: pastry slab, description: "White marble, with drawers for ice underneath.", affordances: [surface], size: large, emoji: 🥧, contents: [rolling pin, jar of jam]}
  - {name: plunge pool, description: "Five feet deep, with steps at one end and a brass rail eaten thin by the water.", affordances: [], size: huge, emoji: 🏊, properties: {source: true, smell: "Eggs and old pennies."}}
  - {name: steam cabinets, article: some, description: "Mahogany boxes with a stool inside. The catch is on the outside.", affordances: [], size: large, emoji: ♨️, properties: [device]}
  - {name: bathrobe, description: "Thick white towelling with a hood, like a monk's.", affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: bottle of mineral water, description: "The hotel's own, with a rusty sediment.", affordances: [gettable, drink], size: small, emoji: 💧, text: "Contains iron, sulphur, arsenic and radium. Eleven gold medals."}
