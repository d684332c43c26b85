setting:
  name: Gladiator School
  description: A Roman ludus, where gladiators are lodged, fed and trained for the arena.
  entrance: School Gate
  near: [roman-town]
  keys:
    armoury key: An iron comb on a bent shank.
    ring key: Made to be worn on the owner's finger.
    shackle key: A plain rod with a hooked end.
  doors:
    barred gate: The bars are rubbed smooth at the height of a man's hands.
    studded door: All its bolts are on one side.
  themes: [a gladiator school, a ludus in Capua, gladiators, training for the arena, beneath the Colosseum, a gladiator barracks in Pompeii, a slave revolt among gladiators, a Roman fighting pit, sold to a lanista, the night before the games, a gladiatrix earning her freedom, an amphitheatre in Roman Africa, blood and sand, beast fighters of Ephesus, a gladiator training camp in Gaul, a champion's last fight in Rome]
  loose: [a chariot racing stable, a wrestlers' training ground, a bear pit, an ancient fencing school]
locations:
  - name: School Gate
    description: A brick arch pierces a high wall with no windows in it. The plaster on both sides is scratched with little fighting figures, and a games notice is painted in red above the doorkeeper's bench.
    life: Admirers take turns at the gap by the hinge.
    background: Free men who sign on here swear to be burned, bound, beaten and killed by the sword.
    moods: {abandoned: A wild fig has forced the arch apart., festive: Trumpeters form up beneath swags of laurel.}
    scenery: {arch: A palm branch is cut on the keystone., figures: Each has a name and a score.}
    indoors: false
    look: town
    tags: [gate, entrance, ludus, graffiti, roman]
    neighbors: [Training Yard, Lanista's Office, Lane]
    characters: [lanista, gatekeeper]
    objects: [games notice, bench, torch, dice]
  - name: Training Yard
    description: A colonnade runs round a square of beaten earth. In the middle stands a training post as tall as a man, and a trench has been worn about it by circling feet. Numbers are daubed on the columns.
    life: Wood cracks on wood to a shouted count.
    background: Fighters are ranked by post, and the best is called First Post.
    moods: {abandoned: Thistles stand in the ring round the post., night: A sentry's nailed boots go round and round the colonnade.}
    scenery: {trench: Deeper on the shield side., columns: Red to shoulder height and white above.}
    indoors: false
    look: camp
    tags: [yard, training, drill, sparring, palaestra]
    neighbors: [School Gate, Gladiators' Cells, Mess Room, Armoury, Infirmary, Arena Tunnel]
    characters: [trainer, gladiator, gladiatrix]
    objects: [training post, wooden sword, wicker shield, water jar]
  - name: Gladiators' Cells
    description: Narrow cells open off a wooden gallery, each with room for two pallets. The end one is too low to stand in, and has a set of leg irons bolted across its floor.
    life: A man is teaching his cellmate to swear in Thracian.
    background: Cellmates pay into the same burial club, and may be drawn against each other.
    moods: {abandoned: The gallery has sagged across the doorways., haunted: Every pallet is pressed down in the shape of a sleeper.}
    scenery: {gallery: It creaks by design., pallets: Straw in sacking.}
    indoors: true
    look: brick
    tags: [cells, barracks, dormitory, quarters, slaves]
    neighbors: [Training Yard, Latrine]
    characters: [gladiator, fallen champion]
    objects: [leg irons, Nemesis figurine, blanket, oil lamp]
  - name: Mess Room
    description: Masonry benches line a long room with a serving hatch at one end. Trophies of arms are painted round the walls, and the table has been fixed to the floor with iron cramps.
    life: Forty spoons scrape, and the veterans are served first.
    background: On the eve of the games there is a feast, and the public may come and watch it eaten.
    moods: {abandoned: Mice have nested in the stacked bowls., festive: There is roast pork tonight and some cannot touch it.}
    scenery: {hatch: Too small to climb through., table: Game boards are scratched along it.}
    indoors: true
    look: brick
    tags: [mess, dining room, canteen, food, barley]
    neighbors: [Training Yard, Cookhouse, Store Room]
    characters: [gladiator, gladiatrix, cook]
    objects: [barley porridge, ash tonic, clay bowl, wooden spoon]
  - name: Armoury
    description: Behind a double grating, helmets sit in a row on pegs. A weapon rack fills the back wall, with a painted outline for every blade, so that a gap can be seen from across the room.
    life: A whetstone hisses behind the grating.
    background: Sharp steel goes to the arena in a sealed cart.
    moods: {abandoned: Moths have eaten the plumes down to their quills., burnt: Greaves lie fused together in the ash.}
    scenery: {grating: It takes two keys., pegs: Labelled by style of fighter.}
    indoors: true
    look: stone
    tags: [armoury, armory, weapons, armour, helmets]
    neighbors: [Training Yard]
    characters: [trainer, lanista]
    objects: [weapon rack, gladiator helmet, arm guard, weighted net, hammer]
  - name: Infirmary
    description: This is the best built room in the school, with a wide window and a floor that slopes to a drain. A surgeon's case has its own niche above the marble slab where men are rubbed down or stitched.
    life: The place smells of vinegar and warm oil.
    background: A trained man costs as much as a small farm, and is doctored accordingly.
    moods: {abandoned: The ointments have shrunk to cracked discs., night: One wick burns beside a man who must be kept awake.}
    scenery: {drain: Covered with a pierced stone flower., slab: There are handholds under the rim.}
    indoors: true
    look: tile
    tags: [infirmary, hospital, surgeon, massage, wounds]
    neighbors: [Training Yard]
    characters: [surgeon, gladiatrix]
    objects: ["surgeon's case", strigil, bandage, pot of salve]
  - name: Lanista's Office
    description: A mosaic of past champions covers the floor of a room furnished slightly beyond its size. The strongbox is riveted to a stone block, and the shutters are angled for looking out unseen.
    life: Counters click as a magistrate's agent is talked upwards.
    background: Fighters are hired out by the day. Any who do not come back are charged as sold.
    moods: {abandoned: Fallen plaster covers the champions' faces., burnt: The accounts have run across the floor in a sheet of wax.}
    scenery: {mosaic: A barred circle marks those who died., shutters: One slat is worn by a finger.}
    indoors: true
    look: marble
    tags: [office, lanista, owner, accounts, contracts]
    neighbors: [School Gate]
    characters: [lanista, surgeon]
    objects: [strongbox, fight roster, sword of freedom, jug of wine]
  - name: Arena
    description: An oval of sand lies within a wall too high to jump, with tiers of seats rising behind. A trapdoor is let into the centre, and the patron's box juts out over the spot with the best view.
    life: Two pairs are trying each other's guard before a scatter of bookmakers.
    background: Most bouts end with a raised finger, and both fighters walking off.
    moods: {abandoned: Poppies have seeded all over the oval., haunted: A great roar goes up from the empty seats.}
    scenery: {sand: A hand deep over boards., box: Its cushions are tied on.}
    indoors: false
    look: desert
    tags: [arena, amphitheatre, colosseum, games, combat]
    neighbors: [Arena Tunnel]
    characters: [gladiator, trainer, fallen champion]
    objects: [trapdoor, sand rake, palm branch, spear]
  - name: Arena Tunnel
    filler: true
    description: A brick vault runs between rows of beast cages, just wide enough for two men with shields.
    life: It reeks of lion.
    background: Fighters touch the same brick going in.
    moods: {abandoned: The cages have rusted open.}
    scenery: {vault: Lamp soot streaks it., cages: The floors are deeply clawed.}
    indoors: true
    look: brick
    tags: [tunnel, passage, cages, hypogeum, beasts]
    neighbors: [Training Yard, Arena]
    characters: [rat]
    objects: [torch]
characters:
  - {name: lanista, description: "A scented man with too many rings, who guesses your weight as he greets you.", persona: "Senators borrow my men and will not dine with me. I buy shoulders. The rest can be taught.", topics: {games: "Twenty pairs, and he wants a discount.", freedom: "It has a price, like the porridge."}, emoji: 💰, article: the, carrying: [fight roster]}
  - {name: trainer, description: "A grey, limping freedman with half an ear and a long cane under his arm.", persona: "I walked out of thirty fights. Use the point. Again.", topics: {training: "A year at the post before you face a man.", crowd: "Never flinch, and they will usually let you live."}, emoji: 🗡️, carrying: [wooden sword]}
  - {name: gladiator, description: "A huge, well-padded Gaul with a callus across his brow from the helmet.", persona: "I used to keep bees. Now my face is on lamps. I have a daughter two streets away.", topics: {helmet: "You hear nothing in it but your own breath.", fights: "Eleven won, two spared."}, emoji: ⚔️, stays: [night], wearing: [arm guard]}
  - {name: gladiatrix, description: "A rangy woman with cropped hair, who stands always on the balls of her feet.", persona: "They bill me as an Amazon. I come from behind the fish market. My debts are nearly paid.", topics: {net: "You get one good throw.", oath: "I said it quickly."}, emoji: 🔱, carrying: [weighted net]}
  - {name: surgeon, description: "A brisk Greek woman in a linen apron, with a threaded needle stuck in her shoulder strap.", persona: "I have learned more here than in any book. Wash it in wine. Stop looking at it.", topics: {wounds: "A layer of fat keeps them shallow.", barley: "That is where the fat comes from."}, emoji: 🩹, stays: [night], carrying: [bandage]}
  - {name: fallen champion, description: "A helmeted shape with one finger raised, and sand trickling steadily from the visor.", persona: "I asked for mercy. They were still deciding. I can wait.", topics: {fight: "I had him down, and I let him up.", crowd: "Which way are their hands turned?"}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [palm branch]}
objects:
  - {name: games notice, description: "Tall red capitals, signed in the corner by the man who painted them.", affordances: [], size: large, emoji: 📣, text: "Twenty pairs will fight on the Ides. There will be a hunt, and awnings."}
  - {name: training post, description: "An oak trunk, hacked to a waist at the height of the ribs.", affordances: [], size: large, emoji: 🪵}
  - {name: wooden sword, description: "Made twice the weight of steel, with a leather button on the tip.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: wicker shield, description: "Close-woven willow, patched with rawhide along the whole of its upper edge.", affordances: [gettable], size: medium, emoji: 🛡️}
  - {name: leg irons, description: "A long bar threaded through loops, with places for ten ankles.", affordances: [], size: large, emoji: ⛓️}
  - {name: Nemesis figurine, description: "A clay goddess with a wheel at her foot, kissed almost featureless.", affordances: [gettable], size: tiny, emoji: 🪽, text: "For coming back, as promised."}
  - {name: barley porridge, description: "A grey mound of barley and beans that holds a spoon upright.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true, article: some}
  - {name: ash tonic, description: "Hearth ash stirred into vinegar and water, taken for the bones.", affordances: [gettable, drink], size: small, emoji: 🥛, article: some}
  - {name: weapon rack, description: "A frame of ash poles, with a chain to run through the hilts.", affordances: [surface], size: large, emoji: ⚔️, contents: [gladius, trident]}
  - {name: gladius, description: "A short, broad sword with a bone grip ridged for the fingers.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: trident, description: "A tunny fisher's fork, with the barbs filed off its three prongs.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: gladiator helmet, description: "Broad-brimmed bronze, with a grille over each eye and a crest like a fin.", affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: arm guard, description: "A sleeve of quilted linen, strapped from the knuckles to the shoulder.", affordances: [gettable, wearable], size: small, emoji: 💪}
  - {name: weighted net, description: "A circle of mesh edged with lead, on a cord for the wrist.", affordances: [gettable, weapon], size: medium, emoji: 🕸️}
  - {name: "surgeon's case", description: "A boxwood case with a sliding lid and a snake inlaid in silver.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [bone needle, pot of salve]}
  - {name: strigil, description: "A curved bronze scraper. What it takes off a champion is sold in little bottles.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: strongbox, description: "Oak sheathed in iron, with a lock hidden among its many studs.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [prize purse, gold earring]}
  - {name: prize purse, description: "Red leather, heavy with silver that was counted aloud by a whole crowd.", affordances: [gettable], size: small, emoji: 💰}
  - {name: fight roster, description: "Two wax leaves, much smoothed over and rewritten towards the bottom.", affordances: [gettable], size: small, emoji: 📋, text: "Tiger, net, six wins, against Pearl, pursuer, first fight."}
  - {name: sword of freedom, description: "A plain wooden rudis with a brass plate, given on a fighter's release.", affordances: [gettable], size: small, emoji: 🎖️, text: "Discharged at the people's asking."}
  - {name: trapdoor, description: "Sanded planks over a hoist strong enough to lift a bear.", affordances: [], size: large, emoji: 🕳️}
  - {name: sand rake, description: "A wide wooden rake for turning the surface over between bouts.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: palm branch, description: "A dry frond bound with ribbon, for carrying on the lap of honour.", affordances: [gettable], size: medium, emoji: 🌴}
