setting:
  name: Bank
  description: A grand old city bank, with modern offices above and a vault below.
  entrance: Bank Steps
  near: [downtown, high-street, office-tower]
  keys:
    vault key: Nine inches long, with a bit that unscrews and is carried separately.
    deposit key: Flat and thin, stamped with a number and nothing else.
    teller's key: On a coiled plastic spring, to be worn around the wrist.
    security fob: A grey lozenge whose six figures change every minute.
  doors:
    steel grille: Bars as thick as broom handles, polished at the height of a hand.
    mahogany door: It looks like wood, and swings with the weight of the plate inside it.
    keypad door: Four of its buttons are noticeably more worn than the rest.
  themes:
    - a bank
    - bank heist
    - rob the vault
    - a bank robbery gone wrong
    - hostages in a Brooklyn savings bank
    - a Swiss private bank
    - what's in Grandmother's safe deposit box
    - tunnelling into a bank over the holiday weekend
    - a safecracker's last job
    - locked in the vault overnight
    - the gold reserve
    - an inside job
    - a haunted old bank
    - a teller who has been embezzling for years
    - a run on the bank
    - Fort Knox
    - the Bank of England
    - masked thieves in red boiler suits printing money
    - applying for a loan
    - money laundering at an offshore bank
    - an abandoned bank with the safe still shut
    - a diamond depository in Antwerp
    - a small town credit union
    - steal a million and get away clean
    - a building society branch
    - an auditor finds that the bullion is fake
    - heist
    - a child opens her first savings account
    - a detective investigates an impossible theft from a strongroom
    - the federal reserve
  loose:
    - a mint
    - a stock exchange
    - an auction house
    - a cash depot for armoured vans
    - a main post office
    - a tax office
    - an insurance company's head office
    - a freeport art warehouse
    - a bureau de change
    - a solicitor's chambers
