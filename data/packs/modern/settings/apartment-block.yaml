setting:
  name: Apartment Block
  description: A present-day block of city flats, with its shared stairs, courtyard and many households.
  entrance: Entrance Hall
  near: [high-street, downtown, city-park]
  keys:
    master key: It opens every flat but one, and is worn almost smooth.
    mailbox key: A flimsy thing stamped out of tin, with a slight twist in it.
    blue fob: A plastic teardrop that has to be rubbed on the reader like a lamp.
    duplicate key: Cut at a heel bar, with the burr still on. The paper tag gives no flat number.
  doors:
    numbered door: Brown paint and a spyhole. The 6 has lost a screw and hangs as a 9.
    triple-locked door: It has a lock for each burglary, all of different makes.
    steel security door: A perforated sheet bolted over the frame, with a contractor's number stencilled on it.
  themes:
    - an apartment building
    - a block of flats
    - a council tower block in south London
    - a Brooklyn walk-up
    - my apartment
    - a Soviet-era panel block
    - nosy neighbours investigate a death on the fourth floor
    - a condo
    - the tenant upstairs has not been seen for weeks
    - a Paris apartment house with a concierge
    - high-rise
    - a Hong Kong housing estate
    - first night in a new flat and something is knocking in the walls
    - flatmates behind with the rent
    - residents band together against eviction
    - find the lost cat by knocking on every door
    - a penthouse and the people who live underneath it
    - spying on the neighbours with a broken leg
    - a power cut brings a whole building together
    - locked out in a towel
    - a Berlin courtyard building full of artists
    - the housing projects in the 1980s
    - lockdown in a city flat
    - a cursed room 404 in a Seoul apartment complex
    - delivering a pizza to a flat that doesn't exist
    - a Mumbai housing society
    - a slice-of-life story about a landlord and his tenants
    - a studio flat with thin walls
    - a condemned tower with one resident left
    - romance between people across the landing
  loose:
    - a squat
    - a backpackers' hostel
    - a homeless shelter
    - a lodging house of bedsits
    - a refugee reception hostel
    - a converted warehouse of lofts
    - a housing co-operative
    - a workers' dormitory
    - a self-storage facility
    - a launderette
    - a halfway house
    - serviced holiday apartments
