setting:
  name: Tudor London
  description: The streets, river and playhouses of London under the Tudors and the first Stuarts.
  entrance: River Stairs
  near: [coaching-inn, sailing-ship, medieval-castle]
  keys:
    tiring-house key: Smudged with white face paint, and tied to a stub of ostrich feather.
    gaoler's key: A thick iron shank with a bow that would go round a wrist.
    steel casket key: Nuremberg work, with wards as fine as the teeth of a comb.
    warehouse key: It has a merchant's mark filed into the bow and smells of pepper.
  doors:
    studded street door: Oak, with a ring of overlapping circles scratched on it against witches.
    linenfold door: Its panels are carved to look like pleated cloth.
    plank door: It has been cut crooked to suit the frame, and lifts on a latch string.
  themes: [Tudor London, Elizabethan England, Shakespeare's Globe, an Elizabethan playhouse, opening night of a new play in 1599, the court of Henry VIII, a prisoner in the Tower of London, Southwark taverns and bear pits, spies for Queen Elizabeth, a girl disguised as a boy player, the Gunpowder Plot, Jacobean London, the Great Fire of London, the plague year of 1665, a lost Shakespeare manuscript, a playwright killed in a tavern brawl, old London Bridge, cutpurses and coney-catchers, Tudors, a Catholic priest in hiding, the fall of Anne Boleyn, a frost fair on the Thames, a sixteenth-century English city, an Elizabethan astrologer and alchemist, a printer of seditious pamphlets, a company of strolling players, London in the year of the Armada, ruffs and rapiers, a Cheapside apprentice, Restoration London]
  loose: [an Elizabethan manor house, a Tudor market town, a Spanish Golden Age theatre yard, Amsterdam in the 1600s, Edinburgh under Mary Queen of Scots, a city besieged in the English Civil War, a Tudor grammar school, the Inns of Court, a royal dockyard in 1540, Antwerp in the sixteenth century, a Tudor hunting lodge, Prague under an alchemist emperor]
locations:
  - name: River Stairs
    description: Stone steps go down between tarred piles into the Thames, the lower half green with weed. A wherry is tied to a ring. Along the bank, gables and steeples crowd to the very edge, and some lean out over it.
    life: Cries of "Oars!" go up from the bank, and swans ride by among the cabbage stalks.
    background: Three thousand watermen work the river, which is quicker than any street. It is a penny to cross, and more against the tide.
    moods: {abandoned: "Silt has buried the steps, and a heron fishes from the top one.", snowbound: "The river is frozen from bank to bank, with a street of tents down the middle.", night: "A lantern slides across the black water, with the knock of oars behind it."}
    scenery: {steps: "The ninth is missing, as regular passengers know.", piles: "Elm, hung with mussels and old rope.", steeples: "You count thirty before the houses get in the way."}
    indoors: false
    look: river
    tags: [river stairs, thames, bankside, wharf, river, boats, london]
    neighbors: [London Bridge, Playhouse Yard, Tavern, Tower Cell, Presence Chamber]
    characters: [waterman, oyster wife, intelligencer]
    objects: [wherry, table of fares, oysters, coil of rope, horn lantern]
  - name: London Bridge
    description: Houses four storeys high line both sides and meet overhead, so that the bridge is mostly a tunnel. Through one gap you can look down on the piers. A haberdasher's stall folds out from a wall, below a gatehouse bristling with poles.
    life: Carts and a flock of geese are wedged in the roadway, and the tide roars underneath.
    background: Nineteen arches hold back so much river that it drops six feet on the ebb. Prudent passengers get out and walk round.
    moods: {abandoned: "A whole house has slid into the river, leaving its fireplaces on the next one's wall.", burnt: "A third of the bridge is open to the sky, between rows of black posts.", haunted: "From the tops of the poles comes a low, well-bred conversation."}
    scenery: {piers: "Each stands on a boat-shaped island of stakes and rubble.", poles: "They are for traitors' heads, and there is a keeper to arrange them.", houses: "Their privies have the best drainage in England."}
    indoors: false
    look: town
    tags: [london bridge, bridge, shops, thames, gatehouse, tudor]
    neighbors: [River Stairs, Cheapside, Jettied Lane]
    characters: [cutpurse, constable, oyster wife, red kite]
    objects: [haberdasher's stall, flat cap, proclamation, cart, silver groat]
  - name: Cheapside
    description: The widest street in the city runs between gilded house fronts, under painted signs as big as doors. A lead-lined conduit stands in the middle of the way like a small castle, and near it a pillory on a platform.
    life: Apprentices bawl "What d'ye lack?" from every shopfront.
    background: Each monarch rides this way to be crowned, and is stopped several times to be recited at by children.
    moods: {abandoned: "Grass grows between the stones, and the red crosses on the doors have faded to pink.", festive: "Carpets hang from the windows, and the conduit is running with thin claret.", burnt: "Chimneys stand in rows, and you can see clear through to the river."}
    scenery: {signs: "A Mermaid, a Black Boar and Three Legs, none of them a guide to what is sold.", fronts: "Carved wild men ride along the beams on monstrous beasts."}
    indoors: false
    look: town
    tags: [cheapside, street, market, high street, goldsmiths, pillory, city]
    neighbors: [London Bridge, Printing House, Apothecary's Shop, Merchant's Parlour, Market Place]
    characters: [constable, cutpurse, water carrier, red kite]
    objects: [conduit, pillory, broadside ballad, mutton pie, playbill]
  - name: Playhouse Yard
    description: Three tiers of galleries ring a yard open to the sky, under a rim of thatch. The ground is cinders and hazelnut shells, trodden hard. A gatherer's stool stands at the way in, and a flagstaff rises above the roof.
    life: Groundlings are packing in shoulder to shoulder, smelling of garlic and bottled ale.
    background: It is a penny to stand, another to sit and a third for a cushion. The house was built outside the walls, where the Lord Mayor cannot close it.
    moods: {abandoned: "A plague order rots on the doorpost, and nettles stand where the crowd did.", burnt: "The thatch has gone in a ring, and the galleries have folded into the yard.", flooded: "The yard is a round pond, with nutshells turning on it."}
    scenery: {galleries: "They hold two thousand, with no allowance for knees.", thatch: "Norfolk reed, which was cheaper than tile.", flagstaff: "A flag here can be seen from across the river, and means a play at two."}
    indoors: false
    look: village
    tags: [playhouse, theatre, globe, pit, groundlings, galleries, audience]
    neighbors: [Stage, River Stairs, Bear Garden, Tavern]
    characters: [gatherer, cutpurse, playwright]
    objects: [gatherer's stool, money pot, playbill, hazelnuts, jug of beer]
  - name: Stage
    description: A platform at chin height juts out between two oak pillars painted as marble. The canopy above is blue, with the zodiac in gold. There is a trapdoor in the middle of the boards, and a property throne against the hangings.
    life: A sword fight is being walked through at half speed, with counting.
    background: The company gives six different plays a week and a new one every fortnight. The roof is called the Heavens and the cellar Hell.
    moods: {abandoned: "The painted stars have flaked off and lie about on the boards.", haunted: "One more shadow than there are pillars lies across the stage, and it bows.", festive: "The play is over, and the dead have got up to dance a jig."}
    scenery: {pillars: "Each is a single tree, and blocks the view of people who paid twopence.", canopy: "A hatch between the Crab and the Lion lets down gods.", hangings: "Black ones mean a tragedy. These are reversible."}
    indoors: false
    look: village
    tags: [stage, playhouse, theatre, actors, players, shakespeare, play]
    neighbors: [Playhouse Yard, Tiring House, Cellar]
    characters: [tragedian, boy player, playwright, ghost of a clown]
    objects: [trapdoor, property throne, blunt foil, property skull, trumpet]
  - name: Tiring House
    description: Gowns and cloaks hang three deep in a slot of a room, with a lion's skin and a wooden leg among them. The costume trunk is chained to a post. A pasted board headed The Plot hangs on a peg by the curtain.
    life: Half-dressed kings are muttering their lines with their mouths full of pins.
    background: The clothes are worth more than the building. Lords leave them to their servants, who may not wear them, and sell them here.
    moods: {abandoned: "Moth has reduced the robes to their gold thread, which hangs in the shape of them.", night: "The gowns stand about in the dark with their shoulders squared.", burnt: "Spangles glint all through the wet ash."}
    scenery: {gowns: "The lace is copper, and passes at ten feet.", curtain: "There is a greasy peephole at eye level.", board: "It lists every entrance in order. Enter ghost, it says, and then the name of the man who sells the nuts."}
    indoors: true
    look: timber
    tags: [tiring house, backstage, dressing room, costumes, props, theatre]
    neighbors: [Stage, Back Alley, Store Room]
    characters: [boy player, tragedian, tirewoman, ghost of a clown]
    objects: [costume trunk, prompt book, actor's part, pot of ceruse, thunder ball]
  - name: Bear Garden
    description: Scaffolds of rough seats surround a ring of sand, fenced higher than a dog can jump. An iron-shod stake is planted at the centre. Kennels run round the outside, and the posts are scored to well above your head.
    life: Seventy mastiffs have heard your step and are saying so.
    background: The bears have names and followers, and live for years. Thursdays are reserved for them by law, the plays having hurt their takings.
    moods: {abandoned: "The chain has rusted into the sand, and a fox has the end kennel.", flooded: "The marsh has taken back the ring, and only the stake shows."}
    scenery: {scaffolds: "One side fell on a Sunday, and has been preached about ever since.", kennels: "Each has a name chalked over it and a gnawed sill.", sand: "It is barged up from the estuary every spring."}
    indoors: false
    look: village
    tags: [bear garden, bear pit, baiting, arena, bankside, southwark]
    neighbors: [Playhouse Yard, Back Alley, Midden]
    characters: [old bear, dog, cutpurse]
    objects: [iron-shod stake, studded collar, wooden bucket, dice, silver groat]
  - name: Tavern
    description: Settles divide a low room into stalls, each named after a flower or a fish. The walls are hung with painted cloths of the Prodigal Son. A tavern table stands on the rushes, and the reckoning board is nailed up out of reach.
    life: Tobacco smoke lies in shelves, and a drawer runs past crying "Anon, anon, sir!"
    background: A tavern sells wine, and looks down on an alehouse. New plays are read aloud here, and the company pays for the drink.
    moods: {abandoned: "The rushes have turned to soil and put up pale toadstools.", night: "The shutters are barred against the watch, and the singing is in whispers.", festive: "A wassail bowl is going round, with roast crab apples bobbing in it."}
    scenery: {settles: "High enough to hide a hat, though they stop no sound.", cloths: "The riotous living takes up three walls.", rushes: "New ones are put down on top of the old."}
    indoors: true
    look: timber
    tags: [tavern, inn, alehouse, pub, drinking, sack]
    neighbors: [River Stairs, Playhouse Yard, Poet's Garret, Cookhouse, Cellar]
    characters: [hostess, playwright, intelligencer, tragedian]
    objects: [tavern table, reckoning board, cup of sack, clay pipe, mutton pie, rapier]
  - name: Poet's Garret
    description: The roof slopes to the floor on both sides, leaving a strip in which to pace. A writing table is wedged under the dormer, whose panes are partly horn and partly old verse. The bed is a sack on ropes.
    life: Pigeons shuffle on the tiles, a few inches from your ear.
    background: A play fetches six pounds, divided among however many wrote it. After that it belongs to the company.
    moods: {abandoned: "Starlings have built a nest out of the fourth act.", snowbound: "Snow sifts between the tiles and lies unmelted on the pillow.", night: "The dormer shows a few late candles, scattered across acres of roof."}
    scenery: {dormer: "The pasted page rhymes love with prove, and has been crossed out.", bed: "Its blanket is at the pawnbroker's."}
    indoors: true
    level: 1
    look: timber
    tags: [garret, attic, lodgings, poet, playwright, writing]
    neighbors: [Tavern, Jettied Lane]
    characters: [playwright, rat]
    objects: [writing table, foul papers, sonnet, tallow candle, stool]
  - name: Printing House
    description: A printing press is braced to the ceiling with beams, to stop it walking. Cases of type slope along the window wall, capitals above and small letters below. Cords for drying sheets cross the room at the height of your throat.
    life: The press groans and thumps four times a minute, in a reek of linseed.
    background: Every book must be licensed and entered at Stationers' Hall. The wardens may search on any day, and take a hammer to the type.
    moods: {abandoned: "The cases have collapsed, and the alphabet lies ankle deep.", burnt: "The type has melted and run across the floor in one bright sheet.", haunted: "Letters click into the composing stick one at a time, backwards."}
    scenery: {type: "The shop is short of the letter w, and makes do with two v's.", cords: "Horsehair, which leaves no mark on damp paper."}
    indoors: true
    look: timber
    tags: [printing house, printer, bookshop, press, pamphlets, stationer]
    neighbors: [Cheapside, Jettied Lane]
    characters: [printer, intelligencer]
    objects: [printing press, composing stick, ink ball, broadside ballad, almanac]
  - name: Apothecary's Shop
    description: Blue and white jars climb the walls, labelled in shortened Latin. A stuffed alligator hangs from the beam over the counter. Behind it stands a drug cabinet of forty drawers, and a glass still crouches on a brick furnace.
    life: A pestle rings steadily, and the air tastes of cloves and brimstone.
    background: Apothecaries belong to the Grocers' Company and are forbidden to give advice. They give it while wrapping the parcel.
    moods: {abandoned: "Syrups have eaten through their covers and glued the jars to the shelves.", flooded: "The alligator is afloat at last.", haunted: "The empty pan of the scales sinks slowly to the counter."}
    scenery: {jars: "Oil of swallows stands next to conserve of roses.", still: "Its long beak has been mended with egg white and lime.", counter: "One end is scorched by customers trying the tobacco."}
    indoors: true
    look: timber
    tags: [apothecary, shop, medicine, alchemist, poison, plague, astrologer]
    neighbors: [Cheapside, Jettied Lane]
    characters: [apothecary, lady-in-waiting]
    objects: [stuffed alligator, drug cabinet, pomander, plague bill, mortar and pestle]
  - name: Merchant's Parlour
    description: Oak panelling runs up to a ceiling of plaster roses. A Turkey carpet is spread on the table, being too good for the floor. A pair of virginals stands in the bay, and an iron strongbox is bolted down beside the chimney.
    life: A clock with one hand ticks loudly, and there is a smell of quinces.
    background: The house was built on cloth sent to Antwerp, and out of the stones of a priory.
    moods: {abandoned: "One panel has warped open, showing a space just big enough for a man.", festive: "Holly and bay are stuck along the cornice, and a marchpane castle has the table.", snowbound: "Frost ferns cover all two hundred little panes."}
    scenery: {panelling: "One section sounds different when knocked.", carpet: "Red and blue, with a border of writing that the family takes for a pattern.", roses: "Five petals within five, for loyalty."}
    indoors: true
    look: timber
    tags: [parlour, merchant's house, townhouse, home, priest hole, wealth]
    neighbors: [Cheapside, Sleeping Room, Jettied Lane]
    characters: [tirewoman, servant, lady-in-waiting]
    objects: [pair of virginals, iron strongbox, hornbook, marchpane, starched ruff]
  - name: Presence Chamber
    description: Tapestries shot with gold cover the walls of a long palace room floored with rush matting. At the end, under a canopy bearing the royal arms, is the chair of estate. There is nothing else to sit on.
    life: Suitors stand about in a year's rent apiece, all watching one door.
    background: Hats come off to the chair whether or not it is occupied. The court moves on every few weeks, so that the palace can be cleaned.
    moods: {abandoned: "Rows of bare hooks run round the walls, and the canopy hangs by a corner.", festive: "Masquers dressed as the Virtues are dancing a galliard, rather high.", haunted: "Running footsteps cross the matting, and stop short at the chair."}
    scenery: {tapestries: "The story of Abraham, at the price of a warship.", canopy: "A queen's initial has been unpicked from it, and another's after that.", matting: "Plaited in strips and worn through where people kneel."}
    indoors: true
    look: carpet
    tags: [presence chamber, palace, throne room, court, whitehall, queen, king]
    neighbors: [River Stairs, Tennis Passage]
    characters: [queen, lady-in-waiting, intelligencer, yeoman warder]
    objects: [chair of estate, lute, portrait miniature, petition, halberd]
  - name: Tower Cell
    description: Walls eleven feet thick enclose a round room with arrow loops for windows. The soft stone is covered with carved names, some with whole coats of arms. A truckle bed stands in a recess, beside a small, smoke-stained fireplace.
    life: Keys sound on a distant stair, and a lion coughs in the royal menagerie.
    background: Prisoners of rank bring their own furniture and servants, and are sent a bill for their board.
    moods: {abandoned: "Ravens have come in by the loops and left bones in the hearth.", night: "The challenge goes round the walls from sentry to sentry, and comes back.", flooded: "The moat has come up through the privy shaft and covers the floor."}
    scenery: {names: "The best lettering is by those who stayed longest.", loops: "One shows a strip of river, and one a strip of lawn.", fireplace: "Coals are extra."}
    indoors: true
    look: stone
    tags: [tower of london, cell, prison, dungeon, traitor, gaol]
    neighbors: [River Stairs, Stairway]
    characters: [yeoman warder, rat]
    objects: [truckle bed, leg irons, cipher wheel, orange, tallow candle]
  - name: Jettied Lane
    filler: true
    description: Each storey sticks out beyond the one below, until the attics all but touch. A gutter runs down the middle of the cobbles, and the corner posts are bound with iron against carts.
    life: A casement opens overhead, and everyone below steps smartly to the wall.
    background: Building on new ground is forbidden, so the city grows sideways in the air.
    moods: {abandoned: "Two houses have leaned together at last, and hold each other up."}
    scenery: {attics: "A clothes line between them needs only a yard of cord.", gutter: "It is cleaned by heavy rain."}
    indoors: false
    look: town
    tags: [lane, alley, street, half-timbered, london]
    neighbors: [London Bridge, Printing House, Apothecary's Shop]
    characters: [red kite]
    objects: [playbill, broom]
  - name: Tennis Passage
    filler: true
    description: A brick gallery runs behind the palace tennis court, diapered in black and red. Wire lattices guard its windows, and heraldic beasts squat on posts at intervals along the wall.
    life: A ball thuds on a wooden roof, and a marker calls the chase in French.
    background: The palace has fifteen hundred rooms, added as they were thought of.
    moods: {abandoned: "Burst balls lie along the wall, leaking dog hair."}
    scenery: {lattices: "Dented all over from the far side.", beasts: "A greyhound and a dragon take turns holding a little flag."}
    indoors: true
    look: brick
    tags: [gallery, passage, palace, corridor, tennis]
    neighbors: [Presence Chamber, Cheapside]
    characters: [servant]
    objects: [orange]
characters:
  - {name: playwright, description: "A balding man with one earring and an inky cuff, whose lips move slightly while you talk.", persona: "I owe two acts by Friday, and have been paid for them twice. I take my plots where I find them and return them improved. Say that again, the way you said it just now.", topics: {play: "There is a duke, and a shipwreck. The rest will come.", censor: "The Master of the Revels takes seven shillings to read it and cuts the best line.", players: "They say what I wrote, and then the clown says what he likes."}, emoji: 🪶, stays: [night], carrying: [foul papers, sonnet]}
  - {name: tragedian, description: "A stout, short-legged man who appears six feet tall as soon as he opens his mouth.", persona: "I have thirty parts in my head and die in twenty-six. I was bred a joiner. When I whisper, they hear it in the top gallery and stop cracking nuts.", topics: {parts: "I am given my own lines and three words of cue. The story I pick up on the day.", plague: "Thirty burials a week and they shut us. Then it is barns in Suffolk.", fencing: "Half the yard has had lessons, so it must be done properly."}, emoji: 🎭, wielding: [blunt foil], wearing: [velvet doublet]}
  - {name: boy player, description: "A thirteen-year-old in a farthingale and his own boots, with white paint behind his ears.", persona: "I was Queen of Egypt yesterday, and then I swept up. It takes an hour to pin me in. My voice went for a moment on Tuesday, and I don't think anyone heard.", topics: {voice: "When it breaks I shall be messengers.", gowns: "Small steps, and kick the hem before you turn.", master: "He bought my indentures for eight pounds, and mentions it."}, emoji: 👗, carrying: [actor's part], wearing: [red wig]}
  - {name: gatherer, description: "A square widow with a clay pot in her lap and one foot stuck out across the doorway.", persona: "A penny in the pot, and I want to hear it drop. I have listened to two hundred plays with my back to them. I can tell by the coughing whether it will get a second day.", topics: {takings: "We smash the pots afterwards, in the box office.", plays: "Anything with a devil in it fills the house.", crowd: "When we catch a pickpocket we tie him to the stage post."}, emoji: 🪙, carrying: [money pot, hazelnuts]}
  - {name: tirewoman, description: "A neat Huguenot with a row of pins in her bodice and fingers cracked by starch.", persona: "I make head-dresses for the court, and the same in tin for the players. We came from Rouen in a herring boat. A good ruff is six yards of lawn and one shower from ruin.", topics: {ruffs: "Set with a hot poking stick, pleat by pleat.", wigs: "Country girls sell the hair. Red is dearest.", rouen: "I still have the door key."}, emoji: 🪡, carrying: [starched ruff, paper of pins]}
  - {name: waterman, description: "All shoulders and no legs, with a pewter badge on his sleeve and a voice for long distances.", persona: "Seven years I was prenticed to this river. I've had an earl sat where you'd be sitting. Coaches will be the ruin of this town.", topics: {tide: "Turns in an hour. After that it's double.", bridge: "I'll shoot it for sixpence, paid first.", passengers: "They think a man facing backwards is deaf."}, emoji: 🚣, stays: [night], carrying: [table of fares], wearing: [flat cap]}
  - {name: oyster wife, description: "A hoarse young woman with a tub on her head and a rag bound round her left thumb.", persona: "I'm at Billingsgate by four and cried out by noon. I can open a dozen while you find your purse. I am not allowed to stand still, so walk with me.", topics: {oysters: "Colchester, fourpence the peck.", news: "The Spanish have landed. They do most weeks.", constable: "He takes his in oysters."}, emoji: 🦪, carrying: [oysters, iron knife]}
  - {name: cutpurse, description: "A tidy, forgettable girl in a good grey cloak, with a sheath of horn on one thumb.", persona: "I was schooled on a purse hung with hawk's bells. I love a sermon or a sad play, for people hold so still. I can read one verse of the Bible, in case of need.", topics: {purses: "Shout that there's a thief about, and they all pat the place.", thumb: "It's to cut against. I do a lot of needlework.", hanging: "Anything over a shilling. I try to think in elevenpences."}, emoji: 👛, stays: [night], carrying: [silver groat], wearing: [cloak]}
  - {name: hostess, description: "A flushed woman with rings sunk into her fingers and a lump of chalk behind her ear.", persona: "I keep a respectable house, and have been to court to prove it. I have been promised marriage by three separate debtors. Swords go behind the hatch.", topics: {sack: "There's no lime in it, whatever he says.", reckoning: "More quarrels start over that than over religion.", poets: "They pay in dedications."}, emoji: 🍷, stays: [night], carrying: [cup of sack]}
  - {name: constable, description: "A worried grocer carrying a painted staff as though he were minding it for a friend.", persona: "It is my year, and I could not afford a substitute. I am to comprehend all vagrants. If a man will not stand when I bid him, I consider that he has left the parish.", topics: {curfew: "Nine o'clock, by Bow bell.", pillory: "We had a man in it for selling painted sausages.", watch: "Six of them, and the youngest is sixty."}, emoji: 🏮, carrying: [horn lantern, proclamation]}
  - {name: printer, description: "A grey-haired woman in a leather apron, who reads everything upside down from habit.", persona: "I have had the shop since my husband died, and had the running of it before. Sermons pay the rent and monsters pay for the coals. Spelling depends on how much room is left in the line.", topics: {ballads: "A pig with two faces will do a thousand copies.", licence: "The bishop's chaplain reads the first page.", plays: "Sixpence, stitched. I don't ask who remembered them."}, emoji: 📰, carrying: [composing stick, almanac]}
  - {name: apothecary, description: "A yellowish man in a furred gown and skullcap, holding an orange stuck with cloves.", persona: "I stayed through the last plague when the physicians went to the country. I cast a figure of the heavens before I mix anything. Ratsbane I sell only to people with rats.", topics: {plague: "Shut the windows, burn rosemary and take tobacco.", stars: "Saturn is in your sixth house. That will be a shilling.", alligator: "It does nothing, but I sold less without it."}, emoji: ⚗️, carrying: [pomander, Venice treacle]}
  - {name: intelligencer, description: "A pleasant man in black, with a scholar's stoop, who has taken the seat facing the door.", persona: "I carry letters for a gentleman, and some of them arrive. I have been a Catholic twice, on expenses. Do go on with what you were saying.", topics: {letters: "A hot wire lifts any seal.", cipher: "Count the commonest sign, and call it e.", gentleman: "He is slow to pay and never forgets."}, emoji: 🕵️, carrying: [cipher wheel], wielding: [rapier]}
  - {name: queen, article: the, description: "A white, sharp face at the centre of a great many pearls. The eyes are short-sighted and miss nothing.", persona: "We have six languages and can decline to answer in all of them. We danced five galliards before breakfast. You may get up when we have finished looking at you.", topics: {marriage: "We are giving it our most earnest thought, as we have for thirty years.", players: "We like the fat one. Let him be written in again.", money: "Everyone who kneels to us is measuring the carpet."}, emoji: 👑, wearing: [rope of pearls]}
  - {name: lady-in-waiting, description: "A tired young woman in white and silver, shifting her weight from foot to foot beneath her skirts.", persona: "I have been standing since six. I keep the book of jewels that drop off Her Majesty. I may not marry without leave, and it is a bad year to ask.", topics: {queen: "Look at her shoes. If she is tapping, come tomorrow.", court: "Fifteen hundred people and hardly a privy.", jewels: "One gold frog, lost at Richmond. We are still looking."}, emoji: 💃, carrying: [portrait miniature, petition]}
  - {name: yeoman warder, description: "A bearded old soldier in a scarlet coat, with a crowned rose stitched on his chest.", persona: "I call them my guests, and some have been with me for years. I go through the pies for letters. It does not do to get fond.", topics: {prisoners: "The gentlemen take up chemistry or history.", tower: "It's a mint and a menagerie too. People forget.", oranges: "They ask for a great many, and then for a candle."}, emoji: 💂, wielding: [halberd]}
  - {name: old bear, description: "A brown bear with a grizzled muzzle and ragged ears, sitting like a man on a step.", persona: "I have outlasted a great many dogs. I know the day of the week by the noise. I would do a good deal for an apple.", speaks: false, emoji: 🐻, carrying: []}
  - {name: red kite, description: "A rusty, fork-tailed hawk, eyeing the street from a gable.", persona: "It is against the law to harm me. I take bread from the hands of children. My nest is lined with small linen.", speaks: false, emoji: 🦅, stays: [abandoned, night], carrying: []}
  - {name: ghost of a clown, nature: spirit, comes: [haunted], description: "A flat-nosed face in a buttoned cap, poking round the edge of things. The bells on his legs make no sound.", persona: "I had only to put my head through the curtain and they roared. I went off in the plague year, meaning to come on again. I am listening for my cue.", topics: {cue: "It is 'here comes the fool'. They have cut it.", skull: "I left it to the company. It gets more parts than I did.", laughter: "It stays in the thatch, you know, for years."}, emoji: 👻, carrying: [property skull]}
objects:
  - {name: wherry, description: "A sharp-nosed rowing boat with a backboard and two embroidered cushions for the passengers.", affordances: [container], size: huge, emoji: 🚣, contents: [coil of rope, blanket], properties: [seat]}
  - {name: table of fares, description: "A printed sheet, pasted to a shingle and varnished against spray.", affordances: [gettable], size: small, emoji: 📃, text: "Over the water, 1d. To Westminster, 3d. To Greenwich, 8d with the tide and 12d against. No waterman to revile his fare."}
  - {name: oysters, article: some, description: "Half a dozen flat natives in a twist of wet sacking.", affordances: [gettable, food], size: small, emoji: 🦪, fresh: true}
  - {name: haberdasher's stall, description: "A shutter let down on chains to make a counter, with a yard measure nailed along it.", affordances: [surface], size: large, emoji: 🧵, contents: [paper of pins, perfumed gloves, flat cap]}
  - {name: paper of pins, description: "A hundred brass pins with wound heads, about enough to dress one lady.", affordances: [gettable], size: tiny, emoji: 📌}
  - {name: perfumed gloves, article: some, description: "White kid, with embroidered cuffs and fingers longer than any hand.", affordances: [gettable, wearable], size: small, emoji: 🧤, properties: {smell: "Ambergris and orange flower."}}
  - {name: flat cap, description: "Knitted and felted English wool, compulsory on Sundays.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: proclamation, description: "A black-letter sheet under the royal arms, with nail holes at the corners.", affordances: [gettable], size: small, emoji: 📜, text: "None under the degree of a knight shall wear velvet in his cloak. Rapiers above a yard long shall be broken at the gates."}
  - {name: silver groat, description: "A thin fourpenny piece. The copper shows through on the king's nose.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: conduit, description: "A battlemented cistern with brass cocks, fed through elm pipes from springs beyond the fields.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: pillory, description: "A hinged board with three holes. There are nail marks on either side of the largest.", affordances: [], size: large, emoji: 🪵}
  - {name: broadside ballad, description: "A penny sheet, headed by a woodcut that has already served for two murders and a wedding.", affordances: [gettable], size: small, emoji: 🎶, text: "A True Report of a Monstrous Fish, taken at Woolwich, having a Ruff about its Neck. To the tune of Greensleeves."}
  - {name: mutton pie, description: "A hard brown coffin of crust, with prunes and pepper inside.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: playbill, description: "A narrow slip with dried paste on the back. It does not name the author.", affordances: [gettable], size: small, emoji: 📃, text: "At two of the clock, The Lamentable Tragedy of the Duke of Ferrara, with the Merry Humours of his Cook. Never before acted."}
  - {name: gatherer's stool, description: "A tall joint stool, placed so that only one person at a time can squeeze past.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: money pot, description: "A green-glazed clay ball with a slot and no other opening.", affordances: [gettable], size: small, emoji: 🏺, properties: {sound: "Pennies, and what may be a button."}}
  - {name: hazelnuts, article: some, description: "A pennyworth in a cone of old sermon.", affordances: [gettable, food], size: tiny, emoji: 🌰}
  - {name: trapdoor, description: "A grave-sized flap with a sunk ring, scorched round the edges by devils' fireworks.", affordances: [], size: large, emoji: 🕳️, properties: [lever]}
  - {name: property throne, description: "Gilded deal, with four iron eyes for the ropes that lower it from the roof.", affordances: [surface], size: large, emoji: 🪑, contents: [tin crown, blunt foil], properties: [seat]}
  - {name: tin crown, description: "Padded with rag to fit several kings, and dented from rolling across the stage.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: blunt foil, description: "A practice sword with a leather button on the point, bent and straightened many times.", affordances: [gettable, weapon], size: medium, emoji: 🤺}
  - {name: property skull, description: "A real one, with the jaw wired on and the company's mark inked underneath.", affordances: [gettable], size: small, emoji: 💀}
  - {name: trumpet, description: "A long brass loop with a faded banner, blown three times before every play.", affordances: [gettable], size: medium, emoji: 🎺}
  - {name: costume trunk, description: "A leather-covered standard with a domed lid, battered by years of touring.", affordances: [container], size: large, emoji: 🧳, contents: [velvet doublet, red wig, tin crown], properties: [openable]}
  - {name: velvet doublet, description: "Carnation velvet slashed over yellow, and stuffed in front to the shape of a pea pod.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: red wig, description: "Tight curls on a wire frame, with glass pearls threaded through.", affordances: [gettable, wearable], size: small, emoji: 👩‍🦰}
  - {name: prompt book, description: "The only whole copy of the play, stitched into a leaf from an old Mass book.", affordances: [gettable], size: small, emoji: 📖, text: "On the last page: This may be acted, leaving out the insurrection wholly, and not otherwise, at your perils."}
  - {name: actor's part, description: "Strips of paper pasted end to end and rolled on a stick.", affordances: [gettable], size: small, emoji: 📜, text: "...my lord. / I never saw the letter. / ...upon thy life. / Then I am undone. (Swoon, away from the trap.)"}
  - {name: pot of ceruse, description: "White lead ground with vinegar, with a hare's foot stuck in it.", affordances: [gettable], size: tiny, emoji: 🫙}
  - {name: thunder ball, description: "A cannon shot, kept for rolling down a wooden trough during storms.", affordances: [gettable, weapon], size: small, emoji: ⚫}
  - {name: iron-shod stake, description: "An oak post with fifteen feet of chain, which has worn a perfect circle round it.", affordances: [], size: large, emoji: ⛓️}
  - {name: studded collar, description: "Three thicknesses of hide, big enough to go round a man's waist.", affordances: [gettable, wearable], size: small, emoji: ⭕}
  - {name: tavern table, description: "A thick board on bulbous legs, pitted by dagger points and pipe burns.", affordances: [surface], size: large, emoji: 🍻, contents: [dice, pewter tankard, clay pipe]}
  - {name: pewter tankard, description: "A lidded quart pot whose bottom has been knocked upwards to hold rather less.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: reckoning board, description: "A black plank ruled into columns, with P for pints and Q for quarts.", affordances: [], size: large, emoji: 📋, text: "The fat knight: a capon, 2s 2d; sack, two gallons, 5s 8d; bread, a halfpenny. The poet: no more."}
  - {name: cup of sack, description: "Strong yellow Spanish wine, with sugar stirred in after the English fashion.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: clay pipe, description: "Its bowl would barely hold a pea, tobacco being the price it is.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: rapier, description: "A Toledo blade with a swept hilt, an inch longer than the law allows.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: writing table, description: "A door on two trestles, with the inkpot standing in the latch hole.", affordances: [surface], size: large, emoji: ✍️, contents: [goose quill, almanac]}
  - {name: goose quill, description: "Chewed flat at the top, and split from being pressed too hard.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: foul papers, article: some, description: "A first draft, written on both sides and up the margins.", affordances: [gettable], size: small, emoji: 📄, text: "Enter the Duke, mad. (Was he not drowned?) Enter the Duke's brother, mad."}
  - {name: sonnet, description: "Fourteen lines in a fair hand, folded very small.", affordances: [gettable], size: tiny, emoji: 💌, text: "When all the bells of London tell the hour, and no two steeples can on one agree... A space is left for a name of two syllables."}
  - {name: printing press, description: "An oak frame taller than a man, with a great screw and a bar polished by pulling.", affordances: [], size: huge, emoji: 🗜️, properties: [lever]}
  - {name: composing stick, description: "A little tray that fits the left hand, holding three lines of type.", affordances: [gettable], size: small, emoji: 🔠}
  - {name: ink ball, description: "A pad of sheepskin on a wooden handle, stuffed with wool and tacky with lampblack.", affordances: [gettable], size: small, emoji: ⚫}
  - {name: almanac, description: "A twopenny booklet in red and black, with a naked man stuck full of star signs.", affordances: [gettable], size: small, emoji: 📅, text: "March: winds, unless calm. A great person will be discontented. Good to sow peas and to be purged."}
  - {name: stuffed alligator, description: "Five feet long and varnished, with straw coming out under one arm.", affordances: [], size: large, emoji: 🐊}
  - {name: drug cabinet, description: "Walnut, with a flap that locks across all the drawers at once.", affordances: [container], size: large, emoji: 🗄️, contents: [Venice treacle, unicorn's horn, pot of salve], properties: [openable]}
  - {name: Venice treacle, article: some, description: "A lead pot of black paste with sixty-four ingredients, one of them viper.", affordances: [gettable, food], size: tiny, emoji: 🫙}
  - {name: unicorn's horn, description: "Three inches of twisted ivory, scraped at one end and worth ten times its weight in gold.", affordances: [gettable], size: tiny, emoji: 🦄}
  - {name: pomander, description: "A silver ball on a chain, which opens in segments like an orange.", affordances: [gettable, wearable], size: tiny, emoji: 🍊, properties: {smell: "Clove and civet, enough to blot out a street."}}
  - {name: plague bill, description: "The week's burials, printed by parish inside a border of spades and bones.", affordances: [gettable], size: small, emoji: ☠️, text: "Aged, 21. Ague, 9. Teeth, 14. Frighted, 1. Plague, 28. Parishes clear, 97."}
  - {name: pair of virginals, description: "One oblong instrument, despite the name, with a landscape painted inside the lid.", affordances: [], size: large, emoji: 🎹, properties: {sound: "A bright, plucked jangle, and the thump of the jacks."}}
  - {name: iron strongbox, description: "The keyhole in front is false. The real one is under a rivet in the lid.", affordances: [container], size: large, emoji: 🧰, contents: [gold angel, rope of pearls], properties: [openable]}
  - {name: gold angel, description: "A ten-shilling coin, showing Saint Michael treading on a dragon.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: rope of pearls, description: "Two yards of them, each as big as a chickpea, knotted on silk.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: hornbook, description: "A child's lesson on a wooden bat, under a sheet of clear horn.", affordances: [gettable], size: small, emoji: 🔤, text: "A cross, the alphabet, and then: ab eb ib ob ub. Our Father, which art in heaven."}
  - {name: marchpane, article: some, description: "Almond paste moulded as a rasher of bacon, and gilded along the rind.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: starched ruff, description: "A cartwheel of pleated lawn. Its wearer needs a long spoon.", affordances: [gettable, wearable], size: small, emoji: ⚪}
  - {name: chair of estate, description: "An X-framed chair covered entirely in crimson velvet, with a footstool to match.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: lute, description: "Its belly is striped in yew, and the whole thing weighs no more than a loaf.", affordances: [gettable], size: medium, emoji: 🪕, properties: {sound: "Sweet and small, with one course out of tune."}}
  - {name: portrait miniature, description: "A young man against a background of flames, painted on the back of a playing card.", affordances: [gettable, wearable], size: tiny, emoji: 🖼️}
  - {name: petition, description: "A sheet gone furry along the folds from being carried to court every day.", affordances: [gettable], size: small, emoji: 📜, text: "Most humbly showeth, that your suppliant lost a leg in Flanders, and desires the sole right to import playing cards."}
  - {name: halberd, description: "An axe and a spike on seven feet of ash, with a tassel to stop the rain running down.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: truckle bed, description: "A low frame on wooden wheels, with the days notched along one rail.", affordances: [surface], size: large, emoji: 🛏️, contents: [blanket, goose quill], properties: [seat]}
  - {name: leg irons, article: some, description: "Two cuffs and a bar. Lighter ones may be had for a fee.", affordances: [gettable], size: medium, emoji: ⛓️}
  - {name: cipher wheel, description: "Two brass discs on one pin, each with the alphabet in a different order.", affordances: [gettable], size: tiny, emoji: ☸️}
  - {name: orange, description: "A sour Seville, whose juice makes an ink that shows only when heated.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true}
