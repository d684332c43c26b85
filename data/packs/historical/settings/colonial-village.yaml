setting:
  name: Colonial Village
  description: A settlers' village in North America, between 1620 and 1780.
  entrance: Village Green
  near: [sailing-ship]
  keys:
    iron key: Forged from a broken hinge, with one nail hole left in it.
    brass key: It came over from England sewn into a hem.
    constable's key: Tied to a corncob to keep it from being pocketed.
    rusty key: A winter under the doorstone has turned it orange.
  doors:
    batten door: Two layers of oak, clenched with a diamond pattern of nails.
    Dutch door: It is split at waist height, to admit air and exclude pigs.
    pine door: A circle of petals is scratched by the latch against witches.
  themes: [a colonial village, colonial America, the Salem witch trials, a Puritan settlement, the Pilgrims at Plymouth, the first Thanksgiving, Jamestown in 1622, Williamsburg, New England in 1692, the American Revolution, minutemen at Lexington, a patriot spy ring, Sleepy Hollow, the thirteen colonies, New Amsterdam, a Quaker town in Pennsylvania, a witch hunt in Massachusetts, a lost colony, redcoats quartered in our town, early American settlers, Puritans, folk horror at the edge of the New England woods, Boston before the Tea Party, a printer's apprentice in 1775, a colonial tavern, the Scarlet Letter, a Virginia settlement, the first winter in the New World, a Connecticut town meeting, the minister's daughter is having fits]
  loose: [a fur trading post, a frontier fort in the French and Indian War, a tobacco plantation, a village in New France, Valley Forge, an Acadian farm, a Moravian mission, a backwoods log cabin, a Newfoundland cod station, a Cape Dutch farm, an English Civil War village]
