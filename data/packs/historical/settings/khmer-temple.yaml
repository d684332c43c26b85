setting:
  name: Khmer Temple
  description: A moated temple mountain in the forests and rice lands of the Khmer empire.
  entrance: Naga Causeway
  near: []
  keys:
    serpent key: A bronze bar ending in a cobra's hood, which lifts a latch from outside.
    lotus key: The bow is an opening bud, with gilding left between the petals.
    Chinese padlock key: A brass strip with two prongs, that came upriver with a cargo of bowls.
    warden's key: Iron, wrapped in oiled cloth against the damp, on a cord of red cotton.
  doors:
    carved teak door: A row of square bosses runs down the middle, and it turns in sockets in the stone.
    gilded door: Thin copper sheet is nailed over the wood and pressed into a pattern of flowers.
    stone door: Cut from a single slab, in exact imitation of a wooden one.
  themes: [a Khmer temple, Angkor Wat, ancient Cambodia, a lost temple in the jungle, the Khmer empire at its height, Angkor Thom in 1200, towers carved with giant faces, an apsara dancer at the god-king's court, a temple strangled by tree roots, a Southeast Asian temple city, a Chinese envoy visits Angkor, building a temple mountain, war elephants and the Cham invasion, the naga princess, a Hindu-Buddhist kingdom in the tropics, Ayutthaya in old Siam, the pagodas of Bagan, Borobudur in ancient Java, a jewel stolen from an idol, a monsoon that fails to come, a stone carver's apprentice, an overgrown ruin full of monkeys, a Champa tower sanctuary, medieval Thailand, a serpent temple, the last days of Angkor, a Sanskrit inscription hides a secret, a rice kingdom of canals and reservoirs, a Buddhist monk in a forest ruin, a Lao temple on the Mekong]
  loose: [a Balinese water temple, a Chola temple town, an ancient Sri Lankan rock fortress, a Malay sultan's river port, a Burmese royal city, a Javanese court, an Indian cave monastery, a Maya temple in the rainforest, a Dai Viet citadel, a floating village on a great lake, a Srivijayan harbour, an ancient Buddhist university]
locations:
  - name: Naga Causeway
    description: A road of sandstone slabs crosses a moat as wide as a lake. The rail on each side is the body of a serpent, which rears at the end into a seven-headed naga. Five towers like lotus buds rise beyond.
    life: Parasols bob along it, red and gold, and buffaloes stand in the shallows.
    background: The moat is the ocean round the world and the towers are the mountain at its centre. It also keeps the foundations damp, without which they would sink.
    moods: {abandoned: "The moat is a green meadow of weed, and lengths of serpent lie in it.", flooded: "The slabs are ankle deep, and small fish cross from side to side.", festive: "Racing boats with eyes on their prows are lining up, sixty paddles each."}
    scenery: {slabs: "Each has two holes, where pegs were put to drag it.", moat: "It has crocodiles, of no great ambition.", towers: "From here you can see only three, as the others stand exactly behind."}
    indoors: false
    climate: hot
    look: river
    tags: [causeway, moat, naga, bridge, angkor, temple, entrance]
    neighbors: [Face Gate, Stilt Village, Great Reservoir, Market Place]
    characters: [lotus seller, Chinese envoy, temple guard]
    objects: [seven-headed naga, lotus buds, parasol, small boat, checked cloth]
  - name: Face Gate
    description: Four faces, each taller than a man, look out from the tower over a narrow arch. Their eyes are lowered and they are just smiling. Stone elephants pull up lotuses at the corners, and a gate gong hangs inside the passage.
    life: Ox carts creak through in single file, and a guard looks at everyone's feet.
    background: Dogs may not enter, nor anyone who has lost toes to the law. The face is that of a god, or of the king, who does not mind the confusion.
    moods: {abandoned: "A root has come down across one face and closed its eye.", haunted: "The eyes are open.", night: "Moonlight finds the lips and leaves the rest."}
    scenery: {faces: "Built of blocks and carved afterwards, so that the joints run across them like a net.", elephants: "Each has three heads, and their trunks make the columns.", arch: "Just high enough for a howdah and a parasol."}
    indoors: false
    climate: hot
    look: jungle
    tags: [gate, faces, gopura, tower, bayon, gateway]
    neighbors: [Naga Causeway, Relief Gallery, Elephant Terrace, Hospital Chapel]
    characters: [temple guard, macaque, beggar]
    objects: [gate gong, hafted blade, resin torch, cart, betel box]
  - name: Relief Gallery
    description: One wall of a pillared corridor is carved from floor to roof for fifty paces. In the churning relief, gods and demons haul on a serpent wound round a mountain. Further on come an army, a fish market and thirty-two hells.
    life: A guide is explaining the hells to some farmers, who are enjoying them.
    background: It is read with the wall on your left hand. The carvers were given the gods to copy, and the bottom row to do as they liked.
    moods: {abandoned: "Bats hang the length of the vault, and the floor is soft with them.", haunted: "The army is a few paces further along than it was.", night: "As a flame goes by, the rowers seem to pull."}
    scenery: {army: "At the rear, a turtle is biting a soldier on the bottom.", market: "A woman has her finger on the scale.", hells: "People who picked flowers in temple gardens have nails driven into their heads."}
    indoors: true
    climate: hot
    look: stone
    tags: [gallery, bas-relief, carvings, corridor, murals, myth]
    neighbors: [Face Gate, Hall of Dancers, Library, Steep Stair, Carvers' Yard]
    characters: [stone carver, Chinese envoy, Buddhist monk]
    objects: [churning relief, resin torch, broom, incense, iron chisel]
  - name: Hall of Dancers
    description: Square pillars divide a hall round four sunken courts. Over every doorway runs a frieze of dancers with their knees turned out. A gong circle sits on a low platform, beside a lacquered costume chest.
    life: Thirty girls sink and rise together, with no sound but anklets and a tapping stick.
    background: The temple has six hundred dancers. They perform for the god, and anyone else who sees it does so by accident.
    moods: {abandoned: "The roof is down, and ferns stand in rows where the dancers did.", haunted: "There is a gap in the frieze, the shape of one figure.", festive: "Gold crowns tremble in the lamplight, and the floor is white with jasmine."}
    scenery: {frieze: "No two have the same hair. One is showing her teeth.", pillars: "Polished at hip height by stretching exercises.", courts: "They fill in the rains, and double the dancers."}
    indoors: true
    climate: hot
    look: stone
    tags: [hall of dancers, apsara, dance, music, hall, ritual]
    neighbors: [Relief Gallery, Bathing Pool, Sleeping Room]
    characters: [temple dancer, dance mistress, stone apsara]
    objects: [gong circle, costume chest, finger cymbals, flower garland, bronze mirror]
  - name: Library
    description: A small building like a stone barge stands on a high plinth, away from ants. Light enters between window bars turned like bedposts. A manuscript chest rests on blocks, and the foundation stele stands in the porch, written on all four sides.
    life: A stylus scratches, and a gecko says its own name seven times.
    background: Palm leaves last about a century, so everything is always being copied. Whatever really matters is put on the doorposts.
    moods: {abandoned: "Termites have turned the books to a row of earthen lumps.", burnt: "The leaves have gone, and the stone has kept its half of the story.", flooded: "It stands on its plinth like a moored boat."}
    scenery: {bars: "Seven to a window, and made on a lathe.", plinth: "A gutter round it is kept full of oil.", porch: "A board game is scratched on its floor."}
    indoors: true
    climate: hot
    look: stone
    tags: [library, manuscripts, inscription, sanskrit, archive, scribes]
    neighbors: [Relief Gallery, Treasury]
    characters: [astrologer, high priest, Buddhist monk]
    objects: [manuscript chest, foundation stele, iron stylus, oil lamp]
  - name: Central Sanctuary
    description: At the top of everything is a cell five paces square, under a hollow tower that narrows into darkness. The four-armed statue stands on a pedestal with a spout. Holes in the walls show where bronze plates are pegged.
    life: Butter lamps waver, and milk is running away along the spout.
    background: The god is woken, bathed, dressed and fed each day, and has a mosquito net. Fewer than twenty people have been in this room.
    moods: {abandoned: "A shaft has been dug where the pedestal stood, and bats pour up the tower.", night: "The net has been let down, and the god is not to be disturbed.", haunted: "The garland on the statue rises and falls."}
    scenery: {tower: "Each course overhangs the last. There is no mortar in it.", spout: "What runs off is carried down in jars, and sold.", pedestal: "Gold leaves and two white sapphires are said to lie far beneath it."}
    indoors: true
    level: 1
    climate: hot
    look: stone
    tags: [sanctuary, shrine, inner sanctum, idol, tower, vishnu, god]
    neighbors: [Steep Stair, Treasury]
    characters: [high priest, god-king, stone apsara]
    objects: [four-armed statue, ritual conch, bronze bell, oil lamp, lotus buds]
  - name: Treasury
    description: A windowless chamber of red, pitted laterite is built into the mass of the pyramid. The inventory is cut in the door jamb. Shelves of stone run round a bronze coffer, and tusks are stacked like firewood.
    life: The air is close and smells of camphor and beeswax.
    background: The kingdom has no coins. Wealth is reckoned in rice, cloth and the weight of dishes.
    moods: {abandoned: "A cobra has left its skin across the empty shelves.", flooded: "Silver bowls float about, touching with a faint chime.", burnt: "The wax store has caught, and everything is glazed with it."}
    scenery: {inventory: "Gold dishes, 512. Pearls, 40,620. Mosquito nets from China, 967.", tusks: "Each is inked with the name of a province.", laterite: "Soft as cheese when dug, and like iron after."}
    indoors: true
    dark: true
    climate: hot
    look: stone
    tags: [treasury, vault, treasure, gold, chamber, offerings]
    neighbors: [Library, Central Sanctuary, Store Room]
    characters: [temple guard, high priest]
    objects: [bronze coffer, kingfisher feathers, silver bowl, cake of beeswax]
  - name: Elephant Terrace
    description: A platform three hundred paces long is carried on a procession of life-size stone elephants. Lions guard its stairs. On top, a pavilion of gilded wood frames the golden window, which looks over a parade ground.
    life: Conches sound, and everyone in sight goes down on their foreheads.
    background: The king appears twice daily to hear cases. Only gods live in stone, so his own palace is timber.
    moods: {abandoned: "The pavilion has vanished, leaving rows of post holes and a forest.", festive: "Rockets go up from bamboo towers, and boars are being matched below.", burnt: "Lead roof tiles have melted and run down over the elephants."}
    scenery: {elephants: "One is strangling a tiger, absent-mindedly.", lions: "By sculptors who had heard them described.", pavilion: "Mirrors are set on both sides of the frame."}
    indoors: false
    climate: hot
    look: town
    tags: [terrace, palace, throne, audience, parade, elephants, king]
    neighbors: [Face Gate, Bathing Pool, Lookout]
    characters: [god-king, mahout, elephant, Chinese envoy]
    objects: [golden window, sacred sword, parasol, elephant goad, sugar cane]
  - name: Bathing Pool
    description: Steps descend on all sides to a square tank, their risers carved with crabs and crocodiles. An elephant spout projects from a little vaulted chapel. Sugar palms stand round it like mops.
    life: Whole families are in up to the neck, for the third time today.
    background: The water is led from a river whose bed has been carved with a thousand holy signs, and so arrives already blessed.
    moods: {abandoned: "Lotus leaves cover it from step to step.", night: "Fireflies pulse in the palms, all in time.", festive: "Hundreds of banana-leaf boats drift on it, each with a flame."}
    scenery: {crocodiles: "They are placed so as to be just awash.", palms: "Each has a bamboo ladder tied up it, and pots at the top.", chapel: "The bather crouches in it, on a pair of carved footprints."}
    indoors: false
    climate: hot
    look: garden
    tags: [pool, tank, bath, lotus, water, garden]
    neighbors: [Hall of Dancers, Elephant Terrace, Hospital Chapel]
    characters: [temple dancer, lotus seller, macaque]
    objects: [elephant spout, silk sampot, silver bowl, mango]
  - name: Carvers' Yard
    description: Blocks of grey-green sandstone lie where the rafts left them. A grinding frame holds one slung above another. On trestles lies a lintel that is foliage at one end, scratched outline in the middle and bare at the other.
    life: A hundred chisels tick like rain, and the dust tastes of flint.
    background: Each block is rubbed on its neighbour until a hair will not go between. No temple has ever been finished, since each king starts his own.
    moods: {abandoned: "A goddess has been left with one foot still in the block.", flooded: "The rafts have floated in among the trestles."}
    scenery: {lintel: "A monster with no lower jaw is spewing out the leaves.", blocks: "They come thirty miles by canal.", trestles: "Apprentices have practised eyes all over them."}
    indoors: false
    climate: hot
    look: ruin
    tags: [carvers, masons, workshop, sculpture, building site, stone]
    neighbors: [Relief Gallery, Overgrown Shrine, Landing Place]
    characters: [stone carver, mahout, elephant]
    objects: [grinding frame, iron chisel, wooden mallet, unfinished head, coil of rope]
  - name: Hospital Chapel
    description: A small tower faces a long ward of wood and thatch. The medicine Buddha sits in the doorway with a fruit in his palm. Grinding slabs are lined up along the veranda, by a stone that sets out the rules.
    life: Roots are being pounded, and a patient is sweating over a pot of leaves.
    background: There are a hundred and two of these along the king's roads, open to all castes. Supplies come from the palace three times a year.
    moods: {abandoned: "The ward has rotted away, and the ginger has run wild.", night: "A smudge fire keeps off the mosquitoes, and a fan creaks."}
    scenery: {ward: "The floor is split bamboo, for ease of sluicing.", stone: "It says that the people's pain is the king's pain, and allows two cooks.", slabs: "One is stained yellow and one black."}
    indoors: true
    climate: hot
    look: timber
    tags: [hospital, chapel, medicine, healer, buddha, infirmary]
    neighbors: [Face Gate, Bathing Pool, Kitchen Garden]
    characters: [herb doctor, Buddhist monk]
    objects: [medicine Buddha, cardamom, pot of salve, mortar and pestle, sleeping mat]
  - name: Great Reservoir
    description: An earth bank runs dead straight for five miles, holding up a sheet of water higher than the fields. A sluice gate is set in a throat of stone. Far out, on an island, a measuring pillar stands in its own temple.
    life: Pelicans are fishing in line, and the rice below is a green that hurts the eyes.
    background: It rains for six months and then not at all. With this there are three crops a year.
    moods: {abandoned: "Cattle graze on the bed, and the island is a hill.", flooded: "The bank has gone at one corner, with a noise that does not stop.", night: "Fishermen's torches are scattered over it like a second sky."}
    scenery: {bank: "Raised by the basketful.", island: "A bronze god lies asleep there, with water coming from his navel.", throat: "Sand has been dug out of it, and is coming back."}
    indoors: false
    climate: hot
    look: river
    tags: [reservoir, baray, lake, irrigation, sluice, rice]
    neighbors: [Naga Causeway, Stilt Village, Fields]
    characters: [water warden, fisherman]
    objects: [sluice gate, depth rod, fish trap, small boat, paddle]
  - name: Stilt Village
    description: Thatched houses stand on posts round a pond, each with an odd number of rungs to its ladder. Looms and carts are kept underneath. A spirit house on a pole stands by a row of fish paste jars.
    life: A rice pounder thuds, and the women's market is spread on mats in the shade.
    background: The village belongs to the god, and works for him in the bright half of each month. Its people are listed by name on a doorpost.
    moods: {abandoned: "Only the pond is left, and a square of mango trees.", flooded: "Everyone has moved upstairs as usual, and the boats are tied to the ladders.", burnt: "Black posts stand in groups of twelve."}
    scenery: {posts: "They are ringed with the marks of past floods.", pond: "Shared by three families and a buffalo.", jars: "You knew of them before you saw them."}
    indoors: false
    climate: hot
    look: village
    tags: [village, stilt houses, market, homes, farmers]
    neighbors: [Naga Causeway, Great Reservoir, Forest Road]
    characters: [lotus seller, weaver, child]
    objects: [spirit house, sticky rice, pot of fish paste, palm wine, loom]
  - name: Overgrown Shrine
    description: A brick tower from an earlier reign is gripped by a silk-cotton tree, whose roots pour down over the doorway like wax. Fallen blocks choke the court. A stone bull kneels facing the gap where the door was.
    life: Cicadas hold one note, and parakeets go screaming through the top of the tree.
    background: Its endowment lapsed when the founder's family lost an argument over the throne. The tree is now all that holds it up.
    moods: {abandoned: "Moss has rounded every block to a cushion.", haunted: "A bell rings once, inside the trunk.", night: "Two green eyes, a hand apart, look out from the doorway."}
    scenery: {roots: "A small carved face looks out from between two of them.", blocks: "They rock underfoot.", tower: "The bricks are glued with sap and palm sugar."}
    indoors: false
    climate: hot
    look: jungle
    tags: [ruin, overgrown temple, jungle, roots, lost temple, shrine]
    neighbors: [Carvers' Yard, Forest Road]
    characters: [Buddhist monk, macaque, stone apsara]
    objects: [stone bull, alms bowl, incense, potsherd]
  - name: Steep Stair
    filler: true
    description: Forty steps go up the pyramid at the slope of a ladder, each narrower than a foot is long. Stone lions sit on the buttresses, smaller at every stage.
    life: The stone is too hot for the hands that you need to climb it.
    background: It is meant to be gone up on all fours.
    moods: {abandoned: "Grass has rooted in the joints, and makes the only handholds."}
    scenery: {steps: "Their edges are carved, where no one can spare a glance.", lions: "They shrink so that the top will look further off."}
    indoors: false
    climate: hot
    look: ruin
    tags: [stairs, steps, pyramid, climb, temple]
    neighbors: [Relief Gallery, Central Sanctuary]
    characters: [macaque]
    objects: [lotus buds]
  - name: Forest Road
    filler: true
    description: A raised road runs straight between trees with trunks like pillars. Some have a scorched hollow cut in them to collect resin.
    life: Gibbons are whooping, a long way up.
    background: There is a rest house with a fire at every half day's walk.
    moods: {abandoned: "Bamboo has arched over and closed it."}
    scenery: {trunks: "The first branch is a hundred feet up.", hollow: "A cupful of brown oil has gathered in it."}
    indoors: false
    climate: hot
    look: jungle
    tags: [road, jungle, forest, path, trees]
    neighbors: [Stilt Village, Overgrown Shrine]
    characters: [wild bird]
    objects: [resin torch]
characters:
  - {name: god-king, article: the, description: "A heavy, barefoot man with jasmine in his topknot and the palms of his hands dyed red.", persona: "I took the throne by jumping on to my uncle's elephant. When I die I shall be this temple, so I visit the works often. I have not touched the bare ground for nineteen years.", topics: {temple: "It must be one course higher than the last.", rain: "I am held responsible.", serpent: "They say that I sleep with a snake princess in the tower each night. I do not contradict it."}, emoji: 👑, wielding: [sacred sword], wearing: [gold armlet]}
  - {name: high priest, description: "A lean Brahmin with a white cord over his shoulder and his grey hair piled in a cone.", persona: "The office has gone from uncle to sister's son for three hundred years. I have crowned three kings and found a pedigree for each. I know when the god is out of temper.", topics: {god: "He takes rice at dawn and music at dusk.", sanskrit: "Verse for heaven. The list of buffaloes is in Khmer.", buddhists: "We have found room for him, as an incarnation."}, emoji: 🕉️, carrying: [ritual conch, bronze bell]}
  - {name: temple dancer, description: "A girl of seventeen whose fingers curve back to touch her wrist, even at rest.", persona: "My village gave me at six, with some oxen. I am sewn into my costume, so I drink nothing after noon. The third one from the door is carved from my aunt.", topics: {hands: "This is a shoot, a leaf, a flower, a fruit. Then it falls, and begins again.", crown: "It weighs as much as a cat, and has to be greeted.", village: "I think that there was a tamarind tree."}, emoji: 💃, wearing: [dancer's crown, silk sampot]}
  - {name: dance mistress, description: "A tiny, cropped old woman with lips red from betel and a perfectly straight back.", persona: "There are four thousand postures, and they are written nowhere but in me. I correct with one finger. I danced the princess until I was fifty, and nobody noticed.", topics: {training: "Bend them at dawn, when the dew is on the fingers.", spirits: "The dead teachers attend on Thursdays. We put out a chicken.", smile: "Only so much as the statues."}, emoji: 👵, carrying: [finger cymbals, betel box]}
  - {name: stone carver, description: "A man grey with dust except round the eyes, with a rag tied over his cough.", persona: "I do ears and jewellery, and my brother does feet. We carve it in place, so there is no second try. I have put my wife in the fish market, winning an argument.", topics: {stone: "It should ring. If it says thock, send it back.", eyes: "The priest opens them with a gold needle. After that I must kneel to it.", mistakes: "They become foliage."}, emoji: 🗿, carrying: [iron chisel], wielding: [wooden mallet]}
  - {name: astrologer, description: "A stout woman with chalky fingers and a sheet of blackened deerskin under her arm.", persona: "I learned from my elder sister, who taught the queen. I find the lucky hour for everything from wars to haircuts. I have an eclipse coming, and am looking forward to it.", topics: {eclipse: "In the eleventh month, after the second gong.", towers: "At the equinox the sun comes up on the very point of the middle one.", zero: "A dot, for a place with nothing in it. It saves a great deal of trouble."}, emoji: 🔭, stays: [night], carrying: [star table, iron stylus]}
  - {name: Buddhist monk, description: "A shaven man in a yellow cloth, with the right shoulder bare and mud between his toes.", persona: "I eat once a day, whatever is put in the bowl. Our temple is thatch, and took a week. More people come to it each year.", topics: {towers: "Very fine. They will make good homes for bats.", forest: "I sit by the old shrine. The tiger and I keep different hours.", merit: "A spoonful of rice will do. It need not be a mountain."}, emoji: 🧘, stays: [night], carrying: [alms bowl]}
  - {name: temple guard, description: "A sturdy woman in a rattan corselet, with her hair in a knot and a tattooed charm on each forearm.", persona: "Inside the second wall the guard is all women. I count the dishes in and I count them out. I have a needle of iron under my skin, so that blades will not bite.", topics: {gate: "Shut at dusk. I look at toes, as a thief's are short.", chams: "They came up the lake in my grandmother's time. We watch the lake now.", treasury: "Three of us, three seals."}, emoji: 🛡️, stays: [night], wielding: [hafted blade], carrying: [resin torch]}
  - {name: mahout, description: "A small forest man with calluses behind his knees and a coil of hide rope on his shoulder.", persona: "She and I are the same age, and were caught in the same year. I speak to her in the old hunting language. She knows forty words and ignores six.", topics: {elephant: "She stops work at the noon gong, with the block in mid-air.", war: "She went once, and does not like drums now.", forest: "We must go back each year, so that she can eat the right mud."}, emoji: 🐘, carrying: [elephant goad, sugar cane]}
  - {name: water warden, description: "A worried official under a single small parasol, wet to the waist.", persona: "Everyone looks at the towers, but this bank is the kingdom. It falls one hand in a thousand paces. Each year I ask for men to dig out the silt, and they are sent to carve.", topics: {sluice: "One plank out for each village, in turn.", monsoon: "Nine days late. The ants have not moved their eggs.", river: "It runs backwards half the year, and brings the fish."}, emoji: 💧, carrying: [depth rod]}
  - {name: lotus seller, description: "A quick, gap-toothed woman, folding back petals without looking at them.", persona: "I am in the moat before light, feeling with my toes. Trade is women's work here, as men cannot count. What the god has finished with, I collect for the seeds.", topics: {prices: "Rice for small things, cloth for big.", foreigners: "The first thing that they buy is a wife, to do their shopping.", spirits: "The great god is for the king. I go to the old man in the anthill."}, emoji: 🪷, carrying: [lotus buds], wearing: [checked cloth]}
  - {name: Chinese envoy, description: "A perspiring gentleman in a gauze cap, who is the only person in sight with sleeves.", persona: "I must wait a year for the wind to change, so I am taking notes. They bathe continually, which I believe makes them ill. I had expected to feel more superior.", topics: {notes: "Forty headings so far, including vegetables.", trade: "They want our mirrors and umbrellas. We want their kingfishers.", justice: "Both parties are shut in towers until one catches a cold."}, emoji: 🖌️, carrying: [envoy's notebook]}
  - {name: herb doctor, description: "A calm old man with turmeric-yellow palms, who smells your breath before he greets you.", persona: "I am allowed two assistants and six women to boil water. Most of what I see is fever, or men who have fallen off temples. I treat the wind in the body first.", topics: {fever: "It comes with the rains, to those who sleep near the forest.", stores: "Honey, long pepper and a salve for piles, by royal decree.", snakebite: "Bring me the man, and leave the snake."}, emoji: 🌿, carrying: [cardamom, pot of salve]}
  - {name: elephant, description: "A freckled cow elephant with a wooden bell, throwing dust over her back.", persona: "I carried most of this. I test every bridge with one foot. I know which of your hands has the sugar cane.", speaks: false, emoji: 🐘, carrying: []}
  - {name: macaque, description: "A grey, whiskered monkey with its cheeks packed full.", persona: "The offerings are put out for me. My ancestors are on the wall, winning a war. I sit on the god's head, for the breeze.", speaks: false, emoji: 🐒, stays: [abandoned], carrying: []}
  - {name: stone apsara, nature: spirit, comes: [haunted], description: "A grey dancer with lichen on one shoulder, quite flat when she turns sideways.", persona: "I have held one step for a very long time. I was carved with both feet pointing the same way. I come down to find out how the dance goes on.", topics: {dance: "The left hand was about to do something.", carver: "He called me by a name while he worked. I should like to know whose.", sisters: "There are seventeen hundred. We do not talk."}, emoji: 👻, carrying: [lotus buds]}
objects:
  - {name: seven-headed naga, description: "Its hoods spread in a fan twice your height, every scale cut separately.", affordances: [], size: huge, emoji: 🐍}
  - {name: lotus buds, article: some, description: "Five pink ones, with the outer petals folded back into pleats.", affordances: [gettable], size: small, emoji: 🪷, fresh: true}
  - {name: parasol, description: "Red taffeta with a fringe to the ground. The metal of the handle tells the owner's rank.", affordances: [gettable], size: medium, emoji: ⛱️}
  - {name: checked cloth, description: "A length of cotton that serves as turban, towel, skirt or hammock for a baby.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: gate gong, description: "Black bronze, with a boss beaten bright.", affordances: [], size: large, emoji: 🔔, properties: {sound: "A low note that wobbles as it fades."}}
  - {name: hafted blade, description: "A heavy knife set at an angle on a long bamboo, for brushwood or for enemies.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: resin torch, description: "Rotten wood kneaded with tree oil and rolled in leaves.", affordances: [gettable], size: small, emoji: 🔥, properties: [light]}
  - {name: betel box, description: "Silver, in the shape of a sitting hen, with lime caked under the wing.", affordances: [gettable, container], size: small, emoji: 🐔, contents: [betel quid], properties: [openable]}
  - {name: betel quid, description: "A slice of nut and a dab of lime, pinned in a leaf with a clove.", affordances: [gettable, food], size: tiny, emoji: 🍃, fresh: true}
  - {name: churning relief, description: "Eighty-eight gods pull against ninety-two demons. Below, the fish are being chopped to bits by the current.", affordances: [], size: huge, emoji: 🌊}
  - {name: iron chisel, description: "As thin as a chopstick, with its head burred over.", affordances: [gettable, weapon], size: tiny, emoji: 🪛}
  - {name: gong circle, description: "Sixteen bossed gongs on a rattan ring, tuned with lumps of wax. The player sits inside.", affordances: [], size: large, emoji: 🥁, properties: {sound: "Like water dripping into different jars."}}
  - {name: costume chest, description: "Black and gold lacquer, with stubs of incense stuck along the lid.", affordances: [container], size: large, emoji: 🧰, contents: [dancer's crown, silk sampot, gold armlet], properties: [openable]}
  - {name: dancer's crown, description: "Three spires of gilded hide, set with flowers on springs.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: silk sampot, description: "Three yards of flowered silk, wrapped, twisted and passed between the legs.", affordances: [gettable, wearable], size: small, emoji: 🥻}
  - {name: gold armlet, description: "A band with a tall leaf-shaped plate, and a cat's-eye in the middle.", affordances: [gettable, wearable], size: tiny, emoji: 💫}
  - {name: finger cymbals, article: some, description: "Two thick little cups on a cord.", affordances: [gettable], size: tiny, emoji: 🔔, properties: {sound: "Ching when open, and chhap when closed."}}
  - {name: bronze mirror, description: "A disc held up by a kneeling figure, who has turned green.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: manuscript chest, description: "Wider at the base than the top, with its feet standing in saucers.", affordances: [container], size: large, emoji: 🧰, contents: [palm-leaf book, star table, duty roll], properties: [openable]}
  - {name: palm-leaf book, description: "Long, narrow leaves on a string, with soot rubbed into the scratched letters.", affordances: [gettable], size: small, emoji: 📚, text: "Then the monkeys brought mountains for the bridge, and each night the fishes carried them away."}
  - {name: star table, description: "Columns of figures in chalk on black deerskin.", affordances: [gettable], size: small, emoji: 🌙, text: "Eleventh month, full moon: the demon swallows it, all but the rim. No weddings."}
  - {name: duty roll, description: "A single leaf, limp with handling.", affordances: [gettable], size: small, emoji: 📋, text: "Waxing moon: leaf stitchers, 12; perfume grinders, 4; singers, 9. The man called Hates Work is again absent."}
  - {name: foundation stele, description: "A square pillar, covered with small, round letters, each with a curl like a shrimp.", affordances: [], size: large, emoji: 🪦, text: "79,365 people serve this place. May those who keep it up have heaven. May those who harm it stay in hell as long as the sun and moon."}
  - {name: iron stylus, description: "A needle in a fat wooden grip. It is held still, and the leaf is moved.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: four-armed statue, description: "Polished like dark metal, it holds a discus, a conch, a club and a ball that is the earth.", affordances: [], size: huge, emoji: 🗿}
  - {name: ritual conch, description: "A white shell mounted in bronze, for pouring. It coils the rare way.", affordances: [gettable], size: small, emoji: 🐚, properties: [vessel]}
  - {name: bronze bell, description: "Its handle is a thunderbolt with five prongs.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: bronze coffer, description: "It stands on four eagle-headed men, and has three loops for three seals.", affordances: [container], size: large, emoji: 🧰, contents: [ruby, gold armlet, silver bowl], properties: [openable]}
  - {name: ruby, description: "Rubbed smooth and uncut, like a sucked sweet, from the gravel of the western hills.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: kingfisher feathers, article: some, description: "A packet of tiny skins, bluer than anything else in the world.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: silver bowl, description: "Beaten into lotus petals, with its weight and donor pricked under the foot.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: cake of beeswax, description: "A forest village's tax for the year, in the shape of the pot that it was melted in.", affordances: [gettable], size: small, emoji: 🟡}
  - {name: golden window, description: "A gilt frame with a curtain on rings, and a lion skin on the sill.", affordances: [], size: huge, emoji: 🪟, properties: [seat]}
  - {name: sacred sword, description: "Short, straight and double-edged. It is examined yearly for rust, which would mean disaster.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: elephant goad, description: "A bronze hook on a short stick, used mostly for scratching.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: sugar cane, article: some, description: "A purple length with four joints.", affordances: [gettable, food], size: small, emoji: 🎋, fresh: true}
  - {name: elephant spout, description: "A stone head with a lime-streaked chin, bored through from behind.", affordances: [], size: large, emoji: 🐘, properties: [source]}
  - {name: mango, description: "Long and yellow, with one monkey's bite out of it.", affordances: [gettable, food], size: small, emoji: 🥭, fresh: true}
  - {name: grinding frame, description: "Poles, ropes and two long handles, for rocking a ton of stone to and fro.", affordances: [], size: huge, emoji: 🏗️, properties: [lever]}
  - {name: wooden mallet, description: "Tamarind heartwood, worn to a waist.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: unfinished head, description: "The smile is complete, and the rest is still chisel marks.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: medicine Buddha, description: "He sits on a coiled serpent. The sick have pressed gold leaf on him wherever they hurt.", affordances: [], size: large, emoji: 🧘}
  - {name: cardamom, article: some, description: "Round white pods from the mountains, tied in a rag.", affordances: [gettable, food], size: tiny, emoji: 🌿, properties: {smell: "Cool and piercing, like camphor."}}
  - {name: sluice gate, description: "Ironwood planks, dropped one above another into stone grooves.", affordances: [], size: huge, emoji: 🚧, properties: [lever, source]}
  - {name: depth rod, description: "A bamboo ringed with lacquer at every cubit.", affordances: [gettable], size: medium, emoji: 📏, text: "From the bottom, the rings are marked: Famine. Thrift. Enough. Plenty. Run."}
  - {name: fish trap, description: "A bottle of split bamboo, with a throat of springy points.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: spirit house, description: "A hut the size of a hen coop, in which a plain stone wears a scarf.", affordances: [surface], size: large, emoji: 🛖, contents: [incense, betel quid]}
  - {name: sticky rice, article: some, description: "Roasted with coconut in a joint of bamboo, which peels like a banana.", affordances: [gettable, food], size: small, emoji: 🍚, fresh: true}
  - {name: pot of fish paste, description: "Grey, salt and a year old, under a brown-glazed lid shaped like an owl.", affordances: [gettable, food], size: small, emoji: 🏺}
  - {name: palm wine, article: some, description: "In a smoked bamboo tube. It is sweet at dawn, strong at noon and vinegar by night.", affordances: [gettable, drink], size: small, emoji: 🎍, fresh: true}
  - {name: stone bull, description: "Humped and placid, with a necklace of bells. He has waited so long that one horn has gone.", affordances: [], size: large, emoji: 🐂}
  - {name: alms bowl, description: "Black earthenware in a cloth sling.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: envoy's notebook, description: "Thin paper, stitched down the side and spotted with mildew.", affordances: [gettable], size: small, emoji: 📓, text: "They have no tables, chairs or buckets. Rice is easily had, and houses easily run. Many of our sailors have deserted."}
