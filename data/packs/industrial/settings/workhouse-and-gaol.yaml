setting:
  name: Workhouse and Gaol
  description: A nineteenth-century union workhouse and the county gaol that shares its wall.
  entrance: Gatehouse
  near: [victorian-london, asylum, cotton-mill]
  keys:
    cell key: Six inches of bright steel, turned four hundred times a day.
    master's key: It passes every ward in the house, and the store where the sherry is.
    handcuff key: A little screw barrel, which takes a dozen turns to do its work.
    whittled key: Made from a mutton bone, from memory, over a long period.
  doors:
    studded door: Oak sheathed in iron, with a spyhole under a swinging cover.
    barred gate: It must be locked behind you before the next can be opened.
    ward door: It is painted dark brown and has no handle on this side.
  themes: [a Victorian workhouse, a Victorian prison, an orphan asks for more gruel, a debtors' prison, a poorhouse, a Dickensian orphanage, the night before a hanging in 1880, escape from a nineteenth-century gaol, Newgate, an Irish workhouse in the Famine, suffragettes on hunger strike, a haunted Victorian jail, convicts awaiting transportation, hard labour on the treadmill, a foundling with a locket, a women's prison in 1870, an innocent man in the condemned cell, a journalist undercover in the casual ward, Christmas Day in the workhouse, an old penitentiary in Philadelphia, rebels in a Dublin gaol in 1916, a reformatory for young pickpockets, a cruel beadle, a French prison in the 1820s, a lady visitor and an imprisoned medium, an abandoned county gaol, a hangman's apprentice, paupers, children plotting to run away from the parish, a poet serving two years' hard labour]
  loose: [an Australian convict settlement, a prison hulk, a French penal colony, a Magdalene laundry, a Tsarist fortress prison, a Southern prison farm in the 1930s, a 1930s island penitentiary, a Victorian police court, a borstal, an almshouse, a Salvation Army night shelter, a Civil War prison camp]
