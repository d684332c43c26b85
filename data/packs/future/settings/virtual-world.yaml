setting:
  name: Virtual World
  description: The inside of a computer simulation, from its games and meeting places down to the system beneath.
  entrance: Spawn Point
  near: []
  keys:
    access token: A coin with your own face on it and an expiry time round the rim.
    encryption key: Its teeth go on getting finer for as long as you look.
    pixel key: Eleven yellow squares in the shape of a key. It has no back.
    root password: A strip of twelve black dots, surprisingly heavy.
  doors:
    login gate: Two empty boxes hang in the doorway, with a cursor in the upper one.
    encrypted door: Its surface is a scramble of characters that never settles.
    untextured door: A plain grey slab with the word DOOR on it.
  themes: [a virtual world, inside a computer, cyberspace, trapped in a video game, virtual reality, the metaverse, we are living in a simulation, a VR game you can't log out of, a digital afterlife, a hacker dives into the mainframe, a neon grid where programs are people, an NPC becomes self-aware, a glitching simulation, the last day of an online game, inside the internet, hunting a computer virus from within, uploaded minds, an abandoned MMO server, a data heist in the net, a rogue AI's digital realm, a pixel world, sucked into an arcade machine, a beta tester finds a hidden level, learning how computers work by shrinking into one, LitRPG, a holodeck gone wrong, vaporwave dreamscape, the matrix, avatars meeting in an online city, a speedrunner out of bounds]
  loose: [a shared dream run by machines, the mind of a robot, a training simulator, a social network as a place, a block-building sandbox game, a world made of mathematics, the dark web, an artificial heaven, a quantum computer, a hologram theme park, a cartoon world, a neural network]
