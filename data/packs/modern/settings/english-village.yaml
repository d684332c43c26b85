setting:
  name: English Village
  description: A present-day country village with a green, a pub, a parish church and a post office.
  entrance: Village Green
  near: [farm, church-and-cemetery, primary-school]
  keys:
    church key: Eight inches of black iron, usually kept under a flowerpot that the whole parish knows about.
    hall key: The label says that it must go back to the bookings secretary THE SAME DAY.
    cottage key: Rusty on the side that has lain against the doorstep.
    brass key: It hangs from a cricket bail with a hole drilled through one end.
  doors:
    oak door: Silver with age, under a lintel padded for the benefit of tall visitors.
    stable door: The two halves have sagged at different rates and are bolted together.
    green door: A horseshoe is nailed above the letterbox and has been painted along with the rest.
  themes: [an English village, a murder at the village fete, a cosy mystery in the Cotswolds, village, a country pub on quiz night, a sleepy hamlet where everyone knows everyone, poison pen letters in a small parish, the vicar has vanished, sabotage at the flower and produce show, a thatched cottage in Devon, folk horror on May Day, a village cricket match, an elderly spinster solves crimes, Christmas in the Yorkshire Dales, rural England, a best kept village competition turns deadly, morris dancers with a secret, a Suffolk village in the 1980s, a country vet's rounds, the parish council is a cult, a British countryside whodunnit, afternoon tea and gossip, newcomers from London buy the old rectory, a village where all the children look alike, a goose terrorises a quiet village, bell ringers find a body, a feud on the allotments, a postman's round in the shires, a chocolate-box village that nobody leaves, a baking contest in a country parish]
  loose: [an Irish village, a Welsh valley village, a Highland glen and its inn, a village in Normandy, a New England hamlet, a county show, a Bavarian village, a bowls club, a model village]
