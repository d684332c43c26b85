setting:
  name: Victorian London
  description: The gaslit streets, slums, clubs and riverside of a great nineteenth-century city.
  entrance: High Street
  near: [asylum, grand-hotel, cotton-mill]
  keys:
    latchkey: A small steel key on a bootlace, of the kind trusted only to lodgers who are paid up.
    skeleton key: Filed down until hardly anything is left of it but the idea.
    beadle's key: Nine inches of iron, with the parish initials worked into the bow.
    warehouse key: It is wired to a cork float, and smells of cloves.
  doors:
    black panelled door: Six panels, a fanlight and a lion's head knocker, all filmed with soot.
    iron-sheeted door: Plates have been nailed over the wood, and a slot cut at eye level.
    frosted glass door: The word Private is engraved on it among ferns.
  themes:
    - Victorian London
    - foggy gaslit streets
    - a consulting detective's case in 1889
    - a Dickensian city
    - Whitechapel murders
    - a killer stalks the East End
    - orphans and pickpockets
    - a nineteenth-century slum
    - gaslamp mystery
    - penny dreadful
    - London in the 1850s
    - a miser visited by ghosts on Christmas Eve
    - body snatchers in old Edinburgh
    - a Victorian workhouse
    - hansom cabs and pea-soup fog
    - the Limehouse docks
    - a chimney sweep's adventure
    - steampunk London
    - Scotland Yard in the age of gaslight
    - a vampire loose in the capital, 1897
    - an Edwardian city street
    - a gang of street urchins plans a burglary
    - Victorian
    - a music hall singer has vanished
    - mudlarks on the Thames
    - Dublin in 1880
    - a doctor with a monstrous double life
    - cholera in the rookeries
    - a gentlemen's club wager
    - the criminal underworld of 1870s Liverpool
  loose:
    - a Regency spa town
    - the Great Exhibition
    - a Victorian waxworks
    - a nineteenth-century newspaper office
    - a Victorian toy shop
    - an old curiosity shop
    - the law courts in 1850
    - a Victorian natural history museum
    - Vienna in the 1880s
    - a clockmaker's shop in old Prague
    - a suffragette meeting hall