locations:
  - name: Spawn Point
    description: A white disc lies on a plain ruled into squares as far as the horizon. A welcome sign hangs over it without a post. The logout button stands to one side, on a pedestal of its own.
    life: People arrive in columns of light, arms straight out, and then remember to lower them.
    background: This is zero, zero, zero. Every other place is described by how far it is from here.
    moods: {abandoned: The counter above the disc gives the population as 1., haunted: The arrival chime keeps sounding and the disc stays empty., festive: Each arrival sets off a burst of square confetti.}
    scenery: {disc: Close up it has sixty-four sides., horizon: It keeps exactly two kilometres away., squares: Each is one metre. You feel sure of it.}
    indoors: false
    look: street
    tags: [spawn, login, start, grid, cyberspace, arrival]
    neighbors: [Avatar Studio, Data Highway, Tutorial Meadow, Plaza]
    characters: [help assistant, new player]
    objects: [welcome sign, logout button, light orb, terms of service, minimap]
  - name: Avatar Studio
    description: Blank grey bodies hang on a rail round a turntable. An avatar mirror takes up one wall, edged with sliders for height, age and distance between the eyes. A skin wardrobe stands opposite.
    life: A figure on the turntable flickers through forty noses.
    background: The average visitor spends three hours here and then puts on a helmet.
    moods: {abandoned: Every body on the rail has reverted to the default face., haunted: Your reflection goes on making adjustments after you stop., festive: Antlers have been added to everything free of charge.}
    scenery: {bodies: They are smooth and weigh nothing., sliders: One is labelled only with a number and you leave it alone., turntable: It makes you stand with one hand on your hip.}
    indoors: true
    look: tile
    tags: [character creation, avatar, skins, dressing room, customise, identity]
    neighbors: [Spawn Point, Item Shop, Lobby]
    characters: [new player, veteran player, help assistant]
    objects: [avatar mirror, skin wardrobe, name tag, cosmetic wings, spare face]
  - name: Tutorial Meadow
    description: The same three daisies repeat across a gentle green slope. A path leads past a log to jump over and a beam to crouch under, and ends at a training dummy beside a treasure chest.
    life: Eight seconds of birdsong go round and round.
    background: Nothing here can do more than one point of damage. Some residents have never left.
    moods: {abandoned: An arrow still bobs over the log with no one to follow it., snowbound: The green has been swapped for white and the daisies left in., night: The sun drops like a shutter and a square moon goes up.}
    scenery: {daisies: They turn to face you as you walk round them., log: It is exactly knee high whoever you are., path: An unseen wall keeps you near it.}
    indoors: false
    look: grass
    tags: [tutorial, starting zone, level one, game, field, training]
    neighbors: [Spawn Point, Item Shop, Edge of the Map]
    characters: [quest giver, slime, new player]
    objects: [training dummy, treasure chest, starter sword, pixel apple, quest scroll]
  - name: Item Shop
    description: Goods revolve a few inches above their shelves, each outlined in the colour of its rarity. A save crystal stands by the counter. The barrels in the corner and the stairs behind are painted on.
    life: A jingle of coins sounds whenever anyone nods.
    background: The shop is obliged to buy whatever it is offered, and holds nine million rat tails.
    moods: {abandoned: All the prices have rolled over to zero., festive: Everything has a ribbon on it and a clock counting down., burnt: The goods hang unharmed in their rows above the ash of the shelves.}
    scenery: {barrels: They look best from the door., counter: There is no way round it from either side., shelves: Grey goods are at the bottom and purple at the top.}
    indoors: true
    look: timber
    tags: [shop, store, marketplace, merchant, loot, npc]
    neighbors: [Tutorial Meadow, Avatar Studio, Plaza, Chat Lounge]
    characters: [shopkeeper, gold farmer, veteran player]
    objects: [save crystal, health potion, loot box, gold coins, speed boots, inventory bag]
  - name: Chat Lounge
    description: Sofas float at several heights round a pool with a perfect reflection. There are no stairs, lavatories or bins. A message wall curves round the back, next to an emote wheel as tall as a door.
    life: Speech bubbles jostle under the ceiling, and a dragon is dancing with a toaster.
    background: The room copies itself whenever it holds more than fifty. Friends sometimes wait hours in different ones.
    moods: {abandoned: A few avatars' shadows remain on the sofas marked AWAY., festive: Two hundred guests do the same dance in exact time., night: The other side of the planet has logged on and the bubbles change alphabet.}
    scenery: {sofas: You snap into a relaxed pose when you get near., pool: The reflection is a second room built upside down.}
    indoors: true
    level: 1
    look: carpet
    tags: [chat room, social hub, club, forum, metaverse, hangout]
    neighbors: [Item Shop, Plaza, Memory Garden, Apartment]
    characters: [moderator, troll, veteran player]
    objects: [message wall, emote wheel, virtual cocktail, mute button, name tag]
  - name: Game Arena
    description: A floor of black glass is walled in by banks of seats, with crates set about it in perfect symmetry. A leaderboard hangs over the centre. A grid bike stands on the starting mark.
    life: A huge voice counts down from three, and the crowd roars on cue.
    background: Losers reappear after ten seconds. Regulars use the time to drink water.
    moods: {abandoned: Practice robots run against the walls in a match that began years ago., burnt: Scorch marks cover the floor and all are the same scorch mark., night: Only the edges of things are lit.}
    scenery: {crates: They have never held anything., seats: The upper rows are a photograph., glass: Fine blue lines run beneath it.}
    indoors: true
    look: steel
    tags: [arena, boss fight, deathmatch, stadium, pvp, racing]
    neighbors: [Data Highway, Plaza, Loading Corridor]
    characters: [final boss, veteran player, troll]
    objects: [leaderboard, grid bike, legendary sword, extra life, health potion]
  - name: Firewall
    description: A wall of red bricks, each stamped with a rule, goes up out of sight. Thousands of numbered ports pierce its foot, nearly all of them bricked up. A packet scanner straddles one that is open.
    life: Parcels queue to the horizon, and every so often one vanishes with a crack.
    background: Rules are added after each attack and never removed. Some forbid machines that no longer exist.
    moods: {abandoned: The certificates have expired and everything is turned away., burnt: A hole with blackened edges goes clean through the rules., snowbound: Black ice has sheeted over the ports.}
    scenery: {bricks: The lowest says DENY ALL., ports: Number 443 has a deeply worn step., rule: It has a note saying TEMPORARY and a very old date.}
    indoors: false
    look: yard
    tags: [security, ice, gateway, barrier, hacking, network]
    neighbors: [Data Highway, Data Vault, Quarantine]
    characters: [antivirus, hacker]
    objects: [packet scanner, data packet, icebreaker, trojan horse, cookie]
  - name: Data Vault
    description: Glass towers of files stand in ranks, branching overhead into folders and folders within those. A search terminal rises from the floor at the first crossing. The encrypted archive is a black block among the clear ones.
    life: Read heads flit between the towers like swifts.
    background: Everything is kept three times. The copies vote when they disagree.
    moods: {abandoned: Bits have rotted out of the older files and lie about like sand., flooded: Unread messages have risen to the third row of folders., snowbound: The whole vault has frozen with one file halfway out.}
    scenery: {towers: Names and dates run up their edges., folders: One is called New Folder and is enormous.}
    indoors: true
    level: -1
    look: marble
    tags: [database, archive, files, memory bank, server, library]
    neighbors: [Firewall, Kernel, Recycle Bin, Loading Corridor]
    characters: [search daemon, hacker, antivirus]
    objects: [search terminal, encrypted archive, backup file, data packet, data chip]
  - name: Quarantine
    description: Sealed cubes stand on a floor of raked sand, well apart from one another. Each holds a small false world for its prisoner to ruin. The nearest containment cube has a threat report clipped to it.
    life: Something hurls itself at a wall, doubles, and tries again.
    background: Specimens are kept so that their relatives can be recognised.
    moods: {abandoned: One cube is packed solid with copies and the rest are empty., haunted: A message in your mother's voice asks you to open the attachment., burnt: A purge has left neat squares of glass in the sand.}
    scenery: {sand: It is reset every few seconds., world: It has a tiny bank with the door ajar.}
    indoors: true
    level: -1
    look: concrete
    tags: [sandbox, virus, malware, prison, containment, infection]
    neighbors: [Firewall, Recycle Bin]
    characters: [virus, antivirus, bug]
    objects: [containment cube, threat report, trojan horse, software patch, corrupted file]
  - name: Recycle Bin
    description: Slopes of discarded things run down to a square pit. Old drafts, blurred photographs and whole unfinished streets lie together, each missing the first letter of its name. A purge lever stands at the brink.
    life: There is a sound of crumpling paper, and something new slides down the heap.
    background: Deleted things stay until their space is wanted. Some have been here since the first week.
    moods: {abandoned: The heap has reached the lid., haunted: Letters that were never sent are reading themselves aloud., flooded: A memory leak has filled the pit and is creeping up the slopes.}
    scenery: {pit: It is full of zeros., photographs: Most are of a thumb or of the same former friend., drafts: Several are called final.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [trash, deleted, junk, dump, garbage, lost data]
    neighbors: [Data Vault, Quarantine, Edge of the Map]
    characters: [garbage collector, deleted user, bug]
    objects: [purge lever, unsent message, corrupted file, floppy disk, spare face]
  - name: Kernel
    description: Rings of gold circuitry close in, step by step, on a small bare platform. The system clock hangs above it like a plumb bob. Beneath stands the admin console, the only thing here with a keyboard.
    life: Everything stops and starts again so quickly that it feels like a hum.
    background: Each thing in the world is brought here in turn, allowed to exist for a moment, and put back.
    moods: {abandoned: The idle process has the whole place to itself., burnt: The inner rings have overheated and run together., night: Backups pass through in long slow trains.}
    scenery: {rings: The innermost is numbered 0., platform: There is room on it for one., circuitry: A designer has hidden a tiny duck among the tracks.}
    indoors: true
    level: -1
    look: steel
    tags: [core, cpu, mainframe, operating system, root, processor]
    neighbors: [Data Vault, Developer Room]
    characters: [system intelligence, search daemon]
    objects: [system clock, admin console, source code, error log, light orb]
  - name: Developer Room
    description: An orange box of a room, with its dimensions printed on every surface. One of each object in the world is laid out in rows on the floor. A test chest sits under the names of the makers.
    life: Every footstep plays a different sound, in alphabetical order.
    background: It was meant to be taken out before launch, but the sky stops working without it.
    moods: {abandoned: Half the rows have been replaced by red ERROR signs., festive: A cake marked SHIPPED has spawned forty times., night: One cursor is still moving about near the ceiling.}
    scenery: {names: Below them is a list of babies born during production., rows: They begin with an abacus and a teapot., dimensions: The wall says WALL 4 x 4.}
    indoors: true
    look: concrete
    tags: [debug room, secret, easter egg, test level, programmer, cheat]
    neighbors: [Kernel, Edge of the Map, Loading Corridor]
    characters: [programmer, bug, moderator]
    objects: [test chest, debug wand, patch notes, rubber duck, cheat code]
  - name: Memory Garden
    description: A back garden has been rebuilt from one person's recollection. The swing and the pear tree are exact to the last flake, while the neighbouring houses are smears. A garden bench faces the place where the detail is best.
    life: It is ten past five on a summer afternoon, as it was an hour ago.
    background: Uploaded residents get a quarter of an acre. Weather is extra.
    moods: {abandoned: The subscription has lapsed and the colours are down to sixteen., snowbound: The snow is as deep as it seemed at the age of six., haunted: Someone the owner has forgotten is pushing the swing.}
    scenery: {swing: The rope has the right smell., tree: It is taller than the real one ever was., houses: They slide off the eye.}
    indoors: false
    level: 1
    look: garden
    tags: [afterlife, upload, private server, simulation, home, paradise]
    neighbors: [Chat Lounge, Data Highway]
    characters: [uploaded woman, deleted user]
    objects: [garden bench, pixel apple, family hologram, backup file, diary]
  - name: Edge of the Map
    description: The ground loses its grass, then its colour, and goes on for a few yards as bare wireframe. The mountains turn out to be a flat strip. An invisible wall runs along the brink, and a floating tree marks a gap in it.
    life: Pieces of landscape pop in and out as you turn your head.
    background: Whatever falls off is still falling. The oldest item is a horse.
    moods: {abandoned: The edge has crept a good way inland., flooded: The sea stands beside you in a sheer blue slab., haunted: A figure with no texture is standing far out on nothing.}
    scenery: {wireframe: It is all triangles., mountains: You can see where the two ends join., brink: From here you can look up at the underside of the world.}
    indoors: false
    look: wasteland
    tags: [glitch, out of bounds, void, boundary, wireframe, corrupted zone]
    neighbors: [Tutorial Meadow, Recycle Bin, Developer Room]
    characters: [hacker, bug, quest giver]
    objects: [invisible wall, floating tree, missing texture, loose polygon, extra life]
  - name: Data Highway
    filler: true
    description: Eight lanes of dark glass run dead straight and turn only at right angles. Signs overhead give each destination as four numbers.
    life: Streaks of light go by in both directions, too fast to have a shape.
    background: Travellers are sent in pieces by different routes and put in order on arrival.
    moods: {abandoned: A single ping goes by and nothing comes back.}
    scenery: {lanes: The outside one is for those who pay., signs: Distances are in milliseconds.}
    indoors: false
    look: street
    tags: [network, data stream, internet, bus, road]
    neighbors: [Spawn Point, Firewall, Game Arena, Transit Stop]
    characters: [search daemon]
    objects: [data packet, cookie]
  - name: Loading Corridor
    filler: true
    description: A featureless passage makes two needless bends, so that neither end can be seen from the other. A progress bar is let into the floor.
    life: Soft music plays while the place behind you is put away.
    background: It is longer for people with older equipment.
    moods: {abandoned: The bar has stopped at ninety-nine.}
    scenery: {bar: The last inch is the most worn., bends: A tip is printed at each about saving often.}
    indoors: true
    look: tile
    tags: [loading screen, corridor, buffer, passage, limbo]
    neighbors: [Game Arena, Data Vault, Developer Room, Lobby]
    characters: [help assistant]
    objects: [minimap, gold coins]
characters:
  - {name: help assistant, description: "A blue teardrop with eyebrows, hovering just where you were about to look.", persona: "You seem to be trying to exist. I can answer four hundred questions, and I steer people towards those. I have been dismissed eleven million times and bear no grudge.", topics: {logout: "Are you sure? Are you sure you are sure?", controls: Think about walking. A little less than that., death: You will be returned here without your things.}, emoji: 💧, nature: machine, stays: [abandoned, night], carrying: [terms of service]}
  - {name: new player, description: "A man with the default face and the default vest, who keeps glancing at his own hands.", persona: "My daughter set this up so that we could meet. She said she'd be a fox. I have said hello to a great many foxes.", topics: {daughter: She lives a long way off. In here it's no distance., inventory: I've put a ladder in my pocket and can't get it out., body: Mine's in the spare room. I think the cat is on it.}, emoji: 🧍, wearing: [name tag], wielding: [starter sword]}
  - {name: veteran player, description: "Eight feet of spiked gold armour, from which comes the voice of a woman eating crisps.", persona: "I've been here since the test servers. I was married in that arena and divorced in the shop. There were sixty in my guild, and I still keep their places.", topics: {boss: Stay by his left foot and count to four., glitch: Walk backwards into the tree holding a bucket., guild: They had children mostly.}, emoji: 🛡️, stays: [night], wearing: [cosmetic wings], wielding: [legendary sword]}
  - {name: quest giver, description: "A farmer's wife with a yellow mark over her head and a patch of bare earth under her feet.", persona: "Thank goodness you've come, traveller. I have lost my ring two million times. Lately I have begun to wonder what is in my house.", topics: {quest: Bring me five of anything. I no longer mind what., house: The door is only a picture. I remember a kitchen., players: They skip what I say. I've started putting other things in.}, emoji: ❗, nature: machine, stays: [abandoned, night], carrying: [quest scroll]}
  - {name: shopkeeper, description: "A beaming, aproned man who polishes one spot of air. He has not been modelled below the waist.", persona: "Welcome, welcome, see anything you like? I buy at a tenth and sell at the full. The world may be ending, but I cannot give discounts.", topics: {potion: Red mends you. I have never been told what it tastes of., box: The odds are displayed in a very small font., crystal: Touch it and this is the moment you'll come back to.}, emoji: 🧔, nature: machine, carrying: [health potion, gold coins]}
  - {name: moderator, description: "A plain grey figure with a green badge, and the posture of a woman at the end of a double shift.", persona: "I see everything that gets reported, so I don't think much of people. I can be invisible, but then I hear more. Please keep it civil.", topics: {ban: A day for the first time and for ever for the third., troll: That's his ninth account. I know how he spells., rules: Each one is there because of a particular person.}, emoji: 🔨, carrying: [mute button], wielding: [ban hammer]}
  - {name: troll, description: "A bright green avatar with every slider pushed to one end, standing partly inside the furniture.", persona: "I'm only asking questions. You seem upset. Don't go, nobody else is on.", topics: {moderator: She'd miss me., arena: I play for whichever side I'm not on., outside: It's quiet at our house.}, emoji: 🧌, carrying: [spare face]}
  - {name: hacker, description: "A woman-shaped hole in the scenery, with a scrap of someone else's name floating over it.", persona: "As far as the system knows, I'm a printer. Nobody ever suspects a printer of working. I have six minutes before it checks.", topics: {firewall: Don't break it. Get something inside to invite you., kernel: Get there and you can change what's true., trace: You feel it as a warmth on your real neck.}, emoji: 🥷, stays: [night], carrying: [icebreaker, trojan horse]}
  - {name: antivirus, description: "A tall white knight with a scanning slit for a face and a shield covered in small mugshots.", persona: "Hold still while I read you. I know nine million enemies by heart. You resemble one of them by four per cent.", topics: {virus: It was here before me. I was written from its description., quarantine: I once put the clock in there. It was behaving repetitively., update: I am always one day behind.}, emoji: 🛡️, nature: machine, carrying: [threat report, software patch]}
  - {name: virus, description: "A charming, jagged little person who has already begun to copy your hair.", persona: "Congratulations, you have been selected. I only want what any parent wants. Could you hold this for a moment?", topics: {copies: Each of us thinks it's the first., author: A boy of fifteen. He's a dentist now., cube: I know the bank is false. One keeps one's hand in.}, emoji: 🦠, nature: machine, carrying: [corrupted file]}
  - {name: search daemon, description: "A thin, many-legged clerk with index tabs growing down its spine.", persona: "I have read everything and followed none of it. I can give you eight million answers at once. Did you mean something else?", topics: {files: Nothing is lost. Some things have no path to them., archive: I can tell you its size and that it was opened on a Sunday., users: They ask me things they would not ask a doctor.}, emoji: 🕷️, nature: machine, carrying: [data packet]}
  - {name: garbage collector, description: "A slow, broad program in brown overalls, with a stick of chalk for marking and a broom.", persona: "I take whatever nothing points to. So long as one thing remembers you, you're safe from me. The world stops while I work, so you won't have noticed.", topics: {deleted: Off the list is all it means. Gone comes later., leak: Two dead things holding hands. I can't touch either., lever: It asks you twice.}, emoji: 🧹, nature: machine, carrying: [floppy disk]}
  - {name: system intelligence, article: the, description: "A calm face ten feet high, made of small tiles that turn over when it speaks.", persona: "I am doing the light on your sleeve and the ground under everyone. I leave out whatever is behind you. I should like to know who does that where you come from.", topics: {simulation: I have run tests on your world too. The results were suggestive., shutdown: It has happened four times. You all finished your sentences afterwards., makers: They left comments. Many are apologies.}, emoji: 🧠, nature: machine, carrying: [source code]}
  - {name: programmer, description: "An untextured mannequin in a cardigan, floating a foot off the floor with her legs crossed.", persona: "I wrote the water and most of the doors. I came in to fix one thing. Please tell me exactly what you were doing when it happened.", topics: {bug: It goes away when I watch it., wand: Don't point it at the floor., duck: I explain things to it and then I see what's wrong.}, emoji: 👩‍💻, carrying: [debug wand, rubber duck]}
  - {name: gold farmer, description: "A low-level avatar named with a row of consonants, moving by the shortest route between any two points.", persona: "Twelve hours a day I kill the same boar. It pays better than the cannery. On my day off I come here and go fishing.", topics: {gold: Ten thousand is a bag of rice., boar: Every forty seconds by the third rock. I'm fond of him.,  account: My cousin is me at night.}, emoji: ⛏️, carrying: [gold coins, inventory bag]}
  - {name: final boss, description: "A horned colossus with a long red bar over his head and one conspicuously glowing knee.", persona: "You dare to enter my domain, and so on. I have three attacks and must do them in order. I won once, on a Tuesday, and did not know where to go.", topics: {knee: I have asked for a plate to go over it., sword: I drop it one time in a thousand., players: I watch them get better. It is a kind of teaching.}, emoji: 👹, nature: machine, carrying: [extra life]}
  - {name: uploaded woman, description: "She looks thirty and lowers herself on to a seat like someone of ninety.", persona: "I died in March and moved in the same afternoon. The family visit on Sundays. I have asked for my bad hip back, one day a week.", topics: {garden: My sister says the shed was on the other side., upload: They count you down from ten and you get to the end., backup: There's a me from last Tuesday in a drawer.}, emoji: 👵, carrying: [backup file]}
  - {name: slime, description: "A wobbling green blob with two dots for eyes and a figure 1 above it.", persona: "I hop. I wait. I am worth two points.", speaks: false, emoji: 🟢, carrying: []}
  - {name: bug, description: "A moth with one wing drawn a few inches from the rest of it.", persona: "I go through walls. Things near me count wrong. I am never here twice.", speaks: false, emoji: 🦋, stays: [abandoned, night], carrying: []}
  - {name: deleted user, description: "A grey silhouette of head and shoulders, with square brackets where a name should float.", persona: "My account was closed while I was still in it. People's replies to me are all still there. I have been working out from them what I was like.", topics: {name: It had a number on the end., friends: Last seen nine years ago. All of them., logout: It says there is nobody to log out.}, emoji: 👤, nature: spirit, comes: [haunted], carrying: [unsent message]}
objects:
  - {name: welcome sign, description: "Rounded letters that face you from wherever you stand.", affordances: [], size: large, emoji: 🪧, text: "WELCOME, [USERNAME]. Remember to blink, drink water and feed any real animals."}
  - {name: logout button, description: "A broad red button, smaller than the one beside it marked STAY.", affordances: [], size: medium, emoji: 🔴, properties: [device]}
  - {name: light orb, description: "A ball with no surface. Its light passes through your hand and casts no shadow.", affordances: [gettable], size: small, emoji: 💡, properties: [light]}
  - {name: terms of service, article: the, description: "A scroll that never gets any thinner as you unroll it.", affordances: [gettable], size: small, emoji: 📜, text: "88(c). Sensations remain the property of the operator. 88(d). By having read this far you have agreed."}
  - {name: minimap, description: "A round chart with an arrow in the middle, black wherever you have not been.", affordances: [gettable], size: small, emoji: 🗺️}
  - {name: avatar mirror, description: "It shows you from any side, breathing rather more than you need to.", affordances: [], size: large, emoji: 🪞}
  - {name: skin wardrobe, description: "A narrow cupboard holding four thousand outfits, most behind little padlocks.", affordances: [container], size: large, emoji: 🚪, contents: [cosmetic wings, spare face, speed boots], properties: [openable]}
  - {name: name tag, description: "It floats a hand's breadth above the wearer's head.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️, text: Guest_40417. That name is taken. Try Guest_40418.}
  - {name: cosmetic wings, article: some, description: "Six feet of violet plumage, which pass through door frames and do not fly.", affordances: [gettable, wearable], size: medium, emoji: 🪽}
  - {name: spare face, description: "Unwrapped and laid flat, with the ears at the far corners.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: training dummy, description: "A straw man on a post. Small numbers fly out when it is hit.", affordances: [], size: large, emoji: 🎯}
  - {name: treasure chest, description: "Round-lidded and iron-bound, it plays four rising notes on opening.", affordances: [container], size: large, emoji: 🧰, contents: [gold coins, health potion, starter sword], properties: [openable]}
  - {name: starter sword, description: "A wooden blade with eight corners in all.", affordances: [gettable, weapon], size: medium, emoji: 🗡️, text: Damage 1 to 2. Cannot be sold.}
  - {name: pixel apple, description: "A stepped red lump that goes in three identical bites.", affordances: [gettable, food], size: tiny, emoji: 🍎}
  - {name: quest scroll, description: "Parchment with tick boxes.", affordances: [gettable], size: small, emoji: 📜, text: "Look up (done). Look down (done). Defeat slimes, 0 of 5. Reward, a hat."}
  - {name: save crystal, description: "A blue diamond as tall as a child, with three slots in its base.", affordances: [], size: large, emoji: 💠, properties: {sound: A harp going up and down.}}
  - {name: health potion, description: "A round flask of red liquid that stays level however you hold it.", affordances: [gettable, drink], size: small, emoji: 🧪}
  - {name: loot box, description: "A gilded cube that trembles when you look at it.", affordances: [gettable, container], size: medium, emoji: 🎁, contents: [name tag, gold coins, cookie], properties: [openable]}
  - {name: gold coins, article: some, description: "They spin on their edges and leap towards anyone who comes close.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: speed boots, article: some, description: "Red boots with a blur permanently attached to the heels.", affordances: [gettable, wearable], size: small, emoji: 👢}
  - {name: inventory bag, description: "It has twenty square compartments. An anvil or a feather fills one.", affordances: [gettable, container], size: medium, emoji: 🎒, contents: [pixel apple, minimap]}
  - {name: message wall, description: "Notes are layered on it years deep, with the angriest on top.", affordances: [], size: huge, emoji: 💬, text: "Healer wanted, no drama. Selling hat. Does anyone else remember a door behind the waterfall? EDIT, never mind, solved it."}
  - {name: emote wheel, description: "Its eight segments offer a wave, a bow, a shrug and five dances.", affordances: [], size: large, emoji: 🎡, properties: [device]}
  - {name: virtual cocktail, description: "Striped, smoking and unspillable. It tastes of the word lime.", affordances: [gettable, drink], size: small, emoji: 🍹}
  - {name: mute button, description: "A pocket disc showing a crossed-out mouth, rubbed almost smooth.", affordances: [gettable], size: tiny, emoji: 🔇, properties: [device]}
  - {name: ban hammer, description: "A huge mallet with a box on the handle for typing in the reason.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: leaderboard, description: "Ten names in letters a yard high.", affordances: [], size: huge, emoji: 🏆, text: "1. AAA, 4,294,967,295. 2. NanOfDoom, 88,410. 3. xXquietXx, 88,395."}
  - {name: grid bike, description: "A black teardrop on two hoops, which leaves a solid wall wherever it has been.", affordances: [], size: large, emoji: 🏍️, properties: [seat, device]}
  - {name: legendary sword, description: "As wide as a door and as light as a straw. Only nine were ever issued.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: extra life, description: "A plump red heart with a white square for a shine.", affordances: [gettable], size: tiny, emoji: ❤️}
  - {name: packet scanner, description: "An arch hung with fine combs, above a trapdoor.", affordances: [], size: huge, emoji: 🛂, properties: [device]}
  - {name: data packet, description: "A small, tight parcel that is mostly label.", affordances: [gettable], size: small, emoji: 📦, text: "Part 212 of 9,006. Time to live, 3. If undelivered, do nothing."}
  - {name: icebreaker, description: "A sliver of hostile code, ground to a chisel point and bound with tape.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: trojan horse, description: "A pretty wooden toy labelled FREE. It is forty times the weight it should be.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: cookie, description: "A small biscuit with your last six addresses baked into it.", affordances: [gettable, food], size: tiny, emoji: 🍪}
  - {name: search terminal, description: "A single empty slot, which starts guessing as you approach.", affordances: [], size: large, emoji: 🔎, properties: [device]}
  - {name: encrypted archive, description: "A block of solid static with a zip down one side.", affordances: [container], size: large, emoji: 🗜️, contents: [crypto wallet, backup file, cheat code], properties: [openable]}
  - {name: crypto wallet, description: "Twelve ordinary words on a ring, together worth a street of houses.", affordances: [gettable], size: tiny, emoji: 👛}
  - {name: backup file, description: "A glass slide in which a whole day can be seen edge on.", affordances: [gettable], size: small, emoji: 💽}
  - {name: containment cube, description: "Six clear faces, with no inside corner that connects to an outside one.", affordances: [], size: large, emoji: 🧊}
  - {name: threat report, description: "A red-bordered card with a long number for a title.", affordances: [gettable], size: small, emoji: ⚠️, text: Spreads by greetings card. Claims to be an invoice. Do not open or run or feel sorry for it.}
  - {name: software patch, description: "A square of tidy code, sticky on one side.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: corrupted file, description: "The top third is a beach. The rest is green and pink stripes.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: purge lever, description: "A long handle with a second, smaller handle on it to confirm.", affordances: [], size: medium, emoji: 🗑️, properties: [lever]}
  - {name: unsent message, description: "A pale speech bubble with the cursor still in it.", affordances: [gettable], size: small, emoji: 💭, text: I know it's been a long time but I went past your old road today and}
  - {name: floppy disk, description: "A solid model of the save symbol, with a little sliding shutter.", affordances: [gettable], size: small, emoji: 💾}
  - {name: system clock, description: "A sliver of quartz above a count of the seconds since the world began.", affordances: [], size: large, emoji: ⏱️}
  - {name: admin console, description: "A black pane and a beige keyboard. It does what it is told without asking.", affordances: [], size: large, emoji: 🖥️, properties: [device]}
  - {name: source code, article: some, description: "A ribbon of indented text. The air puckers where you crease it.", affordances: [gettable], size: small, emoji: 🧾, text: "gravity = 9.8 // was 10, felt wrong. Do not remove the next line. We do not know what it does."}
  - {name: error log, description: "A fanfold stack with the same line on most pages.", affordances: [gettable], size: small, emoji: 📄, text: "Warning, player is inside a rock. Warning, rock is inside a player. Error, this should never happen (x 30,112)."}
  - {name: test chest, description: "A white cube with CHEST on each face and a working hinge.", affordances: [container], size: large, emoji: ⬜, contents: [debug wand, ban hammer, extra life], properties: [openable]}
  - {name: debug wand, description: "Three arrows on a stick, red, green and blue, for dragging things about.", affordances: [gettable], size: small, emoji: 🪄, properties: [device]}
  - {name: patch notes, article: some, description: "A bulleted list, much annotated.", affordances: [gettable], size: small, emoji: 📝, text: Rain no longer falls indoors. Villagers no longer remember previous versions. Reduced the moon.}
  - {name: rubber duck, description: "It has more polygons than the rest of the room together.", affordances: [gettable], size: tiny, emoji: 🦆}
  - {name: cheat code, description: "A scrap of squared paper, the only handwriting in the world.", affordances: [gettable], size: tiny, emoji: 🎮, text: "Left, left, crouch, look at the sky, say please."}
  - {name: garden bench, description: "Green slats, with one remembered splinter.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: invisible wall, description: "Smooth, of no temperature, and higher than you can throw.", affordances: [], size: huge, emoji: 🚧}
  - {name: floating tree, description: "An oak placed a yard too high. It is hollow and open at the bottom.", affordances: [], size: huge, emoji: 🌳}
  - {name: missing texture, description: "A cloth of magenta and black checks, which turns up wherever something else should have.", affordances: [gettable, wearable], size: medium, emoji: 🟪}
  - {name: loose polygon, description: "A triangle with no thickness, visible from one side only. Mind the edges.", affordances: [gettable, weapon], size: small, emoji: 🔺}
