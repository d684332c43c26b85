setting:
  name: Kindergarten
  description: A nursery and day care centre for children too young for school.
  entrance: Cubby Room
  near: [primary-school, suburb]
  keys:
    gate key: On a lanyard threaded with painted pasta.
    teacher's key: It lives on a hook two metres from the floor.
    magnetic key: A white knob that releases the child locks.
  doors:
    half door: Adults lean over it and children peer through the crack.
    yellow door: Its handle is at shoulder height and its hinges have finger guards.
  themes: [a kindergarten, nursery school, a daycare centre, preschool, a creche, a playgroup, a German Kita, a Japanese kindergarten, a Montessori nursery, the toys wake up at nap time, a toddler's first day, an abandoned kindergarten, the class hamster is missing, a creepy daycare after dark, a childcare centre in Sydney, an ecole maternelle]
  loose: [a soft play centre, a toy library, a childminder's house, a children's home]
locations:
  - name: Cubby Room
    description: A row of cubbies runs at knee height, each marked with an animal in place of a name. Small boots stand upside down on pegs, and one pane of the window is framed in red for waving through.
    life: A father is backing out, with promises.
    background: A child keeps the same animal for three years and often for life.
    moods: {abandoned: Twenty pairs of slippers wait under the bench., snowbound: Getting everyone into snowsuits has taken the whole of playtime.}
    scenery: {pegs: Sand has trickled down beneath each., window: The red pane is smeared with kisses.}
    indoors: true
    look: timber
    tags: [cloakroom, entrance, cubbies, coats, drop-off]
    neighbors: [Playroom, Picture Corridor, Office]
    characters: [kindergarten teacher, new boy]
    objects: [row of cubbies, pick-up list, tiny raincoat, lost property box]
  - name: Playroom
    description: Low shelves divide a wide room into territories. One has a carpet printed with roads, another a play kitchen, and a toy chest stands on the border. Every container has a photograph of what belongs in it.
    life: A tower falls, and the tidying-up song begins.
    background: Turns with the fire engine are measured by egg timer.
    moods: {abandoned: A dolls' tea party is still seated under the dust., haunted: The blocks have been stacked higher than any child could reach.}
    scenery: {carpet: The roads all lead to the same roundabout., shelves: Their corners have rubber caps.}
    indoors: true
    look: carpet
    tags: [classroom, toys, play, blocks, playroom]
    neighbors: [Cubby Room, Story Corner, Art Room, Play Garden]
    characters: [bossy girl, nursery assistant, imaginary friend]
    objects: [play kitchen, toy chest, wooden blocks, toy fire engine]
  - name: Story Corner
    description: Cushions ring a round rug beneath a canopy made from a parachute. The only full-size chair in the room is here, between a box of picture books and the hamster cage.
    life: A page is turned, and everyone roars at the right place.
    background: The same book has been demanded daily since autumn.
    moods: {abandoned: The canopy has come down over the rug., night: The hamster's wheel squeaks on and on.}
    scenery: {rug: It has a spot for each bottom., canopy: Paper stars are pinned inside.}
    indoors: true
    look: carpet
    tags: [stories, reading, circle time, books, library]
    neighbors: [Playroom, Nap Room]
    characters: [kindergarten teacher, hamster]
    objects: [hamster cage, picture book, glove puppet, tambourine]
  - name: Art Room
    description: A double easel stands on a floor spattered in every colour. Paintings are pegged to a line overhead, and a bin of cartons and cardboard tubes waits to become rockets.
    life: A child is painting her own hand with great care.
    background: Staff are trained to say tell me about it, and never to guess.
    moods: {abandoned: The paint has shrunk to cracked buttons in its pots., festive: Twenty lanterns are drying in a drift of glitter.}
    scenery: {paintings: Most have ended up brown., tubes: Parents bring in more than can ever be used.}
    indoors: true
    look: tile
    tags: [painting, crafts, messy play, art, easel]
    neighbors: [Playroom, Lunch Room, Store Room]
    characters: [nursery assistant, bossy girl]
    objects: [easel, crayon drawing, modelling dough, painting smock, safety scissors]
  - name: Nap Room
    description: Thin mats are laid head to toe behind blackout blinds, with a cot at the end for the youngest. A mobile of felt sheep hangs from the middle of the ceiling.
    life: There is slow breathing from every mat but one.
    background: Sleepers are checked every ten minutes and the time written down.
    moods: {abandoned: Moths have reduced the sheep to their wires., haunted: There is one more small shape under the blankets than there are shoes.}
    scenery: {mats: Each has a sheet from home., mobile: The black sheep hangs lowest.}
    indoors: true
    look: carpet
    tags: [nap, sleep room, cots, rest, babies]
    neighbors: [Story Corner, Picture Corridor]
    characters: [new boy, imaginary friend]
    objects: [cot, night light, music box, blanket]
  - name: Lunch Room
    description: Three tables no higher than a shin are set round with chairs like toys. An allergy chart with photographs hangs by the hatch, above a snack trolley and a bucket for scraps.
    life: Milk is being poured by someone who insisted on doing it himself.
    background: Grapes are cut lengthways into four.
    moods: {abandoned: Plastic beakers have faded in their rack., flooded: The little chairs have floated into one corner.}
    scenery: {tables: There is more food under them than you would think., hatch: It has a step for seeing in.}
    indoors: true
    look: tile
    tags: [lunch, snack time, dining, meals, canteen]
    neighbors: [Art Room, Kitchen, Little Washroom]
    characters: [cook, nursery assistant]
    objects: [allergy chart, snack trolley, rice cake, apple]
  - name: Little Washroom
    description: Three miniature toilets stand behind doors that an adult can see over. A trough sink runs below a strip of mirror and a rack of toothbrushes, and the changing table has its own stairs.
    life: The hand-washing song is in its fourth verse.
    background: The taps turn themselves off, after what happened with the plug and the paper towels.
    moods: {abandoned: Spiders have linked the toothbrushes together., flooded: A plastic boat is making for the corridor.}
    scenery: {mirror: It shows you your knees., toothbrushes: They are chewed flat.}
    indoors: true
    look: tile
    tags: [bathroom, toilets, potty, nappies, washing]
    neighbors: [Lunch Room, Picture Corridor]
    characters: [nursery assistant]
    objects: [trough sink, changing table, sticker sheet, rubber duck]
  - name: Play Garden
    description: A track for tricycles loops around a sandpit and a grassy hump with a slide set into it. The fence is cut to look like coloured pencils, and its latch is at the very top.
    life: There is a traffic jam, and a worm is being shown round.
    background: The children go out in all weathers.
    moods: {abandoned: A sapling has come up through the frame of a tricycle., snowbound: A snowman as high as your knee has a crayon for a nose.}
    scenery: {hump: It is known as the mountain., fence: One knothole gives a view of the bin lorry.}
    indoors: false
    look: garden
    tags: [playground, sandpit, slide, garden, yard]
    neighbors: [Playroom, Shed]
    characters: [bossy girl, kindergarten teacher]
    objects: [sandpit, slide, tricycle, football]
  - name: Picture Corridor
    filler: true
    description: Self-portraits on paper plates line the wall, beside a giraffe marked off in centimetres.
    life: A file of children goes by, holding a rope.
    background: Everyone is measured on arriving and on leaving for school.
    moods: {abandoned: The plates lie face down along the skirting.}
    scenery: {plates: The hair is wool., giraffe: It stops at your ribs.}
    indoors: true
    look: timber
    tags: [corridor, hallway, display, pictures, passage]
    neighbors: [Cubby Room, Nap Room, Little Washroom]
    characters: [cleaner]
    objects: [noticeboard, odd sock]
characters:
  - {name: kindergarten teacher, description: A calm woman with worn trouser knees and a sticker on her back., persona: Indoor voices please. I count heads all day and sometimes on the bus. I have not finished a hot drink in twelve years., topics: {children: They stop crying before the parents reach the gate., home time: Only to a face I know or with the password.}, emoji: 👩‍🏫, carrying: [pick-up list, glove puppet]}
  - {name: nursery assistant, description: A big gentle man with one fingernail painted and his pockets full of tissues., persona: I used to drive a crane. Today I have been a horse and a patient. I can do forty buttons in five minutes., topics: {nap: Stroke the bridge of the nose. It never fails., hamster: As far as they know he is seven years old.}, emoji: 🧑‍🍼, carrying: [sticker sheet]}
  - {name: bossy girl, description: A child in a cardboard crown and rubber boots on the wrong feet., persona: I'm four and three quarters. You can be the dog. You're not doing it right., topics: {game: It's vets in space., treasure: I buried it in the sandpit but it's a secret.}, emoji: 👧, wearing: [cardboard crown]}
  - {name: new boy, description: A very small boy who has declined to take off his coat., persona: "I'm not staying. Mummy comes after lunch and sleep and story. Is it after yet?", topics: {rabbit: He doesn't like it here either., diggers: The one with the scoop at the back is a backhoe.}, emoji: 👦, carrying: [cloth rabbit], wearing: [tiny raincoat]}
  - {name: hamster, description: A golden ball with sawdust on its head and both cheeks packed., persona: I sleep through the giants. I go to a different house each weekend. I have nearly got through that bar., speaks: false, emoji: 🐹, stays: [night], carrying: []}
  - {name: imaginary friend, description: "A tall wobbly outline, coloured in a little over the edges.", persona: I came with a girl who went on to big school. She said to wait here. You're rather old to see me., topics: {girl: She used to save me a chair., hiding: I'm very good. It's been years.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [crayon drawing]}
objects:
  - {name: row of cubbies, description: Birch boxes that each hold a change of clothes and several stones., affordances: [container], size: large, emoji: 🦔, contents: [woolly hat, teddy bear]}
  - {name: pick-up list, description: A register with a column for who is coming., affordances: [gettable], size: small, emoji: 📋, text: "Hedgehog, Grandpa at three. Owl, either mum. Snail, will be late again."}
  - {name: tiny raincoat, description: Green with frog's eyes on the hood and mittens on a string., affordances: [gettable, wearable], size: small, emoji: 🐸}
  - {name: play kitchen, description: A plywood cooker with knobs that click and a shoe in the oven., affordances: [surface], size: large, emoji: 🍳, contents: [toy telephone, modelling dough]}
  - {name: toy telephone, description: It has wheels and eyes that roll when it is pulled., affordances: [gettable], size: small, emoji: ☎️}
  - {name: toy chest, description: A painted box with air holes and a lid that closes slowly., affordances: [container], size: large, emoji: 🧸, properties: [openable], contents: [rag doll, toy dinosaur, cardboard crown]}
  - {name: rag doll, description: She has had a haircut and wears a real sticking plaster., affordances: [gettable], size: small, emoji: 🪆}
  - {name: toy dinosaur, description: A rubber triceratops with dough in its mouth., affordances: [gettable], size: small, emoji: 🦕}
  - {name: cardboard crown, description: Stapled to size and set with sweet wrappers., affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: wooden blocks, article: some, description: Beech bricks and arches with tooth marks on the corners., affordances: [gettable], size: medium, emoji: 🧱}
  - {name: toy fire engine, description: The ladder extends. The staff have taken out the siren's battery., affordances: [gettable], size: small, emoji: 🚒}
  - {name: hamster cage, description: Wire and plastic tubes with a bulldog clip on the door., affordances: [container], size: medium, emoji: 🐹, properties: [openable], contents: [rice cake, toilet roll]}
  - {name: picture book, description: More tape than paper by now., affordances: [gettable], size: small, emoji: 📖, text: "Is Bear under the bed? No! Is Bear in the bath? No! Then who is eating the toast?"}
  - {name: glove puppet, description: A shy badger who only whispers to the teacher., affordances: [gettable, wearable], size: small, emoji: 🦡}
  - {name: tambourine, description: One shake of it means stop and listen., affordances: [gettable], size: small, emoji: 🪘}
  - {name: easel, description: Its ledge holds four spill-proof pots and has been spilt on thickly., affordances: [], size: large, emoji: 🎨}
  - {name: crayon drawing, description: Four heads with legs stand under a strip of blue., affordances: [gettable], size: small, emoji: 🖍️, text: An adult has written underneath. This is my family and this is a volcano.}
  - {name: modelling dough, article: some, description: A salty lump that used to be three colours., affordances: [gettable], size: tiny, emoji: 🟣}
  - {name: painting smock, description: A man's shirt with the sleeves cut short that buttons at the back., affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: safety scissors, article: some, description: Round-nosed and useless on anything except hair., affordances: [gettable], size: tiny, emoji: ✂️}
  - {name: cot, description: A barred bed on big castors for wheeling out in fire drills., affordances: [container], size: large, emoji: 🛏️, contents: [blanket, teddy bear]}
  - {name: night light, description: A soft rubber moon that switches on when squeezed., affordances: [gettable], size: small, emoji: 🌙, properties: [light]}
  - {name: music box, description: An antique in inlaid rosewood that only grown-ups may wind., affordances: [gettable], size: small, emoji: 🎵, properties: {device: true, sound: A lullaby with one note missing.}}
  - {name: cloth rabbit, description: Grey and flat with one ear rubbed through. It must never be washed., affordances: [gettable], size: small, emoji: 🐰}
  - {name: allergy chart, description: Five small faces are bordered in red., affordances: [], size: medium, emoji: 🥜, text: Owl no egg. Fox no nuts at all. Snail says he is allergic to peas and is not.}
  - {name: snack trolley, description: Two steel trays with a rail for helpers to push., affordances: [surface], size: large, emoji: 🛒, contents: [carton of milk, rice cake]}
  - {name: rice cake, description: A dry white disc that squeaks when bitten., affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: trough sink, description: Four push taps over a basin as low as a footstool., affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: changing table, description: A padded top over a cupboard with a child lock., affordances: [container], size: large, emoji: 🧷, properties: [openable], contents: [towel, first aid kit]}
  - {name: sticker sheet, description: Most of the gold stars have been awarded., affordances: [gettable], size: tiny, emoji: ⭐, text: I tried!}
  - {name: sandpit, description: A timber square with a net to keep out cats., affordances: [container], size: huge, emoji: 🏖️, contents: [toy dinosaur, car keys]}
  - {name: slide, description: Wide enough for three abreast and polished by dungarees., affordances: [], size: huge, emoji: 🛝}
  - {name: tricycle, description: Welded steel with solid tyres and a step behind for a passenger., affordances: [gettable], size: medium, emoji: 🚲, properties: [seat]}
