setting:
  name: Coaching Inn
  description: An eighteenth-century inn on a turnpike road, with its stables and the heath beyond.
  entrance: Inn Yard
  near: [tudor-london, colonial-village]
  keys:
    chamber key: Wired to a wooden pear, too big to be carried off in a pocket.
    tap key: A square brass socket, without which no barrel in the house will run.
    coach key: A T-shaped iron that fits the boot of every coach on the road.
    landlady's key: Worn thin and bright, on a tape that has been knotted many times.
  doors:
    panelled door: It has a name painted on it in place of a number, and a wedge for a bolt.
    half-door: The top swings apart from the bottom, whose edge has been chewed.
    baize door: Green cloth and brass nails, with a worn patch where trays have pushed it.
  themes: [a coaching inn, highwaymen, a Georgian inn on the Great North Road, stand and deliver, a smugglers' inn on the moor, travellers snowed in at an inn in 1780, an elopement to Gretna Green, a robbery of the mail coach, eighteenth-century England, a roadside tavern, a lady highwayman, a haunted inn at a crossroads, the landlord's black-eyed daughter, a Bow Street Runner on the trail, a picaresque journey by stagecoach, a foundling makes his way to London, a Jacobite fugitive, a French posting house during the Terror, an old English inn, a duel at dawn on the heath, a murder among stagecoach passengers, a Regency romance on the road, a turnpike and a gibbet, a stranger arrives on a stormy night, a wayside inn in the Black Forest, a colonial American stage tavern, an inn where the guests disappear, a stable boy and a famous black mare, Christmas at a country inn, revenue men and run brandy]
  loose: [a Georgian market town, a country parsonage in 1770, a squire's manor and kennels, a Spanish roadside venta, a drovers' halt in the Highlands, a canal lock and its alehouse, an eighteenth-century horse fair, a London coffee house, a watermill on a country road, an alpine posting house, a ferry house on an estuary, a debtors' sponging house]
locations:
  - name: Inn Yard
    description: An archway just higher than a loaded coach leads into a cobbled yard with wooden galleries on two sides. A stagecoach stands with its pole on the ground. There is a pump in the corner, and a row of bells on springs.
    life: A horn sounds up the road, and four fresh horses are run out before it has finished.
    background: Fourteen coaches change here daily. The mail is allowed five minutes, and has been done in two.
    moods: {abandoned: "Grass has covered the cobbles, and the sign hangs by one hook.", snowbound: "Three coaches stand in a row, with drifts up to their door handles.", festive: "The coach has come in hung all over with turkeys and holly."}
    scenery: {archway: "A notice advises outside passengers to lower their heads.", galleries: "Strolling players have used them for Verona.", bells: "Each has its own note, and the waiter is deaf to all of them."}
    indoors: false
    look: town
    tags: [inn yard, courtyard, coach, stagecoach, inn, georgian]
    neighbors: [Taproom, Booking Office, Stables, Turnpike Gate, Gallery]
    characters: [coachman, ostler, mail guard, dog]
    objects: [stagecoach, pump, post horn, portmanteau, horn lantern]
  - name: Taproom
    description: A high-backed settle curves round a hearth big enough to sit in. The floor is sanded brick and the ceiling kippered brown. Pewter hangs along the beam, above a hatch where the slate is kept.
    life: Wet coats steam, and the talk stops for just as long as it takes to look you over.
    background: Outside passengers, drovers and servants are served here. Those who come on foot are served eventually.
    moods: {abandoned: "Soot and sticks have come down the chimney and spread across the floor.", night: "The fire is down to a red eye, and one customer is still facing the door.", haunted: "The mug on the end hook is swinging, and is wet inside."}
    scenery: {hearth: "There is a niche in it for keeping salt dry, and a ledge higher up for other things.", beam: "A coin has been pushed into a crack by each soldier who meant to come back.", ceiling: "Initials have been written on it in candle smoke."}
    indoors: true
    look: brick
    tags: [taproom, bar, tavern, pub, common room, ale]
    neighbors: [Inn Yard, Inn Kitchen, Private Parlour, Brandy Hole, Cellar]
    characters: [landlady, highwayman, riding officer, coachman]
    objects: [settle, slate, tankard of ale, churchwarden pipe, reward notice, dice]
  - name: Booking Office
    description: A mouldy little room is divided by a counter and papered with bills for coaches. Parcels are racked to the ceiling by destination. The way book lies open beside an iron cash box, under a clock with a black dial.
    life: A hamper in the rack is quacking.
    background: Half the fare is paid on booking, and forfeited by oversleeping. Fourteen pounds of luggage go free.
    moods: {abandoned: "Parcels To Be Called For are still waiting, gnawed at the corners.", burnt: "The clock's weights lie in the ashes, under the place where it hung.", flooded: "Labels have soaked off and are floating about together."}
    scenery: {bills: "The Flying Machine does it in three days, if God permit.", parcels: "A cheese, a wig and something shaped like a bassoon.", clock: "It keeps London time, eleven minutes ahead of the church."}
    indoors: true
    look: timber
    tags: [booking office, office, parcels, post, tickets, mail]
    neighbors: [Inn Yard, Private Parlour, Store Room]
    characters: [mail guard, thief-taker]
    objects: [way book, cash box, mail bag, road book, quill pen]
  - name: Private Parlour
    description: Green-painted panelling encloses a bow window with a view of the road. A mahogany dining table stands on a square of carpet, with a corner cupboard for the best glasses. Travellers have cut verses in the panes.
    life: Soup is being brought in, too hot to be drunk before the coach goes.
    background: Twenty minutes are allowed for dinner. The same joint has been paid for by three coachloads.
    moods: {abandoned: "The cloth is still laid, and has gone the colour of the table.", snowbound: "Six strangers have reached the stage of telling their life stories.", burnt: "The paint has risen in blisters, and the bow window lies in the road."}
    scenery: {verses: "One praises the chambermaid, and another, in a different hand, the mutton of a rival house.", panelling: "A bullet hole has been puttied and is pointed out.", carpet: "It is charged for."}
    indoors: true
    look: carpet
    tags: [parlour, dining room, coffee room, private room, dinner, gentry]
    neighbors: [Taproom, Booking Office, Assembly Room]
    characters: [runaway heiress, parson, thief-taker]
    objects: [dining table, corner cupboard, county newspaper, inn bill, brass candlestick]
  - name: Inn Kitchen
    description: Hams hang in bags above a flagged floor and a range of spits. High on the wall beside the chimney is a dog wheel, with a chain running down. A dresser takes up the whole of one side.
    life: Fat spits in the pan, and four people are calling for hot water.
    background: The fire has not been out in living memory. A meal can be had at any hour that a wheel turns.
    moods: {abandoned: "The strings hang from the ceiling with nothing on them.", festive: "A pudding the size of a cannonball is knocking in the copper.", night: "Boots stand in a row before the fender, with room names chalked on the soles."}
    scenery: {hams: "One has been there so long that it is kept for sentiment.", spits: "Graded from lark to ox.", chain: "Black with grease."}
    indoors: true
    look: stone
    tags: [kitchen, cook, food, hearth, scullery, servants]
    neighbors: [Taproom, Back Stairs, Kitchen Garden, Well]
    characters: [cook, landlady, turnspit dog, chambermaid]
    objects: [dog wheel, dresser, pigeon pie, tinderbox, warming pan]
  - name: Best Bedchamber
    description: A four-poster bed with stuff curtains stands on a floor that slopes towards the window. There is a washstand, and a picture of a horse. A travelling trunk has been put down where it will be fallen over.
    life: A fire has just been lit, and most of the smoke is staying in.
    background: The room is called the Lion. A duke died in it, and it has been sixpence dearer since.
    moods: {abandoned: "The tester has come down on the mattress like a lid.", haunted: "The far side of the bed sinks, and the blankets are pulled over.", night: "The sign creaks outside, and a board answers it in the passage."}
    scenery: {curtains: "Experienced travellers look in the folds with a candle.", picture: "All four legs are off the ground.", window: "It is an easy drop to the brewhouse roof."}
    indoors: true
    level: 1
    look: timber
    tags: [bedchamber, bedroom, guest room, lodging, four-poster]
    neighbors: [Gallery, Back Stairs]
    characters: [runaway heiress, chambermaid, grey postboy]
    objects: [four-poster bed, travelling trunk, chamber pot, brass candlestick, unfinished letter]
  - name: Assembly Room
    description: The longest room in the house has a sprung floor and a shelf for three musicians. Chairs stand round the walls under looking glasses with candle arms. A magistrate's table is pushed into one corner.
    life: A maid is sprinkling tea leaves and sweeping up after last night's auction.
    background: It serves for balls, inquests and elections. Dances are held at the full moon, so that people can get home.
    moods: {abandoned: "Plaster garlands have dropped, and lie about the floor.", festive: "Twenty couples are going down the middle, and the whole inn is bouncing.", snowbound: "Mattresses are laid in rows, with a curtain between the sexes."}
    scenery: {shelf: "It is reached by a ladder, which is then taken away.", chairs: "Those by the fire belong to certain mothers.", floor: "Hung on chains."}
    indoors: true
    level: 1
    look: timber
    tags: [assembly room, ballroom, dance, inquest, meeting, long room]
    neighbors: [Private Parlour, Gallery]
    characters: [parson, travelling actress, servant]
    objects: [magistrate's table, fiddle, fan, punch bowl, playbill]
  - name: Servants' Garret
    description: Low beds are pushed under the slates, with a blanket on a string between them. A deal box stands at the foot of one. The only window is a single pane in the gable, which looks straight down the road.
    life: One of the beds is still warm from the person who works nights.
    background: The servants have no wages, and pay the landlady for their places. They live on tips.
    moods: {abandoned: "Slates have slid off, and there is moss on the pillows.", snowbound: "The water jug has split, and the ice stands up by itself.", night: "A candle has been set in the pane, and is moved twice from side to side."}
    scenery: {pane: "The sill below it is thick with wax.", slates: "You can read by the gaps.", blanket: "Men on the cold side."}
    indoors: true
    level: 1
    look: timber
    tags: [garret, attic, servants, loft, maids]
    neighbors: [Back Stairs, Gallery]
    characters: [chambermaid, rat]
    objects: [deal box, mob cap, ballad sheet, tallow candle]
  - name: Stables
    description: Stalls for sixty run down both sides of a brick gangway, each with its collar on a peg. A corn bin stands under the ladder to the loft. The last stall is boarded up to the roof and has a door of its own.
    life: Halter chains run through their rings, and a groom hisses as he rubs.
    background: A coach horse works one hour a day and lasts three years. The blind ones go on the night stages.
    moods: {abandoned: "Collars have dropped from the pegs and burst their straw.", burnt: "The doors stand open, and every halter has been cut.", night: "One horse is in a lather, though it has not been booked out."}
    scenery: {stalls: "Names are chalked up, with remarks. Kicks. Bites. Both.", collar: "Each is fitted to one neck.", loft: "There is a man-shaped hollow in the hay."}
    indoors: true
    look: brick
    tags: [stables, horses, stalls, hayloft, ostler, tack]
    neighbors: [Inn Yard, Forge, Midden]
    characters: [ostler, black mare, horse, grey postboy]
    objects: [corn bin, saddle, pitchfork, curry comb, coachman's whip]
  - name: Forge
    description: A lean-to holds a hearth, an anvil and a wall of horseshoes. Outside its wide door, an iron plate for tyring wheels is let into the ground. A post-chaise is propped on a log where its wheel should be.
    life: There is a hiss, and a cloud that smells of burnt hoof.
    background: The worst pothole on the road is two hundred yards off. The smith has been seen near it with a spade.
    moods: {abandoned: "The bellows have cracked, and a wren nests in the nozzle.", flooded: "The hearth is an island of wet cinders."}
    scenery: {horseshoes: "One set is made to go on backwards.", plate: "Six feet across, with a hole for the hub.", door: "Branded all over with trial marks."}
    indoors: true
    look: earth
    tags: [forge, smithy, farrier, wheelwright, coach house, repairs]
    neighbors: [Stables, Turnpike Gate]
    characters: [blacksmith, coachman]
    objects: [anvil, post-chaise, horseshoe, linchpin, wooden bucket]
  - name: Brandy Hole
    description: Behind a false rack of bottles is a vault that does not appear on the lease. Small kegs, roped in pairs, are stacked against chalk walls. A low tunnel leads off, shored with ship's timber.
    life: Footsteps cross the boards overhead, and dust trickles down.
    background: Two thirds of the tea in the kingdom has paid no duty. The vicar's is left in the font.
    moods: {abandoned: "The kegs have leaked away, and a black fungus has grown fat on the fumes.", flooded: "The kegs have risen and are knocking on the roof.", haunted: "A pony's hooves, muffled in sacking, come along the tunnel and never arrive."}
    scenery: {kegs: "Four gallons each, one for the chest and one for the back.", tunnel: "It smells of churchyard.", rack: "The bottles are glued in."}
    indoors: true
    level: -1
    dark: true
    look: cave
    tags: [smugglers, secret cellar, contraband, tunnel, brandy, hideout]
    neighbors: [Taproom, Cellar, Burial Ground]
    characters: [landlady, highwayman, rat]
    objects: [keg of brandy, spout lantern, packet of tea, French lace]
  - name: Turnpike Gate
    description: A white gate with spikes along the top bars the road, beside a cottage with windows facing three ways. The toll board is fixed over its porch. A milestone leans in the verge.
    life: A drover is disputing the number of his own sheep.
    background: The tolls are let by auction each year, and are supposed to be spent on the road.
    moods: {abandoned: "The gate has sunk on its hinges, wide open.", burnt: "Rioters have left the gateposts smouldered to stumps.", night: "A voice is bawling Gate! at a dark window."}
    scenery: {spikes: "They were added after a gentleman jumped it.", cottage: "The bed is placed so that an arm can reach the hatch.", road: "The ruts have been measured at four feet."}
    indoors: false
    look: village
    tags: [turnpike, toll gate, tollhouse, road, highway]
    neighbors: [Inn Yard, Forge, Lonely Heath, Ford, Fields]
    characters: [pike keeper, riding officer, thief-taker]
    objects: [toll board, milestone, toll ticket, shilling, horn lantern]
  - name: Lonely Heath
    description: The road climbs through miles of furze and sandy hollows, steeply enough to bring horses to a walk. One clump of firs stands at the top. A hollow oak leans over the place where the banks are highest.
    life: A stonechat clicks, and the wind hums in the gorse.
    background: Passengers hide their watches in their boots at the bottom of the hill. Many carry a second purse, for handing over.
    moods: {abandoned: "Heather has closed over the ruts.", night: "The road is a ribbon of white, and one of the firs is a man on a horse.", snowbound: "The top of a coach shows above the drift, like a small black raft."}
    scenery: {firs: "The ground behind them is much trampled.", furze: "There are runs through it as high as a saddle.", banks: "Too close for a coach to turn."}
    indoors: false
    look: moor
    tags: [heath, moor, highway, hold-up, ambush, duel, highwayman]
    neighbors: [Turnpike Gate, Crossroads]
    characters: [highwayman, black mare, wild bird]
    objects: [hollow oak, duelling pistol, tricorn hat, horseshoe]
  - name: Crossroads
    description: Four roads meet at a triangle of rough grass with a fingerpost in it. The gibbet stands opposite, its post studded with nails to stop it being sawn down. There is a long, low hump in the turf.
    life: Rooks go over, and a carrier's cart is dwindling along one of the arms.
    background: Three parishes meet here, and each leaves to it whatever it does not want.
    moods: {abandoned: "The arms of the post have dropped, and all point at the ground.", haunted: "The fingerpost has a fifth arm.", snowbound: "There is no sign of which parts are road."}
    scenery: {nails: "Twelve thousand, charged to the county.", hump: "Primroses are left on it.", grass: "No animal will graze the middle."}
    indoors: false
    look: moor
    tags: [crossroads, gibbet, signpost, gallows, road]
    neighbors: [Lonely Heath, Track]
    characters: [travelling actress, grey postboy, beggar]
    objects: [fingerpost, gibbet, reward notice, walking staff]
  - name: Gallery
    filler: true
    description: An open balcony with fat balusters runs past the bedroom doors, tilting outwards. The rooms are labelled Lion, Dolphin, Star and Paradise.
    life: Feather beds hang over the rail to air.
    background: Luggage goes straight from here on to the coach roof.
    moods: {abandoned: "A length of rail has gone, and ivy has replaced it."}
    scenery: {balusters: "One has been sawn out to free a child's head.", doors: "Paradise is over the midden."}
    indoors: false
    level: 1
    look: town
    tags: [gallery, balcony, landing, corridor, inn]
    neighbors: [Inn Yard, Best Bedchamber, Assembly Room]
    characters: [chambermaid]
    objects: [riding boots, broom]
  - name: Back Stairs
    filler: true
    description: A boxed-in stair twists up beside the chimney, with a greasy rope for a rail. One step is taller than the rest.
    life: A can of hot water is on its way up, slopping.
    background: The odd step was put in to catch burglars, and catches the staff.
    moods: {abandoned: "Two treads have rotted through."}
    scenery: {rope: "It was once a bell pull.", step: "The wall opposite is stained with gravy."}
    indoors: true
    look: timber
    tags: [back stairs, stairs, staircase, servants, inn]
    neighbors: [Inn Kitchen, Best Bedchamber, Servants' Garret]
    characters: [servant]
    objects: [tallow candle]
characters:
  - {name: landlady, description: "A handsome widow in black silk and a vast cap, who has judged your income before you are out of the coach.", persona: "I curtsy to a chaise, nod to the stage, and have the dog look at walkers. I have forty beds and know who is in each. My brandy was left me by an uncle, and he keeps leaving it.", topics: {rooms: "The sheets have hardly been slept in.", brandy: "I never ask a barrel where it has been.", highwayman: "All my gentlemen pay their bills. I know nothing else about them."}, emoji: 🍺, stays: [night], carrying: [inn bill, brass candlestick]}
  - {name: coachman, description: "A mottled, globular man in seven capes, with a nosegay in his buttonhole.", persona: "I have driven this ground for thirty years and been over only five times. I can take a fly off the leader's ear. For a shilling you may sit by me, and for a guinea hold the reins.", topics: {horses: "Three blind ones and a bolter, tonight.", road: "You will all walk up the hill, and the gentlemen will push.", robbers: "I stop. It is not my money."}, emoji: 🎩, wearing: [caped greatcoat], wielding: [coachman's whip]}
  - {name: mail guard, description: "A ramrod of a man in a scarlet coat, with a locked timepiece in a pouch.", persona: "I serve the Crown, and the passengers are an inconvenience. I ride with my feet on the box. If the coach sticks, I take a horse, and if the horse sticks, I walk.", topics: {mail: "I have left a bishop in a ditch to get it in on time.", horn: "Gates must be open when they hear it, or it is forty shillings.", blunderbuss: "It has been fired once, at a cow, in fog."}, emoji: 📯, stays: [night], wielding: [blunderbuss], carrying: [post horn]}
  - {name: ostler, description: "A bandy, ageless man with a straw in his mouth and one shoulder lower than the other.", persona: "I sleep in pieces, between coaches. I can tell what is in a portmanteau by lifting it down. Folk will talk in front of a man who is holding a horse.", topics: {horses: "See them fed yourself. I say that as a friend.", mare: "Belongs to a gentleman who rides for his health, at night.", travellers: "The pair in the chaise gave two names and answered to neither."}, emoji: 🐴, stays: [night], carrying: [curry comb, horn lantern]}
  - {name: chambermaid, description: "A quick, dark-eyed girl with a smut on her nose and a red ribbon that she did not buy herself.", persona: "I am called Betty, as the last one was. I do ninety stairs to a can of water. I have eleven pounds in a stocking, and at twenty I shall take a shop.", topics: {guests: "The Dolphin has not slept in his bed, and the Star has slept in her boots.", ghost: "He's no trouble. He only wants to be off.", ribbon: "It came by the road."}, emoji: 🧹, carrying: [warming pan], wearing: [mob cap]}
  - {name: highwayman, description: "A well-mannered young man in a claret coat, with mud on his boots and a pale band across his tan.", persona: "I am a collector, of a sort, on the western road. I was a linen draper, and the hours were killing me. In my profession thirty is a great age.", topics: {profession: "One returns wedding rings. It gets into the papers.", mare: "She is the only one who knows everything.", reward: "Forty pounds. I had hoped by now for a hundred."}, emoji: 🎭, stays: [night], wielding: [duelling pistol], wearing: [tricorn hat], carrying: [black mask]}
  - {name: runaway heiress, description: "A girl of nineteen in her maid's cloak and her own very good shoes.", persona: "I am a governess, going to a situation in Scotland. We have four hours' start of Papa. I had not been so long in a carriage with Frederick before, and he hums.", topics: {scotland: "One needs only two witnesses and an anvil.", papa: "He will have stopped to dine. He always does.", frederick: "He is seeing about horses. I have had to lend him the money."}, emoji: 👒, carrying: [unfinished letter, pearl necklace], wearing: [cloak]}
  - {name: parson, description: "A large, shabby clergyman with his wig on crooked and gravy on his bands.", persona: "I am going to London to sell nine volumes of sermons. I believe that I may have left them at home. I record every dinner in my diary, and any deaths if there is room.", topics: {sermons: "There is one against vanity that I think unequalled.", dinner: "A boiled tongue, a leg of mutton and a plum tart. I was not hungry.", tea: "I find it in the vestry, and regard it as providence."}, emoji: ⛪, carrying: [churchwarden pipe, pocket diary]}
  - {name: thief-taker, description: "A quiet, heavy man in a red waistcoat, who reads the way book upside down.", persona: "I am down from Bow Street at a guinea a day. I never run. Sooner or later they all want a hot dinner and an audience.", topics: {method: "People forget a face, but they remember a horse.", reward: "It is paid on conviction, so I let them ripen.", ostler: "Every ostler in England has two masters."}, emoji: 🕵️, carrying: [tipstaff, reward notice]}
  - {name: riding officer, description: "A thin, wet man with a streaming cold, sitting by himself.", persona: "I have ten miles of country to guard, on twenty-five pounds a year and find my own horse. Everyone wishes me good evening very loudly. I once seized a keg, and the jury drank it.", topics: {smugglers: "Two hundred, with ponies. I took a note of it from behind a hedge.", cellar: "It is nine feet shorter inside than out. I have written to the Board.", cold: "The landlady gives me something for it. It is remarkably good."}, emoji: 🤧, carrying: [spout lantern], wearing: [riding boots]}
  - {name: travelling actress, description: "A tall woman in a tarnished velvet pelisse, carrying her own luggage like a captive queen.", persona: "I am between Lincoln and York, and between salaries. I have played Juliet in a barn with the cow present. I can faint in any direction.", topics: {company: "The manager has gone ahead with the takings, rather fast.", robbery: "I was stopped once. He got paste, and I got a notice in the paper.", disguise: "It is all in the walk. That governess has never carried a bag."}, emoji: 🎭, carrying: [playbill, fan]}
  - {name: pike keeper, description: "A sour old woman in a man's coat, with a two-pocketed apron for silver and copper.", persona: "I have not had a whole night's sleep in nineteen years. I took the gate because I dislike people, and here I can charge them. I remember everything that has gone through.", topics: {tolls: "Funerals and soldiers go free. I look in the coffin.", traffic: "A yellow chaise at three, going like the devil.", road: "Complain to the trustees. They are in Bath."}, emoji: 🚧, stays: [night], carrying: [toll ticket, shilling]}
  - {name: black mare, description: "Tall, fine and restless, with one white foot that has been gone over with boot blacking.", persona: "I can stand in a thicket for an hour without a sound. I do not stop for gates. I am far too good for the man I am said to belong to.", speaks: false, emoji: 🐎, stays: [night], carrying: []}
  - {name: turnspit dog, description: "A long, low, crooked-legged dog with a put-upon expression.", persona: "I have walked to London and back without leaving the wall. I know when it is the other dog's day. At the word beef I go under the dresser.", speaks: false, emoji: 🐕, carrying: []}
  - {name: grey postboy, nature: spirit, comes: [haunted], description: "A wizened boy of sixty in a yellow jacket, white with frost, with an iron guard on one leg.", persona: "I was next turn out, the night of the great snow. The horses got home. I have a letter here that was marked haste.", topics: {letter: "The house has been pulled down. I keep trying.", snow: "I only got off to look at the milestone.", horses: "They still move over for me."}, emoji: 👻, carrying: [mail bag]}
objects:
  - {name: stagecoach, description: "Black leather and yellow wheels, with a basket behind and the names of towns down the doors.", affordances: [container], size: huge, emoji: 🐎, contents: [blanket, portmanteau, road book], properties: [seat, openable]}
  - {name: pump, description: "Lead, in a wooden case, with a handle as long as a man and a stone trough below.", affordances: [], size: large, emoji: 🚰, properties: [source, lever]}
  - {name: post horn, description: "A yard of tin, straight, and kinked from meeting archways.", affordances: [gettable], size: medium, emoji: 📯, properties: {sound: "Four notes, meaning clear the road."}}
  - {name: portmanteau, description: "A leather roll with straps. The initials on it have been changed once.", affordances: [gettable, container], size: medium, emoji: 🧳, contents: [powdered wig, pocket diary], properties: [openable]}
  - {name: powdered wig, description: "Horsehair, with a pigtail, and flat on the side that has been slept on.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: pocket diary, description: "A small book, interleaved with blotting paper.", affordances: [gettable], size: small, emoji: 📔, text: "Up at four. Overturned near the bridge, nobody killed. Bit terribly by bugs. Gave the maid sixpence."}
  - {name: settle, description: "Elm, with wings against the draught and a cupboard for bacon in the back.", affordances: [surface], size: large, emoji: 🪑, contents: [caped greatcoat, county newspaper], properties: [seat]}
  - {name: caped greatcoat, description: "Drab cloth as thick as a board, with buttons the size of saucers.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: slate, description: "A roofing slate in a frame, with the chalk on a string.", affordances: [], size: medium, emoji: 📋, text: "Sexton, 9 pints. Smith, 14. The Captain, nothing owing, and 2 guineas in hand."}
  - {name: tankard of ale, description: "Brown October brewing, with a piece of toast floating in it.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: churchwarden pipe, description: "Sixteen inches of white clay. The tip is snapped off for each new customer.", affordances: [gettable], size: small, emoji: 🚬}
  - {name: reward notice, description: "A handbill in five sizes of type.", affordances: [gettable], size: small, emoji: 📃, text: "FORTY POUNDS. A middling man, in a darkish coat, on a horse. Was very civil."}
  - {name: way book, description: "A tall ledger, ruled for insides and outsides.", affordances: [], size: medium, emoji: 📒, text: "Inside: Rev. Mr Dabney; a lady; Mr Smith; another Mr Smith. Outside: two sailors, a boy (labelled)."}
  - {name: cash box, description: "Sheet iron, screwed to the counter, with a bad half-crown nailed to the lid.", affordances: [container], size: medium, emoji: 🧰, contents: [purse of guineas, shilling, half a banknote], properties: [openable]}
  - {name: purse of guineas, description: "A knitted tube with two sliding rings, heavy at one end.", affordances: [gettable], size: tiny, emoji: 💰}
  - {name: shilling, description: "Worn so smooth that it might be any king, or a button.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: half a banknote, description: "Cut across for safety. The other half travels by a different coach.", affordances: [gettable], size: tiny, emoji: 💷, text: "I promise to pay the bea... the sum of Twen..."}
  - {name: mail bag, description: "Horsehide, with a brass label and the neck tied and sealed.", affordances: [gettable], size: medium, emoji: 📮}
  - {name: road book, description: "The highway is drawn in strips, as if on a ribbon, with hills upside down when they descend.", affordances: [gettable], size: small, emoji: 🗺️, text: "At 61 miles, a gibbet on the left. At 63, a good inn. Avoid the turning to the right, which leads into a bog."}
  - {name: quill pen, description: "Tied to the counter once, and still trailing the string.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: dining table, description: "Two flaps and eight legs, one of which is in everybody's way.", affordances: [surface], size: large, emoji: 🍽️, contents: [roast beef, loaf of bread, bottle of port]}
  - {name: roast beef, article: some, description: "A sirloin with three slices gone, and a carving knife too blunt to take a fourth in time.", affordances: [gettable, food], size: medium, emoji: 🥩, fresh: true}
  - {name: bottle of port, description: "A splash of whitewash shows which side lay uppermost. Some of it is elderberry.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: corner cupboard, description: "Bow-fronted, with shaped shelves and a little brass lock.", affordances: [container], size: large, emoji: 🗄️, contents: [punch bowl, packet of tea], properties: [openable]}
  - {name: punch bowl, description: "Blue china, riveted in two places.", affordances: [gettable], size: medium, emoji: 🥣, text: "At the bottom: One Bowl More And Then.", properties: [vessel]}
  - {name: county newspaper, description: "Four pages, limp from having been read aloud.", affordances: [gettable], size: small, emoji: 📰, text: "Wheat is dearer. The French are reported to be in a ferment. Strayed, a wife, aged forty; the advertiser will not pay her debts."}
  - {name: inn bill, description: "A printed form, with the sign of the house at the top.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Eating, 3s. Wine, 4s. Fire, 1s. Wax lights, 2s. Horses' hay and corn, 5s. Broken glass, in anticipation, 6d."}
  - {name: brass candlestick, description: "It has a saucer, a thumb ring and a little cone on a chain.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: dog wheel, description: "A wooden treadmill a yard across, polished inside by paws.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: dresser, description: "Five shelves of pewter over a top scrubbed white.", affordances: [surface], size: huge, emoji: 🍽️, contents: [cheese, iron knife, loaf of bread]}
  - {name: pigeon pie, description: "Three pink feet stick up through the crust, to show what it is.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: tinderbox, description: "A round tin with flint, steel and scorched rag. It takes three minutes, or twenty in a hurry.", affordances: [gettable], size: tiny, emoji: 🔥}
  - {name: warming pan, description: "A pierced copper pan on a long ash handle.", affordances: [gettable, weapon], size: medium, emoji: 🍳}
  - {name: four-poster bed, description: "Three feather mattresses deep, with a set of steps, and a pocket in the headcloth for a watch.", affordances: [surface], size: huge, emoji: 🛏️, contents: [nightcap, gold watch], properties: [seat]}
  - {name: nightcap, description: "Knitted cotton with a tassel, left by one guest and lent to the rest.", affordances: [gettable, wearable], size: tiny, emoji: 🧢}
  - {name: gold watch, description: "Fat as a turnip, in two cases, with a bunch of seals.", affordances: [gettable], size: tiny, emoji: ⏱️}
  - {name: travelling trunk, description: "Covered in cowhide with the hair on, and domed to throw off the rain.", affordances: [container], size: large, emoji: 🧳, contents: [pearl necklace, fan, length of cloth], properties: [openable]}
  - {name: pearl necklace, description: "One good row, with threads still on it from being sewn into a hem.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: chamber pot, description: "Cream earthenware, with an eye painted in the bottom.", affordances: [gettable], size: small, emoji: 🚽, properties: [vessel]}
  - {name: unfinished letter, description: "Written across, and then turned and written across again, to save postage.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dearest Harriet, You will never guess where I am, and indeed I am not certain myself."}
  - {name: magistrate's table, description: "Green baize, with ink at one end and wine at the other.", affordances: [surface], size: large, emoji: ⚖️, contents: [quill pen, brass candlestick]}
  - {name: fiddle, description: "Made by the wheelwright, and stronger than it is sweet.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: fan, description: "Printed with the figures of twelve country dances, for consulting on the way down the set.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: playbill, description: "The name of the town has been left blank and filled in by hand.", affordances: [gettable], size: small, emoji: 📃, text: "For One Night, KING LEAR, with a Happy Ending. After which, a Hornpipe."}
  - {name: deal box, description: "All that a servant owns, lined with wallpaper and fastened with a cheap lock.", affordances: [container], size: medium, emoji: 📦, contents: [shilling, French lace, comb], properties: [openable]}
  - {name: mob cap, description: "White cotton, with a frill that has been singed by bending over candles.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: ballad sheet, description: "A halfpenny slip, with pin holes at the top.", affordances: [gettable], size: tiny, emoji: 🎶, text: "I never robbed a poor man yet, nor caused a maid to sigh; so get six girls in white, my boys, to carry me when I die."}
  - {name: corn bin, description: "Oak, lined with tin. The measure kept in it has a false bottom.", affordances: [container], size: large, emoji: 📦, contents: [bag of grain, measuring basket], properties: [openable]}
  - {name: saddle, description: "Pigskin, dark with wear, with a holster on each side in front.", affordances: [gettable], size: medium, emoji: 🐎}
  - {name: pitchfork, description: "Two tines, bright at the points.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: curry comb, description: "Rows of iron teeth, packed with hair of every colour.", affordances: [gettable], size: small, emoji: 🪮}
  - {name: coachman's whip, description: "Five feet of holly and ten of thong, hung on a round block to keep its curve.", affordances: [gettable, weapon], size: medium, emoji: 🪢}
  - {name: post-chaise, description: "A yellow carriage for two, mostly window in front, with straw on the floor.", affordances: [container], size: huge, emoji: 🛞, contents: [blanket, toll ticket], properties: [seat]}
  - {name: horseshoe, description: "Worn as thin as a knife at the toe, with two bent nails in it.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: linchpin, description: "Four inches of iron, and all that keeps a wheel on.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: keg of brandy, description: "As clear as water and far over proof. Burnt sugar is added before it goes upstairs.", affordances: [gettable, drink], size: medium, emoji: 🛢️}
  - {name: spout lantern, description: "A tin can with a long nozzle, whose light can be seen from only one direction.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: packet of tea, description: "Sewn in oilskin, and shaped to go round a leg.", affordances: [gettable], size: small, emoji: 🍃}
  - {name: French lace, article: some, description: "Six yards, which crossed the Channel inside a loaf.", affordances: [gettable, wearable], size: tiny, emoji: 🎀}
  - {name: toll board, description: "White letters on black, pitted by thrown stones.", affordances: [], size: large, emoji: 🪧, text: "Coach and four, 1s. Horse, not drawing, 1d. Oxen, per score, 10d. Persons going to church, free, if going."}
  - {name: milestone, description: "Whitewashed, with a hand carved on it in a frilled cuff.", affordances: [], size: large, emoji: 🪦, text: "LONDON LXIII."}
  - {name: toll ticket, description: "A scrap of card with the day's number, good until midnight.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: hollow oak, description: "Dead on one side, with a hole at the height of a mounted man's arm.", affordances: [container], size: huge, emoji: 🌳, contents: [black mask, gold watch]}
  - {name: black mask, description: "A strip of crape with two holes, neatly hemmed.", affordances: [gettable, wearable], size: tiny, emoji: 🎭}
  - {name: duelling pistol, description: "One of a pair, browned so as not to catch the light, with a very nervous trigger.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: tricorn hat, description: "Its three gutters deliver the rain clear of the collar.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: fingerpost, description: "Oak, set high enough to be read from the box of a coach.", affordances: [], size: large, emoji: 🪧, text: "To London. To the North. To the Sea. The fourth arm says only Not Fit For Wheels."}
  - {name: gibbet, description: "Thirty feet high, with an empty set of irons turning under the arm.", affordances: [], size: huge, emoji: ⛓️}
  - {name: riding boots, article: some, description: "Black with brown tops, and a room's name chalked on each sole.", affordances: [gettable, wearable], size: medium, emoji: 👢}
  - {name: blunderbuss, description: "A brass barrel, flared like a trumpet for loading on a moving coach.", affordances: [gettable, weapon], size: medium, emoji: 🔫, text: "Round the muzzle: Happy He That Escapes Me."}
  - {name: tipstaff, description: "A short brass baton with a crown that unscrews, to hold a warrant.", affordances: [gettable, weapon], size: small, emoji: 🪄}