locations:
  - name: High Street
    description: Soot-black shopfronts face each other across granite setts, every yard of them lettered with advertisements. A hansom cab stands at the rank by a green cabmen's shelter, and there is a pillar box under the gas lamp at the crossing.
    life: Omnibuses loom out of the yellow fog and sink back into it, with a roar of iron tyres.
    background: The road has been dug up for gas, for water and for the underground railway. Each time they found the same plague pit.
    moods:
      abandoned: Oats spilt from nosebags have seeded, and the street stands knee-deep in them.
      snowbound: The traffic has stopped, and for the first time in living memory the church clocks can all be heard.
      night: Each lamp hangs in its own ball of fog, with a long darkness before the next.
    scenery: {shopfronts: "A hatter, a dentist and a warehouse for mourning, with a Mitigated Affliction department.", advertisements: "Pills, soap, and a beef extract recommended by explorers.", shelter: "It is no bigger than a horse and cab, and seats thirteen. Politics are forbidden."}
    indoors: false
    level: 0
    look: town
    tags: [street, gaslit, fog, london, cab rank, victorian, city]
    neighbors: [Public House, Detective's Rooms, Police Station, Street Market, Gentlemen's Club]
    characters: [cabman, flower seller, constable, urchin]
    objects: [hansom cab, pillar box, gas lamp, evening paper, umbrella]
  - name: Public House
    description: Cut-glass screens divide the room so that no class of drinker need see another. A mahogany bar curves through all the compartments, with a beer engine at its centre. Behind it, gilded casks are ranged against engraved mirrors.
    life: The gas flares, a baby is being quieted with something off a finger, and a song has reached its ninth verse.
    background: Inquests are held in the room upstairs, which is good for trade.
    moods:
      abandoned: The mirrors are starred and blind, and the pots are furred inside.
      festive: Holly is stuck behind every cask, and the goose club is paying out.
      flooded: The cellar flap has burst, and barrels nudge about between the screens.
    scenery: {screens: "Little panes swivel at face height, so that one can order without being recognised.", casks: "Old Tom, Cream of the Valley and The Real Knock-Me-Down, all filled from the same pipe.", mirrors: "Herons and bulrushes, and a crack where a pot was thrown."}
    indoors: true
    level: 0
    look: timber
    tags: [pub, gin palace, tavern, inn, bar, alehouse]
    neighbors: [High Street, Music Hall, Narrow Court, Cellar]
    characters: [landlady, cabman, music hall singer, lamplighter]
    objects: [mahogany bar, beer engine, bench, pack of cards, clay pipe]
  - name: Detective's Rooms
    description: Two broad windows look down on the street from a sitting room silted up with paper. An acid-stained chemical bench fills one corner, and scrapbooks fill the alcoves. The armchair for clients is placed to face the light.
    life: Pipe smoke lies in shelves across the room, and something in a retort is turning purple.
    background: The rent is nearly double that of the floor above. It includes explosions.
    moods:
      abandoned: Sheets cover the furniture, and the unanswered letters have been stacked on the stairs until they fell.
      burnt: The fire began among the scrapbooks, and went straight for the letter M.
      night: A wax head has been set in the window, so as to throw a thoughtful shadow on the blind.
    scenery: {scrapbooks: "Thirty volumes of cuttings, in which a bishop lies between a bigamist and a blackmailer.", windows: "One pane has a small round hole, with putty in it.", paper: "The piles are filed by thickness of dust, and must not be touched."}
    indoors: true
    level: 1
    look: carpet
    tags: [detective, consulting room, lodgings, study, sleuth, mystery]
    neighbors: [High Street, Staircase, Bedroom]
    characters: [detective, inspector, urchin]
    objects: [chemical bench, armchair, fireplace, casebook, deerstalker, fiddle, telegram]
  - name: Police Station
    description: A high charge desk faces a brass rail, at which the floor is worn into a shallow dish. Handbills overlap on the whitewash. There is a measuring post against one wall, and a property chest under a rack of capes.
    life: Wet serge steams by the fire, and a voice from the cells is asking for its mother or a lawyer.
    background: Forty unmarried constables sleep upstairs in shifts. The beds have not been cold since the place was opened.
    moods:
      abandoned: The handbills have yellowed, and everyone wanted on them must be dead.
      night: The blue lamp shines in over the door, and the drunks are being brought in on a barrow.
      burnt: The rail has drooped like a candle, and the records lie about the floor in black leaves.
    scenery: {rail: "It is polished in two places, a handcuff's width apart.", handbills: "Body Found. Child Lost. Dog Lost, with much the largest reward.", capes: "Rolled tight, one of them will knock a man down.", measuring post: "The grease mark is thickest at five feet four."}
    indoors: true
    level: 0
    look: brick
    tags: [police, scotland yard, charge room, constabulary, cells, crime]
    neighbors: [High Street, Mortuary, Office]
    characters: [inspector, constable, pickpocket]
    objects: [charge desk, property chest, wanted poster, bull's-eye lantern, bench]
  - name: Pawnshop
    description: Customers are served in a row of wooden boxes like confessionals, each with a bolt on the inside. Ticketed bundles are racked up into the gloom behind the counter, and a glass case displays the pledges that were never redeemed.
    life: A bundle comes thumping down the spout from the floor above, and a Sunday suit goes up in its place.
    background: Some of the coats come in every Monday and go out every Saturday, and have paid for themselves eleven times.
    moods:
      abandoned: The bundles have gone to moth, and only the tickets have kept their shape.
      haunted: All the dead men's watches in the case have begun to go.
      snowbound: The racks are bare of blankets, and full of everything else.
    scenery: {boxes: "By leaning forward you could see your neighbour's hands, and nothing more.", bundles: "Boots, bedding and a carpenter's whole living, each pinned up in a cloth.", counter: "It is pitted with acid where rings are tested."}
    indoors: true
    level: 0
    look: timber
    tags: [pawnbroker, pawn shop, curiosity shop, moneylender, second-hand, shop]
    neighbors: [Street Market, Narrow Court, Store Room]
    characters: [pawnbroker, pickpocket, widow]
    objects: [glass case, pawn ticket, safe, stuffed owl, flat iron, ledger]
  - name: Street Market
    description: Stalls of planks and sacking narrow the road to a single file, over a pavement slippery with old leaves. A coster's barrow is chocked at the kerb, beside a potato can on legs and a barrel organ under a tarpaulin.
    life: Everyone is shouting a different word, and eels are climbing out of their tray.
    background: Pitches go from mother to daughter. None is written down, and none has ever been mistaken.
    moods:
      abandoned: The stalls have folded at the knees, and their sacking flaps in strings.
      festive: Geese hang in tiers up to the bedroom windows, each with a rosette.
      night: Naphtha flares roar over the stalls, and the meat is going for whatever it will fetch.
    scenery: {stalls: "One sells only old keys, and another only the left-over ends of candles.", pavement: "Walnut shells, whelk shells and cabbage, trodden into a kind of felt.", tarpaulin: "A very small red jacket has been left on it, with a hole for a tail."}
    indoors: false
    level: 0
    look: town
    tags: [market, costermongers, stalls, covent garden, hawkers, food]
    neighbors: [High Street, Pawnshop, Rookery, Corner Shop]
    characters: [flower seller, pickpocket, urchin, constable]
    objects: [coster's barrow, potato can, barrel organ, eel pie, penny dreadful]
  - name: Rookery
    description: Houses built for merchants lean together over a court, propped apart by baulks of timber. Their windows are stuffed with rags and hats. One standpipe serves them all, and planks run from garret to garret overhead.
    life: Children sit along every step, and word of your boots has already gone ahead of you.
    background: Four hundred people sleep in these nine houses. The freehold belongs to a cathedral.
    moods:
      abandoned: A clearance order is pasted on each door, and the stairs have been taken for firewood.
      flooded: The cellar families have moved up to the steps, and the cesspool has come with them.
      haunted: A woman's heels cross the court, stop at the darkest doorway, and start again from the beginning.
    scenery: {windows: "Eleven panes of glass remain, out of two hundred.", planks: "A man can go in at this end and come out in another parish.", timber: "The props have been whittled for kindling as far as anyone dares."}
    indoors: false
    level: 0
    look: town
    tags: [slum, whitechapel, east end, tenement, court, poverty]
    neighbors: [Street Market, Thieves' Kitchen, Workhouse, Narrow Court, Back Alley]
    characters: [urchin, chimney sweep, murdered seamstress, rat]
    objects: [standpipe, sweep's brush, matchbox tray, empty bottle, shawl]
  - name: Thieves' Kitchen
    description: A cellar room, black with grease, is furnished with sacks to sleep on and a line for hanging out handkerchiefs. A practice coat sewn with little bells dangles from the ceiling. Near the hearth is a loose floorboard.
    life: Sausages spit in a pan, and several small boys are smoking long pipes like aldermen.
    background: There are three ways out, and each lodger is shown only two.
    moods:
      abandoned: The sacks still lie in their rows, each about four feet long.
      night: The day's takings are being laid out on a board, and a lookout whistles softly from the steps.
      flooded: Silk handkerchiefs drift about on the water like lilies.
    scenery: {sacks: "One has a tin soldier hidden under it.", line: "A needle is stuck in it, for picking out initials.", hearth: "A small crucible stands at the back. Spoons go into it with crests and come out without."}
    indoors: true
    level: -1
    look: brick
    tags: [thieves' den, hideout, pickpockets, gang, underworld, lair]
    neighbors: [Rookery, Narrow Court, Cellar]
    characters: [pickpocket, urchin, pawnbroker]
    objects: [practice coat, loose floorboard, jemmy, silk handkerchief, frying pan, candle]
  - name: Opium Den
    description: Wooden berths are built in tiers round a low back room, as in the forecastle of a ship. Each has a mat and a block for the head. A lacquer tray stands on a stool, and the window is pasted over with shipping lists.
    life: Small flames brighten and sink in the berths, and the air tastes of burnt treacle.
    background: It is a lodging for seamen between ships, and perfectly legal. Journalists come twice a week and go away to describe a palace.
    moods:
      abandoned: The mats have rotted, though the sweet smell still comes out of the wood.
      haunted: The sleeper in the top berth has not been seen to breathe, or to leave, in some years.
      burnt: An upset lamp has gutted the berths, and left a tarry glaze on the bricks.
    scenery: {berths: "Names of ships are cut in the boards, in four alphabets.", shipping lists: "One vessel is ringed, and marked overdue.", mat: "It is dotted with tiny scorches."}
    indoors: true
    level: 0
    look: timber
    tags: [opium den, limehouse, seamen's lodging, vice, smoke, dockside]
    neighbors: [Docks, Narrow Court]
    characters: [gentleman, detective, cat]
    objects: [lacquer tray, opium pipe, laudanum, sea chest, blanket]
  - name: Docks
    description: Warehouses six storeys high drop sheer to a granite quay, with bowsprits reaching across it almost to their walls. An iron crane stands at the edge among casks and tea chests, and a chain hangs in loops along the waterside.
    life: The wind brings rum, then hides, then cinnamon, and a crowd at the gate is fighting for half a day's work.
    background: The wall round the dock is higher than that of any prison, and was built for the sake of the tobacco.
    moods:
      abandoned: The basin has silted to a meadow, with a ship's ribs standing in it.
      flooded: The tide is over the quay, and the ships stand level with the first-floor doors.
      night: Riding lights tremble on the water, and a boat with muffled oars is towing something.
    scenery: {warehouses: "Each floor has its own door, opening on nothing.", bowsprits: "Under one, a wooden woman stares in at a window.", chain: "It is hung low, for those who fall in to hold on by."}
    indoors: false
    level: 0
    look: river
    tags: [docks, wharf, thames, quay, river, warehouse, port]
    neighbors: [Opium Den, River Stairs, Narrow Court, Yard]
    characters: [mudlark, constable, carter, rat]
    objects: [iron crane, tea chest, docker's hook, coil of rope, barrel]
  - name: Music Hall
    description: Plaster cupids hold up a horseshoe balcony on columns like barley sugar. The chairman's table stands with its back to a small stage, where a row of limelights is trained on a backcloth of an Italian lake.
    life: The whole house is coming in on the chorus, and orange peel patters down from the gallery.
    background: The bottles are chained to the waiters' trays, and the orchestra has asked for a wire net.
    moods:
      abandoned: Pigeons have the gallery, and the lake has come down at one corner.
      burnt: The balcony is a row of bare iron brackets, and cupids' limbs lie about the pit.
      festive: It is pantomime night, with a donkey on the stage and children three to a seat.
    scenery: {cupids: "Most have been given moustaches.", stage: "It has a star-shaped trap, and a hook in the wings for bad turns.", backcloth: "A small hole in the moon lets the manager count the house."}
    indoors: true
    level: 0
    look: timber
    tags: [music hall, theatre, variety, stage, vaudeville, entertainment]
    neighbors: [Public House, High Street, Cloakroom]
    characters: [music hall singer, gentleman, flower seller]
    objects: [chairman's table, limelights, playbill, piano, bottle of beer]
  - name: Workhouse
    description: Narrow tables all face the same way, down a hall of limewashed brick with its windows set too high to see from. A gruel copper is built in at the far end. Texts are painted along the roof beams.
    life: Three hundred spoons are scraping, and there is no other sound.
    background: Husbands and wives are parted at the gate. They may see each other on Sundays, across the chapel.
    moods:
      abandoned: The bowls are still stacked by the copper, and have never needed washing.
      festive: There is beef today, and a party of subscribers has come to watch it being eaten.
      snowbound: The casuals are lying in rows between the tables, and more are knocking.
    scenery: {tables: "They are a foot wide, since no one sits opposite.", texts: "GOD IS JUST, says one beam. GOD IS GOOD, says the next, less firmly fixed.", windows: "The sills slope, so that nothing can be kept on them."}
    indoors: true
    level: 0
    look: brick
    tags: [workhouse, poorhouse, orphanage, paupers, gruel, parish]
    neighbors: [Rookery, Mortuary, Laundry]
    characters: [workhouse matron, urchin, tramp]
    objects: [gruel copper, bowl of gruel, oakum, admission book, foundling's token]
  - name: Mortuary
    description: The parish deadhouse is a tiled shed with a slate slab in the middle, tilted towards a drain. Plain coffins are stood on end along one side. Clothes hang from hooks opposite, for the purpose of being recognised.
    life: A tap runs thinly over the slate, and the carbolic almost succeeds.
    background: The river supplies two a week. Those unclaimed after a fortnight go to the medical school.
    moods:
      abandoned: The labels have dropped from the clothes, and lie together on the floor.
      haunted: Wet footprints lead from the slab to the hooks, and one dress is gone.
      night: A single gas jet is left on low, and a covered basket has been handed in at the back.
    scenery: {coffins: "They come in three sizes and are used more than once.", clothes: "A pilot coat, a child's pinafore, and a dress suit with the tailor's name cut out.", drain: "A plain brass earring is caught in it."}
    indoors: true
    level: 0
    look: tile
    tags: [morgue, mortuary, deadhouse, autopsy, corpse, coroner]
    neighbors: [Police Station, Workhouse, Cemetery, River Stairs]
    characters: [doctor, inspector, murdered seamstress]
    objects: [slate slab, surgeon's knife, post-mortem report, bucket, oil lamp]
  - name: Gentlemen's Club
    description: Leather chairs are set well apart on an acre of Turkey carpet, among columns painted to look like marble. Dead members hang in gilt frames. The betting book has a lectern to itself, and a tantalus stands on a side table.
    life: A newspaper is lowered an inch, and raised again.
    background: The waiting list is sixteen years. A member once lay dead under his paper for two days, and was thought to be setting a good example.
    moods:
      abandoned: The chairs have split and put out their stuffing, and soot has fallen across the carpet.
      snowbound: The members have been unable to go home for three days, and have never been so happy.
      haunted: The chair nearest the fire is empty, and cigar smoke is rising from it.
    scenery: {chairs: "Each has a small bell within reach of a hanging arm.", columns: "They sound like wood when tapped, and tapping is not done.", frames: "Generals, judges and one rectangle of darker wallpaper."}
    indoors: true
    level: 0
    look: carpet
    tags: [club, smoking room, pall mall, gentlemen, high society, reading room]
    neighbors: [High Street, Dining Room]
    characters: [gentleman, detective, doctor]
    objects: [betting book, tantalus, armchair, top hat, calling card, evening paper]
  - name: Narrow Court
    filler: true
    description: A flagged slit runs under one house and between two others, turning twice. A gas bracket juts from the wall at the first bend, and iron spikes have been set in the corners.
    life: The fog has got in here and cannot find the way out.
    background: It has one name at this end and a different one at the other.
    moods:
      abandoned: Fallen slates choke the way, and the bracket hangs by its pipe.
    scenery: {gas bracket: "The glass has been broken on purpose, again.", spikes: "They are to prevent sleeping."}
    indoors: false
    level: 0
    look: town
    tags: [alley, passage, court, foggy, back street]
    neighbors: [Public House, Rookery, Pawnshop, Docks]
    characters: [lamplighter, chimney sweep]
    objects: [dustbin, playbill, empty bottle]
  - name: River Stairs
    filler: true
    description: Stone steps go down between two walls to the foreshore, changing from grey to green halfway. A mooring ring hangs at the bottom, above mud that is full of pipe stems and bones.
    life: The tide sucks at the lowest step, and a tug hoots twice.
    background: Watermen plied from here until the bridge was built. Pirates were hanged a little further along.
    moods:
      abandoned: Driftwood has packed the stairway from wall to wall.
    scenery: {steps: "The green ones must be taken sitting down.", mooring ring: "The rope on it has been cut.", mud: "It shines like liver, and has no known bottom."}
    indoors: false
    level: 0
    look: river
    tags: [river, thames, steps, foreshore, mud]
    neighbors: [Docks, Mortuary, Narrow Court]
    characters: [mudlark, rat]
    objects: [rowing boat, clay pipe, lump of coal]
characters:
  - name: detective
    article: the
    description: A long, pale man with sticking plaster on his fingers. He looks at your boots first, then your cuffs, and seems to have finished.
    persona: People bring me what the police have trodden on. I can tell forty London muds apart, and you have been standing in two of them. Between cases I am very bad company.
    topics: {case: "Everything about it is ordinary except the second teacup.", police: "Tireless, honest men. I sometimes wish they would tire.", method: "I look at things. It is surprisingly little done."}
    emoji: 🕵️
    stays: [night]
    carrying: [magnifying glass, casebook]
    wearing: [deerstalker]
  - name: inspector
    description: A thickset man in a bowler, with a heavy cold and the flat walk of one who did twelve years on the beat.
    persona: I don't have theories, I have four hundred doors knocked on. The commissioner wants an arrest by Friday and isn't particular. I have a daughter the same age as the last one.
    topics: {murder: "Three now, and all within a quarter mile of the same pump.", letters: "We get sixty confessions a week. One of them spelt her name right.", detective: "He has been of some slight use. Don't tell him."}
    emoji: 🕴️
    carrying: [handcuffs, notebook]
    wearing: [bowler hat]
  - name: constable
    description: A country-bred young man in a tall helmet, with a leather stock round his neck against garrotters.
    persona: I walk twenty miles a night and never get further than the gasworks. There are courts on my beat that we only enter in fours. I thought there would be more to see in London, but it's mostly fog.
    topics: {beat: "I stretch black cotton over the warehouse doors, and look to see if it's broken.", fog: "Last week I directed myself to the station.", rookery: "Leave your watch with me, if you must go."}
    emoji: 👮
    stays: [night]
    carrying: [bull's-eye lantern, whistle]
    wielding: [truncheon]
  - name: cabman
    description: A purple face between a hat and a great many capes. His badge hangs on a strap, turned so that the number cannot be read.
    persona: I owe the yard twelve shillings before I have earned a penny. There is a trap in the roof, and fares forget that it works both ways. I don't go over the river after ten.
    topics: {fares: "Sixpence a mile, and I decide how long a mile is.", passenger: "I took up a gent with a bag on Tuesday. When I got there, I had only the bag.", horse: "He was third in a big race once, and I try not to bring it up."}
    emoji: 🐎
    stays: [night]
    carrying: [carpet bag]
    wearing: [overcoat]
  - name: flower seller
    description: A girl in a black straw hat, with a basket on her hip and fingers split from wiring buttonholes in cold water.
    persona: I am at the market by four, buying what the shops have turned down. I can tell from across the road who has something to apologise for. One day I shall have a window with my name on it.
    topics: {violets: "A penny. Twopence, if she's watching you.", customers: "There's one buys a white carnation every night, and drops it off the bridge.", home: "A third of a bed, and the flowers go under it."}
    emoji: 💐
    carrying: [bunch of violets]
    wearing: [shawl]
  - name: urchin
    description: A barefoot child of no fixed age, in a man's tailcoat with the sleeves rolled into two thick rings.
    persona: I sweep that crossing, and I put the mud back at night. I can follow anyone anywhere, because who looks down? They had me in the workhouse once, but I left by the wash-house roof.
    topics: {parents: "I was found in a hat shop.", job: "A shilling a day and a guinea for results. That's what the detective pays.", food: "If you've finished looking at that pie."}
    emoji: 🧒
    carrying: [broom, penny dreadful]
  - name: pickpocket
    description: A demure young woman with her gloved hands folded in her lap. They stay folded whatever she does, being stuffed with bran.
    persona: I work omnibuses, and the better sort of funeral. Put up a notice saying Beware of Thieves, and every man pats the place. You may have this back, it doesn't keep time.
    topics: {trade: "Two fingers, and never the thumb.", fence: "She gives a fifth of the value and a cup of tea.", prison: "Six months on the last occasion. It ruined my hands."}
    emoji: 🧤
    carrying: [silk handkerchief, pocket watch]
    wearing: [bonnet]
  - name: pawnbroker
    description: A neat, dry woman with a jeweller's glass on a ribbon. She writes three tickets at once with three pens fixed to one handle.
    persona: I am the only bank this street will ever have. I ask if it is your own property, you say yes, and the law is satisfied. Wedding rings I keep a month past the date, and I'll thank you not to spread that.
    topics: {pledges: "A year and seven days, and then it goes in the window.", stolen goods: "The police send round a list. My eyes are not what they were.", brooch: "Left by a lady in a veil, who didn't wait for the money."}
    emoji: 💍
    carrying: [pawn ticket, gold sovereign]
  - name: landlady
    description: A high-coloured woman in black satin and jet, who has put two dockers into the street without disarranging her fringe.
    persona: Twenty-two years I have held this licence. I sell the only warm, bright room that most of them ever sit in. What is said in the private bar stays there, with me.
    topics: {gin: "It is watered for their own good.", regulars: "The seamstress had that corner. I can't get anyone to sit in it.", police: "There's a pot left on the windowsill at midnight, and it is always empty after."}
    emoji: 🍺
    carrying: [glass of gin]
  - name: music hall singer
    description: A small woman with a huge voice, wearing a gentleman's evening clothes a good deal better than most gentlemen.
    persona: I do four halls a night and change in the cab. There isn't a rude word in any of my songs, it's all in the eyebrow. I was born over a fried fish shop and have been proposed to by an earl.
    topics: {songs: "I bought my best one for a guinea from a man who's in the workhouse now.", gallery: "In the shipyard towns they throw rivets.", admirer: "Same box, every night, and he has never once clapped."}
    emoji: 🎤
    carrying: [playbill]
    wearing: [top hat]
  - name: gentleman
    description: Beautifully dressed and rather grey about the mouth. There is river mud on one of his patent leather boots.
    persona: I sit on the boards of three charities. I sleep poorly, and find that walking helps, in districts where I am not known. There are some hours of last Thursday that I should like to have accounted for.
    topics: {club: "One goes there so as not to be spoken to.", debts: "My tailor can wait. There is another party who can't.", mud: "Is there? How very odd."}
    emoji: 🎩
    carrying: [calling card, laudanum]
    wearing: [top hat]
    wielding: [swordstick]
  - name: workhouse matron
    article: the
    description: A well-nourished woman in a starched cap, with a bunch of keys that sounds her approach through three wards.
    persona: I feed a pauper for threepence a day, and the Guardians think it lavish. The foundlings are named in alphabetical order, and we are at T. If it were pleasant here, everybody would come.
    topics: {gruel: "It is weighed. Anyone may ask to see it weighed, once.", orphans: "A man came asking after one, and paid me to say it had died.", rules: "No cards, no tobacco and no remarks."}
    emoji: 🗝️
    carrying: [admission book]
  - name: mudlark
    description: An old woman, grey with mud to the thighs, who carries a kettle for her finds and feels along with her toes.
    persona: I get two tides a day, the same as the Queen. Coal and copper nails are my living, and anything else is a treat. The river gives everything back, only never to the same person.
    topics: {river: "It's warmer by the outfalls.", finds: "A Roman's shoe, once. He had my size.", bodies: "Five shillings for reporting one. The pockets are always empty, by the time I report it."}
    emoji: 🪝
    carrying: [kettle, mourning brooch]
  - name: lamplighter
    description: A spry old man with one shoulder higher than the other, moving from post to post at a steady trot.
    persona: I have a hundred and ten lamps, and an hour to do them. I see in at all the first-floor windows just before the curtains are drawn. One of mine is put out every night after I pass.
    topics: {lamps: "Up, turn and away. It's all in the wrist.", windows: "Number nine lays for two, and has lived alone since spring.", electricity: "A toy. It has no warmth to it."}
    emoji: 🪔
    stays: [night]
    carrying: [lamplighter's pole]
  - name: chimney sweep
    description: Black all over, except for the rims of his eyes. His knees and elbows have had pads of scar on them since he was six.
    persona: I was put up my first flue with a pin behind me. It's all rods now, and I am glad of it. Brides pay me to be passing.
    topics: {chimneys: "They join up, in these old rows. You can hear four houses from one.", soot: "I sell it to farmers. It's the only profit.", hiding places: "There's a ledge just above every grate, and everyone thinks they thought of it."}
    emoji: 🧹
    carrying: [sweep's brush, sack]
  - name: murdered seamstress
    article: the
    description: A young woman in a new bonnet, made of the same stuff as the fog. She keeps one hand at her collar.
    persona: I was only taking the shirts back. He asked me the time, and he had a watch on. The newspapers got my name wrong, and I can't seem to go until it's put right.
    topics: {murderer: "Clean hands, and a smell of cloves.", name: "It is on the ticket for my mother's brooch.", shirts: "A dozen, at twopence each. I never was paid."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [bonnet]
objects:
  - {name: hansom cab, description: "A black box slung between two tall wheels, with folding doors for the knees and the driver's perch up behind.", affordances: [container], size: huge, emoji: 🐎, properties: [seat], contents: [carpet bag, calling card]}
  - {name: pillar box, description: "A red iron column with the royal cipher on its door and a bud on top.", affordances: [], size: large, emoji: 📮, text: "Twelve collections daily. Letters containing coin or jewellery should be registered."}
  - {name: gas lamp, description: "A fluted post with dolphins round the foot, and a little trap under the lantern for the pole.", affordances: [], size: huge, emoji: 💡, properties: [light]}
  - {name: evening paper, description: "A halfpenny sheet, with the ink still coming off.", affordances: [gettable], size: small, emoji: 📰, fresh: true, text: "ANOTHER OUTRAGE. The police are said to have a clue. Fog expected to continue."}
  - {name: mahogany bar, description: "Topped with pewter, and drilled with holes so that the spillings can be collected and sold again.", affordances: [surface], size: huge, emoji: 🍺, contents: [glass of gin, pewter pot, pickled egg]}
  - {name: beer engine, description: "Four china handles painted with hunting scenes, drawing on lead pipes from below.", affordances: [], size: medium, emoji: 🍺, properties: [lever]}
  - {name: glass of gin, description: "A thick little glass, mostly bottom, holding a pennyworth.", affordances: [gettable, drink], size: tiny, emoji: 🥃, fresh: true, properties: {smell: "Juniper, and a hint of turpentine."}}
  - {name: pewter pot, description: "A dented quart with a government stamp by the handle.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel], text: "Stolen from the Goat and Compasses."}
  - {name: pickled egg, description: "Brown and rubbery, from a jar that came with the lease.", affordances: [gettable, food], size: tiny, emoji: 🥚}
  - {name: chemical bench, description: "A deal table eaten into lace at one corner, crowded with retorts and labelled cigar ends.", affordances: [surface], size: large, emoji: ⚗️, contents: [magnifying glass, test tube, false whiskers]}
  - {name: magnifying glass, description: "A four-inch lens in a nickel rim, with a chamois bag to keep it from scratches.", affordances: [gettable], size: small, emoji: 🔍}
  - {name: test tube, description: "Corked, with a bright grey mirror deposited inside it. That means arsenic.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: false whiskers, description: "Ginger, on a gauze backing, with spirit gum still tacky at the edges.", affordances: [gettable, wearable], size: tiny, emoji: 🥸, article: some}
  - {name: casebook, description: "A quarto volume with a lock that has been picked, for practice, by its owner.", affordances: [gettable], size: small, emoji: 📓, text: "The cabman is truthful. The widow is left-handed. Why was the coal delivered twice?"}
  - {name: deerstalker, description: "A tweed cap peaked at both ends, with earflaps tied on top. It is really meant for the country.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: charge desk, description: "Built so high that even a tall prisoner has to look up.", affordances: [surface], size: large, emoji: ⚖️, contents: [handcuffs, pen, whistle]}
  - {name: property chest, description: "An iron-bound box for what is found on prisoners, each item with a buff label.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [jemmy, life preserver, gold sovereign]}
  - {name: wanted poster, description: "A bill in heavy black type, with a woodcut that could be anybody.", affordances: [gettable], size: small, emoji: 📜, text: "MURDER. £100 REWARD. A man aged 30 to 50, of shabby genteel appearance, carrying a parcel."}
  - {name: bull's-eye lantern, description: "A tin cylinder with a fat lens and a shutter. It hooks on a belt, and has scorched many a tunic.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: handcuffs, description: "Two steel stirrups and a swivel, undone by a key that takes a full minute to unscrew.", affordances: [gettable], size: small, emoji: ⛓️, article: some}
  - {name: life preserver, description: "A short whalebone stalk with a knob of lead, netted over in twine.", affordances: [gettable, weapon], size: small, emoji: 🏏}
  - {name: bowler hat, description: "Hard enough to stand on, and dented as if that had been tried.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: glass case, description: "A sloping showcase lined with faded plush, on which absent objects have left their shapes.", affordances: [container], size: large, emoji: 💎, properties: [openable], contents: [mourning brooch, campaign medal, pocket watch, gold ring]}
  - {name: pawn ticket, description: "A scrap of pasteboard with a pinhole in the top.", affordances: [gettable], size: tiny, emoji: 🎫, text: "No. 4417. One brooch, hair. Three shillings. Ellen Marsh, with an h."}
  - {name: mourning brooch, description: "A willow tree worked in human hair, under crystal, in a border of seed pearls.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: campaign medal, description: "Silver, with three clasps. The name on the rim has been filed off out of shame.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: stuffed owl, description: "It has been in pledge so often that the ticket is sewn on. Something rattles inside.", affordances: [gettable], size: medium, emoji: 🦉}
  - {name: gold sovereign, description: "The Queen on one side and a dragon on the other, with the mark of a tooth between.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: coster's barrow, description: "Painted with scrolls, hired by the week, and built up in front with the best of the stock.", affordances: [surface], size: large, emoji: 🛒, contents: [apple, bunch of violets]}
  - {name: potato can, description: "A tin oven with a brass chimney, a pocket for butter and its own name on a plate.", affordances: [container], size: large, emoji: 🥔, properties: [openable], contents: [baked potato, lump of coal]}
  - {name: baked potato, description: "A halfpenny, with salt. Most are bought to be held.", affordances: [gettable, food], size: tiny, emoji: 🥔, fresh: true}
  - {name: barrel organ, description: "A varnished cabinet on cart wheels, with six tunes. Householders pay it to go to the next street.", affordances: [], size: large, emoji: 🎶, properties: {device: true, sound: "A waltz, with one note missing."}}
  - {name: eel pie, description: "A thumb has been put through the lid and green liquor poured in.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: penny dreadful, description: "Eight grubby pages, with a picture of a fiend leaping over a turnpike.", affordances: [gettable], size: small, emoji: 📰, text: "The vault swung open, and what was her horror to behold (Continued in No. 94.)"}
  - {name: bunch of violets, description: "A dozen heads and two ivy leaves, tied with a rush.", affordances: [gettable], size: tiny, emoji: 💐, fresh: true}
  - {name: standpipe, description: "A lead pipe stapled to a post. The company turns it on for twenty minutes a day, and never on Sunday.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: sweep's brush, description: "A flat ring of whalebone bristles, with a bundle of canes that screw together.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: matchbox tray, description: "Strips of wood, labels and a saucer of paste. A family gets twopence farthing for making a gross.", affordances: [gettable], size: medium, emoji: 📦}
  - {name: practice coat, description: "A frock coat with something in every pocket. A pupil who makes it ring goes without supper.", affordances: [container], size: large, emoji: 🧥, contents: [silk handkerchief, wallet], properties: {sound: "The smallest bell is still trembling."}}
  - {name: loose floorboard, description: "Its nails are only heads, glued on for show.", affordances: [container], size: large, emoji: 🪵, properties: [openable], contents: [gold sovereign, silver spoon, locket]}
  - {name: jemmy, description: "A short steel lever that unscrews into three pieces, to go in a hat.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: silk handkerchief, description: "Yellow with white spots, and a cluster of needle holes where the monogram was.", affordances: [gettable], size: tiny, emoji: 🧣}
  - {name: lacquer tray, description: "Laid out with a tiny lamp, a horn box and a row of steel needles, each exactly in its place.", affordances: [surface], size: medium, emoji: 🪔, contents: [box of matches, handful of coins]}
  - {name: opium pipe, description: "Two feet of bamboo, dark with use, with a bowl like a doorknob part of the way along.", affordances: [gettable], size: small, emoji: 🎋}
  - {name: laudanum, description: "A small brown bottle, sold by any chemist for coughs, nerves and teething.", affordances: [gettable, drink], size: tiny, emoji: 🧪, article: some, text: "POISON. Adults, twenty drops. Infants, two."}
  - {name: sea chest, description: "Camphorwood, with plaited rope handles, held here against a lodger's return.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [bundle of letters, pocket knife, tobacco tin]}
  - {name: iron crane, description: "A swan-necked jib, wound by four men on two handles.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: tea chest, description: "Thin boards lined with lead foil. This one has been opened and nailed down again with newer nails.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [revolver, parcel]}
  - {name: docker's hook, description: "A steel claw on a crosswise handle, for getting a purchase on bales and settling arguments.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: chairman's table, description: "It has a shaving mirror fixed to it, for watching the stage, and a dent where the gavel falls.", affordances: [surface], size: large, emoji: 🎭, contents: [gavel, pewter pot]}
  - {name: gavel, description: "An ivory mallet, cracked with calling for order.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: limelights, description: "Iron boxes in which a jet plays on a stick of lime, fed from gas bags with weights on top.", affordances: [], size: large, emoji: 🔆, article: some, properties: [light]}
  - {name: playbill, description: "A long, narrow sheet, in which the size of each name has been fought over.", affordances: [gettable], size: small, emoji: 🎭, text: "TONIGHT. The Piccadilly Johnny. Professor Orlando's Educated Geese. The Vanishing Lady (a new lady)."}
  - {name: gruel copper, description: "Sixty gallons, with a ladle chained to it that holds the legal amount.", affordances: [], size: huge, emoji: 🍲}
  - {name: bowl of gruel, description: "The pattern on the bottom of the bowl can be seen through it.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: oakum, description: "Old tarred rope, to be picked to fluff with the fingers. Four pounds pays for a night's bed.", affordances: [gettable], size: small, emoji: 🧶, article: some}
  - {name: admission book, description: "A tall register with a column for Cause of Seeking Relief, mostly filled with ditto marks.", affordances: [gettable], size: medium, emoji: 📖, text: "Female, about 20, no ring, good boots. Delivered of a boy and died. Effects, see Matron."}
  - {name: foundling's token, description: "Half a mother-of-pearl counter, cut in a zigzag so that only its other half will fit.", affordances: [gettable], size: tiny, emoji: 🧩}
  - {name: slate slab, description: "Six and a half feet long, grooved round the edge, with a wooden block for the neck.", affordances: [surface], size: large, emoji: ⚰️, contents: [bed sheet, bonnet]}
  - {name: surgeon's knife, description: "A long straight blade with a chequered ebony handle. The case it belongs to has a second empty place.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: post-mortem report, description: "Two sheets of blue foolscap, spotted with water.", affordances: [gettable], size: small, emoji: 📄, text: "Taken from the river, but no water in the lungs. Needle marks on the left forefinger. In the stomach, hothouse grapes."}
  - {name: bonnet, description: "Black straw, retrimmed with a yard of new cherry ribbon.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: betting book, description: "Bound in red morocco, with sixty years of wagers in after-dinner handwriting.", affordances: [gettable], size: medium, emoji: 📕, text: "Lord H. bets Mr D. five hundred guineas that a man may vanish in London for a month. Mr D. has not been in to collect."}
  - {name: tantalus, description: "Cut-glass decanters in an oak frame, in full view and clamped under a silver bar.", affordances: [container], size: medium, emoji: 🥃, properties: [openable], contents: [bottle of brandy, bottle of wine]}
  - {name: top hat, description: "Black silk plush, ironed to a shine, with a cloakroom ticket in the lining.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: calling card, description: "Engraved, with one corner turned down to show that it was left in person.", affordances: [gettable], size: tiny, emoji: 🪪, text: "The name has been inked out. On the back: River Stairs, low water. Bring it with you."}
  - {name: swordstick, description: "A malacca cane that comes apart with a quarter turn.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: carpet bag, description: "Made from the unworn edge of a drawing-room carpet, and stained dark at one corner.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [false whiskers, bundle of banknotes, razor]}
  - {name: lamplighter's pole, description: "Eight feet of ash, with a hook for the tap and a spirit wick inside a pierced brass cap.", affordances: [gettable], size: medium, emoji: 🪄, properties: [light]}
