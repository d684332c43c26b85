setting:
  name: Paddle Steamer
  description: A tall white sternwheeler working a great muddy river, with cargo below and cabin passengers above.
  entrance: Steamboat Landing
  near: []
  keys:
    stateroom key: Its brass tag is too big for a pocket, and has the name of a state on it.
    clerk's key: A double-bitted safe key, worn on a black ribbon.
    hatch key: Rusty iron, tied to a cork in case it goes overboard.
    pearl-handled key: It belongs to something small, expensive and lined with velvet.
  doors:
    louvred door: Thin white slats with a china knob. It lifts off to serve as a life raft.
    painted door: A waterfall has been done on the panel in oils, by a man working his passage.
    sliding freight door: Rough cypress on iron wheels, scarred by hooks.
  themes: [a Mississippi riverboat, a paddle steamer, a riverboat gambler, a steamboat race in 1870, a showboat, murder on a Nile steamer, a high-stakes poker game on the river, a boy and a raft meet a steamboat, vampires on a Mississippi steamboat, a ghost steamer in the fog, escaping north to freedom by river in 1855, a sternwheeler to the Klondike, a steamer up the Congo in 1890, a Murray River paddle boat, a cub pilot learns the river, a confidence man aboard, New Orleans to St Louis by steamboat, a jazz band on an excursion boat in 1920, a Civil War river transport, a Volga steamer in 1900, an Irrawaddy flotilla steamer, a rubber baron's boat on the Amazon, a boiler about to burst, steamboat, robbing the riverboat's safe, a wreck found in a cornfield where the river used to be, a Missouri packet heading for the frontier, love on a Magdalena river boat, a Mardi Gras cruise in 1885, a floating palace]
  loose: [a Victorian canal boat, a seaside pleasure steamer, a river port town in 1850, a Great Lakes steamer, a tramp steamer in the 1930s, a colonial river trading post, a Yangtze gunboat, a logging raft, a railway ferry, a houseboat on the Thames in 1890, a cotton wharf, a Clyde puffer]