locations:
  - name: Entrance Hall
    description: A bank of mailboxes fills one wall of a hall floored in small, cracked mosaic. The intercom is just inside the street door, which has a closer strong enough to push a child over. Pushchairs are chained in a row under the stairs.
    life: The lock buzzes for a caller, and four different dinners can be smelled at once.
    background: The block was opened by a minister and won a medal. The lift was out of order for the ceremony.
    moods:
      abandoned: Pizza leaflets lie ankle deep, and a demolition notice is taped to the glass.
      flooded: The bottom row of mailboxes is under water, and letters are seeping out of the slots.
      festive: A trestle table has been set up, and each flat has sent down a dish with its number taped underneath.
    scenery: {mosaic: It once spelled the name of the building. The gaps have been filled with tar., street door: A folded takeaway menu often keeps it from latching., pushchairs: The child who owned the end one is now at college.}
    indoors: true
    level: 0
    look: tile
    tags: [entrance hall, lobby, foyer, mailboxes, vestibule, apartment building, flats]
    neighbors: [Concierge's Lodge, Lift, Stairwell, Courtyard, Side Street]
    characters: [concierge, food courier, landlord]
    objects: [mailboxes, intercom, residents' notice, parcel, pot plant, takeaway menu]
  - name: Concierge's Lodge
    description: A glazed hatch with a net curtain looks out from a room half filled with other people's parcels. The key cabinet hangs over an armchair, which is angled to command the hatch and the television at the same time.
    life: Coffee is muttering in a pot on a single ring, and the curtain is not quite still.
    background: The management company has three times proposed replacing the post with a keypad. Each time, certain facts about its directors have come to light.
    moods:
      abandoned: The parcels have slumped into one another, all still waiting to be called for.
      night: A card in the hatch says CLOSED, and an eye-sized gap has been left beside it.
      haunted: A key drops from its hook, and it is for the flat that has no tenant.
    scenery: {hatch: It slides up without a sound. The runners are soaped., parcels: They are sorted by how much the addressee tips at New Year., net curtain: It works in one direction only.}
    indoors: true
    level: 0
    look: timber
    tags: [concierge's lodge, superintendent's office, porter, doorman, caretaker's flat, building manager]
    neighbors: [Entrance Hall, Courtyard]
    characters: [concierge, landlord, cat]
    objects: [key cabinet, armchair, television, tenant register, parcel, torch]
  - name: Courtyard
    description: Walls of windows go up on all four sides, strung across with lines on pulleys. A single plane tree grows out of an iron grating. There is a climbing frame on a square of rubber, and a goal has been painted round the sign forbidding ball games.
    life: A name is called from high up, and a small voice bargains for five more minutes.
    background: Sound rises here as it does in a theatre. The top floor knows the ground floor's business better than its own.
    moods:
      abandoned: One grey shirt is still pegged out, five storeys up.
      festive: Kitchen tables have been carried down and set end to end, and an accordion is competing with a speaker.
      burnt: A black tongue runs up the wall from one window to the roof, and the paving is covered in glass.
    scenery: {windows: Forty-eight of them. One has newspaper in place of curtains., plane tree: It has grown very tall and thin in search of the light., sign: It makes an excellent target.}
    indoors: false
    level: 0
    look: town
    tags: [courtyard, playground, yard, light well, communal garden, estate]
    neighbors: [Entrance Hall, Bin Store, Shared Laundry, Family Flat]
    characters: [latchkey kid, residents' chairman, pigeon]
    objects: [climbing frame, bench, bicycle, football, lost cat poster, chalk]
  - name: Shared Laundry
    description: Three coin-operated washers stand on a plinth, facing a dryer with a door like a ship's porthole. The booking sheet hangs on a string. A folding counter runs along the back, and over it unclaimed socks have been pinned up like game.
    life: One machine is climbing towards its spin, and a heap of wet washing has been dumped on top of another.
    background: The longest feud in the building began here over a lint filter. It has passed to the second generation.
    moods:
      abandoned: The coin boxes have been jemmied, and the rubber seals hang out of the doors.
      flooded: Warm grey water is spreading from under the middle machine, with a red sock in the lead.
      night: The dryer is turning with something heavy in it, well outside the permitted hours.
    scenery: {counter: A shelf under it has become a lending library of thrillers., socks: Two of them are a pair. It has not been noticed., plinth: Coins roll under it and stay there.}
    indoors: true
    level: -1
    look: concrete
    tags: [shared laundry, laundry room, launderette, laundromat, washing machines, basement]
    neighbors: [Courtyard, Storage Cages, Boiler Room]
    characters: [night nurse, student tenant, single father]
    objects: [coin-operated washers, booking sheet, odd sock, laundry bag, handful of coins, paperback]
  - name: Storage Cages
    description: The cellar is divided into wire pens, one for each flat, with a number wired to every gate. Skis, cots and mattresses press against the mesh. One storage cage at the end has been lined with cardboard so that nothing can be seen inside.
    life: Waste water rushes through the pipes overhead, one flat at a time.
    background: There are forty-eight flats and forty-nine cages.
    moods:
      abandoned: The padlocks have all been cut, and what was not worth taking is trodden into the aisle.
      flooded: Each pen holds its own raft of floating belongings.
      haunted: The mesh chinks, gate after gate, as though fingers were being trailed along it towards you.
    scenery: {mesh: It is bellied out by things that their owners are going to sell one day., mattresses: One has been laid flat and has a pillow on it., cardboard: It is taped along every seam from the inside.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [storage cages, cellar, basement, storage lockers, lock-ups, storage]
    neighbors: [Shared Laundry, Boiler Room, Stairwell]
    characters: [rat, handyman]
    objects: [storage cage, suitcase, cardboard box, bolt cutters, fuse box, sleeping bag]
  - name: Bin Store
    description: The rubbish chute ends here, in a steel elbow above a bin the size of a small car. Smaller bins with coloured lids line the wall, under diagrams of what goes where. Furniture too good to throw away is left by the gate.
    life: A bottle starts on the top floor and can be heard arriving for some time.
    background: One sofa has been put out here and taken back in by five different flats.
    moods:
      abandoned: The chute is blocked solid to the third floor, and even the smell has died.
      burnt: The bins have melted to coloured puddles with wheels in them, and the chute has drawn like a chimney.
      snowbound: There has been no collection for a fortnight, and the sacks make a white hill.
    scenery: {diagrams: They have been changed three times and are obeyed by one man., furniture: "A lamp, a high chair and a drawer without its chest."}
    indoors: false
    level: 0
    look: yard
    tags: [bin store, trash room, garbage, rubbish chute, recycling, dumpster]
    neighbors: [Courtyard, Alley]
    characters: [handyman, residents' chairman, rat]
    objects: [rubbish chute, wheelie bin, torn letter, broom, chair, rubber gloves]
  - name: Family Flat
    description: Five lives have been fitted into three rooms by building upwards. A sofa bed faces the television, with a drying rack over it and suitcases over that. The table folds down from the wall, and a curtain on a wire divides the children's half from the rest.
    life: A cartoon is on, and the valve of a pressure cooker is beginning to dance.
    background: They have been on the list for a bigger place since the eldest was born. She now fills in the renewal form.
    moods:
      abandoned: Stickers on the wall show where the bunks stood.
      festive: Thirty relatives have got in, and their shoes reach down the passage to the lift.
      burnt: Wet towels are still packed along the foot of the door, black on the outer side.
    scenery: {drying rack: School shirts in three sizes., curtain: It is knocked on by saying 'knock'., suitcases: Winter is in one and summer in the other.}
    indoors: true
    level: 0
    look: carpet
    tags: [family flat, apartment, flat, home, living room, ground floor]
    neighbors: [Courtyard, Shared Landing, Kitchen]
    characters: [single father, latchkey kid]
    objects: [sofa bed, television, pressure cooker, pot of dumplings, rent book, teddy bear]
  - name: Studio Flat
    description: A mattress, a two-ring hob and a shower are all within one stride of the middle. Blackout cloth has been stapled over the window. Most of the belongings are still in removal boxes, one of which has become the bedside table.
    life: Next door's television is perfectly audible, and so is next door turning a page.
    background: It was advertised as cosy and photographed from the corridor. It used to be the bathroom of the flat beside it.
    moods:
      abandoned: Black mould has come out from behind the boxes and taken the whole of one wall.
      haunted: There is knocking from the other side of the wall, which is an outside wall.
      flooded: The ceiling has swollen into a great blister, and is dripping into every pan there is.
    scenery: {mattress: It has to be stood up to open the oven., hob: Using both rings puts out the lights., removal boxes: The one marked URGENT is still taped.}
    indoors: true
    level: 1
    look: timber
    tags: [studio flat, studio apartment, bedsit, my apartment, rented room, small flat]
    neighbors: [Shared Landing, Fire Escape]
    characters: [night nurse, landlord]
    objects: [shower, tenancy agreement, earplugs, instant noodles, alarm clock, kettle, cardboard box]
  - name: Widow's Flat
    description: Furniture meant for a much larger home stands flank to flank, with a lace mat on every surface. A china cabinet takes up the best wall. By the window is an armchair with a cushion on the sill, dented by fifty years of elbows.
    life: Two clocks tick out of step, and there is a smell of cloves and floor polish.
    background: The rent was fixed when she moved in and would now buy a sandwich. The landlord asks after her health more often than her son does.
    moods:
      abandoned: Each lace mat has printed its pattern on the wood in dust.
      snowbound: The oven is on with its door open, and neighbours keep calling with soup.
      night: The lamp is off, the better to see out.
    scenery: {furniture: It came up through the window on a rope., sill: A saucer of crumbs is kept on the outside., cushion: Cross-stitch roses worn down to the canvas.}
    indoors: true
    level: 1
    look: carpet
    tags: [widow's flat, old lady's apartment, neighbour's flat, parlour, grandmother, apartment]
    neighbors: [Shared Landing, Balcony]
    characters: [widow, budgie, latchkey kid]
    objects: [china cabinet, armchair, birdcage, opera glasses, notebook, slice of cake]
  - name: Student Flat
    description: The living room has been made into a fourth bedroom, so life goes on in the passage and round a sink stacked to the taps. A drum kit muffled with towels fills the bay. Each shelf of the fridge has a name on it.
    life: An alarm has been going off behind one door for twenty minutes.
    background: The tenants have changed one at a time for eleven years, so the flat has never been empty or inspected. The name on the lease belongs to a dentist in another country.
    moods:
      abandoned: The washing-up has grown a pelt, and the deposit has clearly been lost.
      festive: Sixty people are jumping in time, and a broom handle is keeping a different time from below.
      night: Every light is on, and toast is being made as though it were noon.
    scenery: {towels: They were the result of mediation., passage: "A road sign, a shopping trolley and a bicycle have to be climbed past.", taps: There is just room to slide a glass under them sideways.}
    indoors: true
    level: 1
    look: timber
    tags: [student flat, shared apartment, flatshare, roommates, party flat, musician]
    neighbors: [Shared Landing, Fire Escape, Bathroom]
    characters: [student tenant, drummer, food courier]
    objects: [drum kit, fridge, sink, cold pizza, complaint note, traffic cone, bottle of beer]
  - name: Empty Flat
    description: Bare boards run through rooms with wires hanging where the lights were. Newspaper has been pasted over the windows. One wardrobe was too big to move, and behind the door the paper has been stripped back through five earlier patterns.
    life: Your steps sound enormous, and the noises of all the other flats meet here.
    background: It is let about once a year and never for long. The agent does viewings at midday and stays by the door.
    moods:
      abandoned: Pigeons have got in through a broken pane and whitened the boards.
      haunted: A key turns in the lock, a bag is put down and a tap runs, and you are still alone.
      burnt: There is a hole burnt through the boards, about the size and shape of an armchair.
    scenery: {boards: One is held by screws where the rest have nails., newspaper: Every sheet is from the same day., patterns: "Stripes, bamboo, orange circles, roses, and last of all rabbits."}
    indoors: true
    level: 1
    look: timber
    tags: [empty flat, vacant apartment, to let, unoccupied, crime scene, sealed flat]
    neighbors: [Shared Landing, Fire Escape]
    characters: [former tenant, handyman, landlord]
    objects: [wardrobe, eviction notice, tin of paint, stepladder, hidden savings]
  - name: Balcony
    description: A concrete shelf, two paces by one, sticks out over the drop behind a wired-glass rail. A window box and a satellite dish are clamped to it. The partition at the end stops just short enough for a conversation or a cat.
    life: Traffic murmurs below, and a watering can upstairs is being emptied partly on you.
    background: The lease forbids washing, bicycles, poultry and flags. All four can be seen from here.
    moods:
      abandoned: The concrete has flaked away from its rods, and the rail moves when touched.
      snowbound: It has filled level with the rail, and bottles have been stuck in to cool.
      festive: Rockets are going up all over the city, and people are calling greetings from floor to floor.
    scenery: {satellite dish: It points a different way from its neighbours. So does each of them., partition: A cup of sugar would just go round it., rail: A basket is tied to it on six storeys of string.}
    indoors: false
    level: 1
    look: street
    tags: [balcony, terrace, veranda, ledge, view, window box]
    neighbors: [Widow's Flat, Fire Escape]
    characters: [cat, pigeon, widow]
    objects: [window box, washing line, chair, watering can, lighter]
  - name: Penthouse
    description: Three flats have been knocked into one white room with glass along the whole of one side. A leather couch is marooned in the middle, facing an abstract painting. The kitchen island still has the protective film on its hob.
    life: It is the only place in the building where you cannot hear anyone else.
    background: It belongs to a company, which belongs to another company. The lift needs a key to come this far.
    moods:
      abandoned: A pane has fallen out, and the wind has pushed everything light into one corner.
      night: The city lies spread out in lights, with your own reflection standing in the air above it.
      festive: Hired waiters move among guests who are each looking over another's shoulder.
    scenery: {glass: It goes right down to the floor. Most visitors stop a yard short., kitchen island: The drawers hold a corkscrew and the instructions for the drawers.}
    indoors: true
    level: 2
    look: marble
    tags: [penthouse, luxury apartment, top floor, loft, rich neighbour, skyline]
    neighbors: [Shared Landing, Roof]
    characters: [penthouse owner, cleaner]
    objects: [leather couch, abstract painting, safe, bottle of champagne, silk robe, briefcase]
  - name: Shared Landing
    filler: true
    description: Four front doors face each other across a strip of terrazzo, each with a spyhole and a mat. The light works from a push button that creeps out again. Shoes are lined up outside one flat, and a rubber plant has been exiled from another.
    life: A spyhole darkens as you pass, and then clears.
    background: Each household is meant to mop in turn. One does it exactly as far as the middle.
    moods:
      abandoned: Three of the doors are sheeted in steel, and the fourth stands open.
    scenery: {push button: It allows twenty seconds for a journey of twenty-five., shoes: They go down in size from left to right., spyhole: From this side it shows a bead of light.}
    indoors: true
    level: 1
    look: tile
    tags: [landing, hallway, corridor, front doors, walkway, upstairs]
    neighbors: [Stairwell, Lift, Studio Flat, Widow's Flat, Student Flat]
    characters: [food courier, former tenant]
    objects: [fire extinguisher, takeaway menu, umbrella]
  - name: Fire Escape
    filler: true
    description: Iron stairs zigzag down the back wall, with a slatted platform outside each kitchen window. You can see the ground between your feet all the way. Pots of herbs obstruct every turn.
    life: The whole structure rings faintly with the steps of a person several floors up.
    background: It is cleared once a year, on the morning of the inspection.
    moods:
      abandoned: The bolts have drawn out of the brick, and the top flight sways.
    scenery: {stairs: They are more paint than iron by now., herbs: "Mint, coriander and one that is labelled as a tomato."}
    indoors: false
    level: 1
    look: yard
    tags: [fire escape, back stairs, iron stairs, ladder, outside]
    neighbors: [Studio Flat, Roof, Alley]
    characters: [drummer]
    objects: [watering can, coffee mug]
characters:
  - name: concierge
    article: the
    description: A square woman in a cardigan and felt slippers, who is always polishing something near the door.
    persona: I don't gossip, I only confirm. I can tell you who that is on the stairs and whether they've been drinking. Twenty-six years, and not one person has moved out at night without my wishing them a good journey.
    topics: {tenants: Forty-eight flats and sixty-one couples. You work it out., empty flat: I air it on Fridays. I take the radio with me., parcels: I never open them. One can tell a good deal by weight.}
    emoji: 🗝️
    carrying: [tenant register, bunch of keys]
  - name: landlord
    article: the
    description: A soft man in a camel coat, who parks round the corner and keeps his gaze away from the ceilings.
    persona: People think I'm made of money, but it's all tied up in buildings. That isn't damp, it's condensation from your breathing. My father left me this place and I lie awake hating it.
    topics: {rent: It's only going up in line with what I can get., repairs: I've a man coming. He's been coming for some time., developers: They've made an offer. It would need to be empty.}
    emoji: 🧥
    carrying: [eviction notice, rent book]
  - name: handyman
    description: A lean, silent man with a drain rod over his shoulder and plaster dust in his eyelashes.
    persona: I was a bridge engineer, before the war at home. I have been under every sink here, and I know the people by what I find. The building is tired, but she is honestly made.
    topics: {pipes: All one system. When the top floor has a bath the second floor has an opinion., lift: I can make it go or I can make it level., cages: Someone sleeps down there. I leave the boiler door open for the warmth and say nothing.}
    emoji: 🧰
    carrying: [toolbox]
    wearing: [overalls]
  - name: widow
    description: A tiny woman with drawn-on eyebrows and a brooch, dressed every day as though expecting a visit.
    persona: I came here as a bride, when you could see cows from that window. I haven't been down the stairs since the winter, but I keep up. They are all waiting for my flat, so I take a great deal of exercise.
    topics: {husband: He drove a tram. I still wake for the early shift., window: A man carried a carpet out at three in the morning. It's a strange time to tire of a carpet., landlord: I smacked his legs when he was four. I should have gone on.}
    emoji: 👵
    stays: [night]
    carrying: [opera glasses]
    wearing: [garnet brooch]
  - name: residents' chairman
    description: A retired man in a tie, who carries a camera for photographing things left in the wrong place.
    persona: I was elected unopposed, and indeed unattended. A mat is an obstruction under clause nine. Since my wife died I have been able to give the bins my full attention.
    topics: {rules: There are only sixty. Most people could learn one a week., noise: I have a meter. The drummer has been most useful for calibrating it., meeting: First Monday of the month. I always put out twelve chairs.}
    emoji: 📋
    carrying: [complaint note, camera]
  - name: night nurse
    description: A young woman with a sleep mask pushed up on her forehead and a uniform showing under her coat.
    persona: I'm either just getting up or just going to bed, I'd have to check. I've lived here two years and I only know the neighbours by their drills. They all know me, though, and they show me their rashes on the stairs.
    topics: {sleep: Nine till three if there's no recorder practice., neighbours: The old lady's ankles are swelling. I find reasons to knock., wall: I tap goodnight and it taps back. Then I found out that flat's empty.}
    emoji: 👩‍⚕️
    stays: [night]
    carrying: [earplugs, laundry bag]
  - name: single father
    description: A big, rumpled man in a bus driver's jacket, with a small pink hair slide forgotten in his beard.
    persona: I have three girls and my mother in there, and I get the bathroom at five. I learnt plaits from a video. If the lift's working and nobody has a temperature, I call that a holiday.
    topics: {children: The middle one has the run of the building. She eats about three teas., damp: I've sent photographs. He says they're very good photographs., dumplings: My mother makes two hundred at a time. Take some or she'll ask why.}
    emoji: 👨‍👧
    carrying: [laundry bag, loaf of bread]
  - name: latchkey kid
    description: A girl of nine with a key on a bootlace round her neck and both socks down.
    persona: I can get from the cellar to the roof without touching the stairs. I do people's shopping for ten per cent. I've been in every flat but two, and I'm working on those.
    topics: {lost cat: He isn't lost. He's living on the fifth floor under another name., roof: The alarm on the door is only a sticker., neighbours: The rich lady cries in the lift. She stops at the ground floor.}
    emoji: 👧
    carrying: [chalk, lost cat poster]
  - name: student tenant
    description: A young man wearing a duvet and one flip-flop, holding a fork.
    persona: I'm not technically on the lease. I've got eight thousand words due at noon, so I've been cleaning the oven. I think there are four of us living here, but there are five toothbrushes.
    topics: {rent: I give it to a guy who gives it to a guy., party: We did put a note up. We invited the chairman and he came and took readings., washing-up: That pan was soaking when I moved in.}
    emoji: 🧑‍🎓
    stays: [night]
    carrying: [instant noodles, laptop]
  - name: drummer
    description: A wiry woman with a shaved head and taped fingers, which are never still.
    persona: I practise from four till six, as agreed at the tribunal. Everything in this building has a tempo, and the lift is in seven-eight. We're about to be signed, and have been for years.
    topics: {band: We've had five names and nine bass players., noise: The man downstairs bangs with a broom. His timing has really come on., fire escape: Best seat in the city. You see into eleven kitchens.}
    emoji: 🥁
    carrying: [drumsticks]
  - name: penthouse owner
    description: A polished woman in dark glasses and expensive gym clothes, who presses lift buttons with her knuckle.
    persona: I'm hardly ever here. I grew up on the second floor, as it happens, though none of them has recognised me. I could smell those dumplings from the car.
    topics: {money: I buy debts. It's duller than it sounds and worse., painting: An adviser chose it. It's possible that it's upside down., building: I may be buying the rest. I haven't decided what for.}
    emoji: 🕶️
    carrying: [mobile phone]
    wearing: [sunglasses, wristwatch]
  - name: food courier
    description: A panting youth in a cycle helmet, with an insulated cube on his back as big as a washing machine.
    persona: Is this block B, or is the other one block B? It's always the top floor and it's always soup. I've got three minutes before the app starts being disappointed in me.
    topics: {order: Flat 49. I've been up and down twice and they stop at 48., intercom: Press them all. There's always one who just buzzes., bicycle: "Can you see it from there? Has it still got two wheels?"}
    emoji: 🚴
    stays: [night]
    carrying: [takeaway menu]
    wearing: [cycle helmet]
  - name: budgie
    description: A green and yellow budgerigar, who does a telephone and a dead man's cough.
    persona: There is another bird in the little mirror and I love him. I have thrown all my seed on the floor. When the cloth goes on, the world ends.
    emoji: 🦜
    speaks: false
    carrying: []
  - name: former tenant
    description: A mild man in a grey pullover, carrying a string bag. The landing light never comes on for him.
    persona: I kept myself to myself. It was five months before anyone noticed, and then only because of the rent. I knock now and then, as I wish I had before.
    topics: {flat: They keep showing people round while I'm having my tea., neighbours: I knew all their names from the mailboxes. I was working up to it., savings: Under the floor. I'd like the little girl to have them.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
objects:
  - {name: mailboxes, article: some, description: "Forty-eight steel flaps, with names on tape laid over names on tape.", affordances: [container], size: large, emoji: 📬, properties: [openable], contents: [envelope, takeaway menu, postcard, complaint note]}
  - {name: intercom, description: "Rows of buttons under a slotted speaker. The one marked TRADES has been pressed hollow.", affordances: [], size: medium, emoji: 🔘, properties: {device: true, sound: "A receiver has been left off upstairs, and you can hear a clock and a spoon."}}
  - {name: residents' notice, description: "Laminated, and fixed at all four corners.", affordances: [], size: small, emoji: 📌, text: "It has come to the Committee's attention that persons are holding the door open for other persons. This must stop."}
  - {name: takeaway menu, description: "A glossy folder of two hundred numbered dishes, from a kitchen the size of a lift.", affordances: [gettable], size: small, emoji: 🥡, text: Free delivery to the third floor. Above that by arrangement.}
  - {name: key cabinet, description: "A flat oak case of numbered hooks, with a spare for every flat and a few for flats' previous locks.", affordances: [container], size: medium, emoji: 🗝️, properties: [openable], contents: [bunch of keys, car keys, tenant register]}
  - {name: armchair, description: "A wing chair with a crocheted cloth for the head, moulded to one particular back.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tenant register, description: "An exercise book with a page for each flat, and more columns than the owners require.", affordances: [gettable], size: small, emoji: 📒, text: "No. 17: says he is a translator. No. 23: sister staying (not sister). No. 31: vacant, but using water."}
  - {name: climbing frame, description: "A dome of steel bars, with the paint worn off the top by generations of sitting.", affordances: [], size: huge, emoji: 🛝, properties: [seat]}
  - {name: lost cat poster, description: A photocopy so dark that it shows only a shape with two eyes., affordances: [gettable], size: small, emoji: 🐈, text: "MISSING. Large, tabby, does not answer to his name. On a diet, whatever he tells you. Reward at No. 12."}
  - {name: chalk, article: some, description: "A fat pink stick, worn to a slant on paving.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: coin-operated washers, article: some, description: "Three dented machines with sliding coin trays. The left one also accepts a certain foreign coin of almost no value.", affordances: [container], size: huge, emoji: 🧺, properties: [openable, device], contents: [odd sock, towel, handful of coins]}
  - {name: booking sheet, description: "A week ruled into two-hour slots, with a pencil stub attached.", affordances: [], size: small, emoji: 📋, text: "No. 8 has taken every Saturday until June. Beside this, in several hands: Why. Selfish. We know where you live."}
  - {name: laundry bag, description: "A huge checked plastic holdall with a burst zip, of the kind found in every country on earth.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [towel, odd sock, apron]}
  - {name: storage cage, description: "Wire on a timber frame, with a better padlock than any of its neighbours.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [accordion, suitcase, photograph, camping lantern]}
  - {name: accordion, description: "Red pearl celluloid, with a strap mended in string. It groans when lifted.", affordances: [gettable], size: medium, emoji: 🪗}
  - {name: rubbish chute, description: "A riveted tube as wide as a child, with an iron shutter to pull across while the bin is changed.", affordances: [], size: huge, emoji: 🗑️, properties: {lever: true, sound: "Scraps of talk from every floor, each time a flap is opened."}}
  - {name: torn letter, description: "Thick cream paper in four pieces, stained with tea leaves.", affordances: [gettable], size: small, emoji: 📄, text: "...our offer stands until the end of the quarter, provided that the building is delivered with vacant..."}
  - {name: sofa bed, description: "It unfolds with a shriek to fill the room, and has a bar across the small of the back.", affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [blanket, remote control, pack of cards]}
  - {name: pressure cooker, description: "Dull aluminium with a weight on the lid. It was carried here on a lap from another country.", affordances: [gettable], size: medium, emoji: 🍲, properties: [vessel]}
  - {name: pot of dumplings, description: "Each is pleated eleven times, except for a few lumpy ones made by a learner.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true, properties: {smell: Cabbage and ginger.}}
  - {name: rent book, description: "A small card-covered book, initialled month by month.", affordances: [gettable], size: small, emoji: 📕, text: "Paid. Paid. Paid. Part paid. Promised. Paid, in coins."}
  - {name: tenancy agreement, description: "Nineteen pages, for fourteen square metres.", affordances: [gettable], size: small, emoji: 📑, text: "The Tenant shall not keep animals, put up pictures or enquire about the previous Tenant."}
  - {name: earplugs, article: some, description: Two grubby bullets of orange foam., affordances: [gettable, wearable], size: tiny, emoji: 👂}
  - {name: instant noodles, article: some, description: "A yellow brick and a silver sachet, in the flavour of a picture of a prawn.", affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: china cabinet, description: "Bow-fronted, with a tasselled key. It tinkles whenever the lift goes by.", affordances: [container], size: large, emoji: 🏺, properties: [openable], contents: [china shepherdess, garnet brooch, plum brandy, photograph]}
  - {name: china shepherdess, description: "Her head has been glued back on, looking a little further round than before.", affordances: [gettable], size: small, emoji: 🏺}
  - {name: garnet brooch, description: "Dark red stones in old gold, which have crossed two borders sewn into a hem.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: plum brandy, article: some, description: "Home-made and as clear as water, in a bottle that says lemonade.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: birdcage, description: "A brass dome on a stand, furnished with a bell, a ladder and a piece of cuttlefish.", affordances: [], size: medium, emoji: 🐦}
  - {name: opera glasses, article: some, description: "Mother-of-pearl, on a folding handle. They are focused for the windows opposite.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: drum kit, description: "Five drums in chipped silver sparkle, standing on a raft of tennis balls and carpet.", affordances: [], size: large, emoji: 🥁, properties: {sound: The snare buzzes by itself at every passing bus.}}
  - {name: drumsticks, article: some, description: "Hickory, chewed to a waist by the edges of cymbals.", affordances: [gettable], size: small, emoji: 🥢}
  - {name: cold pizza, article: some, description: "Two slices curling in the box, with the olives picked off and left in a corner.", affordances: [gettable, food], size: small, emoji: 🍕, fresh: true}
  - {name: complaint note, description: "Blue notepaper, written so hard that it can be read from the back.", affordances: [gettable], size: tiny, emoji: 📝, text: "Dear Neighbour, I wonder if you are aware that you own a bowling ball. Yours, Below."}
  - {name: eviction notice, description: "A court form, with tape still on its corners and flakes of brown paint on the tape.", affordances: [gettable], size: small, emoji: 📄, text: "To the occupier: you have failed to respond to three letters. Possession will be taken at 10 a.m. on the 14th."}
  - {name: hidden savings, article: some, description: "A sock stuffed with rolled notes, the inner ones of a design no longer printed.", affordances: [gettable], size: small, emoji: 💰}
  - {name: window box, description: "A green plastic trough, held on by wire, with a toy windmill stuck in it against pigeons.", affordances: [container], size: medium, emoji: 🪴, contents: [lighter, handful of coins]}
  - {name: watering can, description: "Galvanised, with a long spout for reaching the neighbour's while she is away.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: leather couch, description: "White and four metres long. It was delivered by crane, and is too low to get out of with dignity.", affordances: [], size: huge, emoji: 🛋️, properties: [seat]}
  - {name: abstract painting, description: A grey field with one red line. It stands out from the wall a little more on one side., affordances: [], size: large, emoji: 🖼️}
  - {name: bottle of champagne, description: "A vintage bottle, with an estate agent's card still tied round the neck.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: silk robe, description: "Oyster grey, and so light that it slides off whatever it is put on.", affordances: [gettable, wearable], size: small, emoji: 👘}
  - {name: cycle helmet, description: "Vented polystyrene, with a lamp on the front and a long graze down one side.", affordances: [gettable, wearable], size: small, emoji: ⛑️, properties: [light]}
