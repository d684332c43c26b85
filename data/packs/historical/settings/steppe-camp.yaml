setting:
  name: Steppe Camp
  description: The felt tents, herds and travelling court of horse nomads on the Eurasian grassland.
  entrance: Horse Lines
  near: [silk-road]
  keys:
    Chinese brass key: A thin, flat key for a padlock shaped like a fish.
    fetter key: An iron screw that undoes a horse's hobble, on a plait of tail hair.
    Persian key: Inlaid with silver writing. Its house is two thousand miles away.
    wagon key: Forged from a broken bit, with the ring left on for a handle.
  doors:
    painted tent door: Orange, with an endless knot on it, and a threshold that must never be trodden on.
    quilted felt door: Stitched with camel hair in a pattern of horns, and laced to a wooden frame.
    willow lattice door: Its slats are pinned with rawhide, and rattle at a touch.
  themes: [a Mongol camp, the steppe, Genghis Khan's horde, a yurt camp on the grasslands, nomad horse archers, the court of the Great Khan, a Scythian burial mound, Attila's Huns, a Kazakh eagle hunter, the Golden Horde, a shaman's journey under the eternal sky, a friar's embassy to the Tartars, choosing a new khan, a child's first horse race, a wrestling princess, Mongolia in the thirteenth century, a herding family in a killing winter, a Turkic khaganate, the Xiongnu beyond the Great Wall, Amazons of the Black Sea plains, a Kyrgyz summer pasture, a stolen herd of horses, a Chinese princess married to a nomad, nomads, Tamerlane's army on the march, a ger in the Gobi, a messenger riding the khan's post road, Sarmatian warriors, a clan feud on the plains of Central Asia, Magyar horsemen]
  loose: [a Bedouin encampment, a Sami reindeer camp, a Tibetan yak herders' camp, a Cossack host, a Plains tipi village, a Tuareg camp, a Siberian hunters' camp, a Persian tribal migration, a Gothic wagon camp, a Patagonian horse camp, a Manchu imperial hunt, a biblical patriarch's tents]
locations:
  - name: Horse Lines
    description: A hair rope is stretched between two tall poles, high enough to ride under. The turf below is trodden to dust. A saddle rack stands at one end, and beyond it the grass goes level to the edge of the world.
    life: Forty ponies stand nose to the rope, all nodding at the flies.
    background: A visitor stops here and shouts for the dogs to be held. Whips and weapons are left with the horse.
    moods: {abandoned: "One pole still stands, polished by wild asses scratching.", snowbound: "The ponies stand tail to the wind, with ice balls clicking in their manes.", night: "Hobbled shapes tear at the grass, and a herder hums to let them know where he is."}
    scenery: {rope: "Twisted from black and white manes, like a snake.", poles: "They came from a forest twenty days away.", grass: "Half of it is wild onion and wormwood."}
    indoors: false
    look: camp
    tags: [horse lines, horses, ponies, camp, steppe, mongol, nomads]
    neighbors: [Family Yurt, Two Fires, Post Station, Open Steppe, Well]
    characters: [horse herder, child jockey, steppe pony]
    objects: [saddle rack, lasso pole, hobble, riding whip, sweat scraper]
  - name: Two Fires
    description: Two ash pits lie a few paces apart, each with a spear beside it and a cord of rags strung between. Past them, on a mound, the horsetail standard rises from a ring of eight smaller ones.
    life: An embassy is being led through the smoke, with its presents carried behind.
    background: Whatever comes to the khan must pass between the flames, which take off poison and ill will. Anything dropped on the way belongs to the shaman.
    moods: {abandoned: "Two patches of nettles grow where the fires were.", haunted: "The horsetails stream out in a dead calm.", festive: "Milk is being flung to the sky from a thousand ladles."}
    scenery: {pits: "Juniper twigs lie round the edges.", rags: "Strips of buckram, stiff with smoke.", mound: "Built in a morning, one capful from each man."}
    indoors: false
    look: camp
    tags: [fires, standard, banner, ceremony, gateway, horde]
    neighbors: [Horse Lines, Khan's Tent, Shaman's Tent, Wagon Park]
    characters: [night guard, shaman, foreign envoy]
    objects: [horsetail standard, spear, milk spoon, blue scarf, torch]
  - name: Khan's Tent
    description: White felt outside and gold brocade within cover a space that would hold five hundred. The khan's couch is raised on three steps at the back. By the threshold stands a drinking bench, set with basins too big to lift.
    life: A fiddle strikes up each time the khan lifts his cup, and stops when he puts it down.
    background: It travels whole, on a wagon drawn by twenty-two oxen. Men sit on the khan's right, and women on his left.
    moods: {abandoned: "The roof poles have fallen inwards like the ribs of a dead camel.", festive: "Every guest is in white today, and will be in red tomorrow.", burnt: "A ring of scorched ground is sprinkled with gilt nails."}
    scenery: {brocade: "Woven by a whole town that was moved for the purpose.", threshold: "Foreigners are let off once for touching it.", felt: "Whitened with powdered bone."}
    indoors: true
    look: carpet
    tags: [khan's tent, golden tent, throne, court, ordu, feast, pavilion]
    neighbors: [Two Fires, Khatun's Yurt, Scribes' Tent, Cookhouse]
    characters: [khan, khatun, night guard, foreign envoy]
    objects: [khan's couch, drinking bench, horsehead fiddle, boiled mutton, sable coat]
  - name: Khatun's Yurt
    description: Birds and vines in coloured felt are sewn all round the walls. A painted chest stands on each side of the bed, and Persian rugs lie three deep. A small cross hangs from one roof pole and a Buddhist charm from the next.
    life: Petitioners wait on one knee, while maids count pearls into a bowl.
    background: Each wife has her own camp, herds and merchants. When the men are at war, which is usual, the orders come from here.
    moods: {abandoned: "Moths rise from the rugs in a cloud.", night: "A butter lamp shows two heads bent over a tally.", snowbound: "A second and third skin of felt have been roped on, and it is as close as a nest."}
    scenery: {rugs: "One was made for a mosque, and points the wrong way.", cross: "Silver, with a lotus at its foot.", vines: "Copied from a cup."}
    indoors: true
    look: carpet
    tags: [queen's tent, khatun, yurt, ger, princess, women]
    neighbors: [Khan's Tent, Wagon Park, Felt Ground]
    characters: [khatun, wrestler, servant]
    objects: [painted chest, tall headdress, butter lamp, bronze mirror, brick of tea]
  - name: Family Yurt
    description: Five lattice walls and eighty poles meet at a wheel open to the sky. An iron fire basket stands at the centre. Saddles are kept on one side and pots on the other, and a koumiss bag hangs by the door.
    life: A patch of sun creeps round the wall, telling the time, and milk is rising in the cauldron.
    background: It can be taken down in an hour and loaded on three camels. The roof wheel goes to the youngest son.
    moods: {abandoned: "The felt has blown away, and the bare lattice whistles.", snowbound: "Newborn lambs are tied along the wall, among the children.", flooded: "The rugs are afloat, and everything else is on top of the bed."}
    scenery: {wheel: "Black with the smoke of four generations.", lattice: "It folds like a pair of hands.", poles: "Spoons, bridles and a drying cheese are tucked behind them."}
    indoors: true
    look: carpet
    tags: [yurt, ger, tent, home, family, hearth]
    neighbors: [Horse Lines, Milking Ground, Felt Ground, Midden]
    characters: [grandmother, child jockey, mastiff]
    objects: [fire basket, koumiss bag, felt doll, anklebones, sheepskin robe, dried curds]
  - name: Shaman's Tent
    description: A cone of smoked hides stands apart from the rest, with a birch trunk growing up through the top. Nine notches are cut in it. Small figures of felt and tin hang from every pole, their mouths black with fat.
    life: Juniper smoulders in a dish, and the iron ornaments clink, though you feel no draught.
    background: The notches are the storeys of heaven. No one chooses the calling, which begins with a long illness.
    moods: {abandoned: "The drum has been slit and hung on the birch.", haunted: "All the small figures have turned to face the door.", night: "The drum is going, and the voice that answers it is an old man's."}
    scenery: {birch: "It is dug up and moved with the camp.", figures: "Each is a dead shaman, and has its likes and dislikes.", notches: "The top two are hardly worn."}
    indoors: true
    look: earth
    tags: [shaman, spirits, drum, healer, divination, magic]
    neighbors: [Two Fires, Sacred Cairn]
    characters: [shaman, grandmother, barrow rider]
    objects: [spirit drum, shaman's coat, shoulder blade, bronze mirror, bunch of herbs]
  - name: Scribes' Tent
    description: A square tent of blue cotton is furnished with knee-high desks, each with a different kind of pen. Registers are stacked in saddlebags, ready to go. The seal box is chained to the centre pole.
    life: One sentence is going round the tent, through four languages.
    background: The khan cannot read, and has everything read back to him by two scribes who dislike each other.
    moods: {abandoned: "Pages are caught in the grass for a mile downwind.", burnt: "The census of three provinces is a heap of grey flakes.", snowbound: "The ink is being kept liquid in armpits."}
    scenery: {desks: "A brush for Chinese, a reed for Persian.", registers: "Households and herds, by tens, hundreds and thousands.", pole: "A map of the post roads is wrapped round it."}
    indoors: true
    look: carpet
    tags: [scribes, chancery, interpreters, records, letters, envoys]
    neighbors: [Khan's Tent, Post Station]
    characters: [scribe, foreign envoy]
    objects: [seal box, khan's letter, book of laws, word list, butter lamp]
  - name: Smith's Wagon
    description: A wagon with its side let down makes a workshop, with a clay forge dug in the ground beside it. Arrow shafts are bundled under the axle. Strips of horn and hanks of sinew hang from the hoops, around a bow press.
    life: Goatskin bellows pant, and a pot of fish glue is making itself known.
    background: Each rider must bring sixty arrows and a file. A bow takes a year to dry.
    moods: {abandoned: "The wheels have sunk to the hubs, in a patch of slag.", burnt: "Iron tyres and a thousand arrowheads mark the outline of the wagon."}
    scenery: {shafts: "Birch, each sighted and straightened over embers.", horn: "Ibex, sawn thin.", sinew: "Pounded until it is like floss."}
    indoors: false
    look: camp
    tags: [smithy, forge, bowyer, armoury, weapons, arrows]
    neighbors: [Wagon Park, Games Field]
    characters: [bowyer, blacksmith, night guard]
    objects: [bow press, horn bow, whistling arrow, lamellar armour, anvil, sabre]
  - name: Wagon Park
    description: High-wheeled carts are drawn up in two rows like a street, each with a wicker hutch under black felt. A treasure wagon stands in the middle. The shafts are propped on sticks, all pointing the way the camp will go next.
    life: Camels kneel among the wheels, chewing, and groan if looked at.
    background: One girl can drive thirty, tied nose to tail. They are never unloaded.
    moods: {abandoned: "The carts have settled in their rows, with larks nesting between the spokes.", flooded: "The rows stand axle deep, each on its own reflection.", night: "Dogs move from shadow to shadow under the axles."}
    scenery: {felt: "Soaked in tallow against the rain.", carts: "There is not a nail in any of them.", shafts: "Rubbed dark by oxen."}
    indoors: false
    look: camp
    tags: [wagons, carts, baggage, treasury, camels, caravan]
    neighbors: [Two Fires, Khatun's Yurt, Smith's Wagon, Store Room]
    characters: [trader, mastiff, night guard]
    objects: [treasure wagon, cart, brick of tea, dried meat, coil of rope]
  - name: Milking Ground
    description: A long rope is pegged to the earth, with short halters for foals along it. Boards for drying curds are raised on posts, above the reach of goats. A wall of stacked dung, neatly faced, keeps off the wind.
    life: Mares stand over their tethered foals, and milk rings in a pail.
    background: Mares are milked six times a day from midsummer. In those months hardly anything else is eaten.
    moods: {abandoned: "Mushrooms have come up in a straight line, where the rope was.", festive: "The first foal of the year is having its forehead dabbed with butter.", snowbound: "Frozen sheep have been stood along the wall, there being nowhere to bury them."}
    scenery: {halters: "Each has a blue thread for luck.", dung: "Cow for a steady fire, sheep for a hot one.", boards: "A wolf's tail is tied to one, against magpies."}
    indoors: false
    look: grass
    tags: [milking, mares, herds, sheepfold, dairy, pasture]
    neighbors: [Family Yurt, Open Steppe, Spring]
    characters: [horse herder, grandmother, goat]
    objects: [leather pail, bowl of koumiss, dried curds, dung fork, milk spoon]
  - name: Felt Ground
    description: On a flat by the stream, old hides are spread for beating wool. A felt roller lies at the start of a track worn straight out across the plain and back. Tufts are caught on every stalk for a hundred yards.
    life: A ring of women are thrashing fleece with rods, in time, and discussing a marriage.
    background: New wool is laid on an old sheet, called the mother. The daughter is dragged behind a horse until she holds together.
    moods: {abandoned: "Birds have carried off every wisp.", flooded: "Sodden fleeces lie in the shallows like a drowned flock."}
    scenery: {hides: "Beaten as soft as cloth.", track: "Twenty times there and back makes a wall.", stream: "Nothing may be washed in it. Water is carried out."}
    indoors: false
    look: river
    tags: [felt, wool, stream, riverbank, craft, work]
    neighbors: [Family Yurt, Khatun's Yurt, Ford]
    characters: [felt maker, child]
    objects: [felt roller, sheep shears, felt boots, spindle, water gourd]
  - name: Games Field
    description: A shallow bowl in the plain has its turf scuffed bare in the middle. At one side, a wall of little leather drums is built up as an archery target. A finishing post stands on the rim, with a horse's skull on top.
    life: Two wrestlers have been leaning on each other since noon, and the crowd is rapt.
    background: There are no weights and no time limit. The horse race is twenty miles, and the last one home has a song sung to it.
    moods: {abandoned: "Marmots have taken over the ring, and box there.", festive: "A smudge of dust has been sighted, and ten thousand people are standing on their saddles.", night: "A boy is practising the winner's eagle dance, alone."}
    scenery: {skull: "A champion's. It is set high, out of respect.", turf: "Elbow, knee or back on this, and you have lost.", drums: "The red ones in the middle count most."}
    indoors: false
    look: grass
    tags: [games, wrestling, archery, horse race, naadam, contest]
    neighbors: [Smith's Wagon, Open Steppe, Eagle Crag]
    characters: [wrestler, child jockey, bowyer]
    objects: [archery target, wrestling jacket, thumb ring, horn bow, bowl of koumiss]
  - name: Post Station
    description: Two smoke-brown tents and a pen of mud bricks stand beside a road made only of hoofprints. A signal pole carries a lantern hook and a flag. A line of stone heaps leads off to either horizon.
    life: Bells are heard far off, and a groom starts tightening a girth without looking up.
    background: There is one every twenty-five miles, from here to the sea. A rider with the right tablet may take any horse he meets.
    moods: {abandoned: "Sand has filled the pen level with its walls.", snowbound: "The stone heaps are the only marks on a white page.", haunted: "The bells come nearer and nearer, pass through, and go on."}
    scenery: {road: "It is half a mile wide.", pen: "Five are kept saddled, day and night.", tents: "Furnished by the nearest families, who are not thanked."}
    indoors: false
    look: camp
    tags: [post station, yam, relay, messenger, road, courier]
    neighbors: [Horse Lines, Scribes' Tent, Track]
    characters: [arrow messenger, steppe pony, trader]
    objects: [signal pole, silver passport, belt of bells, horn lantern, fire steel]
  - name: Sacred Cairn
    description: A heap of stones twice your height crowns the only hill, with a sheaf of poles stuck in the top. Rags are knotted to every inch. Horse skulls and crutches lie among the rocks, and a path circles it.
    life: The rags crack in the wind, and cloud shadows cross fifty miles of plain.
    background: One adds a stone and walks round three times. The hill's real name is not spoken within sight of it.
    moods: {abandoned: "The rags have bleached white and frayed to threads.", night: "The stars come down to the ground on every side.", haunted: "A stone clicks on to the heap, and steps go round."}
    scenery: {stones: "Every one was carried up.", rags: "Blue, for the sky.", path: "It is worn in one direction only."}
    indoors: false
    look: mountain
    tags: [cairn, ovoo, sacred hill, sky, offerings, shrine]
    neighbors: [Shaman's Tent, Burial Mound, Eagle Crag]
    characters: [shaman, khan, grey wolf]
    objects: [blue scarf, offering stone, milk spoon, anklebones]
  - name: Eagle Crag
    description: A fin of red rock sticks out of the grass, streaked white below its ledges. Ibex with enormous horns have been pecked into the smooth face. An eagle perch made from a forked root stands in its shelter.
    life: A thin scream comes from very high up, and every marmot on the plain whistles.
    background: Only females are flown. After ten winters the bird is taken to a hilltop, given a sheep and left.
    moods: {abandoned: "A nest the size of a cart has been built on the lowest ledge.", snowbound: "A line of fox tracks ends between the prints of two wings."}
    scenery: {ibex: "A chariot follows them, drawn as if flattened.", ledges: "A rope has worn a groove above one."}
    indoors: false
    look: mountain
    tags: [crag, eagle, falconry, hunting, rocks, lookout]
    neighbors: [Games Field, Sacred Cairn]
    characters: [eagle hunter, golden eagle]
    objects: [eagle perch, eagle hood, fox fur hat, dried meat]
  - name: Burial Mound
    description: A robbers' shaft slants down through turf and rubble into a room of larch logs. Old ice fills the corners. A log coffin lies along one wall, and behind a partition are the bones of ten horses wearing gilded antlers.
    life: Meltwater drips, and the cold comes up through your soles.
    background: It was made by people who had the grass before. Herders give it a wide berth, though the grazing on it is excellent.
    moods: {abandoned: "A marmot has thrown out gold sequins with its spoil.", haunted: "Bits jingle behind the partition.", flooded: "The ice has thawed, and the coffin nudges the wall."}
    scenery: {logs: "Numbered with notches, having been built once elsewhere.", ice: "A piece of red carpet shows deep inside it.", antlers: "Leather and foil, on masks."}
    indoors: true
    level: -1
    dark: true
    look: earth
    tags: [kurgan, burial mound, tomb, barrow, scythian, gold]
    neighbors: [Sacred Cairn, Open Steppe]
    characters: [barrow rider, grey wolf]
    objects: [log coffin, gold stag, bronze mirror, torch]
  - name: Open Steppe
    filler: true
    description: Feather grass runs out in long swells, with nothing on it taller than a stirrup. A stone man holding a cup stands sunk to the belt.
    life: Larks go up one after another, and the wind smells of thyme.
    background: Every fold of it has a name and an owner for each season.
    moods: {abandoned: "Gazelles lift their heads, and do not trouble to run."}
    scenery: {grass: "Its seeds screw themselves into your clothes.", stone man: "He has a moustache, and butter on it."}
    indoors: false
    look: grass
    tags: [steppe, grassland, plain, prairie, pasture]
    neighbors: [Horse Lines, Milking Ground, Games Field]
    characters: [grey wolf]
    objects: [hobble]
  - name: Old Campsite
    filler: true
    description: Perfect circles of pale ground lie in the turf, each with three stones at the centre. The peg holes have been carefully filled.
    life: A wagtail runs from one ring to the next.
    background: The family will be back in the same month next year.
    moods: {abandoned: "The circles have grown in a darker green."}
    scenery: {circles: "You find yourself going in where the door was.", stones: "One has been rolled aside, to release the place."}
    indoors: false
    look: grass
    tags: [campsite, pasture, rings, grass, trail]
    neighbors: [Felt Ground, Post Station]
    characters: [wild bird]
    objects: [anklebones]
characters:
  - {name: khan, article: the, description: "A thickset man with grey plaits looped behind his ears, wearing the same coat as his herdsmen.", persona: "At nine I lived on marmots and wild pears. I trust the men who drank muddy water with me then. I have been shown many cities, and cannot see how people bear the smell.", topics: {heaven: "It has given me the earth. Some kings have not yet been told.", sons: "They wear silk, and will forget whom they owe it to.", priests: "All may pray for me. One of them is bound to be right."}, emoji: 👑, carrying: [riding whip, jade seal], wielding: [sabre]}
  - {name: khatun, article: the, description: "A broad, calm woman under a headdress two feet tall, with her forehead painted yellow.", persona: "I move two hundred wagons four times a year and have not lost a pot. My husband conquers places, and I find out what they yield. I have married my daughters along the whole trade road.", topics: {camp: "We go when the grass is down to the second knuckle.", merchants: "I lend them silver and take seven parts in ten.", council: "They will choose freely. I have spoken to each of them."}, emoji: 👸, wearing: [tall headdress, sable coat]}
  - {name: shaman, description: "A gaunt woman behind a fringe of black cords, who jingles when she breathes.", persona: "I ran wild in the hills for a year before I gave in. The drum is my horse. I remember nothing afterwards, and have to ask what I said.", topics: {spirits: "They are relatives. They want feeding and they take offence.", bones: "A crack along the blade means go. Across means stay.", mound: "They are not ours, and I do not have their language."}, emoji: 🥁, stays: [night], wearing: [shaman's coat], carrying: [spirit drum]}
  - {name: grandmother, description: "A bow-legged old woman with a face like a dried apricot, spinning as she walks.", persona: "I give the first of the milk to the sky every morning. I have borne nine, in nine different places. Sit down and drink, and on the third day I may ask your name.", topics: {manners: "Not on the threshold, and keep your knife out of the fire.", winter: "In the year of the iron ice we went in with six hundred and came out with eleven.", koumiss: "Whoever comes in gives the bag a few thumps."}, emoji: 👵, carrying: [milk spoon, spindle]}
  - {name: horse herder, description: "A wind-blackened young man, who walks the ten steps between horses as if it hurt.", persona: "I have four hundred and never count them; I just see who is missing. I sleep with the rein round my wrist. We have no names for them, only colours, but we have three hundred colours.", topics: {horses: "The stallion does the work. I only follow him.", wolves: "We say the uncle, so that he does not hear.", strays: "They walk back to where they were born, however far."}, emoji: 🐎, stays: [night], carrying: [lasso pole], wearing: [sheepskin robe]}
  - {name: child jockey, description: "A girl of seven with a topknot and scarlet cheeks, riding in her socks to save weight.", persona: "I was tied on at three. I sing to him the whole way, so that he knows I am still there. Next year I shall be too heavy.", topics: {race: "I was fourth. I fell asleep for some of it.", pony: "He bites everyone but me, and me less.", anklebones: "Horse, camel, sheep, goat. I have won a whole bagful."}, emoji: 👧, carrying: [anklebones, sweat scraper]}
  - {name: wrestler, description: "The khan's niece, six feet tall, with a neck as wide as her head and grass stains on nothing but her boots.", persona: "I will marry the man who throws me. Each who fails pays a hundred horses. I am becoming very rich.", topics: {suitors: "My mother begged me to lose to the last one. I did try.", holds: "Wait. They always get bored first.", war: "I ride in and fetch one out, like a hawk with a hen."}, emoji: 🤼, wearing: [wrestling jacket]}
  - {name: night guard, description: "A silent man in a black coat, with a quiver at his hip and frost scars on his cheekbones.", persona: "I outrank a commander of a thousand. My father sent me as a pledge for his good behaviour. After dark I shoot anyone who asks how many we are.", topics: {watch: "Three nights on, lying round the tent with our heads out.", army: "Tens, hundreds, thousands. If one runs, ten answer for it.", retreat: "We do it for days, and then turn round."}, emoji: 🏹, stays: [night], wielding: [horn bow], wearing: [lamellar armour]}
  - {name: scribe, description: "A neat Uighur from an oasis town, with a cushion that he takes everywhere.", persona: "I was captured holding my master's seal, and was asked what it was for. I have been explaining ever since. I miss melons, and walls.", topics: {writing: "It runs downwards. They say that is so it can be read from a horse.", letters: "They all say submit. I vary the adjectives.", laws: "No washing in streams, no lying, and a third bankruptcy is fatal."}, emoji: 🖌️, carrying: [book of laws, khan's letter]}
  - {name: foreign envoy, description: "A once stout friar in three sheepskins, with rags bound round his feet.", persona: "I have been five months on the road and am not sure that I am still in the world. My interpreter is drunk by noon. I have grown to like the mare's milk, and it worries me.", topics: {mission: "I brought an offer of baptism. It was entered as tribute.", gifts: "Everyone asks for one. I am down to biscuits.", camp: "I met a woman from Metz here. She is doing well."}, emoji: ✝️, carrying: [word list], wearing: [felt boots]}
  - {name: bowyer, description: "An old man with worn-down teeth and glue in his beard.", persona: "Horn on the belly and sinew on the back. I work only in the cool months, and never when angry. Unstrung, a good one curls up until its ears touch.", topics: {bows: "Keep it in your bed in wet weather.", arrows: "Loose when all four hooves are off the ground.", glue: "Fish bladder. I chew it myself."}, emoji: 🏹, carrying: [whistling arrow], wearing: [thumb ring]}
  - {name: felt maker, description: "A big, laughing woman with wool in her eyebrows and forearms rubbed hairless.", persona: "I have made the walls for every bride in this valley. It takes two hundred fleeces to keep one couple warm. No one is paid, but I expect a sheep to be killed.", topics: {felt: "Autumn wool, warm water and elbows.", patterns: "Cut two colours together, and nothing is left over.", weddings: "There is one coming. I have been asked for five walls."}, emoji: 🐑, carrying: [sheep shears]}
  - {name: arrow messenger, description: "A red-eyed rider, bandaged tightly from hips to chest to keep his insides in place.", persona: "I have come three hundred miles since I last stood up. I carry the message as a rhyme, so as not to drop any. I eat when the horse is changed.", topics: {message: "I can only say it to the one it is for, and only from the beginning.", passport: "Silver gets me five horses. I have seen a gold one.", road: "Keep the nail star on your right shoulder."}, emoji: 📯, wearing: [belt of bells, silver passport]}
  - {name: eagle hunter, description: "A lean man in a huge fur hat, with his right arm resting on a forked stick from habit.", persona: "I took her from the nest and stayed awake with her for six nights. She knows my voice and no other. My wife says that there are three of us, and that she is third.", topics: {eagle: "Hungry, she hunts. Too hungry, she leaves.", foxes: "First snow is best. She takes the muzzle with one foot.", release: "Two more winters. I do not talk about it."}, emoji: 🦅, wearing: [fox fur hat], carrying: [eagle hood]}
  - {name: steppe pony, description: "A dun gelding with a big head, a stripe down its back and a mane like a brush.", persona: "I have never been shod or stabled. I dig my own dinner. I can keep up this trot until you die.", speaks: false, emoji: 🐴, stays: [abandoned, night], carrying: []}
  - {name: mastiff, description: "A black, matted dog the size of a calf, with a tan spot over each eye.", persona: "The spots are for seeing spirits. I sleep all day so as to bark all night. You have not been introduced.", speaks: false, emoji: 🐕, stays: [night], carrying: []}
  - {name: golden eagle, description: "She stands as high as a child, with feet as big as a man's hands.", persona: "I can see a hare blink at a mile. I put up with the man. Your hat is made of something that I like.", speaks: false, emoji: 🦅, carrying: []}
  - {name: grey wolf, description: "A long-legged, yellowish wolf, keeping just beyond a bowshot.", persona: "I know how far they can shoot. I move camp when they do. They say that I am their grandfather, and still they grudge me a sheep.", speaks: false, emoji: 🐺, stays: [abandoned, night], carrying: []}
  - {name: barrow rider, nature: spirit, comes: [haunted], description: "A tall woman in a pointed hat, with blue deer tattooed down her arms. The deer are moving.", persona: "They buried me in autumn, with my ten horses. I have never stayed so long in one place. The grass must be quite eaten down.", topics: {horses: "The chestnut is lame. They need not have sent her.", people: "Which way did they go? I could catch them up.", gold: "Take it, if you will only leave the hole open."}, emoji: 👻, carrying: [gold stag]}
objects:
  - {name: saddle rack, description: "A peeled log on crossed stakes, gnawed along its whole length.", affordances: [surface], size: large, emoji: 🪵, contents: [wooden saddle, hobble]}
  - {name: wooden saddle, description: "High at both ends and rubbed with mutton fat, with silver studs placed to discourage sitting.", affordances: [gettable], size: medium, emoji: 🐎, properties: [seat]}
  - {name: lasso pole, description: "Five yards of springy willow with a rawhide loop. Planted upright, it means keep away.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: hobble, description: "Three plaited cuffs with bone toggles, for two front legs and one back.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: riding whip, description: "A red tamarisk handle with a short lash and a wrist loop.", affordances: [gettable, weapon], size: small, emoji: 🪢}
  - {name: sweat scraper, description: "Made from a pelican's bill, and kept for racehorses only.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: horsetail standard, description: "White tails hang from a disc under a three-pointed blade. The black one is kept for war.", affordances: [], size: huge, emoji: 🔱}
  - {name: milk spoon, description: "A flat paddle with nine little hollows, for flicking offerings to the four quarters.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: blue scarf, description: "A length of thin silk, to be offered across both palms with the fold outwards.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: khan's couch, description: "Gilded and as wide as a bed, with a plain grey saddle felt on top.", affordances: [], size: huge, emoji: 👑, properties: [seat]}
  - {name: drinking bench, description: "Ringed and sticky, with a place each for mare's milk, mead, rice wine and grape.", affordances: [surface], size: large, emoji: 🍶, contents: [silver bowl, bowl of koumiss, jug of wine]}
  - {name: silver bowl, description: "Birch root lined with silver, carried in the breast of the coat.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: bowl of koumiss, description: "Fermented mare's milk, thin and prickling, with an aftertaste of almonds.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: horsehead fiddle, description: "Two strings of tail hair on a skin-covered box, with a green horse carved on the neck.", affordances: [gettable], size: medium, emoji: 🎻, properties: {sound: "A husky drone that breaks into a whinny."}}
  - {name: boiled mutton, article: some, description: "The whole saddle, with the fat tail on, which goes to the chief guest.", affordances: [gettable, food], size: medium, emoji: 🍖, fresh: true}
  - {name: sable coat, description: "Sixty skins from the forest people, worn with the fur inside.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: painted chest, description: "Red, with a lion on the front, and rope burns on all its corners.", affordances: [container], size: large, emoji: 🧰, contents: [coral hair ornaments, blue scarf, silver bowl], properties: [openable]}
  - {name: coral hair ornaments, article: some, description: "Silver clasps set with red beads, the worth of a herd in a form that can be worn.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: tall headdress, description: "A column of birch bark covered in red silk, with a tuft of drake's feathers on top.", affordances: [gettable, wearable], size: medium, emoji: 👒}
  - {name: butter lamp, description: "A brass cup on a stem, with a wick twisted round a grass stalk.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: bronze mirror, description: "A palm-sized disc with a knob behind, worn over the heart to turn back harm.", affordances: [gettable, wearable], size: small, emoji: 🪞}
  - {name: brick of tea, description: "Black and hard as wood, with corners knocked off for small change.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: fire basket, description: "Four iron legs and three hoops. Nothing dirty or sharp may be put in it.", affordances: [surface], size: large, emoji: 🔥, contents: [cooking pot, fire steel]}
  - {name: fire steel, description: "A curved striker, riveted to a purse that holds the flint and tinder.", affordances: [gettable], size: tiny, emoji: 🔥}
  - {name: koumiss bag, description: "A whole ox hide sewn up, with the handle of a plunger sticking out.", affordances: [], size: large, emoji: 🥛, properties: {smell: "Sour milk and smoke."}}
  - {name: felt doll, description: "The master's brother, a flat figure with bead eyes, who is fed before anyone else.", affordances: [gettable], size: small, emoji: 🪆}
  - {name: anklebones, article: some, description: "A handful from sheep, some dyed red and one weighted with lead.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: sheepskin robe, description: "It fastens under the right arm, and has cuffs shaped like hooves in place of gloves.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: dried curds, article: some, description: "Sour white pebbles, which keep for years and take about as long to chew.", affordances: [gettable, food], size: tiny, emoji: 🧀}
  - {name: spirit drum, description: "Deerskin on a larch hoop, painted with the upper and lower worlds.", affordances: [gettable], size: medium, emoji: 🥁, properties: {sound: "A canter, with iron rattling behind it."}}
  - {name: shaman's coat, description: "Hung with cloth snakes and forty pounds of iron ribs, bells and little bows.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: shoulder blade, description: "A sheep's, scraped clean and scorched until it cracked.", affordances: [gettable], size: small, emoji: 🦴, text: "One long crack runs straight to the rim, which means a journey. A small one crosses it."}
  - {name: seal box, description: "Black lacquer in a leather jacket, with a padlock on each side.", affordances: [container], size: medium, emoji: 🧰, contents: [jade seal, silver passport], properties: [openable]}
  - {name: jade seal, description: "A square block with a dragon for a handle, and vermilion in the grooves.", affordances: [gettable], size: small, emoji: 🟩}
  - {name: khan's letter, description: "A roll a yard long, stamped in red across each join.", affordances: [gettable], size: small, emoji: 📜, text: "By the power of Eternal Heaven. Come yourself, with your kings, and wait on us. If you do otherwise, what can we know? Heaven knows."}
  - {name: book of laws, description: "Blue writing on white paper, wrapped in silk and seldom shown.", affordances: [gettable], size: small, emoji: 📘, text: "Who passes people eating may dismount and eat. Who finds a stray shall bring it to the keeper of strays. No hunting from spring until the first frost."}
  - {name: word list, description: "A traveller's notes, on the back of a leaf of psalms.", affordances: [gettable], size: tiny, emoji: 📄, text: "Water. Horse. Is it far? I have nothing more to give. Please hold the dog."}
  - {name: bow press, description: "A curved block with pegs and cords, in which a new bow spends its first winter.", affordances: [], size: large, emoji: 🗜️}
  - {name: horn bow, description: "Short and doubly curved, wrapped in birch bark against the damp.", affordances: [gettable, weapon], size: medium, emoji: 🏹}
  - {name: whistling arrow, description: "Behind the point is a bulb of bone, bored with three holes.", affordances: [gettable], size: small, emoji: 🏹}
  - {name: lamellar armour, article: some, description: "Hundreds of lacquered leather scales, laced in rows, over a shirt of raw silk.", affordances: [gettable, wearable], size: medium, emoji: 🛡️}
  - {name: sabre, description: "Slightly curved, with the hilt canted forward for cutting from the saddle.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: treasure wagon, description: "An iron-bound house on wheels, whose ruts are twice as deep as the others.", affordances: [container], size: huge, emoji: 🛞, contents: [silver ingot, sable coat, length of cloth], properties: [openable]}
  - {name: silver ingot, description: "Waisted like a pillow, and stamped with the name of a tax office.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: leather pail, description: "Smoked stiff, with a loop to go over the milker's arm.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: dung fork, description: "Five bent wooden fingers, for tossing fuel over the shoulder into a basket.", affordances: [gettable], size: medium, emoji: 🔱}
  - {name: felt roller, description: "A smooth log with a swivel at each end for the traces.", affordances: [], size: large, emoji: 🪵}
  - {name: sheep shears, article: some, description: "Two blades on one spring, shiny with wool grease.", affordances: [gettable, weapon], size: small, emoji: ✂️}
  - {name: felt boots, article: some, description: "Soled with leather and turned up at the toes. Either goes on either foot.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: archery target, description: "Fist-sized drums of woven gut, stacked two high on the ground.", affordances: [], size: large, emoji: 🎯}
  - {name: wrestling jacket, description: "Little more than a pair of sleeves, stitched too stoutly to tear.", affordances: [gettable, wearable], size: small, emoji: 🥋}
  - {name: thumb ring, description: "A lipped band of antler, grooved by the bowstring.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: signal pole, description: "Three lengths of poplar lashed together, with a halyard of hair rope.", affordances: [], size: huge, emoji: 🚩, properties: [lever]}
  - {name: silver passport, description: "A tablet as long as a hand, with a ring to hang it by.", affordances: [gettable, wearable], size: small, emoji: 🪪, text: "By the strength of Eternal Heaven, let the name of the Khan be holy. Who does not respect it shall die."}
  - {name: belt of bells, description: "A broad strap sewn with brass, which gives a station a mile's notice.", affordances: [gettable, wearable], size: small, emoji: 🔔}
  - {name: eagle perch, description: "A three-legged stump, its top shredded by talons.", affordances: [], size: large, emoji: 🪵}
  - {name: eagle hood, description: "A little leather cap with a silver knob.", affordances: [gettable], size: tiny, emoji: 🦅}
  - {name: fox fur hat, description: "Made entirely of the legs, with flaps that reach the shoulders.", affordances: [gettable, wearable], size: small, emoji: 🦊}
  - {name: log coffin, description: "One hollowed larch, closed with copper nails and pasted with leather cockerels.", affordances: [container], size: huge, emoji: ⚰️, contents: [gold earring, bead necklace, comb], properties: [openable]}
  - {name: gold stag, description: "A plaque of a deer with its legs folded under it and antlers curling the length of its back.", affordances: [gettable], size: small, emoji: 🦌}