locations:
  - name: Village Green
    description: Clapboard houses face inward across an acre of rough common, their chimneys broad as haystacks. The stocks stand under an elm that was spared when the land was cleared, beside a notice post bristling with nails.
    life: The militia is drilling, a third of it with broomsticks.
    background: House lots were drawn from a hat, after the minister had chosen his.
    moods: {abandoned: Birch saplings have taken the common from side to side., festive: Boards on barrels sag under venison and stewed pumpkin., snowbound: Shovelled trenches run from door to door.}
    scenery: {elm: Tethers have worn a groove round it., houses: Their upper floors jut a foot over the lower.}
    indoors: false
    level: 0
    look: village
    tags: [green, common, square, stocks, colonial]
    neighbors: [Meeting House, Tavern, General Store, Stockade, Cart Road]
    characters: [constable, militia captain, hog]
    objects: [stocks, notice post, drum, tricorn hat, cart]
  - name: Meeting House
    description: Box pews divide a square, unpainted hall like pens at a cattle fair. The pulpit is reached by nine steps and roofed with a sounding board. There is no altar, and nowhere to light a fire.
    life: A psalm is being read out and sung back, a line at a time.
    background: Seats are assigned by age and estate. The committee seldom serves twice.
    moods: {abandoned: Swallows have built along the rafters., haunted: The pew doors unlatch in order of rank., snowbound: The communion bread has frozen to its plate.}
    scenery: {pews: A ship is carved low down in the last one., steps: The seventh is loose.}
    indoors: true
    level: 0
    look: timber
    tags: [church, chapel, courtroom, puritan, witch trial]
    neighbors: [Village Green, Burial Ground, Schoolhouse, Jail]
    characters: [minister, magistrate, hanged woman]
    objects: [pulpit, Bible, hourglass, foot stove, silver cup]
  - name: Tavern
    description: A fireplace fills one wall of the low taproom, with a settle drawn up against the draught. The bar is a corner cage of wooden slats, and the village's debts climb the plaster beside it in chalk.
    life: A hot iron hisses in a mug, and the talk turns to taxes.
    background: The court once fined the town for being without a tavern.
    moods: {abandoned: Porcupines have gnawed the tables for salt., festive: A fiddler is playing from the top of a barrel., night: Toasts are drunk quietly behind closed shutters.}
    scenery: {bar: Its grille drops at nine., debts: The deacon appears under initials.}
    indoors: true
    level: 0
    look: timber
    tags: [inn, ordinary, taproom, alehouse, pub]
    neighbors: [Village Green, Cellar, Print Shop]
    characters: [tavern keeper, militia captain, Wampanoag trader]
    objects: [settle, pewter tankard, jug of cider, clay pipe, dice]
  - name: General Store
    description: Hogsheads narrow the floor to a single aisle, and kettles hang by size from the joists. A counter made from one pine plank runs the whole length, with a strongbox bolted down at its far end.
    life: The air is thick with molasses and salt cod.
    background: Coin is so scarce that prices are also given in corn.
    moods: {abandoned: The casks have fallen open into staves., flooded: Molasses spreads in brown ribbons through the water., burnt: Burnt sugar has glazed the floor.}
    scenery: {hogsheads: They are branded Barbados., kettles: The largest would bath a child.}
    indoors: true
    level: 0
    look: timber
    tags: [shop, store, trading post, merchant, goods]
    neighbors: [Village Green, Landing Place, Store Room]
    characters: [Wampanoag trader, goodwife]
    objects: [counter, strongbox, sugar loaf, beaver pelt, tea canister]
  - name: Print Shop
    description: A printing press is braced to the ceiling with oak props, to stop it walking. Type cases slope beneath the window, capitals above and small letters below, and cords for drying paper cross at forehead height.
    life: Leather ink balls smack together between pulls.
    background: The almanac pays for the sermons and the politics.
    moods: {abandoned: Wasps have turned the paper into nests., burnt: The type has run into one grey puddle., night: An unsigned handbill is being printed by a single candle.}
    scenery: {cases: A bent k does duty in every issue., cords: They are horsehair and leave no stain.}
    indoors: true
    level: 0
    look: timber
    tags: [printer, press, newspaper, post office, revolution]
    neighbors: [Tavern, Cart Road]
    characters: [printer, magistrate]
    objects: [printing press, almanac, handbill, composing stick, quill]
  - name: Schoolhouse
    description: Backless benches of split log fill a room fourteen feet square. Oiled paper serves for glass in the windows, and the teacher's desk stands on a platform within a rod's reach of the front row.
    life: The alphabet is being chanted, beginning with Adam's fall.
    background: Each pupil owes a load of wood. Defaulters sit furthest from the fire.
    moods: {abandoned: Acorns fill the inkwells., snowbound: The ink has frozen and split its bottle., haunted: One small voice is still saying its catechism.}
    scenery: {benches: The bark is still on underneath., windows: A finger has made a spyhole.}
    indoors: true
    level: 0
    look: timber
    tags: [school, dame school, classroom, lessons, children]
    neighbors: [Meeting House, Cart Road]
    characters: [school dame, child]
    objects: [teacher's desk, hornbook, birch rod, quill, rag doll]
  - name: Jail
    description: The walls are squared logs, spiked together and lined with plank. A ring bolt is let into the floor, and the only opening has two old saw blades set across it to serve as bars.
    life: Straw rustles, and a relative is arguing outside about the bill.
    background: Prisoners pay for their board and their irons. The acquitted stay until they have settled.
    moods: {abandoned: Poison ivy has come in between the logs., haunted: The chain lifts and draws taut., flooded: Straw floats level with the bunk.}
    scenery: {logs: Nineteen weeks are scored on one., blades: The teeth point inward.}
    indoors: true
    level: 0
    look: timber
    tags: [gaol, prison, cell, lockup, witch]
    neighbors: [Meeting House, Stockade]
    characters: [constable, rat, hanged woman]
    objects: [ring bolt, leg irons, arrest warrant, poppet, blanket]
  - name: Keeping Room
    description: The whole business of a household is packed under one great beam. An iron crane swings in the chimney, a spinning wheel has the place by the window, and a dower chest does duty as the second chair.
    life: Beans mutter in the pot, under a smell of bayberry wax.
    background: The first house on this lot was a pit roofed with bark.
    moods: {abandoned: The bed ropes have rotted through., festive: Eleven pies are cooling along the wall., night: The embers are banked and the trundle bed is out.}
    scenery: {beam: The carpenter's numerals are cut at each end., chimney: A child's shoe is bricked into it.}
    indoors: true
    level: 0
    look: timber
    tags: [house, home, kitchen, cabin, saltbox, parsonage]
    neighbors: [Cart Road, Garret, Kitchen Garden, Well]
    characters: [goodwife, indentured maid, midwife]
    objects: [spinning wheel, dower chest, johnnycake, butter churn, horn lantern]
  - name: Garret
    description: Shingle nails come through the roof in rows, an inch from your scalp. Seed corn hangs by its plaited husks from the rafters, and a straw pallet is pushed hard against the bricks of the flue.
    life: Every word spoken below comes up through the boards.
    background: Servants sleep here with whatever else must be kept dry.
    moods: {abandoned: Squirrels have stripped every cob., haunted: Small yellow birds sit in a row and cast no shadows., snowbound: Fine snow lies in stripes across the bedding.}
    scenery: {corn: No two ears are the same colour., bricks: One slides out.}
    indoors: true
    level: 1
    look: timber
    tags: [attic, loft, bedroom, chamber, servant]
    neighbors: [Keeping Room, Store Room]
    characters: [indentured maid, rat]
    objects: [straw pallet, indenture, linen cap, tallow candle, dried apples]
  - name: Smithy
    description: A fieldstone forge takes up the back of an open shed, with bellows the size of a calf. Beside the anvil stands a timber sling for shoeing oxen, which cannot balance on three legs.
    life: Nails drop into a keg at the rate of two a minute.
    background: The town gave twenty acres to get a smith. His iron is raked out of the bog.
    moods: {abandoned: Sumac grows out of the cinders., burnt: The chimney stands alone among blackened hinges., flooded: Charcoal bobs about the floor.}
    scenery: {bellows: They are patched with moose hide., sling: Its posts are deeply kicked.}
    indoors: true
    level: 0
    look: earth
    tags: [blacksmith, forge, gunsmith, iron, workshop]
    neighbors: [Cart Road, Gristmill]
    characters: [blacksmith, militia captain]
    objects: [anvil, hammer, tongs, felling axe, bullet mould]
  - name: Gristmill
    description: The mill stands on posts over its own race, with a wheel of white oak against the gable. Inside, a hopper hangs above the millstones, and a sluice lever comes up through the floor.
    life: The building trembles, and yellow meal sifts from every ledge.
    background: The miller keeps a sixteenth. His measure has twice been before the court.
    moods: {abandoned: Beavers have taken over the dam., flooded: The brook runs in at one window and out at another., burnt: The stones have cracked and dropped through the joists.}
    scenery: {wheel: Its cogs are applewood., hopper: A bell is rigged to ring when it empties.}
    indoors: true
    level: 0
    look: timber
    tags: [mill, watermill, miller, corn, brook]
    neighbors: [Smithy, Fields, Woodland Trail]
    characters: [miller, goodwife]
    objects: [millstones, sluice lever, toll dish, bag of grain, broom]
  - name: Stockade
    description: Sharpened trunks stand shoulder to shoulder in a trench, twice the height of a man. A blockhouse overhangs the corner, pierced with loopholes, and a small cannon points from its platform at the trees.
    life: A sentry paces the walk, slapping at mosquitoes.
    background: Every household maintains ten feet of the fence.
    moods: {abandoned: One word is carved on the gatepost in capitals., burnt: The stakes are a row of black stumps., night: Wolves are calling from beyond the cornfields.}
    scenery: {trunks: Ten feet of them are noticeably rotten., loopholes: Each is stuffed with moss.}
    indoors: false
    level: 0
    look: camp
    tags: [palisade, fort, blockhouse, militia, gate]
    neighbors: [Village Green, Jail, Woodland Trail]
    characters: [militia captain, night watchman, dog]
    objects: [cannon, musket, powder horn, muster roll, torch]
  - name: Gallows Hill
    description: Granite ledges break through the thin turf of a hill too poor to plough. The gallows is two uprights and a crosspiece, and below it a crevice in the rock has been filled with loose stones.
    life: Crows walk about among the barberry bushes.
    background: The hanged are refused the burying ground. Their families come by boat, after dark.
    moods: {abandoned: The crosspiece lies in the juniper., haunted: A rope creaks under a weight you cannot see., night: A shaded lantern is moving along the rocks.}
    scenery: {ledges: From the highest you can count every roof., crevice: It is emptier than the records say.}
    indoors: false
    level: 0
    look: moor
    tags: [gallows, hanging, execution, witches, hill]
    neighbors: [Woodland Trail, Burial Ground]
    characters: [midwife, wild turkey]
    objects: [gallows, ladder, coil of rope, witch bottle, bunch of herbs]
  - name: Cart Road
    filler: true
    description: Two ruts wander between walls of stone dragged off the fields. Where a stump proved too large to pull, the road goes round it, and the softest stretch is floored with logs laid side by side.
    life: An ox team is groaning along ahead.
    background: Each man owes the road two days a year.
    moods: {abandoned: Goldenrod fills the ruts.}
    scenery: {walls: Every thaw supplies more material., stump: It has over two hundred rings.}
    indoors: false
    level: 0
    look: village
    tags: [road, lane, street, highway, post road]
    neighbors: [Village Green, Keeping Room, Smithy, Print Shop, Schoolhouse]
    characters: [hog]
    objects: [cart, walking staff]
  - name: Woodland Trail
    filler: true
    description: A path one foot wide runs under white pines, sunk deep by centuries of use before the ships came. The tallest trunks carry three axe cuts in the shape of an arrow.
    life: A woodpecker hammers far overhead.
    background: The marked trees are reserved for the King's masts.
    moods: {abandoned: Windfalls lie across the way.}
    scenery: {pines: The lowest branch is sixty feet up., cuts: They are crusted with resin.}
    indoors: false
    level: 0
    look: forest
    tags: [woods, forest, trail, wilderness, frontier]
    neighbors: [Stockade, Gristmill, Gallows Hill]
    characters: [wild turkey, Wampanoag trader]
    objects: [bundle of firewood]
characters:
  - {name: minister, description: "A stooped man in black with two white bands at his throat and ink on one of them.", persona: "I preach two hours in the morning and two after dinner. I am paid partly in firewood, and it comes green. I lie awake doubting that I am saved.", topics: {sermon: "I have reached my nineteenthly.", witches: "I asked a child one question, and now I cannot stop the answers.", firewood: "Thirty cords were promised."}, emoji: 📖, stays: [night], carrying: [Bible]}
  - {name: magistrate, description: "A heavy gentleman in a full wig, splashed to the thigh from riding between one court and the next.", persona: "I was bred a merchant and learned law from one book. Most of my cases concern fences. I wish they all did.", topics: {trial: "It is hard to cross-examine a dream.", fences: "Four feet high, or you have no case.", king: "His answers take five months."}, emoji: ⚖️, carrying: [arrest warrant]}
  - {name: constable, description: "A worried farmer with a badge of office pinned to the coat he does the milking in.", persona: "I was elected while out of the room. Everyone I arrest is my wife's cousin. My year ends in March.", topics: {stocks: "Two hours for swearing, and I have to listen.", jail: "I take them my own blankets.", curfew: "Fires covered by nine."}, emoji: 🗝️, stays: [night], carrying: [leg irons]}
  - {name: militia captain, description: "A weathered man with a red sash over his homespun and powder grains lodged blue in one cheek.", persona: "I have forty men between sixteen and sixty. They voted me in and debate my orders. I have seen one battle, which was sufficient.", topics: {powder: "Nine rounds a man.", redcoats: "They load three times to our two.", stockade: "Do not lean on it."}, emoji: 🎖️, wielding: [musket], wearing: [tricorn hat]}
  - {name: tavern keeper, description: "A square-built widow with her sleeves pinned back and a lump of chalk tucked behind her ear.", persona: "The licence was my husband's, though the work was always mine. I sleep travellers three to a bed. Letters wait on my table, and seals are brittle things.", topics: {flip: "Beer, rum, molasses and a hot iron.", letters: "One has lain there since harvest.", travellers: "Boots off, and names to the constable."}, emoji: 🍺, stays: [night], carrying: [pewter tankard]}
  - {name: printer, description: "A quick, spectacled woman whose right shoulder has grown higher than her left from pulling the bar.", persona: "I read backwards faster than forwards. My father left me the press and his enemies. Bring me rags and you shall have news.", topics: {news: "Fresh from London, eleven weeks old.", handbill: "I cannot think who borrowed my type.", almanac: "I set the weather in whatever order fits."}, emoji: 📰, carrying: [composing stick]}
  - {name: school dame, description: "A tiny old woman who knits as she listens, and points out letters with the spare needle.", persona: "I take twopence a week for each child. I taught the magistrate to read. I can always tell when a girl is shamming.", topics: {children: "They are frightened, and enjoying the attention.", hornbook: "Proof against butter.", magistrate: "He was slow at his vowels."}, emoji: 👵, carrying: [hornbook]}
  - {name: goodwife, description: "A brisk woman in a russet petticoat, its hem scorched all round from cooking on an open hearth.", persona: "I have borne nine and raised six. All we wear has been through my fingers. I still dream of Suffolk hedges.", topics: {butter: "It would not come on Tuesday, and I know who passed the gate.", winter: "We counted the corn by kernels.", crossing: "Ten weeks, and never dry."}, emoji: 🧺, carrying: [johnnycake]}
  - {name: indentured maid, description: "A thin girl of seventeen with lye-reddened hands, in a gown let down twice at the hem.", persona: "I sold five years for my passage. I have four hundred days left. They talk in front of me as if I were the churn.", topics: {freedom: "I am owed two gowns and a barrel of corn.", garret: "Leave the bricks alone.", woods: "We were only dancing."}, emoji: 🧹, wearing: [linen cap]}
  - {name: midwife, description: "A long-striding woman in a hooded cloak, smelling of tansy and of the horse she came on.", persona: "I have brought three hundred into this town. I crossed the river on ice for the last. Lately people remember only the ones I lost.", topics: {herbs: "Yarrow for bleeding, catmint for colic.", gallows: "She was my neighbour thirty years.", births: "It is my duty to ask the father's name."}, emoji: 🌿, stays: [night], carrying: [bunch of herbs]}
  - {name: Wampanoag trader, description: "A composed man in a blue wool mantle and deerskin leggings, watching the scales with close attention.", persona: "My mother planted corn where your meeting house stands. I speak three languages and read deeds in yours. I have come about the pigs again.", topics: {deeds: "We agreed to share it, and then came fences.", beaver: "Six days inland now.", pigs: "They root up our clam beds."}, emoji: 🛶, carrying: [beaver pelt, wampum]}
  - {name: miller, description: "A loud man, dusty to the eyelashes, who rubs meal between finger and thumb as he talks.", persona: "Speak up, the stones have had my ears. I grind in order of arrival. I know who will run short before spring.", topics: {toll: "Level measure, whatever you heard.", rye: "It came in damp, with black spurs in it.", dam: "The meadow owners are suing."}, emoji: 🌽, carrying: [toll dish]}
  - {name: hog, description: "A lean, bristling animal with a notched ear and a wooden yoke meant to keep it out of gardens.", persona: "I go where I like. I have tried every fence. Yours is next.", speaks: false, emoji: 🐖, carrying: []}
  - {name: wild turkey, description: "A tall bronze bird with a bare blue head, lifting each foot carefully clear of the leaves.", persona: "I saw you first. These are my acorns. I can fly if pressed.", speaks: false, emoji: 🦃, stays: [abandoned, night], carrying: []}
  - {name: hanged woman, description: "A grey figure in a neat collar, who carries her head a little to one side.", persona: "I said the Lord's Prayer without a slip. They hanged me nevertheless. I want my name struck from the book.", topics: {accuser: "She was twelve, and her father wanted my meadow.", confession: "Those who lied were spared.", grave: "My son knows where."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [poppet]}
objects:
  - {name: stocks, description: "Two oak planks with four ankle holes, and a seat set edge upward.", affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: notice post, description: "A squared cedar post, shaggy with the corners of old proclamations.", affordances: [], size: large, emoji: 🪧, text: "All swine to be ringed by April. Thursday is appointed a fast."}
  - {name: tricorn hat, description: "Black felt, pinned up on three sides to make gutters for the rain.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: pulpit, description: "A panelled tub, its cushion beaten flat on the right-hand side.", affordances: [], size: large, emoji: ⛪}
  - {name: Bible, description: "A calf-bound volume, swollen by seawater, with writing on the flyleaf.", affordances: [gettable], size: small, emoji: 📖, text: "Patience, born at sea. Thankful, born in May. Thankful, born the May following."}
  - {name: hourglass, description: "A sermon glass in an iron frame, watched more closely than the preacher.", affordances: [gettable], size: small, emoji: ⏳}
  - {name: foot stove, description: "A pierced tin box for carrying coals to meeting under one's skirts.", affordances: [gettable], size: small, emoji: 📦}
  - {name: silver cup, description: "A two-handled communion cup, worth more than the building it belongs to.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: settle, description: "A pine bench with a back as high as a door.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: pewter tankard, description: "A lidded quart, dented where it has been used to call for order.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: jug of cider, description: "Stoneware, stopped with a corncob, and holding one family's breakfast ration.", affordances: [gettable, drink], size: small, emoji: 🍶, fresh: true}
  - {name: clay pipe, description: "Its stem has been snapped shorter each time it clogged.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: counter, description: "A yard is marked along its edge in brass tacks.", affordances: [surface], size: large, emoji: 🪵, contents: [sugar loaf, account book]}
  - {name: strongbox, description: "An iron-banded box with a false keyhole in front and the true one on top.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [pine tree shilling, wampum, land deed]}
  - {name: sugar loaf, description: "A hard cone in blue paper, from cane cut by enslaved hands in the islands.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: account book, description: "A tall, narrow ledger with a page for every household.", affordances: [gettable], size: small, emoji: 📒, text: "To one paper of pins, paid in eggs. To ratsbane, not to be mentioned."}
  - {name: beaver pelt, description: "Stretched round as a shield, with dense wool beneath the long hairs.", affordances: [gettable], size: medium, emoji: 🦫}
  - {name: tea canister, description: "A tin of black Bohea, relabelled as snuff for political reasons.", affordances: [gettable], size: small, emoji: 🫖}
  - {name: pine tree shilling, description: "A thin silver coin, bent twice to keep off witches.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: wampum, article: some, description: "Strings of white and purple beads, each drilled by hand from shell.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: land deed, description: "A folded sheet on which one boundary has been scraped and rewritten.", affordances: [gettable], size: small, emoji: 📜, text: "From the split oak to the brook, including the widow's meadow."}
  - {name: printing press, description: "An oak frame round an iron screw, good for two hundred sheets an hour.", affordances: [], size: huge, emoji: 🗞️}
  - {name: almanac, description: "A stitched pamphlet with a loop for hanging by the chimney.", affordances: [gettable], size: small, emoji: 📔, text: "Plant corn when oak leaves are the size of a mouse's ear."}
  - {name: handbill, description: "A half sheet in large type, without any printer's name.", affordances: [gettable], size: small, emoji: 📄, text: "Friends of Liberty will meet at the elm when two lights are shown."}
  - {name: composing stick, description: "A little iron tray holding half a sentence, upside down.", affordances: [gettable], size: small, emoji: 🔤}
  - {name: quill, description: "A goose feather, stripped of its barbs and chewed at the top.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: teacher's desk, description: "A sloping box on legs, with a lock to guard what is confiscated.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [quill, clay marbles]}
  - {name: clay marbles, article: some, description: "Five brown ones, baked in a bread oven and none quite round.", affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: hornbook, description: "A wooden paddle bearing one printed page under a sheet of horn.", affordances: [gettable], size: small, emoji: 🔤, text: "ab eb ib ob ub. Our Father, which art in heaven."}
  - {name: birch rod, description: "A bundle of twigs, cut by the last boy to need it.", affordances: [gettable, weapon], size: small, emoji: 🌿}
  - {name: ring bolt, description: "Thick as a thumb, with a circle worn in the boards around it.", affordances: [], size: medium, emoji: ⛓️}
  - {name: leg irons, article: some, description: "Eight pounds of chain, with rag wound round the cuffs.", affordances: [gettable], size: medium, emoji: ⛓️}
  - {name: arrest warrant, description: "Signed and sealed in advance, with a gap for the name.", affordances: [gettable], size: small, emoji: 📜, text: "You are required to bring before us the above, on high suspicion of witchcraft."}
  - {name: poppet, description: "A figure of rags and hog bristle, stuck with headless pins.", affordances: [gettable], size: tiny, emoji: 🪆}
  - {name: spinning wheel, description: "A flax wheel whose treadle has taken the shape of a foot.", affordances: [], size: large, emoji: 🧶}
  - {name: dower chest, description: "Carved with tulips and the initials its owner had before marriage.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [sampler, buckled shoes, blanket]}
  - {name: sampler, description: "A strip of linen worked in red silk, with a needle left in it.", affordances: [gettable], size: small, emoji: 🧵, text: "Mercy is my name and with my needle I wrought the sa"}
  - {name: buckled shoes, article: some, description: "Made to fit either foot, and carried as far as the meeting house steps.", affordances: [gettable, wearable], size: small, emoji: 👞}
  - {name: johnnycake, description: "Cornmeal and water, baked on a board tilted towards the fire.", affordances: [gettable, food], size: small, emoji: 🫓, fresh: true}
  - {name: butter churn, description: "A tapering cedar tub, with a horseshoe scorched into the bottom.", affordances: [], size: medium, emoji: 🧈}
  - {name: straw pallet, description: "A striped tick, a foot shorter than the person it is meant for.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: indenture, description: "Half a contract, cut along a wavy line to match the master's half.", affordances: [gettable], size: small, emoji: 📜, text: "To serve five years, and not to marry within the term."}
  - {name: linen cap, description: "A close white coif with a drawstring, darned over one ear.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: dried apples, article: some, description: "Leathery rings on a thread, with a gap within reach of the bed.", affordances: [gettable, food], size: small, emoji: 🍎}
  - {name: felling axe, description: "Short in the blade and heavy in the poll, on a hickory helve.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: bullet mould, description: "Iron pincers with a hollow jaw, and traces of pewter spoon inside.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: millstones, article: some, description: "A pair of granite rounds, furrowed like the spokes of a wheel.", affordances: [], size: huge, emoji: ⚙️}
  - {name: sluice lever, description: "An ash pole with a peg to hold it at three heights.", affordances: [], size: large, emoji: 🕹️, properties: [lever]}
  - {name: toll dish, description: "A maple measure, rather deeper inside than it looks from outside.", affordances: [gettable], size: small, emoji: 🥣}
  - {name: cannon, description: "A ship's three-pounder, chiefly fired to guide home people lost in the woods.", affordances: [], size: large, emoji: 💣}
  - {name: musket, description: "A five-foot flintlock, its cracked stock bound up with brass wire.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: powder horn, description: "Scraped thin enough to show the level, and engraved with a river map.", affordances: [gettable, wearable], size: small, emoji: 📯}
  - {name: muster roll, description: "A list of forty men, who share nine surnames between them.", affordances: [gettable], size: small, emoji: 📋, text: "Present, 31. Haying, 8. Not returned from the night watch, 1."}
  - {name: gallows, description: "Rough oak, pegged together by the same carpenter who framed the pulpit.", affordances: [], size: huge, emoji: 🪢}
  - {name: witch bottle, description: "A bearded stoneware flask, full of bent nails and hair.", affordances: [gettable], size: small, emoji: 🏺}
