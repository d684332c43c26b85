setting:
  name: Zoo and Aquarium
  description: A city zoo with its animal houses, keepers' quarters and a walk-through aquarium.
  entrance: Zoo Entrance
  near: [city-park, amusement-park, museum]
  keys:
    keeper's key: One of a numbered set, on a chain that is riveted to a belt.
    padlock key: Painted red, which means that what is behind the padlock can kill you.
    hatch crank: A square-ended iron handle, polished by wet gloves.
    aquarium pass: A swipe card with a crust of salt along the stripe.
  doors:
    keeper's gate: Two mesh doors in a row, made so that both cannot be open at once.
    sliding hatch: A steel plate on a cable, scored from top to bottom on the far side.
    barred door: It has two locks, and a mirror set at an angle for seeing round it.
  themes:
    - a zoo
    - an aquarium
    - the animals have escaped from the zoo
    - my first day as a zookeeper
    - a night at the zoo
    - an abandoned zoo with the cages open
    - a glass tunnel under a shark tank
    - a stolen penguin
    - talking animals plan a breakout
    - a school trip to see the lions and elephants
    - a keeper is found dead in the big cat enclosure
    - the city zoological gardens
    - an octopus who gets out of her tank at night
    - a marine life centre
    - caring for the zoo animals during a siege
    - a vet delivering a baby giraffe
    - activists break in to free the apes
    - a run-down family menagerie
    - a cobra is missing from the reptile house
    - a giant public aquarium in Osaka
    - a wildlife park breeding endangered species
    - feeding time
    - the big tank is starting to crack
    - a gorilla who knows sign language
    - a petting zoo for little kids
    - smugglers of rare parrots and tortoises
    - a haunted zoo
    - an oceanarium with jellyfish and sea lions
    - the zoo in Berlin in winter
    - a sleepover with the fishes
  loose:
    - a drive-through safari park
    - a crocodile farm
    - a falconry centre
    - a dolphinarium
    - a dinosaur park with living exhibits
    - a billionaire's private menagerie
