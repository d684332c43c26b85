setting:
  name: Samurai Castle
  description: A Japanese lord's castle of white plaster and black tile, in the age of the warring provinces.
  entrance: Box Gate
  near: [edo-japan, japanese-post-town]
  keys:
    storehouse key: An iron crook with a wooden grip, as long as a forearm.
    chest key: A flat slide that pinches the spring of a padlock.
    crested tally: Half of a lacquered plaque, which a guard will match.
  doors:
    sliding door: A cedar panel painted with a hawk.
    plastered door: A foot thick, and stepped at the edges against fire.
  themes: [a samurai castle, a Japanese castle, a daimyo's fortress, the shogun's stronghold, a ninja infiltrating a castle, Himeji Castle, the siege of Osaka, a Sengoku warlord's keep, a feudal Japanese clan at war, a samurai dojo, nightingale floors, a ronin seeking service, a hostage princess in old Japan, a haunted Japanese keep, bushido, a war council on the eve of Sekigahara]
  loose: [a Korean mountain fortress, a Ryukyu castle, a ninja clan's house, a samurai's mansion]
locations:
  - name: Box Gate
    description: A bridge over the moat leads into a square court with its second gate set at right angles. The walls curve up in huge unmortared stones to a parapet pierced with loopholes. A notice board stands under its own roof.
    life: Foot soldiers ground their spears as a palanquin is checked.
    background: An attacker must turn here, in full view from three sides.
    moods: {abandoned: Lotus has choked the moat., festive: Cherry petals lie so thick that the moat looks solid.}
    scenery: {stones: Each bears the mark of the vassal who sent it., loopholes: Triangles for guns and slots for bows.}
    indoors: false
    look: town
    tags: [gate, moat, castle, walls, japan]
    neighbors: [Training Hall, Nightingale Corridor, Well, Granary]
    characters: [samurai, gatekeeper]
    objects: [notice board, clan banner, paper lantern, spear]
  - name: Training Hall
    description: Bare boards are laid over buried jars, so that a stamp rings. Name plaques hang in order of rank beneath a god shelf, and a sword rack runs along the wall.
    life: Shouts and the crack of oak come in pairs.
    background: The lowest pupil and the lord's heir wipe the same floor.
    moods: {abandoned: Bamboo has come up between the boards., night: One figure repeats a single cut in the dark.}
    scenery: {plaques: Some have been turned to the wall., boards: Polished by bare feet alone.}
    indoors: true
    look: timber
    tags: [dojo, training, swords, practice, samurai]
    neighbors: [Box Gate, Armoury]
    characters: [samurai, "lady of the castle"]
    objects: [sword rack, naginata, rice ball, water gourd]
  - name: Audience Hall
    description: A hundred mats rise in three shallow steps towards a pine tree painted on gold. Beside the highest level is a pair of doors with red tassels. An armrest marks the lord's place.
    life: Rows of retainers bow with one long rustle.
    background: A man's income in rice decides which mat he kneels on.
    moods: {abandoned: Damp has peeled the gold away in squares., haunted: The mats are dented by rows of unseen knees.}
    scenery: {tassels: Bodyguards wait behind them., mats: It is rude to tread on the borders.}
    indoors: true
    look: carpet
    tags: [audience, throne room, daimyo, council, tatami]
    neighbors: [Nightingale Corridor, Inner Apartments]
    characters: [daimyo, samurai, headless retainer]
    objects: [armrest, war fan, campaign map, incense]
  - name: Inner Apartments
    description: Paper screens divide a suite of low rooms, painted with autumn grasses. A kimono is spread on a lacquer stand, and a dowry chest bears the crest of a different clan.
    life: A koto is being practised behind several thicknesses of paper.
    background: No man but the lord passes the bell at the entrance.
    moods: {abandoned: The paper hangs in tongues from the frames., night: Shadows of combed-out hair move on the screens.}
    scenery: {screens: One has a hole made with a wet finger., crest: Two crossed feathers.}
    indoors: true
    look: carpet
    tags: [apartments, ladies, bedroom, princess, screens]
    neighbors: [Audience Hall, Moss Garden]
    characters: ["lady of the castle", ninja]
    objects: [kimono, dowry chest, comb, sleeping mat]
  - name: Moss Garden
    description: Stepping places are set unevenly through moss, to make a guest look down. A pine leans over a carp pond, its boughs on crutches, and a stone lantern marks the turn.
    life: A bamboo spout fills, tips and knocks.
    background: The largest rock was taken from a defeated neighbour.
    moods: {abandoned: The pine has outgrown its training., snowbound: Straw ropes hold up each laden bough.}
    scenery: {pond: It doubles as a reserve against fire., pine: Thinned needle by needle.}
    indoors: false
    look: garden
    tags: [garden, pond, koi, moss, zen]
    neighbors: [Inner Apartments, Tea Room, Shrine]
    characters: [tea master, ninja]
    objects: [stone lantern, rock basin, broom, sandals]
  - name: Tea Room
    description: The doorway is so low that it must be entered on the knees, without swords. Inside are mud walls, a sunken hearth with an iron kettle, and an alcove for one hanging scroll.
    life: The water makes a sound like wind in pines.
    background: Alliances are made here, since there is no room for witnesses.
    moods: {abandoned: A morning glory has come in at the window., snowbound: White light fills the paper and the hush is complete.}
    scenery: {alcove: Its post still has the bark on., doorway: Little more than two feet square.}
    indoors: true
    look: earth
    tags: [tea, teahouse, ceremony, hut, quiet]
    neighbors: [Moss Garden]
    characters: [tea master, daimyo]
    objects: [iron kettle, hanging scroll, tea bowl, incense]
  - name: Armoury
    description: The ground floor of the keep is a grove of massive pillars. Matchlocks lie on pegs along every wall, above hatches for dropping stones. A suit of armour sits upright on its armour box.
    life: It smells of clove oil and slow match.
    background: The walls are laced with taro stems, which can be eaten in a siege.
    moods: {abandoned: Silk lacing has rotted and let the plates slide., burnt: Gun barrels lie in rows where their stocks have gone.}
    scenery: {pillars: The greatest runs up through five floors., hatches: They look straight down on the moat.}
    indoors: true
    look: timber
    tags: [armoury, armory, weapons, keep, armour]
    neighbors: [Training Hall, Top of the Keep, Store Room]
    characters: [armourer, headless retainer]
    objects: [suit of armour, armour box, matchlock, hunting bow]
  - name: Top of the Keep
    description: Stairs as steep as ladders end in one square room with shutters on all sides. Tiled gables fall away below, and a gilded fish stands on its head at the end of the ridge. A war drum hangs from the beam.
    life: Kites wheel level with the sill.
    background: Nobody lives in the keep. It is for being seen, and for the last day.
    moods: {abandoned: Bats hang in the roof., night: Watch fires prick out the passes.}
    scenery: {fish: It has a tiger's face and wards off fire., gables: They hide how many floors there are.}
    indoors: true
    level: 1
    look: timber
    tags: [keep, tower, tenshu, lookout, roof]
    neighbors: [Armoury]
    characters: [daimyo, ninja]
    objects: [war drum, conch trumpet, flask of sake, coil of rope]
  - name: Nightingale Corridor
    filler: true
    description: A broad veranda zigzags under deep eaves. Its planks chirp at the lightest step.
    life: A page goes twittering by with a tray.
    background: Guards know the household by their tunes.
    moods: {abandoned: Rust has silenced the floor.}
    scenery: {planks: Iron clamps rub on nails beneath., eaves: Rain chains hang from them.}
    indoors: true
    look: timber
    tags: [corridor, veranda, nightingale floor, passage, gallery]
    neighbors: [Box Gate, Audience Hall, Cookhouse]
    characters: [servant]
    objects: [paper lantern]
characters:
  - {name: daimyo, description: "A small, still man in plain silk, with an old bullet scar along his jaw.", persona: "I hold two provinces and trust neither. I was a hostage at six. You may raise your head.", topics: {war: "After the harvest. It always is.", allies: "I have written warmly to both sides."}, emoji: 🏯, article: the, carrying: [war fan]}
  - {name: "lady of the castle", description: "A woman with floor-length hair, blackened teeth and a fencer's wrists.", persona: "I held this place for forty days while he was away. My brother led the siege. We still exchange poems.", topics: {siege: "We cast bullets in the kitchen.", marriage: "It is a kind of embassy."}, emoji: 👘, article: the, wielding: [naginata]}
  - {name: samurai, description: "A weathered retainer with a shaved crown and carefully darned formal trousers.", persona: "My family has served for five lives. I have drawn my sword twice. Mostly I inspect dykes.", topics: {sword: "Pass on my right, so that our scabbards do not touch.", duty: "It is chiefly being early."}, emoji: ⚔️, stays: [night], wielding: [katana]}
  - {name: ninja, description: "A maidservant with a forgettable face, whose feet make no noise on any floor.", persona: "I only do the lamps. I come from a village in the hills. Nobody wears black, you know.", topics: {floor: "Keep to the edge, over the joists.", secrets: "People say anything in front of a tray."}, emoji: 🥷, stays: [night], carrying: [throwing star]}
  - {name: tea master, description: "A big, slow merchant's son in a black cap, who sets things down as if parting from them.", persona: "Boil water and make tea. That is all of it. I have been forty years learning.", topics: {bowl: "A general chose it in place of a province.", garden: "I sweep it, and then shake one branch."}, emoji: 🍵, carrying: [tea bowl]}
  - {name: armourer, description: "An old woman with lacquer rash on her arms and silk cord looped round her neck.", persona: "I relace what they neglect. Wet silk breeds lice. Arms out, please.", topics: {armour: "The dent is the proof. We shoot each one.", guns: "A farmer can learn in a week."}, emoji: 🧵, carrying: [hammer]}
  - {name: headless retainer, description: "A kneeling suit of old-fashioned armour, with arrows in its back and nothing above the collar.", persona: "I bring word from the pass. I came as fast as I could. Is my lord within?", topics: {message: "It is for his ear only.", battle: "It was going well when I left."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [clan banner]}
objects:
  - {name: notice board, description: "Cedar, so weathered that the inked strokes stand out in relief.", affordances: [], size: large, emoji: 🪧, text: "Dismount here. In any quarrel, both parties will be punished."}
  - {name: clan banner, description: "A tall strip of hemp with three black diamonds, for wearing on the back.", affordances: [gettable], size: medium, emoji: 🎌}
  - {name: paper lantern, description: "Oiled paper on a bamboo spiral, which folds as flat as a plate.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: sword rack, description: "Pairs of wooden pegs, set to hold each blade edge upward.", affordances: [surface], size: large, emoji: 🎋, contents: [wooden sword]}
  - {name: wooden sword, description: "Red oak, bruised along the last third of its length.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: katana, description: "A line like distant hills runs along the edge. The grip is rayskin.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: naginata, description: "A curved blade on a lacquered pole, brought as part of a trousseau.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: rice ball, description: "Pressed round a salt plum and wrapped in bamboo sheath.", affordances: [gettable, food], size: tiny, emoji: 🍙, fresh: true}
  - {name: armrest, description: "A padded rail on curved legs, the only furniture in the hall.", affordances: [], size: medium, emoji: 🪑}
  - {name: war fan, description: "Iron ribs and a red sun, for directing troops or stopping a blow.", affordances: [gettable, weapon], size: small, emoji: 🪭}
  - {name: campaign map, description: "Its writing faces all four ways, for men seated round it.", affordances: [gettable], size: small, emoji: 🗺️, text: "Fordable until the plum rains. This temple has three hundred guns."}
  - {name: kimono, description: "White figured silk, with a stream and irises running up from the hem.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: dowry chest, description: "Black lacquer sprinkled with gold, with loops for a carrying pole.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [gold coins, poem card]}
  - {name: gold coins, description: "Ten thin ovals, wrapped in paper and signed by the assayer.", affordances: [gettable], size: tiny, emoji: 🪙, article: some}
  - {name: poem card, description: "A stiff strip flecked with mica, written in a running hand.", affordances: [gettable], size: tiny, emoji: 🎴, text: "Geese over the wall. Nobody at the barrier asks to see their pass."}
  - {name: stone lantern, description: "Granite under a cap of lichen, with a crescent cut in one side.", affordances: [], size: large, emoji: 🗿}
  - {name: iron kettle, description: "Pimpled like hail, with scraps fixed inside to make it sing.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: hanging scroll, description: "Four characters, dashed off by an abbot with a nearly dry brush.", affordances: [gettable], size: small, emoji: 📜, text: "One time, one meeting."}
  - {name: tea bowl, description: "Black and lopsided, with an old break mended in gold.", affordances: [gettable], size: small, emoji: 🍵, properties: [vessel]}
  - {name: suit of armour, description: "Lacquered plates laced in indigo, with a moustached iron face.", affordances: [], size: large, emoji: 👺}
  - {name: armour box, description: "Leather over paulownia wood, marked on one side with the word Front.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [horned helmet]}
  - {name: horned helmet, description: "Sixty-two riveted plates and a pair of gilt antlers, scented inside with incense.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: matchlock, description: "A short-stocked gun, with a lacquer box to keep rain off the match.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: war drum, description: "One hollowed trunk, with a whole oxhide tacked over each end.", affordances: [], size: large, emoji: 🥁}
  - {name: conch trumpet, description: "A great shell in a cord net, fitted with a brass mouthpiece.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: flask of sake, description: "Brown stoneware with a twist of paper for a stopper.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: throwing star, description: "A square of sharpened iron that could pass for a carpenter's washer.", affordances: [gettable, weapon], size: tiny, emoji: ✴️}