locations:
  - name: Gatehouse
    description: One black archway serves two institutions, with stone fetters carved over it. A wicket is cut in the gate, so low that everyone enters bowing. The gate bell hangs by the porter's hatch, opposite a board of regulations.
    life: A line of people has been forming along the wall since three, not talking.
    background: The county saved money by building both on one plot. It is generally agreed that the food is better on the gaol side.
    moods:
      abandoned: The gate has dropped on its hinges, and ivy has got into the lock.
      snowbound: Those who were too late for a ticket have left a row of hollows along the wall.
      night: A gas jet burns over the arch, showing the fetters and nothing else.
    scenery: {fetters: The mason was proud of them and every link is free., wicket: Its sill is worn lower on the going-in side., hatch: It opens about four inches.}
    indoors: false
    level: 0
    look: town
    tags: [gate, lodge, entrance, workhouse, prison, porter]
    neighbors: [Receiving Ward, Board Room, Exercise Yard, Street Corner]
    characters: [beadle, tramp, lady visitor, turnkey]
    objects: [gate bell, board of regulations, admission order, lantern, bench]
  - name: Receiving Ward
    description: A stone bath is sunk in the floor of a limewashed room. Racks of ticketed bundles go up to the ceiling, each the clothes that a person came in. A property cupboard stands next to the oven where they are baked.
    life: The bath water has been used eleven times and looks like mutton broth.
    background: Families are divided here into seven classes, by age and sex. They may apply to see one another on Sundays.
    moods:
      abandoned: The bundles have rotted into one mass, with the tickets still legible.
      flooded: The bath has disappeared, and is waiting somewhere under the water.
      burnt: The oven has been overdone, and three hundred people have nothing to leave in.
    scenery: {bundles: Some belong to children who are now grown up., oven: It smells of sulphur and scorched wool., racks: The top one is for those not expected to need them.}
    indoors: true
    level: 0
    look: stone
    tags: [reception, admission, bath, uniform, intake, casual ward]
    neighbors: [Gatehouse, Dining Hall, Whitewashed Passage, Laundry]
    characters: [matron, young mother, tramp]
    objects: [stone bath, property cupboard, workhouse gown, hair shears, bar of soap]
  - name: Board Room
    description: A horseshoe table covered in green baize curves round a small railed dock. The chairs are padded, and there is a Turkey carpet that stops short of the rail. A parish chest stands beneath the portrait of a chairman.
    life: A smell of roast mutton is coming from the guardians' luncheon.
    background: The guardians meet on alternate Tuesdays and allow three minutes to a case. They are elected by those who pay the rates.
    moods:
      abandoned: Moths have grazed the baize down to the wood.
      festive: The annual dinner is laid, and will appear in the accounts as sundries.
      haunted: The rail of the dock is wet, in two patches the size of hands.
    scenery: {dock: There is a box in it for children to stand on., portrait: He reduced the cost per head by a penny farthing., carpet: Applicants are asked to keep off it.}
    indoors: true
    level: 0
    look: carpet
    tags: [guardians, board room, governor, office, committee, parish]
    neighbors: [Gatehouse, Dining Hall, Office, Chapel]
    characters: [workhouse master, beadle, lady visitor]
    objects: [parish chest, punishment book, fireplace, decanter of port, pen]
  - name: Dining Hall
    description: Narrow tables all face one way, like desks, with a partition down the middle higher than a man's head. The gruel copper is bricked in at the end beside a pair of scales. GOD IS JUST is painted along a beam.
    life: Four hundred spoons are scraping, and there is no other sound.
    background: Any inmate may demand to have his portion weighed. It is remembered of those who do.
    moods:
      abandoned: Sparrows fly along the tables and find no more than they ever did.
      festive: There is holly on the texts, and beef, and the guardians' wives have come to watch it eaten.
      night: A small shape is feeling along under the benches for crumbs.
    scenery: {partition: A knot has been pushed out and married couples know where., tables: They are one bowl wide., beam: The next one says GOD IS GOOD.}
    indoors: true
    level: 0
    look: brick
    tags: [dining hall, refectory, gruel, meals, paupers, canteen]
    neighbors: [Receiving Ward, Kitchen, Oakum Room, Dormitory, Board Room]
    characters: [workhouse master, orphan, old pauper, cook]
    objects: [gruel copper, bowl of gruel, diet table, wooden spoon, scales, bread ration]
  - name: Dormitory
    description: Wooden troughs filled with straw are ranged along both walls, with a gangway between. The sills slope and are set above eye level. A night tub stands at one end, and there is nowhere at all to put anything.
    life: The blankets are rolled, the windows are open, and it is forbidden to be here.
    background: The door is locked at eight. Children go three to a bed, and the middle place is paid for in bread.
    moods:
      abandoned: The straw has gone to dust, showing what was hidden under it.
      night: A story is being told in a whisper, and passed on from bed to bed.
      snowbound: The sleepers have all moved into one corner, in a heap.
    scenery: {troughs: They are known as coffins and are a little narrower., sills: The architect was commended for them., straw: It is changed at quarter day.}
    indoors: true
    level: 1
    look: timber
    tags: [dormitory, ward, beds, sleeping, orphans, paupers]
    neighbors: [Dining Hall, Schoolroom, Sick Room]
    characters: [orphan, young mother, matron, climbing boy]
    objects: [night tub, loose brick, blanket, rag doll, candle]
  - name: Schoolroom
    description: Backless forms rise in steps before a high desk. The alphabet goes round the wall on cards, and a map shows the colonies to which pupils may be sent. A dunce's stool stands by the empty grate.
    life: The rivers of Palestine are being chanted on one note.
    background: The law requires three hours a day. Some guardians feel that writing is going too far.
    moods:
      abandoned: The cards have dropped one by one, leaving a word that means nothing.
      festive: Each child has been given a bun and a tract, and is to give back the tract.
      haunted: A slate pencil is squeaking in the empty back row.
    scenery: {forms: The smallest feet hang a long way from the floor., alphabet: The foundlings were named from it in order., map: Canada has been touched a great deal.}
    indoors: true
    level: 1
    look: timber
    tags: [school, classroom, children, orphanage, lessons]
    neighbors: [Dormitory, Chapel]
    characters: [schoolmistress, orphan, chaplain]
    objects: ["dunce's stool", cane, slate, indenture, stick of chalk]
  - name: Oakum Room
    description: Benches fill a long shed, with an iron hook fixed at every place. A heap of old rope, black and hard as wood, lies by the door. Brown fluff has settled on the rafters and on the weighing basket.
    life: Rows of bent backs rock slightly, in a haze that smells of tar.
    background: Ships' cable is picked back into fibre, for caulking other ships. The day's task is three pounds, and there is no supper until it is done.
    moods:
      abandoned: Birds have carried the fluff into every corner for nests.
      burnt: It went up like a torch, and the hooks stand in rows in the ash.
      haunted: A strand on the bench is untwisting itself.
    scenery: {hook: The rope is sawn across it to start the strands., fluff: It gets into the bread., rafters: A sparrow lives up there and is much watched.}
    indoors: true
    level: 0
    look: brick
    tags: [workroom, oakum, labour, picking, rope, task]
    neighbors: [Dining Hall, Stone Yard, Whitewashed Passage]
    characters: [old pauper, young mother, matron]
    objects: [heap of old rope, weighing basket, iron spike, hank of oakum, bench]
  - name: Stone Yard
    description: Open stalls line a yard heaped with granite. At the back of each is an iron grid, through which the pieces must be small enough to pass. The parish handcart stands in a corner, by a stack of thin elm coffins.
    life: Hammers clink out of time, and chips sing off the walls.
    background: A night's lodging costs half a ton of road metal. By the time it is broken, the day's hiring in the town is over.
    moods:
      abandoned: Willowherb has covered the heaps in pink.
      snowbound: The granite has frozen into one lump, and the task is the same.
      flooded: The coffins have floated off their stack and are nosing round the yard.
    scenery: {grid: The holes are two inches and have not worn any larger., coffins: They come in three sizes by contract., stalls: Tramps have pencilled reviews of other unions inside.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, stone breaking, labour, vagrants, work]
    neighbors: [Oakum Room, Exercise Yard, Cemetery, Coal Store]
    characters: [tramp, old pauper, beadle]
    objects: [stone hammer, wire goggles, handcart, wheelbarrow, shovel]
  - name: Chapel
    description: Tiers of upright boxes climb from the floor, each with a door, and so made that the occupant can see the pulpit and nobody else. Paupers have open benches underneath. A harmonium stands below the Commandments.
    life: The hymn is deafening, and most of it is news being passed to the tune.
    background: It is the only time in the week that a prisoner may use his voice. One seat, in full view, is painted black.
    moods:
      abandoned: The little doors hang open at all angles, tier above tier.
      haunted: The top of a head shows in every box.
      festive: A single sprig of holly has been tied to the pulpit, out of reach.
    scenery: {boxes: They are filled in order and each man locks in the one before., commandments: The eighth has been repainted larger., benches: They have no backs in case of sleep.}
    indoors: true
    level: 1
    look: timber
    tags: [chapel, church, service, sermon, chaplain]
    neighbors: [Schoolroom, Cell Block, Board Room]
    characters: [chaplain, lady visitor, schoolmistress]
    objects: [pulpit, harmonium, tract, silver chalice, prayer book]
  - name: Cell Block
    description: Three tiers of iron galleries run away under a glass roof, with netting stretched between them. Every door can be seen from one spot on the floor. A key safe is fixed there, next to the warder's desk.
    life: It holds five hundred people, and you can hear a clock.
    background: The system is silence and separation, so that each may be alone with his conscience. Warders wear felt over their boots.
    moods:
      abandoned: Paint hangs from the galleries in leaves, and ferns grow on the netting.
      night: Tapping runs along the hot pipe, stops, and is answered.
      burnt: The roof has fallen in splinters, and every door has a plume of soot above it.
    scenery: {galleries: The rails are blackleaded daily., netting: It was put up after the first year., door: A card gives number and religion and sentence.}
    indoors: true
    level: 0
    look: steel
    tags: [prison, wing, cells, landing, jail, gaol]
    neighbors: [Prison Cell, Condemned Cell, Exercise Yard, Dark Cell, Chapel]
    characters: [turnkey, wardress, chaplain]
    objects: [key safe, "warder's desk", handcuffs, "bull's-eye lantern", truncheon]
  - name: Prison Cell
    description: Thirteen feet by seven of whitewashed brick end in a window of ribbed glass. The plank bed stands on end by day. A crank handle sticks out of an iron drum on the wall, with a dial to count the turns.
    life: The cover of the spyhole lifts and drops with a tiny click.
    background: The crank does nothing but stir sand. Ten thousand turns earn the day's meals, and the warder can tighten the screw.
    moods:
      abandoned: The limewash has flaked away, and layer upon layer of tallies has come to light.
      night: A square of gaslight from the landing lies on the floor, with bars in it.
      haunted: The dial clicks over by one.
    scenery: {window: One pane opens an inch and a chimney can be seen., brick: There are two thousand and six. It has been checked., dial: It faces the door.}
    indoors: true
    level: 0
    look: brick
    tags: [cell, prisoner, convict, jail, solitary, debtor]
    neighbors: [Cell Block]
    characters: [convict, debtor, pickpocket, mouse]
    objects: [plank bed, crank handle, convict jacket, smuggled note, tin mug, file]
  - name: Condemned Cell
    description: Two cells have been knocked into one, and given a fireplace and a real bed. There is a deal table with three chairs. A tall wardrobe stands against the side wall, on castors.
    life: It is aired every day, whether wanted or not.
    background: Three Sundays must pass after sentence. Two officers sit with the prisoner throughout, and generally let him win.
    moods:
      abandoned: The wardrobe has rolled aside, showing the outline of a second door.
      haunted: A clock strikes eight, whatever the time is.
      night: The gas is never put out here, and has been shaded with a piece of card.
    scenery: {chairs: Two are much more worn than the third., castors: They are kept oiled.}
    indoors: true
    level: 0
    look: stone
    tags: [condemned, death cell, execution, hanging, last night]
    neighbors: [Cell Block, Exercise Yard]
    characters: [hangman, chaplain, wardress]
    objects: [deal table, wardrobe, iron bed, petition, prayer book]
  - name: Exercise Yard
    description: Three rings of flagstones are set one inside another, beneath walls topped with revolving spikes. A treadwheel fills the shed along one side. In the far corner stands the gallows, and initials are cut low in the bricks beside it.
    life: A file of men goes round in peaked masks, each holding a knot in a rope.
    background: A shift on the wheel is equal to climbing a fair-sized mountain. It turns a fan on the roof, and is called grinding the wind.
    moods:
      abandoned: Grass has filled the yard, but will not grow on the rings.
      snowbound: Three black circles have been trodden in the white.
      flooded: The bottom steps of the wheel are under water, and it stirs by itself.
    scenery: {rings: The inner one is for the old and lame., spikes: A kite has been caught on them since Easter., initials: They are a yard apart and have dates.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, exercise, treadmill, gallows, wall, prison]
    neighbors: [Gatehouse, Cell Block, Stone Yard, Condemned Cell]
    characters: [convict, pickpocket, turnkey, hangman]
    objects: [treadwheel, gallows, cannonball, peaked mask, dandelion]
  - name: Dark Cell
    description: Two doors, one behind the other, close a vault with no window. The floor and the sleeping shelf are the same stone. A ring bolt is leaded into the wall, and air comes in through a pipe with a bend in it.
    life: After a while you can hear your own eyelids.
    background: Three days is the usual award. Old hands pull off a button, throw it and hunt for it, over and over.
    moods:
      abandoned: Both doors stand open, and the dark has not shifted at all.
      flooded: The water is up to the shelf and as cold as iron.
      haunted: Something small is thrown, rolls, and is patiently felt for.
    scenery: {shelf: One end is raised an inch to be a pillow., pipe: The bend is to keep out light., doors: They are padded on the side you would not expect.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [punishment cell, dungeon, solitary, black hole, refractory]
    neighbors: [Cell Block, Boiler Room]
    characters: [rat, convict, climbing boy]
    objects: [ring bolt, leg irons, horn button, bread ration, water jug]
  - name: Whitewashed Passage
    filler: true
    description: The bricks are tarred to shoulder height and limed above. A gate divides the passage every ten yards.
    life: A woman is scrubbing the flags, and another is following to do them again.
    background: It is laid out so that no two classes of inmate need ever meet.
    moods: {abandoned: The gates have rusted at whatever angle they were left.}
    scenery: {bricks: The lime is so thick that their corners have gone., gate: It rings like an anvil.}
    indoors: true
    level: 0
    look: brick
    tags: [corridor, passage, gates, hallway, ward]
    neighbors: [Receiving Ward, Oakum Room, Cell Block, Laundry]
    characters: [wardress]
    objects: [bucket, scrubbing brush]
  - name: Wall Walk
    filler: true
    description: A cinder strip runs between the inner wall and the outer. The top courses of brick are laid loose, to come down on a climber.
    life: A barrel organ is playing in the street, ten feet away.
    background: Ladders are kept chained, and counted twice a day.
    moods: {abandoned: An elder tree now offers an easy way over.}
    scenery: {courses: A wallflower has seeded among them., strip: It is raked so as to show footprints.}
    indoors: false
    level: 0
    look: yard
    tags: [wall, perimeter, patrol, escape, path]
    neighbors: [Exercise Yard, Stone Yard, Gatehouse]
    characters: [turnkey]
    objects: [dandelion, ladder]
characters:
  - {name: workhouse master, description: "A former sergeant with a tight waistcoat and a habit of counting any group he sees.", persona: "I keep four hundred souls on three shillings a week each. It is meant to be worse than the worst outside, and that takes some doing round here. Nobody is obliged to stay.", topics: {gruel: It is scientifically sufficient., leaving: Three hours' notice and take your family with you., guardians: They once debated a pudding for two meetings.}, emoji: 🧔, carrying: [punishment book, pocket watch]}
  - {name: matron, description: "A high-coloured woman in black bombazine, with keys enough to be heard two wards off.", persona: "I have one paid nurse and ninety sick. I cut their hair for their own good. If I once began being sorry I should never get the sheets counted.", topics: {children: They come in with names and we see how they go on., tea: Over sixty they get an ounce a week., locket: Anything found on a person is put by. Almost anything.}, emoji: 🗝️, carrying: [hair shears, smelling salts]}
  - {name: beadle, description: "A very wide man in a caped coat and gold-laced hat, who fills the wicket exactly.", persona: "I am the parish, in a manner of speaking. My first duty is to prove that you belong to some other one. I name the foundlings, and am considered to have a gift.", topics: {parish: "Where were you born? Then it is no concern of ours.", foundlings: I have got as far as U., apprentices: Five pounds goes with each and no questions.}, emoji: 🎩, wearing: [cocked hat], carrying: [indenture]}
  - {name: orphan, description: "A cropped, large-eyed child of nine in a jacket with a number on it.", persona: "I was found on a Thursday, so that's my surname. I can make a crust last from dinner until prayers. I expect there has been a mistake and I shall be sent for.", topics: {food: We drew straws for who should ask., mother: She left half a coin. Whoever has the other half is her., wall: There is a place behind the coal.}, emoji: 🧒, stays: [night], carrying: [wooden spoon]}
  - {name: young mother, description: "A farm servant of twenty-two in a striped gown, with her head turned always towards the children's side.", persona: "They took her off me when she turned two. I asked for the laundry because it has a window on their yard. I can't get a place without leaving, and I can't leave without a place.", topics: {daughter: She has had her hair cut. I knew her by her walk., work: Sheets from six to six., sunday: We get an hour. She is shy for most of it.}, emoji: 👩, wearing: [workhouse gown], carrying: [rag doll]}
  - {name: old pauper, description: "A bent ploughman in corduroy, with tar in the cracks of his fingers.", persona: "Sixty years I worked, and had a prize for it. My wife is the other side of that wall. I cough at seven o'clock and she coughs back.", topics: {wife: Forty-four years and never a night apart till this., prize: Two pounds and a coat with buttons., burial: I should have liked a bell.}, emoji: 👴, carrying: [iron spike, hank of oakum]}
  - {name: schoolmistress, description: "A thin young woman in a turned dress, who is allowed out rather less often than the paupers.", persona: "I was brought up in this room, and was thought too clever for service. I have sixty pupils and nine slates. On fine days I take them to look through the gate.", topics: {pupils: Some have never seen a kettle or a cow., cane: It is inspected for wear so I beat the desk., salary: Twenty pounds and the same cheese.}, emoji: 👩‍🏫, carrying: [slate, cane]}
  - {name: chaplain, description: "A grey, stooping clergyman with a key on the same chain as his cross.", persona: "I visit forty cells a day. They know that tears may lead to a library book, and I know that they know. About once a year it is real.", topics: {silence: I believed in it when I came., hanging: I walk in front reading so that I need not see., letters: I have to read them all. One every three months.}, emoji: ✝️, carrying: [tract, prayer book]}
  - {name: turnkey, description: "A pasty man in a blue frock coat, who cannot pass any door without trying it.", persona: "I do fifteen hours a day, so I have served longer than any of them. I am fined if I chat. At home I have been known to lock my wife in the scullery without thinking.", topics: {escape: One went out in the laundry and one in a coffin., tobacco: It cannot be got. It is a shilling., keys: Never let them see the shape.}, emoji: 💂, stays: [night], carrying: ["bull's-eye lantern", handcuffs]}
  - {name: wardress, description: "A tall, tired woman in a black bonnet, with a whistle on a chain.", persona: "The men go quiet, but the women break out. They smash everything and sing, and feel the better for it. I have sometimes thought that I should like to.", topics: {women: Drink mostly and the same forty., ladies: The political ones will not eat and I dread it., babies: We have six. They think it is all quite usual.}, emoji: 👮‍♀️, stays: [night], carrying: [whistle, notebook]}
  - {name: convict, description: "A shaven, grey-faced man who speaks without moving his lips.", persona: "I am B three fourteen. It was a pheasant the first time, and after that it was having been here. I have four hundred and six days to do, not counting this.", topics: {wheel: Let it sink under you. Never climb., pipes: One for A and two for B. It is slow but what is the hurry., mouse: He comes at five. I keep him a bit.}, emoji: ⛓️, stays: [night], wearing: [convict jacket], carrying: [horn button]}
  - {name: pickpocket, description: "A pert girl of fifteen with beautiful hands, which she keeps tucked in her armpits.", persona: "This is my sixth time, under four names. The oakum is ruining my touch. Here, you had better have this back.", topics: {trade: Omnibuses and weddings., workhouse: I broke a window to get moved over here., photograph: I pull a face so it shan't be like.}, emoji: 🧤, carrying: [handkerchief, smuggled note]}
  - {name: debtor, description: "A shabby, gracious gentleman in a dressing gown, who receives you as if at home.", persona: "It was forty pounds originally. I am kept here until I pay, and prevented from earning it. I expect to be leaving almost immediately, as I have for eleven years.", topics: {debt: I put my name to something for a friend., daughter: She comes in daily with a basket., testimonial: Visitors sometimes leave a little something on the table.}, emoji: 🧐, wearing: [spectacles], carrying: [petition]}
  - {name: hangman, description: "A neat, mild man with a carpet bag, who keeps a cobbler's shop the rest of the time.", persona: "I come the afternoon before and have a look through the door. It is all a matter of arithmetic. Excuse me, I was only thinking that you would be about eleven stone.", topics: {fee: Ten pounds and a second-class return., rope: Italian hemp. I bring my own., reprieve: I am always glad. I get half.}, emoji: 🪢, wearing: [felt hat], carrying: [coil of rope]}
  - {name: lady visitor, description: "A Quaker in a plain grey bonnet, with a notebook and a look that officials have learned to dread.", persona: "I have an order to see everything, including that door. I taste the soup. They thought I should tire of it, and that was nineteen years ago.", topics: {reform: I have got them a towel each. Next is drains., dark cell: I had myself shut in for an hour., inspector: He always writes to say when he is coming.}, emoji: 👒, carrying: [notebook, apple]}
  - {name: mouse, description: "A small brown mouse, unusually tame, with a thread tied round its middle.", persona: "It has friends on three landings and is the only one here who goes where it likes.", speaks: false, emoji: 🐁, stays: [abandoned, night], carrying: []}
  - {name: climbing boy, nature: spirit, comes: [haunted], description: "A very small boy, soft black all over, who leaves no marks on anything.", persona: "The parish bound me to a sweep. I got stuck, and then I got loose, and I couldn't think where to go but back here. Have they had supper yet?", topics: {sweep: He said I was just the size., supper: I stand in the line but it never gets to me., name: It began with a G. It was G's turn.}, emoji: 👻, carrying: [wooden spoon]}
objects:
  - {name: gate bell, description: "An iron stirrup on a rod. People walk past it several times first.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: board of regulations, description: "White on black, in small lettering, for a public that mostly cannot read.", affordances: [], size: large, emoji: 🪧, text: "Any pauper who shall make a noise, play at cards, pretend sickness or climb any wall shall be deemed DISORDERLY. Twice in a week, REFRACTORY."}
  - {name: admission order, description: "A printed slip, filled in by the relieving officer.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Admit bearer, wife and 3. Cause of distress: winter. Good for six days."}
  - {name: stone bath, description: "Three steps lead down into it. A grey line shows the usual level.", affordances: [], size: huge, emoji: 🛁, properties: [source]}
  - {name: property cupboard, description: "Locked pigeonholes, holding whatever was in people's pockets.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [locket, clay pipe, campaign medal, gold ring]}
  - {name: campaign medal, description: "Silver, with four clasps, from a war that was popular at the time.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: workhouse gown, description: "Blue and white stripes, with the name of the union stamped across the back.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: hair shears, article: some, description: "Big and blunt. What they take off is sold by the pound.", affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: parish chest, description: "Iron-bound oak with three locks, two of which have been given up.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [foundling register, half a coin, bundle of banknotes]}
  - {name: foundling register, description: "Each page has a scrap of cloth pinned to it, cut from what the child was wearing.", affordances: [gettable], size: medium, emoji: 📖, text: "Female, about a week, in a fish basket. Note says: Her name is Rose, I will come when I can. Entered as Martha Quill."}
  - {name: half a coin, description: "A sixpence cut across in a zigzag, and pierced for a thread.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: punishment book, description: "Ruled for offence, award and the guardians' opinion, which is always Approved.", affordances: [gettable], size: medium, emoji: 📕, text: "Singing: no cheese. Throwing her bread to the men's side: 12 hours. Saying the Master was a turnip: before the magistrate."}
  - {name: decanter of port, description: "Cut glass with a silver label, charged to the infirmary.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: cocked hat, description: "Black beaver edged with gold lace. Without it he is not recognised.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: gruel copper, description: "It holds sixty gallons, and has never needed scraping by the staff.", affordances: [container], size: huge, emoji: 🍲, contents: [ladle, wooden spoon]}
  - {name: ladle, description: "Stamped one pint, and dented inwards.", affordances: [gettable, weapon], size: small, emoji: 🥄}
  - {name: bowl of gruel, description: "Oatmeal and water, through which the bottom of the bowl can be seen.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: diet table, description: "A varnished sheet of days and ounces.", affordances: [], size: medium, emoji: 📋, text: "Breakfast, bread 6 oz, gruel 1 pint. Dinner, Sunday, meat 5 oz. Monday, the water the meat was boiled in. Children at discretion."}
  - {name: wooden spoon, description: "Licked as thin as a leaf.", affordances: [gettable], size: tiny, emoji: 🥄}
  - {name: bread ration, description: "A grey cube, with a morsel pegged on top to make up the weight.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: night tub, description: "Half a barrel with rope handles, for the use of forty.", affordances: [], size: large, emoji: 🪣}
  - {name: loose brick, description: "Its mortar has been replaced with chewed bread and whitewash.", affordances: [container], size: medium, emoji: 🧱, properties: [openable], contents: [glass marble, twist of tea, box of matches]}
  - {name: glass marble, description: "It has a red twist inside, and is owned by six children in turn.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: twist of tea, description: "A spoonful in newspaper, dried for the third time.", affordances: [gettable], size: tiny, emoji: 🍵}
  - {name: "dunce's stool", description: "Tall and narrow. It is nearest the grate, and in winter there is competition for it.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: cane, description: "A yard of rattan, with the end bound in waxed thread.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: slate, description: "Cracked across, with a line set at the top for copying.", affordances: [gettable], size: small, emoji: 📝, text: "I must be content with my station. Below it is a drawing of the other kind, with a train."}
  - {name: indenture, description: "Parchment, cut along the top in a wavy line.", affordances: [gettable], size: small, emoji: 📜, text: "A poor child of this parish, aged nine or thereabouts, to serve an undertaker until twenty-one. He shall not haunt taverns nor contract matrimony."}
  - {name: heap of old rope, description: "Lengths of a warship's cable, thick as a leg and solid with tar.", affordances: [], size: huge, emoji: 🪢, properties: {smell: "Tar, and a long way behind it the sea."}}
  - {name: weighing basket, description: "It hangs from a spring balance, and is searched for stones and damp.", affordances: [container], size: large, emoji: 🧺, contents: [hank of oakum, sack]}
  - {name: iron spike, description: "A big nail with a rag handle, from which the whole institution gets its nickname.", affordances: [gettable, weapon], size: small, emoji: 📍}
  - {name: hank of oakum, description: "Soft and brown as a spaniel's ear. It represents about two hours.", affordances: [gettable], size: small, emoji: 🧶}
  - {name: stone hammer, description: "A small head on a long, whippy handle that blisters in new places.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: wire goggles, article: some, description: "Two cups of gauze on a tape. There is one pair to the yard.", affordances: [gettable, wearable], size: tiny, emoji: 🥽}
  - {name: pulpit, description: "Set as high as a crow's nest, so as to see into every box.", affordances: [], size: huge, emoji: ⛪}
  - {name: harmonium, description: "The gift of a lady. One pedal wheezes like a man on the wheel.", affordances: [], size: large, emoji: 🎹}
  - {name: tract, description: "Eight pages with a woodcut, valued for the softness of the paper.", affordances: [gettable], size: tiny, emoji: 📄, text: "IDLE DICK, or, It Began With A Radish."}
  - {name: silver chalice, description: "Made long before the gaol, and counted back into its case after every use.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: key safe, description: "An iron wall cupboard of numbered hooks. Nobody goes home while one is empty.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [ticket of leave, whistle]}
  - {name: ticket of leave, description: "A parchment licence, folded small for carrying at all times.", affordances: [gettable], size: tiny, emoji: 📜, text: "The holder shall report monthly, and shall not associate with bad characters nor lead an idle life."}
  - {name: "warder's desk", description: "Made for standing at, with a clock that must be pegged every half hour to prove wakefulness.", affordances: [surface], size: large, emoji: 🗃️, contents: [album of prisoners, bottle of ink]}
  - {name: album of prisoners, description: "Brown photographs, four to a page, each sitter with hands spread on the chest.", affordances: [gettable], size: medium, emoji: 📔, text: "Age 11, 4 ft 2. Stealing two rabbits. One month and whipped. Marks: freckles."}
  - {name: handcuffs, article: some, description: "Heavy D-shaped irons, kept bright with brick dust.", affordances: [gettable], size: small, emoji: ⛓️}
  - {name: "bull's-eye lantern", description: "It has a thick lens and a shutter, and just fits over a spyhole.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: plank bed, description: "Three boards on battens. A mattress can be earned in a month.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, prayer book]}
  - {name: crank handle, description: "The grip has been worn to a waist.", affordances: [], size: medium, emoji: ⚙️, properties: [lever]}
  - {name: convict jacket, description: "Drab cloth printed all over with broad arrows, with a yellow disc for the cell number.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: smuggled note, description: "Pricked with a pin on a scrap of brown paper.", affordances: [gettable], size: tiny, emoji: 📝, text: "Keep your heart up. Polly had a boy. Who won the Derby?"}
  - {name: file, description: "Three inches of a broken one, with crumbs in its teeth.", affordances: [gettable], size: tiny, emoji: 🔧}
  - {name: deal table, description: "Scrubbed white, with the corners rounded off.", affordances: [surface], size: large, emoji: 🪵, contents: [box of dominoes, tobacco tin, bottle of beer]}
  - {name: box of dominoes, description: "The double six has been replaced with one made of bread.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: petition, description: "Foolscap, in a beautiful hand, with a wide margin for the answer.", affordances: [gettable], size: small, emoji: 📃, text: "Humbly sheweth, and so on for three pages. In the margin: The Secretary of State sees no grounds."}
  - {name: treadwheel, description: "A long drum of twenty-four steps, divided into stalls, with a rail to hang from.", affordances: [], size: huge, emoji: 🎡, properties: [device]}
  - {name: gallows, description: "A black beam over a pair of trapdoors, with a lever like a signalman's.", affordances: [], size: huge, emoji: 🪢, properties: [lever]}
  - {name: cannonball, description: "Twenty-four pounds, for picking up, carrying three paces and putting down.", affordances: [gettable], size: medium, emoji: ⚫}
  - {name: peaked mask, description: "A brown cap whose peak comes down to the chin, with two holes in it.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: dandelion, description: "It has come up in a crack, and five hundred people have been careful to step over it.", affordances: [gettable], size: tiny, emoji: 🌼, fresh: true}
  - {name: ring bolt, description: "As thick as a thumb, and very slightly loose.", affordances: [], size: small, emoji: ⭕}
  - {name: leg irons, article: some, description: "Two rings and a chain, with a strap for holding up the slack.", affordances: [gettable], size: medium, emoji: ⛓️}
  - {name: horn button, description: "Four holes, one chipped, and polished by a great deal of finding.", affordances: [gettable], size: tiny, emoji: 🔘}