locations:
  - name: Zoo Entrance
    description: Iron gates wrought with pelicans and pythons hang between two brick lodges. Inside, a zoo map stands at the parting of five paths, and a bronze hippo wallows in the paving up to its shoulders.
    life: Gibbons are whooping somewhere beyond the trees, and a child at the ticket window whoops back.
    background: The zoo began with a bear left to the town in a sea captain's will. The gates are made to shut from outside as well as in.
    moods:
      abandoned: The gates are chained, and something has bent up the bottom corner from within.
      snowbound: A line of large, round prints goes out through the gates and turns towards the shops.
      festive: Silk lanterns in the shapes of animals glow all the way up the avenue.
    scenery: {gates: The smith gave the python eyelashes., lodges: One sells tickets. The other has a rifle in a locked cupboard.}
    indoors: false
    level: 0
    look: garden
    tags: [entrance, gates, ticket office, zoo, zoological gardens]
    neighbors: [Zoo Path, Penguin Pool, Gift Shop, Car Park, Café]
    characters: [zoo director, volunteer guide, tourist, peacock]
    objects: [zoo map, bronze hippo, feeding timetable, toy penguin, litter bin]
  - name: Lion Enclosure
    description: A dry moat and a fence with an inward overhang surround an acre of coarse grass. In the middle is a basking rock, with a scratching post beside it. At one corner a viewing window comes right down to the ground.
    life: There is a rank, hot smell, and a row of people photographing the tip of a tail.
    background: The rock is concrete, with heating pipes in it, and was put where the public could see. The roaring carries to the railway station.
    moods:
      abandoned: A poplar has come down across the moat, and its bark is worn along the top.
      night: Two green discs catch the light, a good deal nearer than you expected.
      snowbound: Snow has filled the moat level with its banks.
    scenery: {moat: "Twenty-six feet across. The record leap is twenty-four.", window: Smeared by small hands on this side and one large nose on that., fence: The top three strands are on china insulators.}
    indoors: false
    level: 0
    look: savanna
    tags: [lions, big cats, enclosure, cage, predators, tigers]
    neighbors: [Zoo Path, Giraffe Paddock, Keepers' Alley]
    characters: [lion, zookeeper, animal rights activist, old head keeper]
    objects: [basking rock, scratching post, warning sign, gnawed bone, bolt cutters]
  - name: Elephant House
    description: Steel bollards as thick as oaks divide a concrete hall floored with four feet of sand. A hay net hangs from a winch in the roof. The training wall has portholes at the heights of an ear and a foot.
    life: The air is warm and sweet with dung, and a rumble too low to hear is making your ribs buzz.
    background: Every nut in the building is welded. The first set were found one morning in a neat pile.
    moods:
      abandoned: The great doors have been pushed off their runners, outwards.
      snowbound: Blowers roar in the roof, and the keepers have brought their camp beds in.
      haunted: A chain drags across concrete, though the floor is sand and no chain has been used for thirty years.
    scenery: {bollards: Rubbed to a shine at about nine feet up., portholes: Through these the toenails are filed., sand: It is heaped into a slope at one end for a pillow.}
    indoors: true
    level: 0
    look: concrete
    tags: [elephants, pachyderms, barn, enclosure, hay, zoo]
    neighbors: [Zoo Path, Giraffe Paddock, Keepers' Alley]
    characters: [elephant, zookeeper, zoo vet, old head keeper]
    objects: [hay net, tractor tyre, wheelbarrow, shovel, target stick, apple]
  - name: Giraffe Paddock
    description: A boardwalk on stilts runs along a gravel paddock, bringing the visitor level with a feeding basket at the top of a mast. Every tree inside the fence is cut off flat underneath. The stable door is eighteen feet high.
    life: Zebras stand about below, nose to tail, flicking each other's flies.
    background: The last arrival came by road in a trailer with a lowering roof. The route took four months to plan, because of the bridges.
    moods:
      abandoned: The trees have put out low branches for the first time.
      flooded: The paddock is a brown lake, and the boardwalk has become a pier.
    scenery: {boardwalk: Its handrail has been licked bare of paint., door: A smaller door for people is cut in the bottom like a cat flap.}
    indoors: false
    level: 0
    look: savanna
    tags: [giraffes, zebras, paddock, savanna, african animals, enclosure]
    neighbors: [Lion Enclosure, Elephant House, Petting Zoo]
    characters: [giraffe, volunteer guide, tourist]
    objects: [feeding basket, willow branch, binoculars, bench, zoo guidebook]
  - name: Ape House
    description: Behind glass two inches thick, a climbing frame of whole trunks and old fire hose goes up to the skylights. The floor is deep in bark chips. A puzzle feeder is bolted to the mesh, and the public side has the harder seats.
    life: The crowd has gone quiet, as people do when they are being looked at.
    background: Keepers count their tools in and out. One orang-utan kept a piece of wire under his lip for a fortnight, and used it every night.
    moods:
      abandoned: The door at the back is open. Its hinge pins have been taken out and laid side by side.
      night: Nests of wood wool have been made on every platform, and a long arm hangs from one.
      burnt: The hoses have burnt through, and there are handprints in the soot high up on the glass.
    scenery: {glass: It has one star-shaped crack. It was made from the inside., hose: "A gift from the fire brigade, plaited into hammocks."}
    indoors: true
    level: 0
    look: concrete
    tags: [monkey house, gorillas, apes, primates, chimpanzees, monkeys]
    neighbors: [Zoo Path, Aviary, Keepers' Alley]
    characters: [gorilla, primatologist, animal rights activist]
    objects: [climbing frame, puzzle feeder, banana, observation notes, bent wire, blanket]
  - name: Reptile House
    description: Windows of different sizes are let into the walls of a winding, rock-faced passage, each with a painted desert or jungle behind it. The biggest vivarium has a log in it like a fallen pillar. An antivenom cabinet is fixed beside the keepers' hatch.
    life: It is close and dim, and escaped crickets are chirping inside the walls.
    background: Each venomous animal has a card on the back of its cage. A keeper who is bitten is to clip the card to their shirt before passing out.
    moods:
      abandoned: The heating is off and the tanks are dry, but something has polished a track along the foot of the wall.
      haunted: Every animal in the house has its head against the glass, pointing at the same spot behind you.
      burnt: The panes have cracked and dropped out, all forty of them.
    scenery: {windows: A notice on each asks you not to tap. The glass is dull with tapping., log: It was put in first and the house built round it.}
    indoors: true
    level: 0
    look: stone
    tags: [reptiles, snakes, lizards, crocodiles, vivarium, venom]
    neighbors: [Zoo Path, Aquarium Hall]
    characters: [reptile keeper, python, lost child]
    objects: [vivarium, antivenom cabinet, snake hook, shed snakeskin, bite card]
  - name: Aviary
    description: A tent of fine steel net hangs from three leaning masts, over fig trees and an artificial cliff. You enter through curtains of plastic chain. A nest box is wired to a trunk beside the path, above a shallow bird bath.
    life: Something scarlet goes past your ear, and the noise is like a hundred rusty gates.
    background: The rarest pair are dull brown and never noticed. There are nineteen of their kind in the world.
    moods:
      abandoned: The net has torn from one mast, and green parakeets now live all over the district.
      snowbound: The weight of snow has brought the net down to the tops of the bushes.
      night: Rows of headless shapes are puffed up along the branches.
    scenery: {net: Sparrows get in through it and grow too fat to leave., cliff: Streaked white under every ledge.}
    indoors: false
    level: 0
    look: jungle
    tags: [birds, bird house, parrots, flamingos, tropical, cage]
    neighbors: [Ape House, Penguin Pool]
    characters: [macaw, volunteer guide, peacock]
    objects: [nest box, bird bath, scarlet feather, pot of nectar, bench]
  - name: Penguin Pool
    description: A pebble beach shelves into a pool with one glass side. Burrows made from drainpipe are set in the bank, each with a house number. The keeper's feeding rock stands out in the water, with a set of weighing scales on it.
    life: The smell of fish reaches a long way, and there is a braying like a field of donkeys.
    background: These come from the coast of a desert, and dislike the cold. A chart in the keepers' hut shows who has left whom.
    moods:
      abandoned: The pool has shrunk to a green puddle, and a heron has the use of it.
      snowbound: The beach is empty, and a beak is looking out of each drainpipe in disgust.
      festive: A fish cake with a sprat for a candle has been set out for the oldest resident.
    scenery: {burrows: Number nine has stolen most of number eight's pebbles., beach: It is hosed daily and never looks it.}
    indoors: false
    level: 0
    look: shore
    tags: [penguins, pool, sea lions, feeding time, beach, enclosure]
    neighbors: [Zoo Entrance, Aviary, Aquarium Hall]
    characters: [penguin, zookeeper, lost child]
    objects: [feeding rock, weighing scales, bucket of fish, rubber boots, feeding timetable]
  - name: Petting Zoo
    description: Low hurdles enclose a concrete yard with a toy-sized barn and a heap of cable drums for climbing. A feed dispenser stands inside the gate. The way out is past a long steel sink and six notices about hands.
    life: A child is holding a paper bag above its head, in the middle of a rising tide of goats.
    background: It causes more entries in the accident book than all the dangerous animals together.
    moods:
      abandoned: Everything within four feet of the ground has been eaten, including the notices.
      festive: The barn has been given a star and a manger, and the donkey has a part.
    scenery: {barn: A rope across the door marks where the animals can go to be let alone., drums: Drummed hollow by small hooves.}
    indoors: false
    level: 0
    look: village
    tags: [children's zoo, farmyard, goats, rabbits, petting, kids]
    neighbors: [Giraffe Paddock, Zoo Path, Toilets]
    characters: [pygmy goat, volunteer guide, lost child]
    objects: [feed dispenser, sink, bag of pellets, broom, zoo guidebook]
  - name: Aquarium Hall
    description: The walls and ceiling are black, so that there is nothing to see but the tanks. A jellyfish tank stands in the middle, round as a drum, and a touch pool is built low along one side. The lid of the octopus tank has six catches.
    life: Blue light wavers on a row of faces, and there is a steady hush of bubbles.
    background: The sea is made on the premises, from tap water and salt in one-ton sacks.
    moods:
      abandoned: The tanks are opaque with algae, and white tidemarks step down the glass.
      flooded: Salt water is running over the carpet, and small bright fish are exploring the skirting.
      night: A wet trail leads from one tank to the crabs, and back.
    scenery: {catches: They were added one at a time., tanks: "Seahorses, a reef, and one that seems to hold only sand until the sand blinks."}
    indoors: true
    level: 0
    look: carpet
    tags: [aquarium, fish tanks, jellyfish, coral, sea life, octopus]
    neighbors: [Penguin Pool, Reptile House, Shark Tunnel, Filter Room]
    characters: [aquarist, octopus, tourist]
    objects: [jellyfish tank, touch pool, octopus tank, screw-top jar, hand net]
  - name: Shark Tunnel
    description: An acrylic tube sixty yards long curves across the floor of a million-gallon tank. Outside it lie a fibreglass shipwreck and banks of coral sand. The curve of the wall makes everything beyond look a third smaller than it is.
    life: A ray slides over the roof like a smiling tea towel, and everyone ducks.
    background: The sharks are fed three times a week from poles, which is why they leave the other fish alone. The count still comes out a little short each year.
    moods:
      abandoned: The water has turned thick and brown, and something still moves it.
      flooded: A seam is spraying a fine flat fan, and the water is at your knees.
      haunted: A diver in an old copper helmet is standing on the sand, with no air line.
    scenery: {wall: "Five inches thick, and faintly scratched by engagement rings.", sand: It is littered with shed teeth.}
    indoors: true
    level: -1
    look: tile
    tags: [shark tank, underwater tunnel, ocean tank, sharks, aquarium, oceanarium]
    neighbors: [Aquarium Hall, Filter Room]
    characters: [shark, aquarist, tourist]
    objects: [fibreglass shipwreck, shark tooth, bench, camera, sleeping bag]
  - name: Filter Room
    description: Sand filters the size of vans stand among grey pipes, every one labelled and arrowed. A protein skimmer rises through the grating to the roof. The main valve is beside the ladder, and a dive locker stands at its foot.
    life: The pumps make speech useless, and brown foam is creeping over the top of a column.
    background: All the water in the building comes through here every ninety minutes. If it stops, there are about four hours.
    moods:
      abandoned: Salt has grown out of every joint in white cauliflowers.
      flooded: The pumps are under water, and their alarm is still sounding from down there.
      burnt: The plastic pipework has drooped from its brackets like cooked macaroni.
    scenery: {pipes: One is labelled DO NOT EVER., grating: A small crab lives under it and is on no inventory.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [pump room, life support, plant room, filters, pipes, behind the scenes]
    neighbors: [Aquarium Hall, Shark Tunnel, Keepers' Alley]
    characters: [aquarist, electrician]
    objects: [protein skimmer, main valve, dive locker, water test kit, spanner, torch]
  - name: Feed Kitchen
    description: Steel benches run round a tiled room with a butcher's block at one end and a walk-in freezer at the other. A diet board covers the wall between. The bins underneath are marked with the names of insects.
    life: Three knives are going at once, and a tub of mealworms rustles like rain.
    background: It sends out nine hundred meals by eight in the morning. The vegetables are better than those in the visitors' café.
    moods:
      abandoned: The insects have eaten their way out of the bins and been through everything else.
      snowbound: No lorry has come for three days, and the portions on the board have been rubbed out and halved.
      night: Tomorrow's rats are thawing in a row.
    scenery: {bins: "Crickets, locusts, waxworms. One is marked STAFF BISCUITS.", benches: "Red boards for meat, green for fruit, blue for fish."}
    indoors: true
    level: 0
    look: tile
    tags: [food prep, animal kitchen, commissary, keepers, feed, behind the scenes]
    neighbors: [Keepers' Alley, Animal Hospital, Staff Room]
    characters: [zookeeper, reptile keeper, rat]
    objects: [walk-in freezer, diet board, meat cleaver, banana, tub of mealworms, keeper's daybook, keeper's fleece]
  - name: Animal Hospital
    description: A padded operating table stands under a hoist rail that runs out through double doors. Anaesthetic masks hang in order of size, from a cut-down syringe to a traffic cone. There is a drugs safe in one corner and an incubator in another.
    life: Something wrapped in a towel is having its claws clipped, and objecting.
    background: Wild animals hide illness until the last moment. Most of what is known here was worked out from the nearest farm animal.
    moods:
      abandoned: The recovery cages have all been unlatched, and a last bowl put down in front of each.
      night: An alarm clock goes off every two hours for the bottle feed.
      haunted: The monitor is tracing a very slow, very large heartbeat, with its leads coiled on the hook.
    scenery: {masks: The one for storks is made from a lemonade bottle., rail: Rated for one rhinoceros.}
    indoors: true
    level: 0
    look: tile
    tags: [vet, veterinary clinic, surgery, quarantine, nursery, behind the scenes]
    neighbors: [Feed Kitchen, Keepers' Alley]
    characters: [zoo vet, zoo director]
    objects: [operating table, drugs safe, incubator, tranquilliser gun, feeding bottle, escape procedure]
  - name: Zoo Path
    filler: true
    description: Tarmac printed with yellow paw marks winds between thickets of bamboo, planted so that one enclosure cannot be seen from the next. A fingerpost points five ways in silhouettes.
    life: A shriek comes from behind the bamboo, and might be from either side of the bars.
    background: The bamboo is cut on a rota and eaten by the red pandas.
    moods:
      abandoned: Canes have speared up through the tarmac and closed to a tunnel.
    scenery: {bamboo: Several small gloves have been stuck on it to be found., fingerpost: The camel is often taken for the toilets.}
    indoors: false
    level: 0
    look: garden
    tags: [path, walkway, avenue, zoo, bamboo]
    neighbors: [Zoo Entrance, Lion Enclosure, Elephant House, Ape House, Reptile House]
    characters: [peacock]
    objects: [bench, ice cream]
  - name: Keepers' Alley
    filler: true
    description: Behind the scenery runs a concrete lane of drains, hoses and padlocked slides. A yellow line is painted an arm's length from the mesh, and the arm in question is a long one.
    life: A radio asks whether anyone has seen the small ladder.
    background: Every lock is shut, tugged, and then tugged by a second person.
    moods:
      abandoned: The padlocks lie open on the ground all down the lane.
    scenery: {line: It has been repainted further out., slides: Each has a counterweight and a number.}
    indoors: false
    level: 0
    look: yard
    tags: [service lane, staff only, backstage, keepers, cages]
    neighbors: [Feed Kitchen, Lion Enclosure, Elephant House, Ape House]
    characters: [zookeeper]
    objects: [wheelbarrow, bucket]
characters:
  - name: zookeeper
    description: A strong, freckled woman in shorts and wellingtons, with hay in her collar and two pounds of keys on her belt.
    persona: People think it's cuddling, and it's nine-tenths shovel. I count them before I open anything and I count them again after. I always get a seat to myself on the bus.
    topics: {lion: I bottle-fed him. He'd be sorry afterwards but he'd do it., elephant: She hides my rake and then helps me look for it., escape: Don't run. Get into a building or a car and shut the door.}
    emoji: 🧑‍🌾
    stays: [night]
    carrying: [walkie-talkie, keeper's daybook]
    wearing: [keeper's fleece, rubber boots]
  - name: zoo vet
    description: A small, calm man with a scar through one eyebrow and a shoulder-length glove hanging out of his pocket.
    persona: I have four hundred species, and was trained in six. They all know my footstep and they all hate me. I have to change my hat to get near the gorilla.
    topics: {darts: It isn't like the films. You get ten minutes of a very cross animal., giraffe: Due any day. It's a six-foot drop and that's what starts them breathing., drugs: A scratch from the elephant one would kill you. We always load it in pairs.}
    emoji: 🩺
    stays: [night]
    carrying: [tranquilliser gun, feeding bottle]
  - name: zoo director
    article: the
    description: A weathered woman in a suit jacket and field boots, with a length of finger missing from her left hand.
    persona: The meerkats pay for the snails, and it's the snails that are dying out. We can't buy or sell, so it's all swaps. I spend my days arranging marriages with Antwerp.
    topics: {money: They eat the same on a wet Tuesday with no one at the gate., finger: An otter. Everyone hopes for something bigger., protest: I'd shut the place tomorrow if there were anywhere to put them back.}
    emoji: 👩‍💼
    carrying: [studbook, escape procedure]
  - name: reptile keeper
    description: A slow-moving young man with a shaved head, who never puts a hand anywhere he has not looked first.
    persona: They aren't slimy and they aren't plotting. A snake wants to be warm, hidden and left alone, and I respect that. It's only ever a problem when a tank looks tidy.
    topics: {cobra: She's almost certainly under her bark. Almost., antivenom: Two thousand a vial and you'd need ten., python: One goat a month. It takes six of us to measure her.}
    emoji: 🦎
    carrying: [snake hook, tub of mealworms]
  - name: aquarist
    description: A woman with wet hair and a mask mark round her eyes, her fingertips permanently wrinkled.
    persona: I keep water, really, and the fish look after themselves. I'm in with the sharks twice a week, cleaning the windows. It's the turtle you have to watch.
    topics: {octopus: She tastes me to see who it is. She squirts the night guard., sharks: Keep your hands in and stay off the bottom., pumps: I can hear from my flat if one stops. My husband says that's impossible.}
    emoji: 🤿
    carrying: [water test kit, hand net]
    wearing: [wetsuit]
  - name: volunteer guide
    description: A retired postman in a green tabard hung with badges, carrying a skull in a shopping bag.
    persona: Did you know a giraffe has the same number of neck bones as you? I do Tuesdays and Fridays, since my wife went. Mostly I'm asked where the meerkats are.
    topics: {feeding: Penguins at eleven and three. Stand upwind., peacock: He isn't ours. He just arrived., old keeper: There's a fellow in a peaked cap by the elephants at dusk. I've never caught his name.}
    emoji: 🦺
    carrying: [zoo guidebook, shark tooth]
  - name: primatologist
    description: A grey-plaited woman on a camp stool, who sits sideways to the glass and avoids everyone's eye out of politeness.
    persona: I write down what he is doing every sixty seconds. I have done so for nine years. I believe that he is keeping a similar record.
    topics: {gorilla: Don't stare and don't show your teeth. Pretend to eat a leaf., signs: He was taught forty as an infant. Lately he only uses open., wire: I haven't reported it. I want to see what it's for.}
    emoji: 📋
    carrying: [observation notes]
  - name: animal rights activist
    description: A pale young man with a season ticket and a rucksack that clinks when he puts it down.
    persona: Eleven steps and turn, eleven steps and turn, have you counted? I come every week so that somebody is sorry. I haven't worked out the part after the gate is open.
    topics: {cages: They say habitat now. It's the same size., keepers: They love them. That's what makes it so hard to argue., rucksack: Sandwiches.}
    emoji: ✊
    carrying: [bolt cutters, leaflet]
  - name: lion
    description: Four hundred pounds of tawny muscle in a black-edged mane, with straw caught in it.
    persona: I sleep for twenty hours and am admired for all of them. I take no notice of the crowd. I always know which one is smallest.
    speaks: false
    emoji: 🦁
    stays: [night]
    carrying: []
  - name: elephant
    description: An old cow elephant with pink-freckled ears and long, dusty eyelashes.
    persona: I knew your smell before you came through the gate. There was another of us here once, and I still leave her room. I could open that door.
    speaks: false
    emoji: 🐘
    carrying: []
  - name: giraffe
    description: Sixteen feet of chestnut paving, ending in a mild face and a slate-blue tongue.
    persona: I can see the ring road from here. The far leaves are always the best. I come down for nothing except water, and then with reluctance.
    speaks: false
    emoji: 🦒
    carrying: []
  - name: gorilla
    description: A silverback sitting with his back to the public, stripping a stick of celery with great delicacy.
    persona: I am responsible for everyone here. I look at you only from the corner of my eye, which is manners. I have watched how the key goes in.
    speaks: false
    emoji: 🦍
    carrying: []
  - name: penguin
    description: A knee-high bird with a black horseshoe on its chest and a blue bead on one flipper.
    persona: I follow boots. That pebble is mine, and so is that one. On land I do my best, but you should see me round the other side of the glass.
    speaks: false
    emoji: 🐧
    carrying: []
  - name: python
    description: Twenty feet of netted gold and black, heaped up like a ship's cable with the head laid on top.
    persona: I ate in March. You are a pleasant patch of warmth. I have tried every inch of this lid and will shortly try again.
    speaks: false
    emoji: 🐍
    stays: [night]
    carrying: []
  - name: shark
    description: A sand tiger nine feet long, hump-backed, with more teeth than it can close its mouth on.
    persona: I go round to the left. I feel every heart in the water. Nothing about my face is intended.
    speaks: false
    emoji: 🦈
    stays: [night]
    carrying: []
  - name: octopus
    description: A rust-red heap in the top corner of her tank, with one slotted eye above the rim.
    persona: Anything my beak will go through, the rest of me can follow. Three of my arms are busy with something else. I know nothing about the crabs.
    speaks: false
    emoji: 🐙
    stays: [night]
    carrying: []
  - name: macaw
    description: A yard of scarlet and blue, with a bare white face and a beak that can undo a wing nut.
    persona: I am sixty and have outlived two owners. I can do the keepers' radio well enough to fetch them running. Bring that button a little closer.
    speaks: false
    emoji: 🦜
    carrying: []
  - name: pygmy goat
    description: A black barrel on short legs, with the corner of a map sticking out of its mouth.
    persona: I have never been fed in my life. The bag is as good as the contents. If you bend down I shall stand on you.
    speaks: false
    emoji: 🐐
    carrying: []
  - name: peacock
    description: He trails five feet of bronze and green eyes along the tarmac, somewhat trodden at the end.
    persona: All these others are shut in, presumably for a reason. I display to litter bins. My scream has twice brought the police.
    speaks: false
    emoji: 🦚
    stays: [abandoned, night]
    carrying: []
  - name: old head keeper
    article: the
    description: A moustached man in a peaked cap and a buttoned tunic, carrying a pail that weighs nothing. The animals follow him with their eyes.
    persona: Forty-four years and I never missed evening rounds. When the raids began they sent an order about the dangerous ones, and I did it myself so they'd not be frightened. I still put their suppers out.
    topics: {order: It was one side of a sheet. They'd spelt leopard wrong., elephant: Mine gave rides. She knelt down for me that morning same as ever., locks: I try them all. You've one on the cat house that doesn't catch.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [bucket]
objects:
  - {name: zoo map, description: "A painted board on which the animals are all smiling and all the same size.", affordances: [], size: large, emoji: 🗺️, text: "YOU ARE HERE has been worn to bare metal by fingers. Aquarium to the left, Africa straight on."}
  - {name: bronze hippo, description: "Life size, with a back burnished by ninety years of short trousers.", affordances: [], size: huge, emoji: 🦛, properties: [seat]}
  - {name: feeding timetable, description: "A slip of paper with a clock face beside each animal.", affordances: [gettable], size: tiny, emoji: 🕚, text: "Penguins 11 and 3. Sharks 12. Lions 2, except Mondays and Thursdays, when they fast."}
  - {name: toy penguin, description: "Plush, with an adoption certificate on a ribbon round its neck.", affordances: [gettable], size: small, emoji: 🐧}
  - {name: zoo guidebook, description: "A stapled booklet with a tiger on the front and one corner eaten.", affordances: [gettable], size: small, emoji: 📗, text: "If you cannot see an animal, be patient. It can see you."}
  - {name: basking rock, description: "A flat-topped outcrop, dark and greasy along the ledge where the chins go.", affordances: [], size: huge, emoji: 🪨}
  - {name: scratching post, description: "An oak trunk shredded to the texture of coconut, up to a height of nine feet.", affordances: [], size: large, emoji: 🪵}
  - {name: warning sign, description: "White enamel, showing a hand with a piece out of it.", affordances: [], size: medium, emoji: ⚠️, text: "DO NOT CROSS THE BARRIER. Dropped property will not be recovered. The male can spray ten feet."}
  - {name: gnawed bone, description: "The thigh of a horse, rasped perfectly clean by a tongue.", affordances: [gettable, weapon], size: medium, emoji: 🦴}
  - {name: hay net, description: "Knotted from lorry strapping, and hung high to make dinner last.", affordances: [], size: large, emoji: 🌾}
  - {name: tractor tyre, description: "It took four people to roll it in. It has since been found on top of the wall.", affordances: [], size: large, emoji: 🛞}
  - {name: wheelbarrow, description: "The two-wheeled kind, with extra boards to raise the sides.", affordances: [container], size: large, emoji: 🛒, contents: [shovel, work gloves]}
  - {name: target stick, description: "A cane with a tennis ball on the end. Whatever part of the animal is wanted comes to the ball.", affordances: [gettable], size: medium, emoji: 🎾}
  - {name: feeding basket, description: "A wire drum on a pulley, with holes just wide enough for a tongue.", affordances: [], size: large, emoji: 🧺}
  - {name: willow branch, description: "As long as a fishing rod, and in full leaf at one end.", affordances: [gettable], size: medium, emoji: 🌿, fresh: true}
  - {name: climbing frame, description: "Dead oaks bolted into a scaffold, their forks polished black with sitting.", affordances: [], size: huge, emoji: 🌳}
  - {name: puzzle feeder, description: "A clear box of shelves and holes, down which a nut may be poked with a twig. It was expected to last weeks.", affordances: [container], size: medium, emoji: 🧩, properties: [openable], contents: [walnut, bent wire]}
  - {name: walnut, description: "Scratched all over from being steered round corners.", affordances: [gettable, food], size: tiny, emoji: 🌰}
  - {name: banana, description: "A rare treat, being too sugary for apes. A pill has been pushed into one end.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: observation notes, description: "Ruled sheets of two-letter codes, one line to the minute.", affordances: [gettable], size: small, emoji: 📝, article: some, text: "14.02 resting. 14.03 resting. 14.04 looks at padlock. 14.05 looks at me. 14.06 resting."}
  - {name: bent wire, description: "Four inches of fencing, flattened at the tip and shaped to the curve of a gum.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: vivarium, description: "A glass-fronted room with a pool, a caged lamp and a mural of a temple.", affordances: [], size: huge, emoji: 🐍}
  - {name: antivenom cabinet, description: "A small white fridge with a red alarm button above it, placed low enough to be reached from the floor.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [vial of antivenom, bandage]}
  - {name: vial of antivenom, description: "A plug of white powder, made from the blood of a horse in another hemisphere.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: snake hook, description: "A golf club with its head replaced by a smooth steel crook.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: shed snakeskin, description: "Whole and inside out, like a stocking, down to the two clear caps from the eyes.", affordances: [gettable], size: small, emoji: 🐍}
  - {name: bite card, description: "Red laminate, with a bulldog clip at the top.", affordances: [gettable], size: tiny, emoji: 🟥, text: "I HAVE BEEN BITTEN BY A MONOCLED COBRA. I may be unable to speak or move. I can still hear you."}
  - {name: nest box, description: "A hollow log with an inspection door, its entrance edged in tin.", affordances: [container], size: medium, emoji: 🪺, properties: [openable], contents: [dummy egg, scarlet feather]}
  - {name: dummy egg, description: "Painted plaster, left for the parents to sit on while the real one is somewhere safer.", affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: bird bath, description: "A stone saucer fed by a pipe hidden in a fern.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: scarlet feather, description: "Two feet long, red on one face and gold on the other.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: pot of nectar, description: "A thimble of cloudy syrup. Whoever holds it out will be wearing lorikeets.", affordances: [gettable, drink], size: tiny, emoji: 🍯, fresh: true}
  - {name: feeding rock, description: "A concrete boulder with a non-slip top and a socket for a microphone.", affordances: [], size: large, emoji: 🪨}
  - {name: weighing scales, description: "A steel platform with a rubber mat, on which anyone will stand for a sprat.", affordances: [], size: medium, emoji: ⚖️, article: some}
  - {name: bucket of fish, description: "Herring, each with a vitamin tablet tucked behind its gill.", affordances: [gettable, food], size: medium, emoji: 🐟, fresh: true}
  - {name: feed dispenser, description: "A converted gumball machine, dented low down by horns.", affordances: [container], size: large, emoji: 🎰, contents: [bag of pellets, handful of coins]}
  - {name: bag of pellets, description: "Pressed grass in brown paper, with a rustle that carries across the yard.", affordances: [gettable], size: tiny, emoji: 🛍️}
  - {name: jellyfish tank, description: "It has no corners, since its tenants would get stuck in them.", affordances: [], size: huge, emoji: 🪼}
  - {name: touch pool, description: "A waist-high rock pool with a step for children and a sign that says two fingers only.", affordances: [container], size: large, emoji: 🌊, properties: [source], contents: [starfish, mermaid's purse]}
  - {name: starfish, description: "Orange and rough as a cat's tongue, with one arm shorter than the rest and catching up.", affordances: [gettable], size: small, emoji: ⭐, fresh: true}
  - {name: mermaid's purse, description: "The horny egg case of a dogfish, with a curly tendril at each corner.", affordances: [gettable], size: tiny, emoji: 👝}
  - {name: octopus tank, description: "Rimmed with plastic turf, which suckers cannot grip. A diver's weight sits on the lid as well.", affordances: [], size: large, emoji: 🐙}
  - {name: screw-top jar, description: "Dinner is served in it. The best time so far, fifty-four seconds, is written on the lid.", affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
  - {name: hand net, description: "Soft green mesh on a wire handle, marked with the number of the only tank it may be used in.", affordances: [gettable], size: small, emoji: 🥅}
  - {name: fibreglass shipwreck, description: "The stern of a galleon, built to hide the outflow pipe.", affordances: [], size: huge, emoji: ⚓}
  - {name: shark tooth, description: "A slim white spike with a tiny cusp on either side. Its owner gets through one every two days.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: protein skimmer, description: "A clear column two storeys high, with a collar at the top for collecting scum.", affordances: [], size: huge, emoji: 🫧, properties: {device: true, smell: "Low tide, concentrated."}}
  - {name: main valve, description: "A red wheel a yard across. It drains the big tank into the street.", affordances: [], size: large, emoji: ☸️, properties: [lever]}
  - {name: dive locker, description: "A slatted plastic cupboard with a puddle-shaped stain beneath it.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [wetsuit, diving mask, chain-mail glove]}
  - {name: wetsuit, description: "Plain black, with a beak-shaped piece missing from the seat.", affordances: [gettable, wearable], size: medium, emoji: 🩱}
  - {name: diving mask, description: "The full-face kind, with a microphone for answering children's questions from the bottom.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: chain-mail glove, description: "Steel rings to the elbow, a few of them sprung.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: water test kit, description: "Dropper bottles and a colour chart. Yellow is good, and green means that no one is going home.", affordances: [gettable], size: small, emoji: 🧪}
  - {name: walk-in freezer, description: "Racked with fish in slabs and mice in bags of a hundred. The door has a release knob inside.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [joint of meat, blood lolly]}
  - {name: joint of meat, description: "Twelve pounds of beef with the hide on, dusted with calcium.", affordances: [gettable, food], size: medium, emoji: 🥩, fresh: true}
  - {name: blood lolly, description: "Frozen in a bucket with a rope for a stick, for the cats in hot weather.", affordances: [gettable], size: medium, emoji: 🧊, fresh: true}
  - {name: diet board, description: "A grid of names and weights in four colours of marker.", affordances: [], size: large, emoji: 📋, text: "Elephant: hay 70 kg, branches. Gorilla: leeks, celery, cold tea. Sloth: one bean at a time, and wait."}
  - {name: meat cleaver, description: "Its spine is burred from being hit with a mallet.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: tub of mealworms, description: "An ice-cream carton of bran, with holes punched in the lid and a slice of carrot on top.", affordances: [gettable], size: small, emoji: 🪱, fresh: true}
  - {name: keeper's daybook, description: "A page-a-day diary, swollen by hose water.", affordances: [gettable], size: small, emoji: 📓, text: "All present, all eating. Penguins 31. Recounted, 31. We have 30 penguins."}
  - {name: keeper's fleece, description: "Bottle green, with the zoo's badge on the chest and the toggles chewed off.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: operating table, description: "Hydraulic, with leaves that slot in at the sides to take a neck or a tail.", affordances: [surface], size: large, emoji: 🛏️, contents: [stethoscope, rubber gloves]}
  - {name: stethoscope, description: "Its tube has been lengthened with a yard of fuel hose.", affordances: [gettable, wearable], size: small, emoji: 🩺}
  - {name: drugs safe, description: "Bolted to the wall, with a book for two signatures. Anything seized by customs is kept in it as well.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [tranquilliser dart, rhino horn]}
  - {name: tranquilliser dart, description: "A syringe with a pink woollen tail and a collar on the needle.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: rhino horn, description: "Grey and fibrous, with an evidence tag. It is the same stuff as toenails, and fetches more than gold.", affordances: [gettable], size: medium, emoji: 🦏}
  - {name: incubator, description: "A clear box handed down from a maternity ward, with a feather duster inside for a mother.", affordances: [], size: large, emoji: 🐣, properties: [device]}
  - {name: tranquilliser gun, description: "A long, thin barrel with a gas bottle and a pressure dial where the sights should be.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: feeding bottle, description: "Half a gallon, with a red teat made for calves.", affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: escape procedure, description: "A single sheet in a plastic sleeve, rehearsed each spring with a keeper in a furry suit.", affordances: [gettable], size: small, emoji: 📄, text: "Say the species, the place and the direction. Keep it in sight. Do not chase. Most will go home if the door is left open."}
  - {name: studbook, description: "The family tree of every captive okapi, with the suitable matches in green.", affordances: [gettable], size: small, emoji: 📘}
  - {name: ice cream, description: "A soft white spiral in a cone, with one peck taken out of it.", affordances: [gettable, food], size: small, emoji: 🍦, fresh: true}