locations:
  - name: Bank Steps
    description: Six granite columns stand at the top of a flight of steps, under a carving of Thrift rewarding Industry. A cash machine has been let into the stonework on one side. On the other is the brass drawer of the night safe.
    life: Office workers eat their lunch on the steps, and a car is waiting on the double lines with its engine running.
    background: There are no windows on the ground floor. The founders wanted it to look as though it could not possibly fail, and spent nearly all the money doing so.
    moods:
      abandoned: The name has been unscrewed from the front, and can still be read in the clean stone.
      night: The cash machine lays a blue square on the pavement, next to a sleeping bag.
      snowbound: A path one shovel wide has been cleared to the cash machine and no further.
    scenery: {columns: One has a chip at head height that guides say is from a bullet., carving: Thrift has a beehive and a net over her to keep off pigeons., stonework: Its joints would not admit a banknote.}
    indoors: false
    level: 0
    look: street
    tags: [bank entrance, portico, atm, street, front, facade]
    neighbors: [Banking Hall, Side Street, Empty Shop]
    characters: [getaway driver, bank guard, pigeon]
    objects: [cash machine, night safe, receipt, litter bin, newspaper]
  - name: Banking Hall
    description: A coffered dome spreads over a floor of coloured marbles, across which a rope barrier folds back and forth. The counter runs the full width behind thick glass. A writing desk stands apart, with a pen on a chain.
    life: A chime and a recorded voice invite the next customer to position four.
    background: There were once thirty cashiers. A height chart is disguised in the moulding of the door frame, for the use of witnesses.
    moods:
      abandoned: Plaster rosettes have dropped from the dome and burst on the marble.
      flooded: Paying-in slips cover the water like lily pads.
      festive: A twenty-foot tree stands under the dome, its parcels empty and its star alarmed.
    scenery: {dome: It carries a murmured balance to the far side of the room., marbles: There is a fossil in the slab where the queue turns., glass: It is five layers thick and has a tray dipping under it.}
    indoors: true
    level: 0
    look: marble
    tags: [bank, lobby, main hall, queue, counter, customers]
    neighbors: [Bank Steps, Tellers' Counter, Loans Office, Marble Staircase, Lift]
    characters: [bank guard, rich widow, bank robber, pensioner]
    objects: [rope barrier, writing desk, paying-in slip, robber's note, wall clock, leaflet]
  - name: Tellers' Counter
    description: On the staff side the mahogany gives way to chipboard. Each high stool has a cash drawer before it and a panic button by the knee. Family snaps and lists of stolen cards are taped just below the customers' line of sight.
    life: Notes whirr through a counter, and a stamp comes down twice.
    background: Staff are told to hand over whatever is asked for, beginning with the bundle at the back on the left. No one goes home until every drawer balances.
    moods:
      abandoned: All the drawers hang open, with a perished elastic band in each.
      haunted: At the end position, closed for years, coins are being stacked in tens.
      burnt: The steel shutters shot up with the heat, and have buckled in their slots.
    scenery: {stool: Its foot ring is worn bright., snaps: Mostly dogs., lists: One has a note that says HE IS VERY CHARMING.}
    indoors: true
    level: 0
    look: carpet
    tags: [cashiers, tellers, tills, counter, cash desk, windows]
    neighbors: [Banking Hall, Counting Room, Staff Corridor]
    characters: [bank teller, chief cashier, old clerk]
    objects: [cash drawer, panic button, date stamp, dye pack, cheque book, coffee mug]
  - name: Loans Office
    description: Frosted partitions make a cubicle just big enough for a round table and three chairs. The screen is turned so that only one of them can see it. A poster shows a couple laughing at a paint roller.
    life: A printer is producing forty pages of terms, with little flags where you sign.
    background: The decision used to be made here, by someone who knew your father. It now comes back from elsewhere in about four seconds.
    moods:
      abandoned: Dozens of house keys lie on the table, each posted back in its own envelope.
      flooded: The carpet tiles have lifted, and the couple on the poster are in it up to their chins.
      festive: The poster has been changed for one about spreading the cost.
    scenery: {partitions: The frosting stops at the shins so that you can be known by your shoes., poster: The small print takes up the bottom third., screen: A film over it turns it black from where you sit.}
    indoors: true
    level: 0
    look: carpet
    tags: [interview room, mortgages, loans, adviser, credit, accounts]
    neighbors: [Banking Hall, Staff Corridor]
    characters: [loan officer, auditor]
    objects: [loan application, piggy bank, box of tissues, computer, table, ballpoint pen]
  - name: Manager's Office
    description: Walnut panelling rises to a plaster ceiling above a partners' desk with a green leather top. The visitor's chair is two inches lower than the other. Over the fireplace the founder's portrait stands slightly out from the wall.
    life: A clock ticks expensively, and a telephone is being allowed to ring.
    background: The manager knows half the vault combination, and the chief cashier the other half. They may not travel in the same car.
    moods:
      abandoned: The leather has lifted from the desk, and a jackdaw's sticks fill the grate.
      burnt: The fire was fiercest in the wastepaper basket.
      night: The desk lamp is on, and the shredder is warm.
    scenery: {panelling: One section is a cupboard with a basin in it., fireplace: It is carved with cornucopias and has been boarded up., ceiling: A smoke detector has been screwed to a cherub.}
    indoors: true
    level: 1
    look: timber
    tags: [bank manager, director's office, president, study, executive]
    neighbors: [Marble Staircase, Boardroom, Dealing Room]
    characters: [bank manager, auditor, rich widow]
    objects: [partners' desk, founder's portrait, wall safe, sherry decanter, fountain pen, telephone]
  - name: Boardroom
    description: Sixteen chairs stand around a board table shaped like a coffin lid. A dial on the wall is geared to a vane on the roof. Old banknotes of the bank's own issue are framed between the windows, over a pair of gold scales.
    life: Pads and pencils have been squared up for a meeting, and the good biscuits are under film.
    background: The wind dial told the directors when ships could come in, and merchants would want cash. It is still oiled.
    moods:
      abandoned: The chairs are pushed back from the last meeting, and the dial goes on reporting the wind.
      haunted: Cigar smoke gathers over the table, and the dial swings round against the weather.
      festive: It is bonus day, and envelopes are being opened with carefully blank faces.
    scenery: {dial: It has a gilt arrow and a map of the sea., banknotes: Each was signed by hand and is as big as a handkerchief., chairs: Only one has arms.}
    indoors: true
    level: 1
    look: carpet
    tags: [board room, directors, meeting, court room, conference]
    neighbors: [Manager's Office, Marble Staircase]
    characters: [bank manager, auditor, trader]
    objects: [board table, gold scales, board minutes, bowler hat, packet of biscuits]
  - name: Dealing Room
    description: A former ballroom has been given a false floor and three rows of desks. Each trading terminal has six screens and a telephone with two receivers. Clocks for five cities hang where the band used to play.
    life: Numbers twitch from green to red, and a whole row stands up at once.
    background: More money passes through here before breakfast than the vault has held in its life. Every dealer must take two weeks off at a stretch, so that anything hidden has time to come out.
    moods:
      abandoned: Cardboard boxes stand on the desks, half packed.
      night: One dealer is left, talking quietly to the other side of the world.
      snowbound: Those who got in are sleeping under their desks and betting on the depth.
    scenery: {clocks: They disagree about the minutes too., floor: It booms and has miles of cable under it., receivers: Several have been mended with tape.}
    indoors: true
    level: 1
    look: carpet
    tags: [trading floor, traders, stocks, markets, investment, currency]
    neighbors: [Manager's Office, Marble Staircase, Server Room]
    characters: [trader, IT technician]
    objects: [trading terminal, dealing slip, red braces, energy drink, office chair]
  - name: Counting Room
    description: Glass-topped tables fill a windowless room, so that nothing can be slipped underneath. A note counter stands on each. The coin sorter is boxed in with acoustic tiles, and a camera points straight down over every seat.
    life: Notes riffle like pigeons taking off, and everyone's fingertips are black.
    background: Nobody is ever in here alone. The overalls have no pockets, and the sweepings are kept for a week.
    moods:
      abandoned: Paper bands lie ankle deep, every one of them empty.
      burnt: Bricks of ash stand on the tables, with the portraits still visible in silver.
      flooded: Wet notes have been pegged out on strings from wall to wall.
    scenery: {tables: Their edges are raised to stop things rolling., camera: It can read a serial number., tiles: They are grey with the dust that comes off money.}
    indoors: true
    level: 0
    look: tile
    tags: [cash room, cash office, money, banknotes, counting, sorting]
    neighbors: [Tellers' Counter, Van Bay, Vault Lobby, Staff Corridor]
    characters: [chief cashier, bank teller, cash courier]
    objects: [note counter, coin sorter, money bag, forged note, ultraviolet torch, bundle of banknotes]
  - name: Van Bay
    description: An armoured van just fits between two steel shutters, which are wired so that both cannot be up together. Convex mirrors fill the corners. Money goes through the wall by a revolving hatch, like a baby at a convent.
    life: A reversing alarm shrills, and a helmeted figure knocks twice and then once.
    background: The time of the delivery is changed daily, by a throw of dice at the depot. It is generally about eleven.
    moods:
      abandoned: The van sits on its rims, with drill holes all round the lock.
      burnt: The shutters have jammed, and the van's windows have turned the colour of milk.
      snowbound: The outer shutter is frozen down, with a week's takings on the wrong side of it.
    scenery: {shutters: The outer one has been rammed at some time and hammered flat., mirrors: They show you from three sides looking suspicious., hatch: It takes one box at a time.}
    indoors: true
    level: 0
    look: concrete
    tags: [loading bay, armoured car, deliveries, bullion yard, garage, back entrance]
    neighbors: [Counting Room, Alley, Security Office]
    characters: [cash courier, bank guard, getaway driver]
    objects: [armoured van, cash case, visored helmet, delivery schedule, fire extinguisher]
  - name: Vault Lobby
    description: The vault door takes up the whole end wall, round and stepped like a plug. A curved groove in the floor shows how it swings. Mirrors are set at the corners, so that one guard can see all the way round the outside of the strongroom.
    life: Two members of staff take turns at the dials, each looking politely at the ceiling.
    background: The time lock is wound each evening for the number of hours until morning. Until it runs down, the right combination is no more use than the wrong one.
    moods:
      abandoned: The door is shut, with a broken drill and a great many cigarette ends before it.
      night: In the quiet you can hear three clocks ticking inside the steel.
      haunted: Slow knocking comes from the other side, low down.
    scenery: {groove: It is inlaid with brass and you are advised not to stand in it., mirrors: You can see the back of your own head a long way off.}
    indoors: true
    level: -1
    look: marble
    tags: [vault door, antechamber, time lock, combination, basement, security]
    neighbors: [Vault, Safe Deposit Room, Counting Room, Ledger Store, Lift]
    characters: [vault custodian, safecracker, chief cashier]
    objects: [vault door, alarm panel, vault register, stethoscope, chair]
  - name: Vault
    description: Steel plates line a low chamber divided by bars. On one side is the cash cage, and on the other a bullion stack, laid crosswise like bricks and only waist high because of the floor. A tube in the wall admits air.
    life: It is cool and dead quiet, and smells of ink and pennies.
    background: When one customer sells gold to another, a porter moves it four feet. The air tube was put in after a clerk was shut in over Easter.
    moods:
      abandoned: Oblongs in the dust show where everything was, and one bar has been left to prop the gate.
      flooded: The notes have swollen and burst their cage, and the gold shines up through the water unharmed.
      haunted: The air grows thick and used, and tally marks appear in the paint.
    scenery: {plates: Their rivets are as big as buns., tube: It is just wide enough to pass a sausage through., bars: They go on down into the concrete.}
    indoors: true
    level: -1
    look: steel
    tags: [strongroom, safe, gold, bullion, money, treasure]
    neighbors: [Vault Lobby, Safe Deposit Room, Tunnel]
    characters: [vault custodian, bank robber, old clerk]
    objects: [cash cage, bullion stack, gold bar, bearer bonds, steel toecaps, money bag]
  - name: Safe Deposit Room
    description: Two thousand small steel doors cover the walls, each with a pair of keyholes. A curtained booth stands in the corner, with a shelf and a pair of scissors. The largest deposit box is at floor level, and would take a suitcase.
    life: A curtain is drawn, and behind it something is being unwrapped from tissue paper.
    background: The bank does not know what is in them, and takes care not to. After the last robbery a third of the holders declined to say what they had lost.
    moods:
      abandoned: Every door has been punched, and the floor is deep in wills and baby teeth.
      flooded: Water is running out of the bottom four rows in two hundred little spouts.
      night: Thin red beams cross the room at shin height, showing where the dust drifts through them.
    scenery: {doors: Number 313 has no scratches around its keyholes at all., booth: It is the one place in the building with no camera., keyholes: One is for the customer and one for the bank.}
    indoors: true
    level: -1
    look: steel
    tags: [safety deposit boxes, lockboxes, depository, valuables, jewels, private vault]
    neighbors: [Vault Lobby, Vault]
    characters: [rich widow, vault custodian, safecracker]
    objects: [deposit box, diamond necklace, last will, scissors, stepladder]
  - name: Ledger Store
    description: Iron shelves sag under two centuries of account books, in a cellar that runs out beneath the pavement. Their spines have rotted to red powder. A deed chest stands against the end wall, where the mortar is noticeably soft.
    life: A little grit trickles down the wall, stops, and trickles again.
    background: Accounts untouched for fifteen years are called dormant. Some of those recorded here have been quietly earning interest since before the railways.
    moods:
      abandoned: The shelves have gone over like dominoes.
      flooded: The ink is lifting off the pages and hanging in the water like smoke.
      burnt: The books were packed too tightly to burn, and are only charred like loaves.
    scenery: {shelves: They are labelled by reign., spines: They come off on your sleeve., mortar: You can pick it out with a fingernail.}
    indoors: true
    level: -1
    look: brick
    tags: [archive, records, muniment room, cellar, files, accounts]
    neighbors: [Vault Lobby, Tunnel, Boiler Room]
    characters: [auditor, old clerk, rat]
    objects: [deed chest, old ledger, building plans, cardboard box, torch]
  - name: Empty Shop
    description: Whitewash covers the windows of what was a handbag shop, two doors from the bank. Sacks of earth are stacked behind the counter. A square has been cut from the floor, and a paste table beside it is spread with papers.
    life: A radio is playing loudly to cover some other noise.
    background: The lease was taken for three months, in cash, by a firm that sells artificial grass.
    moods:
      abandoned: The sacks have split and sprouted, and four mugs stand where they were put down.
      night: A lookout's cigarette shows at a scrape in the whitewash.
      festive: Fireworks are going off outside, and each big one is answered by a thud from below.
    scenery: {whitewash: OPENING SOON has been written in it backwards., sacks: The top ones hold clay and the bottom ones brick., square: Its edges are padded with carpet.}
    indoors: true
    level: 0
    look: timber
    tags: [hideout, vacant shop, robbers, gang, front, heist]
    neighbors: [Bank Steps, Tunnel, Alley]
    characters: [bank robber, getaway driver, safecracker]
    objects: [paste table, heist plan, balaclava, holdall, replica pistol, walkie-talkie, flask of tea]
  - name: Tunnel
    description: A crawlway shored with shelf boards runs through yellow clay, dipping once to pass under a gas main. It ends at a face of concrete. Three overlapping holes have been bored there by a core drill, which is still bolted in place.
    life: Traffic rumbles overhead, and crumbs of clay drop down your neck.
    background: It is forty feet long and took eleven weekends. The first attempt came up in a restaurant.
    moods:
      abandoned: The boards have bowed inward, leaving a gap the size of a letter box.
      flooded: The dip has filled to the roof, and a guide rope leads down into it.
      haunted: You can hear digging behind you, in the part you have just come through.
    scenery: {boards: Some still have price tickets on them., gas main: It has been wrapped respectfully in a quilt., holes: Together they would admit a thin person with one arm forward.}
    indoors: true
    dark: true
    level: -1
    look: earth
    tags: [robbers' tunnel, crawlway, dig, break-in, underground, hole]
    neighbors: [Empty Shop, Ledger Store, Vault]
    characters: [safecracker, rat]
    objects: [core drill, shovel, crowbar, bucket, rope]
  - name: Marble Staircase
    filler: true
    description: Shallow steps curve upward with a red runner held by brass rods. The names of past chairmen are cut in the wall, and a bronze beehive finishes the banister.
    life: A messenger goes by on the uncarpeted edge, as messengers always have.
    background: Customers were asked upstairs only if they had a great deal of money, or owed it.
    moods:
      abandoned: The rods have been stolen, and the carpet has slid to the bottom in folds.
    scenery: {names: The first five are the same., beehive: It is rubbed for luck on the way up.}
    indoors: true
    level: 0
    look: marble
    tags: [stairs, staircase, landing, grand stair, steps]
    neighbors: [Banking Hall, Manager's Office, Boardroom]
    characters: [cleaner]
    objects: [pot plant]
  - name: Staff Corridor
    filler: true
    description: A beige passage is cut into short lengths by doors, each with a spyhole. Sales targets are pinned along one side, and a poster on the other shows how to lie on the floor.
    life: A lock buzzes, and a clerk backs through with a tray of tea.
    background: The first to arrive searches the building and then moves a plant in the window. If it has not moved, the rest keep walking.
    moods:
      abandoned: The locks have failed, and all the doors stand a little open.
    scenery: {targets: The red line and the black parted company in spring., poster: It advises against heroism and eye contact.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, staff only, back office, passage, secure]
    neighbors: [Tellers' Counter, Staff Room, Security Office]
    characters: [bank teller]
    objects: [noticeboard, water cooler]
characters:
  - name: bank manager
    article: the
    description: A smooth, pink man in a chalk-stripe suit, whose nails are bitten to the quick.
    persona: Your money is as safe as if it were my own. Banking is confidence, and I have never felt more confident. Did the auditor happen to say how long she would be staying?
    topics: {vault: It has never been broken into. I almost wish somebody would try., combination: I have my half by heart. I would never write it behind a picture., gold: There is no need to handle it. One can see that it's there.}
    emoji: 👨‍💼
    carrying: [fountain pen, wallet]
    wearing: [wristwatch]
  - name: bank teller
    description: A young woman in a corporate neckerchief, with a rubber thimble on one finger.
    persona: After the first week it stops being money and turns into lettuce. I handle my year's wages before the morning break. I'm supposed to ask whether you've thought about insurance.
    topics: {robbery: I had one. He queued., forgery: You feel it before you see it. It's like a wrong stair., customers: That man has changed the same twenty three times this week. He keeps looking at the ceiling.}
    emoji: 💁‍♀️
    carrying: [date stamp]
    wearing: [name badge]
  - name: chief cashier
    article: the
    description: An upright, grey woman with a chain running from her belt into her pocket.
    persona: I once kept nineteen people here until midnight over four pence. It was in a turn-up. I have trained six managers, and would trust two of them with a stamp.
    topics: {combination: I have the second half. It's nobody's birthday., balance: A penny over is as bad as a penny short. It's somebody's penny., manager: He has not taken a holiday in four years. People think that's devotion.}
    emoji: 🧮
    carrying: [bunch of keys, ultraviolet torch]
  - name: loan officer
    description: A kind-faced young man in a suit bought for a larger future.
    persona: Tell me about your dream, and then about your outgoings. I liked the alpaca farm, I really did. I applied for a mortgage here myself, and had to break it to me.
    topics: {loan: It helps enormously if you can show you don't need it., tissues: We order them by the pallet., empty shop: Artificial grass. They didn't want to borrow a thing. They just asked how thick our walls were.}
    emoji: 🧑‍💼
    carrying: [loan application]
    wearing: [lanyard]
  - name: bank guard
    description: A retired sergeant with a row of ribbons, standing where the floor has worn to fit him.
    persona: Helmets off, please, and hoods down. I look at shoes, because people who mean to run dress for it. Mainly I tell them which end of the card goes in.
    topics: {alarm: Silent here and very loud at the police station. Four minutes., cameras: Thirty-two. There's a spot behind the second pillar that I keep reporting., car: That's three days it's been there. Same woman. Same sandwich.}
    emoji: 💂
    stays: [night]
    carrying: [walkie-talkie, torch]
  - name: vault custodian
    description: A pale, soft-footed man in a morning coat, with the large eyes of something that lives under a stone.
    persona: My key first, then yours, and then I withdraw. In twenty-six years I have never seen inside a box. I know what they weigh, of course.
    topics: {boxes: One gentleman comes each month to sit with his. I believe it's letters., time lock: It cannot be argued with. I find that restful., gold: The top layer rings as it should. I have not been asked about the rest.}
    emoji: 🗝️
    carrying: [vault register]
    wearing: [steel toecaps]
  - name: auditor
    description: A woman in flat shoes, towing a wheeled case, with a green pen behind her ear.
    persona: Just carry on as if I weren't here. People who invent figures are too fond of sevens. I have asked for one particular ledger three times, and been brought three cups of coffee.
    topics: {fraud: It always starts as borrowing until Monday., ledger: A customer born in 1840 has been making withdrawals., gold: I'd like to drill one. They've gone to look for the drill.}
    emoji: 🧾
    carrying: [laptop, board minutes]
  - name: trader
    description: A woman in a padded waistcoat with a telephone on each shoulder, grey with lack of sleep.
    persona: You have ten seconds, go. I was up nine million at breakfast, and I'd rather not discuss lunch. It's only a loss if you close it.
    topics: {markets: It's a lot of frightened people guessing what the others are frightened of., loss: It's parked in an error account. It's perfectly comfortable., bonus: I've already spent it twice.}
    emoji: 📉
    stays: [night]
    carrying: [dealing slip, mobile phone]
  - name: cash courier
    description: A thickset man in a stab vest, one arm slightly longer than the other.
    persona: It's the ten yards of pavement that I'm paid for. If you want the case, have it, it only explodes. I can't get into the van myself unless my mate likes the look of me.
    topics: {van: No windows that open and no lavatory. Think about that., case: Take it five paces from me and it's all purple., route: They tell us when we've set off. Funny how the burger van always knows.}
    emoji: 🚚
    carrying: [cash case, delivery schedule]
    wearing: [visored helmet]
  - name: rich widow
    description: A tiny old lady in a fur collar, with a string bag and a very direct eye.
    persona: I come on Wednesdays to visit my diamonds. I have buried three husbands and changed banks once. My nephews are so attentive that I've started having my food tasted.
    topics: {necklace: I wear the copy. Or I think I do., will: I alter it whenever it rains., box: My second husband left me a key to another. I've never found which.}
    emoji: 👵
    carrying: [cheque book, walking stick]
  - name: bank robber
    description: A broad, calm man in a boiler suit, with yellow clay in the welts of his boots.
    persona: I'm here about the drains. Nobody gets hurt and nobody uses names, that's how I do drains. This is my last one, and then it's tomatoes in Portugal.
    topics: {plan: In on Friday night and out by Monday. It's all in the preparation., inside man: Someone's been very free with the drawings. Almost as if he wanted it done., gun: It's a lighter. Don't spread that about.}
    emoji: 🦹
    stays: [night]
    carrying: [holdall, robber's note]
    wielding: [replica pistol]
  - name: safecracker
    description: A woman of sixty with a hearing aid and beautifully kept hands.
    persona: I fitted these for thirty years, until they changed the pension. A lock wants to open, it's what it's for. I need quiet, graph paper and about five hours.
    topics: {vault door: Lovely thing. I'd go through the wall and leave it be., stethoscope: That's for the customers. It's all in the fingers., drill: Hit the glass plate inside and six more bolts drop. Then you go home.}
    emoji: 🔓
    stays: [night]
    carrying: [stethoscope, lock picks]
  - name: getaway driver
    description: A young woman in thin-soled shoes, who looks at her watch without moving her head.
    persona: I'm just waiting for a friend. The best car is a grey one with a box of tissues in the back. Anyone can go fast, but I know when all the lights change.
    topics: {car: Full tank and both brake lights working. That's how people get caught., route: "Left, left, through the car wash.", friend: He gets four minutes. After that I never met him.}
    emoji: 🚗
    carrying: [car keys, folded map]
    wearing: [sunglasses]
  - name: old clerk
    description: A narrow man in a wing collar and paper cuffs, rather blue about the lips.
    persona: I stepped in to check a figure on the Thursday before Easter. I did not like to shout. I found the error on the Saturday, and have had no one to tell.
    topics: {error: A nine for a nought. It has been compounding ever since., vault: One can hear the church clock. I counted sixty-one hours., account: Mine is still open. Someone has been drawing on it.}
    nature: spirit
    comes: [haunted]
    emoji: 👻
    carrying: [old ledger]
objects:
  - {name: cash machine, description: "A scratched screen and a steel keypad, with a small mirror for watching your back.", affordances: [], size: large, emoji: 🏧, properties: [device], text: "PLEASE INSERT CARD. Is anyone standing too close to you?"}
  - {name: night safe, description: "A brass drum that tips shopkeepers' takings down a chute, with teeth to defeat fishing lines.", affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [money bag, envelope]}
  - {name: rope barrier, description: "Crimson plush on brass posts. People follow its every turn even when there is no queue.", affordances: [], size: large, emoji: 🚧}
  - {name: writing desk, description: "A chest-high slope with slots for forms, and a calendar that is changed by hand.", affordances: [surface], size: large, emoji: 🖊️, contents: [paying-in slip, leaflet]}
  - {name: paying-in slip, description: "A printed form, begun and abandoned.", affordances: [gettable], size: tiny, emoji: 🧾, text: "On the back: Guard, tea, 10.40 to 10.52. Van 11.05. 14 paces door to counter."}
  - {name: robber's note, description: "Block capitals on a piece torn from an envelope. Part of an address is on the other side.", affordances: [gettable], size: tiny, emoji: 📝, text: "FILL THE BAG. NO DYE. NO BUTTON. ACT NORMAL. THANK YOU."}
  - {name: cash drawer, description: "Sprung clips hold each value in its stall, all the heads facing the same way.", affordances: [container], size: medium, emoji: 💵, properties: [openable], contents: [bundle of banknotes, dye pack, handful of coins]}
  - {name: panic button, description: "Two red studs that must be squeezed together. It makes no sound at this end.", affordances: [], size: tiny, emoji: 🚨, properties: [lever]}
  - {name: date stamp, description: "A self-inking stamp with little rubber belts for the day and month.", affordances: [gettable], size: tiny, emoji: 📅}
  - {name: dye pack, description: "It passes for a bundle of twenties, except that it will not bend.", affordances: [gettable], size: small, emoji: 💥}
  - {name: cheque book, description: "Long and narrow, with more stubs than cheques.", affordances: [gettable], size: small, emoji: 📘, text: "Butcher, 42. Nephew, 500. Nephew, 500. Private detective, 1,200. Nephew, cancelled."}
  - {name: loan application, description: "Eleven pages, filled in with a ruler under each line.", affordances: [gettable], size: small, emoji: 📄, text: "Purpose of loan: alpacas. Security offered: the alpacas. Stamped across it: DECLINED."}
  - {name: piggy bank, description: "A china pig in a waistcoat, given to young savers. There is no hole underneath.", affordances: [gettable], size: small, emoji: 🐷, properties: {sound: "Three coins and a button."}}
  - {name: box of tissues, description: "In the bank's colours, with the top one pulled up ready.", affordances: [gettable], size: small, emoji: 🤧}
  - {name: partners' desk, description: "It has drawers on both sides, so that two men could keep an eye on each other.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [passport, airline ticket, painkillers]}
  - {name: airline ticket, description: "A printed itinerary, folded very small.", affordances: [gettable], size: tiny, emoji: 🎫, text: "One adult, one way, departing the Tuesday after the holiday. Excess baggage prepaid, 60 kg."}
  - {name: founder's portrait, description: "A whiskered man with one hand on a Bible and the other on a cash box. The frame is hinged.", affordances: [], size: large, emoji: 🖼️, text: "Pencilled on the back: L 42, R 17, then hers."}
  - {name: wall safe, description: "A small green door with a brass dial and a maker's plate boasting of medals.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [bearer bonds, gold sovereign]}
  - {name: gold sovereign, description: "Smaller than you expect and twice as heavy, with a saint killing a dragon on it.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: sherry decanter, description: "Cut glass with a silver label. It is brought out for deposits of six figures.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: fountain pen, description: "Fat and black, with a gold nib worn to one man's signature.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: board table, description: "One plank of mahogany, twenty feet long, with a drawer at each place for a hat brush.", affordances: [surface], size: huge, emoji: 🪑, contents: [board minutes, water bottle]}
  - {name: gold scales, description: "A brass balance in a glass case, fine enough to notice a postage stamp.", affordances: [surface], size: medium, emoji: ⚖️, contents: [gold sovereign, paying-in slip]}
  - {name: board minutes, description: "Three typed pages marked Strictly Private.", affordances: [gettable], size: small, emoji: 📑, text: "Item 4. Renewal of basement tremor alarms. Deferred, on the manager's advice. Item 5. Insurance of bullion. Doubled, on the same."}
  - {name: bowler hat, description: "Hard as a helmet, with initials in the band. It has been on the same peg for decades.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: trading terminal, description: "Its keyboard has coloured keys for BUY and SELL, rather close together.", affordances: [], size: large, emoji: 🖥️, properties: [device]}
  - {name: dealing slip, description: "A pink ticket that has been screwed up and smoothed out again.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "SOLD 610,000 at 1. Below, in shakier writing: should be 1 at 610,000."}
  - {name: red braces, description: "Broad felt ones with gilt clips, awarded each week for the worst trade.", affordances: [gettable, wearable], size: small, emoji: 👔}
  - {name: note counter, description: "It does a thousand a minute, and stops dead at a bad one.", affordances: [], size: medium, emoji: 💸, properties: [device]}
  - {name: coin sorter, description: "A hopper over a spinning plate, with a side tray for foreign money and hairgrips.", affordances: [container], size: large, emoji: 🪙, properties: [device], contents: [handful of coins, gold ring]}
  - {name: money bag, description: "Grey canvas with a numbered seal. Disappointingly, nothing is printed on the side.", affordances: [gettable, container], size: medium, emoji: 💰, properties: [openable], contents: [bundle of banknotes, handful of coins]}
  - {name: forged note, description: "Very good, except that the paper is a little waxy and the portrait looks amused.", affordances: [gettable], size: tiny, emoji: 💶}
  - {name: ultraviolet torch, description: "A stubby violet lamp that brings out the hidden numbers on banknotes, and every speck on your sleeve.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: armoured van, description: "Dark blue, with a number on the roof for helicopters and an escape hatch beside it.", affordances: [container], size: huge, emoji: 🚐, properties: [openable], contents: [cash case, money bag], text: "DRIVER HAS NO ACCESS TO CONTENTS. POLICE FOLLOW THIS VEHICLE, SOMETIMES."}
  - {name: cash case, description: "A moulded box with a handle, wired to ruin its contents if it is upset.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [bundle of banknotes, dye pack]}
  - {name: visored helmet, description: "Navy blue, with a padded flap down the back of the neck.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: delivery schedule, description: "A strip of printout that should have been shredded.", affordances: [gettable], size: tiny, emoji: 📃, text: "Fri 11.05. Holiday float, 14 cases. No collection until Tuesday."}
  - {name: vault door, description: "Twenty tonnes of steel, with two dials, a spoked wheel and twenty-four bolts as thick as your arm.", affordances: [], size: huge, emoji: 🔐, properties: {sound: "With an ear against it you hear mostly your own blood."}}
  - {name: alarm panel, description: "A row of labelled lamps under a locked flap. The one marked FLOOR has had its bulb removed.", affordances: [], size: medium, emoji: 🚨, properties: [device]}
  - {name: vault register, description: "Every visit is entered with the time, and needs two signatures.", affordances: [gettable], size: small, emoji: 📗, text: "Sun 23.10, in. Sun 23.50, out. The two signatures have the same way of crossing a t."}
  - {name: stethoscope, description: "A doctor's model, with a magnet glued around the rim.", affordances: [gettable, wearable], size: small, emoji: 🩺}
  - {name: lock picks, description: "A dozen slivers of spring steel, in a roll made for crochet hooks.", affordances: [gettable], size: tiny, emoji: 🪛}
  - {name: cash cage, description: "A mesh trolley as tall as a wardrobe, made to take notes in shrink-wrapped blocks.", affordances: [container], size: large, emoji: 💵, properties: [openable], contents: [bundle of banknotes, money bag, bearer bonds]}
  - {name: bullion stack, description: "Each bar is numbered. One in the second layer has a scratch that shows grey.", affordances: [surface], size: large, emoji: 🧈, contents: [gold bar, gold sovereign]}
  - {name: gold bar, description: "Twelve and a half kilos, with sloping sides. Your first attempt only moves your shoulder.", affordances: [gettable, weapon], size: small, emoji: 🧈}
  - {name: bearer bonds, description: "A sheaf of engraved certificates with coupons down the side. They belong to whoever is holding them.", affordances: [gettable], size: small, emoji: 📜}
  - {name: steel toecaps, description: "They strap on over ordinary shoes, and each has a dent the shape of a bar's corner.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: deposit box, description: "A long black tin that slides out from behind its door, with a wire handle on the end.", affordances: [container], size: medium, emoji: 🗃️, properties: [openable], contents: [diamond necklace, love letters, passport]}
  - {name: diamond necklace, description: "Forty stones in old-fashioned settings, kept in a bed sock.", affordances: [gettable, wearable], size: small, emoji: 💎}
  - {name: love letters, description: "A bundle in a bootlace, all addressed care of a newsagent.", affordances: [gettable], size: small, emoji: 💌, text: "Keep these somewhere she will never look. Wednesday as usual."}
  - {name: last will, description: "Stiff paper sewn with green tape, and thickened by codicils.", affordances: [gettable], size: small, emoji: 📜, text: "I revoke all former wills. To each of my nephews, the sum he has already had. The residue to the young woman at position four."}
  - {name: deed chest, description: "Japanned iron, lettered in gold with the name of a family that has died out.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [building plans, gold sovereign]}
  - {name: old ledger, description: "Calf-bound and as heavy as a paving stone, in a hand like engraving.", affordances: [gettable], size: medium, emoji: 📚, text: "The last page is in pencil, and slopes. Saturday. Have found it. Folio 212, a nine for a nought. Candle going."}
  - {name: building plans, description: "Blue linen sheets, showing the basement before the vault was put in.", affordances: [gettable], size: small, emoji: 🗺️, text: "Walls 36 in. throughout, save at the old coal chute, which is made good in single brick."}
  - {name: paste table, description: "A folding table with a model of the bank on it, made from cereal packets.", affordances: [surface], size: large, emoji: 📐, contents: [heist plan, tape measure, coffee mug]}
  - {name: heist plan, description: "A length of lining paper covered in arrows, with a tea ring over the difficult part.", affordances: [gettable], size: small, emoji: 🗺️, text: "Fri 7 pm, break through. Sat, boxes. Sun, gold. Mon, tidy up. NO PHONES. Bring own sandwiches."}
  - {name: balaclava, description: "Black wool, hand-knitted, with the eyes a little too far apart.", affordances: [gettable, wearable], size: small, emoji: 🥷}
  - {name: holdall, description: "A big nylon sports bag whose handles have been restitched to take a great weight.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [balaclava, duct tape, torch]}
  - {name: replica pistol, description: "Convincing from the front. From the side you can see where the flint goes.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: core drill, description: "A diamond-toothed cylinder on a ratchet stand, with the hire shop's sticker on the motor.", affordances: [], size: large, emoji: 🛠️, properties: [device]}
