setting:
  name: Vet and Animal Shelter
  description: A veterinary practice that shares its grounds with a rescue for strays.
  entrance: Shelter Gate
  near: [suburb, farm, english-village]
  keys:
    kennel key: Tied to a rubber bone, which has been buried twice.
    poisons key: Small and steel, and pinned inside a pocket when on duty.
    night key: On a wooden tag that says RETURN BY EIGHT.
    feed store key: Greasy to the touch, and of great interest to dogs.
  doors:
    scratched door: The paint is gone to the height of a Great Dane.
    mesh door: Its handle is fitted upside down, because of a collie.
    stable door: The halves bolt separately, so that you can look before going in.
  themes: [a vet's surgery, an animal shelter, a veterinary clinic, the dog pound, a cat rescue, an animal hospital, adopting a puppy, a country vet in Yorkshire, boarding kennels, a wildlife rescue centre, my hamster is poorly, the pets escape at night, a haunted dog home, an emergency vet at 3am, a humane society in Texas, a lost dog looking for its owner, a hedgehog hospital, a donkey sanctuary, volunteering with stray animals, a pet grooming parlour, who stole the pedigree spaniel, an abandoned animal clinic, veterinarian, a street dog charity in Romania, a litter of kittens needs homes, the dogcatcher, a rabies quarantine, a girl who can talk to animals, pet doctor, a cosy mystery with a vet detective]
  loose: [a pet shop, a dog show, a guide dog school, a cat hotel, a falconry centre, a pet crematorium, a doggy day care, a police dog unit, a seal sanctuary, a puppy farm, a petting farm, a pigeon racing loft]
locations:
  - name: Shelter Gate
    description: Two mesh gates make a pen, so that one can be shut before the other is opened. A donation bin stands against the fence, next to a lost pets board whose staples outnumber its notices. The nearest post is stained to knee height.
    life: Barking starts at one end of the grounds and travels to the other.
    background: The first job each morning is to see whether a box has been left here in the night.
    moods: {abandoned: Bindweed has tied both gates open., snowbound: Paw prints circle the pen and go off along the fence., festive: A banner asks you to think hard before giving a puppy as a present.}
    scenery: {gates: The latches need a thumb., post: Every dog has signed in., fence: The top foot leans inward.}
    indoors: false
    level: 0
    look: yard
    tags: [gate, entrance, shelter, rescue, pound, strays]
    neighbors: [Vet's Waiting Room, Adoption Office, Cinder Path, Car Park]
    characters: [dog warden, volunteer dog walker, anxious owner]
    objects: [donation bin, lost pets board, water bowl, van, slip lead]
  - name: Vet's Waiting Room
    description: A partition keeps the dogs' benches from the cats', where there are shelves for baskets. The floor scales lie in a corner disguised as a mat. Sacks of prescription food are stacked under a wall of thank-you cards.
    life: Claws skitter on the lino, all of them heading for the way out.
    background: Patients are called by their own name and their owner's surname. Nobody smiles at Pickles Henderson any more.
    moods: {abandoned: Rats have opened every sack at the bottom corner., haunted: Something leans its whole weight against your leg and sighs., night: One lamp is on over a bell marked EMERGENCIES.}
    scenery: {cards: Most are signed with a paw., partition: There is a nose-sized hole low down., sacks: The dearest is for kidneys.}
    indoors: true
    level: 0
    look: tile
    tags: [waiting room, reception, vet, pets, clinic, owners]
    neighbors: [Shelter Gate, Examination Room, Toilets, Office]
    characters: [anxious owner, receptionist, parrot]
    objects: [floor scales, reception desk, cat carrier, vaccination card, mop, dog biscuit]
  - name: Examination Room
    description: The examination table stands at waist height, topped with ribbed black rubber. Every gap behind the cupboards has been boarded up to less than the width of a ferret. A chart shows five dogs from above, from hourglass to barrel.
    life: Shed fur drifts along the skirting in a smell of disinfectant.
    background: The boarding was done after a corn snake spent eleven weeks in the building.
    moods: {abandoned: The rubber has curled up from the table like a dead leaf., haunted: Four damp paw prints appear on the table and slowly dry., burnt: Smoke has blackened the chart down to the thinnest dog.}
    scenery: {chart: Every owner points to the second., cupboards: A cat has been on top of each.}
    indoors: true
    level: 0
    look: tile
    tags: [consulting room, vet, examination, check-up, vaccination, veterinarian]
    neighbors: [Vet's Waiting Room, Prep Room]
    characters: [vet, anxious owner, veterinary nurse]
    objects: [examination table, microchip scanner, stethoscope, muzzle, worming tablets, sink]
  - name: Prep Room
    description: A grating covers a shallow steel tub in the middle of the floor. Breathing tubes hang along the wall in order of size, from drinking straw to garden hose. The drugs safe is bolted under the microscope bench.
    life: Clippers buzz, and a vacuum cleaner follows them.
    background: Whatever is taken out of a dog is rinsed here and offered back to the owner.
    moods: {abandoned: The tubes have gone brown and stiff on their pegs., flooded: A mat of clipped fur turns slowly on the water., night: Drip bags for the morning are laid out under a dim strip light.}
    scenery: {tubes: The smallest is for a kitten., grating: Teeth are scaled over it., microscope: The slide shows an ear mite as big as a crab.}
    indoors: true
    level: 0
    look: steel
    tags: [prep, anaesthetic, laboratory, x-ray, medicines, treatment]
    neighbors: [Examination Room, Operating Theatre, Recovery Ward, Staff Room]
    characters: [veterinary nurse, vet, veterinary student]
    objects: [drugs safe, fur clippers, dog X-ray, cat gauntlets, whiteboard, odd sock]
  - name: Operating Theatre
    description: The operating table folds into a trough, to hold a patient on its back. An anaesthetic machine stands at the head, hung with rubber bags of several sizes. A drawer of baby socks is kept for paws that get cold.
    life: A monitor pips at twice the rate of a human heart.
    background: In one morning this table has held a mastiff, two rabbits and a hen.
    moods: {abandoned: The lamp has sunk on its arm until it rests on the table., haunted: One rubber bag fills and empties in quick small breaths., snowbound: The day's list is rubbed out and the heat pads have gone to the kennels.}
    scenery: {socks: They come in sets of four., bags: The smallest would hardly hold a plum.}
    indoors: true
    level: 0
    look: tile
    tags: [surgery, operating room, theatre, operation, neutering, vet]
    neighbors: [Prep Room, Recovery Ward]
    characters: [vet, veterinary student, veterinary nurse]
    objects: [operating table, anaesthetic machine, scalpel, paw-print scrubs, bandage]
  - name: Recovery Ward
    description: A bank of cages covers one wall, large below and small above, each with a clip for its chart. Fleece bedding is folded on a rack. Plastic cones hang from a nail, nested one inside another.
    life: Something woozy is singing to itself behind a towel.
    background: No patient goes home until it has eaten, and roast chicken is a recognised expense.
    moods: {abandoned: Every cage is open and wrens have nested in the top row., night: Pairs of eyes reflect the green light of a drip pump., flooded: The bottom cages have been emptied and their charts moved up a row.}
    scenery: {bedding: It is green-backed and lets the wet through., rack: A label says CLEAN ONLY and means it.}
    indoors: true
    level: 0
    look: steel
    tags: [ward, recovery, cages, inpatients, animal hospital, nursing]
    neighbors: [Prep Room, Operating Theatre, Covered Way]
    characters: [veterinary nurse, veterinary student, three-legged cat]
    objects: [bank of cages, plastic cone, ward chart, blanket, torch]
  - name: Adoption Office
    description: Photographs of animals on their new sofas cover the walls and have started across the ceiling. A child's gate pens off the space under the desk. The one armchair has been sat in by so many dogs that it has changed shape.
    life: A family is being asked how high their fence is.
    background: The longest stay was 1,104 days. He went to a retired postman.
    moods: {abandoned: The photographs have curled up tight on their pins., festive: A stocking is pinned up for each resident and all of them squeak., burnt: The photographs are black squares with a drawing pin in each.}
    scenery: {photographs: Many were sent by people who said never on the furniture., armchair: You would get up wearing it., gate: It is for whoever cannot cope with the kennels.}
    indoors: true
    level: 0
    look: carpet
    tags: [adoption, rehoming, office, charity, rescue, paperwork]
    neighbors: [Shelter Gate, Covered Way, Office]
    characters: [shelter manager, old greyhound, three-legged cat]
    objects: [desk, adoption form, collecting tin, leather collar, filing cabinet, packet of biscuits]
  - name: Kennels
    description: Twenty concrete runs face a central drain, each with a barred front and a plastic bed at the back. A kennel card hangs on every gate. The lead rack is at the near end, where all twenty can see it.
    life: The barking is so loud that you feel it in your teeth.
    background: Strays are held seven days for their owners. On the eighth they are given a name.
    moods: {abandoned: Nettles stand in the runs and the steel bowls are full of leaves., haunted: The tags of a collar go jingling down the empty aisle., night: One dog turns round three times and the rest let it pass.}
    scenery: {runs: Each has a hatch worked by a wire., drain: It is blocked by a tennis ball about once a week., bed: The rim has been chewed into lace.}
    indoors: true
    level: 0
    look: concrete
    tags: [kennels, dogs, pound, strays, puppies, cages]
    neighbors: [Covered Way, Exercise Paddock, Feed Kitchen, Grooming Room]
    characters: [kennel hand, old greyhound, mongrel puppy, faithful hound]
    objects: [kennel card, lead rack, water bowl, squeaky toy, rubber boots, bucket]
  - name: Cattery
    description: Glass-fronted pens rise in two tiers, with a ladder and a sleeping shelf in each. A scratching tower reaches the ceiling in the common part. Expensive beds have been provided, and also the boxes they came in.
    life: You are being watched from several heights.
    background: Children come on Saturdays to read aloud to the shy ones.
    moods: {abandoned: A pane is out and feral cats have left a greasy mark on the frame., haunted: Purring comes from a pen with no card on it., snowbound: Heat lamps glow over a row of tight furry circles.}
    scenery: {pens: Sneeze barriers divide each from the next., boxes: These show much the greater wear., ladder: Its rungs are bound with string.}
    indoors: true
    level: 0
    look: timber
    tags: [cattery, cats, kittens, rescue, pens, feline]
    neighbors: [Covered Way, Feed Kitchen]
    characters: [three-legged cat, shelter manager, kennel hand]
    objects: [scratching tower, litter tray, feather wand, cat carrier, cardboard box]
  - name: Feed Kitchen
    description: Steel bowls are stacked in leaning columns beside a sink as deep as a bath. A kibble bin takes up the end wall. Above it the feeding board is ruled into forty squares, most with an exception in red.
    life: A bowl clangs, and the whole building falls silent to listen.
    background: The shelter gets through a tonne of dry food every two months, nearly all of it given.
    moods: {abandoned: The bin lid has been gnawed through from outside., flooded: Bowls sail about on a porridge of swollen biscuit., festive: Forty small turkey dinners are lined up along the counter.}
    scenery: {bowls: Some have ridges to slow a greedy eater., columns: Take one from the top only.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, feed, pet food, bowls, store, dinner]
    neighbors: [Kennels, Cattery, Laundry Room, Store Room]
    characters: [kennel hand, mongrel puppy, rat]
    objects: [kibble bin, feeding board, tin of cat food, tin opener, sink, sandwich]
  - name: Grooming Room
    description: A ramp leads up into a raised dog bath, with a ring in the wall to tie to. The tiles are splashed to the ceiling. Combs and rakes hang on a pegboard beside a dryer with a hose like an elephant's trunk.
    life: The air is full of wet dog and coconut.
    background: One stray was booked in as a brown terrier and came out of here a white poodle.
    moods: {abandoned: Grey felt has gathered in every corner., flooded: Suds have risen out of the drain and stand knee high., festive: Tartan bows are laid out by size.}
    scenery: {ramp: The claw marks all point downhill., combs: The finest is for fleas., dryer: It could strip wallpaper.}
    indoors: true
    level: 0
    look: tile
    tags: [grooming, dog wash, bath, parlour, clipping, fleas]
    neighbors: [Kennels, Laundry Room]
    characters: [groomer, mongrel puppy]
    objects: [dog bath, flea shampoo, fur clippers, towel, apron]
  - name: Isolation Unit
    description: Four sealed cubicles stand behind a red line and a disinfectant footbath. Every bucket and brush is painted red too, so that it cannot stray. There is a viewing slit for each cubicle and a fan to each ceiling.
    life: The fans drone, and a small cough comes from the end.
    background: It is visited last on every round, and whoever goes in goes home afterwards.
    moods: {abandoned: The footbath has dried to a pink crust., haunted: A nose has misted the inside of one slit., burnt: The seals have melted and run down the cubicle fronts.}
    scenery: {cubicles: Nothing in them is made of anything that soaks., line: It has been repainted so often that it stands proud., slit: It has wire in the glass.}
    indoors: true
    level: 0
    look: concrete
    tags: [isolation, quarantine, infection, rabies, contagious, barrier]
    neighbors: [Cinder Path, Covered Way]
    characters: [veterinary student, dog warden]
    objects: [disinfectant footbath, paper oversuit, catch pole, bottle of bleach, bucket]
  - name: Wildlife Shed
    description: Hutches and plastic crates are shelved to the rafters, their fronts hung with old towels. An incubator has the steadiest shelf. One end of the shed is netted off as a flight, with a branch wedged across it.
    life: Fledglings shriek for food, as they did a quarter of an hour ago.
    background: Nothing here is named or spoken to. It has to leave as frightened of people as it came.
    moods: {abandoned: The net has rotted and an owl uses the branch of its own accord., night: Snuffling and crunching come from every crate., snowbound: Underweight hedgehogs fill the shelves and part of the floor.}
    scenery: {hutches: Each is marked with where its tenant was found., branch: It is white along the top., towels: They came from a hotel.}
    indoors: true
    level: 0
    look: timber
    tags: [wildlife, hedgehogs, birds, aviary, rehabilitation, rabbits]
    neighbors: [Cinder Path, Exercise Paddock]
    characters: [wildlife carer, hedgehog]
    objects: [incubator, feeding bottle, tub of mealworms, cat gauntlets, camping lantern]
  - name: Exercise Paddock
    description: A track has been worn bare just inside the high fence, all the way round. An agility tunnel and a tractor tyre lie in the middle. At the far end a field shelter serves for whatever arrives with hooves.
    life: A ball goes up, and three dogs set off in different directions.
    background: The wire goes two feet underground, which is four inches further than the record.
    moods: {abandoned: The grass is waist high and full of bald tennis balls., snowbound: The snow has been ploughed into loops by noses., night: A fox strolls along the outside of the fence.}
    scenery: {track: It is banked at the corners., tyre: Things are hidden in it., shelter: A donkey has eaten part of the doorpost.}
    indoors: false
    level: 0
    look: grass
    tags: [paddock, dog run, field, exercise, agility, walkies]
    neighbors: [Kennels, Wildlife Shed, Cinder Path]
    characters: [volunteer dog walker, old greyhound, faithful hound]
    objects: [agility tunnel, tennis ball, dog whistle, shovel, bench]
  - name: Covered Way
    filler: true
    description: Corrugated plastic roofs a strip of concrete that slopes to a gutter. Rings are set in the wall at intervals, for parking a dog while both hands are needed.
    life: Hosed water creeps along the gutter.
    background: A convex mirror was put up so that enemies need not meet at the corner.
    moods: {abandoned: Moss has turned the roof dark green.}
    scenery: {rings: One has been pulled oval., concrete: A cat crossed it before it set.}
    indoors: false
    level: 0
    look: yard
    tags: [walkway, passage, yard, shelter, kennels]
    neighbors: [Adoption Office, Kennels, Cattery, Recovery Ward, Isolation Unit]
    characters: [kennel hand, groomer]
    objects: [broom, water bowl]
  - name: Cinder Path
    filler: true
    description: The path runs beside a hawthorn hedge, with painted pebbles set along its edge. Each has a name on it, and some have a tag wired on as well.
    life: Sparrows are collecting combed-out fur from the twigs.
    background: The pebbles are for the ones who lived out their time here.
    moods: {abandoned: Grass has closed over the pebbles.}
    scenery: {pebbles: There are four called Lucky., hedge: It has been sniffed thin at the bottom.}
    indoors: false
    level: 0
    look: garden
    tags: [path, pet cemetery, memorial, hedge, walk]
    neighbors: [Shelter Gate, Exercise Paddock, Wildlife Shed, Isolation Unit]
    characters: [volunteer dog walker, wildlife carer]
    objects: [tennis ball, litter bin]
characters:
  - {name: vet, description: "A brisk woman with forearms scored by thin white scars. She greets the animal first and sometimes stops there.", persona: "My patients can't say where it hurts and are allowed to bite me. I know every dog in town and none of their owners' names. I'd sooner face a bull than a hamster.", topics: {bills: "The same machines as the hospital, and they cost the same.", cats: "They hide it until the last minute. Then it's a Sunday.", operations: "Mostly I take socks out of Labradors."}, emoji: 🩺, stays: [night], carrying: [microchip scanner], wearing: [stethoscope, paw-print scrubs]}
  - {name: veterinary nurse, description: "A soft-spoken man who can fold a furious cat into a towel so that only the wanted leg sticks out.", persona: "The vet does the clever ten minutes and I do the other twenty-three hours. I can find a vein in a guinea pig. I have four pets and twelve legs between them.", topics: {ward: "I sit in the cage with them, if it's a big enough cage.", cone: "Ten days. He'll tell you he can't eat in it, and he can.", tablets: "Wrap it in cheese and pretend to drop it."}, emoji: 🩹, stays: [night], carrying: [worming tablets, bandage]}
  - {name: veterinary student, description: "A tired young woman flattened against the wall, trying to be in nobody's way and see everything.", persona: "Medical students learn one species. I spent Easter inside sheep. Yesterday they let me do a stitch.", topics: {exams: "Ask me anything about the horse's foot. Please, while I still know it.", isolation: "Suit on, boots dipped, and don't scratch your nose.", rabbits: "They can't be sick, you know. It explains their expression."}, emoji: 🎓, carrying: [notebook], wearing: [paper oversuit]}
  - {name: shelter manager, description: "A square woman in a fleece of no remaining colour, looking you over as she would a doubtful stray.", persona: "We have room for sixty and I have seventy-four. I have turned down a judge because of his fence. I only cry when they go somewhere good.", topics: {adoption: "You'll come for a puppy, and I'll introduce you to the right dog.", money: "We're always six weeks from closing. It's been thirty years.", cats: "The black ones wait longest. They don't photograph."}, emoji: 📋, carrying: [adoption form, bunch of keys]}
  - {name: kennel hand, description: "A thin lad in ear defenders, wet to the knees, with a paw print in the middle of his chest.", persona: "I'm better with dogs than with people. With a scared one, I sit sideways and eat my lunch. By Friday it generally wants some.", topics: {barking: "That one's the postman, and that one's just joining in.", feeding: "Check the board. Number nine swells up on chicken.", greyhound: "Two years he's been here. I don't get it."}, emoji: 🧹, stays: [night], carrying: [dog biscuit], wearing: [rubber boots]}
  - {name: dog warden, description: "A slow-moving man in council green, whose pockets smell strongly of sausage.", persona: "I have never caught a dog by running after it. I open the van and look the other way. There's a beagle who now waits for me at the bus stop.", topics: {strays: "Fireworks night is my harvest.", microchip: "Marvellous, if people would tell us when they move.", pole: "Twice a year, and I hate it both times."}, emoji: 🚐, carrying: [slip lead, catch pole]}
  - {name: volunteer dog walker, description: "A retired headmistress with one arm apparently longer than the other.", persona: "My flat doesn't allow pets, so I have twenty here. I walk nine miles a day, much of it sideways. The voice that worked on the fourth form works on lurchers.", topics: {dogs: "One isn't supposed to have favourites. Kennel six.", paddock: "Shut the gate, then check that you have.", training: "Praise what you like and be dull about the rest."}, emoji: 🦮, carrying: [tennis ball, dog whistle], wearing: [waterproof jacket]}
  - {name: groomer, description: "A neat man with a shaved head and other creatures' hair in his eyebrows.", persona: "I did ladies' hair for fifteen years and was bitten less, but only just. The paying poodles cover the strays. You should see a matted dog find out it can wag.", topics: {bath: "Head last. Wet the head and they shake.", fleas: "For each you see there are ninety in the carpet.", claws: "The black ones are guesswork, so go slowly."}, emoji: ✂️, carrying: [fur clippers], wearing: [apron]}
  - {name: wildlife carer, description: "A hollow-eyed woman with a kitchen timer clipped to her collar and something stirring in her cardigan.", persona: "I feed nestlings every twenty minutes from dawn. I haven't been to a summer wedding in years. The best thanks I get is when they go without looking back.", topics: {hedgehogs: "Out in daylight means trouble. And never give them milk.", fledglings: "Leave it where it is. Its mother is watching you.", swans: "I use a big shopping bag with the head sticking out."}, emoji: 🪶, carrying: [feeding bottle, tub of mealworms]}
  - {name: anxious owner, description: "A man in a good suit and bedroom slippers, with his fingers through the bars of a basket.", persona: "She left half her breakfast. I never wanted a cat, she was my daughter's. Whatever it costs is fine.", topics: {cat: "Seventeen. She's seen me through two jobs and a divorce.", vet: "She called her a grand old lady. Is that bad?", slippers: "Oh. So I am."}, emoji: 😟, carrying: [cat carrier, vaccination card]}
  - {name: old greyhound, description: "A brindled dog with a white face and tattooed ears, folded up like a deckchair.", persona: "He has run all he intends to. He rests his long chin on whatever is nearest. His eyes follow each visitor to the gate.", speaks: false, emoji: 🐕, carrying: [], wearing: [leather collar]}
  - {name: mongrel puppy, description: "One ear is up and one is down, and the feet suggest a good deal more to come.", persona: "It wags from the shoulders back. It has designs on your laces. It falls asleep in the middle of things.", speaks: false, emoji: 🐶, carrying: []}
  - {name: three-legged cat, description: "A broad tabby who came in as a patient and has stayed on as management.", persona: "She sits on whichever paper is needed. She walks past the dogs very slowly. Now and then she scratches an ear with the leg that is gone.", speaks: false, emoji: 🐈, stays: [night], carrying: []}
  - {name: parrot, description: "An African grey, boarding for a fortnight that began three years ago.", persona: "It does the telephone perfectly. It whistles, and watches the dogs look round. Its pupils shrink when it is pleased.", speaks: false, emoji: 🦜, carrying: []}
  - {name: hedgehog, description: "A grapefruit-sized ball of spines with a dab of yellow paint for identification.", persona: "It huffs like a small engine. A wet nose comes out to test the air. It has been standing in its dinner.", speaks: false, emoji: 🦔, stays: [abandoned, night], carrying: []}
  - {name: faithful hound, description: "The pale outline of a big rough dog, sitting very straight and facing the road.", persona: "It was told to stay. Its ears lift at every car. Its tail moves the dust without a sound.", speaks: false, emoji: 👻, nature: spirit, comes: [haunted], carrying: []}
objects:
  - {name: donation bin, description: "A padlocked hopper with a flap, marked BLANKETS AND TINS, NO ANIMALS PLEASE.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [blanket, tin of cat food, dog coat]}
  - {name: lost pets board, description: "Photographs in plastic sleeves, their ink run into rainbows at the bottom.", affordances: [], size: large, emoji: 📌, text: "MISSING, ginger tom, answers to nothing. FOUND, tortoise, heading for the bypass."}
  - {name: water bowl, description: "Dented steel with a rubber rim, wider at the base so as not to tip.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: slip lead, description: "Five feet of soft rope with a ring at one end, to fit any neck.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: floor scales, description: "A low platform on which few dogs will put more than three feet.", article: some, affordances: [], size: large, emoji: ⚖️, properties: [device]}
  - {name: cat carrier, description: "A plastic box with a wire door, equally hard to get a cat into and out of.", affordances: [gettable, container], size: medium, emoji: 🧺, properties: [openable], contents: [towel, catnip mouse]}
  - {name: catnip mouse, description: "Grey felt, licked stiff and short of a tail.", affordances: [gettable], size: tiny, emoji: 🐭, properties: {smell: "Stale mint and hay."}}
  - {name: vaccination card, description: "A folded card full of stickers peeled from little bottles.", affordances: [gettable], size: tiny, emoji: 📇, text: "Name, Duchess. Breed, cat. Booster due in March. CARE, SWIPES."}
  - {name: dog biscuit, description: "Bone-shaped and hard as tile. Most of the staff have tried one.", affordances: [gettable, food], size: tiny, emoji: 🦴}
  - {name: examination table, description: "It rises on a foot pump, with a shelf beneath for what is needed in a hurry.", affordances: [surface], size: large, emoji: 🩺, contents: [claw clippers, dog biscuit, tick hook]}
  - {name: claw clippers, description: "Sprung like secateurs, with a guard to stop you taking too much.", article: some, affordances: [gettable], size: small, emoji: ✂️}
  - {name: tick hook, description: "A green plastic crowbar an inch and a half long. Twist, and never pull.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: microchip scanner, description: "A grey paddle that finds a fifteen-digit number between the shoulder blades.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: stethoscope, description: "The tubing has tooth marks. It is useless against purring.", affordances: [gettable, wearable], size: small, emoji: 🩺}
  - {name: muzzle, description: "A plastic basket on a strap, smeared inside with meat paste.", affordances: [gettable], size: small, emoji: 🐕}
  - {name: worming tablets, description: "The box claims that they taste of liver, and has fooled no cat yet.", article: some, affordances: [gettable], size: tiny, emoji: 💊}
  - {name: drugs safe, description: "A squat steel box with two locks and a book on a string beside it.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bottle of sedative, syringe]}
  - {name: bottle of sedative, description: "A rubber-capped vial with doses by weight, from rabbit to pony.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: syringe, description: "A slim one marked in hundredths, for patients that weigh less than a letter.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: fur clippers, description: "Heavy and cordless, with the body taped where they were kicked across the room.", article: some, affordances: [gettable], size: small, emoji: 🪒, properties: [device]}
  - {name: dog X-ray, description: "Ribs, spine, and the perfectly clear outline of a rubber duck.", affordances: [gettable], size: small, emoji: 🩻}
  - {name: cat gauntlets, description: "Elbow-length hide, lined with mesh and punctured nevertheless.", article: some, affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: operating table, description: "Hinged steel with cleats at the corners and a sandbag to prop a shoulder.", affordances: [surface], size: large, emoji: 🛏️, contents: [scalpel, suture kit]}
  - {name: suture kit, description: "Curved needles and violet thread, rolled in a green cloth.", affordances: [gettable], size: small, emoji: 🧵}
  - {name: anaesthetic machine, description: "A trolley of dials and glass tubes, with masks shaped for snouts.", affordances: [], size: large, emoji: 🫁, properties: [device]}
  - {name: scalpel, description: "A flat steel handle with a leaf-shaped blade still in its foil.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: paw-print scrubs, description: "Bottle-green cotton, on which only some of the prints are part of the pattern.", article: some, affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: bank of cages, description: "Twelve steel compartments with latches that can be worked by an elbow.", affordances: [container], size: huge, emoji: 🔲, properties: [openable], contents: [heat pad, water bowl]}
  - {name: heat pad, description: "A pink plastic disc in a fleece cover, with an armoured look about the edges.", affordances: [gettable], size: small, emoji: ♨️}
  - {name: plastic cone, description: "A clear lampshade for the neck, scuffed by door frames and shins.", affordances: [gettable, wearable], size: medium, emoji: 📣}
  - {name: ward chart, description: "A grid of hours and ticks, with one corner eaten.", affordances: [gettable], size: small, emoji: 📋, text: "2am, sulking. 4am, sulking. 6am, ate chicken when he thought I wasn't looking."}
  - {name: adoption form, description: "Six pages, rather more searching than an application for a mortgage.", affordances: [gettable], size: small, emoji: 📄, text: "Where will the animal sleep? Where will it really sleep?"}
  - {name: collecting tin, description: "A plaster spaniel with a slot in its head, heavy with the month's coins.", affordances: [gettable, container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins, legacy cheque]}
  - {name: legacy cheque, description: "From a firm of solicitors, for enough to put a new roof on the kennels.", affordances: [gettable], size: tiny, emoji: 💷}
  - {name: leather collar, description: "Soft with wear, and buckled at the last hole. The brass tag has rubbed smooth.", affordances: [gettable, wearable], size: small, emoji: 🏷️}
  - {name: kennel card, description: "A laminated portrait, taken in the instant before the subject moved.", affordances: [], size: small, emoji: 🪧, text: "I am about four. I know SIT. I would like a home with no cats, bicycles or hats."}
  - {name: lead rack, description: "A plank of numbered pegs that cannot be touched quietly.", affordances: [surface], size: large, emoji: 🪝, contents: [slip lead, dog coat, muzzle]}
  - {name: dog coat, description: "Quilted tartan with a belly strap, cut for something long and thin.", affordances: [gettable], size: small, emoji: 🧥}
  - {name: squeaky toy, description: "A rubber pig that has lost its ears and kept its voice.", affordances: [gettable], size: small, emoji: 🐷, properties: {sound: "A long, reproachful wheeze."}}
  - {name: scratching tower, description: "Five carpeted platforms on posts whose rope hangs in shreds.", affordances: [surface], size: large, emoji: 🗼, contents: [catnip mouse, feather wand]}
  - {name: litter tray, description: "A grey pan of grit, with as much again on the floor around it.", affordances: [], size: medium, emoji: 🐾}
  - {name: feather wand, description: "A cane and a length of elastic, down to its last feather.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: kibble bin, description: "Galvanised and chest high, with a hasp that was added after an incident.", affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [feed scoop, dog biscuit]}
  - {name: feed scoop, description: "A cut-down milk bottle, with lines marked TERRIER, COLLIE and TANK.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: feeding board, description: "A whiteboard on which the older names will no longer rub off.", affordances: [], size: large, emoji: 📝, text: "3, soaked. 6, by hand. 9, NO CHICKEN. 14 has been fed, whatever he tells you."}
  - {name: tin of cat food, description: "Salmon in jelly, dented, and described more lovingly than most restaurant dishes.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: dog bath, description: "A steel trough on legs, with a spray head and a sieve over the plughole.", affordances: [], size: large, emoji: 🛁, properties: [source]}
  - {name: flea shampoo, description: "A five-litre drum with a pump. It must be left on for ten long minutes.", article: some, affordances: [gettable], size: medium, emoji: 🧴}
  - {name: disinfectant footbath, description: "A shallow tray with a bristle mat, too wide to step over.", affordances: [], size: medium, emoji: 🥾}
  - {name: paper oversuit, description: "White and hooded, in a size that fits nobody. It rustles at every step.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: catch pole, description: "An aluminium tube with a plastic-coated noose that locks and releases from the handle.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: incubator, description: "A clear-fronted box with a dial, lined with knitted nests.", affordances: [], size: medium, emoji: 🐣, properties: [device]}
  - {name: feeding bottle, description: "Doll-sized, with a teat no thicker than a matchstick.", affordances: [gettable], size: tiny, emoji: 🍼, properties: [vessel]}
  - {name: tub of mealworms, description: "Dried, golden and light as chaff, with a pair of tweezers taped to the lid.", affordances: [gettable], size: small, emoji: 🐛}
  - {name: agility tunnel, description: "Five metres of ribbed blue tube, pegged down in a bend.", affordances: [], size: huge, emoji: 🌀}
  - {name: tennis ball, description: "Bald and split, and preferred to every new one.", affordances: [gettable], size: tiny, emoji: 🎾}
  - {name: dog whistle, description: "A thin nickel tube pitched too high for people to hear or dogs to bother with.", affordances: [gettable], size: tiny, emoji: 📯}