locations:
  - name: Village Green
    description: Two acres of uneven turf lie between thatched roofs, edged with white posts to keep cars off. A war memorial stands on three steps at the wide end, and the old stocks are fenced in under a horse chestnut.
    life: A mower drones behind a wall, and a curtain moves as you arrive.
    background: Every householder may still graze one cow or six geese here. The right was last used in 1974, to stop a road.
    moods: {abandoned: The grass has run to thistle and chestnut saplings as high as the gutters., festive: "Bunting runs from post to post, and children are getting the maypole ribbons into a knot.", snowbound: "Snow has levelled the green, and one line of footprints crosses it towards the pub."}
    scenery: {posts: Three lean the same way at the height of a van's bumper., chestnut: Its lower boughs are scarred by sticks thrown for conkers., roofs: The thatcher has signed each ridge with a straw pheasant.}
    indoors: false
    level: 0
    look: village
    tags: [green, common, village, maypole, fete, memorial, countryside]
    neighbors: [Pub, Post Office, Duck Pond, Churchyard, Bus Stop]
    characters: [postman, retired colonel, morris dancer, dog]
    objects: [war memorial, stocks, telephone box, bench, conker, parish magazine]
  - name: Pub
    description: Black beams hung with horse brasses come down to forehead height over a flagged floor. An inglenook fireplace takes up one wall, and the oak bar has three hand pumps. The plaster round the dartboard is pricked all over.
    life: Talk stops while the regulars look you over, then goes back to the price of heating oil.
    background: The Plough has been licensed since 1711. When the brewery tried to sell it for flats, ninety villagers bought a share each.
    moods: {abandoned: "Towels still hang over the pumps, and jackdaws have filled the hearth with sticks.", snowbound: Drivers from the blocked main road are asleep along the settles in their coats., festive: "Carols are being roared to the local tunes, and the windows run with steam."}
    scenery: {beams: Old pennies have been hammered into the cracks., brasses: Polishing has worn the horses' faces flat., pumps: "Bitter, best bitter and a cider sold only in halves."}
    indoors: true
    level: 0
    look: timber
    tags: [inn, public house, tavern, bar, local, beer, darts]
    neighbors: [Village Green, Pub Cellar, Toilets, Car Park]
    characters: [landlady, retired colonel, morris dancer, village vet]
    objects: [inglenook fireplace, oak bar, dartboard, dart, pint of bitter, ploughman's lunch, pewter tankard]
  - name: Pub Cellar
    description: Casks lie chocked along a brick ledge under a whitewashed vault. Plastic pipes climb from their taps through a hole overhead, and a gutter crosses the floor. One arch has been filled in with newer brick.
    life: The cooler shudders, and a pipe twitches whenever a pint is pulled.
    background: The blocked arch is said to be a tunnel to the church. The history society drilled it once and has not published.
    moods: {abandoned: "The casks have blown their pegs, and grey fur covers the ledge.", flooded: Empty casks nudge each other along under the vault., haunted: Slow knocks come from the far side of the filled arch.}
    scenery: {casks: Each is chalked with the day it was tapped., arch: The mortar was smoothed with a thumb., gutter: Sixty years of slops have eaten it deeper.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [cellar, beer cellar, barrels, vault, tunnel, underground]
    neighbors: [Pub, Car Park]
    characters: [landlady, rat, drowned bell ringer]
    objects: [cellar mallet, flagon of cider, bucket, torch, stepladder]
  - name: Post Office
    description: The front room of a house has been shelved to the ceiling and stocked with one of everything. The post office counter is a glass booth at the back, past the firelighters and birthday cards. Handwritten advertisements cover the window.
    life: The bell jangles, and a queue of two lowers its voice.
    background: It has been listed for closure three times. Each petition had more signatures than the village has people.
    moods: {abandoned: Mice have eaten the gum off every envelope in the place., burnt: "Tins have burst along the charred shelves, and the booth is black on the inside.", snowbound: A sign limits each household to one loaf.}
    scenery: {advertisements: "Logs, piano lessons, and a cockerel free to any home at all.", booth: Bullet-proof at the front and open at the side., cards: The only ages left are four and ninety.}
    indoors: true
    level: 0
    look: timber
    tags: [village shop, shop, stores, post, letters, stamps, gossip]
    neighbors: [Village Green, Tea Room, Store Room, Country Lane]
    characters: [postmistress, postman, amateur sleuth]
    objects: [post office counter, till, jar of humbugs, parish magazine, newspaper, ball of twine]
  - name: Tea Room
    description: Six tables in gingham cloths are squeezed into what used to be the forge. A Welsh dresser displays teapots, no two from the same set. Watercolours of the church hang at every height, each with a price sticker.
    life: Spoons tinkle, and cyclists clatter about in their cleats asking for more jam.
    background: The last smith shod his last horse here in 1962. The anvil proved too heavy to move and has a cloth on it.
    moods: {abandoned: "The cakes have shrunk to brown discs under their glass domes.", burnt: "The teapots have come through whole, and sit in a row in the ash."}
    scenery: {tables: The one in the bay commands every front door in the street., watercolours: The tower leans a different way in each., teapots: One is shaped like a cottage and pours from the chimney.}
    indoors: true
    level: 0
    look: timber
    tags: [tea shop, tearoom, cafe, cream tea, scones, cakes, bakery]
    neighbors: [Post Office, Duck Pond, Kitchen]
    characters: [amateur sleuth, vicar, tourist]
    objects: [Welsh dresser, teapot, scone, Victoria sponge, table]
  - name: Duck Pond
    description: A weeping willow trails in a round pond with a cobbled ramp where carts once backed in to swell their wheels. Flag irises crowd one bank. The village pump stands at the edge, beside a warning about bread.
    life: Mallards set out towards you in formation.
    background: It was dredged for the millennium, and gave up eleven bicycles and a safe.
    moods: {abandoned: Reeds have closed over all but a yard of black water., flooded: "The pond has crossed the road, and its ramp is far out under brown water.", haunted: "Rings spread from the middle, evenly, at the pace of a tolling bell."}
    scenery: {willow: There is room for two inside it and a cigarette end to prove so., ramp: It goes down further than you can see., warning: It recommends frozen peas.}
    indoors: false
    level: 0
    look: village
    tags: [pond, ducks, millpond, willow, water, pump]
    neighbors: [Village Green, Tea Room, Thatched Cottage, Village Hall]
    characters: [goose, pensioner, village vet, drowned bell ringer]
    objects: [village pump, bench, shrimping net, goose feather, rubber boots]
  - name: Churchyard
    description: The ground has risen a yard above the path with nine centuries of burials. Headstones lean among the tussocks, orange with lichen, round a hollow yew held together by a chain. A lychgate shelters a stone shelf for coffins.
    life: Rooks argue in the treetops over the snip of shears.
    background: Five surnames account for most of the stones, and for most of the cricket team.
    moods: {abandoned: Ivy has rounded every stone into a green hump., night: Bats flick round the yew as the clock grinds and strikes., snowbound: Each headstone wears a white cap of exactly its own shape.}
    scenery: {headstones: One has room left for a wife who remarried., yew: Six choirboys can stand inside it., chain: The bark has swallowed half of the links.}
    indoors: false
    level: 0
    look: graveyard
    tags: [graveyard, cemetery, graves, yew, tombs, parish]
    neighbors: [Village Green, Parish Church, Vicarage, Footpath]
    characters: [vicar, jobbing gardener, crow]
    objects: [lychgate, bunch of sweet peas, watering can, shears, shovel]
  - name: Parish Church
    description: Stout Norman pillars divide a nave built for three hundred. Tapestry kneelers hang behind the pews, and six bell ropes are looped up under the tower. A stone knight lies along one wall with the parish chest at his feet.
    life: The air is cold and smells of chrysanthemums and paraffin.
    background: Wool paid for the tower. Jumble pays for the roof.
    moods: {abandoned: "The lead has gone from the roof, and ferns grow along the pews.", festive: Marrows and plaited loaves are banked on every sill for the harvest service., haunted: "One rope rises and falls by itself, and no bell sounds."}
    scenery: {kneelers: They show local birds and one combine harvester., ropes: The woolly grips are striped like rock., pillars: A face with leaves in its mouth looks down from the last.}
    indoors: true
    level: 0
    look: stone
    tags: [church, chapel, nave, bells, belfry, norman, wedding]
    neighbors: [Churchyard, Vicarage]
    characters: [vicar, parish clerk, drowned bell ringer]
    objects: [stone knight, parish chest, hymn book, candle, visitors' book]
  - name: Vicarage
    description: The study has a tall sash window and a carpet worn through in front of the visitor's armchair. Commentaries left by earlier incumbents fill the walls. Bags of jumble have been stacked round a roll-top bureau.
    life: The answering machine takes a long message about the flower rota.
    background: It was built for one parson with five servants. The present vicar has seven parishes and heats one room.
    moods: {abandoned: Damp has swollen the books until they cannot be pulled out., night: A desk lamp shines on a sermon that has got as far as its text., burnt: Black pages lift and settle in the draught from the broken sash.}
    scenery: {armchair: A box of tissues is kept within reach of it., commentaries: The pages of Leviticus are uncut., jumble: The same fondue set has been given four years running.}
    indoors: true
    level: 0
    look: carpet
    tags: [rectory, parsonage, study, vicar, manse, house]
    neighbors: [Churchyard, Parish Church, Kitchen]
    characters: [vicar, cat, parish clerk]
    objects: [roll-top bureau, bottle of sherry, telephone, umbrella, hymn book]
  - name: Village Hall
    description: Badminton lines are taped on the boards of a long hut with a curtained stage at one end. Stacking chairs line the walls. A trestle table stands by the serving hatch, with a tea urn at one end.
    life: The toddler group is being swept up so that the pilates class can put its mats down.
    background: It came secondhand from an army camp in 1920 and was expected to last ten years.
    moods: {abandoned: The pantomime forest has fallen forward off the stage., festive: "Onions are laid out in threes for judging, and their owners have been sent outside.", flooded: Camp beds stand in four inches of water that was not supposed to get this far.}
    scenery: {stage: The back half of a pantomime cow is stored beneath it., hatch: Its shutter is held up with a wooden spoon., chairs: A notice forbids stacks of more than five.}
    indoors: true
    level: 0
    look: timber
    tags: [hall, community centre, parish council, jumble sale, flower show, meeting]
    neighbors: [Duck Pond, Cricket Pitch, Toilets, Kitchen, Car Park]
    characters: [parish clerk, lady of the manor, morris dancer]
    objects: [trestle table, tea urn, noticeboard, council minutes, bunting, silver rose bowl]
  - name: Thatched Cottage
    description: The parlour walls are two feet of cob, and none is upright. Chintz chairs face a bread oven, with a grandfather clock sunk into the floor to clear the ceiling. Rose stems press against the leaded window.
    life: It smells of lavender polish and toast.
    background: A labourer raised nine children in it. It is now thought a little small for one.
    moods: {abandoned: "The thatch has slumped in, and the roses have followed it.", burnt: "The roof has gone entirely, and sodden black straw lies knee deep between the walls.", night: Something small is walking about inside the thatch.}
    scenery: {oven: A child's shoe was found bricked up behind it and has been put back., window: A pair of binoculars has left two rings on the sill., chairs: One has a knitting needle down the side.}
    indoors: true
    level: 0
    look: timber
    tags: [cottage, home, parlour, thatch, house, roses]
    neighbors: [Duck Pond, Country Lane, Allotments]
    characters: [amateur sleuth, cat, village vet]
    objects: [grandfather clock, knitting, anonymous letter, jar of marmalade, binoculars, teapot]
  - name: Cricket Pitch
    description: The field slopes so much that a man on the low boundary can see only the bowler's head. A weatherboarded pavilion faces the roped-off square. The heavy roller is parked by a scoreboard hung with tin numbers.
    life: There is a knock of bat on ball, and a little later some clapping.
    background: The match against the next village has been played since 1842. Their records and ours give different winners.
    moods: {abandoned: Molehills run from one wicket to the other., flooded: Gulls are afloat at deep midwicket., festive: "A marquee is up for the fete, and wellingtons are being thrown for a prize."}
    scenery: {pavilion: Studs have chewed its steps to fibre., square: Not a daisy has been spared., scoreboard: The sixes also serve as nines.}
    indoors: false
    level: 0
    look: grass
    tags: [cricket, cricket ground, pavilion, playing field, recreation ground, sport]
    neighbors: [Village Hall, Manor Gates, Footpath]
    characters: [retired colonel, jobbing gardener, teenager]
    objects: [heavy roller, cricket bat, cricket ball, bench, flask of tea]
  - name: Allotments
    description: Twenty narrow plots are divided by paths of old carpet. Bean poles and netting stand among huts built out of doors. A cold frame on the best plot has been fitted with a burglar alarm.
    life: Bonfire smoke drifts across, and a fork rings on a flint.
    background: The waiting list is eleven years, and those on it take a close interest in the tenants' health.
    moods: {abandoned: Bindweed has climbed the poles and pulled them over., night: A head torch moves along the lettuces after slugs.}
    scenery: {huts: One still has its house number and knocker., netting: It keeps the pigeons safe from cats while they eat., carpet: The pattern is familiar from the pub.}
    indoors: false
    level: 0
    look: garden
    tags: [allotment, vegetable garden, garden, plots, marrows, gardening]
    neighbors: [Thatched Cottage, Shed, Country Lane]
    characters: [jobbing gardener, pensioner, pigeon]
    objects: [cold frame, prize marrow, tin of weedkiller, watering can, ball of twine, shovel]
  - name: Manor Gates
    description: Wrought-iron gates hang between piers topped with stone pineapples. An avenue of limes leads to a distant row of chimneys. Against the park wall is an honesty stall with a slate roof.
    life: A pheasant runs along in front of you, unable to think of turning aside.
    background: The family owned every house in the village until two lots of death duties fell in one year.
    moods: {abandoned: A lime has come down across the drive and been left there., haunted: "Wheels crunch past you up the avenue, and the gravel does not move."}
    scenery: {pineapples: One is a fibreglass copy., limes: Mistletoe hangs in them like nests., chimneys: You count nineteen.}
    indoors: false
    level: 0
    look: garden
    tags: [manor, manor house, estate, drive, lodge, gentry]
    neighbors: [Cricket Pitch, Country Lane]
    characters: [lady of the manor, postman, dog]
    objects: [honesty stall, planning notice, walking stick, conker, bicycle]
  - name: Country Lane
    filler: true
    description: The lane runs one car wide between hawthorn hedges, with grass up the middle. A fingerpost leans out of the bank.
    life: A tractor can be heard, a bend or two away.
    background: It goes round three sides of a field that belonged to an awkward Saxon.
    moods: {abandoned: The hedges have met overhead and are working downwards.}
    scenery: {hedges: A wing mirror hangs in one., bank: Badgers have worn a slide down it.}
    indoors: false
    level: 0
    look: village
    tags: [lane, road, hedgerow, countryside, rural]
    neighbors: [Post Office, Thatched Cottage, Manor Gates, Allotments]
    characters: [postman, hiker]
    objects: [fingerpost, horseshoe]
  - name: Cottage Row
    filler: true
    description: Low stone cottages open straight on to a raised pavement. Each has a boot scraper and a name in place of a number.
    life: The same radio play comes from three windows in turn.
    background: The Old Bakery, the Old Saddlery and the Old Police House are all holiday lets.
    moods: {abandoned: Hollyhocks have seeded down the middle of the road.}
    scenery: {pavement: It was built up to keep skirts clear of the sheep., scraper: It is cast in the shape of a dachshund.}
    indoors: false
    level: 0
    look: village
    tags: [street, cottages, terrace, almshouses, village]
    neighbors: [Village Green, Post Office, Thatched Cottage]
    characters: [neighbour, cat]
    objects: [wheelie bin, carton of milk]
characters:
  - name: vicar
    article: the
    description: A tall woman with a fleece over her clerical collar and her cassock hem caught up in bicycle clips.
    persona: I take four services on a Sunday and meet about thirty people. I was an actuary first, which is a help with funerals. They tell me everything except why they aren't speaking.
    topics: {roof: Eighty thousand pounds. We have raised nine., funerals: I like to see who stands at the back., bells: We have six bells and five ringers. Some nights I could swear it sounds complete.}
    emoji: ⛪
    carrying: [hymn book]
    wearing: [clerical collar]
  - name: landlady
    article: the
    description: A square-shouldered woman with a bar towel over one arm, already reaching for the glass she thinks you will want.
    persona: I came for a summer job in 1994. I know what everyone drinks and when they started. If I ask for your car keys, it isn't a question.
    topics: {regulars: That stool is the colonel's. So is the one beside it., cellar: I go down in daylight and I sing., rooms: Two upstairs. Mind your head in both.}
    emoji: 🍺
    stays: [night]
    carrying: [pewter tankard, bunch of keys]
  - name: postmistress
    article: the
    description: Small and quick, with a rubber thimble on one finger. She reads an address upside down without seeming to look.
    persona: I have signed the Official Secrets Act, so I only ever hint. You can tell a lot by who has started using second class. I open at nine and I am at the window from seven.
    topics: {letters: Five this month in block capitals. All posted here., newcomers: They have their groceries sent. In a van., closure: Let them try.}
    emoji: 📮
    carrying: [book of stamps]
    wearing: [reading glasses]
  - name: postman
    description: A weathered man who wears shorts in every month, with red rubber bands up one wrist.
    persona: Two hundred and twelve doors, and I know which are never locked. I carry biscuits for nine dogs and one widower. If your milk's still out at ten, I'm coming in.
    topics: {dogs: It's the goose you want to worry about., manor: Mostly brown envelopes these days., round: Eleven miles. Twelve when the ford is up.}
    emoji: ✉️
    carrying: [parcel, packet of biscuits]
  - name: amateur sleuth
    description: A fluffy, apologetic old lady in a lilac cardigan. Her eyes go to your shoes, then your cuffs.
    persona: I taught infants for forty years, so I know what lying looks like. People will say anything in front of a woman counting stitches. The inspector has been very patient with me.
    topics: {inspector: A dear boy. He used to eat crayons., letter: Whoever wrote it had to work hard at the bad spelling., colonel: He has been in two different regiments since Easter.}
    emoji: 🧶
    carrying: [knitting, notebook]
    wearing: [lilac cardigan]
  - name: retired colonel
    description: Brick red above a checked collar, with a white moustache and a very straight back.
    persona: I run the speed watch, and I have caught my own wife twice. I have umpired here for twenty seasons without once being wrong. I walk the bounds at night because I don't sleep much.
    topics: {cricket: We should have won in 2009. They fielded an Australian., army: Catering mostly. Keep that to yourself., night: There's a light in the church at hours when there shouldn't be.}
    emoji: 🎖️
    stays: [night]
    carrying: [torch]
    wearing: [tweed cap]
  - name: lady of the manor
    article: the
    description: A gaunt woman whose coat is tied shut with baler twine. The pearls underneath it are real.
    persona: We have thirty-one rooms and I live in the one with the stove. I open the fete each year with my grandmother's speech. One is never really the owner, merely the person holding the bucket.
    topics: {manor: Dry rot in one wing and wet in the other., houses: I have sold the bottom field. They'll find out on Tuesday., pearls: They are next year's gutters.}
    emoji: 👒
    wearing: [waxed jacket, string of pearls, rubber boots]
  - name: parish clerk
    description: A neat, grey man with three colours of pen in his breast pocket.
    persona: I am paid for six hours a week and work forty. Nothing has happened here until I have minuted it. I have read the enclosure award, and I know whose garage is on common land.
    topics: {minutes: A frank exchange means that a chair was thrown., planning: Comments close on Friday. The notice went up behind a bush., register: A page has been cut out. With a ruler.}
    emoji: 🖋️
    carrying: [council minutes, ballpoint pen]
  - name: jobbing gardener
    description: A slow-moving old man with string round his knees and soil in the folds of his ears.
    persona: I do nine gardens and dig the graves. My marrow has taken the cup six years running, and I sleep beside it in August. I notice when ground has been turned that I didn't turn.
    topics: {marrow: Sugar water through a wick. That's all I'm telling you., graves: You can't put a spade in without meeting a cousin., weedkiller: That tin was fuller on Monday.}
    emoji: 🧑‍🌾
    carrying: [shears, ball of twine]
  - name: village vet
    description: A young woman with one sleeve rolled to the shoulder and straw in her plait.
    persona: I've been up since three with a breech calf. Half the village shows me its own rash while I'm doing the cat. They still call me the new vet, after eight years.
    topics: {calf: A heifer. They've named it after me., goose: There is nothing medically wrong with it., drugs: I count the bottles twice a day and I'm one short.}
    emoji: 🩺
    stays: [night]
    carrying: [bandage, car keys]
    wearing: [waxed jacket]
  - name: morris dancer
    description: A bearded man in whites and crossed ribbons, who jingles however quietly he tries to stand.
    persona: On weekdays I'm a quantity surveyor. We have seven dances that are done nowhere else. The eighth we do in November, without the bells.
    topics: {dances: We had them from a shepherd who had them from his uncle., november: It isn't really for watching., stick: Hazel. I've broken two fingers and neither was mine.}
    emoji: 🔔
    wearing: [bell pads]
    wielding: [hazel stick]
  - name: goose
    description: A big white goose with a blue eye and its neck held low.
    persona: This is my pond. That is my road. You have ankles.
    speaks: false
    emoji: 🦢
    stays: [abandoned, night]
    carrying: []
  - name: drowned bell ringer
    description: A young man in a collarless shirt, with duckweed in his hair. His hands keep closing on a rope above his head.
    persona: I took the short way home from practice, over the ice. They rang five-handed for me and left my gap. I have been trying to come in on time ever since.
    topics: {pond: It had borne a cart that morning., bells: Mine is the fourth. She pulls a little late., arch: I wasn't alone on the ice. Look behind the bricks.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [pewter tankard]
objects:
  - {name: war memorial, description: A granite cross with lead letters and a wire hook for the wreath., affordances: [], size: huge, emoji: 🪦, text: "Nineteen names for the first war and four for the second. Three of the nineteen are brothers."}
  - {name: stocks, description: Two oak boards with five leg holes between them., affordances: [], size: large, emoji: 🪵, properties: [seat]}
  - {name: telephone box, description: "A red cast-iron kiosk, fitted with shelves since the telephone was taken out.", affordances: [container], size: huge, emoji: ☎️, properties: [openable], contents: [paperback, parish magazine]}
  - {name: conker, description: "Drilled for a string, and suspiciously hard. It has been baked.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: parish magazine, description: Twelve stapled pages with a drawing of the tower on the front., affordances: [gettable], size: small, emoji: 📰, text: "Whoever borrowed the sexton's long ladder on the night of the 9th is asked to return it. No questions will be asked at this stage."}
  - {name: inglenook fireplace, description: "A hearth wide enough to sit inside, with a niche for keeping salt dry.", affordances: [], size: huge, emoji: 🧱, properties: {seat: true, smell: Apple wood and old soot.}}
  - {name: oak bar, description: A single plank worn into shallow dishes where the elbows go., affordances: [surface], size: large, emoji: 🍻, contents: [packet of crisps, pickled egg]}
  - {name: pickled egg, description: "Grey, firm and cold, from a jar older than the barmaid.", affordances: [gettable, food], size: tiny, emoji: 🥚}
  - {name: dartboard, description: The bristle has swollen round the treble twenty and the one beside it., affordances: [], size: medium, emoji: 🎯}
  - {name: dart, description: A brass house dart with one of its flights chewed., affordances: [gettable, weapon], size: tiny, emoji: 🎯}
  - {name: pint of bitter, description: "Copper brown, in a dimpled glass, at the temperature of the cellar.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: ploughman's lunch, description: "A wedge of cheddar and half a loaf, with a pickled onion that resists the fork.", affordances: [gettable, food], size: small, emoji: 🧀, fresh: true}
  - {name: pewter tankard, description: "Dented, glass-bottomed, and engraved with initials that match no living customer.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: cellar mallet, description: A rubber-headed mallet for driving a tap into a cask at one blow., affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: flagon of cider, description: A stoneware gallon with the name of a farm on a luggage label., affordances: [gettable, drink], size: medium, emoji: 🍏}
  - {name: post office counter, description: "It has brass scales, a pen on a chain and a slot for measuring letters.", affordances: [surface], size: large, emoji: 🏤, contents: [book of stamps, envelope, cash box]}
  - {name: book of stamps, description: "Eight first class, of which five have been torn out.", affordances: [gettable], size: tiny, emoji: 📮}
  - {name: jar of humbugs, description: The striped mints have fused and are sold by the lump., affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: ball of twine, description: Green jute that unwinds from the middle and smells of tar., affordances: [gettable], size: small, emoji: 🧵}
  - {name: Welsh dresser, description: "Dark pine, with a row of cup hooks and a folded menu under one foot.", affordances: [surface], size: large, emoji: 🍽️, contents: [jar of marmalade, tray]}
  - {name: teapot, description: Brown earthenware in a knitted cosy with a singed bobble., affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: scone, description: "Split, with the cream under the jam on one half and over it on the other.", affordances: [gettable, food], size: tiny, emoji: 🧁, fresh: true}
  - {name: Victoria sponge, description: "Raspberry jam and caster sugar, with the marks of the cooling rack on top.", affordances: [gettable, food], size: small, emoji: 🍰, fresh: true}
  - {name: village pump, description: An iron pump with a lion's mouth and a handle like a tail., affordances: [], size: large, emoji: 🚰, properties: [source, lever]}
  - {name: shrimping net, description: "A green net on a cane, with dried weed in the toe.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: goose feather, description: "A stiff white quill, bent in some recent disagreement with a cyclist.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: lychgate, description: A tiled roof on four oak posts. Confetti has worked into the joints., affordances: [], size: huge, emoji: ⛪}
  - {name: bunch of sweet peas, description: "Pink and mauve in a jam jar, left without a card.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: watering can, description: "Galvanised, with PLEASE RETURN TO TAP painted round the side.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: shears, description: Wooden-handled and sharpened so often that the blades have a waist., affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: stone knight, description: He lies with his legs crossed and his feet on a dog. Its nose is rubbed shiny., affordances: [], size: large, emoji: 🗿}
  - {name: parish chest, description: Hollowed from one oak trunk and bound with iron straps., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [parish register, silver chalice]}
  - {name: parish register, description: A tall vellum-backed book of baptisms in a dozen hands., affordances: [gettable], size: small, emoji: 📖, text: "The entries run to March 1958 and begin again in September. A narrow stub stands up between."}
  - {name: silver chalice, description: "Elizabethan, thin as an eggshell, and worth more than the roof.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: hymn book, description: It falls open at the harvest section and a flattened cough sweet., affordances: [gettable], size: small, emoji: 📕}
  - {name: roll-top bureau, description: There is a pigeonhole for each parish and an eighth marked BATS., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [diary, cash box, anonymous letter]}
  - {name: bottle of sherry, description: "Medium dry, with the tombola ticket still taped to its neck.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: trestle table, description: Its underside is studded with drawing pins from fifty years of tablecloths., affordances: [surface], size: large, emoji: 🪑, contents: [raffle tickets, jar of marmalade]}
  - {name: raffle tickets, article: some, description: "A strip of five pink ones, numbered from 241.", affordances: [gettable], size: tiny, emoji: 🎟️}
  - {name: tea urn, description: A steel drum with a saucer under its tap and instructions in three handwritings., affordances: [], size: medium, emoji: ☕, properties: [device]}
  - {name: council minutes, article: some, description: Four typed sheets held together with a green treasury tag., affordances: [gettable], size: small, emoji: 📄, text: "Item 6, the goose. Deferred. Item 7, the missing roof fund. The treasurer sent apologies from Portugal."}
  - {name: bunting, article: some, description: Thirty yards of triangles cut from old shirts and curtains., affordances: [gettable], size: small, emoji: 🎏}
  - {name: silver rose bowl, description: The show trophy. One name goes most of the way round the plinth., affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: grandfather clock, description: "An oak case and a painted dial, on which a ship is made to rock.", affordances: [container], size: large, emoji: 🕰️, properties: [openable], contents: [photograph, bundle of banknotes]}
  - {name: knitting, article: some, description: "Most of a white matinee jacket, on two long steel needles.", affordances: [gettable], size: small, emoji: 🧶}
  - {name: anonymous letter, description: "Block capitals on good blue notepaper, with the address cut off.", affordances: [gettable], size: tiny, emoji: ✉️, text: "I SAW WHOSE CAR WAS BEHIND THE PAVILLION. DOES SHE NO? A WELL WISHER."}
  - {name: jar of marmalade, description: "Dark and thick cut, with a gingham cap and a second prize sticker.", affordances: [gettable, food], size: small, emoji: 🍊}
  - {name: heavy roller, description: "Half a ton of iron, with shafts made for a pony.", affordances: [], size: large, emoji: 🛞, properties: [seat]}
  - {name: cricket bat, description: "Willow, brown with linseed oil. The red marks are mostly on the edges.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: cricket ball, description: Polished on one side and picked at along the seam., affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: cold frame, description: An old sash window hinged over a box of railway sleepers., affordances: [container], size: large, emoji: 🪟, properties: [openable], contents: [work gloves, penknife]}
  - {name: prize marrow, description: Striped and as long as a piglet. It has its own blanket., affordances: [gettable, food], size: medium, emoji: 🥒, fresh: true}
  - {name: tin of weedkiller, description: A kind banned years ago. The rust round the lid has been broken., affordances: [gettable], size: small, emoji: ☠️}
  - {name: honesty stall, description: Two shelves and a chalked price list. A small mirror has been fixed at face height., affordances: [surface], size: large, emoji: 🥚, contents: [apple, handful of coins]}
  - {name: planning notice, description: "A yellow sheet in a plastic sleeve, torn at the corners.", affordances: [gettable], size: small, emoji: 📄, text: "Outline application for 140 dwellings on land known as Bottom Field. Across it, in lipstick: OVER YOUR DEAD BODY."}
  - {name: fingerpost, description: Three white wooden arms on a post topped with a ring., affordances: [], size: large, emoji: 🪧, text: "Nether End 1. Upper End 1½. Nether End 2."}
  - {name: horseshoe, description: "A carthorse size, ploughed up with two nails still in it.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: clerical collar, description: A strip of white plastic cut from a washing-up bottle., affordances: [gettable, wearable], size: tiny, emoji: ⚪}
  - {name: lilac cardigan, description: "Hand knitted, with a handkerchief tucked up the left cuff.", affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: tweed cap, description: "Flat and greenish, with a trout fly hooked above the peak.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: waxed jacket, description: "Cracked at the elbows, with dog biscuit crumbs in every pocket.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: string of pearls, description: "Three graduated rows, with a safety pin for a clasp.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: bell pads, article: some, description: "Leather squares that tie below the knee, each sewn with twenty brass bells.", affordances: [gettable, wearable], size: small, emoji: 🔔}
  - {name: hazel stick, description: "A yard of peeled wood, bruised and splintered about the middle.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
