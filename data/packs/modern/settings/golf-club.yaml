setting:
  name: Golf Club
  description: A members' golf club, with its clubhouse, practice ground and course.
  entrance: Clubhouse Terrace
  near: [luxury-villa, hotel]
  keys:
    member's key: On a leather fob stamped with crossed clubs.
    buggy key: A stub of a key that fits the whole fleet.
    greenkeeper's key: Wired to a split golf ball.
  doors:
    members' door: Oak, with a brass plate about jackets.
    green door: The bottom is pocked by spiked shoes.
  themes: [a golf club, golf course, a country club, a Scottish links, a driving range, a body in the bunker, a golf tournament, an exclusive country club in Connecticut, a caddie's summer job, a golf resort in Spain, the nineteenth hole, a business deal over a round of golf, an overgrown golf course, a municipal golf course at dawn, scandal on the club committee, playing golf]
  loose: [a tennis club, a crazy golf course, a cricket pavilion, a bowls club]
locations:
  - name: Clubhouse Terrace
    description: Flagstones run along the front of a gabled clubhouse with a clock in its roof. A balustrade overlooks the end of the course, and a boot brush is bolted down beside the steps.
    life: Every shot coming in is judged from behind a glass.
    background: A ball on the terrace is in play, and has been played from a sandwich.
    moods: {abandoned: The tables look out on a hayfield., festive: A marquee is up and the prizes are laid out on a cloth.}
    scenery: {clock: It is kept three minutes fast., balustrade: It is chipped in small round patches.}
    indoors: false
    look: garden
    tags: [clubhouse, terrace, entrance, veranda, country club]
    neighbors: [Members' Bar, Pro Shop, Eighteenth Green, Car Park]
    characters: [club captain, caddie]
    objects: [boot brush, golf buggy, dress code, umbrella]
  - name: Members' Bar
    description: Honours boards lettered in gold cover the panelling above buttoned armchairs. A trophy cabinet faces the bar, where pewter tankards hang on named hooks.
    life: A round is being described hole by hole to a man who can't get away.
    background: A hole in one obliges you to buy for the whole room, and members insure against it.
    moods: {abandoned: The gold leaf has flaked on to the chair backs., haunted: Next year's winner is already on the board.}
    scenery: {boards: One surname runs for eleven years and stops., tankards: Those of dead members are turned to the wall.}
    indoors: true
    look: carpet
    tags: [bar, nineteenth hole, lounge, trophies, clubhouse]
    neighbors: [Clubhouse Terrace, Locker Room, Kitchen, Office]
    characters: [club captain, oldest member]
    objects: [trophy cabinet, suggestion book, club sandwich, club blazer]
  - name: Pro Shop
    description: Putters lean in a row beside a strip of artificial grass with a hole at the end. Pastel jumpers fill the shelves, and behind the counter is a vice for changing grips.
    life: The phone keeps ringing about Saturday.
    background: Most new drivers are sold within ten minutes of a bad round.
    moods: {abandoned: The racks are bare except for left-handed clubs., night: Rows of chrome heads catch the alarm's red blink.}
    scenery: {jumpers: All bear the club's heron., vice: It has rubber jaws and smells of solvent.}
    indoors: true
    look: carpet
    tags: [shop, golf clubs, equipment, professional, bookings]
    neighbors: [Clubhouse Terrace, First Tee, Driving Range]
    characters: [golf pro]
    objects: [putter, golf glove, golf bag, till, chocolate bar]
  - name: First Tee
    description: A level platform of turf looks down a long avenue that bends left at a stand of pines. There is a starter's hut at the back, and a ball washer on a post.
    life: Talk stops, there is a crack, and four heads turn the same way.
    background: It is in full view of the bar, which accounts for many of the shots.
    moods: {abandoned: Birches have seeded across the fairway., snowbound: Sledge tracks run down towards the pines.}
    scenery: {hut: Its hatch has a horn for lightning., pines: Their trunks are scarred on this side.}
    indoors: false
    look: grass
    tags: [tee, fairway, first hole, course, start]
    neighbors: [Pro Shop, Buggy Path, Driving Range]
    characters: [caddie, club captain]
    objects: [ball washer, driver, wooden tee, scorecard]
  - name: Driving Range
    description: Twelve mats lie in stalls under a tin roof, facing a field of distance boards and an old car. A ball dispenser stands at one end, and nets on tall poles close in the sides.
    life: A caged tractor gathers balls, and everyone aims at it.
    background: There are twenty thousand balls, and a tenth go missing each year.
    moods: {abandoned: The nets hang in swags full of dead leaves., night: Balls climb through the floodlights and vanish.}
    scenery: {mats: Each is worn bald in one spot., nets: They were raised after letters from the neighbours.}
    indoors: false
    look: grass
    tags: [range, practice, lessons, bays, balls]
    neighbors: [Pro Shop, Greenkeeper's Shed]
    characters: [golf pro, teenager]
    objects: [ball dispenser, range basket, seven iron, water bottle]
  - name: Water Hazard
    description: A reedy pond lies exactly where a decent drive would finish. Red stakes mark its edge, a humped footbridge crosses the neck, and the rough beyond is deep enough to lose a bag in.
    life: There is a plop, and a moorhen changes course.
    background: A diver comes twice a year and pays the club for what he takes.
    moods: {abandoned: The pond has dried to mud cobbled with white balls., flooded: Only the crown of the bridge is showing.}
    scenery: {stakes: One has been moved a useful yard., footbridge: Its planks are covered in wire netting., rough: It is trampled in small circles.}
    indoors: false
    look: river
    tags: [pond, lake, rough, hazard, lost balls]
    neighbors: [Buggy Path, Eighteenth Green]
    characters: [goose, oldest member]
    objects: [ball retriever, golf ball, bench, hip flask]
  - name: Eighteenth Green
    description: The green is laid on two tiers and tilts more than it appears to. A bunker with a face of stacked turf guards the front, and the flagstick stands just behind it.
    life: A putt curls round the lip and stays out.
    background: Several members' ashes are here, against the greenkeeper's advice.
    moods: {abandoned: Molehills have broken out all over it., haunted: A line is drawn through the dew and something rattles in the cup.}
    scenery: {tiers: A ball can come back down to your feet., turf: It is laid like bricks.}
    indoors: false
    look: grass
    tags: [green, putting, bunker, sand trap, last hole]
    neighbors: [Clubhouse Terrace, Water Hazard]
    characters: [greenkeeper, caddie]
    objects: [bunker, flagstick, rake, golf ball]
  - name: Greenkeeper's Shed
    description: A greens mower has the middle of a barn hidden behind conifers. Sacks of seed and sand line one side, and on the other an irrigation panel shows the course as a pattern of small bulbs.
    life: A grinder throws sparks from a set of blades.
    background: Work begins at five so as to stay a hole ahead of the first players.
    moods: {abandoned: Swallows fly in and out over seized machines., burnt: The mowers sit on their rims under a sagging roof.}
    scenery: {sacks: Mice have opened the fescue., bulbs: The one for the seventh is missing.}
    indoors: true
    look: concrete
    tags: [maintenance, groundskeeper, mowers, barn, shed]
    neighbors: [Driving Range, Buggy Path]
    characters: [greenkeeper]
    objects: [greens mower, irrigation panel, hole cutter, steel cupboard, torch]
  - name: Buggy Path
    filler: true
    description: A ribbon of crushed shell winds through gorse, past a bell to be rung when the way is clear.
    life: A far-off voice cries fore.
    background: A full round is about five miles, played straight.
    moods: {abandoned: The bushes have met across it.}
    scenery: {gorse: You can see three balls and reach none., bell: It is an old gas cylinder.}
    indoors: false
    look: grass
    tags: [cart path, path, course, fairway, gorse]
    neighbors: [First Tee, Water Hazard]
    characters: [goose]
    objects: [signpost, wooden tee]
characters:
  - {name: club captain, article: the, description: A brisk retired surgeon with a visor and one brown hand and one white., persona: "I am the first woman to have this parking space. I play off nine. Is that a collar?", topics: {membership: Two proposers and about six years., cheating: We never use the word. One simply can't get a game.}, emoji: 🏌️‍♀️, wearing: [club blazer], carrying: [scorecard]}
  - {name: golf pro, description: A tanned man with a pressed crease in everything who swings an absent club as he talks., persona: I had two seasons on tour and slept in the car. Now I cure the same slice eight times a day. I hardly ever get to play., topics: {swing: Hold it like a tube of toothpaste with the cap off., clubs: A lesson is cheaper but they want the driver.}, emoji: 🏌️, carrying: [seven iron]}
  - {name: caddie, description: A leathery man with a wet towel over his shoulder who paces out every distance., persona: I've carried here for thirty years. It's we when it goes well. You hear a lot of business and you forget it., topics: {green: Everything breaks towards the pond., members: The richer they are the longer they look for a ball.}, emoji: 🎒, carrying: [golf bag, yardage book]}
  - {name: greenkeeper, description: A muddy young woman with a soil corer in her belt who looks at the ground while talking., persona: I cut to three millimetres. Grass doesn't want to be that short. It would be a lovely place without golfers., topics: {moles: He's under the twelfth and he knows me., watering: The sprinklers come up at two in the morning. Be elsewhere.}, emoji: 🌱, stays: [night], carrying: [hole cutter]}
  - {name: goose, description: A black-necked goose that stands its ground in the line of play., persona: This lawn is mown for me. I have sat on one of those eggs and nothing came of it. Come closer and see., speaks: false, emoji: 🪿, stays: [night, abandoned], carrying: []}
  - {name: oldest member, description: A misty figure in plus fours who parts the grass without bending it., persona: Do play through. I saw exactly where it came down. I was two under at the time., topics: {ball: It has a small red dot., card: I cannot hand it in until I hole out.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [hickory club]}
objects:
  - {name: boot brush, description: Three sets of bristles in an iron frame shaped like a hedgehog., affordances: [], size: medium, emoji: 🦔}
  - {name: golf buggy, description: A white two-seater with a pencil clipped to the wheel., affordances: [container], size: huge, emoji: 🛺, properties: [seat, device], contents: [towel, sunglasses]}
  - {name: dress code, description: A framed notice with diagrams of acceptable socks., affordances: [], size: small, emoji: 🪧, text: No denim. Shirts tucked in. Caps off indoors. Telephones in the car park only.}
  - {name: trophy cabinet, description: Bow-fronted glass with green baize shelves and a small brass lock., affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [championship cup, hickory club]}
  - {name: championship cup, description: Solid silver on a base that has been extended three times., affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel]}
  - {name: hickory club, description: A wooden-shafted niblick with a suede grip and a rusty face., affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: suggestion book, description: Members write on the left and the secretary replies on the right., affordances: [gettable], size: small, emoji: 📕, text: That the sand in the bunkers is the wrong sort. Noted. That the soup be hotter. Noted.}
  - {name: club sandwich, description: Three decks of toast held together by a tiny flag., affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: club blazer, description: Plum wool with a heron in gold wire on the pocket., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: putter, description: A brass blade with a slight bend that suggests a knee., affordances: [gettable, weapon], size: medium, emoji: 🏑}
  - {name: golf glove, description: Thin white leather for the left hand only., affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: golf bag, description: It has nine zipped pockets and legs that spring out., affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [golf ball, wooden tee, hip flask]}
  - {name: ball washer, description: A red canister with a plunger and a grey rag on a chain., affordances: [], size: medium, emoji: 🧼, properties: [lever]}
  - {name: driver, description: A hollow head as big as a grapefruit under a knitted cover., affordances: [gettable, weapon], size: medium, emoji: 🏌️}
  - {name: wooden tee, description: A white peg with a green smear on one side., affordances: [gettable], size: tiny, emoji: 📍}
  - {name: scorecard, description: Soft from a back pocket and filled in with a very short pencil., affordances: [gettable], size: tiny, emoji: 📝, text: "4, 5, 3, 4, 11. The rest is blank."}
  - {name: yardage book, description: Every hole is drawn by hand with arrows for the slopes., affordances: [gettable], size: small, emoji: 📓, text: 14th. 152 from the oak. Always one more club than he thinks.}
  - {name: ball dispenser, description: A green hopper that delivers fifty whether or not there is a basket beneath., affordances: [], size: large, emoji: ⚪, properties: [device]}
  - {name: range basket, description: A wire pail of scuffed yellow balls., affordances: [gettable], size: medium, emoji: 🧺}
  - {name: seven iron, description: A coin-sized patch is worn in the very centre of its face., affordances: [gettable, weapon], size: medium, emoji: 🏌️}
  - {name: ball retriever, description: A wire cup on a pole that telescopes to five metres., affordances: [gettable], size: medium, emoji: 🎣}
  - {name: golf ball, description: It is marked with three dots and has a cut like a smile., affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: hip flask, description: Curved pewter with an inch of sloe gin in it., affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: bunker, description: A pit of white sand deep enough to need steps., affordances: [container], size: huge, emoji: 🏖️, contents: [golf ball, wristwatch]}
  - {name: flagstick, description: A striped fibreglass pole with a frayed yellow 18., affordances: [gettable], size: medium, emoji: ⛳}
  - {name: rake, description: Short plastic teeth on a handle bleached by lying out., affordances: [gettable], size: medium, emoji: 🧹}
  - {name: greens mower, description: Three cylinders of blades that are sharp enough to slice paper., affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: irrigation panel, description: Eighteen toggle switches and a clockwork timer., affordances: [], size: medium, emoji: 💦, properties: [device, lever]}
  - {name: hole cutter, description: A steel tube with a cross handle that lifts out a neat plug., affordances: [gettable], size: medium, emoji: 🕳️}
  - {name: steel cupboard, description: Yellow and vented with a skull on the door., affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [jerrycan, rubber gloves]}