locations:
  - name: Steamboat Landing
    description: A cobbled bank slopes into brown water, with iron rings set in it at every height. The boat lies nose in, three white decks under two black chimneys. Her landing stage is swung out on a boom, beside a sailing bill pasted to a post.
    life: Drays rattle down the stones, and the last bell has been rung for the third time.
    background: The river rises and falls forty feet, so there can be no wharf. The town sleeps until smoke shows above the point.
    moods:
      abandoned: The river has moved a mile off, and willows stand between her and the water.
      flooded: She is tied up to the upstairs window of the hotel.
      night: Iron baskets of pine knots drip fire into the water.
    scenery: {chimneys: Their tops are cut to look like feathers., rings: The highest is on the courthouse steps., bank: Molasses has glued the stones together.}
    indoors: false
    level: 0
    look: river
    tags: [landing, levee, wharf, dock, riverboat, gangplank]
    neighbors: [Main Deck, Riverbank, Waiting Room, Woodyard]
    characters: [mate, roustabout, gambler, widow]
    objects: [landing stage, sailing bill, carpet bag, barrel, lantern]
  - name: Main Deck
    description: Freight is stacked to the beams on an open deck only a foot above the river. A capstan stands in the bow, at the foot of a curving stair. Deck passengers make what beds they can among the cotton bales.
    life: Mules, hens and emigrants are all complaining, and a work song keeps time over them.
    background: Deck passage costs a quarter of cabin, and less for those who help carry wood. They bring their own food and are nearest to the boilers.
    moods:
      abandoned: Silt has covered the planks, and turtles bask along the edge.
      flooded: She is down on the bottom, with the current combing through the freight.
      burnt: The bales have burned to black honeycomb inside their hoops.
    scenery: {freight: It includes a church bell and forty ploughs., stair: A brass plate says CABIN PASSENGERS ONLY., beams: Hams and a cradle are hung from them.}
    indoors: false
    level: 0
    look: deck
    tags: [main deck, cargo, bow, freight, cotton, deck passengers]
    neighbors: [Steamboat Landing, Furnaces, Promenade, Hold, Guards]
    characters: [mate, roustabout, runaway boy, mule]
    objects: [capstan, cotton bales, lead line, cotton hook, banjo, packing crate]
  - name: Furnaces
    description: Four long boilers lie side by side on a bed of brick, their fire doors facing the bow to catch the draught. Cordwood is ranked on either hand. The safety valve has an arm with a sliding weight, and a steam gauge is screwed to a post.
    life: Four-foot logs go in without a pause, and the glare comes out to meet them.
    background: She eats thirty cords a day and drinks the river, mud and all. The average life of a boat is five years.
    moods:
      abandoned: Swallows have nested in the flues.
      burnt: One boiler has opened out flat, and there is sky where the decks were.
      night: The open doors throw a red road on the water ahead.
    scenery: {boilers: The plates are a quarter of an inch thick., cordwood: Kegs of resin and spoiled bacon are kept behind it for races., brick: It is all that lies between the fire and the deck.}
    indoors: true
    level: 0
    look: brick
    tags: [boilers, boiler room, furnace, stokehold, firebox, steam]
    neighbors: [Main Deck, Engine Room, Guards]
    characters: [stoker, engineer, roustabout]
    objects: [safety valve, steam gauge, slice bar, pine torch, axe, bucket]
  - name: Engine Room
    description: Two cylinders as long as wagons lie along the sides, each driving a timber beam out through the stern. The throttle wheel stands between them. Overhead hangs a row of signal bells on springs, no two the same size.
    life: The engines breathe by turns, slowly, like cattle.
    background: The engineer cannot see out. He goes by the bells alone, and may get five in ten seconds.
    moods:
      abandoned: The brass has been stripped, and the rods are red with rust.
      haunted: The backing bell jangles wildly, with its wire hanging cut.
      flooded: Catfish are nosing round the valve gear.
    scenery: {cylinders: They came out of a sunken boat and this is their third., beam: It is a whole pine tree strapped with iron., springs: They go on quivering to show which has rung.}
    indoors: true
    level: 0
    look: timber
    tags: [engine room, engines, machinery, steam, throttle]
    neighbors: [Furnaces, Paddle Wheel, Workshop, Cookhouse]
    characters: [engineer, stoker]
    objects: [throttle wheel, signal bells, "engineer's licence", oil can, spanner, toolbox]
  - name: Paddle Wheel
    description: A plank walk crosses the stern, within arm's length of a red wheel three storeys high. Its boards are bolted to spokes of white oak. The yawl hangs from a davit alongside, above the tops of the rudders.
    life: The boards come over streaming, and a rainbow stands in the spray.
    background: It is all wood so that it can be mended anywhere. Things dropped from here are not found.
    moods:
      abandoned: Trumpet vine has climbed the wheel and tied it fast.
      snowbound: Ice has built on every spoke, until it looks like a wheel of glass.
      night: A line of pale waves follows the boat, far back into the dark.
    scenery: {boards: Several are new and one is part of a barn door., spokes: A length of somebody's fishing line is wound round the hub., rudders: There are three as one is usually broken.}
    indoors: false
    level: 0
    look: deck
    tags: [paddlewheel, stern, wheel, fantail, wake]
    neighbors: [Engine Room, Guards]
    characters: [runaway boy, chambermaid, engineer]
    objects: [yawl, fishing rod, cork life belt, coil of rope]
  - name: Grand Saloon
    description: A white and gold tunnel runs two hundred feet under fretwork arches and coloured skylights. Stateroom doors line both sides. A long dining table goes down the middle, and a silver water cooler stands at the head with its cups on chains.
    life: The prisms of twelve chandeliers all shiver in time with the engines.
    background: The carpet was woven in one piece in Belgium. Behind the gilding, the walls are about as thick as a cigar box.
    moods:
      abandoned: The arches have come unglued and hang down like icicles.
      festive: The tables are cleared for a cotillion, and the waiters have become the band.
      flooded: Chairs are drifting in procession down the whole length of the room.
    scenery: {arches: Each has a gilt acorn hanging from it., skylights: They throw patches of red and violet on the soup., doors: Every one has a different landscape.}
    indoors: true
    level: 1
    look: carpet
    tags: [saloon, main cabin, dining room, ballroom, lounge, passengers]
    neighbors: [Bar Room, "Ladies' Cabin", Stateroom, "Clerk's Office", Cookhouse]
    characters: [steward, captain, showboat actress, medicine seller]
    objects: [dining table, water cooler, bill of fare, pecan pie, silver spoon]
  - name: Bar Room
    description: The forward end of the cabin is given over to men. A walnut bar fills one corner, and a round card table stands under a hanging lamp. Brass spittoons are set about, with evidence of poor aim.
    life: Ice rattles in a shaker, and a quiet voice says that it will see that and raise it.
    background: The bar is leased for more than the captain earns. Cheats are put off on the nearest sandbar, if they have not paid the barkeeper.
    moods:
      abandoned: Cards have stuck to the floor, all face down.
      night: The game is in its nineteenth hour, and there is a deed in the pot.
      haunted: Five hands are being dealt round a table with four chairs.
    scenery: {spittoons: The newest and brightest is set where it reflects a player's hand., lamp: It has been shot once.}
    indoors: true
    level: 1
    look: timber
    tags: [bar, gambling, poker, cards, casino, saloon]
    neighbors: [Grand Saloon, Promenade, "Clerk's Office"]
    characters: [gambler, lady gambler, medicine seller]
    objects: [walnut bar, card table, derringer, bottle of tonic, armchair]
  - name: Ladies' Cabin
    description: Folding doors shut off the stern end, which is farthest from the boilers. Rocking chairs stand about on a carpet of roses. A great gilt mirror makes the boat seem twice as long, and there is a square piano with a shawl on it.
    life: A piece about a battle is being played, with the cannon done by the left hand.
    background: No gentleman may enter unless he belongs to a lady. Bachelors have been known to borrow one.
    moods:
      abandoned: The chairs have all rocked forward on their faces.
      haunted: One chair is rocking out of time with the boat.
      festive: A couple who met on Tuesday are being married by a passenger.
    scenery: {chairs: They creep astern during the day and are put back each night., carpet: It marks the frontier of tobacco., doors: Their glass is frosted with lilies.}
    indoors: true
    level: 1
    look: carpet
    tags: [ladies cabin, parlour, drawing room, piano, women]
    neighbors: [Grand Saloon, Stateroom, Washroom]
    characters: [chambermaid, showboat actress, lady gambler]
    objects: [piano, mirror, parasol, travel journal, sewing basket]
  - name: Stateroom
    description: Six feet square holds two shelves for sleeping on and a corner washstand. The name of a state is painted over the transom. A Saratoga trunk takes up the floor, and the jug has an inch of mud in the bottom.
    life: Stripes of light off the water run across the ceiling.
    background: Berths are sold singly, and strangers are expected to get on. The mud is considered wholesome.
    moods:
      abandoned: The mosquito bar has rotted and lies over the berth like a web.
      night: Through the slats, a leadsman is calling the depths, drawing out each word.
      burnt: The paint has blistered from top to bottom, and the outer wall is gone.
    scenery: {transom: A thin person could get through it and has., jug: Let it stand and use the top half., shelves: The mattresses are stuffed with moss.}
    indoors: true
    level: 1
    look: timber
    tags: [stateroom, cabin, berth, bedroom, passenger]
    neighbors: [Grand Saloon, Promenade, "Ladies' Cabin"]
    characters: [chambermaid, lady gambler]
    objects: [washstand, Saratoga trunk, cork life belt, cabin notice, candle]
  - name: Clerk's Office
    description: A window with a brass grille opens on a closet full of pigeonholes. The boat's safe is bolted through the deck. The passenger register lies on the ledge, beside a pamphlet for telling good banknotes from bad.
    life: A farmer is trying to pay his fare in hens.
    background: The boat is bank, post office and newspaper to five hundred miles of shore. She will stop for a handkerchief waved on a stick.
    moods:
      abandoned: Wasps have filled the pigeonholes with mud.
      burnt: The safe has dropped through to the deck below, leaving a square hole.
      flooded: Waybills swirl out under the grille.
    scenery: {grille: It was put in after a disagreement., pigeonholes: There is one for each landing including some that have fallen in., pamphlet: It comes out weekly and is always behind.}
    indoors: true
    level: 1
    look: timber
    tags: [office, purser, clerk, safe, tickets, mail]
    neighbors: [Grand Saloon, Bar Room, Promenade]
    characters: [clerk, captain, steward]
    objects: ["boat's safe", passenger register, ledger, sealed letter, pen]
  - name: Hurricane Deck
    description: The roof of the cabin is tarred canvas, sprinkled with sand and sloping gently to an edge with no rail. The roof bell stands at the front. Towards the stern is a steam calliope, and gilded antlers hang between the chimneys.
    life: Cinders patter down, and a boy goes about treading on them.
    background: The antlers are carried by the fastest boat in the trade, until another takes them from her.
    moods:
      abandoned: One chimney has fallen across the roof, trailing its wires.
      festive: Flags run from stem to stern, and the calliope can be heard in two states.
      night: Sparks stream back overhead in two long rivers.
    scenery: {antlers: A card on them says COME AND GET THEM., canvas: It is freckled with small burns., chimneys: They hinge in the middle for bridges.}
    indoors: false
    level: 2
    look: deck
    tags: [top deck, roof, hurricane deck, smokestacks, calliope, bell]
    neighbors: [Pilot House, Promenade]
    characters: [captain, showboat actress, cub pilot]
    objects: [roof bell, steam calliope, spyglass, barrel, bucket]
  - name: Pilot House
    description: A glass box trimmed like a wedding cake stands on top of everything. The pilot's wheel is so big that half of it goes down through the floor. There is a high bench for visitors, and a whistle treadle under the steersman's foot.
    life: A mile of bright water lies ahead, with one faint crease in it that matters.
    background: There are no buoys and the charts are useless. A pilot has twelve hundred miles by heart, in both directions, and they change weekly.
    moods:
      abandoned: The panes are gone, and a heron stands on the wheel.
      night: No light is allowed, even a cigar, and the banks are only a thicker black.
      haunted: The wheel spins hard over, to miss an island that washed away years ago.
    scenery: {bench: Pilots out of work ride on it free and give advice., glass: The front is left open in all weathers., floor: Two hollows are worn in it to one side of the hub.}
    indoors: true
    level: 2
    look: timber
    tags: [pilot house, wheelhouse, bridge, helm, pilot, steering]
    neighbors: [Hurricane Deck]
    characters: [river pilot, cub pilot, old pilot]
    objects: ["pilot's wheel", whistle treadle, river notebook, iron stove, cup of coffee]
  - name: Cookhouse
    description: A tin-lined shed on the lower deck has a range down one side and a chopping block down the other. Coops are stacked against the wall. The water comes from a bucket on a rope, and the scraps go back the same way.
    life: Thirty dishes are being got ready at once, in a fog of frying.
    background: What comes back from the cabin is tipped into three pans and set on the deck. The crew are called with a shout of Grub pile.
    moods:
      abandoned: A raccoon has moved into the oven.
      burnt: The tin has peeled away, showing where it started.
      festive: A steamboat in nougat is waiting to go up, with spun sugar smoke.
    scenery: {coops: They are full at the start of a trip., block: It is a section of sycamore that came aboard through the hull., rope: Letting go of it costs a day's pay.}
    indoors: true
    level: 0
    look: timber
    tags: [galley, kitchen, cookhouse, cook, food]
    neighbors: [Grand Saloon, Engine Room, Store Room, Guards]
    characters: [cook, steward, cat]
    objects: [kitchen range, fried catfish, pot of gumbo, kitchen knife, frying pan]
  - name: Hold
    description: The hull is five feet deep and as flat as a tray, crossed by a thicket of braces. Casks are chocked between them. A bilge pump stands by a patch where a mattress has been nailed over a hole.
    life: Sand hisses along the planks beneath your knees.
    background: She is said to be able to run on a heavy dew. Sunken trees, pointing downstream, get one boat in three.
    moods:
      abandoned: Blue mud has filled it to the beams, and kept everything in it like new.
      flooded: A black tree trunk has come up through the bottom, with the river round it.
      haunted: Knocking travels the length of the hull from underneath.
    scenery: {braces: Without them she would droop at both ends., casks: One has been tapped with a straw., mattress: It was meant to last as far as the next town.}
    indoors: true
    dark: true
    level: -1
    look: timber
    tags: [hold, hull, bilge, cargo, stowaway, below]
    neighbors: [Main Deck]
    characters: [runaway boy, rat, mate]
    objects: [bilge pump, keg of molasses, packing crate, crowbar, lantern]
  - name: Promenade
    filler: true
    description: A covered gallery goes right round the cabin, behind a railing of wooden lace. Cane chairs are tilted against the wall.
    life: The same wall of cottonwoods has been sliding by since breakfast.
    background: When another boat is sighted everyone runs to one side, and has to be asked to come back.
    moods: {abandoned: Lengths of the railing have dropped into the river.}
    scenery: {railing: Boot heels have worn the paint from the top., chairs: Their back legs are shorter from use.}
    indoors: false
    level: 1
    look: deck
    tags: [promenade, gallery, boiler deck, veranda, rail]
    neighbors: [Main Deck, Bar Room, Stateroom, Hurricane Deck]
    characters: [medicine seller]
    objects: [wooden chair, newspaper]
  - name: Guards
    filler: true
    description: The deck overhangs the hull here in a narrow shelf with no rail. Fenders of bundled cane hang from the stanchions.
    life: The river slops over your shoes and off again.
    background: With a full load this part is under water.
    moods: {abandoned: Driftwood has jammed along it in a raft.}
    scenery: {fenders: They have other boats' paint on them., stanchions: Each is dark at the height of a grabbing hand.}
    indoors: false
    level: 0
    look: deck
    tags: [side deck, guards, walkway, waterline, edge]
    neighbors: [Main Deck, Paddle Wheel, Cookhouse, Furnaces]
    characters: [roustabout]
    objects: [coil of rope, bucket]
  - name: Woodyard
    description: A notch has been chopped in the forest, on a bank that is falling in. Ranks of split cottonwood stand along the edge, behind a price board. The woodcutter's cabin is on stilts, with a skiff tied to the porch.
    life: Mosquitoes whine, and a line of men trots down the plank with logs on their shoulders.
    background: Boats stop twice a day. The cabin has been moved back three times.
    moods:
      abandoned: The cabin hangs out over the water by its last two legs.
      flooded: The family is on the roof, still offering to sell.
      snowbound: Ice cakes are grinding past, and no boat has called for a month.
    scenery: {ranks: They are stacked with as much air as possible., cabin: Mud lines on the wall record the years., skiff: It is kept packed.}
    indoors: false
    level: 0
    look: swamp
    tags: [woodyard, shore, forest, fuel, cabin, riverbank]
    neighbors: [Steamboat Landing, Woods, Riverbank]
    characters: [mate, stoker, mule]
    objects: [price board, axe, saw, pine torch, fallen tree]
characters:
  - {name: captain, article: the, description: "A portly man with a white goatee and a diamond in his shirt front, who owns five-eighths of the boat.", persona: "I have had four boats, and been blown up in only one. Once we are under way I may not give the pilot so much as a hint. We never race, though I do not care to be passed.", topics: {race: We happened to be going the same way., railroad: A fad. It cannot even stop at your door., boat: She paid for herself in one season and owes it all again.}, emoji: 🧑‍✈️, carrying: [spyglass, pocket watch]}
  - {name: river pilot, description: "A dandy in kid gloves, who never takes his eyes from the water while insulting you.", persona: "I am paid more than the Vice-President, and I know more. That dimple is a wreck, and that slick place is a bar that was not there on Friday. Kindly do not talk in the crossing.", topics: {river: It is a book and it is never the same twice., fog: I shout and listen for the bluff., snags: The ones you can see are no trouble.}, emoji: ☸️, stays: [night], wearing: [leather gloves], carrying: [cup of coffee]}
  - {name: cub pilot, description: "A shock-headed youth with a pencil, muttering the names of bends.", persona: "I thought all you had to do was keep her in the river. I have learned it going up, and now I find it is quite different going down. I used to think sunsets were pretty, and now they just mean wind.", topics: {soundings: Mark twain is two fathoms. It is good news or bad depending., pilot: He has not thrown anything since Monday., notebook: Half of it has washed away already.}, emoji: 🧑, stays: [night], carrying: [river notebook]}
  - {name: mate, description: "A red-necked giant with a voice that raises birds on the far bank.", persona: "I can swear for ten minutes without repeating. Four hundred tons go on and off this boat by hand, and I know where each keg is. Stand there and you will be loaded.", topics: {sandbar: We put down spars and walk her over like a grasshopper., freight: Last off goes in first., crew: They quit at every town and I hire them back.}, emoji: 📣, carrying: [lead line]}
  - {name: engineer, description: "A lame, scalded Scot with a lump of tallow in his hand and one ear always cocked.", persona: "If we make good time it is the pilot, and if we blow up it is me. I am allowed a hundred and forty pounds. What is hanging on that valve is only my coat.", topics: {boilers: It is low water that does it and never high steam., bells: Stop and back and go ahead all at once. I choose., mud: I shovel a ton out of her every week.}, emoji: 🔧, carrying: [oil can, spanner]}
  - {name: stoker, description: "A lean Irishman stripped to the waist, with no eyebrows.", persona: "Four hours on and four off, and the river to drink. My front is cooked and my back has rheumatism. I left home to get away from the damp.", topics: {wood: Cottonwood goes like paper. Give me oak., racing: We burned the bacon and then the bunks., pay: It lasts about an hour ashore.}, emoji: 🔥, stays: [night], wielding: [slice bar]}
  - {name: roustabout, description: "A powerful black man with a sack folded over one shoulder, who leads the singing on the plank.", persona: "I carry all day what those upstairs get rich on. The song sets the pace, so I set the pace. News goes up this river by us a good deal faster than by the mail.", topics: {songs: The mate thinks they are about a mule., plank: Swing with it or it will throw you., family: I ask at every landing. I have found one sister.}, emoji: 💪, carrying: [cotton hook, banjo]}
  - {name: steward, description: "A grave, elegant man of colour in a swallowtail coat, who owns two houses in the city.", persona: "People choose a boat for her table, and I am the table. I buy at every landing and have never been overcharged twice. I place the passengers, and I am seldom wrong about who will need watching.", topics: {dinner: Thirteen desserts. It is over in twelve minutes., passengers: The colonel is not one., ice: It comes from Maine in sawdust.}, emoji: 🤵, carrying: [bill of fare]}
  - {name: chambermaid, description: "A brisk woman in a starched head-tie, with an armful of sheets and a very level gaze.", persona: "I do fifty berths and take in washing on my own account. I know which trunks are heavier than they should be. Now and then a room is empty on the list and I carry a plate to it.", topics: {staterooms: Texas is the biggest and Rhode Island is the linen cupboard., ladies: They tell me everything as they will never see me again., savings: Two more seasons and I open a boarding house.}, emoji: 🧺, carrying: [bed sheet, towel]}
  - {name: gambler, description: "A pale, soft-spoken man in black broadcloth, with sandpapered fingertips.", persona: "I never ask anyone to play. I sit here with the cards, and they come and insist. I have not yet taken a dollar from a man who was not trying to take mine.", topics: {poker: It is not a game of chance as I play it., sandbars: I have been left on most of them., luck: I lose it all at faro ashore.}, emoji: 🃏, stays: [night], wearing: [brocade waistcoat], carrying: [marked cards]}
  - {name: lady gambler, description: "A demure person in half mourning, who asks to be reminded whether a flush is good.", persona: "My late husband left me nothing but his system. Gentlemen are so kind about explaining. I have been going to my sister's for six years.", topics: {cards: I count them. It is like knitting., gambler: We have never been introduced and we never sit at the same table., husband: He held five queens.}, emoji: ♠️, carrying: [derringer, purse]}
  - {name: showboat actress, description: "A handsome woman with improbable hair, whose ordinary speaking voice reaches the back of the boat.", persona: "I was born on the river, between the acts. I play the heroine, sell the candy and double on the calliope. At some landings they have never seen a play, and they warn me about the villain.", topics: {show: Virtue triumphs at nine and there is a dog act after., calliope: The keys are so hot that I wear gloves., company: Our own boat is aground and we are going for help.}, emoji: 🎭, carrying: [parasol]}
  - {name: medicine seller, description: "A beaming man in a white hat, who came aboard at the last landing under a different beard.", persona: "You have an honest face, and I am sorry to see it so yellow. I also have a few town lots, dry for most of the year. All I ask is a little confidence.", topics: {tonic: It is mainly river., lots: The opera house will be just where that snag is., name: Doctor will do.}, emoji: 🧪, wearing: [felt hat], carrying: [bottle of tonic, title deed]}
  - {name: runaway boy, description: "A sunburnt child in one brace and a ruined hat, who on a closer look may be a girl.", persona: "I had a raft until you ran over it. They were going to make me wear shoes. I have told three different stories since I came aboard, and I like the smallpox one best.", topics: {raft: You can lie on your back and see all the stars there are., home: They think I am drowned and are being nice about me., catfish: I saw one as big as a door.}, emoji: 🧒, stays: [night], carrying: [pocket knife, apple]}
  - {name: mule, description: "A tall brown mule with a shipping tag wired to its halter.", persona: "It had to be carried aboard, and intends to be carried off.", speaks: false, emoji: 🐴, carrying: []}
  - {name: old pilot, nature: spirit, comes: [haunted], description: "A scorched figure in a tall hat, through whom the far bank shows.", persona: "I held her nose to the shore until the last of them was off. Since then I have been looking for the way out of this bend. They have moved the river, sir, and not told me.", topics: {fire: It came up through the floor. The spokes were quite hot., channel: It runs through that cornfield., passengers: All saved. I should like that written down.}, emoji: 👻, carrying: [clay pipe]}
objects:
  - {name: landing stage, description: "A gangplank fifty feet long, hung from the bow like an elephant's trunk.", affordances: [], size: huge, emoji: 🌉}
  - {name: sailing bill, description: "A woodcut of a steamboat, which the printer uses for all of them.", affordances: [], size: small, emoji: 📜, text: "The new, fast and elegant packet leaves THIS DAY at 5, POSITIVELY, for all way landings. The paper is some days old."}
  - {name: carpet bag, description: "Red and green, with a brass lock and room for everything its owner has.", affordances: [container, gettable], size: medium, emoji: 👜, properties: [openable], contents: [steamboat ticket, razor, nightshirt]}
  - {name: steamboat ticket, description: "Pasteboard, with a berth number in violet ink.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Cabin passage, meals included. Not responsible for fire, snags, collision or explosion."}
  - {name: capstan, description: "An iron drum for hauling her over bars by a line to a tree.", affordances: [], size: large, emoji: ⚓, properties: [lever]}
  - {name: cotton bales, article: some, description: "Five hundred pounds each, in jute and iron hoops, with tufts pulled out by samplers.", affordances: [], size: huge, emoji: ☁️, properties: [seat]}
  - {name: lead line, description: "Marked with leather and red flannel, so that the depth can be felt in the dark.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: cotton hook, description: "A steel claw with a hickory grip, worn in the belt as a badge of trade.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: banjo, description: "Made from a cheese box and a groundhog, with no frets.", affordances: [gettable], size: medium, emoji: 🪕}
  - {name: safety valve, description: "The government's seal hangs from it, along with a hook that is not the government's.", affordances: [], size: medium, emoji: ♨️, properties: [lever]}
  - {name: steam gauge, description: "The pin at the end of the scale is bent outwards.", affordances: [], size: small, emoji: 🕛}
  - {name: slice bar, description: "Nine feet of iron for stirring the fires, drooping at the tip.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: pine torch, description: "An iron basket on a staff, packed with splinters of fat pine.", affordances: [gettable], size: medium, emoji: 🔥, properties: [light]}
  - {name: throttle wheel, description: "Wrapped in rag, with a notch filed at the place beyond which it is unwise to go.", affordances: [], size: medium, emoji: 🛞, properties: [lever]}
  - {name: signal bells, article: some, description: "A gong for stopping, a jingle for slow and a cowbell for backing.", affordances: [], size: medium, emoji: 🔔}
  - {name: "engineer's licence", description: "Framed, as the law requires, and brown with oil.", affordances: [gettable], size: small, emoji: 📜, text: "Found to be a person of temperate habits and suitable skill. Good for one year, on rivers."}
  - {name: yawl, description: "The only small boat, with seats for twelve of the three hundred aboard.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [sounding pole, bucket]}
  - {name: sounding pole, description: "Striped by the foot in red, white and black.", affordances: [gettable], size: medium, emoji: 📏}
  - {name: cork life belt, description: "Blocks sewn into canvas. Some makers use rushes, and there is one way to find out.", affordances: [gettable, wearable], size: medium, emoji: 🛟}
  - {name: water cooler, description: "A silver urn as tall as a child, engraved with the boat's portrait.", affordances: [], size: large, emoji: 🏺, properties: [source]}
  - {name: bill of fare, description: "Printed on board each morning, with a border of cupids.", affordances: [gettable], size: small, emoji: 📃, text: "Turtle soup. Redfish. Saddle of venison. Calf's head. Five jellies, four pies, pyramid of macaroons. Gentlemen will wait until the ladies are seated."}
  - {name: pecan pie, description: "Dark with molasses, and cut in very accurate sixths.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: walnut bar, description: "It has a marble top, and the same whiskey in bottles at four prices.", affordances: [surface], size: large, emoji: 🥃, contents: [mint julep, bottle of whiskey]}
  - {name: mint julep, description: "A frosted cup with a bush growing out of it.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: bottle of whiskey, description: "Aged since the last landing, with burnt peach stones for colour.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: card table, description: "Green cloth, with a slot in the middle for the house's share.", affordances: [surface], size: large, emoji: 🃏, contents: [poker chips, pack of cards, gold eagle]}
  - {name: poker chips, article: some, description: "Ivory, with the values scratched in and stained red.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: gold eagle, description: "A ten-dollar piece with a tooth mark in it.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: marked cards, article: some, description: "The backs have a pattern of daisies, and some daisies have a petal more than others.", affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: derringer, description: "Four inches long, and accurate across the width of a table.", affordances: [gettable, weapon], size: tiny, emoji: 🔫}
  - {name: brocade waistcoat, description: "Embroidered with hunting scenes, and provided with more pockets than show.", affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: bottle of tonic, description: "Flat and brown, with a bearded man on the label.", affordances: [gettable, drink], size: small, emoji: 🧴, text: "Cures ague, dropsy, baldness and reluctance. Also cleans harness."}
  - {name: parasol, description: "Fringed lilac silk, with several small holes burnt by cinders.", affordances: [gettable], size: medium, emoji: 🌂}
  - {name: travel journal, description: "An English visitor's, with a view to publication.", affordances: [gettable], size: small, emoji: 📔, text: "Fourth day. Trees. Was asked my age, income and opinion of the country before breakfast. The spitting continues."}
  - {name: Saratoga trunk, description: "Dome-topped, so that nothing can be stacked on it, with a lock like a bank's.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [ball gown, cameo brooch, bundle of letters]}
  - {name: ball gown, description: "Eleven yards of yellow silk, which cannot be put on with the door shut.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: cameo brooch, description: "A white profile on pink shell, in a rope of gold.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: cabin notice, description: "A card tacked up at the level of the upper berth.", affordances: [gettable], size: small, emoji: 🪧, text: "Gentlemen will remove their boots before retiring. No whittling of the furniture. Passengers play cards at their own risk."}
  - {name: "boat's safe", description: "Studded iron, with a lake painted on the door. It has been to the bottom twice.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bag of gold dust, bundle of banknotes, freedom papers]}
  - {name: bag of gold dust, description: "A buckskin poke from the mountains, astonishingly heavy for its size.", affordances: [gettable], size: small, emoji: 💰}
  - {name: freedom papers, article: some, description: "A court certificate in a tin case, lodged here by one of the crew for safety.", affordances: [gettable], size: small, emoji: 📜, text: "The bearer, aged about thirty, five feet nine, a scar on the left wrist, has proved to the satisfaction of this court that he is a free man."}
  - {name: passenger register, description: "Open for anyone to read, and read by everyone.", affordances: [], size: medium, emoji: 📖, text: "Three colonels, two judges, a bishop and lady, Mr Jones, Mr Jones's friend. On deck, 140, and 12 mules."}
  - {name: roof bell, description: "Five hundred silver dollars are said to have gone into the melt. It is said of every bell on the river.", affordances: [], size: large, emoji: 🔔}
  - {name: steam calliope, description: "Thirty-two brass whistles and a keyboard. It is best appreciated from five miles.", affordances: [], size: huge, emoji: 🎹, properties: [device]}
  - {name: spyglass, description: "Used chiefly for reading the name of the boat behind.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: "pilot's wheel", description: "Twelve feet across and inlaid with holly. In a hard turn it is climbed like a ladder.", affordances: [], size: huge, emoji: ☸️}
  - {name: whistle treadle, description: "A brass pedal, which sounds a chord that every dog on the river knows.", affordances: [], size: small, emoji: 📯, properties: [lever]}
  - {name: river notebook, description: "A pocket memorandum book, swollen with damp.", affordances: [gettable], size: small, emoji: 📓, text: "Hold on the dead sycamore till the widow's barn opens, then cross. Quarter less twain. Sycamore gone. Barn gone."}
  - {name: fried catfish, article: some, description: "Rolled in cornmeal, and caught off the stern an hour ago.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: pot of gumbo, description: "The cook's own dinner, and much better than the cabin's.", affordances: [gettable, food], size: medium, emoji: 🍲, fresh: true}
  - {name: bilge pump, description: "A square wooden pipe with a sapling for a spring.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: keg of molasses, description: "It weeps at every seam, and has collected a fur of cotton.", affordances: [gettable, food], size: medium, emoji: 🛢️}
  - {name: price board, description: "A plank lettered with a burnt stick.", affordances: [], size: medium, emoji: 🪧, text: "WOOD $2.50 CASH. No bank paper. If nobody here, take it and leave money in the jug. I can see you."}
